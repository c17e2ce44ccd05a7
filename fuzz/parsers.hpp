// Every parser of the project, behind one signature. fuzz/seeds/NAME holds a parser's seeds.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace nfold::fuzz {

struct Parser {
  std::string name;
  // May throw nfold::InputError. Any other exception is a finding, so it can check what it read.
  std::function<void(const std::string& bytes)> parse;
};

[[nodiscard]] std::vector<Parser> check_parsers();
[[nodiscard]] std::vector<Parser> checkpoint_parsers();
[[nodiscard]] std::vector<Parser> coloring_parsers();
[[nodiscard]] std::vector<Parser> base_parsers();
[[nodiscard]] std::vector<Parser> lobbying_parsers();
[[nodiscard]] std::vector<Parser> model_parsers();
[[nodiscard]] std::vector<Parser> strings_parsers();
[[nodiscard]] std::vector<Parser> all_parsers();

// Whether the parser takes the bytes, or refuses them as bad input.
bool accepts(const Parser& parser, const std::string& bytes);

// Throws std::logic_error unless `holds`.
void require(bool holds, const char* what);

}  // namespace nfold::fuzz
