# An evening on the road, as a spread whose tokens are the company. Every pair has scenes of
# its own, which open as the year goes on. A book tells up to three for each pair, and leaves
# the rest for the next; between them come common pastimes.

$settings: {order: deck}

evening: "[reading:#round_the_fire#]#camp#\n\n#reading.scenes.replace(* * *\n\n,)#\n\n#reading.ending#"
round_the_fire:
  - {text: "#five_at_the_fire#", when: not away}
  - {text: "#four_at_the_fire#", when: away}

five_at_the_fire:
  slots: 3
  words: 160
  spread:
    carter: {name: The Carter, loyalty: {road: 2}}
    soldier: {name: The Soldier, loyalty: {past: 2}}
    doctor: {name: The Doctor, loyalty: {luck: 2}}
    child: {name: The Child, loyalty: {road: 1, luck: 1}}
    clerk: {name: The Clerk, loyalty: {past: 1}}
  scenes:
    carter/soldier: "#carter_and_soldier#"
    carter/doctor: "#carter_and_doctor#"
    carter/child: "#carter_and_child#"
    carter/clerk: "#carter_and_clerk#"
    soldier/doctor: "#soldier_and_doctor#"
    soldier/child: "#soldier_and_child#"
    soldier/clerk: "#soldier_and_clerk#"
    doctor/child: "#doctor_and_child#"
    doctor/clerk: "#doctor_and_clerk#"
    child/clerk: "#child_and_clerk#"
  endings:
    road: "#thinking_ahead#"
    past: "#thinking_back#"
    luck: "#dropping_off#"
    tie: "#dropping_off#"
    split: "#thinking_ahead#"

four_at_the_fire:
  slots: 3
  words: 160
  spread:
    carter: {name: The Carter, loyalty: {road: 2}}
    soldier: {name: The Soldier, loyalty: {past: 2}}
    child: {name: The Child, loyalty: {road: 1, luck: 1}}
    clerk: {name: The Clerk, loyalty: {past: 1}}
  scenes:
    carter/soldier: "#carter_and_soldier#"
    carter/child: "#carter_and_child#"
    carter/clerk: "#carter_and_clerk#"
    soldier/child: "#soldier_and_child#"
    soldier/clerk: "#soldier_and_clerk#"
    child/clerk: "#child_and_clerk#"
  endings:
    road: "#thinking_ahead#"
    past: "#thinking_back#"

camp:
  - >-
    A charcoal burner let us share his clearing one night, and went off to bed, leaving us the
    best fire that we had seen since #last_town#.
  - "On the #weekday# we were benighted under a railway arch, where every remark was made twice."
  - >-
    We had one good evening on that stage, in a quarry, with #treat# that had been forgotten under
    the seat.
  - >-
    There was a night when the wood was wet, and we sat round the smoke and ate #ration# by the
    feel.
  - "We lay one night on a village green, by permission of #a_beast.a# that was tethered there."
  - >-
    Halfway from #last_town# there is a ruined toll house, with a hearth still standing in the
    open air, and we drew up to it like a family.
  - >-
    The moon was so bright on the #weekday# that nobody could go to bed, and we put on another
    rail.
  - >-
    One evening we dined in a dry ditch, sitting in a row like people in a tram, with the fire at
    the far end.
  - >-
    We found a haystack with a bite out of it, about #few# miles from anywhere, and moved in for
    the night.
  - >-
    It was our custom to sit for an hour after the #ration#, and I will give one such hour, under
    #tree.a#, as a specimen.
  - >-
    One night we camped, #several# miles beyond #last_town#, under #tree.a#, and made a fire of
    somebody's fence.
  - >-
    We spent one of those nights in a gravel pit, out of the wind, with #ration# and a very small
    fire.
  - >-
    I remember an evening among #country#, with a fire going and #last_town# only a smell on our
    clothes.
  - >-
    We stopped for the night in the lee of a barn, and sat up later than usual, #last_town# having
    given us a good deal to digest.
  - >-
    Our best halt after #last_town# was by a stream, where #bird.a# watched us burn the #ration#.
  - "At dusk we drew off the road beside #tree.a#, and the fire, after #few# matches, consented."
  - >-
    Our camp that #weekday# was an old sheepfold, and the firelight went up and down on the side
    of the bell.
  - "We slept once in a roofless chapel, and cooked our #ration# in what had been the pulpit."
  - >-
    On the #weekday# we made a short day of it, and were sitting round the pot before the #bird#
    had gone to bed.
  - "Night found us on a common, with nothing to burn but furze and nothing to eat but #ration#."
  - >-
    We pulled up at a place where somebody had camped before us, and had left #few# dry sticks and
    #a_thing.a#.
  - >-
    Supper, the second night out of #last_town#, was #ration#, and afterwards nobody felt like
    moving.
  - We had got the wagon into a disused cricket field, and made our fire at about long stop.
  - >-
    A miller said that we might stop on his dam if we did not mind the noise, and after the first
    hour we did not hear it, or each other.
  - >-
    There is a ring of old stones on the way from #last_town#, and we hung the washing on one and
    lit the fire against another, as I expect was intended.
  - >-
    Darkness overtook us halfway up a lane, and we had supper where we stood, on a slope, holding on
    to it.
  - We camped beside a brickfield, and were given a hot one each to take to bed.
  - "Our fire on the #weekday# was made of an old beehive, and smelled like a cathedral."
  - >-
    An empty boathouse took us in for a night, and the light from the water wobbled about on the
    roof.
  - >-
    We had pitched, without knowing it, on the county boundary, so that the pot boiled in one and we
    ate in the other.
  - >-
    A gang of roadmen had gone home and left their brazier, and we sat round it, guarding a hole.
  - >-
    Some drovers moved up for us on a piece of waste ground, and after watching our arrangements
    came over and did them again.
  - >-
    The wind dropped at sunset, on a heath beyond #last_town#, and the smoke went up like a piece of
    string.
  - >-
    We made our bivouac in a fallen-in icehouse, at the bottom of somebody's park, and could hear
    them dressing for dinner.
  - >-
    There was a hollow #tree# at our next halt, with room inside for the fire or for us, and we
    tried it both ways.
  - >-
    We stopped early under a windmill that had lost its sails, and felt that we were with someone
    who understood.

carter_and_soldier:
  choose:
    - when: carter_soldier < min(3, step / 7)
      then: carter_soldier += 1
      text: "#carter_soldier_scene#"
  fallback: "[lead:#carter#][mate:#soldier#]#pastime#"
