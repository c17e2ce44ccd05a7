#include "base/tables/records.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

#include "base/input/reading_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// Also of the no-break spaces that come with text pasted from the web.
std::string_view trim_cell(std::string_view cell) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  while (true) {
    cell = trim(cell);
    if (cell.starts_with(kNoBreakSpace)) {
      cell.remove_prefix(kNoBreakSpace.size());
    } else if (cell.ends_with(kNoBreakSpace)) {
      cell.remove_suffix(kNoBreakSpace.size());
    } else {
      return cell;
    }
  }
}

// Whether the letter needs no thought at the edge of a cell.
constexpr bool is_plain(char letter) {
  return letter > '\'' && letter < '\x7f';
}

// Skips toward the next delimiter or line end, eight bytes at a time. A loop over letters would
// mispredict at each "yes" that follows a "no".
const char* skip_words(const char* at, const char* end, char delimiter) {
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  const auto flag_first = [](std::uint64_t bytes, char letter) {
    bytes ^= kOnes * static_cast<unsigned char>(letter);
    return (bytes - kOnes) & ~bytes & (kOnes << 7U);
  };
  for (; std::endian::native == std::endian::little && end - at >= 8; at += 8) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, at, sizeof(bytes));
    const std::uint64_t flags = flag_first(bytes, delimiter) | flag_first(bytes, '\n');
    if (flags != 0) return at + std::countr_zero(flags) / 8;
  }
  return at;
}

std::string unescape(std::string_view text, char quote, bool backslashes) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == quote || (backslashes && text[at] == '\\')) ++at;
    plain += text[at];
  }
  return plain;
}

}  // namespace

bool Records::ends_cell(char letter) const {
  return letter == dialect_.delimiter || letter == '\n' ||
         (letter == '\t' && dialect_.delimiter == Dialect::kBlanks);
}

const char* Records::skip_padding(const char* at, const char* end) const {
  while (at < end && (*at == ' ' || (*at == '\t' && dialect_.delimiter != '\t'))) ++at;
  return at;
}

inline const char* Records::read_plain(const char* at, const char* end) {
  const char* stop =
      dialect_.delimiter == Dialect::kBlanks ? at : skip_words(at, end, dialect_.delimiter);
  while (stop < end && !ends_cell(*stop)) ++stop;
  cells_.emplace_back(at, stop - at);
  if (stop > at && !(is_plain(*at) && is_plain(stop[-1]))) cells_.back() = trim_cell(cells_.back());
  return stop;
}

const char* Records::read_stray(const char* at, const char* end) {
  const char* const stop = read_plain(at, end);
  if (*at == '"' && stray_quote_.empty()) stray_quote_ = cells_.back();
  return stop;
}

const char* Records::read_quoted(const char* at, const char* end) {
  const char quote = *at;
  bool escaped = false;
  const char* close = at + 1;
  for (; close < end && (quote == '"' || *close != '\n'); ++close) {
    const bool escape =
        close + 1 < end &&
        (*close == quote ? close[1] == quote : dialect_.backslashes && *close == '\\');
    if (*close == quote && !escape) break;
    close += escape ? 1 : 0;
    escaped |= escape;
  }
  if (close == end || *close != quote) return read_stray(at, end);
  const char* stop =
      dialect_.delimiter == Dialect::kBlanks ? close + 1 : skip_padding(close + 1, end);
  if (stop < end && !ends_cell(*stop)) return read_stray(at, end);

  std::string_view cell(at + 1, close - at - 1);
  next_line_ += std::count(cell.begin(), cell.end(), '\n');
  if (escaped) cell = unescaped_.emplace_back(unescape(cell, quote, dialect_.backslashes));
  cells_.push_back(trim_cell(cell));
  return stop;
}

void Records::spread_last_cell() {
  while (cells_.size() > 1 && cells_.back().empty()) cells_.pop_back();
  const std::string_view word = cells_.back();
  if (!word.empty()) cells_.pop_back();
  for (std::size_t at = 0; at < word.size(); ++at) cells_.push_back(word.substr(at, 1));
}

bool Records::next() {
  if (rest_.empty()) return false;
  from_here_ = rest_;
  line_ = next_line_++;
  if (line_ % kLinesBetweenLimitChecks == 0 || cells_.size() > kLongLine) heed_reading_limits();
  cells_.clear();
  stray_quote_ = {};
  if (!unescaped_.empty()) unescaped_.clear();
  const char* at = rest_.data();
  const char* const end = at + rest_.size();
  const char delimiter = dialect_.delimiter;
  while (true) {
    // Most cells of a large table are one letter.
    for (; end - at > 1 && at[1] == delimiter && is_plain(*at) && *at != delimiter; at += 2) {
      cells_.emplace_back(at, 1);
    }
    if (end - at > 1 && at[1] == '\n' && is_plain(*at) && *at != delimiter) {
      cells_.emplace_back(at++, 1);
      break;
    }
    at = skip_padding(at, end);
    const bool at_line_end = at == end || *at == '\n';
    if (at_line_end && delimiter == Dialect::kBlanks && !cells_.empty()) break;
    const bool quoted = !at_line_end && (*at == '"' || (*at == '\'' && dialect_.single_quotes));
    at = quoted ? read_quoted(at, end) : read_plain(at, end);
    if (at == end || *at == '\n') break;
    ++at;
  }
  rest_.remove_prefix(at - rest_.data() + (at == end ? 0 : 1));
  if (dialect_.spread_last) spread_last_cell();
  return true;
}

bool Records::next_filled() {
  while (true) {
    for (; rest_.starts_with('\n'); rest_.remove_prefix(1)) ++next_line_;
    if (!next()) return false;
    if (!cells_[0].empty() || count_filled(cells_) > 0) return true;
  }
}

std::size_t count_filled(Cells cells) {
  return std::count_if(cells.begin(), cells.end(),
                       [](std::string_view cell) { return !cell.empty(); });
}

std::vector<std::string> split_lists(const std::vector<std::string>& lists) {
  std::vector<std::string> entries;
  for (const std::string& list : lists) {
    if (list.empty()) entries.emplace_back();
    for (Records records(list, {}); records.next();) {
      entries.insert(entries.end(), records.cells().begin(), records.cells().end());
    }
  }
  return entries;
}

}  // namespace nfold::base
