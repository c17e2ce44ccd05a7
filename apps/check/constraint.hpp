// A linear constraint, and when one says all that another does.
#pragma once

#include <utility>
#include <vector>

#include "check/words.hpp"

namespace nfold::check {

// Pairs of an index and a number other than 0, by rising index.
using Form = std::vector<std::pair<std::int64_t, mpq_class>>;

inline constexpr int kAtLeast = 1;
inline constexpr int kEqual = 0;
inline constexpr int kAtMost = -1;

struct Constraint {
  int sense = kEqual;
  mpq_class side{};
  Form form{};

  // Whether it holds where the form has this value.
  [[nodiscard]] bool admits(const mpq_class& value) const;
  [[nodiscard]] bool is_absurd() const { return form.empty() && !admits(0); }
  [[nodiscard]] bool dominates(const Constraint& other) const;

  friend bool operator==(const Constraint&, const Constraint&) = default;
};

// Reads so many pairs. Their indices must differ, and be less than `end`.
[[nodiscard]] Form read_pairs(Words& words, std::int64_t count, std::int64_t end);
// Reads what follows a constraint's name.
[[nodiscard]] Constraint read_constraint(Words& words, std::int64_t variables,
                                         const Form& objective);

}  // namespace nfold::check
