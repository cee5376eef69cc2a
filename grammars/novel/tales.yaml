# What happens in each town. There are six kinds of planned story, and each has its cases, dealt
# in turn. A case supplies the facts; the planner finds a way from the trouble to the end of it.

$settings: {order: deck}

episode: "[first:#grown_up#][lead:#first#][second:#another#][mate:#second#]#kind_of_tale#"
kind_of_tale:
  - when: kind == "theft"
    text: "[case:#thefts#]#theft#[theft_was:#case.matter# at #town#]"
  - when: kind == "permit"
    text: "[case:#bylaws#]#permit#[permit_was:#case.matter# at #town#]"
  - when: kind == "feud"
    text: "[case:#quarrels#]#feud#[feud_was:#case.matter# at #town#]"
  - when: kind == "match"
    text: "[case:#contests#]#match#[match_was:#case.matter# at #town#]"
  - when: kind == "ghost"
    text: "[case:#hauntings#]#ghost#[ghost_was:#case.matter# at #town#]"
  - when: kind == "suit"
    text: "[case:#courtships#]#suit#[suit_was:#case.matter# at #town#]"
case_scene: "#case.scene#"

# Ways of finding something out, which any story may use.
asking:
  - >-
    #lead# spent the evening in the taproom of #inn#, being wrong about #case.matter# on purpose.
    It is the quickest way to learn anything. By closing time #few# people had come across the
    room to put #lead.them# right, and one of them, who had been #busy# at the time, had actually
    seen something.
  - >-
    #lead# and #mate# took a side of the street each and knocked at every door in #town#. They
    were given #several# opinions, #few# cups of tea and a kitten, which they returned. It was at
    the last house, #spot#, that somebody said it was funny they should ask.
  - >-
    "Who does the washing here?" said #lead#. It was done #spot#, by #few# women with forearms
    like bolsters, and #lead# turned the mangle for them all one #weekday# and never put a single
    question. By the time they came to the sheets there was nothing about #case.matter# that had
    not been wrung out.
  - >-
    #lead# went and had #lead.their# hair cut, though it did not need it. The barber of #town# was
    a man who could not work in silence, and #lead# kept asking for a little more off until he got
    round to #case.matter#. #lead.they.capitalize# came back looking like a convict, but informed.
  - when: second.role == "child"
    text: >-
      #mate# fell in with the children of #town#, who were playing at #case.matter# behind the
      school, with a part for everybody. They had put in a detail that the grown-up version left
      out. #mate# paid #few# marbles to see it through again, and then came and fetched #lead#.
  - >-
    The postman of #town# said that he was not allowed to discuss #case.matter#, or anything else
    that he learned on his round. He said that he could not prevent #lead# from walking behind
    him, however, and that he had a habit of talking to himself on the hill.
  - >-
    #lead# stood for #few# hours in the queue at the pump, giving up #lead.their# place whenever
    it came near the front. People in #town# will say anything to the back of a neck. #mate#
    brought out #ration# at noon, and was told to go away, as it was just getting interesting.
  - >-
    There is in every town one person who sits at a window, and #lead# walked round #town# looking
    up until #lead.they# saw a curtain move. It was #spot#. The lady had not been out for
    #several# years, and had kept notes.
  - >-
    #lead# attended a funeral #soon#, as a friend of the family, and stayed for the ham. It is a
    time when people in #town# like to talk of something else. #lead.they.capitalize# had only to
    mention #case.matter#, and pass the mustard, and listen.
  - when: second.role == "child"
    text: >-
      #mate# was put under the table at #inn# with instructions to be a dog. The carriers dine
      there on #weekday.a#, and they go everywhere and are not noticed. After an hour #mate# came
      out backwards, with cramp and a piece of crust, and whispered to #lead#.
  - >-
    #lead# sat down on the steps of the market cross and began to mend a boot, very badly. No one in
    #town# can see that done and pass by. Within the hour the boot was being finished by a
    committee, and #lead# was lying back with one foot bare, hearing all about #case.matter#.
  - >-
    #mate# was sent to borrow a cup of sugar, and then to take it back, and so on down the street.
    It is a slow method, but people do not feel that they are being questioned by someone holding a
    cup. The same sugar went into #several# houses, and came out of the last with something sticking
    to it.
  - >-
    #lead# gave out that we already knew everything, and had been asked not to repeat it. This was
    more than #town# could bear. People kept drawing #lead.them# into doorways, to find out whether
    we knew the part about so-and-so; and by the evening we did.
  - >-
    There is a bench #spot# where the old men sit, and #lead# went and took the end of it, and said
    nothing for #few# hours. It was thought very well done. About sunset one of them removed his
    pipe and addressed a remark to the pump, and #lead# thanked the pump, and came away.
  - >-
    We took #ox# to the forge, though there was nothing the matter with him. A smith has his head
    down and his mouth full of nails, and so everybody tells him things; and this one had been
    wanting for years to have a turn. #lead# worked the bellows, and did not interrupt.

shopping:
  - >-
    All roads in the inquiry led to a former governess named #elder#, who lived #spot# and had
    taught everyone in #town# to be afraid of her. One did not call without an offering. #mate#
    went without dinner, and we put the saving towards #treat#.
  - >-
    A carrier told #lead# that we were wasting our time with anybody but old #elder#, who had been
    beadle of #town# under three vicars and had a grudge against them all. He could be softened,
    but it took #treat#, and #mate# had to go to #few# shops for it.
  - >-
    We heard of an old person called #elder#, #spot#, who had been listening at doors in #town#
    since before most of them were hung. #lead# won #treat# at skittles, on purpose, and we
    wrapped it in a clean page of the waybill.
  - >-
    Everybody said that the person to ask was old #elder#, who was ninety-#one|four|six# and lived
    #spot#, and that it was no use going empty-handed. #lead# got hold of #treat#, by a series of
    exchanges that began with my spare bootlaces.
  - >-
    The memory of #town# is kept by a Mrs #elder#, who does not part with it for nothing. #mate#
    split logs #spot# for #few# hours, and was paid with #treat#, and carried it through the
    streets in both hands.
  - >-
    We were told that #elder# the old sexton would know, if anyone did, but that he had not spoken
    since the price of tobacco went up. #lead# made inquiries into his weaknesses, and laid out
    #few# pence that we could not spare on #treat#.
  - >-
    There was a retired nurse named #elder#, #spot#, who had seen most of #town# without its
    clothes and was not impressed. She received on #weekday.s#. #lead# thought that we had better
    take something, and #mate# happened to have come by #treat#.
  - >-
    #lead# had heard of a bedridden mole catcher called #elder#, who knew everything that had gone
    on in #town# for eighty years, from underneath. His daughter said that he might see us if we
    brought #treat#, and did not let on to the doctor.

visiting:
  - >-
    Old #elder# took the parcel, and said that it was not the kind, and ate it. We were then
    examined on our own affairs for #few# hours. Only when #lead# had been turned completely
    inside out, and #mate# had been told to sit up, was it our turn.
  - >-
    We found old #elder# #busy#, and were given some to do. Nothing was said about #case.matter#
    until it was finished, and then only over the shoulder, as we were going, like something that
    any fool in #town# might have known.
  - >-
    It was one of old #elder#'s bad days, and we were taken for some people who had come about the
    drains. #lead# had the presence of mind to go and look at them. It was while we were all
    kneeling round the grating that the talk drifted to #case.matter#.
  - >-
    The present was looked at, smelled, and put under a cushion. We then had the history of #town#
    from the earliest times, with the illnesses, and #mate# went to sleep against #a_thing.a#. But
    #lead# sat on, nodding, and in the #second|third|fourth# hour was rewarded.
  - >-
    We were shown into a room containing #a_thing.a#, #a_beast.a# and a very small, bright eye
    among some shawls. "You've come about #case.matter#," said a voice. "I wondered when anyone in
    #town# would have the sense."
  - >-
    Our offering was consumed in front of us, to the last, without remark. Then old #elder# asked
    who #lead#'s people were, and had never heard of them, and seemed to think that on the whole
    this made it safe to speak.
  - >-
    It was necessary to shout, and #lead# shouted about #case.matter# until a neighbour knocked on
    the wall. Old #elder# heard it all out with closed eyes. We had begun to wonder whether we
    ought to call somebody when the answer came, in a whisper, and #mate# got it down on a cuff.
  - >-
    "They never ask me," said old #elder#. "They think in #town# that I'm past it." #lead# said
    that we had come #miles# miles on purpose, and this went down so well that we were given the
    good chair, and the facts.

searching:
  - >-
    The solicitor of #town# kept his deed boxes in a hen house, and let us look through them in
    return for collecting the eggs. #mate# did the eggs. I read until my eyes ran, and passed
    anything with a seal on it to #lead#, who smelled it, and it was #lead# who picked the right
    one.
  - >-
    #lead# had noticed that the butter at #inn# came wrapped in old minutes of the council, and we
    ordered butter until we had the run of #few# years. It was greasy work, and #mate# was unwell.
    But there was a paragraph that bore directly on #case.matter#, and could be read from both
    sides.
  - >-
    There is a lady in #town# who has kept a diary since she was confirmed, and has never known
    what to leave out. She lent us #several# volumes. I took the weekdays and #lead# the Sundays,
    and between a cold and a new hat we came on something.
  - >-
    I went round the churchyard with a notebook, and then round the tradesmen's signs, and then
    through the list of subscribers to the #town# coal club, and laid the three side by side on
    the tailboard. #lead# asked what I expected to get from that. I said that I had already got
    it.
  - >-
    This was work that I understood. The records of #town# are kept #spot#, in a room with
    #a_thing.a# in it, and I went through them with #lead# holding the candle. Nobody ever hides
    anything in a record; they merely file it. I had what we wanted in #few# hours.
  - >-
    I asked to see the parish books, and the clerk of #town#, who had never been asked before, had
    to sit down. He brought them in a wheelbarrow. #lead# blew off the dust, #mate# kept the mice
    back, and about midnight I put my finger on a line that bore on #case.matter#.
  - >-
    The back numbers of the local paper were being used to line a loft #spot#, and #lead# and I
    read them where they were, lying on our backs. We went through #several# years of #town# in an
    afternoon. It was mostly marrows, but not all.
  - >-
    It struck me that whatever else people in #town# might conceal, they would have sent in a bill
    for it. I offered to cast up the accounts of #few# tradesmen for nothing. #lead# thought this
    a poor sort of detection, until I came back #soon# and showed #lead.them# a page.
  - >-
    #lead# said that we had tried talking and had better try reading, and looked at me as one
    looks at a ferret. I was put into the vestry cupboard of #town# at nine. At #few# in the
    morning I knocked to be let out, black to the elbows and perfectly happy.
  - >-
    The grocer of #town# has kept every order that he ever had, on a spike, and the spike goes up
    through the ceiling. I started at the attic and worked down. #lead# stood below with a basket,
    and about the level of the first-floor landing I called out that we need go no further.
  - >-
    Nothing had been written down about #case.matter#, we were told, and I have always found that
    this means it has been written on the back of something else. I went through the vestry turning
    everything over. It was on the other side of an estimate for hassocks.
  - >-
    The schoolmistress let me see the old copybooks, in which the children of #town# have been set
    for sixty years to describe their native place. They put down what no grown person would think
    of mentioning. #lead# and I divided them, and had it before the bell went for dinner.

looking:
  - >-
    #lead# took a job for the day, delivering bread, and was in and out of every back door in
    #town# by noon. #mate# followed with the basket. It is wonderful what people leave on the
    kitchen table, and what they go on saying in front of a loaf.
  - >-
    #lead# said that the way to find a thing out was to sit still until it came by, and chose a
    mounting block #spot#. #mate# brought out meals. All #town# passed that block sooner or later,
    and on the second afternoon #lead# got up, rather stiffly, and said that would do.
  - >-
    #mate# was set to follow anybody who looked as if they did not want to be followed, and by
    teatime had been round #town# #few# times and had a list. #lead# went down it with a
    thumbnail, striking out those who were only in debt.
  - >-
    There is a rubbish heap #spot#, and #lead# said that it was the only honest history of #town#.
    We went through the top #few# inches with sticks. I would rather not have known some of it,
    but #mate# turned up something that sent us to a certain door with a civil question.
  - >-
    #lead# did not believe in asking people things. #lead.they.capitalize# went and stood #spot#,
    #lead.habit#, and looked at #town# for most of a day, as one looks at a horse that is for
    sale. Towards evening #lead.they# said "Ah," and sent #mate# to make sure.
  - >-
    #lead# and #mate# went over the ground #soon#, on their hands and knees, watched by
    #a_beast.a#. They found #few# buttons, a spoon and a good deal of #town# that had not been
    looked at lately. #mate# was for giving up, when #lead# sat back on #lead.their# heels.
  - >-
    It was #mate# who thought of going up the church tower. From there the whole of #town# was
    laid out like a tray, with everybody's back yard showing, and #lead# went slowly round the
    parapet with #case.matter# in mind until something did not fit.
  - >-
    #lead# borrowed a ladder and a bucket, and cleaned the windows of #town# from one end to the
    other, with #mate# to hold the foot. They made #few# shillings, and saw into every room in the
    place.
  - >-
    We got it by pure luck, though #lead# has since come to remember it as method. #mate# had gone
    after a hat that blew over a wall #spot#, and was a long time coming back, and then put
    #mate.their# head over and said that we had better come and look.
  - >-
    A sack of flour had burst #spot#, and #lead# spent an hour there, seeing whose feet went where.
    #mate# thought that it was childish. But one set went somewhere that it had no reason to, and we
    went after it, and kept our eyes open.
  - >-
    #lead# made #mate# walk through the whole business from the beginning, taking all the parts,
    while #lead.they# sat on a barrel with #lead.their# eyes shut. At the third time through
    #lead.they# said, "Do that last bit again." Then we went and looked over a wall.
  - >-
    We let #ox# loose, and followed him, on the principle that he had no theories. He went round by
    the allotments, and stood for a while outside the bank, and at last put his head in at a window
    #spot#. #lead# went to apologize, and stayed twenty minutes.
  - >-
    #lead# said that we had been looking at what was there, and had better try looking at what was
    not. It is a tiring way to go round a town. #mate# noticed that there was no elephant, and was
    sent back to the wagon; but #lead# kept at it, and came in to supper humming.

setback:
  - >-
    Our first idea was that #lead# should simply go and be firm with somebody.
    #lead.they.capitalize# was back in #few# minutes, wet through, and we did not refer to it
    again while we were in #town#.
  - >-
    #mate# had a plan, which needed #a_thing.a#, #a_beast.a# and a dark night. I shall not
    describe it, as I understand that the matter is still open in #town#. It left us just where we
    had been, but better known.
  - >-
    I began by writing a letter, setting out #case.matter# under #few# heads. It was the best
    thing of the kind that I ever did, and it came back in an hour, wrapped round some dripping.
    #lead# said that now we had got that over we might try something.
  - >-
    We held a council #spot#, sitting on the shafts. #mate# was for leaving #town# by night, and
    #lead# asked how, at a mile and a half an hour. After that nobody spoke for some time, and it
    came on to drizzle.
  - >-
    #lead# tried the vicar, who saw both sides, and the magistrate, who was at the dentist's.
    #mate# tried crying. By dinner time on #weekday# we had used up all the ordinary resources of
    #town#, and were thrown back on our wits.
  - >-
    We lost a day in following a man with #a_thing.a#, who looked as though he knew something. He
    went all round #town# and in at his own door. #lead# said that it had at least eliminated him,
    and #mate# said that it had very nearly eliminated us.
  - >-
    An offer of #few# shillings was made in a certain quarter, by #lead#, behind a hand. It was
    taken, with thanks, by someone who turned out to have nothing to do with #case.matter# and to
    be only waiting for the carrier.
  - >-
    #lead# said that it would all look different after a meal, and we had #ration#, and it looked
    the same. #mate# went over #case.matter# from the beginning, with crusts for the people
    concerned, until it was noticed that the ox had eaten the principal witness.
  - >-
    #mate# was sure that the answer would come in a dream, and lay down #spot# to give it the
    chance. We stood round for #few# quarters of an hour. It came, but it was about #a_beast.a#,
    and #lead# said that we would keep it in reserve.
  - when: not outlaws
    text: >-
      I thought that my position might carry some weight, and showed my warrant at the town hall
      of #town#. They admired the engraving. #lead#, who had waited outside, did not ask how I had
      got on, but moved up to make room on the step.
  - >-
    We put up a notice, asking anyone with information to apply at the wagon. It brought us a man
    who had information about the lost tribes of Israel, and who had his dinner with him.
  - >-
    #lead# thought that the thing to do was to take no notice, and let it come right by itself. We
    gave this a fair trial, from #weekday# morning until about ten past nine.

