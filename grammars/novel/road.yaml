# The road between two towns: the going, the weather, and somebody met on it.

$settings: {order: deck}

journey:
  - >-
    #setting_out# #weather# #going#


    #meeting#


    #two##walking#


    #wayside#
  - >-
    #setting_out# #going#


    #wayside#


    #two##walking# #weather#


    #meeting#
  - >-
    #weather# #setting_out#


    #meeting#


    #two##walking# #going#


    #wayside#
  - >-
    #setting_out# #weather#


    #wayside#


    #going# #two##walking#


    #meeting#

setting_out:
  - >-
    A stone in the wall at #last_town# says #leg.words# miles to #town#, and somebody has
    scratched underneath, "And the rest."
  - >-
    The way now lay through #country#, along what had been a good road in the time of somebody's
    #kin#.
  - >-
    It took us #days# days to get from #last_town# to #town#, which #bird.a# does in an hour, but
    then it has nothing to deliver.
  - >-
    We struck #north|west# from #last_town# across #country#, with the wind behind us and very
    little else.
  - >-
    Between #last_town# and #town# the road is kept up by two parishes, each of which is waiting
    for the other to begin.
  - >-
    I see from the waybill that we were on the move again by #weekday#, with #leg.words# miles of
    #country# before us and a new pot of grease.
  - >-
    There is a short cut to #town# through the #country#, and by taking it we added only #few#
    miles.
  - >-
    By the time that #last_town# had sunk behind the #country# we had all stopped talking about
    it, and fallen into step.
  - >-
    The drovers call the stretch before #town# the Long Week, and we did it in #days# days, which
    shows what talk is.
  - >-
    Our road out of #last_town# kept company with a canal for #few# miles, and then, having been
    seen with it, went off by itself through #country#.
  - >-
    From #last_town# the road ran for #leg.words# miles through #country#, and we were #days# days
    about it.
  - >-
    It is #leg.words# miles from #last_town# to #town#, mostly #country#, and the guidebook
    advises going some other way.
  - >-
    We left #last_town# on a #weekday#, by a lane that began among #country# and lost heart among
    #country#.
  - >-
    The next stage was one of #leg.words# miles, and my waybill gives it #days# days and the
    single word "#mud|hills|flies|stones|ruts#."
  - >-
    Everyone in #last_town# had told us that we could not miss #town#, but by taking pains among
    the #country# we contrived to.
  - >-
    For #days# days after #last_town# we saw nothing but #country#, and the same #bird#, or its
    relations.
  - >-
    A signpost outside #last_town# promised #town# in #leg.words# miles, and another, half a day
    later, promised the same.
  - >-
    Of the #leg.words# miles to #town# I chiefly remember the back of the wagon, with #country#
    going by on either side of it.
  - when: step > 2
    text: >-
      We were now #miles# miles from #capital#, in a region of #country# where they had not heard
      of the Office and were sorry to.
  - >-
    There are two roads to #town#, and having argued for an hour under #tree.a# we took the one
    through the #country#.
  - >-
    The map showed nothing between #last_town# and #town# but a crease, which proved to be
    #leg.words# miles of #country#.
  - >-
    #ox# set the pace out of #last_town#, as he did out of everywhere, and it brought us through
    the #country# in #days# days.
  - >-
    After #last_town# the #country# gave way to #country#, so gradually that nobody could be
    blamed.
  - >-
    I paid what we owed at #last_town#, or explained why not, and we went out by the road
    #north|west# into #country#.
  - >-
    A carrier had assured us that it was level all the way to #town#, and I can only suppose that
    he slept through the #country#.
  - >-
    We were #days# nights in the open between #last_town# and #town#, in a country of #country#
    and shut gates.

