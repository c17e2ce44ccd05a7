// The public names and types of sources, certificates, sparse columns and techniques, as users'
// code relies on them. If a change stops this file from compiling, it breaks that code too. Add to
// it; never edit a line to make it pass.
#include "nfold/certificate.hpp"
#include "nfold/source.hpp"
#include "release/pins/pins.hpp"

namespace nfold {

static_assert(is<Source(string), decltype(Source::file)>);
static_assert(is<Source(string, string), decltype(Source::memory)>);
static_assert(std::is_member_function_pointer_v<decltype(&Stopped::limit)>);
static_assert(std::is_member_function_pointer_v<decltype(&Column::entry)>);
static_assert(is<Claim(const Program&, const Options&, const Result&), decltype(claim_of)>);
static_assert(is<Certification(std::ostream&, const Program&, const Claim&, const Limits&,
                               const vector<string>&),
                 decltype(write_certificate)>);

static_assert(is<string, decltype(Source::name)>);
static_assert(is<optional<string>, decltype(Source::bytes)>);
static_assert(is<string, decltype(Source::sheet)>);
static_assert(is<size_t, decltype(Source::skip_rows)>);
static_assert(is<string, decltype(Warning::text)>);
static_assert(is<bool, decltype(Warning::is_note)>);
static_assert(is<bool, decltype(Claim::infeasible)>);
static_assert(is<optional<int64_t>, decltype(Claim::bound)>);
static_assert(is<optional<vector<Pick>>, decltype(Claim::solution)>);
static_assert(is<bool, decltype(Certification::certified)>);
static_assert(is<optional<Limit>, decltype(Certification::stopped)>);
static_assert(is<string, decltype(Certification::reason)>);
static_assert(is<int64_t, decltype(Certification::steps)>);
static_assert(is<size_t, decltype(Nonzero::row)>);
static_assert(is<int64_t, decltype(Nonzero::value)>);
static_assert(is<optional<vector<Nonzero>>, decltype(Column::nonzeros)>);
static_assert(is<bool, decltype(Techniques::components)>);
static_assert(is<bool, decltype(Techniques::symmetry)>);
static_assert(is<bool, decltype(Techniques::cardinality)>);
static_assert(is<bool, decltype(Techniques::lattice)>);
static_assert(is<bool, decltype(Techniques::enumeration)>);
static_assert(is<bool, decltype(Techniques::pareto)>);
static_assert(is<int64_t, decltype(Statistics::components)>);
static_assert(is<int64_t, decltype(Statistics::symmetric_rows)>);
static_assert(is<int64_t, decltype(Statistics::cardinality_bounds)>);
static_assert(is<int64_t, decltype(Statistics::lattice_nodes)>);
static_assert(is<int64_t, decltype(Statistics::enumeration_solutions)>);
static_assert(is<int64_t, decltype(Statistics::pareto_states)>);

}  // namespace nfold
