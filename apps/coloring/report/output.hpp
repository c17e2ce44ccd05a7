// The coloring as a file for other programs: CSV, DOT or GraphML, by the path's extension. Colors
// count from 1. DOT and GraphML hold the edges too, and read back as the same graph.
#pragma once

#include <iosfwd>
#include <string>

#include "coloring/coloring.hpp"
#include "coloring/named_graph.hpp"

namespace nfold::coloring {

// Throws InputError unless the extension names one of the formats.
void check_output_format(const std::string& path);

void write_output(std::ostream& out, const std::string& path, const NamedGraph& named,
                  const Coloring& coloring);

}  // namespace nfold::coloring
