#include "ui/app/autosaver.hpp"

#include "ui/platform/host.hpp"
#include "ui/platform/window.hpp"

namespace callboard::ui {

void Autosaver::begin_document(int revision, bool borrowed) {
  ++serial_;
  last_size_ = 0;
  if (borrowed) saved_revision_ = revision;
}

void Autosaver::keep(int revision, const std::string& title, const std::function<std::string()>& contents,
                     bool now) {
  constexpr std::size_t large = 200000;
  if (revision == saved_revision_) return;
  if (std::exchange(seen_revision_, revision) != revision)
    due_ = host::seconds() + (last_size_ > large ? 2 : 0);
  if (!now && host::seconds() < due_) return redraw_in(due_ - host::seconds());
  const std::string written = contents();
  saved_revision_ = revision;
  last_size_ = written.size();
  host::autosave(slot_, serial_, title, written);
}

}  // namespace callboard::ui
