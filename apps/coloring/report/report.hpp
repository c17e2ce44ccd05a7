// An answer in the user's terms: the report and the JSON members. Colors count from 1.
#pragma once

#include <iosfwd>
#include <string>

#include "base/output/json.hpp"
#include "coloring/named_graph.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

// What was found, for the report's first line.
[[nodiscard]] std::string finding(const Question& question, const Result& result);

// "equitable coloring", unless the question has conditions of its own.
[[nodiscard]] std::string coloring_sought(const Question& question);
// The tolerance, the capacity and the fixed vertices; empty for the plain problem.
[[nodiscard]] std::string conditions(const Question& question);

// It fits one screen, unless `verbose` asks for every class and member.
void write_report(std::ostream& out, const NamedGraph& named, const Question& question,
                  const Result& result, bool verbose);

void write_json(base::JsonWriter& json, const NamedGraph& named, const Question& question,
                const Result& result);

}  // namespace nfold::coloring
