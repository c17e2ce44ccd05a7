#include "strings/search/formulation.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <utility>

#include "base/core/limit_check.hpp"

namespace nfold::strings {
namespace {

// A nonzero takes the room of two dense entries, and its list an allocation.
void make_sparse_if_smaller(nfold::Column& column) {
  const std::size_t filled = column.entries.size() - std::ranges::count(column.entries, 0);
  if (2 * filled + 8 > column.entries.size()) return;
  std::vector<nfold::Nonzero> nonzeros;
  nonzeros.reserve(filled);
  for (std::uint32_t row = 0; row < column.entries.size(); ++row) {
    if (column.entries[row] != 0) nonzeros.push_back({row, column.entries[row]});
  }
  column.nonzeros = std::move(nonzeros);
  column.entries = std::vector<std::int64_t>();
}

}  // namespace

Formulation::Formulation(const Profile& profile, Objective objective, std::vector<Demand> demands,
                         const nfold::Limits& limits)
    : profile_(profile), objective_(objective), limits_(limits), demands_(std::move(demands)) {
  for (const Demand& demand : demands_) letters_.push_back(profile.letters(demand.row));
  plan_lines();
  if (demands_.size() == profile.size()) {
    for (std::uint32_t kind = 0; kind < profile.kinds().size(); ++kind) {
      kinds_.kinds.push_back({.first_column = kind});
      kinds_.of_column.push_back(kind);
    }
  } else {
    kinds_ = find_kinds(letters_, profile.metric(), limits);
  }
  for (Kind& kind : kinds_.kinds) kind.count = 0;
  for (std::size_t kind = 0; kind < profile.kinds().size(); ++kind) {
    kinds_.kinds[kinds_.of_column[kind]].count += profile.kinds()[kind].count;
  }
  find_choices();
  make_room();

  std::vector<nfold::Block> blocks;
  blocks.reserve(kinds_.kinds.size() + 2);
  for (std::size_t kind = 0; kind < kinds_.kinds.size(); ++kind) {
    poll(kind);
    blocks.push_back(make_block(kind));
  }
  add_levers(blocks);
  std::vector<nfold::Row> rows;
  rows.reserve(lines_.size());
  for (std::size_t line = 0; line < lines_.size(); ++line) rows.push_back(make_row(line));
  if (const auto& limit = profile.metric().limit()) {
    rows.push_back({.name = "degeneracy", .max = limit->budget()});
  }
  program_.emplace(maximize_ ? nfold::Sense::maximize : nfold::Sense::minimize, std::move(rows),
                   std::move(blocks));
}

// Under the sum every demand has a line, with open sides if need be, since the costs count it.
void Formulation::plan_lines() {
  using Role = Line::Role;
  for (std::size_t d = 0; d < demands_.size(); ++d) {
    const Demand& demand = demands_[d];
    if (objective_ == Objective::sum) {
      lines_.push_back({d, Role::bounds});
    } else if (objective_ == Objective::extremes) {
      if (demand.near) lines_.push_back({d, Role::radius});
      if (demand.far) lines_.push_back({d, Role::clearance});
      maximize_ = maximize_ || demand.far;
    } else if (objective_ == Objective::radius_at_gap) {
      if (demand.near) lines_.push_back({d, Role::radius});
      if (demand.far) lines_.push_back({d, Role::beyond_radius});
    } else {
      if (demand.bounds.max != Bounds::kOpen) lines_.push_back({d, Role::max_margin});
      if (demand.bounds.min > 0) lines_.push_back({d, Role::min_margin});
      maximize_ = true;
    }
  }
  farthest_.resize(lines_.size());
}

// Looks at the clock only after some thousands of entries.
void Formulation::poll(std::size_t kind) const {
  if ((kind + 1) % (1 + 4096 / (demands_.size() + 16)) != 0) return;
  base::heed(limits_);
}

void Formulation::find_choices() {
  const Metric& metric = profile_.metric();
  // A letter that no row has in a column only adds distance, which few demands ask for.
  const bool with_absent = std::any_of(demands_.begin(), demands_.end(), [](const Demand& demand) {
    return demand.far || demand.bounds.min > 0;
  });
  std::array<bool, kLetterRange> offered{};
  for (const char letter : metric.alphabet()) offered[letter] = true;

  for (const Kind& kind : kinds_.kinds) {
    poll(first_choice_.size());
    first_choice_.push_back(choices_.size());
    if (!metric.is_hamming()) {
      for (std::uint32_t c = 0; c < metric.alphabet().size(); ++c) {
        if (is_needless_code(metric.alphabet()[c], kind.first_column)) continue;
        choices_.push_back({Choice::Source::alphabet, c});
      }
      continue;
    }
    std::array<bool, kLetterRange> wanted = offered;
    for (std::uint32_t d = 0; d < letters_.size(); ++d) {
      if (std::exchange(wanted[letters_[d][kind.first_column]], false)) {
        choices_.push_back({Choice::Source::row, d});
      }
    }
    const std::size_t present = choices_.size() - first_choice_.back();
    if (present == 0 || (with_absent && present < metric.alphabet().size())) {
      choices_.push_back({Choice::Source::absent});
    }
  }
  first_choice_.push_back(choices_.size());
}

// Under a limit: whether a narrower letter has the same distances in this column of the profile.
bool Formulation::is_needless_code(char letter, std::size_t column) const {
  const Metric& metric = profile_.metric();
  if (!metric.limit()) return false;
  const int width = metric.width(letter);
  return std::ranges::any_of(metric.alphabet(), [&](char other) {
    return metric.width(other) < width && std::ranges::all_of(letters_, [&](std::string_view row) {
             return metric.distance(other, row[column]) == metric.distance(letter, row[column]);
           });
  });
}

std::size_t Formulation::row_count() const {
  return lines_.size() + (profile_.metric().limit() ? 1 : 0);
}

void Formulation::make_room() {
  constexpr std::size_t kWorthAsking = 1 << 20;  // Asking costs more than a small program does.
  // Under Hamming distance a block has about one nonzero in each row, and so about two dense
  // columns' worth of bytes.
  const bool is_sparse = profile_.metric().is_hamming();
  const std::size_t full =
      std::min(choices_.size(), is_sparse ? 2 * kinds_.kinds.size() : SIZE_MAX);
  const std::size_t bytes =
      choices_.size() * sizeof(nfold::Column) + full * lines_.size() * sizeof(std::int64_t);
  if (bytes < kWorthAsking) return;
  if (!limits_.has_room_for(bytes)) throw Stopped(nfold::Limit::memory);
  // Checking the program and freeing it cannot be cut short: half a second for each gigabyte.
  limits_ = base::keeping_back(limits_, std::chrono::nanoseconds(bytes / 2));
}

char Formulation::letter_of(Choice choice, std::size_t profile_kind) const {
  if (choice.source == Choice::Source::row) return letters_[choice.index][profile_kind];
  if (choice.source == Choice::Source::alphabet) return profile_.metric().alphabet()[choice.index];
  return absent_letter(letters_, profile_kind, profile_.metric()).value();
}

// Also adds the kind's share to `farthest_`.
nfold::Block Formulation::make_block(std::size_t kind) {
  const Metric& metric = profile_.metric();
  const Kind& merged = kinds_.kinds[kind];
  std::string offered;
  for (std::size_t c = first_choice_[kind]; c < first_choice_[kind + 1]; ++c) {
    offered += letter_of(choices_[c], merged.first_column);
  }
  nfold::Block block{.count = merged.count, .columns = std::vector<nfold::Column>(offered.size())};
  for (nfold::Column& column : block.columns) column.entries.resize(row_count());
  for (std::size_t c = 0; metric.limit() && c < offered.size(); ++c) {
    block.columns[c].entries.back() = metric.limit()->price(metric.width(offered[c]));
  }

  for (std::size_t line = 0; line < lines_.size(); ++line) {
    const std::size_t demand = lines_[line].demand;
    const char input = letters_[demand][merged.first_column];
    if (metric.is_hamming() && objective_ != Objective::sum) {
      // Only the input's own letter can differ from the rest, so the last or the first is worst.
      const std::size_t own = offered.find(input);
      const std::int64_t worst = metric.distance(own == 0 ? offered.back() : offered[0], input);
      if (own != std::string::npos) block.columns[own].entries[line] = worst;
      farthest_[line] += merged.count * worst;
      continue;
    }
    std::int64_t worst = 0;
    for (const char letter : offered) worst = std::max(worst, metric.distance(letter, input));
    farthest_[line] += merged.count * worst;
    const std::int64_t weight =
        objective_ == Objective::sum ? profile_.weights()[demands_[demand].row] : 0;
    for (std::size_t c = 0; c < offered.size(); ++c) {
      const std::int64_t distance = metric.distance(offered[c], input);
      block.columns[c].entries[line] = worst - distance;
      block.columns[c].cost += weight * distance;
    }
  }
  for (nfold::Column& column : block.columns) make_sparse_if_smaller(column);
  return block;
}

// Bounds beyond any distance are drawn in, so that no side overflows.
nfold::Row Formulation::make_row(std::size_t line) const {
  using Role = Line::Role;
  const Demand& demand = demands_[lines_[line].demand];
  const Role role = lines_[line].role;
  const std::int64_t farthest = farthest_[line];
  nfold::Row row{.name = std::string(demand.name)};
  if (role == Role::radius) row.min = farthest;
  if (role == Role::clearance) row.max = farthest;
  if (role == Role::beyond_radius) row.max = farthest - demand.bounds.min;
  if (role == Role::bounds || role == Role::max_margin) {
    row.min = farthest - std::min(demand.bounds.max, 2 * farthest);
  }
  if (role == Role::min_margin || (role == Role::bounds && demand.bounds.min > 0)) {
    row.max = farthest - std::min(demand.bounds.min, farthest + 1);
  }
  return row;
}

void Formulation::add_levers(std::vector<nfold::Block>& blocks) {
  using Role = Line::Role;
  // The lever moves the lines of role `up` by +1, and those of role `down` by -1.
  const auto add = [&](const char* name, std::int64_t cost, Role up, std::optional<Role> down) {
    nfold::Column unit{.cost = cost, .entries = std::vector<std::int64_t>(row_count())};
    std::optional<std::int64_t> count;
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (up == Role::radius && lines_[line].role == Role::beyond_radius) unit.entries[line] = 1;
      if (lines_[line].role != up && lines_[line].role != down) continue;
      unit.entries[line] = lines_[line].role == up ? 1 : -1;
      count = std::max(count.value_or(0), farthest_[line]);
    }
    if (!count) return;
    blocks.push_back({name, *count, true, {std::move(unit)}});
    levers_.push_back(up);
  };
  add("radius", maximize_ ? -1 : 1, Role::radius, std::nullopt);
  add("clearance", 1, Role::clearance, std::nullopt);
  add("margin", 1, Role::min_margin, Role::max_margin);
}

}  // namespace nfold::strings
