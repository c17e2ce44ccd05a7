#include "strings/search/ties.hpp"

#include <algorithm>
#include <utility>

namespace nfold::strings {

void spend_on_tie(State& state, std::chrono::nanoseconds proof_time,
                  const std::function<void(State&)>& break_tie) {
  // Long enough that probes, whose ties take milliseconds, give the same string on any machine.
  constexpr std::chrono::nanoseconds kLeast = std::chrono::seconds(1);
  nfold::Options options = state.options();
  const auto end = std::chrono::steady_clock::now() + std::max(kLeast, proof_time);
  options.limits.deadline = std::min(options.limits.deadline.value_or(end), end);
  options.on_progress = nullptr;
  State brief(std::move(options));
  try {
    break_tie(brief);
  } catch (const Stopped&) {
    state.best.has_open_tie = true;
  }
  state.count(brief.statistics());
}

}  // namespace nfold::strings
