#include "base/tool/checkpoint.hpp"

#include "base/ledger/ledger.hpp"
#include "base/ledger/shared_search.hpp"
#include "engine/model/stored.hpp"
#include "parsers.hpp"

namespace nfold::fuzz {
namespace {

void read_frame(const std::string& frame) {
  constexpr int kColumns = 1000;
  const engine::Model model = engine::unpack_model(frame, kColumns);
  engine::Point point(model.costs.size());
  for (const int block : engine::indices(model.block_count())) {
    point[model.block_start[block]] = model.counts[block];
  }
  static_cast<void>(model.is_solution(point));
  require(model.origin->lift(point).size() == kColumns && model.cost_of(point) <= model.cost_reach,
          "a core keeps the invariants of a model");
}

// The checksum would stop nearly every mutation, so the bytes also stand for what it covers.
void resume(const std::string& bytes) {
  const base::Checkpoint checkpoint = bytes.starts_with('n')
                                          ? base::decode_checkpoint(bytes)
                                          : base::unpack<base::Checkpoint>(bytes);
  base::Ledger ledger(1, checkpoint.searches);
  base::LocalLink link(ledger, 0, 0, base::kUsualSlice);
  const auto close = [](base::Loan& loan, std::chrono::nanoseconds /*slice*/) {
    for (const base::Part& part : std::exchange(loan.parts, {})) {
      static_cast<void>(base::unpack<base::Restrictions>(part.restrictions));
    }
  };
  for (const base::SearchRecord& record : checkpoint.searches) {
    base::SharedSearch search(link, record.key);
    for (auto forests = search.survey(); !forests.empty(); forests = search.survey()) {
      const base::TreeId tree = forests[0].trees.at(0).id;
      if (const std::string frame = search.frame(tree).value(); !frame.empty()) read_frame(frame);
      search.take_turn(tree, close);
    }
  }
}

}  // namespace

std::vector<Parser> checkpoint_parsers() {
  return {{"base-checkpoint", resume}};
}

}  // namespace nfold::fuzz