carter_soldier_scene:
  choose:
    - >-
      #soldier# asked #carter# whether the ox minded the work. She said that she had often wondered,
      and had come to think that he did not know it was work; he thought that they were both going
      somewhere, and that the wagon was following them. #soldier# said that he had been in the army
      on much the same understanding.
    - when: step > 5
      text: >-
        #carter# and #soldier# had a way of sitting on the same log, facing in opposite directions,
        like a pair of cows in a field. I once timed them at two hours and ten minutes. At the end
        of it she said, "Well," and he said, "Yes, I suppose so," and they both seemed to feel that
        it had cleared the air.
    - when: step > 10
      text: >-
        #soldier# had been getting up in the night to put his own blanket on the ox, and #carter#
        had been getting up later to put it back on him. That evening they met. Each explained that
        it was a matter of keeping the blanket aired, and they stood there holding a corner apiece,
        and at last spread it over the boy.
    - when: step > 20
      text: >-
        "Did you never marry?" said #carter#. #soldier# said that there had been someone, at the
        gasworks, but that she had wanted to know what was in the pack. "I'd not have asked," said
        #carter#. "No," he said, "I've often thought that." She poked the fire for some time, though
        it was doing perfectly well.
    - when: step > 24
      text: >-
        #carter# told #soldier# that when this was over she would be needing somebody to open gates.
        It was not skilled, and she could not pay. He said that he would have to see how he was
        placed, and she said that naturally he would, and that it was mostly the one gate.
    - >-
      #carter# and #soldier# were comparing winters. She had known one when the milk was delivered
      in sticks, and he one when the words of command froze and had to be brought indoors. Each gave
      the other's full credit. It was the only kind of lying that either of them could do, and they
      did it gravely, turn about, like two people sawing a log.
    - >-
      #soldier# would stand up whenever #carter# did, and as she was up and down to the pot all the
      evening he was getting no rest. She told him to stop it. He said that he would try; and after
      that he only rose about an inch, and she, I noticed, took to fetching everything in one
      journey.

carter_and_doctor:
  choose:
    - when: carter_doctor < min(3, step / 7)
      then: carter_doctor += 1
      text: "#carter_doctor_scene#"
  fallback: "[lead:#carter#][mate:#doctor#]#pastime#"
carter_doctor_scene:
  choose:
    - >-
      #doctor# offered to read #carter#'s palm, and was given it, like something to hold while its
      owner did up a boot. She tilted it to the fire. She said that she had never seen anything like
      it: the lines had all been worn off, and there was no reason why anything should ever happen
      to her again. "Good," said #carter#.
    - when: step > 5
      text: >-
        #carter# asked #doctor# if she had never thought of honest work. #doctor# said that she had
        thought of it a great deal, and had even watched some. It seemed to her that it made people
        tired and cross and left them no better off. #carter#, who was tired and cross, opened her
        mouth, and after a while put her pipe in it.
    - when: step > 10
      text: >-
        I woke and saw #doctor# doing #carter#'s hair. It came down to her waist, which none of us
        had known, and was the colour of a knife. Neither was speaking. It was put up in the fashion
        of the capital, with a twist, and looked at in the bottom of the frying pan; and then it was
        taken down again, and they went to bed.
    - when: step > 22
      text: >-
        "I'd have given it you, if you'd asked," said #carter#, out of nothing. #doctor# said that
        she knew, and that this was just what had made it impossible. #carter# thought about that,
        and said that next time she would try to be nastier, and #doctor# said that it would be a
        help.
    - >-
      #doctor# told #carter# that she could take ten years off her, with a preparation. #carter#
      asked which ten. She said that there were some in the middle that she would be glad to see the
      back of, but that she would not have the ones with the ox touched; and #doctor#, putting away
      the jar, said that it did not go by that, unfortunately, or she would use it herself.
    - >-
      #carter# and #doctor# had got on to husbands, and the rest of us had been sent for wood. We
      could see them from the spinney, one holding her hands a certain distance apart and the other
      nodding. When we came back, with enough for a week, they were wiping their eyes, and they
      looked at #soldier# and me and went off again.

carter_and_child:
  choose:
    - when: carter_child < min(3, step / 7)
      then: carter_child += 1
      text: "#carter_child_scene#"
  fallback: "[lead:#carter#][mate:#child#]#pastime#"
carter_child_scene:
  choose:
    - >-
      #child# wanted to know what #ox# thought about. #carter# said hay, mostly, and a particular
      afternoon some years ago. He asked how she could tell, and she took his hand and laid it in
      the hollow behind the ear, and told him to wait. After a long time he whispered, "Was there a
      pond?" and she said that there was.
    - when: step > 5
      text: >-
        #carter# washed the boy. It was done without warning, in the ox's bucket, and he was found
        to be a lighter colour than we had supposed, with freckles. He said that he would get his
        death, and that it had taken him years to build that up. She went over him a second time,
        more slowly, when there was really nothing left to come off.
    - when: step > 10
      text: >-
        #child# asked #carter# if she had ever had any children. She said one, for about an hour. He
        asked what it was like, and she said that it had seemed a sensible sort of person, as far as
        it went. He considered this, and then moved along the log until he was leaning on her, and
        said that it was because of the smoke.
    - when: step > 16
      text: >-
        #carter# had found the boy's store of crusts, forty or fifty of them, some green. I expected
        a row. She sorted them through, threw out the worst, and gave him a tin with a lid. "You'll
        not need it," she said, "but you'll not believe that, so you may as well keep them dry."
    - when: step > 23
      text: >-
        #child# had been allowed to yoke up by himself that morning, and #carter# had not gone round
        afterwards to check. He had noticed. He brought it up at the fire, in a roundabout way,
        asking whether she had been feeling all right, and she said that she had other things to do
        than look at a thing that was done properly.
    - >-
      #child# asked #carter# what she would take for the ox, supposing that he had it. She said that
      there was not that much. He asked what she would take for him, then, and she said twopence,
      and he was much gratified, and asked if there had been any inquiries. She said that there had,
      but that she had not liked the look of the people.
    - >-
      #carter# was showing the boy a knot. It was one that her father had shown her, and it is not
      in the books, and has no name but the right way. He did it wrong eleven times, and she undid
      it eleven times without a word; and at the twelfth she pulled on it, and grunted, and used it
      to tie up the ox.

