#include "check/words.hpp"

#include <fmt/core.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <system_error>

#include "base/core/printable.hpp"
#include "base/input/input.hpp"

namespace nfold::check {
namespace {

bool is_blank(char c) {
  return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

bool are_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

template <class Integer>
bool parse(std::string_view text, Integer& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc{} && end == text.data() + text.size();
}

}  // namespace

void Words::Close::operator()(gzFile_s* file) const {
  gzclose(file);
}

Words::Words(const Source& source) : name_(base::name_of(source)) {
  if (source.bytes) {
    buffer_ = *source.bytes;
    return;
  }
  // zlib passes a file that is not gzipped through as it is.
  file_.reset(source.name == "-" ? gzdopen(dup(STDIN_FILENO), "rb")
                                 : gzopen(source.name.c_str(), "rb"));
  if (!file_)
    throw InputError(fmt::format("{}: {}", name_, std::generic_category().message(errno)));
}

bool Words::refill() {
  constexpr unsigned kPiece = 1 << 16;
  if (!file_) return false;
  buffer_.resize(kPiece);
  const int size = gzread(file_.get(), buffer_.data(), kPiece);
  int error = Z_OK;
  gzerror(file_.get(), &error);
  if (error != Z_OK) {
    throw InputError(fmt::format("{}: {}", name_,
                                 error == Z_ERRNO ? std::generic_category().message(errno)
                                                  : "the gzip data is damaged or cut short"));
  }
  buffer_.resize(size);
  position_ = 0;
  return size > 0;
}

bool Words::advance() {
  word_.clear();
  for (bool in_comment = false; position_ < buffer_.size() || refill(); ++position_) {
    const char c = buffer_[position_];
    in_comment = in_comment ? c != '\n' : c == '%' && !has_begun_;
    if (in_comment) continue;
    if (!is_blank(c)) {
      if (word_.size() == kMostLetters) {
        throw InputError(locate(fmt::format("a word has more than {} letters", kMostLetters)));
      }
      word_ += c;
      has_begun_ = true;
    } else if (!word_.empty()) {
      break;
    } else if (c == '\n') {
      ++line_;
    }
  }
  return !word_.empty();
}

std::string_view Words::next(std::string_view what) {
  if (advance()) return word_;
  throw InputError(
      locate(fmt::format("the file {}; expected {}", has_begun_ ? "ends" : "is empty", what)));
}

void Words::expect(std::string_view keyword) {
  if (next(keyword) != keyword) throw unexpected(keyword);
}

void Words::expect_end() {
  if (advance()) throw unexpected("the end of the file");
}

std::int64_t Words::integer(std::string_view what, std::int64_t end, std::int64_t least) {
  next(what);
  return as_integer(what, end, least);
}

mpq_class Words::number(std::string_view what) {
  next(what);
  return as_number(what);
}

std::int64_t Words::as_integer(std::string_view what, std::int64_t end, std::int64_t least) const {
  std::int64_t value = 0;
  if (parse(word_, value) && least <= value && value < end) return value;
  throw unexpected(fmt::format("{}, at least {} and less than {}", what, least, end));
}

mpq_class Words::as_number(std::string_view what) const {
  if (long small = 0; parse(word_, small)) return small;
  const bool is_negative = word_[0] == '-';
  const std::string text = word_.substr(is_negative || word_[0] == '+' ? 1 : 0);
  const std::size_t mark = text.find_first_of("/.");
  std::string numerator = text.substr(0, mark);
  std::string denominator = mark == std::string::npos ? "1" : text.substr(mark + 1);
  if (mark != std::string::npos && text[mark] == '.') {
    numerator += denominator;
    denominator = "1" + std::string(denominator.size(), '0');
  }
  if (!are_digits(numerator) || !are_digits(denominator)) throw unexpected(what);
  mpq_class value{mpz_class(numerator, 10), mpz_class(denominator, 10)};
  if (value.get_den() == 0) throw unexpected(what);
  value.canonicalize();
  if (is_negative) value = -value;
  return value;
}

void Words::hold(std::int64_t terms) {
  held_ += terms;
  if (held_ <= kMostHeldTerms) return;
  throw InputError(locate(
      fmt::format("the proof is too large: it needs over {} terms at once", kMostHeldTerms)));
}

std::string Words::locate(std::string_view message) const {
  return fmt::format("{}:{}: {}", name_, line_, message);
}

InputError Words::unexpected(std::string_view what) const {
  InputError error(locate(fmt::format("found {}; expected {}", base::quote(word_), what)));
  return error;
}

}  // namespace nfold::check
