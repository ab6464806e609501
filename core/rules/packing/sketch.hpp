#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/rules/packing/cargo.hpp"
#include "core/rules/packing/fours.hpp"
#include "core/rules/timetable/board.hpp"
#include "core/support/random.hpp"

namespace callboard::packing {

/// A rough shoot whose days stretch, and have the right length only on average. A scene then needs no partner
/// to change days, so the overall shape forms far sooner than in a packing. Costs are in units of the typical
/// change, and times in those of the mean scene.
class Sketch {
 public:
  /// Whether most of the cost lies in which days people work, which is all that a sketch sees.
  static bool suits(const Cargo& cargo);
  explicit Sketch(const Cargo& cargo);

  void start_from(std::span<const int> placements, int day_count);
  /// `give` is about how far the heat stretches a day.
  void set_heat(double temperature, double give);
  /// Draws a new day for each scene in turn, by heat bath.
  void sweep(Random& random);
  Placements placements() const;

  /// By day, four at a time.
  using Prices = std::array<Reals, word_bits / 4>;
  void take_out(int scene) { book<-1>(scene); }
  void put_in(int scene, int day) {
    day_of_[scene] = day;
    book<1>(scene);
  }
  /// Adds what a scene that is out would cost in pay, but for an amount that is the same on all days.
  void add_pay(int scene, Prices& prices) const;

 private:
  /// A number for each day, and a zero on either side.
  template <class T>
  struct Row {
    T& operator[](int day) { return values[day + 1]; }
    const T& operator[](int day) const { return values[day + 1]; }

    std::array<T, word_bits + 2> values{};
  };
  struct Actor {
    /// For a day between the first and the last, and what a day of work costs besides.
    float hold = 0;
    float call = 0;
    float longest_day = 0;
    Word days = 0;
    std::array<std::int16_t, word_bits> scenes{};
    /// Kept only if the day is limited.
    Row<float> work;
  };

  template <int Sign>
  void book(int scene);
  void add_days(int scene, const float* noise, Prices& prices) const;
  void add_fines(int scene, Prices& prices) const;
  /// Calls `price` with the first of each four days and with their numbers, and adds what it returns.
  template <class Price>
  void add(Prices& prices, Price price) const;
  int cheapest(const Prices& prices) const;

  const Cargo& cargo_;
  std::vector<float> lengths_;
  /// Gumbel noise, of which each step takes a stretch.
  std::vector<float> noise_;
  float move_cost_, move_time_;
  /// The load that days are held to, in which the first location counts as a move.
  float full_;

  int day_count_ = 0;
  float temperature_ = 0;
  /// A day costs this times the square of its load beyond `easy_`.
  float stiffness_ = 0;
  std::vector<int> day_of_;
  std::vector<Actor> actors_;
  std::array<std::array<std::int16_t, word_bits>, 32> visits_{};
  Row<std::int32_t> locations_;
  Row<float> loads_, easy_;
  /// The scenes that need a turnaround before the next day, and after the last.
  Row<float> nights_, daylights_;
};

}  // namespace callboard::packing
