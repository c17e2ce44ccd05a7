// What a heading says about its column. Case and the marks between words do not matter.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace nfold::coloring {

using ColumnPair = std::pair<std::size_t, std::size_t>;

// Source and target, or from and to, alone or as in FromNodeId and target_id.
[[nodiscard]] std::optional<ColumnPair> find_end_headings(const std::vector<std::string>& headings);
// Two neighbors such as gene1 and gene2, or Person A and Person B.
[[nodiscard]] std::optional<ColumnPair> find_paired_headings(
    const std::vector<std::string>& headings);

// Of row numbers: "id", "#", or pandas's "Unnamed: 0".
[[nodiscard]] bool is_index_heading(std::string_view heading);
// Of an edge's number: "weight", "count".
[[nodiscard]] bool is_value_heading(std::string_view heading);
// Of a row or column that sums up the others.
[[nodiscard]] bool is_total_heading(std::string_view heading);
// "clashes with", "neighbor": the other end of an edge.
[[nodiscard]] bool is_relation_heading(std::string_view heading);
// Any word that tables of graphs are headed by.
[[nodiscard]] bool has_heading_word(std::string_view heading);

// The "course" of Course code or exam2, and the "student" of student_id; otherwise empty.
[[nodiscard]] std::string item_word(std::string_view heading);
[[nodiscard]] std::string sharer_word(std::string_view heading);

}  // namespace nfold::coloring
