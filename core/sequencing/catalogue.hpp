#pragma once

#include "core/search/algorithm.hpp"

/// The registry entries of the sequencing algorithms. Each is defined in the algorithm's own file.
namespace callboard {

inline constexpr std::string_view kochetov_glossary =
    "Kochetov's Rotate reverses a stretch of scenes, which textbooks call 2-opt. His 2-Opt swaps two scenes, "
    "and Insert moves one.";

// clang-format off
namespace exact { Algorithm entry(); }
namespace gvns { Algorithm entry(); }
namespace cdl { Algorithm entry(); }
namespace greedy { Algorithm entry(bool naive); }
namespace tabu { Algorithm entry(); }
namespace annealing { Algorithm entry(); }
namespace gls { Algorithm entry(); }
namespace liu_ga { Algorithm entry(); }
namespace random_search { Algorithm entry(); }
namespace descent { Algorithm entry(); }
namespace ga { Algorithm entry(); }
namespace sa { Algorithm entry(); }
namespace ils { Algorithm entry(); }
namespace grasp { Algorithm entry(); }
namespace aco { Algorithm entry(); }
namespace pso { Algorithm entry(); }
namespace lns { Algorithm entry(); }
// clang-format on

namespace sga {
/// Which populations get a pass of INTERCHANGE.
enum class Interchange { never, initial, final, always };
Algorithm entry(Interchange when);
}  // namespace sga

}  // namespace callboard
