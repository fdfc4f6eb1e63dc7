"""Prints `user<TAB>definer<TAB>kind` for the crates among the files on standard input, by rustc's name resolution.

Each crate is resolved alone, without its dependencies, so only edges within a crate are known: rows of the
kind "unit" say which crate a file is in. The kind is "name" for what a path ends in, and "member" for the
modules that it passes through.
"""
import os
import re
import subprocess
import sys

DEFINITION = re.compile(r"DefId\(0:\d+ ~ \w+\[\w+\]([^)]*)\)")
SPAN = re.compile(r"(?:inner_)?span: (\S+\.rs):")


def tree_of(root, manifest):
    features = re.search(r"^\[features\](.*?)(?=^\[|\Z)", manifest, re.M | re.S)
    names = re.findall(r"^([\w-]+) *=", features[1], re.M) if features else []
    edition = re.search(r'^edition *= *"(\d+)"', manifest, re.M)
    command = ["rustc", root, "--test", "--edition", edition[1] if edition else "2024", "-Zunpretty=hir-tree"]
    command += [f'--cfg=feature="{name}"' for name in names]
    environment = {**os.environ, "RUSTC_BOOTSTRAP": "1"}
    return subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True).stdout


def report(root, manifest):
    files, uses = {}, set()
    owner, user, kind, previous = "", None, None, ""
    for line in map(str.strip, tree_of(root, manifest)):
        definition, span = DEFINITION.match(line), SPAN.match(line)
        if line.endswith("=> OwnerNodes {"):
            owner = definition[1]
        elif span and line.startswith("inner_span"):
            files.setdefault(owner, os.path.normpath(span[1]))
        elif span and previous.endswith("Path {"):
            # What a macro expands to is not written in the file.
            user, kind = line.endswith("(#0),") and os.path.normpath(span[1]), "name"
        elif line.startswith("segments:"):
            kind = "member"
        elif definition and user and not previous.endswith("("):
            uses.add((user, definition[1], kind))
        previous = line

    def file_of(path):
        return files.get(path) or file_of(path.rpartition("::")[0])

    for module, file in files.items():
        print(file, root, "unit", sep="\t")
        print(file_of(module.rpartition("::")[0]), file, "name", sep="\t")
    for user, path, kind in uses:
        print(user, file_of(path), kind, sep="\t")


for path in sys.stdin.read().splitlines():
    manifest = os.path.join(os.path.dirname(os.path.dirname(path)), "Cargo.toml")
    if path.endswith("src/lib.rs") and os.path.exists(manifest):
        with open(manifest) as text:
            report(path, text.read())
