# The towns. Each is dealt once, and gives its chapter a title and a line from the guidebook.

$settings: {order: deck}

a_town:
  choose:
    - title: The Town That Was Early
      guide: Travellers should allow for arriving later than they do.
      name: "#place_name#"
      text: >-
        #name# keeps its clocks forty minutes fast. It began with one mayor who was always late, and
        whom they were fond of, and it has never been thought safe to go back. The sun is regarded
        there as a slovenly institution. People get up in the dark with a sense of having stolen a
        march, and dine while the rest of the country is still working, and die, on the average, a
        little before their time.
      sight: >-
        On the church door is a table for converting the hours, for the use of strangers and the
        Last Judgment.
      parting: We left at nine, and were well along the road by half past eight.
    - title: The Spare Mayor
      guide: A well-governed borough, with something in hand.
      name: "#place_name#"
      text: >-
        Having once lost a mayor in a flood, #name# has ever since elected two. The spare is kept in
        a small house behind the town hall, with a duplicate chain, and is not allowed near water.
        He may not open anything or express a view. The present one had been in reserve for
        twenty-six years, and was universally thought to be the ablest man who had ever not governed
        the place.
      sight: We saw him at his window, cutting a piece of ribbon into short lengths.
      parting: The spare mayor watched us go, and very nearly waved.
    - title: Uphill Both Ways
      guide: The ascent is rewarded by a fine view of the descent.
      name: "#place_name#"
      text: >-
        #name# is built on so steep a slope that each house has its doorstep on a level with the
        next one's chimney, and everybody knows what everybody is having for dinner. The hens wear
        little bags to catch the eggs. Anything that is dropped belongs by ancient right to the
        people at the bottom, who have never needed to work, and who are looked down on.
      sight: The dead are buried upright, that being the only way to get them to lie flat.
      parting: >-
        As we went down, an orange that somebody had let go of at the top kept us company for half a
        mile.
    - title: A Quiet Place
      guide: Little is heard of this town.
      name: "#place_name#"
      text: >-
        A lady of #name# left the town all her money on condition that she was not disturbed, and
        the lawyers have never been able to agree that her death made any difference. The streets
        are laid with straw. The smith works on felt, the dogs have been reasoned with, and the
        auctioneer conducts his sales by eyebrow. They had heard that a bell was coming, and were
        out in force with mattresses.
      sight: >-
        Children who want to scream are taken to a field in the next parish, on Saturdays, in a
        brake.
      parting: A mile out we all began talking at once, about nothing, at the tops of our voices.
    - title: Two of Everything
      guide: The visitor who has seen one half need not trouble with the other.
      name: "#place_name#"
      text: >-
        There was a disagreement at #name# in the last century, and the town has had two of
        everything since: two bakers, two pumps, two idiots. Nobody remembers the point at issue,
        but one is born on a side, and can tell the others by their walk. A white line runs down the
        middle of the high street. We were advised to keep a wheel on each side of it, and to buy
        our bread in pairs.
      sight: >-
        There is only one midwife, who is understood to be two people, and has a second hat for the
        purpose.
      parting: We were seen off by two bands, playing the same tune a little apart.
    - title: The Birthplace
      guide: Has no associations, but is expecting some.
      name: "#place_name#"
      text: >-
        Nobody of any note has ever been born at #name#, and the town has resolved to be ready.
        There is a plinth in the square, and a museum with the cases dusted. Every infant's first
        shoes are labelled and put by. The children go about with a hunted look, followed by elderly
        persons taking down what they say, and most of them leave as soon as they can and do well
        elsewhere under other names.
      sight: One house in three has a blank tablet let into the wall.
      parting: >-
        At the boundary a man asked whether any of us felt likely to become famous, and if so
        whether we would say that we had been taken ill there.
    - title: Low Water
      guide: Bathing, none. Boats may be hired.
      name: "#place_name#"
      text: >-
        #name# was a seaport until the river changed its mind, and is now ninety miles from the
        nearest wave. It has not given way. There is a harbour master, and a lighthouse, which is a
        great nuisance to the sheep; the men wear jerseys and walk with a roll, and go out every
        morning to the beet fields saying that they do not like the look of it.
      sight: The lifeboat is launched once a year, on to grass, and has never lost a man.
      parting: >-
        They asked us to remember them to the sea, and to say that there were no hard feelings.
    - title: The Long Sermon
      guide: The church should be seen, but from outside.
      name: "#place_name#"
      text: >-
        The rector of #name# began a sermon eleven years ago and has not yet been able to bring it
        to a close. He stops for meals and sleep, but always on a comma. Since it would be rude to
        leave, the parish attends in shifts, and a good deal of business has come to be done in the
        side aisles. Couples who met during the second heading now have children at school.
      sight: >-
        We looked in for ten minutes, and heard him say "and lastly," but the woman next to us said
        that he often did.
      parting: >-
        As we passed the church a window was open, and he was saying that this brought him to
        another point.
    - title: Lost Property
      guide: Seldom visited on purpose.
      name: "#place_name#"
      text: >-
        Through some accident of the winds and the carriers' routes, everything that is lost in that
        part of the country ends up at #name#. Hats come over the hill in the equinox. The people
        are honest, and have built sheds; there is a street of umbrellas and a whole crescent of
        single gloves. Many of the inhabitants were themselves left there as children, or got out at
        the wrong stop, and have not been called for.
      sight: >-
        I was shown a pencil case that I had last seen when I was eight, but I could not prove it.
      parting: We counted ourselves carefully on leaving, and had one sock too many.
    - title: The Smell
      guide: The approach is unmistakable, and may be made at night.
      name: "#place_name#"
      text: >-
        They make glue at #name#, and one knows it a day before. The inhabitants cannot smell it,
        and are sensitive on the subject, so that the visitor must go about with streaming eyes,
        admiring the architecture. Natives who go away pine, and say that other air has nothing in
        it. They are the most faithful people in the world, and there has never been a divorce,
        since nobody else would have them.
      sight: Birds go round, and there is a distinct notch in the flight of the geese.
      parting: For three days afterwards people in other villages asked us how we had liked it.
    - title: By Appointment
      guide: Four minutes have been found sufficient.
      name: "#place_name#"
      text: >-
        A queen once stopped at #name# for four minutes, while a horse was seen to, and the town has
        been living on it for ninety years. There is the Queen's Pump and the Queen's Kerb. She is
        known to have said "Where is this?" and the words are carved over the town hall, and are the
        motto of the school, and are sung.
      sight: The horse's descendants have a pew.
      parting: >-
        The last thing one sees is an arch with the queen's question on it, and by then one feels
        its force.
    - title: The Night Shift
      guide: Closed during the day.
      name: "#place_name#"
      text: >-
        #name# lives by growing rhubarb in the dark, and has gradually gone over to its hours. We
        arrived to find every blind down and a cat asleep in the middle of the road. At sunset there
        was a sound of coughing and kettles, and by midnight the market was in full swing, with
        pale, gentle, large-eyed people wishing one another good morning.
      sight: >-
        If one stands in the sheds and keeps still, one can hear the crop growing, with a noise like
        someone getting out of a wicker chair.
      parting: We went away at noon on tiptoe, with sacking round the wheels.
    - title: Subsidence
      guide: Formerly a hill town. An early visit is advised.
      name: "#place_name#"
      text: >-
        They have been taking salt from under #name# for six hundred years, and the town is going
        down after it, a few inches at a time and not all together. People enter their houses by
        what used to be the bedroom. Nothing is upright, soup is served in deep plates, and the
        inhabitants have a way of standing that makes the visitor feel that it is he who has been
        drinking.
      sight: The weathercock of the old church is now at a convenient height for tying up dogs.
      parting: >-
        When I looked back from the first rise I thought that there was slightly less of #name#.
    - title: The Honest Town
      guide: Described by its inhabitants as not worth the detour.
      name: "#place_name#"
      text: >-
        The people of #name# were converted some time ago by a preacher who left before he had got
        to tact, and they tell the truth. The shops have signs such as Fair Bread and Boots, Not
        What They Were. It is restful, once the first day is over. Nobody asks how you are unless
        they have an hour to spare, and I was told by a perfect stranger what was the matter with my
        face.
      sight: The epitaphs in the churchyard are so interesting that there is a charge for admission.
      parting: >-
        Several people came out to say that they would not miss us, and one, gruffly, that she
        would.
    - title: The Siege
      guide: The walls are complete, and so is the state of mind.
      name: "#place_name#"
      text: >-
        #name# was besieged in the old wars and has never been officially relieved. The enemy went
        home, but sent no note. The gates are opened for traffic on the understanding that it is a
        sortie, and everybody has a cellar full of dried peas and a feeling that things cannot go on
        like this. I never saw a more cheerful or united place. They pity the towns that have
        nothing to hold out against.
      sight: A sentry on the wall reports every evening that they are keeping very quiet out there.
      parting: >-
        We were let out by the postern, with messages for the outside world, chiefly about a
        knitting pattern.
    - title: All One Family
      guide: The town has one prominent feature.
      name: "#place_name#"
      text: >-
        Everyone in #name# has the same nose. It came in with a pedlar about two centuries ago, and
        has gone through the place like mint. One sees it on the magistrate and on the prisoner,
        and, very small, in perambulators. They do not notice it themselves, but they think that
        strangers look unfinished, and were very kind to us on that account.
      sight: It is on the angels in the church, and I thought that I saw a trace of it in a horse.
      parting: They lined the street to see us off, all in profile.
    - title: The Bridge
      guide: The crossing presents no difficulty.
      name: "#place_name#"
      text: >-
        #name# saved for sixty years to build a bridge, and it is the finest in the province, with
        five arches and a statue of Commerce. There was nothing left over for a river. They have
        hopes of one, and have written to several. Meanwhile it stands in a meadow, and everyone
        makes a point of going by it, and there is a fine for walking underneath without holding up
        one's skirts.
      sight: >-
        In the evenings old men lean on the parapet with rods, and say that it is not the fish one
        comes for.
      parting: We paid the toll and went over, and I admit that I felt I had got to the other side.
    - title: A Town in Mourning
      guide: A lively manufacturing centre. Do not condole.
      name: "#place_name#"
      text: >-
        The staple of #name# is black crape, and the whole town wears the seconds. It gives a
        stranger a turn to see them all coming out of the works, laughing and pushing, like the end
        of some tremendous funeral. They follow the health of the great with close attention. When
        one of themselves dies they are at a loss how to show it, and generally put on something
        yellow.
      sight: The stream runs black below the dye house, and the ducks are very distinguished.
      parting: They gave us a bow for the whip, in case anything should happen.
    - title: The Echo
      guide: Repays a second day.
      name: "#place_name#"
      text: >-
        There is a cliff behind #name# with the slowest echo in the country. It takes about a day.
        One is walking down the street in the morning and hears, out of the sky, what one said to
        the coal man yesterday, in the tone in which one said it. The people have become very gentle
        in consequence, and those who live alone call out good night, so as to have it to look
        forward to.
      sight: On Mondays they get the hymns again, and do the washing to them.
      parting: As we pulled out we heard ourselves arriving, and thought that we sounded tired.
    - title: The Committee
      guide: An account of this town is in preparation.
      name: "#place_name#"
      text: >-
        The town hall of #name# caught fire nine years ago, and a committee was formed on the spot
        to consider what should be done. It is still sitting, in the open air. It has thrown off
        sub-committees, as a strawberry does, until there is no adult who is not on one, and it is
        impossible to buy a bun without a seconder. As a public servant I found it like a visit to
        the old country.
      sight: The fire went out by itself, and has been censured for it.
      parting: A motion to wish us a pleasant journey was referred back.
    - title: The Wind
      guide: Best approached from the west, and indeed only.
      name: "#place_name#"
      text: >-
        The wind at #name# blows always from the same quarter, and everything has been arranged to
        suit. The trees, the chimneys and the older people all lean the same way. Letters are
        delivered from west to east by letting go of them, and the replies are taken back on foot.
        It dropped once, in the year of the comet, and the entire population fell over.
      sight: >-
        All the gossip ends up in the last house on the east side, where a woman lives who has never
        had to go out.
      parting: >-
        We spread the sheet on leaving, and for two miles #ox# had the sensation of being overtaken
        by his work.
    - title: The Waters
      guide: Much resorted to by invalids, once.
      name: "#place_name#"
      text: >-
        #name# has a spring that tastes of bad eggs and pennies, and has therefore always been
        supposed to be good for something. It has been tried for the liver, the nerves and the skin.
        Each failure brings a new class of invalid, and the town has grown rich by elimination. The
        natives drink beer, and live to a great age pushing the visitors about in chairs.
      sight: The pump room is hung with the crutches of people who left in a hurry.
      parting: >-
        We were each given a bottle of the water, and I have since found it excellent for brass.
    - title: The Lending Town
      guide: Luggage should be marked, though it makes no difference.
      name: "#place_name#"
      text: >-
        Nobody in #name# owns what is in his house. They are great borrowers, and it has been going
        on so long that everything has moved several doors to the left. There is one good ladder,
        which has not touched the ground for years. A man who wants his own spade back must ask for
        the loan of it, and it is thought very bad form to recognize anything.
      sight: >-
        Even the name of the place was had from a village over the hill, which keeps meaning to
        mention it.
      parting: We came away without our bucket, but with a much better one.
    - title: Half Past Tuesday
      guide: Market day, Wednesday week last.
      name: "#place_name#"
      text: >-
        When the calendar was reformed, the messenger to #name# was bitten by a dog and turned back.
        They have heard about it since, but not officially. They are thus eleven days behind the
        rest of the nation, and find it a great advantage, since they can read in the papers what is
        going to happen and take in the washing.
      sight: >-
        People come from a long way off to be there on the day before something that they regret.
      parting: >-
        By my waybill we left ten days before we came, and the auditors may make what they like of
        it.
    - title: The Great Cheese
      guide: The principal monument may be tasted on application.
      name: "#place_name#"
      text: >-
        In a year of glut the dairies of #name# combined to make a single cheese, for an exhibition,
        and then could not get it out of the square. That was in the time of the present people's
        grandparents. It has been quarried ever since, on a system of family rights, and there are
        galleries in it where one can stand upright. It is said to be just coming to its best.
      sight: A light is kept burning at the north face, for two men who went in after the blue.
      parting: >-
        We were presented with a piece of cheese from the old workings, and carried it on the
        outside of the wagon.
    - title: No Thoroughfare
      guide: Our correspondent has not yet returned.
      name: "#place_name#"
      text: >-
        The streets of #name# were laid out to confuse invaders, and have been a complete success
        with everybody. They curl, and fork, and go up steps into people's kitchens. Many of the
        leading families are descended from commercial travellers. The natives never give
        directions, not from ill will, but because it has been found kinder in the long run to offer
        a room.
      sight: >-
        In a small court near the centre there are some invaders, very old now, who keep rabbits.
      parting: We got out in the end by letting the ox choose, and following with our eyes shut.
    - title: The Prize Band
      guide: Rooms at the back are no quieter.
      name: "#place_name#"
      text: >-
        Every soul in #name# plays in the band, and is given an instrument at the font according to
        the vacancies. It settles one's whole life. The cornets marry early and go into business,
        the trombones drink, and nobody would think of asking a euphonium to hurry. They have no
        audience, there being nobody left over, and the news that some people had come who could not
        play anything went round like fire.
      sight: >-
        Those who have lost their teeth are moved to the back and count the rests, and are much
        respected.
      parting: >-
        They played us out for three miles, and we could not get them to go home until we had
        clapped.
    - title: The Rookery
      guide: An ancient corporation. Hats should be of a washable kind.
      name: "#place_name#"
      text: >-
        By the terms of an old charter the rooks of #name# are burgesses, and cannot be shot,
        shouted at or taxed. They have a vote, which is cast for them by the sexton after watching
        how they settle. It has generally gone to the sounder candidate. They walk about the
        pavements with their hands behind them, and one steps into the road.
      sight: Everybody carries an umbrella, and nobody alludes to it.
      parting: A deputation of rooks flew with us as far as the parish boundary, to make sure.
    - title: The Unfinished Tower
      guide: The church is a fine example of the late
      name: "#place_name#"
      text: >-
        #name# pays no tax on its church until the building is complete, and has been on the point
        of finishing for three hundred years. There is one stone to go. It hangs from a crane over
        its place, and a mason goes up every morning and looks at it, and finds that it is not quite
        the day. The habit has spread, and I did not see a hem, a sentence or a glass of beer in
        that town that was altogether done with.
      sight: They consider it unlucky to say goodbye, and merely let their voices trail off.
      parting: >-
        The landlord came to the door as we left, and said that he hoped that we would always, and
        went in.
    - title: Visiting Hours
      guide: Visitors commonly stay from three to six months.
      name: "#place_name#"
      text: >-
        The county gaol is at #name#, and is so much the best building in the place that the town
        has by degrees moved into it. The bank is in the east wing, for the sake of the locks, and
        the better families have cells on the sunny side. The prisoners, of whom there are four,
        were found to be in the way, and have been boarded out at farms.
      sight: >-
        It is the only town I know where they lock the doors at night from the outside, and
        everybody sleeps like a child.
      parting: >-
        We were each given a suit of clothes and a talking-to at the gate, that being the only
        procedure they have for people leaving.
    - title: The Fog Exchange
      guide: Said to be picturesque.
      name: "#place_name#"
      text: >-
        #name# lies in a hollow, and has had the same fog since records began. No inhabitant has
        seen the whole of it, or of anyone else. They know one another by their coughs, and marry on
        the voice, and are thought to be the plainest and happiest people in the province. There is
        a tradition that the town hall has a dome.
      sight: It lifted for an hour in the old mayor's time, and the day is still kept as a fast.
      parting: I cannot swear to the moment when we left, but after a time the coughs grew fewer.
    - title: Market Day
      guide: Nothing should be admired, as it will be wrapped up.
      name: "#place_name#"
      text: >-
        #name# was granted a market by a king who forgot to say when it should stop. It has been
        going on for five centuries. Stalls have put down foundations and grown upper storeys, but
        it is all felt to be temporary, and people who were born there speak of getting back before
        dark. Some of the bargaining has been handed down from father to son.
      sight: >-
        There is a cow in the middle that has been changing hands, in one form or another, since the
        Reformation.
      parting: >-
        On the way out we were offered a price for the whole concern as it stood, including me.
    - title: The Understudy
      guide: Closely resembles the capital, on a smaller scale and without the people.
      name: "#place_name#"
      text: >-
        #name# was built to be the seat of government in case anything should happen to the real
        one. It has a palace, a mint and a row of ministries, all of lath, and four hundred
        inhabitants who have learned the parts. The baker is prepared to be Lord Chancellor at an
        hour's notice. They read the news from the capital with a wistful attention, and brighten up
        at any mention of the drains.
      sight: A mob is kept in practice on Friday evenings, and breaks up in time for supper.
      parting: The sentry asked us, if we heard of anything going wrong, to drop them a line.
    - title: The Goat Line
      guide: Visitors are advised not to stand still.
      name: "#place_name#"
      text: >-
        The goats of #name# have the right of grazing as high as they can reach, and the whole town
        is perfectly bare to five feet six. Above that it is a bower. Curtains begin halfway up the
        window, notices are read from a stool, and the people wear their buttonholes in their hats.
        A goat that learns to stand on another goat is bought by the council and sent away.
      sight: >-
        One can tell a native anywhere, they say, by his habit of carrying a sandwich over his head.
      parting: We went out with the sheet a foot shorter all round, and very evenly done.
    - title: Wet Paint
      guide: Has been recently done up, and always will have been.
      name: "#place_name#"
      text: >-
        A man left #name# a fund for painting the town, and it has been so well invested that they
        can hardly keep up. They begin at the north gate and are back there in five weeks. The coats
        have mounted until the streets are noticeably narrower and all the corners are round. Nobody
        has sat down out of doors for sixty years, and the people go about with their elbows in,
        like waiters.
      sight: >-
        There is a lump in the market place that is believed to be either the pump or a former
        beadle.
      parting: We took away a green stripe on the off side, which was much admired farther on.
    - title: The Sleepers
      guide: The season is from April to October.
      name: "#place_name#"
      text: >-
        It was worked out at #name# that the winter cost more than it brought in, and they decided
        to do without it. After the potatoes are up they have one enormous dinner and go to bed. One
        family stays awake, by rota, to turn the rest and wind the church clock. They make it up in
        the summer by never sitting down, and at whatever season one comes they have a creased,
        astonished look, and ask what has been happening.
      sight: Ages are reckoned there by time awake, and I met a grandmother of thirty-one.
      parting: >-
        Somebody put a head out of an upper window as we went, and asked if it was Tuesday yet.
    - title: The Queue
      guide: Intending visitors should join at once.
      name: "#place_name#"
      text: >-
        #name# began as a line of people waiting for something, in the reign before last. Some of
        them put up shelters. It is now a mile and a quarter long and one house wide, and has a
        church about two thirds of the way back, which is kept for by the people behind. Nobody has
        been to the front to see, for fear of losing his place. When there is a death the whole town
        moves up one, with its furniture.
      sight: >-
        The best families are those nearest the head, and have a drawn, expectant look that is much
        imitated.
      parting: >-
        We went past the front on our way out, and I looked, but have promised not to say.
    - title: Mind the Step
      guide: The accommodation is on two levels.
      name: "#place_name#"
      text: >-
        An earthquake once let down half of #name# by seven inches, and the edge runs through the
        middle of everything. It crosses the high street, the chancel and the bar of the principal
        inn. The natives take it without noticing, in their sleep or carrying soup, and do it also
        when they are away from home, at about the place where it would be. All their amusement
        comes from strangers, and there are seats.
      sight: >-
        The surgeon has his brass plate let into the pavement, where it will be seen by those who
        need it.
      parting: We were warned of it by eleven people as we left, each just too late.
    - title: The Second Opinion
      guide: Some authorities place it elsewhere.
      name: "#place_name#"
      text: >-
        It is thought rude at #name# to agree with anybody, as showing that one has not been
        listening. A remark about the weather is taken up and gone into. Children are taught to say
        "I doubt it" when given a cake, and the responses in church are of a kind that has twice
        brought down the bishop. They are very warm-hearted, and a man who has been contradicted by
        the same woman for a year is considered to be engaged.
      sight: The two faces of the town clock differ by ten minutes, and each has its following.
      parting: >-
        We said that we must be going, and they said that they could not see the necessity.
    - title: The Feather Trade
      guide: Dark clothes are a mistake.
      name: "#place_name#"
      text: >-
        They stuff the nation's pillows at #name#, and a certain amount gets out. It comes down all
        day, very slowly, and lies in the gutters and along the tops of the doors. Nothing that is
        dropped there ever breaks. The people have grown up without finding out that things are
        hard, and are trusting and rather reckless, and get out of upstairs windows to save time;
        those who go away to other towns seldom last long.
      sight: >-
        The geese go about in little flannel jackets, between crops, and do not meet one's eye.
      parting: >-
        #ox# sneezed at the boundary, and for a moment we lost sight of the entire district.
    - title: The Wrong Saint
      guide: The dedication is under review.
      name: "#place_name#"
      text: >-
        For six hundred years #name# prayed to a saint who has now been shown to be a misprint. A
        scholar came down and explained it to them. They were very civil, and gave him lunch, and
        pointed out that she had cured a great many people, and had twice turned back a flood. They
        think all the more of her for having managed it with so little behind her. She is the patron
        of those who have been put down for something by mistake.
      sight: Her statue has no face, out of candour, but the toe is quite kissed away.
      parting: I left a candle with her, as one in the same line.
    - title: Small Change
      guide: Travellers should bring nothing larger than a shilling.
      name: "#place_name#"
      text: >-
        There is only one sovereign in #name#, and it does for everybody. It starts from the bank on
        Monday, and goes to the butcher, and so by the doctor and the coal merchant round the whole
        town, paying every debt in the place, and is back by Saturday noon. They all know it by a
        nick in the rim, and ask after it. Once it went down a grating, and there was a depression
        that old people still speak of.
      sight: >-
        We saw it cross the street, in the hand of a small girl, with two men walking behind.
      parting: They asked us to turn out our cuffs at the gate, and were very nice about it.
    - title: The Retired
      guide: No longer takes an active part in the county.
      name: "#place_name#"
      text: >-
        Everybody in #name# used to be something. They come there from all over the country when it
        is finished, admirals and hangmen and headmistresses, and take a small house with a porch.
        There is no one to do anything, but there is no operation on which one cannot get the very
        highest advice. When a slate comes off, eleven former engineers stand in the road and say
        how it would have been handled in their day.
      sight: >-
        At nine every morning they all come to their gates with their hats on, and stand a moment,
        and go in again.
      parting: >-
        An old gentleman with a flag in his umbrella stand could not resist giving us the right
        away.
    - title: The Ivy
      guide: The buildings are said to be of stone.
      name: "#place_name#"
      text: >-
        Somebody at #name# once brought home a cutting. It was found about fifty years ago that the
        mortar had all gone, and that there is nothing else holding the place up, so that it is now
        an offence to own shears. The town grows about four inches a year. Rooms are gradually
        carried round to the back, or upstairs, and people who were born next door to each other can
        only wave.
      sight: >-
        The sparrows go to bed all together at dusk, and for a quarter of an hour business is done
        in writing.
      parting: >-
        We had stood still for two nights, and had to be cut loose by a man with a licence.
    - title: Next Door to the Battle
      guide: The field may be seen from here, and was.
      name: "#place_name#"
      text: >-
        A famous battle was very nearly fought at #name#. Both armies had been making for it, and
        the town had got in a great deal of lint; but it came on to rain, and they had it at a
        village four miles short, which is now in all the history books and has a tea room. The
        people have never got over it. They will show you how much better their own hill would have
        been, and where the cavalry could have gone.
      sight: There is a monument to those who would have fallen.
      parting: >-
        They asked the Sergeant, as a professional man, and he said that it would have been a
        pleasure to be shot there.
    - title: The Ladder Tax
      guide: The ground floors are of little interest.
      name: "#place_name#"
      text: >-
        An old tax on front doors has never been repealed at #name#, and so there are none. One goes
        in by the bedroom, up a ladder, which is drawn in at night. They have long ceased to think
        it odd, and it keeps them supple; I saw a woman of eighty go up with a tray. To be not at
        home is very simple there, and a young man knows where he stands with a girl by the number
        of rungs that have been left in.
      sight: >-
        Cows are bought as calves, and carried in, and after that it is a question of not moving
        house.
      parting: The whole town leaned out of its entrances to see us go.
    - title: The Great Secret
      guide: We have been asked not to go into detail.
      name: "#place_name#"
      text: >-
        They make something at #name#, and have sworn not to say what. Each family does one part, in
        a back room, and passes it through a hatch to the next, and it leaves by night in covered
        vans. The last man who knew how the parts went together died without warning in the year of
        the great frost. But the orders keep coming in, and there have been no complaints, and they
        take a quiet pride in its being the best that can be had.
      sight: I was shown a piece, in confidence, and it was about so long, with a sort of lip.
      parting: A van overtook us in the dark, a mile out, and it was ticking.
    - title: Fair Shares
      guide: All the inns are equally good.
      name: "#place_name#"
      text: >-
        They draw lots at #name#, every New Year's Day, for who is to be what. The banker may get
        the dust cart, and the sweep the grammar school. It makes for a certain amount of bad
        dentistry. But I never was in a place where the workhouse was so comfortable, or where the
        magistrate spoke so considerately to the prisoner, and everybody who puts down a tool leaves
        it clean.
      sight: >-
        The present vicar is a girl of nineteen who was hoping for the forge, and her sermons are
        very short.
      parting: >-
        The mayor saw us off, and asked if we knew anything about cows, as he had a feeling about
        next year.
    - title: The Moving Sands
      guide: The position given on our map is an average.
      name: "#place_name#"
      text: >-
        A sand hill is going through #name#, from west to east, at the rate of a house a year. There
        is no stopping it, and they do not try. When it gets to the scullery the family packs up and
        goes round to the other side, where somebody's great-grandfather's house is just coming out,
        beautifully scoured, with the table laid. They have thus no need of history, and merely wait
        to see what it was.
      sight: >-
        The church has been in for thirty years, and they are expecting the spire any day, and have
        got up a choir.
      parting: We went on finding it in the bread until the next town but two.
    - title: The Apology
      guide: The inhabitants regret that there is not more to see.
      name: "#place_name#"
      text: >-
        #name# is believed to have done something, a long time ago, and has been sorry ever since.
        The records are lost, and the neighbouring towns say that they cannot think of anything. But
        the feeling is so strong that it must have been very bad. The houses stand a little back
        from the road, the shopkeepers press one to take more change, and every year the corporation
        walks barefoot to the boundary and looks about for someone to hand a cheese to.
      sight: Even the dogs come up sideways.
      parting: >-
        They hoped that they had not kept us, and on learning our errand, asked whether we were sure
        it had not been them.
    - title: The Whistlers
      guide: The language presents difficulties to those with dry lips.
      name: "#place_name#"
      text: >-
        #name# is built on the two sides of a gorge, and it is four hours round by the bridge, so
        they whistle. They can say anything in it, including long division. It carries two miles,
        and there is therefore no such thing as a private remark, and a proposal of marriage is
        commonly answered by several people. Indoors they are rather silent, finding speech a damp,
        muffled sort of business, like eating a flannel.
      sight: >-
        The blackbirds have picked up a good deal, and there have been two actions for slander.
      parting: >-
        #child# whistled something as we left, quite at random, and a woman came out and boxed his
        ears.
    - title: Under New Management
      guide: Formerly known by another name, and shortly will be.
      name: "#place_name#"
      text: >-
        #name# was lost at cards by its original lord, and has been changing hands ever since among
        the same four gentlemen, at a club in the capital. None of them has seen it. The result
        comes by telegraph about breakfast time, and the sexton goes up and changes the flag. Rents
        are never collected, as it is not worth anyone's while to begin, and the people dread
        nothing but that one of the four should learn to play.
      sight: In the church they pray for a fairly even distribution of trumps.
      parting: >-
        As we left the flag was coming down again, and a man said that it would be the Colonel,
        overbidding.
    - title: The Deep Well
      guide: Water should be ordered the day before.
      name: "#place_name#"
      text: >-
        The well at #name# is so deep that the bucket which goes down on Monday is not up until
        Wednesday. It has made them a thoughtful people. They know what they are going to want, and
        do not suddenly feel like a cup of tea. Every child is taken on its seventh birthday to drop
        in a stone, and is then led away and told to get on with its life; and now and then one sees
        an old person stop in the street, and listen, and nod.
      sight: The water is very cold, and tastes faintly of somewhere else.
      parting: >-
        Our washing water came up just as we were leaving, and they promised to keep it for us.
    - title: The Model Village
      guide: Everything is as it should be. Allow ten minutes.
      name: "#place_name#"
      text: >-
        A soap manufacturer built #name# for his workpeople, and thought of everything. There is a
        place for each of them to be at every hour, with a view. There are no corners to stand about
        on, and no public house, but a Hall of Rational Enjoyment, with a globe. The people are rosy
        and well grown and speak of him with gratitude; and behind the reservoir, on their half
        days, they have been building for years, out of old boxes, a small slum.
      sight: >-
        We were taken to see it, under a promise, and they showed us with shy pride where it let in
        the wet.
      parting: The gate thanked us for shutting it, by means of a little card.
    - title: Ten Thousand Hives
      guide: Sudden movements are not the custom.
      name: "#place_name#"
      text: >-
        The bees at #name# must be told everything, or they leave. It began with deaths and
        marriages, as in other places, but they have come to expect more, and a member of each
        household now goes down the garden every evening and gives them the whole day. People find
        that it is not worth doing anything that they would not like to go through again out loud.
        There is no crime, and the honey is thought a little insipid.
      sight: After an election or a scandal it comes darker, and fetches twice the price.
      parting: Looking back, we saw them all going down their gardens to tell about us.
    - title: The Toll
      guide: Admission free.
      name: "#place_name#"
      text: >-
        It costs nothing to enter #name#, but there is a charge of one penny for going out, and the
        population consists of those who would not pay it on principle. Some have been there for
        forty years and are quite wealthy. They are a fine, stiff-necked, beetle-browed race, who
        have all sent something back in a restaurant, and they gather at the bar of an evening to
        look at the open road and tell the keeper what they think of him.
      sight: The keeper has often offered to lend it to them.
      parting: >-
        I paid for the whole party, and we went through a silence that I can still feel on the back
        of my neck.
    - title: The Shadow
      guide: Has a northern aspect, and no other.
      name: "#place_name#"
      text: >-
        #name# lies so close under its hill that the sun gets in for only twenty minutes a day, by a
        gap, and goes along one side of the market place. It is let by the yard. Old families have
        their own patch, and bring out the baby and the geranium, and stand with their eyes shut
        until it passes to the people next door. I never saw anything so much enjoyed. They have
        heard that in other places it is left on all day, with nobody looking.
      sight: A cat that has worked out the whole route is regarded as a public scandal.
      parting: >-
        A widow gave us half a minute of hers as a parting present, and I have had less from a whole
        August.
    - title: The Rehearsal
      guide: The pageant is not to be missed, and cannot be.
      name: "#place_name#"
      text: >-
        #name# has been getting up a pageant of its own history for nineteen years, but the producer
        is not yet satisfied. Meanwhile it saves time to keep the costumes on. One is shaved by a
        Druid, and the Black Death brings round the milk. They have had to add several scenes to
        cover what has happened since they began, and the last of these shows the town rehearsing,
        and is the one that gives most trouble.
      sight: >-
        The two halves of the dragon have not spoken since Easter, and go about their business at
        arm's length.
      parting: >-
        We were asked to go back and leave again, with more feeling, and not to look at the
        audience.
    - title: The Weighing
      guide: A town of some nine hundred tons.
      name: "#place_name#"
      text: >-
        Everybody who comes into #name# is weighed, and again on going out, and the town is taxed on
        the difference, under a charter meant to discourage hospitality. It has had the opposite
        effect, for they will not be dictated to. Strangers are pulled into doorways and given
        dumplings. The rates are the highest in the kingdom, and the figures are painted up in the
        town hall, in gold, with the names of the cooks.
      sight: >-
        They still talk of a thin curate who came for a weekend and cost them the new bridge.
      parting: >-
        We were found to be up by nineteen pounds, and the treasurer shook hands with tears in his
        eyes.
    - title: Until Thursday
      guide: The town is expected shortly.
      name: "#place_name#"
      text: >-
        The people of #name# are only minding it. The real inhabitants went off to a gold rush, and
        asked some passing tinkers to keep an eye on things until Thursday; and the tinkers'
        grandchildren are there still, sleeping on top of the covers and using the kitchen cups.
        They have kept up the gardens and the feuds. Not one of them will knock in a nail, and they
        speak of the owners with affection, and hope that they are having a nice time.
      sight: There is a kettle on in every house, just off the boil.
      parting: >-
        They asked us, if we met a large party coming the other way, to say that there was no hurry.
    - title: The Long Table
      guide: Meals are taken in common, and at some distance.
      name: "#place_name#"
      text: >-
        A table was set down the high street of #name# for a coronation, and it rained, and the wood
        swelled, and it has never been got apart. They have made the best of it. The whole town
        dines there daily, by households, and one may have to wait twenty minutes for the salt,
        which arrives with all the news of the upper end. Traffic goes underneath. It is impossible
        to keep up a quarrel, or to be ill without its being noticed.
      sight: >-
        A dish of beetroot that nobody wants has been going up and down since the old king's time.
      parting: We were passed out of the town from hand to hand, with the mustard.
    - title: The Poor Souls
      guide: Contributions may be left at the gate.
      name: "#place_name#"
      text: >-
        The people of #name# once heard a sermon about a place abroad where it was very bad, and
        have been knitting for it ever since. They did not catch the name. The bales are stored in
        the corn exchange until it can be found out, and have now overflowed into the chapel. They
        often talk of those poor souls, and what they must be going through, and it has kept them
        for two generations from noticing that they are the poorest town in the county.
      sight: The children go barefoot to school, turning the heel of a sock.
      parting: >-
        They looked hard at us as we went, and asked if we were certain that we were not from there.

