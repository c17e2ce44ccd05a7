// The answer for other programs: JSON and FASTA.

#include <fmt/core.h>

#include "strings/formats/fasta.hpp"
#include "strings/report/report.hpp"

namespace nfold::strings {
namespace {

// Sequences are numbered from 1.
void write_standing(base::JsonWriter& json, const Solution& solution, Standing standing) {
  json.begin_array();
  for (std::size_t h = 0; h < solution.standings.size(); ++h) {
    if (solution.standings[h] == standing) json.value(h + 1);
  }
  json.end_array();
}

// `key=value` after a name of one word, which is how FASTA readers split a title.
std::string title_of(const Report& report, std::size_t center) {
  const Solution& solution = *report.finding.solution;
  const Task task = report.problem.question.task;
  std::string title(name_of(task));
  if (task == Task::cluster) title += fmt::format("-{}", center + 1);
  if (task != Task::farthest) title += fmt::format(" radius={}", solution.radius);
  if (task == Task::farthest || task == Task::distinguish) {
    title += fmt::format(" apart={}", solution.clearance);
  }
  if (task == Task::consensus || task == Task::general) {
    title += fmt::format(" sum={}", solution.value);
  }
  if (task == Task::mismatch) title += fmt::format(" position={}", solution.position + 1);
  return title;
}

}  // namespace

void write_json(base::JsonWriter& json, const Report& report) {
  const Alignment& alignment = report.problem.alignment;
  const Task task = report.problem.question.task;
  const std::optional<Solution>& solution = report.finding.solution;
  // A question always has the same keys, with null where there is no solution.
  const auto member = [&](std::string_view key, const auto& write) {
    json.key(key);
    if (solution) {
      write();
    } else {
      json.value(nullptr);
    }
  };
  json.member("strings", alignment.size()).member("length", alignment.length());
  member("solution", [&] {
    task == Task::cluster ? json.value(solution->centers) : json.value(solution->centers[0]);
  });
  member("distances", [&] { json.value(solution->distances); });
  json.key("names").begin_array();
  for (const Sequence& sequence : alignment.sequences) json.value(sequence.name);
  json.end_array();
  member("tight", [&] { write_standing(json, *solution, Standing::tight); });

  if (task == Task::closest) json.member("majority_radius", majority_radius(report));
  if (task == Task::mismatch) member("position", [&] { json.value(solution->position + 1); });
  if (task == Task::closest_to_most) {
    member("outliers", [&] { write_standing(json, *solution, Standing::outlier); });
  }
  if (task == Task::cluster) {
    member("clusters", [&] {
      json.begin_array();
      for (const std::size_t center : solution->nearest_center) json.value(center + 1);
      json.end_array();
    });
  }
}

void write_centers(std::ostream& out, const Report& report) {
  const std::vector<std::string>& centers = report.finding.solution->centers;
  for (std::size_t c = 0; c < centers.size(); ++c)
    write_fasta(out, title_of(report, c), centers[c]);
}

}  // namespace nfold::strings
