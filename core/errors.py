"""The errors that front ends show as they are, without a traceback."""


class InputError(ValueError):
    """The input or a setting is wrong. The message names the cause and the remedy."""


class JobError(RuntimeError):
    """The job could not finish for a reason outside its input, such as a full disk."""


class Cancelled(Exception):  # noqa: N818
    """The user stopped the job."""
