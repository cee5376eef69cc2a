# The simulation behind the chronicle. It prints nothing, and leaves its entries in `annals`.
# A report's `cause` is the year of the entry that it follows from, and `since` hands its own
# year down the thread.

origin: "[#reset#][#turns#]"
deal: {import: deal.yaml}

# Variables outlast a text, so each kingdom clears away the last.
reset:
  - text: ""
    country: "#place_name#"
    start: "#1001..1190#"
    then:
      - shelved = (volume or max(printed, 1)) - 1; reigns = 0; disasters = 0; embassies = 0; wonders = 0; lulls = 0
      - realm = country; founded = start; year = start; closed = false
      - annals = []; people = []; things = []; relics = []; awaited = []
      - ruler = ""; dynasty = ""; nature = ""; crowned = 0; fated = 0; gone = ""
      - ousted = ""; ousted_house = ""; ousted_in = 0; match_house = ""; match_in = 0
      - woe = ""; woe_in = 0; woe_town = ""
      - feuding = 0; insults = 0; edicts = 0; ventures = 0; lives = 0; schisms = 0; omens = 0; losses = 0

# Nearly twice the turns that three centuries take. The spare ones do nothing.
turns: {repeat: "#turn#", times: 120, unique: false, join: ""}
turn:
  - {text: "[event:#crown#][#file#]", when: not ruler}
  - {text: "[#tick#][event:#next_event#][#file#]", when: ruler and not closed}
  - {text: "", when: closed}
# Time slows while someone with a part still to play is old, so that nobody has to live to 100.
tick:
  choose: [{when: any(year - it.born > 62 for it in awaited), then: year += 2; gone = ""}]
  fallback: {text: "", step: "#3..7#", then: year += step; gone = ""}
next_event:
  choose:
    - {text: "#crown#", when: year >= fated}
    - {text: "#colophon#", when: year < fated and year >= founded + 300 and not feuding and not awaited}
  fallback: "#affairs#"

file: "[#enthrone#][cast:#named#][line:#annal#][new_people:#newcomers#][new_things:#novelties#][touched:#handled#][#keep#]"
enthrone:
  choose:
    - text: ""
      span: "#56..80#"
      when: event.heir.first == year
      then: ruler = event.heir; nature = event.temper; crowned = year; fated = max(year + 9, event.heir.born + span)
  fallback: ""
# A thread carries everyone it has met, but an entry is about those whom it names.
named: {repeat: "#it#", over: "event.about - [ruler, dynasty] + [ruler, dynasty]", as: it, when: it.name in event.text, list: true}
newcomers: {repeat: "#it#", over: cast, as: it, when: it.first == year, list: true}
novelties: {repeat: "#it#", over: cast, as: it, when: it.kind != "person" and it not in things, list: true}
handled: {repeat: "#it#", over: cast, as: it, when: it.kind == "relic", list: true}
annal:
  - text: "#event.text#"
    year: "#year#"
    report: "#event.report#"
    cause: "#(event.cause or 0)#"
    cast: "#cast#"
    dead: "#gone#"
    ruler: "#ruler#"
    dynasty: "#dynasty#"
    epithet: "#nature.epithet#"
    crowning: "#(1 if crowned == year else 0)#"
keep:
  - then: annals += [line]; people += new_people; things += new_things; relics = relics - touched + touched

# Names. Their lengths and endings keep any one from being another, or the start of another.

woman: {names: {given/german-female: 2, given/norwegian-female: 1, given/icelandic-female: 1}, polish: true, length: 6, match: "^[A-Z][a-z]+(a|[^in]e|th|dis)$"}
man: {names: {given/icelandic-male: 2, given/german-male: 1, given/norwegian-male: 1}, polish: true, length: 6, match: "^[A-Z][a-z]+([dfgklmrt]|[aor]n)$"}
place_name: {names: places/england, polish: true, length: 8..9, match: "^[A-Z][a-z]+(ton|ham|ford|ley|wick|bury|worth|well|by|den|field|combe|stow|dale|mouth|don)$"}

# Whoever calls this saves an `age` and a `station` first.
person:
  - {text: "#name#", name: "#woman#", kind: person, pronouns: she, rank: Queen, child: daughter, nephew: niece, born: "#birth#", first: "#year#", station: "#station#", royal: "#royal#"}
  - {text: "#name#", name: "#man#", kind: person, pronouns: he, rank: King, child: son, nephew: nephew, born: "#birth#", first: "#year#", station: "#station#", royal: "#royal#"}
