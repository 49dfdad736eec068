// What surrounds a list: titles, an assignment, wrappers, brackets.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "pasted/wrappers.hpp"

namespace tridroot::detail {

/// A term of Python's sum of lists, such as `[80] * 9`.
struct RepeatedList {
  std::string_view cells;  ///< the text between its brackets
  Cells counts;            ///< the factors on either side
};

struct ListBody {
  std::string_view text;      ///< the numbers and their separators alone
  std::string_view title{};   ///< the heading or label that was skipped
  std::string_view factor{};  ///< MATLAB's common factor, the 1.0e+03 of `1.0e+03 *`
  bool bracketed = false;
  bool wrapped = false;    ///< whether its lines are known to be one list
  bool has_names = false;  ///< whether a cell has a name such as pi, or a root sign
  bool is_python = false;
  std::vector<RepeatedList> terms{};  ///< the terms, if the text is a sum of lists
  std::optional<Convention> convention{};

  /// The line of the title that may name the columns: the last that names powers, or else the last of all.
  [[nodiscard]] std::string_view header() const;
};

/// Whether the text has a name or a root sign, and so is more than numbers.
[[nodiscard]] bool has_symbol(std::string_view text);

/// What the names of a text are, and where it may fall into cells outside its brackets.
struct Outline {
  bool has_variable = false;       ///< whether a name outside all calls is neither a constant nor a function
  bool may_have_variable = false;  ///< whether such a name is inside a call, or e is the only name
  bool has_e = false;
  bool is_split = false;      ///< whether it has a gap that no formula has, such as a comma
  std::string_view sign{};    ///< the first sign that could start a cell, as in `1 -pi`
  std::string_view factor{};  ///< the first factor that could, as in `2 pi`
};

/// The other members mean nothing if the text has a variable.
[[nodiscard]] Outline outline_of(std::string_view text);

/// Finds the list inside its frame. There is none if the text has a variable, or is one irrational number.
[[nodiscard]] std::optional<ListBody> find_list(const Source& source);

}  // namespace tridroot::detail
