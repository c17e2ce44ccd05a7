#include "engine/model/stored.hpp"

#include <map>

#include "base/core/random.hpp"
#include "base/ledger/packing.hpp"

namespace nfold::engine {
namespace {

using base::require_intact;

// So many picks, each of one of these columns. With a single column, they are fixed.
struct Member {
  Int count = 0;
  std::vector<int> columns{};

  static auto fields(auto& self) { return std::tie(self.count, self.columns); }
};

// For each block, the members whose picks it stands for. One more list holds the fixed picks.
using Members = std::vector<std::vector<Member>>;

// Deals each member's picks out to the parent's blocks, which are interchangeable.
Members in_parent(const Members& members, const Origin& origin) {
  std::vector<Origin::Part> parts = origin.parts;
  std::ranges::stable_sort(parts, {}, [](const Origin::Part& part) { return part.columns.first; });
  Members lifted(members.size());
  for (const int block : indices(size_of(members))) {
    for (const Member& member : members[block]) {
      auto part = std::ranges::partition_point(parts, [&](const Origin::Part& own) {
        return own.columns.last <= member.columns[0] ||
               (own.columns.first <= member.columns[0] && own.count == 0);
      });
      for (Int left = member.count; left > 0; ++part) {
        Member& share = lifted[block].emplace_back(Member{std::min(left, part->count)});
        for (const int j : member.columns) {
          share.columns.push_back(origin.targets[part->first_target + (j - part->columns.first)]);
        }
        left -= share.count;
        part->count -= share.count;
      }
    }
  }
  for (const auto [column, count] : origin.fixed) lifted.back().push_back({count, {column}});
  return lifted;
}

Members members_of(const Model& model) {
  Members members(model.counts.size() + 1);
  for (const int block : indices(model.block_count())) {
    Member& own = members[block].emplace_back(Member{model.counts[block]});
    for (const int j : model.columns(block)) own.columns.push_back(j);
  }
  for (const Origin* step = model.origin.get(); step != nullptr; step = step->parent.get()) {
    members = in_parent(members, *step);
  }
  return members;
}

// It establishes the model's invariants without trusting the bytes.
class ModelReader {
 public:
  ModelReader(std::string_view bytes, int columns) : in_(bytes) {
    origin_.parent_columns = columns;
  }

  Model read() && {
    model_.cost_offset = in_.next<Int>();
    model_.cost_unit = in_.next<Int>();
    model_.stride = in_.next<int>();
    for (int left = in_.next<int>(); left > 0; --left) {
      model_.rows.push_back({in_.next<Int>(), in_.next<Int>()});
    }
    model_.reach.resize(model_.rows.size());
    for (const Member& fixed : read_members(1)) {
      origin_.fixed.push_back({fixed.columns[0], fixed.count});
    }
    for (int left = in_.next<int>(); left > 0; --left) read_block();
    in_.finish();
    check_ranges();
    model_.origin = std::make_shared<const Origin>(std::move(origin_));
    return std::move(model_);
  }

 private:
  static Int narrowed(Wide number) {
    require_intact(-Wide{INT64_MAX} <= number && number <= INT64_MAX, "a core's sum is too large");
    return static_cast<Int>(number);
  }

  std::vector<Member> read_members(int width) {
    auto members = in_.next<std::vector<Member>>();
    const auto is_column = [&](int j) { return 0 <= j && j < origin_.parent_columns; };
    for (const Member& member : members) {
      require_intact(member.count > 0 && size_of(member.columns) == width &&
                         std::ranges::all_of(member.columns, is_column),
                     "a core does not fit the program");
      // Lifting adds up the picks of a column, which no block has more of than fit in an Int.
      for (const int j : member.columns)
        most_picks_[j] = narrowed(Wide{most_picks_[j]} + member.count);
    }
    return members;
  }

