#include "strings/command/command.hpp"

#include <fmt/core.h>

#include "base/input/input.hpp"
#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/read.hpp"

namespace nfold::strings {
namespace {

struct Subcommand {
  Task task;
  const char* help;
  std::string_view takes;  // The options of the question that it may have,
  std::string_view needs;  // and the one that it must.
};

constexpr Subcommand kSubcommands[] = {
    {Task::closest, "FILE...: the string with the least largest distance", "--radius", ""},
    {Task::farthest, "FILE...: the string with the greatest least distance", "--radius", ""},
    {Task::consensus, "FILE...: the least sum of distances within a radius", "--radius", ""},
    {Task::neighbor, "FILE...: a string within each input's own radius", "--radii", "--radii"},
    {Task::distinguish, "CLOSE FAR: a string near one set and far from the other",
     "--radius --apart", ""},
    {Task::closest_to_most, "FILE...: the closest string when some inputs may be left out",
     "--radius --outliers", ""},
    {Task::mismatch, "FILE...: the window of columns with the least radius", "--length",
     "--length"},
    {Task::cluster, "FILE...: several centers, with each input near one", "--clusters",
     "--clusters"},
    {Task::general, "SPEC.yaml: a lower and an upper bound for each string", "", ""},
};

std::vector<Bounds> parse_radii(std::string text) {
  std::vector<Bounds> bounds;
  if (text.find(',') == std::string::npos) std::replace(text.begin(), text.end(), ' ', ',');
  for (const std::string_view item : base::split(text, ',')) {
    bounds.push_back({.max = base::parse_integer_option("--radii", base::trim(item), 0)});
  }
  return bounds;
}

void add_question_options(base::Usage& usage, Question& question) {
  usage.integer("--radius", "D",
                "Within D of all (farthest: at least D from all); yes/no for closest, "
                "farthest and distinguish",
                question.radius, 0);
  usage.integer("--apart", "E", "distinguish: at least E from all of FAR", question.apart, 0);
  usage.text("--radii", "D,D,...", "neighbor: each input's own radius, in order",
             [&question](const std::string& text) { question.bounds = parse_radii(text); });
  usage.integer("--outliers", "N", "closest-to-most: leave out up to N inputs", question.outliers,
                0);
  usage.integer("--length", "L", "mismatch: the columns in a window", question.length, 1);
  usage.integer("--clusters", "C", "cluster: the most centers", question.clusters, 1);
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

void add_options(base::Usage& usage, Arguments& arguments) {
  add_letters_option(usage, "--wildcard", "Input letters that match every letter",
                     arguments.lettering.wildcards);
  usage.flag("--iupac", "A nucleotide ambiguity code matches each of its bases",
             arguments.lettering.iupac);
  add_letters_option(usage, "--alphabet", "Letters of the solution (default: those that occur)",
                     arguments.lettering.alphabet);
  usage.text("--distance", "FILE", "A table of distances between letters (default: Hamming)",
             arguments.distance_file);
  usage.add_file_options(arguments.settings, "Write the solution as FASTA",
                         "Draw each input's distance");
  usage.add_table_options(arguments.settings);
}

void check_question(const Subcommand& subcommand, const base::Usage& usage,
                    const Arguments& arguments) {
  const auto refuse = [&](std::string_view problem) {
    throw nfold::InputError(
        fmt::format("{} {} (see nfold-strings --help)", name_of(subcommand.task), problem));
  };
  for (const std::string name :
       {"--radius", "--apart", "--radii", "--outliers", "--length", "--clusters"}) {
    if (usage.was_given(name) && subcommand.takes.find(name) == std::string_view::npos) {
      refuse("does not take " + name);
    }
    if (!usage.was_given(name) && subcommand.needs == name) refuse("needs " + name);
  }
  const Question& question = arguments.question;
  if (question.task == Task::distinguish) {
    if (arguments.files.size() != 2) refuse("needs two files, CLOSE and FAR");
    if (question.radius.has_value() != question.apart.has_value()) {
      refuse("takes --radius and --apart together, or neither");
    }
  }
  if (question.task == Task::closest_to_most &&
      question.radius.has_value() == question.outliers.has_value()) {
    refuse("needs either --outliers or --radius");
  }
  if (question.task == Task::general && arguments.files.size() != 1) refuse("takes one YAML file");
}

void check_files(const Arguments& arguments) {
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
  usage.file_help = "Strings of equal length; - is standard input";
  usage.takes_many_files = true;
  usage.add_file = [&arguments](const std::string& path) { arguments.files.push_back(path); };
  add_question_options(usage, arguments.question);
  add_options(usage, arguments);
  usage.add_shared_options(arguments.settings, format_names());
  usage.examples = {"nfold-strings closest examples/strings/probe-sites.fasta --wildcard N",
                    "nfold-strings closest examples/strings/probe-sites.fasta --radius 8 --json",
                    "nfold-strings mismatch examples/strings/probe-sites.fasta --length 20 --iupac",
                    "nfold-strings cluster examples/strings/probe-sites.fasta --clusters 2",
                    ("nfold-strings distinguish examples/strings/probe-sites.fasta "
                     "examples/strings/relatives.aln"),
                    "nfold-strings general examples/strings/probe.yaml"};
  for (const Subcommand& subcommand : kSubcommands) {
    usage.problems.push_back({std::string(name_of(subcommand.task)), subcommand.help,
                              [&] { arguments.question.task = subcommand.task; }});
  }
  usage.check = [&arguments](const base::Usage& given) {
    for (const Subcommand& subcommand : kSubcommands) {
      if (subcommand.task == arguments.question.task) check_question(subcommand, given, arguments);
    }
    check_files(arguments);
  };
  return usage;
}

}  // namespace nfold::strings
