#include "common/run.hpp"

#include <fmt/core.h>

#include <ostream>
#include <utility>

#include "common/output.hpp"
#include "common/text.hpp"

namespace common {

Run::Run(Settings settings, std::ostream& out, std::ostream& err, Clock::time_point start,
         const std::atomic<bool>* cancel)
    : settings_(std::move(settings)),
      out_(out),
      err_(err),
      start_(start),
      limits_{.memory_bytes = settings_.memory_limit, .cancel = cancel} {
  if (settings_.time_limit) {
    const std::chrono::duration<double> allowed(*settings_.time_limit);
    limits_.deadline = start + std::chrono::duration_cast<Clock::duration>(allowed);
  }
}

Run::~Run() {
  erase_progress();
}

Input Run::read(const std::string& path) {
  Input input = Input::read(path);
  if (!input.warning().empty()) warn(input.warning());
  return input;
}

void Run::take_over_limits() {
  enter(Stage::searching);
}

nfold::Options Run::start_search() {
  take_over_limits();
  return solver_options();
}

nfold::Options Run::solver_options() {
  return {.method = settings_.method,
          .limits = limits_,
          .threads = settings_.threads,
          .seed = settings_.seed,
          .on_progress = [this](const nfold::Progress& progress) { set_progress(progress); }};
}

void Run::warn(std::string_view message) {
  say("warning: ", message);
}

void Run::note(std::string_view message) {
  say("note: ", message);
}

void Run::detail(std::string_view message) {
  if (settings_.verbose) say("", message);
}

void Run::end_phase(std::string_view name) {
  const std::lock_guard lock(mutex_);
  const double now = seconds();
  detail(fmt::format("{}: {:.3f} s", name, now - std::exchange(phase_start_, now)));
}

void Run::log_statistics(const nfold::Statistics& statistics) {
  detail(fmt::format("work: {} nodes, {} simplex iterations, {} residue searches, {} path states",
                     statistics.nodes, statistics.simplex_iterations, statistics.residue_searches,
                     statistics.path_states));
}

void Run::set_progress(const nfold::Progress& progress, int decimals) {
  const std::lock_guard lock(mutex_);
  progress_ = progress;
  progress_decimals_ = decimals;
}

int Run::export_program(const nfold::Program& program) {
  enter(Stage::reading);  // The writers do not poll, so the watchdog keeps the limits.
  write_program(settings_.export_path, program);
  enter(Stage::answering);
  if (settings_.json) {
    JsonWriter json(out_);
    json.begin_object().member("exported", settings_.export_path).end_object();
  } else {
    out_ << fmt::format("Wrote {} and {} to {}\n", counted(program.rows().size(), "row"),
                        counted(program.blocks().size(), "block"),
                        printable(settings_.export_path));
  }
  return kExitSettled;
}

int Run::finish(const Outcome& outcome, const Answer& answer) {
  enter(Stage::answering);
  if (settings_.json) {
    JsonWriter json(out_);
    json.begin_object();
    write_members(json, outcome);
    if (answer.json) answer.json(json);
    json.end_object();
  } else {
    write_headline(out_, outcome, answer.finding);
    if (answer.report) answer.report(out_);
  }
  out_.flush();
  if (out_) say("time: ", fmt::format("{:.3f} s", seconds()));
  return exit_code(outcome);
}

int Run::finish_unknown(nfold::Limit limit) {
  return finish({.stopped = limit}, {});
}

bool Run::abandon_reading() {
  std::unique_lock lock(mutex_);
  const auto limit = stage_ == Stage::reading ? limits_.reached() : std::nullopt;
  if (!limit) return false;
  static_cast<void>(finish_unknown(*limit));
  lock.release();  // Stays locked, so that the reading thread cannot print a second answer.
  return true;
}

void Run::draw_progress() {
  constexpr double kInterval = 0.2;
  const std::lock_guard lock(mutex_);
  const double now = seconds();
  if (settings_.quiet || stage_ == Stage::answering || now < next_draw_) return;
  next_draw_ = now + kInterval;
  const auto shown = [this](const std::optional<std::int64_t>& number) {
    return number ? format_decimal(*number, progress_decimals_) : "none";
  };
  const std::string state =
      stage_ == Stage::reading
          ? "reading"
          : fmt::format("best {}, bound {}", shown(progress_.value), shown(progress_.bound));
  err_ << fmt::format("\r{:.1f} s: {}\x1b[K", now, state) << std::flush;
  progress_drawn_ = true;
}

void Run::enter(Stage stage) {
  const std::lock_guard lock(mutex_);
  stage_ = stage;
  if (stage == Stage::answering) erase_progress();
}

void Run::say(std::string_view prefix, std::string_view message) {
  if (settings_.quiet) return;
  const std::lock_guard lock(mutex_);
  erase_progress();
  err_ << fmt::format("{}{}\n", prefix, printable(message));
}

void Run::erase_progress() {
  if (std::exchange(progress_drawn_, false)) err_ << "\r\x1b[K" << std::flush;
}

double Run::seconds() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

}  // namespace common
