# The old tale, walked to one of eight endings. Try:  narrative story red-riding-hood
#
# at      the scene
# errand  why she goes: a cough, a lean year or a birthday
# extra   what goes with the cake: scissors, pepper or sausages
# met     whom she passes: the woodcutter, the washers or nobody
# gran    what became of the grandmother: hidden or eaten
# rude, wary, notch, fed, late   what Red did or noticed on the way
# spoke, within   what happened at the bedside

origin:
  story:
    # At home
    cough:
      opening: true
      when: {at: home, errand: cough}
      text:
        - >-
          There was once a girl called Red Riding Hood, after the only part of her that showed in
          wet weather. One #day# her grandmother, across the wood, took to bed with a cough, and
          was prescribed #cake.a#.
        - >-
          Word came through the wood that Red Riding Hood's grandmother had a cough, and would
          see nobody who came empty-handed. So #cake.a# went into the basket.
    lean_year:
      opening: true
      when: {at: home, errand: lean}
      text:
        - >-
          In the year when #hardship#, everything in the wood went hungry, including Red Riding
          Hood's grandmother. The flour bin was scraped, and came to one small cake.
        - >-
          It was a lean year, the year #hardship#. Still, every #day# a cake went through the wood
          to an old woman, and her granddaughter, Red Riding Hood, went with it.
    birthday:
      opening: true
      when: {at: home, errand: birthday}
      text:
        - >-
          An old woman once cut up her best red petticoat to make her granddaughter a hood, and the
          child was Red Riding Hood ever after. Such things must be paid for. Every birthday the old
          woman expected #cake.a#.
        - >-
          Red Riding Hood had a grandmother beyond the wood who was about to be #seventy|eighty#
          for the #third|fourth|fifth# time. The birthday called for #cake.a#, and somebody with
          young legs to carry it.

    pack_scissors:
      when: {at: home}
      then: {at: gate, extra: scissors}
      text:
        - "Red also pocketed the old woman's scissors, borrowed at #feast#."
        - Red took the big scissors too, in her apron pocket. They were just back from the grinder.
    pack_pepper:
      when: {at: home}
      then: {at: gate, extra: pepper}
      text:
        - Red pocketed a twist of black pepper as well, for the old woman liked her soup to fight back.
        - "Into Red's apron went an ounce of pepper for the soup, which had been dull since #feast#."
    pack_sausages:
      when: at == "home" and errand != "lean"
      then: {at: gate, extra: sausages}
      text:
        - "Under the cake went #three|five|six# sausages, strong with garlic."
        - Red added a string of sausages that the household had grown afraid of.

    warning:
      when: {at: gate}
      then: {at: lane}
      text:
        - '"Keep to the path," said her mother, "and tell nobody your business." Red promised, #promising#.'
        - '"What do we do on the path?" said her mother. "Stay on it," said Red, #promising#.'
        - "Her mother gave her #nine|eleven|fourteen# pieces of advice, of which Red kept the one about the path."

    # On the way
    help_woodcutter:
      when: {at: lane}
      then: {at: wood, met: woodcutter}
      weight: 3
      paragraph: true
      text:
        - >-
          At the edge of the trees a woodcutter was hunting for his #tool#. Red pointed out that he
          was sitting on it. "I owe you a turn," he said. "I pass your grandmother's at dusk."
        - >-
          Red stopped to hold one end of a saw for a woodcutter. "I know your grandmother," he
          said. "Quietest sleeper in the parish. I'll look in on my way home."
    snub_woodcutter:
      when: {at: lane}
      then: {at: wood, met: woodcutter, rude: true}
      weight: 2
      paragraph: true
      text:
        - >-
          A woodcutter asked Red to pass up his #tool#. "Mind your own business," she said. He replied that in future he would.
        - >-
          "Shall I look in at your grandmother's later?" called a woodcutter. Red said that her
          family could manage without people who smelled of #sap|bonfire|onions#. He remembered that.
    help_washers:
      when: {at: lane}
      then: {at: wood, met: washers}
      weight: 2
      paragraph: true
      text:
        - >-
          At the ford the washerwomen were a hand short, so Red helped them wring #linen#. "If ever
          you have to run," said the eldest, "run this way."
        - >-
          At the ford Red caught #linen#, which was leaving for the sea. "We'll do as much for you,"
          said the washerwomen. "We're here till dark."
    find_tracks:
      when: {at: lane}
      then: {at: wood, met: nobody, wary: true}
      weight: 2
      paragraph: true
      text:
        - >-
          In the mud by the stile was a paw print. Red put her hand in it, and there was room for
          the other hand. After that she kept her eyes open.
        - >-
          Under the trees not a bird was singing, not even the #bird#, who could not usually be
          stopped. Red noticed that, and went on noticing.

    meet_wolf:
      when: {at: wood}
      then: {at: talk}
      paragraph: true
      text:
        - "The wolf was waiting by #landmark#. He had beautiful manners, having eaten #scholar.a#."
        - "Beyond #landmark# a wolf fell into step beside Red, and remarked on the weather."
        - "At #landmark# sat a wolf. It was still within screaming distance of the village, so he bowed."
        - text: "Near #landmark# Red met a wolf, so thin that there were gaps in his shadow."
          when: errand == "lean"
          weight: 2
    notice_ear:
      when: at == "talk" and not notch and not fed
      then: {notch: true, wary: true}
      weight: 2 if not wary else 20
      text:
        - There was a notch in his left ear, the shape of a slice of pie. Red noted it.
        - "He kept his left ear turned away, but Red saw the notch in it, where some #gander|ram|sheepdog# had objected."
    share_cake:
      when: at == "talk" and not wary and not fed and not rude
      then: {fed: true}
      weight: 3 if errand == "lean" else 0.7
      text:
        - >-
          Red could count his ribs, so she broke the cake and gave him half. He had never been
          given anything before, and it went down oddly. Still, half a cake is not a dinner.
        - >-
          His stomach growled. Red, who had been properly brought up, offered him half the cake.
          He ate it, and to his annoyance heard himself say thank you. Then he remembered his trade.
    tell:
      when: at == "talk" and not wary
      then: {at: told}
      weight: 4
      text:
        - >-
          "And where are we going?" he asked. "To Grandmother's, #address#," said Red. "You pull the
          bobbin and the latch goes up." He had not even asked about the latch.
        - >-
          "Going far?" he said. "Only to my grandmother's, #address#," said Red. "She's all
          alone there." "How sad. How alone, exactly?"
        - >-
          He guessed that Red was going to market. "Wrong," she said. To church, then? "Wrong! To
          Grandmother's, #address#." The wolf admitted that she had beaten him.
    say_nothing:
      when: at == "talk" and notch
      then: {at: told}
      text:
        - >-
          He asked where she was going, and she shut her mouth tight. But the basket had her
          grandmother's address on it, and the wolf could read.
        - >-
          "I'm not to tell anyone where Grandmother lives," she said, and took great care not to
          look at the smoke #address#. The wolf watched where she did not look.
    lie:
      when: at == "talk" and notch
      then: {at: lied}
      weight: 0.6
      text:
        - >-
          "Where are you bound?" he asked. "To Grandmother's, #wrong_address#," said Red. It was her
          first lie, and it went #four|five|six# miles with the wolf running after it.
        - >-
          He asked where her cake was going. "To my grandmother, #wrong_address#," said Red, who had
          never been there. The wolf remembered an appointment in that direction.

    pick_flowers:
      when: {at: told}
      then: {at: door, late: true}
      paragraph: true
      text:
        - >-
          "No #flower.s# for your grandmother?" said the wolf. Red stepped off the path for one, and there was a better
          one behind it. When she looked up, she had an armful and no wolf.
        - >-
          He mentioned some #flower.s#, just off the path. They were always just off the path. Red
          picked for an hour, and never heard him go.
    needles_or_pins:
      when: at == "told" and not wary
      then: {at: door, late: true}
      paragraph: true
      text:
        - >-
          "Let us race," said the wolf. "You take the path of needles, and I the path of pins." It was a
          path, so Red thought it was allowed. It was also #two|three# miles longer.
        - >-
          At the fork he offered her the path of needles or the path of pins. Red chose needles,
          and stopped to pick up every one. The wolf picked up nothing but speed.
    keep_to_path:
      when: {at: told}
      then: {at: door}
      paragraph: true
      text:
        - >-
          He recommended the #flower.s#, but Red kept to the path. The path, however, went round by
          the pond, and the wolf did not.
        - >-
          Red wished him good day and kept to the path, exactly as she had been told. Nobody had
          told the wolf, who went straight through the brambles.

    # The wolf gets there first
    knock:
      when: {at: door}
      then: {at: latch}
      paragraph: true
      text:
        - The wolf knocked at the cottage. "It's your granddaughter," he said, as high as he could.
        - '"Who''s there?" called the grandmother. "A little girl," said the wolf, "with a cake."'
        - At the cottage the wolf wiped his feet, knocked, and announced that he was somebody's little darling.
    eat_grandmother:
      when: at == "latch" and not fed
      then: {at: empty, gran: eaten}
      weight: 5 if late else 2
      text:
        - 'The old woman told him to come in out of the draught. He did, and swallowed her whole, #gran_thing# and all.'
        - The old woman told him to pull the bobbin. She had time to say "You've grown," and then he swallowed her.
        - text: 'The old woman thought that the child had caught her cough, and unbarred the door. The wolf took her like medicine, with his eyes shut.'
          when: errand == "cough"
        - text: The old woman, who was expecting presents, opened the door herself. The wolf took her in one piece.
          when: errand == "birthday"
    hide_grandmother:
      when: {at: latch}
      then: {at: empty, gran: hidden}
      text:
        - >-
          No grandchild of hers had ever knocked. The old woman took the warming pan and climbed
          into the clock, and the wolf found nobody at home.
        - >-
          The old woman looked under the door and counted four feet. By the time he had worked the
          latch she was inside the tall clock, with the warming pan.
    dress_up:
      when: {at: empty}
      then: {at: bed}
      text:
        - "He put on her #spare|Sunday|second-best# nightcap, drew the curtains and got into bed."
        - He borrowed a nightcap, spent some time at the mirror, and pulled the quilt up to his nose.
        - He tied on a nightcap and went to bed to practise being frail.

    arrive:
      when: {at: bed}
      then: {at: bedside}
      paragraph: true
      text:
        - text: It was nearly dusk when Red came in. "Closer, child," said the bed.
          when: late
        - text: Red arrived late, and no scolding came from the bed. That should have warned her.
          when: late
        - text: Red was only ten minutes behind. "Put down the basket," said the bed, a little out of breath.
          when: not late
        - text: Red found the door ajar and the cat on the roof, but went in to the bedside.
        - text: When Red came in, there was a large shape in the bed, and the clock seemed to be holding its breath.
          when: gran == "hidden"
          weight: 2
    voice:
      when: at == "bedside" and errand != "lean" and not spoke
      then: {spoke: true}
      paragraph: true
      text:
        - text: '"How deep your voice is!" said Red. "It''s the cough," said the wolf, and did one.'
          when: errand == "cough"
        - text: '"Is your cough better?" asked Red. "I feel like a different person," said the wolf.'
          when: errand == "cough"
        - text: '"Happy birthday," said Red. "You look different." "It''s age," said the wolf.'
          when: errand == "birthday"
        - text: '"Many happy returns," said Red. "Of what?" said the wolf.'
          when: errand == "birthday"
    ears:
      when: {at: bedside}
      then: {at: ears}
      paragraph: true
      text:
        - '"Grandmother, what big ears you have!" "The better to hear you with."'
        - '"What big ears you have, Grandmother." "The better to hear you with, my #dear#."'
        - 'She looked closer. "What big ears you have." "The better to hear you with."'
    eyes:
      when: {at: ears}
      then: {at: eyes}
      paragraph: true
      text:
        - '"And what big eyes!" "The better to see you with."'
        - '"And what big hands!" "The better to hold you with. Come closer."'
        - '"And what hairy arms!" "It runs in the family. You''ll see."'
        - '"And what yellow eyes!" "That is from reading in bed."'

    # She sees it in time
    see_through:
      when: at == "eyes" and not fed and (met == "washers" or notch and extra == "pepper")
      then: {at: knows}
      priority: 1
      paragraph: true
      text:
        - {text: "Then the nightcap slipped, and Red saw a notch that she knew. She left the teeth unmentioned.", when: notch}
        - {text: "One of those ears had a notch in it. Red had met that notch already today.", when: notch}
        - {text: "Red was coming to the teeth when she saw the quilt wag.", when: not notch}
        - {text: "Then Red noticed a tail, and she was almost sure that her grandmother had none.", when: not notch}
    throw_pepper:
      when: at == "knows" and extra == "pepper" and met != "washers"
      then: {at: peppered}
      text:
        - '"And what a big nose," she said, and emptied the pepper into it.'
        - '"Smell what I''ve brought you," she said, undoing the pepper. He took a good long sniff.'
    step_outside:
      when: {at: knows, met: washers}
      then: {at: running}
      text:
        - >-
          "I need to go outside," she said. The wolf tied a length of wool to her ankle and let her
          go. She tied it to the #plum|pear|quince# tree, and he made conversation with that while she ran.
        - text: >-
            She said that she must visit the yard. The wolf let her out on a string, but she had the
            scissors, and she was well down the road before he reeled it in.
          when: extra == "scissors"
          weight: 3
        - text: >-
            "I've dropped a sausage outside," she said, and the wolf, who hated waste, sent her to
            fetch it. He gave her a whole minute before he understood.
          when: extra == "sausages"
          weight: 3
        - text: She threw the pepper at his nose and ran, and it bought her eleven sneezes' start.
          when: extra == "pepper" and gran == "hidden"
          weight: 3
    cross_river:
      when: {at: running}
      then: {at: river}
      paragraph: true
      text:
        - >-
          At the ford the washerwomen stretched a sheet from bank to bank, and Red ran over it. The
          wolf came up and demanded the same service. They gave it him as far as the middle.
        - >-
          The ford had risen, but the washerwomen held a sheet taut and Red crossed dry. "Me too,"
          panted the wolf. "Certainly, madam," they said, seeing the nightcap, and halfway over they let go.
    wrung_out:
      when: {at: river}
      then: {theEnd: true}
      text:
        - text: >-
            Then they fished him out and wrung him until the grandmother dropped on the grass, cleaner
            than she had been for years. The wolf shrank, and is now somebody's terrier.
          when: gran == "eaten"
        - text: >-
            Then they hooked him out, found a lump in him, and put him through the mangle. Out came the
            grandmother, neatly pressed. She uses the rest as a rug.
          when: gran == "eaten"
        - text: >-
            He was last seen passing #town#. Red went back and found her grandmother in the clock,
            and every washday since, she has gone down to the ford to help.
          when: gran == "hidden"
        - text: >-
            The river took him to #town#, and may have taken him further. The grandmother climbed
            out of the clock at suppertime. She still speaks of that nightcap.
          when: gran == "hidden"

    # She does not
    teeth:
      when: {at: eyes}
      then: {at: teeth}
      paragraph: true
      text:
        - '"And what big teeth!" "Ah," said the wolf, who had been hoping she would ask.'
        - '"And, Grandmother, what big teeth!" "The better to eat you with," said the wolf, and threw off the quilt.'
        - text: One ear had a notch, and Red had seen it somewhere. "And what big teeth," she said, and remembered where.
          when: notch
          weight: 6
    relent:
      when: at == "teeth" and fed
      then: {at: truce}
      paragraph: true
      text:
        - >-
          But there was a crumb of her cake between those teeth, and he could still taste it. He shut
          his mouth. "Is there any more?" he said. "For those who work," said the clock.
        - >-
          He opened his jaws, and there they stuck. It is hard to eat someone who has gone halves
          with you. "If you have quite finished," said the grandmother, stepping out of the clock, "I need a dog."
    lodger:
      when: {at: truce}
      then: {theEnd: true}
      text:
        - >-
          He lives there still, and #chore# for his keep. Red brings two cakes now. Nobody has
          asked for the nightcap back.
        - >-
          They settled on a cake a week and a place by the fire. He #chore#, and is very nearly
          trusted. The old woman counts the hens aloud each night, to help him.
    strike:
      when: at == "teeth" and gran == "hidden" and not fed
      then: {at: struck}
      paragraph: true
      text:
        - At that moment the clock opened, and the grandmother struck one, with the warming pan.
        - >-
          "Not in my nightcap," said the clock, and out came the grandmother, swinging the warming
          pan. They heard it in #town#, and some went to church.
    routed:
      when: {at: struck}
      then: {theEnd: true}
      text:
        - "The wolf left by the window, which was shut. #supper# The pan has kept the shape of his head, and is shown to visitors."
        - >-
          "Another time, child," she said, putting down the pan, "run at the ears." #supper# The wolf
          woke in a ditch with no idea what he was, and has lived on #turnips|windfalls|clover# ever since.
    swallow_red:
      when: {at: teeth, gran: eaten}
      then: {at: inside, within: true}
      text:
        - Down she went, hood and all, and he lay back and snored.
        - It took one gulp. Then the wolf undid the nightcap strings and snored until the plates rattled.
    reunion:
      when: at == "inside" and (extra != "sausages" or met == "woodcutter" and not rude)
      then: {at: dark}
      weight: 3
      paragraph: true
      text:
        - It was dark inside, and somebody's elbow was in it. "Did you bring the cake?" said her grandmother.
        - text: '"You dawdled," said a voice in the dark. "Yes, Grandmother." "Well, move your knee."'
          when: late
        - text: '"I kept to the path," said Red, in the dark. "And I kept to my own house," said her grandmother. "Move up."'
          when: not late
    snip:
      when: {at: dark, extra: scissors}
      then: {at: out}
      weight: 2
      text:
        - >-
          Something was digging into Red's side, and it was the scissors. She cut a small door.
          "Straighter," said the old woman, and they climbed out without waking him.
        - >-
          Then Red remembered the scissors. Snip, and there was a crack of light; snip, and
          they were both on the bedside rug, with the wolf still snoring.
    stitched:
      when: {at: out}
      then: {theEnd: true}
      text:
        - >-
          They stuffed him with #stuffing# and sewed him up in #herringbone|blanket stitch#. He has
          felt full ever since, and troubles nobody. Red was allowed to keep the scissors.
        - >-
          The grandmother, who could not leave a raw edge, hemmed him and put on buttons. He has not
          eaten anyone since, for they only let themselves out.
    spill_pepper:
      when: {at: dark, extra: pepper}
      then: {at: peppered}
      text:
        - Red felt in her apron, found the pepper, and shook it about. The snoring stopped.
        - '"What''s that in your pocket?" "Pepper." "All of it, then," said the old woman, "and aim upwards."'
    sneeze:
      when: {at: peppered}
      then: {theEnd: true}
      text:
        - text: >-
            The wolf's first sneeze produced Red. The second produced the grandmother, and the third
            #swallowed#, missing since #feast#. The fourth took him out of the door backwards, and on
            still nights you can hear him going yet.
          when: within
        - text: >-
            The wolf sneezed them both across the room, followed by #swallowed#. Then he fled, with
            streaming eyes. To this day he tells other wolves that the red ones are hot.
          when: within
        - text: >-
            The first sneeze blew off the nightcap. The second brought up the grandmother, damp and
            furious. The wolf did not stay for the third, which was heard in #town#. They had their soup plain.
          when: gran == "eaten" and not within
        - text: >-
            He sneezed himself out of the bed, the door and the parish. "Bless you," said the
            grandmother, climbing out of the clock. They had their soup plain, and did not complain.
          when: gran == "hidden"
    rescue:
      when: at == "dark" and met == "woodcutter" and not rude
      then: {at: opened}
      weight: 3
      text:
        - >-
          Just then the woodcutter came by, as he had said he would. "That is not her snore," he
          thought. He opened the door, and then the wolf, and handed the ladies out.
        - >-
          Meanwhile the woodcutter kept his word. He looked in, saw the quilt arguing with itself,
          and unpicked the sleeping wolf with the corner of his axe. Out they both came.
    stones:
      when: {at: opened}
      then: {theEnd: true}
      text:
        - >-
          Red fetched stones to fill the gap, and her grandmother did the sewing. The wolf woke
          thirsty, leaned over the well, and kept going. #supper#
        - >-
          They put #twelve|twenty|thirty# stones in their place and stitched him shut. He got as far as the
          middle of the pond. The woodcutter had the first slice of cake.
    nobody_comes:
      when: at == "inside" and (rude or met == "nobody")
      then: {at: night}
      weight: 5
      paragraph: true
      text:
        - text: At dusk the woodcutter passed, and thought the snoring odd. But he had been put in his place once that day, and he stayed in it.
          when: rude
        - text: The woodcutter heard the noise on his way home, and had his hand on the gate. Then he remembered how he had been spoken to, and went home to his tea.
          when: rude
        - text: A woodcutter might have heard, if Red had met one, and if he had been passing. The moon came up instead.
          when: not rude
        - text: Nobody had promised to look in, and nobody did. The fire went out by itself.
          when: not rude
    eaten:
      when: {at: night}
      then: {theEnd: true}
      text:
        - "In the morning the wolf ate the cake. #moral#"
        - "Some tell it otherwise, but they had it from people who were not there, and I had it from the wolf. #moral#"

    # Red gets there first
    bar_door:
      when: {at: lied}
      then: {at: barred}
      paragraph: true
      text:
        - >-
          Red ran the rest of the way and told her grandmother everything. "A notch?" said the old
          woman. "I knew his father. You are standing on him." They barred the door.
        - >-
          Red reached the cottage with an hour in hand. Her grandmother heard the story, said that
          lying was wicked and had been nicely done, and pushed the dresser against the door.
    turned_away:
      when: {at: barred}
      then: {at: siege}
      paragraph: true
      text:
        - >-
          At dusk the wolf limped up, having tried every other house in the wood. "It's your
          granddaughter," he called. "Then who is this eating my cake?" said the old woman.
        - >-
          The wolf followed his nose there by sunset, muddy to the shoulders. "Open up, Grandmother,
          it's your little girl." "We have one already, thank you."
    climb_roof:
      when: {at: siege}
      then: {at: roof}
      text:
        - He went round the house three times, and then they heard him on the roof, settling down to wait until Red went home.
        - There was a silence, then a scrabbling, and a little soot came down. He meant to sit on the roof until somebody came out.
    boil_sausages:
      when: {at: roof, extra: sausages}
      then: {at: fallen}
      paragraph: true
      text:
        - >-
          So they boiled the sausages, and poured the water out of the window into the big stone
          trough. The smell went up. The wolf leaned out after it, and further, and then he was in the trough.
        - >-
          "Hand me those sausages," said the grandmother, and dangled them from the window, over the
          rain barrel. The wolf stretched down his neck until there was more of him off the roof than on it.
    pepper_fire:
      when: {at: roof, extra: pepper}
      then: {at: fallen}
      paragraph: true
      text:
        - >-
          Red waited until his nose was over the chimney, and put the pepper on the fire. The
          sneeze carried him clear of the garden and into the pond.
        - >-
          "I can do without soup," said the grandmother, and threw the pepper on the coals. A wolf
          can hold on to thatch, or he can sneeze. This one came down in the rain barrel.
    trim_tail:
      when: {at: roof, extra: scissors}
      then: {at: fallen}
      paragraph: true
      text:
        - >-
          By and by his tail came dangling past the window. Red looked at the tail, and then at the
          scissors. He went a good way up before he came down, and he came down in the pond.
        - >-
          But the thatch was thin, and his tail hung through. "Let us see if those scissors still
          cut," said the grandmother. They did. He landed in the rain barrel, #four|six# inches shorter.
    safe_home:
      when: {at: fallen}
      then: {theEnd: true}
      text:
        - >-
          What crawled out had lost its taste for the family, and moved to #town#. Red went home in the
          morning. "Did you talk to anyone?" said her mother. "No," said Red. It came easier the second time.
        - >-
          He dripped away through the trees, and gave up grandmothers altogether. The two of them
          finished the cake, and Red walked home next day down the very middle of the path.

