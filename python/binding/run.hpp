// One run of a tool on a thread of its own, which never calls Python. The caller's thread stays
// free to notice Ctrl-C and to call the user back.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "base/tool/session.hpp"

namespace nfold::python {

// Bytes that stand in for the file of that name.
using Files = std::map<std::string, std::string>;

// An answer in each of its forms. They are written while the tool's data is still there.
struct Record {
  std::string json{};
  std::string report{};
  std::string plot{};
  std::vector<Warning> warnings{};
};

struct Standing {
  Progress progress{};
  int decimals = 0;
};

class Run {
 public:
  // A memory limit in the settings counts from what the process holds now.
  Run(base::Settings settings, Files files, std::function<void(base::Session&)> body);
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;
  // Cancels the run, and does not wait for it: it may be stuck reading a pipe.
  ~Run();

  // Whether the run has ended, after at most so many seconds.
  [[nodiscard]] bool wait(double seconds);
  void cancel();
  [[nodiscard]] Standing standing() const;
  // Once it has ended. Throws what the tool threw.
  [[nodiscard]] const Record& record() const;

 private:
  struct Shared;
  class Recorder;

  std::shared_ptr<Shared> shared_;
  std::thread thread_;
};

}  // namespace nfold::python
