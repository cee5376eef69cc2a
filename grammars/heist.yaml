# A burglary, as explained to the jury by counsel for the defence.
# Try:  narrative story heist    narrative plan heist    narrative play heist --safe
#
# Each of the crew brings one prop, and each prop solves one problem: the door, the watchman or
# the way home. Any prop can solve any of them, but some are louder than others.

# The events come first and their wordings after. A symbol's deck lasts from one story to the next,
# so a joke waits its turn.
$settings: {order: deck}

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
      text: "#tell_cards#"
    bill:
      when: scene == "motive"
      then: motive = "bill", scene = "survey"
      label: Plead an unpaid bill
      text: "#tell_bill#"
    will:
      when: scene == "motive"
      then: motive = "will", scene = "survey"
      label: Plead a doubtful will
      text: "#tell_will#"
    raffle:
      when: scene == "motive"
      then: motive = "raffle", scene = "survey"
      label: Plead a rigged raffle
      text: "#tell_raffle#"
    pawn:
      when: scene == "motive"
      then: motive = "pawn", scene = "survey"
      label: Plead a grasping pawnbroker
      text: "#tell_pawn#"
    show:
      when: scene == "motive"
      then: motive = "show", scene = "survey"
      label: Plead a fixed flower show
      text: "#tell_show#"
    loan:
      when: scene == "motive"
      then: motive = "loan", scene = "survey"
      label: Plead a loan never returned
      text: "#tell_loan#"

    # The survey. Where the prize is kept is a matter of luck.
    call:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "patter"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# to pay a call"
      text: "#tell_call#"
      outcomes: &hiding_places
        - then: kept = "safe"
          text: "#kept_safe#"
        - then: kept = "case"
          text: "#kept_case#"
        - then: kept = "bed"
          text: "#kept_bed#"
    meter:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "locks"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# to read the gas meter"
      text: "#tell_meter#"
      outcomes: *hiding_places
    perch:
      roles: {who: crew}
      when: scene == "survey" and who.skill == "heights"
      then: scene = "shopping", turn = who.cue
      label: "Send #who# up a tree with field glasses"
      text: "#tell_perch#"
      outcomes: *hiding_places

    # The props: one each, and no two alike.
    get_goose:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "goose" for p in crew)]
      then: who.prop = "goose", turn = who.cue
      label: "Have #who# get a goose (loud)"
      text: "#tell_get_goose#"
    get_tuba:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "tuba" for p in crew)]
      then: who.prop = "tuba", turn = who.cue
      label: "Have #who# get a tuba (loud)"
      text: "#tell_get_tuba#"
    get_robes:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "robes" for p in crew)]
      then: who.prop = "robes", turn = who.cue
      label: "Have #who# get a bishop's robes"
      text: "#tell_get_robes#"
    get_cake:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "cake" for p in crew)]
      then: who.prop = "cake", turn = who.cue
      label: "Have #who# bake a rum cake"
      text: "#tell_get_cake#"
    get_ladder:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "ladder" for p in crew)]
      then: who.prop = "ladder", turn = who.cue
      label: "Have #who# get a ladder"
      text: "#tell_get_ladder#"
    get_pram:
      roles: {who: crew}
      when: [scene == "shopping", who == turn, not any(p.prop == "pram" for p in crew)]
      then: who.prop = "pram", turn = who.cue
      label: "Have #who# get a pram"
      text: "#tell_get_pram#"
    conspire:
      trigger: true
      when: scene == "shopping" and all(p.prop for p in crew)
      then: scene = "door", turn = false
      text: "#tell_conspire#"

    # The door.
    goose_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "goose"
      then: scene = "stairs", who.prop = false, noise += 1
      label: Put the goose through the pantry window
      text: "#tell_goose_in#"
    tuba_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "tuba"
      then: scene = "stairs", who.prop = false, noise += 1
      label: Play the tuba at the conservatory
      text: "#tell_tuba_in#"
    robes_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "robes"
      then: scene = "stairs", who.prop = false
      label: Ring the bell in the bishop's robes
      text: "#tell_robes_in#"
    cake_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "cake"
      then: scene = "stairs", who.prop = false
      label: Deliver the cake to the kitchen
      text: "#tell_cake_in#"
    ladder_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "ladder"
      then: scene = "stairs", who.prop = false
      label: Lean the ladder on the house
      text: "#tell_ladder_in#"
    pram_in:
      roles: {who: crew}
      when: scene == "door" and who.prop == "pram"
      then: scene = "stairs", who.prop = false
      label: Leave a foundling on the doorstep
      text: "#tell_pram_in#"

    # The watchman.
    goose_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "goose"
      then: scene = "prize", who.prop = false, noise += 1
      label: "Introduce the goose to #guard#"
      text: "#tell_goose_past#"
    tuba_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "tuba"
      then: scene = "prize", who.prop = false, noise += 1
      label: "Try the tuba on #guard#"
      text: "#tell_tuba_past#"
    robes_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "robes"
      then: scene = "prize", who.prop = false
      label: "Hear #guard.possessive# confession"
      text: "#tell_robes_past#"
    cake_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "cake"
      then: scene = "prize", who.prop = false
      label: "Offer #guard# a slice of cake"
      text: "#tell_cake_past#"
    ladder_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "ladder"
      then: scene = "prize", who.prop = false
      label: "Ask #guard# to hold the ladder"
      text: "#tell_ladder_past#"
    pram_past:
      roles: {who: crew}
      when: scene == "stairs" and who.prop == "pram"
      then: scene = "prize", who.prop = false
      label: "Ask #guard# to mind the baby"
      text: "#tell_pram_past#"

    # The prize: a way for each skill at each hiding place. Any of them can go noisily.
    guess:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "patter"
      then: &lifted taken = true, kept = false, scene = "flight"
      label: "Have #who# ask the spirits for the combination"
      text: "#tell_guess#"
      outcomes: &luck
        - weight: 3
        - weight: 2
          then: noise += 2
          text: "#clatter#"
    crack:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "locks"
      then: *lifted
      label: "Have #who# listen to the safe"
      text: "#tell_crack#"
      outcomes: *luck
    drop:
      roles: {who: crew}
      when: scene == "prize" and kept == "safe" and who.skill == "heights"
      then: *lifted
      label: "Have #who# fold herself behind the safe"
      text: "#tell_drop#"
      outcomes: *luck
    dust:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "patter"
      then: *lifted
      label: "Have #who# talk a footman into opening the case"
      text: "#tell_dust#"
      outcomes: *luck
    muffle:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "locks"
      then: *lifted
      label: "Have #who# see to the bell"
      text: "#tell_muffle#"
      outcomes: *luck
    dangle:
      roles: {who: crew}
      when: scene == "prize" and kept == "case" and who.skill == "heights"
      then: *lifted
      label: "Have #who# hang from the chandelier"
      text: "#tell_dangle#"
      outcomes: *luck
    lull:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "patter"
      then: *lifted
      label: "Have #who# play Nanny"
      text: "#tell_lull#"
      outcomes: *luck
    tickle:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "locks"
      then: *lifted
      label: "Have #who# pick the sleeper's grip"
      text: "#tell_tickle#"
      outcomes: *luck
    angle:
      roles: {who: crew}
      when: scene == "prize" and kept == "bed" and who.skill == "heights"
      then: *lifted
      label: "Have #who# go fishing from the four-poster"
      text: "#tell_angle#"
      outcomes: *luck

    # Too much noise turns the stroll home into a chase.
    wake:
      trigger: true
      when: scene == "flight" and noise >= 2
      then: alarm = true, scene = "chase", noise = 0
      text: "#tell_wake#"
    snore:
      trigger: true
      when: scene == "flight" and noise < 2
      then: scene = "gate", noise = 0
      text: "#tell_snore#"

    # The quiet way home.
    goose_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "goose"
      then: &gone scene = "after", exhibit = who.prop, who.prop = false
      label: Hand the goose in as lost property
      text: "#tell_goose_out#"
    tuba_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "tuba"
      then: *gone
      label: Hide the prize in the tuba
      text: "#tell_tuba_out#"
    robes_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "robes"
      then: *gone
      label: Bless the constable
      text: "#tell_robes_out#"
    cake_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "cake"
      then: *gone
      label: Share the cake with the constable
      text: "#tell_cake_out#"
    ladder_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "ladder"
      then: *gone
      label: Pass as window cleaners
      text: "#tell_ladder_out#"
    pram_out:
      roles: {who: crew}
      when: scene == "gate" and who.prop == "pram"
      then: *gone
      label: Put a bonnet on the prize
      text: "#tell_pram_out#"

    # The loud way home.
    goose_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "goose"
      then: *gone
      label: Release the goose
      text: "#tell_goose_off#"
    tuba_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "tuba"
      then: *gone
      label: Sound the tuba across the fields
      text: "#tell_tuba_off#"
    robes_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "robes"
      then: *gone
      label: Turn bishop and give directions
      text: "#tell_robes_off#"
    cake_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "cake"
      then: *gone
      label: Bowl the cake at the pursuit
      text: "#tell_cake_off#"
    ladder_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "ladder"
      then: *gone
      label: Bridge the ditch with the ladder
      text: "#tell_ladder_off#"
    pram_off:
      roles: {who: crew}
      when: scene == "chase" and who.prop == "pram"
      then: *gone
      label: Ride the pram down the hill
      text: "#tell_pram_off#"

    # How it came to court.
    photograph:
      when: scene == "after"
      then: scene = "plea", charged = true
      label: Have a photograph taken
      text: "#tell_photograph#"
    insure:
      when: scene == "after"
      then: scene = "plea", charged = true
      label: Take precautions against thieves
      text: "#tell_insure#"
    umbrella:
      roles: {who: crew}
      when: scene == "after"
      then: scene = "plea", charged = true
      label: "Let #who# tie up a loose end"
      text: "#tell_umbrella#"

    # The closing plea, and what the jury made of it.
    justice:
      when: scene == "plea"
      then: scene = "over"
      label: Remind the jury who began it
      text: "#tell_justice#"
      outcomes: &verdicts
        - {weight: 3, then: verdict = "acquitted", text: "#acquittal#"}
        - {weight: 4, when: alarm, then: verdict = "convicted", text: "#conviction#"}
    exhibit_a:
      when: scene == "plea"
      then: scene = "over"
      label: Rest the case on Exhibit A
      text: "#tell_exhibit_a#"
      outcomes: *verdicts
    character:
      roles: {who: crew}
      when: scene == "plea"
      then: scene = "over"
      label: "Vouch for #who.possessive# character"
      text: "#tell_character#"
      outcomes: *verdicts

