#include "coloring/vertex_names.hpp"

#include <charconv>
#include <cstring>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

// Names are short, so a call of std::hash would cost more than the look-up itself.
std::uint64_t hash_of(std::string_view name) {
  std::uint64_t hash = name.size();
  std::uint64_t word = 0;
  for (; name.size() > sizeof(word); name.remove_prefix(sizeof(word))) {
    std::memcpy(&word, name.data(), sizeof(word));
    hash = base::mix_hash(hash, word);
  }
  for (const char letter : name) word = word << 8U | static_cast<unsigned char>(letter);
  return base::mix(base::mix_hash(hash, 0) ^ word);
}

}  // namespace

VertexNames VertexNames::numbered(Vertex count, Vertex first) {
  VertexNames names;
  names.numbered_ = count;
  names.first_number_ = first;
  return names;
}

std::optional<std::size_t> VertexNames::dense_index(std::string_view name) const {
  if (name.empty() || !base::is_digit(name.front())) return std::nullopt;
  if (name.size() > 1 && name.front() == '0') return std::nullopt;
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(name.begin(), name.end(), number);
  if (error != std::errc() || end != name.end() || number >= dense_limit_) return std::nullopt;
  return number;
}

std::optional<Vertex> VertexNames::find_text(std::string_view name, std::uint64_t hash) const {
  return by_text_.find(hash, [&](Vertex vertex) { return text_of(vertex) == name; });
}

Vertex VertexNames::add(std::string_view name) {
  if (const auto index = dense_index(name)) {
    if (*index >= by_number_.size()) by_number_.resize(*index + *index / 2 + 1, kNoVertex);
    if (by_number_[*index] != kNoVertex) return by_number_[*index];
    by_number_[*index] = size();
  } else {
    const std::uint64_t hash = hash_of(name);
    if (const auto known = find_text(name, hash)) return *known;
    by_text_.add(hash, size());
  }
  text_ += name;
  starts_.push_back(text_.size());
  return size() - 1;
}

std::optional<Vertex> VertexNames::find(std::string_view name) const {
  if (numbered_ > 0) {
    const std::int64_t number = base::parse_integer(name).value_or(-1);
    if (number >= first_number_ && number - first_number_ < numbered_) {
      return static_cast<Vertex>(number - first_number_);
    }
  } else if (const auto index = dense_index(name)) {
    if (*index < by_number_.size() && by_number_[*index] != kNoVertex) return by_number_[*index];
  } else {
    return find_text(name, hash_of(name));
  }
  return std::nullopt;
}

}  // namespace nfold::coloring
