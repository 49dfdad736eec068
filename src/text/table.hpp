// Plain-text tables, with each column of numbers lined up on the decimal point.
#pragma once

#include <string>
#include <vector>

namespace tridroot::detail {

using Table = std::vector<std::vector<std::string>>;

/// Each line is indented by `indent`. The `header`, if there is one, is set flush right above its column.
[[nodiscard]] std::string align(const Table& rows, const std::vector<std::string>& header = {},
                                std::size_t indent = 0);

/// `1 root`, `2 roots`
[[nodiscard]] std::string counted(long count, const std::string& noun);

}  // namespace tridroot::detail
