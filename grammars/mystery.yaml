# A detective case among the dead of Greek myth, one of whom is only pretending.
# Try:  narrative play mystery
#
# `narrative story mystery` tells a case solved. The facts are model-written, from general
# knowledge of the myths, and follow the commonest versions. A lie is somebody else's value, so a
# person has all the well-known values of a relation or none. The last one listed is the one claimed.

# Every list is a deck that lasts for the session.
$settings: {order: deck}

origin:
  mystery: mystery/facts.csv
  suspects: 3
  claims: 2
  places: 3
  locks: 1

  # A witness may be either end of a fact, and a record may list up to three values in #b#.
  relations:
    father:
      - {text: "#a.owner# father was #b#.", when: b != "I" and " and " not in b.object}
      - {text: "#b# was #a.owner# father.", when: '" and " not in b.object'}
      - {text: "Both #b# counted as #a.owner# father.", when: '" and " in b.object'}
    mother:
      - {text: "#a.owner# mother was #b#.", when: b != "I"}
      - "#b# was #a.owner# mother."
      - "#b# brought #a.object# into the world."
    wife: &married
      - "#a# married #b.object#."
      - "#a# was married to #b.object#."
    husband: *married
    twin:
      - "#b# was #a.owner# twin."
      - {text: "#a.owner# twin was #b#.", when: b != "I"}
    home:
      - {text: "#a.owner# home was #b#.", when: '" and " not in b.object'}
      - {text: "#a# lived in #b#.", when: '" and " not in b.object'}
      - {text: "#a# called #b# home.", when: '" and " not in b.object'}
      - {text: "#a# had homes in #b#.", when: '" and " in b.object'}
      - {text: "#a# lived in #b#, at different times.", when: '" and " in b.object'}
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
      - {text: "#a# got splinters from a seat in #b#.", when: a == "I"}
    hunted:
      - "#a# hunted #b#."
      - "#a# joined the hunt for #b#."
    slew:
      - "#a# killed #b#."
      - "#a# put an end to #b#."

  scene: [the Lethe steps, the Lethe towpath, the old Lethe jetty, the Lethe footbridge]
  place: "#room#"
  book: "#title#"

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

  # A save lasts for one text, so `whole` holds throughout a told case, but for no turn of a game.
  # A reader is spared the walks, directions and reminders that a player needs.
  texts:
    opening: "[whole:yes]#crime#\n\n#orders#\n\n#notes#"
    search: "#back##note##onward#"
    go:
      - {text: "[away:no]#sight#", when: not before.to.visited}
      - {text: "[away:yes]", when: before.to.visited and whole}
      - {text: "You are back at #to#.", when: before.to.visited and not whole}
    rattle:
      - {text: "[away:yes]#barred#", when: whole}
      - {text: "#barred# You turn back to #here#.", when: not whole}
    find: "#back##key_found#"
    unlock: "[away:no]#opened# #sight#"
    ask: "#nearby#[who:#clue.name#]#clue# #habit#. #testimony##onward#"
    read: "#back##reading##onward#"
    # Nothing under `question` or `check` asks who is guilty, so the manner is no clue.
    question: "#nearby#[who:#suspect.name#]#suspect# #habit#. #interview##filed#"
    check: "#back##lookup# “#suspect.record#”#reminder#"
    accuse:
      - {text: "#exposure#\n\n#confession#\n\n#restored#", when: solved}
      - {text: "#blunder#\n\n#escaped#", when: not solved}

# ---- The opening ----

# Each crime sets the `sign` that its confession explains.
crime:
  - then: {sign: breath}
    text: "Somebody has pushed #victim# into the Lethe. #victim.they.capitalize# has been fished out, perfectly happy, and would like to know who everyone is. An hour before, #victim.they# had been telling all the Asphodel Meadows that one of the shades was breathing."
  - then: {sign: footprint}
    text: "Nothing happens in the Asphodel Meadows, so everybody heard the splash. #victim# was pushed into the Lethe, and has come out with no more past than an egg. On the bank is a footprint, and the dead do not leave them."
  - then: {sign: shadow}
    text: "#victim# had an appointment to report a shade who cast a shadow. On the way there #victim.they# was pushed into the Lethe, and now cannot think what it was about, or what an appointment is."
  - then: {sign: onions}
    text: "For a week the underworld has smelt faintly of onions. #victim# worked out why, and was pushed into the Lethe for it. #victim.they.capitalize# now answers to any name, with great courtesy."
  - then: {sign: sneeze}
    text: "At the evening roll call of the dead, somebody sneezed. Ten thousand shades stood wondering where they had heard that sound before, and only #victim# turned round in time. By morning #victim.they# was floating in the Lethe, wiped as clean as a plate."
  - then: {sign: ferry}
    text: "Charon's boat has never drawn more than an inch of water, but on its last crossing it scraped the bottom. #victim# asked to see the passenger list. Now the list is gone, and #victim# has been found waist deep in the Lethe, being introduced to a reed."
  - then: {sign: dog}
    text: "Cerberus is getting fat. Somebody has been bringing him honey cakes, and #victim# sat up three nights to see who. On the fourth #victim.they# was tipped into the Lethe, which took the answer and everything else."
  - then: {sign: seat}
    text: "#victim# sat down on a stone and found it warm. Nothing here has been warm since the world was shared out, and #victim.they# said so, loudly, with #victim.their# back to the Lethe. It took two boathooks to land #victim.them#, and #victim.they# has no idea what the fuss is about."
  - then: {sign: snore}
    text: "The dead do not sleep, so the snoring was remarked on. #victim# followed it along the Lethe in the dark, and had just lifted a corner of the blanket when it stopped. What came out of the river has #victim.their# face, and nothing behind it but goodwill."
  - then: {sign: fruit}
    text: "Persephone counts her pomegranates, for reasons of her own, and two are missing. #victim# traced the peel as far as the Lethe, bent down for a closer look, and was helped in. #victim.they.capitalize# has since asked eleven times whether this is the seaside."
  - then: {sign: blood}
    text: "There is a drop of fresh blood on a thorn by the Lethe, and the dead are standing round it six deep. It was #victim# who saw whose thumb it came from. It is also #victim# who is being wrung out on the bank, with nothing to tell anybody ever again."
  - then: {sign: hair}
    text: "“One of us has had a haircut,” #victim# wrote to the judges, “and I ask you to consider why it was needed.” The letter promised a name by the next post. Before the next post its author had been under the Lethe, and now admires the handwriting very much."
  - then: {sign: flea}
    text: "A flea has been seen in the land of the dead, alive and evidently dining somewhere. #victim# undertook to follow it home. The trail ended at the Lethe, with a shove between the shoulders, and of the two only the flea remembers anything."
  - then: {sign: thread}
    text: "The Fates have complained of a thread, uncut, that runs in under the gate of the underworld and keeps tripping people. #victim# began winding it up to see who was on the end. Whoever it was gave one good tug, and the Lethe did the rest."
  - then: {sign: song}
    text: "Somebody has been whistling a tune that was only composed last spring. #victim#, who could not get it out of #victim.their# head, went looking for the whistler, and was thrown into the Lethe. That got it out, along with #victim.their# name and both parents."

