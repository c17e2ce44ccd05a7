#include "lobbying/formats/themes.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"

namespace nfold::lobbying {
namespace {

// Whole headings, without the marks between their words, the earlier preferred.
constexpr std::string_view kVoterHeadings =
    "voterid memberid personid voter member legislator shareholder holder participant person name "
    "country fullname lastname firstname surname nom nombre nome naam nazwisko memberstate";
constexpr std::string_view kIssueHeadings =
    "issueid rcid voteid rollcall issue motion measure proposal resolution question bill item "
    "division votenumber voteno votenum rollnumber unres";
constexpr std::string_view kVoteHeadings =
    "vote votecast position choice ballot option answer response value stimme votum voto stem głos";

// Single words of a heading.
constexpr std::string_view kVoterWords =
    "voter member legislator shareholder holder participant person senator representative mp mep "
    "deputy delegate councillor councilor councilmember councilman alderman alderperson trustee "
    "director commissioner justice judge juror respondent user owner investor seat peer icpsr "
    "politician mitglied abgeordneter abgeordnete député élu membre votant diputado miembro "
    "concejal senador deputato senatore consigliere deputado vereador lid raadslid kamerlid poseł "
    "radny";
constexpr std::string_view kMotionWords =
    "issue motion measure proposal proposition resolution question bill amendment rollcall "
    "referendum antrag vorlage abstimmung frage scrutin amendement moción votación propuesta "
    "mozione votazione proposta votação motie voorstel stemming głosowanie uchwała";
constexpr std::string_view kIssueWords =
    "item division roll event paper topic subject agenda case docket ordinance project statement "
    "comment poll matter law";
constexpr std::string_view kTraitWords =
    "party group bloc faction fraktion partei parti partido partito state district region ward "
    "constituency county city gender sex age class office role note notes";
constexpr std::string_view kScopeWords =
    "session congress term year chamber legislature parliament sitting meeting period sitzung "
    "wahlperiode";

std::optional<std::size_t> place_in(std::string_view list, std::string_view word) {
  for (std::size_t place = 0; !list.empty(); ++place) {
    if (base::take_word(list) == word) return place;
  }
  return std::nullopt;
}

// In lower case, from "voter_name", "VoterName" or "Motion3". Digits are left out.
std::vector<std::string> words_of(std::string_view text) {
  constexpr std::size_t kLongestHeading = 80;
  std::vector<std::string> words;
  if (text.size() > kLongestHeading) return words;
  char before = ' ';
  for (const char letter : text) {
    const auto is_letter = [](char c) { return base::is_alphabetic(c) || (c & '\x80') != 0; };
    const bool hump = base::to_upper(before) != before && base::to_lower(letter) != letter;
    if (is_letter(letter) && (!is_letter(before) || hump)) words.emplace_back();
    if (is_letter(letter)) words.back() += letter;
    before = letter;
  }
  for (std::string& word : words) word = base::fold_case(word);
  return words;
}

// Empty if it has a digit: "Motion 3" is one issue, not the heading of a column of issues.
std::string whole_of(std::string_view text, const std::vector<std::string>& words) {
  return std::ranges::any_of(text, base::is_digit) ? std::string() : base::join(words, "");
}

bool has_word_of(std::string_view list, const std::vector<std::string>& words) {
  return std::ranges::any_of(words, [&](std::string_view word) {
    return place_in(list, word) ||
           (word.ends_with('s') && place_in(list, word.substr(0, word.size() - 1)));
  });
}

}  // namespace

Hint hint_of(std::string_view heading) {
  constexpr std::size_t kAfterWholeHeadings = 100;
  const std::vector<std::string> words = words_of(heading);
  const std::string whole = whole_of(heading, words);
  if (const auto rank = place_in(kVoterHeadings, whole)) return {Theme::voter, *rank, true};
  if (const auto rank = place_in(kIssueHeadings, whole)) return {Theme::issue, *rank, true};
  if (whole == "id") return {Theme::id, 2 * kAfterWholeHeadings, true};
  if (whole == "variable") return {Theme::variable, kAfterWholeHeadings - 1, true};
  if (has_word_of(kTraitWords, words)) return {Theme::trait};
  const bool voter = has_word_of(kVoterWords, words);
  const bool issue = has_word_of(kMotionWords, words) || has_word_of(kIssueWords, words);
  if (voter == issue) return {has_word_of(kScopeWords, words) ? Theme::scope : Theme::none};
  return {voter ? Theme::voter : Theme::issue,
          kAfterWholeHeadings + (words.back() == "id" ? 0 : 1)};
}

std::optional<std::size_t> vote_rank(std::string_view heading) {
  return place_in(kVoteHeadings, whole_of(heading, words_of(heading)));
}

bool names_a_motion(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  return has_word_of(kMotionWords, words) ||
         (words.size() > 1 && words[0] + words[1] == "rollcall");
}

}  // namespace nfold::lobbying
