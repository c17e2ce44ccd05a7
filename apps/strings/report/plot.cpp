// The picture of an answer: a bar for each sequence's distance, and a mark at each of its limits.
//
// A few sequences get a labelled row each. Many become thin rows ordered by distance, so that the
// profile shows at any number.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/output/svg.hpp"
#include "base/text/text.hpp"
#include "strings/report/figure.hpp"
#include "strings/report/map.hpp"

namespace nfold::strings {
namespace {

namespace svg = base::svg;

constexpr std::size_t kMostLabelled = 60;
constexpr std::size_t kMostBars = 480;
constexpr std::size_t kLongestLabel = 40;
constexpr double kRowHeight = 20;
constexpr double kThinHeight = 480;  // Of all thin rows together.
constexpr double kTop = svg::kBelowLegend - 10;
constexpr double kPlotRight = svg::kWidth - 2 * svg::kMargin;
constexpr std::string_view kColors[] = {svg::kBlue, svg::kOrange, kGrey};  // By standing.

class Plot {
 public:
  explicit Plot(const Report& report)
      : report_(report),
        question_(report.problem.question()),
        solution_(report.best()),
        order_(solution_.distances.size()),
        labelled_(order_.size() <= kMostLabelled) {
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(), [&](std::size_t a, std::size_t b) {
      if (group_of(a) != group_of(b)) return group_of(a) < group_of(b);
      return !labelled_ && solution_.distances[a] > solution_.distances[b];
    });
    std::size_t widest = 0;
    for (const std::size_t h : order_) {
      largest_ = std::max(largest_, solution_.distances[h]);
      if (labelled_) widest = std::max(widest, base::count_characters(label_of(h)));
    }
    largest_ = std::max(largest_, majority_radius(report).value_or(0));
    // A bound far beyond all distances would squeeze the bars, so it is not drawn.
    const std::int64_t in_sight = 2 * largest_;
    for (const std::size_t h : order_) {
      for (const std::int64_t limit : limits_of(h)) {
        if (limit <= in_sight) largest_ = std::max(largest_, limit);
      }
    }
    numbers_ = svg::kMargin + svg::kLetterWidth *
                                  static_cast<double>(widest + std::to_string(largest_).size() + 2);
    left_ = labelled_ ? numbers_ + 10 : 2 * svg::kMargin;
    bottom_ = kTop + (labelled_ ? kRowHeight * static_cast<double>(order_.size()) : kThinHeight);
  }

  void draw(std::ostream& out) const {
    svg::Canvas canvas(out, svg::kWidth, bottom_ + 56);
    draw_heading(canvas, report_);
    draw_legend(canvas);
    draw_axis(canvas);
    // Of very many sequences, evenly spaced ones give the same profile.
    const std::size_t bars = std::min(order_.size(), kMostBars);
    const double height = (bottom_ - kTop) / static_cast<double>(bars);
    for (std::size_t bar = 0; bar < bars; ++bar) {
      const std::size_t at = bars == 1 ? 0 : bar * (order_.size() - 1) / (bars - 1);
      draw_bar(canvas, order_[at], kTop + height * static_cast<double>(bar), height);
    }
    canvas.finish();
  }

 private:
  [[nodiscard]] std::size_t group_of(std::size_t h) const {
    return is_far(question_, h) ? 1 : solution_.nearest_center[h];
  }

  [[nodiscard]] std::string label_of(std::size_t h) const {
    std::string label = base::shorten(
        base::printable(report_.problem.alignment().sequences[h].name), kLongestLabel);
    if (question_.task == Task::cluster) label += fmt::format(" (center {})", group_of(h) + 1);
    if (question_.task == Task::distinguish) label += is_far(question_, h) ? " (far)" : " (close)";
    return label;
  }

