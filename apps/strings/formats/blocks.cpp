#include "strings/formats/blocks.hpp"

#include <utility>

#include "strings/formats/letters.hpp"

namespace nfold::strings {

Blocks::Row& Blocks::row(std::string_view name, std::size_t line, std::size_t copy) {
  std::vector<std::size_t>& numbers = numbers_[std::string(name)];
  if (copy < numbers.size()) return rows_[numbers[copy]];
  numbers.push_back(rows_.size());
  return add(name, line);
}

Blocks::Row& Blocks::add(std::string_view name, std::size_t line) {
  rows_.push_back({{std::string(name), {}}, line});
  return rows_.back();
}

void Blocks::move_to(Alignment& alignment, const base::Input& input) {
  if (rows_.empty()) throw input.empty_error("lines of a name and its letters");
  for (Row& row : rows_) add_sequence(alignment, std::move(row.sequence), input, row.line);
}

}  // namespace nfold::strings
