# Match reports from a table of invented results. Try:  narrative news scores
# With results of your own, in the same columns:        narrative news scores --rows mine.csv
#
# A row gets the angle with the most conditions that hold, so a record beats a rise in the
# crowd, and any angle beats the bare result. `previous` and `highest` look back over the same
# club's rows.

origin:
  title: The Saturday Whistle
  motto: Every goal counted
  rows: scores/results.csv
  group: club
  newsroom:
    football:
      reports:
        record:
          when: [previous, row.scored > highest.scored, row.scored > row.conceded]
          score: 10 + row.scored
          headline: "Record #row.scored.words# for #row.club#"
          text:
            - "#result# in week #row.week#. Their best in a match this season had been #highest.scored.count(goal)#."
            - "#result# in week #row.week#, passing their season's best of #highest.scored.count(goal)# in front of #spectators#."
        tie:
          when: row.scored == row.conceded
          score: 2 + row.scored
          headline: "#row.club# held by #row.opponent#"
          text:
            - "#row.club# and #row.opponent# drew in week #row.week#, with #share#. #watched#"
            - "Week #row.week# brought a draw between #row.club# and #row.opponent#: #spectators# saw #share#."
        rise:
          when: [row.crowd > previous.crowd, row.scored != row.conceded]
          figures: {gain: row.crowd - previous.crowd}
          score: 3
          headline: "Crowd grows at #row.club#"
          text:
            - "#result# in week #row.week#. The crowd rose by #gain.count(person,people)#, to #row.crowd#."
            - "#result# in week #row.week#, before #spectators#: #gain# more than at their last match."
        result:
          score: 1
          headline:
            - {when: row.scored > row.conceded, text: "Win for #row.club#"}
            - {when: row.scored < row.conceded, text: "Defeat for #row.club#"}
          text:
            - "#result# in week #row.week#. #watched#"
            - "In week #row.week#, #result#, watched by #spectators#."

result:
  - {when: row.scored > row.conceded, text: "#row.club# beat #row.opponent# by #row.scored.count(goal)# to #reply#"}
  - {when: row.scored < row.conceded, text: "#row.club# lost to #row.opponent# by #row.conceded.count(goal)# to #reply#"}
reply: '#(min(row.scored, row.conceded) or "nil")#'
share: {maybe: "#row.scored.count(goal)# at each end", when: row.scored > 0, else: no goals at either end}
spectators: "#row.crowd.count(spectator)#"
watched: "There #row.crowd.agree(was,were)# #spectators#."
