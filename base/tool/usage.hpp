// A tool's options, as data. Each is written down once, here: the command line, --help, the man
// page and the Python keywords are all made from a Usage.
//
// A Usage writes into the variables that it was given, which must outlive it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/tool/settings.hpp"

namespace nfold::base {

struct Option {
  enum class Kind {
    flag,     // Takes no value, and `set` gets an empty text.
    integer,  // A whole number.
    text,
    list,  // A text that may be given more than once.
  };

  std::string name{};  // With its dashes.
  Kind kind = Kind::text;
  std::string placeholder{};
  std::string help{};
  std::string group{};     // Its heading in --help.
  std::string excludes{};  // The option that it contradicts, if any.
  // Throws InputError, naming the option, if the text does not fit.
  std::function<void(const std::string&)> set{};
};

// A first word on the command line, and a function of its own in Python.
struct Problem {
  std::string name{};
  std::string help{};
  std::function<void()> choose{};
};

class Usage {
 public:
  using Setter = std::function<void(const std::string&)>;

  std::string program{};
  std::string description{};
  std::string file_placeholder = "FILE";
  std::string file_help{};
  bool takes_many_files = false;
  Setter add_file{};
  std::vector<Problem> problems{};
  std::vector<std::string> examples{};  // Command lines that run from the project's root.
  // Called last. Throws InputError if the options do not go together.
  std::function<void(const Usage&)> check{};

  // The heading of the options that follow.
  void group(std::string heading) { group_ = std::move(heading); }

  // Each reference lasts until the next option is added.
  Option& flag(const std::string& name, const std::string& help, bool& target);
  Option& text(const std::string& name, const std::string& placeholder, const std::string& help,
               Setter set);
  Option& text(const std::string& name, const std::string& placeholder, const std::string& help,
               std::string& target);
  Option& text(const std::string& name, const std::string& placeholder, const std::string& help,
               std::optional<std::string>& target);
  Option& list(const std::string& name, const std::string& placeholder, const std::string& help,
               std::vector<std::string>& target);
  // One of these lower-case words, in any case. `choose` gets its place among them.
  Option& choice(const std::string& name, const std::vector<std::string>& words,
                 const std::string& help, const std::function<void(std::size_t)>& choose);
  // `target` is an integer that can hold the range, or an optional one.
  template <class Target>
  Option& integer(const std::string& name, const std::string& placeholder, const std::string& help,
                  Target& target, std::int64_t least, std::int64_t most = INT64_MAX) {
    return number(name, placeholder, help, least, most,
                  [&target](std::int64_t value) { target = static_cast<Target>(value); });
  }

  // --sheet and --skip-rows.
  void add_table_options(Settings& settings);
  // --output and --plot, with what each writes.
  void add_file_options(Settings& settings, const std::string& output_help,
                        const std::string& plot_help);
  // The options of all tools. `formats` are the lower-case names that --format takes.
  void add_shared_options(Settings& settings, const std::vector<std::string>& formats);

  [[nodiscard]] const std::vector<Option>& options() const { return options_; }
  // A host passes on each option that it was given, and then calls `finish`. Both throw InputError.
  void give(const Option& option, const std::string& text);
  void finish() const;
  [[nodiscard]] bool was_given(std::string_view name) const { return given_.contains(name); }

 private:
  Option& number(const std::string& name, const std::string& placeholder, const std::string& help,
                 std::int64_t least, std::int64_t most,
                 const std::function<void(std::int64_t)>& set);

  std::vector<Option> options_;
  std::string group_ = "Options";
  std::set<std::string, std::less<>> given_;
};

}  // namespace nfold::base
