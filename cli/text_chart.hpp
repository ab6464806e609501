#pragma once

#include <string>

#include "core/model/instance.hpp"

namespace callboard::cli {

/// The order, a chart of who works and who waits, and the costs, for a terminal.
std::string text_chart(const Instance& instance, const Order& order);

/// `text` made safe for a terminal, and cut or filled with spaces to `width` characters.
std::string padded(std::string_view text, int width, bool align_right = false);

}  // namespace callboard::cli
