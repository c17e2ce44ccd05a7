// Reads a column of weights or prices exactly.
//
// Whether 1,234 is a thousand or a fraction is settled for the whole column: by the user, else by
// the cells that can be read only one way, else by the file's delimiter. Failing all, it is
// refused.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/tables/headings.hpp"
#include "base/tables/records.hpp"
#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {

// The error for a cell that does not hold `what`.
[[nodiscard]] nfold::InputError unexpected_cell(const base::Input& input, std::size_t line,
                                                std::string_view cell, std::string_view title,
                                                std::string_view what);

class AmountColumn {
 public:
  // Where commas separate cells, `delimiter` makes the point the likely decimal mark.
  AmountColumn(const base::Input& input, std::string title, std::optional<char> decimal_mark,
               char delimiter);

  // The mark that the user gave, or that the cells so far prove.
  [[nodiscard]] std::optional<char> decimal_mark() const { return decimal_mark_; }

  // Both throw nfold::InputError. `mark_elsewhere` is that of another column of the file.
  void add(std::string_view cell, std::size_t line);
  [[nodiscard]] Amounts finish(std::optional<char> mark_elsewhere = {}) &&;

 private:
  struct Spelling {
    std::int8_t decimals = 0;
    char doubtful_mark = 0;
  };

  [[nodiscard]] nfold::InputError unexpected(std::string_view cell, std::size_t line,
                                             std::string_view what) const;

  const base::Input& input_;
  Amounts amounts_;
  std::vector<Spelling> spellings_;
  std::optional<char> decimal_mark_;
  char delimiter_;
  std::string unit_;
  std::string first_doubtful_;
  std::size_t first_doubtful_line_ = 0;
};

// The columns that --weight-column and --price-column name, if any.
class AmountColumns {
 public:
  AmountColumns(const base::Input& input, const ReadOptions& options,
                const std::vector<std::string>& headings, std::size_t width, char delimiter);

  [[nodiscard]] bool empty() const { return sources_.empty(); }
  [[nodiscard]] bool contains(std::size_t column) const;
  // For --inspect. Empty for any other column.
  [[nodiscard]] std::string_view role_of(std::size_t column) const;

  void add(base::Cells row, std::size_t line);
  void finish(ElectionData& election) &&;

 private:
  struct Source {
    std::size_t column;
    AmountColumn reader;
    Amounts ElectionData::*target;
  };

  std::vector<Source> sources_;
};

}  // namespace nfold::lobbying
