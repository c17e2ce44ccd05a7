// One reader for each format that shows what it is; tables/ reads the others. All throw InputError
// with the file, the line and the cause.
#pragma once

#include <string>
#include <string_view>

#include "base/input/input.hpp"
#include "coloring/formats/listing.hpp"

namespace nfold::coloring {

// DIMACS .col and PACE .gr.
[[nodiscard]] Listing read_dimacs(const base::Input& input);
// These two take the file's bytes before decoding, since they are no text.
[[nodiscard]] bool is_binary_dimacs(std::string_view bytes);
[[nodiscard]] Listing read_binary_dimacs(const std::string& name, std::string_view bytes);

[[nodiscard]] Listing read_konect(const base::Input& input);
[[nodiscard]] Listing read_metis(const base::Input& input);
[[nodiscard]] Listing read_matrix_market(const base::Input& input);
[[nodiscard]] Listing read_gml(const base::Input& input);
[[nodiscard]] Listing read_graphml(const base::Input& input);
[[nodiscard]] Listing read_gexf(const base::Input& input);
[[nodiscard]] Listing read_dot(const base::Input& input);
[[nodiscard]] Listing read_graph6(const base::Input& input);
[[nodiscard]] Listing read_sparse6(const base::Input& input);
[[nodiscard]] Listing read_pajek(const base::Input& input);
[[nodiscard]] Listing read_tgf(const base::Input& input);
[[nodiscard]] Listing read_json(const base::Input& input);

// An edge list can open like either of these, so they check the whole file. A file with a fault
// still counts, so that it gets its own format's message.
[[nodiscard]] bool is_metis(const base::Input& input);
[[nodiscard]] bool is_tgf(const base::Input& input);

// XML in UTF-8, from the encoding that its declaration names. Other bytes stay as they are.
[[nodiscard]] std::string recode_xml(const std::string& name, std::string bytes);

}  // namespace nfold::coloring
