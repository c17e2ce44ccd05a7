// Text that must wait for its turn: in memory while it is short, then in a nameless temporary file.
#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace nfold::proof {

// Both members throw GivingUp if the file fails.
class Spool {
 public:
  void append(std::string_view text);
  // Hands over all that was appended, in pieces.
  void drain(const std::function<void(std::string_view)>& take);

 private:
  struct Close {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
  };

  void spill();

  std::string held_;
  std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace nfold::proof
