// Inclusion discs from Weierstrass corrections. docs/guarantee.md has the proof.
//
// For distinct nodes b_1, ..., b_n and W_i = f(b_i) / (c_n prod (b_i - b_j)),
//   f(x) = c_n prod (x - b_j) (1 + sum W_j / (x - b_j)).
// Where the W_j are small beside the gaps, Rouche's theorem puts one root near each b_i - W_i, with an
// error of second order. So one value of f at a double proves about 25 digits, and f' is never needed.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "certify/nodes.hpp"
#include "evaluate/sampler.hpp"

namespace tridroot::detail {

struct Correction {
  Wide value;       ///< W_i, about
  Magnitude error;  ///< at least |W_i - value|; infinite if two nodes coincide
  Wide derivative;  ///< c_n prod (b_i - b_j), which tends to f'(root)
  Magnitude gap;    ///< at most the distance to any other node

  /// At least |W_i|.
  [[nodiscard]] Magnitude bound() const;
};

class Certifier {
 public:
  /// f must outlive this. Its degree is the number of nodes.
  Certifier(Evaluator& f, Context& context) : f_(f), context_(context), sampler_(f) {}

  /// Each W_i, accurately enough for a disc of relative radius 2^-bits[i]. See Sampler for `mirror`.
  [[nodiscard]] std::vector<Correction> corrections(const Nodes& nodes, std::span<const slong> bits,
                                                    std::span<const std::size_t> conjugate_of);

  [[nodiscard]] slong bits() const { return sampler_.bits(); }

 private:
  const Evaluator& f_;
  Context& context_;
  Sampler sampler_;
};

/// For each node a disc that holds a root, or nothing where the proof fails.
[[nodiscard]] std::vector<std::optional<Disc>> inclusion_discs(const Nodes& nodes,
                                                               std::span<const Correction> corrections,
                                                               Context& context);

}  // namespace tridroot::detail
