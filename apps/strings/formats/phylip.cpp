#include "strings/formats/phylip.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "common/encoding.hpp"
#include "common/text.hpp"

namespace strings {
namespace {

struct Header {
  std::size_t count = 0;
  std::size_t length = 0;
};

// Option letters, as in "5 42 I", may follow the two numbers.
std::optional<Header> parse_header(std::string_view line) {
  const std::string_view count = common::take_word(line);
  const std::string_view length = common::take_word(line);
  const auto is_size = [](std::string_view word) { return is_number(word) && word[0] != '0'; };
  const auto is_option = [](char c) { return common::is_blank(c) || common::is_alphabetic(c); };
  if (!is_size(count) || !is_size(length) || !std::all_of(line.begin(), line.end(), is_option)) {
    return std::nullopt;
  }
  // No file holds as much as a number that does not fit.
  return Header{static_cast<std::size_t>(common::parse_integer(count).value_or(INT64_MAX)),
                static_cast<std::size_t>(common::parse_integer(length).value_or(INT64_MAX))};
}

std::size_t count_letters(std::string_view text) {
  std::size_t count = 0;
  for (const char c : text) count += static_cast<unsigned char>(c) > ' ' ? 1 : 0;
  return count;
}

// A line that is not blank. Its letters are counted once, for all four layouts.
struct Line {
  std::string_view text;
  std::size_t number = 0;
  std::size_t letters = 0;
  std::size_t last_underscore = 0;
};

// Where one layout finds the letters, or where it first fails.
class Reading {
 public:
  Reading(PhylipLayout layout, Header header, std::span<const Line> lines)
      : layout_(layout), header_(header), lines_(lines) {
    if (layout.interleaved ? interleave() : follow()) check_end();
  }

  [[nodiscard]] bool fits() const { return misfit_.empty(); }
  [[nodiscard]] const std::string& misfit() const { return misfit_; }
  [[nodiscard]] std::size_t misfit_line() const { return misfit_line_; }
  [[nodiscard]] std::size_t lines_used() const { return owners_.size(); }
  [[nodiscard]] std::size_t complete_rows() const {
    return std::count_if(rows_.begin(), rows_.end(),
                         [&](const Row& row) { return row.letters == header_.length; });
  }

  [[nodiscard]] std::string format() const {
    return fmt::format("phylip-{}-{}", layout_.strict ? "strict" : "relaxed",
                       layout_.interleaved ? "interleaved" : "sequential");
  }

  // For two that fit.
  [[nodiscard]] bool agrees_with(const Reading& other) const {
    const auto same = [](const Row& a, const Row& b) { return a.name == b.name; };
    return owners_ == other.owners_ &&
           std::equal(rows_.begin(), rows_.end(), other.rows_.begin(), same);
  }

  void add_to(Alignment& alignment, const common::Input& input) const {
    std::vector<std::string> letters(rows_.size());
    for (std::string& row : letters) row.reserve(header_.length);
    for (std::size_t l = 0; l < owners_.size(); ++l) {
      const Row& row = rows_[owners_[l]];
      append_letters(letters[owners_[l]],
                     common::trim(lines_[l].text.substr(l == row.line ? row.name_width : 0)),
                     input);
    }
    // A dot copies the first sequence. If that has dots itself, they are all gaps.
    if (letters[0].find('.') == std::string::npos) {
      for (std::size_t r = 1; r < rows_.size(); ++r) copy_matches(letters[r], letters[0], '.');
    }
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      add_sequence(alignment, {std::string(rows_[r].name), std::move(letters[r])}, input,
                   lines_[rows_[r].line].number);
    }
  }

 private:
  struct Row {
    std::string_view name;
    std::size_t line = 0;
    std::size_t name_width = 0;
    std::size_t letters = 0;
  };

  [[nodiscard]] bool at_end() const { return owners_.size() == lines_.size(); }

  bool fail(std::string message, std::size_t line) {
    misfit_ = std::move(message);
    misfit_line_ = lines_[std::min(line, lines_.size() - 1)].number;
    return false;
  }

  bool fail_length(const Row& row) {
    return fail(fmt::format("{} has {}; expected {}, as the header says (if the lengths differ, "
                            "align the sequences first)",
                            common::quote(row.name), common::counted(row.letters, "letter"),
                            header_.length),
                row.line);
  }

  [[nodiscard]] std::size_t name_width(std::string_view text) const {
    constexpr int kStrictWidth = 10;
    std::size_t width = 0;
    if (!layout_.strict) return common::take_word(text).size();
    for (int c = 0; c < kStrictWidth && width < text.size() && text[width] != '\t'; ++c) {
      width += std::max<std::size_t>(1, common::utf8_length(text.substr(width)));
    }
    return width;
  }

  bool start_row() {
    const std::size_t l = owners_.size();
    if (at_end()) {
      return fail(fmt::format("found {}; expected {}, as the header says",
                              common::counted(rows_.size(), "sequence"), header_.count),
                  l);
    }
    const std::string_view text = lines_[l].text;
    if (common::is_blank(text[0])) {
      return fail(fmt::format("found the indented line {}; expected a name in the first column",
                              common::quote(common::trim(text))),
                  l);
    }
    const std::size_t width = name_width(text);
    rows_.push_back({common::trim(text.substr(0, width)), l, width});
    return take_line(rows_.size() - 1, width);
  }

