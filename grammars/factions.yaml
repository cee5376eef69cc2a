# Three rival factions in one town, with their creeds and the quarrels that follow from them.
# Try:  narrative generate factions -n 2

origin: |-
  [town:#place#][it:#wonder#][sides:#three#]THE FACTIONS OF #town.uppercase#
  #4..40.words.capitalize# years ago, #it.came#. #split#

  #profiles#

  Quarrels#quarrels#

  #prospect#
$settings: {order: deck}

place: {names: {places/england: 3, places/flanders: 1}, polish: true, length: 6..11}
person: "#given# #family#"
given: [Ada, Barnaby, Constance, Dilys, Enoch, Florrie, Gideon, Hetty, Ivor, Jemima, Lemuel, Maud, Noor, Osbert, Prue, Silas]
family: {names: family/english, polish: true, length: 5..9, match: "^[A-Z][a-z]+$"}
split: [There are three opinions about this., The town has not had a quiet meeting since.,
  It has been necessary ever since to have three bakers., Families have divided as follows.,
  Visitors are asked for their view at the gate., Nobody remembers what was argued about before.]

three: {repeat: "#faction#", times: 3, list: true, unique: true}
profiles: {repeat: "#profile#", over: sides, as: side, join: "\n\n"}
profile: |-
  #side.name#, called #side#
  Creed: "#side.creed#"
  They #side.practice#. #leadership#
leadership:
  - "#person#, #side.leader#, speaks for them."
  - "Their leader is #person#, #side.leader#."
  - "They meet #side.seat#, under #person#, #side.leader#."

# What the town is divided over. It has a field for what each stance would do about it.
wonder:
  - text: the Giant
    came: a giant lay down in the water meadow and went to sleep
    relic: hair
    sign: snoring
    worship: sing through the night, so as to get into the Giant's dreams
    sell: let rooms in the warm folds of the Giant's coat
    destroy: are building a very large alarm clock, and a larger crossbow
    study: take the Giant's pulse hourly, with a team of six
    deny: mark the Giant on their maps as a hill, and graze sheep there
    tend: have been knitting the Giant a blanket, and have reached the knees
  - text: the Door
    came: a locked door appeared in the market square, with no wall round it
    relic: paint
    sign: knocking
    worship: wipe their feet before the Door each dawn, in case today is the day
    sell: charge a penny for the keyhole, and twopence for the other side of it
    destroy: have worn out eleven axes on the Door
    study: slide questionnaires under the Door
    deny: hold their market as before, and put the bruises down to other causes
    tend: oil the hinges, and leave soup for whoever is locked out
  - text: the Whale
    came: a live whale turned up in the reservoir, sixty miles from the sea
    relic: barnacle
    sign: singing
    worship: wade in up to the neck and confess to the Whale
    sell: run boat trips, with a surcharge for getting wet
    destroy: practise with harpoons on the bowling green
    study: are compiling a dictionary of the Whale, and have one word
    deny: maintain that the reservoir has always had an island, and that islands move
    tend: carry salt up to the reservoir, a cupful each a day
  - text: the Bell
    came: a bell was ploughed up that rings by itself whenever the council lies
    relic: bronze
    sign: ringing
    worship: go barefoot near the Bell, and tell each other dreadful truths
    sell: hire out the Bell to other towns at election time
    destroy: keep a furnace hot, day and night, just in case
    study: have councillors read out statements, in the hope of settling astronomy
    deny: all suffer from the same complaint of the ears
    tend: wrap the Bell in flannel on budget day
  - text: the Star
    came: a small star fell into the tannery yard and did not go out
    relic: cinder
    sign: humming
    worship: stare at the Star in shifts, and are led home afterwards
    sell: pipe the heat to forty houses and a laundry
    destroy: pass buckets to the tannery from morning to night
    study: lower things into the Star and write down that they melted
    deny: go to bed at dusk, in the glare, and remark on how dark it is
    tend: hold up mirrors at night, so that the Star can see its family
  - text: the Stair
    came: a gravedigger uncovered a staircase, and nobody has found the bottom
    relic: marble
    sign: sighing
    worship: go down one step further each year, in white
    sell: have a tea stall on every landing as far as the ninetieth
    destroy: tip in a cartload of rubble every morning
    study: drop numbered balls down the Stair, and are still listening for the first
    deny: describe the Stair as a cellar, and keep meaning to clear it out
    tend: leave lamps and sandwiches for anyone who may be on the way up
  - text: the Cloud
    came: a cloud stopped over the corn exchange, and it has not moved since
    relic: fluff
    sign: rumbling
    worship: stand under the Cloud bareheaded, and take the drizzle personally
    sell: bottle the rain, and own both umbrella shops
    destroy: fire a cannon at the Cloud each noon
    study: keep a junior member up there in a basket
    deny: hold picnics outside the corn exchange
    tend: fly kites, to give the Cloud some company
  - text: the Oak
    came: the oak on the green began to put out leaves with writing on them
    relic: bark
    sign: whispering
    worship: do whatever the first leaf of autumn says, even when it is a laundry list
    sell: rake up the leaves and issue them in monthly parts
    destroy: breed caterpillars
    study: have been trying to get the leaves into page order
    deny: put it down to a very regular kind of blight
    tend: write back, on the grounds that nobody else has
  - text: the Engine
    came: an engine was delivered to the town hall, already running, with no note
    relic: soot
    sign: ticking
    worship: anoint the Engine with oil, and breathe in time with it
    sell: have run a belt from the Engine to a sausage works
    destroy: throw a spanner into the Engine every Friday
    study: have traced every rod and wheel, and found that each drives the others
    deny: hold meetings in the same room, shouting
    tend: sit up with the Engine at night, telling it that it can stop if it likes
  - text: the Angel
    came: an angel got stuck in the brewery chimney, and is there still
    relic: feather
    sign: coughing
    worship: kneel in the brewery grate and address the feet
    sell: have put the Angel on the label and a penny on the pint
    destroy: are saving up for the world's largest flue brush, and some powder
    study: send up a sweep with calipers and a list of questions
    deny: write to the brewery every month about the stork
    tend: lower buns down the chimney and read the Angel the paper

# A faction prints as its nickname. Everything else about it follows from its stance.
faction:
  - stance: worship
    text: "the #Kneelers|Candles|Amens|Early Risers#"
    name: "The #Meek|Barefoot|Reformed|Expectant# #Brethren|Congregation|Household# of #it#"
    creed: ["Of all the towns in the world, ours.", "Ask nothing. Be ready.", "We were not worthy, and #it# came anyway.",
      "What is explained is lost."]
    practice: "#it.worship#"
    leader: [who has not sat down since, a reformed auctioneer, who is nine years old, who saw it first]
    seat: [in a tin chapel, before dawn in the bandstand, in a consecrated barn]
  - stance: sell
    text: "the #Tills|Waistcoats|Ten Percents|Turnstiles#"
    name: "The #town# #Improvement|Amenities|Prosperity# #Company|Partnership|Board#"
    creed: ["Nothing is a marvel until it pays.", "Somebody will, so it had better be us.", "A free gift is an insult to trade.",
      "You cannot eat awe."]
    practice: "#it.sell#"
    leader: [who once sold a flood, who charges for handshakes, who grew up hungry and mentions it]
    seat: [over a long lunch, above the bank, behind the gift shop]
  - stance: destroy
    text: "the #Hammers|Enoughs|Torches|Good Riddances#"
    name: "The #League|Committee|Volunteers# for #an End to|Deliverance from|the Removal of# #it#"
    creed: ["We were happy before.", "Nothing that comes unasked means well.", "First #it#, and then what?",
      "Our children shall be bored, as we were."]
    practice: "#it.destroy#"
    leader: [who lives nearest, a colonel of no known army, who has not slept properly in years]
    seat: [at the forge, in the drill hall, in a cellar full of sandbags]
  - stance: study
    text: "the #Inkies|Footnotes|Spectacles|Measurers#"
    name: "The #Royal|Provisional|Amateur# #Institute|Society|Academy# for the Study of #it#"
    creed: ["It is too early to say.", "Whatever is, can be weighed.", "A mystery is a job that someone has left.",
      "Measure twice, and believe nothing."]
    practice: "#it.study#"
    leader: [who has no eyebrows left, a lapsed chemist, who is still writing the preface]
    seat: [in the reading room, in a shed with a motto, at the school after hours]
  - stance: deny
    text: "the #Blinkers|Nothings|Sensibles|Shrugs#"
    name: "The #Plain|Ordinary|Level-Headed# #Ratepayers|Residents|Citizens# of #town#"
    creed: ["There is no such thing as #it#.", "Nothing has happened here, and nothing will.", "Seeing is no excuse for believing.",
      "This is not that sort of town."]
    practice: "#it.deny#"
    leader: [a retired optician, who walks everywhere by the back lanes, who edits the guidebook]
    seat: [with the curtains drawn, facing the wall of the Assembly Rooms, at the golf club]
  - stance: tend
    text: "the #Aunts|Cardigans|Poor Dears|Hot Bottles#"
    name: "The #Friends|Neighbours|Comforters# of #it#"
    creed: ["It is a long way from home.", "Nobody has asked what #it# wants.", "Be kind first, and find out afterwards.",
      "Whatever it is, it is our guest."]
    practice: "#it.tend#"
    leader: [a midwife, who has buried three donkeys with honours, who was a stranger here once]
    seat: [in one another's kitchens, round an urn, at the back of the wool shop]

# Two loops meet each pair once, with x the stance that comes first in the alphabet.
quarrels: {repeat: "#rivals#", over: sides, as: x, join: ""}
rivals: {repeat: "\n- [pair:#x.stance# v #y.stance#]#quarrel.capitalize#", over: sides, as: y, when: x.stance < y.stance, join: ""}
quarrel:
  - {when: {pair: deny v destroy}, text: "#y# need a permit to attack #it#. #x.capitalize#, who run the permit office, ask what they mean."}
  - {when: {pair: deny v destroy}, text: "#x# say that every attack on #it# only spreads the idea that it is there. #y.capitalize# have offered to drop some of it on them."}
  - {when: {pair: deny v destroy}, text: "#x# have had #y# fined for attacking an empty space. The fine is being appealed, with #it# named as a witness."}
  - {when: {pair: deny v sell}, text: "#x# have had #y# arrested for charging money for nothing. The takings were the only evidence that both sides accepted."}
  - {when: {pair: deny v sell}, text: "#y# put up signposts to #it#. #x.capitalize# turn them round to face the public library."}
  - {when: {pair: deny v sell}, text: "#y# have printed #it# on a tea towel. #x.capitalize# buy up every batch to burn it, and are now the best customers."}
  - {when: {pair: deny v study}, text: "#y# have published #600..900# pages of proof that #it# exists. #x.capitalize# have had it shelved under Fiction."}
  - {when: {pair: deny v study}, text: "#y# have begun to study why #x# cannot hear the #it.sign#. #x.capitalize# no longer believe in #y# either."}
  - {when: {pair: deny v study}, text: "#y# invited #x# to come and touch #it#. They came, touched it, and asked when the demonstration would begin."}
  - {when: {pair: deny v tend}, text: "#x# have stopped the grant to #y#, since it is spent on nobody. #y.capitalize# have forgiven them, publicly, twice."}
  - {when: {pair: deny v tend}, text: "#y# think that it must hurt #it# to be ignored, and go from door to door asking #x# just to say good morning."}
  - {when: {pair: deny v tend}, text: "#x# want #y# certified for talking to #it#. The doctor cannot sign without saying to what."}
  - {when: {pair: deny v worship}, text: "#y# hold a yearly procession to #it#. #x.capitalize#, knowing of no reason for one, book the same street for a cattle sale."}
  - {when: {pair: deny v worship}, text: "#y# admire the faith that it takes to overlook #it#, and keep trying to make a saint of one of #x#, who are suing."}
  - {when: {pair: deny v worship}, text: "#y# ring a handbell in thanks whenever they hear the #it.sign#. #x.capitalize# complain of a handbell that goes off at all hours for no reason."}
  - {when: {pair: destroy v sell}, text: "#y# sell tickets to watch #x# attack #it#. #x.capitalize# cannot strike a blow without improving the dividend."}
  - {when: {pair: destroy v sell}, text: "#y# have insured #it# so heavily that #x# would ruin the town by winning. #x.capitalize# call this hostage-taking."}
  - {when: {pair: destroy v sell}, text: "#x# have learned that their axes, boots and banners all come from #y#, who are in no hurry to see #it# gone or the attempt given up."}
  - {when: {pair: destroy v study}, text: "#x# want to know the weak spot of #it#. #y.capitalize# have found it, but will not publish until they have checked the commas."}
  - {when: {pair: destroy v study}, text: "#y# asked for one more year with #it# before anything rash was done. #x.capitalize# have now had the same letter three times."}
  - {when: {pair: destroy v study}, text: "#y# have put the chance that #it# is dangerous at one in #50..900#. #x.capitalize# have the one on their banner."}
  - {when: {pair: destroy v tend}, text: "#y# link arms across the road whenever #x# march on #it#. As many of them are the marchers' mothers, it seldom goes further."}
  - {when: {pair: destroy v tend}, text: "#x# hear a threat in the #it.sign#, and #y# hear a cry for help. Each holds that the other will have a death to answer for."}
  - {when: {pair: destroy v tend}, text: "#y# have put #it# down on the parish roll, which would make the plans of #x# a murder. The case is in its third year."}
  - {when: {pair: destroy v worship}, text: "each time #x# fail to harm #it#, #y# declare a miracle and a holiday. There are now #20..60.words# of these."}
  - {when: {pair: destroy v worship}, text: "#x# once knocked a bit of #it.relic# off #it#. #y.capitalize# keep it in a gold box, and curse them by name over it."}
  - {when: {pair: destroy v worship}, text: "#y# pray aloud that #it# will spare #x#, who say that this proves it is capable of not doing so."}
  - {when: {pair: sell v study}, text: "#y# have shown that the #it.relic# tonic sold by #x# cures nothing. The bottles now say \"Tested by scientists\"."}
  - {when: {pair: sell v study}, text: "#x# bill #y# for every look at #it#. #y.capitalize# have been reduced to working from the postcards."}
  - {when: {pair: sell v study}, text: "#y# are close to explaining #it#. #x.capitalize#, who have just had THE UNEXPLAINED painted on a van, have bought their building."}
  - {when: {pair: sell v tend}, text: "#y# demand that #it# have Sundays off. #x.capitalize# have offered alternate Tuesdays in February."}
  - {when: {pair: sell v tend}, text: "#x# advertise the #it.sign# as an attraction. #y.capitalize# say that it means distress, and go along the queue hushing people."}
  - {when: {pair: sell v tend}, text: "#y# have put up a screen to give #it# some privacy. #x.capitalize# have drilled holes in it, at three prices."}
  - {when: {pair: sell v worship}, text: "#x# class prayer to #it# as use of the facilities. #y.capitalize# owe #200..900# pounds, and will not pay for what was sent to all."}
  - {when: {pair: sell v worship}, text: "#y# hold every scrap of #it.relic# from #it# sacred, and so must buy up all that #x# can supply. They have begun to wonder at the quantity."}
  - {when: {pair: sell v worship}, text: "#y# give pinches of #it.relic# from #it# to the sick, free. #x.capitalize# have reported them for unfair competition."}
  - {when: {pair: study v tend}, text: "#x# took a sample of #it.relic# from #it#. #y.capitalize# want it given back, with an apology."}
  - {when: {pair: study v tend}, text: "#x# complain that #it# cannot be observed in a natural state while #y# keep cheering it up."}
  - {when: {pair: study v tend}, text: "#x# want to see what #it# does when prodded. #y.capitalize# have taken to prodding #x#, and making notes."}
  - {when: {pair: study v worship}, text: "#x# have drawn up a timetable of the #it.sign#. #y.capitalize#, who had taken it for an answer to prayer, will not forgive its accuracy."}
  - {when: {pair: study v worship}, text: "#y# teach that #it# is beyond measure. #x.capitalize# have chalked the figure on their door."}
  - {when: {pair: study v worship}, text: "#x# have given #it# a Latin name. #y.capitalize# hold that it has one name already, and that nobody is to find out what."}
  - {when: {pair: tend v worship}, text: "#y# believe that #it# came to save the town, and #x# that it needs saving. There was a fight over the words \"poor thing\"."}
  - {when: {pair: tend v worship}, text: "#x# say that all the hymns are keeping #it# from its rest. #y.capitalize# reply that it is blasphemy to call it tired."}
  - {when: {pair: tend v worship}, text: "#y# bring #it# their troubles. #x.capitalize# think that it has enough of its own, and have set visiting hours."}

# Something for the players to walk into.
prospect:
  - "Last night, for the first time, the #it.sign# stopped."
  - "A buyer has come from the capital, with a paper saying that #it# is hers."
  - "The town votes on #Monday|Friday|Saturday#. The count is tied, and lodgers are eligible."
  - "Word has come that #place# has one too, and that theirs is bigger."
  - Two of the three leaders have been seen sharing an umbrella.
  - "A child has worked out what the #it.sign# means, and will tell only a stranger."
  - "A government inspector is due on #Tuesday|Thursday#. All three have sent a cart to meet the train."
  - "A fourth faction has put up a poster. It says only \"#Soon|Ask the miller|It was us#\"."
  - "Somebody has been paying dues to all three, and was found this morning beside #it#, unable to speak."
  - "An old diary has turned up, which shows that #it# has been here before."
  - "A bill for #it# has arrived, with interest."