reward:
  - then: purse += 5
    text: >-
      #local# pressed five shillings on us, and would not hear a word, and I entered it under
      #case.matter#.
  - "#local# came to see us off with #treat#, a little bent from being carried under a coat."
  - >-
    We had nothing out of it but #treat# and the good opinion of #local#, and I have known people
    do worse out of #town#.
  - then: purse += 3
    text: >-
      A collection was made for us at #inn#, which came to three shillings and a token for the
      baths.
  - >-
    #local# had #ox# shod all round at #local.their# own expense, and stood by to see that it was
    done properly.
  - "I still hear from #local# at the new year, a card with #bird.a# on it and no message."
  - >-
    #local# said that if ever we needed anything we had only to send to #town#, and we smiled, as
    one does.
  - "They wanted to name something after #lead#, and I believe that there is now a drain #spot#."
  - "#local# gave us #a_thing.a#, which we took as far as the first deep ditch out of #town#."
  - "#lead# would not talk about #case.matter# afterwards, but was heard humming for #few# days."
  - >-
    #local# filled the ox's nosebag with #local.their# own hands, and told #lead# that there would
    always be a bed in #town#, or at any rate a floor.
  - >-
    I asked #local# for a receipt, from habit, and have it yet: "Received, at #town#, a good
    turn."
  - >-
    #local# walked with us as far as the pump, trying to say something, and then gave it to the ox
    instead, in the form of a bun.
  - "We were offered the freedom of #town#, but on going into it found that we had more already."
  - "I have heard that #local# tells the story now with only two of us in it, and a horse."
  - When we came to load up, somebody had greased all four wheels and gone away.
  - >-
    #local# knitted #ox# a thing for his ears, which reached us by post, and which he wore once.
  - There was some talk of a testimonial, and I understand that it is still going on.
  - >-
    #local# asked what we would take, and #lead# said a bucket of hot water each, and it was the
    best fee that we ever had.
  - >-
    The children of #town# have a skipping rhyme about it, in which I am the part where one is out.
  - "I asked #local# for a receipt, from habit, and was kissed."
  - "We found #treat# under the seat next day, with no name on it but a thumb mark that we knew."
  - "#local# has promised to call the next one after #lead#, whatever it is."
  - It was put in the parish magazine, under Other Events.
  - >-
    #lead# was stood so many drinks on the strength of it that the morning start was made in
    whispers.
  - >-
    #local# gave us a letter to a cousin farther on, who turned out to be dead, but the family gave
    us tea.
  - "No charge was made for the ox's straw, and the ostler was heard to call #lead# by a title."
  - >-
    They gave us three cheers, or at any rate two, and one that had been meant for something else.
  - "#local# shook hands with us all round, and then, losing count, went round again."
  - A photograph was taken of everybody concerned, and I am the elbow.
  - >-
    #lead# said afterwards that it had been a waste of two days, and that #lead.they# would not have
    missed it.
  - "We were told that there would always be a bed for us at #town#, and were shown it."

# Something is missing, and the strangers are blamed.
theft:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: accused}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    loss:
      when: not lost
      then: lost = true
      paragraph: true
      text: "#theft_loss#"
    blame:
      when: lost and not accused
      then: accused = true
      paragraph: true
      text: "#theft_blame#"
    survey:
      when: accused and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    flounder:
      when: seen and not tried
      then: tried = true
      paragraph: true
      text: "#setback#"
    ask:
      when: tried and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#asking#"
    look:
      when: tried and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#looking#"
    shop:
      when: tried and not gift
      then: gift = true
      paragraph: true
      text: "#shopping#"
    visit:
      when: gift and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#visiting#"
    clue:
      when: lead_found and not known
      then: known = true
      paragraph: true
      text: "#theft_clue#"
    confront:
      when: known and not found
      then: found = true
      paragraph: true
      text: "#theft_confront#"
    hush:
      when: found and not settled
      then: settled = true
      paragraph: true
      text: "#theft_hush#"
    tell:
      when: found and not settled
      then: settled = true
      paragraph: true
      text: "#theft_tell#"

theft_loss:
  - >-
    #theft_again# We were woken at #inn# by somebody going through our boots, who said that it was
    only a formality. #case.trouble#
  - >-
    #theft_again# The crier came round #town# at breakfast, so upset that he had to be asked to do
    it again. #case.trouble#
  - >-
    #theft_again# We had not been in #town# twelve hours when there was a cry in the street.
    #case.trouble#
  - >-
    #theft_again# I was shaving, on our first morning in #town#, when I noticed that everybody
    outside was running the same way. #case.trouble#
  - "#theft_again# #town# was not itself that week, and we soon heard why. #case.trouble#"

theft_blame:
  - >-
    The watch committee of #town# met, and found that it could not have been anybody they knew.
    That left us. #rival#, the #rival.trade#, came and took away our near hind wheel as a surety,
    and bowled it down the street; and #local#, who had #local.look#, stopped to say that it was a
    shame, and that we had until #weekday#.
  - >-
    #lead# was sent for by #rival#, who sat as magistrate when not being #rival.trade.a#, and was
    asked to account for #lead.their# movements. They had been so slow that it sounded like
    evasion. We were bound over not to leave #town#, and #local#, the #local.trade#, was made
    answerable for us and took it very well.
  - >-
    It did not take #town# long to reflect that there were strangers in the place, with a large
    hollow object. #rival#, the #rival.trade#, who was special constable that year and had
    #rival.look#, put a padlock on our wheel. Only #local#, the #local.trade#, said that we did
    not look clever enough, and was told not to be soft.
  - >-
    By noon #rival# had arrested the ox. #rival.they.capitalize# was #rival.trade.a# by rights,
    with #rival.look#, and had been waiting all #rival.their# life for something like
    #case.matter#. We were to stay until it was cleared up, and if it had not been for #local#,
    the #local.trade#, who stood surety, we should have stayed in the cellar.
  - >-
    A deputation waited on us, led by #rival#, #rival.trade.a# with #rival.look#. Nobody was
    accusing anybody, #rival.they# said, but #lead# had been seen #spot#, #lead.habit#, and #town#
    could put two and two together. #local#, the #local.trade#, who had come along to see fair
    play, advised us privately to find the thing ourselves.

theft_clue:
  - >-
    #case.clue# #lead# said that #lead.they# wished it had been somebody we could dislike, and we
    went round after dark.
  - >-
    #case.clue# #mate# was for calling the constable, but #lead# thought that we would just go and
    knock.
  - >-
    #case.clue# #lead# turned this over for some time, and then asked #mate# to fetch #lead.their#
    hat.
  - >-
    #case.clue# "Oh, the poor fool," said #lead#, and set off across #town# so fast that #mate#
    had to trot.
  - "#case.clue# It meant nothing to me, but I saw #lead# and #mate# look at each other."

theft_confront:
  - "#case.truth#"

theft_hush:
  - >-
    We gave it out that the thing had been done by a tall man, who had gone towards #last_town#.
    #case.after# #reward#
  - >-
    #lead# saw no need for #town# to know all that. #case.after# #rival# released us with a
    caution. #reward#
  - >-
    "We never came here," said #lead#, and #mate# agreed that we had not. #case.after# #rival#
    still believes that it was us. #reward#

theft_tell:
  - >-
    #lead# said that it had better come out, and stood by while it did, and #town# took it more
    kindly than anyone had expected. #case.after# #reward#
  - >-
    There was no keeping it quiet, with #rival# listening at the shutter. #case.after# We were
    told that we left #town# without a stain, which was not true of our clothes. #reward#
  - >-
    The culprit insisted on going round to #rival# and owning up, and #lead# went too, and coughed
    at the worst parts. #case.after# #reward#
  - >-
    It was read out from the steps next morning, and there was a silence, and then a voice at the
    back said that anybody might have done the same. #case.after# #reward#

theft_again:
  choose:
    - when: theft_was
      text: "I do not know what it is about us, but #theft_was# was not the only thing of its kind."
    - when: theft_was
      text: "What follows is often confused with #theft_was#, even by those who were there."
    - when: theft_was
      text: "After #theft_was# we had made it a rule to keep our hands where people could see them."
    - when: theft_was
      text: "I had hoped that #theft_was# would be our last dealings with the police."
  fallback: It is a drawback of travelling that one is always the newest thing to have happened.

thefts:
  choose:
    - matter: the affair of the mayoress's teeth
      trouble: >-
        The mayoress's teeth were gone. They were the only set in the district, of hippopotamus
        ivory with gold springs, and had been taken from a glass beside her bed on the eve of the
        civic dinner. She was receiving callers behind a fan.
      scene: >-
        We were allowed to view the glass. It stood on a lace mat, with an inch of water in it, and
        the mayor kept looking into it as if they might have been overlooked. His wife made a
        statement, of which we could get only the vowels. It appeared that she had been a great
        talker, and he told us on the stairs, with a haunted face, that he was most anxious to have
        them back, but that there was no need for us to kill ourselves.
      clue: >-
        It appeared that the old man who swept the crossing, and who had lived on sops for twenty
        years, had been seen on the previous day pricing a pork chop.
      truth: >-
        We found him in his hut with a napkin round his neck. He had eaten the chop, and an apple,
        and some toffee, and was sitting in front of a stick of celery with the tears running down.
        He had only meant to borrow them. He had wanted to hear himself eat, he said, once more; and
        he gave us a smile of such civic splendour that we all half rose.
      after: >-
        The teeth were back in their glass by morning, and I hear that they now go out on the first
        Sunday of the month, by arrangement.
    - matter: the affair of the standard yard
      trouble: >-
        Somebody had taken the standard yard. It was a brass rod, let into the wall of the market
        house, and without it nobody could prove how long anything was. The drapers had already
        begun to take advantage, and a man had been sold a ladder that did not reach.
      scene: >-
        By the second day things were getting out of hand. With nothing to appeal to, everyone had
        fallen back on his own arm, and the tall were doing well. A field had changed size twice. We
        saw a mother measuring a child against the door and bursting into tears, and the carpenter
        had shut up shop and was sitting on the step, saying that he had always known it was only an
        agreement.
      clue: >-
        It came out that the widow at the toll house had a son away at sea, whom she had not seen
        since he was twelve, and that she had lately bought a great quantity of blue wool.
      truth: >-
        She had it down the side of her chair. He had written that he was now two yards high, and
        she had not been able to believe it, and had wanted to see it laid out on the floor. Then
        she had chalked round it. She had been sitting there for three evenings, looking at the size
        of him, and had not felt equal to taking it back.
      after: The rod was returned to its wall, and the jersey, I am told, was a perfect fit.
    - matter: the affair of the weathercock
      trouble: >-
        The weathercock had vanished from the steeple in the night. It was four feet long and
        gilded, and the town had no other way of knowing what sort of day it was. People stood about
        in the square with wet fingers held up, contradicting each other.
      scene: >-
        We examined the foot of the steeple, where there were two dents from a ladder and a drop of
        oil. Overhead the bare spike went up into the sky with nothing to say. It was surprising how
        one missed it; even we, who had never seen the thing, kept glancing up. An old farmer told
        us that he had not known which side of his face was cold since Tuesday, and that he would
        sooner have lost the vicar.
      clue: >-
        We learned that the steeplejack's wife had been ill since the new year, that she had been
        told she would mend when the wind went round to the south, and that her bed faced the
        church.
      truth: >-
        He had it in the wash-house, and was doing something to the spindle with a file. He had
        waited eleven weeks for that wind, he said, and he was not going to wait any more. When it
        went up again it would point south if it blew the roof off. He had the file in his fist, and
        asked if any of us had anything to say about it.
      after: >-
        The cock was on the steeple by Sunday, and has pointed south ever since, and she was out in
        the garden within the month.
    - matter: the affair of the last volume
      trouble: >-
        The third volume of the only novel in the reading room had been stolen. The whole town had
        been going through it together, a chapter a week, and had left the heroine on a ledge. Work
        was almost at a standstill, and two families had come to blows about the baronet.
      scene: >-
        They showed us the gap on the shelf, and the end of the second volume, which was soft with
        handling. It stopped at the words "Her fingers, one by one." People kept coming in to look
        at it, in case there was any more. The butcher had worked out, from the height of the cliff
        and her weight as given in chapter four, that she could hold on until about Saturday, and
        there was a feeling that we were wasting time.
      clue: >-
        Someone had noticed that the librarian, who always read a little ahead so as to practise the
        voices, had been going about with red eyes and had put the geraniums in black pots.
      truth: >-
        It was under her mattress. The girl fell, she told us; she fell on page nine, and the rest
        was about the baronet's remorse. She had known these people all her life, and it had been a
        bad harvest, and she could not stand up on Friday and do that to them. She had been trying
        to write another, but could not get her off the ledge.
      after: >-
        We sat up and got the heroine down between us, with a passing balloon, and it is considered
        there to be much the best part of the book.
    - matter: the affair of the prize marrow
      trouble: >-
        The great marrow had been cut from its stalk. It had been three years in the breeding and
        had been kept since in a bed of its own, with a quilt, and the town had backed it against
        the whole county with money that it did not have. There was nothing left but a dent.
      scene: >-
        The grower took us to see the dent. He had put a rope round it. He showed us the little
        awning, and the wick by which it had been given sugar and water, and the chair where he used
        to sit and read to it; and all the while his wife stood at the back door with her arms
        folded, and said that it was a shocking thing, and asked if any of us would like some bread
        and jam.
      clue: >-
        It seemed that the grower's own wife had been heard to say, at the mangle, that it would be
        nice to be looked at like that, and that she had since borrowed eleven jam pans.
      truth: >-
        She did not deny it. She took us down to the cellar and held up the candle, and there it
        was, all round the walls, in two hundred and six jars, with ginger. He used to go out to it
        at night, she said. He had called it by a name that he had once called her. She had thought
        that she would feel better, and she did.
      after: >-
        The marrow was entered in the preserves instead, where it took the cup, and the husband has
        been seen looking at her with a kind of awe.
    - matter: the affair of the town drum
      trouble: >-
        The drum had been taken from the guildhall. It had been beaten at five every morning for
        three centuries, to get the people up, and without it they had slept until nine, and the
        bread was not made, and everybody was going about with a clear skin and a dreadful sense of
        guilt.
      scene: >-
        We were shown the two pegs, and the drummer, who was sitting under them with his wrists
        going. He had been round as usual, he said, and had shouted "Boom," but it had not the
        authority. The thief had left the sticks, and had wiped his feet. On the floor there was a
        safety pin, and a small damp patch, about shoulder high, had been noticed on the door.
      clue: >-
        A young couple over the saddler's had a baby that had never slept before ten to five, and
        the father had been seen that week in the street, smiling.
      truth: >-
        It was in the cradle, with a blanket in it, and the baby was in the drum. The father stood
        in front of them with a hairbrush. He said in a whisper that we could hang him if we liked,
        so long as we did it quietly; he had had four nights, and had found out that he was fond of
        his wife. We all went down the stairs backwards, carrying our boots.
      after: >-
        The drum is beaten again now, but it goes round by the tannery, and for forty yards the
        drummer only thinks it.
    - matter: the affair of the bottom step
      trouble: >-
        Somebody had stolen the bottom step of the town hall. It was seven feet long and weighed as
        much as a horse, and it had gone between midnight and six. The first that anyone knew of it
        was when the town clerk came down with the minutes.
      scene: >-
        There was an oblong of pale earth, with some woodlice in it, still dazed. A constable had
        been posted to say "Mind," and a plank had been tried, but the aldermen felt that it made
        them look as though they were being loaded. We were told that it had been a very ordinary
        step, worn into two hollows at the left-hand end, close together, and that no collector
        would have given a shilling for it.
      clue: >-
        An old quarryman had sat on that step with his wife every fine evening for fifty years, and
        she had lately become unable to leave her bed.
      truth: >-
        He had done it with rollers, by himself, at seventy-nine. It was upstairs, along the side of
        the bed, and the floor was bending. He had got her out on to it with a shawl round her, and
        they were sitting in their hollows, looking at the wardrobe and saying who was going by. She
        asked us to move, as we were in the way of the Methodists.
      after: >-
        The council has voted a new step, and has resolved that the old one is still part of the
        town hall, and sends a man to sweep it.
    - matter: the affair of the left boots
      trouble: >-
        Every left boot that had been put out to be cleaned that night had vanished, to the number
        of forty-three. The right ones had been beautifully polished. The whole commercial life of
        the place was going round in circles, and a warrant was out for a man with one leg, who had
        proved to have the wrong one.
      scene: >-
        The survivors had been laid out in the corn exchange, and the owners were going up and down
        the rows, with a hop, identifying them. It was a melancholy sight. A boot by itself has a
        way of looking as if it had been told to wait. We noticed that the very oldest and worst had
        been taken along with the rest, and that the only pair to be spared belonged to a man who
        was new to the town.
      clue: >-
        The cobbler had made one left boot a quarter of an inch short, we learned, some time in the
        last ten years, and had woken in the night and remembered it, but not whose.
      truth: >-
        He was in his cellar, with a candle and a rule, and had got to the thirty-eighth. He had not
        been able to ask, because of his reputation. Somebody in that town, he said, had been going
        about in pain and saying nothing, out of delicacy, and he could not eat. We held the candle
        for him; and it was the forty-second, and it was the magistrate's.
      after: >-
        It was let out the same day, and sentences in that district have since fallen by a third.
    - matter: the affair of the museum whale
      trouble: >-
        The whale was missing from the museum. It was only a small one, and had been stuffed by a
        man who had not seen it alive, but it was all that they had apart from some flints, and it
        had hung from the ceiling since before anyone was born.
      scene: >-
        The curator took us in to look at the wires. The room seemed enormous, and a party of
        schoolchildren, who had been booked for months, were being shown where it would have come
        to. A trail of sawdust led across the yard, and through a gap in a fence that was just the
        shape, and there gave out. The attendant, who had dusted it for thirty years, had been too
        much upset to come in, and had sent a note with a wet thumb mark on it.
      clue: >-
        The attendant had lately borrowed a book about whales, and had been heard to say that he had
        had no idea.
      truth: >-
        He had it in the mill pond, on a string. It was floating rather high, and on one side, with
        the moon on its glass eye, and he was walking it slowly round the edge. It said in the book
        that they went thousands of miles, he told us, and sang; and he had been flicking it with a
        duster. He had only wanted it to have the feel of the thing again. We gave it one more turn,
        all holding the string.
      after: >-
        It is back on its wires, somewhat swollen, and visitors often remark on the expression.
    - matter: the affair of the poor box
      trouble: >-
        The poor box had been broken open three Sundays running, and each time there was more in it
        than before. The churchwardens did not know what to call the offence, but they could not
        have people going to the box with a chisel, and the poor were getting nervous.
      scene: >-
        We examined the hasp, which had been forced by somebody who had afterwards tried to mend it
        with stamp paper. The money was on the vestry table, under guard. It was all in very old
        coppers, of a king whom only the sexton remembered, and they had been washed. It came to
        eleven shillings and fourpence so far, and there was a slip of paper with some working on
        it, and the words "at five per cent."
      clue: >-
        It was recalled that the slot had been made narrower some years ago, and would not take the
        old pennies, and that the richest man in the town had been a choirboy.
      truth: >-
        He was behind the font, in a silk hat, with the chisel. He had taken twopence out of it when
        he was nine, for a sugar pig, and had founded his fortune on the energy that it gave him. He
        had kept the same kind of pennies on purpose. He could have sent a cheque, he said, but it
        had been taken in the dark, with his heart going, and he did not feel that it would be paid
        back unless it was done the same way.
      after: >-
        He has eleven Sundays still to go, and the wardens leave the vestry window on the latch, and
        make a noise like a policeman at about ten.

