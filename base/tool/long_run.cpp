#include "base/tool/long_run.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "base/core/hashing.hpp"
#include "base/input/input_limits.hpp"
#include "base/output/output.hpp"

namespace nfold::base {
namespace {

std::chrono::nanoseconds unless_forced(const char* variable, std::chrono::nanoseconds usual) {
  constexpr std::int64_t kLongest = 1'000'000'000'000;
  const char* const forced = std::getenv(variable);
  if (forced == nullptr) return usual;
  return std::chrono::nanoseconds(parse_integer_option(variable, forced, 1, kLongest));
}

std::chrono::nanoseconds slice_for(int ranks) {
  // One thread serves the ledger. Beyond so many ranks the slices grow, and its load does not.
  constexpr int kRanksAtUsualSlice = 128;
  return unless_forced("NFOLD_SLICE", kUsualSlice * std::max(1, ranks / kRanksAtUsualSlice));
}

}  // namespace

void check_long_run(const Settings& settings) {
  if (settings.method == Method::steinitz) {
    throw InputError(std::string(settings.mpi ? "--mpi" : "--checkpoint") +
                     " needs --method auto, since the paper's shortest path has no parts");
  }
  if (settings.checkpoint_path.empty()) return;
  const auto place_of = [](const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
  };
  for (const std::string* other : {&settings.output_path, &settings.plot_path,
                                   &settings.export_path, &settings.certificate_path}) {
    if (!other->empty() && place_of(*other) == place_of(settings.checkpoint_path)) {
      throw InputError("cannot write " + *other + ": it is the checkpoint of this run");
    }
  }
}

std::uint64_t salt_of(std::int64_t run, int rank) {
  return run == 0 && rank == 0 ? 0 : mix(mix(run) + rank);
}

LongRun::LongRun(std::string path, const Subject& subject, int ranks, Warn warn)
    : path_(std::move(path)),
      warn_(std::move(warn)),
      head_(path_.empty() ? Checkpoint{subject} : read_checkpoint(path_, subject)),
      ledger_(ranks, std::exchange(head_.searches, {})),
      link_(ledger_, 0, salt_of(head_.runs, 0), slice_for(ranks), unless_forced("NFOLD_LAG", {})) {
  ++head_.runs;
  if (const char* const trace = std::getenv("NFOLD_TRACE")) {
    trace_.open(trace);
    ledger_.trace_to(trace_);
  }
  if (path_.empty()) return;
  // Better to fail now than after hours.
  if (run() == 0) write();
  keeper_ = std::jthread([this](const std::stop_token& stop) { keep_saving(stop); });
}

void LongRun::write() const {
  const std::string bytes = encode_checkpoint({head_.subject, head_.runs, ledger_.records()});
  if (bytes.size() > kMostInputBytes) {
    throw OutputError("cannot write " + path_ + ": it would be too large to read again");
  }
  write_file(path_, [&](std::ostream& out) { out << bytes; });
}

std::string LongRun::save() try {
  const std::uint64_t revision = ledger_.revision();
  if (revision != saved_revision_) write();
  saved_revision_ = revision;
  return "";
} catch (const std::bad_alloc&) {
  return "cannot write " + path_ + ": the memory ran out";
} catch (const std::runtime_error& failure) {
  return failure.what();
}

// A sudden end loses a tenth of the run, but no more than a minute. On a slow disk, writing takes
// no more than a twentieth of the time.
void LongRun::keep_saving(const std::stop_token& stop) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const Clock::duration shortest = 20 * std::min(link_.slice(), kUsualSlice);
  const Clock::duration longest = std::chrono::minutes(1);
  std::mutex mutex;
  std::condition_variable_any never;
  std::unique_lock lock(mutex);
  bool has_warned = false;
  for (Clock::duration pause = shortest;
       !never.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); });) {
    const Clock::time_point before = Clock::now();
    const std::string failure = save();
    if (!failure.empty() && !std::exchange(has_warned, true)) {
      warn_(failure + "; the search goes on, and the last good checkpoint stays");
    }
    pause = std::max(std::clamp((before - start) / 10, shortest, longest),
                     20 * (Clock::now() - before));
  }
}

std::string LongRun::save_last() {
  if (!keeper_.joinable()) return "";
  stop_saving();
  return save();
}

}  // namespace nfold::base
