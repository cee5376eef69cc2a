# Three centuries of rulers, feuds and relics, in which events cite their causes and any name opens into its own history.
# Try:  narrative generate chronicle --seed 1
# Then add --set open=NAME, with any name from the index. With -n 3 there are three kingdoms,
# and --set volume=3 chooses the third.

origin:
  - {text: "[#simulate#]#book#", when: not open, then: printed += 1}
  - {text: "[#simulate#][wanted:#open.lowercase#][#search#]#answer#", when: open}

$settings:
  vars: {open: "", volume: 0, printed: 0}

# The key makes the history the same whichever way it is then told. It fills `annals`.
simulate: {choose: ["#history#"], $key: "#which#"}
which: {number: "volume or max(printed, 1)"}
history: {import: chronicle/history.yaml}

# The annals

book: "THE CHRONICLE OF #realm.uppercase#\n#founded# to #year#\n\n#years#\n\nINDEX\n#index#\n\nAny of these has a history of its own. Keep the seed, and add: #volume_flag#--set open=NAME"
years: {repeat: "#above##entry.year#. #entry##below#", over: annals, as: entry, join: "\n"}
above: {maybe: "#heading#\n", when: entry.year == founded}
below: {maybe: "\n\n#heading#", when: entry.crowning and entry.year != founded}
heading: "#entry.ruler.rank.uppercase# #entry.ruler.uppercase# #entry.epithet.uppercase#, of #entry.dynasty#"
volume_flag: {maybe: "--set volume=#which# ", when: "(volume or printed) > 1"}

index: "Rulers: #rulers#.\nOther people: #commoners#.\nHouses: #[sort:house]shelf#.\nTowns: #[sort:town]shelf#.\nObjects: #[sort:relic]shelf#.#sects#"
rulers: {repeat: "#entry.ruler#", over: annals, as: entry, when: entry.crowning, join: ", "}
commoners: {repeat: "#it#", over: people, as: it, when: not it.royal, join: ", "}
shelf: {repeat: "#it#", over: things, as: it, when: it.kind == sort, join: ", "}
sects: {maybe: "\nFactions: #[sort:sect]shelf#.", when: 'any(it.kind == "sect" for it in things)'}

# One name, opened

# The `relics` come last, since they are as the chronicle left them and not as it met them.
search:
  repeat: "[short:#it.name.lowercase#][long:#it.lowercase#]#compare#"
  over: people + things + relics
  as: it
  join: ""
compare: {maybe: "[subject:#it#]", when: "wanted in [short, long, it.noun]"}
answer:
  when: subject
  maybe: "[own:#own_entries#][dates:#own_years#][causes:#own_causes#][#last_word#]#subject.uppercase#\nfrom the Chronicle of #realm#\n\n#lead_in#\n\n#career#\n\n#summing_up##context#"
  else: "The Chronicle of #realm# knows nothing of #open.inQuotes#. Try one of these.\n#index#"

own_entries: {repeat: "#entry#", over: annals, as: entry, when: subject in entry.cast, list: true}
own_years: {repeat: "#entry.year#", over: own, as: entry, list: true}
own_causes: {repeat: "#entry.cause#", over: own, as: entry, list: true}
career: {repeat: "#entry.year##aside#. #entry#", over: own, as: entry, join: "\n"}
aside:
  choose:
    - {text: ", aged #(entry.year - subject.born)#", when: subject.kind == "person" and (entry.year <= (died or subject.first) or subject == ruler)}
    - {text: ", under #entry.ruler.rank# #entry.ruler#", when: subject.kind != "person" and not entry.crowning}
  fallback: ""

# Houses and towns touch so much that their causes and effects would be half the annals.
context: {maybe: "#roots##fruits#", when: 'subject.kind not in ["house", "town"]'}
roots:
  when: any(e.year in causes and e.year not in dates for e in annals)
  maybe: "\n\nWHAT LAY BEHIND IT\n#earlier#"
