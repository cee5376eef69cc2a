# The Ice Road: a fiction in eight cards. Try:  narrative spread tarot --tokens auger,dog,eel,shoes,spruce
#
# Seven years ago Aksel drove off the island across the frozen sound, and nothing was found. By
# Friday his wife, Ruta, must tell the court what became of him. If he drowned, the insurance sends
# their daughter Pia to college, and his brother Joren, who passed the ice as safe, killed him.
#
# The factions are the three things Ruta could say. No scene settles which is true, and every
# scene and third-token paragraph holds together with all the others. Only small details vary.

origin:
  slots: 5

  spread:
    auger:
      name: The Auger
      text: Joren, the road warden, said the ice would bear. His brother Aksel drove out on it.
      aspects: [ice, work]
      loyalty: {drowned: 2}
    spruce:
      name: The Spruce
      text: Cut trees mark the road across the frozen sound. Pia was twelve when her father, Aksel, drove off between them.
      aspects: [ice, wood]
      loyalty: {drowned: 2, expected: 1}
    dog:
      name: The Dog
      text: She left in the van with Aksel, seven years ago. By morning his wife, Ruta, had the dog back.
      aspects: [animal, house]
      loyalty: {gone: 1, expected: 1}
    postcard:
      name: The Postcard
      text: Ruta has had one every March since her husband vanished. The address is typed and the rest is blank.
      aspects: [message, mainland]
      loyalty: {gone: 2, expected: 1}
    shoes:
      name: The Shoes
      text: Aksel left his wife Ruta, his daughter Pia and his winter boots. He took the pair he danced in.
      aspects: [mainland, house]
      loyalty: {gone: 2}
    stair:
      name: The Stair
      text: Aksel built nine steps of fourteen. His wife, Ruta, goes the rest of the way by ladder.
      aspects: [wood, house]
      loyalty: {expected: 2}
    voice:
      name: The Voice
      text: Ring the island to ask about the ice road, and Pia's father, seven years missing, will tell you.
      aspects: [message, ice]
      loyalty: {gone: 1, expected: 1}
    eel:
      name: The Eel
      text: Ruta and her daughter Pia live on what comes out of the sound. By Friday they must tell a court if Aksel is in it.
      aspects: [animal, work]
      loyalty: {drowned: 2}

  contexts:
    ice: [auger, spruce, eel, dog, shoes]
    mainland: [postcard, shoes, auger, voice, stair]
    house: [stair, voice, dog, postcard, eel]
    island: [auger, spruce, dog, postcard, shoes, stair, voice, eel]

  scenes:
    auger/spruce:
      text: |
        Joren lays out the ice road each January: drill, measure, stand a spruce in the hole, walk fifty paces. This year his niece Pia #drags|hauls|pulls# the sledge. She is no trouble until the first bend, where the road swings wide of the current. There she wants the trees closer together.

        He says fifty paces is the regulation. She says she knows what the regulation is. He drills where she is pointing, and again, and again, until the bend is very nearly a hedge.
      with:
        dog: |
          She was twelve. The dog wanted something thrown, and three of the trees came out quite easily. She meant to put them back before her father drove that way. Joren drills where she points. He found the holes that night, before the police, and filled them.

    auger/dog:
      text: |
        The dog came home without Aksel at #dawn|daybreak|six#, and Joren, who had been out all night calling his brother, got to her first. He went over her like a customs officer. He felt between the pads and inside the ears. He put his face in her coat and tasted it for salt.

        "Dry," he told Ruta, when he brought her in. "Feel." Ruta felt. It is in the #police|sergeant's# report, and it is the chief reason that nobody sent for divers.
      with:
        eel: |
          She was dry when Ruta saw her. Joren had kept her an hour in the smokehouse, under the eels, rubbing her with his shirt. It may only have been snow. He had been crying, and could not tell whose salt it was.

    auger/postcard: |
      Every March, Joren takes the auger to the mainland to be sharpened, though he owns a file. He buys a postcard, types Ruta's address at the #library|seamen's mission|stationer's#, and is home before it. So long as the cards keep coming, his brother is a swine and the ice was sound.

      He has sent six. The fourth year he was laid up in her front room with a broken hip, and could not go. Ruta brought in his #soup|porridge|tea# with the post on the tray. There are seven cards.

    auger/shoes:
      text: |
        The warden's book for the day Aksel vanished gives twenty-six centimetres at the sixth kilometre, one more than a van needs. At the hour when Joren should have been drilling that hole he was in his brother's kitchen, in his socks, being taught to #waltz|foxtrot|polka# by his brother's wife.

        It had been twenty-six all week. Nothing else happened: Ruta counted aloud, and he watched his feet. He has often wished, considering the price, that he had looked up.
      with:
        stair: |
          Ruta had thought they had the house to themselves. But when Joren had gone, and she was putting back the chairs, someone on the staircase blew the dust off a board and quietly went on sanding.

    auger/stair: |
      Joren could finish his brother's staircase in a day. He comes on Sundays straight from the ice, eats, sees to the #stove|gutter|pump#, and at ten, when Ruta yawns, he holds the ladder for her and looks at the wall.

      "You might come up," she said once, from the top. He said not by a ladder, like a man after #apples|pears|plums#. "Then build the stairs." He said they were Aksel's stairs. She said good night, and he went on holding the ladder for some time.

    auger/voice:
      text: |
        Joren stammers, so his brother made the recordings for the road line: one tape for open, one for closed. Every winter morning Joren comes in off the sound, hangs up the auger, and decides which of two things Aksel will say.

        He has grown careful. Last winter the road was shut for #thirty|thirty-four|forty# days on ice that would have carried a train, and the island had its #flour|coffee|post# by air. There was a meeting. People who had come to shout looked at him and talked about the lighting.
      with:
        postcard: |
          More and more he chooses closed. The island thinks he has lost his nerve. But that number can be rung from any town that sells postcards, by anyone who is thinking of coming home, and Joren has had seven years of Sundays at Ruta's table.

    auger/eel: |
      Ruta carries the insurance policy out to where Joren is drilling, because there he cannot leave the room. If Aksel drowned, it pays for Pia's college and a new #roof|chimney|floor# for the smokehouse. If Aksel drowned, it was on ice that Joren signed for.

      "Put drowned," says Joren, who stammers, and he gets it out first time. She had brought all her arguments, and an eel in #newspaper|a cloth|brown paper# for afterwards, and now she finds she is shouting at him that he might at least think it over.

    spruce/dog:
      text: |
        On the day the ice road opens, Aksel's dog goes down the slip and out along the spruces as far as the skerry, where she sits until dusk. The island finds this very moving. It has been in the mainland paper, with a photograph.

        Pia followed her once. The skerry is where the lorry drivers finish their #sandwiches|pies|sausage rolls# and wind down the window. She stood and watched the faithful animal eat #five|six|eight# crusts. She has kept the cutting anyway; it is the only thing in print that calls her father beloved.
      with:
        shoes: |
          Pia followed her once, and looked back. It is the first place on the road that cannot be seen from the kitchen. A man in thin shoes could stop there, lean across, open the far door and say go home, all without getting his feet wet.

    spruce/postcard:
      text: |
        The second postcard shows a park with a fountain and a row of small spruces. Pia, at fourteen, saw that it was a code. She filled #an exercise book|a school notebook|an old order book#: the trees were the road, the bandstand was a date, and the fountain meant that her father was sorry.

        She is nineteen now and knows about coincidence. Coming on the book this week, she takes it to her uncle Joren for a laugh. He reads to the last page, goes outside, and splits wood until it is too dark to be safe.
      with:
        auger: |
          She showed the workings to her uncle Joren. He had taken that card from the front of the rack because his bus was coming. The next March he went through #four|five|six# shops, with the auger over his shoulder, asking if they had anything with a fountain.

    spruce/shoes: |
      Ruta first saw Aksel from the back of a #lorry|milk lorry|coal lorry#, going over to a dance on the mainland. He was walking the nine kilometres with his good shoes round his neck, and he bowed to each spruce as he came to it and asked if it was free for the next one.

      She tells this often, and Pia has always taken it for a love story. This week, over the #ironing|washing-up|accounts#, she gets the rest. "He didn't know anyone was looking," her mother says. "I never saw him so happy again."

    spruce/stair: |
      Aksel would not buy timber. Each spring he walked the shore for the few spruces that wash up from the ice road, and peeled the straightest for banisters. He needed twenty-eight, and in a good year he found three.

      They have gone on appearing by the #back door|woodshed|water butt#, peeled. Ruta supposes it is Joren, and is gentle with him. Joren supposes it is Ruta, and keeps away for a week. Pia has the drawknife under her mattress. She reached twenty-eight last spring, and gave it until #midsummer|her birthday|the autumn#, and has decided that she miscounted.

    spruce/voice: |
      "Keep the trees on your right," says Aksel on the recorded road line. "Leave your belt undone. Do not stop." Pia used to ring from the school corridor and tell her father her marks in the gaps.

      She rings this week to say that she has a place at the dental college, and that it can be paid for if he is dead. Would he mind? She has timed the question to fall just before "Go ahead, and good luck." But she runs over, and he tells her the charge for #trailers|livestock|caravans#.

    spruce/eel:
      text: |
        In April the ice road sinks. The spruces go down where they stood, and make an avenue on the bed of the sound where eels like to lie. Ruta sets her traps along it. Since Aksel went she has trailed a grapnel between one trap and the next.

        She has brought up #a pram|a bedstead|a bicycle#, two anchors and #a stove|a mangle|a sewing machine#. Each time the rope comes taut, Pia, at the oars, looks at her mother's face to learn what they are hoping for. She has not been able to tell.
      with:
        auger: |
          Once, at the sixth kilometre, it caught in something that would not lift, and that boomed when she jerked the rope. Far off on the shore Joren, who had signed for that ice, was tarring her shed. She got out her knife. "Rock," she told Pia.

    dog/postcard:
      text: |
        When a postcard comes, Ruta lets Aksel's dog smell it. She does this in the pantry with the door shut, being a sensible woman. Six times the dog has thumped her tail politely, as she does for Joren or the man who #reads the meter|brings the salt|sweeps the chimney#.

        The fourth card she smelled for a long while, on both sides. Then she asked to be let out, and went and stood in the yard, beside the place where the passenger door would be. It was raining. Ruta had to carry her in.
      with:
        eel: |
          At the fourth card she cried, and asked to be let into the yard. Ruta lived on that for #nine|eleven|twelve# days. She had her hair cut. Then, at the gutting bench, she remembered what she had been doing when the postman came, and that she had not washed her hands.

    dog/shoes: |
      Aksel's boots have stood in the porch for seven years. Joren's own have split; all month he has been coming in with #bread bags|newspaper|sugar bags# round his socks, and on Sunday Ruta says for God's sake, you take the same size.

      So he puts them on. He walks to the #woodpile|gate|smokehouse# and back, and the heels, worn down by his brother, give him his brother's step. The dog is nearly blind now. She comes out of the house screaming with joy, and gets all the way to him.

    dog/stair:
      text: |
        The dog spends her evenings on the ninth stair, where Aksel left off, and lately she cannot get down again. Every night Pia carries her. Every night she says that when she goes to college somebody else will have to do this.

        "Then you can't go," says her mother, and they both laugh. Ruta, who when nobody is about can walk a full barrel of brine across the yard, has been letting it be known since #September|October|the autumn# that she has a bad #back|shoulder|knee#.
      with:
        voice: |
          Ruta knows another way. If you ring the road line and lay the receiver on the bottom step, the dog comes down to Aksel's recorded voice by herself, trembling, a stair at a time, and looks behind the telephone. Ruta has tried it once. "You go," she says. "I'll carry her."

    dog/voice: |
      #Eleven|Fourteen|Twenty# seconds into the recording that says the road is closed, a puppy barks, and Aksel, off to one side, says, "Come here, then, sweetheart," in a voice he did not use for the public.

      Ruta rings on summer nights, when nobody could need telling. She knows perfectly well who he is talking to. She was in the room at the time, and he had not spoken to her since the #Monday|Tuesday|weekend#. She listens as far as that, puts her finger on the cradle, and dials again.

    dog/eel: |
      Pia has not eaten eel since she was twelve, when a boy #at school|on the ferry|at choir# explained to her what eels eat. In a house that lives by smoking them this takes management. She has a way with her sleeve, and the dog has grown very fat.

      Ruta has watched it across the table for seven years. She could say: your father is in some town with a clean collar on and never thinks of you, so eat your supper. She goes through the dish and finds the girl the #smallest|thinnest# piece.

    postcard/shoes:
      text: |
        The fourth postcard is of a hotel with a ballroom. Ruta went there once, telling Pia it was the #optician|bank|chiropodist#. She paid for the tea dance and sat by the wall and, since faces change, looked for her husband among the feet.

        Towards five a brown pair went by, turning out a little on the left. She followed them #twice|three times# round the floor. Somebody was keeping them beautifully. She finished her tea, asked for her coat, and caught the early boat without having raised her eyes.
      with:
        auger: |
          Towards five a brown pair went by, turning out a little on the left. She had only to look up, and Joren need never again lie awake measuring that ice. But it might have been some other man. She kept her eyes down, and told Joren she was almost sure.

    postcard/stair:
      text: |
        Ruta stands the postcards on Aksel's unfinished staircase, one to a step, climbing. There are seven cards and nine steps. She has never said what happens when they reach the top, but Joren has done the subtraction, and is paying off a wedding suit by the month.

        On #Monday|Tuesday|Wednesday# he comes in with the firewood and sees that she has been dusting. The cards now go two to a step. "They kept blowing over," Ruta says. He stands there with his arms full, doing the sum again.
      with:
        auger: |
          It would be quicker if they came twice a year, and Joren, who posts them when he takes the auger to be ground, is well placed to arrange it. He has had a spare in his coat since October. It seems to him that it would be dishonest.

    postcard/voice:
      text: |
        The telephone company lists the calls to the road line, and Pia checks the list for her uncle. In summer hardly anyone wants to hear Aksel say the road is closed. But every second of August somebody rings from a call box in a different mainland town.

        The second of August is her birthday. She has laid the towns beside the postmarks on the cards, and none of them match, which is just what a careful man would see to. The message lasts a minute, and repeats. The caller stays for #four|five|six#.
      with:
        eel: |
          It is her birthday. It is also the week when Ruta goes round the mainland towns with the eel samples. Pia worked that out at sixteen. She still runs in with the list every year, because of how her mother looks, pretending to be surprised.

    postcard/eel: |
      The insurers send a young man, and Ruta gives him eel and #potatoes|black bread|scrambled egg#. He says the claim is an excellent one, provided there has been no communication from the deceased. Has there been anything of that kind? Ruta says she can't think of anything.

      Pia, whose college fees depend on it, leaves the table, comes back with seven postcards, and deals them out beside his plate. He turns each one over. "But these don't say anything," he tells her, kindly.

      "No," says Pia. "He didn't."

    shoes/stair:
      text: |
        Looking for a suitcase, Pia finds the five missing stairs behind the #water tank|chimney|apple racks#. They are planed, oiled, and wrapped in the flannel her father kept his dancing shoes in. Each is numbered in pencil, with an arrow to show which way is up.

        She takes one to Ruta, who turns it over for some time. Aksel never marked a piece of wood in his life; he knew where things went. "That's for somebody else to read," she says. The screws are taped underneath, with #two|three# to spare.
      with:
        voice: |
          She takes one to Ruta, who laughs until she has to sit. Aksel rehearsed the road message for a month. He always got everything ready and then went off somewhere until he felt equal to it. "He's about to start," she says. "Put it back exactly where it was."

    shoes/voice: |
      The police asked for her husband's last words, and Ruta told them, "Back by ten." It has been repeated so often that Pia remembers hearing it.

      What happened is that Aksel came through the kitchen in his dancing shoes, to deliver fish, and stood about. Then he said, "Will I do?" Ruta was adding up the #week's|month's# takings and had #a seven|a four|an eight# to carry. She held up one finger. When she had got to the bottom of the column, and checked it, she said, "For what?"

    shoes/eel:
      text: |
        The eels could have crossed the ice next morning. Ruta said the station restaurant wanted them that night, because she wanted three hours without Aksel in the house: a bath and the #radio|crossword#, nothing more. "Well, if they want them," he said, and went to change his shoes.

        In #May|June# she made herself go and ask at the restaurant whether he had ever come. There was whitewash on the windows. It had been shut since New Year, the porter said. Aksel drove past it every week.
      with:
        spruce: |
          From the bathroom window she watched his lights moving along the spruces, smaller and smaller, and then, a little sooner than usual, she could not see them. It had begun to snow. She did think of telephoning someone. But the water was just right.

    stair/voice: |
      The county wants the missing man's voice taken off the road line. Joren brings the letter to Ruta, as next of kin, and they read it on the unfinished stairs, she on the #fifth|sixth# and he on the third.

      "I could do it," he says. He has been practising in the #boat shed|warden's hut|net loft#, where he hardly stammers at all. He shuts his eyes and tells her that the road is open. It takes him most of a minute, and Ruta, who finishes everybody's sentences, sits on her hands.

    stair/eel:
      text: |
        In his last year at home Aksel built two stairs and lost the price of a boat at cards. In the seven years since, Ruta has paid off the bank and got her eels into a shop in the capital. She goes up her ladder like a sailor.

        Widows are expected to be sad, and deserted wives are given advice. A woman whose husband may be in at any moment is let alone. "You poor soul," says the #pastor's|doctor's|pilot's# wife, "never knowing," and Ruta lowers her eyes and overcharges her.
      with:
        postcard: |
          When a postcard comes she goes white and holds on to the bench, and the postman looks tactfully out to sea. He tells everyone how she longs for that man. She is turning it over in terror that this one will say which boat to meet.

    voice/eel: |
      Pia can do her father. She got him from the recording on the road line, and she does him in the smokehouse while they thread the eels: keep your distance, #ladies|gentlemen|girls#, no overtaking. Ruta has to wipe her eyes with her wrist.

      On #Tuesday|Wednesday|Thursday#, without turning round, Ruta says, "Do him saying he's not coming back." Pia says she only has the words that are on the tapes. They thread another rod. "The road is closed," she offers.

      "No," says her mother. "He sounds too sorry."

  endings:
    drowned: |
      On Friday Ruta takes the court's form from behind the #clock|bread bin|barometer# and writes that her husband drowned. Joren carries his book of ice measurements to the county office himself. Nobody there wants to see it. He waits in the corridor until they close.

      The insurance pays in August, and Pia goes to college. That autumn Ruta has a man over from the mainland to finish the stairs. It takes him a day. For years afterwards she stops on the ninth, in the dark, and feels for the ladder.
    gone: |
      On Friday Ruta writes on the court's form that her husband reached the other side and kept going. There is no insurance for that. Pia takes a job on the summer ferry, where she looks hard at every man of fifty. Joren, whose ice has been found sound, sleeps for #fourteen|sixteen|nineteen# hours.

      Ruta discovers that she is furious, and that it has kept perfectly. She carries Aksel's boots down to the slip and throws them as far as she can. They bounce. She has to look at them until April.
    expected: |
      On Friday Ruta returns the court's form, which asks what became of her husband, with the line left empty. The court will write again in a year. The college will hold Pia's place for a year. Joren says a year is nothing, and comes on Sunday as usual.

      During supper there are headlights on the ice, a long way out, coming slowly. It is the #baker|vet|district nurse#. They know the engine, and nobody goes to the window. They only stop chewing, all three, until it has gone past the gate.
    drowned/gone: |
      On Friday Ruta swears to the court that her husband drowned. Then she walks out to Joren on the ice and tells him she has committed perjury for the insurance: Aksel got across, she has always known it. She tells Pia, who will go to college on it, that nothing short of drowning would have kept him from her.

      It does them both good. Ruta has only to remember, for the rest of her life, who is in the room. At Christmas, when she has the two of them at one table, she talks about the #goose|ham|price of salt#.
    drowned/expected: |
      On Friday Ruta signs the court's form, and Aksel has been dead for seven years. The insurance pays. She sends Pia to college on half and leaves the rest in the bank, since it may have to be given back.

      Joren asks her in #June|July|September#. She says yes, she is a widow, she has a paper to prove it. They will live here. He can bring his own chair, and have whichever side of the bed he likes, and he is never to bolt the door.
    gone/expected: |
      On Friday Ruta writes on the court's form that her husband is living, and where it asks for his permanent address she puts her own. That is the end of the insurance. She sells the #second boat|top field|piano# to give Pia a year at college, and has Joren change the lock.

      When he has finished she takes one of the new keys and puts it under the same stone as the old. Joren looks at her. "I want him to get as far as the kitchen," she says. "I have some things prepared."
    split: |
      On Friday the court's form is still blank, so they all three drive it across the ice, meaning to settle on the way what became of Aksel. Joren says drowned, so that Pia can have the insurance. Pia says gone, so that it will not have been Joren's ice. Ruta says it has only been seven years. By the skerry each has been persuaded by one of the others, and they are no further on.

      At the sixth kilometre Ruta stops the car, which is forbidden, and switches off. Nobody has a pen, it turns out. They sit with their belts undone and listen to the ice take their weight.
