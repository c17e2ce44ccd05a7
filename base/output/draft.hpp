// A file that is written beside its target and then takes the target's name in one step.
//
// A device, a pipe and the file behind standard output cannot be
// replaced, so they are written in place. Through a symbolic link, the file that it names is meant.
#pragma once

#include <filesystem>
#include <optional>
#include <streambuf>
#include <string>
#include <vector>

namespace nfold::base {

// The file that a draft for `path` replaces; nothing if `path` is written in place.
[[nodiscard]] std::optional<std::filesystem::path> replaced_file(const std::string& path);

// For a process that ends without unwinding. Safe in a signal handler.
void remove_open_drafts();

class Draft : public std::streambuf {
 public:
  explicit Draft(const std::string& path);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  // Removes the draft unless it was published.
  ~Draft() override;

  // The errno of the first step that failed, or 0. The later steps then do nothing.
  [[nodiscard]] int error() const { return error_; }
  void publish();

 private:
  int_type overflow(int_type letter) override;
  int sync() override;
  void create_beside(const std::filesystem::path& target);
  void check(long result);

  std::optional<std::filesystem::path> target_;
  std::string name_;
  bool is_open_ = false;
  std::vector<char> buffer_;
  int descriptor_ = -1;
  int error_ = 0;
};

}  // namespace nfold::base
