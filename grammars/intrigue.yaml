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
      ode: {name: the ode, yours: your ode, paper: "#poem#"}
      note: {name: the IOU, yours: your IOU, paper: "#debt#"}
    setting:
      palace: {duke: "#late_duke#"}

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
    night: {goal: first, text: "#palace.duke.death# #law# #papers# #manners#", next: [triumph, reversal]}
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
      text: "#vigil_scene#"
    trust:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, sworn: mourner, other: mourner}
      then:
        - seal.at = sworn, keeper = sworn, sworn.covets.at = library, other.covets.at = kitchen
        - sworn.at = chapel, near.at = library, other.at = library, far.at = kitchen
        - *mislaid
      text: "#sworn_in# #trust_scene#"
    stalemate:
      opening: true
      paragraph: true
      roles: {sworn: mourner, other: mourner}
      then:
        - seal.at = sworn, keeper = sworn, sworn.covets.at = library, other.covets.at = hall
        - sworn.at = chapel, dowager.at = library, chancellor.at = library, other.at = kitchen
        - *mislaid
      text: "#sworn_in# #stalemate_scene#"
    lost:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, one: mourner, other: mourner}
      then:
        - seal.at = kitchen, one.covets.at = library, other.covets.at = chapel
        - one.at = library, near.at = library, other.at = kitchen, far.at = chapel
        - *mislaid
        - believes(p, seal.at) = unknown for p in person
      text: "#lost_scene#"
    rumour:
      opening: true
      paragraph: true
      roles: {near: claimant, far: claimant, one: mourner, other: mourner}
      then:
        - seal.at = kitchen, one.covets.at = chapel, other.covets.at = hall
        - near.at = kitchen, other.at = kitchen, far.at = chapel, one.at = chapel
        - *mislaid
        - believes(p, seal.at) = library for p in person
      text: "#rumour_scene#"

    # People go only where they think there is something for them, which keeps planning quick.
    seek:
      roles: {who: person, it: thing, room: place}
      by: who
      when: [who.covets == it, who.at != room, "believes(who, it.at) == room"]
      then: who.at = room
      label: "go to #room# for #it#"
      text:
        - {when: it.at != room and who.told_by and hope.last, text: "#sent#"}
        - {when: it.at != room and not who.told_by and hope.last, text: "#out_of_date#"}
        - {when: it.at != room and not hope.last, text: "#who.subject# went to #room# to see for #who.themself#."}
        - {when: it.at == room, text: "#who.subject# went to #room#, and there was #it#."}
    pursue:
      roles: {who: person, it: thing, whom: person}
      by: who
      when:
        - who.covets == it and who.at != whom.at and believes(who, it.at) == whom
        - it != seal or whom != keeper or whom.covets.at == who
      then: who.at = whom.at
      label: "go after #whom#"
      text:
        - {when: it.at != whom, text: "#wrong_trail##glimpse#"}
        - {when: it.at == whom and whom != keeper, text: "#right_trail#"}
        - {when: it.at == whom and whom == keeper, text: "#call_on_keeper#"}
    carry:   # Onlookers learn that an event's conditions hold, so this one names only a belief.
      roles: {who: claimant}
      by: who
      when: believes(who, seal.at) == who and who.at != hall
      then: who.at = hall
      label: carry the Seal to the throne room
      text: "#procession# #wax#"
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
      text: "#motive# #false_place# #untrue#"
    slander:
      roles: {who: person, dupe: person, it: thing, goat: person}
      by: who
      seen_by: dupe
      paragraph: true
      when: [*in_the_way, *credulous, it.at != goat and who.at != goat.at]
      then: believes(dupe, it.at) = goat, dupe.told_by = who
      label: "tell #dupe# that #goat# has #it# (a lie)"
      text: "#motive# #false_holder# #untrue#"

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
      text: "#theft##unseen#"
    accuse:
      roles: {who: person, whom: person, it: thing}
      by: who
      seen_by: witness.at == who.at
      when:   # The Seal's keeper is above suspicion, and above suspecting.
        - who.covets == it and who.at == whom.at and it.at == whom
        - who != keeper and (it != seal or whom != keeper)
      then: it.at = who, keeper = who if it == seal
      label: "demand #it# from #whom#"
      text: "#demand#"
    bribe:
      roles: {who: claimant, whom: mourner, it: thing}
      by: who
      seen_by: witness.at == who.at
      when: [whom.covets == it, who.at == whom.at, it.at == who, seal.at == whom]
      then: it.at = whom, seal.at = who, first = who if not first
      label: "offer #whom# #it# for the Seal"
      text: "#bargain#"

    proclaim:
      roles: {who: claimant, rival: claimant}
      by: who
      paragraph: true
      when: who.at == hall and seal.at == who
      then: regent = who, theEnd = true
      label: seal the proclamation
      text:
        - {when: who == first, text: "#earned# #aftermath#"}
        - {when: who != first, text: "#usurped# #aftermath#"}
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
      text: "#empty_nook# #blame#"
    misjudge:
      trigger: true
      roles: {who: person, whom: person, it: thing}
      when:
        - who.covets == it and who.at == whom.at
        - it.at != whom and believes(who, it.at) == whom
      then: believes(who, it.at) = unknown
      text:
        - {when: seal.at != whom, text: "#frisk##awkward#"}
        - {when: seal.at == whom, text: "#denial##awkward#"}

# An event's own wordings start afresh with each plot, so they are kept below, in session-long decks.
$settings: {order: deck}

# The particulars of one night. Each is set up in the first paragraph and paid off in the last.
late_duke:
  - death: "The Grand Duke of #duchy# died of a surfeit of eels, leaving an heir aged four and most of a second helping."
    words: Is there any more
    after: The surviving eels were tried for treason.
  - death: "The Grand Duke of #duchy# died in the middle of an anecdote about a bishop and a ferry. His heir was too young to be told it."
    words: And what do you think the ferryman said
    after: There is still a prize for anyone who knows what became of the bishop.
  - death: "Against medical advice, the Grand Duke of #duchy# died one Thursday night, and the throne passed to a boy with mumps."
    words: I feel splendid
    after: By the coronation the entire government had mumps.
  - death: "While losing at patience, the Grand Duke of #duchy# turned up the four of clubs and died. He left eleven square miles to a baby."
    words: Who shuffled these
    after: A footman, clearing the card table, found that the Duke's patience would have come out.
  - death: "The Grand Duke of #duchy# was killed at dusk by the first firework of his jubilee. His successor, who was five, asked for another."
    words: It seems to have gone out
    after: The remaining fireworks, being paid for, were used at the funeral.
  - death: "Having outlived three doctors, the Grand Duke of #duchy# was no match for the fourth. The crown descended to a great-nephew, and over his ears."
    words: Are you sure it says a pint
    after: The doctor sent in his bill, and charged for a cure.
  - death: "The Grand Duke of #duchy# died during the second act of an opera, and was not noticed until the fifth. His heir had long been in bed."
    words: Wake me when she drowns
    after: The opera ran for a year, advertised as having killed a duke.
  - death: "The Grand Duke of #duchy# died while demonstrating that the ice would bear. He left a deficit and a very small grandson."
    words: Solid as the Treasury
    after: The Duke's hat came ashore in April, and was given a second funeral.
  - death: "After forty years of telling Prussia what he thought of it, the Grand Duke of #duchy# burst a vein in a postscript. His heir could not yet hold a pen."
    words: And another thing
    after: Somebody tidily posted the Duke's letter, and on Friday the duchy was annexed.
  - death: "The Grand Duke of #duchy# took his first bath in nine years, and did not survive the loss of warmth. The next in line was teething."
    words: I told you so
    after: The bath has been left just as it was, and may be seen on weekdays.
  - death: "The Grand Duke of #duchy#, an authority on mushrooms, died shortly after supper. There remained a granddaughter of six, who had refused to eat hers."
    words: The spots are quite normal
    after: The mushroom was named after the Duke, as he had always hoped one would be.
  - death: "On the day that he opened the state railway, the Grand Duke of #duchy# declined to give way to it. He was succeeded by an infant."
    words: It will stop when it sees who I am
    after: The train reached the frontier four minutes late, and the driver was reprimanded.
  - death: "The Grand Duke of #duchy# died at midnight, survived by twin grandsons aged two, and by a parrot that had his voice exactly."
    words: Cover that bird
    after: The parrot went on dismissing ministers for years, and some of them went.
  - death: "The Grand Duke of #duchy# had often feigned death, to hear what people would say, so it was Tuesday before anyone woke his little heir."
    words: This time I mean it
    after: To be on the safe side, nobody has said a word against the Duke since.
  - death: "At ninety-one, the Grand Duke of #duchy# died of sliding down the banisters. His heir, at seven, was considered the steadier character."
    words: Watch this
    after: The first law of the new reign put knobs on the banisters.
  - death: "The Grand Duke of #duchy# was shot at his own boar hunt, through an understandable mistake. The title went to a child in a sailor suit."
    words: I shall just try this thicket
    after: The boar lived to a great age, and was often saluted.
  - death: "The Grand Duke of #duchy# died sitting for his portrait, and the painter had never known him so good. The heir was still in the nursery."
    words: How much longer
    after: The Duke's last portrait went on the stamps, and is thought very lifelike.
  - death: "The Grand Duke of #duchy# caught a chill reviewing his navy, which leaked. By nightfall the sovereign was a girl of three."
    words: Bail, damn you
    after: The navy was broken up, and kept the nursery warm for a week.
