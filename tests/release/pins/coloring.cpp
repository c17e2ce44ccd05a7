// The public names and types of nfold/coloring.hpp, as users' code relies on them. If a change
// stops this file from compiling, it breaks that code too. Add to it; never edit a line to make it
// pass.
#include "nfold/coloring.hpp"

#include "release/pins/pins.hpp"

namespace nfold::coloring {

static_assert(is<Loaded(const Source&, const ReadOptions&, const Limits&), decltype(read)>);
static_assert(is<Answer(const Instance&, const Question&, const nfold::Options&), decltype(solve)>);
static_assert(is<void(const Instance&, const Question&, const Answer&), decltype(verify)>);
static_assert(std::is_member_function_pointer_v<decltype(&Instance::vertex_count)>);
static_assert(std::is_member_function_pointer_v<decltype(&Instance::edges)>);
static_assert(std::is_member_function_pointer_v<decltype(&Instance::name)>);
static_assert(std::is_member_function_pointer_v<decltype(&Instance::label)>);
static_assert(std::is_member_function_pointer_v<decltype(&Instance::find)>);
static_assert(std::constructible_from<Instance, Vertex, vector<Edge>, vector<string>>);

static_assert(is<string, decltype(ReadOptions::format)>);
static_assert(is<optional<bool>, decltype(ReadOptions::header)>);
static_assert(is<vector<string>, decltype(ReadOptions::columns)>);
static_assert(is<string, decltype(ReadOptions::items)>);
static_assert(is<string, decltype(ReadOptions::shared)>);
static_assert(is<Instance, decltype(Loaded::instance)>);
static_assert(is<vector<Warning>, decltype(Loaded::warnings)>);
static_assert(is<Vertex, decltype(FixedColor::vertex)>);
static_assert(is<Color, decltype(FixedColor::color)>);
static_assert(counts_up({Question::Kind::fewest, Question::Kind::exactly,
                         Question::Kind::at_most}));
static_assert(is<Question::Kind, decltype(Question::kind)>);
static_assert(is<int64_t, decltype(Question::colors)>);
static_assert(is<int64_t, decltype(Question::tolerance)>);
static_assert(is<optional<int64_t>, decltype(Question::capacity)>);
static_assert(is<vector<FixedColor>, decltype(Question::fixed)>);
static_assert(is<string, decltype(Reason::kind)>);
static_assert(is<string, decltype(Reason::text)>);
static_assert(is<vector<Vertex>, decltype(Reason::vertices)>);
static_assert(is<Status, decltype(Answer::status)>);
static_assert(is<optional<int64_t>, decltype(Answer::value)>);
static_assert(is<vector<Color>, decltype(Answer::colors)>);
static_assert(is<optional<int64_t>, decltype(Answer::bound)>);
static_assert(is<optional<Limit>, decltype(Answer::stopped)>);
static_assert(is<Reason, decltype(Answer::reason)>);

}  // namespace nfold::coloring
