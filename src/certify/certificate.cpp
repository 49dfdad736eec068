#include "certify/certificate.hpp"

#include "tridroot/errors.hpp"

namespace tridroot::detail {

void Certificate::issue(std::vector<Disc> discs) {
  for (const Disc& disc : discs) {
    if (acb_is_exact(disc.centre) == 0 || acb_is_finite(disc.centre) == 0 || mag_is_special(disc.radius) != 0)
      throw LimitError("a certificate gave a disc that is not finite, or has no radius");
  }
  discs_ = std::move(discs);
}

}  // namespace tridroot::detail
