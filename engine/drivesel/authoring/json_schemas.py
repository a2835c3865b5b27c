"""JSON Schemas of packs, catalogs and scenarios, for editors that complete keys and mark mistakes."""

from typing import Any, get_args

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from drivesel.language.catalog_files import CatalogModel
from drivesel.language.models import MechanismKey, PackModel
from drivesel.language.scenario import ScenarioModel

_MODELS: dict[str, type[BaseModel]] = {"pack": PackModel, "catalog": CatalogModel, "scenario": ScenarioModel}
# The loader enforces these after the models, where it can word the error better.
_EXACTLY_ONE_OF = {
    "RuleModel": get_args(MechanismKey),
    "CaseModel": ("then", "otherwise", "formula", "stop", "unknown"),
    "ResultModel": ("formula", "stop", "unknown"),
    "CurveModel": ("points", "catalog"),
    "HaltModel": ("stop", "unknown"),
    "StageModel": ("catalog", "pack"),
}


class _ForEditors(GenerateJsonSchema):
    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        """The models' one such validator lets a section be left empty."""
        return {"anyOf": [super().function_before_schema(schema), {"type": "null"}]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schemas() -> dict[str, dict[str, Any]]:
    """In draft 7, the latest that editors' YAML support reads in full."""
    schemas = {}
    for name, model in _MODELS.items():
        schema = model.model_json_schema(ref_template="#/definitions/{model}", schema_generator=_ForEditors)
        definitions = schema.pop("$defs")
        for title in definitions.keys() & _EXACTLY_ONE_OF.keys():
            definitions[title]["oneOf"] = [{"required": [key]} for key in _EXACTLY_ONE_OF[title]]
        if "SelectModel" in definitions:  # A pack that extends another has neither.
            definitions["SelectModel"]["not"] = {"required": ["catalog", "stages"]}
        head = {"$schema": "http://json-schema.org/draft-07/schema#"}
        schemas[name] = head | schema | {"title": f"drivesel {name}, format 1", "definitions": definitions}
    return schemas
