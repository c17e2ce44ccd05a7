// Between a string and the picks of its program.

#include <algorithm>

#include "strings/search/formulation.hpp"

namespace nfold::strings {

std::vector<nfold::Pick> Formulation::encode(const Mix& mix) const {
  std::vector<std::int64_t> counts(choices_.size());
  for (const Share& share : mix) {
    const std::uint32_t kind = kinds_.of_column[share.kind];
    // A letter that is not on offer is absent, and the last choice is that or no farther.
    std::size_t c = first_choice_[kind];
    while (c + 1 < first_choice_[kind + 1] && letter_of(choices_[c], share.kind) != share.letter) {
      ++c;
    }
    counts[c] += share.count;
  }
  std::vector<nfold::Pick> picks;
  const auto pick = [&picks](std::size_t block, std::size_t column, std::int64_t count) {
    if (count == 0) return;
    picks.push_back(
        {static_cast<nfold::BlockId>(block), static_cast<nfold::ColumnId>(column), count});
  };
  std::size_t block = 0;
  for (; block < kinds_.kinds.size(); ++block) {
    for (std::size_t c = first_choice_[block]; c < first_choice_[block + 1]; ++c) {
      pick(block, c - first_choice_[block], counts[c]);
    }
  }
  std::int64_t radius = 0;
  std::int64_t clearance = Bounds::kOpen;
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    const std::int64_t distance =
        std::min(farthest_[line], profile_.distance(mix, demands_[lines_[line].demand].row));
    if (lines_[line].role == Line::Role::radius) radius = std::max(radius, distance);
    if (lines_[line].role == Line::Role::clearance) clearance = std::min(clearance, distance);
  }
  for (const Line::Role lever : levers_) {
    if (lever == Line::Role::radius) pick(block, 0, radius);
    if (lever == Line::Role::clearance) pick(block, 0, clearance);
    ++block;
  }
  return picks;
}

Mix Formulation::decode(const std::vector<nfold::Pick>& picks) const {
  // Picks come sorted by block, so each block hands out a run of them.
  std::vector<nfold::Pick> left = picks;
  std::vector<std::size_t> next(program_->blocks().size());
  for (std::size_t p = left.size(); p-- > 0;) next.at(static_cast<std::size_t>(left[p].block)) = p;

  Mix mix;
  for (std::uint32_t kind = 0; kind < profile_.kinds().size(); ++kind) {
    const std::uint32_t block = kinds_.of_column[kind];
    for (std::int64_t wanted = profile_.kinds()[kind].count; wanted > 0;) {
      nfold::Pick& pick = left.at(next[block]);
      const Choice choice =
          choices_.at(first_choice_[block] + static_cast<std::size_t>(pick.column));
      const std::int64_t taken = std::min(wanted, pick.count);
      mix.push_back({kind, letter_of(choice, kind), taken});
      wanted -= taken;
      pick.count -= taken;
      if (pick.count == 0) ++next[block];
    }
  }
  return mix;
}

}  // namespace nfold::strings
