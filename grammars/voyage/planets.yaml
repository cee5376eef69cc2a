# A planet for every position. The seed and the position decide it, and nothing else does.

origin: "#planet#"

$settings:
  order: deck
  vars: {position: 1}
  plurals: {reef ox: reef oxen}

planet:
  choose: ["[seat:#place_in_deal#][#deal#]#survey#"]
  $key: "#position#"

# Positions 1 to 9 share one deal, and the nth takes the nth card of each deck. So no two of them
# have a name or a trait in common. Any other position has a deal to itself.
deal:
  repeat: "[called:#names#][climate:#climates#][economy:#economies#][government:#governments#][oddity:#oddities#]"
  times: seat
  unique: false
  join: ""
  $key: "#region#"
place_in_deal: {number: "position if position in [1, 2, 3, 4, 5, 6, 7, 8, 9] else 1"}
region:
  choose: [{text: the map, when: "position in [1, 2, 3, 4, 5, 6, 7, 8, 9]"}]
  fallback: "#position#"

survey:
  - name: "#called#"
    land: "#climate#"
    trade: "#economy#"
    rule: "#government#"
    custom: "#oddity#"
    text: "#entry#"
    entry: "#called# is #climate.kind.a#, #climate.sight#. #living# #government.law# #oddity#"

names:
  names: {places/sardinia: 2, places/basque-country: 2, places/tanzania: 1, places/estonia: 1}
  length: 5..8
  match: "^[A-Z][a-z]+$"

# Some pairs of traits have more to say than either has alone.
living:
  choose:
    - "#economy.work#"
    - {when: economy == "resort" and climate == "ice", text: "It is advertised as bracing, and guests are counted every morning."}
    - {when: economy == "resort" and climate == "ocean", text: "Visitors come for the beach, which is towed out each morning and taken in at night."}
    - {when: economy == "resort" and climate == "night", text: "It does well out of honeymoons and people wanted for questioning."}
    - {when: economy == "farming" and climate == "airless", text: "It grows cress under glass, and the farmers are paid mainly for the oxygen."}
    - {when: economy == "farming" and climate == "jungle", text: "Farming consists of dropping a seed and standing well back."}
    - {when: economy == "mining" and climate == "cloud", text: "Having no ground, the miners go down on ropes with bottles."}
    - {when: economy == "mining" and climate == "volcanic", text: "The miners do no digging, but wait with buckets for the ore to come up."}
    - {when: economy == "printing" and climate == "marsh", text: "It prints the almanacs for forty worlds, and no page has ever left it dry."}
    - {when: economy == "clockmaking" and climate == "night", text: "Everyone makes clocks, there being no other way to tell."}
    - {when: economy == "weaving" and climate == "ice", text: "It weaves the best blankets anywhere, and cannot bring itself to export many."}
    - {when: economy == "insurance" and climate == "volcanic", text: "It sells fire insurance, to other planets."}
    - {when: economy == "brewing" and climate == "desert", text: "It distils a famous gin, which the poor drink because they cannot afford water."}
    - {when: economy == "shipbreaking" and climate == "ocean", text: "Old starships are sunk here for a fee, and let to the oysters."}
  order: best

