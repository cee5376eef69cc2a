# A game in which you fly your aunt's ashes across eight planets, in a ship that she half pawned.
# Try:  narrative play voyage --seed 1
#       narrative generate voyage --seed 1
#       narrative generate voyage planet --seed 1 --set position=4
#
# Home is 1. Worlds 2 and 3 are open, 4 needs the heat shield, 5 the pilot's chart, 6 the cordon
# pass, 7 the long coil, and 8 all four. The seed deals out where they lie.

$settings:
  entries: [planet]

planet: {import: voyage/planets.yaml, symbol: planet}

origin:
  cast:
    world:
      p1: "#[position:1]planet#"
      p2: "#[position:2]planet#"
      p3: "#[position:3]planet#"
      p4: "#[position:4]planet#"
      p5: "#[position:5]planet#"
      p6: "#[position:6]planet#"
      p7: "#[position:7]planet#"
      p8: "#[position:8]planet#"
    part:
      shield: {name: the heat shield}
      chart: {name: the pilot's chart}
      pass: {name: the cordon pass}
      coil: {name: the long coil}
    keepsake:
      letter: {name: a letter addressed to you}
      accordion: {name: your aunt's accordion}
    thing: [shield, chart, pass, coil, letter, accordion]
    family:
      aunt: "#aunt_name#"
      ship: "#ship_name#"
      mate: "#mate_name#"

  # `scene` says which storylets are open. A world's gossip is about its `neighbour`. Sums are
  # bounded with min and max, which keeps the planner quick.
  start:
    here: p1
    scene: port
    crowns: 2
    hull: 3
    p1.lanes: [p2, p3]
    p2.lanes: [p1, p3, p4, p6]
    p3.lanes: [p1, p2, p5, p7]
    p4.lanes: [p2, p5, p6, p8]
    p5.lanes: [p3, p4, p7, p8]
    p6.lanes: [p2, p4, p8]
    p7.lanes: [p3, p5, p8]
    p4.gate: shield
    p5.gate: chart
    p6.gate: pass
    p7.gate: coil
    p1.seen: true
    p1.neighbour: p6
    p2.neighbour: p5
    p3.neighbour: p4
    p4.neighbour: p7
    p5.neighbour: p2
    p6.neighbour: p3
    p2.holds: shield
    p3.holds: accordion
    p4.holds: chart
    p5.holds: pass
    p6.holds: coil
    p7.holds: letter
    p2.trouble: inspection
    p3.trouble: cargo
    p4.trouble: runaway
    p5.trouble: storm
    p6.trouble: beast
    p7.trouble: hulk
  shuffle:
    - [p2.holds, p3.holds, p4.holds, p5.holds, p6.holds, p7.holds]
    - [p2.trouble, p3.trouble, p4.trouble, p5.trouble, p6.trouble, p7.trouble]
  goal: delivered
  # The ship can be lost. Those dead ends are endings too, and `play --safe` steers round them.
  dead_ends: true

  story:
    bequest:
      opening: true
      text: "#will# #terms#\n\nYou start from home, with #money#. #here.entry# #rumour#"

    wrecked:
      trigger: true
      when: hull == 0
      then: theEnd = true
      paragraph: true
      text:
        - "That is the last knock the #ship# has in her. She sits down on #here.name# and does not get up. In time you cut a door in the side and open her as a café, with the tin on a shelf over the urn. You tell it most evenings that this is only until the spring."
        - "The #ship# will not fly again. You find work on #here.name# as #here.trade.hand.a#, and turn out to have a gift for it. On clear evenings you take the tin outside and point it at #p8.name#."

    # Flying.

    land:
      roles: {from: world, to: world}
      when:
        - scene == "port" and here == from and to in from.lanes and to != p8 and not to.seen
        - not to.gate or to.gate.held
      then: here = to, to.seen = true, scene = to.trouble, ware = to.holds
      label: "Fly to #to.name#, #to.land.kind.a#"
      paragraph: true
      text: "#crossing# #to.entry#\n\n#touchdown# #trouble#"

    return:
      roles: {from: world, to: world}
      when: scene == "port" and here == from and to in from.lanes and to.seen
      then: here = to
      label: "Go back to #to.name#"
      paragraph: true
      text:
        # A wording for each world, so that the deck tells its `again` only once.
        - {when: to == p1, weight: 30, text: "You call at home, where nobody has noticed that you left."}
        - {when: to == p2, weight: 30, text: "You put in at #to.name# again. #to.land.again#"}
        - {when: to == p3, weight: 30, text: "The way lies back through #to.name#. #to.land.again#"}
        - {when: to == p4, weight: 30, text: "Back past the flares to #to.name#. #to.land.again#"}
        - {when: to == p5, weight: 30, text: "Back through the Shoals to #to.name#. #to.land.again#"}
        - {when: to == p6, weight: 30, text: "The sentry waves you back to #to.name#. #to.land.again#"}
        - {when: to == p7, weight: 30, text: "Over the Gap again to #to.name#. #to.land.again#"}
        - "You call at #to.name#, and stay only to wipe the windows."
        - "You stop at #to.name# for water and a night's sleep."
        - "You pass through #to.name#, where they have begun to give you the residents' rate."
        - "At #to.name# you are handed a glove that you left behind."

    mend:
      when: scene == "port" and hull < 3 and crowns >= 1
      then: hull += 1, crowns -= 1
      label: "Patch the hull for a crown #purse_and_hull#"
      text:
        - "A crown buys a patch, cut from an advertisement for #here.trade.goods#."
        - You pay a crown to a welder, who asks if the rest of the ship is meant to be like that.
        - For a crown the yard lets you have a plate, a bag of rivets and some advice.

    # It changes nothing, so no plan includes it.
    log:
      when: scene == "port"
      label: Look at the log
      text: "You are on #here.name# with #money#, and the hull is #state_of_hull#. #missing#\n\n#lanes#"

    give_up:
      when: scene == "port" and hull == 1 and crowns == 0
      then: theEnd = true
      label: "Sell the ship and settle on #here.name#"
      text: "The #ship# fetches the price of two rooms with a view of #here.land.wild#. You learn to like #here.land.drink#. The tin goes on the mantelpiece, and it is the longest that Aunt #aunt# has ever stayed anywhere."

    # Trouble: each world has one kind, and it meets you on the first landing.

    pay_the_fine:
      when: scene == "inspection" and crowns >= 1
      then: crowns -= 1, scene = "town"
      label: "Pay the fine of one crown #purse#"
      text:
        - You pay a crown, and are given a receipt so handsome that you hang it in the galley.
        - You pay the crown. It goes into a jar with your aunt's name on it.
    argue:
      when: scene == "inspection"
      then: scene = "town"
      label: "Argue, and risk a search #risk#"
      outcomes:
        - text:
            - You point out that the ship's owner is dead, and offer the tin for questioning. The matter is dropped.
            - You ask to see the regulation. By the time it is found, it has been repealed.
        - then: hull = max(0, hull - 1)
          text:
            - "You argue, and so the ship is searched, with a crowbar. #damage#"
            - "You argue so well that a hull plate is taken away as evidence. #damage#"
    serenade:
      when: scene == "inspection" and accordion.held
      then: scene = "town"
      weight: 3
      label: Take out the accordion
      text: You take out the accordion and undo the strap. Your papers are found to be in order.

    light_load:
      when: scene == "cargo"
      then: crowns = min(9, crowns + 1), scene = "town"
      label: "Take a safe load, for one crown #purse#"
      text:
        - You take what the ship can lift, earn a crown, and are called a coward in a friendly way.
        - You carry a quarter of it, slowly, for a crown.
    heavy_load:
      when: scene == "cargo"
      then: crowns = min(9, crowns + 3), scene = "town"
      label: "Take it all, for three crowns #risk#"
      outcomes:
        - weight: 2 if crewed else 1
          text: "You take the lot, and cross #here.land.wild# at about the height of a hat. Three crowns."
        - then: hull = max(0, hull - 1)
          text: "You take the lot, and the ship is too heavy to dodge. #here.land.knock#. You get your three crowns. #damage#"

    buy_out:
      when: scene == "runaway" and crowns >= 1
      then: crowns -= 1, crewed = true, scene = "town"
      label: "Buy out the contract for a crown, and gain a mate #purse#"
      text: "You buy the contract. Eleven years of #mate# turn out to cost one crown, which #mate# takes rather hard. By evening the engine has stopped making the noise."
    smuggle:
      when: scene == "runaway"
      then: crewed = true, scene = "town"
      label: "Hide the runaway, and gain a mate #risk#"
      outcomes:
        - text: "You keep quiet. When the searchers come, #mate# is wearing your cap and you are under the sink. They apologise to the captain and leave. You have a mate."
        - then: hull = max(0, hull - 1)
          text: "You hide #mate# inside the hull, which means opening it, and it never quite shuts again. Still, you have a mate. #damage#"
    hand_over:
      when: scene == "runaway"
      then: crowns = min(9, crowns + 1), scene = "town"
      weight: 0.5
      label: "Claim the reward of one crown #purse#"
      text: "You claim the reward. #mate# goes quietly, and on the way out tells you what is wrong with your engine. You keep that crown in a separate pocket."

    shelter:
      when: scene == "storm" and crowns >= 1
      then: crowns -= 1, scene = "town"
      label: "Rent a hangar for one crown #purse#"
      text:
        - "You pay a crown, and sit it out with the hangar keeper over #here.land.drink#."
        - "A crown gets the ship under a roof, which she shares for two days with forty #here.land.beast.s#."
    ride_it_out:
      when: scene == "storm"
      then: scene = "town"
      label: "Ride it out in the open #risk#"
      outcomes:
        - weight: 2 if crewed else 1
          text:
            - You rope the ship down and sit up all night with the tin on your knees. In the morning everything is still there.
            - You stay put. It passes a hundred yards off, and takes the hangar.
        - then: hull = max(0, hull - 1)
          text: "You stay in the open, and for some hours it seems a good saving. #here.land.knock#. #damage#"
    windbreak:
      when: scene == "storm" and hull >= 2
      then: hull -= 1, crowns = min(9, crowns + 2), scene = "town"
      label: "Shield the school with the ship: a sure dent, and two crowns #purse_and_hull#"
      text: "You park the ship between the weather and the school. #here.land.knock#. The parents collect two crowns, and the children do you a drawing of it. #damage#"

    hire_a_handler:
      when: scene == "beast" and crowns >= 1
      then: crowns -= 1, scene = "town"
      label: "Hire a handler for one crown #purse#"
      text:
        - "You pay a crown to a small girl, who says something short to the #here.land.beast#. It leaves at once."
        - "You send for a handler, who takes your crown and calls the #here.land.beast# by name. They go off together, and you see them dividing a bun."
    evict:
      when: scene == "beast"
      then: scene = "town"
      label: "Go in after it with a broom #risk#"
      outcomes:
        - text: "You go in with a broom. After an hour the #here.land.beast# accepts the broom, and leaves with it."
        - then: hull = max(0, hull - 1)
          text: "You go in with a broom, and the #here.land.beast# leaves by a way that was not there before. #damage#"
    play_it_out:
      when: scene == "beast" and accordion.held
      then: scene = "town"
      weight: 3
      label: Play the accordion at it
      text: "You play the accordion. The #here.land.beast# bears it until the second verse."

    take_plates:
      when: scene == "hulk" and hull < 3
      then: hull = 3, scene = "town"
      weight: 2
      label: "Take plates, and mend the hull #risk#"
      text: "You take plates. In two days the #ship# is sound again, and says SECOND CLASS ONLY down one side."
    take_the_safe:
      when: scene == "hulk"
      then: scene = "town"
      label: "Try the purser's safe #purse#"
      outcomes:
        - weight: 2
          then: crowns = min(9, crowns + 2)
          text: You choose the safe. It holds two crowns and a list of the passengers whom the purser disliked.
        - text: You choose the safe, and spend all day on it. Inside is an IOU, in your aunt's writing.
    take_the_bell:
      when: scene == "hulk"
      then: crowns = min(9, crowns + 1), scene = "town"
      label: "Take the bell, which is worth a crown #purse#"
      text: "You take the bell. An old steward in the town gives you a crown for it, rings it once, and goes in to dinner."

    # Business: somebody in each town has something of your aunt's.

    gift:
      trigger: true
      when: scene == "town" and ware == accordion
      then: scene = "bought"
      paragraph: true
      text:
        - "#here.trade.dealer.a# has heard whose ship this is, and comes running with your aunt's accordion. There is nothing to pay. The neighbours have come to see it go."
        - "All that your aunt left here is her accordion. The #here.trade.dealer# who lent money on it asks only that you do not try it until you are in orbit."
    offer:
      trigger: true
      when: scene == "town"
      then: scene = "shop"
      paragraph: true
      text:
        - "You trace #ware.name# to #here.trade.dealer.a#, who #use#. The price is two crowns."
        - "#here.trade.dealer.a# has #ware.name#, and #use#. Two crowns would redeem it."
        - "In town you ask after your aunt, and #here.trade.dealer.a# sighs and shows you #ware.name#. The #here.trade.dealer# #use#, and wants two crowns."
        - "The pawn ticket for this world leads to #here.trade.dealer.a# and #ware.name#. There are two crowns owing, and meanwhile the #here.trade.dealer# #use#."
        - "You find #ware.name# in the house of #here.trade.dealer.a#, who #use# but would rather have two crowns."

    pay:
      when: scene == "shop" and crowns >= 2
      then: crowns -= 2, scene = "bought"
      weight: 2
      label: "Pay two crowns #purse#"
      text:
        - "You pay. The #here.trade.dealer# has never had money from your family before, and has to sit down."
        - "You count out the coins, and the bargain is sealed with #here.land.drink#."
        - You haggle for an hour, and get it for two crowns.
        - "You pay, and the #here.trade.dealer# crosses out a line in a very old book."
        - You pay up, which your aunt would have thought showy.
    cards:
      when: scene == "shop" and crowns >= 1
      label: "Stake one crown at cards, with one chance in three #purse#"
      outcomes:
        - then: scene = "bought"
          text:
            - You offer to play for it, using your aunt's pack, and are surprised by how many queens you have.
            - "You cut cards for it. You draw a four, and the #here.trade.dealer# a three."
            - You stake a crown at a local game, and are told after some time that you have won.
            - "You play cards for it. The #here.trade.dealer#, who was fond of your aunt, throws away two aces."
            - You propose a hand of cards, and hold yours so badly that it is taken for cunning.
        - weight: 2
          then: crowns -= 1
          text:
            - "You lose the crown. The #here.trade.dealer# shuffles invitingly."
            - It appears that sevens are wild here, on weekdays. That is a crown gone.
            - You lose a crown, and begin to see how your aunt's affairs came about.
    errand:
      when: scene == "shop"
      then: scene = "bought"
      label: "Earn it with a flight over #here.land.wild# #risk#"
      text: "#job#"
      outcomes:
        - weight: 2 if crewed else 1
          text: "#safe_return#"
        - then: hull = max(0, hull - 1)
          text: "#mishap#. #damage#"
    swap:
      when: scene == "shop" and accordion.held
      then: accordion.held = false, scene = "bought"
      label: Offer the accordion instead
      text: "You offer the accordion instead. The #here.trade.dealer# has a neighbour to think of, and accepts with a terrible smile."
    sign:
      when: scene in ["inspection", "storm", "beast", "shop"] and crowns == 0 and not owing
      then: owing = true, scene = "bought" if scene == "shop" else "town"
      label: Sign an IOU, which will work only once
      text:
        - {when: scene == "bought", text: "Having no money, you write an IOU. It is alarming how naturally it comes."}
        - {when: scene == "town", text: "You make the problem go away with an IOU, and notice that you have your aunt's signature."}
    leave_it:
      weight: 0.3
      when: scene == "shop" and ware == letter
      then: scene = "port", ware = false
      label: Leave the letter, since the ship can fly without it
      text: "You have had letters from your aunt before, and they were all about money. You leave it. #rumour#"

    stow:
      trigger: true
      roles: {it: thing}
      when: scene == "bought" and ware == it
      then: it.held = true, scene = "port", ware = false
      text: "#stowed# #rumour#"

    # The last world, and the ways to end there.

    arrive:
      when:
        - scene == "port" and here in [p4, p5, p6, p7]
        - shield.held and chart.held and pass.held and coil.held
      then: here = p8, scene = "last"
      label: "Take your aunt to #p8.name#"
      paragraph: true
      text: "#last_crossing# #p8.entry#\n\nYou carry the tin to #p8.land.rest#. #last_thought#"

    stay:
      when: scene == "last" and not letter.held
      then: delivered = true, theEnd = true
      weight: 0.6
      label: Scatter her, and stay
      text: "#scattering# You mean to leave in the morning, but #p8.trade.dealer.a# needs something carried, and then so does somebody else. Years later you notice that you have been giving directions to strangers. #mate_stays#"
    go_home:
      when: scene == "last" and not letter.held and crowns >= 1 and not owing
      then: delivered = true, theEnd = true
      label: Scatter her, and go home with the change
      text: "#scattering# You come home to #p1.name# with a ship and #money#, the first of your family to return from anywhere with change. You keep buttons in the tin. Every year there is an unsigned postcard from #p8.name#, complaining of waste."
    go_on:
      when: scene == "last" and not letter.held and hull >= 2
      then: delivered = true, theEnd = true
      label: Scatter her, and fly off the edge of the chart
      text: "#scattering# The chart ends here, but the engine is warm, and there is one more world ahead.\n\n[beyond:#[position:9]planet#]#beyond.entry# You are a little short of money by then, and ask what they would give you for a heat shield."
    open_the_letter:
      when: scene == "last" and letter.held
      then: scene = "tea"
      label: Open the letter
      text: "You open the letter. \"NOT DEAD,\" it says, \"ONLY IN DEBT. DO NOT SCATTER. BEHIND YOU.\"\n\nAunt #aunt# looks very well. She takes the tin, which holds a pound of the best tea, and explains that you cannot get it on #p8.name#, and that nobody duns a corpse. Then she looks past you at the #ship#, with every part in its place."
    partners:
      when: scene == "tea"
      then: delivered = true, theEnd = true
      label: Take her on as crew
      text: "You take her on as cook, on no wages, and have everything aboard bolted down. #mate_meets#She says that she knows a world, only a little farther out, where a person with a ship could make a fortune. You say certainly not, and ask how much farther."
    quits:
      when: scene == "tea"
      then: delivered = true, theEnd = true
      label: Drink your tea, and keep the ship
      text: "You drink one cup, and mention that the dead cannot own ships. She thinks about it, and says that she has never been so proud of anyone. You are a day out from #p8.name# before you miss the spoons."

# Keyed, so that a seed has the same people whether it is played or told.
aunt_name:
  choose: [Perpetua, Dagny, Oriel, Bathsheba, Winifred, Ludmila, Concepta, Marguerite, Thomasin, Zenobia]
  $key: aunt
ship_name:
  choose: [Prompt Payment, Second Opinion, Reasonable Doubt, Fond Regards, Slight Delay, Benefit of Hindsight, Good Intention, Final Demand]
  $key: ship
mate_name:
  choose: [Pim, Osk, Tolly, Nessa, Juno, Bram, Ketti, Wen]
  $key: mate

will:
  - "Your Aunt #aunt# has left you her ship, the #ship#, and herself, in a tea tin."
  - "The solicitor hands you two things: the keys of the #ship#, and a tea tin containing your Aunt #aunt#."
  - "Aunt #aunt# comes home at last, by parcel post, in a tea tin. Tied to the lid are the keys of her ship, the #ship#."
terms:
  - "She wishes to be scattered on #p8.name#, at the far end of the chart, and to arrive in a complete ship. This is awkward, since she pawned #missing_parts#, each on a different world."
  - "The will says that she is to be scattered on #p8.name#. It does not say that no ship can get there without #missing_parts#, or that she pawned all four. You learn that from the tickets in the glovebox."
  - "You are to scatter her on #p8.name#. The trip takes #missing_parts#, and where each should be there is a pawn ticket, too faded to read."

crossing:
  order: deck
  choose:
    - {when: to == p4, text: "The lane runs close by a bad-tempered star. Behind the heat shield you lose nothing but the butter."}
    - {when: to == p4, text: "You go in past the flares with the heat shield glowing like a stove lid."}
    - {when: to == p5, text: "You thread the Shoals by the pilot's chart, on which your aunt has marked the worst rocks with the names of her husbands."}
    - {when: to == p5, text: "The pilot's chart takes you through the Shoals, with one bad moment at a fold."}
    - {when: to == p6, text: "At the cordon you hold the pass up to the window. Nobody on the gunboat remembers what the quarantine was for, but they are glad of the company."}
    - {when: to == p6, text: "The cordon pass has your aunt's photograph in it. You show the sentry the tin, and he waves you both through."}
    - {when: to == p7, text: "The long coil takes you over the Gap in nine days, humming one note."}
    - {when: to == p7, text: "You wind up the long coil and cross the Gap, where there is nothing to look at, and you look at it."}
    - {when: not to.gate, text: "The crossing takes three days, and the tin rattles all the way."}
    - {when: not to.gate, text: "Having no great faith in the compass, you follow the mail boat."}
    - {when: not to.gate, text: "The #ship# pulls to the left, but so does the lane."}
    - {when: not to.gate, text: "The engine starts at the third kick, in the place worn by your aunt's boot."}
touchdown:
  order: deck
  choose:
    - "You come down on #here.land.pad#."
    - "You land on #here.land.pad#."
    - "The #ship# settles on #here.land.pad#."
    - "Your berth is #here.land.pad#."
    - "You are waved down onto #here.land.pad#."
    - "At the second attempt you land on #here.land.pad#."
trouble:
  - {when: scene == "inspection", text: "You are met by #here.rule.official#, and fined a crown for #here.rule.offence#."}
  - {when: scene == "inspection", text: "Before the engine is cold, #here.rule.official# has found you guilty of #here.rule.offence#. The fine is a crown."}
  - {when: scene == "cargo", text: "A shipper whose own pilot has eloped wants nine tons of #here.trade.goods# flown across #here.land.wild#. The ship is built for three."}
  - {when: scene == "cargo", text: "There is a heap of #here.trade.goods# on the dock, somewhat larger than the ship, and a woman beside it who needs it moved by tonight."}
  - {when: scene == "runaway", text: "That night you find #here.trade.hand.a# called #mate# in the airing cupboard, with eleven years of a contract still to run and a bag of spanners."}
  - {when: scene == "runaway", text: "A young #here.trade.hand# called #mate# comes up the ramp at a run, knows all about engines, and is under contract for eleven more years. There is already a reward."}
  - {when: scene == "storm", text: "All round you, people are tying down whatever they are fond of: #here.land.storm# is on the way. There is one hangar."}
  - {when: scene == "storm", text: "The man who rents out the hangar strolls over to mention that #here.land.storm# is due at six."}
  - {when: scene == "beast", text: "Within the hour #here.land.beast.a# has got into the engine and begun to make a home there."}
  - {when: scene == "beast", text: "You leave the hatch open for one minute, and now there is #here.land.beast.a# in the air ducts."}
  - {when: scene == "hulk", text: "A dead liner has been left at the port, and by custom each visitor may go aboard her once with a barrow."}
  - {when: scene == "hulk", text: "The next berth holds a liner that has been about to depart for sixty years. The watchman says that he will be looking the other way for exactly one armful."}

use:
  - {when: ware == shield, text: "has been roasting #here.land.crop# on it"}
  - {when: ware == shield, text: baths the children in it}
  - {when: ware == shield, text: strikes it to announce dinner}
  - {when: ware == chart, text: has been using it as a tablecloth}
  - {when: ware == chart, text: has hung it upside down as a work of art}
  - {when: ware == chart, text: has been cutting a dress pattern from the margins}
  - {when: ware == pass, text: keeps it under the short leg of a table}
  - {when: ware == pass, text: has been marking the same page of a novel with it for years}
  - {when: ware == pass, text: has been getting into concerts with it}
  - {when: ware == coil, text: dries socks on it}
  - {when: ware == coil, text: has built it into a very lively bed}
  - {when: ware == coil, text: "has trained #here.land.beast.a# to sleep in it"}
  - {when: ware == letter, text: has steamed it open twice}
  - {when: ware == letter, text: takes it out on bad days for a laugh}
stowed:
  - {when: it == shield, text: "The heat shield goes back on with six bolts, of which you have five."}
  - {when: it == shield, text: "You roll the heat shield back to the ship and scrub it."}
  - {when: it == chart, text: "The pilot's chart goes back over the wheel, where it fits a clean patch on the wall."}
  - {when: it == chart, text: "You fold the pilot's chart, at the fourth try, and take it aboard."}
  - {when: it == pass, text: "The cordon pass has a month left to run."}
  - {when: it == pass, text: "You put the cordon pass in your hat."}
  - {when: it == coil, text: "With the long coil back in, the ship clears her throat and drops an octave."}
  - {when: it == coil, text: "The long coil screws back in where your aunt had been keeping the gin."}
  - {when: it == letter, text: "The envelope says NOT UNTIL YOU GET THERE, and you know better than to disobey."}
  - {when: it == accordion, text: "It groans in the locker whenever the ship turns."}

job:
  order: deck
  choose:
    - "You offer work instead, and are sent to fetch the #here.trade.dealer.possessive# mother from beyond #here.land.wild#."
    - "You work it off by flying a wardrobe across #here.land.wild#."
    - "You do a favour instead, and go looking for a prize #here.land.beast# that is loose in #here.land.wild#."
    - "In place of money, you agree to tow a proposal of marriage over #here.land.wild#, in letters ten feet high."
    - "You earn it by taking the whole household to see #here.land.wild#, after a lifetime of meaning to go."
safe_return:
  order: deck
  choose:
    - You are back by supper without a scratch.
    - It takes two days, and nothing falls off.
    - It goes so well that you feel you have missed something.
    - The ship behaves beautifully, as she does in front of strangers.
    - Nothing is hurt but your back.
    - {when: crewed, weight: 3, text: "#mate# does the flying, and you keep your eyes shut."}
# Not the climate's own `knock`, which this world's storm or cargo may have used.
mishap:
  order: deck
  choose:
    - You manage it, but come home with a long scrape and no aerial
    - All goes well until you reverse
    - On the way back you find out what the red lamp is for
    - It is done in an hour, at the cost of a tail fin
    - The job gets done, but rather less of the ship comes back than set out
damage:
  order: deck
  choose:
    - {when: hull == 2, text: There is a draught in the cabin now.}
    - {when: hull == 2, text: The ship has begun to whistle.}
    - {when: hull == 2, text: You stuff the hole with a cushion.}
    - {when: hull == 1, text: One more like that will finish the ship.}
    - {when: hull == 1, text: "The hull is now mostly paint, and will not stand another."}
    - {when: hull == 1, text: The harbour master takes off his hat as the ship goes by.}
    - {when: hull == 1, text: You have run out of things to stuff holes with.}
  fallback: Then something long and important snaps.

# Always true, since it reads the deal.
rumour:
  when: here.neighbour and not here.neighbour.seen
  maybe: "#gossip#"
  else: "#leaving#"
gossip:
  order: deck
  choose:
    - "A stoker tells you, over #here.land.drink#, that #here.neighbour.holds.name# is on #here.neighbour.name#."
    - "The postman has seen #here.neighbour.holds.name# on #here.neighbour.name#, and thought it odd at the time."
    - "Somebody to whom your aunt owed money has traced #here.neighbour.holds.name# as far as #here.neighbour.name#."
    - "The talk at the fuel pump is that #here.neighbour.trade.dealer.a# on #here.neighbour.name# has #here.neighbour.holds.name#."
    - "A nun, changing ships, says that you will find #here.neighbour.holds.name# on #here.neighbour.name#, and does not say how she knows."
    - "Down the back of the pilot's seat you find a note: #here.neighbour.holds.name# is on #here.neighbour.name#."
    - "A traveller in #here.neighbour.trade.goods# remembers being shown #here.neighbour.holds.name# on #here.neighbour.name#."
leaving:
  order: deck
  choose:
    - You tell the tin how things stand.
    - "You buy a postcard of #here.land.wild#, and cannot think whom to send it to."
    - You sleep aboard, with the tin wedged in a boot.
    - "Somebody has left a bag of #here.land.crop# on the ramp, for the bereaved."
    - The harbour office has a picture of your aunt behind the desk, with a warning.
    - You wipe the tin, and put it where it can see out.

last_crossing:
  - "The #ship# is complete for the first time in twenty years, and hardly knows how to behave. The last lane takes a week."
  - "The last lane has flares, shoals, a cordon and a long way to go, and the #ship# takes them in that order."
  - "With nothing missing, the #ship# makes the last crossing so quietly that you keep going aft to check."
last_thought:
  - {when: letter.held, text: The letter is in your other hand.}
  - {when: not letter.held, text: It weighs less than you would think for a woman who was so much trouble.}
  - {when: not letter.held, text: "You had prepared some words, but they were about somebody nicer."}
  - {when: not letter.held, text: You find that you have got used to having someone to talk to.}
scattering:
  - You take off the lid and let her go. She smells, unexpectedly, of bergamot.
  - "You tip her out. She is darker and leafier than you expected, and somewhere behind you an old woman cries out as if in pain."
  - "You scatter her as well as you can. At the bottom of the tin is a small scoop, which you decide not to think about."
mate_stays:
  when: crewed
  maybe: "#mate# has the ship now, and writes when something falls off."
  else: There are hens in the ship.
mate_meets: {maybe: "By supper #mate# owes her a month's pay. ", when: crewed}

# For labels and the log.
purse: "(purse: #crowns#)"
risk: "(hull: #hull# of 3)"
purse_and_hull: "(purse: #crowns#, hull: #hull# of 3)"
money: {maybe: no money, when: crowns == 0, else: "#crowns.words.count(crown)#"}
state_of_hull:
  - {when: hull == 3, text: sound}
  - {when: hull == 2, text: dented}
  - {when: hull == 1, text: one knock from the end}
missing:
  when: shield.held and chart.held and pass.held and coil.held
  maybe: The ship is complete.
  else: "You still need #missing_parts#."
missing_parts: {repeat: "#item.name#", over: part, when: not item.held}
lanes: {repeat: "#lane#", over: world, as: stop, join: "\n"}
lane:
  choose:
    - {when: stop == p8, text: "#stop.name#: the end of the voyage. It takes all four parts."}
    - {when: stop.seen, text: "#stop.name#: visited. Lanes to #onward#."}
    - {when: stop.gate and not stop.seen and not stop.gate.held, text: "#stop.name#: shut without #stop.gate.name#. Lanes to #onward#."}
  fallback: "#stop.name#: not yet visited. Lanes to #onward#."
onward: {repeat: "#item.name#", over: stop.lanes}
