#include "strings/metric.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "nfold/program.hpp"

namespace nfold::strings {
namespace {

bool holds(std::string_view letters, char letter) {
  return letters.find(letter) != std::string_view::npos;
}

// What each letter stands for: itself, or under IUPAC's rules some bases. T and U are one base.
class Meanings {
 public:
  Meanings(const Lettering& lettering, std::string_view inputs)
      : iupac_(lettering.iupac), rna_(holds(inputs, 'U') && !holds(inputs, 'T')) {
    if (!iupac_) return;
    for (const char letter : inputs) {
      if (!holds("EFLPQ", letter) || holds(lettering.wildcards, letter)) continue;
      throw nfold::InputError(fmt::format(
          "the sequences hold '{}', as protein does; expected nucleotides for IUPAC codes",
          letter));
    }
  }

  [[nodiscard]] std::string of(char letter) const {
    // Each code, and then its bases.
    constexpr std::string_view kCodes[] = {"UT",  "RAG",  "YCT",  "SCG",  "WAT",  "KGT",
                                           "MAC", "BCGT", "DAGT", "HACT", "VACG", "NACGT"};
    std::string bases(1, letter);
    if (!iupac_) return bases;
    for (const std::string_view code : kCodes) {
      if (code[0] == letter) bases = code.substr(1);
    }
    if (rna_) std::replace(bases.begin(), bases.end(), 'T', 'U');
    return bases;
  }

 private:
  bool iupac_;
  bool rna_;
};

std::int32_t look_up(const std::optional<DistanceTable>& table, char solution, char input) {
  if (!table) return solution == input ? 0 : 1;
  auto entry = table->entries.find({solution, input});
  if (entry == table->entries.end()) entry = table->entries.find({input, solution});
  if (entry != table->entries.end()) return entry->second;
  if (solution == input) return 0;
  throw nfold::InputError(
      fmt::format("{}: found no distance between '{}' and '{}'; expected one from each letter of "
                  "the alphabet to each input letter that is no wildcard",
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

}  // namespace

Metric::Metric(const Lettering& lettering, std::string_view inputs)
    : table_(kLetterRange * kLetterRange) {
  const Meanings meanings(lettering, inputs);
  std::string offered = lettering.alphabet;
  if (offered.empty()) {
    for (const char input : inputs) {
      if (!holds(lettering.wildcards, input)) offered += meanings.of(input);
    }
  }
  for (char letter = '!'; letter <= '~'; ++letter) {
    if (holds(lettering.wildcards, letter)) {
      wildcards_ += letter;
    } else if (holds(offered, letter)) {
      alphabet_ += letter;
    }
  }
  if (alphabet_.empty()) {
    throw nfold::InputError(
        "every letter is a wildcard, so none is left for a solution; name some with --alphabet");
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
