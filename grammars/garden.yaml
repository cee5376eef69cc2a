# Plants grown by L-systems, each with its entry in a seed catalogue.
# Try:  narrative bot preview garden
#
# For a picture alone:  narrative generate garden plant > plant.svg

$settings: {entries: [plant]}

origin: "[#sow#]#genus# #kind.epithet#, or #owner.possessive# #kind.noun#. #kind.note# #terms# {svg #plate#} {alt #kind.seen.capitalize#, drawn on #ink.paper_name#.}"
plant: "[#sow#]#plate#"
# The words and the drawing read the same saves, so they agree.
sow: "[kind:#species#][ink:#palette#][hue:#bloom#][lean:#leaning#][many:#kind.count#]"
leaning: {number: -1.0..1.0}

# A genus is named after somebody, as most are.
genus: "#botanist##ia|ia|ella|iopsis|ianthus|aria#"
botanist: {names: {family/english: 2, family/german: 1}, polish: true, length: 5..8, match: "^[A-Z][a-z]*[^aeiouy]$", remember: 500}
owner:
  choose: [widow, curate, bailiff, lodger, governess, ferryman, dentist, bishop, poacher, aunt, sexton,
    debtor, midwife, admiral, tinker, bridesmaid, coroner, stationmaster, miser, understudy]
  order: deck

