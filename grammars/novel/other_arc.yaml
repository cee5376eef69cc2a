# The second version of each act. It leaves the company where the first, in arc.yaml, leaves it,
# so that either version of a season can follow either version of the one before.
opening: >-
  I was #twenty-three|twenty-four|twenty-six#, and had been three years at the Office of Restitution
  in #capital# without seeing anything restored, when a man who had come about the boiler asked what
  we wanted done with the bell. We said, what bell? He took us down and showed us. She was behind
  the coke, #weight# hundredweight of her, with a luggage label that said #bell#, taken at #home#;
  and when the file was found it appeared that our army had carried her off forty-one years before,
  and that the ninth article of the peace obliged us to have her back there by the thirty-first of
  December.


  The Under-Secretary put his head into our room and said that he wanted a volunteer. My stool was
  the one next to the door. Within the hour I had signed for a waybill, a dictionary, a bag of
  shillings and a grey envelope, sealed in three places, which was on no account to be opened until
  the summer was in its last week. "It will broaden you, #me#," he said. I had not known that I was
  thought narrow.


  Only one carrier had tendered. This was #carter.name#, sixty or thereabouts, in a man's coat, who
  stood in the yard #carter.habit# while nineteen men and a sheerlegs did what she told them. She
  mentioned that she was not in it for pleasure, and that all she had ever asked for was
  #carter.want#. I looked about for the horses. The ox was called #ox#, and I was to look at him for
  the rest of the year.


  By way of armed force we had Sergeant #soldier#, who was on a pension, and had been calling at the
  Office every quarter day for longer than the porter could remember, to ask if there was anything
  going to the coast. He wore a pack, indoors and out. When he was not being spoken to he stood
  #soldier.habit#, and he would take no pay, explaining that he was only hoping for #soldier.want#.
  In case of illness we had #doctor#. She had been the only applicant who could start at once, and
  indeed was already under the sheet, in a green silk coat, until two men in the street should have
  gone away. She passed the time in #doctor.habit#, and told me through a fold that she had been
  meant by nature for #doctor.want#.


  We left on a Monday, by the coal gate. Towards evening, when the last lamp post was behind us and
  I had begun to feel that the worst was over, the bell sneezed. I said that it was probably the
  metal cooling. #carter# rapped on it with her stick, and somebody inside said that there was
  nobody in.


  He was got out with a bacon rind. He seemed to be about ten; his name was #child# and he had
  wintered there, and he wished to know by what right we had moved his house. His only
  accomplishment was #child.habit#. He had no people, and did not want any, but he had set his heart
  on #child.want#.


  #carter# said that it was too late to turn round that night. It takes a good deal of room to turn
  an ox, and somehow we never came to a wide enough place.

