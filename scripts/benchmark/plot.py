"""The cactus plot: how many instances each solver finishes within a time."""

import io

from matplotlib.figure import Figure

from .table import Rows, checked, solving


def render(graphs: dict[str, Rows], solvers: list[str], noun: str) -> bytes:
    figure = Figure(figsize=(7.5, 4.5), layout="constrained")
    axes = figure.subplots()
    curves = [
        (f"{solver}{suffix}", f"C{number}", style, [cost_of(rows[solver]) for rows in graphs.values()])
        for number, solver in enumerate(solvers)
        for suffix, cost_of, style in (("", solving, "-"), (", checked", checked, "--"))
    ]
    end = 1.3 * max((cost.seconds for *_, costs in curves for cost in costs if cost), default=1)
    for label, colour, style, costs in curves:
        if times := sorted(cost.seconds for cost in costs if cost and cost.finished):
            counts = [*range(len(times) + 1), len(times)]
            axes.step([times[0], *times, end], counts, style, where="post", color=colour, label=label)
    axes.set(xscale="log", xlabel=f"seconds for each {noun}", ylabel=f"{noun}s finished", ylim=(0, len(graphs) * 1.04))
    axes.locator_params(axis="y", integer=True)
    axes.grid(alpha=0.3)
    if axes.lines:
        figure.legend(loc="outside right upper")
    picture = io.BytesIO()
    figure.savefig(picture, format="svg")
    return picture.getvalue()
