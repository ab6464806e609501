#include "core/exercises/tables.hpp"

#include <array>
#include <cstdlib>

#include "core/exercises/answers.hpp"
#include "core/model/timeline.hpp"
#include "core/support/text.hpp"

namespace callboard::exercises {

Instance small_film(Random& random) {
  constexpr std::array actors{"Ida", "Jon", "Kim", "Leo"};
  Instance film = numbered_instance("A small film", film_scenes.size(), actors.size());
  for (int scene = 0; scene < film.scene_count(); ++scene) {
    film.scenes[scene].name = film_scenes.substr(scene, 1);
    film.scenes[scene].duration = Decimal(random.between(1, 3));
  }
  // Dealing the scenes out first leaves none without a cast.
  const std::vector<int> dealt = random.permutation(film.scene_count());
  for (int actor = 0; actor < actors.size(); ++actor) {
    film.actors[actor].name = actors[actor];
    film.actors[actor].rate = Decimal(random.between(2, 6));
    const int extra = dealt[(actor + 1 + random.below(3)) % dealt.size()];
    for (int at = 0; at < dealt.size(); ++at) {
      if (at % actors.size() == actor || dealt[at] == extra || random.chance(0.15))
        film.scenes[dealt[at]].cast.push_back(actor);
    }
  }
  return film;
}

std::vector<Row> film_table(const Instance& film, const Order& order, bool priced) {
  const CostModel model(film);
  const Timeline timeline = lay_out(model, order);
  std::vector<Row> table{
      position_row(film.scene_count()), order_row("Scene", order, film_scenes), {{"Days"}}};
  for (const int scene : order) table.back().push_back({film.scenes[scene].duration.str()});
  table.back().push_back({"Rate"});
  if (priced) table.back().push_back({"Cost"});
  for (int actor = 0; actor < film.actor_count(); ++actor) {
    const Span& span = timeline.spans[actor];
    Row& row = table.emplace_back(Row{{film.actors[actor].name}});
    for (int position = 0; position < order.size(); ++position) {
      const bool waits = priced && position > span.first && position < span.last;
      row.push_back(model.plays(actor, order[position]) ? Cell{"", Cell::Shade::works}
                    : waits ? Cell{film.scenes[order[position]].duration.str(), Cell::Shade::waits}
                            : Cell{"", Cell::Shade::plain});
    }
    row.push_back({film.actors[actor].rate.str()});
    if (priced) row.push_back({std::to_string(span.hold_cost.units())});
  }
  return table;
}

Row position_row(int size) {
  Row row{{"Position"}};
  for (int position = 1; position <= size; ++position) row.push_back({std::to_string(position)});
  return row;
}

Row order_row(std::string name, const Order& order, std::string_view names, Cell::Shade shade) {
  Row row{{std::move(name)}};
  for (const int scene : order) row.push_back({std::string(1, names[scene]), shade});
  return row;
}

std::string with_sign(std::int64_t number) {
  return text("{}{}", number > 0 ? "+" : number < 0 ? "−" : "", std::abs(number));
}

Blank number_blank(std::string name, std::int64_t answer, std::function<std::string(double)> advice) {
  return {std::move(name), "a whole number", std::to_string(answer),
          [answer, advice = std::move(advice)](std::string_view typed) {
            const double number = read_number(typed);
            return number == static_cast<double>(answer) ? std::string() : advice(number);
          }};
}

}  // namespace callboard::exercises
