#include "base/output/gzip_writer.hpp"

#include <zlib.h>

#include <new>
#include <ostream>
#include <streambuf>
#include <vector>

namespace nfold::base {
namespace {

class Deflater : public std::streambuf {
 public:
  explicit Deflater(std::ostream& out) : out_(out) {
    constexpr int kGzipWrapper = 16;
    constexpr int kDefaultMemoryLevel = 8;
    if (deflateInit2(&stream_, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + kGzipWrapper,
                     kDefaultMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK) {
      throw std::bad_alloc();
    }
    setp(plain_.data(), plain_.data() + kPiece);
  }
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;
  ~Deflater() override { deflateEnd(&stream_); }

  void pack(int mode) {
    stream_.next_in = reinterpret_cast<Bytef*>(pbase());
    stream_.avail_in = static_cast<uInt>(pptr() - pbase());
    do {
      stream_.next_out = reinterpret_cast<Bytef*>(packed_.data());
      stream_.avail_out = kPiece;
      deflate(&stream_, mode);
      out_.write(packed_.data(), kPiece - stream_.avail_out);
    } while (stream_.avail_out == 0);
    setp(pbase(), epptr());
  }

 private:
  static constexpr uInt kPiece = 1U << 16U;

  int_type overflow(int_type letter) override {
    pack(Z_NO_FLUSH);
    if (letter != traits_type::eof()) sputc(traits_type::to_char_type(letter));
    return out_ ? traits_type::not_eof(letter) : traits_type::eof();
  }

  std::ostream& out_;
  z_stream stream_{};
  std::vector<char> plain_ = std::vector<char>(kPiece);
  std::vector<char> packed_ = std::vector<char>(kPiece);
};

}  // namespace

void write_gzipped(std::ostream& out, const std::function<void(std::ostream&)>& write) {
  Deflater deflater(out);
  std::ostream plain(&deflater);
  write(plain);
  deflater.pack(Z_FINISH);
  if (!plain) out.setstate(std::ios::badbit);
}

}  // namespace nfold::base
