# A mother's last winter, told by the one who visits. What she says is made from her own daybook.
$settings: {tidy: true, order: deck}

origin: "[mother:#woman#][nurse:#woman#][home:#place#][theme:#subject#]#winter#\n\n#card#\n\n#lines#"

woman: {names: {given/italian-female: 1, given/spanish-female: 1}, length: 6..8, polish: true, remember: 30}
place: {names: places/england, length: 7..10, polish: true, remember: 200}
# These stand in when the story is played by itself.
mother: her name
nurse: the nurse
home: "#place#"
theme: "#subject#"

# What her mind goes back to. It colours what she says and what is found, and drifts toward sleep.
subject:
  - {text: the river, words: river water boat bridge}
  - {text: the kitchen, words: bread stove salt bowl knife}
  - {text: her sewing, words: thread hem wool needle}
  - {text: the garden, words: garden apple tree seeds}
  - {text: the sheep, words: sheep lamb barn dog}
  - {text: the station, words: station train letters platform}
  - {text: the dances, words: dance hall piano song}

winter:
  start: {talks: 0, just: ""}
  story:
    admitted:
      opening: true
      text: "#opening# All that winter she went back to #theme#."
    talk:
      when: talks < 3 and just != 'talk' and not (failing or away)
      then: [talks += 1, "just = 'talk'"]
      weight: 2
      paragraph: true
      text: "#visit# '#speech#' #answer#"
    search:
      when: talks > 0 and not (found or failing)
      then: {found: true, just: search}
      paragraph: true
      text: "#clearing# I found #keepsake#."
    bring:
      when: just == 'search' and not away
      then: {given: true, just: bring}
      priority: 1
      text: "#bringing#"
    mistaken:
      when: talks > 0 and not (stranger or failing)
      then: {stranger: true, just: mistaken}
      paragraph: true
      text: "#mistaking#"
    quarrel:
      when: just == 'mistaken'
      then: {just: quarrel}
      weight: 4
      text: "#anger#"
    stay_away:
      when: just == 'quarrel' and talks > 1
      then: {away: true, just: stay_away}
      weight: 8
      text: "#absence#"
    known:
      when: given and (just == 'mistaken' or just == 'quarrel')
      then: {just: known}
      weight: 4
      text: "#knowing#"
    decline:
      when: talks > 1 and stranger and found and not failing
      then: {failing: true, just: decline}
      paragraph: true
      text: "#worsening#"
    sit_up:
      when: failing and not away
      then: {theEnd: true}
      text: "#vigil# Toward morning she said, '#last_words#' #death#"
    too_late:
      when: failing and away
      then: {theEnd: true}
      text: "#lateness# #nurse# had written down the last thing she said: '#last_words#' #after#"

speech: {markov: visiting/daybook.txt, contains: "#thought#", order: 3, length: 10..20, copy: 12}
last_words: {markov: visiting/daybook.txt, contains: "#last_thought#", order: 3, length: 9..18, copy: 11}
thought: {near: "#theme.words#", from: thing, corpus: visiting/daybook.txt, top: 3}
last_thought: {near: "#theme.words#", toward: sleep night bed lamp, drift: 0.6, from: thing, corpus: visiting/daybook.txt, top: 4}
thing: [river, water, boat, bridge, bread, kitchen, stove, table, wool, thread, hem, coat, garden, apple, tree,
  sheep, lamb, barn, dog, train, station, letters, dance, hall, piano, sleep, bed, lamp, dark]

keepsake:
  near: "#theme.words#"
  corpus: visiting/daybook.txt
  top: 2
  from:
    - a photograph of a boy in a boat, with nothing written on the back
    - a flat stone from the river, wrapped in a stocking
    - the blue bowl, with salt in it
    - the bread knife, worn as thin as a leaf
    - a sleeve in grey wool, still on the needles
    - her thimble, with thread wound round it
    - an envelope of seeds, dated for the coming spring
    - one of last year's apples, put by in newspaper
    - the dog's collar
    - the bottle she used for the lambs
    - a train ticket that had never been clipped
    - a bundle of letters, none of them opened
    - a programme for a dance, with one name on every line
    - the key of the piano, which we sold when I was nine

opening:
  - "We moved my mother to the home at #home# in October. She sat in the car with her bag on her knees and thanked me for the lift."
  - "My mother, #mother#, was eighty-six when she left the gas on for the second time. There was a room free at #home#."
  - "They found my mother on the #home# road at four in the morning, in her slippers. After that she did not live at home."
  - "The doctor asked my mother what year it was, and she looked at me. By November she had a bed at #home#, beside a window."
  - "I had promised that she would never go into a home. The one at #home# was clean, and I could get there in an hour."
  - "My mother had kept a daybook for sixty years. When she went into the ward at #home#, the days were all still in her, but they had come loose."
  - "After the fall, the hospital would not send her back to the house. I wrote #mother# in her cardigans with a laundry pen and drove her to #home#."
  - "My mother gave me her keys in September, without being asked. She went to #home# the week the clocks changed."
visit:
  - I came on Sundays. She would begin as if I had only been out of the room.
  - One afternoon I was cutting her nails, and she spoke without looking up.
  - They had put her chair where she could see the car park.
  - She was best in the mornings, before the tablets.
  - I fed her with the small spoon. Between mouthfuls she told me things.
  - On her birthday she took hold of my sleeve.
  - Once I thought she was asleep, and had my coat half on.
  - It rained the whole of one visit, and we watched it.
  - "#nurse# was doing her hair when I came in, and my mother was explaining something."
  - I wheeled her to the end of the corridor and back.
  - At Christmas they gave her a paper hat. She folded it and put it in her lap.
  - I read her the deaths from the local paper, as she liked. She stopped me.