species:
  choose:
    - text: tree
      count: 1
      picture: "#tree#"
      epithet: [patiens, hereditaria, litigiosa, tarda, umbrosa]
      noun: [cherry, maple, rowan, almond, shade]
      seen: "a spreading tree covered in #hue# blossom"
      note:
        - "Bears #hue# blossom for one week, usually the week you are away."
        - "A spreading tree with #hue# blossom, all of which falls next door."
        - "The #hue# blossom comes before the leaves, and in most years instead of them."
        - "Reaches the size shown in #60..90# years. Your heirs will like the #hue#."
        - "Smothered in #hue# each spring. The fruit is best described as ornamental."
    - text: willow
      count: 1
      picture: "#willow#"
      epithet: [pendula, inconsolabilis, dolorosa, lacrimans, funebris]
      noun: [willow, curtain, veil, regret, sallow]
      seen: "a weeping tree with long green shoots and tiny #hue# buds"
      note:
        - "Weeps from an early age. The small #hue# buds do nothing to cheer it."
        - "Trailing shoots, dotted with #hue#. Will find your drains."
        - "A weeping tree with #hue# buds. Conceals two chairs, or one relative."
        - "Of drooping habit, with a few #hue# buds. Watering only encourages it."
        - "Plant by a pond, so that it has something to look at. Buds #hue#."
    - text: fern
      count: "#2..3#"
      picture: "#fern#"
      epithet: [crispa, cellaria, pudica, antiqua, plumosa]
      noun: [fern, comb, feather, ladder, spleenwort]
      seen: "a fern with #many.words# arching fronds and a young one still curled"
      note:
        - "Makes #many.words# fronds, and keeps another rolled up for emergencies."
        - "Has not flowered in three hundred million years, so please stop writing to us."
        - "#many.words.capitalize# arching fronds. Thrives wherever the wallpaper is coming off."
        - "A fern for deep shade. Dislikes sun, wind and being shown to visitors."
        - "Supplied with #many.words# fronds open. The curled one is not to be helped."
    - text: grass
      count: "#4..7#"
      picture: "#grass#"
      epithet: [susurrans, sternutatoria, invadens, aristata, vulgaris]
      noun: [barley, whisker, fescue, brush, rye]
      seen: "a tuft of grass with #many.words# bristly #hue# ears"
      note:
        - "A tufted grass with #many.words# #hue# ears. Whispers, but nothing you could prove."
        - "Bearded #hue# ears, which travel well in socks."
        - "#many.words.capitalize# #hue# ears to the clump. You will only need to buy it once."
        - "An ornamental grass, #hue# in the ear. Label it, or somebody will mow it."
        - "The #hue# ears dry well, and can be dusted for years."
    - text: spire
      count: "#2..3#"
      picture: "#spire#"
      epithet: [spicata, superba, ambitiosa, fatalis, procera]
      noun: [steeple, candle, larkspur, finger, rocket]
      seen: "a leafy plant with #many.words# tall spikes of #hue# flowers, still in bud at the top"
      note:
        - "#many.words.capitalize# #hue# spikes, which open from the bottom and lose interest halfway."
        - "Tall #hue# spikes for the back of the border. Poisonous in every part, and a great favourite."
        - "Sends up #many.words# #hue# spires the day before a gale."
        - "Stately #hue# spikes. Slugs speak highly of it."
        - "The lower flowers are #hue#. Nobody has seen the top ones open."
    - text: umbel
      count: "#3..5#"
      picture: "#umbel#"
      epithet: [umbellata, dubia, fallax, viatica, suspecta]
      noun: [parsley, lace, parasol, chervil, doily]
      seen: "a slender plant with feathery leaves and #many.words# umbrellas of tiny #hue# flowers"
      note:
        - "#many.words.capitalize# heads of #hue# lace. Either this or one very like it is edible."
        - "Airy #hue# umbels. Grows in any ditch, and in no garden."
        - "Carries #many.words# #hue# umbrellas, none of them any use."
        - "Feathery leaves and #hue# umbels. Smells of aniseed, then of mice."
        - "Easily told from hemlock by its #hue# flowers, we are fairly sure."
    - text: daisy
      count: "#3..5#"
      picture: "#daisy#"
      epithet: [radiata, hilaris, importuna, simplex, matutina]
      noun: [daisy, button, aster, clock, eye]
      seen: "#many.words# #hue# daisies on long stems, above pointed leaves"
      note:
        - "#many.words.capitalize# #hue# daisies, each with an even number of petals. Begin with “loves me not”."
        - "Large #hue# flowers, cheerful from an unreasonable hour."
        - "Gives #many.words# #hue# blooms, which turn to face the neighbours."
        - "#hue.a.capitalize# daisy on a long stem. Lasts a week in water, or one apology."
        - "Good #hue# flowers for cutting. Second prize at several shows."
    - text: kelp
      count: "#2..3#"
      picture: "#kelp#"
      epithet: [maritima, vesiculosa, lubrica, naufraga, undulata]
      noun: [kelp, tangle, beard, dulse, bootlace]
      seen: "a seaweed with wavy #hue# blades and green floats, on #many.words# stalks that rise from a stone"
      note:
        - "A graceful #hue# seaweed. Water twice daily, to a depth of #twelve|twenty|thirty# feet."
        - "Supplied on its own stone. The blades are #hue#, and the floats are not for popping."
        - "Handsome #hue# fronds. Hung in the porch, it is wet when it rains."
        - "#hue.a.capitalize# weed for the garden that has recently been lost to the sea."
        - "Wavy #hue# blades with green floats. Sent by post, as your postman will know."
  order: deck

terms:
  choose:
    - "#price.capitalize# the packet."
    - "#price.capitalize#, or two for slightly more than double."
    - "#price.capitalize#. No refunds."
    - "#price.capitalize#. Not sent to #barred#."
    - "#price.capitalize#, while the boy can still get at it."
    - "Hardy, on the whole. #price.capitalize#."
    - "Our own strain, whatever Messrs #botanist# may say."
    - "Withdrawn in #1871..1912#, and now offered again."
    - "Illustration shows a good year."
    - "Raised by the late Miss #botanist#. The plant was cleared at the inquest."
  order: deck
price: [twopence, threepence, fourpence, sixpence, ninepence, one shilling, half a crown]
barred: [schools, lighthouses, the clergy, previous customers, islands]

