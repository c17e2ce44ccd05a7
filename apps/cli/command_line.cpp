// The only file that includes CLI11, which is slow to compile.
#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <iostream>

#include "base/text/text.hpp"

namespace nfold::cli {
namespace {

constexpr const char* kProblem = "PROBLEM";

// CLI11's layout, without its notes on an option's type and relations.
class HelpFormatter : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    const bool takes_value = option->nonpositional() && option->get_type_size() != 0;
    return takes_value ? " " + option->get_type_name() : "";
  }

  // CLI11 would show the subcommand as optional, and leave out its arguments.
  std::string make_usage(const CLI::App* app, std::string name) const override {
    const std::vector<const CLI::App*> subcommands = app->get_subcommands({});
    if (subcommands.empty()) return CLI::Formatter::make_usage(app, name);
    std::string usage = fmt::format("Usage: {} [OPTIONS] {}", name, kProblem);
    for (const CLI::Option* option : subcommands[0]->get_options()) {
      usage += " " + make_option_usage(option);
    }
    return usage + '\n';
  }
};

// CLI11 only splits the words. Its own conversions would read 010 as 8.
void add_option(CLI::App& app, base::Usage& usage, const base::Option& option) {
  if (option.kind == base::Option::Kind::flag) {
    app.add_flag_callback(
           option.name, [&] { usage.give(option, ""); }, option.help)
        ->group(option.group);
    return;
  }
  const auto give = [&](const CLI::results_t& texts) {
    usage.give(option, texts.back());
    return true;
  };
  CLI::Option* added = app.add_option(option.name, give, option.help);
  added->type_name(option.placeholder)->group(option.group);
  // A list takes one value each time, so that FILE may follow it.
  if (option.kind == base::Option::Kind::list) {
    added->trigger_on_parse()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  }
}

void add_files(CLI::App& app, const base::Usage& usage) {
  const auto add = [&](const CLI::results_t& paths) {
    for (const std::string& path : paths) usage.add_file(path);
    return true;
  };
  CLI::Option* files = app.add_option(usage.file_placeholder, add, usage.file_help)->required();
  if (usage.takes_many_files) files->expected(1, -1)->allow_extra_args();
}

// All options belong to `app`, so that they may stand before the subcommand too, and one help page
// shows them all.
void add_problems(CLI::App& app, const base::Usage& usage) {
  for (const base::Problem& problem : usage.problems) {
    CLI::App* subcommand = app.add_subcommand(problem.name, problem.help);
    subcommand->set_help_flag();
    subcommand->group(kProblem);
    add_files(*subcommand, usage);
  }
  app.require_subcommand(0, 1);
  app.allow_extras();  // CLI11's own refusal would not say what was expected.
}

void choose_problem(const CLI::App& app, const base::Usage& usage) {
  const std::vector<std::string> extras = app.remaining();
  std::vector<std::string> names;
  for (const base::Problem& problem : usage.problems) {
    names.push_back(problem.name);
    if (!app.got_subcommand(problem.name)) continue;
    if (!extras.empty()) throw CLI::ExtrasError(extras);
    return problem.choose();
  }
  throw InputError(fmt::format("{} is {}; expected {} (see {} --help)", kProblem,
                               extras.empty() ? "missing" : base::quote(extras.front()),
                               base::join(names, ", "), usage.program));
}

}  // namespace

void parse_command_line(base::Usage usage, int argc, const char* const* argv) {
  CLI::App app(usage.description, usage.program);
  app.fallthrough();
  for (const base::Option& option : usage.options()) add_option(app, usage, option);
  app.set_version_flag("--version", fmt::format("{} {}", usage.program, base::version()),
                       "Print the version")
      ->group(usage.options().back().group);
  app.footer("Examples:\n  " + base::join(usage.examples, "\n  "));
  usage.problems.empty() ? add_files(app, usage) : add_problems(app, usage);
  try {
    app.parse(argc, argv);
    if (!usage.problems.empty()) choose_problem(app, usage);
  } catch (const CLI::CallForHelp&) {
    // Not app.help(), which would show only the subcommand that was named.
    std::cout << HelpFormatter().make_help(&app, usage.program, CLI::AppFormatMode::Normal);
    throw Finished{};
  } catch (const CLI::Success& request) {
    app.exit(request, std::cout, std::cerr);
    throw Finished{};
  } catch (const CLI::ParseError& error) {
    std::string message = error.what();
    if (const std::size_t at = message.find(": At Most 1 required"); at != std::string::npos) {
      message.replace(at, std::string::npos, " is given more than once");
    }
    throw InputError(fmt::format("{} (see {} --help)", message, usage.program));
  }
  usage.finish();
}

}  // namespace nfold::cli
