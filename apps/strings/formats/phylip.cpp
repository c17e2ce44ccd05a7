#include "strings/formats/phylip.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <tuple>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/phylip_reading.hpp"

namespace nfold::strings {
namespace {

using phylip::Reading;

// PAML's option G: a line 'G 3 ...' with the genes' lengths, or else a mark for each site below it.
void skip_genes(base::Lines& cursor, const phylip::Header& header) {
  base::Lines next = cursor;
  if (!holds(header.options, 'g') || !next.next_filled()) return;
  const std::vector<std::string_view> words = base::split_words(next.line());
  if (words[0] != "G" || words.size() < 2 || !is_number(words[1])) return;
  cursor = next;
  // Marks and lengths alike are digits, and the first name is not.
  while (next.next_filled() &&
         next.line().find_first_not_of("0123456789 \t") == std::string_view::npos)
    cursor = next;
}

std::vector<phylip::Line> lines_below(base::Lines cursor, bool skips_digits) {
  std::vector<phylip::Line> lines;
  while (cursor.next()) {
    if (base::trim(cursor.line()).empty()) continue;
    if (lines.emplace_back(cursor, skips_digits).letters == 0) lines.pop_back();
  }
  return lines;
}

// The one that fits, or else that which got farthest.
Reading choose(const std::vector<PhylipLayout>& layouts, const phylip::Header& header,
               const std::vector<phylip::Line>& lines, const base::Input& input) {
  std::vector<Reading> readings;
  readings.reserve(layouts.size());
  for (const PhylipLayout layout : layouts) readings.emplace_back(layout, header, lines);
  const auto is_declared = [&](const Reading& reading) {
    return holds(header.options, reading.layout().interleaved ? 'i' : 's');
  };
  const Reading& best = *std::ranges::max_element(readings, {}, [&](const Reading& reading) {
    return std::tuple(reading.fits(), reading.fits() && is_declared(reading),
                      reading.complete_rows(), reading.lines_used());
  });
  for (const Reading& other : readings) {
    if (!other.fits() || other.agrees_with(best) || is_declared(other) != is_declared(best))
      continue;
    if (best.layout().names == PhylipNames::paml) break;  // Its default is sequential.
    throw input.error(fmt::format(
        "two PHYLIP layouts fit and give different sequences; choose with --format {} or {}",
        best.format(), other.format()));
  }
  return best;
}

// Each group of layouts is tried only if none before it fits.
void read(const std::vector<std::vector<PhylipLayout>>& groups, Draft& draft) {
  const base::Input& input = draft.input;
  base::Lines cursor(input);
  cursor.next_filled();
  const std::optional<phylip::Header> header = phylip::parse_header(cursor.line());
  if (!header) throw cursor.unexpected(cursor.line(), "the number of sequences and their length");
  if (header->length > cursor.rest().size() / header->count) {
    throw cursor.error(fmt::format("the header {} promises more letters than the file holds",
                                   base::quote(cursor.line())));
  }
  if (holds(header->options, 'p')) {
    throw cursor.error(
        "PAML's option P gives counts of site patterns; expected the sites themselves");
  }
  skip_genes(cursor, *header);
  std::optional<std::pair<std::size_t, std::string>> misfit;
  for (const bool skips_digits : {false, true}) {
    const std::vector<phylip::Line> lines = lines_below(cursor, skips_digits);
    for (std::size_t g = 0; g < groups.size() && !lines.empty(); ++g) {
      const Reading reading = choose(groups[g], *header, lines, input);
      if (!misfit) misfit.emplace(reading.misfit_line(), reading.misfit());
      if (!reading.fits()) continue;
      reading.add_to(draft);
      draft.inspection.format = reading.format();
      draft.usual_dots = Dots::same;
      if (skips_digits)
        draft.inspection.notes.emplace_back("Digits are skipped as position numbers.");
      if (reading.lines_used() < lines.size()) {
        draft.warn(lines[reading.lines_used()].number,
                   "only the alignment before this line is read");
      }
      return;
    }
  }
  if (!misfit) throw input.empty_error("sequences below the PHYLIP header");
  throw input.error(misfit->first, misfit->second);
}

}  // namespace

bool is_phylip(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line().size() < 100 && phylip::parse_header(lines.line());
}

void read_phylip(Draft& draft) {
  using enum PhylipNames;
  read({{{relaxed, false}, {relaxed, true}, {strict, false}, {strict, true}},
        {{paml, false}, {paml, true}}},
       draft);
}

void read_phylip_as(const std::vector<PhylipLayout>& layouts, Draft& draft) {
  read({layouts}, draft);
}

}  // namespace nfold::strings