earlier:
  repeat: "#entry.year#. #entry#"
  over: annals
  as: entry
  when: entry.year in causes and entry.year not in dates
  join: "\n"
fruits:
  when: any(e.cause in dates and e.year not in dates and e.year not in causes for e in annals)
  maybe: "\n\nWHAT CAME OF IT\n#later#"
later:
  repeat: "#entry.year#. #entry#"
  over: annals
  as: entry
  when: entry.cause in dates and entry.year not in dates and entry.year not in causes
  join: "\n"

# These two are keyed by name, so that a second look finds the same face and the same will.
lead_in:
  $key: "#which# #subject#"
  choose:
    - text: "#subject#, #subject.station#, was born in #subject.born#. #likeness# #private_life#"
      when: subject.kind == "person"
    - text: "#subject# bears #badge# on a #green|black|red|grey|blue# field, with the words #motto.inQuotes#. #family_failing#"
      when: subject.kind == "house"
    - text: "#subject# lies #site#, and lives by #living#. #local_pride#"
      when: subject.kind == "town"
    - text: "#subject.capitalize# #subject.look#. #upkeep#"
      when: subject.kind == "relic"
    - text: "#subject.capitalize# held that #subject.creed#. #observance#"
      when: subject.kind == "sect"

summing_up:
  $key: "#which# #subject#"
  choose:
    - {text: "#reign##passing#", when: subject.kind == "person"}
    - {text: "[crowns:#house_reigns#][feuds:#house_feuds#]#subject# #house_crowns#, and #house_quarrels#.#house_goods#", when: subject.kind == "house"}
    - {text: "The chronicle notices #subject# #mentions#. #town_verdict#", when: subject.kind == "town"}
    - {text: "In #year#, where the chronicle stops, #subject# #whereabouts#. #relic_verdict#", when: subject.kind == "relic"}
    - {text: "The chronicle notices #subject# #mentions#, and never kindly.", when: subject.kind == "sect"}
mentions:
  - {text: once, when: len(own) == 1}
  - {text: twice, when: len(own) == 2}
  - {text: "#(len(own)).words# times", when: len(own) > 2}

last_word: {repeat: "#mark#", over: own, as: entry, join: ""}
mark:
  choose:
    - {text: "[died:#entry.year#]", when: entry.dead == subject}
    - {text: "[enthroned:#entry.year#][style:#entry.epithet#]", when: entry.crowning and entry.ruler == subject}
  fallback: ""
reign:
  choose:
    - text: "#subject.they.capitalize# reigned #(died - enthroned).words# years, and is remembered as #subject# #style#. "
      when: enthroned and died
    - text: "#subject.they.capitalize# came to the throne in #enthroned#, and is already called #subject# #style#. "
      when: enthroned and not died
  fallback: ""
passing:
  choose:
    - {text: "#subject.they.capitalize# died in #died#, aged #(died - subject.born)#, leaving #bequest#.", when: died}
    - {text: "#subject.they.capitalize# was living when the chronicle closed, and is said to have looked #subject.themself# up.", when: subject == ruler}
    - {text: "There the handwriting stops. This notice was added by a friend.", when: subject.first == year}
    - {text: "The chronicle says no more of #subject.them#, and #subject.they# may be living yet.", when: not died and subject != ruler and subject.first < year < subject.born + 70}
  fallback: "The chronicle does not record #subject.their# death. #trace#"

house_reigns: {repeat: "#entry.ruler#", over: annals, as: entry, when: entry.crowning and entry.dynasty == subject, list: true}
house_feuds: {repeat: "#entry.year#", over: own, as: entry, when: entry.report == "insult", list: true}
house_crowns:
  - {text: "gave the kingdom #(len(crowns)).words# rulers (#crowns#)", when: len(crowns) > 1}
  - {text: "gave the kingdom one ruler (#crowns#)", when: len(crowns) == 1}
  - {text: never wore the crown, when: not crowns}
