#include "strings/formats/nexus_symbols.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace nfold::strings {

void NexusSymbols::equate(std::string_view text) {
  std::string rest(text);
  std::erase_if(rest, base::is_blank);
  for (std::size_t at = 0; at < rest.size();) {
    const bool is_set = at + 2 < rest.size() && holds("{(", rest[at + 2]);
    const std::size_t last = is_set ? rest.find_first_of("})", at + 2) : at + 2;
    if (last >= rest.size() || rest[at + 1] != '=' || !is_letter(rest[at])) {
      throw scanner_.unexpected(text, "symbols and their states, as in equate=\"R={AG} U=T\"");
    }
    equated_[base::to_upper(rest[at])] =
        is_set ? rest.substr(at + 3, last - at - 3) : rest.substr(last, 1);
    has_equates_ = true;
    at = last + 1;
    if (at < rest.size() && rest[at] == ',') ++at;
  }
}

char NexusSymbols::sign_of(std::string_view members) {
  std::string letters;
  for (const char member : members) {
    if (!is_letter(member) && member != ',') throw scanner_.unexpected(members, "a set of letters");
    const std::string& meaning = equated_[base::to_upper(member)];
    letters += meaning.empty() ? std::string(1, member) : meaning;
  }
  std::erase(letters, ',');
  for (char& letter : letters) {
    if (!is_letter(letter) || (letter == '~' && gap != '~') || holds("{(", letter)) {
      throw scanner_.unexpected(members, "a set that lists each of its letters");
    }
    if (base::to_upper(letter) == base::to_upper(missing)) return base::to_upper(missing);
    letter = letter == gap ? kGap : normal_form(letter);
  }
  if (letters.empty()) throw scanner_.unexpected("{}", "a set of one or more letters");
  return sign_of_set(letters, draft_.sets);
}

void NexusSymbols::read_states(Record& record) {
  const auto append = [&](std::string_view text) {
    const std::size_t start = record.letters.size();
    draft_.append(record, text);
    const auto added = record.letters.begin() + start;
    std::transform(added, record.letters.end(), added, [](char c) { return base::to_upper(c); });
    for (auto at = added; has_equates_ && at != record.letters.end(); ++at) {
      if (!equated_[*at].empty()) *at = sign_of({&*at, 1});
    }
  };
  std::string_view run = scanner_.run();
  if (!holds(run, '{') && !holds(run, '(')) return append(run);
  for (std::size_t open = 0; (open = run.find_first_of("{(")) != run.npos;) {
    append(run.substr(0, open));
    run.remove_prefix(open + 1);
    std::string members;
    std::size_t close = 0;
    for (; (close = run.find_first_of("})")) == run.npos; run = scanner_.run()) {
      members += run;
      const char next = scanner_.peek(true);
      if (next == 0 || next == ';')
        throw scanner_.unexpected(members, "the end of this set of states");
    }
    record.letters += sign_of(members.append(run.substr(0, close)));
    run.remove_prefix(close + 1);
  }
  append(run);
}

}  // namespace nfold::strings
