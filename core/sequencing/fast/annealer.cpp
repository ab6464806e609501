#include "core/sequencing/fast/annealer.hpp"

#include "core/sequencing/fast/block_shifts.hpp"
#include "core/sequencing/fast/reversals.hpp"

namespace callboard {
namespace {

template <class Number>
class HeatBath final : public Annealer {
 public:
  static constexpr std::int64_t largest_ceiling = std::numeric_limits<Number>::max() / 8;

  HeatBath(const Part& part, Random& random)
      : random_(random),
        scale_(
            static_cast<int>(std::clamp<std::int64_t>(largest_ceiling / 16 / (part.ceiling() + 1), 1, 64))),
        board_(part, scale_),
        shifts_(board_),
        reversals_(board_),
        gumbel_(offsets + board_.time.size()),
        noise_(gumbel_.size()) {
    // The least of cost - temperature x Gumbel noise is a heat-bath draw. A constant keeps the noise
    // positive.
    for (float& value : gumbel_)
      value = static_cast<float>(10 + portable_log(-portable_log(0.0001 + 0.9998 * random.unit())));
  }

  void start(const Order& order, const CoolingPlan& cooling) override {
    board_.assign(order);
    cooling_ = cooling;
    keep();
    const double moves = cooling.sweeps * board_.size();
    stages_ = static_cast<int>(std::clamp(moves / 200, 4.0, 200.0));
    stage_ = 0;
    heat(cooling.hot, moves / stages_);
    for (const std::vector<int>& role : board_.part.roles) work += 4 * role.size();
  }

  bool advance() override {
    const std::int64_t until = work + 100000;
    while (work < until) {
      simd::accelerated([&] {
        for (; moves_left_ > 0 && work < until; --moves_left_) move();
      });
      if (moves_left_ > 0) break;
      if (++stage_ > stages_) return true;
      if (stage_ < stages_) {
        heat(glide(cooling_.hot, cooling_.cold, stage_ / (stages_ - 1.0)),
             cooling_.sweeps * board_.size() / stages_);
      } else {
        board_.assign(best);
        heat(0.05 * cooling_.cold, std::min(1.5 + 0.1 * cooling_.sweeps, 10.0) * board_.size());
      }
    }
    return false;
  }

 private:
  /// A move reads the noise from a random one of this many places.
  static constexpr int offsets = 1024;

  /// Single scenes move freely when it is hot. Once they are stuck, blocks and reversals do the work.
  void heat(double temperature, double moves) {
    moves_left_ = static_cast<std::int64_t>(moves) + 1;
    const bool stuck = temperature < typical_wait_;
    block_share_ = stuck ? 0.4 : 0.08;
    work_per_reversal_work_ = stuck ? 5 : 20;
    const auto factor =
        static_cast<float>(std::min(temperature * scale_, static_cast<double>(largest_ceiling) / 32));
    std::transform(gumbel_.begin(), gumbel_.end(), noise_.begin(),
                   [&](float value) { return static_cast<Number>(value * factor); });
    work += 500;
  }

  void keep() {
    best = board_.order;
    least_ = board_.cost;
    best_cost = least_ / scale_;
  }

  void move() {
    const Number* noise = &noise_[random_.below(offsets)];
    if (work >= next_reversal_) {
      reverse(noise);
    } else {
      shift(noise);
    }
    if (board_.cost < least_) keep();
  }

  void shift(const Number* noise) {
    const int size = board_.size();
    const bool block = random_.chance(block_share_);
    const int reach = block ? 1 + random_.below(std::clamp(size / 6, 4, 20)) : 0;
    const int length = block ? std::min(size - 1, 2 + random_.below(reach)) : 1;
    const bool flipped = block && random_.chance(0.5);
    if (!block && ++turn_ == size) turn_ = 0;
    const int begin = block ? random_.below(size - length + 1) : board_.position[turn_];
    shifts_.lift(begin, begin + length);
    const Number bid = shifts_.price(flipped, noise);
    if (bid < noise[flipped ? size + 1 : begin]) shifts_.drop(shifts_.bidder(bid));
    evaluations += size - length + (flipped ? 1 : 0);
    work += 80 + size * static_cast<int>(sizeof(Number)) / 6 + (10 + 2 * length) * shifts_.passenger_count();
  }

  void reverse(const Number* noise) {
    const int begin = random_.below(board_.size() - 1);
    Number least = std::numeric_limits<Number>::max();
    int chosen = 0;
    const int appearances = reversals_.price(begin, [&](int end, Number delta) {
      chosen = delta + noise[end] < least ? end : chosen;
      least = std::min<Number>(least, delta + noise[end]);
    });
    if (chosen > begin + 1) reversals_.apply(begin, chosen, least - noise[chosen]);
    evaluations += board_.size() - begin - 1;
    const int effort = 100 + 3 * appearances + 4 * (board_.size() - begin);
    next_reversal_ = work + effort * work_per_reversal_work_;
    work += effort;
  }

  Random& random_;
  /// Small costs are multiplied by this, so that whole numbers resolve the noise.
  int scale_;
  Board<Number> board_;
  BlockShifts<Number> shifts_;
  Reversals<Number> reversals_;
  std::vector<float> gumbel_;
  std::vector<Number> noise_;
  Number least_ = 0;
  double typical_wait_ = typical_wait(board_.part);
  CoolingPlan cooling_;
  /// The temperatures are stages 0 to `stages_` - 1, and the final descent is stage `stages_`.
  int stages_ = 0;
  int stage_ = 0;
  std::int64_t moves_left_ = 0;
  double block_share_ = 0;
  std::int64_t work_per_reversal_work_ = 0;
  std::int64_t next_reversal_ = 0;
  /// Single scenes move in turn.
  int turn_ = 0;
};

}  // namespace

double glide(double from, double to, double progress) {
  return from * portable_exp(portable_log(to / from) * progress * progress);
}

double typical_wait(const Part& part) {
  return static_cast<double>(part.ceiling() + 1) / part.scene_count() / part.actor_count();
}

std::unique_ptr<Annealer> make_annealer(const Part& part, Random& random) {
  if (part.ceiling() <= HeatBath<std::int32_t>::largest_ceiling)
    return std::make_unique<HeatBath<std::int32_t>>(part, random);
  return std::make_unique<HeatBath<std::int64_t>>(part, random);
}

}  // namespace callboard
