// Aligned columns for reports. Cells may hold users' text: they are made printable.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace nfold::base {

enum class Align { left, right };

class Table {
 public:
  struct Heading {
    std::string title;
    Align align = Align::left;
  };

  explicit Table(const std::vector<Heading>& headings);

  // One cell for each heading.
  void add_row(std::vector<std::string> cells);
  void write(std::ostream& out) const;

 private:
  std::vector<Align> aligns_;
  std::vector<std::size_t> widths_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace nfold::base
