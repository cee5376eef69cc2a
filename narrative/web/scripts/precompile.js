// Turns sources.zip into compiled.zip under node, with the Pyodide that is in the same folder.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";

const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.FS.writeFile("/sources.zip", readFileSync("sources.zip"));
pyodide.globals.set("root", process.argv[2]);
pyodide.runPython(`
import ast, importlib.util, marshal, shutil, sys, zipfile
from pathlib import Path

def bytecode(path, name):
    tree = ast.parse(path.read_bytes())
    is_read = name.startswith(("pyodide/", "_pyodide/", "networkx/"))  # These read their own docstrings.
    for node in () if is_read else ast.walk(tree):  # Each annotated function would cost a second one.
        if isinstance(node, ast.FunctionDef) and not node.decorator_list:
            node.returns = None
            for argument in ast.walk(node.args):
                argument.annotation = None
    code = compile(tree, name, "exec", optimize=0 if is_read else 2)
    return importlib.util.MAGIC_NUMBER + b"\\1" + bytes(11) + marshal.dumps(code)

shutil.unpack_archive("/sources.zip", root)
if Path(root, "lark").is_dir():  # Parsing one of each leaves Lark's tables beside the grammars.
    sys.path.insert(0, root)
    import narrative
    narrative.Grammar({"origin": [{"text": "#[a:#b.s#]a.replace(b,c)#", "when": "1"}], "b": "b"}).generate()
    narrative.Grammar({"origin": "#[a:#b.s#]a#", "b": "b"}, exact=True).generate()
with zipfile.ZipFile("/compiled.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    for path in sorted(filter(Path.is_file, Path(root).rglob("*"))):
        name = str(path.relative_to(root))
        if path.suffix == ".py":
            archive.writestr(name + "c", bytecode(path, name))
        elif path.suffix != ".pyc":
            archive.write(path, name)
`);
writeFileSync("compiled.zip", pyodide.FS.readFile("/compiled.zip"));
