# An evening at a roadside inn. Try:  narrative generate tavern -n 3

origin: "[inn:#sign#][keeper:#innkeeper#][guest:#stranger#]#arrival# #room#\n\n#welcome# #supper#\n\n#warning# #ending#"

sign:
  - "the #sign_mood.capitalize# #sign_beast.capitalize#"
  - "the #sign_beast.capitalize# and #sign_thing.capitalize#"
  - "the #few.words.capitalize# #sign_beast.s.capitalize#"
  - "the #sign_trade.possessive.capitalize# #sign_thing.capitalize#"
sign_mood: [drowned, patient, reluctant, borrowed, sleepless, honest, second, penitent]
sign_beast: [goose, wolf, heron, ox, eel, magpie, fox, badger, mouse]
sign_thing: [ladle, lantern, anchor, thimble, bell, ladder, compass]
sign_trade: [widow, bishop, poacher, ferryman, hangman, tinker]
few: {number: 2..7}

# Records: once one is saved, its name, pronouns and habit stay together.
innkeeper:
  - {name: Marl Tansy, pronouns: he, habit: polishing a tankard that will never be clean}
  - {name: Odile Crake, pronouns: she, habit: counting the spoons}
  - {name: Bet Hollin, pronouns: she, habit: plucking something too large to be a hen}
  - {name: Wick Amory, pronouns: they, habit: chalking up debts in very small figures}
  - {name: Josse Pellow, pronouns: he, habit: watering the beer in full view of everyone}

stranger:
  - text: off-duty executioner
    pronouns: he
    doing: is building a house of cards with wonderfully steady hands
    gift: a scarf, in exactly your size
  - text: mapmaker
    pronouns: she
    doing: is rubbing out a village
    gift: a map on which the road you came by does not appear
  - text: unfrocked astrologer
    pronouns: they
    doing: has taken the one seat from which no star can be seen
    gift: your horoscope, which stops at Thursday
  - text: heiress in muddy boots
    pronouns: she
    doing: is feeding letters to the fire, one page at a time
    gift: a wedding ring, hardly worn
  - text: eel merchant
    pronouns: he
    doing: keeps one foot on the lid of a barrel
    gift: a wet key
  - text: retired oracle
    pronouns: she
    doing: laughs a moment before each joke
    gift: a note that says "You're welcome"

arrival:
  - "You reach #inn# #hour#, #condition#."
  - "#hour.capitalize#, #condition#, you shoulder open the door of #inn#."
  - "There is no other roof for #9..20.words# miles, so #inn# it is."
hour: [at dusk, an hour after dark, just ahead of the storm, as the last light goes]
condition:
  - wet to the knees
  - carrying your saddle
  - "with #few.words.count(coin)# and a cough"
  - still thinking of what you should have said to the toll keeper

room:
  - "The place smells of #smells#. By the hearth, #guest.a# #guest.doing#."
  - "The air is thick with #smells#, and in the corner #guest.a# #guest.doing#."
smells: {repeat: "#smell#", times: 2..3}
smell: [wet dog, woodsmoke, onions, tallow, old apples, boiled wool, cloves]

welcome:
  - "#keeper.mention#, who keeps the house, does not stop #keeper.habit#."
  - "Behind the bar, #keeper.mention# is #keeper.habit#."
supper:
  - '"There''s #dish#," #keeper.they# #keeper.verb(say)#, "or there''s #alternative#."'
  - "#keeper.they.capitalize# #keeper.verb(bring)# you #dish# and #keeper.verb(watch)# until you taste it."
dish: [turnip pie, yesterday's goose, barley soup, a sort of fish, mutton in a grey sauce]
alternative: [the door, going without, what the dog left, waiting for spring]

warning:
  - '"#advice#," #keeper.mention# tells you over the empty plate. "#reason#"'
  - 'With your candle comes a word of advice. "#advice#. #reason#"'
advice:
  - Don't take the north road
  - Leave your boots facing the wall
  - If the well says anything, be civil
  - Never mind the knocking
  - Don't count the stairs
reason:
  - We had a tax collector who knew better.
  - It's only until the thaw.
  - My mother made an arrangement.
  - It's all included in the price.
  - "The last #few.words.count(guest)# wouldn't be told."

ending:
  - "In the morning the #guest# is gone, but #guest.they# #guest.verb(have)# left you #guest.gift#."
  - "You sleep well, considering. At dawn there is no sign of the #guest#, only something pushed under your door: #guest.gift#."
