#include "core/io/json.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace callboard {
namespace {

/// Fifteen digits are all that a double holds, so this drops the noise of 0.30000000000000004.
std::string significant_digits(double value) {
  std::array<char, 32> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.15g", value);
  return buffer.data();
}

void write_string(std::string& out, std::string_view value) {
  out += '"';
  for (const char c : value) {
    if (static_cast<unsigned char>(c) < 0x20) {
      out += text("\\u00{}{}", c / 16, std::string_view("0123456789abcdef").substr(c % 16, 1));
    } else {
      if (c == '"' || c == '\\') out += '\\';
      out += c;
    }
  }
  out += '"';
}

}  // namespace

Json::Json(double value)
    : type_(std::isfinite(value) ? Type::number : Type::null), text_(significant_digits(value)) {}

Json Json::array() {
  Json list;
  list.type_ = Type::array;
  return list;
}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
  Json object;
  object.type_ = Type::object;
  for (const auto& [key, value] : members) object.set(key, value);
  return object;
}

void Json::set(std::string_view key, Json value) {
  value.key_ = key;
  for (Json& member : items_) {
    if (member.key_ != key) continue;
    member = std::move(value);
    return;
  }
  items_.push_back(std::move(value));
}

std::string Json::dump(int open_levels) const {
  std::string out;
  write(out, 0, open_levels);
  return out;
}

void Json::write(std::string& out, int depth, int open_levels) const {
  if (type_ == Type::string) return write_string(out, text_);
  if (type_ != Type::array && type_ != Type::object) {
    out += type_ == Type::null ? "null" : text_;
    return;
  }
  const bool open =
      depth < open_levels && !items_.empty() && (type_ == Type::object || items_[0].type_ >= Type::array);
  out += type_ == Type::array ? '[' : '{';
  for (const Json& item : items_) {
    if (&item != items_.data()) out += open || open_levels == 0 ? "," : ", ";
    if (open) out.append("\n").append(2 * depth + 2, ' ');
    if (type_ == Type::object) {
      write_string(out, item.key_);
      out += open_levels == 0 ? ":" : ": ";
    }
    item.write(out, depth + 1, open_levels);
  }
  if (open) out.append("\n").append(2 * depth, ' ');
  out += type_ == Type::array ? ']' : '}';
}

std::string Json::place() const {
  return line_ > 0 ? text("line {}: ", line_) : "";
}

void Json::expect(Type type, std::string_view description) const {
  if (type_ == type) return;
  fail("{} must be {}, but is {}", key_.empty() ? "this value" : quote(key_), description,
       type_ == Type::array    ? "a list"
       : type_ == Type::object ? "an object"
       : type_ == Type::string ? "the text " + quote(text_)
                               : dump());
}

const Json* Json::find(std::string_view key) const {
  for (const Json& member : members()) {
    if (member.key_ == key) return member.type_ == Type::null ? nullptr : &member;
  }
  return nullptr;
}

const Json& Json::at(std::string_view key) const {
  const Json* member = find(key);
  if (member == nullptr) fail("the key {} is missing", quote(key));
  return *member;
}

const std::vector<Json>& Json::items() const {
  expect(Type::array, "a list");
  return items_;
}

const std::vector<Json>& Json::members() const {
  expect(Type::object, "an object");
  return items_;
}

const std::string& Json::string() const {
  expect(Type::string, "text");
  return text_;
}

const std::string& Json::scalar() const {
  return type_ == Type::number || type_ == Type::boolean ? text_ : string();
}

bool Json::boolean() const {
  expect(Type::boolean, "true or false");
  return text_ == "true";
}

double Json::real() const {
  expect(Type::number, "a number");
  return std::strtod(text_.c_str(), nullptr);
}

Decimal Json::decimal(std::string_view what) const {
  const double value = real();
  const bool noisy = text_.size() > 16 && text_.find('.') < 7;
  return blame([&] { return Decimal::parse(noisy ? significant_digits(value) : text_, what); });
}

std::int64_t Json::integer(std::int64_t low, std::int64_t high) const {
  const double value = real();
  if (value != std::floor(value) || value < static_cast<double>(low) || value > static_cast<double>(high)) {
    fail("{} must be a whole number from {} to {}, but is {}", key_.empty() ? "this value" : quote(key_), low,
         high, text_);
  }
  return static_cast<std::int64_t>(value);
}

}  // namespace callboard
