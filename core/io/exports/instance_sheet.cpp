#include "core/io/exports/instance_sheet.hpp"

#include <algorithm>

#include "core/io/sheets/vocabulary.hpp"

namespace callboard {
namespace {

/// An actor called Total is written "Actor: Total", or the reader would skip that column.
std::string unmistakable(const std::string& name, sheets::Topic kind) {
  const sheets::Heading heading = sheets::read_heading(name);
  const bool plain =
      heading.topic == sheets::Topic::none || (heading.topic == kind && heading.numbered && !heading.exact);
  if (plain && !sheets::is_banner(name) && sheets::without_name_prefix(name) == name) return name;
  return (kind == sheets::Topic::scene ? "Scene: " : "Actor: ") + name;
}

/// 1.375 is written 1.3750, which nobody reads as thousands.
SheetCell unmistakable(const Decimal& value) {
  SheetCell cell(value);
  if (value.places() == 3) cell.text += '0';
  return cell;
}

}  // namespace

std::vector<SheetRow> instance_sheet(const Instance& instance) {
  std::vector<SheetRow> rows;
  if (!instance.title.empty()) rows.push_back({"Title: " + instance.title});
  rows.push_back({"Time unit: " + instance.time_unit});
  if (!instance.currency.empty()) rows.push_back({"Currency: " + instance.currency});

  const bool located = std::any_of(instance.scenes.begin(), instance.scenes.end(),
                                   [](const Scene& scene) { return !scene.location.empty(); });
  SheetRow header{"Scene", "Duration"};
  if (located) header.emplace_back("Location");
  const std::size_t first_actor = header.size();
  SheetRow rates{"Rate"};
  rates.resize(first_actor);
  for (const Actor& actor : instance.actors) {
    header.emplace_back(unmistakable(actor.name, sheets::Topic::actor));
    rates.push_back(unmistakable(actor.rate));
  }
  rows.push_back(header);
  for (const Scene& scene : instance.scenes) {
    SheetRow row{unmistakable(scene.name, sheets::Topic::scene), unmistakable(scene.duration)};
    if (located) row.emplace_back(scene.location);
    row.resize(header.size());
    for (const int actor : scene.cast) row[first_actor + actor] = "x";
    rows.push_back(std::move(row));
  }
  if (!instance.actors.empty()) rows.push_back(rates);
  for (SheetRow& row : rows) row.resize(header.size());
  return rows;
}

}  // namespace callboard
