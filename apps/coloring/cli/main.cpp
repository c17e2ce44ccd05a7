#include "cli/command_line.hpp"
#include "coloring/command/command.hpp"

int main(int argc, char** argv) {
  return nfold::cli::run_program<nfold::coloring::Arguments>(argc, argv);
}