carter_and_clerk:
  choose:
    - when: carter_clerk < min(3, step / 7)
      then: carter_clerk += 1
      text: "#carter_clerk_scene#"
  fallback: "[lead:#carter#]#confidence#"
carter_clerk_scene:
  choose:
    - >-
      #carter# asked me what I had done all day at the Office. I said that papers came in on the
      left, and that I read them, and put them on the right. She asked what happened if I did not,
      and I said that they would pile up. "It's mucking out," she said, with more respect than she
      had shown yet.
    - when: step > 6
      text: >-
        I asked #carter# how she always knew when it was going to rain. She said that she did not;
        she said so every day, and people only remembered the times when it did. She had never told
        that to anybody, and if I put it in my book she would say that I had made it up.
    - when: step > 12
      text: >-
        #carter# had me show her where her name came in the waybill. She looked at it from several
        sides, and asked which end was the front. Then she got me to do it again, large, on a bit of
        board, and I saw her later with a hot nail, going over it, and it is on the wagon to this
        day, with one letter backwards.
    - when: step > 19
      text: >-
        I told #carter# that I did not know what I should be fit for after this. She looked me over
        as she would have at a sale, and said that I was sound in wind, and had stopped shying, and
        would go all day if somebody talked to me. She had known worse fetch eleven pounds.
    - >-
      I offered to teach #carter# to read, and she asked what there was. I mentioned some of our
      principal authors. She wanted to know whether any of them had been on this road, or had
      anything to say about hoof rot, and on hearing that it was mostly people wondering whom to
      marry, said that she could get that over any gate.
    - >-
      #carter# told me that I walked wrong. I had been putting my feet down as though I should have
      to sign for them. She had me up and down in the firelight, with a hand in the small of my
      back, until I got the way of falling forward and letting the road see to it; and I have saved,
      I suppose, about a year of my life.

soldier_and_doctor:
  choose:
    - when: soldier_doctor < min(3, step / 7)
      then: soldier_doctor += 1
      text: "#soldier_doctor_scene#"
  fallback: "[lead:#doctor#][mate:#soldier#]#pastime#"
soldier_doctor_scene:
  choose:
    - >-
      #doctor# was trying to teach #soldier# to cheat at cards. He followed it all with attention,
      and had good hands for it, but whenever he had the ace up his sleeve he mentioned it. She said
      that he was throwing away a great natural advantage, for with a face like that he could have
      had the roof off a bishop.
    - when: step > 5
      text: >-
        #soldier# asked #doctor# whether she had anything for dreams. She asked if he wanted them
        brought on or taken off. He said that it was only the one, and that he would not like to
        lose it altogether, but he wondered if it could be made to come out differently. She looked
        through her bag for a long while, and said that she was out of that.
    - when: step > 10
      text: >-
        #doctor# had got #soldier# to dance. There was no music but what she supplied through her
        teeth, and he kept the pack on, so that on the turns he went round rather farther than she
        did. He had learned in a barracks, and only knew the lady's part. She said that it was a
        pleasure to meet someone who could follow.
    - when: step > 24
      text: >-
        #doctor# had made #soldier# a chest protector out of the lining of the black hat and some
        brown paper. She told him that it had been worn by a cardinal. He said gently that she need
        not do that for him, and she said that she knew, but it kept her hand in, and would he for
        pity's sake breathe out.
    - >-
      #doctor# was guessing #soldier#'s past from his tea leaves, for practice, and gave him a dark
      woman and a legacy. He said that he was afraid not. She tried a shipwreck, and twins. He was
      so sorry to keep disappointing her that at last he owned to the twins, and by bedtime they had
      names, and he was worrying about the younger one's chest.
    - >-
      #soldier# had cleaned #doctor#'s shoes, as he did everybody's, and she told him that he must
      not, because she did not know what he wanted. He said that he did not want anything. She said
      that this was what she meant; she had been dealing with people for thirty years, and it was
      like putting her foot on a stair that was not there.

soldier_and_child:
  choose:
    - when: soldier_child < min(3, step / 7)
      then: soldier_child += 1
      text: "#soldier_child_scene#"
  fallback: "[lead:#soldier#][mate:#child#]#pastime#"
soldier_child_scene:
  choose:
    - >-
      #child# asked #soldier# how many people he had killed. #soldier# said that he had fired his
      gun a good deal, but with his eyes shut, and had never heard of anything coming of it. "So
      none," said #child#, disappointed. "I didn't say that," said #soldier#, and showed him how to
      make a whistle out of an elder twig.
    - when: step > 5
      text: >-
        #soldier# was teaching the boy to fold a blanket. It has to be in three, and then in three
        again, with the edges to the wall. #child# asked what it was for, and #soldier# said that
        there would be mornings when he could not think of any reason to go on, and that it was
        useful then to have something that had to be in three.
    - when: step > 11
      text: >-
        #child# had been told that everyone has a father, and had been going through the
        possibilities. He put it to #soldier# that he had been in a lot of places. #soldier# worked
        it out honestly, on his fingers, and said that he was afraid not. "But you can't prove it,"
        said #child#; and #soldier#, after some thought, agreed that he could not.
    - when: step > 18
      text: >-
        #child# asked if he could have a turn with the clapper. #soldier# said that it was not a
        thing that one had turns with. The boy said that he only wanted to know how heavy it was, so
        that he would know how heavy it was; and the old man looked at him, and then lowered it on
        to his knees, keeping one hand underneath.
    - when: step > 24
      text: >-
        #soldier# gave the boy his medal. He said that it was for being present, and that he had
        never felt he had earned it, but that #child# had been more present than anyone he had ever
        met. It was bitten, found good, and put in the hat.
    - >-
      #child# had appointed himself sentry, and would not let #soldier# back from the stream without
      the password. As he had not told anybody what it was, this took some time. The old man stood
      in the dark with two full buckets, suggesting words, perfectly serious; and it turned out to
      be "Please," which he had said at the beginning, but the boy had wanted to hear some more.
    - >-
      #soldier# was doing animals on the side of the bell, with his hands. He had a rabbit, a goose
      and a colonel. #child# asked for a mother, and he thought for a little, and did something with
      both thumbs that was really only a shape bending over; and the boy looked at it critically,
      and said that he could leave that one up.