birth: {number: year - age}
uncrowned: "[royal:false]#person#"
sovereign: "[royal:true]#person#"
noble_house:
  - {text: "House #name#", name: "#place_name#", kind: house}
market_town:
  - {text: "#name#", name: "#place_name#", kind: town}

# The crown passes here, and in `rising` and `revolt` below. Each names an `heir` and a `temper`.

crown:
  newsroom:
    throne:
      reports:
        founding:
          when: not ruler
          with:
            house: "#noble_house#"
            heir: "[age:#28..45#][station:first ruler of #realm#]#sovereign#"
            temper: "#deal.nature#"
          then: dynasty = house
          text: "#heir# of #house# #deal.founding#, and so became the first ruler of #realm#. #heir.they.capitalize# #temper.habit#."
        succession:
          when: ruler
          weight: 3
          with:
            heir: "[gap:#24..38#][age:#(year - ruler.born - gap)#][station:heir of #ruler.rank# #ruler#]#sovereign#"
            temper: "#deal.nature#"
          figures: {late: ruler, cause: crowned, length: year - crowned, lived: year - ruler.born}
          then: gone = ruler
          text:
            - "#late.rank# #late# #nature.end#. #late.their.capitalize# #heir.child# #heir# succeeded. #heir.they.capitalize# #temper.habit#."
            - "After #length.words# years on the throne, #late# #nature.end#. The crown went to #late.their# #heir.child# #heir#, who #temper.habit#."
            - "#late.rank# #late#, who had reigned since #cause#, #nature.end#. #late.their.capitalize# #heir.child# #heir# was crowned #in the rain|at Easter|before the week was out|in a borrowed robe#. #heir.they.capitalize# #temper.habit#."
            - "At the age of #lived.words#, #late.rank# #late# #nature.end#. Next came #late.their# #heir.child# #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. The kingdom passed to #heir.nephew.a#, #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. There was no dispute, since only #late.their# #heir.child# #heir# wanted the place. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. The crown, which had been made smaller for #late.them# in #cause#, was let out again for #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. #late.they.capitalize# was followed by #late.their# #heir.child# #heir#, who had been ready for some time. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. #late.their.capitalize# will named a horse, but the council read it as #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. The news reached #late.their# #heir.child# #heir# in the bath. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. Two elder children having gone into the church, the crown came to #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. The mint kept the same head and changed the name to #heir#. The new #heir.rank.lowercase# #temper.habit#."
            - "The reign that began in #cause# ended when #late# #nature.end#. #late.their.capitalize# #heir.child# #heir# followed. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. #heir#, a cousin, reached the treasury first. #heir.they.capitalize# #temper.habit#."
        election:
          when: match_in and 22 <= year - match_in <= 55 and match_house != dynasty
          weight: 4
          with:
            heir: "[age:#(year - match_in - 2)#][station:of #match_house#]#sovereign#"
            temper: "#deal.nature#"
          figures: {late: ruler, cause: match_in, house: match_house}
          then: gone = ruler; dynasty = house; match_in = 0
          text:
            - "#late.rank# #late# #nature.end#. There being no heir, the lords chose #heir# of #house#, who was born of the peace wedding of #cause# and so was everybody's cousin. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. There were no children, and on the ninth ballot the crown fell to #heir# of #house#, first child of the wedding of #cause#. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. So the line ended. #heir# of #house#, who owed #heir.their# existence to the peace of #cause#, was the one candidate whom nobody had sworn to kill. #heir.they.capitalize# #temper.habit#."
            - "#late.rank# #late# #nature.end#. For want of an heir the heralds unrolled the pedigrees in a barn, and all of them led through the wedding of #cause# to #heir# of #house#, who #temper.habit#."
        restoration:
          when: ousted_in and year - ousted_in >= 20 and ousted_house != dynasty
          weight: 6
          with:
            heir: "[age:#24..44#][station:of #ousted_house#]#sovereign#"
            temper: "#deal.nature#"
          figures: {late: ruler, cause: ousted_in, house: ousted_house, forebear: ousted}
          then: gone = ruler; dynasty = house; ousted_in = 0
          text:
            - "#late.rank# #late# #nature.end#. Before the funeral was over, #heir# of #house# had landed with forty friends and the nose of #forebear#, overthrown in #cause#. The nose was thought conclusive. The new #heir.rank.lowercase# #temper.habit#."
            - "#late.rank# #late# #nature.end#. The lords, who had felt bad about #forebear# since #cause#, sent abroad for the exiled branch of #house#, and crowned #heir#, who #temper.habit#."
            - "#late.rank# #late# #nature.end#. #house# came back in the person of #heir#, who still had the door key that was taken from the body of #forebear# in #cause#. It fitted. The new #heir.rank.lowercase# #temper.habit#."
            - "#late.rank# #late# #nature.end#. An innkeeper named #heir# then proved to be the heir of #house#, hidden since #forebear# fell in #cause#, and was crowned after closing time. #heir.they.capitalize# #temper.habit#."

