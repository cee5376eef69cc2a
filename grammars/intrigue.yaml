# Four courtiers lie, steal and accuse one another on the night that the Grand Duke dies.
# Try:  narrative story intrigue    narrative plan intrigue    narrative play intrigue
#
# No event says who is to be deceived, or why. Nobody can steal while anyone is in the room, so
# whoever wants a thing works out what the others would have to believe in order to leave.
# The player is the Dowager.

origin:
  cast:
    person:   # 'enemy' is whom they blame when a thing is not where it should be
      dowager: {name: the Dowager, pronouns: she, covets: seal, enemy: chancellor, pocket: reticule}
      chancellor: {name: the Chancellor, pronouns: he, covets: seal, enemy: dowager, pocket: wig}
      captain:
        name: "Captain #Zell|Orlo|Brandt|Pruss|Tauber|Lindau# of the Guard"
        short: the Captain
        pronouns: he
        covets: ode
        enemy: abbess
        pocket: boot
      abbess:
        name: "the Abbess of St #Walburga|Odile|Kunigunde|Afra|Notburga#"
        short: the Abbess
        pronouns: she
        covets: note
        enemy: captain
        pocket: sleeve
    claimant: [dowager, chancellor]
    mourner: [captain, abbess]
    place:   # 'nook' is the detail that makes a lie convincing
      chapel: {name: the chapel, nook: "#behind the organ|under the font|inside the poor box#"}
      library: {name: the library, nook: "#behind the sermons|inside the globe|under the atlas#"}
      kitchen: {name: the kitchen, nook: "#in the flour bin|behind the jam|in the fish kettle#"}
      hall: {name: the throne room, nook: "#under the carpet|behind the arras|in the clock#"}
    thing:
      seal: {name: the Seal, yours: the Seal}
      ode: {name: the ode, yours: your ode}
      note: {name: the IOU, yours: your IOU}

  wants:
    dowager:
      - {goal: regent == dowager, text: be Regent}
      # Her dignity is worth more than the duchy, so only a player makes her wander.
      - {goal: not wandered, worth: 2, text: keep her dignity}
    chancellor: {goal: regent == chancellor, text: be Regent}
    captain: {goal: ode.at == captain, text: get his ode back}
    abbess: {goal: note.at == abbess, text: be out of debt}
  max_reason: 7

  # 'first' is the first claimant to lay hands on the Seal.
  acts:
    night: {goal: first, text: "#death# #law# #papers# #manners#", next: [triumph, reversal]}
    triumph: {goal: regent == first and any(p.covets.at == p for p in mourner), next: []}
    reversal: {goal: regent and regent != first}

  story:
    # The openings only say where everyone and everything is, and who knows it.
    vigil:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, one: mourner, other: mourner}
      then:
        - seal.at = chapel, one.covets.at = library, other.covets.at = kitchen
        - near.at = chapel, one.at = chapel, other.at = chapel, far.at = hall
        - &mislaid >-
          believes(p, ode.at) = unknown for p in person;
          believes(p, note.at) = unknown for p in person
      text:
        - "The Seal lay on the Duke's chest in the chapel, where #one# and #other# were keeping vigil. #near.capitalize# knelt between them with one eye open. #far.capitalize# had gone ahead to the throne room, to be near the ink."
        - "They laid the Duke out in the chapel with the Seal in his hands, and #one# and #other# sat up with him. So, to their surprise, did #near#. #far.capitalize# waited in the throne room, trying the cushions."
    trust:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, sworn: mourner, other: mourner}
      then:
        - seal.at = sworn, keeper = sworn, sworn.covets.at = library, other.covets.at = kitchen
        - sworn.at = chapel, near.at = library, other.at = library, far.at = kitchen
        - *mislaid
      text:
        - "#sworn_in# In the library, #near# had just noticed #sworn.covets# among the Duke's papers, and #other# had settled by the fire for the night. #far.capitalize# was in the kitchen, grieving over a ham."
        - "#sworn_in# #far.capitalize# gave up and went down to the kitchen. #near.capitalize# tried the library, and found #sworn.covets# on the blotter and #other# in the armchair opposite."
    stalemate:
      opening: true
      paragraph: true
      roles: {sworn: mourner, other: mourner}
      then:
        - seal.at = sworn, keeper = sworn, sworn.covets.at = library, other.covets.at = hall
        - sworn.at = chapel, dowager.at = library, chancellor.at = library, other.at = kitchen
        - *mislaid
      text:
        - "#sworn_in# The Dowager and the Chancellor reached the library together, saw #sworn.covets# on the desk together, and sat down on either side of it to console each other. #other.capitalize# was in the kitchen, seeing about cocoa."
        - "#sworn_in# #other.capitalize# retired to the kitchen. In the library, the Dowager and the Chancellor had both seen #sworn.covets# on the mantelpiece, and each was urging the other to get some sleep."
    lost:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, one: mourner, other: mourner}
      then:
        - seal.at = kitchen, one.covets.at = library, other.covets.at = chapel
        - one.at = library, near.at = library, other.at = kitchen, far.at = chapel
        - *mislaid
        - believes(p, seal.at) = unknown for p in person
      text:
        - "The Seal could not be found. It was in the kitchen, where the Duke had been cracking walnuts with it, and where #other# now sat finishing the walnuts. #far.capitalize# was searching the chapel. #near.capitalize# was searching the library, and getting in the way of #one#, who had seen #one.covets# sticking out of a dictionary."
        - "Neither claimant knew where the Seal was. #far.capitalize# tried the chapel. #near.capitalize# tried the library, where #one# had just spotted #one.covets# and was standing in front of it. Down in the kitchen, #other# was watching the Seal press a tongue."
    rumour:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, one: mourner, other: mourner}
      then:
        - seal.at = kitchen, one.covets.at = chapel, other.covets.at = hall
        - near.at = kitchen, other.at = kitchen, far.at = chapel, one.at = chapel
        - *mislaid
        - believes(p, seal.at) = library for p in person
      text:
        - "Everyone knew that the Seal was kept in the library. #near.capitalize#, going down to the kitchen for a glass of water, found it propping the window open, in full view of #other#. #far.capitalize# was still in the chapel with #one#, who had seen #one.covets# in the Duke's prayer book and was praying for privacy."
        - "The Seal belonged in the library, and #far#, detained in the chapel by decency, had no doubt that it was there. Beside #far.them#, #one# was trying not to look at #one.covets#, which marked the lesson. But #near# and #other# were in the kitchen, and so, on the cheese board, was the Seal."

    # People go only where they think there is something for them, which keeps planning quick.
    seek:
      roles: {who: person, it: thing, room: place}
      by: who
      when: [who.covets == it, who.at != room, "believes(who, it.at) == room"]
      then: who.at = room
      label: "go to #room# for #it#"
      text:
        - when: who.told_by and hope.new and hope.last and it.at != room
          text: "#who.subject# would have gone a good deal further than #room# to #hope#, and left at once."
        - when: not who.told_by and hope.last and it.at != room
          text: "#who.capitalize#, who still believed that #it# was in #room#, judged that the moment had come to go and get it."
        - when: who.told_by and hope.last and it.at != room
          text: "#who.subject# hurried to #room#, with nothing left to do, #who.they# thought, but #hope.last#."
        - when: who.told_by and hope.foiled and it.at != room
          text: "#who.subject# set off for #room#, as happy as #who.they# would be all night."
        - when: mistake and mistake.about == it
          text: "Certain that #it# was in #mistake.believed#, #who.subject# #excuse#, and went straight there."
        - when: it.at != room and not hope.last
          text: "#who.subject# went to #room# to see for #who.themself#."
        - when: it.at == room
          text: "#who.subject# went to #room#, and there was #it#."
    pursue:
      roles: {who: person, it: thing, whom: person}
      by: who
      when:
        - who.covets == it and who.at != whom.at and believes(who, it.at) == whom
        - it != seal or whom != keeper or whom.covets.at == who
      then: who.at = whom.at
      label: "go after #whom#"
      text:
        - when: hope.new and it.at != whom
          text: "#who.subject# saw a chance to #hope#, and ran #whom# to earth in #who.at#.#glimpse#"
        - when: mistake and mistake.about == it and mistake.believed == whom
          text: "#who.subject# had always thought as much of #mistake.believed#, and made for #who.at#.#glimpse#"
        - when: hope.last and it.at != whom
          text: "#who.subject# #excuse#, and was shortly in #who.at#, breathing hard at #whom#.#glimpse#"
        - when: it.at != whom and not hope.last
          text: "#who.subject# went to find #whom# in #who.at#.#glimpse#"
        - when: it.at == whom and whom != keeper
          text: "#who.subject# took the stairs two at a time, and caught #whom# in #who.at#."
        - when: it.at == whom and whom != keeper
          text: "A moment later the door of #who.at# opened, and #who# stood in it, looking at #whom#."
        - when: it.at == whom and whom == keeper
          text: "#who.subject# joined #whom# in #who.at#, and sighed a little for the Duke."
        - when: it.at == whom and whom == keeper
          text: "In #who.at#, #whom# looked up to find #who# being sympathetic."
    carry:   # Onlookers learn that an event's conditions hold, so this one names only a belief.
      roles: {who: claimant}
      by: who
      when: believes(who, seal.at) == who and who.at != hall
      then: who.at = hall
      label: carry the Seal to the throne room
      text:
        - "#who.subject# carried the Seal to the throne room at a funeral pace#audience#. #wax#"
        - when: hope.last
          text: "All that remained was to #hope.last#, and #who.subject# strolled to the throne room#audience#. #wax#"
        - "Leaning slightly to one side, #who.subject# gained the throne room#audience#. #wax#"
    wander:
      roles: {room: place}
      by: dowager
      when:
        - dowager.at != room and believes(dowager, seal.at) != room
        - room != hall or seal.at != dowager
      then: dowager.at = room, wandered = true
      label: "look into #room#"
      text: "#stroll##company##lying_about#"

    # A lie is for whoever is in the way. Nobody believes the same liar twice running.
    lie:
      roles: {who: person, dupe: person, it: thing, room: place}
      by: who
      seen_by: dupe
      paragraph: true
      when:
        - &in_the_way >-
          who.at == dupe.at and
          (who.covets.at == who.at or who in claimant and keeper.covets.at == who.at)
        - &credulous dupe.covets == it and dupe.told_by != who and it.at != dupe.at and it.at != dupe
        - it.at != room and all(p.at != room for p in person)
      then: believes(dupe, it.at) = room, dupe.told_by = who
      label: "tell #dupe# that #it# is in #room# (a lie)"
      text:
        - "#motive# 'I saw #it.yours# in #room#,' #who.subject# said. '#room.nook.capitalize#.' #untrue#"
        - "#motive# 'What an odd place to keep #it.yours#,' #who.subject# remarked. '#room.nook.capitalize#, in #room#.' #untrue#"
        - "#motive# #who.subject.capitalize# recalled the Duke's last words, which were that #it# was in #room#, #room.nook#. They had really been '#last_words#'."
    slander:
      roles: {who: person, dupe: person, it: thing, goat: person}
      by: who
      seen_by: dupe
      paragraph: true
      when: [*in_the_way, *credulous, it.at != goat and who.at != goat.at]
      then: believes(dupe, it.at) = goat, dupe.told_by = who
      label: "tell #dupe# that #goat# has #it# (a lie)"
      text:
        - "#motive# 'I think it so wrong of #goat#,' #who.subject# said, 'to go about with #it.yours# in #goat.their# #goat.pocket#.' #untrue#"
        - "#motive# 'I promised not to say who has #it.yours#,' #who.subject# said, 'and #goat# would never forgive me.' #untrue#"
        - "#motive# #who.subject.capitalize# let it slip that #goat# had #it#, and had been showing it to the footmen. #untrue#"

    steal:
      roles: {who: person, it: thing, room: place}
      by: who
      seen_by: nobody
      when:
        - who.covets == it or who in claimant and keeper.covets == it
        - who.at == room and it.at == room
        - all(p == who or p.at != room for p in person)
      then: it.at = who, first = who if it == seal and not first
      label: "take #it#"
      text:
        - "Alone in #room#, #who# put #it# in #who.their# #who.pocket#. #unseen#"
        - "#who.capitalize# now had #room# to #who.themself#, and shortly afterwards had #it#. #unseen#"
        - "In #room#, #who# listened to the quiet for a moment, and then #it# went into #who.their# #who.pocket#. #unseen#"
    accuse:
      roles: {who: person, whom: person, it: thing}
      by: who
      seen_by: witness.at == who.at
      when:   # The Seal's keeper is above suspicion, and above suspecting.
        - who.covets == it and who.at == whom.at and it.at == whom
        - who != keeper and (it != seal or whom != keeper)
      then: it.at = who, keeper = who if it == seal
      label: "demand #it# from #whom#"
      text:
        - "'Your #whom.pocket#, if you please,' said #who#. #whom.subject.capitalize# had never been so insulted, and was still saying so when #it# fell out. #who.subject.capitalize# picked it up."
        - "#who.subject# asked to see inside #whom.owner# #whom.pocket#. There was a long silence, and then #it# changed hands."
        - "'You are bulging,' said #who#. #whom.subject.capitalize# blamed grief, but manners were manners, and #it# was handed over."
    bribe:
      roles: {who: claimant, whom: mourner, it: thing}
      by: who
      seen_by: witness.at == who.at
      when: [whom.covets == it, who.at == whom.at, it.at == who, seal.at == whom]
      then: it.at = whom, seal.at = who, first = who if not first
      label: "offer #whom# #it# for the Seal"
      text:
        - "#who.subject# drew out #it# and began to read it aloud. #whom.subject.capitalize# held out for two lines, and then exchanged the Seal for it."
        - "'An oath is sacred,' said #whom#. #who.subject.capitalize# agreed, and showed one corner of #it#. They swapped."
        - "#who.subject# laid #it# down between them and admired the ceiling. When #who.they# looked again, it had turned into the Seal."

    proclaim:
      roles: {who: claimant, rival: claimant}
      by: who
      paragraph: true
      when: who.at == hall and seal.at == who
      then: regent = who, theEnd = true
      label: seal the proclamation
      text: "#sealing# #loser# #fates# #reign#"
    retire:   # A player's way out. The Dowager herself has no reason to take it.
      by: dowager
      then: theEnd = true
      label: give up, and send the Dowager to bed
      text: "The Dowager announced that she had never wished to #hope#, and went to bed. In the morning the duchy was found to be running much as usual."

    # What people learn by being there.
    notice:
      trigger: true
      roles: {who: person, it: thing, room: place}
      when: who.at == room and it.at == room and believes(who, it.at) != room
      then: believes(who, it.at) = room
    find_nothing:
      trigger: true
      roles: {who: person, it: thing, room: place}
      when: who.covets == it and who.at == room and it.at != room and believes(who, it.at) == room
      then: believes(who, it.at) = who.enemy
      text:
        - "#room.nook.capitalize# #who.they# found #junk#. #blame#"
        - "Twenty minutes on all fours produced #junk#, but not #it#. #blame#"
        - "#who.subject# looked #room.nook#, and then everywhere else, and got #junk# for #who.their# trouble. #blame#"
    misjudge:
      trigger: true
      roles: {who: person, whom: person, it: thing}
      when:
        - who.covets == it and who.at == whom.at
        - it.at != whom and believes(who, it.at) == whom
      then: believes(who, it.at) = unknown
      text:
        - when: seal.at != whom
          text: "Challenged, #whom# turned out #whom.their# #whom.pocket#, which held #trifle#. #apology#"
        - when: seal.at != whom
          text: "'Give it here,' said #who#. #whom.capitalize#, much puzzled, offered #trifle#. #apology#"
        - when: seal.at != whom
          text: "#who.subject# demanded #it#, and went through #whom.owner# #whom.pocket# as far as #trifle#. #apology#"
        - when: seal.at == whom
          text: "#whom.subject# swore that #whom.they# did not have #it#, and was delighted to find it true. #apology#"
        - when: seal.at == whom
          text: "Accused of having #it#, #whom# showed everything that #whom.they# had except the Seal. #apology#"

