// Includes FLINT and Arb. Only this file and calcium.hpp tell FLINT 2.9, with its separate Arb, from FLINT 3.
// The blocks of includes must stay in this order.
#pragma once

// FLINT declares its FILE, GMP and MPFR functions only if these come first.
#include <gmp.h>
#include <mpfr.h>

#include <cstdarg>
#include <cstdio>

// clang-format off
#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/fmpq.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpq_poly.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
// clang-format on

#if __FLINT_RELEASE < 30000
#include <acb.h>
#include <acb_hypgeom.h>
#include <acb_poly.h>
#include <arb.h>
#include <arb_hypgeom.h>
#include <arb_poly.h>
#include <arf.h>
#include <mag.h>
#else
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#include <flint/acb_poly.h>
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#include <flint/arb_poly.h>
#include <flint/arf.h>
#include <flint/mag.h>
#endif

static_assert(FLINT_BITS == 64, "tridroot needs a 64-bit platform");
