# Character sheets for a role-playing game, with honest dice and a few oddities.
# Try:  narrative generate characters -n 3
#       narrative generate characters --set level=5

origin: "[#roll#][#choices#]#sheet#"
$settings:
  order: deck
  vars: {level: 1}

# Everything is rolled and saved first, so that the sheet can do sums with it.
roll: "[might:#3d6#][grace:#3d6#][grit:#3d6#][wits:#3d6#][nerve:#3d6#][charm:#3d6#][coins:#3d6#]"
choices: "[best:#highest#][worst:#lowest#][job:#calling#][arm:#weapon#][coat:#armour#]"
sheet: |-
  #name# of #home#, level #level# #job#
  #past#

  Might #[n:#might#]score#, Grace #[n:#grace#]score#, Grit #[n:#grit#]score#
  Wits #[n:#wits#]score#, Nerve #[n:#nerve#]score#, Charm #[n:#charm#]score#
  Hit points #hit_points#, Defence #defence#, Luck #luck#

  Knack: #job.knack#.
  Failing: #failing#.
  Weapon: #arm#, #[n:#attack#]signed# to hit, d#arm.die# damage
  Armour: #coat# (+#coat.guard#)
  Kit: #job.tool#, #kit#, #(coins + charm).count(penny,pence)#
  Oddities: #oddities#
  Wants: #want#.

highest: {number: "max(might, grace, grit, wits, nerve, charm)"}
lowest: {number: "min(might, grace, grit, wits, nerve, charm)"}

# A score of 10 or 11 has no bonus, and each two points away from that is worth one.
score: "#n# (#[n:#(floor(n / 2) - 5)#]signed#)"
signed: [{text: "+#n#", when: n >= 0}, {text: "#n#", when: n < 0}]

hit_points: {number: "level * max(1, job.health + floor(grit / 2) - 5)"}
defence: {number: 10 + coat.guard + floor(grace / 2) - 5}
attack: {number: level + floor((might if arm.die >= 8 else grace) / 2) - 5}
# The worse the dice were, the more luck is owed.
luck: {number: "max(0, 14 - floor((might + grace + grit + wits + nerve + charm) / 6))"}

name: "#given# #family#"
given: {names: {given/irish: 2, given/finnish: 1, given/english: 1}, polish: true, length: 4..8}
family: {names: {family/english: 3, family/dutch: 1}, polish: true, length: 5..9, match: "^[A-Z][a-z]+$"}
home: {names: {places/england: 3, places/wales: 1}, polish: true, length: 6..11}

# A calling is open only to someone whose best score is the one that it needs.
calling:
  - {text: bell hauler, when: might == best, health: 9, tool: thirty feet of church rope,
    knack: [Can hold up a falling portcullis for one short speech, Can be heard in the next valley]}
  - {text: siege porter, when: might == best, health: 10, tool: the front end of a ladder,
    knack: [Carries a wounded friend at no cost in speed, Knows by one kick what a door is made of]}
  - {text: bear's understudy, when: might == best, health: 9, tool: most of a bear suit,
    knack: [Wrestles anything up to the size of a cart, Large animals assume a prior acquaintance]}
  - {text: roof thief, when: grace == best, health: 6, tool: felt overshoes,
    knack: [Ignores the first twenty feet of any fall, Crosses slates without waking a pigeon]}
  - {text: duellist for hire, when: grace == best, health: 7, tool: a glove worn thin with throwing,
    knack: [Strikes first against anyone who is still talking, Can lose a fight convincingly and unhurt]}
  - {text: eel catcher, when: grace == best, health: 7, tool: a wicker trap,
    knack: [Slips any knot or handshake, Can keep hold of anything for one more round]}
  - {text: plague carter, when: grit == best, health: 10, tool: a handbell with a rag in it,
    knack: [Has already had whatever is going round, Is waved through every checkpoint]}
  - {text: royal taster, when: grit == best, health: 9, tool: a long horn spoon,
    knack: [Names any poison on the second mouthful, Can live for a week on what others send back]}
  - {text: pilgrim by proxy, when: grit == best, health: 9, tool: a bag of other people's sins,
    knack: [Walks all night without penalty, Is owed a bed at every shrine]}
  - {text: hedge wizard, when: wits == best, health: 4, tool: the second volume of a spellbook,
    knack: [Can end any spell but start very few, Once a day turns one small thing into a similar thing]}
  - {text: barber-surgeon, when: wits == best, health: 6, tool: a roll of knives in order of seriousness,
    knack: [Heals d6 hit points with every haircut, Can tell what killed it and how long ago]}
  - {text: disbarred lawyer, when: wits == best, health: 5, tool: a wig in a tin,
    knack: [Finds the loophole in any curse, Can delay a hanging by d4 days]}
  - {text: ghost bailiff, when: nerve == best, health: 7, tool: a pad of eviction notices,
    knack: [The dead must give their name and former address, Can lay hands on a spirit during office hours]}
  - {text: dragon's dentist, when: nerve == best, health: 7, tool: a mirror on a very long pole,
    knack: [Monsters open their mouths when asked, Always knows one round before something bites]}
  - {text: powder carrier, when: nerve == best, health: 8, tool: a yard of slow match,
    knack: [Has never been startled, Can judge any fuse to the second]}
  - {text: false heir, when: charm == best, health: 5, tool: a birthmark in a small jar,
    knack: [Is half remembered by any old servant, Can get credit in a town once]}
  - {text: hired mourner, when: charm == best, health: 6, tool: a veil and half an onion,
    knack: [Can make a sentry need to sit down for a moment, Is taken for family at any gathering]}
  - {text: goose diplomat, when: charm == best, health: 6, tool: a treaty with a bite out of it,
    knack: [May parley with anything that hisses, Can get both sides to blame a third]}

