// Plain-text tables, with each column of numbers lined up on the decimal point.
#pragma once

#include <string>
#include <vector>

namespace tridroot::detail {

using Table = std::vector<std::vector<std::string>>;

/// Writes the rows as lines, indented by `indent` spaces. Each name in `header` is set flush right above its
/// column.
[[nodiscard]] std::string align(const Table& rows, const std::vector<std::string>& header = {},
                                std::size_t indent = 0);

/// The count with its noun in the right number, as in `1 root` and `2 roots`.
[[nodiscard]] std::string counted(long count, const std::string& noun);

}  // namespace tridroot::detail
