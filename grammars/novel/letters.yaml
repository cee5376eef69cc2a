# The clerk writes home. The letters read the state of the book: miles, money, and who is missing.

$settings: {order: deck}

letter: >-
  #posting#


  *Dear #sister#,*


  *#dateline# #money# #state#*


  *#reflection# #request#*


  *#signing_off#, #my_name#*

posting:
  - "I had a stamp left, and it seemed a pity to carry it beyond #town#."
  - >-
    A carrier who was going back towards #capital# offered to take a letter, and stood over me
    while I wrote it.
  - >-
    This went from #town# in an envelope made out of a sugar bag, and I am told that it was much
    handled at home.
  - "It rained on our last afternoon at #town#, and I did my duty by my family."
  - "My sister, who numbers my letters, says that the one from #town# has a hoofmark on it."
  - "I sat on the shaft #spot# and wrote home, with #a_beast.a# reading over my arm."
  - "There is a gap in the waybill at #town#, which I can fill from my correspondence."
  - "I had been putting off writing home since #last_town#, and could think of no more reasons."
  - "I wrote to my sister from #town#, and as she keeps everything I am able to give the letter."
  - "There was a post from #town# on #weekday.s#, and I caught it with the following."
  - >-
    My sister has lent me the letter that I sent her from #town#, on condition that I mention that
    she answered it.
  - "I find that I wrote home that night, on the back of a bill from #inn#."
  - "The next is from a letter, begun at #last_town# and finished at #town# with a different pen."
  - "I had promised to write to my sister every week, and at #town# I did."
  - "While the others were loading I borrowed a corner of the counter at #town# post office."
  - >-
    Here is what I told my sister about it at the time, from #town#, leaving out a passage about
    vests.
  - >-
    The letter that follows was written at #town# with a hen's feather, and reads, my sister says,
    as if the hen had been still on it.
  - "I owed my sister two letters by now, and sent her one from #town#, written large."
  - >-
    There was a quarter of an hour to wait at #town# while somebody looked for a key, and I spent it
    thus.
  - >-
    #carter# asked me at #town# whether I had nobody who would be wondering, and stood there until I
    got out the pen.
  - "This one was posted at #town# in what I afterwards learned was a pump, but it arrived."

dateline:
  - >-
    I am alive, and at #town#, and the one is not so much of a drawback to the other as you might
    think.
  - "Forgive the pencil, but somebody has been using the ink on the harness since #last_town#."
  - >-
    You complain that I never describe anything, so I will say that #town# has #few# streets and a
    smell of #dish#.
  - >-
    I was sorry to hear about our #kin#, though I cannot say surprised, and have been thinking of
    it on and off since #last_town#.
  - "If a person from #town# should write to you about #case.matter#, it was all settled."
  - "The cross on this picture of #town# is not my room, but a fly."
  - "We have been #few# days at #town#, which is #few# more than it says in the timetable."
  - "It is #Sunday|early closing|washing day# in #town#, and I have the pump to myself."
  - "We have got to #town#, which you will not find, and have come #miles# miles."
  - "I am writing this at #town# on top of #a_thing.a#, so excuse the hand."
  - >-
    Yours reached me at #town#, having been to #last_town# and been opened by somebody who has
    corrected the spelling.
  - "This is #town#, and I am quite well, whatever you may have read about #case.matter#."
  - >-
    You ask where we are, and the answer is #town#, though I do not see that it gets you much
    further.
  - >-
    Thank you for the #socks|muffler|lozenges|cake#, which came up with us at #town# and which the
    ox enjoyed.
  - >-
    We are #miles# miles out, and I have been mixed up in #case.matter#, which I will explain when
    I see you.
  - "I have only a moment, as we leave #town# on #weekday# and I am to go in front and apologize."
  - "Your parcel has been seen at #last_town#, and is thought to be gaining on us."
  - "Do not be alarmed by the stain, which is only #dish#."
  - >-
    I have had your four pages about the curtains, and read them aloud at #town#, where opinion is
    for the green.
  - "I am at #town#, on an upturned bucket, which is wanted, so I must be brief."