duchy: ["#Upper|Lower|Outer|Lesser# #Zwiebel|Mollenz|Gratzau|Ottering|Pfennigen|Saxe-Dimmel#"]

poem:
  - about: to the pastry cook
    line: O floury arms, O undivided crust
    saved: The Captain ate his ode, and found it short of butter.
    lost: The pastry cook was shown the ode, and the Captain has had no pudding since.
  - about: to a certain officer's legs
    line: Twin columns, hail! and chiefly thou, the left
    saved: The Captain burned his ode, warming his calves at the blaze.
    lost: The ode got out, and the Captain now inspects the Guard from behind a low wall.
  - about: to a married contralto
    line: Descend, Mathilde, to thy lowest note
    saved: The Captain kept his ode, and has since adapted it for a soprano.
    lost: The contralto's husband called the Captain out over the rhymes.
  - about: to a cavalry mare
    line: Had I four feet, or thou but only two
    saved: The Captain took his ode to the stables, where its subject ate it.
    lost: The ode was read out with the will, and the Captain transferred to the infantry.
  - about: against loud noises
    line: Be still, thou drum; I heard thee the first time
    saved: The Captain tore his ode in two and made earplugs for the salute.
    lost: The Guard has the ode by heart, and bursts paper bags behind the Captain.
  - about: in praise of the enemy's uniforms
    line: Who would not yield to such a shade of blue
    saved: The Captain destroyed his ode, but has had his coat lined with blue.
    lost: The enemy obtained the ode, and embarrassed the Captain with a medal.
  - about: looking forward to a hero's funeral
    line: He falls! and several duchesses are ill
    saved: The Captain has his ode safe, and adds a mourner every year.
    lost: The newspaper printed the ode under Deaths, and the Captain's pay was stopped.
  - about: to a departed moustache
    line: Cut down in May, and waxed but yesterday
    saved: The Captain buried his ode in the garden, beside the moustache.
    lost: The Captain's ode now hangs in the barber's window.
  - about: that rhymed on all the palace passwords
    line: Halt, Love! and give the word, which is Baboon
    saved: The Captain swallowed his ode, as the regulations require.
    lost: The ode was set to music, and now anyone who can sing can get into the palace.
  - about: to Mother
    line: Thy little soldier wears his woollen vest
    saved: The Captain posted his ode home, and got it back corrected.
    lost: The Captain's ode reached the barracks, where he is now known as Bunny.
  - about: celebrating a battle from a safe distance
    line: How sweet the cannon, from a distant inn
    saved: The Captain revised his ode, and now arrives in the second verse.
    lost: The auditors read the ode, and asked the Captain to return his wound pension.
  - about: to a dressmaker's dummy
    line: Proud stranger in the window, turn thy head
    saved: The Captain locked up his ode, and goes to work by another street.
    lost: On reading the ode, the dressmaker had the lady delivered to the Captain, with a bill.
  - about: on the joys of desertion
    line: O for a bean-row, and another name
    saved: The Captain dug his ode into a window box, and has hopes of a bean.
    lost: The ode went round the Guard, and by June the Captain was all that was left of it.
  - about: in twelve books on cheese
    line: Of rind, and what lies under it, I sing
    saved: Reunited with his ode, the Captain began a thirteenth book.
    lost: The ode is now set in schools, and children throw things at the Captain.
  - about: making advances to the moon
    line: Put off that cloud, for we are quite alone
    saved: The Captain sank his ode in the moat, on a dark night.
    lost: The bishop preached against the ode, and the Captain was taken off night duty.
  - about: comparing the Dowager to a fortress
    line: Vast, grey, and never taken from the north
    saved: The Captain altered one name in his ode, and dedicated it to the Town Hall.
    lost: The Dowager has read the ode, and the Captain fears that she liked it.
  - about: to a sock lost in the town well
    line: Sleep on, old friend, and flavour all our tea
    saved: The Captain sent his ode down the well after the sock.
    lost: The ode explained a good deal about the water, and the Captain was lowered on a rope.

debt:
  - about: a convent roof lost at billiards
    line: One roof, with gutters, on demand
    saved: The Abbess used her IOU to stop a leak.
    lost: The executors came for the roof, and the Abbess has taken a vow of fresh air.
  - about: a large sum laid on a slow greyhound
    line: To be repaid when Thunderbolt comes in
    saved: The Abbess lit a candle with her IOU, and prayed for the dog.
    lost: The Abbess is still paying, and the greyhound is believed to be still running.
  - about: nine thousand crowns lost at piquet
    line: Nine thousand, and I still say it was a misdeal
    saved: The Abbess was back at the tables by Lent.
    lost: The Abbess had to sell a bell, and now shouts the hours.
  - about: a saint's shin staked on two pair
    line: One shin, holy, slightly chipped
    saved: The Abbess kept the shin, and counts this among its miracles.
    lost: The shin was collected, and the Abbess has had to approach the butcher.
  - about: six hundred bottles that were not for the altar
    line: The same again, and in the box marked Candles
    saved: The Abbess rolled up her IOU and corked a bottle with it.
    lost: The wine bill came out, and the Abbess has had a rush of novices.
  - about: the price of a racing pigeon
    line: To be entered in the accounts as a dove
    saved: The Abbess tied her IOU to the pigeon, and is confident of never seeing either again.
    lost: The Abbess settled with the estate, and there was pie at the convent.
  - about: twelve nuns lost at dominoes
    line: A dozen, assorted, not to include the cook
    saved: The Abbess never told the twelve nuns, but was nicer to them for a week.
    lost: The Abbess delivered the twelve nuns, who are now in the Customs.
  - about: shares in a Swiss herring fishery
    line: Payable out of the first catch
    saved: The Abbess wrapped a herring in her IOU, having bought one.
    lost: The Abbess takes in washing, and has at last looked at a map.
  - about: the ropes and pulleys used in a miracle
    line: Also wings, and something for the boy
    saved: With the IOU gone, the Abbess's miracle was confirmed by Rome.
    lost: The Abbess was made to refund the pilgrims.
  - about: bail at Baden-Baden
    line: With the grateful thanks of Madame Zaza
    saved: The Abbess burned her IOU, but kept the feathers.
    lost: The Abbess has been asked to explain Baden-Baden to a cardinal.
  - about: a roulette system based on the Psalms
    line: It cannot fail twice
    saved: Free of her IOU, the Abbess has begun to see possibilities in Numbers.
    lost: The Abbess is paying a crown a week, and will be clear in three centuries.
  - about: a bet that the Duke would not see Christmas
    line: Fifty crowns says that cough is serious
    saved: The Abbess destroyed her IOU before it struck her that she had won.
    lost: The executors ruled that the Abbess had won her bet, and sent for the police.
  - about: a hair shirt lined with silk in Paris
    line: The hair to go on the outside
    saved: The Abbess sewed her IOU into the lining, where it scratches a little.
    lost: The bailiffs took the silk, and left the Abbess the hair.
  - about: an organ fund mislaid at the races
    line: Borrowed in haste, before the three-thirty
    saved: The Abbess pulped her IOU, and has opened a second organ fund.
    lost: There will be no organ, and the Abbess has been ordered to hum.
  - about: a swarm of bees forfeited at whist
    line: Forty thousand bees, the winner to count them
    saved: The Abbess put her IOU in the hive, where any lawyer is welcome to it.
    lost: The Abbess paid in full, through the executors' window.
  - about: a place in heaven lost at backgammon
    line: One seat, near the front, unused
    saved: The Abbess tore up her IOU, and felt able to resume being good.
    lost: The Abbess's place in heaven was auctioned, and went to a dentist.

