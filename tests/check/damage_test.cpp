// Damaged proofs: each must be rejected, for the right reason.
#include <sstream>

#include "check/samples.hpp"
#include "nfold/certificate.hpp"
#include "nfold/io.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"

namespace nfold {
namespace {

using support::judged;
using support::kSample;
using support::replaced;

struct Damage {
  std::string before;
  std::string after;
  std::string verdict;  // A part of it.
};

void expect_verdicts(const std::string& kind, const std::vector<Damage>& damages) {
  for (const auto& [before, after, verdict] : damages) {
    const std::string found = judged(replaced(kSample, before, after));
    EXPECT_TRUE(found.starts_with(kind) && found.find(verdict) != found.npos)
        << after << ": " << found;
  }
}

bool holds(const std::string& verdict) {
  return !verdict.starts_with("rejected") && !verdict.starts_with("error");
}

std::vector<std::string> words_of(const std::string& text) {
  std::istringstream in(text.substr(text.find("VER 1.0")));
  return {std::istream_iterator<std::string>(in), {}};
}

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += word + '\n';
  return text;
}

TEST(Check, AcceptsWhatIsSound) {
  EXPECT_EQ(judged(kSample), "the least value is 1");
  expect_verdicts("the", {{"range 1 1", "range 1/3 inf", "no solution has a value below 1/3"},
                          {"range 1 1", "range -inf 1.5", "a solution of value 3/2 or less"},
                          {"half G -1/2", "half G -.75", "least value is 1"},
                          {"lin 2 3 1 6 1", "lin 3 6 +1 0 0 3 2/2", "least value is 1"},
                          {"uns 4 2 7 3", "uns 7 3 4 2", "least value is 1"},
                          {"} -1\n", "} 0\r\n", "least value is 1"}});
}

TEST(Check, RejectsEachFalseStep) {
  expect_verdicts(
      "rejected",
      {{"steep G 1", "steep G 1.0000000000000000000001", "p:14: step 4 ('steep') does not follow"},
       {"steep G 1", "steep E 1", "step 4 ('steep') does not follow"},
       {"steep G 1", "steep L 1", "step 4 ('steep') does not follow"},
       {"0 1 2 -3", "0 1 3 -3", "step 4 ('steep') adds inequalities of opposite senses"},
       {"0 1 2 -3", "0 1 4 -3", "step 4 ('steep') cites a step that does not come before it"},
       {"left L 0 1 0 1 { asm } 8", "left L 0 1 0 1 { asm } 3",
        "step 4 ('steep') cites a step after"},
       {"whole G 0", "whole G 1", "step 6 ('whole') does not follow"},
       {"{ rnd", "{ lin", "step 6 ('whole') does not follow"},
       {"INT 2 0 1", "INT 1 0", "step 6 ('whole') rounds a sum that need not be an integer"},
       {"0 1 1 1 { rnd 1 5 1", "0 1 1 1/2 { rnd 1 5 1/2",
        "step 6 ('whole') rounds a sum that need"},
       {"whole G 0 1 1 1 { rnd 1 5 1", "whole G 0 0 { rnd 0",
        "step 6 ('whole') rounds an equation"},
       {"both G 1", "both G 2", "step 8 ('both') claims more than one of its cases gives"},
       {"right G 1", "right G 2", "step 8 ('both') joins two cases that do not cover"},
       {"left L 0", "left E 0", "step 8 ('both') joins two cases that do not cover"},
       {"INT 2 0 1", "INT 1 1", "step 8 ('both') joins two cases that do not cover"},
       {"uns 4 2 7 3", "uns 4 2 7 2", "step 8 ('both') joins two cases that do not cover"},
       {"uns 4 2 7 3", "uns 4 3 7 2", "the last step does not give the claim without assumptions"},
       {"{ uns 4 2 7 3 }", "{ asm }", "the last step does not give the claim without assumptions"},
       {"range 1 1", "range 2 inf", "the last step does not give the claim"},
       {"RTP range 1 1", "RTP infeas", "the last step does not give the claim"},
       {"range 1 1", "range 0 1/2", "no solution reaches 1/2"},
       {"SOL 1 best 1 1 1", "SOL 0", "no solution reaches 1"},
       {"best 1 1 1", "best 1 0 1", "the solution breaks the constraint 'second'"},
       {"best 1 1 1", "best 1 0 1/4", "the solution has a fraction for the integer variable 0"},
       {"OBJ min", "OBJ max", "the last step does not give the claim"}});
}

// x = 0 is a solution, so none of these may pass for a proof that there is none.
TEST(Check, RejectsSplitsThatLeaveOutASolution) {
  const auto proof = [](const std::string& below, const std::string& above,
                        const std::string& last) {
    return judged(
        "VER 1.0 VAR 2 x y INT 2 0 1 OBJ min 0 CON 2 0 a E 0 1 0 1 b E 0 1 1 1 RTP infeas "
        "SOL 0 DER 5 below " +
        below + " { asm } -1 above " + above +
        " { asm } -1 "
        "no G 1/9 0 { lin 2 0 1 2 -1 } -1 no G 1/9 0 { lin 2 " +
        last +
        " 3 1 } -1 "
        "no G 1/9 0 { uns 4 2 5 3 } -1");
  };
  for (const std::string& verdict :
       {proof("L -1/2 1 0 1", "G 1/2 1 0 1", "0 -1"), proof("L -1 1 0 1", "G 1 1 0 1", "0 -1")}) {
    EXPECT_NE(verdict.find("joins two cases that do not cover"), verdict.npos) << verdict;
  }
  const std::string two_forms = judged(replaced(kSample, "right G 1 1 0 1", "right G 1 1 1 1"));
  EXPECT_FALSE(holds(two_forms));
}

TEST(Check, RefusesWhatIsNoCertificate) {
  EXPECT_EQ(judged("% only this\n"), "error: p:2: the file is empty; expected VER");
  expect_verdicts("error",
                  {{"VER 1.0", "VER 1.1", "p:2: found '1.1'; expected 1.0"},
                   {"VAR 2", "VAR 1999999999", "the proof is too large"},
                   {"VAR 2", "VAR -2", "expected the number of variables"},
                   {"VAR 2 x", "VAR 2 " + std::string(10'001, 'x'), "more than 10000 letters"},
                   {"first G 1 2 0 4 1 1", "first G 1 2 0 4 0 1", "the index 0 twice"},
                   {"first G 1 2 0 4 1 1", "first G 1 2 0 4 2 1", "found '2'; expected an index"},
                   {"first G 1", "first > 1", "expected G, L or E"},
                   {"first G 1", "first G 1/0", "found '1/0'"},
                   {"first G 1", "first G 1e3", "found '1e3'"},
                   {"first G 1", "first G 1/-1", "found '1/-1'"},
                   {"first G 1", "first G -", "found '-'"},
                   {"range 1 1", "range inf inf", "expected a number or -inf"},
                   {"{ asm }", "{ sol }", "expected the rule asm, lin, rnd or uns"},
                   {"DER 7", "DER 8", "the file ends; expected a step's name"},
                   {"DER 7", "DER 6", "found 'both'; expected the end of the file"}});
  for (std::size_t size = 0; size + 2 < kSample.size(); ++size) {
    EXPECT_FALSE(holds(judged(kSample.substr(0, size)))) << size;
  }
}

TEST(Check, RejectsAnyOtherNumberInATightProof) {
  const std::vector<std::string> words = words_of(kSample);
  int tried = 0;
  for (auto at = std::ranges::find(words, "DER") - words.begin(); at < std::ssize(words); ++at) {
    if (words[at].find_first_of("0123456789") == std::string::npos || words[at - 1] == "}")
      continue;
    for (const char* other : {"-4", "2/3", "3", "5", "7", "11"}) {
      if (words[at] == other) continue;
      std::vector<std::string> damaged = words;
      damaged[at] = other;
      EXPECT_FALSE(holds(judged(joined(damaged)))) << "word " << at << " as " << other;
      ++tried;
    }
  }
  EXPECT_GT(tried, 200);
}

// A real proof gets a bound that brute force refutes. No further damage may make it pass.
TEST(Check, NeverAcceptsAFalseBound) {
  for (std::uint64_t seed = 0; seed < support::seed_count(60); ++seed) {
    const Program program = support::random_program(
        seed, {.blocks = {3, 4}, .equality_percent = 70, .maximize_percent = 0, .miss_percent = 0});
    const std::int64_t optimum = support::brute_force(program).value();
    std::ostringstream out;
    ASSERT_TRUE(write_certificate(out, program, {.bound = optimum}).certified);
    std::vector<std::string> words = words_of(out.str());
    ASSERT_TRUE(holds(judged(joined(words), &program)));

    const std::size_t claim = std::ranges::find(words, "RTP") - words.begin();
    const std::size_t first = std::ranges::find(words, "DER") - words.begin();
    words[claim + 2] = std::to_string(optimum + 1);
    for (std::size_t at = first; at < words.size(); ++at) {
      if (words[at] == "OBJ") words[at - 1] = words[claim + 2];
    }
    words[first + 4] = std::to_string(std::stoll(words[first + 4]) + 1);  // The cutoff.
    support::Random random(seed);
    for (int attempt = 0; attempt < 30; ++attempt) {
      std::vector<std::string> damaged = words;
      for (int change = 0; change < attempt % 3; ++change) {
        const auto any = [&] { return first + random.index(words.size() - first); };
        damaged[any()] = words[any()];
      }
      ASSERT_FALSE(holds(judged(joined(damaged), &program))) << joined(damaged);
    }
  }
}

TEST(Check, TellsAnotherModel) {
  const std::string model = R"(
sense: min
rows: [{min: 13, max: 20}, {equals: 0}, {max: .inf}]
blocks: [{at_most: 5, columns: [{cost: 1, entries: [4, 0, 1]}, {cost: 1, entries: [6, 0, 1]}]}]
)";
  const Program program = read_yaml(model);
  std::ostringstream out;
  ASSERT_TRUE(write_certificate(out, program, {.bound = 3}).certified);
  EXPECT_EQ(judged(out.str(), &program), "no solution has a value below 3");
  for (const auto& [before, after, verdict] :
       std::vector<Damage>{{"sense: min", "sense: max", "one minimizes, and the other maximizes"},
                           {"cost: 1", "cost: 2", "the costs differ"},
                           {"max: 20", "max: 21", "its constraint 'r1max' differs"},
                           {"[6, 0", "[7, 0", "its constraint 'r1min' differs"},
                           {"equals: 0", "min: 0", "its constraint 'r2' differs"},
                           {"at_most: 5", "count: 5", "its constraint 'b1' differs"},
                           {"max: .inf", "max: 9", "it has 6 constraints, and the model makes 7"},
                           {"columns: [", "columns: [{entries: [0, 0, 0]}, ",
                            "it has 2 variables, and the model has 3 columns"}}) {
    const Program other = read_yaml(replaced(model, before, after));
    EXPECT_EQ(judged(out.str(), &other),
              "rejected: the certificate is not about the model: " + verdict);
  }
  EXPECT_EQ(
      judged(replaced(out.str(), "INT 2\n 0 1", "INT 2\n 0 0"), &program),
      "rejected: the certificate is not about the model: not all of its variables are integers");
}

}  // namespace
}  // namespace nfold
