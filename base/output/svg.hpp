// The drawing tools and the colors of every --plot.
//
// Text is escaped here. A `style` is further attributes, as in kAnchorEnd, and never users' text.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace nfold::base::svg {

inline constexpr double kWidth = 960;
inline constexpr double kMargin = 24;
inline constexpr double kBelowLegend = 112;
inline constexpr double kLetterWidth = 7;  // Generous, since the viewer picks the font.

// Told apart with any color vision.
inline constexpr std::string_view kBlue = "#2b5d8a";
inline constexpr std::string_view kOrange = "#e69f00";
inline constexpr std::string_view kRed = "#b3261e";
inline constexpr std::string_view kPale = "#e8ebee";
inline constexpr std::string_view kFaint = "#5c646c";
inline constexpr std::string_view kInk = "#1c2024";

inline constexpr std::string_view kAnchorMiddle = R"(text-anchor="middle")";
inline constexpr std::string_view kAnchorEnd = R"(text-anchor="end")";

struct LegendEntry {
  std::string_view color;
  std::string text;
  bool is_line = false;
};

class Canvas {
 public:
  // Starts a picture on white. `finish` ends it.
  Canvas(std::ostream& out, double width, double height);
  void finish();

  // Both stand above kBelowLegend.
  void heading(std::string_view title, std::string_view subtitle);
  void legend(const std::vector<LegendEntry>& entries);

  void box(double x, double y, double width, double height, std::string_view color,
           std::string_view style = "");
  void circle(double x, double y, double radius, std::string_view color,
              std::string_view style = "");
  void line(double x1, double y1, double x2, double y2, std::string_view color,
            std::string_view style = "");
  void label(double x, double y, std::string_view text, std::string_view color,
             std::string_view style = "");

  // A viewer shows the tooltip, if there is one, over all that is drawn until `end_group`.
  void begin_group(std::string_view tooltip, std::string_view style = "");
  void end_group();

 private:
  std::ostream& out_;
};

}  // namespace nfold::base::svg
