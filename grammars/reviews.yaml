# Reviews of games that do not exist, each with a score that it has earned.
# Try:  narrative generate reviews -n 3
#       narrative generate reviews --set kindness=0

# Variables outlast a text, so each review starts by clearing the last one's.
origin:
  - text: "[game:#genre#][title:#game.title#][#weighing#]#review#"
    then: ["score = 2", "pros = []", "cons = []"]
$settings:
  order: deck
  # From 0 to 10: how likely each point is to please.
  vars: {kindness: 5}

review: |-
  #title.uppercase# (#game#, #studio#)
  #game.premise# #background#

  #body#

  #verdict#
  For: #for#
  Against: #against#
  Score: #score#/10

# The reviewer weighs two points that belong to the genre, worth 3 each, and two that any game
# might have, worth 1. Each is liked or not, once, and all the rest of the review follows.
weighing: "#[points:#own_points#][worth:3]judging##[points:#common_points#][worth:1]judging#"
own_points: {repeat: "#own_point#", times: 2, list: true, unique: true}
common_points: {repeat: "#common_point#", times: 2, list: true, unique: true}
judging: {repeat: "#judge#", over: points, as: point, join: ""}
judge:
  - {text: "", weight: kindness, then: ["pros += [point]", "score += worth"]}
  - {text: "", weight: 10 - kindness, then: "cons += [point]"}

# Whichever side won has the last word.
body:
  - {text: "#praise#", when: not cons}
  - {text: "#blame#", when: not pros}
  - {text: "#blame#\n\n#upturn# #praise#", when: pros and cons and score >= 6}
  - {text: "#praise#\n\n#downturn# #blame#", when: pros and cons and score < 6}
praise: {repeat: "#item.good#", over: pros, join: " "}
blame: {repeat: "#item.bad#", over: cons, join: " "}
for: {choose: [{text: "#pros#", when: pros}], fallback: "#it can be uninstalled|the box is sturdy|it ends#"}
against: {choose: [{text: "#cons#", when: cons}], fallback: "#it ends|you will need to eat|other games now#"}
upturn: [And yet., I kept playing all the same., Stay with it., Now for the good news., Much can be forgiven.]
downturn: [That is the good news., It is not enough., If only that were all., I wish I could stop there.]

# The tag keeps the points to this genre.
genre:
  - text: farming sim
    tags: {genre: farm}
    title: "#Turnip|Fallow|Muddy|Bramble# #Hollow|Acres|Parish|Bottom#"
    premise: "You inherit a farm on #a glacier|a roundabout|the back of a tortoise#, along with #its debts|a lodger|a feud#."
  - text: detective game
    tags: {genre: crime}
    title: "The #Second|Late|Borrowed|Left-Handed# #Widow|Alibi|Lodger|Verger#"
    premise: "Somebody has murdered #the harbour master|a ventriloquist|the only other detective#, and you have until #dawn|the thaw|the last ferry#."
  - text: racing game
    tags: {genre: race}
    title: "#Gravel|Hairpin|Handbrake|Redline# #Saints|Royale|Weekend|Dynasty#"
    premise: "You race #hearses|milk floats|mobile libraries|combine harvesters# across #the Alps|a drowned Belgium|the Moon#."
  - text: survival horror
    tags: {genre: horror}
    title: "#Nobody|Something|Mother# #Upstairs|Is Home|Knocks|in the Walls#"
    premise: "You are the night #porter|cleaner|nurse# at a shut #hotel|lido|sanatorium#, and the visitors' book keeps getting longer."
  - text: grand strategy
    tags: {genre: empire}
    title: "#Crowns|Tithes|Heirs|Banners# and #Ashes|Herring|Grievances|Salt# #II|III|IV#"
    premise: "You steer a minor #duchy|bishopric|island# through #three|four|six# centuries, armed chiefly with #cousins|wool|a toll bridge#."
  - text: puzzle game
    tags: {genre: puzzle}
    title: "#Fold|Nudge|Tilt|Parcel##wise|craft|ology#"
    premise: "You push #wardrobes|sleeping monks|icebergs# round a grid, and each move also happens #yesterday|in a mirror|to your neighbour#."
  - text: role-playing epic
    tags: {genre: quest}
    title: "#Ember|Raven|Oath|Winter##fall|bound|mark#: The #Ninth|Hollow|Spare# #Crown|Prophet|Moon#"
    premise: "The chosen one has #died of a cold|declined|moved abroad#, and the world must make do with #his dentist|her landlord|the horse's groom#."
  - text: stealth game
    tags: {genre: stealth}
    title: "#Velvet|Quiet|Stockinged|Midnight# #Exit|Errand|Footman|Protocol#"
    premise: "You are a #penitent|retired|haunted# burglar, breaking into #nine|twelve|twenty# #mansions|embassies|museums# to put everything back."
  - text: city builder
    tags: {genre: city}
    title: "#Borough|Gridlock|Drains|Ring Road# #Tycoon|Forever|Unlimited|1974#"
    premise: "You are mayor of a new town built #inside a volcano|on a tidal sandbank|down a well#, for reasons of cost."
  - text: platformer
    tags: {genre: jump}
    title: "#Super|Little|Captain# #Crumpet|Bobbin|Winkle|Sprocket# #Leaps Again|Goes Up|in Trouble#"
    premise: "You are a small #teapot|sock|prawn|bishop# who must climb #a cathedral|a sleeping god|a department store# to get home."

