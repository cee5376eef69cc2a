# The words of index.html.
$settings:
  entries: [picked, missed, owner]
  vars: {apples: 0, sold: 0}

variety: {names: places/england, length: 6..9}
picked: "#A windfall|One from the top|A small hard one|One with a wasp in it#: a #variety# #Pippin|Russet|Codlin#."
missed:
  order: deck
  choose: [Leaves., A twig comes away., That was a blackbird., Nothing but sky.]

owner:
  dialogue:
    gate:
      - {Owner: "Those are my trees.", when: visits.gate == 1}
      - {Owner: "You again.", when: visits.gate > 1}
      - choices:
          - text: Offer her three of her own apples.
            when: apples >= 3
            then: apples -= 3, sold += 1
            lines:
              - Owner: ["I could not have reached them.", "Well, they do look nice."]
              - She gives you a penny.
          - text: Say that you are counting them.
            once: true
            lines: [{Owner: "Bring me three, and I will check your figures."}]
          - Go back to the tree.
