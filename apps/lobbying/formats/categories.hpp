// Which of a PrefLib file's categories mean yes.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "base/input/input.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {

// Their places in a ballot, from 0. `names` are by the file's own numbers, which start at 0 or 1.
// `wanted` is the text of --yes-category. Throws InputError if that names no category.
[[nodiscard]] std::set<std::int64_t> find_yes_categories(
    const base::Input& input, const std::map<std::int64_t, std::string_view>& names,
    std::int64_t categories, const std::optional<std::string>& wanted, Reading& reading);

}  // namespace nfold::lobbying
