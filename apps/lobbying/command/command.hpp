// nfold-lobbying from its options to its answer, for the command line and for Python alike.
#pragma once

#include <optional>
#include <string>

#include "base/tool/session.hpp"
#include "base/tool/usage.hpp"
#include "lobbying/command/request.hpp"
#include "nfold/lobbying.hpp"

namespace nfold::lobbying {

struct Arguments {
  std::string input{};
  // In place of the file. Of the reading options, only --drop-voter applies to it.
  std::optional<Election> election{};
  ReadOptions reading{};
  Request request{};
  base::Settings settings{};
};

[[nodiscard]] base::Usage usage_of(Arguments& arguments);

// Throws InputError if the input or the question is at fault.
void run(const Arguments& arguments, base::Session& session);

}  // namespace nfold::lobbying
