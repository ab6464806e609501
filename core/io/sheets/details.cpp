#include <algorithm>
#include <set>

#include "core/io/sheets/lengths.hpp"
#include "core/io/sheets/numbers.hpp"
#include "core/io/sheets/steps.hpp"
#include "core/support/unicode.hpp"

namespace callboard::sheets {
namespace {

class DetailReader {
 public:
  DetailReader(Sheet& sheet, Draft& draft) : sheet_(sheet), draft_(draft), instance_(draft.instance) {}

  void read() {
    read_captions();
    find_decimal_mark();
    if (has(SheetRole::start)) {
      read_start_and_end();
    } else {
      read_durations(has(SheetRole::pages) ? SheetRole::pages : SheetRole::duration);
    }
    read_rates();
    for_each(SheetRole::location,
             [&](int scene, std::string_view cell) { instance_.scenes[scene].location = cell; });
  }

 private:
  bool has(SheetRole role) const { return draft_.details.contains(role); }
  std::string_view heading(SheetRole role) const { return has(role) ? draft_.details.at(role).heading : ""; }
  std::string duration_of(int scene) const {
    return "the duration of scene " + quote(instance_.scenes[scene].name);
  }

  /// Calls `visit(scene or actor, text)` for each filled cell, and returns their number.
  template <class Visit>
  int for_each(SheetRole role, Visit visit) {
    if (!has(role)) return 0;
    const std::vector<Cell>& cells = draft_.details.at(role).cells;
    int filled = 0;
    for (int owner = 0; owner < cells.size(); ++owner) {
      if (!cells[owner].exists()) continue;
      sheet_.blame(cells[owner], [&] { visit(owner, sheet_.at(cells[owner])); });
      ++filled;
    }
    return filled;
  }

  void note_missing(int filled, int count, std::string_view noun, std::string_view detail) {
    if (filled == count) return;
    sheet_.note(filled == 0 ? text("There are no {}s, so each counts as 1.", detail)
                            : text("The {} is missing for {}, and counts as 1.", detail,
                                   counted(count - filled, noun)));
  }

  /// Lone cells above the headings: a title, or "Title: ...", "Time unit: ..." and "Currency: ...".
  void read_captions() {
    for (int row = 0; row < sheet_.outline.header; ++row) {
      const std::string_view cell = sheet_.table.cell(row, 0);
      if (sheet_.table.width(row) > 1) continue;
      const auto value = [&] { return trim(cell.substr(cell.find(':') + 1)); };
      if (cell.starts_with("Time unit:")) {
        stated_unit_ = value();
      } else if (cell.starts_with("Currency:")) {
        instance_.currency = value();
      } else if (cell.starts_with("Title:")) {
        instance_.title = value();
      } else if (row == 0 && cell.size() <= limits::name_bytes) {
        instance_.title = cell;
      } else {
        continue;
      }
      sheet_.outline.rows[row] = SheetRole::heading;
    }
    if (!sheet_.options.time_unit.empty()) {
      const std::string_view known = time_unit_of(name_key(sheet_.options.time_unit));
      stated_unit_ = known.empty() ? std::string_view(sheet_.options.time_unit) : known;
    }
  }

  void find_decimal_mark() {
    std::set<char> shown;
    for (const SheetRole role : {SheetRole::duration, SheetRole::pages, SheetRole::rate}) {
      for_each(role, [&](int /*owner*/, std::string_view cell) {
        if (const std::optional<char> mark = decimal_mark_shown(find_figure(cell).numeral))
          shown.insert(*mark);
      });
    }
    decimal_mark_ = sheet_.options.decimal_mark;
    if (!decimal_mark_ && shown.size() == 1) decimal_mark_ = *shown.begin();
  }

  /// Without other evidence the separator speaks, but only for the reading that is also the likelier one.
  std::optional<char> decimal_mark_for(SheetRole role, std::string_view cell) const {
    const std::string_view numeral = find_figure(cell).numeral;
    const std::size_t at = numeral.find_first_of(".,");
    if (decimal_mark_ || at == std::string_view::npos) return decimal_mark_;
    const char separator = sheet_.table.separator();
    if (role == SheetRole::rate)
      return separator == ',' && numeral[at] == ',' ? std::optional('.') : std::nullopt;
    if (role == SheetRole::pages || separator == (numeral[at] == '.' ? ',' : ';')) return numeral[at];
    return std::nullopt;
  }

