// Seeded formulas for `zeros`. Each comes with a tree of calls to MPFR, which evaluates it without any code
// of the library.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "owners/flint.hpp"
#include "support/cases.hpp"

namespace tridroot::testing {

/// An MPFR number, rounded to nearest.
class Real {
 public:
  Real(const mpq_class& x, mpfr_prec_t precision) {
    mpfr_init2(value_, precision);
    mpfr_set_q(value_, x.get_mpq_t(), MPFR_RNDN);
  }
  Real(const Real& other) : Real(0, other.precision()) { mpfr_set(value_, other.value_, MPFR_RNDN); }
  Real& operator=(const Real&) = delete;
  ~Real() { mpfr_clear(value_); }

  [[nodiscard]] mpfr_prec_t precision() const { return mpfr_get_prec(value_); }
  [[nodiscard]] mpfr_ptr get() { return value_; }
  [[nodiscard]] mpfr_srcptr get() const { return value_; }

 private:
  mpfr_t value_{};
};

/// A formula as text, and as a function.
struct Term {
  std::string text;
  std::function<Real(const Real& x)> value;  ///< at the precision of x
};

struct FormulaCase {
  Term f;
  Term low;
  Term high;
  bool extrema = false;
  /// If the formula was built from its zeros, this lists all of them in the interval, with their
  /// multiplicities.
  std::optional<std::vector<std::pair<mpq_class, long>>> planted{};
};

FormulaCase seeded_formula(std::uint64_t seed);

}  // namespace tridroot::testing
