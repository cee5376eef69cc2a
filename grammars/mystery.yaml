# A detective case among the dead of Greek myth, one of whom is only pretending.
# Try:  narrative play mystery
#
# `narrative story mystery` tells a case solved. The facts are model-written, from general
# knowledge of the myths, and follow the commonest versions. A lie is somebody else's value, so a
# person has all the well-known values of a relation or none. The last one listed is the one claimed.

origin:
  mystery: mystery/facts.csv
  suspects: 4
  claims: 3
  places: 5
  locks: 2

  # A witness may be either end of a fact, and a record may list up to three values in #b#.
  relations:
    father:
      - {text: "#a.owner# father was #b#.", when: b != "I" and " and " not in b.object}
      - {text: "#b# was #a.owner# father.", when: '" and " not in b.object'}
      - {text: "#a# had #b.object# for a father.", when: '" and " not in b.object'}
      - {text: "Both #b# counted as #a.owner# father.", when: '" and " in b.object'}
    mother:
      - {text: "#a.owner# mother was #b#.", when: b != "I"}
      - "#b# was #a.owner# mother."
      - "#b# brought #a.object# into the world."
    wife: &married
      - "#a# married #b.object#."
      - "#a# was married to #b.object#."
      - "#a# exchanged vows with #b.object#."
    husband: *married
    twin:
      - "#b# was #a.owner# twin."
      - "#a# had #b.object# for a twin."
    home:
      - {text: "#a.owner# home was #b#.", when: '" and " not in b.object'}
      - {text: "Home, for #a.object#, was #b#.", when: '" and " not in b.object'}
      - {text: "#a# called #b# home.", when: '" and " not in b.object'}
      - {text: "#a# had homes in #b#.", when: '" and " in b.object'}
      - {text: "At different times #a# called #b# home.", when: '" and " in b.object'}
    teacher:
      - "#b# taught #a.object#."
      - "#a# was a pupil of #b#."
    patron:
      - "#a# was a favourite of #b#."
      - "#a# was under the protection of #b#."
      - "#a# enjoyed the patronage of #b#."
    side:
      - "In the war #a# was on the side of #b#."
      - "#a# spent the war with #b#."
      - "When it came to war, #a# stood with #b#."
    fleet:
      - "#a# took #b# to Troy."
      - "#a# went to war with #b#."
    aboard:
      - "#a# had a place in #b#."
      - "#a# travelled in #b#."
      - "#a# got splinters from a seat in #b#."
    hunted:
      - "#a# hunted #b#."
      - "#a# turned out for the hunting of #b#."
    slew:
      - "#a# killed #b#."
      - "#a# put an end to #b#."

  scene: [the Lethe steps, the Lethe towpath, the old Lethe jetty, the Lethe footbridge]
  # Each has a line under `sight`, and a door that could be locked.
  place:
    - the ferry office
    - the kennels
    - the Fates' wool store
    - Persephone's potting shed
    - the judges' robing room
    - the Danaids' pump house
    - the counting house
    - the House of Sleep
    - the lost property office
    - the Furies' common room
    - Sisyphus's site hut
    - Tantalus's dining room
    - the Office of Dreams
    - the black stables
  # A book may be about a person, a god, a town, a beast or a number of ships.
  book:
    - "“The Truth about #topic#”"
    - "“#about.title#: A Reassessment”"
    - "“What Homer Left Out about #topic#”"
    - "“#about.title# for the Newly Dead”"
    - "“In Defence of #topic#”"
    - "“Further Complaints about #topic#”"
    - "“#about.title#, with Corrections”"
    - "“A Child's Book of #topic#”"
    - "“#about.title# in Nine Hundred Hexameters”"
    - "“Second Thoughts on #topic#”"
    - "“The Shorter Companion to #topic#”"

  labels:
    search: "#search_label#"
    # A locked place is offered in the same words as an open one.
    go: "#go_label#"
    rattle: "#go_label#"
    find: "#find_label#"
    unlock: "#unlock_label#"
    ask: "#ask_label#"
    read: "#read_label#"
    question: "#question_label#"
    check: "#check_label#"
    accuse: "#accuse_label#"

  texts:
    opening: "#crime#\n\n#orders#\n\n#notes#"

    search:
      - "You pick up #paper#. “#clue.fact#” #onward#"
      - "#paper# is damp, but you can make it out: “#clue.fact#” #onward#"
      - "On #paper#, in a careful hand: “#clue.fact#” #onward#"
      - "You read #paper# aloud. “#clue.fact#” #victim# says that it sounds like somebody interesting. #onward#"
      - "#paper# has one line on it, underlined twice: “#clue.fact#” #onward#"
      - "You wipe the mud off #paper#. “#clue.fact#” #onward#"

    go:
      - {text: "You cross the asphodel to #to#. #sight#", when: not before.to.visited}
      - {text: "A path of sorts leads to #to#. #sight#", when: not before.to.visited}
      - {text: "You ask the way to #to#, and a whole crowd points. #sight#", when: not before.to.visited}
      - {text: "You follow the black poplars to #to#. #sight#", when: not before.to.visited}
      - {text: "It is a long grey walk to #to#. #sight#", when: not before.to.visited}
      - {text: "You go back to #to#.", when: before.to.visited}
      - {text: "Back at #to#, nothing has changed. Nothing does.", when: before.to.visited}
      - {text: "You return to #to#, against a tide of new arrivals.", when: before.to.visited}
      - {text: "#to# again. The asphodel is beginning to recognise you.", when: before.to.visited}
      - {text: "You take a short cut to #to#. It is the same length.", when: before.to.visited}
      - {text: "You trudge back to #to#, through a drizzle that never lands.", when: before.to.visited}
      - {text: "Orion goes by, hunting something that he has already killed. You let him pass, and carry on to #to#.", when: before.to.visited}
      - {text: "By the time you are back at #to# it would be evening, if there were evenings.", when: before.to.visited}
      - {text: "You retrace your steps to #to#.", when: before.to.visited}
      - {text: "A shade walks with you as far as #to#, telling you how he died. It was a tortoise.", when: before.to.visited}
      - {text: "You make for #to# once more, keeping well back from the river.", when: before.to.visited}
      - {text: "Hermes overtakes you on the way to #to#, and again coming back.", when: before.to.visited}
      - {text: "The mist thins, and you are at #to# again.", when: before.to.visited}
      - {text: "You know the way to #to# by now.", when: before.to.visited}

    # A locked door leaves you where you were, so each of these brings you back.
    rattle:
      - {text: "#to# is locked. A note on the door says that the key is at #to.key_at#. You walk back to #here#.", when: to.key_at != here}
      - {text: "You knock at #to# until a voice tells you that the key is kept at #to.key_at#. There is nothing for it but to return to #here#.", when: to.key_at != here}
      - {text: "You set out for #to#, and meet a shade coming away. “Locked,” she says. “They leave the key at #to.key_at#.” You turn back to #here#.", when: to.key_at != here}
      - {text: "The door of #to# is barred with adamant. Chalked on it is “Key at #to.key_at#”. You are soon back at #here#.", when: to.key_at != here}
      - {text: "#to# is locked. A note on the door says that the key is at #here#, which you have just left. You walk back, saying nothing.", when: to.key_at == here}
      - {text: "You are hardly out of #here# when a porter calls you back in. #to.capitalize# is locked, he says, and the key is in here somewhere.", when: to.key_at == here}
      - {text: "You go all the way to #to#, find it locked, and are sent back to #here# for the key.", when: to.key_at == here}

    find:
      - "The key to #to# is under the mat. Even here."
      - "You find the key to #to# in a jar marked “Hope”, which is otherwise empty."
      - "The key to #to# hangs on a nail, under a notice denying it."
      - "You sign three times for the key to #to#, and swear by the Styx to bring it back."
      - "A small snake is asleep on the key to #to#. You slide it out by degrees."
      - "The key to #to# turns up in a bowl of pomegranate seeds. You are careful not to lick your fingers."

    unlock:
      - "The key turns, with a groan that several of the dead answer, and you are in #to#. #sight#"
      - "You let yourself into #to#. #sight#"
      - "The lock of #to# gives at the third try. #sight#"
      - "You carry the key to #to#, unlock the door, and put your shoulder to it. #sight#"

    ask:
      - "#witness# “#victim#? In the river? How awful. All I can tell you is this. #clue.fact#” #onward#"
      - "#witness# “I saw nothing,” #clue.they# says, “but I remember everything. #clue.fact#” #onward#"
      - "#witness# “You did not have this from me. #clue.fact#” #onward#"
      - "#witness# “Nobody has asked me a question for six hundred years,” #clue.they# says. “Write this down. #clue.fact#” #onward#"
      - "#witness# You ask what #clue.they# knows. “#clue.fact# The poets make more of it, but that is the gist.” #onward#"
      - "#witness# “Have you brought any blood? No? Then you get the short version. #clue.fact#” #onward#"
      - "#witness# “Poor #victim#. Though there are things I should not mind forgetting. #clue.fact#” You do not ask if that is one of them. #onward#"
      - "#witness# “Is it about the splash?” #clue.they# asks. “I only know old news. #clue.fact#” #onward#"

    read:
      - "You take down #clue#, which falls open at the place: “#clue.fact#” #onward#"
      - "Most of #clue# is an invocation of the Muse. The rest is this: “#clue.fact#” #onward#"
      - "A corner of #clue# has been turned down. “#clue.fact#” #onward#"
      - "You unroll #clue# across the floor, and find what you want by the far wall: “#clue.fact#” #onward#"
      - "The worms have had all of #clue# but one sentence. “#clue.fact#” #onward#"
      - "In #clue# you find a footnote: “#clue.fact#” #onward#"
      - "#clue# is propping up a table. You read it lying down. “#clue.fact#” #onward#"
      - "The author of #clue# is here in person, and shows you the passage before you can stop him. “#clue.fact#” #onward#"
      - "You go straight to the end of #clue#, where the facts are kept. “#clue.fact#” #onward#"
      - "You blow the ash off #clue#. “#clue.fact#” #onward#"

    # Nothing here or under `check` asks who is guilty, so the manner is no clue.
    question:
      - "#accused# “Who am I? There are vases of me. #suspect.claims#” #filed#"
      - "#accused# “I was nowhere near the river,” #suspect.they# says. You ask for #suspect.their# particulars. “#suspect.claims#” #filed#"
      - "#accused# “Alive? Me? That is the nicest thing I have heard in centuries. #suspect.claims#” #filed#"
      - "#accused# “I went through all this with the ferryman. #suspect.claims# Will that do?” #filed#"
      - "#accused# “I was fond of #victim#,” #suspect.they# says. “Ask me anything.” You ask. “#suspect.claims#” #filed#"
      - "#accused# You ask #suspect.them# to account for #suspect.themself#. “#suspect.claims# Any child could have told you that.” #filed#"
      - "#accused# “It was all a long time ago, but let me see. #suspect.claims#” #filed#"
      - "#accused# “Does Rhadamanthus know that you are bothering people? Oh, very well. #suspect.claims#” #filed#"

    check:
      - "A clerk fetches the life of #suspect#, and stands over you while you read. “#suspect.record#” In your notes you have: “#suspect.claims#”"
      - "The file on #suspect# is tied with its own thread, neatly cut. “#suspect.record#” What #suspect.they# told you was: “#suspect.claims#”"
      - "You run a finger down the register to #suspect#. “#suspect.record#” You set that beside #suspect.their# statement: “#suspect.claims#”"
      - "The entry for #suspect# is in Clotho's own handwriting: “#suspect.record#” #suspect.their.capitalize# own account was: “#suspect.claims#”"
      - "You find #suspect# misfiled under Nymphs. “#suspect.record#” And from #suspect.their# own mouth: “#suspect.claims#”"
      - "You break the seal on the record of #suspect#. “#suspect.record#” You turn back to what #suspect.they# said: “#suspect.claims#”"

    # The lie and the truth may be worded afresh, so neither is given as a quotation from before.
    accuse:
      - text: "You have #suspect# brought before Rhadamanthus, and ask for one point to be gone over. “#suspect.lie#” You hand up the record, and the judge sums it up. “#suspect.truth#” In the silence, everybody hears a heart beating.\n\n#unmasked# #restored#"
        when: solved
      - text: "You send for #suspect#. “Tell me again,” you say. “#suspect.lie#” “No,” you say. “#suspect.truth#” You hold up a cold bronze mirror, and it mists.\n\n#unmasked# #restored#"
        when: solved
      - text: "You call the four together on the bank, and stop in front of #suspect#. “Once more, please.” “#suspect.lie#” You shake your head. “The dead have nothing to do but remember, and they do not get that wrong. #suspect.truth#” The accused begins to sweat, which settles it.\n\n#unmasked# #restored#"
        when: solved
      - text: "You name #suspect#, and seize #suspect.them# by the wrist. Your hand goes straight through.\n\n#escaped#"
        when: not solved
      - text: "You denounce #suspect# before the whole court. Cerberus is brought in, sniffs #suspect.them# three times, and goes to sleep. It would be hard to be more dead.\n\n#escaped#"
        when: not solved
      - text: "Rhadamanthus hears your case against #suspect#, compares the statement with the record, and looks at you for about a year. Every word was true.\n\n#escaped#"
        when: not solved

