// A column for each number of issues: solid up to its proved bound, and in another color from there
// to the best plan.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "lobbying/report/curve.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

using namespace base::svg;

// 1, 2 or 5 times a power of ten, so that at most `ticks` steps reach `most`.
std::int64_t round_step(std::int64_t most, std::int64_t ticks) {
  for (std::int64_t power = 1;; power *= 10) {
    for (const std::int64_t factor : {1, 2, 5}) {
      if (factor * power * ticks >= most) return factor * power;
    }
  }
}

class CurvePlot {
 public:
  CurvePlot(Canvas& canvas, const Findings& findings, double top)
      : canvas_(canvas), findings_(findings), curve_(findings.answer.curve), top_(top) {
    std::int64_t most = 1;
    for (const CurvePoint& point : curve_) {
      most = std::max(most, point.value.value_or(point.bound.value_or(0)));
      longest_label_ = std::max(longest_label_, describe_point(findings, point).size());
    }
    tick_ = round_step(most, kTicks);
    ceiling_ = (most + tick_ - 1) / tick_ * tick_;
    left_ = kMargin + kLetterWidth * static_cast<double>(amount(ceiling_).size()) + 10;
    step_ = (kWidth - kMargin - left_) / static_cast<double>(curve_.size());
  }

  void draw() {
    const bool priced = findings_.election.prices.given();
    canvas_.label(kMargin, top_ + 16,
                  priced ? "The least price of winning so many issues"
                         : "The fewest voters who win so many issues",
                  kInk, R"(font-weight="bold")");
    for (std::int64_t value = 0; value <= ceiling_; value += tick_) {
      canvas_.line(left_, y_of(value), kWidth - kMargin, y_of(value), kPale);
      canvas_.label(left_ - 8, y_of(value) + 4, amount(value), kFaint, kAnchorEnd);
    }
    for (const CurvePoint& point : curve_) draw_point(point);
    const std::optional<std::int64_t>& budget = findings_.question.budget;
    if (budget && *budget <= ceiling_) {
      canvas_.line(left_, y_of(*budget), kWidth - kMargin, y_of(*budget), kRed,
                   R"(stroke-dasharray="6 4")");
      canvas_.label(left_ + 4, y_of(*budget) - 5, "budget", kRed);
    }
    const auto has = [&](Status status) {
      return std::ranges::count(curve_, status, &CurvePoint::status) > 0;
    };
    canvas_.label((left_ + kWidth - kMargin) / 2, y_of(0) + 42,
                  fmt::format("issues won{}{}",
                              has(Status::feasible)
                                  ? "; orange runs from the proved bound to the best plan found"
                                  : "",
                              has(Status::infeasible) ? "; no plan reaches the gray ones" : ""),
                  kFaint, kAnchorMiddle);
  }

 private:
  static constexpr std::int64_t kTicks = 5;
  static constexpr std::int64_t kMostNumbered = 25;
  static constexpr double kAbove = 48;  // The title, and the label of the highest column.
  static constexpr double kBelow = 60;

  [[nodiscard]] std::string amount(std::int64_t units) const {
    return format_amount(units, findings_.election.prices.decimals);
  }

  [[nodiscard]] double y_of(std::int64_t value) const {
    const double share = static_cast<double>(value) / static_cast<double>(ceiling_);
    return top_ + kAbove + (1 - share) * (kCurveHeight - kAbove - kBelow);
  }

  void draw_point(const CurvePoint& point) {
    const double middle = left_ + step_ * (static_cast<double>(point.issues) - 0.5);
    const bool is_thin = step_ < 6;
    const double width = is_thin ? step_ + 0.05 : std::min(0.7 * step_, 80.0);
    const auto column = [&](std::int64_t value, std::string_view color) {
      canvas_.box(middle - width / 2, y_of(value), width, y_of(0) - y_of(value), color);
    };
    const std::string text = describe_point(findings_, point);
    const std::int64_t height = point.value.value_or(point.bound.value_or(ceiling_));
    canvas_.begin_group(base::counted(point.issues, "issue") + ": " + text,
                        is_thin ? R"(shape-rendering="crispEdges")" : "");
    if (point.status != Status::optimal) column(height, point.bound ? kOrange : kPale);
    if (point.bound) column(*point.bound, kBlue);
    canvas_.end_group();
    if (kLetterWidth * static_cast<double>(longest_label_) < step_) {
      canvas_.label(middle, y_of(height) - 6, text, kInk, kAnchorMiddle);
    }
    const auto stride = round_step(std::ssize(curve_), kMostNumbered);
    if (static_cast<std::int64_t>(point.issues) % stride == 0) {
      canvas_.label(middle, y_of(0) + 20, std::to_string(point.issues), kFaint, kAnchorMiddle);
    }
  }

  Canvas& canvas_;
  const Findings& findings_;
  const std::vector<CurvePoint>& curve_;
  double top_;
  double left_ = 0;
  double step_ = 0;  // From one column to the next.
  std::int64_t tick_ = 0;
  std::int64_t ceiling_ = 0;
  std::size_t longest_label_ = 0;
};

}  // namespace

void draw_curve(Canvas& canvas, const Findings& findings, double top) {
  CurvePlot(canvas, findings, top).draw();
}

}  // namespace nfold::lobbying