# Each of these says what the Seal is for, and who is after it.
law:
  - Whoever first put the Great Seal to the proclamation in the throne room would be Regent, and both the Dowager and the Chancellor were prepared to make the sacrifice.
  - A proclamation lay ready in the throne room, with a gap for the Regent's name, and lacked only the Great Seal. The Dowager thought that her name would fit. The Chancellor had measured his.
  - By law the regency went to whoever could get the Great Seal to the throne room and use it. The Dowager and the Chancellor had been loathing each other for thirty years with this night in mind.
  - The Duke had promised the regency to the Dowager on weekdays and the Chancellor on Sundays. It would go to whichever reached the throne room with the Great Seal.
  - The constitution, which had been drafted at a picnic, made a Regent of anyone who sealed a proclamation in the throne room. Only the Dowager and the Chancellor had read it.
  - A Regent could be made in a minute, given the throne room and the Great Seal. The Dowager had ordered the dress. The Chancellor had ordered the coins.
  - The Dowager said that she would sooner die than be Regent, and the Chancellor said that so would he. Each then began working out how to get the Great Seal to the throne room.
  - The last regency had been settled by a civil war. This one, as an economy, would go to the Dowager or the Chancellor, whichever first used the Great Seal in the throne room.
  - Somebody would have to be Regent, by sealing a paper in the throne room. The Chancellor had the experience, most of it bad. The Dowager had the profile.
  - The will named as Regent 'the bearer of the Great Seal, on application at the throne room'. The Dowager and the Chancellor, who had separately steamed it open, affected surprise.
  - One blow of the Great Seal, struck in the throne room, would make a Regent. The Dowager had a list of people to be banished. The Chancellor's list was shorter, and she was it.
  - The regency carried a pension and the only bedroom with a working chimney. The Dowager and the Chancellor, who both felt the cold, had until morning to bring the Great Seal to the throne room.
  - Parliament could have chosen a Regent, but was away haymaking. That left the old method, a race to the throne room with the Great Seal, and two runners, the Dowager and the Chancellor.
  - The Dowager claimed the regency by blood, and the Chancellor by seniority. The judges, woken and asked, said through the door that it went to whoever sealed the proclamation in the throne room.
  - An astrologer had told the Dowager that she would be Regent, and had sold the same chart to the Chancellor. The law was more concerned with who brought the Great Seal to the throne room.
  - The Dowager and the Chancellor agreed at once to share the regency, and shook hands on it. Both knew that it belonged outright to the first into the throne room with the Great Seal.
  - Whoever had the Great Seal in the throne room at dawn would govern as Regent. The Chancellor had oiled his knees. Under her mourning, the Dowager wore tennis shoes.
papers:
  - "#captain.capitalize# wanted only his ode #muse#, and #abbess# only her IOU for #stake#. The Duke had collected such things."
  - "Somewhere the Duke had hidden away an ode #muse#, by #captain#, and an IOU for #stake#, signed by #abbess#."
  - "The Duke had ruled by keeping things. From #captain# he had an ode #muse#; from #abbess#, an IOU for #stake#."
  - "#captain.capitalize# had rashly lent the Duke his ode #muse#. #abbess.capitalize# had given him an IOU for #stake#. The executors were due at nine."
  - "Two people were really upset: #captain#, author of an ode #muse#, and #abbess#, who had signed an IOU for #stake#. Both papers were loose in the palace."
  - "On wet evenings the Duke had liked to reread a manuscript ode #muse#, and an IOU for #stake#. #captain.capitalize# had written the one and #abbess# the other, and they wanted them back."
  - "Tomorrow's inventory would turn up an ode #muse#, unless its author, #captain#, did so first. #abbess.capitalize# felt the same about her IOU for #stake#."
  - "#abbess.capitalize# had come to pray, and to find her IOU for #stake#. #captain.capitalize# had doubled the sentries, and was hunting for his ode #muse#."
  - "Politics meant nothing to #captain#, whose ode #muse# was among the Duke's effects. So was an IOU from #abbess# for #stake#."
  - "The Duke's papers were left to the nation. They included an ode #muse# and an IOU for #stake#, which #captain# and #abbess# respectively felt that the nation could do without."
  - "#captain.capitalize# had never dared ask for a rise while the Duke held his ode #muse#. #abbess.capitalize# had laughed at ten years of jokes on account of an IOU for #stake#."
muse: "#ode.paper.about#"
stake: "#note.paper.about#"
manners:
  - It was a court of beautiful manners, where nobody stole while anyone was looking.
  - Etiquette forbade stealing in company.
  - None of the four would have dreamed of taking anything in front of a witness.
  - All four had been well brought up, and could steal only when alone.
  - Theft, at that court, was like flannel underwear, and must never be seen.
  - Under local law, nothing was stolen unless somebody had watched it go.
  - A courtier had once been seen pocketing a spoon, and his grandchildren were still not asked anywhere.
  - One might lie to a person's face, but for stealing one waited until they had left the room.
  - Any of them would rob the dead, but not with the living present.
  - The palace had a motto over the door, which meant 'Not While They Are Watching'.
  - Snatching was out of the question, being what republics did.
  - Honour was satisfied by any theft that had no audience.
  - They had known each other too long to steal openly.
  - The only commandment observed in the palace was the one about witnesses.
  - To help oneself before others had retired was thought middle-class.
  - What each of them needed was an empty room, and the palace had only four that were heated.

# The openings.
vigil_scene:
  - "The Seal lay on the Duke's chest in the chapel, where #one# and #other# were keeping vigil. #near.capitalize# knelt between them with one eye open. #far.capitalize# had gone ahead to the throne room, to be near the ink."
  - "They laid the Duke out in the chapel with the Seal in his hands, and #one# and #other# sat up with him. So, to their surprise, did #near#. #far.capitalize# waited in the throne room, trying the cushions."
  - "Custom put the Seal on the chapel altar overnight, between two candles and two mourners, #one# and #other#. #near.capitalize# had twice offered to dust it. In the throne room, #far# was rehearsing a look of reluctance."
  - "#far.capitalize# made for the throne room, supposing that the Seal would be brought. It was in the chapel, weighting a corner of the pall, and #near# had been edging along the pew towards it for an hour, pushing #one# and #other# in front."
sworn_in:
  - "The Seal had been entrusted to #sworn#, who sat in the chapel, sworn to give it up for nothing on earth. It was understood that #sworn.they# would give it up for #sworn.covets#."
  - "#sworn.capitalize# had taken the Seal into the chapel under oath, and could be neither searched nor bought, except with #sworn.covets#."
  - "For safety the Seal was given to #sworn#, who withdrew with it to the chapel. #sworn.they.capitalize# was famously incorruptible, nobody having yet thought of offering #sworn.them# #sworn.covets#."
  - "In the chapel, #sworn# was sitting on the Seal like a hen. Nothing would get #sworn.them# off it but the Last Trump or #sworn.covets#."
  - "The Seal was in the chapel with #sworn#, who had vowed before witnesses to guard it with #sworn.their# life. The vow made no mention of #sworn.covets#."
  - "They had drawn straws for custody of the Seal, and #sworn# bore it off to the chapel, remarking to nobody in particular how much #sworn.they# missed #sworn.covets#."
  - "#sworn.capitalize# held the Seal in trust, in the chapel. #sworn.they.capitalize# had already refused money, a title and a lake, and wondered how much plainer #sworn.they# could be about #sworn.covets#."
  - "Being neutral, #sworn# was sent to the chapel with the Seal. Like most neutral powers #sworn.they# had a price, and it was #sworn.covets#."
  - "#sworn.capitalize# had signed for the Seal and claimed sanctuary with it in the chapel, where #sworn.they# was at home to anyone bringing #sworn.covets#."
