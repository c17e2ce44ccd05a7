#include "lobbying/formats/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/text.hpp"
#include "lobbying/formats/headings.hpp"
#include "lobbying/formats/inspect.hpp"
#include "lobbying/formats/naming.hpp"
#include "lobbying/formats/readers.hpp"
#include "lobbying/formats/shapes.hpp"
#include "lobbying/formats/themes.hpp"

namespace nfold::lobbying {
namespace {

// The groups of options that a format can honor.
enum Takes : unsigned {
  kWords = 1U << 0U,       // --yes, --no, --abstain, --ineligible
  kAmounts = 1U << 1U,     // --weight-column, --price-column
  kColumns = 1U << 2U,     // --ignore-columns
  kLayout = 1U << 3U,      // --transpose
  kHeader = 1U << 4U,      // --header
  kKeys = 1U << 5U,        // --voter-column, --issue-column, --vote-column
  kCategories = 1U << 6U,  // --yes-category
  kCastCodes = 1U << 7U,   // --as-recorded
};

struct Format {
  std::string_view name;
  std::string_view title;
  bool (*recognizes)(const base::Input&);
  ElectionData (*read)(const base::Input&, const ReadOptions&);
  unsigned takes;
};

// In the order in which they are tried. What none recognizes is a table of some shape.
constexpr std::array<Format, 8> kFormats{{
    {"arff", "an ARFF file", is_arff, read_arff, kWords | kAmounts | kColumns},
    {"preflib", "a PrefLib file", is_preflib, read_preflib, kCategories},
    {"pabulib", "a Pabulib file", is_pabulib, read_pabulib, kAmounts},
    {"ord", "a Voteview .ord file", is_ord, read_ord, kWords | kCastCodes},
    {"voteview", "a Voteview CSV file", is_voteview, read_voteview, kWords | kCastCodes},
    {"polis", "a Polis export", is_polis, read_polis, kWords | kAmounts | kColumns},
    {"long", "a table with a row for each vote", nullptr, read_delimited,
     kWords | kAmounts | kHeader | kKeys},
    {"table", "a table", nullptr, read_delimited, kWords | kAmounts | kColumns | kLayout | kHeader},
}};

// People also call a format by its extension.
constexpr std::array<std::array<std::string_view, 2>, 4> kAliases{
    {{"csv", "table"}, {"tsv", "table"}, {"cat", "preflib"}, {"pb", "pabulib"}}};

const Format& format_named(std::string_view name) {
  for (const auto& alias : kAliases) {
    if (name == alias[0]) name = alias[1];
  }
  const auto found = std::ranges::find(kFormats, name, &Format::name);
  if (found == kFormats.end())
    throw InputError(fmt::format("--format {} is unknown", base::quote(name)));
  return *found;
}

// With the format's own name, which stays empty only for a table whose shape is open.
ReadOptions with_format(const base::Input& input, ReadOptions options) {
  if (!options.format.empty()) {
    options.format = format_named(base::to_lower(options.format)).name;
    return options;
  }
  const auto found = std::ranges::find_if(kFormats, [&](const Format& format) {
    return format.recognizes != nullptr && format.recognizes(input);
  });
  if (found != kFormats.end()) {
    options.format = found->name;
  } else if (!options.voter_columns.empty() || !options.issue_columns.empty() ||
             options.vote_column) {
    options.format = "long";
  }
  return options;
}

// `prefix` names the file.
void check_options(std::string_view prefix, const Format& format, const ReadOptions& options) {
  const auto check = [&](bool given, std::string_view option, Takes group) {
    if (given && (format.takes & group) == 0) {
      throw InputError(fmt::format("{}{} has no meaning for {}", prefix, option, format.title));
    }
  };
  check(!options.yes.empty(), "--yes", kWords);
  check(!options.no.empty(), "--no", kWords);
  check(!options.abstain.empty(), "--abstain", kWords);
  check(!options.ineligible.empty(), "--ineligible", kWords);
  check(options.weight_column.has_value(), "--weight-column", kAmounts);
  check(options.price_column.has_value(), "--price-column", kAmounts);
  check(!options.ignore_columns.empty(), "--ignore-columns", kColumns);
  check(options.transpose, "--transpose", kLayout);
  check(options.header.has_value(), "--header", kHeader);
  check(!options.voter_columns.empty(), "--voter-column", kKeys);
  check(!options.issue_columns.empty(), "--issue-column", kKeys);
  check(options.vote_column.has_value(), "--vote-column", kKeys);
  check(options.yes_category.has_value(), "--yes-category", kCategories);
  check(options.as_recorded, "--as-recorded", kCastCodes);
}

void warn_of_unused_weights(const ReadOptions& options, Reading& reading) {
  if (options.weight_column || !options.ignore_columns.empty() || options.transpose) return;
  const auto found = std::ranges::find_if(reading.label_columns, is_weight_heading);
  if (found == reading.label_columns.end()) return;
  reading.warnings.push_back(
      fmt::format("each voter has one vote; to count {0} instead, give --weight-column {0}",
                  base::quote(*found)));
}

// As in a long table that has lost its issues: a row id makes the ids differ, but the members
// recur.
bool lists_members_often(const ElectionData& election) {
  // Enough rows to tell a few namesakes from a roll call that starts over.
  constexpr std::size_t kRowsSeen = 2000;
  const auto heads_members = [](const std::string& title) {
    return hint_of(title).theme == Theme::voter && !is_code_heading(title);
  };
  const std::size_t rows = std::min(election.voter_names.size(), kRowsSeen);
  LabelSet names;
  for (std::size_t row = 0; row < rows; ++row) names.insert(election.voter_names[row]);
  return rows > 0 && 2 * names.size() <= rows &&
         std::ranges::any_of(election.reading.label_columns, heads_members);
}

// A voter who is listed twice counts twice, which is rarely meant.
void warn_of_repeats(ElectionData& election, const ReadOptions& options) {
  Reading& reading = election.reading;
  const std::optional<std::string_view> repeat = find_repeat(election.voter_ids);
  if (repeat) {
    reading.warnings.push_back(
        fmt::format("{} names more than one voter, and each of them counts", base::quote(*repeat)));
  }
  if (options.format.empty() && reading.format == "table" && election.ballots.issues() == 1 &&
      reading.label_columns.size() > 1 &&
      (repeat || election.voter_ids.empty() || lists_members_often(election))) {
    reading.warnings.emplace_back(
        "read one issue, with a voter in each row; if a row holds a voter, an issue and a vote, "
        "give --voter-column, --issue-column and --vote-column");
  }
}

ElectionData read_by_format(const base::Input& input, const ReadOptions& given) try {
  const ReadOptions options = with_format(input, given);
  const std::string prefix = input.name() + ": ";
  const bool is_open = options.format.empty();
  if (!is_open) check_options(prefix, format_named(options.format), options);
  ElectionData election = format_named(is_open ? "table" : options.format).read(input, options);
  const Format& format = format_named(is_open ? election.reading.format : options.format);
  check_options(prefix, format, options);
  if (election.voters() == 0) throw input.empty_error("at least one voter");
  if (election.ballots.issues() == 0) throw input.empty_error("at least one issue");
  election.reading.format = format.name;
  election.reading.title = format.title;
  return election;
} catch (const TooLarge& error) {
  throw input.error(error.what());
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(kFormats.size() + kAliases.size());
  for (const Format& format : kFormats) names.emplace_back(format.name);
  for (const auto& alias : kAliases) names.emplace_back(alias[0]);
  return names;
}

ElectionData read_election(base::Input&& input, const ReadOptions& options) {
  // The text is let go first: with it, the search for repeats would set the run's peak memory.
  ElectionData election = read_by_format(base::Input(std::move(input)), options);
  warn_of_repeats(election, options);
  drop_voters(election, options.drop_voters);
  warn_of_unused_weights(options, election.reading);
  if (election.reading.format == "voteview") handle_presidents(election, options.as_recorded);
  return election;
}

Election reread(const Election& election, const ReadOptions& options) {
  check_options("", {"", "votes in memory", nullptr, nullptr, 0}, options);
  if (options.drop_voters.empty()) return election;
  ElectionData fewer = election.data();
  drop_voters(fewer, options.drop_voters);
  return Election(std::move(fewer));
}

base::Inspection inspect(base::Input&& input, const ReadOptions& options,
                         std::vector<std::string>& warnings) {
  const std::string name = input.name();
  const std::string sheet = input.sheet();
  const ReadOptions settled = with_format(input, options);
  std::vector<base::Inspection::Alternative> others;
  if (settled.format.empty() || format_named(settled.format).read == read_delimited) {
    others = other_shapes(input, settled);
  }
  const ElectionData election = read_election(std::move(input), options);
  warnings = election.reading.warnings;
  base::Inspection file = inspection_of(election);
  file.file = name;
  file.sheet = sheet;
  file.alternatives = std::move(others);
  return file;
}

Loaded read(const Source& source, const ReadOptions& options, const Limits& limits) {
  const base::ReadingLimits scope(limits);
  base::Input input = base::Input::read(source);
  std::vector<Warning> warnings;
  if (!input.warning().empty()) warnings.push_back({input.warning()});
  ElectionData election = read_election(std::move(input), options);
  for (const std::string& text : election.reading.warnings) warnings.push_back({text});
  return {Election(std::move(election)), std::move(warnings)};
}

}  // namespace nfold::lobbying
