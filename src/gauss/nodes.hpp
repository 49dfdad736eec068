// The nodes and weights of the rule of a classical weight, in balls that are made sharper until they serve.
#pragma once

#include <functional>

#include "gauss/classical.hpp"
#include "gauss/recurrence.hpp"

namespace tridroot::detail {

struct NodeBalls {
  RealBall node;
  RealBall weight;
  Magnitude gap;  ///< Every other node is at least this far from this one.
  slong precision = 0;
};

/// Is given the balls of the node with that index, counted from the least, and says whether they will do. It
/// is called on many threads at once, but never twice at once for one node.
using NodeJudge = std::function<bool(std::size_t index, NodeBalls balls)>;

/// The precisions to try for about `bits` correct bits in a rule with m nodes, in turn. Throws LimitError
/// once more precision is unlikely to help.
class PrecisionLadder {
 public:
  PrecisionLadder(const Classical& weight, slong m, slong bits);

  [[nodiscard]] slong precision() const { return precision_; }
  void climb();

 private:
  slong precision_;
  slong climbs_left_;
};

/// Gives, at a precision, the C with which a node has the weight C / (sigma f'^2).
using WeightConstant = std::function<RealBall(slong precision)>;

/// Offers each of the m nodes to `accept` until it is accepted. `f` is the recurrence of that weight and
/// degree.
void enclose_nodes(const Classical& weight, slong m, const ThreeTermRecurrence& f, slong bits,
                   const WeightConstant& constant, const NodeJudge& accept, Context& context);

}  // namespace tridroot::detail
