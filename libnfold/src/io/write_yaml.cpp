// One line for each row and each column. yaml-cpp's emitter is far slower, and alters some names.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ostream>

#include "base/core/yaml/quoting.hpp"
#include "dense_entries.hpp"
#include "nfold/io.hpp"

namespace nfold {
namespace {

std::string name_field(const std::string& name, std::string_view separator) {
  return name.empty() ? "" : fmt::format("name: {}{}", io::double_quoted(name), separator);
}

std::string sides(const Row& row) {
  if (row.min && row.max) {
    return *row.min == *row.max ? fmt::format("equals: {}", *row.min)
                                : fmt::format("min: {}, max: {}", *row.min, *row.max);
  }
  if (row.min) return fmt::format("min: {}", *row.min);
  return row.max ? fmt::format("max: {}", *row.max) : "max: .inf";
}

void write_block(std::ostream& out, const Block& block, std::size_t rows) {
  out << fmt::format("  - {}{}: {}\n", name_field(block.name, "\n    "),
                     block.at_most ? "at_most" : "count", block.count);
  out << (block.columns.empty() ? "    columns: []\n" : "    columns:\n");
  for (const Column& column : block.columns) {
    out << fmt::format("      - {{{}cost: {}, entries: [{}]}}\n", name_field(column.name, ", "),
                       column.cost, fmt::join(dense_entries(column, rows), ", "));
  }
}

}  // namespace

void write_yaml(std::ostream& out, const Program& program) {
  out << (program.sense() == Sense::minimize ? "sense: min\n" : "sense: max\n");
  out << (program.rows().empty() ? "rows: []\n" : "rows:\n");
  for (const Row& row : program.rows()) {
    out << fmt::format("  - {{{}{}}}\n", name_field(row.name, ", "), sides(row));
  }
  out << (program.blocks().empty() ? "blocks: []\n" : "blocks:\n");
  for (const Block& block : program.blocks()) write_block(out, block, program.rows().size());
}

}  // namespace nfold
