#include "cli/terminal.hpp"

#include <fmt/core.h>

#include <ostream>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::cli {

Terminal::Terminal(base::Settings settings, std::ostream& out, std::ostream& err,
                   Clock::time_point start, const std::atomic<bool>* cancel)
    : Session(std::move(settings), start, cancel), out_(out), err_(err) {}

Terminal::~Terminal() {
  erase_progress();
}

bool Terminal::abandon_reading() {
  std::unique_lock lock(mutex_);
  const auto limit = stage_ == Stage::reading ? limits().reached() : std::nullopt;
  if (!limit) return false;
  finish_unknown(*limit);
  lock.release();  // Stays locked, so that the reading thread cannot print a second answer.
  return true;
}

void Terminal::remind() {
  const std::lock_guard lock(mutex_);
  if (stage_ == Stage::searching) note_if_due(progress_);
}

void Terminal::draw_progress() {
  constexpr double kInterval = 0.2;
  const std::lock_guard lock(mutex_);
  const double now = seconds();
  if (settings().quiet || stage_ == Stage::answering || now < next_draw_) return;
  next_draw_ = now + kInterval;
  const auto shown = [this](const std::optional<std::int64_t>& number) {
    return number ? base::format_decimal(*number, progress_decimals_) : "none";
  };
  const std::string state =
      stage_ == Stage::reading
          ? "reading"
          : fmt::format("best {}, bound {}", shown(progress_.value), shown(progress_.bound));
  err_ << fmt::format("\r{:.1f} s: {}\x1b[K", now, state) << std::flush;
  progress_drawn_ = true;
}

void Terminal::enter(Stage stage) {
  const std::lock_guard lock(mutex_);
  stage_ = stage;
  if (stage == Stage::answering) erase_progress();
}

void Terminal::show(std::string_view label, std::string_view message) {
  erase_progress();
  err_ << fmt::format("{}{}{}\n", label, label.empty() ? "" : ": ", base::printable(message));
}

void Terminal::show_progress(const Progress& progress, int decimals) {
  progress_ = progress;
  progress_decimals_ = decimals;
}

void Terminal::deliver(const Ending& ending) {
  (settings().json ? ending.json : ending.report)(out_);
  out_.flush();
  if (ending.outcome == nullptr) return;
  exit_status_ = ending.outcome->stopped ? kExitStopped : kExitSettled;
  const std::lock_guard lock(mutex_);
  if (out_ && !settings().quiet) show("time", fmt::format("{:.3f} s", seconds()));
}

void Terminal::erase_progress() {
  if (std::exchange(progress_drawn_, false)) err_ << "\r\x1b[K" << std::flush;
}

}  // namespace nfold::cli
