"""Settings described once, for validation, the command line, Processing and the dialogs."""

from __future__ import annotations

import dataclasses
import datetime
import difflib
import math
import numbers
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeVar

from .errors import InputError
from .language import tr
from .typed import AmbiguousError, as_typed, read_date, read_number, read_whole, split_numbers

Kind = Literal["integer", "number", "flag", "text", "code", "date", "choice", "file", "pair"]
LARGEST = 10**15  # of a number without a maximum of its own, so that no product overflows
SomeOptions = TypeVar("SomeOptions", bound="Options")
_by_label = False


@dataclass(frozen=True)
class Setting:
    """One setting. `label`, `help`, `unit` and `group` are English, and go through `tr`.

    A `code` is a farm's code, a `pair` is NAME=VALUE, and a `file` may end in :LAYER.
    A setting with `many` holds a tuple; many numbers may also be written as 1,2,3 or as 1,5;2;3.
    `formerly` is a name under which it was released, and which keeps working everywhere.
    It has no effect without one setting of each tuple in `needs`, nor without the data in `uses`.
    """

    kind: Kind
    label: str
    help: str
    default: Any = None
    many: bool = False
    minimum: float | None = None
    maximum: float | None = None
    choices: tuple[str, ...] = ()
    unit: str = ""
    group: str = ""
    formerly: str = ""
    needs: Sequence[tuple[str, ...]] | None = dataclasses.field(default=None, hash=False)
    uses: Literal["places", "herds", "purposes"] | None = None
    acts_at_zero: bool = False  # as a delay of 0 days does, and a chance of 0 does not

    def is_on(self, value: object) -> bool:
        """Whether it does anything with this parsed value."""
        return value is not None and (bool(value) or self.acts_at_zero)

    def label_with_unit(self) -> str:
        """Translated, for where the unit has no place of its own."""
        return f"{tr(self.label)} ({tr(self.unit)})" if self.unit else tr(self.label)

    def parse(self, name: str, value: object) -> Any:
        """The value in this setting's type, or an error that names the setting."""
        if self._is_blank(value):
            return self.default
        try:
            if not self.many:
                return self._parse_one(name, value)
            return tuple(self._parse_one(name, item) for item in self._items(value))
        except AmbiguousError as error:
            message = tr("In the setting {name}, {problem}")
            raise InputError(message.format(name=named(name), problem=error)) from None

    def _is_blank(self, value: object) -> bool:
        """`none` is a blank that can be typed in any shell, where it cannot be a value."""
        if not isinstance(value, str):
            return value is None
        could_be_none = self.kind in ("text", "code", "file") or "none" in self.choices
        return not value.strip() or (value.strip().lower() == "none" and not could_be_none)

    def _items(self, value: object) -> Iterable[object]:
        if isinstance(value, Mapping) and self.kind == "pair":
            return [f"{key}={','.join(map(str, _several(item)))}" for key, item in value.items()]
        if isinstance(value, str):
            return split_numbers(value) if self.kind in ("integer", "number") else [value]
        return value if isinstance(value, Iterable) else [value]

    def _parse_one(self, name: str, value: Any) -> Any:
        try:
            parsed = self._convert(value)
        except AmbiguousError:
            raise
        except (TypeError, ValueError, OverflowError):
            message = tr("The setting {name} must be {expected}, not “{value}”.")
            raise InputError(
                message.format(name=named(name), expected=self._expected(), value=value)
            ) from None
        if self.kind in ("integer", "number") and abs(parsed) > LARGEST and name != "seed":
            message = tr("The setting {name} is too large to work with: “{value}”.")
            raise InputError(message.format(name=named(name), value=value))
        return parsed

    def _convert(self, value: Any) -> Any:
        if isinstance(value, bool) != (self.kind == "flag"):
            raise TypeError
        if self.kind == "flag":
            return value
        if self.kind in ("integer", "number"):
            return self._number(value)
        if self.kind == "date":
            return _date(value)
        if self.kind == "file":
            return os.fsdecode(value)
        text = _text(value)
        if self.kind == "choice" and text not in self.choices:
            raise ValueError
        if self.kind == "pair" and not all(part.strip() for part in text.rpartition("=")):
            raise ValueError
        return text

    def _number(self, value: Any) -> float:
        if isinstance(value, str):
            value = read_whole(value) if self.kind == "integer" else read_number(value)
        number: float = float(value)
        if not math.isfinite(number):
            raise ValueError
        if self.kind == "integer":
            if not number.is_integer():
                raise ValueError
            number = int(value)
        too_low = self.minimum is not None and number < self.minimum
        if too_low or (self.maximum is not None and number > self.maximum):
            raise ValueError
        return number

    def _expected(self) -> str:
        if self.kind == "choice":
            return tr("one of {choices}").format(choices=", ".join(self.choices))
        expected = {
            "integer": tr("a whole number"),
            "number": tr("a number"),
            "flag": tr("true or false"),
            "date": tr("a date such as 31/03/2024"),
            "file": tr("the path of a file"),
            "pair": tr("written NAME=VALUE"),
        }.get(self.kind, tr("a text"))
        if self.minimum is None:
            return expected
        low = as_typed(self.minimum)
        if self.maximum is None:
            return tr("{number} of at least {low}").format(number=expected, low=low)
        high = as_typed(self.maximum)
        return tr("{number} from {low} to {high}").format(number=expected, low=low, high=high)