orders:
  - "Rhadamanthus, who judges here, gives you the case. “One of the living is passing as one of the famous dead. They never learn the part properly. Find me three suspects, and bring me the one whose story is not in the records. You may accuse once.”"
  - "You are the least of the clerks of Judge Rhadamanthus, and so it falls to you. Somebody alive is down here under a dead name, and has learnt the part with one mistake in it. The records will show it up, and you are allowed one accusation."
  - "“We have a live one,” says Judge Rhadamanthus, “got up as a resident. The real ones will tell you their lives as the records have them, and the other will slip. Accuse the wrong one and there is no appeal. I should know.”"
  - "Hades wants it cleared up before his wife hears. He tells Rhadamanthus, who tells you: a living impostor has borrowed a great name, and will be wrong about some detail of it. Compare what people say with what is filed, and do not expect a second guess."
  - "The Furies offer to question everybody. To prevent this, Judge Rhadamanthus lends you his seal and one blank warrant. You are looking for a mortal in disguise, he says, and you will know the disguise by the place where it differs from the archives."
  - "You had only come in to fill the inkwells. “You will do,” says Judge Rhadamanthus. “Some warm-blooded person is impersonating a legend. Get them talking about themselves, look it up afterwards, and when something does not match, point. Point once.”"
  - "In life you checked weights in a fish market, and Judge Rhadamanthus has not forgotten it. One of his heroes is a living counterfeit. You are to weigh what each suspect says against the register, and he will hear a single charge."
  - "The three judges vote on who should investigate, and you, who were holding the urn, are elected. The theory is a trespasser from above, wearing a celebrated name. Such people always misremember something that is on file. The court has time for one arrest."
  - "“I count them in,” says Hermes, “and I never brought this one. Look for somebody alive, playing somebody famous, from memory. There will be a howler in it, and the files are never wrong.” He adds that he has money on your getting it first go, there being no second."
  - "Persephone sends for you herself. She knows what it is to be alive down here, she says, and it is no excuse. The intruder has taken a dead person's place, but cannot have the whole life by heart. Check every story in writing before you name anyone, for she will act on it."
  - "Your instructions come by bat. Mortal at large, posing as distinguished shade. Take statements. Verify against records. Detain party in error. One attempt only, as we are short of forms. Rhadamanthus."
  - "“The last time the living got in, we lost the dog,” says Judge Rhadamanthus. “This one is hiding among the celebrities. A true shade cannot be mistaken about its own life, so go through the records until you find one who is. And be sure, because I shall not sit twice.”"
  - "Nobody senior will touch it, since the offender is alive and dressed as somebody important. That leaves you. You have the run of the archives, the right to ask great persons who they think they are, and one chance to catch one of them getting it wrong."
  - "Judge Rhadamanthus draws it for you in the dust: here the famous dead, here a living fraud among them, here the records that the fraud has not read carefully enough. He makes a small dot, which is you. Then he rubs it out, to show what follows a false accusation."

notes:
  - "Like all who live near that river, #victim# kept notes against forgetting. Three are lying in the mud at #here#."
  - "At #here# you find three scraps of the memoirs that #victim# was writing, in the third person, as the great do."
  - "#victim# sits dripping at #here#, among three reminders that #victim.they# carried in case of just such an accident."
  - "You drag the shallows at #here# with a long rake, and bring up three things with writing on them."
  - "“Are these yours?” says #victim#, at #here#, and hands you three of #victim.their# own jottings."
  - "The victim had been making inquiries close to home. Three memoranda have washed up at #here#."
  - "A nymph has hung the contents of the victim's sleeves out to dry at #here#. They come to three items."
  - "You start at #here#, where #victim# is trying to skim three pieces of evidence across the water."
  - "Whoever did it stopped to trample the victim's papers into the bank at #here#, but missed three."
  - "There is a satchel caught in the willows at #here#. It holds a comb, the ghost of a frog and three notes."
  - "#victim# suspected somebody from #victim.their# own past, and had got as far as three headings. They are still at #here#."
  - "The crowd at #here# has helped itself to souvenirs. You raise your voice, and three are put back."
  - "Under a stone at #here# is a bundle labelled “In case I seem vague”. There are three messages in it."
  - "At #here# a porter has roped off the spot, the ripples and three exhibits."

# ---- Getting about ----

# The first thing done on returning to a place says where it is. So its wording starts small.
back:
  choose:
    - {text: "[away:no]back at #here#, ", when: away}
    - {text: "[away:no]at #here# again, ", when: away}
  fallback: ""
# Says where in the place somebody is met.
nearby:
  choose:
    - {text: "#back#", when: away}
    - {text: "across the room, ", when: whole and not away}
    - {text: "in a corner, ", when: whole and not away}
    - {text: "not ten feet away, ", when: whole and not away}
    - {text: "at the far end, ", when: whole and not away}
    - {text: "over by the wall, ", when: whole and not away}
    - {text: "a little apart from the other shades, ", when: whole and not away}
  fallback: ""

# A name may be plural, so no verb follows `to` or `here`.
room:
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
  - Ixion's wheel shop
  - the customs shed
  - Hecate's lamp room
  - the oath registry
  - the Titans' visiting room
  - the Elysian gatehouse
  - the prophets' reading room

