"""What the words of a header hint at, in Portuguese, Spanish and English.

A clue only makes a column a candidate for a role. Its values decide.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ...text import fold

_SEX = r"machos?|femeas?|hembras?|males?|females?"
_BOUND = (
    r"acima|abaixo|ate|apos|mais|menos|maior(?:es)?|menor(?:es)?|superior|inferior|over|under|"
    r"above|below|more|less|older|plus|mas|mayor(?:es)?|hasta|gt|lt|sup|[+<>≤≥]"
)
_UNIT = r"mes|meses|months?|mo|anos?|years?|yrs?|dias?|days?|semanas?|weeks?"
_CATEGORY = (
    r"(?:bezerr|terner|novilh|novill|vaquillon|tour|tor|vac|garrot|leito|lechon|matriz|cordeir|"
    r"corder|borreg|adult|jove[mn]|heifer|steer|bull|cow|sow|piglet|ewe|lamb|ram|boi|buey)(?:it)?[aoe]?s?"
    r"|calves|young"
)
_CLUES = {
    "origin": r"orig(?!inal)|proced|source|sender|seller|depart(?![am])|remet|vended"
    r"|\b(from|ori|src|off|saida|salida|desde)\b|^de$",
    "destination": r"dest(?!r)|target|receiv|recipient|arriv|comprador|buyer|chegada|llegada"
    r"|\b(to|dst|entrada|hacia)\b|^para$",
    "code": r"cod|inscri|cadastr|regist|matricul|ident|\b(cd|co|id|nr|nu|ie|key)\b|id$",
    "municipality": r"munic|cidade|ciudad|city|town|county|comuna|ibge|geocod|\bmun\b",
    "state": r"\b(uf|estado|state|provincia|province|departamento)\b|^uf|uf$",
    "person": r"cpf|cnpj|cuit|\b(ruc|rut|dni|tax)\b|produ[ct]+[oe]r|proprietari|propietari|owner"
    r"|titular|keeper|respons|emitente|veterin",
    "detail": r"\b(tipo|type|tp|pais|country|cep|zip|ddd|fuso|zona|zone)\b|fone|phone|mail|ender"
    r"eco|address|regi[ao]|placa|unidade local",
    "date": r"data|date|fecha|\b(dt|dat|dh|fec|when|timestamp)\b",
    "birth": r"nasc|nacim|birth",
    "issue": r"emis|issu|exped",
    "move": r"mov|trans|embarq|ship|viag|viaj|saida|salida|depart",
    "other day": r"nasc|nacim|birth|valid|venc|expir|cancel|anul|vacin|vacun|vaccin|pag|paid|exam"
    r"|atualiz|actualiz|updat|extra[ct]|import|cadastr|cheg|lleg|arriv|receb|recep",
    "day": r"\b(dia|day|dd)\b",
    "month": r"\b(mes|month|mm)\b",
    "year": r"\b(ano|anio|year|yyyy|aaaa)\b",
    "period": r"\b(mes|month|ano|anio|year|etapa|stage)\b|campan|period|semestr|trimestr|compet"
    r"|safra|exercic",
    "count": r"quant|cant|total|\b(qt|qtd|qtde|qty|tot|num|numero|number|count|n)\b|^qt",
    "animals": r"anima|cabe[cz]|head|\b(cab|cabs|anim|reses)\b|moved",
    "herd": r"rebanh|rebano|rodeo|herd|flock|saldo|efe[ct]+iv|existen|stock|plantel|popul|size"
    r"|pobla|tamanh|taman",
    "no count": r"valor|value|taxa|tasa|tarifa|arancel|pre[cç]i?o|price|cost|custo|monto|importe|"
    r"peso|weight|area|hecta|dist|idade\b(?<!tidade)|edad|vacin|vacun[^o]|vaccin|mort|dead|"
    r"lacre|nota|linha|\b(vl|vlr|fee|rs|brl|usd|kg|km|ha|age|dias|days|row|seq|item|fid|hora)\b",
    "permit": r"gta|guia|permit|licen[cs]|\b(dte|dta|dt e)\b",
    "purpose": r"finalid|purpose|proposito|motivo|reason|(event|mov)\w* ?(type|tipo)"
    r"|tipo ?(de )?(event|mov)",
    "species": r"specie|especi[ae]",
    "status": r"status|situa|\bsit\b",
    "cancel": r"cancel|anul|estorn|exclu|delet|void|inutiliz",
    "note": r"\bobs|observ|remark|comm?ent|\bnotes?\b|anota",
    "age": r"\b(idade|edad|age|sexo?)\b",
    "active": r"\b(ativ[ao]|activ[aoe]|valid[ao]?|vigente)$",
    "x": r"longit|easting|\b(lon|long|lng|x|o?este|leste|east|west)\b|utm e\b|coord e\b",
    "y": r"latit|northing|\b(latg?|y|norte|north|sul|sur|south)\b|utm n\b|coord n\b",
    "minutes": r"min|\bm\b",
    "seconds": r"seg|sec|\bs\b",
    "hemisphere": r"hemis|orient|dire[cç]|\b(ns|n s|ew|e w|lo|l o)\b",
    "zone": r"fuso|huso|zon[ae]",
    "age or sex": rf"\b({_SEX}|{_UNIT}|{_CATEGORY})\b|(?<!\w)({_BOUND})(?!\w)",
}
_FILLER = r"[mfh]|\d{1,3}|a|to|de|e|y|ou|o|or|and|que|than|com|qtde?|qt|bov|bovin[oa]s?"
_BAND = re.compile(rf"(?:(?:{_SEX}|{_BOUND}|{_UNIT}|{_CATEGORY}|{_FILLER}) )+")
_AGE = re.compile(
    rf"\d (?:\w+ )?\d|\d (?:{_UNIT}|m) |(?:{_BOUND}) .*\d|\d .*(?:{_BOUND}) |{_CATEGORY}"
)


@lru_cache(maxsize=4096)
def _words(header: str) -> str:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200])
    return " ".join(re.findall(r"[a-z]+|\d+|[+<>≤≥]", fold(parted)))


def says(header: str, *clues: str) -> bool:
    """Whether a header has any of these clues."""
    return any(re.search(_CLUES[clue], _words(header)) for clue in clues)


def end_of(header: str) -> str:
    """The end of a GTA that a header speaks of: origin, destination, or ""."""
    ends = [end for end in ("origin", "destination") if says(header, end)]
    return ends[0] if len(ends) == 1 else ""


def ends_named(headers: Iterable[str]) -> int:
    """How many of a GTA's two ends these headers speak of."""
    return len(set(map(end_of, headers)) - {""})


def without_end(header: str) -> str:
    """What is left of a header without the word for its end."""
    return re.sub(
        rf"(?:{_CLUES['origin']}|{_CLUES['destination']})(?:ino|in|em|en|ure|al)?(?:ation)?",
        "",
        _words(header),
    )


def band_and_label(header: str) -> tuple[str, str]:
    """The words of a header that give a sex or an age, and the others without their gender."""
    words = _words(header).split()
    band = [it for it in words if re.fullmatch(rf"{_SEX}|{_BOUND}|{_UNIT}|{_FILLER}", it)]
    return " ".join(band), " ".join(it.rstrip("aos") or it for it in words if it not in band)


def is_age_band(header: str) -> bool:
    """Whether it says nothing but an age or a class of animals, and perhaps a sex: > 36 meses F."""
    words = _words(header) + " "
    return len(words) < 60 and bool(_BAND.fullmatch(words) and _AGE.search(words))
