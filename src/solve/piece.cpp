#include "solve/piece.hpp"

#include <algorithm>

#include "certify/rational.hpp"
#include "evaluate/dense.hpp"
#include "exact/series_parts.hpp"

namespace tridroot::detail {
namespace {

/// The real roots of f are those of gcd(Re f, Im f). That factor is real, and the rest has no real root.
/// The same holds of a series and its Laurent form.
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

/// Known starts are in the input's own variable, so they serve only a factor that is in it too.
Start start_of(const Factor& g, const Substitution& via, Method method, const KnownStarts& known,
               Context& context) {
  if (known && via.k == 1 && !via.series) {
    if (Start start{known(g), "given starts"}; !start.points.empty()) return start;
  }
  return first_approximations(g, *dense_evaluator(g.polynomial, context),
                              via.series ? Variable::folded : Variable::plain, method, context);
}

/// p is primitive, with p(0) != 0.
void add_pieces(std::deque<Piece>& pieces, const GaussianPoly& p, const std::optional<Stretch>& series,
                Method method, const KnownStarts& known, slong bits, Context& context) {
  // A method asked for by name runs on the polynomial as it stands.
  const auto power_of = [&](const GaussianPoly& f) { return method == Method::automatic ? deflation(f) : 1; };
  const slong outer = power_of(p);
  for (Factor& factor : factorise(outer == 1 ? p : deflate(p, outer), method, context)) {
    for (Factor& part : split_off_real(std::move(factor))) {
      const slong inner = power_of(part.polynomial);
      if (inner > 1) part = {deflate(part.polynomial, inner), part.multiplicity};
      const Substitution via{outer * inner, series};
      Start start = start_of(part, via, method, known, context);
      pieces.emplace_back(std::move(part), via, std::move(start), bits, context);
    }
  }
}

}  // namespace

Piece::Piece(Factor g, Substitution substitution, Start start, slong bits, Context& context)
    : g_(std::move(g)),
      via_(std::move(substitution)),
      route_(start.route),
      context_(context),
      values_(dense_evaluator(g_.polynomial, context)),
      refiner_(*values_, std::move(start.points), bits, context) {}

bool Piece::enclose() {
  const std::span<const Disc> discs = refiner_.certify().discs();
  accuracy_.resize(discs.size());
  std::transform(discs.begin(), discs.end(), accuracy_.begin(), accuracy);
  const bool real = g_.polynomial.is_real();
  enclosures_ = detail::enclose(discs, via_.k, real && !via_.series, context_);
  std::vector<Enclosure> unfolded;
  if (via_.series) {
    unfolded = std::exchange(enclosures_, {});
    folded_ = fold(unfolded, real);
    for (const Enclosure& e : folded_)
      enclosures_.push_back({stretch(e.disc, *via_.series), e.place, e.node});
  }
  if (count_roots(enclosures_) == degree()) return true;
  // One disc of a pair touches the axis, and the other does not.
  if (!via_.series) {
    for (const Enclosure& e : enclosures_) {
      if (e.place == Place::on_axis) sharpen(e, 0);
    }
    return false;
  }
  // Any pair z, 1/z may be that one. The least accurate go first, or the rest would double on every pass.
  const slong least = std::max<slong>(*std::min_element(accuracy_.begin(), accuracy_.end()), FLINT_BITS);
  for (const Enclosure& e : unfolded) {
    if (accuracy_[e.node] / 2 <= least) sharpen(e, 0);
  }
  return false;
}

void Piece::sharpen(const Enclosure& enclosure, slong bits) {
  refiner_.demand(enclosure.node, std::max(bits, 2 * accuracy_[enclosure.node]));
}

bool Piece::recognise() {
  RationalRoots found =
      find_rational_roots(inflate(g_.polynomial, via_.k), via_.series ? folded_ : enclosures_,
                          via_.series ? Variable::folded : Variable::plain, context_);
  for (const auto& [k, bits] : found.undecided) sharpen(enclosures_[k], bits);
  exact_ = std::move(found.roots);
  for (std::optional<GaussianRational>& root : exact_) {
    if (!root || !via_.series) continue;
    const mpq_class share = via_.series->half_width / 2;
    root = GaussianRational{via_.series->centre + share * root->re, share * root->im};
  }
  return found.undecided.empty();
}

Statistics::Factor Piece::statistics() const {
  std::string route(route_);
  if (via_.series) route += ", on the Laurent form";
  if (via_.k > 1) route += std::string(via_.series ? ", in z^" : ", in y = x^") + std::to_string(via_.k);
  return {degree(), g_.multiplicity, std::move(route), refiner_.rounds(), refiner_.bits()};
}

Pieces split_into_pieces(const AnyPolynomial& p, Method method, slong bits, Context& context,
                         const KnownStarts& known) {
  Pieces pieces;
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  if (series == nullptr) {
    GaussianPoly f = primitive(std::get<Polynomial>(p));
    pieces.zeros = valuation(f);
    if (pieces.zeros > 0) f = shift_powers(f, -pieces.zeros);
    add_pieces(pieces.list, f, std::nullopt, method, known, bits, context);
    return pieces;
  }
  const SeriesParts parts = split_series(*series, context);
  for (const auto& [root, multiplicity] : parts.special) {
    if (root == 0) {
      pieces.zeros = multiplicity;
    } else {
      const Factor linear{from_coefficients({{-root, 0}, {1, 0}}).numerator, multiplicity};
      pieces.list.emplace_back(linear, Substitution{}, start_of(linear, {}, Method::automatic, {}, context),
                               bits, context);
    }
  }
  add_pieces(pieces.list, parts.laurent, Stretch(series->domain()), method, known, bits, context);
  return pieces;
}

}  // namespace tridroot::detail