money:
  - when: purse > 40
    text: >-
      Money is holding out, at #purse# shillings, though I had no idea how much of it an ox can
      turn into nothing.
  - when: purse > 40
    text: "I have #purse# shillings, and have learned to look as if I had #few#."
  - when: purse > 40
    text: >-
      After paying the bill at #inn# we stand at #purse# shillings, and I stand a little apart
      from it.
  - when: purse <= 40
    text: >-
      You would be proud of my economy, as I have spent nothing since #last_town#, there being no
      alternative.
  - when: purse <= 40
    text: >-
      I found #few# pence in the lining of my case on #weekday#, and we had a meeting about it.
  - when: purse <= 40
    text: The purse is now chiefly useful for keeping the salt dry.
  - when: purse <= 40
    text: We are living on our wits, and you will be able to judge from that how thin I am.
  - when: purse > 40
    text: >-
      There are #purse# shillings in the purse, and I count them oftener than is good for either
      of us.
  - when: purse > 40
    text: "We have #purse# shillings left, hay being what it is at #town#."
  - when: purse > 40
    text: "The accounts come to #purse# shillings in hand and #few# pence that I cannot explain."
  - when: purse > 40 and not outlaws
    text: "I am carrying #purse# shillings of public money, and walk with a slight list."
  - when: purse <= 40
    text: >-
      Do not send money, as it would only get about, but if you had thought of sending #treat# I
      should not stand in your way.
  - when: purse <= 40
    text: >-
      I will not trouble you with the accounts, which can now be done on the fingers, and we had
      #ration# again on #weekday#.
  - when: purse <= 40
    text: >-
      We are not at all in want, and it is surprising how many ways there are of doing #ration#.
  - when: purse > 40
    text: >-
      I keep the #purse# shillings in my boot, and can now tell the state of the public finances by
      my limp.
  - when: purse > 40
    text: >-
      We are down to #purse# shillings, and I have had to speak to the ox about second helpings.
  - when: purse > 40
    text: >-
      The balance is #purse# shillings by one way of adding it, and I have given up the other.
  - when: purse > 40
    text: >-
      You ask if I am being careful, and I can only say that there are #purse# shillings and I know
      them all by sight.
  - when: purse > 40
    text: >-
      Everything at #town# is a penny dearer when they see the bell, but we have #purse# shillings
      yet.
  - when: purse > 40
    text: >-
      I make it #purse# shillings, not counting a bad one that we have been trying to leave behind
      since #last_town#.
  - when: purse > 40
    text: "The treasury stands at #purse# shillings, and sits on them at meals."

state:
  - when: step < 9
    text: "The carter has spoken to me #few# times now, and one of them was not an order."
  - when: step < 9
    text: >-
      I do not think that the others have quite grasped that I am in charge, and I have decided to
      let it dawn on them after #town#.
  - when: step < 14
    text: >-
      I have still not opened the grey envelope, though I have held it up to the window at #inn#.
  - when: injured and step < 17
    text: >-
      The carter's #hurt# is mending, and she never alludes to what I did at #hurt_at#, which I wish
      she would.
  - when: step > 6 and spring_act == "ford"
    text: "You would not know my hands, which have not been clean since the ford at #sunk_at#."
  - when: step > 12 and summer_act == "hill"
    text: >-
      We saw the carter's husband at #husband_at#, and I have been thinking that you might do
      worse than stay single.
  - when: away
    text: >-
      You ask to be remembered to the Doctor, but she left us at #robbed_at#, and I would rather
      not go into it.
  - when: step > 17
    text: >-
      If Mother asks about Father's #heirloom#, say that it is being looked after by a man at
      #pawned_at#.
  - when: step > 20
    text: >-
      You may as well know that I have not been in the public service since #sacked_at#, and that
      I have never slept better.
  - when: back
    text: >-
      The Doctor has been back with us since #returned_at#, and is being so good that we are all
      quite anxious.
  - when: step > 24
    text: >-
      I do not like the Sergeant's cough, and have not since #coughed_at#, but we are none of us
      supposed to know.
  - >-
    The boy has grown #an inch|out of his sleeves|another tooth# since #last_town#, on nothing but
    #ration#.
  - >-
    The Sergeant sends his respects, and says that you are to put #goose grease|brown paper|a hot
    onion# on it.
  - "The ox is well, and was much admired at #last_town# by a man who judges them."
  - >-
    The carter has asked who it is that I keep writing to, and says to tell you that I do not chew
    my food.
  - The boy wishes to add a line, and it is the one across the corner.
  - We are all in good health, except the off hind wheel.
  - The Sergeant has mended my trousers, in a way that will outlast them.
  - The bell is no trouble, and is the only one of us who has not had a cold.
  - I have grown something on my chin, about which the company is divided.
  - "The ox trod on me on #weekday#, but it was meant kindly, and the nail is coming off nicely."
  - >-
    We have had words about the frying pan, but are now speaking again, and I rather miss the quiet.
  - The ox has taken a dislike to men in gaiters, and we do not know what he has heard.
  - I am now trusted to light the fire, though not yet to keep it in.
  - The boy has found out about echoes, and we are going round by the flat country.
  - >-
    The Sergeant had a letter on #weekday#, but it was only to ask if he was dead, and he is
    thinking over his answer.

