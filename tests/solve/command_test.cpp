// nfold-solve as a user runs it: exit statuses, JSON, the report and exported files.
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "support/brute_force.hpp"
#include "support/fixtures.hpp"
#include "support/random_programs.hpp"
#include "support/shrink.hpp"

namespace {

constexpr const char* kShop = R"(rows:
  - {name: hours, max: 34}
  - {name: parts, equals: 17}
blocks:
  - name: day shift
    count: 5
    columns:
      - {name: lathe, cost: 3, entries: [8, 4]}
      - {name: mill, cost: 2, entries: [6, 3]}
  - {at_most: 1, columns: [{cost: 9, entries: [0, 1]}]}
)";

constexpr const char* kShopAnswer =
    R"({"status": "optimal", "value": 12, "bound": 12, "stopped": null, "x": [[2, 3], [0]], "warnings": []})"
    "\n";

// The paper's method needs a layer for each of these picks.
constexpr const char* kEndless = R"(rows: [{equals: 500000000000}]
blocks: [{count: 1000000000000, columns: [{cost: 1, entries: [0]}, {cost: 2, entries: [1]}]}]
)";

struct Output {
  int status = 0;
  std::string out;
  std::string err;
};

testing::AssertionResult contains(const std::string& text, const std::string& part) {
  return testing::AssertionResult(text.find(part) != std::string::npos) << "the text is:\n" << text;
}

class SolveCommand : public testing::Test {
 protected:
  [[nodiscard]] std::string read(const std::string& name) const { return scratch_.read(name); }

  [[nodiscard]] Output shell(const std::string& command) const {
    const std::string line = fmt::format("cd '{}' && {} >out 2>err", scratch_.path(), command);
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("out"), read("err")};
  }

  [[nodiscard]] Output run(const std::string& arguments) const {
    return shell(fmt::format("'{}' {}", NFOLD_SOLVE, arguments));
  }

  void save(const std::string& model) const { std::ofstream(scratch_.path("model.yaml")) << model; }

  [[nodiscard]] Output solve(const std::string& model, const std::string& options = "") const {
    save(model);
    return run("model.yaml " + options);
  }

 private:
  support::Scratch scratch_;
};

TEST_F(SolveCommand, PrintsOneJsonObjectUnderEitherMethod) {
  for (const std::string options : {"", "--method steinitz", "--threads 2 --verbose"}) {
    const Output output = solve(kShop, "--json " + options);
    EXPECT_EQ(output.status, 0);
    EXPECT_EQ(output.out, kShopAnswer);
  }
}

TEST_F(SolveCommand, ReadsStandardInput) {
  save(kShop);
  const Output output = run("--json --quiet - <model.yaml");
  EXPECT_EQ(output.out, kShopAnswer);
  EXPECT_EQ(output.err, "");
}

TEST_F(SolveCommand, InspectsWithoutSolving) {
  const std::string printed = solve(kShop, "--inspect --json").out;
  EXPECT_NE(printed.find(R"("sizes": {"rows": 2, "blocks": 2, "columns": 3})"), std::string::npos)
      << printed;
  EXPECT_EQ(printed.find("status"), std::string::npos);
}

TEST_F(SolveCommand, WritesACertificatePlainOrGzippedOrNotAtAll) {
  EXPECT_NE(solve(kShop, "--json --certificate a").out.find(R"("certified": true)"),
            std::string::npos);
  EXPECT_EQ(shell("grep ^RTP a").out, "RTP range 12 12\n");
  EXPECT_EQ(solve(kShop, "--certificate b.gz").status, 0);
  EXPECT_EQ(shell("zcat b.gz | cmp - a").status, 0);
  const Output stopped = solve(kShop, "--json --certificate c --time-limit 0");
  EXPECT_NE(stopped.out.find(R"("certified": false)"), std::string::npos);
  EXPECT_NE(stopped.err.find("there is no certificate"), std::string::npos);
  EXPECT_NE(shell("test -e c").status, 0);
  EXPECT_EQ(solve(kShop, "--certificate model.yaml").status, 2);
}

TEST_F(SolveCommand, ReportsInTheModelsNames) {
  EXPECT_EQ(solve(kShop).out, R"(Optimal (proved): total cost 12
The model minimizes over 2 rows, 2 blocks and 3 columns.

  block      column  picks  cost
  day shift  lathe       2     6
  day shift  mill        3     6

  row    sum  allowed
  hours   34  at most 34 (tight)
  parts   17  exactly 17
)");
}

TEST_F(SolveCommand, CutsALongReportUnlessVerbose) {
  std::string model = "blocks:\n";
  for (int i = 1; i <= 40; ++i) {
    model += fmt::format("- {{name: \"job\\e{}\", count: 1, columns: [{{cost: 1}}]}}\n", i);
  }
  EXPECT_TRUE(contains(solve(model).out, "... and 25 more"));
  const std::string whole = solve(model, "--verbose").out;
  EXPECT_TRUE(contains(whole, "40  #1"));
  EXPECT_FALSE(contains(whole, "\x1b"));
}

