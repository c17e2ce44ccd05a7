#include "strings/command/command.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "strings/command/values.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/read.hpp"
#include "strings/question.hpp"

namespace nfold::strings {
namespace {

constexpr std::pair<Task, const char*> kSubcommands[] = {
    {Task::closest, "FILE...: the string with the least largest distance"},
    {Task::farthest, "FILE...: the string with the greatest least distance"},
    {Task::consensus, "FILE...: the least sum of distances within a radius"},
    {Task::neighbor, "FILE...: a string within each input's own radius"},
    {Task::distinguish, "CLOSE FAR: a string near one set and far from the other"},
    {Task::closest_to_most, "FILE...: the closest string when some inputs may be left out"},
    {Task::mismatch, "FILE...: the window of columns with the least radius"},
    {Task::cluster, "FILE...: several centers, with each input near one"},
    {Task::substring, "FILE...: the motif nearest to a part of each unaligned input"},
    {Task::general, "SPEC.yaml: a lower and an upper bound for each string"},
};

void add_question_options(base::Usage& usage, Question& question) {
  usage.group("The question");
  usage.integer("--radius", "D",
                "Within D of all (farthest: at least D from all); yes/no for closest, "
                "farthest, distinguish and substring",
                question.radius, 0);
  usage.integer("--apart", "E", "distinguish: at least E from all of FAR", question.apart, 0);
  usage.text("--radii", "D,D,...", "neighbor: each input's own radius, in order",
             [&question](const std::string& text) { question.bounds = parse_radii(text); });
  usage.integer("--outliers", "N", "closest-to-most: leave out up to N inputs", question.outliers,
                0);
  usage.integer("--clusters", "C", "cluster: the most centers", question.clusters, 1);

  usage.group("Probes and motifs");
  usage.integer("--length", "L", "mismatch, distinguish, substring: the letters in a window",
                question.length, 1);
  usage.integer("--top", "N", "The best N windows that do not overlap", question.top, 1);
  usage.text("--range", "A-B", "Only windows within these columns",
             [&question](const std::string& text) { question.range = parse_range(text); });
  usage.text(
      "--min-coverage", "SHARE",
      "Only windows with no gap or wildcard in this share of each column, as in 90%",
      [&question](const std::string& text) { question.min_coverage = parse_coverage(text); });
  usage.text("--reference", "NAME", "Give positions on this sequence too", question.reference);
  usage.flag("--both-strands", "substring: also match the reverse complements",
             question.both_strands);
}

void add_letters_option(base::Usage& usage, const std::string& name, const std::string& help,
                        std::string& target) {
  usage.text(name, "LETTERS", help, [name, &target](const std::string& text) {
    target = parse_letters(text).value_or("");
    if (!target.empty()) return;
    throw nfold::InputError(
        fmt::format("{} is {}; expected letters, as in ACGT", name, base::quote(text)));
  });
}

void add_lettering_options(base::Usage& usage, Arguments& arguments) {
  Lettering& lettering = arguments.question.lettering;
  usage.group("Letters and distances");
  add_letters_option(usage, "--wildcard", "Input letters that match every letter",
                     lettering.wildcards);
  usage.flag("--free-ends", "Leading and trailing gaps match every letter", lettering.free_ends);
  usage.flag("--iupac", "A nucleotide ambiguity code matches each of its bases", lettering.iupac);
  usage.integer("--max-degeneracy", "D",
                "Allow codes that stand for up to D plain sequences in all; implies --iupac",
                lettering.max_degeneracy, 1);
  add_letters_option(usage, "--alphabet", "Letters of the solution (default: those that occur)",
                     lettering.alphabet);
  usage.text("--distance", "FILE",
             "A table of distances between letters, or transitions or blosum62 (default: Hamming)",
             arguments.distance);
}

void add_file_options(base::Usage& usage, Arguments& arguments) {
  ReadOptions& reading = arguments.reading;
  usage.group("Writing files");
  usage.add_file_options(arguments.settings, "Write the solution as FASTA",
                         "Draw each input's distance, or the windows or sites");
  usage.group("Reading the files");
  usage.choice("--dots", {"same", "gap"}, "Whether . repeats the first sequence, or is a gap",
               [&reading](std::size_t word) { reading.dots = word == 0 ? Dots::same : Dots::gap; });
  usage.choice("--header", {"yes", "no"}, "Whether a table's first row holds headings",
               [&reading](std::size_t word) { reading.header = word == 0; });
  usage.text("--sequence-column", "COLUMN", "A table's sequences, by heading or number",
             reading.sequence_column);
  usage.text("--name-column", "COLUMN", "A table's names, by heading or number",
             reading.name_column);
  usage.add_table_options(arguments.settings);
}

void check(const Arguments& arguments) {
  const Question& question = arguments.question;
  const auto refuse = [&](std::string_view problem) {
    throw nfold::InputError(
        fmt::format("{} {} (see nfold-strings --help)", name_of(question.task), problem));
  };
  check_options(question);
  if (question.task == Task::distinguish && arguments.sets.size() != 2) {
    refuse("needs two files, CLOSE and FAR");
  }
  if (question.task == Task::general) {
    if (!question.bounds.empty()) refuse("does not take --radii");
    if (arguments.sets.size() != 1 || arguments.sets[0].sequences) refuse("takes one YAML file");
  }
  if (!arguments.settings.export_path.empty() &&
      !(arguments.settings.output_path.empty() && arguments.settings.plot_path.empty())) {
    throw nfold::InputError("--export gives no answer, so --output and --plot have none to write");
  }
}

}  // namespace

base::Usage usage_of(Arguments& arguments) {
  base::Usage usage;
  usage.program = "nfold-strings";
  usage.description = "Finds a string at the best distances from aligned strings, and proves it.";
  usage.file_help = "Strings, of equal length but for substring; - is standard input";
  usage.takes_many_files = true;
  usage.add_file = [&arguments](const std::string& path) { arguments.sets.push_back({path}); };
  add_question_options(usage, arguments.question);
  add_lettering_options(usage, arguments);
  add_file_options(usage, arguments);
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {"nfold-strings closest examples/strings/probe-sites.fasta --wildcard N",
                    "nfold-strings closest examples/strings/probe-sites.fasta --radius 8 --json",
                    ("nfold-strings mismatch examples/strings/probe-sites.fasta --length 20 "
                     "--top 2 --max-degeneracy 4"),
                    "nfold-strings cluster examples/strings/probe-sites.fasta --clusters 2",
                    ("nfold-strings distinguish examples/strings/probe-sites.fasta "
                     "examples/strings/relatives.aln"),
                    "nfold-strings general examples/strings/probe.yaml"};
  for (const auto& subcommand : kSubcommands) {
    usage.problems.push_back({std::string(name_of(subcommand.first)), subcommand.second,
                              [&] { arguments.question.task = subcommand.first; }});
  }
  usage.check = [&arguments](const base::Usage&) { check(arguments); };
  return usage;
}

}  // namespace nfold::strings
