// Google Benchmark cases for the engine's kernels, named KERNEL/VARIANT/SIZE.
//
// This file and kernels.cpp are compiled twice: as in the library, and with NFOLD_SCALAR and the
// vectorizer off. A kernel that names its own lanes stays a vector loop even then, so its scalar
// variant is a plain loop written here.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "engine/kernels.hpp"

namespace {

namespace kernels = nfold::engine::kernels;

#ifdef NFOLD_SCALAR
constexpr const char* kVariant = "scalar";

[[gnu::noinline]] double dot(const double* first, const double* second, int size) {
  double sum = 0;
  for (int at = 0; at < size; ++at) sum += first[at] * second[at];
  return sum;
}

[[gnu::noinline]] void add_multiple(float* target, float factor, const float* source, int size) {
  for (int at = 0; at < size; ++at) target[at] += factor * source[at];
}

[[gnu::noinline]] void project(float* products, const float* vectors, const float* direction,
                               int size, int count) {
  for (int vector = 0; vector < count; ++vector, vectors += size) {
    products[vector] = 0;
    for (int at = 0; at < size; ++at) products[vector] += vectors[at] * direction[at];
  }
}
#else
constexpr const char* kVariant = "vector";
using kernels::add_multiple;
using kernels::dot;
using kernels::project;
#endif

// The data of one case. Both variants draw the same.
class Arrays {
 public:
  explicit Arrays(int size) : size_(size) {}

  template <class Number>
  std::vector<Number> between(int least, int most) {
    std::uniform_int_distribution<int> pick(least, most);
    std::vector<Number> numbers(size_);
    for (Number& number : numbers) number = static_cast<Number>(pick(random_));
    return numbers;
  }

 private:
  int size_;
  std::mt19937 random_;
};

template <class Call>
void repeat(benchmark::State& state, Call call) {
  while (state.KeepRunning()) {
    call();
    benchmark::ClobberMemory();
  }
  state.SetItemsProcessed(state.iterations() * state.range(0));
}

void time_dot(benchmark::State& state, Arrays& arrays, int size) {
  const auto first = arrays.between<double>(-9, 9);
  const auto second = arrays.between<double>(-9, 9);
  repeat(state, [&] { benchmark::DoNotOptimize(dot(first.data(), second.data(), size)); });
}

void time_add_multiple(benchmark::State& state, Arrays& arrays, int size) {
  auto target = arrays.between<double>(-9, 9);
  const auto source = arrays.between<double>(-9, 9);
  repeat(state, [&] { kernels::add_multiple(target.data(), 0.5, source.data(), size); });
}

void time_add_float_multiple(benchmark::State& state, Arrays& arrays, int size) {
  auto target = arrays.between<float>(-9, 9);
  const auto source = arrays.between<float>(-9, 9);
  repeat(state, [&] { add_multiple(target.data(), 0.5F, source.data(), size); });
}

void time_add_four_multiples(benchmark::State& state, Arrays& arrays, int size) {
  auto target = arrays.between<double>(-9, 9);
  std::array<std::vector<float>, 4> rows;
  for (std::vector<float>& row : rows) row = arrays.between<float>(-9, 9);
  const std::array<const float*, 4> sources{rows[0].data(), rows[1].data(), rows[2].data(),
                                            rows[3].data()};
  repeat(state, [&] { kernels::add_four_multiples(target.data(), {1, -2, 3, -4}, sources, size); });
}

void time_recharge(benchmark::State& state, Arrays& arrays, int size) {
  auto scores = arrays.between<std::int32_t>(0, 999);
  const auto amounts = arrays.between<std::int16_t>(-9, 9);
  kernels::Charge before{.weight = 2, .slack = 1};
  kernels::Charge after{.weight = 3, .slack = 0};
  repeat(state, [&] {
    kernels::recharge(scores.data(), amounts.data(), before, after, size);
    std::swap(before, after);  // Keeps the scores from overflowing.
  });
}

void time_least_allowed(benchmark::State& state, Arrays& arrays, int size) {
  std::vector<std::int32_t> allowed(size);
  const auto scores = arrays.between<std::int32_t>(0, 999);
  const auto ready_at = arrays.between<std::int32_t>(0, 9);
  const auto lengths = arrays.between<std::int32_t>(0, 9);
  repeat(state, [&] {
    benchmark::DoNotOptimize(kernels::least_allowed(allowed.data(), scores.data(), ready_at.data(),
                                                    7, lengths.data(), 7, size));
  });
}

void time_find(benchmark::State& state, Arrays& arrays, int size) {
  auto values = arrays.between<std::int32_t>(0, 999);
  values.back() = -1;
  repeat(state, [&] { benchmark::DoNotOptimize(kernels::find(values.data(), -1, size)); });
}

void time_project(benchmark::State& state, Arrays& arrays, int size) {
  const auto vectors = arrays.between<float>(-9, 9);
  const auto direction = arrays.between<float>(-9, 9);
  constexpr int kRows = 32;
  std::vector<float> products(size / kRows);
  repeat(state,
         [&] { project(products.data(), vectors.data(), direction.data(), kRows, size / kRows); });
}

void time_add_item(benchmark::State& state, Arrays& arrays, int size) {
  const auto before = arrays.between<std::int32_t>(0, 999);
  std::vector<std::int32_t> after(size);
  repeat(state, [&] { kernels::add_item(after.data(), before.data(), 7, 99, size); });
}

void time_best_split(benchmark::State& state, Arrays& arrays, int size) {
  const auto first = arrays.between<std::int32_t>(0, 999);
  const auto second = arrays.between<std::int32_t>(0, 999);
  repeat(state,
         [&] { benchmark::DoNotOptimize(kernels::best_split(first.data(), second.data(), size)); });
}

void add(const std::string& name, void (*time)(benchmark::State&, Arrays&, int)) {
  const auto run = [time](benchmark::State& state) {
    const auto size = static_cast<int>(state.range(0));
    Arrays arrays(size);
    time(state, arrays, size);
  };
  benchmark::RegisterBenchmark((name + "/" + kVariant).c_str(), run)->Arg(32)->Arg(2048);
}

[[maybe_unused]] const bool kRegistered = [] {
  add("dot", time_dot);
  add("add_multiple", time_add_multiple);
  add("add_float_multiple", time_add_float_multiple);
  add("add_four_multiples", time_add_four_multiples);
  add("recharge", time_recharge);
  add("least_allowed", time_least_allowed);
  add("find", time_find);
  add("project", time_project);
  add("add_item", time_add_item);
  add("best_split", time_best_split);
  return true;
}();

}  // namespace
