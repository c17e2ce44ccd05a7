// The public names and types of nfold/strings.hpp, as users' code relies on them. If a change
// stops this file from compiling, it breaks that code too. Add to it; never edit a line to make it
// pass.
#include "nfold/strings.hpp"

#include "release/pins/pins.hpp"

namespace nfold::strings {

static_assert(is<Loaded(const Source&, const ReadOptions&, const Limits&), decltype(read)>);
static_assert(
    is<Answer(const Alignment&, const Question&, const nfold::Options&), decltype(solve)>);
static_assert(is<void(const Alignment&, const Question&, const Answer&), decltype(verify)>);
static_assert(is<Model(const Alignment&, const Question&, const Answer&), decltype(model_of)>);
static_assert(std::is_member_function_pointer_v<decltype(&Alignment::size)>);
static_assert(std::is_member_function_pointer_v<decltype(&Alignment::length)>);
static_assert(is<optional<DistanceTable>(std::string_view), decltype(ready_table)>);

static_assert(counts_up({Dots::same, Dots::gap}));
static_assert(counts_up({Task::closest, Task::farthest, Task::consensus, Task::neighbor,
                         Task::distinguish, Task::closest_to_most, Task::mismatch, Task::cluster,
                         Task::general, Task::substring}));
static_assert(counts_up({Standing::slack, Standing::tight, Standing::outlier}));
static_assert(is<string, decltype(Sequence::name)>);
static_assert(is<string, decltype(Sequence::letters)>);
static_assert(is<vector<Sequence>, decltype(Alignment::sequences)>);
static_assert(is<string, decltype(Alignment::wildcards)>);
static_assert(is<std::map<char, string>, decltype(Alignment::state_sets)>);
static_assert(is<string, decltype(ReadOptions::format)>);
static_assert(is<optional<Dots>, decltype(ReadOptions::dots)>);
static_assert(is<bool, decltype(ReadOptions::aligned)>);
static_assert(is<optional<bool>, decltype(ReadOptions::header)>);
static_assert(is<string, decltype(ReadOptions::sequence_column)>);
static_assert(is<string, decltype(ReadOptions::name_column)>);
static_assert(is<Alignment, decltype(Loaded::alignment)>);
static_assert(is<vector<Warning>, decltype(Loaded::warnings)>);
static_assert(is<string, decltype(DistanceTable::source)>);
static_assert(is<std::map<std::pair<char, char>, std::int32_t>, decltype(DistanceTable::entries)>);
static_assert(is<string, decltype(Lettering::alphabet)>);
static_assert(is<string, decltype(Lettering::wildcards)>);
static_assert(is<bool, decltype(Lettering::iupac)>);
static_assert(is<optional<DistanceTable>, decltype(Lettering::table)>);
static_assert(is<bool, decltype(Lettering::free_ends)>);
static_assert(is<optional<int64_t>, decltype(Lettering::max_degeneracy)>);
static_assert(is<int64_t, decltype(Bounds::min)>);
static_assert(is<int64_t, decltype(Bounds::max)>);
static_assert(is<size_t, decltype(Range::first)>);
static_assert(is<size_t, decltype(Range::last)>);
static_assert(is<int64_t, decltype(Fraction::numerator)>);
static_assert(is<int64_t, decltype(Fraction::denominator)>);
static_assert(is<Task, decltype(Question::task)>);
static_assert(is<Lettering, decltype(Question::lettering)>);
static_assert(is<optional<int64_t>, decltype(Question::radius)>);
static_assert(is<optional<int64_t>, decltype(Question::apart)>);
static_assert(is<optional<int64_t>, decltype(Question::outliers)>);
static_assert(is<optional<int64_t>, decltype(Question::length)>);
static_assert(is<optional<int64_t>, decltype(Question::clusters)>);
static_assert(is<vector<Bounds>, decltype(Question::bounds)>);
static_assert(is<size_t, decltype(Question::close)>);
static_assert(is<bool, decltype(Question::minimize_sum)>);
static_assert(is<optional<int64_t>, decltype(Question::top)>);
static_assert(is<optional<Range>, decltype(Question::range)>);
static_assert(is<optional<Fraction>, decltype(Question::min_coverage)>);
static_assert(is<optional<string>, decltype(Question::reference)>);
static_assert(is<bool, decltype(Question::both_strands)>);
static_assert(is<size_t, decltype(Site::position)>);
static_assert(is<bool, decltype(Site::reverse)>);
static_assert(is<vector<string>, decltype(Solution::centers)>);
static_assert(is<size_t, decltype(Solution::position)>);
static_assert(is<int64_t, decltype(Solution::value)>);
static_assert(is<int64_t, decltype(Solution::radius)>);
static_assert(is<int64_t, decltype(Solution::clearance)>);
static_assert(is<optional<Range>, decltype(Solution::on_reference)>);
static_assert(is<vector<int64_t>, decltype(Solution::distances)>);
static_assert(is<vector<size_t>, decltype(Solution::nearest_center)>);
static_assert(is<vector<Standing>, decltype(Solution::standings)>);
static_assert(is<vector<Site>, decltype(Solution::sites)>);
static_assert(is<Status, decltype(Answer::status)>);
static_assert(is<optional<int64_t>, decltype(Answer::value)>);
static_assert(is<optional<int64_t>, decltype(Answer::bound)>);
static_assert(is<optional<Limit>, decltype(Answer::stopped)>);
static_assert(is<vector<Solution>, decltype(Answer::solutions)>);
static_assert(is<vector<int64_t>, decltype(Answer::majority_distances)>);
static_assert(is<vector<Warning>, decltype(Answer::warnings)>);
static_assert(is<Statistics, decltype(Answer::statistics)>);
static_assert(is<Program, decltype(Model::program)>);
static_assert(is<optional<vector<Pick>>, decltype(Model::picks)>);

}  // namespace nfold::strings
