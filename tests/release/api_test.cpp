// The library's public names and types, as users' code relies on them. If a change stops this file
// from compiling, it breaks that code too. Add to it; never edit a line to make it pass.
#include <gtest/gtest.h>

#include <concepts>

#include "nfold/io.hpp"
#include "nfold/limits.hpp"
#include "nfold/program.hpp"
#include "nfold/solve.hpp"

namespace nfold {
namespace {

using std::int64_t;
using std::optional;
using std::vector;

// has_type<Type>(&name) compiles only if the function or member has exactly that type.
template <class Type>
constexpr bool has_type(Type* /*function*/) {
  return true;
}
template <class Type, class Class>
constexpr bool has_type(Type Class::* /*member*/) {
  return true;
}

static_assert(has_type<Result(const Program&, const Options&)>(&solve));
static_assert(has_type<Program(std::string_view, std::string_view)>(&read_yaml));
static_assert(has_type<void(std::ostream&, const Program&)>(&write_yaml));
static_assert(has_type<void(std::ostream&, const Program&)>(&write_lp));
static_assert(has_type<void(std::ostream&, const Program&)>(&write_mps));

static_assert(std::derived_from<InputError, std::runtime_error>);
static_assert(std::same_as<std::underlying_type_t<BlockId>, std::uint32_t>);
static_assert(std::same_as<std::underlying_type_t<ColumnId>, std::uint32_t>);
static_assert(kMagnitudeLimit == int64_t{1} << 62);

static_assert(std::constructible_from<Program, Sense, vector<Row>, vector<Block>>);
static_assert(std::copyable<Program>);
static_assert(has_type<Sense() const>(&Program::sense));
static_assert(has_type<const vector<Row>&() const>(&Program::rows));
static_assert(has_type<const vector<Block>&() const>(&Program::blocks));
static_assert(has_type<const Block&(BlockId) const>(&Program::block));
static_assert(has_type<const Column&(BlockId, ColumnId) const>(&Program::column));
static_assert(has_type<optional<int64_t>(const vector<Pick>&) const>(&Program::evaluate));
static_assert(has_type<optional<Limit>() const>(&Limits::reached));
static_assert(has_type<bool(std::size_t) const>(&Limits::has_room_for));

static_assert(has_type<std::string>(&Row::name));
static_assert(has_type<optional<int64_t>>(&Row::min));
static_assert(has_type<optional<int64_t>>(&Row::max));
static_assert(has_type<std::string>(&Column::name));
static_assert(has_type<int64_t>(&Column::cost));
static_assert(has_type<vector<int64_t>>(&Column::entries));
static_assert(has_type<std::string>(&Block::name));
static_assert(has_type<int64_t>(&Block::count));
static_assert(has_type<bool>(&Block::at_most));
static_assert(has_type<vector<Column>>(&Block::columns));
static_assert(has_type<BlockId>(&Pick::block));
static_assert(has_type<ColumnId>(&Pick::column));
static_assert(has_type<int64_t>(&Pick::count));
static_assert(has_type<vector<Pick>>(&Solution::picks));
static_assert(has_type<int64_t>(&Solution::value));

static_assert(has_type<optional<std::chrono::steady_clock::time_point>>(&Limits::deadline));
static_assert(has_type<optional<std::size_t>>(&Limits::memory_bytes));
static_assert(has_type<const std::atomic<bool>*>(&Limits::cancel));

static_assert(has_type<Method>(&Options::method));
static_assert(has_type<Limits>(&Options::limits));
static_assert(has_type<unsigned>(&Options::threads));
static_assert(has_type<std::uint64_t>(&Options::seed));
static_assert(has_type<Techniques>(&Options::techniques));
static_assert(has_type<optional<int64_t>>(&Options::cutoff));
static_assert(has_type<bool>(&Options::first_solution));
static_assert(has_type<optional<vector<Pick>>>(&Options::start));
static_assert(has_type<vector<BlockId>>(&Options::branch_first));
static_assert(has_type<std::function<void(const Progress&)>>(&Options::on_progress));
static_assert(has_type<optional<int64_t>>(&Progress::value));
static_assert(has_type<optional<int64_t>>(&Progress::bound));

static_assert(has_type<Status>(&Result::status));
static_assert(has_type<optional<Solution>>(&Result::best));
static_assert(has_type<optional<int64_t>>(&Result::bound));
static_assert(has_type<optional<Limit>>(&Result::stopped));
static_assert(has_type<Statistics>(&Result::statistics));

template <class Type, class... Members>
constexpr bool all_have_type(Members... members) {
  return (has_type<Type>(members) && ...);
}
static_assert(all_have_type<bool>(&Techniques::presolve, &Techniques::relaxation,
                                  &Techniques::fixing, &Techniques::repair, &Techniques::walk,
                                  &Techniques::residues, &Techniques::congruence,
                                  &Techniques::exact_path, &Techniques::decomposition));
static_assert(all_have_type<int64_t>(&Statistics::nodes, &Statistics::simplex_iterations,
                                     &Statistics::columns_fixed, &Statistics::repair_solutions,
                                     &Statistics::walk_solutions, &Statistics::residue_searches,
                                     &Statistics::congruence_classes, &Statistics::exact_paths,
                                     &Statistics::path_states, &Statistics::decompositions));

// Users may have stored the enumerators' numbers.
template <class... Enum>
constexpr bool count_from_zero(Enum... values) {
  int next = 0;
  return ((static_cast<int>(values) == next++) && ...);
}

static_assert(count_from_zero(Sense::minimize, Sense::maximize));
static_assert(count_from_zero(Method::automatic, Method::steinitz));
static_assert(count_from_zero(Limit::time, Limit::memory, Limit::interrupt));
static_assert(count_from_zero(Status::optimal, Status::feasible, Status::infeasible,
                              Status::unknown));

// Initializers, with or without designators, rely on the order of the members.
TEST(PublicApi, MembersKeepTheirOrder) {
  const Program program(Sense::maximize, {Row{"hours", 1, 9}},
                        {Block{"shift", 5, true, {Column{"lathe", 3, {2}}}}});
  const Options options{.method = Method::automatic,
                        .limits = {.deadline = {}, .memory_bytes = {}, .cancel = nullptr},
                        .threads = 1,
                        .seed = 0,
                        .techniques = {},
                        .cutoff = 3,
                        .first_solution = false,
                        .start = {},
                        .branch_first = {},
                        .on_progress = {}};
  const Solution expected{{Pick{BlockId{0}, ColumnId{0}, 4}}, 12};
  const Solution found = solve(program, options).best.value_or(Solution{});
  EXPECT_EQ(found.picks, expected.picks);
  EXPECT_EQ(found.value, expected.value);
}

TEST(PublicApi, DefaultsStay) {
  const Options options;
  EXPECT_EQ(options.method, Method::automatic);
  EXPECT_EQ(options.threads, 1U);
  EXPECT_EQ(options.seed, 0U);
  EXPECT_FALSE(options.first_solution || options.cutoff || options.limits.reached());
  EXPECT_FALSE(Block{}.at_most);
}

TEST(PublicApi, ModelsKeepTheirKeys) {
  const Result result = solve(read_yaml(R"(
sense: max
rows: [{name: hours, min: 1, max: 9}, {equals: 2}]
blocks:
  - {name: shift, at_most: 5, columns: [{name: lathe, cost: 3, entries: [2, 0]}]}
  - {count: 2, columns: [{entries: [0, 1]}]}
)"));
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.bound, 12);
}

}  // namespace
}  // namespace nfold
