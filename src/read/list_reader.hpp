// Lists of numbers, as people type, export and paste them. What could mean two things is refused.
#pragma once

#include <string>
#include <vector>

#include "algebra/bases.hpp"
#include "algebra/expression.hpp"
#include "arith/gaussian.hpp"
#include "read/list_layout.hpp"

namespace tridroot::detail {

/// Throws InputError at a cell that is not one constant, or could mean two things. No cell is evaluated.
void check_cells(std::string& text, const ListBody& body, const Layout& layout, const Reading& reading);

/// Reads the numbers in the order written. Decimal commas are overwritten in `text`, which the body views.
[[nodiscard]] std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body,
                                                      const Layout& layout, Reading& reading);

/// The same numbers as formulas without a variable, for a list at which `read_list` has met an irrational
/// cell. A pair of parts makes one number, and a common factor is applied. No remark is made again.
[[nodiscard]] std::vector<Expression> read_cells(std::string& text, const ListBody& body,
                                                 const Layout& layout, Reading& reading);

/// The map from x to the variable of a series, by the domain and the window that its wrapper gives.
[[nodiscard]] AffineMap read_map(const Convention& series, Reading& reading);

/// Finds a better message for text that failed as a formula. If it is mostly numbers, throws InputError at
/// the first cell that is not one.
void blame_cell(std::string_view text, const Source& source);

}  // namespace tridroot::detail
