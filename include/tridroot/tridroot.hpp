// The whole public API.
#pragma once

#include "tridroot/chebyshev.hpp"
#include "tridroot/control.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/families.hpp"
#include "tridroot/grade.hpp"
#include "tridroot/inexact.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/options.hpp"
#include "tridroot/polynomial.hpp"
#include "tridroot/problem.hpp"
#include "tridroot/report.hpp"
#include "tridroot/results.hpp"
#include "tridroot/solve.hpp"
#include "tridroot/tridiagonal.hpp"
#include "tridroot/verify.hpp"
#include "tridroot/zeros.hpp"
