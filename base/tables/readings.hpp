// The one way in which the tools choose among the readings of a file.
//
// A tool lists every reading that fits the file's first rows, with what speaks for and against
// each. One that stands out is taken. If the best are equally plausible and give different
// problems, the file is refused with the option for each: a wrong guess would prove an answer that
// nobody asked for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/inspection.hpp"

namespace nfold::base {

// The problem that a reading gives.
struct Gist {
  std::string sizes{};       // "9 vertices and 19 edges"
  std::uint64_t digest = 0;  // With `sizes`, equal only for the same problem.
};

struct Candidate {
  std::string title{};   // "an edge list with a header"
  std::string option{};  // What picks it, and is safe to follow: "--format edges --header yes".
  // For it: the file's extension, its own declarations, its headings. Each counts one.
  std::vector<std::string> evidence{};
  // Against it: "column 1 counts the rows", "it drops the name 'Art' on line 3". Each counts one.
  std::vector<std::string> doubts{};
  // The plain reading, which stored command lines rely on. Without a doubt, it wins every tie.
  bool is_default = false;
  // Reads the whole file this way; called only for a tie and for --inspect. If it throws
  // InputError, the reading does not fit.
  std::function<Gist()> read{};
};

// The index of the reading to take. The list is not empty. Throws InputError on a real tie.
[[nodiscard]] std::size_t choose_reading(const Input& input, std::span<const Candidate> candidates);

// For --inspect: the readings that fit, and give another problem than the chosen one.
[[nodiscard]] std::vector<Inspection::Alternative> other_readings(
    std::span<const Candidate> candidates, std::size_t chosen);

}  // namespace nfold::base
