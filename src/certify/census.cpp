#include "certify/census.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "arith/limits.hpp"
#include "certify/cell.hpp"
#include "certify/overlaps.hpp"

namespace tridroot::detail {
namespace {

/// An exact model first keeps this many bits below its values, which is enough to print its root at 16
/// digits. If it drowns in its error, the census starts again with the second number.
constexpr std::array<slong, 2> guard_choices{72, 704};
/// A cell this many bits below the modulus of its centre holds a cluster, which the general road resolves
/// sooner.
constexpr slong deepest_bits = 256;
/// Exact models are not made of more bits than this. A shift of one cannot be interrupted.
constexpr double most_exact_model_bits = 0x1p29;
/// Rough costs in nanoseconds: of a term in a rounded model, of a cell, and of a root on the long road.
constexpr double term_cost = 12;
constexpr double segment_cost = 3000;
constexpr double square_cost = 12000;
constexpr double root_cost = 8000;
/// Exact models take 10 to 20 cells for a real root, and some more for each octave.
constexpr double cells_for_a_root = 64;
constexpr double spare_cells = 20000;

/// The region of the options, with its bounds rounded outwards.
class Region {
 public:
  explicit Region(const Options& options) {
    constexpr slong bound_bits = 2 * deepest_bits;
    arf_neg_inf(low_);
    arf_pos_inf(high_);
    if (const auto& range = options.interval) {
      if (!Interval::is_infinite(range->low))
        arb_get_lbound_arf(low_, acb_realref(to_ball({range->low, 0}, bound_bits)), bound_bits);
      if (!Interval::is_infinite(range->high))
        arb_get_ubound_arf(high_, acb_realref(to_ball({range->high, 0}, bound_bits)), bound_bits);
    }
    if (const auto& disc = options.within) {
      Magnitude radius;
      acb_get_mag(radius, to_ball({disc->radius, 0}, FLINT_BITS));
      disc_ = to_disc(to_ball(disc->centre, bound_bits));
      mag_add(disc_->radius, disc_->radius, radius);
    }
  }

  /// False proves that the box has no point of the region.
  [[nodiscard]] bool may_meet(Ball box) const {
    Float left;
    Float right;
    arb_get_interval_arf(left, right, acb_realref(box), ARF_PREC_EXACT);
    if (arf_cmp(right, low_) < 0 || arf_cmp(left, high_) > 0) return false;
    if (!disc_) return true;
    Magnitude distance;
    acb_sub(box, box, disc_->centre, 2 * deepest_bits);
    acb_get_mag_lower(distance, box);
    return mag_cmp(distance, disc_->radius) <= 0;
  }

 private:
  Float low_;
  Float high_;
  std::optional<Disc> disc_;
};

/// Its model comes from its parent's, or else from its window. With neither, it is the outer half of a
/// segment that starts at 0, whose model is exact.
struct Cell {
  Frame frame;
  Eighths place{};  ///< in the frame that it was split from
  std::shared_ptr<const Model> parent{};
  std::optional<Window> window{};
};

/// What became of a cell.
struct Outcome {
  std::shared_ptr<const Model> model{};  ///< set if the cell must be split
  std::optional<Disc> root{};            ///< in x
};

struct FoundRoots {
  std::vector<Disc> discs;
  std::vector<Disc> rooms;
};

class CensusTaker {
 public:
  CensusTaker(const Terms& f, const Region& region, CellShape shape, Models models, slong guard_bits,
              Context& context)
      : f_(f), region_(region), shape_(shape), models_(models), guard_bits_(guard_bits), context_(context) {
    const auto n = static_cast<double>(f.exact().degree());
    const double cells = cells_for_a_root * n + spare_cells;
    budget_ = models == Models::exact || context.forces_long_road() ? cells * cell_cost() : root_cost * n;
  }

