#pragma once

#include <string_view>

namespace callboard {

/// Walks the fields of separated text with "\n" line ends.
class CsvScanner {
 public:
  struct Field {
    /// Without its outer quotes; inner ones are still doubled.
    std::string_view text;
    bool quoted = false;
    /// Opens with a quotation mark that nothing closes.
    bool unclosed = false;
    bool ends_row = false;
  };

  CsvScanner(std::string_view source, char separator) : source_(source), separator_(separator) {}

  bool at_end() const { return at_ >= source_.size(); }
  /// The line on which the next field starts.
  int line() const { return line_; }

  Field next() {
    Field field;
    const std::size_t start = skip_spaces(at_);
    if (start >= source_.size() || source_[start] != '"' || !scan_quoted(start, field)) {
      for (at_ = start; !ends_field(at_);) ++at_;
      field.text = std::string_view(source_.data() + start, at_ - start);
    }
    field.ends_row = at_end() || source_[at_] == '\n';
    if (!at_end()) ++at_;
    if (field.ends_row && !field.unclosed) ++line_;
    return field;
  }

 private:
  bool ends_field(std::size_t at) const {
    return at >= source_.size() || source_[at] == separator_ || source_[at] == '\n';
  }
  std::size_t skip_spaces(std::size_t at) const {
    while (!ends_field(at) && source_[at] == ' ') ++at;
    return at;
  }
  /// False if the quotes do not enclose the whole field, as in `"Bud" Smith`: then they are plain text.
  bool scan_quoted(std::size_t open, Field& field);

  std::string_view source_;
  char separator_;
  std::size_t at_ = 0;
  int line_ = 1;
};

/// Whichever of tab, semicolon, pipe and comma cuts the first rows most evenly.
char detect_separator(std::string_view source);

}  // namespace callboard
