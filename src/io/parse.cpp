// Tells the form of an input from its content, and hands it to the reader of that form.
#include <algorithm>

#include "arith/limits.hpp"
#include "io/expand.hpp"
#include "io/json_reader.hpp"
#include "io/list_reader.hpp"
#include "io/pol_reader.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// `text` is what reading.source views.
RationalPoly read_any(std::string& text, bool ascending, Reading& reading) {
  if (is_json(text)) return read_json_polynomial(reading);
  for (const char* marker : {"!", "#", "%", "//"}) blank_comments(text, marker, false);
  if (is_pol(text)) {
    blank_comments(text, "!", true);
    return read_pol(reading);
  }
  if (trim(text).empty()) throw InputError("the input is empty");
  if (const std::optional<ListBody> body = find_list(text)) {
    std::vector<GaussianFraction> coefficients = read_list(text, *body, reading);
    if (!ascending) std::reverse(coefficients.begin(), coefficients.end());
    return from_fractions(coefficients);
  }
  return expand(parse_formula(text, reading), reading);
}

}  // namespace
}  // namespace detail

Polynomial Polynomial::parse(std::string_view text, const ParseOptions& options) {
  if (text.size() > detail::max_input_bytes) throw LimitError("the input is above the limit of 512 MiB");
  detail::Context context(options.control);
  context.enter("reading");
  std::string decoded = detail::decode(text);
  detail::Reading reading{detail::Source(decoded), context, options.note};
  return detail::PolynomialAccess::wrap(detail::read_any(decoded, options.ascending, reading));
}

}  // namespace tridroot