reflection:
  choose:
    - >-
      I used to think that the country was what there was between places, but it turns out to be the
      other way round.
    - It is a curious thing that everybody we meet thinks that their own town is the ordinary one.
    - >-
      I have found out what tiredness is for, which I never could at the Office, where I had it
      without the reason.
    - >-
      Do you remember how we used to think that the people who went past the end of our road were
      going somewhere? I now think that some of them were just with an ox.
    - I have been rained on so much that I have stopped taking it personally.
    - One gets very fond of a thing by pushing it, and I wonder if that is how Mother felt about us.
    - Nobody out here has heard of the Under-Secretary, and they seem to get the crops in.
    - I saw myself in a shop window yesterday and moved aside to let the fellow pass.
    - >-
      I had always supposed that people were either honest or not, like eggs, and it is very tiring
      to find that it goes by days.
    - At our pace one sees a tree for so long beforehand that it is quite a wrench to go by it.
    - >-
      I have learned to sleep anywhere, to eat anything and to tell when a horse is going to be
      sold, and I do not know how I shall bring it into conversation.
    - It strikes me that I have never before been anywhere that I could not have been fetched from.
    - >-
      They all talk at once and nobody wipes the knife, and when I go off by myself for a little
      peace I find that I am listening for them.
    - >-
      I begin to think that most things that are given back are given back late, and by somebody
      else.
    - >-
      You always said that I should never get anywhere, and I think of it often, as we so nearly
      don't.
    - >-
      There is a moment about five in the morning when the ox gets up, back end first, and I would
      not now exchange it for the opera.
    - I have been trying to think what I was saving up for.
    - >-
      People are much kinder than I was led to expect, but you have to be stuck in their gateway
      first.
    - >-
      I used to like a thing to be finished, and now when I see the last page of the waybill I put
      something on top of it.
    - It is odd to spend a year on a sound and never to have been so quiet.
    - >-
      I have noticed that the people who tell us it cannot be done are generally the ones who come
      and push.
    - It is a great thing to have only one shirt, as it does away with all that deciding.
    - >-
      I used to wonder what people in fields were thinking about, and now I know, and it is dinner.
    - >-
      Every place that we come to has been going on all this time without me, and I cannot get over
      the expense.
    - >-
      I find that I can bear almost anything if I am told that it is the last hill, even when I know
      the man is lying.
    - We are so slow that bad news has generally been put right by the time we get to it.
    - >-
      I do not think that I was unhappy at home, but then I do not think that a boot in a cupboard
      is.
    - Nobody has asked me for a fortnight what I am going to be.
    - >-
      There is a way that a lighted window looks from the road, and I want you to know that ours
      must look like that too, though I never saw any sign of it from inside.
    - >-
      I have been wrong about so many things since we started that I have begun to look forward to
      it.