trust_scene:
  - "In the library, #near# had just noticed #sworn.covets# among the Duke's papers, and #other# had settled by the fire for the night. #far.capitalize# was in the kitchen, grieving over a ham."
  - "#far.capitalize# gave up and went down to the kitchen. #near.capitalize# tried the library, and found #sworn.covets# on the blotter and #other# in the armchair opposite."
  - "While #far# questioned the cook in the kitchen, #near# ran that very document to earth in the library. Unluckily #other# was there too, and had just begun a novel in three volumes."
  - "#near.capitalize# could see it from the library steps, and could also see #other#, who was kindly holding them steady. #far.capitalize# was in the kitchen, eating for strength."
  - "It lay on the library table, a yard from #near#, to whom #other# was describing an operation. #far.capitalize#, who had heard about the operation, was hiding in the kitchen."
stalemate_scene:
  - "The Dowager and the Chancellor reached the library together, saw #sworn.covets# on the desk together, and sat down on either side of it to console each other. #other.capitalize# was in the kitchen, seeing about cocoa."
  - "#other.capitalize# retired to the kitchen. In the library, the Dowager and the Chancellor had both seen #sworn.covets# on the mantelpiece, and each was urging the other to get some sleep."
  - "That document was on the library floor, where the Dowager had her foot on one end of it and the Chancellor had his on the other. They were discussing the weather. #other.capitalize# was in the kitchen, counting the spoons."
  - "By one o'clock both claimants had traced it to the library, and were reading, the Chancellor a dictionary and the Dowager a book held upside down. From the kitchen came the sound of #other# making toast."
  - "The Dowager crept into the library without a candle, felt along the shelf for it, and found the Chancellor's hand. They lit the lamp and said how glad they were of company. #other.capitalize# had the kitchen, and the cold goose."
  - "The paper in question was in the library, under the cat. The Chancellor had been stroking the cat for an hour from the left, and the Dowager from the right. #other.capitalize# had gone to the kitchen to be brave."
  - "The Dowager and the Chancellor met in the library to compose the death notice, and discovered what they were composing it on the back of. Neither mentioned it. In the kitchen, #other# was dyeing a handkerchief black."
lost_scene:
  - "The Seal could not be found. It was in the kitchen, where the Duke had been cracking walnuts with it, and where #other# now sat finishing the walnuts. #far.capitalize# was searching the chapel. #near.capitalize# was searching the library, and getting in the way of #one#, who had seen #one.covets# sticking out of a dictionary."
  - "Neither claimant knew where the Seal was. #far.capitalize# tried the chapel. #near.capitalize# tried the library, where #one# had just spotted #one.covets# and was standing in front of it. Down in the kitchen, #other# was watching the Seal press a tongue."
  - "The Seal's box proved to contain a bun. #far.capitalize# went to frisk the deceased in the chapel, and #near# to shake the books in the library, where #one# saw #one.covets# flutter out of one. Only #other#, in the kitchen, had noticed what was in the bun tin."
  - "Nobody had seen the Seal since Easter, though the national arms had been turning up on the butter. #other.capitalize# was admiring the cause of this in the kitchen. #far.capitalize# was tapping the chapel walls, and #near# those of the library, while #one# hovered near #one.covets# and wished the tapping would finish."
  - "The Keeper of the Seal, when sent for, turned out to have been dead for six years. So #far# took the chapel apart, and #near# the library, uncovering #one.covets# under the very nose of #one#. The Seal was on the kitchen scales, serving as the two-pound weight, and #other# was sitting beside it."
  - "But where was the Seal? #far.capitalize# had gone to the chapel to ask. #near.capitalize# was looking under S in the library, where #one# had already found #one.covets# under Humour. #other.capitalize#, who had not been consulted, was in the kitchen, where it hung from a hook among the ladles."
  - "The Duke had put the Seal somewhere safe, and that was the last anyone had heard of it. #other.capitalize# had just met it in the kitchen, at the bottom of the tea caddy. #far.capitalize# was unpicking hassocks in the chapel; #near# was up the library chimney, but came down whenever #one# took a step towards #one.covets#."
rumour_scene:
  - "Everyone knew that the Seal was kept in the library. #near.capitalize#, going down to the kitchen for a glass of water, found it propping the window open, in full view of #other#. #far.capitalize# was still in the chapel with #one#, who had seen #one.covets# in the Duke's prayer book and was praying for privacy."
  - "The Seal belonged in the library, and #far#, detained in the chapel by decency, had no doubt that it was there. Beside #far.them#, #one# was trying not to look at #one.covets#, which marked the lesson. But #near# and #other# were in the kitchen, and so, on the cheese board, was the Seal."
  - "The Seal in the library was made of soap. #far.capitalize# did not know this, and lingered confidently in the chapel, to the despair of #one#, who could see #one.covets# in the collection plate. The real one was by the kitchen sink, where #near# had just tried to wash with it, watched by #other#."
  - "According to the guidebook, the Seal was in the library. #far.capitalize#, who had written the guidebook, saw no hurry, and stayed in the chapel between #one# and the wreath in which #one.covets# was caught. Meanwhile #near# and #other#, raiding the kitchen, had found that the cook was using the Seal on the cutlets."
  - "A sentry stood all night outside the library to guard the Seal, and that was good enough for #far#, who was leading the hymns in the chapel. #one.capitalize# sang along, gazing at #one.covets# on the music stand. The Seal itself was levelling the kitchen table, at which #near# sat opposite #other#."

# Why a lie is told. A player has no plan, so no 'hope.last'.
motive:
  - {when: who.covets.at == who.at, text: "#in_reach##omen#"}
  - {when: who.covets.at != who.at, text: "#to_bargain##omen#"}
in_reach:
  - {when: hope.last, text: "#who.capitalize# could #hope.last# in no time, if only #dupe# would go away."}
  - "#who.capitalize# meant to #hope#, and could not begin with #dupe# looking on."
  - "Only good manners and #dupe# now stood between #who# and #who.covets#."
  - "#who.capitalize# looked at #who.covets#, and then, for rather longer, at #dupe#."
  - "It struck #who# that #dupe# would be happier in some other room."
  - "#who.capitalize# had tried yawning, and winding a watch, and #dupe# was still there."
  - "#who.capitalize# opened a window, but #dupe# turned out to like a draught."
  - "Four steps would have taken #who# to #who.covets#, and the third would have been on #dupe#."
  - "#who.capitalize# considered the poker, and decided to try conversation first."
  - "To the alarm of #who#, who had hoped to #hope# that night, #dupe# sent for a blanket."
  - "#who.capitalize# had been waiting twenty minutes for #dupe# to blink."
  - "'Don't let me keep you,' said #who#, and #dupe# said that it was no trouble."
  - "#who.capitalize# hummed a lullaby. #dupe.capitalize# took the second part."
  - "It is hard to steal while being shown a card trick, and #dupe# had told #who# that there were eleven more."
  - "#who.capitalize# let the candle go out, and had a hand halfway to #who.covets# when #dupe# obligingly struck a match."
  - "#dupe.capitalize# was saying that at such times nobody should be left alone, and #who# could bear no more."
  - "#who.capitalize# prayed briefly for #dupe# to be called away, and then, as usual, had to do everything personally."
  - "When #dupe# began on the story of #dupe.their# childhood, #who# saw that #who.covets# would have to be earned."
  - "#who.capitalize# mentioned mice, and then typhoid, without shifting #dupe# an inch."
  - "At last #dupe# stood up, and #who# dared to hope; but it was only to put on more coal."
  - "#who.capitalize# had made room in #who.their# #who.pocket# for #who.covets#, and lacked nothing but the absence of #dupe#."
