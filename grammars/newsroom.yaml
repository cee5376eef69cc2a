# The newspaper of a realm where magic is mostly a planning matter.
# One report:  narrative generate newsroom        A week of editions:  narrative news newsroom -n 7

$settings: {order: deck}

# A list of closing lines serves only reports that every one of its lines suits.
origin:
  title: The Realm Intelligencer
  motto: "#masthead#"

  world:
    # While a town is `short` only that story moves its prices, and while it is `contested` only
    # that story changes its mayor. Prices are in pence, and all other money is in crowns.
    town:
      count: 18
      from: "#town_name#"
      fields:
        region: "#land#"
        mayor: "#somebody.name#"
        bread: "#3..6#"
        eels: "#8..14#"
        potions: "#20..30#"
        magic: "#2..7#"
        short: false
        contested: false
    person: {count: 8, exclusive: true, from: "#somebody#", fields: {trade: "#occupation#"}}
    hero: {count: 4, exclusive: true, from: "#somebody#", fields: {class: "#calling#"}}
    star: {count: 7, exclusive: true, from: "#somebody#", fields: {fame: "#renown#"}}
    dungeon:
      count: 5
      exclusive: true
      from: "the #dungeon_mood# #dungeon_sort# of #old_name#"
      fields: {region: "#land#", monster: "#horror#", cleared: false}
    disease: {count: 2, exclusive: true, from: "#old_name# #ailment#", fields: {sign: "#symptom#"}}

  newsroom:
    employment:
      weight: 4
      reports:
        quest:
          roles: {town: town, dungeon: dungeon}
          when: town.region == dungeon.region and not dungeon.cleared
          with: {wanted: "#calling#", fee: "#reward#"}
          opens: quest
          score: 3
          headline: ["#wanted# wanted at #town#", "#fee# crowns for #dungeon.monster.a#"]
          text:
            - "#town# offers #fee# crowns to any #wanted# who will rid #dungeon# of #dungeon.monster.a#. #small_print#"
            - "Wanted in #town.region#: #wanted.a#, to put it to the #dungeon.monster# in #dungeon# that the lease is up. #town# will pay #fee# crowns. #small_print#"
            - "A vacancy has arisen, suddenly, for #wanted.a# to face the #dungeon.monster# of #dungeon#. Apply at #town#; #fee# crowns. #small_print#"
        departure:
          follows: quest
          new: {hero: hero}
          then: hero.class = wanted
          opens: delve
          score: 4
          headline: ["#hero.short# goes in", "#town# finds its #wanted#"]
          text:
            - "#hero#, #hero.class.a#, has taken #town.possessive# offer of #fee# crowns and entered #dungeon#, carrying #kit#. #send_off#"
            - "#town# has hired the #hero.class# #hero# to deal with the #dungeon.monster# in #dungeon#. #hero.short# impressed the panel by #merit#."
            - "#hero#, #hero.class#, left #town# for #dungeon# at dawn, came back for #kit#, and left again. #send_off#"
        victory:
          follows: delve
          weight: 3
          then: dungeon.cleared = true
          opens: vacant
          score: 8
          headline: ["#dungeon.monster# defeated", "#hero.short# comes out alive"]
          text:
            - "#hero# has cleared #dungeon#, overcoming the #dungeon.monster# by #class_method#. #town# is deducting #deduction# from the fee."
            - "The #dungeon.monster# of #dungeon# is no more. #hero#, #hero.class#, won by #class_method#, and has been told that #town# pays in ninety days."
            - "Bells rang in #town# for #hero#, who has rid #dungeon# of its #dungeon.monster# by #class_method#. The treasure proved to be #treasure#."
        lost:
          follows: delve
          weight: 2
          removes: hero
          score: 8
          headline: ["#hero.class# dies in post", "#town# saves #fee# crowns"]
          text:
            - '#hero#, #hero.class#, has died in #dungeon#. #hero.their.capitalize# last words were "#last_words#." #town# has returned the #fee# crowns to the drains budget.'
            - 'The #dungeon.monster# of #dungeon# has killed #hero# and sent #hero.their# boots back to #town#, cleaned. The #hero.class# was last heard saying "#last_words#."'
        conversion:
          follows: vacant
          removes: dungeon
          score: 3
          headline: ["New use for old dungeon", "Jobs where the #dungeon.monster# was"]
          text:
            - "Cleared by #hero#, #dungeon# will reopen as #venture#, bringing #3..19.words# jobs to #town#. #leftover#"
            - "#town# is taking on staff for #venture# on the site of #dungeon#, lately home to #dungeon.monster.a#. #leftover#"
        vacancy:
          roles: {town: town}
          weight: 2
          with: {wanted: "#calling#"}
          score: 1
          headline: ["Situations vacant: #town.region#", "Opening for #wanted.a#"]
          text:
            - "#town#, in #town.region#, seeks #wanted.a# to #local_task#. #class_terms#"
            - "#wanted.capitalize# required at #town# to #local_task#. Pay is #reward# crowns. #parish_terms#"
            - "Are you #wanted.a#? Could you #local_task#? #town# would like to hear from you, or from your next of kin. #class_terms#"
            - "The parish of #town# has tried prayer, and would now like #wanted.a# to #local_task#. #parish_terms#"
        escort:
          roles: {town: town}
          new: {client: person}
          score: 1
          headline: ["Escort wanted", "Light duties at #town#"]
          text:
            - "#client#, #client.trade#, needs #calling.a# to take #cargo# as far as #town#. #cargo_rule#"
            - "There are #reward# crowns for whoever brings #cargo# safely to #town#, in #town.region#. Ask for #client#. #cargo_rule#"
            - "Going to #town#? #client#, #client.trade.a#, will pay #calling.a# to share the journey with #cargo#. #cargo_rule#"
        seeking:
          new: {hero: hero}
          score: 1
          headline: ["#hero.class# seeks work", "Situations wanted"]
          text:
            - "#hero#, #hero.class#, is available at once, #hero.their# last party having #party_fate#. Has #kit# and will travel."
            - "Experienced #hero.class# seeks a new party, the old one having #party_fate#. Best known for #class_method#. Write to #hero#."
            - "No job too doomed: #hero#, #hero.class#, can bring #kit# and once got a post by #merit#. Reasonable rates."
        strike:
          roles: {town: town}
          with: {workers: "#workforce#"}
          opens: strike
          score: 5
          headline: ["#workers# walk out", "Strike at #town#"]
          text:
            - "The #workers# of #town# are on strike for #workers.demand#. #workers.meanwhile#"
            - "Talks have failed at #town#, where the #workers# will not go back without #workers.demand#. Mayor #town.mayor# #mayoral_response#."
        settlement:
          follows: strike
          score: 4
          headline: ["#workers# go back", "Deal at #town#"]
          text:
            - "The #workers# of #town#, who struck for #workers.demand#, have settled for #concession#. #deal_note#"
            - "#town.possessive# #workers# are back at work. They did not get #workers.demand#, but their leaders call #concession# a historic first step."

    weather:
      weight: 3
      reports:
        storm:
          roles: {town: town}
          when: not town.short
          with: {ware: bread, cause: "#storm|gale|tempest|whirlwind#", rise: "#4..7#"}
          then: [town.bread += rise, town.short = true]
          opens: shortage
          wait: 2..6
          score: 3 + rise
          headline: ["#cause# hits #town#", "#town# counts cost of #cause#"]
          text:
            - "#cause.a# flattened the wheat at #town# on #day# and #storm_damage#. Bread is up from #before.town.bread# to #price#."
            - "Last night's #cause# at #town# #storm_damage#. With the mill now in another parish, bread has reached #price#."
            - "The weather-witch of #town# has apologised for #cause.a# that #storm_damage#. It was meant to #errand#. Bread has risen to #price#."
        frost:
          roles: {town: town}
          when: not town.short
          with: {ware: eels, cause: "#frost|freeze|cold snap#", rise: "#7..12#"}
          then: [town.eels += rise, town.short = true]
          opens: shortage
          wait: 2..6
          score: rise - 2
          headline: ["#town# frozen", "#cause# stops the eels"]
          text:
            - "#cause.a# at #town# has closed the eel ponds, sending eels from #before.town.eels# to #price#. #cold_sign#"
            - "Eels are #price# at #town#, where the #cause# has at least made them easy to measure. #cold_sign#"
            - "A hard #cause# has #town# mining for eels, which now fetch #price#. #cold_sign#"
        surge:
          roles: {town: town}
          when: town.magic < 7
          with: {level: "#7..9#"}
          then: town.magic = level
          score: town.magic - 2
          headline: ["Magic rising at #town#", "Spell warning for #town.region#"]
          text:
            - "Thunder has lifted the magic at #town# to #town.magic.count(thaum)#. #high_magic# Residents should avoid #risky#."
            - "A warm front has left #town.magic.count(thaum)# of loose magic over #town#, up from #before.town.magic#. #high_magic#"
            - "#town# woke to green lightning and a reading of #town.magic.count(thaum)#. #high_magic# Experts advise against #risky#."
        lull:
          roles: {town: town}
          when: town.magic > 3
          with: {level: "#1..3#"}
          then: town.magic = level
          score: 3
          headline: ["Spells fail at #town#", "Damp gets into the magic"]
          text:
            - "Steady drizzle has washed the magic at #town# down to #town.magic.count(thaum)#. #low_magic#"
            - "Magic at #town# fell from #before.town.magic.count(thaum)# to #town.magic# in the night, owing to the wrong sort of dew. #low_magic#"
            - "A flat calm has left #town# with just #town.magic.count(thaum)# to go round. #low_magic#"
        forecast:
          roles: {town: town}
          score: 1
          headline: ["Outlook for #town.region#", "Tomorrow at #town#"]
          text:
            - "#town# and #town.region#: #local_sky# at first, then #later_sky#. #spell_advice#"
            - "The seers give #town# #local_sky#, followed by #later_sky#. #seer_note#"
            - "Tomorrow in #town#, #local_sky#, with a chance of #later_sky#. Magic steady at #town.magic.count(thaum)#. #spell_advice#"
        downpour:
          roles: {town: town}
          new: {witness: person}
          with: {fall: "#rain#"}
          score: 4
          headline: ["#fall# fall on #town#", "Showers, mainly #fall#"]
          text:
            - 'It rained #fall# on #town# for #2..9.words# hours yesterday. "#rain_view#," said #witness#, #witness.trade.a#.'
            - "A shower of #fall# has passed over #town#, ruining the local trade in them. #fall.after#"
            - "#town# is clearing up after a heavy fall of #fall#. #fall.after#"
        fog:
          roles: {town: town, other: town}
          score: 2
          headline: ["Fog on the #town# road", "Carts delayed"]
          text:
            - "Fog has stopped all trade between #town# and #other#. #fog_note#"
            - "Carts of #freight# bound from #town# to #other# are held up by an enchanted mist. #fog_note#"
            - "#other# has had no #freight# since #day#, the road from #town# being lost in fog. #fog_note#"
        heat:
          roles: {town: town}
          when: not town.short
          score: 2
          headline: ["#town# swelters", "No break in the heat"]
          text:
            - "#town# has had its hottest day since the dragon. #hot_sign#"
            - "The heat at #town# has spoiled #3..12.words# cartloads of #perishable#. #hot_sign#"
            - "It has not rained at #town# for #12..40.words# days, and the rain dancers want to be paid regardless. #hot_sign#"

    politics:
      weight: 3
      reports:
        challenge:
          roles: {town: town, rival: person}
          when: not town.contested
          with: {pledge: "#promise#"}
          then: town.contested = true
          opens: election
          score: 4
          headline: ["#rival.short# to stand", "Contest at #town#"]
          text:
            - "#rival#, #rival.trade.a#, will stand against Mayor #town.mayor# of #town# on a promise to #pledge#. The mayor #mayor_on_rival#."
            - "#town# is to have an election. #rival#, #rival.trade#, would #pledge#; Mayor #town.mayor# is running on a record of #record#."
        upset:
          follows: election
          then: [town.mayor = rival.name, town.contested = false]
          removes: rival  # From private life, so that nobody holds two towns.
          score: 8
          headline: ["#rival.short# takes #town#", "New mayor for #town#"]
          text:
            - "#rival# is the new mayor of #town#, beating #before.town.mayor# by #2..90.count(vote)#. The promise to #pledge# is now #climbdown#."
            - "#town# has thrown out #before.town.mayor# and elected #rival#, who promised to #pledge#. #poll_note#"
        returned:
          follows: election
          then: town.contested = false
          score: 6
          headline: ["No change at #town#", "#rival.short# beaten"]
          text:
            - "Mayor #town.mayor# has held #town# by #2..90.count(vote)#, seeing off #rival#. #poll_note#"
            - "#rival# has lost at #town#, where voters liked the plan to #pledge# but feared it might happen. Mayor #town.mayor# stays."
        scandal:
          roles: {town: town}
          when: not town.contested
          with: {charge: "#misconduct#"}
          then: town.contested = true
          opens: inquiry
          score: 6
          headline: ["Questions for #town# mayor", "Inquiry at #town#"]
          text:
            - "Mayor #town.mayor# of #town# denies #charge#, and adds that it was within the rules at the time. An inquiry will be led by #chair#."
            - "Papers seen by this newspaper accuse Mayor #town.mayor# of #charge#. #town# has set up an inquiry under #chair#."
        whitewash:
          follows: inquiry
          then: town.contested = false
          score: 4
          headline: ["#town# mayor cleared", "Lessons learned at #town#"]
          text:
            - "An inquiry has cleared Mayor #town.mayor# of #charge#. #town# may read the report #access#."
            - "Mayor #town.mayor# of #town# will face no action for #charge#, the evidence having #evidence_fate#."
        resignation:
          follows: inquiry
          with: {deputy: "#somebody.name#"}
          then: [town.mayor = deputy, town.contested = false]
          score: 8
          headline: ["#town# mayor quits", "Chain changes hands"]
          text:
            - "#before.town.mayor#, found guilty of #charge#, has resigned as mayor of #town# to spend more time with #retirement#. #deputy# takes over."
            - "#deputy# becomes mayor of #town#, having #accession#. #before.town.mayor# stepped down on Tuesday after admitting to #charge#."
        bylaw:
          roles: {town: town}
          weight: 2
          score: 2
          headline: ["New by-law at #town#", "#town# acts"]
          text:
            - "#town# has banned #nuisance#, on pain of #penalty#. #council_note#"
            - "From Monday, #nuisance# will need a licence in #town#. #licence_note#"
            - "After #3..14.words# hours of debate, #town# council has voted to tax #nuisance#. #council_note#"
        feud:
          roles: {town: town, other: town}
          with: {quarrel: "#grievance#"}
          opens: war
          score: 7
          headline: ["#town# at war with #other#", "It is war"]
          text:
            - "#town# has declared war on #other# over #quarrel#. #war_note#"
            - "#other# and #town# are at war, after #2..9.words# rounds of talks on #quarrel# and one remark about somebody's mother. #war_note#"
        peace:
          follows: war
          score: 6
          headline: ["Peace with #other#", "#town# war ends"]
          text:
            - "#town# and #other# have ended their war over #quarrel#. Losses are put at #losses#."
            - "The war between #town# and #other# is over. Under the treaty, #other# gets #concession#, and nobody is to bring up #quarrel# at weddings."
            - "Peace has broken out between #town# and #other#, neither being able to remember much about #quarrel#. A memorial will record the loss of #losses#."
        crown:
          roles: {town: town}
          score: 3
          headline: ["The Queen at #town#", "Royal visit"]
          text:
            - 'The Queen has visited #town#, where she opened #civic_work# and was heard to say "#royal_remark#"'
            - "#town# spent #reward# crowns on #civic_work# for the Queen, who passed through asleep. Mayor #town.mayor# #mayor_on_visit#."
            - 'Shown #civic_work# at #town# on #day#, the Queen remarked, "#royal_remark#" The words are to be put on the town arms.'

    crime:
      weight: 4
      reports:
        theft:
          roles: {town: town}
          with: {loot: "#swag#"}
          opens: hunt
          score: 5
          headline: ["Theft at #town#", "#town# robbed"]
          text:
            - "Thieves have made off with #loot# from #town#. The Watch #watch_line#."
            - "#town# is appealing for the return of #loot#, stolen on #day# and not missed for a week. The Watch #watch_line#."
            - "Somebody in #town# has stolen #loot#, leaving only #clue#. The Watch #watch_line#."
        arrest:
          follows: hunt
          roles: {thief: person}
          opens: trial
          score: 6
          headline: ["#thief.trade# held", "Arrest in #town# case"]
          text:
            - "#thief#, #thief.trade.a#, has been arrested for stealing #loot# from #town#. The Watch grew suspicious when #thief.they# #giveaway#."
            - 'The Watch at #town# has recovered #loot# from the home of #thief#, #thief.trade#. "#excuse#," #thief.short# told officers.'
        conviction:
          follows: trial
          weight: 2
          removes: thief
          score: 7
          headline: ["#thief.short# guilty", "Sentence at #town#"]
          text:
            - "#thief# has been found guilty of stealing #loot# from #town#, and sentenced to #sentence#. #court_note#"
            - "A jury at #town# took #2..11.words# minutes to convict #thief# of the theft of #loot#. The #thief.trade# was given #sentence#."
        acquittal:
          follows: trial
          score: 6
          headline: ["#thief.short# walks free", "#town# trial collapses"]
          text:
            - "#thief# has been cleared of stealing #loot# from #town#, the evidence having #evidence_fate#. #court_note#"
            - "The trial of #thief# for taking #loot# has collapsed at #town# after the chief witness #witness_fate#."
        murder:
          roles: {town: town, victim: person}
          removes: victim
          opens: inquest
          score: 9
          headline: ["#victim.trade# found dead", "Death at #town#"]
          text:
            - "#victim#, #victim.trade.a#, has been found dead at #town#, #scene#. The Watch #watch_line#."
            - "The body of #victim#, #victim.trade#, was discovered at #town# on #day#, #scene#. #neighbours#"
        inquest:
          follows: inquest
          score: 5
          headline: ["#victim.short# inquest", "Coroner rules at #town#"]
          text:
            - "The #town# coroner has put the death of #victim# down to #verdict#. #seance#"
            - "An inquest at #town# has found that #victim#, #victim.trade#, died of #verdict#. #seance#"
            - "#victim#, the #victim.trade# found dead at #town#, was a victim of #verdict#, a jury has decided. #seance#"
        fraud:
          roles: {town: town, rogue: person}
          score: 3
          headline: ["#rogue.trade# in sales row", "Swindle at #town#"]
          text:
            - "#rogue# has been fined #5..60# crowns at #town# for selling #fake#. #customer_note#"
            - '#town# magistrates have bound over #rogue#, #rogue.trade#, who sold #fake#. "#excuse#," #rogue.they# said.'
            - "Shoppers in #town# are warned against #rogue#, #rogue.trade.a#, who has been offering #fake#. #shopper_note#"
        affray:
          roles: {town: town, hero: hero}
          score: 2
          headline: ["#hero.class# in court", "Disturbance at #town#"]
          text:
            - "Before the bench at #town#, #hero#, #hero.class.a#, admitted #hero_offence#. #plea#"
            - "#town# has fined the #hero.class# #hero# for #hero_offence#. #hero.short# offered to pay in #loot_coin#."
            - "Magistrates have barred #hero# from #town# for a month for #hero_offence#. #plea#"
        highway:
          roles: {town: town, other: town}
          score: 3
          headline: ["Hold-up near #town#", "Peril on the road"]
          text:
            - "The coach from #town# to #other# was stopped on #day# by #bandits#. #coach_note#"
            - "Travellers between #town# and #other# are warned of #bandits#. The Watch #road_watch#."
            - "A load of #freight# has been lost on the road from #town# to #other#, the carter having met #bandits#. The Watch #road_watch#."

    celebrity:
      weight: 3
      reports:
        betrothal:
          roles: {star: star, partner: star}
          when: not star.spouse and not partner.spouse
          opens: engagement
          score: 5
          headline: ["#star.short# to wed #partner.short#", "Engaged!"]
          text:
            - "#star#, the #star.fame#, is to marry #partner#, the #partner.fame#. They met #meeting#."
            - "Friends confirm that the #star.fame# #star# and the #partner.fame# #partner# are engaged. #engagement_note#"
        wedding:
          follows: engagement
          roles: {town: town}
          then: [star.spouse = partner.name, partner.spouse = star.name]
          score: 6
          headline: ["Wedding of the year", "#star.short# marries"]
          text:
            - "#star# and #partner# were married at #town# on #day#. #wedding_note#"
            - "The #star.fame# #star# has wed #partner# in a quiet ceremony for #4..9.words# hundred at #town#. #wedding_note#"
        jilting:
          follows: engagement
          score: 6
          headline: ["The wedding is off", "#star.short# and #partner.short# part"]
          text:
            - "#star# and #partner# have called off their wedding, citing #rift#. #split_note#"
            - "The engagement of #star# to the #partner.fame# #partner# has ended over #rift#. #star.short# keeps #keepsake#."
        obituary:
          roles: {star: star}
          removes: star
          opens: will
          score: 9
          headline: ["#star# dies", "Realm mourns #star.fame#"]
          text:
            - "#star#, the #star.fame#, has died #demise#. #star.they.capitalize# #star.verb(be)# remembered for #legacy#."
            - 'The #star.fame# #star# has died #demise#, with the words "#parting_words#." #tribute#'
        will:
          follows: will
          score: 4
          headline: ["#star.short# will read", "Who gets the #star.short# fortune"]
          text:
            - "The late #star.fame# #star# has left #reward# crowns to #heir#. The family gets #keepsake#."
            - "The will of #star#, #star.fame#, leaves everything to #heir#. #will_note#"
        debut:
          roles: {town: town}
          new: {star: star}
          score: 3
          headline: ["Who is #star#?", "The name on every lip"]
          text:
            - "Everyone is talking about #star#, the #star.fame#, who only last spring was #occupation.a# in #town#. #star.short# puts it all down to #knack#."
            - "#town# has named #star#, the #star.fame#, its Person of the Age, ahead of #runner_up#. #star.short# accepted in #outfit#."
        memoir:
          roles: {star: star}
          score: 2
          headline: ["#star.short# tells all", "#star.short# looks back"]
          text:
            - '#star#, the #star.fame#, has published a memoir, "#book#". #review#'
            - 'In a new book, "#book#", the #star.fame# #star# admits to #secret#.'
            - '#star# is at work on a second volume of memoirs, "#book#", and is expected to confess to #secret#. #book_news#'
        sighting:
          roles: {star: star, town: town}
          score: 2
          headline: ["#star.short# seen at #town#", "The new look"]
          text:
            - "#star#, the #star.fame#, was seen in #town# wearing #outfit#. #fashion_note#"
            - "Crowds at #town# waited #3..11.words# hours for the #star.fame# #star#, who appeared briefly in #outfit# and #star_turn#."
        spat:
          roles: {star: star, other: star}
          score: 3
          headline: ["#star.short# hits out", "#star.short# v. #other.short#"]
          text:
            - '#star#, the #star.fame#, has called #other# "#insult#". #other.short# #retort#.'
            - 'The #star.fame# #star# regrets describing #other# as "#insult#", and had not known the room was so quiet. #other.short# #retort#.'
        curse:
          roles: {star: star}
          with: {shape: "#creature#"}
          opens: curse
          score: 6
          headline: ["#star.short# now #shape.a#", "#star.fame# cursed"]
          text:
            - "#star#, the #star.fame#, has been turned into #shape.a# after #slight#. #career_note#"
            - "Agents for the #star.fame# #star# confirm that #star.they# #star.verb(have)# been #shape.a# since #day#, after #slight#. #career_note#"
        restored:
          follows: curse
          score: 4
          headline: ["#star.short# restored", "#shape# no more"]
          text:
            - "#star#, the #star.fame#, is no longer #shape.a#, thanks to #remedy#. Critics preferred the #shape#."
            - "After some days as #shape.a#, #star# has been restored by #remedy#. The #star.fame# is said to be quite well, and still #shape.habit#."

    markets:
      weight: 4
      reports:
        shortage:
          follows: shortage
          opens: relief
          wait: 8..20
          score: 5
          headline: ["Queues for #ware#", "#town# feels the pinch"]
          text:
            - "Since the #cause#, #town# has been paying #price# for #ware#. #shortage_note#"
            - "Dealers at #town# blame the #cause# for #ware# at #price#, and are too upset to get down from their new carriages."
            - "There is no relief at #town#, where the #cause# has left #ware# at #price#. Mayor #town.mayor# #mayoral_response#."
            - "The #cause# is over at #town#, but nobody has told the #ware#, still #price#. #shortage_note#"
            - "#town# has begun keeping its #ware# under guard, the #cause# having driven the price to #price#. #shortage_note#"
        relief:
          follows: relief
          with: {loaf: "#3..6#", yard: "#8..14#"}
          then:
            - town.bread = loaf if ware == "bread"
            - town.eels = yard if ware == "eels"
            - town.short = false
          score: 3
          headline: ["Cheaper #ware# at last", "#town# recovers"]
          text:
            - "The price of #ware# at #town# has fallen to #price# for the first time since the #cause#, thanks to #supply#."
            - "#town# has got over the #cause#, with #ware# back down to #price#. #price_fall#"
            - "Hoarders at #town# face ruin after #supply# brought #ware# down to #price#. #price_fall#"
            - "The queues left by the #cause# have gone from #town#, and #ware# can be had for #price#. Thanks are due to #supply#."
        outbreak:
          roles: {town: town, disease: disease}
          when: not town.short
          with: {ware: potions, rise: "#11..25#"}
          then: [town.potions += rise, town.short = true]
          opens: outbreak
          score: 7
          headline: ["#disease# at #town#", "Potions soar on outbreak"]
          text:
            - "#disease# has reached #town#, lifting potions from #before.town.potions# to #price#. Sufferers #disease.sign#."
            - "Apothecaries at #town# report a wonderful outbreak of #disease#, whose victims #disease.sign#. Potions closed at #price#."
        cure:
          follows: outbreak
          with: {bottle: "#20..30#"}
          then: [town.potions = bottle, town.short = false]
          removes: disease
          score: 6
          headline: ["#disease# beaten", "Health hits potion trade"]
          text:
            - "#disease# has been wiped out at #town# by #treatment#. Potions slumped to #price#, and the apothecaries are asking for aid."
            - "Potions are down to #price# at #town#, where the last case of #disease# has yielded to #treatment#. #price_fall#"
        prices:
          roles: {town: town}
          score: 1
          headline: ["Prices at #town#", "Market day"]
          text:
            - "At #town#: bread #town.bread# pence a loaf, eels #town.eels# pence a yard, potions #town.potions# pence a bottle. #market_tone#"
            - "#town# market closed with eels at #town.eels# pence a yard and bread at #town.bread# pence a loaf. #market_tone#"
            - "Potions fetched #town.potions# pence a bottle at #town# on #day#, in thin trading among thin traders. #market_tone#"
            - "A quiet day at #town#, with bread at #town.bread# pence a loaf and no takers for #freight#. #market_tone#"
        flotation:
          roles: {founder: person, town: town}
          with: {scheme: "#enterprise#"}
          opens: bubble
          score: 3
          headline: ["New company at #town#", "#founder.short# seeks backers"]
          text:
            - "#founder#, #founder.trade.a#, has raised #reward# crowns at #town# for a company to #scheme#. #backers#"
            - "Shares in #founder.possessive# scheme to #scheme# sold out at #town# in an hour. The prospectus #prospectus#."
            - "Investors at #town# are fighting to lend to #founder#, who means to #scheme# and has a diagram. The prospectus #prospectus#."
        crash:
          follows: bubble
          weight: 2
          removes: founder
          score: 7
          headline: ["#founder.short# flees", "Bubble bursts at #town#"]
          text:
            - "The #town# company formed to #scheme# has failed, and its founder, #founder#, has left the realm #getaway#. Creditors will share #assets#."
            - "#founder#, who took #town.possessive# savings to #scheme#, has gone abroad #getaway#. Auditors opened the strongbox and found #strongbox#."
        dividend:
          follows: bubble
          score: 5
          headline: ["#founder.short# in profit", "Surprise at #town#"]
          text:
            - "#founder.possessive# plan to #scheme# has made a profit at #town#. #founder.short#, who had already packed, is said to be shaken."
            - "The #town# company set up by #founder# to #scheme# has paid its first dividend, in #loot_coin#. #backers#"
        gold:
          roles: {town: town}
          score: 4
          headline: ["Gold unsettled", "Nerves on the #town# exchange"]
          text:
            - "Gold #fell|rose|wobbled# on the #town# exchange after #market_news#. #analysts#"
            - "Trading at #town# was halted on #day# after #market_news#. #analysts#"
            - "Money changers at #town# are asking to be paid in #safe_money#, following reports that #market_news#. #analysts#"

