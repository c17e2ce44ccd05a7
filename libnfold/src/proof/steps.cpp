#include "proof/steps.hpp"

#include <ostream>

#include "base/core/limit_check.hpp"

namespace nfold::proof {

// Writes "weight · form >= side", or "<=", in the certificate's variables.
void Steps::begin(int sign, const Core& core, const Form& form, Int weight, Wide side) {
  terms_.clear();
  Int count = 0;
  const auto add = [&](const Core::Block& block, int j, Wide value) {
    if (value == 0) return;
    terms_.number(block.first_variable + j - block.columns.first).number(times(value, weight));
    ++count;
  };
  for (auto term = form.begin(); term != form.end();) {
    const Core::Block& block = core.blocks[core.block_of[term->column]];
    auto after = term;
    while (after != form.end() && after->column < block.columns.last) ++after;
    const Term last = *(after - 1);
    if (block.has_slack && last.column == block.columns.last - 1) {
      side = minus(side, times(Wide{last.value} * block.count, weight));
      for (const int j : Indices{block.columns.first, last.column}) {
        add(block, j, Wide{term->column == j ? (term++)->value : 0} - last.value);
      }
      term = after;
    }
    for (; term != after; ++term) add(block, term->column, term->value);
  }
  line_ << (sign > 0 ? " G" : " L");
  line_.number(side).number(count) << terms_.view();
}

void Steps::begin_contradiction() {
  line_ << " G 1 0";
}

void Steps::cite(Fact fact) {
  if (fact.index < 0) throw std::logic_error("a step of the proof cites a bound that has no fact");
  if (fact.index >= first_) last_uses_[fact.index - first_] = first_ + count();
  line_.number(fact.index);
}

void Steps::cite(std::span<const Multiple> multiples) {
  line_ << " { lin";
  line_.number(static_cast<Int>(multiples.size()));
  for (const auto& [fact, weight] : multiples) {
    cite(fact);
    line_.number(times(weight, fact.sign));
  }
}

Fact Steps::end(int sign) {
  const Int index = first_ + count();
  spool_.append("s" + std::to_string(index));
  spool_.append((line_ << " }\n").view());
  line_.clear();
  last_uses_.push_back(index);
  return {index, sign};
}

Fact Steps::assume(const Core& core, const Form& form, int sign, Int side) {
  begin(sign, core, form, 1, side);
  line_ << " { asm";
  return end(sign);
}

Fact Steps::add_up(std::span<const Multiple> multiples, const Core& core, const Form& form,
                   Int weight, Wide side) {
  begin(1, core, form, weight, side);
  cite(multiples);
  return end();
}

Fact Steps::contradict(std::span<const Multiple> multiples) {
  begin_contradiction();
  cite(multiples);
  return end();
}

Fact Steps::round(Fact fact, Int divisor, const Core& core, const Form& form, int sign, Wide side) {
  begin(1, core, form, sign, side);
  line_ << " { rnd 1";
  cite(fact);
  line_ << " 1/" << std::to_string(divisor);
  return end();
}

Fact Steps::join(Fact contradiction, Fact assumption, Fact other_contradiction,
                 Fact other_assumption) {
  begin_contradiction();
  line_ << " { uns";
  for (const Fact fact : {contradiction, assumption, other_contradiction, other_assumption}) {
    cite(fact);
  }
  return end();
}

void Steps::conclude(Fact contradiction, Fact cutoff, const Core& core, Int bound) {
  const auto begin_bound = [&] {
    (line_ << (core.orientation > 0 ? " G" : " L")).number(bound) << " OBJ";
  };
  begin_bound();
  line_ << " { asm";
  const Fact beyond = end();
  begin_bound();
  line_ << " { uns";
  for (const Fact fact : {contradiction, cutoff, beyond, beyond}) cite(fact);
  end();
}

void Steps::write(std::ostream& out, const Limits& limits) {
  out << "DER " << std::to_string(count()) << '\n';
  // A checker must keep the last step, which is the proof's result.
  if (!last_uses_.empty()) last_uses_.back() = -1;
  auto last_use = last_uses_.begin();
  spool_.drain([&](std::string_view piece) {
    base::heed(limits);
    line_.clear();
    for (std::size_t size = 0; (size = piece.find('\n')) != std::string_view::npos;) {
      (line_ << piece.substr(0, size)).number(*last_use++) << "\n";
      piece.remove_prefix(size + 1);
    }
    out << (line_ << piece).view();
  });
}

}  // namespace nfold::proof
