// The ways to run the solver that must all give the same status and value.
#pragma once

#include <array>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "nfold/solve.hpp"

namespace support {

struct Configuration {
  std::string name;  // Letters and underscores, so it can name a parameterized test.
  nfold::Options options;

  // For GoogleTest, which would otherwise print the object's bytes.
  friend std::ostream& operator<<(std::ostream& out, const Configuration& configuration) {
    return out << configuration.name;
  }
};

// `auto`, and `auto` with each technique switched off in turn.
inline std::vector<Configuration> engine_configurations() {
  using nfold::Techniques;
  constexpr std::array kSwitches{
      std::pair{"presolve", &Techniques::presolve},
      std::pair{"relaxation", &Techniques::relaxation},
      std::pair{"fixing", &Techniques::fixing},
      std::pair{"repair", &Techniques::repair},
      std::pair{"walk", &Techniques::walk},
      std::pair{"residues", &Techniques::residues},
      std::pair{"congruence", &Techniques::congruence},
      std::pair{"exact_path", &Techniques::exact_path},
      std::pair{"decomposition", &Techniques::decomposition},
      std::pair{"components", &Techniques::components},
      std::pair{"symmetry", &Techniques::symmetry},
      std::pair{"cardinality", &Techniques::cardinality},
      std::pair{"lattice", &Techniques::lattice},
      std::pair{"enumeration", &Techniques::enumeration},
      std::pair{"pareto", &Techniques::pareto},
  };
  static_assert(sizeof(Techniques) == kSwitches.size() * sizeof(bool), "a switch is not listed");

  std::vector<Configuration> all{{"auto", {}}};
  for (const auto& [name, technique] : kSwitches) {
    all.push_back({std::string("auto_without_") + name, {}});
    all.back().options.techniques.*technique = false;
  }
  return all;
}

// `steinitz`, and then the engine's configurations.
inline std::vector<Configuration> configurations() {
  std::vector<Configuration> all = engine_configurations();
  all.insert(all.begin(), {"steinitz", {.method = nfold::Method::steinitz}});
  return all;
}

}  // namespace support
