// Calcium's exact real and complex numbers, with a limit on their size and on the time spent on them.
#pragma once

#include <mutex>
#include <span>

#include "owners/calcium.hpp"
#include "symbolic/symbolic.hpp"

namespace tridroot::detail {

/// The state that all the numbers of one problem share.
class Calcium {
 public:
  /// Arithmetic is allowed only during a Session, which keeps other threads out. Once a session has lasted
  /// for `exact_seconds`, each operation throws Undecided.
  class Session {
   public:
    Session(Calcium& calcium, Context& context);

   private:
    std::lock_guard<std::recursive_mutex> lock_;
  };

  Calcium();

  operator ca_ctx_struct*() { return state_; }
  [[nodiscard]] Context& context() const { return *context_; }
  /// Polls the context, and throws Undecided if the session's time is up.
  void poll() const;
  /// Reading a number changes Calcium's caches, so outside a session it needs this lock.
  [[nodiscard]] std::recursive_mutex& mutex() { return mutex_; }

 private:
  Pinned<ca_ctx_struct> state_{ca_ctx_init, ca_ctx_clear};
  std::recursive_mutex mutex_;
  Context* context_ = nullptr;
  Context::Clock::time_point deadline_;
};

/// A finite number. An operation throws Undecided rather than give anything else.
class Element {
 public:
  /// Zero. The Calcium must outlive it.
  explicit Element(Calcium& calcium) : calcium_(&calcium) { ca_init(&value_, calcium); }
  Element(const GaussianRational& z, Calcium& calcium);
  Element(const Element& other) : Element(*other.calcium_) { ca_set(&value_, other, *calcium_); }
  Element(Element&& other) noexcept : Element(*other.calcium_) { std::swap(value_, other.value_); }
  Element& operator=(Element other) noexcept {
    std::swap(calcium_, other.calcium_);
    std::swap(value_, other.value_);
    return *this;
  }
  ~Element() { ca_clear(&value_, *calcium_); }

  /// The result of one of Calcium's functions, which takes its output first and its state last.
  template <class Operation, class... Operands>
  [[nodiscard]] static Element of(Calcium& calcium, Operation operation, const Operands&... operands) {
    calcium.poll();
    Element result(calcium);
    operation(&result.value_, operands..., calcium);
    result.require_short_number();
    return result;
  }

  operator const ca_struct*() const { return &value_; }
  [[nodiscard]] Calcium& calcium() const { return *calcium_; }

  /// Throws Undecided if Calcium cannot tell.
  [[nodiscard]] bool is_zero() const;
  /// Whether it is held as the fraction 0. This is quick, but a zero may be held in other ways.
  [[nodiscard]] bool is_plain_zero() const;
  [[nodiscard]] Ball ball(slong precision) const;

 private:
  void require_short_number() const;

  Calcium* calcium_;
  ca_struct value_{};
};

inline Element operator+(const Element& a, const Element& b) {
  return Element::of(a.calcium(), ca_add, a, b);
}
inline Element operator-(const Element& a, const Element& b) {
  return Element::of(a.calcium(), ca_sub, a, b);
}
inline Element operator*(const Element& a, const Element& b) {
  return Element::of(a.calcium(), ca_mul, a, b);
}
inline Element operator/(const Element& a, const Element& b) {
  return Element::of(a.calcium(), ca_div, a, b);
}

/// The value of a constant node, given those of its operands, and whether the first is known to be negative.
/// Throws InputError, with a clause as its message, if it is proved to have none.
[[nodiscard]] Element exact_constant(const Symbolic& node, std::span<const Element> operands,
                                     bool is_negative, Calcium& calcium);

}  // namespace tridroot::detail
