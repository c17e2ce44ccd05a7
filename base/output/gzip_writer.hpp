// Packs what is written to it, and passes it on as gzip.
#pragma once

#include <functional>
#include <iosfwd>

namespace nfold::base {

// It favors speed over size. A failure shows in the state of `out`.
void write_gzipped(std::ostream& out, const std::function<void(std::ostream&)>& write);

}  // namespace nfold::base
