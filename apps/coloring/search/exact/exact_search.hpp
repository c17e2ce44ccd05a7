// Decides one number of colors: enumerates the cover's colorings, and finishes each by its program.
//
// Under Method::automatic the flow has solved that program already, and libnfold only checks the
// flow as its starting solution. Under Method::steinitz, or without the flow, libnfold solves it.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/enumeration.hpp"
#include "coloring/search/search.hpp"
#include "nfold/solve.hpp"

namespace nfold::coloring {

// The caller's options, for a program of which any solution will do.
[[nodiscard]] nfold::Options options_for_one_program(const nfold::Options& options);

class ExactSearch : public Search {
 public:
  ExactSearch(const TwinGraph& twins, const SizeRange& sizes, Enumeration::Settings settings,
              const nfold::Options& options);

  [[nodiscard]] Finding advance(Budget& budget) override;
  [[nodiscard]] std::unique_ptr<Search> split() override;
  [[nodiscard]] Enumeration& enumeration() { return enumeration_; }

 private:
  void finish_cover_coloring(Finding& finding, Budget& budget);

  const TwinGraph& twins_;
  SizeRange sizes_;
  nfold::Options options_;
  Enumeration enumeration_;
};

}  // namespace nfold::coloring