request:
  - >-
    Will you look in my top drawer, and if there is #treat# there, throw it away without opening
    it?
  - Remember me to anybody who has noticed.
  - "Tell our #kin# that I have seen a bigger #a_beast# than theirs, but break it gently."
  - "Please do not send any more tracts, as we have enough to light the fire until #home#."
  - "You may have my #a_thing#, since you have taken it."
  - Write soon, and put in what you had for dinner, with the gravy.
  - "Please tell my landlady that she may let the room but not the #a_thing#."
  - "Give my love to our #kin#, and say that I have not forgotten about the #a_thing#."
  - "If you are writing, try the post office #few# towns on from #town#, and mark it Slow."
  - >-
    Could you find out, without saying who wants to know, whether #a_beast.a# can be had up for
    trespass?
  - "I enclose a leaf from #town#, which was a better colour when I picked it."
  - "Do not tell Mother about #case.matter#, or tell her that it was somebody else."
  - "I should be glad of the receipt for #dish#, as there has been an argument."
  - "If anyone from the Office calls, you have not heard from me since #last_town#."
  - Do not air my bed, as I doubt if I could get to sleep in it without a stone.
  - If you see the man at the paper shop, tell him that I have not gone to the other one.
  - Please send a bootlace, or half of one if you are using it.
  - Let me know whether the pear tree did anything, and do not spare me.
  - Kiss Mother for me, on the side that she hears with.

signing_off:
  - Your affectionate brother
  - Yours in haste
  - Ever your loving brother
  - Yours, with a blister
  - With love to all
  - Your brother, as far as I know
  - Yours from under the wagon

