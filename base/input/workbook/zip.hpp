// The parts of a zip archive in memory, through minizip.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace nfold::base {

[[nodiscard]] bool is_zip(std::string_view bytes);

// Each call throws InputError, naming the file `name`, if the archive is damaged or encrypted.
class ZipArchive {
 public:
  ZipArchive(std::string name, std::string_view bytes);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;
  ~ZipArchive();

  [[nodiscard]] const std::string& name() const { return name_; }

  // The part with this path, in any case, if there is one. All parts that are read count together
  // toward the limits of input_limits.hpp.
  [[nodiscard]] std::optional<std::string> read(const std::string& path);

  // minizip's view of the bytes.
  struct Stream {
    std::string_view bytes;
    std::size_t at = 0;
  };

 private:
  std::string name_;
  Stream stream_;
  void* archive_ = nullptr;
  std::size_t unpacked_ = 0;
};

}  // namespace nfold::base
