// PHYLIP and PAML: the number of sequences and their length, then named sequences.
//
// A strict name fills ten columns, a relaxed one ends at a blank, and PAML's at two. Sequential
// rows follow each other and may wrap; interleaved blocks name their rows only in the first. The
// file seldom tells which, so all are tried against the header, and two that fit must agree. If
// none does, digits are taken for position numbers, as both programs do in molecular data.
#pragma once

#include <cstdint>
#include <vector>

#include "strings/formats/draft.hpp"

namespace nfold::strings {

enum class PhylipNames : std::uint8_t { relaxed, strict, paml };

struct PhylipLayout {
  PhylipNames names = PhylipNames::relaxed;
  bool interleaved = false;
};

[[nodiscard]] bool is_phylip(const base::Input& input);

// Each adds the file's records, or throws InputError.
void read_phylip(Draft& draft);
void read_phylip_as(const std::vector<PhylipLayout>& layouts, Draft& draft);

}  // namespace nfold::strings