arrival:
  - >-
    #entering#


    #place# #place.sight#


    #two##reception#


    #resident#


    #lodging# #night#
  - >-
    #place# #place.sight#


    #entering# #two##reception# #lodging# #night#


    #resident#
  - >-
    #entering# #two##reception#


    #place#


    #place.sight# #lodging# #night#


    #resident#

entering:
  - >-
    We were met outside #town# by #a_beast.a#, which turned and walked in ahead of us like a mace
    bearer.
  - "#town# begins with a gasworks and a row of limes, and we began with it, #when_late#."
  - >-
    There is an arch at the entrance to #town#, and we went through it with about the thickness of
    the waybill to spare.
  - >-
    We came down into #town# #when_late#, with the chain on the wheel and everybody hanging on
    behind.
  - >-
    I asked a boy how far it was to #town#, and he said that I was standing on his mother's part
    of it.
  - >-
    The dogs of #town# came out to the #tree# at the boundary, and handed us on from one to
    another as far as the square.
  - "It was #weekday.a# when we made #town#, and the whole place smelled of #dish#."
  - "We had meant to go round #town#, but the ox had not been told."
  - >-
    A board at the roadside said that #town# welcomed careful drivers, and it had been knocked
    down.
  - >-
    Our arrival at #town#, #when_late#, was witnessed by #few# old men on a bench, who have
    probably not finished with it yet.
  - "We got into #town# #when_late#, with #several# children walking behind."
  - >-
    The first we saw of #town# was its smoke, and the next was a woman #busy#, who did not look
    up.
  - "It was #when_late#, on #weekday.a#, that we came to #town#."
  - "#town# came in sight #when_late#, and stayed in sight, at our pace, for #few# hours."
  - "We entered #town# by the back way, #when_late#, and took the corner off a wall #spot#."
  - "A man #busy# at his door told us that this was #town#, and that it could not be helped."
  - >-
    We reached #town# #when_late# and drew up #spot#, where the ground looked as if it would bear.
  - "The guidebook gives #town# #few# lines, of which one is about the way out."
  - >-
    I had been looking forward to #town#, for no better reason than that the waybill had a space
    for it.
  - >-
    The road, which had been getting narrower for some time, went between two houses and admitted
    that it was #town#.
  - >-
    We heard #town# before we saw it, for somebody there was trying to get #a_beast.a# into a
    cart.
  - >-
    #ox# smelled the hay of #town# at #few# miles, and got us there #when_late# at something very
    like a walk.
  - "We knew that we were near #town# by the cabbages, which had begun to be in rows."
  - >-
    A woman shaking a mat out of the first house in #town# shook it over us, and then said that we
    were welcome.
  - >-
    The way into #town# is by a hump-backed bridge, on the top of which we remained for some time,
    as a feature.
  - "We followed a smell of #dish# for the last mile, and found #town# built round it."
  - "#child# saw #town# first, from the top of the bell, and claimed it."
  - "They were taking up the main street of #town#, and had kindly left us a plank."
  - >-
    We arrived at #town# #when_late#, and so gradually that it was not noticed until the next day.
  - >-
    The boundary of #town# is marked by a stone, and we have a piece of it still, in the near hub.
  - "I brushed my coat for #town#, behind #tree.a#, and need not have troubled."
  - "A flock of sheep was going into #town# as we came up, and we were counted in with them."