climates:
  - text: ice
    kind: ice world
    sight:
      - where the towns are cut into a glacier and arrive, every century or so, at a new address
      - so cold that the post is delivered by sliding it
      - blue to a depth of two miles, with the first settlers' washing still visible in it
    pad: a shelf of swept snow
    wild: the crevasses
    storm: a blizzard
    beast: [snow mole, woolly seal]
    crop: lichen
    ore: frozen ammonia
    drink: hot butter
    knock: An icicle the size of a steeple comes down on the stern
    rest: the lip of the glacier
    again: Your old footprints have been kept for you, in ice.
  - text: desert
    kind: desert world
    sight:
      - where the dunes move through the capital on a published timetable
      - whose one river is kept indoors and shown by appointment
      - on which it rained once, and people still say where they were
    pad: a square of baked clay
    wild: the dunes
    storm: a sandstorm
    beast: [sand hare, dune tortoise]
    crop: dates
    ore: natural glass
    drink: cactus beer
    knock: Flying sand takes one side of the ship down to the ribs
    rest: the crest of a dune
    again: The landing field is now under a different dune.
  - text: ocean
    kind: ocean world
    sight:
      - where the towns are rafts, and a quarrel is settled by untying something
      - with one beach, for which there is a waiting list
      - circled by a single wave that everybody knows by name
    pad: a raft that dips to take the weight
    wild: the outer reefs
    storm: a typhoon
    beast: [walking squid, reef ox]
    crop: kelp
    ore: pearl gravel
    drink: kelp beer
    knock: A wave picks the ship up and puts her down on a bollard
    rest: the end of the longest pier
    again: The port has drifted, and takes some finding.
  - text: jungle
    kind: jungle world
    sight:
      - where the roads are mown twice a day
      - green to the poles, where a walking stick left overnight will be in leaf
      - whose people live in the treetops and regard the ground as a rumour
    pad: a stump as wide as a market square
    wild: the deep canopy
    storm: the monsoon
    beast: [bell monkey, ribbon sloth]
    crop: pepper
    ore: amber
    drink: fermented mango
    knock: A falling nut goes in at the roof and out through the floor
    rest: the top of the tallest tree
    again: Your old berth has come into flower.
  - text: volcanic
    kind: volcanic world
    sight:
      - where land is sold while still warm
      - lit from below, so that everyone seems to be telling a ghost story
      - on which nobody owns a stove and maps are issued weekly
    pad: a slab of basalt that was not there last year
    wild: the lava fields
    storm: a rain of cinders
    beast: [cinder newt, furnace beetle]
    crop: black grapes
    ore: sulphur
    drink: wine that tastes of matches
    knock: A red-hot boulder drops out of the sky and through the galley
    rest: the rim of a quiet crater
    again: There is a new hill where you had lunch.
  - text: marsh
    kind: marsh world
    sight:
      - where the houses sink a storey a generation, and each heir builds another on top
      - on which the line between land and water is a matter for the courts
      - all reeds and mist, with a frog chorus that can be heard from orbit
    pad: a mat of bundled reeds
    wild: the far fens
    storm: a flood
    beast: [stilt heron, lantern toad]
    crop: rice
    ore: bog iron
    drink: peat whisky
    knock: The mud takes hold of a landing leg and keeps it
    rest: the last plank of the causeway
    again: The town is an inch lower than you left it.
  - text: airless
    kind: airless world
    sight:
      - where people live under domes and think it rude to sigh
      - grey and exact, where every footprint ever made is still there
      - so quiet outside that couples go there to argue
    pad: the floor of a numbered crater
    wild: the far craters
    storm: a meteor shower
    beast: [vacuum limpet, dust crab]
    crop: cress
    ore: nickel
    drink: water that has been in the family for years
    knock: A pebble that has been travelling for a billion years arrives
    rest: a ridge beyond the last dome
    again: You are sent a bill for what you breathed last time.
  - text: cloud
    kind: cloud world
    sight:
      - where the cities hang from balloons and nothing dropped is ever mentioned again
      - with no surface at all, where people are weighed before they may have children
      - striped like a deckchair, where the better families float higher
    pad: a net slung between two balloons
    wild: the lower thunderheads
    storm: a lightning storm
    beast: [kite ray, bladder goose]
    crop: hanging beans
    ore: helium
    drink: something that is mostly froth
    knock: Lightning goes in at the nose and takes a plate with it on the way out
    rest: the rail of the lowest deck
    again: The port is a mile higher, having paid off a loan.
  - text: night
    kind: sunless world
    sight:
      - which slipped away from its star long ago and says that it does not miss it
      - where people know each other by their footsteps
      - on which a candle is a proposal of marriage
    pad: what the tower assures you is a runway
    wild: the unlit hills
    storm: a black gale
    beast: [glow moth, whistling bat]
    crop: mushrooms
    ore: phosphorus
    drink: something you are glad not to see
    knock: Something large and unlit turns out to be in the way
    rest: a hill beyond the last lamp
    again: Somebody in the dark knows your step, and says good evening.
  - text: grass
    kind: prairie world
    sight:
      - so flat that guests are seen coming three days ahead, and there is always a cake
      - with one tree, which is the capital
      - where the wind has blown from the west so long that the people lean
    pad: a mown patch
    wild: the long grass
    storm: a tornado
    beast: [thatch bison, piping marmot]
    crop: barley
    ore: flint
    drink: sour milk
    knock: The wind delivers somebody's barn
    rest: a place in the grass exactly like every other
    again: They saw you coming, and the kettle is on.
  - text: salt
    kind: salt world
    sight:
      - white from pole to pole, where nothing rots and the ancestors still come to dinner
      - whose seas dried up so suddenly that the ferries are still waiting
      - so bright at noon that business is done with the eyes shut
    pad: a salt flat that crunches like toast
    wild: the dry seabed
    storm: a brine squall
    beast: [pink wader, crust lizard]
    crop: capers
    ore: borax
    drink: pickle juice
    knock: The salt finds a seam and eats its way along it
    rest: the steps of a stranded lighthouse
    again: The sandwich you left on a bollard is as good as ever.
  - text: mountain
    kind: mountain world
    sight:
      - where the only level thing is a billiard table, to which people make pilgrimages
      - on which neighbours can chat across a gorge for fifty years and never meet
      - so steep that the fields are hung up like pictures
    pad: a ledge slightly shorter than the ship
    wild: the high passes
    storm: a hailstorm
    beast: [ledge goat, scree owl]
    crop: buckwheat
    ore: silver
    drink: gentian brandy
    knock: Part of a mountain comes down to see the ship
    rest: a cairn above the clouds
    again: The echo of your last take-off is still going round.

