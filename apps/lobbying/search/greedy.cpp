#include "lobbying/search/greedy.hpp"

#include <algorithm>
#include <cmath>

namespace nfold::lobbying {
namespace {

// A round lobbies one of so many parts of what the worst issue lacks. Where a kind holds many
// voters, rounds are cheap next to reading them, and a coarse one would take too many of that kind.
constexpr std::int64_t kFewestBatches = 4;
constexpr std::int64_t kMostBatches = 64;
// Candidates kept for the next round: so many for each voter still needed, and a few more. A
// larger pool costs time in each round; a smaller one misses voters whom the new weights favor.
constexpr double kPoolPerVoter = 3;
constexpr double kPoolMargin = 256;

struct Candidate {
  double score = 0;
  std::size_t kind = 0;

  // The better one comes first.
  bool operator<(const Candidate& other) const {
    return score != other.score ? score > other.score : kind < other.kind;
  }
};

class Greedy {
 public:
  Greedy(const Kinds& kinds, std::span<const Gap> gaps)
      : kinds_(kinds),
        gaps_(gaps),
        lacking_(kinds.words() * kWordBits),
        selection_(kinds.size()),
        urgency_(kinds.words() * sizeof(Word)) {
    for (const Gap& gap : gaps) lacking_[gap.issue] = gap.votes;
    std::int64_t voters = 0;
    std::int64_t weights = 0;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
      voters += kinds[kind].count;
      weights += kinds[kind].weight;
    }
    const auto size = std::max<std::int64_t>(1, static_cast<std::int64_t>(kinds.size()));
    typical_weight_ = static_cast<double>(weights) / static_cast<double>(size);
    batches_ = std::clamp(voters / size, kFewestBatches, kMostBatches);
  }

  Selection run(const nfold::Limits& limits) && {
    std::int64_t before = 0;
    for (std::int64_t worst = worst_lack(); worst > 0; worst = worst_lack()) {
      if (limits.reached()) {
        take_in_order();
        break;
      }
      // A round that left the worst issue as it was may have had the wrong pool for it.
      if (worst >= before) refill_pool();
      before = worst;
      const std::int64_t batch = divide_up(worst, batches_);
      weigh_issues(worst, batch);
      score_pool(worst);
      take_batch(batch);
    }
    release_spare_voters();
    return std::move(selection_);
  }

 private:
  [[nodiscard]] std::int64_t worst_lack() const {
    std::int64_t worst = 0;
    for (const Gap& gap : gaps_) worst = std::max(worst, lacking_[gap.issue]);
    return worst;
  }

  [[nodiscard]] std::int64_t left_of(std::size_t kind) const {
    return kinds_[kind].count - selection_[kind];
  }

  void refill_pool() {
    pool_.clear();
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (left_of(kind) > 0) pool_.push_back({0, kind});
    }
  }

  // A batch moves an issue by about the root of its size at random, so differences in lack that are
  // smaller than that should not count for much.
  void weigh_issues(std::int64_t worst, std::int64_t batch) {
    const double noise = 2 * std::sqrt(static_cast<double>(batch) * typical_weight_);
    std::vector<double> by_issue(lacking_.size());
    for (const Gap& gap : gaps_) {
      const std::int64_t lack = lacking_[gap.issue];
      if (lack > 0) by_issue[gap.issue] = std::exp(static_cast<double>(lack - worst) / noise);
    }
    for (std::size_t byte = 0; byte < urgency_.size(); ++byte) {
      for (std::size_t bit = 0; bit < 8; ++bit) {
        const std::size_t half = std::size_t{1} << bit;
        for (std::size_t lower = 0; lower < half; ++lower) {
          urgency_[byte][half + lower] = urgency_[byte][lower] + by_issue[8 * byte + bit];
        }
      }
    }
  }

  [[nodiscard]] double urgency_of(std::size_t kind) const {
    double sum = 0;
    for (std::size_t layer = 0; layer < kinds_.layers(); ++layer) {
      const auto* table = urgency_.data();
      for (const Word word : kinds_.layer(kind, layer)) {
        double part = 0;
        for (std::size_t byte = 0; byte < sizeof(Word); ++byte) {
          part += (*table++)[(word >> (8 * byte)) & 0xFFU];
        }
        sum += part;
      }
    }
    return sum;
  }

