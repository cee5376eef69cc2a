# The newspaper that follows the company about. Its towns and people last the book, so a matter
# that opens in one chapter is closed in a later one.

clipping: "#finding#\n\n#items#\n\n#two##comment#"
items: {repeat: "#item#", times: 3 if n % 3 == 0 else 2, unique: false, join: "\n\n"}
item: "[report:#news#]> **#report.headline#**\n>\n> #report#"

news:
  world:
    borough: {count: 7, from: "#place_name#", fields: {loaf: "#4..7#"}}
    worthy: {count: 9, exclusive: true, from: "#notable#"}
  newsroom:
    courts:
      reports:
        escape:
          roles: {who: worthy, at: borough}
          with: {beast: "#a_beast#"}
          opens: stray
          wait: 3..8
          headline: ["#beast.title# at Large", "Alarm at #at#"]
          text:
            - >-
              A reward is offered by #who#, of #at#, for the return of #beast.a#, which left home on
              #weekday# after a misunderstanding. The #beast# answers to no name, and was last seen
              going towards the railway with #few# yards of washing.
            - >-
              The public of #at# is warned against #beast.a#, the property of #who#, which has been
              at liberty since #weekday#. It has already entered #few# shops and a Bible class, and
              #who# wishes it known that it is not to be given credit.
            - >-
              Police at #at# are seeking #beast.a# in connection with the collapse of a marquee.
              #who#, who had brought it up from infancy, told our reporter that it had been very
              quiet lately and had been looking at the gate.
        sighting:
          follows: stray
          opens: cornered
          wait: 3..8
          headline: ["The #at# #beast.title# Again", "#beast.title# Still Free"]
          text:
            - >-
              The #beast# lost by #who# has been seen in #few# parishes on the same afternoon. A
              party of #several# volunteers went out from #at# with a net, and those who have so far
              come back speak of it with respect.
            - >-
              There is no abatement of the #at# #beast#, which on #weekday# stopped the mail. A
              section of opinion now holds that it has a case, and #who# has been hissed in the
              street.
            - >-
              Traces of the missing #beast# have been found in the waiting room at #at#, first
              class. #who# has had its dinner put out every night, and asks us to say that nothing
              will be said.
        capture:
          follows: cornered
          headline: ["Return of the #beast.title#", "Peace at #at#"]
          text:
            - >-
              The #at# #beast# walked in at its own gate on #weekday#, and went to its usual place.
              #who#, who had spent #several# pounds on the search, is said to be finding the house
              very dull.
            - >-
              We learn that the #beast# so long sought by #who# has been living for some weeks with
              a family in the next street, as a lodger. It is not proposed to disturb the
              arrangement, and the special constables of #at# have been thanked.
            - >-
              The career of the #at# #beast# ended on #weekday#, when it fell asleep in the mayor's
              pew. It has been bound over, and #who# has had #few# offers from the music halls.
        charge:
          roles: {who: worthy, at: borough}
          with: {goods: "#a_thing#"}
          opens: trial
          wait: 3..9
          headline: ["Before the Bench", "Arrest at #at#"]
          text:
            - >-
              #who# was charged at #at# with being in possession of #goods.a# and unable to account
              for it. The accused said that few of us could account for anything, if it came to
              that, and was remanded for #several# days.
            - >-
              A sensation has been caused at #at# by the arrest of #who#, who was found at #few# in
              the morning on the roof of the bank with #goods.a#. The defence is reserved, and is
              awaited with interest.
            - >-
              #who# appeared at #at# on a charge of sending #goods.a# through the post to a person
              who had done nothing to deserve it. Bail was allowed, the #goods# being detained.
        verdict:
          follows: trial
          headline: ["The #goods.title# Case", "Verdict at #at#"]
          text:
            - >-
              The trial of #who# ended on #weekday#, when the jury, after #few# hours, found the
              #goods# guilty. The judge said that he had been thirty years on the #at# circuit and
              was not going to start arguing now.
            - >-
              #who# has been acquitted at #at#, the #goods# having been claimed by the magistrate's
              own #kin#. The prisoner, who had got used to the cell and had started a window box,
              has given notice of appeal.
            - >-
              In the matter of the #goods#, #who# was fined #several# shillings and asked not to do
              it again. On inquiring what exactly it was that had been done, the prisoner was told
              that the #at# bench had a train to catch.
    trade:
      reports:
        dearer:
          roles: {at: borough}
          then: at.loaf += 1
          headline: ["Bread Up at #at#", "The Markets"]
          text:
            - >-
              The bakers of #at# regret that the loaf must go to #at.loaf.words# pence, owing to the
              cost of printing the notices about the last increase.
            - >-
              At #at.loaf.words# pence, the #at# loaf is now being bought chiefly for presents. One
              is on view #spot#, between ten and four.
            - >-
              The loaf at #at# has gone from #before.at.loaf.words# pence to #at.loaf.words#. The
              bakers blame the millers, the millers blame the weather, and a meeting #spot# has
              passed a resolution blaming #a_beast.a#.
            - >-
              Bread is now #at.loaf.words# pence at #at#, a rise of a penny. It is explained that
              this is due to confidence, and that the #at# poor would not really like it if it were
              cheaper.
            - >-
              At #at# market on #weekday#, pigs were firm, butter was nervous, and bread rose to
              #at.loaf.words# pence. One #a_thing# was offered, and withdrawn in tears.
        cheaper:
          roles: {at: borough}
          when: at.loaf > 3
          then: at.loaf -= 1
          headline: ["Relief at #at#", "Bread Down"]
          text:
            - >-
              A good harvest has brought the loaf at #at# down to #at.loaf.words# pence. The farmers
              have sent a deputation to ask what the government means to do about it.
            - >-
              Bread was #at.loaf.words# pence at #at# on #weekday#, and several people who had been
              complaining were left with nothing to say. They have been advised to try coal.
            - >-
              The #at# loaf has fallen to #at.loaf.words# pence. Customers who have put it on the
              scales report that it has been accompanied in its fall by about #few# ounces.
            - >-
              A price war between the two bakers of #at# has brought bread down from
              #before.at.loaf.words# pence to #at.loaf.words#. Both are said to be living on
              #ration# and to be confident of the result.
        notice:
          roles: {who: worthy, at: borough}
          headline: ["Small Advertisements", "Wanted and For Sale", "Notices"]
          text:
            - >-
              #who# thanks the #several# persons at #at# who sent flowers, and is sorry to have to
              tell them that it was only indigestion.
            - >-
              Lost between #at# and the station, the thread of what #who# was saying. It is of no
              value except to the owner.
            - >-
              To let at #at#, half a bed, the other half being occupied by #a_thing.a#. Apply to
              #who#, who would prefer a thin person of settled views.
            - >-
              For sale at #at#, #a_thing.a#, used once, in anger. #who# would exchange it for
              #a_beast.a#, or for an apology.
            - >-
              #who#, of #at#, will no longer be responsible for the opinions of #kin.a#. The same
              advertiser has #a_thing.a# to dispose of, and would throw in the relative.
            - >-
              Wanted at #at#, a steady person to sit with #a_beast.a# in the evenings. No
              conversation is required, but #who# cannot consider anybody who hums.
            - >-
              Found #spot# at #at#, #a_thing.a# containing #few# shillings and a set of teeth. The
              owner may have it from #who# on describing the expression.
            - >-
              #who# begs to inform the gentry of #at# that the rumour is untrue. A list of the #few#
              other rumours, with prices, may be had on application.
            - >-
              Lessons in deportment are offered at #at# by #who#, who has been for #several# years
              unable to bend. Pupils should bring their own #a_thing#.
    works:
      reports:
        scheme:
          roles: {who: worthy, at: borough}
          with: {work: "#public_work#"}
          opens: building
          wait: 4..9
          headline: ["#work.a.title# for #at#", "Progress at #at#"]
          text:
            - >-
              #at# is to have #work.a#. The scheme is due to #who#, who saw one abroad, and who
              assures the ratepayers that it will pay for itself in #several# years by attracting
              people who want to see why it was built.
            - >-
              The first sod of the new #work# at #at# was cut on #weekday# by #who#, at the
              #third|fourth|fifth# attempt. The sod is to be preserved, and is so far the only part
              of the #work# for which there is money.
            - >-
              By #several# votes to #few#, the council of #at# has resolved on #work.a#. #who#, in
              moving it, said that posterity would thank them, and that in any case posterity would
              be paying.
        delay:
          follows: building
          opens: opening
          wait: 4..9
          headline: ["The #at# #work.title#", "Delay at #at#"]
          text:
            - >-
              Work on the #at# #work# has been suspended, the plans having been found to be those of
              #a_thing.a#. #who# points out that a good deal has been done and that it would be a
              pity not to see how it comes out.
            - >-
              The #work# at #at# has now cost #few# times the estimate and is #several# feet from
              where it was intended. #who# has gone to the seaside on medical advice.
            - >-
              A pair of #wrens|swallows|owls# having nested in the works, the #at# #work# cannot be
              proceeded with. #who# has been to look at them #few# times, with an expression that
              has been remarked on.
        opened:
          follows: opening
          headline: ["A Great Day for #at#", "#work.title# Opened"]
          text:
            - >-
              The #at# #work# was declared open on #weekday# by #who#, and shortly afterwards opened
              a good deal further. Nobody was hurt, and the ruins of the #work# are already thought
              to be the best in the county.
            - >-
              To the surprise of all parties the #work# at #at# is finished, and works. #who#, who
              had prepared a speech blaming the contractor, delivered it nevertheless.
            - >-
              #several.capitalize# people attended the opening of the #at# #work#, and were given
              #dish#. #who# said that it would stand for ever, and was asked by the builder not to
              lean on it.
    society:
      reports:
        engaged:
          roles: {who: worthy, whom: worthy, at: borough}
          when: not who.wed and not whom.wed and who.pronouns != whom.pronouns
          opens: banns
          wait: 4..9
          headline: ["An Engagement", "Social and Personal"]
          text:
            - >-
              The friends of #who# will be glad to hear of an understanding with #whom#. It arose at
              #at#, out of a misunderstanding, which neither has liked to clear up.
            - >-
              #who# is to marry #whom#, of #at#. We printed this in error #few# weeks ago, and are
              obliged to both parties for sparing us a correction.
            - >-
              The banns of #who# and #whom# were called at #at# on Sunday. No impediment was
              alleged, though the curate waited for some time.
            - >-
              A marriage has been arranged between #who# and #whom#, both of #at#, who were shut in
              a cloakroom together for #few# hours at the hunt ball and feel that they may as well.
            - >-
              #who# and #whom# have announced their engagement, to the relief of #at#. The couple
              met over #a_thing.a#, for which both were bidding, and it is thought to have been the
              cheapest way out.
        wedding:
          follows: banns
          then: who.wed = true, whom.wed = true
          headline: ["Wedding at #at#", "Married"]
          text:
            - >-
              #who# and #whom# were quietly married at #at#, the organist having been locked in the
              vestry by subscription. The honeymoon is being spent in looking for the luggage.
            - >-
              At #at#, on #weekday#, #who# to #whom#. The bride was given away by her #kin#, in a
              speech at the breakfast.
            - >-
              The union of #who# and #whom# was solemnized at #at# in heavy rain. The cake, which
              was lent, has been returned.
            - >-
              #who# was married on #weekday# to #whom#, in the presence of most of #at#. The
              presents included #a_thing.a#, #a_thing.a# and, from the bride's #kin#, a look.
            - >-
              The wedding of #who# and #whom# took place at #at#, after a delay caused by
              #a_beast.a#. Asked the usual question, both parties said that they had come this far.
        death:
          roles: {who: worthy, at: borough}
          removes: who
          headline: ["The Late #who#", "Obituary"]
          text:
            - >-
              The death is reported from #at# of #who#, who had been saying so for #several# years.
              The family wishes it known that they now see there was something in it.
            - >-
              #who#, of #at#, passed away on #weekday#, leaving #several# volumes of a diary.
              Prayers have been asked for those mentioned.
            - >-
              By the death of #who#, #at# loses the only person who knew where the stopcock was. The
              funeral will be by boat.
            - >-
              We regret to announce the death of #who#, for #several# years a familiar figure at
              #at#, generally in the way. The estate, consisting of #a_thing.a#, goes to #kin.a# who
              had been hoping that it would not.
            - >-
              #who# died at #at# on #weekday#, in the middle of contradicting somebody. The funeral
              was largely attended, and it was felt in #at# that the point had been left open.
            - >-
              #at# has lost its oldest inhabitant in #who#, who put it down to #ration# and never
              having been anywhere. The post passes to a person #spot#, who has been waiting for it
              with ill-concealed impatience.
        lecture:
          roles: {who: worthy, at: borough}
          headline: ["At the Institute", "Learned Society"]
          text:
            - >-
              A paper on "Sleep" was read at #at# by #who#, with complete success. The caretaker let
              the members out at #few# the next morning.
            - >-
              The #at# Debating Society has decided by #several# votes to #few# that things are not
              what they were. #who#, for the minority, maintained that they never had been.
            - >-
              Digging in a garden at #at#, #who# has turned up what is believed to be an ancient
              #a_thing#. The museum has pronounced it unique, and a neighbour has asked for it back.
            - >-
              #who#, who has been keeping a rain gauge at #at# for #several# years, has discovered
              that it is under a tree. The climate of the district is being revised.
            - >-
              #who# addressed the #at# Institute on "The #a_beast.title# in History," with slides. A
              vote of thanks was proposed at nine o'clock, and again, more firmly, at #few# minutes
              past ten.
            - >-
              The #at# Field Club, under #who#, went out on #weekday# to look for a rare
              #fern|moth|snail#, and found that it had been standing on it. The species is now
              thought to be rarer.
            - >-
              #who# has written from #at# to report the first #bird# of the year. It is the same one that was reported last year, and we understand that it is stuffed.
    bell:
      reports:
        progress:
          when: step > 1
          headline: ["The Travelling Bell", "The Bell"]
          text:
            - >-
              A reader who was held up behind the #home# bell near #last_town# has sent us a poem,
              written at the time. It is in #several# cantos, and we hope to find room for the
              title.
            - >-
              Souvenirs of the travelling bell are on sale at #last_town#, in the form of egg cups.
              The maker, who did not see it go by, has worked from a description, and has given it
              legs.
            - >-
              It is calculated by a schoolmaster at #last_town# that #bell# has now gone #miles#
              miles without uttering a sound, and he asks whether this might not be brought to the
              notice of our public men.
            - >-
              The ox #ox#, now drawing the #home# bell, has been elected an honorary member of the
              #last_town# Harriers. He is understood to have been shown the letter.
            - >-
              Since #last_matter#, we hear, several towns on the route of the bell have been saving
              up their difficulties. The party is asked to note that it is expected at all of them
              by #weekday#.
            - >-
              The government bell has passed through #last_town#, having now covered some #miles#
              miles. Our correspondent, who walked beside it for a time and then went on ahead,
              connects it with #last_matter#, and describes the ox as the brains of the party.
            - >-
              We are informed that the persons in charge of the #home# bell were concerned in
              #last_matter#. A reader at #last_town# writes to ask whether this is what he pays
              taxes for, and if so whether he can have some more.
            - >-
              The bell #bell# was at #last_town# last week, where it was seen by #several# people
              and touched by a child. Betting against its reaching #home# within the year now stands
              at #several# to one.
        ministry:
          when: step > 3 and not outlaws
          headline: ["Questions in the House", "From the Capital"]
          text:
            - >-
              The cost of returning #bell# was raised at #capital# on #weekday#, a member having
              heard that the ox was being fed daily. The Minister promised an inquiry, which is
              expected to cost #several# times as much.
            - >-
              The space left in the cellar of the Office of Restitution by the #home# bell has been
              formed into a department. A staff of #several# has been appointed.
            - >-
              Asked at #capital# when the #home# bell might be expected to arrive, the Minister said
              that it was moving in the right direction. Asked whether it was true that it had been
              overtaken near #last_town# by a hedge, he said that he would need notice.
            - >-
              The Office of Restitution states that the return of #bell# is proceeding according to
              plan. It declines to publish the plan, on the ground that #several# copies would be
              needed.
        denial:
          when: outlaws
          headline: ["Official Statement", "The Missing Bell"]
          text:
            - >-
              The authorities at #capital# have issued a description of the missing bell, which is
              said to be bell-shaped. The public is warned not to approach it, and was out in some
              numbers at #last_town# with sandwiches.
            - >-
              A fund has been opened at #last_town# for the runaway bell party, and stands at #few#
              shillings and #a_thing.a#. The Office of Restitution has called it a conspiracy, and
              applied for the shillings.
            - >-
              Police acting for the Office of Restitution have stopped and searched #several#
              wagons, #few# haystacks and a stout lady. They are satisfied that the bell is not at
              #last_town#, having just missed it there.
            - >-
              The Office of Restitution denies that there is any such bell as #bell#, and adds that
              it was melted down at #foundry# in September. Persons who saw it at #last_town# are
              asked to reflect.
            - >-
              The Under-Secretary told a meeting at #capital# that the clerk #me# had acted without
              authority, and would be dealt with. Should the bell by any chance reach #home#, he
              added, it would be the result of a policy that he had long had at heart.

