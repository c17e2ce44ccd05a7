#include "strings/report/figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "base/text/text.hpp"

namespace nfold::strings {

void draw_heading(base::svg::Canvas& canvas, const Report& report) {
  constexpr std::size_t kLongestTitle = 88;  // At the title's size, in the picture's width.
  const Question& question = report.problem.question();
  const std::size_t count = report.answer.solutions.size();
  std::string title =
      count == 1 ? headline(report)
                 : fmt::format("the {} {} windows of {}", is_decision(question) ? "first" : "best",
                               count, base::counted(report.problem.length(), "column"));
  title[0] = base::to_upper(title[0]);
  const std::string_view proof = report.answer.status == Status::optimal ? "Proved best. "
                                 : report.answer.stopped                 ? "Not proved best. "
                                                                         : "";
  std::string subtitle = fmt::format("{}{}", proof, describe_input(report.problem));
  const std::size_t pause = std::min(title.find(": "), title.find(", "));
  if (title.size() > kLongestTitle && pause != std::string::npos) {
    subtitle = fmt::format("{}. {}", title.substr(pause + 2), subtitle);
    title.resize(pause + 1);
  }
  canvas.heading(title, subtitle);
}

std::vector<std::int64_t> ticks_up_to(std::int64_t largest) {
  std::int64_t step = 1;
  for (int turn = 0; largest / step > 10; ++turn) step = turn % 3 == 1 ? step / 2 * 5 : step * 2;
  std::vector<std::int64_t> ticks;
  for (std::int64_t tick = 0; tick <= largest; tick += step) ticks.push_back(tick);
  return ticks;
}

}  // namespace nfold::strings
