"""German nouns by the kind of their plural, and the endings that settle a plural by themselves.

A kind is an ending, or = for none. ¨ adds an umlaut, each < takes a letter off, and * marks a
weak noun.
"""

_NOUNS = {
    ("m", "e"): """
        Aal Abend Admiral Akzent Alarm Anteil Apparat Arm Aspekt Baron Barsch Bedarf Befehl Beleg
        Bereich Berg Bericht Beruf Besitz Besuch Betrieb Beweis Bezirk Blick Blitz Brief Charakter
        Dachs Deich Dieb Dienst Docht Dolch Dom Dorsch Druck Effekt Erfolg Erwerb Feind Film Fisch
        Fjord Flur Freund Fund Gemahl General Gewinn Grad Greif Griff Gurt Hain Halm Halt Hecht Helm
        Hengst Herd Hieb Hirsch Huf Hund Impuls Kamin Kapitän Keil Keim Keks Kelch Kerl Kobold
        Kommentar Kommissar Konflikt Kontakt Kontinent Kontrast Kranich Kredit Kreis Krieg Kristall
        Kurier Kurs Lachs Laib Laut Luchs Molch Monat Mond Mord Offizier Ort Ozean Pelz Pfad Pfeil
        Pfiff Pilz Pinguin Pionier Pirol Pokal Pol Preis Profit Protest Prozess Puls Punkt Rauch
        Reim Reiz Rekord Rest Ring Riss Ritt Roman Rubin Ruck Ruf Salat Sand Scheid Schein Scherz
        Schied Schild Schirm Schlips Schlitz Schluck Schmied Schnitt Schrei Schritt Schuh Sieg Sinn
        Sitz Skandal Smaragd Spalt Specht Speer Spieß Spion Steg Stein Stern Stich Stieg Stiel Stift
        Stil Stoff Streich Streit Strich Strick Tag Takt Tarif Tausch Teich Teil Termin Text Thron
        Tisch Tod Transport Trieb Tritt Triumph Troll Unterricht Urlaub Vampir Verein Verkehr
        Verlust Vers Versuch Vorteil Vulkan Wal Wart Weg Wein Weis Wert Wind Wink Wirt Witz Zeig
        Zweck Zweig Zwerg Zwist
    """,
    ("m", "¨e"): """
        Abt Altar Anfang Anlass Antrag Arzt Ast Auerhahn Auftrag Ausdruck Bach Ball Bart Bauch Baum
        Beitrag Betrag Bischof Bock Brand Brauch Bruch Bund Busch Chor Damm Dampf Darm Draht Drang
        Duft Eindruck Eintrag Ertrag Fall Fang Floh Fluch Flug Fluss Fraß Frosch Frost Fuchs Fuß
        Gang Gast Genuss Grund Gruß Guss Hahn Hals Hang Hof Hut Kahn Kamm Kampf Kanal Kardinal Kauf
        Kauz Klang Klotz Kloß Knopf Koch Kopf Korb Krampf Kran Kranz Krug Kuss Lauf Lohn Markt
        Marsch Nachtrag Napf Palast Papst Pass Pfahl Pflock Pflug Plan Platz Rat Raum Rock Rumpf
        Saal Sack Saft Sang Sarg Satz Saum Schacht Schatz Schaum Schlag Schlauch Schlund Schluss
        Schnaps Schopf Schoß Schrank Schuss Schwamm Schwan Schwanz Schwung Schwur Sohn Spaß Spruch
        Sprung Spund Stab Stahl Stall Stamm Stand Stock Storch Stoß Strand Strauß Strom Strumpf
        Stuhl Sturm Sturz Sumpf Tanz Ton Topf Trank Traum Trog Trunk Turm Verband Vertrag Vortrag
        Vorwand Wall Wolf Wuchs Wunsch Wurf Zahn Zaun Zoll Zopf Zug Zwang
    """,
    ("m", "¨er"): "Gott Irrtum Mann Mund Rand Reichtum Strauch Wald Wurm",
    ("m", "er"): "Geist Leib Ski",
    ("m", "¨"): """
        Acker Apfel Boden Bogen Bruder Faden Garten Graben Hafen Hammer Kasten Laden Magen Mangel
        Mantel Nagel Ofen Sattel Schaden Schnabel Schwager Vater Vogel
    """,
    ("m", "en"): """
        Doktor Dorn Dämon Fleck Mast Motor Nerv Pfau Schmerz Staat Strahl Typ Zins
    """,
    ("m", "n"): "Konsul Muskel Pantoffel See Stachel Vetter",
    ("m", "en*"): """
        Agent Android Architekt Astronaut Athlet Automat Bandit Barbar Bär Chirurg Demokrat Diplomat
        Elefant Elf Favorit Fink Fürst Graf Held Herr Hirt Idiot Kamerad Kandidat Komet Leopard
        Mensch Narr Patriot Philosoph Pilot Pirat Planet Poet Prinz Prophet Rebell Satellit Soldat
        Spatz Titan Tyrann Vagabund Veteran Zar
    """,
    ("m", "n*"): "Bauer Bayer Nachbar Ungar",
    ("m", "s"): """
        Balkon Ballon Bonbon Chef Chip Clip Clown Club Comic Cousin Drink Fan Hit Job Kaffee Karton
        Klick Klub Leutnant Link Lord Opa Ork Papa Park Pulli Salon Schal Single Song Spot Standard
        Star Stau Streik Tank Tee Test Tipp Trick Trip Uhu Waggon Zombie Zoo
    """,
    ("m", "se"): "Bus Kürbis Zirkus",
    ("m", "="): "Hintern Kanadier Käse Magier Saurier Spanier",
    ("m", "<<en"): "Globus Mythos Rhythmus Zyklus",
    ("f", "¨e"): """
        Angst Axt Bank Braut Brust Faust Frucht Gans Gruft Hand Haut Kraft Kuh Kunft Kunst Laus Luft
        Lust Macht Magd Maus Nacht Naht Not Nuss Schnur Stadt Wand Wurst Zunft
    """,
    ("f", "¨"): "Mutter Tochter",
    ("f", "en"): """
        Antwort Arbeit Art Bahn Bucht Burg Datenbank Disziplin Fahrt Farm Flucht Flur Flut Form
        Fracht Frau Frist Front Geburt Gefahr Gegend Gestalt Glut Heirat Jagd Jugend Kur Last Manier
        Medizin Nachricht Norm Notiz Null Person Pflicht Post Pracht Provinz Qual Rast Saat Schar
        Schau Schicht Schlacht Schlucht Schrift Schuld Sicht Spur Stirn Sucht Tat Tracht Tugend Tür
        Uhr Wahl Wehr Welt Werft Zahl Zeit Zentralbank
    """,
    ("f", "s"): """
        Bar Disco Info Kamera Lady Lobby Mama Oma Party Pizza Show Software Story Website
    """,
    ("f", "<en"): "Arena Firma Liga Skala Tuba Villa",
    ("f", "<<en"): "Basis Dosis Praxis",
    ("f", "¨en"): "Werkstatt",
    ("n", "e"): """
        Amulett Angebot Atom Beet Beil Bein Bier Boot Brot Ding Duell Eck Elixier Fell Fest Fett
        Garn Gas Gebet Gebiet Gebiss Gebot Gedicht Gefecht Gefäß Gefühl Gehirn Gericht Gerät
        Geräusch Gerücht Gerüst Geschenk Geschoss Geschäft Gesetz Gespräch Gestell Getränk Gewehr
        Geweih Gewicht Gewürz Gift Gleis Glück Haar Harz Heer Heft Heim Jahr Jahrhundert Jahrzehnt
        Joch Kamel Kinn Klavier Kompliment Konzept Konzert Kreuz Krokodil Labor Labyrinth Lob Los
        Magazin Mal Maß Meer Metall Mikrofon Modell Moor Moos Netz Objekt Organ Paar Paket Papier
        Patent Pferd Pfund Phänomen Problem Produkt Programm Projekt Protokoll Pult Quadrat Recht
        Regal Reh Reich Revier Rezept Riff Ritual Rohr Ross Salz Schaf Schiff Schwein Seil Sieb
        Signal Skelett Spiel Stilett Stück Symbol System Tablett Talent Tau Teil Telefon Tier Tor
        Turnier Urteil Verbot Verlies Versteck Werk Zelt Zeug Ziel Öl
    """,
    ("n", "¨er"): """
        Amt Bad Band Blatt Buch Dach Denkmal Dorf Fach Fass Gewand Glas Grab Gras Gut Haupt Haus
        Holz Horn Huhn Kalb Korn Kraut Lamm Land Loch Mahl Maul Pfand Rad Schloss Tal Tuch Tum Volk
        Wort
    """,
    ("n", "er"): """
        Biest Bild Brett Ei Feld Geld Gemüt Geschlecht Gesicht Gespenst Glied Kind Kleid Licht Lid
        Lied Nest Rind Schild Schwert Weib
    """,
    ("n", "en"): "Bett Hemd Herz Insekt Juwel Ohr",
    ("n", "n"): "Auge Ende Interesse",
    ("n", "s"): """
        Apartment Atelier Auto Baby Budget Büro Café Deck Detail Engagement Etui Festival Foto Genie
        Handy Hotel Image Interview Kanu Kino Klima Komma Känguru Management Menü Model Niveau
        Outfit Porträt Radio Restaurant Sofa Statement Taxi Team Ticket Video Wrack Zebra
    """,
    ("n", "¨"): "Kloster",
    ("n", "¨e"): "Floß",
    ("n", "<<en"): """
        Album Datum Forum Individuum Jubiläum Museum Stadion Studium Universum Virus Zentrum
    """,
    ("n", "<en"): "Drama Konto Risiko Thema",
    ("n", "ien"): "Fossil Indiz Material Mineral Prinzip Reptil",
    ("n", "="): "Finale Knie Lächeln",
}
CLASSES = {
    (noun.lower(), gender): kind
    for (gender, kind), nouns in _NOUNS.items()
    for noun in nouns.split()
}
# The genders that it holds for, an ending, and the kind. The first that fits is taken.
PLURAL_ENDINGS = (
    ("f", "(?:er|ist|ent|ant|or|ig|eur|log|og|nd|ef|äf|at|t|ess|ar|err|ug|öch|ux)in", "nen"),
    ("f", "ung|heit|keit|schaft|ion|tät|[^b]ei|ik|[^a]ur|enz|anz", "en"),
    ("fn", "nis", "se"),
    ("f", "e|el|[^i]er|eier", "n"),
    ("m", "ling|ig|ich|eur|är", "e"),
    ("m", "ismus", "<<en"),
    ("m", r"\w{2}(?:[^e]ist|[^m]ent|[^k]ant|ikant|graf|nom|[ts]or)", "en"),
    ("m", "[^e]e", "n"),
    ("mn", "[^aeiouäöü](?:er|el|en)|[ae]uer|eier|euel|[aeo]uen|lein", "="),
    ("n", r"^ge\w+[^e]e", "="),
    ("n", r"\w{2}(?:ment|[^a]at|iv|ular|ekt|ukt)", "e"),
    ("mn", r"\w{2}(?:[^aeiou][oyi]|[^lr]ing)", "s"),
    ("n", "ium", "<<en"),
)
# These end too many other words by chance, as Ton ends Karton.
ONLY_ALONE = frozenset("ast bank elf pol tal tau ton".split())
PREFIXES = "ab", "an", "be", "er", "um", "un", "ur", "zu"
WEAK_ENDINGS = r"(?:[^e]e|\w{2}(?:[^e]ist|[^m]ent|[^k]ant|ikant|graf|nom))$"


# The stems of nouns that take an adjective's endings.
LIKE_ADJECTIVES = (
    "abgeordnet|angestellt|beamt|bekannt|erwachsen|fremd|gefangen|gelehrt|geliebt|heilig|jugendlich"
    "|krank|(?:un)?tot|verletzt|verwandt|(?:reis|sitz|studier|überleb|lieb|sterb|such)end|vorsitzend"
)