# Why.
tell_cards:
  - "The case concerns #prize#, which the complainant, #mark#, won from #widow# at whist, in a hand remarkable for its five aces."
  - "Until Easter, #widow# owned #prize#. Then #widow.they# lost it at whist to the complainant, #mark#, whose guests always get the chair in front of the mirror."
  - "#widow# sat down to whist with the complainant, #mark#, and rose without #prize#. She had been dealt three trumps and a laundry list."
  - "It begins with a friendly rubber of whist, at which the complainant, #mark#, relieved #widow# of #prize#. A parrot behind her chair called out the suits."
tell_bill:
  - "For #six|nine|eleven# years the complainant, #mark#, has owed #tinker# for a hinge. With interest, the debt now comes to exactly the value of #prize#."
  - "#tinker# once sent the complainant, #mark#, a bill for forty locks. #mark# pleaded poverty, and that same afternoon bought #prize#."
  - "#tinker# spent a winter fitting bolts for the complainant, #mark#, who promised him #prize# in payment, and then used the bolts to keep him out."
  - "The complainant, #mark#, has a bill from #tinker# so old that it is made out in groats. It lives under #prize#, to save the polish."
tell_will:
  - "#acrobat.possessive# aunt always meant to leave her #prize#. It went instead to the complainant, #mark#, under a will that the aunt signed two days after her funeral."
  - "#acrobat# had one aunt, and the aunt had #prize#. The will left it to the complainant, #mark#, who found the document personally and warned everyone that the ink was wet."
  - "An aunt of #acrobat# died possessed of #prize#. Her will names the complainant, #mark#, as 'my beloved niece', over a small hole in the paper."
  - "#acrobat# nursed her aunt for ten years on the promise of #prize#. The complainant, #mark#, visited once, with grapes and a solicitor."
tell_raffle:
  - "First prize in the lifeboat raffle was #prize#. My clients bought every ticket. It was won by the complainant, #mark#, who was holding the hat."
  - "My clients pooled their savings on the church raffle, in hopes of #prize#. The complainant, #mark#, kindly drew the winning ticket, from #mark.their# sleeve, and took the prize home."
  - "At the hospital raffle my clients held number forty, and number forty won #prize#. The complainant, #mark#, presiding, ruled that it was the wrong shade of pink."
  - "Every Christmas the complainant, #mark#, raffles #prize#, and every Christmas it is won by the complainant's spaniel. My clients have bought tickets for twelve years."
tell_pawn:
  - "In a hard winter #widow# pawned #prize# with the complainant, #mark#, until noon on Friday. That week the town hall clock went from eleven to one."
  - "#widow# borrowed four shillings from the complainant, #mark#, on the security of #prize#. She has repaid ninety pounds, and now owes five shillings."
  - "The complainant, #mark#, lends money, and took #prize# from #widow# as a pledge. The terms were on the back of the ticket, in what she had taken for a grey border."
  - "#widow# left #prize# in pawn with the complainant, #mark#. It may be redeemed at any time, in person, at an office which has been bricked up."
tell_show:
  - "At the county show, #tinker# grew the largest marrow and should have had #prize#. It went to the complainant, #mark#, for a marrow with a valve in it."
  - "The trophy for sweet peas in our district is #prize#. #tinker# was certain of it until the complainant, #mark#, walked round the tent with a goat."
  - "#tinker# gave the best years of his life to an onion. The show committee awarded #prize# to the complainant, #mark#, whose entry still had the greengrocer's label on."
  - "The flower show has one trophy, #prize#, which is held for a year. #tinker# won it in May. The complainant, #mark#, who won it in 1908, does not accept that the year is over."
tell_loan:
  - "#acrobat# lent #prize# to the complainant, #mark#, for one evening, to impress a dean. The dean has been dead for six years."
  - "When the circus went abroad, #acrobat# asked the complainant, #mark#, to mind #prize#. On her return it had been in the family since Agincourt."
  - "The complainant, #mark#, took #prize# away from #acrobat# to have it valued, and has valued it ever since."
  - "#acrobat# put down #prize# for a moment, to do a handstand. The complainant, #mark#, who owns the pavement, declared it a mineral."

# The survey.
tell_call:
  - "#who# called on the complainant at #house#, collecting for #distressed jockeys|retired pit ponies|the widows of lighthouse keepers#, and had to be shown out of eleven rooms by the watchman, #guard#."
  - "#who# happened to faint outside the complainant's home, #house#. Carried in by the watchman, #guard#, #who.they# revived sufficiently to sketch the stairs."
  - "#who# told the complainant that #house# had a ghost, and was asked to find it. She searched every cupboard, while the watchman, #guard#, held her hand."
  - "#who# presented herself at #house# as a cousin from Tasmania. She stayed nine days, and the watchman, #guard#, cried when she left."
  - "#who# applied to be governess at #house#, where there are no children. The watchman, #guard#, helped her to look on every floor."
  - "On Tuesday #who# read the tea leaves of #guard#, the watchman at #house#. She saw a dark staircase, and he kindly corrected her on the details."
  - "#who# joined a party of sightseers at #house#, and by the second landing was conducting it. The watchman, #guard#, tipped her sixpence."
  - "#who# visited #house# to write it up for a ladies' paper. Her readers, she told the watchman, #guard#, care chiefly for window catches."
  - "#who# had a mind to buy #house#, and was taken over it by the watchman, #guard#. It was not for sale, but she did not let that put her off."
kept_safe:
  - "#prize#, it emerged, was kept upstairs in a safe."
  - "Upstairs was a safe, and in the safe was #prize#. One cannot help learning things."
  - "#prize# turned out to live in a safe, behind a painting of a smaller safe."
  - "The complainant had shut #prize# in a two-ton safe, with no light and nothing to read."
  - "It could not be concealed that #prize# was in the study safe, which is advertised as burglar-proof. That is provocation."
  - "A safe on the first floor held #prize#. My clients were relieved to know that it was well looked after."
  - "There was a safe, marked 'Old Bills'. It had a sentry box beside it, and so clearly contained #prize#."
  - "#prize# was in a safe from Birmingham, guaranteed against fire, flood and relatives."
  - "Word came back that #prize# was in the safe, and was let out only on Sundays."
kept_case:
  - "#prize#, it emerged, stood upstairs in a glass case, wired to a bell."
  - "Upstairs, #prize# had a glass case and an alarm bell, which shows a suspicious nature."
  - "#prize# was on show in a glass case, with a bell, and a card saying 'Bought fairly'."
  - "In the gallery stood a glass case, and in it #prize#, attached to a bell from a fire engine."
  - "The complainant had put #prize# under glass, like a cucumber, and wired the glass to a bell."
  - "#prize# was seen in a glass case, looking peaky. A bell had been fitted in case of visitors."
  - "A glass case protected #prize# from dust, and an electric bell protected it from justice."
  - "It was learned that #prize# had a glass case, with a bell that rings if one so much as covets."
  - "My clients could not help hearing about the glass case, and the bell, and that #prize# had been put in facing the wall."
kept_bed:
  - "It emerged that #mark# took #prize# to bed every night. I make no comment."
  - "#prize#, I am sorry to say, spent its nights in #mark.possessive# bed, on a pillow of its own."
  - "Having no faith in banks, #mark# slept with #prize#, and gave it most of the eiderdown."
  - "At ten each night, it appeared, #prize# was carried up to #mark.possessive# bed and read to."
  - "#prize# was kept in the four-poster, with #mark# on top as a deterrent."
  - "The complainant cannot get off to sleep without #prize#. I had hoped to spare the family that."
  - "By day #prize# went everywhere with #mark#, and by night they shared a bolster."
  - "It came out that #mark# retires with #prize#, for which a small nightshirt has been made."
  - "There was no strongroom. There was only #mark#, in bed, with both arms round #prize#."
tell_meter:
  - "#who# went to read the gas meter at the complainant's home, #house#. The watchman, #guard#, took three hours to remember that there is no gas."
  - "#who# spent a day tuning the complainant's piano at #house#. Much of it went in looking for a piano, assisted by the watchman, #guard#."
  - "#who# called at #house# about the deathwatch beetle. The watchman, #guard#, said that they had none, and was told that it would be fitted in every room."
  - "#who# swept the chimneys at #house#, unasked. If he pressed the keys of the watchman, #guard#, into a bar of soap, it was to get them clean."
  - "#who# delivered a wardrobe to #house#, from the inside. The watchman, #guard#, carried it into each room in turn to see where it looked best."
  - "A man came to wind the clocks at #house#. The watchman, #guard#, says that it was #who#, but has never seen him without the beard."
  - "#who# offered #house# a free inspection against burglars. The watchman, #guard#, pointed out the weak spots, and held the end of the tape."
  - "#who# traced a smell of drains through the whole of #house#, with a kipper in his pocket and the watchman, #guard#, opening the doors."
  - "#who# took a job as boot boy at #house#, giving his age as twelve. The watchman, #guard#, put the moustache down to country air."
