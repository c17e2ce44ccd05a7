// The formats. Each `is_` looks at the start of a file, and each `read_` adds the file's records to
// the draft or throws InputError. The top of each reader's file describes its format.
#pragma once

#include "strings/formats/draft.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_fasta(const base::Input& input);
void read_any_fasta(Draft& draft);  // Its kin too, by the file's name and content.
void read_fasta(Draft& draft);
void read_a2m(Draft& draft);
void read_a3m(Draft& draft);

[[nodiscard]] bool is_pir(const base::Input& input);
void read_pir(Draft& draft);

[[nodiscard]] bool is_nexus(const base::Input& input);
void read_nexus(Draft& draft);

[[nodiscard]] bool is_mega(const base::Input& input);
void read_mega(Draft& draft);

[[nodiscard]] bool is_stockholm(const base::Input& input);
void read_stockholm(Draft& draft);

[[nodiscard]] bool is_msf(const base::Input& input);
void read_msf(Draft& draft);

[[nodiscard]] bool is_clustal(const base::Input& input);
void read_clustal(Draft& draft);

[[nodiscard]] bool is_csp(const base::Input& input);
void read_csp(Draft& draft);

[[nodiscard]] bool is_maf(const base::Input& input);
void read_maf(Draft& draft);
[[nodiscard]] bool is_xmfa(const base::Input& input);
void read_xmfa(Draft& draft);

[[nodiscard]] bool is_genbank(const base::Input& input);
[[nodiscard]] bool is_embl(const base::Input& input);
void read_flat_file(Draft& draft);
[[nodiscard]] bool is_fastq(const base::Input& input);
void read_fastq(Draft& draft);

void read_named(Draft& draft);
// In the layout that --format names, or else the one that fits.
void read_table(Draft& draft);

}  // namespace nfold::strings
