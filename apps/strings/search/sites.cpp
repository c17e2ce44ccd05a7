#include "strings/search/sites.hpp"

#include <algorithm>
#include <functional>

#include "base/core/index_table.hpp"
#include "base/core/limit_check.hpp"

namespace nfold::strings {

std::vector<std::vector<SiteStart>> list_sites(const Problem& problem, const Limits& limits) {
  base::LimitCheck check(limits);
  const std::size_t length = problem.length();
  std::vector<std::vector<SiteStart>> lists(problem.alignment().size());
  for (std::size_t h = 0; h < lists.size(); ++h) {
    base::IndexTable table;
    for (const bool reverse : {false, true}) {
      if (reverse && !problem.question().both_strands) break;
      const std::string_view strand = problem.strand(h, reverse);
      for (std::size_t at = 0; at + length <= strand.size(); ++at) {
        check.pass(length);
        const std::string_view window = strand.substr(at, length);
        const std::uint64_t hash = std::hash<std::string_view>()(window);
        const auto is_same = [&](std::uint32_t known) {
          return window == std::string_view(lists[h][known], length);
        };
        if (table.find(hash, is_same)) continue;
        table.add(hash);
        lists[h].push_back(window.data());
      }
    }
  }
  return lists;
}

SitePlace place_of(const Problem& problem, SiteStart site) {
  constexpr std::less<> kIsBefore;
  for (std::int64_t h = 0;; ++h) {
    for (const bool reverse : {false, true}) {
      if (reverse && !problem.question().both_strands) break;
      const std::string_view strand = problem.strand(h, reverse);
      if (kIsBefore(site, strand.data()) || !kIsBefore(site, strand.data() + strand.size()))
        continue;
      return {h, site - strand.data() + (reverse ? std::ssize(strand) : 0)};
    }
  }
}

bool covers(std::string_view motif, SiteList sites, std::int64_t radius, const Metric& metric) {
  return std::ranges::any_of(sites, [&](SiteStart site) {
    return metric.distance(motif, {site, motif.size()}) <= radius;
  });
}

// Under a limit on the degeneracy the table is for plain letters, and each code that the limit
// allows may save as much as any could.
void ConsensusTest::prepare(const Problem& problem, SiteList fixed, std::int64_t radius) {
  const Metric& metric = problem.metric();
  least_.resize(problem.length());
  std::int64_t saving = 0;
  for (std::size_t j = 0; j < least_.size(); ++j) {
    const auto sum_from = [&](char letter) {
      std::int64_t sum = 0;
      for (const SiteStart site : fixed) sum += metric.distance(letter, site[j]);
      return sum;
    };
    for (const char input : problem.letters()) least_[j][input] = INT64_MAX;
    for (const char letter : metric.free_letters()) {
      const std::int64_t sum = sum_from(letter);
      for (const char input : problem.letters()) {
        least_[j][input] = std::min(least_[j][input], sum + metric.distance(letter, input));
      }
    }
    if (!metric.limit()) continue;
    for (const char letter : metric.alphabet()) {
      const std::int64_t sum = sum_from(letter);
      for (const char input : problem.letters()) {
        saving = std::max(saving, least_[j][input] - sum - metric.distance(letter, input));
      }
    }
  }
  allowed_ = (std::ssize(fixed) + 1) * radius;
  if (metric.limit()) allowed_ += saving * metric.limit()->most_codes();
}

}  // namespace nfold::strings
