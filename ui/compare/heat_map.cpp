#include "ui/compare/heat_map.hpp"

#include <algorithm>
#include <cmath>

#include "core/solve/registry.hpp"
#include "ui/draw/svg_recording.hpp"
#include "ui/widgets/containers.hpp"
#include "ui/widgets/plot.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

constexpr float least_cell_height = 40;

/// From the best cell's at 0 to the worst's at 1.
Colour heat_colour(float share) {
  return ramp(1 - share);
}

/// The figure in the largest type that fits, or else cut down to three digits.
void heat_figure(Rect area, double value, std::string_view suffix, Colour ink) {
  const std::string figure = cost_figure(value).append(suffix);
  for (const Font font : {Font::strong, Font::small}) {
    if (text_width(figure, font) <= area.width()) return label(area, figure, {font, ink, Align::centre});
  }
  const double unit = std::pow(10, std::floor(std::log10(std::max(1e-3, std::abs(value)))) - 2);
  label(area, abbreviated(std::round(value / unit) * unit).append(suffix), {Font::small, ink, Align::centre});
}

}  // namespace

HeatMap::HeatMap(const Lineup& lineup, const Contest& contest, const ContestReport* report)
    : cost_name_(contest.cost_name),
      runs_(static_cast<int>(contest.attempts.size())),
      leader_(contest.leader()),
      worst_median_(contest.final_cost(leader_, 0.5)) {
  const Algorithm& algorithm =
      find_algorithm(problem_of(lineup.subjects[0]), lineup.entrants[0].settings.algorithm);
  for (const int side : {0, 1}) {
    const SweepAxis& axis = lineup.axes[side];
    sides_[side] = {axis.parameter, text("{} ({})", axis.declared_by(algorithm)->label(), axis.parameter),
                    axis.list()};
  }
  for (int index = 0; index < contest.size(); ++index) {
    Cell& cell = cells_.emplace_back(
        Cell{contest.names[index], static_cast<int>(contest.costs(index).size()), contest.early_runs(index)});
    if (cell.runs == 0) continue;
    cell.best = contest.final_cost(index, 0);
    cell.median = contest.final_cost(index, 0.5);
    cell.worst = contest.final_cost(index, 1);
    if (contest.loss(cell.median) > contest.loss(worst_median_)) worst_median_ = cell.median;
  }
  if (report == nullptr) return;
  verdict_ = report->verdict;
  if (report->closest >= 0) closest_ = report->rows[report->closest].contender;
  for (const ContestReport::Row& row : report->rows) {
    Cell& cell = cells_[row.contender];
    cell.duel = report->standings.duels[row.contender];
    cell.sentences = row.sentences;
    for (const ContestReport::Sentence& note : report->notes) {
      if (note.heading.starts_with(row.name + " ")) cell.sentences.push_back(note);
    }
  }
}

void HeatMap::draw(Rect& column, float height, const std::string& caption, int& rival) const {
  const auto rows = static_cast<float>(std::max(sides_[0].values.size(), sides_[1].values.size()));
  const bool narrow = column.width() < 720;
  const float least = (narrow ? 300.0F : 220.0F) + least_cell_height * rows;
  Rect area = column.cut_top(narrow ? least : std::max(height, least), narrow ? gutter : 0);
  const Rect words = narrow ? Rect() : area.cut_right(std::round(area.width() * 0.3F), gutter);
  place(area, caption, rival);
  const auto explanation = [&](Rect& lines) { explanation_rows(lines, rival); };
  narrow ? growing_panel(column, "explanation", explanation)
         : scroll_column(panel(words).inset(0, 4), "explanation", explanation);
}

void HeatMap::place(Rect area, const std::string& caption, int& rival) const {
  spotlight::place("grid", area, [&](Rect given) { draw_card(given, caption, rival); }, {.weight = 2});
}

std::string HeatMap::key_words() const {
  std::string words = text("A cell is the median of its runs' {}. The best is framed.", cost_name_);
  if (std::any_of(cells_.begin(), cells_.end(), [](const Cell& cell) { return cell.rivals_best(); }))
    words += " A dot in the corner: the test cannot tell it from the best.";
  if (std::any_of(cells_.begin(), cells_.end(), [](const Cell& cell) { return cell.early_runs > 0; }))
    words += " * Some runs ended early, with budget left.";
  return words;
}

std::vector<SheetRow> HeatMap::sheet() const {
  std::vector<SheetRow> rows{{sides_[0].parameter, sides_[1].parameter, "runs", "ended_early", "best",
                              "median", "worst", "leads", "p_holm"}};
  const std::size_t columns = sides_[1].values.size();
  for (int index = 0; index < cells_.size(); ++index) {
    const Cell& cell = cells_[index];
    if (cell.runs == 0) continue;
    rows.push_back({sides_[0].values[index / columns], sides_[1].values[index % columns],
                    number_cell(cell.runs), number_cell(cell.early_runs), number_cell(cell.best),
                    number_cell(cell.median), number_cell(cell.worst), index == leader_ ? "true" : "false",
                    cell.duel ? number_cell(cell.duel->p_adjusted) : SheetCell()});
  }
  return rows;
}

