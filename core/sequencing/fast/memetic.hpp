#pragma once

#include "core/sequencing/fast/annealer.hpp"

namespace callboard {

/// The search behind `auto`: a population of annealed orders, recombined and annealed again. It runs in
/// epochs, each begun afresh and with more patience than the last, so it is good at any moment.
class Memetic {
 public:
  /// Where the order being annealed came from.
  enum class Origin { given, fresh, child, best };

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
  void admit(Member candidate);

  const Part& part_;
  Random& random_;
  std::unique_ptr<Annealer> annealer_;
  /// What a typical and a slight misplacement of a scene costs: the scales of the temperatures.
  double coarse_;
  double fine_;
  bool annealing_ = false;
  Origin origin_ = Origin::given;
  std::vector<Member> population_;
  int epoch_ = -1;
  int population_size_ = 0;
  double sweeps_ = 0;
  int children_ = 0;
  int children_left_ = 0;
};

}  // namespace callboard