  void read_durations(SheetRole role) {
    const std::vector<std::string> words = words_of(heading(role));
    const auto says = [&](std::string_view list) {
      return std::any_of(words.begin(), words.end(),
                         [&](const std::string& word) { return listed(list, word); });
    };
    const bool seconds = sheet_.options.minutes_and_seconds.value_or(says("|ss|sec|") && !says("|h|hh|"));
    std::vector<Length> lengths(instance_.scenes.size());
    std::string_view bare_unit =
        stated_unit_.value_or(role == SheetRole::pages ? "page" : time_unit_in(heading(role)));
    bool clock = false;
    const int filled = for_each(role, [&](int scene, std::string_view cell) {
      lengths[scene] = read_length(cell, decimal_mark_for(role, cell), seconds, duration_of(scene));
      if (says("|eighths|") && is_whole_number(cell))
        lengths[scene].amount = rescaled(lengths[scene].amount, 1, 8, duration_of(scene));
      if (bare_unit.empty() && cell.ends_with("/8")) bare_unit = "page";
      clock = clock || std::count(cell.begin(), cell.end(), ':') == 1;
    });
    if (clock)
      sheet_.note(seconds ? "Lengths such as 1:30 are minutes and seconds."
                          : "Lengths such as 1:30 are hours and minutes.");
    note_missing(filled, instance_.scene_count(), "scene", "duration");
    if (stated_unit_ || !bare_unit.empty()) instance_.time_unit = bare_unit;
    convert_to_one_unit(role, lengths, bare_unit);
  }

  void convert_to_one_unit(SheetRole role, std::vector<Length>& lengths, std::string_view bare_unit) {
    std::string_view finest;
    bool only_minutes = true;
    for_each(role, [&](int scene, std::string_view cell) {
      std::string_view& unit = lengths[scene].unit;
      if (unit.empty()) unit = bare_unit;
      if (unit.empty()) return;
      only_minutes = only_minutes && unit == "minute" && cell.find_first_of(":h") == std::string_view::npos;
      if (!finest.empty() && unit != finest && (seconds_in(unit) == 0 || seconds_in(finest) == 0)) {
        throw InputError("{} is in {}s and others are in {}s: use one unit", duration_of(scene), unit,
                         finest);
      }
      if (finest.empty() || seconds_in(unit) < seconds_in(finest)) finest = unit;
    });
    if (!finest.empty()) instance_.time_unit = finest;
    for_each(role, [&](int scene, std::string_view cell) {
      const auto& [amount, unit] = lengths[scene];
      if (unit.empty() && seconds_in(finest) > 0 && !only_minutes && amount != Decimal()) {
        throw Question(text("{}, {}, has no unit, unlike the others", duration_of(scene), quote(cell)),
                       {{"minutes", "time-unit", "minute"}, {"hours", "time-unit", "hour"}});
      }
      const bool converted = !unit.empty() && unit != finest;
      instance_.scenes[scene].duration =
          converted ? rescaled(amount, seconds_in(unit), seconds_in(finest), duration_of(scene)) : amount;
    });
  }

  void read_start_and_end() {
    const auto time = [](std::string_view cell) {
      if (const std::optional<int> seconds = read_time_of_day(cell)) return *seconds;
      throw InputError("{} is not a time of day, such as 19:30", quote(cell));
    };
    std::vector<int> starts(instance_.scenes.size(), -1);
    for_each(SheetRole::start, [&](int scene, std::string_view cell) { starts[scene] = time(cell); });
    const int filled = for_each(SheetRole::end, [&](int scene, std::string_view cell) {
      if (starts[scene] < 0 || time(cell) < starts[scene]) {
        throw InputError("scene {} needs a start before its end, {}", quote(instance_.scenes[scene].name),
                         quote(cell));
      }
      instance_.scenes[scene].duration =
          rescaled(Decimal(time(cell) - starts[scene]), 1, 60, duration_of(scene));
    });
    instance_.time_unit = "minute";
    note_missing(filled, instance_.scene_count(), "scene", "duration");
  }

  void read_rates() {
    std::string_view period = time_unit_in(heading(SheetRole::rate));
    std::string currency;
    const int filled = for_each(SheetRole::rate, [&](int actor, std::string_view cell) {
      const std::string what = "the rate of " + quote(instance_.actors[actor].name);
      const Money money = read_money(cell, decimal_mark_for(SheetRole::rate, cell), what);
      if (currency.empty()) currency = money.currency;
      if (period.empty()) period = money.period;
      if (!money.currency.empty() && name_key(money.currency) != name_key(currency)) {
        throw InputError("{} is in {} and others are in {}: use one currency", what, money.currency,
                         currency);
      }
      if (!money.period.empty() && money.period != period) {
        throw InputError("{} is by the {} and others are by the {}: use one unit", what, money.period,
                         period);
      }
      instance_.actors[actor].rate = money.amount;
    });
    note_missing(filled, instance_.actor_count(), "actor", "rate");
    if (currency.empty()) currency = currency_in(heading(SheetRole::rate));
    if (!currency.empty()) instance_.currency = currency;
    if (period.empty() || period == instance_.time_unit) return;
    if (!stated_unit_ && instance_.time_unit == "day" && time_unit_in(heading(SheetRole::duration)).empty()) {
      instance_.time_unit = period;
      return;
    }
    sheet_.note(
        text("Rates are by the {} but durations are in {}s. Costs are rate x duration, unconverted; the best "
             "order is the same.",
             period, instance_.time_unit));
  }

  Sheet& sheet_;
  Draft& draft_;
  Instance& instance_;
  std::optional<char> decimal_mark_;
  std::optional<std::string_view> stated_unit_;
};

}  // namespace

void read_details(Sheet& sheet, Draft& draft) {
  DetailReader(sheet, draft).read();
}

}  // namespace callboard::sheets
