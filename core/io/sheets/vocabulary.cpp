#include "core/io/sheets/vocabulary.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/io/sheets/lexicon.hpp"
#include "core/io/sheets/numbers.hpp"
#include "core/support/text.hpp"
#include "core/support/unicode.hpp"

namespace callboard::sheets {
namespace {

const lexicon::Entry* entry_for(std::string_view word) {
  static const auto entries = [] {
    std::unordered_map<std::string_view, const lexicon::Entry*> by_word;
    for (const lexicon::Entry& entry : lexicon::entries) {
      for (const std::string_view spelling : split(entry.words, '|')) by_word.emplace(spelling, &entry);
    }
    by_word.erase("");
    return by_word;
  }();
  const auto found = entries.find(word);
  return found == entries.end() ? nullptr : found->second;
}

Heading heading_of_words(std::string_view cell) {
  const std::vector<std::string> words = words_of(cell);
  const std::string phrase = join(words, " ");
  if (const lexicon::Entry* entry = entry_for(phrase))
    return {entry->topic, entry->detail, true, entry->weak};
  const lexicon::Entry* best = nullptr;
  Heading heading{.exact = true};
  for (const std::string& word : words) {
    const lexicon::Entry* entry = entry_for(word);
    if (entry != nullptr && is_extra(entry->detail)) entry = nullptr;
    if (entry != nullptr && (best == nullptr || entry < best)) best = entry;
    heading.numbered = heading.numbered || is_digit(word[0]);
    const bool filler = listed(lexicon::fillers, word) || !time_unit_of(word).empty() || is_currency(word);
    heading.exact = heading.exact && (entry != nullptr || filler);
  }
  if (best == nullptr) return {};
  heading.topic = best->topic;
  heading.detail = best->detail;
  heading.weak = best->weak;
  const bool plural = heading.topic == Topic::cast || heading.topic == Topic::scenes;
  if (plural && (listed(lexicon::counting, words[0]) || listed("|size|", words.back())))
    heading.topic = Topic::total;
  return heading;
}

}  // namespace

Heading read_heading(std::string_view cell) {
  if (without_name_prefix(cell) != cell) return {};
  // In "Actor \ Scene" the first word is about the rows.
  if (const std::size_t slash = cell.find_first_of("/\\"); slash != std::string_view::npos) {
    const Heading first = heading_of_words(cell.substr(0, slash));
    if (first.is_key() && heading_of_words(cell.substr(slash + 1)).is_key()) return first;
  }
  return heading_of_words(cell.substr(0, cell.find_first_of("([", 1)));
}

std::vector<std::string> words_of(std::string_view cell) {
  std::vector<std::string> words;
  if (cell.size() > 100) return words;
  char previous = ' ';
  for (const char c : name_key(cell)) {
    const bool letter = (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
    const char kind = letter ? 'a' : is_digit(c) ? '0' : c == '#' ? '#' : ' ';
    if (kind != ' ' && kind != previous) words.emplace_back();
    if (kind != ' ') words.back() += c;
    previous = kind;
  }
  return words;
}

bool listed(std::string_view list, std::string_view word) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word, 1); at != std::string_view::npos; at = list.find(word, at + 1)) {
    if (list[at - 1] == '|' && list.substr(at + word.size()).starts_with('|')) return true;
  }
  return false;
}

std::string_view time_unit_of(std::string_view word) {
  for (const auto& [unit, spellings] : lexicon::time_units) {
    if (listed(spellings, word)) return unit;
  }
  return {};
}

std::string_view time_unit_in(std::string_view heading) {
  for (const std::string& word : words_of(heading)) {
    const bool stray_letter = word.size() == 1 && word != "h" && heading.find('(') == std::string_view::npos;
    if (!stray_letter && !time_unit_of(word).empty()) return time_unit_of(word);
  }
  return {};
}

bool is_banner(std::string_view cell) {
  const std::vector<std::string> words = words_of(cell.substr(0, 60));
  if (words.empty()) return cell.size() > 1 && cell.find_first_not_of("-=_*: ") == std::string_view::npos;
  if (without_name_prefix(cell) != cell) return false;
  const bool day_break = words.size() > 1 && listed("|end|ende|fin|fine|", words[0]) &&
                         std::any_of(words.begin(), words.end(), [](const std::string& word) {
                           return listed("|day|week|act|drehtag|tag|jour|journée|día|dia|giorno|", word);
                         });
  const bool division =
      listed(lexicon::divisions, words[0]) && (words.size() <= 2 || time_unit_of(words[0]) == "day");
  return day_break || division || listed(lexicon::breaks, join(words, " "));
}

bool is_scene_number(std::string_view cell) {
  const std::vector<std::string> words = words_of(cell);
  if (words.empty()) return false;
  if (is_digit(words[0][0])) return true;
  const bool roman = words[0].find_first_not_of("ivx") == std::string::npos;
  return words.size() > 1 && (roman || words[0] == "#" || listed("|s|no|nr|act|akt|acte|", words[0]));
}

std::string_view without_name_prefix(std::string_view cell) {
  const bool prefixed = cell.size() > 7 && (cell.starts_with("Actor: ") || cell.starts_with("Scene: "));
  return prefixed ? trim(cell.substr(7)) : cell;
}

}  // namespace callboard::sheets
