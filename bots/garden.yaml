format: 1
grammar: garden
schedule: "0 8 * * *"
to:
  feed:
    title: The seed catalogue
