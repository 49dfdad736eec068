#include "text/table.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace tridroot::detail {
namespace {

/// A cell longer than this sets no width, or one such cell would pad every line.
constexpr std::uint32_t widest_aligned = 160;

/// The length of the part before the point or the exponent.
std::size_t head_length(std::string_view cell) {
  std::size_t end = cell.starts_with('-') ? 1 : 0;
  while (end < cell.size() && is_digit(cell[end])) ++end;
  // A complex decimal lines up by its real part, even if that is whole.
  return end < cell.size() && end > 0 && (cell[end] == 'e' || cell.find('.', end) != npos) ? end
                                                                                           : cell.size();
}

void end_line(std::string& text) {
  text.resize(text.find_last_not_of(' ') + 1);
  text += '\n';
}

}  // namespace

void PackedTable::add(std::string_view cell) {
  const std::size_t k = extents_.size() - row_ends_.back();
  if (k == columns_.size()) columns_.emplace_back();
  const std::size_t head = head_length(cell);
  const Extent extent{static_cast<std::uint32_t>(head), static_cast<std::uint32_t>(cell.size() - head)};
  if (extent.before <= widest_aligned) columns_[k].before = std::max(columns_[k].before, extent.before);
  if (extent.after <= widest_aligned) columns_[k].after = std::max(columns_[k].after, extent.after);
  extents_.push_back(extent);
  cells_ += cell;
}

void PackedTable::end_row() { row_ends_.push_back(extents_.size()); }

void PackedTable::write(std::string& text, const std::vector<std::string>& header, std::size_t indent) const {
  constexpr std::size_t gap = 2;
  const auto lack = [](std::size_t width, std::size_t used) { return width - std::min(width, used); };
  std::vector<Extent> columns = columns_;
  columns.resize(std::max(columns.size(), header.size()));
  if (!header.empty()) {
    text.append(indent, ' ');
    for (std::size_t k = 0; k < header.size(); ++k) {
      auto& [before, after] = columns[k];
      before += static_cast<std::uint32_t>(lack(header[k].size(), before + after));
      text.append(lack(before + after, header[k].size()), ' ').append(header[k]).append(gap, ' ');
    }
    end_line(text);
  }
  std::size_t width = indent + 1;
  for (const Extent& column : columns) width += column.before + column.after + gap;
  text.reserve(text.size() + width * row_ends_.size());
  std::size_t start = 0;  // of the next cell
  for (std::size_t row = 1; row < row_ends_.size(); ++row) {
    std::size_t spaces = indent;
    for (std::size_t k = 0; k < row_ends_[row] - row_ends_[row - 1]; ++k) {
      const auto [before, after] = extents_[row_ends_[row - 1] + k];
      text.append(spaces + lack(columns[k].before, before), ' ').append(cells_, start, before + after);
      start += before + after;
      spaces = lack(columns[k].after, after) + gap;
    }
    end_line(text);
  }
}

std::string align(const Table& rows, const std::vector<std::string>& header, std::size_t indent) {
  PackedTable table;
  for (const auto& row : rows) {
    for (const std::string& cell : row) table.add(cell);
    table.end_row();
  }
  std::string text;
  table.write(text, header, indent);
  return text;
}

std::string counted(long count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace tridroot::detail