# A by-law stops the wagon, and has to be got round.
permit:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: refused}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    stop:
      when: not stopped
      then: stopped = true
      paragraph: true
      text: "#permit_stop#"
    plead:
      when: stopped and not refused
      then: refused = true
      paragraph: true
      text: "#permit_plead#"
    survey:
      when: refused and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    flounder:
      when: seen and not tried
      then: tried = true
      paragraph: true
      text: "#setback#"
    search:
      when: tried and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#searching#"
    shop:
      when: tried and not gift
      then: gift = true
      paragraph: true
      text: "#shopping#"
    visit:
      when: gift and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#visiting#"
    loophole:
      when: lead_found and not known
      then: known = true
      paragraph: true
      text: "#permit_loophole#"
    comply:
      when: known and not done
      then: done = true
      paragraph: true
      text: "#permit_comply#"
    stamp:
      when: done and not settled
      then: settled = true
      paragraph: true
      text: "#permit_stamp#"

permit_stop:
  - >-
    #permit_again# Something had been pasted on the bell in the night, and #rival#, the borough
    surveyor, a person with #rival.look#, was smoothing out the bubbles. #case.trouble#
  - >-
    #permit_again# We should have been through #town# in a day, if #rival# had not happened to
    look out of the town hall window. #case.trouble#
  - >-
    #permit_again# When we came to leave #town# there was a chain across the road, and behind it
    #rival#, the clerk to the council, who had #rival.look#. #case.trouble#
  - >-
    #permit_again# We were yoking up when a paper was handed to me by #rival#, who had
    #rival.look# and was Inspector of Nuisances for #town#. #case.trouble#
  - >-
    #permit_again# The by-laws of #town# are in the care of #rival#, a person with #rival.look#,
    who was waiting for us #spot# with a finger in the place. #case.trouble#

permit_plead:
  - >-
    #lead# asked whether an exception could not be made, and #rival# had to have the word
    explained. We were given a leaflet. On the steps we met #local#, the #local.trade#, who had
    been coming every day for #several# years about a skylight, and who took us home and gave us
    tea.
  - >-
    I went in to reason with #rival#, knowing the language, and came out having agreed to
    everything and paid a search fee. #lead# did not reproach me. #local#, #local.trade.a# with
    #local.look#, leaned over a wall and said that there was always a hole in it somewhere, if we
    had the patience.
  - >-
    #lead# said several things about #town#, and #rival# waited until they were over and said that
    they were not grounds. There was an appeal, which was to #rival# in a different room. #local#,
    the #local.trade#, who had been watching from a doorway, told us that the last people it
    happened to had ended by opening a shop.
  - when: not outlaws
    text: >-
      I said that we were on government business, and #rival# said that so was #rival.they#. We
      looked at each other with a certain fellow feeling. "You'll not shift #rival.them#," said
      #local#, the #local.trade#, as we came away. "But I'd give a year's takings to see it done,
      and so would all #town#."
  - >-
    "I don't make the rules," said #rival#. #lead# asked who did, and it turned out to have been
    #rival#'s #kin#. We backed the wagon into a yard belonging to #local#, #local.trade.a# with
    #local.look#, who had been fined under the same section and had not got over it.
  - >-
    #lead# tried losing #lead.their# temper, and was told that this was done at the other window, on
    #weekday.s#. We were sitting on the kerb, getting it back, when #local#, the #local.trade#,
    stopped and asked whether it was our first time, and said that one should always bring
    sandwiches.

permit_loophole:
  - >-
    #case.clue# I said that it was an abuse of the plain intention of the law, and #lead# said
    that was settled, then.
  - "#case.clue# We looked at it from all sides, and #mate# bit it, so to speak, and it was good."
  - >-
    #case.clue# #lead# had it repeated, and a slow and rather dreadful smile spread over
    #lead.their# face.
  - >-
    #case.clue# "They can't have left that in," said #mate#; but #town# had never been known to
    take anything out.
  - >-
    #case.clue# #lead# said that it was the silliest thing #lead.they# had heard since
    #last_town#, and that we would do it on #weekday#.

permit_comply:
  - "#case.truth#"

permit_stamp:
  - >-
    #rival# said that it would be stopped up at the next meeting, and asked #lead#, off the
    record, how we had thought of it. #case.after# #reward#
  - >-
    There was nothing that #rival# could do but take down the chain, and #town# has not had such a
    day since the gasworks blew up. #case.after# #reward#
  - >-
    #rival# went through the book twice, and then brought down the stamp like someone killing a
    wasp. #case.after# #reward#
  - >-
    For a moment I thought that #rival# would burst into tears, but it was admiration; nobody in
    #town# had ever taken the by-laws so seriously. #case.after# #reward#
  - >-
    "That appears to be in order," said #rival#, and a sort of sigh went up from #town#.
    #case.after# #reward#

permit_again:
  choose:
    - when: permit_was
      text: "We had got through #permit_was#, and were perhaps a little above ourselves."
    - when: permit_was
      text: >-
        I now come to a piece of administration beside which #permit_was# was the work of amateurs.
    - when: permit_was
      text: "I had thought, after #permit_was#, that local government had nothing more to show me."
    - when: permit_was
      text: "Readers who remember #permit_was# will know how we felt about by-laws."
  fallback: I had been brought up to think of regulations as a thing that one did to other people.

