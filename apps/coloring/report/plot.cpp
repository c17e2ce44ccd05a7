#include "coloring/report/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "base/output/svg.hpp"
#include "base/text/text.hpp"
#include "coloring/report/classes.hpp"
#include "coloring/report/names.hpp"
#include "coloring/report/palette.hpp"
#include "coloring/report/report.hpp"

namespace nfold::coloring {
namespace {

namespace svg = base::svg;
using base::counted;

// Beyond these, labels would overlap at the picture's size.
constexpr Vertex kMostOnRing = 130;
constexpr std::size_t kMostHubs = 40;
constexpr Color kMostClasses = 120;
constexpr std::size_t kLongestName = 16;
constexpr double kTop = 84;
constexpr double kHeight = kTop + svg::kWidth - 2 * svg::kMargin;
constexpr double kRing = 320;
constexpr double kInnerRing = 150;

struct Point {
  double x;
  double y;
};

// `turn` goes clockwise from the top, from 0 to 1.
Point point_at(double turn, double radius) {
  const double angle = 2 * std::numbers::pi * turn;
  return {svg::kWidth / 2 + radius * std::sin(angle),
          (kTop + kHeight) / 2 - radius * std::cos(angle)};
}

class Plot {
 public:
  Plot(std::ostream& out, const NamedGraph& named, const Question& question, const Result& result)
      : canvas_(out, svg::kWidth, kHeight),
        named_(named),
        cover_(result.cover->vertices),
        color_of_(result.coloring->color_of),
        classes_(*result.coloring) {
    for (const FixedColor& fixed : question.fixed) fixed_.push_back(fixed.vertex);
    std::ranges::sort(fixed_);
  }

  void draw(const std::string& title, const std::string& conditions) {
    const Graph& graph = named_.graph;
    canvas_.heading(title,
                    fmt::format("{} and {}, with a vertex cover of {}{}{}",
                                vertices(graph.vertex_count()), counted(graph.edge_count(), "edge"),
                                cover_.size(), conditions.empty() ? "" : "; ", conditions));
    const std::string caption = graph.vertex_count() <= kMostOnRing ? draw_graph() : draw_classes();
    canvas_.label(svg::kMargin, kTop - 10, caption + (fixed_.empty() ? "" : " A square is fixed."),
                  svg::kFaint);
    canvas_.finish();
  }

 private:
  // Of its class among the filled ones.
  [[nodiscard]] Color place_of(Vertex vertex) const { return classes_.place_of[color_of_[vertex]]; }

  // Both return the caption.
  std::string draw_graph() {
    std::vector<Vertex> order(color_of_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Vertex vertex) { return color_of_[vertex]; });
    constexpr double kGap = 0.6;  // Between classes, in places.
    const double places =
        static_cast<double>(order.size()) + kGap * static_cast<double>(classes_.sizes.size());
    std::vector<double> turns(order.size());
    for (Vertex place = 0; place < order.size(); ++place) {
      turns[place] = (place + 0.5 + kGap * (place_of(order[place]) + 0.5)) / places;
    }
    draw_vertices(order, turns, kRing, std::min(13.0, 2.6 * kRing / places));
    return "Each class is one stretch of the ring. The cover's vertices have a dark rim.";
  }

  std::string draw_classes() {
    const auto shown =
        static_cast<Color>(std::min<std::size_t>(classes_.sizes.size(), kMostClasses));
    std::vector<Vertex> hubs = cover_;
    std::erase_if(hubs, [&](Vertex hub) { return place_of(hub) >= shown; });
    std::ranges::stable_sort(hubs, std::greater<>(),
                             [&](Vertex hub) { return named_.graph.degree(hub); });
    hubs.resize(std::min(hubs.size(), kMostHubs));
    std::ranges::stable_sort(hubs, {}, [&](Vertex hub) { return color_of_[hub]; });
    std::vector<double> turns(hubs.size());
    for (Vertex place = 0; place < hubs.size(); ++place) {
      turns[place] = (place + 0.5) / static_cast<double>(hubs.size());
      draw_bundles(hubs[place], point_at(turns[place], kInnerRing), shown, hubs.size());
    }
    for (Color place = 0; place < shown; ++place) draw_class(place, shown);
    draw_vertices(hubs, turns, kInnerRing, 9);
    return fmt::format(
        "Outside: {}. Inside: {}. A line is wider the more of the class is adjacent.",
        shown < classes_.sizes.size() ? fmt::format("the first {} classes", shown)
                                      : "each class and its size",
        hubs.size() < cover_.size() ? fmt::format("the cover's {} busiest vertices", hubs.size())
                                    : "the cover");
  }

