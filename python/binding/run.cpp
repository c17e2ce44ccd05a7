#include "python/binding/run.hpp"

#include <chrono>
#include <sstream>
#include <utility>

#include "base/core/memory.hpp"
#include "base/tool/machine.hpp"

namespace nfold::python {
namespace {

std::string written(const base::Writer& write) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);  // Else a want of memory would cut the text short in silence.
  if (write) write(out);
  return std::move(out).str();
}

}  // namespace

struct Run::Shared {
  std::atomic<bool> cancel = false;
  std::mutex mutex;
  std::condition_variable ended;
  // The mutex guards these two, and the rest is the run's own until it has ended.
  bool has_ended = false;
  Standing standing;
  Record record;
  std::exception_ptr failure;
};

class Run::Recorder final : public base::Session {
 public:
  Recorder(base::Settings settings, Files files, Shared& shared)
      : Session(std::move(settings), Clock::now(), &shared.cancel),
        files_(std::move(files)),
        shared_(shared) {}

  [[nodiscard]] Source source(const std::string& path) override {
    Source found = Session::source(path);
    if (const auto file = files_.find(path); file != files_.end()) found.bytes = file->second;
    return found;
  }

 private:
  void enter(Stage /*stage*/) override {}
  void show(std::string_view /*label*/, std::string_view /*message*/) override {}

  void show_progress(const Progress& progress, int decimals) override {
    const std::lock_guard lock(shared_.mutex);
    shared_.standing = {progress, decimals};
  }

  void deliver(const Ending& ending) override {
    shared_.record = {written(ending.json), written(ending.report), written(ending.plot),
                      warnings()};
  }

  Files files_;
  Shared& shared_;
};

Run::Run(base::Settings settings, Files files, std::function<void(base::Session&)> body)
    : shared_(std::make_shared<Shared>()) {
  static const std::optional<std::size_t> most_of_the_machine = base::default_memory_limit();
  settings.memory_limit =
      settings.memory_limit ? *settings.memory_limit + base::resident_bytes() : most_of_the_machine;
  thread_ = std::thread([shared = shared_, settings = std::move(settings), files = std::move(files),
                         body = std::move(body)]() mutable {
    try {
      Recorder recorder(std::move(settings), std::move(files), *shared);
      recorder.host(body);
    } catch (...) {
      shared->failure = std::current_exception();
    }
    const std::lock_guard lock(shared->mutex);
    shared->has_ended = true;
    shared->ended.notify_all();
  });
}

Run::~Run() {
  cancel();
  wait(0) ? thread_.join() : thread_.detach();
}

bool Run::wait(double seconds) {
  std::unique_lock lock(shared_->mutex);
  return shared_->ended.wait_for(lock, std::chrono::duration<double>(seconds),
                                 [this] { return shared_->has_ended; });
}

void Run::cancel() {
  shared_->cancel = true;
}

Standing Run::standing() const {
  const std::lock_guard lock(shared_->mutex);
  return shared_->standing;
}

const Record& Run::record() const {
  if (shared_->failure) std::rethrow_exception(shared_->failure);
  return shared_->record;
}

}  // namespace nfold::python
