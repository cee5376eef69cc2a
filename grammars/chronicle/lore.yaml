# What the chronicle's events are made of. A record holds a cause together with its effects, so
# that a revenge fits its insult. Decks keep any one from coming twice in a kingdom.

$settings: {order: deck}

founding:
  - was the only captain left standing at the end of a long war
  - built a gate across the one dry road
  - agreed to look after things until somebody better came
  - drove out the pirates, or by another account moved them indoors
  - owned the only ladder in the year of the great flood
  - left the room at the wrong moment of a council

farewell:
  - Where the mice had been before me I have guessed.
  - Most people in these years were not mentioned, and I hope were the better for it.
  - The ink is freezing. Whoever comes next, the good pen is behind the psalter.
  - I was told that a pattern would appear. It is time for supper.
  - If I have been unfair to anyone, they are dead, and I shall shortly be able to apologise.

nature:
  - {epithet: the Exact, habit: "counted everything", end: fell from a tower while checking the number of rooks}
  - {epithet: the Damp, habit: "believed in cold baths", end: was found in the moat one January looking well but dead}
  - {epithet: the Late, habit: "missed the first half of the coronation", end: died some years after the doctors had said}
  - {epithet: the Mild, habit: "apologised to furniture", end: died of a fishbone rather than interrupt a guest}
  - {epithet: the Builder, habit: "had views on arches", end: "was killed by an arch of #heir.their# own design"}
  - {epithet: the Wakeful, habit: "held councils at three in the morning", end: fell asleep at last and could not be woken}
  - {epithet: the Thrifty, habit: "had the coronation candles blown out and saved", end: died of cold beside a laid fire}
  - {epithet: the Hunter, habit: "signed laws in the saddle, illegibly", end: caught up with a boar and died of it}
  - {epithet: the Wary, habit: "employed a taster, and a taster for the taster", end: died of a mushroom picked in person for safety}
  - {epithet: the Learned, habit: "corrected the grammar of the oath", end: died under a shelf}
  - {epithet: the Beloved, habit: "did very little, and remembered names", end: died in bed with the street outside full of people keeping quiet}
  - {epithet: the Loud, habit: "could be heard across the estuary", end: died in the middle of a word}
  - {epithet: the Gardener, habit: "received ambassadors while weeding", end: died among the beans and was not disturbed until evening}
  - {epithet: the Unsure, habit: "agreed with whoever had spoken last", end: died of taking the advice of both doctors}
  - {epithet: the Navigator, habit: "loved the sea, from a window", end: went aboard a ship at last and drowned in the harbour}
  - {epithet: the Pious, habit: "wore out two chaplains a year", end: died at prayer and was admired for some hours}
  - {epithet: the Merry, habit: "hid eels in the beds of bishops", end: died at dinner to prolonged applause}
  - {epithet: the Plain, habit: "was often asked to hold people's horses, and did", end: "died waiting in line to see #heir.their# own physician"}
  - {epithet: the Musical, habit: "played the bagpipe, and could not be told", end: burst something on a high note and died}
  - {epithet: the Just, habit: "once fined #heir.themself#, and appealed, and lost", end: died with every petition answered}
  - {epithet: the Beekeeper, habit: "thought that bees ran things better", end: died of a single sting and forgave it}
  - {epithet: the Frail, habit: "was not expected to see the spring", end: died at last and surprised the sixth physician}

insult:
  - deed: "seated the whole of #b# behind a pillar at a royal feast"
    matter: the affair of the pillar
    revenge: "had a pillar forty feet high built before the best window of #a#"
    answer: the blocked window
    peace: The pillar was let to a hermit.
  - deed: "named a sow after the grandmother of #b#, and showed it at the fair"
    matter: the naming of the sow
    revenge: "drove three hundred pigs through a wedding of #a#"
    answer: the wedding pigs
    peace: Pigs in both families are now given numbers.
  - deed: "moved a boundary stone of #b# by the length of a rake"
    matter: the moving of the stone
    revenge: "moved a river, leaving the mills of #a# in a field"
    answer: the stolen river
    peace: The stone was put back, and turned out to be a different stone.
  - deed: "yawned aloud at a funeral of #b#"
    matter: the great yawn
    revenge: "had a bell rung outside the bedrooms of #a# for ninety nights"
    answer: the ninety nights
    peace: Everyone slept until noon.
  - deed: "borrowed a ladder from #b#, and sent back a shorter one"
    matter: the business of the ladder
    revenge: "took away the staircase of #a# while the family was upstairs"
    answer: the missing staircase
    peace: A ladder of the right length was handed over in silence.
  - deed: "shot the tame heron of #b#, and said that it had been tough"
    matter: the eating of the heron
    revenge: "gave #a# a fine dinner, and afterwards asked how their falcons were"
    answer: the falcon dinner
    peace: Fish was served.
  - deed: "made up a song about the legs of #b#, with a chorus"
    matter: the song of the legs
    revenge: "burned the music gallery of #a#, and the hall under it"
    answer: the burnt hall
    peace: The song may now be hummed.
  - deed: "sent back a bride to #b#, with a list"
    matter: the returned bride
    revenge: "dug up the ancestors of #a# and sent them home, with a list"
    answer: the returned ancestors
    peace: Both lists were burned, after a last reading.
  - deed: "sat down in the pew of #b#, and would not be coughed at"
    matter: the taking of the pew
    revenge: "bought the church where #a# lay buried, and kept goats in it"
    answer: the goats in the chancel
    peace: The pew was sawn in half.
  - deed: "told the court that the famous cheese of #b# was bought in"
    matter: the slander of the cheese
    revenge: "sowed wild garlic in every pasture of #a#"
    answer: the spoiled pastures
    peace: The cheese had been bought in.