  void read_block() {
    constexpr int kMostStride = 1000;
    require_intact(0 < model_.stride && model_.stride <= kMostStride, "a stride is out of range");
    model_.branch_first.push_back(in_.next<bool>() ? 1 : 0);
    const int width = in_.next<int>();
    const std::vector<Member> members = read_members(width);
    require_intact(width > 1 && !members.empty(), "a core's group is empty");
    const Indices columns{model_.column_count(), model_.column_count() + width};
    Int count = 0;
    for (const Member& member : members) {
      count = narrowed(Wide{count} + member.count);
      origin_.parts.push_back({columns, member.count, origin_.targets.size()});
      origin_.targets.insert(origin_.targets.end(), member.columns.begin(), member.columns.end());
    }
    std::vector<Range> spans(model_.rows.size());
    Int dearest = 0;
    for (const int source : members[0].columns) {
      read_column(source, spans);
      dearest = std::max(dearest, model_.costs.back());
    }
    for (const int k : indices(model_.row_count())) {
      Range& reach = model_.reach[k];
      reach = {narrowed(reach.low + Wide{count} * spans[k].low),
               narrowed(reach.high + Wide{count} * spans[k].high)};
      narrowed(Wide{reach.high} - reach.low);
    }
    model_.cost_reach = narrowed(model_.cost_reach + Wide{count} * dearest);
    model_.counts.push_back(count);
    model_.block_start.push_back(columns.last);
  }

  void read_column(int source, std::vector<Range>& spans) {
    model_.costs.push_back(in_.next<Int>());
    require_intact(model_.costs.back() >= 0, "a core's cost is negative");
    int previous = -1;
    for (int left = in_.next<int>(); left > 0; --left) {
      const Entry entry{in_.next<int>(), in_.next<Int>()};
      require_intact(previous < entry.row && entry.row < model_.row_count() && entry.value != 0,
                     "a core's entry is out of place");
      Range& span = spans[previous = entry.row];
      span = {std::min(span.low, entry.value), std::max(span.high, entry.value)};
      model_.entries.push_back(entry);
    }
    model_.entry_start.push_back(model_.entries.size());
    model_.jitter.push_back(base::unit_interval(base::mix(source)));
    model_.block_of.push_back(model_.block_count());
  }

  void check_ranges() const {
    const Wide dearest = model_.cost_offset + Wide{model_.cost_unit} * model_.cost_reach;
    require_intact(
        model_.cost_unit > 0 && model_.cost_offset > -kMagnitudeLimit && dearest < kMagnitudeLimit,
        "a core's costs are out of range");
    for (const int k : indices(model_.row_count())) {
      const auto [low, high] = model_.rows[k];
      require_intact(low <= high && model_.reach[k].contains(low) && model_.reach[k].contains(high),
                     "a core's form is out of reach");
    }
  }

  base::Unpacker in_;
  Model model_;
  Origin origin_;
  std::map<int, Int> most_picks_;
};

}  // namespace

std::string pack_model(const Model& model) {
  const Members members = members_of(model);
  base::Packer out;
  out(model.cost_offset, model.cost_unit, model.stride, model.row_count());
  for (const Range& row : model.rows) out(row.low, row.high);
  out(members.back(), model.block_count());
  for (const int block : indices(model.block_count())) {
    out(model.branch_first[block], model.columns(block).size(), members[block]);
    for (const int j : model.columns(block)) {
      out(model.costs[j], model.column(j).size());
      for (const auto [row, value] : model.column(j)) out(row, value);
    }
  }
  return std::move(out).bytes();
}

Model unpack_model(std::string_view bytes, int columns) {
  return ModelReader(bytes, columns).read();
}

std::string pack_point(const Point& point) {
  return base::pack(point);
}

Point unpack_point(std::string_view bytes, int columns) {
  auto point = base::unpack<Point>(bytes);
  require_intact(
      size_of(point) == columns && std::ranges::all_of(point, [](Int picks) { return picks >= 0; }),
      "a solution does not fit the program");
  return point;
}

}  // namespace nfold::engine
