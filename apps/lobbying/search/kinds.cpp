#include "lobbying/search/kinds.hpp"

#include <algorithm>

#include "base/core/index_table.hpp"
#include "base/core/limit_check.hpp"

namespace nfold::lobbying {

Kinds::Kinds(const ElectionData& election, const Question& question, std::span<const Gap> gaps,
             const Limits& limits)
    : words_(election.ballots.words_per_row()),
      layers_(question.rule.kind == Rule::Kind::simple ? 2 : 1),
      kind_of_row_(election.ballots.rows(), kNoKind) {
  const std::vector<Word> swaps = swapped_issues(election, question);
  std::vector<Word> open(words_);
  for (const Gap& gap : gaps) set_bit(open, gap.issue);

  base::LimitCheck check(limits);
  auto unbribable = question.unbribable.begin();
  base::IndexTable table;
  std::vector<Word> bits(layers_ * words_);
  for (std::size_t row = 0; row < kind_of_row_.size(); ++row) {
    check.pass(words_);
    if (unbribable != question.unbribable.end() && *unbribable == row) {
      ++unbribable;
      continue;
    }
    Word any = 0;
    for (std::size_t index = 0; index < words_; ++index) {
      const VoteWord votes = election.ballots.word(row, index).swapped(swaps[index]);
      bits[index] = (votes.no() | votes.abstain()) & open[index];
      if (layers_ > 1) bits[words_ + index] = votes.no() & open[index];
      any |= bits[index];
    }
    const Kind voters{election.weights[row], election.prices[row], election.counts[row], row};
    if (any == 0 || voters.weight == 0 || voters.count == 0) continue;
    kind_of_row_[row] = add_to_kind(table, voters, bits);
  }
}

std::uint32_t Kinds::add_to_kind(base::IndexTable& table, const Kind& voters,
                                 std::span<const Word> bits) {
  std::uint64_t hash = base::mix_hash(base::mix_hash(0, voters.weight), voters.price);
  for (const Word word : bits) hash = base::mix_hash(hash, word);
  const auto known = table.find(hash, [&](std::uint32_t kind) {
    return kinds_[kind].weight == voters.weight && kinds_[kind].price == voters.price &&
           std::equal(bits.begin(), bits.end(), layer(kind, 0).data(), std::equal_to());
  });
  if (known) {
    kinds_[*known].count += voters.count;
    return *known;
  }
  kinds_.push_back(voters);
  bits_.insert(bits_.end(), bits.begin(), bits.end());
  return table.add(hash);
}

Plan Kinds::to_plan(const ElectionData& election, Selection selection) const {
  Plan plan;
  for (std::size_t row = 0; row < kind_of_row_.size(); ++row) {
    const std::uint32_t kind = kind_of_row_[row];
    if (kind == kNoKind || selection[kind] == 0) continue;
    plan.push_back({row, std::min(selection[kind], election.counts[row])});
    selection[kind] -= plan.back().count;
  }
  return plan;
}

Selection Kinds::to_selection(const Plan& plan) const {
  Selection selection(size());
  for (const Lobbied& voters : plan) {
    const std::uint32_t kind = kind_of_row_.at(voters.row);
    if (kind != kNoKind) selection[kind] += voters.count;
  }
  return selection;
}

}  // namespace nfold::lobbying
