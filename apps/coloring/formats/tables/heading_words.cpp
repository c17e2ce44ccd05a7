#include "coloring/formats/tables/heading_words.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

// Each list has a space on both sides of each word.
constexpr std::string_view kSources = " source from src von quelle origen origem ";
constexpr std::string_view kTargets = " target to dst dest destination nach ziel destino cible ";
constexpr std::string_view kIndices = " id index idx row no nr number edge edgeid rowid unnamed ";
constexpr std::string_view kValues =
    " weight value count score cost distance length students shared strength time timestamp "
    "rating ";
constexpr std::string_view kTotals = " total totals grandtotal sum all degree summe gesamt ";
constexpr std::string_view kRelations =
    " with to by other neighbor neighbour adjacent clash clashes conflict conflicts partner ";
constexpr std::string_view kItems =
    " course exam module subject class paper session talk event lecture workshop meeting unit ";
constexpr std::string_view kSharers =
    " student pupil candidate person attendee participant learner teacher instructor lecturer "
    "speaker member employee ";
constexpr std::string_view kOthers =
    " node vertex item name label first second left right start end origin head tail parent child "
    "variable level u v i j ";
constexpr std::string_view kSuffixes = " id code name title no nr number num ";

bool is_among(std::string_view words, std::string_view word) {
  return !word.empty() && words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

// In lower case. A capital after a small letter starts one.
std::vector<std::string> words_of(std::string_view heading) {
  std::vector<std::string> words;
  char previous = ' ';
  const auto is_letter = [](char c) { return base::is_alphabetic(c) || (c & 0x80) != 0; };
  for (const char c : heading) {
    const bool is_hump = c != base::to_lower(c) && previous != base::to_upper(previous);
    if (is_letter(c) && (!is_letter(previous) || is_hump)) words.emplace_back();
    if (is_letter(c)) words.back() += base::to_lower(c);
    previous = c;
  }
  return words;
}

std::optional<std::size_t> find_end(const std::vector<std::string>& headings,
                                    std::string_view words) {
  for (std::size_t column = 0; column < headings.size(); ++column) {
    std::string word = base::to_lower(headings[column]);
    std::erase_if(word, [](char c) { return c == '_' || c == ' ' || c == '.' || c == '-'; });
    for (const std::string_view suffix : {"id", "name", "node", "vertex"}) {
      if (word.ends_with(suffix)) word.resize(word.size() - suffix.size());
    }
    if (is_among(words, word)) return column;
  }
  return std::nullopt;
}

bool are_paired(std::string_view first, std::string_view second) {
  if (first.size() < 2 || first.size() != second.size()) return false;
  const std::string_view stem = first.substr(0, first.size() - 1);
  const std::string ends{first.back(), second.back()};
  const bool is_apart = stem.ends_with('_') || stem.ends_with(' ');
  const bool paired = ends == "12" || ends == "AB" || (is_apart && (ends == "ab" || ends == "01"));
  return paired && base::is_alphabetic(stem[0]) && !base::is_digit(stem.back()) &&
         second.starts_with(stem);
}

// One of `words`, perhaps in the plural and before a suffix such as "id".
std::string kind_of(std::string_view heading, std::string_view words) {
  const std::string joined = base::join(words_of(heading), "");
  for (const std::string_view word : base::split_words(words)) {
    if (!joined.starts_with(word)) continue;
    const std::string_view rest = std::string_view(joined).substr(word.size());
    if (rest.empty() || rest == "s" || rest == "es" || is_among(kSuffixes, rest)) {
      return std::string(word);
    }
  }
  return {};
}

}  // namespace

std::optional<ColumnPair> find_end_headings(const std::vector<std::string>& headings) {
  const auto source = find_end(headings, kSources);
  const auto target = find_end(headings, kTargets);
  return source && target ? std::optional(ColumnPair{*source, *target}) : std::nullopt;
}

std::optional<ColumnPair> find_paired_headings(const std::vector<std::string>& headings) {
  const auto first = std::ranges::adjacent_find(headings, are_paired);
  if (first == headings.end()) return std::nullopt;
  const std::size_t column = first - headings.begin();
  return ColumnPair{column, column + 1};
}

bool is_index_heading(std::string_view heading) {
  return heading == "#" || is_among(kIndices, base::join(words_of(heading), ""));
}

bool is_value_heading(std::string_view heading) {
  return is_among(kValues, base::join(words_of(heading), ""));
}

bool is_total_heading(std::string_view heading) {
  return is_among(kTotals, base::join(words_of(heading), ""));
}

bool is_relation_heading(std::string_view heading) {
  return std::ranges::any_of(words_of(heading), [](std::string_view word) {
    return is_among(kRelations, word) ||
           (word.ends_with('s') && is_among(kRelations, word.substr(0, word.size() - 1)));
  });
}

bool has_heading_word(std::string_view heading) {
  if (is_relation_heading(heading) || !item_word(heading).empty()) return true;
  return std::ranges::any_of(words_of(heading), [](const std::string& word) {
    const auto has_it = [&](std::string_view words) { return is_among(words, word); };
    return std::ranges::any_of(
        std::array{kSources, kTargets, kIndices, kValues, kItems, kSharers, kOthers}, has_it);
  });
}

std::string item_word(std::string_view heading) {
  return kind_of(heading, kItems);
}

std::string sharer_word(std::string_view heading) {
  return kind_of(heading, kSharers);
}

}  // namespace nfold::coloring
