#include "lobbying/formats/lexicon.hpp"

#include <fmt/core.h>

namespace nfold::lobbying {
namespace {

// Shared, since the first rows may not tell Spanish from Italian. None makes a column one of votes.
constexpr std::string_view kAbstentions =
    "-,–,—,pass,neutral,enthaltung,enthalten,enth.,abwesend,entschuldigt,nicht abgegeben,"
    "nicht teilgenommen,absente,absent(e),excusé,excusée,non-votant,non votant,nppv,blanc,"
    "abstención,abstencion,ausente,no vota,no votó,en blanco,astenuto,astenuta,astensione,assente,"
    "non votante,non ha votato,in missione,abstenção,abstencao,não votou,obstrução,onthouding,"
    "onthouden,afwezig,niet deelgenomen,blanco,wstrzymał się,wstrzymała się,wstrzymuję się,"
    "wstrzymujący się,wstrzymanie,wstrzymał,wstrz.,nieobecny,nieobecna,nie głosował,nie głosowała,"
    "avstår,frånvarande,fraværende";

// The digit as printf's %f writes it. NumPy's default has 18 decimals.
std::string long_decimals(char digit) {
  constexpr std::size_t kMostZeros = 18;
  std::string list(1, digit);
  for (std::size_t zeros = kMostZeros; zeros > 0; --zeros) {
    list += fmt::format(",{}.{}", digit, std::string(zeros, '0'));
  }
  return list;
}

}  // namespace

UsualWords LexiconEntry::words() const {
  static const std::string abstain = fmt::format("{},{}", kTableWords.abstain, kAbstentions);
  return {yes, no, abstain, ""};
}

const std::vector<LexiconEntry>& lexicon() {
  static const std::vector<LexiconEntry> entries{
      {"German vote words", "ja,j,dafür,dafuer,für,zustimmung,wahr",
       "nein,n,dagegen,gegen,ablehnung,falsch"},
      {"French vote words", "oui,pour,vrai", "non,contre,faux"},
      {"Spanish vote words", "sí,si,a favor,afirmativo,verdadero",
       "no,en contra,contra,negativo,falso"},
      {"Italian vote words", "sì,si,favorevole,a favore,vero",
       "no,contrario,contraria,contro,falso"},
      {"Portuguese vote words", "sim,a favor,favor,favorável,verdadeiro",
       "não,nao,contra,contrário,falso"},
      {"Dutch vote words", "ja,j,voor,waar", "nee,neen,n,tegen,onwaar"},
      {"Polish vote words", "tak,za,prawda", "nie,przeciw,przeciwko,fałsz"},
      {"Scandinavian vote words", "ja,for,för", "nej,nei,mot,imod,emot"},
      {"words of assent",
       "agree,agreed,approve,approved,accept,support,in favor,in favour,favor,favour,content,for",
       "disagree,disagreed,disapprove,disapproved,reject,rejected,oppose,opposed,not "
       "content,against"},
      // Some come a second time with the selector U+FE0F, as emoji keyboards type them.
      {"ticks and crosses", "✓,✔,✔\ufe0f,☑,☑\ufe0f,✅,√,🗸,👍",
       "✗,✘,✕,✖,✖\ufe0f,❌,❎,×,x,☐,👎", true},
      {"1 and 0 with decimals", long_decimals('1'), long_decimals('0'), false, true},
      {.title = "O for yes and N for no", .yes = "o", .no = "n", .is_terse = true},
      {.title = "S for yes and N for no", .yes = "s", .no = "n", .is_terse = true},
      {.title = "T for yes and N for no", .yes = "t", .no = "n", .is_terse = true},
      {.title = "T for yes and F for no", .yes = "t", .no = "f", .is_terse = true},
      {.title = "+ for yes and - for no", .yes = "+", .no = "-,−,–", .is_terse = true}};
  return entries;
}

}  // namespace nfold::lobbying
