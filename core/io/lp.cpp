#include "core/io/lp.hpp"

#include "core/support/errors.hpp"

namespace callboard::lp {
namespace {

/// A linear expression, wrapped because solvers limit the length of a line.
class Sum {
 public:
  Sum& add(const std::string& variable, const Decimal& factor = Decimal(1)) {
    return term("+", variable, factor);
  }
  Sum& subtract(const std::string& variable, const Decimal& factor = Decimal(1)) {
    return term("-", variable, factor);
  }
  const std::string& str() const { return terms_; }

 private:
  Sum& term(std::string_view sign, const std::string& variable, const Decimal& factor) {
    if (++count_ % 8 == 0) terms_ += "\n  ";
    terms_ += text(" {} {}{}", sign, factor == Decimal(1) ? "" : factor.str() + " ", variable);
    return *this;
  }

  std::string terms_;
  int count_ = 0;
};

class Program {
 public:
  Program(const CostModel& model, std::string_view source) : source_(source) {
    if (model.scene_count() > 200) throw InputError("too many scenes for an LP file: the limit is 200");
  }

  Sum objective;

  void require(const Sum& sum, std::string_view relation, const std::string& value) {
    constraints_ += text(" c{}:{} {} {}\n", ++constraint_count_, sum.str(), relation, value);
  }
  void binary(const std::string& variable) { binaries_ += " " + variable + "\n"; }

  /// Makes `prefix`_scene_slot a permutation matrix.
  void assignment(std::string_view prefix, int size) {
    for (int i = 1; i <= size; ++i) {
      Sum row;
      Sum column;
      for (int j = 1; j <= size; ++j) {
        row.add(text("{}_{}_{}", prefix, i, j));
        column.add(text("{}_{}_{}", prefix, j, i));
        binary(text("{}_{}_{}", prefix, i, j));
      }
      require(row, "=", "1");
      require(column, "=", "1");
    }
  }

  /// `constant` is taken off the objective, through a variable because not every solver reads constants.
  std::string str(const Decimal& constant = {}) {
    require(Sum().add("one"), "=", "1");
    return text(
        "\\ Talent scheduling after {}. The objective is the hold cost.\nMinimize\n hold_cost:{}\n"
        "Subject To\n{}Binary\n{}End\n",
        source_, objective.subtract("one", constant).str(), constraints_, binaries_);
  }

 private:
  std::string_view source_;
  std::string constraints_;
  std::string binaries_;
  int constraint_count_ = 0;
};

Decimal rate_of(const CostModel& model, Rate rate) {
  return Decimal(rate.units(), model.cost_places() - model.duration_places());
}

}  // namespace

std::string kochetov(const CostModel& model) {
  Program program(model, "Kochetov (2011)");
  const Duration day = model.duration(0);
  for (const Duration duration : model.durations()) {
    if (duration != day)
      throw InputError("Kochetov's model needs scenes of equal duration; try ranjbar or liu");
  }
  program.assignment("x", model.scene_count());
  Cost first_days;
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    if (model.scenes_of(actor).empty()) continue;
    const std::string earliest = text("early_{}", actor + 1);
    const std::string latest = text("late_{}", actor + 1);
    const Cost pay = model.rate(actor) * day;
    program.objective.add(latest, model.decimal(pay)).subtract(earliest, model.decimal(pay));
    first_days += pay;
    for (const int scene : model.scenes_of(actor)) {
      Sum its_day;
      for (int t = 1; t <= model.scene_count(); ++t) its_day.add(text("x_{}_{}", scene + 1, t), Decimal(t));
      program.require(Sum(its_day).subtract(earliest), ">=", "0");
      program.require(its_day.subtract(latest), "<=", "0");
    }
  }
  return program.str(model.decimal(model.working_cost() - first_days));
}

