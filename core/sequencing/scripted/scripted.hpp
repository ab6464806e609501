#pragma once

#include <cstdint>
#include <string>

#include "core/sequencing/scripted/referee.hpp"

/// A user's script as an algorithm. The core holds no JavaScript engine: the app's workers lend it one.
namespace callboard::scripted {

/// Why a script has handed control back, and at which line if that is known.
struct Turn {
  enum Kind {
    /// In a loop, so that Pause can answer. Not a step.
    breathed,
    yielded,
    yielded_population,
    returned,
    threw,
    /// The interpreter itself is harmed, and can run nothing more.
    broke
  };

  Kind kind = returned;
  int line = 0;
  std::string message;
};

/// Runs one script at a time, which is why a thread can have only one such run under way.
class Interpreter {
 public:
  virtual ~Interpreter() = default;
  /// Forgets any other script, and runs the one in the settings of `search` to its first turn.
  virtual Turn begin(const OrderSearch& search, std::uint64_t seed, Referee& referee) = 0;
  virtual Turn resume(Referee& referee) = 0;
};

/// Without one, a script's run fails at once.
void lend_interpreter(Interpreter* interpreter);

/// It is in no catalogue, since it is nothing without a script. A moment's line is the number of the
/// script's.
const Algorithm& entry();

}  // namespace callboard::scripted
