# The company, which is made once and lasts the book, and the people met on the way.

$settings: {order: deck}

the_carter:
  - role: carter
    pronouns: she
    text: "#woman#"
    name: "#text# #surname#"
    habit: [sucking a pipe with nothing in it, cracking her knuckles, chewing a straw]
    want: [a dry shed, a field with a gate that shuts, a bit of peace]
the_soldier:
  - role: soldier
    pronouns: he
    text: "#soldier_name#"
    habit: [folding his handkerchief in three, polishing his buttons, humming through his moustache]
    want: [a night's sleep, a quiet mind, some sea air]
the_doctor:
  - role: doctor
    pronouns: she
    text: "Dr #surname#"
    habit: [walking a coin across her knuckles, taking her own pulse, cutting a pack of cards]
    want: [a house with a bath in it, a rich and sleepy husband, a box at the opera]
the_child:
  - role: child
    pronouns: he
    text: "#boy#"
    habit: [hiding crusts in his hat, whistling through a gap, collecting string]
    want: [a knife with two blades, a birthday, a dog with one ear up]

# Initials of their own keep the company apart on the page.
woman: {names: [given/english-female, given/danish-female], length: 5..7, match: "^[AEHM][a-z]+a$"}
sister_name: {names: given/english-female, length: 5..7, match: "^[CLS][a-z]+[ey]$"}
clerk_name: {names: given/english-male, length: 5..7, match: "^[ACDEL][a-z]+[dnrt]$"}
boy: {names: [given/english-male, given/danish-male], length: 4..5, match: "^[JNTW][a-z]+[nmloy]$"}
soldier_name: {names: [family/english, family/dutch], length: 5..7, match: "^[BG][a-z]+[dklrt]$"}
bell_name:
  names: [given/danish-female, given/french-female]
  length: 6..8
  match: "^[A-Z][a-z]+[ae]$"
surname:
  names: {family/english: 2, places/england: 1}
  length: 6..9
  match: "^[A-Z][a-z]+[dklmnrtwy]$"
place_name:
  names: places/england
  length: 7..11
  match: "^[A-Z][a-z]+(n|m|y|ford|th|ll|ck|ld|le)$"
coast_name: {names: [places/norway, places/denmark], length: 6..9, match: "^[A-Z][a-z]+$"}
ox_name: [Bishop, Alderman, Tuesday, Solomon, Dumpling, Admiral, Gradual, Uncle]

townswoman:
  - {text: "#Mrs|Miss# #surname#", pronouns: she, trade: "#a_trade#", look: "#a_look#"}
townsman:
  - {text: "Mr #surname#", pronouns: he, trade: "#a_trade#", look: "#a_look#"}

# Whoever is with the wagon just now. The second is never the first.
grown_up:
  - "#carter#"
  - "#soldier#"
  - {text: "#doctor#", when: not away}
another:
  - {text: "#carter#", when: lead.role != "carter"}
  - {text: "#soldier#", when: lead.role != "soldier"}
  - {text: "#doctor#", when: lead.role != "doctor" and not away}
  - "#child#"
two: "[lead:#grown_up#][mate:#another#]"

a_trade:
  - baker
  - chandler
  - saddler
  - dyer
  - cooper
  - brewer
  - glover
  - miller
  - apothecary
  - printer
  - basket maker
  - beekeeper
  - corn merchant
  - clock mender
  - draper
  - ironmonger
  - undertaker
  - cheesemonger
  - bookbinder
  - tanner
  - hatter
  - ropemaker
  - potter
  - seed merchant
  - tobacconist
  - glazier
  - fishmonger
  - grocer
  - bootmaker
  - auctioneer

a_look:
  - a face like a shut shop
  - a pencil behind each ear
  - one eyebrow permanently raised
  - a voice meant for a larger room
  - very small, very clean hands
  - spectacles mended with thread
  - a way of breathing through the nose
  - a cold that had become part of the personality
  - the stoop of a heron
  - a smile that came and went like a bad lamp
  - an apron full of keys
  - a cat asleep on one shoulder
  - the look of having been interrupted years ago
  - a watch on each wrist
  - hair that appeared to have been cut during a quarrel
  - boots that creaked in two different keys
  - a peppermint always on the go
  - a laugh like a drawer sticking
  - eyes of a pale, rinsed blue
  - a black armband gone green with age
  - a habit of finishing other people's sentences wrongly
  - an ear trumpet, used chiefly for pointing
  - a chin that arrived first
  - ink on the lower lip
  - a walk like someone carrying a full basin
  - three cardigans
  - a sticking plaster on every finger
  - an air of listening for a kettle
  - a handshake like a wet glove
  - a hat that had been sat on and forgiven
  - no eyelashes to speak of
  - a long upper lip, made for bad news
  - a whistle on one tooth
  - the complexion of a good ham
  - a small dog under one arm
  - a squint that took in both sides of the street
