# An evening at a roadside inn. Try:  narrative generate tavern -n 3

# Every list is dealt like a deck, so nothing comes back until the rest have had a turn.
$settings: {order: deck}

origin: "[inn:#sign#][keeper:#innkeeper#][guest:#stranger#]#arrival# #room#\n\n#welcome# #supper#\n\n#warning# #ending#"

sign:
  - "the #sign_mood.capitalize# #sign_beast.capitalize#"
  - "the #sign_beast.capitalize# and #sign_thing.capitalize#"
  - "the #few.words.capitalize# #sign_beast.s.capitalize#"
  - "the #sign_trade.possessive.capitalize# #sign_thing.capitalize#"
sign_mood: [drowned, patient, reluctant, borrowed, sleepless, honest, second, penitent, absent, solvent, startled, late]
sign_beast: [goose, wolf, heron, ox, eel, magpie, fox, badger, mouse, stoat, owl, pike, mule, toad]
sign_thing: [ladle, lantern, anchor, thimble, bell, ladder, compass, kettle, bellows, trumpet, bucket]
sign_trade: [widow, bishop, poacher, ferryman, hangman, tinker, bailiff, pilgrim, midwife]
few: {number: 2..7}

# Records: once one is saved, its name, pronouns and habit stay together.
innkeeper:
  - {name: Marl Tansy, pronouns: he, habit: polishing a tankard that will never be clean}
  - {name: Odile Crake, pronouns: she, habit: counting the spoons}
  - {name: Bet Hollin, pronouns: she, habit: plucking something too large to be a hen}
  - {name: Wick Amory, pronouns: they, habit: chalking up debts in very small figures}
  - {name: Josse Pellow, pronouns: he, habit: watering the beer in full view of everyone}
  - {name: Hester Quill, pronouns: she, habit: sawing a little off the long leg of a stool}
  - {name: Tam Orrery, pronouns: he, habit: teaching a jackdaw to ask for payment}
  - {name: Nan Sallow, pronouns: she, habit: turning last week's sheets to the other side}
  - {name: Corin Thrupp, pronouns: they, habit: "biting the day's takings, coin by coin"}
  - {name: Abel Munt, pronouns: he, habit: sharpening a knife that is nearly all handle}
  - {name: Ysolde Garrity, pronouns: she, habit: darning a stocking with somebody still in it}
  - {name: Piers Lumley, pronouns: he, habit: painting out the name of the previous owner}
  - {name: Dorcas Vane, pronouns: she, habit: winding a clock that has no hands}
  - {name: Lorne Tibbet, pronouns: they, habit: sorting lost gloves into likely couples}
  - {name: Gil Harbottle, pronouns: he, habit: shaving in the lid of a saucepan}
  - {name: Maud Ketteridge, pronouns: she, habit: losing an argument with the cat}
  - {name: Ivo Sprake, pronouns: he, habit: moving buckets about under the leaks}
  - {name: Thea Dunnock, pronouns: she, habit: pouring one kind of wine into three kinds of bottle}
  - {name: Ren Catchpole, pronouns: they, habit: holding the guests' letters over the kettle}
  - {name: Osric Pym, pronouns: he, habit: crossing things off the bill of fare}
  - {name: Sukey Marsh, pronouns: she, habit: rocking a cradle full of rising dough}
  - {name: Barnaby Oake, pronouns: he, habit: practising his surprise for the exciseman}
  - {name: Edda Finch, pronouns: she, habit: melting candle ends into one piebald candle}
  - {name: Kit Ravel, pronouns: they, habit: sweeping the dust from one parish into the next}
  - {name: Hob Tranter, pronouns: he, habit: nailing down a floorboard that keeps coming up}
  - {name: Philippa Gaunt, pronouns: she, habit: slicing a ham into window panes}
  - {name: Emmet Rudge, pronouns: he, habit: carving notches in the bung mallet}
  - {name: Agnes Tolliver, pronouns: she, habit: knitting something with five sleeves}
  - {name: Sorrel Pike, pronouns: they, habit: baiting mousetraps with a drawing of cheese}
  - {name: Noll Fenwick, pronouns: he, habit: scraping the mould off tomorrow's breakfast}
  - {name: Greta Loach, pronouns: she, habit: wringing the bar towel back into the jug}
  - {name: Jory Blewitt, pronouns: he, habit: trying keys in a box that came with the house}
  - {name: Tabitha Orme, pronouns: she, habit: unpicking another inn's initials from the napkins}
  - {name: Ash Penhale, pronouns: they, habit: raising the prices with a wet thumb}
  - {name: Silas Crump, pronouns: he, habit: dusting a regular who has not stirred since noon}
  - {name: Winifred Teal, pronouns: she, habit: tuning a fiddle taken in lieu of rent}
  - {name: Dickon Yarrow, pronouns: he, habit: reading a summons for the pleasure of the Latin}
  - {name: Petra Skelding, pronouns: she, habit: throwing darts at a portrait of the brewer}
  - {name: Merrin Coyle, pronouns: they, habit: bottle-feeding a lamb and avoiding its eye}
  - {name: Lambert Huck, pronouns: he, habit: stuffing a trout to a larger size than it reached in life}
  - {name: Ursula Brack, pronouns: she, habit: arm-wrestling the carrier for the price of the coal}
  - {name: Fitch Mallory, pronouns: he, habit: straightening nails for another winter}
  - {name: Clemency Dole, pronouns: she, habit: "letting out her mourning, to be on the safe side"}
  - {name: Robin Askew, pronouns: they, habit: listening to the cellar door through a tumbler}
  - {name: Walter Snell, pronouns: he, habit: ironing a newspaper from the year before last}
  - {name: Jenet Furlong, pronouns: she, habit: weighing each egg and looking hard at the hen}
  - {name: Anselm Grice, pronouns: he, habit: composing tributes for the visitors' book}
  - {name: Rhoda Plover, pronouns: she, habit: bandaging the hand that fed the parrot}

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
  - text: apprentice hermit
    pronouns: he
    doing: is telling everyone how little he needs company
    gift: directions to his cave, and the best days to call
  - text: travelling dentist
    pronouns: she
    doing: is watching people laugh and taking notes
    gift: a tooth, which your tongue confirms is yours
  - text: deposed king
    pronouns: he
    doing: stands a while at every door before remembering to open it
    gift: a dukedom, should things improve
  - text: bell founder
    pronouns: she
    doing: taps each glass in reach and winces
    gift: a small bell that rings only when you lie
  - text: smuggler's widow
    pronouns: she
    doing: sits very upright in a skirt that clinks
    gift: half a pint of brandy, still warm
  - text: lighthouse keeper on holiday
    pronouns: he
    doing: looks slowly round the room every eleven seconds
    gift: a list of rocks to avoid, inland
  - text: professional mourner
    pronouns: they
    doing: is trying to keep a straight face over some good news
    gift: an estimate
  - text: runaway bridegroom
    pronouns: he
    doing: ducks whenever anyone mentions cake
    gift: a carnation, and the address of a very nice girl
  - text: rat catcher
    pronouns: she
    doing: is sharing her bread with something up her sleeve
    gift: the smallest of the litter
  - text: census taker
    pronouns: he
    doing: keeps counting the company and getting one too many
    gift: a form on which you are entered twice
  - text: wandering judge
    pronouns: she
    doing: has just found the mustard guilty
    gift: a free pardon, with the offence left blank
  - text: beekeeper
    pronouns: they
    doing: is murmuring the day's news into a hatbox
    gift: a honeycomb and one bee, to explain it
  - text: disgraced alchemist
    pronouns: he
    doing: is paying for his drinks in lead
    gift: a gold button that is already going grey
  - text: sword swallower
    pronouns: she
    doing: is making a great fuss about a fishbone
    gift: a dagger, rinsed
  - text: regimental drummer
    pronouns: he
    doing: is trying to find out whether the war is over
    gift: a drumstick, and instructions for sounding the retreat
  - text: escaped nun
    pronouns: she
    doing: is learning to swear from a patient drover
    gift: a rope of knotted wimples
  - text: water diviner
    pronouns: they
    doing: keeps being tugged towards the gin
    gift: a hazel twig that points at your left boot
  - text: foreign ambassador
    pronouns: he
    doing: is trying to surrender to somebody
    gift: the keys to a city you have never heard of
  - text: poet in hiding
    pronouns: she
    doing: has been moving the same comma since Monday
    gift: your own bill, with an elegy on the back
  - text: gravedigger
    pronouns: he
    doing: looks you up and down and writes a number on his cuff
    gift: a sketch of a pleasant spot under a yew
  - text: highwaywoman
    pronouns: she
    doing: is sucking lozenges to save her voice for work
    gift: your own purse, with a little added out of pity
  - text: puppeteer
    pronouns: they
    doing: is not on speaking terms with their left hand
    gift: a wooden crocodile with your expression
  - text: shipwrecked purser
    pronouns: he
    doing: has ruled his cheese into forty days' rations
    gift: one biscuit, to be signed for
  - text: dancing master
    pronouns: he
    doing: cannot bear to watch you cross the floor
    gift: a diagram of where your feet should have been
  - text: goose girl
    pronouns: she
    doing: is calling a register and getting answers from under the table
    gift: an egg, labelled "Not this one"
  - text: royal food taster
    pronouns: he
    doing: is enjoying a meal that somebody else has tried first
    gift: an antidote, with no word as to what for
  - text: clockmaker's orphan
    pronouns: she
    doing: ticks faintly when the talk dies down
    gift: a brass key and a note of where it goes
  - text: pardoner
    pronouns: he
    doing: is selling off last year's sins at half price
    gift: the third thumb of Saint Osyth
  - text: pilgrim
    pronouns: they
    doing: is walking on the spot so as not to lose the merit
    gift: the pea from their left shoe
  - text: army deserter
    pronouns: he
    doing: springs to attention each time a cork is drawn
    gift: a medal for somebody else's courage
  - text: lady novelist
    pronouns: she
    doing: writes down whatever you say, and then improves it
    gift: a chapter in which you are killed by a swan
  - text: ice merchant
    pronouns: he
    doing: is sitting beside a large wet sack and doing sums
    gift: a jar of water, with an invoice
  - text: retired witch
    pronouns: she
    doing: is stirring her tea from across the room
    gift: a frog, and a request to be kind to him
  - text: bear leader
    pronouns: he
    doing: is asking, casually, whether anyone has seen a bear
    gift: a collar and nine feet of chain
  - text: wig maker
    pronouns: she
    doing: has not taken her eyes off your hair
    gift: two shillings and a warm hat
  - text: weather prophet
    pronouns: they
    doing: is steaming gently in clothes chosen for a fine day
    gift: a written guarantee of sunshine, too wet to unfold
  - text: duellist
    pronouns: he
    doing: is going through his diary in search of a free dawn
    gift: an apology, the first he has written
  - text: glassblower
    pronouns: she
    doing: has hiccups and a crate of very odd bottles
    gift: a sigh, corked
  - text: unsuccessful spy
    pronouns: he
    doing: is reading a newspaper with two holes in it
    gift: a message that you are to eat, and some salt
  - text: ferryman
    pronouns: he
    doing: leans a little to allow for the current
    gift: a ticket for the crossing, good for one way only
  - text: bankrupt giantess
    pronouns: she
    doing: is making a bucket of ale last the evening
    gift: a thimble, which will do for the horse to drink from
  - text: sleepwalker
    pronouns: they
    doing: is forty miles from home and has not been woken yet
    gift: a nightcap full of burrs

arrival:
  - "You reach #inn# #hour#, #condition#."
  - "#hour.capitalize#, #condition#, you shoulder open the door of #inn#."
  - "There is no other roof for #9..20.words# miles, so #inn# it is. You enter #condition#."
  - "You come down to #inn# #hour#, #condition#."
  - "The road gives out at #inn#. You arrive #hour#, #condition#."
  - "#hour.capitalize# you knock at #inn#, #condition#."
  - "You had meant to get farther than #inn#, but here you are, #condition#."
  - "#condition.capitalize#, you duck under the sign of #inn#."
  - "Nobody has recommended #inn#. You try it #hour#, #condition#."
  - "#inn.capitalize# receives you #hour#, #condition#."
  - "A lamp in the distance turns out to be #inn#. You make for it, #condition#."
  - "You find #inn# #hour#, #condition#."
hour:
  - at dusk
  - an hour after dark
  - just ahead of the storm
  - as the last light goes
  - at moonrise
  - with the first snow
  - as the shutters are going up
  - long after curfew
  - in thickening fog
  - as the rooks come home
  - between two showers
  - on the stroke of nine
  - at lamp-lighting
  - in the tail of a gale
condition:
  - wet to the knees
  - carrying your saddle
  - "with #few.words.count(coin)# and a cough"
  - still thinking of what you should have said to the toll keeper
  - a day late for a funeral
  - followed by a goat that you have done nothing to encourage
  - in one boot and a good deal of bog
  - having passed the same gibbet three times
  - wearing most of a hedge
  - no longer on good terms with your mule
  - with a letter of introduction that the rain has read first
  - cured for life of short cuts
  - under a name you got from a milestone
  - holding the handle of what was your trunk
  - some way behind your hat
  - with a blister you have begun to think of as company
  - fresh from learning how deep the ford is
  - too tired to keep up the limp you put on for the beggars
  - having eaten the present you were taking to your aunt
  - with a stranger's luggage and a growing curiosity
  - hoarse from asking the way of scarecrows
  - an hour ahead of a man you owe money
  - with frost in your eyebrows
  - humming the hymn that has plagued you since breakfast
  - robbed so politely that you said thank you
  - on a horse that was a different colour before the rain
  - with straw down your neck from the carrier's cart
  - still apologising to a bull
  - clutching a guidebook written before the flood
  - white with the dust of other people's carriages
  - having walked beside the coach you paid to ride in
  - with nothing dry about you but your flask
  - rehearsing a story about a delayed inheritance
  - poorer by one game of find-the-lady
  - stung in two places by the same wasp
  - smelling of the ditch that broke your fall
  - with the wheel of your gig under one arm
  - determined to be firm about the price
  - bent to the shape of the wind
  - unable to feel your ears
  - escorted by the dogs of three farms
  - beginning to suspect that the shepherd was joking
  - with your last sixpence in your stocking
  - sorry that you ever quarrelled with your father
  - trailing a length of somebody's washing line
  - ready to sleep in a trough

room:
  - "The place smells of #smells#. By the hearth, #guest.a# #guest.doing#."
  - "The air is thick with #smells#, and in the corner #guest.a# #guest.doing#."
  - "Inside, it is all #smells#. #guest.a.capitalize# #guest.doing#."
  - "You are met by #smells#. Under the stairs, #guest.a# #guest.doing#."
  - "The talk stops, and starts again on a safer subject. #guest.a.capitalize# #guest.doing#."
  - "The only free seat is opposite #guest.a#, who #guest.doing#."
  - "A dog has the best chair. In the second best, #guest.a# #guest.doing#."
  - "The beams are low, as you discover. You sit down suddenly next to #guest.a#, who #guest.doing#."
  - "The fire is one log, closely supervised. Near it #guest.a# #guest.doing#."
  - "Through a haze of #smells# you make out #guest.a#, who #guest.doing#."
  - "The floor slopes, and delivers you to a table where #guest.a# #guest.doing#."
  - "The locals have left a clear space around #guest.a#, who #guest.doing#."
  - "Your coat will smell of #smells# for a week. At the long table, #guest.a# #guest.doing#."
  - "Three old men turn to look at you, and are not impressed. Beyond them #guest.a# #guest.doing#."
  - "You share a bench with #guest.a#, who #guest.doing#."
  - "The chimney draws, but inwards. Somewhere in the smoke #guest.a# #guest.doing#."
  - "The parlour is warm with #smells#. At the window, #guest.a# #guest.doing#."
  - "A notice forbids singing, spitting and prophecy. Beneath it #guest.a# #guest.doing#."
smells: {repeat: "#smell#", times: 2..3}
smell: [wet dog, woodsmoke, onions, tallow, old apples, boiled wool, cloves, lamp oil, spilt cider,
  saddle soap, burnt toast, peat, vinegar, pipe ash, damp hymn books, bacon, camphor, tar, yeast,
  singed feathers, horse liniment, smoked herring]

welcome:
  - "#keeper.mention#, who keeps the house, does not stop #keeper.habit#."
  - "Behind the bar, #keeper.mention# is #keeper.habit#."
  - "You ring for the innkeeper, #keeper.mention#, who is a yard away, #keeper.habit#."
  - "The name over the door is #keeper.mention#, and its owner is #keeper.habit#."
  - "#keeper.mention# nods you in and goes back to #keeper.habit#."
  - "You ask for a bed, and wait until #keeper.mention# has finished #keeper.habit#."
  - "Your host, #keeper.mention#, is busy #keeper.habit#."
  - "The potboy points you to #keeper.mention#, who is #keeper.habit#."
  - "#keeper.mention# prices you at a glance while #keeper.habit#."
  - "You find the innkeeper, #keeper.mention#, #keeper.habit#."
  - "#keeper.mention# has one room left, and describes it while #keeper.habit#."
  - "The house belongs to #keeper.mention#, at present #keeper.habit#."
supper:
  - '"There''s #dish#," #keeper.they# #keeper.verb(say)#, "or there''s #alternative#."'
  - "#keeper.they.capitalize# #keeper.verb(bring)# you #dish# and #keeper.verb(watch)# until you swallow."
  - "Supper is #dish#, and the spoon is on a chain."
  - "You order the roast, and #keeper.they# #keeper.verb(agree)#, and you get #dish#."
  - "The choice tonight is between #dish# and #alternative#."
  - "#keeper.they.capitalize# #keeper.verb(set)# down #dish#. The cat looks at it and then, gently, at you."
  - "You are given #dish#, which is either a local custom or a mistake."
  - '"You''ll have #dish#," #keeper.they# #keeper.verb(say)#, and so it proves.'
  - "A hand pushes #dish# through a hatch, and the hatch is quickly bolted."
  - "You dine on #dish#, and are annoyed to find that you have never eaten better."
  - "#keeper.they.capitalize# #keeper.verb(serve)# you #dish#, ordered by a man who had to leave suddenly."
  - "For fourpence you get #dish#; for fivepence, you would not have had to."
  - "There is a crash in the kitchen, then a silence, then #dish#."
  - "You ask what there is besides #dish#, and are offered #alternative#."
  - "#keeper.they.capitalize# #keeper.verb(say)# grace over #dish#, at more length than is reassuring."
  - "A child brings you #dish# and runs back to tell the others."
  - "The slate promises #dish#, and you cannot say that you were misled."
  - "You get through #dish# by thinking hard about something else."
  - "#keeper.they.capitalize# #keeper.verb(recommend)# #dish#, without claiming to have tried it."
  - "When you start on #dish#, money changes hands at the next table."
  - '"Weekdays, it''s #dish#," #keeper.they# #keeper.verb(say)#. "Sundays, you get a fork as well."'
  - "The plates being all in use, a roof slate is found for #dish#."
  - "The cook comes to the door to see who has asked for #dish#."
  - "#keeper.they.capitalize# #keeper.verb(fetch)# #dish# and, after some thought, a chisel."
dish:
  - turnip pie
  - yesterday's goose
  - barley soup
  - a sort of fish
  - mutton in a grey sauce
  - the heel of a pudding
  - rook dumplings
  - pease porridge with a thumbprint in it
  - a rabbit that died of old age
  - cold tripe
  - a stew begun in the last reign
  - nettle broth
  - something that the cart ran over
  - pickled walnuts on toast
  - the less popular end of a pig
  - a pasty with one corner of meat
  - boiled beetroot
  - a cheese that has had to be kept outside
  - lamprey in jelly
  - an omelette of doubtful parentage
  - fried bread and gravy
  - the hen that stopped laying
  - a wedge of somebody's christening cake
  - cabbage done two ways
  - a sausage of great length and no convictions
  - oatcake and dripping
  - the runner-up from the marrow show
  - a pigeon with the message still attached
  - salt beef left by the navy
  - parsnip fritters
  - a dumpling the size of a head
  - black pudding
  - a soup in which a hare once paddled
  - a kipper folded in half
  - leeks under a crust
  - what the harvest festival could spare
alternative:
  - the door
  - going without
  - what the dog left
  - waiting for spring
  - a walk to the next county
  - licking the ladle
  - an early night
  - whatever you can catch
  - the candle
  - half the horse's oats
  - prayer
  - a long look at the picture of a ham

warning:
  - '[tip:#advice#]"#tip#," #keeper.mention# tells you over the empty plate. "#tip.why#"'
  - '[tip:#advice#]With your candle comes a word of advice. "#tip#. #tip.why#"'
  - '[tip:#advice#]"#tip#," says #keeper.mention#, handing you the key. "#tip.why#"'
  - '[tip:#advice#]#keeper.mention# lights you up to bed. "#tip#. #tip.why#"'
  - '[tip:#advice#]"#tip#," #keeper.mention# calls after you. "#tip.why#"'
  - '[tip:#advice#]A sampler hangs over your bed. "#tip#," it says, and in newer wool, "#tip.why#"'
  - '[tip:#advice#]On the landing, the chambermaid catches your sleeve. "#tip#. #tip.why#"'
  - '[tip:#advice#]The house has one rule, and #keeper.mention# recites it. "#tip#. #tip.why#"'
  - '[tip:#advice#]"#tip#," the ostler mutters as you go up. "#tip.why#"'
  - '[tip:#advice#]You are half undressed when #keeper.mention# speaks through the keyhole. "#tip#. #tip.why#"'
  - '[tip:#advice#]"#tip#," says #keeper.mention#, by way of good night. "#tip.why#"'
  - '[tip:#advice#]There is a card pinned to your pillow. "#tip#. #tip.why#"'
# Each piece of advice carries its own explanation.
advice:
  - text: Don't take the north road
    why: It hasn't been coming out where it used to.
  - text: Leave your boots facing the wall
    why: Otherwise they get ideas about going on without you.
  - text: If the well says anything, be civil
    why: My mother made an arrangement.
  - text: Never mind the knocking
    why: It's all included in the price.
  - text: Don't count the stairs
    why: "#reason#"
  - text: Keep off the left side of the bed
    why: It's spoken for.
  - text: Don't open the wardrobe
    why: "#reason#"
  - text: Step over the man on the landing
    why: It's only until the thaw.
  - text: If you hear your name called, wait for the second time
    why: The first is only practice.
  - text: Leave the mirror covered
    why: It's a few days ahead, and people get upset.
  - text: Don't wind the clock
    why: It makes the whole week go faster.
  - text: If you wake up in the orchard, come in by the back
    why: The front step's just been done.
  - text: Don't wave to the scarecrow
    why: It took us all summer to get him back to the field.
  - text: Sleep with your mouth shut
    why: The swallows are looking for somewhere to build.
  - text: Put a penny on the windowsill
    why: We don't know who takes it, but we've never been flooded.
  - text: Don't admire the baby
    why: It remembers, and expects it next time.
  - text: If the bed moves, go with it
    why: It knows where the roof leaks.
  - text: Ignore the bell at three
    why: That church has been under the lake for years.
  - text: Don't lend the ghost anything
    why: He's no way of carrying it, and it only embarrasses him.
  - text: Never whistle in the passage
    why: "#reason#"
  - text: Lock your door from the outside
    why: The boy will show you how it's done.
  - text: Don't dream about the mill
    why: Everyone does, and the miller's getting no rest.
  - text: If there's a horse in your room, say so at once
    why: He won't be moved once he's settled.
  - text: Leave the last inch of the candle
    why: There's someone reads after you.
  - text: Don't sign anything before sunrise
    why: That's how we lost the paddock.
  - text: Be out of the bath by ten
    why: We need it for the soup.
  - text: Take no notice of the portrait
    why: She looks at all the new ones like that.
  - text: If the river comes in, let it through
    why: It has a right of way.
  - text: Don't thank whoever tucks you in
    why: We've no staff on that floor.
  - text: Keep your feet under the blanket
    why: The owl is short-sighted and means no harm.
  - text: Stay out of number seven
    why: "#reason#"
  - text: Don't correct the parrot
    why: It was there, and you weren't.
  - text: Shake out your shadow before you leave
    why: We've had people go off with the wrong one.
  - text: If you smell violets, turn over
    why: It's only Grandmother, checking who's in her bed.
  - text: Don't go by our cockerel
    why: We got him from abroad, and he's never adjusted.
  - text: Leave the window open a crack
    why: What gets in likes to know it can get out.
  - text: Pay no attention to the digging
    why: My brother thinks he's remembered where he put it.
  - text: Don't pull the cord by the bed
    why: It's holding up more than you'd think.
  - text: If soldiers come, you're our cousin
    why: You're called Alf, and you've been here all week.
  - text: Say good night to the bees
    why: They heard you arrive, and they take things to heart.
  - text: Don't finish the jigsaw
    why: We've seen enough of it to know who it's of.
  - text: Use the second privy
    why: The first is being lived in by a saint.
  - text: Don't look under the rug
    why: "#reason#"
  - text: If you meet yourself on the stairs, keep left
    why: It's a narrow house, and we can't have arguments.
  - text: Hang your bacon from the rafter
    why: The mice here have a ladder, but it's short.
  - text: Don't join in the singing from the cellar
    why: They've been one tenor short since the plague.
  - text: Refuse the second blanket
    why: It has a history of creeping upwards.
  - text: Go before the post comes
    why: There's always one for the guest, and it's never good.
# These can follow anything that is forbidden.
reason:
  - We had a tax collector who knew better.
  - "The last #few.words.count(guest)# wouldn't be told."
  - A curate tried it once, and we still get his letters.
  - The coroner has asked us to mention it.
  - It's a long way to fetch the priest.

ending:
  - "In the morning the #guest# is gone, but #guest.they# #guest.verb(have)# left you #guest.gift#."
  - "You sleep well, considering. At dawn there is no sign of the #guest#, only something outside your door: #guest.gift#."
  - "By breakfast the #guest# has paid and gone. Beside your plate you find #guest.gift#."
  - "You wake to hooves in the yard. The #guest# is away early, leaving you #guest.gift#."
  - "Next day the potboy runs after you with something from the #guest#: #guest.gift#."
  - "Nothing happens, all night, very slowly. You come down to a present from the #guest#: #guest.gift#."
  - "You never see the #guest# again, but miles down the road you discover among your things #guest.gift#."
  - "At daybreak nobody remembers any #guest#. Yet there on the washstand is #guest.gift#."
  - "Your bill has one item on the credit side, from the #guest#: #guest.gift#."
  - "You do as you are told, and survive. The #guest# has slipped off before light, leaving you #guest.gift#."
  - "Someone pauses at your door in the small hours. It was the #guest#, to judge by what you find there: #guest.gift#."
  - "As you leave, the #guest# shakes your hand and insists that you take #guest.gift#."
  - "You oversleep, and miss the #guest#, who waited an hour to give you #guest.gift#."
  - "Morning comes, somewhat to your surprise. So does a parcel from the #guest#, containing #guest.gift#."
  - "At the crossroads next day the #guest# overtakes you, and without a word hands over #guest.gift#."
  - "You lie awake until the birds start. Downstairs, where the #guest# sat, your name is chalked beside #guest.gift#."
  - "Years later you will have forgotten the inn, but not the parting gift of the #guest#: #guest.gift#."
  - "The #guest# leaves by a window before it is light. Your share of #guest.their# estate is #guest.gift#."