sight:
  - when: {to.name: "the ferry office"}
    text: "Charon's timetable covers one wall of #to#. Every sailing is marked “single”."
  - when: {to.name: "the ferry office"}
    text: "At #to# a man who was buried with a button in his mouth is trying to explain."
  - when: {to.name: "the kennels"}
    text: "At #to# there is one basket, and there are three bowls."
  - when: {to.name: "the kennels"}
    text: "A stick has been thrown at #to#, and an argument is going on over who fetched it."
  - when: {to.name: "the Fates' wool store"}
    text: "You squeeze into #to#, between bales of people who have not happened yet."
  - when: {to.name: "the Fates' wool store"}
    text: "A moth has got into #to#, and somewhere a dynasty is ending."
  - when: {to.name: "Persephone's potting shed"}
    text: "The calendar in #to# has half its days crossed off, hard."
  - when: {to.name: "Persephone's potting shed"}
    text: "In #to# a row of white seedlings is leaning towards a picture of the sun."
  - when: {to.name: "the judges' robing room"}
    text: "In #to# three gowns hang on three pegs, and disapprove of you."
  - when: {to.name: "the judges' robing room"}
    text: "Minos has left his speech on the mirror in #to#. It is the same one for everybody."
  - when: {to.name: "the Danaids' pump house"}
    text: "The floor of #to# is awash. Forty-nine sisters assure you that it is nearly done."
  - when: {to.name: "the Danaids' pump house"}
    text: "A salesman has called at #to# with a bucket, and is being told that they have always used sieves."
  - when: {to.name: "the counting house"}
    text: "Every obol ever paid is stacked in #to#, still slightly wet."
  - when: {to.name: "the counting house"}
    text: "At #to# they are expecting a war, and have taken on extra staff."
  - when: {to.name: "the House of Sleep"}
    text: "Poppies grow through the floor of #to#, and the porter has not finished the yawn that he began in the Bronze Age."
  - when: {to.name: "the House of Sleep"}
    text: "You are made to put on felt slippers at #to#, where even the hinges are wrapped in wool."
  - when: {to.name: "the lost property office"}
    text: "On the counter of #to# are one sandal, a ball of thread and a quantity of feathers and wax."
  - when: {to.name: "the lost property office"}
    text: "Atlantis has been handed in at #to#, and everybody has to edge round it."
  - when: {to.name: "the Furies' common room"}
    text: "A notice in #to# asks members not to leave their snakes in the sink."
  - when: {to.name: "the Furies' common room"}
    text: "Somebody once took the wrong cup in #to#. His descendants are listed on the door."
  - when: {to.name: "Sisyphus's site hut"}
    text: "There is a rumble from uphill as you reach #to#, and everybody steps to the left without looking."
  - when: {to.name: "Sisyphus's site hut"}
    text: "The progress chart in #to# looks like the teeth of a saw."
  - when: {to.name: "Tantalus's dining room"}
    text: "As you enter #to#, the fruit bowl edges away from you."
  - when: {to.name: "Tantalus's dining room"}
    text: "The table in #to# is beautifully laid, and a waiter keeps saying that it will be two minutes."
  - when: {to.name: "the Office of Dreams"}
    text: "At #to# the true ones go in the horn tray and the false in the ivory. Somebody has knocked both over."
  - when: {to.name: "the Office of Dreams"}
    text: "The night shift at #to# is packing four thousand copies of the one about the teeth."
  - when: {to.name: "the black stables"}
    text: "In #to# four horses the colour of a shut eye watch you over their doors."
  - when: {to.name: "the black stables"}
    text: "The chariot stands in #to#, with meadow flowers still caught in one wheel."
  - when: {to.name: "Ixion's wheel shop"}
    text: "The proprietor of #to# says good morning each time he comes round."
  - when: {to.name: "Ixion's wheel shop"}
    text: "It is bright in #to#, and smells of hot axle. A boy goes by with the grease."
  - when: {to.name: "the customs shed"}
    text: "At #to# a pharaoh is being told that he cannot bring any of it in."
  - when: {to.name: "the customs shed"}
    text: "The officers in #to# ask if you have any hopes to declare, and point to the bin."
  - when: {to.name: "Hecate's lamp room"}
    text: "Three passages lead into #to#, and you seem to have arrived by all of them."
  - when: {to.name: "Hecate's lamp room"}
    text: "In #to# the torches are being trimmed to give just enough light to be misled by."
  - when: {to.name: "the oath registry"}
    text: "Broken promises come down a chute into #to#. The lovers' ones are not even unpacked."
  - when: {to.name: "the oath registry"}
    text: "A god who swore falsely is lying in the porch of #to#, with eight years to go. You step over him."
  - when: {to.name: "the Titans' visiting room"}
    text: "The grille in #to# is nine days high. Behind it, something asks how the boy is getting on."
  - when: {to.name: "the Titans' visiting room"}
    text: "At #to# the Earth has called again with a cake, and the warders are finding the sickle in it."
  - when: {to.name: "the Elysian gatehouse"}
    text: "From the back window of #to# you can see sunlight, and hear somebody winning a race."
  - when: {to.name: "the Elysian gatehouse"}
    text: "The list at #to# is short, and the doorkeeper can tell from your walk that you are not on it."
  - when: {to.name: "the prophets' reading room"}
    text: "Everybody in #to# looked up just before you came in."
  - when: {to.name: "the prophets' reading room"}
    text: "In #to# tomorrow's news is kept on sticks, and has already been grumbled at."

keeper:
  - {text: "#to.key_at#", when: to.key_at != here}
  - {text: "the very place that you have just left", when: to.key_at == here}
barred:
  - "You knock at #to# until a voice tells you that it is locked in too, and that the key is at #keeper#."
  - "A shade has been waiting outside #to# since the flood. She has heard that there is a key at #keeper#, but does not want to lose her place."
  - "The door of #to# is barred with adamant. A chalked message refers callers to #keeper#."
  - "You try walking through the door of #to#, as the dead can, but it has been built with the dead in mind. The key lives at #keeper#."
  - "A notice at #to# says “Back in one age”. Smaller writing admits to a spare key at #keeper#."
  - "They have been locking #to# ever since Heracles came through. You must apply at #keeper#."
  - "You show your seal to the sphinx outside #to#. She asks what has teeth, turns once and is kept at #keeper#."
  - "Somebody has got to #to# ahead of you and put a chain on the gate. By the label, the padlock belongs to #keeper#."
  - "All hundred hands of the doorman at #to# go through his pockets. He thinks that he must have put the key down at #keeper#."
  - "You find #to# shut for a festival that has been forgotten everywhere else. The key has been carried in procession to #keeper#."
  - "You rattle the latch at #to#, and Echo rattles it back. A passer-by suggests asking for the key at #keeper#."
  - "The bell at #to# has no clapper, and the door has no handle. There is a keyhole, though, and what fits it is at #keeper#."
