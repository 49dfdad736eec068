// Compiled once for all the tests.
#include "pch/precompiled.hpp"
