#include "base/tool/session.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <new>
#include <ostream>
#include <utility>

#include "base/core/limit_check.hpp"
#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "base/tool/long_run.hpp"

namespace nfold::base {

Session::Session(Settings settings, Clock::time_point start, const std::atomic<bool>* cancel)
    : settings_(std::move(settings)),
      start_(start),
      limits_{.memory_bytes = settings_.memory_limit, .cancel = cancel} {
  if (settings_.time_limit) {
    const std::chrono::duration<double> allowed(*settings_.time_limit);
    limits_.deadline = start + std::chrono::duration_cast<Clock::duration>(allowed);
  }
}

Session::~Session() = default;

void Session::host(const std::function<void(Session&)>& tool) {
  try {
    tool(*this);
  } catch (const Stopped& stop) {
    finish_unknown(stop.limit());
  } catch (const std::bad_alloc&) {
    finish_unknown(Limit::memory);
  } catch (...) {
    if (long_run_) long_run_->stop_saving();
    throw;
  }
}

Source Session::source(const std::string& path) {
  for (const std::string* written :
       {&settings_.output_path, &settings_.plot_path, &settings_.export_path,
        &settings_.certificate_path, &settings_.checkpoint_path}) {
    check_output_path(*written, {path});
  }
  return Source::file(path);
}

Source Session::main_source(const std::string& path) {
  Source found = source(path);
  found.sheet = settings_.sheet;
  found.skip_rows = settings_.skip_rows;
  return found;
}

std::string Session::identity_of(const std::string& path) {
  std::error_code missing;
  if (!std::filesystem::is_regular_file(path, missing)) return "";
  return std::filesystem::canonical(path, missing).string();
}

Input Session::read(const Source& source) {
  const ReadingLimits scope(limits_);
  Input input = Input::read(source);
  if (!input.warning().empty()) warn(input.warning());
  return input;
}

Options Session::solver_options(int decimals) {
  // A stopped search leaves a tenth of its time for the proof of its bound, which is mostly one
  // sum.
  const Clock::duration for_proof = wants_certificate() && limits_.deadline
                                        ? (*limits_.deadline - Clock::now()) / 10
                                        : Clock::duration{};
  return {.method = settings_.method,
          .limits = keeping_back(limits_, for_proof),
          .threads = settings_.threads,
          .seed = settings_.seed,
          .on_progress = [this, decimals](const Progress& progress) {
            const std::lock_guard lock(mutex_);
            show_progress(progress, decimals);
          }};
}

Options Session::start_search(const std::function<Subject()>& subject, int decimals) {
  take_over_limits();
  Link* link = nullptr;
  if (settings_.mpi || !settings_.checkpoint_path.empty()) {
    check_long_run(settings_);
    link = begin_long_run(subject());
  }
  Options options = solver_options(decimals);
  options.long_run = link;
  return options;
}

Link* Session::begin_long_run(const Subject& subject) {
  return &open_long_run(subject, 1).link();
}

LongRun& Session::open_long_run(const Subject& subject, int ranks) {
  auto home = std::make_unique<LongRun>(
      settings_.checkpoint_path, subject, ranks,
      [this](const std::string& message) { warn_while_searching(message); });
  const std::lock_guard lock(mutex_);
  long_run_ = std::move(home);
  is_long_running_ = true;
  if (long_run_->run() > 0) note("going on from " + settings_.checkpoint_path);
  return *long_run_;
}

// Returns why the checkpoint could not be written, if it could not.
std::string Session::end_long_run() {
  {
    const std::lock_guard lock(mutex_);
    if (!std::exchange(is_long_running_, false)) return "";
  }
  return long_run_->save_last();
}

void Session::warn_while_searching(std::string_view message) {
  const std::lock_guard lock(mutex_);
  if (is_long_running_) warn(message);
}

void Session::tell(Warning warning, bool is_shown) {
  const std::lock_guard lock(mutex_);
  if (is_shown && !settings_.quiet) show(warning.is_note ? "note" : "warning", warning.text);
  warnings_.push_back(std::move(warning));
}

void Session::pass_on(const std::vector<Warning>& warnings) {
  const std::size_t most_shown = settings_.verbose ? warnings.size() : 5;
  const std::lock_guard lock(mutex_);
  for (std::size_t index = 0; index < warnings.size(); ++index) {
    tell(warnings[index], index < most_shown);
  }
  if (warnings.size() > most_shown && !settings_.quiet) {
    show("warning", fmt::format("and {} more; --verbose shows all", warnings.size() - most_shown));
  }
}

void Session::note_later(double seconds, std::function<std::string(const Progress&)> describe) {
  const std::lock_guard lock(mutex_);
  note_due_ = seconds;
  later_note_ = std::move(describe);
}

void Session::note_if_due(const Progress& progress) {
  const std::lock_guard lock(mutex_);
  if (!later_note_ || settings_.quiet || seconds() < note_due_) return;
  show("note", std::exchange(later_note_, nullptr)(progress));
}

void Session::detail(std::string_view message) {
  const std::lock_guard lock(mutex_);
  if (settings_.verbose) show("", message);
}

void Session::end_phase(std::string_view name) {
  const std::lock_guard lock(mutex_);
  const double now = seconds();
  detail(fmt::format("{}: {:.3f} s", name, now - std::exchange(phase_start_, now)));
}

void Session::log_statistics(const Statistics& statistics) {
  detail(fmt::format("work: {} nodes, {} simplex iterations, {} residue searches, {} path states",
                     statistics.nodes, statistics.simplex_iterations, statistics.residue_searches,
                     statistics.path_states));
}

void Session::refuse_certificate(std::string_view why) const {
  if (wants_certificate())
    throw InputError(fmt::format("--certificate is not possible here, since {}", why));
}

void Session::certify(const Outcome& outcome, Evidence evidence) {
  evidence.comments.insert(evidence.comments.begin(), fmt::format("nfold {}", version()));
  const std::string failure =
      write_certificate_file(settings_.certificate_path, outcome, evidence, limits_);
  certified_ = failure.empty();
  if (!failure.empty()) warn("there is no certificate: " + failure);
  end_phase("certifying");
}

void Session::finish(const Outcome& outcome, const Reply& reply) {
  if (wants_certificate() && !certified_) warn("there is no certificate: the run was stopped");
  const auto report = [&](std::ostream& out) {
    write_headline(out, outcome, reply.finding, reply.bound);
    if (reply.report) reply.report(out);
    if (certified_ == true)
      out << "\nThe proof is in " << printable(settings_.certificate_path) << ".\n";
  };
  const auto members = [&](JsonWriter& json) {
    write_members(json, outcome);
    if (reply.json) reply.json(json);
    if (wants_certificate()) json.member("certified", certified_ == true);
  };
  end(&outcome, report, members, reply);
}

void Session::finish_inspection(const std::vector<Inspection>& files) {
  end(
      nullptr, [&](std::ostream& out) { write_report(out, files); },
      [&](JsonWriter& json) { write_members(json, files); }, {});
}

void Session::export_program(const Program& program, const Reply& reply) {
  if (const std::string unsaved = end_long_run(); !unsaved.empty()) warn(unsaved);
  enter(Stage::reading);  // The writers do not poll, so the host keeps the limits.
  write_program(settings_.export_path, program);
  const auto report = [&](std::ostream& out) {
    out << fmt::format("Wrote {} and {} to {}\n", counted(program.rows().size(), "row"),
                       counted(program.blocks().size(), "block"), printable(settings_.export_path));
  };
  end(
      nullptr, report, [&](JsonWriter& json) { json.member("exported", settings_.export_path); },
      reply);
}

void Session::end(const Outcome* outcome, const Writer& report,
                  const std::function<void(JsonWriter&)>& members, const Reply& reply) {
  // First, since a scheduler that has sent SIGTERM soon sends SIGKILL.
  const std::string unsaved = end_long_run();
  enter(Stage::answering);
  const std::pair<const std::string&, const Writer&> files[] = {
      {settings_.output_path, reply.output}, {settings_.plot_path, reply.plot}};
  for (const auto& [path, writer] : files) {
    if (!path.empty() && !writer) {
      warn(fmt::format("there is no solution, so {} was not written", path));
    }
  }
  const auto object = [&](std::ostream& out) {
    JsonWriter json(out);
    members(json.begin_object());
    json.key("warnings").begin_array();
    for (const Warning& warning : warnings_) json.value(warning.text);
    json.end_array().end_object();
  };
  deliver({outcome, report, object, reply.plot});
  for (const auto& [path, writer] : files) {
    if (!path.empty() && writer) write_file(path, writer);
  }
  if (!unsaved.empty()) throw OutputError(unsaved + "; the last good checkpoint stays");
}

double Session::seconds() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

}  // namespace nfold::base