failing:
  - {text: Has to ask the enemy for help with jars, when: might == worst}
  - {text: Has been knocked down by a curtain, when: might == worst}
  - {text: Takes all heavy doors to be locked, when: might == worst}
  - {text: Finds the one loose stair in any house, when: grace == worst}
  - {text: Can be heard sneaking from two rooms away, when: grace == worst}
  - {text: Has never got into a boat at the first attempt, when: grace == worst}
  - {text: Catches cold from descriptions of weather, when: grit == worst}
  - {text: Is seasick on bridges, when: grit == worst}
  - {text: Needs a little sit-down after stairs, when: grit == worst}
  - {text: Has bought the same bridge twice, when: wits == worst}
  - {text: Answers riddles with a similar anecdote, when: wits == worst}
  - {text: Holds maps the way that they were handed over, when: wits == worst}
  - {text: Confesses before being asked, when: nerve == worst}
  - {text: Always volunteers to mind the horses, when: nerve == worst}
  - {text: Screams slightly before the ambush, when: nerve == worst}
  - {text: Corrects the grammar of last words, when: charm == worst}
  - {text: Has a smile that makes shopkeepers count things, when: charm == worst}
  - {text: Tends to haggle upwards, when: charm == worst}

# A die of 8 or more marks a heavy weapon. It takes Might to lift and to swing; the rest use Grace.
weapon:
  - {text: a bell clapper, die: 10, when: might >= 14}
  - {text: a two-man saw, die: 10, when: might >= 14}
  - {text: a small anchor, die: 12, when: might >= 16}
  - {text: "#an aunt's|a dead man's|a hired# sword", die: 8, when: might >= 11}
  - {text: a peat spade, die: 8, when: might >= 11}
  - {text: an inn sign, die: 8, when: might >= 12}
  - {text: a rapier with a kink in it, die: 6, when: grace >= 11}
  - {text: "a sling and a bag of #walnuts|doorknobs|bad coins#", die: 4, when: grace >= 9}
  - {text: a crossbow won at a fair, die: 6, when: grace >= 9}
  - {text: "#a cheese|an oyster|a paper# knife", die: 4, when: might < 14}
  - {text: a toasting fork, die: 4, when: might < 14}
  - {text: a stocking full of sand, die: 4, when: might < 14}
armour:
  - {text: a breastplate with one neat hole, guard: 4, when: might >= 13}
  - {text: a coat of roof slates, guard: 4, when: might >= 14}
  - {text: a mail shirt let out at the waist, guard: 3, when: might >= 11}
  - {text: "a #smith's|butcher's|tanner's# apron", guard: 2, when: might >= 8}
  - {text: a jerkin lined with unpaid bills, guard: 2, when: might >= 8}
  - {text: a quilt with a hole for the head, guard: 1}
  - {text: "#three|four|five# waistcoats", guard: 1}
  - {text: a saucepan and a chinstrap, guard: 1}
  - {text: a letter of safe conduct, guard: 0, when: might < 11}