key_found:
  - "the key to #to# is under the mat. Even here."
  - "you find the key to #to# in a jar marked “Hope”, which is otherwise empty."
  - "the key to #to# hangs on a nail, under a notice denying it."
  - "you sign three times for the key to #to#, and swear by the Styx to bring it back."
  - "a small snake is asleep on the key to #to#. You slide it out by degrees."
  - "the key to #to# turns up in a bowl of pomegranate seeds. You are careful not to lick your fingers."
  - "Midas has been minding the key to #to#. It is softer than it was, but it should do."
  - "you are offered a gold key, a silver key and an iron one. You tell the truth, and get the one for #to#."
  - "the key to #to# is tied to its hook with a famous knot. You unscrew the hook."
  - "you ask Autolycus whether he has seen the key to #to#. He is hurt, and then he hands it over."
  - "a harpy has built the key to #to# into her nest. It costs you a sleeve."
  - "three old women are sharing the key to #to#. You take it as it is passed along."
opened:
  - "You go back to the locked door. The key turns, with a groan that several of the dead answer."
  - "The door that kept you out gives at the third try."
  - "Your key works, if you lift the door and swear."
  - "Now that you have the key you can let yourself in, and you wedge the door with a skull."
  - "You return with the key. The wards grind round, and a century of dust slides off the lintel."
  - "The key that you went to such trouble for goes in upside down, like most things here."
  - "You carry the key to its door, which falls flat at the sight of it."
  - "At last you can unlock that door, and are pushed aside by a cat."
  - "The key fits. So, you notice, would the one that is lying on the step."
  - "You have had the key in your fist so long that you can hardly let go of it to open the door."

# ---- The trail ----

paper:
  choose:
    - {text: the wax tablet, when: clue.number == 1}
    - {text: the potsherd, when: clue.number == 2}
  fallback: the strip of lead

# Two trails may start from the same fact. The second note then gives only its lead.
note:
  choose:
    - text: "#pointer#"
      when: >-
        count(p.done and (p.next.about or p.next.name) == (clue.next.about or clue.next.name)
        for p in all_papers) > 1
  fallback: "#jotting#"
pointer:
  - {text: "#paper# is a library ticket for #clue.next#, long overdue.", when: clue.next.sort == "book"}
  - {text: "#paper# has served as a bookmark, and is stamped #clue.next#.", when: clue.next.sort == "book"}
  - {text: "#paper# is a bookseller's bill for one copy of #clue.next#.", when: clue.next.sort == "book"}
  - {text: "#paper# turns out to be half of an angry review of #clue.next#.", when: clue.next.sort == "book"}
  - {text: "#paper# has only a name on it, gone over many times: #clue.next#.", when: clue.next.sort != "book"}
  - {text: "#paper# is the beginning of a letter to #clue.next#.", when: clue.next.sort != "book"}
jotting:
  - "#paper# is damp, but you can make it out: “#clue.fact#”"
  - "#paper# is in a careful hand: “#clue.fact#”"
  - "you read #paper# aloud. “#clue.fact#” #victim# asks if these are friends of yours."
  - "#paper# has one line on it, underlined twice: “#clue.fact#”"
  - "you wipe the mud off #paper#. “#clue.fact#”"
  - "#paper# has been scratched in a hurry: “#clue.fact#”"
  - "a snail moves off #paper#, a word at a time. “#clue.fact#”"
  - "you tilt #paper# to what light there is. “#clue.fact#”"
  - "#paper# is headed “Important”. “#clue.fact#”"
  - "the river has had the top of #paper#, and left this: “#clue.fact#”"
  - "#paper# is in two halves, which you fit together. “#clue.fact#”"
  - "you turn #paper# over. “#clue.fact#” #victim# hopes that it ended well."
  - "#paper# is in a cipher that would not delay a child: “#clue.fact#”"
  - "somebody has tried to scrape #paper# clean, and been interrupted. “#clue.fact#”"
  - "#paper# is worn smooth with handling. “#clue.fact#”"
  - "you hold #paper# by the dry corner. “#clue.fact#”"

# A book may be about a person, a god, a town, a beast or a number of ships.
title:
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
  - "“Was It Worth It? Essays on #topic#”"
  - "“Notes towards #topic#”"
  - "“#about.title#: The Evidence”"
  - "“An Eyewitness on #topic#”"
# Within a title, a leading article stays small.
topic: "#about.title.replace(The ,the ).replace(A ,a )#"

reading:
  - "you take down #clue#, which falls open where the last reader cracked the spine: “#clue.fact#”"
  - "most of #clue# is an invocation of the Muse. The rest is this: “#clue.fact#”"
  - "a corner of #clue# has been turned down by a wet thumb. “#clue.fact#”"
  - "you unroll #clue# across the floor, and find what you want by the far wall: “#clue.fact#”"
  - "the worms have had all of #clue# but one sentence. “#clue.fact#”"
  - "you give up on the text of #clue#, and try the footnotes, where the author is braver: “#clue.fact#”"
  - "you find #clue# propping up a table. You read it lying down. “#clue.fact#”"
  - "the author of #clue# sees you pick it up, and shows you the passage before you can stop him. “#clue.fact#”"
  - "you go straight to the end of #clue#, where the facts are kept. “#clue.fact#”"
  - "this copy of #clue# came down here when its library burned, and is still too hot to hold. You read quickly. “#clue.fact#”"
  - "a page has been torn out of #clue#, but the ink has printed off on the one opposite. You read it backwards. “#clue.fact#”"
  - "the only copy of #clue# is an old man who has it by heart. He cannot start in the middle, so it is some time before you hear: “#clue.fact#”"
  - "you find #clue# hidden inside a more respectable book. One line has been ringed: “#clue.fact#”"
  - "an erratum slip flutters out of #clue#. It withdraws everything except the following. “#clue.fact#”"
  - "#victim# has been at #clue# before you, and has written “Aha” beside this: “#clue.fact#”"
  - "they keep #clue# on so short a chain that you have to kneel. “#clue.fact#”"
  - "a Sibyl offers you #clue# in nine volumes, and starts burning them. You buy the last page. “#clue.fact#”"
  - "two scholars are fighting over #clue#. You read the piece that comes off. “#clue.fact#”"
  - "you consult #clue# over the shoulder of a shade who moves his lips. “#clue.fact#”"
  - "the lines of #clue# run as the ox ploughs, there and back. You feel ill by the time you reach this: “#clue.fact#”"
  - "somebody's lunch was buried with him wrapped in a leaf of #clue#. Through the grease you can see: “#clue.fact#”"
  - "you skip a simile in #clue#, about a lion, and come out four columns later at this: “#clue.fact#”"
  - "a schoolboy has drawn beards all through #clue#, but has spared a line of the text. “#clue.fact#”"
  - "the local edition of #clue# is cut in marble, and two porters turn the pages for you. “#clue.fact#” They ask if you are a fast reader."
  - "you shut your eyes and stick a pin in #clue#, a method approved at Delphi. “#clue.fact#”"
  - "nobody has ever asked for #clue#, and the attendant weeps as he unties it. “#clue.fact#”"
  - "three commentators have filled the margins of #clue# with abuse of each other. They agree on one thing. “#clue.fact#”"
  - "you catch #clue# on its way to be scraped and used for accounts. A minute later you would have missed this: “#clue.fact#”"
  - "somebody has made an index to #clue#, which is thought to be cheating. It takes you to the very line: “#clue.fact#”"
  - "the scribe of #clue# died in the middle of it, and has carried on here. The ink is wet on his latest: “#clue.fact#”"
  - "you work through #clue# by the light of a borrowed glow-worm. Just before it gives out, you get to: “#clue.fact#”"
  - "the author of #clue# dedicated it to a tyrant, and was careful to say nothing for as long as he might be reading. Then: “#clue.fact#”"
  - "you shake #clue#, and out drop a pressed narcissus and the page that it was marking. “#clue.fact#”"
  - "a goat has got halfway through #clue#. You start from the other end, and meet at this: “#clue.fact#”"
  - "you open #clue#, which is in the form of a dialogue. “#clue.fact#” “Undoubtedly,” says the other man, for ninety pages."
  - "the censor has pasted a strip over one line of #clue#, so you know where to look. “#clue.fact#”"
  - "you wade into #clue#, which begins with Chaos and takes things in order. In the end you are rewarded. “#clue.fact#”"
  - "by its bookplate, #clue# was a prize for good conduct, and has not been opened since. It creaks. “#clue.fact#”"

