#include "strings/report/map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/text.hpp"
#include "strings/report/figure.hpp"

namespace nfold::strings {
namespace {

namespace svg = base::svg;

constexpr std::size_t kMostRows = 60;  // Of a picture that still fits a page.
constexpr double kMapRowHeight = 22;
constexpr double kMapTop = svg::kBelowLegend + 8;
constexpr double kMapRight = svg::kWidth - svg::kMargin;
constexpr std::string_view kMonospace = R"(font-family="monospace")";

double y_of(std::size_t row) {
  return kMapTop + kMapRowHeight * static_cast<double>(row);
}

// Positions along the sequences, between two edges of the picture.
struct Track {
  double left;
  double right;
  std::size_t length;

  [[nodiscard]] double x_of(std::size_t position) const {
    return left + (right - left) * static_cast<double>(position) / static_cast<double>(length);
  }

  void draw_axis(svg::Canvas& canvas, std::size_t rows, std::string_view title) const {
    // Every other tick has a label, as the track is narrower than the picture.
    for (bool labelled = true;
         const std::int64_t tick : ticks_up_to(static_cast<std::int64_t>(length))) {
      canvas.line(x_of(tick), kMapTop, x_of(tick), y_of(rows) + 4, svg::kPale);
      if (std::exchange(labelled, !labelled)) {
        canvas.label(x_of(tick), y_of(rows) + 18, base::group_thousands(std::to_string(tick)),
                     svg::kFaint, svg::kAnchorMiddle);
      }
    }
    canvas.label((left + right) / 2, y_of(rows) + 40, title, svg::kFaint, svg::kAnchorMiddle);
  }