palette:
  - {paper_name: cream paper, paper: '\#f6efdc', disc: '\#ecdfbd', wood: '\#4d3b2c', dark: '\#2f5a3c', mid: '\#54823f', light: '\#93b058', tags: {ground: pale}}
  - {paper_name: pale blue paper, paper: '\#dfe9ea', disc: '\#f6f7ee', wood: '\#3b3a40', dark: '\#235450', mid: '\#3f7f6c', light: '\#82b08c', tags: {ground: pale}}
  - {paper_name: blush paper, paper: '\#f5e3d8', disc: '\#f0c9ae', wood: '\#54362f', dark: '\#44532f', mid: '\#6f7f3c', light: '\#a9ac5c', tags: {ground: pale}}
  - {paper_name: midnight-blue paper, paper: '\#121c33', disc: '\#1f2e4f', wood: '\#b5a48c', dark: '\#3a7a70', mid: '\#62a78c', light: '\#a9d6ad', tags: {ground: dark}}
  - {paper_name: black paper, paper: '\#171816', disc: '\#292b24', wood: '\#a88a63', dark: '\#4c7038', mid: '\#7c9f48', light: '\#c0cf7a', tags: {ground: dark}}

bloom:
  - {text: crimson, deep: '\#96203a', full: '\#c93f55', pale: '\#e98a8f'}
  - {text: pink, deep: '\#c2527f', full: '\#e487a8', pale: '\#f3b7c9'}
  - {text: violet, deep: '\#5f449b', full: '\#8a6cc4', pale: '\#b9a3e0'}
  - {text: blue, deep: '\#33589f', full: '\#5885cf', pale: '\#97b9ea'}
  - {text: orange, deep: '\#b9481f', full: '\#e27630', pale: '\#f2ac62'}
  - {text: gold, deep: '\#b57e18', full: '\#dfa92c', pale: '\#efcf6e'}
  - {text: white, deep: '\#b9c2c0', full: '\#e4e6dc', pale: '\#fffdf2', tags: {ground: dark}}

plate: >-
  <svg xmlns="http://www.w3.org/2000/svg" width="900" height="900" viewBox="0 0 900 900"><rect
  width="900" height="900" fill="#ink.paper#"/><circle cx="#410..490#" cy="#370..420#" r="#270..310#"
  fill="#ink.disc#"/><rect x="24" y="24" width="852" height="852" fill="none" stroke="#ink.wood#"
  stroke-opacity="0.45"/><g transform="translate(30 30)">#kind.picture#</g></svg>

# Every species has the same colours: 0 is wood, 1 to 3 are leaves, and 4 to 6 are flowers.
tree:
  axiom: "R !(27) F(1.5) A(2, 24)"
  steps: 10
  lsystem:
    A(l, w):
      - {when: w > 2.7, weight: 3, text: "!(w) F(l / 2) +(7) F(l / 2) [+ A(l * 0.78, w * 0.66)] - A(l * 0.84, w * 0.74)"}
      - {when: w > 2.7, weight: 3, text: "!(w) F(l / 2) -(7) F(l / 2) [- A(l * 0.74, w * 0.62)] +(16) A(l * 0.86, w * 0.76)"}
      - {when: w > 2.7, weight: 2, text: "!(w) F(l * 0.6) [+(42) A(l * 0.64, w * 0.48)] F(l * 0.4) [-(40) A(l * 0.66, w * 0.55)] A(l * 0.78, w * 0.66)"}
      - {when: w <= 2.7, text: "!(1.4) F(l / 2) B F(l / 2) B"}
    R: &roots "[!(14) F(0.9) [+(172) F(0.5) -(22) !(11) F(0.35) -(32) !(7) F(0.3) -(20) !(3) F(0.4)] -(172) F(0.5) +(22) !(11) F(0.35) +(32) !(7) F(0.3) +(20) !(3) F(0.4)]"
    B:
      - "['''' + f(0.2) @(0.13)] [''''' -- f(0.25) @(0.1)]"
      - "[''''' - f(0.2) @(0.14)] ['''''' ++ f(0.28) @(0.08)]"
      - "['''''' @(0.11)] [''''' +++ f(0.3) @(0.09)]"
  draw:
    angle: "#22..28#"
    jitter: 8
    size: 840
    background: none
    colours: &inks ["#ink.wood#", "#ink.dark#", "#ink.mid#", "#ink.light#", "#hue.deep#", "#hue.full#", "#hue.pale#"]

