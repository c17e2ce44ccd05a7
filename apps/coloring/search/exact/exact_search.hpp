// Decides one number of colors: enumerates the cover's colorings and gives libnfold the program of
// each.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/enumeration.hpp"
#include "coloring/search/search.hpp"
#include "nfold/solve.hpp"

namespace nfold::coloring {

class ExactSearch : public Search {
 public:
  ExactSearch(const TwinGraph& twins, std::int64_t color_count, Enumeration::Settings settings,
              nfold::Options options);

  [[nodiscard]] Finding advance(Budget& budget) override;
  [[nodiscard]] std::unique_ptr<Search> split() override;

 private:
  void finish_cover_coloring(Finding& finding, Budget& budget);

  const TwinGraph& twins_;
  std::int64_t color_count_;
  nfold::Options options_;
  Enumeration enumeration_;
};

}  // namespace nfold::coloring