bylaws:
  choose:
    - matter: the matter of the musical licence
      trouble: >-
        No musical instrument might be taken through the streets without a licence, and no licence
        could be granted until the applicant had performed on it before the bench. Since she had no
        clapper we could not perform, and since we could not perform she must stay where she was, at
        a shilling a night.
      scene: >-
        We asked whether it would do if we hit her with something, and were told that this would be
        percussion, for which one needed a different licence and a guarantee against horses. We
        asked if she could be reclassified as furniture. An official came and tried to sit on her.
        Meanwhile we had been put in the pound, between a barrel organ and a man with a flute, who
        had been there since the spring before last and had got very good.
      clue: >-
        The law, it emerged, did not say what was to be performed, and a former organist had left
        the town a composition that included a rest of forty bars.
      truth: >-
        We gave the rest. The bench sat in a row, in their robes, and I stood by the bell with a
        mallet raised and counted, while the Sergeant turned over. About the twentieth bar a hush
        came on the room that I had not bargained for. One could hear the clock, and the rain, and
        people thinking of things. The chairman was seen to wipe his eyes.
      after: >-
        We were licensed for sacred and secular silence throughout the borough, and asked if we knew
        anything else by the same man.
    - matter: the matter of the overnight building
      trouble: >-
        Any structure with a roof and walls that had stood for a night within the boundary was a
        dwelling, and the bell had stood for a night. She had been given a number. It was an offence
        to remove a dwelling, and there was also a quarter's rates to pay, and something would have
        to be done about her drains.
      scene: >-
        Things moved quickly after that. A milkman called. We had a circular about the election, and
        a lady left cards; and in the afternoon two men came and dug a trench up to the wagon, and
        went away. By the next morning there was a letter for the previous occupant. I could feel
        the place closing over us, and when I caught myself thinking that a few wallflowers would
        make all the difference, I knew that we had not much time.
      clue: >-
        There was, however, a clause under which any dwelling found unfit for habitation had to be
        taken out of the town within the day, at the expense of the council.
      truth: >-
        We put the boy in as tenant and had him complain. He did it beautifully. He showed the
        sanitary officer over the property, on all fours, pointing out that there was no window, no
        chimney and no floor, and that whenever it hailed he could not hear himself think. He had a
        cough that he had been saving. The officer said that in thirty years he had seen nothing to
        touch it.
      after: >-
        The bell was condemned at noon, and four of the council's own horses drew her to the
        boundary while the ox walked behind.
    - matter: the matter of the ox's character
      trouble: >-
        Since an incident with a bull, no horned animal might cross the market place without a
        character from two householders who had known it for seven years. There was no other way
        through. We were welcome to settle in the town and let the acquaintance ripen.
      scene: >-
        We did try to hurry it on. We led him round to several householders, and he stood in their
        front gardens being known, as hard as he could. They were all very pleasant, and said that
        he seemed a steady sort of beast, but that one heard such stories, and the bull had been
        steady too until the day of the flower show. One old gentleman thought that he might manage
        it in five years, if they saw a good deal of each other.
      clue: >-
        It turned out that the test of a horned animal, as laid down at the time, was whether the
        beadle could see horns on it, and that no restriction had ever been placed on ladies.
      truth: >-
        The bonnet was the work of a whole night. It was of black straw, a yard and a half across,
        with cherries, and tied under the chin. He wore it as he did everything. We led him over the
        market place at the busiest hour, and the beadle, who had a family and wanted no trouble,
        looked him full in the face and said, "Good morning, madam."
      after: The ox would not have the bonnet taken off for two days, and in the end ate it.
    - matter: the matter of the one-way street
      trouble: >-
        The high street had been made one-way, to relieve the traffic, and it was not our way. There
        was no other street. Vehicles wishing to go north were advised to go south, and to keep on;
        it was understood that the world was round, and the council could not be responsible for its
        size.
      scene: >-
        We went and looked at the street, which was perfectly empty from end to end. The traffic
        that it had been meant to relieve was a baker's van, and this had gone south on the first
        morning and had not been able to get back. Everybody who lived at the top had by now drained
        to the bottom, and was staying with friends. A constable stood at the corner with his arm
        out, and had a sparrow on it.
      clue: >-
        The order, when one came to look into it, spoke only of the direction in which a vehicle was
        facing.
      truth: >-
        It is six hundred yards, and we did it backwards. An ox does not care to reverse, and has to
        be persuaded of each step separately, as a fresh idea. We began at dawn. People brought out
        chairs, and later lamps. All that day we were, in the eye of the law, proceeding south with
        the rest of the traffic, and merely losing ground.
      after: >-
        I hear that everybody goes up that street backwards now, and that the horses of that town
        are known all over the county for their thoughtful expression.
    - matter: the matter of the export of metal
      trouble: >-
        Under an order left over from the war, no metal above the weight of a kettle might leave the
        town, lest it fall into the hands of the enemy. I explained that the war was over and that
        we were taking it to the enemy on purpose. This was written down and read back to me.
      scene: >-
        It was pointed out to us, in a helpful spirit, that there was no objection to our taking her
        out a kettle's weight at a time. The ironmonger came and gave an estimate. It would be about
        eleven hundred journeys, and he could not promise that she would go together again in the
        same order. The official kettle was produced, from a baize bag, and we all looked at it with
        hatred; it was a small one, of the kind used for early morning tea.
      clue: >-
        An exception had been made, at the request of a colonel's wife, for articles of personal
        jewellery, of any size, provided that they were being worn.
      truth: >-
        The carter has never had her ears pierced, so it had to be a pendant. We ran a length of
        pink ribbon from the crown of the bell, over the tailboard and round her neck, and she
        walked in front with a face like thunder. Asked at the barrier whether it was not rather
        large, she said that it had been her mother's.
      after: >-
        Several ladies were seen to look thoughtfully at the pendant, and I am told that they are
        being worn bigger there this year.
    - matter: the matter of the fifth wheel
      trouble: >-
        Any vehicle that stood for a night in the borough must show that it had a spare wheel, and
        any vehicle with five wheels was a machine, and could not be moved without an engineer. We
        had been fined under the first rule, and had borrowed a wheel, and had now come under the
        second.
      scene: >-
        We tried giving the wheel back, but that was dismantling a machine. The only engineer had
        died in the spring, and his post could not be advertised until he had handed in his badge.
        An inspector came and asked to be shown the boiler, and was shown the ox, and hung a label
        on him stating the pressure. By evening a small railing had been put round us, and we had
        been told not to oil him while in motion.
      clue: >-
        An engineer was defined in the Act as any person found in charge of a machine with a rag in
        his hand.
      truth: >-
        We tore up a shirt. At nine the next morning the whole company was discovered standing about
        the wagon, wiping its fingers and looking at something underneath, and when the inspector
        asked how long it would be, we all drew in our breath and shook our heads. He said that he
        had never seen a clearer case. He asked if, while we were there, we would have a look at his
        mangle.
      after: >-
        I still get the journal of the Institution, and have twice been asked to stand for the
        council.
    - matter: the matter of the quarantine
      trouble: >-
        All goods from the capital had to lie forty days outside the walls, on account of a plague
        there in the time of the old dynasty. It was admitted that the plague was over, but the
        order could only be lifted by the physician who had made it, and he had been one of the
        first to go.
      scene: >-
        We were put in a field with a yellow flag, and our dinner was pushed to us on a long shovel.
        Our money had to be dropped in vinegar. Every morning an officer in a leather beak came and
        looked at us from the far side of a ditch, and asked if we had any swellings, and he was so
        evidently hoping that it seemed unkind to keep saying no. He told us that his family had had
        the beak for seven generations, and had never had a case.
      clue: >-
        Persons who actually had the plague, it turned out, were not to be kept near the town for a
        moment, but driven through it at once and out at the other side, at the public expense.
      truth: >-
        The boy did it with a walnut in each cheek. The officer looked, and took off the beak, and
        put it on again, and asked in a trembling voice if he might fetch his mother. Then the gates
        flew open, and we went up the high street behind a man with a handbell, with every shutter
        closing before us and two corporation horses helping to pull. It was the best time that we
        made in the whole year.
      after: The officer has had the walnuts mounted, and knows perfectly well what they are.
    - matter: the matter of the unaccompanied female
      trouble: >-
        No unmarried female might pass through the town after dusk without a male relation, and the
        gatekeeper had heard us call the bell she. He had asked whether she was married. I had
        laughed, and it had been taken down.
      scene: >-
        She was removed to the yard of the Girls' Friendly Society, and a matron sat up with her. We
        were allowed to visit between two and three, with the door open. A lady from the committee
        came and asked how she had got into this way of life, and on hearing that she had been
        carried off by soldiers, said that it was the old story, and left a tract under the rim.
        There was talk of finding her a place in a laundry.
      clue: >-
        The handbell of the town crier was known as Little Tom, and bore the mark of the same
        foundry.
      truth: >-
        We brought him round in a clean duster. I put in a pedigree, showing that they had come out
        of one furnace and that he was, if anything, her uncle; and the committee looked from one to
        the other, and said that there was certainly a likeness about the mouth. He rode through the
        town on the seat beside her, with his clapper tied, and at the far gate the crier let him
        say a few words.
      after: They exchange cards at Christmas, which I have to write.
    - matter: the matter of the ancient lights
      trouble: >-
        We had drawn up outside a cottage, and the bell had darkened the window. The owner had a
        right to that light, and had got an injunction that it was not to be interfered with
        further; and the court held that to take the bell away would be to interfere with it again.
      scene: >-
        We went in to see the damage. It was a small parlour with a fern in it, and the plaintiff
        was sitting in the gloom with her hands folded, having the time of her life. A surveyor had
        been to measure the darkness, and had left some of it marked out on the carpet in chalk. She
        told us that she had had that right for forty years and nobody had ever infringed it, and
        she had begun to think that she would go to her grave with it unused.
      clue: >-
        The order spoke only of the quantity of light, and did not say that it had to be the same
        light, or come from the same side.
      truth: >-
        We borrowed every looking glass in the street, and stood the neighbours in a line from the
        churchyard, round by the pump and in at the back door. As the wagon drew off, an inch at a
        time, they tilted, so that the fern never knew the difference. The surveyor lay on the
        carpet with his instrument, calling out. It took three hours, and at the end the sun went
        in, which was held to be an act of God.
      after: >-
        The plaintiff has since had a tree planted outside, and is watching it grow with her
        solicitor.
    - matter: the matter of the correct form
      trouble: >-
        Heavy loads required a pass, to be applied for on a green form. The green forms had run out.
        More could be ordered from the printer, but only on a green form, and the last had been used
        by mistake for a shopping list.
      scene: >-
        We were shown the shelf where they had been. The office had been at a stand for two years,
        and had never been so well kept; the staff came in every day and sharpened things. In the
        yard behind were a traction engine, a load of slates and a menagerie, all waiting, and the
        menagerie had bred. I offered to rule one out by hand and colour it, and a sort of shudder
        went round, and the youngest clerk was sent out of the room.
      clue: >-
        There were plenty of blue forms, for dogs, and of yellow, for drains; and the chief clerk
        had to hold everything up to the window to read it.
      truth: >-
        I filled in one of each, and pinned them together very exactly, and handed them across at
        noon, when the sun was on that side. He held them up. I saw the colour fall on his face,
        like spring coming to a quarry. He knew, of course; he could feel the pin. He stood so for a
        long moment, with the whole office holding its breath, and then said that it seemed to be a
        rather thick one.
      after: >-
        The menagerie went out just behind us, and we are licensed to this day to keep a dog in a
        sewer.

# Two neighbours are at odds, and want a stranger to judge.
feud:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: appointed}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    quarrel:
      when: not met
      then: met = true
      paragraph: true
      text: "#feud_quarrel#"
    appoint:
      when: met and not appointed
      then: appointed = true
      paragraph: true
      text: "#feud_appoint#"
    survey:
      when: one and other and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    hear_one:
      when: appointed and not one
      then: one = true
      paragraph: true
      text: "#feud_hear_one#"
    hear_other:
      when: appointed and not other
      then: other = true
      paragraph: true
      text: "#feud_hear_other#"
    ask:
      when: seen and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#asking#"
    search:
      when: seen and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#searching#"
    look:
      when: seen and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#looking#"
    root:
      when: lead_found and not known
      then: known = true
      paragraph: true
      text: "#feud_root#"
    judge:
      when: known and not settled
      then: settled = true
      paragraph: true
      text: "#feud_judge#"

feud_quarrel:
  - >-
    #feud_again# A bucket of water that was meant by #local# for #rival# was received, on our
    first morning in #town#, by me, and both came out to explain. #case.trouble#
  - >-
    #feud_again# We had bought something from #local#, the #local.trade#, and found in consequence
    that #rival# would not sell us anything. #case.trouble#
  - >-
    #feud_again# In #town# it was #local#, the #local.trade#, and #rival#, the #rival.trade#, who
    lived side by side #spot#. #case.trouble#
  - >-
    #feud_again# We had stopped the wagon, as it happened, exactly between the premises of
    #local#, the #local.trade#, and those of #rival#, the #rival.trade#, and both came out to ask
    whose side we were on. #case.trouble#
  - >-
    #feud_again# Nobody can be an hour in #town# without hearing about #local# and #rival#.
    #case.trouble#

feud_appoint:
  - >-
    The vicar of #town#, who was worn to a thread, begged us to take it off his hands. He said
    that it needed a fresh mind, and that #lead# had the freshest he had seen for years. Before we
    could think how that was meant he had gone away for a fortnight.
  - >-
    There is a custom in #town# that a dispute may be put to any traveller who has come more than
    twenty miles and has not yet had dinner. It is thought to make for a quick decision. #lead#
    was found to qualify, and the plate was taken away.
  - >-
    Everyone in #town# was related to one or the other, and they had long been waiting for
    somebody ignorant enough to be fair. The choice fell on #lead#. #lead.they.capitalize# said
    that #lead.they# would rather not, and was given a cushion and a small hammer.
  - >-
    It had been to law #few# times, and the lawyers of #town# had built a terrace out of it. Now
    both parties swore to abide by the word of the next stranger who came down the road. That was
    strictly speaking the ox, but they agreed to take #lead#.
  - >-
    #lead# was so unwise as to say that it seemed simple enough. There was a silence all over
    #town#, and then somebody took the pin out of our wheel, and said that we should have it back
    with the verdict.

feud_hear_one:
  - >-
    #local# wept, and had evidently done so before at the same places. #lead# was shown a doctor's
    note about what it had done to #local.their# sleep, and #mate# was given a peppermint and
    asked to remember who from.
  - >-
    We took #local#'s statement #spot#, out of earshot. It began with #local.their# #kin#, who had
    come to #town# with nothing but #a_thing.a#, and it was dusk before #rival# so much as entered
    the story.
  - >-
    #local#, who had #local.look#, gave evidence for #few# hours while #busy#.
    #local.they.capitalize# had nothing against #rival# personally, and had a list of it. #lead#
    came away entirely convinced.
  - >-
    We had tea with #local#, who brought out a box of papers and a diagram. "I'm not one to bear
    malice," #local.they# told #lead#, "or I could tell you what #rival#'s #kin# did with our
    #a_thing#."
  - >-
    #local# called on us after dark, with #treat#, which was not to influence us.
    #local.they.capitalize# only wanted what was right, and to see #rival#'s face when
    #rival.they# heard it.

feud_hear_other:
  - >-
    #rival# had it all written out, with the other side's answers in red, and did not need us at
    all. #lead# put one question, and was told that it came on page #several#.
  - >-
    #rival# declined to give evidence, as it was beneath #rival.them#, and followed #lead# about
    #town# all day declining. By evening we had the whole of it, and #mate# had been bitten by
    #rival.their# #a_beast#.
  - >-
    #rival# received us standing, with #rival.look#, and said that #rival.they# would be brief,
    and the lamp had to be filled twice. It was not the thing itself, #rival.they# told #lead#, it
    was the principle. #mate# asked what the principle was, and it turned out to be the thing
    itself.
  - >-
    #rival#'s account agreed with the other in every particular, except as to who was the snake.
    #rival.they.capitalize# acted it for us, taking both parts, with #a_thing.a# to represent the
    law. #mate# clapped, and was frowned at by #lead#.
  - >-
    #rival# would say only that #town# knew the truth, and said it from #few# o'clock until
    supper. #lead# noticed that #rival.they# kept #rival.their# chair where it commanded #local#'s
    door, and grew restless if it did not open.

feud_root:
  - >-
    #case.clue# #lead# asked me whether a judge was allowed to enjoy it, and I said I believed
    that it was usual.
  - >-
    #case.clue# It had been under the nose of #town# all along, which is the last place where
    anyone can see.
  - >-
    #case.clue# "So that's all it is," said #lead#, and looked for a moment quite sorry for
    #town#.
  - >-
    #case.clue# #mate# thought that we should tell them, but #lead# said that people do not want
    to be told, they want to be sentenced.
  - "#case.clue# #lead# slept on this, and was heard to laugh about #few# in the morning."

feud_judge:
  - >-
    They shut the shops of #town# for the verdict, and #lead# kept them waiting while #lead.they#
    finished an apple. #case.truth#


    #case.after# #reward#
  - >-
    I wrote out the decision, and #lead# delivered it #spot#, standing on #a_thing.a#.
    #case.truth#


    #case.after# #reward#
  - >-
    Judgment was given from the tailboard, before the whole of #town#. #case.truth#


    #case.after# #reward#
  - >-
    The court sat #soon#, in the yard of #inn#, with #mate# as usher. #case.truth#


    #case.after# #reward#
  - >-
    #lead# had them both fetched, and made them stand where they could not see each other's
    expressions. #case.truth#


    #case.after# #reward#

feud_again:
  choose:
    - when: feud_was
      text: >-
        People who have heard me tell of #feud_was# generally say that there cannot be two such
        places.
    - when: feud_was
      text: "I used to think #feud_was# the smallest thing that grown people could fall out over."
    - when: feud_was
      text: "We had sworn, after #feud_was#, never again to come between neighbours."
    - when: feud_was
      text: "I suppose that word of #feud_was# had gone ahead of us."
  fallback: Every town has one quarrel that it is proud of, and shows to visitors.