to_bargain:
  - "To #hope#, #who# needed #keeper.covets#, and a minute without #dupe#."
  - {when: hope.last, text: "With #keeper.covets# to bargain with, #who# could #hope.last# by cockcrow. But #dupe# showed no sign of leaving."}
  - "#who.capitalize# reasoned backwards: no regency without the Seal, no Seal without #keeper.covets#, and none of it with #dupe# in the room."
  - "It was galling for #who# to have the price of a duchy within reach, and #dupe# within earshot."
  - "#who.capitalize# could buy #keeper# with one sheet of paper, but not with #dupe# watching the till."
  - "One cannot pick up a bribe in front of people, and #who# was obliged to count #dupe# as people."
  - "#who.capitalize# had sat out two sieges and a christening, but could see no prospect of sitting out #dupe#."
  - "The road to power, #who# saw, led through #keeper.covets#, and #dupe# was lying across it like a cow."
  - "Three o'clock struck, and #dupe# took off #dupe.their# shoes. #who.capitalize# would never get #keeper.covets# by waiting."
omen: {maybe: " #in_vain#", when: hope.foiled and hope.new, chance: 1 in 2}
in_vain:
  - The plan that followed deserved a better end.
  - It would all be for nothing.
  - Historians agree that bed would have been wiser.
  - What came next is taught to diplomats, as a warning.
  - Fate, which had other arrangements, did not interrupt.
  - There was one flaw in the scheme, and it would take until dawn to show.
  - A good deal of talent was about to be wasted.
  - An owl hooted, and was right.
  - Somebody else was going to be very grateful.
  - It was the best idea of the night, and did its owner no good.

# Every lie is spoken aloud, by name, to its dupe.
false_place:
  - "'I saw #it.yours# in #room#,' #who.subject# told #dupe#. '#room.nook.capitalize#.'"
  - "'What an odd place to keep #it.yours#,' #who.subject# remarked to #dupe#. '#room.nook.capitalize#, in #room#.'"
  - "'The Duke's last words,' #who.subject# told #dupe#, 'were that #it.yours# is in #room#, #room.nook#.' They had really been '#palace.duke.words#'."
  - "'Whatever you do,' #who.subject# begged #dupe#, 'don't look #room.nook# in #room#. It would only be #it.yours#.'"
  - "'The housemaids want to know,' #who.subject# said to #dupe#, 'whether to dust #it.yours# or leave it #room.nook# in #room#.'"
  - "'I have had a vision,' #who.subject# informed #dupe#. 'An angel in #room#, putting #it.yours# #room.nook#.'"
  - "'They are clearing out #room# at five,' #who.subject# mentioned to #dupe#. 'I said that you wouldn't mind about #it.yours#.'"
  - "'I can't live with it any longer,' #who.subject# sobbed to #dupe#. 'I hid #it.yours# myself. It's in #room#, #room.nook#.'"
  - "#who.capitalize# peered into a teacup for #dupe#. 'A short journey,' #who.they# said. 'I see #room#, and, good heavens, #it.yours#.'"
  - "'Settle a bet,' said #who# to #dupe#. 'Is that #it.yours# in #room#, #room.nook#, or only something exactly like it?'"
  - "'The dog has had #it.yours#,' #who.subject# told #dupe#, 'but he was made to drop it in #room#, and it should dry.'"
  - "'We have never been friends,' #who.subject# said to #dupe#, 'so you will know that I get no pleasure from this: #it.yours# is in #room#.'"
  - "'I hope that isn't smoke from #room#,' #who.subject# observed to #dupe#, 'with #it.yours# in there.'"
false_holder:
  - "'I think it so wrong of #goat#,' #who.subject# said to #dupe#, 'to go about with #it.yours# in #goat.their# #goat.pocket#.'"
  - "'I promised not to say who has #it.yours#,' #who.subject# told #dupe#, 'and #goat# would never forgive me.'"
  - "'#goat.capitalize# has #it.yours#, you know,' #who.subject# told #dupe#, 'and is charging the footmen a penny a look.'"
  - "'How generous of you,' said #who# to #dupe#, 'to let #goat# have #it.yours#. Oh. Didn't you?'"
  - "'Have you noticed a change in the shape of #goat#?' #who.subject# asked #dupe#. 'It dates from when #it.yours# went missing.'"
  - "'I defended #goat#,' #who.subject# assured #dupe#. 'I said, anyone might pick up #it.yours# by accident and run.'"
  - "'What is the postage to Vienna?' #who.subject# asked #dupe#. '#goat.capitalize# wanted to know, for #it.yours#.'"
  - "'#goat.capitalize# has offered me #it.yours# for thirty crowns,' #who.subject# confided to #dupe#. 'Ought I to haggle?'"
  - "'We must both pray for #goat#,' #who.subject# said to #dupe#, 'who took #it.yours#, and is not even sorry.'"
  - "'#goat.capitalize# does a killing imitation of you looking for #it.yours#,' #who.subject# told #dupe#. 'With the actual thing as a prop.'"
  - "'I had it from the laundress, who had it from the sweep,' #who.subject# whispered to #dupe#, 'that #goat# has #it.yours#.'"
  - "'Ask me who has #it.yours#,' #who.subject# said to #dupe#, 'and I shall cough at the right name.' #who.capitalize# coughed at #goat#."
  - "'#goat.capitalize# sends word that #goat.they# has certainly not got #it.yours#,' #who.subject# told #dupe#. 'I hadn't asked.'"
  - "'I have had an anonymous letter,' #who.subject# announced to #dupe#, consulting a laundry list. 'It says that #goat# has #it.yours#.'"
  - "'Sleepwalking is a sad thing,' #who.subject# said to #dupe#. '#goat.capitalize# went by just now with #it.yours#, and such a smile.'"
  - "'You may stop worrying about #it.yours#,' #who.subject# advised #dupe#. '#goat.capitalize# is taking great care of it.'"
  - "'Are there two Ls in blackmail?' #who.subject# asked #dupe#. 'I am helping #goat# with a letter. #goat.they.capitalize# has #it.yours#, you see.'"
  - "'It is no business of mine,' #who.subject# told #dupe#, 'but if #goat# had #it.yours# and I were you, I should run. And #goat.they# has.'"
  - "'You bear it so well,' #who.subject# said to #dupe#. '#goat.capitalize# walks off with #it.yours#, and you simply sit there.'"
  - "'The constable won't act,' #who.subject# complained to #dupe#, 'though I told him that I saw #goat# take #it.yours#. He says that it is up to you.'"
untrue:
  - There was not a word of truth in it.
  - It was false in every particular.
  - This was a lie, and rather a good one.
  - It was untrue, but beautifully delivered.
  - The story had been made up four seconds earlier.
  - "#who.capitalize# had told the same lie in 1848, about a cannon."
  - As lies go it was plain, but it was served hot.
  - The recording angel entered this under Lies, and sent for more ink.
  - "It was so well invented that #who# nearly went to look."
  - Only the grammar was correct.
  - The truth would have taken longer, and been no use.
  - "#who.capitalize# always lied with the eyebrows slightly raised, and they were now out of sight."
  - "A child would have seen through it, but #dupe# had been expensively educated."
  - It was pure fiction, of the kind that sells.
  - "#dupe.capitalize# knew #who# for a liar, but had always assumed that it was to other people."
  - This was perjury in all but the Bible.
  - It had every quality of good news except accuracy.
  - "The lie slipped down like an oyster."
  - "#who.capitalize# made a mental note to confess this at Easter, among the smaller items."
  - No such thing had happened, but it was three in the morning and anything might have.
  - {when: it.at in place, text: "#it.capitalize# was in #it.at# the whole time."}
  - {when: it.at in place, text: "An honest person would have sent #dupe# to #it.at#."}
  - {when: it.at in person and it.at != who, text: "This would have surprised #it.at#, who had it."}

# Errands.
sent:
  - "#who.subject# would have gone a good deal further than #room# to #hope#, and left at once."
  - {when: hope.last, text: "#who.subject# hurried to #room#, with nothing left to do, #who.they# thought, but #hope.last#."}
  - {when: hope.foiled, text: "#who.subject# set off for #room#, as happy as #who.they# would be all night."}
  - "#who.subject# said that it was of no interest, walked to the door, and could be heard galloping to #room#."
  - "#who.subject# remembered a candle left burning in #room#."
  - "All the way to #room#, #who# reproached #who.themself# for having misjudged #who.told_by#."
  - "#who.subject# was overcome by grief as far as the corridor, and made excellent time from there to #room#."
  - "#who.subject# knew a short cut to #room#, and arrived late, with coal on #who.their# knees."
  - "Pausing only to swear #who.told_by# to secrecy, #who# tiptoed to #room#."
  - "#who.subject# left for #room# so promptly that #who.their# chair went on rocking."
  - "#who.subject# borrowed a lamp from #who.told_by#, who said to keep it as long as necessary, and bore it to #room#."
