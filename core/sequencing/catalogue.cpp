#include "core/sequencing/catalogue.hpp"

namespace callboard {

std::vector<Algorithm> schedule_catalogue() {
  return {
      automatic::entry(),
      exact::entry(),
      gvns::entry(),
      sga::entry(sga::Interchange::never),
      sga::entry(sga::Interchange::initial),
      sga::entry(sga::Interchange::final),
      sga::entry(sga::Interchange::always),
      cdl::entry(),
      greedy::entry(true),
      greedy::entry(false),
      tabu::entry(),
      annealing::entry(),
      gls::entry(),
      liu_ga::entry(),
      descent::entry(),
      random_search::entry(),
  };
}

}  // namespace callboard