turn:
  choose:
    - when: step == 2
      text: >-
        It was agreed that the boy should be handed in at #town#, where there was a relieving
        officer, and on our last morning I took him round. The officer was perfectly willing. He
        needed only to know which parish had produced him, so that it could be sent the bill.
        #child# said that he had come from under the bell. The officer asked where the bell had come
        from, and I said, abroad.


        "Then he's a foreigner," said the officer, "and he must be sent home at the expense of
        whoever brought him in."


        I asked how that was usually done. He said that the cheapest way was to find some vehicle
        that happened to be going there.


        We walked back without speaking. The others were all very busy with their backs to the
        street, and I noticed that five plates had been put out, and that #carter# was standing in
        front of the fifth. I explained the position. It remained to get him on to the waybill,
        which had no column for passengers, and ended with the words packing as required. I asked
        whether he could honestly say that he had ever kept the bell from knocking against anything.
        He showed me the bruise. So I put a caret, and wrote one boy, and blotted it.


        "Am I required?" he said.


        "It says so," said #carter#. "Get your dinner."
    - when: step == 3
      text: >-
        The night after #town# it came on to pour, and #child# asked us in. None of us had been
        under the bell before. We went in on our elbows, by order of age, and sat with our knees
        together and the lantern in the middle, while he pointed out the features of the property.


        He showed us the staple overhead where the clapper should have been, cut half through by
        somebody's file; he hung his hat on it. He showed us a row of dimples, which were the backs
        of the herrings that went round outside. And he had found that if one put an arm out under
        the lip one could feel writing. I read it off with my fingers, a letter at a time, and
        looked it up in the Office dictionary. It said that she called the boats, and counted the
        dead, and kept no grudge.


        It was then that we missed the Sergeant. I put my head out, and he was standing in the rain
        with his pack on, running like a gutter. I said that there was plenty of room.


        "No, thank you," he said. "I'd only hit my head on that lump on the north side."


        I drew in again. #doctor# lifted the lantern, without a word, and moved it slowly round; and
        there was a lump, a flaw in the casting about the size of a plum, which even the boy had not
        noticed.
    - when: step == 4
      text: >-
        When we went to yoke up at #town# there was a number painted on #ox#'s horn. It was 114, in
        white, very neatly done, and the artist was sitting on the corn bin, cleaning his brush. He
        had on a small black hat.


        "It's only for the catalogue," he said. "I like to be beforehand."


        This was #dun#. #carter# went on with the harness as though he had been a draught, so he
        gave his card to me. It seemed that her husband, before going out for a walk some years ago,
        had raised #debt# pounds on the animal, and that the note would fall due with the first
        frost. I said that she would be paid when we delivered. He said yes, he had seen the
        contract, and had laid the two dates side by side, and that it was the sort of thing which
        made him wish he had gone into the Church.


        He had brought a carrot. He asked if he might, and she said that it was a free country, and
        the ox, who had no sense of occasion, took it.


        She tried turpentine that night, and sand, and a piece of broken bottle. It was very good
        paint. In the end she tied a bit of red flannel round the place, and when people asked, as
        they did all the way to the autumn, she said that he had won it.
    - when: step == 5
      text: >-
        There was a real doctor at #town#, who heard that we had a colleague with us, and asked her
        to dinner. #doctor# had a headache, and then a previous engagement, and then he came round
        for her in the trap. She took me along to upset something if required.


        He was a gentle, snuffy old man, and had not had anybody to talk shop with for years. He
        asked where she had walked the wards, and she said, oh, up and down. He asked her view of
        the spleen, and she said that she thought it had been overdone. He begged to see her
        diploma, and put on his glasses, and read it right through; and I, who was reading it
        through the back, with the lamp behind it, saw that it had been awarded to a Mr Ambrose Tull
        for tuning pianos. I took hold of the gravy boat.


        "A very good school," said the old man, rolling it up. Then he said that he had a patient,
        his wife in fact, who had been upstairs for two years with nothing that he could find, and
        he wondered if she would just look in.


        She was gone an hour. We heard a murmur, and crying, and then the creak of a wardrobe; and
        the wife came down and asked who had let the fire get so low.


        "What did you give her?" I asked, going home.


        "Liquorice and water. And I asked about the photograph on the mantelpiece, which he's too
        kind to do. Shall you report me?"


        I said that I had not been able to make out the Latin.
    - when: step == 6
      then: sunk_at = town
      text: >-
        They were holding the hiring fair on the green beyond #town#, and I went in front to clear a
        way, with my pen behind my ear. I did not know that one stands there with the sign of one's
        trade about one. A large woman looked at my teeth and put a shilling in my hand, and I
        thanked her, and it appeared that I was engaged until Michaelmas to keep the books of a bone
        mill.


        I showed my warrant. The steward of the fair said that a shilling was a shilling. I was put
        in a cart with two dairymaids, and from there I watched the bell go away over the heads of
        the crowd, not stopping, and I thought that this was quite right, and just what I should
        have advised. They could get on very well without me. I had never been so clear about
        anything.


        I had been at the mill about three hours when a lady in green silk called, to ask if they
        had lately taken on a young man with a dry cough and no colour. She did not wish to alarm
        anybody. Behind her was a soldier with a bucket of lime, and a small boy, carried by an old
        woman, and covered with the most frightful spots.


        I was put out through the gate on the end of a plank. Nobody alluded to it until we were
        back at the wagon, and the boy was licking off the jam.


        "That's half a day lost," said #carter#. "Another time, #me#, keep your hands in your
        pockets." I had not known that she knew my name.
    - when: step == 7
      text: >-
        It came out at #town# that #child# believed me to be making it all up. He had watched me
        look at signposts and then announce the name of a place, and had thought it a good trick,
        and had wondered that the others were taken in. To settle it I had him whisper something to
        me, and wrote it on a slate, and sent him fifty yards down the road with it to #soldier#.


        "Your ears stick out," read the Sergeant, with some embarrassment.


        The boy went white. He tried it four more times, at increasing distances, and once round a
        corner. Then he came and stood in front of me and asked who else knew about this, and what I
        wanted for it.


        We did it off the milestones, a letter to the mile, so that he got the ones in the names of
        market towns very early and was some time without a Q. He read sacks, and the backs of other
        carts. He went through my case like a customs officer, and held up the grey envelope, and
        spelled out NOT on the front of it, and asked what it was that I was not.


        I said that I was not to open it until the summer was over.


        "I could," he said. "It doesn't say me."


        I have often thought how much trouble it would have saved. But I put it back, and gave him
        the label off the grease to go on with.
    - when: step == 8
      text: >-
        Beyond #town# the road was up for some miles, and we were advised to take the canal. The
        bell was swung into a coal barge called the Perseverance, and the wagon after her, and #ox#
        was put on the towpath, where he gave one heave, and nearly fell on his nose, and looked
        round to see who had stolen the load.


        The bargee weighed everything, by the marks on the side. He had us step aboard one at a
        time, and called out the result. When it came to the Sergeant he looked at the man, and at
        the mark, and asked him to get off and on again.


        "You're fifty pounds more than you look," he said. "What's in the pack?"


        "Personal effects," said #soldier#.


        "Well, stow it in the bottom. If you go over with that on, you'll go down like a flatiron."


        #soldier# said that he quite understood that. He said it so pleasantly that the bargee let
        the matter drop; and for two days he sat on the cabin roof with his feet over the side and
        the straps buckled, looking at the water. It was #carter# who took a turn of the mooring
        line through his belt, while he was dozing, and made the other end fast to the bell. He must
        have found it when he got up. He never mentioned it, but I saw him, once, testing the knot.
    - when: step == 9
      then: hurt_at = town, injured = true
      text: >-
        We had to borrow a barge again below #town#, where there is a flight of locks, and by the
        fifth I considered that I had mastered them. One winds up a paddle, and there is a little
        iron catch that stops it from running back. #carter# had told me about the catch. I had said
        that I thought I could be trusted with a catch.


        I was explaining the principle to #child#, and took my hand away to illustrate something.
        The handle began to go round by itself, slowly at first, and then so that one could not see
        it, with a noise like a partridge; and it worked along to the end of the spindle, just level
        with the boy's face. He was watching it with great interest.


        She had been ten feet off, with a loaf. She did not call out, since he would have turned his
        head. She simply came and put her arm into it, as one might into a sleeve.


        Afterwards it was very quiet, and one could hear the water getting through the gates. The
        loaf was floating in the lock. She had sat down on the beam, and was holding her #hurt# in
        her lap, and it did not seem to belong with the rest.


        "Somebody get that bread," she said.


        I went in after it with all my clothes on. It was not what she meant, and there was a
        boathook; but I had to be somewhere.
    - when: step == 10
      text: >-
        The #hurt# had been tied up anyhow at #hurt_at#, and by #town# the fingers were like
        sausages. #doctor# said that it was a case for a specialist, and that she knew of a
        wonderful man, a bonesetter, who lived out on the marsh and would only work in the dark,
        being shy. She would go and fetch him.


        We put the patient in a cowshed, with a good deal of rum, and blew out the lamp. Presently
        the door opened and somebody came in, in heavy boots, smelling of tobacco, and said in a
        growl that he would want two laths and no talk. I held what I was told to hold. I could hear
        him breathing through his nose, and feeling his way, and muttering the names of the bones,
        which were those used for horses. Then he said, "Now, my beauty," and there was a crack, and
        #carter# made a remark about his mother.


        He left without taking a fee. #doctor# came in ten minutes later, sorry to have missed him,
        rather hoarse, and with a hand that shook so that she could not light the lamp.


        It knit as straight as a rule. I said to #carter#, some weeks after, that I should have
        liked to thank that man.


        "So should I," she said, "but he'd never stand it. He'd have to be it all the time, then."
        She flexed the fingers. "He wants to take his rings off, another time."
    - when: step == 11
      text: >-
        The carter left #town# in a sling, and I applied to be her other hand. She said that she had
        seen what I did with mine. But there are forty buckles on an ox, and on the second morning,
        after trying for some time with her teeth, she said, without looking round, that I might put
        my finger there.


        I was a hand for five weeks. I was not spoken to, any more than one speaks to one's own; she
        merely began things, and I found that I was finishing them. I cut up her meat and filled her
        pipe. I learned how tight a girth should be, which cannot be put in figures, and where to
        scratch, and how to plait grey hair at five in the morning without conversation.


        I had prepared an apology, in four paragraphs, and every evening I got as far as "I should
        like to say." Then she would want the bucket.


        One day we were going down a lane, and a wasp settled on her neck, and I had knocked it off
        before either of us had seen it. She walked on a few yards.


        "You can leave off being sorry now," she said. "It makes you clumsy. I've had the good of
        it."


        I have the four paragraphs still, and have used parts of them for other things.
    - when: step == 12
      text: >-
        A widower at #town#, who had sold us some hay, came after us in his Sunday coat and asked
        #carter# to marry him. He had seen her back the wagon. He had ninety acres, all drained, and
        he had heard about the note on the ox, and would pay it off as other men give a ring.


        She said that she had a husband somewhere. He said that he had gone into that, and that
        after seven years they did not count. She said that she would look at the buildings.


        We waited in the road for three hours. #doctor# said that it would be madness to refuse, and
        #soldier# that he seemed a most respectable man, and #child# threw stones at a post. I
        worked out how one would advertise for another carter, and found that I had written the word
        another several times. We could see the two of them going from shed to shed, very small, and
        once she stooped and felt the soil.


        She came back alone, and went round the wheels.


        "It's a lovely place," she said. "There's a stall with a south door. He'd have let me have
        it all my own way."


        Nobody dared to ask.


        "I said I'd a load on," she said. "He said, couldn't somebody else take it? And he's a nice
        man, but you couldn't live with a person who'd say that."
    - when: step == 13
      then: happy_at = town
      text: >-
        Just after #town# a man ran out and begged us to stand in his orchard. The cherries were
        ripe, and the starlings had found out, and his boy had gone for a soldier. All that he
        wanted was some people to be there and make a noise.


        We were there for two days, and it is the only employment I ever had for which the whole
        company was suited. #doctor# sang. #carter# told the starlings what she thought of them.
        #soldier# drilled an imaginary regiment up and down between the trees, in a voice that we
        had not known he possessed, and forgot himself so far as to promote several. The boy was
        sent up a ladder and came down at dusk, a different shape. I read out the Office
        regulations, and cleared about an acre.


        We had drawn the wagon in under the biggest tree, and the light came through on to the bell
        in spots, and moved about. In the heat of the afternoon even the birds knocked off. We lay
        in the long grass and spat stones at her, and each one that hit made a tiny, sweet, far-away
        note, like a church in another valley; and the Sergeant, who had been asked not to be so
        solemn, took aim at last, and got the best of all.


        Nobody said anything worth recording. I have been back, and it is quite a small orchard.
    - when: step == 14
      then: opened_at = town
      text: >-
        I did not open the grey envelope. I wish that to be known. It was the last week of summer,
        at #town#, and I had it out on my knee, and was thinking that a week has seven days; and the
        sun, which had been at the wax all through August, finished the job, and it opened itself
        like a mussel.


        There were two sheets. The first said that the price of bronze had risen, and that the
        Office had been able to take a broader view of the ninth article. I was to deliver the bell
        to the foundry at #foundry#. A small brass one, suitable for a table, would be posted to
        #home# with the government's compliments. On my return I should be made a senior clerk, and
        have a window.


        The second was a report, for my signature, stating that she had unfortunately fallen down a
        ravine. It was dated three weeks ahead. It described my efforts to save her, and I must say
        that I came out of it splendidly; there was a part where I had to be held back.


        It had been written in the spring, before we started. They had looked round that room for
        somebody who would sign it, and I had thought that it was because I was near the door.


        I did not sign, and I did not tear it up. I stuck down the flap with a little porridge, and
        told the others that it was about stationery.
    - when: step == 15
      then: chose_at = town, outlaws = true
      text: >-
        I let it go as far as the gate. The foundry road turns off at #town#, and I said that we
        were to call there to have her weighed, and they believed me, because I had never been known
        to have the imagination. We went along all one afternoon with the cinders getting thicker in
        the hedges. #child# was on top, reading out the notices.


        The yard was full of bells. They lay on their sides among the nettles, dozens of them, and a
        man was going along with a sledgehammer, in no hurry, like someone cutting cabbages. The
        foreman came out and slapped ours on the shoulder and chalked a cross on her.


        "They don't need a cross to weigh it," said the boy.


        Then they all looked at me. #soldier# did not seem angry; he had the face of someone who has
        been running for a train for a very long time, and sees that it was never going to stop
        there. The foreman held out his book, and a pencil, and showed me where.


        I have been given credit for what I did next, but it was only training. I read it before
        signing. It said, one bell, scrap; and I heard myself say that there was some mistake, as
        this one was not scrap, and I could not put my name to an inaccurate description.


        "You'll lose your place," said the foreman. "They'll stop your money tonight."


        #carter# had already begun to turn. She spat on her sleeve and rubbed out the cross; but she
        did not speak to me, and I walked behind.
    - when: step == 16
      then: robbed_at = town, stolen = purse, purse = 0, away = true
      text: >-
        With the Office against us, it was #doctor# who saw that our money might be traced. It was
        all in new government shillings, #stolen# of them, and she said that we might as well go
        about dropping cards. The thing to do was to get it changed for old. She knew a bank at
        #town# where they did not ask questions, and she would just run in with it while we were
        getting the wagon through the market.


        I offered to come. She said that I looked too much like a clue. She straightened my tie, and
        told #carter# to go on exercising the #hurt# whether she felt like it or not, and gave the
        boy her pack of cards to hold. Then she went up the steps in her green coat, and turned at
        the top, and waved a glove.


        We waited across the street. At noon #soldier# said that they were often slow in banks. At
        three the doors were shut, and I went round to the side, and found that it had another
        entrance, giving on the coach office.


        When I came back I did not have to say anything. #carter# had already taken the fifth plate
        out of the box, and was looking for somewhere to put it.


        "She's left her cards," said #child#. "She'd never go without her cards." He counted them,
        to show us, and then counted them again. She had kept the aces.
    - when: step == 17
      then: pawned_at = town
      text: >-
        We went hop picking at #town#, to get the price of some hay. It is paid by the bushel, and
        the measurer has a way of leaning on the basket. The four of us, working from dark to dark,
        with our hands stained black and smelling like a brewery, earned in three days slightly less
        than the ox ate while he was waiting.


        #carter# had still not forgiven me for #chose_at#, and had arranged to pick on the other
        side of the bine, so that I knew her chiefly as a rustling. On the last evening I saw her go
        up to the farmer, and ask for a truss on credit, and be refused; and she thanked him. I had
        never heard her thank anybody. It was like seeing her without her teeth.


        I went round to the back door with my father's #heirloom#. It had his name on it, and the
        dates, and For Punctuality. The farmer said that he had no use for such a thing, but that he
        would hold it against a load of hay until I came by again; and he put it on the dresser,
        between a ham and a jar of spills, where it looked as if it had been let out of school.


        I told her that he had changed his mind. She said that they did, sometimes. That night
        somebody put a sack over my feet, and tucked it in, hard, like a person strangling a hen.
    - when: step == 18
      then: confessed_at = town, confessed = true
      text: >-
        There was a fog on the river at #town#, the first of the year, and as we were leaving a
        woman came to her door and beat on a saucepan, to call in her hens.


        When we looked round, the Sergeant was in the ditch. He was not hurt. He was kneeling there
        with his arms over his head, saying, "It's here, I've got it, I've got it here," and tearing
        at the buckles; and he dragged out of the pack a great black iron thing, as long as the
        boy's leg, and held it up to the fog in both hands.


        The woman went in. We got him on to the bank, and he begged our pardon, and said that he
        supposed we should like to know.


        It was the clapper. He had filed it off himself, at seventeen, in the tower at #home#,
        because the corporal had promised a tot to whoever could keep her quiet while they got her
        down. That night it came on thick, with eleven boats out, and nothing to ring. The women
        took what they had in their kitchens and stood along the sea wall. He had lain on the hill
        and listened until it got light, with the thing under his blanket; and it had been a good
        idea of theirs, and had worked for seven.


        "I drank the tot," he said. "I'd like that put down. It was the next day, and I knew by
        then."


        I put it down. #child# picked the grass off the iron, and held the pack open for him.
    - when: step == 19
      text: >-
        He left us in the night, at #town#. His blanket was folded in three, and on it lay the
        clapper, with a label, and his share of the bread. He had thought it over since
        #confessed_at#, the label said, and felt that the people ought to have their property back
        without having to look at him.


        #carter# read it, or had it read, and said that she was not going after any old fool. She
        then unyoked the ox, and got on his back, a thing that I had never seen done, and went off
        down the road at two miles an hour.


        He had not got far. Without the weight he could not keep his feet; he had leaned against it
        for so long that he kept falling on his face. She found him in a turnip field, going from
        one hurdle to the next, with his nose bleeding.


        I had the rest from him. She did not get down. She said that it was a wicked thing he had
        done, and she would not have it made any smaller. She said that there was some woman at the
        other end who had been waiting forty-one years for a face to put to it, and that he had
        robbed her once, and was not going to do it again.


        They came back about noon, he holding on by the tail. We had kept his bread. He got into the
        straps, and stood up straight, and asked whether he would be put on a charge; and she said
        yes, and gave him the bucket for a month.
    - when: step == 20
      then: sacked_at = town
      text: >-
        I learned of my dismissal from a wall. It was at #town#, between a sale of heifers and a
        missionary tea, and it offered five pounds for the former clerk #me#, who had absconded with
        a bell. Information was to be given to Inspector #inspector#, who was on his way.


        There was a description. I was said to be of middle height and no particular colouring, with
        a stoop, soft hands, and an obliging manner. I would be found, it was thought, near a door.


        While I was reading it a constable came and read it too. I waited, with my wrists a little
        forward. He looked at me, and I saw what he saw, in the window of the shop opposite: a
        brown, stringy ruffian with a rope round his waist and a hop in his beard, standing in the
        middle of the pavement as if he had as much right there as anybody.


        "You get about, I expect," he said. "If you should come across this poor little beggar, tell
        him to give himself up. He'll never last out of doors."


        I said that I believed he had died, some time in the summer.


        The others were very kind, and #child# said that five pounds was a lot, and that he had only
        ever been a shilling. I took the bill down to keep. It was good paper, and the waybill was
        getting full, and the next three chapters were written on the back.
    - when: step == 21
      text: >-
        We had been watching the puddles for a fortnight. On the morning that we left #town#
        #carter# was up before anyone, and I saw her go to the bucket, and look in, and quickly put
        her fist through something.


        "It was a good quarter of an inch," said #dun#. "I'm afraid I have been here since four."


        He had two men with him, and a halter. It was all in order; I went through it twice, looking
        for a comma. She asked if she might do it herself, and took off the yoke, and rubbed the
        place underneath as she did every night, though it was morning. She told the men about his
        off hind foot. She told #ox# that he was going with these gentlemen to look at some grass,
        and it was the only time that I ever knew him not to believe her.


        He went, however. He had always gone. At the bend he stopped, and they pulled, and he stood
        with his head turned until she lifted her hand and said the word for walk on.


        The wagon stayed where it was, with its pole on the ground. After a time #soldier# went and
        picked up the yoke and put his neck under one side of it, and I took the other, and the boy
        got behind. We knew that it was no use. We leaned there, in the white road, with our breath
        going up, because it was better than looking at her.
    - when: step == 22
      then: returned_at = town, away = false, back = true, purse = purse + 60
      text: >-
        I promised to tell how we came by the ox again. We had been three days at the roadside when
        he walked round the bend, by himself, painted all over with purple spots, and put his head
        in the yoke. There was no message. It was not until we were leaving #town# that we saw
        somebody sitting on a milestone, in a horse blanket and a small black hat, with her back to
        us.


        "I don't want any remarks," said #doctor#.


        She had been living at a hotel, on our money, and had never been so bored in her life. She
        had gone to the cattle sale merely for somewhere to wear the coat. And there he was in a
        pen, with a ticket on him, looking at everybody who came in at the gate.


        She had given the coat to a drover for the loan of his smock, and her rings for a pot of
        dye. By morning a government veterinary surgeon, with a moustache, had found the first case
        of Baltic murrain ever seen in that county. Every beast that had been near it would have to
        be destroyed, at the cost of the owner. #dun# had begged her to tell him who the owner was
        not. He had burned the note in front of her, and she had made him give up the hat as well,
        for infection.


        "There's sixty shillings left," she said. "I ate the rest. I'm not sorry, and I shall
        probably do it again."


        #carter# went to the box, and moved some things, and got out the fifth plate. It had been at
        the top.
    - when: step == 23
      text: >-
        We found Inspector #inspector# in a drift beyond #town#, with his gig on top of him. We did
        not know who he was. We dug him out, and rubbed him, and put him under the bell with a hot
        brick, and when he could speak he said that he was on the track of some dangerous people,
        and asked whether we had passed a wagon with anything large on it.


        There was a pause. His voice had rather a ring to it, in there.


        #doctor# said that one saw so many wagons.


        He was with us for four days, with a sprained ankle. He peeled potatoes, and heard the boy
        his tables, and told us all about the case, which had been preying on him; he had not been
        home since #sacked_at#, and had missed his daughter's concert. He described the clerk as a
        master mind. At night he lay looking up at the inside of #weight# hundredweight of bronze,
        and said how pleasant it was to be in a tent.


        We put him down at a railway station. He shook hands all round, and then stood on one leg,
        getting out his notebook.


        "I shall have to report that I've searched this road," he said, "and never once saw the
        outside of a bell." He licked the pencil. "I'd go by the lake, if I were those people.
        There's a man on the bridge."


        I have always been glad about the master mind.
    - when: step == 24
      then: coughed_at = town
      text: >-
        At #town# the Sergeant fell out. He did it properly, asking permission, and then sat down in
        the snow and coughed for so long that #ox# turned round to see. When he took the
        handkerchief away he folded it quickly, but #doctor# held out her hand for it, like a
        governess.


        She said that he was not to walk another yard with that thing on his back. He said that he
        was afraid he must. He had undertaken to carry it there; he could not say to whom, but it
        had been quite definite, and if it went on the wagon it would be the ox who had brought it
        back. She called him several things. He agreed with them, and began trying to get up.


        It was #child# who asked whether it would count if he carried the pack and something else
        carried him.


        We all looked at me, as the authority. I said that there was a ruling about postmen on
        ferries, which I made up as I went along, and that a burden was deemed to be borne by the
        person next underneath it. He asked if I was sure. I gave him the number of the paragraph.


        So he rode, for part of every day, bolt upright on the tailboard with the straps on, and
        would not lean back, in case the wagon should take any of the weight. When he slept, we took
        it in turns to walk behind and hold it up with a forked stick.
    - when: step == 25
      text: >-
        A woman at #town# had seen the boy's picture in the paper, and had come sixty miles. She had
        lost one at a fair in #capital#, seven years before. He would be about that size by now. She
        had brought a little shoe.


        #carter# said that she had better have a look at him, then, and went and stood with her face
        against the ox.


        They were left together in the parlour of #inn#. Hers had had a mole under the left arm, and
        we all knew that #child# had not, having seen him washed. But he had been listening at the
        door, and I had seen him go to the grate on his way in; and he could have had a mother for
        the price of a smut, and a bed of his own, and she kept a sweet shop.


        It was a long half hour. She came out with her veil down, and thanked us, and said that he
        had been very nice about it.


        "I had it on," he told me afterwards. "It was a good one. But then she'd have stopped
        looking, and he's still somewhere." He scrubbed at his ribs with his cuff. "I told her the
        places I'd try. Cellars, mostly."


        He went out to the yard, and I saw him go up to #carter# and butt her in the side with his
        head, as a calf does. She said that he was filthy, and that she supposed she would have to
        go on putting up with it.
    - when: step == 26
      text: >-
        The lake begins at #town#, and is nine miles across, and it had been frozen for a week. The
        fishermen said that it would bear a man, or an ox, or possibly a bell, but not in the same
        place. She would have to go on a raft of planks, by herself, and be drawn from a long way
        off by a great many light people standing well apart. We had four and a half. The way round
        would take until February.


        I wrote that night to everybody I could think of, without stamps. I did not ask for
        anything, as I had not the face; I merely said where we were.


        On the third morning a carrier's van drew up, and #old_friend# got out, whom we had not seen
        since #old_matter#, and asked crossly why I could not write a plainer hand. Then came
        #good_neighbour# near #happy_at#, with all his ladders. There were people from #sunk_at# and
        people from #pawned_at#, and several whom we had only annoyed. Every one of them had brought
        a clothes line.


        We went out at sunrise, on forty ropes, spread over the ice like the ribs of a fan. Nobody
        was allowed to keep step. Far behind us, all alone in the middle of that whiteness, she came
        sliding along with her sheet on, and the lake groaned and twanged under her from shore to
        shore.


        I had always put down our stops in the waybill as time lost. I have since gone through and
        altered it.
    - when: step == 27
      text: >-
        Our friends had gone home, and there was only a narrow arm of the lake to cross, beyond
        #town#, which everybody said was like iron. #doctor# went in front, as the one who would be
        least missed, she said, sounding with a crowbar. It began to snow about three. At half past
        we came to the crowbar, standing up by itself, and her tracks going off to the right,
        towards where the river comes in and the ice is black.


        We could not follow with the load, and we could not leave it and hope to find it again. We
        called, and the snow took the words out of our mouths.


        The Sergeant had got down from the tailboard and was undoing his pack. He could not lift the
        thing by then; he told the boy and me where to take hold, and had us swing it between us
        like a battering ram, and he gave the time.


        I had expected a noise. It was more as if the whole afternoon had been a jug, and was being
        filled. The snow seemed to stop and stand in the air. It went out across the ice, and came
        back off the hills, and before it had done he said, "Again," and he was counting under his
        breath, and I knew that he was counting boats.


        At the sixtieth stroke something came out of the dusk on its hands and knees, wet to the
        waist. She had been walking the wrong way, quite confidently, and had just put a foot
        through.


        "Who's making that filthy row?" she said, and got hold of the old man round the legs, and
        would not be detached.
    - when: step == 28
      text: >-
        We never saw the frontier. It was under the snow, somewhere after #town#, and the first we
        knew of it was that a man on a gate said good morning and I had to look it up.


        I had been taught at school that they were a cruel, cold, treacherous people who lived on
        fish. The part about the fish is true. At the first farm they took us in without asking who
        we were, and it was only when the son went out to see to the ox that we heard him stop
        whistling. He came back and said something. The old man at the head of the table put down
        his spoon, and went out in his socks, and was gone a quarter of an hour.


        When he returned he had a tin box, and he took out of it a button, and laid it beside the
        Sergeant's plate. It was one of ours. He had had it off a man in a ditch, in the same war,
        and had never known the name, and he wondered whether we could take it back with us and give
        it to somebody.


        I did the translating, a word at a time, with my thumb in the dictionary. #soldier# turned
        the button over. He said that he would have to be honest, and that there had been a great
        many with that pattern.


        The farmer said that he knew. He had only thought that, as things were going back.


        I gave him a receipt. It is the last entry but one.
    - when: step == 29
      text: >-
        #soldier# had decided that he must say it in their own tongue, and from #town# onwards he
        had the dictionary every evening. He had no gift that way. It is a language spoken mostly
        with the mouth shut, on account of the wind, and there are five words for sorry, according
        to whether the thing can be mended.


        He tried them on a girl who brought us some milk. She said that the first was for treading
        on a foot, and the second for being late. The third was used only by clergymen. When he came
        to the fifth she stopped smiling, and asked where he had got that; her grandmother had told
        her that there was such a word, but she had never known anybody need it.


        He asked if he had the accent right. She made him say it twice more, and then took up her
        can and went away across the field, and would not be paid.


        That night none of us could sleep, for a sound like somebody slowly turning over the pages
        of a very large book. #child# asked what it was, and #carter# said that it was nothing, it
        was only the edge. In the morning there was salt on the harness. #ox# licked it, and
        thought, and licked it again; and then, without being told, for the first time since
        #capital#, he went and stood between the shafts.