void HeatMap::draw_card(Rect area, const std::string& caption, int& rival) const {
  Card parts = card(area, "Heat map", "Choose a cell to have it set against the best.");
  Rect& body = parts.body;
  figure_subject("Final " + cost_name_);
  figure_data([this] { return sheet(); });
  // A figure has it in its own caption.
  if (recording() == nullptr) paragraph(body, caption, muted(), 4);
  paragraph(body, tested() ? verdict_ : "The runs are under way…", {Font::strong, theme().accent}, 8);
  const std::string words = key_words();
  Rect foot = body.cut_bottom(paragraph_height(words, body.width(), Font::small), 4);
  paragraph(foot, words, muted());
  legend_scale(body.cut_bottom(16, 8).cut_left(std::min(body.width(), 380.0F)),
               "best " + cost_figure(cells_[leader_].median), "worst " + cost_figure(worst_median_),
               heat_colour);
  draw_grid(body, rival);
}

void HeatMap::draw_grid(Rect area, int& rival) const {
  // Where columns would be too narrow, the parameter with more values runs down the side.
  const auto across_count = static_cast<float>(sides_[1].values.size());
  const bool turned =
      area.width() < 90 + 64 * across_count && sides_[1].values.size() > sides_[0].values.size();
  const Side& down = sides_[turned ? 1 : 0];
  const Side& across = sides_[turned ? 0 : 1];
  const int rows = static_cast<int>(down.values.size());
  const int columns = static_cast<int>(across.values.size());
  figure_room(area, {0, 60 + least_cell_height * static_cast<float>(rows)});
  label(area.cut_top(16, 4), down.title, muted());
  const Font font = area.width() < 90 * static_cast<float>(columns + 1) ? Font::small : Font::body;
  float margin = 0;
  for (const std::string& value : down.values) margin = std::max(margin, text_width(value, font) + 1);
  Rect names = area.cut_left(std::min(margin, area.width() / 3), 8);
  label(area.cut_bottom(16), across.title, muted(Font::small, Align::centre));
  const Rect feet = area.cut_bottom(22);
  names.bottom = area.bottom;
  for (int column = 0; column < columns; ++column)
    label(feet.column(column, columns), across.values[column], {font, 0, Align::centre});
  for (int row = 0; row < rows; ++row) {
    label(names.row(row, rows), down.values[row], {font, 0, Align::right});
    for (int column = 0; column < columns; ++column) {
      draw_cell(area.row(row, rows, 2).column(column, columns, 2),
                turned ? column * rows + row : row * columns + column, rival);
    }
  }
}

void HeatMap::draw_cell(Rect area, int index, int& rival) const {
  const Cell& cell = cells_[index];
  if (cell.runs == 0) return fill(area, theme().raised);
  const double least = cells_[leader_].median;
  const Colour colour = heat_colour(
      worst_median_ == least ? 0 : static_cast<float>((cell.median - least) / (worst_median_ - least)));
  const Colour ink = ink_on(colour);
  fill(area, colour);
  if (recording() == nullptr) {
    const bool chosen = index == explained(rival);
    const Interaction state =
        control(area, cell.name, {.role = "radio", .value = cost_figure(cell.median), .checked = chosen});
    if (state.pressed) rival = index;
    if (index == rival || state.hovered) outline(area.inset(-1), theme().text, 0, 2);
    explain(area, text("{}\nThe median of {} is {}. They range from {} to {}.", cell.name,
                       counted(cell.runs, "run"), cost_figure(cell.median), cost_figure(cell.best),
                       cost_figure(cell.worst)));
  }
  const Rect frame = area.inset(3);
  if (index == leader_) outline(frame, ink, 0, 3);
  if (cell.rivals_best()) dot({frame.right - 4, frame.top + 4}, 2.5F, ink);
  Rect words = frame.inset(3, 0);
  if (index == leader_ && words.height() >= 34) {
    words = words.centred(words.width(), 32);
    label(words.cut_bottom(14), "best", {Font::small, ink, Align::centre});
  }
  heat_figure(words, cell.median, cell.early_runs > 0 ? "*" : "", ink);
}

void HeatMap::explanation_rows(Rect& rows, int rival) const {
  const int shown = explained(rival);
  if (shown < 0 || !tested())
    return paragraph(rows, "Once the runs have ended, each cell is tested against the best.",
                     muted(Font::body));
  paragraph(rows, text("{} against {}", cells_[leader_].name, cells_[shown].name), {Font::strong}, 8);
  for (const int index : {shown, leader_}) {
    for (const auto& [heading, words] : cells_[index].sentences) {
      paragraph(rows, heading, muted());
      paragraph(rows, words, {}, 8);
    }
  }
  paragraph(rows, "Choose another cell to set that against the best.", muted());
}

}  // namespace callboard::ui
