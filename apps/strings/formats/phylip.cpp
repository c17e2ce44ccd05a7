#include "strings/formats/phylip.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

#include "base/text/text.hpp"
#include "strings/formats/phylip_reading.hpp"

namespace nfold::strings {
namespace {

using phylip::Reading;

const Reading& choose(const std::vector<Reading>& readings, const base::Input& input) {
  const auto rank = [](const Reading& reading) {
    return std::tuple(reading.fits(), reading.complete_rows(), reading.lines_used());
  };
  const Reading& best =
      *std::max_element(readings.begin(), readings.end(),
                        [&](const Reading& a, const Reading& b) { return rank(a) < rank(b); });
  if (!best.fits()) throw input.error(best.misfit_line(), best.misfit());
  for (const Reading& other : readings) {
    if (!other.fits() || other.agrees_with(best)) continue;
    throw input.error(fmt::format(
        "two PHYLIP layouts fit and give different sequences; choose with --format {} or {}",
        best.format(), other.format()));
  }
  return best;
}

void read(std::initializer_list<PhylipLayout> layouts, const base::Input& input,
          Alignment& alignment, const Warn& warn) {
  base::Lines cursor(input);
  cursor.next_filled();
  const std::optional<phylip::Header> header = phylip::parse_header(cursor.line());
  if (!header) throw cursor.unexpected(cursor.line(), "the number of sequences and their length");
  if (header->length > cursor.rest().size() / header->count) {
    throw cursor.error(fmt::format("the header {} promises more letters than the file holds",
                                   base::quote(cursor.line())));
  }
  std::vector<phylip::Line> lines;
  while (cursor.next()) {
    if (!base::trim(cursor.line()).empty()) lines.emplace_back(cursor);
  }
  if (lines.empty()) throw input.empty_error("sequences below the PHYLIP header");

  std::vector<Reading> readings;
  for (const PhylipLayout layout : layouts) readings.emplace_back(layout, *header, lines);
  const Reading& reading = choose(readings, input);
  reading.add_to(alignment, input);
  if (reading.lines_used() < lines.size()) {
    warn(fmt::format("{}:{}: only the alignment before this line is read", input.name(),
                     lines[reading.lines_used()].number));
  }
}

}  // namespace

bool is_phylip(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line().size() < 100 && phylip::parse_header(lines.line());
}

void read_phylip(const base::Input& input, Alignment& alignment, const Warn& warn) {
  read({{false, false}, {false, true}, {true, false}, {true, true}}, input, alignment, warn);
}

void read_phylip_as(PhylipLayout layout, const base::Input& input, Alignment& alignment,
                    const Warn& warn) {
  read({layout}, input, alignment, warn);
}

}  // namespace nfold::strings
