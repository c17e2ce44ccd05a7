#include "coloring/search/exact/enumeration.hpp"

#include <algorithm>
#include <numeric>

#include "base/ledger/packing.hpp"

namespace nfold::coloring {
namespace {

// A dead end counts for as much as so many neighbors in the choice of the next node: more
// follows the latest trouble, and less the structure of the graph.
constexpr float kBlame = 10;
// The unit of the restarts: shorter runs escape a mistake sooner, and redo more of the tree.
constexpr std::int64_t kDeadEndsPerRestart = 30;
// Colors whose harm differs by less than this share may swap places after a restart.
constexpr float kNoise = 0.3F;

// Luby's sequence 1, 1, 2, 1, 1, 2, 4, ... from index 0.
std::int64_t luby(std::uint64_t index) {
  for (++index; !std::has_single_bit(index + 1);) index -= std::bit_floor(index) - 1;
  return static_cast<std::int64_t>(index + 1) / 2;
}

}  // namespace

Enumeration::Enumeration(const TwinGraph& twins, const SizeRange& sizes, Settings settings)
    : twins_(twins),
      settings_(std::move(settings)),
      partial_(twins, sizes, settings_.flow_cut),
      order_(twins.cover_size),
      harm_(partial_.sink_count()),
      random_(settings_.restart_seed.value_or(0)) {
  std::iota(order_.begin(), order_.end(), 0);
  for (Node node = 0; node < twins.cover_size; ++node) {
    priority_.push_back(static_cast<float>(1 + twins.graph.degree(node)));
  }
}

std::size_t Enumeration::bytes_needed(const TwinGraph& twins, std::int64_t classes) {
  const std::size_t sinks = count_sinks(twins, classes);
  return sinks * (5 * std::size_t{twins.node_count()} + 16 * std::size_t{twins.cover_size});
}

Enumeration::Outcome Enumeration::next(Budget& budget) {
  while (!budget.exhausted()) {
    if (!unchecked_) {
      if (levels_.empty()) return Outcome::exhausted;
      take_next_choice(budget);
      restart_if_due();
      continue;
    }
    const auto flow = partial_.flow() ? partial_.flow()->fill(budget) : Transport::Outcome::filled;
    if (flow == Transport::Outcome::paused) break;
    unchecked_ = false;
    if (flow == Transport::Outcome::impossible) {
      note_dead_end(std::nullopt);
    } else if (finished_ == twins_.cover_size) {
      return Outcome::found;
    } else {
      descend(budget);
    }
  }
  return Outcome::paused;
}

Enumeration::Path Enumeration::give_away() {
  const auto below = std::ranges::find_if(levels_, &Level::first_choice);
  // A level that has not yet taken a choice keeps them: it may be following a given path.
  if (choices_.empty() || std::prev(below)->taken == kNoColor) return {};
  Path path;
  for (auto level = levels_.begin(); level != below; ++level) {
    path.emplace_back(level->node, level->taken);
  }
  for (auto level = below; level != levels_.end(); ++level) --level->first_choice;
  path.back().second = choices_.front().color;
  choices_.erase(choices_.begin());
  return path;
}

void Enumeration::start_over(Path path) {
  for (; !levels_.empty(); levels_.pop_back()) take_back(levels_.back());
  choices_.clear();
  unchecked_ = true;
  settings_.path = std::move(path);
}

std::vector<Enumeration::Path> Enumeration::open_paths() const {
  Path path;
  for (const Level& level : levels_) path.emplace_back(level.node, level.taken);
  std::vector<Path> open;
  if (unchecked_) open.push_back(path);
  for (std::size_t choice = choices_.size(); choice-- > 0;) {
    while (levels_[path.size() - 1].first_choice > choice) path.pop_back();
    path.back().second = choices_[choice].color;
    open.push_back(path);
  }
  return open;
}

bool Enumeration::finishes_its_node(const Level& level) const {
  return level.taken == kNoMore || !twins_.is_divisible(level.node);
}

void Enumeration::take_back(Level& level) {
  if (level.taken == kNoColor) return;
  partial_.undo();
  if (finishes_its_node(level)) --finished_;
  level.taken = kNoColor;
}

// Moves the node to the front of the unfinished ones.
Node Enumeration::most_constrained(Budget& budget) {
  const auto uncolored = order_.begin() + finished_;
  if (!levels_.empty() && !finishes_its_node(levels_.back())) return *uncolored;
  auto best = order_.end();
  if (levels_.size() < settings_.path.size()) {
    best = std::find(uncolored, order_.end(), settings_.path[levels_.size()].first);
    base::require_intact(best != order_.end(), "a part names no open vertex of the cover");
  } else if (finished_ < settings_.first.size()) {
    // It is colored already if the path came from a run that began with another clique.
    best = std::find(uncolored, order_.end(), settings_.first[finished_]);
  }
  if (best == order_.end()) {
    best = uncolored;
    float best_score = 0;
    for (auto node = uncolored; node != order_.end(); ++node) {
      budget.spend(1);
      const Color choices = partial_.choice_count(*node);
      if (choices == 1) {
        best = node;
        break;
      }
      const float score = priority_[*node] / static_cast<float>(choices);
      if (score > best_score) {
        best_score = score;
        best = node;
      }
    }
  }
  std::iter_swap(uncolored, best);
  return *uncolored;
}

void Enumeration::descend(Budget& budget) {
  const Node node = most_constrained(budget);
  levels_.push_back({node, choices_.size()});
  twins_.is_divisible(node) ? list_claims(node, budget) : list_colors(node, budget);
  if (has_left_its_path()) return;
  const Color given = settings_.path[levels_.size() - 1].second;
  std::erase_if(choices_, [&](const Choice& choice) { return choice.color != given; });
}

// The flow sees at once if the node has claimed too little, and only later if too much.
void Enumeration::list_claims(Node node, Budget& budget) {
  std::vector<Color> claims = partial_.claims_for(node, budget);
  std::ranges::sort(claims, std::greater<>(),
                    [](Color color) { return std::pair(color != kNoMore, color); });
  for (const Color color : claims) choices_.push_back({0, color});
}

// A color harms the neighbors that it is still free for, the more the fewer they have left.
void Enumeration::list_colors(Node node, Budget& budget) {
  if (partial_.choice_count(node) > 1 && has_left_its_path()) {
    std::ranges::fill(harm_, 0.0F);
    for (const Node neighbor : twins_.graph.neighbors(node)) {
      const Sink free_count = partial_.free_count(neighbor);
      const float harm =
          static_cast<float>(twins_.weight[neighbor]) / static_cast<float>(free_count);
      for_each_bit(partial_.free()[neighbor], [&](Sink sink) { harm_[sink] += harm; });
      budget.spend(2 + free_count);
    }
  }
  for_each_bit(partial_.free()[node], [&](Color color) {
    if (color < partial_.distinct_colors()) choices_.push_back({harm_[color] * noise(), color});
  });
  const auto first = choices_.begin() + static_cast<std::ptrdiff_t>(levels_.back().first_choice);
  std::sort(first, choices_.end(), [](const Choice& left, const Choice& right) {
    return std::pair(left.harm, left.color) > std::pair(right.harm, right.color);
  });
}

void Enumeration::take_next_choice(Budget& budget) {
  Level& level = levels_.back();
  budget.spend(10);
  take_back(level);
  if (choices_.size() == level.first_choice) {
    levels_.pop_back();
    return;
  }
  level.taken = choices_.back().color;
  if (finishes_its_node(level)) ++finished_;
  choices_.pop_back();
  ++branches_;
  const std::optional<Node> stuck = partial_.assign(level.node, level.taken, budget);
  unchecked_ = !stuck;
  if (stuck) note_dead_end(stuck);
}

void Enumeration::note_dead_end(std::optional<Node> stuck) {
  ++dead_ends_;
  if (!levels_.empty()) priority_[levels_.back().node] += kBlame;
  if (stuck && *stuck < twins_.cover_size) priority_[*stuck] += kBlame;
}

void Enumeration::restart_if_due() {
  if (!settings_.restart_seed || levels_.empty() ||
      dead_ends_ < kDeadEndsPerRestart * luby(restarts_))
    return;
  start_over(settings_.path);
  dead_ends_ = 0;
  ++restarts_;
}

float Enumeration::noise() {
  if (!settings_.restart_seed) return 1;
  return 1 + kNoise * static_cast<float>(random_.fraction());
}

}  // namespace nfold::coloring
