#include "strings/command/subject.hpp"

#include "base/ledger/digest.hpp"
#include "strings/question.hpp"

namespace nfold::strings {

base::Subject subject_of(const Alignment& alignment, const Question& question) {
  base::Digest input;
  input.add(alignment.size());
  for (const Sequence& sequence : alignment.sequences) input.add(sequence.letters);
  input.add(alignment.wildcards);
  for (const auto& [sign, letters] : alignment.state_sets) input.add(sign, letters);

  const Lettering& lettering = question.lettering;
  base::Digest asked;
  asked.add(name_of(question.task), lettering.alphabet, lettering.wildcards, lettering.iupac,
            lettering.free_ends, lettering.max_degeneracy, question.radius, question.apart,
            question.outliers, question.length, question.clusters, question.close,
            question.minimize_sum, question.top, question.both_strands);
  for (const Bounds& bounds : question.bounds) asked.add("bounds", bounds.min, bounds.max);
  if (const auto& range = question.range) asked.add("range", range->first, range->last);
  if (const auto& share = question.min_coverage) {
    asked.add("coverage", share->numerator, share->denominator);
  }
  if (lettering.table) {
    for (const auto& [pair, distance] : lettering.table->entries) {
      asked.add("distance", pair.first, pair.second, distance);
    }
  }
  return {"nfold-strings", input.bytes(), asked.bytes()};
}

}  // namespace nfold::strings