# ---- Names ----

somebody:
  - {text: "#name#", name: "#woman# #short#", short: "#surname#", pronouns: she, weight: 6}
  - {text: "#name#", name: "#man# #short#", short: "#surname#", pronouns: he, weight: 6}
  - {text: "#name#", name: "#woman# #short#", short: "#surname#", pronouns: they, weight: 0.5}
  - {text: "#name#", name: "#man# #short#", short: "#surname#", pronouns: they, weight: 0.5}

# Each `match` keeps to one word, with no pile of consonants or vowels, and an ending that suits.
woman:
  names: {given/english-female: 2, given/german-female: 2, given/french-female: 1, given/swedish-female: 1}
  length: 4..9
  match: "^(?!.*([^aeiouy]{3}|[aeiouy]{3}))[A-Z][a-z]+(a|e|y|th|et|el|in|id|is)$"
  remember: 2000
man:
  names: {given/english-male: 2, given/german-male: 2, given/french-male: 1, given/swedish-male: 1}
  length: 4..9
  match: "^(?!.*([^aeiouy]{3}|[aeiouy]{3}))[A-Z][a-z]+([aeiou][lmnrsc]|[rln][dt]|ck|o)$"
  remember: 2000
surname:
  names: {family/english: 1, places/england: 2}
  length: 5..9
  match: "^(?!.*([^aeiouy]{4}|[aeiouy]{3}))[A-Z][a-z]+(ey|er|ow|ll|ck|tt|ing|ins|on|le|am|by|en|rd|ood)$"
  remember: 2000
