// What only the whole of an edge table shows.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct EdgeRows {
  struct Lone {
    Vertex vertex;
    std::size_t line;
  };

  Listing listing;
  std::vector<Lone> lone{};               // The rows with one name.
  std::vector<std::size_t> weightless{};  // The edges whose weight is 0, in increasing order.
};

// A name such as NA that is only ever the second, after names without another edge; or empty.
[[nodiscard]] std::string find_mark_for_nothing(const Listing& listing);

// Throws InputError if there is no edge, or if a row with one name looks like a remark, a total or
// a damaged edge. Otherwise notes such rows.
void check_lone_names(const Body& body, bool is_literal, EdgeRows& rows);

// Throws InputError if a row of words, such as units, stands between the header and numbers.
void refuse_second_header(const Body& body, ColumnPair ends);

// A table that lists every pair is a melted matrix, in which 0 means no edge.
void drop_weightless_pairs(const Table& table, EdgeRows& rows);

// It may be a spreadsheet's error, or a mark for a missing number.
void warn_of_a_word_among_numbers(const base::Input& input, Listing& listing);

}  // namespace nfold::coloring
