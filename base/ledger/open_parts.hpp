// The open parts of one tree. A part that is lent out stays open until its loan comes back, so one
// that is lost with its rank never counts as closed.
#pragma once

#include <map>

#include "base/ledger/messages.hpp"

namespace nfold::base {

class OpenParts {
 public:
  explicit OpenParts(Parts parts);

  // Of all parts, lent or not. With none, it is beyond every cutoff.
  [[nodiscard]] std::int64_t bound() const;
  [[nodiscard]] std::int64_t open_share() const { return static_cast<std::int64_t>(open_share_); }
  [[nodiscard]] Parts all() const;

  // Up to `most` parts within the cutoff, and few enough to leave the other ranks theirs.
  [[nodiscard]] Loan lend(std::int64_t id, int rank, std::int64_t cutoff, std::size_t most,
                          std::size_t ranks);
  // `left` takes the loan's place. If it is not set, the loan comes back as it was.
  void take_back(std::int64_t id, std::optional<Parts> left);
  void take_back_all_of(int rank);

 private:
  struct Lent {
    int rank = 0;
    Parts parts{};
  };

  void count(const Part& part, int change);
  void add(Part part);
  [[nodiscard]] Part take_next();

  Parts heap_;
  Parts overflow_;  // A stack, for what comes while the heap is full.
  std::map<std::int64_t, Lent> loans_;
  std::map<std::int64_t, std::int64_t> count_by_bound_;
  std::uint64_t open_share_ = 0;
};

}  // namespace nfold::base
