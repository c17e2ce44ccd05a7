#include "coloring/formats/tables/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/tables/headings.hpp"

namespace nfold::coloring {

std::vector<std::size_t> find_columns(const Body& body, std::string_view option,
                                      const std::vector<std::string>& names) {
  const auto is_other_number = [&](const std::string& name) {
    return base::parse_integer(name) && std::ranges::count(body.headings, name) == 0;
  };
  std::vector<std::string> headings = body.headings;
  if (!headings.empty()) headings.resize(body.width);
  if (std::ranges::any_of(names, is_other_number)) {
    std::ranges::replace_if(
        headings, [](const std::string& text) { return base::parse_integer(text).has_value(); },
        "");
  }
  std::vector<std::size_t> columns;
  columns.reserve(names.size());
  for (const std::string& name : names) {
    columns.push_back(base::find_column(body.table->input, option, name, headings, body.width));
  }
  return columns;
}

std::string option_value(const Body& body, const std::vector<std::size_t>& columns) {
  const auto is_plain = [&](std::size_t column) {
    const std::string_view heading = body.heading(column);
    const auto fits = [](char c) {
      return base::is_alphabetic(c) || base::is_digit(c) || c == '_';
    };
    return !heading.empty() && std::ranges::all_of(heading, fits) &&
           std::ranges::count(body.headings, heading) == 1;
  };
  const bool by_heading = std::ranges::all_of(columns, is_plain);
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const std::size_t column : columns) {
    names.push_back(by_heading ? body.headings[column] : std::to_string(column + 1));
  }
  return base::join(names, ",");
}

std::string column_title(const Body& body, std::size_t column) {
  const std::string_view heading = body.heading(column);
  return heading.empty() ? fmt::format("column {}", column + 1) : base::quote(heading);
}

}  // namespace nfold::coloring
