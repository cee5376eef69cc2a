format: 1
grammar: tarot
schedule: "0 8 * * *"
thread: true
to:
  feed:
    title: A reading a day