own_point:
  - {text: the crops, tags: {genre: farm},
    good: "Crops grow just slowly enough to matter, and I have shown a friend a picture of my #leeks|marrows|beans#.",
    bad: "Every #leek|marrow|bean# must be watered singly, from a can that holds enough for three."}
  - {text: the villagers, tags: {genre: farm},
    good: "The villagers have lives of their own, and the #vet|postman|miller# turned me down for reasons I had to respect.",
    bad: "The villagers have four lines each, and I got the #vet|postman|miller# to marry me by handing over sixty eggs."}
  - {text: the livestock, tags: {genre: farm},
    good: "The #goats|pigs|geese# remember kindness, and also where the gate is weak.",
    bad: "The animals cannot work out doors, and I lost a herd to the corner of a shed."}
  - {text: the clues, tags: {genre: crime},
    good: "The clues play fair: I solved one case in the bath, from something about a #wet hat|stopped clock|second teacup#.",
    bad: "Every clue glows, and if you miss one your assistant coughs and stands on it."}
  - {text: the interviews, tags: {genre: crime},
    good: "Suspects lie as people do, mostly about things that have nothing to do with the murder.",
    bad: "In interviews you choose between Agree and Doubt, and Doubt sometimes throws a chair."}
  - {text: the solution, tags: {genre: crime},
    good: "The solution made me go back to the first scene, where it had been all along, holding a tray.",
    bad: "The killer turns out to be a #twin|lighthouse keeper|hypnotist# whom nobody has mentioned."}
  - {text: the handling, tags: {genre: race},
    good: "The handling is so exact that you can feel a #glove|sandwich|coin# slide across the dashboard.",
    bad: "Everything steers like a #wardrobe|piano|full bath# on a frozen pond."}
  - {text: the tracks, tags: {genre: race},
    good: "Each track has one corner that you will think about at work.",
    bad: "Of the #twelve|sixteen|twenty# tracks, half are the other half backwards."}
  - {text: the rivals, tags: {genre: race},
    good: "Rival drivers bear grudges, and one called #Denise|Maurice|Big Alan# waited a whole season to put me in a ditch.",
    bad: "Rivals wait politely when you crash, then pass you on the last bend at the speed of sound."}
  - {text: the monster, tags: {genre: horror},
    good: "You hardly see the monster, but it learns where you hide and begins leaving things there for you.",
    bad: "The monster is frightening until you find that it cannot get round a #table|trolley|pot plant#."}
  - {text: the darkness, tags: {genre: horror},
    good: "You get #nine|eleven|twelve# matches for the whole night, and I can tell you where I spent each one.",
    bad: "Your torch lasts forty seconds, so the chief dread is of running out of batteries."}
  - {text: the scares, tags: {genre: horror},
    good: "Nothing jumps out. A chair is simply nearer than it was.",
    bad: "Something falls out of every third cupboard, and by midnight I was greeting it."}
  - {text: the diplomacy, tags: {genre: empire},
    good: "Diplomacy has a long memory: I was invaded in #1410..1590# over a seating plan of my grandfather's.",
    bad: "Allies declare war, praise your wisdom and ask for fish, all in the same letter."}
  - {text: the economy, tags: {genre: empire},
    good: "The economy really works, and I brought down an emperor by cornering #candles|rope|mustard#.",
    bad: "The economy has ninety goods, of which only #candles matter|rope matters|mustard matters#."}
  - {text: the battles, tags: {genre: empire},
    good: "Battles turn on mud, breakfast and who has read the orders, as they should.",
    bad: "In battle two numbers stand in a field until one of them is smaller."}
  - {text: the puzzles, tags: {genre: puzzle},
    good: "Each puzzle is plainly impossible until, some time the next day, it is plainly not.",
    bad: "There is one idea in the puzzles, and after level #6..15.words# the grid just gets bigger."}
  - {text: the hints, tags: {genre: puzzle},
    good: "The hints ask one mild question and leave you all the credit.",
    bad: "Pause to think for ten seconds and a cartoon #owl|brain|professor# tells you the answer."}
  - {text: the undo button, tags: {genre: puzzle},
    good: "Even the undo button turns out to be a piece, a discovery that made me leave the room.",
    bad: "The undo button goes back one move, and the mistake was always two moves ago."}
  - {text: the companions, tags: {genre: quest},
    good: "Your companions bicker like a real family, and I kept a useless #bard|monk|archer# for sixty hours because he was trying.",
    bad: "Your companions each have one sorrow, which they bring up in doorways."}
  - {text: the side quests, tags: {genre: quest},
    good: "An errand about a lost #hen|ladle|hat# grew, over nine hours, into a constitutional crisis.",
    bad: "The end of the world will wait while you collect #twenty|thirty# livers from wolves that mostly have none."}
  - {text: the combat, tags: {genre: quest},
    good: "Combat rewards low cunning, and I beat one dragon with grease and a staircase.",
    bad: "Combat consists of pressing one button until the other party has finished."}
  - {text: the guards, tags: {genre: stealth},
    good: "Guards notice a moved #vase|chair|umbrella#, and go and fetch a colleague to look at it.",
    bad: "A guard who has watched you climb out of the piano will put it down to the wind."}
  - {text: the buildings, tags: {genre: stealth},
    good: "Every building has a dozen ways in, and I now cannot pass a drainpipe without an opinion.",
    bad: "Every building has one way in, and it is a spotless air duct the size of a chapel."}
  - {text: the disguises, tags: {genre: stealth},
    good: "Disguises have to be lived up to: I went in as a #waiter|plumber|harpist# and was kept busy until three.",
    bad: "Any hat is a perfect disguise, including the one that you were seen stealing."}
  - {text: the traffic, tags: {genre: city},
    good: "The traffic makes such good sense that I spent a happy #evening|weekend# on one junction.",
    bad: "Give the traffic six lanes and all of it will queue in the left one, behind the fire engine."}
  - {text: the citizens, tags: {genre: city},
    good: "You can follow any citizen home, and I rerouted a tram so that one of them would meet somebody.",
    bad: "Citizens demand a #park|school|clinic#, and then move away because of the noise from it."}
  - {text: the plumbing, tags: {genre: city},
    good: "Water runs downhill and takes your mistakes with it, in a way that I found morally improving.",
    bad: "Pipes join only at one angle, which the game regards as a secret."}
  - {text: the jumping, tags: {genre: jump},
    good: "The jump is so well judged that I crossed the first room for ten minutes, for pleasure.",
    bad: "The jump comes a moment after you ask for it, like a waiter."}
  - {text: the bosses, tags: {genre: jump},
    good: "Each boss teaches you a dance and then, shyly, asks you to perform it.",
    bad: "Each boss is a large face that must be hit three times, after a speech that you cannot skip."}
  - {text: the secrets, tags: {genre: jump},
    good: "Wherever you think there ought to be a secret, somebody has thought so first.",
    bad: "There are #300..900# hidden #buttons|acorns|spoons#, and the prize for finding them is a note of the number."}

