#include "lobbying/formats/naming.hpp"

#include <algorithm>
#include <bit>

#include "base/text/text.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::size_t kSampleRows = 200;

struct Candidate {
  std::size_t column = 0;
  std::string_view heading{};
  LabelSet values = LabelSet();
  std::size_t texts = 0;  // Cells that are neither numbers nor votes.
};

}  // namespace

Naming choose_naming(const Grid& grid, std::span<const Role> roles, const Vocabulary& words) {
  std::vector<Candidate> candidates;
  for (std::size_t column = 0; column < roles.size(); ++column) {
    if (roles[column] != Role::label && roles[column] != Role::ignored) continue;
    candidates.push_back({column});
    if (!grid.headings.empty()) candidates.back().heading = grid.headings[column];
  }
  if (candidates.empty()) return {};
  std::size_t rows = 0;
  grid.scan([&](Cells cells, std::size_t) {
    for (Candidate& candidate : candidates) {
      const std::string_view cell = cells[candidate.column];
      if (!cell.empty()) candidate.values.insert(cell);
      if (!cell.empty() && !words.find(cell) && !parse_number(cell)) ++candidate.texts;
    }
    return ++rows < kSampleRows;
  });

  const auto first_where = [&](auto fits) {
    const auto found = std::find_if(candidates.begin(), candidates.end(), fits);
    return found == candidates.end() ? std::nullopt : std::optional(found->column);
  };
  const auto is_text = [&](const Candidate& candidate) { return 2 * candidate.texts > rows; };
  const auto is_headed = [](const Candidate& candidate) {
    return is_id_heading(candidate.heading) || is_name_heading(candidate.heading);
  };
  Naming naming;
  // Numbers further right are ages or sums of money sooner than ids.
  naming.ids = first_where([&](const Candidate& candidate) {
    const bool differ = 10 * candidate.values.size() >= 9 * rows;
    return is_headed(candidate) || (differ && (is_text(candidate) || candidate.column == 0));
  });
  naming.names = first_where([&](const Candidate& candidate) {
    return candidate.column != naming.ids && is_headed(candidate);
  });
  if (naming.names) return naming;
  naming.names = first_where([&](const Candidate& candidate) {
    return candidate.column != naming.ids && is_text(candidate);
  });
  return naming;
}

std::optional<std::string_view> find_repeat(const Labels& ids) {
  // Most files list their ids in order, and need no table to show that none repeats.
  const auto ascends = [&](std::size_t row) {
    return std::pair(ids[row - 1].size(), ids[row - 1]) < std::pair(ids[row].size(), ids[row]);
  };
  std::size_t sorted = 1;
  while (sorted < ids.size() && ascends(sorted)) ++sorted;
  if (sorted >= ids.size()) return std::nullopt;

  // A table of all ids would miss the cache at each. Two small bit sets rule out most ids first.
  constexpr std::size_t kBitsPerId = 16;
  const std::size_t bits = std::bit_ceil(kBitsPerId * ids.size());
  std::vector<std::uint32_t> places(ids.size());
  for (std::size_t row = 0; row < ids.size(); ++row) {
    places[row] = static_cast<std::uint32_t>(base::mix_hash(hash_text(ids[row]), 0) & (bits - 1));
  }
  std::vector<Word> once(words_for(bits));
  std::vector<Word> twice(once.size());
  for (const std::uint32_t place : places) {
    if (has_bit(once, place)) set_bit(twice, place);
    set_bit(once, place);
  }
  LabelSet seen;
  for (std::size_t row = 0; row < ids.size(); ++row) {
    if (!has_bit(twice, places[row]) || ids[row].empty()) continue;
    const std::size_t before = seen.size();
    if (seen.insert(ids[row]) < before) return ids[row];
  }
  return std::nullopt;
}

}  // namespace nfold::lobbying
