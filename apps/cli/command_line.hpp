// From the words of a command line to a tool's run.
#pragma once

#include <exception>

#include "base/tool/machine.hpp"
#include "base/tool/usage.hpp"
#include "cli/guarded.hpp"

namespace nfold::cli {

// Thrown when --help or --version has done all that was asked.
struct Finished : std::exception {};

// Throws InputError on bad usage. Prints --help or --version, and then throws Finished.
void parse_command_line(base::Usage usage, int argc, const char* const* argv);

// The whole `main` of a tool whose namespace has `usage_of(Arguments&)` and `run`.
template <class Arguments>
int run_program(int argc, const char* const* argv) {
  return guarded([&] {
    Arguments arguments;
    arguments.settings.threads = base::available_cores();
    arguments.settings.memory_limit = base::default_memory_limit();
    parse_command_line(usage_of(arguments), argc, argv);
    return supervised(arguments.settings, [&](base::Session& session) { run(arguments, session); });
  });
}

}  // namespace nfold::cli
