#include "text/table.hpp"

#include <algorithm>

namespace tridroot::detail {
namespace {

/// A cell longer than this sets no width, or one such cell would pad every line.
constexpr std::size_t widest_aligned = 160;

struct Column {
  std::size_t before = 0;  ///< the width before the decimal point
  std::size_t after = 0;   ///< the width from the point on
};

/// The length of the part before the point or the exponent.
std::size_t head_length(const std::string& cell) {
  const std::size_t end = cell.find_first_not_of("0123456789", cell.starts_with('-') ? 1 : 0);
  // A complex decimal lines up by its real part, even if that is whole.
  return end != std::string::npos && end > 0 && (cell[end] == 'e' || cell.find('.', end) != std::string::npos)
             ? end
             : cell.size();
}

void end_line(std::string& text) {
  text.resize(text.find_last_not_of(' ') + 1);
  text += '\n';
}

}  // namespace

std::string align(const Table& rows, const std::vector<std::string>& header, std::size_t indent) {
  std::vector<Column> columns(header.size());
  for (const auto& row : rows) {
    columns.resize(std::max(columns.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::size_t head = head_length(row[k]);
      if (head <= widest_aligned) columns[k].before = std::max(columns[k].before, head);
      if (row[k].size() - head <= widest_aligned)
        columns[k].after = std::max(columns[k].after, row[k].size() - head);
    }
  }
  std::string text;
  const auto pad = [&](std::size_t width, std::size_t used) {
    text.append(width - std::min(width, used), ' ');
  };
  if (!header.empty()) {
    text.append(indent, ' ');
    for (std::size_t k = 0; k < header.size(); ++k) {
      Column& column = columns[k];
      column.before = std::max(column.before + column.after, header[k].size()) - column.after;
      pad(column.before + column.after, header[k].size());
      text.append(header[k]).append("  ");
    }
    end_line(text);
  }
  for (const auto& row : rows) {
    text.append(indent, ' ');
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::size_t head = head_length(row[k]);
      pad(columns[k].before, head);
      text += row[k];
      pad(columns[k].after, row[k].size() - head);
      text += "  ";
    }
    end_line(text);
  }
  return text;
}

std::string counted(long count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace tridroot::detail