colophon:
  newsroom:
    scriptorium:
      reports:
        colophon:
          with: {scribe: "[age:#40..75#][station:the last keeper of the chronicle]#uncrowned#"}
          then: closed = true
          text: "I, #scribe#, have copied all this out from #founded# to the days of #ruler.rank# #ruler#. #deal.farewell#"

# A thread that is due goes before anything new at its desk, so one long desk keeps good time.
# Beginnings are spread over the centuries, and none is too near the end to finish.

affairs:
  world:
    house: {count: 4, from: "#noble_house#"}
    town: {count: 5, from: "#market_town#"}
    relic: {count: 2, from: "#deal.relic#"}
  newsroom:
    kingdom:
      weight: 3
      reports:
        # Feuds: an insult, a revenge, a death, and one of three ends.
        insult:
          roles: {a: house, b: house}
          when: not a.foe and not b.foe and a.name != dynasty.name and b.name != dynasty.name and founded + insults * 115 <= year < founded + 225
          weight: 5
          with:
            offender: "[age:#25..60#][station:of #a#]#uncrowned#"
            avenger: "[age:#6..12#][station:of #b#]#uncrowned#"
            slight: "#deal.insult#"
          figures: {since: year, began: year, years_old: year - avenger.born}
          then:
            - a.foe = b.name; b.foe = a.name; a.grudge = year; b.grudge = year
            - feuding += 1; awaited += [avenger]
          opens: grudge
          wait: 2..3
          text:
            - "#offender# of #a# #slight.deed#. #avenger#, a child of the injured house, saw it and said nothing."
            - "#offender# of #a# #slight.deed#. Everyone laughed but #avenger#, aged #years_old.words#, who was #b.name.a#."
            - "#offender# of #a# #slight.deed#. The injured family made light of it, and had little #avenger# repeat the facts every night after prayers."
            - "#offender# of #a# #slight.deed#. An apology was drafted and not sent. #avenger#, the youngest #b.name#, asked how the name was spelled."
            - "#offender# of #a# #slight.deed#. It might have been forgotten, but that house had a child, #avenger#, who forgot nothing."
            - "#offender# of #a# #slight.deed#. Young #avenger# was sent out of the room, and listened at the door."
            - "#offender# of #a# #slight.deed#. That winter a child of the injured house, #avenger#, worked the date into a sampler."
        revenge:
          follows: grudge
          weight: 5
          when: year - since >= 14
          figures: {cause: since, waited: year - since, since: year}
          opens: vendetta
          wait: 1..2
          text:
            - "#avenger# of #b# #slight.revenge#. This was for #slight.matter#, in #cause#."
            - "#avenger# of #b#, who had thought about #slight.matter# every day since #cause#, #slight.revenge#."
            - "#avenger# of #b# #slight.revenge#, and left a note that said only: #offender#, #cause#."
            - "#waited.words.capitalize# years after #slight.matter#, #avenger# of #b# #slight.revenge#. Asked why, #avenger.they# gave the date: #cause#."
            - "#avenger# of #b#, having waited to inherit, #slight.revenge#. Those who remembered #slight.matter# in #cause# had been expecting something."
        killing:
          follows: vendetta
          weight: 3
          with: {slayer: "[age:#18..40#][station:of #a#]#uncrowned#"}
          figures: {cause: since, since: year}
          then: gone = avenger; awaited -= [avenger]
          opens: blood
          wait: 1..2
          text:
            - "To pay #b# for #slight.answer# of #cause#, #slayer# of #a# #slight.killing#."
            - "#a# had not forgiven #b# #slight.answer# of #cause#. Its champion, #slayer#, #slight.killing#."
            - "#a# drew lots to answer #b# for #slight.answer# of #cause#. The short straw went to #slayer#, who #slight.killing#."
        battle:
          follows: vendetta
          roles: {town: town}
          figures: {cause: since, since: year}
          then: gone = avenger; awaited -= [avenger]
          opens: blood
          wait: 1..2
          text:
            - "#a# took the field against #b# at #town#, over #slight.answer# of #cause#. #20..90.words.capitalize# died, #avenger# among them, and the barley was ruined."
            - "To repay #slight.answer# of #cause#, #a# besieged #b# in a mill at #town#. #avenger# went out to discuss terms, and was carried back on a door."
            - "#a# and #b# fought in fog near #town#, on account of #slight.answer# of #cause#. #avenger# was killed, it is not known by which side."
            - "#a# met #b# at #town# fair, and somebody brought up #slight.answer# of #cause#. When the stalls were set upright again, #avenger# was under one, dead."
        wedding:
          follows: blood
          weight: 3
          figures: {cause: since}
          then: a.foe = ""; b.foe = ""; feuding -= 1; match_house = b; match_in = year
          text:
            - "#a# and #b# ended their feud with a wedding, the couple having met at the funerals. Nobody spoke of #avenger#, dead since #cause#. #slight.peace#"
            - "A daughter of #a# and a son of #b# were found to have been married since Lent. The feud that began in #began# and killed #avenger# in #cause# was given up as impractical. #slight.peace#"
            - "The widows of #a# and #b#, who had been meeting quietly since #avenger# died in #cause#, locked up the swords and arranged a wedding. #slight.peace#"
            - "Having run short of sons, #a# and #b# married what was left of them to each other's daughters. An empty chair was set for #avenger#, killed in #cause#. #slight.peace#"
            - "#a# and #b# each sent a cousin to spy on the other, and the banns were read in June. The bride's flowers went to the grave of #avenger#, killed in #cause#. #slight.peace#"
        judgement:
          follows: blood
          weight: 2
          when: a.name != dynasty.name and b.name != dynasty.name
          figures: {cause: since}
          then: a.foe = ""; b.foe = ""; feuding -= 1
          text:
            - "#ruler.rank# #ruler# shut the heads of #a# and #b# in one small room until they had settled everything from #slight.matter# in #began# to the death of #avenger# in #cause#. #slight.peace#"
            - "#ruler.rank# #ruler# put a price on #avenger#, killed in #cause#, of #30..90.words# cows. #a# paid, #b# said that they were thin, and the feud was over. #slight.peace#"
            - "#ruler.rank# #ruler# asked #a# and #b# what they were fighting about. Both knew of the death of #avenger# in #cause#, but a clerk had to look up #began#, and when he read it out they were ashamed. #slight.peace#"
            - "#ruler.rank# #ruler# offered to end the feud of #a# and #b# by confiscating both. They discovered that the death of #avenger# in #cause# had been an accident. #slight.peace#"
            - "#ruler.rank# #ruler# showed #a# and #b# what their lawyers had built since #avenger# died in #cause#. They made peace in the drive. #slight.peace#"
        rising:
          follows: blood
          weight: 2
          when: a.name != dynasty.name and b.name != dynasty.name and year - crowned >= 9 and not ousted_in
          with:
            heir: "[age:#26..48#][station:of #b#]#sovereign#"
            temper: "#deal.nature#"
          figures: {cause: since, late: ruler}
          then: a.foe = ""; b.foe = ""; feuding -= 1; gone = ruler; ousted = ruler; ousted_house = dynasty; ousted_in = year; dynasty = b
          text:
            - "#late.rank# #late# would hang nobody for the death of #avenger# in #cause#. So #heir# of #b# hanged #late.them#, and took the crown, and #a# hurried to make peace. The new #heir.rank.lowercase# #temper.habit#."
            - "#heir# of #b# marched on #a# to avenge #avenger#, killed in #cause#. #late.rank# #late# rode between the armies to forbid it, and was trampled. The feud ended there, and #heir#, being nearest, picked up the crown. #heir.they.capitalize# #temper.habit#."
            - "#b# learned that #a# had bought a royal pardon for the death of #avenger# in #cause#. #heir# stormed the palace, and #late.rank# #late# died defending the cash box. The feud was ended by decree of the new #heir.rank.lowercase#, who #temper.habit#."
            - "#late.rank# #late# made a joke about the death of #avenger# in #cause#, and #heir# of #b# killed #late.them# before the end of it. #a#, which had laughed, sued for peace and carried the train at the coronation. The new #heir.rank.lowercase# #temper.habit#."

        # Laws: a later ruler repeals one, unless it undoes its maker first.
        edict:
          when: edicts < 3 and year >= founded + edicts * 105
          weight: 3
          with: {law: "#deal.edict#"}
          figures: {author: ruler, since: year}
          opens: law
          wait: 2..5
          text: "#ruler.rank# #ruler# #law.deed#."
        repeal:
          follows: law
          when: ruler != author
          figures: {cause: since}
          text:
            - "#ruler.rank# #ruler# did away with #law.matter#, imposed by #author# in #cause#. #law.after#"
            - "#law.matter.capitalize#, in force since #cause#, was repealed with some remarks about #author#. #law.after#"
            - "It was noticed that #law.matter# of #cause# had outlived #author#, and #ruler.rank# #ruler# let it drop. #law.after#"
            - "#ruler.rank# #ruler#, wishing to be liked, ended #law.matter# of #cause# and blamed #author#. #law.after#"
            - "The last officer of #law.matter# retired, and #ruler.rank# #ruler# did not replace him. So ended what #author# began in #cause#. #law.after#"
            - "#ruler.rank# #ruler# had #law.matter# of #cause# explained twice, asked whether #author# had been well, and repealed it. #law.after#"
            - "Mice ate the only copy of #law.matter#, sealed by #author# in #cause#, and the judges ruled that it had gone with them. #law.after#"
            - "The merchants bought out #law.matter# of #cause#, for rather more than #author# had ever made by it. #law.after#"
        revolt:
          follows: law
          roles: {house: house}
          when: ruler == author and year - since >= 14 and not ousted_in and not house.foe and house.name != dynasty.name
          with:
            heir: "[age:#26..48#][station:of #house#]#sovereign#"
            temper: "#deal.nature#"
          figures: {cause: since}
          then: gone = ruler; ousted = ruler; ousted_house = dynasty; ousted_in = year; dynasty = house
          text:
            - "The country had borne #law.matter# since #cause#, and now rose. #author.rank# #author# was killed on the back stairs, in disguise, and #heir# of #house# took the crown and burned the law. #heir.they.capitalize# #temper.habit#."
            - "A crowd came to ask #author.rank# #author# about #law.matter# of #cause#, and #author.they# left by a high window and did not survive it. #heir# of #house#, who had been holding the coats, was crowned and repealed it. #heir.they.capitalize# #temper.habit#."
            - "The palace guard, whose mothers had been complaining of #law.matter# since #cause#, went to dinner all at once. By morning #author.rank# #author# was dead, the law was void, and the crown was on #heir# of #house#, who #temper.habit#."
            - "#author.rank# #author# led the army out to enforce #law.matter# of #cause#, and was some way ahead before noticing. The army buried #author.them#, tore up the law and elected #heir# of #house#, who #temper.habit#."
            - "The market women marched against #law.matter#, which they had put up with since #cause#. #author.rank# #author# went out to reason with them, and was killed by a thrown cheese. They gave the crown to #heir# of #house#, on terms. #heir.they.capitalize# #temper.habit#."
            - "The barons brought #author.rank# #author# a charter against #law.matter# of #cause#. #author.they.capitalize# ate it, and died of the seals. A fair copy was signed by #heir# of #house#, who was crowned for it. #heir.they.capitalize# #temper.habit#."

        # Royal projects, whose point appears long afterwards.
        venture:
          roles: {town: town}
          when: ventures < 2 and founded + 15 + ventures * 150 <= year < founded + 255
          weight: 2
          with: {plan: "#deal.venture#"}
          figures: {author: ruler, since: year}
          opens: project
          wait: 5..9
          text: "#ruler.rank# #ruler# #plan.deed#."
        outcome:
          follows: project
          when: ruler != author and year - since >= 30
          figures: {cause: since}
          text: "#plan.lead# #author# #plan.did# in #cause# #plan.after#."

        # Disasters: a town learns something, and is glad of it later.
        disaster:
          roles: {town: town}
          when: not town.stricken and disasters < 2 and founded + disasters * 150 <= year < founded + 240
          weight: 2
          with: {blow: "#deal.disaster#"}
          figures: {since: year, began: year}
          then: town.stricken = true; woe = blow.matter; woe_in = year; woe_town = town
          opens: ruin
          wait: 1..2
          text: "#blow.deed#"
        remedy:
          follows: ruin
          weight: 4
          with: {mender: "[gap:#10..30#][age:#(year - since + gap)#][station:of #town#]#uncrowned#"}
          figures: {cause: since, since: year}
          opens: safeguard
          wait: 5..9
          text:
            - "#mender# of #town#, who had not forgotten #blow.matter# of #cause#, #blow.remedy#."
            - "With #blow.matter# of #cause# in mind, #mender# of #town# #blow.remedy#."
            - "#mender#, who had lived through #blow.matter# of #cause# at #town#, #blow.remedy#."
            - "#town# put up a tablet to #blow.matter# of #cause#. #mender#, thinking this not enough, #blow.remedy#."
        deliverance:
          follows: safeguard
          figures: {cause: since}
          text:
            - "#blow.again#, as in #began#. Thanks to what #mender# did in #cause#, #blow.spared#. The credit went to a saint."
            - "#blow.again#, but this time #blow.spared#. Someone looked up #cause#, and put flowers out for #mender#."
            - "#blow.again#, and #blow.spared#. The council had been about to undo the work that #mender# did in #cause#, as a needless expense."
            - "#blow.again#. Because #mender# had been a nuisance in #cause#, #blow.spared#."
            - "#blow.again#, and #blow.spared#. The young people, who had never heard of #mender# or of #cause#, said that these things were exaggerated."
            - "#blow.again#, and #blow.spared#. #mender#, thought mad in #cause#, now has a lane named after #mender.them#."
            - "#blow.again#. The precautions of #mender# had been a joke since #cause#, but #blow.spared#."

        # Factions grow out of the latest disaster.
        sect:
          when: woe_in and year - woe_in <= 25 and not schisms and year < founded + 240
          weight: 3
          with:
            party: "#deal.sect#"
            preacher: "[age:#35..55#][station:founder of #party#]#uncrowned#"
          figures: {cause: woe_in, home: woe_town, since: year}
          then: woe_in = 0; schisms += 1
          opens: faith
          wait: 2..4
          text:
            - "#preacher# preached at #home# that #woe# of #cause# was a warning, and that #party.creed#. Those who agreed were called #party#."
            - "#party.capitalize# appeared at #home#, led by one #preacher#, who had seen in #woe# of #cause# a proof that #party.creed#."
            - "#preacher# brooded on #woe# of #cause#, and concluded that #party.creed#. Half #home# agreed, and took the name of #party#."
        strife:
          follows: faith
          figures: {cause: since, began: since, since: year}
          opens: decline
          wait: 3..7
          text:
            - "#party.capitalize#, a handful in #cause#, were now a power in the land, and #party.height#. #ruler.rank# #ruler# banned them, which doubled their numbers."
            - "#party.capitalize#, who had been growing since #cause#, #party.height#. #ruler.rank# #ruler# prudently joined."
            - "#party.capitalize# #party.height#. #ruler.rank# #ruler# said that they should have been stopped in #cause#."
            - "#party.capitalize#, laughed at in #cause#, #party.height#. #ruler.rank# #ruler# sent a bishop to refute them, and he stayed."
        dwindling:
          follows: decline
          figures: {cause: since}
          text: "#party.capitalize#, so feared in #cause#, #party.end#."

        # Lives of people with no house.
        youth:
          roles: {town: town}
          when: not town.has_prodigy and lives < 2 and founded + 30 + lives * 150 <= year < founded + 255
          weight: 2
          with:
            who: "[age:#8..13#][station:of #town#]#uncrowned#"
            life: "#deal.life#"
          figures: {since: year, began: year}
          then: town.has_prodigy = true; awaited += [who]
          opens: promise
          wait: 2..4
          text: "At #town#, a child named #who# #life.youth#."
        fame:
          follows: promise
          when: year - who.born >= 22
          figures: {cause: since, since: year}
          opens: age
          wait: 1..2
          text:
            - "#who# of #town#, #life.recall# in #cause#, #life.deed#."
        burial:
          follows: age
          when: year - who.born >= 52
          figures: {cause: since, lived: year - who.born}
          then: gone = who; awaited -= [who]; town.has_prodigy = false
          text:
            - "#who# died at #town#, aged #lived.words#, famous since #cause# for #life.work#. #life.grave#"
            - "#town# buried #who#, who gave the world #life.work# in #cause#. #life.grave#"
            - "#who#, to whom we have owed #life.work# since #cause#, died poor at #town#. #life.grave#"

        # A prophecy comes true if the simulation happens to oblige, and in some sense if not.
        prophecy:
          roles: {house: house}
          when: not omens and founded + 50 <= year < founded + 190 and house.name != dynasty.name and not house.promised
          with: {seer: "[age:#30..70#][station:who saw the future]#uncrowned#"}
          figures: {since: year}
          then: omens += 1; house.promised = true
          opens: omen
          wait: 1
          text:
            - "#seer#, a hermit, foretold that #house# would have the crown, and was given soup."
            - "#seer#, who kept geese, read in their walk that the crown would come to #house#."
            - "#seer#, a bell-ringer, woke from a fever to say that #house# would hold the crown, and that the gutters needed clearing."
            - "#seer#, who took in washing, saw in the suds that #house# would be crowned, and was told to get on."
            - "#seer#, on the way to be ducked, called out that #house# would have the crown one day, and see how they liked it."
        fulfilment:
          follows: omen
          when: house.name == dynasty.name
          figures: {cause: since}
          text:
            - "With #house# on the throne, it was recalled that #seer# had foretold this in #cause#. A shrine was put up, and a charge made."
            - "#house# now reigned, just as #seer# had said in #cause#. Several families remembered having believed it at the time."
            - "#ruler.rank# #ruler# had the words of #seer#, who promised the crown to #house# in #cause#, carved over the gate. The prophet's other sayings were mislaid."
        quibble:
          follows: omen
          when: house.name != dynasty.name and year - since >= 85
          figures: {cause: since, explained: year}
          opens: doubt
          wait: 1
          text:
            - "#ruler.rank# #ruler# gave the crown to a page of #house# to hold while #ruler.they# was sick. So the prophecy of #seer#, made in #cause#, came true."
            - "#house# acquired, in payment of a debt, an inn called the Crown. Scholars agreed that this was what #seer# had meant in #cause#."
            - "The crown, sent out for mending, was delivered to #house# in error and stayed the weekend. #seer# had said as much in #cause#."
            - "The head of #house# was made lord of misrule for one night, in a paper crown. The followers of #seer#, who had been waiting since #cause#, went home."
        vindication:
          follows: doubt
          when: house.name == dynasty.name
          figures: {cause: since}
          text:
            - "Since #house# now had the crown in earnest, as #seer# foretold in #cause#, the scholars who had closed the question in #explained# were asked to return their fees."
            - "The prophecy that #seer# made for #house# in #cause#, having come true in #explained#, was observed to have come true again, and better."

        # Dealings with other countries, which a later reign inherits.
        embassy:
          roles: {town: town}
          when: not embassies and founded + 90 <= year < founded + 250
          weight: 2
          with: {dealing: "#deal.embassy#"}
          figures: {author: ruler, since: year}
          then: embassies += 1
          opens: abroad
          wait: 4..7
          text: "#ruler.rank# #ruler# #dealing.deed#."
        legacy:
          follows: abroad
          when: ruler != author and year - since >= 25
          figures: {cause: since}
          text: "#dealing.lead# #author# #dealing.did# in #cause# #dealing.after#."

        quiet:
          weight: 1
          text: "#deal.quiet#"

    # A relic is unmade, or has one `holder`, or lies lost at a `place`.
    treasury:
      reports:
        making:
          roles: {relic: relic, house: house}
          when: not relic.since and year >= founded + len(relics) * 70
          with: {maker: "[age:#25..60#][station:maker of #relic#]#uncrowned#"}
          then: relic.holder = house; relic.since = year; relic.got = year
          text:
            - "#maker# the #relic.craft# made #relic# for #house#. #relic.virtue#"
            - "#house# ordered something impressive from #maker# the #relic.craft#, and received #relic#. #relic.virtue#"
            - "#maker#, #relic.craft.a# behind with the rent, paid #house# with #relic#. #relic.virtue#"
            - "#maker# the #relic.craft#, attempting something ordinary for #house#, produced #relic#. #relic.virtue#"
            - "#house# sheltered #relic.craft.a# named #maker# for a winter, and in spring found #relic# on the bed. #relic.virtue#"
        marvel:
          roles: {relic: relic}
          when: relic.holder and not relic.used and year - relic.since >= 12
          figures: {owner: relic.holder, cause: relic.got}
          then: relic.used = true; relic.since = year
          text:
            - "#owner# brought out #relic#, which it had kept since #cause#, #relic.feat#."
            - "#owner#, owner of #relic# since #cause#, produced it #relic.feat#."
        theft:
          roles: {relic: relic, house: house}
          when: house.foe and house.foe == relic.holder.name and year - relic.since >= 8 and relic.stolen != house.grudge
          weight: 5
          figures: {owner: relic.holder, cause: house.grudge}
          then: relic.holder = house; relic.since = year; relic.got = year; relic.stolen = house.grudge
          text:
            - "#house#, at feud with #owner# since #cause#, carried off #relic# in a load of washing."
            - "Men of #house# came to #owner# as carol singers, and left with #relic#. It was put down to the quarrel of #cause#."
            - "#house# took #relic# from #owner# through a hole in the roof, calling it interest on #cause#."
            - "#owner# found a turnip where #relic# had been. #house#, its enemy since #cause#, had the one and was known to grow the other."
            - "#house# sent #owner# a very large wardrobe, as a peace offering for #cause#. In the morning the wardrobe was open and #relic# was gone."
        transfer:
          roles: {relic: relic, house: house}
          when: relic.holder and year - relic.since >= 45 and house.name != relic.holder.name and house.foe != relic.holder.name
          figures: {owner: relic.holder, cause: relic.got}
          then: relic.holder = house; relic.since = year; relic.got = year
          text:
            - "#owner#, which had held #relic# since #cause#, lost it to #house# in a bet on two raindrops."
            - "#relic.capitalize# went to #house# with a bride. #owner# had treasured it since #cause#, and asked after it more often than after her."
            - "#owner# needed a roof, and sold #house# #relic#, its pride since #cause#."
            - "#house# borrowed #relic# for a fortnight from #owner#, whose it had been since #cause#, and was thereafter not at home."
            - "The head of #owner# died and left #relic#, in the family since #cause#, to #house#, in order to annoy the family."
            - "#house# won #relic# at law, on the ground that the receipt #owner# had shown since #cause# was for a horse."
            - "#owner#, having had nothing but bad luck since getting #relic# in #cause#, gave it to #house# with every sign of affection."
            - "#owner# pledged #relic# to #house# for seed corn, and it rained all summer. It had been theirs since #cause#."
        loss:
          roles: {relic: relic, town: town}
          when: relic.holder and year - relic.since >= 20 and losses < 2
          with: {mishap: "#deal.loss#"}
          figures: {owner: relic.holder, cause: relic.got}
          then: relic.holder = ""; relic.place = town; relic.since = year; relic.recovery = mishap.found
          text: "#relic.capitalize#, held by #owner# since #cause#, #mishap.how#."
        finding:
          roles: {relic: relic, house: house}
          when: relic.place and year - relic.since >= 28
          weight: 3
          with: {finder: "[age:#14..60#][station:of #relic.place#]#uncrowned#"}
          figures: {spot: relic.place, cause: relic.since}
          then: relic.holder = house; relic.place = ""; relic.since = year; relic.got = year
          text:
            - "#finder# of #spot#, #relic.recovery#, found #relic#, lost in #cause#. #house# gave #finder.them# a shilling for it."
            - "#relic.capitalize#, missing since #cause#, came to light at #spot#. #finder# found it while #relic.recovery#, and sold it to #house# for a cow."
            - "While #relic.recovery# at #spot#, #finder# came on #relic#, which nobody had seen since #cause#. #house# took charge of it, and thanked #finder.them#."
            - "#finder#, #relic.recovery# at #spot#, turned up #relic#, lost since #cause#. #house# had to offer a farm before #finder.they# could remember where #finder.they# had put it."
            - "#relic.capitalize# had been lost since #cause# when #finder# of #spot# came across it while #relic.recovery#. It propped a door until a guest from #house# tripped on it, and took it home."
            - "#finder# was #relic.recovery# at #spot#, and there was #relic#, mourned since #cause#. #house# claimed it, on the strength of having once asked to see it."
            - "#relic.capitalize#, given up in #cause#, was recovered by #finder# of #spot# in the course of #relic.recovery#. #finder.they.capitalize# married into #house#, bringing nothing else."