economies:
  - text: mining
    work:
      - "It lives by mining #climate.ore#, and has begun to sound hollow."
      - "Everyone works in the #climate.ore# mines, or is married to a cough."
    goods: "#climate.ore#"
    dealer: pit manager
    hand: lamp-trimmer
  - text: farming
    work:
      - "It grows #climate.crop#, and talks of little else."
      - "The farmers raise #climate.crop#, and have had a bad year annually since the landing."
    goods: "#climate.crop#"
    dealer: seed merchant
    hand: farmhand
  - text: herding
    work:
      - "Wealth is counted in #climate.beast.s#, which makes it hard to give change."
      - "Its people herd #climate.beast.s#, or at any rate follow them."
    goods: "#climate.beast# feed"
    dealer: vet
    hand: drover
  - text: resort
    work:
      - "It lives on invalids, who are sent to look at #climate.wild# until they feel better."
      - "It was a fashionable resort for one season, and the tables are still laid."
    goods: hotel laundry
    dealer: head waiter
    hand: lift attendant
  - text: shipbreaking
    work:
      - Old ships come here to be broken up, and the children look at yours with a professional eye.
      - It breaks up liners, so that the humblest cottage has a grand staircase.
    goods: second-hand portholes
    dealer: scrap dealer
    hand: rivet-sorter
  - text: printing
    work:
      - It prints the forms for forty other worlds, and feels their hatred keenly.
      - Its presses turn out encyclopedias, in which its own entry is suspiciously long.
    goods: dictionaries
    dealer: proofreader
    hand: typesetter
  - text: clockmaking
    work:
      - It exports clocks, and at noon all conversation stops for a quarter of an hour.
      - It makes clocks for planets with other lengths of day, and nobody sleeps well.
    goods: pendulums
    dealer: clockmaker
    hand: spring-winder
  - text: brewing
    work:
      - "It distils a spirit from #climate.crop#, sold abroad as a drink and at home as a solvent."
      - "It turns #climate.crop# into vinegar, having set out each year to make something else."
    goods: full barrels
    dealer: cooper
    hand: bottle-washer
  - text: weaving
    work:
      - It weaves flags for other people's revolutions, cash in advance.
      - Its looms make one carpet a decade, and the news is worked into the border.
    goods: rolled cloth
    dealer: dyer
    hand: bobbin-carrier
  - text: insurance
    work:
      - Its business is insurance, and strangers are told their life expectancy by way of greeting.
      - It underwrites shipping, and a bell is rung whenever anything anywhere is late.
    goods: rejected claims
    dealer: loss adjuster
    hand: copy clerk
  - text: university
    work:
      - "Its one industry is a university, founded to study the #climate.beast# and not finished yet."
      - It lives off its university, where the porters have doctorates and the professors have porters.
    goods: unread theses
    dealer: bursar
    hand: library page