out_of_date:
  - "#who.capitalize#, who still believed that #it# was in #room#, judged that the moment had come to go and get it."
  - "Nobody had kept #who# informed, and #who.they# now proceeded to #room# to collect #it#."
  - "#who.capitalize# had been letting the others tire themselves out. Now #who.they# sauntered to #room# for #it#."
  - "About this time #who# entered #room#, wearing gloves, and carrying a cushion for #it#."
  - "#who.capitalize#, whose information about #it# was out of date, swept into #room# to take possession."
empty_nook:
  - "#room.nook.capitalize# #who.they# found #junk#."
  - "Twenty minutes on all fours produced #junk#, but not #it#."
  - "#who.subject# looked #room.nook#, and then everywhere else, and got #junk# for #who.their# trouble."
  - "There was certainly something #room.nook#. Carried to the light, it was #junk#."
  - "#who.subject# had the place to pieces, and ended up the owner of #junk#."
  - "#room.nook.capitalize#, where #it# should have been, somebody had left #junk#."
  - "#who.subject# groped #room.nook#, gave a cry of triumph, and drew out #junk#."
  - "The search cost #who.them# a fingernail, and yielded #junk#."
  - "Of #it# there was no sign, unless it had been turned into #junk#."
junk:
  - a mousetrap in good working order
  - the Duke's other teeth
  - half a sandwich from the last reign
  - an unposted declaration of war
  - a decade of the Duke's pills
  - the plans of the fort with a price pencilled on them
  - a mouldy petition against damp
  - the Swedish ambassador's ear trumpet
  - an Easter egg of great antiquity
  - a tortoise thought to have emigrated
  - a note from the Duke that said 'Getting warmer'
  - a paper hat made of last year's budget
  - a pardon that would have meant a lot to somebody
  - the key of a city that had since been lost
  - a wax doll of the tax inspector
blame:
  - {when: it.at != who.enemy, text: "#blame_wrong#"}
  - {when: it.at == who.enemy, text: "#blame_right#"}
blame_wrong:
  - "#who.they.capitalize# concluded, as #who.they# did about most things, that #who.enemy# was behind it."
  - "Clearly #who.enemy# had got there first. It did not cross #who.their# mind that #who.they# might be wrong."
  - "This, #who.they# saw at once, and wrongly, was the work of #who.enemy#."
  - "There were no clues, which was just like #who.enemy#."
  - "#who.they.capitalize# went through the suspects impartially, and all of them were #who.enemy#."
  - "#who.they.capitalize# said a word, and then the name of #who.enemy#, who for once had done nothing of the sort."
  - "Either #who.they# had been a fool or #who.enemy# had taken it, so #who.enemy# had taken it."
  - "Innocence had never yet protected #who.enemy# from #who.their# suspicions, and it did not now."
blame_right:
  - "#who.they.capitalize# blamed #who.enemy#, from habit, and happened to be right."
  - "With no evidence at all, #who.they# decided that #who.enemy# had it, which was so."
  - "#who.they.capitalize# had suspected #who.enemy# of everything for years, and it was bound to come true eventually."
  - "By a chain of reasoning faulty in every link, #who.they# arrived at #who.enemy#, who had it."
  - "#who.they.capitalize# asked #who.themself# who would stoop so low, after #who.themself#, and correctly answered #who.enemy#."
  - "Spite suggested #who.enemy#, and spite was well informed."
wrong_trail:
  - {when: hope.new, text: "#who.subject# saw a chance to #hope#, and ran #whom# to earth in #who.at#."}
  - "#who.subject# had always thought as much of #whom#, and made for #who.at#."
  - "#who.subject# murmured something about air, and was shortly in #who.at#, breathing hard at #whom#."
  - "#who.subject# counted ten, in Latin, and went to have it out with #whom# in #who.at#."
  - "Composing a speech on the stairs, #who# descended on #whom# in #who.at#."
  - "Two doors and a footman later, #who# had #whom# cornered in #who.at#."
  - "#who.subject# resolved to forgive #whom#, immediately after the reprisals, and marched to #who.at#."
  - "#who.subject# took an umbrella from the stand, though the way to #whom# and #who.at# was all indoors."
  - "In #who.at#, #whom# heard distant vases breaking, and then nearer ones, and then #who# came in."
  - "#who.subject# had given #whom# a pot of quince at Christmas, and thought about it all the way to #who.at#."
  - "#who.subject# approached #who.at# in stockinged feet, so as to catch #whom# gloating."
  - "#who.subject# studied #whom# through the keyhole of #who.at#, saw guilt in every line, and went in."
  - "#who.subject# flung open the door of a linen cupboard, cried 'So!', and then tried #who.at#, where #whom# was."
  - "The sentries saluted something going past, and it was #who#, bound for #who.at# and #whom#."
  - "By the time #who# got to #who.at#, #whom# had been tried, sentenced and refused an appeal."
  - "#who.subject# declared that #who.they# never listened to gossip, and was in #who.at# with #whom# inside a minute."
  - "It explained so much about #whom#, even the ears. #who.capitalize# set a course for #who.at#."
  - "Gout or no gout, #who# covered the distance to #whom# in #who.at# like a hare."
  - "#who.subject# put on a terrible smile and carried it carefully to #who.at#, for #whom#."
right_trail:
  - "#who.subject# took the stairs two at a time, and caught #whom# in #who.at#."
  - "A moment later the door of #who.at# opened, and #who# stood in it, looking at #whom#."
  - "#who.subject# followed a trail of candle grease to #who.at#, and at the end of it was #whom#."
  - "In #who.at#, #whom# had begun to whistle, and stopped on finding that #who# had joined in."
  - "#who.subject# came into #who.at# by the servants' door, which #whom# had not known was a door."
  - "#who.subject# reached #who.at#, turned the key, and wished #whom# good morning."
  - "There was a chair wedged against the door of #who.at#, but it opened outwards, and #who# stepped over it to #whom#."
call_on_keeper:
  - "#who.subject# joined #whom# in #who.at#, and sighed a little for the Duke."
  - "In #who.at#, #whom# looked up to find #who# being sympathetic."
  - "#who.subject# took a cup of broth to #whom# in #who.at#, an attention without precedent."
  - "There were sixty empty seats in #who.at#, and #who# took the one next to #whom#."
  - "#who.subject# called on #whom# in #who.at#, and led the talk round from mortality to stationery."
  - "#who.subject# entered #who.at#, rustling, and #whom# knew that rustle."
  - "#who.subject# found #whom# in #who.at#, and asked whether duty was not very lonely."
  - "'No visitors,' said #whom#, as #who# came into #who.at# and sat down."
  - "#who.subject# walked into #who.at# and looked #whom# over like somebody at a horse fair."
glimpse: {maybe: " #in_plain_view#", when: it.at == who.at}
in_plain_view:
  - "#it.capitalize# was there all right, but out in the open, where it could not decently be touched."
  - "The accusation was half out when #who# saw #it# in plain view, and turned it into a cough."
  - "And there lay #it#, in nobody's #whom.pocket# at all. #who.capitalize# said something about having come for the company."
  - "By pure luck it was the right room: #it# lay a few feet off, unstolen and, for the present, unstealable."
  - "'You have—' #who# began, and caught sight of #it# lying loose, '—such a restful face.'"
  - "#whom.capitalize# was innocent, and worse, was sitting right beside #it#."
  - "Nobody had #it#. It was simply lying there, and #who# had to stand and not notice it."
  - "A raised finger was already on its way when #who# spotted #it# on a ledge. The finger was used to test for draughts."
  - "The suspicion had been wrong by about a yard, that being the distance from #whom# to #it#."
  - "Then #who# saw #it#, quite unattended, and developed an interest in the cornice above it."
  - "#whom.capitalize# moved up to make room, and so disclosed #it#, which had not been taken by anyone."
  - "It was awkward to find #it# there, at liberty, and a witness asking what the matter was."
