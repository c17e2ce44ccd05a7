// A long table, as melting a matrix gives it: a row for each letter, with its sequence's name and
// its site.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>
#include <unordered_map>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/sheet.hpp"

namespace nfold::strings {
namespace {

struct Roles {
  std::size_t name = 0;
  std::size_t site = 0;
  std::size_t letter = 0;
  bool has_header = false;
};

struct Entry {
  std::size_t record = 0;
  std::int64_t site = 0;  // Its number, or else its place in the order of first appearance.
  char letter = 0;
  std::size_t line = 0;
};

// For a message about a record that lacks letters.
std::string other_spelling(const Draft& draft, const Record& record) {
  const std::string folded = base::fold_spelling(record.name);
  const auto other = std::ranges::find_if(draft.records, [&](const Record& one) {
    return &one != &record && base::fold_spelling(one.name) == folded;
  });
  return other == draft.records.end()
             ? ""
             : fmt::format(" ({} is spelled otherwise)", base::quote(other->name));
}

void read_long(Draft& draft, const Sheet& sheet, const Roles& roles) {
  const base::Input& input = draft.input;
  const bool numbered = sheet.columns()[roles.site].is_integers;
  std::unordered_map<std::string, std::size_t> records;
  std::unordered_map<std::string, std::int64_t> sites;
  std::vector<Entry> entries;
  sheet.for_each_row(roles.has_header, [&](base::Cells cells, std::size_t line) {
    const std::string_view letter = cells[roles.letter];
    if (letter.size() != 1 || !is_letter(letter[0])) {
      throw input.error(line, fmt::format("found {}; expected one letter", base::quote(letter)));
    }
    const auto site = numbered ? base::parse_integer(cells[roles.site]) : std::ssize(sites);
    if (!site)
      throw input.error(
          line, fmt::format("found {}; expected a position", base::quote(cells[roles.site])));
    const auto [record, is_new] =
        records.try_emplace(base::compose_accents(cells[roles.name]), records.size());
    if (is_new) draft.add(cells[roles.name], line);
    entries.push_back({record->second,
                       sites.try_emplace(std::string(cells[roles.site]), *site).first->second,
                       letter[0], line});
  });
  std::ranges::sort(entries, {}, [](const Entry& entry) {
    return std::tuple(entry.record, entry.site, entry.line);
  });
  for (std::size_t e = 0; e < entries.size(); ++e) {
    Record& record = draft.records[entries[e].record];
    if (!record.letters.empty() && entries[e].site == entries[e - 1].site) {
      throw input.error(entries[e].line, base::quote(record.name) +
                                             " has a second letter for this site; expected one");
    }
    record.letters += entries[e].letter;
  }
  for (const Record& record : draft.records) {
    if (record.letters.size() == sites.size() || !draft.context.options.aligned) continue;
    throw input.error(
        record.line,
        fmt::format("{} has a letter at {} of the {}; expected one at each{}",
                    base::quote(record.name), record.letters.size(),
                    base::counted(sites.size(), "site"), other_spelling(draft, record)));
  }
  base::Inspection& inspection = draft.inspection;
  inspection.format = "long";
  inspection.title = "a long table with a row for each letter";
  inspection.header_line = roles.has_header ? sheet.rows()[0].line : 0;
  for (const std::string& heading : sheet.headings(roles.has_header)) {
    const std::size_t column = inspection.columns.size();
    inspection.columns.push_back({heading, column == roles.name     ? "names"
                                           : column == roles.site   ? "sites"
                                           : column == roles.letter ? "letters"
                                                                    : "ignored"});
  }
  draft.note(0, "read as " + inspection.title);
}

// Three columns, the last of single letters, of which the others are no more letters of a matrix.
bool looks_long(const Sheet& sheet, std::size_t letter) {
  const std::vector<ColumnLook>& columns = sheet.columns();
  const ColumnLook& first = columns[letter - 2];
  const ColumnLook& second = columns[letter - 1];
  if (letter > 3 || (letter == 3 && !sheet.counts_rows(0, true) && columns[0].filled > 0))
    return false;
  if (!columns[letter].is_letters() || first.filled == 0 ||
      (!first.has_repeats && !second.has_repeats))
    return false;
  if (first.is_surely_sequences() || second.is_surely_sequences()) return false;
  if (std::ranges::any_of(sheet.rows()[0].cells, says_sequence) &&
      !says_site(cell_of(sheet.rows()[0], letter - 1)))
    return false;
  const auto is_key = [&](const ColumnLook& key) {
    return !key.is_letters() || (key.is_integers && !is_numeric(columns[letter].look));
  };
  return cell_of(sheet.rows()[0], letter) == "value" ||
         (first.has_repeats && !first.is_letters()) ||
         (is_key(second) && (is_key(first) || first.has_repeats) &&
          (first.has_repeats || sheet.rows().size() >= base::kSampleRows));
}

// Headings for the names and the sites let the columns stand in any order, and among others.
std::optional<Roles> headed_roles(const Sheet& sheet) {
  std::vector<std::size_t> names;
  std::vector<std::size_t> sites;
  std::vector<std::size_t> letters;
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    const std::string_view heading = cell_of(sheet.rows()[0], column);
    const ColumnLook& look = sheet.columns()[column];
    if (look.is_surely_sequences() || std::ranges::any_of(heading, base::is_digit)) return {};
    if (says_site(heading) && heading != "variable") {
      sites.push_back(column);
    } else if (says_name(heading)) {
      names.push_back(column);
    } else if (look.is_letters() && heading.size() > 1) {
      letters.push_back(column);
    }
  }
  if (names.size() != 1 || sites.size() != 1 || letters.size() != 1) return {};
  const bool name_recurs = sheet.columns()[names[0]].has_repeats;
  const bool site_recurs = sheet.columns()[sites[0]].has_repeats;
  const bool is_cut = sheet.rows().size() >= base::kSampleRows;
  if (is_cut ? !name_recurs && !site_recurs : !name_recurs || !site_recurs) return {};
  return Roles{names[0], sites[0], letters[0], true};
}

}  // namespace

