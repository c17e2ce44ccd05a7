#include "strings/command/load.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <map>
#include <numeric>
#include <utility>

#include "base/text/text.hpp"
#include "strings/formats/distance_table.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/read.hpp"
#include "strings/formats/specification.hpp"

namespace nfold::strings {
namespace {

// A file that a specification names.
struct NamedFile {
  Alignment alignment;  // A sequence's letters leave it when they are taken.
  std::multimap<std::string, std::size_t> by_name;
  std::vector<std::optional<std::size_t>> taken_as;
};

class Loader {
 public:
  Loader(const Arguments& arguments, base::Session& session)
      : arguments_(arguments), session_(session), question_(arguments.question) {}

  Request load() {
    const base::ReadingLimits scope(session_.limits());
    if (question_.task == Task::general) {
      read_general(session_.read(session_.source(arguments_.sets.at(0).name)));
    } else {
      for (const SequenceSet& set : arguments_.sets) {
        if (question_.task == Task::distinguish) question_.close = alignment_.size();
        read_set(set, alignment_);
      }
    }
    if (!arguments_.distance.empty()) {
      question_.lettering.table = table_of(arguments_.distance, arguments_.distance);
    }
    return {std::move(alignment_), std::move(question_), std::move(files_)};
  }

 private:
  void read_set(const SequenceSet& set, Alignment& alignment) {
    ReadOptions options = arguments_.reading;
    options.format = arguments_.settings.format;
    options.aligned = question_.task != Task::substring;
    const Context context{options, arguments_.settings.inspect,
                          [this](const Warning& warning) { session_.pass_on({warning}); }};
    files_.push_back(set.sequences ? take_sequences(set.name, *set.sequences, context, alignment)
                                   : read_sequences(session_.read(session_.main_source(set.name)),
                                                    context, alignment));
  }

  // A file of that name comes before a ready table.
  DistanceTable table_of(const std::string& name, const std::string& path) {
    std::optional<DistanceTable> ready = ready_table(name);
    if (ready && session_.identity_of(path).empty()) return std::move(*ready);
    return read_distance_table(session_.read(session_.source(path)));
  }

  [[nodiscard]] std::string beside_specification(const std::string& path) const {
    const auto folder = std::filesystem::path(arguments_.sets[0].name).parent_path();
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
    files_.insert(files_.begin(),
                  {.file = input.name(),
                   .format = "yaml",
                   .title = "a specification",
                   .sizes = {{"strings", std::ssize(alignment_.sequences)},
                             {"length", std::ssize(alignment_.sequences[0].letters)}}});
    question_.minimize_sum = specification.minimize_sum;
    take_lettering(std::move(specification));
  }

  // An option takes the place of the key of the same name.
  void take_lettering(Specification specification) {
    Lettering& lettering = question_.lettering;
    if (lettering.alphabet.empty()) lettering.alphabet = specification.lettering.alphabet;
    if (lettering.wildcards.empty()) lettering.wildcards = specification.lettering.wildcards;
    lettering.iupac = lettering.iupac || specification.lettering.iupac;
    lettering.table = std::move(specification.lettering.table);
    if (const std::string& name = specification.distance_file;
        !name.empty() && arguments_.distance.empty()) {
      lettering.table = table_of(name, beside_specification(name));
    }
  }

  // Each file is read once however its path is spelled, and each sequence is taken once.
  NamedFile& file_named(const std::string& name) {
    const std::string path = beside_specification(name);
    const std::string identity = session_.identity_of(path);
    NamedFile& file = named_[identity.empty() ? path : identity];
    if (file.alignment.size() > 0) return file;
    file.alignment.state_sets = alignment_.state_sets;  // So that all files share their signs.
    read_set({path}, file.alignment);
    alignment_.state_sets = file.alignment.state_sets;
    alignment_.wildcards += file.alignment.wildcards;
    file.taken_as.resize(file.alignment.size());
    for (std::size_t s = 0; s < file.alignment.size(); ++s) {
      file.by_name.emplace(file.alignment.sequences[s].name, s);
    }
    return file;
  }

  std::vector<std::size_t> take_from_file(const Specification::Entry& entry,
                                          const base::Input& input) {
    NamedFile& file = file_named(entry.file);
    std::vector<std::size_t> chosen(entry.name.empty() ? file.alignment.size() : 0);
    std::iota(chosen.begin(), chosen.end(), 0);
    for (auto [at, end] = file.by_name.equal_range(entry.name); at != end; ++at) {
      chosen.push_back(at->second);
    }
    if (chosen.empty()) {
      throw input.error(entry.line, fmt::format("{} has no sequence {}; expected a name such as {}",
                                                base::quote(entry.file), base::quote(entry.name),
                                                base::quote(file.by_name.begin()->first)));
    }
    for (std::size_t& s : chosen) {
      if (!file.taken_as[s]) {
        file.taken_as[s] = alignment_.size();
        add_sequence(alignment_, std::move(file.alignment.sequences[s]), input, entry.line);
      }
      s = *file.taken_as[s];
    }
    return chosen;
  }

  const Arguments& arguments_;
  base::Session& session_;
  Question question_;
  Alignment alignment_;
  std::vector<base::Inspection> files_;
  std::map<std::string, NamedFile> named_;
};

}  // namespace

Request load_request(const Arguments& arguments, base::Session& session) {
  return Loader(arguments, session).load();
}

}  // namespace nfold::strings
