#include "strings/load.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <map>
#include <numeric>
#include <utility>

#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "strings/formats/distance_table.hpp"
#include "strings/formats/read.hpp"
#include "strings/formats/specification.hpp"

namespace nfold::strings {
namespace {

class Loader {
 public:
  Loader(const Arguments& arguments, base::Session& run)
      : arguments_(arguments), run_(run), question_(arguments.question) {}

  Problem load() {
    if (question_.task == Task::general) {
      read_general(read(arguments_.files.at(0)));
    } else {
      for (const std::string& path : arguments_.files) {
        if (question_.task == Task::distinguish) question_.close = alignment_.size();
        read_alignment(path, alignment_);
      }
    }
    apply_options();
    check_question();
    const std::string letters = letters_of(alignment_);
    Metric metric(lettering_, letters);
    note_unknowns(letters);
    return {std::move(alignment_), std::move(metric), std::move(question_)};
  }

 private:
  // A file that a specification names.
  struct Source {
    Alignment alignment;  // A sequence's letters leave it when they are taken.
    std::multimap<std::string, std::size_t> by_name;
    std::vector<std::optional<std::size_t>> taken_as;
  };

  base::Input read(const std::string& path) { return run_.read(run_.source(path)); }

  void read_alignment(const std::string& path, Alignment& alignment) {
    read_sequences(run_.read(run_.main_source(path)), arguments_.settings.format, alignment,
                   [this](std::string_view message) { run_.warn(message); });
  }

  [[nodiscard]] std::string beside_specification(const std::string& path) const {
    const std::filesystem::path folder = std::filesystem::path(arguments_.files[0]).parent_path();
    const std::string joined = (folder / path).string();
    return joined == "-" ? "./-" : joined;
  }

  void read_general(const base::Input& input) {
    Specification specification = read_specification(input);
    for (Specification::Entry& entry : specification.entries) {
      std::vector<std::size_t> sequences{alignment_.size()};
      if (entry.file.empty()) {
        add_sequence(alignment_, {entry.name, std::move(entry.letters)}, input, entry.line);
      } else {
        sequences = take_from_file(entry, input);
      }
      question_.bounds.resize(alignment_.size());
      for (const std::size_t h : sequences) {
        Bounds& bounds = question_.bounds[h];
        bounds = {entry.min.value_or(bounds.min), entry.max.value_or(bounds.max)};
      }
    }
    question_.minimize_sum = specification.minimize_sum;
    lettering_ = std::move(specification.lettering);
    if (!specification.distance_file.empty()) {
      distance_file_ = beside_specification(specification.distance_file);
    }
  }

  // Each file is read once however its path is spelled, and each sequence is taken once.
  Source& source_of(const std::string& file) {
    const std::string path = beside_specification(file);
    std::error_code missing;
    const std::string key = std::filesystem::canonical(path, missing).string();
    Source& source = sources_[missing ? path : key];
    if (source.alignment.size() > 0) return source;
    read_alignment(path, source.alignment);
    source.taken_as.resize(source.alignment.size());
    for (std::size_t s = 0; s < source.alignment.size(); ++s) {
      source.by_name.emplace(source.alignment.sequences[s].name, s);
    }
    return source;
  }

  std::vector<std::size_t> take_from_file(const Specification::Entry& entry,
                                          const base::Input& input) {
    Source& source = source_of(entry.file);
    std::vector<std::size_t> chosen(entry.name.empty() ? source.alignment.size() : 0);
    std::iota(chosen.begin(), chosen.end(), 0);
    for (auto [at, end] = source.by_name.equal_range(entry.name); at != end; ++at) {
      chosen.push_back(at->second);
    }
    if (chosen.empty()) {
      throw input.error(entry.line, fmt::format("{} has no sequence {}; expected a name such as {}",
                                                base::quote(entry.file), base::quote(entry.name),
                                                base::quote(source.by_name.begin()->first)));
    }
    for (std::size_t& s : chosen) {
      if (!source.taken_as[s]) {
        source.taken_as[s] = alignment_.size();
        add_sequence(alignment_, std::move(source.alignment.sequences[s]), input, entry.line);
      }
      s = *source.taken_as[s];
    }
    return chosen;
  }

  // Each takes the place of the specification's key of the same name.
  void apply_options() {
    const Lettering& options = arguments_.lettering;
    if (!options.alphabet.empty()) lettering_.alphabet = options.alphabet;
    if (!options.wildcards.empty()) lettering_.wildcards = options.wildcards;
    if (options.iupac) lettering_.iupac = true;
    if (!arguments_.distance_file.empty()) distance_file_ = arguments_.distance_file;
    if (!distance_file_.empty()) lettering_.table = read_distance_table(read(distance_file_));
  }

  void check_question() const {
    const std::size_t size = alignment_.size();
    if (question_.task == Task::neighbor && question_.bounds.size() != size) {
      throw nfold::InputError(fmt::format("--radii has {}; expected {}, one for each sequence",
                                          base::counted(question_.bounds.size(), "number"), size));
    }
    if (question_.outliers && std::cmp_greater_equal(*question_.outliers, size)) {
      throw nfold::InputError(fmt::format("--outliers is {}; expected fewer than the {}",
                                          *question_.outliers, base::counted(size, "sequence")));
    }
    if (question_.length && std::cmp_greater(*question_.length, alignment_.length())) {
      throw nfold::InputError(fmt::format("--length is {}; expected at most the alignment's {}",
                                          *question_.length,
                                          base::counted(alignment_.length(), "column")));
    }
  }

  void note_unknowns(const std::string& letters) {
    std::string unknowns = unknowns_among(letters);
    if (lettering_.iupac) std::erase(unknowns, 'N');
    if (!lettering_.wildcards.empty() || unknowns.empty()) return;
    run_.note(
        fmt::format("{} {}; to match anything, use --wildcard '{}'", fmt::join(unknowns, " and "),
                    unknowns.size() == 1 ? "counts as a letter" : "count as letters", unknowns));
  }

  const Arguments& arguments_;
  base::Session& run_;
  Question question_;
  Alignment alignment_;
  Lettering lettering_;
  std::string distance_file_;
  std::map<std::string, Source> sources_;
};

}  // namespace

Problem load_problem(const Arguments& arguments, base::Session& run) {
  return Loader(arguments, run).load();
}

}  // namespace nfold::strings
