# Labels from an exhibition of imaginary jewellery, whose dates, materials and sizes all agree.
# Try:  narrative generate jewellery -n 3

# The year is settled first. Every later choice asks whether it could have been made by then.
origin: "[age:#period#][year:#age.year#][piece:#form#][size:#piece.size#][metal:#alloy#]#label#"
$settings: {order: deck}
label: |-
  #piece.capitalize# #motif#
  #age#, #age.place#, about #year#
  #metal.capitalize#, #technique#, with #stone#
  #piece.axis# #size# mm, weight #weight# g

  #remark# #condition#

  Provenance: [at:#year#]#history#; #arrival#.

# Anything from an age marked `buried` reaches us through the ground.
period:
  - {text: Roman, year: "#12..38#0", place: [Colchester, Cirencester, York, Bath], buried: true}
  - {text: Anglo-Saxon, year: "#58..99#0", place: [Kent, Mercia, East Anglia], buried: true}
  - {text: Medieval, year: "#120..147#0", place: [London, Norwich, York], buried: true}
  - {text: Tudor, year: "#151..160#0", place: [London, Exeter, Chester]}
  - {text: Stuart, year: "#161..171#0", place: [London, Edinburgh, Oxford]}
  - {text: Georgian, year: "#172..182#0", place: [London, Bath, Dublin]}
  - {text: Victorian, year: "#1840..1895#", place: [Birmingham, London, Aberdeen]}
  - {text: Art Nouveau, year: "#1896..1910#", place: [Paris, Brussels, Glasgow]}
  - {text: Art Deco, year: "#1921..1938#", place: [Paris, London, New York]}
  - {text: Modernist, year: "#1952..1974#", place: [Copenhagen, Helsinki, London]}

# Weight is size times `bulk` (cubic millimetres of metal for each of size) times density.
weight: {number: size * piece.bulk * metal.density / 1000, format: "0.0"}
form:
  - {text: ring, axis: Diameter, size: "#17..24#", bulk: 18}
  - {text: brooch, axis: Width, size: "#28..65#", bulk: 30}
  - {text: pendant, axis: Height, size: "#30..70#", bulk: 24}
  - {text: bracelet, axis: Diameter, size: "#58..72#", bulk: 40}
  - {text: necklace, axis: Length, size: "#380..520#", bulk: 8}
  - {text: single earring, axis: Height, size: "#18..45#", bulk: 7}
  - {text: hairpin, axis: Length, size: "#70..130#", bulk: 6}
  - {text: buckle, axis: Width, size: "#30..70#", bulk: 45, when: year < 1915}
  - {text: cloak clasp, axis: Width, size: "#50..95#", bulk: 40, when: year < 1700}
  - {text: pomander, axis: Height, size: "#35..60#", bulk: 70, when: 1350 <= year < 1700}
  - {text: locket, axis: Height, size: "#25..50#", bulk: 35, when: year >= 1560}
  - {text: tiara, axis: Width, size: "#130..190#", bulk: 45, when: 1790 <= year < 1940}
  - {text: hatpin, axis: Length, size: "#150..280#", bulk: 4, when: 1880 <= year < 1925}
  - {text: dress clip, axis: Height, size: "#30..55#", bulk: 32, when: 1927 <= year < 1960}

alloy:
  - {text: gold, density: 17, weight: 3}
  - {text: silver, density: 10.4, weight: 2}
  - {text: silver gilt, density: 10.5, when: 400 <= year < 1915}
  - {text: bronze, density: 8.8, when: year < 1500, weight: 2}
  - {text: pinchbeck, density: 8.7, when: 1720 <= year < 1850, weight: 2}
  - {text: steel, density: 7.8, when: 1750 <= year < 1870 or year >= 1950}
  - {text: aluminium, density: 2.7, when: 1856 <= year < 1880 or year >= 1950}
  - {text: platinum, density: 21, when: year >= 1900, weight: 3}
  - {text: white gold, density: 15, when: year >= 1920, weight: 2}
  - {text: titanium, density: 4.5, when: year >= 1965, weight: 3}

# A technique has to suit the metal as well as the date.
technique:
  - engraved
  - pierced and polished
  - {text: cast and chased, when: {metal: [gold, silver, silver gilt, bronze, pinchbeck]}}
  - {text: granulated, when: metal == "gold" and (year < 1100 or age == "Victorian")}
  - {text: worked in filigree, when: 'metal in ["gold", "silver", "silver gilt"] and year < 1900'}
  - {text: inlaid with niello, when: 'metal in ["gold", "silver"] and year < 1600'}
  - {text: enamelled in champlevé, when: metal == "bronze"}
  - {text: enamelled in the round, when: metal == "gold" and 1380 <= year < 1700}
  - {text: engine-turned, when: 'metal in ["gold", "silver", "white gold"] and 1770 <= year < 1940'}
  - {text: cut and riveted in facets, when: metal == "steel" and year < 1870}
  - {text: enamelled in plique-à-jour, when: 'metal in ["gold", "silver"] and age == "Art Nouveau"'}
  - {text: edged with millegrain, when: 'metal in ["platinum", "white gold"] and year < 1940'}
  - {text: anodised, when: 'metal in ["aluminium", "titanium"] and year >= 1950'}
  - {text: hammered and brushed, when: year >= 1950}

# Nobody sets a fine stone in a cheap metal.
stone:
  - {text: "#blue|green|amber# glass", when: metal.density < 11}
  - "#carnelian|rock crystal|amethyst#"
  - "#garnets|river pearls#"
  - {text: amber, when: year < 1500 or year >= 1950}
  - {text: an uncut emerald, when: metal == "gold" and year < 400}
  - {text: a cabochon sapphire, when: metal.density >= 15 and year >= 1100}
  - {text: table-cut rubies, when: metal == "gold" and 1450 <= year < 1700}
  - {text: rose-cut diamonds, when: 'metal in ["gold", "silver"] and 1600 <= year < 1910'}
  - {text: foiled paste, when: metal.density < 11 and 1730 <= year < 1900}
  - {text: plaited hair under crystal, when: 1650 <= year < 1890}
  - {text: Whitby jet, when: year < 400 or age == "Victorian"}
  - {text: demantoid garnets, when: metal.density >= 15 and 1870 <= year < 1915}
  - {text: "#moonstones|opals|carved horn#", when: age == "Art Nouveau"}
  - {text: baguette diamonds and onyx, when: metal.density >= 15 and year >= 1920}
  - {text: cultured pearls, when: year >= 1921}
  - {text: "#red|green|black# Bakelite", when: metal.density < 11 and 1925 <= year < 1960}
  - {text: "#clear acrylic|a beach pebble|smoky quartz#", when: year >= 1950}

motif:
  - {text: "with #a hare|two dolphins|a sulking Cupid|a mouse driving a chariot#", when: {age: Roman}}
  - {text: "with #a snake|a bored Victory|a cockerel#", when: {age: Roman}}
  - {text: "with #two|three|four# beasts biting one another", when: {age: Anglo-Saxon}}
  - {text: "with #a boar|a raven|a moustached face#", when: {age: Anglo-Saxon}}
  - {text: "with #an unidentified saint|a fox preaching|a knight and snail#", when: {age: Medieval}}
  - {text: "with #clasped hands|a crowned heart|a pelican#", when: {age: [Medieval, Tudor]}}
  - {text: "with #a ship|a salamander|a mermaid|a phoenix#", when: {age: [Tudor, Stuart]}}
  - {text: "with #a cheerful skeleton|a winged hourglass|a tulip#", when: {age: Stuart}}
  - {text: "with #an urn and willow|a basket of flowers|a spaniel|a lover's knot#", when: {age: Georgian}}
  - {text: "with #a fern|a stag beetle|a swallow|an anchor and ivy#", when: {age: [Georgian, Victorian]}}
  - {text: "with #a locomotive|a terrier|a horseshoe#", when: {age: Victorian}}
  - {text: "with a woman turning into #dragonfly|orchid|wave.a#", when: {age: Art Nouveau}}
  - {text: "with #bats and poppies|sycamore keys|wilting thistles#", when: {age: Art Nouveau}}
  - {text: "with #a sunburst|a fountain|stepped chevrons#", when: {age: Art Deco}}
  - {text: "with #a greyhound|an ocean liner|a scarab#", when: {age: Art Deco}}
  - {text: "titled #Orbit|Thaw|Argument|Tuesday|Estuary# #2..9#", when: {age: Modernist}}
  - {text: "in the form of #a kidney|a radio mast|a melting square#", when: {age: Modernist}}

remark:
  - {text: "Scratched on the back is a curse on whoever steals it, with a list of #three|five# suspects.", when: year < 400}
  - {text: The Latin inscription wishes the wearer long life and has two mistakes in it., when: year < 1500}
  - {text: "The runes on the back were long thought to be a charm. They say #piece.inQuotes#.", when: age == "Anglo-Saxon"}
  - {text: "It was held to protect against #toothache|drowning|sudden death|lawsuits#, and is much worn.", when: year < 1700}
  - {text: The maker has copied a foreign design without quite knowing which way up it went., when: year < 1700}
  - {text: "A motto in French promises to love one person only. The name has been changed #once|twice#.", when: 1200 <= year < 1900}
  - {text: The law forbade such things to anyone below a knight. Fishmongers wore them anyway., when: 1370 <= year < 1604}
  - {text: "A hidden compartment, traditionally for poison, was found to contain #a milk tooth|cloves|a smaller compartment#.", when: 1500 <= year < 1915}
  - {text: "It was ordered in memory of #a husband|an uncle|a naval officer# who then came home.", when: 1650 <= year < 1900, tags: {first: mourner}}
  - {text: "It appears in a portrait of its first owner, who has had it painted #twice|three times# the size.", when: year >= 1500, tags: {first: patron}}
  - {text: "The maker's bill survives, as do #four|seven|eleven# reminders.", when: year >= 1600, tags: {first: patron}}
  - {text: "The back is engraved \"#You were right|Until Thursday|For not asking|In spite of everything#\". The occasion is unknown.", when: year >= 1700, tags: {first: friend}}
  - {text: "It won a medal at a trade exhibition, in a class with one other entry.", when: year >= 1851}
  - {text: "The designer meant it to express #grief|speed|the sea#. The workshop ledger calls it \"the #haddock|doorknob|accident#\".", when: year >= 1890}
  - {text: A press photograph shows it leaving a party by the window., when: year >= 1920}
  - {text: The maker held that jewellery should question the body. Wearers report that it does., when: year >= 1950}
  - {text: It was sold with a leaflet explaining how to put it on., when: year >= 1950, tags: {first: [customer, friend]}}
  - "The back, which nobody was meant to see, is finished better than the front."
  - "Two hands can be told apart in the work: a master's, and that of somebody being shouted at."
  - One side has been rubbed smooth by a thumb.
  - "It is one of a set of #three|four|six#. The museum would be glad to hear of the others."
  - "A slip of the tool has been turned, with some presence of mind, into a leaf."
condition:
  - {text: The dent was made by a plough., when: age.buried}
  - {text: "The finder cleaned it with #vinegar|a wire brush|brown sauce#, and has been spoken to.", when: age.buried}
  - {text: A thread of blue wool is still caught in it., when: age.buried}
  - {text: It was bent double before burial and has been straightened., when: age.buried}
  - {text: The green patina is stable., when: metal == "bronze"}
  - {text: The gilding survives only in the hollows., when: metal == "silver gilt"}
  - {text: It tarnishes faster than anything else in the case., when: metal == "silver"}
  - {text: The rust is from a single wet afternoon., when: metal == "steel"}
  - {text: At least one owner believed that it was gold., when: metal == "pinchbeck"}
  - {text: Somebody has tested the gold with their teeth., when: metal == "gold"}
  - {text: "The band has been enlarged twice, and then made smaller.", when: piece == "ring"}
  - {text: The pin is still sharp enough to appear in the accident book., when: {piece: [brooch, hatpin, hairpin]}}
  - {text: The clasp cannot be worked without a friend., when: {piece: [necklace, bracelet]}}
  - {text: It still smells faintly on warm days., when: piece == "pomander"}
  - {text: "The old repair, in #fuse wire|sealing wax|fishing line#, has been kept.", when: not age.buried}
  - {text: The case is original and cost more., when: year >= 1750}
  - It rattles. We do not know why.
  - It was displayed upside down until a child wrote in.

# `at` is the year that the story has reached. Each step goes part of the way from there to 2020,
# so the dates rise and never pass the present.
later: "[share:#15..50#][at:#(at + ceil((2020 - at) * share / 100))#]"
history:
  - {text: "[at:#1760..1950#]#discovery#, #at#; #events#", when: age.buried}
  - {text: "#commission#; #events#", when: not age.buried}
events: "[#later#]#event#, #at#; [#later#]#event#, #at#"
discovery:
  - "found near #village# by #a mole catcher|a boy scaring crows|a curate looking for something else#"
  - "dug up with the #potatoes|turnips|beet# at #village#"
  - "found in a #well|ditch|badger's spoil heap# at #village#"
  - "dredged from a millpond at #village#"
  - {text: "found in a railway cutting at #village#", when: 1840 <= at < 1900}
# Some remarks imply a first owner. The tag holds the provenance to it.
commission:
  - {text: "made for #person#, on her #marriage|third marriage|acquittal#", tags: {first: patron}}
  - {text: "ordered by #person# and never collected", tags: {first: [nobody, mourner]}}
  - {text: "given to #person# by #an admirer|a creditor|her whole street#", tags: {first: friend}}
  - {text: "bought by #person# with a year's wages", when: metal.density < 11, tags: {first: customer}}
  - {text: "kept by the maker's #daughter|widow|landlady#", tags: {first: nobody}}
  - {text: "made for #person#, who had asked for something plain", tags: {first: [patron, mourner]}}
event:
  - "won at #cards|dice|bowls# by #person#"
  - "pawned at #village#"
  - "left to #person#, who had hoped for the #house|horse|clock#"
  - "found in the lining of #a coat|a chair|a cradle#"
  - "stolen, and returned with a note"
  - "taken by a #doctor|lawyer|builder# in place of a fee"
  - "thrown at #person#, who kept it"
  - "swallowed by a #goose|spaniel|bridesmaid# and recovered"
  - "named in a lawsuit between two sisters"
  - {text: "given up to a highwayman", when: 1650 <= at < 1815}
  - {text: "listed among the goods of a bankrupt #vintner|dean|sea captain#", when: at < 1900}
  - {text: "handed in at a railway lost property office", when: at >= 1850}
  - {text: "used in a seance", when: 1855 <= at < 1940}
  - {text: "sold at auction as a #curtain fitting|piece of harness|fishing lure#", when: at >= 1750}
  - {text: "worn in a school play", when: at >= 1900}
  - {text: "valued on television, to the owner's visible grief", when: at >= 1980}
  - {text: "bought at a car boot sale in a tin of buttons", when: at >= 1980}
# The museum opened in 1865.
arrival: "[#later#][at:#(max(at, 1850 + share))#]#gift#, #at#. Museum no. #at#.#1..240#"
gift:
  - "bequeathed by #person#"
  - "given by #person#, on condition that it never be lent to #village#"
  - bought with the money raised for the roof
  - {text: accepted in place of tax, when: at >= 1910}
  - "left at the museum's door in #a sock|an egg cup|a mustard tin#"
  - "lent for a fortnight by #person#, who has not been back"
  - "given in memory of #person#, who disliked it"
  - bought by public subscription
  - acquired in exchange for a stuffed walrus

person: "#given# #family#"
given: [Alice, Anne, Cecily, Dorothy, Edith, Frances, Grace, Hester, Joan, Judith, Margery, Martha, Sybil, Ursula]
family: {names: family/english, polish: true, length: 5..9, match: "^[A-Z][a-z]+$"}
village: {names: places/england, polish: true, length: 6..11}
