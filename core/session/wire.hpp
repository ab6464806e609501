#pragma once

#include <cereal/cereal.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>
#include <cstring>
#include <memory>

/// cereal archives over a string. Its own binary archives need iostreams, which would add to the download.
namespace callboard::wire {

class Writer : public cereal::OutputArchive<Writer, cereal::AllowEmptyClassElision> {
 public:
  Writer() : OutputArchive(this) {}
  void transfer(const void* data, std::size_t size) { bytes.append(static_cast<const char*>(data), size); }

  std::string bytes;
};

class Reader : public cereal::InputArchive<Reader, cereal::AllowEmptyClassElision> {
 public:
  explicit Reader(std::string_view bytes) : InputArchive(this), rest_(bytes) {}

  void transfer(void* data, std::size_t size) {
    if (size > rest_.size())
      throw cereal::Exception("a message between the page and the engine is cut short");
    if (size > 0) std::memcpy(data, rest_.data(), size);
    rest_.remove_prefix(size);
  }

 private:
  std::string_view rest_;
};

template <class T>
concept Archive = std::is_same_v<T, Writer> || std::is_same_v<T, Reader>;

template <Archive A, class T>
std::enable_if_t<std::is_arithmetic_v<T>> serialize(A& archive, T& value) {
  archive.transfer(&value, sizeof value);
}

template <Archive A, class T>
void serialize(A& archive, cereal::BinaryData<T>& block) {
  archive.transfer(block.data, static_cast<std::size_t>(block.size));
}

template <Archive A, class T>
void serialize(A& archive, cereal::NameValuePair<T>& pair) {
  archive(pair.value);
}

template <Archive A, class T>
void serialize(A& archive, cereal::SizeTag<T>& tag) {
  archive(tag.size);
}

template <class T>
void save(Writer& archive, const std::shared_ptr<const T>& pointer) {
  archive(*pointer);
}

template <class T>
void load(Reader& archive, std::shared_ptr<const T>& pointer) {
  auto value = std::make_shared<T>();
  archive(*value);
  pointer = std::move(value);
}

template <class Message>
std::string write(const Message& message) {
  Writer writer;
  writer(message);
  return std::move(writer.bytes);
}

template <class Message>
Message read(std::string_view bytes) {
  Message message;
  Reader reader(bytes);
  reader(message);
  return message;
}

}  // namespace callboard::wire

CEREAL_SETUP_ARCHIVE_TRAITS(callboard::wire::Reader, callboard::wire::Writer)