quarrels:
  choose:
    - matter: the case of the pear tree
      trouble: >-
        A pear tree grew in the one's garden and dropped its fruit in the other's, and for nineteen
        years neither had let the other touch it. The pears were gathered by a solicitor and allowed
        to rot in a neutral shed. Both households bought theirs at the shop.
      scene: >-
        We viewed the tree from both sides. It was a gaunt, iron-coloured thing, and leaned over the
        wall with an air of having started it. Each pear had a number painted on it, and a clerk sat
        underneath in a helmet, noting the time at which they fell. One came down while we were
        there, and broke a flowerpot, and rolled away without a mark on it; and two curtains
        twitched.
      clue: >-
        The fact was that nobody had ever tasted one. The tree had been planted by a man who made
        walking sticks, and was of a kind grown only for the wood.
      truth: >-
        The finding was that the whole crop should go to whichever of them could eat a single pear,
        then and there, and say that it was worth it. They both went at it like heroes. One could
        hear it across the square, like people walking on gravel. About halfway through their eyes
        met, streaming, over the cores, and one of them made a noise, and it was some time before we
        could be sure that it was laughter.
      after: The two households have since combined to send a basket every year to the solicitor.
    - matter: the case of the cat with two names
      trouble: >-
        Each of them owned a large grey cat, and it had lately been discovered to be the same cat.
        It had been having two breakfasts for eleven years, as Smoke at one house and Mrs Tibbs at
        the other. Each accused the other of enticement, and the animal was being held at the police
        station, where it was losing its figure.
      scene: >-
        We visited the animal in its cell. It was lying on the charge book with one leg in the air,
        and I have never seen a creature less troubled by its position. Tried with the one name, it
        looked up; tried with the other, it looked up in just the same way; and the sergeant told us
        privately that it also looked up for Rover, Kettle and Good Morning. It had a blue ribbon
        and a red one, and had been wearing whichever was on top.
      clue: >-
        There was a gap in the cat's day, it appeared, between two and five, which neither party had
        ever been able to account for.
      truth: >-
        The order was that the cat be let out and followed, and should belong wherever it went. The
        entire town walked behind on tiptoe. It passed the one door, and it passed the other; it
        went down an alley and in at the window of a retired exciseman, who was heard to say, "There
        you are, Nelson, you've missed your dinner."
      after: >-
        The two injured parties went off together to talk about ingratitude, and have been
        inseparable since.
    - matter: the case of the party wall
      trouble: >-
        One of them knocked on the bedroom wall every night at ten, and the other knocked back, and
        each was suing to make the other stop first. It had gone on for fourteen years. They had
        worn two hollows in the plaster, and there was now thought to be about an inch between them.
      scene: >-
        We attended that night at ten, half of us in each bedroom. On the stroke there came three
        knocks, rather sharp. There was a pause, just long enough for a person to begin to wonder,
        and then three from the other side. "You hear that?" said each of them to their own half of
        the court. "Every night of my life!" And each gave a sort of sigh, and turned down the lamp,
        and we had to find our own way out.
      clue: >-
        We found that it had begun in the winter when both were widowed, and that on the one night
        when there had been no answer, the knocker had run for the doctor in bare feet.
      truth: >-
        They were found equally guilty, and forbidden to knock ever again. I never saw two people so
        stricken. They were let stand like that for a full minute; and then it was added that, as
        the court could not stay to enforce this, each must satisfy themselves nightly that the
        other was obeying, by some signal, to be given at about ten.
      after: >-
        Both said that it was a scandalous decision, and we heard them complying as we went to bed.
    - matter: the case of the borrowed ladder
      trouble: >-
        One had lent the other a ladder, and had got back, it was alleged, a ladder with one rung
        fewer. The defence was that it had always had thirteen. Experts had been up it. The town was
        divided into Thirteeners and Fourteeners, who had separate outings.
      scene: >-
        The exhibit was brought out for us and laid in the street. I counted it myself, twice, and I
        am ashamed to say that I got a different answer each time and felt my temper rising. There
        was no gap, or hole, or any sign of where a rung could have been; but this, we were told,
        only showed the cunning with which it had been done. A child who had said that it was a
        silly thing to quarrel about had been sent to an aunt.
      clue: >-
        It transpired that the one had always counted going up, and the other coming down, and that
        one of them was in the habit of counting the ground.
      truth: >-
        The ladder was set against the market house, and they were ordered to go up it together, one
        on each side, counting aloud. At the top they were nose to nose, with different totals, and
        a long way from the earth. The ladder was then found to be needed as evidence, and was taken
        away, and they were left sitting on the gutter to go into it.
      after: >-
        The parties were fetched down at dusk, sharing a coat, and have agreed on thirteen and a
        half.
    - matter: the case of the family grave
      trouble: >-
        Through a slip of the sexton's they had both been sold the same grave. It was the best in
        the churchyard, dry, with a view, and would go to whoever needed it first. Each was
        therefore trying to steal a march on the other, and they had taken to sitting in draughts
        and eating doubtful fish.
      scene: >-
        We were taken to see the plot, and I must say that it was a nice one. Both parties were
        there, as they were most afternoons, one at each end, in thin shoes. They inquired after
        each other's chests. The one mentioned having had a very promising dizzy spell, and the
        other smiled and gave a small, deep, rattling cough that had evidently been saved for the
        purpose; and the first went quite pale with envy, and then looked pleased at having gone
        pale.
      clue: >-
        The plot, as we discovered, had been dug for a family of nine who afterwards emigrated, and
        went down fourteen feet.
      truth: >-
        It was ruled that there was room for both, one above the other, and that the upper berth,
        with the view, would naturally go to the one who came second. You could see it sink in. One
        of them slowly did up a top button. The other was heard asking, on the way out, whether it
        was true about flannel next to the skin.
      after: >-
        They now send each other rich puddings and take long walks, and are expected to live for
        ever.
    - matter: the case of the last word
      trouble: >-
        They had had a difference eleven years before, about nothing much, and each was determined
        to have the last word. It had been "Quite" for some time, and was now "Indeed." It was sent
        across daily, by post, by the milk, and once on a cake, and neither had dared to go away for
        a night.
      scene: >-
        We were shown the correspondence, which filled a wash-house. One could trace the whole
        history of the thing, from the early, wordy period down to the bare postcards of the present
        day. While we were there a boy came with a parcel, and it was unwrapped, layer after layer,
        with shaking hands, and in the middle was a very small piece of paper. There was a cry, and
        a rush for the ink, and the boy, who had not troubled to leave, held out his hand.
      clue: >-
        Each had left instructions for a tombstone, we found, and each had been to the mason
        privately to beg that the other's might be cut first, as it would be so lonely to win.
      truth: >-
        The ruling was that they should say it together. They were stood face to face, and a
        handkerchief was dropped, and it came out like one voice; and then there was a silence, the
        first in eleven years, and one could see them both listening to it. It went on until it
        became rather awkward. At last one of them observed that it looked like rain, and the other,
        after a fearful struggle, let it pass.
      after: >-
        They now sit together most evenings, saying nothing, and each is privately convinced of
        being ahead.
    - matter: the case of the hen that crossed
      trouble: >-
        A hen belonging to the one had laid an egg on the premises of the other. That was the whole
        of it; but the egg had been impounded, and had hatched, and there were now two hundred and
        six fowls whose ownership depended on the result, and neither party would feed them for fear
        of admitting something.
      scene: >-
        They were kept in the old assembly rooms, at the expense of the county. We went in with our
        trousers tucked into our socks. Every bird had an exhibit number on its leg, and they were
        roosting all along the musicians' gallery and in the chandelier, with the insolent look of
        those who have been a long time in Chancery. The original hen was pointed out to us, in a
        corner, very old, and apparently unaware of what she had done.
      clue: >-
        According to the usher, who kept his eyes open, the original hen had never laid an egg in
        its life, and crowed.
      truth: >-
        It was announced that the egg must have been left by some third party, a stranger, who might
        come back at any time and claim the lot, with damages. The two of them looked at each other
        in horror. Within a minute they were agreeing that they had never seen any egg, and within
        five they were side by side at the doors of the assembly rooms, flapping their coats.
      after: >-
        The birds have gone wild in the woods, and are shot over in the autumn by both families,
        from the same butt.
    - matter: the case of the saved life
      trouble: >-
        The one had pulled the other out of the river, fifteen years before, and they had not had a
        civil word since. The rescuer complained of never having been properly thanked. The rescued
        complained of having been taken by the hair, in front of people, and maintained that it had
        been a swim.
      scene: >-
        We were conducted to the spot, by each separately. There was a small tablet, which had been
        put up by one side and corrected by the other with a cold chisel. The river was brown and
        slow, and some cows were standing in it, a good way out. Every year on the day, we were
        told, the one sent round a lifebelt with a ribbon on it, and the other sent back a comb.
      clue: >-
        The old ferryman, who had seen it all, said that the rescuer could not swim a stroke, and
        that from where he sat it had been hard to say who was bringing in whom.
      truth: >-
        The court ordered that it should be done again, the other way about, so as to leave them
        quits. The whole town went down. The rescuer was pushed off the staithe, and sank at once,
        with a look of great dignity; and the other, who had meant to count fifty, was in before the
        splash had come down. They were got out together with a hay rake, each holding the other up
        by the ears and shouting, "I've got you."
      after: There are two tablets now, and they go down on Sundays and keep them clean.
    - matter: the case of the smoking chimney
      trouble: >-
        The smoke from the one's chimney blew in at the other's bedroom, and the other had built a
        higher chimney to blow it back. That had been answered. They had now been at it for eight
        years, and the two stacks could be seen from the next county, and swayed.
      scene: >-
        We stood in the street and looked up until our hats fell off. The cottages at the bottom
        were quite small, and had been stripped of everything that would fetch the price of a brick;
        both households were living in one room, on bread and tea. A steeplejack was coming down one
        side as we watched, and he crossed the pavement, and had a drink of water, and started up
        the other. It was he who owned the large new house on the hill.
      clue: >-
        Neither party had been able to afford coal since the third year, and there had been no smoke
        in either chimney from that day.
      truth: >-
        Each was directed to go and put a hand in the other's grate. They came out slowly. It had
        been a hard winter, the last one, and each had sat through it in an overcoat, kept alive by
        the thought of the other toasting; and now one of them said, "What, not even at Christmas?"
        and the other said, "We had a candle." Somebody went for a scuttle, and there was a short
        dispute about whose house it should be lit in, each insisting on the other's.
      after: >-
        The bricks have been sold, and made a row of almshouses, and the steeplejack has left the
        district.
    - matter: the case of the identical hats
      trouble: >-
        They had both appeared at the same christening in the same hat. Each had called on the other
        to give it up, and each had worn it every day since, indoors and out, so as not to seem to
        be giving way. That was nine years ago, and the town had to arrange its functions in two
        sittings.
      scene: >-
        The hats were produced, with the owners under them. They had been of a brownish felt, with a
        feather, and had gone through a good deal; one had been in a threshing machine, and the
        other had been slept in during a fever. Yet they had aged exactly alike, as married people
        do. When the wearers turned their backs on each other the two feathers remained leaning
        together, and had to be parted by a bystander.
      clue: >-
        The shopman confessed to us that both had come in that week with the same request, which was
        for something like what the other would wear, who always looked so well.
      truth: >-
        The order book was read aloud, with the dates. It is a terrible thing to be shown in public
        to have admired somebody, and they both went the colour of brick. Nobody knew where to look.
        Then the one said, gruffly, that it had always sat better on the other, who had the forehead
        for it; and the other said nonsense, and reached out, and gave it a little pull to the left,
        where it had been wanting to go for nine years.
      after: >-
        They have gone together to choose new ones, and I am told have come back with the same
        again.

# One of the company is entered for the local sport, and may win or lose.
match:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: entered}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    custom:
      when: not heard
      then: heard = true
      paragraph: true
      text: "#match_custom#"
    enter:
      when: heard and not entered
      then: entered = true
      paragraph: true
      text: "#match_enter#"
    survey:
      when: entered and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    train:
      when: seen and not ready
      then: ready = true
      paragraph: true
      text: "#match_train#"
    ask:
      when: ready and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#asking#"
    look:
      when: ready and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#looking#"
    shop:
      when: ready and not gift
      then: gift = true
      paragraph: true
      text: "#shopping#"
    visit:
      when: gift and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#visiting#"
    secret:
      when: lead_found and not known
      then: known = true
      paragraph: true
      text: "#match_secret#"
    bout:
      when: known and not fought
      then: fought = true
      paragraph: true
      text: "#match_bout#"
    win:
      when: fought and not settled
      then: settled = true
      paragraph: true
      text: "#match_win#"
    lose:
      when: fought and not settled
      then: settled = true
      paragraph: true
      text: "#match_lose#"

match_custom:
  - >-
    #match_again# Every bed at #inn# but ours had been taken by people who had come for the
    championship, and we had to ask of what. #case.trouble#
  - >-
    #match_again# A man stopped us in #town# and felt our arms, and asked whether we had come to
    enter. #case.trouble#
  - "#match_again# We had come to #town# in the week of its great event. #case.trouble#"
  - >-
    #match_again# There were flags out in #town#, and we thought for a moment that they were for
    us. #case.trouble#
  - >-
    #match_again# #town# has a sport of its own, which is played nowhere else, for reasons that
    will appear. #case.trouble#

match_enter:
  - >-
    #lead# watched for a while, and was heard to say that anybody could do that. It was one of
    those moments when a whole town happens to have stopped talking. #rival#, the reigning
    champion, who had #rival.look#, turned slowly round; and #local#, the #local.trade#, said that
    #local.they# would hold the coats.
  - >-
    It was #mate# who put #lead# down for it, as a surprise. To scratch would have cost #few#
    shillings, and there was nothing for it but to meet #rival#, who had held the belt so long
    that it had been let out twice. #local#, who had been runner-up for #several# years, offered
    to tell us all #local.they# knew.
  - >-
    The champion for #several# years had been #rival#, the #rival.trade#, who had #rival.look# and
    had never been known to buy a drink. #rival.they.capitalize# made a remark about our ox. The
    next thing I knew, #lead# had put down #lead.their# name, and #local#, the #local.trade#, had
    offered to act as trainer.
  - >-
    There was a prize of ten shillings, and hay was dear at #town#. We drew straws, and #lead#
    lost. The holder was #rival#, #rival.trade.a# with #rival.look#, and the only person in #town#
    who would give us any odds was #local#, who did it out of dislike.
  - >-
    Nobody would stand against #rival# that year, and it looked as if the thing would lapse.
    #local#, the #local.trade#, who was secretary, came round to #inn# almost in tears. #lead#,
    who had been #chore# and not attending, said "Yes, yes," and found that it was binding.

match_train:
  - >-
    #local# had #lead# up at five, and running round #town# behind a cart, though it had nothing
    to do with the event. It was good for the public to see. #mate# went about laying our money in
    pennies, so as not to move the odds.
  - >-
    The training consisted chiefly in being rubbed with something by #local#, out of a bottle with
    a horse on it. #lead# bore this for #few# days. At the end #lead.they# was no better at the
    game, but could be found in the dark.
  - >-
    #lead# went into training #spot#, on a diet of #ration#. #mate# held the watch and said what
    #mate.they# thought. By the second evening #local# had stopped giving advice, and had been
    seen putting a little something on #rival#.
  - >-
    There were #few# days to prepare, and #local# used them to explain the finer points, of which
    there were more than you would think. #lead# practised on #mate#. I was sent to watch #rival#
    through a hedge, and came back and said that it was not everything to win.
  - >-
    #local# took #lead# through the rules of #town#, which are sung. We had a trial behind #inn#
    after dark, with #mate# as the crowd, and it went so badly that the ox moved to the other end
    of the yard.

match_secret:
  - >-
    #case.clue# We kept this from #local#, who had a conscience and could not have carried it
    across #town# without spilling.
  - "#case.clue# #lead# had it gone over twice, and then asked for a second helping of #dish#."
  - >-
    #case.clue# #mate# asked whether it would be quite sporting to make use of that, and #lead#
    said that we would go into it afterwards.
  - >-
    #case.clue# #lead# said nothing, but went to bed early, like someone who has been left money.
  - >-
    #case.clue# It was not much to set against #rival#, but it was all that #town# was going to
    give us.

match_bout:
  - >-
    The band of #town# played something, and #lead# was led out, looking like a person who has
    come about the gas. #case.truth#
  - >-
    By the morning of the final you could get #several# to one against #lead# anywhere in #town#.
    #case.truth#
  - "All #town# was there on the day, with sandwiches. #case.truth#"
  - "They began at ten, on a signal from the oldest inhabitant of #town#. #case.truth#"
  - >-
    #rival# arrived with a towel round #rival.their# neck, and shook hands with #lead# as though
    testing a loaf. #case.truth#

match_win:
  - >-
    The judges gave it to #lead#, who was carried twice round #town# and dropped #spot#.
    #winnings# #case.after#
  - >-
    It was #lead# by a whisker, and #rival#, after a bad moment, was the first to say so.
    #winnings# #case.after# #reward#
  - >-
    They had to send for the rule book, and then for the man who could read it, and it was found
    that #lead# had won. #winnings# #case.after#
  - >-
    #rival# walked across in front of everybody and held up #lead#'s arm. #winnings# #case.after#
    #reward#

match_lose:
  - >-
    #lead# could have had it then, and I saw #lead.them# look at #rival#, who had nothing else in
    the world, and let it go. #case.after# #reward#
  - >-
    It went to #rival# in the end, on an objection about #lead#'s boots, but #town# knew what it
    had seen. #case.after# #reward#

winnings:
  - then: purse += 10
    text: "I had the ten shillings in the purse before #town# could think again."
  - then: purse += 10
    text: "We took the prize money, and left the cup at #inn# to be called for."
  - then: purse += 10
    text: "The prize was ten shillings and a ham, of which I can account for the shillings."
  - then: purse += 10
    text: "We were paid in threepenny bits, out of a hat, and were asked for the hat back."
  - then: purse += 10
    text: "There was ten shillings in it, and #lead#'s name on a board, spelled as they saw fit."

match_again:
  choose:
    - when: match_was
      text: "We were still stiff from #match_was#."
    - when: match_was
      text: >-
        Our sporting career, which I had thought closed with #match_was#, had one more day in it.
    - when: match_was
      text: "One would have thought that #match_was# had cured us of games."
    - when: match_was
      text: "We had not competed for anything since #match_was#."
  fallback: I have never been good at games, and have had the more leisure to observe them.

