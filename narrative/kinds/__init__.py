"""The built-in kinds. Each is imported only when a file uses its key."""

BUILT_IN = {
    "choose": "narrative.kinds.choose:Choose",
    "maybe": "narrative.kinds.maybe:Maybe",
    "lines": "narrative.kinds.lines:Lines",
    "table": "narrative.kinds.table.kind:Table",
    "import": "narrative.kinds.imports:Import",
    "number": "narrative.kinds.number:Number",
    "repeat": "narrative.kinds.repeat:Repeat",
    "story": "narrative.kinds.story:Story",
    "dialogue": "narrative.kinds.dialogue.kind:Dialogue",
    "spread": "narrative.kinds.spread.kind:Spread",
    "newsroom": "narrative.kinds.newsroom.kind:Newsroom",
    "mystery": "narrative.kinds.mystery.kind:Mystery",
    "lsystem": "narrative.kinds.lsystem.kind:LSystem",
    "names": "narrative.kinds.learned.names:Names",
    "syllables": "narrative.kinds.learned.syllables:Syllables",
    "markov": "narrative.kinds.learned.markov:Markov",
    "near": "narrative.kinds.learned.near:Near",
    "verse": "narrative.kinds.verse.kind:Verse",
}