soldier_and_clerk:
  choose:
    - when: soldier_clerk < min(3, step / 7)
      then: soldier_clerk += 1
      text: "#soldier_clerk_scene#"
  fallback: "[lead:#soldier#]#confidence#"
soldier_clerk_scene:
  choose:
    - >-
      #soldier# showed me how to do my feet. One soaps the inside of the sock, and changes it to the
      other foot at noon, so that it has something new to think about. He held my heel in his hand
      like an egg. He said that he had known a great many young men, and that it was nearly always
      either the feet or a letter.
    - when: step > 6
      text: >-
        I asked #soldier# what a battle was like. He said that it was like moving house: one was up
        very early, and stood about, and nobody knew where anything was, and then something got
        broken that one had owned all one's life. He asked if I would be putting that down, and if
        so whether I would leave out his name.
    - when: step > 12
      text: >-
        #soldier# and I had the first watch, and he told me the stars. He had them all wrong, having
        got them from a corporal who made them up: there was the Kettle, and the Provost Marshal,
        and the Two Left Boots. I have since learned the right names, and cannot make them stick.
    - when: step > 19
      text: >-
        I said to #soldier# that at least he had brought it back, and that most people would not
        have. He said that he had been bringing it back for forty-one years, and that it was only
        lately he had been doing so in the right direction. He thought that one should not get much
        credit for the time spent going round.
    - >-
      I asked #soldier# whether he thought that I should have been any good in a war. He considered
      it with his usual care, and said that I should have been frightened all the time, and would
      have done everything that I was told. I said that this did not sound so bad. He said no, it
      was just what they liked, and that he hoped I would grow out of it.
    - >-
      #soldier# and I did the washing up, as we generally did, he washing and I drying. He said that
      he had always liked it, because it was the one thing he knew of that could be put back exactly
      as it was before. He held a plate up to the fire, and turned it over, and did it again,
      although it had been perfectly clean.

doctor_and_child:
  choose:
    - when: doctor_child < min(3, step / 7)
      then: doctor_child += 1
      text: "#doctor_child_scene#"
  fallback: "[lead:#doctor#][mate:#child#]#pastime#"
doctor_child_scene:
  choose:
    - >-
      #doctor# took a penny out of #child#'s ear. He was silent for some time, and was afterwards
      found behind the wagon with his head on one side, hitting it. When she explained, he was not
      at all disappointed. He said that it was much better if it was a lie, because then anybody
      could do it.
    - when: step > 4
      text: >-
        #doctor# and #child# were comparing the names that they had gone under. She could count
        fourteen, and he three, not counting Oi. She told him that the great thing was to choose one
        that you would turn round for. He asked which had been her first, and she said that it was a
        funny thing, but she had put it down somewhere.
    - when: step > 9
      text: >-
        #child# had a loose tooth, and #doctor# gave him the full consultation, with the watch and
        the Latin. She told him that it was the worst case that she had met with outside the royal
        family. It came out during the Latin. She paid him a penny for it, from her own pocket, and
        I happen to know that she has it still.
    - when: step > 22 and autumn_act == "fever"
      text: >-
        #child# made #doctor# show him the way that she had gone, on the map, and where the hotel
        was, and where she had turned round. He put his finger on that place and kept it there. He
        asked if it had a name, and she said not that she knew of, it was just a bit of road; and he
        got my pen and marked it with a cross.
    - >-
      #doctor# and #child# were having a match at picking each other's pockets. It went on all the
      evening, under cover of ordinary conversation, and at the end they laid out the takings. She
      had his string, his crust and his tooth. He had her handkerchief, her watch, and a very small
      pair of knitted boots, which he looked at, and put back without her feeling it.
    - >-
      #child# had a splinter, and #doctor# asked whether he would have it out by science or by
      magic. He asked which hurt. She said that they both did, but that with magic it was somebody
      else's fault. He chose magic, and she named the Under-Secretary, and he bore it with his teeth
      set, vowing revenge.

doctor_and_clerk:
  choose:
    - when: doctor_clerk < min(3, step / 7)
      then: doctor_clerk += 1
      text: "#doctor_clerk_scene#"
  fallback: "[lead:#doctor#]#confidence#"
doctor_clerk_scene:
  choose:
    - >-
      #doctor# told me that I had a very honest face and ought to do something about it. She made me
      say "I have the money at home" until the fire was nearly out. I never got it right, but she
      said that there was a hopelessness about my delivery that might be worth more than technique.
    - when: step > 5
      text: >-
        I asked #doctor# whether she was never afraid of being found out. She said that she had been
        found out in every county but two, and that it was like sea bathing, horrid for the first
        minute. What frightened her was the thought of staying somewhere until they knew all about
        her and did not mind.
    - when: step > 10
      text: >-
        #doctor# read some of my waybill over my shoulder, and said that I had made her too nice. I
        said that I had only put down what she did. She said that this was exactly the sort of
        shallow view that she complained of, and that I was to put in that she had her reasons, and
        that they were bad.
    - when: step > 22
      text: >-
        #doctor# asked me what I had written on the morning after #robbed_at#. I found the place and
        handed it over. It says: "Fine, cold. Four of us." She read it for about as long as it would
        take to read a chapter, and gave it back, and said that I was coming on as a writer.
    - >-
      #doctor# asked if there was a young lady, and I said that there was one in the Stamp
      Department who had once held a door for me. She went into it like a general. By the time the
      fire was low I had been given three letters to send, an illness and a rival; and I had to
      confess that I did not know the name, and that she might have been only leaning on it.
    - >-
      I showed #doctor# my accounts, of which I was rather proud, and she said that they would never
      do. They came out exactly. Any auditor would smell a rat at once; and she took my pen, and put
      in a small mistake on the second page, where he could find it and go home happy. It is the
      only part that was ever passed without a query.

child_and_clerk:
  choose:
    - when: child_clerk < min(3, step / 7)
      then: child_clerk += 1
      text: "#child_clerk_scene#"
  fallback: "[lead:#carter#][mate:#child#]#pastime#"
