#pragma once

#include <functional>
#include <string>

namespace callboard::ui {

/// Decides when a document is written to the browser's storage, and under which number.
class Autosaver {
 public:
  /// `slot` is "schedule" or "roster".
  explicit Autosaver(std::string slot) : slot_(std::move(slot)) {}

  /// Another document has been opened, which must not replace the last one's save. A `borrowed` one, from a
  /// link, a lesson or the storage itself, is saved only once it is changed.
  void begin_document(int revision, bool borrowed);
  /// Saves if the document has changed; a large one only once the edits pause, or if `now`.
  void keep(int revision, const std::string& title, const std::function<std::string()>& contents, bool now);

 private:
  std::string slot_;
  int serial_ = 0;
  int saved_revision_ = 0;
  int seen_revision_ = 0;
  double due_ = 0;
  std::size_t last_size_ = 0;
};

}  // namespace callboard::ui