  /// Takes the census of these cells. It looks at them level by level, so that the work is shared among
  /// threads and its order is fixed.
  std::optional<FoundRoots> run(std::vector<Cell> cells) {
    cells = with_models(std::move(cells));
    while (!cells.empty() && budget_ >= 0) {
      std::vector<Outcome> outcomes(cells.size());
      context_.parallel_for(cells.size(), cost_of(cells), [&](std::size_t k) {
        context_.advance(k, cells.size());
        outcomes[k] = look_at(cells[k]);
      });
      std::vector<Cell> next;
      for (std::size_t k = 0; k < cells.size(); ++k) {
        const Frame& frame = cells[k].frame;
        if (outcomes[k].root) add_root(frame, *outcomes[k].root);
        if (!outcomes[k].model) continue;
        drowned_ = is_noise(*outcomes[k].model);
        if (drowned_ || top_exponent(frame.centre) - frame.exponent > deepest_bits) return std::nullopt;
        split(frame, outcomes[k].model, next);
      }
      cells = std::move(next);
    }
    if (budget_ < 0) return std::nullopt;
    return without_repeats();
  }

  /// Whether the doubt was that a model had too few bits.
  [[nodiscard]] bool drowned() const { return drowned_; }

 private:
  [[nodiscard]] double cell_cost() const { return shape_ == CellShape::segment ? segment_cost : square_cost; }

  /// The mean cost of the cells, roughly.
  [[nodiscard]] double cost_of(std::span<const Cell> cells) const {
    double sum = 0;
    for (const Cell& cell : cells) {
      const auto length = static_cast<double>(cell.parent ? cell.parent->q.degree() : f_.exact().degree());
      sum += cell.window ? term_cost * static_cast<double>(cell.window->size()) : 10 * length * length;
    }
    return cell_cost() + sum / static_cast<double>(cells.size());
  }

  /// Appends the parts of the cell that may meet the region.
  void split(const Frame& frame, const std::shared_ptr<const Model>& model, std::vector<Cell>& out) {
    for (const Eighths place : parts_of(shape_)) {
      Cell cell{zoom(frame, place), place, model};
      budget_ -= model ? cell_cost() : cell_cost() / 10;
      if (region_.may_meet(box_of(cell.frame, shape_))) out.push_back(std::move(cell));
    }
  }

  /// Splits the cells until they are small enough to have models, and drops those that a survey shows to be
  /// empty.
  std::vector<Cell> with_models(std::vector<Cell> open) {
    std::vector<Cell> cells;
    while (!open.empty() && budget_ >= 0) {
      context_.poll();
      Cell cell = std::move(open.back());
      open.pop_back();
      if (static_cast<double>(std::abs(cell.frame.exponent)) > Terms::most_log2_modulus / 2) budget_ = -1;
      const Survey seen = survey(f_, cell.frame);
      if (seen.is_empty) continue;
      if (models_ == Models::rounded) cell.window = seen.window;
      if (models_ == Models::rounded ? !cell.window : acb_is_zero(cell.frame.centre) != 0) {
        split(cell.frame, nullptr, open);
        continue;
      }
      budget_ -= (cell.window ? term_cost * static_cast<double>(cell.window->size()) : 0) + 3 * cell_cost();
      cells.push_back(std::move(cell));
    }
    return cells;
  }

  [[nodiscard]] Outcome look_at(const Cell& cell) const {
    std::shared_ptr<const Model> parent = cell.parent;
    if (!parent && !cell.window) {
      const Frame whole{{}, cell.frame.exponent + 1, cell.frame.direction};
      parent = std::make_shared<const Model>(exact_model(f_.exact(), whole));
      if (has_no_root(*parent, shape_)) return {};
    }
    Model model =
        parent ? zoom(*parent, cell.place, guard_bits_) : rounded_model(f_, *cell.window, cell.frame);
    if (has_no_root(model, shape_)) return {};
    // A root is not taken from a frame that holds 0, since its disc might hold 0 too.
    if (top_exponent(cell.frame.centre) > cell.frame.exponent + 1) {
      if (std::optional<Disc> root = lone_root(model)) return {{}, std::move(root)};
    }
    return {std::make_shared<const Model>(std::move(model))};
  }

  void add_root(const Frame& frame, const Disc& in_x) {
    Disc disc{frame.at(in_x.centre), {}};
    mag_mul_2exp_si(disc.radius, in_x.radius, frame.exponent);
    if (f_.exact().is_real()) arf_abs(im(disc.centre), im(disc.centre));
    mag_set_ui_2exp_si(found_.rooms.emplace_back(Disc{disc.centre, {}}).radius, 1,
                       frame.exponent - room_bits);
    found_.discs.push_back(std::move(disc));
  }

