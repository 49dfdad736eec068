// Headers that nearly every file reads, compiled once. Each file still includes what it uses.
#include <gmpxx.h>

#include <algorithm>
#include <chrono>
#include <complex>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <stop_token>
#include <string>
#include <thread>
#include <variant>
#include <vector>

#include "algebra/rational_poly.hpp"
#include "arith/point.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"
