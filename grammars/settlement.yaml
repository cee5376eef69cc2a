# A one-page settlement for a game master. Try:  narrative generate settlement
# For one part alone, add person, shop or encounter to that command.

$settings:
  entries: [person, shop, encounter]
  order: deck  # Use up each list before anything in it comes again.
  tidy: true   # Mend capitals, "a" and "an", and the gaps that a "maybe" leaves.

# ---- The page ----

# First settle the things that are mentioned more than once, and then write the page.
# The patron wants the trouble ended. The culprit knows more about it than anyone.
origin: "[town:#place#][trouble:#troubles#][patron:#local#][culprit:#local#][nearby:#four_encounters#][passerby:#traveler#]#page#"

# The page is Markdown, laid out as it will print.
page: |-
  # #town.name#

  A #size# of #town.people# people, #site#. It lives on #living#. The watch is #(ceil(town.people / 20))# strong, #arms#.

  #sight# #custom#

  ## The trouble

  #trouble#

  **The truth:** #trouble.truth#

  **In #1d6+2# days:** #trouble.next#

  ## People

  - #patron# **Wants** #trouble.plea#. Offers #reward#.
  - #culprit# **Hides** #trouble.proof#. #cornered#
  - #local# #tie#
  - #person#

  #shop#

  ## Encounters

  | d6 | Outside #town.name# |
  |---|---|
  #encounter_rows#
  | 5 | **#passerby#.** #passerby.details# |
  | 6 | **Clue.** #trouble.sign# |

# ---- The place ----

place:
  - name: {names: {places/england: 3, places/scotland: 1}, polish: true, length: 6..10}
    people: {number: 60..900, step: 10}
size:
  - {text: hamlet, when: town.people in 60..199}
  - {text: village, when: town.people in 200..599}
  - {text: market town, when: town.people >= 600}

# The site sets the land: marsh, forest, hills or coast. Whatever else is tagged with a land,
# here or further down, comes up only where it fits. Things with no tag fit anywhere.
site:
  - {text: built on piles where a river loses itself in reeds, tags: {land: marsh}}
  - {text: on the only dry ground in ten miles of fen, tags: {land: marsh}}
  - {text: strung along a dike with black water on both sides, tags: {land: marsh}}
  - {text: in a clearing that has to be cut back every spring, tags: {land: forest}}
  - {text: where two logging roads meet under old pines, tags: {land: forest}}
  - {text: at a ford three days into the oak woods, tags: {land: forest}}
  - {text: just below a pass that snow closes half the year, tags: {land: hills}}
  - {text: inside the walls of a hill fort far too big for it, tags: {land: hills}}
  - {text: at the head of a valley that loses the sun by three, tags: {land: hills}}
  - {text: wedged between sea cliffs above a stony beach, tags: {land: coast}}
  - {text: at the end of a causeway that the tide covers twice a day, tags: {land: coast}}
  - {text: behind a sea wall patched with gravestones, tags: {land: coast}}
living:
  - {text: "smoked eels and #thatching reed|goose down|leeches#", tags: {land: marsh}}
  - {text: "peat, cut by hand and sold #by the barge|to one buyer#", tags: {land: marsh}}
  - {text: bog iron raked out of the shallows, tags: {land: marsh}}
  - {text: "charcoal and #pitch|wild honey|tanning bark#", tags: {land: forest}}
  - {text: "furs, mostly #marten|fox|beaver#", tags: {land: forest}}
  - {text: hogs that run loose under the trees until fall, tags: {land: forest}}
  - {text: "wool and #hard cheese|mutton|mule hire#", tags: {land: hills}}
  - {text: "a #lead|tin|copper# mine that yields less each year", tags: {land: hills}}
  - {text: roofing slate hauled down on sleds, tags: {land: hills}}
  - {text: "salted #herring|cod# and the odd whale", tags: {land: coast}}
  - {text: "#oysters|seal oil|kelp ash# and whatever washes up", tags: {land: coast}}
  - {text: salt boiled from the sea in iron pans, tags: {land: coast}}
arms:
  - armed mostly with hunting bows
  - but nobody is in charge of it
  - and drills every week in the road
  - with tools for weapons
  - but will not go out after dark
  - under a sergeant who is going blind
  - in helmets from a lost war
  - and has never drawn blood
  - and a horn will bring it in minutes

