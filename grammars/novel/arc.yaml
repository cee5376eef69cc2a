# The first version of each act. The plot has thirty steps. A short book takes evenly spaced ones.
# Each step's `then` leaves something for later chapters to read.
opening: >-
  In the spring of the year I turned #twenty-three|twenty-four|twenty-six#, the Office of
  Restitution at #capital# discovered that it had a bell. She was in the coal cellar. She weighed
  #weight# hundredweight, her name was #bell#, and our army had taken her from a fishing town called
  #home# forty-one years before, in a war that both sides now described as a misunderstanding. Under
  the ninth article of the peace she was to be sent back by the last day of the year. Nobody had
  looked to see which year.


  I was chosen to go with her because I was standing nearest the door. "You will keep the waybill,
  #me#," said the Under-Secretary. "You will keep the purse, and you will keep this," and he gave me
  a grey envelope with three seals, on which was written that it must not be opened before the last
  week of summer. I had never been farther from my desk than the end of the omnibus line. I thanked
  him.


  The contract had gone to the lowest bidder, who was waiting in the yard with one wagon and one ox.
  This was #carter.name#, sixty years old and built like a gatepost, who had a habit of
  #carter.habit# and wanted nothing from life, she said, but #carter.want#. The ox was called #ox#.
  They looked me over together, and it was the ox who looked away first.


  The regulations required an escort and a medical officer. For an escort we had Sergeant #soldier#,
  retired, who had walked in off the street and offered to go for nothing. He was long and grey and
  courteous, he was given to #soldier.habit#, and he carried a pack that he would not let the
  porters touch. Asked on the form what he hoped to gain by the appointment, he had put
  #soldier.want#. For a medical officer we had #doctor#, who arrived at a run, in a green silk coat,
  and inquired whether we could leave by the back gate. Her habit was #doctor.habit#. Her ambition,
  which she told me before she had told me her name, was #doctor.want#.


  It took nineteen men and a sheerlegs to get the bell on to the wagon, where she sat mouth downward
  on two baulks of timber with a sheet over her shoulders, like someone about to have a haircut.
  Nobody made a speech. At ten past eight #carter# said something private to the ox, and the wall of
  the Office began, very slowly, to go by.


  We had done four miles when the bell sneezed. #soldier# got down on his knees, looked up under the
  rim, and after some negotiation drew out by the ankle a boy of about ten, black with coal dust,
  who had been living in her since the autumn. He said that his name was #child# and that he had
  been there first. We came to know that he could not be broken of #child.habit#, and that he had
  set his heart on #child.want#.


  "He goes back tomorrow," said #carter#, and gave him half her dinner.

