// Proves stored discs from the exact factors and the certifier alone. The stored centres are the nodes;
// where they prove too little, each moves by its own Weierstrass correction.
#pragma once

#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "algebra/chebyshev_basis.hpp"
#include "certify/mirrors.hpp"
#include "certify/weierstrass.hpp"
#include "exact/factors.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {

/// Thrown at a claim that fails. `root` is an index into the stored roots.
struct Fault : std::runtime_error {
  explicit Fault(const std::string& what, std::optional<std::size_t> index = {})
      : runtime_error(what), root(index) {}

  std::optional<std::size_t> root;
};

/// A disc that holds the stored one.
[[nodiscard]] Disc outer_disc(const Root& root);

class Recheck {
 public:
  /// The roots' discs are disjoint. Throws Fault unless they are as many as the roots of each multiplicity.
  Recheck(const AnyPolynomial& p, std::span<const Root> roots, Context& context);

  /// For each stored disc, one inside it that holds a root of its multiplicity, with at least `sharpness`
  /// times the bits of the shortest of its factor. Throws Fault.
  [[nodiscard]] std::vector<Located> locate(slong sharpness);

 private:
  struct Part {
    Factor factor;
    std::vector<std::size_t> members{};  ///< the stored roots that claim its multiplicity
    std::vector<Point> nodes{};          ///< for a series, two for each member
    std::vector<slong> bits{};
  };

  void place_special(const mpq_class& x, slong multiplicity);
  void place_nodes(Part& part) const;
  void check_count(const Part& part) const;
  void check_exact(const Part& part);
  [[nodiscard]] std::vector<Correction> corrections(const Part& part, const Nodes& nodes,
                                                    Certifier& certifier) const;
  [[nodiscard]] bool settle(const Part& part, std::span<const std::optional<Disc>> proved);
  void prove(Part& part, slong sharpness);

  std::span<const Root> roots_;
  Context& context_;
  std::optional<Stretch> series_;
  std::vector<Part> parts_;
  std::vector<std::optional<Located>> located_;
};

}  // namespace tridroot::detail