child_clerk_scene:
  choose:
    - >-
      #child# asked me whether I had been a boy, and on hearing that I had, wanted to know what had
      happened. I said that I supposed it had been gradual. He asked if I had felt it coming on, and
      whether there was anything that one could take.
    - when: step > 7
      text: >-
        I set #child# to write a sentence of his own. He was an hour about it, with his tongue out,
        and it said: THE OX IS. I asked what the ox was, and he said that he had thought of a lot of
        things, but they all made it less.
    - when: step > 12
      text: >-
        #child# told me about the cellar. It had not been so bad; the bell kept the drips off, and
        he could hear us all walking about overhead. He had known me by my boots. He used to think
        that I must be somebody very important, because I was the only one who never went out to
        lunch.
    - when: step > 18
      text: >-
        #child# has asked me to say in this book that he was not frightened at any time. He raised
        it that night at the fire, and I said that I could only put what was true. He said that I
        had put him down as packing. He was not frightened at any time.
    - when: step > 24
      text: >-
        #child# asked what would happen when we got there. I said that they would hang her up and we
        should get a receipt. He said no, but after; and I said that I had not been given any
        instructions about after. He said that we could go slower, if I liked, and that he could do
        something to the wheel.
    - >-
      #child# asked what I was paid, and when I told him, asked what I had done to be paid so
      little. I said that it went up by five pounds a year. He worked it out with stones, and said
      that I should be able to afford a dog when I was ninety, and that if I liked he would take me
      in with him.
    - >-
      I was trying to describe a sunset, and #child# asked why I did not just say that there was
      one. I said that the reader would want to know what it was like. He said that the reader must
      have seen one, unless he lived in a cellar; and then he thought, and said that I had better
      put it all in, in case.

pastime:
  - "#lead# and #mate# fell out over #debate#"
  - >-
    #lead#, who was #chore#, asked #mate# what #mate.they# would do with a thousand pounds.
    #fortune#
  - "#lead# and #mate# got on to the subject of #debate#"
  - "#lead# told #mate# a story, while #chore#. #yarn# #yarn_end#"
  - >-
    #mate# could not sleep, and #lead#, without leaving off #chore#, began on a story. #yarn#
    #yarn_end#
  - "I could hear #lead# and #mate# on the other side of the wagon, going into #debate#"
  - "#lead# and #mate# played #game#"

confidence:
  - >-
    I sat with #lead#, who was #chore#, and was told a story that I have not been able to verify.
    #yarn# #my_end#
  - "#lead# and I played #game#"
  - >-
    I asked #lead#, for the waybill, whether #lead.they# had ever known anything like #last_town#,
    and got this instead. #yarn# #my_end#
  - "#lead# let me help with #chore#, and by way of thanks told me something. #yarn# #my_end#"
  - "I had said that I was not sleepy, and #lead# undertook to cure that. #yarn# #my_end#"
  - >-
    #lead# asked if I had room in the waybill for something that was no use to anybody. #yarn#
    #my_end#
  - "Something that I did with the kettle reminded #lead# of a case in point. #yarn# #my_end#"
  - "The others having turned in, #lead# and I played #game#"
  - >-
    #lead# had been looking at me for some time across the fire, and now said that I put #lead.them#
    in mind of something. #yarn# #my_end#
  - "I complained of my lot, and #lead# said that I had better hear this. #yarn# #my_end#"
  - >-
    It was my turn to watch the pot, and #lead# stayed up to watch me, and passed the time as
    follows. #yarn# #my_end#

yarn_end:
  - >-
    #mate# said that the same thing had happened to a friend of #mate.theirs#, except for all of
    it.
  - "#mate# asked to have it again, and complained when #lead# changed a word."
  - '"People," said #mate#, after a time; and #lead# said that was about it.'
  - "#mate# laughed some #few# minutes later, when #lead# had gone on to something else."
  - "#mate# asked what the moral was, and #lead# said that it was not that kind of district."
  - >-
    #mate# said that it was not true, and #lead# said that it had been when #lead.they# heard it.
  - "#mate# wanted to know what happened next, and #lead# said that it was #weekday# next."
  - "There was a silence, in which #mate# could be heard deciding not to ask #lead# anything."
  - >-
    #mate# thought it very sad, and #lead#, who had always taken it for a funny one, was put out.
  - "#mate# had fallen asleep by then, and #lead# told the end to #ox#."
  - '"And was that you?" said #mate#, and #lead# said certainly not, it was #lead.their# #kin#.'
  - "#mate# has since told it to me as something that happened in #last_town#."

my_end:
  - >-
    I laughed, and #lead# waited until I had finished, and said that there was more to it than
    that.
  - >-
    I offered one of my own in exchange, about a misdirected file, and #lead# heard it out like a
    Christian.
  - >-
    #lead# swore that it was gospel, and offered to show me the place, if we were ever #several#
    hundred miles from here.
  - "It was the longest speech that I had from #lead# between #last_town# and the next pump."
  - "I asked if I might put that down, and #lead# said that I might if I changed the county."
  - >-
    I said that I did not quite see the point, and #lead# said that I would when I was #several#
    years older.
  - "#lead# seemed to think that it had some bearing on me, and left me to work out what."
  - "I have thought of it oftener than of anything we saw in #last_town#."
  - "#lead# looked at me to see how I took it, and I nodded, and we had some more #ration#."
  - >-
    I asked what became of them afterwards, and #lead# said that people did not have afterwards in
    those days.
  - >-
    I said that I believed I had read something like it, and #lead# said that it was disgraceful how
    things got into books.
  - "#lead# told me not to spoil it by understanding it, and I have done my best."
  - I have tried it on several people since, but it seems to need a fire.
  - "When I looked up from writing it down, #lead# had gone to see to the ox."

