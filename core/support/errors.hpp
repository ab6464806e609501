#pragma once

#include <stdexcept>
#include <string>

#include "core/support/text.hpp"

namespace callboard {

/// Something the user can mend: a bad file, option or parameter. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  template <class... Values>
  explicit InputError(std::string_view pattern, const Values&... values)
      : std::runtime_error(text(pattern, values...)) {}
};

/// The input is well formed, but no plan meets its rules.
class NoPlanError : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace callboard