contests:
  choose:
    - matter: the standing match
      trouble: >-
        Two people stand in the square, and the first to do anything loses. It is said to have begun
        with two farmers, each waiting for the other to name a price. A good match lasts from
        morning until the lamps are lit, and is followed in dead silence by a crowd that knows every
        twitch.
      scene: >-
        We saw some of the heats. Two stout men were in the ring, and had been since eight, and I
        asked when it was going to begin and was told that I had just missed a very pretty passage.
        After a time one does get an eye for it. I saw one of them think about his nose, and the
        thought go down his arm, and be met at the elbow and turned back; and I found that I was
        gripping the rope.
      clue: >-
        The champion had one weakness, we gathered, which was an inability to see a thing done badly
        without taking it over.
      truth: >-
        For five hours there was nothing to choose between them. A pigeon settled on each. Then I
        came out, as instructed, and sat down a few feet away, and began trying to fold a map. I had
        only to do my best. At the end of twenty minutes the sweat was running off the champion's
        chin, and when I started again from the wrong corner, a low moan was heard, and one finger
        was thought to have moved.
      after: Somebody finished the map for me, and it has never opened since.
    - matter: the grumbling match
      trouble: >-
        The competitors sit on a bench and complain, turn about, and the one who first admits that
        it might be worse is out. Marks are given for range, bitterness and wind. Weather and
        relations are compulsory, after which there is a free round.
      scene: >-
        We looked in on the juniors, who were doing It's Not Fair. Some of them showed great
        promise. The old hands sat along the wall and said that it was nothing to what it had been
        in their day, that the bench was harder, and the judges were children, and that you could
        not get the misery now; and I was told that this was not part of the competition, but only
        their way of keeping loose.
      clue: >-
        It was whispered that the champion had recently become a grandparent, and had been seen
        behind a hedge, looking at a small sock.
      truth: >-
        They went through rain, rates and the young. The champion was magnificent on knees. Our side
        replied with the road, mile by mile, and drew a murmur from the judges with a passage on my
        cooking. Then, in the free round, it was remarked in an offhand way that babies nowadays
        were not up to much, and all looked alike; and there was a terrible silence, and we watched
        the other struggle.
      after: We were all shown the baby afterwards, and it might certainly have been worse.
    - matter: the slow race
      trouble: >-
        It is a race of one hundred yards, on foot, and the last to finish wins. One must keep
        moving forward, and there are stewards who lie on the ground to see that one does. The
        record is a day and a half, and was set by a man who was afterwards found to have been going
        to the dentist.
      scene: >-
        We walked the course, which took under a minute, and were asked not to do it again where the
        young people could see. It is very well kept. There are tablets along the side to mark where
        famous things have failed to happen, and at the sixty-yard post a tree has grown up since
        the start of one memorable final. The favourite was out exercising, and we watched for some
        time before we could be sure in which direction.
      clue: >-
        The whole art, we were given to understand, lies in having something at the far end that one
        does not want to get to, and the champion always arranged to be met by a sister.
      truth: >-
        They got off to a very fine start, hardly perceptible. But our side had been walking a long
        while beside an ox, and had the rhythm in the bone; and we had placed at the tape a bath,
        with the soap laid out. By teatime they had passed the ten-yard post. The moon rose on them
        neck and neck, and about dawn the sister lost patience and began walking up the course.
      after: It was a week before any of us could go through a door at the ordinary speed.
    - matter: the lying match
      trouble: >-
        Each competitor tells the story of his life, and the one whom the judges believe least is
        the winner. Lawyers and anglers are barred, as professionals. The previous year's winner had
        been brought up by eels, and had produced one in support.
      scene: >-
        It is hard to make arrangements in that week, as everybody is in practice. We were directed
        to the committee room by six people, and found ourselves in six places. The entry form has
        to be filled in falsely throughout, and ours was sent back because I had given the right
        date. I asked the secretary whether the whole thing was not bad for the morals of the town,
        and was told that there was no such competition.
      clue: >-
        The judges, it seemed, had heard so many marvels that nothing of that kind told with them
        any more, and what they really could not swallow was a motive.
      truth: >-
        The champion led off with a voyage to the inside of the sun, and was heard with nods. Then
        our side stood up and said that we were taking two tons of bronze across the country at a
        walk, for next to nothing, to give it back to some people we had never met, because it was
        theirs. There was a gasp. One of the judges said that there were limits, and that there were
        children present.
      after: >-
        We offered to show the judges the bell, but they said that it was a mistake to overdo it.
    - matter: the dumpling match
      trouble: >-
        It is a matter of guessing the weight of a dumpling by having it dropped on one from a
        window. The dumplings are made by the ladies of the chapel, and increase by rounds.
        Competitors wear a folded towel, and must give their answer in ounces, on coming to.
      scene: >-
        We were shown the pitch, which is a paving stone with a hollow in it, and introduced to some
        former winners. They were gentle, short-necked men, who smiled a good deal and were taken
        about by their wives. One of them told me that it was not a matter of strength but of being
        open to the experience. He told me this several times. From an upper room came the sound of
        suet being chopped, slow and regular, like a drum before an execution.
      clue: >-
        Each lady, we learned, had been making the same dumpling for thirty years, and the thing was
        not to attend to the blow at all but to look up beforehand and see whose arms they were.
      truth: >-
        The early rounds were level. In the fifth the champion was two ounces out, and in the sixth
        walked for a little while in a circle. Then the window went up for the last time, and there
        appeared a pair of elbows that made the whole street draw back. Both competitors answered
        from the ground, faintly and at the same moment, and the scales were sent for.
      after: The dumplings are afterwards given to the poor, who use them for edging paths.
    - matter: the yielding match
      trouble: >-
        Two players arrive at a door from opposite sides, and the one who goes through first has
        lost. Anything may be said, so long as it is polite. There is a special door for it, on the
        green, with no building attached, and the record is two days and a night.
      scene: >-
        We watched a bout between a seedsman and a retired governess. He opened with "After you,"
        and she replied with a slight inclination and a step back, which I was told was the
        classical defence. He tried her age; she countered with his bad leg. About the fortieth
        minute she dropped a glove on the far side, as if by accident, and he had gone to pick it up
        before he knew what he was doing, and was led away by his seconds with a towel over his
        head.
      clue: >-
        The champion had been brought up in a large family with a small joint, and had never quite
        got over the sound of a dinner gong.
      truth: >-
        They bowed until the sun was well round, and there was nothing in it. Compliments were paid
        that brought tears to the eyes of old hands. Then, at one o'clock precisely, the boy went by
        on the far side with the frying pan and a spoon, not loudly, and I lifted the lid off some
        onions. A kind of ripple ran up the champion from the knees. One foot rose, and hung over
        the sill, and the crowd got up on the benches.
      after: It was some weeks before we could get through a gateway without a discussion.
    - matter: the sleeping match
      trouble: >-
        The competitors are put to bed in the market place at noon, on market day, and the first to
        go off is the winner. Shamming is tested for with a feather and a remark about the person's
        family. It calls for nerve, a clear conscience and years of application.
      scene: >-
        The beds were set out between the fish stall and the man who mends kettles. We saw a
        promising youngster get as far as the twitch, and then spoil everything by thinking how well
        he was doing. The old hands came out slowly, in grey flannel, not looking at anybody, and
        turned round twice before lying down. Backers are allowed to stand at the foot and yawn, but
        may not mention sheep, which is regarded as doping.
      clue: >-
        The champion, we heard, could sleep through anything but a small thing left undone, and had
        once got up in a blizzard to straighten a mat.
      truth: >-
        Our side had walked all the way from the capital, and had only to be shown a mattress. But
        the champion went down like a stone in a well, and it would have been all over, if I had not
        happened to say to the Sergeant, in a low voice, that I wondered whether anybody had turned
        off that tap. One eye opened. For eleven minutes it looked at the sky, going over the house
        room by room; and then there came two snores, so close together that the judges had to
        confer.
      after: We could not be presented with anything until the following afternoon.
    - matter: the haggling match
      trouble: >-
        An article of no value is put on a barrel, and one player sells it to the other. Points are
        given for walking away, for coming back, and for the number of children mentioned. No money
        passes, and the same article has been used since the foundation. It is thought to be part of
        a stirrup pump.
      scene: >-
        We heard the semi-final from two streets off. The buyer had got as far as the town gate, and
        was being allowed to go, and the seller was wrapping the thing up with a peaceful smile, to
        keep for his old age. People round us were marking their cards. Then the buyer stopped, and
        asked over his shoulder, merely out of curiosity, whether it came with the string; and a man
        next to me said, "Oh, lovely," under his breath.
      clue: >-
        In thirty years of play the champion had been offered every sum but one, and had no answer
        prepared to being given what was asked.
      truth: >-
        The champion opened at forty pounds, with a sob, as a formality. Our side said, "Very well."
        There was a silence in which one could hear the flags. The champion said that perhaps it had
        not been noticed that there was a crack in it; our side said that it liked a crack. The
        champion said that thirty would really be nearer the mark, and was refused; and in ten
        minutes had been driven down, fighting every inch, to fourpence, and was begging us to look
        at something else.
      after: A rule has since been brought in against agreeing, and is known by our name.
    - matter: the losing match
      trouble: >-
        Each player is given a small brass thimble and an hour in which to lose it. It must be
        honestly lost, and not hidden or thrown; the judges ask where it is, and watch the face. The
        whole town then turns out to look, and whichever is found last takes the cup.
      scene: >-
        It is harder than it sounds. We saw the entrants wandering about the streets with an
        agonized carelessness, putting the thing down on walls and trying to think of something
        else, and knowing to an inch where it was. One poor man had had it fall down a well, and
        could have wept, for he would never forget that. The best players are said to be those who
        can persuade themselves that they will be needing it in a moment.
      clue: >-
        The champion's method was to put it in a safe place; and we were reminded that I had been
        three years in a government office, and might be asked to take charge of ours.
      truth: >-
        The champion went indoors, and came out in five minutes with a blank, happy look, patting
        every pocket. Our thimble was merely handed to me, with a note asking me to give it my early
        attention. I remember putting it with some other things. The search began at two, and went
        on by torchlight, and they had up the floor of the reading room; and about midnight there
        were two shouts, from opposite ends of the town, almost in the same breath.
      after: >-
        What they had found of ours turned out long afterwards to be a different thimble, lost in
        the final of twenty years before.
    - matter: the leaning match
      trouble: >-
        It is done on a gate. The players are marked for ease, for duration, and for giving the
        impression that they own what they are looking at. One remark is allowed every quarter of an
        hour, and must not convey anything.
      scene: >-
        The championship gate is of oak, five-barred, and has been worn by generations into a series
        of shallow cups. It looks on to a field of swedes. We saw a man disqualified for taking an
        interest in them, and another cautioned for a straw that was over the length. The crowd
        leans too, on a rail provided, and by the middle of the afternoon the whole assembly had
        sunk so far into itself that a hare came and sat among us.
      clue: The champion had always practised alone, it seemed, and had never been leaned on.
      truth: >-
        They took up their positions at the two ends, and said "Ah," and for three hours it was like
        looking at a picture. Then the ox, who had been left untied by an oversight that I had been
        rehearsing all the morning, strolled up, and saw what was going forward, and joined in. He
        chose the champion's end. It was done without any vulgar effort, just a slow transfer of
        responsibility; and the champion, growing gradually flatter, was heard to say something that
        conveyed a good deal.
      after: >-
        The ox was made a life member, and it is the only honour that I ever knew him to seem aware
        of.

# A place is haunted, and somebody has to sit up.
ghost:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: engaged}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    rumour:
      when: not heard
      then: heard = true
      paragraph: true
      text: "#ghost_rumour#"
    engage:
      when: heard and not engaged
      then: engaged = true
      paragraph: true
      text: "#ghost_engage#"
    survey:
      when: engaged and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    ask:
      when: seen and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#asking#"
    search:
      when: seen and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#searching#"
    shop:
      when: seen and not gift
      then: gift = true
      paragraph: true
      text: "#shopping#"
    visit:
      when: gift and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#visiting#"
    hint:
      when: lead_found and not hinted
      then: hinted = true
      paragraph: true
      text: "#ghost_hint#"
    vigil:
      when: hinted and not watched
      then: watched = true
      paragraph: true
      text: "#ghost_vigil#"
    unmask:
      when: watched and not known
      then: known = true
      paragraph: true
      text: "#ghost_unmask#"
    lay:
      when: known and not settled
      then: settled = true
      paragraph: true
      text: "#ghost_lay#"

ghost_rumour:
  - >-
    #ghost_again# The milk at #town# is delivered by two men, holding hands, and we inquired the
    reason. #case.trouble#
  - >-
    #ghost_again# There was more rowan over the doors of #town# than I had ever seen on a tree.
    #case.trouble#
  - >-
    #ghost_again# We noticed that nobody in #town# would go out after dark without a friend and a
    poker. #case.trouble#
  - >-
    #ghost_again# It was #local# who told us what was the matter with #town#, after looking behind
    the door. #case.trouble#
  - "#ghost_again# They bolt the shutters early at #inn#, and we asked why. #case.trouble#"

ghost_engage:
  - >-
    A reward had been offered, and had been going up by a shilling a week. #lead# asked #local#,
    the #local.trade#, who was treasurer, whether it was payable dead or alive, and #local# said
    that they had been assuming dead. We took it on, in broad daylight, when it seemed a small
    thing.
  - >-
    #local#, who had #local.look#, had been chosen by lot to go and speak to it on #weekday#, and
    was giving away #local.their# things. We were offered #a_thing.a#. #lead# could not stand
    that, and said roughly that we would go instead, as we were up anyway with the ox.
  - >-
    It was felt in #town# that people who went about with a bell must be in some way connected
    with the Church. #local#, the #local.trade#, who had #local.look# and had not slept for a
    month, offered us the ox's keep to see to it. #lead# said that there were no such things, and
    was told that in that case #lead.they# would not mind.
  - >-
    The vicar had been tried, and had come out with his hair on end and gone to stay with his
    #kin#. #lead# laughed at this so heartily that there was no way of drawing back. #local#, the
    #local.trade#, lent us a lantern, and asked whether there was anyone we should like written
    to.
  - >-
    #mate# said at once that #mate.they# would like to see it, and #lead# said that #mate.they#
    was certainly not going alone, and I said nothing and was counted in. #local#, who was
    #local.trade.a# and the nearest neighbour, shook hands with each of us for rather a long time.

ghost_hint:
  - "#case.clue# #mate# said that was just gossip, and #lead# said that so was most of history."
  - >-
    #case.clue# I made a note of it, in a hand that I see was not quite steady, and #lead# went to
    fill the lantern.
  - "#case.clue# #lead# put this by, and said that we should know more when we had met the party."
  - >-
    #case.clue# I did not see what that had to do with it, and told #lead# so, at some length, as
    it was getting dark.
  - '#case.clue# "I wonder," said #lead#, and would not tell #mate# what.'

ghost_vigil:
  - >-
    #local# came with us as far as the corner. We settled down behind #a_thing.a# that somebody
    had left there, and #lead# told us in a whisper about a man who had done this once and been
    found with his hair white. The last light in #town# went out. #mate# said, "What's that?" and
    for once it was something.
  - >-
    It was arranged that we should watch in turns, and that whoever saw anything should hoot like
    an owl. There proved to be #few# real owls in that part of #town#, and by two o'clock our
    nerves were in rags. When it did come, #lead# merely said, "Oh," in a small voice.
  - >-
    We took up our position at eleven, with a blanket and some #ration#. I had not known that
    #town# contained so many things that creak. #lead# was #lead.habit#, a good deal faster than
    usual, and some time after one #mate# took hold of my arm and pointed.
  - >-
    The lantern went out at midnight, as I had known that it would. We sat in a row, #lead#,
    #mate# and I, each under the impression of being the one who was keeping the others calm. The
    clock of #town# struck the quarters as if it were being paid to frighten us. Then it began.
  - >-
    #lead# had brought the mallet, and #mate# had brought #treat#, which was gone by ten. For
    #few# hours nothing happened, and I have never known it happen so intensely. I had just said
    that we might as well go back to #inn# when I found that nobody was listening to me.

ghost_unmask:
  - "#case.truth#"

