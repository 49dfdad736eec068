#include "solve/passes.hpp"

#include "certify/printing.hpp"

namespace tridroot::detail {

std::optional<std::vector<Magnitude>> separate(Pieces& pieces, long digits, Context& context) {
  bool ready = true;
  for (Piece& piece : pieces.list) ready = piece.enclose() && ready;
  if (!ready) return std::nullopt;
  context.enter("rounding");
  std::vector<const Enclosure*> all;
  for (const Piece& piece : pieces.list) {
    for (const Enclosure& e : piece.enclosures()) all.push_back(&e);
  }
  std::vector<Magnitude> limits = print_limits(all, digits, context);
  auto limit = limits.begin();
  for (Piece& piece : pieces.list) {
    for (const Enclosure& e : piece.enclosures()) {
      if (!fits(e.disc, *limit++)) {
        piece.sharpen(e, 0);
        ready = false;
      }
    }
  }
  if (!ready) return std::nullopt;
  for (Piece& piece : pieces.list) ready = piece.recognise() && ready;
  return ready ? std::optional(std::move(limits)) : std::nullopt;
}

std::vector<IsolatedRoot> locate(const Pieces& pieces) {
  std::vector<IsolatedRoot> isolated;
  for (const Piece& piece : pieces.list) {
    for (std::size_t k = 0; k < piece.enclosures().size(); ++k) {
      const Enclosure& e = piece.enclosures()[k];
      isolated.push_back({e.disc, piece.multiplicity(), e.place == Place::on_axis, piece.exact(k)});
      if (e.place != Place::paired) continue;
      isolated.push_back({conjugate(e.disc), piece.multiplicity(), false, piece.exact(k)});
      if (auto& exact = isolated.back().exact) exact->im = -exact->im;
    }
  }
  if (pieces.zeros > 0) isolated.push_back({{}, pieces.zeros, true, GaussianRational{}});
  return isolated;
}

void sharpen(Pieces& pieces, const std::vector<bool>& marked) {
  auto mark = marked.begin();
  for (Piece& piece : pieces.list) {
    for (const Enclosure& e : piece.enclosures()) {
      for (int copies = e.place == Place::paired ? 2 : 1; copies > 0; --copies) {
        if (*mark++) piece.sharpen(e, 0);
      }
    }
  }
}

}  // namespace tridroot::detail
