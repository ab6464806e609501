#pragma once

#include <string>
#include <string_view>

/// What the UI asks of the browser. Implemented in web/.
namespace callboard::ui::host {

/// Makes sure that a frame will be drawn soon.
void request_frame();
/// The same for news of work that goes on. The frame may wait, where drawing would slow that work down.
void request_progress_frame();

/// Sends a request to an engine worker, starting it if need be. Replies come to EngineLink::deliver.
/// A worker that is to run a script is a larger kind, which takes the place of any other.
void post(int worker, std::string_view bytes, bool scripted);
void release_worker(int worker);
int cores();

/// A file of assets/, or a font; empty if there is none.
std::string asset(const std::string& path);
/// The paths in a folder of assets/, one to a line.
std::string list_assets(const std::string& folder);

struct Glyph {
  int width;
  /// Coverage, row by row.
  std::string alpha;
};
Glyph draw_glyph(char32_t code_point, int pixels);

/// A CSS cursor name.
void set_cursor(const std::string& name);
void set_theme(bool dark);
/// True where the main pointer is a finger.
bool coarse_pointer();
void mirror_controls(const std::string& json);
void focus_control(unsigned id);
/// Has a screen reader say why an entry was not accepted.
void mirror_cause(const std::string& cause);
/// For screen readers: `status` is announced when it changes, and `results` can be browsed.
void mirror_status(const std::string& status, const std::string& results);
/// Lays a real text input over a field. The text comes back through input::text_entered.
void edit_text(const std::string& json);
void move_text_edit(const std::string& json);

/// The code editor's text, and its place; empty to hide it.
void open_code(const std::string& source);
void place_code(const std::string& json);

/// The file comes back through Shell::open.
void pick_file();
void pick_scripts();
void download(const std::string& file_name, std::string_view bytes);
void download_png(const std::string& file_name, const std::string& svg);
/// `sheets_json` is an array of objects with "name" and "rows".
void download_workbook(const std::string& file_name, const std::string& sheets_json);
/// A zip archive. `files_json` is an array of objects with "name" and "text".
void download_archive(const std::string& file_name, const std::string& files_json);
void print(const std::string& html, const std::string& css);
/// Packs Shell::link_contents, and answers through Shell::offer_link.
void make_link();
/// Only the browser knows whether it worked, so the outcome comes through Shell::notify.
void copy_text(const std::string& text);

/// Answers a call to the page's `callboard.solve`.
void settle(int request, const std::string& json, const std::string& error);

void save_preference(const std::string& name, const std::string& json);
double seconds();

}  // namespace callboard::ui::host
