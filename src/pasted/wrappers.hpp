// A wrapper is what a program writes around a list, a formula or a number: `np.array(...)`, `Poly(...)`,
// `Fraction(...)`. One table names them all, and any other is refused by its name.
#pragma once

#include <optional>
#include <string>

#include "text/cells.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot::detail {

/// What a wrapper such as NumPy's `Legendre` says of its coefficients.
struct Convention {
  std::string_view name;
  bool ascending = false;
  Basis basis = Basis::monomial;
  std::string_view domain{};  ///< the list of its two ends, or empty for NumPy's default
  std::string_view window{};  ///< the same for the interval that the domain is mapped to
};

struct Wrapped {
  std::string_view text;        ///< what the innermost wrapper holds, or else all the text
  std::string_view equal_to{};  ///< the right side of `Eq(a, b)`
  std::string_view variable{};  ///< the variable, if a wrapper names it
  std::optional<Convention> convention{};
  bool is_list = false;    ///< whether a wrapper shows the text to be a list
  bool is_python = false;  ///< whether a wrapper has a module, as `np.array` has
};

/// Takes off the wrappers that hold all of the text. Throws InputError at an argument that the table does
/// not allow, since it could change the meaning.
[[nodiscard]] Wrapped without_wrappers(std::string_view text, const Source& source);

/// Whether all the text is one name and its brackets, known or not.
[[nodiscard]] bool is_call(std::string_view text);

/// Turns `np.float64(x)` into `{x}`, and `Fraction(a, b)` into `(a/ b)`, wherever they stand.
void blank_number_wrappers(std::string& text);

/// Whether the text ends with the name of a function or of a wrapper that may hold a formula.
[[nodiscard]] bool ends_with_formula_holder(std::string_view text);

/// Throws InputError at a name that is given a list or several arguments, and is not that of a function. No
/// formula has such a name.
void refuse_unknown_call(std::string_view text, const Source& source);

}  // namespace tridroot::detail
