#include "base/input/gzip.hpp"

#define ZLIB_CONST
#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <memory>
#include <new>

#include "base/input/input_limits.hpp"
#include "base/input/reading_limits.hpp"
#include "nfold/program.hpp"

namespace nfold::base {
namespace {

constexpr std::size_t kGzipPiece = std::size_t{1} << 18;

// The trailer gives the last member's size. It is only a hint, so it gets a cap.
std::size_t likely_size(std::string_view bytes) {
  std::size_t size = 0;
  for (std::size_t i = 1; i <= std::min<std::size_t>(4, bytes.size()); ++i) {
    size = size * 256 + static_cast<unsigned char>(bytes[bytes.size() - i]);
  }
  return std::min(size, 32 * bytes.size());
}

}  // namespace

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1f\x8b");
}

std::string gunzip(std::string_view bytes, std::string_view name) {
  constexpr int kGzipWrapper = 16;
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + kGzipWrapper) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);

  const std::size_t packed = bytes.size();
  std::string text;
  text.reserve(likely_size(bytes) + kGzipPiece);
  while (true) {
    const std::size_t offered = std::min(bytes.size(), kGzipPiece);
    text.resize(text.size() + kGzipPiece);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(&text[text.size() - kGzipPiece]);
    stream.avail_out = kGzipPiece;
    const int status = inflate(&stream, Z_NO_FLUSH);
    bytes.remove_prefix(offered - stream.avail_in);
    text.resize(text.size() - stream.avail_out);
    check_unpacked_size(name, "the gzip data", text.size(), packed - bytes.size(),
                        "unpack the file first");
    heed_reading_limits();

    if (status == Z_STREAM_END) {
      // Tape and archive tools pad with zeros.
      if (bytes.find_first_not_of('\0') == std::string_view::npos) return text;
      inflateReset(&stream);
    } else if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    } else if (status != Z_OK) {
      throw nfold::InputError(fmt::format("{}: the gzip data is {}", name,
                                          status == Z_BUF_ERROR ? "truncated" : "damaged"));
    }
  }
}

}  // namespace nfold::base
