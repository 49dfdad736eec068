// Verifies an answer with a given checker. The public `verify` and `verify_strict` are built on this.
#pragma once

#include "check/check.hpp"
#include "tridroot/verify.hpp"

namespace tridroot::detail {

/// If `checker` is empty, the independent checker is used where it is quick, and the solver's own otherwise.
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, const Solution& solution,
                                const Control& control = {});
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, const Answer& answer,
                                const Control& control = {});
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, const Spectrum& spectrum,
                                const Control& control = {});
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, const GaussRule& rule,
                                const Control& control = {});
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, std::string_view json,
                                const Control& control = {});

/// The fault in words, after the name of its root if it has one.
[[nodiscard]] inline std::string message_of(const check::Fault& fault, const Solution& answer) {
  return (fault.root ? check::name_of(answer, *fault.root) + " " : "") + fault.what();
}

}  // namespace tridroot::detail
