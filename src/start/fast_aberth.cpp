#include "start/fast_aberth.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "arith/pages.hpp"
#include "evaluate/rings.hpp"
#include "start/aberth.hpp"
#include "start/multipole.hpp"
#include "start/newton_polygon.hpp"

namespace tridroot::detail {
namespace {

/// The last sweeps move only a few points, and cost next to nothing.
constexpr int most_fast_sweeps = 400;
/// A point has settled once Newton's step is below this share of the typical gap |z| / n. After Aberth's step
/// it is then near enough for the proof, which takes Newton's steps of its own.
constexpr double settled_share = 0x1p-12;
/// A point is blurred if the noise in the value hides the root over more than this share of the typical gap.
constexpr double blurred_share = 0x1p-8;
/// Even in fine rings, it is lost if the noise in the value hides the root over more than this share of |z|.
constexpr double lost_share = 0x1p-20;
/// Terms this far below the largest are lost in the noise of a table.
constexpr slong coarse_search_bits = 30;
constexpr slong fine_search_bits = 44;

enum class Progress : char { moving, settled, lost };

/// The roots under edges at one end of the polygon, from the terms under those edges alone.
std::vector<Wide> outlying_roots(const RoundedPoly& p, std::span<const Edge> edges, Context& context) {
  if (edges.empty()) return {};
  const std::span<const Wide> terms =
      p.coefficients().subspan(edges.front().first, edges.back().last - edges.front().first + 1);
  return aberth(RoundedPoly({terms.begin(), terms.end()}), context);
}

/// The starts of the iteration, and the roots that are too small or too large for the trees.
struct FastStarts {
  std::vector<Complex> moving;
  std::vector<Wide> tiny;
  std::vector<Wide> huge;
};

/// There are none if too many roots are out of range.
std::optional<FastStarts> fast_starts(const Evaluator& f, Variable variable, Context& context) {
  const RoundedPoly p = f.rounded();
  const std::vector<Edge> polygon = newton_polygon(p.coefficients());
  constexpr double range = multipole_range - 4;  // Roots stray a few bits from their circles.
  const std::span<const Edge> inner(
      std::ranges::partition_point(polygon, [](const Edge& e) { return e.log2_radius < -range; }),
      std::ranges::partition_point(polygon, [](const Edge& e) { return e.log2_radius <= range; }));
  if (inner.empty() ||
      std::cmp_greater(f.degree(), inner.back().last - inner.front().first + most_stragglers(f.degree())))
    return std::nullopt;
  FastStarts starts{{}, outlying_roots(p, {polygon.data(), inner.data()}, context), {}};
  for (const Wide& start : circle_starts(inner)) starts.moving.push_back(start.in_units(0));
  if (variable == Variable::folded) {
    // The polygon is symmetric. The first half of the starts has the circles inside the unit circle, and the
    // upper half of that circle itself.
    starts.moving.resize(starts.moving.size() / 2);
  } else {
    starts.huge = outlying_roots(p, {&inner.back() + 1, &polygon.back() + 1}, context);
  }
  return starts;
}

class FastIteration {
 public:
  /// `tiny` roots are as good as 0 to the moving points.
  FastIteration(Evaluator& f, Variable variable, std::size_t tiny, Context& context)
      : degree_(f.degree()),
        tiny_(static_cast<double>(tiny)),
        folded_(variable == Variable::folded),
        coarse_(*f.terms(), Words::one, coarse_search_bits, Grain::coarse, context),
        fine_(*f.terms(), Words::one, fine_search_bits, Grain::fine, context),
        context_(context) {}

  std::optional<std::vector<Complex>> run(std::vector<Complex> moving) && {
    count_ = moving.size();
    std::size_t lost = 0;
    for (int sweep = 0; sweep < most_fast_sweeps && !moving.empty(); ++sweep) {
      context_.advance(count_ - moving.size(), count_);
      const MultipoleTree tree(std::move(moving), context_);
      std::vector<Complex> next = repulsions(tree);
      const std::vector<Progress> progress = step(tree.points(), next);
      lost += static_cast<std::size_t>(std::ranges::count(progress, Progress::lost));
      if (lost > most_stragglers(degree_)) return std::nullopt;
      std::vector<Complex> settled;
      moving.clear();
      for (std::size_t i = 0; i < next.size(); ++i)
        (progress[i] == Progress::moving ? moving : settled).push_back(next[i]);
      settle(std::move(settled));
    }
    for (const MultipoleTree& tree : settled_)
      moving.insert(moving.end(), tree.points().begin(), tree.points().end());
    return moving;
  }

