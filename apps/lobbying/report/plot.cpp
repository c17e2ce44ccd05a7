// The picture of an answer: a bar for each issue, as a share of the votes that count.
//
// A few issues get a labelled row each. Many stand side by side as thin columns, ordered by their
// support, so that the profile before and after shows at any number.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <ostream>

#include "base/output/svg.hpp"
#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "lobbying/report/curve.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

using namespace base::svg;

constexpr std::size_t kMostRows = 45;
constexpr double kTop = kBelowLegend;
constexpr double kRowHeight = 24;
constexpr double kColumnHeight = 340;

constexpr std::string_view kBefore = kBlue;
constexpr std::string_view kGained = kOrange;
constexpr std::string_view kRest = kPale;
constexpr std::string_view kMark = kRed;

struct Bar {
  std::size_t goal = 0;
  double before = 0;
  double after = 0;
  double threshold = 0;
  bool marked = false;  // It is tight, or out of reach.
};

// Under a simple majority only the votes cast count, which keeps the threshold at a half. A fixed
// number of votes stands in one place if all issues have the same `whole`.
Bar bar_of(const Findings& findings, std::size_t goal, std::int64_t whole) {
  const Rule& rule = findings.question.rule;
  const IssueOutcome& issue = findings.answer.issues[goal];
  const bool simple = rule.kind == Rule::Kind::simple;
  const auto share = [&](const Tally& tally) {
    const std::int64_t base = whole > 0 ? whole : simple ? tally.yes + tally.no : tally.eligible();
    return base == 0 ? 0 : static_cast<double>(tally.yes) / static_cast<double>(base);
  };
  double threshold = 0.5;
  if (rule.kind == Rule::Kind::quota)
    threshold = static_cast<double>(rule.numerator) / static_cast<double>(rule.denominator);
  if (whole > 0) threshold = share({.yes = rule.votes});
  return {goal, share(issue.before), share(issue.after), threshold,
          findings.answer.value ? issue.tight : is_out_of_reach(issue, findings.question)};
}

class Plot {
 public:
  Plot(Canvas& canvas, const Findings& findings) : canvas_(canvas), findings_(findings) {
    if (findings.question.rule.kind == Rule::Kind::threshold) {
      whole_ = findings.question.rule.votes;
      for (const IssueOutcome& issue : findings.answer.issues)
        whole_ = std::max(whole_, issue.before.eligible());
    }
    for (std::size_t goal = 0; goal < findings.question.goals.size(); ++goal) {
      bars_.push_back(bar_of(findings, goal, whole_));
    }
  }

  void draw(double bottom) {
    draw_heading();
    if (bars_.size() <= kMostRows) {
      draw_rows(bottom);
    } else {
      draw_columns(bottom);
    }
  }

 private:
  void draw_heading() {
    const Answer& answer = findings_.answer;
    std::string title = headline(findings_);
    title[0] = base::to_upper(title[0]);
    if (answer.status == nfold::Status::optimal) title += " (proved least)";
    if (answer.status == nfold::Status::feasible && !findings_.question.budget)
      title += " (not proved least)";
    canvas_.heading(title, explain(findings_));
    std::vector<LegendEntry> entries{{kBefore, "for, before"}};
    if (answer.value) entries.push_back({kGained, "won over"});
    entries.push_back({kInk, "to win: " + describe_rule(findings_), true});
    entries.push_back({kMark, answer.value ? "tight" : "cannot pass"});
    canvas_.legend(entries);
  }

  [[nodiscard]] std::string axis_title() const {
    if (whole_ > 0) {
      return fmt::format("share of {} votes on the lobby's side",
                         format_amount(whole_, findings_.election.weights.decimals));
    }
    const bool simple = findings_.question.rule.kind == Rule::Kind::simple;
    return fmt::format("share of the {} on the lobby's side",
                       simple ? "votes cast" : "eligible votes");
  }

  [[nodiscard]] std::string describe_tally(const Bar& bar) const {
    const IssueOutcome& issue = findings_.answer.issues[bar.goal];
    const int decimals = findings_.election.weights.decimals;
    const std::string after = " → " + format_amount(issue.after.yes, decimals);
    return fmt::format("{}{}, needs {}", format_amount(issue.before.yes, decimals),
                       findings_.answer.value ? after : "",
                       format_amount(issue.after.needed(findings_.question.rule), decimals));
  }

