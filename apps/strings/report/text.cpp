// The report for a terminal. Unless it is to be whole, it shows the start of a long string, and of
// many sequences those that decide the answer.

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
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
constexpr std::size_t kWidestCell = 56;

std::string in_a_cell(const std::string& text, const Report& report) {
  return report.whole ? text : base::shorten(text, kWidestCell);
}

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
        is_far(question, h) ? distance - solution.clearance : solution.radius - distance;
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

// The columns that only some questions have.
std::vector<base::Table::Heading> detail_headings(const Question& question) {
  constexpr base::Align kRight = base::Align::right;
  if (question.task == Task::cluster) return {{"center", kRight}};
  if (question.task == Task::distinguish) return {{"set", kRight}};
  if (question.task == Task::substring) return {{"position", kRight}, {"strand", kRight}, {"site"}};
  if (question.bounds.empty()) return {};
  return {{"allowed", kRight}};
}

std::vector<std::string> details_of(const Report& report, std::size_t h) {
  const Question& question = report.problem.question();
  const Solution& solution = report.best();
  if (question.task == Task::cluster) return {std::to_string(solution.nearest_center[h] + 1)};
  if (question.task == Task::distinguish) return {is_far(question, h) ? "far" : "close"};
  if (question.task == Task::substring) {
    return {std::to_string(solution.sites[h].position + 1), solution.sites[h].reverse ? "-" : "+",
            in_a_cell(describe_site(report.problem, solution, h), report)};
  }
  if (question.bounds.empty()) return {};
  const Bounds bounds = question.bounds[h];
  if (bounds.max != Bounds::kOpen) return {fmt::format("{} to {}", bounds.min, bounds.max)};
  return {bounds.min > 0 ? fmt::format("{} or more", bounds.min) : "any"};
}

void write_distances(std::ostream& out, const Report& report) {
  constexpr const char* kStandings[] = {"", "tight", "left out"};
  const Question& question = report.problem.question();
  const Solution& solution = report.best();
  std::vector<std::size_t> order(solution.distances.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t shown = report.whole ? order.size() : std::min(order.size(), kMostSequences);
  if (shown < order.size()) sort_by_interest(order, question, solution);

  std::vector<base::Table::Heading> headings{{"sequence"}, {"distance", base::Align::right}};
  std::ranges::move(detail_headings(question), std::back_inserter(headings));
  headings.push_back({""});
  base::Table table(headings);
  for (std::size_t at = 0; at < shown; ++at) {
    const std::size_t h = order[at];
    const std::string& name = report.problem.alignment().sequences[h].name;
    std::vector<std::string> cells{in_a_cell(name, report), std::to_string(solution.distances[h])};
    std::ranges::move(details_of(report, h), std::back_inserter(cells));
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

// All windows are listed, since the user named their number.
void write_windows(std::ostream& out, const Report& report) {
  constexpr base::Align kRight = base::Align::right;
  const Question& question = report.problem.question();
  std::vector<base::Table::Heading> headings{{"columns", kRight}};
  if (question.reference) headings.push_back({"reference", kRight});
  if (maximizes(question)) headings.push_back({"gap", kRight});
  headings.push_back({"radius", kRight});
  if (maximizes(question)) headings.push_back({"apart", kRight});
  if (question.lettering.max_degeneracy) headings.push_back({"degeneracy", kRight});
  headings.push_back({"solution"});
  base::Table table(headings);
  for (const Solution& window : report.answer.solutions) {
    std::vector<std::string> cells{describe_range(columns_of(window))};
    if (question.reference) {
      cells.push_back(window.on_reference ? describe_range(*window.on_reference) : "in a gap");
    }
    if (maximizes(question)) cells.push_back(std::to_string(window.value));
    cells.push_back(std::to_string(window.radius));
    if (maximizes(question)) cells.push_back(std::to_string(window.clearance));
    if (question.lettering.max_degeneracy) {
      cells.push_back(std::to_string(largest_degeneracy(report.problem, window)));
    }
    cells.push_back(in_a_cell(window.centers[0], report));
    table.add_row(std::move(cells));
  }
  table.write(out);
}

void write_remarks(std::ostream& out, const Report& report) {
  const Question& question = report.problem.question();
  const Solution& solution = report.best();
  if (question.reference) {
    out << "On " << base::printable(*question.reference) << " the window "
        << (solution.on_reference ? "is at " + describe_range(*solution.on_reference)
                                  : "lies in a gap")
        << ".\n";
  }
  if (question.lettering.max_degeneracy) {
    out << (solution.centers.size() > 1 ? "No center stands for more than "
                                        : "The solution stands for ")
        << base::counted(largest_degeneracy(report.problem, solution), "plain sequence") << ".\n";
  }
}

}  // namespace

void write_text(std::ostream& out, const Report& report) {
  out << "Input: " << describe_input(report.problem) << '\n';
  if (const auto radius = majority_radius(report)) {
    out << "The majority consensus is within distance " << *radius << ".\n";
  }
  if (report.answer.solutions.empty()) return;
  if (report.problem.question().top) return write_windows(out << '\n', report);
  write_remarks(out, report);
  write_letters(out << '\n', report.best(), report.whole);
  write_distances(out << '\n', report);
}

}  // namespace nfold::strings
