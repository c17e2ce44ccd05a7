#include "base/tool/usage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/output/output.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

std::size_t place_among(const std::vector<std::string>& words, const std::string& option,
                        const std::string& text) {
  const auto found = std::ranges::find(words, to_lower(text));
  if (found != words.end()) return found - words.begin();
  throw InputError(fmt::format("{} is {}; expected {}", option, quote(text),
                               join(words, words.size() == 2 ? " or " : ", ")));
}

}  // namespace

Option& Usage::text(const std::string& name, const std::string& placeholder,
                    const std::string& help, Setter set) {
  return options_.emplace_back(Option{.name = name,
                                      .placeholder = placeholder,
                                      .help = help,
                                      .group = group_,
                                      .set = std::move(set)});
}

Option& Usage::text(const std::string& name, const std::string& placeholder,
                    const std::string& help, std::string& target) {
  return text(name, placeholder, help, [&target](const std::string& value) { target = value; });
}

Option& Usage::text(const std::string& name, const std::string& placeholder,
                    const std::string& help, std::optional<std::string>& target) {
  return text(name, placeholder, help, [&target](const std::string& value) { target = value; });
}

Option& Usage::flag(const std::string& name, const std::string& help, bool& target) {
  Option& option = text(name, "", help, [&target](const std::string&) { target = true; });
  option.kind = Option::Kind::flag;
  return option;
}

Option& Usage::list(const std::string& name, const std::string& placeholder,
                    const std::string& help, std::vector<std::string>& target) {
  Option& option = text(name, placeholder, help,
                        [&target](const std::string& value) { target.push_back(value); });
  option.kind = Option::Kind::list;
  return option;
}

Option& Usage::choice(const std::string& name, const std::vector<std::string>& words,
                      const std::string& help, const std::function<void(std::size_t)>& choose) {
  return text(name, join(words, "|"), help,
              [=](const std::string& value) { choose(place_among(words, name, value)); });
}

Option& Usage::number(const std::string& name, const std::string& placeholder,
                      const std::string& help, std::int64_t least, std::int64_t most,
                      const std::function<void(std::int64_t)>& set) {
  Option& option = text(name, placeholder, help, [=](const std::string& value) {
    set(parse_integer_option(name, value, least, most));
  });
  option.kind = Option::Kind::integer;
  return option;
}

void Usage::add_table_options(Settings& settings) {
  text("--sheet", "NAME", "A workbook's sheet, by name or number (default: the first with cells)",
       settings.sheet);
  integer("--skip-rows", "N", "Pass over the first N rows or lines", settings.skip_rows, 0);
}

void Usage::add_file_options(Settings& settings, const std::string& output_help,
                             const std::string& plot_help) {
  text("--output", "FILE", output_help, settings.output_path);
  text("--plot", "FILE.svg", plot_help, [&settings](const std::string& path) {
    if (!path.empty() && !to_lower(path).ends_with(".svg")) {
      throw InputError(fmt::format("--plot is {}; expected a file that ends in .svg", quote(path)));
    }
    settings.plot_path = path;
  });
}

void Usage::add_shared_options(Settings& settings, const std::vector<std::string>& formats) {
  constexpr std::int64_t kMostThreads = 1024;
  group("Options of all nfold tools");
  flag("--json", "Print one JSON object in place of the report", settings.json);
  flag("--inspect", "Show how the input is read, and stop", settings.inspect);
  text("--time-limit", "SECONDS", "Wall time of the whole run (default: none)",
       [&settings](const std::string& value) { settings.time_limit = parse_time_limit(value); });
  text(
      "--memory-limit", "SIZE", "As in 500M or 4G (default: most of the machine's memory)",
      [&settings](const std::string& value) { settings.memory_limit = parse_memory_limit(value); });
  number("--threads", "N", "Threads to search on (default: all cores)", 1, kMostThreads,
         [&settings](std::int64_t threads) {
           settings.threads = static_cast<unsigned>(threads);
           settings.threads_given = true;
         });
  text("--method", "NAME", "auto (default), or steinitz for the paper's algorithm alone",
       [&settings](const std::string& value) { settings.method = parse_method(value); });
  text("--format", "NAME", join(formats, ", ") + " (default: detect it)",
       [&settings, formats](const std::string& value) {
         settings.format = formats[place_among(formats, "--format", value)];
       });
  text("--export", "FILE", "Write the n-fold program as .yaml, .lp or .mps, and stop",
       [&settings](const std::string& path) {
         check_export_path(path);
         settings.export_path = path;
       });
  text("--certificate", "FILE", "Write a proof of the answer in VIPR, gzipped if FILE ends in .gz",
       settings.certificate_path)
      .excludes = "--export";
  text("--checkpoint", "FILE", "Keep the search's state there, and go on from it if it exists",
       settings.checkpoint_path);
  flag("--mpi", "Under mpirun or srun, share one search among all ranks", settings.mpi);
  integer("--seed", "N", "Seed of the search's random choices (default: 0)", settings.seed, 0);
  flag("--quiet", "No warnings, notes, timings or progress", settings.quiet);
  flag("--verbose", "The whole report, and each phase's time", settings.verbose).excludes =
      "--quiet";
}

void Usage::give(const Option& option, const std::string& text) {
  given_.insert(option.name);
  option.set(text);
}

void Usage::finish() const {
  for (const Option& option : options_) {
    if (was_given(option.name) && was_given(option.excludes)) {
      throw InputError(
          fmt::format("{} excludes {} (see {} --help)", option.excludes, option.name, program));
    }
  }
  if (check) check(*this);
}

}  // namespace nfold::base
