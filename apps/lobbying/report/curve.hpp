// The cost of each further issue, as a table and as a picture. The answer must have a curve.
#pragma once

#include <iosfwd>

#include "base/output/svg.hpp"
#include "lobbying/report/report.hpp"

namespace nfold::lobbying {

// Unless `complete`, a long curve shows evenly spaced points.
void write_curve(std::ostream& out, const Findings& findings, bool complete);

inline constexpr double kCurveHeight = 360;

// Fills the width of the canvas, from `top` down by kCurveHeight.
void draw_curve(base::svg::Canvas& canvas, const Findings& findings, double top);

}  // namespace nfold::lobbying
