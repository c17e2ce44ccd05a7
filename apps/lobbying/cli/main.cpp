#include "cli/command_line.hpp"
#include "lobbying/command/command.hpp"

int main(int argc, char** argv) {
  return nfold::cli::run_program<nfold::lobbying::Arguments>(argc, argv);
}