testimony:
  - "“#victim#? In the river? How awful. All I can tell you is this. #clue.fact#”"
  - "“I saw nothing,” #clue.they# says, “but I remember everything. #clue.fact#”"
  - "#clue.they.capitalize# draws you behind a pillar, which is no more solid than either of you. “You did not have this from me. #clue.fact#”"
  - "“Nobody has asked me a question for six hundred years,” #clue.they# says. “Write this down. #clue.fact#”"
  - "You ask what #clue.they# knows. “#clue.fact# The poets make more of it, but that is the gist.”"
  - "“Have you brought any blood? No? Then you get the short version. #clue.fact#”"
  - "“Poor #victim#. Though there are things I should not mind forgetting. #clue.fact#” You do not ask if that is one of them."
  - "“Is it about the splash?” #clue.they# asks. “I only know old news. #clue.fact#”"
  - "“You are the second today. #victim# wanted to know the same thing, and went off looking thoughtful. #clue.fact#”"
  - "#clue.they.capitalize# wants to be sure first that #clue.they# is only a witness. You put it in writing. “Well, then. #clue.fact#”"
  - "You mention the victim, and wait. The dead cannot bear a pause. “#clue.fact# There, now you have made me gossip.”"
  - "“I shall trade you,” #clue.they# says. “Do they still talk about me?” You say that they talk of little else. “#clue.fact#”"
  - "It takes an hour to bring #clue.them# round to the subject, and then it is over in a breath. “#clue.fact#”"
  - "“You are looking in the wrong place, little clerk. Everything down here goes back to who knew whom. #clue.fact#”"
  - "#clue.they.capitalize# answers so softly that you have to ask a bat to be quiet. “#clue.fact#”"
  - "“I said at the time that no good would come of it. #clue.fact#” You ask at what time. “All of it.”"
  - "“If I help, can I be moved further from the wailing?” You promise to raise it. “#clue.fact#”"
  - "You have got as far as the door when #clue.they# calls after you. “It may be nothing. #clue.fact#”"
  - "“Does #victim# really remember none of it? Then somebody ought to. #clue.fact#”"
  - "#clue.they.capitalize# takes your stylus away and corrects the spelling of #clue.their# name. “Now you may go on. #clue.fact#”"

onward: "#suspected##direction#"
suspected:
  choose: [{text: " #suspicion#", when: clue.next.sort == "suspect"}]
  fallback: ""
direction:
  choose:
    - {text: " You will find #clue.next# at #clue.next.at#.", when: not whole and clue.next.at != here}
    - {text: " #clue.next# is here.", when: not whole and clue.next.at == here}
  fallback: ""
suspicion:
  - "And #clue.next#, now you think of it, was the only one who did not run to look."
  - "Nobody can say where #clue.next# was at the time of the splash."
  - "That interests you, because #clue.next# was seen this morning wringing out a hem."
  - "Only yesterday #clue.next# was asking how deep the river is."
  - "You have heard it said that #clue.next# has not been #clue.next.themself# lately."
  - "So #clue.next# had reason to fear a chat about old times."
  - "Yet #clue.next# cut the victim dead last week, which is not easy here."
  - "You underline #clue.next#, who has missed two roll calls."
  - "This is the same #clue.next# who has applied, suddenly, for a transfer to Elysium."
  - "It was #clue.next# who told everybody that the victim must have slipped."
  - "There have been complaints that #clue.next# goes round things instead of through them."
  - "Why, then, has #clue.next# not been to ask after the patient?"
  - "You recall that #clue.next# sent condolences, and rather promptly."
  - "The ferryman has mentioned #clue.next# too, as having asked about return fares."
  - "Of late #clue.next# has taken to standing downwind of the dog."
  - "That brings in #clue.next#, who was heard quarrelling with somebody on the towpath."
  - "A person of about the height of #clue.next# was noticed in the reeds."
  - "Now, #clue.next# has been borrowing #clue.next.their# own biography, and has renewed it twice."
  - "An unsigned curse tablet, handed in at noon, also advises you to look at #clue.next#."
  - "The bats will not roost near #clue.next# any more, and you would like to know why."
  - "It is odd, in that case, that #clue.next# claims hardly to have met the victim."
  - "Somebody has seen #clue.next# blink. It is not much, but it makes a suspect."
  - "You had been hoping to leave #clue.next# out of it. #clue.next.they.capitalize# has friends upstairs, and no alibi."
  - "By all accounts #clue.next# has been cheerful for days, which needs explaining."
  - "The last person seen walking with the victim was #clue.next#, on the landward side."
  - "#clue.next# has twice been caught asking what time it is. The dead know what time it is."
  - "A boathook is missing, and the slip for it is signed by #clue.next#."
  - "Until this month #clue.next# never wore a hood."
  - "Tiresias, asked about #clue.next#, only laughed and went indoors."
  - "You remember #clue.next# at the back of the crowd, asking whether the effect was permanent."

