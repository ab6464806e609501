#include "ui/scripting/code_editor.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "core/io/json.hpp"
#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/covers.hpp"
#include "ui/widgets/popups.hpp"

namespace callboard::ui {
namespace {

struct Placement {
  Rect area;
  Rect visible;
  int line;
  bool failed;
};

/// Of this frame, and as the browser last heard of it.
std::optional<Placement> placement;
std::string told_placement;

Rect overlap(Rect one, Rect other) {
  const float left = std::max(one.left, other.left);
  const float top = std::max(one.top, other.top);
  return {left, top, std::max(left, std::min(one.right, other.right)),
          std::max(top, std::min(one.bottom, other.bottom))};
}

Json css_pixels(Rect area) {
  return Json::array(std::array{area.left, area.top, area.width(), area.height()},
                     [](float units) { return static_cast<int>(std::lround(units * zoom())); });
}

}  // namespace

void code_editor(Rect area, const std::string& source, int line, bool failed) {
  outline(area, theme().border, corner);
  host::open_code(source);
  placement = {area.inset(1), overlap(area.inset(1), visible_area()), line, failed};
}

void finish_code_editor() {
  const Covers drawn = std::exchange(covers, {});
  std::string json;
  if (placement) {
    const auto hole = [](Rect box) { return css_pixels(overlap(box, placement->visible)); };
    json = Json::object({{"box", css_pixels(placement->area)},
                         {"visible", css_pixels(placement->visible)},
                         {"covers", Json::array(drawn.boxes, hole)},
                         {"inert", popup_open()},
                         {"dimmed", drawn.dimmed},
                         {"fontSize", 12.0 * zoom()},
                         {"line", placement->line},
                         {"failed", placement->failed}})
               .dump();
  }
  placement.reset();
  if (json != told_placement) host::place_code(told_placement = std::move(json));
}

void code_listing(Rect& column, std::string_view source) {
  for (const std::string_view code : split(trim(source), '\n')) {
    const auto depth = static_cast<float>(std::min<std::size_t>(code.find_first_not_of(" \t"), 24));
    Rect words{column.left + 8 + 5 * depth, column.top, column.right - 4, column.bottom};
    const Rect row = column.cut_top(std::max(8.0F, paragraph_height(trim(code), words.width(), Font::small)));
    if (!within_reach(row)) continue;
    fill(row, theme().raised);
    paragraph(words, trim(code), {Font::small});
  }
  column.top += 8;
}

}  // namespace callboard::ui
