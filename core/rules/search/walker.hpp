#pragma once

#include <algorithm>
#include <array>

#include "core/rules/rule_book.hpp"
#include "core/support/random.hpp"

namespace callboard {

/// A plan under random changes, each priced from the part that it touches. It always keeps the rules about
/// order. It may break those about time, at a price that its `Fine`s set.
class Walker {
 public:
  virtual ~Walker() = default;

  /// `order` must keep the rules about order. With a day length, the walk has `day_count` days, or else
  /// ample.
  virtual void start_from(const Order& order, std::optional<int> day_count) = 0;
  /// Tries one change, and keeps it unless it raises cost and fines by more than `tolerance`.
  virtual bool step(Random& random, double tolerance) = 0;
  /// Call it every so many steps. No fine rises above `ceiling` times its first price.
  virtual void adapt_fines(double ceiling) = 0;

  /// If the plan is valid, its order costs at most this under the best timing; else `Cost::max()`.
  virtual Cost cost() const = 0;
  virtual void write_order(Order& order) const = 0;
};

/// The price of breaking a rule. It rises while the rule is broken and sinks while it is kept, which holds
/// the walk near the edge of the valid plans, where the good ones are.
class Fine {
 public:
  explicit Fine(double scale) : scale_(scale), price_(scale) {}

  double price() const { return price_; }
  void adapt(bool broken, double ceiling) {
    price_ = std::clamp(price_ * (broken ? 1.02 : 0.96), scale_ / 16, scale_ * ceiling);
  }

 private:
  double scale_;
  double price_;
};

/// The exponential distribution, from a table: a temperature times a draw is a step's tolerance.
class Luck {
 public:
  Luck();
  double draw(Random& random) const { return quantiles_[random.below(static_cast<int>(quantiles_.size()))]; }

 private:
  std::array<double, 1024> quantiles_{};
};

/// See `Pricing::typical_change`.
double typical_change(const RuleBook& book);

}  // namespace callboard
