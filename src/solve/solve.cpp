// The road: exact factors, first approximations, proved discs, decimals.
#include "tridroot/solve.hpp"

#include <algorithm>

#include "algebra/rational_poly.hpp"
#include "answer/solution.hpp"
#include "arith/limits.hpp"
#include "certify/printing.hpp"
#include "certify/questions.hpp"
#include "solve/passes.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// With this many digits, few roots need a second pass to be rounded to double.
constexpr long digits_for_doubles = 20;

/// In the order of `locate`.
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
      if (e.place != Place::paired) continue;
      Root& image = roots.emplace_back(root);
      image.im = -image.im;
      if (image.exact) image.exact->im = -image.exact->im;
    }
  }
  if (pieces.zeros > 0) roots.push_back({{}, {}, {}, pieces.zeros, true, GaussianRational{}});
  return roots;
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
  BoundaryTest boundaries(p, options.control, context);
  for (int pass = 0; pass < most_passes; ++pass) {
    const auto limits = separate(pieces, options.digits, context);
    if (!limits) continue;
    Solution solution{p, options.digits, print_roots(pieces, *limits, context)};
    if (asks_questions(options) && !answer_questions(solution, locate(pieces), options, boundaries)) {
      sharpen(pieces, boundaries.undecided());
      continue;
    }
    sort_roots(solution);
    solution.statistics = gather_statistics(pieces.list, context);
    return solution;
  }
  throw LimitError("the roots could not be told apart within the limit on precision");
}

}  // namespace tridroot
