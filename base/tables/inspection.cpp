#include "base/tables/inspection.hpp"

#include <fmt/core.h>

#include <optional>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

constexpr std::size_t kLongestHeading = 40;
constexpr std::size_t kLongestRow = 96;

// A long run of columns with one role takes one line, so that a thousand issues fit on a screen.
void write_columns(std::ostream& out, const std::vector<Inspection::Column>& columns) {
  constexpr std::size_t kLongestRunShown = 8;
  Table table({{"column", Align::right}, {"heading"}, {"role"}});
  const auto heading = [&](std::size_t at) {
    return shorten(columns[at].heading, kLongestHeading);
  };
  for (std::size_t first = 0, end = 0; first < columns.size(); first = end) {
    while (end < columns.size() && columns[end].role == columns[first].role) ++end;
    if (end - first > kLongestRunShown) {
      const bool named = !columns[first].heading.empty();
      table.add_row({fmt::format("{}-{}", first + 1, end),
                     named ? heading(first) + " to " + heading(end - 1) : "", columns[first].role});
      continue;
    }
    for (std::size_t at = first; at < end; ++at) {
      table.add_row({std::to_string(at + 1), heading(at), columns[at].role});
    }
  }
  out << '\n';
  table.write(out);
}

void write_file_report(std::ostream& out, const Inspection& file) {
  out << fmt::format("{}{} is read as {} (--format {}).\n", printable(file.file),
                     file.sheet.empty() ? "" : ", sheet " + quote(file.sheet) + ",", file.title,
                     file.format);
  if (file.header_line > 0) {
    out << fmt::format("The header is on line {}.\n", file.header_line);
  } else if (!file.columns.empty()) {
    out << "It has no header.\n";
  }
  for (const std::string& note : file.notes) out << printable(note) << '\n';
  out << '\n';
  for (const Inspection::Size& size : file.sizes) {
    out << fmt::format("{}: {}\n", size.name, group_thousands(std::to_string(size.count)));
  }
  if (!file.columns.empty()) write_columns(out, file.columns);
  if (!file.first_rows.empty()) out << "\nThe first rows, as understood:\n";
  for (const std::string& row : file.first_rows) {
    out << "  " << printable(shorten(row, kLongestRow)) << '\n';
  }
  if (!file.alternatives.empty()) out << "\nOther readings that fit:\n";
  for (const Inspection::Alternative& other : file.alternatives) {
    out << "  " << printable(fmt::format("{}, with {}: {}", other.title, other.sizes, other.option))
        << '\n';
  }
}

void write_file_object(JsonWriter& json, const Inspection& file) {
  json.begin_object().member("file", file.file).member("format", file.format);
  json.member("sheet", file.sheet.empty() ? std::nullopt : std::optional(file.sheet));
  json.member("header", file.header_line > 0 ? std::optional(file.header_line) : std::nullopt);
  json.key("sizes").begin_object();
  for (const Inspection::Size& size : file.sizes) json.member(size.name, size.count);
  json.end_object().key("columns").begin_array();
  for (const Inspection::Column& column : file.columns) {
    json.begin_object().member("heading", column.heading).member("role", column.role).end_object();
  }
  json.end_array().member("rows", file.first_rows).member("notes", file.notes);
  json.key("alternatives").begin_array();
  for (const Inspection::Alternative& other : file.alternatives) {
    json.begin_object().member("reading", other.title).member("option", other.option);
    json.member("sizes", other.sizes).end_object();
  }
  json.end_array().end_object();
}

}  // namespace

void write_report(std::ostream& out, const std::vector<Inspection>& files) {
  for (const Inspection& file : files) {
    if (&file != files.data()) out << '\n';
    write_file_report(out, file);
  }
}

void write_members(JsonWriter& json, const std::vector<Inspection>& files) {
  json.key("files").begin_array();
  for (const Inspection& file : files) write_file_object(json, file);
  json.end_array();
}

}  // namespace nfold::base
