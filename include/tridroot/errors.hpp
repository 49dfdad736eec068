// Everything the library throws, besides std::bad_alloc and what a callback of yours throws.
#pragma once

#include <stdexcept>

#include "tridroot/export.hpp"

namespace tridroot {

/// The base class of the library's own exceptions.
class TRIDROOT_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The input is invalid: text that cannot be read, the zero polynomial, NaN, or an option out of range.
class TRIDROOT_API InputError : public Error {
 public:
  using Error::Error;
};

/// A size or iteration limit was reached before an answer was proved.
class TRIDROOT_API LimitError : public Error {
 public:
  using Error::Error;
};

/// The deadline passed, or a stop was requested.
class TRIDROOT_API Interrupted : public LimitError {
 public:
  using LimitError::LimitError;
};

}  // namespace tridroot
