// nfold-strings from its options to its answer, for the command line and for Python alike.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"
#include "nfold/strings.hpp"

namespace nfold::strings {

// A file, or sequences in memory that stand in its place.
struct SequenceSet {
  std::string name{};  // The path, unless there are sequences; then its name in messages.
  std::optional<std::vector<Sequence>> sequences{};  // Names may be empty.
};

struct Arguments {
  base::Settings settings{};
  std::vector<SequenceSet> sets{};  // In order: for `distinguish`, CLOSE and FAR.
  ReadOptions reading{};            // Without the format, which is in `settings`.
  // As far as the options tell it. The bounds are those of --radii, and the table is `distance`.
  Question question{};
  std::string distance{};
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::strings