answer:
  - I said that I remembered.
  - It had not happened like that. I let it stand.
  - I wrote it on the back of my parking ticket.
  - She waited, so I said yes.
  - I asked what happened then, but she had finished.
  - Each part of it was true.
  - There is nobody left whom I could ask.
  - She seemed relieved to have told someone.
  - I had stopped correcting her by then.
  - Then she asked whether I had eaten.
  - It was her old voice, the one for giving directions.
  - I thought about it all the way home.
clearing:
  - The house had to be sold. At the back of the airing cupboard
  - I did one room each weekend. Under her side of the bed
  - I went to the house to read the meter, and stayed until dark. On top of the wardrobe
  - My sister said to get a firm in, but I did it myself. Behind the clock
  - A pipe burst at the house in January. When I moved the dresser
  - She had labelled everything in the house with who was to have it. In a box with no label
bringing:
  - I took that in to her. She held it for the whole hour, and would not give it up for her tea.
  - When I put it in her hands she said, 'There it is,' quite crossly.
  - I brought it on the Sunday. She did not know what it was, but her hands did.
  - "I left it on her locker. #nurse# told me that she slept with it under the blanket."
  - She looked at it for a long time, and said that it belonged to a woman she used to know.
  - I showed her, and she put a finger to her lips.
mistaking:
  - In December she asked me, politely, whether I had come far.
  - One day she told me that she had a child about my age, who never came.
  - She began to call me by her brother's name. He had been dead for seventy years.
  - After New Year she took me for the doctor, and sat up straight, and said that she was very well.
  - "She asked #nurse#, in front of me, who I had come to see."
  - There was a day when I kissed her and she was frightened.
anger:
  - I said, 'It's me, Mum,' so loudly that someone came to the door.
  - I told her who I was, and who was dead, all of them, in order. She heard each one as news.
  - I said that I had driven fifty miles. She offered me money for the petrol.
  - I took her by the wrist to make her look at me. The mark was still there the next week.
  - I said something then that I will not put down here. She had forgotten it by the time I reached the door.
absence:
  - I did not go the next Sunday, or the one after. I said it was the roads.
  - For a month I rang the desk instead, and was told that she was comfortable.
  - The next time, I sat in the car park for an hour and drove home.
  - After that I found that there was a great deal to do at work.
knowing:
  - But once, as I was leaving, she said my name, and told me to do up my coat.
  - A week later she looked up and knew me. 'You've gone grey,' she said. It lasted about a minute.
  - And yet when I cried she moved over in the bed, as she always had, to make room.
  - Only once more did she know me. She asked if I had been happy, and I said on the whole.
worsening:
  - In February she stopped eating.
  - A cold went round the ward, and with her it went to the chest.
  - "By March she weighed so little that #nurse# could turn her alone."
  - They moved her to the single room, the one near the desk.
  - The doctor asked if we wanted her taken to hospital, and said what he would do if it were his mother.
  - Near the end of the winter she slept through the days.
vigil:
  - I stayed three nights in the chair.
  - "#nurse# brought me a blanket and showed me how to wet her lips."
  - I turned off the big light and held her foot through the covers, since her hands hurt her.
  - I sat and counted between her breaths, as we used to between lightning and thunder.
  - I read to her from the daybook, the weather mostly.
death:
  - I said that I would see to it. She died at ten past six.
  - I was still waiting for the rest when I understood that there was no more.
  - Some time after that the breakfast trolley went by, and did not stop.
  - Afterwards I went on sitting there. I did not want to be the one to tell anybody.
  - "#nurse# came, and looked, and opened the window a little."
lateness:
  - They rang at five in the morning. I was twenty minutes too late.
  - I had the telephone turned off, for once, to get some sleep.
  - I meant to go on the Saturday. She died on the Friday.
  - When I came at last, with flowers, the bed had been stripped.
after:
  - I keep it in my wallet.
  - I have read it many times, and I am not in it, or else I am.
  - She had spelt it all carefully, and put the time.
  - I thanked her, and signed for the clothes.
card:
  - The undertaker needed four lines for the card.
  - There were nine of us at the funeral. I read this.
  - I am no writer, but I put this in the last page of the daybook.
  - My sister wanted something for the newspaper. I sent her this, and she used something else.
  - In April I wrote this down, and have not shown it to anyone.

lines:
  verse: ["#first#,", "#second#.", "#third#,", "#fourth#."]
  rhyme: ABAB
  metre: iambic tetrameter
first: "#The fire is out|The work is done|The beds are made|The clock is stopped|The floor is swept#, #first_half#"
first_half: [the shelves are bare, the door is wide, the rooms are cold, the step is dry, the yard is still, the stove is black, the blinds are down]
second:
  - And there is nothing left to mend
  - And no one calls me in at night
  - And I have put your things away
  - And all your careful days are kept
  - And I am older than I knew
  - And someone else will have the key
  - And it is coming on to snow
third:
  - I set your coat across the chair
  - I find I stand and wait outside
  - I have the stories that you told
  - I hear the early train go by
  - The light is going off the hill
  - I lock the door and don't look back
  - The lamps are lit across the town
fourth:
  - And take the long road to the end
  - And leave the landing one small light
  - And think of what I meant to say
  - And tell the morning that you slept
  - And do the things you used to do
  - And keep what you had kept for me
  - And I will stay, and you may go
