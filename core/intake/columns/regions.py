"""Where Brazil and its states are, and the codes that IBGE gives their municipalities."""

from __future__ import annotations

import re

# West, south, east and north, in degrees.
SOUTH_AMERICA = (-82.0, -56.0, -32.0, 13.0)
STATES = {
    "11": (-66.9, -13.7, -59.7, -7.9),  # RO
    "12": (-74.0, -11.2, -66.6, -7.1),  # AC
    "13": (-73.9, -9.9, -56.0, 2.3),  # AM
    "14": (-64.9, -1.6, -58.8, 5.3),  # RR
    "15": (-58.9, -9.9, -46.0, 2.6),  # PA
    "16": (-54.9, -1.3, -49.8, 4.5),  # AP
    "17": (-50.8, -13.5, -45.6, -5.1),  # TO
    "21": (-48.8, -10.3, -41.7, -1.0),  # MA
    "22": (-46.0, -11.0, -40.3, -2.7),  # PI
    "23": (-41.5, -7.9, -37.2, -2.7),  # CE
    "24": (-38.6, -7.0, -34.9, -4.8),  # RN
    "25": (-38.8, -8.4, -34.7, -6.0),  # PB
    "26": (-41.4, -9.5, -32.3, -3.8),  # PE, with Fernando de Noronha
    "27": (-38.3, -10.6, -35.1, -8.8),  # AL
    "28": (-38.3, -11.6, -36.3, -9.5),  # SE
    "29": (-46.7, -18.4, -37.3, -8.5),  # BA
    "31": (-51.1, -23.0, -39.8, -14.2),  # MG
    "32": (-41.9, -21.4, -39.6, -17.8),  # ES
    "33": (-44.9, -23.4, -40.9, -20.7),  # RJ
    "35": (-53.2, -25.4, -44.1, -19.7),  # SP
    "41": (-54.7, -26.8, -48.0, -22.5),  # PR
    "42": (-53.9, -29.4, -48.3, -25.9),  # SC
    "43": (-57.7, -33.8, -49.6, -27.0),  # RS
    "50": (-58.2, -24.1, -50.9, -17.1),  # MS
    "51": (-61.7, -18.1, -50.2, -7.3),  # MT
    "52": (-53.3, -19.5, -45.9, -12.3),  # GO
    "53": (-48.3, -16.1, -47.3, -15.5),  # DF
}
_LETTERS = "RO AC AM RR PA AP TO MA PI CE RN PB PE AL SE BA MG ES RJ SP PR SC RS MS MT GO DF"
STATE_LETTERS = frozenset(_LETTERS.split())


def state_of(geocode: str) -> str:
    """The first two digits of an IBGE code; "" for any other code."""
    return geocode[:2] if geocode[:2] in STATES and re.fullmatch("[0-9]{6,7}", geocode) else ""


def has_check_digit(geocode: str) -> bool:
    """Whether it is an IBGE code whose seventh digit agrees with the other six."""
    if len(geocode) != 7 or not state_of(geocode):
        return False
    products = (int(digit) * weight for digit, weight in zip(geocode, (1, 2, 1, 2, 1, 2, 1)))
    return sum(sum(divmod(product, 10)) for product in products) % 10 == 0