  // The bounds that were asked for, or else the distance that decides the value.
  [[nodiscard]] std::vector<std::int64_t> limits_of(std::size_t h) const {
    const Bounds bounds = bounds_of(question_, h);
    std::vector<std::int64_t> limits;
    if (bounds.min > 0) limits.push_back(bounds.min);
    if (bounds.max != Bounds::kOpen) limits.push_back(bounds.max);
    if (!limits.empty() || !question_.bounds.empty()) return limits;
    return {is_far(question_, h) ? solution_.clearance
                                 : question_.radius.value_or(solution_.radius)};
  }

  [[nodiscard]] double x_of(std::int64_t distance) const {
    return left_ +
           (kPlotRight - left_) * static_cast<double>(distance) / static_cast<double>(largest_);
  }

  void draw_legend(svg::Canvas& canvas) const {
    std::vector<svg::LegendEntry> legend{{svg::kBlue, "distance"}, {svg::kOrange, "tight"}};
    if (question_.task == Task::closest_to_most) legend.push_back({kGrey, "left out"});
    legend.push_back({svg::kRed, "limit", true});
    if (!report_.answer.majority_distances.empty()) {
      legend.push_back({svg::kInk, fmt::format("distance to the majority consensus (up to {})",
                                               *majority_radius(report_))});
    }
    canvas.legend(legend);
  }

  void draw_axis(svg::Canvas& canvas) const {
    for (const std::int64_t tick : ticks_up_to(largest_)) {
      canvas.line(x_of(tick), kTop, x_of(tick), bottom_ + 4, svg::kPale);
      canvas.label(x_of(tick), bottom_ + 18, base::group_thousands(std::to_string(tick)),
                   svg::kFaint, svg::kAnchorMiddle);
    }
    const bool clustered = solution_.centers.size() > 1;
    const std::string_view order = labelled_   ? ""
                                   : clustered ? "; each cluster's sequences, farthest first"
                                   : question_.task == Task::distinguish
                                       ? "; the close sequences, then the far ones"
                                       : "; the sequences, farthest first";
    canvas.label(
        (left_ + kPlotRight) / 2, bottom_ + 40,
        fmt::format("distance to the {}{}", clustered ? "nearest center" : "solution", order),
        svg::kFaint, svg::kAnchorMiddle);
  }

  void draw_bar(svg::Canvas& canvas, std::size_t h, double y, double height) const {
    const std::int64_t distance = solution_.distances[h];
    const double gap = labelled_ ? 3 : 0;
    canvas.begin_group(fmt::format("{}: {}", label_of(h), distance),
                       labelled_ ? "" : R"(shape-rendering="crispEdges")");
    canvas.box(left_, y + gap, std::max(1.0, x_of(distance) - left_), height - 2 * gap,
               kColors[static_cast<std::size_t>(solution_.standings[h])]);
    for (const std::int64_t limit : limits_of(h)) {
      if (limit <= largest_) canvas.box(x_of(limit) - 1, y, 2, height, svg::kRed);
    }
    if (!report_.answer.majority_distances.empty()) {
      canvas.circle(x_of(report_.answer.majority_distances[h]), y + height / 2, labelled_ ? 4 : 2,
                    svg::kInk, R"(stroke="white" stroke-width="0.8")");
    }
    if (labelled_) {
      canvas.label(svg::kMargin, y + 14, label_of(h), svg::kInk);
      canvas.label(numbers_, y + 14, std::to_string(distance), svg::kFaint, svg::kAnchorEnd);
    }
    canvas.end_group();
  }

  const Report& report_;
  const Question& question_;
  const Solution& solution_;
  std::vector<std::size_t> order_;
  bool labelled_;
  std::int64_t largest_ = 1;  // At the end of the axis.
  double numbers_ = 0;        // Where the column of distances ends.
  double left_ = 0;
  double bottom_ = 0;
};

}  // namespace

void write_plot(std::ostream& out, const Report& report) {
  const Question& question = report.problem.question();
  if (question.task == Task::substring) return write_site_map(out, report);
  if (question.top) return write_window_map(out, report);
  Plot(report).draw(out);
}

}  // namespace nfold::strings