frisk:
  - "Challenged by #who# to produce #it#, #whom# turned out #whom.their# #whom.pocket#, which held #trifle#."
  - "'Give me #it#,' said #who#. #whom.capitalize#, much puzzled, offered #trifle#."
  - "#who.capitalize# demanded #it#, and went through #whom.owner# #whom.pocket# as far as #trifle#."
  - "'I know what you are hiding,' said #who#, meaning #it#. #whom.capitalize# went white, and surrendered #trifle#."
  - "#who.capitalize# shook #whom# for #it#, but all that dropped was #trifle#."
  - "#who.capitalize# pounced on a bulge in #whom.owner# #whom.pocket#, but instead of #it# it was #trifle#."
  - "#who.capitalize# held out a hand for #it#, and #whom#, anxious to help, filled it with #trifle#."
trifle:
  - a peppermint
  - a draft of a funeral speech, dated last spring
  - two of the Duke's teaspoons
  - an onion meant for the funeral
  - a cold sausage
  - a ticket to Trieste, one way
  - a pamphlet called How to Be Liked
  - a false beard kept in case of revolution
  - the knob off the Duke's bed
denial:
  - "#whom.capitalize# swore to #who# that #whom.they# did not have #it#, and was delighted to find it true."
  - "Accused by #who# of having #it#, #whom# showed everything that #whom.they# had except the Seal."
  - "#who.capitalize# asked for #it#. #whom.capitalize#, who had expected to be asked for the Seal, was indignant with relief."
  - "Charged by #who# with the wrong crime, #whom# made a most moving defence, standing rather still so as not to clank."
awkward: {maybe: " #apology#", chance: 2 in 3}
apology:
  - "#who.capitalize# said that it had been a trying night for everyone."
  - Neither ever referred to it again.
  - "#who.capitalize# apologised, and had no idea where to look next."
  - There was a pause, in which a clock struck.
  - "#who.capitalize# explained that it had been a drill."
  - "'Let that be a warning,' said #who#, for want of anything better."
  - They have been on bowing terms since, but shallow ones.
  - "#who.capitalize# offered to pay for the buttons."
  - It was agreed that grief takes people in different ways.

# The Seal and the papers change hands.
theft:
  - "Alone in #room#, #who# put #it# in #who.their# #who.pocket#."
  - "#who.capitalize# now had #room# to #who.themself#, and shortly afterwards had #it#."
  - "In #room#, #who# listened to the quiet for a moment, and then #it# went into #who.their# #who.pocket#."
  - "Back in #room#, #who# thought it unsafe to leave #it# lying about with such people in the palace, and took it."
  - "#who.capitalize#, left in #room#, dropped a handkerchief over #it#, and picked up the handkerchief."
  - "With #room# empty, #who# wrestled with #who.their# conscience, won easily, and took #it#."
  - "In #room#, #who# asked aloud whether anyone minded, and on that authority pocketed #it#."
  - "#who.capitalize# tidied #room# a little. It looked much better without #it#."
  - "It took #who# eleven seconds to steal #it# from #room#, nine of them spent fitting it into #who.their# #who.pocket#."
  - "In #room#, #who# took #it#, wrote out a receipt, and on reflection took that too."
  - "#who.capitalize# came of a family that had been taking things since the Crusades, and in #room#, with #it#, kept up the tradition."
  - "#who.capitalize# stumbled in #room#, and on getting up again found that #who.they# had somehow acquired #it#."
  - "Unchaperoned in #room# at last, #who# and #it# came swiftly to an understanding."
  - "In #room#, #who# lifted #it# with the sugar tongs, so as to be able to swear to never having touched it."
  - {when: it == seal, text: "In #room#, #who# took the Seal and left a turnip of about the same importance."}
  - {when: it == seal, text: "#who.capitalize#, alone in #room#, picked up six centuries of sovereignty. It was sticky."}
  - {when: it == seal, text: "The Seal was heavier than it looked, and #who# needed all the privacy of #room# to get it into #who.their# #who.pocket#."}
  - {when: it != seal and who.covets != it, text: "Left alone in #room#, #who# took #it#, read it twice for pleasure, and put it away for business."}
  - {when: it != seal and who.covets == it, text: "In #room#, #who# snatched up #it#. '#it.paper.line#.' It was even worse than #who.they# remembered."}
unseen:
  - {when: it == seal and who.enemy.believes.seal.at in place, text: " #none_the_wiser#"}
  - {when: not (it == seal and who.enemy.believes.seal.at in place), text: "#aside#"}
none_the_wiser:
  - "#who.enemy.capitalize# went on believing that the Seal was in #who.enemy.believes.seal.at#."
  - "As far as #who.enemy# knew, the Seal was safe in #who.enemy.believes.seal.at#."
  - "#who.enemy.capitalize# would still have sworn to its being in #who.enemy.believes.seal.at#."
  - "All #who.enemy.possessive# plans still centred on #who.enemy.believes.seal.at#."
aside: {maybe: " #no_witness#", chance: 1 in 2}
no_witness:
  - The only witness was a moth.
  - A portrait of the Duke's mother saw everything, and kept it to herself.
  - A floorboard started to say something, and was stood on.
  - Outside, the watchman called that all was well.
  - The secret police, who was seventy, had gone home at ten.
  - A mouse in the same line of work paused respectfully.
  - The dust was blown level again afterwards.
  - No thunderbolt came, though a moment was allowed for one.
  - Suspicion later fell on a plumber.
  - The spyhole in the panelling had been papered over in the spring.
  - Even the moon was round the other side of the building.
  - The inventory puts it down to wear and tear.
  - A stuffed bear looked on with its hands up.
  - The palace ghost did not come on until four.
  - It made less noise than a stomach.
  - The page who should have been watching was asleep in a drum.
  - Nobody saw, which was a pity, as it was nicely done.
demand:
  - "'Your #whom.pocket#, if you please,' said #who#. #whom.capitalize# had never been so insulted, and was still saying so when #it# fell out. #who.capitalize# picked it up."
  - "#who.capitalize# asked to see inside #whom.owner# #whom.pocket#. There was a long silence, and then #it# changed hands."
  - "'You are bulging,' said #who#. #whom.capitalize# blamed grief, but manners were manners, and #it# was handed over."
  - "#who.capitalize# proposed a toast to the late Duke. #whom.capitalize# had to bow, and #it# slid out. #who.capitalize# fielded it."
  - "'Thank heaven you have found it for me,' said #who#, loudly enough for the servants. #whom.capitalize# could think of no reply that was not a confession, and gave up #it#."
  - "#who.capitalize# embraced #whom#, as one mourner another, and came out of the embrace with #it#."
  - "'Shall I ring for someone to search you,' asked #who#, 'or shall we keep it in the family?' #whom.capitalize# produced #it#, and hoped that it would bring no happiness."
  - "#who.capitalize# said nothing, but took a pinch of snuff and blew. At the third sneeze #whom# was parted from #it#, and #who# caught it."
  - "'Swear that you haven't got #it#,' said #who#. #whom.capitalize# raised a hand to swear, and it was the hand with #it# in it. #who.capitalize# took delivery."
  - "#who.capitalize# mentioned a certain weekend at Marienbad, and held out a palm. #whom.capitalize# laid #it# in it."
  - "'One of us is a thief,' said #who#, 'and I have not had the chance.' #whom.capitalize# could not fault the logic, and forfeited #it#."
bargain:
  - "#who.subject# drew out #it# and began to read it aloud. '#it.paper.line#—' That was enough for #whom#, who exchanged the Seal for it."
  - "'An oath is sacred,' said #whom#. #who.capitalize# agreed, and showed one corner of #it#. They swapped."
  - "#who.subject# laid #it# down between them and admired the ceiling. When #who.they# looked again, it had turned into the Seal."
  - "'#it.paper.line#,' said #who# dreamily. 'Now where can I have read that?' #whom.capitalize# held out the Seal with one hand and took #it# with the other."
  - "'I cannot give you the Seal,' said #whom#, eyeing #it#. 'I could drop it.' #who.capitalize# became clumsy at the same moment, and each picked up the wrong thing."
  - "#who.subject# asked for help with some difficult handwriting. Did it really say '#it.paper.line#'? #whom.capitalize# bought #it# on the spot, for one Seal."
  - "#who.subject# wondered what a printer would charge for five hundred copies of #it#. #whom.capitalize# felt that the Seal had been a great responsibility, and traded it for the original."
  - "#who.subject# tested the echo with a few words from #it#. '#it.paper.line#,' said the echo. #whom.capitalize# paid up the Seal before it could say any more."
  - "Neither would let go first, so for some minutes #who# and #whom# held both #it# and the Seal, like a country dance. Then it was done."
  - "'Do you take me for someone who can be bribed?' said #whom#. #who.capitalize# unfolded #it#. 'I only asked,' said #whom#, and passed the Seal."
