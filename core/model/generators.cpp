#include "core/model/generators.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/model/limits.hpp"
#include "core/support/errors.hpp"
#include "core/support/random.hpp"

namespace callboard {
namespace {

/// The scenes of each actor.
using Roles = std::vector<std::vector<int>>;

std::vector<int> some_scenes(int count, int scenes, Random& random) {
  std::vector<int> chosen = random.permutation(scenes);
  chosen.resize(std::min(count, scenes));
  return chosen;
}

std::vector<int> scene_run(int first, int length) {
  std::vector<int> run = given_order(length);
  for (int& scene : run) scene += first;
  return run;
}

Roles by_density(const GeneratorSettings& size, Random& random) {
  Roles roles(size.actors);
  const int cells = size.scenes * size.actors;
  for (const int cell : some_scenes(static_cast<int>(std::lround(size.density * cells)), cells, random)) {
    roles[cell / size.scenes].push_back(cell % size.scenes);
  }
  for (std::vector<int>& role : roles) {
    if (role.empty()) role.push_back(random.below(size.scenes));
  }
  return roles;
}

Roles planted_runs(const GeneratorSettings& size, Random& random) {
  const int mean = std::max(1, static_cast<int>(std::lround(size.density * size.scenes)));
  const int spread = std::clamp(mean - 2, 0, size.scenes - mean);
  Roles roles(size.actors);
  for (std::vector<int>& role : roles) {
    const int length = random.between(mean - spread, mean + spread);
    role = scene_run(random.below(size.scenes - length + 1), length);
  }
  return roles;
}

Roles chain_of_pairs(const GeneratorSettings& size, Random& /*random*/) {
  Roles roles;
  for (int scene = 0; scene + 1 < size.scenes; ++scene) roles.push_back({scene, scene + 1});
  return roles;
}

Roles relay_of_runs(const GeneratorSettings& size, Random& random) {
  if (size.actors >= size.scenes) throw InputError("the relay family needs more scenes than actors");
  std::vector<int> handovers = some_scenes(size.actors - 1, size.scenes - 2, random);
  for (int& scene : handovers) ++scene;
  handovers.insert(handovers.end(), {0, size.scenes - 1});
  std::sort(handovers.begin(), handovers.end());
  Roles roles;
  for (int actor = 0; actor < size.actors; ++actor) {
    roles.push_back(scene_run(handovers[actor], handovers[actor + 1] - handovers[actor] + 1));
  }
  return roles;
}

/// Each actor is in 2 to scenes / Divisor scenes.
template <int Divisor>
Roles uniform_counts(const GeneratorSettings& size, Random& random) {
  Roles roles(size.actors);
  for (std::vector<int>& role : roles) {
    role = some_scenes(random.between(2, std::max(2, size.scenes / Divisor)), size.scenes, random);
  }
  return roles;
}

Roles leads_and_bit_parts(const GeneratorSettings& size, Random& random) {
  Roles roles;
  for (int rank = 1; rank <= size.actors; ++rank) {
    const double count = 0.6 * size.scenes * portable_exp(-0.9 * portable_log(rank));
    roles.push_back(some_scenes(std::max(2, static_cast<int>(count + 1e-6)), size.scenes, random));
  }
  return roles;
}

constexpr std::array<Family, 7> all_families{{
    {"random",
     "Cells filled at random up to a density (Nordström and Tufekci; Liu)",
     {30, 10, 0.3},
     true,
     true},
    {"planted",
     "Each actor's scenes form a run before shuffling, so the optimum is 0 (Kochetov)",
     {100, 100, 0.05},
     true,
     true},
    {"chain",
     "Each actor links two scenes: one order and its mirror cost 0 (Nordström and Tufekci)",
     {21, 20, 0, 1},
     false,
     false},
    {"relay",
     "Runs of scenes that overlap by one: many orders cost 0 (Nordström and Tufekci)",
     {40, 10, 0, 1},
     true,
     false},
    {"half", "Each actor is in 2 to n/2 scenes (Nordström and Tufekci)", {48, 19, 0, 1}, true, false},
    {"dense",
     "Each actor is in 2 to n scenes (after the sets that Ranjbar and Kazemi use)",
     {32, 14, 0, 100, 3},
     true,
     false},
    {"feature",
     "A few dear leads and many small parts, as in a feature film",
     {100, 30, 0, 100, 8},
     true,
     false},
}};

constexpr std::array<Roles (*)(const GeneratorSettings&, Random&), all_families.size()> role_makers{
    by_density,        planted_runs,      chain_of_pairs,     relay_of_runs,
    uniform_counts<2>, uniform_counts<1>, leads_and_bit_parts};

void check_range(std::string_view name, double value, double low, double high) {
  if (value >= low && value <= high) return;
  throw InputError("{} must be from {} to {}, but is {}", name, low, high, value);
}

}  // namespace

std::span<const Family> families() {
  return all_families;
}

const Family& find_family(std::string_view name) {
  std::vector<std::string> names;
  for (const Family& family : all_families) {
    if (family.name == name) return family;
    names.emplace_back(family.name);
  }
  throw InputError("unknown family {}; choose from {}", quote(name), join(names, ", "));
}

Instance generate(std::string_view family, const GeneratorSettings& settings) {
  const auto make_roles = role_makers[&find_family(family) - all_families.data()];
  check_range("scenes", settings.scenes, 2,
              make_roles == chain_of_pairs ? limits::actors + 1 : limits::scenes);
  check_range("actors", settings.actors, 1, limits::actors);
  check_range("density", settings.density, 0, 1);
  check_range("the highest rate", settings.max_rate, 1, 1e6);
  check_range("the longest duration", settings.max_duration, 1, 1e4);

  Random random(settings.seed);
  const Roles roles = make_roles(settings, random);
  const int actors = static_cast<int>(roles.size());
  Instance instance = numbered_instance(text("{}-{}x{}-{}", family, settings.scenes, actors, settings.seed),
                                        settings.scenes, actors);
  std::vector<int> rates(actors);
  for (int& rate : rates) rate = random.between(1, settings.max_rate);
  if (make_roles == leads_and_bit_parts) std::sort(rates.rbegin(), rates.rend());
  const std::vector<int> shuffled = random.permutation(settings.scenes);
  for (int actor = 0; actor < actors; ++actor) {
    instance.actors[actor].rate = Decimal(rates[actor]);
    for (const int scene : roles[actor]) instance.scenes[shuffled[scene]].cast.push_back(actor);
  }
  for (Scene& scene : instance.scenes) scene.duration = Decimal(random.between(1, settings.max_duration));
  return instance;
}

}  // namespace callboard
