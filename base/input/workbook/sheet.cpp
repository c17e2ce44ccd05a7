#include "base/input/workbook/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <compare>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "base/input/input_limits.hpp"
#include "base/input/reading_limits.hpp"
#include "base/input/xml.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// The format's own limits.
constexpr std::int64_t kMostRows = 1'048'576;
constexpr std::int64_t kMostSheetColumns = 16'384;

struct Place {
  std::int64_t row = 0;  // Both from 1.
  std::int64_t column = 0;

  [[nodiscard]] bool is_valid() const {
    return row >= 1 && row <= kMostRows && column >= 1 && column <= kMostSheetColumns;
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the comparison with 0 for a pointer's.
  friend auto operator<=>(const Place&, const Place&) = default;
};

// As in AB12. The place is not valid if the text is none.
Place parse_place(std::string_view text) {
  Place place;
  for (; !text.empty() && is_alphabetic(text[0]) && place.column <= kMostSheetColumns;
       text.remove_prefix(1)) {
    place.column = 26 * place.column + to_upper(text[0]) - 'A' + 1;
  }
  place.row = parse_integer(text).value_or(0);
  return place;
}

// Quoted wherever a reader might take a character for a delimiter or a quote.
void append_cell(std::string& csv, std::string_view text) {
  const bool quoted = text.find_first_of(",\"") != std::string_view::npos || text[0] == '\'';
  if (quoted) csv += '"';
  for (const char letter : text) {
    if (letter == '"') csv += '"';
    csv += letter == '\n' || letter == '\r' || letter == '\t' ? ' ' : letter;
  }
  if (quoted) csv += '"';
}

class SheetReader : XmlReader {
 public:
  SheetReader(const std::string& name, std::string_view xml, const SharedValues& shared)
      : XmlReader(name, xml), name_(name), shared_(shared), xml_size_(xml.size()) {}

  std::string read() && {
    parse();
    sort_cells();
    fill_merged_cells();
    return write();
  }

 private:
  struct Cell {
    Place place;
    std::size_t start = 0;  // In `texts_`.
    std::size_t size = 0;
  };

  void open(std::string_view element, const XmlAttributes& attributes) override {
    if (depth() == 2) in_data_ = element == "sheetData";
    if (element == "mergeCell") note_merge(attributes.find("ref").value_or(""));
    if (!in_data_) return;
    if (in_cell_ && (element == "row" || element == "c"))
      throw unexpected(element, "the cell to end first");
    if (element == "row") {
      const auto number = parse_integer(attributes.find("r").value_or(""));
      at_ = {std::clamp<std::int64_t>(number.value_or(at_.row + 1), 0, kMostRows + 1), 0};
    } else if (element == "c") {
      open_cell(attributes);
    } else if (element == "f") {
      has_formula_ = true;
    } else if (element == "rPh") {
      in_hint_ = true;
    }
    in_value_ = element == "v" || (element == "t" && !in_hint_);
  }

  // Empty cells are left out, so each says where it is. One that does not follows the last.
  void open_cell(const XmlAttributes& attributes) {
    const auto reference = attributes.find("r");
    at_ = reference ? parse_place(*reference) : Place{at_.row, at_.column + 1};
    if (!at_.is_valid()) throw unexpected(reference.value_or("c"), "a cell within A1:XFD1048576");
    type_ = attributes.find("t").value_or("n");
    const auto style =
        static_cast<std::size_t>(parse_integer(attributes.find("s").value_or("")).value_or(0));
    is_date_ = style < shared_.is_date_style.size() && shared_.is_date_style[style];
    in_cell_ = true;
    has_formula_ = false;
    value_.clear();
  }

  void characters(std::string_view piece) override {
    if (in_value_) value_ += piece;
  }

  void close(std::string_view element) override {
    in_value_ = false;
    if (element == "rPh") in_hint_ = false;
    if (element != "c" || !std::exchange(in_cell_, false)) return;
    const std::string text = cell_text();
    if (trim(text).empty()) return;
    const std::size_t start = texts_.size();
    append_cell(texts_, text);
    cells_.push_back({at_, start, texts_.size() - start});
    check_size(texts_.size());
  }

