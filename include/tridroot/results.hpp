// What `solve` and `zeros` return. docs/guarantee.md states what is proved of it.
#pragma once

#include <complex>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "tridroot/bindings.hpp"
#include "tridroot/chebyshev.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/square_matrix.hpp"

namespace tridroot {

/// One distinct root. The closed disc of `radius` about the centre re + i im holds this root and no other.
struct TRIDROOT_API Root {
  Decimal re{};
  Decimal im{};
  Decimal radius{};  ///< zero when the centre is the root
  long multiplicity = 0;
  bool real = false;                        ///< whether the root is real; both answers are proved
  std::optional<GaussianRational> exact{};  ///< set if and only if the root is a Gaussian rational
  /// With Options::doubles, this holds the root itself with each part correctly rounded to double.
  std::optional<std::complex<double>> rounded{};
  /// Set by solve_within to about how far the tolerance lets the root move. It is an estimate, not a bound.
  Decimal uncertainty{};

  /// The centre, rounded to double.
  [[nodiscard]] std::complex<double> value() const { return {re.to_double(), im.to_double()}; }
  friend bool operator==(const Root&, const Root&) = default;
};

/// How a solve went, for people to read: names and figures may change from release to release.
struct Statistics {
  /// How one square-free factor was solved.
  struct Factor {
    long degree = 0;
    long multiplicity = 0;
    std::string route{};  ///< where its first approximations came from
    long rounds = 0;      ///< how often it was evaluated at the approximations that had moved
    long bits = 0;        ///< the highest working precision
  };
  struct Stage {
    std::string name{};
    double seconds = 0;
  };
  std::vector<Factor> factors{};
  std::vector<Stage> stages{};
};

/// The exact numbers of roots, with multiplicity, on each side of the imaginary axis and of the unit circle.
/// They count all the roots, even if the options leave some out of the list.
struct Counts {
  long left = 0;
  long on_axis = 0;
  long right = 0;
  long inside = 0;
  long on_circle = 0;
  long outside = 0;

  friend bool operator==(const Counts&, const Counts&) = default;
};

/// Every polynomial within the tolerance has `count` roots in this closed disc.
struct Cluster {
  Decimal re{};
  Decimal im{};
  Decimal radius{};
  long count = 0;
};

/// The nearby polynomial whose roots solve_within returns: `leading` times the product of
/// (x - root)^multiplicity.
struct Fit {
  mpq_class tolerance{};
  GaussianRational leading{};
  /// A proved bound on the distance from the input to the nearby polynomial. It is at most the tolerance.
  Decimal backward_error{};
  /// If true, the nearby polynomial has fewer distinct roots than the input, and each root is exactly the
  /// centre given for it. If false, it is the input itself.
  bool merged = false;
  /// An estimate of the largest relative change of a root, per unit relative change of the coefficients,
  /// among changes that keep the multiplicities.
  Decimal condition{};
  /// Disjoint discs that together hold all the roots of every polynomial within the tolerance.
  std::vector<Cluster> clusters{};
};

/// The answer of solve or solve_within.
struct Solution {
  AnyPolynomial polynomial{};  ///< the input
  long digits = 0;             ///< as asked for in Options::digits
  /// The distinct roots, ordered by re, then |im|, then im.
  std::vector<Root> roots{};
  /// `real_only`, `interval` and `within` record how `roots` was restricted. Unless the answer is `local`,
  /// `excluded` holds the roots left out.
  bool real_only = false;
  std::optional<Interval> interval{};
  std::vector<Root> excluded{};
  std::optional<Counts> counts{};  ///< set with Options::counts
  std::optional<Fit> fit{};        ///< set by solve_within
  Statistics statistics{};
  std::optional<ClosedDisc> within{};
  bool local = false;  ///< whether `roots` is restricted, and the other roots are not given

