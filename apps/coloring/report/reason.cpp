#include "coloring/report/reason.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "coloring/report/names.hpp"

namespace nfold::coloring {
namespace {

using base::counted;

// Its text is a clause.
Reason explain(const LowerBound& bound, const NamedGraph& named, bool whole) {
  const std::string list = base::printable(list_labels(named, bound.vertices, whole));
  switch (bound.reason) {
    case LowerBound::Reason::clique:
      return {"clique", "these are all adjacent: " + list};
    case LowerBound::Reason::largest_class:
      return {"largest_class", "no class can hold more than " + vertices(bound.class_size)};
    case LowerBound::Reason::class_around:
      return {"class_around", fmt::format("the class of {} cannot hold more than {}",
                                          base::quote(named.label(bound.vertices.front())),
                                          vertices(bound.class_size))};
    case LowerBound::Reason::clique_classes:
      return {
          "clique_classes",
          "these are all adjacent, and have too few non-neighbors to fill their classes: " + list};
    case LowerBound::Reason::mycielski:
      return {"mycielski",
              fmt::format(
                  "a clique takes {}, and by Mycielski's argument each of these takes one more: {}",
                  counted(bound.colors - bound.vertices.size(), "color"), list)};
    case LowerBound::Reason::none:
      break;
  }
  return {};
}

// The numbers of colors that no simple fact rules out, but a search did.
std::string searched_colors(const Question& question, const Result& result) {
  const std::int64_t first = result.reason.colors;
  if (result.bound > first + 1) return fmt::format("{} to {} colors", first, result.bound - 1);
  if (result.bound > first) return counted(first, "color");
  const bool is_searched_no = result.status == Status::infeasible && question.colors >= first;
  return is_searched_no ? counted(question.colors, "color") : "";
}

}  // namespace

Reason reason_of(const NamedGraph& named, const Question& question, const Result& result,
                 bool whole) {
  Reason reason;
  std::vector<std::string> sentences;
  if (result.reason.colors > 1) {
    reason = explain(result.reason, named, whole);
    reason.vertices = result.reason.vertices;
    sentences.push_back(fmt::format("Fewer than {} cannot work: {}.",
                                    counted(result.reason.colors, "color"), reason.text));
  }
  if (const std::string searched = searched_colors(question, result); !searched.empty()) {
    reason.kind = "search";
    reason.vertices.clear();
    sentences.push_back(fmt::format("A complete search ruled out {}.", searched));
  }
  reason.text = base::join(sentences, "\n");
  return reason;
}

}  // namespace nfold::coloring
