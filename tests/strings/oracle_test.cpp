// Every question against trying every string, with distances and values worked out afresh.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <optional>
#include <set>

#include "strings/search/direct.hpp"
#include "strings/search/model.hpp"
#include "strings/verify.hpp"
#include "support/configurations.hpp"
#include "support/random.hpp"

namespace nfold::strings {
namespace {

using nfold::Status;
using Distances = std::vector<std::int64_t>;
using Value = std::optional<std::int64_t>;

// A problem in plain terms. Its table, if any, has every pair.
struct Instance {
  std::vector<std::string> inputs{};
  Lettering lettering{};
  Question question{};

  [[nodiscard]] Alignment alignment() const {
    Alignment all;
    for (const std::string& input : inputs) all.sequences.push_back({"s", input});
    return all;
  }

  [[nodiscard]] Question asked() const {
    Question whole = question;
    whole.lettering = lettering;
    return whole;
  }

  [[nodiscard]] std::int64_t distance(char solution, char input) const {
    if (lettering.wildcards.find(input) != std::string::npos) return 0;
    const std::string bases = !lettering.iupac ? std::string(1, input)
                              : input == 'R'   ? "AG"
                              : input == 'N'   ? "ACGT"
                                               : std::string(1, input);
    std::int64_t least = INT64_MAX;
    for (const char base : bases) {
      least = std::min<std::int64_t>(least, lettering.table
                                                ? lettering.table->entries.at({solution, base})
                                                : solution != base);
    }
    return least;
  }

  [[nodiscard]] Distances distances(const std::string& center, std::size_t position) const {
    Distances all(inputs.size());
    for (std::size_t h = 0; h < inputs.size(); ++h) {
      for (std::size_t j = 0; j < center.size(); ++j) {
        all[h] += distance(center[j], inputs[h][position + j]);
      }
    }
    return all;
  }

  // The distances that some string has, in some window.
  [[nodiscard]] std::set<Distances> reachable() const {
    const std::size_t length = question.length.value_or(inputs[0].size());
    std::set<Distances> all;
    for (std::size_t position = 0; position + length <= inputs[0].size(); ++position) {
      std::set<Distances> sums{Distances(inputs.size())};
      for (std::size_t j = position; j < position + length; ++j) {
        std::set<Distances> longer;
        for (const char letter : lettering.alphabet) {
          const Distances step = distances(std::string(1, letter), j);
          for (Distances sum : sums) {
            std::transform(sum.begin(), sum.end(), step.begin(), sum.begin(), std::plus());
            longer.insert(std::move(sum));
          }
        }
        sums = std::move(longer);
      }
      all.merge(sums);
    }
    return all;
  }

  // Nothing if these distances are no solution.
  [[nodiscard]] Value value_of(Distances d) const {
    const std::int64_t sum = std::accumulate(d.begin(), d.end(), std::int64_t{0});
    const auto if_met = [](bool met, std::int64_t value) { return met ? Value(value) : Value(); };
    for (std::size_t h = 0; h < question.bounds.size(); ++h) {
      if (d[h] < question.bounds[h].min || d[h] > question.bounds[h].max) return std::nullopt;
    }
    const std::int64_t radius = question.radius.value_or(INT64_MAX);
    if (question.task == Task::distinguish) {
      const std::int64_t near = *std::max_element(d.begin(), d.begin() + question.close);
      const std::int64_t far = *std::min_element(d.begin() + question.close, d.end());
      return if_met(near <= radius && far >= question.apart.value_or(0), far - near);
    }
    std::sort(d.begin(), d.end());
    switch (question.task) {
      case Task::farthest:
        return if_met(d[0] >= question.radius.value_or(0), d[0]);
      case Task::consensus:
      case Task::general:
        return if_met(d.back() <= radius, sum);
      case Task::closest_to_most:
        return question.radius ? d.end() - std::upper_bound(d.begin(), d.end(), radius)
                               : d[d.size() - 1 - *question.outliers];
      default:
        return if_met(d.back() <= radius, d.back());
    }
  }

  // The least radius of each subset of the inputs, and then the best way to split them.
  [[nodiscard]] std::int64_t best_clustering(const std::set<Distances>& all) const {
    Distances radii(std::size_t{1} << inputs.size(), INT64_MAX);
    for (const Distances& d : all) {
      Distances largest(1);
      for (const std::int64_t distance : d) {
        for (std::size_t set = 0, sets = largest.size(); set < sets; ++set) {
          largest.push_back(std::max(largest[set], distance));
        }
      }
      for (std::size_t set = 0; set < radii.size(); ++set) {
        radii[set] = std::min(radii[set], largest[set]);
      }
    }
    Distances best = radii;
    for (std::int64_t more = 1; more < *question.clusters; ++more) {
      for (std::size_t set = radii.size(); set-- > 0;) {
        for (std::size_t part = set; part > 0; part = (part - 1) & set) {
          best[set] = std::min(best[set], std::max(radii[part], best[set ^ part]));
        }
      }
    }
    return best.back();
  }

