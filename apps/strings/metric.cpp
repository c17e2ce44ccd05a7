#include "strings/metric.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "strings/nucleotides.hpp"

namespace nfold::strings {
namespace {

// What each letter stands for: itself, the members of its state set, or under IUPAC's rules some
// bases. T and U are then one base.
class Meanings {
 public:
  Meanings(bool iupac, std::string_view inputs, std::string_view wildcards, const StateSets& sets)
      : iupac_(iupac), rna_(holds(inputs, 'U') && !holds(inputs, 'T')), sets_(sets) {
    if (!iupac_) return;
    for (const char letter : inputs) {
      if (!holds("EFLPQ", letter) || holds(wildcards, letter)) continue;
      throw nfold::InputError(fmt::format(
          "the sequences hold '{}', as protein does; expected nucleotides for IUPAC codes",
          letter));
    }
  }

  [[nodiscard]] std::string of(char letter) const {
    const auto set = sets_.find(letter);
    std::string members = set == sets_.end() ? std::string(1, letter) : set->second;
    if (!iupac_) return members;
    std::string bases;
    for (const char member : members) {
      const std::string_view coded = bases_of_code(member);
      bases += coded.empty() ? std::string_view(&member, 1) : coded;
    }
    std::replace(bases.begin(), bases.end(), rna_ ? 'T' : 'U', rna_ ? 'U' : 'T');
    return bases;
  }

  // The codes that stand for nothing but these letters.
  [[nodiscard]] std::string codes_over(std::string_view letters) const {
    std::string bases;
    for (const char letter : letters) bases += of(letter);
    std::string codes;
    for (const AmbiguityCode& known : kAmbiguityCodes) {
      if (of(known.code).find_first_not_of(bases) == std::string::npos) codes += known.code;
    }
    return codes;
  }

 private:
  bool iupac_;
  bool rna_;
  const StateSets& sets_;
};

std::int32_t look_up(const std::optional<DistanceTable>& table, char solution, char input) {
  if (!table) return solution == input ? 0 : 1;
  auto entry = table->entries.find({solution, input});
  if (entry == table->entries.end()) entry = table->entries.find({input, solution});
  if (entry != table->entries.end()) return entry->second;
  if (solution == input) return 0;
  throw nfold::InputError(
      fmt::format("{}: found no distance between '{}' and '{}'; expected one from each letter of "
                  "the alphabet to each input letter that is no wildcard (see --wildcard, --iupac)",
                  table->source, solution, input));
}

std::int32_t nearest(const std::optional<DistanceTable>& table, std::string_view solutions,
                     std::string_view inputs) {
  std::int32_t least = kLargestDistance;
  for (const char solution : solutions) {
    for (const char input : inputs) least = std::min(least, look_up(table, solution, input));
  }
  return least;
}

std::string sorted_letters(std::string letters) {
  std::ranges::sort(letters);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  return letters;
}

std::string choose_alphabet(const Lettering& lettering, std::string_view inputs,
                            const Meanings& meanings) {
  std::string offered = lettering.alphabet;
  if (offered.empty()) {
    for (const char input : inputs) {
      if (!holds(lettering.wildcards, input)) offered += meanings.of(input);
    }
  }
  const auto is_code = [](char letter) { return !bases_of_code(letter).empty(); };
  // Under a limit N is a code like any other, even if it is a wildcard in the input.
  std::erase_if(offered, [&](char letter) {
    return holds(lettering.wildcards, letter) && !(lettering.max_degeneracy && is_code(letter));
  });
  if (lettering.max_degeneracy && std::ranges::none_of(offered, is_code)) {
    offered += meanings.codes_over(offered);
  }
  return sorted_letters(std::move(offered));
}

}  // namespace

Metric::Metric(const Lettering& lettering, std::string_view inputs, const StateSets& sets)
    : wildcards_(sorted_letters(lettering.wildcards)),
      iupac_(lettering.iupac || lettering.max_degeneracy),
      table_(kLetterRange * kLetterRange) {
  const Meanings meanings(iupac_, inputs, wildcards_, sets);
  free_letters_ = alphabet_ = choose_alphabet(lettering, inputs, meanings);
  if (alphabet_.empty()) {
    throw nfold::InputError(
        "every letter is a wildcard, so none is left for a solution; name some with --alphabet");
  }
  if (lettering.max_degeneracy) {
    std::erase_if(alphabet_,
                  [&](char letter) { return width(letter) > *lettering.max_degeneracy; });
    std::erase_if(free_letters_, [&](char letter) { return width(letter) > 1; });
    if (free_letters_.empty()) {
      throw nfold::InputError("--alphabet has only codes; expected a base for --max-degeneracy");
    }
    if (free_letters_ != alphabet_) limit_.emplace(*lettering.max_degeneracy);
    hamming_ = !limit_;
  }
  for (const char solution : alphabet_) {
    for (const char input : inputs) {
      if (holds(wildcards_, input)) continue;
      const std::int32_t apart =
          nearest(lettering.table, meanings.of(solution), meanings.of(input));
      table_[solution * kLetterRange + input] = apart;
      if (apart != (solution == input ? 0 : 1)) hamming_ = false;
    }
  }
}

int Metric::width(char letter) const {
  return iupac_ ? std::max(1, static_cast<int>(bases_of_code(letter).size())) : 1;
}

std::int64_t Metric::degeneracy(std::string_view solution) const {
  std::int64_t product = 1;
  for (const char letter : solution) {
    if (__builtin_mul_overflow(product, width(letter), &product)) return INT64_MAX;
  }
  return product;
}

std::int64_t Metric::distance(std::string_view solution, std::string_view input) const {
  std::int64_t sum = 0;
  if (hamming_ && wildcards_.empty()) {
    // This loop compiles to vector instructions, and one that reads the table does not.
    for (std::size_t j = 0; j < solution.size(); ++j) sum += solution[j] != input[j] ? 1 : 0;
  } else {
    for (std::size_t j = 0; j < solution.size(); ++j) sum += distance(solution[j], input[j]);
  }
  return sum;
}

}  // namespace nfold::strings