# ---- The suspects ----

interview:
  - "“Who am I? There are vases of me. #suspect.claims#”"
  - "“I was nowhere near the river,” #suspect.they# says. You have not mentioned a river. You ask for #suspect.their# particulars. “#suspect.claims#”"
  - "“Alive? Me? That is the nicest thing I have heard in centuries. #suspect.claims# And then I died, I do assure you.”"
  - "“I went through all this with the ferryman. #suspect.claims# He did not need it repeated.”"
  - "“I was fond of #victim#,” #suspect.they# says. “We had the same conversation every day. Ask me anything.” You ask. “#suspect.claims#”"
  - "You ask #suspect.them# to account for #suspect.themself#. “#suspect.claims# Any child could have told you that, and would have been beaten for not knowing.”"
  - "“It was all a long time ago, but let me see. #suspect.claims#” #suspect.they.capitalize# seems surprised that it comes to so little."
  - "“Does Rhadamanthus know that you are bothering people? Oh, very well. #suspect.claims#”"
  - "You point out that there are crumbs down #suspect.their# front. “An offering. Some of us are still remembered. #suspect.claims#”"
  - "You pretend to be collecting lives for an anthology, and #suspect.they# makes room for you at once. “#suspect.claims# Shall I be near the front?”"
  - "You drop your tablets, to see whether #suspect.they# jumps. #suspect.they.capitalize# watches you pick them up. “There is one behind you. Ready? #suspect.claims#”"
  - "“Do you want it sung?” You say that prose will do. “Then it is hardly worth having. #suspect.claims#”"
  - "There is mud on #suspect.their# sandals. “There is mud on yours,” #suspect.they# says, and there is. “#suspect.claims#”"
  - "#suspect.they.capitalize# demands an advocate. You explain where the advocates are kept, and #suspect.they# decides to manage without. “#suspect.claims#”"
  - "You get #suspect.their# name wrong on purpose. It is like kicking a hive. “#suspect.claims# And you ask if I am somebody else!”"
  - "“I envy #victim#, if you want to know. I have to go over mine every night. #suspect.claims# Round and round.”"
  - "#suspect.they.capitalize# has a statement ready, which you do not like, and reads it well, which you like less. “#suspect.claims#”"
  - "You remark that #suspect.they# is shorter than #suspect.their# statue. “Everybody is. The sculptor was paid by the foot. #suspect.claims#”"
  - "“Which version? The Athenians have me doing all sorts of things.” You ask for the one that happened. “#suspect.claims#”"
  - "#suspect.they.capitalize# takes you for a servant, and you have carried a footstool some way before you can put the question. “#suspect.claims#” You are given nothing for your trouble."
  - "You offer #suspect.them# a fig, and watch closely. #suspect.they.capitalize# looks at it for a long time. “That was unkind. #suspect.claims#”"
  - "“If I had pushed anybody, there would be a tragedy about it by now, with a chorus. #suspect.claims# Look it up.”"
  - "You ask where #suspect.they# was when it happened. “Flitting.” Can anyone confirm that? “Everyone was flitting. #suspect.claims#”"
  - "#suspect.they.capitalize# weeps, or at any rate makes the face. You wait until it is over. “Forgive me. #suspect.claims#”"
  - "“I shall tell you two things, and then you will go away. #suspect.claims#” You go away, but only a few feet."
  - "Before you can speak, #suspect.they# has named four other people who might have done it. You ask about #suspect.them# instead. “Me? #suspect.claims#”"
  - "You have #suspect.them# swear by the Styx. #suspect.they.capitalize# observes that this binds only gods, and swears handsomely. “#suspect.claims#”"
  - "“And who were you?” #suspect.they# asks. You say that you were nobody much. “How restful. #suspect.claims# It never let up.”"
  - "Something is hidden behind #suspect.their# back. It proves to be a poem, and you agree to say no more about it. “#suspect.claims#”"
  - "You try saying nothing. So does #suspect.they#, with more practice, and in the end you have to ask. “#suspect.claims#”"
  - "“Quickly, then, because I am being invoked at four. It is only a school, but one likes to turn up. #suspect.claims#”"
  - "#suspect.they.capitalize# would like to know whether there is a reward, and whether a suspect can win it. You steer #suspect.them# back. “#suspect.claims#”"
  - "You notice a touch of colour in #suspect.their# cheek. “Ochre. One makes an effort. #suspect.claims#”"
  - "“I have been judged once already, by your employer, and he yawned. #suspect.claims# That is where he yawned.”"
  - "#suspect.they.capitalize# counts it off on #suspect.their# fingers, like a person who has left something on the boil. “#suspect.claims# Yes. That is right.”"
  - "You say that it is only routine. “So was the oracle,” #suspect.they# says, and tells it to the floor. “#suspect.claims#”"
  - "An admirer, newly drowned, keeps trying to answer for #suspect.them#. You have him removed. “Thank you. #suspect.claims#”"
  - "“Suppose I were alive. Would I spend it here?” You say that you are asking the questions. “Then ask better ones. #suspect.claims#”"
  - "#suspect.they.capitalize# presses an obol into your hand, for no reason at all. You enter it as an exhibit. “As you like. #suspect.claims#”"
  - "You ask what #suspect.they# misses. “Bread,” #suspect.they# says at once, and then, with less feeling, gives you the rest. “#suspect.claims#”"
  - "“We think that you are doing splendidly,” #suspect.they# says, “and none of us expects you to solve it. #suspect.claims#”"
  - "#suspect.they.capitalize# insists on beginning in the middle, as the best authors do. You sort it out afterwards. “#suspect.claims#”"

filed:
  choose:
    - {text: " #suspect.their.capitalize# record is kept at #suspect.record_at#.", when: not whole and suspect.record_at != here}
    - {text: " #suspect.their.capitalize# record is kept here.", when: not whole and suspect.record_at == here}
  fallback: ""
reminder:
  choose: [{text: " In your notes you have: “#suspect.claims#”", when: not whole}]
  fallback: ""

