"""Words whose full stop does not end a sentence."""

from narrative.english.words import word_set

ABBREVIATIONS = word_set("""
    abbr adj approx assoc attn ave blvd bros ca capt cf ch cmdr co corp cpl dept dr eg encl esp esq
    est etc excl fl fr ft gov hr hrs ibid ie inc incl jr lb lbs lt ltd lvl maj messrs mgr misc mlle
    mme mr mrs ms mt mx oz pkg pres prof pt pts pvt qt qty rd resp sgt sq sr st ste supt tbsp tsp
    dmg mv rds rnd univ viz vol vols vs wk wt yd yds yr yrs
""")
# Also ordinary words, unless they follow a number, or have a capital.
AFTER_A_NUMBER = word_set("cu doz gal in max mi min mins mo sec secs")
WITH_A_CAPITAL = word_set("""
    jan feb mar apr jun jul aug sep sept oct nov dec mon tue tues wed thu thur thurs fri sat
    col fig gen hon rep rev sen str dex con int wis cha
""")
