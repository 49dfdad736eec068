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

#include "certify/certificate.hpp"
#include "certify/nodes.hpp"
#include "evaluate/sampler.hpp"

namespace tridroot::detail {

/// What is known at one node b_i.
struct Correction {
  Wide value;       ///< an approximation to W_i
  Magnitude error;  ///< at least |W_i - value|; infinite if two nodes coincide
  Wide derivative;  ///< c_n prod (b_i - b_j), which tends to f'(root)
  Magnitude gap;    ///< a lower bound on the distance to the nearest other node

  /// An upper bound on |W_i|.
  [[nodiscard]] Magnitude bound() const;
};

class WeierstrassCertificate : public Certificate {
 public:
  /// f must outlive this.
  WeierstrassCertificate(Evaluator& f, Context& context) : Certificate(f), context_(context), sampler_(f) {}

  /// Takes a copy of the points as its nodes, and computes each W_i. Once node i is near enough to its root,
  /// W_i is accurate enough for a disc of relative radius 2^-bits[i]. Sampler explains `conjugate_of`. Throws
  /// LimitError unless there are as many points as f has roots, and they and the bits are in range.
  void examine(std::span<const Point> points, std::span<const slong> bits,
               std::span<const std::size_t> conjugate_of = {});

  /// What `examine` found last. The search uses these to choose better points.
  [[nodiscard]] const Nodes& nodes() const { return *nodes_; }
  [[nodiscard]] std::span<const Correction> corrections() const { return corrections_; }

  /// For each node a disc that holds a root, or nothing where the hypotheses fail.
  [[nodiscard]] std::vector<std::optional<Disc>> inclusion_discs() const;
  /// Issues those discs, and returns true, if every node has one.
  [[nodiscard]] bool prove();

  /// The highest working precision so far.
  [[nodiscard]] slong bits() const { return sampler_.bits(); }

 private:
  Context& context_;
  Sampler sampler_;
  std::vector<Point> points_;
  std::optional<Nodes> nodes_{std::in_place, points_};
  std::vector<Correction> corrections_;
};

}  // namespace tridroot::detail
