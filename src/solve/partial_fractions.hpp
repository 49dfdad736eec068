// Balls about the coefficients of the partial fractions of N / D.
//
// At a pole p of order m, D(p + t) = t^m E(t), and the coefficient of 1 / (x - p)^k is that of t^(m - k) in
// the series N(p + t) / E(t). Ball arithmetic on a ball about p encloses each.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "answer/problem.hpp"
#include "tridroot/options.hpp"

namespace tridroot::detail {

struct EnclosedNumber {
  Ball ball;
  std::optional<GaussianRational> exact{};
};

/// The polynomial part, and then the coefficients at each pole. In each list the last is not zero.
using EnclosedFractions = std::vector<std::vector<EnclosedNumber>>;

/// Calls `accept` with ever sharper balls until it returns true, starting from about `digits`. The poles must
/// be proved, and be all there are. Throws LimitError at the cap on tries.
void sharpen_fractions(const ProblemData& problem, std::span<const Root> poles, long digits,
                       const Control& control, const std::function<bool(const EnclosedFractions&)>& accept);

}  // namespace tridroot::detail