  void draw_bundles(Vertex hub, Point from, Color shown, std::size_t hub_count) {
    std::vector<Vertex> neighbors_in(classes_.sizes.size());
    for (const Vertex neighbor : named_.graph.neighbors(hub)) ++neighbors_in[place_of(neighbor)];
    const double widest =
        std::clamp(100 / std::sqrt(static_cast<double>(hub_count * shown)), 2.0, 14.0);
    for (Color place = 0; place < shown; ++place) {
      if (neighbors_in[place] == 0) continue;
      const Point to = point_at((place + 0.5) / shown, kRing);
      canvas_.line(from.x, from.y, to.x, to.y, paint_of(classes_.colors[place]),
                   fmt::format(R"(stroke-width="{:.2f}" opacity="0.35")",
                               0.3 + widest * neighbors_in[place] / classes_.sizes[place]));
    }
  }

  // An arc, as one dash of a circle's outline.
  void draw_class(Color place, Color shown) {
    constexpr double kAround = 2 * std::numbers::pi * kRing;
    const double length = kAround / shown;
    const double gap = std::min(6.0, length / 6);
    const std::string size = vertices(classes_.sizes[place]);
    const Color color = classes_.colors[place];
    const Point center = point_at(0, 0);
    canvas_.begin_group(fmt::format("color {}: {}", color + 1, size));
    canvas_.circle(
        center.x, center.y, kRing, "none",
        fmt::format(R"-(stroke="{}" stroke-width="22" stroke-dasharray="{:.1f} {:.1f}" )-"
                    R"-(transform="rotate({:.2f} {} {})")-",
                    paint_of(color), length - gap, kAround,
                    360 * (place * length + gap / 2) / kAround - 90, center.x, center.y));
    draw_spoke_label((place + 0.5) / shown, kRing + 18, fmt::format("{}: {}", color + 1, size));
    canvas_.end_group();
  }

  // With the edges among them.
  void draw_vertices(const std::vector<Vertex>& shown, const std::vector<double>& turns,
                     double ring, double radius) {
    const Graph among = named_.graph.induced(shown);
    const double opacity =
        std::clamp(7 / std::sqrt(static_cast<double>(among.edge_count() + 1)), 0.1, 0.7);
    canvas_.begin_group("", fmt::format(R"(stroke-opacity="{:.2f}")", opacity));
    among.for_each_edge([&](Vertex first, Vertex second) {
      const Point from = point_at(turns[first], ring);
      const Point to = point_at(turns[second], ring);
      canvas_.line(from.x, from.y, to.x, to.y, svg::kFaint);
    });
    canvas_.end_group();
    for (std::size_t place = 0; place < shown.size(); ++place) {
      const Vertex vertex = shown[place];
      const Point center = point_at(turns[place], ring);
      const std::string name = named_.label(vertex);
      canvas_.begin_group(fmt::format("{}: color {}", name, color_of_[vertex] + 1));
      draw_mark(vertex, center, radius);
      draw_spoke_label(turns[place], ring + radius + 6, base::shorten(name, kLongestName));
      canvas_.end_group();
    }
  }

  // With its color's number, if two digits fit.
  void draw_mark(Vertex vertex, Point center, double radius) {
    const Color color = color_of_[vertex];
    const std::string rim = std::ranges::binary_search(cover_, vertex)
                                ? fmt::format(R"(stroke="{}" stroke-width="2")", svg::kInk)
                                : "";
    if (std::ranges::binary_search(fixed_, vertex)) {
      canvas_.box(center.x - radius, center.y - radius, 2 * radius, 2 * radius, paint_of(color),
                  rim);
    } else {
      canvas_.circle(center.x, center.y, radius, paint_of(color), rim);
    }
    if (radius < svg::kLetterWidth + 1 || color + 1 >= 100) return;
    canvas_.label(center.x, center.y + 4, std::to_string(color + 1), ink_on(color),
                  svg::kAnchorMiddle);
  }

  // Points away from the center, and never stands on its head.
  void draw_spoke_label(double turn, double radius, std::string_view text) {
    const Point start = point_at(turn, radius);
    const bool left = turn > 0.5;
    canvas_.label(
        start.x, start.y + 4, text, svg::kInk,
        fmt::format(R"-(transform="rotate({:.1f} {:.1f} {:.1f})" {})-",
                    360 * turn - (left ? 270 : 90), start.x, start.y, left ? svg::kAnchorEnd : ""));
  }

  svg::Canvas canvas_;
  const NamedGraph& named_;
  const std::vector<Vertex>& cover_;
  const std::vector<Color>& color_of_;
  FilledClasses classes_;
  std::vector<Vertex> fixed_;
};

}  // namespace

void write_plot(std::ostream& out, const NamedGraph& named, const Question& question,
                const Result& result) {
  const char* verdict = result.status == nfold::Status::optimal ? "Optimal (proved): "
                        : result.stopped                        ? "Best so far (not proved): "
                                                                : "";
  Plot(out, named, question, result)
      .draw(verdict + finding(question, result), conditions(question));
}

}  // namespace nfold::coloring