house_quarrels:
  - {text: "fell into feuds in #feuds#", when: len(feuds) > 1}
  - {text: "fell into a feud in #feuds#", when: len(feuds) == 1}
  - {text: kept clear of feuds, when: not feuds}
house_goods: {maybe: " At the close it holds #goods#.", when: any(it.holder == subject for it in relics)}
goods: {repeat: "#it#", over: relics, as: it, when: it.holder == subject}
whereabouts:
  - {text: "is with #subject.holder#, which has had it since #subject.got#", when: subject.holder}
  - {text: "has been missing since #subject.since#, somewhere about #subject.place#", when: not subject.holder}

likeness:
  - "The only portrait shows #feature#."
  - "Those who met #subject.them# remembered #feature#."
  - "A drawing in the margin gives #subject.them# #feature#."
feature:
  - a long jaw and an air of having been interrupted
  - one eyebrow much higher than the other
  - very large, clean hands
  - a broken nose, set by an amateur
  - the look of someone carrying a full basin
  - ears that let the light through
  - a small, attentive, unforgiving eye
  - a hat, and little else of note
private_life:
  - "#subject.they.capitalize# was afraid of #geese|stairs|deep water|bishops|moths#, and thought that nobody knew."
  - "#subject.they.capitalize# could not whistle, and never stopped trying."
  - "#subject.they.capitalize# kept a succession of #dogs|jackdaws|ferrets#, all called #Bishop|Tuesday|Madam|Pudding#."
  - "#subject.they.capitalize# was the youngest of #5..11.words#, and always ate quickly."
  - "#subject.they.capitalize# slept badly, and knew all the night watchmen by name."
  - "#subject.they.capitalize# ate apples whole, core and stalk, so as to leave no evidence."
  - "#subject.they.capitalize# sang flat, and was happiest singing."
bequest:
  - a bed, two spoons and a list of people who were not to have them
  - eleven left gloves
  - a locked box, which proved to hold its own spare key
  - a letter that breaks off at the word "however"
  - a pear tree, which bore the next year for the first time
  - debts, and a recipe
  - a child's shoe that nobody could account for
trace:
  - "A candle was paid for, by somebody who gave no name."
  - "There is a stone that may be #subject.theirs#, face down in a dairy floor."
  - "It was presumably quiet."
  - "The page on which it should be was used to cover a jar."
badge: [three eels, a heron asleep, a ladder, half a boar, an open gate, a hand withdrawing, two keys and no lock]
motto: [We Were Here First, Not Yet, It Was Promised, Count It Again, After You, We Shall See, Ours Anyway]
family_failing:
  - Its children are taught their grievances before their letters.
  - Its roof has been about to be mended since before the kingdom.
  - It claims descent from a sea god, and is not good in boats.
  - Its members are tall, solvent and hard to seat at dinner.
  - It has never thrown away a receipt.
site: [at the last ford before the sea, on the wrong side of a hill, where two bad roads meet, in a bend of the river]
living: [eels, rope and lawsuits, wool, misdirecting pilgrims, salt, a hard white cheese]
local_pride:
  - Its people think the rest of the kingdom rather far away.
  - Its church leans, and the townspeople lean with it out of loyalty.
  - It has two inns, and no family has ever drunk in both.
  - Its market is on Wednesday, whatever day that falls on.
town_verdict:
  - In the other years, it must be supposed, people got the hay in.
  - The town's own records, which are chiefly about drains, mention none of this.
  - The inhabitants feel that this is plenty.
upkeep:
  - It is smaller than visitors expect.
  - Four copies exist, each of which looks more genuine.
  - It should be kept dry, and has not been.
relic_verdict:
  - It has outlasted everyone who first admired it.
  - Its maker was never paid in full.
  - It has been valued at a province, and also at ninepence.
observance:
  - They met on Thursdays, and took minutes.
  - They knew one another by a way of coughing.
  - Even their enemies admitted that they made good bread.