debate:
  choose:
    - >-
      whether a fish knows that it is wet. One held that it must, having nothing else to know, and
      the other that it would only find out on the bank, when the information was no use. It ended
      with their both going down to the water with the lantern, and coming back no wiser, with a
      fish.
    - >-
      whether the bell was still a bell while she could not ring. It was argued that a hen is a hen
      between eggs. It was replied that forty-one years is a long time between eggs, and that at
      some point one has to think about soup. Both then glanced at her and lowered their voices.
    - >-
      which is the best smell. They got it down to two, new bread and a struck match, and there
      stuck; until one of them mentioned the top of a dog's head, and the other, after a struggle,
      gave in.
    - >-
      whether it is worse to be cold or wet. They had both been both, and called each other as
      witnesses. The view that prevailed was that wet is worse at the time but cold is worse to
      remember, and that neither is as bad as being told that it will do you good.
    - >-
      where the road went when nobody was on it. One said that it stayed where it was, and the other
      asked how anybody could know that, and why in that case it always looked so guilty in the
      morning.
    - >-
      whether one would rather be able to fly or to be believed. I had expected it to go the other
      way, but they were both for being believed, and were rather short with each other for having
      thought of it.
    - >-
      what the ox would say if he could speak. Various remarks were proposed, some of them long and
      bitter. They agreed finally that he would wait several years for a suitable opening, and then
      say, "Mind your foot."
    - >-
      the right way to eat an egg. I would not have believed that there was so much in it. Things
      were said about the little end that could not be taken back, and it was only patched up by the
      reflection that we had no eggs.
    - >-
      whether the dead can see us. One hoped so, and the other hoped not, and it came out that they
      were thinking of the same sort of occasion. They settled that the dead can probably see us but
      have the manners to be looking at something else.
    - >-
      how far away the moon is. The lower estimate was eleven miles. The higher was forty, on the
      ground that otherwise someone would have put up a sign; and when I offered the true figure
      they both told me not to be childish.
    - >-
      whether a thing is stolen if nobody misses it. This led on to whether it is given back if
      nobody wants it, and there they both stopped suddenly, and one of them asked whether there was
      any more tea.
    - >-
      what is the longest that a person can go without being thanked. Cases were cited of thirty and
      forty years. It was thought that it does no harm at the time, but comes out later in the
      joints.
    - >-
      whether it would be better to know the day of one's death. One said that it would be a help in
      buying boots. The other said that it would be just like having a train to catch, and that one
      would spend the last ten years on the platform.
    - >-
      why it is always farther going than coming back. The theory that found most favour was that on
      the way out one is carrying the place that one is going to, and that it generally weighs more
      than the real one.
    - >-
      whether hedgehogs are happy. Neither had any evidence, and I have seldom heard a question
      argued with more heat. One came through the camp while they were at it, and they both fell
      silent and watched it go by, and each said, "There you are."
    - >-
      who had the worse feet. Boots were removed, and the lantern brought. It was a close thing, the
      one having more variety and the other more depth, and I was asked to decide, and said that I
      had my accounts to do.
    - >-
      whether there is anything that everybody likes. They tried sunshine, and toast, and being
      right, and in each case one of them had known a man who did not. The last I heard, they had
      hopes of taking off a tight hat.
    - >-
      what they would have been if they had been asked. It appeared that one had always had a
      feeling for lighthouses, and the other would have liked to be the person who goes in front of
      a procession. Each thought that the other would have been very good.
    - >-
      whether soup is eaten or drunk. It was put forward that this depends on whether there is
      anything in it; and they both looked into the pot, and agreed that for the present the
      question did not arise.
    - >-
      whether one can be homesick for a place where one has not been. One said that it was nonsense.
      The other described the place, with the step, and the water butt, and the way the door stuck;
      and the first said, after a pause, that the water butt was on the other side.
    - >-
      the use of wasps. It was a long time before either could suggest anything. At last it was
      proposed that they are there so that people who dislike each other can have something to do
      together at picnics.
    - >-
      whether it counts as a lie if you say it to an animal. It was admitted that the ox had been
      told every day since we started that it was not much farther. They went over together and
      apologized, and told him that it was not much farther.

fortune:
  choose:
    - >-
      #mate# said that #mate.they# would have #mate.want#, and put the rest somewhere and go and
      look at it. #lead# said that was what everybody thought, but that it would all go on
      relations, and they both grew quite bitter about it.
    - >-
      #mate# said that #mate.they# would hire a man to walk behind #mate.them# and say "Quite
      right." #lead# offered to do it for five hundred, and they tried it up and down the verge, but
      #lead# could not keep the tone out of #lead.their# voice.
    - >-
      #mate# went through it carefully, beginning with a pie, and after half an hour had spent
      eleven pounds and could not think of anything else. It frightened them both a little. They
      agreed to say no more about it.
    - >-
      #mate# would buy the road, and have it taken up and laid downhill. #lead# asked what about
      people coming the other way, and was told that they should have thought of that when they had
      a thousand pounds.
    - >-
      #mate# said that #mate.they# would go back to #capital# and be rude to a certain person.
      #lead# pointed out that this could be done for nothing, and #mate# said not the way
      #mate.they# meant to do it.
    - >-
      #mate# said that #mate.they# would give half to #lead#. This was so unexpected that #lead# had
      nothing ready, and said gruffly that a third would be plenty, and they beat each other down
      until neither was getting anything.
    - >-
      #mate# asked whether it would be in notes or gold, and who else knew, and whether #lead# had
      it on #lead.them#. It took some time to get the conversation back on a general footing.
    - >-
      #mate# thought that #mate.they# would do just the same as now, but with dry feet. #lead# said
      that showed a want of imagination, and on being asked for #lead.their# own plan, said the
      same, with a cushion.

game:
  choose:
    - >-
      draughts, on a board scratched on the tailboard, with beans against buttons. The beans had the
      better of it, but were needed for the morning, and the game was adjourned with the position in
      soak.
    - >-
      a game in which one thinks of something and the other has twenty questions. It had been the
      bell every time since we started. That night, for a change, it was the ox, and there were
      complaints that this was obscure.
    - >-
      cribbage, with a pack that had lost its knaves and had them replaced by bay leaves. One could
      tell by the smell when the other side held a good hand, and the play was of a very high order.
    - >-
      at seeing who could go longest without mentioning food. The first round lasted a minute, and
      the second was lost by a remark about the moon, which was held to have been made in a certain
      tone.
    - >-
      dominoes, in the dark, by feel. It was discovered in the morning that one of them had been a
      piece of toffee, and had been played three times as the double blank.
    - >-
      a game of naming all the towns that we had been through, in order, with what we had been given
      to eat. Whoever broke down had to go for water. It was getting to be a long game, and I
      noticed that nobody hurried over it.
    - >-
      noughts and crosses, on the bell, in the dew. Every game was drawn, as it had been for weeks,
      and it was felt that this showed how evenly two minds can be matched.
    - >-
      spillikins, with the kindling, and grew so absorbed that the fire went out for want of the
      very stick that neither dared to move.
    - >-
      at shops. It is not a thing that I would have expected, but one had some pebbles and the other
      a flat stone, and before long there had been a dispute about credit and somebody had been
      asked to take their custom elsewhere.
    - >-
      chess, without a board or men, calling out the moves. Neither knew the rules, and it went with
      a great swing, until a bishop was found to have been in two places and to have married.
    - >-
      at throwing a hat on to the ox's horn from nine paces. He took no notice for a quarter of an
      hour, and then, without opening his eyes, moved his head an inch and won.
    - >-
      a kind of whist for two, of which the object is to lose, and at which both sides showed a
      lifetime's preparation.
    - >-
      at guessing what the people in the nearest lighted window were doing. They were given a
      lodger, a secret and a boiled pudding. When the light went out it was like losing friends.
    - >-
      conkers, out of season, with two corks. It is a quiet game in that form, and can go on for
      years.

