"""The one error that a caller can cause."""


class InputError(ValueError):
    """Input that is malformed or past a stated limit. The message is one line."""


def quoted(value: object) -> str:
    """Show a caller's value in a message, on one line and at a readable length."""
    try:
        text = repr(value)
    except ValueError:  # an integer past Python's limit on digits
        return "a number of thousands of digits"
    text = " ".join(text.splitlines())
    return text if len(text) <= 40 else f"{text[:30]}...{text[-7:]}"


def whole_number(value: object, what: str, most: int) -> int:
    """Return `value` if it is an int from 1 to `most`, and refuse it otherwise."""
    if isinstance(value, bool) or not isinstance(value, int) or not 1 <= value <= most:
        raise InputError(f"{what} must be a whole number from 1 to {most:,}, not {quoted(value)}")
    return value
