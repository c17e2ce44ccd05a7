#include "coloring/search/exact/shared_search.hpp"

#include "base/ledger/depth_first.hpp"
#include "base/ledger/digest.hpp"

namespace nfold::coloring {
namespace {

// In a part, for kNoMore.
constexpr std::int64_t kNoMoreClaims = -1;
// A few hundredths of a millisecond, between looks at the clock.
constexpr std::int64_t kWorkPerLook = 10'000;
// A lane that finds all parts lent is charged so much, some milliseconds, lest it ask again at
// once.
constexpr std::int64_t kWorkOfWaiting = 1'000'000;

class SharedExactSearch : public Search {
 public:
  SharedExactSearch(const TwinGraph& twins, const SizeRange& sizes, Enumeration::Settings settings,
                    const nfold::Options& options)
      : twins_(twins),
        // Another cover makes another tree.
        shared_(*options.long_run,
                base::digest_of("colors", sizes.classes, sizes.width, sizes.least_floor,
                                sizes.most_floor, twins.cover_size, twins.node_of)),
        tree_(shared_.only_tree({{}})),
        work_per_look_(std::min(kWorkPerLook, options.long_run->slice().count())),
        search_(twins, sizes, std::move(settings), options) {}

  Finding advance(Budget& budget) override {
    Finding total;
    const auto turn = shared_.take_turn(
        tree_, base::depth_first([&](const base::Restrictions& branch, base::Slice& slice) {
          // A branch that holds a coloring stays open, so that the tree never counts as closed.
          if (total.is_final() || !explore(branch, slice, budget, total)) slice.leave(branch);
        }));
    if (turn == base::SharedSearch::Turn::all_lent) budget.spend(kWorkOfWaiting);
    total.ruled_out = turn == base::SharedSearch::Turn::tree_gone;
    return total;
  }

 private:
  // Returns false if the branch is to stay as it is.
  bool explore(const base::Restrictions& branch, base::Slice& slice, Budget& budget,
               Finding& total) {
    Enumeration& enumeration = search_.enumeration();
    enumeration.start_over(path_of(branch));
    while (!enumeration.has_left_its_path() || !slice.is_over()) {
      Budget look(work_per_look_, budget.limits());
      Finding finding = search_.advance(look);
      budget.spend(work_per_look_ - look.left());
      total.branches += finding.branches;
      total.programs += finding.programs;
      if (finding.ruled_out) return true;
      total.coloring = std::move(finding.coloring);
      total.stopped = finding.stopped ? finding.stopped : budget.limits().reached();
      if (total.is_final()) return false;
    }
    for (const Enumeration::Path& path : enumeration.open_paths()) slice.leave(branch_of(path));
    return true;
  }

  [[nodiscard]] base::Restrictions branch_of(const Enumeration::Path& path) const {
    base::Restrictions branch;
    for (const auto& [node, color] : path) {
      const std::int64_t choice = color == kNoMore ? kNoMoreClaims : color;
      branch.push_back({twins_.representative[node], choice, choice});
    }
    return branch;
  }

  [[nodiscard]] Enumeration::Path path_of(const base::Restrictions& branch) const {
    Enumeration::Path path;
    for (const auto [vertex, color, same] : branch) {
      base::require_intact(0 <= vertex && vertex < twins_.vertex_count(), "a part names no vertex");
      path.emplace_back(twins_.node_of[vertex],
                        color == kNoMoreClaims ? kNoMore : static_cast<Color>(color));
    }
    return path;
  }

  const TwinGraph& twins_;
  base::SharedSearch shared_;
  base::TreeId tree_;
  std::int64_t work_per_look_;
  ExactSearch search_;
};

}  // namespace

std::unique_ptr<Search> shared_exact_search(const TwinGraph& twins, const SizeRange& sizes,
                                            Enumeration::Settings settings,
                                            const nfold::Options& options) {
  return std::make_unique<SharedExactSearch>(twins, sizes, std::move(settings), options);
}

}  // namespace nfold::coloring
