#include "lobbying/formats/categories.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/tables/records.hpp"
#include "lobbying/formats/headings.hpp"

namespace nfold::lobbying {
namespace {

using Names = std::map<std::int64_t, std::string_view>;

template <class Test>
bool has_word(std::string_view name, Test test) {
  std::string spaced(name);
  std::ranges::replace_if(
      spaced, [](char c) { return c == '-' || c == '_' || c == ',' || c == '(' || c == ')'; }, ' ');
  return std::ranges::any_of(base::split_words(spaced), test);
}

bool says_no(std::string_view name) {
  return has_word(name, [](std::string_view word) {
    return is_one_of(
        word, {"no",          "not",         "non",        "nay",        "against", "disapprove",
               "disapproved", "disapproval", "unapproved", "unselected", "reject",  "rejected",
               "disagree",    "dislike",     "disliked",   "oppose",     "opposed", "unacceptable",
               "false",       "nein",        "contre"});
  });
}

bool says_yes(std::string_view name) {
  return !says_no(name) && has_word(name, [](std::string_view word) {
    return is_one_of(word, {"yes",      "yea",      "aye",    "for",     "approve",   "approved",
                            "approval", "selected", "chosen", "accept",  "accepted",  "acceptable",
                            "agree",    "like",     "liked",  "support", "supported", "favor",
                            "favour",   "true",     "vote",   "ja",      "oui",       "pour"});
  });
}

std::optional<std::int64_t> number_named(const Names& names, std::string_view wanted) {
  for (const auto& [number, name] : names) {
    if (base::equals_ignoring_case(name, base::trim(wanted))) return number;
  }
  return std::nullopt;
}

std::string list_names(const Names& names) {
  constexpr std::size_t kMostShown = 6;
  std::vector<std::string> shown;
  for (const auto& entry : names) {
    if (shown.size() < kMostShown) shown.push_back(base::quote(entry.second));
  }
  return base::join(shown, ", ");
}

}  // namespace

std::set<std::int64_t> find_yes_categories(const base::Input& input, const Names& names,
                                           std::int64_t categories,
                                           const std::optional<std::string>& wanted,
                                           Reading& reading) {
  const std::int64_t first = names.contains(0) ? 0 : 1;
  std::set<std::int64_t> places;
  const auto take = [&](std::int64_t number) {
    places.insert(number - first);
    const auto named = names.find(number);
    if (named != names.end())
      reading.notes.push_back(fmt::format("category '{}' is yes", named->second));
  };
  if (wanted) {
    const bool one_name = number_named(names, *wanted).has_value();  // It may hold commas.
    for (const std::string& entry :
         one_name ? std::vector{*wanted} : base::split_lists({*wanted})) {
      const std::int64_t number =
          number_named(names, entry).value_or(base::parse_integer(entry).value_or(-1));
      if (number < first || number - first >= categories) {
        throw input.error(
            fmt::format("--yes-category {} is no category; expected {}", base::quote(entry),
                        names.empty() ? "a number from 1" : "one of " + list_names(names)));
      }
      take(number);
    }
    return places;
  }

  const auto is_yes = [](const auto& entry) { return says_yes(entry.second); };
  const std::ptrdiff_t yeses = std::ranges::count_if(names, is_yes);
  std::int64_t number = first;
  if (yeses > 0) {
    number = std::ranges::find_if(names, is_yes)->first;
  } else if (names.size() == 2 && says_no(names.begin()->second) &&
             !says_no(names.rbegin()->second)) {
    number = names.rbegin()->first;
  }
  take(number);
  if (yeses != 1) {
    reading.warnings.push_back(
        fmt::format("{} says yes, so {} counts as yes and all others as no; --yes-category chooses",
                    yeses == 0 ? "no category's name" : "more than one category's name",
                    names.contains(number) ? base::quote(names.at(number)) : "the first"));
  }
  return places;
}

}  // namespace nfold::lobbying
