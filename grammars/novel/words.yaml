# Small change that every part of the book spends.

$settings: {order: deck}

dish:
  - mutton and capers
  - eel pie
  - pease pudding
  - boiled fowl
  - tripe and onions
  - cold tongue
  - barley broth
  - liver and bacon
  - herrings in oatmeal
  - rabbit stew
  - toasted cheese
  - suet dumplings
  - pig's cheek
  - potato cakes
  - brawn
  - faggots and peas
  - kidney pudding
  - cabbage soup
  - black pudding
  - baked apples
  - pickled pork

ration:
  - bread and dripping
  - cold potatoes
  - cheese rind
  - oatmeal
  - raw onion
  - turnip
  - hard eggs
  - bacon rind
  - dried peas
  - yesterday's porridge
  - biscuit
  - roasted crusts
  - bread and mustard
  - stewed nettles

spot:
  - behind the tannery
  - by the pump
  - next to the chapel
  - at the bottom of the market
  - behind the bank
  - opposite the lock-up
  - beyond the gasworks
  - under the town wall
  - by the weir
  - at the back of the maltings
  - beside the pound
  - near the almshouses
  - across from the school
  - by the wash-house
  - at the top of the steps
  - alongside the burial ground
  - past the brick kilns
  - on the corner of the square

when_late:
  - about dusk
  - a little before noon
  - at lamp-lighting
  - in the dead of the afternoon
  - as the school was coming out
  - soon after breakfast
  - at the tail of market day
  - with the shutters going up
  - towards four o'clock
  - just as it came on to rain
  - in the dinner hour
  - an hour later than we had hoped

soon:
  - after breakfast
  - next morning
  - that afternoon
  - before the shops were open
  - towards evening
  - after dinner
  - the same day
  - first thing on the morrow
  - about eleven
  - at dusk

few: "#three|four|five|six#"

several: "#seven|eight|nine|eleven|twelve|fourteen|seventeen|twenty#"

weekday:
  - Monday
  - Wednesday
  - Thursday
  - Friday
  - Saturday

kin:
  - aunt
  - uncle
  - grandmother
  - cousin
  - brother-in-law
  - godmother
  - grandfather
  - niece
  - stepfather
  - great-aunt
  - nephew

a_beast:
  - goose
  - goat
  - sow
  - donkey
  - ram
  - ferret
  - heifer
  - gander
  - mule
  - turkey
  - spaniel
  - pony

a_thing:
  - mangle
  - harmonium
  - wheelbarrow
  - stuffed pike
  - hip bath
  - barometer
  - birdcage
  - ladder
  - churn
  - warming pan
  - umbrella stand
  - coal scuttle
  - feather bed
  - concertina
  - sewing machine
  - fire screen
  - butter dish
  - grindstone

chore:
  - greasing the axle
  - darning a sock
  - picking burrs out of the blanket
  - scouring the pan with sand
  - splicing a rope
  - sorting the good oats from the bad
  - patching the sheet
  - cutting up an onion
  - waxing a thread
  - drying a boot on a stick
  - whittling a peg
  - trimming the lantern
  - going over the harness
  - sewing on a button
  - cracking nuts with the linchpin
  - plaiting straw
  - rubbing salve into the ox's neck
  - straightening nails

busy:
  - shelling peas
  - cleaning a lamp
  - winding wool
  - blacking a grate
  - counting candles
  - salting a ham
  - sharpening a knife
  - feeding a jackdaw
  - taking down shutters
  - tying up parcels
  - scrubbing the step
  - stirring a copper
  - sorting buttons
  - mending a sieve
  - plucking a duck
  - weighing out soap
  - setting a mousetrap
  - beating a rug

treat:
  - a seed cake
  - a quarter of tea
  - a jar of ginger
  - a pork pie
  - a twist of snuff
  - a bottle of elder wine
  - a pound of sausages
  - a bag of humbugs
  - a honeycomb
  - a pot of damson jam
  - a smoked eel
  - a plum loaf
  - a string of onions
  - half a cheese

country:
  - chalk downs
  - water meadows
  - beech woods
  - hop gardens
  - open moor
  - slate quarries
  - old orchards
  - sheep walks
  - osier beds
  - heath
  - fir plantations
  - flat black fields
  - stone walls and thistles
  - parkland gone to seed
  - brickfields
  - gorse common
  - low clay hills
  - reed beds

bird:
  - heron
  - magpie
  - buzzard
  - crow
  - kestrel
  - jay
  - wagtail
  - robin
  - rook
  - woodpecker
  - owl
  - jackdaw

tree:
  - oak
  - ash
  - thorn
  - walnut
  - elm
  - yew
  - sycamore
  - alder
  - crab tree
  - holly
  - chestnut
  - willow

sign: >-
  the #Patient|Drowned|Jolly|Blind|Golden|Second|Travelling|Silent|Crooked|Honest#
  #Pilgrim|Heron|Bishop|Ram|Mermaid|Sexton|Fiddler|Pike|Drover|Hen|Gunner#
