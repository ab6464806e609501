#pragma once

#include <array>
#include <memory>
#include <string>

#include "core/analysis/landscape.hpp"
#include "core/model/instance.hpp"
#include "core/search/run.hpp"

namespace callboard {

/// With the instance, everything that decides a Landscape.
struct SurveySettings {
  /// The kinds of move, as `descent` names them.
  static constexpr std::array<std::string_view, 3> neighbourhoods{"swap", "insert", "reversal"};

  int neighbourhood = 0;
  std::uint64_t seed = 1;
  std::string objective;

  bool operator==(const SurveySettings&) const = default;
  void serialize(auto& archive) { archive(neighbourhood, seed, objective); }
};

/// Makes a Landscape, a slice at a time: `auto` looks for the best order, and descents for local optima.
class LandscapeSurvey {
 public:
  /// Throws an InputError for an instance that has rules, or too few or too many scenes.
  LandscapeSurvey(std::shared_ptr<const Instance> instance, SurveySettings settings);

  void work(double seconds);
  bool complete() const { return landscape_.complete(); }
  /// Only its progress, until it is complete.
  Landscape report() const { return complete() ? landscape_ : Landscape{.progress = landscape_.progress}; }

 private:
  void begin_descent();
  void take_result(const Progress& progress);

  std::shared_ptr<const Instance> instance_;
  SurveySettings settings_;
  Random random_;
  Landscape landscape_;
  std::unique_ptr<Run> run_;
  /// Evaluations for all descents together, and how many they have taken.
  std::int64_t budget_ = 0;
  std::int64_t spent_ = 0;
};

}  // namespace callboard
