#include "engine/find/closest_vector.hpp"

#include "engine/lattice/enumeration.hpp"

namespace nfold::engine {
namespace {

// Beyond this no enumeration ends, and the first reduction alone is a long step.
constexpr int kMostDimension = 128;
// Makes a vector that breaks an equation longer than any that a reduced kernel needs.
constexpr double kEquationWeight = 1 << 12;
// Larger blocks give a better basis, in time that grows exponentially.
constexpr int kFirstBlockSize = 8;
constexpr int kMostBlockSize = 32;
// A trial's enumeration should take about as long as its reduction, and is cut off at this
// multiple.
constexpr int kMostOverrun = 8;
constexpr double kLeewayStep = 0.02;

std::vector<double> weights_of(const Embedding& embedding) {
  std::vector<double> weights(embedding.box().size(), kEquationWeight);
  std::fill_n(weights.begin(), embedding.column_forms(), 1);
  weights.back() = 0;
  return weights;
}

class ClosestVectorSearch : public Specialist {
 public:
  explicit ClosestVectorSearch(const Domain& domain)
      : embedding_(domain),
        lattice_(embedding_.lattice()),
        reduction_(lattice_, weights_of(embedding_)) {}

  bool step(Worker& worker) override {
    try {
      return kernel_ == 0 ? find_kernel(worker) : run_trial(worker);
    } catch (const Overflow&) {
      return false;
    }
  }

 private:
  bool find_kernel(Worker& worker) {
    reduction_.reduce(0, lattice_.dimension(), worker);
    const auto keeps_equations = [&](const FormValues& vector) {
      return std::all_of(vector.begin() + embedding_.column_forms(), vector.end() - 1,
                         [](Wide value) { return value == 0; });
    };
    while (kernel_ < lattice_.dimension() && keeps_equations(lattice_.basis[kernel_])) ++kernel_;
    // The other vectors have done their part once the origin meets the equations.
    reduction_.center_origin(embedding_.box());
    lattice_.basis.resize(kernel_);
    // Up to 35 dimensions the whole ball is listed in milliseconds, and one trial is all.
    leeway_ = std::clamp((45 - kernel_) / 10.0, kLeewayStep, 1.0);
    return kernel_ > 0;
  }

  // A settled basis would give the same trial again.
  void stir(Worker& worker) {
    const int first = kernel_ / 2;
    for (const int k : Indices{first + 1, kernel_}) {
      std::swap(lattice_.basis[k], lattice_.basis[first + worker.random.below(k - first + 1)]);
    }
    reduction_.reduce(first, kernel_, worker);
  }

  bool run_trial(Worker& worker) {
    const Work start = worker.work;
    if (block_size_ == kMostBlockSize) stir(worker);
    reduce_blocks(reduction_, kernel_, block_size_, worker);
    block_size_ = std::min(block_size_ + 2, kMostBlockSize);
    const Work reducing = worker.work - start;

    const std::vector<double> center = reduction_.center_origin(embedding_.box());
    // The next nearest points are 2 further, so the margin for rounding admits none of them.
    const double squared_radius = embedding_.column_forms() / 4.0 + 0.01 - center.back();
    bool found = false;
    const auto visit = [&](std::span<const double> coefficients, double /*distance*/) {
      found = offer(coefficients, worker);
      return found ? -1 : squared_radius;
    };
    const bool whole = enumerate(reduction_, {{0, kernel_}, center, squared_radius, leeway_}, visit,
                                 worker.work + kMostOverrun * reducing, worker);
    if (found || (whole && leeway_ >= 1)) return false;
    const Work enumerating = worker.work - start - reducing;
    if (!whole) {
      leeway_ = std::max(kLeewayStep, 0.7 * leeway_);
    } else if (enumerating < reducing) {
      leeway_ = 16 * enumerating < reducing ? 1.5 * leeway_ + kLeewayStep : leeway_ + kLeewayStep;
    }
    return true;
  }

  bool offer(std::span<const double> coefficients, Worker& worker) const {
    FormValues values = lattice_.origin;
    for (const int k : indices(kernel_)) {
      add_multiple(values, to_integer(coefficients[k]), lattice_.basis[k]);
    }
    worker.work += 3 * Work{kernel_} * lattice_.form_count() + embedding_.model().column_count();
    for (const int form : indices(embedding_.column_forms())) {
      const Range range = embedding_.box()[form];
      if (values[form] < range.low || values[form] > range.high) return false;
    }
    const bool kept = worker.incumbent->offer(embedding_.model(), embedding_.point_at(values));
    worker.statistics.enumeration_solutions += kept ? 1 : 0;
    return kept;
  }

  Embedding embedding_;
  Lattice lattice_;
  Reduction reduction_;
  int kernel_ = 0;  // Its dimension.
  int block_size_ = kFirstBlockSize;
  double leeway_ = kLeewayStep;
};

}  // namespace

std::unique_ptr<Specialist> closest_vector_search(const Domain& domain) {
  const Model& model = domain.model();
  const int dimension = Embedding::dimension_of(domain);
  if (dimension > kMostDimension || dimension <= model.row_count()) return nullptr;
  if (domain.free_columns() != 2 * dimension) return nullptr;
  for (const int k : indices(model.row_count())) {
    if (domain.row(k).width() > 0) return nullptr;
  }
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) > 1) return nullptr;
  }
  return std::make_unique<ClosestVectorSearch>(domain);
}

}  // namespace nfold::engine