# What the party notices on the way in.
sight:
  - Every dog is chained, and every chain is new.
  - The gallows has been repaired more recently than the gate.
  - Children follow strangers at twenty paces, counting them aloud.
  - One house has been burned flat, and its neighbors are not even scorched.
  - The shutters are barred from the outside.
  - A row of boots stands by the road, sorted by size.
  - The graveyard has a higher wall than the houses do.
  - Wash hangs gray on the lines, days after it dried.
  - Someone has chiseled the face off the founder's statue.
  - A loaded wagon waits behind nearly every house.
  - The place smells of lye. All the doorsteps have just been scrubbed.
  - Crows line one roof and leave the others alone.
custom:
  chance: 2 in 3
  maybe:
    - Guests must eat salt before they are given a bed.
    - Nobody here answers the first knock.
    - Blades are tied into their sheaths with red cord, and the knots are checked.
    - The dead are buried face down, with their shoes on the wrong feet.
    - A bargain is binding only if a child has witnessed it.
    - Whistling outdoors costs a night in the stocks.
    - A stranger who stays three nights owes a night on watch.
    - Each table has one place set that no one may take.

# ---- The trouble ----

# text: what everyone knows.  truth: what is behind it.  next: what happens if nobody acts.
# plea: what the patron wants.  proof: what the culprit hides.  sign: an encounter that is a clue.
troubles:
  - text: "#3..6.words# people have walked out of their beds at night and not come back. All drank from the new well."
    truth: "The diggers broke into a tomb, and its owner is calling for servants. #culprit.first# sold the seal off its door."
    next: Everyone who has tasted the water gets up and leaves together.
    plea: "to be watched tonight, having woken twice with muddy feet"
    proof: a receipt for one bronze disk, and the buyer's address
    sign: A barefoot man, fast asleep, digging with his hands.
  - text: "The tax collector arrived #9..20.words# days ago. His horse is still in the stable, and nobody will admit to meeting him."
    truth: "#culprit.first# killed him in a quarrel. Half the households took a share of the strongbox."
    next: "A company of soldiers comes to hang one person in ten."
    plea: the strongbox refilled and delivered, with no questions
    proof: a chain of office, sunk in the rain barrel
    sign: The collector's clerk, starving, who saw it all and ran.
  - text: "Livestock is being killed inside locked barns, #6..14.words# head so far. Nothing is eaten but the tongues."
    truth: "#culprit.first# raised something from an egg, and it is learning to talk."
    next: It asks at a door, in a neighbor's voice, and is let in.
    plea: "an old herder cleared of it before the mob comes for him"
    proof: pieces of a shell as thick as a roof tile
    sign: Something just out of sight, lowing like a cow, then trying a word.
  - text: "#4..7.words# soldiers have come home, a year after they were reported dead. They work hard and do not eat."
    truth: "#culprit.first# paid a stranger to bring back just one. The price was a living person for each that came."
    next: The stranger returns to collect, starting with the youngest.
    plea: "to know what is sitting in #patron.their# brother's chair"
    proof: a contract that is always warm to the touch
    sign: One more soldier limping home, with the wound that killed her.
  - text: "A fever has shut up #5..12.words# houses. The sick all describe the same room, and say it is filling up."
    truth: "It came in blankets that #culprit.first# took from a walled-up hospital. Burning every one will end it."
    next: The first of the sick dies, and the rest say a door has opened.
    plea: "someone to catch it on purpose and lead #patron.their# sister out"
    proof: a list of who bought bedding, with two names still healthy
    sign: A carter bound for the city with a bale of cheap blankets.
  - text: "The council hired #2d6+8# mercenaries against raiders. The raids never quite stop, and the fee has doubled."
    truth: "The raiders are the mercenaries, in hoods. #culprit.first# tells them who still has savings."
    next: Their captain takes hostages against her back pay.
    plea: one raider caught alive and unmasked in public
    proof: more silver than any honest year could bring in
    sign: "#2..5.words.capitalize# men changing their clothes behind a cart."
  - text: "The shrine bell rings by itself the night before a death. Last week it rang #11..19.words# times, and no one has died yet."
    truth: "#culprit.first# rang it with a line, to frighten people into selling cheap, but pulled only three times."
    next: The meeting hall roof comes down on a crowd.
    plea: to learn who is marked, and to get them away
    proof: sixty feet of black cord and a bundle of fresh deeds
    sign: A family fleeing with a handcart. They say who bought their house.
  - text: "The winter grain is rotting from the middle of the heap outward. There is bread for #2..4.words# more weeks."
    truth: "#culprit.first# buried a murdered peddler under the granary floor. It stops when he gets a grave and a name."
    next: The rot reaches the kitchens, and the fighting starts.
    plea: the granary dug out, though the council has sealed it
    proof: a pack of ribbons and needles, all gone to black mold
    sign: A woman asking after her husband, who sells ribbons.
  - text: "Two families are arming over a bride who vanished on her wedding night. #2..4.words# men are dead already."
    truth: "She ran, and #culprit.first# is sheltering her. She saw what the groom keeps in his cellar."
    next: One family bars the other's doors and sets the thatch alight.
    plea: both sides at one table, unarmed, for an hour
    proof: a second bowl, and a ladder to a loft that is said to be empty
    sign: "#3..6.words.capitalize# cousins with clubs, searching every pack and wagon."
  - text: "The water has dropped #3..6.words# feet in a month, baring a paved road. Each dawn there are wet footprints on it, coming closer."
    truth: "#culprit.first# opened an ancient sluice to look for gold. The flood was there to keep a town under."
    next: The old inhabitants arrive and want houses.
    plea: an escort to the far end of that road, by daylight
    proof: an iron crank as long as a leg, still slimy
    sign: A line of figures standing chest deep, waiting for it to get shallower.
    tags: {land: marsh}
  - text: "The trees are #2d4x10# paces closer than they were last month. Paths that led out now lead back."
    truth: "#culprit.first# felled the boundary oak, which held a treaty. The forest will take a sapling and a hand."
    next: Roots come up through the floors, and the last road closes.
    plea: the children led out while there is still a way
    proof: a stack of planks that bleed sap and have put out leaves
    sign: A stag with a woodcutter's axe grown into its antlers. It wants to be followed.
    tags: {land: forest}
  - text: "A landslide buried #4..9.words# people in a cave #3..6.words# weeks ago. The knocking has not stopped, and it is getting stronger."
    truth: "#culprit.first# brought the slope down on purpose, after seeing what they had found and eaten."
    next: The rescuers break through.
    plea: "strong backs for the digging, since #patron.their# brother is in there"
    proof: a pry bar, and a bite that will not close
    sign: A crack in the rock, and a familiar-sounding voice asking for a rope.
    tags: {land: hills}
  - text: "A ship broke up on the rocks with all hands. Each night since, it has been seen whole, with lamps lit, anchored nearer in."
    truth: "#culprit.first# moved the beacon to wreck it. The crew want the wrecker, and do not know which house."
    next: They row ashore and try every door.
    plea: someone to go out there and ask for terms
    proof: the captain's sea chest, which drips and never dries
    sign: A cabin boy, alive, who saw a face by the false light.
    tags: {land: coast}

