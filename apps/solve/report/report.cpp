#include "solve/report/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "solve/report/obstacle.hpp"

namespace nfold::models {
namespace {

using base::Align;

struct Extent {
  std::size_t lines = std::numeric_limits<std::size_t>::max();  // Of one table.
  std::size_t name_length = std::numeric_limits<std::size_t>::max();
};

constexpr Extent kOneScreen{.lines = 15, .name_length = 32};

template <class Index>
std::string label(const std::string& name, Index index, Extent extent) {
  return name.empty() ? fmt::format("#{}", static_cast<std::size_t>(index) + 1)
                      : base::shorten(name, extent.name_length);
}

std::string range_of(const nfold::Row& row) {
  if (row.min && row.max) {
    return *row.min == *row.max ? fmt::format("exactly {}", *row.min)
                                : fmt::format("{} to {}", *row.min, *row.max);
  }
  if (row.min) return fmt::format("at least {}", *row.min);
  return row.max ? fmt::format("at most {}", *row.max) : "any";
}

std::string finding(const nfold::Program& program, const nfold::Result& result) {
  if (result.best) {
    const char* what = program.sense() == nfold::Sense::minimize ? "cost" : "value";
    return fmt::format("total {} {}", what, result.best->value);
  }
  return result.status == nfold::Status::infeasible ? "no choice of columns meets every row"
                                                    : "no solution was found, and none ruled out";
}

std::string bound_in_words(const nfold::Program& program, const nfold::Result& result) {
  if (!result.bound) return "";
  const bool minimizes = program.sense() == nfold::Sense::minimize;
  return fmt::format("no solution has a total {} {}", minimizes ? "cost below" : "value above",
                     *result.bound);
}

void write_size(std::ostream& out, const nfold::Program& program) {
  std::size_t columns = 0;
  for (const nfold::Block& block : program.blocks()) columns += block.columns.size();
  out << fmt::format("The model {} over {}, {} and {}.\n",
                     program.sense() == nfold::Sense::minimize ? "minimizes" : "maximizes",
                     base::counted(program.rows().size(), "row"),
                     base::counted(program.blocks().size(), "block"),
                     base::counted(columns, "column"));
}

void write_table(std::ostream& out, const base::Table& table, std::size_t lines, Extent extent) {
  if (lines == 0) return;
  out << '\n';
  table.write(out);
  if (lines > extent.lines) {
    out << fmt::format("... and {} more; --verbose shows all\n", lines - extent.lines);
  }
}

void write_picks(std::ostream& out, const nfold::Program& program,
                 const std::vector<nfold::Pick>& picks, Extent extent) {
  const char* worth = program.sense() == nfold::Sense::minimize ? "cost" : "value";
  base::Table table({{"block"}, {"column"}, {"picks", Align::right}, {worth, Align::right}});
  for (std::size_t p = 0; p < std::min(picks.size(), extent.lines); ++p) {
    const nfold::Pick& pick = picks[p];
    const nfold::Column& column = program.column(pick.block, pick.column);
    table.add_row({label(program.block(pick.block).name, pick.block, extent),
                   label(column.name, pick.column, extent), std::to_string(pick.count),
                   std::to_string(pick.count * column.cost)});
  }
  if (picks.empty()) out << "No column is picked.\n";
  write_table(out, table, picks.size(), extent);
}

void write_rows(std::ostream& out, const nfold::Program& program,
                const std::vector<nfold::Pick>& picks, Extent extent) {
  base::Table table({{"row"}, {"sum", Align::right}, {"allowed"}});
  for (std::size_t k = 0; k < std::min(program.rows().size(), extent.lines); ++k) {
    const nfold::Row& row = program.rows()[k];
    std::int64_t sum = 0;
    for (const nfold::Pick& pick : picks) {
      sum += pick.count * program.column(pick.block, pick.column).entry(k);
    }
    const bool tight = row.min != row.max && (row.min == sum || row.max == sum);
    table.add_row({label(row.name, k, extent), std::to_string(sum),
                   range_of(row) + (tight ? " (tight)" : "")});
  }
  write_table(out, table, program.rows().size(), extent);
}

void write_report(std::ostream& out, const nfold::Program& program, const nfold::Result& result,
                  Extent extent) {
  if (result.status == nfold::Status::infeasible) {
    if (const auto obstacle = plain_obstacle(program)) out << *obstacle << '\n';
  }
  write_size(out, program);
  if (!result.best) return;
  write_picks(out, program, result.best->picks, extent);
  write_rows(out, program, result.best->picks, extent);
}

std::optional<std::vector<std::vector<std::int64_t>>> times_picked(const nfold::Program& program,
                                                                   const nfold::Result& result) {
  if (!result.best) return std::nullopt;
  std::vector<std::vector<std::int64_t>> x;
  x.reserve(program.blocks().size());
  for (const nfold::Block& block : program.blocks()) x.emplace_back(block.columns.size());
  for (const nfold::Pick& pick : result.best->picks) {
    x[static_cast<std::size_t>(pick.block)][static_cast<std::size_t>(pick.column)] = pick.count;
  }
  return x;
}

}  // namespace

base::Reply reply_to(const nfold::Program& program, const nfold::Result& result, bool whole) {
  const Extent extent = whole ? Extent{} : kOneScreen;
  return {
      .finding = finding(program, result),
      .bound = bound_in_words(program, result),
      .report = [&, extent](std::ostream& out) { write_report(out, program, result, extent); },
      .json = [&](base::JsonWriter& json) { json.member("x", times_picked(program, result)); },
  };
}

}  // namespace nfold::models
