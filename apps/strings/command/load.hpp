// From the options, and the files that they name, to sequences and a question.
#pragma once

#include <vector>

#include "base/tables/inspection.hpp"
#include "strings/command/command.hpp"

namespace nfold::strings {

struct Request {
  Alignment alignment{};
  Question question{};
  std::vector<base::Inspection> files{};
};

// Throws InputError, also if a file that is to be written cannot be, or is one of those read.
[[nodiscard]] Request load_request(const Arguments& arguments, base::Session& session);

}  // namespace nfold::strings
