#include "base/core/utf8.hpp"
#include "base/input/gzip.hpp"
#include "base/input/input.hpp"
#include "base/input/workbook/sheet.hpp"
#include "base/output/markup.hpp"
#include "base/tables/records.hpp"
#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

void decode(const std::string& bytes) {
  const base::Input input("fuzz", base::is_gzip(bytes) ? base::gunzip(bytes, "fuzz") : bytes);
  for (std::string_view rest = input.text(); !rest.empty();) {
    const std::size_t length = base::utf8_length(rest);
    require(length > 0 && rest[0] != '\0' && rest[0] != '\r', "decoded text is clean UTF-8");
    rest.remove_prefix(length);
  }
}

// The checksums of a zip would stop nearly every mutation, so a sheet's XML has its own entry.
void read_sheet_xml(const std::string& bytes) {
  const base::SharedValues shared{{"yes", "a,\"b\""}, {false, true}};
  const std::string csv = base::sheet_as_csv("fuzz", bytes, shared);
  static_cast<void>(base::read_shared_strings("fuzz", bytes));
  static_cast<void>(base::read_date_styles("fuzz", bytes));
  std::size_t width = 0;
  std::size_t rows = 0;
  for (base::Records records(csv, {.single_quotes = false});
       records.next() && rows * width < 10'000;) {
    if (width == 0) width = records.cells().size();
    require(records.cells().size() == width && records.line() == ++rows, "a sheet is a rectangle");
  }
}

void split_and_write(const std::string& bytes) {
  for (const char delimiter : {',', '\t', base::Dialect::kBlanks}) {
    for (base::Records records(bytes, {delimiter}); records.next();) {
      const std::string line = base::csv_cell(records.cells().back()) + ",end";
      base::Records written(line, {.single_quotes = false});
      require(written.next() && written.cells().size() == 2, "a written cell stays one cell");
    }
  }
}

}  // namespace

std::vector<Parser> base_parsers() {
  return {{"base-text", decode},
          {"base-records", split_and_write},
          {"base-workbook", decode},
          {"base-sheet", read_sheet_xml}};
}

}  // namespace nfold::fuzz
