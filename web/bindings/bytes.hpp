#pragma once

#include <emscripten/val.h>

#include <string_view>

namespace callboard::web {

/// A Uint8Array with its own copy of `bytes`. Embind would decode a std::string as UTF-8.
inline emscripten::val to_uint8_array(std::string_view bytes) {
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), data)).call<emscripten::val>("slice");
}

}  // namespace callboard::web
