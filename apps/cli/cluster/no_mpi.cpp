#include "cli/cluster/network.hpp"
#include "nfold/program.hpp"

namespace nfold::cli {

std::unique_ptr<Network> join_network() {
  throw InputError(
      "--mpi needs a build with MPI, and this is none. Install Open MPI (on Debian and Ubuntu, "
      "libopenmpi-dev and openmpi-bin), and build with cmake -DNFOLD_MPI=ON");
}

}  // namespace nfold::cli