town_name:
  names: places/england
  length: 7..11
  match: "^(?!.*[^aeiouy]{4})[A-Z][a-z]+(wick|wich|ford|bury|mouth|field|bridge|worth|stead|combe|ton)$"
  remember: 2000
old_name:
  names: {places/scotland: 1, places/brittany: 1, places/england: 1}
  length: 5..8
  match: "^(?!.*([^aeiouy]{3}|[aeiouy]{3}))[A-Z][a-z]+$"
  remember: 2000
dungeon_mood:
  order: random
  choose: [Weeping, Sunken, Lesser, Howling, Unswept, Bottomless, Forbidden, Draughty, Whispering, Upper]
dungeon_sort:
  order: random
  choose: [Vault, Crypt, Pit, Barrow, Maze, Cistern, Tomb, Mine, Keep, Warren]
ailment: {order: random, choose: [ague, pox, fever, palsy, itch, cough, dropsy, lurgy]}
land: [the Fens, the High Peaks, the Old Forest, the Salt Coast, the Ashlands, the Downs]
day: {order: random, choose: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday]}
reward: {number: 40..900, step: 10}
price:
  - {when: {ware: bread}, text: "#town.bread# pence a loaf"}
  - {when: {ware: eels}, text: "#town.eels# pence a yard"}
  - {when: {ware: potions}, text: "#town.potions# pence a bottle"}

