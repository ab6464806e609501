#include "core/grouping/catalogue.hpp"
#include "core/grouping/essex/common.hpp"
#include "core/search/events.hpp"
#include "core/support/text.hpp"

namespace callboard::grouping::greedy {
namespace {

/// The people in the order in which they are seated; those from `seated` on are still waiting.
struct Queue {
  const GroupSearch& search;
  std::vector<int> people;
  int seated = 0;

  /// Views need whole partitions, so those who wait are shown in the seats that are left.
  Solution shown() const {
    Partition partition = deal(people, search.sizes());
    const Cost cost = search.objective().cost(search.scores(teams_of(partition)));
    return {std::move(partition), cost};
  }
};

struct Seated {
  static constexpr Grain grain = Grain::move;
  const Queue& queue;
  int team;
  /// Negative for the team's first member.
  int score;

  void show(Moment& moment, const Words& words) const {
    const int person = queue.people[queue.seated - 1];
    moment.line = score < 0 ? "open" : "add";
    moment.focus = queue.shown();
    moment.lit = {person};

    moment.sentence = score < 0 ? text("{} is drawn to start team {}.", words.name(person), team + 1)
                                : text("{} fits team {} best, which now has a {} score of {}.",
                                       words.name(person), team + 1, queue.search.objective().name(), score);
  }
};

/// Brings the best fit for the team that starts at `first_seat` to the head of the queue.
Steps find_best_fit(GroupSearch& search, Queue& queue, int first_seat, int& best_score) {
  Team team(queue.people.begin() + first_seat, queue.people.begin() + queue.seated + 1);
  int best = queue.seated;
  for (int candidate = queue.seated; candidate < search.size(); ++candidate) {
    team.back() = queue.people[candidate];
    search.spend();
    const int score = search.score(team);
    if (candidate == queue.seated || search.objective().better(score, best_score)) {
      best = candidate;
      best_score = score;
    }
    co_yield Pulse{};
  }
  std::swap(queue.people[queue.seated], queue.people[best]);
}

Steps build(GroupSearch& search, const Parameters& /*parameters*/) {
  Queue queue{search, search.random().permutation(search.size())};
  for (int team = 0; team < search.sizes().size(); ++team) {
    const int first_seat = queue.seated++;
    const int drawn = search.random().between(first_seat, search.size() - 1);
    std::swap(queue.people[first_seat], queue.people[drawn]);
    co_yield Seated{queue, team, -1};
    while (queue.seated < first_seat + search.sizes()[team]) {
      int score = 0;
      co_yield find_best_fit(search, queue, first_seat, score);
      ++queue.seated;
      co_yield Seated{queue, team, score};
    }
  }
  const Solution result = search.evaluate(deal(queue.people, search.sizes()));
  co_yield Concluded{"done", result, "Everybody is seated, and the partition scores {}."};
}

}  // namespace

Algorithm entry() {
  return {.name = "greedy",
          .title = "Greedy",
          .summary = "Fills one team after another with whoever fits it best.",
          .citation = essex_citation,
          .iteration = "pass",
          .plain_cost_only = true,
          .constructive = true,
          .pseudocode = {{"", "for each team"},
                         {"open", "  start it with a random person"},
                         {"add", "  until full: add the best fit"},
                         {"done", "score the partition"}},
          .main = build};
}

}  // namespace callboard::grouping::greedy
