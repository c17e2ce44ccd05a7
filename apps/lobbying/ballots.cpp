#include "lobbying/ballots.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/input/reading_limits.hpp"

namespace nfold::lobbying {
namespace {

// 4 GiB. A small file that lists only approvals could otherwise ask for any amount.
constexpr std::size_t kMostWords = std::size_t{1} << 28U;

}  // namespace

void Ballots::check_room(std::size_t rows) const {
  if (rows * words_ <= kMostWords) return;
  throw TooLarge(fmt::format("too large: {} voter rows on {} issues are over 17 billion votes",
                             rows, issues_));
}

void Ballots::reserve(std::size_t rows) {
  check_room(rows);
  cells_.reserve(rows * words_);
}

std::size_t Ballots::add_row(Vote everywhere) {
  check_room(rows_ + 1);
  const auto bits = static_cast<Word>(everywhere);
  cells_.insert(cells_.end(), words_, {Word{0} - (bits & 1U), Word{0} - (bits >> 1U)});
  return rows_++;
}

std::size_t Ballots::add_row(std::span<const Vote> votes) {
  check_room(rows_ + 1);
  for (std::size_t first = 0; first < issues_; first += kWordBits) {
    Word low = 0;
    Word high = 0;
    for (std::size_t issue = std::min(first + kWordBits, issues_); issue-- > first;) {
      const auto bits = static_cast<Word>(votes[issue]);
      low = 2 * low + (bits & 1U);
      high = 2 * high + (bits >> 1U);
    }
    cells_.emplace_back() = {low, high};
  }
  return rows_++;
}

void Ballots::remove_row(std::size_t row) {
  const auto first = cells_.begin() + static_cast<std::ptrdiff_t>(row * words_);
  cells_.erase(first, first + static_cast<std::ptrdiff_t>(words_));
  --rows_;
}

// Columns move in runs, each within one word on both sides. None moves right, so it works in place.
void Ballots::keep_columns(std::span<const std::size_t> columns) {
  struct Move {
    std::size_t from = 0;
    std::size_t to = 0;
    Word mask = 1;
  };
  std::vector<Move> moves;
  for (std::size_t to = 0; to < columns.size(); ++to) {
    const std::size_t from = columns[to];
    if (to % kWordBits != 0 && from % kWordBits != 0 && from == columns[to - 1] + 1) {
      moves.back().mask = 2 * moves.back().mask + 1;
    } else {
      moves.push_back({from, to});
    }
  }
  std::vector<VoteWord> kept(words_for(columns.size()));
  for (std::size_t row = 0; row < rows_; ++row) {
    for (const Move& move : moves) {
      const auto moved = [&](Word bits) {
        return ((bits >> (move.from % kWordBits)) & move.mask) << (move.to % kWordBits);
      };
      const VoteWord votes = word(row, move.from / kWordBits);
      kept[move.to / kWordBits].low |= moved(votes.low);
      kept[move.to / kWordBits].high |= moved(votes.high);
    }
    for (std::size_t index = 0; index < kept.size(); ++index) {
      cells_[row * kept.size() + index] = std::exchange(kept[index], {});
    }
  }
  issues_ = columns.size();
  words_ = kept.size();
  cells_.resize(rows_ * words_);
}

Ballots Ballots::transposed() const {
  Ballots result(rows_);
  std::vector<Vote> votes(rows_);
  for (std::size_t column = 0; column < issues_; ++column) {
    base::heed_reading_limits();
    for (std::size_t row = 0; row < rows_; ++row) votes[row] = at(row, column);
    result.add_row(votes);
  }
  return result;
}

}  // namespace nfold::lobbying
