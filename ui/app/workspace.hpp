#pragma once

#include "ui/app/notices.hpp"
#include "ui/app/schedule_document.hpp"

namespace callboard::ui {

/// What all the tabs share.
struct Workspace {
  ScheduleDocument schedule;
  Notices notices;
};

}  // namespace callboard::ui
