// Reads an enrolment table: the vertices are the items, and two are adjacent if they share a value
// of another column. A row may hold several items, in columns of their own.
#pragma once

#include <cstddef>
#include <vector>

#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct Roles {
  std::vector<std::size_t> items;
  std::size_t shared = 0;
};

// Whether its cells name several sharers each, as under `students`.
[[nodiscard]] bool lists_sharers(const Body& body, std::size_t column);

// Adds an edge between any two items of one sharer. Each enrolment is a sharer and an item.
void join_items(const base::Input& input, std::vector<Edge> enrolments, Listing& listing);

[[nodiscard]] Listing read_enrolment(const Body& body, const Roles& roles);

}  // namespace nfold::coloring
