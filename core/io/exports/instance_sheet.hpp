#pragma once

#include <vector>

#include "core/io/csv_writer.hpp"
#include "core/model/instance.hpp"

namespace callboard {

/// A grid with a row for each scene, which `read_schedule` reads back as the same instance.
std::vector<SheetRow> instance_sheet(const Instance& instance);

}  // namespace callboard
