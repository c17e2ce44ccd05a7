#include "parsers.hpp"

#include <stdexcept>

#include "nfold/program.hpp"

namespace nfold::fuzz {

std::vector<Parser> all_parsers() {
  std::vector<Parser> all;
  for (const auto list : {base_parsers, check_parsers, checkpoint_parsers, model_parsers,
                          lobbying_parsers, strings_parsers, coloring_parsers}) {
    for (const Parser& parser : list()) all.push_back(parser);
  }
  return all;
}

bool accepts(const Parser& parser, const std::string& bytes) {
  try {
    parser.parse(bytes);
    return true;
  } catch (const nfold::InputError&) {
    return false;
  }
}

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

}  // namespace nfold::fuzz