notable:
  - {name: "Mrs #surname#", pronouns: she}
  - {name: "Miss #surname#", pronouns: she}
  - {name: "Mr #surname#", pronouns: he}
  - {name: "#Captain|Canon|Alderman|Major# #surname#", pronouns: he}

public_work:
  choose:
    - bandstand
    - viaduct
    - public bath
    - clock tower
    - pier
    - tramway
    - reservoir
    - winter garden
    - observatory
    - corn exchange

finding:
  choose:
    - >-
      The reading room at #town# has the #paper# on a stick, and I waited for an old gentleman to
      wake up and finish with it.
    - >-
      Our #ration# at #town# came in a page of the #paper#, and some of the news had come off on it.
    - >-
      A broken pane at #inn# had been stopped with the #paper#, and by lying on my side I could keep
      up with events.
    - >-
      I bought #paper.a# at #town#, new, for the only time on the journey, and was disappointed to
      find it just the same.
    - >-
      The landlord of #inn# reads the #paper# aloud in the evenings, whether or not there is anybody
      there, and I took some of it down.
    - >-
      We had been lining the ox's sore place with the #paper#, and changed it at #town# for a later
      edition.
    - >-
      A kite came down on the wagon at #town#, and proved to be made of the #paper# for the previous
      #weekday#.
    - >-
      My sister sends me the #paper# with the unsuitable parts cut out, and by a mistake at #town# I
      was given the parts.
    - >-
      There was a man asleep #spot# with the #paper# over his face, and we gathered round quietly
      and read him.
    - >-
      For those who like to know what else was happening while we were at #town#, I give some
      extracts from the #paper#.
    - >-
      We got our news from whatever the #paper# had been wrapped round, and at #town# it was
      #treat#.
    - >-
      There was a copy of the #paper# at #inn#, only #several# days old, and I read it out to the
      others.
    - >-
      I have a piece of the #paper# pinned to this page of the waybill, with a ring on it from a
      glass at #inn#.
    - >-
      #soldier# had been given some of the #paper# at #town# to put in his boots, and we read it
      first.
    - >-
      The #paper# is pasted up #spot# in #town#, for those who do not care to buy it, and I copied
      down the following.
    - >-
      The world had been going on meanwhile, as we learned from a sheet of the #paper# that blew
      against the ox at #town#.
    - "A commercial gentleman at #inn# let us have his #paper# when he had done the puzzle."
    - >-
      Before we lit the next fire with it, I cut these from the #paper# that we had picked up in
      #town#.
    - "#child# came by #paper.a# in #town#, I did not ask how, and we had it with our #ration#."
    - >-
      The barber at #town# takes the #paper#, and tears it into squares, from which I was able to
      piece together the following.
    - >-
      The curl papers of the chambermaid at #inn# had been made from the #paper#, and she was good
      enough to stand still.
    - >-
      I got a sight of the #paper# at #town# over the shoulder of a man who turned the pages too
      soon.
    - >-
      A drawer at #inn# was lined with the #paper#, and I took out the drawer and read it at the
      window.
    - >-
      The fishmonger of #town# will let one read the #paper# for nothing, if one lifts the haddock
      oneself.
    - >-
      #carter# had been wearing the #paper# inside her coat, against the wind, and at #town# she had
      finished with it.
    - >-
      A boy was crying the #paper# in the square at #town#, and for a bite of an apple he cried us
      the whole of it.
    - >-
      They were papering a room #spot#, and had put on the #paper# first, and I got up the steps
      just ahead of the roses.
    - >-
      The parrot at #inn# is given the #paper# fresh every day, and I came to an arrangement with
      him.
    - >-
      Somebody had left the #paper# on a seat in #town#, with remarks in the margin, which I omit.
    - >-
      The new wheel pin that we bought at #town# was done up in a good deal more of the #paper# than
      it needed.
    - >-
      An old lady at #town# asked me to read her the #paper#, as her eyes were bad and her daughter
      left things out.
    - "A paper boat came down the gutter at #town#, and I took it into dock and unfolded it."
    - >-
      The editor of the #paper# has an aunt at #town#, who gets it free and presses it on strangers.
    - >-
      I won the #paper# at #inn#, as third prize in a raffle, the first two being also the #paper#.

