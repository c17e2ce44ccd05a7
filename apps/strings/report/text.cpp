// The report for a terminal. Unless it is to be whole, it shows the start of a long string, and of
// many sequences those that decide the answer.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <ostream>
#include <tuple>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "strings/report/report.hpp"

namespace nfold::strings {
namespace {

constexpr std::size_t kLineWidth = 70;
constexpr std::size_t kMostLetters = 3 * kLineWidth;
constexpr std::size_t kMostCenters = 6;
constexpr std::size_t kMostSequences = 20;
constexpr std::size_t kLongestName = 56;

void write_letters(std::ostream& out, const Solution& solution, bool whole) {
  const std::size_t count = solution.centers.size();
  const std::size_t most = whole ? std::string::npos : count > 2 ? kLineWidth : kMostLetters;
  const std::size_t shown = whole ? count : std::min(count, kMostCenters);
  for (std::size_t c = 0; c < shown; ++c) {
    const std::string_view letters = std::string_view(solution.centers[c]).substr(0, most);
    if (count > 1) out << "  center " << c + 1 << '\n';
    for (std::size_t at = 0; at < letters.size(); at += kLineWidth) {
      out << "  " << letters.substr(at, kLineWidth) << '\n';
    }
    if (letters.size() == solution.centers[c].size()) continue;
    out << fmt::format("  ... and {}; --output FILE or --verbose gives all\n",
                       base::counted(solution.centers[c].size() - letters.size(), "more letter"));
  }
  if (shown == count) return;
  out << fmt::format("  ... and {}; --output FILE or --verbose gives all\n",
                     base::counted(count - shown, "more center"));
}

// Outliers, then the tight sequences, then those with the least slack.
void sort_by_interest(std::vector<std::size_t>& sequences, const Question& question,
                      const Solution& solution) {
  const auto rank = [&](std::size_t h) {
    const std::int64_t distance = solution.distances[h];
    std::int64_t slack =
        question.is_far(h) ? distance - solution.clearance : solution.radius - distance;
    if (!question.bounds.empty()) {
      const Bounds bounds = question.bounds[h];
      slack = std::min(bounds.max - distance, bounds.min > 0 ? distance - bounds.min : bounds.max);
    }
    return std::tuple(-static_cast<int>(solution.standings[h]), slack, h);
  };
  const auto shown = sequences.begin() + kMostSequences;
  std::partial_sort(sequences.begin(), shown, sequences.end(),
                    [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
}

// The title of a column that only some questions have, or nothing.
std::string detail_title(const Question& question) {
  if (question.task == Task::cluster) return "center";
  if (question.task == Task::distinguish) return "set";
  return question.bounds.empty() ? "" : "allowed";
}

std::string detail_of(const Question& question, const Solution& solution, std::size_t h) {
  if (question.task == Task::cluster) return std::to_string(solution.nearest_center[h] + 1);
  if (question.task == Task::distinguish) return question.is_far(h) ? "far" : "close";
  const Bounds bounds = question.bounds[h];
  if (bounds.max != Bounds::kOpen) return fmt::format("{} to {}", bounds.min, bounds.max);
  return bounds.min > 0 ? fmt::format("{} or more", bounds.min) : "any";
}

void write_distances(std::ostream& out, const Report& report) {
  constexpr const char* kStandings[] = {"", "tight", "left out"};
  const Question& question = report.problem.question;
  const Solution& solution = *report.finding.solution;
  std::vector<std::size_t> order(solution.distances.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t shown = report.whole ? order.size() : std::min(order.size(), kMostSequences);
  if (shown < order.size()) sort_by_interest(order, question, solution);

  const std::string title = detail_title(question);
  std::vector<base::Table::Heading> headings{{"sequence"}, {"distance", base::Align::right}};
  if (!title.empty()) headings.push_back({title, base::Align::right});
  headings.push_back({""});
  base::Table table(headings);
  for (std::size_t at = 0; at < shown; ++at) {
    const std::size_t h = order[at];
    const std::string& name = report.problem.alignment.sequences[h].name;
    std::vector<std::string> cells{report.whole ? name : base::shorten(name, kLongestName),
                                   std::to_string(solution.distances[h])};
    if (!title.empty()) cells.push_back(detail_of(question, solution, h));
    cells.emplace_back(kStandings[static_cast<std::size_t>(solution.standings[h])]);
    table.add_row(std::move(cells));
  }
  table.write(out);
  if (shown == order.size()) return;
  const auto tight = std::count_if(order.begin() + shown, order.end(), [&](std::size_t h) {
    return solution.standings[h] == Standing::tight;
  });
  out << fmt::format("  ... and {}, {} of them tight; --verbose lists all\n",
                     base::counted(order.size() - shown, "more", "more"),
                     tight == 0 ? "none" : std::to_string(tight));
}

}  // namespace

void write_text(std::ostream& out, const Report& report) {
  out << "Input: " << describe_input(report.problem) << '\n';
  if (!report.majority.empty()) {
    out << "The majority consensus is within distance " << majority_radius(report) << ".\n";
  }
  if (!report.finding.solution) return;
  out << '\n';
  write_letters(out, *report.finding.solution, report.whole);
  out << '\n';
  write_distances(out, report);
}

}  // namespace nfold::strings