procession:
  - "#who.subject# carried the Seal to the throne room at a funeral pace.#audience#"
  - {when: hope.last, text: "All that remained was to #hope.last#, and #who.subject# strolled to the throne room.#audience#"}
  - "Leaning slightly to one side, #who.subject# gained the throne room.#audience#"
  - "#who.subject# went up the grand staircase, practising a small wave, and into the throne room.#audience#"
  - "On the way to the throne room #who# abolished two ministries in #who.their# head, and arrived refreshed.#audience#"
  - "Three people stopped #who# to condole, but #who.they# got the Seal to the throne room at last.#audience#"
  - "#who.subject# passed down the gallery of ancestors, choosing a space, and so reached the throne room.#audience#"
  - "The floors had been polished for the funeral, and #who# entered the throne room sooner than intended.#audience#"
  - "#who.subject# took the Seal to the throne room under a dish cover.#audience#"
  - "Trying to walk like a person with nothing in #who.their# #who.pocket#, #who# made it to the throne room.#audience#"
  - "There being no trumpeter, #who# did the noise #who.themself#, softly, on entering the throne room.#audience#"
  - "#who.subject# dropped the Seal on the back stairs, followed it down, and eventually limped into the throne room.#audience#"
  - "It was ninety paces to the throne room, and #who#, who had often counted them, did it in seventy.#audience#"
  - "#who.subject# stopped at a mirror to remove all signs of joy, and went on to the throne room.#audience#"
  - "The Duke's old spaniel, who went wherever the Seal went, escorted #who# to the throne room.#audience#"
  - "#who.subject# knocked at the throne room from habit, remembered, and walked in.#audience#"
audience: {maybe: " #watched#", when: who.enemy.at == hall}
watched:
  - "#who.enemy.capitalize# was there already."
  - "#who.enemy.capitalize# was peering round the curtain."
  - "Unluckily it contained #who.enemy#."
  - "#who.enemy.capitalize# watched with interest."
  - "One of the statues turned out to be #who.enemy#."
wax:
  - The wax was old, and took its time.
  - The first three matches were damp.
  - It takes longer than one thinks to melt wax.
  - The proclamation had been rolled up for years, and wished to remain so.
  - The only wax was red, and black had to be sent for.
  - There was a spelling mistake in the preamble, and it could not be let stand.
  - The ink had frozen, and needed sitting on.
  - A cat was asleep on the proclamation, and had precedence.
  - Then came the question of which way up the eagle went.
  - The law required the full title to be read out first, with all the lost provinces.
  - The ribbon had been put away by somebody who liked knots.
  - The desk was under a dust sheet, and so were forty other things.
  - Before it would print, the Seal had to be cleaned with a pin.
  - The proclamation began with the Flood, and every page needed initials.
  - What looked like the stick of wax proved, after long heating, to be a carrot.
  - Nothing could be dated until someone had gone to wind the clock.

# What a player sees on looking into a room.
stroll:
  - "#dowager.subject# drifted into #room#, as if by mistake."
  - "#dowager.subject# took her grief to #room#."
  - "#dowager.subject# tried #room#."
company:
  when: room == captain.at or room == abbess.at or room == chancellor.at
  maybe: " She nodded to #those_here#."
  else: " Nobody was there."
those_here: {repeat: "#item#", over: person, when: item.at == room and item != dowager}
lying_about:
  when: room == seal.at or room == ode.at or room == note.at
  maybe: " She could not help seeing #things_here#."
things_here: {repeat: "#item#", over: thing, when: item.at == room}

# The morning.
earned:
  - "At ten to six, #who# brought the Seal down on the wax, and was Regent."
  - "As the sky paled, #who# sealed the proclamation, and rang for bells and breakfast."
  - "#who.capitalize# became Regent with a small squelch."
  - "The milk was being delivered when #who# leaned on the Seal and assumed supreme power."
  - "#who.capitalize# sealed the proclamation, and part of one cuff, and began the regency attached to the desk."
  - "At sunrise #who# yielded to the wishes of the people, who were asleep, and sealed the proclamation."
  - "One thump, and #who# was Regent. A second was given purely for enjoyment."
  - "The eagle came out looking like a hen, but it was legal, and #who# was Regent."
  - "#who.capitalize# applied the Seal, and issued a first decree as Regent, which was for a boiled egg."
  - "By the time the shutters were opened the wax was hard, and so was the government of #who#."
usurped:
  - "#who.capitalize# sealed the proclamation and was Regent, having left the hard part to #rival#."
  - "So it was #who# who sealed the proclamation, and became Regent as the cocks crew."
  - "#who.capitalize# used the Seal while it was still warm from #rival#, and was Regent."
  - "Thus the regency fell to #who#, who had been wrong about nearly everything all night."
  - "#who.capitalize# sealed the proclamation, and spoke a few words, as Regent, on honesty."
  - "After that it took #who# a moment to become Regent, and the rest of #who.their# life to stop smiling."
  - "Down came the Seal, with #who# on top of it, and the duchy had a Regent."
  - "#who.capitalize# stamped the proclamation, and as Regent thanked #rival# for fetching things."
  - "The name under the wax next morning was that of #who#, who has always put it down to Providence."
loser:
  - {when: rival.at == hall, text: "#loser_present#"}
  - {when: rival.at != hall, text: "#loser_absent#"}
loser_present:
  - "#rival.capitalize# was asked to do the blotting."
  - "#rival.capitalize#, being nearest, had to cheer."
  - "A witness was needed, and #rival# signed so hard as to mark the desk."
  - "#rival.capitalize# was allowed to keep the match."
  - "#rival.capitalize# knelt to do homage, and had to be got up again by the footmen."
  - "#rival.capitalize# was given the embassy to Lapland, and a quarter of an hour to pack."
  - "#rival.capitalize# offered congratulations, and cracked a tooth."
  - "#rival.capitalize# went on holding the candle, not having been told to stop."
  - "In the official painting, #rival# is the elbow on the left."
  - "#rival.capitalize# began a memoir that afternoon, entitled Robbed."
loser_absent:
  - when: before.rival.believes.seal.at in place
    text: "#rival.capitalize# heard the news in #rival.at#, and said that it was impossible, as the Seal was in #before.rival.believes.seal.at#."
  - when: before.rival.believes.seal.at in mourner
    text: "#rival.capitalize# heard the news in #rival.at#, and said that it was impossible, as #before.rival.believes.seal.at# had the Seal."
  - "#rival.capitalize# heard the news in #rival.at#, and stayed there for some time."
  - "In #rival.at#, #rival# heard cheering, and for one lovely moment stood up to acknowledge it."
  - "Nobody liked to tell #rival#, who was still in #rival.at# at lunchtime, thinking hard."
  - "#rival.capitalize# learned of it in #rival.at#, from a boy who wanted a tip."
  - "#rival.capitalize# formed a government in exile, in #rival.at#."
  - "When the bells began, #rival# sent out from #rival.at# to have them stopped, and found that #rival.they# could not."
  - "#rival.capitalize# was discovered in #rival.at#, and put in charge of the state museum of fans."
  - "#rival.capitalize# emerged from #rival.at# claiming to have arranged the whole thing."
ode_fate: {maybe: "#ode.paper.saved#", when: ode.at == captain, else: "#ode.paper.lost#"}
note_fate: {maybe: "#note.paper.saved#", when: note.at == abbess, else: "#note.paper.lost#"}
aftermath: "#loser# #ode_fate# #note_fate# #palace.duke.after#"