turn:
  choose:
    - when: step == 2
      text: >-
        I had written to the Foundling Hospital about the boy, and the answer caught up with us as
        we were leaving #town#. The Governors had counted their orphans and found the number
        correct. They could not accept another without evidence that he had been lost, and he could
        not be considered lost while we so evidently knew where he was.


        I read this aloud. #child# listened from the tailboard with the face of someone hearing the
        weather in another country. He had rolled his belongings in a handkerchief, to save time,
        and there was a good deal of handkerchief left over.


        "Well, he can't ride," said #carter#. "It's in the contract. Nothing goes on that wagon that
        isn't on the waybill." She went on buckling a strap that was already buckled. "I don't know
        what's on the waybill, myself. I never learned to make out that kind of writing. There might
        be anything."


        I got it out. It provided for one bell, two baulks, sixty feet of rope, and packing as
        required. I had been three years at the Office and had never put down a thing that was not
        so, and I remember that my ears were hot. After the word packing I made a small caret, and
        wrote above the line: one boy.


        "What does packing do?" said #child#.


        "Stops things from rattling," said #soldier#.


        The boy thought it over, untied the handkerchief, and put his belongings back under the bell
        one at a time. It was the first false entry I ever made, and I have since come to think it
        the only accurate one.
    - when: step == 3
      text: >-
        On our last morning at #town# we took the sheet off and washed her. Under forty years of
        coal she was a soft greenish brown, like a river, with a band of herrings swimming round her
        shoulder. She had no clapper. There was only the iron staple where it had hung, and a bright
        scar where somebody had gone at it with a file.


        There were words round the lip, in the language of the coast, and I had been issued with a
        dictionary. I worked my way along on my knees with a wet rag. "I call the boats," I read
        out. "I count the dead. I, something." The rest was against the timber, and it would have
        taken nineteen men to turn her.


        "I keep no grudge," said #soldier#.


        He was some way off with his back to us, wringing out the sheet. Nobody spoke, and after a
        moment he seemed to hear what he had said.


        "It's what they generally put," he said. "On bells."


        "Is it?" said #doctor#. "I must read more of them."


        That afternoon, when the others were ahead, I got #child# to slide in beside the baulk with
        a candle end and copy the shapes on to his arm. He did not know one letter from another, so
        he could have had no reason to cheat. I looked them up by the roadside, holding him by the
        wrist. The Sergeant had it word for word.
    - when: step == 4
      text: >-
        There was a man sitting on the last milestone out of #town#, eating an egg. He had a small
        black hat and small black boots, and he rose as we came up and walked all round #ox#,
        looking at the feet.


        "You're working him hard," he said.


        "Good morning, #dun#," said #carter#, not stopping.


        He fell in beside us, and since she would not talk to him he talked to me. He represented
        certain parties. The parties had advanced #debt# pounds, some years ago, to the lady's
        husband, on the security of one ox. The husband had since gone out for a walk. The note fell
        due at the first frost, and he liked to look in on the security from time to time, as one
        might on a godchild.


        "She'll have her fee by then," I said.


        "Her fee is payable on delivery," said #dun#. "I've measured it on the map, and I've timed
        the animal. I make it the end of December." He said this with real regret, offered me the
        salt, and turned off across a field.


        #carter# walked a mile in silence with her hand flat on the ox's neck. She had pulled him
        out of his mother herself, she said at last, in a ditch, by the light of a burning rick. She
        had known the dates when she put in her bid.


        "Then why did you take it?"


        "It was the longest job going," she said. "I thought he might as well see the sea."
    - when: step == 5
      text: >-
        #doctor# had her diploma out to air, the evening we left #town#, and I was so ill-bred as to
        read it. It was a handsome thing with a seal like a jam tart. It was in Latin, which she had
        perhaps not expected to meet with on the road, and it certified that a Mr Ambrose Tull was
        competent to tune pianos.


        "Ah," she said. "You've had an education."


        I said that I should have to report it. She agreed at once, and helped me find the form.
        Then she sat down beside me on the bank and went through the consequences in the friendliest
        way. The expedition could not proceed without a medical officer. It would be recalled. The
        bell would go back in the cellar, the boy would go back in the bell, the ox would go to
        #dun#, and I should be at my own desk by Monday with the satisfaction of having been right.


        "What is in the bottles?" I said.


        "Water, liquorice and a little gin. I have never lost a patient by it, which is more than
        the College can say. People come to me frightened, and I look at them for ten minutes as if
        they were the only thing in the world. You'd be astonished how seldom that has happened to
        them."


        She was looking at me as she said it. It was like standing near a stove. I put the form back
        in the case, meaning to see to it in the morning, and I have it by me now.
    - when: step == 6
      then: sunk_at = town
      text: >-
        Below #town# there is a ford, and the guidebook calls it easy. We were in the middle when
        the off wheel found a hole. The wagon leaned, thought about it, and leaned further, and
        #bell# slid from under her ropes and sat down in the river with the water up to her
        herrings.


        I pointed out that the Office could not be held responsible. I believe I pointed it out
        twice. Then I noticed that I was the only one on the bank, that the Doctor's silk coat was
        hanging on a willow, and that the boy, who could not swim, was being used to carry a rope
        under the axle.


        It took eleven hours. We dug a ramp with the frying pan. #soldier# knew how to rig a tackle
        to a tree, and precisely where on that bell a sling would hold, and nobody had the breath to
        ask him how. About dusk, up to my chest, with the skin gone from both palms, I heard someone
        using a word that I had only ever seen on walls, over and over, in time with the heaves. She
        came up out of the mud with a long kiss, and the voice stopped, and I found that my throat
        was sore.


        Afterwards we lay in a row on the grass. #carter# had until then addressed me as Office,
        when she addressed me at all.


        "You've a leech on your neck, #me#," she said.


        I left it there some time, I was so pleased.
    - when: step == 7
      text: >-
        It was at #town# that #child# asked what I was always doing to the paper. I said that I was
        putting down what had happened. He asked why, when it had already happened, and I said so
        that it would stay. He went away and came back in an hour and asked whether he was in it.


        I showed him the place. He looked for a long time at the two words above the caret, and said
        that he had thought he would be longer.


        We began that night, with a burnt stick, on the inside of the bell, where there was plenty
        of room. He took against some letters at sight and was loyal to others. He could not see why
        the same ones should be used for everybody, and wanted a few kept back for friends. But he
        had a memory like flypaper, having never had anything to put in it but where food was, and
        by the end of the week he could write #ox#.


        Going through my case for something to practise on, he turned up the grey envelope, and
        smelled the seals.


        "What's this one say?"


        "I don't know. I'm not to open it until the end of summer."


        "Then it's bad," said #child#. "If it was good they'd have wanted to watch."


        I told him that he did not understand how a government department worked. The may was out
        all along the lane, and the evenings were drawing out with it, and the end of summer seemed
        as far off as old age.
    - when: step == 8
      text: >-
        With the hot weather the Sergeant's pack became a subject. It was an ordinary army pack, not
        very full, and it pulled his shoulders back as though somebody had hold of him. He would not
        put it on the wagon. He slept with his arm through the straps. At #town#, when we all went
        into the millpond, he stood it on the bank where he could see it, and swam up and down
        sideways.


        #doctor# thought that it was gold, and had begun taking an interest in his health. #child#
        thought that it was a head. #carter# said that it was the man's own business and about fifty
        pounds, to judge by his footprints, and that if he dropped dead of it she was not stopping.


        I came on him that evening behind a rick with his shirt off, bathing the places. The straps
        had worn two grooves in him, as a rope does in the lip of a well. They were not this year's
        grooves. They had healed and opened and healed for so long that the skin there had a polish.


        "There's room under the seat," I said. "It would be no trouble to the ox."


        "No," he agreed. "It wouldn't be any trouble to him at all."


        He put his shirt on, and then the pack, with a little dip of the knees like a curtsey, and
        asked if I thought we should have thunder.
    - when: step == 9
      then: hurt_at = town, injured = true
      text: >-
        The hill beyond #town# is a mile long, and it is the custom to go down it with a chain on
        the wheel. It was my turn to put on the chain. I have gone over it a great many times, and I
        can see my hands doing it, and I can see the pin lying in the grass.


        For the first hundred yards there was only a feeling that we were getting on well. Then the
        breeching rode up, and #ox# began to trot, for the first time in his life, with all that
        bronze leaning over him. #child# was on the seat. I stood in the road with my mouth open.
        #soldier# threw a gate under the wheels, and it went off like a pistol.


        #carter# ran. I had not known that she could. She got to the ox's head and hung her whole
        weight from the near horn, talking to him all the while in her ordinary voice, and turned
        him by inches into a bank of nettles and soft earth. The wagon went in up to the axle and
        stopped. The bell, who had no tongue, hummed for nearly a minute.


        The boy was all right. The ox was all right. #carter# was sitting against the wheel, rather
        white, looking at her #hurt#, which had a corner in it.


        "Who did the chain?" she said.


        I said that I had.


        "Well, you'll be good at it now," she said, and fainted.
    - when: step == 10
      text: >-
        By #town# it was plain that the #hurt#, which had been tied up anyhow at #hurt_at#, was
        going wrong. #carter# had stopped complaining, and had begun to be polite. The one surgeon
        in the district came, looked from the doorway, and went to get his saw.


        "Bolt the door," said #doctor#.


        I reminded her, in a whisper, about the diploma. She was taking off her rings and dropping
        them one by one into a cup. She said that she had been for eleven years the wife of a horse
        doctor who drank, that somebody had to do the horses, and that if I said another word she
        would start on me.


        It had to be broken again first. #soldier# held the shoulders and I held the lamp. All the
        patter went out of the Doctor's face, and left a plain, cross, attentive woman whom I had
        never seen, feeling along the bone with her eyes shut. There was a noise like a carrot. Then
        she splinted it with two slats from the tailboard, and sat up for three nights, changing the
        cloths.


        On the fourth morning #carter# called her a thieving quack and asked for bacon.


        I found the Doctor in the yard, being sick. I said that she was a real doctor after all, and
        that she ought to tell people.


        "Don't you dare," she said. "If they think you can really do it, they bring you the ones who
        are really ill."
    - when: step == 11
      text: >-
        Somebody had to manage the ox while the #hurt# knit, and at #town# it was decided that it
        should be the person responsible. I was given the stick. I asked where one hit him, and
        there was a shocked silence. The stick was for leaning on.


        #ox# knew five words, and would not take them from me. I said them loudly, and I said them
        in #carter#'s accent. He stood in the road with his eyes half closed, like a senior official
        hearing a request for leave, while the shadow of the wagon moved from one side to the other.


        "You're telling him to go," said #carter# from the top of the load. "He knows about going.
        Tell him something he doesn't know."


        I felt a perfect fool. But the others had walked on, and so I stood by that great fringed
        ear and said that I was sorry about the chain. I said that I woke up every night with the
        pin in my hand. I said that I had not been chosen for this work, as I had let them think,
        but had been standing near a door, and that I had been standing near a door, one way and
        another, all my life.


        Somewhere in the course of this I noticed that the hedge was moving. We did seven miles that
        day, and I have never since been able to keep anything from cattle.
    - when: step == 12
      then: husband_at = town
      text: >-
        We were nearly clear of #town# when #carter# told me to stop the wagon. Across the way a
        stout bald man was up a ladder, painting the gutter of a little shop. A woman was holding
        the ladder. There was a child's hoop against the wall, and a row of beans.


        "That's my husband," said #carter#.


        He had gone for his walk nine years before, with the #debt# pounds. She had often told us
        what she would do if she met him, and it had been one of our pleasures in the evenings to
        hear her add to it. #soldier# quietly moved the mallet to the other side of the wagon.
        #doctor# got out some lint.


        She watched him do about a yard of gutter. He did it carefully, going back over the thin
        places, with his tongue between his teeth. Once he said something, and the woman at the
        bottom laughed.


        "Eighteen years I asked him to do our gutter," she said.


        Then he looked round, as people will, and saw the ox. The brush dripped on his boots. She
        let him look for as long as it takes to count twenty, and then she lifted her chin to him,
        just as she did to any carter on the road, and told me to walk on.


        "Was that all?" said #child#, bitterly disappointed.


        "I'd been remembering him taller," she said. "I've been angry with a much bigger man." That
        night she sang, and it was dreadful, and we asked for more.
    - when: step == 13
      then: happy_at = town
      text: >-
        I want to put down the day after we left #town#, although nothing happened on it. A farmer
        was short of hands and had rain coming, and we drew the wagon into the shade and went to
        help with his hay. That is all. It does not appear in the waybill, where I have written:
        delayed.


        #soldier# turned out to be a beautiful mower. He actually took off the pack, and hung it on
        the gate, and went away down the field with the swathe falling over beside him like a page.
        #doctor# raked in her petticoat and told the farmer's mother's fortune, giving her two more
        husbands. #carter# lay on the bank and said what we were doing wrong. The boy was thrown on
        top of each load as it went in, and ran back to be thrown on the next.


        At noon there was cold bacon and cider. We all crawled in under the wagon, and the bell
        above us gave off coolness as a stove gives heat. Somebody's foot was against my back. A
        wren had got in under the rim and was trying over a few notes, astonished at herself.


        I remember thinking that there would be a great many more days like this, now that we had
        the knack. The rain held off until the last load was in the barn. We stood in the doorway
        and watched it come across the stubble, five people and an ox, with nothing the matter with
        us.
    - when: step == 14
      then: opened_at = town
      text: >-
        The swallows were lining up on the roofs of #town#, and I could not pretend any longer that
        it was not the last week of summer. I took the grey envelope behind a wall.


        It was quite short. The Office had been advised that the ninth article required the bell to
        be sent, but did not in terms require her to arrive. She had now been sent for five months,
        in full view of the public, and honour was satisfied. I was to turn off at the crossroads
        for the foundry at #foundry#, where she would be broken up and credited to the stationery
        account. The carter was to be paid by the mile, less the distance not travelled. The others
        were to be thanked.


        There was a postscript in the Under-Secretary's own hand. A senior clerkship would fall
        vacant at Christmas, with a window.


        I should like to say that I was not tempted. I knew that window; it had a plane tree in it.
        I sat behind the wall and thought how sensible it all was, and how the people at #home# had
        managed for forty-one years and were probably sick of bells, and how nobody could blame me,
        since it was an order.


        When I got back they had kept my supper hot between two plates. #soldier# asked if it had
        been anything important.


        "Only a circular," I said, and ate it all, and put the letter in my case among the papers
        that the boy used for his reading.
    - when: step == 15
      then: chose_at = town, outlaws = true
      text: >-
        The crossroads is two miles beyond #town#. I had said that the left fork was better for the
        ox, and we had actually begun to turn, when a voice from the top of the load said, "What's
        bro, ken, up?"


        He had it on his knee. He went through to the end with his finger, and it was the first
        thing that he had ever read without help, and he looked round to be praised.


        Nobody shouted. I had been counting on their shouting. #carter# asked how long I had known,
        and I said since #opened_at#, and she nodded as she did when she found rot in a plank.
        #doctor# said that she had always wondered what my price would be, and had never thought of
        a window. #soldier# had sat down on the verge. He looked about ninety.


        "It's your waybill," said #carter#. "I go where the paper says. What does it say?"


        I got it out, for something to look at. It was stained with rain and hay, and there
        was the caret, and there at the top, in the Under-Secretary's beautiful script, was the word
        #home#. It came to me that a waybill is a numbered document, and a letter is only a letter.


        "It says straight on," I said. "They'll stop the money. They may send someone after us."


        "I didn't ask for the news," said #carter#. It takes some time to back an ox, and they let
        me do it by myself.
    - when: step == 16
      then: robbed_at = town, stolen = purse, purse = 0, away = true
      text: >-
        We knew by now that the Office did not mean the bell to arrive, and that there would be no
        more money. What we had would have to see us to the sea. On the last night at #town# I
        counted it out on a blanket, with everyone looking on, and it came to #stolen# shillings.
        #doctor# said that it was not safe in my case, which any fool could open, and showed me how.
        She advised me to sleep with it under my head.


        She was in wonderful form that evening. She did the Under-Secretary, whom she had never met.
        She cut the boy's hair, and had a last look at the #hurt#, and told #soldier# to keep his
        chest covered when the cold came. I remember thinking that it was early to be talking of the
        cold.


        I woke at six with my head on a bottle of her mixture, wrapped in a stocking.


        The green coat was gone from its nail. There was one line of small, well-made footprints in
        the dew, going back the way we had come, and they did not hesitate anywhere. #child#
        followed them as far as the turnpike, and stood there until #soldier# went and fetched him.


        "She'll have gone to get something," the boy said. "For a surprise."


        "That's right," said #carter#. She was yoking up, and she pulled the strap so tight that
        #ox# turned round and looked at her. The leaves had begun to come down in the night, and we
        drove out over them, four people, without the price of a loaf.
    - when: step == 17
      then: pawned_at = town
      text: >-
        One learns quickly. By #town# I knew which end of a market to be at when it closed, and that
        a turnip field should be entered from the side away from the house. We charged a halfpenny
        to look under the sheet. #soldier# mended chairs, and I wrote letters for people, mostly to
        sons.


        It was not enough, because of the ox. He needed forty pounds of something every day, and he
        could not be told why it had stopped. He did not complain; he only looked into the bucket a
        second time. I found out that #carter# had been giving him her bread, and the boy had been
        giving her his, and the Sergeant had been giving his to the boy, so that the whole company
        was being poured into #ox# from a height.


        I had one thing of value, which was my father's #heirloom#. He had been a clerk too, and had
        been given it for forty years without a blot. The pawnbroker at #town# turned it over and
        showed me where the brass was coming through. They had given him plate. I stood there and
        was angrier than I had ever been on my own account, and then I took the nine shillings.


        I came back with a truss of hay on my head and a loaf under each arm. #carter# had not
        spoken to me, except about the road, since #chose_at#. She looked at the
        hay, and at my pocket.


        "You've bought the dear kind," she said. "Come here and I'll show you how to tell."
    - when: step == 18
      then: confessed_at = town, confessed = true
      text: >-
        A mile out of #town# the Sergeant's strap broke. The pack hit the road with a sound that no
        pack should make, and split, and there rolled out of it a thing like a great iron pear on a
        stalk. One end had been cut through with a file.


        He did not try to pick it up. He stood to attention, more or less, and told it to the hedge.


        He had been seventeen. They had been sent to #home# for metal, and he was put up the tower
        because he was the lightest. He took the clapper out first, so that she should not give the
        alarm, and he was proud of thinking of that. They had her on a cart by dusk. It was a still,
        mild evening, and about nine o'clock the fog came in, and the boats were out.


        "They used to ring them home, you see," he said. "We were camped on the hill. We could hear
        the women down on the wall with saucepans."


        There had been eleven boats, and seven came in. He had found the clapper in his blanket next
        day, and had not known whom to give it to, and had gone on not knowing through two more wars
        and a job at a gasworks.


        Nobody said that he had been only a boy. He had obviously tried that. After a time #child#
        got down and took hold of the thin end, and dragged it through the dust, and stood it
        against the old man's leg.
    - when: step == 19
      text: >-
        For three days after the business at #confessed_at#, #carter# walked on the other side of
        the ox. Her own father had been drowned, it turned out, off a coal barge, in clear weather
        and by nobody's fault, and she had always felt the want of someone to blame. Now here was
        someone, asking if he could carry her bucket.


        He had tied the pack together with string. He ate apart, and at #town# he came to me
        privately and asked how an escort went about resigning. He thought that we might prefer to
        arrive without him. He would send the thing on by post, if I could tell him the rate.


        I was looking it up when she came round the end of the wagon with something over her arm. It
        was #ox#'s second-best breeching, which she had been cutting up at night, and she had made
        it into a pair of shoulder straps four inches wide, lined with fleece.


        "I don't forgive you," she said. "It's not mine to forgive, and I wouldn't if it was. You'll
        go and stand in front of those people and they can do it or not. But you'll not get out of
        it by dying on the road of bad harness."


        She put it on him roughly, as she would have on any animal, and ran two fingers under to see
        that it did not rub.


        "How's that?"


        "It's much easier," said #soldier#. He sounded dismayed.
    - when: step == 20
      then: sacked_at = town
      text: >-
        There was a letter for me at the post office in #town#, with twopence to pay. I borrowed the
        twopence, and learned that I had been dismissed. I was to return the bell, the purse, the
        dictionary and the unused portion of the ink. An Inspector #inspector# had been sent to
        collect them, with powers.


        I had dreaded this since I was fourteen years old. I had thought of it as a kind of hole,
        along the edge of which one walked to work. I went and sat on a horse trough to let it come
        over me, and I waited for some time, and a duck went by.


        What I chiefly felt was that my collar was tight. It was an Office collar, and I had put it
        on every morning for six hundred miles, washing it in ditches. I undid the stud. The air
        went down my neck like a drink of water.


        "What are you now, then?" said #child#.


        I said that I supposed I was a private person in unlawful possession of a bell. He said that
        was what he had been, and that it was all right once you got used to it.


        That night I got out the waybill as usual, and then remembered that I need not. Nobody would
        ever check it. I looked at it for a while, and then I wrote down the miles, and the weather,
        and what everybody had said. I believe that this book dates from then.
    - when: step == 21
      text: >-
        The first frost came the night we left #town#, and with it two things that we had been
        expecting and one that we had not. The ground rang. The note on the ox fell due. And
        #child#, who had been quiet all day, said that the bell was going round, and lay down in the
        road.


        We got him into a sheepfold. By midnight he was so hot that the rime melted on the stones
        beside him. #soldier# walked five miles to a house with a brass plate, and was asked through
        the door who would be paying, and walked back. We had nothing but the bottle that had been
        left under my head at #robbed_at#. I knew exactly what was in it. I gave him a spoonful
        every hour, by the stars, and was careful not to spill.


        He thought that he was in the cellar again, and kept asking us to be quiet or we should be
        found. Later he asked for the Doctor. #carter# said that she had just stepped out.


        "She's getting the surprise," he said.


        Towards morning there was nothing more to do, and we sat along the wall. #carter# had her
        coat off and round him. She said, not particularly to us, that they could have the ox; she
        would lead him there herself; she only mentioned it in case anybody was listening who
        arranged these things.


        It grew light. A long way back along the white road there was a speck, and it was wearing
        something black.
    - when: step == 22
      then: returned_at = town, away = false, back = true, purse = purse + 60
      text: >-
        I must now go back to the morning after the first frost, when the boy lay in a fever in a
        sheepfold and we saw someone coming. I have put it off as long as I decently can, for the
        pleasure of having it still to tell.


        The speck on the road was a black hat, and it was #dun#'s. But the person under it was
        #doctor#, on foot, without her rings or her green coat, and she went past us without a word
        and put her ear to the child's back. She was there for two days. She used steam, and goose
        grease, and language. When he sat up she walked off in the night, sooner than be thanked or
        hit, and it was not until we were leaving #town# that we found her waiting at the roadside,
        and had it out.


        She had meant to rob us. She wished that to be understood. She had got as far as a very nice
        hotel, and had ordered a sole, and had found herself wondering whether anyone had thought to
        grease the axle. It had quite spoiled the sole. And there at the next table was #dun#, who
        believed that he understood cribbage.


        It had taken her five weeks, and at one point everything she stood up in. She felt in the
        lining of the hat and handed #carter# a dirty piece of paper. It was the note for #debt#
        pounds, on the security of one ox.


        #carter# looked at both sides. Then she held it out to #ox#, who ate it.


        "I said it was a surprise," said #child#.
    - when: step == 23
      text: >-
        Inspector #inspector# overtook us just beyond #town#, in a hired gig, with a cold. He had
        been on our track for two months, and had been told a different road by every single person
        we had met. He laid his hand on the bell and said that he seized her.


        #soldier# looked at the mallet. But I had been lying awake over this since #sacked_at#, and
        I stepped forward and said that we were delighted, and that he would just need to sign for
        her.


        I took him through it. On signing he became the carrier, and answerable for her in his own
        person, at the value of the metal. The wagon and the ox were private property and would be
        going on, so we should put her down for him here. She would then be an obstruction of the
        highway, at five shillings a day. He could apply for nineteen men and a sheerlegs on a form
        that was issued only by me, and I had been dismissed. There was also the packing, which had
        to be fed.


        It had begun to snow. He looked up the road and down it. He was a man of about fifty, with a
        darn in his glove, and I saw that he had once been standing near a door.


        "It's possible," he said, "that this is some other bell."


        We said that it was often mistaken for one. He had a cup of tea with us, and before he drove
        away he asked if he might look under the sheet, and stood there a good while with his hat
        off.
    - when: step == 24
      then: coughed_at = town
      text: >-
        The Sergeant had been nursing a cough since the autumn, which he did as quietly as he could,
        like a man in church. At #town# the Doctor backed him into a harness room and shut the door.
        I was on the other side of the partition, mending a sack, and did not like to start making a
        noise.


        I heard her tapping. I waited for the part about how it was a very interesting case and she
        had just the thing.


        "How long have you been bringing that up?" she said.


        "Since about #confessed_at#."


        "If you stop here, in a bed, with a fire, I think you'll see several more summers. If you go
        over the mountain with fifty pounds of iron on your back, I don't know. I'm not being
        mysterious. I really don't."


        "Could I have some of the mixture?"


        "No," said #doctor#. "It's liquorice. I'm not giving it to you."


        There was a pause, and he thanked her; he understood that it was a compliment. Then I heard
        the little grunt, and the creak of the straps.


        She stayed behind after he had gone. By and by she said, without raising her voice, that if
        the person with the sack told anybody she would poison him. But the next day I noticed that
        #carter# had found a reason for stopping at the top of every rise, and that the boy had
        taken to walking close behind the old man, with one hand up, flat, under the pack.
    - when: step == 25
      text: >-
        The schoolmistress at #town# caught #child# correcting a notice, and kept him for an hour,
        and then came to see us in her good hat. She had a room over the porch. She had lost a boy
        of her own, and still had the boots. He would be fed, and taught geometry, and in time he
        might be anything; he might be a clerk.


        We all said what a chance it was. #doctor# said that she would have given her ears for it. I
        said that geometry was a great resource. #carter# said that it would be a relief to get the
        weight off the axle, and went to see about something behind the wagon, where there was
        nothing.


        He went to look at the room. It had a quilt, and a shelf, and a window that opened. He tried
        the window several times. We left early the next day, so as not to make a business of it,
        and nobody had anything to say for three miles. Every loose thing on that wagon knocked and
        chattered. I had never noticed what a noise it made.


        At the fourth mile the bell sneezed.


        "I told her I'd come in the spring, for the geometry," he said, when we had got him out. He
        was wearing the boots. "But I said I was on a waybill, and I had to be signed for at the
        other end."


        "You've made us late," said #carter#, who had hold of him by the back of the coat and did
        not seem able to let go.
    - when: step == 26
      text: >-
        Above #town# the road goes up into the mountain, and there it stopped, under six feet of
        snow. We took off the wheels and put the wagon on runners. #ox# leaned into the yoke until
        his knees shook, and she moved about the length of a hand. There were sixteen days left in
        the year.


        We tried it with all of us pushing. We tried it with everything unloaded, down to the
        dictionary. Then we sat on the baulks, and I began composing in my head a letter to the
        people of #home#, explaining how near we had come.


        It was the boy who saw the lanterns. They were coming up from the valley in a string, and we
        thought at first that it was the police. But the one in front was #old_friend#, whom we had
        last seen at the time of #old_matter#, with a coil of rope. Behind came #good_neighbour#
        near #happy_at#, with two horses. There were people from #sunk_at# and people
        from #pawned_at#. It had been in the newspaper that we should certainly fail at this point,
        and they had each thought that they would just come and see.


        I counted sixty-three. I had thought of us all year as passing through places, like a
        needle, and it had not occurred to me that there was a thread.


        Nobody would be thanked. They spat on their hands and asked who was giving the word, and
        #carter#, after two attempts, gave it.
    - when: step == 27
      text: >-
        Our friends had turned back at the summit, to be home for Christmas, and we were alone again
        when we left #town# and the cloud came down. It was like having one's head in a bag of
        flour. #carter# went ahead with a pole to feel for the road. We heard her for a while, and
        then we thought we heard her, and then it began to get dark.


        We shouted, and it went nowhere. #doctor# beat on the frying pan. She had been at it for
        some minutes when I saw the Sergeant's face, and took it away from her.


        He had always said that #bell# must not speak until she was home. He was already on his back
        in the snow, working himself in between the baulks, and dragging the pack after him. There
        was no way to hang the thing. He lay underneath and swung it with his arms.


        I had lived beside her for nine months and thought of her as a weight. I had no idea. It
        came up through the feet; it was round and gold and perfectly calm, and it went out through
        that fog like a road. Snow slid from the rocks. He struck again, and he kept it up for an
        hour and ten minutes, and would not be relieved.


        She came in from the left, where we had thought there was nothing but the drop, with ice in
        her eyebrows.


        "I was just coming," she said. Then she knelt and looked under the rim. "That's one," she
        told him. He could not hear, that day or the next, but he had seen her lips.
    - when: step == 28
      text: >-
        The frontier is a pole across the road, a little way below #town#. On the far side was a
        hut, and in the hut was a young woman in the uniform that I had been brought up to be afraid
        of, doing a jigsaw. She asked if we had anything to declare.


        I said that we had a bell. She came out and lifted a corner of the sheet with her pencil,
        and saw the herrings, and stood quite still.


        "My grandmother has a picture of this," she said. "It's over the bed, where other people
        have God."


        There was a difficulty, however. Everything that came in had to be either an import or a
        gift, and there was duty on the one, and she would sooner be shot than put down the other.
        We went through her book together, as between professionals. It was #child#, reading over
        our elbows, who found the page for residents returning from abroad.


        She filled it in with great care. Name, #bell#. Occupation, bell. Length of absence,
        forty-one years. Under purpose of journey she hesitated, and asked whether it had been
        business or pleasure, and #soldier# said from behind us that it had been neither, and that
        he could give her the particulars if she wished.


        She looked at him, and at his age, and at the way he stood. I saw her do the subtraction.


        "There isn't a box for that," she said. "You'll have to tell them in the town." And she put
        up the pole.
    - when: step == 29
      text: >-
        On the night after #town# the Sergeant asked if I would take something down. He had been
        composing it since before I was born, and it ran to eleven pages. It gave the strength of
        the detachment and the state of the roads. It went into the question of orders. It had a
        passage about youth that I thought very fine, and a comparison of remorse to a wolf.


        I read it back to the company. There was a respectful silence.


        "Take out the wolf," said #carter#.


        #doctor# thought that the part about orders should go, since it was true, and a true excuse
        is the most annoying kind. He himself, on hearing it, did not care for the youth. We worked
        until the candle was finished, and it was like unloading the wagon; each thing that came
        off, one wondered why it had ever been brought. At the end he had three sentences, and he
        copied them on to his cuff.


        In the morning we came over a low rise, with gorse on it, and I thought that there was
        something the matter with the sky. It had a lower half.


        #ox# stopped of his own accord. He raised his head, and his wet nostrils opened and shut,
        and he looked for a long time at the whole grey shining extent of it, with #carter# watching
        him sideways.


        "There," she said. "That's the sea. That's all it is."


        He sighed, and ate some gorse, and we went down.

