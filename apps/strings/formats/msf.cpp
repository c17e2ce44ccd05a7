// GCG's MSF: any text, a line with 'MSF:', a 'Name:' line for each sequence, '//', and then blocks
// of names and letters under optional rulers. Both '.' and '~' are gaps. Checksums are not checked,
// since editors leave them stale.

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

// The word after `key`, which need not be set off by a blank.
std::string_view value_of(std::string_view line, std::string_view key) {
  const std::size_t at = line.find(key);
  if (at == line.npos) return {};
  line.remove_prefix(at + key.size());
  return base::take_word(line);
}

// Each sequence's declared length, or 0.
std::vector<std::int64_t> read_names(base::Lines& lines, Blocks& blocks) {
  std::vector<std::int64_t> lengths;
  while (lines.next_filled() && lines.line() != "//") {
    if (!lines.line().starts_with("Name:")) continue;
    const std::string_view name = value_of(lines.line(), "Name:");
    blocks.record(name, lines.number(), blocks.copies_of(name));
    lengths.push_back(base::parse_integer(value_of(lines.line(), "Len:")).value_or(0));
  }
  if (lengths.empty() || lines.line() != "//") {
    throw lines.error("the MSF header is cut short; expected 'Name:' lines, and then //");
  }
  return lengths;
}

}  // namespace

bool is_msf(const base::Input& input) {
  constexpr int kMostTitleLines = 100;
  constexpr std::size_t kLongestTitle = 500;
  base::Lines lines(input);
  for (int seen = 0; seen < kMostTitleLines && lines.next_filled(); ++seen) {
    const std::string_view line = lines.line();
    if (line.size() > kLongestTitle) break;
    if (seen == 0 && (line.starts_with("!!AA_MULTIPLE") || line.starts_with("!!NA_MULTIPLE")))
      return true;
    if (is_number(value_of(line, "MSF:")) && line.find("Type:") != line.npos) return true;
  }
  return false;
}

void read_msf(Draft& draft) {
  base::Lines lines(draft.input);
  Blocks blocks(draft);
  const std::vector<std::int64_t> lengths = read_names(lines, blocks);
  std::unordered_map<std::string_view, std::size_t> seen;
  while (lines.next_filled()) {
    std::string_view rest = lines.line();
    const std::string_view name = base::take_word(rest);
    const std::size_t copies = blocks.copies_of(name);
    const bool is_ruler = lines.line().find_first_not_of("0123456789 \t") == rest.npos;
    if (is_ruler) continue;
    if (copies == 0) throw lines.unexpected(name, "a name that the MSF header lists");
    draft.append(blocks.record(name, lines.number(), seen[name]++ % copies), base::trim(rest));
  }

  std::size_t longest = 0;
  for (const Record& record : draft.records) longest = std::max(longest, record.letters.size());
  if (longest > draft.input.text().size() / draft.records.size() * 100) {
    throw draft.input.error("too large: the rows would be more than 99% padding");
  }
  for (std::size_t r = 0; r < lengths.size(); ++r) {
    Record& record = draft.records[r];
    // Some writers leave out the gaps at a row's end, and some declare the length without gaps.
    const std::int64_t size = std::ssize(record.letters);
    const auto gaps = std::ranges::count_if(record.letters, [](char c) { return holds(".~-", c); });
    if (size != lengths[r] && (record.letters.size() < longest || size < lengths[r]) &&
        size - gaps != lengths[r]) {
      throw draft.input.error(record.line, fmt::format("{} has {}; expected {}, as its Len says",
                                                       base::quote(record.name),
                                                       base::counted(size, "letter"), lengths[r]));
    }
    std::ranges::replace(record.letters, '~', kGap);
    record.letters.resize(longest, kGap);
  }
  draft.dots = Dots::gap;
}

}  // namespace nfold::strings