# h is a branch's angle from upright, so that its shoots know how far to turn to hang down.
willow:
  axiom: "R !(27) F(1) +(4 + lean * 5) F(1.4) -(8 + lean * 5) !(23) F(1.3) [+(42) A(2 + lean / 3, 13, 38)] F(0.4) [-(36) A(2 - lean / 3, 13, -40)] +(6) A(2.4, 17, 2)"
  steps: 8
  lsystem:
    A(l, w, h):
      - {when: w > 5, text: "!(w) F(l / 2) +(h / 9) F(l / 2) [+(27) A(l * 0.78, w * 0.6, h * 1.11 + 27)] -(18) A(l * 0.85, w * 0.66, h * 1.11 - 18)"}
      - {when: w > 5, text: "!(w) F(l / 2) +(h / 9) F(l / 2) [-(27) A(l * 0.78, w * 0.6, h * 1.11 - 27)] +(18) A(l * 0.85, w * 0.66, h * 1.11 + 18)"}
      - {when: w <= 5, text: "!(2.5) [S((180 if h > 0 else -180) - h, 0.3)] F(l / 2) [S((180 if h < 0 else -180) - h, 0.2)] F(l / 2) S((180 if h > 0 else -180) - h, 0.4)"}
    S(h, l):
      - "'(1) !(1.4) F(l) +(h / 4) F(l) +(h / 4) F(l) +(h / 4) F(l) +(h / 6) F(l) +(h / 12) T"
      - "'(2) !(1.4) F(l) +(h / 4) F(l) +(h / 4) F(l) +(h / 4) F(l) +(h / 6) F(l) +(h / 12) T"
    R: *roots
    T:
      - {weight: 3, text: "[' !(3.5) + F(0.25)] F(0.35) [' !(3.5) - F(0.25)] F(0.35) [' !(3.5) + F(0.25)] F(0.35) [' !(3.5) - F(0.25)] F(0.35) T"}
      - "[' !(3.5) + F(0.25)] F(0.35) ['(5) @(0.07)] F(0.35) T"
  draw: {jitter: 2, angle: 28, size: 840, background: none, colours: *inks}

# A frond is halved until it is sixteen joints, each with two smaller fronds. C is one still curled.
fern:
  axiom: "U(many)"
  steps: 8
  lsystem:
    U(n):
      - {when: n == 2, text: "[-(42) C] [+(19) R(0.85, 2 + lean)] -(9) R(1.1, lean - 1.8)"}
      - {when: n == 3, text: "[-(68) C] [+(29) R(0.8, 1.5)] [-(33) R(0.82, -1.6)] -(2) R(1.1, lean)"}
    R(l, c): "'(1) !(5) F(l * 2.4) +(c) F(l * 2) A(l, c, 0, 16) '(3) !(3) F(l * 0.5)"
    A(l, c, n, k):
      - {when: k > 1, text: "A(l, c, n, k / 2) A(l, c, n + k / 2, k / 2)"}
      - {when: k == 1, text: "!(4.5 - n / 5) [+(72 - n) P(l * min(1.05, 0.8 + n / 8) * (1 - n / 17), -5)] F(l * (0.45 - n / 60)) [-(72 - n) P(l * min(1.05, 0.8 + n / 8) * (1 - n / 17), 5)] +(c * (1 + n / 12)) F(l * (0.6 - n / 42))"}
    P(l, c):
      - {when: l > 0.4, text: "!(1.5) F(l * 0.3) [' !(l * 9) [+ F(l * 0.42)] - F(l * 0.42)] F(l * 0.42) +(c) [' !(l * 9) [+ F(l * 0.4)] - F(l * 0.4)] F(l * 0.4) +(c) [' !(l * 8) [+ F(l * 0.35)] - F(l * 0.35)] F(l * 0.37) +(c) [' !(l * 7) [+ F(l * 0.29)] - F(l * 0.29)] F(l * 0.33) +(c) ['' !(l * 6) [+ F(l * 0.22)] - F(l * 0.22)] F(l * 0.3) '' !(l * 5) [+ F(l * 0.14)] [- F(l * 0.14)] F(l * 0.35)"}
      - {when: l <= 0.4, text: "'' !(1.5) F(l * 0.5) !(l * 14 + 1) [+ F(l * 0.3)] [- F(l * 0.3)] F(l * 0.7) +(c) !(l * 10 + 1) [+ F(l * 0.25)] [- F(l * 0.25)] F(l * 1.1)"}
    C: "'(3) !(4) F(1.4) -(4) F(1.2) -(4) K(0.36, 12)"
    K(l, a): "F(l) -(a) F(l * 0.92) -(a) F(l * 0.85) -(a) K(l * 0.72, min(a * 2, 44))"
  draw: {jitter: 1.5, angle: 58, size: 840, background: none, colours: *inks}

