// The shared options on a CLI11 parser. CLI11 is slow to compile: include this header from one .cpp
// file of a tool, and from no other header.
//
//   CLI::App app("What the tool does.", "nfold-tool");
//   app.add_option("FILE", arguments.input, "...")->required();
//   common::add_shared_options(app, arguments.settings, {"csv", "arff"});
//   common::add_examples(app, {"nfold-tool examples/tool/first.csv"});
//   common::parse_command_line(app, argc, argv);
#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

#include "common/guarded.hpp"
#include "common/output.hpp"
#include "common/settings.hpp"
#include "common/text.hpp"

namespace common {

// An option whose text goes to `read`, which throws InputError if it does not fit.
inline CLI::Option* add_text_option(CLI::App& app, const std::string& name,
                                    const std::string& placeholder, const std::string& help,
                                    const std::function<void(const std::string&)>& read) {
  return app.add_option_function<std::string>(name, read, help)->type_name(placeholder);
}

// A decimal integer in a range. CLI11's own conversion would read 010 as 8. `target` is an integer
// that can hold the range, or an optional one.
template <class Target>
CLI::Option* add_integer_option(CLI::App& app, const std::string& name,
                                const std::string& placeholder, const std::string& help,
                                Target& target, std::int64_t least, std::int64_t most = INT64_MAX) {
  return add_text_option(app, name, placeholder, help, [=, &target](const std::string& text) {
    target = static_cast<Target>(parse_integer_option(name, text, least, most));
  });
}

// `formats` are the lower-case names that --format takes. Call this before adding subcommands,
// which then pass these options up.
inline void add_shared_options(CLI::App& app, Settings& settings,
                               const std::vector<std::string>& formats) {
  constexpr std::int64_t kMostThreads = 1024;
  settings.threads = available_cores();
  settings.memory_limit = default_memory_limit();
  const std::string names = fmt::format("{}", fmt::join(formats, ", "));
  const auto read_format = [&settings, formats, names](const std::string& text) {
    settings.format = to_lower(text);
    if (std::find(formats.begin(), formats.end(), settings.format) == formats.end()) {
      throw nfold::InputError(fmt::format("--format is {}; expected {}", quote(text), names));
    }
  };
  const auto read_export = [&settings](const std::string& text) {
    check_export_path(text);
    settings.export_path = text;
  };

  app.fallthrough();
  const std::vector<CLI::Option*> shared = {
      app.add_flag("--json", settings.json, "Print one JSON object in place of the report"),
      add_text_option(
          app, "--time-limit", "SECONDS", "Wall time of the whole run (default: none)",
          [&settings](const std::string& text) { settings.time_limit = parse_time_limit(text); }),
      add_text_option(app, "--memory-limit", "SIZE",
                      "As in 500M or 4G (default: most of the machine's memory)",
                      [&settings](const std::string& text) {
                        settings.memory_limit = parse_memory_limit(text);
                      }),
      add_integer_option(app, "--threads", "N", "Threads to search on (default: all cores)",
                         settings.threads, 1, kMostThreads),
      add_text_option(
          app, "--method", "NAME", "auto (default), or steinitz for the paper's algorithm alone",
          [&settings](const std::string& text) { settings.method = parse_method(text); }),
      add_text_option(app, "--format", "NAME", names + " (default: detect it)", read_format),
      add_text_option(app, "--export", "FILE",
                      "Write the n-fold program as .yaml, .lp or .mps, and stop", read_export),
      add_integer_option(app, "--seed", "N", "Seed of the search's random choices (default: 0)",
                         settings.seed, 0),
      app.add_flag("--quiet", settings.quiet, "No warnings, notes, timings or progress"),
      app.add_flag("--verbose", settings.verbose, "The whole report, and each phase's time")
          ->excludes("--quiet"),
      app.set_version_flag("--version", fmt::format("{} {}", app.get_name(), version()),
                           "Print the version"),
  };
  for (CLI::Option* option : shared) option->group("Options of all nfold tools");
}

// Ends the help with these command lines, which must run from the project's root.
inline void add_examples(CLI::App& app, const std::vector<std::string>& commands) {
  app.footer(fmt::format("Examples:\n  {}", fmt::join(commands, "\n  ")));
}

// Demands one of the subcommands added so far; `role` is its name in messages. All options belong
// on `app`, so that they may stand before the subcommand too, and one help page shows them all.
inline void require_subcommand(CLI::App& app, const std::string& role) {
  std::vector<std::string> names;
  for (CLI::App* subcommand : app.get_subcommands({})) {
    names.push_back(subcommand->get_name());
    subcommand->set_help_flag();
    subcommand->group(role);
  }
  app.require_subcommand(0, 1);
  app.allow_extras();  // CLI11's own refusal would not say what was expected.
  app.callback([&app, role, names] {
    const std::vector<std::string> extras = app.remaining();
    if (!app.get_subcommands().empty()) {
      if (extras.empty()) return;
      throw CLI::ExtrasError(extras);
    }
    throw nfold::InputError(fmt::format("{} is {}; expected {} (see {} --help)", role,
                                        extras.empty() ? "missing" : quote(extras.front()),
                                        fmt::join(names, ", "), app.get_name()));
  });
}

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
    std::string usage = fmt::format("Usage: {} [OPTIONS] {}", name, subcommands[0]->get_group());
    for (const CLI::Option* option : subcommands[0]->get_options()) {
      usage += " " + make_option_usage(option);
    }
    return usage + '\n';
  }
};

// Throws InputError on bad usage. Prints --help or --version, and then throws Finished.
inline void parse_command_line(CLI::App& app, int argc, const char* const* argv) {
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    // Not app.help(), which would show only the subcommand that was named.
    std::cout << HelpFormatter().make_help(&app, app.get_name(), CLI::AppFormatMode::Normal);
    throw Finished{};
  } catch (const CLI::Success& request) {
    app.exit(request, std::cout, std::cerr);
    throw Finished{};
  } catch (const CLI::ParseError& error) {
    std::string message = error.what();
    if (const std::size_t at = message.find(": At Most 1 required"); at != std::string::npos) {
      message.replace(at, std::string::npos, " is given more than once");
    }
    throw nfold::InputError(fmt::format("{} (see {} --help)", message, app.get_name()));
  }
}

}  // namespace common
