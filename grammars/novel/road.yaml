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
    We left #last_town# on #weekday.a#, by a lane that began among #country# and lost heart among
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
  - >-
    The road to #town# was laid out by somebody following a cow, and in #leg.words# miles we came to
    know her pretty well.
  - >-
    We were told at #last_town# to keep the #country# on our right, and did so for #days# days,
    though it struggled.
  - >-
    Nothing is said in the waybill about the start from #last_town#, except that it was made twice,
    the first time without the boy.
  - >-
    Beyond #last_town# the telegraph goes straight across to #town#, and the road, which has more
    conscience, calls on everybody.
  - >-
    #carter# smelled the morning, and said that it would be #days# days to #town#, and I got out my
    tables and proved that it would be less, and it was #days#.
  - >-
    The milestones to #town# have all been taken for doorsteps, so that we had to knock and ask how
    far we had come.
  - >-
    We had #country# for the first half of the next stage, and for the second half a better view of
    it.
  - >-
    There used to be a coach from #last_town# to #town#, and at the worst corner we were shown some
    of it.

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
  - when: step > 6 and spring_act == "ford"
    text: >-
      There was still mud from the ford at #sunk_at# in the bell's lettering, and #mate# picked at
      it as we went.
  - >-
    #lead# and #mate# had been kicking the same stone since #last_town#, and there was real grief
    when it went down a drain.
  - >-
    #mate# was learning to spit like a bargee, and #lead#, who walked to leeward, was able to report
    progress.
  - >-
    #lead# had a theory that it is less tiring to walk uphill if one is angry, and #mate# kindly
    supplied the material.
  - >-
    It had been settled that #lead# should do the worrying in the mornings and #mate# after dinner,
    so that each had half the day free.
  - >-
    #mate# chose a house in every village to retire to, and #lead# found out what was wrong with the
    roof.
  - >-
    #lead# and #mate# had divided the cows on either side of the road between them, and #mate# was
    by now much the richer.
  - "#lead# owed #mate# an apology, and was paying it off in gates."
  - "#mate# had dreamed something discreditable about #lead#, and was cool until noon."
  - >-
    #lead# whistled the first half of a tune all one morning, and #mate#, at the cost of a headache,
    did not finish it.

