#include "lobbying/formats/dialect.hpp"

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

std::size_t votes_in_usual_rows(const Sample& sample, const Vocabulary& words) {
  std::size_t votes = 0;
  for (const SampleRow& row : sample.rows) {
    if (row.cells.size() == sample.width) votes += count_votes(row, words);
  }
  return votes;
}

// Whether some cell is several votes, as where tabs and spaces are mixed.
bool hides_votes(const Sample& sample, const Vocabulary& words) {
  const auto is_vote = [&](std::string_view word) { return words.find(word).has_value(); };
  for (const SampleRow& row : sample.rows) {
    for (const std::string& cell : row.cells) {
      const std::vector<std::string_view> parts = base::split_words(cell);
      const bool several = parts.size() > 1 && is_vote(parts.back()) && is_vote(parts.end()[-2]);
      if (several && row.cells.size() == sample.width) return true;
    }
  }
  return false;
}

// Names hold blanks, so blanks separate only where no other delimiter uncovers the votes.
bool prefers_blanks(const Sample& blanks, const Sample& other, const Vocabulary& words) {
  if (other.width < 2) return blanks.width > 1;
  if (votes_in_usual_rows(other, words) == 0) {
    const std::size_t votes = votes_in_usual_rows(blanks, words);
    return votes > 0 && 2 * votes >= blanks.usual_rows();
  }
  return other.dialect.delimiter == '\t' && blanks.usual_rows() + 1 >= other.rows.size() &&
         hides_votes(other, words);
}

// Whether most letters of the row's last cell are votes. A slip must not turn it into a title.
bool ends_in_vote_letters(const SampleRow& row, const Vocabulary& words) {
  const std::string_view cell = row.cells[row.extent() - 1];
  if (cell.size() < 2 || words.find(cell)) return false;
  if (cell[1] == '.' && !words.find(".") && parse_number(cell)) return false;  // As in 0.100.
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
    if (row.cells.size() == sample.width && count_yes_or_no(row, words) > allowed) return false;
    fitting += ends_in_vote_letters(row, words) ? 1 : 0;
  }
  return fitting > 0 && 2 * fitting >= sample.rows.size();
}

}  // namespace

std::size_t count_votes(const SampleRow& row, const Vocabulary& words) {
  return std::count_if(row.cells.begin(), row.cells.end(),
                       [&](const std::string& cell) { return !cell.empty() && words.find(cell); });
}

std::size_t count_yes_or_no(const SampleRow& row, const Vocabulary& words) {
  return std::count_if(row.cells.begin(), row.cells.end(),
                       [&](const std::string& cell) { return words.is_yes_or_no(cell); });
}

Sample sample_by_best_delimiter(const base::Input& input, const Vocabulary& words) {
  if (auto declared = base::declared_sample(input)) return std::move(*declared);
  Sample best = base::sample_table(
      input, [&](std::string_view cell) { return words.find(cell).has_value(); });
  Sample blanks = base::take_sample(input, input.text(), 1, {Dialect::kBlanks});
  return prefers_blanks(blanks, best, words) ? blanks : best;
}

void spread_one_word_rows(const base::Input& input, const Vocabulary& words, Sample& sample) {
  if (!has_one_word_rows(sample, words)) return;
  const SampleRow& first =
      *std::find_if(sample.rows.begin(), sample.rows.end(),
                    [&](const SampleRow& row) { return ends_in_vote_letters(row, words); });
  sample = base::take_sample(input, first.from_here, first.line,
                             {.delimiter = sample.dialect.delimiter, .spread_last = true});
}

}  // namespace nfold::lobbying