# Blades and stems bend more as they thin.
grass:
  axiom: "T(7) U(many)"
  steps: 21
  lsystem:
    T(n):
      - {when: n > 0, text: "[-(90) f(n / 14) +(90 - n * 3) D(-n / 3)] [+(90) f(n / 14) -(90 - n * 3) D(n / 3)] [-(n * 2 - 8) D(2 - n / 2)] T(n - 1)"}
    D(c): ["'(1) B(0.7, c, 7)", "'(2) B(0.55, c * 1.2, 7)", "'(3) B(0.62, c * 0.9, 5)", "'(2) B(0.8, c, 6)"]
    B(l, c, w): {when: w > 0.8, text: "!(w) F(l) +(c) B(l * 0.96, c * 1.23, w - 0.55)"}
    U(n):
      - {when: n > 0, text: "['(2) !(2.2) +((n - many / 2 - 0.5) * 32 / many) S((n - many / 2 - 0.4) * 4 / many)] U(n - 1)"}
    S(c):
      - "F(3) +(c) F(3) +(c) F(2) +(c) F(2) H(c * 1.5 + lean, 10)"
      - "F(3) +(c) F(2) +(c) F(2) +(c) F(1.5) H(c * 1.5 + lean, 9)"
      - "F(3) +(c) F(3) +(c) F(3) +(c) F(2) H(c * 1.5 + lean, 11)"
    H(c, n): {when: n > 0, text: "[+ E] F(0.16) [- E] +(c) F(0.16) H(c * 1.1, n - 1)"}
    E: ["'(4) F(0.1) !(7) F(0.25) !(0.8) F(0.6)", "'(5) F(0.1) !(7) F(0.25) !(0.8) F(0.7)"]
  draw: {jitter: 2.5, angle: 26, size: 840, background: none, colours: *inks}