weather:
  - when: season == "spring"
    text: >-
      It rained in short bright fits, like a child that has forgotten what it was crying about,
      and the ditches ran all the way to #town#.
  - when: season == "spring"
    text: >-
      The blackthorn was out, and a wind came over the #country# that found every place where one
      had been mended.
  - when: season == "spring"
    text: >-
      There were lambs on both sides of the road, who ran up in gangs to look at #ox# and ran away
      again with the news.
  - when: season == "spring"
    text: >-
      A cuckoo had attached itself to us at #last_town#, and kept one field ahead, like a bad
      guide.
  - when: season == "spring"
    text: >-
      The mornings were white and dripping, but by ten the sun would get through, and the whole
      wagon steamed like a pudding.
  - when: season == "spring"
    text: >-
      They were ploughing wherever we looked, and #ox# passed each team with the air of one who
      has gone into a profession.
  - when: season == "spring"
    text: >-
      Every hedge was full of small birds at the tops of their voices, and the mud was of the kind
      that keeps a boot.
  - when: season == "spring"
    text: >-
      We had hail on the #weekday#, which played on the bell for five minutes, very prettily, and
      then lay about in the primroses.
  - when: season == "summer"
    text: >-
      The heat stood on the road like a cow, and by noon one could have fried an egg on #bell#, as
      #child# established.
  - when: season == "summer"
    text: >-
      We took to starting at four and lying up at midday under #tree.a#, while the tar ran out of
      the wheels.
  - when: season == "summer"
    text: >-
      The dust was so fine and deep that we all arrived everywhere the same colour, like a family.
  - when: season == "summer"
    text: >-
      Thunder walked about on the horizon for three days, looking for something, and we kept as
      far from the bell as loyalty allowed.
  - when: season == "summer"
    text: >-
      The barley was turning, and the wind went over it in long strokes, as one does with a cat.
  - when: season == "summer"
    text: >-
      Each of us had a personal column of flies, and by #town# I believe I could have picked mine
      out of a crowd.
  - when: season == "summer"
    text: >-
      It never got properly dark, and all night the corncrakes went on in the grass like somebody
      winding a cheap watch.
  - when: season == "summer"
    text: >-
      The streams had shrunk to a row of warm stones, and we carried water for the ox in
      everything down to my hat.
  - when: season == "summer"
    text: >-
      There were dog roses in the hedges, and the evenings were so long that we used to finish our
      quarrels and have time for another.
  - when: season == "autumn"
    text: >-
      The mornings smelled of wet iron, and every spider between #last_town# and #town# had hung
      out its washing.
  - when: season == "autumn"
    text: >-
      They were burning the stubble, and we walked all day through a blue, sweet, end-of-term sort
      of smoke.
  - when: season == "autumn"
    text: "It rained from the #weekday# on, without temper, like someone who is paid by the hour."
  - when: season == "autumn" and away
    text: >-
      The blackberries were ripe, and we all had purple mouths, which took away from the effect
      when we asked for credit.
  - when: season == "autumn"
    text: >-
      A gale got up in the night and stripped the woods, and in the morning one could see a great
      many houses that had thought themselves private.
  - when: season == "autumn"
    text: >-
      Geese went over, very high, in the direction that we were going, and did in a minute what
      would take us until Friday.
  - when: season == "autumn"
    text: >-
      The sun got up late and went along the tops of the hedges, and our shadows reached #town#
      some time before we did.
  - when: season == "autumn"
    text: >-
      Acorns dropped on the bell all through the woods, each with a tiny, distinct, church-going
      note.
  - when: season == "winter"
    text: >-
      The ruts had frozen as hard as rails, and the wagon went where the last one had gone,
      whether we liked it or not.
  - when: season == "winter"
    text: >-
      It was too cold to touch the bell with a bare hand, and #child#, having been told not to try
      his tongue, had to be thawed off with tea.
  - when: season == "winter"
    text: >-
      There were about seven hours of daylight, of poor quality, and we spent the first in getting
      our boots on.
  - when: season == "winter"
    text: >-
      Snow fell in the night, and in the morning we could read who had been to look at us, which
      was a fox and two hares.
  - when: season == "winter"
    text: >-
      The wind came straight from wherever it is kept, and #ox# walked in a cloud of his own
      breath, with icicles on his chin.
  - when: season == "winter"
    text: >-
      Every twig was furred with rime, and the country was so still that we could hear a dog in
      #town# a day before we got there.
  - when: season == "winter"
    text: We wore everything that we had, and then the sacks, and then, in turns, the newspaper.
  - when: season == "winter"
    text: >-
      Sleet set in on the #weekday#, and we went along in file behind the bell, like mourners who
      had not liked the deceased.
  - when: season == "winter"
    text: >-
      The sun was a red wafer, stuck on low down, and the ponds all had a stone lying on them
      where some boy had tried.

