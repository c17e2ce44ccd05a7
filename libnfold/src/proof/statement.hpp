// What a certificate says before its proof: the program, the claim and the solution.
//
// The constraints are, in this order: each variable's "x >= 0", the rows, and the blocks' counts.
// Their names are those of the LP and MPS files.
#pragma once

#include <iosfwd>

#include "io/linear_model.hpp"
#include "nfold/certificate.hpp"
#include "proof/core.hpp"

namespace nfold::proof {

class Statement {
 public:
  // The program must outlive it. Throws Stopped at a limit, as does `write`.
  Statement(const Program& program, const Limits& limits);

  [[nodiscard]] Int constraint_count() const;
  // The whole program, with no cutoff.
  [[nodiscard]] const Node& root() const { return root_; }

  void write(std::ostream& out, const Claim& claim, const std::vector<std::string>& comments) const;

 private:
  class Writer;

  void write_problem(Writer& writer) const;
  void write_claim(Writer& writer, const Claim& claim) const;

  const Program& program_;
  Limits limits_;
  io::LinearModel names_;
  int variables_ = 0;
  Node root_;
};

}  // namespace nfold::proof
