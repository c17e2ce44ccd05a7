#include "lobbying/formats/dialect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "common/text.hpp"
#include "lobbying/numbers.hpp"

namespace lobbying {
namespace {

// On a tie the earlier one wins: it is the less likely to occur inside a cell.
constexpr std::string_view kDelimiters = "\t;|,";

constexpr std::size_t kMostColumns = 2'000'000;
constexpr std::size_t kSampleRows = 100;
constexpr std::size_t kLeastSampleRows = 12;
constexpr std::size_t kSampleBytes = std::size_t{1} << 14U;

Sample take_sample(std::string_view text, std::size_t first_line, Dialect dialect,
                   std::size_t most_rows = kSampleRows) {
  Sample sample{.dialect = dialect};
  std::map<std::size_t, std::size_t> rows_by_width;
  Records records(text, dialect, first_line);
  while (sample.rows.size() < most_rows && records.next_filled()) {
    const Cells cells = records.cells();
    if (cells.size() > kMostColumns) {
      throw TooLarge(fmt::format("too large: line {} has more than {}", records.line(),
                                 common::counted(kMostColumns, "cell")));
    }
    sample.rows.push_back({{cells.begin(), cells.end()}, records.line(), records.from_here()});
    const std::size_t rows = ++rows_by_width[cells.size()];
    if (rows >= rows_by_width[sample.width]) sample.width = cells.size();
    const bool enough = text.size() - records.rest().size() > kSampleBytes;
    if (enough && sample.rows.size() >= kLeastSampleRows) break;
  }
  return sample;
}

// Over the rows of the usual width.
struct Fit {
  std::size_t rows = 0;
  std::size_t votes = 0;
  std::size_t score = 0;
};

Fit fit_of(const Sample& sample, const Vocabulary& words) {
  Fit fit;
  for (const SampleRow& row : sample.rows) {
    if (row.cells.size() != sample.width) continue;
    ++fit.rows;
    fit.votes += row.count_votes(words);
  }
  // Counting cells too keeps a decimal comma, as in `A;x;12,0`, from passing for the delimiter.
  if (sample.width > 1) fit.score = fit.rows * sample.width + fit.votes;
  return fit;
}

// Whether some cell is several votes, as where tabs and spaces are mixed.
bool hides_votes(const Sample& sample, const Vocabulary& words) {
  const auto is_vote = [&](std::string_view word) { return words.find(word).has_value(); };
  for (const SampleRow& row : sample.rows) {
    for (const std::string& cell : row.cells) {
      const std::vector<std::string_view> parts = common::split_words(cell);
      const bool several = parts.size() > 1 && is_vote(parts.back()) && is_vote(parts.end()[-2]);
      if (several && row.cells.size() == sample.width) return true;
    }
  }
  return false;
}

// Names hold blanks, so blanks separate only where no other delimiter uncovers the votes.
bool prefers_blanks(const Sample& blanks, const Sample& other, const Vocabulary& words) {
  if (other.width < 2) return blanks.width > 1;
  const Fit fit = fit_of(blanks, words);
  if (fit_of(other, words).votes == 0) return fit.votes > 0 && 2 * fit.votes >= fit.rows;
  return other.dialect.delimiter == '\t' && fit.rows + 1 >= other.rows.size() &&
         hides_votes(other, words);
}

Sample sample_by_best_delimiter(const common::Input& input, const Vocabulary& words) {
  common::Lines lines(input);
  lines.next();
  std::string_view first = lines.line();
  if (first.starts_with('"')) first.remove_prefix(1);
  if (first.size() > 4 && common::starts_with_ignoring_case(first, "sep=")) {
    return take_sample(lines.rest(), 2, {first[4]});
  }
  Sample best;
  Fit best_fit;
  for (const char delimiter : kDelimiters) {
    Sample sample = take_sample(input.text(), 1, {delimiter});
    const Fit fit = fit_of(sample, words);
    if (fit.score <= best_fit.score && !best.rows.empty()) continue;
    best = std::move(sample);
    best_fit = fit;
  }
  Sample blanks = take_sample(input.text(), 1, {Dialect::kBlanks});
  return prefers_blanks(blanks, best, words) ? blanks : best;
}

// Whether most letters of the row's last cell are votes. A slip must not turn it into a title.
bool ends_in_vote_letters(const SampleRow& row, const Vocabulary& words) {
  const std::string_view cell = row.cells[row.extent() - 1];
  if (cell.size() < 2 || words.find(cell)) return false;
  const std::size_t votes = std::count_if(cell.begin(), cell.end(), [&](const char& letter) {
    return words.find({&letter, 1}).has_value();
  });
  return 2 * votes > cell.size();
}

bool has_one_word_rows(const Sample& sample, const Vocabulary& words) {
  std::size_t fitting = 0;
  for (const SampleRow& row : sample.rows) {
    const bool numbered = row.cells.size() > 1 && is_numeral(row.cells[0]);
    const std::size_t allowed = numbered && words.is_yes_or_no(row.cells[0]) ? 1 : 0;
    if (row.cells.size() == sample.width && row.count_yes_or_no(words) > allowed) return false;
    fitting += ends_in_vote_letters(row, words) ? 1 : 0;
  }
  return fitting > 0 && 2 * fitting >= sample.rows.size();
}

bool spells_heading(std::string_view text, std::string_view heading) {
  const auto take_letter = [](std::string_view& rest) {
    while (!rest.empty() &&
           (rest[0] == ' ' || rest[0] == '_' || rest[0] == '-' || rest[0] == '.')) {
      rest.remove_prefix(1);
    }
    if (rest.empty()) return '\0';
    const char letter = common::to_lower(rest[0]);
    rest.remove_prefix(1);
    return letter;
  };
  while (true) {
    const char letter = take_letter(text);
    if (letter != take_letter(heading)) return false;
    if (letter == '\0') return true;
  }
}

}  // namespace

std::size_t SampleRow::filled() const {
  return cells.size() - std::count(cells.begin(), cells.end(), "");
}

std::size_t SampleRow::extent() const {
  std::size_t size = cells.size();
  while (size > 0 && cells[size - 1].empty()) --size;
  return size;
}

std::size_t SampleRow::count_votes(const Vocabulary& words) const {
  return std::count_if(cells.begin(), cells.end(),
                       [&](const std::string& cell) { return !cell.empty() && words.find(cell); });
}

std::size_t SampleRow::count_yes_or_no(const Vocabulary& words) const {
  return std::count_if(cells.begin(), cells.end(),
                       [&](const std::string& cell) { return words.is_yes_or_no(cell); });
}

Sample sample_table(const common::Input& input, const Vocabulary& words) {
  Sample sample = sample_by_best_delimiter(input, words);
  if (!has_one_word_rows(sample, words)) return sample;
  const SampleRow& first =
      *std::find_if(sample.rows.begin(), sample.rows.end(),
                    [&](const SampleRow& row) { return ends_in_vote_letters(row, words); });
  return take_sample(first.from_here, first.line,
                     {.delimiter = sample.dialect.delimiter, .spread_last = true});
}

std::optional<Sample> find_header(const common::Input& input,
                                  const std::function<bool(const SampleRow&)>& is_header) {
  constexpr std::size_t kLongestTop = std::size_t{1} << 20U;
  for (const char delimiter : kDelimiters) {
    if (input.text().substr(0, kLongestTop).find(delimiter) == std::string_view::npos) continue;
    Sample sample = take_sample(input.text(), 1, {delimiter}, kLeastSampleRows);
    for (SampleRow& row : sample.rows) {
      if (!is_header(row)) continue;
      const std::size_t width = row.cells.size();
      return Sample{sample.dialect, {std::move(row)}, width};
    }
  }
  return std::nullopt;
}

std::optional<Sample> find_header(const common::Input& input, Cells headings) {
  return find_header(input, [&](const SampleRow& row) {
    return std::ranges::all_of(headings, [&](std::string_view heading) {
      return find_heading(row.cells, heading).has_value();
    });
  });
}

std::optional<std::size_t> find_heading(const std::vector<std::string>& headings,
                                        std::string_view heading) {
  for (std::size_t column = 0; column < headings.size(); ++column) {
    if (spells_heading(headings[column], heading)) return column;
  }
  return std::nullopt;
}

}  // namespace lobbying