yarn:
  choose:
    - >-
      There was a man who was so afraid of burglars that he left a little less in the house each
      night, to disappoint them. He ended in an empty room, perfectly easy. When one did come at
      last, they sat on the floor together, and the burglar said that it was the only restful house
      he had ever been in, and took to coming on Sundays.
    - >-
      A woman in the fens had a husband who went out to look at the weather and was gone for twelve
      years. When he came in again she asked what it was doing, and he said that it looked like
      clearing, and she gave him his tea. It was never mentioned. But she had the door moved to the
      other side of the house.
    - >-
      There was a lock keeper who saved a man from drowning, and the man was so grateful that he
      came and lived with him. After nine years the lock keeper pushed him in again. It was at the
      same spot, and the magistrate held that he had merely put him back.
    - >-
      A certain farmer taught his pig to count, and it was a great success until the autumn, when it
      began counting the other pigs.
    - >-
      Two brothers shared one good coat, and so were never seen together, and it got about that they
      were the same man. A girl married him. She said afterwards that she had known all along, but
      that one of them could talk and the other could listen, and she did not see where else she was
      going to get that.
    - >-
      There was an old lady who kept her coffin in the parlour and stored apples in it. When she
      died it was the middle of a very good year, and the family had not the heart. She was buried
      in a wardrobe, and everyone who has had one of those apples says that it is what she would
      have wanted.
    - >-
      A sailor brought his mother a pineapple, and she thought it too good to eat, and lent it out
      for parties. It went to every wedding in the town for three years. When at last it fell in,
      they found that it had been the only thing that some of those couples had in common.
    - >-
      There was a bishop who lost his faith on a Tuesday and did not like to say anything, as he had
      a full week. He went on for thirty years, and was much loved, and was thought to have a
      wonderful understanding of other people's difficulties. He found it again at the very end, in
      another pair of trousers.
    - >-
      A boy was sent to the shop for a pennyworth of salt, and on the way he was pressed for a
      soldier, and rose to be a general. He came home at sixty with a carriage and a wooden leg. His
      mother looked at him, and at the carriage, and asked where the salt was; and he went back for
      it.
    - >-
      There was a village where they had only one pair of spectacles, and took it in turns. Each had
      a day's clear sight about every two months. It was noticed that people were very quiet the day
      after, and in the end somebody sat on them, and it was never asked who.
    - >-
      A miser had himself buried with his money, and his widow, who was an honest woman, put in a
      cheque.
    - >-
      A woman once knitted a stocking while she waited for a man to come to the point, and not
      liking to turn the heel until he had, she kept straight on. It is in a museum now, and is
      forty feet long. He is said to have remarked, towards the end, that she seemed fond of
      knitting.
    - >-
      There was a dog that met the same train every night for years after his master died, and
      people came from all over to see it and be improved. It was the porter who found out that the
      dining car threw its bones out there. He never told, and he and the dog used to nod.
    - >-
      A clockmaker made a clock that would go for a thousand years, and then could not sleep for
      wondering who would wind it. He left a note. Then he began to worry whether they would be able
      to read, and started a school; and that is the only reason there is a school there, and the
      clock stopped the first winter.
    - >-
      A man moved a boundary stone one inch every year, in the night, and his neighbour, who knew,
      moved it back. When the neighbour died the man went out as usual, and the next morning it was
      still where he had put it. They found him sitting on it, crying like a child. After that he
      did both.
    - >-
      There was a cook who was crossed in love and put it all into her pastry, and people came forty
      miles. Then the man came back and married her, and it went like lead. He was a decent fellow,
      and saw how things were, and now he leaves her for a fortnight before any big dinner.
    - >-
      A king once offered half his kingdom to anyone who could make his daughter laugh, and they
      came with pigs and false noses for eleven years. In the end a surveyor turned up and asked
      which half. She had to be carried out.
    - >-
      There was a lighthouse keeper who retired inland, and could not sleep without something going
      round. His wife used to walk through the bedroom with a candle every forty seconds. She did it
      for six years, and when he died she found that she could not sleep without it either.
    - >-
      An undertaker fell in love with a midwife, but they could never get an evening. They used to
      pass on people's stairs. It went on for thirty years, and they reckoned at the end that they
      had come out about level, and had a small dinner.
    - >-
      A girl dropped a ring in the river, and twenty years afterwards, on the very same day, she was
      cutting open a pike for dinner, and there was nothing in it. She said that it was then she
      really began to get over him.
    - >-
      There was a hermit who was brought his bread by a raven, and after forty years he mentioned
      that he would sometimes have liked brown. The raven never came again. It had been going eleven
      miles for the white, because it thought that he preferred it.
    - >-
      A man in the north had an echo on his land, and sold it to a gentleman, who had it taken down
      and put up in his park. It would never say anything there but what it had heard at home. He
      used to call out poetry to it, and it would tell him to shut that gate.
    - >-
      There were two old soldiers who met every year to dine on the day of a battle, and it was not
      until the thirtieth dinner that they found they had been on different sides. There was a
      silence. Then one of them asked who had won, and the other said that he had always been
      meaning to ask.
    - >-
      A widow put up a stone that said Rest in Peace, and when the will was read she had the mason
      back to add Until I Come.
    - >-
      A thief broke into a poet's house, and was so sorry for him that he left a ham. The poet wrote
      an ode about it, and it was printed, and the thief was recognized from the description of the
      ham. He said in the dock that it was the last time he would support the arts.
    - >-
      There was a family that kept a place laid for an uncle who had gone to the goldfields, and it
      came to be where they put the cruet. When he did come home there was nowhere else for the
      cruet to go. He quite saw that, and has his meals in the scullery.
    - >-
      A schoolmaster told a boy that he would never come to anything, and the boy was so relieved
      that he has been happy ever since. He sends the old man a goose every year.
    - >-
      There was a town crier who lost his voice, and went round instead and told people one at a
      time. It took a month to get out a piece of news, but it had never been so well understood.
      When his voice came back they asked him not to use it.
    - >-
      A woman planted a walnut on the day she was jilted, meaning to have the man's coffin made of
      it. It is a slow tree. What with watering it and keeping off the goats she was out of doors a
      great deal, and got a fine colour, and married the timber merchant.
    - >-
      A rich man had a road built to his door so that his friends could come more easily, and then
      he knew.
    - >-
      There was a ferryman who asked everybody what it was like on the other side, though he went
      there forty times a day. He said that he only ever saw the edge. When he retired they offered
      to take him up into the town, and he thanked them, and said that he would sooner go on hearing
      about it.
    - >-
      An old couple agreed that whichever died first should knock three times. She went, and he
      listened for a year, and there was nothing, and he was greatly comforted; for she had never in
      her life done a thing that she had been asked to, and it showed that she was still herself.
    - >-
      A gardener at a great house was told to have the leaves off the lawn by the time the family
      came down, and the family went abroad and never did. He has kept it clear for twenty-six
      autumns. He says that he hopes now they will not come, as they would only walk on it.
    - >-
      There was a child who was told that if she kept making that face the wind would change, and
      she thought that it was a great responsibility, and went down to the harbour whenever the
      fleet was becalmed. They paid her a retainer until she was forty.
    - >-
      A man bought a parrot that had belonged to a doctor, and it said "How long have you had this?"
      so kindly that he told it. He had never told anyone. He was a different person afterwards, and
      the parrot has since been left two houses.
    - >-
      A tailor made a suit for a giant who was expected, and who did not come. He could not bear to
      cut it up. In the end he moved into it, with his family, and they say that it is very snug,
      and that the daughter has a pocket to herself.

