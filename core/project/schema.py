"""The JSON Schema of a project file, made from the same declarations that check one."""

import json
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from core.project import declarations, fields
from core.project.migrations import FORMATS
from core.project.model import STORES, Declared, FilePart, Project
from core.project.prose import BLOCKS, Prose

Schema = dict[str, Any]
_DESCRIPTION = (
    "Any key but format may be absent, and null means absent. Shares and rates are fractions. "
    "Windrow also checks what a schema cannot, such as that a yearly list has one entry a year."
)


def _object(properties: dict[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _list(items: Schema) -> Schema:
    return {"type": ["array", "null"], "items": items, "maxItems": fields.MOST_ROWS}


def _value(field: fields.Field) -> Schema:
    match field:
        case fields.Breakdown():
            amount = _value(field.amount)
            return {
                "type": ["object", "null"],
                "propertyNames": {"enum": list(field.members)},
                "additionalProperties": amount,
            }
        case fields.Quantity():
            number = {
                "type": ["integer" if field.whole else "number", "null"],
                "minimum": field.low,
                "maximum": field.high,
            }
            return {"anyOf": [number, _list(number)]} if field.yearly else number
        case fields.Choice():
            return {"enum": [*field.options, None]}
        case fields.Date():
            return {"type": ["string", "null"], "format": "date"}
        case fields.TableField():
            return _list(_object({column.key: _described(column) for column in field.kept_columns}))
        case Prose():
            return {"$ref": "#/$defs/prose"}
    return {"type": ["string", "null"]}


def _described(field: fields.Field) -> Schema:
    unit = (
        ("fraction" if field.percent else field.unit) if isinstance(field, fields.Quantity) else ""
    )
    return (
        {"title": field.label + (f" ({unit})" if unit else "")} if field.label else {}
    ) | _value(field)


def _typed(annotation: Any) -> Schema:
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        declared = [one.field for one in parts if isinstance(one, Declared)]
        return _described(declared[0]) if declared else _typed(parts[0])
    if origin in (Union, UnionType):
        return _typed(next(part for part in parts if part is not NoneType))
    if origin is list:
        return _list(_typed(parts[0]))
    if origin is dict:
        return {"type": ["object", "null"], "additionalProperties": _typed(parts[1])}
    if isinstance(annotation, type) and issubclass(annotation, FilePart):
        hints = get_type_hints(annotation, include_extras=True)
        return _object({name: _typed(hints[name]) for name in annotation.model_fields})
    if annotation is bool:
        return {"type": ["boolean", "null"]}
    return {} if annotation is Any else {"type": ["string", "null"]}


def schema_text() -> str:
    """With each input on a line of its own."""

    def written(part: Any, depth: int) -> str:
        if (
            not isinstance(part, dict)
            or (depth and isinstance(part.get("title"), str))
            or "value" in part.get("properties", ())
        ):
            return json.dumps(part, ensure_ascii=False)
        lines = [
            f"{'  ' * (depth + 1)}{json.dumps(key)}: {written(one, depth + 1)}"
            for key, one in part.items()
        ]
        return "{\n" + ",\n".join(lines) + f"\n{'  ' * depth}}}"

    return written(schema(), 0)


def schema() -> Schema:
    whole, text = _typed(Project), _typed(str)
    catalog = sorted(declarations.CATALOGUE.values(), key=lambda field: field.key)
    whole["properties"] |= {
        "format": {"enum": list(FORMATS)},
        "sources": _object({one.key: text for one in catalog if one.note and not one.store}),
    } | {
        store: _object(
            {
                one.key: _object({"value": _described(one), "source": text})
                for one in catalog
                if one.store == store
            }
        )
        for store in STORES
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Windrow project",
        "description": _DESCRIPTION,
        **whole,
        "type": "object",
        "required": ["format"],
        "$defs": {"prose": {"anyOf": [text, _value(BLOCKS)]}},
    }
