// Sets of issues as bits in 64-bit words.
#pragma once

#include "common/bits.hpp"

namespace lobbying {

using common::for_each_bit;
using common::has_bit;
using common::kWordBits;
using common::set_bit;
using common::Word;
using common::words_for;

}  // namespace lobbying
