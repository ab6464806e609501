#pragma once

#include <string>

/// What the UI asks of the browser's storage. Implemented in web/. Nothing happens at once: the outcome comes
/// through Shell::storage_changed, Shell::restore and Shell::notify.
namespace callboard::ui::storage {

/// The identity of a lesson's documents.
inline constexpr int never_saved = 0;

/// Returns the identity by which this page knows a new document. `kind` is "schedule" or "roster", and
/// `example` names the built-in example that it starts as, if any.
int begin_document(const std::string& kind, const std::string& example);
/// A reload comes back to the documents that were last shown.
void show_document(int identity);
void autosave(int identity, const std::string& title, const std::string& contents);
/// Its project file has been downloaded.
void note_exported(int identity);

/// Looks for what other tabs have stored.
void refresh();
/// JSON arrays, newest first, which SavedWork reads.
std::string entries();
std::string versions(const std::string& id);

void open(const std::string& id);
void bring_back(const std::string& id, const std::string& version);
void rename(const std::string& id, const std::string& title);
void duplicate(const std::string& id);
/// Refused if the document has a newer version than the one that the user saw.
void remove(const std::string& id, const std::string& seen_version);
void export_all();

/// Scripts are small, and stored at once. This is a JSON array of pairs of a name and a source.
std::string scripts();
/// False if it will last only for this visit.
bool store_script(const std::string& name, const std::string& source);
void delete_script(const std::string& name);

}  // namespace callboard::ui::storage
