// Finds the parts of a delimited table: the titles to skip, the header, and where the rows begin.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lobbying/formats/dialect.hpp"

namespace nfold::lobbying {

struct Layout {
  Dialect dialect{};
  std::vector<std::string> headings{};  // One for each column, or none.
  std::size_t width = 0;
  std::size_t least_width = 0;  // A row may leave off the unused columns after these.
  std::size_t first_line = 0;   // Of the header, or else of the first row.
  std::string_view body{};
  std::size_t body_line = 0;
  // The columns that hold mostly votes near the top. Only the whole table settles a column's role.
  std::vector<std::size_t> likely_votes{};
  std::vector<std::size_t> subheading_lines{};  // Of further header rows.
  std::vector<std::string> subheadings{};       // The first such row, if it is for readers.
  std::vector<std::size_t> metadata{};          // Columns that a survey tool added.
  std::optional<std::size_t> id_column{};       // If that tool says which.
};

// Throws nfold::InputError if the file has no rows.
[[nodiscard]] Layout find_layout(const base::Input& input, const Sample& sample,
                                 const Vocabulary& words, const ReadOptions& options);

// For a sample that starts with the header, all of whose cells must then stand in each row.
[[nodiscard]] Layout layout_under_header(const Sample& sample);

}  // namespace nfold::lobbying
