// The one place that tells the lines above the data from the data. A title is a line of words, a header is a
// title that names columns, and the heading is all the titles together.
#pragma once

#include <string_view>

namespace tridroot::detail {

/// More lines of words than this are not a heading, but a text that holds something else.
constexpr int most_title_lines = 8;

/// Whether the line is words or a row of names, and holds no list of numbers.
[[nodiscard]] bool is_title(std::string_view line);

/// The text from the start of its first line that has more than separators and empty quotes.
[[nodiscard]] std::string_view after_empty_rows(std::string_view text);

/// Skips titles from the top of a text. A title stays if it could also be the start of the data.
class Heading {
 public:
  /// The kind of data that is expected below.
  enum class Above { list, formula, roots, batch };

  explicit Heading(Above data) : data_(data) {}

  /// Whether the next line, trimmed, belongs to the heading. Only a formula needs the text below that line.
  [[nodiscard]] bool take(std::string_view line, std::string_view below = {});
  /// Moves `rest` past one title and the empty rows around it. The last line of a text is never skipped.
  bool skip_one(std::string_view& rest);
  /// Moves `rest` past all the titles, and returns the text that was skipped.
  std::string_view skip_all(std::string_view& rest);

 private:
  Above data_;
  int lines_ = 0;
};

}  // namespace tridroot::detail
