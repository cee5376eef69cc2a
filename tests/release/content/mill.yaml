# One symbol of each kind that remembers.
origin: "#deck# #fresh# #cycle# #once# #best# #word# #sack# #miller# #mule# #barn# #count#"
deck: {choose: [oats, rye, barley, spelt, wheat], order: deck}
fresh: {choose: [wet, dry, still], order: fresh}
cycle: {choose: [spring, summer, autumn, winter], order: cycle}
once: {choose: [fire, flood, mice, tithe], order: once, fallback: quiet}
best:
  choose: [idle, {text: busy, when: sacks > 1}, {text: hectic, when: sacks > 1}]
  order: best
word: {lines: words.txt, order: deck}
sack: {table: sacks.csv, text: owner, order: deck}
miller: {names: given/irish}
mule: {syllables: given/finnish}
barn: {import: barn.yaml}
count: [{text: "#sacks#", then: sacks += 1}]
paper:
  title: The Millrace
  world:
    farm: {count: 3, from: "#miller#", fields: {stooks: "#3..9#"}}
  newsroom:
    harvest:
      reports:
        reaped:
          roles: {farm: farm}
          then: farm.stooks += 1
          text: ["#farm# has #farm.stooks# stooks.", "At #farm# they count #farm.stooks#."]
        lost: {roles: {farm: farm}, opens: search, wait: 2, text: "A ewe has left #farm#."}
        found: {follows: search, text: "The ewe is back at #farm#."}
cards:
  slots: 3
  spread: {wheel: The Wheel, stone: The Stone, weir: The Weir, loft: The Loft}
  templates: {any/any: "#a# turns towards #b#."}
errand:
  cast:
    person: {hand: {name: "#miller#", at: yard}}
    place: [yard, loft, weir]
  story:
    walk:
      roles: {to: place}
      when: hand.at != to
      then: hand.at = to
      text: ["#hand# went to the #to#.", "#hand# trudged to the #to#."]
    hoist: {when: hand.at == loft, once: true, then: hoisted = true, text: The sack went up.}
    rest: {when: hoisted and hand.at == weir, then: rested = true, text: The day was done.}
  goal: rested
secret:
  cast:
    person: {ann: {at: mill}, bob: {at: ford}}
    place: [mill, ford, barn]
    thing: {purse: {at: mill}}
  wants: {ann: purse.at == barn, bob: purse.at == bob}
  story:
    walk:
      roles: {who: person, to: place}
      by: who
      seen_by: witness.at == who.at or witness.at == to
      when: who.at != to
      then: who.at = to
      text: "#who# went to the #to#."
    take:
      roles: {who: person}
      by: who
      seen_by: witness.at == who.at
      when: purse.at == who.at
      then: purse.at = who
      text: "#who# took the purse."
    hide:
      by: ann
      seen_by: witness.at == ann.at
      when: purse.at == ann
      then: purse.at = ann.at
      text: Ann hid the purse.
  goal: purse.at == barn
case: {mystery: facts.csv, victim: Orla, suspects: 2, claims: 2, places: 2, locks: 1}
$settings:
  vars: {sacks: 0}
  entries: [paper, cards, errand, secret, case]
