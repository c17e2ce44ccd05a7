// A certificate written by hand, with every rule, and ways to alter it.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "check/check.hpp"

namespace support {

// The least x + y with 4x + y >= 1 and 4x - y <= 2 is 1. Each step is as tight as it can be.
inline const std::string kSample = R"(% a comment
VER 1.0
VAR 2 x y
INT 2 0 1
OBJ min 2 0 1 1 1
CON 2 0
first G 1 2 0 4 1 1
second L 2 2 0 4 1 -1
RTP range 1 1
SOL 1 best 1 1 1
DER 7
left L 0 1 0 1 { asm } 8
right G 1 1 0 1 { asm } 8
steep G 1 OBJ { lin 2 0 1 2 -3 } 8
half G -1/2 1 1 1 { lin 2 0 0.5 1 -1/2 } 6
whole G 0 1 1 1 { rnd 1 5 1 } 7
flat G 1 OBJ { lin 2 3 1 6 1 } 8
both G 1 OBJ { uns 4 2 7 3 } -1
)";

inline std::string replaced(std::string text, const std::string& before, const std::string& after) {
  const std::size_t at = text.find(before);
  EXPECT_NE(at, std::string::npos) << before;
  return text.replace(at, before.size(), after);
}

// What is proved, or "rejected: FAULT", or "error: CAUSE".
inline std::string judged(const std::string& text, const nfold::Program* model = nullptr) {
  try {
    return nfold::check::check(nfold::Source::memory(text, "p"), model).statement;
  } catch (const nfold::check::Rejected& fault) {
    return std::string("rejected: ") + fault.what();
  } catch (const nfold::InputError& cause) {
    return std::string("error: ") + cause.what();
  }
}

}  // namespace support
