// The colorings of the cover for one number of colors, each set partition once.
//
// It skips only those that cannot be finished to an equitable coloring of the graph. The search is
// depth first, can pause and go on, and takes first the node with the fewest colors for its part in
// dead ends (dom/wdeg: Boussemart, Hemery, Lecoutre and Sais, 2004).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/core/random.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/partial_coloring.hpp"

namespace nfold::coloring {

class Enumeration {
 public:
  enum class Outcome { found, exhausted, paused };

  using Path = std::vector<std::pair<Node, Color>>;

  struct Settings {
    bool flow_cut = true;
    // Cover nodes to color first. A clique is best: its colors are no choice.
    std::vector<Node> first{};
    // Set it to shake the order and to start again now and then, which finds colorings that one
    // early mistake would hide. A coloring can then come more than once; `exhausted` is still
    // proof.
    std::optional<std::uint64_t> restart_seed{};
    // From `give_away`: only the colorings that start with these choices.
    Path path{};
  };

  Enumeration(const TwinGraph& twins, const SizeRange& sizes, Settings settings);

  // About how much memory one takes.
  [[nodiscard]] static std::size_t bytes_needed(const TwinGraph& twins, std::int64_t classes);

  // After `found`, `current` has a color for all of the cover and, with the cut, a full flow.
  [[nodiscard]] Outcome next(Budget& budget);
  [[nodiscard]] const PartialColoring& current() const { return partial_; }
  [[nodiscard]] std::int64_t branches() const { return branches_; }
  [[nodiscard]] const Settings& settings() const { return settings_; }

  // Leaves the untried branch nearest the root to another enumeration. Empty if there is none.
  [[nodiscard]] Path give_away();

  // Goes on with only the colorings that start so, and keeps what it has learned of the dead ends.
  void start_over(Path path);
  [[nodiscard]] bool has_left_its_path() const { return levels_.size() > settings_.path.size(); }
  // Then: all branches that are untried, in the order in which it would try them.
  [[nodiscard]] std::vector<Path> open_paths() const;

 private:
  struct Choice {
    float harm;
    Color color;
  };
  struct Level {
    Node node;
    std::size_t first_choice;  // Its untried choices end `choices_`, the best last.
    Color taken = kNoColor;
  };

  [[nodiscard]] bool finishes_its_node(const Level& level) const;
  void take_back(Level& level);
  [[nodiscard]] Node most_constrained(Budget& budget);
  void descend(Budget& budget);
  void list_claims(Node node, Budget& budget);
  void list_colors(Node node, Budget& budget);
  void take_next_choice(Budget& budget);
  void note_dead_end(std::optional<Node> stuck);
  void restart_if_due();
  [[nodiscard]] float noise();

  const TwinGraph& twins_;
  Settings settings_;
  PartialColoring partial_;
  std::vector<Level> levels_;
  std::vector<Choice> choices_;
  std::vector<Node> order_;  // The finished nodes, and then the others.
  Node finished_ = 0;
  std::vector<float> priority_;  // Grows with each dead end that a node has a part in.
  std::vector<float> harm_;
  bool unchecked_ = true;  // Whether the flow has yet to judge the current partial coloring.
  std::int64_t branches_ = 0;

  base::Random random_;
  std::int64_t restarts_ = 0;
  std::int64_t dead_ends_ = 0;  // Since the last restart.
};

}  // namespace nfold::coloring
