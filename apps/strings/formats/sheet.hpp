// A file that no format claims, as rows of cells: delimited text, a workbook's sheet, words between
// blanks, or one string a line. Comments that start with "# " and titles at the top are passed
// over.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/tables/readings.hpp"
#include "strings/formats/cells.hpp"
#include "strings/formats/draft.hpp"

namespace nfold::strings {

class Sheet {
 public:
  // Warns of titles. Throws InputError if there is no row.
  explicit Sheet(Draft& draft);

  // The first rows, one or more. A header that lacks the heading of the row names has an empty one.
  [[nodiscard]] SampleRows rows() const { return sample_.rows; }
  // Those that are surely no header: all but the first, unless it stands alone.
  [[nodiscard]] SampleRows body() const { return rows().subspan(rows().size() > 1 ? 1 : 0); }
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] const std::vector<ColumnLook>& columns() const { return columns_; }  // Of the body.
  [[nodiscard]] bool is_split_at_blanks() const;
  [[nodiscard]] bool lacks_corner() const { return lacks_corner_; }

  // Whether a column numbers the rows, as pandas and R do.
  [[nodiscard]] bool counts_rows(std::size_t column, bool has_header) const;
  // Whether the first row numbers the columns from `first` on.
  [[nodiscard]] bool counts_columns(std::size_t first) const;
  [[nodiscard]] std::vector<std::string> headings(bool has_header) const;
  // The column that an option names.
  [[nodiscard]] std::size_t find(std::string_view option, std::string_view name,
                                 bool has_header) const;

  // Over the whole file. Each row has `width` cells at least.
  void for_each_row(bool has_header,
                    const std::function<void(base::Cells, std::size_t line)>& use) const;

 private:
  void take_sample(bool may_split_at_signs);
  void skip_titles(Draft& draft);

  const base::Input& input_;
  base::Sample sample_;
  std::size_t width_ = 0;
  std::vector<ColumnLook> columns_;
  bool is_plain_ = false;   // One word a line, which needs no splitting.
  bool is_padded_ = false;  // Empty cells only line the others up.
  bool lacks_corner_ = false;
};

// One way to read a sheet.
struct Layout {
  base::Candidate candidate{};  // Without its `read`.
  std::function<void(Draft&)> read{};
};

// Reads the draft in the layout that stands out. Throws InputError on a tie.
void read_best(Draft& draft, const std::vector<Layout>& layouts);

// The three shapes of a table. The last two are nothing if the sheet does not look so and --format
// does not insist.
[[nodiscard]] std::vector<Layout> column_layouts(const Sheet& sheet, const ReadOptions& options);
[[nodiscard]] std::vector<Layout> matrix_layouts(const Sheet& sheet, const ReadOptions& options);
[[nodiscard]] std::vector<Layout> long_layouts(const Sheet& sheet, const ReadOptions& options);

// Each name on a line above its letters. Nothing if the lines do not look so.
[[nodiscard]] std::optional<Layout> alternating_layout(const base::Input& input);
// Whether the words between blanks are names and letters, and no table's columns.
[[nodiscard]] bool is_named(const Sheet& sheet);
void read_named_from(Draft& draft, std::size_t first_line);

}  // namespace nfold::strings
