#include "cli/guarded.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <iostream>
#include <thread>

#include "base/output/draft.hpp"
#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "cli/command_line.hpp"
#include "cli/terminal.hpp"

namespace nfold::cli {
namespace {

const auto kProcessStart = std::chrono::steady_clock::now();
std::atomic<bool> cancelled = false;
std::atomic<std::time_t> cancelled_at = 0;

// A later Ctrl-C kills a run that did not heed the first. One that follows at once does not:
// `timeout` and some shells deliver each signal twice.
void on_signal(int number) {
  const std::time_t now = std::time(nullptr);
  if (!cancelled) {
    cancelled_at = now;
    cancelled = true;
  } else if (now - cancelled_at >= 2) {
    base::remove_open_drafts();
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
}

int fail(int status, std::string_view kind, std::string_view message) {
  std::cerr << kind << ": " << base::printable(message) << '\n';
  return status;
}

int flushed(int status) {
  if (std::cout.flush()) return status;
  return fail(kExitFault, "error",
              std::string("cannot write to standard output: ") + std::strerror(errno));
}

// Watches a run from a thread of its own for as long as it lives.
class Watchdog {
 public:
  explicit Watchdog(Terminal& run)
      : thread_([this, &run](const std::stop_token& stop) { watch(run, stop); }) {}

 private:
  void watch(Terminal& run, const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kTick{5};
    const bool terminal = isatty(STDERR_FILENO) != 0;
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, stop, kTick, [&] { return stop.stop_requested(); })) {
      if (run.abandon_reading()) {
        base::remove_open_drafts();
        std::_Exit(flushed(kExitStopped));
      }
      run.remind();
      if (terminal) run.draw_progress();
    }
  }

  std::mutex mutex_;
  std::condition_variable_any wake_;
  std::jthread thread_;
};

}  // namespace

int guarded(const std::function<int()>& body) {
  try {
    return flushed(body());
  } catch (const Finished&) {
    return flushed(kExitSettled);
  } catch (const nfold::InputError& error) {
    return fail(kExitBadInput, "error", error.what());
  } catch (const base::OutputError& error) {
    return fail(kExitFault, "error", error.what());
  } catch (const std::exception& error) {
    return fail(kExitFault, "internal fault", error.what());
  }
}

int supervised(const base::Settings& settings, const std::function<void(base::Session&)>& body) {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then a failed write, with its cause.
  Terminal run(settings, std::cout, std::cerr, kProcessStart, &cancelled);
  const Watchdog watchdog(run);
  run.host(body);
  return run.exit_status();
}

}  // namespace nfold::cli
