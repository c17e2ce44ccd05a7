// Lines of a name and then letters, lined up with blanks as in a mail or a paper. The name may hold
// single spaces, the letters may come in groups and be followed by their count, and after an empty
// line the names may come again with more letters. Or each name has a line of its own, as in FASTA
// without its `>`.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>

#include "base/text/text.hpp"
#include "strings/formats/annotations.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"
#include "strings/formats/sheet.hpp"

namespace nfold::strings {
namespace {

// Whether a word could be an earlier group of the letters that end with `last`.
bool is_group_before(std::string_view word, std::string_view last) {
  const Look look = look_of(word);
  const Look other = look_of(last);
  if (look == Look::signs || is_mostly_marks(word)) return true;
  if (is_numeric(look))
    return is_numeric(other) && look == Look::states && word.size() >= last.size();
  return is_molecular(look) &&
         (other == Look::signs ||
          (is_molecular(other) && has_lower_case(word) == has_lower_case(last)));
}

// Only groups of one size can be told from a name and its letters.
bool is_nameless(const std::vector<std::string_view>& words) {
  const auto is_full = [&](std::string_view word) {
    return word.size() == words[0].size() && is_group_before(word, words.back());
  };
  return words.size() > 1 && std::all_of(words.begin(), words.end() - 1, is_full) &&
         words.back().size() <= words[0].size() &&
         (words.size() > 2 || look_of(words[0]) == Look::nucleotides);
}

std::vector<std::string_view> words_without_count(std::string_view line) {
  std::vector<std::string_view> words = base::split_words(line);
  if (words.size() > 2 && is_number(words.back()) && !is_number(words[words.size() - 2]))
    words.pop_back();
  return words;
}

// The first word of the letters, which follow the widest gap if one stands out.
std::size_t first_group(const std::vector<std::string_view>& words) {
  const auto gap_before = [&](std::size_t w) {
    return words[w].data() - words[w - 1].data() - std::ssize(words[w - 1]);
  };
  std::size_t first = words.size() - 1;
  while (first > 1 && gap_before(first) <= gap_before(words.size() - 1) &&
         is_group_before(words[first - 1], words.back()) &&
         (gap_before(first) == 1 || gap_before(first - 1) >= gap_before(first))) {
    --first;
  }
  return first;
}

std::string_view spanning(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() + last.size() - first.data())};
}

void read_alternating(Draft& draft) {
  draft.inspection.format = "named";
  draft.inspection.title = "alternating lines of a name and letters";
  for (base::Lines lines(draft.input); lines.next_filled();) {
    Record& record = draft.add(lines.line(), lines.number());
    if (!lines.next_filled()) {
      throw draft.input.error(
          record.line,
          fmt::format("expected a line of letters below the name {}", base::quote(record.name)));
    }
    if (const Look look = look_of(lines.line());
        !may_be_letters(look) && look != Look::signs && draft.context.options.format.empty())
      throw lines.unexpected(lines.line(), "letters, as on every second line above");
    draft.append(record, lines.line());
  }
}

}  // namespace

std::optional<Layout> alternating_layout(const base::Input& input) {
  constexpr std::size_t kKept = 200;
  std::array<std::vector<base::SampleRow>, 2> rows;
  base::Lines lines(input);
  for (std::size_t seen = 0; seen < base::kSampleRows && lines.next_filled(); ++seen) {
    const std::string_view line = lines.line().substr(0, kKept);
    if (line.find_first_of(seen % 2 == 0 ? "\t,;\"" : "\t,;\" ") != line.npos) return std::nullopt;
    rows[seen % 2].push_back({{std::string(line)}});
  }
  const auto& [names, strings] = rows;
  if (names.size() < 2 || names.size() != strings.size() || names[0].cells[0].starts_with('#'))
    return std::nullopt;
  const ColumnLook letters(strings, 0);
  const auto is_bases = [](const base::SampleRow& row) {
    return row.cells[0].find_first_not_of("ACGTUNacgtun-.?") == std::string::npos;
  };
  const bool is_dna = std::ranges::all_of(strings, is_bases);
  // A structure or a ruler under or above each sequence is no name.
  const auto is_name = [&](const base::SampleRow& row) {
    const std::string& line = row.cells[0];
    const Look look = look_of(line);
    if (is_numeric(look)) return line.size() < letters.length;
    if (look == Look::name)
      return std::ranges::any_of(line, base::is_alphabetic) && !is_mostly_marks(line);
    return look == Look::residues && (is_dna || (has_lower_case(line) && !letters.lower_case));
  };
  const std::size_t named = std::ranges::count_if(names, is_name);
  // A name such as HUMAN looks like nucleotide codes, and CAT like bases.
  const bool are_names =
      named == names.size() || (is_dna && (2 * named > names.size() ||
                                           (named > 0 && std::ranges::none_of(names, is_bases))));
  if (!are_names || !may_be_letters(letters.look) || (letters.lower_case && !is_dna) ||
      ColumnLook(names, 0).has_repeats) {
    return std::nullopt;
  }
  Layout layout{{.title = "a name above each string", .option = "--format named"},
                read_alternating};
  // Strings in capitals may be over any alphabet.
  const auto is_plainly_name = [&](const base::SampleRow& row) {
    return has_lower_case(row.cells[0]) != letters.lower_case ||
           row.cells[0].size() != letters.length;
  };
  if (letters.is_surely_sequences() && std::ranges::all_of(names, is_plainly_name))
    layout.candidate.evidence.emplace_back("every second line is unlike the others");
  return layout;
}

