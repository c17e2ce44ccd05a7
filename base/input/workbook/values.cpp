#include "base/input/workbook/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <optional>
#include <set>
#include <utility>

#include "base/core/utf8.hpp"
#include "base/input/xml.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

class SharedStringReader : XmlReader {
 public:
  SharedStringReader(const std::string& name, std::string_view xml) : XmlReader(name, xml) {}

  std::vector<std::string> read() && {
    parse();
    return std::move(strings_);
  }

 private:
  // A string is its runs of text, without the phonetic hints in `rPh`.
  void open(std::string_view element, const XmlAttributes& /*attributes*/) override {
    if (element == "rPh") in_hint_ = true;
    in_text_ = element == "t" && !in_hint_;
  }
  void close(std::string_view element) override {
    in_text_ = false;
    if (element == "rPh") in_hint_ = false;
    if (element == "si") strings_.push_back(unescape_cell(std::exchange(text_, {})));
  }
  void characters(std::string_view piece) override {
    if (in_text_) text_ += piece;
  }

  std::vector<std::string> strings_;
  std::string text_;
  bool in_text_ = false;
  bool in_hint_ = false;
};

// Letters in quotes, in brackets or after a backslash are no fields of the format.
bool formats_a_date(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char letter = to_lower(code[at]);
    if (letter == 'd' || letter == 'm' || letter == 'y' || letter == 'h') return true;
    if (letter == '\\' || letter == '_' || letter == '*') ++at;
    if (letter == '"' || letter == '[') {
      at = std::min(code.find(letter == '"' ? '"' : ']', at + 1), code.size());
    }
  }
  return false;
}

class StyleReader : XmlReader {
 public:
  StyleReader(const std::string& name, std::string_view xml) : XmlReader(name, xml) {}

  std::vector<bool> read() && {
    parse();
    return std::move(is_date_);
  }

 private:
  void open(std::string_view element, const XmlAttributes& attributes) override {
    if (depth() == 2) section_ = element;
    const std::int64_t id = parse_integer(attributes.find("numFmtId").value_or("")).value_or(0);
    if (element == "numFmt" && section_ == "numFmts") {
      date_formats_.erase(id);
      if (formats_a_date(attributes.find("formatCode").value_or(""))) date_formats_.insert(id);
    }
    if (element == "xf" && section_ == "cellXfs") is_date_.push_back(date_formats_.contains(id));
  }

  std::set<std::int64_t> date_formats_{14, 15, 16, 17, 18, 19, 20, 21, 22};  // Built in.
  std::vector<bool> is_date_;
  std::string section_;
};

std::optional<double> parse_real(std::string_view text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool whole = error == std::errc{} && end == text.data() + text.size();
  return whole && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

}  // namespace

std::vector<std::string> read_shared_strings(const std::string& name, std::string_view xml) {
  return SharedStringReader(name, xml).read();
}

std::vector<bool> read_date_styles(const std::string& name, std::string_view xml) {
  return StyleReader(name, xml).read();
}

std::string unescape_cell(std::string_view text) {
  constexpr std::size_t kLength = 7;
  std::string plain;
  while (!text.empty()) {
    std::uint16_t code = 0;
    const bool escape = text.size() >= kLength && text.starts_with("_x") && text[6] == '_' &&
                        std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6] &&
                        code != 0 && (code < 0xd800 || code >= 0xe000);
    escape ? append_utf8(plain, code) : plain.push_back(text[0]);
    text.remove_prefix(escape ? kLength : 1);
  }
  return plain;
}

std::string number_as_shown(std::string_view stored) {
  const std::optional<double> number = parse_integer(stored) ? std::nullopt : parse_real(stored);
  if (!number) return std::string(stored);
  // Spreadsheets keep 15 digits. The readers of amounts take no exponent.
  const double rounded = parse_real(fmt::format("{:.15g}", *number)).value_or(*number);
  std::array<char, 400> digits{};
  return {digits.begin(),
          std::to_chars(digits.begin(), digits.end(), rounded, std::chars_format::fixed).ptr};
}

std::string date_as_shown(std::string_view stored, bool from_1904) {
  using namespace std::chrono;
  constexpr double kYear10000 = 2'958'466;
  const std::optional<double> count = parse_real(stored);
  if (!count || *count < 0 || *count >= kYear10000) return number_as_shown(stored);
  const seconds since(std::llround(*count * 86'400));
  const hh_mm_ss clock(since % days(1));
  std::string time = fmt::format("{:02}:{:02}:{:02}", clock.hours().count(),
                                 clock.minutes().count(), clock.seconds().count());
  if (since < days(1)) return time;
  // The count from 1900 includes a 29 February that never was, as its day 60.
  const sys_days start = from_1904 ? 1904y / 1 / 1 : 1899y / 12 / (*count < 60 ? 31 : 30);
  const year_month_day date(start + floor<days>(since));
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     since % days(1) == 0s ? "" : " " + time);
}

}  // namespace nfold::base
