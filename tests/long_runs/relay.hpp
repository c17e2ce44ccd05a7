// A long run within the test's process. Its ranks are threads, its slices are tiny, and it is cut
// off again and again: by a limit, or as by kill -9, with a copy of the ledger from the midst of
// the work.
#pragma once

#include <future>

#include "base/ledger/ledger.hpp"
#include "nfold/solve.hpp"
#include "support/random.hpp"

namespace support {

class Relay {
 public:
  // Over all calls of `run`: loans that came back, and resumed ledgers that had open parts.
  std::atomic<int> loans = 0;
  int resumed_trees = 0;

  // `solve` takes Options, and gives something with `stopped`. Returns what rank 0 gave in the end.
  template <class Solve>
  auto run(std::uint64_t seed, const Solve& solve) {
    Random random(seed);
    std::string stored = nfold::base::pack(Records{});
    for (std::int64_t requests = 8;; requests += 1 + requests / 3) {
      auto records = nfold::base::unpack<Records>(stored);
      for (const auto& record : records) resumed_trees += record.forests.empty() ? 0 : 1;
      const int ranks = static_cast<int>(random.between(1, 3));
      Leg leg{{ranks, std::move(records)}, random.between(requests / 2, requests), loans};
      const auto rank_of = [&](int rank, std::uint64_t salt) {
        CountingLink link(leg, rank, salt);
        return solve(nfold::Options{.limits{.cancel = &leg.is_over}, .long_run = &link});
      };
      std::vector<std::future<void>> crew;
      for (int rank = 1; rank < ranks; ++rank) {
        crew.push_back(
            std::async(std::launch::async, [&, rank] { rank_of(rank, rank + requests); }));
      }
      auto answer = rank_of(0, random.index(1000));
      leg.is_over = true;
      for (auto& member : crew) member.get();
      if (!answer.stopped) return answer;
      stored = random.chance(50) ? leg.copy : nfold::base::pack(leg.ledger.records());
    }
  }

 private:
  using Records = std::vector<nfold::base::SearchRecord>;

  struct Leg {
    nfold::base::Ledger ledger;
    std::atomic<std::int64_t> requests_left;
    std::atomic<int>& loans;
    std::atomic<bool> is_over = false;
    std::string copy{};
  };

  class CountingLink final : public nfold::base::Link {
   public:
    CountingLink(Leg& leg, int rank, std::uint64_t salt)
        : Link(leg.ledger.bell(rank), salt, std::chrono::nanoseconds(16)), leg_(leg), rank_(rank) {}

    std::string ask(const std::string& request) override {
      if (nfold::base::Unpacker(request).next<int>() == nfold::base::kGiveBack) ++leg_.loans;
      if (--leg_.requests_left == 0) {
        leg_.copy = nfold::base::pack(leg_.ledger.records());
        leg_.is_over = true;
      }
      return leg_.ledger.serve(rank_, request);
    }
    void post(const std::string& request) override { ask(request); }

   private:
    Leg& leg_;
    int rank_;
  };
};

}  // namespace support
