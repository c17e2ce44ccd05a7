#include "base/tables/readings.hpp"

#include <gmock/gmock.h>

#include "base/input/reading_limits.hpp"
#include "base/tables/sample.hpp"
#include "support/fixtures.hpp"

namespace nfold::base {
namespace {

// Its problem is the number; 0 does not fit.
Candidate reading(const std::string& name, int problem) {
  return {.title = name, .option = "--as " + name, .read = [problem]() -> Gist {
            if (problem == 0) throw InputError("no fit");
            return {std::to_string(problem) + " rows"};
          }};
}

std::size_t chosen(const std::vector<Candidate>& candidates) {
  return choose_reading(Input("file", "text"), candidates);
}

TEST(Readings, TheDefaultWinsUntilSomethingSpeaksAgainstIt) {
  std::vector candidates{reading("a", 1), reading("b", 2)};
  candidates[1].is_default = true;
  EXPECT_EQ(chosen(candidates), 1);
  candidates[1].doubts = {"it drops names"};
  EXPECT_EQ(chosen(candidates), 0);
  candidates[1].evidence = {"the extension", "the headings"};
  EXPECT_EQ(chosen(candidates), 1);
}

TEST(Readings, OnlyATieOfDifferentProblemsIsRefused) {
  EXPECT_EQ(chosen({reading("a", 0), reading("b", 2), reading("c", 2)}), 1);
  EXPECT_EQ(
      support::refusal([] {
        chosen({reading("a", 1), reading("b", 0), reading("c", 2)});
      }),
      "file: the file can be read in 2 ways; give --as a for a (1 rows), or --as c for c (2 rows)");
}

TEST(Readings, ListsTheOthersThatDiffer) {
  const std::vector candidates{reading("a", 1), reading("b", 0), reading("c", 1), reading("d", 3)};
  const auto others = other_readings(candidates, 2);
  ASSERT_EQ(others.size(), 1);
  EXPECT_EQ(others[0].option, "--as d");
}

TEST(ReadingLimits, EndALongReadAndOnlyWithinTheirScope) {
  const Input input("file", std::string(5000, '\n') + "a,b");
  const auto read_all = [&] {
    for (Records records(input.text(), {}); records.next();) continue;
  };
  const std::atomic<bool> cancel = true;
  {
    const ReadingLimits scope({.cancel = &cancel});
    EXPECT_THROW(read_all(), Stopped);
    EXPECT_THROW(Lines(input).next_filled(), Stopped);
  }
  EXPECT_NO_THROW(read_all());
}

}  // namespace
}  // namespace nfold::base
