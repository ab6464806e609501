#include "cli/schedule_input.hpp"

#include <charconv>

#include "cli/files.hpp"
#include "core/io/read_schedule.hpp"
#include "core/model/validation.hpp"

namespace callboard::cli {

std::vector<Option> schedule_input_options() {
  return {};
}

Project load_schedule(const std::string& path, const Arguments& /*arguments*/) {
  ScheduleReading reading = read_schedule(read_file(path), path);
  for (const std::string& note : reading.notes) remark(note);
  return std::move(reading.project);
}

Order parse_order(const std::string& list, int scene_count) {
  Order order;
  for (const std::string_view item : split(list, ',')) {
    const std::string_view word = trim(item);
    std::int16_t position = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), position);
    if (error != std::errc() || end != word.data() + word.size()) {
      throw InputError("an order lists positions from 1 to {}, such as 3,1,2, but has {}", scene_count,
                       quote(word));
    }
    order.push_back(position - 1);
  }
  validate_order(order, scene_count);
  return order;
}

}  // namespace callboard::cli
