#include "base/input/input.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <utility>

#include "base/input/encoding.hpp"
#include "base/input/gzip.hpp"
#include "base/input/input_limits.hpp"
#include "base/input/workbook/workbook.hpp"
#include "base/input/workbook/zip.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

std::string name_of_path(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

nfold::InputError unreadable(const std::string& path) {
  return nfold::InputError{
      fmt::format("cannot read {}: {}", name_of_path(path), std::strerror(errno))};
}

void check_size(std::size_t bytes, const std::string& path) {
  if (bytes <= kMostInputBytes) return;
  throw nfold::InputError(fmt::format("{}: too large: the file has more than {} GB",
                                      name_of_path(path), kMostInputBytes / 1'000'000'000));
}

// Page faults would otherwise take as long as the reading itself.
void ask_for_huge_pages([[maybe_unused]] std::string& bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  void* start = bytes.data();
  std::size_t size = bytes.capacity();
  if (std::align(kHugePage, kHugePage, start, size) == nullptr) return;
  madvise(start, size / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

std::string read_all(std::FILE* file, const std::string& path) {
  constexpr std::size_t kPiece = std::size_t{1} << 16;
  std::string bytes;
  struct stat status {};
  if (fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode)) {
    check_size(static_cast<std::size_t>(status.st_size), path);
    bytes.reserve(static_cast<std::size_t>(status.st_size) + kPiece);
    ask_for_huge_pages(bytes);
  }
  for (std::size_t got = kPiece; got == kPiece;) {
    const std::size_t size = bytes.size();
    bytes.resize(size + kPiece);
    got = std::fread(&bytes[size], 1, kPiece, file);
    bytes.resize(size + got);
    check_size(bytes.size(), path);
    heed_reading_limits();
  }
  if (std::ferror(file) != 0) throw unreadable(path);
  return bytes;
}

std::string read_raw(const std::string& path) {
  if (path == "-") return read_all(stdin, path);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             std::fclose);
  if (!file) throw unreadable(path);
  return read_all(file.get(), path);
}

}  // namespace

std::string name_of(const Source& source) {
  return source.bytes ? source.name : name_of_path(source.name);
}

std::string read_bytes(const Source& source) {
  if (source.bytes) check_size(source.bytes->size(), source.name);
  std::string bytes = source.bytes ? *source.bytes : read_raw(source.name);
  if (is_gzip(bytes)) return gunzip(bytes, name_of(source));
  return bytes;
}

std::string extension_of(std::string_view path) {
  std::filesystem::path file = to_lower(path);
  if (file.extension() == ".gz") file = file.stem();
  return file.extension().string();
}

Input::Input(const Source& source, std::string bytes) : name_(name_of(source)) {
  if (is_zip(bytes)) {
    Sheet sheet = read_sheet(name_, bytes, source.sheet);
    text_ = std::move(sheet.csv);
    sheet_ = std::move(sheet.name);
    for (std::string& other : sheet.others) other = quote(other);
    if (!sheet.others.empty()) {
      warning_ = fmt::format("{}: read the sheet {}; --sheet picks another: {}", name_,
                             quote(sheet_), join(sheet.others, ", "));
    }
  } else {
    if (!source.sheet.empty()) throw error("--sheet is given, but the file is no workbook");
    DecodedText decoded = decode_text(std::move(bytes), name_);
    text_ = std::move(decoded.text);
    warning_ = std::move(decoded.warning);
  }
  if (trim(text_).empty()) throw error(sheet_.empty() ? "the file is empty" : "the sheet is empty");
  if (source.skip_rows > 0) skip_rows(source.skip_rows);
}

void Input::skip_rows(std::size_t rows) {
  Lines lines(*this);
  while (lines.number() < rows && lines.next()) continue;
  if (trim(lines.rest()).empty()) throw error(fmt::format("--skip-rows {} leaves nothing", rows));
  text_.replace(0, text_.size() - lines.rest().size(), rows, '\n');
}

// The first sheet is often a cover page, which no reader can make sense of.
std::string Input::advice() const {
  if (sheet_.empty() || warning_.empty()) return "";
  return fmt::format(" ({})", warning_.substr(name_.size() + 2));
}

std::size_t Input::line_of(std::string_view part) const {
  return std::count(text_.data(), part.data(), '\n') + 1;
}

nfold::InputError Input::error(std::string_view message) const {
  return nfold::InputError{fmt::format("{}: {}{}", name_, message, advice())};
}

nfold::InputError Input::error(std::size_t line, std::string_view message) const {
  return nfold::InputError{fmt::format("{}:{}: {}{}", name_, line, message, advice())};
}

nfold::InputError Input::empty_error(std::string_view what) const {
  return error(fmt::format("the file is empty; expected {}", what));
}

bool Lines::next_filled() {
  while (next()) {
    line_ = trim(line_);
    if (!line_.empty()) return true;
  }
  return false;
}

nfold::InputError Lines::error(std::string_view message) const {
  return input_->error(number_, message);
}

nfold::InputError Lines::unexpected(std::string_view text, std::string_view what) const {
  return error(fmt::format("found {}; expected {}", text.empty() ? "nothing" : quote(text), what));
}

}  // namespace nfold::base
