// An answer in the user's terms: the report and the JSON members. Colors count from 1.
#pragma once

#include <iosfwd>
#include <string>

#include "coloring/formats/graph_file.hpp"
#include "coloring/solve.hpp"
#include "common/json.hpp"

namespace coloring {

// What was found, for the report's first line.
[[nodiscard]] std::string finding(const Question& question, const Result& result);

// It fits one screen, unless `verbose` asks for every class and member.
void write_report(std::ostream& out, const GraphFile& file, const Question& question,
                  const Result& result, bool verbose);

void write_json(common::JsonWriter& json, const GraphFile& file, const Result& result);

}  // namespace coloring
