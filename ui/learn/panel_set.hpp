#pragma once

#include <array>
#include <string>
#include <string_view>

namespace callboard::ui {

enum class Panel { algorithm, figures, spans, mechanism, permutations, convergence, diversity, transport };

/// Which of the Learn tab's panels are shown. An embedded page chooses some.
struct PanelSet {
  static constexpr std::array<std::string_view, 8> names{
      "algorithm", "figures", "spans", "mechanism", "permutations", "convergence", "diversity", "transport"};

  /// From "spans,transport"; all for an empty list. Throws an InputError for an unknown name.
  static PanelSet parse(std::string_view list);
  std::string str() const;
  bool has(Panel panel) const { return shown[static_cast<int>(panel)]; }

  std::array<bool, names.size()> shown{};
};

}  // namespace callboard::ui
