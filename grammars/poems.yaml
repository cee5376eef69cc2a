# Ballads, limericks and haiku that keep their syllables and their rhymes.
# Try:  narrative generate poems -n 5
#       narrative generate poems limerick
#
# The engine counts no syllables. Lines that rhyme are kept in one record, and all the words
# that can fill a gap have the same beat, so any choice scans.

origin: ["#ballad#", "#limerick#", "#haiku#"]
$settings:
  order: deck
  entries: [ballad, limerick, haiku]

# One worker is the subject of a whole ballad or limerick. Short names keep the verse legible.
cast: "[who:#worker#][goods:#who.goods#][tool:#who.tool#][he:#who.they#][He:#he.capitalize#][his:#who.their#]"
# The trade goes DUM-da, and every other field is one syllable.
worker:
  - {text: baker, pronouns: [he, she], goods: [loaves, buns, pies], made: baked, tool: sieve, smell: yeast}
  - {text: cobbler, pronouns: [he, she], goods: [boots, shoes, clogs], made: nailed, tool: punch, smell: glue}
  - {text: tailor, pronouns: [he, she], goods: [suits, shirts], made: stitched, tool: tape, smell: tweed}
  - {text: potter, pronouns: [he, she], goods: [jugs, bowls, plates], made: glazed, tool: sponge, smell: clay}
  - {text: blacksmith, pronouns: [he, she], goods: [hooks, spades], made: forged, tool: tongs, smell: soot}
  - {text: weaver, pronouns: [he, she], goods: [shawls, rugs], made: wove, tool: loom, smell: wool}
  - {text: cooper, pronouns: [he, she], goods: [casks, tubs], made: built, tool: axe, smell: oak}
  - {text: printer, pronouns: [he, she], goods: [maps, cards], made: pressed, tool: type, smell: ink}
  - {text: hatter, pronouns: [he, she], goods: [hats, caps], made: steamed, tool: block, smell: felt}
  - {text: joiner, pronouns: [he, she], goods: [stools, chests], made: carved, tool: saw, smell: pine}
  - {text: tinker, pronouns: [he, she], goods: [pans, pots], made: patched, tool: snips, smell: tin}
  - {text: locksmith, pronouns: [he, she], goods: [keys, bolts], made: cut, tool: vice, smell: brass}
  - {text: glover, pronouns: [he, she], goods: [gloves, mitts], made: sewed, tool: shears, smell: suede}