edict:
  - {deed: "taxed chimneys, and the people took to smoking indoors like hams", matter: the chimney tax, after: Many saw their families clearly for the first time.}
  - {deed: "made it a crime to bring bad news, and heard from then on that all was well", matter: the law against bad news, after: The arrears took eleven days to read out.}
  - {deed: "abolished February, which had never been satisfactory", matter: the ban on February, after: "By then the harvest festival was being held in snow."}
  - {deed: "fixed the yard at the length of the royal arm, to be checked every quarter in person", matter: the royal yard, after: Every field in the kingdom changed size overnight.}
  - {deed: "ordered every household to keep a goose, for the national defence", matter: the goose levy, after: The geese declined to be disbanded.}
  - {deed: "reserved the colour yellow to the crown, and sent men out after the buttercups", matter: the law of yellow, after: It turned out to suit almost nobody.}
  - {deed: "put a toll on bridges, payable by the leg", matter: the leg toll, after: Old people went on hopping across from habit.}
  - {deed: "required all complaints to be made in verse", matter: the rhyming statute, after: Poetry has not been so good since.}
  - {deed: "forbade anyone to be out after dark without a lantern, and taxed lanterns", matter: the lantern law, after: Marriages rose by a third.}
  - {deed: "declared all eels to be royal property, wherever they might be going", matter: the eel monopoly, after: "Eels, being lawful, went out of fashion."}
  - {deed: "decreed that nobody might die in debt, on pain of a fine", matter: the death fine, after: Several very old people were at last able to go.}

venture:
  - {deed: "planted ten thousand oaks at #town#, for a navy", lead: The oaks that, did: "planted at #town#", after: "were inspected for the navy, but people had courted under them and would not have them touched"}
  - {deed: "sent three ships from #town# to find the other side of the sea", lead: One of the ships that, did: "sent from #town#", after: "came home, sailed by the crew's children, who looked round politely and asked when it went back"}
  - {deed: "began a cathedral at #town#, from both ends", lead: The two halves of the cathedral that, did: "began at #town#", after: "met, nearly, and the corner is much admired"}
  - {deed: "posted a sentry at #town# to guard a wet bench, until further orders", lead: The guard that, did: "set on a bench at #town#", after: "was stood down, having grown to a regiment with its own march"}
  - {deed: "declared war on an island that can be seen from #town# on clear days", lead: The war that, did: "declared from #town#", after: "was ended by a treaty, from which the islanders first learned of it"}
  - {deed: "appointed twelve scholars at #town# to make a list of all the words", lead: The dictionary that, did: "ordered at #town#", after: "reached the letter C, by which time the words under A had changed"}
  - {deed: "had a well sunk at #town#, to see what was down there", lead: The shaft that, did: "opened at #town#", after: "struck hot water, and the poor have been cleaner than the court ever since"}
  - {deed: "walled up a chest at #town#, to be opened in the kingdom's hour of need", lead: The chest that, did: "walled up at #town#", after: "was opened in a bad winter, and held a note advising thrift"}
  - {deed: "was given two foreign rabbits, and let them out for an airing at #town#", lead: The rabbits that, did: "let out at #town#", after: "reached the far border, and were spoken of there as an invasion"}

