#include "symbolic/symbolic.hpp"

#include <algorithm>

#include "arith/limits.hpp"

namespace tridroot::detail {

SymbolicPtr make_symbolic(Symbolic node) {
  using Kind = Symbolic::Kind;
  auto degree = static_cast<double>(std::max<slong>(node.exact.degree(), 0));
  for (const SymbolicPtr& operand : node.operands) {
    const auto part = static_cast<double>(operand->degree);
    degree = node.kind == Kind::product ? degree + part : std::max(degree, part);
  }
  if (node.kind == Kind::power) degree *= static_cast<double>(node.exponent);
  require_degree(degree);
  node.degree = static_cast<slong>(degree);
  return std::make_shared<const Symbolic>(std::move(node));
}

}  // namespace tridroot::detail
