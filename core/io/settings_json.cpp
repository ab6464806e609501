#include "core/io/settings_json.hpp"

#include "core/model/limits.hpp"
#include "core/support/text.hpp"

namespace callboard {

UserScript checked_script(std::string_view name, std::string_view source) {
  if (source.size() > limits::script_bytes)
    throw InputError("a script may have at most {}", counted(limits::script_bytes, "byte"));
  if (name.size() > limits::name_bytes)
    throw InputError("a script's name may have at most {}", counted(limits::name_bytes, "byte"));
  UserScript script{std::string(trim(name).empty() ? "Script" : trim(name))};
  // The editor has one kind of line end, and its lines must be the interpreter's.
  for (std::size_t at = 0; at < source.size(); ++at) {
    if (source.substr(at, 2) != "\r\n") script.source += source[at] == '\r' ? '\n' : source[at];
  }
  return script;
}

RunSettings settings_from_json(const Json& options) {
  RunSettings settings;
  if (const Json* name = options.find("algorithm")) settings.algorithm = name->string();
  if (const Json* name = options.find("objective")) settings.objective = name->string();
  if (const Json* seed = options.find("seed")) settings.seed = seed->integer(0, largest_safe_integer);
  if (const Json* limit = options.find("timeLimit")) settings.time_limit = limit->real();
  if (const Json* budget = options.find("maxEvaluations"))
    settings.max_evaluations = budget->integer(1, largest_safe_integer);
  if (const Json* nearest = options.find("bestEffort")) settings.best_effort = nearest->boolean();
  if (const Json* parameters = options.find("parameters")) {
    for (const Json& parameter : parameters->members())
      settings.parameters[parameter.key()] = parameter.scalar();
  }
  if (const Json* start = options.find("start")) {
    for (const Json& item : start->items())
      settings.start.push_back(static_cast<int>(item.integer(1, limits::scenes)) - 1);
  }
  if (const Json* script = options.find("script")) {
    if (options.find("algorithm") != nullptr && !settings.scripted())
      throw InputError("give an algorithm or a script, and not both");
    const Json* name = options.find("scriptName");
    settings.algorithm = UserScript::algorithm;
    settings.script = checked_script(name != nullptr ? name->string() : "", script->string());
  }
  return settings;
}

Json settings_to_json(const RunSettings& settings) {
  Json parameters = Json::object();
  for (const auto& [name, value] : settings.parameters) parameters.set(name, value);
  Json options =
      Json::object({{"algorithm", settings.algorithm}, {"seed", settings.seed}, {"parameters", parameters}});
  if (settings.scripted()) {
    options.set("scriptName", settings.script.name);
    options.set("script", settings.script.source);
  }
  if (!settings.objective.empty()) options.set("objective", settings.objective);
  if (settings.time_limit) options.set("timeLimit", *settings.time_limit);
  if (settings.max_evaluations) options.set("maxEvaluations", *settings.max_evaluations);
  if (settings.best_effort) options.set("bestEffort", true);
  if (!settings.start.empty())
    options.set("start", Json::array(settings.start, [](int gene) { return gene + 1; }));
  return options;
}

}  // namespace callboard
