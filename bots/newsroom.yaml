format: 1
grammar: newsroom
schedule: every 4h
jitter: 15m
to:
  feed:
    title: News of the realm