ghost_lay:
  - >-
    I drew up a certificate that #town# was free from spirits, and #lead# and #mate# witnessed it.
    #case.after# #reward#
  - >-
    #local# was waiting up for us with brandy and a clergyman, and #lead# took the brandy.
    #case.after# #reward#
  - "#lead# told #town# in the morning that the spirit had been spoken to. #case.after# #reward#"
  - >-
    We walked back through #town# as it was getting light, and #lead# said that on the whole
    #lead.they# would have preferred a ghost. #case.after# #reward#
  - "It took some explaining to #local#, who had been rather proud of it. #case.after# #reward#"

ghost_again:
  choose:
    - when: ghost_was
      text: >-
        I had told the story of #ghost_was# so often that I had come to think I had been brave.
    - when: ghost_was
      text: "It was not a bit like #ghost_was#, whatever the others may say."
    - when: ghost_was
      text: "Since #ghost_was# I had considered myself proof against the supernatural."
    - when: ghost_was
      text: "The dead had let us alone since #ghost_was#."
  fallback: I do not believe in ghosts, and have always found it a great strain.

hauntings:
  choose:
    - matter: the haunting of the schoolroom
      trouble: >-
        Something was getting into the schoolroom at night and doing the sums. They were found on
        the board in the morning, in a large, shaky hand, and they were nearly all wrong. It was
        supposed to be a child who had died in the fever year, and the mothers had begun leaving out
        milk.
      scene: >-
        The mistress had kept that morning's board for us. It had tried seven eights, and had made
        it fifty-four, and rubbed that out with a sleeve and made it sixty-one; and at the bottom,
        very small, it had put a word that no child would have known. The milk had been drunk. There
        was also a faint smell of cigars, which was thought to be brimstone, and one of the infants'
        chairs had been found with its legs splayed out like a calf's.
      clue: >-
        We were told in passing that the chairman of the bank had been put to work at six years old,
        and always had his clerk read the figures out to him, on account of his eyes.
      truth: >-
        A stout shape in a nightshirt let itself in with a key, and squeezed into a desk in the
        infants' row. We listened to it breathing through long division. He had been forty years in
        finance, he said, when we had calmed him, and had done it all by looking grave; but his
        granddaughter had started asking him to help with her homework.
      after: >-
        I gave the banker two hours on carrying, and I understand that the ghost has since got on to
        fractions.
    - matter: the haunting of the mill
      trouble: >-
        A white figure walked on the roof of the old mill whenever there was a moon, dragging a
        chain and uttering a dreadful, broken laugh. It had been identified as a miller who was
        hanged. Property at that end of the town had fallen by a third.
      scene: >-
        We had a look at the place by daylight. The door had been nailed up, and the nettles stood
        as high as the sill, and everything under the eaves was covered with a fine white dust that
        the neighbours said was grave mould. A woman showed us where it had looked in at her
        bedroom. It had horns, she said, and a long, sneering, clerical sort of face, and it had
        eaten a geranium.
      clue: >-
        Someone recalled that a goat had been lost from a tether two years before, about the time
        that the flour loft was shut up with forty sacks in it.
      truth: >-
        It came along the ridge against the stars, snow-white from head to foot, with its beard
        stirring and its yellow eyes fixed on us. I am told that I recited part of the Office
        regulations. Then it stopped, and scratched itself with a hind leg, and a cloud of best
        household went up. It had grown too stout to get back through the hatch by which it had got
        in, and had been living like a lord.
      after: >-
        The goat was lowered in a sling, and the man who had been quietly buying up the street has
        not been civil since.
    - matter: the haunting of the ferry stairs
      trouble: >-
        Every night a voice at the old ferry stairs called "Over!" three times, and there was nobody
        there, and had been no ferry for twenty years. Those who heard it were supposed to die
        within the twelvemonth. Several had, being elderly.
      scene: >-
        The stairs go down between two warehouses into the water, green and hollow, with a ring at
        the bottom that nothing is tied to. Even at noon it was a place where one lowered one's
        voice. There is a bridge now, a little way up, and one could hear the carts going over it.
        We found nothing but a great mat of ivy on the wall and, on the third step, for some reason,
        the shell of a nut.
      clue: >-
        The last ferryman's widow, it appeared, was still alive, and had been moved to the
        almshouse, and had not been allowed to bring the parrot.
      truth: >-
        The parrot was in the ivy, very much worn, and it had the voices of all the people who had
        ever wanted to cross. It did a farmer, and a girl who was late, and a man with a pig. And
        then it cleared its throat and answered itself, from a long way off, in a slow,
        good-humoured bass: "All right, all right, I'm coming." None of us moved for some time.
      after: >-
        We took the parrot up to the almshouse in a hat, and the matron began to say something about
        the rules, and then it spoke, and she saw the old woman's face.
    - matter: the haunting of the empty house
      trouble: >-
        There was a house that had been shut up for nine years, and somebody was keeping it clean.
        The step was found whitened. The clock could be heard going, and those who had put an eye to
        the shutter had seen a fire laid, and no dust on anything. It was the absence of dust that
        people found so horrible.
      scene: >-
        We went round and looked through the shutter ourselves. The sun lay across a table that one
        could have shaved in. Every chair was square to the wall, and the fire irons were laid out
        like a surgeon's; and on the back of the sofa, where anyone might have dropped it in a
        hurry, was a long white kid glove with blacklead on the fingers. It was generally held to be
        the hand of a murdered bride.
      clue: >-
        The wife of the richest man in the place, we heard, had been a housemaid there before her
        marriage, and now had eleven servants and was not permitted to lift a cup.
      truth: >-
        She came in by the scullery, in diamonds, and took an apron from behind the door. We watched
        her do the grate. I have never seen anybody so happy; she hissed through her teeth like a
        groom. When she saw us she went white, and then said that it was the only thing that she had
        ever been really good at, and would we mind not standing on the wet part.
      after: >-
        The house is still haunted, on Mondays and Fridays, and the brass is a credit to the next
        world.
    - matter: the haunting of the churchyard
      trouble: >-
        A light had been seen moving among the graves, low down, and in the morning there would be
        flowers on people whom nobody had liked. A moneylender had been given violets. It was
        thought that the dead were beginning to visit one another, and there was a fear of where it
        might end.
      scene: >-
        The sexton took us along the north wall, where they put the people that there was no
        competition for. There was a bailiff, and a woman who had kept a dame school, and a man
        known only as the Lodger. Each had a single flower, rather short in the stalk, laid exactly
        in the middle. There were no footprints that a grown person could have made, but there was a
        narrow, wavering track, as of one small wheel.
      clue: >-
        It was mentioned that the gravedigger's little girl had lately been picked last for
        something at school, and had taken it very much to heart.
      truth: >-
        The light was a candle in a jam jar, and it was about three feet from the ground. She had a
        doll's wheelbarrow. She went round the popular graves, taking one from each bunch, where it
        would not be missed, and dealt them out along the north wall, saying, "And you, and you."
        She told us that it was not stealing, it was only making it fair, and asked us to hold the
        jar.
      after: >-
        The flowers are now shared out by daylight, out of the rates, but I am told that it is not
        done so well.
    - matter: the haunting of the bandstand
      trouble: >-
        On still nights a single note was heard from the bandstand, low and mournful, about every
        four minutes. There was never anybody there. It was put down to a bombardon player who had
        been struck by lightning during a selection, and courting in the park had entirely ceased.
      scene: >-
        We went over it by daylight. It was the usual iron affair, like a cruet, with a little door
        underneath where the chairs are kept. The park keeper would not come nearer than the
        geraniums. He said that it was not so much the note as the waiting for it, and that
        sometimes, just before, one could hear a voice counting. On one of the steps we found a
        cough lozenge, and a pencil mark that said "Watch the repeat."
      clue: >-
        The band had lately taken on the undertaker's assistant, who had one note to play at the
        autumn concert, and lodged with a lady who did not allow music.
      truth: >-
        We opened the little door, and he was sitting among the chairs with the instrument round him
        like a boa constrictor. He held up a finger, and went on counting, and we all waited; and at
        a hundred and twelve he played it. He had to go through the whole piece each time, he
        explained, or it did not come with the right feeling. He had never been in anything before.
        He asked if we thought that it was too much.
      after: >-
        I hear that on the night he came in a bar early, and that the rest of the band, who had all
        been listening from their beds for months, came in with him.
    - matter: the haunting of the wash lines
      trouble: >-
        Something white went through the back gardens before dawn, and where it had passed the
        washing was found to have been taken in, folded, and left on the step. Socks had been
        darned. The women said that they could have stood a poltergeist, but that this was a
        criticism.
      scene: >-
        We were shown a pile that had been left just as it was found. The corners were like a knife.
        A shirt had had its collar turned, with stitches so small that they had to be taken on
        trust, and the owner's wife stood by with her arms crossed, saying that she had been going
        to do it. There was no footprint, but the dew had been brushed from the grass in a straight
        line, from one garden to the next, as by something that did not believe in gates.
      clue: >-
        There had been nine children at the end house, we were told, and the last had gone out to
        the colonies in the spring.
      truth: >-
        She came through the hedge in her nightgown, with her eyes wide open, fast asleep. She was a
        little, square, grey woman, and she went along the line with her mouth full of pegs, feeling
        each thing to see if it was dry. When she came to a small pair of drawers she held them
        against her cheek. We stood there like posts, and she took the Sergeant's muffler off him,
        and folded it, and told him that it was time he was in bed.
      after: >-
        Nobody has told her. The street puts out its mending now last thing at night, and takes
        turns to leave her a pie, which she thinks is the fairies.
    - matter: the haunting of the toll house
      trouble: >-
        A face had been seen at the upper window of the old toll house, which had been bricked up
        inside for twenty years. It was long, pale and bearded, with yellow eyes, and it moved its
        jaw as if trying to speak. Several people had recognized it as the late collector, and had
        gone and put what they owed him under the door.
      scene: >-
        The building stands by itself, with a bank behind. We walked round it and found every
        opening stopped, and the cobwebs whole across the lock. There was quite a drift of coppers
        on the sill. As we stood there something crossed the floor overhead, with a hard,
        deliberate, double tread, and there was a sound of tearing paper; and a strip of the old
        table of charges came floating down, with a bite out of it.
      clue: >-
        A slate or two had come off at the back, where the roof meets the bank, and a widow up the
        lane had been advertising since Easter for a goat.
      truth: >-
        It rose up at the window with the moon on it, and I do not mind saying that I felt for my
        purse. Then it sneezed. We went round and climbed the bank, and there he was, in the
        collector's bedroom, standing on the collector's bed. He had eaten the wallpaper, the
        mattress and the accounts for eleven years. He looked us over with just the expression of a
        man who is about to say that he has no change.
      after: >-
        The coppers came to four pounds, and were given to the widow, who has put him back for the
        summer season.
    - matter: the haunting of the council chamber
      trouble: >-
        Whenever the council came to a decision, there was a sigh. It came from the air, about the
        middle of the room, and was long, patient and hopeless. It was believed to be the founder.
        No business had been done since the spring, as nobody could bear to move anything.
      scene: >-
        We were let in between sittings. It is a handsome room, with a stove, and a portrait of the
        founder, who certainly looked as though he might. The town clerk proposed a small motion for
        us, about a lamp post, and we all said "Aye," and sat back; and there it was. It seemed to
        come up through one. I had not done anything about the lamp post myself, and yet I felt that
        I had thrown away great advantages and broken my mother's heart.
      clue: >-
        The trouble dated from the week when the mayor's chair was restuffed, and it was the custom
        for him to stand to put a question and then sit down.
      truth: >-
        It came at ten past two, from the direction of the dais, and we turned up the lantern, and
        there was the caretaker's cat, who had just got on to the cushion. We tried it ourselves,
        one after another. There was a small hole in the leather, at the back, and it gave each of
        us a slightly different opinion; mine was more in sorrow, and the carter's lasted nearly
        half a minute.
      after: >-
        They have decided not to have it mended, as it is felt to have saved the ratepayers a great
        deal.
    - matter: the haunting of the long lane
      trouble: >-
        Anybody who went home by the long lane after dark was followed. There were steps behind,
        which stopped when one stopped, and a faint light, and at one's own gate a voice said
        "There," and it was gone. It had never hurt anyone, but people were going three miles round
        by the turnpike.
      scene: >-
        We paced it out in the afternoon. It runs between high banks, with a pond at the bend, and
        is as dark even then as the inside of a boot. We noticed that the brambles had been tied
        back, all the way along, with bits of tape, and that somebody had put a hurdle across the
        worst side of the pond. It was an old hurdle, and had been repaired a great many times.
        There was a jam jar beside it with some flowers in it.
      clue: >-
        A girl had gone into that pond one night thirty years before, coming home alone from a
        dance, because her brother had not felt like turning out.
      truth: >-
        We walked down it in a row, and heard it begin behind us; and at the bend, instead of
        running, we turned round. It was an elderly man in carpet slippers, with a candle in a tin.
        He begged our pardon. He did not like to walk with people, he said, as he had no
        conversation, and they might think it a liberty. He only wanted to see them in. He had not
        missed a night, and he asked whether we would mind going on, as there was the nurse to come
        yet.
      after: >-
        They all use the lane again now, and nobody looks round; but it has become the custom, at
        one's gate, to say "Thank you, Arthur," to the air.

# Somebody is in love, and needs it managed.
suit:
  cast:
    companion: {lead: "#first#", mate: "#second#"}
  acts:
    trouble: {goal: enlisted}
    inquiry: {goal: known}
    remedy: {goal: settled}
  story:
    confide:
      when: not told
      then: told = true
      paragraph: true
      text: "#suit_confide#"
    enlist:
      when: told and not enlisted
      then: enlisted = true
      paragraph: true
      text: "#suit_enlist#"
    survey:
      when: enlisted and not seen
      then: seen = true
      paragraph: true
      text: "#case_scene#"
    flounder:
      when: seen and not tried
      then: tried = true
      paragraph: true
      text: "#suit_flounder#"
    ask:
      when: tried and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#asking#"
    look:
      when: tried and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#looking#"
    shop:
      when: tried and not gift
      then: gift = true
      paragraph: true
      text: "#shopping#"
    visit:
      when: gift and not lead_found
      then: lead_found = true
      paragraph: true
      text: "#visiting#"
    heart:
      when: lead_found and not known
      then: known = true
      paragraph: true
      text: "#suit_heart#"
    declare:
      when: known and not spoken
      then: spoken = true
      paragraph: true
      text: "#suit_declare#"
    bless:
      when: spoken and not settled
      then: settled = true
      paragraph: true
      text: "#suit_bless#"

suit_confide:
  - >-
    #suit_again# I was asked by #local#, the #local.trade# at #town#, how one spelled "unworthy,"
    and it all came out. The object was #rival#. #case.trouble#
  - >-
    #suit_again# Somebody was sighing on the other side of the wall at #inn#, and about midnight
    #lead# went round and had it out of #local.them#. It was #local#, the #local.trade#, and it
    was on account of #rival#. #case.trouble#
  - >-
    #suit_again# At #town# we were followed about by #local#, the #local.trade#, who had
    #local.look#, and who at last asked whether we could keep a secret. It concerned #rival#, the
    #rival.trade#. #case.trouble#
  - >-
    #suit_again# We went to #local#, the #local.trade#, about a small repair, and found
    #local.them# gazing across the street at the shutters of #rival#. #case.trouble#
  - >-
    #suit_again# All #town# knew that #local# was in love with #rival#, and had given up expecting
    anything to come of it. #case.trouble#

