#include "core/io/read_schedule.hpp"

#include "core/io/dat.hpp"
#include "core/io/dzn.hpp"
#include "core/io/encoding.hpp"
#include "core/io/file_name.hpp"

namespace callboard {
namespace {

Project read_text(std::string_view source, std::string_view extension, std::vector<std::string>& notes) {
  const std::string_view content = trim(source);
  if (content.empty()) throw InputError("line 1: the file is empty");
  if (extension == "dat") return {read_dat(source)};
  if (extension == "json" || content.starts_with('{')) return project_from_json(Json::parse(source), notes);
  const auto mentions = [&](std::string_view name) { return content.find(name) != std::string_view::npos; };
  if (extension == "dzn" || mentions("numScenes") || mentions("num_pieces")) return {read_dzn(source)};
  return {read_dat(source)};
}

}  // namespace

ScheduleReading read_schedule(std::string_view bytes, std::string_view file_name) {
  ScheduleReading reading;
  try {
    reading.project = read_text(decode_text(bytes, reading.notes), file_extension(file_name), reading.notes);
  } catch (const InputError& error) {
    throw InputError("{}: {}", file_label(file_name), error.what());
  }
  std::string& title = reading.project.instance.title;
  if (title.empty()) title = file_stem(file_name);
  return reading;
}

}  // namespace callboard
