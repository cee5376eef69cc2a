# Ein Aushang des Fundbüros. Written by a model; no native speaker has reviewed it.
$settings: {language: de, tidy: true}

origin: "[d:#ding#][o:#ort#][f:#finder#]Fundsache Nr. #100..999#: #fund# #zustand# #beilage# #abholung#"

fund:
  - "#f.with(#laune#).a.capitalize# hat #o.wo# #o.the(dative)# #d.with(#art#).a(accusative)# gefunden."
  - "#o.wo.capitalize# #o.with(#lage#).the(dative)# lag #d.with(#art#).a#. #f.a# ist darüber gestolpert."
  - "#d.with(#art#).a.capitalize# wurde von #f.with(#laune#).a(dative)# abgegeben."
  - "#f.with(#laune#).a.capitalize# brachte #2..9.words# #d.with(#art#).s.case(accusative)# und nahm alle bis auf #d.agree(einen,eine,eins)# wieder mit."
zustand:
  - "Der Zustand #d.the(genitive)# ist #urteil#."
  - "#d.agree(Er,Sie,Es)# riecht nach #geruch.with(#frische#).case(dative)#."
  - "Nachts gibt #d.the# Geräusche von sich."
  - "Nach Angaben #f.the(genitive)# war #d.agree(er,sie,es)# gestern noch größer."
  - "Mit #d.the(dative)# ist nicht zu reden."
beilage:
  - "Dabei lag ein Zettel mit #kram.with(#menge#).s.case(dative)#."
  - "Daran hing ein Beutel mit #2..9.words# #kram.s.case(dative)#."
  - "#f.the# verlangt als Finderlohn #kram.with(#art#).a(accusative)#."
  - "#f.the# möchte nicht genannt werden und erwähnt das oft."
  - "Es ist schon #d.with(#zahl#).the# in dieser Woche."
abholung:
  - "Abzuholen bei #amt.the(dative)#, gegen Vorlage #kram.a(genitive)#."
  - "Wer #d.the(accusative)# vermisst, wende sich an #amt.the(accusative)#."
  - "Nach sechs Monaten fällt #d.the# #amt.the(dative)# zu."
  - "Bitte kommen Sie zu #amt.the(dative)#, und zwar bald."

ding:
  - {text: Regenschirm, gender: m}
  - {text: Tuba, gender: f, s: Tuben}
  - {text: Schwert, gender: n}
  - {text: Koffer, gender: m}
  - {text: Standuhr, gender: f}
  - {text: Gebiss, gender: n, s: Gebisse}
  - {text: Elefant, gender: m}
  - {text: Gans, gender: f}
  - {text: Fass, gender: n}
  - {text: Gartenzwerg, gender: m}
  - {text: Schaukelpferd, gender: n}
ort:
  - {text: Bahnhof, gender: m, wo: in}
  - {text: Brücke, gender: f, wo: unter}
  - {text: Rathaus, gender: n, wo: hinter}
  - {text: Brunnen, gender: m, wo: an}
  - {text: Kirche, gender: f, wo: vor}
  - {text: Schwimmbad, gender: n, wo: in}
finder:
  - {text: Student, gender: m}
  - {text: Briefträgerin, gender: f}
  - {text: Kind, gender: n}
  - {text: Matrose, gender: m}
  - {text: Nonne, gender: f}
  - {text: Zahnarzt, gender: m}
  - {text: Nachbar, gender: m}
kram:
  - {text: Knopf, gender: m}
  - {text: Briefmarke, gender: f}
  - {text: Ei, gender: n}
  - {text: Schlüssel, gender: m}
  - {text: Walnuss, gender: f}
  - {text: Lorbeerblatt, gender: n}
geruch:
  - {text: Kaffee, gender: m}
  - {text: Milch, gender: f}
  - {text: Heu, gender: n}
  - {text: Sauerkraut, gender: n}
amt:
  - {text: Pförtner, gender: m}
  - {text: Amtsleiterin, gender: f}
  - {text: Praktikant, gender: m}
  - {text: Ordnungsamt, gender: n}

art: [blau, dunkel, teuer, winzig, nass, lila, verdächtig]
lage: [alt, neu, geschlossen, ehemalig]
laune: [müde, ehrlich, aufgeregt, eitel]
frische: [frisch, kalt, alt]
menge: [gezeichnet, aufgeklebt]
zahl: [dritt, viert, siebt]
urteil: [gut, bedenklich, umstritten, den Umständen entsprechend]
