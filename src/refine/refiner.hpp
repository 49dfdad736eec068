// Rounds of evaluating, proving and moving, until every root of one square-free factor has its disc.
#pragma once

#include <span>
#include <vector>

#include "certify/weierstrass.hpp"

namespace tridroot::detail {

class Refiner {
 public:
  /// f is square-free with f(0) != 0, and must outlive this. Any n non-zero starts will do; good ones save
  /// time.
  Refiner(Evaluator& f, std::vector<Point> starts, slong bits, Context& context);

  /// Runs rounds until the certificate has a disc for each node, with the accuracy that was asked for. Throws
  /// LimitError at the cap on rounds.
  [[nodiscard]] const Certificate& certify();

  /// Asks that a node's disc have a relative radius of 2^-bits.
  void demand(std::size_t node, slong bits);

  [[nodiscard]] long rounds() const { return rounds_; }
  [[nodiscard]] slong bits() const { return certificate_.bits(); }

 private:
  /// True once all discs are as asked.
  bool round();
  void part_coincident(std::span<const Correction> corrections);
  void search(const Nodes& nodes, std::span<const Correction> corrections,
              std::span<const std::size_t> rough);
  bool restart_clusters(const Nodes& nodes, std::span<const Correction> corrections,
                        std::span<const std::size_t> rough);
  void polish(std::span<const Correction> corrections, std::span<const std::size_t> wide);
  void restore_symmetry();

  const Evaluator& f_;
  Context& context_;
  WeierstrassCertificate certificate_;
  std::vector<Point> points_;
  std::vector<slong> bits_;
  std::vector<std::size_t> conjugate_of_;
  std::vector<std::size_t> restarted_with_;  // the size of the cluster in which a node was last restarted
  bool tried_as_one_ = false;
  bool current_ = false;
  long rounds_ = 0;
};

}  // namespace tridroot::detail
