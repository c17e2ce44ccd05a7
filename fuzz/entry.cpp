// libFuzzer's entry point. The environment variable NFOLD_FUZZ_PARSER names the parser.
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "parsers.hpp"

namespace {

nfold::fuzz::Parser chosen_parser() {
  const char* const name = std::getenv("NFOLD_FUZZ_PARSER");
  for (const nfold::fuzz::Parser& parser : nfold::fuzz::all_parsers()) {
    if (name != nullptr && parser.name == name) return parser;
  }
  std::cerr << "Set NFOLD_FUZZ_PARSER to one of:\n";
  for (const nfold::fuzz::Parser& parser : nfold::fuzz::all_parsers())
    std::cerr << "  " << parser.name << '\n';
  std::_Exit(2);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const nfold::fuzz::Parser parser = chosen_parser();
  nfold::fuzz::accepts(parser, std::string(data, data + size));
  return 0;
}
