"""`narrative plan`"""

from narrative.cli.plots import plot_command
from narrative.engine.values import scalar_text
from narrative.story.plot import Plot


def _listed(plot: Plot) -> str:
    lines, act = [], None
    for number, event in enumerate(plot.events, 1):
        if event.act != act:
            act = event.act
            lines.append(f"{act}:")
        roles = f"({', '.join(event.roles.values())})" if event.roles else ""
        after = ", ".join(str(index + 1) for index in event.enabled_by)
        changes = ", ".join(
            f"{name} = {scalar_text(new)}" for name, (_, new) in event.changes.items()
        )
        notes = [f"after {after}"] * bool(after) + [changes] * bool(changes)
        lines.append(
            f"{number:3}. {event.name}{roles}" + (f"  [{'; '.join(notes)}]" if notes else "")
        )
    if plot.events and plot.ending is None:
        lines.append("The walk stopped here, with no ending.")
    return "\n".join(lines) or "The goal holds from the start."


command = plot_command("plan", "List the plot of a story from FILE.", _listed)