tell_perch:
  - "#who# took up birdwatching, in an elm overlooking the complainant's home, #house#. Her notebook records one wren and the mealtimes of the watchman, #guard#."
  - "On doctor's orders, #who# took the air on the complainant's roof at #house#, forty feet above the watchman, #guard#, and within easy reach of the skylights."
  - "#who# was fired from a cannon at the village fete, and happened to pass the upper windows of #house#. The watchman, #guard#, waved."
  - "For three days #who# stood in for a gargoyle at #house#. The watchman, #guard#, noticed only that the gutters were running better."
  - "#who# took her morning walk along the telegraph wire, which goes to #house#. The watchman, #guard#, has been trained to look for footprints."
  - "#who# was trying out some stilts in the lane beside #house#, and could not avoid the bedrooms. The watchman, #guard#, took her for two saplings."
  - "#who# lost a kite over #house#, while holding on to it. She was an hour on the tiles before the watchman, #guard#, sent up a sandwich."
  - "#who# rode the dumb waiter at #house# for an afternoon, under a dish cover. The watchman, #guard#, who did the hauling, blamed the suet."
  - "There is a trampoline in the field next to #house#. #who# saw the first floor in two hundred instalments, and the watchman, #guard#, saw nothing."

# The props: one each, and no two alike.
tell_get_goose:
  - "#who.subject# bought a goose, for company."
  - "#who.subject# adopted a goose with two convictions of its own."
  - "#who.subject# asked at the market for the angriest goose available, as any cook would."
  - "#who.subject# was followed home by a goose, and did not like to argue."
  - "#who.subject# took in a goose that had been expelled from a farm."
  - "#who.subject# won a goose at skittles. The loser got two."
  - "#who.subject# answered an advertisement reading 'Goose. Please.'"
  - "#who.subject# got a goose in early for Christmas, and soon saw who would be carving whom."
  - "#who.subject# engaged a goose, on a daily rate."
  - "#who.subject# obtained a goose from the army, which had found it excessive."
  - "#who.subject# went out for eggs and, thinking ahead, returned with a goose."
  - "#who.subject# stood bail for a goose."
tell_get_tuba:
  - "#who.subject# took up the tuba. It is never too late."
  - "#who.subject# joined the town band for as long as it takes to be issued with a tuba."
  - "#who.subject# came by a tuba, as people do."
  - "#who.subject# was prescribed a tuba, for the chest."
  - "#who.subject# inherited a tuba from a neighbour, who is much better now."
  - "#who.subject# nodded to a friend at an auction, and had to take home a tuba."
  - "#who.subject# bought a tuba to grow ferns in."
  - "#who.subject# set out to buy a tin whistle, and met a gifted salesman. Hence the tuba."
  - "#who.subject# relieved the Salvation Army of a tuba, for which the whole street has signed a testimonial."
  - "#who.subject# sent away for a tuba and the first lesson."
  - "#who.subject# dredged a tuba from the canal, where somebody had gone to great trouble to put it."
  - "#who.subject# rented a tuba by the hour."
tell_get_robes:
  - "#who.subject# came home from the laundry with a bishop's robes, an easy mistake."
  - "#who.subject# hired a bishop's robes, being subject to draughts."
  - "#who.subject# found a bishop's robes on a riverbank, quite abandoned, some yards from a swimmer."
  - "#who.subject# ran up a bishop's robes from the parlour curtains."
  - "#who.subject# handed in a raincoat at a cloakroom, and was given back a bishop's robes."
  - "#who.subject# beat a bishop at billiards, and accepted his robes in settlement."
  - "#who.subject# ordered a dressing gown, and cannot be blamed if it came with a mitre and full bishop's robes."
  - "#who.subject# picked up a bishop's robes at a jumble sale, where the bishop had put them down to try on a cardigan."
  - "#who.subject# was cast as a bishop in a pageant, and kept the robes to learn the part."
  - "#who.subject# felt a sudden call to the Church, and bought a bishop's robes so as to start at the top."
  - "#who.subject# took a bishop's robes off a washing line, as it looked like rain."
  - "#who.subject# offered to take in a bishop's robes at the waist, and took them in altogether."
tell_get_cake:
  - "#who.subject# baked a rum cake weighing nineteen pounds, eleven of them rum."
  - "#who.subject# made a rum cake to a family recipe, formerly used in dentistry."
  - "#who.subject# baked a rum cake. The oven is expected to recover."
  - "#who.subject# made a rum cake, reading 'gallon' for 'gill'."
  - "#who.subject# baked a rum cake, for which one would normally need a licence."
  - "#who.subject# iced a rum cake, in the open air, well away from buildings."
  - "#who.subject# fetched down a rum cake that had been fed daily since the Jubilee."
  - "#who.subject# made a rum cake. A wasp flew over it and had to be seen home."
  - "#who.subject# baked a rum cake for the Temperance tea, there being two sides to every question."
  - "#who.subject# began a rum cake, found that there was no flour, and made up the weight in rum."
  - "#who.subject# produced a rum cake that has since been banned by the Navy."
  - "#who.subject# stayed in with a rum cake, and went through three spoons."
tell_get_ladder:
  - "#who.subject# borrowed a ladder from a thatcher, who has since been got down."
  - "#who.subject# bought a thirty-foot ladder. #who.they.capitalize# #who.verb(live)# in a bungalow, but one may hope."
  - "#who.subject# was given a ladder by a window cleaner who was looking the other way."
  - "#who.subject# bought a ladder, having been advised to get on in the world."
  - "#who.subject# had been collecting rungs for years, and now found that they made a ladder."
  - "#who.subject# took a ladder out of the public library, where it had been left against Theology."
  - "#who.subject# needed a ladder for the apples. The pip had been planted that very week."
  - "#who.subject# held a ladder for an eloping couple, and was left with it."
  - "#who.subject# came upon a ladder on a fire engine that did not seem to be going anywhere."
  - "#who.subject# measured the complainant's wall, and by coincidence bought a ladder a foot longer."
  - "#who.subject# got a ladder on approval."
  - "#who.subject# removed a ladder from the pavement, where a superstitious person might have walked under it."
tell_get_pram:
  - "#who.subject# bought a pram, and had it fitted with racing tyres."
  - "#who.subject# ordered a pram. #who.they.capitalize# #who.verb(have)# no baby, but #who.verb(like)# to be ready."
  - "#who.subject# acquired a pram built for triplets, purely as an investment."
  - "#who.subject# bought a pram from a baby who was giving up motoring."
  - "#who.subject# had a pram painted black, with muffled wheels, so as not to wake anyone."
  - "#who.subject# took a pram for a trial run, and got it up to thirty."
  - "#who.subject# found a pram outside the post office, and was careful to leave the contents."
  - "#who.subject# built a pram with a false bottom. Children need their privacy."
  - "#who.subject# exchanged a bicycle for a pram, wanting more room for luggage."
  - "#who.subject# recovered #who.their# own old pram from the attic, in a fit of nostalgia, and oiled it."
  - "#who.subject# asked in a shop which pram was best on corners."
  - "#who.subject# came third in a bonny baby contest, and was awarded a pram."
tell_conspire:
  - The Crown calls this a conspiracy. I call it shopping.
  - If the three then synchronised their watches, it was from a love of accuracy.
  - The paper headed THE PLAN is, I am instructed, a poem.
  - All three then knitted masks. It was a cold June.
  - There was no rehearsal, and it went very well.
  - "The three met that evening in a cellar, under false names, to discuss the weather."
  - "The model of the house, in matchsticks, was made for a sick child, who has not come forward."
  - "It is true that they bought three sacks. They had been entered for a race."
  - "The word SWAG on the bag stands for the Southern Women's Archery Guild."
  - "The three also looked up when there would be no moon. Astronomy is free to all."
  - "Each then wrote out an alibi, to save time later."
  - "Much is made of the striped jerseys. Stripes are slimming."
  - "All three practised walking on tiptoe, out of regard for the people downstairs."
  - "The map marked with a cross was a birthday card, and the cross was a kiss."
  - "The friends agreed on an owl's hoot, in case any of them should meet an owl."
  - "At this stage they retained me, which I put down to sociability."
  - "The sum on the tablecloth, divided by three, was a little mental exercise."
  - "My clients cancelled the milk for six months, merely as a precaution."
  - "The soot on their faces is recommended by a beauty column."
  - "The three swore an oath of secrecy, which the whole tea shop agrees was very moving."
  - "A vote was taken on whether to commit a crime, and the minutes have been eaten."
  - "Nothing further occurred, apart from the purchase of six rubber soles."
  - "All three then slept through the afternoon, as many blameless people do."
  - "If they sold the story to a newspaper beforehand, it was as fiction."

