// Sets of issues as bits in 64-bit words.
#pragma once

#include "base/core/bits.hpp"

namespace nfold::lobbying {

using base::for_each_bit;
using base::has_bit;
using base::kWordBits;
using base::set_bit;
using base::Word;
using base::words_for;

}  // namespace nfold::lobbying
