// Plain-text tables, with each column of numbers lined up on the decimal point.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tridroot::detail {

using Table = std::vector<std::vector<std::string>>;

/// A table that is filled cell by cell. All its cells are in one string, so a million rows take little more
/// memory than their text.
class PackedTable {
 public:
  void add(std::string_view cell);
  void end_row();

  /// Appends the rows to `text` as lines, indented by `indent` spaces. Each name in `header` is set flush
  /// right above its column.
  void write(std::string& text, const std::vector<std::string>& header, std::size_t indent = 0) const;

 private:
  /// The lengths of a cell, or the widths of a column, before the decimal point and from it on.
  struct Extent {
    std::uint32_t before = 0;
    std::uint32_t after = 0;
  };

  std::string cells_;
  std::vector<Extent> extents_;
  std::vector<std::size_t> row_ends_{0};  // in `extents_`, after the start of the first row
  std::vector<Extent> columns_;
};

/// The rows as a PackedTable writes them.
[[nodiscard]] std::string align(const Table& rows, const std::vector<std::string>& header = {},
                                std::size_t indent = 0);

/// The count with its noun in the right number, as in `1 root` and `2 roots`.
[[nodiscard]] std::string counted(long count, const std::string& noun);

}  // namespace tridroot::detail