TEST_F(SolveCommand, SettlesAnInfeasibleModelAndNamesAPlainCause) {
  const std::string blocks = "blocks: [{count: 2, columns: [{entries: [3]}, {entries: [5]}]}]";
  const Output output = solve("rows: [{equals: 7}]\n" + blocks, "--json");
  EXPECT_EQ(output.status, 0);
  EXPECT_EQ(
      output.out,
      R"({"status": "infeasible", "value": null, "bound": null, "stopped": null, "x": null, "warnings": []})"
      "\n");
  EXPECT_FALSE(contains(solve("rows: [{equals: 7}]\n" + blocks).out, "Row"));
  EXPECT_TRUE(contains(solve("rows: [{name: a, min: 11}]\n" + blocks).out,
                       "Row 'a' needs 11, but can reach at most 10."));
  EXPECT_TRUE(contains(solve("rows: [{max: 5}]\n" + blocks).out, "is always at least 6"));
  EXPECT_TRUE(contains(solve("rows: [{min: 8, max: 7}]\n" + blocks).out, "above its max"));
  EXPECT_TRUE(contains(solve("blocks: [{count: 1, columns: []}]").out, "Block #1 must pick 1"));
}

TEST_F(SolveCommand, RefusesBadInputAndBadUsage) {
  const std::vector<std::pair<Output, std::string>> cases{
      {solve("rows:\n- {max: 0.5}", "--json"), "model.yaml:2: found '0.5'"},
      {solve(""), "empty"},
      {run("missing.yaml"), "missing.yaml"},
      {run(""), "MODEL"},
      {solve(kShop, "--method fast"), "fast"},
      {solve(kShop, "--export model.txt"), "model.txt"},
      {solve(kShop, "--export ./model.yaml"), "model.yaml"},
  };
  for (const auto& [output, cause] : cases) {
    EXPECT_EQ(output.status, 2) << cause;
    EXPECT_EQ(output.out, "");
    EXPECT_TRUE(contains(output.err, cause));
  }
  EXPECT_EQ(read("model.yaml"), kShop);
}

TEST_F(SolveCommand, SaysWhichLimitStoppedIt) {
  const std::vector<std::pair<Output, std::string>> cases{
      {solve(kEndless, "--json --method steinitz --time-limit 0.1"), "time"},
      {solve(kEndless, "--json --method steinitz --memory-limit 30M"), "memory"},
  };
  for (const auto& [output, limit] : cases) {
    EXPECT_EQ(output.status, 3);
    EXPECT_TRUE(contains(output.out, R"("status": "unknown", "value": null)"));
    EXPECT_TRUE(contains(output.out, fmt::format(R"("stopped": "{}")", limit)));
  }
}

TEST_F(SolveCommand, SolvesItsOwnExport) {
  ASSERT_EQ(solve(kShop, "--export copy.yaml").status, 0);
  EXPECT_EQ(run("copy.yaml --json").out, kShopAnswer);
}

TEST_F(SolveCommand, ExportsWhatCbcSolvesToTheSameOptimum) {
  if (shell("command -v cbc").status != 0) GTEST_SKIP() << "cbc is not installed";
  const support::Shape shape{.rows = {0, 3}, .blocks = {0, 4}, .columns = {0, 4}, .count = {0, 3}};
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const nfold::Program program = support::random_program(seed, shape);
    const bool maximize = program.sense() == nfold::Sense::maximize;
    for (const std::string file : {"out.lp", "out.mps"}) {
      ASSERT_EQ(solve(support::to_yaml(program), "--export " + file).status, 0);
      const char* const sense = maximize && file == "out.mps" ? "-max" : "";
      const std::string log = shell(fmt::format("cbc {} {} solve", file, sense)).out;
      const std::string label = "Objective value:";
      if (const auto optimum = support::brute_force(program)) {
        ASSERT_TRUE(contains(log, label)) << read(file);
        EXPECT_EQ(std::llround(std::stod(log.substr(log.find(label) + label.size()))), *optimum)
            << read(file);
      } else {
        EXPECT_TRUE(contains(log, "infeasible")) << read(file);
      }
    }
  }
}

// The optima are CBC's.
TEST_F(SolveCommand, SolvesTheExamples) {
  const std::string folder = NFOLD_SOURCE_DIR "/examples/models/";
  EXPECT_TRUE(contains(run(fmt::format("'{}bakery.yaml'", folder)).out,
                       "Optimal (proved): total value 1140\n"));
  EXPECT_TRUE(contains(run(fmt::format("'{}freight.yaml' --memory-limit 500M", folder)).out,
                       "Optimal (proved): total cost 244927941\n"));
}

}  // namespace
