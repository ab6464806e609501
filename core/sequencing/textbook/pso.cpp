#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/events.hpp"
#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/ranking.hpp"
#include "core/sequencing/textbook/common.hpp"
#include "core/support/text.hpp"

namespace callboard::pso {
namespace {

/// Each vector has an entry for each scene. Sorting the scenes by their keys gives an order.
struct Particle {
  std::vector<double> keys;
  std::vector<double> velocity;
  std::vector<double> best_keys;
  Cost best = Cost::max();
};

struct Physics {
  double inertia;
  double own_pull;
  double social_pull;
  double top_speed;
};

struct Swarm : Exhibit {
  std::vector<Particle> particles;
  Population orders;
  /// The particle that flew last, and the two places that pulled it then.
  int latest = 0;
  std::vector<double> own_best;
  std::vector<double> leader;

  picture::Any picture() const override {
    if (orders.empty()) return {};
    return picture::Keys{latest,   orders[latest], particles[latest].keys, particles[latest].velocity,
                         own_best, leader};
  }

  /// The best place known to any particle, or on a `ring` to this one and the two beside it.
  const Particle& leader_of(int index, bool ring) const {
    const int size = static_cast<int>(particles.size());
    const Particle* found = &particles[index];
    for (int offset = -1; offset < (ring ? 2 : size - 1); ++offset) {
      const Particle& other = particles[(index + offset + size) % size];
      if (other.best < found->best) found = &other;
    }
    return *found;
  }

  void fly(int index, bool ring, const Physics& physics, Random& random) {
    Particle& particle = particles[index];
    latest = index;
    own_best = particle.best_keys;
    leader = leader_of(index, ring).best_keys;
    for (std::size_t scene = 0; scene < particle.keys.size(); ++scene) {
      double& key = particle.keys[scene];
      const double own = physics.own_pull * random.unit() * (own_best[scene] - key);
      const double social = physics.social_pull * random.unit() * (leader[scene] - key);
      particle.velocity[scene] = std::clamp(physics.inertia * particle.velocity[scene] + own + social,
                                            -physics.top_speed, physics.top_speed);
      key += particle.velocity[scene];
    }
  }

  /// Prices a particle where it is. Returns true if that is its best place so far.
  bool land(OrderSearch& search, int index) {
    Particle& particle = particles[index];
    orders[index] = search.evaluate(ranking(particle.keys));
    const bool record = orders[index].cost < particle.best;
    if (orders[index].cost <= particle.best) {
      particle.best = orders[index].cost;
      particle.best_keys = particle.keys;
    }
    return record;
  }
};

struct Flown {
  static constexpr Grain grain = Grain::move;
  const Swarm& swarm;
  bool record;

  void show(Moment& moment, const Words& words) const {
    moment.line = record ? "remember" : "fly";
    moment.focus = swarm.orders[swarm.latest];
    moment.members = {swarm.latest};
    moment.sentence =
        text("Particle {} flies on, and its keys now sort into an order that costs {}: {}.", swarm.latest + 1,
             words.cost(moment.focus.cost),
             record ? "its best so far"
                    : "its own best stays at " + words.cost(swarm.particles[swarm.latest].best));
  }
};

struct Flight {
  static constexpr Grain grain = Grain::iteration;
  const Swarm& swarm;
  int number;

  void show(Moment& moment, const Words& words) const {
    double speed = 0;
    for (const Particle& particle : swarm.particles) {
      for (const double velocity : particle.velocity) speed += std::max(velocity, -velocity);
    }
    speed /= static_cast<double>(swarm.orders.size() * swarm.orders[0].genes.size());
    moment.line = number == 0 ? "scatter" : "again";
    moment.focus = swarm.orders[swarm.latest];
    moment.sentence = text("{}, the swarm's best costs {} and its mean is {}. A key moves by {} on average.",
                           number == 0 ? "At the start" : text("After flight {}", number),
                           words.cost(swarm.leader_of(0, false).best), words.cost(mean_cost(swarm.orders)),
                           fixed(speed, 3));
  }
};

/// Random keys from 0 to 1, and random velocities. The first particle's keys sort into the user's start, if
/// any.
Steps scatter(OrderSearch& search, Swarm& swarm, int size, double top_speed) {
  for (int index = 0; index < size; ++index) {
    Particle& particle = swarm.particles.emplace_back();
    for (int scene = 0; scene < search.size(); ++scene) {
      particle.keys.push_back(search.random().unit());
      particle.velocity.push_back(top_speed * (search.random().unit() - 0.5));
    }
    for (int position = 0; index == 0 && position < search.start().size(); ++position)
      particle.keys[search.start()[position]] = (position + 0.5) / search.size();
    swarm.orders.emplace_back();
    swarm.land(search, index);
    co_yield Pulse{};
  }
}

Steps pso(OrderSearch& search, const Parameters& parameters) {
  const Physics physics{parameters.real("inertia"), parameters.real("cognitive"), parameters.real("social"),
                        parameters.real("speed")};
  const bool ring = parameters.choice("topology") == "ring";
  const int size = parameters.integer("particles");
  Swarm swarm;
  const auto exhibit = search.watch(swarm);
  const auto watch = search.watch(swarm.orders);
  co_yield scatter(search, swarm, size, physics.top_speed);
  for (int number = 0;; ++number) {
    co_yield Flight{swarm, number};
    for (int index = 0; index < size; ++index) {
      swarm.fly(index, ring, physics, search.random());
      const bool record = swarm.land(search, index);
      co_yield Flown{swarm, record};
    }
  }
}

}  // namespace

Algorithm entry() {
  Algorithm algorithm{
      .name = "pso",
      .title = "Particle swarm",
      .summary = "Particles hold a number for each scene, and fly towards the numbers that sorted best.",
      .citation = textbook::citation,
      .iteration = "flight",
      .endless = true,
      .pseudocode = {{"scatter", "give each particle random keys x"},
                     {"again", "repeat, for each particle:"},
                     {"", "  v ← w v + pulls towards p and g"},
                     {"fly", "  x ← x + v;  sort the scenes by x"},
                     {"remember", "  if that order is its best: p ← x"}},
      .main = pso,
      .glossary =
          "v is the velocity, p the particle's own best keys, and g its leader's. Each pull has a random "
          "strength."};
  algorithm.parameters = {
      Parameter::integer("particles", 30, 2, 200, "Particles in the swarm").named("Particles", "swarm size"),
      Parameter::real("inertia", 0.73, 0, 1.5, "The share of its velocity that a particle keeps")
          .named("Velocity kept", "inertia weight, w"),
      Parameter::real("cognitive", 1.5, 0, 4, "The greatest pull towards a particle's own best keys")
          .named("Pull of its own best", "cognitive coefficient, c1"),
      Parameter::real("social", 1.5, 0, 4, "The greatest pull towards its leader's best keys")
          .named("Pull of the leader", "social coefficient, c2"),
      Parameter::explained_choice(
          "topology",
          {"global", "The best of the whole swarm", "ring", "The best of itself and its two neighbours"},
          "Whom a particle follows")
          .named("Leader", "topology"),
      Parameter::real("speed", 0.25, 0.001, 10,
                      "The most that a key moves in one flight; keys start between 0 and 1")
          .named("Top speed", "velocity clamping")};
  return algorithm;
}

}  // namespace callboard::pso
