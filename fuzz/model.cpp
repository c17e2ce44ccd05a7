#include <sstream>

#include "common/input.hpp"
#include "nfold/io.hpp"
#include "parsers.hpp"

namespace fuzz {
namespace {

std::string as_yaml(const nfold::Program& program) {
  std::ostringstream out;
  nfold::write_yaml(out, program);
  return out.str();
}

void read_and_write(const std::string& bytes) {
  const nfold::Program program = nfold::read_yaml(common::Input("fuzz", bytes).text());
  const std::string text = as_yaml(program);
  const auto read_back = [&](const std::string& written) {
    require(as_yaml(nfold::read_yaml(written)) == text, "a written model reads back the same");
  };
  require(accepts({"", read_back}, text), "a written model reads back");
  std::ostringstream out;
  nfold::write_lp(out, program);
  nfold::write_mps(out, program);
}

}  // namespace

std::vector<Parser> model_parsers() {
  return {{"model-yaml", read_and_write}};
}

}  // namespace fuzz
