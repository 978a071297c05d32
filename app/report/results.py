"""The report's account of what a session tested: a resonance rate, or the response to tasks."""

from PySide6.QtCore import QRectF

from ...core.analysis.reactivity import EXPLANATION, HEADINGS, LIMITS, TaskResponse
from ...core.training.resonance.result import Assessment
from ..painting.axes import Axes, plot_area, round_range, y_parts
from ..painting.canvas import dot, pen
from ..painting.theme import Type, colours, tint
from ..painting.wording import filled, number_text, tr, worded
from .blocks import SPACE, TITLE_HEIGHT, below, columns, draw_row, section
from .contents import ReportContents
from .pages import ReportPages
from .typesetter import Typesetter, isolated, line_height

RESONANCE_HEIGHT = 180
ROW_HEIGHT, NAME_WIDTH = 21, 240
MOST_PLAIN_TASKS = 3


def plain_resonance(found: Assessment) -> str:
    if found.rate_per_min is None:
        words = tr(
            "The breathing test found no clear best pace. For now, practise at {pace:.1f} breaths a minute."
        )
        return filled(words, pace=found.pace_per_min)
    words = tr("In the breathing test, your heart responded most at about {pace:.1f} breaths a minute.")
    return filled(words, pace=found.rate_per_min)


def plain_results(contents: ReportContents) -> list[str]:
    said = [plain_resonance(contents.assessment)] if contents.assessment else []
    words = tr("In “{task}” your heart rate went from {before} to {during}, and afterwards to {after}.")
    for response in contents.responses[:MOST_PLAIN_TASKS]:
        rate = next(each for each in response.measures if each.measure.key == "time.mean_rate_bpm")
        if all(each.value is not None and not each.caution for each in rate.estimates[:3]):
            before, during, after = (each.text() for each in rate.estimates[:3])
            task = isolated(worded(response.name), 30)
            said.append(words.format(task=task, before=before, during=during, after=after))
    return [*said, tr("No response to a task is right or wrong.")] if contents.responses else said


def draw_responses(pages: ReportPages, contents: ReportContents) -> None:
    for response in contents.responses:
        _draw_response(pages, response)
    if contents.responses:
        pages.say(f"{worded(EXPLANATION)} {worded(LIMITS)}", Type.TICK, colours().muted, SPACE)


def _draw_response(pages: ReportPages, response: TaskResponse) -> None:
    text, heads = pages.text, [worded(each) for each in HEADINGS]
    pages.need(TITLE_HEIGHT + ROW_HEIGHT * (len(response.measures) + 6))
    title = tr("Reactivity and recovery: {task}").format(task=isolated(worded(response.name), 50))
    pages.box = section(text, pages.box, title)
    draw_row(text, pages.take(ROW_HEIGHT, 0), "", heads, NAME_WIDTH, Type.TICK, colours().muted)
    for each in response.measures:
        cells = [worded(cell) for cell in each.cells]
        draw_row(text, pages.take(ROW_HEIGHT, 0), worded(each.name), cells, NAME_WIDTH, ruled=True)
    pages.say(worded(response.small_print), Type.TICK, space=0)
    pages.box = below(pages.box, 12)


def draw_resonance(pages: ReportPages, found: Assessment, when: str = "") -> None:
    text, rate = pages.text, found.rate_per_min
    left, right = columns(
        section(text, pages.take(TITLE_HEIGHT + RESONANCE_HEIGHT), tr("Resonance"), when), 2
    )
    headline = filled(tr("{pace:.1f} breaths a minute"), pace=rate) if rate else tr("No clear peak")
    text.line(headline, left, Type.FIGURE, colours().accent)
    said = " ".join(worded(each) for each in (found.reason, found.advice, found.basis))
    text.write(said, below(left, line_height(Type.FIGURE) + 6))
    _draw_waves(text, right, found)


def _draw_waves(text: Typesetter, box: QRectF, found: Assessment) -> None:
    waves = [(t.rate_per_min, t.criteria.wave_bpm, t.followed) for t in found.trials if t.criteria]
    if not waves:
        return
    paper, c, rates = text.paper, colours(), [rate for rate, _, _ in waves]
    area = plot_area(box.adjusted(0, 0, 0, -line_height(Type.TICK)))
    top = 1.05 * max(wave for _, wave, _ in waves)
    axes = Axes(area, (min(rates) - 0.3, max(rates) + 0.3), round_range(0, max(top, 1), y_parts(area)))
    axes.draw_y(paper, tr("Wave in bpm, by breaths a minute"))
    axes.draw_labels(paper, {rate: number_text(rate, 1) for rate in rates})
    if found.range_per_min:
        paper.fillRect(axes.strip(*found.range_per_min), tint(c.accent, 0.14))
    for rate, wave, followed in waves:
        dot(paper, axes.point(rate, wave), 4, c.accent if followed else c.card, pen(c.accent))
    key = tr("A ring: the guide was not followed. Shaded: where the peak likely lies.")
    text.line(key, below(box, box.height() - line_height(Type.TICK)), Type.TICK, c.muted)
