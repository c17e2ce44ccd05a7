// The questions that choose among many programs: which rows to leave out, how to group the rows,
// or which windows to take. Each search ends with `best.bound` equal to the best value.
#pragma once

#include "strings/problem.hpp"
#include "strings/search/profile.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

void search_outliers(const Problem& problem, const Profile& profile, State& state);
void search_clusters(const Problem& problem, const Profile& profile, State& state);
void search_windows(const Problem& problem, const Profile& profile, State& state);
void search_substrings(const Problem& problem, State& state);

}  // namespace nfold::strings