# The door.
tell_goose_in:
  - "#who.owner# goose entered by the pantry window. The cook left by the door, and my clients stepped in to see if anyone had meant to leave it open."
  - "#who.subject# lost control of the goose, through the scullery hatch. When the butler flung open the door and cried 'Help!', my clients took it as an invitation."
  - "#who.subject# posted the goose through the letter box. Within a minute every door in the house had been opened from the inside."
  - "The complainant keeps two mastiffs. #who.subject.capitalize# showed them the goose, and they dug my clients a way in under the wall."
  - "#who.subject# held the goose up to the keyhole, where it saw something it disliked. What happened to the lock is between the two of them."
  - "#who.owner# goose announced itself at the tradesmen's entrance. The footman came out to wring its neck, and my clients went in to fetch him a bandage."
tell_tuba_in:
  - "#who.subject# played one low note on the tuba, and the side of the conservatory fell out. That is not breaking and entering. That is music and entering."
  - "#who.subject# played carols on the tuba until the butler came out with a shilling. My clients went in to look for change."
  - "#who.subject# put the tuba to the keyhole and blew. The key shot across the hall, the bolts followed, and it would have been unneighbourly not to go in and pick them up."
  - "#who.subject# gave two long blasts on the tuba. The butler, an old sailor, lowered a gangplank."
  - "Under the housekeeper's window, #who.subject# rendered a love song on the tuba. She has waited thirty years for someone to ask, and threw down the key."
  - "#who.subject# practised scales on the tuba until the staff gave notice. They left in a body, and the last one held the door."
tell_robes_in:
  - "#who.subject# rang the bell in the bishop's robes, with two curates, and offered to bless the upper floors. The butler took their coats."
  - "#who.subject# knocked, wearing the bishop's robes. The butler knelt, and it would have been awkward for my clients not to step over him."
  - "#who.subject#, in the bishop's robes, informed the footman that the house was now a cathedral, and must be left open for private prayer."
  - "#who.subject# put on the bishop's robes and approached the door diagonally. The butler, who plays chess, saw that nothing could be done."
  - "#who.subject# called in the bishop's robes, about a demon reported in the box room. The maid said that it was high time, and showed all three in."
  - "The bishop's robes come with a crook. #who.subject.capitalize# was only gesturing with it when it went through the fanlight and lifted the latch."
tell_cake_in:
  - "#who.subject# delivered the rum cake to the kitchen. By the second slice, the cook was pressing the keys on my clients and calling them her lambs."
  - "#who.subject# offered the rum cake to the back door, twice, at a run. The door gave way. The cake was unmarked."
  - "#who.subject# left the rum cake on the step to breathe. The fumes took off the paint, then the putty, and the pane came away in my clients' hands."
  - "#who.subject# lit a candle on the rum cake, it being somebody's birthday somewhere. When the smoke cleared, there was no door to speak of."
  - "#who.subject# dropped the rum cake on the coal-hole cover, which is only cast iron. My clients climbed down to apologise."
  - "The butler has a nose for spirits. #who.subject.capitalize# drew the rum cake across the lawn on a string, and he followed it, leaving the door ajar."
tell_ladder_in:
  - "#who.subject# rested the ladder against the landing window. It being unlucky to walk under a ladder, my clients had no choice but to go up."
  - "#who.subject# laid the ladder across the moat, to see if it would reach, and my clients crossed to a window to make quite sure."
  - "#who.subject# climbed the ladder to return a fledgling to its nest. No nest being found outside, my clients tried the bathroom."
  - "#who.subject# arrived with the ladder and shouted 'Where's the fire?' The housemaid did not know, and let them in to look."
  - "#who.subject# stood the ladder upright and all three went up for the view. It then fell towards the house. They might as easily have been charged with entering the pond."
  - "#who.subject# set the ladder over a garden roller, as a seesaw. Two of my clients went in at the attic, and came down to let in the third."
tell_pram_in:
  - "#who.subject# was left on the doorstep in the pram, with a note. Taken in by a short-sighted housemaid, #who.they# finished the bottle and unbolted the door."
  - "#who.subject# released the brake of the pram at the top of the slope. All three of my clients were sitting in it, and so arrived in the coal cellar through no act but gravity's."
  - "#who.subject# wheeled the pram up to the front door and said, 'Tell the young master it has his chin.' My clients were hurried inside before the neighbours saw."
  - "#who.subject# got the pram stuck in the porch. Nobody can watch that and not help, and the butler carried it in himself, with two of my clients under the blanket."
  - "#who.subject# threw a rattle from the pram through the fanlight, until the footman, tired of returning it, told them to come in and get it themselves."
  - "#who.subject# bounced on the pram to test the springs, and was next seen on the balcony. The others followed, as any friend would."

# The watchman.
tell_goose_past:
  - "On the stairs stood #guard#, who has faced artillery. #who.subject.capitalize# put down the goose. The Sergeant was recovered from the linen cupboard on Sunday."
  - "#guard# asked to see some identification, and #who.subject# produced the goose. The two left together, at speed, the Sergeant leading."
  - "#guard# demanded the password. #who.owner.capitalize# goose gave it to him, just behind the knee, and he has not wished to discuss it."
  - "#who.subject# set the goose on the stair above #guard#. They looked at each other for some time. The Sergeant then handed it his keys and his cap."
  - "#guard# felt along the dark landing for an intruder, and #who.subject# let him find the goose. He was talked down from the curtain pole at six."
  - "#who.subject# told #guard# that the goose was the ringleader. He attempted an arrest, and the court will have noticed his ear."
tell_tuba_past:
  - "Challenged by #guard#, #who.subject# struck up the regimental march on the tuba. The Sergeant, who cannot help it, was halted next morning at the coast."
  - "#guard# came charging up the stairs just as #who.subject# lowered the tuba. The Sergeant went in as far as the elbows and took no further part, beyond the occasional B flat."
  - "#who.subject# sounded the Last Post on the tuba. #guard# stood to attention with tears in his eyes, and could not see who went by."
  - "#guard# blew his whistle, and #who.subject# replied on the tuba. The Sergeant was found two rooms away, without his buttons."
  - "#who.subject# growled through the tuba from behind a curtain. #guard#, who has served in tiger country, went to sit up a tree with a goat."
  - "#guard# put his head into the tuba to see if anyone was hiding there. #who.subject.capitalize# chose that moment to sneeze."
tell_robes_past:
  - "#guard# barred the stairs until #who.subject#, in the bishop's robes, asked if anything was troubling him. The Sergeant had confessed as far as his schooldays when he noticed that he was alone."
  - "Meeting #guard# on the stairs, #who.subject# put on the bishop's robes and proposed an hour of prayer, with the eyes shut. The Sergeant says it did him good."
  - "#who.subject#, in the bishop's robes, found #guard# on the landing with the parlourmaid, and married them. They left at once for Torquay."
  - "#guard# raised his truncheon, saw the bishop's robes, and pretended to be conducting a hymn. #who.subject.capitalize# gave him all nineteen verses."
  - "#who.subject# swept upstairs in the bishop's robes and asked #guard# why he had not been seen at evensong. The Sergeant hid."
  - "Stopped by #guard#, #who.subject# drew on the bishop's robes and sent him as a missionary to the Faroes. He has come back specially for the trial."
tell_cake_past:
  - "#guard# asked who went there, and #who.subject# cut him some rum cake. The Sergeant announced that he had always wanted to be a dancer, and lay down."
  - "On the stairs, #guard# confiscated #who.owner# rum cake and examined it, slice by slice. His evidence from this point is chiefly song."
  - "#who.subject# invited #guard# to guess the weight of the rum cake. He took it in both hands, and went through the landing into the scullery."
  - "#guard# never drinks on duty, but #who.subject# pointed out that a rum cake is eaten. The Sergeant was last seen saluting the umbrella stand."
  - "#who.subject# merely unwrapped the rum cake. #guard#, who was downwind, slid gently along the banister and out of the case."
  - "#guard# accepted one currant from #who.owner# rum cake. He now remembers six burglars, all of them his best friend."
tell_ladder_past:
  - "Surprised by #guard#, #who.subject# asked him to hold the ladder and on no account let go. The Sergeant is a credit to his regiment, and was still there at breakfast."
  - "#guard# shouted 'Halt!' from behind, and #who.subject#, who was carrying the ladder, politely turned round. The Sergeant raised no further objection."
  - "#guard# was guarding the stairs, so #who.subject# put the ladder up to the gallery and did not trouble him. He is right that nobody passed."
  - "#who.subject# dropped the ladder over #guard#, between the fourth rung and the fifth. So dressed, he is wider than any door in the house."
  - "#who.subject# bet #guard# a shilling that he could not climb the ladder into the loft. The Sergeant won, and the shilling was thrown up to him afterwards."
  - "'To me,' said #who.subject#, handing #guard# one end of the ladder. He backed obligingly along the passage and down the laundry chute."
tell_pram_past:
  - "#guard# drew his whistle, but #who.subject# pointed to the pram and said 'Hush.' The Sergeant rocked #turnip|marrow|ham.a# until dawn, and has applied to adopt it."
  - "#guard# stepped out to arrest somebody and met #who.owner# pram, which took him down the long gallery and out to the rhododendrons."
  - "#who.subject# remarked that #guard# looked tired, and turned down the blanket of the pram. Nobody had tucked him in since he was four."
  - "#guard# approached, and #who.subject# said that whatever was in the pram needed changing. The Sergeant remembered an appointment."
  - "#who.subject# let the pram go at the head of the stairs. #guard#, a hero, dived after it, and three floors down saved the life of a bolster."
  - "#guard# wished to search the pram. #who.subject.capitalize# let him, and the hood, which has a strong spring, did the rest."

