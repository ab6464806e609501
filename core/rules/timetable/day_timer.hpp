#pragma once

#include "core/rules/pricing.hpp"
#include "core/rules/timetable/diary.hpp"

namespace callboard {

/// What the scenes of one day cost, and how many rules they break.
struct DayPrice {
  /// One for each limit that a scene breaks, each scene that ends after the day does, and each that is longer
  /// than a stretch may be; for each actor who stays too long, and each day scene after a night scene.
  int broken = 0;
  /// How far the last scene runs over.
  Duration excess;
  /// Waiting, calls, and the moves and visits after the first scene.
  Cost cost;
  Duration end;
  int first_location = -1;
  int last_location = -1;
  /// For the turnaround: whether it has a night scene, and how many day scenes no night scene precedes.
  bool has_night = false;
  int day_scenes = 0;
};

/// Times a day's scenes in a given order: the fewest broken rules, then the fewest breaks, the least waiting
/// and the earliest end. Call `bound`, and then `settle` unless that is already too dear.
class DayTimer {
 public:
  explicit DayTimer(const Diary& diary);

  /// No more than the price in any respect, and quick. `scenes` must live until `settle` has returned.
  const DayPrice& bound(int day, std::span<const int> scenes);
  const DayPrice& settle();
  /// The start of the scene at an index, once it is settled.
  Duration start(int index) const { return Duration(bases_[index] + delays_[index]); }
  /// After `bound`: whether a scene has only part of the day, and what the price holds for calls.
  bool restricted() const { return partial_; }
  Cost calls() const { return calls_; }
  /// False once a day's times were too finely divided to try them all.
  bool exact() const { return exact_; }

 private:
  struct Toll {
    int broken = 1 << 28;
    int breaks = 0;
    std::int64_t cost = 0;

    bool reached() const { return broken < Toll().broken; }
    auto operator<=>(const Toll&) const = default;
  };
  /// The best way to end a stretch with some scene at some delay.
  struct StretchEnd {
    Toll toll;
    int first = 0;
    int opening = -1;
  };
  /// By scene and day.
  struct Openness {
    /// Limits that leave the scene no time on that day, and whether others leave it only part of it.
    std::uint16_t closed = 0;
    bool partial = false;
    bool known = false;
  };
  /// The scenes between which somebody's time is limited, and how much idle time that leaves.
  struct Stay {
    int first, last;
    std::int64_t slack;
  };
  struct StaySearch;

  int size() const { return static_cast<int>(scenes_.size()); }
  std::int64_t length(int index) const { return diary_.book.model.duration(scenes_[index]).units(); }
  std::int64_t work(int first, int last) const { return bases_[last] + length(last) - bases_[first]; }
  bool restricts(const DayLimit& limit, int scene, int day) const;
  void weigh_gaps();
  Openness openness(int scene);
  /// Without pauses. Returns the number of breaks.
  int place_breaks();
  int broken_at(int index, std::int64_t delay) const;
  void sum_up();

  // These are in day_pauses.cpp.
  void place_pauses(int least_breaks);
  void list_delays(int least_breaks, bool every_tick);
  /// With `strict`, pauses count towards a stretch, as they should. Returns whether the result keeps to that.
  bool choose_delays(bool strict);
  void enter_stretch(int first);
  /// Runs from `first` to `last`, or as far as a stretch can, starting at the delay `opening`, or at any for
  /// -1.
  void run_stretch(int first, int last, int opening, bool record);

  // These are in day_stays.cpp.
  void find_stays();
  int overstays() const;
  /// Looks for times that break fewer rules than the present ones, which know nothing of stays.
  void shorten_stays(int least_breaks);

  const Diary& diary_;
  Pricing pricing_;
  std::vector<Openness> openness_;
  std::vector<Rate> scene_rates_;
  /// Whether anybody costs something within a day, and whose time is limited.
  bool weighs_ = false;
  std::vector<int> limited_;
  std::vector<Stay> stays_;
  bool exact_ = true;

  int day_ = 0;
  std::span<const int> scenes_;
  DayPrice price_;
  bool partial_ = false;
  bool settled_ = false;
  /// What no timing changes.
  int closed_ = 0;
  Cost fixed_, calls_;
  /// By index: the start with no pause or break, the delay, and the summed rate of those who wait before it.
  std::vector<std::int64_t> bases_, delays_;
  std::vector<Rate> weights_, arriving_, leaving_;

  struct BreakChoice {
    int breaks;
    std::int64_t cost;
    double unevenness;
    int first;
  };
  std::vector<BreakChoice> break_choices_;
  /// The delays worth trying, and tables by index and delay.
  std::vector<std::int64_t> choices_;
  std::vector<int> broken_, entered_from_;
  std::vector<char> waited_;
  std::vector<StretchEnd> ends_;
  std::vector<Toll> entry_, running_;
};

}  // namespace callboard