death:
  - "The Grand Duke of #duchy# died at #ten past eleven|midnight|a quarter to one#, #cause#, leaving #heir#."
  - "Late one #Tuesday|Thursday|Sunday# night, the Grand Duke of #duchy# died #cause#. He left #heir#."
duchy: ["#Upper|Lower|Outer|Lesser# #Zwiebel|Mollenz|Gratzau|Ottering|Pfennigen|Saxe-Dimmel#"]
cause:
  - of a surfeit of eels
  - in the middle of an anecdote
  - against medical advice
  - while losing at patience
  - with no more notice than he had ever given of anything
heir:
  - an heir aged four
  - eleven square miles to a baby
  - the throne to a boy with mumps
  - a deficit and a very small grandson
law:
  - "Whoever first put the Great Seal to the proclamation in the throne room would be Regent, and both the Dowager and the Chancellor were prepared to make the sacrifice."
  - "A proclamation lay ready in the throne room, with a gap for the Regent's name, and lacked only the Great Seal. The Dowager thought that her name would fit. The Chancellor had measured his."
  - "By law the regency went to whoever could get the Great Seal to the throne room and use it. The Dowager and the Chancellor had been loathing each other for thirty years with this night in mind."
papers:
  - "#captain.capitalize# wanted only an ode that he had written #muse#, and #abbess# only her IOU for #debt#. The Duke had collected such things."
  - "Somewhere the Duke had hidden away an ode #muse#, by #captain#, and an IOU for #debt#, signed by #abbess#. Both authors hoped to get there before the executors."
