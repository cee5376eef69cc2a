format: 1
grammar: lighthouses
schedule: "0 18 * * *"
to:
  feed:
    title: Lights of the outer coast
