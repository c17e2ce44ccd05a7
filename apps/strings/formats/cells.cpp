#include "strings/formats/cells.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {
namespace {

constexpr std::size_t kLookedAt = 200;  // Enough to tell, and nothing beside reading a genome.

using Words = std::initializer_list<std::string_view>;

bool is_among(std::string_view word, Words words) {
  if (std::ranges::find(words, word) != words.end()) return true;
  return word.ends_with('s') &&
         std::ranges::find(words, word.substr(0, word.size() - 1)) != words.end();
}

// Its runs of letters, in lower case: "Sample_ID 2" has two.
std::vector<std::string> words_of(std::string_view heading) {
  std::string text = base::to_lower(heading.substr(0, kLookedAt));
  std::ranges::replace_if(
      text, [](char c) { return !base::is_alphabetic(c); }, ' ');
  const std::vector<std::string_view> words = base::split_words(text);
  return {words.begin(), words.end()};
}

bool has_word(std::string_view heading, Words words) {
  return std::ranges::any_of(words_of(heading),
                             [&](const std::string& word) { return is_among(word, words); });
}

}  // namespace

bool has_lower_case(std::string_view cell) {
  return std::ranges::any_of(cell.substr(0, kLookedAt),
                             [](char c) { return c >= 'a' && c <= 'z'; });
}

Look look_of(std::string_view cell) {
  std::string text(cell.substr(0, kLookedAt));
  const bool has_blanks = std::erase(text, ' ') > 0;
  std::erase_if(text, [](char c) { return holds("-.?*~", c); });
  if (text.empty()) return Look::signs;
  if (is_number(text))
    return text.find_first_not_of("012") == text.npos ? Look::states : Look::number;
  if (!std::ranges::all_of(text, base::is_alphabetic)) return Look::name;
  const auto count = [&](std::string_view letters) {
    return std::ranges::count_if(text, [&](char c) { return holds(letters, base::to_upper(c)); });
  };
  if (count("ACGTUN") == std::ssize(text)) return Look::nucleotides;
  const bool is_word =
      has_lower_case(text) &&
      (has_blanks || (!has_lower_case(text.substr(0, 1)) &&
                      std::all_of(text.begin() + 1, text.end(), [](char c) { return c >= 'a'; })));
  if (is_word) return Look::name;
  const bool coded = count("EFIJLOPQZ") == 0 && 2 * count("ACGTUN") >= std::ssize(text);
  return coded ? Look::nucleotides : Look::residues;
}

std::string_view cell_of(const base::SampleRow& row, std::size_t column) {
  return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

ColumnLook::ColumnLook(SampleRows rows, std::size_t column) {
  std::array<std::size_t, 6> counts{};
  std::set<std::string_view> seen;
  std::size_t total = 0;
  std::size_t lower = 0;
  for (const base::SampleRow& row : rows) {
    const std::string_view cell = cell_of(row, column);
    if (cell.empty()) continue;
    is_even = is_even && total == filled * cell.size();
    ++filled;
    total += cell.size();
    single += cell.size() == 1 ? 1 : 0;
    lower += has_lower_case(cell) ? 1 : 0;
    is_integers = is_integers && is_number(cell);
    has_repeats = !seen.insert(cell).second || has_repeats;
    ++counts[static_cast<std::size_t>(look_of(cell))];
  }
  if (filled == 0) return;
  length = total / filled;
  lower_case = 2 * lower > filled;
  const auto count = [&](Look one) { return counts[static_cast<std::size_t>(one)]; };
  const auto is_most = [&](std::size_t cells) {
    return 5 * cells >= 4 * (filled - count(Look::signs));
  };
  look = count(Look::signs) == filled                                ? Look::signs
         : is_most(count(Look::nucleotides))                         ? Look::nucleotides
         : is_most(count(Look::nucleotides) + count(Look::residues)) ? Look::residues
         : count(Look::states) + count(Look::signs) == filled        ? Look::states
         : is_most(count(Look::states) + count(Look::number))        ? Look::number
                                                                     : Look::name;
}

bool ColumnLook::is_surely_sequences() const {
  return (look == Look::nucleotides && length >= 6) ||
         (look == Look::residues && !lower_case && length >= 15);
}

bool says_sequence(std::string_view heading) {
  return heading.size() < 10 && is_among(base::to_lower(heading), {"sequence", "seq", "string"});
}

bool suggests_sequence(std::string_view heading) {
  return !has_word(heading, {"name", "id", "length", "len", "number", "count", "type"}) &&
         has_word(heading, {"sequence", "seq",       "string",  "haplotype", "genotype", "peptide",
                            "epitope",  "motif",     "barcode", "oligo",     "primer",   "probe",
                            "aligned",  "alignment", "letter",  "residue",   "base",     "dna",
                            "rna",      "protein",   "sequenz", "secuencia"});
}

bool says_name(std::string_view heading) {
  return has_word(heading,
                  {"name", "id", "seqid", "sample", "taxon", "taxa", "species", "strain", "isolate",
                   "accession", "label", "individual", "specimen", "organism", "header"});
}

bool says_site(std::string_view heading) {
  return has_word(heading, {"site", "pos", "position", "snp", "rs", "marker", "locus", "loci",
                            "column", "col", "char", "character", "variable"});
}

}  // namespace nfold::strings
