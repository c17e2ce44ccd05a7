#include "coloring/search/exact/exact_search.hpp"

#include "coloring/search/exact/formulation.hpp"

namespace nfold::coloring {
namespace {

// A program is dense, with the square of the colors for each class of twins. Beyond this, writing
// it down would take far longer than the search did.
constexpr std::int64_t kMostEntries = 2'000'000;

}  // namespace

nfold::Options options_for_one_program(const nfold::Options& options) {
  return {.method = options.method,
          .limits = options.limits,
          .seed = options.seed,
          .techniques = options.techniques,
          .first_solution = true};
}

ExactSearch::ExactSearch(const TwinGraph& twins, const SizeRange& sizes,
                         Enumeration::Settings settings, const nfold::Options& options)
    : twins_(twins),
      sizes_(sizes),
      options_(options_for_one_program(options)),
      enumeration_(twins, sizes, std::move(settings)) {}

Finding ExactSearch::advance(Budget& budget) {
  Finding finding{.branches = -enumeration_.branches()};
  while (!finding.coloring && !finding.stopped) {
    const Enumeration::Outcome outcome = enumeration_.next(budget);
    finding.ruled_out = outcome == Enumeration::Outcome::exhausted;
    if (outcome != Enumeration::Outcome::found) break;
    finish_cover_coloring(finding, budget);
  }
  finding.branches += enumeration_.branches();
  return finding;
}

std::unique_ptr<Search> ExactSearch::split() {
  auto path = enumeration_.give_away();
  if (path.empty()) return nullptr;
  Enumeration::Settings settings = enumeration_.settings();
  settings.path = std::move(path);
  return std::make_unique<ExactSearch>(twins_, sizes_, std::move(settings), options_);
}

void ExactSearch::finish_cover_coloring(Finding& finding, Budget& budget) {
  const PartialColoring& partial = enumeration_.current();
  const Formulation formulation(twins_, partial.cover_colors(), sizes_);
  const std::int64_t entries = formulation.entry_count();
  options_.start.reset();
  if (partial.flow() && options_.method == nfold::Method::automatic) {
    std::vector<Share> shares = formulation.shares_of(partial);
    if (entries > kMostEntries) {
      finding.coloring = formulation.decode(std::move(shares));
      return;
    }
    options_.start = formulation.picks_of(shares, partial.flow()->floor());
  } else if (!options_.limits.has_room_for(entries * sizeof(std::int64_t))) {
    finding.stopped = nfold::Limit::memory;
    return;
  }
  const nfold::Result result = nfold::solve(formulation.program(), options_);
  budget.spend(1'000 + entries);
  ++finding.programs;
  if (result.best) {
    finding.coloring = formulation.decode(formulation.shares_of(result.best->picks));
  } else if (result.status != nfold::Status::infeasible) {
    finding.stopped = result.stopped.value();
  }
}

}  // namespace nfold::coloring
