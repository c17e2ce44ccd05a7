// The public names and types of nfold/lobbying.hpp, as users' code relies on them. If a change
// stops this file from compiling, it breaks that code too. Add to it; never edit a line to make it
// pass.
#include "nfold/lobbying.hpp"

#include "release/pins/pins.hpp"

namespace nfold::lobbying {

static_assert(is<Loaded(const Source&, const ReadOptions&, const Limits&), decltype(read)>);
static_assert(is<Answer(const Election&, const Question&, const nfold::Options&), decltype(solve)>);
static_assert(is<void(const Election&, const Question&, const Answer&), decltype(verify)>);
static_assert(is<Model(const Election&, const Question&, const Answer&), decltype(model_of)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::rows)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::issues)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::weight_decimals)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::price_decimals)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::vote)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::voter_id)>);
static_assert(std::is_member_function_pointer_v<decltype(&Election::issue_title)>);
static_assert(std::is_member_function_pointer_v<decltype(&Tally::eligible)>);
static_assert(std::is_member_function_pointer_v<decltype(&Tally::needed)>);
static_assert(std::is_member_function_pointer_v<decltype(&Tally::passes)>);
static_assert(std::constructible_from<Election, Profile>);

static_assert(counts_up({Vote::no, Vote::yes, Vote::abstain, Vote::ineligible}));
static_assert(is<size_t, decltype(Profile::issues)>);
static_assert(is<std::span<const Vote>, decltype(Profile::votes)>);
static_assert(is<vector<string>, decltype(Profile::voter_names)>);
static_assert(is<vector<string>, decltype(Profile::issue_names)>);
static_assert(is<vector<int64_t>, decltype(Profile::counts)>);
static_assert(is<vector<int64_t>, decltype(Profile::weights)>);
static_assert(is<vector<int64_t>, decltype(Profile::prices)>);
static_assert(is<int, decltype(Profile::weight_decimals)>);
static_assert(is<int, decltype(Profile::price_decimals)>);
static_assert(is<string, decltype(ReadOptions::format)>);
static_assert(is<vector<string>, decltype(ReadOptions::yes)>);
static_assert(is<vector<string>, decltype(ReadOptions::no)>);
static_assert(is<vector<string>, decltype(ReadOptions::abstain)>);
static_assert(is<vector<string>, decltype(ReadOptions::ineligible)>);
static_assert(is<vector<string>, decltype(ReadOptions::ignore_columns)>);
static_assert(is<optional<string>, decltype(ReadOptions::weight_column)>);
static_assert(is<optional<string>, decltype(ReadOptions::price_column)>);
static_assert(is<optional<bool>, decltype(ReadOptions::header)>);
static_assert(is<optional<char>, decltype(ReadOptions::decimal_mark)>);
static_assert(is<bool, decltype(ReadOptions::transpose)>);
static_assert(is<vector<string>, decltype(ReadOptions::drop_voters)>);
static_assert(is<vector<string>, decltype(ReadOptions::voter_columns)>);
static_assert(is<vector<string>, decltype(ReadOptions::issue_columns)>);
static_assert(is<optional<string>, decltype(ReadOptions::vote_column)>);
static_assert(is<optional<string>, decltype(ReadOptions::yes_category)>);
static_assert(is<bool, decltype(ReadOptions::as_recorded)>);
static_assert(is<Election, decltype(Loaded::election)>);
static_assert(is<vector<Warning>, decltype(Loaded::warnings)>);
static_assert(counts_up({Rule::Kind::absolute, Rule::Kind::simple, Rule::Kind::quota,
                         Rule::Kind::threshold}));
static_assert(is<Rule::Kind, decltype(Rule::kind)>);
static_assert(is<int64_t, decltype(Rule::numerator)>);
static_assert(is<int64_t, decltype(Rule::denominator)>);
static_assert(is<int64_t, decltype(Rule::votes)>);
static_assert(is<size_t, decltype(Goal::issue)>);
static_assert(is<bool, decltype(Goal::wants_no)>);
static_assert(is<vector<Goal>, decltype(Question::goals)>);
static_assert(is<optional<size_t>, decltype(Question::to_win)>);
static_assert(is<Rule, decltype(Question::rule)>);
static_assert(is<optional<int64_t>, decltype(Question::budget)>);
static_assert(is<vector<size_t>, decltype(Question::unbribable)>);
static_assert(is<bool, decltype(Question::curve)>);
static_assert(is<bool, decltype(Question::essential)>);
static_assert(is<size_t, decltype(Lobbied::row)>);
static_assert(is<int64_t, decltype(Lobbied::count)>);
static_assert(is<int64_t, decltype(Tally::yes)>);
static_assert(is<int64_t, decltype(Tally::no)>);
static_assert(is<int64_t, decltype(Tally::abstain)>);
static_assert(is<Tally, decltype(IssueOutcome::before)>);
static_assert(is<Tally, decltype(IssueOutcome::after)>);
static_assert(is<optional<int64_t>, decltype(IssueOutcome::least_price)>);
static_assert(is<bool, decltype(IssueOutcome::tight)>);
static_assert(is<size_t, decltype(CurvePoint::issues)>);
static_assert(is<Status, decltype(CurvePoint::status)>);
static_assert(is<optional<int64_t>, decltype(CurvePoint::value)>);
static_assert(is<optional<int64_t>, decltype(CurvePoint::bound)>);
static_assert(is<Plan, decltype(CurvePoint::plan)>);
static_assert(is<Status, decltype(Answer::status)>);
static_assert(is<optional<int64_t>, decltype(Answer::value)>);
static_assert(is<optional<int64_t>, decltype(Answer::bound)>);
static_assert(is<optional<Limit>, decltype(Answer::stopped)>);
static_assert(is<Plan, decltype(Answer::plan)>);
static_assert(is<vector<IssueOutcome>, decltype(Answer::issues)>);
static_assert(is<vector<CurvePoint>, decltype(Answer::curve)>);
static_assert(is<optional<vector<size_t>>, decltype(Answer::essential)>);
static_assert(is<optional<Statistics>, decltype(Answer::statistics)>);
static_assert(is<Program, decltype(Model::program)>);
static_assert(is<optional<vector<Pick>>, decltype(Model::picks)>);

}  // namespace nfold::lobbying