lookup:
  - "a clerk fetches the life of #suspect#, and stands over you while you read."
  - "the file on #suspect# is tied with its own thread, neatly cut."
  - "you run a finger down the register to #suspect#, and keep your face still."
  - "the entry for #suspect# is in Clotho's own handwriting, with a bit of fluff in the ink."
  - "you find #suspect# misfiled under Nymphs."
  - "you break the seal on the record of #suspect#, and it sighs."
  - "the drawer marked #suspect# slides out for eleven feet. What you need is on the first card."
  - "you tip out the urn in which the facts about #suspect# are kept, and sort them from the ash."
  - "Lachesis has left a note of the measurements of #suspect#, with a summary on the back."
  - "you look up the form that was filled in for #suspect# on landing. It still smells of the boat."
  - "an archivist asks whether you want the legend of #suspect# or the truth. The truth is the thin one."
  - "you climb a ladder to the shelf for #suspect#, and read with one arm through the rungs."
  - "the transcript of the judgment on #suspect# is mostly the court asking for quiet. You find the agreed facts."
  - "you prise the dossier on #suspect# away from a poet, who was about to improve it."
  - "the life of #suspect# has been woven into a towel. You follow the pattern with a fingernail."
  - "you have to give a reason for wanting the papers of #suspect#. You put “Doubt”."
  - "Memory herself has initialled the page on #suspect#, so there is no arguing with it."
  - "mice have nested in the deeds of #suspect#, but only in the boasting. The rest is sound."
  - "you wait while the record of #suspect# is winched up from a lower circle of the basement."
  - "the bronze plate for #suspect# has gone green. You take a rubbing."
  - "you ask for #suspect#, and are brought a different person of that name, a cooper. The second attempt is right."
  - "everything that #suspect# ever did has been boiled down by a junior to fit on a label."
  - "you take the scroll on #suspect# into a corner, and go through it twice."
  - "the box for #suspect# is stamped “Closed”, as they all are. You lift the lid."
  - "a raven that has charge of the records listens to the name of #suspect#, and hops to the place."
  - "you blow the pollen off the annals, and there is #suspect#, between two plagues."
  - "the fee for a search is one obol. You pay it yourself, and get #suspect# on a slate."
  - "the account of #suspect# has been ruled off and audited. You check it anyway."

# ---- The ending ----

exposure:
  - "You have #suspect# brought before Rhadamanthus, and ask for one point to be gone over. “#suspect.lie#” You hand up the record, and the judge reads it out. “#suspect.truth#” In the silence, everybody hears a heart beating."
  - "You send for #suspect#, and ask to be told again. “#suspect.lie#” You lay down your stylus. “No. #suspect.truth#” You hold up a cold bronze mirror, and it mists."
  - "You call the three together on the bank, and stop in front of #suspect#, who has only to repeat it. “#suspect.lie#” You shake your head. “The dead have nothing to do but remember. #suspect.truth#” The accused begins to sweat, which settles it."
  - "You tell the suspects that they may go, and catch up with #suspect# at the door. You have smudged a line, you say; what was it? “#suspect.lie#” You show the page. “#suspect.truth#” No shade ever went so red."
  - "Two of your three have told the truth. You read the court what #suspect# told you: “#suspect.lie#” Then you read what the Fates wrote down: “#suspect.truth#” The prisoner bolts for the wall, and does not go through it."
  - "You find #suspect# alone, looking up at where the sky would be, and quote #suspect.their# own words. “#suspect.lie#” Then, as gently as you can: “#suspect.truth#” There is a long breath out. It has been held for some time."
  - "You invite the Furies to sit in, and they bring their knitting. #suspect# says it again, less firmly. “#suspect.lie#” The eldest does not even look up. “#suspect.truth#” You can hear the knees from across the room."
  - "It comes to you on the stairs, and you run all the way to #suspect#. “#suspect.lie#” That was the story, and it is somebody else's. #suspect.truth# You take the suspect by the wrist, and there is a wrist."
  - "You propose a toast to each suspect in turn, and let #suspect# reply. “#suspect.lie#” You beg to correct the speaker. “#suspect.truth#” The cup is empty by then, and none of the wine has fallen through."
  - "Hades attends in person, in the helmet, so that you address an empty chair. Your whole case is a remark by #suspect#: “#suspect.lie#” The archives say otherwise. “#suspect.truth#” The chair creaks forward, and the accused faints, with a thud."
  - "You ask #suspect# to sign #suspect.their# statement, with your finger beside one line. “#suspect.lie#” When it is signed, you put the record next to it. “#suspect.truth#” The pen has a damp thumbprint on it, and the thumb is shaking."
  - "You set two tablets in the judge's scales. One has what #suspect# said: “#suspect.lie#” The other has what is so: “#suspect.truth#” The first flies up. Then you put the suspect in the scales, and they break."
  - "You stop #suspect# in the queue for the morning boat, and ask whether #suspect.they# stands by it. “#suspect.lie#” Charon leans on his pole. “I had that fare,” he says. “#suspect.truth#” He prods the passenger, who says “Ow.”"
  - "You have the chorus sing both versions. The left half gives the evidence of #suspect#: “#suspect.lie#” The right half answers from the files: “#suspect.truth#” They are starting on the woe when the defendant gets hiccups."

