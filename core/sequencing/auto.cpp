#include "core/sequencing/catalogue.hpp"
#include "core/sequencing/general_search.hpp"

namespace callboard::automatic {

Algorithm entry() {
  return {
      .name = "auto",
      .title = "Best available",
      .summary = "The strongest search that Callboard has for this instance.",
      .citation = "Callboard",
      .iteration = "round",
      .pseudocode = {{"start", "start from the order given"}, {"search", "search until stalled"}},
      .main = [](OrderSearch& search, const Parameters& /*parameters*/) { return general_search(search); }};
}

}  // namespace callboard::automatic