day: [Monday, Tuesday, Thursday, Friday, Saturday]
feast: [Easter, Christmas, Michaelmas, Candlemas, Whitsun]
cake: [seed cake, honey cake, plum cake, almond cake, ginger cake, apple cake]
hardship: [the barley failed, the hens gave up, the mice left for town, it rained from sowing to harvest]
promising: [with one foot already in the lane, looking at a beetle, thinking of something else, through a mouthful of crumbs]
tool: [whetstone, mallet, hat, dinner]
linen: ["the parson's nightshirt", "the miller's tablecloth", "the mayor's best sheet"]
bird: [wren, chaffinch, cuckoo, blackbird]
landmark: [the split oak, the second milestone, "the charcoal burner's hut", the old lime kiln, the holly thicket]
scholar: [dancing master, curate, governess, ambassador, butler]
address: [behind the three oaks, past the hazels, under the big walnut, beyond the beehives]
wrong_address: [across the marsh, on top of Gallows Hill, behind the far quarry]
flower: [foxglove, cornflower, daisy, harebell, buttercup]
gran_thing: [slippers, spectacles, knitting, shawl]
dear: [dear, lamb, dumpling, little chop]
town: [Nether Wick, Saltby, Long Marton, Crowmarsh]
chore: [turns the spit, holds the wool, digs the potatoes, sees off pedlars]
stuffing: [bolsters, odd stockings, goose feathers, old sermons]
swallowed: ["the parson's duck", a tax collector, "the miller's cat", a small pedlar]
supper:
  - {text: The cake was eaten to the last crumb.}
  - {text: "There were sausages for supper.", when: extra == "sausages", weight: 4}
  - {text: "That night the soup had plenty of pepper in it.", when: extra == "pepper", weight: 4}
  - {text: "They cut the cake with the scissors.", when: extra == "scissors", weight: 4}
  - {text: "The cough never dared come back.", when: errand == "cough", weight: 2}
  - {text: "It was agreed to have been a good birthday, on the whole.", when: errand == "birthday", weight: 2}
moral:
  - {text: "Be civil to woodcutters; it costs less than being civil to wolves.", when: rude}
  - {text: "It is not enough to notice things. One must also run.", when: wary}
  - {text: "Red never did think of the scissors.", when: extra == "scissors", weight: 2}
  - {text: "He always said that the second course was nicely peppered.", when: extra == "pepper", weight: 2}
  - {text: "He kept the sausages for Sunday.", when: extra == "sausages"}
