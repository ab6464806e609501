#include "core/sequencing/scripted/scripted.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "core/search/events.hpp"
#include "core/support/text.hpp"

namespace callboard::scripted {
namespace {

Interpreter* lent = nullptr;

/// A script that prices this many orders without a `yield` is given a step, so that it can still be watched.
constexpr std::int64_t longest_silence = 1000;

/// The one scene that was moved elsewhere, or else all that changed their place.
std::vector<int> moved_scenes(const Order& before, const Order& after) {
  std::vector<int> moved;
  for (std::size_t place = 0; place < before.size(); ++place) {
    if (before[place] != after[place]) moved.push_back(after[place]);
  }
  if (moved.size() < 3) return moved;
  for (const int scene : {moved.front(), moved.back()}) {
    Order others_before = before;
    Order others_after = after;
    std::erase(others_before, scene);
    std::erase(others_after, scene);
    if (others_before == others_after) return {scene};
  }
  return moved;
}

template <Grain Size>
struct Yielded {
  static constexpr Grain grain = Size;
  const Turn& turn;
  const Showing& showing;

  void show(Moment& moment, const Words& words) const {
    moment.line = std::to_string(turn.line);
    moment.focus = showing.order;
    moment.lit = moved_scenes(showing.order_before, showing.order.genes);
    moment.sentence = showing.say;
    if (!showing.say.empty()) return;
    if (turn.kind == Turn::yielded_population) {
      moment.sentence = text(
          "A population of {}: the best scores {} and the mean is {}.", showing.population.size(),
          words.cost(std::min_element(showing.population.begin(), showing.population.end(), cheaper)->cost),
          words.cost(mean_cost(showing.population)));
    } else {
      moment.sentence = showing.order.empty() ? "The script has taken a step."
                                              : text("This order scores {}.", words.cost(showing.order.cost));
    }
  }
};

struct Silent {
  static constexpr Grain grain = Grain::iteration;
  std::int64_t evaluations;

  void show(Moment& moment, const Words& /*words*/) const {
    moment.sentence = text("The script has priced {} without a yield.", counted(evaluations, "order"));
  }
};

struct Failed {
  static constexpr Grain grain = Grain::iteration;
  int line;
  const std::string& cause;

  void show(Moment& moment, const Words& /*words*/) const {
    moment.line = line > 0 ? std::to_string(line) : "";
    moment.sentence = line > 0 ? text("Line {}: {}", line, cause) : cause;
  }
};

/// Has the views follow the script's order, until it shows a population.
class Viewpoint {
 public:
  Viewpoint(Search& search, const Showing& showing) : search_(search), showing_(showing) {
    order_.emplace(search, showing.order);
  }

  void turn_to_population() {
    order_.reset();
    if (!population_) population_.emplace(search_, showing_.population);
  }

 private:
  template <class T>
  struct Watching {
    Watching(Search& search, const T& value) : watch(search.watch(value)) {}
    Watch<T> watch;
  };

  Search& search_;
  const Showing& showing_;
  std::optional<Watching<Solution>> order_;
  std::optional<Watching<Population>> population_;
};

/// What is wrong with the script after this turn, if anything. Once its run is over it can do no wrong.
std::string fault(const Turn& turn, const Referee& referee, const Search& search) {
  if (turn.kind == Turn::broke) return turn.message;
  if (referee.finished() || referee.overdue()) return "";
  if (referee.idle())
    return text("The script ran for {} seconds without pricing an order. Is this an endless loop?",
                Referee::patience_seconds);
  if (turn.kind == Turn::returned && search.evaluations() == 0)
    return "The script ended without pricing an order. Call problem.evaluate(order).";
  return turn.kind == Turn::threw ? turn.message : "";
}

Steps follow_script(OrderSearch& search, const Parameters& /*parameters*/) {
  Referee referee(search);
  Viewpoint viewpoint(search, referee.showing());
  referee.start_clock();
  Turn turn{Turn::threw, 0, "Scripts run only in the browser app."};
  if (lent != nullptr) turn = lent->begin(search, search.random().bits(), referee);
  for (std::int64_t at_last_step = 0;; turn = lent->resume(referee)) {
    // A turn may have taken long, so the run is to read its clock after each.
    search.pacer().fuel = 0;
    referee.stop();
    const std::string cause = fault(turn, referee, search);
    if (!cause.empty()) {
      search.halt = Halt::failed;
      co_yield Failed{turn.kind == Turn::returned ? 0 : turn.line, cause};
      co_return;
    }
    if (referee.overdue()) search.halt = Halt::overdue;
    if (turn.kind == Turn::returned || turn.kind == Turn::threw) co_return;
    const std::int64_t unseen = search.evaluations() - at_last_step;
    if (turn.kind != Turn::breathed || unseen >= longest_silence) at_last_step += unseen;
    if (turn.kind == Turn::yielded_population) viewpoint.turn_to_population();
    if (turn.kind == Turn::breathed && unseen < longest_silence) {
      co_yield Pulse{};
    } else if (turn.kind == Turn::breathed) {
      co_yield Silent{unseen};
    } else if (turn.kind == Turn::yielded && search.population() != nullptr) {
      co_yield Yielded<Grain::move>{turn, referee.showing()};
    } else {
      co_yield Yielded<Grain::iteration>{turn, referee.showing()};
    }
    referee.start_clock();
  }
}

}  // namespace

void lend_interpreter(Interpreter* interpreter) {
  lent = interpreter;
}

const Algorithm& entry() {
  static const Algorithm algorithm{.name = UserScript::algorithm,
                                   .title = "Your own script",
                                   .summary = "An algorithm written in JavaScript, in the Learn tab.",
                                   .citation = "Your own",
                                   .endless = true,
                                   .constructive = true,
                                   .main = follow_script};
  return algorithm;
}

}  // namespace callboard::scripted