# In place of a letter, another paper from the clerk's case.
document:
  choose:
    - when: step > 1
      text: >-
        The escort was required to furnish a report each month, and #soldier# handed me his at
        #town#. I give it in full.


        *Sir, I have the honour to report that the bell has not been attacked. A cow looked at it on
        the 9th. I have walked on the left, except where there was a ditch, when I have walked in
        it. The men's health is good and the women's is better. The boy has been sick once, from a
        thing he found. I have nothing to complain of and hope that this will not be held against
        me. I remain, Sir, awake, #soldier#, Sergeant (retired).*
    - when: step > 7
      text: >-
        I have kept a page of #child#'s copybook from about this time. The subject set was "A Town I
        Have Visited."


        *#town# is a town. It has a front and a back. We went in at the front. There was a dog there
        with one ear like mine would be. The people are the usual size. We had a thing happen and
        then it stopped and we had dinner. I did not take anything, and it is under the seat. What I
        liked best was leaving because then you can see it all at once. The End by #child#. Mr #me#
        says put more describing. It was brown.*
    - when: step < 15
      text: >-
        The Office wrote to me at #town#, in answer to my request for a new rope.


        *Sir, I am directed to acknowledge your letter, and to say that the rope issued to you was
        of a pattern that does not break. It follows that the two ropes now in your possession are
        in excess of establishment, and you should return the shorter. I am to add that your claim
        for one onion has been passed to the Law Officers, and that the expression "for heaven's
        sake" is not used in official correspondence. I am, Sir, your obedient servant, and cannot
        be seen without an appointment.*
    - when: step < 16
      text: >-
        #doctor# had some handbills run off at #town#, and I have one before me.


        *#doctor#, by appointment to several Crowned Heads (since fallen), may be consulted at the
        Sign of the Ox for a few days only. Her Celebrated Mixture relieves Sinking, Rising,
        Fullness, Emptiness, Dread, and That Feeling. It has never been analysed. A Lady writes: "I
        was unable to get upstairs, and since taking one bottle have moved to a bungalow." A
        Clergyman writes, but we have asked him not to. The Poor seen free between six and five
        past.*
    - >-
      #carter# does not write, but at #town# she had me take down some directions, in case she
      should be run over.


      *He has his water before his hay and not after. He does not like umbrellas or being called Old
      Fellow. If he stops, there is a reason, and if there is no reason he needs to stop. The place
      is behind the left ear. He is not to go to anybody who says that they are good with animals.
      Tell him that I have gone on ahead to see about a field. As to the rest of my property, there
      is a comb.*
    - when: step > 3
      text: >-
        I took stock at #town#, as I was bound to do each quarter, and the list may be of interest.


        *Bell, one. Baulks, two. Rope, sixty feet, in nine instalments. Pan, frying, also used as
        spade, one. Spoons, see wheel. Blankets, three and a half. Lantern, one, with a way of its
        own. Dictionary, one, less the letter W, which was needed for the fire. Articles not ours,
        which have somehow got in, eleven. Articles ours, which have somehow got out, fourteen.
        Grease, some, on everything. Packing, as required, and has been asking when it is dinner.*
    - when: step > 9
      text: >-
        A letter was waiting at #town# that had been following us for weeks, addressed in pencil to
        The Bell, The Road.


        *Dear Bell, I saw you go past our school. I was the one on the wall. Teacher says you have
        been away from home for forty-one years. I was away for a week once at my aunt's and when I
        got back they had moved my bed and the cat did not know me, but it was all right by
        Thursday. So do not worry if it is funny at first. Please do not answer if you are busy. I
        enclose a sweet.*


        There was a mark where the sweet had been. We read it out to her, feeling rather foolish,
        and #soldier# asked if he might keep it.
    - when: step > 15
      text: >-
        My sister's answer reached me at #town#, and she says that if I am printing mine I may as
        well print hers.


        *Dear #my_name#, I have read your last twice and cannot find that you say whether you are
        wearing the vest. Mother has told the Hendersons that you are in transport. A man came from
        your Office and asked if you had ever shown signs, and I gave him the chair with the spring.
        I do not pretend to understand what you are doing, but you used to write to us about the
        price of your lunch, and now it is all skies and people's feet. I think on the whole that
        you had better go on. Your loving #sister#.*
    - when: step > 11
      text: >-
        #child# drew up some rules at #town# and nailed them inside the wagon, where they still are.


        *1. No one is to go off without saying. 2. Whoever finds it has the first bite but not the
        biggest. 3. No talking about people's age. 4. The ox is not to be laughed at unless he
        starts it. 5. If someone is crying they are getting smoke in their eyes. 6. Washing is
        Saturdays and is not to be sprung on people. 7. No one is to be sent back. 8. These rules
        are for ever or until we get there, whichever is longer.*
    - when: step > 19
      text: >-
        At #town# there was a letter with a foreign stamp, which I made out with the dictionary.


        *To the persons with the bell. We have read in a newspaper that you are coming. We have been
        told this four times before, by your government, and on the first two occasions we baked. We
        shall therefore not be making any preparations, and you are not to suppose that anyone is
        looking out for you. The road is bad after the second bridge and you should keep to the
        left. The tower has been swept, but it was due to be. For the Council of #home#, the Harbour
        Master.*
    - when: step > 4
      text: >-
        I copied the following from the visitors' book at #inn#, where we were all asked to put
        something.


        *A very interesting town, and I am sorry about the jug (#me#). Have slept in worse, and said
        so at the time (#carter#, her mark). Everything most comfortable, and I did not like to use
        the bed (#soldier#). I WAS HERE AND NOW I AM NOT (#child#, assisted).*


        Underneath there is a large, damp, circular impression, which the landlord did not at first
        want, but which I understand is now shown to people.
    - when: step > 22
      text: >-
        #soldier# gave me a paper at #town#, to be opened if necessary. He has since said that I may
        print it, as it was not very private.


        *I leave my blanket to the ox and my razor to the boy, when he has something to put it to. I
        owe the carter fourpence and a good deal else. The clerk is to have my way of doing socks.
        If I should drop before we get there I do not want to be any trouble, and the side of the
        road will do very well, but I would be obliged if somebody would take the pack on, and say
        that I was coming.*
    - >-
      The following was handed to us at #town#, by a man who then ran away.


      *Sir or Madam, I am a poor man but I have studied bells for thirty years and I can tell you
      that you have got yours upside down. It is a common mistake. They are meant to be filled. The
      ancients knew this and so do the authorities, which is why I was moved from the sorting
      office. Turn her over on a wet night and see if I am not right. I ask for no reward. Do not
      try to find me, I am at 9 Gas Street, over the tripe shop, any time after six.*
    - >-
      I give our bill from #town#, as a specimen of what I had to contend with.


      *To standing room for bell, 6d. To looking at same, by the family, no charge. To ox, 1s. To
      what ox did, 1s. To boy, finding him in the larder, 4d. To boy, finding him there again, 4d.
      To candle, 1d. To old gentleman's not using bed, thereby hurting feelings, 2d. To being told
      by the lady how to run a public house, 9d. To making out this bill, 3d. To going over it with
      the young man, item by item, until past eleven, 2s. Trusting to be favoured with your further
      commands.*
    - >-
      A veterinary surgeon at #town# examined #ox#, at the request of a society, and I have his
      certificate.


      *I have this day been looked at by an ox, aged about twelve. Wind, ample. Eyes, two,
      reproachful. Pulse, one, while I was there. I find no sign of overwork, or of his having ever
      allowed the question to arise. On my attempting to take his temperature he moved four inches
      to the left, and I am writing this at home. In my opinion he is fit to proceed to the coast,
      and will do so, and it would make no difference if I were of any other.*
    - >-
      #child# was made to write and thank a lady at #last_town#, who had given him a pair of gloves.
      I kept the rough copy.


      *Dear Madam, Thank you for the gloves. They are just what I am told I wanted. I have put one
      away for best and the other has got a newt in it. You said I was a poor little mite and I have
      asked and it is a thing in cheese, but I do not bear malice. Your house was very clean and
      must be a worry. If you find a spoon has gone it was before I knew you were going to be nice,
      and it is in the umbrella stand. Yours till further notice.*
    - >-
      It was at #town# that I was asked to fill up a form for the Bureau of Statistics, which was
      counting the traffic.


      *Nature of vehicle: patient. Horse power: none. Number of passengers: they all say that they
      are staff. Speed on the level: I have not been able to catch it at it. Speed on hills: see
      above, but with language. Is your journey for (a) profit or (b) pleasure: no. Could the goods
      have been sent by rail: yes. If so, why were they not: I used to ask that. Any other remarks:
      there is a very good place for watercress about a mile back, on the left, by a broken gate.*
    - >-
      The poet of #town# came out with some verses, and stood by while I pasted them in.


      *Hail, mighty Bell! who on thy cart dost ride, With several persons walking at thy side. Long
      hast thou lain in cellars damp and low, And now thou goest home, though rather slow. No tongue
      hast thou, thy feelings to express, Which is the case with many, more or less. Roll on! and
      when thou hangest in thy tower, Think of our town, where thou didst spend an hour.*


      I pointed out that it had been two days, and he said that he had tried that.
    - >-
      #carter# keeps her own accounts, with a knife, on the underside of the seat, and at #town# she
      read them over to me.


      *Owing to me, the government, the lot. Owing by me, a woman with a red door, one drink of
      milk. A man who took his dog in when he saw us coming, a good turn. A man who did not, a bad
      one. The smith with the squint, twopence, and he knows why he has not had it. The ox, eleven
      years. The clerk, a civil word, to be paid at the end if there is anything left.*


      I asked if I might have something on account, and she said that I had just had it.
    - >-
      A firm in #capital# wrote to us at #town# with a proposal.


      *Gentlemen, We understand that you have a large curved surface passing slowly through the
      provinces. We are prepared to offer two guineas for the words TRY PILBEAM'S FOR THE KIDNEYS,
      in yellow, or three if the animal will wear a hat. Our artist would work while you were in
      motion. We need hardly say that we have the deepest respect for the sacred character of your
      errand, and it is just this which we feel would shift the stock.*


      The reply was dictated by #carter#, and the post office would not take it.
    - >-
      #soldier# had been asked by a schoolboy at #town# for some hints on marching, and sat up late
      over them.


      *1. Start with the left. It does not matter, but it saves thinking. 2. Do not look at the
      hill, it only encourages it. 3. Drink before you are thirsty and be sorry before you are found
      out. 4. If the man next to you is crying, look at his pack and tell him it wants tightening,
      and tighten it. 5. When they say that it is only for a few weeks, take a second pair of socks.
      6. If you are told to take something that is not yours, you can say no. I did not know this.*
    - >-
      My mother wrote only one letter during the journey, and it found me at #town#.


      *Dear #my_name#, Your sister tells me that you are still out. I do not know what time you call
      this. Your father went to the seaside once and it did him no good. I have been told that you
      are with a woman and a soldier and I have said that there must be some explanation. If you are
      passing a shop I could do with some of that narrow elastic. I have left the landing light on,
      and I should be glad if you would bear in mind that it is not free. Your loving Mother.*

a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
spot: {import: words.yaml, symbol: spot}
treat: {import: words.yaml, symbol: treat}
weekday: {import: words.yaml, symbol: weekday}
