// One reader for each format, with the test that recognizes its content. Only read.cpp calls them.
#pragma once

#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {

[[nodiscard]] bool is_arff(const base::Input& input);
[[nodiscard]] bool is_long(const base::Input& input);
[[nodiscard]] bool is_ord(const base::Input& input);
[[nodiscard]] bool is_pabulib(const base::Input& input);
[[nodiscard]] bool is_polis(const base::Input& input);
[[nodiscard]] bool is_preflib(const base::Input& input);
[[nodiscard]] bool is_voteview(const base::Input& input);

[[nodiscard]] ElectionData read_arff(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_long(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_ord(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_pabulib(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_polis(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_preflib(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_table(const base::Input& input, const ReadOptions& options);
[[nodiscard]] ElectionData read_voteview(const base::Input& input, const ReadOptions& options);

// Voteview's CSV lists a President's positions as votes, and only the id tells him from a member.
void warn_of_presidents(ElectionData& election);

}  // namespace nfold::lobbying
