#include "strings/search/model.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "strings/search/direct.hpp"

namespace nfold::strings {

bool needs_search_for_program(const Question& question) {
  return question.task == Task::closest_to_most || question.length ||
         question.task == Task::cluster || (question.task == Task::consensus && !question.radius);
}

nfold::Program program_of(const Problem& problem, const Solution* solution) {
  std::vector<std::string_view> rows = rows_of(problem.alignment());
  for (std::size_t h = 0; solution != nullptr && h < rows.size(); ++h) {
    rows[h] = problem.facing(*solution, h);
  }
  const Profile profile(rows, problem.metric());
  std::vector<Demand> demands = demands_of(problem, profile);
  if (solution != nullptr && !problem.question().length) {
    const std::vector<std::int64_t>& distances = solution->distances;
    const std::size_t widest = std::ranges::max_element(distances) - distances.begin();
    std::vector<bool> wanted(profile.size());
    for (std::size_t h = 0; h < distances.size(); ++h) {
      wanted[profile.row_of(h)] = solution->standings[h] != Standing::outlier &&
                                  solution->nearest_center[h] == solution->nearest_center[widest];
    }
    demands = demands_of(problem, profile, solution->radius);
    std::erase_if(demands, [&](const Demand& demand) { return !wanted[demand.row]; });
    if (demands.empty()) throw nfold::InputError("no sequence is kept, so there is no program");
  }
  return Formulation(profile, objective_of(problem.question()), std::move(demands)).program();
}

std::string_view obstacle_to_certificate(const Question& question) {
  if (question.lettering.max_degeneracy) return "--max-degeneracy limits a product, not a sum";
  if (question.task == Task::consensus && !question.radius) {
    return "consensus without --radius takes two programs";
  }
  return needs_search_for_program(question) ? "this question chooses among many programs" : "";
}

Model model_of(const Problem& problem, const Answer& answer) {
  const std::string_view obstacle = obstacle_to_certificate(problem.question());
  if (!obstacle.empty()) throw InputError("there is no one model, since " + std::string(obstacle));
  const Profile profile(rows_of(problem.alignment()), problem.metric());
  const Formulation formulation(profile, objective_of(problem.question()),
                                demands_of(problem, profile));
  Model model{formulation.program()};
  if (!answer.solutions.empty()) {
    model.picks = formulation.encode(profile.mix_of(answer.solutions[0].centers.at(0)));
  }
  return model;
}

Model model_of(const Alignment& alignment, const Question& question, const Answer& answer) {
  verify(alignment, question, answer);
  return model_of(Problem(alignment, question), answer);
}

}  // namespace nfold::strings