last_stage: >-
  From #last_town# it is #leg.words# miles to the end, by a causeway across the sands, with a post
  every hundred yards to show where it was before the tide. I had thought that we should be merry.
  But we had all become very polite, like people in the last half hour of a railway journey, and
  kept giving each other back small things that we had borrowed. #carter# greased the axles,
  although they would not be wanted after Thursday. The boy walked a long way behind, treading
  exactly in the wheel marks, and when I asked what he was doing he said that he was using it up.

ending: >-
  It was the thirty-first of December, and getting dark, and by my reckoning we had come #miles#
  miles, when the fog rolled in off the sea and we lost #home# altogether. We had seen it at noon,
  quite plainly. Now there was only the ox's back, and a wet post now and then, and the water making
  up on both sides of the road.


  Then somebody began beating a saucepan. Another joined in, farther along, and then a whole row,
  high up in front of us, steady and flat and practised. They had been doing it in every fog for
  forty-one years. They did not know that it was us; they had only heard wheels on the causeway, and
  supposed that some fool was out.


  #soldier# got down. He went to the ox's head, and asked #carter# if he might, and he led us in by
  it.


  They left off one at a time, as we came under the lamp and they saw what we had. The last to stop
  was a little old woman at the end of the wall, with a frying pan worn as thin as a leaf. This was
  #ringer#, who had had charge of the tower in the days when there was anything in it. She came down
  the steps backwards, and walked up to the bell, and licked her thumb, and rubbed off a mark.


  The Sergeant had got the clapper out, and was holding it like a baby at a font. He said his word.
  I saw it go back through the crowd, and the men taking off their caps, not to him but to the word.


  She asked, through me, whether he was the one who had done it or only somebody they had sent. He
  said that he was the one. She had lost a husband that night, and a brother; and she stood and read
  him from top to bottom, like a bill.


  #verdict#


  It wanted ten minutes of midnight when they got the last bolt in. There was some talk of a speech.
  But a boy ran up to say that one of the crabbers was not back, and so the first time that #bell#
  was rung at home it was not for us at all, or for the peace, but for a man called Little Anders,
  who had stayed out to lift one more pot. He came in about one, and asked what had kept her.


  I got the waybill signed on the head of a barrel. The harbour master checked the bell, and the
  baulks, and asked what was this about a boy. I said that packing was not usually returnable. He
  wrote, retained by carrier, and #carter# had him show her the place, and kept her thumb on it.


  That is nine years ago. #fate# #carter# is still owed her fee, and has me write about it every
  quarter; meanwhile she has #carter.want#, and #ox# stands on the beach all day with nothing behind
  him. #doctor# has left us for good on five occasions, to look for #doctor.want#, and we keep her
  plate at the top of the box. #child# is mate of a herring boat, and threatens to throw me in the
  harbour if I tell anybody that he ever wanted #child.want#.


  The Office has never closed the file. I had a letter only last spring, asking me to account for
  the time spent on #old_matter# and on #last_matter#, and to state briefly why the journey could
  not have been made direct. I sat down that evening to do so. This is my reply, and I am sorry that
  it has run to more than the one sheet.

verdict:
  - >-
    "I've had a thing ready to say to you since I was twenty-six," she said, "and it was meant for a
    young man. It won't fit." She seemed annoyed. She gave him the frying pan, and told him to feel
    the weight of that, and he said that it was very light; and she said that it had not been when
    she began. Then she took the thin end of the clapper, and told him to mind the step.
  - >-
    "You've kept it oiled," she said at last. He said that he had done it on Saturdays. She ran her
    finger down the iron, and looked at the finger, and I could see that she would have given a
    great deal to find some rust. "I shall go on hating you for the present," she said, "because I'm
    too old to change all at once. You had better lodge with me, where I can get at you."

fate:
  - >-
    #soldier# had two summers, and spent them in a chair at the foot of the tower, telling visitors
    what he had done. The town got rather tired of it, and put on his stone only that he had brought
    something a long way.
  - >-
    #soldier# looks after the rope. He is not allowed to carry anything, by order of the council,
    and children follow him about to see that he does not; and he tells me that he has lately had
    #soldier.want#, and did not at first know what it was.
