// The CPLEX LP format.
#include <fmt/core.h>

#include <ostream>

#include "integers.hpp"
#include "io/linear_model.hpp"
#include "nfold/io.hpp"

namespace nfold {
namespace {

// Some readers refuse a line of more than 255 characters.
constexpr std::size_t kWrapColumn = 80;

// Writes "name: 3 x - 2 y" for the variables from `first` to `end`, of which there must be one.
template <class Coefficient>
void write_sum(std::ostream& out, std::string_view name, const io::LinearModel& model,
               std::size_t first, std::size_t end, Coefficient coefficient_of) {
  std::string line = fmt::format(" {}:", name);
  bool has_term = false;
  for (std::size_t v = first; v < end; ++v) {
    const io::Variable& variable = model.variables[v];
    const Wide coefficient = coefficient_of(*variable.column);
    if (coefficient == 0 && (has_term || v + 1 < end)) continue;
    if (line.size() > kWrapColumn) {
      out << line << '\n';
      line = "  ";
    }
    line += fmt::format(" {} {} {}", coefficient < 0 ? '-' : '+',
                        static_cast<std::uint64_t>(magnitude(coefficient)), variable.name);
    has_term = true;
  }
  out << line;
}

void write_side(std::ostream& out, const io::Constraint& constraint) {
  const char* sign = "=";
  if (constraint.relation == io::Relation::at_least) sign = ">=";
  if (constraint.relation == io::Relation::at_most) sign = "<=";
  out << fmt::format(" {} {}\n", sign, constraint.side);
}

}  // namespace

void write_lp(std::ostream& out, const Program& program) {
  const io::LinearModel model(program);
  const std::size_t all = model.variables.size();
  out << (program.sense() == Sense::minimize ? "Minimize\n" : "Maximize\n");
  write_sum(out, "cost", model, 0, all, [](const Column& column) { return column.cost; });
  out << "\nSubject To\n";
  for (const io::RowConstraint& row : model.rows) {
    write_sum(out, row.name, model, 0, all,
              [&](const Column& column) { return column.entry(row.row); });
    write_side(out, row);
  }
  for (const io::BlockConstraint& block : model.blocks) {
    write_sum(out, block.name, model, block.first, block.end, [](const Column&) { return 1; });
    write_side(out, block);
  }
  out << "Bounds\n";
  for (const io::Variable& variable : model.variables) {
    out << fmt::format(" 0 <= {} <= {}\n", variable.name, variable.upper);
  }
  out << "Generals\n";
  for (const io::Variable& variable : model.variables) out << ' ' << variable.name << '\n';
  out << "End\n";
}

}  // namespace nfold
