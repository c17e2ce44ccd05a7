#include "coloring/report/reason.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/report/names.hpp"

namespace nfold::coloring {
namespace {

using base::counted;

// Its text is a clause.
Reason explain(const LowerBound& bound, const NamedGraph& named, bool whole) {
  const std::string list = base::printable(list_labels(named, bound.vertices, whole));
  const auto first = [&] { return base::quote(named.label(bound.vertices.front())); };
  switch (bound.reason) {
    case LowerBound::Reason::clique:
      return {"clique", "these are all adjacent: " + list};
    case LowerBound::Reason::largest_class:
      return {"largest_class", "no class can hold more than " + vertices(bound.class_size)};
    case LowerBound::Reason::class_around:
      return {"class_around", fmt::format("the class of {} cannot hold more than {}", first(),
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
    case LowerBound::Reason::capacity:
      return {"capacity", fmt::format("there are {}, and a class holds at most {}",
                                      vertices(named.graph.vertex_count()), bound.class_size)};
    case LowerBound::Reason::fixed_color:
      return {"fixed_color", fmt::format("{} is fixed to color {}", first(), bound.colors)};
    case LowerBound::Reason::fixed_clique:
      return {"fixed_clique", "edges and fixed colors keep all of these apart: " + list};
    case LowerBound::Reason::none:
      break;
  }
  return {};
}

// Its text is a sentence. It has none if a bound or a search is the cause.
Reason explain(const Obstacle& obstacle, const NamedGraph& named, const Question& question,
               bool whole) {
  const std::vector<Vertex>& shown = obstacle.vertices;
  const std::string list = base::printable(list_labels(named, shown, whole));
  const auto color = [&] {
    return std::ranges::find(question.fixed, shown.front(), &FixedColor::vertex)->color + 1;
  };
  switch (obstacle.kind) {
    case Obstacle::Kind::fixed_clash:
      return {"fixed_clash",
              fmt::format("{} and {} are adjacent, but both are fixed to color {}.",
                          base::quote(named.label(shown[0])), base::quote(named.label(shown[1])),
                          color()),
              shown};
    case Obstacle::Kind::fixed_capacity:
      return {"fixed_capacity",
              fmt::format("A class holds at most {}, but these are all fixed to color {}: {}.",
                          vertices(question.capacity.value_or(0)), color(), list),
              shown};
    case Obstacle::Kind::fixed_imbalance:
      return {"fixed_imbalance",
              fmt::format("Too few vertices are left to bring the other classes within {} of color "
                          "{}, to which these are fixed: {}.",
                          question.tolerance, color(), list),
              shown};
    case Obstacle::Kind::indivisible:
      return {"indivisible",
              fmt::format("The classes must be of one size, but no number of colors that could "
                          "work divides {}.",
                          vertices(named.graph.vertex_count()))};
    case Obstacle::Kind::lower_bound:
    case Obstacle::Kind::search:
      break;
  }
  return {};
}

// The numbers of colors that no simple fact rules out, but a search did.
std::string searched_colors(const Question& question, const Result& result) {
  std::int64_t first = result.reason.colors;
  std::int64_t last = result.bound - 1;
  if (result.obstacle) {
    if (result.obstacle->kind != Obstacle::Kind::search) return {};
    if (question.kind == Question::Kind::exactly) return counted(question.colors, "color");
    if (question.kind == Question::Kind::fewest) {
      return first > 1 ? fmt::format("{} colors and more", first) : "every number of colors";
    }
    last = question.colors;
    first = std::min(first, last);
  }
  if (first > last) return {};
  return first == last ? counted(first, "color") : fmt::format("{} to {} colors", first, last);
}

}  // namespace

Reason reason_of(const NamedGraph& named, const Question& question, const Result& result,
                 bool whole) {
  Reason reason;
  if (result.obstacle) reason = explain(*result.obstacle, named, question, whole);
  if (!reason.kind.empty()) return reason;
  std::vector<std::string> sentences;
  if (result.reason.reason != LowerBound::Reason::none && result.reason.colors > 1) {
    reason = explain(result.reason, named, whole);
    reason.vertices = result.reason.vertices;
    sentences.push_back(fmt::format("Fewer than {} cannot work: {}.",
                                    counted(result.reason.colors, "color"), reason.text));
  }
  if (const std::string searched = searched_colors(question, result); !searched.empty()) {
    reason = {"search"};
    sentences.push_back(fmt::format("A complete search ruled out {}.", searched));
  }
  reason.text = base::join(sentences, "\n");
  return reason;
}

}  // namespace nfold::coloring