  bool take_line(std::size_t r, std::size_t skipped = 0) {
    Row& row = rows_[r];
    if (at_end()) return fail_length(row);
    const Line& line = lines_[owners_.size()];
    if (line.last_underscore != std::string_view::npos && line.last_underscore >= skipped) {
      if (skipped == 0) return fail_length(row);
      return fail(fmt::format("found '_' in {}; expected letters",
                              common::quote(common::trim(line.text.substr(skipped)))),
                  owners_.size());
    }
    const std::size_t more = line.letters - count_letters(line.text.substr(0, skipped));
    // In a sequential file, a line that overshoots is likelier to be the next row than this one's.
    const bool overshoots = row.letters + more > header_.length;
    if (!overshoots || skipped > 0 || layout_.interleaved) row.letters += more;
    if (overshoots) return fail_length(row);
    owners_.push_back(r);
    return true;
  }

  bool follow() {
    while (rows_.size() < header_.count) {
      if (!start_row()) return false;
      while (rows_.back().letters < header_.length) {
        if (!take_line(rows_.size() - 1)) return false;
      }
    }
    return true;
  }

  bool interleave() {
    while (rows_.size() < header_.count) {
      if (!start_row()) return false;
    }
    while (rows_[0].letters < header_.length) {
      for (std::size_t r = 0; r < rows_.size(); ++r) {
        if (!take_line(r)) return false;
      }
    }
    for (const Row& row : rows_) {
      if (row.letters != header_.length) return fail_length(row);
    }
    return true;
  }

  // Another data set may follow, or trees, perhaps after their number.
  void check_end() {
    if (at_end()) return;
    const std::size_t l = owners_.size();
    const auto is_tree = [&](std::size_t at) {
      return at < lines_.size() && common::trim(lines_[at].text)[0] == '(';
    };
    const std::string_view text = common::trim(lines_[l].text);
    if (parse_header(text) || is_tree(l) || (is_number(text) && is_tree(l + 1))) return;
    fail(fmt::format("found {}; expected the end after {} of {}, as the header says",
                     common::quote(text), common::counted(header_.count, "sequence"),
                     common::counted(header_.length, "letter")),
         l);
  }

  PhylipLayout layout_;
  Header header_;
  std::span<const Line> lines_;
  std::vector<Row> rows_;
  std::vector<std::size_t> owners_;  // The row of each line read so far.
  std::string misfit_;
  std::size_t misfit_line_ = 0;
};

const Reading& choose(const std::vector<Reading>& readings, const common::Input& input) {
  const auto rank = [](const Reading& reading) {
    return std::tuple(reading.fits(), reading.complete_rows(), reading.lines_used());
  };
  const Reading& best =
      *std::max_element(readings.begin(), readings.end(),
                        [&](const Reading& a, const Reading& b) { return rank(a) < rank(b); });
  if (!best.fits()) throw input.error(best.misfit_line(), best.misfit());
  for (const Reading& other : readings) {
    if (!other.fits() || other.agrees_with(best)) continue;
    throw input.error(fmt::format(
        "two PHYLIP layouts fit and give different sequences; choose with --format {} or {}",
        best.format(), other.format()));
  }
  return best;
}

void read(std::initializer_list<PhylipLayout> layouts, const common::Input& input,
          Alignment& alignment, const Warn& warn) {
  common::Lines cursor(input);
  cursor.next_filled();
  const std::optional<Header> header = parse_header(cursor.line());
  if (!header) throw cursor.unexpected(cursor.line(), "the number of sequences and their length");
  if (header->length > cursor.rest().size() / header->count) {
    throw cursor.error(fmt::format("the header {} promises more letters than the file holds",
                                   common::quote(cursor.line())));
  }
  std::vector<Line> lines;
  while (cursor.next()) {
    const std::string_view text = cursor.line();
    if (common::trim(text).empty()) continue;
    // `find` is the faster by far, and most lines have none.
    const std::size_t first = text.find('_');
    lines.push_back({text, cursor.number(), count_letters(text),
                     first == std::string_view::npos ? first : text.rfind('_')});
  }
  if (lines.empty()) throw input.empty_error("sequences below the PHYLIP header");

  std::vector<Reading> readings;
  for (const PhylipLayout layout : layouts) readings.emplace_back(layout, *header, lines);
  const Reading& reading = choose(readings, input);
  reading.add_to(alignment, input);
  if (reading.lines_used() < lines.size()) {
    warn(fmt::format("{}:{}: only the alignment before this line is read", input.name(),
                     lines[reading.lines_used()].number));
  }
}

}  // namespace

bool is_phylip(const common::Input& input) {
  common::Lines lines(input);
  return lines.next_filled() && lines.line().size() < 100 && parse_header(lines.line());
}

void read_phylip(const common::Input& input, Alignment& alignment, const Warn& warn) {
  read({{false, false}, {false, true}, {true, false}, {true, true}}, input, alignment, warn);
}

void read_phylip_as(PhylipLayout layout, const common::Input& input, Alignment& alignment,
                    const Warn& warn) {
  read({layout}, input, alignment, warn);
}

}  // namespace strings