# The prize: a way for each skill at each hiding place.
tell_guess:
  - "At the safe, #who# consulted the spirits, who suggested looking under the mat for the combination. Out came #prize#."
  - "#who.subject# moaned down the bedroom speaking tube that #who.they# was the late Queen, and had forgotten the number of the safe. A sleepy voice supplied it, and there was #prize#."
  - "#who.subject# took the safe by the handle and told it that it had been hurt before. Something gave way inside, and she was offered #prize#."
  - "#who.subject# rang up the makers of the safe, as the complainant's mother, and was so disappointed in them that they told her the number. She took out #prize# to air."
  - "#who.subject# went into a trance, and a Babylonian named Cyril dictated six figures. If the safe then yielded #prize#, the Crown's quarrel is with Cyril."
clatter:
  - Somebody then backed into the dinner gong.
  - My clients deny that the three cheers which followed were theirs.
  - All would have been well but for a suit of armour, and the number of stairs available to it.
  - It was at this point that somebody sat on the pianola.
  - "One of my clients then felt for the light switch and found the cuckoo clock."
  - "The Crown's third witness was lying on the mat, and has a long tail."
  - "It was nobody's fault that the bell pull looked like a handrail."
  - "A cork was then drawn, prematurely, and hit a chandelier."
  - "Unhappily the complainant collects cymbals."
  - "My clients then left the room by what proved to be the china cupboard."
  - "There followed a whispered dispute about who was being loudest, which was heard at the lodge."
  - "Somebody leaned on a stuffed bear, and the bear leaned on the sherry glasses."
  - "At that moment the alarm clock, brought to keep them to schedule, did so."
  - "The parrot, which had seemed to be stuffed, asked who was a pretty burglar."
  - "Four hundred marbles now left a pocket, one stair at a time."
  - "I pass over the harp. My clients, unfortunately, did not."
  - "A floorboard creaked, and one of my clients, who is handy, stopped to nail it down."
  - "Then the pepper, which had been meant for the dogs, came open."
tell_crack:
  - "Feeling tired, #who# rested one ear against the safe for twenty minutes. It opened, as many of us would if anyone listened, and gave up #prize#."
  - "#who.subject# noticed that the safe was sticking, and eased it, free of charge. #prize.capitalize# was removed so as not to get oil on it."
  - "#who.subject# recognised the safe as one that he had known in his youth. It came open at the sound of his voice, and there lay #prize#."
  - "#who.subject# spent an hour on the safe with a roll of instruments, and then tried the handle. He removed #prize# as a lesson to people who do not lock things."
  - "#who.subject# thought that he heard something breathing in the safe, and had the door off in four minutes. It was #prize#, and he was just in time."
tell_drop:
  - "#who#, who folds, slipped behind the safe and found that the complainant had economised on the back, which was plywood. When #who.they# unfolded, #who.they# had #prize#."
  - "#who.subject# went up one chimney and down another, and came out inside the safe, which had been built into a fireplace. #who.they.capitalize# brought #prize# back to prove it."
  - "#who.subject# entered the safe by the slot provided for letters. The jury has been shown how, and one of you had to go out. She then opened the door from within, and stepped out with #prize#."
  - "#who.subject# hoisted the safe to the ceiling on a curtain cord, for practice, and was called away. Among the pieces was #prize#."
  - "The safe has a grating on top, nine inches square. #who# breathed out, went in, and returned with #prize# between her ankles."
tell_dust:
  - "#who.subject# ran a finger along the glass case and gave a passing footman such a look that he disconnected the bell and handed #who.them# #prize# while he dusted."
  - "#who.subject# told a passing footman that the glass case was haunted. He unhooked the bell himself, and begged #who.them# to take #prize# away."
  - "#who.subject# told the night maid that the glass case was going to the Royal Academy. The girl stopped the bell, wrapped #prize# in tissue, and asked for no receipt."
  - "#who.subject# held a seance round the glass case, and asked the pageboy to switch off the bell, as it put off the dead. When the lights went up, #prize# had passed over."
  - "#who.subject# convinced the under-butler that #prize# was a copy, and that the real one was in her bag. He opened the case, minding the bell, so that she could change them over tomorrow."
tell_muffle:
  - "Out of consideration for the household, #who# put a sock in the alarm bell. The glass case opened to a hatpin, and #prize# more or less fell into #who.their# arms."
  - "#who.subject# rewired the glass case so that the bell rang at the vicarage. #who.they.capitalize# then lifted out #prize#, merely to test the work."
  - "#who.subject# unscrewed the bell, the wire and the glass case, and laid them out in order of size. When he put them back there was a piece left over, and it was #prize#."
  - "#who.subject# replaced the clapper of the bell with a stick of liquorice. It rang for all it was worth while he took #prize# from the case."
  - "#who.subject# leaned on the glass case in his late mother's diamond ring, and turned round once. #prize.capitalize# fitted the hole exactly, and the bell was none the wiser."
tell_dangle:
  - "#who.subject# hung from the chandelier above the glass case, holding the clapper of the bell in #who.their# teeth. It is a knee exercise. #prize.capitalize# came up with #who.them#."
  - "#who.subject# reached the glass case along the picture rail, and returned with #prize# and the bell unrung. The charge says that #who.they# set foot in the room. It is simply untrue."
  - "#who.subject# was swinging past the glass case, on other business, when #prize# caught on her foot. She was back in the rafters before the bell could collect itself."
  - "#who.subject# stood on one hand on the glass case, held the bell still with her toes, and drew out #prize#. People have paid half a crown to see less."
  - "#who.subject# lifted the glass case, removed #prize# and took its place, so that the bell noticed nothing. She was relieved after ten minutes by a bag of sugar."
tell_lull:
  - "In the bedroom, #who# said, 'Give it to Nanny.' #mark#, without waking, handed over #prize#. In law that is a gift."
  - "#who.subject# whispered to the sleeping #mark# that the tax inspector was downstairs. An arm came out of the blankets with #prize#, and a voice said, 'Hide this.'"
  - "#who.subject# stood at the foot of the bed in a sheet, as the Ghost of Christmas Next. #mark# mumbled a promise to reform, and gave her #prize# on account."
  - "#mark# talks while asleep, and #who# talks at all times. By two o'clock she had bought #prize# for ninepence."
  - "#who.subject# murmured 'Tickets, please' across the pillow. #mark#, who was dreaming of trains, felt about and gave up #prize#."
tell_tickle:
  - "#mark# lay asleep, clutching #prize#. #who# picked the fingers like a five-lever lock and left a hot-water bottle in exchange. That is barter."
  - "#who.subject# took the castors off one side of the bed and waited until #prize# slid out from beside its owner. One could hardly let it fall."
  - "#who.subject# applied a drop of oil to each of the sleeper's elbows. The arms swung open without a sound, and there was #prize#."
  - "#who.subject# tried a feather on #mark.possessive# left foot, twice up and once across. That proved to be the combination, and #prize# was released."
  - "#who.subject# let himself into the mattress from below, and lowered #prize# through the springs. He made good afterwards, and #mark# has never slept better."
tell_angle:
  - "#who.subject# lay on top of the four-poster with a rod and line, and between two snores landed #prize#. #who.they.capitalize# has a fishing licence."
  - "#who.subject# came down the bed curtains head first and drew #prize# from the sleeper's arms, an inch to each snore, for fear it should be smothered."
  - "#who.subject# whipped the sheet from under #mark#, as one does with a tablecloth. The sleeper did not move an inch, and #prize# came away with the linen."
  - "#who.subject# walked the bed rail with a parasol, over a drop of nearly a yard, and came back with #prize#. Her one regret is that the audience was asleep."
  - "#who.subject# bounced once on the end of the mattress. #mark# and #prize# both went up, and she saw to it that only one came down."

# Too much noise turns the stroll home into a chase.
tell_wake:
  - "What with one noise and another, #mark# woke."
  - "It had not been a quiet visit, and #mark# now sat up in bed."
  - "By now people were complaining in the next village, and even #mark# was awake."
  - "#mark# opened one eye, counted the valuables, and screamed."
  - "A piece of the ceiling now landed on #mark#, who took it badly."
  - "The vicar telephoned to ask if all was well, and that woke #mark#."
  - "#mark#, who sleeps through sermons, could not sleep through this."
  - "Lights came on in three parishes, and last of all in #mark.possessive# room."
  - "My clients said 'Shh', all together, and that was what woke #mark#."
  - "The complainant's snoring, which my clients had come to rely on, stopped."
  - "#mark# awoke and, without hearing my clients' side of it, called them thieves."
  - "The rooks left the estate, and #mark# began feeling for #mark.their# slippers."
  - "Here #mark# enters the story, in a nightgown, at the top of #mark.their# voice."
tell_snore:
  - "#mark# slept on."
  - "It seemed unkind to wake #mark# just to say goodbye."
  - "#mark# snored throughout, which I submit is consent."
  - "#mark# turned over and foreclosed on somebody in a dream."
  - "Not a sound came from #mark#, who has an easy conscience, never having used it."
  - "Before leaving, my clients tucked in #mark#, who had kicked off a blanket."
  - "#mark# claims to have lain awake in terror, and did so with a noise like a sawmill."
  - "On the way down my clients wound the clock and put out the cat."
  - "The house slept. My clients washed up their cups."
  - "Nobody stirred, and I ask how there can be a breach of a peace like that."
  - "#mark# heard nothing, and has given two days of evidence about it."
  - "My clients signed the visitors' book, and woke no one."
  - "Upstairs, #mark# went on counting other people's sheep."

