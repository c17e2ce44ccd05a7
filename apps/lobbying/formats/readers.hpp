// One reader for each format, with the test that recognizes its content. shapes.hpp chooses among
// tables.
#pragma once

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

[[nodiscard]] bool is_arff(const base::Input& input);
[[nodiscard]] bool is_ord(const base::Input& input);
[[nodiscard]] bool is_pabulib(const base::Input& input);
[[nodiscard]] bool is_polis(const base::Input& input);
[[nodiscard]] bool is_preflib(const base::Input& input);
[[nodiscard]] bool is_voteview(const base::Input& input);

[[nodiscard]] ElectionData read_arff(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_ord(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_pabulib(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_polis(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_preflib(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_table(const base::Input& input, const Layout& layout,
                                      const Vocabulary& words, const ReadOptions& options);
[[nodiscard]] ElectionData read_voteview(const base::Input& input, const ReadOptions& options);

// Voteview's CSV lists a President's positions as votes, and only the id tells him from a member.
// This leaves each out if `as_recorded`, and otherwise warns.
void handle_presidents(ElectionData& election, bool as_recorded);

}  // namespace nfold::lobbying
