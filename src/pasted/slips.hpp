// A slip is text that is valid arithmetic, but was meant as something else: a formula that has lost its
// variable, or lists that a program was to join.
#pragma once

#include "algebra/expression.hpp"
#include "text/text.hpp"

namespace tridroot::detail {

/// Whether the expression has a name other than pi and e.
[[nodiscard]] bool has_variable(const Expression& e);

/// Whether the expression is a number as people write one: `-2.5`, `2/3`, `3/2^55`, `3i/4`, or a real such
/// number plus an imaginary one.
[[nodiscard]] bool is_plain_number(const Expression& e);

/// Throws InputError for a formula that should have had a variable, and names the likeliest cause.
[[noreturn]] void refuse_lost_variable(const Expression& e, const Source& source);

/// Throws InputError for a function that has no variable, unless it is a plain real number.
void refuse_constant_function(const Expression& e, const Source& source);

/// Throws InputError at `f(i) = ...` and `y = i^2 - 2`, which would be solved for f and y.
void refuse_definition_in_unit(const Expression& formula, const Source& source);

/// Throws InputError at a sum of lists of one number each, as in Python's `[1] + [0] * n`. Other square
/// brackets in a formula only group.
void refuse_joined_lists(std::string_view text, const Source& source);

/// Throws InputError at any sum or product with square brackets, as in `[1] + [0] * 3`. The text must have no
/// variable.
void refuse_list_arithmetic(std::string_view text, const Source& source);

/// Throws InputError at a power after i or j, since a formula such as `j^2 - 4` would pass for a list.
void refuse_unit_as_variable(std::string_view text, const Source& source);

/// Throws InputError at an underscore between digits that is no part of the number, as in `1.0_16`.
void refuse_doubtful_groups(std::string_view text, const Source& source);

/// Throws InputError at an `e` in a cell that could belong to the number before it, as in `1.5e` and `1.5
/// e-3`.
void refuse_broken_exponent(std::string_view cell, const Source& source);

/// Throws InputError at a cell such as `(6.5)`, which accountants write for -6.5.
void refuse_accounting(std::string_view cell, const Source& source);

}  // namespace tridroot::detail
