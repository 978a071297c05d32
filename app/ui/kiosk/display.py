"""Shows the exhibit's state: one page at a time, over the safety notice."""

from datetime import datetime

from ....core.training.visit import VisitStep
from .choices import TopBar
from .exhibit import ATTRACTING, Exhibit
from .options import KioskOptions
from .page import SHARED_SMALL, SMALL, STAFF, FittedLabel, Headline, KioskPage
from .pictograms import Pictogram
from .result_card import ResultCard
from .scene_page import AttractPage, VisitPage
from .script import Script


class ClosedPage(KioskPage):
    def __init__(self, exhibit: Exhibit, options: KioskOptions, script: Script) -> None:
        super().__init__()
        self._script, self.header, self.heading = script, TopBar(exhibit, options), Headline()
        self.place(
            {
                self.header: ((28, 5, 44, 8), (5, 3, 90, 4.6)),
                Pictogram("moon"): ((40, 22, 20, 28), (30, 26, 40, 17)),
                self.heading: ((10, 53, 80, 36), (5, 45, 90, 24)),
            }
        )

    def refresh(self) -> None:
        self.header.refresh()
        self.heading.announce(self._script("closed"), self._script.reopening(datetime.now()))


class Display(KioskPage):
    def __init__(self, exhibit: Exhibit, options: KioskOptions) -> None:
        super().__init__()
        self._exhibit, self._script = exhibit, Script(exhibit, options)
        parts = exhibit, options, self._script
        self.attract, self.training = AttractPage(*parts), VisitPage(*parts)
        self.card, self.closed = ResultCard(*parts), ClosedPage(*parts)
        count = len(exhibit.languages)
        self.notices = [FittedLabel(SMALL if count == 1 else SHARED_SMALL, "muted") for _ in range(count)]
        self.staff = FittedLabel(STAFF, "muted")
        foot = 97 - 5.5 * count
        self._pages = self.attract, self.training, self.card, self.closed
        self.place(dict.fromkeys(self._pages, ((0, 0, 100, 86.5), (0, 0, 100, foot - 1))))
        for n, notice in enumerate(self.notices):
            self.place({notice: ((2 + 98 / count * n, 88, 98 / count - 2, 9), (4, foot + 5.5 * n, 92, 5.2))})
        self.place({self.staff: ((3, 97, 94, 3), (5, 97.3, 90, 2.7))})
        self._page: KioskPage | None = None
        self._began_ms = 0.0
        exhibit.stepped.connect(self._step)
        exhibit.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        page = self._due_page()
        if page is not self._page:
            self._page = page
            self.training.clear()
        page.refresh()
        for each in self._pages:
            each.setVisible(each is page)
        self.staff.say(self._script.staff(self._exhibit.staff_line))
        for notice, phrase in zip(self.notices, self._script.notices(), strict=True):
            notice.say([phrase])

    def _due_page(self) -> AttractPage | VisitPage | ResultCard | ClosedPage:
        exhibit = self._exhibit
        if exhibit.step not in ATTRACTING:
            return self.card if exhibit.step is VisitStep.RESULT else self.training
        if not exhibit.is_open:
            return self.closed
        sensing = exhibit.visit.sensing(exhibit.clock.now_ms()) and not exhibit.simulated
        return self.training if sensing else self.attract

    def _step(self) -> None:
        exhibit, live = self._exhibit, self._exhibit.live
        self.card.clear()
        if exhibit.step is VisitStep.TRAINING:
            self._began_ms = live.now_ms()
        if exhibit.result:
            self.card.wave.beats.extend(self.training.wave.beats)
            self.card.wave.show_span(self._began_ms, live.now_ms(), live.pacer)
        self.refresh()