bool is_named(const Sheet& sheet) {
  if (!sheet.is_split_at_blanks() || sheet.width() < 2) return false;
  const SampleRows rows = sheet.rows();
  if (std::ranges::any_of(rows, [&](const auto& row) { return row.cells.size() != sheet.width(); }))
    return true;
  if (sheet.lacks_corner() || std::ranges::any_of(rows[0].cells, says_sequence) ||
      says_name(rows[0].cells[0]) != says_name(rows.back().cells[0])) {
    return false;
  }
  const std::vector<std::string>& last = rows.back().cells;
  for (std::size_t column = 1; column < last.size(); ++column) {
    if (last[column - 1].size() > 2 && is_group_before(last[column - 1], last[column])) return true;
  }
  std::string_view text = rows[0].from_here;
  const std::string_view first_name = base::take_word(text);
  text.remove_prefix(std::min(text.size(), text.find("\n\n")));
  return base::take_word(text) == first_name;
}

void read_named_from(Draft& draft, std::size_t first_line) {
  draft.inspection.format = "named";
  draft.inspection.title = "lines of a name and letters";
  const ReadOptions& options = draft.context.options;
  const bool may_be_nameless = options.format != "named";
  bool nameless = may_be_nameless;
  for (base::Lines lines(draft.input); nameless && lines.next_filled();) {
    if (lines.number() >= first_line && !lines.line().starts_with("# "))
      nameless = is_nameless(words_without_count(lines.line()));
  }
  if (nameless)
    draft.note(
        0, "each line is read as groups of letters; --format named makes its first word a name");

  Blocks blocks(draft);
  std::unordered_map<std::string_view, std::size_t> copies;
  std::size_t last_line = 0;
  for (base::Lines lines(draft.input); lines.next_filled();) {
    if (lines.number() < first_line || lines.line().starts_with("# ")) continue;
    const std::vector<std::string_view> words = words_without_count(lines.line());
    const bool follows_gap = lines.number() > last_line + 1;
    if (std::exchange(last_line, lines.number()) == 0 &&
        options.header.value_or(says_sequence(words.back()))) {
      draft.inspection.header_line = lines.number();
      continue;
    }
    if (nameless) {
      draft.append(draft.add("", lines.number()), spanning(words[0], words.back()));
      continue;
    }
    if (words.size() < 2) throw lines.unexpected(lines.line(), "a name and then letters");
    const std::size_t first = first_group(words);
    const std::string_view name = spanning(words[0], words[first - 1]);
    if (follows_gap && copies.size() > 1 && name == draft.records[0].name)
      copies = decltype(copies)();
    draft.append(blocks.record(name, lines.number(), copies[name]++),
                 spanning(words[first], words.back()));
  }
}

void read_named(Draft& draft) {
  base::Lines lines(draft.input);
  const bool has_two =
      lines.next_filled() && !lines.line().starts_with("# ") && lines.next_filled();
  if (has_two && lines.line().find_first_of(" \t") == std::string_view::npos)
    return read_alternating(draft);
  read_named_from(draft, 1);
}

}  // namespace nfold::strings
