// A closed disc of an answer, in exact fractions.
#pragma once

#include "tridroot/numbers.hpp"

namespace tridroot::check {

struct Disc {
  /// The disc of a Root or a Cluster, exactly as it is printed.
  template <class Printed>
  explicit Disc(const Printed& printed)
      : centre{printed.re.to_rational(), printed.im.to_rational()}, radius(printed.radius.to_rational()) {}

  /// Whether it meets the closed disc of radius `reach` about z: |z - centre| <= radius + reach.
  [[nodiscard]] bool meets(const GaussianRational& z, const mpq_class& reach = 0) const {
    const mpq_class x = z.re - centre.re;
    const mpq_class y = z.im - centre.im;
    const mpq_class apart = radius + reach;
    return x * x + y * y <= apart * apart;
  }

  GaussianRational centre;
  mpq_class radius;
};

}  // namespace tridroot::check
