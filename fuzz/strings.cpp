#include "parsers.hpp"
#include "strings/formats/read.hpp"

namespace fuzz {
namespace {

Parser parser_of(const std::string& name, const std::string& format) {
  return {"strings-" + name, [format](const std::string& bytes) {
            strings::Alignment alignment;
            read_sequences(common::Input("fuzz", bytes), format, alignment,
                           [](std::string_view) {});
          }};
}

}  // namespace

std::vector<Parser> strings_parsers() {
  return {parser_of("fasta", "fasta")};
}

}  // namespace fuzz
