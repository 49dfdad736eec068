#include "pasted/drawn_matrix.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include "text/cells.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// Replaces the pieces of tall brackets, the bar of a fraction, the imaginary unit and the mark of a wrapped
/// line by their ASCII forms.
void draw_in_ascii(std::string& text) {
  constexpr std::u32string_view drawn =
      U"\u23A1\u23A2\u23A3\u239B\u239C\u239D\u23A4\u23A5\u23A6\u239E\u239F\u23A0\u2500\u2148\u21AA";
  constexpr std::string_view ascii = "[[[[[[]]]]]]-I>";
  if (text.find('\xE2') == npos) return;  // In UTF-8 each of them starts with this byte.
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const std::size_t found = drawn.find(next_character(text, at));
    found == npos ? plain.append(text, start, at - start) : plain.append(1, ascii[found]);
  }
  text = std::move(plain);
}

/// The text between the brackets of a line of a drawing, with its spaces.
std::optional<std::string_view> drawn_line(std::string_view line) {
  line = trim(line);
  if (line.size() < 3 || line[0] != '[' || line.find(']') != line.size() - 1 || line.find('[', 1) != npos)
    return std::nullopt;
  return line.substr(1, line.size() - 2);
}

/// Writes the three lines of a row with stacked fractions as one. There is no result if anything above or
/// below the middle line is not over or under a bar.
std::optional<std::string> unstacked(const Cells& lines) {
  const auto is_aligned = [&](std::string_view line) {
    return line.size() == lines[0].size() &&
           std::ranges::all_of(line, [](char c) { return (c & 0x80) == 0; });
  };
  if (lines.size() != 3 || !std::ranges::all_of(lines, is_aligned)) return std::nullopt;
  const std::string_view middle = lines[1];
  std::string row;
  for (std::size_t at = 0, end = 0; at < middle.size(); at = end) {
    const bool is_gap = middle[at] == ' ';
    end = std::min(is_gap ? middle.find_first_not_of(' ', at) : middle.find(' ', at), middle.size());
    const std::string_view word = middle.substr(at, end - at);
    const std::string_view top = trim(lines[0].substr(at, end - at));
    const std::string_view bottom = trim(lines[2].substr(at, end - at));
    if (top.empty() && bottom.empty()) {
      // Two spaces set entries apart, and one the terms of an entry.
      row.append(is_gap && word.size() > 1 && at > 0 ? ", " : word);
    } else if (top.empty() || bottom.empty() || word.find_first_not_of('-') != npos) {
      return std::nullopt;
    } else {
      row.append("(").append(top).append(")/(").append(bottom).append(")");
    }
  }
  return row;
}

}  // namespace

void flatten_drawing(std::string& text) {
  draw_in_ascii(text);
  // A drawing is known by the empty brackets between its rows.
  const auto is_spacer = [](std::string_view line) { return trim(drawn_line(line).value_or("0")).empty(); };
  bool is_drawing = false;
  for (std::string_view rest = text.find('[') == npos ? "" : std::string_view(text); !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.starts_with('[') && line.ends_with(" >"))
      Source(text).fail(line, "this drawing is wrapped; print the matrix with print, or wrap_line=False");
    is_drawing = is_drawing || (is_spacer(line) && trim(rest.substr(0, rest.find('\n'))).starts_with('['));
  }
  if (!is_drawing) return;
  std::string flat;
  for (std::string_view rest = text; !rest.empty();) {
    Cells lines;
    for (std::string_view below = rest; !below.empty(); rest = below) {
      const std::optional<std::string_view> inside = drawn_line(take_line(below));
      if (!inside || trim(*inside).empty()) break;
      lines.push_back(*inside);
    }
    if (lines.empty()) {
      const std::string_view line = take_line(rest);
      flat.append(is_spacer(line) ? "" : line).append("\n");
    } else if (lines.size() == 1) {
      flat.append("[").append(lines[0]).append("]\n");
    } else if (const std::optional<std::string> row = unstacked(lines)) {
      flat.append("\n[").append(*row).append("]\n\n");
    } else {
      Source(text).fail(trim(lines[0]),
                        "this row is drawn with more than fractions; entries must be rational");
    }
  }
  text = std::move(flat);
}

}  // namespace tridroot::detail
