#include "strings/question.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

struct Form {
  std::string_view name;
  std::string_view takes;  // The options that the task may have,
  std::string_view needs;  // and the one that it must.
};

// In the order of Task.
constexpr Form kForms[] = {
    {"closest", "--radius", ""},
    {"farthest", "--radius", ""},
    {"consensus", "--radius", ""},
    {"neighbor", "--radii", "--radii"},
    {"distinguish", "--radius --apart --length --top --range --min-coverage --reference", ""},
    {"closest-to-most", "--radius --outliers", ""},
    {"mismatch", "--length --top --range --min-coverage --reference", "--length"},
    {"cluster", "--clusters", "--clusters"},
    {"general", "", ""},
    {"substring", "--radius --length --both-strands", "--length"},
};

const Form& form_of(Task task) {
  if (static_cast<std::size_t>(task) >= std::size(kForms))
    throw InputError("there is no such task");
  return kForms[static_cast<std::size_t>(task)];
}

void check_at_least(std::string_view option, std::optional<std::int64_t> value,
                    std::int64_t least) {
  if (!value || *value >= least) return;
  throw InputError(fmt::format("{} is {}; expected {} or more", option, *value, least));
}

void check_values(const Question& question) {
  check_at_least("--radius", question.radius, 0);
  check_at_least("--apart", question.apart, 0);
  check_at_least("--outliers", question.outliers, 0);
  check_at_least("--length", question.length, 1);
  check_at_least("--clusters", question.clusters, 1);
  check_at_least("--top", question.top, 1);
  check_at_least("--max-degeneracy", question.lettering.max_degeneracy, 1);
  for (const Bounds& bounds : question.bounds) {
    check_at_least("a bound on a distance", std::min(bounds.min, bounds.max), 0);
  }
  if (const auto& share = question.min_coverage;
      share &&
      (share->numerator < 0 || share->denominator < std::max<std::int64_t>(share->numerator, 1))) {
    throw InputError(fmt::format("--min-coverage is {}/{}; expected a share from 0 to 1",
                                 share->numerator, share->denominator));
  }
  if (const auto& range = question.range;
      range && question.length &&
      (range->first > range->last ||
       std::cmp_less(range->last - range->first, *question.length - 1))) {
    throw InputError(fmt::format("--range is {}-{}; expected room for the {} of --length",
                                 range->first + 1, range->last + 1,
                                 base::counted(*question.length, "column")));
  }
}

void check_lengths(const Question& question, const Alignment& alignment) {
  if (alignment.sequences.empty()) throw InputError("there is no sequence; expected one or more");
  for (const Sequence& sequence : alignment.sequences) {
    const auto has = [](const Sequence& one) {
      return base::quote(one.name) + " has " + base::counted(one.letters.size(), "letter");
    };
    if (question.task == Task::substring) {
      if (std::ssize(sequence.letters) >= *question.length) continue;
      throw InputError(fmt::format("--length is {}, but {}", *question.length, has(sequence)));
    }
    if (sequence.letters.empty()) throw InputError(has(sequence) + "; expected one or more");
    if (sequence.letters.size() == alignment.length()) continue;
    throw InputError(fmt::format("{}, but {}; expected equal lengths, so align the sequences first",
                                 has(sequence), has(alignment.sequences[0])));
  }
}

void check_reference(const std::string& name, const Alignment& alignment) {
  const auto count = std::ranges::count(alignment.sequences, name, &Sequence::name);
  if (count == 1) return;
  throw InputError(count == 0
                       ? fmt::format("--reference {} is no sequence; expected a name such as {}",
                                     base::quote(name), base::quote(alignment.sequences[0].name))
                       : fmt::format("--reference {} names {} sequences; expected one",
                                     base::quote(name), count));
}

}  // namespace

std::string_view name_of(Task task) {
  return form_of(task).name;
}

bool is_decision(const Question& question) {
  const Task task = question.task;
  if (task == Task::general) return !question.minimize_sum;
  if (task == Task::consensus || task == Task::closest_to_most) return false;
  return task == Task::neighbor || question.radius.has_value();
}

