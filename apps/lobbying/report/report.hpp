// The answer in the user's terms: as a report, as JSON and as a picture.
#pragma once

#include <iosfwd>
#include <string>

#include "base/output/json.hpp"
#include "lobbying/question.hpp"

namespace nfold::lobbying {

struct Findings {
  const ElectionData& election;
  const Question& question;
  const Answer& answer;
};

// What was found, for the report's first line.
[[nodiscard]] std::string headline(const Findings& findings);

// The proved bound with its unit, if there is one.
[[nodiscard]] std::string describe_bound(const Findings& findings);

// The rest of the report. Unless `complete`, it fits one screen.
void write_report(std::ostream& out, const Findings& findings, bool complete);

// The members that follow status, value, bound and stopped.
void write_json(base::JsonWriter& json, const Findings& findings);

// If the answer is just the price of the hardest issue: the options that ask more. Otherwise empty.
[[nodiscard]] std::string suggest_sharper_question(const Findings& findings);

// A CSV row for each lobbied row of voters. There must be a plan.
void write_plan(std::ostream& out, const Findings& findings);

// An SVG of each issue's tally before and after, against its threshold, and of the curve.
void write_plot(std::ostream& out, const Findings& findings);

}  // namespace nfold::lobbying
