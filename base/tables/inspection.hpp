// How a file was read, as --inspect shows it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <vector>

#include "base/output/json.hpp"

namespace nfold::base {

struct Inspection {
  static constexpr std::size_t kRowsShown = 5;

  struct Size {
    std::string name;  // The JSON key of the answer that holds it, such as "voters".
    std::int64_t count = 0;
  };
  struct Column {
    std::string heading;  // Empty if it has none.
    std::string role;     // "votes", "names", "row numbers: ignored".
  };
  // Another reading that fits.
  struct Alternative {
    std::string title;   // "adjacency lists"
    std::string option;  // "--format adjlist"
    std::string sizes;   // "11 vertices and 22 edges"
  };

  std::string file{};
  std::string sheet{};            // Of a workbook.
  std::string format{};           // As --format names it.
  std::string title{};            // As a sentence names it: "an edge list".
  std::size_t header_line = 0;    // From 1; 0 if there is no header.
  std::vector<Column> columns{};  // In the file's order, if it has columns.
  std::vector<Size> sizes{};
  std::vector<std::string> first_rows{};  // As understood, not as written; up to kRowsShown.
  std::vector<std::string> notes{};       // Anything else that shaped the reading.
  std::vector<Alternative> alternatives{};
};

void write_report(std::ostream& out, const std::vector<Inspection>& files);
// The key `files`, into an open object.
void write_members(JsonWriter& json, const std::vector<Inspection>& files);

}  // namespace nfold::base
