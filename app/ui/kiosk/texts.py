"""Every text that a visitor can see, under the key by which an operator's file replaces or translates it.

A key never changes its meaning and is never removed, since operators' files depend on it.
"""

from dataclasses import dataclass

from ....core.messages import Message, message


@dataclass(frozen=True, slots=True)
class VisitorText:
    english: Message
    """With an example for each placeholder."""
    where: str
    """Where it shows, for whoever translates it."""

    @property
    def placeholders(self) -> tuple[str, ...]:
        return tuple(self.english.parameters)


_TABLE = {
    "title": (message("See your heart follow your breath"), "The headline while nobody is at the sensor"),
    "invitation": (
        message("Touch the sensor and keep still."),
        "Under the title, for a finger or hand sensor",
    ),
    "invitation_strap": (message("Put on the sensor and keep still."), "Under the title, for a strap"),
    "invitation_simulated": (
        message("A simulated visitor will begin in a moment."),
        "Under the title, for the simulator",
    ),
    "sensor_not_ready": (
        message("The sensor is not ready. You can still breathe along."),
        "Under the title, while the sensor fails or the staff test it",
    ),
    "demonstration": (message("Demonstration with a simulated heart"), "On the picture, between visits"),
    "step_touch": (message("Keep still"), "Under the first of three pictograms: the sensor"),
    "step_breathe": (message("Breathe slowly"), "Under the second pictogram"),
    "step_sky": (message("Clear the sky"), "Under the third pictogram: a sun"),
    "step_wave": (message("Make waves"), "Under the third pictogram, where the orb replaces the tide"),
    "visit_full": (message("2 minutes"), "The button for the full visit"),
    "visit_own": (message("Full visit"), "That button, where you give a programme of your own"),
    "visit_short": (message("1 minute"), "The button for the short visit"),
    "visit_children": (message("For children"), "The button for the quicker pace"),
    "finding": (message("Finding your pulse…"), "The headline as soon as the sensor is touched"),
    "finding_hint": (message("Keep still for a few more seconds."), "Under that, and under the next"),
    "pulse": (message("There is your pulse"), "The headline once a pulse shows, and of the first stage"),
    "pulse_hint": (message("Stay on the sensor and breathe as usual."), "Under the first stage's headline"),
    "lesson": (message("Your heart follows your breath"), "The headline of the full visit's second stage"),
    "lesson_hint": (
        message("It speeds up as you breathe in, and slows as you breathe out."),
        "Under that headline",
    ),
    "breathe": (message("Now breathe with the picture"), "The headline of the last stage"),
    "breathe_hint": (message("Your slow breathing clears the sky."), "Under that headline"),
    "breathe_hint_children": (
        message("Breathe softly with the sea, and the sun comes out."),
        "Under that headline, in the children's visit",
    ),
    "breathe_hint_orb": (
        message("Gently in as it grows, gently out as it shrinks."),
        "Under that headline, where the orb replaces the tide",
    ),
    "slower": (message("A little slower. Let each breath take its time."), "The coach, under the headline"),
    "quicker": (message("A little quicker. Let the guide carry you along."), "The coach, under the headline"),
    "keep_still": (message("Keep still"), "The headline while movement hides the pulse"),
    "keep_still_hint": (message("The sensor loses your pulse when you move."), "Under that headline"),
    "come_back": (message("Are you still there?"), "The headline when the sensor is let go during a visit"),
    "breathe_in": (message("Breathe in"), "On the picture"),
    "breathe_out": (message("Breathe out"), "On the picture"),
    "hold": (message("Hold"), "On the picture, if your own programme holds the breath"),
    "just_breathe": (message("Just breathe"), "On the picture, while it sets no pace"),
    "keep_rhythm": (message("Keep the rhythm"), "On the picture, if your own programme fades the guide"),
    "your_breath": (message("Your breath"), "On the picture, while it follows a breath sensor"),
    "heart_rate": (message("heartbeats a minute"), "Beside the visitor's rate, and on the card"),
    "simulated_visitor": (message("Simulated visitor"), "On the picture and the card, for the simulator"),
    "result_sky": (
        message("You cleared the sky"),
        "The card's headline: the pace was kept and the sun came out",
    ),
    "result_waves": (
        message("Your heart moved in waves"),
        "The card's headline: the pace was kept, with long waves",
    ),
    "result_waves_hint": (
        message("Slow breathing is yours to take home."),
        "Under either of those headlines",
    ),
    "result_kept": (
        message("You kept the pace"),
        "The card's headline: the pace was kept, without long waves",
    ),
    "result_plain": (
        message("Thank you for taking part"),
        "The card's headline: the breathing could not be read",
    ),
    "result_plain_hint": (
        message("Long waves often take more than one try."),
        "Under either of those headlines",
    ),
    "result_fast": (
        message("Next time, a little slower"),
        "The card's headline: the breathing was too quick",
    ),
    "result_fast_hint": (message("Your breathing seemed quicker than the picture."), "Under that headline"),
    "result_slow": (
        message("Next time, a little quicker"),
        "The card's headline: the breathing was too slow",
    ),
    "result_slow_hint": (message("Your breathing seemed slower than the picture."), "Under that headline"),
    "result_none": (message("Thank you for trying"), "The headline of a card without figures"),
    "result_none_hint": (
        message("There was too little clear signal for a result. That says nothing about your health."),
        "Under that headline",
    ),
    "result_range": (message("your pulse fell and rose"), "On the card, under two rates such as 64–76"),
    "result_breaths": (
        message("breaths a minute"),
        "On the card, under a rate that a breath sensor measured",
    ),
    "result_breaths_estimated": (
        message("breaths a minute, estimated"),
        "On the card, under a rate that was read from the heart",
    ),
    "qr": (message("Scan to learn more"), "On the card, under the QR code"),
    "thanks": (message("Thank you for visiting"), "The headline for a visitor who stays on after the card"),
    "thanks_hint": (message("Let go of the sensor for the next turn."), "Under that headline"),
    "closed": (message("This exhibit is resting"), "The headline outside the opening hours"),
    "closed_until": (
        message("It opens again: {when}", when="Monday 10:00"),
        "Under that headline; {when} is a weekday and a time",
    ),
    "safety": (
        message("Breathe gently. If dizzy, breathe more lightly or stop."),
        "At the foot of every page",
    ),
    "not_medical": (message("This is not a medical test."), "At the foot of every page"),
    "not_saved": (message("Nothing about you is saved here."), "At the foot, unless visits are kept"),
    "saved": (message("Your heartbeats are saved here, without a name."), "At the foot, if visits are kept"),
    "staff": (
        message("For staff: {fault}", fault="The sensor is unplugged."),
        "The small last line; {fault} says what is wrong",
    ),
}
TEXTS = {key: VisitorText(*entry) for key, entry in _TABLE.items()}

_STAGE_KEYS = (
    *("pulse", "pulse_hint", "lesson", "lesson_hint"),
    *("breathe", "breathe_hint", "breathe_hint_children"),
)


def stage_key(text: str) -> str | None:
    """Return the key of a stage's name or sentence, if it is one of the built-in visits'."""
    return next((key for key in _STAGE_KEYS if TEXTS[key].english == text), None)
