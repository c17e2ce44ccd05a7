// A search for one number of colors, which can pause and go on.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "coloring/coloring.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/size_range.hpp"

namespace nfold::coloring {

// What a search has learned. At most one of the first four is set, and then the search is over.
struct Finding {
  [[nodiscard]] bool is_final() const { return coloring || ruled_out || gave_up || stopped; }

  std::optional<Coloring> coloring{};
  bool ruled_out = false;
  bool gave_up = false;                   // It can never tell.
  std::optional<nfold::Limit> stopped{};  // It met a limit, and cannot go on.
  std::int64_t branches = 0;
  std::int64_t programs = 0;
};

class Search {
 public:
  Search() = default;
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  virtual ~Search() = default;

  [[nodiscard]] virtual Finding advance(Budget& budget) = 0;

  // Hands over some of the work that is left, if it can. From then on, `ruled_out` from either
  // speaks only of its own part.
  [[nodiscard]] virtual std::unique_ptr<Search> split() { return nullptr; }
};

}  // namespace nfold::coloring