going:
  - >-
    We were asked at one cottage if we would take #a_thing.a# to somebody's #kin#, and at the next
    if we would take the somebody.
  - >-
    A wheelwright looked over his hedge as we passed and said "#Tuesday|Friday|Sunday#," and on
    that day a spoke went.
  - "I wore through the second of my soles, and was fitted with a piece of #a_thing.a#."
  - >-
    For #few# miles there was a wall on our left, with broken glass on it, and we never saw what
    it was afraid of.
  - >-
    We had the company for one afternoon of a man who was walking to #town# to hit somebody, and
    who turned back when it wore off.
  - "Our firewood gave out on the #weekday#, and we had the #ration# raw and called it a salad."
  - "At a place called Halfway House they could not tell us between what, but sold us #treat#."
  - >-
    The ox cast a shoe near a farm where they had only ever done horses, and were charmed to find
    that he took two to the foot.
  - "We slept one night in a barn with #several# tramps, who moved their things to the other end."
  - >-
    A lady in a dogcart stopped to tell us that it was cruel, and on being asked to whom, looked
    us over and drove on.
  - >-
    Some boys put #a_thing.a# in the road to see what would happen, and I am afraid that they saw.
  - "We went #few# miles out of our way to avoid a hill, and met it coming round the other side."
  - "We lived on #ration#, and at night on #ration#, and talked a good deal about #dish#."
  - "I slept under the wagon, between #child# and the grease pot, and dreamed of #dish#."
  - >-
    We lost half of #weekday# to a gate, and the other half to #a_beast.a# that had made up its
    mind to come with us.
  - >-
    At a farm where we asked for water they gave us #treat#, under the impression that we were a
    religion.
  - >-
    The near wheel had developed a remark, which it made once in every revolution for #several#
    miles.
  - >-
    I had by this time a blister that #carter# said was the best she had seen since her #kin#
    died.
  - "Once we were overtaken by a man wheeling #a_thing.a#, and once, on a hill, by a funeral."
  - >-
    We passed #few# churches, and at each the ringers came out and looked at our load as farmers
    look at another man's #a_beast#.
  - "A toll keeper, finding no rate for bells, charged us as #several# sheep."
  - >-
    We camped one night under #tree.a# and one in a lime kiln, and breakfasted both times on
    #ration#.
  - >-
    The only event of the #weekday# was that #bird.a# rode on the bell for #few# miles, facing
    backwards.
  - >-
    There was a bridge with a notice about weight, which #carter# had me read to her twice and
    then hung her coat on.
  - >-
    People working in the fields straightened up as we came in sight, and had generally time to
    eat their dinner before we were out of it.
  - "A dog came with us for #several# miles, and then remembered something."
  - >-
    I entered #few# pence for axle grease and the same for #ration#, and could not afterwards have
    told you which we ate.
  - >-
    We were twice directed to #town# by people who had never been there, but had #kin.a# who had,
    and did not care for it.
  - >-
    On the hills we all got behind and pushed, and I came to know one square foot of that
    tailboard better than my own #kin#.
  - >-
    Somebody had left #a_thing.a# by the roadside, miles from any house, and we discussed it until
    #weekday#.
  - >-
    The milestones in that district have been set close together to encourage trade, and we did
    #several# of them in a morning.
  - >-
    We traded an hour's haulage for #treat#, which was to be kept for an emergency, and the
    emergency arose about a mile further on.

walking:
  - >-
    #lead# had a stone in #lead.their# boot from #last_town# onwards, and would not take it out,
    because #mate# had said that it was a stone.
  - >-
    #mate# had invented a way of resting one leg at a time while walking, and #lead# was waiting
    for it to end in the ditch.
  - "#lead# and #mate# were collecting words for mud, and had got to #several#."
  - "It was #mate#'s week for the bucket, and #lead#'s for saying that it was."
  - >-
    #lead# carried #mate#'s bundle for #few# miles, on the pretext of wanting something to lean
    against.
  - >-
    #mate# had begun a list of everything that #mate.they# meant to eat, and #lead# was allowed to
    make suggestions.
  - >-
    #lead# said good morning to every #bird# that we passed, for luck, and #mate# had started
    answering for them.
  - >-
    Somewhere along there #lead# and #mate# discovered that they had both once been bitten by
    #a_beast.a#, and it drew them together.
  - >-
    #mate# walked for a whole morning with #mate.their# eyes shut, to see what it was like, while
    #lead# said "Left a bit."
  - >-
    #lead# was trying to remember the name of somebody's #kin#, and woke #mate# at #few# in the
    morning with it.
  - >-
    #lead# and #mate# walked in front, not speaking, having differed about the right way to cook
    #ration#.
  - "#lead# had taken to #lead.habit# again, and #mate# had taken to counting how often."
  - >-
    For most of one day #lead# told #mate# the plot of a play, and only at the end remembered that
    it had been a trial.
  - >-
    #mate# asked every mile or so how far it was to #town#, and #lead# gave the same figure each
    time, to save disappointment.
  - >-
    #lead# and #mate# had a bet of #few# buttons on whether we should see #a_beast.a# before
    #a_beast.a#.
  - "I noticed that #lead# had begun to walk like #mate#, and that neither of them knew it."
  - >-
    #lead# was teaching #mate# a song about #a_beast.a#, leaving out the verses that explained it.
  - "#mate# found a horseshoe near #last_town# and gave it to #lead#, who has it still."
  - >-
    #lead# was in low spirits, and #mate#, who never mentioned it, went on finding things in the
    hedge that needed two people to look at.
  - >-
    #lead# maintained that we had passed the same #tree# twice, and #mate# tied a rag to it, and
    we never saw it again.
  - >-
    At the halts #lead# spoke of #lead.want#, and #mate# listened, as one does to a tune that one
    knows.
  - "#lead# and #mate# shared one pair of dry socks all the way from #last_town#, a foot each."
  - when: injured and step < 14
    text: >-
      #carter# carried her #hurt# in a sling made from my other shirt, and pointed at things with
      it.
  - when: away
    text: >-
      Nobody had sat in the Doctor's place on the tailboard since #robbed_at#, though it was the
      only one out of the wind.
  - when: away
    text: >-
      I caught myself saving up things to tell the Doctor, and had to go back to #robbed_at# in my
      mind and be angry again.
  - when: back
    text: >-
      #doctor#, who had come back to us with nothing but a hat, went along in a horse blanket and
      made it look like the fashion.
  - when: confessed
    text: >-
      Since #confessed_at# the Sergeant had let the pack be spoken of, and would even say that it
      was heavy, as one mentions a relative.
  - when: outlaws
    text: >-
      Ever since #chose_at# I had looked round at the sound of wheels, and #lead# said that I
      should never make a criminal.
  - when: step > 6
    text: >-
      There was still mud from the ford at #sunk_at# in the bell's lettering, and #mate# picked at
      it as we went.

