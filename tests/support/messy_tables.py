"""Tables written on one line, with a bar between rows; and what reading says of them."""

from tests.support.networks import gtas_of

GTAS = "data;origem;destino;quantidade|04/03/2024;A1;B2;10|15/03/2024;B2;C3;5|20/03/2024;C3;D4;2"


def table(rows):
    return rows and rows.replace("|", "\n") + "\n"


def moves_of(network):
    """The GTAs as "A>B 10", sorted."""
    return sorted(f"{a or ''}>{b or ''} {n}" for _, a, b, n in gtas_of(network))


def said(network):
    """All its warnings, as one text."""
    return " ".join(network.quality.warnings)


def mend_of(network, label):
    """The settings behind the button with this label."""
    [mend] = [it for it in network.quality.mends if it.label == label]
    return mend.values
