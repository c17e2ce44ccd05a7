#include "cli/command_line.hpp"
#include "strings/command/command.hpp"

int main(int argc, char** argv) {
  return nfold::cli::run_program<nfold::strings::Arguments>(argc, argv);
}
