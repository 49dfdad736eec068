// What surrounds a list: titles, an assignment, a constructor, brackets.
#pragma once

#include <optional>
#include <string_view>

namespace tridroot::detail {

struct ListBody {
  std::string_view text;      ///< the numbers and their separators alone
  std::string_view title{};   ///< the heading or label that was skipped
  std::string_view factor{};  ///< MATLAB's common factor, the 1.0e+03 of `1.0e+03 *`
  bool bracketed = false;
  bool wrapped = false;  ///< whether its lines are known to be one list

  /// The line of the title that may name the columns: the last that names powers, or else the last of all.
  [[nodiscard]] std::string_view header() const;
};

/// Finds the list inside its frame. There is none if the text has a variable.
[[nodiscard]] std::optional<ListBody> find_list(std::string_view text);

}  // namespace tridroot::detail
