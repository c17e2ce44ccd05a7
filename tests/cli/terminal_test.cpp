#include "cli/terminal.hpp"

#include <gmock/gmock.h>

#include <sstream>

namespace nfold::cli {
namespace {

using base::Outcome;
using base::Settings;

std::pair<int, std::string> finished(const Outcome& outcome, bool json) {
  std::ostringstream out;
  std::ostringstream err;
  Terminal terminal({.json = json}, out, err);
  terminal.finish(outcome, {.finding = "it", .bound = "none costs less than 12.00"});
  return {terminal.exit_status(), out.str()};
}

TEST(Outcome, KeepsProvedApartFromFound) {
  using Printed = std::pair<int, std::string>;
  const Outcome stopped{Status::feasible, 1250, 1200, Limit::time, 2};
  EXPECT_EQ(finished({Status::optimal, 3, 3}, false), Printed(0, "Optimal (proved): it\n"));
  EXPECT_EQ(finished({Status::feasible, 3}, false), Printed(0, "Yes: it\n"));
  EXPECT_EQ(finished({Status::infeasible}, false), Printed(0, "Infeasible (proved): it\n"));
  EXPECT_EQ(finished(stopped, false),
            Printed(3,
                    "Best so far (not proved): it\n"
                    "Stopped by the time limit. Proved: none costs less than 12.00.\n"));
  EXPECT_EQ(
      finished(stopped, true),
      Printed(3, R"({"status": "feasible", "value": 12.50, "bound": 12.00, "stopped": "time", )"
                 R"("warnings": []})"
                 "\n"));
}

TEST(Progress, AppearsAfterASecondAndMakesWayForMessages) {
  const auto messages = [](const Settings& settings, std::chrono::seconds age) {
    std::ostringstream out;
    std::ostringstream err;
    Terminal run(settings, out, err, Terminal::Clock::now() - age);
    run.start_search({}).on_progress({.value = 9, .bound = 7});
    run.draw_progress();
    run.warn("odd\x07");
    return err.str();
  };
  EXPECT_EQ(messages({}, std::chrono::hours(-1)), "warning: odd\\x07\n");
  EXPECT_THAT(messages({}, std::chrono::seconds(2)),
              testing::EndsWith(" s: best 9, bound 7\x1b[K\r\x1b[Kwarning: odd\\x07\n"));
  EXPECT_EQ(messages({.quiet = true}, std::chrono::seconds(2)), "");
}

TEST(Warnings, AllReachTheJsonThoughFewAreShown) {
  std::ostringstream out;
  std::ostringstream err;
  Terminal terminal({.json = true}, out, err);
  terminal.pass_on({{"a"}, {"b", true}, {"c"}, {"d"}, {"e"}, {"f"}, {"g"}});
  terminal.finish({Status::infeasible}, {});
  EXPECT_THAT(out.str(), testing::HasSubstr(R"("warnings": ["a", "b", "c", "d", "e", "f", "g"]})"));
  EXPECT_THAT(err.str(), testing::StartsWith("warning: a\nnote: b\n"));
  EXPECT_THAT(err.str(), testing::HasSubstr("warning: e\nwarning: and 2 more"));
}

}  // namespace
}  // namespace nfold::cli
