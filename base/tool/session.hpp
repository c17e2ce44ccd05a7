// One use of a tool, as its `run` sees it: the settings, the limits, and where messages and the one
// answer go. The host decides what becomes of them: the command line prints, and Python keeps them.
//
// A tool reads, and then calls `finish_inspection`, `export_program`, or `start_search` and
// `finish`. Messages and progress may come from any thread.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <iosfwd>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/output/json.hpp"
#include "base/output/outcome.hpp"
#include "base/output/reply.hpp"
#include "base/tables/inspection.hpp"
#include "base/tool/certifying.hpp"
#include "base/tool/checkpoint.hpp"
#include "base/tool/settings.hpp"
#include "nfold/solve.hpp"
#include "nfold/source.hpp"

namespace nfold::base {

class LongRun;

class Session {
 public:
  using Clock = std::chrono::steady_clock;

  // The time limit counts from `start`.
  Session(Settings settings, Clock::time_point start, const std::atomic<bool>* cancel);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  virtual ~Session();

  // Runs a tool on this session. Stopped and std::bad_alloc end it with the status `unknown`.
  void host(const std::function<void(Session&)>& tool);

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }

  // A file that an option names. Throws InputError if the run would write over it, or could not
  // write one of its files at all.
  [[nodiscard]] virtual Source source(const std::string& path);
  // Likewise for the tool's own input, to which --sheet and --skip-rows apply.
  [[nodiscard]] Source main_source(const std::string& path);
  // The same for all paths to one regular file, and empty if there is no such file.
  [[nodiscard]] virtual std::string identity_of(const std::string& path);
  // Reads it, and passes on its warning.
  [[nodiscard]] Input read(const Source& source);

  // The solver's options: method, limits, threads, seed, and an `on_progress` for values in units
  // of 10^-decimals.
  [[nodiscard]] Options solver_options(int decimals = 0);
  // From here on the tool itself must heed the limits. Until then, a host may end the run at one.
  void take_over_limits() { enter(Stage::searching); }
  // Both of the above. Under --checkpoint or --mpi it asks for the `subject`, and the options lead
  // to the ledger. Throws InputError if the checkpoint is refused.
  [[nodiscard]] Options start_search(const std::function<Subject()>& subject, int decimals = 0);

  // Each is shown unless --quiet, and listed under the JSON key `warnings`.
  void warn(std::string_view message) { tell({std::string(message)}); }
  void note(std::string_view message) { tell({std::string(message), true}); }
  // Shows only the first few of many, unless --verbose.
  void pass_on(const std::vector<Warning>& warnings);
  // If the search still runs so many seconds after the start, the host may note what `describe`
  // makes of the progress. It is for a user who waits, and is not among the warnings.
  void note_later(double seconds, std::function<std::string(const Progress&)> describe);
  // Only with --verbose.
  void detail(std::string_view message);
  // With --verbose, says how long it took since the previous phase ended.
  void end_phase(std::string_view name);
  // With --verbose, says what work the solver did.
  void log_statistics(const Statistics& statistics);

  // With --certificate, a tool calls the first before its search if the question is not one
  // program, and else the second before `finish`. The first throws InputError; `why` follows
  // "since".
  [[nodiscard]] bool wants_certificate() const { return !settings_.certificate_path.empty(); }
  void refuse_certificate(std::string_view why) const;
  void certify(const Outcome& outcome, Evidence evidence);

  // Each of these ends the run. The files of `reply` are written last, so that a full disk does not
  // cost the user the answer.
  void finish(const Outcome& outcome, const Reply& reply);
  void finish_unknown(Limit limit) { finish({.stopped = limit}, {}); }
  void finish_inspection(const std::vector<Inspection>& files);
  // Writes the program to --export's file, and of `reply` only its files.
  void export_program(const Program& program, const Reply& reply = {});

 protected:
  enum class Stage { reading, searching, answering };

  // All that a run says in the end, in each of its forms.
  struct Ending {
    const Outcome* outcome = nullptr;  // Only if the run was to solve.
    Writer report{};
    Writer json{};
    Writer plot{};  // May be empty.
  };

  virtual void enter(Stage stage) = 0;
  // `label` is "warning", "note", or empty for a detail.
  virtual void show(std::string_view label, std::string_view message) = 0;
  virtual void show_progress(const Progress& progress, int decimals) = 0;
  virtual void deliver(const Ending& ending) = 0;

  // For a host whose ranks are more than one. The first must call the second, or lead elsewhere.
  virtual Link* begin_long_run(const Subject& subject);
  LongRun& open_long_run(const Subject& subject, int ranks);
  // For the threads of a long run, which outlast the search.
  void warn_while_searching(std::string_view message);

  // For a host that watches the search: gives the note of `note_later`, once, if it is due.
  void note_if_due(const Progress& progress);

  [[nodiscard]] double seconds() const;
  [[nodiscard]] const std::vector<Warning>& warnings() const { return warnings_; }

  // Held during `show` and `show_progress`. A host may guard its own state with it.
  std::recursive_mutex mutex_;

 private:
  void tell(Warning warning, bool is_shown = true);
  [[nodiscard]] std::string end_long_run();
  void end(const Outcome* outcome, const Writer& report,
           const std::function<void(JsonWriter&)>& members, const Reply& reply);

  Settings settings_;
  Clock::time_point start_;
  Limits limits_;
  double phase_start_ = 0;
  std::vector<Warning> warnings_;
  std::optional<bool> certified_;
  double note_due_ = 0;
  std::function<std::string(const Progress&)> later_note_;
  bool is_long_running_ = false;
  std::unique_ptr<LongRun> long_run_;
};

}  // namespace nfold::base
