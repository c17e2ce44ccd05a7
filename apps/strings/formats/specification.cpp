#include "strings/formats/specification.hpp"

#include <fmt/core.h>

#include "base/input/yaml.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {
namespace {

using base::YamlFields;
using base::YamlValue;

// Of names, paths and letters, beyond the size of the file.
constexpr std::size_t kMostRepeatedBytes = 10'000'000;

std::string letters_in(const YamlValue& value) {
  constexpr std::string_view kExpected = "letters, as in ACGT, or in quotes as in \"-?\"";
  if (value.is_list() || value.is_map()) value.refuse(kExpected);
  const auto letters = parse_letters(value.text());
  if (!letters) value.refuse(kExpected);
  return *letters;
}

std::string path_in(const YamlValue& value) {
  std::string path = value.text();
  if (path.empty() || path.find('\0') != std::string::npos) value.refuse("the name of a file");
  return path;
}

std::int64_t natural_in(const YamlValue& value) {
  if (value.integer() < 0) value.refuse("0 or more");
  return value.integer();
}

bool choice_in(const YamlValue& value, std::string_view yes, std::string_view no) {
  if (!value.is(yes) && !value.is(no)) value.refuse(fmt::format("{} or {}", yes, no));
  return value.is(yes);
}

Specification::Entry read_entry(const YamlValue& value) {
  const YamlFields fields(value, "a string", {"name", "letters", "file", "min", "max"});
  Specification::Entry entry{.line = value.line()};
  if (const auto name = fields.find("name")) entry.name = name->text();
  if (const auto letters = fields.find("letters")) entry.letters = letters_in(*letters);
  if (const auto file = fields.find("file")) entry.file = path_in(*file);
  if (const auto min = fields.find("min")) entry.min = natural_in(*min);
  if (const auto max = fields.find("max")) entry.max = natural_in(*max);
  if (entry.letters.empty() == entry.file.empty()) {
    fields.refuse(entry.file.empty() ? "has neither 'letters' nor 'file'; expected one of them"
                                     : "has both 'letters' and 'file'; expected one of them");
  }
  return entry;
}

char letter_of_key(const YamlValue& member) {
  const auto letter = parse_letters(member.key());
  if (!letter || letter->size() != 1) member.refuse("one letter as its key");
  return letter->front();
}

DistanceTable read_table(const YamlValue& value, const base::Input& input) {
  DistanceTable table{.source = fmt::format("{}:{}", input.name(), value.line())};
  for (const YamlValue& row : value.members()) {
    const char solution = letter_of_key(row);
    for (const YamlValue& cell : row.members()) {
      const std::int64_t distance = natural_in(cell);
      if (distance > kLargestDistance) cell.refuse(fmt::format("at most {}", kLargestDistance));
      const std::pair pair{solution, letter_of_key(cell)};
      if (!table.entries.emplace(pair, static_cast<std::int32_t>(distance)).second) {
        cell.refuse("each pair of letters once, in any case");
      }
    }
  }
  return table;
}

std::vector<Specification::Entry> read_entries(const YamlValue& list, const base::Input& input) {
  std::vector<Specification::Entry> entries;
  std::size_t bytes = 0;
  for (const YamlValue& value : list.list()) {
    entries.push_back(read_entry(value));
    const Specification::Entry& entry = entries.back();
    bytes += entry.name.size() + entry.letters.size() + entry.file.size();
    if (bytes > input.text().size() + kMostRepeatedBytes) {
      throw input.error(entry.line, fmt::format("the problem is too large: its aliases repeat more "
                                                "than {} characters",
                                                kMostRepeatedBytes));
    }
  }
  if (entries.empty()) throw input.error(list.line(), "'strings' is empty; expected one or more");
  return entries;
}

}  // namespace

Specification read_specification(const base::Input& input) {
  return base::read_yaml(input, "the key 'strings'", [&](const YamlValue& root) {
    const YamlFields fields(root, "the problem",
                            {"strings", "objective", "alphabet", "wildcard", "iupac", "distance"});
    Specification specification{.entries = read_entries(fields.require("strings"), input)};
    Lettering& lettering = specification.lettering;
    if (const auto objective = fields.find("objective")) {
      specification.minimize_sum = choice_in(*objective, "sum", "none");
    }
    if (const auto alphabet = fields.find("alphabet")) lettering.alphabet = letters_in(*alphabet);
    if (const auto wildcard = fields.find("wildcard")) lettering.wildcards = letters_in(*wildcard);
    if (const auto iupac = fields.find("iupac"))
      lettering.iupac = choice_in(*iupac, "true", "false");
    if (const auto distance = fields.find("distance")) {
      if (distance->is_list()) distance->refuse("a file's name, or a map such as {A: {C: 2}}");
      if (distance->is_map()) {
        lettering.table = read_table(*distance, input);
      } else {
        specification.distance_file = path_in(*distance);
      }
    }
    return specification;
  });
}

}  // namespace nfold::strings
