#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "core/model/instance.hpp"

namespace callboard {

struct GeneratorSettings {
  int scenes = 30;
  int actors = 10;
  /// The share of (actor, scene) pairs that are filled, for the families that use it.
  double density = 0.3;
  int max_rate = 100;
  int max_duration = 1;
  std::uint64_t seed = 1;
};

/// A family of random instances.
struct Family {
  std::string_view name;
  std::string_view summary;
  GeneratorSettings defaults;
  bool uses_actors;
  bool uses_density;
};

std::span<const Family> families();
/// Throws an InputError that lists the families if there is none of this name.
const Family& find_family(std::string_view name);
/// Throws an InputError for settings out of range.
Instance generate(std::string_view family, const GeneratorSettings& settings);

}  // namespace callboard