 private:
  /// Aberth's sum at each moving point.
  std::vector<Complex> repulsions(const MultipoleTree& moving) const {
    const std::vector<Complex>& points = moving.points();
    std::vector<Complex> out(points.size());
    // The settled points cancel their roots in f' / f. What is left draws a point towards the free roots, and
    // is about as large as their number, so the sums must be the more accurate the fewer those are.
    const double far_radii =
        2 * std::pow(static_cast<double>(count_) / static_cast<double>(points.size()), 1.0 / 6);
    const auto sum_at = [&](const Batch& batch) {
      ComplexLanes sums;
      moving.add_repulsion(batch, far_radii, sums);
      for (const MultipoleTree& tree : settled_) tree.add_repulsion(batch, far_radii, sums);
      return sums;
    };
    constexpr double batch_nanoseconds = 4000;
    context_.parallel_for(
        (points.size() + batch_size - 1) / batch_size, batch_nanoseconds, [&](std::size_t b) {
          Batch batch{{}, {}, std::min(batch_size, points.size() - b * batch_size)};
          const auto point = [&](std::size_t lane) {
            return points[b * batch_size + std::min(lane, batch.count - 1)];
          };
          for (std::size_t lane = 0; lane < batch_size; ++lane) batch.high.set(lane, point(lane));
          const ComplexLanes sums = sum_at(batch);
          for (std::size_t lane = 0; lane < batch.count; ++lane) out[b * batch_size + lane] = sums[lane];
          if (!folded_) return;
          // The reciprocals are roots too.
          // With w = 1 / z, 1 / (z - 1/x) = w - w^2 / (w - x).
          for (std::size_t lane = 0; lane < batch_size; ++lane) batch.high.set(lane, reciprocal(point(lane)));
          const ComplexLanes mirrored = sum_at(batch);
          for (std::size_t lane = 0; lane < batch.count; ++lane) {
            const Complex w = batch.high[lane];
            out[b * batch_size + lane] += times(w, static_cast<double>(count_) - times(w, mirrored[lane]));
          }
        });
    return out;
  }

  /// Replaces Aberth's sum at each point by the point after its step.
  std::vector<Progress> step(std::span<const Complex> points, std::span<Complex> next) {
    std::vector<Progress> progress(points.size());
    // A point that is lost in the first rings keeps its sum, and gets a second try.
    const auto try_rings = [&](Rings& rings, std::span<const Complex> some, const auto& index_of,
                               double most_noise) {
      rings.visit(some, [&](const Ring& ring, std::span<const std::size_t> rows) {
        LanePoints z;
        for (std::size_t lane = 0; lane < rows.size(); ++lane) z[lane] = {some[rows[lane]], 0};
        const std::array<Jet, most_lanes> jets = ring.jets_at(std::span(z).first(rows.size()));
        for (std::size_t lane = 0; lane < rows.size(); ++lane) {
          const std::size_t i = index_of(rows[lane]);
          progress[i] = move(points[i], jets[lane], most_noise, next[i]);
        }
      });
    };
    try_rings(coarse_, points, std::identity(),
              std::min(lost_share, blurred_share / static_cast<double>(degree_)));
    std::vector<std::size_t> blurred;
    std::vector<Complex> again;
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (progress[i] != Progress::lost) continue;
      blurred.push_back(i);
      again.push_back(points[i]);
    }
    try_rings(fine_, again, [&](std::size_t k) { return blurred[k]; }, lost_share);
    for (const std::size_t i : blurred) {
      if (progress[i] == Progress::lost) next[i] = points[i];
    }
    return progress;
  }

  /// `next` comes in as Aberth's sum at z. It stays so if the noise hides the root over more than that share
  /// of |z|.
  Progress move(Complex z, const Jet& e, double most_noise, Complex& next) const {
    const Complex derivative = e.slope + times(e.drift, e.value);  // z f'(z), in the unit of the value
    const Complex share = times(e.value, reciprocal(derivative - times(e.value, times(z, next) + tiny_)));
    const bool is_noise = !(max_norm(e.value) > e.error);
    if (is_noise && !(e.error < most_noise * max_norm(e.slope))) return Progress::lost;
    next = z - times(z, share);
    // The tables of a folded f are needed only inside the unit circle.
    if (folded_ && std::norm(next) > 1) next = reciprocal(next);
    const double size = max_norm(next);
    constexpr auto range = static_cast<std::int64_t>(multipole_range);
    if (!is_finite(next) || size < scale(1.0, -range) || size > scale(1.0, range)) next = z;
    const bool is_near =
        max_norm(e.value) * static_cast<double>(degree_) <= settled_share * max_norm(derivative);
    return is_noise || is_near ? Progress::settled : Progress::moving;
  }

  /// Each tree of settled points is kept well above the next in size, so there are few, and few are rebuilt.
  void settle(std::vector<Complex> points) {
    if (points.empty()) return;
    for (; !settled_.empty() && settled_.back().points().size() < 4 * points.size(); settled_.pop_back())
      points.insert(points.end(), settled_.back().points().begin(), settled_.back().points().end());
    settled_.emplace_back(std::move(points), context_);
  }

  slong degree_;
  double tiny_;
  bool folded_;
  std::size_t count_ = 0;  // of the points, moving and settled
  Rings coarse_;
  Rings fine_;  // for the points at which the coarse ones are too noisy
  Context& context_;
  std::vector<MultipoleTree> settled_;
};

}  // namespace

std::vector<Wide> fast_aberth(Evaluator& f, Variable variable, Context& context) {
  context.enter("Aberth");
  // After a substitution, the pairs z, 1/z of a folded f may leave out a root at 1 or -1.
  if (f.degree() % 2 != 0) variable = Variable::plain;
  std::optional<FastStarts> starts = fast_starts(f, variable, context);
  if (!starts) return {};
  const std::optional<std::vector<Complex>> found =
      FastIteration(f, variable, starts->tiny.size(), context).run(std::move(starts->moving));
  if (!found) return {};
  std::vector<Wide> roots = with_room<Wide>(static_cast<std::size_t>(f.degree()));
  roots.insert(roots.end(), starts->tiny.begin(), starts->tiny.end());
  for (const Complex z : *found) roots.emplace_back(z);
  roots.insert(roots.end(), starts->huge.begin(), starts->huge.end());
  const std::size_t mirrored = variable == Variable::folded ? roots.size() : 0;
  for (std::size_t i = 0; i < mirrored; ++i) roots.push_back(Wide(1) / roots[i]);
  return roots;
}

}  // namespace tridroot::detail
