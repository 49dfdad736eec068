// The road: exact factors, first approximations, proved discs, decimals.
#include "tridroot/solve.hpp"

#include <algorithm>
#include <ostream>

#include "algebra/rational_poly.hpp"
#include "arith/limits.hpp"
#include "certify/printing.hpp"
#include "certify/questions.hpp"
#include "certify/solution.hpp"
#include "solve/piece.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// Each pass at least doubles the accuracy of what it sharpens, so the limit on precision comes first.
constexpr int most_passes = 128;
/// With this many digits, few roots need a second pass to be rounded to double.
constexpr long digits_for_doubles = 20;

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

/// Each mirror image follows its original, and the root 0 comes last.
std::vector<Root> print_roots(const Pieces& pieces, const std::vector<Magnitude>& limits, Context& context) {
  std::vector<Root> roots;
  roots.reserve(2 * limits.size() + 1);
  DiscPrinter printer;
  auto limit = limits.begin();
  for (const Piece& piece : pieces.list) {
    for (std::size_t k = 0; k < piece.enclosures().size(); ++k) {
      context.poll();
      const Enclosure& e = piece.enclosures()[k];
      auto [re, im, radius] = printer.print(e.disc, *limit++);
      Root& root = roots.emplace_back(Root{std::move(re), std::move(im), std::move(radius),
                                           piece.multiplicity(), e.place == Place::on_axis, piece.exact(k)});
      if (root.exact && *root.exact == centre_of(root)) root.radius = {};
      if (e.place != Place::mirrored) continue;
      Root& image = roots.emplace_back(root);
      image.im = -image.im;
      if (image.exact) image.exact->im = -image.exact->im;
    }
  }
  if (pieces.zeros > 0) roots.push_back({{}, {}, {}, pieces.zeros, true, GaussianRational{}});
  return roots;
}

/// Answers the questions about the roots as `print_roots` left them. False if some had to be sharpened.
bool decide(Solution& solution, Pieces& pieces, const Options& options, Sides& sides) {
  std::vector<Located> located;
  std::vector<std::pair<Piece*, const Enclosure*>> sources;
  const auto locate = [&](const Disc& disc) {
    const Root& root = solution.roots[located.size()];
    located.push_back({disc, root.multiplicity, root.real, root.exact});
  };
  for (Piece& piece : pieces.list) {
    for (const Enclosure& e : piece.enclosures()) {
      locate(e.disc);
      if (e.place == Place::mirrored) locate(conjugate(e.disc));
      sources.resize(located.size(), {&piece, &e});
    }
  }
  if (pieces.zeros > 0) locate({});
  if (answer_questions(solution, located, options, sides)) return true;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    if (sides.undecided()[i]) sources[i].first->sharpen(*sources[i].second, 0);
  }
  return false;
}

Statistics gather_statistics(const std::deque<Piece>& pieces, Context& context) {
  Statistics statistics;
  for (const Piece& piece : pieces) statistics.factors.push_back(piece.statistics());
  statistics.stages = stages_of(context);
  return statistics;
}

}  // namespace
}  // namespace detail

Solution solve(const AnyPolynomial& p, const Options& options) {
  using namespace detail;
  check(options);
  Context context(options.control);
  const slong bits = bits_to_print(std::max(options.digits, options.doubles ? digits_for_doubles : 0));
  Pieces pieces = needs_powers(options.method)
                      ? split_into_pieces(to_powers(p, options.control), options.method, bits, context)
                      : split_into_pieces(p, options.method, bits, context);
  long distinct = 0;
  for (const Piece& piece : pieces.list) distinct += piece.degree();
  check_digits(options.digits, distinct);
  Sides sides = sides_of(p, options.control, context);
  for (int pass = 0; pass < most_passes; ++pass) {
    const auto limits = separate(pieces.list, options.digits, context);
    if (!limits) continue;
    Solution solution{p, options.digits, print_roots(pieces, *limits, context)};
    if (asks_questions(options) && !decide(solution, pieces, options, sides)) continue;
    sort_roots(solution);
    solution.statistics = gather_statistics(pieces.list, context);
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