common_point:
  - {text: the music,
    good: "The music, all #bassoon|accordion|handbells|cello# and rain, has followed me to the shops.",
    bad: "The music is eleven seconds of #ukulele|panpipes|whistling#, for ever."}
  - {text: the voices,
    good: "The cast is so good that I let the pause screen finish its sentence.",
    bad: "Every part is voiced by the same man, at varying distances from a #fridge|motorway|kettle#."}
  - {text: the art,
    good: "Every screen looks like a #woodcut|seed packet|tapestry|railway poster# that has been left out in good weather.",
    bad: "Everything is the colour of #gravy|wet cardboard|a filing cabinet#, including the sky."}
  - {text: the saving,
    good: "The game saves constantly, and on your return reminds you what you were trying to do.",
    bad: "The game saves just before disasters, so that you can attend them again."}
  - {text: the menus,
    good: "The menus click like the doors of an expensive car.",
    bad: "It takes #five|six|seven# menus to quit, and the last asks whether you have thought of the team."}
  - {text: the price,
    good: "The whole thing costs about as much as #a sandwich|two coffees|an hour's parking#, and never asks for more.",
    bad: "The game is sold at full price, and #Tuesdays are|the colour green is|turning left is# extra."}
  - {text: the tutorial,
    good: "The tutorial was over before I noticed that I was being taught.",
    bad: "The tutorial lasts #two|three|four# hours and congratulates you on looking up."}
  - {text: the performance,
    good: "The game runs sweetly on a laptop that I had been using to #prop a window|press flowers|level a table#.",
    bad: "The game runs so hot that I have been #drying socks|proving dough|raising chicks# on the computer."}
  - {text: the translation,
    good: "The translation from the #Finnish|Korean|Czech|Portuguese# has better jokes than most originals.",
    bad: "The translation gives both Yes and No as #Proceed|Certainly|Cabinet.inQuotes#."}
  - {text: the camera,
    good: "The camera is always where you would have put it, like a good butler.",
    bad: "At moments of crisis the camera takes an interest in #the floor|a nearby wall|the inside of a hedge#."}
  - {text: the two-player mode,
    good: "The two-player mode has got me back on speaking terms with my #brother|sister|father#.",
    bad: "In the two-player mode, the second player holds the coats."}
  - {text: the loading,
    good: "Levels load before you have finished sitting down.",
    bad: "I read most of #a Russian novel|my lease|a life of Gladstone# during the loading screens."}
  - {text: the manual,
    good: "There is a proper manual, with a fold-out chart and a recipe for #soup|seed cake|pickled eggs#.",
    bad: "The manual describes a different and more interesting game."}
  - {text: the weather,
    good: "When it rains in the game I catch myself worrying about the washing.",
    bad: "Rain falls indoors, and in one place upwards."}
  - {text: the options,
    good: "Every key can be moved and every word enlarged, and there is a slider for #spiders|moths|sudden noises#.",
    bad: "The only option is Brightness, and it does not affect the brightness."}
  - {text: the reliability,
    good: "The game crashed once in thirty hours, and the studio sent a card.",
    bad: "The game crashes hourly, and since #Tuesday|the last patch# it has been taking the printer with it."}