# A short book may step over the theft, the confession or the return, and must then report them.

meanwhile: "#theft_skipped##confession_skipped##return_skipped##reassurance#"
reassurance:
  choose:
    - when: step == 22 and act == "pound"
      text: "The reader will find an ox in this chapter, and may be assured that it is the same one.\
        \ I shall explain him when I come to it. He was rather an odd colour, and #carter# walked\
        \ with one hand on him and would not take it off to eat.\n\n"
    - when: step == 22 and act == "fever"
      text: "The boy lived. I say so at once, because I have been kept waiting in books myself. How\
        \ it came about I shall tell at the end of this chapter; for the present you are to imagine\
        \ him thinner, and in two blankets, and the rest of us inclined to laugh at nothing.\n\n"
  fallback: ""
theft_skipped:
  choose:
    - when: step > 16 and not away and not back
      then: away = true, purse = 0
      text: "I must explain that the Office had by now disowned us, and that #doctor# had gone off\
        \ one night with the purse.\n\n"
  fallback: ""
confession_skipped:
  choose:
    - when: step > 18 and not confessed
      then: confessed = true
      text: "We had learned by this time what #soldier# had in his pack. It was the clapper. He had\
        \ cut it out himself, at seventeen, and that night the fog had come down on #home#, and the\
        \ women had beaten saucepans on the wall, and four boats had not heard them.\n\n"
  fallback: ""
