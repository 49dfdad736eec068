// Lists of numbers, as people type, export and paste them. What could mean two things is refused.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arith/gaussian.hpp"
#include "io/parser.hpp"

namespace tridroot::detail {

struct ListBody {
  std::string_view text;   ///< without title lines, `p =`, `array(` and outer brackets
  std::string_view title;  ///< the lines left out
  bool bracketed = false;
};

/// A line of words, or a row of bare names; never one with a cell that is a number.
[[nodiscard]] bool is_title(std::string_view line);

/// Nothing if the text has a variable, and so is not a list.
[[nodiscard]] std::optional<ListBody> find_list(std::string_view text);

/// The numbers in the order written. Decimal commas are overwritten in `text`, which the body views.
[[nodiscard]] std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body,
                                                      Reading& reading);

/// Throws InputError at a cell such as `(6.5)`.
void refuse_accounting(std::string_view cell, const Source& source);

/// For text that is no formula: if it is mostly numbers, throws InputError at the first cell that is not.
void blame_cell(std::string_view text, const Source& source);

}  // namespace tridroot::detail
