// The public header: what it refuses, what it promises at a limit, and answers that must not
// mislead.
#include <gmock/gmock.h>

#include <atomic>
#include <future>

#include "nfold/strings.hpp"
#include "support/fixtures.hpp"

namespace nfold::strings {
namespace {

using testing::HasSubstr;

Alignment of(const std::vector<std::string>& rows) {
  Alignment alignment;
  for (const std::string& row : rows) alignment.sequences.push_back({row, row});
  return alignment;
}

std::string center(const std::vector<std::string>& rows, const Question& question) {
  return solve(of(rows), question).solutions.at(0).centers[0];
}

std::string notes(const std::vector<std::string>& rows, const Question& question) {
  std::string all;
  for (const Warning& warning : solve(of(rows), question).warnings) all += warning.text + "\n";
  return all;
}

TEST(StringsLibrary, RefusesWhatMakesNoSense) {
  const auto refusal = [](const std::vector<std::string>& rows, const Question& question) {
    return support::refusal([&] { std::ignore = solve(of(rows), question); });
  };
  const std::vector<std::string> two{"ACG", "ACT"};
  EXPECT_THAT(refusal({}, {}), HasSubstr("no sequence"));
  EXPECT_THAT(refusal({"AC", "A"}, {}), HasSubstr("align the sequences first"));
  EXPECT_THAT(refusal({"A\xe9"}, {}), HasSubstr("expected letters"));
  EXPECT_THAT(refusal(two, {.radius = -1}), HasSubstr("--radius is -1"));
  EXPECT_THAT(refusal(two, {.top = 2}), HasSubstr("closest does not take --top"));
  EXPECT_THAT(refusal(two, {.task = Task::distinguish}), HasSubstr("both close and far"));
  EXPECT_THAT(refusal(two, {.task = Task::distinguish, .close = 1, .top = 2}),
              HasSubstr("needs --length"));
  EXPECT_THAT(refusal(two, {.task = Task::general}), HasSubstr("one for each sequence"));
  EXPECT_THAT(refusal(two, {.task = Task::mismatch, .length = 2, .range = Range{1, 1}}),
              HasSubstr("room"));
  EXPECT_THAT(refusal(two, {.task = Task::mismatch, .length = 2, .range = Range{1, 3}}),
              HasSubstr("ends at 4"));
  EXPECT_THAT(refusal(two, {.task = Task::mismatch, .length = 2, .reference = "x"}),
              HasSubstr("no sequence"));
  EXPECT_THAT(refusal({"AC-", "ACT"}, {.task = Task::substring, .length = 3}),
              HasSubstr("has 2 letters"));
  EXPECT_THAT(refusal({"MEL"}, {.task = Task::substring, .length = 2, .both_strands = true}),
              HasSubstr("nucleotides"));
}

TEST(StringsLibrary, FoldsCaseAndDots) {
  EXPECT_EQ(center({"ac.n", "AC-T"}, {.lettering = {.wildcards = "n"}}), "AC-T");
}

TEST(StringsLibrary, InventsNoLetterUnlessTheAlphabetIsGiven) {
  EXPECT_EQ(center({"ANN", "ANC"}, {.lettering = {.wildcards = "N"}}), "ANC");
  EXPECT_EQ(center({"ANN", "ANC"}, {.lettering = {.iupac = true}}), "ANC");
  EXPECT_EQ(center({"-AC", "--C"}, {.lettering = {.free_ends = true}}), "-AC");
  EXPECT_EQ(center({"AN", "AN"}, {.lettering = {.alphabet = "A", .wildcards = "N"}}), "AA");
}

TEST(StringsLibrary, TakesTheNarrowestCodes) {
  const Question question{.lettering = {.alphabet = "NVHDBMKWSYRTGCA", .iupac = true}};
  EXPECT_EQ(center({"AAGR", "ACTS", "AGTG"}, question), "AVKG");
}

TEST(StringsLibrary, NotesWhatMayMislead) {
  EXPECT_THAT(notes({"ACNN", "CANN", "GTAC"},
                    {.task = Task::mismatch, .lettering = {.wildcards = "N"}, .length = 2}),
              HasSubstr("the window at column 3"));
  EXPECT_THAT(notes({"ACT", "ACU"}, {}), HasSubstr("--iupac"));
  EXPECT_THAT(notes({"~CT", "ACT"}, {}), HasSubstr("~ counts as a letter"));
  EXPECT_EQ(notes({"ACT", "ACG"}, {}), "");
}

TEST(StringsLibrary, ReadyTablesFollowTheirFormulas) {
  const auto blosum = ready_table("blosum62").value().entries;
  EXPECT_EQ(blosum.at({'F', 'Y'}), 6 + 7 - 2 * 3);
  EXPECT_EQ(blosum.at({'W', 'P'}), 11 + 7 + 2 * 4);
  EXPECT_EQ(blosum.at({'A', '-'}), 26);
  EXPECT_EQ(ready_table("transitions")->entries.at({'C', 'U'}), 1);
  EXPECT_FALSE(ready_table("pam"));
}

TEST(StringsLibrary, ALimitStopsReadingButIsNoErrorInSolving) {
  const std::atomic<bool> cancel = true;
  const std::string row(100'000, 'A');
  EXPECT_THROW(std::ignore = read(Source::memory(">a\n" + row), {}, {.cancel = &cancel}), Stopped);
  const Answer large = solve(of({row, row}), {}, {.limits = {.cancel = &cancel}});
  EXPECT_EQ(large.status, Status::unknown);
  EXPECT_EQ(large.stopped, Limit::interrupt);
  const Answer listed = solve(of({"AACC", "CCAA"}), {.task = Task::mismatch, .length = 2, .top = 2},
                              {.limits = {.cancel = &cancel}});
  EXPECT_EQ(listed.status, Status::feasible);
  EXPECT_EQ(listed.stopped, Limit::interrupt);
}

TEST(StringsLibrary, TwoSolvesRunAtOnce) {
  const Alignment alignment = of({"AAAAAAAA", "AAAAAAAC", "AAAAAACA", "GGGGGGGG"});
  auto other = std::async(std::launch::async, [&] { return solve(alignment, {}).value; });
  EXPECT_EQ(solve(alignment, {}).value, 4);
  EXPECT_EQ(other.get(), 4);
}

TEST(StringsLibrary, VerifyRejectsAChangedAnswer) {
  const Alignment alignment = of({"AAC", "ACC"});
  Answer answer = solve(alignment, {});
  verify(alignment, {}, answer);
  answer.solutions[0].centers[0] = "CCA";
  EXPECT_THROW(verify(alignment, {}, answer), std::logic_error);
}

}  // namespace
}  // namespace nfold::strings
