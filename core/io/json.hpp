#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/decimal.hpp"
#include "core/support/errors.hpp"

namespace callboard {

/// A JSON value that keeps what nlohmann's own tree drops: the line it came from, for messages, and each
/// number's digits, for exact costs. The accessors throw an InputError that names the line and the key.
class Json {
 public:
  enum class Type : std::uint8_t { null, boolean, number, string, array, object };

  Json() = default;
  Json(bool value) : type_(Type::boolean), text_(value ? "true" : "false") {}
  Json(std::integral auto value) : type_(Type::number), text_(std::to_string(value)) {}
  Json(double value);
  Json(const Decimal& value) : type_(Type::number), text_(value.str()) {}
  Json(std::string value) : type_(Type::string), text_(std::move(value)) {}
  Json(std::string_view value) : Json(std::string(value)) {}
  Json(const char* value) : Json(std::string(value)) {}

  static Json array();
  static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});
  /// An array of `convert(item)` for each item.
  template <class Items, class Convert>
  static Json array(const Items& items, Convert convert) {
    Json list = array();
    for (const auto& item : items) list.push(convert(item));
    return list;
  }
  void push(Json item) { items_.push_back(std::move(item)); }
  /// Adds a member, or replaces the one of that key.
  void set(std::string_view key, Json value);

  static Json parse(std::string_view source);
  /// Containers less than `open_levels` deep get a line for each item.
  std::string dump(int open_levels = 0) const;

  Type type() const { return type_; }
  const std::string& key() const { return key_; }
  /// The member of this key. `find` gives nullptr if it is absent or null.
  const Json& at(std::string_view key) const;
  const Json* find(std::string_view key) const;
  const std::vector<Json>& items() const;
  const std::vector<Json>& members() const;
  const std::string& string() const;
  /// A string, or a number or boolean as it was written.
  const std::string& scalar() const;
  bool boolean() const;
  double real() const;
  /// Exact and not negative.
  Decimal decimal(std::string_view what) const;
  std::int64_t integer(std::int64_t low, std::int64_t high) const;

  /// Throws an InputError that starts with this value's line.
  template <class... Values>
  [[noreturn]] void fail(std::string_view pattern, const Values&... values) const {
    throw InputError("{}{}", place(), text(pattern, values...));
  }
  /// Calls `action`, and puts this value's line in front of any InputError that it throws.
  template <class Action>
  auto blame(Action action) const {
    try {
      return action();
    } catch (const InputError& error) {
      fail("{}", error.what());
    }
  }
  /// "line 7: ", or nothing for a value that was not parsed.
  std::string place() const;

 private:
  friend class JsonBuilder;

  void expect(Type type, std::string_view description) const;
  void write(std::string& out, int depth, int open_levels) const;

  Type type_ = Type::null;
  int line_ = 0;
  std::string key_;
  std::string text_;
  std::vector<Json> items_;
};

}  // namespace callboard
