#pragma once

#include <string>
#include <vector>

#include "core/search/pictures.hpp"

namespace callboard {

/// What one step shows.
struct Moment {
  /// The key of the pseudocode line to light.
  std::string line;
  /// One plain sentence on what just happened.
  std::string sentence;
  /// The solution being worked on.
  Solution focus;
  /// Scenes (or people) that the step moved.
  std::vector<int> lit;
  /// Members of the population that took part.
  std::vector<int> members;
  /// In a half-built order, the positions [open_begin, open_end) are not decided yet.
  int open_begin = 0;
  int open_end = 0;
  picture::Any picture;

  void serialize(auto& archive) {
    archive(line, sentence, focus, lit, members, open_begin, open_end, picture);
  }
};

/// Puts a problem's numbers into the user's words.
class Words {
 public:
  virtual ~Words() = default;
  /// The name of a scene, or of a person.
  virtual std::string name(int index) const = 0;
  virtual std::string cost(Cost cost) const = 0;
  /// How many cost units make 1.
  virtual double cost_scale() const { return 1; }
};

/// A mechanism that outlasts a step. While it is watched, its picture is shown at steps that have none.
class Exhibit {
 public:
  virtual ~Exhibit() = default;
  virtual picture::Any picture() const = 0;
};

}  // namespace callboard
