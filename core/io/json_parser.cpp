#define JSON_NO_IO
#include <nlohmann/json.hpp>

#include "core/io/json.hpp"

namespace callboard {
namespace {

/// Feeds the parser, and keeps the line of the last visible character that it has taken.
struct LineCountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at = nullptr;
  int* token_line = nullptr;
  int line = 1;

  const char& operator*() const { return *at; }
  LineCountingIterator& operator++() {
    if (*at == '\n') ++line;
    if (static_cast<unsigned char>(*at) > ' ') *token_line = line;
    ++at;
    return *this;
  }
  bool operator==(const LineCountingIterator& other) const { return at == other.at; }
};

}  // namespace

/// Receives nlohmann's SAX events.
class JsonBuilder {
 public:
  int line = 1;
  Json root;

  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double /*value*/, const std::string& digits) {
    Json number(digits);
    number.type_ = Json::Type::number;
    return add(std::move(number));
  }
  bool string(std::string& value) { return add(value); }
  static bool binary(nlohmann::json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::object()); }
  bool start_array(std::size_t /*size*/) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& key) {
    const std::vector<Json>& members = open_.back()->items_;
    if (members.size() >= most_keys)
      throw InputError("line {}: an object has more than {} keys", line, most_keys);
    for (const Json& member : members) {
      if (member.key_ == key) throw InputError("line {}: the key {} appears twice", line, quote(key));
    }
    key_ = key;
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/, const std::exception& error) const {
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
    throw InputError("line {}: this is not valid JSON: {}", line, cause.substr(0, 120));
  }

 private:
  // A full cast list at the limits has two million values; these caps keep memory and recursion bounded.
  static constexpr std::size_t most_values = 4500000;
  static constexpr std::size_t longest_list = 500000;
  static constexpr std::size_t most_keys = 256;
  static constexpr std::size_t deepest = 32;

  bool add(Json value) {
    if (++values_ > most_values) throw InputError("line {}: too many values: the limit is 4,500,000", line);
    if (!open_.empty() && open_.back()->items_.size() == longest_list) {
      throw InputError("line {}: too many values in one list: the limit is 500,000", line);
    }
    value.line_ = line;
    value.key_ = std::exchange(key_, {});
    if (open_.empty()) {
      root = std::move(value);
    } else {
      open_.back()->push(std::move(value));
    }
    return true;
  }

  bool open(Json container) {
    if (open_.size() == deepest) throw InputError("line {}: nested more than {} levels deep", line, deepest);
    add(std::move(container));
    open_.push_back(open_.empty() ? &root : &open_.back()->items_.back());
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::vector<Json*> open_;
  std::string key_;
  std::size_t values_ = 0;
};

Json Json::parse(std::string_view source) {
  JsonBuilder builder;
  nlohmann::json::sax_parse(LineCountingIterator{source.data(), &builder.line},
                            LineCountingIterator{source.data() + source.size()}, &builder);
  return std::move(builder.root);
}

}  // namespace callboard
