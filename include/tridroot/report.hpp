// Answers and explanations as text, in the forms that the command prints.
#pragma once

#include <string>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/polynomial.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

/// JSON and CSV are stable. Text is for people, and its layout may change.
enum class Format { text, json, csv };

[[nodiscard]] TRIDROOT_API std::string report(const Solution& solution, Format format = Format::text);

/// The forms in which a polynomial is read. A list starts with the highest power.
enum class Form { expression, list, pol, json };

/// Text that Polynomial::parse reads back exactly.
[[nodiscard]] TRIDROOT_API std::string write(const Polynomial& p, Form form);

struct ExplainOptions {
  Method method = Method::tridiagonal;
  /// With Method::companion, the number of plain QR iterates to show.
  int steps = 0;
  Format format = Format::text;  ///< text or json
  Control control{};
};

/// The steps of the method on p: remainders, matrices, balancing and condition numbers.
[[nodiscard]] TRIDROOT_API std::string explain(const Polynomial& p, const ExplainOptions& options = {});

}  // namespace tridroot
