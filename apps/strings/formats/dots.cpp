#include "strings/formats/dots.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/tables/readings.hpp"
#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

// Over the rows below the first.
struct Counts {
  std::size_t cells = 0;
  std::size_t dots = 0;
  // In the rows that have dots: letters that the first row has too, and others.
  std::size_t repeated = 0;
  std::size_t different = 0;
};

Counts count_cells(const std::vector<Record>& records) {
  Counts counts;
  const std::string& first = records[0].letters;
  for (auto record = records.begin() + 1; record != records.end(); ++record) {
    base::heed_reading_limits();
    const std::string& letters = record->letters;
    counts.cells += letters.size();
    if (!holds(letters, '.')) continue;
    for (std::size_t j = 0; j < letters.size(); ++j) {
      if (letters[j] == '.') {
        ++counts.dots;
      } else if (!holds("-?~", letters[j])) {
        ++(base::to_upper(letters[j]) == base::to_upper(first[j]) ? counts.repeated
                                                                  : counts.different);
      }
    }
  }
  return counts;
}

// A writer of identity dots never spells out a letter of the first row. Fragments padded with dots
// mostly do.
Dots judge(Draft& draft) {
  const Counts counts = count_cells(draft.records);
  const auto gist = [&](std::string_view noun) {
    return [&counts, noun] { return base::Gist{base::counted(counts.dots, noun)}; };
  };
  std::vector<base::Candidate> readings{
      {.title = "dots as gaps", .option = "--dots gap", .read = gist("more gap")},
      {.title = "dots that repeat the first sequence",
       .option = "--dots same",
       .read = gist("repeated letter")}};
  // So many letters in a row differ from the first by chance once in ten times, or less often.
  constexpr std::size_t kTelling = 8;
  if (2 * counts.dots > counts.cells && counts.repeated <= counts.different) {
    readings[1].evidence = {"the other rows are mostly dots"};
  } else if (4 * counts.dots < counts.cells || counts.repeated > 0 || counts.different < kTelling) {
    readings[0].is_default = true;
  }
  const std::size_t chosen = base::choose_reading(draft.input, readings);
  draft.note(0, chosen == 0
                    ? "dots are read as gaps; --dots same makes them repeat the first sequence"
                    : "dots repeat the first sequence; --dots gap makes them gaps");
  for (auto& other : base::other_readings(readings, chosen)) {
    draft.inspection.alternatives.push_back(std::move(other));
  }
  return chosen == 0 ? Dots::gap : Dots::same;
}

}  // namespace

void settle_dots(Draft& draft) {
  const std::vector<Record>& records = draft.records;
  const auto has_dots = [](const Record& record) { return holds(record.letters, '.'); };
  if (std::ranges::none_of(records, has_dots)) return;
  const std::optional<Dots> asked = draft.context.options.dots;
  if (draft.dots && asked && asked != draft.dots) {
    draft.warn(0, "--dots is ignored, since the file settles what a dot means");
  }
  const bool is_ragged = std::ranges::any_of(records, [&](const Record& record) {
    return record.letters.size() != records[0].letters.size();
  });
  std::optional<Dots> dots = draft.dots ? draft.dots : asked;
  if (is_ragged && dots == Dots::same && !draft.context.options.aligned) {
    throw draft.input.error("the lengths differ, so a dot cannot repeat the first sequence");
  }
  if (!dots && (is_ragged || has_dots(records[0]))) dots = Dots::gap;
  if (!dots) dots = draft.usual_dots ? *draft.usual_dots : judge(draft);
  if (dots == Dots::same) draft.copy_matches('.');
}

}  // namespace nfold::strings
