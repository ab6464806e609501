#include "core/grouping/auto/annealing.hpp"

#include <cassert>

#include "core/grouping/auto/energy.hpp"
#include "core/grouping/auto/exchange.hpp"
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
        uneven_(search.sizes().front() != search.sizes().back()) {}

  /// Draws an exchange, and makes it if the Metropolis rule allows.
  bool try_exchange(double temperature) {
    search_.spend();
    const int person = draw_person();
    const int other = draw_counterpart(person);
    const int home = lineup.team_of(person);
    const int away = lineup.team_of(other);
    if (home == away) return false;
    const bool one_way =
        uneven_ && lineup.members(home).size() > lineup.members(away).size() && random_.below(4) == 0;
    if (one_way || (has_rules_ && (search_.rules().binds(person) || search_.rules().binds(other)))) {
      set_swap(person, other);
      if (one_way) exchange.coming.clear();
      if (!make_lawful(exchange, lineup, search_.rules(), random_)) return false;
      if (exchange.leaving.size() > 1 || exchange.coming.size() != 1) return try_in_full(temperature);
    }
    if (!accepts(swap_rise(person, other), temperature)) return false;
    set_swap(person, other);
    commit(lineup.score_with(person, other), lineup.score_with(other, person));
    return true;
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

 private:
  int draw_from(const std::vector<int>& items) { return items[random_.below(items.size())]; }

  int draw_person() {
    if (energy.lagging().empty() || random_.below(2) != 0) return random_.below(search_.size());
    return draw_from(lineup.members(draw_from(energy.lagging())));
  }

  /// Half the time, somebody whose seat would put `person` beside a good partner.
  int draw_counterpart(int person) {
    if (partners_.empty() || random_.below(2) == 0) return random_.below(search_.size());
    return draw_from(lineup.members(lineup.team_of(draw_from(partners_[person]))));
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

  bool accepts(double rise, double temperature) {
    constexpr double hopeless = 14;
    return rise <= 0 || (rise < hopeless * temperature && random_.chance(portable_exp(-rise / temperature)));
  }

  bool try_in_full(double temperature) {
    const int home_score = lineup.score_with(exchange.home, exchange.leaving, exchange.coming);
    const int away_score = lineup.score_with(exchange.away, exchange.coming, exchange.leaving);
    if (!accepts(rise(exchange.home, home_score) + rise(exchange.away, away_score), temperature))
      return false;
    commit(home_score, away_score);
    return true;
  }

  void commit([[maybe_unused]] int home_score, [[maybe_unused]] int away_score) {
    lineup.apply(exchange);
    assert(lineup.scores()[exchange.home] == home_score && lineup.scores()[exchange.away] == away_score);
    search_.offer(lineup.solution());
  }

  GroupSearch& search_;
  Random& random_;
  const Partners& partners_;
  bool has_rules_;
  bool uneven_;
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

  const int sweep = 4 * search.size();
  const std::int64_t sweeps = cooling.length / sweep + 1;
  constexpr double total_cooling = 4;
  const double factor = portable_exp(-portable_log(total_cooling) / static_cast<double>(sweeps));
  const int tries_per_pulse = 1 + 20000 / (search.availability().effort() * search.sizes().front() + 100);
  for (std::int64_t done = 0; done < sweeps; ++done, temperature *= factor) {
    walk.energy.review(walk.lineup,
                       static_cast<double>(done) < cooling.ambition * static_cast<double>(sweeps));
    for (int tried = 0, until_pulse = 0; tried < sweep; ++tried) {
      if (walk.try_exchange(temperature))
        co_yield annealing::Exchanged{walk.exchange, walk.lineup.solution()};
      if (--until_pulse > 0) continue;
      until_pulse = tries_per_pulse;
      co_yield Pulse{};
    }
  }
  partition = walk.lineup.solution().genes;
}

}  // namespace callboard::grouping
