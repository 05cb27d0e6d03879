"""What Teashi offers to programs, as flat keys. After a release: python -m tests.released.surface COMMIT"""

import argparse
import dataclasses
import functools
import importlib
import inspect
import json
import pkgutil
import sys
import typing
from pathlib import Path
from unittest import mock

import teashi.core
from teashi.app import cli

FOLDER = Path(__file__).parent
_CALLED_BY_PYTHON = ("__call__", "__enter__", "__exit__", "__getitem__", "__iter__", "__len__")
_DEEPEST_ROUTE = 2
_FIRST_VERSION = "0.1.0"


def offered():
    """Every name in an ``__all__``, the members of what those take and give, and every command's flags."""
    surface = {}
    found = pkgutil.walk_packages(teashi.core.__path__, "teashi.core.")
    packages = ["teashi.core", *(module.name for module in found if module.ispkg)]
    named = {
        f"{package.__name__}.{name}": getattr(package, name)
        for package in (*map(importlib.import_module, packages), cli)
        for name in getattr(package, "__all__", ())
    }
    exported = {value for value in named.values() if inspect.isclass(value)}
    for key, value in named.items():
        _describe(key, value, surface, exported, 0)
    _describe_command("teashi", _parser(), surface)
    return surface


def _describe(key, value, surface, exported, depth):
    if inspect.isclass(value):
        surface[key] = {"parameters": _parameters(value)} if _built_by_callers(value) else {}
        surface[key]["bases"] = [base.__name__ for base in value.__mro__[1:] if base in exported]
        _describe_members(key, value, surface, exported, depth)
    elif inspect.isroutine(value):
        surface[key] = {"parameters": _parameters(value)}
        _follow(key, _hints(value).get("return"), surface, exported, depth)
    elif isinstance(value, tuple | dict) and all(isinstance(item, str) for item in value):
        surface[key] = {"choices": list(value)}
    else:
        surface[key] = {}


def _describe_members(key, kind, surface, exported, depth):
    hints = _hints(kind)
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    members = {
        name: member for base in kind.__mro__[::-1] if _ours(base) for name, member in vars(base).items()
    }
    for name in dict.fromkeys([*fields, *hints, *members]):
        if name.startswith("_") and name not in _CALLED_BY_PYTHON:
            continue
        member, route = members.get(name), f"{key}.{name}"
        if isinstance(member, property | functools.cached_property):
            hints[name] = _hints(getattr(member, "fget", None) or member.func).get("return")
        elif inspect.isfunction(member) or isinstance(member, classmethod | staticmethod):
            _describe(route, getattr(kind, name), surface, exported, depth)
            continue
        surface[route] = {}
        _follow(route, hints.get(name), surface, exported, depth)


def _follow(route, hint, surface, exported, depth):
    """A class that no ``__all__`` lists may be renamed or moved, but what a script reads from it stays."""
    for argument in typing.get_args(hint):
        _follow(route, argument, surface, exported, depth)
    if inspect.isclass(hint) and _ours(hint) and hint not in exported and depth < _DEEPEST_ROUTE:
        _describe_members(f"{route}>", hint, surface, exported, depth + 1)


def _ours(kind):
    return kind.__module__.startswith("teashi.")


def _built_by_callers(kind):
    """Errors take a message, and a result with private fields comes only from its method."""
    return not issubclass(kind, Exception) and not any(name[0] == "_" for name, _, _ in _parameters(kind))


def _hints(value):
    try:
        return typing.get_type_hints(value)
    except NameError:  # imported for the type checker alone
        return {}


def _parameters(function):
    """Each one's name, kind and default; the default is None where the argument is required."""
    return [
        [
            name,
            parameter.kind.name,
            None if parameter.default is parameter.empty else _shown(parameter.default),
        ]
        for name, parameter in inspect.signature(function).parameters.items()
        if name != "self"
    ]


def _shown(default):
    if isinstance(default, str) and default == teashi.core.__version__:
        return repr(_FIRST_VERSION)  # a default that names the software moves on with it
    return repr(default) if isinstance(default, str | int | float | None) or default == () else "optional"


def _parser():
    with mock.patch.object(argparse.ArgumentParser, "parse_args", autospec=True) as parse:
        parse.side_effect = KeyboardInterrupt
        cli.main(["--version"])
    return parse.call_args.args[0]


def _describe_command(command, parser, surface):
    surface[command] = {"required": []}
    positionals = 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, subcommand in action.choices.items():
                _describe_command(f"{command} {name}", subcommand, surface)
            continue
        positionals += not action.option_strings
        flags = action.option_strings or [f"#{positionals}"]
        surface[command]["required"] += flags[:1] * action.required
        for flag in flags:
            surface[f"{command} {flag}"] = {
                "values": action.nargs,
                "repeats": isinstance(action, argparse._AppendAction),
                "choices": action.choices and list(action.choices),
            }


if __name__ == "__main__":
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in sorted(offered().items()))
    (FOLDER / f"{sys.argv[1]}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
