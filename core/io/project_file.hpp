#pragma once

#include <string>
#include <vector>

#include "core/io/json.hpp"
#include "core/model/instance.hpp"

namespace callboard {

/// A schedule as it is saved.
struct Project {
  Instance instance;
  /// The current plan; empty for the order in which the scenes are given.
  Order order;

  bool operator==(const Project&) const = default;
};

/// Throws an InputError that names the line. What it passes over goes into `notes`.
Project project_from_json(const Json& root, std::vector<std::string>& notes);
Json project_to_json(const Project& project);
/// The text of the project file.
std::string write_project(const Project& project);

}  // namespace callboard