disaster:
  - {deed: "The river rose at #town# and took the lower street, with the people at their dinners.", matter: the flood, remedy: "began a bank of earth, alone, with a bucket, until the neighbours were too embarrassed not to help", again: "The river rose at #town#", spared: only a hen was lost}
  - {deed: "#town# burned from end to end in the time it takes to say so. The ice house was saved.", matter: the fire, remedy: went from door to door being tiresome about thatch until the town was roofed in slate, again: "Fire broke out at #town#", spared: it ate one shed and went out}
  - {deed: "A fever came to #town#, and by autumn there was nobody to ring the bell for the rest.", matter: the fever, remedy: "had the well moved uphill of the tannery, against medical advice", again: "Fever went through the country round #town#", spared: the gravedigger had to take in washing}
  - {deed: "The rye failed at #town#. They ate the seed corn, and then the bindings of the hymn books.", matter: the famine, remedy: "built a granary, and took one spoonful in ten from every kitchen to fill it", again: "The rye failed at #town#", spared: everyone was merely sick of porridge}
  - {deed: "Raiders came up the river to #town# and took everything, including the jetty.", matter: the raid, remedy: "hung a chain across the river, and left money to have it greased", again: "Raiders rowed for #town#", spared: they stopped very suddenly and had to be rescued}
  - {deed: "After a wet spring, the hill above #town# came down into the market.", matter: the landslip, remedy: "planted the whole hill with alders, and sat up nights against the goats", again: "It rained forty days at #town#", spared: the hill stayed where it was}
  - {deed: "Snow shut the road to #town# for eleven weeks, and those who went for help were found in April.", matter: the great snow, remedy: "set a line of tall posts across the moor, with a bell on each", again: "Snow buried the road to #town#", spared: every traveller was brought in by ear}

kin: [a sister, two brothers, a mother, a twin, both parents, a sweetheart]

sect:
  - {name: Unshod, kind: sect, text: "the #name#", creed: shoes come between a person and the truth, height: threw the cobblers of three towns into the river, end: "allowed socks, and were soon like anybody else"}
  - {name: Early Risers, kind: sect, text: "the #name#", creed: the Last Judgement would be held at five in the morning, height: seized the belfries and rang them all before dawn, end: "overslept, felt much better, and did not meet again"}
  - {name: Doorless, kind: sect, text: "the #name#", creed: nothing should ever be shut, height: took the gates off the treasury and the prison, end: "were down to six, all with colds"}
  - {name: Subtractors, kind: sect, text: "the #name#", creed: everyone has exactly one thing too many, height: went through the great houses with a cart, end: "expelled one member a year on principle, and this year finished"}
  - {name: Listeners, kind: sect, text: "the #name#", creed: God had been trying to get a word in for some time, height: stopped every mill in the country for the sake of the quiet, end: "announced that they had heard it, and went home, and would not say"}
  - {name: Backsitters, kind: sect, text: "the #name#", creed: the last shall be first and it is wise to be ready, height: fought a pitched battle for the rear of the cathedral, end: "died out, each insisting that the others go ahead"}

