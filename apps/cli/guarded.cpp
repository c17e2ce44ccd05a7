#include "cli/guarded.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <filesystem>
#include <iostream>
#include <thread>

#include "base/output/draft.hpp"
#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "base/tool/machine.hpp"
#include "cli/cluster/crew.hpp"
#include "cli/cluster/head.hpp"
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

// mpirun gives a rank a pipe for its standard error, and passes that on to its own.
bool errors_reach_a_terminal(const base::Settings& settings) {
  if (isatty(STDERR_FILENO) != 0) return true;
  if (!settings.mpi || std::getenv("OMPI_COMM_WORLD_RANK") == nullptr) return false;
  std::error_code unknown;
  const std::string launcher = "/proc/" + std::to_string(getppid()) + "/fd/2";
  const std::string device = std::filesystem::read_symlink(launcher, unknown).string();
  return device.starts_with("/dev/pts/") || device.starts_with("/dev/tty");
}

// Watches a run from a thread of its own for as long as it lives.
class Watchdog {
 public:
  explicit Watchdog(Terminal& run)
      : thread_([this, &run](const std::stop_token& stop) { watch(run, stop); }) {}

 private:
  void watch(Terminal& run, const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kTick{5};
    const bool terminal = errors_reach_a_terminal(run.settings());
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

int watched(Terminal& run, const std::function<void(base::Session&)>& body) {
  const Watchdog watchdog(run);
  run.host(body);
  return run.exit_status();
}

// The defaults are those of a whole machine.
void share_machine(int ranks, base::Settings& settings) {
  if (!settings.threads_given) {
    settings.threads =
        std::clamp(std::thread::hardware_concurrency() / ranks, 1U, settings.threads);
  }
  if (settings.memory_limit && settings.memory_limit == base::default_memory_limit()) {
    *settings.memory_limit /= ranks;
  }
}

int on_cluster(base::Settings& settings, const std::function<void(base::Session&)>& body) {
  const std::unique_ptr<Network> network = join_network();
  share_machine(network->ranks_on_this_machine(), settings);
  if (network->rank() > 0) {
    serve_as_crew(*network, settings, cancelled, body);
    return kExitSettled;  // The launcher passes on the one status that is not 0.
  }
  Head head(*network, settings, kProcessStart, cancelled);
  // An error is told before the wait for the other ranks.
  return guarded([&] { return watched(head, body); });
}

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

int supervised(base::Settings& settings, const std::function<void(base::Session&)>& body) {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then a failed write, with its cause.
  if (settings.mpi) return on_cluster(settings, body);
  Terminal run(settings, std::cout, std::cerr, kProcessStart, &cancelled);
  return watched(run, body);
}

}  // namespace nfold::cli