  void draw_rows(double bottom) {
    constexpr double kLeft = 250;
    std::size_t longest = 0;
    for (const Bar& bar : bars_) {
      longest = std::max(longest, base::count_characters(describe_tally(bar)));
    }
    const double span =
        std::max(100.0, kWidth - kLeft - kMargin - kLetterWidth * static_cast<double>(longest));
    double y = kTop;
    for (const Bar& bar : bars_) {
      const std::string_view ink = bar.marked ? kMark : kInk;
      canvas_.label(kLeft - 10, y + 16, goal_title(findings_, bar.goal, 32), ink, kAnchorEnd);
      canvas_.box(kLeft, y + 4, span, 16, kRest);
      canvas_.box(kLeft, y + 4, span * bar.after, 16, kGained);
      canvas_.box(kLeft, y + 4, span * bar.before, 16, kBefore);
      canvas_.label(kLeft + span + 10, y + 16, describe_tally(bar), ink);
      y += kRowHeight;
    }
    canvas_.box(kLeft + span * bars_[0].threshold - 1, kTop - 4, 2, bottom - kTop + 8, kInk);
    for (int percent = 0; percent <= 100; percent += 25) {
      canvas_.label(kLeft + span * percent / 100, bottom + 20, fmt::format("{}%", percent), kFaint,
                    kAnchorMiddle);
    }
    canvas_.label(kLeft + span / 2, bottom + 42, axis_title(), kFaint, kAnchorMiddle);
  }

  void draw_columns(double bottom) {
    constexpr double kLeft = 64;
    constexpr double kSpan = kWidth - kLeft - kMargin;
    std::stable_sort(bars_.begin(), bars_.end(),
                     [](const Bar& a, const Bar& b) { return a.before < b.before; });
    const double step = kSpan / static_cast<double>(bars_.size());
    const double width = step + 0.05;  // Rounding must leave no gap.
    canvas_.box(kLeft, kTop, kSpan, kColumnHeight, kRest);
    // Smoothed edges would draw a pale seam between each two columns.
    canvas_.begin_group("", R"(shape-rendering="crispEdges")");
    double x = kLeft;
    for (const Bar& bar : bars_) {
      canvas_.begin_group(goal_title(findings_, bar.goal, SIZE_MAX) + ": " + describe_tally(bar));
      canvas_.box(x, bottom - kColumnHeight * bar.after, width, kColumnHeight * bar.after, kGained);
      canvas_.box(x, bottom - kColumnHeight * bar.before, width, kColumnHeight * bar.before,
                  kBefore);
      if (bar.marked) canvas_.box(x, bottom + 4, std::max(step, 2.0), 10, kMark);
      canvas_.end_group();
      x += step;
    }
    canvas_.end_group();
    canvas_.box(kLeft - 4, bottom - kColumnHeight * bars_[0].threshold - 1, kSpan + 8, 2, kInk);
    for (int percent = 0; percent <= 100; percent += 25) {
      canvas_.label(kLeft - 10, bottom - kColumnHeight * percent / 100 + 4,
                    fmt::format("{}%", percent), kFaint, kAnchorEnd);
    }
    canvas_.label(kLeft + kSpan / 2, bottom + 42,
                  fmt::format("{}, ordered by the {} before lobbying",
                              base::counted(bars_.size(), "issue"), axis_title()),
                  kFaint, kAnchorMiddle);
  }

  Canvas& canvas_;
  const Findings& findings_;
  std::int64_t whole_ = 0;  // The votes that fill a bar, under a threshold.
  std::vector<Bar> bars_;
};

}  // namespace

void write_plot(std::ostream& out, const Findings& findings) {
  const std::size_t issues = findings.question.goals.size();
  const double bottom =
      kTop + (issues <= kMostRows ? kRowHeight * static_cast<double>(issues) : kColumnHeight);
  constexpr double kAxisHeight = 64;
  constexpr std::size_t kLettersInLine = 90;
  std::vector<std::string> remarks{describe_essential(findings, kLettersInLine),
                                   describe_unbribable(findings, kLettersInLine)};
  std::erase(remarks, "");
  const bool has_curve = !findings.answer.curve.empty();
  double y = bottom + kAxisHeight;
  Canvas canvas(
      out, kWidth,
      y + kRowHeight * static_cast<double>(remarks.size()) + (has_curve ? kCurveHeight : 0));
  Plot(canvas, findings).draw(bottom);
  for (const std::string& remark : remarks) {
    canvas.label(kMargin, y + 8, remark, kInk);
    y += kRowHeight;
  }
  if (has_curve) draw_curve(canvas, findings, y);
  canvas.finish();
}

}  // namespace nfold::lobbying
