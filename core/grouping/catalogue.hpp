#pragma once

#include "core/search/algorithm.hpp"

/// The registry entries of the grouping algorithms. Each is defined in the algorithm's own file.
namespace callboard::grouping {

// clang-format off
namespace automatic { Algorithm entry(); }
namespace genetic { Algorithm entry(); }
namespace greedy { Algorithm entry(); }
namespace evolution { Algorithm entry(); }
namespace random_search { Algorithm entry(); }
// clang-format on

/// All of them, in the order in which they are offered.
inline std::vector<Algorithm> catalogue() {
  return {automatic::entry(), genetic::entry(), greedy::entry(), evolution::entry(), random_search::entry()};
}

}  // namespace callboard::grouping
