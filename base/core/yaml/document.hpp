// A parsed YAML document: scalars, lists and maps, each with its line. It knows nothing of
// programs.
//
// All nodes sit in one array in the order of the text, which takes a small part of the time and
// memory of yaml-cpp's own tree. An alias shares the node that it names.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace nfold::io {

// A fault in the text. `read_yaml` adds the source's name and rethrows it as an InputError.
struct Fault {
  std::size_t line = 0;
  std::string message;
};

enum class Kind : std::uint8_t { null, scalar, list, map, alias };
enum class NodeId : std::size_t {};

class Document {
 public:
  static constexpr NodeId kRoot{0};
  // Of the text. Offsets, lines and weights then fit in 32 bits.
  static constexpr std::size_t kMostBytes = 1'000'000'000;

  [[nodiscard]] static Fault too_deep(std::size_t line);

  // For a text of so many bytes. Memory that is never written costs nothing; growing copies it.
  void reserve(std::size_t bytes);

  // Building, in the order of the text. These throw Fault past the limits on nesting and aliases.
  NodeId add_null(std::size_t line);
  NodeId add_scalar(std::size_t line, std::string_view text);
  void add_alias(std::size_t line, NodeId target);
  NodeId open(std::size_t line, Kind kind);
  void close();

  [[nodiscard]] bool empty() const { return nodes_.empty() || kind(kRoot) == Kind::null; }
  [[nodiscard]] Kind kind(NodeId id) const { return at(id).kind; }
  [[nodiscard]] std::size_t line(NodeId id) const { return at(id).line; }
  // Empty unless the node is a scalar.
  [[nodiscard]] std::string_view text(NodeId id) const {
    if (kind(id) != Kind::scalar) return {};
    return {texts_.data() + at(id).link, at(id).size};
  }
  // A list's items, or a map's keys and values in turn. Aliases come back as their targets.
  [[nodiscard]] std::vector<NodeId> children(NodeId id) const;

 private:
  struct Node {
    Kind kind = Kind::null;
    std::uint32_t line = 0;
    // A scalar's offset in `texts_`, an alias's target, or the node after a list or map.
    std::uint32_t link = 0;
    // A scalar's length, or the weight of a list or map. While that is open, the weight before it.
    std::uint32_t size = 0;
  };

  [[nodiscard]] const Node& at(NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  NodeId add(Kind kind, std::size_t line, std::size_t link, std::size_t size);

  std::vector<Node> nodes_;
  std::string texts_;
  std::vector<std::size_t> open_;
  std::size_t weight_ = 0;          // The nodes so far, with aliases written out.
  std::size_t aliased_weight_ = 0;  // The part of that which comes from aliases.
};

}  // namespace nfold::io