# A signal, O, climbs the stem from bud to bud, so the flowers open from the bottom up.
spire:
  axiom: "[+(72) L(1)] [-(72) L(0.95)] [+(45) L(1.15)] [-(48) L(1.1)] U(many)"
  steps: 12
  ignore: "F+-!'"
  lsystem:
    U(n):
      - {when: n == 1, text: "S(1.2, lean / 2)"}
      - {when: n == 2, text: "[+(10) S(1.25, -0.6)] -(13) S(0.85, 0.7)"}
      - {when: n == 3, text: "[+(19) S(0.8, -0.9)] [-(20) S(0.95, 0.9)] S(1.4, lean / 3)"}
    S(l, c): "'(1) !(6) F(l * 2) [+(48) L(0.6)] +(c * 3) F(l * 1.2) [-(48) L(0.55)] +(c * 3) F(l * 1.2) [+(44) L(0.4)] !(4) F(l * 0.7) [-(44) L(0.3)] F(l * 0.7) O A(c, 1)"
    # The tip makes two buds a step and the signal opens one, so it never catches up.
    A(c, n): "F(0.52 - n / 50) +(c) [D(1 - n / 28)] B(1.15 - n / 24) F(0.5 - n / 50) +(c) [D(1 - n / 28)] B(1.1 - n / 24) A(c, n + 2)"
    "O < B(s)":
      - "[+(100) F(s * 0.55) V(s)] [-(70) F(s * 0.5) V(s * 0.9)] O"
      - "[-(100) F(s * 0.55) V(s)] [+(70) F(s * 0.5) V(s * 0.9)] O"
      - "[+(85) F(s * 0.65) V(s * 0.9)] [-(85) F(s * 0.65) V(s * 0.9)] V(s) O"
    "O > B": ""
    V(s):
      - "['(5) [f(s / 5) @(s / 6)] [+ f(s / 5) @(s / 6)] [++ f(s / 5) @(s / 6)] [- f(s / 5) @(s / 6)] [-- f(s / 5) @(s / 6)] '(6) @(s / 10)]"
      - "['(6) [f(s / 5) @(s / 6)] [+ f(s / 5) @(s / 6)] [++ f(s / 5) @(s / 6)] [- f(s / 5) @(s / 6)] [-- f(s / 5) @(s / 6)] '(4) @(s / 10)]"
    D(s): "!(2) [+(42) F(s * 0.3) '(4) !(s * 14) F(s * 0.2)] -(42) F(s * 0.36) '(4) !(s * 14) F(s * 0.2)"
    # A leaf is four arcs that meet at its tip, darker on one side of the fold.
    L(s): &leaf "'(1) !(2.5) F(s * 0.5) [Y(s, 9)] [Y(s, 3.5)] '(2) [Y(s, -9)] Y(s, -3.5)"
    Y(s, a): &arc "!(s * 9) +(a * 2) F(s * 0.4) !(s * 15) -(a) F(s * 0.6) -(a) F(s * 0.7) -(a) F(s * 0.4) !(s * 10) F(s * 0.2) -(a) F(s * 0.2) !(s * 5) F(s * 0.2)"
  draw: {jitter: 0.8, angle: 72, size: 840, background: none, colours: *inks}

# Each ray of an umbel ends in a smaller umbel.
umbel:
  axiom: "[+(62) L(1.3)] [-(58) L(1.4)] '(1) !(7) F(2.2) A(many, 1)"
  steps: 10
  lsystem:
    A(n, s):
      - {when: n > 1, text: "[+(s * (22 + n * 6)) !(3.5) F(1 + n / 4) -(s * 10) F(1.2) -(s * 10) F(0.9) -(s * 8) F(0.6) U(0.85)] [-(s * 55) L(0.35 + n / 8)] !(2.5 + n) -(s * 5) F(1.5) +(s * 3) A(n - 1, -s)"}
      - {when: n == 1, text: "F(1.5) +(lean * 8) F(1.6) U(1.2)"}
    U(s): "'(2) !(1.6) [+(60) R(s * 1.15)] [+(43) R(s * 1.1)] [+(26) R(s * 1.05)] [+(9) R(s)] [-(9) R(s)] [-(26) R(s * 1.05)] [-(43) R(s * 1.1)] -(60) R(s * 1.15)"
    R(s): "F(s * 1.15) !(0.8) [++ E] [+ E] [E] [- E] [-- E]"
    E: ["F(0.27) '(5) @(0.07)", "F(0.33) '(6) @(0.075)", "F(0.2) '(4) @(0.06)", "F(0.36) '(5) @(0.06)"]
    L(s):
      - {when: s > 0.3, text: "'(2) !(2) F(s * 0.8) [+(48) L(s * 0.42)] [-(48) L(s * 0.42)] L(s * 0.68)"}
      - {when: s <= 0.3, text: "F(s * 0.6) '(3) !(3.5) [+ F(s * 0.8)] [- F(s * 0.8)] F(s * 1.2)"}
  draw: {jitter: 4, angle: 33, size: 840, background: none, colours: *inks}