# ---- The people ----

person: "#local# **Wants** #want#."

# Fight is a bonus to attack. Nerve is the most they can roll on 2d6 and still stand their ground.
local:
  - text: "**#name#** (#pronouns#, #age#), #work#. #figures#. #manner#."
    name: "#first# #surname#"
    first: "#first_name#"
    pronouns: "#first.pronouns#"
    age: {number: 22..68}
    work: "#job#"
    hp: {number: 1d6 + 2 + work.fight * 2}
    figures: "HP #hp#, fight +#work.fight#, nerve #1d6+4#"

first_name: [
  {text: Ada, pronouns: she}, {text: Bryn, pronouns: she}, {text: Cass, pronouns: she}, {text: Dorrit, pronouns: she},
  {text: Edda, pronouns: she}, {text: Greta, pronouns: she}, {text: Hanne, pronouns: she}, {text: Ilse, pronouns: she},
  {text: Kerra, pronouns: she}, {text: Maud, pronouns: she}, {text: Nell, pronouns: she}, {text: Orla, pronouns: she},
  {text: Petra, pronouns: she}, {text: Runa, pronouns: she}, {text: Sabra, pronouns: she}, {text: Tilda, pronouns: she},
  {text: Vera, pronouns: she}, {text: Agnes, pronouns: she}, {text: Hester, pronouns: she}, {text: Abel, pronouns: he},
  {text: Bram, pronouns: he}, {text: Col, pronouns: he}, {text: Dov, pronouns: he}, {text: Emmet, pronouns: he},
  {text: Garth, pronouns: he}, {text: Hob, pronouns: he}, {text: Ivo, pronouns: he}, {text: Jory, pronouns: he},
  {text: Lars, pronouns: he}, {text: Milo, pronouns: he}, {text: Nils, pronouns: he}, {text: Piet, pronouns: he},
  {text: Rafe, pronouns: he}, {text: Saul, pronouns: he}, {text: Ulric, pronouns: he}, {text: Wat, pronouns: he},
  {text: Anders, pronouns: he}, {text: Hugh, pronouns: he}, {text: Wren, pronouns: they}, {text: Kell, pronouns: they}]
