// What the `read` of each domain takes, and what it gives beside its object.
#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <utility>

#include "nfold/limits.hpp"

namespace nfold {

// A file, or its bytes. Either may be gzipped, and in any encoding that the programs read.
struct Source {
  // The path "-" is standard input.
  [[nodiscard]] static Source file(std::string path) { return {.name = std::move(path)}; }
  // The name stands in messages, and its extension is a hint at the format.
  [[nodiscard]] static Source memory(std::string bytes, std::string name = "input") {
    return {.name = std::move(name), .bytes = std::move(bytes)};
  }

  std::string name{};
  std::optional<std::string> bytes{};  // If not set, `name` is a path.
  std::string sheet{};                 // Of a workbook: a name, or a number from 1.
  std::size_t skip_rows = 0;           // Rows or lines to pass over first.
};

// Something that the user should hear, though the work went on.
struct Warning {
  std::string text{};
  bool is_note = false;  // A hint, not a doubt about the input or the answer.
};

// Thrown by a `read` that a limit ended. A `solve` names the limit in its answer instead.
class Stopped : public std::exception {
 public:
  explicit Stopped(Limit limit) : limit_(limit) {}
  [[nodiscard]] Limit limit() const { return limit_; }
  [[nodiscard]] const char* what() const noexcept override { return "a limit was reached"; }

 private:
  Limit limit_;
};

}  // namespace nfold
