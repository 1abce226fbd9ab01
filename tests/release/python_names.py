"""Prints what the Python package offers: each name, attribute and keyword, on a line of its own."""
import inspect
import re

import veridmd
from veridmd import _keywords


def attributes(kind):
    for base in kind.__mro__:
        if base.__module__.startswith("veridmd"):
            yield from vars(base)
            yield from inspect.get_annotations(base)


def keywords(function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.kind == parameter.VAR_KEYWORD:
            options = re.fullmatch(r"Unpack\[(\w+)\]", parameter.annotation).group(1)
            yield from getattr(_keywords, options).__annotations__
        elif parameter.kind == parameter.KEYWORD_ONLY:
            yield parameter.name
        else:
            yield f"{position}: {parameter.name}"


def names_in(name, value):
    yield name
    if inspect.isclass(value):
        yield from (f"{name}.{each}" for each in attributes(value) if not each.startswith("_"))
    elif inspect.isfunction(value):
        yield from (f"{name}({each})" for each in keywords(value))


public = {name: getattr(veridmd, name) for name in veridmd.__all__}
public["testing.assert_digits"] = veridmd.testing.assert_digits
print("\n".join(sorted({line for pair in public.items() for line in names_in(*pair)})))
