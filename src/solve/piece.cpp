#include "solve/piece.hpp"

#include <algorithm>

#include "certify/rational.hpp"

namespace tridroot::detail {
namespace {

/// The real roots of f are those of gcd(Re f, Im f). That factor is real, and the rest has no real root.
std::vector<Factor> split_off_real(Factor f) {
  std::vector<Factor> parts;
  GaussianPoly common;
  if (!f.polynomial.is_real()) fmpz_poly_gcd(common.re, f.polynomial.re, f.polynomial.im);
  if (common.degree() > 0) {
    parts.push_back({primitive_quotient(f.polynomial, common), f.multiplicity});
    f = {primitive(std::move(common)), f.multiplicity};
  }
  parts.push_back(std::move(f));
  return parts;
}

}  // namespace

Piece::Piece(Factor g, slong k, Method method, slong bits, Context& context)
    : Piece(g, k, first_approximations(g, method, context), bits, context) {}

Piece::Piece(Factor& g, slong k, Start start, slong bits, Context& context)
    : g_(std::move(g)),
      k_(k),
      route_(start.route),
      context_(context),
      refiner_(g_.polynomial, std::move(start.points), bits, context) {}

bool Piece::enclose() {
  enclosures_ = detail::enclose(refiner_.discs(), k_, g_.polynomial.is_real());
  if (count_roots(enclosures_) == g_.polynomial.degree() * k_) return true;
  // One disc of a conjugate pair touches the axis, and the other does not.
  for (const Enclosure& e : enclosures_) {
    if (e.place == Place::on_axis) sharpen(e, 0);
  }
  return false;
}

void Piece::sharpen(const Enclosure& enclosure, slong bits) {
  refiner_.demand(enclosure.node, std::max(bits, 2 * accuracy(enclosure.disc)));
}

bool Piece::recognise() {
  RationalRoots found = find_rational_roots(inflate(g_.polynomial, k_), enclosures_, context_);
  for (const auto& [k, bits] : found.undecided) sharpen(enclosures_[k], bits);
  exact_ = std::move(found.roots);
  return found.undecided.empty();
}

Statistics::Factor Piece::statistics() const {
  std::string route(route_);
  if (k_ > 1) route += ", in y = x^" + std::to_string(k_);
  return {g_.polynomial.degree() * k_, g_.multiplicity, std::move(route), refiner_.rounds(), refiner_.bits()};
}

std::deque<Piece> split_into_pieces(const GaussianPoly& p, Method method, slong bits, Context& context) {
  // A method asked for by name runs on the polynomial as it stands.
  const auto power_of = [&](const GaussianPoly& f) { return method == Method::automatic ? deflation(f) : 1; };
  const slong outer = power_of(p);
  std::deque<Piece> pieces;
  for (Factor& factor : factorise(outer == 1 ? p : deflate(p, outer), method, context)) {
    for (Factor& part : split_off_real(std::move(factor))) {
      const slong inner = power_of(part.polynomial);
      if (inner > 1) part = {deflate(part.polynomial, inner), part.multiplicity};
      pieces.emplace_back(std::move(part), outer * inner, method, bits, context);
    }
  }
  return pieces;
}

}  // namespace tridroot::detail