reception:
  - >-
    A man with a foot rule measured the bell, wrote down the result, and told #lead# that he had
    thought as much.
  - >-
    The children of #town# dared each other to touch her, and #mate#, for a small fee, told them
    what had happened to the last one.
  - >-
    We were asked to move on by one official and to stay where we were by another, and #lead# left
    them together.
  - >-
    A photographer set up his stand, and #lead# and #mate# kept still for a minute and a half, and
    it turned out that he was doing the bank.
  - >-
    Somebody's grandmother was brought to the door to see us, and told #lead# that it was not as
    good as the whale.
  - >-
    #lead# asked a bystander where one could get hay in #town#, and #few# people answered, and it
    came to blows.
  - >-
    A young man from the newspaper asked #lead# what had been our most interesting experience, and
    was told that it was not this.
  - >-
    They chalked our weight on the wagon at the #town# weighbridge, and #mate#, who had been
    sitting on the back, took it personally.
  - >-
    One woman looked for a long while, and then asked #lead# what we did with it in the evenings.
  - >-
    A deaf man shook hands with all of us, and told #lead# that it was the first bell he had ever
    felt on equal terms with.
  - >-
    The usual crowd collected, and the usual man explained to it that the bell was a boiler, until
    #lead# asked him to stand further off.
  - >-
    A small girl asked #lead# whether there was anybody in the bell, and was told not at present.
  - >-
    The sexton came and rapped #bell# with his knuckle, and told #lead# that they had a bigger one
    at #town# once, but it had been too good to use.
  - >-
    People asked #lead# what we were selling, and on hearing that we were giving something back,
    drew their children closer.
  - >-
    An old man who had been in the war looked under the sheet, and then at #soldier#, and went
    home to his dinner at #town# without a word.
  - >-
    The constable of #town# walked round us with his book open, but could not find that it had
    been forbidden.
  - >-
    #lead# went off to price hay, and #mate# stayed to keep the youth of #town# from writing on
    the bell.
  - >-
    Somebody put a penny on the tailboard, and #lead#, after a short struggle with
    #lead.themself#, let it lie.
  - >-
    A woman with #a_beast.a# on a string asked #lead# if we would be long, as that was where she
    generally stood.
  - >-
    The schoolmaster of #town# offered to translate the inscription, and told #lead# that it was a
    list of prices.
  - >-
    Within ten minutes #mate# had found out who in #town# was not speaking to whom, and #lead# had
    found the pump.
  - >-
    Word had got about that we were a circus, and #mate# was asked #few# times what #mate.they#
    did.
  - >-
    A curate inquired of #lead# whether the bell was of our persuasion, and was relieved to hear
    that she was only passing through.
  - >-
    They took more notice of #ox# than of the load, and a butcher paid him a compliment that
    #lead# had to be led away from.
  - when: step > 8
    text: >-
      They had read of us in the paper, and told #lead# that they had expected the bell to be
      larger and the rest of us fewer.
  - when: step > 4
    text: >-
      Somebody's #kin# had seen us at #last_town#, and #town# was inclined to feel that it was
      getting us second-hand.
  - >-
    A builder walked round the load with his hands in his pockets, and told #lead# that he would not
    have done it that way.
  - >-
    Two ladies asked #mate# whether it was for a good cause, and on being told that it was justice,
    said that they had already given.
  - >-
    The oldest inhabitant was fetched, and put his head under the rim, and could not be got to come
    out, as he liked his voice there.
  - >-
    An insurance agent gave #lead# his card, and then had another look at the wheels and asked for
    it back.
  - "A baby was held up to see us, and saw something else, and #mate# was a little hurt."
  - >-
    The town drunkard took one look at the bell going by, and went and signed something at the
    Temperance Hall.
  - >-
    A man who had once been to #home#, or somewhere like it, told #lead# that we should find it
    shut.

