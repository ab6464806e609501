#include "core/model/instance.hpp"

#include <numeric>

#include "core/support/text.hpp"

namespace callboard {

Order given_order(int count) {
  Order order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

Instance numbered_instance(std::string title, int scenes, int actors) {
  Instance instance;
  instance.title = std::move(title);
  for (int scene = 1; scene <= scenes; ++scene) instance.scenes.push_back({std::to_string(scene)});
  for (int actor = 1; actor <= actors; ++actor) instance.actors.push_back({text("Actor {}", actor)});
  return instance;
}

}  // namespace callboard