  void draw(svg::Canvas& canvas, std::size_t row, std::size_t end, Range marked,
            std::string_view color) const {
    canvas.line(left, y_of(row) + 11, x_of(end), y_of(row) + 11, svg::kFaint);
    canvas.box(x_of(marked.first), y_of(row) + 3,
               std::max(3.0, x_of(marked.last + 1) - x_of(marked.first)), kMapRowHeight - 6, color);
  }
};

std::string of_first(std::size_t shown, std::size_t all, std::string_view noun) {
  return shown == all ? "" : fmt::format("; the first {} of {}", shown, base::counted(all, noun));
}

// One bar for the close sequences: those that match, those in between, and those at the radius.
void draw_shares(svg::Canvas& canvas, const Question& question, const Solution& window, double y,
                 double left) {
  std::array<double, 3> counts{};
  for (std::size_t h = 0; h < window.distances.size(); ++h) {
    if (is_far(question, h)) continue;
    ++counts[window.distances[h] == 0 ? 0 : window.distances[h] < window.radius ? 1 : 2];
  }
  const double unit = (kMapRight - left) / (counts[0] + counts[1] + counts[2]);
  const std::string_view colors[] = {svg::kBlue, kGrey, svg::kOrange};
  for (std::size_t part = 0; part < counts.size(); left += unit * counts[part++]) {
    if (counts[part] == 0) continue;
    canvas.box(left, y + 3, std::max(1.0, unit * counts[part]), kMapRowHeight - 6, colors[part]);
  }
}

}  // namespace

void write_window_map(std::ostream& out, const Report& report) {
  const Question& question = report.problem.question();
  const std::vector<Solution>& windows = report.answer.solutions;
  const std::size_t rows = std::min(windows.size(), kMostRows);
  constexpr std::size_t kMostLetters = 32;
  constexpr double kPlace = 276, kValue = 440, kShares = 806;
  const Track track{kValue + 26, kShares - 32, report.problem.alignment().length()};

  svg::Canvas canvas(out, svg::kWidth, y_of(rows) + 56);
  draw_heading(canvas, report);
  canvas.legend({{svg::kInk, "window"},
                 {svg::kBlue, "sequences that match"},
                 {kGrey, "in between"},
                 {svg::kOrange, "at the radius"}});
  canvas.label(svg::kMargin, kMapTop - 6, "solution", svg::kFaint);
  canvas.label(kPlace, kMapTop - 6, question.reference ? "on the reference" : "columns",
               svg::kFaint);
  canvas.label(kValue, kMapTop - 6, maximizes(question) ? "gap" : "radius", svg::kFaint,
               svg::kAnchorEnd);
  canvas.label(kShares, kMapTop - 6, maximizes(question) ? "close sequences" : "sequences",
               svg::kFaint);
  track.draw_axis(canvas, rows,
                  "column of the alignment" + of_first(rows, windows.size(), "window"));
  for (std::size_t row = 0; row < rows; ++row) {
    const Solution& window = windows[row];
    const auto place = question.reference ? window.on_reference : columns_of(window);
    const double baseline = y_of(row) + 15;
    canvas.begin_group(
        fmt::format("columns {}: radius {}", describe_range(columns_of(window)), window.radius));
    canvas.label(svg::kMargin, baseline, base::shorten(window.centers[0], kMostLetters), svg::kInk,
                 kMonospace);
    canvas.label(kPlace, baseline, place ? describe_range(*place) : "in a gap", svg::kInk);
    canvas.label(kValue, baseline, std::to_string(window.value), svg::kInk, svg::kAnchorEnd);
    track.draw(canvas, row, track.length, columns_of(window), svg::kInk);
    draw_shares(canvas, question, window, y_of(row), kShares);
    canvas.end_group();
  }
  canvas.finish();
}

void write_site_map(std::ostream& out, const Report& report) {
  const Problem& problem = report.problem;
  const Solution& solution = report.best();
  const std::size_t rows = std::min(solution.sites.size(), kMostRows);
  constexpr std::size_t kMostLetters = 26;
  constexpr double kLetters = 216, kDistance = 470;
  const Track track{kDistance + 26, kMapRight - svg::kMargin, input_length(problem)};

  svg::Canvas canvas(out, svg::kWidth, y_of(rows) + 56);
  draw_heading(canvas, report);
  canvas.legend({{svg::kBlue, "site"}, {svg::kOrange, "tight site"}});
  canvas.label(svg::kMargin, kMapTop - 6, "motif", svg::kFaint);
  canvas.label(kLetters, kMapTop - 6, base::shorten(solution.centers[0], kMostLetters), svg::kBlue,
               kMonospace);
  canvas.label(kDistance, kMapTop - 6, "distance", svg::kFaint, svg::kAnchorEnd);
  track.draw_axis(canvas, rows, "position" + of_first(rows, solution.sites.size(), "sequence"));
  for (std::size_t h = 0; h < rows; ++h) {
    const Sequence& sequence = problem.alignment().sequences[h];
    const std::string name = base::shorten(base::printable(sequence.name), kMostLetters);
    const Site site = solution.sites[h];
    const Range marked{site.position, site.position + problem.length() - 1};
    const double baseline = y_of(h) + 15;
    canvas.begin_group(fmt::format("{}: {}", name, describe_range(marked)));
    canvas.label(svg::kMargin, baseline, name, svg::kInk);
    canvas.label(kLetters, baseline,
                 base::shorten(describe_site(problem, solution, h), kMostLetters), svg::kInk,
                 kMonospace);
    canvas.label(kDistance, baseline, std::to_string(solution.distances[h]), svg::kInk,
                 svg::kAnchorEnd);
    if (problem.question().both_strands) {
      canvas.label(kDistance + 13, baseline, site.reverse ? "−" : "+", svg::kFaint,
                   svg::kAnchorMiddle);
    }
    track.draw(canvas, h, sequence.letters.size(), marked,
               solution.standings[h] == Standing::tight ? svg::kOrange : svg::kBlue);
    canvas.end_group();
  }
  canvas.finish();
}

}  // namespace nfold::strings
