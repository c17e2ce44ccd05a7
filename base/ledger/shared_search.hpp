// A search's account in the ledger, as one rank sees it. Every member is thread-safe.
//
// A solution must be offered before any part is closed by its value. What `hear` brings may come
// from a file, and must be verified.
#pragma once

#include <functional>

#include "base/ledger/link.hpp"
#include "base/ledger/messages.hpp"
#include "base/ledger/packing.hpp"
#include "nfold/limits.hpp"

namespace nfold::base {

class SharedSearch {
 public:
  // Works on the parts for about so long, and leaves in their place what is still open of them.
  using Work = std::function<void(Loan& loan, std::chrono::nanoseconds slice)>;
  enum class Turn { worked, all_lent, tree_gone };

  SharedSearch(Link& link, std::string key) : link_(link), key_(std::move(key)) {}

  [[nodiscard]] const Link& link() const { return link_; }

  // As cheap as reading a variable. It may be true in vain.
  [[nodiscard]] bool has_news() const { return link_.rings() != heard_; }
  // It holds the best solution only if that is within the cutoff.
  [[nodiscard]] Standing hear(std::int64_t cutoff);
  void tell(const Standing& news) { post(kTell, news); }
  // The question is answered without the open parts.
  void retire() { post(kRetire); }

  // By rising cutoff.
  [[nodiscard]] std::vector<ForestView> survey() { return ask<std::vector<ForestView>>(kSurvey); }
  // The ids of its trees, or none if another rank was first.
  std::vector<TreeId> plant(const Forest& forest) {
    return ask<std::vector<TreeId>>(kPlant, forest);
  }
  // Puts a tree that covers the same in a tree's place, or closes it. Gives 0 if it had gone.
  TreeId replant(TreeId id, const std::optional<Tree>& tree) {
    return ask<TreeId>(kReplant, id, tree);
  }
  [[nodiscard]] std::optional<std::string> frame(TreeId id) {
    return ask<std::optional<std::string>>(kFrame, id);
  }

  // Borrows some parts, if there are any. If `work` throws, they go back as they were.
  Turn take_turn(TreeId id, const Work& work);
  // For when all are lent. Returns how long it waited.
  std::chrono::nanoseconds wait() const;

  // For a search with a single tree: its id, after planting these parts if there was none.
  [[nodiscard]] TreeId only_tree(Parts first);
  // Takes turns on that tree until it has gone, or throws Stopped at a limit. Either way it calls
  // `take_news` last, since another rank may have the best solution.
  void finish_only_tree(Parts first, const Limits& limits, const Work& work,
                        const std::function<void()>& take_news);

 private:
  template <class Reply, class... Arguments>
  Reply ask(int verb, const Arguments&... arguments) {
    return unpack<Reply>(link_.ask(pack(verb, key_, arguments...)));
  }
  template <class... Arguments>
  void post(int verb, const Arguments&... arguments) {
    link_.post(pack(verb, key_, arguments...));
  }

  Link& link_;
  std::string key_;
  std::atomic<std::uint64_t> heard_ = 0;
};

}  // namespace nfold::base