# The quiet way home.
tell_goose_out:
  - "#who.subject# handed in the goose as lost property. The officer was soon too busy to ask about #prize#."
  - "The officer asked what was in the sack. #who.subject.capitalize# invited him to feel inside, where the goose was, and he never got round to the other sack."
  - "#who.subject# explained that the goose could not sleep without its walk. The officer bent down to say 'Who's a nice bird?', and found out."
  - "The officer took out his notebook, and #who.owner# goose ate it. Having nothing to put their names in, he had to let them go."
  - "#who.subject# asked the officer to hold the goose for a moment. He has been offered a pension."
tell_tuba_out:
  - "#prize# was by then inside #who.owner# tuba. The officer requested a tune, listened to eight bars, and begged my clients to move along."
  - "#who.subject# shouldered the tuba and asked which way the rest of the band had gone. The officer stopped a milk cart to help my clients catch up."
  - "#who.subject# began on the tuba and passed round a hat. The officer looked at his boots and crossed the road, like anyone else."
  - "The officer asked what they had there. #who.subject.capitalize# told him the history of the tuba, from the beginning, and he remembered a riot elsewhere."
  - "#who.subject# let the officer have a go on the tuba. He had always felt that he had it in him, and my clients left while he was getting it out."
tell_robes_out:
  - "What the officer saw was a stout bishop. #who.subject.capitalize#, with #prize# under the robes, confirmed him and walked on."
  - "#who.subject#, in the bishop's robes, explained that #prize# had expressed a wish to be christened. The officer stood godfather."
  - "The officer asked about #prize#. #who.subject.capitalize#, in the bishop's robes, said that it was a relic, and let him kiss it."
  - "#who.subject#, wearing the bishop's robes, started a procession. The officer went in front to clear the way."
  - "Seeing the bishop's robes, the officer asked why there is evil in the world. #who.subject.capitalize# shifted #prize# to the other arm and promised to look into it."
tell_cake_out:
  - "#who.subject# offered the officer some rum cake. After one slice he carried #prize# to the bus stop, and after two he arrested himself."
  - "The officer raised his lantern to #who.owner# rum cake. In the blue flash that followed he lost sight of my clients, and his moustache."
  - "#who.subject# surrendered the rum cake, saying that it was what they had come for. The officer took it into custody, and was found in the same cell."
  - "The officer sniffed #who.owner# rum cake and asked my clients to walk along a straight line. They did, and it led home."
  - "#who.subject# gave the officer the rum cake for his wife. He put it in his bicycle basket, and went over the handlebars."
tell_ladder_out:
  - "Nobody suspects a person with a ladder. #who.subject.capitalize# quoted the officer a price for the police station windows, and let him hold #prize# during the arithmetic."
  - "#who.subject# stood the ladder against an oak and mentioned a kitten. The officer went up. The ladder, being needed, went home with my clients."
  - "My clients walked past in single file, under #who.owner# ladder. The officer waited for the end of it, and by then they were in the next street."
  - "#who.subject# laid the ladder across the lane and told the officer that it was a level crossing. He waited for the train until five."
  - "#who.subject# showed the officer the ladder and said that they were eloping. He counted them twice, but he is a romantic."
tell_pram_out:
  - "#who.subject# had #prize# in the pram, in a bonnet. The officer looked for some time, and said that it had #who.their# eyes."
  - "The officer bent over #who.owner# pram, where #prize# lay in a shawl, and asked what was the matter with it. Told that it was catching, he waved my clients on."
  - "#who.subject# pointed to the pram and said that whoever woke the baby could keep it. The officer removed his boots until they had passed."
  - "The officer helped #who.object# down the kerb with the pram, and slipped a sixpence under the blanket for #prize#. I say that makes him an accessory."
  - "#who.subject# asked whether the officer would like to hear about the birth. He waved the pram through."

# The loud way home.
tell_goose_off:
  - "#who.subject# released the goose, which had been in a bag all evening, thinking. The complainant has asked to give evidence standing up."
  - "#who.owner# goose volunteered for the rearguard. It held the complainant on top of a sundial until my clients were home in bed."
  - "#who.subject# threw the goose over one shoulder, for luck. The chase continued, but in the other direction."
  - "#who.subject# took the goose by the feet, and it took off. My clients cleared the gate in a string, like washing."
  - "#who.owner# goose turned and stood in the middle of the drive. The complainant, who had met it socially, went round by the main road."
tell_tuba_off:
  - "#who.subject#, breathing hard, breathed into the tuba. Sixty cows answered the call, and the complainant was on the other side of them."
  - "#who.subject# dropped the tuba, and the complainant ran into it up to the knee. My clients could hear the pursuit growing fainter for a mile."
  - "#who.subject# blew 'Gone away' on the tuba. The local hunt turned out, and has apologised to the complainant."
  - "My clients launched #who.owner# tuba on the lake and got in. It is slow, but the complainant cannot swim."
  - "#who.subject# played the National Anthem on the tuba, running. The complainant, who hopes for a peerage, had to stand still for it."
tell_robes_off:
  - "#who.subject# went behind a yew, came out in the bishop's robes, and was asked which way the thieves had gone. #who.they.capitalize# recommended the narrow path. It leads to the lake."
  - "My clients took to a punt, where #who.subject# spread the bishop's robes and caught the wind. The Church has seldom moved so fast."
  - "#who.subject# hung the bishop's robes on a scarecrow. The complainant pulled up, bowed, and was twenty minutes explaining about the pew rents."
  - "#who.subject# turned, in the bishop's robes, declared the bus shelter a church, and claimed sanctuary until the bus came."
  - "My clients stepped off the terrace, holding the bishop's robes by the corners, and with #who# steering descended slowly on the village. It has been reported to Rome."
tell_cake_off:
  - "#who.subject# returned to the complainant, underarm, a rum cake. It pitched on the gravel and turned sharply. I am told that it would have hit middle stump."
  - "My clients borrowed the motor mower, which was out of petrol until #who.subject# wrung the rum cake into the tank. It was timed through the village at fifty."
  - "#who.subject# crumbled the rum cake along the path. The complainant's bloodhounds got as far as the summerhouse, where they sat down and sang."
  - "#who.subject# let the rum cake fall on the footbridge. My clients were across by then, and there is talk of a ferry."
  - "#who.subject# tossed the rum cake into the lily pond. The complainant was held up for some time by fighting carp."
tell_ladder_off:
  - "#who.subject# laid the ladder over the ditch, saw the others across, and tidily took it up again. The complainant was about halfway."
  - "#who.subject# ran the ladder up the park wall, and my clients went over. The complainant reached the top rung just as they remembered to take it with them."
  - "My clients entered the maze, and #who.subject# laid the ladder along the tops of the hedges. The complainant got out on Thursday."
  - "#who.subject# vaulted the river on the ladder and sent it back for the others. The complainant also asked, but did not say please."
  - "#who.subject# carried the ladder through the gates lengthways. The complainant snatched it, and tried the same thing sideways."
tell_pram_off:
  - "All three boarded #who.owner# pram at the top of #village# Hill. They would have stopped when called upon, but the brake is an optional extra."
  - "#who.subject# loaded #who.their# friends and #prize# into the pram and pushed off downhill. I ask you to disregard the speeding summons."
  - "#who.subject# pushed the pram into a crowd of nannies, who take the air early. The complainant looked under nine hoods and was hit with nine umbrellas."
  - "#who.subject# hooked the pram to the back of the night mail. My clients had not intended to see Carlisle."
  - "#who.subject# sent the pram down the left fork, with a hat on it, and took the right. The complainant caught it at dawn and questioned it for an hour."

# How it came to court.
tell_photograph:
  - "There it might have ended, had my clients not put #prize# on their Christmas card."
  - "The police traced my clients through a studio portrait, in which #prize# is second from the left."
  - "My clients then posed with #prize# for the local paper, under the impression that nobody reads it."
  - "My clients sent the complainant a snapshot of #prize# at the seaside, to show that it was happy. The boarding house is clearly legible."
  - "My clients had taken a flash photograph on the landing, as a keepsake, and the chemist who developed it is the inspector's brother."
  - "The police issued a drawing of the suspects, and my clients called in with a photograph that did them more justice."
  - "A picture of #prize# on my clients' mantelpiece then won a guinea in a magazine, which the inspector's wife takes."
  - "All might have been forgotten but for the lantern lecture, 'How We Did It', with forty slides."
  - "My clients were picked out of a crowd on the newsreel, where they were holding #prize# up to see the King."
tell_insure:
  - "My clients were arrested on Monday, while insuring #prize# against theft."
  - "Next day my clients asked the police to keep an eye on #prize#, there having been a burglary in the district."
  - "My clients hid #prize# in the last place the police would look. It took the police until August."
  - "Worried by the state of the neighbourhood, my clients bought a retired police dog. It fetched its old colleagues."
  - "For safety, my clients had their names and addresses engraved on #prize#, and then left it on a tram."
  - "My clients deposited #prize# at a bank. They could not be expected to know who was the chairman."
  - "My clients advertised for a watchman, and #guard#, being out of a place, applied."
  - "My clients fitted a burglar alarm of their own, and the police, answering it, recognised #prize#."
  - "My clients buried #prize# in the garden, and put up a small stone saying what it was."
tell_umbrella:
  - "Nobody would be here today if #who# had not gone back for #who.their# umbrella."
  - "Suspicion fell on my clients only because #who#, who was nicely brought up, wrote to thank the complainant for a lovely evening."
  - "The police were baffled until the complainant offered a reward, and #who# queued overnight for it."
  - "The only clue was a glove, and #who# advertised for it."
  - "The matter was closed until #who# wrote to the newspaper to correct its account of the route."
  - "#who# then sent the complainant a note of the evening's expenses, and the complainant, for once, answered by return."
  - "Unluckily #who# fills in forms truthfully, and that was the week of the census."
  - "The police held an identity parade, and #who#, who was only there to make up the numbers, said hello to the Sergeant."
  - "An innocent man was arrested, and #who# could not bear to see him get the credit."

