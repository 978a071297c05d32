"""The wording of numbers, dates, states and hints, in the window and on the command line."""

from datetime import datetime

from ...core.live.beat import Quality
from ...core.messages import Message, fill, message
from ...core.origin import SourceKind
from ...core.overview import Overview
from ...core.recording import Purpose
from ...core.training.adherence import Adherence
from ...core.training.hints import Hint
from ...core.training.pacer import GuidePosition
from ...core.training.programme import Pace, Step
from ...core.training.programme_file import stored_name
from ...devices.simulator.source import NAMES as SIMULATOR_NAMES
from ...devices.source import State
from .dates import date_text, time_of_day_text
from .language import spoken

NO_VALUE = "–"
LONGEST_NAME = 48
# Markers that are stored in English, so that a session reads the same in any window
MARKER = message("Marker")
READY_MARKERS = (
    *(message("Talking"), message("Moved"), message("Cough")),
    *(message("Stressor"), message("Calm"), message("Eyes shut")),
)
COUNTING, NAMING_COLOURS = message("Counting in place of colours"), message("Naming colours")


def clock_text(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return numerals(f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}")


def numerals(number: str) -> str:
    """Rewrite a formatted number as the language in force writes it, such as with a decimal comma."""
    return language.numerals(number) if (language := spoken()) else number


def filled(template: str, /, **values: object) -> str:
    """Fill in a translated template, as `format` does, but with the numerals of the language in force."""
    return fill(template, values, numerals)


def number_text(value: float | None, places: int = 0) -> str:
    return NO_VALUE if value is None else numerals(f"{value:.{places}f}")


def signed_text(value: float, places: int = 0) -> str:
    return numerals(f"{value:+z.{places}f}").replace("-", "−")


def tr(text: str, disambiguation: str | None = None, n: int = -1) -> str:
    """Return a literal text in the language in force. The commands have none, and speak English."""
    return language.translation(text, disambiguation, n) if (language := spoken()) else text


def worded(text: str) -> str:
    """Return a `Message` as a screen or report shows it: translated, and naming no flag. Other text stays."""
    return text.worded(_translation, numerals) if isinstance(text, Message) else text


def _translation(template: str, plural_template: str | None, n: int) -> str | None:
    found = tr(template, plural_template, n)
    return None if found == template else found


def condition_text(state: State, quality: Quality) -> str:
    rhythm = {
        Quality.GOOD: tr("Signal good"),
        Quality.IRREGULAR: tr("Too uneven to score"),
        Quality.FLAT: tr("Too even to score"),
    }
    return {
        State.SEARCHING: tr("Searching"),
        State.CONNECTING: tr("Connecting"),
        State.CONNECTED: rhythm[quality],
        State.NO_CONTACT: tr("No skin contact"),
        State.POOR_SIGNAL: tr("Poor signal"),
        State.NO_INTERVALS: tr("No beat intervals"),
        State.COMPUTED_INTERVALS: tr("No true intervals"),
        State.REPEATED_INTERVALS: tr("Repeated intervals"),
        State.SIGNAL_LOST: tr("Signal lost"),
        State.RECONNECTING: tr("Reconnecting"),
    }.get(state, tr("Not connected"))


def breath_words(breath: GuidePosition | None) -> str:
    if breath is None:
        return tr("Just breathe")
    if breath.faded:
        return tr("Keep the rhythm")
    return (tr("Breathe in"), tr("Hold"), tr("Breathe out"), tr("Hold"))[breath.phase]


def step_text(step: Step) -> str:
    """Return the pace and feedback of a stage, in a few words."""
    if step.task:
        return worded(step.task.label)
    if isinstance(step.pace, Pace):
        pace = tr("your pace") if step.pace is Pace.OWN else tr("no guide")
    elif step.pace.hold_full_s or step.pace.hold_empty_s:
        inhale, full, exhale, empty = step.pace.phases_s
        phases = tr("in {inhale:g}, hold {full:g}, out {exhale:g}, hold {empty:g} s")
        pace = filled(phases, inhale=inhale, full=full, exhale=exhale, empty=empty)
    else:
        pace = filled(tr("{rate:.3g} a minute"), rate=step.pace.rate_per_min)
    if step.glide:
        pace = tr("glides to {pace}").format(pace=pace)
    elif step.end_per_min:
        pace = filled(tr("from {pace} to {rate:.3g}"), pace=pace, rate=step.end_per_min)
    if step.exhale_pct:
        pace = filled(tr("{pace}, {share:g} % of it breathing out"), pace=pace, share=step.exhale_pct)
    if step.fade:
        pace = tr("{pace}, fading guide").format(pace=pace)
    return pace if step.feedback else tr("{pace}, no feedback").format(pace=pace)


def research_text() -> str:
    return tr("Research: not for diagnosis")


def cautions() -> tuple[str, str]:
    return (
        tr("Breathe gently, not deeply. If you feel dizzy, breathe more lightly or stop."),
        tr("Heartide does not diagnose, and cannot score a paced or fibrillating heart."),
    )


def display_explained() -> tuple[str, str, str]:
    return (
        tr("Breathe gently in as the orb grows, and out as it shrinks."),
        tr(
            "Each heartbeat adds a mark around it: a filled dot when your heart rate keeps rising or "
            "keeps falling, and a hollow one when it turns, as every wave must."
        ),
        tr("The Central Index is the share of filled dots, and it grows as the waves get long and even."),
    )


def goal_explained() -> str:
    return tr(
        "The triangle over the bar is your goal. Unless one was set for you, it moves with you, "
        "so that you are above it about two thirds of the time."
    )


def rmssd_explained() -> str:
    return tr(
        "RMSSD is how much the time between heartbeats typically changes from one beat to the next. "
        "It differs widely between people, so compare it only with your own."
    )


def hint_text(hint: Hint) -> str:
    return {
        Hint.BREATHE_LIGHTLY: tr("Slow need not be deep. Try a lighter breath, and stop if you feel dizzy."),
        Hint.FOLLOW_THE_GUIDE: tr(
            "Let the guide set the pace. If it feels too slow or too quick, change it."
        ),
        Hint.LET_GO: tr("No need to try. Let the breath fall out by itself, and the wave will come."),
        Hint.WELL_DONE: tr("That is a steady minute. Notice how it feels."),
    }[hint]


def adherence_text(adherence: Adherence) -> str:
    """Return what the coach says of the breathing's pace; empty if nothing."""
    return {
        Adherence.TOO_FAST: tr("A little slower. Let each breath take its time."),
        Adherence.TOO_SLOW: tr("A little quicker. Let the guide carry you along."),
    }.get(adherence, "")


def breath_sensor_text(state: State) -> str:
    """Return the second sensor's state. Its loss stops nothing, so the words are calm."""
    return {
        State.SEARCHING: tr("Looking for the breath sensor"),
        State.CONNECTING: tr("Looking for the breath sensor"),
        State.CONNECTED: tr("Breath sensor connected"),
        State.NO_CONTACT: tr("Breath signal unclear"),
        State.POOR_SIGNAL: tr("Breath signal unclear"),
    }.get(state, tr("Waiting for the breath sensor"))


def quality_text(quality: Quality, kind: SourceKind | None = None) -> str:
    """Explain a rhythm's quality without a diagnosis: Heartide cannot tell a loose strap from a heart."""
    if quality is Quality.IRREGULAR and kind is SourceKind.REPLAY:
        return tr("The recording's beats are too uneven to score here. The score returns by itself.")
    return {
        Quality.GOOD: tr("The beats can be scored again."),
        Quality.IRREGULAR: tr(
            "The beats are too uneven to score just now. Check that the sensor is snug on your skin, "
            "and sit still; the score returns by itself."
        ),
        Quality.FLAT: tr(
            "The beats vary too little to score. Some sensors smooth their readings, and some hearts keep "
            "a set pace; you can still breathe with the guide."
        ),
    }[quality]


def dotted(*parts: str | None) -> str:
    """Join the parts that are not empty into one line."""
    return " · ".join(filter(None, parts))


def unreal_text(kind: SourceKind | None) -> str:
    """The label that simulated and replayed beats always carry; empty for any others."""
    return {SourceKind.SIMULATOR: tr("Simulated"), SourceKind.REPLAY: tr("Replay"), None: ""}.get(kind, "")


def counts_text(beats: int, artifacts: int, gaps: int) -> str:
    return tr("Beats: {beats} · left out: {artifacts} · gaps: {gaps}").format(
        beats=beats, artifacts=artifacts, gaps=gaps
    )


def programme_text(title: str) -> str:
    """Return a stored session's programme, translated if it is a built-in one."""
    return title and worded(stored_name(title))


def marker_text(text: str) -> str:
    """Return a stored marker, translated if Heartide itself named it."""
    own = MARKER, *READY_MARKERS, COUNTING, NAMING_COLOURS
    return worded(next((each for each in own if each == text), text))


def source_text(kind: SourceKind, name: str) -> str:
    """Return a stored session's source. Only the simulator's names are Heartide's own to translate."""
    if kind is SourceKind.NO_SENSOR:
        return tr("Without a sensor")
    own = SIMULATOR_NAMES.values() if kind is SourceKind.SIMULATOR else ()
    return worded(next((each for each in own if each == name), name))


def purpose_text(purpose: Purpose) -> str:
    return {
        Purpose.REST: tr("Rest"),
        Purpose.MORNING_READING: tr("Morning reading"),
        Purpose.PRACTICE: tr("Practice"),
        Purpose.ASSESSMENT: tr("Assessment"),
        Purpose.OTHER: tr("Other"),
    }[purpose]


def origin_text(session: Overview) -> str:
    kind = {
        SourceKind.SIMULATOR: tr("{name}: not a real heart"),
        SourceKind.REPLAY: tr("A replay of {name}"),
        SourceKind.IMPORT: tr("Imported from {name}"),
        SourceKind.NO_SENSOR: tr("Without a sensor"),
    }.get(session.kind, tr("Recorded with {name}"))
    name = source_text(session.kind, session.source_name)
    return kind.format(name=name if len(name) <= LONGEST_NAME else name[:LONGEST_NAME] + "…")


def searched_text(session: Overview) -> str:
    """Return what a list words of a session by the language, for a search to find."""
    return dotted(
        moment_text(session.moment),
        programme_text(session.programme),
        purpose_text(session.purpose),
        source_text(session.kind, session.source_name),
        unreal_text(session.kind),
    )


def moment_text(moment: datetime) -> str:
    """Return the date and time as the clock showed them where the recording was made."""
    return f"{date_text(moment)} {time_of_day_text(moment)}"
