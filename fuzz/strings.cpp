#include <algorithm>

#include "parsers.hpp"
#include "strings/formats/distance_table.hpp"
#include "strings/formats/specification.hpp"

namespace nfold::fuzz {
namespace {

// Letters index tables, so one that is out of range would be read past their end.
bool is_letter(char c) {
  return c > ' ' && c <= '~' && c != '.' && (c < 'a' || c > 'z');
}

bool are_letters(const std::string& text) {
  return std::all_of(text.begin(), text.end(), is_letter);
}

void check_alignment(const strings::DistanceTable& table) {
  for (const auto& [pair, distance] : table.entries) {
    require(is_letter(pair.first) && is_letter(pair.second), "a table of letters");
    require(distance >= 0 && distance <= strings::kLargestDistance, "distances in range");
  }
}

// The first reading is that of `substring`, which takes unequal lengths.
Parser sequence_parser(const std::string& name, const std::string& format) {
  return {"strings-" + name, [format](const std::string& bytes) {
            // An option bypasses the weighing of a table's readings, so try without it too.
            if (format == "named" || format == "table" || format == "matrix" || format == "long")
              accepts(sequence_parser("detected", ""), bytes);
            for (const bool aligned : {false, true}) {
              const strings::Alignment alignment =
                  strings::read(Source::memory(bytes, "fuzz"),
                                {.format = format, .aligned = aligned})
                      .alignment;
              require(alignment.size() > 0 && are_letters(alignment.wildcards), "some sequences");
              for (const auto& set : alignment.state_sets)
                require(are_letters(set.second), "sets of letters");
              for (strings::Sequence sequence : alignment.sequences) {
                require(!sequence.letters.empty() && !sequence.name.empty(), "named letters");
                require(!aligned || sequence.letters.size() == alignment.length(), "equal lengths");
                std::erase_if(sequence.letters,
                              [&](char c) { return alignment.state_sets.contains(c); });
                require(are_letters(sequence.letters), "letters, or signs of sets");
              }
            }
          }};
}

void parse_table(const std::string& bytes) {
  check_alignment(strings::read_distance_table(base::Input("fuzz", bytes)));
}

void parse_specification(const std::string& bytes) {
  const strings::Specification read = strings::read_specification(base::Input("fuzz", bytes));
  require(are_letters(read.lettering.alphabet + read.lettering.wildcards), "letters");
  if (read.lettering.table) check_alignment(*read.lettering.table);
  for (const strings::Specification::Entry& entry : read.entries) {
    require(are_letters(entry.letters) && entry.min.value_or(0) >= 0 && entry.max.value_or(0) >= 0,
            "letters and natural bounds");
  }
}

}  // namespace

std::vector<Parser> strings_parsers() {
  return {sequence_parser("detected", ""),       sequence_parser("fasta", "fasta"),
          sequence_parser("clustal", "clustal"), sequence_parser("stockholm", "stockholm"),
          sequence_parser("phylip", "phylip"),   sequence_parser("nexus", "nexus"),
          sequence_parser("csp", "csp"),         sequence_parser("msf", "msf"),
          sequence_parser("mega", "mega"),       sequence_parser("pir", "pir"),
          sequence_parser("paml", "paml"),       sequence_parser("maf", "maf"),
          sequence_parser("xmfa", "xmfa"),       sequence_parser("genbank", "genbank"),
          sequence_parser("fastq", "fastq"),     sequence_parser("named", "named"),
          sequence_parser("table", "table"),     sequence_parser("matrix", "matrix"),
          sequence_parser("long", "long"),

          {"strings-distance", parse_table},     {"strings-general", parse_specification}};
}

}  // namespace nfold::fuzz
