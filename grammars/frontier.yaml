# A conversation to play: one night at a frontier post, and a traveller whose permit is not hers.
# Try: narrative play frontier
# She has one of three reasons for crossing, and there is not time to ask her everything.

$settings:
  vars: {time: 0, trust: 0, doubt: false, seen: false, told: false, wired: false}

origin: "#night#"

woman: {choose: [Marija, Jožefa, Terezija, Frančiška, Neža, Rozalija, Katarina, Helena], order: deck}
family: {names: family/slovene, length: 5..8}
village: {names: places/slovenia, length: 5..8}

quiet:
  order: deck
  choose:
    - The wind finds the gap under the door and leaves a line of snow there.
    - A log shifts in the stove.
    - Meltwater runs from her boots along a crack in the floor.
    - Somewhere above the road, a branch lets go of its load.
    - The lamp wants trimming. You leave it.
    - She has not taken her eyes off the little window on the far side.
    - The barrier creaks on its counterweight.

night:
  dialogue:
    door:
      - "[her:#woman#][sister:#woman#][name:#family#][home:#village#][reason:#ashes|letters|son#]"
      - Ten past four in the morning, at the top of the pass. Nobody has come up the road in nine days.
      - Then there is a knock, low down on the door, as if made with a boot.
      - She is about seventy. She has a bag in both arms, and snow to the knee.
      - Traveller: Is this where one is let through?
      - choices:
          - text: Bring her in to the stove.
            then: trust += 1
            lines:
              - You: Sit there. No, nearer. Take the boots off.
              - Traveller: If I take them off I shall not get them on again.
              - But she sits.
          - text: Ask for her papers.
            lines:
              - You: Papers, please.
              - She has them ready, inside her glove. She stays standing while you unfold them.
          - text: Tell her the post opens at six.
            then: trust -= 1
            lines:
              - You: The post opens at six.
              - Traveller: Then I will stand here until six.
              - You look at the snow on her shoulders, which is not melting, and step out of the doorway.
      - "The permit is for one crossing, on foot, in the name of #sister# #name#. It runs out today."
      - At six the sergeant comes up from the barracks, and he reads every line of everything.
      - goto: desk

    desk:
      - {when: time >= 6, goto: six}
      - {when: visits.desk > 1, text: "#quiet#"}
      - {when: time >= 3 and time < 5, once: true, text: The clock has struck five.}
      - {when: time == 5, once: true, text: "Twenty to six. Far down the hill, a window lights in the barracks."}
      - choices:
          - {text: Ask where she is going., when: not told, once: true, then: time += 1, call: destination}
          - {text: Look closely at the permit., when: not told, once: true, then: time += 1, call: permit}
          - {text: Ask to see inside the bag., when: not told, once: true, then: time += 1, call: bag}
          - {text: Make her some tea., once: true, then: time += 1, call: tea}
          - {text: Telephone the registry., when: not told, once: true, then: time += 2, call: registry}
          - {text: Tell her that the permit is not hers., when: doubt and not told and (trust > 0 or not visits.challenge), then: time += 1, call: challenge}
          - {text: Ask what she will do afterwards., when: told, once: true, then: time += 1, call: afterwards}
          - {text: Reach for the stamp., goto: decision}
      - goto: desk

    destination:
      - You: Where are you making for?
      - Traveller: "#home#. It is the second village. You can see the church from here, on a clear day."
      - You: You have been there?
      - Traveller: I was born there. It was not abroad then. They drew the line while I was down here having a tooth out.
      - You: That was forty-one years ago.
      - Traveller: It was a bad tooth.
      - choices:
          - text: Ask why she has waited so long.
            lines:
              - You: Why now?
              - Traveller: One applies every spring. One is refused every autumn. It gives a shape to the year.
              - You: And this year you were not refused.
              - Traveller: This year a permit came.
              - You notice that it is not quite an answer.
          - text: Say that you were born on that side too.
            then: trust += 1
            lines:
              - You: My mother carried me over, the last week it was open. I have not been back.
              - Traveller: And they put you here, where you have to look at it.
              - You: I asked for it.
              - Traveller: Yes. One would.

    permit:
      - You hold it to the lamp. The paper is right, and so is the seal.
      - The photograph has her jaw, and her way of holding it. But the woman in it has a parting on the left, and under "Marks" a clerk has typed "burn, right wrist".
      - choices:
          - text: Ask her to take off her right glove.
            then: doubt = true
            lines:
              - She takes her time over the button. The wrist is thin, and white, and has never been burnt.
              - Traveller: They fade.
              - You: Do they?
              - Traveller: I have heard that they do.
          - text: Say her name, quietly, while she is looking at the stove.
            then: doubt = true, trust += 1
            lines:
              - You: "#sister#."
              - She looks up at once, but not at you. She looks at the door.
              - Then she remembers, and folds her hands.
          - text: Fold it up again.
            lines:
              - It is a poor lamp, and anyone might miss a line of typing.

    bag:
      - You: I have to look in the bag.
      - when: trust < 0
        lines:
          - Traveller: I know you do. You have to do a great many things.
        else:
          - Traveller: Lift it. Don't drag it.
      - A nightdress, half a loaf, and a pair of good shoes with paper in the toes.
      - when: reason == "ashes"
        lines:
          - Under the shoes is a tea tin, with its lid sealed in candle wax. It is too heavy for tea.
      - when: reason == "letters"
        lines:
          - Under the shoes are some fifty letters with foreign stamps, all in pencil, the lines running downhill and across each other.
      - when: reason == "son"
        lines:
          - Under the shoes is a child's knitted jacket, with one sleeve. The needles are still in it, and have rusted.
      - then: seen = true
      - choices:
          - text: Ask about it.
            lines:
              - You: What is this?
              - Traveller: Personal effects. It is on the list of what one may bring. I have the list by heart.
          - text: Put everything back as it was.
            then: trust += 1
            lines:
              - You put the shoes back on top, toes together, and do up both straps.
              - Traveller: You have packed for somebody before.

    tea:
      - There is one cup. You give it to her, and have yours from the lid of the can.
      - then: trust += 1
      - Traveller: What do you do up here, when nobody comes?
      - choices:
          - text: "\"I write in the book that nobody came.\""
            lines:
              - Traveller: Every day?
              - You: Every four hours.
              - Traveller: And does anybody read it?
              - You: The sergeant initials it.
          - text: "\"I watch the other post.\""
            lines:
              - You: There is a man over there with the same stove. I know when he gets up, by the smoke.
              - Traveller: Have you spoken?
              - You: He had a cough in November. I left some lozenges on the line, and they went.
              - Traveller: It may have been a fox.
              - You: The cough stopped.
      - She drinks it all, and holds the cup until it is cold.

    registry:
      - You wind the handle. It takes a long time to wake anyone, and she listens to all of it.
      - Registry: Do you know what time it is?
      - You: "I have a permit here for #sister# #name#. Would you look her up?"
      - A drawer is pulled out, forty miles away. Cards go over.
      - Registry: Say the name again?
      - You: "#name#."
      - when: reason == "letters"
        lines:
          - Registry: I have her as dead. Four years in March. The permit office can't have been told, they never are.
        else:
          - Registry: I have her as dead. The ninth of last month, in the county hospital.
      - Registry: Have you got somebody there with her papers?
      - then: doubt = true
      - choices:
          - text: "\"No. The permit was found on the road.\""
            then: trust += 2
            lines:
              - Registry: Then put it in the post, and let me sleep.
              - When you turn round, she is looking at you as if you had come in from somewhere.
          - text: "\"Yes.\""
            then: wired = true, trust -= 2
            lines:
              - Registry: Keep her there. I shall have to ring the barracks.
              - She has begun, without hurry, to button her coat.

    challenge:
      - You: "You are not #sister# #name#."
      - when: trust < 1
        lines:
          - Traveller: It says that I am. It has a seal on it. I understood that you people went by that.
          - She has been refused by better men than you, and has learned to give them nothing. You would have to give her something first.
          - return: true
      - Traveller: "No. I am #her#. She was the elder, by a year and a bit."
      - then: told = true
      - Traveller: We both applied, every spring. We used to wonder what we would do if only one was let.
      - {when: reason == "ashes", call: ashes}
      - {when: reason == "letters", call: letters}
      - {when: reason == "son", call: son}
      - Traveller: So now you know, and I am sorry for it. It was a quiet night for you before.

    ashes:
      - Traveller: It came on the Tuesday. She had died on the Sunday. I signed for it.
      - when: seen
        lines:
          - You: The tin.
        else:
          - She opens the bag a little way, and shows you the lid of a tea tin, sealed with wax.
      - Traveller: Our mother is by the north wall, and there is room. I asked at the office, and they said that remains need a different form.
      - You: They do.
      - Traveller: "But it is her permit. It says that #sister# #name# may cross once, on foot. I am only the feet."

    letters:
      - Traveller: She had a husband over there. They had been married five months. They wrote every four weeks, and it was all she did, really.
      - Traveller: When she died I sat down to tell him. But his letter had just come, and he said that his eyes were going, and he didn't know what he would do but for her.
      - You: So you answered it.
      - Traveller: We had the same teacher. It is the same hand.
      - when: seen
        lines:
          - You: There are fifty letters in that bag.
          - Traveller: Fifty-two.
      - Traveller: I sent in her application too, so that he should not wonder. And now he is in bed, and the neighbour writes that it will be this week.
      - You: He will know your voice.
      - Traveller: He has known since the second letter. He began asking after me.

    son:
      - Traveller: I left a boy with a neighbour, for the afternoon. He was two. I said I would be back by milking.
      - when: seen
        lines:
          - You: The jacket.
          - Traveller: I took it with me, to do in the waiting room.
      - Traveller: They brought him up as theirs. It was right. I wrote and said it was right.
      - Traveller: I am never let, because I have a close relative there. My sister had only a nephew. She applied so that she could look at him and tell me.
      - You: And she died.
      - Traveller: With the permit on the bedside table. She said, you will have to stand up straight, and try to look clever.

    afterwards:
      - You: It is for one crossing. They will not let you back on it.
      - Traveller: I have given away the hens.
      - when: reason == "ashes"
        lines:
          - Traveller: There is room by the wall for two, if the second is not in a hurry.
      - when: reason == "letters"
        lines:
          - Traveller: I shall read to him. He has kept all hers, and all mine. I should like to hear where the join is.
      - when: reason == "son"
        lines:
          - Traveller: He has the mill. I shall go in and buy some flour.
          - You: And then?
          - Traveller: Then I shall have some flour. I have not been able to think any further.
      - then: trust += 1

    six:
      - Six o'clock. There is a lantern on the last bend, coming up at a sergeant's pace.
      - You have about as long as it takes to cross a room.
      - goto: decision

    decision:
      - The stamp has two ends. One says PASSED, and the other RETURNED.
      - choices:
          - {text: Pass her., goto: passed}
          - {text: Send her back., goto: returned}
          - {text: Leave the book open and walk her over yourself., when: told and trust >= 4, goto: together}
          - {text: Put the stamp down., when: time < 6, once: true, goto: desk}
          - {text: Leave it to the sergeant., when: time >= 6, goto: sergeant}

    passed:
      - when: wired
        lines:
          - You: They know at the barracks. Keep to the left of the poles, and don't stop if anyone calls.
          - Traveller: You told them yourself.
          - You: Yes.
      - You breathe on the stamp, and bring it down. Outside, you lean on the counterweight, and the barrier goes up with its ridge of snow still on it.
      - when: told
        lines:
          - Traveller: What will you write?
          - You: "That #sister# #name# went home."
          - Traveller: She would have liked to see that written down.
        else:
          - Traveller: Thank you, officer.
          - She says it as one says it to a ticket window. You will never know her reason.
      - It is two hundred yards to the other post. She takes eleven minutes. Then a door opens over there, and there is a yellow square on the snow, and it closes.
      - {when: wired, text: "They take your badge that afternoon. You are surprised at how little hole it leaves in the cloth."}

    returned:
      - {when: wired, goto: held}
      - You turn the stamp over.
      - when: not doubt
        lines:
          - Traveller: May I know what is wrong with it?
          - You: The weather. I can't let anyone on the road.
          - Traveller: It runs out today.
          - You: I know.
        else:
          - You: I can't. It would be found at the audit.
          - Traveller: No, I see that.
      - She folds the permit along its creases, and puts it back inside her glove.
      - {when: trust >= 2, speaker: Traveller, text: "You were kind, you know. I would rather you had not been."}
      - At the door she stops and looks the other way, where it is getting light, and you see her find a church tower.
      - Then she picks up the bag. In the book you write the time, and "One, returned". The sergeant initials it.

    held:
      - You: I am to keep you here. I am sorry.
      - Traveller: I heard.
      - She waits with her coat buttoned and the bag in her arms, until the lorry comes. From the tailboard she looks past you, at the barrier.
      - You get a letter of thanks from the registry. It has somebody else's name at the top, crossed out.

    sergeant:
      - He stamps the snow off, and holds out his hand for the permit without looking to see who has it.
      - when: wired
        lines:
          - Sergeant: This is the one, is it? The lorry is on its way.
          - Sergeant: That was properly done. I shall mention it.
          - She goes out between you, carrying her own bag. He does mention it, and in the spring you are moved to a post with a railway.
          - goto: end
      - He reads every line. At "Marks" he stops, and looks for some time at her glove.
      - Sergeant: "#home#. Is there still a walnut tree by the pump?"
      - Traveller: There was.
      - Sergeant: I fell out of it.
      - He hands the permit back to you.
      - Sergeant: I have come up without my glasses. Is it in order?
      - His glasses are on his nose.
      - choices:
          - {text: "\"It is in order.\"", goto: passed}
          - {text: "\"No, Sergeant.\"", goto: overruled}

    overruled:
      - He looks at you for about as long as he looked at the glove.
      - Sergeant: No. Well, you have the eyes for it.
      - He takes the stamp from you and does it himself, and carries her bag as far as the first bend.
      - You work together for six more years, and he never again asks you anything that is not in the book.

    together:
      - You stamp it. Then you take your coat off the nail, and pick up her bag.
      - Traveller: You can't come further than the line.
      - You: It has drifted. I shall have to look for it.
      - You go first, and she walks in your footmarks. Halfway, you pass the white stone, and neither of you mentions it.
      - The door of the other post opens before you reach it. He is shorter than you had thought.
      - Sentry: You are the one who gets up at three.
      - You: Yes.
      - Sentry: You had better both come in.
      - Behind you, your own chimney is smoking. You have never seen it from here.
