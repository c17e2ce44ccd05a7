// The model format of docs/model-format.md.
#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "base/core/printable.hpp"
#include "base/core/yaml/parse.hpp"
#include "base/core/yaml/values.hpp"
#include "nfold/io.hpp"

namespace nfold {
namespace io {
namespace {

std::string read_name(const Fields& fields) {
  const std::optional<Value> name = fields.find("name");
  return name ? name->text() : "";
}

Sense read_sense(const std::optional<Value>& sense) {
  if (!sense || sense->is("min") || sense->is("minimize")) return Sense::minimize;
  if (sense->is("max") || sense->is("maximize")) return Sense::maximize;
  sense->refuse("min or max");
}

std::optional<std::int64_t> read_side(const std::optional<Value>& side, std::string_view open) {
  if (!side || side->is(open)) return std::nullopt;
  return side->integer();
}

Row read_row(const Value& value) {
  const Fields fields(value, "a row", {"name", "min", "max", "equals"});
  const std::optional<Value> min = fields.find("min");
  const std::optional<Value> max = fields.find("max");
  if (const std::optional<Value> equals = fields.find("equals")) {
    if (min || max) {
      fields.refuse(
          fmt::format("has both 'equals' and '{}'; expected one of them", min ? "min" : "max"));
    }
    return {read_name(fields), equals->integer(), equals->integer()};
  }
  if (!min && !max) fields.refuse("has no limit; expected 'min', 'max', both, or 'equals'");
  return {read_name(fields), read_side(min, "-.inf"), read_side(max, ".inf")};
}

Column read_column(const Value& value, std::size_t rows) {
  const Fields fields(value, "a column", {"name", "cost", "entries"});
  Column column{.name = read_name(fields)};
  if (const std::optional<Value> cost = fields.find("cost")) column.cost = cost->integer();
  if (rows == 0 && !fields.find("entries")) return column;
  const Value entries = fields.require("entries");
  column.entries.reserve(rows);
  for (const Value& entry : entries.list()) column.entries.push_back(entry.integer());
  if (column.entries.size() != rows) {
    const bool may_group = column.entries.size() > rows && rows > 0;
    throw Fault{entries.line(), fmt::format("found a list of {} in 'entries'; expected {}, one "
                                            "integer for each row{}",
                                            column.entries.size(), rows,
                                            may_group ? ", with no comma within a number" : "")};
  }
  return column;
}

Block read_block(const Value& value, std::size_t rows) {
  const Fields fields(value, "a block", {"name", "count", "at_most", "columns"});
  Block block{.name = read_name(fields), .at_most = fields.find("at_most").has_value()};
  if (block.at_most == fields.find("count").has_value()) {
    fields.refuse(block.at_most ? "has both 'count' and 'at_most'; expected one of them"
                                : "has neither 'count' nor 'at_most'; expected one of them");
  }
  const Value count = fields.require(block.at_most ? "at_most" : "count");
  block.count = count.integer();
  if (block.count < 0) count.refuse("0 or more");
  const std::vector<Value> columns = fields.require("columns").list();
  block.columns.reserve(columns.size());
  for (const Value& column : columns) block.columns.push_back(read_column(column, rows));
  return block;
}

Program make_program(Sense sense, const std::vector<Row>& rows, std::span<const Value> values) {
  std::vector<Block> blocks;
  blocks.reserve(values.size());
  for (const Value& value : values) blocks.push_back(read_block(value, rows.size()));
  return {sense, rows, std::move(blocks)};
}

// More blocks never make a program smaller, so bisection finds the one that tips it over.
std::size_t line_where_too_large(const std::vector<Row>& rows, const std::vector<Value>& blocks) {
  const auto fits_up_to = [&](const Value& last) {
    try {
      make_program(Sense::minimize, rows, {blocks.data(), &last + 1});
      return true;
    } catch (const InputError&) {
      return false;
    }
  };
  return std::partition_point(blocks.begin(), blocks.end(), fits_up_to)->line();
}

Program read_program(const Document& document) {
  if (document.empty()) throw Fault{1, "the model is empty; expected 'rows' and 'blocks'"};
  const Value root(document);
  const Fields fields(root, "the model", {"sense", "rows", "blocks"});
  const Sense sense = read_sense(fields.find("sense"));
  std::vector<Row> rows;
  if (const std::optional<Value> list = fields.find("rows")) {
    for (const Value& row : list->list()) rows.push_back(read_row(row));
  }
  const std::vector<Value> blocks = fields.require("blocks").list();
  try {
    return make_program(sense, rows, blocks);
  } catch (const InputError& too_large) {
    throw Fault{line_where_too_large(rows, blocks), base::printable(too_large.what())};
  }
}

}  // namespace
}  // namespace io

Program read_yaml(std::string_view text, std::string_view source_name) {
  try {
    return io::read_program(io::parse(text));
  } catch (const io::Fault& fault) {
    throw InputError(fmt::format("{}:{}: {}", source_name, fault.line, fault.message));
  }
}

}  // namespace nfold
