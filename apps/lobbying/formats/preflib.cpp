// PrefLib's categorical preferences (.cat): `13: 6,{1,2}` is 13 voters who put 6 in the first
// category, and 1 and 2 in the second.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text/text.hpp"
#include "lobbying/formats/categories.hpp"
#include "lobbying/formats/readers.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::int64_t kMostAlternatives = 1'000'000;

struct Field {
  std::string key;  // In lower case.
  std::string_view value;
};

// From `# KEY: VALUE`.
Field field_of(std::string_view line) {
  const std::size_t colon = std::min(line.find(':'), line.size());
  return {base::to_lower(base::trim(line.substr(1, colon - 1))),
          base::trim(line.substr(std::min(colon + 1, line.size())))};
}

class PreflibReader {
 public:
  PreflibReader(const base::Input& input, const ReadOptions& options)
      : lines_(input), options_(options) {}

  ElectionData read() && {
    while (lines_.next_filled()) {
      if (lines_.line().starts_with('#')) {
        read_field(field_of(lines_.line()));
      } else {
        read_ballot(lines_.line());
      }
    }
    for (std::size_t issue = 0; issue < election_.ballots.issues() && !names_.empty(); ++issue) {
      election_.issue_ids.push_back(names_[static_cast<std::int64_t>(issue) + first_]);
    }
    if (promised_voters_ && promised_voters_ != voters_) {
      election_.reading.warnings.push_back(fmt::format(
          "NUMBER VOTERS is {}, but the lines add up to {}", *promised_voters_, voters_));
    }
    return std::move(election_);
  }

 private:
  void read_field(const Field& field) {
    constexpr std::string_view kName = "alternative name";
    constexpr std::string_view kCategory = "category name";
    if (field.key == "data type" && !base::equals_ignoring_case(field.value, "cat")) {
      throw lines_.unexpected(field.value, "the data type cat: only categories say yes and no");
    }
    if (field.key == "number alternatives") {
      const std::int64_t count = base::parse_integer(field.value).value_or(0);
      if (count < 1 || count > kMostAlternatives || election_.ballots.issues() > 0) {
        throw lines_.unexpected(
            field.value, fmt::format("one NUMBER ALTERNATIVES, from 1 to {}", kMostAlternatives));
      }
      election_.ballots = Ballots(count);
    } else if (field.key == "number voters") {
      promised_voters_ = base::parse_integer(field.value);
    } else if (field.key == "number categories") {
      categories_ = base::parse_integer(field.value).value_or(INT64_MAX);
    } else if (field.key.starts_with(kCategory)) {
      const auto number = base::parse_integer(base::trim(field.key.substr(kCategory.size())));
      if (number >= 0) category_names_[number.value_or(0)] = field.value;
    } else if (field.key.starts_with(kName)) {
      const auto number = base::parse_integer(base::trim(field.key.substr(kName.size())));
      if (number) names_[*number] = field.value;
    }
  }

  void end_header() {
    election_.ballots.reserve(1 + std::ranges::count(lines_.rest(), ':'));
    const auto issues = static_cast<std::int64_t>(election_.ballots.issues());
    first_ = names_.contains(0) && !names_.contains(issues) ? 0 : 1;
    yes_ = find_yes_categories(lines_.input(), category_names_, categories_, options_.yes_category,
                               election_.reading);
  }

  void read_ballot(std::string_view line) {
    if (election_.ballots.issues() == 0) {
      throw lines_.unexpected(line, "'# NUMBER ALTERNATIVES: N' before the first ballot");
    }
    if (election_.ballots.rows() == 0) end_header();
    const std::size_t colon = line.find(':');
    const std::int64_t count = base::parse_integer(base::trim(line.substr(0, colon))).value_or(-1);
    if (colon == std::string_view::npos || count < 0) {
      throw lines_.unexpected(line,
                              "a number of voters, a colon and categories, as in 13: 6,{1,2}");
    }
    if (count >= kAmountLimit - voters_) throw lines_.error("too large: 2^60 voters or more");
    voters_ += count;
    election_.counts.units.push_back(count);
    election_.ballots.add_row(Vote::abstain);

    std::string_view rest = base::trim(line.substr(colon + 1));
    for (std::int64_t category = 0; !rest.empty(); ++category) {
      if (category >= categories_) {
        throw lines_.unexpected(rest, fmt::format("at most {} categories", categories_));
      }
      read_items(take_category(rest), yes_.contains(category) ? Vote::yes : Vote::no);
    }
  }

  // Returns the items of the first category, and removes it with the comma after it.
  std::string_view take_category(std::string_view& text) const {
    const bool braced = text.starts_with('{');
    const std::size_t end = std::min(text.find(braced ? '}' : ','), text.size());
    if (braced ? end == text.size() : end == 0) {
      throw lines_.unexpected(text, "an alternative, or a set of them in { }");
    }
    const std::string_view items = braced ? text.substr(1, end - 1) : text.substr(0, end);
    text = base::trim(text.substr(braced ? end + 1 : end));
    if (!text.empty() && text[0] != ',')
      throw lines_.unexpected(text, "a comma between categories");
    if (!text.empty()) text = base::trim(text.substr(1));
    return base::trim(items);
  }

  void read_items(std::string_view items, Vote vote) {
    if (items.empty()) return;
    Ballots& ballots = election_.ballots;
    const std::size_t row = ballots.rows() - 1;
    for (const std::string_view item : base::split(items, ',')) {
      const std::int64_t number = base::parse_integer(base::trim(item)).value_or(-1);
      const auto last = static_cast<std::int64_t>(ballots.issues()) - 1 + first_;
      if (number < first_ || number > last) {
        throw lines_.unexpected(item, fmt::format("an alternative from {} to {}", first_, last));
      }
      if (ballots.at(row, number - first_) != Vote::abstain) {
        throw lines_.unexpected(item, "each alternative at most once in a ballot");
      }
      ballots.set(row, number - first_, vote);
    }
  }

  base::Lines lines_;
  const ReadOptions& options_;
  ElectionData election_;
  std::map<std::int64_t, std::string_view> names_;
  std::int64_t first_ = 1;  // The number of the first alternative.
  std::map<std::int64_t, std::string_view> category_names_;
  std::set<std::int64_t> yes_;
  std::int64_t categories_ = INT64_MAX;
  std::optional<std::int64_t> promised_voters_;
  std::int64_t voters_ = 0;
};

}  // namespace

// PrefLib's other data types count too, so that they are refused by name.
bool is_preflib(const base::Input& input) {
  for (base::Lines lines(input); lines.next_filled() && lines.line().starts_with('#');) {
    const Field field = field_of(lines.line());
    if (field.key == "number alternatives") return true;
    if (field.key == "data type" && base::equals_ignoring_case(field.value, "cat")) return true;
  }
  return false;
}

ElectionData read_preflib(const base::Input& input, const ReadOptions& options) {
  return PreflibReader(input, options).read();
}

}  // namespace nfold::lobbying
