// Exit statuses, signals and limits. Each case runs in a child process.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <thread>

#include "base/input/input.hpp"
#include "base/output/output.hpp"
#include "cli/guarded.hpp"
#include "support/fixtures.hpp"

namespace nfold::cli {
namespace {

using base::Input;
using base::Settings;
using base::write_file;
using Body = std::function<void(base::Session&)>;
using testing::ExitedWithCode;

// Standard output joins standard error, which is what a death test can match. Standard input is a
// pipe that never ends.
[[noreturn]] void run_as_tool(Settings settings, const Body& body) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) std::abort();
  dup2(ends[0], STDIN_FILENO);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  settings.json = true;
  std::_Exit(guarded([&] { return supervised(settings, body); }));
}

void read_forever(base::Session& /*run*/) {
  static_cast<void>(Input::read(Source::file("-")));
}

template <class Error>
Body throwing(const Error& error) {
  return [error](base::Session&) { throw Error(error); };
}

std::string unknown(const std::string& limit) {
  return R"(\{"status": "unknown", "value": null, "bound": null, "stopped": ")" + limit +
         R"(", "warnings": \[\]\})";
}

TEST(ProcessDeathTest, ExceptionsBecomeExitStatuses) {
  EXPECT_EXIT(run_as_tool({}, throwing(nfold::InputError("f:3: odd"))), ExitedWithCode(2),
              "^error: f:3: odd\n$");
  EXPECT_EXIT(run_as_tool({}, throwing(std::logic_error("bug"))), ExitedWithCode(1),
              "internal fault: bug");
  EXPECT_EXIT(run_as_tool({}, throwing(std::bad_alloc())), ExitedWithCode(3), unknown("memory"));
  EXPECT_EXIT(run_as_tool({}, throwing(Stopped(nfold::Limit::time))), ExitedWithCode(3),
              unknown("time"));
}

TEST(ProcessDeathTest, LimitsEndABlockedRead) {
  EXPECT_EXIT(run_as_tool({.time_limit = 0.05}, read_forever), ExitedWithCode(3), unknown("time"));
  EXPECT_EXIT(run_as_tool({.memory_limit = 1024}, read_forever), ExitedWithCode(3),
              unknown("memory"));
}

TEST(ProcessDeathTest, SignalsEndABlockedRead) {
  for (const int number : {SIGINT, SIGTERM}) {
    const auto interrupted = [number](base::Session& run) {
      std::raise(number);
      std::raise(number);
      read_forever(run);
    };
    EXPECT_EXIT(run_as_tool({}, interrupted), ExitedWithCode(3), unknown("interrupt"));
  }
}

TEST(ProcessDeathTest, AnInterruptedSearchKeepsItsSolution) {
  const auto search = [](base::Session& run) {
    const nfold::Limits limits = run.start_search({}).limits;
    std::raise(SIGINT);
    std::this_thread::sleep_for(std::chrono::milliseconds(50));  // Several watchdog ticks.
    run.finish({nfold::Status::feasible, 9, 7, limits.reached()}, {});
  };
  EXPECT_EXIT(run_as_tool({}, search), ExitedWithCode(3),
              R"("value": 9, "bound": 7, "stopped": "interrupt")");
}

TEST(ProcessDeathTest, AnAnswerThatCannotBeWrittenIsAnError) {
  const auto answer = [](base::Session& run) {
    dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO);
    run.finish({nfold::Status::infeasible}, {});
  };
  EXPECT_EXIT(run_as_tool({}, answer), ExitedWithCode(1), "standard output: No space left");
}

TEST(ProcessDeathTest, AWriteThatIsCutShortLeavesOnlyTheOldFile) {
  const support::Scratch scratch;
  const std::string path = scratch.write("answer", "old");
  const auto interrupted = [&](base::Session& run) {
    write_file(path, [&](std::ostream& out) {
      out << "half" << std::flush;
      std::raise(SIGTERM);
      read_forever(run);
    });
  };
  EXPECT_EXIT(run_as_tool({}, interrupted), ExitedWithCode(3), unknown("interrupt"));
  const auto without_room = [&](base::Session&) {
    const rlimit limit{4096, 4096};
    setrlimit(RLIMIT_FSIZE, &limit);
    write_file(path, [](std::ostream& out) { out << std::string(100'000, 'x'); });
  };
  EXPECT_EXIT(run_as_tool({}, without_room), ExitedWithCode(1), "answer: File too large");
  EXPECT_EQ(scratch.read("answer"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

TEST(ProcessDeathTest, AFullDiskIsNamedAsTheCause) {
  const support::Scratch scratch;
  const auto write = [](const std::string& path) {
    write_file(path, [](std::ostream& out) { out << "plot"; });
  };
  EXPECT_EXIT(run_as_tool({}, [&](base::Session&) { write("/dev/full"); }), ExitedWithCode(1),
              "/dev/full: No space left");
  const auto answer_and_plot = [&](base::Session& run) {
    dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO);
    run.finish({nfold::Status::infeasible}, {});
    write(scratch.path("plot"));
  };
  EXPECT_EXIT(run_as_tool({}, answer_and_plot), ExitedWithCode(1),
              "standard output: No space left");
  EXPECT_EQ(scratch.read("plot"), "plot");
}

}  // namespace
}  // namespace nfold::cli
