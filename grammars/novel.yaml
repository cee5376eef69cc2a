# A novel of over 50,000 words, in Markdown, about five people and an ox who take a bell home.
# Try:  narrative generate novel --seed 1 > book.md
#       narrative generate novel --set chapters=3      (from 3 to 30)

# The decks last for the session, so its second book is dealt what the first one left.
origin: "#company##names##acts##route##front#\n\n#body#\n\n*The End*"

# Each season has two versions of its act, which makes sixteen plots.
acts: "[beginning:#a_beginning#][spring_act:#a_spring#][summer_act:#a_summer#]\
  [autumn_act:#an_autumn#][winter_act:#a_winter#]"
a_beginning: [cellar, boiler]
a_spring: [ford, fair]
a_summer:
  - "hill[good_neighbour:the farmer whose hay we had got in]"
  - "barge[good_neighbour:the man whose cherries we had guarded]"
an_autumn: [fever, pound]
a_winter: [mountain, ice]

company: "[carter:#the_carter#][soldier:#the_soldier#][doctor:#the_doctor#][child:#the_child#]\
  [me:#surname#][my_name:#clerk_name#][sister:#sister_name#][ox:#ox_name#]\
  [dun:Mr #surname#][inspector:#surname#]"
names: "[bell:#Old|Great|Long# #bell_name#][home:#coast_name#][ringer:Widow #coast_name#]\
  [capital:#place_name#][foundry:#place_name#][paper:#Intelligencer|Mercury|Courant|Examiner#]\
  [weight:#thirty-eight|forty|forty-two#][debt:#eighteen|twenty-five|thirty#][hurt:#wrist|arm#]\
  [heirloom:#watch|inkstand|pencil case#]"

# The towns are dealt once, and gone through twice: for the contents, and for the chapters.
route: "[count:#(max(3, min(30, floor(chapters))))#][towns:#all_towns#][last_town:#capital#]#fresh_start#"
all_towns: {repeat: "#a_town#", times: count, list: true}

# A session's next book begins from nothing.
fresh_start:
  - text: ""
    then: >-
      purse = 420, miles = 0, away = false, back = false, outlaws = false, injured = false,
      confessed = false, last_step = 0, carter_soldier = 0, carter_doctor = 0, carter_child = 0,
      carter_clerk = 0, soldier_doctor = 0, soldier_child = 0, soldier_clerk = 0, doctor_child = 0,
      doctor_clerk = 0, child_clerk = 0,
      hurt_at = somewhere, sunk_at = somewhere, husband_at = somewhere, happy_at = somewhere,
      opened_at = somewhere, chose_at = somewhere, robbed_at = somewhere, pawned_at = somewhere,
      confessed_at = somewhere, sacked_at = somewhere, returned_at = somewhere,
      coughed_at = somewhere

front: "\\# #book_title#\n\n*#subtitle#*\n\n\\#\\# Contents\n#contents#"
book_title:
  - "The Carriage of #bell#"
  - "#bell# Goes Home"
  - "The Road to #home#"
  - "A Bell for #home#"
  - Packing as Required
subtitle: "Being the waybill of a journey from #capital# to #home#, kept by the clerk #me#"

contents:
  repeat: "#place_in_book##part_entry##entry#"
  over: towns
  as: stop
  counter: n
  join: "\n"
entry: '- \[Chapter #n#: #heading#\](\#chapter-#n#-#heading.lowercase.replace( ,-)#)'
part_entry:
  choose:
    - text: "\n**\\[#season.capitalize#\\](\\##season#)**\n\n"
      when: season != last_season
  fallback: ""

body: {repeat: "#place_in_book##part##chapter#", over: towns, as: stop, counter: n, join: "\n\n"}
part:
  choose:
    - text: "\\#\\# #season.capitalize#\n\n*#epigraph#*\n\n"
      when: season != last_season
  fallback: ""
epigraph:
  - {when: act == "ford", text: "In which a bell is found, and something else with it."}
  - {when: act == "fair", text: "In which a boy is required, and I am hired by mistake."}
  - {when: act == "hill", text: "In which we are happy, and I carry a letter."}
  - {when: act == "barge", text: "In which we take to the water, and go as far as a gate."}
  - {when: act == "fever", text: "In which we lose the purse, and open the pack."}
  - {when: act == "pound", text: "In which we are five, and then four, and then have no ox."}
  - {when: act == "mountain", text: "In which #bell# speaks."}
  - {when: act == "ice", text: "In which we are borne, but only just."}

# The plot has thirty steps, and the four acts are the seasons in which they fall.
place_in_book: "#next_step##next_season#[heading:#chapter_title#]"
next_step:
  - text: ""
    then: step = round(1 + (n - 1) * 29 / (count - 1)), last_season = season if n > 1 else ""
next_season:
  - {text: "[act:#spring_act#]", when: step <= 7, then: season = "spring"}
  - {text: "[act:#summer_act#]", when: step in 8..15, then: season = "summer"}
  - {text: "[act:#autumn_act#]", when: step in 16..22, then: season = "autumn"}
  - {text: "[act:#winter_act#]", when: step > 22, then: season = "winter"}
