#include "strings/arguments.hpp"

#include "common/command_line.hpp"
#include "common/input.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/read.hpp"

namespace strings {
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
  for (const std::string_view item : common::split(text, ',')) {
    bounds.push_back({.max = common::parse_integer_option("--radii", common::trim(item), 0)});
  }
  return bounds;
}

std::vector<CLI::Option*> add_question_options(CLI::App& app, Question& question) {
  using common::add_integer_option;
  return {
      add_integer_option(app, "--radius", "D",
                         "Within D of all (farthest: at least D from all); yes/no for closest, "
                         "farthest and distinguish",
                         question.radius, 0),
      add_integer_option(app, "--apart", "E", "distinguish: at least E from all of FAR",
                         question.apart, 0),
      common::add_text_option(
          app, "--radii", "D,D,...", "neighbor: each input's own radius, in order",
          [&question](const std::string& text) { question.bounds = parse_radii(text); }),
      add_integer_option(app, "--outliers", "N", "closest-to-most: leave out up to N inputs",
                         question.outliers, 0),
      add_integer_option(app, "--length", "L", "mismatch: the columns in a window", question.length,
                         1),
      add_integer_option(app, "--clusters", "C", "cluster: the most centers", question.clusters, 1),
  };
}

void add_letters_option(CLI::App& app, const std::string& name, const std::string& help,
                        std::string& target) {
  common::add_text_option(app, name, "LETTERS", help, [name, &target](const std::string& text) {
    target = parse_letters(text).value_or("");
    if (!target.empty()) return;
    throw nfold::InputError(
        fmt::format("{} is {}; expected letters, as in ACGT", name, common::quote(text)));
  });
}

void add_options(CLI::App& app, Arguments& arguments) {
  add_letters_option(app, "--wildcard", "Input letters that match every letter",
                     arguments.lettering.wildcards);
  app.add_flag("--iupac", arguments.lettering.iupac,
               "A nucleotide ambiguity code matches each of its bases");
  add_letters_option(app, "--alphabet", "Letters of the solution (default: those that occur)",
                     arguments.lettering.alphabet);
  const auto add_file = [&app](const char* name, std::string& path, const char* help) {
    return app.add_option(name, path, help)->type_name("FILE");
  };
  add_file("--distance", arguments.distance_file,
           "A table of distances between letters (default: Hamming)");
  add_file("--output", arguments.output, "Write the solution as FASTA");
  add_file("--plot", arguments.plot, "Draw each input's distance")->type_name("FILE.svg");
}

void check_question(const Subcommand& subcommand, const std::vector<CLI::Option*>& options,
                    const Arguments& arguments) {
  const auto refuse = [&](std::string_view problem) {
    throw nfold::InputError(
        fmt::format("{} {} (see nfold-strings --help)", name_of(subcommand.task), problem));
  };
  for (const CLI::Option* option : options) {
    const std::string name = option->get_name();
    if (option->count() > 0 && subcommand.takes.find(name) == std::string_view::npos) {
      refuse("does not take " + name);
    }
    if (option->count() == 0 && subcommand.needs == name) refuse("needs " + name);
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
  if (!arguments.plot.empty() && common::extension_of(arguments.plot) != ".svg") {
    throw nfold::InputError(fmt::format("--plot is {}; expected a file that ends in .svg",
                                        common::quote(arguments.plot)));
  }
  if (!arguments.settings.export_path.empty() &&
      !(arguments.output.empty() && arguments.plot.empty())) {
    throw nfold::InputError("--export gives no answer, so --output and --plot have none to write");
  }
}

}  // namespace

Arguments parse(int argc, const char* const* argv) {
  Arguments arguments;
  CLI::App app("Finds a string at the best distances from aligned strings, and proves it.",
               "nfold-strings");
  const std::vector<CLI::Option*> question_options = add_question_options(app, arguments.question);
  add_options(app, arguments);
  common::add_shared_options(app, arguments.settings, format_names());
  common::add_examples(
      app, {"nfold-strings closest examples/strings/probe-sites.fasta --wildcard N",
            "nfold-strings closest examples/strings/probe-sites.fasta --radius 8 --json",
            "nfold-strings mismatch examples/strings/probe-sites.fasta --length 20 --iupac",
            "nfold-strings cluster examples/strings/probe-sites.fasta --clusters 2",
            ("nfold-strings distinguish examples/strings/probe-sites.fasta "
             "examples/strings/relatives.aln"),
            "nfold-strings general examples/strings/probe.yaml"});
  for (const Subcommand& subcommand : kSubcommands) {
    app.add_subcommand(std::string(name_of(subcommand.task)), subcommand.help)
        ->add_option("FILE", arguments.files, "Strings of equal length; - is standard input")
        ->required();
  }
  common::require_subcommand(app, "PROBLEM");
  common::parse_command_line(app, argc, argv);

  for (const Subcommand& subcommand : kSubcommands) {
    if (!app.got_subcommand(std::string(name_of(subcommand.task)))) continue;
    arguments.question.task = subcommand.task;
    check_question(subcommand, question_options, arguments);
  }
  check_files(arguments);
  return arguments;
}

}  // namespace strings
