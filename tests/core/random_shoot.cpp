#include "tests/core/rules_support.hpp"

namespace callboard::test {

Shoot random_shoot(Random& random, int scenes, unsigned kinds) {
  const auto has = [&](RuleKind kind) { return (kinds & kind) != 0; };
  Shoot shoot;
  shoot.day_length = has(with_days) ? random.between(3, 6) : 0;
  shoot.day_cost = has(with_days) ? random.below(3) * 4 : 0;
  shoot.move_cost = has(with_moves) ? random.between(1, 12) : 0;
  shoot.move_time = has(with_move_time) ? 1 : 0;
  shoot.short_week = has(with_weekdays) && has(with_days);
  const int length = has(with_days) ? scenes * 2 / shoot.day_length + 1 : scenes * 2;
  if (has(with_deadline)) shoot.deadline = length + random.below(3) + scenes / 4;
  const auto draw_away = [&](double chance) {
    Shoot::Away away;
    while (has(with_absences) && random.chance(chance)) away.days.push_back(random.below(length + 1));
    if (shoot.short_week && random.chance(chance)) away.weekday = random.below(3);
    return away;
  };
  for (int actor = 0; actor < 3 + scenes / 4; ++actor) {
    shoot.rates.push_back(random.below(10));
    shoot.actors_away.push_back(draw_away(scenes > 10 && shoot.short_week ? 0.15 : 0.45));
  }
  for (int location = 0; location < 3; ++location)
    shoot.locations_away.push_back(draw_away(scenes > 10 ? 0.1 : 0.25));
  const Order hidden = random.permutation(scenes);
  shoot.scenes.resize(scenes);
  for (int place = 0; place < scenes; ++place) {
    Shoot::Part& scene = shoot.scenes[hidden[place]];
    scene.duration = random.between(1, 3);
    for (int actor = 0; actor < shoot.rates.size(); ++actor) {
      if (random.chance(1.7 / shoot.rates.size())) scene.cast.push_back(actor);
    }
    scene.location = random.below(4) - 1;
    scene.shot = has(with_shot) && place < 2;
    if (scene.shot && has(with_days)) scene.day = place;
    // Small shoots may contradict themselves; in larger ones the hidden order keeps these rules.
    const bool wild = scenes < 10 && !scene.shot && random.chance(0.15);
    if (has(with_after) && place > 0 && random.chance(0.4))
      scene.after.push_back(hidden[random.below(wild ? scenes : place)]);
    if (scene.shot || (has(with_positions) && random.chance(1.5 / scenes)))
      scene.position = wild ? random.below(scenes) : place;
    if (!scene.shot && has(with_day_pins) && random.chance(1.2 / scenes))
      scene.day = place * length / scenes + random.below(3);
  }
  return shoot;
}

}  // namespace callboard::test
