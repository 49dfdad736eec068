// Every root, with its exact multiplicity and a proved disc. docs/guarantee.md states the guarantee.
#pragma once

#include <complex>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

/// Where the first approximations come from. The guarantee is the same for all.
enum class Method { automatic, tridiagonal, companion, aberth };

struct Options {
  /// Each radius is at most 10^-digits times the modulus of its centre.
  long digits = 16;
  Method method = Method::automatic;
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

struct Solution {
  Polynomial polynomial{};
  long digits = 0;
  /// The distinct roots, ordered by re, then |im|, then im.
  std::vector<Root> roots{};
  Statistics statistics{};
};

/// Returns a proved answer, or throws InputError or LimitError.
[[nodiscard]] TRIDROOT_API Solution solve(const Polynomial& p, const Options& options = {});

/// Writes the centre: `1.5`, `-2i`, `0.5 - 0.866i`.
TRIDROOT_API std::ostream& operator<<(std::ostream& out, const Root& root);

}  // namespace tridroot
