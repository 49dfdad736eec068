// RAII owners of FLINT and Arb values. Each converts to the pointer that the C functions take.
#pragma once

#include <bit>
#include <concepts>
#include <utility>

#include "owners/flint.hpp"

namespace tridroot::detail {

/// The C functions that initialise, free and copy a FLINT or Arb struct.
template <class Struct>
struct Lifetime;

#define TRIDROOT_LIFETIME(Struct, prefix)                             \
  template <>                                                         \
  struct Lifetime<Struct> {                                           \
    using Value = Struct;                                             \
    static void init(Value* x) { prefix##_init(x); }                  \
    static void clear(Value* x) { prefix##_clear(x); }                \
    static void set(Value* x, const Value* y) { prefix##_set(x, y); } \
  }

TRIDROOT_LIFETIME(fmpz, fmpz);
TRIDROOT_LIFETIME(fmpq, fmpq);
TRIDROOT_LIFETIME(fmpq_poly_struct, fmpq_poly);
TRIDROOT_LIFETIME(mag_struct, mag);
TRIDROOT_LIFETIME(arf_struct, arf);
TRIDROOT_LIFETIME(arb_struct, arb);
TRIDROOT_LIFETIME(acb_struct, acb);
TRIDROOT_LIFETIME(arb_poly_struct, arb_poly);
TRIDROOT_LIFETIME(acb_poly_struct, acb_poly);
#undef TRIDROOT_LIFETIME

template <>
struct Lifetime<fmpz_poly_struct> {
  static void init(fmpz_poly_struct* x) { fmpz_poly_init(x); }
  static void clear(fmpz_poly_struct* x) { fmpz_poly_clear(x); }
  /// Unlike FLINT's copy, this does not write the zeros, which are most of a sparse polynomial.
  static void set(fmpz_poly_struct* x, const fmpz_poly_struct* y) {
    const bool is_fresh = x->alloc == 0;  // Its coefficients then start as zeros.
    fmpz_poly_fit_length(x, y->length);
    for (slong k = 0; k < y->length; ++k) {
      if (!is_fresh || y->coeffs[k] != 0) fmpz_set(x->coeffs + k, y->coeffs + k);
    }
    _fmpz_poly_set_length(x, y->length);
  }
};

/// Owns one value, which starts as zero. These structs hold no pointer into themselves, so a move is a
/// bitwise swap.
template <class Struct>
class Owned {
 public:
  Owned() { Lifetime<Struct>::init(&value_); }
  explicit Owned(const Struct* other) : Owned() { Lifetime<Struct>::set(&value_, other); }
  Owned(const Owned& other) : Owned(&other.value_) {}
  Owned(Owned&& other) noexcept : Owned() { std::swap(value_, other.value_); }
  Owned& operator=(const Owned& other) {
    if (this != &other) Lifetime<Struct>::set(&value_, &other.value_);
    return *this;
  }
  Owned& operator=(Owned&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Owned() { Lifetime<Struct>::clear(&value_); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }
  bool operator==(const Owned&) const = delete;  // it would compare addresses

 private:
  Struct value_;
};

using Integer = Owned<fmpz>;
using Rational = Owned<fmpq>;
using IntegerPoly = Owned<fmpz_poly_struct>;
using FractionPoly = Owned<fmpq_poly_struct>;
using Magnitude = Owned<mag_struct>;  ///< a bound, rounded up except by functions named `lower`
using Float = Owned<arf_struct>;
using RealBall = Owned<arb_struct>;
using Ball = Owned<acb_struct>;
using RealBallPoly = Owned<arb_poly_struct>;
using BallPoly = Owned<acb_poly_struct>;

/// Owns a value whose `init` takes arguments, and which is neither copied nor moved.
template <class Struct>
class Pinned {
 public:
  template <class Init, class... Arguments>
  Pinned(Init init, void (*clear)(Struct*), Arguments... arguments) : clear_(clear) {
    init(&value_, arguments...);
  }
  Pinned(const Pinned&) = delete;
  Pinned& operator=(const Pinned&) = delete;
  ~Pinned() { clear_(&value_); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }

 private:
  Struct value_{};
  void (*clear_)(Struct*);
};

struct ModularPoly : Pinned<nmod_poly_struct> {
  explicit ModularPoly(ulong prime) : Pinned(nmod_poly_init, nmod_poly_clear, prime) {}
};

inline Integer integer(slong value) {
  Integer result;
  fmpz_set_si(result, value);
  return result;
}

inline slong bit_length(const fmpz* x) { return static_cast<slong>(fmpz_bits(x)); }
/// The number of binary digits of a degree or a count, which must not be negative.
template <std::integral Count>
slong count_bits(Count n) {
  return static_cast<slong>(std::bit_width(static_cast<ulong>(n)));
}

}  // namespace tridroot::detail