  /// A root near the edge of a cell is found from both sides. A disc that lies in another's room has the same
  /// root.
  [[nodiscard]] FoundRoots without_repeats() const {
    std::vector<bool> repeats(found_.discs.size());
    for_each_overlap(found_.discs, context_, [&](std::size_t i, std::size_t j) {
      const int order = mag_cmp(found_.rooms[i].radius, found_.rooms[j].radius);
      if (order < 0 || (order == 0 && j < i)) std::swap(i, j);
      if (mag_is_zero(clearance(found_.discs[j], found_.rooms[i])) == 0) repeats[j] = true;
    });
    FoundRoots census;
    for (std::size_t i = 0; i < repeats.size(); ++i) {
      if (repeats[i]) continue;
      census.discs.push_back(found_.discs[i]);
      census.rooms.push_back(found_.rooms[i]);
    }
    return census;
  }

  const Terms& f_;
  const Region& region_;
  CellShape shape_;
  Models models_;
  slong guard_bits_;
  Context& context_;
  double budget_ = 0;  // in nanoseconds, as they are estimated; it ends every loop
  bool drowned_ = false;
  FoundRoots found_;
};

/// Cells from 0 that hold every root in the region. The bound on the roots may be n times too large, and
/// exact models are dear. So for those, the outer half is dropped for as long as rounded models can show that
/// it is empty.
std::vector<Cell> first_cells(const Terms& f, const Region& region, CellShape shape, Models models,
                              Context& context) {
  std::vector<Cell> cells{{{{}, f.root_bound() + 1, 1}}};
  if (shape == CellShape::segment) cells.push_back({{{}, cells[0].frame.exponent, -1}});
  const slong most_halvings = count_bits(f.exact().degree());
  for (Cell& cell : cells) {
    for (int count = 0; models == Models::exact && count < most_halvings; ++count) {
      const std::span<const Eighths> halves = parts_of(shape);
      const auto found = CensusTaker(f, region, shape, Models::rounded, guard_choices[0], context)
                             .run({{zoom(cell.frame, halves[1])}});
      if (!found || !found->discs.empty()) break;
      cell.frame = zoom(cell.frame, halves[0]);
    }
  }
  return cells;
}

/// The exact models reach from the bound on the roots down to that on their reciprocals.
bool exact_models_fit(const Terms& f) {
  const auto n = static_cast<double>(f.exact().degree());
  const GaussianPoly reversed = reverse(f.exact());
  const auto octaves = static_cast<double>(std::abs(f.root_bound()) + std::abs(Terms(reversed).root_bound()));
  return n * (static_cast<double>(f.exact().height()) + n * octaves) <= most_exact_model_bits;
}

}  // namespace

slong Census::root_count() const {
  const auto off_axis =
      std::ranges::count_if(discs_, [](const Disc& d) { return arf_is_zero(im(d.centre)) == 0; });
  return std::min(std::ssize(discs_) + (f_->exact().is_real() ? off_axis : 0), f_->exact().degree());
}

std::optional<Census> take_census(const Terms& f, const Options& options, Models models, Context& context) {
  const bool is_on_line = options.real || options.interval;
  const bool is_served = is_on_line ? f.exact().is_real() : options.within && models == Models::rounded;
  if (!is_served || f.exact().degree() < 1 || (models == Models::exact && !exact_models_fit(f)))
    return std::nullopt;
  context.enter("census");
  const Region region(options);
  const CellShape shape = is_on_line ? CellShape::segment : CellShape::square;
  const std::vector<Cell> cells = first_cells(f, region, shape, models, context);
  for (const slong guard_bits : guard_choices) {
    CensusTaker taker(f, region, shape, models, guard_bits, context);
    if (std::optional<FoundRoots> found = taker.run(cells))
      return Census(f, std::move(found->discs), std::move(found->rooms));
    if (models == Models::rounded || !taker.drowned()) break;
  }
  return std::nullopt;
}

}  // namespace tridroot::detail