lodging:
  - when: not away
    text: >-
      They were full at #inn#, but made up beds for us on the bagatelle table, and sent in #dish#.
  - when: not away
    text: >-
      #inn.capitalize# is kept by two brothers who do not speak, so that we were given #dish#
      twice.
  - when: not away
    text: "I beat them down to #few# shillings at #inn#, and they got it back on the #dish#."
  - when: not away
    text: "We took the attic at #inn#, where one could stand upright in the middle, by turns."
  - when: not away
    text: >-
      The sheets at #inn# had been aired, the landlord said, by a gentleman only the night before.
  - when: not away
    text: >-
      There was a choice at #inn# between #dish# and #dish#, and they came out of the same pot.
  - when: not away
    text: "We stopped at #inn# because #ox# did, and were not sorry, for they understood #dish#."
  - when: not away
    text: >-
      Our room at #inn# was over the kitchen, and we had the #dish# once at table and again all
      night.
  - when: away
    text: >-
      We asked the price of a bed at #inn#, for the pleasure of being indoors while they told us.
  - when: away
    text: >-
      A widow #spot# let us have her wash-house, and #ration#, for moving #a_thing.a# upstairs and
      then down again.
  - when: not away
    text: "We put up at #inn#, #spot#, where they gave us #dish# and watched us eat it."
  - when: not away
    text: >-
      The inn was #inn#, and I have it down for #few# shillings, including #dish# and a candle.
  - when: not away
    text: >-
      There was room for us at #inn#, if we did not mind sharing with #a_thing.a#, and there was
      #dish# at seven.
  - when: not away
    text: "At #inn# the landlady looked at our boots and said that there was only #dish#."
  - when: not away
    text: "We lay at #inn#, which stands #spot# and is held up by it."
  - when: not away
    text: >-
      I engaged one room at #inn# and the use of the yard, and we dined on #dish# under a picture
      of a shipwreck.
  - when: not away
    text: >-
      #inn.capitalize# had been recommended to us at #last_town#, by someone who must have had a
      grudge against one of us.
  - when: not away
    text: "Supper at #inn# was #dish#, and had been for some days."
  - when: not away
    text: "The ox was given the best stall at #inn#, and we were given what he had declined."
  - when: away
    text: >-
      We could not afford #inn#, but they let us lie in the cart shed, where we could smell the
      #dish#.
  - when: away
    text: >-
      Having no money, we camped #spot# and dined on #ration#, with our backs to the windows of
      #inn#.
  - when: away
    text: >-
      I washed up at #inn# for #few# hours, in return for the loft and what came back on the
      plates.
  - when: away
    text: >-
      The ostler at #inn#, who had been poor himself, left the hay barn unlocked and told us
      loudly that he had not.
  - when: not away
    text: >-
      The landlord of #inn# showed us to our room by pointing at it from the yard, and the #dish#
      came up after us on a rope.
  - when: not away
    text: "At #inn# they charge by the leg, and #ox# was thought very reasonable."
  - when: not away
    text: >-
      We had the club room at #inn#, and slept among the regalia of the Ancient Order of Shepherds.
  - when: not away
    text: "The cook at #inn# had just been given notice, and had put it into the #dish#."
  - when: not away
    text: >-
      #inn.capitalize# has been patronized by the nobility, and has not been swept since, out of
      respect.
  - when: not away
    text: >-
      There was one bed at #inn#, but it was a large one, and had been marked out with chalk.
  - when: not away
    text: >-
      We were the first guests at #inn# for so long that the family stood round and watched us sign
      the book.
  - when: away
    text: >-
      We passed #inn# with our eyes front, and spent the night in a brick kiln that was still a
      little warm.
  - when: away
    text: >-
      The constable let us have the lock-up, on our promising to look as if we had done something.

