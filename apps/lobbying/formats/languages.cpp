#include "lobbying/formats/languages.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/tables/headings.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/lexicon.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

using SampleRows = std::span<const base::SampleRow>;

const std::vector<Vocabulary>& vocabularies() {
  static const std::vector<Vocabulary> all = [] {
    std::vector<Vocabulary> list;
    for (const LexiconEntry& entry : lexicon()) list.emplace_back(entry.words(), ReadOptions{});
    return list;
  }();
  return all;
}

// What a vocabulary makes of some columns.
struct Fit {
  std::size_t yes = 0;
  std::size_t no = 0;
  std::size_t abstentions = 0;
  bool meets_english = false;  // Its votes stand among an English yes or no that it does not know.

  [[nodiscard]] std::size_t votes() const { return yes + no; }
  [[nodiscard]] bool has_both() const { return yes > 0 && no > 0; }

  void add(const Fit& other) {
    yes += other.yes;
    no += other.no;
    meets_english |= other.meets_english;
  }
};

// Nothing, unless at least half of the column's filled cells are its words. If `is_strict`, it may
// hold no other number.
Fit fit_of(SampleRows rows, std::size_t column, const Vocabulary& words, const Vocabulary& english,
           bool is_strict) {
  Fit fit;
  std::size_t others = 0;
  std::size_t numbers = 0;
  for (const base::SampleRow& row : rows) {
    if (column >= row.cells.size() || row.cells[column].empty()) continue;
    const std::string& cell = row.cells[column];
    const std::optional<Vote> vote = words.find(cell);
    if (vote) {
      ++(vote == Vote::yes ? fit.yes : vote == Vote::no ? fit.no : fit.abstentions);
    } else if (fit.votes() + fit.abstentions + others == 0) {
      others = 1;  // Probably the heading.
    } else if (english.is_yes_or_no(cell)) {
      fit.meets_english |= base::is_alphabetic(cell[0]);  // A total may be 0 or 1.
    } else if (english.find(cell)) {
      ++fit.abstentions;
    } else {
      ++others;
      numbers += parse_number(cell) ? 1 : 0;
    }
  }
  // A few rows may hold totals, but the ids 0, 1 and 2 are no votes.
  if (is_strict ? numbers > 0 : numbers > 2 && 4 * numbers > fit.votes()) return {};
  return fit.votes() > 0 && fit.votes() + fit.abstentions >= others ? fit : Fit{};
}

bool is_headed_as_label(SampleRows rows, std::size_t column) {
  return std::ranges::any_of(rows, [&](const base::SampleRow& row) {
    return column < row.cells.size() &&
           (is_code_heading(row.cells[column]) || is_outcome_label(row.cells[column]));
  });
}

// In a large English table few columns hold anything else below the first row.
bool has_other_words(SampleRows rows, std::size_t column, const Vocabulary& english) {
  return std::ranges::any_of(rows.subspan(rows.size() > 1 ? 1 : 0),
                             [&](const base::SampleRow& row) {
                               return column < row.cells.size() && !english.find(row.cells[column]);
                             });
}

}  // namespace

void Language::describe(Reading& reading) const {
  if (!title.empty()) reading.notes.emplace_back(title);
  for (const std::size_t column : foreign_columns) {
    if (column >= reading.roles.size() || !reading.roles[column].starts_with(Reading::kLabel))
      continue;
    reading.warnings.push_back(fmt::format(
        "{} holds vote words of another language, but was read as a label; --yes and --no set the "
        "words, and --ignore-columns {} confirms it",
        base::quote(base::column_title(reading.headings, column)), column + 1));
  }
}

Language find_language(SampleRows rows, const Vocabulary& english, const ReadOptions& options) {
  if (!options.yes.empty() || !options.no.empty()) return {};
  std::size_t width = 0;
  for (const base::SampleRow& row : rows) width = std::max(width, row.cells.size());
  Language language;
  bool has_foreign_words = false;
  bool has_english_column = false;
  for (std::size_t column = 0; column < width; ++column) {
    if (!has_other_words(rows, column, english)) {
      has_english_column =
          has_english_column || fit_of(rows, column, english, english, false).yes > 0;
      continue;
    }
    if (is_headed_as_label(rows, column)) continue;
    bool has_both = false;
    for (std::size_t index = 0; index < lexicon().size(); ++index) {
      const Fit fit =
          fit_of(rows, column, vocabularies()[index], english, lexicon()[index].is_numeric);
      has_foreign_words |= fit.votes() > 0;
      has_both |= fit.has_both();
    }
    if (has_both) language.foreign_columns.push_back(column);
  }
  if (!has_foreign_words && rows.size() > 1) return language;

  const auto fit_all = [&](const Vocabulary& words, bool is_strict) {
    Fit fit;
    for (std::size_t column = 0; column < width; ++column) {
      const Fit part = fit_of(rows, column, words, english, is_strict);
      if (part.votes() > 0 && !is_headed_as_label(rows, column)) fit.add(part);
    }
    return fit;
  };
  const std::size_t in_english = fit_all(english, false).votes();
  std::size_t most = in_english;
  for (std::size_t index = 0; index < lexicon().size(); ++index) {
    const Fit fit = fit_all(vocabularies()[index], lexicon()[index].is_numeric);
    const bool is_whole =
        fit.has_both() || (in_english == 0 && (fit.yes > 0 || !lexicon()[index].needs_yes));
    if (lexicon()[index].is_terse && (!fit.has_both() || has_english_column)) continue;
    if (fit.votes() <= most || fit.meets_english || !is_whole) continue;
    most = fit.votes();
    language.words = lexicon()[index].words();
    language.title = lexicon()[index].title;
  }
  return language;
}

}  // namespace nfold::lobbying
