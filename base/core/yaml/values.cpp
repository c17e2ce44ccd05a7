#include "base/core/yaml/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "base/core/printable.hpp"

namespace nfold::io {
namespace {

constexpr std::string_view kMergeKey = "<<";

bool spells(std::string_view text, std::string_view word) {
  const auto same = [](char typed, char lower) {
    return (typed >= 'A' && typed <= 'Z' ? typed - 'A' + 'a' : typed) == lower;
  };
  return std::equal(text.begin(), text.end(), word.begin(), word.end(), same);
}

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

// What to write in place of a number that is no integer in decimal digits.
std::string expected_integer(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  if (spells(text, ".inf") || spells(text, "inf") || spells(text, "infinity")) {
    return "an integer: only a row's side can be open, as `min: -.inf` or `max: .inf`; give a "
           "number that is large enough";
  }
  std::string bare(text);
  std::erase_if(bare, [](char letter) { return letter == ',' || letter == '_' || letter == '\''; });
  const std::size_t mark = text.find_last_of(".,");
  const bool has_mark = mark != std::string_view::npos;
  const bool ends_in_group = has_mark && text.size() - mark == 4;
  if (is_digits(bare) && (!has_mark || ends_in_group)) {
    return fmt::format("an integer in decimal digits, without separators, as in {}", bare);
  }
  std::erase(bare, '.');
  if (!is_digits(bare)) return "an integer in decimal digits";
  return fmt::format(
      "an integer in decimal digits: {}to use decimals, scale the whole row or all costs, as from "
      "euros to cents",
      ends_in_group ? fmt::format("write {} if it groups thousands; ", bare) : "");
}

// Two slips within {...} or at a line's start make a key of what was meant as a value.
std::string slip_behind_key(const Document& document, const std::vector<NodeId>& children,
                            std::size_t at) {
  const std::string_view key = document.text(children[at]);
  if (const std::size_t colon = key.find(':'); colon != std::string_view::npos) {
    return fmt::format(
        "a space after the colon, as in {}",
        base::quote(fmt::format("{}: {}", key.substr(0, colon), key.substr(colon + 1))));
  }
  if (at == 0 || !is_digits(key) || document.kind(children[at + 1]) == Kind::scalar) return "";
  return fmt::format(
      "no comma within the number {}, since a comma ends a value: write an integer without "
      "separators",
      base::quote(fmt::format("{},{}", document.text(children[at - 1]), key)));
}

std::string describe(const Document& document, NodeId node) {
  switch (document.kind(node)) {
    case Kind::scalar:
      return base::quote(document.text(node));
    case Kind::list:
      return "a list";
    case Kind::map:
      return "a map";
    default:
      return "no value";
  }
}

}  // namespace

void Value::refuse(std::string_view expected) const {
  const std::string place = key_.empty() ? "" : " in " + base::quote(key_);
  throw Fault{line_,
              fmt::format("found {}{}; expected {}", describe(*document_, node_), place, expected)};
}

bool Value::is(std::string_view word) const {
  return spells(document_->text(node_), word);
}

std::string Value::text() const {
  if (document_->kind(node_) != Kind::scalar) refuse("text, in quotes if need be");
  return std::string(document_->text(node_));
}

std::int64_t Value::integer() const {
  std::string_view digits = document_->text(node_);
  if (digits.starts_with('+') && !digits.starts_with("+-")) digits.remove_prefix(1);
  // Scripts write whole floats so. More zeros are refused, since 1.000 may mean a thousand.
  if (digits.ends_with(".0")) digits.remove_suffix(2);
  std::int64_t value = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value);
  if (stop != end || error == std::errc::invalid_argument)
    refuse(expected_integer(document_->text(node_)));
  if (error != std::errc()) refuse("an integer that fits in 64 bits, and this one is too large");
  return value;
}

std::vector<Value> Value::list() const {
  if (document_->kind(node_) != Kind::list) refuse("a list");
  const std::vector<NodeId> children = document_->children(node_);
  std::vector<Value> items;
  items.reserve(children.size());
  for (const NodeId item : children) {
    items.emplace_back(*document_, item, key_, document_->line(item));
  }
  return items;
}

std::vector<Value> Value::members() const {
  if (!is_map()) refuse("a map");
  const std::vector<NodeId> children = document_->children(node_);
  std::vector<Value> values;
  std::unordered_set<std::string_view> seen;
  for (std::size_t i = 0; i + 1 < children.size(); i += 2) {
    const Value key(*document_, children[i], key_, document_->line(children[i]));
    const std::string_view text = document_->text(key.node_);
    if (document_->kind(key.node_) != Kind::scalar) key.refuse("a key, in quotes if need be");
    if (!seen.insert(text).second) key.refuse("each key once");
    values.emplace_back(*document_, children[i + 1], text, key.line_);
  }
  return values;
}

Fields::Fields(const Value& map, std::string_view what, Keys keys) : what_(what), line_(map.line_) {
  const Document& document = *map.document_;
  if (document.kind(map.node_) != Kind::map) {
    const bool has_colon = document.text(map.node_).find(':') != std::string_view::npos;
    map.refuse(fmt::format("{}: a map with keys among {}{}", what, fmt::join(keys, ", "),
                           has_colon ? ", and a space after each colon" : ""));
  }
  const std::vector<NodeId> children = document.children(map.node_);
  values_.reserve(keys.size());
  for (std::size_t i = 0; i + 1 < children.size(); i += 2) {
    const std::string_view typed = document.text(children[i]);
    const auto* const known =
        std::ranges::find_if(keys, [&](auto key) { return spells(typed, key); });
    const std::size_t line = document.line(children[i]);
    if (known == keys.end() && typed != kMergeKey) {
      std::string expected = slip_behind_key(document, children, i);
      if (expected.empty()) expected = fmt::format("one of {}", fmt::join(keys, ", "));
      throw Fault{line, fmt::format("found {} as a key of {}; expected {}",
                                    describe(document, children[i]), what, expected)};
    }
    const std::string_view key = known == keys.end() ? kMergeKey : *known;
    if (find(key)) {
      throw Fault{line, fmt::format("found the key '{}' twice in {}; expected it once", key, what)};
    }
    // The key's line, because yaml-cpp puts a missing value on the line of whatever follows.
    values_.emplace_back(document, children[i + 1], key, line);
  }
  if (const std::optional<Value> sources = find(kMergeKey)) merge(*sources, keys);
}

void Fields::merge(const Value& sources, Keys keys) {
  const bool several = sources.document_->kind(sources.node_) == Kind::list;
  for (const Value& source : several ? sources.list() : std::vector{sources}) {
    const Fields merged(source, what_, keys);
    for (const Value& value : merged.values_) {
      if (!find(value.key_)) values_.push_back(value);
    }
  }
}

std::optional<Value> Fields::find(std::string_view key) const {
  for (const Value& value : values_) {
    if (value.key_ == key) return value;
  }
  return std::nullopt;
}

Value Fields::require(std::string_view key) const {
  const std::optional<Value> value = find(key);
  if (!value) refuse(fmt::format("lacks the key '{}'", key));
  return *value;
}

void Fields::refuse(std::string_view problem) const {
  throw Fault{line_, fmt::format("{} {}", what_, problem)};
}

}  // namespace nfold::io
