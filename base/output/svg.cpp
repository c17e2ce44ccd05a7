#include "base/output/svg.hpp"

#include <fmt/core.h>

#include <ostream>

#include "base/output/markup.hpp"
#include "base/text/text.hpp"

namespace nfold::base::svg {

Canvas::Canvas(std::ostream& out, double width, double height) : out_(out) {
  out_ << fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}")"
      R"( font-family="sans-serif" font-size="12">)"
      "\n",
      width, height);
  box(0, 0, width, height, "white");
}

void Canvas::finish() {
  out_ << "</svg>\n";
}

void Canvas::heading(std::string_view title, std::string_view subtitle) {
  constexpr std::size_t kLongestSubtitle = 140;
  label(kMargin, 32, title, kInk, R"(font-size="16" font-weight="bold")");
  label(kMargin, 54, shorten(subtitle, kLongestSubtitle), kFaint);
}

void Canvas::legend(const std::vector<LegendEntry>& entries) {
  double x = kMargin;
  for (const LegendEntry& entry : entries) {
    const double width = entry.is_line ? 2 : 12;
    box(x + (12 - width) / 2, 72, width, 12, entry.color);
    label(x + 18, 82, entry.text, kInk);
    x += 30 + kLetterWidth * static_cast<double>(count_characters(entry.text));
  }
}

void Canvas::box(double x, double y, double width, double height, std::string_view color,
                 std::string_view style) {
  out_ << fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" fill="{}" {}/>)"
                      "\n",
                      x, y, width, height, color, style);
}

void Canvas::circle(double x, double y, double radius, std::string_view color,
                    std::string_view style) {
  out_ << fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="{}" {}/>)"
                      "\n",
                      x, y, radius, color, style);
}

void Canvas::line(double x1, double y1, double x2, double y2, std::string_view color,
                  std::string_view style) {
  out_ << fmt::format(R"(<line x1="{:.1f}" y1="{:.1f}" x2="{:.1f}" y2="{:.1f}" stroke="{}" {}/>)"
                      "\n",
                      x1, y1, x2, y2, color, style);
}

void Canvas::label(double x, double y, std::string_view text, std::string_view color,
                   std::string_view style) {
  out_ << fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}" {}>{}</text>)"
                      "\n",
                      x, y, color, style, xml_text(text));
}

void Canvas::begin_group(std::string_view tooltip, std::string_view style) {
  out_ << (style.empty() ? "<g" : "<g ") << style << '>';
  if (!tooltip.empty()) out_ << "<title>" << xml_text(tooltip) << "</title>";
  out_ << '\n';
}

void Canvas::end_group() {
  out_ << "</g>\n";
}

}  // namespace nfold::base::svg