meeting:
  order: once
  choose:
    - >-
      We met a man carrying a door. He had been turned out of his house, he said, but the door was
      his own, for he had paid for it separately, and he was looking for somewhere that it would
      fit. At night he lay under it. He asked us to knock before we spoke to him, and when #carter#
      did he was some time answering, and said that he had been in the back.
    - >-
      At a bend in the road two surveyors were sitting back to back on a heap of stones. They had
      been sent out from opposite ends of the county to measure it, and had met here, and there were
      eleven yards over. Neither would have them. We were asked to drive across the place quickly,
      and not to mention that we had noticed anything.
    - >-
      An old woman stopped us to ask if we had seen a hive of bees go by. She was not anxious; they
      went every year to her sister's, and she followed with their things. She had the empty skep on
      her back, and a clean cloth, and a saucer. A mile on we came up with them, resting on a
      gatepost, and #soldier# took off his cap and told them that she would not be long.
    - >-
      We were passed by a prisoner and a constable, handcuffed together, who had been so long on the
      way to the assizes that they had worn out the warrant. They had one pipe between them and
      finished each other's stories. It was some time since either had been sure which was which.
      They took it day about, they told us, and it came fairer on the feet.
    - >-
      There was a hermit on that stretch, with a board out. He had gone into the wilderness thirty
      years before to get away from people, and the road had been diverted past his cave. He came
      down and told us for two hours about the joys of silence, walking beside the wagon, and when
      we reached the end of his territory he stood calling after us some further points that had
      occurred to him.
    - >-
      A wedding party came out of a side lane, with a fiddler, and asked whether we would mind
      ringing. We explained that she had no clapper. The bride, who was a practical girl, took off
      her shoe and fetched the bell a crack with the heel, and we all listened to a small, dull,
      contented sound like a cow turning over. "That'll do," she said. "It's only my second."
    - >-
      We fell in with a pedlar who dealt in lids. He had noticed as a young man that everybody has
      lost one, and he had some four hundred about him, on strings, so that he could be heard in the
      next parish. He had never yet had the one that was wanted. He walked round #bell# with growing
      excitement, and asked us what she had come off.
    - >-
      In the middle of a field, a long way from anything, a man in a tall hat was sitting on a
      kitchen chair. He called out that he was the scarecrow. The straw one had been no use, he
      said, but the birds had been at school with him, so to speak, and knew what he was like. There
      was certainly not a rook to be seen. We felt it ourselves, and hurried on.
    - >-
      A girl of about seven was keeping a toll gate that she had made out of a bean pole. The charge
      was one interesting fact. #carter# told her that an ox cannot be made to go downstairs, and
      #soldier# that it is possible to sleep while marching, and they were passed through. I offered
      several things from the Office regulations, and in the end had to go round by the field.
    - >-
      We came on a travelling theatre with its axle broken, and the whole company sitting in the
      ditch in what they had been wearing when the bailiffs came. A king held the horse while we
      lent them our jack. They could not pay, but the leading lady died for us, there on the verge,
      of poison, and it was so well done that #child# would not speak to her afterwards.
    - >-
      A shepherd asked us what day it was, and on being told, said that he had thought as much, and
      that it was a shame. He had been keeping his own count up there for some years and had got
      nine days ahead. He had kept Christmas when nobody else wanted it. We offered to put him
      right, but he said that he liked to have things over with.
    - >-
      Some men were moving a chapel. They had it on rollers, and had been at it since the previous
      autumn, the congregation having shifted to the other side of the hill. Service was going on
      inside as we drew level. For about a quarter of a mile it was neck and neck, but #ox# had the
      better wind, and we heard the last hymn die away behind us.
    - >-
      We gave a lift to a midwife, who was going to a case that was not due for five months. She
      liked to be early, she said, and had looked at our pace and thought it would suit. She had
      brought eleven hundred people into the world and followed their careers with a good deal of
      disappointment. She looked hard at my ears, and asked who had done me.
    - >-
      At a lonely crossroads there was a letter box, and beside it a man waiting with a bent wire.
      He had proposed to somebody on the Sunday and had since thought of a better way of putting it.
      We held the lantern for him. He got out a seed catalogue, a summons and an acceptance of
      somebody else, which he read through with a sinking face, and said was beautifully expressed.
    - >-
      A lady in a veil was painting the view, and asked us to stop, as she needed something in the
      foreground. We stood for two hours. When we were allowed to look, she had put in the ox and
      the wagon very exactly, but had made the bell a load of hay and left out the rest of us. She
      said that one had to think of what people would believe.
    - >-
      We overtook a very old man running. It was hardly more than a way of standing, but his elbows
      were going. He had been sent with the news of a victory when he was a drummer, and had stopped
      for a drink, and one thing had led to another; now that his wife was dead he thought that he
      would get it off his mind. #soldier# asked which victory, and had not the heart to tell him.
    - >-
      There was a ferry over a river about nine feet wide. The boat was twelve feet long, and lay
      across it with an end on each bank, and we were asked to walk through and sit down for a
      moment in the middle. The ferryman said that it had been a much bigger river in his father's
      time. The wagon went by the bridge, which he asked us not to look at.
    - >-
      Three sisters were sitting on a wall, waiting for a man who had said that he would be back for
      one of them. He had not specified. They had been handsome girls, and were now handsome old
      women, and had long since agreed among themselves that when he came they would all say no. It
      was only that, they told us, which kept them coming out in all weathers.
    - >-
      We met a flock of four hundred geese being walked to market, with their feet tarred and sanded
      for the road. They parted on each side of the ox and closed again behind, all talking. The
      drover said that he started every year with a hard heart, and that by the second week he knew
      their names. He had never got there yet. Some of these were fifteen years old.
    - >-
      A young man with a knapsack asked to walk with us, as he was collecting the sayings of the
      common people. He attached himself to #carter# with his pencil ready. She bore it for six
      miles, and then told him that he was standing in something, and he wrote it down, and asked
      whether it was said at any particular season.
    - >-
      By the roadside was a grave with a bench beside it, and on the bench sat the man whose name
      was on the stone. He had been reported drowned, and the parish had gone to such trouble that
      he had never liked to make difficulties. He kept it weeded. It was a great thing, he said, to
      have seen in writing that one was sadly missed, and he came up whenever there had been words
      at home.
    - >-
      A balloon came down in the next field, and a gentleman put his head over the edge and asked
      what country this was. We told him. He said, "Still?" and began wearily throwing out sand. As
      he rose he asked where we were bound, and we shouted it up, and he called back that he had
      seen it from above, and that it was a very long way, but that it was there.
    - >-
      We were held up by a highwayman, the first in those parts for eighty years. He had been laid
      off from the brickworks, and had his grandfather's pistol and a note of what to say. When he
      had been through our effects he sat down on the step and asked how we managed. In the end he
      gave us a pasty, and told us of a barn where they did not lock the door.
    - >-
      An astronomer had set up his tube in the middle of the highway, that being the only level
      spot, and we had to wait until a star had gone by. He let us each have a look. It was like a
      crumb on a black coat. He said that it might have gone out a thousand years ago and the news
      be still on the road, and I said that we were in much the same line of business.
    - >-
      A woman came running down from a farm with a baby, and asked if she might pass it under the
      bell, for the whooping cough. We said that we had never heard that it did any good. She said
      that no more had she, but it was not every day one had the chance. By the time we got away we
      had done five more babies, a man with a wen, and a clock.
    - >-
      We found a milestone with a mason sitting in front of it, cutting off a mile. The county had
      voted to bring the towns closer together, and this was cheaper than a railway. He had done
      forty stones, and said that people were already visiting more. I must record that the next
      stretch did seem shorter, and that #ox# noticed it too.
    - >-
      A bear was sitting at a coach stop with a label round its neck. Its man had died at a fair,
      and it was being sent on to his brother, by stages, and each carrier took it as far as he
      dared. We had it for five miles. It rode on the tailboard with its paws in its lap, and
      whenever one of us happened to whistle it got up wearily and began to turn round, so we were
      careful not to.
    - >-
      Two men were sawing a boat in half, with a solicitor looking on. It had been left to them
      jointly. We stopped to watch, since it is not a thing one often sees, and when it fell apart
      they shook hands, and each put his half on a barrow. The elder told us that it had been a
      wrench, but that it was what their father would have expected.
    - >-
      We passed a school out for a walk, two and two, and the master halted them and gave a lesson
      on us. We were an example of friction. He had them work out when we should arrive, given the
      weight and the gradient, and all but one got the answer never. The one was a dull-looking
      child at the back, and #carter# went over and gave her an apple.
    - >-
      A blind man at a cottage gate told us, as we came up, that we were an ox, a four-wheeled wagon
      with a bad pin, and a bell of about the note of G. We asked how he could know the last, since
      she had not made a sound. He said that was how. There was a hole of just that shape going
      along in the middle of the other noises, and he had been listening to it since breakfast.
    - >-
      There was a signal box standing by itself among the fields, where a railway had once been
      thought of. The signalman had been appointed before the scheme fell through, and nobody had
      told him to stop. He saw us from a long way off, and we heard him run upstairs. As we came
      abreast the arm dropped, with a clank, and he leaned out with tears on his face and waved us
      through.
    - >-
      A woman was walking along the top of the hedge bank with a long pole, knocking on the trees.
      She was employed by the estate to find out which were hollow. She had got so that she could
      not leave off, she said, and had tried it on her husband. She gave each of us a light tap in
      passing, and said nothing, but she went back and did #soldier# again.

