// The states of a NEXUS matrix that stand for several letters: sets such as {AG} and (0 1), and the
// symbols that `equate` declares. Each becomes one sign, which matches any of its letters.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "strings/formats/draft.hpp"
#include "strings/formats/nexus_scanner.hpp"

namespace nfold::strings {

// All members throw InputError.
class NexusSymbols {
 public:
  NexusSymbols(Draft& draft, NexusScanner& scanner) : draft_(draft), scanner_(scanner) {}

  char gap = '-';
  char missing = '?';

  // As in "R={AG} U=T".
  void equate(std::string_view text);
  // Appends the scanner's next run of states, in upper case. A set may go on past blanks.
  void read_states(Record& record);

 private:
  [[nodiscard]] char sign_of(std::string_view members);

  Draft& draft_;
  NexusScanner& scanner_;
  std::array<std::string, kLetterRange> equated_{};
  bool has_equates_ = false;
};

}  // namespace nfold::strings