life:
  - {youth: took the church clock apart and was beaten for it, recall: who was beaten over a clock, deed: "built one that shows the tides, the moon and how long the sermon has left", work: the great clock, grave: The clock was not stopped. Nobody knew how.}
  - {youth: "ran away from home, got lost, and was found drawing the way in the mud", recall: who got lost, deed: "finished the first map of the kingdom, which proved smaller than had been given out", work: the map, grave: The grave is marked with a north point.}
  - {youth: "set the leg of a crow, which afterwards would not leave", recall: who mended a crow, deed: "opened a hospital where the surgeons had to wash, and was called a crank by the survivors", work: the hospital, grave: Crows attended.}
  - {youth: "argued the bailiff out of taking the family pig", recall: who pleaded for a pig, deed: "sued the crown on behalf of a washerwoman, and won, there being no form for that", work: the washerwoman's case, grave: The will was contested and proved flawless.}
  - {youth: jumped off a barn with two trays and broke an ankle, recall: who jumped off a barn, deed: "flew two hundred yards from the abbey tower, broke the other ankle, and blamed the lack of a tail", work: the art of flying, grave: A drawing of a tail was found under the pillow.}
  - {youth: was put out of the choir for adding things, recall: who was put out of the choir, deed: "wrote a lament for forty voices, at which a tax collector was seen to give something back", work: the lament, grave: The choir sang it as written.}
  - {youth: "left a pail of milk in a cave, and lied about it", recall: who hid the milk, deed: "began selling a blue cheese for which foreigners would cross the sea, some of them to complain", work: the blue cheese, grave: The tomb is in the cave and has taken on a bloom.}
  - {youth: "asked the priest where the swallows went, and was not satisfied", recall: who asked about the swallows, deed: "came back from following them, very brown, and wrote an account that was shelved with the fables", work: the book of swallows, grave: It was September and the roofs were lined with them.}
  - {youth: "was caught teaching the alphabet to a calf", recall: who tried to teach a calf, deed: "opened a school for ploughmen's children, and said that after the calf it was restful", work: the free school, grave: Every mourner signed the book.}

relic:
  - {text: "the #name#", name: Honest Cup, kind: relic, noun: cup, craft: pewterer, look: is grey and dented and holds a pint, virtue: It leaks when a lie is told., feat: "for the toasts at a treaty, and the ambassador was soaked to the elbow"}
  - {text: "the #name#", name: Reluctant Sword, kind: relic, noun: sword, craft: smith, look: is a yard long and as good as new, virtue: It takes an hour to draw., feat: "for a duel, and by the time it was out the parties had discovered a common aunt"}
  - {text: "the #name#", name: Early Bell, kind: relic, noun: bell, craft: founder, look: is green bronze and would fit over a cabbage, virtue: It rings the day before it is struck., feat: "to be struck, since it had rung the day before and nobody cared to find out what would happen otherwise"}
  - {text: "the #name#", name: Widow's Lantern, kind: relic, noun: lantern, craft: glazier, look: has five panes of horn and one of glass, virtue: Its flame leans towards whoever is missed., feat: "when the herring fleet was overdue, and by following the flame brought in all but one boat"}
  - {text: "the #name#", name: Bottomless Ladle, kind: relic, noun: ladle, craft: tinker, look: is plain tin and worn thin on one side, virtue: It always finds one more helping., feat: "in a hard winter, and from one pot fed nine hundred people, who complained that it was turnip"}
  - {text: "the #name#", name: Tactful Mirror, kind: relic, noun: mirror, craft: silversmith, look: is the size of a plate and slightly warm, virtue: It runs eleven years slow., feat: "for a dying aunt, who saw her husband cross the room behind her, and was content"}
  - {text: "the #name#", name: Spare Key, kind: relic, noun: key, craft: locksmith, look: is black iron with a loop of red wool, virtue: It opens any door but the one intended., feat: "to open a wine cellar, and let out everyone in the county gaol"}
  - {text: "the #name#", name: Brief Chair, kind: relic, noun: chair, craft: joiner, look: is a folding one of pearwood, virtue: Nobody can sit in it and wander from the point., feat: "for the Lord Chancellor, and the year's business was done by ten"}
  - {text: "the #name#", name: Homesick Compass, kind: relic, noun: compass, craft: needlemaker, look: lives in a box that smells of bread, virtue: It points to where its bearer was happiest., feat: "to guide an army, which arrived at a mill pond and found the general in tears"}

loss:
  - {how: "went through the ice at #town# with a sledge and a quantity of luggage", found: dragging for eels}
  - {how: "was put somewhere safe at #town# by a steward, who then died", found: sweeping a chimney}
  - {how: "was buried at #town# during a scare, under a tree that looked distinctive at the time", found: digging a grave for a dog}
  - {how: "was left on the roof of a coach at #town#", found: clearing a ditch}
  - {how: "was lent for a play at #town#, and could not afterwards be told from the properties", found: looking for a false beard}
  - {how: "was given to a baby to hold at #town#, for a moment", found: taking up a floor}
  - {how: "was held over a well at #town# to show how deep it was", found: fishing for a bucket}
  - {how: "was stolen at #town# by a thief who was hanged before anyone thought to ask", found: pulling down a pigsty}

quiet:
  - Nothing happened. Old people still speak of it.
  - A comet appeared, and was taken personally by everyone.
  - A great year for plums.
  - A whale came ashore, and was claimed by the crown, the church and, in the end, the wind.
  - The chronicler was ill. It is thought that there was a war.
  - A calf was born with two heads, which did not get on.
  - The sea froze, and a man walked over from abroad, looked about, and walked back.
  - Sleeves were worn very long.
  - It rained frogs, though not many.
  - An ambassador came from a country that nobody could find, and stayed nine years.
  - The sun was darkened at noon. The hens went to bed and were angry afterwards.
  - Forks were introduced, and withdrawn.
  - Here a cat has walked across the page.
  - Wasps.
  - The last wolf was killed, for the third time.
  - A mild winter. The brother who writes these notes has a new blanket.
  - The earth shook, and a door in the abbey that had always stuck was cured.
  - Wheat was cheap, and many children were born who lived.
  - Armies were seen fighting in the sky. Neither was ours.
  - The entry for this year has been scraped off, and "sorry" written in the margin.
  - A woman in the north was found to be right about something, and fined.
  - The bishop learned to swim.
