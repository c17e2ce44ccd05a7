// The outermost layer of a program: exceptions become messages and exit statuses.
#pragma once

#include <functional>

#include "base/tool/session.hpp"
#include "base/tool/settings.hpp"

namespace nfold::cli {

// Returns what `body` returns. InputError gives 2. Any other exception gives 1, and so does a
// failed write to standard output.
[[nodiscard]] int guarded(const std::function<int()>& body);

// Gives `body` a session on the standard streams that Ctrl-C and SIGTERM cancel, and shows its
// progress on a terminal. Returns the exit status. Stopped and std::bad_alloc give `unknown` and 3.
//
// So does a limit that is reached before Session::start_search, and there the process ends at once:
// a read that blocks cannot overrun the limit.
//
// Under --mpi it fits the settings, which `body` may read too, to this rank.
[[nodiscard]] int supervised(base::Settings& settings,
                             const std::function<void(base::Session&)>& body);

}  // namespace nfold::cli