comment:
  choose:
    - "#lead# said that it was all very well for people who had the time."
    - >-
      #mate# asked if it was the same world that we were in, and #lead# said that it was, but the
      other side of the hedge.
    - >-
      "There'll be more to that than they've put," said #lead#, and tapped the side of #lead.their#
      nose with a spoon.
    - >-
      #lead# always had the deaths first, and was put out if there was nobody that #lead.they# had
      heard of.
    - >-
      #mate# has never been able to hear such things without wanting to go there and help, and had
      to be reminded by #lead# of the bell.
    - "I read it with expression, and #lead# asked me to do it again without."
    - >-
      #lead# said that somebody ought to write to them about it, and looked at me, and I looked at
      #mate#.
    - >-
      It gave us something to talk about as far as the next #tree#, where #lead# said that it was no
      business of ours.
    - >-
      #mate# thought that it must be a wonderful thing to be in the paper, and #lead#, who had been,
      said that it was not.
    - >-
      We were a good deal cheered by this, #lead# remarking that there was always somebody worse off
      than #town#.
    - >-
      #lead# said that it made one glad to be out of things, and asked me to read the second one
      again.
    - >-
      #mate# wanted to know how the #paper# found out, and #lead# said that it did not, it just kept
      on until it was right.
    - >-
      #lead# had once known someone of that name, but thought that it could not be the same, as that
      one had been hanged near #last_town#.
    - '"And they say that nothing happens in the country," said #lead#, who was #chore#.'
    - >-
      #lead# listened with closed eyes, and said that it was all exactly what #lead.they# had
      expected ever since #last_town#.
    - >-
      The rest was torn off, and #mate# worried about it as far as the next town but one after
      #town#.
    - "#lead# said that you could not believe a word of it, and #mate# asked which word."
    - >-
      We followed these affairs closely, and #lead# and #mate# had #few# pence on the outcome of
      most of them.
    - >-
      #mate# asked whether we were in it, and #lead# said that with luck we should only be in the
      part about the weather.
    - "On the back was part of an advertisement for #a_thing.a#, which #lead# kept."
    - "#lead# thought it a shame, without specifying which, and went on #chore#."
    - >-
      I offered the page to #ox#, who takes an interest in print, and he finished it before we were
      out of #town#.
    - >-
      #lead# said that it was the same news as when #lead.they# was young, only they had changed the
      names.
    - >-
      #mate# wished to know who decided when there was enough, and how it always came out even with
      the bottom of the page.
    - >-
      "Well, we can't be everywhere," said #lead#.
    - >-
      #lead# took the side of whoever had come out of it worst, as usual, and #mate# had to take the
      other.
    - >-
      There was a silence, and then #mate# asked whether there was anything about the price of
      boots.
    - >-
      #lead# did not hold with reading such things before a meal, and had me go through them again
      after it, to compare.
    - >-
      It seemed a long way off, and a little small, like something seen down the wrong end of the
      bell.
    - >-
      #mate# made a hat of it afterwards, and #lead# said that it was the first time the press had
      been of any protection.
    - >-
      #lead# said that #lead.they# could have told them that for nothing, and would have, if anyone
      had called.
    - "#mate# laughed in the wrong place, and had to have it explained, and then was sorry."

place_name: {import: cast.yaml, symbol: place_name}
surname: {import: cast.yaml, symbol: surname}
two: {import: cast.yaml, symbol: two}
a_beast: {import: words.yaml, symbol: a_beast}
a_thing: {import: words.yaml, symbol: a_thing}
bird: {import: words.yaml, symbol: bird}
chore: {import: words.yaml, symbol: chore}
dish: {import: words.yaml, symbol: dish}
few: {import: words.yaml, symbol: few}
kin: {import: words.yaml, symbol: kin}
ration: {import: words.yaml, symbol: ration}
several: {import: words.yaml, symbol: several}
spot: {import: words.yaml, symbol: spot}
treat: {import: words.yaml, symbol: treat}
tree: {import: words.yaml, symbol: tree}
weekday: {import: words.yaml, symbol: weekday}