  void score_pool(std::int64_t worst) {
    for (Candidate& candidate : pool_) {
      const Kind& kind = kinds_[candidate.kind];
      // A voter who costs nothing comes first, and the urgency still orders such voters.
      const double price = std::max(static_cast<double>(kind.price), 1e-9);
      candidate.score =
          urgency_of(candidate.kind) * static_cast<double>(std::min(kind.weight, worst)) / price;
    }
    std::erase_if(pool_, [](const Candidate& candidate) { return candidate.score == 0; });
    pool_.resize(move_best_first(kPoolMargin +
                                 kPoolPerVoter * static_cast<double>(worst) / typical_weight_));
  }

  // Brings so many of the best candidates to the front, as far as the pool has them.
  std::size_t move_best_first(double wanted) {
    if (wanted >= static_cast<double>(pool_.size())) return pool_.size();
    const auto size = static_cast<std::ptrdiff_t>(wanted);
    std::nth_element(pool_.begin(), pool_.begin() + size, pool_.end());
    return size;
  }

  void take_batch(std::int64_t votes) {
    const std::size_t best = move_best_first(1 + static_cast<double>(votes) / typical_weight_);
    std::sort(pool_.begin(), pool_.begin() + static_cast<std::ptrdiff_t>(best));
    for (std::size_t rank = 0; rank < best && votes > 0; ++rank) {
      const std::size_t kind = pool_[rank].kind;
      const std::int64_t count = std::min(left_of(kind), divide_up(votes, kinds_[kind].weight));
      take(kind, count);
      votes -= count * kinds_[kind].weight;
    }
    std::erase_if(pool_, [&](const Candidate& candidate) { return left_of(candidate.kind) == 0; });
  }

  void take_in_order() {
    constexpr std::size_t kKindsPerCheck = 64;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (kind % kKindsPerCheck == 0 && worst_lack() == 0) return;
      take(kind, left_of(kind));
    }
  }

  // A negative count releases voters.
  void take(std::size_t kind, std::int64_t count) {
    selection_[kind] += count;
    const std::int64_t votes = count * kinds_[kind].weight;
    for (std::size_t layer = 0; layer < kinds_.layers(); ++layer) {
      std::int64_t* lacking = lacking_.data();
      for (const Word word : kinds_.layer(kind, layer)) {
        for_each_bit(word, [&](std::size_t bit) { lacking[bit] -= votes; });
        lacking += kWordBits;
      }
    }
  }

  // Dearest first, lets go of the voters whom no gap needs.
  void release_spare_voters() {
    std::vector<std::size_t> taken;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (selection_[kind] > 0) taken.push_back(kind);
    }
    std::stable_sort(taken.begin(), taken.end(), [&](std::size_t left, std::size_t right) {
      return kinds_[left].price > kinds_[right].price;
    });
    // With the closest issues first, most kinds are settled by the first one or two.
    std::vector<Gap> closest(gaps_.begin(), gaps_.end());
    std::sort(closest.begin(), closest.end(), [&](const Gap& left, const Gap& right) {
      return lacking_[left.issue] > lacking_[right.issue];
    });
    for (const std::size_t kind : taken) {
      std::int64_t spare = selection_[kind];
      for (auto gap = closest.begin(); gap != closest.end() && spare > 0; ++gap) {
        const std::int64_t gain = kinds_.gain(kind, gap->issue);
        if (gain > 0) spare = std::min(spare, -lacking_[gap->issue] / gain);
      }
      if (spare > 0) take(kind, -spare);
    }
  }

  const Kinds& kinds_;
  std::span<const Gap> gaps_;
  std::vector<std::int64_t> lacking_;  // By issue; negative where there are votes to spare.
  Selection selection_;
  std::vector<Candidate> pool_;
  // For each byte of a layer and each value of it, the total weight of its issues.
  std::vector<std::array<double, 256>> urgency_;
  double typical_weight_ = 0;
  std::int64_t batches_ = 0;
};

}  // namespace

Selection choose_greedily(const Kinds& kinds, std::span<const Gap> gaps,
                          const nfold::Limits& limits) {
  return Greedy(kinds, gaps).run(limits);
}

}  // namespace nfold::lobbying
