#include "proof/statement.hpp"

#include <map>
#include <ostream>

#include "base/core/limit_check.hpp"
#include "base/core/printable.hpp"
#include "proof/text.hpp"

namespace nfold::proof {
namespace {

int variables_of(const Core::Block& block) {
  return block.columns.size() - (block.has_slack ? 1 : 0);
}

std::string_view sense_of(io::Relation relation) {
  if (relation == io::Relation::equal) return " E";
  return relation == io::Relation::at_least ? " G" : " L";
}

}  // namespace

class Statement::Writer : public Text {
 public:
  Writer(std::ostream& out, const Limits& limits) : out_(out), limits_(limits) {}

  void end_line() {
    constexpr std::size_t kPiece = 1 << 16;
    *this << "\n";
    if (view().size() >= kPiece) flush();
  }

  void flush() {
    base::heed(limits_);
    out_ << view();
    clear();
  }

  // For a row of the root, which has no term on a slack.
  void end_with(const Core& core, const Form& form) {
    number(size_of(form));
    for (const auto& [j, value] : form) {
      const Core::Block& block = core.blocks[core.block_of[j]];
      number(block.first_variable + j - block.columns.first).number(value);
    }
    end_line();
  }

 private:
  std::ostream& out_;
  const Limits& limits_;
};

Statement::Statement(const Program& program, const Limits& limits)
    : program_(program), limits_(limits), names_(program) {
  for (const Block& block : program.blocks()) variables_ += size_of(block.columns);
  auto core = std::make_shared<Core>();
  core->orientation = program.sense() == Sense::maximize ? -1 : 1;
  core->rows.resize(1 + program.rows().size());

  core->roles.resize(core->rows.size(), Core::Role::given);
  root_.rows.resize(core->rows.size());
  Int constraint = variables_;
  for (const io::RowConstraint& row : names_.rows) {
    Ends& ends = root_.rows[1 + row.row];
    if (row.relation != io::Relation::at_most) ends.low = {true, row.side, {constraint, 1}};
    if (row.relation != io::Relation::at_least) ends.high = {true, row.side, {constraint, -1}};
    ++constraint;
  }

  // Growing these by doubling would take about as long as filling them.
  base::LimitCheck check(limits);
  std::vector<std::size_t> sizes(program.rows().size());
  for (const Block& block : program.blocks()) {
    for (const Column& column : block.columns) {
      check.pass(core->rows.size());
      column.for_each_nonzero([&](std::size_t k, Int) { ++sizes[k]; });
    }
  }
  for (const int k : indices(size_of(sizes))) core->rows[1 + k].reserve(sizes[k]);
  root_.columns.reserve(variables_ + program.blocks().size());

  int variable = 0;
  for (const Block& block : program.blocks()) {
    core->add_block({{}, block.count, block.at_most, constraint, variable},
                    size_of(block.columns) + (block.at_most ? 1 : 0));
    for (const Column& column : block.columns) {
      check.pass(core->rows.size());
      const int j = size_of(root_.columns);
      if (column.cost != 0) core->rows[Core::kObjective].push_back({j, column.cost});
      column.for_each_nonzero([&](std::size_t k, Int value) {
        core->rows[1 + k].push_back({j, value});
      });
      root_.columns.push_back({.low = {true, 0, {variable++, 1}}});
    }
    if (block.at_most) root_.columns.push_back({.low = {true, 0, {constraint, -1}}});
    ++constraint;
  }
  root_.core = std::move(core);
}

Int Statement::constraint_count() const {
  return Int{variables_} + size_of(names_.rows) + size_of(program_.blocks());
}

void Statement::write(std::ostream& out, const Claim& claim,
                      const std::vector<std::string>& comments) const {
  Writer writer(out, limits_);
  for (const std::string& comment : comments) writer << "% " << base::printable(comment) << "\n";
  writer
      << "% Variable xB_C is how often block B picks its column C, constraint rK is row K, and bB\n"
         "% is the count of block B. All count from 1, and end in the letters of their own names.\n"
         "VER 1.0\n";
  write_problem(writer);
  write_claim(writer, claim);
  writer.flush();
}

void Statement::write_problem(Writer& writer) const {
  const Core& core = *root_.core;
  const auto for_each_variable = [&](const auto& write_line) {
    for (const int i : indices(size_of(core.blocks))) {
      for (const int c : indices(variables_of(core.blocks[i]))) {
        write_line(core.blocks[i].first_variable + c,
                   names_.variables[names_.blocks[i].first + c].name);
        writer.end_line();
      }
    }
  };
  (writer << "VAR").number(variables_) << "\n";
  for_each_variable([&](int, const std::string& name) { writer << name; });
  (writer << "INT").number(variables_) << "\n";
  for (const int variable : indices(variables_)) writer.number(variable);
  writer << (core.orientation > 0 ? "\nOBJ min\n" : "\nOBJ max\n");
  writer.end_with(core, core.rows[Core::kObjective]);

  (writer << "CON").number(constraint_count()).number(variables_) << "\n";
  for_each_variable([&](int variable, const std::string& name) {
    (writer << "low_" << std::string_view(name).substr(0, name.find('_', name.find('_') + 1))
            << " G 0 1")
            .number(variable)
        << " 1";
  });
  for (const io::RowConstraint& row : names_.rows) {
    (writer << row.name << sense_of(row.relation)).number(row.side);
    writer.end_with(core, core.rows[1 + row.row]);
  }
  for (const int i : indices(size_of(core.blocks))) {
    const Core::Block& block = core.blocks[i];
    writer << names_.blocks[i].name << sense_of(names_.blocks[i].relation);
    writer.number(block.count).number(variables_of(block));
    for (const int c : indices(variables_of(block)))
      writer.number(block.first_variable + c) << " 1";
    writer.end_line();
  }
}

void Statement::write_claim(Writer& writer, const Claim& claim) const {
  const Core& core = *root_.core;
  std::string low = "-inf";
  std::string high = "inf";
  if (claim.bound) (core.orientation > 0 ? low : high) = std::to_string(*claim.bound);
  if (claim.bound && claim.solution) {
    (core.orientation > 0 ? high : low) =
        std::to_string(program_.evaluate(*claim.solution).value());
  }
  writer << (claim.infeasible ? "RTP infeas" : fmt::format("RTP range {} {}", low, high));
  writer << (claim.solution ? "\nSOL 1\nsolution" : "\nSOL 0\n");
  if (!claim.solution) return;

  std::map<int, Int> picks;
  for (const Pick& pick : *claim.solution) {
    const Core::Block& block = core.blocks[static_cast<std::size_t>(pick.block)];
    if (pick.count > 0) picks[block.first_variable + static_cast<int>(pick.column)] += pick.count;
  }
  writer.number(size_of(picks));
  for (const auto& [variable, count] : picks) writer.number(variable).number(count);
  writer.end_line();
}

}  // namespace nfold::proof