# The strong carry more. A repeat never picks the same thing twice.
kit: {repeat: "#thing#", times: 1 + floor(might / 5), join: ", "}
thing: [a nine-foot pole, a jar of angry bees, a wheel of hard cheese, six candle ends, a folding stool,
  a stuffed owl, chalk in two colours, a key marked NO, a hen, a dry pair of socks, a tin of left-handed screws,
  a mirror that runs slow, a bishop's slipper, a pound of lard, half a tent, a wooden nose, a bag of marbles,
  a bottle of holy vinegar, a whistle that only aunts can hear, a fishing line, a blank pardon, a damp tinderbox,
  an hourglass that sticks, a list of people to avoid, a crowbar, a pot of red paint, a seed cake of great age,
  a map of somewhere nicer, a spare doorknob, an ear trumpet, a sack marked TURNIPS, a lantern with a moth in it,
  a phrase book for the dead, a ball of tarred string, a medal for attendance, a very small shovel]

past:
  - "Was #former.a# until #upset#."
  - "Trained as #former.a#, and left after #upset#."
  - "Would still be #former.a#, but for #upset#."
former: [toll keeper, novice, lamplighter, leech farmer, page turner, ferry hand, under-gardener, clock winder,
  cheese inspector, artist's model, mole catcher, lighthouse cook, organ pumper, tax clerk, beekeeper, jailer]
upset:
  - "the business with the #duke|abbess|judge#'s #parrot|bath|teeth#"
  - "#a flood|a fire|an eclipse# that was nobody's fault"
  - an unusually thorough audit
  - a prophecy meant for next door
  - "a remark about the #queen|mayor|bishop#'s #poetry|horse|legs#"
  - the return of the real one
  - "a wager involving #nine|forty|two hundred# #ducks|candles|nuns#"
  - a wedding at which somebody did object
  - one quiet afternoon of thinking it over
  - "the night of the #second moon|loose bull|free gin#"

oddities: "#body#. #mind#."
body:
  - "Smells faintly of #toast|rain|oranges|struck flint# when lying"
  - "Has a shadow that arrives #a moment|a minute|slightly# late"
  - "Is followed at a polite distance by #goat|heron|notary|pig.a#"
  - Has one tooth that aches near gold
  - "Is tattooed with #a recipe|a tide table|the wrong half of a map#"
  - Cannot be remembered by horses
  - "Speaks fluent #Giant|Latin|Owl#, but only when asleep"
  - Was declared dead by a clerical error
  - Has hair that points north
  - "Sneezes in the presence of #royalty|forgeries|true love#"
  - Floats a little higher than other people
  - Has an echo that sometimes disagrees
  - "Is the exact likeness of the face on the #penny|wanted posters|mustard tin#"
  - Turns milk by looking at it
  - Has been struck by lightning twice and by a swan once
  - "Grows a little #moss|cress|barley# in wet weather"
mind:
  - "Apologises to #doors|furniture|food#"
  - "Will not fight #before breakfast|on a Thursday|anyone in spectacles#"
  - Keeps a diary three days in advance
  - "Does not believe in #the sea|elves|Wednesdays#, despite the evidence"
  - "Gives every dungeon marks out of ten for #damp|drainage|welcome#"
  - "Writes home weekly, claiming to be #dentist|curate|wool merchant.a#"
  - "Is engaged, through a misunderstanding, to #a river|a minor god|a regiment#"
  - Names each arrow that goes past
  - "Collects #buttons|last words|recipes# from fallen enemies"
  - Knits when frightened
  - Leaves every tomb tidier than it was
  - "Owes a favour to #a crow|the moon|a well#"
  - Counts the party at every corner and gets one too many
  - Knows the first verse of every song
  - Cannot pass a queue without joining it
  - Sleeps only with a boot on the pillow
want:
  - "To return a library book to #home#, which has sunk"
  - "To buy back the family #cow|ghost|surname#"
  - "To be asked, just once, to stay for #supper|the winter|another song#"
  - "To find #given#, and take back one remark"
  - "To open a small #bakery|inn|bathhouse# with no cellar and no secrets"
  - "To outlive #given# #family#, if only by an afternoon"
  - To see the sea and form an opinion
  - "To get the ballad corrected, especially verse #4..19.words#"
  - To die somewhere with a shorter name
  - "To pay off a debt of #40..900# crowns, run up by an identical twin"
  - A chair of one's own
  - "To learn who has been sending the #pears|left boots|apologies#"
  - To be proved right about the well
  - "To carry a grandmother's ashes to #home#, where she is barred"