std::string ranjbar(const CostModel& model) {
  Program program(model, "Ranjbar and Kazemi (2018)");
  const int n = model.scene_count();
  Duration length;
  for (const Duration duration : model.durations()) length += duration;
  const Duration big = length + length;
  const auto start = [](int scene) { return text("sts_{}", scene); };
  const auto arc = [n](int from, int to) { return from != to && (from > 0 || to <= n); };
  // Scenes 0 and n + 1 are the dummies that open and close the shoot.
  for (int k = 0; k <= n; ++k) {
    Sum successors;
    Sum predecessors;
    const Duration duration = k == 0 ? Duration() : model.duration(k - 1);
    for (int j = 1; j <= n + 1; ++j) {
      if (arc(j - 1, k + 1)) predecessors.add(text("x_{}_{}", j - 1, k + 1));
      if (!arc(k, j)) continue;
      const std::string x = text("x_{}_{}", k, j);
      program.binary(x);
      successors.add(x);
      const Sum distance = Sum().add(start(j)).subtract(start(k));
      program.require(Sum(distance).subtract(x, model.decimal(big)),
                      ">=", model.decimal(duration - big).str());
      program.require(Sum(distance).add(x, model.decimal(big)), "<=", model.decimal(duration + big).str());
      // Start times cannot rule out a subtour of scenes that take no time, so those get ranks as well.
      if (k > 0 && j <= n && duration + model.duration(j - 1) == Duration()) {
        program.require(Sum().add(text("rank_{}", k)).subtract(text("rank_{}", j)).add(x, Decimal(n)),
                        "<=", text("{}", n - 1));
      }
    }
    program.require(successors, "=", "1");
    program.require(predecessors, "=", "1");
  }
  program.require(Sum().add(start(0)), "=", "0");
  // The paper's constraint (11) adds 1 here, which contradicts its (6), (7) and (10).
  program.require(Sum().add(start(n + 1)), "=", model.decimal(length).str());
  for (int actor = 0; actor < model.actor_count(); ++actor) {
    if (model.scenes_of(actor).empty()) continue;
    const std::string arrives = text("sta_{}", actor + 1);
    const std::string leaves = text("fta_{}", actor + 1);
    const Decimal rate = rate_of(model, model.rate(actor));
    program.objective.add(leaves, rate).subtract(arrives, rate);
    for (const int scene : model.scenes_of(actor)) {
      program.require(Sum().add(start(scene + 1)).subtract(arrives), ">=", "0");
      program.require(Sum().add(leaves).subtract(start(scene + 1)),
                      ">=", model.decimal(model.duration(scene)).str());
    }
  }
  return program.str(model.decimal(model.working_cost()));
}

std::string liu(const CostModel& model) {
  Program program(model, "Liu");
  const int n = model.scene_count();
  program.assignment("y", n);
  Rate everyone;
  for (int actor = 0; actor < model.actor_count(); ++actor) everyone += model.rate(actor);
  for (int t = 1; t <= n; ++t) {
    // The paper's objective omits which piece the waiting falls in. z_s_t carries the rate that waits in
    // slot t to the one piece s that is there.
    Sum waiting;
    for (int s = 1; s <= n; ++s) {
      const std::string z = text("z_{}_{}", s, t);
      program.objective.add(z, model.decimal(model.duration(s - 1)));
      program.require(Sum().add(z).subtract(text("y_{}_{}", s, t), rate_of(model, everyone)), "<=", "0");
      waiting.add(z);
    }
    for (int actor = 0; actor < model.actor_count(); ++actor) {
      const auto at = [&](std::string_view name, int slot) {
        return text("{}_{}_{}", name, actor + 1, slot);
      };
      Sum plays = Sum().subtract(at("x", t));
      for (const int scene : model.scenes_of(actor)) plays.add(text("y_{}_{}", scene + 1, t));
      program.require(plays, "=", "0");
      program.require(Sum().add(at("r", t)).add(at("l", t)).subtract(at("v", t)), "<=", "1");
      if (t < n) program.require(Sum().add(at("r", t)).subtract(at("r", t + 1)), "<=", "0");
      if (t < n) program.require(Sum().add(at("l", t)).subtract(at("l", t + 1)), ">=", "0");
      program.require(Sum().add(at("r", t)).subtract(at("x", t)), ">=", "0");
      program.require(Sum().add(at("l", t)).subtract(at("x", t)), ">=", "0");
      program.require(Sum().add(at("v", t)).subtract(at("w", t)).subtract(at("x", t)), "<=", "0");
      waiting.subtract(at("w", t), rate_of(model, model.rate(actor)));
    }
    program.require(waiting, "=", "0");
  }
  return program.str();
}

}  // namespace callboard::lp
