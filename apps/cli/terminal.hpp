// A session that prints: the answer on one stream, and messages and progress on another.
//
// Tests make one on string streams; `supervised` in guarded.hpp makes the real one.
#pragma once

#include <iosfwd>

#include "base/tool/session.hpp"

namespace nfold::cli {

inline constexpr int kExitSettled = 0;
inline constexpr int kExitFault = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitStopped = 3;

class Terminal : public base::Session {
 public:
  Terminal(base::Settings settings, std::ostream& out, std::ostream& err,
           Clock::time_point start = Clock::now(), const std::atomic<bool>* cancel = nullptr);
  ~Terminal() override;

  // Once the run has ended.
  [[nodiscard]] int exit_status() const { return exit_status_; }

  // For the watchdog: if a limit has been reached while still reading, prints `unknown` and returns
  // true. The process must then end, since the session's other calls block from there on.
  [[nodiscard]] bool abandon_reading();
  // For the watchdog: gives a search's note for those who wait, when that is due.
  void remind();
  // For the watchdog: redraws the progress line when that is due.
  void draw_progress();

 private:
  void enter(Stage stage) override;
  void show(std::string_view label, std::string_view message) override;
  void show_progress(const Progress& progress, int decimals) override;
  void deliver(const Ending& ending) override;
  void erase_progress();

  std::ostream& out_;
  int exit_status_ = kExitSettled;

  // The session's mutex guards these.
  std::ostream& err_;
  Stage stage_ = Stage::reading;
  Progress progress_;
  int progress_decimals_ = 0;
  double next_draw_ = 1;
  bool progress_drawn_ = false;
};

}  // namespace nfold::cli
