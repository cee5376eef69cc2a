# A burglary, as explained to the jury by counsel for the defence.
# Try:  narrative story heist    narrative plan heist    narrative play heist --safe
#
# Each of the crew brings one prop, and each prop solves one problem: the door, the watchman or
# the way home. Any prop can solve any of them, but some are louder than others.

origin:
  cast:
    crew:   # 'cue' is who goes shopping next
      widow:
        name: "Mrs #woman# #surname#"
        short: "Mrs #surname#"
        surname: "#family_by#"
        pronouns: she
        skill: patter
        cue: tinker
      tinker:
        name: "Mr #man# #surname#"
        short: "Mr #surname#"
        surname: "#family_ock#"
        pronouns: he
        skill: locks
        cue: acrobat
      acrobat:
        name: "Miss #woman# #surname#"
        short: "Miss #surname#"
        surname: "#family_ton#"
        pronouns: she
        skill: heights
        cue: widow
    household:
      mark: "#magnate#"
      guard: {name: "Sergeant #family_ham#", pronouns: he}
    property:
      house: {name: "#village# #Hall|Towers|Grange|Court#"}
      prize: "#treasure#"

  start: {scene: motive, noise: 0}

  acts:
    grievance:
      goal: motive
      text: "#address# #dock#"
    groundwork:
      goal: scene == "door"
    night:
      goal: taken
      text: "#nightfall#"
      next: [stroll, chase]
    stroll:
      goal: charged and not alarm
      text: "#tiptoe#"
      next: [reckoning]
    chase:
      goal: charged and alarm
      text: "#pursuit#"
      next: [reckoning]
    reckoning:
      goal: verdict

  story:
    # Why. The closing plea may come back to it.
    cards:
      when: scene == "motive"
      then: motive = "cards", scene = "survey"
      label: Plead a crooked game of whist
      text:
        - "The case concerns #prize#, which the complainant, #mark#, won from #widow# at whist, in a hand remarkable for its five aces."
        - "Until Easter, #widow# owned #prize#. Then #widow.they# lost it at whist to the complainant, #mark#, whose guests always get the chair in front of the mirror."
    bill:
      when: scene == "motive"
      then: motive = "bill", scene = "survey"
      label: Plead an unpaid bill
      text:
        - "For #six|nine|eleven# years the complainant, #mark#, has owed #tinker# for a hinge. With interest, the debt now comes to exactly the value of #prize#."
        - "#tinker# once sent the complainant, #mark#, a bill for forty locks. #mark# pleaded poverty, and that same afternoon bought #prize#."
    will:
      when: scene == "motive"
      then: motive = "will", scene = "survey"
      label: Plead a doubtful will
      text:
        - "#acrobat.possessive# aunt always meant to leave her #prize#. It went instead to the complainant, #mark#, under a will that the aunt signed two days after her funeral."
        - "#acrobat# had one aunt, and the aunt had #prize#. The will left it to the complainant, #mark#, who found the document personally and warned everyone that the ink was wet."
    raffle:
      when: scene == "motive"
      then: motive = "raffle", scene = "survey"
      label: Plead a rigged raffle
      text:
        - "First prize in the lifeboat raffle was #prize#. My clients bought every ticket. It was won by the complainant, #mark#, who was holding the hat."
        - "My clients pooled their savings on the church raffle, in hopes of #prize#. The complainant, #mark#, kindly drew the winning ticket, from #mark.their# sleeve, and took the prize home."

    # The survey. Where the prize is kept is a matter of luck.
    call:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "patter"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# to pay a call"
      text:
        - "#who# called on the complainant at #house#, collecting for #distressed jockeys|retired pit ponies|the widows of lighthouse keepers#, and had to be shown out of eleven rooms by the watchman, #guard#."
        - "#who# happened to faint outside the complainant's home, #house#. Carried in by the watchman, #guard#, #who.they# revived sufficiently to sketch the stairs."
      outcomes: &hiding_places
        - then: kept = "safe"
          text:
            - "#prize#, it emerged, was kept upstairs in a safe."
            - "Upstairs was a safe, and in the safe was #prize#. One cannot help learning things."
        - then: kept = "case"
          text:
            - "#prize#, it emerged, stood upstairs in a glass case, wired to a bell."
            - "Upstairs, #prize# had a glass case and an alarm bell, which shows a suspicious nature."
        - then: kept = "bed"
          text:
            - "It emerged that #mark# took #prize# to bed every night. I make no comment."
            - "#prize#, I am sorry to say, spent its nights in #mark.possessive# bed, on a pillow of its own."
    meter:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "locks"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# to read the gas meter"
      text:
        - "#who# went to read the gas meter at the complainant's home, #house#. The watchman, #guard#, took three hours to remember that there is no gas."
        - "#who# spent a day tuning the complainant's piano at #house#. Much of it went in looking for a piano, assisted by the watchman, #guard#."
      outcomes: *hiding_places
    perch:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "heights"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# up a tree with field glasses"
      text:
        - "#who# took up birdwatching, in an elm overlooking the complainant's home, #house#. Her notebook records one wren and the mealtimes of the watchman, #guard#."
        - "On doctor's orders, #who# took the air on the complainant's roof at #house#, forty feet above the watchman, #guard#, and within easy reach of the skylights."
      outcomes: *hiding_places

    # The props: one each, and no two alike.
    get_goose:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "goose" for p in crew)]
      then: who.prop = "goose", turn = who.cue
      label: "Have #who# get a goose (loud)"
      text:
        - "#who.subject# bought a goose, for company."
        - "#who.subject# adopted a goose with two convictions of its own."
        - "#who.subject# asked at the market for the angriest goose available, as any cook would."
    get_tuba:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "tuba" for p in crew)]
      then: who.prop = "tuba", turn = who.cue
      label: "Have #who# get a tuba (loud)"
      text:
        - "#who.subject# took up the tuba. It is never too late."
        - "#who.subject# joined the town band for as long as it takes to be issued with a tuba."
        - "#who.subject# came by a tuba, as people do."
    get_robes:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "robes" for p in crew)]
      then: who.prop = "robes", turn = who.cue
      label: "Have #who# get a bishop's robes"
      text:
        - "#who.subject# came home from the laundry with a bishop's robes, an easy mistake."
        - "#who.subject# hired a bishop's robes, being subject to draughts."
        - "#who.subject# found a bishop's robes on a riverbank, quite abandoned, some yards from a swimmer."
    get_cake:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "cake" for p in crew)]
      then: who.prop = "cake", turn = who.cue
      label: "Have #who# bake a rum cake"
      text:
        - "#who.subject# baked a rum cake weighing nineteen pounds, eleven of them rum."
        - "#who.subject# made a rum cake to a family recipe, formerly used in dentistry."
        - "#who.subject# baked a rum cake. The oven is expected to recover."
    get_ladder:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "ladder" for p in crew)]
      then: who.prop = "ladder", turn = who.cue
      label: "Have #who# get a ladder"
      text:
        - "#who.subject# borrowed a ladder from a thatcher, who has since been got down."
        - "#who.subject# bought a thirty-foot ladder. #who.they.capitalize# #who.verb(live)# in a bungalow, but one may hope."
        - "#who.subject# was given a ladder by a window cleaner who was looking the other way."
    get_pram:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "pram" for p in crew)]
      then: who.prop = "pram", turn = who.cue
      label: "Have #who# get a pram"
      text:
        - "#who.subject# bought a pram, and had it fitted with racing tyres."
        - "#who.subject# ordered a pram. #who.they.capitalize# #who.verb(have)# no baby, but #who.verb(like)# to be ready."
        - "#who.subject# acquired a pram built for triplets, purely as an investment."
    conspire:
      trigger: true
      when: scene == "shopping" and all(p.prop for p in crew)
      then: scene = "door", turn = false
      text:
        - The Crown calls this a conspiracy. I call it shopping.
        - If the three then synchronised their watches, it was from a love of accuracy.
        - The paper headed THE PLAN is, I am instructed, a poem.
        - All three then knitted masks. It was a cold June.
        - There was no rehearsal, and it went very well.

    # The door.
    goose_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "goose"
      then: scene = "stairs", who.prop = false, noise += 1
      label: Put the goose through the pantry window
      text:
        - "#who.owner# goose entered by the pantry window. The cook left by the door, and my clients stepped in to see if anyone had meant to leave it open."
        - "#who.subject# lost control of the goose, through the scullery hatch. When the butler flung open the door and cried 'Help!', my clients took it as an invitation."
    tuba_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "tuba"
      then: scene = "stairs", who.prop = false, noise += 1
      label: Play the tuba at the conservatory
      text:
        - "#who.subject# played one low note on the tuba, and the side of the conservatory fell out. That is not breaking and entering. That is music and entering."
        - "#who.subject# played carols on the tuba until the butler came out with a shilling. My clients went in to look for change."
    robes_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "robes"
      then: scene = "stairs", who.prop = false
      label: Ring the bell in the bishop's robes
      text:
        - "#who.subject# rang the bell in the bishop's robes, with two curates, and offered to bless the upper floors. The butler took their coats."
        - "#who.subject# knocked, wearing the bishop's robes. The butler knelt, and it would have been awkward for my clients not to step over him."
    cake_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "cake"
      then: scene = "stairs", who.prop = false
      label: Deliver the cake to the kitchen
      text:
        - "#who.subject# delivered the rum cake to the kitchen. By the second slice, the cook was pressing the keys on my clients and calling them her lambs."
        - "#who.subject# offered the rum cake to the back door, twice, at a run. The door gave way. The cake was unmarked."
    ladder_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "ladder"
      then: scene = "stairs", who.prop = false
      label: Lean the ladder on the house
      text:
        - "#who.subject# rested the ladder against the landing window. It being unlucky to walk under a ladder, my clients had no choice but to go up."
        - "#who.subject# laid the ladder across the moat, to see if it would reach, and my clients crossed to a window to make quite sure."
    pram_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "pram"
      then: scene = "stairs", who.prop = false
      label: Leave a foundling on the doorstep
      text:
        - "#who.subject# was left on the doorstep in the pram, with a note. Taken in by a short-sighted housemaid, #who.they# finished the bottle and unbolted the door."
        - "#who.subject# released the brake of the pram at the top of the slope. All three of my clients were sitting in it, and so arrived in the coal cellar through no act but gravity's."

    # The watchman.
    goose_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "goose"
      then: scene = "prize", who.prop = false, noise += 1
      label: "Introduce the goose to #guard#"
      text:
        - "On the stairs stood #guard#, who has faced artillery. #who.subject.capitalize# put down the goose. The Sergeant was recovered from the linen cupboard on Sunday."
        - "#guard# asked to see some identification, and #who.subject# produced the goose. The two left together, at speed, the Sergeant leading."
    tuba_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "tuba"
      then: scene = "prize", who.prop = false, noise += 1
      label: "Try the tuba on #guard#"
      text:
        - "Challenged by #guard#, #who.subject# struck up the regimental march on the tuba. The Sergeant, who cannot help it, was halted next morning at the coast."
        - "#guard# came charging up the stairs just as #who.subject# lowered the tuba. The Sergeant went in as far as the elbows and took no further part, beyond the occasional B flat."
    robes_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "robes"
      then: scene = "prize", who.prop = false
      label: "Hear #guard.possessive# confession"
      text:
        - "#guard# barred the stairs until #who.subject#, in the bishop's robes, asked if anything was troubling him. The Sergeant had confessed as far as his schooldays when he noticed that he was alone."
        - "Meeting #guard# on the stairs, #who.subject# put on the bishop's robes and proposed an hour of prayer, with the eyes shut. The Sergeant says it did him good."
    cake_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "cake"
      then: scene = "prize", who.prop = false
      label: "Offer #guard# a slice of cake"
      text:
        - "#guard# asked who went there, and #who.subject# cut him some rum cake. The Sergeant announced that he had always wanted to be a dancer, and lay down."
        - "On the stairs, #guard# confiscated #who.owner# rum cake and examined it, slice by slice. His evidence from this point is chiefly song."
    ladder_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "ladder"
      then: scene = "prize", who.prop = false
      label: "Ask #guard# to hold the ladder"
      text:
        - "Surprised by #guard#, #who.subject# asked him to hold the ladder and on no account let go. The Sergeant is a credit to his regiment, and was still there at breakfast."
        - "#guard# shouted 'Halt!' from behind, and #who.subject#, who was carrying the ladder, politely turned round. The Sergeant raised no further objection."
    pram_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "pram"
      then: scene = "prize", who.prop = false
      label: "Ask #guard# to mind the baby"
      text:
        - "#guard# drew his whistle, but #who.subject# pointed to the pram and said 'Hush.' The Sergeant rocked a #turnip|marrow|ham# until dawn, and has applied to adopt it."
        - "#guard# stepped out to arrest somebody and met #who.owner# pram, which took him down the long gallery and out to the rhododendrons."

    # The prize: a way for each skill at each hiding place. Any of them can go noisily.
    guess:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "patter"
      then: &lifted taken = true, kept = false, scene = "flight"
      label: "Have #who# ask the spirits for the combination"
      text:
        - "At the safe, #who# consulted the spirits, who suggested looking under the mat for the combination. Out came #prize#."
        - "#who# moaned down the bedroom speaking tube that #who.they# was the late Queen, and had forgotten the number of the safe. A sleepy voice supplied it, and there was #prize#."
      outcomes: &luck
        - weight: 3
        - weight: 2
          then: noise += 2
          text:
            - Somebody then backed into the dinner gong.
            - My clients deny that the three cheers which followed were theirs.
            - All would have been well but for a suit of armour, and the number of stairs available to it.
            - It was at this point that somebody sat on the pianola.
    crack:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "locks"
      then: *lifted
      label: "Have #who# listen to the safe"
      text:
        - "Feeling tired, #who# rested one ear against the safe for twenty minutes. It opened, as many of us would if anyone listened, and gave up #prize#."
        - "#who# noticed that the safe was sticking, and eased it, free of charge. #prize.capitalize# was removed so as not to get oil on it."
      outcomes: *luck
    drop:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "heights"
      then: *lifted
      label: "Have #who# fold herself behind the safe"
      text:
        - "#who#, who folds, slipped behind the safe and found that the complainant had economised on the back, which was plywood. When #who.they# unfolded, #who.they# had #prize#."
        - "#who# went up one chimney and down another, and came out inside the safe, which had been built into a fireplace. #who.they.capitalize# brought #prize# back to prove it."
      outcomes: *luck
    dust:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "patter"
      then: *lifted
      label: "Have #who# talk a footman into opening the case"
      text:
        - "#who# ran a finger along the glass case and gave a passing footman such a look that he disconnected the bell and handed #who.them# #prize# while he dusted."
        - "#who# told a passing footman that the glass case was haunted. He unhooked the bell himself, and begged #who.them# to take #prize# away."
      outcomes: *luck
    muffle:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "locks"
      then: *lifted
      label: "Have #who# see to the bell"
      text:
        - "Out of consideration for the household, #who# put a sock in the alarm bell. The glass case opened to a hatpin, and #prize# more or less fell into #who.their# arms."
        - "#who# rewired the glass case so that the bell rang at the vicarage. #who.they.capitalize# then lifted out #prize#, merely to test the work."
      outcomes: *luck
    dangle:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "heights"
      then: *lifted
      label: "Have #who# hang from the chandelier"
      text:
        - "#who# hung from the chandelier above the glass case, holding the clapper of the bell in #who.their# teeth. It is a knee exercise. #prize.capitalize# came up with #who.them#."
        - "#who# reached the glass case along the picture rail, and returned with #prize# and the bell unrung. The charge says that #who.they# set foot in the room. It is simply untrue."
      outcomes: *luck
    lull:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "patter"
      then: *lifted
      label: "Have #who# play Nanny"
      text:
        - "In the bedroom, #who# said, 'Give it to Nanny.' #mark#, without waking, handed over #prize#. In law that is a gift."
        - "#who# whispered to the sleeping #mark# that the tax inspector was downstairs. An arm came out of the blankets with #prize#, and a voice said, 'Hide this.'"
      outcomes: *luck
    tickle:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "locks"
      then: *lifted
      label: "Have #who# pick the sleeper's grip"
      text:
        - "#mark# lay asleep, clutching #prize#. #who# picked the fingers like a five-lever lock and left a hot-water bottle in exchange. That is barter."
        - "#who# took the castors off one side of the bed and waited until #prize# slid out from beside its owner. One could hardly let it fall."
      outcomes: *luck
    angle:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "heights"
      then: *lifted
      label: "Have #who# go fishing from the four-poster"
      text:
        - "#who# lay on top of the four-poster with a rod and line, and between two snores landed #prize#. #who.they.capitalize# has a fishing licence."
        - "#who# came down the bed curtains head first and drew #prize# from the sleeper's arms, an inch to each snore, for fear it should be smothered."
      outcomes: *luck

    # Too much noise turns the stroll home into a chase.
    wake:
      trigger: true
      when: scene == "flight" and noise >= 2
      then: alarm = true, scene = "chase", noise = 0
      text:
        - "What with one noise and another, #mark# woke."
        - "It had not been a quiet visit, and #mark# now sat up in bed."
        - "By now people were complaining in the next village, and even #mark# was awake."
    snore:
      trigger: true
      when: scene == "flight" and noise < 2
      then: scene = "gate", noise = 0
      text:
        - "#mark# slept on."
        - "It seemed unkind to wake #mark# just to say goodbye."
        - "#mark# snored throughout, which I submit is consent."

    # The quiet way home.
    goose_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "goose"
      then: &gone scene = "after", exhibit = who.prop, who.prop = false
      label: Hand the goose in as lost property
      text:
        - "#who.subject# handed in the goose as lost property. The officer was soon too busy to ask about #prize#."
        - "He asked what was in the sack. #who.subject.capitalize# invited him to feel inside, where the goose was, and he never got round to the other sack."
    tuba_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "tuba"
      then: *gone
      label: Hide the prize in the tuba
      text:
        - "#prize# was by then inside #who.owner# tuba. The officer requested a tune, listened to eight bars, and begged my clients to move along."
        - "#who.subject# shouldered the tuba and asked which way the rest of the band had gone. The officer stopped a milk cart to help my clients catch up."
    robes_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "robes"
      then: *gone
      label: Bless the constable
      text:
        - "What the officer saw was a stout bishop. #who.subject.capitalize#, with #prize# under the robes, confirmed him and walked on."
        - "#who.subject#, in the bishop's robes, explained that #prize# had expressed a wish to be christened. The officer stood godfather."
    cake_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "cake"
      then: *gone
      label: Share the cake with the constable
      text:
        - "#who.subject# offered the officer some rum cake. After one slice he carried #prize# to the bus stop, and after two he arrested himself."
        - "The officer raised his lantern to #who.owner# rum cake. In the blue flash that followed he lost sight of my clients, and his moustache."
    ladder_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "ladder"
      then: *gone
      label: Pass as window cleaners
      text:
        - "Nobody suspects a person with a ladder. #who.subject.capitalize# quoted the officer a price for the police station windows, and let him hold #prize# during the arithmetic."
        - "#who.subject# stood the ladder against an oak and mentioned a kitten. The officer went up. The ladder, being needed, went home with my clients."
    pram_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "pram"
      then: *gone
      label: Put a bonnet on the prize
      text:
        - "#who.subject# had #prize# in the pram, in a bonnet. The officer looked for some time, and said that it had #who.their# eyes."
        - "The officer bent over #who.owner# pram, where #prize# lay in a shawl, and asked what was the matter with it. Told that it was catching, he waved my clients on."

    # The loud way home.
    goose_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "goose"
      then: *gone
      label: Release the goose
      text:
        - "#who.subject# released the goose, which had been in a bag all evening, thinking. The complainant has asked to give evidence standing up."
        - "#who.owner# goose volunteered for the rearguard. It held the complainant on top of a sundial until my clients were home in bed."
    tuba_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "tuba"
      then: *gone
      label: Sound the tuba across the fields
      text:
        - "#who.subject#, breathing hard, breathed into the tuba. Sixty cows answered the call, and the complainant was on the other side of them."
        - "#who.subject# dropped the tuba, and the complainant ran into it up to the knee. My clients could hear the pursuit growing fainter for a mile."
    robes_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "robes"
      then: *gone
      label: Turn bishop and give directions
      text:
        - "#who.subject# went behind a yew, came out in the bishop's robes, and was asked which way the thieves had gone. #who.they.capitalize# recommended the narrow path. It leads to the lake."
        - "My clients took to a punt, where #who.subject# spread the bishop's robes and caught the wind. The Church has seldom moved so fast."
    cake_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "cake"
      then: *gone
      label: Bowl the cake at the pursuit
      text:
        - "#who.subject# returned to the complainant, underarm, a rum cake. It pitched on the gravel and turned sharply. I am told that it would have hit middle stump."
        - "My clients borrowed the motor mower, which was out of petrol until #who.subject# wrung the rum cake into the tank. It was timed through the village at fifty."
    ladder_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "ladder"
      then: *gone
      label: Bridge the ditch with the ladder
      text:
        - "#who.subject# laid the ladder over the ditch, saw the others across, and tidily took it up again. The complainant was about halfway."
        - "#who.subject# ran the ladder up the park wall, and my clients went over. The complainant reached the top rung just as they remembered to take it with them."
    pram_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "pram"
      then: *gone
      label: Ride the pram down the hill
      text:
        - "All three boarded #who.owner# pram at the top of #village# Hill. They would have stopped when called upon, but the brake is an optional extra."
        - "#who.subject# loaded #who.their# friends and #prize# into the pram and pushed off downhill. I ask you to disregard the speeding summons."

    # How it came to court.
    photograph:
      when: scene == "after"
      then: scene = "plea", charged = true
      label: Have a photograph taken
      text:
        - "There it might have ended, had my clients not put #prize# on their Christmas card."
        - "The police traced my clients through a studio portrait, in which #prize# is second from the left."
        - "My clients then posed with #prize# for the local paper, under the impression that nobody reads it."
    insure:
      when: scene == "after"
      then: scene = "plea", charged = true
      label: Take precautions against thieves
      text:
        - "My clients were arrested on Monday, while insuring #prize# against theft."
        - "Next day my clients asked the police to keep an eye on #prize#, there having been a burglary in the district."
        - "My clients hid #prize# in the last place the police would look. It took the police until August."
    umbrella:
      roles: {who: crew}
      when: scene == "after"
      then: scene = "plea", charged = true
      label: "Let #who# tie up a loose end"
      text:
        - "Nobody would be here today if #who# had not gone back for #who.their# umbrella."
        - "Suspicion fell on my clients only because #who#, who was nicely brought up, wrote to thank the complainant for a lovely evening."
        - "The police were baffled until the complainant offered a reward, and #who# queued overnight for it."

    # The closing plea, and what the jury made of it.
    justice:
      when: scene == "plea"
      then: scene = "over"
      label: Remind the jury who began it
      text:
        - when: motive == "cards"
          text: "Before you retire, ask yourselves who the real thief is, and whether you too have played whist at #house#. I see the foreman has."
        - when: motive == "cards"
          text: "#mark# has sworn that the whist was honest. You all saw what dropped out of #mark.their# cuff as #mark.they# took the oath."
        - when: motive == "bill"
          text: "It all began with an unpaid bill. I ask any juror to whom #mark# owes money to keep an open mind. You may put your hands down."
        - when: motive == "bill"
          text: "#tinker# asked only to be paid, and has now marked the bill 'Received with thanks'. Is that the act of a burglar?"
        - when: motive == "will"
          text: "Remember the aunt. #mark# has this morning produced a letter in which she calls my clients guilty. It is dated Tuesday."
        - when: motive == "will"
          text: "I ask you to honour an aunt's last wish, by which I mean the last she had while alive."
        - when: motive == "raffle"
          text: "Remember that raffle. And should #mark# offer to count your votes, ask to see both sleeves."
        - when: motive == "raffle"
          text: "The raffle tickets say 'Winner to collect'. They do not say at what time of night."
      outcomes: &verdicts
        - {weight: 3, then: verdict = "acquitted", text: "#acquittal#"}
        - {weight: 4, when: alarm, then: verdict = "convicted", text: "#conviction#"}
    exhibit_a:
      when: scene == "plea"
      then: scene = "over"
      label: Rest the case on Exhibit A
      text:
        - when: exhibit == "goose"
          text: "You have seen the Crown cross-examine the goose. We all wish my learned friend a quick recovery, but he proved nothing."
        - when: exhibit == "goose"
          text: The Crown's whole case rests on the goose, which has refused to take the oath and now has the usher. I say no more, and advise you not to move.
        - when: exhibit == "tuba"
          text: "Should you remain in any doubt, my clients are willing to demonstrate the tuba, for as long as it takes."
        - when: exhibit == "tuba"
          text: The Crown makes much of the tuba. Would anyone who was planning a burglary, and had given it a moment's thought, bring that? I rest my case.
        - when: exhibit == "robes"
          text: "The bishop has identified the robes as his. He has also identified the usher as his, and I would not hang a cat on it."
        - when: exhibit == "robes"
          text: The Crown relies on the robes. But if it is a crime to get one's way by dressing up, I hardly know where to look, my lord.
        - when: exhibit == "cake"
          text: "The Crown sent the last crumbs of the cake to an analyst. His report says that he loves us all. I cannot improve on that."
        - when: exhibit == "cake"
          text: The Crown relied on the remains of the cake, which were on his lordship's desk before lunch. I ask you to acquit, and to do it quietly.
        - when: exhibit == "ladder"
          text: "The Crown says that the ladder points to my clients. Stand it up, members of the jury. It points to Heaven, and so do I."
        - when: exhibit == "ladder"
          text: The Crown was to have shown you the ladder, but cannot get it round the bend in the corridor. No ladder, members of the jury, no case.
        - when: exhibit == "pram"
          text: "The Crown calls the pram a getaway vehicle. You have all been in one, members of the jury. Did you get away?"
        - when: exhibit == "pram"
          text: Look at that pram, members of the jury. Could you send its family to prison? It is true that there is no baby. Has it not suffered enough?
      outcomes: *verdicts
    character:
      roles: {who: crew}
      when: scene == "plea"
      then: scene = "over"
      label: "Vouch for #who.possessive# character"
      text:
        - when: who.skill == "patter"
          text: "You heard #widow# give evidence. Three of you wept, and one has bought a share in a tin mine. Be guided by those feelings."
        - when: who.skill == "patter"
          text: "Finally, #who# has been in touch with your late mothers, who are unanimous. I ask you not to disappoint them again."
        - when: who.skill == "locks"
          text: "#tinker# is a gentle man, who bears no grudges, and knows the make of lock on each of your front doors."
        - when: who.skill == "locks"
          text: "Finally, #who# has spent six weeks in the cells, and has come back to them every morning. I ask you to reward that trust."
        - when: who.skill == "heights"
          text: "#acrobat# has bent over backwards to assist this court, and I am sorry that it upset the foreman."
        - when: who.skill == "heights"
          text: "Look at #who#, and ask yourselves if that is a guilty face. Higher, members of the jury. By the skylight."
      outcomes: *verdicts

