#include "base/output/draft.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>

namespace nfold::base {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kBufferBytes = std::size_t{1} << 16;

// The names of the open drafts, where a signal handler can reach them. A program has at most two. A
// host with more threads than there are places only loses the removal on a sudden end.
std::array<std::atomic<const char*>, 8> open_drafts{};

void replace_open_draft(const char* old_name, const char* new_name) {
  for (std::atomic<const char*>& place : open_drafts) {
    if (const char* expected = old_name; place.compare_exchange_strong(expected, new_name)) return;
  }
}

bool is_standard_output(const std::string& path) {
  struct stat file {};
  struct stat output {};
  return stat(path.c_str(), &file) == 0 && fstat(STDOUT_FILENO, &output) == 0 &&
         file.st_dev == output.st_dev && file.st_ino == output.st_ino;
}

}  // namespace

std::optional<fs::path> replaced_file(const std::string& path) {
  std::error_code ignored;
  const fs::file_type type = fs::status(path, ignored).type();
  if (type != fs::file_type::regular && type != fs::file_type::not_found) return std::nullopt;
  if (is_standard_output(path)) return std::nullopt;
  // Links that form a loop have neither of those types.
  fs::path file = fs::absolute(path, ignored);
  while (fs::is_symlink(file, ignored)) file = file.parent_path() / fs::read_symlink(file, ignored);
  return file;
}

void remove_open_drafts() {
  for (std::atomic<const char*>& place : open_drafts) {
    if (const char* name = place.exchange(nullptr)) unlink(name);
  }
}

Draft::Draft(const std::string& path) : target_(replaced_file(path)), buffer_(kBufferBytes) {
  setp(buffer_.data(), buffer_.data() + buffer_.size());
  if (target_) {
    create_beside(*target_);
  } else {
    descriptor_ =
        is_standard_output(path) ? dup(STDOUT_FILENO) : open(path.c_str(), O_WRONLY | O_CLOEXEC);
    check(descriptor_);
  }
}

Draft::~Draft() {
  if (descriptor_ >= 0) close(descriptor_);
  if (is_open_) unlink(name_.c_str());
  replace_open_draft(name_.c_str(), nullptr);
}

// The draft's name is short whatever the target's, and never that of a file which exists.
void Draft::create_beside(const fs::path& target) {
  int attempt = 0;
  do {
    name_ = target.parent_path() / fmt::format(".nfold-{}-{}", getpid(), attempt++);
    descriptor_ = open(name_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  check(descriptor_);
  is_open_ = error_ == 0;
  if (is_open_) replace_open_draft(nullptr, name_.c_str());
  struct stat old {};
  if (error_ == 0 && stat(target.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode & 0777);
}

void Draft::publish() {
  if (sync() != 0 || !target_) return;
  // A network or a quota may report a full disk no sooner than here.
  if (fsync(descriptor_) != 0 && errno != EINVAL) error_ = errno;
  if (error_ == 0) check(std::rename(name_.c_str(), target_->c_str()));
  if (error_ == 0) is_open_ = false;
}

Draft::int_type Draft::overflow(int_type letter) {
  if (sync() != 0) return traits_type::eof();
  if (letter != traits_type::eof()) sputc(traits_type::to_char_type(letter));
  return traits_type::not_eof(letter);
}

int Draft::sync() {
  for (const char* at = pbase(); at < pptr() && error_ == 0;) {
    const ssize_t written = write(descriptor_, at, pptr() - at);
    check(written);
    if (written > 0) at += written;
  }
  setp(pbase(), epptr());
  return error_ == 0 ? 0 : -1;
}

void Draft::check(long result) {
  if (result < 0) error_ = errno;
}

}  // namespace nfold::base
