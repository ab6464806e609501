#include "core/grouping/auto/annealing.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "core/grouping/auto/energy.hpp"
#include "core/grouping/auto/exchange.hpp"
#include "core/support/accelerated.hpp"
#include "core/support/text.hpp"

namespace callboard::grouping {
namespace annealing {
namespace {

struct Exchanged {
  static constexpr Grain grain = Grain::move;
  const Exchange& exchange;
  const Solution& solution;

  void show(Moment& moment, const Words& words) const {
    const auto names = [&](const Team& people) {
      std::vector<std::string> parts;
      for (const int person : people) parts.push_back(words.name(person));
      moment.lit.insert(moment.lit.end(), people.begin(), people.end());
      return join(parts, " and ");
    };
    const std::string leaving = names(exchange.leaving);
    const std::string coming = names(exchange.coming);
    moment.line = "swap";
    moment.sentence =
        coming.empty()
            ? text("Moving {} to team {} scores {}.", leaving, exchange.away + 1, words.cost(solution.cost))
            : text("Swapping {} for {} scores {}.", leaving, coming, words.cost(solution.cost));
  }
};

class Walk {
 public:
  Walk(GroupSearch& search, const Partition& start, const Partners& partners, bool by_mismatch)
      : lineup(search, start, by_mismatch),
        energy(search, lineup),
        search_(search),
        random_(search.random()),
        partners_(partners),
        has_rules_(search.roster().has_rules()),
        uneven_(search.sizes().front() != search.sizes().back()) {
    for (float& tolerance : tolerances_) tolerance = static_cast<float>(-portable_log(1 - random_.unit()));
  }

  /// Draws a person, and makes the first exchange for them that the Metropolis rule allows.
  bool try_exchange(double temperature) {
    const int person = draw_person();
    if ((uneven_ || has_rules_) && random_.below(2) == 0) return try_other_kinds(person, temperature);
    const int other = simd::accelerated([&] { return find_swap(person, temperature); });
    if (other < 0) return false;
    set_swap(person, other);
    if (has_rules_ && !make_lawful(exchange, lineup, search_.rules(), random_)) return false;
    if (exchange.leaving.size() > 1 || exchange.coming.size() != 1) return try_in_full(temperature);
    commit(lineup.score_with(person, other), lineup.score_with(other, person));
    return true;
  }

  void review(bool ambitious) {
    energy.review(lineup, ambitious);
    energies_.resize(lineup.scores().size());
    for (int team = 0; team < energies_.size(); ++team)
      energies_[team] = energy.of(team, lineup.scores()[team]);
  }

  /// The least that the energy rises by in a swap of a random person; 0 if no swap raises it.
  double cheapest_rise() {
    const int person = random_.below(search_.size());
    double cheapest = 0;
    for (int other = 0; other < search_.size(); ++other) {
      if (lineup.team_of(other) == lineup.team_of(person)) continue;
      const double rise = swap_rise(person, other);
      if (rise > 0 && (cheapest == 0 || rise < cheapest)) cheapest = rise;
    }
    search_.spend(search_.size());
    return cheapest;
  }

  Lineup lineup;
  Energy energy;
  Exchange exchange;
  /// As `Cooling::length` counts.
  std::int64_t effort = 0;

 private:
  int draw_from(const std::vector<int>& items) { return items[random_.below(items.size())]; }

  int draw_person() {
    if (energy.lagging().empty() || random_.below(2) != 0) return random_.below(search_.size());
    return draw_from(lineup.members(draw_from(energy.lagging())));
  }

  /// The loop is compiled apart for plain rosters, where a swap takes a few instructions.
  int find_swap(int person, double temperature) {
    if (!lineup.is_plain()) {
      return scan(person, temperature, [&](int seat, int newcomer, int team) {
        return energy.of(team, lineup.score_with(seat, newcomer));
      });
    }
    if (lineup.scores_shared()) {
      return scan(person, temperature, [&](int seat, int newcomer, int team) {
        return energy.of_shared(team, lineup.plain_score_with<true>(seat, newcomer));
      });
    }
    return scan(person, temperature, [&](int seat, int newcomer, int /*team*/) {
      return Energy::of_mismatch(lineup.plain_score_with<false>(seat, newcomer));
    });
  }