address:
  - Members of the jury, there is an innocent explanation.
  - Members of the jury, you have heard the facts, and I ask you to rise above them.
  - Members of the jury, burglary is an ugly word.
  - Members of the jury, this could have happened to any of us.
  - Members of the jury, my clients were not there, and I shall now tell you what they did.
dock:
  - "I appear for #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "In the dock you see #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
talker: [a medium, a clairvoyant who did not see this coming, who speaks to the dead at reasonable rates]
fiddler: [a locksmith, a locksmith who prefers evening work, a locksmith by royal pardon]
climber: [late of the flying trapeze, an acrobat between circuses, formerly the top of a human pyramid]

nightfall:
  - "On the night of the #9..28.ordinal#, my clients went for a walk, and #house# was in the way."
  - "I come to the night of the #9..28.ordinal#, when all three, unable to sleep, found themselves outside #house#."
  - "Midnight on the #9..28.ordinal# found my clients in the shrubbery at #house#, sheltering from the moon."
tiptoe:
  - My clients left by the drive, like honest people, and at the gate met a constable.
  - My clients wiped their feet, let themselves out, and walked into a constable.
  - There remained only the constable at the gate, a man of whom little had been feared.
pursuit:
  - "I would not call it a chase. My clients were running, the complainant was running with #weapon#, and there is only the one drive."
  - "My clients took a turn about the grounds, some ten yards ahead of the complainant and #weapon#."
  - "Not wishing to outstay their welcome, my clients left. The complainant saw them off, in a nightcap, with #weapon#."
