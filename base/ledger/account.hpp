// The ledger's account of one search: its standing, and up to two forests. One covers all that
// still counts, and one only what is within a trial cutoff.
#pragma once

#include <set>

#include "base/ledger/open_parts.hpp"

namespace nfold::base {

class Account {
 public:
  struct LiveTree {
    TreeId id = 0;
    std::string frame;
    OpenParts parts;
  };

  std::set<int> ranks;  // Those that have joined.

  [[nodiscard]] const Standing& standing() const { return standing_; }
  [[nodiscard]] std::vector<ForestView> survey() const;
  [[nodiscard]] std::vector<Forest> forests() const;
  // Null if it has gone. The pointer lasts until the next change.
  [[nodiscard]] LiveTree* tree(TreeId id);

  // Each change is to be followed by `settle`. Ids are drawn by raising `last_id`.
  void tell(Standing news);
  std::vector<TreeId> plant(Forest forest, TreeId& last_id);
  TreeId replant(TreeId id, std::optional<Tree> other, TreeId& last_id);
  void retire() { forests_.clear(); }
  void take_back_all_of(int rank);

  // Raises the bound to what the forests prove, and drops what is done. Returns whether the ranks
  // should hear of it at once.
  bool settle();

 private:
  struct LiveForest {
    std::int64_t cutoff = kNoCutoff;
    std::int64_t first_bound = kNoBound;
    std::vector<LiveTree> trees{};
  };

  [[nodiscard]] bool covers_all(std::int64_t cutoff) const { return cutoff >= standing_.cutoff; }

  Standing standing_;
  std::vector<LiveForest> forests_;  // By rising cutoff.
  bool has_news_ = false;
};

}  // namespace nfold::base
