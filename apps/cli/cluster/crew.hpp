// The life of a rank other than 0: it waits for the head's files, runs the tool on them in silence,
// and ends when the head does.
#pragma once

#include <atomic>
#include <functional>

#include "base/tool/session.hpp"
#include "cli/cluster/network.hpp"

namespace nfold::cli {

// `settings` are those that `body` reads; it clears what only the head may do. A signal handler
// sets `signalled`.
void serve_as_crew(Network& network, base::Settings& settings, const std::atomic<bool>& signalled,
                   const std::function<void(base::Session&)>& body);

}  // namespace nfold::cli