  [[nodiscard]] Value brute_force() const {
    const std::set<Distances> all = reachable();
    if (question.task == Task::cluster) return best_clustering(all);
    Instance within = *this;
    if (question.task == Task::consensus && !question.radius) {
      within.question.radius = Instance{inputs, lettering}.brute_force();
    }
    const bool maximizes = question.task == Task::farthest || question.task == Task::distinguish;
    Value best;
    for (const Distances& d : all) {
      const Value value = within.value_of(d);
      if (value && (!best || (*value > *best) == maximizes)) best = value;
    }
    return best;
  }
};

std::vector<std::string> random_strings(support::Random& random, const std::string& letters,
                                        std::size_t count, std::size_t length) {
  std::vector<std::string> inputs;
  for (std::size_t h = 0; h < count; ++h) {
    std::string input(length, ' ');
    for (char& letter : input) letter = letters[random.index(letters.size())];
    inputs.push_back(h > 0 && random.chance(10) ? inputs[random.index(h)] : input);
  }
  return inputs;
}

// The alphabet may lack letters of the input and hold others, such as Z. Tables are not symmetric,
// and need not be 0 on the diagonal.
Instance random_input(support::Random& random) {
  Instance instance;
  if (random.chance(25)) {
    instance.inputs = random_strings(random, "AC", random.between(2, 6), random.between(4, 9));
    instance.lettering.alphabet = "AC";
    return instance;
  }
  instance.inputs = random_strings(random, random.chance(50) ? "ACG" : "ACGTRN?",
                                   random.between(2, 5), random.between(1, 5));
  instance.lettering = {.alphabet = std::vector{"A", "AC", "ACG", "CGZ", "ACGZ"}[random.index(5)],
                        .wildcards = std::vector{"", "?", "N?"}[random.index(3)],
                        .iupac = random.chance(25)};
  if (random.chance(40)) {
    instance.lettering.table.emplace();
    for (const char solution : instance.lettering.alphabet) {
      for (const char input : std::string("ACGTRN?")) {
        instance.lettering.table->entries[{solution, input}] = static_cast<int>(random.index(4));
      }
    }
  }
  return instance;
}

Instance random_instance(Task task, std::uint64_t seed) {
  support::Random random(seed);
  Instance instance = random_input(random);
  const std::int64_t count = std::ssize(instance.inputs);
  const std::int64_t length = std::ssize(instance.inputs[0]);
  const std::int64_t reach = length * (instance.lettering.table ? 2 : 1);
  const auto some_distance = [&] { return random.between(reach / 3, reach); };
  Question& question = instance.question;
  question.task = task;
  if (task == Task::neighbor || task == Task::general) {
    question.bounds.resize(count);
    for (Bounds& bounds : question.bounds) {
      if (task == Task::neighbor || random.chance(40)) bounds.max = some_distance();
      if (task == Task::general && random.chance(35)) bounds.min = random.between(0, reach / 2 + 1);
    }
    question.minimize_sum = random.chance(60);
  } else if (task == Task::mismatch) {
    question.length = random.between(1, length);
  } else if (task == Task::cluster) {
    question.clusters = random.between(1, 4);
  } else if (random.chance(50)) {
    question.radius = some_distance();
    if (task == Task::distinguish) question.apart = some_distance();
    if (task == Task::closest_to_most) *question.radius /= 2;
  } else if (task == Task::closest_to_most) {
    question.outliers = random.between(0, count - 1);
  }
  if (task == Task::distinguish) question.close = random.between(1, count - 1);
  return instance;
}

Answer solved(const Instance& instance, const nfold::Options& options) {
  Answer answer = solve(instance.alignment(), instance.asked(), options);
  verify(instance.alignment(), instance.asked(), answer);
  if (answer.solutions.empty()) return answer;
  Distances nearest(instance.inputs.size(), INT64_MAX);
  for (const std::string& center : answer.solutions[0].centers) {
    const Distances d = instance.distances(center, answer.solutions[0].position);
    for (std::size_t h = 0; h < d.size(); ++h) nearest[h] = std::min(nearest[h], d[h]);
  }
  EXPECT_EQ(answer.solutions[0].distances, nearest);
  EXPECT_EQ(answer.value, instance.value_of(nearest));
  return answer;
}

// Whether there is a solution.
bool expect_agreement(const Instance& instance, const nfold::Options& options) {
  const Value best = instance.brute_force();
  const Answer outcome = solved(instance, options);
  EXPECT_EQ(outcome.stopped, std::nullopt);
  if (!best || is_decision(instance.question)) {
    EXPECT_EQ(outcome.status, best ? Status::feasible : Status::infeasible);
  } else {
    EXPECT_EQ(outcome.status, Status::optimal);
    EXPECT_EQ(outcome.value, best);
  }
  return best.has_value();
}

constexpr Task kTasks[] = {Task::closest,  Task::farthest,    Task::consensus,
                           Task::neighbor, Task::distinguish, Task::closest_to_most,
                           Task::mismatch, Task::cluster,     Task::general};

class StringsOracle : public testing::TestWithParam<Task> {};

TEST_P(StringsOracle, AgreesWithBruteForce) {
  constexpr int kCases = 400;
  const std::vector<support::Configuration> configurations = support::configurations();
  int solvable = 0;
  for (int seed = 0; seed < kCases; ++seed) {
    const support::Configuration& configuration = configurations[seed % configurations.size()];
    SCOPED_TRACE(configuration.name + " " + std::to_string(seed));
    solvable += expect_agreement(random_instance(GetParam(), seed), configuration.options) ? 1 : 0;
  }
  EXPECT_GT(solvable, kCases / 4);
  const bool always = GetParam() == Task::closest_to_most || GetParam() == Task::mismatch ||
                      GetParam() == Task::cluster;
  EXPECT_EQ(solvable == kCases, always);
}

// The progress callback is the one place where a test can stop a search part of the way.
TEST_P(StringsOracle, AStoppedSearchKeepsATrueBound) {
  const int sign = GetParam() == Task::farthest || GetParam() == Task::distinguish ? -1 : 1;
  for (int seed = 0; seed < 90; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = random_instance(GetParam(), seed);
    int calls = seed % 3;
    std::atomic<bool> cancel = calls == 0;
    const Answer answer =
        solved(instance, {.limits = {.cancel = &cancel},
                          .on_progress = [&](const nfold::Progress&) { cancel = --calls <= 0; }});
    const Value best = instance.brute_force();
    if (best && answer.bound) {
      EXPECT_LE(sign * *answer.bound, sign * *best);
    }
    EXPECT_TRUE(!best || answer.status != Status::infeasible);
    EXPECT_TRUE(!answer.solutions.empty() || instance.question.radius ||
                !instance.question.bounds.empty());
  }
}

TEST_P(StringsOracle, TheExportedProgramHasTheSameAnswer) {
  for (int seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = random_instance(GetParam(), seed);
    const Question& question = instance.question;
    if (question.task == Task::closest_to_most && question.radius) continue;
    const Alignment alignment = instance.alignment();
    const Problem problem(alignment, instance.asked());
    const Answer answer = solved(instance, {});
    const nfold::Result result = nfold::solve(program_of(
        problem, needs_search_for_program(question) ? answer.solutions.data() : nullptr));
    EXPECT_EQ(result.best.has_value(), !answer.solutions.empty());
    if (!needs_search_for_program(question) && !answer.solutions.empty()) {
      const Model model = model_of(alignment, instance.asked(), answer);
      EXPECT_EQ(model.program.evaluate(model.picks.value()),
                is_decision(question) ? 0 : answer.value);
    }
    if (question.task == Task::cluster) {
      EXPECT_LE(result.bound, answer.value);
    } else if (!is_decision(question)) {
      EXPECT_EQ(result.bound, answer.value);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(All, StringsOracle, testing::ValuesIn(kTasks), [](const auto& test) {
  std::string name(name_of(test.param));
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
});

// With more rows than are settled at once, and long enough for the searches to backtrack.
TEST(StringsChoices, AgreeWithBruteForceOnManyStrings) {
  for (int seed = 0; seed < 32; ++seed) {
    SCOPED_TRACE(seed);
    support::Random random(seed);
    const auto instance = [&](std::size_t count, std::size_t length, const Question& question) {
      return Instance{random_strings(random, "AC", count, length), {.alphabet = "AC"}, question};
    };
    const std::int64_t few = 1 + seed % 4;
    expect_agreement(instance(18, 9, {.task = Task::closest_to_most, .outliers = few}), {});
    expect_agreement(instance(18, 9, {.task = Task::closest_to_most, .radius = few + 1}), {});
    expect_agreement(instance(10, 8, {.task = Task::cluster, .clusters = 2 + seed % 2}), {});
    expect_agreement(instance(9, 40, {.task = Task::mismatch, .length = 3 + few}), {});
  }
}

// Too long for brute force, so the oracle is `closest` on every window and on every subset.
TEST(StringsChoices, AgreeWithSolvingEveryChoice) {
  for (int seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    support::Random random(seed);
    Instance instance{random_strings(random, "ACGTRN?", 6, 70),
                      {.wildcards = "?", .iupac = seed % 2 == 0}};
    instance.lettering.alphabet = "ACGT";
    const auto radius_of = [&](const std::vector<std::string>& inputs) {
      return solved({inputs, instance.lettering}, {}).value.value();
    };
    Distances windows;
    for (std::size_t position = 0; position <= 45; ++position) {
      std::vector<std::string> inputs = instance.inputs;
      for (std::string& input : inputs) input = input.substr(position, 25);
      windows.push_back(radius_of(inputs));
    }
    Distances subsets(64);
    for (unsigned set = 1; set < subsets.size(); ++set) {
      std::vector<std::string> inputs;
      for (unsigned h = 0; h < 6; ++h) {
        if ((set >> h & 1U) != 0) inputs.push_back(instance.inputs[h]);
      }
      subsets[set] = radius_of(inputs);
    }
    std::int64_t four = INT64_MAX;
    std::int64_t split = INT64_MAX;
    for (unsigned set = 1; set < subsets.size(); ++set) {
      if (std::popcount(set) == 4) four = std::min(four, subsets[set]);
      split = std::min(split, std::max(subsets[set], subsets[63 - set]));
    }
    const auto value_of = [&](const Question& question) {
      instance.question = question;
      return solved(instance, {}).value;
    };
    EXPECT_EQ(value_of({.task = Task::mismatch, .length = 25}),
              *std::min_element(windows.begin(), windows.end()));
    EXPECT_EQ(value_of({.task = Task::closest_to_most, .outliers = 2}), four);
    EXPECT_EQ(value_of({.task = Task::cluster, .clusters = 2}), split);
  }
}

// The kinds of k rows are the partitions of k things into at most |alphabet| parts.
TEST(StringsKinds, AreSetPartitions) {
  support::Random random(1);
  for (const auto& [letters, count, partitions] :
       {std::tuple{"ACGT", 4, 15}, std::tuple{"ACG", 5, 41}, std::tuple{"01", 11, 1024}}) {
    std::vector<std::string> inputs(count);
    for (std::string& input : inputs) input = random_strings(random, letters, 1, 30'000)[0];
    const Kinds kinds = find_kinds({inputs.begin(), inputs.end()}, Metric({}, letters));
    EXPECT_EQ(kinds.kinds.size(), partitions);
  }
}

TEST(StringsFormulation, MergesEqualStringsAndEncodesTheirMajority) {
  const Alignment alignment = Instance{{"CCTT", "AAGG", "AAGG"}}.alignment();
  const Problem problem(alignment, {});
  const Profile profile(rows_of(alignment), problem.metric());
  const Formulation formulation(profile, Objective::extremes, demands_of(problem, profile));
  EXPECT_EQ(formulation.program().rows().size(), 2);
  EXPECT_EQ(formulation.program().blocks().size(), 2);  // One kind, and the radius.
  const std::vector<nfold::Pick> picks = formulation.encode(profile.majority());
  EXPECT_EQ(formulation.program().evaluate(picks), 4);
  EXPECT_EQ(profile.spell(formulation.decode(picks)), "AAGG");
}

TEST(StringsMetric, IupacOffersBasesAndTakesUForT) {
  EXPECT_EQ(Metric({.iupac = true}, "-CR").alphabet(), "-ACG");
  EXPECT_EQ(Metric({.iupac = true}, "UY").alphabet(), "CU");
  EXPECT_EQ(Metric({.iupac = true}, "-BNTU").distance("TTAA-", "UTBNN"), 2);
  EXPECT_TRUE(Metric({.iupac = true}, "ACGT").is_hamming());
  EXPECT_FALSE(Metric({.iupac = true}, "ACGR").is_hamming());
}

TEST(StringsVerify, RejectsWhatIsNoSolution) {
  const Alignment alignment = Instance{{"AN", "CC"}}.alignment();
  const Problem problem(
      alignment,
      {.task = Task::general, .lettering = {.wildcards = "N"}, .bounds = {{1, 2}, {0, 0}}});
  EXPECT_EQ(measure(problem, {"CC"}).distances, (Distances{1, 0}));
  for (const char* letters : {"C", "CN", "AC", "CA"}) {
    EXPECT_THROW(std::ignore = measure(problem, {letters}), std::logic_error) << letters;
  }
  EXPECT_THROW(std::ignore = measure(problem, {"CC", "CC"}), std::logic_error);
  EXPECT_THROW(std::ignore = measure(problem, {"CC"}, 1), std::logic_error);
}

}  // namespace
}  // namespace nfold::strings
