#include "proof/spool.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "proof/exact.hpp"

namespace nfold::proof {
namespace {

// A proof of one sum over some 100,000 columns needs no file.
constexpr std::size_t kMostHeld = std::size_t{1} << 21;

[[noreturn]] void fail(std::error_code error = {errno, std::generic_category()}) {
  throw GivingUp("the proof's temporary file failed (" + error.message() +
                 "); TMPDIR names its folder");
}

std::FILE* open_nameless_file() {
  std::error_code error;
  std::string path = (std::filesystem::temp_directory_path(error) / "nfold-XXXXXX").string();
  if (error) fail(error);
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) fail();
  unlink(path.c_str());
  std::FILE* file = fdopen(descriptor, "w+");
  if (file == nullptr) {
    close(descriptor);
    fail();
  }
  return file;
}

}  // namespace

void Spool::append(std::string_view text) {
  held_ += text;
  if (held_.size() >= kMostHeld) spill();
}

void Spool::spill() {
  if (!file_) file_.reset(open_nameless_file());
  if (std::fwrite(held_.data(), 1, held_.size(), file_.get()) != held_.size()) fail();
  held_.clear();
}

void Spool::drain(const std::function<void(std::string_view)>& take) {
  if (!file_) return take(held_);
  spill();
  if (std::fseek(file_.get(), 0, SEEK_SET) != 0) fail();
  held_.resize(kMostHeld);
  while (const std::size_t size = std::fread(held_.data(), 1, held_.size(), file_.get())) {
    take({held_.data(), size});
  }
  if (std::ferror(file_.get()) != 0) fail();
}

}  // namespace nfold::proof
