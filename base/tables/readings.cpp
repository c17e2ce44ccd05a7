#include "base/tables/readings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <optional>

#include "base/text/text.hpp"

namespace nfold::base {
namespace {

std::ptrdiff_t weight_of(const Candidate& candidate) {
  const bool wins_ties = candidate.is_default && candidate.doubts.empty();
  return 2 * (std::ssize(candidate.evidence) - std::ssize(candidate.doubts)) + (wins_ties ? 1 : 0);
}

struct Fit {
  std::size_t index = 0;
  Gist gist;
};

// Of these candidates, the first for each problem. Those that cannot read the file drop out.
std::vector<Fit> distinct_fits(std::span<const Candidate> candidates,
                               const std::vector<std::size_t>& indices) {
  std::vector<Fit> fits;
  for (const std::size_t index : indices) {
    try {
      const Gist gist = candidates[index].read();
      const auto is_same = [&](const Fit& fit) {
        return fit.gist.sizes == gist.sizes && fit.gist.digest == gist.digest;
      };
      if (std::ranges::none_of(fits, is_same)) fits.push_back({index, gist});
    } catch (const InputError&) {
      continue;  // If no reading fits, the caller meets the first one's error itself.
    }
  }
  return fits;
}

}  // namespace

std::size_t choose_reading(const Input& input, std::span<const Candidate> candidates) {
  const std::ptrdiff_t most = weight_of(*std::ranges::max_element(candidates, {}, weight_of));
  std::vector<std::size_t> best;
  for (std::size_t index = 0; index < candidates.size(); ++index) {
    if (weight_of(candidates[index]) == most) best.push_back(index);
  }
  if (best.size() == 1) return best[0];
  const std::vector<Fit> fits = distinct_fits(candidates, best);
  if (fits.size() <= 1) return fits.empty() ? best[0] : fits[0].index;

  std::vector<std::string> offers;
  for (const Fit& fit : fits) {
    const Candidate& candidate = candidates[fit.index];
    const std::string doubts =
        candidate.doubts.empty() ? "" : ", though " + join(candidate.doubts, " and ");
    offers.push_back(
        fmt::format("{} for {} ({}{})", candidate.option, candidate.title, fit.gist.sizes, doubts));
  }
  throw input.error(
      fmt::format("the file can be read in {} ways; give {}", fits.size(), join(offers, ", or ")));
}

std::vector<Inspection::Alternative> other_readings(std::span<const Candidate> candidates,
                                                    std::size_t chosen) {
  if (candidates.size() < 2) return {};
  std::vector<std::size_t> order{chosen};
  for (std::size_t index = 0; index < candidates.size(); ++index) {
    if (index != chosen) order.push_back(index);
  }
  std::vector<Inspection::Alternative> others;
  for (const Fit& fit : distinct_fits(candidates, order)) {
    const Candidate& candidate = candidates[fit.index];
    if (fit.index != chosen) others.push_back({candidate.title, candidate.option, fit.gist.sizes});
  }
  return others;
}

}  // namespace nfold::base
