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

void check(const strings::DistanceTable& table) {
  for (const auto& [pair, distance] : table.entries) {
    require(is_letter(pair.first) && is_letter(pair.second), "a table of letters");
    require(distance >= 0 && distance <= strings::kLargestDistance, "distances in range");
  }
}

// The first reading is that of `substring`, which takes unequal lengths.
Parser parser_of(const std::string& name, const std::string& format) {
  return {"strings-" + name, [format](const std::string& bytes) {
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
  check(strings::read_distance_table(base::Input("fuzz", bytes)));
}

void parse_specification(const std::string& bytes) {
  const strings::Specification read = strings::read_specification(base::Input("fuzz", bytes));
  require(are_letters(read.lettering.alphabet + read.lettering.wildcards), "letters");
  if (read.lettering.table) check(*read.lettering.table);
  for (const strings::Specification::Entry& entry : read.entries) {
    require(are_letters(entry.letters) && entry.min.value_or(0) >= 0 && entry.max.value_or(0) >= 0,
            "letters and natural bounds");
  }
}

}  // namespace

std::vector<Parser> strings_parsers() {
  return {parser_of("detected", ""),         parser_of("fasta", "fasta"),
          parser_of("clustal", "clustal"),   parser_of("stockholm", "stockholm"),
          parser_of("phylip", "phylip"),     parser_of("nexus", "nexus"),
          parser_of("csp", "csp"),           parser_of("msf", "msf"),
          parser_of("mega", "mega"),         parser_of("pir", "pir"),
          parser_of("paml", "paml"),         parser_of("maf", "maf"),
          parser_of("xmfa", "xmfa"),         parser_of("genbank", "genbank"),
          parser_of("fastq", "fastq"),       parser_of("named", "named"),
          parser_of("table", "table"),       parser_of("matrix", "matrix"),
          parser_of("long", "long"),

          {"strings-distance", parse_table}, {"strings-general", parse_specification}};
}

}  // namespace nfold::fuzz
