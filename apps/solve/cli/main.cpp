#include "cli/command_line.hpp"
#include "solve/command/command.hpp"

int main(int argc, char** argv) {
  return nfold::cli::run_program<nfold::models::Arguments>(argc, argv);
}