# Things that befall the company between towns. Each is read once, and those
# that belong to one time of year are heavy, so that they come up while they can.
wayside:
  order: once
  choose:
    - when: step < 12
      text: >-
        I had drawn up a timetable before we started, in two colours, and about this time I showed
        it to #carter#. It had us rising at six, moving off at a quarter past, and halting for ten
        minutes in every hour. She asked which of the colours was the ox. I said that he was not
        separately shown. She nodded, and handed it up to him, and I thought that she meant him to
        eat it; but she was only letting him see, and he breathed on it for some time, and it was
        never afterwards legible. I have drawn up a good many timetables since, and have always left
        a column.
      weight: 6
    - when: step in 2..11
      text: >-
        It had been assumed that I could cook, since I could do nothing else. I had watched my
        landlady, and knew that one put things in a pot and went away. The first result was received
        in silence. The second was used by #carter# on a cracked felloe, where it still is. After
        the third, #soldier# took me aside, and said that in the army they had found it a good plan
        to have the water boiling, and to take the things out of their paper; and he said it so much
        as one man of experience to another that I was halfway through thanking him before I felt
        it.
      weight: 6
    - when: step < 12
      text: >-
        #child# had never seen a cow. He had heard of them, but had got the idea that they were
        about the size of a cat, and when one put its head over a gate he went up the side of the
        bell like a fly. We had a good deal of this. He thought that the horizon was a wall, and
        that we were being very slow in getting to it; he asked who put the birds out. But he was
        not to be patronized, and when I told him where milk came from he said that I ought to be
        ashamed of myself.
      weight: 6
    - when: step < 15
      text: >-
        #doctor# held a surgery at a crossroads, off the tailboard, and I took the money. She had
        one mixture, but it went by a number of names, and she chose among them with real care. A
        big, slow man came with a pain that moved about. She listened to his chest, and his back,
        and then asked, in the same voice, how long it was since his brother had spoken to him. He
        said that it was four years in August. She gave him the small bottle, and told him that it
        had to be taken at his brother's house, as it did not travel.
      weight: 6
    - >-
      One morning #ox# would not start. He was not lame, or ill, and there was nothing in the road.
      #carter# went and looked where he was looking, and came back, and said that we would have
      breakfast again. I spoke of the schedule. We sat there for an hour and a quarter, in a
      perfectly ordinary lane, and then he sighed and walked on. I should like to be able to say
      that we found the bridge down, or a tree fallen where we should have been; but there was
      nothing at all, and when I pointed this out she said that it showed how well he had timed it.
    - >-
      We lost the linchpin, and made do with a spoon. It answered so well that we left it in, and
      took turns with the other spoons; but there were now not enough to go round, and somebody had
      always to wait, and watch, and say that there was no hurry. I had not known how much character
      comes out in that position. #soldier# looked at the view. #carter# counted the mouthfuls
      aloud. #child# took his plate down to the wheel, and lay on his back, and was found to be
      managing quite well each time it came round.
    - when: step < 16
      text: >-
        A swallow, or it may have been only a sparrow with ideas, got up inside the bell and began
        to build. #carter# said that it would have to be told. Nobody cared to be the one, and for
        some days the bird went off each morning for materials and came back to find that its house
        had moved nine miles, and said nothing, but looked at us. In the end it gave up and took a
        place over a dairy. We were all a little flat, and #soldier# said that he supposed it was
        the uncertainty.
      weight: 6
    - >-
      I was sent ahead to ask the way of a man who was leaning on a gate. He thought for a long
      time, and said that I should go on until I came to where the big elm used to be, and turn left
      at the field that Harris was going to buy. I should then see a white cow. I asked what I was
      to do if the cow had moved, and he said that she was not that sort. I reported this with some
      sarcasm; and we went on, and there was a place where one could feel that an elm had been, and
      a field with a look of Harris about it, and the cow.
    - >-
      It was #soldier#'s birthday, as we found out from his discharge papers, which had blown into
      the porridge. He begged us to take no notice. #child# gave him a stone with a hole in it, and
      #carter# gave him the day off from the bucket, and I wrote him out a certificate. We stuck a
      candle end in a turnip. He stood looking at it for so long that we thought he did not know
      what to do, and told him to wish; and he said that he was sorry, he had been trying to think
      of something that would not inconvenience anybody.
    - when: step < 16
      text: >-
        We had a wash. It had been coming on for some time, and at a place where the stream went
        over some flat stones #carter# stopped the wagon and said, "Everything." We sat about in
        sacks while it dried. It is curious how little authority there is in a sack; I gave one or
        two directions, and might as well have been a potato. The clothes were spread on a hedge in
        a row, in the order in which we usually walked, and with the wind in them they seemed to be
        getting along a good deal faster than we did, and to be on better terms.
      weight: 6
    - >-
      The map gave out. It had been getting vaguer for some time, and now there was a part that the
      surveyor had evidently done from a hill, or from what he was told at the inn, with a tree
      drawn in it to take up room. I said that we were off the edge of human knowledge. A woman who
      was hanging out washing there asked to see, and was much offended, and showed us where her
      house would come; and I put it in, with the line and the shirts. I have since had a letter
      from the Survey, asking about the scale.
    - >-
      #child# had hiccups for two days. We tried a key, and a paper bag, and drinking from the wrong
      side of the bucket. #soldier#, who was asked to give him a fright, went up to him and said in
      a low voice that life was a good deal shorter than one thought. When he was under the bell it
      magnified them, and people that we passed took off their hats. They stopped at last of their
      own accord, in the night, and the silence woke us all, and we lay there waiting for the next
      one, quite annoyed.
    - >-
      We came to a place where two carts had met in a narrow lane, and neither would back. They had
      been there since the morning before. The drivers had sent home for blankets, and one was
      reading a book, and the other had asked if he might have it after him. #carter# walked up and
      looked at the position. Then she took out both horses, led each round through the field, and
      put it into the other's cart, facing the way that it wanted to go. They drove off in triumph,
      each with the wrong load, and we had the lane to ourselves.
    - >-
      I had a tooth that had been writing to me for some time, and on this stage it called in
      person. There was no help nearer than #town#. #carter# looked in, and said that it was the
      same as with a horse, only less room; and she had me sit against the wheel and think about my
      mother, while she just tied a thread to it, to mark the place. She was not going to do
      anything yet. She said that she would count ten first, and began telling me about a man she
      knew, and then made a small clicking noise with her tongue, and the ox walked on.
    - >-
      A gentleman came out of a lodge gate and offered to buy the bell for his garden. He wanted to
      turn her over and plant her with geraniums. I explained that she was not for sale, and he took
      this for the opening of negotiations, and walked beside us for two miles, going up by five
      pounds at a time. It got to a figure at which I noticed that nobody was looking at anybody.
      Then he said that of course he would have the fish filed off; and #soldier#, who had not
      spoken, asked him very gently whether he was not getting rather far from home.
    - >-
      We were joined by a hen. She was standing at the side of the road like someone who has been
      told that the carrier passes about three, and when we drew level she got on. She rode for four
      days on the near baulk, and paid an egg each morning, with a good deal of talk. We had begun
      to make plans for her. But at a farm no different from any other she stood up, shook out her
      skirts, and got down; and another hen came out to the gate, and they went in together.
    - >-
      There was a hill so long that we spent a night on it, with stones behind the wheels and our
      feet against a bank. Everything that we put down went back towards #last_town#. In the morning
      #carter# divided the remainder into lengths of twenty yards, and would not let us look at the
      top, or speak of it; we were only ever going as far as that thistle. I have found this of use
      in other connections. When we did get there, there was a seat, put up in memory of someone who
      had loved the view, and a thick mist.
    - >-
      The Sergeant walked in his sleep. He did it very correctly, in full kit, and it was always in
      the direction that we were going, so that if nobody woke we would come up with him after
      breakfast, standing in the road and looking embarrassed. #carter# tried tethering him. In the
      end it was #child# who found that one had only to say, quietly, "That'll do, stand easy," and
      he would lie down wherever he was. The boy took it on as his job, and used to do it without
      properly waking himself.
    - >-
      I dropped the ink. It was the Office bottle, and it went off the tailboard on to the only
      stone in that county. For the next few days the waybill is in a mixture of soot and cold tea,
      and then for a page in something that #child# got out of a hedge, which was a splendid purple
      at the time and has since entirely disappeared. I have had to supply that part from memory. If
      the reader should feel that about here the people talk better than usual, and that I come out
      of things rather well, that is the reason.
    - >-
      We passed through a village where a man had just finished building a wall, and was standing
      back from it with nobody to tell. #carter# stopped the wagon. She got down and walked the
      length of it, and sighted along the top, and tried a stone here and there with her thumb,
      while he looked at the sky. It took a quarter of an hour that we could not spare. "That's a
      wall," she said. He said that it was not so bad, considering; and when I looked back from the
      corner he had sat down on the ground.
    - when: step < 16
      text: >-
        #child# had been keeping something in his hat, and it now came out that it was a toad. He
        had been carrying it since #last_town#, and it was called the Under-Secretary. I said that
        this was most improper. But there was certainly something about the mouth, and the way that
        it sat with its fingers turned in, swallowing, and let a fly go by in order to have it
        brought up again through the proper channel. I caught myself standing when it was put on the
        seat. It left us at a culvert, without notice, to take up another post.
      weight: 6
    - >-
      For a whole day we were followed by a small, elderly man with a notebook, who stopped when we
      stopped. We made sure that he was a spy. #soldier# fell back to reconnoitre, and found that he
      collected the names on carts; he had eleven thousand, and had never been able to get ours,
      because of the mud. We washed it for him. He wrote it down, and ruled a line, and then stood
      there with the look of someone who has come to the end of a good book, and asked if we knew of
      anything coming the other way.
    - >-
      We had a quarrel, all of us, for a day and a half. It began with who had left the lid off the
      grease, and spread to matters of character. Things were remembered from the first week. We
      walked at intervals of fifty yards, with the ox in the middle, and communicated through him:
      he was asked to tell certain people that it was their turn with the bucket. What ended it was
      a man who came by on a horse and said that we were a disgrace to the road. I have never known
      such a warm, united feeling as we had while we were answering him.
    - when: step in 8..22
      text: >-
        There was an apple tree by itself on a bank, miles from any house, and #carter# said that
        some carter had thrown a core there. She knew them all along that road, and who had planted
        most of them: that was Long Peter's, and the next was her own father's, who had always had
        his dinner at the top of the rise. It was a crabbed, leaning thing with moss on it. She did
        not stop, but she put up her hand as we went under and let the twigs run through it; and I
        saw her afterwards eat an apple that she did not want, and look about for a good place.
      weight: 6
    - >-
      I tried to explain to #child# what the war had been about. I had done it at school, and got a
      prize. There was a duchy, and a question of who had married whom, and a strip of shingle that
      was covered at high tide; but it would not stand up to being asked "Why?" more than twice
      running, and I appealed to #soldier#, who had been there. He said that they had been told at
      the time that it was about honour, and later on that it was about herrings, and that he had
      preferred the herrings, as one could at least see that somebody might want them.
    - >-
      The sheet blew away in the night, and we had to take her through two villages with nothing on.
      I had not expected to mind. But she looked so large and bare, with all her fish showing, and
      people stared so, that we found ourselves walking close in on either side with our coats held
      out. At the second village a woman came out without a word and handed up a bedspread. It was
      pink, with a fringe, and #bell# wore it until we found the sheet, which had gone on ahead and
      was waiting for us in a hedge.
    - >-
      We were shot at. It was a farmer, who had been having trouble with people taking his turnips,
      and who saw something very big going along behind his hedge in the dusk. The charge took her
      full in the waist, and she said one word, in a low voice, that went on for about a minute.
      When it was over he was standing there bareheaded with the gun behind his back. He asked if he
      had hurt it. He kept us to supper, and gave us more turnips than we could ever have stolen,
      and twice in the evening went out by himself to apologize.
    - >-
      #carter# was ill for a day, with something that she had eaten, and lay on the load with her
      eyes shut, driving by ear. She could tell from the sound of the tyres what the road was made
      of and how near we were to the edge. "Stone," she would say, or "Ditch," and once, "Take that
      look off your face." I had thought until then that she did nothing most of the time but walk
      along. It took three of us to do it, and we were worn out by noon, and had a gatepost to pay
      for.
    - >-
      I found that I had left my hat at #last_town#, or rather that I had been without it for three
      days and had not noticed. It was a hard hat, such as we all wore at the Office, and I had been
      used to think of it as the top of my head. #soldier# offered to go back. I said that it did
      not matter, and was surprised to hear that it was true; and #child# made me another out of the
      newspaper, with a piece of the leading article across the front, so that for some time I went
      about under the words GRAVE CONCERN.
    - >-
      We came on a piano standing in a field. There was no house near, and no track in the grass. It
      was a good one, with candle brackets, and some sheep were lying in its shade. We all walked
      round it, and #child# lifted the lid and pressed one note, and a sheep got up and left. I have
      been told since that I should either explain this or leave it out, and that in a properly made
      book the piano would come in again later. I can only say that I thought so too, and kept an
      eye open for it all the way to the sea.
    - >-
      The boy asked #soldier# how one knew when one was grown up, and #soldier# passed the question
      to me, and I to #carter#. She said that it was when you heard a noise in the night and knew
      that it was you who would have to go and see. That very night there was a noise, a sort of
      dragging and breathing, quite close. We all lay perfectly still. I could hear each of the
      others being extremely young; and at last there was a heave, and a grunt, and the ox got up
      and went to see.
    - >-
      An old roadmender, who was sitting on his heap, asked us how we had found the last three
      miles. We said that we had not noticed them. He turned quite pink, and said that it was forty
      years' work, and that nobody had ever put it so nicely. He walked with us to the end of his
      length, watching the wheels go over it, and wincing a little at the weight; and at the
      boundary stone he stopped, and said that he could not answer for what came next, and we
      dropped about four inches.
  fallback: "#going#"

two: {import: cast.yaml, symbol: two}
a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
bird: {import: words.yaml, symbol: bird}
country: {import: words.yaml, symbol: country}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
several: {import: words.yaml, symbol: several}
treat: {import: words.yaml, symbol: treat}
tree: {import: words.yaml, symbol: tree}
weekday: {import: words.yaml, symbol: weekday}
