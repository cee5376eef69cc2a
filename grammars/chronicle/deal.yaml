# Deals the lore so that its decks last for a session, and yet any volume can be had by itself.
# A fixed key gives a deck the same shuffle in every volume. Each draw passes over the cards that
# are gone: (earlier volumes * cards a volume + drawn in this one) % cards in the deck.
# A volume that needs more reigns or quiet years than its share borrows from a distant one.

lore: {import: lore.yaml}

founding: {$key: founding, choose: ["[spent:#past_founding#]#lore.founding#"]}
past_founding: {repeat: "#lore.founding#", times: "shelved % 11", list: true}

farewell: {$key: farewell, choose: ["[spent:#past_farewell#]#lore.farewell#"]}
past_farewell: {repeat: "#lore.farewell#", times: "shelved % 11", list: true}

nature: {$key: nature, choose: [{text: "[spent:#past_nature#]#lore.nature#", then: reigns += 1}]}
past_nature: {repeat: "#lore.nature#", times: "(shelved * 11 + reigns + (55 if reigns >= 11 else 0)) % 121", list: true}

insult: {$key: insult, choose: [{text: "[spent:#past_insult#]#lore.insult#", then: insults += 1}]}
past_insult: {repeat: "#lore.insult#", times: "(shelved * 2 + insults) % 22", list: true}

edict: {$key: edict, choose: [{text: "[spent:#past_edict#]#lore.edict#", then: edicts += 1}]}
past_edict: {repeat: "#lore.edict#", times: "(shelved * 3 + edicts) % 33", list: true}

venture: {$key: venture, choose: [{text: "[spent:#past_venture#]#lore.venture#", then: ventures += 1}]}
past_venture: {repeat: "#lore.venture#", times: "(shelved * 2 + ventures) % 22", list: true}

disaster: {$key: disaster, choose: [{text: "[spent:#past_disaster#]#lore.disaster#", then: disasters += 1}]}
past_disaster: {repeat: "#lore.disaster#", times: "(shelved * 2 + disasters) % 22", list: true}

sect: {$key: sect, choose: ["[spent:#past_sect#]#lore.sect#"]}
past_sect: {repeat: "#lore.sect#", times: "shelved % 11", list: true}

life: {$key: life, choose: [{text: "[spent:#past_life#]#lore.life#", then: lives += 1}]}
past_life: {repeat: "#lore.life#", times: "(shelved * 2 + lives) % 22", list: true}

embassy: {$key: embassy, choose: ["[spent:#past_embassy#]#lore.embassy#"]}
past_embassy: {repeat: "#lore.embassy#", times: "shelved % 11", list: true}

relic: {$key: relic, choose: [{text: "[spent:#past_relic#]#lore.relic#", then: wonders += 1}]}
past_relic: {repeat: "#lore.relic#", times: "(shelved * 2 + wonders) % 22", list: true}

loss: {$key: loss, choose: [{text: "[spent:#past_loss#]#lore.loss#", then: losses += 1}]}
past_loss: {repeat: "#lore.loss#", times: "(shelved * 2 + losses) % 22", list: true}

quiet: {$key: quiet, choose: [{text: "[spent:#past_quiet#]#lore.quiet#", then: lulls += 1}]}
past_quiet: {repeat: "#lore.quiet#", times: "(shelved * 8 + lulls + (40 if lulls >= 8 else 0)) % 88", list: true}
