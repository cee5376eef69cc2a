# What the chronicle's events are made of. A record holds a cause together with its effects, so
# that a revenge fits its insult. The decks last eleven volumes. Their sizes are in deal.yaml.

$settings: {order: deck}

founding:
  - was the only captain left standing at the end of a long war
  - built a gate across the one dry road
  - agreed to look after things until somebody better came
  - drove out the pirates, or by another account moved them indoors
  - owned the only ladder in the year of the great flood
  - left the room at the wrong moment of a council
  - married and outlived the heirs of three valleys in turn
  - lent money to both sides in a war and foreclosed
  - was sent to collect taxes for an empire that had meanwhile fallen
  - killed something in a marsh, which has grown with the telling
  - had the only salt for sixty miles

farewell:
  - Where the mice had been before me I have guessed.
  - Most people in these years were not mentioned, and I hope were the better for it.
  - The ink is freezing. Whoever comes next, the good pen is behind the psalter.
  - I was told that a pattern would appear. It is time for supper.
  - If I have been unfair to anyone, they are dead, and I shall shortly be able to apologise.
  - My eyes are going, and the last forty years may have been less dim than they appear here.
  - Where two witnesses differed I have followed the one who stayed to dinner.
  - It took ninety sheep to make these pages. I hope that they would think it worth while.
  - The abbot asks me to say that it all shows the hand of Providence. I have now said so.
  - There is a thrush outside, which will not be in any history unless I put it here.
  - Pray for me, and do not turn the corners down.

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
  - {epithet: the Tall, habit: had every lintel in the palace raised, end: visited a cottage and died of the doorway}
  - {epithet: the Brief, habit: answered petitions with a tick or a cross, end: "said \"Enough\" and died"}
  - {epithet: the Absent, habit: was generally believed to be in the next room, end: was found to have been dead since the autumn}
  - {epithet: the Bold, habit: accepted every dare from the age of four, end: died of being told that the ice would not bear}
  - {epithet: the Fat, habit: governed from the ground floor, end: died upstairs and gave the masons a week's work}
  - {epithet: the Lean, habit: lived on watercress and recommended it, end: was blown off the battlements and killed}
  - {epithet: the Generous, habit: could not hear a thing admired without giving it away, end: died in a borrowed bed}
  - {epithet: the Silent, habit: opened parliament with a nod, end: died with the air of being about to speak}
  - {epithet: the Stargazer, habit: kept a bed on the roof, end: rolled over during an eclipse and was killed}
  - {epithet: the Lucky, habit: had twice been missed by the same assassin, end: was killed by a falling horseshoe}
  - {epithet: the Unlucky, habit: was stood well away from in thunderstorms, end: won a goose at skittles and choked to death on it}
  - {epithet: the Bald, habit: made hats compulsory at court, end: went bareheaded one August day and died of the sun}
  - {epithet: the Litigious, habit: sued the archbishop over the fit of the crown, end: died during an adjournment}
  - {epithet: the Fisher, habit: let it be known that a bite outranked an envoy, end: "hooked the great pike at last and was towed to #heir.their# death"}
  - {epithet: the Forgetful, habit: knighted the same man five times, end: died of taking a month's medicine in one morning}
  - {epithet: the Punctual, habit: started banquets whether or not there was food, end: died on the stroke of noon with everything signed}
  - {epithet: the Sorrowful, habit: wept at the launching of boats, end: was told a joke that worked and died of it}
  - {epithet: the Shepherd, habit: was fetched from a hillside and never ceased to count the council in, end: went out after a ewe in March and died in the drift}
  - {epithet: the Vain, habit: recalled the coinage twice over the chin, end: leaned too far over a still pond and drowned}
  - {epithet: the Deaf, habit: granted a number of things that had not been asked for, end: was killed by a cart that everyone had mentioned}
  - {epithet: the Restless, habit: moved the capital every spring, end: died on the road between two capitals}
  - {epithet: the Cook, habit: left the council at intervals to baste, end: died of a sauce that nobody had liked to criticise}
  - {epithet: the Terrible, habit: "had been advised to be feared, and practised", end: died and was found to have been paying the widows}
  - {epithet: the Dancer, habit: chose ministers by their footwork, end: died in a reel and was carried twice more round the room}
  - {epithet: the Alchemist, habit: turned a good deal of gold into lead, end: perished along with the east wing}
  - {epithet: the Peacemaker, habit: could not pass two dogs without mediating, end: was killed while separating two bishops}
  - {epithet: the Gambler, habit: lost the north on a Friday and had it back by Sunday, end: "died holding the best hand of #heir.their# life"}
  - {epithet: the Foreigner, habit: "had been brought up abroad, and never got the vowels", end: died calling for something that nobody could translate}
  - {epithet: the Poet, habit: issued tax demands that scanned, end: died one line short of an epic}
  - {epithet: the Untidy, habit: "mislaid the great seal, and used a button", end: "died somewhere in #heir.their# study"}
  - {epithet: the Stubborn, habit: had never been known to go back for anything, end: died in a bog while maintaining that it was the road}
  - {epithet: the Curious, habit: had to be kept away from levers, end: looked into a cannon that had not gone off and was killed}
  - {epithet: the Disguised, habit: "went among the people as a pedlar, and they were good about it", end: died in a barn and was very nearly buried by the parish}
  - {epithet: the Sleepy, habit: was woken for the vows, end: died at some point during an embassy}
  - {epithet: the Strong, habit: straightened horseshoes while thinking, end: died of helping a carter with a millstone}
  - {epithet: the Short, habit: "did all business on horseback, indoors as well", end: drowned at a ford that the others had found easy}
  - {epithet: the Hospitable, habit: had the drawbridge nailed down, end: died in an attic after giving up every other room}
  - {epithet: the Falconer, habit: had a hawk sworn of the council, end: "walked off a cliff to #heir.their# death while looking up"}
  - {epithet: the Reluctant, habit: had to be got out of a hayloft to be crowned, end: died with evident relief}
  - {epithet: the Scrupulous, habit: returned a province on finding an error in the deed, end: died of a chill caught taking back a borrowed cloak}
  - {epithet: the Pilgrim, habit: "set out for Jerusalem every year, and got a little further each time", end: died on pilgrimage within sight of our own coast}
  - {epithet: the Physician, habit: bled visitors, end: made a brilliant diagnosis and died of something else}
  - {epithet: the Tearaway, habit: raced hay wagons by night, end: "was killed overturning a wagon at a corner now named after #heir.them#"}
  - {epithet: the Locksmith, habit: was happiest inside a door with a small file, end: perfected a strongroom from within and died there}
  - {epithet: the Candid, habit: told each ambassador what the others had said, end: was poisoned by subscription}
  - {epithet: the Weatherwise, habit: announced each morning whether it would rain, end: was killed by lightning after promising a fine day}
  - {epithet: the Old, habit: had seemed sixty since the nursery, end: died just as the white hair had begun to look natural}
  - {epithet: the Victorious, habit: "won one battle, early, and explained it with the cruets", end: died at table while bringing up the mustard on the left flank}
  - {epithet: the Lame, habit: had benches put along all the roads, end: died on a roadside bench in the sun}
  - {epithet: the Hopeful, habit: "planted vines every year, facing north", end: died the week before the grapes at last ripened}
  - {epithet: the Fastidious, habit: had the money washed, end: slipped on the soap and was killed}
  - {epithet: the Archer, habit: "shot daily, and paid for the cattle", end: fired straight up to settle an argument and was killed}
  - {epithet: the Mourner, habit: "went to strangers' funerals, and took notes", end: "died during a rehearsal of #heir.their# own funeral"}
  - {epithet: the Debtor, habit: was crowned with a bailiff holding the other side, end: died the night before the loans fell due}
  - {epithet: the Matchmaker, habit: could not see two people on one bench without sending for a priest, end: died of nine wedding breakfasts in one week}
  - {epithet: the Red, habit: blushed when cheered, end: died of a fever that was mistaken for modesty}
  - {epithet: the Rower, habit: "worked the palace ferry for pleasure, and kept the tips", end: died in midstream with a full boat}
  - {epithet: the Collector, habit: owned four thousand spoons, end: died on hearing of a spoon in other hands}
  - {epithet: the Doubter, habit: asked at the coronation how they could be sure, end: died unconvinced}
  - {epithet: the Wrathful, habit: "threw inkwells, and kept a page to bring them back", end: died of a drawer that would not open}
  - {epithet: the Patient, habit: was teaching a tortoise to come when called, end: died with the tortoise almost there}
  - {epithet: the Lawgiver, habit: "numbered the laws, and found that there were two of the ninth", end: died in a manner not provided for}
  - {epithet: the Early, habit: was born at seven months and kept the lead, end: lay down in the new tomb to try it and died}
  - {epithet: the Swimmer, habit: inspected the fleet from underneath, end: was harpooned in good faith and died}
  - {epithet: the Painter, habit: did all the saints in the chapel with the same face, end: stepped back to admire a ceiling and was killed}
  - {epithet: the Homely, habit: did the palace darning during treason trials, end: died halfway through a sock}
  - {epithet: the Magnificent, habit: needed nine pages to turn round, end: sank in full regalia and drowned in a lily pond}
  - {epithet: the Secret, habit: "wrote everything in a cipher, including the menus", end: died of causes that are still in cipher}
  - {epithet: the Horseless, habit: "had been bitten as a child, and walked to wars", end: died a day's march behind a victory}
  - {epithet: the Sweet, habit: took honey with herring, end: died toothless and much missed by the wasps}
  - {epithet: the Superstitious, habit: would sign nothing in sight of one magpie, end: stepped round a ladder into the moat and drowned}
  - {epithet: the Talker, habit: was still replying to the loyal address at dawn, end: died and left a silence that woke the guard}
  - {epithet: the Smith, habit: shod the horses of people who came to plead, end: was kicked to death by a dissatisfied mare}
  - {epithet: the Twin, habit: may have been the other one, end: died and was buried under both names}
  - {epithet: the Chessplayer, habit: would only approach a bishop diagonally, end: died after four days' thought with the move unmade}
  - {epithet: the Fair, habit: cut the cake and let the barons choose, end: died and was mourned about equally everywhere}
  - {epithet: the Sneezer, habit: could not be near ermine, end: sneezed at the head of the great stair and died at the foot}
  - {epithet: the Bellringer, habit: "rang the tenor bell on Sundays, and would not be spoken to", end: failed to let go of a bell rope and was killed}
  - {epithet: the Antiquary, habit: dug up earlier rulers to see how they were getting on, end: was killed by the collapse of a barrow}
  - {epithet: the Brewer, habit: "judged the ale of every parish, and some twice", end: drowned in a vat in the course of duty}
  - {epithet: the Grateful, habit: wrote to thank people for their taxes, end: died of a cramp that began in the hand}
  - {epithet: the Hermit, habit: "ruled from a hut, by notes left under a stone", end: died in the hut and was missed when the notes stopped}
  - {epithet: the Inventor, habit: devised a throne that went up and down, end: was killed between the throne and the ceiling}
  - {epithet: the Private, habit: asked to be left out of the chronicle, end: died in a way that we have promised not to mention}
  - {epithet: the Skater, habit: flooded the tiltyard every December, end: went through the ice in a figure of eight and drowned}
  - {epithet: the Dreamer, habit: based foreign policy on what came after cheese, end: died exactly as in the dream except for the swan}
  - {epithet: the Unready, habit: came to the coronation with one boot on, end: died while asking for five more minutes}
  - {epithet: the Merciful, habit: pardoned people before they had finished confessing, end: was murdered by a man on his fourth pardon}
  - {epithet: the Good, habit: has left no anecdotes, end: died and was spoken well of even by the family}
  - {epithet: the Mole, habit: "tunnelled between the royal houses, to avoid being waved at", end: came up under the fishpond and drowned}
  - {epithet: the Wrestler, habit: "offered to settle the budget by two falls out of three", end: died of being thrown by an abbess}
  - {epithet: the Latinist, habit: "addressed the troops in the subjunctive", end: was killed in a fire after raising the alarm in Latin}
  - {epithet: the Nurse, habit: "sat up with any sick servant, asking how they felt now", end: died of a scullion's measles}
  - {epithet: the Ragged, habit: "wore one coat for the whole reign", end: was turned away from the palace on a frosty night and died}
  - {epithet: the Juggler, habit: "could keep up the orb, the sceptre and an orange", end: added the sword of state and was killed}
  - {epithet: the Herbalist, habit: "smelled of rue, and had something for everything", end: died of a plant that closely resembles parsley}
  - {epithet: the Homesick, habit: "pined for a farm eleven miles off", end: went back to the farm at last and died the same evening}
  - {epithet: the Suspicious, habit: "steamed open #heir.their# own letters", end: died of a fall while listening at a trapdoor}
  - {epithet: the Contented, habit: "was asked for a policy, and said that it was all very nice", end: died after lunch}

insult:
  - deed: "seated the whole of #b# behind a pillar at a royal feast"
    matter: the affair of the pillar
    revenge: "had a pillar forty feet high built before the best window of #a#"
    answer: the blocked window
    killing: "pushed a length of pillar off a roof as #avenger# was going by, and did not miss"
    peace: The pillar was let to a hermit.
  - deed: "named a sow after the grandmother of #b#, and showed it at the fair"
    matter: the naming of the sow
    revenge: "drove three hundred pigs through a wedding of #a#"
    answer: the wedding pigs
    killing: "drowned #avenger# in a trough. After that both houses went to church in armour"
    peace: Pigs in both families are now given numbers.
  - deed: "moved a boundary stone of #b# by the length of a rake"
    matter: the moving of the stone
    revenge: "moved a river, leaving the mills of #a# in a field"
    answer: the stolen river
    killing: "met #avenger# on the bridge over the dry bed, and came home alone. The body was found where the weir used to be"
    peace: The stone was put back, and turned out to be a different stone.
  - deed: "yawned aloud at a funeral of #b#"
    matter: the great yawn
    revenge: "had a bell rung outside the bedrooms of #a# for ninety nights"
    answer: the ninety nights
    killing: "loosened a bell above the place where #avenger# always stood. It was rehung in time for the funeral"
    peace: Everyone slept until noon.
  - deed: "borrowed a ladder from #b#, and sent back a shorter one"
    matter: the business of the ladder
    revenge: "took away the staircase of #a# while the family was upstairs"
    answer: the missing staircase
    killing: "held a ladder for #avenger#, up to a point. The fall was fatal"
    peace: A ladder of the right length was handed over in silence.
  - deed: "shot the tame heron of #b#, and said that it had been tough"
    matter: the eating of the heron
    revenge: "gave #a# a fine dinner, and afterwards asked how their falcons were"
    answer: the falcon dinner
    killing: "shot #avenger# dead, and pleaded that it had been meant for a duck. The jury asked to see the duck"
    peace: Fish was served.
  - deed: "made up a song about the legs of #b#, with a chorus"
    matter: the song of the legs
    revenge: "burned the music gallery of #a#, and the hall under it"
    answer: the burnt hall
    killing: "stabbed #avenger# to death during the chorus, when nobody could hear"
    peace: The song may now be hummed.
  - deed: "sent back a bride to #b#, with a list"
    matter: the returned bride
    revenge: "dug up the ancestors of #a# and sent them home, with a list"
    answer: the returned ancestors
    killing: "killed #avenger# with a spade, in a churchyard, and was praised at least for tidiness"
    peace: Both lists were burned, after a last reading.
  - deed: "sat down in the pew of #b#, and would not be coughed at"
    matter: the taking of the pew
    revenge: "bought the church where #a# lay buried, and kept goats in it"
    answer: the goats in the chancel
    killing: "ran #avenger# through at evensong, and put something in the plate"
    peace: The pew was sawn in half.
  - deed: "told the court that the famous cheese of #b# was bought in"
    matter: the slander of the cheese
    revenge: "sowed wild garlic in every pasture of #a#"
    answer: the spoiled pastures
    killing: "sent #avenger# a pie with the date on the lid in pastry. Death followed the second helping"
    peace: The cheese had been bought in.
  - deed: "left #b# off a list of the old families, and put in a tooth-drawer"
    matter: the short list
    revenge: "published the true pedigree of #a#, with the pedlar in it"
    answer: the printed pedigree
    killing: "brained #avenger# with a bound copy"
    peace: The heralds found both houses to descend from the pedlar.
  - deed: "was sick in the ancestral helmet of #b#, and closed the visor"
    matter: the matter of the helmet
    revenge: "had all the armour of #a# riveted shut on the morning of a tournament, with the owners inside"
    answer: the riveting
    killing: "fought #avenger# to the death, having first been got out with a cold chisel"
    peace: The helmet is now used for bulbs.
  - deed: "grew a marrow larger than that of #b#, and had it carried past their gate"
    matter: the parading of the marrow
    revenge: "released eleven thousand snails in the gardens of #a#"
    answer: the night of the snails
    killing: "put something in a salad, and #avenger# died praising the dressing"
    peace: Both houses have gone over to leeks.
  - deed: "read a love letter from #b# aloud at the assizes, doing the voice"
    matter: the reading of the letter
    revenge: "bribed the carrier, and for a year had every letter of #a# delivered to the person it was about"
    answer: the misdelivered letters
    killing: "wrote to #avenger# in a loving hand, naming a lonely place. The body was found on the Monday"
    peace: The treaty was made by word of mouth.
  - deed: "cut down the walnut tree of #b#, to improve a view"
    matter: the felling of the walnut
    revenge: "put up a glue works in the exact middle of the view from #a#"
    answer: the glue works
    killing: "drowned #avenger# in the glue. The burial was difficult"
    peace: "A walnut was planted, and both sides go to look at it."
  - deed: "lured away the cook of #b#, in the middle of a dinner"
    matter: the theft of the cook
    revenge: "hired every servant of #a# on one morning, and left the family to find the kitchen"
    answer: the empty kitchen
    killing: "cooked a dinner unaided, of which #avenger# died. Intent was never proved"
    peace: The cook's receipts were copied out twice.
  - deed: "gave #b# a wedding present that they had given first"
    matter: the second-hand salt cellar
    revenge: "sent #a# a bear, with the compliments of the season and no chain"
    answer: the Christmas bear
    killing: "sent a larger bear back, hungry. It was #avenger# who answered the door, and who was buried"
    peace: It was agreed that there would be no presents.
  - deed: "had the founder of #b# put into a church window, as Judas"
    matter: the Judas window
    revenge: "had the whole of #a# carved as gargoyles, with the drains passing through them"
    answer: the gargoyles
    killing: "dropped a stone likeness on #avenger#, who died of the family nose"
    peace: The likenesses are admitted to be good.
  - deed: "refused to back a cart for #b# in a lane, and sent home for a bed"
    matter: the night in the lane
    revenge: "bought all the land round #a#, and ploughed up the drive"
    answer: the ploughed drive
    killing: "rode down #avenger# on the public road, and would not back even then. The inquest was held on the spot"
    peace: The lane was widened by a foot on each side.
  - deed: "bit a coin paid by #b#, in front of people"
    matter: the biting of the coin
    revenge: "paid an old debt to #a# in farthings, down the chimney, until the floor gave way"
    answer: the rain of farthings
    killing: "hired a man to murder #avenger#, and was overcharged"
    peace: "The coin was produced, and had the marks in it, and was lead."
  - deed: "taught the parrot of #b# what was said of them in the village"
    matter: the corruption of the parrot
    revenge: "trained the rooks of three parishes to roost over the washing of #a#"
    answer: the plague of rooks
    killing: "smothered #avenger# with a pillow that had been on the line that day"
    peace: "The parrot, which had outlived everybody, said it again."
  - deed: "left a battle early, mentioning that #b# could manage"
    matter: the early departure
    revenge: "invited #a# to join a rebellion, and was not there"
    answer: the false rebellion
    killing: "challenged #avenger# to meet at dawn, and waited behind a hedge with a crossbow. The death was put down as a duel"
    peace: At the next war they went in one cart.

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
  - {deed: "taxed beards by the inch, and sent out inspectors with combs", matter: the beard tax, after: Several wanted men were not seen again.}
  - {deed: ordered that all carts go by the left on weekdays and by the right on Sundays, matter: the rule of the road, after: Saturday midnight had been the worst time.}
  - {deed: made it an offence to be taller than the sovereign, matter: the height act, after: "The nobility straightened up, with a noise like a wood in frost."}
  - {deed: required every sheep to have a surname, matter: the register of sheep, after: By then some of them had the vote.}
  - {deed: "forbade the mention of rain, as bad for trade", matter: the weather statute, after: Neighbours who had found nothing to say for years fell on each other's necks.}
  - {deed: called in the silver and issued money made of leather, matter: the leather coinage, after: Much of the national wealth had been eaten by dogs.}
  - {deed: ruled that the loser of a lawsuit must house the winner's lawyer, matter: the billeting of lawyers, after: Some had to be smoked out.}
  - {deed: made every man marry by thirty or keep a lighthouse, matter: the bachelor act, after: The coast has been much darker since.}
  - {deed: ordered that physicians be paid only while their patients were well, matter: the physicians' ordinance, after: It was again possible to be told that one looked ill.}
  - {deed: "put a duty on salt, and had the sea patrolled", matter: the salt duty, after: A generation learned what an egg was for.}
  - {deed: decreed that all bridges be tested by the builder's family, matter: the proving of bridges, after: Two bridges fell down that autumn.}
  - {deed: "banned football, so that the young would practise archery", matter: the football ban, after: "The match that had been interrupted was resumed, and lost."}
  - {deed: "claimed every tenth fish, to be sent by the ordinary post", matter: the fish tithe, after: The palace windows were left open for a year.}
  - {deed: ordered the whole kingdom to bed at eight, matter: the great curfew, after: "People stayed up, and found that there was nothing to do."}
  - {deed: offered a penny a tail for rats, matter: the rat bounty, after: The breeders asked for compensation.}
  - {deed: made it treason to dream of the sovereign, matter: the dream act, after: Those awaiting trial were told to eat earlier.}
  - {deed: limited sermons to the burning of a one-inch candle, matter: the candle rule, after: The candles had by then reached a yard across.}
  - {deed: required strangers to wear a bell, matter: the belling of strangers, after: Many who took it off were found to have been born here.}
  - {deed: "had every door in the kingdom numbered, in the order in which the clerk thought of them", matter: the numbering of doors, after: Letters began to arrive.}
  - {deed: "taxed wheels, and the country went over to sledges", matter: the wheel tax, after: An old man was found who remembered how they went on.}
  - {deed: declared that a witness must be believed if he had walked more than ten miles, matter: the law of the far witness, after: Perjurers had never been so fit.}
  - {deed: gave cats the protection of the clergy, matter: the privilege of cats, after: Their manner has not altered.}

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
  - {deed: "began a canal at #town#, to join the river to a better river", lead: The canal that, did: "cut at #town#", after: "was opened, and the better river ran away down it"}
  - {deed: "raised a lighthouse at #town#, thirty miles inland, where the stone was cheaper", lead: The lighthouse that, did: "raised at #town#", after: "brought in its first ship, during a flood"}
  - {deed: "sent a boy from #town# to the east, to find out how silk is made", lead: The inquiry that, did: "sent east from #town#", after: "was answered by a very old man, who said worms, and was put in the stocks"}
  - {deed: "founded a university at #town#, to keep the clever in one place", lead: The university that, did: "founded at #town#", after: "proved that its own charter was invalid, and was very proud"}
  - {deed: "laid down at #town# the largest ship in the world", lead: The great ship that, did: "laid down at #town#", after: "was admitted to be too heavy to launch, and was made a parish"}
  - {deed: "had a maze planted at #town#, and sent a surveyor in to check it", lead: The maze that, did: "planted at #town#", after: "was cut down, and disclosed a small village, all with the surveyor's chin"}
  - {deed: "built a wall at #town# against the people on the other side", lead: The wall that, did: "built at #town#", after: was found to have been kept in repair all along by the people on the other side}
  - {deed: "set forty women at #town# to embroider the events of the reign", lead: The tapestry that, did: "commissioned at #town#", after: "was unrolled, and proved to be mostly about the forty women"}
  - {deed: "ordered the marsh at #town# to be drained", lead: The drains that, did: "dug at #town#", after: "yielded their first wheat, and the ague left, and the old people said that they missed the ducks"}
  - {deed: "put a penny out at interest with a banker of #town#, as an example to the poor", lead: The penny that, did: "banked at #town#", after: "was asked for, and after charges the crown owed fourpence"}
  - {deed: "laid down a cask at #town#, to be drunk when the kingdom had no troubles", lead: The cask that, did: "put by at #town#", after: "was tapped on a quiet afternoon, and three generations of cellarmen were found to have been optimists"}
  - {deed: "started a straight road from #town#, without saying where to", lead: The road that, did: "started from #town#", after: "reached a cliff, where it is agreed that the view is very fine"}
  - {deed: "ordered a bronze statue at #town#, on a horse, to be paid for by instalments", lead: The statue that, did: "bespoke at #town#", after: "was completed as far as the saddle, and has been thought ever since to honour the horse"}

disaster:
  - {deed: "The river rose at #town# and took the lower street, with the people at their dinners.", matter: the flood, remedy: "began a bank of earth, alone, with a bucket, until the neighbours were too embarrassed not to help", again: "The river rose at #town#", spared: only a hen was lost}
  - {deed: "#town# burned from end to end in the time it takes to say so. The ice house was saved.", matter: the fire, remedy: went from door to door being tiresome about thatch until the town was roofed in slate, again: "Fire broke out at #town#", spared: it ate one shed and went out}
  - {deed: "A fever came to #town#, and by autumn there was nobody to ring the bell for the rest.", matter: the fever, remedy: "had the well moved uphill of the tannery, against medical advice", again: "Fever went through the country round #town#", spared: the gravedigger had to take in washing}
  - {deed: "The rye failed at #town#. They ate the seed corn, and then the bindings of the hymn books.", matter: the famine, remedy: "built a granary, and took one spoonful in ten from every kitchen to fill it", again: "The rye failed at #town#", spared: everyone was merely sick of porridge}
  - {deed: "Raiders came up the river to #town# and took everything, including the jetty.", matter: the raid, remedy: "hung a chain across the river, and left money to have it greased", again: "Raiders rowed for #town#", spared: they stopped very suddenly and had to be rescued}
  - {deed: "After a wet spring, the hill above #town# came down into the market.", matter: the landslip, remedy: "planted the whole hill with alders, and sat up nights against the goats", again: "It rained forty days at #town#", spared: the hill stayed where it was}
  - {deed: "Snow shut the road to #town# for eleven weeks, and those who went for help were found in April.", matter: the great snow, remedy: "set a line of tall posts across the moor, with a bell on each", again: "Snow buried the road to #town#", spared: every traveller was brought in by ear}
  - {deed: "A gale drove the boats of #town# on the bar, within hearing of the houses.", matter: the wrecks, remedy: "built a boat that could not sink, and shamed twelve people into rowing it", again: "The fleet of #town# was caught on the bar", spared: every man was home and being scolded by midnight}
  - {deed: "The bridge at #town# fell on fair day, with the fair on it.", matter: the broken bridge, remedy: "went abroad to learn about piers, and came back and was rude to masons for nine years", again: "The whole county crowded on to the bridge at #town#", spared: nothing fell but a hat}
  - {deed: "The cattle of #town# sickened in May, and by harvest the grass stood uneaten to the gates.", matter: the murrain, remedy: "fenced a field where strange beasts had to wait forty days, and was hated by drovers", again: "A sick herd was driven to #town#", spared: the town had butter when nobody else did}
  - {deed: "No rain fell at #town# from one Lent to the next. Water was left to people in wills.", matter: the drought, remedy: "cut a cistern in the rock, all through the wettest years in memory", again: "The springs dried up at #town#", spared: there was enough even for the marigolds}
  - {deed: "The lead mine at #town# flooded with the morning shift below. Knocking was heard until the Thursday.", matter: the drowned mine, remedy: drove a second way out through half a mile of hill, again: "Water broke into the mine at #town#", spared: the men walked out among some sheep}
  - {deed: "Wolves came into #town# over the frozen ditch, and were there for three nights.", matter: the wolf winter, remedy: "bred a kind of dog the size of a calf, and gave one to every widow", again: "Wolves came down on #town#", spared: they looked at what was lying on the doorsteps and went on}
  - {deed: "Lightning struck the spire at #town#, where the powder had been put for safety.", matter: the explosion, remedy: "had the powder moved to an island, and the sexton's pipe taken away", again: "The spire of #town# was struck by lightning", spared: the only loss was the weathercock}
  - {deed: "Sand blew into #town# for nine days. The vicar was last seen going into church by the belfry.", matter: the great sand, remedy: "sowed the dunes with a coarse grass, one tuft at a time", again: "A nine days' wind blew on #town#", spared: it was dealt with by brooms}
  - {deed: "The bread at #town# went bad, and the people saw angels and danced until their feet bled.", matter: the dancing sickness, remedy: "noticed the black grains in the flour, and made the miller pick them out", again: "A wet harvest blackened the corn at #town#", spared: nobody saw anything but the usual}
  - {deed: "An unpaid army wintered at #town#. It was ours.", matter: the quartering, remedy: "dug a second cellar under every cellar, and taught the children to look hungry", again: "Soldiers were marched to #town#", spared: "they left next day, after taking up a collection"}
  - {deed: "The earth opened at #town# during high mass, and the tower knelt down on the nave.", matter: the earthquake, remedy: "rebuilt the street in timber, pegged loosely, so that it creaked", again: "The ground heaved at #town#", spared: the houses swayed and sat down again}
  - {deed: "Mice came to #town# in such numbers that the fields seemed to be leaving. They ate the year.", matter: the mouse year, remedy: "put a hole for an owl in every gable, and fined those who stopped it up", again: "The mice rose at #town#", spared: the owls could hardly get off the ground}
  - {deed: "The millpond above #town# burst at night, and the mill arrived in the square.", matter: the dam burst, remedy: "cut a spillway, and walked up to look at it every evening for life", again: "A cloudburst filled the pond above #town#", spared: people took their children to see the waterfall}
  - {deed: "Smallpox came to #town# in a bale of old clothes, and closed the school for want of pupils.", matter: the pox, remedy: "asked why the dairymaids had been spared, and went about scratching people", again: "Smallpox was carried into #town#", spared: it could find nobody to stay with}
  - {deed: "Someone cried fire in the guildhall at #town#, and the doors opened inward. There was no fire.", matter: the crush, remedy: "rehung every public door in the place, by night and without permission", again: "A panic seized the guildhall at #town#", spared: "everyone was in the street at once, feeling foolish"}

sect:
  - {name: Unshod, kind: sect, text: "the #name#", creed: shoes come between a person and the truth, height: threw the cobblers of three towns into the river, end: "allowed socks, and were soon like anybody else"}
  - {name: Early Risers, kind: sect, text: "the #name#", creed: the Last Judgement would be held at five in the morning, height: seized the belfries and rang them all before dawn, end: "overslept, felt much better, and did not meet again"}
  - {name: Doorless, kind: sect, text: "the #name#", creed: nothing should ever be shut, height: took the gates off the treasury and the prison, end: "were down to six, all with colds"}
  - {name: Subtractors, kind: sect, text: "the #name#", creed: everyone has exactly one thing too many, height: went through the great houses with a cart, end: "expelled one member a year on principle, and this year finished"}
  - {name: Listeners, kind: sect, text: "the #name#", creed: God had been trying to get a word in for some time, height: stopped every mill in the country for the sake of the quiet, end: "announced that they had heard it, and went home, and would not say"}
  - {name: Backsitters, kind: sect, text: "the #name#", creed: the last shall be first and it is wise to be ready, height: fought a pitched battle for the rear of the cathedral, end: "died out, each insisting that the others go ahead"}
  - {name: Uncounted, kind: sect, text: "the #name#", creed: what has been numbered can be taken away, height: burned the tax rolls and the multiplication table, end: "were either very few or very many, and would not check"}
  - {name: Roofless, kind: sect, text: "the #name#", creed: heaven cannot see through slate, height: stripped the lead from eleven churches, end: "admitted a doctrine of hats, and then of awnings, and then went indoors"}
  - {name: Second Thinkers, kind: sect, text: "the #name#", creed: the first thing one means to do is the devil's idea, height: "got into the army, and turned it round twice", end: "resolved to carry on, and therefore did not"}
  - {name: Debtors of Adam, kind: sect, text: "the #name#", creed: the apple has still to be paid for, height: seized the orchards and tied the fruit back on, end: "were left a cider press, and came to see the other side"}
  - {name: Packed, kind: sect, text: "the #name#", creed: "the world would end on a Tuesday, without notice", height: blocked every hilltop with their luggage, end: began taking out one or two things that they needed}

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
  - {youth: was found to have been stupid only because the lesson was chalked up too far away, recall: who could not see the lesson, deed: "ground the first spectacles in the kingdom, and ended several engagements", work: spectacles, grave: The lettering on the stone is very large.}
  - {youth: "buried an apple core in the churchyard, and was made to apologise", recall: who planted a core, deed: "raised an apple that keeps until May, and gave grafts to anyone who asked", work: the winter apple, grave: "There is no stone, but the windfalls are free."}
  - {youth: "weighed a loaf, and told the baker", recall: who weighed a loaf, deed: "got one pound adopted throughout the kingdom, in place of forty-one", work: the standard pound, grave: "The bearers were told the weight beforehand, and it was right."}
  - {youth: did the bishop's walk behind the bishop, recall: who walked behind a bishop, deed: "put on a comedy at which the whole court laughed, each at the person alongside", work: the comedy, grave: The bishop of the day walked very carefully.}
  - {youth: "dug a stone fish out of a hilltop, and was told to put it back", recall: who found a fish on a hill, deed: "showed that the kingdom had once been under the sea, which was thought unpatriotic", work: the theory of the hills, grave: The gravedigger found another fish.}
  - {youth: "fell in the dye vat, and was an interesting colour until spring", recall: who fell in a vat, deed: "found a blue that does not run, so that the poor could go out in the rain in their best", work: the fast blue, grave: Nobody wore black.}
  - {youth: was left overnight in the lock-up by mistake, recall: who was locked up by mistake, deed: "visited every gaol in the land with a notebook, and got them windows", work: the prison windows, grave: "By request, the vault has a grating."}
  - {youth: "invented a way of talking with the hands, for a deaf brother and for use in church", recall: who talked in church, deed: taught four hundred deaf children to argue, work: the language of hands, grave: "The oration was silent, and ran long."}
  - {youth: "sat up with a cow in labour, and made a suggestion", recall: who advised on a calving, deed: "wrote down what midwives know, in words that doctors could follow", work: the birth book, grave: Half of those present had been turned by the method.}
  - {youth: "carved the letters of a rude word on a turnip, and stamped it all over the school", recall: who stamped with a turnip, deed: "set up a press, and printed a psalter and then what people wanted", work: the printing house, grave: There is a misprint on the tomb.}
  - {youth: would not come in until the shadow of the pump had been measured, recall: who measured a shadow, deed: "worked out the size of the world, and had to lie down", work: the measure of the earth, grave: "The plot is six feet by two, which was checked."}
  - {youth: "was sent for a jug of milk, and came back in four days with an account of it", recall: who went for milk, deed: "returned from eleven years of travels, and was believed about everything but the giraffe", work: the book of travels, grave: The coffin went by the long way.}
  - {youth: listened under the table while the old women talked, recall: who listened under a table, deed: "wrote out three hundred of their tales, leaving in the parts about stepmothers", work: the book of tales, grave: Children leave crumbs on the path.}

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
  - {text: "the #name#", name: Fair Knife, kind: relic, noun: knife, craft: cutler, look: has a bone handle and no point, virtue: It cuts only into equal shares., feat: "to carve at a rent dinner, and the tenants went home thoughtful"}
  - {text: "the #name#", name: Warm Glove, kind: relic, noun: glove, craft: glover, look: is brown kid and made for the left hand, virtue: It always feels as if someone had just let go of it., feat: "for an orphan who would not sleep, and who slept"}
  - {text: "the #name#", name: Modest Trumpet, kind: relic, noun: trumpet, craft: brazier, look: is a yard of brass with the bell turned down, virtue: It sounds only as loud as the occasion deserves., feat: "for the entry of an archduke, and a dog was seen to lift one ear"}
  - {text: "the #name#", name: Thursday Clock, kind: relic, noun: clock, craft: clockmaker, look: has one hand and a patient tick, virtue: In the room where it stands it is always Thursday., feat: "on the eve of a foreclosure, and kept the lender to dinner for six years"}
  - {text: "the #name#", name: Last Candle, kind: relic, noun: candle, craft: chandler, look: is an inch of yellow tallow, virtue: It will not go out until everyone is home., feat: "on the night after a battle, and it burned for nineteen years, until a knock came"}
  - {text: "the #name#", name: Prudent Purse, kind: relic, noun: purse, craft: saddler, look: is pigskin and has a disapproving clasp, virtue: It opens only for what is needed., feat: "at a horse fair, where it stayed shut all day and then bought the groom some boots"}
  - {text: "the #name#", name: Borrowed Shoe, kind: relic, noun: shoe, craft: cobbler, look: is down at the heel and fits nobody exactly, virtue: It pinches where life pinched the last wearer., feat: "for a magistrate, who tried it on after a vagrant and adjourned the court"}
  - {text: "the #name#", name: Attentive Shell, kind: relic, noun: shell, craft: jeweller, look: is a whelk mounted in silver, virtue: It repeats what was said after one left the room., feat: "at a family Christmas, which was the last"}
  - {text: "the #name#", name: Dry Cloak, kind: relic, noun: cloak, craft: weaver, look: "is undyed wool and has never been washed, though not for want of trying", virtue: Rain will not fall within a yard of it., feat: "for a wet harvest, and had it walked up and down over the hay by a tall man"}
  - {text: "the #name#", name: Just Balance, kind: relic, noun: balance, craft: scalemaker, look: is brass and has one pan blackened, virtue: It shows what a thing cost the giver., feat: "on the day of the offerings, when an egg sent a gold plate through the ceiling"}
  - {text: "the #name#", name: Second Needle, kind: relic, noun: needle, craft: wiredrawer, look: is kept in a cork, virtue: What it mends was never torn., feat: "to stitch up a treaty, and two armies stood in a field wondering why they had come"}
  - {text: "the #name#", name: Candid Pen, kind: relic, noun: pen, craft: scrivener, look: "is a goose quill, much chewed", virtue: It writes what was meant., feat: "for a letter of condolence, and had to leave the county for a time"}
  - {text: "the #name#", name: Slow Harp, kind: relic, noun: harp, craft: carver, look: is willow and lacks its top string, virtue: "Its music is heard some years later, when wanted.", feat: "for a wedding, where it made no sound, though the bride heard it all through her widowhood"}

loss:
  - {how: "went through the ice at #town# with a sledge and a quantity of luggage", found: dragging for eels}
  - {how: "was put somewhere safe at #town# by a steward, who then died", found: sweeping a chimney}
  - {how: "was buried at #town# during a scare, under a tree that looked distinctive at the time", found: digging a grave for a dog}
  - {how: "was left on the roof of a coach at #town#", found: clearing a ditch}
  - {how: "was lent for a play at #town#, and could not afterwards be told from the properties", found: looking for a false beard}
  - {how: "was given to a baby to hold at #town#, for a moment", found: taking up a floor}
  - {how: "was held over a well at #town# to show how deep it was", found: fishing for a bucket}
  - {how: "was stolen at #town# by a thief who was hanged before anyone thought to ask", found: pulling down a pigsty}
  - {how: "was hidden from the tax assessor at #town#, too well", found: moving a beehive}
  - {how: "was sent to be cleaned at #town#, and the ticket lost", found: buying a job lot of fenders}
  - {how: "was thrown at a rat at #town#, and both disappeared", found: rodding a drain}
  - {how: "went into a pudding at #town#, it is thought", found: turning a midden}
  - {how: "was packed for a journey to #town#, in the other trunk", found: airing an attic}
  - {how: "was put down for a minute at #town# while a wall was being built", found: knocking through a pantry}
  - {how: "was carried off from a picnic at #town# by an eagle", found: climbing after eggs}
  - {how: "sank with the ferry at #town#, in four feet of water and twenty of mud", found: digging for bait}
  - {how: "was used to mark a place in a hayfield at #town#", found: following a plough}
  - {how: "was given to a beggar at #town#, in the pocket of an old coat", found: undressing a scarecrow}
  - {how: "was entrusted at #town# to a man with an honest face", found: restuffing a mattress}
  - {how: "was hidden for a treasure hunt at #town#, with clues that were too clever", found: sheltering in a hollow oak}
  - {how: "was laid on the coffin of an uncle at #town#, and nobody liked to speak up", found: repairing a vault}
  - {how: "was left at an inn at #town#, which denied having any such room", found: stripping old thatch}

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
  - Two popes were reported. Prayers were said for whichever it was.
  - A pig was tried for sacrilege, and conducted itself with dignity.
  - The river changed its bed, and a ferryman went on turning up.
  - Buttons came in. The old people foresaw where it would lead.
  - A mermaid was shown for a penny, and for twopence she would come out and have her lunch.
  - The harvest was so large that nobody could get a price, and there was great distress.
  - An island rose off the coast, and sank while the flag was being hemmed.
  - This year was counted twice by mistake, and was no better the second time.
  - A hermit came down after thirty years, asked who had won, and went back up.
  - Nightingales were very bad.
  - The abbey carp died, which had known four abbots and bitten three.
  - A new star was seen for a month. Nobody of importance could be found to have been born.
  - A man ate a tomato, and was watched.
  - The tide went out further than usual, and showed a street.
  - Here the page is stained with what the librarian hopes is wine.
  - Shoes were so pointed that the court went upstairs backwards.
  - A crusade was preached, and many said that they would certainly think about it.
  - The swallows came on the third of April. I put this in because I was glad.
  - Hail fell as big as eggs, or in the south, where they are liars, as big as loaves.
  - A giant's thighbone was dug up, and an elephant suggested by a person who was ignored.
  - The mint struck a penny with two tails, and much was decided by it.
  - There was a cough.
  - The oldest man in the kingdom died, and was at once replaced.
  - A statue wept. The roof was seen to, and it cheered up.
  - The peasants rose, but it came on to rain.
  - Pepper fell to a price at which it was no longer liked.
  - A white hart was seen by several people who had been told to expect it.
  - The cook at the abbey died. We had not known that it was she who kept the peace.
  - Nought was brought in from the east, and the treasury found a use for it.
  - A swarm settled in the pulpit, and attendance improved.
  - Three suns were seen at once, and it was still cold.
  - A child fell down a well and was got out. The whole county claims to have held the rope.
  - The entry for this year is a drawing of a snail, fighting a knight, and winning.
  - A tournament was held for peace, with eleven dead.
  - The herring went away. No reason was given.
  - An anchoress was found to have had a back door all along.
  - The great oak fell on a windless night. Everyone had been meaning to go and see it.
  - A dragon was reported in the west, but by the time the report reached us it was a heron.
  - Lent seemed longer.
  - The roads were mended, and people came who had been kept away by them.
  - A bottle was washed up with a message in it, asking for the bottle back.
  - It was a year of mushrooms, and of sudden inheritances.
  - Roses bloomed at Christmas, and the wise were uneasy and picked them.
  - The novice who rules these lines has run off with a juggler, and they will slope from now on.
  - A law was found to have been obeyed, and an inquiry was held.
  - The eels were so thick in the river that a dog crossed on them.
  - A pilgrim came home with a piece of the Ark, still wet.
  - Fog from Michaelmas to Candlemas. Some people are thought to have changed families.
  - The abbey bought a second book.
  - A woman had three sons at a birth, and the crown sent a cheese.
  - Playing cards arrived, and several estates moved.
  - The beacons were lit by mistake, and it was gratifying how many came.
  - A camel passed through. The horses have not been the same.
  - The archdeacon was struck by lightning, and drew no conclusion.
  - A ghost walked at the mill until it was asked to help.
  - Acorns failed. The pigs bore it better than the owners.
  - A bishop was translated, and lost something.
  - The hangman retired, and keeps canaries, and cannot bear to see one poorly.
  - Red snow fell in the hills. We wait to be told what we did.
  - Soap was tried.
  - A man was hanged three times without effect, and taken on as a carter.
  - The moon was eclipsed, and restored by the beating of pans.
  - Two villages went to law over an echo.
  - A pedlar sold the same relic to both abbeys, and it has worked for both.
  - I am told that this was the year of a great change in men's minds. I was in the orchard.
  - Frost in May. My brother died, who was nobody, and could make a whistle out of anything.

embassy:
  - {deed: "was sent an elephant by a distant emperor, and lodged it at #town#", lead: The elephant that, did: was given, after: "died, and was found to have been meant as a loan. A reply is being drafted"}
  - {deed: "sent a hostage abroad from #town#, and received one in exchange", lead: The hostage whom, did: received, after: "was told that he was free to go home, and barricaded himself in, being by then the mayor"}
  - {deed: "let some shipwrecked weavers stay at #town# until the wind changed", lead: The colony of weavers that, did: let stay, after: "was paying a fifth of the kingdom's taxes, and had begun to complain about foreigners"}
  - {deed: "agreed at #town# to pay the northmen a yearly tribute of herring", lead: The tribute of herring that, did: promised, after: was stopped at the request of the northmen}
  - {deed: "signed a perpetual alliance at #town# with a duke who was passing through", lead: The alliance that, did: signed, after: "was invoked at last, and the duchy sent both its men"}
  - {deed: "allowed a deposed foreign prince to take rooms at #town#", lead: The foreign court that, did: sheltered, after: "was invited to go home and reign, but had a good laundry business by then and declined"}
  - {deed: "quarrelled with the Pope, who laid #town# under an interdict", lead: The interdict that, did: "brought on #town#", after: "was lifted. The town had got used to its Sunday mornings, and appealed"}
  - {deed: "settled the frontier near #town# with a small map and a thick pen", lead: The frontier that, did: drew, after: "was surveyed, and the people living in the thickness of the ink were asked for their back taxes"}
  - {deed: "caught a foreign spy at #town#, and left him in place to be fed lies", lead: The lies that, did: began telling a spy, after: "were published abroad as a history, and are now the standard work"}
  - {deed: "bought the skull of a great saint from some merchants, for the abbey at #town#", lead: The skull that, did: bought, after: was compared with one overseas. It was ruled that ours is the saint as a younger man}
  - {deed: "lent an army to a neighbour, and saw it off from #town#", lead: The army that, did: lent, after: "came back, in the form of a receipt and some grandchildren"}