# The closing plea, and what the jury made of it.
tell_justice:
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
  - when: motive == "cards"
    text: "I have here the complainant's own pack. Take a card, sir, any card. It is the ace of spades. They all are."
  - when: motive == "bill"
    text: "The Crown says that my clients should have gone to law for their money. They did, and #mark# still owes the law for the stamp."
  - when: motive == "will"
    text: "The will was witnessed by two persons, of whom one is a horse. I leave it with you."
  - when: motive == "raffle"
    text: "Somebody had to win that raffle, says #mark#. Well, members of the jury, now somebody has."
  - when: motive == "pawn"
    text: "Think of that pawn ticket. And if #mark# lent any of you a pencil this morning, give it back now, while you still have a house."
  - when: motive == "pawn"
    text: "My clients redeemed a pledge outside office hours. We are all promised redemption, and nothing is said about the hour."
  - when: motive == "pawn"
    text: "I have worked out the interest on #widow.possessive# loan, and by Christmas she will owe #mark# the moon. Has she not been moderate?"
  - when: motive == "show"
    text: "Some of you have allotments. You know what it is to sit up with a vegetable. I need say no more."
  - when: motive == "show"
    text: "The show's rules say that the best exhibitor shall carry off the trophy. #tinker# has carried it off."
  - when: motive == "show"
    text: "I asked #mark#, as a champion gardener, to identify a spade. You heard the answer, and the long pause before it."
  - when: motive == "loan"
    text: "Which of you has never lent a book? And which of you has not, in the night, thought of going round for it?"
  - when: motive == "loan"
    text: "#mark# swears that #mark.they# always meant to give it back. Then my clients have saved #mark.them# a journey."
  - when: motive == "loan"
    text: "The complainant does not hold on to other people's things, you were told. Usher, where is the Bible?"
tell_exhibit_a:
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
  - when: exhibit == "goose"
    text: "If you convict, the goose will need a home, and the court has your addresses."
  - when: exhibit == "goose"
    text: "The Crown says that my clients were in control of the goose. You have been in a room with it for three days. Is anyone?"
  - when: exhibit == "tuba"
    text: "There are no fingerprints on the tuba but the inspector's, and he admits to 'Rule, Britannia'."
  - when: exhibit == "tuba"
    text: "The charge speaks of an instrument of housebreaking. Two professors have told you that the tuba is barely an instrument at all."
  - when: exhibit == "robes"
    text: "You are asked to believe that a person in those robes was not a bishop. But how does one ever tell?"
  - when: exhibit == "robes"
    text: "The Crown's expert tried on the robes, and has since been offered Durham. Anyone may be misunderstood."
  - when: exhibit == "cake"
    text: "What remains of the cake will go with you into the jury room. Take your time, and let nobody smoke."
  - when: exhibit == "cake"
    text: "The Crown cannot decide whether the cake is a weapon or a drug. Where there is such doubt, it must be a cake."
  - when: exhibit == "ladder"
    text: "The case against my clients is like that ladder. It is mostly gaps, and it will not stand up by itself."
  - when: exhibit == "ladder"
    text: "The Crown has proved that the ladder goes up. It has wholly suppressed the fact that it also comes down."
  - when: exhibit == "pram"
    text: "Twelve of you were asked to fold that pram, and none could. Are these the tools of master criminals?"
  - when: exhibit == "pram"
    text: "I would go through the evidence of the pram, but my learned friend has just dropped off in it, and it seems a pity."
tell_character:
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
  - when: who.skill == "patter"
    text: "#who# has foreseen your verdict, and has already spent the costs. Do not make a liar of her."
  - when: who.skill == "patter"
    text: "The Crown cross-examined #who# for a day, and my learned friend has now proposed to her. That is how she strikes people."
  - when: who.skill == "patter"
    text: "Julius Caesar has spoken to #who.possessive# good character, through #who#. The Crown has called nobody of that standing."
  - when: who.skill == "locks"
    text: "#who# could have left that dock at any moment. He has instead repaired it."
  - when: who.skill == "locks"
    text: "You will shortly be locked in to consider your verdict. Should the key go missing, think who you will be sending for."
  - when: who.skill == "locks"
    text: "Three prison governors have written in praise of #who#. Each says how sorry he was to lose him."
  - when: who.skill == "heights"
    text: "#who# has always supported her family, five at a time, on a bicycle. Who is to do it if she goes?"
  - when: who.skill == "heights"
    text: "It is said that #who# is not upright. Not at the moment, I agree, but she thinks better that way."
  - when: who.skill == "heights"
    text: "Send #who# to prison, and you send her to a place with very high walls. She is hoping that you will."

# Counsel's own remarks, and the verdicts.
address:
  - Members of the jury, there is an innocent explanation.
  - Members of the jury, you have heard the facts, and I ask you to rise above them.
  - Members of the jury, burglary is an ugly word.
  - Members of the jury, this could have happened to any of us.
  - Members of the jury, my clients were not there, and I shall now tell you what they did.
  - "Members of the jury, I shall be brief, as my clients have a boat to catch."
  - "Members of the jury, please put the confessions out of your minds."
  - "Members of the jury, the Crown has forty witnesses, which shows how little it trusts any one of them."
  - "Members of the jury, I have seldom seen twelve such intelligent faces."
  - "Members of the jury, what is property? I ask because it may come up."
  - "Members of the jury, this is a story about friendship."
  - "Members of the jury, I was handed this case on the stairs, and already I am indignant."
  - "Members of the jury, a coincidence is no less a coincidence for having been rehearsed."
  - "Members of the jury, my learned friend has told you what happened. Anyone can do that."
  - "Members of the jury, some of you have been asleep, and it is to you that I appeal."
  - "Members of the jury, we have all come home with something that we did not set out with."
  - "Members of the jury, when my clients said 'It's a fair cop', they were admiring his hair."
  - "Members of the jury, I have three defences, and you may take whichever you like."
  - "Members of the jury, kindly ignore the masks, which are worn for a medical reason."
  - "Members of the jury, I have never lost a case that I understood."
  - "Members of the jury, it is a fine afternoon, and an acquittal takes no time at all."
  - "Members of the jury, the word 'gang' has been used of three people who share a hobby."
  - "Members of the jury, I too thought that they had done it, until I was paid."
  - "Members of the jury, you will get your watches back at the end."
dock:
  - "I appear for #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "In the dock you see #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "My clients are #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "From left to right, you have #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "The injured parties, as I think of them, are #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "Allow me to introduce #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "The Crown has seen fit to accuse #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
  - "Consider #widow#, #talker#; #tinker#, #fiddler#; and #acrobat#, #climber#."
talker:
  - a medium
  - a clairvoyant who did not see this coming
  - who speaks to the dead at reasonable rates
  - four times a widow and in touch with them all
  - a palmist with a light touch
  - who reads tea leaves to the gentry
  - a medium of the better sort
  - the seventh daughter of a bookmaker
  - whose tables turn of their own accord
  - a prophetess, on the pier
  - who has the second sight and is saving for a third
  - a crystal-gazer of no fixed future
  - who takes messages for the departed
  - sole agent in this county for Cleopatra
  - a fortune-teller who has told several
  - an astrologer born under an assumed sign
  - who makes her own ectoplasm
  - a mind-reader, so do be careful
  - who is never alone, even in solitary
  - a spiritualist with references from both sides
  - who interprets dreams while you wait
  - a seer, retired on her own advice
fiddler:
  - a locksmith
  - a locksmith who prefers evening work
  - a locksmith by royal pardon
  - who has never in his life had to knock
  - a cutter of keys, often from memory
  - an ironmonger with sensitive fingers
  - who is well known to the banks
  - a locksmith, self-taught, from the inside
  - for whom many doors have opened
  - a mender of safes, some of them broken
  - who collects other people's padlocks
  - the author of a short work on hinges
  - a locksmith who calls without being sent for
  - who carries hairpins for sentimental reasons
  - a consultant to people who have lost their keys
  - who was born with a skeleton key in his mouth
  - a handcuff tester, unpaid
  - late of Dartmoor, where he did the doors
  - a quiet man with a stethoscope and no patients
  - who regards a bolt as an opinion
  - a locksmith like his father, when his father is out
  - whose jemmy is a family heirloom
climber:
  - late of the flying trapeze
  - an acrobat between circuses
  - formerly the top of a human pyramid
  - who has never got the hang of stairs
  - a tightrope walker of steady habits
  - a human cannonball, recently discharged
  - who travels to engagements in a hatbox
  - a contortionist in straitened circumstances
  - who was brought up on a high wire and seldom let down
  - an acrobat who has fallen on hard times, and bounced
  - the surviving half of a balancing act
  - who is the one hanging from the rail
  - a steeplejack's daughter
  - who ran away from the circus to join a family
  - a tumbler, by appointment to the King of Denmark
  - who looks on a drainpipe as a public footpath
  - an aerialist with no visible means of support
  - who can put either foot in her own pocket
  - twice champion of the greasy pole
  - a bareback rider whose horse has gone solo
  - who has been sawn in half and bears no malice
  - an artiste much looked up to

