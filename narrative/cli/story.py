"""`narrative story`"""

from narrative.cli.plots import plot_command

command = plot_command("story", "Tell a story from FILE.", lambda plot: plot.text)
