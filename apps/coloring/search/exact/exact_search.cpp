#include "coloring/search/exact/exact_search.hpp"

#include "coloring/search/exact/formulation.hpp"

namespace nfold::coloring {
namespace {

// A program is dense, with the square of the colors for each class of twins. Beyond this, writing
// it down would take far longer than the search did.
constexpr std::int64_t kMostEntries = 2'000'000;

}  // namespace

ExactSearch::ExactSearch(const TwinGraph& twins, std::int64_t color_count,
                         Enumeration::Settings settings, nfold::Options options)
    : twins_(twins),
      color_count_(color_count),
      options_(std::move(options)),
      enumeration_(twins, color_count, std::move(settings)) {
  options_.first_solution = true;
  options_.threads = 1;
  options_.on_progress = nullptr;
}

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
  return std::make_unique<ExactSearch>(twins_, color_count_, std::move(settings), options_);
}

void ExactSearch::finish_cover_coloring(Finding& finding, Budget& budget) {
  const PartialColoring& partial = enumeration_.current();
  const Formulation formulation(twins_, partial.colors(), color_count_);
  const std::int64_t entries = formulation.entry_count();
  options_.start.reset();
  if (partial.flow() && options_.method == nfold::Method::automatic) {
    std::vector<Share> shares = formulation.shares_of(partial);
    if (entries > kMostEntries) {
      finding.coloring = formulation.decode(std::move(shares));
      return;
    }
    options_.start = formulation.picks_of(shares);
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
