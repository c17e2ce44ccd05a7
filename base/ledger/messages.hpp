// What a search asks of the ledger, and the replies. A request is a Verb, the search's key and the
// verb's arguments. All ranks run one build, so none of this is a stored format.
#pragma once

#include "base/ledger/records.hpp"

namespace nfold::base {

// Never used again once its tree has gone, and never 0.
using TreeId = std::int64_t;

enum Verb : int {
  kHear,      // A cutoff. Replies with the Standing, whose solution only if it is within that.
  kTell,      // A Standing.
  kRetire,    // Nothing. Drops the forests.
  kSurvey,    // Nothing. Replies with a list of ForestView.
  kPlant,     // A Forest. Replies with its trees' ids, or none if it is not wanted.
  kReplant,   // An id and an optional Tree to take its place. Replies with the new id, or 0.
  kFrame,     // An id. Replies with the optional frame.
  kBorrow,    // An id. Replies with an optional Loan, which is unset if the tree has gone.
  kGiveBack,  // An id, a loan's, and the optional Parts that are left of it; unset for all.
};

struct TreeView {
  TreeId id = 0;
  std::int64_t bound = kNoBound;
  std::int64_t open_share = 0;  // In units of 2^-60 of the tree.

  static auto fields(auto& self) { return std::tie(self.id, self.bound, self.open_share); }
};

struct ForestView {
  std::int64_t cutoff = kNoCutoff;
  std::int64_t first_bound = kNoBound;
  std::vector<TreeView> trees{};

  static auto fields(auto& self) { return std::tie(self.cutoff, self.first_bound, self.trees); }
};

// It has no parts while all are lent out.
struct Loan {
  std::int64_t id = 0;
  Parts parts{};
  std::int64_t waiting_parts = 0;  // Those that nobody holds.
  bool is_scarce = false;          // Whether other borrowers may be waiting for what it leaves.

  static auto fields(auto& self) {
    return std::tie(self.id, self.parts, self.waiting_parts, self.is_scarce);
  }
};

}  // namespace nfold::base
