#include "strings/formats/read.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/text/text.hpp"
#include "strings/formats/clustal.hpp"
#include "strings/formats/csp.hpp"
#include "strings/formats/fasta.hpp"
#include "strings/formats/lines.hpp"
#include "strings/formats/nexus.hpp"
#include "strings/formats/phylip.hpp"
#include "strings/formats/stockholm.hpp"
#include "strings/formats/tidy.hpp"

namespace nfold::strings {
namespace {

template <bool strict, bool interleaved>
void read_layout(const base::Input& input, Alignment& alignment, const Warn& warn) {
  read_phylip_as({strict, interleaved}, input, alignment, warn);
}

// One string a line takes whatever is left, unless that is a format without a reader.
bool is_lines(const base::Input& input) {
  constexpr std::pair<std::string_view, std::string_view> kOthers[] = {
      {"LOCUS ", "GenBank"}, {"ID   ", "EMBL"}, {"!!AA_", "MSF"},           {"!!NA_", "MSF"},
      {"PileUp", "MSF"},     {"##maf", "MAF"},  {"#mega", "MEGA"},          {"#MEGA", "MEGA"},
      {"@HD\t", "SAM"},      {"@SQ\t", "SAM"},  {"##fileformat=VCF", "VCF"}};
  base::Lines lines(input);
  lines.next_filled();
  const base::Lines first = lines;
  std::string_view other;
  for (const auto& [start, name] : kOthers) {
    if (first.line().starts_with(start)) other = name;
  }
  if (first.line()[0] == '@' && lines.next() && lines.next() && lines.line().starts_with('+')) {
    other = "FASTQ";
  }
  if (other.empty()) return true;
  throw first.error(
      fmt::format("{} looks like {}, which is not supported; convert the file to aligned FASTA",
                  base::quote(first.line()), other));
}

struct Format {
  std::string_view name;
  void (*read)(const base::Input&, Alignment&, const Warn&);
  bool (*detect)(const base::Input&) = nullptr;  // Without it, only --format chooses this one.
};

// In the order of detection.
constexpr Format kFormats[] = {
    {"fasta", read_fasta, is_fasta},
    {"a2m", read_a2m},
    {"a3m", read_a3m},
    {"nexus", read_nexus, is_nexus},
    {"stockholm", read_stockholm, is_stockholm},
    {"clustal", read_clustal, is_clustal},
    {"phylip", read_phylip, is_phylip},
    {"phylip-strict-sequential", read_layout<true, false>},
    {"phylip-strict-interleaved", read_layout<true, true>},
    {"phylip-relaxed-sequential", read_layout<false, false>},
    {"phylip-relaxed-interleaved", read_layout<false, true>},
    {"csp", read_csp, is_csp},
    {"lines", read_lines, is_lines},
};

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const Format& format : kFormats) names.emplace_back(format.name);
  return names;
}

base::Inspection read_sequences(const base::Input& raw, const Context& context,
                                Alignment& alignment) {
  const Warn warn = [&](std::string_view text) { context.tell({std::string(text)}); };
  const std::string& format = context.options.format;
  const std::optional<base::Input> tidy = tidied(raw, warn);
  const base::Input& input = tidy ? *tidy : raw;
  for (const Format& known : kFormats) {
    if (format.empty() ? known.detect != nullptr && known.detect(input) : known.name == format) {
      known.read(input, alignment, warn);
      return {.file = input.name(), .format = std::string(known.name), .title = "sequences"};
    }
  }
  throw input.error(fmt::format("there is no format {}", base::quote(format)));
}

base::Inspection take_sequences(const std::string& name, const std::vector<Sequence>& sequences,
                                const Context& /*context*/, Alignment& alignment) {
  for (Sequence sequence : sequences) {
    if (sequence.name.empty()) sequence.name = fmt::format("string {}", alignment.size() + 1);
    alignment.sequences.push_back(std::move(sequence));
  }
  return {.file = name};
}

Loaded read(const Source& source, const ReadOptions& options, const Limits& limits) {
  const base::ReadingLimits scope(limits);
  Loaded loaded;
  const base::Input input = base::Input::read(source);
  if (!input.warning().empty()) loaded.warnings.push_back({input.warning()});
  const auto keep = [&](const Warning& warning) { loaded.warnings.push_back(warning); };
  read_sequences(input, {options, false, keep}, loaded.alignment);
  return loaded;
}

}  // namespace nfold::strings
