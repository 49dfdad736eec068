#include "tridroot/polynomial.hpp"

#include <algorithm>
#include <ostream>

#include "algebra/polynomial_text.hpp"
#include "arith/environment.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {

using detail::PolynomialAccess;

Coefficient::Coefficient(std::complex<double> value) {
  const detail::DefaultEnvironment environment;
  if (!detail::is_finite(value)) throw InputError("a coefficient is NaN or infinite");
  value_.re = value.real();
  if (value.imag() != 0) value_.im = value.imag();
}

GaussianRational Coefficient::widen(std::complex<float> value) {
  const detail::DefaultEnvironment environment;
  // Being volatile, the parts cannot be converted to double before the default environment is in force.
  const volatile float re = value.real();
  const volatile float im = value.imag();
  return Coefficient(std::complex<double>(re, im)).value();
}

Coefficient::Coefficient(GaussianRational value) : value_(std::move(value)) {
  for (mpq_class* part : {&value_.re, &value_.im}) {
    if (part->get_den() == 0) throw InputError("a coefficient has a zero denominator");
    part->canonicalize();
  }
}

Polynomial::Polynomial() = default;

Polynomial::Polynomial(std::shared_ptr<const detail::RationalPoly> value) : value_(std::move(value)) {}

Polynomial::Polynomial(const std::vector<Coefficient>& coefficients, bool descending) {
  const detail::DefaultEnvironment environment;
  std::vector<detail::GaussianFraction> fractions;
  fractions.reserve(coefficients.size());
  for (const Coefficient& c : coefficients) fractions.push_back(detail::to_fraction(c.value()));
  if (descending) std::reverse(fractions.begin(), fractions.end());
  *this = PolynomialAccess::wrap(detail::from_fractions(fractions));
}

long Polynomial::degree() const { return PolynomialAccess::value(*this).degree(); }

bool Polynomial::is_real() const { return PolynomialAccess::value(*this).numerator.is_real(); }

GaussianRational Polynomial::coefficient(std::size_t power) const {
  if (std::cmp_greater(power, degree())) return {};
  return PolynomialAccess::value(*this).coefficient(static_cast<slong>(power));
}

std::string Polynomial::str() const {
  const detail::DefaultEnvironment environment;
  return full_text(PolynomialAccess::value(*this));
}

Polynomial Polynomial::operator+(const Polynomial& other) const {
  const detail::DefaultEnvironment environment;
  return PolynomialAccess::wrap(PolynomialAccess::value(*this) + PolynomialAccess::value(other));
}

Polynomial Polynomial::operator-(const Polynomial& other) const {
  const detail::DefaultEnvironment environment;
  return PolynomialAccess::wrap(PolynomialAccess::value(*this) - PolynomialAccess::value(other));
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
  const detail::DefaultEnvironment environment;
  return PolynomialAccess::wrap(PolynomialAccess::value(*this) * PolynomialAccess::value(other));
}

Polynomial Polynomial::pow(unsigned long exponent) const {
  const detail::DefaultEnvironment environment;
  return PolynomialAccess::wrap(power(PolynomialAccess::value(*this), exponent));
}

bool Polynomial::operator==(const Polynomial& other) const {
  const detail::RationalPoly& a = PolynomialAccess::value(*this);
  const detail::RationalPoly& b = PolynomialAccess::value(other);
  return a.numerator == b.numerator && fmpz_equal(a.denominator, b.denominator) != 0;
}

std::ostream& operator<<(std::ostream& out, const Polynomial& p) { return out << p.str(); }

}  // namespace tridroot