nightfall:
  - "On the night of the #9..28.ordinal#, my clients went for a walk, and #house# was in the way."
  - "I come to the night of the #9..28.ordinal#, when all three, unable to sleep, found themselves outside #house#."
  - "Midnight on the #9..28.ordinal# found my clients in the shrubbery at #house#, sheltering from the moon."
  - "On the #9..28.ordinal#, at two in the morning, my clients set out to post a letter, and were misdirected to #house#."
  - "The night of the #9..28.ordinal# was very dark, and anyone might have mistaken #house# for their own lodgings."
  - "We reach the #9..28.ordinal#, and a moth of great rarity, which led my clients over the wall of #house#."
  - "On the #9..28.ordinal# my clients missed the last bus, which does not go to #house#, and so had to walk there."
  - "All three of my clients walk in their sleep, and on the #9..28.ordinal# they shared a taxi to #house#."
  - "Late on the #9..28.ordinal#, a hat blew into the grounds of #house#. It had to be thrown several times."
  - "On the evening of the #9..28.ordinal# there was a nightingale at #house#, and my clients crawled up to hear it."
  - "Now for the #9..28.ordinal#, which my clients spent at the pictures, apart from some five hours at #house#."
  - "It came on to rain on the #9..28.ordinal#, and the nearest shelter, after seven miles, was #house#."
  - "There is an ancient right of way through #house#, and on the night of the #9..28.ordinal# my clients resolved to keep it open."
  - "On the #9..28.ordinal#, seeing no lights at #house#, my clients naturally feared that someone was ill."
  - "My clients had a picnic on the #9..28.ordinal#, at midnight, to avoid the wasps. They chose a flower bed at #house#."
  - "The clock of #house# was striking one on the #9..28.ordinal# when three bushes, for which I appear, crossed the lawn."
  - "Fog came down on the #9..28.ordinal#, and my clients, feeling their way home, felt #house#."
  - "On the #9..28.ordinal# my clients went to #house# to talk things over, at an hour when the complainant would not be busy."
  - "The Crown asks what my clients were doing at #house# on the night of the #9..28.ordinal#. They were leaving, but one has to arrive first."
  - "After supper on the #9..28.ordinal# my clients went out to look at a comet. It was expected over #house#, in sixty years."
  - "By the #9..28.ordinal# my clients had given up the whole idea, and went round to #house# after dark to say so."
  - "Mushrooms must be picked before dawn, and on the #9..28.ordinal# my clients sought them along the window ledges of #house#."
tiptoe:
  - My clients left by the drive, like honest people, and at the gate met a constable.
  - My clients wiped their feet, let themselves out, and walked into a constable.
  - There remained only the constable at the gate, a man of whom little had been feared.
  - "Outside, the dawn was breaking, for which my clients are not charged. In the lane stood a constable."
  - "My clients shut the gate behind them, as one should in the country, and disclosed a constable."
  - "At the lodge a constable was waiting, not for them, but for promotion."
  - "My clients had gone fifty yards when a pillar box said 'Good evening', and proved to be a constable."
  - "One is always told that there is never a policeman about. My clients found one at once."
  - "A constable had stopped under the wall to light his pipe, and my clients came down on either side of him."
  - "The way home lay past a constable, who had been told to look out for anything unusual."
  - "It is a quiet beat, and the constable at the corner had been saving up his suspicions for years."
  - "At the end of the avenue my clients asked a man the time, and saw the helmet too late."
  - "My clients were strolling off, discussing books, when a constable rose from the cow parsley."
pursuit:
  - "I would not call it a chase. My clients were running, the complainant was running with #weapon#, and there is only the one drive."
  - "My clients took a turn about the grounds, some ten yards ahead of the complainant and #weapon#."
  - "Not wishing to outstay their welcome, my clients left. The complainant saw them off, in a nightcap, with #weapon#."
  - "My clients now remembered that they had left the gas on. The complainant followed with #weapon#, and seemed to want a word."
  - "The Crown says that my clients fled. They were in training for a walking race, and the complainant was setting the pace with #weapon#."
  - "The complainant came downstairs with #weapon#. My clients, who abhor violence, abhorred it across the lawn."
  - "Seeing that the complainant had #weapon# and was not dressed for visitors, my clients tactfully withdrew through a window."
  - "There was a cry of 'Stop, thief!' My clients, not being thieves, did not stop, and the complainant came after them with #weapon#."
  - "The party now moved outdoors, the complainant bringing #weapon#."
  - "The company went three times round the fountain, and by the third it was hard to say who was after whom, except that the complainant had #weapon#."
  - "My clients would gladly have stayed to explain, but it is difficult to explain to #weapon#."
  - "The complainant appeared on the steps with #weapon#, and my clients ran to get help."
  - "What followed was a paper chase, without the paper, and with the complainant waving #weapon#."
weapon:
  - a duck gun
  - an ancestral halberd
  - a croquet mallet
  - a warming pan
  - a harpoon
  - a cavalry sabre
  - a toasting fork
  - an elephant's-foot umbrella stand
  - a blunderbuss full of cutlery
  - a pair of antlers
  - a college oar
  - a carpet beater

acquittal:
  - "(Not guilty. The jury asked to be told about the next one in advance.)"
  - "(Not guilty. When the court rose, #prize# was found to be missing from the evidence room.)"
  - "(Not guilty, after four minutes. #mark# was ordered to pay costs, and reached for a purse that had been there at lunch.)"
  - "(Acquitted. The judge, wishing to note the time, was lent his own watch by #tinker#.)"
  - "(The jury found the defendants not guilty, and said that they could keep #prize#.)"
  - "(Not guilty. The foreman was seen that evening in a new hat.)"
  - "(Not guilty, provided that they did not do it again.)"
  - "(Acquitted. The jury added a rider that somebody ought to look into #mark#.)"
  - "(Not guilty. The defendants were carried shoulder high into the street, and several of the bearers missed their tiepins.)"
  - "(The jury acquitted without leaving the box, the door of which #tinker# had been seeing to.)"
  - "(Not guilty. #widow# opened an envelope, sealed on Monday, which gave the verdict and the foreman's cough.)"
  - "(Case dismissed, the indictment having been found on top of the dome.)"
  - "(Acquitted. #guard# has since joined them, and does the driving.)"
  - "(Not guilty. Counsel asked to have that repeated.)"
  - "(The jury could not agree on anything except that they disliked #mark#. Discharged.)"
  - "(Not guilty. The judge said that they left without a stain on their characters, and they left with the inkstand.)"
  - "(Acquitted. #acrobat# thanked the jury individually, from above.)"
  - "(Not guilty. Counsel's fee was paid in spoons, with a crest.)"
  - "(No case to answer. There had been one, pigskin, with the Crown's papers in it.)"
  - "(Not guilty. #house# is now open to the public, more or less as it was before.)"
  - "(Acquitted, and the judge had a quiet word with them about a clock at his sister's.)"
conviction:
  - "(Guilty: six months each. The prisoners served until about teatime.)"
  - "(Guilty. Fined five pounds, which #widow# borrowed from the judge.)"
  - "(Guilty. The prison van has not been seen since, and nor has #prize#.)"
  - "(Guilty. The defendants got a month, and counsel two.)"
  - "(Guilty. The judge reached for his gavel, and then for his wig, and adjourned.)"
  - "(Guilty, with a recommendation to mercy and a request for #widow.possessive# address.)"
  - "(Guilty. Ordered to return #prize#, they did so, and fetched it again on the Friday.)"
  - "(Guilty of the noise. The jury did not feel that the rest was any of its business.)"
  - "(Guilty: one year. The governor says that they are no trouble, and always back for meals.)"
  - "(Guilty. Sentenced to do repairs at #house#, for which they were given a key.)"
  - "(Guilty. #acrobat# received a suspended sentence, and asked how high.)"
  - "(Guilty. They asked for thirty other evenings to be taken into consideration.)"
  - "(Guilty, said the foreman, but could they hear the part with the Sergeant again.)"
  - "(Guilty. The fine was paid at once, in notes that #mark# thought #mark.they# recognised.)"
  - "(Convicted, and bound over to keep the peace. They have also kept #prize#.)"
  - "(Guilty. The appeal will be heard as soon as anyone can open the courtroom.)"

treasure:
  - {text: a stuffed pike named Gladstone, short: the pike}
  - {text: a silver tureen in the shape of Belgium, short: the tureen}
  - {text: a clockwork owl that tells fortunes, short: the owl}
  - {text: the second-best wooden leg of an admiral, short: the leg}
  - {text: a jewelled bust of the inventor of custard, short: the bust}
  - {text: a Stilton once bitten by Napoleon, short: the Stilton}
  - {text: a solid gold lobster, short: the lobster}
  - {text: the only known egg of the Lesser Auk, short: the egg}
  - {text: a musical box that plays the Riot Act, short: the musical box}
  - {text: a teapot rescued from the Armada, short: the teapot}
  - {text: the skull of Cromwell as a boy, short: the skull}
  - {text: an ivory model of Crewe station, short: the model}
  - {text: a barometer that has never been wrong, short: the barometer}
  - {text: a marble foot believed to be Homer's, short: the foot}
  - {text: a ruby-studded ear trumpet, short: the ear trumpet}
  - {text: a meteorite with a likeness to Disraeli, short: the meteorite}
  - {text: a porcelain pug with emerald eyes, short: the pug}
  - {text: a coconut carved with the whole of Genesis, short: the coconut}
  - {text: a moustache cup made for a Tsar, short: the cup}
  - {text: a platinum jelly mould, short: the jelly mould}
  - {text: a ship in a bottle with a smaller bottle aboard, short: the ship}
  - {text: an enamelled hedgehog with diamond fleas, short: the hedgehog}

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
