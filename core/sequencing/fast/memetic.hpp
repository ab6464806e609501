#pragma once

#include "core/sequencing/fast/annealer.hpp"

namespace callboard {

/// The search behind `auto`: a population of annealed orders, recombined and annealed again. It runs in
/// epochs, each begun afresh and with more patience than the last, so it is good at any moment.
class Memetic {
 public:
  /// Where the order being annealed came from.
  enum class Origin { best, fresh, child };

  /// `part` needs three scenes, and it and `random` must outlive the search.
  Memetic(const Part& part, Random& random);

  /// Works for a fraction of a millisecond. `best` is the best order known, from whatever source.
  /// Returns true if that completed an annealing.
  bool advance(const Order& best);

  const Annealer& annealer() const { return *annealer_; }
  Origin origin() const { return origin_; }

 private:
  struct Member {
    Order order;
    std::int64_t cost;
  };

  void start_next(const Order& best);
  void begin_epoch();
  void start_fresh();
  void start_child();
  void admit_child(Member child);
  std::vector<Member>::iterator worst();

  const Part& part_;
  Random& random_;
  std::unique_ptr<Annealer> annealer_;
  /// Temperatures: where the overall shape of an order sets, what a typical wait costs, and a slight one.
  double setting_;
  double typical_;
  double slight_;
  bool annealing_ = false;
  Origin origin_ = Origin::best;
  std::vector<Member> population_;
  /// The epoch's first population, and the length of its annealings.
  int founders_ = 0;
  double sweeps_ = 0;
  /// Caps that length for the first few, so that a large instance soon has a good order.
  double sweeps_cap_ = 32;
  /// Children that the epoch has had, and will have.
  int born_ = 0;
  int children_ = 0;
};

}  // namespace callboard