  [[nodiscard]] std::string cell_text() const {
    if (type_ == "str" || type_ == "inlineStr") return unescape_cell(value_);
    const std::string_view value = trim(value_);
    if (value.empty() && has_formula_) {
      throw InputError(fmt::format(
          "{}: the formula in row {}, column {} has no stored value; open the workbook in a "
          "spreadsheet program and save it",
          name_, at_.row, at_.column));
    }
    if (value.empty()) return "";
    if (type_ == "s") {
      const auto index = static_cast<std::size_t>(parse_integer(value).value_or(-1));
      if (index >= shared_.strings.size()) throw unexpected(value, "a shared string's number");
      return shared_.strings[index];
    }
    if (type_ == "b") return value == "0" || value == "false" ? "FALSE" : "TRUE";
    if (type_ != "n") return std::string(value);
    return is_date_ ? date_as_shown(value, shared_.dates_from_1904) : number_as_shown(value);
  }

  void note_merge(std::string_view range) {
    const std::size_t colon = range.find(':');
    const Place first = parse_place(range.substr(0, colon));
    const Place last = parse_place(range.substr(colon + 1));
    if (first.is_valid() && last.is_valid()) merges_.emplace_back(first, last.row);
  }

  // A few cells far apart, or one long string in many, make much text of little XML.
  void check_size(std::size_t bytes) const {
    check_unpacked_size(name_, "the sheet", bytes, xml_size_,
                        "clear any stray cells, or save it as CSV");
    heed_reading_limits();
  }

  // Of two in one place, the first stays.
  void sort_cells() {
    const auto before = [](const Cell& a, const Cell& b) { return a.place < b.place; };
    if (!std::ranges::is_sorted(cells_, before)) std::ranges::stable_sort(cells_, before);
    const auto same = [](const Cell& a, const Cell& b) { return a.place == b.place; };
    cells_.erase(std::unique(cells_.begin(), cells_.end(), same), cells_.end());
  }

  // pandas merges the repeats of an index so. A cell that is merged across is a title, and stays
  // one.
  void fill_merged_cells() {
    const auto filled = std::ssize(cells_);
    for (const auto& [first, last_row] : merges_) {
      const auto end = cells_.begin() + filled;
      const auto found = std::ranges::lower_bound(cells_.begin(), end, first, {}, &Cell::place);
      if (found == end || found->place != first) continue;
      const std::int64_t last = std::min(last_row, end[-1].place.row);
      for (Cell copy = *found; ++copy.place.row <= last;) cells_.push_back(copy);
      check_size(cells_.size() * sizeof(Cell));
    }
    sort_cells();
  }

  [[nodiscard]] std::string write() const {
    if (cells_.empty()) return "";
    std::int64_t width = 0;
    std::size_t bytes = 0;
    for (const Cell& cell : cells_) {
      width = std::max(width, cell.place.column);
      bytes += cell.size;
    }
    bytes += cells_.back().place.row * width;
    check_size(bytes);
    std::string csv;
    csv.reserve(bytes);
    auto next = cells_.begin();
    for (std::int64_t row = 1; next != cells_.end(); ++row) {
      std::int64_t column = 1;
      for (; next != cells_.end() && next->place.row == row; ++next) {
        csv.append(next->place.column - column, ',').append(texts_, next->start, next->size);
        column = next->place.column;
      }
      csv.append(width - column, ',') += '\n';
    }
    return csv;
  }

  const std::string& name_;
  const SharedValues& shared_;
  std::size_t xml_size_;
  std::vector<Cell> cells_;
  std::string texts_;
  std::vector<std::pair<Place, std::int64_t>> merges_;  // The first cell, and the last row.

  // The cell in hand.
  Place at_;
  std::string type_;
  std::string value_;
  bool is_date_ = false;
  bool has_formula_ = false;
  bool in_data_ = false;
  bool in_cell_ = false;
  bool in_value_ = false;
  bool in_hint_ = false;
};

}  // namespace

std::string sheet_as_csv(const std::string& name, std::string_view xml,
                         const SharedValues& shared) {
  return SheetReader(name, xml, shared).read();
}

}  // namespace nfold::base
