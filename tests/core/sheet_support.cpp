#include "tests/core/sheet_support.hpp"

#include "tests/core/support.hpp"

namespace callboard::test {

ImportOptions import_flags(std::string_view flags) {
  ImportOptions options;
  for (const std::string_view flag : split(flags, ' ')) {
    if (!flag.empty()) options.set(flag.substr(0, flag.find('=')), flag.substr(flag.find('=') + 1));
  }
  return options;
}

std::string digest(const Instance& instance) {
  std::vector<std::string> scenes;
  for (const Scene& scene : instance.scenes) {
    std::string entry =
        scene.duration == Decimal(1) ? scene.name : text("{}({})", scene.name, scene.duration.str());
    for (const int member : scene.cast) {
      const Actor& actor = instance.actors[member];
      entry += " " + actor.name + (actor.rate == Decimal(1) ? "" : "=" + actor.rate.str());
    }
    scenes.push_back(entry);
  }
  return join(scenes, " | ");
}

std::string pasted(std::string_view cells, std::string_view flags) {
  const SchedulePreview preview = preview_schedule(cells, "", import_flags(flags));
  if (preview.project) return digest(preview.project->instance);
  if (preview.answers.empty()) return "! " + preview.problem;
  return text("? {}={} {}", preview.answers[0].option, preview.answers[0].value, preview.problem);
}

Instance mischievous_instance(Random& random) {
  std::vector<std::string> names;
  for (const std::string_view name : split("=1+1~<b>~50%s~a##b~Łucja~Total~Rate~Duration~Scene~Actor~Cast~"
                                           "Notes~Count~Page~x~X1~1~0~-~no~TRUE~"
                                           "END DAY 1~Act 2~Lunch~Actor: Al~Scene 4~Actor 7~Smith, "
                                           "Jo~a;b~a|b~a\tb~two\nlines~\"Bud\"~'=x~@home~{}~"
                                           "sep=;~# 1~Name:~1.234~All~Set~Night~Location~Total Eclipse~---",
                                           '~')) {
    names.emplace_back(name);
  }
  const auto any_name = [&] { return names[random.below(static_cast<int>(names.size()))]; };
  const auto any_amount = [&] {
    const int digits = random.below(random.chance(0.5) ? 3 : 9000);
    return Decimal(digits, random.chance(0.5) ? 0 : random.below(4));
  };
  const int scenes = random.between(1, 6);
  Instance instance = awkward_instance(random, scenes, random.below(6));
  instance.title = any_name();
  instance.time_unit = random.chance(0.5) ? "minute" : any_name();
  instance.currency = random.chance(0.5) ? "" : any_name();
  random.shuffle(names);
  for (int actor = 0; actor < instance.actor_count(); ++actor)
    instance.actors[actor] = {names[actor], any_amount()};
  random.shuffle(names);
  for (int index = 0; index < scenes; ++index) {
    Scene& scene = instance.scenes[index];
    scene.name = names[index];
    scene.duration = any_amount();
    if (random.chance(0.2)) scene.location = any_name();
  }
  return instance;
}

}  // namespace callboard::test