night:
  - >-
    The church clock of #town# was just outside the window, and cleared its throat before each
    quarter.
  - There was a text over my head, which said WATCH, and I did.
  - >-
    In the night somebody tried the door, sighed, said "Not again, Herbert," and went away down
    the passage.
  - I put my boots out to be cleaned, and in the morning somebody had put a penny in each.
  - >-
    #child#, who distrusted ceilings, went out about #few# and finished the night under the bell.
  - >-
    We were kept awake by a meeting next door of the #town# Anti-Noise League, which was carried
    by acclamation.
  - I lay and listened to the rain not falling on me, which I still think the best of all music.
  - >-
    Before turning in I counted the company and the spoons, and made it one over, but it was only
    #a_beast.a#.
  - The wall was so thin that I was able to help the man on the other side with his prayers.
  - "I had just got warm, for the first time since #last_town#, when it was morning."
  - >-
    My bed had been slept in by a much shorter man, for many years, and I lay in his shape and
    listened to #town# going to sleep.
  - "I wrote up the waybill on the lid of #a_thing.a#, and made it #miles# miles."
  - >-
    Somebody overhead was learning the #flute|cornet|fiddle#, and had got as far as the
    #third|fourth|fifth# note by the time we left #town#.
  - "I was woken at #two|three|four# by #a_beast.a#, which seemed to have a prior claim."
  - "We meant to be off at dawn, and I record the intention for what it was worth at #town#."
  - >-
    #child# went over the premises, as he always did, and reported #few# ways out and #a_thing.a#.
  - >-
    It was the first roof that we had seen since #last_town#, and I missed the #bird# that I had
    been used to complain of.
  - >-
    #carter# went out last thing to say good night to the ox, and stayed, as usual, until about
    #few# in the morning.
  - "I dreamed that I was back at the Office, and was being asked to account for #a_thing.a#."
  - >-
    #soldier# took the place by the door, and I do not think that he lay down all the time we were
    in #town#.
  - "We hung our stockings on #a_thing.a# to dry, and by morning they could stand without it."
  - >-
    Nothing more was wanted of #town# than a night's rest, and I ought to have known better by
    #miles# miles.
  - A tap dripped somewhere below, in no sort of time, and I lay awake trying to help it.
  - I was too tired to sleep, and my feet went on to the next town without me.
  - "#soldier# could be heard through the dark, apologizing to something that he had lain on."
  - The moon came in at a hole and went slowly over each of us, like a nurse.
  - Two cats had a matter to settle on the roof, and went into it from the beginning.
  - >-
    There was a mouse, who came and looked over our things, and I felt that we had sunk in his
    opinion.
  - "The watchman of #town# calls the hours, and adds what he thinks of them."
  - >-
    I woke in the small hours and could not remember which town it was, and found that I did not
    need to know.
  - "#carter# talked in her sleep, but only to the ox, and we did not listen."
  - Some time before dawn a cock crew, and was told by another that it was too early.

