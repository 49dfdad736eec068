// The road: exact factors, first approximations, proved discs, decimals.
#include "tridroot/solve.hpp"

#include <algorithm>
#include <ostream>

#include "algebra/rational_poly.hpp"
#include "arith/limits.hpp"
#include "certify/printing.hpp"
#include "solve/piece.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// Each pass at least doubles the accuracy of what it sharpens, so the limit on precision comes first.
constexpr int most_passes = 128;

/// The limits within which all enclosures print, piece after piece; nothing if some had to be sharpened.
std::optional<std::vector<Magnitude>> separate(std::deque<Piece>& pieces, long digits, Context& context) {
  bool ready = true;
  for (Piece& piece : pieces) ready = piece.enclose() && ready;
  if (!ready) return std::nullopt;
  context.enter("rounding");
  std::vector<const Enclosure*> all;
  for (const Piece& piece : pieces) {
    for (const Enclosure& e : piece.enclosures()) all.push_back(&e);
  }
  std::vector<Magnitude> limits = print_limits(all, digits, context);
  auto limit = limits.begin();
  for (Piece& piece : pieces) {
    for (const Enclosure& e : piece.enclosures()) {
      if (!fits(e.disc, *limit++)) {
        piece.sharpen(e, 0);
        ready = false;
      }
    }
  }
  if (!ready) return std::nullopt;
  for (Piece& piece : pieces) ready = piece.recognise() && ready;
  return ready ? std::optional(std::move(limits)) : std::nullopt;
}

void append_roots(const std::deque<Piece>& pieces, const std::vector<Magnitude>& limits,
                  std::vector<Root>& roots, Context& context) {
  DiscPrinter printer;
  auto limit = limits.begin();
  for (const Piece& piece : pieces) {
    for (std::size_t k = 0; k < piece.enclosures().size(); ++k) {
      context.poll();
      const Enclosure& e = piece.enclosures()[k];
      auto [re, im, radius] = printer.print(e.disc, *limit++);
      Root root{
          std::move(re), std::move(im), std::move(radius), piece.multiplicity(), e.place == Place::on_axis,
          piece.exact(k)};
      if (root.exact && root.exact->re == root.re.to_rational() && root.exact->im == root.im.to_rational()) {
        root.radius = {};
      }
      if (e.place == Place::mirrored) {
        Root& image = roots.emplace_back(root);
        image.im = -image.im;
        if (image.exact) image.exact->im = -image.exact->im;
      }
      roots.push_back(std::move(root));
    }
  }
}

bool comes_before(const Root& a, const Root& b) {
  if (a.re != b.re) return a.re < b.re;
  if (a.im.is_negative() == b.im.is_negative()) return a.im.is_negative() ? b.im < a.im : a.im < b.im;
  return a.im.is_negative() ? -a.im <= b.im : a.im < -b.im;
}

Statistics gather_statistics(const std::deque<Piece>& pieces, Context& context) {
  Statistics statistics;
  for (const Piece& piece : pieces) statistics.factors.push_back(piece.statistics());
  const auto& times = context.stage_times();
  statistics.stages.reserve(times.size());
  for (const auto& [name, time] : times) {
    statistics.stages.push_back({std::string(name), std::chrono::duration<double>(time).count()});
  }
  return statistics;
}

}  // namespace
}  // namespace detail

Solution solve(const Polynomial& p, const Options& options) {
  using namespace detail;
  if (options.digits < 1) throw InputError("digits must be at least 1");
  if (options.digits > max_digits)
    throw LimitError("digits is above the limit of " + std::to_string(max_digits));
  Context context(options.control);
  Solution solution{p, options.digits, {}, {}};

  GaussianPoly f = primitive(p);
  if (const slong zeros = valuation(f); zeros > 0) {
    solution.roots.push_back({{}, {}, {}, zeros, true, GaussianRational{}});
    f = shift_powers(f, -zeros);
  }
  std::deque<Piece> pieces = split_into_pieces(f, options.method, bits_to_print(options.digits), context);
  for (int pass = 0; pass < most_passes; ++pass) {
    const auto limits = separate(pieces, options.digits, context);
    if (!limits) continue;
    solution.roots.reserve(2 * limits->size() + 1);
    append_roots(pieces, *limits, solution.roots, context);
    std::sort(solution.roots.begin(), solution.roots.end(), comes_before);
    solution.statistics = gather_statistics(pieces, context);
    return solution;
  }
  throw LimitError("the roots could not be told apart within the limit on precision");
}

std::ostream& operator<<(std::ostream& out, const Root& root) {
  if (root.im.is_zero()) return out << root.re;
  if (root.re.is_zero()) return out << root.im.str() + "i";
  const bool below = root.im.is_negative();
  return out << root.re.str() + (below ? " - " : " + ") + (below ? -root.im : root.im).str() + "i";
}

}  // namespace tridroot
