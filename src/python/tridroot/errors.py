"""The exceptions that tridroot raises."""


class Error(Exception):
    """The base of every exception that tridroot raises."""


class InputError(Error, ValueError):
    """Text that cannot be read, the zero polynomial, NaN, or an option out of range."""


class LimitError(Error, RuntimeError):
    """A size or iteration limit was reached before an answer was proved."""


class TimeLimitError(LimitError, TimeoutError):
    """The timeout passed."""
