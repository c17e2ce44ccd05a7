#include "base/output/table.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::base {

Table::Table(const std::vector<Heading>& headings) : widths_(headings.size()) {
  std::vector<std::string> titles;
  for (const Heading& heading : headings) {
    aligns_.push_back(heading.align);
    titles.push_back(heading.title);
  }
  add_row(std::move(titles));
}

void Table::add_row(std::vector<std::string> cells) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    cells[i] = printable(cells[i]);
    widths_.at(i) = std::max(widths_.at(i), count_characters(cells[i]));
  }
  rows_.push_back(std::move(cells));
}

void Table::write(std::ostream& out) const {
  for (const std::vector<std::string>& cells : rows_) {
    std::string line;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string padding(widths_[i] - count_characters(cells[i]), ' ');
      line += "  ";
      line += aligns_[i] == Align::left ? cells[i] + padding : padding + cells[i];
    }
    line.erase(line.find_last_not_of(' ') + 1);
    out << line << '\n';
  }
}

}  // namespace nfold::base
