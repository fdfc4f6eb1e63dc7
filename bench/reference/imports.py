"""Prints `importer<TAB>imported` for the files on standard input, by Python's own parser and module finder."""
import ast
import os
import sys
from importlib.machinery import PathFinder
from importlib.util import resolve_name

ROOTS = [os.getcwd(), os.path.abspath("src")]


def find(name, roots):
    spec = None
    for part in name.split("."):
        spec = PathFinder.find_spec(part, roots) if roots else None
        if spec is None:
            return None
        roots = list(spec.submodule_search_locations or [])
    return spec.origin and os.path.relpath(spec.origin)


for path in sys.stdin.read().splitlines():
    folder = os.path.dirname(path)
    package = folder.removeprefix("src/").replace("/", ".")
    is_script = not os.path.exists(os.path.join(folder, "__init__.py"))
    roots = [os.path.abspath(folder), *ROOTS] if is_script else ROOTS
    with open(path, "rb") as source:
        tree = ast.parse(source.read())
    for node in ast.walk(tree):
        found = []
        if isinstance(node, ast.Import):
            found = [find(alias.name, roots) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            found = [find(f"{module}.{alias.name}", roots) or find(module, roots) for alias in node.names]
        for target in filter(None, found):
            print(path, target, sep="\t")
