"""A folder that offers the server's operations to JavaScript, with their TypeScript types."""

import json
from collections.abc import Mapping
from typing import Any

from narrative import Grammar
from narrative.server.operations import ARGUMENTS, OPERATIONS
from narrative.server.protocol import STATUSES
from narrative.web.notices import notices
from narrative.web.packs import script
from narrative.web.runtime import Files
from narrative.web.work import credits_of, work_of

_TYPES = {"integer": "number", "object": "Record<string, any>"}
_DECLARATIONS = """\
export class NarrativeError extends Error {{
  code: {codes};
  fix: string;
  file: string | null;
  line: number | null;
  column: number | null;
}}

export interface Narrative {{
{operations}
  /** Ends the worker, with its sessions and any request in hand. A later call starts a new one. */
  stop(): void;
}}

/** Starts the engine in a worker. A request that takes longer than `seconds` (60) stops it. */
export function load(options?: {{ seconds?: number }}): Promise<Narrative>;
"""


def _type(schema: Mapping[str, Any]) -> str:
    kind = schema["type"]
    if isinstance(kind, list):
        return " | ".join(_type({"type": one}) for one in kind)
    if kind == "array":
        return f"Array<{_type(schema['items'])}>"
    if fields := schema.get("properties"):
        required = schema.get("required", ())
        pairs = (f"{name}{'?' * (name not in required)}: {_type(s)}" for name, s in fields.items())
        return f"{{ {'; '.join(pairs)} }}"
    return str(_TYPES.get(kind, kind))


def declarations() -> str:
    lines = []
    for name, (summary, arguments, result) in OPERATIONS.items():
        lines += [f"  /** {summary} */", f"  {name}(request{'?' * ('*' not in arguments)}: {{"]
        for word in arguments.split():
            description, schema = ARGUMENTS[key := word.rstrip("*")]
            lines += [
                f"    /** {description} */",
                f"    {key}{'?' * (key == word)}: {_type(schema)};",
            ]
        answer = _type({"type": "object", "properties": result, "required": result})
        lines.append(f"  }}): Promise<{answer}>;")
    codes = " | ".join(map(json.dumps, [*STATUSES, "stopped"]))
    return _DECLARATIONS.format(codes=codes, operations="\n".join(lines))


def module_files(grammar: Grammar, given: Mapping[str, Any], engine: Files) -> Files:
    inner = engine | {"work.pack": work_of(grammar, None, given)[1]}
    texts = {
        "narrative.js": script("narrative.js").replace("= [];", f"= {json.dumps([*OPERATIONS])};"),
        "narrative.d.ts": declarations(),
        "package.json": '{"type": "module", "main": "narrative.js", "types": "narrative.d.ts"}\n',
        "LICENCES.txt": credits_of(grammar) + notices(grammar.languages),
        "engine/engine.js": script("engine.js"),
    }
    files = {name: text.encode() for name, text in texts.items()}
    return files | {f"engine/{name}": data for name, data in inner.items()}
