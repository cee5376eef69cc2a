format: 1
grammar: mill.yaml
schedule: every 1h
to:
  discord: {}