crime:
  - "Somebody has pushed #victim# into the Lethe. #victim.they.capitalize# has been fished out, perfectly happy, and would like to know who everyone is. An hour before, #victim.they# had been telling all the Asphodel Meadows that one of the shades was breathing."
  - "Nothing happens in the Asphodel Meadows, so everybody heard the splash. #victim# was pushed into the Lethe, and has come out with no more past than an egg. On the bank is a footprint, and the dead do not leave them."
  - "#victim# had an appointment to report a shade who cast a shadow. On the way there, across the Asphodel Meadows, #victim.they# was pushed into the Lethe, and now cannot think what it was about, or what an appointment is."
  - "The ferry's takings are one obol over, and the Asphodel Meadows smell faintly of onions. #victim# worked out why, and was pushed into the Lethe for it. #victim.they.capitalize# now answers to any name, with great courtesy."
orders:
  - "Rhadamanthus, who judges here, gives you the case. “One of the living has got in, and is passing as one of the famous dead. They never learn the part properly. There will be four suspects: hear them, check them against the records, and bring me the one who has a fact wrong. You may accuse once.”"
  - "You are the least of the clerks of Judge Rhadamanthus, and so it falls to you. Somebody alive is down here under a dead name, and has learnt the part with one mistake in it. There are four suspects to find, a record to check for each, and one accusation allowed."
  - "“We have a live one,” says Judge Rhadamanthus, “got up as one of the residents. Expect four suspects. Three will tell you their lives as the records have them, and the other will slip. Accuse the wrong one and there is no appeal. I should know.”"
