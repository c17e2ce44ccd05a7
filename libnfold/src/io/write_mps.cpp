// The free MPS format.
#include <fmt/core.h>

#include <ostream>

#include "io/linear_model.hpp"
#include "nfold/io.hpp"

namespace nfold {
namespace {

char letter(io::Relation relation) {
  if (relation == io::Relation::equal) return 'E';
  return relation == io::Relation::at_least ? 'G' : 'L';
}

void write_number(std::ostream& out, std::string_view owner, std::string_view constraint,
                  std::int64_t value) {
  if (value != 0) out << fmt::format(" {} {} {}\n", owner, constraint, value);
}

void write_columns(std::ostream& out, const io::LinearModel& model) {
  out << "COLUMNS\n MARKER 'MARKER' 'INTORG'\n";
  for (const io::BlockConstraint& block : model.blocks) {
    for (std::size_t v = block.first; v < block.end; ++v) {
      const io::Variable& variable = model.variables[v];
      write_number(out, variable.name, "cost", variable.column->cost);
      for (const io::RowConstraint& row : model.rows) {
        write_number(out, variable.name, row.name, variable.column->entry(row.row));
      }
      write_number(out, variable.name, block.name, 1);
    }
  }
  out << " MARKER 'MARKER' 'INTEND'\n";
}

}  // namespace

void write_mps(std::ostream& out, const Program& program) {
  const io::LinearModel model(program);
  const auto for_each_constraint = [&](const auto& visit) {
    for (const io::Constraint& row : model.rows) visit(row);
    for (const io::Constraint& block : model.blocks) visit(block);
  };
  // CBC takes the fields for fixed-width ones unless the name is followed by FREE.
  out << "NAME nfold FREE\n";
  if (program.sense() == Sense::maximize) {
    out << "* CBC ignores OBJSENSE: run it with -max.\nOBJSENSE\n MAX\n";
  }
  out << "ROWS\n N cost\n";
  for_each_constraint([&](const io::Constraint& constraint) {
    out << fmt::format(" {} {}\n", letter(constraint.relation), constraint.name);
  });
  write_columns(out, model);
  out << "RHS\n";
  for_each_constraint([&](const io::Constraint& constraint) {
    write_number(out, "RHS", constraint.name, constraint.side);
  });
  // Always written: readers take an integer variable without bounds for a binary one.
  out << "BOUNDS\n";
  for (const io::Variable& variable : model.variables) {
    out << fmt::format(" UP BOUND {} {}\n", variable.name, variable.upper);
  }
  out << "ENDATA\n";
}

}  // namespace nfold
