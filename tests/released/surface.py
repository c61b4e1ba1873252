"""The commands and the Python names that programs may rely on, as plain data."""

import dataclasses
import inspect

import click

import catalint
import catalint.sizing
from catalint.cli import main


def commands():
    context = click.Context(main)
    found = {name: main.get_command(context, name) for name in main.list_commands(context)}
    return {
        name: {
            "arguments": [
                {"required": p.required, "many": p.nargs == -1}
                for p in command.params
                if isinstance(p, click.Argument)
            ],
            "options": {
                flag: {"required": p.required, "flag": p.is_flag, "repeats": p.multiple}
                for p in command.params
                if isinstance(p, click.Option)
                for flag in p.opts
            },
            "choices": sorted(c for p in command.params for c in getattr(p.type, "choices", ())),
        }
        for name, command in found.items()
    }


def names():
    return {
        f"{module.__name__}.{name}": _shape(getattr(module, name))
        for module in (catalint, catalint.sizing)
        for name in module.__all__
    }


def _shape(thing):
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return {"parameters": [], "attributes": []}
    fields = [f.name for f in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    return {
        "parameters": [
            {
                "name": p.name,
                "kind": p.kind.name,
                "default": None if p.default is p.empty else str(p.default),
            }
            for p in inspect.signature(thing).parameters.values()
        ],
        "attributes": sorted({*fields, *(name for name in dir(thing) if name[0] != "_")}),
    }