# Petals go round in a ring, and the seeds wind outwards by the golden angle.
daisy:
  axiom: "[+(66) L(0.9)] [-(66) L(0.85)] U(many)"
  steps: 14
  lsystem:
    U(n):
      - {when: n > 0, text: "['(1) !(4.5) +((n - many / 2 - 0.5) * 72 / many) S((n - many / 2 - 0.5) * -3 / many + lean, 1.5 - abs(n - many / 2 - 0.5 + lean / 2) * 1.1 / many - (n + many) % 2 * 0.2)] U(n - 1)"}
    S(c, l):
      - "F(l * 1.6) [+(40) L(0.55)] +(c) F(l * 1.4) [-(42) L(0.48)] +(c) F(l) +(c) F(l) +(c) F(l) H(1)"
      - "F(l * 1.8) [-(40) L(0.55)] +(c) F(l * 1.3) [+(42) L(0.42)] +(c) F(l) +(c) F(l) +(c) F(l) H(0.85)"
    H(s): "['(4) P(s * 1.05, 6)] [+(15) '(5) P(s, 6)] ['(0) @(s * 0.36)] '(6) K(s, 1)"
    P(s, n): {when: n > 0, text: "[E(s)] [| E(s)] +(30) P(s, n - 1)"}
    E(s): "!(s * 12) F(s * 0.55) !(s * 17) F(s * 0.3) !(s * 10) F(s * 0.16)"
    K(s, n): {when: n < 6, text: "[f(s * n / 20) @(s / 32)] + [f(s * (n + 0.3) / 20) @(s / 32)] + [f(s * (n + 0.5) / 20) @(s / 32)] + [f(s * (n + 0.8) / 20) @(s / 32)] + K(s, n + 1)"}
    L(s): *leaf
    Y(s, a): *arc
  draw: {jitter: 1, angle: 137.5, size: 840, background: none, colours: *inks}

# h is how far a stalk has swayed and c how fast, so it swings to and fro as it grows. X swells
# into a float, with a blade, only once the stalk has grown on past it.
kelp:
  axiom: "['(0) @(0.42) [+(105) f(0.5) @(0.28)] -(105) f(0.55) @(0.3)] '(4) !(4) U(many)"
  steps: 16
  ignore: "+-"
  lsystem:
    U(n):
      - {when: n == 2, text: "[+(30) A(14, -6, 1, 13)] -(42) A(-16, 6, -1, 10)"}
      - {when: n == 3, text: "[+(44) A(20, -3, 1, 8)] [-(44) A(-20, 3, -1, 9)] A(0, 8 if lean > 0 else -8, 1, 13)"}
    A(h, c, side, n):
      - {when: n > 0, text: "F(0.4) +(c / 2) F(0.4) +(c / 2) X(side, min(1, 0.6 + n / 14, 1.5 - n / 14)) A(h + c, c - (h + c) * 0.35, -side, n - 1)"}
      - {when: n == 0, text: "F(0.1) ' B(side, 0.6)"}
    "X(side, s) > F":
      - "[+(side * 48) F(0.3) ['(2) @(0.13) '(3) @(0.06)] ' B(side, s)]"
      - "[+(side * 38) F(0.3) ['(2) @(0.12) '(3) @(0.05)] '' B(side, s * 1.15)]"
      - "[+(side * 58) F(0.3) ['(2) @(0.11) '(3) @(0.05)] B(side, s * 0.9)]"
    B(t, s): "!(7) F(s * 0.3) -(t * 10) !(12) F(s * 0.3) -(t * 14) !(16) F(s * 0.3) -(t * 14) !(17) F(s * 0.3) -(t * 8) F(s * 0.3) +(t * 6) !(15) F(s * 0.3) +(t * 15) !(12) F(s * 0.3) +(t * 15) !(9) F(s * 0.25) +(t * 4) !(6) F(s * 0.2) -(t * 14) !(3) F(s * 0.2)"
  draw: {jitter: 3, size: 840, background: none, colours: *inks}
