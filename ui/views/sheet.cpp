#include "ui/views/sheet.hpp"

#include <numeric>

namespace callboard::ui {
namespace {

constexpr float sheet_row_height = 26;

}  // namespace

void SheetView::set(std::vector<SheetRow> rows) {
  rows_ = std::move(rows);
  widths_.assign(rows_.empty() ? 0 : rows_[0].size(), 0);
  for (std::size_t row = 0; row < std::min<std::size_t>(rows_.size(), widths_.size() > 200 ? 10 : 200);
       ++row) {
    for (std::size_t column = 0; column < widths_.size(); ++column) {
      const float width = text_width(rows_[row][column].text, row == 0 ? Font::strong : Font::body) + 20;
      widths_[column] = std::clamp(width, std::max(52.0F, widths_[column]),
                                   std::max(widths_[column], column == 0 ? 190.0F : 520.0F));
    }
  }
}

void SheetView::draw(Rect area) {
  if (rows_.empty()) return;
  const float width = std::accumulate(widths_.begin(), widths_.end(), 0.0F);
  scroll_table(area, {width, sheet_row_height * static_cast<float>(rows_.size())}, scroll_);
  const Band rows{area.top + sheet_row_height - scroll_.y, sheet_row_height,
                  static_cast<int>(rows_.size()) - 1};
  draw_column(area.cut_left(widths_[0]), 0, rows);
  const Clip clip(area);
  float left = area.left - scroll_.x;
  for (int column = 1; column < widths_.size() && left < area.right; left += widths_[column++]) {
    if (left + widths_[column] > area.left)
      draw_column({left, area.top, left + widths_[column], area.bottom}, column, rows);
  }
}

void SheetView::draw_column(Rect strip, int column, const Band& rows) const {
  const bool numeric = column > 0 && rows_.size() > 1 && rows_[1][column].numeric;
  const Align align = numeric ? Align::right : Align::left;
  const Rect heading = strip.cut_top(sheet_row_height);
  label(heading.inset(8, 0), rows_[0][column].text, {Font::strong, 0, align});
  line({heading.left, heading.bottom}, heading.max(), theme().muted);
  const Clip clip(strip);
  for (int row = rows.at(strip.top); row < rows.end(strip.bottom); ++row) {
    const Rect cell = Rect::sized(strip.left, rows.start(row), strip.width(), sheet_row_height);
    const std::string& content = rows_[row + 1][column].text;
    if (row % 2 == 1) fill(cell, theme().raised);
    label(cell.inset(8, 0), content, {Font::body, 0, align});
    if (hovering(cell) && text_width(content) > cell.width() - 16) tooltip(content.substr(0, 600));
  }
}

}  // namespace callboard::ui