studio: "#Damp|Tall|Second|Honest|Indoor|Reluctant|Spare# #Otter|Ladder|Biscuit|Pylon|Moth|Uncle# #Games|Interactive|Works#"
background:
  - "It took #six|nine|eleven# years to make, and two of the team are now married."
  - "It is the first game by a former #dentist|organist|tax inspector|ferry pilot#."
  - "It began as a #screensaver|training course|tool for ordering gravel#."
  - "It was announced for last #spring|Christmas#, and the one before."
  - "It is a remake of a game that sold #40..300# copies in #1987..1999#."
  - The studio has asked us not to mention its previous game.
  - "It was paid for by #3..9#,000 backers, all of whom are in the credits."
  - "It was made by two #sisters|cousins|neighbours# who communicate by note."
  - The trailer showed none of this.
  - I have played it so that my editor will stop asking.
verdict:
  - {text: "I have uninstalled #title#, and aired the room.", when: score <= 3}
  - {text: Give it to someone whom you would like to see less of., when: score <= 3}
  - {text: "The best thing in #title# is your own reflection, when the screen goes dark.", when: score <= 3}
  - {text: Somebody missed a child's birthday to finish this., when: score <= 3}
  - {text: "There is a good #game# somewhere near #title#, but they have not met.", when: score in 4..5}
  - {text: "Wait for a sale, and then see how you feel.", when: score in 4..5}
  - {text: I wanted to like it more than it wanted to be liked., when: score in 4..5}
  - {text: "It would do for a wet weekend, if the library were shut.", when: score in 4..5}
  - {text: "#title# is like a friend with one terrible habit.", when: score == 7}
  - {text: "I complained throughout, and have started again.", when: score in 6..7}
  - {text: One more year and it might have been a marvel., when: score in 6..7}
  - {text: "Recommended, in the tone of voice used for camping.", when: score in 6..7}
  - {text: "#title# is the best #game# in years, flaws and all.", when: score in 8..9}
  - {text: "Buy it, and warn your household.", when: score in 8..9}
  - {text: "This review is late, and #title# is why.", when: score in 8..9}
  - {text: I shall remember it when I have forgotten real holidays., when: score in 8..9}
  - {text: "I envy anyone who has not yet played #title#.", when: score == 10}
  - {text: I looked for a fault for a week and had a lovely time., when: score == 10}
