// The options for probes and motifs against trying every string, alone and in pairs.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <tuple>

#include "nfold/strings.hpp"
#include "strings/degeneracy.hpp"
#include "support/random.hpp"

namespace nfold::strings {
namespace {

// The sets of bases as bits: the code at index i stands for the set i.
constexpr std::string_view kCodes = "-ACMGRSVTWYHKDBN";
constexpr char kFree = '?';

unsigned bases_of(char letter) {
  return static_cast<unsigned>(kCodes.find(letter));
}

std::int64_t degeneracy_of(const std::string& letters) {
  std::int64_t product = 1;
  for (const char letter : letters) product *= std::max(1, std::popcount(bases_of(letter)));
  return product;
}

enum Option : unsigned {
  free_ends,
  transitions,
  degeneracy,
  coverage,
  top,
  range,
  reference,
  strands,
  decision,
  count
};

// The question's meaning, worked out afresh over the letters ACGT and the gap.
struct Oracle {
  Alignment alignment{};
  Question question{};

  [[nodiscard]] std::string row(std::size_t h) const {
    std::string letters = alignment.sequences[h].letters;
    if (question.task == Task::substring) std::erase(letters, '-');
    const std::size_t first = letters.find_first_not_of('-');
    const std::size_t last = letters.find_last_not_of('-');
    for (std::size_t j = 0; j < letters.size(); ++j) {
      const bool is_end = first == std::string::npos || j < first || j > last;
      if (letters[j] == 'N' || (question.lettering.free_ends && is_end)) letters[j] = kFree;
    }
    return letters;
  }

  [[nodiscard]] std::int64_t distance(std::string_view center, std::string_view letters) const {
    const bool weighted = question.lettering.table.has_value();
    std::int64_t sum = 0;
    for (std::size_t j = 0; j < center.size(); ++j) {
      if (letters[j] == kFree || (bases_of(center[j]) & bases_of(letters[j])) != 0) continue;
      const unsigned kin = letters[j] == '-' ? 0 : letters[j] == 'A' || letters[j] == 'G' ? 5 : 10;
      sum += weighted && (bases_of(center[j]) & kin) == 0 ? 2 : 1;
    }
    return sum;
  }

  [[nodiscard]] std::vector<std::string> all_strings() const {
    std::vector<std::string> all{""};
    for (std::size_t j = 0;
         j < static_cast<std::size_t>(question.length.value_or(alignment.length())); ++j) {
      std::vector<std::string> longer;
      for (const std::string& start : all) {
        for (const char code : kCodes.substr(1)) {
          if (degeneracy_of(start + code) <= question.lettering.max_degeneracy.value_or(1))
            longer.push_back(start + code);
        }
      }
      all = std::move(longer);
    }
    return all;
  }

  // What each sequence offers to a string at this position.
  [[nodiscard]] std::vector<std::vector<std::string>> sites(std::size_t position) const {
    const std::size_t length = question.length.value_or(alignment.length());
    std::vector<std::vector<std::string>> all(alignment.size());
    for (std::size_t h = 0; h < all.size(); ++h) {
      const std::string letters = row(h);
      if (question.task != Task::substring) all[h] = {letters.substr(position, length)};
      for (std::size_t at = 0; question.task == Task::substring && at + length <= letters.size();
           ++at) {
        std::string site = all[h].emplace_back(letters.substr(at, length));
        std::ranges::reverse(site);
        for (char& c : site) c = c == kFree ? c : "TGCA"[std::string_view("ACGT").find(c)];
        if (question.both_strands) all[h].push_back(site);
      }
    }
    return all;
  }

  // The value to minimize, and the radius. Nothing if the string is no solution.
  using Score = std::optional<std::pair<std::int64_t, std::int64_t>>;
  [[nodiscard]] Score score(const std::string& center,
                            const std::vector<std::vector<std::string>>& offered) const {
    std::vector<std::int64_t> d(offered.size(), INT64_MAX);
    for (std::size_t h = 0; h < d.size(); ++h) {
      for (const std::string& site : offered[h]) d[h] = std::min(d[h], distance(center, site));
    }
    const auto far = question.task == Task::distinguish ? d.begin() + question.close : d.end();
    const std::int64_t radius = *std::max_element(d.begin(), far);
    const std::int64_t apart = far == d.end() ? 0 : *std::min_element(far, d.end());
    if (question.radius) {
      return radius <= question.radius && apart >= question.apart.value_or(0) ? Score({0, 0})
                                                                              : Score();
    }
    std::ranges::sort(d);
    if (question.task == Task::closest_to_most) return Score({d[d.size() - 2], 0});
    if (question.task == Task::farthest) return Score({-d[0], 0});
    return Score({radius - apart, radius});
  }

