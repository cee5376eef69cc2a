"""Words that show a phrase to be a person's name. Those that are also common nouns are left out."""

from narrative.english.words import word_set

_TITLES = word_set("dame dr miss mr mrs ms mx prof professor sir")
_GIVEN = word_set("""
    aaron abigail ada adam adrian agatha agnes alan albert alex alexander alfred alice alison amanda
    amelia amy andrea andrew andy angela ann anna anne anthony antonio arnold arthur audrey barbara
    barry beatrice ben benjamin bernard beth betty brenda brian bruce carl carla carlos caroline
    catherine charles charlie charlotte chloe chris christina christine christopher claire clara
    colin craig cynthia dan daniel danny dave david deborah denise dennis derek diana diane donald
    donna doris dorothy douglas edgar edith edmund edward elaine eleanor elijah elizabeth ellen
    emily emma eric ernest ethan eugene eva evelyn fiona florence frances francis fred frederick
    gabriel gary geoffrey george gerald gloria gordon graham greg gregory hannah harold harriet
    harry helen henry herbert howard hugh hugo ian irene isaac isabel jacob james jane janet jason
    jean jeff jeffrey jennifer jeremy jerry jessica jill jim jimmy joan joe john johnny jonathan
    jose joseph joshua joyce juan judith judy julia julian julie justin karen karl kate katherine
    kathleen kathy keith kenneth kevin kyle larry laura lauren lawrence leo leonard lewis liam linda
    lisa louis louise lucy luis luke margaret maria marie marilyn martha martin mary matthew megan
    melissa michael michelle mike morgan nancy natalie nathan neil nicholas nicole nigel noah oliver
    olivia oscar owen pamela patricia patrick paul paula pedro pete peter philip pierre rachel ralph
    randy raymond rebecca richard robert roger ronald roy russell ruth ryan sally sam samantha
    samuel sandra sara sarah scott sean sharon shirley simon sophia sophie stanley stephanie stephen
    steve steven stuart susan teresa terry theodore thomas tim timothy tom tommy tony victoria
    vincent walter wayne wendy william zoe
""")


def is_given_name(word: str) -> bool:
    return word.lower() in _GIVEN or word.lower() in _TITLES
