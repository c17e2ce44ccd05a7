// Words that people commonly use in tables for things other than votes. Case does not matter.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

#include "base/text/text.hpp"

namespace nfold::lobbying {

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> known) {
  return std::any_of(known.begin(), known.end(), [&](std::string_view other) {
    return word.size() == other.size() && base::equals_ignoring_case(word, other);
  });
}

inline bool is_id_heading(std::string_view heading) {
  return is_one_of(heading, {"id", "#", "voter_id", "voter id", "icpsr", "participant", "index"});
}

inline bool is_name_heading(std::string_view heading) {
  return is_one_of(heading, {"name", "full name", "bioname", "voter", "member", "holder",
                             "shareholder", "legislator"});
}

inline bool is_total_label(std::string_view cell) {
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return is_one_of(cell, {"total", "totals", "sum", "subtotal", "grand total", "total yes",
                          "total no", "total votes", "summe", "gesamt"});
}

// It labels a row, or a column, that says how each vote went. No voter is called so.
inline bool is_outcome_label(std::string_view cell) {
  if (cell.ends_with(':')) cell.remove_suffix(1);
  return is_one_of(cell,
                   {"result", "results", "outcome", "outcomes", "decision", "verdict", "tally",
                    "final result", "vote result", "ergebnis", "résultat", "resultado"});
}

// "Total shares" or "Class A total". A voter may be called so too.
inline bool mentions_total(std::string_view cell) {
  const std::size_t blank = cell.find(' ');
  return blank != std::string_view::npos && (is_total_label(cell.substr(0, blank)) ||
                                             is_total_label(cell.substr(cell.rfind(' ') + 1)));
}

inline bool is_weight_heading(std::string_view heading) {
  return is_one_of(heading, {"weight", "shares", "shares held", "number of shares", "seats",
                             "voting power", "voting rights"});
}

// Such a column may hold nothing but 0 and 1, and still no votes.
inline bool is_trait_heading(std::string_view heading) {
  return is_id_heading(heading) || is_total_label(heading) || is_outcome_label(heading) ||
         is_weight_heading(heading) ||
         is_one_of(heading,
                   {"party", "class", "group", "sex", "gender", "female", "male", "democrat",
                    "republican", "price", "district", "district_code", "occupancy", "last_means"});
}

// Its codes may spell a foreign vote word, as SI, ZA and ja do.
inline bool is_code_heading(std::string_view heading) {
  return is_one_of(
      heading, {"country", "country code", "country_code", "nation", "language", "lang", "locale",
                "state", "province", "party", "code", "iso", "iso2"});
}

// Such a column is often left blank.
inline bool is_remark_heading(std::string_view heading) {
  return is_one_of(heading, {"note", "notes", "comment", "comments", "remark", "remarks"});
}

// A cell that says "no value", which a column of labels may hold too.
inline bool is_missing_mark(std::string_view cell) {
  return is_one_of(cell, {"?", "na", "n/a", "nan"});
}

}  // namespace nfold::lobbying
