#include <algorithm>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "lobbying/report/curve.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {

void write_curve(std::ostream& out, const Findings& findings, bool complete) {
  constexpr std::size_t kPointsOnScreen = 20;
  const std::vector<CurvePoint>& curve = findings.answer.curve;
  const Amounts& prices = findings.election.prices;
  const std::size_t stride = complete ? 1 : (curve.size() + kPointsOnScreen - 1) / kPointsOnScreen;
  const std::optional<std::int64_t>& budget = findings.question.budget;
  base::Table table({{"issues won", base::Align::right},
                     {prices.given() ? "least price" : "fewest voters", base::Align::right},
                     {"more", base::Align::right},
                     {""}});
  std::optional<std::int64_t> before = 0;  // Of the point shown last, if it is proved.
  for (const CurvePoint& point : curve) {
    if (point.issues % stride != 0 && point.issues != curve.size()) continue;
    const bool proved = point.status == Status::optimal;
    const std::int64_t value = point.value.value_or(0);
    std::string_view remark = proved || point.status == Status::infeasible ? "" : "not proved";
    if (budget && point.bound > budget) remark = "over the budget";
    table.add_row({std::to_string(point.issues), describe_point(findings, point),
                   proved && before ? "+" + format_amount(value - *before, prices.decimals) : "",
                   std::string(remark)});
    before = proved ? point.value : std::nullopt;
  }
  table.write(out);
  if (stride > 1) out << "One point in " << stride << " is shown. --verbose or --json gives all.\n";
}

}  // namespace nfold::lobbying
