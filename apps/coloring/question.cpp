#include "coloring/question.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

void require(bool holds, const char* otherwise) {
  if (!holds) throw InputError(otherwise);
}

void check_sizes(const Question& question, const Answer& answer) {
  // There may be far more colors than vertices, so only the colors in use are counted.
  std::vector<Vertex> sizes(std::size_t{std::ranges::max(answer.colors)} + 1);
  for (const Color color : answer.colors) ++sizes[color];
  const std::int64_t largest = std::ranges::max(sizes);
  const std::int64_t smallest = std::ssize(sizes) < *answer.value ? 0 : std::ranges::min(sizes);
  if (largest - smallest > question.tolerance) {
    throw InputError(fmt::format("classes have {} and {} vertices, but may differ only by {}",
                                 smallest, largest, question.tolerance));
  }
  if (question.capacity && largest > *question.capacity) {
    throw InputError(fmt::format("a class has {} vertices, but the capacity is {}", largest,
                                 *question.capacity));
  }
}

void check_coloring(const NamedGraph& named, const Question& question, const Answer& answer) {
  const std::vector<Color>& colors = answer.colors;
  require(colors.size() == named.graph.vertex_count(), "the answer needs a color for each vertex");
  require(std::ranges::max(colors) < std::min(*answer.value, base::kMostDeclaredItems),
          "a vertex has a color beyond the answer's number of colors");
  named.graph.for_each_edge([&](Vertex first, Vertex second) {
    if (colors[first] != colors[second]) return;
    throw InputError(fmt::format("{} and {} are adjacent, but have the same color",
                                 base::quote(named.label(first)),
                                 base::quote(named.label(second))));
  });
  for (const FixedColor& fixed : question.fixed) {
    if (colors[fixed.vertex] == fixed.color) continue;
    throw InputError(
        fmt::format("{} does not have its fixed color", base::quote(named.label(fixed.vertex))));
  }
  check_sizes(question, answer);
}

}  // namespace

void check_question(const NamedGraph& named, const Question& question) {
  if (question.kind == Question::Kind::fewest) {
    require(question.colors == 0, "a number of colors needs the kind `exactly` or `at_most`");
  } else {
    require(question.colors >= 1, "the number of colors must be at least 1");
  }
  require(question.tolerance >= 0, "the tolerance must be at least 0");
  require(question.capacity.value_or(1) >= 1, "the capacity must be at least 1");
  std::vector<bool> is_fixed(question.fixed.empty() ? 0 : named.graph.vertex_count());
  for (const auto& [vertex, color] : question.fixed) {
    if (vertex >= is_fixed.size()) {
      throw InputError(fmt::format("there is no vertex {} to fix", vertex));
    }
    if (is_fixed[vertex]) {
      throw InputError(fmt::format("{} is fixed twice", base::quote(named.label(vertex))));
    }
    is_fixed[vertex] = true;
    if (color >= kMostFixedColors) {
      throw InputError(fmt::format("the fixed color of {} is too large; expected at most {} colors",
                                   base::quote(named.label(vertex)), kMostFixedColors));
    }
  }
}

void check_answer(const NamedGraph& named, const Question& question, const Answer& answer) {
  check_question(named, question);
  if (answer.status != Status::optimal && answer.status != Status::feasible) {
    require(!answer.value && answer.colors.empty(), "the answer's status allows no coloring");
    return;
  }
  require(answer.value.has_value(), "the answer's status needs a coloring");
  check_coloring(named, question, answer);
  require(question.kind != Question::Kind::exactly || answer.value == question.colors,
          "the answer has another number of colors than was asked for");
  require(question.kind != Question::Kind::at_most || answer.value <= question.colors,
          "the answer has more colors than were allowed");
  require(answer.bound <= answer.value, "the answer's bound is above its number of colors");
  require(answer.status != Status::optimal || answer.bound == answer.value,
          "an optimal answer's bound must be its number of colors");
}

void verify(const Instance& instance, const Question& question, const Answer& answer) {
  check_answer(instance.graph(), question, answer);
}

}  // namespace nfold::coloring
