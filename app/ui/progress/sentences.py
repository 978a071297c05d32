"""What Progress says. It counts and compares, and never scolds or diagnoses."""

from collections.abc import Sequence

from ....core.cautions import Estimate, footnote
from ....core.messages import Message, message, plural
from ....core.training.progress import FEWEST_WEEKS, Feeling, Progress, Week, whole_minutes
from ....core.training.usual import FEWEST_SESSIONS, Mark, Range
from ...painting.dates import day_text
from ...painting.wording import NO_VALUE, tr, worded
from ..widgets.feeling import feeling_words


def this_week(week: Week) -> str:
    if not week.days:
        return tr("A fresh week. A few quiet minutes count, whenever they suit you.")
    return worded(
        plural(
            "This week you have practised {time} on {n} day.",
            "This week you have practised {time} on {n} days.",
            week.days,
            time=_time([week]),
        )
    )


def all_weeks(weeks: Sequence[Week]) -> str:
    if not any(week.days for week in weeks[:-1]):
        return tr("Single days go up and down. The weeks tell more.")
    days = plural("{n} day", "{n} days", sum(week.days for week in weeks))
    return worded(
        plural(
            "Over this week: {time} on {days}.",
            "Over these {n} weeks: {time} on {days}.",
            len(weeks),
            time=_time(weeks),
            days=days,
        )
    )


def about_week(week: Week) -> str:
    """The week's date and usual range. A week is not judged: it may be under way, or a holiday."""
    if week.usual:
        said = plural(
            "Week of {day}. Your usual is {range} minute.",
            "Week of {day}. Your usual is {range} minutes.",
            round(week.usual.high),
            day=day_text(week.start),
            range=_span(week.usual),
        )
    else:
        said = plural(
            "Week of {day}. Your range needs {n} earlier week.",
            "Week of {day}. Your range needs {n} earlier weeks.",
            FEWEST_WEEKS,
            day=day_text(week.start),
        )
    return worded(said)


def about_mark(mark: Mark, is_morning: bool = False) -> str:
    day, usual = day_text(mark.moment), mark.usual
    if mark.caution:
        caution = footnote([Estimate(mark.value, mark.caution)], message("Whole session"))
        return f"{day}. {worded(caution)}"
    if not usual and is_morning:
        return worded(
            plural(
                "{day}. Your range needs {n} earlier morning.",
                "{day}. Your range needs {n} earlier mornings.",
                FEWEST_SESSIONS,
                day=day,
            )
        )
    if not usual:
        return worded(
            plural(
                "{day}. Your range needs {n} earlier session.",
                "{day}. Your range needs {n} earlier sessions.",
                FEWEST_SESSIONS,
                day=day,
            )
        )
    if (side := usual.side_of(mark.value)) > 0:
        sentence = tr("{day}. Above your usual {range}.")
    elif side < 0:
        sentence = tr("{day}. Below your usual {range}; days differ.")
    else:
        sentence = tr("{day}. Within your usual {range}.")
    return sentence.format(day=day, range=_span(usual))


def answers_text(feeling: Feeling) -> str:
    before, after = (feeling_words().get(each or 0, NO_VALUE) for each in (feeling.before, feeling.after))
    return tr("Before: {before}, after: {after}.").format(before=before, after=after)


def felt(feelings: Sequence[Feeling]) -> str:
    """How often practice left the person feeling better, by their own answers; empty if never."""
    changes = [each.after - each.before for each in feelings if each.before and each.after]
    if not any(change > 0 for change in changes):
        return ""
    return worded(
        plural(
            "You felt better after {better} of {n} rated session.",
            "You felt better after {better} of {n} rated sessions.",
            len(changes),
            better=sum(change > 0 for change in changes),
        )
    )


def key(found: Progress, by_day: bool) -> str:
    """The line under the charts that explains their dots and bands."""
    marks = (*found.central_index, *found.swing_bpm, *found.resting_rmssd_ms, *found.mornings)
    parts = [tr("Each dot is a session; choose one to open it.")] if marks else []
    if any(each.caution for each in marks):
        parts.append(tr("A hollow score has a caution."))
    if any(each.usual for each in (marks if by_day else (*found.weeks, *marks))):
        parts.append(tr("The band is your own usual range."))
    return " ".join(parts)


def left_out(found: Progress) -> str:
    counts = (
        plural("{n} simulated or replayed", "{n} simulated or replayed", found.simulated_or_replayed),
        plural("{n} without a usable date", "{n} without a usable date", found.undated),
        plural(
            "{n} with no practice or clean rest", "{n} with no practice or clean rest", found.without_figures
        ),
    )
    parts = [worded(count) for count in counts if count.parameters["n"]]
    return tr("Sessions left out: {list}.").format(list=", ".join(parts)) if parts else ""


def nothing_yet(found: Progress) -> str:
    if found.undated or found.without_figures:
        reason = tr("Progress needs a session of practice, or a dated resting reading of 1 to 10 minutes.")
        return f"{reason}\n{left_out(found)}"
    if found.simulated_or_replayed:
        return tr(
            "Your sessions so far were simulated or replayed, and those stay out of Progress.\n"
            "Practise, with a sensor or without, and your own minutes will gather here."
        )
    return tr(
        "Practise, and your minutes will gather here day by day. A sensor adds your scores.\n"
        "You can also drop files of resting readings on this window."
    )


def _time(weeks: Sequence[Week]) -> Message:
    minutes = whole_minutes(sum(sum(week.days_s) for week in weeks))
    return plural("{n} minute", "{n} minutes", minutes) if minutes else message("under a minute")


def _span(usual: Range) -> str:
    low, high = round(usual.low), round(usual.high)
    return str(low) if low == high else tr("{low} to {high}").format(low=low, high=high)
