#pragma once

#include <vector>

#include "core/sequencing/greedy.hpp"

namespace callboard::greedy {

/// Who has been called so far, as the scenes are placed from the front.
class Company {
 public:
  explicit Company(const CostModel& model)
      : model_(model),
        time_unit_(*Decimal(1).scaled(model.duration_places())),
        actors_(model.actor_count()) {}

  Cost price(int scene, Rule rule) const {
    if (rule == Rule::modified) {
      Rate rate = on_site_;
      for (const int actor : model_.cast(scene))
        rate += actors_[actor].played > 0 ? -model_.rate(actor) : model_.rate(actor);
      return rate * time_unit_;
    }
    if (rule == Rule::last_scene) {
      Rate rate = model_.cast_rate(last_);
      for (const int actor : model_.cast(scene))
        rate += model_.plays(actor, last_) ? -model_.rate(actor) : model_.rate(actor);
      return rate * time_unit_;
    }
    Cost pay;
    for (const int actor : model_.cast(scene)) {
      const Duration waited = actors_[actor].played > 0 ? now_ - actors_[actor].free_since : Duration();
      pay += model_.rate(actor) * (waited + model_.duration(scene));
    }
    return pay;
  }

  void place(int scene) {
    last_ = scene;
    now_ += model_.duration(scene);
    for (const int actor : model_.cast(scene)) {
      if (actors_[actor].played++ == 0) on_site_ += model_.rate(actor);
      if (actors_[actor].played == model_.scenes_of(actor).size()) on_site_ -= model_.rate(actor);
      actors_[actor].free_since = now_;
    }
  }

 private:
  struct Status {
    int played = 0;
    Duration free_since;
  };

  const CostModel& model_;
  Duration time_unit_;
  std::vector<Status> actors_;
  int last_ = 0;
  Duration now_;
  Rate on_site_;
};

}  // namespace callboard::greedy
