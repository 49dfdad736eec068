#pragma once

#if __cplusplus < 202002L
#error "tridroot needs C++20: set cpp_std=c++20 in Meson, or CMAKE_CXX_STANDARD to 20"
#endif

/// Marks what the shared library exports; everything else in it is hidden.
#define TRIDROOT_API __attribute__((visibility("default")))
