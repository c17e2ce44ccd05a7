#include "base/ledger/packing.hpp"

namespace nfold::base {

void throw_damaged(std::string_view what) {
  throw InputError("the checkpoint is damaged: " + std::string(what));
}

// Zigzag, then LEB128: a small number of either sign takes one byte.
void Packer::put_number(std::int64_t number) {
  std::uint64_t bits = (static_cast<std::uint64_t>(number) << 1U) ^ (number < 0 ? UINT64_MAX : 0);
  for (; bits >= 0x80U; bits >>= 7U) bytes_.push_back(static_cast<char>(bits | 0x80U));
  bytes_.push_back(static_cast<char>(bits));
}

std::int64_t Unpacker::get_number() {
  std::uint64_t bits = 0;
  for (unsigned shift = 0;; shift += 7) {
    require_intact(!rest_.empty() && shift < 64, "a number does not end");
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    bits |= std::uint64_t{byte & 0x7fU} << shift;
    if (byte < 0x80U) return static_cast<std::int64_t>((bits >> 1U) ^ (0 - (bits & 1U)));
  }
}

// Each item takes a byte at least, so no length can ask for much memory in vain.
std::size_t Unpacker::get_length() {
  const std::int64_t length = get_number();
  require_intact(length >= 0 && length <= std::ssize(rest_), "a list is cut short");
  return length;
}

void Unpacker::get(std::string& bytes) {
  const std::size_t length = get_length();
  bytes = rest_.substr(0, length);
  rest_.remove_prefix(length);
}

}  // namespace nfold::base
