#include "base/ledger/open_parts.hpp"

#include <algorithm>
#include <utility>

namespace nfold::base {
namespace {

// Best first raises the bound, but the parts would fill the memory and the checkpoint within days.
// Beyond so many, some 20 MB, the search goes depth first until they are fewer again.
constexpr std::size_t kMostInOrder = 100'000;

constexpr auto kIsLater = [](const Part& left, const Part& right) {
  return std::pair(left.bound, left.order) > std::pair(right.bound, right.order);
};

}  // namespace

OpenParts::OpenParts(Parts parts) {
  for (Part& part : parts) add(std::move(part));
}

std::int64_t OpenParts::bound() const {
  return count_by_bound_.empty() ? kMagnitudeLimit : count_by_bound_.begin()->first;
}

Parts OpenParts::all() const {
  Parts parts = heap_;
  parts.insert(parts.end(), overflow_.begin(), overflow_.end());
  for (const auto& [id, lent] : loans_) {
    parts.insert(parts.end(), lent.parts.begin(), lent.parts.end());
  }
  return parts;
}

void OpenParts::count(const Part& part, int change) {
  constexpr int kShareBits = 60;
  if ((count_by_bound_[part.bound] += change) == 0) count_by_bound_.erase(part.bound);
  if (part.depth < 0 || part.depth > kShareBits) return;
  open_share_ += static_cast<std::uint64_t>(change) << (kShareBits - part.depth);
}

void OpenParts::add(Part part) {
  count(part, 1);
  if (heap_.size() >= kMostInOrder || !overflow_.empty()) {
    overflow_.push_back(std::move(part));
    return;
  }
  heap_.push_back(std::move(part));
  std::ranges::push_heap(heap_, kIsLater);
}

Part OpenParts::take_next() {
  if (overflow_.empty()) std::ranges::pop_heap(heap_, kIsLater);
  Parts& from = overflow_.empty() ? heap_ : overflow_;
  Part part = std::move(from.back());
  from.pop_back();
  return part;
}

Loan OpenParts::lend(std::int64_t id, int rank, std::int64_t cutoff, std::size_t most,
                     std::size_t ranks) {
  const auto waiting = [&] { return heap_.size() + overflow_.size(); };
  // Threads borrow too, and only their loans tell of them.
  const std::size_t borrowers = std::max(ranks, loans_.size() + 1);
  const std::size_t size = std::min(most, 1 + waiting() / (2 * borrowers));
  Loan loan{.id = id};
  while (waiting() > 0 && loan.parts.size() < size) {
    Part part = take_next();
    if (part.bound <= cutoff) {
      loan.parts.push_back(std::move(part));
    } else {
      count(part, -1);
    }
  }
  loan.waiting_parts = static_cast<std::int64_t>(waiting());
  loan.is_scarce = waiting() < 2 * borrowers;
  if (!loan.parts.empty()) loans_[id] = {rank, loan.parts};
  return loan;
}

// The loan is struck out last, so that a want of memory halfway leaves parts twice, and loses none.
void OpenParts::take_back(std::int64_t id, std::optional<Parts> left) {
  const auto lent = loans_.find(id);
  if (lent == loans_.end()) return;
  if (!left) left = lent->second.parts;
  // Onto the stack, what is to go first must come last.
  if (!overflow_.empty()) std::ranges::sort(*left, {}, &Part::depth);
  for (Part& part : *left) {
    part.parent_loan = id;
    add(std::move(part));
  }
  for (const Part& part : lent->second.parts) count(part, -1);
  loans_.erase(lent);
}

void OpenParts::take_back_all_of(int rank) {
  std::vector<std::int64_t> ids;
  for (const auto& [id, lent] : loans_) {
    if (lent.rank == rank) ids.push_back(id);
  }
  for (const std::int64_t id : ids) take_back(id, std::nullopt);
}

}  // namespace nfold::base
