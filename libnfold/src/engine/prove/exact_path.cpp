#include "engine/prove/exact_path.hpp"

#include "base/core/index_table.hpp"
#include "engine/prove/fillings.hpp"
#include "engine/prove/join.hpp"

namespace nfold::engine {
namespace {

// Holds when the caller sets no memory limit.
constexpr Int kMostBytes = Int{1} << 30;

struct Layer {
  Fillings fillings;
  std::vector<std::pair<int, int>> trail{};  // Each state's parent and filling.
};

class ExactPath {
 public:
  ExactPath(const Domain& domain, const DualBound& dual_bound, Work end, Worker& worker, Team* team)
      : domain_(domain),
        model_(domain.model()),
        dual_bound_(dual_bound),
        worker_(worker),
        team_(team),
        end_(end),
        rows_(model_.row_count()),
        allowance_(dual_bound.allowance(worker.cutoff(model_))),
        reach_(rows_) {
    for (const int k : indices(rows_)) weights_.push_back(base::mix(k) | 1U);
  }

  bool run() {
    if (allowance_ < 0) return true;
    const std::vector<int> used_parts = choose_parts();
    if (used_parts.empty() || !list_layers(used_parts)) return false;
    for (const int part : indices(4)) {
      if (!walk(parts_[part], ends_.emplace_back(Sums{width()}))) return false;
      if (ends_.back().size() == 0) return true;
    }
    return join_ends();
  }

 private:
  [[nodiscard]] std::size_t width() const { return rows_ + 1; }
  [[nodiscard]] Work state_work() const { return work_per_sum(model_); }

  // The parts that get blocks; none if the effort will not do. It counts points, and forgets the
  // prices, which only prune. Without an equality every pair of halves must be tried. With one,
  // halves are best when the rows have little room, as many points then share a sum.
  [[nodiscard]] std::vector<int> choose_parts() const {
    const double effort = std::log2(static_cast<double>(end_ - worker_.work));
    const double affordable = effort - std::log2(static_cast<double>(state_work()));
    double points = 0;
    for (const int block : indices(model_.block_count())) {
      if (domain_.spare(block) == 0) continue;
      int free_columns = 0;
      Int widest = 0;
      for (const int j : model_.columns(block)) {
        free_columns += domain_.is_free(j) ? 1 : 0;
        widest = std::max(widest, domain_.column(j).width());
      }
      if (widest >= kMostFillings) return {};
      points += std::log2(static_cast<double>(widest + free_columns - 1));
    }
    double sums = 0;
    bool has_equality = false;
    for (const int k : indices(rows_)) {
      sums += std::log2(1 + static_cast<double>(model_.reach[k].width()));
      has_equality = has_equality || domain_.row(k).width() == 0;
    }
    worker_.work += 10 * (model_.block_count() + rows_);
    if (!has_equality) return points <= affordable + 3 ? std::vector{0, 2} : std::vector<int>{};
    if (sums + std::log2(points + 1) <= std::min(affordable, points / 2)) return {0, 2};
    const bool quarters_fit =
        points / 4 + 3.5 <= affordable &&
        points / 2 + std::log2(3.0 * kWorkPerPair / (team_ == nullptr ? 1 : team_->size())) <=
            effort;
    return quarters_fit ? std::vector{0, 1, 2, 3} : std::vector<int>{};
  }

  bool list_layers(const std::vector<int>& used_parts) {
    std::array<double, 4> sizes{};
    for (const int block : indices(model_.block_count())) {
      if (domain_.spare(block) == 0) continue;
      std::optional<Fillings> fillings =
          list_fillings(domain_, block, dual_bound_, allowance_, end_, worker_);
      if (!fillings) return false;
      for (const int k : indices(rows_)) {
        reach_[k].low += fillings->reach[k].low;
        reach_[k].high += fillings->reach[k].high;
      }
      const int part = std::ranges::min(used_parts, {}, [&](int one) { return sizes[one]; });
      sizes[part] += std::log2(1.0 * std::max(1, fillings->sums.size()));
      parts_[part].push_back({std::move(*fillings)});
    }
    return true;
  }