# ---- Who is who ----

masthead:
  - Printed on nothing that could speak
  - Accurate in most timelines
  - First with the prophecies, last with the corrections
  - Read by the living and others
  - Also good for wrapping eels
  - Uncursed since March
  - No scribes were transformed in this edition
occupation:
  - chandler
  - eel measurer
  - rat-catcher
  - bell-ringer
  - wand-turner
  - under-gaoler
  - beekeeper
  - ferry pilot
  - gargoyle fitter
  - cheesemonger
  - moat dredger
  - owl trainer
  - tooth-drawer
  - hedge surveyor
  - pie inspector
  - armour polisher
  - gravedigger
  - retired henchman
  - goose drover
  - assistant hermit
  - map colourist
  - innkeeper
calling: [wizard, paladin, bard, rogue, cleric, ranger, barbarian, druid, alchemist, necromancer]
renown:
  - jousting champion
  - lute virtuoso
  - society oracle
  - tragic actor
  - court portraitist
  - celebrity exorcist
  - epic poet
  - dragon-racing ace
  - former Chosen One
  - royal pastry cook
  - fashionable duellist
  - opera singer
  - heir to the turnip millions
  - famous recluse
  - illusionist
  - wig designer
horror:
  - lich
  - basilisk
  - ogre
  - wyvern
  - manticore
  - giant leech
  - vampire
  - hydra
  - minotaur
  - cave troll
  - sphinx
  - banshee
  - ooze
  - cockatrice
  - spider queen
  - bone dragon
symptom:
  - speak only in rhyme
  - float an inch above the bed
  - come out in small, accurate maps
  - answer questions truthfully
  - cast somebody else's shadow
  - sneeze moths
  - turn slowly to face north
  - remember next week
  - ring when struck
  - grow a light coat of moss
  - become visible only from the side
  - hiccup in Old Elvish
  - attract spoons
  - feel compelled to give directions
  - glow, and cannot be got to sleep

# ---- Employment ----

