// Workbooks in Office Open XML (.xlsx; ECMA-376), one sheet at a time.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nfold::base {

struct Sheet {
  std::string name{};
  std::string csv{};  // As sheet.hpp describes it.
  // If no sheet was asked for: the later ones that have cells too.
  std::vector<std::string> others{};
};

// `wanted` is a name or a number from 1, or empty for the first visible sheet with cells. Throws
// InputError, naming the file `name`, if there is no such sheet or the bytes are no workbook.
[[nodiscard]] Sheet read_sheet(const std::string& name, std::string_view bytes,
                               std::string_view wanted);

}  // namespace nfold::base
