#pragma once

#include <string>

#include "core/io/read_schedule.hpp"
#include "core/support/random.hpp"

namespace callboard::test {

/// From "layout=pairs column=B=cast".
ImportOptions import_flags(std::string_view flags);

/// The instance in one line, with rates and durations where they are not 1: "1(30) Ann Bo=400 | 2 Ann".
std::string digest(const Instance& instance);
/// The digest of pasted cells. Else "?" with the first answer and the doubt, or "!" with the refusal.
std::string pasted(std::string_view cells, std::string_view flags = {});

/// A small instance whose names look like formulas, markup, marks and headings.
Instance mischievous_instance(Random& random);

}  // namespace callboard::test
