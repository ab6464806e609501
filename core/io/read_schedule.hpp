#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/io/project_file.hpp"

namespace callboard {

struct ScheduleReading {
  Project project;
  /// What was assumed or passed over, for the user to see.
  std::vector<std::string> notes;
};

/// Reads a schedule in any format, told by the file's extension or else by its contents.
/// Throws an InputError that names the file, the line and the cause.
ScheduleReading read_schedule(std::string_view bytes, std::string_view file_name);

}  // namespace callboard