surname: [Arden, Blackett, Brandt, Crowe, Dace, Dunmore, Eddery, Falk, Garrow, Gaunt, Hale, Harker,
  Ketch, Kroll, Larkin, Lund, Marrow, Mott, Noakes, Orrell, Pike, Quill, Rask, Rudd, Sayer, Skarn,
  Stroud, Tarrant, Thorne, Umber, Varley, Voss, Wick, Yarrow, Yoder]

job:
  - {text: "#bonesetter|brewer|weaver|scribe|baker|tailor#", fight: 0}
  - {text: "#innkeeper|beekeeper|potter|moneylender#", fight: 0}
  - {text: "#gravedigger|rat catcher|thatcher|mason#", fight: 1}
  - {text: "#cooper|tanner|carpenter|mule driver#", fight: 1}
  - {text: "#butcher|night guard|dog trainer#", fight: 2}
  - {text: "#constable|caravan guard|prizefighter#", fight: 3}
  - {text: "#eel trapper|ferry hand|fowler#", fight: 1, tags: {land: marsh}}
  - {text: "#hunter|sawyer|game warden#", fight: 2, tags: {land: forest}}
  - {text: "#shepherd|mountain guide|stonecutter#", fight: 1, tags: {land: hills}}
  - {text: "#net mender|harbor pilot|boatwright#", fight: 1, tags: {land: coast}}

# Something you can do at the table with your voice, face or hands.
manner:
  - Repeats your last few words before answering
  - Looks at the door whenever a name is spoken
  - Talks so low that you have to lean in
  - Counts points off on three and a half fingers
  - Laughs once, flatly, at bad news
  - Never stops eating, and never offers any
  - Calls everyone "cousin"
  - Asks what each thing you carry cost
  - Leaves a long silence, then says too much
  - Speaks only to the biggest person present
  - Keeps wiping clean hands
  - Agrees warmly and then does not move
  - Deaf on the left, and turns that side to hard questions
  - Starts sentences and lets you finish them
  - Knocks on wood after every promise
  - Stands too close and does not blink
  - Quotes a dead mother as the last word on everything
  - Yawns constantly and denies being tired
  - Answers each question with another
  - Whittles while talking, faster when lying
  - Apologizes before saying anything cruel
  - Gets your name wrong, a new way each time
  - Hushes you to listen for something, then goes on
  - Gives orders in threes, and has you say them back
  - Smiles with closed lips to cover bad teeth
  - Shakes hands and holds on
  - Coughs into a rag and checks it
  - Shuts both eyes to remember, and remembers exactly
  - Swears by a different saint in every breath
  - Straightens whatever is in reach, including your collar
  - Hums between sentences, always the same four notes
  - Refuses to sit, or to talk with a window open
  - Rubs an old rope burn when money comes up
  - Says "so they tell me" after every fact
  - Sniffs the air and guesses where you slept

# What the patron can pay, and what the culprit does when found out.
reward: ["#3d6x10# sp, half of it now", a sound mule and its harness, the deed to an empty house,
  "#2d4x10# sp collected door to door", a letter that opens any toll gate, a dead father's mail shirt,
  bed and board here for life, "#2d6x10# sp, but has only half", the way into a tomb nobody has robbed,
  a ring worth more than it seems wise to ask about, a year of service as a porter]
cornered:
  - If cornered, runs for a horse that is kept saddled.
  - "If accused, blames #patron.first#, and has a witness paid."
  - Will confess to anyone who asks kindly and alone.
  - "Will pay #2d6x10# sp for silence, then try poison."
  - Offers to guide the party, and leads them wrong.
  - Would help put it right, given a way to do so unseen.
  - Sets fire to the house rather than let it be searched.
  - "Has #2..4.words# large relatives who ask no questions."
  - Has written it all down, and means to be gone within the week.
  - Tells the whole truth in return for safe passage.

