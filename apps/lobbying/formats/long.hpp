// Long tables, as databases and data frames hold votes: a row for each voter and issue.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

struct LongColumns {
  std::vector<std::size_t> voter{};  // Several make a key together.
  std::vector<std::size_t> issue{};
  std::size_t vote = 0;
  std::optional<std::size_t> name{};  // Of the voter, beside an id.
  // They were chosen on the first rows, presuming that voters recur, but never on one issue.
  bool presumes_no_repeats = false;
  // The table is a log: the latest vote stands, by `time` or else by the order of the rows, and a
  // voter without a row just did not vote.
  bool is_log = false;
  std::optional<std::size_t> time{};
};

// Nothing if the presumption fails. Throws InputError if the table is malformed.
[[nodiscard]] std::optional<ElectionData> read_long(const base::Input& input, const Layout& layout,
                                                    const Vocabulary& words,
                                                    const LongColumns& columns,
                                                    const ReadOptions& options);

}  // namespace nfold::lobbying