  /// Prices swaps of `person` in a row, which is many times faster than drawing each. Half the time they are
  /// for the seats beside good partners. Returns the first counterpart who is accepted, or -1.
  template <class EnergyWith>
  int scan(int person, double temperature, EnergyWith energy_with) {
    const int home = lineup.team_of(person);
    const double allowed = energies_[home];
    unsigned draw = random_.below(tolerance_count);
    int count = 0;
    const auto accepted = [&](int other) {
      const int away = lineup.team_of(other);
      ++count;
      const double after =
          energy_with(person, other, home) + energy_with(other, person, away) - energies_[away];
      return after <= allowed + temperature * tolerances_[++draw % tolerance_count] && away != home;
    };
    const auto found = [&](int other) {
      search_.spend(count);
      effort += count;
      return other;
    };
    const int row = std::min(64, search_.size());
    if (partners_.empty() || random_.below(2) == 0) {
      for (int other = random_.below(search_.size()); count < row;
           other = other + 1 < search_.size() ? other + 1 : 0) {
        if (accepted(other)) return found(other);
      }
      return found(-1);
    }
    const std::vector<int>& partners = partners_[person];
    const int known = static_cast<int>(partners.size());
    const int first = random_.below(known);
    for (int at = first; at < first + known && count < row; ++at) {
      for (const int other : lineup.members(lineup.team_of(partners[at < known ? at : at - known]))) {
        if (accepted(other)) return found(other);
      }
    }
    return found(-1);
  }

  /// A move to a smaller team, or an exchange of parties, which a swap of two people does not price.
  bool try_other_kinds(int person, double temperature) {
    const int other = random_.below(search_.size());
    set_swap(person, other);
    if (exchange.home == exchange.away) return false;
    const bool bound = has_rules_ && (search_.rules().binds(person) || search_.rules().binds(other));
    if (lineup.members(exchange.home).size() > lineup.members(exchange.away).size() &&
        (!bound || random_.below(2) == 0)) {
      exchange.coming.clear();
    } else if (!bound) {
      return false;
    }
    return make_lawful(exchange, lineup, search_.rules(), random_) && try_in_full(temperature);
  }

  void set_swap(int person, int other) {
    exchange.home = lineup.team_of(person);
    exchange.away = lineup.team_of(other);
    exchange.leaving.assign(1, person);
    exchange.coming.assign(1, other);
  }

  double rise(int team, int score) const {
    return energy.of(team, score) - energy.of(team, lineup.scores()[team]);
  }
  double swap_rise(int person, int other) const {
    return rise(lineup.team_of(person), lineup.score_with(person, other)) +
           rise(lineup.team_of(other), lineup.score_with(other, person));
  }

  bool try_in_full(double temperature) {
    const int home_score = lineup.score_with(exchange.home, exchange.leaving, exchange.coming);
    const int away_score = lineup.score_with(exchange.away, exchange.coming, exchange.leaving);
    search_.spend();
    effort += 2 * search_.sizes().front();
    const double tolerance = temperature * tolerances_[random_.below(tolerance_count)];
    if (rise(exchange.home, home_score) + rise(exchange.away, away_score) > tolerance) return false;
    commit(home_score, away_score);
    return true;
  }

  void commit([[maybe_unused]] int home_score, [[maybe_unused]] int away_score) {
    lineup.apply(exchange);
    effort += 20 + 10 * search_.sizes().front();
    assert(lineup.scores()[exchange.home] == home_score && lineup.scores()[exchange.away] == away_score);
    for (const int team : {exchange.home, exchange.away})
      energies_[team] = energy.of(team, lineup.scores()[team]);
    search_.offer(lineup.solution());
  }

  GroupSearch& search_;
  Random& random_;
  const Partners& partners_;
  bool has_rules_;
  bool uneven_;
  /// By team.
  std::vector<double> energies_;
  /// The Metropolis rule accepts a rise of up to the temperature times an exponential variate.
  static constexpr int tolerance_count = 1024;
  std::array<float, tolerance_count> tolerances_;
};

}  // namespace
}  // namespace annealing

Steps anneal(GroupSearch& search, Partition& partition, const Partners& partners, Cooling cooling) {
  annealing::Walk walk(search, partition, partners, cooling.by_mismatch);
  const auto watch = search.watch(walk.lineup.solution());
  std::vector<double> rises(cooling.heat > 0 ? 15 : 1);
  for (double& rise : rises) {
    rise = walk.cheapest_rise();
    co_yield Pulse{};
  }
  std::sort(rises.begin(), rises.end());
  double temperature = cooling.heat * std::max(1.0, rises[rises.size() / 2]);

  const std::int64_t sweep =
      search.size() * std::clamp<std::int64_t>(cooling.length / search.size() / 500, 10, 100);
  const std::int64_t sweeps = cooling.length / sweep + 1;
  constexpr double total_cooling = 3;
  const double factor = portable_exp(-portable_log(total_cooling) / static_cast<double>(sweeps));
  for (std::int64_t done = 0; done < sweeps; ++done, temperature *= factor) {
    walk.review(static_cast<double>(done) < cooling.ambition * static_cast<double>(sweeps));
    for (const std::int64_t end = walk.effort + sweep; walk.effort < end;) {
      if (walk.try_exchange(temperature)) {
        co_yield annealing::Exchanged{walk.exchange, walk.lineup.solution()};
      } else {
        co_yield Pulse{};
      }
    }
  }
  partition = walk.lineup.solution().genes;
}

}  // namespace callboard::grouping
