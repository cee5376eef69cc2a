# The words of harbour.py. Edit them while the game runs.

$settings:
  entries: [villager, place, bark, quest, talk]
  vars: {raining: false, here: quay, lamp: lost, keeper: the keeper, player: {name: Wren, coins: 0}}

villager: "#given# the #trade#"
trade: {choose: [netmaker, cooper, pilot, salter], order: deck}
given: {names: given/english, length: 4..7}

place: "The #here# smells of #tar|weed|wet rope|smoke#. #sight#"
sight:
  - A gull is working at the lid of a crate.
  - Somebody has chalked up the tides, wrongly.
  - One boot stands by itself, full of water.
  - A cat is asleep in a coil of rope.

bark:
  order: best
  choose:
    - "Morning, #player.name#."
    - Mind the ropes.
    - {text: "Call this rain? My mother dried sheets in worse.", when: raining}
    - {text: "You jingle, #player.name#. I would see to that.", when: player.coins >= 3}
    - {text: Keep that lamp under your coat!, when: lamp == "carried" and raining}
    - {text: Is that the harbour lamp? Up the hill with it., when: lamp == "carried" and here != "tower"}
    - {text: "Six boats home, #player.name#, and all down to you.", when: lamp == "lit" and not raining}

quest:
  story:
    hear:
      opening: true
      text: The harbour lamp is gone from the tower, and the boats are still out.
    ask:
      when: here == "quay" and not told
      then: told = true
      label: Ask about the lamp
      text: The keeper lost it at cards, they say, to somebody in the market.
    buy:
      when: here == "market" and told and lamp == "lost" and player.coins >= 3
      then: lamp = "carried", owed = 3
      label: Buy the lamp for three coins
      text: The stallholder tips the onions out of it.
    borrow:
      when: here == "market" and told and lamp == "lost" and raining
      then: lamp = "carried"
      label: Walk off with it while the stalls are being covered
      text: Nobody looks up. The onions come too.
    light:
      when: here == "tower" and lamp == "carried"
      then: lamp = "lit", theEnd = true
      label: Light the lamp
      text: Far out, one after another, the boats turn towards you.

talk:
  dialogue:
    door:
      - when: lamp == "lit"
        lines: [{"#keeper#": "I was just about to do that."}]
        goto: end
      - when: visits.door == 1
        lines: [{"#keeper#": "The tower is shut. For cleaning."}]
        else: [{"#keeper#": "Still shut, #player.name#."}]
      - goto: questions
    questions:
      - choices:
          - text: Where is the lamp?
            once: true
            lines:
              - "#keeper#": It is being looked at. By a man in the market, who had four queens.
            then: told = true
            goto: questions
          - text: I could do with a coin towards it.
            when: told and lamp == "lost"
            once: true
            then: owed = -1
            lines:
              - The coin comes out of a sock.
              - "#keeper#": I was saving that to win it back with.
            goto: questions
          - Goodbye.