chapter_title:
  choose:
    - {when: step == 1 and beginning == "cellar", text: The Ninth Article}
    - {when: step == 1 and beginning == "boiler", text: Behind the Coke}
    - {when: step == 30 and act == "mountain", text: Received in Good Order}
    - {when: step == 30 and act == "ice", text: Retained by Carrier}
  fallback: "#town_or_step#"
# The key makes the contents and the chapter agree.
town_or_step: {choose: ["#stop.title#", "#step_title#"], $key: "#home# #n#"}

chapter: "#arrive#\\#\\#\\# Chapter #n#: #heading#\n\n#chapter_text#"
arrive: "[town:#stop.name#][place:#stop#][inn:#sign#][elder:#surname#][kind:#a_kind#]\
  #stage##locals##travel#"
# Thirty draws use up this deck evenly, so no book has more than five tales of a kind.
a_kind: [theft, permit, feud, match, ghost, suit]
stage:
  - {when: season != "winter", text: "[leg:#24..36#][days:#five|six|seven#]"}
  - {when: season == "winter", text: "[leg:#12..19#][days:#two|three#]"}
locals:
  - "[local:#townswoman#][rival:#townsman#]"
  - "[local:#townsman#][rival:#townswoman#]"
travel:
  - text: ""
    then: miles += leg * (step - last_step), last_step = step, purse = max(0, purse - 9)

chapter_text:
  choose:
    - when: step == 1
      text: "#opening##break##journey##break##arrival#\n\n#episode#\n\n#clipping#\n\n\
        #letter#\n\n#stop.parting##break##remember##evening#"
    - when: step == 30
      text: "#arc.meanwhile##last_stage#\n\n#evening##break##ending#"
  fallback: "*#town#. #stop.guide#* (The guidebook)\n\n#arc.meanwhile##middle#\n\n\
    #stop.parting##break##turn##remember#"
middle:
  choose:
    - "#journey#\n\n#evening##break##arrival#\n\n#episode##break##clipping#\n\n#letter#"
    - "#journey#\n\n#evening##break##arrival#\n\n#clipping##break##episode#\n\n#document#"
    - "#journey##break##evening##break##arrival#\n\n#episode#\n\n#letter#\n\n#clipping#"
    - "#journey#\n\n#evening##break##arrival#\n\n#document##break##episode#\n\n#clipping#"
    - "#journey##break##evening##break##arrival#\n\n#clipping#\n\n#episode#\n\n#letter#"
opening:
  - {when: beginning == "cellar", text: "#arc.opening#"}
  - {when: beginning == "boiler", text: "#other_arc.opening#"}
turn:
  choose:
    - {when: 'act in ["ford", "hill", "fever", "mountain"]', text: "#arc.turn#"}
  fallback: "#other_arc.turn#"
last_stage:
  choose:
    - {when: act == "mountain", text: "#arc.last_stage#"}
  fallback: "#other_arc.last_stage#"
ending:
  choose:
    - {when: act == "mountain", text: "#arc.ending#"}
  fallback: "#other_arc.ending#"
break: "\n\n* * *\n\n"

# Later chapters recall the one before, and the first.
remember: "[last_town:#town#][last_local:#local#][last_matter:#case.matter# at #town#]\
  #first_friend#"
first_friend:
  choose:
    - when: n == 1
      text: "[old_friend:#local#][old_matter:#last_matter#]"
  fallback: ""

$settings:
  order: deck
  vars:
    chapters: 30
    season: spring
    # Where things happened, for a book too short to have shown them.
    somewhere: a town whose name I forget

arc: {import: novel/arc.yaml}
other_arc: {import: novel/other_arc.yaml}
step_title: {import: novel/titles.yaml, symbol: step_title}
bell_name: {import: novel/cast.yaml, symbol: bell_name}
clerk_name: {import: novel/cast.yaml, symbol: clerk_name}
coast_name: {import: novel/cast.yaml, symbol: coast_name}
ox_name: {import: novel/cast.yaml, symbol: ox_name}
place_name: {import: novel/cast.yaml, symbol: place_name}
sister_name: {import: novel/cast.yaml, symbol: sister_name}
surname: {import: novel/cast.yaml, symbol: surname}
the_carter: {import: novel/cast.yaml, symbol: the_carter}
the_child: {import: novel/cast.yaml, symbol: the_child}
the_doctor: {import: novel/cast.yaml, symbol: the_doctor}
the_soldier: {import: novel/cast.yaml, symbol: the_soldier}
townsman: {import: novel/cast.yaml, symbol: townsman}
townswoman: {import: novel/cast.yaml, symbol: townswoman}
evening: {import: novel/fire.yaml, symbol: evening}
document: {import: novel/letters.yaml, symbol: document}
letter: {import: novel/letters.yaml, symbol: letter}
clipping: {import: novel/paper.yaml, symbol: clipping}
journey: {import: novel/road.yaml, symbol: journey}
episode: {import: novel/tales.yaml, symbol: episode}
a_town: {import: novel/towns.yaml, symbol: a_town}
arrival: {import: novel/towns.yaml, symbol: arrival}
sign: {import: novel/words.yaml, symbol: sign}
