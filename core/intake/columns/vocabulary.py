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


def _names(*parts: str) -> list[str]:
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
        *_names(_CODE, _MUNICIPALITY, side),
        *_names("geocodigo geocode ibge municipio mun", side),
        *_names(side, "geocodigo geocode ibge municipio municipality"),
    ]


def _end(portuguese: str, english: str) -> list[str]:
    return [
        *_names(_CODE, _FARM + " -", portuguese),
        *_names(portuguese, "novo -", _CODE),
        *_names(english, "farm holding premises herd -", "id code"),
        *_names("id", english),
        *_names(english + " " + portuguese),
        *_names(_FARM, portuguese),
        *_names(english, "farm holding premises herd"),
        *_municipal(portuguese + " " + english),
    ]


_SPECIES = _names("especie species especieanimal especies nomeespecie dsespecie descespecie")
_ANIMALS = "bovino bov bubalino suino ovino caprino equino"
SPECIES_TOTALS = [*_names(_ANIMALS, "- s", "tot total"), *_names(_COUNT + " -", _ANIMALS, "s")]
"""Columns that count one species each."""

TOTALS = frozenset(
    _names(_COUNT + " tot rebanho saldo efetivo cantidad herd pop -", "total animais cabecas -")
)
"""What is left of such a header without the species."""

# Each role's names, the likeliest first.
NAMES: dict[str, dict[str, list[str]]] = {
    "movements": {
        "date": [
            "date",
            *_names("data dt dat datahora fecha", "emissao emision emissaogta gta -"),
            *_names("data dt", "movimentacao movimento mov transito saida embarque"),
            *_names("movement move issue shipment transfer event", "date"),
            *_names("emissao dateissue datetime day dia time t"),
        ],
        "origin": _end("origem origen orig procedencia", "origin source from sender"),
        "destination": _end("destino dest", "destination target to receiver"),
        "quantity": [
            "quantity",
            *_names(_COUNT, "animais animals animales cabecas cabezas head"),
            *_names("quantidade qtd qtde", "total totalanimais"),
            *SPECIES_TOTALS,
            *_names("total totalgeral quantidade cantidad qtd qtde quant qty"),
            *_names("animais animals cabecas"),
            *_names("head heads headcount batchsize count n"),
        ],
        "purpose": [
            *_names("purpose finalidade finalidad"),
            *_names("finalidade", "transito gta movimentacao"),
            *_names("ds desc descricao nome", "finalidade"),
            *_names("movementpurpose motivo reason"),
        ],
        "permit": [
            *_names("permit permitnumber permitid permitno"),
            *_names("numero num nr nro nu no n codigo cod id", "gta guia"),
            *_names("gta gtanumero gtanumber gtaid guia numero"),
        ],
        "species": _SPECIES,
        "status": [
            *_names("status situacao", "gta guia -"),
            *_names("permitstatus dssituacao cancelada cancelado cancelled canceled"),
        ],
        "origin_municipality": [],  # the values tell a name from a code
        "destination_municipality": [],
    },
    "farms": {
        "id": [
            *_names(_CODE, _FARM),
            *_names("farm holding premises herd node nodes", "id code"),
            *_names("codigo cod code id farm holding"),
            *_names(_FARM),
            *_names("geocodigo geocode"),
            *_names(_CODE, _MUNICIPALITY),
        ],
        "name": [
            *_names("nome nm", _FARM),
            *_names("name nome nombre farmname holdingname denominacao"),
            *_names(_FARM),
        ],
        "herd": [
            *_names("herd herdsize rebanho rebanhototal totalrebanho tamanhorebanho"),
            *_names(_COUNT, "declarada declarado animais animals cabecas"),
            *SPECIES_TOTALS,
            *_names("saldo saldototal efetivo populacao population pop total animais animals"),
            *_names("cabecas cattle quantidade qtd qtde size head n"),
        ],
        "geocode": [
            *_names("geocode geocodigo geocod geocodigomunicipio cdgeocmu"),
            *_names(_CODE, _MUNICIPALITY),
            *_names("ibge ibgecode municipalitycode"),
        ],
        "municipality": [],
        "x": [
            *_names("longitude longitud long lon lng", "- decimal dec dd"),
            *_names("x coordx xcoord"),
        ],
        "y": [*_names("latitude latitud lat", "- decimal dec dd"), *_names("y coordy ycoord")],
        "species": _SPECIES,
        "year": _names("year ano anodeclaracao anoreferencia anobase anocadastro exercicio"),
    },
}

SERIES = _names("serie series", "gta guia -")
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