# A ballad: ABAB CDCD, and da-DUM four times a line. Each line has one job in the story, so any
# four pairs make sense together. No two of the four lists share a rhyme.
ballad: |-
  [#cast#][a:#rhyme_a#][b:#rhyme_b#][c:#rhyme_c#][d:#rhyme_d#]#a.meet#
  #b.quirk#.
  #a.work#
  #b.habit#.

  #c.time#,
  #d.exit#.
  #c.since#,
  #d.close#.
rhyme_a:
  - meet: ["There lived a #who# by the sea", "There was a #who# on the quay"]
    work: ["#He# #who.made# #his# #goods# from five till three", "#He# lived on toast and cups of tea"]
  - meet: ["I knew a #who# up the hill", "There lived a #who# by the mill"]
    work: ["#He# lined #his# #goods# along the sill", "#He# kept a sandwich in the till"]
  - meet: "We had a #who# in our street"
    work: ["#He# #who.made# #his# #goods#, forgot to eat", "#He# wrapped #his# #tool# in half a sheet"]
  - meet: ["There was a #who# in the town", "I knew a #who#, name of Brown,"]
    work: "#He# sold #his# #goods# for half a crown"
  - meet: ["There was a #who#, long ago", "There lived a #who# in our row"]
    work: "#He# #who.made# good #goods#, though #he# was slow"
  - {meet: "There was a #who# down our lane", work: "#He# liked both #goods# and people plain"}
  - {meet: "There was a #who#, #thin|stooped|grave# and tall,", work: "#He# hung #his# failures on the wall"}
  - {meet: "There lived a #who# by the pier", work: "#He# #who.made# a #hundred|thousand# #goods# a year"}
  - {meet: "There lived a #who# off the square", work: "#He# gave #his# #tool# the better chair"}
  - {meet: "There was a #who#, #north|south|west# of Leeds,", work: "#He# had #his# #tool#, and simple needs,"}
  - {meet: "I knew a #who#, up in Fife,", work: "#He# thought of #goods# for half #his# life"}
  - {meet: "There was a #who#, down in Kent,", work: "#He# offered #goods# instead of rent"}
  - {meet: "I knew a #who#, #short|pink|mild# and stout,", work: "#He# #who.made# #his# #goods# when stars were out"}
rhyme_b:
  - {quirk: "Who smelled of #who.smell# and #ginger|bitter# ale", habit: And grieved at every single sale}
  - {quirk: "Who talked to no one but #his# cat", habit: And asked no more of life than that}
  - quirk: ["Who sang a single hymn all day", Who never had a lot to say]
    habit: ["And gave the crooked #goods# away", And blushed when people tried to pay]
  - {quirk: "Who kept #his# savings in a sock", habit: [And never learned to trust a clock, "And read aloud to all #his# stock"]}
  - {quirk: Who only ever knew one tune, habit: [And thought the evening came too soon, And had a nap each afternoon]}
  - {quirk: [Who had a cough and half a shed, Who seldom heard a word you said], habit: "And took the smell of #who.smell# to bed"}
  - {quirk: Who lived and worked half underground, habit: "And saved, in #twenty|thirty# years, a pound"}
  - {quirk: Who once had nearly gone to Rome, habit: "And, on the whole, preferred #his# home"}
  - {quirk: "Who loved, and never told a soul", habit: "And wore two vests, to save on coal"}
  - {quirk: "Who owned, and read, a single book", habit: And never charged you for a look}
  - {quirk: Who looked a little like a goose, habit: And tried to be of some small use}
  - {quirk: Who always had a kind of cold, habit: "And missed #his# #goods# when they were sold"}
  - {quirk: Who whistled through a broken tooth, habit: And told the customers the truth}
rhyme_c:
  - {time: "But then, one #wet|wild|black# and windy night", since: The shop is shut. There is no light}
  - {time: "One morning, at the start of spring", since: We stand and let the doorbell ring}
  - {time: "One #Monday|Tuesday|Friday#, as the clock struck ten", since: "We've had no proper #goods# since then"}
  - {time: The winter that the river froze, since: The paper ran an inch of prose}
  - {time: "At last, when #he# was #sixty|eighty#-four", since: "The #nettles|brambles# grow across the door"}
  - {time: "And then, one evening after dark", since: The shop is now a place to park}
  - {time: "One day, for reasons of #his# own", since: "We order all our #goods# by phone"}
  - {time: The summer that the wells ran dry, since: "These days, good #goods# are hard to buy"}
  - {time: The week the railway line came through, since: "The sign is down, the paint is new"}
  - {time: "At last, with all the orders done", since: The shop has passed to someone's son}
  - {time: "One day, without the slightest fuss", since: "We have to fetch our #goods# by bus"}
  - {time: "Then, in the middle of the week", since: The roof has since begun to leak}
rhyme_d:
  - {exit: "#He# put #his# #tool# away and died", close: And even the inspector cried}
  - {exit: "#He# took #his# #tool# and stole a boat", close: And no one ever found a note}
  - {exit: "#He# dyed #his# hair and changed #his# name", close: And nothing here is quite the same}
  - {exit: "#He# settled to the longer sleep", close: "But I have got #his# #tool# to keep"}
  - {exit: "#He# pawned #his# #tool# and joined a ship", close: "And all #his# things are in a skip"}
  - {exit: "#He# walked away and won't be back", close: And no one else has got the knack}
  - {exit: "#He# left, as in the end we must", close: "And on #his# #tool# there's only dust"}
  - {exit: "#He# sold #his# #tool# and bought a farm", close: And I suppose it does no harm}
  - {exit: "#He# ran away to join a band", close: And I begin to understand}
  - {exit: "#He# swept the floor and left for good", close: "And I would thank #who.them#, if I could"}
  - {exit: "#He# shut #his# eyes and took #his# rest", close: "And now we say we liked #who.them# best"}
  - {exit: "#He# caught the early coach for France", close: "And I would go, with half a chance"}
  - {exit: "#He# turned the corner and was gone", close: And somehow we have carried on}

# A limerick: AABBA, with 8, 8, 5, 5 and 8 syllables. The excuse is kept with the deed that it
# excuses, and any protest can come between them.
limerick: |-
  [#cast#][a:#folly#][b:#protest#]#There once was|I heard of|They tell of# a #who# from #a.place#
  #a.deed#.
  #b.ask#,
  #b.reply#
  "#a.excuse#"
folly:
  - {place: Leeds, deed: "Who planted #his# #goods# in the weeds", excuse: I'm hoping that one of them breeds.}
  - {place: [Kent, Ghent], deed: "Whose #goods# were all visibly bent", excuse: But that is the shape that I meant.}
  - {place: Crewe, deed: "Who painted #his# #goods# a bright blue", excuse: "They asked me. What else could I do?"}
  - {place: [Hull, Mull], deed: "Who sold all #his# #goods# to a gull", excuse: The rest of my clients are dull.}
  - {place: Wales, deed: "Who raced all #his# #goods# with the snails", excuse: It's done a great deal for my sales.}
  - {place: [Spain, Maine], deed: "Who left all #his# #goods# in the rain", excuse: I've never heard any complain.}
  - {place: Perth, deed: "Who buried #his# #goods# in the earth", excuse: In time they will double in worth.}
  - {place: Stoke, deed: "Who stared at #his# #goods# till they spoke", excuse: Last Tuesday one told me a joke.}
  - {place: Clare, deed: "Who gave #his# best #goods# to a bear", excuse: You argue with him. He's in there.}
  - {place: [Rye, Skye], deed: "Who flung all #his# #goods# ten feet high", excuse: "How else will they learn how to fly?"}
  - {place: [Deal, Kiel], deed: "Who taught all #his# #goods# how to kneel", excuse: Next week they start walking to heel.}
  - {place: Rome, deed: "Who straightened #his# #goods# with a comb", excuse: I want them to feel more at home.}
  - {place: Fife, deed: "Who guarded #his# #goods# with a knife", excuse: They've had a most difficult life.}
  - {place: Greece, deed: "Who hid all #his# #goods# from the geese", excuse: It's that or I call the police.}
  - {place: France, deed: "Who took all #his# #goods# to a dance", excuse: You have to make time for romance.}
  - {place: Bray, deed: "Who bedded #his# #goods# down in hay", excuse: They sleep a lot better that way.}
  - {place: Gaul, deed: "Who nailed all #his# #goods# to the wall", excuse: "They wander at night, that is all."}
  - {place: Poole, deed: "Who sent all #his# #goods# off to school", excuse: They're top of the class as a rule.}
  - {place: Brest, deed: "Who sat on #his# #goods# in a nest", excuse: The ones that I hatch are the best.}
  - {place: Chad, deed: "Whose #goods# were remarkably bad", excuse: I got the technique from my dad.}
protest:
  - {ask: When told it was odd, reply: "#He# said, with a nod,"}
  - {ask: When summoned to court, reply: "#He# said, with a snort,"}
  - {ask: When neighbours came round, reply: "#He# just stood #his# ground:"}
  - {ask: When begged to desist, reply: "#He# brandished a fist:"}
  - {ask: When urged to say more, reply: "#He# called through the door,"}
  - {ask: "When asked, was it wise", reply: "#He# lowered #his# eyes:"}
  - {ask: "When warned #he# should stop", reply: "#He# yelled from the shop,"}
  - {ask: "When asked if #he# must", reply: "#He# said, in disgust,"}
  - {ask: When met with a frown, reply: "#He# wrote to the town:"}
  - {ask: When teased by a friend, reply: "#He# said, in the end,"}
  - {ask: When fined by the judge, reply: "#He# still would not budge:"}
  - {ask: When told it was wrong, reply: "#He# burst into song:"}

# A haiku: 5, 7 and 5. A subject has three syllables and its action four. Its tag picks the season.
haiku: |-
  [it:#sight#]#setting#
  #it# #it.does#
  #it.turn#
sight:
  - {text: the heron, tags: {season: [autumn, winter]}, does: [stands in the ditch, studies the weir, lifts one grey foot],
    turn: [no hurry at all, the fish also wait, I put down my bags]}
  - {text: the scarecrow, tags: {season: [summer, autumn]}, does: [leans to the east, guards a bare patch, has lost an arm],
    turn: [in my father's coat, a wren in his sleeve, still turns up for work]}
  - {text: one small snail, tags: {season: [spring, summer]}, does: [crosses the step, sets off for town, climbs the back gate],
    turn: [with all that it owns, I use the side door, signing as it goes]}
  - {text: the old dog, does: [waits by the gate, lifts up one ear, watches the road],
    turn: [not that car either, her lead on its nail, we skip the long walk]}
  - {text: the slow bus, does: [stops anyway, takes the back road, climbs the long hill],
    turn: [nobody on board, one glove riding home, the driver singing]}
  - {text: a late wasp, tags: {season: autumn}, does: [walks round a pear, drowns in the jam, tests the shut pane],
    turn: [all its anger gone, we are both slower, the year's last drunkard]}
  - {text: the snowman, tags: {season: winter}, does: [faces the wall, has dropped an eye, keeps his own watch],
    turn: [the children indoors, I want my scarf back, thinner than last week]}
  - {text: a blackbird, tags: {season: spring}, does: [tries the same phrase, sings on the crane, tugs at the lawn],
    turn: [as if it were paid, five mouths in the hedge, the builders look up]}
  - {text: the washing, tags: {season: [spring, summer]}, does: [waves from the line, fills with the wind, drips on the beans],
    turn: [your shirt touching mine, such very small socks, one peg holding on]}
  - {text: a brown moth, tags: {season: summer}, does: [lands on my book, sleeps on the blind, visits the lamp],
    turn: [I leave it the room, dust with a purpose, my one guest this week]}
  - {text: the kettle, does: [ticks as it cools, starts to complain, mists up the glass],
    turn: [two cups by mistake, the news can wait now, nobody gets up]}
  - {text: the ferry, does: [noses the pier, leaves without us, sounds its horn twice],
    turn: [one sheep and the post, a child keeps waving, the gulls go for free]}
  - {text: a new lamb, tags: {season: spring}, does: [shouts at the hill, tries all four legs, stands on a bale],
    turn: [everything is news, its number still wet, the ewe keeps chewing]}
  - {text: a thin fox, tags: {season: [autumn, winter]}, does: [checks all the bins, stops in the road, trots past the bank],
    turn: [we both work late shifts, neither of us speaks, owing not a thing]}
setting:
  - {text: "#catkins|bluebells|lilacs# out at last", tags: {season: spring}}
  - {text: "#soft|fine|warm# rain in #April|springtime#", tags: {season: spring}}
  - {text: "#plum|pear|thorn# blossom falling", tags: {season: spring}}
  - {text: "the first #mild|light|green# #evening|Sunday#", tags: {season: spring}}
  - {text: "March wind, #bright|blue|cold# puddles", tags: {season: spring}}
  - {text: "#warm|close|still# August #evening|morning#", tags: {season: summer}}
  - {text: "smell of #new-cut|drying# hay", tags: {season: summer}}
  - {text: "thunder, #far away|miles away#", tags: {season: summer}}
  - {text: "#haze|heat|hush# of #midsummer|late July#", tags: {season: summer}}
  - {text: "#September|October# #drizzle|twilight|stillness#", tags: {season: autumn}}
  - {text: "#apples|acorns|chestnuts# coming down", tags: {season: autumn}}
  - {text: "someone #burning|raking|sweeping# leaves", tags: {season: autumn}}
  - {text: the clocks have gone back, tags: {season: autumn}}
  - {text: "fog on the #stubble|river|rooftops#", tags: {season: autumn}}
  - {text: "frost on the #milk churns|woodpile|railings#", tags: {season: winter}}
  - {text: "#fresh|deep|blue# snow at #daybreak|nightfall#", tags: {season: winter}}
  - {text: "#dark|dusk# by four o'clock", tags: {season: winter}}
  - {text: "the year's last #morning|evening|daylight#", tags: {season: winter}}
