# The story that every case is played as. A case gives it only a cast and a start.
# Each event's `text` and `label` can be replaced under the mystery's `texts` and `labels`.
cast: {all_places: victim, all_papers: victim, all_witnesses: victim, all_books: victim,
  all_suspects: victim}
goal: solved
story:
  opening: {opening: true, text: "#victim# has been killed by an impostor. You begin at #here#."}
  search:
    roles: {clue: all_papers}
    when: &unread clue.at == here and clue.known and not clue.done
    then: &onward clue.done = true, clue.next.known = true, clue.next.at.known = true
    label: "Read paper #clue.number#"
    text: "One of #victim.owner# papers reads: “#clue.fact#” That leads to #clue.next#, at #clue.next.at#."
  go:
    roles: {to: all_places}
    when: to.known and here != to and not to.locked
    then: here = to, to.visited = true
    paragraph: true
    label: "Go to #to#"
    text: "You go to #to#."
  rattle:
    roles: {to: all_places}
    when: to.known and to.locked and not to.tried and not to.key_held
    then: to.tried = true, to.key_at.known = true
    paragraph: true
    label: "Go to #to#"
    text: "#to# is locked. The key is kept at #to.key_at#."
  find:
    roles: {to: all_places}
    when: to.key_at == here and to.tried and not to.key_held
    then: to.key_held = true
    label: "Look for the key to #to#"
    text: "You find the key to #to#."
  unlock:
    roles: {to: all_places}
    when: to.locked and to.key_held
    then: to.locked = false, here = to, to.visited = true
    paragraph: true
    label: "Unlock #to#"
    text: "You unlock #to#."
  ask:
    roles: {clue: all_witnesses}
    when: *unread
    then: *onward
    label: "Talk to #clue#"
    text: "#clue# says: “#clue.fact#” That leads to #clue.next#, at #clue.next.at#."
  read:
    roles: {clue: all_books}
    when: *unread
    then: *onward
    label: "Read #clue#"
    text: "#clue# says: “#clue.fact#” That leads to #clue.next#, at #clue.next.at#."
  question:
    roles: {suspect: all_suspects}
    when: suspect.at == here and suspect.known and not suspect.heard
    then: suspect.heard = true, suspect.record_at.known = true
    label: "Question #suspect#"
    text: "#suspect# says: “#suspect.claims#” The record is kept at #suspect.record_at#."
  check:
    roles: {suspect: all_suspects}
    when: suspect.record_at == here and suspect.heard and not suspect.checked
    then: suspect.checked = true
    label: "Look up #suspect# in the records"
    text: "The record reads: “#suspect.record#” #suspect# had said: “#suspect.claims#”"
  # One event for both verdicts, so that the list of choices gives nothing away.
  accuse:
    roles: {suspect: all_suspects}
    when: suspect.checked
    then: solved = suspect.guilty, theEnd = true
    paragraph: true
    label: "Accuse #suspect#"
    text:
      - when: solved
        text: "You accuse #suspect#. “#suspect.lie#” That is false. #suspect.truth# The impostor is caught."
      - when: not solved
        text: "#suspect# told the truth. The one who passed as #culprit# is gone."
