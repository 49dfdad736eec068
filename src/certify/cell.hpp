// What a model proves of the roots in its cell. docs/guarantee.md has the proofs.
//
// A cell is the part of a frame that the model answers for: on the real line, x from 0 to 3/4; in the plane,
// both parts of x from -1/2 to 1/2. The rest of the frame shows that a root in the cell has no close
// neighbour.
#pragma once

#include <optional>
#include <span>

#include "evaluate/model.hpp"

namespace tridroot::detail {

enum class CellShape { segment, square };

/// Where the frames of the halves or the quarters of a cell have their centres.
[[nodiscard]] std::span<const Eighths> parts_of(CellShape shape);

/// A box that holds the cell.
[[nodiscard]] Ball box_of(const Frame& frame, CellShape shape);

/// True proves that the cell has no root. The model of a segment must be real.
[[nodiscard]] bool has_no_root(const Model& model, CellShape shape);

/// The radius of a room, in x, is 2^-room_bits. The disc of its root is at most 2^-inside_room_bits of that.
constexpr slong room_bits = 4;
constexpr slong inside_room_bits = 6;

/// If there is a result, it is a disc in x that holds a simple root. No other root is in the cell, or in the
/// room about the centre of that disc. The root itself may be just outside the cell.
[[nodiscard]] std::optional<Disc> lone_root(const Model& model);

/// Whether the model is so near its error that smaller cells would prove nothing.
[[nodiscard]] bool is_noise(const Model& model);

}  // namespace tridroot::detail
