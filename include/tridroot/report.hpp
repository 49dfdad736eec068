// Answers and explanations as text, in the forms that the command prints.
#pragma once

#include <string>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/grade.hpp"
#include "tridroot/solve.hpp"
#include "tridroot/zeros.hpp"

namespace tridroot {

/// JSON and CSV are stable. Text is for people, and its layout may change.
enum class Format { text, json, csv };

/// Each of these writes a result as the command prints it.
[[nodiscard]] TRIDROOT_API std::string report(const Solution& solution, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const Answer& answer, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const Spectrum& spectrum, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const GaussRule& rule, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const RootCount& count, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const Zeros& zeros, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const Grade& grade, Format format = Format::text);
[[nodiscard]] TRIDROOT_API std::string report(const std::vector<SquareFreeFactor>& factors,
                                              Format format = Format::text);

/// Draws the roots in the complex plane as an SVG document. A grade also shows the given values, and a
/// quotient has rings for zeros and crosses for poles.
[[nodiscard]] TRIDROOT_API std::string plot(const Solution& solution);
[[nodiscard]] TRIDROOT_API std::string plot(const Answer& answer);
[[nodiscard]] TRIDROOT_API std::string plot(const Spectrum& spectrum);
[[nodiscard]] TRIDROOT_API std::string plot(const Grade& grade);

/// The forms in which a polynomial is read. A list starts with the highest power.
enum class Form { expression, list, pol, json };

/// Writes p in the given form, as text that Polynomial::parse reads back exactly.
[[nodiscard]] TRIDROOT_API std::string write(const Polynomial& p, Form form);

struct ExplainOptions {
  /// The method to show. `automatic` shows the tridiagonal form, or the colleague matrix for a series.
  Method method = Method::automatic;
  /// With Method::companion, the number of plain QR iterates to show.
  int steps = 0;
  Format format = Format::text;  ///< text or json
  Control control{};
};

/// Describes the steps of the method on p: remainders, matrices, balancing and condition numbers.
[[nodiscard]] TRIDROOT_API std::string explain(const AnyPolynomial& p, const ExplainOptions& options = {});

}  // namespace tridroot
