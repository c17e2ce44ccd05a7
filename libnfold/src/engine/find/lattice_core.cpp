#include "engine/find/lattice_core.hpp"

#include "engine/prove/lattice_search.hpp"

namespace nfold::engine {
namespace {

// The basis takes up to one dimension for each row, and the first core has so many more. It is
// then searched in milliseconds. Each further step multiplies that severalfold.
constexpr int kFirstExtra = 4;
constexpr int kStep = 3;
constexpr int kMostRows = 10;

class LatticeCoreSearch : public Specialist {
 public:
  LatticeCoreSearch(const Domain& domain, const Relaxation& relaxation)
      : domain_(domain), dimension_(domain.model().row_count() + kFirstExtra) {
    const Simplex& simplex = relaxation.simplex();
    for (const int j : indices(domain.model().column_count())) {
      if (!domain.is_free(j) || simplex.key_of(j) == j) continue;
      const bool is_basic = simplex.state().is_basic[j] != 0;
      by_price_.emplace_back(is_basic ? -1 : relaxation.dual_bound().price(j), j);
    }
    std::ranges::sort(by_price_);
  }

  bool step(Worker& worker) override {
    if (!search_) {
      // The last core would be the whole, which has a search of its own.
      if (dimension_ + kStep > size_of(by_price_)) return false;
      const std::optional<Domain> core = cheapest_columns();
      worker.work += 20 * Work{domain_.model().column_count()};
      if (core) search_ = lattice_search(*core, Scope::part);
      dimension_ += kStep;
      return search_ != nullptr;
    }
    if (!search_->step(worker)) search_.reset();
    return true;
  }

 private:
  // Nothing is returned if some block cannot do without its other columns.
  [[nodiscard]] std::optional<Domain> cheapest_columns() const {
    Domain core = domain_;
    for (const auto& [price, j] : std::span(by_price_).subspan(dimension_)) {
      const Int low = domain_.column(j).low;
      if (!core.restrict_variable(j, {low, low})) return std::nullopt;
    }
    return core;
  }

  Domain domain_;
  int dimension_;
  std::vector<std::pair<Wide, int>> by_price_;
  std::unique_ptr<Specialist> search_;
};

}  // namespace

std::unique_ptr<Specialist> lattice_core_search(const Domain& domain,
                                                const Relaxation& relaxation) {
  if (domain.model().row_count() > kMostRows || !has_large_numbers(domain)) return nullptr;
  return std::make_unique<LatticeCoreSearch>(domain, relaxation);
}

}  // namespace nfold::engine
