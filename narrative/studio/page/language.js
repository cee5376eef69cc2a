// What the editor knows of grammars: colours, completions, definitions and fixes. It goes by the
// text alone, so that it still helps while a file cannot be read.
export const LANGUAGE = "narrative";
const NAME = "[\\p{L}\\p{N}_$-]";
const pattern = (source, flags = "") => new RegExp(source.replaceAll("NAME", NAME), `u${flags}`);
const all = (text, source) => [...text.matchAll(pattern(source, "gm"))].map((match) => match[1]);
const symbolsIn = (text) => all(text, `^(?: {0,4}"|)((?!\\$)NAME+)"?:`);

const TOKENS = [
  [/^\s*#[^#]*$|\s#(\s.*)?$/, "comment"],
  [/^[\s-]*[\w$./-]+(?=:(?:\s|$))/, "key"],
  [/([{,]\s*)([\w$./-]+)(?=:(?:\s|$))/, ["", "key"]],
  [/\\./, ""],
  [/#(\[[^\]]*\])*(\(("[^"]*"|[^"#])*?\)(\.[^#"]*)?|[^#\s"][^#"]*)#/, "tag"],
  [/\[\w+:/, "save"],
  [/\w+/, ""],
];

function defineTheme(name, base, [paper, ink, faint, key, tag, save]) {
  const rules = Object.entries({ "": ink, comment: faint, key, tag, save }).map(([token, foreground]) => ({ token, foreground }));
  const colors = { "editor.background": `#${paper}`, "editorLineNumber.foreground": `#${faint}` };
  monaco.editor.defineTheme(name, { base, inherit: true, rules, colors });
}

function importedText(editor, model, name) {
  const path = model.getValue().match(pattern(`^${name.replace("$", "\\$")}:\\s*\\{?\\s*import: *["']?(?:\\./)?([^\\s"',}]+)`, "m"))?.[1];
  return path && [...editor.models].find(([file]) => file === path || file.endsWith(`/${path}`))?.[1];
}

// Each completion is its word, its sort, and perhaps what it means.
function completions(editor, { keys, values, modifiers }, model, before, isAsked) {
  const text = model.getValue();
  const everywhere = Object.values(editor.texts).join("\n");
  const of = (sort, words) => [...new Set(words)].map((word) => [word, sort, sort === "Property" && keys[word]]);
  const fields = () => all(everywhere, "(?:[{,] *|^ +(?:- )?)(NAME+): ").filter((word) => !(word in keys));
  const isInTag = before.replace(/\\./g, "").split("#").length % 2 === 0 && !/^\s*#|\s#\s/.test(before);
  const tag = isInTag && before.match(pattern("[#\\]](NAME*)((?:\\.[^#\\s.]*)*)$"));
  if (tag?.[2]) {
    const imported = tag[2].lastIndexOf(".") === 0 && importedText(editor, model, tag[1]);
    return imported ? of("Function", symbolsIn(imported.getValue())) : [...of("Method", modifiers), ...of("Field", fields())];
  }
  if (tag) return [...of("Function", symbolsIn(text)), ...of("Variable", all(everywhere, "\\[(NAME+):"))];
  const key = before.match(/([\w$]+): +[\w/-]*$/)?.[1];
  if (key === "goto" || key === "call") return of("Reference", all(text, "^ +(NAME+): *$").filter((word) => !(word in keys)).concat("end"));
  if (key && Object.hasOwn(values, key)) return of("EnumMember", values[key]);
  // Most lines that start with a dash are prose, so a key is offered unasked only if it fits so far.
  const typed = before.match(/(?:^ +(?:- )?|\{ *|\{.*, *|^(?=\$))([a-z$_]*)$/)?.[1];
  if (typed === undefined || (!isAsked && typed.length < 2)) return [];
  return of("Property", Object.keys(keys).filter((word) => word.startsWith(typed)));
}

function definition(editor, model, position) {
  const word = model.getWordAtPosition(position);
  if (!word) return null;
  const line = model.getLineContent(position.lineNumber);
  const file = line.match(/([\w./-]+\.\w+)\W*$/)?.[1];
  const read = position.column > line.indexOf(file) && editor.models.get(file);
  if (read) return { uri: read.uri, range: new monaco.Range(1, 1, 1, 1) };
  const holder = line.slice(0, word.startColumn - 1).match(pattern("(NAME+)\\.$"))?.[1];
  const first = (holder && importedText(editor, model, holder)) || model;
  const name = word.word.replace("$", "\\$");
  const forms = [`^( {0,4}"|)${name}"?:`, `(\\[)${name}:`, `(^ +(?:- )?|[{,] *)${name}:`];
  if (/(goto|call): *$/.test(line.slice(0, word.startColumn - 1))) forms.reverse();
  for (const other of [first, ...editor.models.values()]) {
    for (const form of forms) {
      const found = other.getValue().match(pattern(form, "m"));
      if (found) return { uri: other.uri, range: monaco.Range.fromPositions(other.getPositionAt(found.index + found[1].length)) };
    }
  }
  return null;
}

export function teach(editor, vocabulary) {
  const { languages } = monaco;
  defineTheme("narrative", "vs", ["ffffff", "25221e", "6b655b", "1d5c63", "a5410d", "6b3fa0"]);
  defineTheme("narrative-dark", "vs-dark", ["262422", "ebe6dc", "a8a195", "7cc7cf", "f2a573", "c5a3f0"]);
  languages.register({ id: LANGUAGE });
  languages.setMonarchTokensProvider(LANGUAGE, { tokenizer: { root: TOKENS } });
  languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: "#" },
    wordPattern: pattern("[\\p{L}\\p{N}_$]NAME*", "g"),
    folding: { offSide: true },
    onEnterRules: [{ beforeText: /:\s*$/, action: { indentAction: languages.IndentAction.Indent } }],
  });
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ["#", "."],
    provideCompletionItems(model, position, context) {
      const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
      const start = position.column - before.match(pattern("(?:NAME|/)*$"))[0].length;
      const range = new monaco.Range(position.lineNumber, start, position.lineNumber, position.column);
      const isAsked = !context.triggerCharacter && start === position.column;
      const item = ([label, sort, documentation]) => ({
        label, range, documentation: documentation || undefined, kind: languages.CompletionItemKind[sort], insertText: sort === "Property" ? `${label}: ` : label,
      });
      return { incomplete: true, suggestions: completions(editor, vocabulary, model, before, isAsked).map(item) };
    },
  });
  languages.registerDefinitionProvider(LANGUAGE, { provideDefinition: (model, position) => definition(editor, model, position) });
  monaco.editor.registerEditorOpener({
    openCodeEditor(_, uri, at) {
      editor.show([...editor.models].find(([, model]) => String(model.uri) === String(uri))[0]);
      editor.view.setPosition({ lineNumber: at.startLineNumber ?? at.lineNumber, column: at.startColumn ?? at.column });
      editor.view.revealPositionInCenter(editor.view.getPosition());
      editor.focus();
      return true;
    },
  });
  monaco.editor.registerCommand("narrative.fix", (_, problem) => editor.fix(problem));
  languages.registerCodeActionProvider(LANGUAGE, {
    provideCodeActions(model, range) {
      const isHere = (problem) => problem.edit && problem.line === range.startLineNumber && editor.models.get(editor.nameOf(problem)) === model;
      const action = (problem) => ({ title: problem.edit.title, kind: "quickfix", command: { id: "narrative.fix", title: problem.edit.title, arguments: [problem] } });
      return { actions: editor.problems.filter(isHere).map(action), dispose() {} };
    },
  });
}