bool maximizes(const Question& question) {
  return question.task == Task::farthest || question.task == Task::distinguish;
}

bool sums(const Question& question) {
  return question.task == Task::consensus || question.task == Task::general;
}

bool has_windows(const Question& question) {
  return question.length && question.task != Task::substring;
}

bool is_far(const Question& question, std::size_t sequence) {
  return question.task == Task::farthest ||
         (question.task == Task::distinguish && sequence >= question.close);
}

Bounds bounds_of(const Question& question, std::size_t sequence) {
  if (!question.bounds.empty()) return question.bounds[sequence];
  if (!question.radius || question.task == Task::closest_to_most) return {};
  return is_far(question, sequence) ? Bounds{.min = question.apart.value_or(*question.radius)}
                                    : Bounds{.max = *question.radius};
}

void check_options(const Question& question) {
  const Task task = question.task;
  const Form& form = form_of(task);
  const auto refuse = [&](std::string_view problem) {
    throw InputError(fmt::format("{} {} (see nfold-strings --help)", form.name, problem));
  };
  const std::pair<std::string, bool> given[] = {
      {"--radius", question.radius.has_value()},
      {"--apart", question.apart.has_value()},
      {"--radii", !question.bounds.empty() && task != Task::general},
      {"--outliers", question.outliers.has_value()},
      {"--length", question.length.has_value()},
      {"--clusters", question.clusters.has_value()},
      {"--top", question.top.has_value()},
      {"--range", question.range.has_value()},
      {"--min-coverage", question.min_coverage.has_value()},
      {"--reference", question.reference.has_value()},
      {"--both-strands", question.both_strands}};
  for (const auto& [option, is_given] : given) {
    if (is_given && form.takes.find(option) == form.takes.npos) refuse("does not take " + option);
    if (!is_given && form.needs == option) refuse("needs " + option);
  }
  if (!question.length &&
      (question.top || question.range || question.min_coverage || question.reference)) {
    refuse("needs --length to choose among windows");
  }
  if (task == Task::distinguish && question.radius.has_value() != question.apart.has_value()) {
    refuse("takes --radius and --apart together, or neither");
  }
  if (task == Task::closest_to_most &&
      question.radius.has_value() == question.outliers.has_value()) {
    refuse("needs either --outliers or --radius");
  }
  if (task == Task::substring && question.lettering.free_ends) {
    refuse("leaves out all gaps, so it does not take --free-ends");
  }
  check_values(question);
}

void check_against(const Question& question, const Alignment& alignment) {
  check_lengths(question, alignment);
  const Task task = question.task;
  const std::size_t size = alignment.size();
  if ((task == Task::neighbor || task == Task::general) && question.bounds.size() != size) {
    throw InputError(fmt::format("{} has {}; expected {}, one for each sequence",
                                 task == Task::neighbor ? "--radii" : "the list of bounds",
                                 base::counted(question.bounds.size(), "number"), size));
  }
  if (task == Task::distinguish && (question.close == 0 || question.close >= size)) {
    throw InputError(fmt::format("{} of {} are close; expected both close and far ones",
                                 question.close, base::counted(size, "sequence")));
  }
  if (question.outliers && std::cmp_greater_equal(*question.outliers, size)) {
    throw InputError(fmt::format("--outliers is {}; expected fewer than the {}", *question.outliers,
                                 base::counted(size, "sequence")));
  }
  if (!has_windows(question)) return;
  const std::string columns = base::counted(alignment.length(), "column");
  if (std::cmp_greater(*question.length, alignment.length())) {
    throw InputError(fmt::format("--length is {}; expected at most the alignment's {}",
                                 *question.length, columns));
  }
  if (question.range && question.range->last >= alignment.length()) {
    throw InputError(fmt::format("--range ends at {}; expected it within the alignment's {}",
                                 question.range->last + 1, columns));
  }
  if (question.reference) check_reference(*question.reference, alignment);
}

}  // namespace nfold::strings
