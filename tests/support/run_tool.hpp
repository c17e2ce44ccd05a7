// Runs a tool within the test's own process, on words as a user would type them.
#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "cli/command_line.hpp"
#include "cli/terminal.hpp"

namespace support {

struct Printed {
  int status = 0;
  std::string out;
  std::string err;
};

template <class Arguments>
Arguments parse_words(const std::vector<std::string>& words) {
  std::vector<const char*> argv{"nfold-tool"};
  for (const std::string& word : words) argv.push_back(word.c_str());
  Arguments arguments;
  nfold::cli::parse_command_line(usage_of(arguments), static_cast<int>(argv.size()), argv.data());
  return arguments;
}

// `Arguments` are the tool's own. A refusal is thrown, not printed.
template <class Arguments>
Printed run_tool(const std::vector<std::string>& words) {
  const auto arguments = parse_words<Arguments>(words);
  std::ostringstream out;
  std::ostringstream err;
  nfold::cli::Terminal terminal(arguments.settings, out, err);
  terminal.host([&](nfold::base::Session& session) { run(arguments, session); });
  return {terminal.exit_status(), out.str(), err.str()};
}

}  // namespace support