local_task:
  - {when: town.region == "the Fens", text: find out where the causeway goes at night}
  - {when: town.region == "the Fens", text: talk the will-o'-the-wisps into a fixed route}
  - {when: town.region == "the Fens", text: return a bog body to its family}
  - {when: town.region == "the Fens", text: "count the eels, and learn why they are counting us"}
  - {when: town.region == "the High Peaks", text: ask a giant to move his foot}
  - {when: town.region == "the High Peaks", text: bring a hermit down for his dental appointment}
  - {when: town.region == "the High Peaks", text: get the last word with an echo}
  - {when: town.region == "the High Peaks", text: serve a noise order on an avalanche}
  - {when: town.region == "the Old Forest", text: put the trees back where they were}
  - {when: town.region == "the Old Forest", text: inspect a gingerbread house for damp}
  - {when: town.region == "the Old Forest", text: collect nine years' rent from the elves}
  - {when: town.region == "the Old Forest", text: establish which grandmothers are wolves}
  - {when: town.region == "the Salt Coast", text: get the sirens to learn a second song}
  - {when: town.region == "the Salt Coast", text: measure a kraken for the insurers}
  - {when: town.region == "the Salt Coast", text: tell a ghost ship that it cannot moor there}
  - {when: town.region == "the Salt Coast", text: "fetch the tide, which has been out since Friday"}
  - {when: town.region == "the Ashlands", text: let the volcano down gently about this year's sacrifice}
  - {when: town.region == "the Ashlands", text: read the meter at a dark tower}
  - {when: town.region == "the Ashlands", text: sweep up}
  - {when: town.region == "the Ashlands", text: find a phoenix among a great deal of similar ash}
  - {when: town.region == "the Downs", text: put some trousers on a chalk giant}
  - {when: town.region == "the Downs", text: learn what the sheep are building}
  - {when: town.region == "the Downs", text: get a barrow king back to bed}
  - {when: town.region == "the Downs", text: stop the standing stones from sitting}
class_terms:
  - {when: wanted == "wizard", text: Beard provided.}
  - {when: wanted == "wizard", text: Fireballs are not to be the first resort.}
  - {when: wanted == "wizard", text: "Tower available, no stairs."}
  - {when: wanted == "paladin", text: Must be willing to look the other way on Fridays.}
  - {when: wanted == "paladin", text: "Virtue is not, in this case, the only reward."}
  - {when: wanted == "paladin", text: No vows during working hours.}
  - {when: wanted == "bard", text: The rate is doubled for not singing about it.}
  - {when: wanted == "bard", text: Please do not seduce the problem.}
  - {when: wanted == "bard", text: Lutes must be left at the desk.}
  - {when: wanted == "rogue", text: "Apply by the door, for once."}
  - {when: wanted == "rogue", text: The spoons have been counted.}
  - {when: wanted == "rogue", text: Kindly return the first copy of this notice.}
  - {when: wanted == "cleric", text: "Any god considered, if house-trained."}
  - {when: wanted == "cleric", text: Miracles must be receipted.}
  - {when: wanted == "cleric", text: Smiting is by prior arrangement.}
  - {when: wanted == "ranger", text: Must be able to sit in the middle of a room.}
  - {when: wanted == "ranger", text: One wolf may be brought to work.}
  - {when: wanted == "ranger", text: Lost kings should declare it now.}
  - {when: wanted == "barbarian", text: A shirt is required for the interview.}
  - {when: wanted == "barbarian", text: Have someone read you this notice.}
  - {when: wanted == "barbarian", text: Rage is paid at time and a half.}
  - {when: wanted == "druid", text: Please attend in human form.}
  - {when: wanted == "druid", text: Siding with the wildlife is a sacking matter.}
  - {when: wanted == "druid", text: Mistletoe may be claimed on expenses.}
  - {when: wanted == "alchemist", text: Eyebrows not essential.}
  - {when: wanted == "alchemist", text: "Wages are in gold, to save you the trouble."}
  - {when: wanted == "alchemist", text: You will be housed some way off.}
  - {when: wanted == "necromancer", text: "Must be a people person, however late the people."}
  - {when: wanted == "necromancer", text: You may raise your own staff.}
  - {when: wanted == "necromancer", text: Former employees are not to be reinstated.}
class_method:
  - {when: hero.class == "wizard", text: setting fire to everything in order of size}
  - {when: hero.class == "wizard", text: reading aloud from a thesis}
  - {when: hero.class == "paladin", text: being very disappointed in the enemy}
  - {when: hero.class == "paladin", text: forgiving the enemy with a mace}
  - {when: hero.class == "bard", text: starting the same ballad again}
  - {when: hero.class == "bard", text: inviting the enemy to join in the chorus}
  - {when: hero.class == "rogue", text: stealing the floor}
  - {when: hero.class == "rogue", text: forging an eviction notice}
  - {when: hero.class == "cleric", text: preaching under nineteen headings}
  - {when: hero.class == "cleric", text: going over the enemy's head to its god}
  - {when: hero.class == "ranger", text: waiting behind a rock for nine days}
  - {when: hero.class == "ranger", text: delegating to a badger}
  - {when: hero.class == "barbarian", text: misunderstanding a riddle with an axe}
  - {when: hero.class == "barbarian", text: "using the door as a weapon, frame and all"}
  - {when: hero.class == "druid", text: introducing dry rot}
  - {when: hero.class == "druid", text: becoming four hundred wasps}
  - {when: hero.class == "alchemist", text: dropping a bag}
  - {when: hero.class == "alchemist", text: trying to make tea}
  - {when: hero.class == "necromancer", text: calling on all the previous applicants}
  - {when: hero.class == "necromancer", text: outnumbering the enemy with its own dinners}
workforce:
  - text: henchmen
    demand: railings on the high walkways
    meanwhile: Villains are having to explain their plans to the cat.
  - text: bridge trolls
    demand: a fresh set of riddles
    meanwhile: Goats are crossing unchecked.
  - text: gravediggers
    demand: one burial per customer
    meanwhile: The public is asked to hang on.
  - text: familiars
    demand: a less familiar tone
    meanwhile: Witches are having to sit on their own laps.
  - text: oracles
    demand: a rise that they say they get
    meanwhile: The future is suspended until further notice.
  - text: gargoyles
    demand: a turn facing inwards
    meanwhile: They have not moved for days, and say that this is different.
  - text: town criers
    demand: an indoor voice allowance
    meanwhile: Their statement was inaudible.
  - text: tooth fairies
    demand: danger money for ogres
    meanwhile: Pillows are backing up.
  - text: castle ghosts
    demand: lighter chains
    meanwhile: Corridors are reported to be unnervingly warm.
  - text: dungeon skeletons
    demand: something to sit on
    meanwhile: Management cannot even offer a skeleton service.
  - text: mysterious strangers
    demand: better-lit corners
    meanwhile: Nobody has been handed a map since Monday.
small_print:
  - Half is payable on survival.
  - The post would suit an orphan.
  - The last holder's boots are available, and nearly dry.
  - Applicants should supply their own rope and headstone.
  - There is a pension, as yet unclaimed.
  - Lunch is not provided, though applicants may be.
  - Previous applicants need not rise again.
  - The ability to scream in a team is essential.
  - Travel is paid one way.
  - Any rings found must be handed in.
  - Hours are flexible, as are the floors.
parish_terms:
  - No chosen ones, please.
  - References will be summoned.
  - The council is an equal-peril employer.
  - A tragic past is desirable, but training can be given.
  - The vicar has had a go, and would rather not discuss it.
  - A ladder can be borrowed.
  - The work must be finished before the flower show.
  - Please do not uncover anything larger.
  - Apply to the clerk, who is under the desk.
kit:
  - a ten-foot pole
  - eleven cheeses
  - a sword that gives advice
  - a map of somewhere similar
  - a note from a doctor
  - half a prophecy
  - a lantern on loan from the library
  - a spare left gauntlet
  - a flask of weak tea
  - a canary of some experience
  - forty feet of rope in short lengths
  - a lucky anvil
  - a phrase book
  - clean underthings
send_off:
  - The undertaker waved.
  - A small crowd gathered to bid for the horse.
  - The town band played as much as it knew.
  - The advertisement has been left up, to save trouble.
  - The landlady has asked for the week in advance.
  - A statue has been ordered, with the face left blank.
  - Bookmakers sent flowers.
  - The council has pencilled in both kinds of service.
merit:
  - turning up
  - not asking about the last one
  - having no dependants
  - bringing a chair
  - reading the contract upside down
  - being already dressed for it
  - breaking only one of the doors
  - spelling "liability" wrong
  - being the right width for the tunnel
deduction:
  - the cost of the door
  - a charge for noise
  - tax on the experience gained
  - the hire of the torch
  - a fine for disturbing bats
  - the price of the victory banquet
  - wear to the stairs
treasure:
  - mostly receipts
  - a smaller, locked box
  - nine hundred left shoes
  - a note reading "friendship"
  - the deeds to a worse dungeon
  - a voucher, expired
  - one very old sandwich
  - a stack of overdue library books
  - chocolate, in gold foil
  - another map
last_words:
  - It's only a statue
  - I'll just try this lever
  - That one's asleep
  - No, it's pronounced like this
  - I have read about these
  - Who's a good boy, then
  - It can't do that twice
  - This is the antidote, I think
  - Leave it, I know a short cut
  - Well, that was easy
  - Nobody move, I've dropped my ring
  - The green ones are harmless
  - Funny, I can smell toast
  - I expect it's ornamental
venture:
  - a tea room
  - a mushroom farm
  - a school for the spirited child
  - a wedding venue
  - a cheese cave
  - affordable housing
  - a spa
  - a tax office
  - a museum of itself
  - a home for retired mules
  - a conference centre
leftover:
  - The spikes are listed and must stay.
  - Staff are asked not to tread on the third step.
  - The screaming is expected to fade by spring.
  - Few alterations were needed.
  - The rolling boulder will run at weekends only.
  - The skeletons have been kept on in reception.
  - Locals say the place has lost its character.
  - One of the chests has yet to be told.
cargo:
  - a sealed jar
  - an elderly princess
  - a warm egg the size of a pony
  - a coffin with air holes
  - a wedding cake
  - a mirror that must not be looked into
  - the true heir
  - a sack that knows your name
  - twelve geese under oath
  - a perfectly ordinary ring
  - a sleeping bishop
  - a crate marked "not bees"
cargo_rule:
  - Do not accept any wagers on the way.
  - Keep dry, and away from harps.
  - If there is humming, walk faster.
  - No questions, especially riddles.
  - Must arrive before the full moon, and we do mean before.
  - The previous escort is included in the load.
  - Ignore any offers of a kingdom.
  - Avoid bridges, crossroads and small talk.
  - Somebody will be following; that is normal.
  - This way up, whatever you are told.
party_fate:
  - split up to cover more ground
  - been eaten in alphabetical order
  - married one another
  - opened a bakery
  - turned out to be one shapeshifter
  - gone ahead to check a noise
  - failed to agree on a free evening
  - been turned into a handsome set of chairs
  - ascended without leaving an address
  - settled out of court
deal_note:
  - Both sides claim to have been robbed.
  - The mediator is resting.
  - The deal was signed in blood, the ink being out in sympathy.
  - The brazier goes back to the hire shop.
  - It is backdated to the dawn of time.
  - Members approved it by a show of hands, where available.
concession:
  - a bench
  - a second ladle
  - alternate Thursdays
  - a framed apology
  - the use of a wheelbarrow
  - a ham at midwinter
  - a seat on the biscuit committee
  - a slightly better hat
  - first refusal on the next eclipse
  - a plaque

# ---- Weather ----

local_sky:
  - {when: town.region == "the Fens", text: rising damp}
  - {when: town.region == "the Fens", text: mist with faces in it}
  - {when: town.region == "the Fens", text: rain from below}
  - {when: town.region == "the High Peaks", text: snow down to the second hermit}
  - {when: town.region == "the High Peaks", text: thin air and thick cloud}
  - {when: town.region == "the High Peaks", text: "thunder, or giants"}
  - {when: town.region == "the Old Forest", text: dappled gloom}
  - {when: town.region == "the Old Forest", text: a rustling with no wind}
  - {when: town.region == "the Old Forest", text: whatever gets through the leaves}
  - {when: town.region == "the Salt Coast", text: squalls and light tentacles}
  - {when: town.region == "the Salt Coast", text: horizontal herring weather}
  - {when: town.region == "the Salt Coast", text: a sea fret with singing in it}
  - {when: town.region == "the Ashlands", text: warm cinders}
  - {when: town.region == "the Ashlands", text: the usual red glare}
  - {when: town.region == "the Ashlands", text: "doom, clearing by ten"}
  - {when: town.region == "the Downs", text: suspiciously pleasant sunshine}
  - {when: town.region == "the Downs", text: "low cloud, or high sheep"}
  - {when: town.region == "the Downs", text: a breeze fit for ballads}
rain:
  - {text: frogs, after: Two have so far proved to be princes.}
  - {text: spoons, after: Forks are expected by the weekend.}
  - {text: herrings, after: The red ones have misled the Watch.}
  - {text: small keys, after: Nobody has slept for trying them.}
  - {text: left gloves, after: Hopes are pinned on a change in the wind.}
  - {text: dumplings, after: "The temple is claiming the credit, but not for the texture."}
  - {text: teeth, after: The fairies have suspended payments.}
  - {text: dice, after: The town rolled mostly ones.}
  - {text: candles, after: "It was, everyone agrees, very pretty until the thatch."}
  - {text: umbrellas, after: They were closed.}
  - {text: love letters, after: All were addressed to the same blacksmith.}
storm_damage:
  - moved the temple four feet to the left
  - blew the vowels off the signposts
  - carried off the wizard's tower, but not the wizard
  - put a cow in the belfry
  - stripped the gargoyles of their expressions
  - took the roof off the school, to cheers
  - delivered nine witches ahead of schedule
  - emptied the wishing well, granting everything
  - wound the town clock back to midwinter
  - left a galleon in the cattle market
  - turned the scarecrows to face the town
  - unravelled the rope works
errand:
  - dry some sheets
  - cool a pie
  - get a kite down
  - put out a birthday candle
  - move a wasp along
  - air the spare room
cold_sign:
  - Spells are freezing as they are spoken, and will all go off in the thaw.
  - The town ghost has been brought indoors.
  - Wizards are reminded to lag their staffs.
  - The lady in the lake is stuck at the elbow.
  - A dragon has been hired by the hour.
  - The ice queen says that it is nothing to do with her.
  - Candle flames are being snapped off and sold as sweets.
  - The barbarians have been seen in vests.
  - Skaters are asked not to look down, or wave back.
  - The eternal flame is on reduced hours.
high_magic:
  - The furniture is restless.
  - Several hens have laid the same egg.
  - Reflections are running a few seconds early.
  - The pump has begun to give opinions.
  - All the cats have gone to a meeting.
  - A baby has been born with references.
  - The stairs at the inn now go up in both directions.
  - Two shadows have eloped.
  - The turnips are coming up carved.
  - A broom has been made foreman.
  - The statue in the square has sat down.
  - Yesterday's washing has flown south.
  - The churchyard is asking for the newspaper.
  - Soup is flowing uphill.
risky:
  - wishing aloud
  - figures of speech
  - rhyming
  - rubbing lamps
  - naming anything
  - drawing circles
  - saying "what else could go wrong"
  - kissing wildlife
  - counting magpies
  - whistling in a minor key
  - sarcasm near wells
low_magic:
  - Flying carpets are being used as carpets.
  - The talking horse has nothing to add.
  - Several local beauties are not receiving visitors.
  - Wizards have been seen using the stairs.
  - The bottomless pit is eleven feet deep.
  - Fireballs are coming out as a warm feeling.
  - The oracle is guessing, with better results.
  - A prince has reverted during dinner.
  - The invisible college is an eyesore.
  - The sword has fallen out of the stone, and nobody knows where to look.
  - Love potions are producing mutual respect.
  - Broom passengers should use the replacement mule.
  - Curses are being sent by post.
later_sky:
  - scattered omens
  - sunny spells, some of them cast
  - a short, unscheduled night
  - light brimstone
  - patchy foreboding
  - hail the size of other hail
  - a second, smaller dawn
  - dragons on high ground
  - a wind that knows what you did
  - rainbows, already mined
  - isolated wailing
  - last Tuesday's weather again
  - a comet of no significance
spell_advice:
  - Fire spells may travel further than intended.
  - Curses should be brought in overnight.
  - A poor day for levitation.
  - Scrying will be blurred at the edges.
  - Potions should be kept in the cellar, and the cellar kept locked.
  - Brooms will be subject to delay.
  - Illusions may run.
  - Summoners should put down newspaper.
  - Portals will stick.
  - Wands should be carried point down.
seer_note:
  - They apologise in advance for Thursday.
  - The entrails were otherwise unremarkable.
  - One of them has since sold his house.
  - Nothing that you do can prevent it, but take a coat.
  - They were right last week, though not about here.
  - Asked about the weekend, they went very quiet.
  - The forecast was reached by a majority of the chickens.
  - They add that you should not lend him the money.
rain_view:
  - It's good for the garden
  - We had bigger ones when I was young
  - It's not the fall, it's the humidity
  - I had just done the step
  - My knee said it would
  - You don't get this abroad
  - I suppose we needed it
  - It's early for them
  - I blame the young wizards
fog_note:
  - Drivers who hear their own voice ahead should not overtake.
  - One carter has arrived before setting out, and is claiming both days' pay.
  - Anything that offers to show you the way is not from the council.
  - A village has appeared in it and is undercutting local shops.
  - It is being cut into blocks and sold to theatres.
  - Those who went in on Monday have come out fluent in something.
  - The toll keeper is charging by ear.
  - Please count your passengers, and report any extra.
  - It is expected to lift once it has what it came for.
freight:
  - turnips
  - wizard hats
  - second-hand armour
  - bottled echoes
  - pickled newts
  - holy water
  - lard
  - love potions
  - candles
  - goat cheese
  - blank scrolls
perishable:
  - lard
  - goat cheese
  - candles
  - love potions
  - fresh newts
  - wax dolls
  - butter
hot_sign:
  - Knights are being basted hourly.
  - It is good drying weather for mummies.
  - The gingerbread quarter has subsided.
  - The moat monster is being kept under wet towels.
  - A phoenix has gone off early.
  - The trolls, who are stone until dusk, are being used to fry eggs.
  - The river god has been reduced to a trickle god.
  - Visiting demons have complained.
  - The wishing well is granting only small requests.
  - Vampires report that it is no better at night.

# ---- Politics ----

mayoral_response:
  - has called for calm, and lunch
  - was unavailable, but could be seen behind the curtain
  - has promised a working party
  - blames the previous dynasty
  - is monitoring events from the seaside
  - has ordered a larger hat
  - says that now is not the time, and nor is later
  - has consulted a goat
  - issued a statement about something else
  - is said to be listening, at doors
  - has declared it a success
  - has asked who else knows
mayor_on_rival:
  - welcomes the contest, and has had the ballot box moved upstairs
  - has begun kissing babies, some of them twice
  - had not known that it was allowed
  - has suddenly mended a road
  - has offered a debate, at dawn, with seconds
  - is sitting on the chain
promise:
  - abolish Mondays
  - move the town nearer the sea
  - make the dragon pay rates
  - put a roof on the weather
  - find out what the big lever does
  - drain the moat and see who is in it
  - give every child a sword
  - make the hill less steep
  - bring back the old plague
  - repeal the prophecy
  - build a second, faster river
  - charge ghosts rent
  - have the bridge go all the way across
record:
  - hardly any fires
  - having been there at the time
  - only two sieges
  - steady, affordable decline
  - never once being possessed
  - getting the bell mostly back
  - keeping the wolves to the side streets
  - eleven years without an idea
climbdown:
  - described as a metaphor
  - an aspiration
  - being blamed on the printer
  - subject to the omens
  - expected in a later age of the world
  - with the lawyers
  - said to have been made by a twin
poll_note:
  - Turnout was high, particularly in the churchyard.
  - The ballot box, a mimic, has been asked to return the rest.
  - A pig came a close third.
  - The oracle conceded on behalf of the loser last spring.
  - There were three recounts and a small exorcism.
  - Spoiled papers included one that is still burning.
  - Observers called the bribery free and fair.
  - The returning officer has not returned.
misconduct:
  - claiming expenses for a second moat
  - selling the same soul to two buyers
  - being three goblins in a robe
  - putting a familiar on the payroll
  - letting the town hall to a cult
  - taking gifts from a hydra, once per head
  - using the town's last wish on a patio
  - watering the holy water
  - pawning the chain of office
  - hiring a nephew as the bridge
  - holding shares in the wolves
chair:
  - the mayor's mother
  - a retired owl
  - an independent cousin
  - a judge who has been asleep since the old king
  - the first person to come in
  - a severed but respected head
  - the mayor's oldest creditor
  - a hermit, by post
access:
  - once it has stopped screaming
  - in a hundred years and a day
  - at the bottom of the lake, on weekdays
  - on answering three riddles
  - by the light of a blue moon
  - apart from the nouns
  - on application to the bear
evidence_fate:
  - hatched
  - turned back into a pumpkin
  - been eaten by the clerk
  - walked out
  - worn off at midnight
  - proved to be a dream
  - married a witness
  - flown south
  - been struck by very precise lightning
retirement:
  - the money
  - a family, to be chosen shortly
  - some bees
  - the lawyers
  - a cursed amulet
  - the voices
  - an unfinished tapestry
accession:
  - been nearest the chain
  - left the room at the wrong moment
  - pulled a pen out of a stone
  - drawn the short eel
  - the only clean robe
  - sneezed during the vote
nuisance:
  - prophesying before breakfast
  - brooding in the corners of inns
  - unattended portals
  - cackling after ten
  - monologues
  - keeping a griffin in a flat
  - riddles at toll gates
  - returning from the dead
  - ominous knitting
  - invisibility in the public baths
  - arriving in the nick of time
  - ballads of over ninety verses
  - turning into bats on the highway
  - mysterious bequests
  - dramatic cloaks
  - duelling on the stairs
penalty:
  - a stiff ballad
  - an afternoon as a newt
  - a seat on the council
  - being looked at by the bishop
  - two hours in the stocks, or one with the bard
  - a small but hereditary curse
  - having to explain it to the ogre
  - a letter
licence_note:
  - The mayor, who holds the only one, welcomed the change.
  - Forms are kept at the top of a glass mountain.
  - Learners must be accompanied.
  - There is a written paper and a practical.
  - The office opens during eclipses.
  - Existing offenders may apply for a discount.
  - The fee is one firstborn, or two crowns.
council_note:
  - The one objector is now a hatstand.
  - Councillors are exempt.
  - The measure was foretold, so there was no consultation.
  - It is understood to be aimed at one man, who knows who he is.
  - The minutes have been sealed in lead.
  - Enforcement falls to Doris.
  - The motion passed by six hands to a tentacle.
  - A similar law in the last age led to the last age ending.
grievance:
  - the ownership of a swan
  - a borrowed ladder
  - which of them is the gateway to the north
  - the correct way to fold a pasty
  - an echo
  - a disputed marrow
  - the tone of a thank-you letter
  - whose turn it is to feed the giant
  - a hedge
  - the birthplace of a saint who denies both
  - eleven inches of river
war_note:
  - Fighting will be on Wednesdays, as the field is booked.
  - Both sides have hired the same mercenary.
  - The market cart is not affected.
  - The cavalry will advance as soon as the milk round is done.
  - Generals expect it to be over by teatime.
  - Each has laid siege to the other, and found nobody in.
  - Spectators should bring a cushion.
  - The catapult is to be shared.
losses:
  - one hat
  - two gates and a friendship
  - a trumpet and most of a Saturday
  - nine arrows, of which six were returned
  - a sprained herald
  - forty sandwiches
  - one goat, which defected
  - a flag, in the wash
civic_work:
  - a new gibbet
  - a commemorative drain
  - a bridge, with river to follow
  - a home for distressed giants
  - a floral dragon
  - the realm's second-longest trough
  - a statue of her better side
  - an extension to the dungeon gift shop
  - a municipal labyrinth
mayor_on_visit:
  - delivered the speech anyway, at a run
  - is treating a snore as royal assent
  - has not yet been told to get up
  - describes the back of the coach as gracious
  - is keeping the bunting for the funeral
royal_remark:
  - Is this one ours?
  - And how long have you been a peasant?
  - We thought we had sold it.
  - Does it always smell like this?
  - How brave of you all to stay.
  - Which of them is the curse?
  - We have one of these, but larger.
  - Drive on.

# ---- Crime ----

swag:
  - a marble staircase
  - a saint's spare skull
  - a week's supply of dawn
  - an enchanted mangle
  - a prize-winning toad
  - a set of temple bells
  - a goose that lays receipts
  - a forty-foot tapestry
  - an invisible horse
  - a wishing well
  - a pair of seven-league slippers
  - a ceremonial cheese
  - a stuffed unicorn
  - a drawbridge
  - an oracle's diary for next year
  - a singing kettle
  - a small lighthouse
  - a barrel of second chances
  - a family ghost
  - a gallows
watch_line:
  - is looking for someone in a hood
  - has ruled out the Watch
  - suspects foul play, or a wizard
  - would like to speak to anyone, as it is a lonely job
  - has drawn a chalk line and is pleased with it
  - is following a lead, with a dog on it
  - has rounded up the usual goblin
  - says that it is probably a phase
  - has asked the culprit to think about things
  - is waiting for a gifted amateur
  - has issued a woodcut of nobody in particular
  - will attend within six to eight weeks
clue:
  - a receipt
  - one glass slipper, size twelve
  - a smell of cloves
  - a polite note and a tip
  - a single, enormous feather
  - a trail of crumbs, since eaten
  - a drawing of it
  - a slightly worse one
giveaway:
  - asked to have it valued
  - applied for the reward in advance
  - wrote in to correct our report
  - came to the station to borrow a trolley
  - began whistling and could not stop
  - tried to insure it
  - denied it before anyone had spoken
  - commissioned a ballad about it
  - complained that it was faulty
excuse:
  - I was told there would be no questions
  - It's my evil twin you want, and it's my turn on Friday
  - A prophecy made me
  - I am as shocked as you are
  - It's different when you know the background
  - I thought this was a dream sequence
  - Everyone was doing it in the old king's time
  - I was under a spell, or near one
  - That's only illegal on land
sentence:
  - a hundred years' sleep
  - life as a weathervane
  - banishment, with no forwarding of post
  - forty years of spinning straw
  - life under a bridge, asking riddles
  - ninety years in a lamp
  - exile to the edge of the map
  - eternity, with half suspended
  - sixty years inside a painting of a field
court_note:
  - The public gallery asked for its money back.
  - The judge was woken and agreed.
  - Costs were awarded to a passing crow.
  - The court artist has been told to calm down.
  - The jury asked whether it could keep the chairs.
  - Counsel on both sides shed their skins and went to lunch.
  - The usher wept, but he does.
  - The clerk has been asked to put it in plainer runes.
witness_fate:
  - turned out to be a hat on a mop
  - would answer only in riddles
  - confidently identified the judge
  - was reclaimed by the sea
  - proved to be one of two guards, and not the truthful one
  - took the oath and burst into flames
  - pupated
  - asked to be paid the other half now
scene:
  - in a room locked from both sides
  - under a piano, in a field
  - turned to salt from the collar down
  - at the foot of a beanstalk
  - holding a bottle marked "Try me"
  - with eleven daggers and a birthday card
  - in a circle of very smug toadstools
  - halfway through a wall
  - beside a note reading "Sorry, wrong house"
  - pressed flat in a large book
neighbours:
  - Neighbours had put the quiet down to manners.
  - Eleven guests have been asked not to leave the district.
  - The butler has engaged counsel, to be on the safe side.
  - A banshee has apologised for missing the appointment.
  - Work is said to be piling up.
  - The only witness, a cat, is holding out for fish.
  - Nobody heard anything, and they all heard it at midnight.
verdict:
  - natural causes, for the area
  - a misprint in a spell
  - dramatic irony
  - an ancient curse, aggravated by stairs
  - knowing too much, though not about ladders
  - a wish, carelessly worded
  - somebody else's destiny
  - persons unknown, and one known but very large
  - curiosity
  - an allergy to being stabbed
seance:
  - The coroner thanked the body for attending.
  - The jury added a rider, and a horse.
  - A medium reports that the deceased has no comment.
  - Reached by séance, the deceased knocked twice and laughed.
  - Relatives have engaged a necromancer, who advises them to let it go.
  - The deceased has been invited to appeal, and has not.
  - The family is said to be bearing up, and measuring the rooms.
fake:
  - invisible cloaks that were not there
  - dragon eggs that hatched into ducks
  - magic beans that were merely good
  - maps to the shop that sold the maps
  - a unicorn with a strap
  - eternal youth, by the week
  - holy relics of a saint who is still using them
  - cursed swords with no curse in them
  - plots of land on a sleeping whale
  - the same three wishes to forty people
  - elixir of life past its date
  - second-hand prophecies as new
customer_note:
  - Customers describe themselves as otherwise satisfied.
  - The magistrate, who had bought two, spoke with feeling.
  - The fine was paid in gold, which has since turned to leaves.
  - The Guild of Swindlers called it a credit to the trade.
  - The stock has been seized, and is selling well.
shopper_note:
  - There is still a waiting list.
  - Refunds are available from a tent that was there yesterday.
  - Genuine swindlers carry a badge.
  - Anyone who has shaken hands on it should count the fingers.
  - Our own order has yet to arrive.
hero_offence:
  - entering eleven homes and smashing the pots
  - searching a man who was only asleep
  - selling a shopkeeper his own stock
  - setting fire to a puzzle
  - leaving a horse on a roof
  - attacking a chest of drawers, just in case
  - asking a widow the same question forty times
  - eating thirty cheeses during a fight
  - looting a christening
  - crouching in plain view
  - resting for eight hours in a shop doorway
plea:
  - The court did not accept that it was a side quest.
  - Forty similar villages were taken into consideration.
  - It was said in mitigation that the world had been saved, twice.
  - The defence called it a matter of destiny, and was fined too.
  - The accused tried to skip the magistrate's speech.
  - A plea of having been a different level at the time was rejected.
  - The rest of the party waited outside, looking at a wall.
loot_coin:
  - wolf pelts
  - rusty daggers
  - exposure
  - rat tails
  - coins of a drowned empire
  - unidentified potions
  - buttons
  - favours, to be named later
  - turnips
bandits:
  - outlaws who rob the rich and give to a consultant
  - a highwayman on work experience
  - a troll with a portable bridge
  - six masked nuns
  - a gang of unusually organised swans
  - a headless horseman asking for directions
  - bandits who insist on singing first
  - elves, who take nothing but are very hurtful
  - a wolf in a grandmother's nightdress
  - two robbers and a third who takes minutes
road_watch:
  - advises going by some other century
  - patrols the road, but only the safe end
  - has put up a sign
  - says that the spot is just outside both parishes
  - sent a man, and would like him back
  - recommends looking poor
  - has asked for a share
coach_note:
  - It still arrived earlier than usual.
  - Passengers said that it was cheaper than the fare.
  - Nobody would touch the sandwiches.
  - The driver, asked for his money or his life, is still thinking.
  - A duchess has complained of being overlooked.
  - The luggage fought back.
  - Passengers were given a form on which to rate the experience.

# ---- Celebrity ----

creature:
  - {text: newt, habit: sleeps in the bath}
  - {text: heron, habit: stands in the fountain}
  - {text: owl, habit: turns round too far}
  - {text: wardrobe, habit: has coats in odd places}
  - {text: goat, habit: eats the reviews}
  - {text: swan, habit: hisses at boats}
  - {text: hedgehog, habit: cannot be got up before April}
  - {text: teapot, habit: whistles when annoyed}
  - {text: moth, habit: cannot be trusted near lamps}
  - {text: ox, habit: pulls to the left}
meeting:
  - in the stomach of the same whale
  - while cursing each other
  - at a siege
  - through their poisoners
  - at a masked ball, and hope to see each other soon
  - in a prophecy
  - while reaching for the same mirror
  - as hostages
  - at the funeral of a mutual critic
engagement_note:
  - Friends say it has been coming for years.
  - A source close to the pantry calls it a fresh start.
  - Both families have raised their drawbridges.
  - Commemorative plates are already on sale.
  - The news was broken by a mirror.
  - An astrologer has been sacked.
  - A ballad is feared.
wedding_note:
  - The thirteenth fairy was invited, and was a bore.
  - An objection was raised, and then reburied.
  - The doves have not been recovered.
  - Only two guests were poisoned, both lightly.
  - The cake had its own weather.
  - The rings had to be talked out of ruling the world.
  - The couple will live happily for an initial term of three years.
  - The bouquet was caught by a hawk, which is said to be thrilled.
rift:
  - irreconcilable prophecies
  - the seating plan
  - a locked room that one of them was told never to open
  - a difference about werewolves
  - the love potion running out
  - whose name goes first on the tomb
  - a remark made by a parrot
  - an attic portrait
  - the discovery that both were in it for the money
split_note:
  - They ask for privacy, and will ask again at noon from the balcony.
  - The cake is to be rehoused.
  - They remain the best of enemies.
  - The doves have been stood down.
  - Presents will not be returned.
  - Each has the ballad rights to the other.
keepsake:
  - the gravy boat
  - a damp tapestry
  - the smaller of the peacocks
  - a jar of teeth
  - the curse
  - half a tandem broom
  - a signed portrait
  - an elderly and litigious parrot
  - the dent in the sofa
  - eleven thousand unsold calendars
demise:
  - peacefully, in somebody else's sleep
  - during a fourth farewell tour
  - while demonstrating that it was perfectly safe
  - of a surfeit of lampreys, at the second attempt
  - exactly as foretold, but in a different hat
  - after a short argument with a swan
  - at home, surrounded by creditors
  - in a fall from a high horse
  - while waving from a griffin
  - of a review
legacy:
  - never knowingly sharing a stage
  - great kindness to mirrors
  - a feud with the moon
  - the invention of the late entrance
  - owing money in eleven languages
  - a laugh that could turn milk
  - once being nice to a waiter
  - making sleeves what they are today
parting_words:
  - This is not my good side
  - Tell them I was taller
  - I had better be top of the bill
  - I was promised a better room
  - Not in these sleeves
  - Somebody write this down
  - Wait for the applause
tribute:
  - Rivals have paid tribute through their teeth.
  - Flags will fly at whatever height they were.
  - A minute's silence was held, the first in that house.
  - The funeral is sold out.
  - The agent stresses that there will be no comeback.
  - The Queen is said to have heard the name.
heir:
  - a horse
  - whoever can spend a night in the east wing
  - a society for the suppression of bards
  - a toad, in case it is anybody
  - the first person to say something nice
  - a home for retired henchmen
  - a favourite mirror
  - research into what went wrong
  - the sea
will_note:
  - A cousin fainted, after checking for a sofa.
  - A raven attended on behalf of an interested party.
  - The family has returned its mourning to the shop.
  - Three nephews have hired a necromancer to ask for a codicil.
  - The lawyers expect to inherit it in due course.
  - The wreath has been taken back.
knack:
  - hard work and a rich uncle
  - a bargain at a crossroads
  - porridge
  - being discovered, repeatedly, on purpose
  - the sudden illness of six rivals
  - a cat with business sense
  - never learning anyone's name
runner_up:
  - the woman who put out the fire
  - a popular horse
  - the inventor of the other wheel
  - a saint
  - last year's winner, who has not been found
  - a large marrow
  - the entire lifeboat crew
book:
  - Enough About You
  - My Struggle with Excellence
  - Cursed, and Loving It
  - I Was Told There Would Be a Throne
  - 'Humility: How I Won'
  - Some Moats I Have Known
  - Alone at the Top Table
  - It Was Like That When I Arrived
  - Mostly Me
  - The Early Legends
  - No Stranger to Soup
  - Others Were Also Present
review:
  - The ghostwriter, a ghost, has asked not to be named.
  - Our critic could not put it down, and is seeing a curse-breaker.
  - The index is suing.
  - It runs to nine hundred pages and ends at the age of six.
  - The author looks forward to reading it.
  - Unsigned copies are fetching high prices.
  - It has been chained up in all good libraries.
  - The best chapter is somebody else's.
book_news:
  - Several old friends have offered to buy the manuscript.
  - The first volume is still available, in quantity.
  - The advance has been spent.
  - Those left out are consulting their lawyers.
  - The publisher has asked for more scandal and fewer menus.
  - A third volume will deal with the writing of the second.
secret:
  - having had a happy childhood
  - using a stunt double at dinner
  - buying a birthmark
  - never having finished the prophecy
  - being raised by wolves only at weekends
  - renting the famous scar
  - a long affair with an echo
  - being afraid of harps
  - having sold a soul, though not whose
outfit:
  - a cloak of live bees
  - a hat with its own staff
  - chain mail, ironically
  - last year's face
  - a coat made of Tuesday's fog
  - nothing that the foolish could see
  - sleeves that arrived separately
  - boots of ethically slain dragon
  - a ruff visible from the coast
  - a small thundercloud
  - sackcloth, by a good maker
fashion_note:
  - Copies were on sale by noon.
  - Two horses fainted.
  - Our fashion editor has gone to lie down.
  - It is expected to be compulsory by spring.
  - The temple has condemned it and asked where it is from.
  - Onlookers did not know where to look, and were told.
  - A licence has since been applied for.
star_turn:
  - signed a baby
  - thanked the wrong town
  - bought a leek, like anybody else
  - waved at a reflection
  - asked to be left alone, twice, louder
  - launched a scent
  - had an apple peeled
insult:
  - a turnip in a good light
  - living proof that necromancy works
  - a draught with an agent
  - the second-best thing in an empty room
  - a gargoyle with indoor privileges
  - all scabbard
  - a prophecy nobody bothered to fulfil
  - damp
  - a long walk to a shut inn
  - the reason that moats were invented
  - an acquired taste, like plague
retort:
  - has replied with a horse's head, still on the horse
  - is rising above it, by about four feet
  - has hired a bard
  - claims never to have heard of either of them
  - has sent a basket of shiny red apples
  - has had it put on the posters
  - is consulting lawyers and a wax doll
  - will respond at dawn, or elevenish
slight:
  - pushing in front of a crone
  - failing to tip a witch
  - parking in a fairy ring
  - reviewing a wizard's novel
  - asking an enchantress when it was due
  - laughing at a druid's sandals
  - leaving a godmother off a list
  - calling a sorcerer a conjuror
career_note:
  - All engagements will go ahead.
  - Bookings have doubled.
  - It was two days before the household noticed.
  - The portrait is being altered.
  - Admirers are asked not to poke.
  - Rivals call it a stunt, and are making enquiries.
remedy:
  - a kiss from a qualified stranger
  - an apology, properly worded
  - a seventh son, working overtime
  - reading the instructions
  - a firm word from somebody's aunt
  - a spell said backwards by accident
  - the stroke of midnight
  - a loophole

# ---- Markets ----

shortage_note:
  - The poor are advised to eat something else.
  - Shoppers are being charged to look.
  - One family has had its supper framed.
  - Wizards offer an illusory kind, which is filling until you think about it.
  - The queue has elected officers.
  - Dowries are being renegotiated.
  - A man who said he had plenty has had nine proposals.
  - The pawnbroker is taking leftovers.
  - Thieves are breaking in and leaving the silver.
treatment:
  - a nice sit-down
  - soup
  - a change of well
  - leeches, taken as a compliment
  - fresh air and threats
  - the washing of hands, a foreign custom
  - a mouldy loaf
  - the departure of the doctor
supply:
  - a barge that had been thought mythical
  - an apprentice who could not stop the spell
  - a miracle of the cheaper sort
  - the arrest of one very large hoarder
  - a giant's abandoned picnic
  - a clerical error in the town's favour
  - somebody looking in the other shed
  - smugglers with a sense of duty
analysts:
  - Analysts say they foresaw it, and have the entrails to prove it.
  - The Guild of Bankers hissed softly.
  - Economists blame the moon.
  - The invisible hand has been seen again.
  - Experts expect things to go up, unless prevented by going down.
  - The Treasury has turned over its hourglass.
  - The smart money has left, on its own legs.
  - One dragon described the outlook as shiny.
  - The Chancellor is said to be relaxed, or drugged.
price_fall:
  - Brokers call it a correction, but not of what.
  - Shopkeepers are wearing black.
  - The council is claiming the credit, having been away.
  - Older residents say that it was better when it was dear.
  - One speculator has jumped from a ground-floor window.
  - The man who changes the price tickets has been given a day off.
backers:
  - Small investors, chiefly gnomes, are uneasy.
  - The directors have voted themselves a carriage.
  - A rival firm has been formed to do the opposite.
  - Shareholders are asked not to visit the works.
  - One widow has put in everything, including the lodger.
  - The shares are being tipped by a parrot.
market_tone:
  - Souls were flat.
  - Brooms rose sharply.
  - Cheese was firm, then lively.
  - Pigs were unchanged, to the relief of their families.
  - Crystal balls saw it coming.
  - Lead is up, on rumours of an alchemist.
  - Cursed items changed hands repeatedly.
  - Feathers were down.
  - Beans attracted one buyer, with a cow.
  - Shields held up well.
  - Hemlock was quiet, with few repeat orders.
  - Invisible goods could not be found at any price.
  - Yeast is expected to recover.
enterprise:
  - turn gold into lead
  - sell bottled moat
  - deliver parcels by catapult
  - insure against prophecy
  - breed a smaller, indoor dragon
  - mine the far end of rainbows
  - rent out the dark side of the hill
  - teach eels to come when called
  - print maps with the treasure already on them
  - store Sundays for later use
  - put wheels on castles
  - make a sword that anyone can pull out
prospectus:
  - is blank, but beautifully bound
  - bites
  - promises returns in this life or the next
  - is written in something brownish
  - lists the risks under "Boo"
  - consists of the word "Imagine"
  - names a duck as auditor
  - vanishes when read closely
strongbox:
  - a moth, in poor condition
  - a smaller strongbox, on hire
  - a drawing of some money
  - the mouth of a tunnel
  - the previous auditors
  - a note of thanks
assets:
  - the brass plate
  - a desk with one drawer painted on
  - the office cat
  - nine reams of headed paper
  - a scale model
  - what is left of the launch cake
getaway:
  - disguised as a smaller person
  - on the company's only asset, a mule
  - by the first available whirlwind
  - in a barrel marked "Dividends"
  - through the back of a wardrobe
  - in a puff of shareholders' smoke
  - with a heavy cold and heavier luggage
safe_money:
  - salt
  - live hens
  - turnips
  - anything that floats
  - land, by the bucket
  - advance
market_news:
  - a dragon turned over in its sleep
  - an alchemist was seen smiling
  - the Royal Mint was found to be a herb
  - a leprechaun filed accounts
  - a king touched several things
  - a goose was taken ill
  - an oracle quietly sold everything
  - the dwarves dug slightly too deep
  - a hero came home and tried to spend it all
  - somebody asked what it was actually for
  - a miller's daughter ordered more straw