meeting:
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
    - >-
      We met a man driving one sheep. He had set out with two hundred, he said, and had not lost
      any; he had been paying his way. He had worked it out to a nicety, and this one would just get
      him to the market. We asked what he would do when he arrived, and he said that he had been
      wondering about that since about the hundred and fortieth, but that it seemed a pity to turn
      back after so much expense.
    - >-
      A diver was sitting on the bank of a very small pond, with his helmet on his knee. He had been
      sent for by a lady who had dropped a thimble, and the firm had not asked enough questions. The
      water came to his shins. But he had been paid for the day, and was a conscientious man; and as
      we drove off we saw him screw down the glass, and give the signal to his boy, and lie
      carefully on his face.
    - >-
      Four men came by with a sofa, on which a fifth was lying. We uncovered, but he raised his head
      and said that it was only a bet. He had undertaken to get to the county town without putting
      his foot to the ground, and they had bet him that he could not. They had been carrying him for
      three days, in order to be there when he failed, and were beginning to feel that there was
      something in it that they had not grasped.
    - >-
      At the top of a rise there was a woman with a telescope, looking at a cottage about two miles
      off. It was her own. She came up every afternoon, she said, when she could not stand it any
      longer, and from here it looked such a dear little place, with the smoke going up and the
      children like ladybirds, that she would be seized with envy of whoever lived there. It
      generally lasted until about the gate.
    - >-
      We were stopped by a man with a red flag, who said that there was a steam engine coming behind
      him. We drew in to the side and waited for an hour. He then admitted that it had blown up in
      the spring, some way back; but the wages were still being sent, and he found that people were
      so pleased when it did not come that he felt he was doing more good than before.
    - >-
      A boy was sitting on a gate with a homing pigeon in a basket. He had to take it a little
      farther every week and let it go, and it was now up to nineteen miles. It was always home in
      twenty minutes, and had its supper, and was asleep when he got in. He said that he had lately
      begun to ask himself which of them was being trained, and that he had certainly got very good
      at finding the way.
    - >-
      We came up with a pilgrim who was going to a shrine with peas in his shoes. He was stepping
      out so freely that #soldier# asked how he managed, and he said that he had been eleven weeks
      on the road, in a wet season, and they had come up. He showed us, round the ankle. He did not
      know how it would be looked on at the other end, but he had had two pickings, and could not
      help feeling that it was some kind of an answer.
    - >-
      Two old ladies in a pony chaise asked if they were right for the seaside. We said that it was
      the way we were going, but that they were pointing in the other direction. They conferred, and
      said that they had thought so for some days, but that the pony had been so good about
      everything else. They would go on as they were for the present. They understood that it was an
      island, and that one came to it in the end.
    - >-
      A man was going along the verge with a sack, picking up stones and looking underneath, and
      putting them back. He told us that he had hidden a half-crown there as a boy. He did not need
      it, being now a brewer; but he had been so sure that he would remember which, and it was not
      the money so much as wanting to meet the person who had been so sure. We turned over a few for
      him, and #child# was very quiet for the next mile, and walked with his fist shut.
    - >-
      We passed a gibbet with a hammock slung from it. The occupant said that it was the only shade
      for miles, and good seasoned oak, and that he did not believe in letting a thing be spoiled by
      its associations. His wife had runner beans up the post. It had been put there for his own
      great-grandfather, as it happened, and it was nice to think that the old man had been able to
      leave them something.
    - >-
      A recruiting sergeant was drinking by himself at a horse trough, with his ribbons hanging
      down. He had not had a man since Easter. He went through the speech for us, without hope, and
      it was so fine, with the foreign parts and the regular meals, that he broke down in the middle
      and said that he wished he could get into something like that himself. #soldier# gave him a
      shilling, and he looked at it, and turned pale.
    - >-
      There was a gate across the road with no fence on either side of it, only open grass for
      miles. A path had been worn up to it from every direction. While we were there a shepherd came
      a quarter of a mile out of his way to go through, and latched it after him. We asked why, and
      he said that it was a big, bare, bewildering sort of country, and it did a man good to feel
      now and then that he had got into the next part.
    - >-
      We shared a spring with a commercial traveller in tombstones, who carried his samples. They
      were a quarter size, and all to the memory of a Mr Specimen, who had been a loving husband in
      granite and a sad loss in slate. He had been with the man so long that he had come to feel it.
      He set them out on the grass while he ate his lunch, and told us that it was the anniversary,
      and that it had been very sudden.
    - >-
      A hunt came through the hedge, and asked if we had seen the fox. We had; he was under the
      wagon, walking along between the wheels at our pace with his tongue out. #carter# said that
      she had seen nothing go past. He stayed with us for three miles, keeping step, and at a small
      wood he dropped behind without any acknowledgment, like someone getting off an omnibus.
    - >-
      An old man was planting acorns along the side of the road, at every tenth pace, with a dibber.
      He said that it was a cruel stretch in the heat, and that somebody ought to have done it long
      ago. #child# asked when they would be ready, and he said in about ninety years. We must have
      looked something, for he added rather sharply that we need not wait.
    - >-
      We met a photograph of a bishop, six feet high, coming along the road by itself. There proved
      to be a small woman behind it. She had won it in a raffle, and had been trying since Tuesday
      to leave it somewhere, but it was so well known that people kept running after her. We offered
      to take it on and lose it for her. She thought for a moment, and said no, it kept the wind
      off, and she had got into the way of telling it things.
    - >-
      A man with a theodolite begged us to keep perfectly still, as he was using the ox. He had been
      looking all the week for a fixed point. We explained that we were in motion, and he put his
      eye to the glass for some minutes, and said that it was within the margin of error. I am told
      that on the new map of that county there is a small triangle, with a height, at a place where
      there is nothing at all.
    - >-
      Some nuns were trying to get a cow out of a bog, under a vow of silence. They had her by the
      horns and tail, and their faces were dreadful to see. #carter# took in the position, and
      rolled up her sleeves, and said all that was necessary, for about ten minutes, without
      repeating herself. When it was over the eldest took her hand in both her own and pressed it,
      and one could see that it had been a relief to them all.
    - >-
      We overtook a family moving house, with everything on a handcart and the grandfather on top,
      holding the clock. They were going because of the neighbours. About a mile behind came another
      handcart, and the people with that told us that they could not think what had got into the
      first lot, but they had lived next to them for twenty years and were not going to start
      getting used to anybody else.
    - >-
      A youth in a wet shirt asked us to sign a paper, to say that we had seen him. He was swimming
      across the country, by way of whatever water there was, and walking the parts between with a
      breast stroke. He had done eleven ponds and a tank. We asked whether it had been done before,
      and he said no, that was the beauty of it; and he thanked us, and took a deep breath, and
      struck out across some stubble.
    - >-
      In a cutting we found a professor, tapping the bank with a hammer. He told us that all this
      had once been the bottom of the sea, and would be again. #carter# asked when, and he said in
      perhaps four million years. She looked at the ox, and at the hill in front, and I saw her
      hesitate; but she said that she supposed we had better go on and meet it.
    - >-
      A piper was standing in the middle of a moor, playing to nobody, and left off as we came up.
      He said that he was sorry, he had understood that there was no one within five miles. He had
      an arrangement with his wife. We begged him to continue, and he did, and after a little
      #soldier# asked if it would be any help if we were to move on and give him back his five
      miles.
    - >-
      There was a stall by the road with eggs on it, and a box for the money, and a notice saying
      that the owner trusted us. Behind the notice was a hole, and behind the hole was an eye. We
      bought six, and I put in the exact sum, holding up each coin. A voice said that it did one
      good to see that there was still such a thing as honesty, and that the last penny was foreign.
    - >-
      We gave some water to a man who was walking backwards. He had been to see his daughter
      married, a long way off, and had turned at the end of her street for a last look, and had not
      yet felt ready to stop. He said that one got used to it, and that it was a pleasanter way of
      travelling on the whole, since everything that one saw was getting smaller and could do no
      more harm. He asked us to tell him if there was a cart.
    - >-
      A doll was sitting on a milestone with a note pinned to her, which said that she had run away
      and was not to be followed. Some fifty yards on, a small girl was lying in the ditch, keeping
      her under observation. She told us that it was the third time that month, and that the only
      thing was to let her get it out of her system. She asked us not to offer a lift, as it would
      only be taken.
    - >-
      We came on the judge of assize, in full robes, paddling. His coach was waiting a little way
      off with the blinds down. He looked at us over his spectacles, and said that we had not seen
      this, and we said no, my lord. He said that he had three men to sentence at two o'clock, and
      that he had found over the years that it made a difference of about eighteen months. #carter#
      told him that there was a better place lower down, with sand.
    - >-
      A woman was spreading sheets on a hedge, and asked which way we had come, and whether it had
      been raining there. She asked everybody. She had carriers and tramps reporting to her from
      thirty miles round, and a cousin on a hill, and had not had a thing wet since her marriage. We
      told her what we could. She listened with her head on one side, and then began taking them all
      in again, under a cloudless sky, and we got to a barn with about a minute to spare.
    - >-
      An escaped lunatic walked with us for an afternoon. He told us so at once, and said that he
      thought he was a corn merchant named Hobbs. We asked who he really was, and he said that as
      far as anyone had been able to discover he was a corn merchant named Hobbs, but that the
      doctors did not like the way he went on about it. We found him very sound on oats. At five he
      said that they would be getting anxious, and went back.
    - >-
      We were passed by a coffin on a bicycle, or rather across two, with a man pedalling at each
      end. They called out that it was empty, and that they were trying to get there before the
      customer changed his mind. Towards evening we met them coming back, slowly, with it still on.
      They said that he was sitting up and eating an egg, and that it was the third time, and that
      some people had no consideration.
    - >-
      At a place where five roads met, a man was holding up the signpost. It had rotted at the foot,
      and he had caught it as it fell, that morning, and did not dare to put it down, because he
      would never get it the same way round again. We dug him a hole. When it was firm he stood
      back, rubbing his arms, and said that he thought he might have turned once, to sneeze; and we
      all looked at the five roads, and #carter# asked the ox.

