# Una entrada de un bestiario poco fiable. Written by a model; no native speaker has reviewed it.
$settings: {language: es, tidy: true}

origin: "[b:#bestia#][l:#lugar#]#b.with(#aspecto#).the#. #hábitat# #dieta# #costumbre# #consejo#"

hábitat:
  - "Vive cerca de #l.the#, aunque dice que está de paso."
  - "Se cría en #l.s.with(#estado#)#, y de ahí le viene el carácter."
  - "Quedan #2..9.words.count(#b#)# en todo el reino, y no se hablan."
  - "Baja a #l.the# una vez al año, a quejarse."
  - "#b.a# de esta especie fue #b.agree(visto)# junto a #l.with(#estado#).a# en #1402..1790#."
dieta:
  - "Se alimenta de #comida.s.with(#sabor#)#."
  - "Come #1..4.words.count(#comida#)# al día y lo niega."
  - "Desprecia #comida.s.the#, salvo #ajenas#."
  - "[c:#comida#]Haría cualquier cosa por #c.with(#sabor#).a#, menos #c.agree(pagarlo,pagarla)#."
ajenas: [en cuaresma, si hay visita, cuando nadie mira]
costumbre:
  - "Cuando está #b.agree(#ánimo#)#, roba #objeto.s# y luego pide perdón por escrito."
  - "#b.s.with(joven).the# son #b.s.agree(#ánimo#)#; con la edad se vuelven #b.s.agree(#vejez#)#."
  - "Duerme #b.agree(abrazado)# a #objeto.with(#estado#).a#."
  - "Teme a #enemigo.the#, a quien debe dinero."
  - "Su canto recuerda a #objeto.with(#estado#).a# que cae por una escalera."
consejo:
  - "Se ahuyenta con #objeto.a#."
  - "No conviene hablarle de #enemigo.the#."
  - "[o:#objeto#]Si le ofrece #o.a#, no #o.agree(lo,la)# acepte: es de usted."
  - "Los sabios #b.agree(lo,la)# tienen por #b.agree(#fama#)#, pero los sabios ya son menos."
  - "#b.agree(Domesticado)#, sirve para guardar #objeto.s#."

bestia:
  - {text: dragón, gender: m}
  - {text: águila, gender: f}
  - {text: hada, gender: f}
  - {text: avestruz, gender: m}
  - {text: jabalí, gender: m}
  - {text: sirena, gender: f}
  - {text: lombriz, gender: f}
  - {text: ciempiés, gender: m}
  - {text: arpía, gender: f}
  - {text: buey, gender: m}
  - {text: hidra, gender: f}
  - {text: caimán, gender: m}
lugar:
  - {text: molino, gender: m}
  - {text: ermita, gender: f}
  - {text: aula, gender: f}
  - {text: almacén, gender: m}
  - {text: aduana, gender: f}
  - {text: pajar, gender: m}
  - {text: estación, gender: f}
comida:
  - {text: nuez, gender: f}
  - {text: melón, gender: m}
  - {text: haba, gender: f}
  - {text: rábano, gender: m}
  - {text: col, gender: f}
  - {text: arenque, gender: m}
objeto:
  - {text: hacha, gender: f}
  - {text: paraguas, gender: m}
  - {text: sartén, gender: f}
  - {text: arpa, gender: f}
  - {text: reloj de arena, gender: m}
  - {text: lápiz, gender: m}
  - {text: ancla, gender: f}
  - {text: acordeón, gender: m}
enemigo:
  - {text: obispo, gender: m}
  - {text: ama de llaves, gender: f}
  - {text: recaudador, gender: m}
  - {text: alcaldesa, gender: f}
  - {text: notario, gender: m}

aspecto: [moteado, común, llorón, montañés, cantor, real, gris, madrugador]
estado: [abandonado, viejo, húmedo, ajeno, enorme]
sabor: [crudo, frito, agridulce, robado]
ánimo: [triste, aburrido, celoso, inquieto]
vejez: [gruñón, holgazán, hablador, cortés, feroz]
fama: [inofensivo, extinto, imaginario]
