#include "core/io/lesson_file.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/io/project_header.hpp"

namespace callboard {
namespace {

constexpr std::string_view lesson_panel_names =
    "algorithm, figures, spans, mechanism, permutations, convergence, diversity, roster, plans, histogram, "
    "scenario, setup, race, orders, standings, boxes, target, ranks, instances, grid, map, optima";

std::vector<std::string> read_lesson_panels(const Json& list) {
  const std::vector<std::string_view> known = split(lesson_panel_names, ',');
  std::vector<std::string> panels;
  for (const Json& item : list.items()) {
    const std::string& name = panels.emplace_back(item.string());
    if (std::none_of(known.begin(), known.end(), [&](std::string_view one) { return trim(one) == name; }))
      item.fail("unknown panel {}; choose from {}", quote(name), lesson_panel_names);
  }
  return panels;
}

/// `shown` is what the page before has left on the screen.
LessonPage read_lesson_page(const Json& entry, const std::vector<std::string>& shown,
                            std::vector<std::string>& notes) {
  note_unknown_keys(entry,
                    {"text", "show", "question", "choices", "answer", "reveal", "explanation", "claims",
                     "claims_after", "panels", "panels_after", "seconds"},
                    notes);
  LessonPage page{entry.at("text").string()};
  if (const Json* show = entry.find("show")) page.show = *show;
  if (entry.find("show") == nullptr) page.panels = shown;
  if (const Json* panels = entry.find("panels")) page.panels = read_lesson_panels(*panels);
  const Json* later_panels = entry.find("panels_after");
  page.panels_after = later_panels != nullptr ? read_lesson_panels(*later_panels) : page.panels;
  const Json* question = entry.find("question");
  if (const Json* seconds = entry.find("seconds")) {
    if (question != nullptr) seconds->fail("a page with a question waits for its answer");
    page.seconds = static_cast<double>(seconds->integer(1, 600));
  }
  if (question == nullptr) return page;
  page.question = question->string();
  for (const Json& choice : entry.at("choices").items()) page.choices.push_back(choice.scalar());
  if (page.choices.size() < 2 || page.choices.size() > 6)
    entry.at("choices").fail("a question needs 2 to 6 choices");
  page.answer =
      static_cast<int>(entry.at("answer").integer(1, static_cast<std::int64_t>(page.choices.size()))) - 1;
  page.explanation = entry.at("explanation").string();
  if (const Json* reveal = entry.find("reveal")) {
    if (entry.find("show") == nullptr) reveal->fail(R"(a page with "reveal" needs "show")");
    page.reveal = *reveal;
  }
  return page;
}

const Json* value_at(const Json* value, std::string_view path) {
  for (const std::string_view key : split(path, '.')) {
    std::size_t index = 0;
    if (value->type() == Json::Type::array &&
        std::from_chars(key.data(), key.data() + key.size(), index).ec == std::errc()) {
      value = index < value->items().size() ? &value->items()[index] : nullptr;
    } else {
      value = value->type() == Json::Type::object ? value->find(key) : nullptr;
    }
    if (value == nullptr) break;
  }
  return value;
}

}  // namespace

Lesson lesson_from_json(const Json& root, std::vector<std::string>& notes) {
  if (project_kind(root) != "lesson") root.at("kind").fail("this file is not a lesson");
  note_unknown_keys(root, {"format", "version", "kind", "title", "summary", "pages"}, notes);
  Lesson lesson{root.at("title").string(),
                root.find("summary") != nullptr ? root.at("summary").string() : ""};
  std::vector<std::string> shown;
  for (const Json& entry : root.at("pages").items())
    shown = lesson.pages.emplace_back(read_lesson_page(entry, shown, notes)).panels_after;
  if (lesson.pages.empty()) root.at("pages").fail("a lesson needs at least one page");
  return lesson;
}

std::string fill_in(std::string_view text, const Json& state) {
  std::string filled;
  for (std::size_t open = text.find('{'); text.find('}', open) != std::string_view::npos;
       open = text.find('{')) {
    const std::size_t close = text.find('}', open);
    const Json* value = value_at(&state, text.substr(open + 1, close - open - 1));
    filled += text.substr(0, open);
    if (value != nullptr && value->type() == Json::Type::number) {
      filled += with_separators(value->real() < 100 ? compact(std::round(value->real() * 1000) / 1000)
                                                    : fixed(value->real(), 0));
    } else {
      filled += value != nullptr && value->type() == Json::Type::string ? value->string() : "…";
    }
    text.remove_prefix(close + 1);
  }
  return filled.append(text);
}

}  // namespace callboard