  [[nodiscard]] bool admits(std::size_t position) const {
    const std::size_t end = position + question.length.value_or(1);
    if (question.range && (position < question.range->first || end > question.range->last + 1))
      return false;
    for (std::size_t j = position; question.min_coverage && j < end; ++j) {
      std::int64_t real = 0;
      for (std::size_t h = 0; h < alignment.size(); ++h)
        real += row(h)[j] != '-' && row(h)[j] != kFree ? 1 : 0;
      if (4 * real < 3 * std::ssize(alignment.sequences)) return false;
    }
    return true;
  }

  // Position and score of each window to be listed.
  [[nodiscard]] std::vector<std::pair<std::size_t, Score>> best_windows() const {
    const std::vector<std::string> strings = all_strings();
    const std::size_t length = strings[0].size();
    std::vector<std::tuple<std::int64_t, std::size_t, Score>> ranked;
    for (std::size_t at = 0;
         at <= (question.task == Task::substring ? 0 : alignment.length() - length); ++at) {
      if (!admits(at)) continue;
      const auto offered = sites(at);
      Score best;
      for (const std::string& center : strings) {
        if (const Score found = score(center, offered); found && (!best || found < best))
          best = found;
      }
      if (best) ranked.emplace_back(best->first, at, best);
    }
    std::ranges::sort(ranked);
    std::vector<std::pair<std::size_t, Score>> taken;
    for (const auto& window : ranked) {
      const std::size_t at = std::get<1>(window);
      const auto overlaps = [&](const auto& other) {
        return at < other.first + length && other.first < at + length;
      };
      if (std::ssize(taken) < question.top.value_or(1) && std::ranges::none_of(taken, overlaps)) {
        taken.emplace_back(at, std::get<2>(window));
      }
    }
    return taken;
  }
};

Oracle random_case(Task task, unsigned options, std::uint64_t seed) {
  support::Random random(seed);
  const auto has = [&](Option option) { return (options >> option & 1U) != 0; };
  const bool has_windows = task == Task::mismatch || task == Task::distinguish;
  const bool has_length = has_windows || task == Task::substring;
  // Some have more sequences than fit into a window's first core.
  const std::int64_t size = has_windows && seed % 8 == 0 ? 60 : random.between(3, 7);
  Oracle oracle{.question = {.task = task, .lettering = {.alphabet = "ACGT", .wildcards = "N"}}};
  std::string root(has_length ? 9 : 3, 'A');
  for (char& letter : root) letter = "ACGT"[random.index(4)];
  for (std::int64_t h = 0; h < size; ++h) {
    std::string letters = root;
    for (char& letter : letters)
      letter = random.chance(seed % 2 == 0 ? 35 : 80) ? "ACGTACGTACGTN-"[random.index(14)] : letter;
    if (random.chance(25)) (random.chance(50) ? letters.front() : letters.back()) = '-';
    if (task == Task::substring) letters += root.substr(0, random.between(4, 6));
    oracle.alignment.sequences.push_back({std::to_string(h), letters});
  }
  Question& question = oracle.question;
  if (has_length) question.length = has(degeneracy) || size > 7 ? 3 : 4;
  if (task == Task::distinguish) question.close = random.between(1, size - 1);
  if (task == Task::closest_to_most) question.outliers = 1;
  question.lettering.free_ends = has(free_ends) && task != Task::substring;
  if (has(transitions)) question.lettering.table = ready_table("transitions");
  if (has(degeneracy)) question.lettering.max_degeneracy = random.between(2, 6);
  question.both_strands = has(strands) && task == Task::substring;
  if (has(decision) && (task == Task::distinguish || task == Task::substring))
    question.radius = random.between(1, 2);
  if (question.radius && task == Task::distinguish) question.apart = random.between(1, 3);
  if (!has_windows) return oracle;
  if (has(coverage)) question.min_coverage = Fraction{3, 4};
  if (has(top)) question.top = 3;
  if (has(range)) question.range = Range{1, 7};
  if (has(reference)) question.reference = "1";
  return oracle;
}

void expect_probes_agree(const Oracle& oracle) {
  const Answer answer = solve(oracle.alignment, oracle.question);
  verify(oracle.alignment, oracle.question, answer);
  const auto expected = oracle.best_windows();
  EXPECT_EQ(answer.status, expected.empty()         ? Status::infeasible
                           : oracle.question.radius ? Status::feasible
                                                    : Status::optimal);
  ASSERT_EQ(answer.solutions.size(), expected.size());
  for (std::size_t w = 0; w < expected.size(); ++w) {
    const Solution& solution = answer.solutions[w];
    EXPECT_EQ(solution.position, expected[w].first);
    EXPECT_EQ(oracle.score(solution.centers[0], oracle.sites(solution.position)),
              expected[w].second);
    EXPECT_LE(degeneracy_of(solution.centers[0]),
              oracle.question.lettering.max_degeneracy.value_or(1));
    if (!solution.on_reference) continue;
    const std::string& reference = oracle.alignment.sequences[1].letters;
    EXPECT_EQ(solution.on_reference->first,
              solution.position -
                  std::count(reference.begin(), reference.begin() + solution.position, '-'));
  }
}

class StringsProbes : public testing::TestWithParam<Task> {};

TEST_P(StringsProbes, EachPairOfOptionsAgreesWithBruteForce) {
  std::uint64_t seed = 0;
  for (std::uint64_t round = 0; round < support::seed_count(2); ++round) {
    for (unsigned one = 0; one < Option::count; ++one) {
      for (unsigned other = 0; other <= one; ++other, ++seed) {
        SCOPED_TRACE(seed);
        expect_probes_agree(random_case(GetParam(), 1U << one | 1U << other, seed));
      }
    }
  }
}

TEST_P(StringsProbes, ManyOptionsAtOnceAgreeWithBruteForce) {
  for (std::uint64_t seed = 0; seed < support::seed_count(40); ++seed) {
    SCOPED_TRACE(seed);
    const auto options = static_cast<unsigned>(support::Random(~seed).index(1U << Option::count));
    expect_probes_agree(random_case(GetParam(), options, seed));
  }
}

INSTANTIATE_TEST_SUITE_P(All, StringsProbes,
                         testing::Values(Task::mismatch, Task::distinguish, Task::substring,
                                         Task::closest, Task::farthest, Task::closest_to_most));

// Too long for the search to spell out, so the oracle is `closest` on every choice of sites.
TEST(StringsMotifs, LongOnesAgreeWithSolvingEveryChoice) {
  for (std::uint64_t seed = 0; seed < support::seed_count(6); ++seed) {
    support::Random random(seed);
    const std::int64_t length = seed % 2 == 0 ? 20 : 70;
    Alignment all{std::vector<Sequence>(6)};
    for (Sequence& sequence : all.sequences) {
      while (std::ssize(sequence.letters) <= length) sequence.letters += "ACG"[random.index(3)];
    }
    std::int64_t least = INT64_MAX;
    for (unsigned choice = 0; choice < 64; ++choice) {
      Alignment sites = all;
      for (unsigned h = 0; h < 6; ++h)
        sites.sequences[h].letters = all.sequences[h].letters.substr(choice >> h & 1U, length);
      least = std::min(least, solve(sites, {}).value.value());
    }
    EXPECT_EQ(solve(all, {.task = Task::substring, .length = length}).value, least) << seed;
  }
}

TEST(StringsDegeneracy, TheBudgetIsExactlyTheLimit) {
  std::vector<std::int64_t> limits(800);
  std::iota(limits.begin(), limits.end(), 1);
  limits.insert(limits.end(),
                {177'146, 177'147, 524'288, 531'440, 531'441, INT64_MAX / 3, INT64_MAX});
  for (const std::int64_t most : limits) {
    const DegeneracyLimit limit(most);
    __int128 power = 1;
    for (std::int64_t threes = 0; threes < 41; ++threes, power *= 3) {
      for (std::int64_t twos = 0; twos < 63; ++twos) {
        const bool is_within = power <= (most >> twos);
        if (is_within == (twos * limit.price(2) + threes * limit.price(3) <= limit.budget()))
          continue;
        FAIL() << most << " against 2^" << twos << " 3^" << threes;
      }
    }
  }
}

}  // namespace
}  // namespace nfold::strings
