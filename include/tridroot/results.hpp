// What `solve` and `zeros` return. docs/guarantee.md states what is proved of it.
#pragma once

#include <complex>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "tridroot/chebyshev.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot {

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

enum class Extremum { none, minimum, maximum, inflection };

struct Zero {
  Decimal x{};
  Decimal radius{};
  long multiplicity = 0;
  /// It is proved that one distinct zero is within `radius`, that it has this multiplicity, and that the
  /// radius is at most 10^-digits |x|.
  bool certified = false;
  /// It cannot be told from an end of the interval, and so may lie just outside.
  bool at_end = false;
  Extremum kind = Extremum::none;  ///< with ZeroOptions::extrema

  [[nodiscard]] double value() const { return x.to_double(); }
};

/// A place where the function has a pole or is not smooth. Nothing is claimed within it.
struct Singularity {
  Decimal x{};
  Decimal radius{};
};

struct Zeros {
  std::string function{};  ///< as given; empty for a callable
  std::string low{};
  std::string high{};
  long digits = 0;
  bool extrema = false;
  /// Every zero is certified, there is no singularity, and the rest of the interval is proved free of zeros.
  bool certified = false;
  std::vector<Zero> roots{};  ///< rising
  std::vector<Singularity> singularities{};
};

/// Writes the centre: `1.5`, `-2i`, `0.5 - 0.866i`.
TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Root& root);

}  // namespace tridroot