suit_enlist:
  - >-
    #lead# has no patience with that sort of thing, and said so, and lay awake over it. In the
    morning #lead.they# announced that we could not leave #town# anyhow until the harness had been
    seen to. #mate# looked at the harness, and was told not to.
  - >-
    It was the sort of case that calls for somebody who will be gone by #weekday# and can be
    blamed. #local# put this to us quite frankly. #lead# asked whether #rival# was worth it, and
    got an answer that lasted until the lamp was lit.
  - >-
    #lead# said that it was none of our business, and that we were leaving on #weekday#, and then
    asked what had been tried. We went to have a look at #rival#, who had #rival.look#. #mate#
    could not see it, but #lead# said that one never can.
  - >-
    "You've seen the world," said #local#, "you've been to #last_town#." It is hard to resist that
    sort of thing. #lead# promised that we would see what could be done, and #local# wrung
    #lead.their# hand and knocked over #a_thing.a#.
  - >-
    #local# offered to keep the ox in hay for as long as it took, and #lead#, who had been about
    to say something bracing, sat down again. #mate# was sent to walk past #rival# #few# times and
    form an impression.

suit_flounder:
  - >-
    We tried jealousy, and #lead# walked #local# twice past the house, laughing. #rival# came out
    and said how glad #rival.they# was to see #local# with somebody at last, and went in, and we
    heard something break.
  - >-
    We began with a serenade, #lead# and #mate# taking the lower parts from behind a water butt. A
    window opened, but it was the wrong one, and #local# was very nearly engaged to a retired
    excise officer.
  - >-
    I drafted a letter, which #lead# said read like a notice to quit, and #lead# drafted one,
    which could not have gone through the post. In the end #local# sent #treat#, without a name,
    and #rival# handed it in to the police.
  - >-
    #lead# thought that #local# might rescue #rival# from something, and #mate# was told off to
    let loose #a_beast.a#. It went very well, except that it was #rival# who rescued #local#, and
    then went on to the shops.
  - >-
    It was arranged that they should meet by accident #spot#. #lead# rehearsed #local# until
    midnight in a remark about the weather, and on the day the weather was different, and #local#
    walked straight past.

suit_heart:
  - >-
    #case.clue# #lead# sat down on the shaft and said that it was a wonder #town# had any
    population at all.
  - >-
    #case.clue# After that it was only a question of arrangements, and #mate# was sent for some
    string.
  - '#case.clue# "There''s a pair of them," said #lead#, with a kind of disgust.'
  - >-
    #case.clue# #mate# wanted to run and tell #local# at once, but #lead# said that it had waited
    this long and could wait until we had eaten.
  - >-
    #case.clue# #lead# said that #lead.they# had known mules with more enterprise than the lovers
    of #town#.

suit_declare:
  - "#case.truth#"

suit_bless:
  - >-
    #mate# said that it was the soppiest thing #mate.they# had ever seen, and asked if we could
    stay for the wedding. #case.after# #reward#
  - >-
    #rival# has no idea to this day that we had a hand in it, and thinks that it was fate.
    #case.after#
  - "#lead# took #mate# by the collar and we came away. #case.after# #reward#"
  - >-
    We did not stay for the rest, #lead# having something in #lead.their# eye. #case.after#
    #reward#
  - "It was all over #town# by supper, and everyone had always said so. #case.after# #reward#"

suit_again:
  choose:
    - when: suit_was
      text: "We had agreed that #suit_was# was to be the last time that we meddled."
    - when: suit_was
      text: >-
        I am sorry to bring in love again so soon after #suit_was#, but I must take things as they
        came.
    - when: suit_was
      text: "After #suit_was# we rather fancied ourselves in affairs of the heart."
    - when: suit_was
      text: >-
        There must be something about a bell that puts ideas into people's heads, as I had noticed
        during #suit_was#.
  fallback: >-
    People will tell things to a traveller that they would not tell to a friend, because he is going
    to take them away.

courtships:
  choose:
    - matter: the courtship by umbrella
      trouble: >-
        Eleven years before, in a shower, the one had lent the other an umbrella, and it had never
        been returned. To ask for it would look mean, and to call without asking for it would look
        pointed. So there was nothing to be done, and our friend had been getting wet ever since, as
        a kind of fidelity.
      scene: >-
        We were shown the stand where it used to be, which had been kept just as it was. We were
        told about the shower, minute by minute, and what had been said, which was "Oh, I couldn't,"
        and "Please," and how a drop had run down the handle. It had been gone over so often that it
        was worn quite smooth. While we listened it came on to rain, and our friend got up with a
        rapt look and went and stood in the yard.
      clue: >-
        The umbrella, we discovered, was kept on a pair of hooks over the bed, and had been twice
        re-covered. It had not been returned because there would then be no reason to think of
        calling.
      truth: >-
        We waited for a fine day and got on the roof of the porch with two watering cans. When both
        parties were underneath, on their separate errands, we began. There was a cry, and a dash
        indoors, and then the thing came out and went up with a sound like a swan. They stood
        beneath it, close together, in a downpour four feet wide, with the sun shining on all the
        rest of the street, and neither of them ever looked up.
      after: The rain was kept going for fifty minutes, with a chain of buckets.
    - matter: the courtship by invoice
      trouble: >-
        Unable to speak, our friend had been going into the other's shop every day for six years and
        buying something. The house was now full. There was a path from the door to the bed, and the
        savings would last until about Easter.
      scene: >-
        We were taken over the house, sideways. The earlier purchases were at the bottom, and one
        could trace the whole course of the passion in the layers, from a timid period of bootlaces
        up through a stormy year of lamp glasses to the present settled despair, which was mostly
        soap. Nothing had been unwrapped. It was the knots, our friend explained; they had been tied
        by that hand, and one did not like to.
      clue: >-
        It came to light that the shop had seen no other customer for years, that its owner longed
        to give it up, and that it was opened every morning for one reason only.
      truth: >-
        I did it in the way of business. I drew up an account showing that the entire stock had now
        passed from the one premises to the other, and that the only item outstanding was the
        proprietor; and I sent it across with a request for early delivery. We watched through the
        window while it was read. It was read twice. Then a hand came and turned the card on the
        door to Closed.
      after: >-
        They have opened again at the other house, there being nowhere to sit down until they do.
    - matter: the long engagement
      trouble: >-
        They had in fact been engaged for twenty-three years, but had promised not to marry while an
        old aunt was alive, as the shock might kill her. She was now a hundred and one. She had been
        given up by three doctors, and had been to all their funerals.
      scene: >-
        We were taken up to be presented. The aunt lay in the middle of a great bed like a pip in a
        saucer, and everybody spoke in whispers, and the two of them stood well apart and called
        each other by their surnames. She looked from one to the other for a long time. She asked if
        there was any news, and they both said quickly that there was none; and she shut her eyes,
        and I thought that I heard her grind her gums.
      clue: >-
        The aunt, it turned out, had been longing to go for years, and was only holding on because
        she had made up her mind to see those two settled first.
      truth: >-
        We had all three brought into one room, and made each of them say it over again slowly.
        There was a long pause. The aunt said a word that had gone out with the stagecoaches. Then
        she threw back the quilt, called for her stays, and said that they would be at the church at
        eight on Saturday if she had to wheel them there herself.
      after: >-
        The aunt danced at the wedding, and enjoyed it so much that she has decided to wait for the
        christening.
    - matter: the courtship by hedge
      trouble: >-
        Their gardens adjoined, and they had talked through the hedge every evening for nine years,
        about everything under heaven. Face to face they could not get out a syllable. They had
        tried it once, at a bazaar, and had both been ill.
      scene: >-
        We were allowed to listen one evening, from behind the rain butt, and I never heard better
        talk. They did the immortality of the soul, and whether to lime for club root, and a dream
        about a staircase; they laughed until the leaves shook. Then it was time to go in, and by
        bad luck they both came out of their front gates at once to put out the cat. It was like
        seeing two people meet on a plank.
      clue: >-
        We found that the other had been secretly thinning the hedge from that side, a twig a week,
        and had then lost courage and been tying the twigs back on.
      truth: >-
        There seemed no reason why the hedge should not come too. We dug up a yard of it in the
        night and planted it in a tub, on castors. The next evening they set out along the high
        street, one on each side, pushing it between them and talking nineteen to the dozen; and at
        the corner by the bank, a hand was seen to go in among the leaves, and not come out.
      after: >-
        The hedge stood between them at the altar, and I hear that they are letting it get quite
        thin.
    - matter: the courtship by proxy
      trouble: >-
        Our friend had been writing love letters for years, and very fine ones, but on behalf of
        somebody else, who paid by the page and had now lost interest and gone abroad. The answers
        were still coming. It seemed cruel to stop, and criminal to go on, and they were the only
        thing that made the week worth getting through.
      scene: >-
        We read some of the correspondence, which was kept in a flour bin. It had begun in a high
        style, suitable to the customer, who was in the cavalry. But a person cannot keep that up,
        and by the second year the dashing captain was having a good deal of trouble with his
        chilblains, and had views on the early closing, and had noticed from abroad that the other's
        gutter needed seeing to.
      clue: >-
        The other had known from the second letter, we learned, having recognized a way of spelling
        "necessary" that also appeared on our friend's bills.
      truth: >-
        We advised one more letter, to say that the writer had been eaten by something, and had
        wished with his last breath to recommend a neighbour. The reply came by return. It said that
        this was a great blow, that the mourning would last until about six o'clock, and that if the
        neighbour cared to call then, there would be muffins; and that no further letters would be
        neccessary.
      after: They still write, I am told, from one end of the table to the other.
    - matter: the courtship by library book
      trouble: >-
        They had been taking out the same books for six years, one after the other, and our friend
        had been declaring a passion by means of very faint dots under the letters. It had now run
        through the whole of Travel and most of Theology, and there had been no reply.
      scene: >-
        We were taken to the reading room and shown some of it, with a lens. It was slow going, as
        there might be only a word or two to the chapter, but it was strong stuff, and there was a
        passage in a work on the diseases of sheep that I should not have cared to read aloud. Our
        friend turned the leaves with a hopeless tenderness, and blew away some specks that were
        always getting in, at the bottoms of the pages, and that looked like tea.
      clue: >-
        The specks were not tea. They were pinpricks, and had been going on for five years and a
        half, and the most recent of them said, "Are you never going to look at the bottom of the
        page?"
      truth: >-
        We said nothing, but held a volume of sermons up to the window, so that the sun came
        through. It was like the sky on a frosty night. Our friend read it standing, and then the
        one before, and then went along the shelves pulling them out in armfuls; and at the end of
        the second bay there was somebody on the other side, doing the same, and they saw each other
        through the gap. The librarian said "Hush," although nobody had spoken.
      after: >-
        They have been fined eleven pounds for damage, and have asked if they may keep the sheep.
    - matter: the courtship by ailment
      trouble: >-
        The beloved was known to be wonderful with invalids, and took no notice of anybody else. Our
        friend had the constitution of a horse. Wet socks had been tried, and sitting in draughts,
        and visiting the fever hospital with grapes, and the only result had been a finer colour
        than ever.
      scene: >-
        We were present at an attempt. Our friend had been standing in the river since breakfast,
        and now came and lay down on a sofa with the window open, and we all waited. A thermometer
        was taken out from time to time and looked at bitterly. About four there was a slight
        tickle, and hopes ran high, but it was a feather; and at five the patient, with a groan of
        shame, asked if there was any of that pie left.
      clue: >-
        The other, we found out, was sick to death of gruel and drawn blinds, and had been heard to
        say over a fence that it must be heaven to know just one person who was never going to need
        anything.
      truth: >-
        We arranged for a piano to be stuck on the stairs at that house. Our friend was sent for, as
        the nearest, and came in with a wretched, apologetic glow, and took it up by one end and
        carried it to the second floor. There was a silence on the landing. Then a faint voice asked
        whether that had not brought on any palpitations; and our friend, hanging the head, said no;
        and the voice said, "Oh, say that again."
      after: >-
        On the honeymoon our friend came out in measles, from pure relief, but by then it was too
        late.
    - matter: the courtship by weather glass
      trouble: >-
        Our friend had resolved to speak on the first really suitable day, and had bought a
        barometer. That was fourteen years ago. There had been some that were very near it, but
        either there was a little wind, or it was so fine that it would have looked like taking
        advantage.
      scene: >-
        We were shown the records, which are the most complete in the kingdom, and are consulted by
        the Admiralty. Each day had its pressure and its rainfall, and a last column headed Spoke,
        with a nought in it. There was an afternoon in the ninth June that had been ringed in red.
        Everything had been perfect, and our friend had got as far as the gate; and then had seen a
        small cloud, about the size of a bun, and had thought it wiser to wait.
      clue: >-
        The other party could not abide fine weather, having a skin that peeled, and only ever felt
        really affectionate in a downpour.
      truth: >-
        We got at the barometer with a hairpin, and set it to Very Dry. Our friend started out in a
        straw hat, without a coat, and was halfway across the common when the heavens opened. There
        was one tree, and there was somebody under it already, with shining eyes. We could not hear
        what was said, for the thunder; but it was evidently shouted, and had to be repeated, and
        the hat came down round the neck like a collar.
      after: >-
        The last column has a one in it now, and after that the records stop, to the great annoyance
        of the Admiralty.
    - matter: the courtship by parrot
      trouble: >-
        Our friend had rehearsed a proposal so often, aloud, that the parrot had got it, name and
        all. It now did the whole thing several times a day, with the gulp. Nobody could be asked to
        the house, and the window had not been opened since the spring before last.
      scene: >-
        The bird was kept in a back room under two tablecloths. These were lifted for us, and it
        looked at the floor, and shuffled its feet, and said that it knew it had not much to offer.
        It was extraordinarily moving. It went on to its prospects, and the little place that it had
        had its eye on, and broke down, and said, "No, that's no good," and began again; and our
        friend stood by with folded arms, and said that it had always been weak in the middle.
      clue: >-
        There was a starling in the eaves across the way, which had been puzzling the neighbours for
        a year by saying, in a voice they nearly knew, "This is very sudden, but yes."
      truth: >-
        We took off the tablecloths and threw up the sash. The parrot cleared its throat and went
        through it from the beginning, to the whole street; and there was a pause, and the answer
        came from the gutter opposite, with a little catch in it. Two doors flew open. The owners
        stood on their steps, scarlet, each with a duster for throwing; and then one of them said
        that there did not seem to be much to add.
      after: >-
        The birds were at the wedding, and had to be taken out for getting ahead of the responses.
    - matter: the courtship by subscription
      trouble: >-
        Our friend had once been asked by the beloved for a penny for the lifeboat, and had been
        giving to everything since, in order to be called on. It had now come to the missions, the
        organ, the cab horses and a home for decayed acrobats, and the business was mortgaged.
      scene: >-
        We were there on a collecting day. The parlour had been stripped to the boards, and our
        friend was waiting behind the door with the clock under one arm. There was a knock, and a
        tin was held out, and it was observed that it was a nice morning; the clock was handed over,
        and a small paper flag was pinned to the lapel. It took about eleven seconds. Afterwards we
        were shown the other flags, in a drawer, each with the date and what the weather had been
        said to be.
      clue: >-
        There was no home for decayed acrobats. The real charities had run out two years ago, and
        the collector had been making them up, and had everything in a spare room, dusted.
      truth: >-
        We painted a tin, and sent our friend across the road with it, to collect for a person in
        reduced circumstances who was not used to living alone. The door was opened. The label was
        read, twice. Then the other said that it sounded a deserving case, and that there were a few
        things upstairs that might be suitable, and that unfortunately they all went together, with
        the owner.
      after: The lifeboat has written to ask if it has given offence.

another: {import: cast.yaml, symbol: another}
grown_up: {import: cast.yaml, symbol: grown_up}
a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
bird: {import: words.yaml, symbol: bird}
busy: {import: words.yaml, symbol: busy}
chore: {import: words.yaml, symbol: chore}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
several: {import: words.yaml, symbol: several}
soon: {import: words.yaml, symbol: soon}
spot: {import: words.yaml, symbol: spot}
treat: {import: words.yaml, symbol: treat}
weekday: {import: words.yaml, symbol: weekday}
