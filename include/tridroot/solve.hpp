// Every root, with its exact multiplicity and a proved disc. docs/guarantee.md states the guarantee.
#pragma once

#include <complex>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "tridroot/chebyshev.hpp"
#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

/// Where the first approximations come from. The guarantee is the same for all.
enum class Method { automatic, tridiagonal, companion, arnoldi, colleague, aberth };

struct Options {
  /// Each radius is at most 10^-digits times the modulus of its centre.
  long digits = 16;
  Method method = Method::automatic;
  bool real = false;                   ///< only the real roots
  std::optional<Interval> interval{};  ///< only the real roots in it, end points included
  bool doubles = false;                ///< fill in Root::rounded
  bool counts = false;                 ///< fill in Solution::counts
  Control control{};
};

/// The closed disc about re + i im holds this root and no other.
struct TRIDROOT_API Root {
  Decimal re{};
  Decimal im{};
  Decimal radius{};  ///< zero when the centre is the root
  long multiplicity = 0;
  bool real = false;                        ///< proved either way
  std::optional<GaussianRational> exact{};  ///< set if and only if the root is a Gaussian rational
  /// With Options::doubles: each part of the root itself, correctly rounded.
  std::optional<std::complex<double>> rounded{};
  /// From solve_within: about how far the tolerance lets the root move. An estimate, not a bound.
  Decimal uncertainty{};

  /// The centre, rounded to double.
  [[nodiscard]] std::complex<double> value() const { return {re.to_double(), im.to_double()}; }
  friend bool operator==(const Root&, const Root&) = default;
};

/// How a solve went, for people to read: names and figures may change from release to release.
struct Statistics {
  struct Factor {
    long degree = 0;
    long multiplicity = 0;
    std::string route{};
    long rounds = 0;  ///< of evaluating the factor at every approximation that moved
    long bits = 0;    ///< the highest working precision
  };
  struct Stage {
    std::string name{};
    double seconds = 0;
  };
  std::vector<Factor> factors{};
  std::vector<Stage> stages{};
};

/// Of all the roots, with multiplicity, by the imaginary axis and by the unit circle. Exact.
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

/// The roots are those of a nearby polynomial: `leading` times the product of (x - root)^multiplicity.
struct Fit {
  mpq_class tolerance{};
  GaussianRational leading{};
  /// A proved bound on its distance from the input, at most the tolerance.
  Decimal backward_error{};
  /// Whether it has fewer distinct roots than the input, each exactly its centre. If not, it is the input.
  bool merged = false;
  /// The largest relative change of a root for a unit relative change of the coefficients that keeps the
  /// multiplicities.
  Decimal condition{};
  std::vector<Cluster> clusters{};
};

struct Solution {
  AnyPolynomial polynomial{};
  long digits = 0;
  /// The distinct roots, ordered by re, then |im|, then im.
  std::vector<Root> roots{};
  /// What `roots` was restricted to, and the roots that this left out.
  bool real_only = false;
  std::optional<Interval> interval{};
  std::vector<Root> excluded{};
  std::optional<Counts> counts{};
  std::optional<Fit> fit{};  ///< from solve_within
  Statistics statistics{};
};

/// Returns a proved answer, or throws InputError or LimitError.
[[nodiscard]] TRIDROOT_API Solution solve(const AnyPolynomial& p, const Options& options = {});

/// Writes the centre: `1.5`, `-2i`, `0.5 - 0.866i`.
TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Root& root);

}  // namespace tridroot
