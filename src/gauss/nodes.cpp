#include "gauss/nodes.hpp"

#include <algorithm>
#include <numeric>

#include "arith/limits.hpp"
#include "evaluate/evaluator.hpp"
#include "gauss/local_series.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// Double-double gives this many bits at all but a few of the outermost nodes.
constexpr slong most_kernel_goal = 72;

/// With short parameters, nearly every node is accepted after one climb at most.
constexpr slong spare_climbs = 5;

/// A lower bound on the distance from the point of one probe to the interval of another.
Magnitude distance_to(const Probe& from, const Probe& to) {
  Float offset;
  arf_sub(offset, to.point, from.point, MAG_BITS, ARF_RND_DOWN);
  Magnitude distance;
  arf_get_mag_lower(distance, offset);
  mag_sub_lower(distance, distance, to.reach);
  return distance;
}

/// Each of m probes has a root in its interval. Once those are disjoint, each has exactly one.
class NodeSearch {
 public:
  NodeSearch(const Classical& weight, slong m, const ThreeTermRecurrence& f, Context& context)
      : weight_(weight),
        m_(m),
        f_(f),
        slope_(weight.of_derivative(), m - 1, context),
        context_(context),
        probes_(static_cast<std::size_t>(m)) {}

  void run(slong bits, const WeightConstant& constant, const NodeJudge& accept) {
    std::vector<std::size_t> open(probes_.size());  // the nodes that have not been accepted
    std::iota(open.begin(), open.end(), 0);
    std::vector<std::size_t> moved = open;
    context_.enter("QL");
    std::vector<Float> points = f_.starts(context_);
    for (PrecisionLadder ladder(weight_, m_, bits);; ladder.climb()) {
      if (points.empty()) points = newton_steps(moved, ladder.precision());
      probe(moved, std::exchange(points, {}), ladder.precision());
      moved = crowded();
      if (moved.empty()) moved = open = offer(open, ladder.precision(), constant, accept);
      if (open.empty()) return;
    }
  }

 private:
  void probe(const std::vector<std::size_t>& nodes, std::vector<Float> points, slong precision) {
    context_.enter("recurrence");
    std::vector<DriftedValue> values = f_.values(points, precision, context_);
    std::vector<DriftedValue> slopes = slope_.values(points, precision, context_);
    for (std::size_t k = 0; k < nodes.size(); ++k)
      probes_[nodes[k]] =
          probe_of(std::move(points[k]), std::move(values[k]), std::move(slopes[k]), m_, precision);
  }

  /// The next points. They are kept to half the precision, and the local series supplies the other half.
  [[nodiscard]] std::vector<Float> newton_steps(const std::vector<std::size_t>& nodes,
                                                slong precision) const {
    std::vector<Float> points;
    for (const std::size_t i : nodes) {
      const Probe& at = probes_[i];
      Float step;
      arf_div(step, arb_midref(at.value), arb_midref(at.slope), precision, ARF_RND_DOWN);
      arf_div_si(step, step, m_, precision, ARF_RND_DOWN);
      if (arf_is_finite(step) == 0) throw LimitError("the search for a node met a point without a slope");
      arf_sub(points.emplace_back(), at.point, step, precision / 2, ARF_RND_NEAR);
    }
    return points;
  }

  /// The nodes whose intervals are not wholly between those of their neighbours.
  [[nodiscard]] std::vector<std::size_t> crowded() const {
    std::vector<std::size_t> nodes;
    for (std::size_t i = 1; i < probes_.size(); ++i) {
      const Probe& low = probes_[i - 1];
      const Probe& high = probes_[i];
      if (arf_cmp(low.point, high.point) < 0 && mag_cmp(distance_to(low, high), low.reach) > 0) continue;
      if (nodes.empty() || nodes.back() != i - 1) nodes.push_back(i - 1);
      nodes.push_back(i);
    }
    return nodes;
  }

  /// A bound on the sum of 1 / distance from the point of node i to the other nodes. Those that are
  /// k to 2k - 1 places away are no nearer than the first of them.
  [[nodiscard]] Magnitude crowding_at(std::size_t i) const {
    Magnitude sum;
    const auto add = [&](std::size_t j, std::size_t count) {
      Magnitude term;
      mag_inv(term, distance_to(probes_[i], probes_[j]));
      mag_mul_ui(term, term, count);
      mag_add(sum, sum, term);
    };
    for (std::size_t k = 1; k <= i; k *= 2) add(i - k, std::min(k, i - k + 1));
    for (std::size_t k = 1; i + k < probes_.size(); k *= 2) add(i + k, std::min(k, probes_.size() - i - k));
    return sum;
  }

  /// Returns those of the nodes that are not accepted. None may be crowded.
  [[nodiscard]] std::vector<std::size_t> offer(std::vector<std::size_t> nodes, slong precision,
                                               const WeightConstant& constant_at,
                                               const NodeJudge& accept) const {
    context_.enter("weights");
    const RealBall constant = constant_at(precision + FLINT_BITS);
    std::vector<char> is_accepted(probes_.size());
    context_.parallel_for(nodes.size(), at_length(10'000, precision), [&](std::size_t k) {
      const std::size_t i = nodes[k];
      const Probe& at = probes_[i];
      const Magnitude crowding = crowding_at(i);
      std::optional<RootAndSlope> found = root_near(at, crowding, weight_, m_);
      if (!found) return;
      Magnitude gap;
      m_ == 1 ? mag_inf(gap) : mag_inv_lower(gap, crowding);
      mag_sub_lower(gap, gap, at.reach);
      RealBall weight = weight_.sigma(found->root, precision);
      arb_mul(weight, weight, found->slope, precision);
      arb_mul(weight, weight, found->slope, precision);
      arb_div(weight, constant, weight, precision);
      is_accepted[i] =
          static_cast<char>(arb_is_finite(weight) != 0 &&
                            accept(i, {std::move(found->root), std::move(weight), gap, precision}));
    });
    std::erase_if(nodes, [&](std::size_t i) { return is_accepted[i] != 0; });
    return nodes;
  }

  const Classical& weight_;
  slong m_;
  const ThreeTermRecurrence& f_;
  ThreeTermRecurrence slope_;  // of f' / m
  Context& context_;
  std::vector<Probe> probes_;
};

}  // namespace

// The outermost gaps are about 1 / m^2 of the norm of T, and the reach of a probe has another factor m. A
// parameter with h bits can put a node 2^-h from an end or from a tie, which takes about log2 h more climbs.
PrecisionLadder::PrecisionLadder(const Classical& weight, slong m, slong bits)
    : precision_(bits <= most_kernel_goal ? kernel_bits
                                          : std::max(kernel_bits, bits + 3 * count_bits(m) + 16)),
      climbs_left_(spare_climbs + count_bits(weight.height())) {}

void PrecisionLadder::climb() {
  if (climbs_left_-- == 0)
    throw LimitError("a node or a weight is still undecided at " + std::to_string(precision_) + " bits");
  precision_ *= 2;
  require_precision(precision_);
}

void enclose_nodes(const Classical& weight, slong m, const ThreeTermRecurrence& f, slong bits,
                   const WeightConstant& constant, const NodeJudge& accept, Context& context) {
  if (m > 0) NodeSearch(weight, m, f, context).run(bits, constant, accept);
}

}  // namespace tridroot::detail
