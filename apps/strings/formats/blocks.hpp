// Joins the sequences of formats that write an alignment in blocks of `name letters` lines.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/input/input.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {

class Blocks {
 public:
  struct Row {
    Sequence sequence;
    std::size_t line = 0;  // Where its name first stands.
  };

  // The row of this name, which is added if it is new. Rows that share a name differ in `copy`.
  // The reference lasts until the next call.
  Row& row(std::string_view name, std::size_t line, std::size_t copy = 0);
  // A row of its own, whatever its name.
  Row& add(std::string_view name, std::size_t line);

  // In order of first appearance.
  [[nodiscard]] std::vector<Row>& rows() { return rows_; }

  // Throws InputError if there is no row, or if lengths differ.
  void move_to(Alignment& alignment, const base::Input& input);

 private:
  std::vector<Row> rows_;
  std::unordered_map<std::string, std::vector<std::size_t>> numbers_;
};

}  // namespace nfold::strings