return_skipped:
  choose:
    - when: step > 22 and away
      then: away = false, back = true, purse = purse + 60
      text: "#doctor#, who had robbed us at #robbed_at#, was with us again. She had got the\
        \ better of a man who held a debt on the ox, and had walked a hundred miles to be\
        \ disagreeable about it.\n\n"
  fallback: ""

last_stage: >-
  The last stage is #leg.words# miles, along the top of the cliffs, and we could have done it in two
  days. We took three. Nobody suggested it; but #carter# found that a strap wanted seeing to, and
  then #doctor# had something in her shoe, and I discovered that the waybill had been added up
  wrongly as far back as #last_town# and would have to be gone through. The gulls came and looked at
  us. Every so often the road would go over a rise, and we would all slow down, and there would be
  nothing on the other side but more road, and we would breathe again.

ending: >-
  We came into #home# on the last day of the year, at about three in the afternoon, having been
  #miles# miles on the road. I had imagined flags. There was a street of low tarred houses, with
  nobody in it, and a smell of smoke and fish, and at the end a square tower with the sky showing
  through the top.


  A door opened, and a woman came out to shake a cloth, and did not shake it. Then there was
  somebody at the next door. They did not cheer. They came out in their slippers and walked along
  beside the wagon, more and more of them, and each one as they got the chance put a hand flat on
  the bronze, as one does with a cow that has been found on the railway.


  At the foot of the tower a very small old woman was sitting on a kitchen chair. Her name was
  #ringer#, and she was the ringer. She had been appointed the spring before the war, and had drawn
  the salary ever since, and every evening when there was fog she had gone up the ninety steps and
  stood there.


  #soldier# took off his pack. He undid it, and lifted out the clapper, and laid it on the ground in
  front of her slippers. He did not look at his cuff.


  "I took this," he said. "I heard the saucepans. I have not thought about anything else."


  It was translated, though I do not think that it needed to be. She said that her husband had been
  in one of the four boats, and her brother in another. She said that she had been asked by a number
  of clergymen to forgive the man, and had told them that she would have to see him first. Then she
  had a good look. It went on so long that the gulls settled.


  #verdict#


  They had her up by eleven that night, with the tackle from the lifeboat. I had heard her once, or
  thought I had, but that was in the wrong place. Here every wall had been built to the sound, and
  the harbour was the shape of it. Old men who had been children stood with their mouths open, and
  the children, who had been told about it all their lives, said that it was just how they
  remembered.


  I got the waybill signed. One bell, two baulks, some of the rope. The harbour master ran his
  finger along to the caret, and asked whether the packing was to be left or returned, and #carter#
  said that it was hers, and that she would be obliged if he would put that in writing.


  There is not much more. #fate# #carter# never got her fee, but she had the ox, and she carted fish
  with him for as long as he cared to; her #hurt# tells her when it will rain, and she has got, near
  enough, #carter.want#. #doctor# was last heard of in pursuit of #doctor.want#, but she comes every
  winter, and is rude to the sick, who recover. #child# has had his geometry. He is taller than I
  am, and denies that he ever wanted #child.want#.


  As for me, I stayed to dry my boots, and am now clerk to the harbour. I have a window. People
  sometimes ask what we saw in all that way, and I begin to tell them about #old_matter#, or
  #last_matter#, and I see them wondering what it has to do with the bell. I used to wonder myself.
  But it is coming on thick outside as I write, and there are six boats still to come, and somebody
  has just gone by towards the tower. In a minute I shall not be able to hear myself think. I
  generally put down the pen for that.

