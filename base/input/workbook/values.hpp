// What a workbook's cells stand for: its shared strings, and its numbers and dates as text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nfold::base {

// What all sheets of a workbook share.
struct SharedValues {
  std::vector<std::string> strings{};
  std::vector<bool> is_date_style{};
  bool dates_from_1904 = false;
};

// Each takes the XML of its part, and `name` for messages.
[[nodiscard]] std::vector<std::string> read_shared_strings(const std::string& name,
                                                           std::string_view xml);
[[nodiscard]] std::vector<bool> read_date_styles(const std::string& name, std::string_view xml);

// Undoes the escapes such as _x000D_, by which a workbook holds characters that XML cannot.
[[nodiscard]] std::string unescape_cell(std::string_view text);
// A stored number as the spreadsheet shows it: 0.1 for 0.10000000000000001.
[[nodiscard]] std::string number_as_shown(std::string_view stored);
// A stored count of days, as in 2024-03-01 or 2024-03-01 09:30:00.
[[nodiscard]] std::string date_as_shown(std::string_view stored, bool from_1904);

}  // namespace nfold::base