# How the third person is tied to the first two.
tie:
  - "**Saw** #culprit.first# out before dawn, and is being paid #1d4+1# sp a week to forget it."
  - "**Owes** #culprit.first# #3d6x10# sp, and reports every word the party says."
  - "**Loves** #patron.first#, and will take any stupid risk to be noticed."
  - "**Believes** that #patron.first# is behind it all, and is gathering friends and rope."
  - "**Swore** that #culprit.first# was home in bed the night it began, and has not slept well since."
  - "**Intends** to let the party do the work, then claim #patron.first.possessive# reward."
  - "**Wants** #culprit.first# ruined over an old lawsuit, and will invent evidence that hides the real thing."
  - "**Holds** a sealed letter from #culprit.first#, who said to open it if #culprit.they# ever #culprit.verb(disappear)#."
  - "**Knows** that #patron.first# hired other strangers first, and where their gear ended up."
  - "**Has** a key to #culprit.first.possessive# back door, and would rather not say why."
  - "**Was** once pulled from a fire by #culprit.first#, and will lie for #culprit.them# to the end."
  - "**Plans** to rob #patron.first# as soon as the party draws everyone's eyes elsewhere."

# The fourth person has business of their own.
want:
  - to leave with the party, tonight, without being seen
  - a grave opened, to be sure who is in it
  - a debt collected from someone everyone else fears
  - to learn to kill a man, in one lesson
  - a box carried to the next town and not shaken
  - news of a twin who left with people dressed like the party
  - a letter read aloud by someone who will not be staying
  - a stolen idol put back before it is missed
  - someone to sit up one night and say if they hear it too
  - a second for a duel at dawn, or better, a substitute
  - to buy a lock of hair from each of the party
  - a certain bounty notice torn down wherever it is posted

# ---- The shop ----

shop: "[store:#shop_kind#][keeper:#local#][stock:#shelves#]#shop_page#"
shop_page: |-
  ## The #store#

  Kept by **#keeper.name#** (#keeper.pronouns#, #keeper.age#), once a #keeper.work#. #keeper.figures#. #manner#. #terms#

  | Item | In stock | Each | Value |
  |---|---|---|---|
  #stock_rows#
  | **Total** | | | **#(sum(item.quantity * item.price for item in stock))# sp** |

  #under_counter#

# The goods are listed in settlement/goods.md. A shop has only what suits its trade and the land.
shop_kind: [smithy, trading post, apothecary]
shelves: {repeat: goods, times: 4..6, list: true, unique: true}
goods:
  table: settlement/goods.md
  text: item
  when: sold_at == store and found_in in ["any", land]
  rules: true
stock_rows:
  repeat: "| #item# | #item.quantity# | #item.price# sp | #(item.quantity * item.price)# sp |"
  over: stock
  join: "\n"

terms: [Bites every coin., "Gives credit, but keeps your boots.", Takes a tenth off for news from the road.,
  Serves one customer at a time through a hatch., Would sell the whole stock to get away.,
  Buys used gear at half price and does not mind stains., Charges double after sundown.,
  Writes down who bought what., Will trade goods for a night guarding the shop.,
  Refuses coins with the old king's face.]
under_counter: {maybe: "**Under the counter,** for #2d6x5# sp: #oddity#."}
oddity:
  - a key found inside a fish, with a local house's mark on it
  - a candle that burns blue near anyone who has killed
  - a map of this place showing one building too many
  - a travel pass, genuine, made out to someone who was hanged
  - a tin whistle that dogs flee from and something else answers
  - the last stranger's diary, with the final page glued down
  - a mirror that runs a few seconds late
  - a jar of teeth that rattles when the dead are near

# ---- The country around ----

# The roll tables are in settlement/encounters.md, each under its own heading.
# "wilds" rolls on the table for the land, and "encounter" prints one such roll.
encounter: "[met:#wilds#]**#met#.** #met.details#"
wilds:
  - {text: "#marsh#", tags: {land: marsh}}
  - {text: "#forest#", tags: {land: forest}}
  - {text: "#hills#", tags: {land: hills}}
  - {text: "#coast#", tags: {land: coast}}
marsh: {table: settlement/encounters.md, sheet: Marsh, rules: true}
forest: {table: settlement/encounters.md, sheet: Forest, rules: true}
hills: {table: settlement/encounters.md, sheet: Hills, rules: true}
coast: {table: settlement/encounters.md, sheet: Coast, rules: true}
traveler: {table: settlement/encounters.md, sheet: Travelers, rules: true}

# The page's short table starts with four different results from the land's long one.
four_encounters: {repeat: wilds, times: 4, list: true, unique: true}
encounter_rows:
  repeat: "| #roll# | **#item#.** #item.details# |"
  over: nearby
  counter: roll
  join: "\n"
