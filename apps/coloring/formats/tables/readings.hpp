// The ways to read a table as a graph. Each function lists those of its kind that fit the first
// rows, with what speaks for and against them. The Table must outlive them.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "base/tables/readings.hpp"
#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/table.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct Reading {
  base::Candidate candidate;  // Without its `read`.
  std::function<Listing()> read;
};

// Never none.
[[nodiscard]] std::vector<Reading> edge_readings(const Body& body, const ReadOptions& options);
[[nodiscard]] std::optional<Reading> adjacency_reading(const Body& body,
                                                       const ReadOptions& options);
[[nodiscard]] std::vector<Reading> enrolment_readings(const Body& body, const ReadOptions& options);

// These know their own first rows.
[[nodiscard]] std::optional<Reading> matrix_reading(const Table& table, const ReadOptions& options);
// Of a grid that is no adjacency matrix: as enrolments, or else one that refuses it.
[[nodiscard]] std::vector<Reading> grid_readings(const Table& table, const ReadOptions& options);
[[nodiscard]] std::optional<Reading> counted_reading(const Table& table,
                                                     const ReadOptions& options);
[[nodiscard]] std::optional<Reading> multiline_reading(const Table& table);

// Whether the file's name, NetworkX's banner or its colons say that it holds adjacency lists.
[[nodiscard]] bool declares_adjacency(const Table& table);

// Chooses among all readings, and reads. Throws InputError on a real tie.
[[nodiscard]] Listing read_table(const base::Input& input, const ReadOptions& options,
                                 bool with_alternatives);

}  // namespace nfold::coloring
