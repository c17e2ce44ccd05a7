#include "base/input/workbook/zip.hpp"

#include <fmt/core.h>
#include <minizip/unzip.h>

#include <utility>

#include "base/input/input_limits.hpp"
#include "base/input/reading_limits.hpp"
#include "nfold/program.hpp"

namespace nfold::base {
namespace {

using Stream = ZipArchive::Stream;

zlib_filefunc64_def functions_over(Stream& stream) {
  zlib_filefunc64_def functions{};
  functions.opaque = &stream;
  functions.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
  functions.zread_file = [](void*, void* file, void* buffer, uLong size) -> uLong {
    auto& from = *static_cast<Stream*>(file);
    const std::size_t got = from.bytes.copy(static_cast<char*>(buffer), size, from.at);
    from.at += got;
    return got;
  };
  functions.ztell64_file = [](void*, void* file) -> ZPOS64_T {
    return static_cast<Stream*>(file)->at;
  };
  functions.zseek64_file = [](void*, void* file, ZPOS64_T offset, int origin) -> long {
    auto& in = *static_cast<Stream*>(file);
    const std::size_t from = origin == ZLIB_FILEFUNC_SEEK_END   ? in.bytes.size()
                             : origin == ZLIB_FILEFUNC_SEEK_CUR ? in.at
                                                                : 0;
    if (offset > in.bytes.size() - from) return -1;
    in.at = from + offset;
    return 0;
  };
  functions.zclose_file = [](void*, void*) { return 0; };
  functions.zerror_file = [](void*, void*) { return 0; };
  return functions;
}

InputError damaged(std::string_view name) {
  return InputError{fmt::format(
      "{}: the zip archive or workbook is truncated, damaged or encrypted; save it again", name)};
}

}  // namespace

bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04");
}

ZipArchive::ZipArchive(std::string name, std::string_view bytes)
    : name_(std::move(name)), stream_{bytes} {
  zlib_filefunc64_def functions = functions_over(stream_);
  archive_ = unzOpen2_64("", &functions);
  if (archive_ == nullptr) throw damaged(name_);
}

ZipArchive::~ZipArchive() {
  unzClose(archive_);
}

std::optional<std::string> ZipArchive::read(const std::string& path) {
  constexpr int kIgnoreCase = 2;
  constexpr unsigned kPiece = 1U << 16U;
  const int found = unzLocateFile(archive_, path.c_str(), kIgnoreCase);
  if (found == UNZ_END_OF_LIST_OF_FILE) return std::nullopt;
  if (found != UNZ_OK || unzOpenCurrentFile(archive_) != UNZ_OK) throw damaged(name_);
  std::string part;
  // The sizes that the archive declares may lie, so only what really comes out counts.
  for (int got = 1; got > 0;) {
    part.resize(part.size() + kPiece);
    got = unzReadCurrentFile(archive_, &part[part.size() - kPiece], kPiece);
    if (got < 0) throw damaged(name_);
    part.resize(part.size() - kPiece + got);
    unpacked_ += got;
    check_unpacked_size(name_, "the workbook", unpacked_, stream_.bytes.size(), "save it as CSV");
    heed_reading_limits();
  }
  if (unzCloseCurrentFile(archive_) != UNZ_OK) throw damaged(name_);
  return part;
}

}  // namespace nfold::base