muse: [to the pastry cook, to his own legs, to a married contralto, to the Duke's horse]
debt:
  - "#four|six|nine# thousand crowns lost at piquet"
  - the convent roof, lost at billiards
  - a large sum laid on a slow greyhound
manners:
  - It was a court of beautiful manners, where nobody stole while anyone was looking.
  - Etiquette forbade stealing in company.
  - None of the four would have dreamed of taking anything in front of a witness.
sworn_in:
  - "The Seal had been entrusted to #sworn#, who sat in the chapel, sworn to give it up for nothing on earth. It was understood that #sworn.they# would give it up for #sworn.covets#."
  - "#sworn.capitalize# had taken the Seal into the chapel under oath, and could be neither searched nor bought, except with #sworn.covets#."

# Why a lie is told. A player has no plan, so no 'hope.last'.
motive:
  choose:
    - when: hope.new and hope.last and who.covets.at == who.at
      text: "#who.capitalize# could #hope.last# in no time, if only #dupe# would go away.#omen#"
    - when: hope.new and who.covets.at == who.at
      text: "#who.capitalize# meant to #hope#, and could not begin with #dupe# looking on.#omen#"
    - when: hope.new and who in claimant and keeper.covets.at == who.at
      text: "To #hope#, #who# needed #keeper.covets#, and a minute without #dupe#.#omen#"
    - when: hope.new and hope.last and who in claimant and keeper.covets.at == who.at
      text: "With #keeper.covets# to bargain with, #who# could #hope.last# by cockcrow. But #dupe# showed no sign of leaving.#omen#"
    - when: not hope.new and who.covets.at == who.at
      text: "For #who# there remained the difficulty of #dupe#."
    - when: not hope.new and who.covets.at == who.at
      text: "Only good manners and #dupe# now stood between #who# and #who.covets#."
    - when: not hope.new and who.covets.at == who.at
      text: "#who.capitalize# looked at #who.covets#, and then, for rather longer, at #dupe#."
    - when: not hope.new and who.covets.at == who.at
      text: "It struck #who# that #dupe# would be happier in some other room."
  order: deck
  fallback: "#who.capitalize# had seen enough of #dupe# for one night."
omen:
  choose:
    - {when: hope.foiled, text: " The plan that came to #who.them# deserved a better end."}
    - {when: hope.foiled, text: " It would all be for nothing, but #who.they# could not know that."}
  order: once
  fallback: ""
untrue:
  choose:
    - There was not a word of truth in it.
    - "It was false in every particular."
    - "This was a lie, and #who.they# thought it rather a good one."
    - "#who.they.capitalize# had made it up on the spot."
    - It was untrue, but beautifully delivered.
    - Nothing of the kind was so.
  order: deck
last_words: [I feel splendid, Mind my foot, More custard, Not you]
excuse:
  choose:
    - remembered a candle left burning
    - murmured something about air
    - was overcome by grief as far as the door
    - discovered a need to stretch the legs
  order: deck

# What a newcomer sees.
glimpse:
  choose:
    - when: it.at == who.at
      text: " #it.capitalize# was there all right, but out in the open, where #who.they# could not decently touch it."
    - when: it.at == who.at
      text: " The accusation was half out when #who.they# saw #it#, in plain view behind #whom#, and turned it into a cough."
  order: deck
  fallback: ""
stroll:
  choose:
    - "#dowager.subject# drifted into #room#, as if by mistake."
    - "#dowager.subject# took her grief to #room#."
    - "#dowager.subject# tried #room#."
  order: deck
company:
  when: room == captain.at or room == abbess.at or room == chancellor.at
  maybe: " She nodded to #those_here#."
  else: " Nobody was there."
those_here: {repeat: "#item#", over: person, when: item.at == room and item != dowager}
lying_about:
  when: room == seal.at or room == ode.at or room == note.at
  maybe: " She could not help seeing #things_here#."
things_here: {repeat: "#item#", over: thing, when: item.at == room}
audience: {maybe: ", under the eye of #who.enemy#", when: who.enemy.at == hall}
wax:
  - The wax was old, and took its time.
  - The first three matches were damp.
  - It takes longer than one thinks to melt wax.
junk:
  choose:
    - a mousetrap in good working order
    - the Duke's other teeth
    - half a sandwich from the last reign
    - a long-lost treaty
    - a quantity of fluff
    - an earwig
  order: deck
trifle:
  choose:
    - a peppermint
    - a draft of a funeral speech, dated last spring
    - two of the Duke's teaspoons
    - an onion, for the funeral
    - a cold sausage
  order: deck
apology:
  choose:
    - "#who.subject.capitalize# said that it had been a trying night for everyone."
    - Neither ever referred to it again.
    - "#who.subject.capitalize# apologised, and had no idea where to look next."
    - There was a pause, in which a clock struck.
  order: deck
blame:
  choose:
    - when: it.at != who.enemy
      text: "#who.they.capitalize# concluded, as #who.they# did about most things, that #who.enemy# was behind it."
    - when: it.at != who.enemy
      text: "Clearly #who.enemy# had got there first. It did not cross #who.their# mind that #who.they# might be wrong."
    - when: it.at != who.enemy
      text: "This, #who.they# saw at once, and wrongly, was the work of #who.enemy#."
    - when: it.at == who.enemy
      text: "#who.they.capitalize# blamed #who.enemy#, from habit, and happened to be right."
    - when: it.at == who.enemy
      text: "With no evidence at all, #who.they# decided that #who.enemy# had it, which was so."
  order: deck
unseen:
  choose:
    - when: it == seal and who == dowager and chancellor.believes.seal.at in place
      text: "Nobody saw, and #chancellor# went on believing that it was in #chancellor.believes.seal.at#."
      weight: 9
    - when: it == seal and who == chancellor and dowager.believes.seal.at in place
      text: "Nobody saw. As far as #dowager# knew, it was safe in #dowager.believes.seal.at#."
      weight: 9
    - Nobody saw.
    - The only witness was a moth.
    - Not a soul knew.
    - A portrait of the Duke's mother saw everything, and kept it to herself.
  order: deck

sealing:
  - {when: who == first, text: "At #five|ten|twenty# to six, #who# brought the Seal down on the wax, and was Regent."}
  - {when: who == first, text: "As the sky paled, #who# sealed the proclamation, and rang for bells and breakfast."}
  - {when: who != first, text: "#who.capitalize# sealed the proclamation and was Regent, having left the hard part to #rival#."}
  - {when: who != first, text: "So it was #who# who sealed the proclamation, and became Regent as the cocks crew."}
loser:
  choose:
    - when: rival.at == hall
      text: "#rival.capitalize# was asked to blot it."
    - when: rival.at == hall
      text: "#rival.capitalize#, being nearest, had to cheer."
    - when: rival.at != hall and before.rival.believes.seal.at in place
      text: "#rival.capitalize# heard the news in #rival.at#, and said that it was impossible, as the Seal was in #before.rival.believes.seal.at#."
    - when: rival.at != hall and before.rival.believes.seal.at in mourner
      text: "#rival.capitalize# heard the news in #rival.at#, and said that it was impossible, as #before.rival.believes.seal.at# had the Seal."
  fallback: "#rival.capitalize# heard the news in #rival.at#, and stayed there for some time."
fates:
  - {when: ode.at == captain and note.at == abbess, text: "#ode_saved#, and #note_saved#."}
  - {when: ode.at == captain and note.at != abbess, text: "#ode_saved#, but #note_lost#."}
  - {when: ode.at != captain and note.at == abbess, text: "#ode_lost#, but #note_saved#."}
  - {when: ode.at != captain and note.at != abbess, text: "#ode_lost#, and #note_lost#."}
ode_saved:
  - The Captain ate his ode
  - The Captain burned his ode, after one more reading
  - The Captain kept his ode and improved the third verse
ode_lost:
  - The Captain's ode was read out with the will
  - The Captain's ode came to light and has been set to music
note_saved:
  - the Abbess lit a candle with her IOU
  - the Abbess was back at the tables by Lent
note_lost:
  - the Abbess is still paying
  - the Abbess had to sell a bell
reign:
  - The regency lasted fourteen years, and is remembered for its drains.
  - The official history says that the succession passed off without incident.
  - The new Grand Duke slept through everything.
  - The Regent's first act was to have a chain put on the Seal.
  - On Friday the duchy was annexed by Prussia.
