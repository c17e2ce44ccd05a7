// The answer for other programs: JSON and FASTA. Sequences and positions count from 1.

#include <fmt/core.h>

#include <ostream>

#include "strings/report/report.hpp"

namespace nfold::strings {
namespace {

// A question always has the same keys, with null where there is no solution.
class Members {
 public:
  Members(base::JsonWriter& json, const Problem& problem, const Solution* solution)
      : json_(json), problem_(problem), question_(problem.question()), solution_(solution) {}

  template <class Get>
  void add(std::string_view key, Get get) {
    json_.key(key);
    solution_ != nullptr ? json_.value(get(*solution_)) : json_.value(nullptr);
  }

  // A list with an entry for each sequence.
  template <class Get>
  void add_each(std::string_view key, Get get) {
    add(key, [&](const Solution& solution) {
      std::vector<decltype(get(solution, 0))> list;
      list.reserve(solution.distances.size());
      for (std::size_t h = 0; h < solution.distances.size(); ++h) list.push_back(get(solution, h));
      return list;
    });
  }

  void add_standing(std::string_view key, Standing standing) {
    add(key, [&](const Solution& solution) {
      std::vector<std::size_t> numbers;
      for (std::size_t h = 0; h < solution.standings.size(); ++h) {
        if (solution.standings[h] == standing) numbers.push_back(h + 1);
      }
      return numbers;
    });
  }

  // What each of several windows has too.
  void add_details() {
    if (question_.task == Task::distinguish) {
      add("radius", [](const Solution& s) { return s.radius; });
      add("apart", [](const Solution& s) { return s.clearance; });
    }
    if (question_.lettering.max_degeneracy) {
      add("degeneracy", [&](const Solution& s) { return largest_degeneracy(problem_, s); });
    }
    if (has_windows(question_)) add("position", [](const Solution& s) { return s.position + 1; });
    if (!question_.reference) return;
    const auto end = [](std::size_t Range::*which) {
      return [which](const Solution& s) {
        return s.on_reference ? std::optional((*s.on_reference).*which + 1) : std::nullopt;
      };
    };
    add("reference_position", end(&Range::first));
    add("reference_end", end(&Range::last));
  }

 private:
  base::JsonWriter& json_;
  const Problem& problem_;
  const Question& question_;
  const Solution* solution_;
};

void write_window_list(base::JsonWriter& json, const Report& report) {
  json.key("windows").begin_array();
  for (const Solution& window : report.answer.solutions) {
    json.begin_object().member("value", window.value).member("solution", window.centers[0]);
    Members(json, report.problem, &window).add_details();
    json.member("distances", window.distances).end_object();
  }
  json.end_array();
}

// `key=value` after a name of one word, which is how FASTA readers split a title.
std::string title_of(const Question& question, const Solution& solution, std::size_t number) {
  std::string title(name_of(question.task));
  if (question.task == Task::cluster || question.top) title += fmt::format("-{}", number);
  if (question.task != Task::farthest) title += fmt::format(" radius={}", solution.radius);
  if (maximizes(question)) title += fmt::format(" apart={}", solution.clearance);
  if (sums(question)) title += fmt::format(" sum={}", solution.value);
  if (has_windows(question)) title += fmt::format(" position={}", solution.position + 1);
  if (solution.on_reference) {
    title += fmt::format(" reference_position={}", solution.on_reference->first + 1);
  }
  return title;
}

}  // namespace

void write_json(base::JsonWriter& json, const Report& report) {
  const Alignment& alignment = report.problem.alignment();
  const Task task = report.problem.question().task;
  Members members(json, report.problem, report.answer.solutions.empty() ? nullptr : &report.best());
  json.member("strings", alignment.size()).member("length", input_length(report.problem));
  if (task == Task::cluster) {
    members.add("solution", [](const Solution& s) { return s.centers; });
  } else {
    members.add("solution", [](const Solution& s) { return std::string_view(s.centers[0]); });
  }
  members.add("distances", [](const Solution& s) { return s.distances; });
  json.key("names").begin_array();
  for (const Sequence& sequence : alignment.sequences) json.value(sequence.name);
  json.end_array();
  members.add_standing("tight", Standing::tight);

  if (task == Task::closest) json.member("majority_radius", majority_radius(report));
  if (task == Task::closest_to_most) members.add_standing("outliers", Standing::outlier);
  if (task == Task::cluster) {
    members.add_each("clusters", [](const Solution& s, auto h) { return s.nearest_center[h] + 1; });
  }
  if (task == Task::substring) {
    members.add_each("positions",
                     [](const Solution& s, auto h) { return s.sites[h].position + 1; });
    members.add_each("strands",
                     [](const Solution& s, auto h) { return s.sites[h].reverse ? "-" : "+"; });
  }
  members.add_details();
  if (has_windows(report.problem.question())) write_window_list(json, report);
}

void write_centers(std::ostream& out, const Report& report) {
  constexpr std::size_t kLineWidth = 60;
  std::size_t number = 0;
  for (const Solution& solution : report.answer.solutions) {
    for (const std::string_view center : solution.centers) {
      out << '>' << title_of(report.problem.question(), solution, ++number) << '\n';
      for (std::size_t at = 0; at < center.size(); at += kLineWidth) {
        out << center.substr(at, kLineWidth) << '\n';
      }
    }
  }
}

}  // namespace nfold::strings
