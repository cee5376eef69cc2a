# Each line names some text. A name between # marks stands for one of its options.
# Change anything, save the file, and generate again.
origin: "#greeting#, traveller. Mind the #beast.s# on the road to #town#."
greeting: [Welcome, Good evening, Well met]
beast: [wolf, goose, ox]
town: {names: places/england, polish: true}
