// Numbers, bytes and lists of them as one string: the encoding of checkpoints and of the messages
// between ranks. It is a stored format, which docs/checkpoint-format.md describes.
//
// A struct takes part by a static `fields(self)` that ties its members.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "nfold/program.hpp"

namespace nfold::base {

// Throws InputError. `what` says how a checkpoint's content is at fault.
[[noreturn]] void throw_damaged(std::string_view what);

inline void require_intact(bool holds, std::string_view what) {
  if (!holds) throw_damaged(what);
}

class Packer {
 public:
  template <class... Items>
  void operator()(const Items&... items) {
    (put(items), ...);
  }
  [[nodiscard]] std::string bytes() && { return std::move(bytes_); }

 private:
  void put_number(std::int64_t number);
  void put(const std::integral auto& number) { put_number(static_cast<std::int64_t>(number)); }
  void put(const std::string& bytes) {
    put(bytes.size());
    bytes_ += bytes;
  }
  template <class Item>
  void put(const std::vector<Item>& list) {
    put(list.size());
    for (const Item& item : list) put(item);
  }
  template <class Item>
  void put(const std::optional<Item>& item) {
    put(item.has_value());
    if (item) put(*item);
  }
  template <class Record>
  auto put(const Record& record) -> decltype(Record::fields(record), void()) {
    std::apply([this](const auto&... members) { (this->put(members), ...); },
               Record::fields(record));
  }

  std::string bytes_;
};

// It throws InputError if the bytes do not fit what is asked for.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  template <class Item>
  [[nodiscard]] Item next() {
    Item item{};
    get(item);
    return item;
  }
  void finish() const { require_intact(rest_.empty(), "there are bytes left over"); }

 private:
  [[nodiscard]] std::int64_t get_number();
  [[nodiscard]] std::size_t get_length();

  void get(bool& flag) { flag = get_number() != 0; }
  template <std::signed_integral Number>
  void get(Number& number) {
    const std::int64_t read = get_number();
    require_intact(std::in_range<Number>(read), "a number is out of range");
    number = static_cast<Number>(read);
  }
  void get(std::string& bytes);
  template <class Item>
  void get(std::vector<Item>& list) {
    for (std::size_t left = get_length(); left > 0; --left) get(list.emplace_back());
  }
  template <class Item>
  void get(std::optional<Item>& item) {
    if (next<bool>()) item = next<Item>();
  }
  template <class Record>
  auto get(Record& record) -> decltype(Record::fields(record), void()) {
    std::apply([this](auto&... members) { (this->get(members), ...); }, Record::fields(record));
  }

  std::string_view rest_;
};

template <class... Items>
[[nodiscard]] std::string pack(const Items&... items) {
  Packer packer;
  packer(items...);
  return std::move(packer).bytes();
}

template <class Item>
[[nodiscard]] Item unpack(std::string_view bytes) {
  Unpacker unpacker(bytes);
  Item item = unpacker.next<Item>();
  unpacker.finish();
  return item;
}

}  // namespace nfold::base