weapon: [a duck gun, an ancestral halberd, a croquet mallet, a warming pan, a harpoon]

acquittal:
  - "(Not guilty. The jury asked to be told about the next one in advance.)"
  - "(Not guilty. When the court rose, #prize# was found to be missing from the evidence room.)"
  - "(Not guilty, after four minutes. #mark# was ordered to pay costs, and reached for a purse that had been there at lunch.)"
  - "(Acquitted. The judge, wishing to note the time, was lent his own watch by #tinker#.)"
  - "(The jury found the defendants not guilty, and said that they could keep #prize#.)"
conviction:
  - "(Guilty: six months each. The prisoners served until about teatime.)"
  - "(Guilty. Fined five pounds, which #widow# borrowed from the judge.)"
  - "(Guilty. The prison van has not been seen since, and nor has #prize#.)"
  - "(Guilty. The defendants got a month, and counsel two.)"

treasure:
  - {text: a stuffed pike named Gladstone, short: the pike}
  - {text: a silver tureen in the shape of Belgium, short: the tureen}
  - {text: a clockwork owl that tells fortunes, short: the owl}
  - {text: the second-best wooden leg of an admiral, short: the leg}
  - {text: a jewelled bust of the inventor of custard, short: the bust}
  - {text: a Stilton once bitten by Napoleon, short: the Stilton}
  - {text: a solid gold lobster, short: the lobster}
  - {text: the only known egg of the Lesser Auk, short: the egg}

