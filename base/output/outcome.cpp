#include "base/output/outcome.hpp"

#include <ostream>

#include "base/text/text.hpp"

namespace nfold::base {
namespace {

struct Wording {
  std::string_view json;
  std::string_view report;
};

Wording wording(nfold::Status status, bool stopped) {
  switch (status) {
    case nfold::Status::optimal:
      return {"optimal", "Optimal (proved)"};
    case nfold::Status::feasible:
      return {"feasible", stopped ? "Best so far (not proved)" : "Yes"};
    case nfold::Status::infeasible:
      return {"infeasible", "Infeasible (proved)"};
    case nfold::Status::unknown:
      break;
  }
  return {"unknown", "Unknown"};
}

Wording wording(nfold::Limit limit) {
  switch (limit) {
    case nfold::Limit::time:
      return {"time", "the time limit"};
    case nfold::Limit::memory:
      return {"memory", "the memory limit"};
    case nfold::Limit::interrupt:
      break;
  }
  return {"interrupt", "an interrupt"};
}

}  // namespace

Outcome outcome_of(const nfold::Result& result) {
  Outcome outcome{.status = result.status, .bound = result.bound, .stopped = result.stopped};
  if (result.best) outcome.value = result.best->value;
  return outcome;
}

void write_members(JsonWriter& json, const Outcome& outcome) {
  const auto number = [&](const std::optional<std::int64_t>& units) {
    return units ? std::optional(Decimal{*units, outcome.decimals}) : std::nullopt;
  };
  json.member("status", wording(outcome.status, outcome.stopped.has_value()).json);
  json.member("value", number(outcome.value));
  json.member("bound", number(outcome.bound));
  json.member("stopped",
              outcome.stopped ? std::optional(wording(*outcome.stopped).json) : std::nullopt);
}

void write_headline(std::ostream& out, const Outcome& outcome, std::string_view finding,
                    std::string_view bound) {
  out << wording(outcome.status, outcome.stopped.has_value()).report << ": "
      << (finding.empty() && !outcome.value ? "no solution was found" : printable(finding)) << '\n';
  if (!outcome.stopped) return;
  out << "Stopped by " << wording(*outcome.stopped).report << '.';
  if (outcome.bound && !bound.empty()) out << " Proved: " << printable(bound) << '.';
  out << '\n';
}

}  // namespace nfold::base
