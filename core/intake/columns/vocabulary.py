"""The names that columns usually have, in Portuguese, Spanish and English."""

from __future__ import annotations

import re
from itertools import product

from ...text import fold

_LINKS = ("de", "do", "da", "dos", "das", "del", "of")


def header_key(header: str) -> str:
    """A header without case, accents, punctuation or linking words."""
    words = re.findall(r"[a-z0-9]+", fold(header))
    return "".join([word for word in words[:-1] if word not in _LINKS] + words[-1:])


def joined(*parts: str) -> list[str]:
    """Every way to join one word of each part; a dash stands for no word."""
    choices = product(*(part.split() for part in parts))
    return ["".join(words).replace("-", "") for words in choices]


_CODE = "codigo cod cd id"
_FARM = (
    "propriedade propriedaderural propestab prop estabelecimento estabelecimentorural estab "
    "fazenda exploracao exploracaopecuaria imovel establecimiento predio finca explotacion"
)
_MUNICIPALITY = "municipio mun munic municipioibge munibge ibge ibgemunicipio"
_COUNT = "total quantidade qtd qtde qt quant cantidad numero num nr no n"


def _municipal(side: str) -> list[str]:
    return [
        *joined(_CODE, _MUNICIPALITY, side),
        *joined("geocodigo geocode ibge municipio mun", side),
        *joined(side, "geocodigo geocode ibge municipio municipality"),
    ]


def _end(portuguese: str, english: str) -> list[str]:
    return [
        *joined(_CODE, _FARM + " -", portuguese),
        *joined(portuguese, "novo -", _CODE),
        *joined(english, "farm holding premises herd -", "id code"),
        *joined("id", english),
        *joined(english + " " + portuguese),
        *joined(_FARM, portuguese),
        *joined(english, "farm holding premises herd"),
        *_municipal(portuguese + " " + english),
    ]


_SPECIES = joined("especie species especieanimal especies nomeespecie dsespecie descespecie")
_ANIMALS = "bovino bov bubalino suino ovino caprino equino"
SPECIES_TOTALS = [*joined(_ANIMALS, "- s", "tot total"), *joined(_COUNT + " -", _ANIMALS, "s")]
"""Columns that count one species each."""

TOTALS = frozenset(
    joined(_COUNT + " tot rebanho saldo efetivo cantidad herd pop -", "total animais cabecas -")
)
"""What is left of such a header without the species."""

# Each role's names, the likeliest first.
NAMES: dict[str, dict[str, list[str]]] = {
    "movements": {
        "date": [
            "date",
            *joined("data dt dat datahora fecha", "emissao emision emissaogta gta -"),
            *joined("data dt", "movimentacao movimento mov transito saida embarque"),
            *joined("movement move issue shipment transfer event", "date"),
            *joined("emissao dateissue datetime day dia time t"),
        ],
        "origin": _end("origem origen orig procedencia", "origin source from sender"),
        "destination": _end("destino dest", "destination target to receiver"),
        "quantity": [
            "quantity",
            *joined(_COUNT, "animais animals animales cabecas cabezas head"),
            *joined("quantidade qtd qtde", "total totalanimais"),
            *SPECIES_TOTALS,
            *joined("total totalgeral quantidade cantidad qtd qtde quant qty"),
            *joined("animais animals cabecas"),
            *joined("head heads headcount batchsize count n"),
        ],
        "purpose": [
            *joined("purpose finalidade finalidad"),
            *joined("finalidade", "transito gta movimentacao"),
            *joined("ds desc descricao nome", "finalidade"),
            *joined("movementpurpose motivo reason"),
        ],
        "permit": [
            *joined("permit permitnumber permitid permitno"),
            *joined("numero num nr nro nu no n codigo cod id", "gta guia"),
            *joined("gta gtanumero gtanumber gtaid guia numero"),
        ],
        "species": _SPECIES,
        "status": [
            *joined("status situacao", "gta guia -"),
            *joined("permitstatus dssituacao cancelada cancelado cancelled canceled"),
        ],
        "origin_municipality": [],  # the values tell a name from a code
        "destination_municipality": [],
    },
    "farms": {
        "id": [
            *joined(_CODE, _FARM),
            *joined("farm holding premises herd node nodes", "id code"),
            *joined("codigo cod code id farm holding"),
            *joined(_FARM),
            *joined("geocodigo geocode"),
            *joined(_CODE, _MUNICIPALITY),
        ],
        "name": [
            *joined("nome nm", _FARM),
            *joined("name nome nombre farmname holdingname denominacao"),
            *joined(_FARM),
        ],
        "herd": [
            *joined("herd herdsize rebanho rebanhototal totalrebanho tamanhorebanho"),
            *joined(_COUNT, "declarada declarado animais animals cabecas"),
            *SPECIES_TOTALS,
            *joined("saldo saldototal efetivo populacao population pop total animais animals"),
            *joined("cabecas cattle quantidade qtd qtde size head n"),
        ],
        "geocode": [
            *joined("geocode geocodigo geocod geocodigomunicipio cdgeocmu"),
            *joined(_CODE, _MUNICIPALITY),
            *joined("ibge ibgecode municipalitycode"),
        ],
        "municipality": [],
        "x": [
            *joined("longitude longitud long lon lng", "- decimal dec dd"),
            *joined("x coordx xcoord"),
        ],
        "y": [*joined("latitude latitud lat", "- decimal dec dd"), *joined("y coordy ycoord")],
        "species": _SPECIES,
        "year": joined("year ano anodeclaracao anoreferencia anobase anocadastro exercicio"),
    },
}

SERIES = joined("serie series", "gta guia -")
"""With these, a permit is its series and its number."""

_BOUND = "acima|ate|mais|maior|menor|over|under"
_MONTHS = "(?:m|mes|meses|months)?"
_SEX = "machos?|femeas?|hembras?|males?|females?"
BAND = re.compile(
    rf"^(qtde?|total|bovinos?|bov)?({_SEX})($|\d|{_BOUND})"
    rf"|^(bovinos?|bov)?[mf]?(\d+(a|ate|to)|({_BOUND})(que)?)\d+{_MONTHS}[mf]?$"
    rf"|^(bovinos?|bov)?[mf]?\d+{_MONTHS}(ou)?mais[mf]?$"
    rf"|\d{_MONTHS}((ou)?mais)?({_SEX})$"
)
"""A count of one sex or age."""

SHORT_BAND = re.compile(rf"^(?:bovinos?|bov)?([mf])(\d\d+){_MONTHS}$")
"""As M 0-12 or F>36: such a count only beside that of the other sex, as F10 may be anything."""
