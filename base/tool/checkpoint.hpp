// The file of --checkpoint. docs/checkpoint-format.md describes it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/ledger/records.hpp"

namespace nfold::base {

// What a run is about. The digests are of the input as it was understood, not of its file.
struct Subject {
  std::string program{};
  std::string input{};
  std::string question{};

  static auto fields(auto& self) { return std::tie(self.program, self.input, self.question); }
  friend bool operator==(const Subject&, const Subject&) = default;
};

struct Checkpoint {
  Subject subject{};
  std::int64_t runs = 0;  // That have worked on it.
  std::vector<SearchRecord> searches{};

  static auto fields(auto& self) { return std::tie(self.subject, self.runs, self.searches); }
};

[[nodiscard]] std::string encode_checkpoint(const Checkpoint& checkpoint);
// Throws InputError if the bytes are no checkpoint, a damaged one, or one of a newer format.
[[nodiscard]] Checkpoint decode_checkpoint(std::string_view bytes);

// A new one if there is no such file. Throws InputError as above, or if it has another subject.
[[nodiscard]] Checkpoint read_checkpoint(const std::string& path, const Subject& subject);

}  // namespace nfold::base