  // Keeps the cheapest way to each sum from which all other blocks can still reach the rows.
  bool walk(std::vector<Layer>& layers, Sums& states) {
    std::vector<Range> others = reach_;
    std::vector<Int> sums(width());
    states.push(sums, 0);
    base::KeyTable state_of;
    for (Layer& layer : layers) {
      for (const int k : indices(rows_)) {
        others[k] = {others[k].low - layer.fillings.reach[k].low,
                     others[k].high - layer.fillings.reach[k].high};
      }
      const Work arcs = Work{states.size()} * layer.fillings.sums.size();
      if (!worker_.may_work_until(end_ - arcs * state_work()) || !has_room_for(arcs)) return false;
      worker_.work += arcs * state_work();
      Sums next{width()};
      state_of.clear();
      for (const int parent : indices(states.size())) {
        if (parent % 4096 == 4095 && worker_.incumbent->finished()) return false;
        for (const int f : indices(layer.fillings.sums.size())) {
          const Wide price = states.prices[parent] + layer.fillings.sums.prices[f];
          if (price > allowance_) continue;
          std::ranges::transform(states[parent], layer.fillings.sums[f], sums.begin(), std::plus{});
          if (!can_reach_rows(sums, others)) continue;
          int& known = state_of[hash(sums, weights_)];
          if (known == base::KeyTable::kAbsent ||
              !std::equal(sums.begin(), sums.end() - 1, next[known].begin())) {
            known = next.size();
            next.push(sums, price);
            layer.trail.emplace_back(parent, f);
          } else if (sums.back() < next[known].back()) {
            next.values[known * width() + rows_] = sums.back();
            next.prices[known] = price;
            layer.trail[known] = {parent, f};
          }
        }
      }
      states = std::move(next);
      trail_bytes_ += static_cast<Int>(layer.trail.capacity() * sizeof(layer.trail[0]));
      worker_.statistics.path_states += states.size();
    }
    return true;
  }

  [[nodiscard]] bool has_room_for(Work states) const {
    const Int bytes = states * (16 * (rows_ + 1) + 100);
    return bytes + trail_bytes_ < kMostBytes && worker_.has_room_for(bytes);
  }

  [[nodiscard]] bool can_reach_rows(std::span<const Int> sums,
                                    std::span<const Range> others) const {
    for (const int k : indices(rows_)) {
      const Int sum = domain_.decided_sums()[k] + sums[k];
      if (sum + others[k].low > domain_.row(k).high) return false;
      if (sum + others[k].high < domain_.row(k).low) return false;
    }
    return true;
  }

  // Linear, so that the hash of a sum is the sum of the hashes.
  static std::uint64_t hash(std::span<const Int> sums, const std::vector<std::uint64_t>& weights) {
    std::uint64_t total = 0;
    for (const int k : indices(size_of(weights))) total += weights[k] * sums[k];
    return total;
  }

  // Matches by a hash of the equality rows.
  bool join_ends() {
    std::vector<std::uint64_t> weights = weights_;
    std::vector<Int> missing(rows_);
    for (const int k : indices(rows_)) {
      if (domain_.row(k).width() != 0) weights[k] = 0;
      missing[k] = domain_.row(k).low - domain_.decided_sums()[k];
    }
    // Prices are rounded down, so that no match is lost.
    const int dropped_bits = std::max(0, bit_length(allowance_) - 60);
    JoinLists lists;
    for (const int part : indices(4)) {
      for (const int state : indices(ends_[part].size())) {
        lists[part].push_back({hash(ends_[part][state], weights),
                               static_cast<Int>(ends_[part].prices[state] >> dropped_bits)});
      }
    }
    const auto check = [&](const JoinMatch& match, Worker& worker) {
      const auto total = [&](int k) {
        return ends_[0][match[0]][k] + ends_[1][match[1]][k] + ends_[2][match[2]][k] +
               ends_[3][match[3]][k];
      };
      worker.work += 8;
      if (domain_.decided_cost() + total(rows_) > worker.cutoff(model_)) return;
      for (const int k : indices(rows_)) {
        worker.work += 4;
        if (!domain_.row(k).contains(domain_.decided_sums()[k] + total(k))) return;
      }
      offer(match, worker);
    };
    return join(lists, hash(missing, weights), static_cast<Int>(allowance_ >> dropped_bits), check,
                end_ - worker_.work, worker_, team_);
  }

  void offer(JoinMatch states, Worker& worker) const {
    Point point = domain_.decided_picks();
    for (const int part : indices(4)) {
      for (auto layer = parts_[part].rbegin(); layer != parts_[part].rend(); ++layer) {
        const auto [parent, filling] = layer->trail[states[part]];
        const std::vector<int>& columns = layer->fillings.columns;
        for (const int c : indices(size_of(columns))) {
          point[columns[c]] += layer->fillings.picks[filling * columns.size() + c];
        }
        states[part] = parent;
      }
    }
    worker.work += 10 * model_.column_count();
    worker.incumbent->offer(model_, point);
  }

  const Domain& domain_;
  const Model& model_;
  const DualBound& dual_bound_;
  Worker& worker_;
  Team* team_;
  Work end_;
  int rows_;
  Wide allowance_;
  std::vector<Range> reach_;  // Of all layers together.
  std::vector<std::uint64_t> weights_;
  std::array<std::vector<Layer>, 4> parts_;
  std::vector<Sums> ends_;  // Of the parts' paths.
  Int trail_bytes_ = 0;
};

}  // namespace

bool finish_by_path(const Domain& domain, const DualBound& dual_bound, Work effort, Worker& worker,
                    Team* team) {
  const bool finished = ExactPath(domain, dual_bound, worker.work + effort, worker, team).run();
  if (finished) ++worker.statistics.exact_paths;
  return finished;
}

}  // namespace nfold::engine
