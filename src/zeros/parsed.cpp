#include "zeros/parsed.hpp"

#include "pasted/clutter.hpp"
#include "read/expand.hpp"
#include "read/formula_reader.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

Parsed::Parsed(std::string_view bytes, Context& context, std::function<void(const std::string&)> note)
    : text(decode(bytes)), reading{Source(text), context, std::move(note)} {
  blank_prose(text, reading.notes);
  expression = read_formula(reading);
}

std::optional<RationalPoly> Parsed::polynomial() {
  // In `zeros` the name e is always Euler's number, but `expand` could take it for the variable. A call is
  // left to `zeros` as well, whose functions are real.
  if (any_name(expression, is_constant_name) || has_call(expression)) return std::nullopt;
  try {
    return expand(expression, reading);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace tridroot::detail