governments:
  - text: monarchy
    law:
      - The queen is six, and the laws about bedtime have been repealed.
      - The king abdicated years ago, but has been unable to get anyone to take the letter.
    official: a herald in bicycle clips
    offence: flying higher than the throne
  - text: lottery
    law:
      - The president is chosen by lot, and can be recognised by the hunted look.
      - Public office goes by raffle, as second prize.
    official: a baker who has been Minister of Customs since Tuesday
    offence: arriving without a raffle ticket
  - text: company
    law:
      - A company owns it all, and births are announced as appointments.
      - It belongs to a firm that has forgotten buying it, and everyone keeps very quiet.
    official: a regional manager
    offence: a colour that belongs to the company
  - text: theocracy
    law:
      - Priests govern on behalf of a god who is expected back shortly.
      - The bishops rule, and tax is called the collection.
    official: a deacon with a dipstick
    offence: descending from the heavens without authority
  - text: anarchy
    law:
      - There is no government, and it takes four meetings a week to keep it so.
      - Nobody is in charge, and everybody knows who.
    official: a volunteer who stresses that she is not an official
    offence: having a captain
  - text: computer
    law:
      - It is governed, quite well, by the navigation computer of the first ship, which believes they are still on the way.
      - A computer makes the laws, and an old man who knows where to hit it makes the amendments.
    official: a filing cabinet on wheels
    offence: a name too long for the box
  - text: junta
    law:
      - Three colonels seized power, and would like to know whom to give it back to.
      - The army rules, though with no enemy to hand it has become mostly a band.
    official: a corporal with eleven medals
    offence: failing to salute on the way down
  - text: elders
    law:
      - The oldest inhabitant rules, and the second oldest sends her rich food.
      - Nobody under ninety may vote, and there are excellent handrails.
    official: a junior clerk of eighty-one
    offence: making that noise
  - text: democracy
    law:
      - Everything is put to the vote, and Wednesday was once lost by a narrow margin.
      - Elections are held daily, and a government that lasts the weekend gets a statue.
    official: a customs officer who is up for re-election
    offence: landing without a seconder
  - text: courts
    law:
      - Its ownership is before the courts, and has been for nine generations.
      - Judges run it, and small talk is given under oath.
    official: a bailiff in a travelling wig
    offence: parking on the evidence

oddities:
  - The dead keep their library tickets.
  - It is bad manners to be right at table.
  - Everyone swaps houses at the new year, and leaves the beds made.
  - Children are named at forty, when there is something to go on.
  - There is one joke, and people are very good at it.
  - Debts are sung aloud each evening, in parts.
  - The calendar has a spare day, which is kept for apologies.
  - Every door has a smaller door beside it, and nobody will say for whom.
  - Divorces are celebrated with the same guests, who get their presents back.
  - Mirrors are licensed, like guns.
  - The national anthem is a pause.
  - Strangers are lent a grandmother for the length of their stay.
  - Whistling is reserved for doctors.
  - Each citizen is issued with an enemy at birth, and most become close.
  - Bad news is always delivered with soup.
  - The statues are all of people who nearly did something.
  - Nobody says goodbye, so that all conversations are held to be still going on.
  - Spoons are inherited through the mother.
  - A chair is left empty at every meal for a surveyor who said he would be back.
  - Lying is legal on the stairs.
  - Letters are aged for a year before posting.
  - The prison has one cell, and it is booked months ahead by parents of twins.
  - People applaud when somebody changes their mind.
  - Hats are buried separately.
  - It has the only known museum of things that turned up in the end.
  - Shoes are worn in for the rich by a hereditary guild.