def _date(value: object) -> datetime.date:
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    return read_date(_text(value))


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, (str, numbers.Real)):
        return str(value).strip()
    raise TypeError


def dashed(name: str) -> str:
    """A setting's name as the manual and the command line write it."""
    return name.replace("_", "-")


def name_settings_by_label(by_label: bool) -> None:
    """Have `named` give labels, as a window shows them, or else flags."""
    global _by_label
    _by_label = by_label


def names_are_labels() -> bool:
    """Whether messages are for a window, where flags mean nothing."""
    return _by_label


def named(name: str) -> str:
    """A setting as a message calls it: its flag in a terminal, and its quoted label in QGIS."""
    name = name.replace("-", "_")
    kinds = [Options] if _by_label else []
    for kind in kinds:
        if name in kind.describe():
            return f"“{tr(kind.describe()[name].label)}”"
        kinds += kind.__subclasses__()
    return dashed(name)


def setting(kind: Kind, label: str, help: str, default: Any = None, **details: Any) -> Any:
    """Declare a field of an `Options` class; `details` are the other fields of `Setting`."""
    if details.get("many") and default is None:
        default = ()
    if kind == "flag":
        default = bool(default)
    described = Setting(kind, label, help, default, **details)
    return dataclasses.field(default=default, metadata={"setting": described})


@dataclass(frozen=True, init=False)
class Options:
    """A checked, unchangeable set of settings, given by keyword.

    Subclasses are `@dataclass(frozen=True, init=False)`, with fields made by `setting`.
    """

    def __init__(self, **values: object) -> None:
        described = self.describe()
        for former, name in self.former_names().items():
            value = values.pop(former, None)
            if value is not None and not (isinstance(value, _Echo) and name in values):
                values[name] = value
        for name in values:
            if name not in described:
                raise InputError(_unknown_setting(name, described))
        for name, description in described.items():
            object.__setattr__(self, name, description.parse(name, values.get(name)))
        self.validate()

    def validate(self) -> None:
        """Refuse settings that contradict each other. Subclasses extend this."""

    def refuse_idle(self, typed: Collection[str]) -> None:
        """Refuse a setting that was typed and has no effect, even at its default value."""

    @classmethod
    def upgraded(cls, values: dict[str, Any], version: str) -> dict[str, Any]:
        """Stored values, as they must be now to mean what they meant to release `version`."""
        return values

    @classmethod
    def former_names(cls) -> dict[str, str]:
        """The present name of each setting that was released under another."""
        return {it.formerly: name for name, it in cls.describe().items() if it.formerly}

    @classmethod
    def renamed(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """The values under their present names."""
        values = dict(values)
        for former, name in cls.former_names().items():
            if former not in values:
                continue
            described, old = cls.describe()[name], values.pop(former)
            both = {described.parse(name, value) for value in (old, values.get(name))}
            if len(both - {described.default}) > 1:
                message = tr(
                    "{former} is the earlier name of {name}, and the two differ. Keep one of them."
                )
                raise InputError(message.format(former=former, name=name))
            if described.parse(name, values.get(name)) == described.default:
                values[name] = old
        return values

    @classmethod
    def overridden(cls, earlier: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """Earlier values, with some changed."""
        return {**earlier, **cls.renamed(changes)}

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        """Every setting, by name."""
        kind: type = cls
        return dict(_declared_in(kind))

    def is_set(self, name: str) -> bool:
        """Whether the setting differs from its default."""
        return bool(getattr(self, name) != self.describe()[name].default)

    def files(self) -> list[str]:
        """Every path that the settings name."""
        named = [getattr(self, name) for name, it in self.describe().items() if it.kind == "file"]
        return [path for paths in named if paths for path in _several(paths)]

    def replace(self: SomeOptions, **changes: object) -> SomeOptions:
        """A copy with some settings changed."""
        return type(self)(**self.overridden(vars(self), changes))

    def as_type(self, other: type[SomeOptions], **changes: object) -> SomeOptions:
        """Settings of another class, with the values that the two share."""
        names = other.describe()
        shared = {name: value for name, value in vars(self).items() if name in names}
        return other(**{**shared, **other.renamed(changes)})

    def to_dict(self) -> dict[str, Any]:
        """The settings as JSON holds them, under any former names too."""
        values = {name: _plain(value) for name, value in vars(self).items()}
        for former, name in self.former_names().items():
            value = values[name]
            values[former] = _Echo(value) if isinstance(value, float) else value
        return values


class _Echo(float):
    """A value as `to_dict` repeats it under a former name. A change under either name then wins."""


@cache
def _declared_in(kind: type) -> dict[str, Setting]:
    return {field.name: field.metadata["setting"] for field in dataclasses.fields(kind)}


def _several(value: Any) -> tuple[Any, ...]:
    return tuple(value) if isinstance(value, (tuple, list)) else (value,)


def _plain(value: object) -> object:
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return value.isoformat() if isinstance(value, datetime.date) else value


def _unknown_setting(name: str, known: Iterable[str]) -> str:
    message = tr("There is no setting called {name}.").format(name=name)
    near = difflib.get_close_matches(name, known, n=1)
    return f"{message} {tr('Did you mean {name}?').format(name=near[0])}" if near else message
