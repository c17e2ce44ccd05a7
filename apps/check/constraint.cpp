#include "check/constraint.hpp"

#include <algorithm>

namespace nfold::check {

bool Constraint::admits(const mpq_class& value) const {
  return value == side || sense == (value > side ? kAtLeast : kAtMost);
}

bool Constraint::dominates(const Constraint& other) const {
  if (is_absurd()) return true;
  return (sense == other.sense || sense == kEqual) && other.admits(side) && form == other.form;
}

Form read_pairs(Words& words, std::int64_t count, std::int64_t end) {
  // The count is not trusted with more memory than this before its pairs have come.
  constexpr std::int64_t kMostReserved = 1 << 16;
  words.hold(count);
  Form form;
  form.reserve(std::min(count, kMostReserved));
  for (std::int64_t pair = 0; pair < count; ++pair) {
    const std::int64_t index = words.integer("an index", end);
    form.emplace_back(index, words.number("a number"));
  }
  words.hold(-count);
  const auto index_of = &Form::value_type::first;
  if (!std::ranges::is_sorted(form, {}, index_of)) std::ranges::sort(form, {}, index_of);
  if (const auto twice = std::ranges::adjacent_find(form, {}, index_of); twice != form.end()) {
    throw InputError(
        words.locate("a list has the index " + std::to_string(twice->first) + " twice"));
  }
  std::erase_if(form, [](const auto& pair) { return pair.second == 0; });
  return form;
}

Constraint read_constraint(Words& words, std::int64_t variables, const Form& objective) {
  Constraint constraint;
  const std::string_view sense = words.next("G, L or E");
  if (sense != "G" && sense != "L" && sense != "E") throw words.unexpected("G, L or E");
  if (sense != "E") constraint.sense = sense == "G" ? kAtLeast : kAtMost;
  constraint.side = words.number("a right-hand side");
  constexpr std::string_view kTerms = "OBJ, or a number of terms";
  constraint.form = words.next(kTerms) == "OBJ"
                        ? objective
                        : read_pairs(words, words.as_integer(kTerms, variables + 1), variables);
  return constraint;
}

}  // namespace nfold::check