confession:
  choose:
    - {when: {sign: breath}, text: "Under a thick coat of flour is a sponge diver from Kalymnos, who had bet the whole island that a month down here could be done on forty breaths. The forty-first was the one that #victim# heard. The real #suspect# is found in a large jar, quite content."}
    - {when: {sign: footprint}, text: "The foot fits the print. It belongs to a sandal-maker from Megalopolis, in pursuit of a customer who had died sooner than pay. All went well until #victim# admired the tread. The real #suspect# turns up in a queue that the impostor had started for the purpose."}
    - {when: {sign: shadow}, text: "The shadow is found rolled up inside the tunic, where it had kept slipping down. It is attached to an out-of-work actor from Syracuse, who had never had so long a run, and could not face a bad notice. The real #suspect# had been watching from the back, and has some suggestions."}
    - {when: {sign: onions}, text: "Eleven onions roll out of the shroud. Their owner, a market gardener from Megara, knew better than to eat the food here, and had packed for a long search: an aunt had died without saying where the money was. The real #suspect# is discovered counting the asphodel, on forged orders."}
    - {when: {sign: sneeze}, text: "It is a schoolteacher from Miletus, who came down to settle an argument about Homer and had not allowed for the pollen. “If #victim# had only said ‘Bless you’ and left it there,” says the prisoner, and sneezes. The real #suspect# has spent the week doing a hundred lines."}
    - {when: {sign: ferry}, text: "The passenger list is down the front of the costume. So is most of a fig importer from Piraeus, who had looked all over the world for a place where creditors would not follow. The real #suspect# is fetched from the wrong side of the Styx, having been left there without the fare."}
    - {when: {sign: dog}, text: "Cerberus bounds in and lays all three heads in the lap of a pastry cook from Hymettus. “Nobody ever walks him,” says the cook, who had meant to smuggle him home, and was not going to be stopped by #victim#. The real #suspect# has been wearing a collar and guarding the gate, for practice."}
    - {when: {sign: seat}, text: "The impostor stokes the baths at Corinth, has been too hot for thirty years, and had heard that it was cool here. “I only sat down for a moment. Then #victim# started shouting.” The real #suspect# had agreed to the exchange, and is brought back from the furnace room under protest."}
    - {when: {sign: snore}, text: "The wig comes off a parent of five from Thebes, the youngest teething, who had been told that this was the place for eternal rest. “And then somebody lifted the blanket.” You very nearly tear up the charge. The real #suspect# is traced to Thebes, walking the baby up and down."}
    - {when: {sign: fruit}, text: "The fingers are stained pink to the knuckle. They are those of a goatherd from Arcadia, who followed a goat down a hole, was too embarrassed to say so, and got hungry. At a month a seed, it comes to a hundred years. The real #suspect# is found holding the goat."}
    - {when: {sign: blood}, text: "You unwind a rag from the left thumb. The thumb is that of a doctor from Cos, who came to ask some former patients what had gone wrong, and had not dared to do it undisguised. The real #suspect# is lying in a cave, having been told to rest and see how it goes."}
    - {when: {sign: hair}, text: "The shears are in the sleeve. The prisoner, a sculptor from Paros, came for a day to get a likeness, could not get the nose, and has been here long enough to need two trims. The real #suspect# is still on a plinth behind the poplars, holding the pose."}
    - {when: {sign: flea}, text: "The flea comes out to see what the noise is, and identifies its landlord: a philosopher from Sinope, who came to prove that there is no underworld and has been too proud to go back. The real #suspect# had been argued out of existence, and is coaxed in again by evening."}
    - {when: {sign: thread}, text: "You pull on the thread, and a weaver from Lydia sits down hard. The weaver had come to have a quiet look at how much was left on the spool, and had been adding to it at night. The real #suspect# is unpicked from a tapestry, a little creased."}
    - {when: {sign: song}, text: "It is a flute player from Lesbos, whose singing partner died in the winter before they had finished the tune. They have been working on it behind the cypresses, and needed only one more day. The real #suspect#, who lent the name, asks to have it noted that the second verse is good."}
  fallback: "Under a thick coat of flour is somebody who came down for a bet. The real #suspect# is found in a large jar."

restored:
  - "#victim# is given a cup from the spring of Memory, drinks it off, and says, “Oh, no.”"
  - "You sit down by #victim# and start to tell #victim.them# who #victim.they# was. You leave some of it out."
  - "#victim# is offered the water of Memory, and having heard a little about it, asks for time to think."
  - "The sentence is life. #victim# waves from the bank, with no idea at whom."
  - "By way of damages, the prisoner must teach #victim# the part. It is the first time that either has got it right."
  - "Your report is filed under the name of your superior. #victim# thanks you warmly, and a minute later thanks you again."
  - "A rail is put up along the Lethe. #victim# likes to lean on it, and tells people that somebody once fell in."
  - "That evening a poet sings #victim# the whole story of #victim.their# life. #victim.they.capitalize# finds it far-fetched, but cries at the end."
  - "Rhadamanthus adjourns the case until the defendant's death. “No hurry,” he says. #victim# asks if there will be another show tomorrow."
  - "The memory of #victim# is netted a mile downstream and put back. It is all there, along with a childhood in Crete that nobody has claimed."
  - "You are given the rest of eternity off, less weekdays. You spend the first afternoon showing #victim# the asphodel, which #victim.they# thinks is wonderful."
  - "Old enemies call on #victim# to gloat, are received with delight, and come away not knowing what to do with themselves."
  - "#victim# gets it all back by degrees, beginning with the grudges."
  - "You return the three notes to #victim#, who reads them through politely and asks whether you have any with pictures."

blunder:
  - "You name #suspect#, and seize #suspect.them# by the wrist. Your hand goes straight through."
  - "You denounce #suspect# before the whole court. Cerberus is brought in, sniffs #suspect.them# three times, and goes to sleep. It would be hard to be more dead."
  - "Rhadamanthus hears your case against #suspect#, compares the statement with the record, and looks at you for about a year. Every word was true."
escaped:
  - "Meanwhile the one who passed as #culprit# has caught the ferry back. Too late, you see what the story came to: “#culprit.lie#” #culprit.truth# Everybody knows that. You are transferred to Sisyphus, as his assistant."
  - "That night a heap of floury clothes is found by the Gate of Ivory, and nobody can find #culprit#. “#culprit.lie#” So the story went, more or less, and the record would have told you otherwise. #culprit.truth# #victim# tells you kindly that it is best forgotten."
  - "Far up the road to daylight, somebody who is not #culprit# is running, and not looking back. The slip came to this: “#culprit.lie#” No. #culprit.truth# You will have a long time to think about it."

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
    - {when: {who: Ajax}, text: "is blocking most of the light, and is not speaking to several people"}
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
search_label: {choose: ["Read #paper#", "Pick up #paper#", "Examine #paper#"], order: random, $key: "#clue.number#"}
go_label: {choose: ["Go to #to#", "Walk to #to#", "Make for #to#"], order: random, $key: "#to#"}
find_label: {choose: ["Look for the key to #to#", "Hunt out the key to #to#"], order: random, $key: "#to#"}
unlock_label: {choose: ["Unlock #to#", "Try the key at #to#"], order: random, $key: "#to#"}
ask_label: {choose: ["Talk to #clue#", "Have a word with #clue#", "Ask what #clue# knows"], order: random, $key: "#clue#"}
read_label: {choose: ["Read #clue#", "Consult #clue#", "Look into #clue#"], order: random, $key: "#clue#"}
question_label: {choose: ["Question #suspect#", "Take a statement from #suspect#"], order: random, $key: "#suspect#"}
check_label: {choose: ["Look up #suspect# in the records", "Read the file on #suspect#"], order: random, $key: "#suspect#"}
accuse_label: {choose: ["Accuse #suspect#", "Name #suspect# as the impostor"], order: random, $key: "#victim#"}
