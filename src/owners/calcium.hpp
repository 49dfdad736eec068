// Includes Calcium, which is part of FLINT 3 and a library of its own before that. With it come FLINT's
// polynomials in several variables. Few files need these.
#pragma once

#include "owners/owners.hpp"

// clang-format off
#include <flint/fmpz_mpoly.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
// clang-format on

#if __FLINT_RELEASE < 30000
#include <antic/nf_elem.h>

namespace tridroot::detail {
/// The inline functions of Calcium 0.4 assign a void* to other pointers, which C allows and C++ does not.
struct UntypedPointer {
  void* address;
  template <class T>
  operator T*() const {
    return static_cast<T*>(address);
  }
};
}  // namespace tridroot::detail

#define flint_malloc(size) (tridroot::detail::UntypedPointer{flint_malloc(size)})
#define flint_realloc(old, size) (tridroot::detail::UntypedPointer{flint_realloc(old, size)})
#include <calcium/ca.h>
#undef flint_malloc
#undef flint_realloc
#else
#include <flint/ca.h>
#include <flint/fmpz_mpoly_q.h>
#include <flint/nf_elem.h>
#include <flint/qqbar.h>
#endif

namespace tridroot::detail {

template <>
struct Lifetime<qqbar_struct> {
  static void init(qqbar_struct* x) { qqbar_init(x); }
  static void clear(qqbar_struct* x) { qqbar_clear(x); }
  static void set(qqbar_struct* x, const qqbar_struct* y) { qqbar_set(x, y); }
};

/// An algebraic number, held as its minimal polynomial and a ball that isolates it.
using Algebraic = Owned<qqbar_struct>;

}  // namespace tridroot::detail
