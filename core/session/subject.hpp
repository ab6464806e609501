#pragma once

#include <memory>
#include <variant>

#include "core/model/instance.hpp"
#include "core/search/run.hpp"

namespace callboard {

/// What a run works on.
using Subject = std::variant<std::shared_ptr<const Instance>>;

inline Problem problem_of(const Subject& subject) {
  return subject.index() == 0 ? Problem::schedule : Problem::groups;
}

/// Throws an InputError if the settings do not suit the subject.
std::unique_ptr<Run> start_run_on(const Subject& subject, const RunSettings& settings);

}  // namespace callboard
