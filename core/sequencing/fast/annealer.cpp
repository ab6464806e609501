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

  void start(const Order& order, const Cooling& cooling) override {
    board_.assign(order);
    work += 200 + 4 * appearances();
    keep();
    const double moves = cooling.sweeps * board_.size();
    stages_left_ = static_cast<int>(std::clamp(moves / 200, 4.0, 200.0));
    stage_moves_ = static_cast<std::int64_t>(moves / stages_left_) + 1;
    decay_ = portable_exp(portable_log(cooling.cold / cooling.hot) / (stages_left_ - 1));
    heat(cooling.hot * scale_);
  }

  bool advance() override {
    const std::int64_t until = work + 100000;
    while (work < until) {
      simd::accelerated([&] {
        for (; moves_left_ > 0 && work < until; --moves_left_) move();
      });
      if (moves_left_ > 0) break;
      if (--stages_left_ < 0) return true;
      if (stages_left_ > 0) {
        heat(temperature_ * decay_);
      } else {
        board_.assign(best);
        heat(0.05 * temperature_);
        moves_left_ = std::min<std::int64_t>(stage_moves_, 4 * board_.size());
      }
    }
    return false;
  }

 private:
  /// A move reads the noise from a random one of this many places.
  static constexpr int offsets = 1024;

  std::int64_t appearances() const {
    std::int64_t count = 0;
    for (const std::vector<int>& role : board_.part.roles) count += role.size();
    return count;
  }

  void heat(double temperature) {
    temperature_ = temperature;
    moves_left_ = stage_moves_;
    const auto factor = static_cast<float>(std::min(temperature, static_cast<double>(largest_ceiling) / 32));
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
    if (reversal_work_ * 12 < work) {
      reverse(noise);
    } else {
      shift(noise);
    }
    if (board_.cost < least_) keep();
  }

  void shift(const Number* noise) {
    const int size = board_.size();
    const bool block = random_.chance(0.15);
    const int reach = block ? 1 + random_.below(12) : 0;
    const int length = block ? std::min(size - 1, 2 + random_.below(reach)) : 1;
    const bool flipped = block && random_.chance(0.5);
    const int begin = choose_begin(length);
    shifts_.lift(begin, begin + length);
    const Number bid = shifts_.price(flipped, noise);
    if (bid < noise[flipped ? size + 1 : begin]) shifts_.drop(shifts_.bidder(bid));
    evaluations += size - length + (flipped ? 1 : 0);
    work += 80 + size * static_cast<int>(sizeof(Number)) / 6 + (10 + 2 * length) * shifts_.passenger_count();
  }

  /// The scenes with which an actor arrives or leaves decide the cost, so they get more than their share.
  int choose_begin(int length) {
    const int latest = board_.size() - length;
    if (!random_.chance(0.3)) return random_.below(latest + 1);
    const int end = random_.below(2 * board_.part.actor_count());
    return end % 2 == 0 ? std::min(board_.first(end / 2), latest)
                        : std::max(board_.last(end / 2) - length + 1, 0);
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
    work += effort;
    reversal_work_ += effort;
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
  double temperature_ = 0;
  double decay_ = 1;
  /// Temperatures still to visit before the final descent.
  int stages_left_ = 0;
  std::int64_t stage_moves_ = 0;
  std::int64_t moves_left_ = 0;
  std::int64_t reversal_work_ = 0;
};

}  // namespace

std::unique_ptr<Annealer> make_annealer(const Part& part, Random& random) {
  if (part.ceiling() <= HeatBath<std::int32_t>::largest_ceiling)
    return std::make_unique<HeatBath<std::int32_t>>(part, random);
  return std::make_unique<HeatBath<std::int64_t>>(part, random);
}

}  // namespace callboard
