"""Makes the calls of a script through ctypes, and prints the script with the answers that they gave.

    replay.py LIBRARY SCRIPT [single]

A line is "function arguments => code results". With "single" it uses the ENxxx family. Run in the folder of the
scripts, with native EPANET's library, it records the answers that the tests expect. $T stands for a temporary folder.
"""

import ctypes
import pathlib
import re
import shlex
import sys
import tempfile

TEXTS = ("id", "line", "message")
ROOM = 20000


def read_table():
    functions = {}
    for line in (pathlib.Path(__file__).parent.parent / "functions.table").read_text().splitlines():
        parts = re.fullmatch(r"(\w+)\((.*)\)(?: -> (.*))? \| .+", line)
        if parts:
            name = re.sub(r"^\w*[a-z]", lambda stem: stem.group().lower(), parts.group(1))
            functions[name] = [[each.split(" ") for each in (text or "").split(", ") if each] for text in parts.groups()[1:]]
    return functions


class Caller:
    def __init__(self, path, single):
        self.library = ctypes.CDLL(path)
        self.functions = read_table()
        self.prefix = "EN" if single else "EN_"
        real = ctypes.c_float if single else ctypes.c_double
        self.types = {"int": ctypes.c_int, "long": ctypes.c_long, "double": ctypes.c_double, "real": real, "cached": real}
        self.project = [] if single else [ctypes.c_void_p()]
        if not single:
            self.library.EN_createproject(ctypes.byref(self.project[0]))

    def call(self, name, *words):
        """Returns the code, and the results unless that is an error."""
        inputs, outputs = self.functions[name]
        arguments, results, count = list(self.project), [], 0
        given = iter(words)
        for kind, label in inputs:
            word = count if kind == "count" else next(given)
            if kind in ("text", "file"):
                arguments.append(word.replace("\\n", "\n").encode())
            elif kind.endswith("[]"):
                numbers = [float(each) for each in word.split(",") if each]
                count = len(numbers)
                arguments.append((self.types[kind[:-2]] * count)(*numbers))
            elif [kind, label] in outputs:
                results.append(ctypes.c_int(int(word)))
                arguments.append(ctypes.byref(results[-1]))
            else:
                arguments.append(self.types.get(kind, ctypes.c_int)((float if kind in ("real", "double") else int)(word)))
        for output in outputs:
            if output[0] != "warning" and output not in inputs:
                results.append(self.room_for(output[0]))
                arguments.append(ctypes.byref(results[-1]))
        code = getattr(self.library, self.prefix + name)(*arguments)
        return [code] + ([self.value_of(each) for each in results] if code < 100 else [])

    def room_for(self, kind):
        if kind in TEXTS:
            return ctypes.create_string_buffer(256)
        if not kind.endswith("[]"):
            return self.types[kind]()
        array = (self.types[kind[:-2]] * ROOM)()
        ctypes.memset(array, 0xFF, ctypes.sizeof(array))
        return array

    @staticmethod
    def value_of(result):
        if not hasattr(result, "value"):
            return [each for each in result if each == each]
        return result.value.decode(errors="replace") if isinstance(result.value, bytes) else result.value


def shown(value):
    if isinstance(value, list):
        return ",".join(map(shown, value))
    return '"%s"' % value if isinstance(value, str) else "%.7g" % value


def main(library, script, single=None):
    caller = Caller(library, single)
    with tempfile.TemporaryDirectory() as folder:
        for line in pathlib.Path(script).read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                line = line.split(" =>")[0]
                words = [word.replace("$T", folder) for word in shlex.split(line.replace("\\", "\\\\"))]
                line += " => " + " ".join(map(shown, caller.call(*words)))
            print(line)


if __name__ == "__main__":
    main(*sys.argv[1:])
