"""The French words that no rule covers."""

import re

from narrative.locales.words import pairs

PLURALS = pairs("""
    aïeul:aïeux bail:baux bijou:bijoux bonhomme:bonshommes caillou:cailloux chou:choux ciel:cieux
    corail:coraux émail:émaux genou:genoux gentilhomme:gentilshommes hibou:hiboux joujou:joujoux
    madame:mesdames mademoiselle:mesdemoiselles monseigneur:messeigneurs monsieur:messieurs
    oeil:yeux œil:yeux pou:poux soupirail:soupiraux tout:tous travail:travaux vantail:vantaux
    vitrail:vitraux gentleman:gentlemen
""")
PLAIN_PLURALS = frozenset(
    """
    aval bal banal bancal bleu cal caracal carnaval cérémonial chacal choral corral émeu étal fatal
    festival gavial glacial landau mistral narval natal naval pal pneu récital régal
    rorqual santal sarrau serval sisal tonal val
    """.split()
)
FEMININES = pairs("""
    andalou:andalouse bas:basse beau:belle bénin:bénigne blanc:blanche bref:brève caduc:caduque
    coi:coite complet:complète concret:concrète désuet:désuète discret:discrète doux:douce
    enchanteur:enchanteresse épais:épaisse exprès:expresse faux:fausse favori:favorite fou:folle
    frais:fraîche franc:franche gentil:gentille gras:grasse grec:grecque gros:grosse
    hébreu:hébraïque incomplet:incomplète indiscret:indiscrète inquiet:inquiète jaloux:jalouse
    laïc:laïque las:lasse long:longue maître:maîtresse malin:maligne métis:métisse mou:molle
    nul:nulle oblong:oblongue pâlot:pâlotte paysan:paysanne pécheur:pécheresse public:publique
    replet:replète rigolo:rigolote roux:rousse sec:sèche secret:secrète sot:sotte tiers:tierce
    traître:traîtresse turc:turque vengeur:vengeresse vieillot:vieillotte vieux:vieille
    boulot:boulotte maigriot:maigriotte
""")
# Those in -teur that come from a verb in -ter or -tir.
TEUSE = frozenset(
    """
    acheteur chanteur chuchoteur conteur dompteur douteur flatteur flotteur frotteur lutteur menteur
    porteur profiteur prometteur quêteur radoteur rapporteur rouspéteur sauteur visiteur
    """.split()
)
INVARIABLE = frozenset(
    """
    abricot acajou argent arrière avant café chair clean éclair est nature nord ok ouest out
    relax soi-disant sud vidéo
    auburn azur bio bordeaux bronze caramel cerise châtaigne chic
    chocolat citron cool corail crème cuivre ébène émeraude extra fluo grenat indigo ivoire kaki
    lavande marine marron moutarde nickel noisette ocre olive or orange paille pastel perle pop
    prune rétro rock rouille safran saumon sépia sexy snob standard super turquoise zen
    """.split()
)
BEFORE = frozenset(
    """
    autre beau bon dernier gentil grand gros haut jeune joli long mauvais meilleur même moindre
    nouveau petit pire premier second vieux vilain
    """.split()
)
BEFORE_A_VOWEL = pairs("beau:bel fou:fol mou:mol nouveau:nouvel vieux:vieil")
# The first parts of compounds that take no plural, and whether the last part surely does.
FIXED_FIRST_PARTS = dict.fromkeys(
    "anti arrière auto avant contre demi ex micro mini néo non semi sous vice".split(), True
) | dict.fromkeys(
    """
    abat après brise casse chasse coupe couvre cure essuie garde gratte lance lave ouvre pare passe
    perce pèse pique porte presse rabat sans serre taille tire
    """.split(),
    False,
)
# The starts of the words whose h is aspirate, and of those among them whose h is mute after all.
ASPIRATE = tuple(
    """
    hâb hach hack hadd hag haie haill hain haïr hais haïs hait hair hal hâl ham han happ haqu har
    has hât hau hav hâv hay hea heau hèl hél hem henn hep héraut hère hér hern héron héros hers hêtr
    heurt hib hic hid hiér hind hipp hiss hit hobb hober hoch hock hold holl homard home hong hont
    hoqu hord horio hors hot hou hu
    """.split()
)
MUTE = tuple(
    """
    haleine halein hallali halluc halogè haltèr hameç harmo harpagon hawa hélas hélic héli
    hémat hémi hémo hérit héréd hérés hérét héroï hippo hippiq hispan hitl hôt huil huis huîtr
    huitr huma humb hume humé humi humo humu hurlub hindou hôpital
    """.split()
)
NOUNS_LIKE_INFINITIVES = re.compile(
    r"(?:\w+ier|\w+[gc]her|\w+(?:[^v]|ser)oir|\w*ure|\w+(?:ai|oi)re(?<!faire)(?<!boire)(?<!croire)"
    r"|fer|ver|berger|verger|danger|désir|plaisir|cuir|soir|noir|navire|cadre|cèdre|maître|prêtre|livre|lièvre|cuivre)"
)