magnate:
  - {name: "Sir #given# #family#", short: "Sir #given#", given: "#man#", pronouns: he}
  - {name: "Lady #family#", pronouns: she}
  - {name: "Alderman #man# #surname#", short: "Alderman #surname#", surname: "#family#", pronouns: he}
  - {name: "Dame #given# #family#", short: "Dame #given#", given: "#woman#", pronouns: she}

# The endings keep each given name recognisably a woman's or a man's.
woman:
  names: [given/english-female, given/french-female, given/italian-female]
  length: 6..8
  remember: 20
  match: ^[A-Z][a-z]+(ina|etta|ella|ette|ia)$
man:
  names: {given/english-male: 2, given/german-male: 1, given/french-male: 1}
  length: 6..8
  remember: 20
  match: ^[A-Z][a-z]+(bert|ald|ard|mond|win|rick|fred|old)$
  ban: [tard, chard]

# Each person has their own endings, so that no two surnames rhyme.
family_by: {names: &surnames {family/english: 2, places/england: 1}, length: 6..8, remember: 20, match: '^[A-Z][a-z]+(ley|by)$'}
family_ock: {names: *surnames, length: 6..8, remember: 20, match: '^[A-Z][a-z]+(ock|ett|ott)$'}
family_ton: {names: *surnames, length: 6..8, remember: 20, match: '^[A-Z][a-z]+ton$'}
family_ham: {names: *surnames, length: 6..8, remember: 20, match: '^[A-Z][a-z]+(ham|low)$'}
family: {names: *surnames, length: 6..9, remember: 20, match: '^[A-Z][a-z]+(well|ford|worth|wood)$'}
village:
  names: places/england
  length: 6..9
  remember: 20
  match: ^[A-Z][a-z]+(ley|by|wick|well|ham|ton)$
