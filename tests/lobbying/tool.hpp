// A fixture that runs the whole program on a text.
#pragma once

#include <gtest/gtest.h>

#include "lobbying/command.hpp"

namespace nfold::lobbying::test {

class LobbyingTool : public testing::Test {
 protected:
  // Returns standard output.
  std::string ask(const std::string& text, Words options = {}) {
    options.push_back(scratch_.write("votes", text));
    const support::Printed printed = support::run_tool<Arguments>(options);
    status_ = printed.status;
    err_ = printed.err;
    return printed.out;
  }

  std::string refusal(const std::string& text, const Words& options) {
    return support::refusal([&] { ask(text, options); });
  }

  support::Scratch scratch_;
  int status_ = 0;
  std::string err_;
};

}  // namespace nfold::lobbying::test