  /// A structured binding has the nine members of the first release, whatever has been added since.
  template <std::size_t I, class Self>
    requires std::same_as<std::remove_cvref_t<Self>, Solution>
  friend decltype(auto) get(Self&& self) {
    return detail::member<I, Self>(self.polynomial, self.digits, self.roots, self.real_only, self.interval,
                                   self.excluded, self.counts, self.fit, self.statistics);
  }
};

/// The answer of count_roots.
struct RootCount {
  long distinct = 0;
  long total = 0;  ///< with multiplicity

  friend bool operator==(const RootCount&, const RootCount&) = default;
};

/// The answer of `eig`.
struct TRIDROOT_API Spectrum {
  SquareMatrix matrix;
  /// The roots of the characteristic polynomial. Each multiplicity is the algebraic one.
  Solution eigenvalues{};
  /// The sizes of the Jordan blocks of each eigenvalue, largest first. Their number is its geometric
  /// multiplicity. The eigenvalues are counted through Solution::roots and then through Solution::excluded.
  std::vector<std::vector<long>> jordan{};

  /// Whether every block has size 1, also those of the eigenvalues that are not listed.
  [[nodiscard]] bool is_diagonalisable() const;
};

/// The weight functions of the Gauss rules.
enum class GaussFamily {
  legendre,   ///< 1 on (-1, 1)
  chebyshev,  ///< 1 / sqrt(1 - x^2) on (-1, 1)
  jacobi,     ///< (1 - x)^alpha (1 + x)^beta on (-1, 1)
  laguerre,   ///< x^alpha exp(-x) on (0, infinity)
  hermite,    ///< exp(-x^2) on the whole line
};

/// The true weight is proved to be within `radius` of `value`.
struct GaussWeight {
  Decimal value{};
  Decimal radius{};
  /// With GaussOptions::doubles, the true weight correctly rounded. Beyond double's range it is 0 or
  /// infinite.
  std::optional<double> rounded{};

  friend bool operator==(const GaussWeight&, const GaussWeight&) = default;
};

/// The answer of `gauss`: the integral of f times the weight function is about the sum of weight f(node).
struct GaussRule {
  GaussFamily family = GaussFamily::legendre;
  mpq_class alpha{};  ///< 0 in a family that does not take it, as is `beta`
  mpq_class beta{};
  long digits = 0;
  /// In rising order. Root::exact is set for 0 and for short fractions, and may be missing from other ones.
  std::vector<Root> nodes{};
  std::vector<GaussWeight> weights{};  ///< one for each node
};

/// What the function does at a zero of its derivative.
enum class Extremum { none, minimum, maximum, inflection };

/// A real zero of a function, at about x.
struct Zero {
  Decimal x{};
  Decimal radius{};
  long multiplicity = 0;
  /// Whether it is proved that exactly one distinct zero is within `radius` of x, that it has this
  /// multiplicity, and that the radius is at most 10^-digits |x|.
  bool certified = false;
  /// Whether the zero cannot be told from an end of the interval, and so may lie just outside.
  bool at_end = false;
  Extremum kind = Extremum::none;  ///< set with ZeroOptions::extrema

  [[nodiscard]] double value() const { return x.to_double(); }
};

/// A place where the function has a pole or is not smooth. Nothing is claimed within it.
struct Singularity {
  Decimal x{};
  Decimal radius{};
};

/// The answer of `zeros` on the interval from `low` to `high`.
struct Zeros {
  std::string function{};  ///< the formula as given; empty for a callable
  std::string low{};
  std::string high{};
  long digits = 0;
  bool extrema = false;  ///< whether these are the zeros of the derivative
  /// Whether every zero is certified, there is no singularity, and the rest of the interval is proved free of
  /// zeros.
  bool certified = false;
  std::vector<Zero> roots{};  ///< in rising order
  std::vector<Singularity> singularities{};
};

/// Writes the centre of the root, as in `1.5`, `-2i` or `0.5 - 0.866i`.
TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Root& root);

}  // namespace tridroot

template <>
struct std::tuple_size<tridroot::Solution> : std::integral_constant<std::size_t, 9> {};
template <std::size_t I>
struct std::tuple_element<I, tridroot::Solution> : tridroot::detail::MemberTrait<I, tridroot::Solution> {};
