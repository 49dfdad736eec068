#include "certify/certificate.hpp"

#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

bool is_usable(const Point& z) {
  const auto in_range = [](const arf_struct* x) {
    const fmpz exponent = *ARF_EXPREF(x);
    return arf_is_zero(x) != 0 ||
           (arf_is_special(x) == 0 && !COEFF_IS_MPZ(exponent) && std::abs(exponent) <= max_exponent);
  };
  return acb_is_exact(z) != 0 && in_range(re(z)) && in_range(im(z));
}

void Certificate::issue(std::vector<Disc> discs) {
  for (const Disc& disc : discs) {
    if (acb_is_exact(disc.centre) == 0 || acb_is_finite(disc.centre) == 0 || mag_is_special(disc.radius) != 0)
      throw LimitError("a certificate gave a disc that is not finite, or has no radius");
  }
  discs_ = std::move(discs);
}

}  // namespace tridroot::detail
