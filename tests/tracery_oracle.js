// Reads [{rules, draws}] from standard input. Prints, for each, the text that tracery.js makes
// from those draws and how many it took, or null where it throws or runs out of them.
const tracery = require("tracery-grammar");
const cases = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log = () => {};

const results = cases.map(({ rules, draws }) => {
  let taken = 0;
  tracery.setRng(() => {
    if (taken === draws.length) throw new Error("out of draws");
    return draws[taken++];
  });
  try {
    const grammar = tracery.createGrammar(rules);
    grammar.addModifiers(tracery.baseEngModifiers);
    return [grammar.flatten("#origin#"), taken];
  } catch {
    return null;
  }
});
process.stdout.write(JSON.stringify(results));
