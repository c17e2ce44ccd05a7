#include "lobbying/command/subject.hpp"

#include "base/ledger/digest.hpp"

namespace nfold::lobbying {

base::Subject subject_of(const ElectionData& election, const Question& question) {
  const Ballots& ballots = election.ballots;
  base::Digest input;
  input.add(ballots.rows(), ballots.issues());
  for (std::size_t row = 0; row < ballots.rows(); ++row) {
    for (std::size_t index = 0; index < ballots.words_per_row(); ++index) {
      const std::size_t issues = std::min(kWordBits, ballots.issues() - index * kWordBits);
      const Word used = ~Word{0} >> (kWordBits - issues);
      input.add(ballots.word(row, index).low & used, ballots.word(row, index).high & used);
    }
  }
  for (const Amounts* amounts : {&election.counts, &election.weights, &election.prices}) {
    input.add(amounts->units, amounts->decimals);
  }

  const Rule& rule = question.rule;
  base::Digest asked;
  asked.add(question.goals.size());
  for (const Goal& goal : question.goals) asked.add(goal.issue, goal.wants_no);
  asked.add(question.to_win, static_cast<int>(rule.kind), rule.numerator, rule.denominator,
            rule.votes, question.budget, question.unbribable, question.curve, question.essential);
  return {"nfold-lobbying", input.bytes(), asked.bytes()};
}

}  // namespace nfold::lobbying