std::vector<Layout> long_layouts(const Sheet& sheet, const ReadOptions& options) {
  const bool insists = options.format == "long";
  if (sheet.width() < 3) {
    if (!insists) return {};
    return {{.read = [](Draft& draft) {
      throw draft.input.error(
          "found fewer than three columns; expected a name, a site and a letter");
    }}};
  }
  const std::size_t letter = sheet.width() - 1;
  const auto headed =
      options.header == false || !options.name_column.empty() ? std::nullopt : headed_roles(sheet);
  if (headed && std::tuple(headed->letter, headed->name + headed->site) !=
                    std::tuple(letter, 2 * letter - 3)) {
    return {{.read = [&sheet, roles = *headed](Draft& draft) { read_long(draft, sheet, roles); }}};
  }
  if (!insists && !looks_long(sheet, letter)) return {};
  const base::SampleRow& first = sheet.rows()[0];
  const bool has_header = options.header.value_or(cell_of(first, letter).size() != 1 ||
                                                  sheet.counts_columns(letter - 2));
  std::vector<Layout> layouts;
  for (const std::size_t name : {letter - 2, letter - 1}) {
    const std::size_t site = 2 * letter - 3 - name;
    if (!options.name_column.empty() &&
        sheet.find("--name-column", options.name_column, !is_number(options.name_column)) == site) {
      continue;
    }
    base::Candidate candidate{
        .title = fmt::format("a long table with the names in column {}", name + 1),
        .option = fmt::format("--format long --name-column {}", name + 1)};
    // pandas heads whatever it has melted "variable".
    const std::string_view heading = has_header ? cell_of(first, site) : "";
    if (heading != "variable" && says_site(heading))
      candidate.evidence.emplace_back("the sites are headed so");
    if (has_header && says_name(cell_of(first, name)))
      candidate.evidence.emplace_back("the names are headed so");
    if (sheet.columns()[site].is_integers || says_site(cell_of(sheet.body()[0], site))) {
      candidate.evidence.emplace_back("the sites are numbered");
    }
    layouts.push_back({candidate, [&sheet, roles = Roles{name, site, letter, has_header}](
                                      Draft& draft) { read_long(draft, sheet, roles); }});
  }
  return layouts;
}

}  // namespace nfold::strings
