// Text that is good arithmetic, but was meant as something else: it has lost its variable, or it joins lists.
#pragma once

#include "algebra/expression.hpp"
#include "text/text.hpp"

namespace tridroot::detail {

/// Whether it has a name other than pi and e.
[[nodiscard]] bool has_variable(const Expression& e);

/// A number as people write one: `-2.5`, `2/3`, `3/2^55`, `3i/4`, or a real and then an imaginary one, added.
[[nodiscard]] bool is_plain_number(const Expression& e);

/// Throws InputError, naming the likeliest cause, of a formula that should have had a variable.
[[noreturn]] void refuse_lost_variable(const Expression& e, const Source& source);

/// Of a function without a variable. Throws unless it is a plain real number.
void refuse_constant_function(const Expression& e, const Source& source);

/// Throws InputError at `f(i) = ...` and `y = i^2 - 2`, which would be solved for f and y.
void refuse_definition_in_unit(const Expression& formula, const Source& source);

/// Throws InputError at `[1] + [0] * n`, in a formula.
void refuse_joined_lists(std::string_view text, const Source& source);

/// Throws InputError at `[1] + [0] * 3`, in text without a variable.
void refuse_list_arithmetic(std::string_view text, const Source& source);

/// Throws InputError at a power after i or j, since a formula such as `j^2 - 4` would pass for a list.
void refuse_unit_as_variable(std::string_view text, const Source& source);

/// Throws InputError at a cell such as `(6.5)`, which accountants write for -6.5.
void refuse_accounting(std::string_view cell, const Source& source);

}  // namespace tridroot::detail
