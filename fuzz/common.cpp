#include "common/gzip.hpp"
#include "common/input.hpp"
#include "common/markup.hpp"
#include "common/records.hpp"
#include "common/utf8.hpp"
#include "parsers.hpp"

namespace fuzz {
namespace {

void decode(const std::string& bytes) {
  const common::Input input("fuzz", common::is_gzip(bytes) ? common::gunzip(bytes, "fuzz") : bytes);
  for (std::string_view rest = input.text(); !rest.empty();) {
    const std::size_t length = common::utf8_length(rest);
    require(length > 0 && rest[0] != '\0' && rest[0] != '\r', "decoded text is clean UTF-8");
    rest.remove_prefix(length);
  }
}

void split_and_write(const std::string& bytes) {
  for (const char delimiter : {',', '\t', common::Dialect::kBlanks}) {
    for (common::Records records(bytes, {delimiter}); records.next();) {
      const std::string line = common::csv_cell(records.cells().back()) + ",end";
      common::Records written(line, {.single_quotes = false});
      require(written.next() && written.cells().size() == 2, "a written cell stays one cell");
    }
  }
}

}  // namespace

std::vector<Parser> common_parsers() {
  return {{"common-text", decode}, {"common-records", split_and_write}};
}

}  // namespace fuzz
