// One thread's branch and bound (Land and Doig, 1960): best first, with depth-first dives.
//
// It takes the best node of the pool, searches below it depth first for a while, and returns what
// is left. Depth first keeps the warm starts close; the pool keeps the bound rising.
#pragma once

#include <functional>
#include <vector>

#include "engine/prove/decomposition.hpp"
#include "engine/prove/propagation.hpp"
#include "engine/prove/residues.hpp"
#include "engine/relax/relaxation.hpp"
#include "engine/search/branching.hpp"
#include "engine/search/node_pool.hpp"

namespace nfold::engine {

class Explorer {
 public:
  // The root must outlive the explorer.
  Explorer(const Domain& root_domain, const Relaxation& root, const Worker& worker);

  // Calls `search` with the work at which the turn ends. Both return false if the nodes ran out.
  bool take_turn(Work effort, Worker& worker, const std::function<bool(Work end)>& search);
  // Within a turn. Returns false if the pool ran out of nodes.
  bool explore(NodePool& pool, Work end, Worker& worker);

 private:
  // Keeps a costly technique to a part of the work, and to a larger part while it helps.
  class Account {
   public:
    void earn(Work work) { balance_ += work; }
    [[nodiscard]] bool is_solvent() const { return balance_ >= 0; }
    void forgive() { balance_ = 0; }
    void pay(Work work, bool helped);

   private:
    static constexpr Work kLeastPenalty = 16;
    static constexpr Work kMostPenalty = 64;

    Work balance_ = 0;
    Work penalty_ = kLeastPenalty;  // A failure is charged so many times its work.
  };
  // A branch on the way to the current node.
  struct Fork {
    Branch branch;
    int side;
    Int least_cost;
    double estimate;
  };
  struct Snapshot {
    Domain domain;
    Simplex::State state;
    std::vector<double> multipliers{};
  };

  void fit_to_memory(const Worker& worker);
  std::vector<Node> dive(const Node& start, NodePool& pool, Work end, Worker& worker);
  [[nodiscard]] bool descend();
  [[nodiscard]] bool backtrack(const Model& model, const Worker& worker);
  [[nodiscard]] std::vector<Node> open_nodes(Node path) const;
  // Returns the fork below the current domain, or nothing if the domain is done.
  std::optional<Fork> process(Int least_cost, Worker& worker);
  [[nodiscard]] bool rows_refute(Worker& worker);
  [[nodiscard]] bool count_refutes(Worker& worker);
  [[nodiscard]] std::optional<Branch> choose_branch(bool solved, Worker& worker);
  void learn_gain(Relaxation::Verdict verdict, const Worker& worker);
  [[nodiscard]] bool finishes_early(bool solved, ResidueBound& bound, Worker& worker);

  const Domain* root_domain_;
  const Relaxation* root_;
  Domain domain_;
  Relaxation relaxation_;
  Brancher brancher_;
  Propagator propagator_;
  std::optional<Decomposition> decomposition_;
  bool counts_items_ = false;
  Account propagation_;
  Account counting_;
  Account residues_;
  Account exact_path_;
  Work debt_ = 0;  // A node can take longer than a turn, and the next turns then pay for it.
  Int snapshot_bytes_ = 0;
  Work next_memory_check_ = 0;
  std::vector<Fork> forks_;
  std::vector<Snapshot> snapshots_;  // Of the deepest forks' nodes, in a ring.
  std::size_t most_snapshots_ = 1;
};

}  // namespace nfold::engine