# Things that befall the company between towns.
wayside:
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
    - when: step in 2..11
      text: >-
        It had been assumed that I could cook, since I could do nothing else. I had watched my
        landlady, and knew that one put things in a pot and went away. The first result was received
        in silence. The second was used by #carter# on a cracked felloe, where it still is. After
        the third, #soldier# took me aside, and said that in the army they had found it a good plan
        to have the water boiling, and to take the things out of their paper; and he said it so much
        as one man of experience to another that I was halfway through thanking him before I felt
        it.
    - when: step < 12
      text: >-
        #child# had never seen a cow. He had heard of them, but had got the idea that they were
        about the size of a cat, and when one put its head over a gate he went up the side of the
        bell like a fly. We had a good deal of this. He thought that the horizon was a wall, and
        that we were being very slow in getting to it; he asked who put the birds out. But he was
        not to be patronized, and when I told him where milk came from he said that I ought to be
        ashamed of myself.
    - when: step < 15
      text: >-
        #doctor# held a surgery at a crossroads, off the tailboard, and I took the money. She had
        one mixture, but it went by a number of names, and she chose among them with real care. A
        big, slow man came with a pain that moved about. She listened to his chest, and his back,
        and then asked, in the same voice, how long it was since his brother had spoken to him. He
        said that it was four years in August. She gave him the small bottle, and told him that it
        had to be taken at his brother's house, as it did not travel.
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
    - >-
      #carter# lost her pipe. She said that it did not matter in the least, and that she had been
      meaning to give it up, and for two days she was so reasonable that we hardly dared to breathe.
      She asked #soldier# if he had slept well. She told me that I must do as I thought best. On the
      third morning #child#, who had gone back six miles in the night and been through a ditch with
      his fingers, laid it on the seat without a word; and she put it in, and looked round at us
      all, and asked who the devil had loaded that wagon, and the birds began to sing again.
    - >-
      We were adopted by a smell. It got on at a bridge, and at first each of us was very tactful.
      Then we had everything off the wagon and laid it out on the grass, and went along the row, and
      it was none of them; and we put it all back, and there it was. It was not so much bad as
      intimate. It was strongest about four in the afternoon, and seemed to like going downhill. We
      had it for nine days, and had given it a name, and it left us at a cheese fair, where I
      suppose it had people.
    - >-
      I undertook to find the north with my watch, as described in the guidebook. One points
      something at the sun and halves something else. I did it three times, and got three norths,
      and proposed that we should take the average. #soldier# said that in the army they used to
      look for the moss on a tree, but the tree that we tried had it all round. #carter# let us
      finish. Then she asked a woman who had been standing there the whole time with a basket, and
      who said that she had never heard of it, but that there was only the one road.
    - >-
      It was discovered that #child# had no birthday, and he was told that he could choose. He went
      into it very thoroughly, asking what the weather was generally like on each, and who else had
      got it. He did not want one that had been used. In the end he said that he would not fix it,
      but would keep it by him, and have it when it was needed; and he has stuck to this. He had it
      twice before we reached the sea, both times on days when somebody else was low, and we were
      all obliged to be cheerful and find him something.
    - >-
      We spent a morning getting round a corner. It was between a chapel and a pigsty, and had been
      laid out by somebody who had never thought of a bell. #carter# went forward a foot and back
      eleven inches, over and over, with her eyes half shut, while the inhabitants brought out
      chairs. A man told her to go left hand down, and was removed by his friends. When at last the
      tail swung clear, with a cobweb on it from the chapel and another from the sty, there was a
      sigh all along the street, and an old fellow said that he was glad to have been spared to see
      it.
    - >-
      #soldier# found a shilling in the road, and it nearly killed him. He was for waiting there
      until the owner came back. We got him to leave a note, and he inquired at every house for
      eight miles, and several people said that it was theirs, but could not describe it. He would
      not put it in the purse, or spend it, or have it in the same pocket with his own. At last he
      walked back one night and laid it where it had been; and in the morning a tramp overtook us,
      singing, and the Sergeant looked ten years younger.
    - when: step > 5
      text: >-
        A cat had kittens in the nosebag. We had not known that we had a cat, and she did not stay
        to explain, beyond the first fortnight. #ox# had his meals out of a bucket and was told that
        it was temporary. He used to put his head round and breathe on them, and they would all fall
        over; and they grew up in the belief that he was their mother, and tried to chew sideways.
        We placed them one by one at good farms. I hear that there is a strain of cat in that
        district now that cannot be hurried, and comes in at five to be milked.
    - >-
      I was taken with a wish to see the sun rise, having so often been told about it, and asked to
      be called. It turned out that I had been present at it every day since we started. I had
      thought that was just the light coming on, and had generally been looking for my other boot.
      However, I went and sat on a gate, and gave it my whole attention; and it did it so slowly,
      and with such a quantity of preparation, and for so small a house, that I felt I ought to say
      something. I believe that I said, "Thank you, that will do nicely."
    - >-
      We had a day when everything went right. The fire lit, the road was level, and a gate that we
      came to was already open. A woman gave us a pie. By noon we were all thoroughly uneasy, and
      #carter# had been twice round the wagon looking for it; by four we were hardly speaking, and
      walked with our shoulders up. We made eleven miles and found a dry barn. It was not until we
      were going to bed that #soldier# put his foot through the lantern, and everybody thanked him,
      and we slept like tops.
    - >-
      #child# set up as a guide to the bell, at a farthing a head, and I overheard some of it. She
      had been cast by a giant, out of the spoons of his enemies. She had been rung once, and it had
      killed everybody, which was why there was so much country with nobody in it. The old man was
      her husband, under a spell. I took him aside and said that there was a true account, which was
      quite interesting; and he said that he had tried it, and they had asked for their farthings
      back, as it did not seem likely that anyone would go to so much trouble just to be fair.
    - >-
      There was a stretch where the road had been mended with old gravestones, face up, and we could
      not help reading as we went. It slowed us a good deal. One would get interested in a family,
      and lose them at a culvert, and come on the youngest daughter half a mile later, married.
      #soldier# tried to step only on the dates. But #carter# said that if it were her she would
      sooner be in a road than a churchyard, and have something going on; and she took the wheels
      over a carrier named Job Ash very gently, and told him that it was a bell.
    - >-
      I tried keeping a nature diary, as my sister had suggested. I have it here. On the first day I
      saw a bird, and on the second a brown bird, and on the third what was either the same bird or
      a leaf. I then applied to #carter#, who knew the name of everything, and filled eleven pages;
      and I sent them to a magazine, and had them back with a stiff note. It had not occurred to me
      that they were her own names, or that there could not really be a flower called that, or so
      many different things all known as the little beggar.
    - when: step > 5
      text: >-
        The wagon had a squeak, which we had hunted for weeks, and on this stage #soldier# ran it to
        earth and gave it a drop of oil. The silence was frightful. We had not realized that we had
        been walking to it. The ox lost the step, and trod on himself; the boy could not get off to
        sleep; I found that I had been fitting words to it, and that without them I had nothing in
        my mind at all. We bore it until the next noon, when I saw the Sergeant drop behind and
        stoop down with a pinch of sand.
    - >-
      We were mistaken for a funeral, at a village where they were expecting one, and before we
      could explain they had fallen in behind. It was the pace, I suppose, and the sheet. They
      followed us for a mile and a half with their hats off, saying how like him it was to have an
      ox. At the churchyard gate we naturally kept straight on; and there was some murmuring, but
      the widow said that he had never gone where he was meant to in his life, and they stood and
      waved until we were out of sight.
    - >-
      #carter# cut our hair. She had only the one style, which was that used for the tail, and she
      did us in a row on a bank with the same shears, holding each by the nose. It was blowing
      rather, and the three colours went off across a field together. I had always had a parting,
      and had thought of it as something that I was born with, like a backbone. For some days I did
      not know which side of myself was which. But the next spring, I am told, there were nests in
      that hedge that people came some way to see.
    - when: step > 5
      text: >-
        A parcel had been following us from post office to post office, and now came up, with
        fourteen labels on it and one and ninepence to pay. We could not think who it was from. We
        stood it on the tailboard and guessed for two days, since it would never be so good again
        once it was opened; it was a ham, and a concertina, and a pardon. It proved to be a boot of
        mine that I had left at the second inn. I had long since thrown away the other. Still, as
        #soldier# said, it showed that people were thinking of us.
    - >-
      We came to a hill with a notice at the top, saying that it was dangerous, and another at the
      bottom, saying that it had been. Between them nothing whatever occurred. We had put on the
      chain and both skids, and roped the boy to a gatepost to be called for, and said one or two
      things to each other that we might otherwise have kept; and it was a mild, grassy slope that
      one could have rolled an egg down. We were very short with one another for the rest of the
      day. #carter# said that she hoped nobody had taken her seriously, and we said that we had not
      been listening.
    - >-
      I taught #soldier# to use the semicolon. He had asked, having seen me do it, and thinking that
      it might come in. I said that it was for when one had finished but did not feel that one could
      leave; and he was silent for some way, and said that he had not known there was a mark for
      that. He took to it almost too well. His next note about the bucket had five, and he told me
      that he had been going back over his life in the evenings, putting them in, and that it read
      much more kindly.
    - >-
      An eclipse had been announced for the Thursday, and we stopped in a field and smoked some
      glass. It came on about eleven, with a little cold wind. The birds went to bed, and the colour
      ran out of the grass, and we all moved rather closer together than there was any need for.
      #ox# lay down. When it was over he got up, and stretched, and looked for his breakfast; and
      nothing would persuade him that it was not Friday, and he has been a day ahead of the rest of
      us ever since.
    - >-
      We had to cross a field with a bull in it. He came over at once, a great curly brute with a
      ring in his nose, blowing and throwing up turf, and the rest of us got on the wagon. #ox# did
      not alter his pace. He merely turned his head, as he went by, and gave him a look, such as a
      man who has been in work all his life might give to a person in a fancy waistcoat. The bull
      stood for a moment, and then remembered something that he had to see to behind a tree.
    - >-
      #child# asked to be told a lie, a truth and a thing that nobody knew, and to guess which was
      which. It became a regular game on the flat parts. He was never wrong about the lie, having
      been brought up to it, but he was always mixing up the other two, and so after a time were we.
      I gave him the distance to the sun, and #carter# gave him what becomes of the ox's dinner; and
      #soldier#, when it was his turn, said that everything would be all right, and would not tell
      us which that had been.
    - when: step > 5
      text: >-
        The lantern was left behind at a halt, and we had to do the last three miles in the pitch
        dark, holding on to the wagon. It is odd what people will say when they have no faces.
        Somebody remarked that they had never been so happy as this year, and somebody else said,
        "No, nor me," in a gruff, disguised sort of voice; and a third person blew their nose. When
        we got to a light we all had a good look at each other, but there was no telling. I have my
        own idea about two of them, and the other was me.
    - >-
      I had been carrying an umbrella since #capital#, rolled, and had never liked to put it up, as
      it was my good one. It came on so hard on this stage that #carter# asked what I was keeping it
      for. I could not think. I undid the little band, and it opened with a creak, and out fell a
      tram ticket, and some confetti from the wedding of a man in Accounts, and a quantity of dry,
      grey, indoor air. We all got under. It lasted about four minutes and then went off over a
      wood, and I was glad that it had seen something.
    - >-
      A farmer offered us a night's lodging if we would look at his son, who had taken to his bed at
      nineteen and said that there was no point in anything. We went up in a body. #carter# told him
      that he was quite right, and that she had noticed it herself; and she asked if, since it was
      all one to him, he would mind coming down and holding a wheel. He held it for two hours, in
      his nightshirt. When we left he was still of the same opinion, but he was eating a chop, and
      had said that the wheel could have been done better.
    - >-
      We tried a sail. It was #soldier#'s idea, and was made of the sheet and two hop poles, and for
      a quarter of a mile it made no difference. Then we came out from behind a wood. I was told
      afterwards that we touched four miles an hour. I remember the hedges going by in a blur, and
      the boy screaming with joy, and #carter# standing up and calling on her Maker; and in front of
      it all the ox, with his ears back and the harness hanging in loops, walking as he had never
      walked before, so as not to be run over by his own profession.
    - >-
      There was a scarecrow in a much better coat than mine, and after going by twice I put it to
      the company that an exchange was no robbery. They looked at the view. It fitted as if it had
      been made for me, and there was a piece of string in the pocket; and I buttoned him into my
      Office black, and set his hat straight. I looked back from the stile. He had already got the
      stoop, and the rooks were coming down all round him and being told, I thought, that they
      should have applied in writing.
    - >-
      #soldier# had been humming the same eight bars since #capital#, and it came out that he did
      not know the rest. He had heard it through a window once, on the march, and they had not been
      allowed to stop. We asked everybody we met. On this stage a woman scrubbing a step said oh,
      that, and sang it right through, and it went on just as one would have expected and was about
      a girl named Sal. He thanked her very much. For two days he did not hum at all; and then I
      heard the eight bars again, stopping where they always had.
    - >-
      We found a child's boot in the road, and a little farther on a sock, and then the other boot,
      and a pinafore. We quickened our pace, so far as that was possible. There was a bonnet on a
      thistle, and a number of smaller things; and round the next bend, in the exact middle of the
      highway, a stout person of about two was going along with nothing on and her hands behind her,
      evidently for good. #carter# fell in beside her and asked if she was going far. We had her as
      far as the next cottage, where they said that it was generally Mondays.
    - >-
      I was asked by #carter# to write to the makers of the wagon, and tell them that it had given
      satisfaction. She had had it for thirty-one years, and had not wanted to speak too soon. We
      were most of a day over the wording, as she did not wish them to get above themselves. An
      answer came up with us some weeks later, from a grandson, who said that the old man had had it
      read to him twice, and had asked whether she said anything about the tailboard, as he had
      never been easy about that; and she had me write again, and say that it would do.
    - >-
      One of the baulks took root. We had stood for some days in a wet place, and it was only
      willow; and #child# noticed a red pimple on the end, and then a leaf. I pointed out that it
      was government stores, and was down as timber. But nobody would rub it off, and it got its
      share from the bucket, and we found ourselves going round by the sunny side of things. It was
      about a foot high when we reached the sea. It is behind the net sheds now, and I sit under it,
      and the Office still writes to ask for it back.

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
