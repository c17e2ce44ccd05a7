// A certificate as a stream of words. It is never whole in memory.
#pragma once

#include <gmpxx.h>

#include <memory>
#include <string>
#include <string_view>

#include "check/check.hpp"

struct gzFile_s;

namespace nfold::check {

// The sizes past which a certificate is refused. docs/certificates.md states them.
inline constexpr std::size_t kMostLetters = 10'000;          // Of a word.
inline constexpr std::int64_t kMostItems = 2'000'000'000;    // In any list, and of all constraints.
inline constexpr std::int64_t kMostHeldTerms = 100'000'000;  // At one time; each takes 100 bytes.

// Each member throws InputError if the next word is not what it asks for, which `what` describes.
class Words {
 public:
  explicit Words(const Source& source);

  // The view lasts until the next word is taken.
  std::string_view next(std::string_view what);
  void expect(std::string_view keyword);
  void expect_end();
  // A whole number from `least` up to, and not including, `end`.
  [[nodiscard]] std::int64_t integer(std::string_view what, std::int64_t end = kMostItems,
                                     std::int64_t least = 0);
  // An integer, a decimal or a fraction.
  [[nodiscard]] mpq_class number(std::string_view what);

  // These read the word that was last taken.
  [[nodiscard]] std::int64_t as_integer(std::string_view what, std::int64_t end = kMostItems,
                                        std::int64_t least = 0) const;
  [[nodiscard]] mpq_class as_number(std::string_view what) const;

  // Counts what the caller keeps, or with a negative number drops, against kMostHeldTerms.
  void hold(std::int64_t terms);

  // "FILE:LINE: MESSAGE"
  [[nodiscard]] std::string locate(std::string_view message) const;
  [[nodiscard]] InputError unexpected(std::string_view what) const;

 private:
  struct Close {
    void operator()(gzFile_s* file) const;
  };

  bool refill();
  bool advance();

  std::string name_;
  std::unique_ptr<gzFile_s, Close> file_;
  std::string buffer_;
  std::size_t position_ = 0;
  std::string word_;
  std::int64_t line_ = 1;
  std::int64_t held_ = 0;
  bool has_begun_ = false;  // Comments may only stand before the first word.
};

}  // namespace nfold::check
