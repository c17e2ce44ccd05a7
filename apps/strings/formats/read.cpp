#include "strings/formats/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "strings/formats/phylip.hpp"
#include "strings/formats/readers.hpp"
#include "strings/formats/tidy.hpp"

namespace nfold::strings {
namespace {

template <PhylipNames names, bool interleaved>
void read_layout(Draft& draft) {
  read_phylip_as({{names, interleaved}}, draft);
}

void read_paml(Draft& draft) {
  read_phylip_as({{PhylipNames::paml, false}, {PhylipNames::paml, true}}, draft);
}

struct Format {
  std::string_view name;
  std::string_view title;
  void (*read)(Draft&);
  bool (*detect)(const base::Input&) = nullptr;  // Without it, only --format chooses this one.
};

// In the order of detection. What none of them claims is a table.
constexpr Format kFormats[] = {
    {"pir", "PIR", read_pir, is_pir},
    {"xmfa", "XMFA", read_xmfa, is_xmfa},
    {"mega", "MEGA", read_mega, is_mega},
    {"fasta", "FASTA", read_fasta, is_fasta},
    {"a2m", "A2M", read_a2m},
    {"a3m", "A3M", read_a3m},
    {"nexus", "NEXUS", read_nexus, is_nexus},
    {"stockholm", "Stockholm", read_stockholm, is_stockholm},
    {"maf", "MAF", read_maf, is_maf},
    {"genbank", "GenBank", read_flat_file, is_genbank},
    {"embl", "EMBL", read_flat_file, is_embl},
    {"fastq", "FASTQ", read_fastq, is_fastq},
    {"msf", "MSF", read_msf, is_msf},
    {"clustal", "Clustal", read_clustal, is_clustal},
    {"phylip", "PHYLIP", read_phylip, is_phylip},
    {"phylip-strict-sequential", "PHYLIP", read_layout<PhylipNames::strict, false>},
    {"phylip-strict-interleaved", "PHYLIP", read_layout<PhylipNames::strict, true>},
    {"phylip-relaxed-sequential", "PHYLIP", read_layout<PhylipNames::relaxed, false>},
    {"phylip-relaxed-interleaved", "PHYLIP", read_layout<PhylipNames::relaxed, true>},
    {"paml", "PAML", read_paml},
    {"csp", "a closest-string benchmark", read_csp, is_csp},
    {"named", "lines of a name and letters", read_named},
    {"lines", "", read_table},
    {"table", "", read_table},
    {"matrix", "", read_table},
    {"matrix-transposed", "", read_table},
    {"long", "", read_table},
};

// A file that starts as a format without a reader is no table either.
void refuse_other_formats(const base::Input& input) {
  constexpr std::pair<std::string_view, std::string_view> kOthers[] = {
      {"@HD\t", "SAM"},  {"@SQ\t", "SAM"}, {"##fileformat=VCF", "VCF"},
      {"##gff-", "GFF"}, {"<?xml", "XML"}, {"BEGIN_SEQUENCE", "PHD"},
      {"{\"", "JSON"},   {"[{", "JSON"}};
  base::Lines lines(input);
  lines.next_filled();
  for (const auto& [start, name] : kOthers) {
    if (!lines.line().starts_with(start)) continue;
    throw lines.error(
        fmt::format("{} looks like {}, which is not supported; convert the file to FASTA",
                    base::quote(lines.line()), name));
  }
}

void read_draft(Draft& draft) {
  const base::Input& input = draft.input;
  const std::string& asked = draft.context.options.format;
  const auto* const format = std::ranges::find_if(kFormats, [&](const Format& known) {
    if (!asked.empty()) return base::equals_ignoring_case(known.name, asked);
    return known.detect != nullptr && known.detect(input);
  });
  if (format == std::end(kFormats)) {
    if (!asked.empty()) throw input.error(fmt::format("there is no format {}", base::quote(asked)));
    refuse_other_formats(input);
    return read_table(draft);
  }
  draft.inspection.format = format->name;
  draft.inspection.title = format->title;
  (asked.empty() && format->read == read_fasta ? read_any_fasta : format->read)(draft);
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const Format& format : kFormats) names.emplace_back(format.name);
  return names;
}

base::Inspection read_sequences(const base::Input& raw, const Context& context,
                                Alignment& alignment) {
  const std::optional<base::Input> tidy = tidied(raw, context);
  Draft draft{tidy ? *tidy : raw, context};
  read_draft(draft);
  const ReadOptions& options = context.options;
  if (draft.inspection.columns.empty() &&
      !(options.sequence_column.empty() && options.name_column.empty())) {
    draft.warn(0, "the file is no table, so the options that name columns are ignored");
  }
  finish(draft, alignment);
  draft.inspection.sheet = raw.sheet();
  return std::move(draft.inspection);
}

base::Inspection take_sequences(const std::string& name, const std::vector<Sequence>& sequences,
                                const Context& context, Alignment& alignment) {
  if (sequences.empty()) throw InputError(name + ": there is no sequence; expected one or more");
  const base::Input input(name, "in memory");
  Draft draft{input, context};
  draft.inspection = {.format = "memory", .title = "sequences"};
  for (const Sequence& sequence : sequences)
    draft.append(draft.add(sequence.name, 0), sequence.letters);
  finish(draft, alignment);
  return std::move(draft.inspection);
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
