#include "ui/compare/results.hpp"

#include <cmath>

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/plot.hpp"
#include "ui/widgets/spotlight.hpp"

namespace callboard::ui {
namespace {

enum ChartKind { final_costs, convergence_curves, time_to_target, mean_ranks, by_instance };

/// What a card's frame and title take of its height, and its frame of its width.
constexpr float card_rim = 44;
constexpr float card_sides = 24;
constexpr float heading_row = 18;

/// True if the caption has room beside the title of the standings, in a body this wide.
bool fits_beside_title(std::string_view caption, float width) {
  return text_width(caption, Font::small) + text_width("Standings", Font::strong) + 44 < width;
}

std::vector<SheetRow> quartiles_sheet(const Contest& contest, const ContestReport& report) {
  std::vector<SheetRow> rows{{"contender", "best", "better quartile", "median", "worse quartile", "worst"}};
  for (const ContestReport::Row& row : report.rows) {
    rows.push_back({row.name});
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
      rows.back().push_back(number_cell(contest.final_cost(row.contender, share)));
  }
  return rows;
}

std::vector<SheetRow> ranks_sheet(const std::vector<Contest>& contests, const ContestReport& report) {
  std::vector<SheetRow> rows{{"instance", "contender", "median", "rank"}};
  for (int index = 0; index < contests.size(); ++index) {
    for (const ContestReport::Row& row : report.rows) {
      rows.push_back({contests[index].instance, row.name,
                      number_cell(contests[index].final_cost(row.contender, 0.5)),
                      number_cell(report.standings.ranks[index][row.contender])});
    }
  }
  return rows;
}

/// The contenders of `report_json`, with a column for each field that any of them has.
std::vector<SheetRow> standings_sheet(const Json& figures) {
  std::vector<SheetRow> rows(1);
  const auto put = [&](const std::string& heading, const Json& value) {
    std::size_t column = 0;
    while (column < rows[0].size() && rows[0][column].text != heading) ++column;
    if (column == rows[0].size()) rows[0].emplace_back(heading);
    rows.back().resize(rows[0].size());
    rows.back()[column] = value.type() == Json::Type::number ? number_cell(value.real()) : value.string();
  };
  for (const Json& contender : figures.at("contenders").items()) {
    rows.emplace_back();
    for (const Json& field : contender.members()) {
      if (field.type() != Json::Type::object) {
        put(field.key(), field);
        continue;
      }
      for (const Json& end : field.members()) put(text("{}_{}", field.key(), end.key()), end);
    }
  }
  for (SheetRow& row : rows) row.resize(rows[0].size());
  return rows;
}

float standings_row() {
  return coarse_pointer() ? 36 : 23;
}

std::vector<SheetRow> medians_and_ranks(const std::vector<Contest>& contests, const ContestReport& report) {
  std::vector<SheetRow> rows{{"instance"}};
  for (const ContestReport::Row& row : report.rows) rows[0].emplace_back(row.name);
  for (int index = 0; index < contests.size(); ++index) {
    rows.push_back({contests[index].instance});
    for (const ContestReport::Row& row : report.rows) {
      rows.back().emplace_back(text("{} ({})", cost_figure(contests[index].final_cost(row.contender, 0.5)),
                                    report.standings.ranks[index][row.contender]));
    }
  }
  return rows;
}

float sentences_height(const std::vector<ContestReport::Sentence>& sentences, float width) {
  float height = 0;
  for (const auto& [heading, words] : sentences)
    height += paragraph_height(heading, width, Font::small) + paragraph_height(words, width) + 5;
  return height;
}

void draw_sentence(Rect& body, const ContestReport::Sentence& sentence) {
  paragraph(body, sentence.heading, muted());
  paragraph(body, sentence.words, {}, 5);
}

}  // namespace

void contender_key(Rect& row, int contender) {
  fill(row.cut_left(5, 6).inset(0, 3), theme().series[contender], 2);
}

Card chart_card(Rect area, std::string_view title, std::string_view reading, const Chart& chart) {
  Card parts = card(area, title);
  Rect& body = parts.body;
  Rect foot = body.cut_bottom(paragraph_height(reading, body.width(), Font::small), 4);
  paragraph(foot, reading, muted());
  Rect legend = parts.header;
  for (const Series& series : chart.series) {
    if (series.name.empty()) continue;
    if (legend.width() < text_width(series.name, Font::small) + 24) legend = body.cut_top(16, 2);
    legend_line(legend, series.name, theme().series[series.colour], static_cast<float>(series.dash));
  }
  draw_chart(body, {}, chart);
  return parts;
}

Results::Results(std::vector<Contest> contests, bool ranked, bool restarted)
    : contests_(std::move(contests)),
      ranked_(ranked),
      report_(ranked ? report_ranks(contests_) : report_contest(contests_[0])) {
  const Contest& contest = contests_[0];
  for (ContestReport::Sentence& note : report_.notes) {
    if (!note.heading.ends_with("ends early")) continue;
    note.words += restarted ? " It draws no random numbers, so a restart would only repeat it."
                            : " Compare can restart it, to use the rest.";
  }
  if (contest.rising)
    report_.notes.push_back(
        {"The score", "The worst team's shared slots, plus a fraction that grows with all teams' total."});
  if (ranked) {
    charts_[mean_ranks] = rank_bars(contest, report_.standings);
    by_instance_.set(medians_and_ranks(contests_, report_));
  } else {
    charts_ = {contest.box_plots(), contest.convergence(), contest.time_to_target()};
  }
}

const ContestReport::Row* Results::explained_row(int rival) const {
  for (const ContestReport::Row& row : report_.rows) {
    if (row.contender == rival && !row.sentences.empty()) return &row;
  }
  return report_.closest < 0 ? nullptr : &report_.rows[report_.closest];
}

std::vector<ContestReport::Sentence> Results::sentences(int rival) const {
  std::vector<ContestReport::Sentence> all;
  if (const ContestReport::Row* row = explained_row(rival)) all = row->sentences;
  all.insert(all.end(), report_.notes.begin(), report_.notes.end());
  return all;
}

std::string Results::spoken() const {
  std::string words;
  for (const ContestReport::Row& row : report_.rows) {
    words += row.name + ":";
    for (int column = 0; column < row.cells.size(); ++column) {
      if (!report_.columns[column].of_duel)
        words += text(" {} {}.", report_.columns[column].heading, row.cells[column]);
    }
    for (const auto& [heading, sentence] : row.sentences) words += text(" {}. {}", heading, sentence);
    words += "\n";
  }
  for (const auto& [heading, sentence] : report_.notes) words += text("{}. {}\n", heading, sentence);
  return words;
}

void Results::draw(Rect& column, float height, const std::string& caption, int& chart, int& rival) {
  const float bottom = column.top + height;
  Places places{column.cut_top(standings_height(column.width() - card_sides, caption), gutter)};
  const int first = ranked_ ? mean_ranks : final_costs;
  const int count = ranked_ ? 2 : 3;
  const bool narrow = column.width() < 600;
  const float words_width = narrow ? column.width() : std::round(column.width() * 0.48F);
  const float words_height = card_rim + sentences_height(sentences(rival), words_width - card_sides);
  Rect words;
  if (narrow) {
    words = column.cut_top(words_height, gutter);
    for (int index = 0; index < count; ++index) places.charts[first + index] = column.cut_top(320, gutter);
  } else if (bottom - column.top >= std::max(560.0F, words_height + 260)) {
    Rect rest = column.cut_top(bottom - column.top);
    places.charts[first] = rest.cut_top(std::max(rest.height() / 2, words_height), gutter);
    words = places.charts[first].cut_left(words_width, gutter);
    for (int index = 1; index < count; ++index)
      places.charts[first + index] = rest.column(index - 1, count - 1, gutter);
  } else {
    Rect rest = column.cut_top(std::max({bottom - column.top, 250.0F, words_height}));
    words = rest.cut_left(words_width, gutter);
    // The sentences may reach below the fold, but the chart should not.
    rest.bottom = std::max(bottom, rest.top + 250);
    const std::vector<std::string> names = chart_names();
    int chosen = chart >= first && chart < first + count ? chart - first : 0;
    segmented(rest.cut_top(28, 4), {names.begin() + first, names.begin() + first + count}, chosen);
    chart = first + chosen;
    places.charts[chart] = rest;
  }
  place_panels(places, caption, rival);
  draw_sentences(words, rival);
}

void Results::place_panels(const Places& places, const std::string& caption, int& rival) {
  constexpr std::array names{"boxes", "convergence", "target", "ranks", "instances"};
  spotlight::place("standings", places.standings, [&](Rect area) { draw_standings(area, caption, rival); },
                   {.weight = 1.4F});
  for (int chart = ranked_ ? mean_ranks : final_costs; chart <= (ranked_ ? by_instance : time_to_target);
       ++chart) {
    spotlight::place(names[chart], places.charts[chart], [&](Rect area) {
      if (area.width() > 0) draw_one_chart(area, chart);
    });
  }
}

float Results::standings_height(float width, const std::string& caption) const {
  return card_rim + paragraph_height(report_.verdict, width, Font::strong) + 2 + heading_row +
         (fits_beside_title(caption, width) ? 0 : paragraph_height(caption, width, Font::small) + 4) +
         standings_row() * static_cast<float>(report_.rows.size());
}

void Results::draw_standings(Rect area, const std::string& caption, int& rival) const {
  Card parts = card(area, "Standings", "Choose a row to have its figures explained.");
  Rect& body = parts.body;
  figure_data([&] { return standings_sheet(report_json(contests_, report_)); });
  fits_beside_title(caption, body.width()) ? label(parts.header, caption, muted(Font::small, Align::right))
                                           : paragraph(body, caption, muted(), 4);
  paragraph(body, report_.verdict, {Font::strong, theme().accent}, 2);
  draw_table(body, rival);
  // Enlarged or exported, it stands without the card of sentences, and so takes in as many as fit.
  body.top += 8;
  figure_room(body, {0, sentences_height(sentences(rival), body.width())});
  for (const ContestReport::Sentence& sentence : sentences(rival)) {
    if (sentences_height({sentence}, body.width()) > body.height() + 5) break;
    draw_sentence(body, sentence);
  }
}

void Results::draw_table(Rect& body, int& rival) const {
  std::vector<float> widths;
  float names_width = 0;
  for (const ContestReport::Row& row : report_.rows)
    names_width =
        std::max(names_width, text_width(row.name, Font::strong) + text_width(row.mark, Font::small) + 24);
  float spare = body.width() - std::min(names_width, body.width() * 0.45F);
  for (int column = 0; column < report_.columns.size(); ++column) {
    float width = text_width(report_.columns[column].heading, Font::small);
    for (const ContestReport::Row& row : report_.rows) width = std::max(width, text_width(row.cells[column]));
    spare -= widths.emplace_back(width + 14);
  }
  // What does not fit is left to the sentences.
  for (int column = static_cast<int>(widths.size()) - 1; column >= 0 && spare < 0; --column) {
    if (!report_.columns[column].vital) spare += std::exchange(widths[column], 0);
  }
  const float padding = std::clamp(spare / static_cast<float>(widths.size() + 1), 0.0F, 50.0F);
  const auto cells = [&](Rect& line, const std::function<void(Rect, int)>& draw_cell) {
    for (int column = static_cast<int>(widths.size()) - 1; column >= 0; --column) {
      if (widths[column] > 0) draw_cell(line.cut_right(widths[column] + padding), column);
    }
  };
  Rect headings = body.cut_top(heading_row);
  cells(headings, [&](Rect cell, int column) {
    label(cell, report_.columns[column].heading, muted(Font::small, Align::right));
    explain(cell, report_.columns[column].meaning);
  });
  for (const ContestReport::Row& row : report_.rows) {
    const Scope scope(row.contender);
    Rect line = body.cut_top(standings_row());
    const bool explained = &row == explained_row(rival);
    if (!row.sentences.empty()) {
      const Interaction state = control(line, "Explain " + row.name, {.role = "radio", .checked = explained});
      if (state.pressed) rival = row.contender;
      if (explained || state.hovered)
        fill(line.inset(-4, 0), explained ? theme().accent_wash : theme().raised, 4);
    }
    cells(line, [&](Rect cell, int column) {
      label(cell, row.cells[column], {Font::body, 0, Align::right});
    });
    contender_key(line, row.contender);
    explain(line, row.name);
    const Font font = row.contender == report_.standings.leader ? Font::strong : Font::body;
    const float mark = row.mark.empty() ? 0 : text_width(row.mark, Font::small) + 9;
    label(line.cut_left(std::min(text_width(row.name, font) + 1, line.width() - mark), 8), row.name, {font});
    label(line, row.mark, {Font::small, row.mark == "restarted" ? theme().muted : theme().bad});
  }
}

void Results::draw_sentences(Rect area, int rival) const {
  const ContestReport::Row* row = explained_row(rival);
  const std::string pair =
      row == nullptr ? "" : text("{} against {}", contests_[0].label(report_.standings.leader), row->name);
  const bool fits = row != nullptr && text_width(pair, Font::strong) < area.width() - card_sides - 2;
  Card parts = card(area, fits ? pair : "What the figures mean");
  no_figure();
  if (sentences(rival).empty())
    return placeholder(parts.body, "Add a second contender to test a difference.");
  for (const ContestReport::Sentence& sentence : sentences(rival)) draw_sentence(parts.body, sentence);
}

void Results::draw_one_chart(Rect area, int chart) {
  constexpr std::array readings{
      "A box holds the middle half of the runs. Its line is the median, and the whiskers reach the best and "
      "worst.",
      "A line is the median of the runs' best so far, in a band that holds the middle half. It ends where "
      "they do.",
      "The share of runs that have reached the target: the best result of any run, plus the tolerance.",
      "Shorter is better: a contender that won on every instance would have a mean rank of 1."};
  const std::string title = chart_names()[chart];
  const Card parts =
      chart == by_instance ? card(area, title) : chart_card(area, title, readings[chart], charts_[chart]);
  if (chart == final_costs) figure_data([&] { return quartiles_sheet(contests_[0], report_); });
  if (ranked_) figure_data([&] { return ranks_sheet(contests_, report_); });
  if (chart != by_instance) return;
  label(parts.header, "median (rank)", muted(Font::small, Align::right));
  by_instance_.draw(parts.body);
}

}  // namespace callboard::ui