thinking_ahead:
  - >-
    #carter# wetted a finger and held it up, and said that we should be starting at #few#, and the
    party broke up.
  - >-
    I wound up the day by ruling a line under it, and writing tomorrow's date, which always gave
    me a feeling of having made a start.
  - >-
    There was a glow on the sky ahead that might have been a town, or the moon coming, and we went
    to sleep without settling which.
  - >-
    A cart went by in the dark, going our way at a trot, and we listened to it using up our next
    #few# days.
  - "#child# asked to be woken if we got there, as he had every night since #capital#."
  - >-
    We laid out the harness ready on the shafts, and it looked, in the last of the light, like an
    ox that had been let down.
  - >-
    Then #carter# knocked out her pipe and said that we had #few# miles to do before breakfast,
    and that #last_town# would not get any farther off by our sitting there.
  - when: step < 24
    text: "Before turning in I looked at the map, on which #home# was still #few# folds away."
  - >-
    The road went on from the edge of the firelight, quite white, and I lay and looked at the
    first #several# yards of the rest of it.
  - >-
    #ox# got up, turned to face the way that we should be going, and lay down again, with his back
    to #last_town#.
  - >-
    Somebody asked how far it was now, and I said that we had done #miles# miles, which was not
    what they had asked.
  - >-
    We banked the fire, and put the #ration# where the #bird# could not get it, and set our boots
    to point #north|west#.
  - >-
    I wondered whether anyone in #home# was awake, and whether they had any idea that we had got
    as far as #last_town#.
  - >-
    The last thing I heard was #carter# going round the wheels, telling each of them what she
    expected of it after #last_town#.

thinking_back:
  - >-
    I found a bit of #last_town# in my pocket, a ticket for something, and did not put it on the
    fire.
  - >-
    The smoke went off the way we had come, low along the ground, as if it had left something at
    #last_town#.
  - >-
    Somebody began a sentence with "Do you remember," and it struck me that we had been together
    long enough for that.
  - >-
    I lay looking up at the herrings going round the bell in the firelight, and wondered who had
    made them, and whether he had been paid.
  - >-
    #soldier# said that it had been a good day, taken all round, and seemed to be comparing it
    with a particular one.
  - >-
    I thought of #last_local#, who would be putting out the cat about now, and not thinking of us
    at all.
  - >-
    When the others were asleep I went back through the waybill as far as #last_town#, and it
    already read like something that had happened to other people.
  - >-
    #soldier# sat on after the rest of us, #soldier.habit#, with his face towards #last_town# and
    everything behind it.
  - "I thought of my stool at the Office, #miles# miles off in the dark, with nobody on it."
  - >-
    The bell gave back the warmth of the fire for an hour after it was out, and I lay against her
    and thought about #last_matter#.
  - >-
    Far off some village clock struck something, and we all, I think, waited for #bell# to answer.
  - >-
    It came to me that I should never see #last_local# again, in all probability, and that this is
    what travelling consists of.
  - >-
    I tried to remember what I used to do in the evenings at #capital#, and could only recall
    winding my watch.
  - >-
    The fire fell in, and #soldier# said good night to each of us by name, as he had every night
    for #miles# miles, like a man counting boats.

dropping_off:
  - The fire went down to one red eye, and then winked it.
  - >-
    Somebody said that we ought to bank the fire, and somebody agreed, and in the morning it was
    out.
  - >-
    I was the last awake, and had the whole of the #country# to myself, and did not know what to
    do with it.
  - A hedgehog came and looked into the pan, and went away to tell the others not to bother.
  - >-
    One by one we rolled ourselves up, and #bird.a# that had been waiting for us to finish came
    down and went through the #ration#.
  - >-
    It began to rain a little, and we all moved in under the wagon, and #last_town# was not
    mentioned again.
  - "A star fell over #last_town#, and each of us, I suppose, put in for the usual thing."
  - "#child# went to sleep in the middle of a word, and finished it at #few# in the morning."
  - >-
    I meant to write up #last_matter# that night, but the next I knew it was light, and there was
    a snail on the page.
  - >-
    After that there was no sound but #ox# going over his dinner again, and a dog, back towards
    #last_town#, who had thought of something else.
  - "Nobody had won, and nobody wanted to go for more wood, and so that was the end of #weekday#."
  - "We tossed for the dry side of the #tree#, and I slept, as I generally did, on the other."

a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
bird: {import: words.yaml, symbol: bird}
chore: {import: words.yaml, symbol: chore}
country: {import: words.yaml, symbol: country}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
several: {import: words.yaml, symbol: several}
treat: {import: words.yaml, symbol: treat}
tree: {import: words.yaml, symbol: tree}
weekday: {import: words.yaml, symbol: weekday}