# Somebody who lives there. Each is met once.
resident:
  choose:
    - >-
      While the ox was being watered I got into talk with the lamplighter, who was afraid of the
      dark. That was why he had gone into it, he said; he could not bear to leave it to somebody who
      might not take it seriously. He did his round at a run, from one pool to the next, and the
      worst part of his life was the first lamp. I asked why he did not light it before dusk. He
      said that he had, and then a little earlier, and then a little earlier than that, and that it
      had now been burning for eleven years, and the council had been very decent about it.
    - >-
      I went to be shaved, and the barber, having lathered me, asked if I would mind his wife's
      looking on. She was writing a history of #town#, and was short of incident. She sat by the
      basin with a large book, and asked my name and business, and whether I had been struck by
      anything; and I saw her put, under the date, "A man came." The entry before it was four months
      old. I have had some kind things said about my work since then, but I have never again felt so
      sure of having made a difference.
    - when: step < 15
      text: >-
        The postmistress of #town# reads all the letters, and makes no secret of it. She corrects
        the spelling, and where she thinks that a thing could have been more kindly put she puts it
        so. She has ended two lawsuits, and brought about a marriage between people who had only
        been corresponding about a drain. When I handed in my report for the Office she went through
        it while I waited, and asked if I really wanted to say that all was proceeding
        satisfactorily. I said that I did. "Poor lamb," she said, and gave me a bun.
    - >-
      There was a man in the yard who had invented a gate. It opened as one approached, and shut as
      one went away, by means of a plank, some weights and a bucket of water, and he had given it
      thirty years and a farm. He begged #carter# to drive through. She did, and it worked
      perfectly; it was like being bowed to. He stood looking after us with an expression that I
      could not make out, and his wife told me that it had never worked before, and that she did not
      know what she was going to do with him now.
    - >-
      I had occasion to call on the registrar, and found him in low spirits. He had been entering
      the births and deaths of #town# for thirty-five years, and it had lately come over him that it
      was the same people. He showed me, running his finger from the one book to the other. "Every
      one," he said. "You'd think that just once there'd be somebody left over." I said that there
      were a good many still outstanding, and he said yes, that was what he had thought at my age.
    - >-
      A very clean old man was sitting outside the almshouse with a parcel on his knee. He told
      #soldier# that he was waiting for his son, who was coming to take him to live in a house with
      a veranda. The matron said behind her hand that it had been every day for six years. #soldier#
      sat down by him, and they discussed verandas, and which way they should face; and at five
      o'clock the old man looked at his watch and said that the boy must have been kept, and that it
      was a great thing to have a son who was so much in demand.
    - >-
      The doctor of #town# and the undertaker are twins, and share a front door. They are tired of
      the jokes, and I did not make any. But I had a glass with them, and they told me that what
      people did not realize was how much it had done for the standard of both businesses; for the
      one could not bear to send down anything that he was ashamed of, and the other would often
      come up with his tape and say, "I think you might have another try at this one, Arthur."
    - >-
      In the window of the pawnshop there was a wooden leg, and I went in and asked about it, as I
      suppose everyone does. It belonged to a sailor, who brought it in every Monday and took it out
      every Saturday, to go dancing. The pawnbroker had lent on it so often that he had come to feel
      responsible, and rubbed it with linseed in his own time. He had never danced himself. But he
      said that on Monday mornings, when it came in all scuffed, with a bit of paper streamer round
      it, he felt that it had been a pretty good night.
    - when: step < 20
      text: >-
        #child# was taken up by a little girl in a pinafore, who showed him round #town# as if she
        were thinking of selling it. She showed him where a horse had died, and a house where they
        had a lodger, and a place in a wall that you could put your arm in up to the shoulder. He
        showed her the inside of the bell. They parted without any expression of regard, and he did
        not mention her again; but some two hundred miles later, when we were talking about
        something else, he said that it had been a very good hole.
    - >-
      The policeman at #town# had never made an arrest, and was to retire at the end of the month.
      It preyed on him. He did not want to get anybody into trouble, he told us, but he would have
      liked to say the words. #soldier#, after thinking it over, went outside and loitered. It was
      all done properly, with the hand on the shoulder, and the man had a beautiful delivery; and
      then they both came back to the inn, and he stood the prisoner a pint and kept asking whether
      he had been too rough.
    - >-
      We bought some rope from a woman who had been struck by lightning three times, and was thought
      in #town# to be rather stuck up about it. She had a white streak in her hair for each. She
      said that the first time one asks why, and the second time one asks why me, but that after the
      third she had begun to feel that there was something there that was trying to get in touch and
      had no small talk. She always went out now when it thundered, and stood in the yard, so as not
      to seem to be avoiding it.
    - >-
      The stationmaster showed me his garden. No train has stopped at #town# since a dispute about a
      hamper, but they go through twice a day, and he has laid out the name of the place in white
      alyssum, in letters of a peculiar long shape, so that they can be read at fifty miles an hour.
      From the platform it is just some streaks. He has never seen it properly himself. He was
      saving up, he said, to go to the next station and come through on the express, and he only
      hoped that he would not blink.
    - >-
      At the next table sat a couple who had been married for sixty years, and had run out. They had
      seen it coming, the landlord told me, and had been careful, making a remark about the weather
      last for a week; but it had all gone by the spring before last. They came in every evening to
      be near other people's. When #carter# said that the mustard was stale I saw them look at each
      other, and as we went up to bed I heard the old man say, slowly, trying it over, "That
      mustard's stale," and she said, "It is."
    - >-
      I was stopped in the street by a person who said that he was the second-best poet in #town#. I
      asked who was the best, and he said that there was no other, but that he did not feel he had
      earned it. He did the verses for the tombstones and the seed packets, and sometimes, when he
      was tired, they got mixed. He took me to see one in the churchyard, on a magistrate, which
      said that he should be put in a foot deep in a sheltered spot and might be expected to come up
      in April. The family had thought it very beautiful.
    - >-
      The blacksmith, who looked at our tyres, was a small, pale, thoughtful woman who had come into
      it through a will. She could not lift the big hammer, and had been obliged to find out instead
      exactly where things wanted to be hit. She walked round the wheel for ten minutes, and gave it
      a tap such as one gives an egg, and a noise that had been with us since #last_town# stopped.
      The bill was a shilling. #carter#, who disputes every bill on principle, paid it at once, and
      asked if she might see that again.
    - >-
      There is a man at #town# who is paid by the parish to be worse off. He lives in a barrel at
      the end of the town, and has a cough and a bad leg, and people who are feeling low go and have
      a look at him. It is a skilled post, and he was three years under the last man. He told me
      that the difficulty was the presents; they would bring him soup and blankets, and he had to be
      always on the watch against becoming comfortable. He looked at my boots, and asked rather
      sharply whether I was thinking of staying.
    - >-
      The chambermaid was studying to be a lion tamer, by post. She had got as far as the eleventh
      lesson, and had never seen a lion, but the course said that this was an advantage, as one had
      nothing to unlearn. She practised on the commercial gentlemen. I can testify that when she
      came in with the hot water, and put down the can, and looked at me, I found that I had got up
      on the chair; and I have often wondered since how she got on, and felt sorry for the lion.
    - >-
      We had some trouble in getting hay, because the corn chandler was having his portrait painted
      and could not move. It had been going on for two years. The painter boarded with him, and was
      in no hurry, and whenever the thing was nearly done would discover that the sitter had aged.
      We were served in the end through the side of the mouth, and took the money out of the till
      ourselves. I looked at the canvas as we left. It was a view of some mountains, and the painter
      laid a finger to his lips.
    - >-
      An old lady sent down to ask if she might be carried out to see the bell, and came, in a
      basket chair, with a rug. She had been at a window in #town# forty-one years before, and had
      seen her go by the other way, with soldiers singing. She had thought at the time that it was
      not right, and had very nearly said so. It had been on her mind. She now wished to say so; and
      she did, in a clear voice, to the street in general, and then said that they could take her
      in.
    - >-
      The schoolmaster asked me to say a few words to the upper class about the public service. I
      spoke for twenty minutes on the importance of accuracy, and asked if there were any questions.
      A boy wanted to know what the ox weighed. Another asked if the ox had a brother; a third,
      whether I had been chosen by the ox or had been made to apply. The master apologized
      afterwards, and said that they were a backward lot, and then, as he was helping me on with my
      coat, asked in a low voice whether it was true that it slept standing up.
    - >-
      There is a shop at #town# that sells only things that have been left out in the rain. The
      proprietor has a feeling for them. He showed me a violin that had come completely unstuck and
      lay in its case like a filleted fish, and a Bible that had swelled to twice the size, and
      which he thought gained by it. He did very little trade. As I was going he looked me up and
      down, and felt my sleeve, and said that if ever I was thinking of parting with myself he hoped
      that I would give him the first refusal.
    - >-
      I shared a bench with a man who had come to #town# for the day, twenty-two years before, and
      had missed the last carrier. He had taken a room, and then a job, to pay for the room, and one
      thing with another he was now an alderman and had five children. But he had never unpacked. He
      kept his return ticket in his hat, and he told me that it made all the difference; he did not
      think that he could have stood the place for a week if he had been living there.
    - >-
      The woman who keeps the wash-house has a son who is a judge, and does not believe it. He comes
      down at Christmas and tells her about it, and she says, "Yes, dear." He has sent her cuttings,
      and once came in the wig. She told #carter#, over the copper, that he had always been a boy
      for dressing up and telling other people what they had done, and that she did not mind so long
      as he was happy; but she put a little by each week, for when he was found out.
    - >-
      #soldier# went to have his boots seen to, and the cobbler read them. He did it with
      everybody's, holding them up to the window. He said that the owner had been a soldier, and had
      something on his back and something on his mind, and that the second was on the left. He could
      put a wedge in for it. #soldier# asked if that would cure it, and the man said no, but that he
      would go straighter; he had done the same for half #town#, and there were people walking about
      there quite upright who had done the most shocking things.
    - >-
      In the church a woman was polishing a brass to a husband and wife, but only the wife. She told
      me that she had been through the registers, and had formed her own opinion of him. She had the
      whole building arranged on this plan, so that one could see at a glance who had been what, and
      it had taken her twenty years; there was a crusader that one could hardly make out at all, and
      a kitchenmaid, down by the stove, that it hurt to look at. The vicar had spoken to her about
      judging not. She was going to let him go quite green.
    - >-
      A boy of about fifteen hung round the wagon all the evening, and at last asked if we had a
      place for him. He could not stand #town# another day; nothing had ever happened there, and
      nobody understood him. #carter# said that he could come and welcome, and told him what time we
      got up, and what we ate, and showed him my feet. He said that he would just go home for his
      things. We saw him next morning through a window, having an egg, and he had the look of
      someone who has been round the world and is glad to be back.
    - >-
      The town has a fire engine, and a captain who has brought it to such a pitch of polish that he
      cannot bear to have it near smoke. He took us to see it, in felt slippers. When there is a
      fire he goes round himself with a bucket, and tells the people frankly what it would mean to
      bring her out, on those roads, with the sparks; and they nearly always see it. A man whose
      shop had been burnt to the ground told me that it was a comfort, that night, to think of her
      safe in the dry.
    - >-
      I was asked to witness a will. The testator was a hale, cross man of fifty who made a new one
      every week, according to how people had behaved, and had it read out on Sundays after dinner.
      He had nothing to leave but a clock. His relations had long ago agreed among themselves who
      was to have it, and did not want it, but they took turns to be cut out and reinstated, and to
      cry, because it was his only pleasure and he had been very good to them all when they were
      small.
    - >-
      There was a woman at the pump with a yoke and two pails, who asked #carter# what it was like
      to keep going. She had been to that pump and back four times a day since she was nine, and had
      worked it out that it came to twice round the world. #carter# said that it was much the same,
      only you did not get to put the pails down in your own kitchen. The woman said that she had
      thought it might be. They stood a little longer, like two captains whose ships have met, and
      then she asked if we had been to China, as she reckoned that she was about there.
    - >-
      The landlord's father, who was very old, was kept in the chimney corner and believed that it
      was still the war. They had given up telling him. When he heard what we had on the wagon, and
      which way we were taking it, he was silent for a long time, and then asked if that meant that
      we had lost. #soldier# said no, it only meant that it was over. "Over," said the old man.
      "Well, why wasn't I told?" and he had them take off his boots, which he had been sleeping in,
      and was carried up to bed for the first time in years.
    - >-
      The chemist at #town# has the only telephone in the district, and there is as yet no other for
      it to be connected to. He had it put in so as to be ready. He dusts it, and has taught the
      whole family how to answer, and at meals they leave the door open. I said that it must be
      disappointing. He said that on the contrary, other people knew that nobody was going to call
      them, whereas he merely had not been called yet; and just then a spoon fell off the counter,
      and every head in the house came round.
    - >-
      The bank manager at #town# keeps a bantam in the safe. He told me about it himself, while he
      was refusing me something. She had walked in during an audit and gone broody on the deeds, and
      he had not liked to disturb her, and had told the directors that the lock was stiff. That was
      three clutches ago. No one in the district had been foreclosed on since, as he could not get
      at the papers, and he said that it was a curious thing, but trade had never been better, and
      he had been asked to read a paper on his methods.
    - >-
      I took the lantern to be mended by a tinsmith who had been told, at twenty, that he had six
      months to live. He had seen no point in beginning anything long. He was now seventy-four, and
      had never read a novel or planted a tree, and bought his tea by the ounce; but he had had, he
      said, a hundred and eight last springs and autumns, and did not suppose that anybody had ever
      looked at them harder. He still sent the doctor's widow a card. He did the lantern while I
      waited, as he did not care to leave things overnight.
    - >-
      A woman at #town# lets herself out as a relation. She will be an aunt at a christening for two
      shillings, or come to the station and wave. For a little more she will disapprove of the
      match, which she says has brought a good many wavering couples up to the mark. She has eleven
      families on her books and never mixes up the birthdays. #carter# asked if she had none of her
      own, and she said oh yes, quantities, but that she did not see much of them, as one could not
      do it properly for nothing.
    - >-
      The organist showed us over his instrument, which has one note that does not sound. It is the
      F above middle C, and has been gone since he came. He has arranged the whole of the church's
      music so as to go round it, and the congregation, who have grown up with this, take a little
      breath at the place. A visitor once left money to have it put right. It was done, and on the
      Sunday the note came out like a stranger in a bathroom, and he went up afterwards and put a
      sock in the pipe.
    - >-
      There is a man in #town# who goes to meet every coach with a bunch of flowers. I supposed that
      it was the usual sad story, and asked the ostler in a whisper who she had been. He said that
      there had never been anyone. The man had simply noticed that there is nearly always one person
      who gets down and looks about, and has not been met; and he goes up to that one, and says,
      "There you are," and carries the bag as far as the corner. I thought it rather silly until he
      came across the yard to me.
    - >-
      We had our oats from two partners who had not been in the shop together for nine years. One
      took the mornings and the other the afternoons, and they communicated by the way that they
      left the scoop. The morning one told me that the other was a scoundrel, and asked how I
      thought he was looking. In the afternoon I went back for some bran, and the other asked
      whether that old thief still had his cough; and he put a packet of lozenges in the scoop, and
      stood considering it, and turned it to a more insulting angle.
    - >-
      The librarian of #town# has read the last page of every book in her charge, and cuts it out if
      she does not approve. She writes another and pastes it in. The town has thus been brought up
      to believe that the Danish prince went abroad for his health, and that the Trojans noticed
      something about the horse. They are a hopeful people, and go into things that others would
      not. She asked how ours was going to come out, and when I said that I did not know, she said
      that I was to send it to her if there was any difficulty.
    - >-
      I fell into conversation with a man who was sitting on the roof of a shed. He had gone up in
      the great flood, he said, as a young fellow, and had been taken off after two days; and it had
      been the only time in his life when there was nothing that he ought to be doing. He now went
      up every Thursday. His wife handed him a sandwich on a rake. He moved along and made room for
      me, and we sat and watched the dry land go by, and I have seldom been so sorry to be rescued.
    - >-
      The bootboy at the inn was sixty-eight. He had been promised the place of under-waiter when he
      should be a little older, and the landlord who had promised it had died, and the matter had
      never come up again. He was still called the lad, and was sent to bed at nine. It had kept him
      wonderfully; he slid down the banisters, and was saving up for a bicycle. He told #child# that
      it was a good opening for anybody who was prepared to work, and that he did not mean to stop
      in it for ever.
    - >-
      A lady stopped #soldier# in the street at #town# and told him that he was the image of her
      late husband, and asked whether he would mind stepping in for a moment. He went, of course.
      She put him in a chair by the fire, and stood in front of him, and said, "It was under the
      clock the whole time, Edwin, and you called me a fool before the Harrisons." He said that he
      was very sorry. She said that it was all she had wanted, and let out a long breath, and gave
      him a glass of sherry and an overcoat.
    - >-
      The dentist has a cottage piano in his surgery, and employs a niece to play it when he comes
      to the bad part. It was meant to spare the people in the waiting room. But she has only the
      one piece, and the whole of #town# now knows what it signifies, and cannot hear it anywhere
      without holding on to the furniture. It was played by a visiting band at the flower show, and
      strong men were seen to rinse. She would like to learn another, she told me, but her uncle
      says that it would only spoil two.
    - >-
      I was shown the oldest tortoise in the county, by the woman who has it in trust. It was left
      to her great-grandmother, with an income for its life, and four generations have lived on it
      and been afraid to go away for a night. They have never had a holiday or a dog. She has a son
      who wants to go to sea. We stood and looked at it, under a lettuce, and she said that of
      course they were all devoted to it; and it put out its head, and looked at the boy, and I will
      swear that it was counting.
    - >-
      There is a sign painter in #town# who can only do lions. He is quite open about it. If you
      want a swan or an archbishop he will do his best, but it comes out round the jaw, and there is
      generally a tuft. The town has got used to it, and the children think that all the creatures
      are related. He offered to put the ox on our tailboard for ninepence, and we let him; and
      #carter#, who had been ready to be offended, looked for a long while and said that nobody else
      had ever seen that side of him.
    - >-
      The clerk of the market told me that he had once been left out of the census. He had been in
      the cellar at the time. He had written about it, and been told that the figures were now
      closed, and so for ten years he had not counted; and he said that he could not describe the
      freedom. He had grown a beard, and spoken at meetings, and gone up in a swing boat. Then they
      had come round again and got him. He showed me a photograph of himself in those days, and I
      should not have known it for the same man.
    - >-
      In a back street I came on a woman teaching a jackdaw to say "Never mind." She supplies them
      to people who live alone. It takes about a year to get the tone, which must not be too bright,
      and she has to drop things and sigh all day to give the cue. She had tried them with longer
      sentiments, but had found that this covered nearly everything. I caught my head on the lintel
      going out, and it came from eleven cages at once, very low and tired and kind, and I had to
      stand in the passage for a minute.
    - >-
      The gravedigger at #town# is a great gardener, and cannot help thinking of the soil. He looks
      at one in the street in a warm, appraising way, and has been known to tell a stout man that he
      would be just the thing for the roses. Nobody takes it amiss. Indeed they go and choose, and
      one old lady had put herself down for the sweet peas, and was eating eggshells. He glanced
      over our party, and said that he could do something with the carter, but that I should be best
      dug in round a fern.
    - >-
      We were called on by the inventor of a universal language, which has only forty words and
      cannot be used for quarrelling. He had so far one other speaker, his wife. It had been a great
      success, and they had not had a cross word in it for twelve years; but he admitted that now
      and then she went down to the end of the garden, by herself, and he could see her lips moving.
      She had come with him, and when he asked her if it was not so, she smiled, and said the word
      that means both yes and turnip.
    - >-
      A small boy was standing outside the school with his face to the wall, and I asked what he had
      done. He said that it was not him, he was doing it for another boy, at a halfpenny the hour.
      He also took canings, and went to tea with aunts. He had been kept in for nearly everybody in
      #town#, and had in consequence heard all the lessons several times over, and was terribly
      afraid that he was going to get the scholarship. #child# looked at him as a village fiddler
      might at a great violinist, and asked about his overheads.
    - >-
      The woman who keeps the level crossing has had the same engine driver wave to her for
      twenty-three years, at eight minutes past four. They have never spoken. She knows when he has
      a cold, and there was a bad time once when he had a new fireman and seemed to be showing off.
      Last spring he wrote, care of the gate, to say that he was retiring and might he call. She
      showed #carter# the letter. She had answered that she thought it would be a mistake; and he
      now comes by at eight minutes past four on a bicycle.
    - >-
      I bought a pair of laces from a draper who was closing down. It said so all over the window,
      and had done since his father's time. He told me that he had really meant it at first, every
      year, but that people were so much nicer to a man who was going; they came in to say what a
      shame it was, and how they had always liked him, and he did not see how he could go back to
      ordinary life. He wrapped up the laces, and said that he did not suppose we should meet again,
      and I was quite upset.
    - >-
      The water diviner of #town# has lost his gift for water, but it has gone to other things. For
      some years he could find only spoons. At present it is people who are about to be sorry, and
      he goes down the street with his twig, very much embarrassed, trying to hold it level. It gave
      a slight dip at each of us. When he came to #soldier# it did not move at all, and the man
      looked puzzled, and then said that of course it did not work when one was standing in the
      middle of the lake.
    - >-
      An elderly gentleman in the coffee room asked whether I would be so good as to hear him his
      memories. He went through them every evening, to keep them in order, and had a list, which I
      was to hold. There were sixty-two. He was word perfect until the forty-first, a picnic, where
      he put in a girl with a blue sash; and I said that she was not down. He said no, she never
      was, and he could not think who she could be, but that she had been coming for about a year
      now and he hoped that I would not mark it wrong.
    - >-
      The baker's wife at #town# tells the future from the way that the loaves come out, but only
      the very small future. She can say that one will lose a button, or be given the wrong change
      on Friday. She has never been known to fail, and has never foreseen a death or a war, even
      when they were in the same week. She told me that I should shortly find a pea in my pocket. I
      did; and I cannot convey how it shook me, or how much I have wondered since what else is all
      arranged.
    - >-
      There is a retired burglar in the almshouse, who is sent for when people lock themselves out.
      He will not do it by daylight or if he is watched, and the family has to go and stand round
      the corner and pretend to be at the seaside. He lets them in, and they find the kettle on and
      one spoon gone. It is returned by the matron on Saturdays. He told #child# that it was no life
      for a boy, all that being out in the wet, and showed him, purely as a warning, how to do a
      sash window.
    - >-
      I had a long talk with the town's only atheist, who is worn out with it. He has to go to
      everything, in order to stay away from part of it, and the three ministers each have him to
      tea once a week, and would be lost without him. He had begun to have doubts some years ago,
      during a sunset. But he had mentioned it to the vicar, and the poor man had gone so white, and
      had asked so humbly whether he could not hold on until after the bazaar, that he has never
      referred to it again.
    - >-
      The carrier's mother, who is a hundred and one, is asked by everybody to what she attributes
      it, and has taken to telling each of them something different. Half #town# is going without
      salt, or sleeping with its feet out of the window, on her authority. She had the doctor on raw
      onions for a year. She told #carter#, whom she took to, that she had not the least idea, and
      thought that there had been some mistake in an office; and she looked at me, and asked me not
      to go stirring anything up.
    - >-
      We watched a man whitewashing a wall on which somebody had chalked that he was a fool. It
      appeared every Saturday night, and he did it out every Monday, and had done for fourteen years
      without finding out who it was. The wall was by now some inches thicker than the rest of the
      house. He said that there had been three weeks, last winter, when it had not come, and he had
      gone round to everybody he could think of to ask if they were ill; and then one morning there
      it was, rather shaky, and he had left it up until the Wednesday.
    - >-
      The pound keeper of #town# has had a donkey in custody for so long that the fees come to more
      than the town is worth. The owner visits on Sundays. It is carried in the accounts as an
      asset, and on the strength of it they have borrowed enough to build a school and lay on gas. A
      gentleman comes down from the bank once a year to look at its teeth. The keeper told me that
      he did not understand finance, but that he had been given to understand that it must never be
      allowed to catch cold.
    - >-
      A girl in the dairy asked me whether I would write a letter for her, to a young man, breaking
      it off. I did one, and she said that it was too cold, and I did another, and she said that he
      would never get over it. We were at it until the milk came in. She had me put in about the day
      at the weir, and take out about his mother, and say that she would be at the stile on Sunday
      in case he wished to hear it from her own lips. I asked what name I should put, and she said
      that she had not met him yet, but liked to have things by her.
    - >-
      The ratcatcher is a Buddhist, having had it from a sailor. It came on him in middle life, when
      it was too late to learn another trade, and he now catches them and takes them for a long
      walk. He lets them go outside the next town, where the ratcatcher is a friend of his and of
      the same way of thinking. They reckon that it is about three hundred rats in all, and have
      come to know most of them. He had one on his shoulder when I met him, an old grey fellow, who
      he said had begun to set out by himself on the right day.

place_name: {import: cast.yaml, symbol: place_name}
two: {import: cast.yaml, symbol: two}
a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
bird: {import: words.yaml, symbol: bird}
busy: {import: words.yaml, symbol: busy}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
several: {import: words.yaml, symbol: several}
spot: {import: words.yaml, symbol: spot}
tree: {import: words.yaml, symbol: tree}
weekday: {import: words.yaml, symbol: weekday}
when_late: {import: words.yaml, symbol: when_late}