verdict:
  - >-
    "It says on her that she keeps no grudge," she said. "That's her. I'm not made of bronze." She
    poked the clapper with her foot. "You took it down, and you can carry it up. It's ninety steps.
    I'll see how I feel at the top." They went up together, resting on the landings, and what was
    said there I do not know, but when they came down she had him by the sleeve.
  - >-
    "I thought you'd be a big man," she said. "I've had you with a black beard." She looked at the
    straps, and at the way his shoulders stayed back with nothing on them. "Forty-one years, and you
    never thought to put it on a cart? Well, I can't do anything to you that's as stupid as that.
    Somebody get him a chair."
  - >-
    She began to say names. There were fourteen, and after each she waited until he had said it
    back, and corrected his accent. "Now there's two of us have them all," she said. "I was worried
    who I'd leave them to. I don't say it's forgiveness. You can come on Thursdays, and we'll see
    what it is."

fate:
  - >-
    #soldier# died in March, in a bed that faced the harbour, and #ringer# rang for him herself, the
    full number, as for a man of the town.
  - >-
    #soldier# lived for six more years, against advice, and was under-ringer for five of them. He
    never got used to the lightness, and always leaned a little forward, like a man about to be
    introduced.
  - >-
    #soldier# is living yet, stone deaf and perfectly happy, and mends nets on the wall. He got
    #soldier.want# in the end, and says that it is overrated.
