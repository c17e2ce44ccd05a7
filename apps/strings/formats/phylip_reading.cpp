#include "strings/formats/phylip_reading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings::phylip {
namespace {

std::size_t count_letters(std::string_view text, bool skips_digits) {
  std::size_t count = 0;
  for (const char c : text) count += static_cast<unsigned char>(c) > ' ' ? 1 : 0;
  return skips_digits ? count - std::ranges::count_if(text, base::is_digit) : count;
}

}  // namespace

std::optional<Header> parse_header(std::string_view line) {
  const std::string_view count = base::take_word(line);
  const std::string_view length = base::take_word(line);
  const auto is_size = [](std::string_view word) { return is_number(word) && word[0] != '0'; };
  const auto is_option = [](char c) { return base::is_blank(c) || base::is_alphabetic(c); };
  if (!is_size(count) || !is_size(length) || !std::all_of(line.begin(), line.end(), is_option)) {
    return std::nullopt;
  }
  std::string options = base::to_lower(line);
  // Whole words, such as a title, are no options.
  for (const std::string_view word : base::split_words(line)) {
    if (word.size() > 3) options.clear();
  }
  // No file holds as much as a number that does not fit.
  return Header{static_cast<std::size_t>(base::parse_integer(count).value_or(INT64_MAX)),
                static_cast<std::size_t>(base::parse_integer(length).value_or(INT64_MAX)), options};
}

Line::Line(const base::Lines& cursor, bool without_digits)
    : text(cursor.line()),
      number(cursor.number()),
      skips_digits(without_digits),
      letters(count_letters(text, without_digits)),
      // `find` is the faster by far, and most lines have none.
      last_underscore(text.find('_') == text.npos ? text.npos : text.rfind('_')) {}

Reading::Reading(PhylipLayout layout, const Header& header, std::span<const Line> lines)
    : layout_(layout), header_(header), lines_(lines) {
  if (layout.interleaved ? interleave() : follow()) check_end();
}

std::size_t Reading::complete_rows() const {
  return std::count_if(rows_.begin(), rows_.end(),
                       [&](const Row& row) { return row.letters == header_.length; });
}

std::string Reading::format() const {
  if (layout_.names == PhylipNames::paml) return "paml";
  return fmt::format("phylip-{}-{}", layout_.names == PhylipNames::strict ? "strict" : "relaxed",
                     layout_.interleaved ? "interleaved" : "sequential");
}

bool Reading::agrees_with(const Reading& other) const {
  const auto same = [](const Row& a, const Row& b) { return a.name == b.name; };
  return owners_ == other.owners_ &&
         std::equal(rows_.begin(), rows_.end(), other.rows_.begin(), same);
}

void Reading::add_to(Draft& draft) const {
  for (const Row& row : rows_)
    draft.add(row.name, lines_[row.line].number).letters.reserve(header_.length);
  for (std::size_t l = 0; l < owners_.size(); ++l) {
    const Row& row = rows_[owners_[l]];
    draft.append(draft.records[owners_[l]],
                 base::trim(lines_[l].text.substr(l == row.line ? row.name_width : 0)));
  }
  if (!lines_[0].skips_digits) return;
  for (Record& record : draft.records) std::erase_if(record.letters, base::is_digit);
}

bool Reading::fail(std::string message, std::size_t line) {
  misfit_ = std::move(message);
  misfit_line_ = lines_[std::min(line, lines_.size() - 1)].number;
  return false;
}

bool Reading::fail_length(const Row& row) {
  return fail(
      fmt::format("{} has {}; expected {}, as the header says (if the lengths differ, "
                  "align the sequences first)",
                  base::quote(row.name), base::counted(row.letters, "letter"), header_.length),
      row.line);
}

std::size_t Reading::name_width(std::string_view text) const {
  constexpr int kStrictWidth = 10;
  std::size_t width = 0;
  if (layout_.names == PhylipNames::relaxed) return base::take_word(text).size();
  if (layout_.names == PhylipNames::paml)
    return std::min({text.find("  "), text.find('\t'), text.size()});
  for (int c = 0; c < kStrictWidth && width < text.size() && text[width] != '\t'; ++c) {
    width += std::max<std::size_t>(1, base::utf8_length(text.substr(width)));
  }
  return width;
}

bool Reading::start_row() {
  const std::size_t l = owners_.size();
  if (at_end()) {
    return fail(fmt::format("found {}; expected {}, as the header says",
                            base::counted(rows_.size(), "sequence"), header_.count),
                l);
  }
  const std::string_view text = lines_[l].text;
  if (base::is_blank(text[0])) {
    return fail(fmt::format("found the indented line {}; expected a name in the first column",
                            base::quote(base::trim(text))),
                l);
  }
  const std::size_t width = name_width(text);
  rows_.push_back({base::trim(text.substr(0, width)), l, width});
  return take_line(rows_.size() - 1, width);
}

bool Reading::take_line(std::size_t r, std::size_t skipped) {
  Row& row = rows_[r];
  if (at_end()) return fail_length(row);
  const Line& line = lines_[owners_.size()];
  if (line.last_underscore != std::string_view::npos && line.last_underscore >= skipped) {
    if (skipped == 0) return fail_length(row);
    return fail(fmt::format("found '_' in {}; expected letters",
                            base::quote(base::trim(line.text.substr(skipped)))),
                owners_.size());
  }
  const std::size_t more =
      line.letters - count_letters(line.text.substr(0, skipped), line.skips_digits);
  // In a sequential file, a line that overshoots is likelier to be the next row than this one's.
  const bool overshoots = row.letters + more > header_.length;
  if (!overshoots || skipped > 0 || layout_.interleaved) row.letters += more;
  if (overshoots) return fail_length(row);
  owners_.push_back(r);
  return true;
}

bool Reading::follow() {
  while (rows_.size() < header_.count) {
    if (!start_row()) return false;
    while (rows_.back().letters < header_.length) {
      if (!take_line(rows_.size() - 1)) return false;
    }
  }
  return true;
}

bool Reading::interleave() {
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
void Reading::check_end() {
  if (at_end()) return;
  const std::size_t l = owners_.size();
  const auto is_tree = [&](std::size_t at) {
    return at < lines_.size() && base::trim(lines_[at].text)[0] == '(';
  };
  const std::string_view text = base::trim(lines_[l].text);
  if (parse_header(text) || is_tree(l) || (is_number(text) && is_tree(l + 1))) return;
  fail(fmt::format("found {}; expected the end after {} of {}, as the header says",
                   base::quote(text), base::counted(header_.count, "sequence"),
                   base::counted(header_.length, "letter")),
       l);
}

}  // namespace nfold::strings::phylip