notes:
  - "You begin at #here#. Like all who live near that river, #victim# kept notes of who #victim.they# was, and four of them are lying in the mud."
  - "At #here# you find four scraps of the memoirs that #victim# was writing, in the third person, as the great do."
  - "#victim# sits dripping at #here#. Around #victim.them# lie four of the reminders that #victim.they# carried in case of just such an accident."

# Within a title, a leading article stays small.
topic: "#about.title.replace(The ,the ).replace(A ,a )#"

paper:
  choose:
    - {text: the wax tablet, when: clue.number == 1}
    - {text: the potsherd, when: clue.number == 2}
    - {text: the strip of lead, when: clue.number == 3}
  fallback: the leaf of gold foil

onward:
  choose:
    - {text: "There is a book on that at #clue.next.at#: #clue.next#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "You will need #clue.next#, and the only copy is at #clue.next.at#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "The authority on that is #clue.next#, last seen at #clue.next.at#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "That means a look at #clue.next#, which is kept at #clue.next.at#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "Somebody at #clue.next.at# has borrowed #clue.next#, which should say more.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "You make a note to consult #clue.next# at #clue.next.at#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "For the rest you must go to #clue.next.at#, and ask for #clue.next#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "The catalogue sends you on to #clue.next#, shelved at #clue.next.at#.", when: clue.next.sort == "book" and clue.next.at != here}
    - {text: "As it happens, #clue.next# is on the shelf behind you.", when: clue.next.sort == "book" and clue.next.at == here}
    - {text: "There should be more in #clue.next#, and you can see a copy from where you stand.", when: clue.next.sort == "book" and clue.next.at == here}
    - {text: "For once the book that you need, #clue.next#, is in the same place as you are.", when: clue.next.sort == "book" and clue.next.at == here}
    - {text: "#clue.next# may know more, and is usually at #clue.next.at#.", when: clue.next.sort == "witness" and clue.next.at != here}
    - {text: "You had better have a word with #clue.next#, at #clue.next.at#.", when: clue.next.sort == "witness" and clue.next.at != here}
    - {text: "#clue.next# haunts #clue.next.at#, and likes to be asked things.", when: clue.next.sort == "witness" and clue.next.at != here}
    - {text: "That makes #clue.next# a witness. Try #clue.next.at#.", when: clue.next.sort == "witness" and clue.next.at != here}
    - {text: "The one to ask is #clue.next#, who drifts about #clue.next.at#.", when: clue.next.sort == "witness" and clue.next.at != here}
    - {text: "#clue.next# is just across the room, pretending not to listen.", when: clue.next.sort == "witness" and clue.next.at == here}
    - {text: "#clue.next# may know more, and is here, which saves a walk.", when: clue.next.sort == "witness" and clue.next.at == here}
    - {text: "A cough from the corner tells you that #clue.next# has something to add.", when: clue.next.sort == "witness" and clue.next.at == here}
    - {text: "That puts #clue.next# on your list of suspects. #clue.next.they.capitalize# is at #clue.next.at#.", when: clue.next.sort == "suspect" and clue.next.at != here}
    - {text: "#clue.next# was seen near the river today, and has since gone to #clue.next.at#. You have a suspect.", when: clue.next.sort == "suspect" and clue.next.at != here}
    - {text: "Nobody can say where #clue.next# was at the time of the splash. The suspect is now at #clue.next.at#.", when: clue.next.sort == "suspect" and clue.next.at != here}
    - {text: "So #clue.next# comes into it, and must be counted a suspect. You will find #clue.next.them# at #clue.next.at#.", when: clue.next.sort == "suspect" and clue.next.at != here}
    - {text: "You write down #clue.next# as a suspect, to be questioned at #clue.next.at#.", when: clue.next.sort == "suspect" and clue.next.at != here}
    - {text: "That makes a suspect of #clue.next#, who is standing not ten feet away.", when: clue.next.sort == "suspect" and clue.next.at == here}
    - {text: "You look up. #clue.next# is here, and is now a suspect.", when: clue.next.sort == "suspect" and clue.next.at == here}
    - {text: "You add #clue.next# to the suspects, shielding the page, since #clue.next.they# is right beside you.", when: clue.next.sort == "suspect" and clue.next.at == here}
  order: deck

filed:
  choose:
    - {text: "#suspect.their.capitalize# record is kept at #suspect.record_at#.", when: suspect.record_at != here}
    - {text: "You can check that at #suspect.record_at#.", when: suspect.record_at != here}
    - {text: "The file will be at #suspect.record_at#, for reasons that nobody remembers.", when: suspect.record_at != here}
    - {text: "You thank #suspect.them#. The Fates' version is stored at #suspect.record_at#.", when: suspect.record_at != here}
    - {text: "It sounds well enough, but the register is at #suspect.record_at#.", when: suspect.record_at != here}
    - {text: "#suspect.their.capitalize# record is kept here. In fact #suspect.they# is leaning on the cabinet.", when: suspect.record_at == here}
    - {text: "You need not go far to check: the file is in this very place.", when: suspect.record_at == here}
    - {text: "By some oversight, the record is right here where it is wanted.", when: suspect.record_at == here}
  order: deck

unmasked: "Under a thick coat of flour is #intruder#, who came down #errand#. The real #suspect# is found #stowed#."
intruder:
  - a sandal-maker from Megalopolis
  - an out-of-work actor from Syracuse
  - a fig importer from Piraeus
  - a schoolteacher from Miletus
  - a beekeeper from Hymettus
errand:
  - for a bet
  - to ask an aunt where she had buried the money
  - to get away from creditors
  - to settle an argument about Homer
  - after a goat, and was too embarrassed to say so
stowed:
  - in a large jar, quite content
  - in a queue that the impostor had started for the purpose
  - counting the asphodel, on forged orders
  - on the wrong side of the Styx, without the fare
restored:
  - "#victim# is given a cup from the spring of Memory, drinks it off, and says, “Oh, no.”"
  - "You sit down by #victim# and start to tell #victim.them# who #victim.they# was. You leave some of it out."
  - "#victim# is offered the water of Memory, and having heard a little about it, asks for time to think."
  - "The sentence is life. #victim# waves from the bank, with no idea at whom."
escaped:
  - "Meanwhile the one who passed as #culprit# has caught the ferry back. Too late, you see what the story came to: “#culprit.lie#” #culprit.truth# Everybody knows that. You are transferred to Sisyphus, as his assistant."
  - "That night a heap of floury clothes is found by the Gate of Ivory, and nobody can find #culprit#. “#culprit.lie#” So the story went, more or less, and the record would have told you otherwise. #culprit.truth# #victim# tells you kindly that it is best forgotten."
  - "Far up the road to daylight, somebody who is not #culprit# is running, and not looking back. The slip came to this: “#culprit.lie#” No. #culprit.truth# You will have a long time to think about it."

sight:
  - {text: "Charon's timetable covers one wall. Every sailing is marked “single”.", when: to.name == "the ferry office"}
  - {text: "There is one basket, and there are three bowls.", when: to.name == "the kennels"}
  - {text: "It is stacked to the roof with people who have not happened yet.", when: "to.name == \"the Fates' wool store\""}
  - {text: "A calendar on the wall has half its days crossed off, hard.", when: "to.name == \"Persephone's potting shed\""}
  - {text: "Three gowns hang on three pegs, and disapprove of you.", when: "to.name == \"the judges' robing room\""}
  - {text: "The floor is awash. Forty-nine sisters assure you that it is nearly done.", when: "to.name == \"the Danaids' pump house\""}
  - {text: "Every obol ever paid is here, still slightly wet.", when: to.name == "the counting house"}
  - {text: "Poppies grow through the floor, and the porter has not finished the yawn that he began in the Bronze Age.", when: to.name == "the House of Sleep"}
  - {text: "On the counter are one sandal, a ball of thread and a quantity of feathers and wax.", when: to.name == "the lost property office"}
  - {text: "A notice asks members not to leave their snakes in the sink.", when: "to.name == \"the Furies' common room\""}
  - {text: "There is a rumble from uphill, and everybody steps to the left without looking.", when: "to.name == \"Sisyphus's site hut\""}
  - {text: "The fruit bowl edges away from you.", when: "to.name == \"Tantalus's dining room\""}
  - {text: "The true ones go in the horn tray and the false in the ivory. Somebody has knocked both over.", when: to.name == "the Office of Dreams"}
  - {text: "Four horses the colour of a shut eye watch you over their doors.", when: to.name == "the black stables"}

witness: "[who:#clue.name#]#clue# #habit#."
accused: "[who:#suspect.name#]#suspect# #habit#."
# The impostor has studied these too.
habit:
  choose:
    - {when: {who: Priam}, text: "is counting his sons, and keeps having to start again"}
    - {when: {who: Hecuba}, text: "sits very straight on an upturned bucket, and makes it a throne"}
    - {when: {who: Hector}, text: "takes off his helmet, in case it frightens you"}
    - {when: {who: Andromache}, text: "is keeping some bathwater warm"}
    - {when: {who: Paris}, text: "is looking for something to see himself in"}
    - {when: {who: Cassandra}, text: "says that she knew you would come, and you do not quite believe her"}
    - {when: {who: Helenus}, text: "is watching a bat for omens, there being no birds"}
    - {when: {who: Aeneas}, text: "stoops a little, as if he were still carrying somebody"}
    - {when: {who: Anchises}, text: "asks whether you would mind carrying him a little way"}
    - {when: {who: Sarpedon}, text: "is explaining to nobody why a king should stand in front"}
    - {when: {who: Agamemnon}, text: "has taken the best seat, which was somebody else's"}
    - {when: {who: Menelaus}, text: "is keeping one eye on the door"}
    - {when: {who: Helen}, text: "has her back to the room, to give it a rest"}
    - {when: {who: Clytemnestra}, text: "is rolling up a purple carpet"}
    - {when: {who: Orestes}, text: "sits where he can see both exits"}
    - {when: {who: Electra}, text: "is in mourning, and thinks that the rest of the dead could try harder"}
    - {when: {who: Iphigenia}, text: "has wet a finger, and is testing for wind"}
    - {when: {who: Castor}, text: "is trying to work out whose day it is to be dead"}
    - {when: {who: Polydeuces}, text: "is shadow-boxing, and down here the shadows hit back"}
    - {when: {who: Achilles}, text: "is sulking, with one foot tucked under him"}
    - {when: {who: Patroclus}, text: "is wearing armour a size too large"}
    - {when: {who: Peleus}, text: "is going over an old guest list, to see whom he left out"}
    - {when: {who: Neoptolemus}, text: "is trying on a scowl that he inherited"}
    - {when: {who: Ajax}, text: "fills the doorway, and is not speaking to several people"}
    - {when: {who: Teucer}, text: "is looking about for something large to stand behind"}
    - {when: {who: Telamon}, text: "is telling a wall how to bring up sons"}
    - {when: {who: Odysseus}, text: "gives his name as Nobody, and then cannot bear it"}
    - {when: {who: Penelope}, text: "is unpicking the hem of her own shroud"}
    - {when: {who: Telemachus}, text: "is asking each newcomer for news, out of habit"}
    - {when: {who: Nestor}, text: "is in the middle of a story, and has been since he arrived"}
    - {when: {who: Antilochus}, text: "is explaining that it was a perfectly fair piece of overtaking"}
    - {when: {who: Diomedes}, text: "offers to swap his armour for anything of yours"}
    - {when: {who: Asclepius}, text: "is looking at the dead like a man forbidden to touch a crooked picture"}
    - {when: {who: Machaon}, text: "asks you where it hurts, and seems sorry that it doesn't"}
    - {when: {who: Jason}, text: "is taking the credit for something"}
    - {when: {who: Medea}, text: "is stirring a pot, and has plenty of room to do it in"}
    - {when: {who: Orpheus}, text: "will not turn round, so you walk round to the front"}
    - {when: {who: Heracles}, text: "has just lifted something, and is looking for somewhere to put it"}
    - {when: {who: Philoctetes}, text: "has his foot up, and is surprised that anybody came back for him"}
    - {when: {who: Meleager}, text: "is sitting as far as he can from the firewood"}
    - {when: {who: Atalanta}, text: "has got here first, and is polishing an apple"}
    - {when: {who: Theseus}, text: "prefers to stand, having had trouble with a chair down here before"}
    - {when: {who: Perseus}, text: "will only look at you in the back of a spoon"}
    - {when: {who: Andromeda}, text: "is rubbing her wrists, and sits well away from the water"}
    - {when: {who: Bellerophon}, text: "is swatting at a gadfly"}
  fallback: is standing about, as the dead do

# A key keeps a choice's wording the same from turn to turn.
search_label: {choose: ["Read #paper#", "Pick up #paper#", "Examine #paper#"], $key: "#clue.number#"}
go_label: {choose: ["Go to #to#", "Walk to #to#", "Make for #to#"], $key: "#to#"}
find_label: {choose: ["Look for the key to #to#", "Hunt out the key to #to#"], $key: "#to#"}
unlock_label: {choose: ["Unlock #to#", "Try the key at #to#"], $key: "#to#"}
ask_label: {choose: ["Talk to #clue#", "Have a word with #clue#", "Ask what #clue# knows"], $key: "#clue#"}
read_label: {choose: ["Read #clue#", "Consult #clue#", "Look into #clue#"], $key: "#clue#"}
question_label: {choose: ["Question #suspect#", "Take a statement from #suspect#"], $key: "#suspect#"}
check_label: {choose: ["Look up #suspect# in the records", "Read the file on #suspect#"], $key: "#suspect#"}
accuse_label: {choose: ["Accuse #suspect#", "Name #suspect# as the impostor"], $key: "#victim#"}
