#include "core/sequencing/catalogue.hpp"

namespace callboard {

std::vector<Algorithm> schedule_catalogue() {
  return {
      automatic::entry(),
      gvns::entry(),
      sga::entry(sga::Interchange::never),
      sga::entry(sga::Interchange::initial),
      sga::entry(sga::Interchange::final),
      sga::entry(sga::Interchange::always),
  };
}

}  // namespace callboard
