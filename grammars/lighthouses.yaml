# A picture and a line from its keeper's log, for a bot. Try:  narrative bot preview lighthouses

origin: "[sky:#weather#][paint:#colour#][x:#220..580#]#station#: #sky.log# #remark# {svg #picture#} {alt #paint.a.capitalize#-and-white lighthouse on a dark rock, #sky.seen#.}"

station: "#place# #Head|Point|Rock|Skerry|Ness# Light"
place: {names: {places/scotland: 2, places/norway: 1}, polish: true, length: 5..9, remember: 2000}

weather:
  - {top: "\\#0b1030", low: "\\#35427a", sea: "\\#0a1838", disc: "\\#f4f0d8", seen: under a full moon, log: [Clear night., "Moon up, no wind.", Frost on the gallery rail.]}
  - {top: "\\#3b2a5c", low: "\\#f0925a", sea: "\\#3a2c52", disc: "\\#ffd9a0", seen: at sunset, log: [Lit at sundown., Red evening., Long swell at dusk.]}
  - {top: "\\#6d7b86", low: "\\#c5ccd0", sea: "\\#55666f", disc: "\\#dfe3e4", seen: in grey fog, log: [Fog since noon., Horn going all day., "Thick, and getting thicker."]}
  - {top: "\\#27566e", low: "\\#f3cfa8", sea: "\\#24505f", disc: "\\#fff3cf", seen: at dawn, log: [Flat calm at dawn., Out at first light., Wind dropped before sunrise.]}

colour:
  - {text: red, ink: "\\#b8352c"}
  - {text: black, ink: "\\#222428"}
  - {text: orange, ink: "\\#d9772b"}
  - {text: green, ink: "\\#2f6b4f"}

remark:
  - "#2..9.words.capitalize# #vessel.s# passed, and one of them waved."
  - "Supply boat brought #stores# instead of #needs#."
  - "#bird.a.capitalize# has taken the #perch# and will not discuss it."
  - "Counted the stairs: #118..140#. Yesterday there were #101..117#."
  - "Out of #needs#. Considering the #stores#."
  - "Lost at draughts to #bird.a#."
vessel: [collier, trawler, schooner, herring boat, barque]
stores: [mustard, hymn books, forty collars, left boots, ornamental gourds]
needs: [tea, lamp oil, tobacco, biscuit, wicks]
bird: [puffin, gannet, eider, shag, oystercatcher]
perch: [best chair, oil store, weathervane, lower bunk]

picture: >-
  <svg xmlns="http://www.w3.org/2000/svg" width="800" height="500">
  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="#sky.top#"/><stop offset="1" stop-color="#sky.low#"/></linearGradient>
  <rect width="800" height="370" fill="url(\#sky)"/>
  <circle cx="#60..740#" cy="#190..320#" r="#22..40#" fill="#sky.disc#"/>
  <rect y="360" width="800" height="140" fill="#sky.sea#"/>#waves#
  <g transform="translate(#x# 0)">
  <path d="M0 128 l#900|-900# -#50..110# v#130..190#z" fill="lightyellow" opacity="0.3"/>
  <path d="M-34 365 L-19 150 H19 L34 365z" fill="ivory"/>
  <path d="M-31 322 L-28 279 H28 L31 322z M-25 236 L-22 193 H22 L25 236z M-27 143 h54 v8 h-54z M-20 114 L0 92 L20 114z" fill="#paint.ink#"/>
  <rect x="-14" y="114" width="28" height="29" fill="gold"/>
  <path d="M-#130..190# 410 L-#70..100# #365..385# L-45 352 H45 L#70..100# #365..385# L#130..190# 410z" fill="\#15171c"/>
  </g></svg>
waves: {repeat: "#wave#", times: 14..24, join: ""}
wave: '<path d="M#0..760# #375..490# h#20..70#" stroke="#sky.low#" stroke-width="2" opacity="0.4"/>'
