// Aligned FASTA and its two kin. A2M writes insertions in lower case and pads them with '.', so it
// keeps all its columns. A3M does not pad them, so they are dropped.
#pragma once

#include <iosfwd>
#include <string_view>

#include "common/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace strings {

[[nodiscard]] bool is_fasta(const common::Input& input);

// Each adds the file's sequences, or throws InputError. The first takes any of the three.
void read_fasta(const common::Input& input, Alignment& alignment, const Warn& warn);
void read_a2m(const common::Input& input, Alignment& alignment, const Warn& warn);
void read_a3m(const common::Input& input, Alignment& alignment, const Warn& warn);

void write_fasta(std::ostream& out, std::string_view title, std::string_view letters);

}  // namespace strings
