#include "ui/platform/host.hpp"

#include "ui/platform/storage.hpp"
#include "web/bindings/bytes.hpp"

namespace callboard::ui::host {
namespace {

using emscripten::val;
using web::to_uint8_array;

/// Calls a method of the Host in web/host.ts.
template <class Result = void, class... Arguments>
Result call(const char* method, const Arguments&... arguments) {
  return val::module_property("host").call<Result>(method, arguments...);
}

}  // namespace

void request_frame() {
  call("requestFrame");
}

void request_progress_frame() {
  call("requestProgressFrame");
}

void post(int worker, std::string_view bytes, bool scripted) {
  call("post", worker, to_uint8_array(bytes), scripted);
}

void release_worker(int worker) {
  call("releaseWorker", worker);
}

int cores() {
  return call<int>("cores");
}

std::string asset(const std::string& path) {
  return call<std::string>("asset", path);
}

Glyph draw_glyph(char32_t code_point, int pixels) {
  const val drawn = call<val>("drawGlyph", static_cast<unsigned>(code_point), pixels);
  return {drawn["width"].as<int>(), drawn["alpha"].as<std::string>()};
}

void set_cursor(const std::string& name) {
  call("setCursor", name);
}

void set_theme(bool dark) {
  call("setTheme", dark);
}

void mirror_controls(const std::string& json) {
  call("mirrorControls", json);
}

bool coarse_pointer() {
  return call<bool>("coarsePointer");
}

void focus_control(unsigned id) {
  call("focusControl", id);
}

void mirror_cause(const std::string& cause) {
  call("mirrorCause", cause);
}

void mirror_status(const std::string& status, const std::string& results) {
  call("mirrorStatus", status, results);
}

void edit_text(const std::string& json) {
  call("editText", json);
}

void move_text_edit(const std::string& json) {
  call("moveTextEdit", json);
}

void open_code(const std::string& source) {
  call("openCode", source);
}

void place_code(const std::string& json) {
  call("placeCode", json);
}

void pick_scripts() {
  call("pickScripts");
}

void pick_file() {
  call("pickFile");
}

void download(const std::string& file_name, std::string_view bytes) {
  call("download", file_name, to_uint8_array(bytes));
}

void download_png(const std::string& file_name, const std::string& svg) {
  call("downloadPng", file_name, svg);
}

void copy_text(const std::string& text) {
  call("copyText", text);
}

void settle(int request, const std::string& json, const std::string& error) {
  call("settle", request, json, error);
}

void download_workbook(const std::string& file_name, const std::string& sheets_json) {
  call("downloadWorkbook", file_name, sheets_json);
}

void download_archive(const std::string& file_name, const std::string& files_json) {
  call("downloadArchive", file_name, files_json);
}

void print(const std::string& html, const std::string& css) {
  call("print", html, css);
}

void make_link() {
  call("makeLink");
}

std::string list_assets(const std::string& folder) {
  return call<std::string>("listAssets", folder);
}

void save_preference(const std::string& name, const std::string& json) {
  call("savePreference", name, json);
}

double seconds() {
  return call<double>("seconds");
}

}  // namespace callboard::ui::host

namespace callboard::ui::storage {
namespace {

/// Calls a method of MyDocuments in web/my-documents.ts.
template <class Result = void, class... Arguments>
Result documents(const char* method, const Arguments&... arguments) {
  return emscripten::val::module_property("host")["documents"].call<Result>(method, arguments...);
}

}  // namespace

int begin_document(const std::string& kind, const std::string& example) {
  return host::call<int>("beginDocument", kind, example);
}

void show_document(int identity) {
  host::call("showDocument", identity);
}

void autosave(int identity, const std::string& title, const std::string& contents) {
  host::call("autosave", identity, title, contents);
}

void note_exported(int identity) {
  documents("noteExported", identity);
}

void refresh() {
  documents("refresh");
}

std::string entries() {
  return documents<std::string>("entries");
}

std::string versions(const std::string& id) {
  return documents<std::string>("versions", id);
}

void open(const std::string& id) {
  documents("open", id);
}

void bring_back(const std::string& id, const std::string& version) {
  documents("bringBack", id, version);
}

void rename(const std::string& id, const std::string& title) {
  documents("rename", id, title);
}

void duplicate(const std::string& id) {
  documents("duplicate", id);
}

void remove(const std::string& id, const std::string& seen_version) {
  documents("remove", id, seen_version);
}

void export_all() {
  documents("exportAll");
}

std::string scripts() {
  return host::call<std::string>("storedScripts");
}

bool store_script(const std::string& name, const std::string& source) {
  return host::call<bool>("storeScript", name, source);
}

void delete_script(const std::string& name) {
  host::call("deleteScript", name);
}

}  // namespace callboard::ui::storage
