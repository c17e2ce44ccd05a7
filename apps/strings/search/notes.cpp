#include "strings/search/notes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

void add(std::vector<Warning>& warnings, std::string_view text, bool is_note = true) {
  Warning& warning = warnings.emplace_back();
  warning.text = text;
  warning.is_note = is_note;
}

// "N counts as a letter", "N and ? count as letters".
std::string count_as_letters(std::string_view letters) {
  std::vector<std::string> each;
  for (const char letter : letters) each.emplace_back(1, letter);
  return base::join(each, " and ") +
         (each.size() == 1 ? " counts as a letter" : " count as letters");
}

// The most sequences in one column of the solution that have a gap or an unknown letter there.
std::size_t most_unread(const Problem& problem, const Solution& solution) {
  const std::string unread =
      unknowns_among(problem.letters()) + problem.metric().wildcards() + kGap;
  std::vector<std::size_t> counts(problem.length());
  for (std::size_t h = 0; h < problem.alignment().size(); ++h) {
    const std::string_view letters = problem.facing(solution, h);
    for (std::size_t j = 0; j < letters.size(); ++j) counts[j] += holds(unread, letters[j]) ? 1 : 0;
  }
  return *std::ranges::max_element(counts);
}

std::optional<std::string> note_on_coverage(const Problem& problem, const Solution& solution) {
  const Question& question = problem.question();
  const std::size_t size = problem.alignment().size();
  const std::size_t unread = most_unread(problem, solution);
  if (2 * unread <= size) return std::nullopt;
  const std::string where = fmt::format("in {} of {}", unread, base::counted(size, "sequence"));
  if (question.task == Task::substring) return "the motif's sites have an unknown letter " + where;
  if (question.lettering.max_degeneracy && unread == size && !question.length) {
    return "in some column no sequence has a letter; the solution shows an arbitrary one there";
  }
  if (!question.length) return std::nullopt;
  return fmt::format(
      "the window at column {} has a gap or an unknown letter {}; --min-coverage SHARE passes over "
      "windows of gaps and wildcards",
      solution.position + 1, where);
}

}  // namespace

std::vector<Warning> notes_on_letters(const Problem& problem) {
  const Lettering& lettering = problem.question().lettering;
  std::string literal = problem.letters();
  std::erase_if(literal, [&](char letter) { return problem.metric().is_unknown(letter); });
  std::vector<Warning> notes;
  const auto note = [&](std::string_view text) { add(notes, text); };

  if (const std::string unknowns = unknowns_among(literal); !unknowns.empty()) {
    std::string wildcards = lettering.wildcards;
    std::erase(wildcards, kFreeEnd);
    note(fmt::format("{}; to match anything, use --wildcard '{}'", count_as_letters(unknowns),
                     wildcards + unknowns));
  }
  std::string padding = literal;
  std::erase_if(padding, [](char letter) { return !holds("~_", letter); });
  if (!padding.empty()) {
    note(fmt::format("{}, unlike the gap -; to match anything, use --wildcard '{}'",
                     count_as_letters(padding), padding));
  }
  const bool nucleotides = literal.find_first_not_of("ACGTURYSWKMBDHVNX-?~_") == literal.npos;
  if (nucleotides && holds(literal, 'T') && holds(literal, 'U') && !lettering.iupac &&
      !lettering.table) {
    note("T and U count as different letters; --iupac makes them one base");
  }
  if (lettering.table && lettering.table->source == "blosum62" &&
      literal.find_first_not_of("ACGTN-") == literal.npos) {
    note("the sequences look like DNA, but blosum62 reads their letters as amino acids");
  }
  if (problem.dropped_gaps()) note("the gaps are left out, and positions count without them");
  return notes;
}

void add_notes_on_answer(const Problem& problem, const Best& best, Answer& answer) {
  const Question& question = problem.question();
  if (answer.solutions.empty()) return;
  if (question.task == Task::consensus && !question.radius && !answer.bound) {
    add(answer.warnings, "the radius is not proved least, and a smaller one may need a greater sum",
        false);
  }
  if (best.has_open_tie) {
    add(answer.warnings,
        "a string with the same gap may lie nearer to the close sequences; "
        "--radius and --apart ask whether one does");
  }
  if (question.top && !answer.stopped && std::ssize(answer.solutions) < *question.top) {
    add(answer.warnings,
        fmt::format("the list ends at {}, as every other one overlaps them or is ruled out",
                    base::counted(answer.solutions.size(), "window")));
  }
  if (!question.length && !question.lettering.max_degeneracy) return;
  for (const Solution& solution : answer.solutions) {
    if (auto text = note_on_coverage(problem, solution)) {
      add(answer.warnings, *text);
    }
  }
}

}  // namespace nfold::strings
