<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name></name>
    <message>
        <source>possible stress onset</source>
        <translation>möglicher Stressbeginn</translation>
    </message>
    <message>
        <source>No runs yet.</source>
        <translation>Noch keine Serien.</translation>
    </message>
    <message>
        <source>Share in %, by length in beats</source>
        <translation>Anteil in %, nach Länge in Schlägen</translation>
    </message>
    <message>
        <source>VLF is cut off; it reaches {}</source>
        <translation>VLF ist gekappt; reicht bis {}</translation>
    </message>
    <message>
        <source>No spectrum yet.</source>
        <translation>Noch kein Spektrum.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Power, ms²/Hz</source>
        <translation>Leistung, ms²/Hz</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>n/a</source>
        <translation>k. A.</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Sprechen</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Bewegt</translation>
    </message>
    <message>
        <source>Cough</source>
        <translation>Husten</translation>
    </message>
    <message>
        <source>Stressor</source>
        <translation>Stressor</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Ruhig</translation>
    </message>
    <message>
        <source>Eyes shut</source>
        <translation>Augen zu</translation>
    </message>
    <message>
        <source>Counting in place of colours</source>
        <translation>Zählen statt Farben</translation>
    </message>
    <message>
        <source>Naming colours</source>
        <translation>Farben benennen</translation>
    </message>
    <message>
        <source>Signal good</source>
        <translation>Signal gut</translation>
    </message>
    <message>
        <source>Too uneven to score</source>
        <translation>Zu unregelmäßig</translation>
    </message>
    <message>
        <source>Too even to score</source>
        <translation>Zu gleichförmig</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>No skin contact</source>
        <translation>Kein Hautkontakt</translation>
    </message>
    <message>
        <source>Poor signal</source>
        <translation>Signal schlecht</translation>
    </message>
    <message>
        <source>No beat intervals</source>
        <translation>Keine Intervalle</translation>
    </message>
    <message>
        <source>No true intervals</source>
        <translation>Keine echten Intervalle</translation>
    </message>
    <message>
        <source>Repeated intervals</source>
        <translation>Doppelte Intervalle</translation>
    </message>
    <message>
        <source>Signal lost</source>
        <translation>Signal verloren</translation>
    </message>
    <message>
        <source>Reconnecting</source>
        <translation>Verbindet neu</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Just breathe</source>
        <translation>Einfach atmen</translation>
    </message>
    <message>
        <source>Keep the rhythm</source>
        <translation>Im Takt bleiben</translation>
    </message>
    <message>
        <source>Breathe in</source>
        <translation>Einatmen</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>Breathe out</source>
        <translation>Ausatmen</translation>
    </message>
    <message>
        <source>your pace</source>
        <translation>Ihr Tempo</translation>
    </message>
    <message>
        <source>no guide</source>
        <translation>ohne Führung</translation>
    </message>
    <message>
        <source>in {inhale:g}, hold {full:g}, out {exhale:g}, hold {empty:g} s</source>
        <translation>ein {inhale:g}, halten {full:g}, aus {exhale:g}, halten {empty:g} s</translation>
    </message>
    <message>
        <source>{rate:.3g} a minute</source>
        <translation>{rate:.3g} pro Minute</translation>
    </message>
    <message>
        <source>glides to {pace}</source>
        <translation>Übergang: {pace}</translation>
    </message>
    <message>
        <source>from {pace} to {rate:.3g}</source>
        <translation>{pace}, gleitend bis {rate:.3g}</translation>
    </message>
    <message>
        <source>{pace}, {share:g} % of it breathing out</source>
        <translation>{pace}, davon {share:g} % Ausatmung</translation>
    </message>
    <message>
        <source>{pace}, fading guide</source>
        <translation>{pace}, Führung setzt aus</translation>
    </message>
    <message>
        <source>{pace}, no feedback</source>
        <translation>{pace}, ohne Feedback</translation>
    </message>
    <message>
        <source>Research: not for diagnosis</source>
        <translation>Forschung: nicht zur Diagnose</translation>
    </message>
    <message>
        <source>Breathe gently, not deeply. If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Atmen Sie sanft, nicht tief. Bei Schwindel leichter atmen oder aufhören.</translation>
    </message>
    <message>
        <source>Heartide does not diagnose, and cannot score a paced or fibrillating heart.</source>
        <translation>Heartide stellt keine Diagnose und kann Herzen mit Schrittmacher oder Flimmern nicht bewerten.</translation>
    </message>
    <message>
        <source>Breathe gently in as the orb grows, and out as it shrinks.</source>
        <translation>Atmen Sie sanft ein, wenn die Kugel wächst, und aus, wenn sie schrumpft.</translation>
    </message>
    <message>
        <source>Each heartbeat adds a mark around it: a filled dot when your heart rate keeps rising or keeps falling, and a hollow one when it turns, as every wave must.</source>
        <translation>Jeder Herzschlag setzt einen Punkt an ihren Rand: gefüllt, wenn Ihre Herzrate weiter steigt oder weiter fällt, und hohl, wenn sie umkehrt, wie es jede Welle muss.</translation>
    </message>
    <message>
        <source>The Central Index is the share of filled dots, and it grows as the waves get long and even.</source>
        <translation>Der Central Index ist der Anteil gefüllter Punkte. Er steigt, wenn die Wellen lang und gleichmäßig werden.</translation>
    </message>
    <message>
        <source>The triangle over the bar is your goal. Unless one was set for you, it moves with you, so that you are above it about two thirds of the time.</source>
        <translation>Das Dreieck über dem Balken ist Ihr Ziel. Wurde keines festgelegt, wandert es mit, sodass Sie etwa zwei Drittel der Zeit darüber liegen.</translation>
    </message>
    <message>
        <source>RMSSD is how much the time between heartbeats typically changes from one beat to the next. It differs widely between people, so compare it only with your own.</source>
        <translation>RMSSD gibt an, wie stark sich der Abstand der Herzschläge typischerweise von Schlag zu Schlag ändert. Der Wert ist von Mensch zu Mensch sehr verschieden; vergleichen Sie ihn nur mit Ihren eigenen.</translation>
    </message>
    <message>
        <source>Slow need not be deep. Try a lighter breath, and stop if you feel dizzy.</source>
        <translation>Langsam heißt nicht tief. Atmen Sie leichter, und hören Sie bei Schwindel auf.</translation>
    </message>
    <message>
        <source>Let the guide set the pace. If it feels too slow or too quick, change it.</source>
        <translation>Überlassen Sie der Führung das Tempo. Ist es zu langsam oder zu schnell, ändern Sie es.</translation>
    </message>
    <message>
        <source>No need to try. Let the breath fall out by itself, and the wave will come.</source>
        <translation>Ganz ohne Mühe: Lassen Sie den Atem ausströmen, die Welle kommt von selbst.</translation>
    </message>
    <message>
        <source>That is a steady minute. Notice how it feels.</source>
        <translation>Das war eine gleichmäßige Minute. Spüren Sie ihr nach.</translation>
    </message>
    <message>
        <source>A little slower. Let each breath take its time.</source>
        <translation>Etwas langsamer. Lassen Sie jedem Atemzug Zeit.</translation>
    </message>
    <message>
        <source>A little quicker. Let the guide carry you along.</source>
        <translation>Etwas schneller. Lassen Sie sich von der Führung tragen.</translation>
    </message>
    <message>
        <source>Looking for the breath sensor</source>
        <translation>Atemsensor wird gesucht</translation>
    </message>
    <message>
        <source>Breath sensor connected</source>
        <translation>Atemsensor verbunden</translation>
    </message>
    <message>
        <source>Breath signal unclear</source>
        <translation>Atemsignal unklar</translation>
    </message>
    <message>
        <source>Waiting for the breath sensor</source>
        <translation>Warten auf den Atemsensor</translation>
    </message>
    <message>
        <source>The recording&apos;s beats are too uneven to score here. The score returns by itself.</source>
        <translation>Die Schläge der Aufzeichnung sind hier zu unregelmäßig für einen Wert. Der Wert kommt von selbst zurück.</translation>
    </message>
    <message>
        <source>The beats can be scored again.</source>
        <translation>Die Schläge lassen sich wieder bewerten.</translation>
    </message>
    <message>
        <source>The beats are too uneven to score just now. Check that the sensor is snug on your skin, and sit still; the score returns by itself.</source>
        <translation>Die Schläge sind gerade zu unregelmäßig für einen Wert. Prüfen Sie, ob der Sensor gut anliegt, und sitzen Sie still; der Wert kommt von selbst zurück.</translation>
    </message>
    <message>
        <source>The beats vary too little to score. Some sensors smooth their readings, and some hearts keep a set pace; you can still breathe with the guide.</source>
        <translation>Die Schläge variieren zu wenig für einen Wert. Manche Sensoren glätten ihre Daten, manche Herzen halten einen festen Takt; Sie können trotzdem mit der Führung atmen.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Beats: {beats} · left out: {artifacts} · gaps: {gaps}</source>
        <translation>Schläge: {beats} · ausgelassen: {artifacts} · Lücken: {gaps}</translation>
    </message>
    <message>
        <source>Without a sensor</source>
        <translation>Ohne Sensor</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Morning reading</source>
        <translation>Morgenmessung</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Testung</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>{name}: not a real heart</source>
        <translation>{name}: kein echtes Herz</translation>
    </message>
    <message>
        <source>A replay of {name}</source>
        <translation>Wiedergabe von {name}</translation>
    </message>
    <message>
        <source>Imported from {name}</source>
        <translation>Importiert aus {name}</translation>
    </message>
    <message>
        <source>Recorded with {name}</source>
        <translation>Aufgezeichnet mit {name}</translation>
    </message>
    <message>
        <source>A dot is a measured breath, and a ring one estimated from the heart. The line is the guide&apos;s pace.</source>
        <translation>Punkt: gemessener Atemzug. Ring: aus dem Herzschlag geschätzt. Linie: Tempo der Führung.</translation>
    </message>
    <message>
        <source>Breaths a minute</source>
        <translation>Atemzüge/min</translation>
    </message>
    <message>
        <source>Breathing by stage and sample</source>
        <translation>Atmung nach Phase und Abschnitt</translation>
    </message>
    <message>
        <source>Dash: {reasons}</source>
        <translation>Strich: {reasons}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more does not fit on the page; it can be seen in Heartide.</source>
        <comment>{n} more do not fit on the page; they can be seen in Heartide.</comment>
        <translation>
            <numerusform>{n} weiterer Eintrag passt nicht auf die Seite; er steht in Heartide.</numerusform>
            <numerusform>{n} weitere Einträge passen nicht auf die Seite; sie stehen in Heartide.</numerusform>
        </translation>
    </message>
    <message>
        <source>What they mean</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>A breath that is estimated from the heart can be wrong, above all when the breathing is quick. A sensor&apos;s own delay shifts the heart&apos;s lead, so compare only sessions with the same sensors.</source>
        <translation>Eine aus dem Herzschlag geschätzte Atmung kann falsch sein, vor allem bei schnellem Atmen. Die Verzögerung eines Sensors verschiebt den Vorlauf des Herzens; vergleichen Sie nur Sitzungen mit denselben Sensoren.</translation>
    </message>
    <message>
        <source>That session has no beats to report on; choose another.</source>
        <translation>Diese Sitzung hat keine Schläge für einen Bericht; wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>{seconds:.1f} s</source>
        <translation>{seconds:.1f} s</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{minutes} min {seconds} s</source>
        <translation>{minutes} min {seconds} s</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} s</translation>
    </message>
    <message>
        <source>Unnamed session</source>
        <translation>Unbenannte Sitzung</translation>
    </message>
    <message>
        <source>SIMULATED DATA: NOT A REAL HEART</source>
        <translation>SIMULIERTE DATEN: KEIN ECHTES HERZ</translation>
    </message>
    <message>
        <source>REPLAYED DATA: NOT A NEW RECORDING</source>
        <translation>WIEDERGABE: KEINE NEUE AUFZEICHNUNG</translation>
    </message>
    <message>
        <source>session {id}</source>
        <translation>Sitzung {id}</translation>
    </message>
    <message>
        <source>Heart rhythm report: {subject}</source>
        <translation>Herzrhythmus-Bericht: {subject}</translation>
    </message>
    <message>
        <source>HEART RHYTHM REPORT</source>
        <translation>HERZRHYTHMUS-BERICHT</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Only {span}
of {length}</source>
        <translation>Nur {span}
von {length}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>{programme}
Guide: {pace}</source>
        <translation>{programme}
Führung: {pace}</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>From a file: {name}</source>
        <translation>Aus Datei: {name}</translation>
    </message>
    <message>
        <source>In the stage {stage}</source>
        <translation>In der Phase {stage}</translation>
    </message>
    <message>
        <source>Not measured: page 2 says why</source>
        <translation>Nicht gemessen: Grund auf Seite 2</translation>
    </message>
    <message>
        <source>Healthy ranges</source>
        <translation>Referenzbereiche</translation>
    </message>
    <message>
        <source>From the stage {stage}.</source>
        <translation>Aus der Phase {stage}.</translation>
    </message>
    <message>
        <source>{name} cannot be read as a picture, or is too large; choose a PNG or JPEG file.</source>
        <translation>{name} ist kein lesbares Bild oder zu groß; wählen Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
        <source>The clinic&apos;s logo is damaged and was left out; choose it again.</source>
        <translation>Das Praxislogo ist beschädigt und wurde weggelassen; wählen Sie es erneut.</translation>
    </message>
    <message>
        <source>Born in {year}</source>
        <translation>Jahrgang {year}</translation>
    </message>
    <message>
        <source>The notes are cut short in this report; Heartide keeps them in full.</source>
        <translation>Die Notizen sind in diesem Bericht gekürzt; Heartide bewahrt sie vollständig auf.</translation>
    </message>
    <message>
        <source>Heartide is a training and research tool. It does not diagnose, and cannot score a paced or fibrillating heart.</source>
        <translation>Heartide dient Training und Forschung. Es stellt keine Diagnosen und kann ein Herz mit Schrittmacher oder Flimmern nicht bewerten.</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>No installed font has some of the letters, such as {letters}, so the report shows boxes for them; install a font for that script, such as Noto, and make the report again.</source>
        <translation>Einige Zeichen, etwa {letters}, fehlen in allen installierten Schriften und erscheinen als Kästchen; installieren Sie eine passende Schrift, etwa Noto, und erstellen Sie den Bericht neu.</translation>
    </message>
    <message>
        <source>Qt could not start a PDF; reinstall Heartide, and try again.</source>
        <translation>Qt konnte kein PDF anlegen; installieren Sie Heartide neu und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Signalqualität</translation>
    </message>
    <message>
        <source>The remarks on the signal were too long for the report, and are cut short.</source>
        <translation>Die Anmerkungen zum Signal waren zu lang für den Bericht und sind gekürzt.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>0.1 Hz is six waves a minute.</source>
        <translation>0,1 Hz sind sechs Wellen pro Minute.</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Poincaré-Plot</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Serien</translation>
    </message>
    <message>
        <source>Beats in one direction.</source>
        <translation>Schläge in einer Richtung.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>In short</source>
        <translation>Kurz gesagt</translation>
    </message>
    <message>
        <source>The notes did not fit on the page; the full report has them.</source>
        <translation>Die Notizen passten nicht auf die Seite; sie stehen im ausführlichen Bericht.</translation>
    </message>
    <message>
        <source>Some of this recording was too short, uneven or broken to measure well, so take the numbers with a star as rough. A loose sensor, movement or the heart&apos;s own timing can cause that.</source>
        <translation>Teile dieser Aufzeichnung waren zu kurz, unregelmäßig oder lückenhaft für eine gute Messung; Zahlen mit Stern sind daher nur grob. Ursache kann ein lockerer Sensor, Bewegung oder der Takt des Herzens selbst sein.</translation>
    </message>
    <message>
        <source>In the part “{stage}”, your heart beat about {rate} times a minute.</source>
        <translation>Im Teil „{stage}“ schlug Ihr Herz etwa {rate}-mal pro Minute.</translation>
    </message>
    <message>
        <source>Your heart beat about {rate} times a minute.</source>
        <translation>Ihr Herz schlug etwa {rate}-mal pro Minute.</translation>
    </message>
    <message>
        <source>With each breath it sped up and slowed down by about {swing} beats a minute.</source>
        <translation>Mit jedem Atemzug wurde es um etwa {swing} Schläge pro Minute schneller und langsamer.</translation>
    </message>
    <message>
        <source>Too little was recorded to say anything about it.</source>
        <translation>Für eine Aussage wurde zu wenig aufgezeichnet.</translation>
    </message>
    <message>
        <source>Your heart rate at rest: {verdict}.</source>
        <translation>Ihre Herzrate in Ruhe: {verdict}.</translation>
    </message>
    <message>
        <source>How much it varies from beat to beat: {verdict}.</source>
        <translation>Ihre Variation von Schlag zu Schlag: {verdict}.</translation>
    </message>
    <message>
        <source>They were measured lying down, and healthy people differ widely, so this is a rough guide.</source>
        <translation>Sie wurden im Liegen gemessen, und Gesunde unterscheiden sich stark; dies ist also nur ein grober Anhalt.</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Ihre Werte</translation>
    </message>
    <message>
        <source>Heartbeats
a minute</source>
        <translation>Herzschläge
pro Minute</translation>
    </message>
    <message>
        <source>Breaths
a minute</source>
        <translation>Atemzüge
pro Minute</translation>
    </message>
    <message>
        <source>Rise and fall
with each breath</source>
        <translation>Auf und Ab
je Atemzug</translation>
    </message>
    <message>
        <source>Smoothness,
out of 100</source>
        <translation>Gleichmaß,
von 100</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Diese Sitzung</translation>
    </message>
    <message numerus="yes">
        <source>{n} more part is not listed.</source>
        <comment>{n} more parts are not listed.</comment>
        <translation>
            <numerusform>{n} weiterer Teil ist nicht aufgeführt.</numerusform>
            <numerusform>{n} weitere Teile sind nicht aufgeführt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rise and fall is in beats a minute. Smoothness is higher when your heart rate moves in long, even waves; about 50 is usual at rest, and slow breathing raises it.</source>
        <translation>Das Auf und Ab ist in Schlägen pro Minute angegeben. Das Gleichmaß ist höher, wenn Ihre Herzrate in langen, gleichmäßigen Wellen verläuft; in Ruhe sind etwa 50 üblich, langsames Atmen erhöht es.</translation>
    </message>
    <message>
        <source>Your breathing was worked out from your heartbeat, and may be off.</source>
        <translation>Ihre Atmung wurde aus dem Herzschlag errechnet und kann abweichen.</translation>
    </message>
    <message>
        <source>A dash could not be measured.</source>
        <translation>Ein Strich heißt: nicht messbar.</translation>
    </message>
    <message>
        <source>Each layer of the rhythm against itself a few beats later, in ms.</source>
        <translation>Jede Schicht des Rhythmus gegen sich selbst einige Schläge später, in ms.</translation>
    </message>
    <message>
        <source>Evenly spread samples.</source>
        <translation>Gleichmäßig verteilte Stichproben.</translation>
    </message>
    <message>
        <source>A loop is a wave.</source>
        <translation>Eine Schleife ist eine Welle.</translation>
    </message>
    <message>
        <source>A triangle is a possible stress onset.</source>
        <translation>Ein Dreieck ist ein möglicher Stressbeginn.</translation>
    </message>
    <message>
        <source>Portraits: {stage}</source>
        <translation>Porträts: {stage}</translation>
    </message>
    <message>
        <source>Portraits</source>
        <translation>Porträts</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>the drift</source>
        <translation>die Drift</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>the waves</source>
        <translation>die Wellen</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>beat to beat</source>
        <translation>je Schlag</translation>
    </message>
    <message>
        <source>{meaning} · lag {lag} · span {span} ms</source>
        <translation>{meaning} · Versatz {lag} · Spanne {span} ms</translation>
    </message>
    <message>
        <source>Too few beats stand between the gaps.</source>
        <translation>Zu wenige Schläge zwischen den Lücken.</translation>
    </message>
    <message>
        <source>Resting heart rate, bpm</source>
        <translation>Ruheherzrate, bpm</translation>
    </message>
    <message>
        <source>Resting RMSSD, ms</source>
        <translation>Ruhe-RMSSD, ms</translation>
    </message>
    <message>
        <source>Resting SDNN, ms</source>
        <translation>Ruhe-SDNN, ms</translation>
    </message>
    <message>
        <source>Central Index in training, %</source>
        <translation>Central Index im Training, %</translation>
    </message>
    <message>
        <source>Swing in training, bpm</source>
        <translation>Schwankung im Training, bpm</translation>
    </message>
    <message>
        <source>LF power in training, ms²</source>
        <translation>LF-Leistung im Training, ms²</translation>
    </message>
    <message>
        <source>Heartbeats a minute, at rest</source>
        <translation>Herzschläge pro Minute, in Ruhe</translation>
    </message>
    <message>
        <source>Beat-to-beat variation, at rest</source>
        <translation>Variation je Schlag, in Ruhe</translation>
    </message>
    <message>
        <source>Rise and fall with each breath</source>
        <translation>Auf und Ab je Atemzug</translation>
    </message>
    <message>
        <source>Smoothness, out of 100</source>
        <translation>Gleichmaß, von 100</translation>
    </message>
    <message>
        <source>The two sessions</source>
        <translation>Die beiden Sitzungen</translation>
    </message>
    <message>
        <source>Practice sessions</source>
        <translation>Übungssitzungen</translation>
    </message>
    <message>
        <source>Practice at home</source>
        <translation>Übung zu Hause</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Ruhemessungen</translation>
    </message>
    <message>
        <source>Rests at home</source>
        <translation>Ruhemessungen zu Hause</translation>
    </message>
    <message>
        <source>Morning readings</source>
        <translation>Morgenmessungen</translation>
    </message>
    <message>
        <source>Morning readings at home</source>
        <translation>Morgenmessungen zu Hause</translation>
    </message>
    <message>
        <source>Assessments</source>
        <translation>Testungen</translation>
    </message>
    <message>
        <source>Assessments at home</source>
        <translation>Testungen zu Hause</translation>
    </message>
    <message>
        <source>These two sessions have no measure in common, so they cannot be compared.</source>
        <translation>Diese beiden Sitzungen haben keinen Kennwert gemeinsam und lassen sich nicht vergleichen.</translation>
    </message>
    <message>
        <source>There are too few sessions to tell whether anything has changed. That takes rests or practice sessions, with their dates, on at least {days} days.</source>
        <translation>Es gibt zu wenige Sitzungen, um eine Veränderung zu erkennen. Dazu braucht es datierte Ruhemessungen oder Übungen an mindestens {days} Tagen.</translation>
    </message>
    <message>
        <source>Only sessions of one kind and one place are compared.</source>
        <translation>Verglichen werden nur Sitzungen gleicher Art am gleichen Ort.</translation>
    </message>
    <message>
        <source>First against latest</source>
        <translation>Erster und letzter Wert</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Zuerst</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Own spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>The own spread is where the latest value would lie about 19 times in 20 if nothing had changed since the first. It comes from this person&apos;s steps from day to day in like sessions, and needs {days} days. With few days it is wide, and a real change may lie within it. Values with a caution are passed over where there are others. A change beyond the spread does not show its cause, and among many measures one may pass it by chance.</source>
        <translation>In der eigenen Streuung läge der letzte Wert in etwa 19 von 20 Fällen, wenn sich seit dem ersten nichts geändert hätte. Sie ergibt sich aus den Schritten dieser Person von Tag zu Tag in gleichartigen Sitzungen und braucht {days} Tage. Bei wenigen Tagen ist sie breit und kann eine echte Änderung verdecken. Werte mit Vorbehalt werden übergangen, wo es andere gibt. Eine Änderung jenseits der Streuung zeigt nicht ihre Ursache, und unter vielen Kennwerten kann einer sie zufällig überschreiten.</translation>
    </message>
    <message>
        <source>Higher, beyond the spread</source>
        <translation>Höher, jenseits der Streuung</translation>
    </message>
    <message>
        <source>Lower, beyond the spread</source>
        <translation>Tiefer, jenseits der Streuung</translation>
    </message>
    <message>
        <source>Within day-to-day spread</source>
        <translation>Innerhalb der Streuung</translation>
    </message>
    <message>
        <source>Too few sessions to tell</source>
        <translation>Zu wenige Sitzungen</translation>
    </message>
    <message>
        <source>Signal too poor to tell</source>
        <translation>Signal zu schlecht</translation>
    </message>
    <message>
        <source>Unlike sessions: not judged</source>
        <translation>Ungleich: nicht beurteilt</translation>
    </message>
    <message>
        <source>Clearly higher</source>
        <translation>Deutlich höher</translation>
    </message>
    <message>
        <source>Clearly lower</source>
        <translation>Deutlich niedriger</translation>
    </message>
    <message>
        <source>Within your usual ups and downs</source>
        <translation>In Ihrem üblichen Auf und Ab</translation>
    </message>
    <message>
        <source>The recordings were too rough to tell</source>
        <translation>Aufzeichnungen zu ungenau</translation>
    </message>
    <message>
        <source>The sessions are too different to tell</source>
        <translation>Sitzungen zu verschieden</translation>
    </message>
    <message>
        <source>What has changed</source>
        <translation>Was sich verändert hat</translation>
    </message>
    <message>
        <source>At first</source>
        <translation>Anfangs</translation>
    </message>
    <message>
        <source>Everyone&apos;s numbers move from day to day. “Clearly” means by more than yours usually do. Variation is in thousandths of a second. The rise and fall of your heart rate, in beats a minute, and its smoothness are measured while you practise.</source>
        <translation>Bei allen schwanken die Werte von Tag zu Tag. „Deutlich“ heißt: stärker als bei Ihnen üblich. Die Variation ist in Tausendstelsekunden angegeben. Das Auf und Ab Ihrer Herzrate, in Schlägen pro Minute, und ihr Gleichmaß werden beim Üben gemessen.</translation>
    </message>
    <message>
        <source>The period ends before it begins; swap its two dates.</source>
        <translation>Der Zeitraum endet vor seinem Beginn; tauschen Sie die beiden Daten.</translation>
    </message>
    <message>
        <source>Choose two different sessions that both belong to {name}.</source>
        <translation>Wählen Sie zwei verschiedene Sitzungen, die beide zu {name} gehören.</translation>
    </message>
    <message>
        <source>A simulated or replayed session shows no progress; choose two real ones.</source>
        <translation>Eine simulierte oder wiedergegebene Sitzung zeigt keinen Verlauf; wählen Sie zwei echte.</translation>
    </message>
    <message>
        <source>One of the two sessions has no date; give it one in Review first.</source>
        <translation>Eine der beiden Sitzungen hat kein Datum; tragen Sie es erst unter „Auswertung“ ein.</translation>
    </message>
    <message>
        <source>{name} has no session in that period; widen it.</source>
        <translation>{name} hat in diesem Zeitraum keine Sitzung; erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>{name} has no session to report on, since simulated and replayed ones do not count; record or import one.</source>
        <translation>{name} hat keine Sitzung für einen Bericht, denn Simulationen und Wiedergaben zählen nicht; zeichnen Sie eine auf oder importieren Sie eine.</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first} bis {last}</translation>
    </message>
    <message>
        <source>Home practice</source>
        <translation>Üben zu Hause</translation>
    </message>
    <message>
        <source>From {first} to {last}: {minutes} of the {planned} minutes planned. Days with practice: {practised} of {days}. Days on which the plan was met: {met}.</source>
        <translation>Vom {first} bis {last}: {minutes} von {planned} geplanten Minuten. Tage mit Übung: {practised} von {days}. Tage mit erfülltem Plan: {met}.</translation>
    </message>
    <message>
        <source>The latest plan: {minutes} min a day, at {pace:.1f} breaths a minute.</source>
        <translation>Der neueste Plan: {minutes} min täglich, mit {pace:.1f} Atemzügen pro Minute.</translation>
    </message>
    <message>
        <source>No plan applied in this time, and no practice was brought in from home.</source>
        <translation>In dieser Zeit galt kein Plan, und es wurden keine Übungen von zu Hause mitgebracht.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session at home, of {minutes} min. No plan applied in this time.</source>
        <comment>{n} sessions at home, of {minutes} min in all. No plan applied in this time.</comment>
        <translation>
            <numerusform>{n} Sitzung zu Hause, {minutes} min. In dieser Zeit galt kein Plan.</numerusform>
            <numerusform>{n} Sitzungen zu Hause, insgesamt {minutes} min. In dieser Zeit galt kein Plan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Minutes a day: dark at home, pale here. The line is the plan.</source>
        <translation>Minuten pro Tag: dunkel zu Hause, hell hier. Die Linie ist der Plan.</translation>
    </message>
    <message>
        <source>Progress report: {subject}</source>
        <translation>Verlaufsbericht: {subject}</translation>
    </message>
    <message>
        <source>PROGRESS REPORT</source>
        <translation>VERLAUFSBERICHT</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Ohne Datum</translation>
    </message>
    <message>
        <source>{visits} here, {home} at home</source>
        <translation>{visits} hier, {home} zu Hause</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Two sessions compared</source>
        <translation>Zwei Sitzungen im Vergleich</translation>
    </message>
    <message>
        <source>Sessions in this time</source>
        <translation>Sitzungen im Zeitraum</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Your breathing pace</source>
        <translation>Ihr Atemtempo</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Im Zeitverlauf</translation>
    </message>
    <message>
        <source>Your clinician&apos;s conclusion</source>
        <translation>Einschätzung Ihrer Praxis</translation>
    </message>
    <message>
        <source>From the latest assessment: {when}.</source>
        <translation>Aus der letzten Testung: {when}.</translation>
    </message>
    <message>
        <source>Trends: {group}</source>
        <translation>Trends: {group}</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>Fachliche Einschätzung</translation>
    </message>
    <message>
        <source>The conclusion is cut short in this report; Heartide keeps it in full.</source>
        <translation>Die Einschätzung ist in diesem Bericht gekürzt; Heartide bewahrt sie vollständig auf.</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Index, %</translation>
    </message>
    <message>
        <source>Rate, bpm</source>
        <translation>Rate, bpm</translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation>RMSSD, ms</translation>
    </message>
    <message>
        <source>Index and length are of the training; rate and RMSSD of the rest before it, or of all of an “Other”.</source>
        <translation>Index und Dauer gelten fürs Training; Rate und RMSSD für die Ruhe davor, bei „Sonstiges“ für alles.</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
    <message>
        <source>at home</source>
        <translation>zu Hause</translation>
    </message>
    <message numerus="yes">
        <source>{n} earlier session is not listed.</source>
        <comment>{n} earlier sessions are not listed.</comment>
        <translation>
            <numerusform>{n} frühere Sitzung ist nicht aufgeführt.</numerusform>
            <numerusform>{n} frühere Sitzungen sind nicht aufgeführt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} simulated or replayed session is left out.</source>
        <comment>{n} simulated or replayed sessions are left out.</comment>
        <translation>
            <numerusform>{n} simulierte oder wiedergegebene Sitzung ist ausgelassen.</numerusform>
            <numerusform>{n} simulierte oder wiedergegebene Sitzungen sind ausgelassen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session has no date, and is not compared.</source>
        <comment>{n} sessions have no date, and are not compared.</comment>
        <translation>
            <numerusform>{n} Sitzung hat kein Datum und wird nicht verglichen.</numerusform>
            <numerusform>{n} Sitzungen haben kein Datum und werden nicht verglichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A dot is a session.</source>
        <translation>Ein Punkt ist eine Sitzung.</translation>
    </message>
    <message>
        <source>The band is the day-to-day spread about the first.</source>
        <translation>Das Band ist die tägliche Streuung um den ersten Wert.</translation>
    </message>
    <message>
        <source>A ring{mark} was measured poorly, and may be wrong.</source>
        <translation>Ein Ring{mark} wurde schlecht gemessen und kann falsch sein.</translation>
    </message>
    <message>
        <source>The breathing test found no clear best pace. For now, practise at {pace:.1f} breaths a minute.</source>
        <translation>Der Atemtest ergab kein klar bestes Tempo. Üben Sie vorerst mit {pace:.1f} Atemzügen pro Minute.</translation>
    </message>
    <message>
        <source>In the breathing test, your heart responded most at about {pace:.1f} breaths a minute.</source>
        <translation>Im Atemtest reagierte Ihr Herz bei etwa {pace:.1f} Atemzügen pro Minute am stärksten.</translation>
    </message>
    <message>
        <source>In “{task}” your heart rate went from {before} to {during}, and afterwards to {after}.</source>
        <translation>Bei „{task}“ ging Ihre Herzrate von {before} auf {during} und danach auf {after}.</translation>
    </message>
    <message>
        <source>No response to a task is right or wrong.</source>
        <translation>Keine Reaktion auf eine Aufgabe ist richtig oder falsch.</translation>
    </message>
    <message>
        <source>Reactivity and recovery: {task}</source>
        <translation>Reaktivität und Erholung: {task}</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>{pace:.1f} breaths a minute</source>
        <translation>{pace:.1f} Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>No clear peak</source>
        <translation>Kein klarer Gipfel</translation>
    </message>
    <message>
        <source>Wave in bpm, by breaths a minute</source>
        <translation>Welle in bpm, nach Atemzügen pro Minute</translation>
    </message>
    <message>
        <source>A ring: the guide was not followed. Shaded: where the peak likely lies.</source>
        <translation>Ring: Führung nicht befolgt. Schattiert: wahrscheinliche Lage des Gipfels.</translation>
    </message>
    <message>
        <source>{pace:.1f} a minute</source>
        <translation>{pace:.1f}/min</translation>
    </message>
    <message>
        <source>{low:.1f} to {high:.1f} a minute</source>
        <translation>{low:.1f} bis {high:.1f}/min</translation>
    </message>
    <message numerus="yes">
        <source>{n} stage is left out here, being short or one too many; it can be seen in Heartide.</source>
        <comment>{n} stages are left out here, being short or too many; they can be seen in Heartide.</comment>
        <translation>
            <numerusform>{n} Phase fehlt hier, weil sie kurz oder überzählig ist; sie steht in Heartide.</numerusform>
            <numerusform>{n} Phasen fehlen hier, weil sie kurz oder überzählig sind; sie stehen in Heartide.</numerusform>
        </translation>
    </message>
    <message>
        <source>Measures by stage</source>
        <translation>Kennwerte nach Phase</translation>
    </message>
    <message>
        <source>{mark} marks a caution, and a dash a measure that is missing.</source>
        <translation>{mark} steht für einen Vorbehalt, ein Strich für einen fehlenden Wert.</translation>
    </message>
    <message>
        <source>For each stage: its spectrum, on a scale of its own; its Poincaré plot, on a scale that all share; and its runs, which are the beats for which the rhythm kept its direction.</source>
        <translation>Je Phase: das Spektrum auf eigener Skala, der Poincaré-Plot auf gemeinsamer Skala und die Serien, also die Schläge, über die der Rhythmus seine Richtung hielt.</translation>
    </message>
    <message>
        <source>{rate} breaths a minute</source>
        <translation>{rate} Atemzüge/min</translation>
    </message>
    <message>
        <source>Guide: {pace}</source>
        <translation>Führung: {pace}</translation>
    </message>
    <message>
        <source>No guide</source>
        <translation>Ohne Führung</translation>
    </message>
    <message>
        <source>Breath not read</source>
        <translation>Atmung nicht erkannt</translation>
    </message>
    <message>
        <source>No spectrum. {reason}</source>
        <translation>Kein Spektrum. {reason}</translation>
    </message>
    <message>
        <source>Poincaré: interval against the last, ms</source>
        <translation>Poincaré: Intervall gegen voriges, ms</translation>
    </message>
    <message>
        <source>Central Index by stage</source>
        <translation>Central Index nach Phase</translation>
    </message>
    <message>
        <source>Central Index over time</source>
        <translation>Central Index im Zeitverlauf</translation>
    </message>
    <message>
        <source>Higher with long, smooth waves. At rest, 50 % is the middle for healthy adults of any age.</source>
        <translation>Höher bei langen, glatten Wellen. In Ruhe ist 50 % die Mitte für gesunde Erwachsene jeden Alters.</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>No beats</source>
        <translation>Keine Schläge</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Not measured. {reason}</source>
        <translation>Nicht gemessen. {reason}</translation>
    </message>
    <message>
        <source>Welch&apos;s method</source>
        <translation>Welch-Methode</translation>
    </message>
    <message>
        <source>autoregression</source>
        <translation>Autoregression</translation>
    </message>
    <message>
        <source>Lomb–Scargle</source>
        <translation>Lomb–Scargle</translation>
    </message>
    <message>
        <source>slow trend removed</source>
        <translation>langsamer Trend entfernt</translation>
    </message>
    <message>
        <source>slow trend kept</source>
        <translation>langsamer Trend belassen</translation>
    </message>
    <message>
        <source>Compare only recordings of like length, posture and breathing. Spectrum by {method}; {trend}.</source>
        <translation>Nur Aufzeichnungen ähnlicher Dauer, Haltung und Atmung vergleichen. Spektrum: {method}; {trend}.</translation>
    </message>
    <message>
        <source>A person overruled the automatic check: {kept} kept, {left_out} left out.</source>
        <translation>Die automatische Prüfung wurde von Hand geändert: {kept} behalten, {left_out} ausgelassen.</translation>
    </message>
    <message>
        <source>The rhythm was too uneven to score for {share} % of the time.</source>
        <translation>Der Rhythmus war in {share} % der Zeit zu unregelmäßig für einen Wert.</translation>
    </message>
    <message>
        <source>The rhythm was too even to score for {share} % of the time.</source>
        <translation>Der Rhythmus war in {share} % der Zeit zu gleichförmig für einen Wert.</translation>
    </message>
    <message>
        <source>The recording was interrupted; the beats until then are here.</source>
        <translation>Die Aufzeichnung wurde unterbrochen; die Schläge bis dahin sind enthalten.</translation>
    </message>
    <message>
        <source>Intervals between beats: {count}.</source>
        <translation>Intervalle zwischen Schlägen: {count}.</translation>
    </message>
    <message>
        <source>They were not checked for artifacts.</source>
        <translation>Sie wurden nicht auf Artefakte geprüft.</translation>
    </message>
    <message>
        <source>Left out as artifacts: {count} ({share} %).</source>
        <translation>Als Artefakte ausgelassen: {count} ({share} %).</translation>
    </message>
    <message>
        <source>No artifacts.</source>
        <translation>Keine Artefakte.</translation>
    </message>
    <message numerus="yes">
        <source>{n} early beat</source>
        <comment>{n} early beats</comment>
        <translation>
            <numerusform>{n} früher Schlag</numerusform>
            <numerusform>{n} frühe Schläge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} pause</source>
        <comment>{n} pauses</comment>
        <translation>
            <numerusform>{n} Pause</numerusform>
            <numerusform>{n} Pausen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} technical fault</source>
        <comment>{n} technical faults</comment>
        <translation>
            <numerusform>{n} Messfehler</numerusform>
            <numerusform>{n} Messfehler</numerusform>
        </translation>
    </message>
    <message>
        <source>Among them: {kinds}.</source>
        <translation>Darunter: {kinds}.</translation>
    </message>
    <message>
        <source>The beats were found anew from {lead}.</source>
        <translation>Die Schläge wurden aus {lead} neu erkannt.</translation>
    </message>
    <message>
        <source>Beats edited by hand: {added} added, {moved} moved, {deleted} deleted.</source>
        <translation>Von Hand bearbeitete Schläge: {added} ergänzt, {moved} verschoben, {deleted} gelöscht.</translation>
    </message>
    <message>
        <source>Marked by hand as noise: {length}.</source>
        <translation>Von Hand als Störung markiert: {length}.</translation>
    </message>
    <message>
        <source>No gaps.</source>
        <translation>Keine Lücken.</translation>
    </message>
    <message>
        <source>Gaps: {count}, lasting {length} in all ({share} % of the time).</source>
        <translation>Lücken: {count}, insgesamt {length} ({share} % der Zeit).</translation>
    </message>
    <message>
        <source>under 0.1</source>
        <translation>unter 0,1</translation>
    </message>
    <message>
        <source>possible stress onsets: {count}</source>
        <translation>möglicher Stressbeginn: {count}-mal</translation>
    </message>
    <message>
        <source>possible stress onset at {times}</source>
        <translation>möglicher Stressbeginn bei {times}</translation>
    </message>
    <message>
        <source>gap: no beats</source>
        <translation>Lücke: keine Schläge</translation>
    </message>
    <message>
        <source>beat left out</source>
        <translation>Schlag ausgelassen</translation>
    </message>
    <message>
        <source>artifact, left out</source>
        <translation>Artefakt, ausgelassen</translation>
    </message>
    <message>
        <source>overruled by a person</source>
        <translation>von Hand umgewertet</translation>
    </message>
    <message>
        <source>An onset is a lasting quickening with less variation. Moving or standing up can cause one too.</source>
        <translation>Ein Beginn ist eine anhaltende Beschleunigung mit weniger Variation. Auch Bewegung oder Aufstehen kann ihn auslösen.</translation>
    </message>
    <message numerus="yes">
        <source>The first of {n} marker:</source>
        <comment>The first of {n} markers:</comment>
        <translation>
            <numerusform>Der erste von {n} Marker:</numerusform>
            <numerusform>Die ersten von {n} Markern:</numerusform>
        </translation>
    </message>
    <message>
        <source>Markers:</source>
        <translation>Marker:</translation>
    </message>
    <message>
        <source>In beats a minute. The line is the mean; the band spans the slowest and quickest beats.</source>
        <translation>In Schlägen pro Minute. Die Linie ist das Mittel; das Band reicht vom langsamsten zum schnellsten Schlag.</translation>
    </message>
    <message>
        <source>Beat by beat, in beats a minute. At rest it tends to rise and fall with the breath.</source>
        <translation>Schlag für Schlag, in Schlägen pro Minute. In Ruhe steigt und fällt sie meist mit dem Atem.</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzrate</translation>
    </message>
    <message>
        <source>No interval could be used.</source>
        <translation>Kein Intervall war verwertbar.</translation>
    </message>
    <message>
        <source>With http:// anyone on the network can read the sessions and the token; use https://, or allow unencrypted sending.</source>
        <translation>Mit http:// kann jeder im Netzwerk Sitzungen und Token mitlesen; verwenden Sie https:// oder erlauben Sie unverschlüsseltes Senden.</translation>
    </message>
    <message>
        <source>The token is missing or mistyped; paste it as the archive gave it.</source>
        <translation>Das Token fehlt oder ist vertippt; fügen Sie es so ein, wie das Archiv es ausgegeben hat.</translation>
    </message>
    <message>
        <source>That is not an archive&apos;s address; give one like https://archive.example:8642.</source>
        <translation>Das ist keine Archivadresse; geben Sie eine wie https://archive.example:8642 an.</translation>
    </message>
    <message>
        <source>Nothing goes to the clinic archive, since {path} cannot be read; enter the address and token again.</source>
        <translation>Nichts geht ans Praxisarchiv, da {path} nicht lesbar ist; geben Sie Adresse und Token erneut ein.</translation>
    </message>
    <message>
        <source>{path} cannot be removed ({reason}); remove it yourself.</source>
        <translation>{path} lässt sich nicht entfernen ({reason}); entfernen Sie die Datei selbst.</translation>
    </message>
    <message>
        <source>This token can only read; ask for a read-write one.</source>
        <translation>Dieses Token darf nur lesen; bitten Sie um eines mit Schreibrecht.</translation>
    </message>
    <message>
        <source>The archive does not accept this token; ask for a new read-write one.</source>
        <translation>Das Archiv nimmt dieses Token nicht an; bitten Sie um ein neues mit Schreibrecht.</translation>
    </message>
    <message>
        <source>No encrypted connection could be made; check that the archive&apos;s address begins with https.</source>
        <translation>Keine verschlüsselte Verbindung möglich; prüfen Sie, ob die Adresse des Archivs mit https beginnt.</translation>
    </message>
    <message>
        <source>The archive does not answer; check the network, the address, and that it is running.</source>
        <translation>Das Archiv antwortet nicht; prüfen Sie Netzwerk und Adresse und ob es läuft.</translation>
    </message>
    <message>
        <source>That address redirects to another; enter the archive&apos;s own address.</source>
        <translation>Diese Adresse leitet weiter; geben Sie die eigene Adresse des Archivs ein.</translation>
    </message>
    <message>
        <source>This archive can only receive; ask whoever runs it to update Heartide there.</source>
        <translation>Dieses Archiv kann nur empfangen; bitten Sie den Betreiber, Heartide dort zu aktualisieren.</translation>
    </message>
    <message>
        <source>That has been deleted from the archive; search again.</source>
        <translation>Das wurde aus dem Archiv gelöscht; suchen Sie erneut.</translation>
    </message>
    <message>
        <source>The archive&apos;s answer cannot be read; check the address, or update Heartide.</source>
        <translation>Die Antwort des Archivs ist nicht lesbar; prüfen Sie die Adresse oder aktualisieren Sie Heartide.</translation>
    </message>
    <message>
        <source>The archive&apos;s certificate is not trusted ({reason}); check the address, or choose the clinic&apos;s certificate file.</source>
        <translation>Das Zertifikat des Archivs ist nicht vertrauenswürdig ({reason}); prüfen Sie die Adresse oder wählen Sie die Zertifikatsdatei der Praxis.</translation>
    </message>
    <message>
        <source>{path} cannot be read as a certificate; choose the clinic&apos;s PEM file.</source>
        <translation>{path} ist kein lesbares Zertifikat; wählen Sie die PEM-Datei der Praxis.</translation>
    </message>
    <message>
        <source>What answers there is not a Heartide archive (HTTP {status}); check the address.</source>
        <translation>Dort antwortet kein Heartide-Archiv (HTTP {status}); prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>The archive gave error {status} and no reason; ask whoever runs it.</source>
        <translation>Das Archiv meldet Fehler {status} ohne Grund; fragen Sie den Betreiber.</translation>
    </message>
    <message>
        <source>At {size} MB it is over the archive&apos;s limit of {limit} MB; ask for the limit to be raised.</source>
        <translation>{size} MB überschreiten die Archivgrenze von {limit} MB; bitten Sie um eine höhere Grenze.</translation>
    </message>
    <message>
        <source>Another Heartide is sending these sessions now; let it finish.</source>
        <translation>Ein anderes Heartide sendet diese Sitzungen gerade; warten Sie, bis es fertig ist.</translation>
    </message>
    <message>
        <source>{folder} cannot be written ({reason}); check its space and permissions.</source>
        <translation>{folder} ist nicht beschreibbar ({reason}); prüfen Sie Speicherplatz und Rechte.</translation>
    </message>
    <message>
        <source>There is no session to send yet; practise first.</source>
        <translation>Es gibt noch keine Sitzung zum Senden; üben Sie zuerst.</translation>
    </message>
    <message>
        <source>That session had no sensor, and so no beats; export it as JSON or a summary.</source>
        <translation>Diese Sitzung hatte keinen Sensor, also keine Schläge; exportieren Sie sie als JSON oder Zusammenfassung.</translation>
    </message>
    <message>
        <source>{target} is a Heartide backup; choose another name for the export.</source>
        <translation>{target} ist eine Heartide-Sicherung; wählen Sie für den Export einen anderen Namen.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong ({error}); the details are in {path}.</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten ({error}); Einzelheiten stehen in {path}.</translation>
    </message>
    <message>
        <source>There is no programme {name!r}; give a .toml file, or one of {choices}.</source>
        <translation>Es gibt kein Programm {name!r}; geben Sie eine .toml-Datei an oder eines von {choices}.</translation>
    </message>
    <message>
        <source>The programme</source>
        <translation>Das Programm</translation>
    </message>
    <message>
        <source>The programme is too large to save; shorten its instructions.</source>
        <translation>Das Programm ist zu groß zum Speichern; kürzen Sie seine Anleitungen.</translation>
    </message>
    <message>
        <source>{path} cannot be deleted ({reason}); check its permissions.</source>
        <translation>{path} lässt sich nicht löschen ({reason}); prüfen Sie die Rechte.</translation>
    </message>
    <message>
        <source>{folder} cannot be written ({reason}); check its permissions.</source>
        <translation>{folder} ist nicht beschreibbar ({reason}); prüfen Sie die Rechte.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}), so the defaults are in use and changes are not saved; check its permissions.</source>
        <translation>{path} ist nicht lesbar ({reason}); es gelten die Vorgaben, und Änderungen werden nicht gespeichert. Prüfen Sie die Rechte.</translation>
    </message>
    <message>
        <source>{path} has a mistake near line {line}, so only the settings that could be read are in use; correct it, or change any setting, which keeps this file as {copy}.</source>
        <translation>{path} hat einen Fehler nahe Zeile {line}; es gelten nur die lesbaren Einstellungen. Korrigieren Sie ihn oder ändern Sie eine Einstellung; die Datei bleibt dann als {copy} erhalten.</translation>
    </message>
    <message>
        <source>{path} holds no usable value for {settings}, so the default is in use; correct or remove it there.</source>
        <translation>{path} enthält keinen brauchbaren Wert für {settings}, daher gilt die Vorgabe; korrigieren oder entfernen Sie ihn dort.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth; leave out --signal.</source>
        <translation>Heartide liest keine Pulswelle über Bluetooth; lassen Sie --signal weg.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth.</source>
        <translation>Heartide liest keine Pulswelle über Bluetooth.</translation>
    </message>
    <message>
        <source>A board&apos;s --signal is that of its heart sensor; give a breath sensor as --breath.</source>
        <translation>--signal gilt für den Herzsensor eines Boards; geben Sie einen Atemsensor mit --breath an.</translation>
    </message>
    <message>
        <source>A board&apos;s signal is that of its heart sensor.</source>
        <translation>Das Signal eines Boards ist das seines Herzsensors.</translation>
    </message>
    <message>
        <source>A belt measures no beats; give it as --breath, beside a source of beats.</source>
        <translation>Ein Atemgurt misst keine Schläge; geben Sie ihn mit --breath an, neben einer Quelle für Schläge.</translation>
    </message>
    <message>
        <source>A belt measures no beats; connect a heart sensor beside it.</source>
        <translation>Ein Atemgurt misst keine Schläge; verbinden Sie zusätzlich einen Herzsensor.</translation>
    </message>
    <message>
        <source>That session has no beats to replay; choose another.</source>
        <translation>Diese Sitzung hat keine Schläge zum Wiedergeben; wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; write belt, belt:NAME, serial:PORT or sim.</source>
        <translation>„{name}“ ist kein Atemsensor; schreiben Sie belt, belt:NAME, serial:PORT oder sim.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; choose one from the list of sensors.</source>
        <translation>„{name}“ ist kein Atemsensor; wählen Sie einen aus der Sensorliste.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; name yours, as ble or serial:PORT.</source>
        <translation>Hier wurde noch kein Sensor verwendet; geben Sie Ihren als ble oder serial:PORT an.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; choose yours in the list of sensors, and check it from there.</source>
        <translation>Hier wurde noch kein Sensor verwendet; wählen Sie Ihren in der Sensorliste und prüfen Sie ihn von dort aus.</translation>
    </message>
    <message>
        <source>No port was named; write serial:PORT with one from `heartide devices`.</source>
        <translation>Kein Port angegeben; schreiben Sie serial:PORT mit einem aus `heartide devices`.</translation>
    </message>
    <message>
        <source>No port was named; choose one from the list of sensors.</source>
        <translation>Kein Port angegeben; wählen Sie einen aus der Sensorliste.</translation>
    </message>
    <message>
        <source>The recording of the breath has ended.</source>
        <translation>Die Atemaufzeichnung ist zu Ende.</translation>
    </message>
    <message>
        <source>Session {session} was saved.</source>
        <translation>Sitzung {session} wurde gespeichert.</translation>
    </message>
    <message>
        <source>Saving works again, and no beat was lost.</source>
        <translation>Das Speichern funktioniert wieder; kein Schlag ging verloren.</translation>
    </message>
    <message>
        <source>New sessions wait beside it, and are added when they can be.</source>
        <translation>Neue Sitzungen warten daneben und werden hinzugefügt, sobald es geht.</translation>
    </message>
    <message>
        <source>The folder {folder} is on a full disk; training goes on, and the beats are held in memory and saved once you have put that right.</source>
        <translation>Der Datenträger mit dem Ordner {folder} ist voll; das Training läuft weiter. Die Schläge bleiben im Arbeitsspeicher und werden gespeichert, sobald Sie das behoben haben.</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be written ({reason}); training goes on, and the beats are held in memory and saved once you have put that right.</source>
        <translation>Der Ordner {folder} ist nicht beschreibbar ({reason}); das Training läuft weiter. Die Schläge bleiben im Arbeitsspeicher und werden gespeichert, sobald Sie das behoben haben.</translation>
    </message>
    <message>
        <source>The recording has ended.</source>
        <translation>Die Aufzeichnung ist zu Ende.</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>Spalte {number}</translation>
    </message>
    <message>
        <source>The file&apos;s columns</source>
        <translation>Die Spalten der Datei</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>There are no columns to draw.</source>
        <translation>Keine Spalten zum Zeichnen.</translation>
    </message>
    <message>
        <source>{shown} of {count} columns are drawn. Choose another to see it.</source>
        <translation>{shown} von {count} Spalten sind gezeichnet. Wählen Sie eine andere, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The first rows of each column.</source>
        <translation>Die ersten Zeilen jeder Spalte.</translation>
    </message>
    <message>
        <source>Intervals found</source>
        <translation>Gefundene Intervalle</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>The first beats</source>
        <translation>Die ersten Schläge</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message numerus="yes">
        <source>Leave out this and {n} more</source>
        <comment>Leave out this and {n} more</comment>
        <translation>
            <numerusform>Diese und {n} weitere auslassen</numerusform>
            <numerusform>Diese und {n} weitere auslassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n:,} beat</source>
        <comment>{n:,} beats</comment>
        <translation>
            <numerusform>{n:,} Schlag</numerusform>
            <numerusform>{n:,} Schläge</numerusform>
        </translation>
    </message>
    <message>
        <source>Sessions added: {count}.</source>
        <translation>Sitzungen hinzugefügt: {count}.</translation>
    </message>
    <message>
        <source>Already in the library: {count}.</source>
        <translation>Schon in der Bibliothek: {count}.</translation>
    </message>
    <message>
        <source>Files left out: {count}.</source>
        <translation>Dateien ausgelassen: {count}.</translation>
    </message>
    <message>
        <source>Other files, without beats: {count}.</source>
        <translation>Andere Dateien ohne Schläge: {count}.</translation>
    </message>
    <message>
        <source>Cancelled. Files not read: {count}.</source>
        <translation>Abgebrochen. Nicht gelesene Dateien: {count}.</translation>
    </message>
    <message>
        <source>{name} was left out; open it again to say how it is read.</source>
        <translation>{name} wurde ausgelassen; öffnen Sie die Datei erneut, um anzugeben, wie sie zu lesen ist.</translation>
    </message>
    <message>
        <source>What belongs to {name} stays theirs.</source>
        <translation>Was zu {name} gehört, bleibt dort.</translation>
    </message>
    <message>
        <source>Heart rate over time</source>
        <translation>Herzrate im Zeitverlauf</translation>
    </message>
    <message>
        <source>Time gone</source>
        <translation>Vergangene Zeit</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>Den Port {port} gibt es nicht; schließen Sie das Board an oder korrigieren Sie den Port in der Einrichtung des Kiosks.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; replug it, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>{port} funktioniert nicht als serieller Port; stecken Sie neu ein oder korrigieren Sie den Port in der Einrichtung des Kiosks.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} sendet eine Kurve und keine Intervalle; entfernen Sie „signal“ aus der Einrichtung des Kiosks.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} sendet Intervalle und keine Kurve; entfernen Sie „signal“ aus der Einrichtung des Kiosks.</translation>
    </message>
    <message>
        <source>A kiosk cannot replay a recording; give it a sensor or the simulator.</source>
        <translation>Ein Kiosk kann keine Aufzeichnung wiedergeben; verwenden Sie einen Sensor oder den Simulator.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}. To heal it, choose File &gt; Restore from a backup, which lists the automatic backups.</source>
        <translation>Die Bibliothek hat Schäden in: {names}. Wählen Sie zum Reparieren Datei &gt; Aus Sicherung wiederherstellen; dort stehen die automatischen Sicherungen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session is corrected.</source>
        <comment>{n} sessions are corrected.</comment>
        <translation>
            <numerusform>{n} Sitzung ist korrigiert.</numerusform>
            <numerusform>{n} Sitzungen sind korrigiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>The selected range</source>
        <translation>Der gewählte Bereich</translation>
    </message>
    <message>
        <source>A progress report needs a person; give the sessions one in Review.</source>
        <translation>Ein Verlaufsbericht braucht eine Person; ordnen Sie die Sitzungen unter „Auswertung“ einer zu.</translation>
    </message>
    <message>
        <source>Intervals and Central Index over time</source>
        <translation>Intervalle und Central Index im Zeitverlauf</translation>
    </message>
    <message>
        <source>The sensor&apos;s waveform, with its beats marked</source>
        <translation>Die Kurve des Sensors mit markierten Schlägen</translation>
    </message>
    <message>
        <source>How do you feel?</source>
        <translation>Wie geht es Ihnen?</translation>
    </message>
    <message>
        <source>The fetch was stopped; fetch again for the rest.</source>
        <translation>Der Abruf wurde gestoppt; rufen Sie den Rest erneut ab.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session is filed under someone else at this desk, and stays there.</source>
        <comment>{n} sessions are filed under someone else at this desk, and stay there.</comment>
        <translation>
            <numerusform>{n} Sitzung ist hier einer anderen Person zugeordnet und bleibt dort.</numerusform>
            <numerusform>{n} Sitzungen sind hier einer anderen Person zugeordnet und bleiben dort.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session.</source>
        <comment>{n} sessions.</comment>
        <translation>
            <numerusform>{n} Sitzung.</numerusform>
            <numerusform>{n} Sitzungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Their details and their {n} session are erased for good, from the library and its automatic backups. Your own backups, exported files and a clinic archive are not touched.</source>
        <comment>Their details and their {n} sessions are erased for good, from the library and its automatic backups. Your own backups, exported files and a clinic archive are not touched.</comment>
        <translation>
            <numerusform>Die Angaben und {n} Sitzung werden endgültig aus der Bibliothek und ihren automatischen Sicherungen gelöscht. Eigene Sicherungen, exportierte Dateien und ein Praxisarchiv bleiben unberührt.</numerusform>
            <numerusform>Die Angaben und {n} Sitzungen werden endgültig aus der Bibliothek und ihren automatischen Sicherungen gelöscht. Eigene Sicherungen, exportierte Dateien und ein Praxisarchiv bleiben unberührt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{name}, {n} session</source>
        <comment>{name}, {n} sessions</comment>
        <translation>
            <numerusform>{name}, {n} Sitzung</numerusform>
            <numerusform>{name}, {n} Sitzungen</numerusform>
        </translation>
    </message>
    <message>
        <source>The two are one person, {name}.</source>
        <translation>Die beiden sind eine Person: {name}.</translation>
    </message>
    <message>
        <source>Only this desk&apos;s people are merged.</source>
        <translation>Vereint wird nur an diesem Arbeitsplatz.</translation>
    </message>
    <message>
        <source>Their sessions move in the archive too, but both names stay there until merged there.</source>
        <translation>Die Sitzungen ziehen auch im Archiv um, doch beide Namen bleiben dort, bis sie dort vereint werden.</translation>
    </message>
    <message>
        <source>Merge two people?</source>
        <translation>Zwei Personen vereinen?</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>{stage}, no feedback</source>
        <translation>{stage}, ohne Feedback</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Onset by the spectrum</source>
        <translation>Beginn laut Spektrum</translation>
    </message>
    <message>
        <source>Possible stress onset</source>
        <translation>Möglicher Stressbeginn</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>{name}, from</source>
        <translation>{name}, von</translation>
    </message>
    <message>
        <source>{name}, to</source>
        <translation>{name}, bis</translation>
    </message>
    <message>
        <source>Time from the R peak</source>
        <translation>Zeit ab R-Zacke</translation>
    </message>
    <message>
        <source>The averaged beat, with its QRS onset, J point and T end</source>
        <translation>Der gemittelte Schlag mit QRS-Beginn, J-Punkt und T-Ende</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Atmung</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Führung</translation>
    </message>
    <message>
        <source>Breath, estimated</source>
        <translation>Atmung, geschätzt</translation>
    </message>
    <message>
        <source>Breath, measured</source>
        <translation>Atmung, gemessen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Ansicht zurücksetzen</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>Als PNG speichern…</translation>
    </message>
    <message>
        <source>Save as SVG…</source>
        <translation>Als SVG speichern…</translation>
    </message>
    <message>
        <source>Save the data as CSV…</source>
        <translation>Daten als CSV speichern…</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>Coupling of the ECG&apos;s intervals over time</source>
        <translation>Kopplung der EKG-Intervalle im Zeitverlauf</translation>
    </message>
    <message>
        <source>Run histogram</source>
        <translation>Serienhistogramm</translation>
    </message>
    <message>
        <source>Length in beats</source>
        <translation>Länge in Schlägen</translation>
    </message>
    <message>
        <source>{name}: {value}, above the scale</source>
        <translation>{name}: {value}, über der Skala</translation>
    </message>
    <message>
        <source>{name}: {value}, below the scale</source>
        <translation>{name}: {value}, unter der Skala</translation>
    </message>
    <message>
        <source>{name}: {value}</source>
        <translation>{name}: {value}</translation>
    </message>
    <message>
        <source>Spectrum of the intervals</source>
        <translation>Spektrum der Intervalle</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>None in these weeks.</source>
        <translation>Nichts in diesen Wochen.</translation>
    </message>
    <message>
        <source>Time in practice, with a sensor or without. Pauses, rests and tests are left out.</source>
        <translation>Übungszeit, mit oder ohne Sensor. Pausen, Ruhe und Tests zählen nicht.</translation>
    </message>
    <message>
        <source>Your own answers before and after practice, from 1, bad, to 5, great.</source>
        <translation>Ihre Antworten vor und nach dem Üben, von 1, schlecht, bis 5, sehr gut.</translation>
    </message>
    <message>
        <source>{day}. Ring: before. Dot: after.</source>
        <translation>{day}. Ring: vorher. Punkt: nachher.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Minutes practised</source>
        <translation>Geübte Minuten</translation>
    </message>
    <message>
        <source>Week of {day}</source>
        <translation>Woche ab {day}</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Vorbehalt</translation>
    </message>
    <message>
        <source>How you felt</source>
        <translation>Ihr Befinden</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Usual range, from</source>
        <translation>Üblicher Bereich, von</translation>
    </message>
    <message>
        <source>Usual range, to</source>
        <translation>Üblicher Bereich, bis</translation>
    </message>
    <message>
        <source>Base ({count})</source>
        <translation>Basis ({count})</translation>
    </message>
    <message>
        <source>Cluster {number} ({count}), {distance} away</source>
        <translation>Cluster {number} ({count}), Abstand {distance}</translation>
    </message>
    <message>
        <source>Averaged beat, over its spread</source>
        <translation>Gemittelter Schlag, durch seine Streuung</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Each harmonic, over their mean</source>
        <translation>Jede Harmonische, durch ihr Mittel</translation>
    </message>
    <message>
        <source>Amplitude, over its mean</source>
        <translation>Amplitude, durch ihr Mittel</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Cluster</translation>
    </message>
    <message numerus="yes">
        <source>{n} ECG is in the base cluster.</source>
        <comment>All {n} ECGs are in the base cluster.</comment>
        <translation>
            <numerusform>{n} EKG liegt im Basiscluster.</numerusform>
            <numerusform>Alle {n} EKGs liegen im Basiscluster.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the base cluster: {base} of {n} ECG. Other clusters: {others}.</source>
        <comment>In the base cluster: {base} of {n} ECGs. Other clusters: {others}.</comment>
        <translation>
            <numerusform>Im Basiscluster: {base} von {n} EKG. Andere Cluster: {others}.</numerusform>
            <numerusform>Im Basiscluster: {base} von {n} EKGs. Andere Cluster: {others}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Practised on {done} of {n} day: {minutes} of {planned} min.</source>
        <comment>Practised on {done} of {n} days: {minutes} of {planned} min.</comment>
        <translation>
            <numerusform>An {done} von {n} Tag geübt: {minutes} von {planned} min.</numerusform>
            <numerusform>An {done} von {n} Tagen geübt: {minutes} von {planned} min.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} week</source>
        <comment>{n} weeks</comment>
        <translation>
            <numerusform>{n} Woche</numerusform>
            <numerusform>{n} Wochen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} damaged session is not counted. Review names it.</source>
        <comment>{n} damaged sessions are not counted. Review names them.</comment>
        <translation>
            <numerusform>{n} beschädigte Sitzung zählt nicht mit. „Auswertung“ nennt sie.</numerusform>
            <numerusform>{n} beschädigte Sitzungen zählen nicht mit. „Auswertung“ nennt sie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} visit</source>
        <comment>{n} visits</comment>
        <translation>
            <numerusform>{n} Termin</numerusform>
            <numerusform>{n} Termine</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session at home</source>
        <comment>{n} sessions at home</comment>
        <translation>
            <numerusform>{n} Sitzung zu Hause</numerusform>
            <numerusform>{n} Sitzungen zu Hause</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} assessment</source>
        <comment>{n} assessments</comment>
        <translation>
            <numerusform>{n} Testung</numerusform>
            <numerusform>{n} Testungen</numerusform>
        </translation>
    </message>
    <message>
        <source>A fresh week. A few quiet minutes count, whenever they suit you.</source>
        <translation>Eine neue Woche. Schon ein paar ruhige Minuten zählen, wann immer es passt.</translation>
    </message>
    <message numerus="yes">
        <source>This week you have practised {time} on {n} day.</source>
        <comment>This week you have practised {time} on {n} days.</comment>
        <translation>
            <numerusform>Diese Woche haben Sie {time} geübt, an {n} Tag.</numerusform>
            <numerusform>Diese Woche haben Sie {time} geübt, an {n} Tagen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Single days go up and down. The weeks tell more.</source>
        <translation>Einzelne Tage schwanken. Die Wochen sagen mehr.</translation>
    </message>
    <message numerus="yes">
        <source>{n} day</source>
        <comment>{n} days</comment>
        <translation>
            <numerusform>{n} Tag</numerusform>
            <numerusform>{n} Tagen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Over this week: {time} on {days}.</source>
        <comment>Over these {n} weeks: {time} on {days}.</comment>
        <translation>
            <numerusform>In dieser Woche: {time} an {days}.</numerusform>
            <numerusform>In diesen {n} Wochen: {time} an {days}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Week of {day}. Your usual is {range} minute.</source>
        <comment>Week of {day}. Your usual is {range} minutes.</comment>
        <translation>
            <numerusform>Woche ab {day}. Üblich: {range} Minute.</numerusform>
            <numerusform>Woche ab {day}. Üblich: {range} Minuten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Week of {day}. Your range needs {n} earlier week.</source>
        <comment>Week of {day}. Your range needs {n} earlier weeks.</comment>
        <translation>
            <numerusform>Woche ab {day}. Ihr Bereich braucht {n} Vorwoche.</numerusform>
            <numerusform>Woche ab {day}. Ihr Bereich braucht {n} Vorwochen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whole session</source>
        <translation>Ganze Sitzung</translation>
    </message>
    <message numerus="yes">
        <source>{day}. Your range needs {n} earlier morning.</source>
        <comment>{day}. Your range needs {n} earlier mornings.</comment>
        <translation>
            <numerusform>{day}. Ihr Bereich braucht {n} früheren Morgen.</numerusform>
            <numerusform>{day}. Ihr Bereich braucht {n} frühere Morgen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{day}. Your range needs {n} earlier session.</source>
        <comment>{day}. Your range needs {n} earlier sessions.</comment>
        <translation>
            <numerusform>{day}. Ihr Bereich braucht {n} frühere Sitzung.</numerusform>
            <numerusform>{day}. Ihr Bereich braucht {n} frühere Sitzungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>{day}. Above your usual {range}.</source>
        <translation>{day}. Über Ihren üblichen {range}.</translation>
    </message>
    <message>
        <source>{day}. Below your usual {range}; days differ.</source>
        <translation>{day}. Unter Ihren üblichen {range}; Tage schwanken.</translation>
    </message>
    <message>
        <source>{day}. Within your usual {range}.</source>
        <translation>{day}. Im üblichen Bereich ({range}).</translation>
    </message>
    <message>
        <source>Before: {before}, after: {after}.</source>
        <translation>Vorher: {before}, nachher: {after}.</translation>
    </message>
    <message numerus="yes">
        <source>You felt better after {better} of {n} rated session.</source>
        <comment>You felt better after {better} of {n} rated sessions.</comment>
        <translation>
            <numerusform>Nach {better} von {n} bewerteten Sitzung ging es Ihnen besser.</numerusform>
            <numerusform>Nach {better} von {n} bewerteten Sitzungen ging es Ihnen besser.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each dot is a session; choose one to open it.</source>
        <translation>Jeder Punkt ist eine Sitzung; ein Klick öffnet sie.</translation>
    </message>
    <message>
        <source>A hollow score has a caution.</source>
        <translation>Hohle Punkte haben einen Vorbehalt.</translation>
    </message>
    <message>
        <source>The band is your own usual range.</source>
        <translation>Das Band ist Ihr üblicher Bereich.</translation>
    </message>
    <message numerus="yes">
        <source>{n} simulated or replayed</source>
        <comment>{n} simulated or replayed</comment>
        <translation>
            <numerusform>{n} simuliert oder wiedergegeben</numerusform>
            <numerusform>{n} simuliert oder wiedergegeben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} without a usable date</source>
        <comment>{n} without a usable date</comment>
        <translation>
            <numerusform>{n} ohne brauchbares Datum</numerusform>
            <numerusform>{n} ohne brauchbares Datum</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} with no practice or clean rest</source>
        <comment>{n} with no practice or clean rest</comment>
        <translation>
            <numerusform>{n} ohne Übung oder saubere Ruhe</numerusform>
            <numerusform>{n} ohne Übung oder saubere Ruhe</numerusform>
        </translation>
    </message>
    <message>
        <source>Sessions left out: {list}.</source>
        <translation>Ausgelassene Sitzungen: {list}.</translation>
    </message>
    <message>
        <source>Progress needs a session of practice, or a dated resting reading of 1 to 10 minutes.</source>
        <translation>Der Verlauf braucht eine Übungssitzung oder eine datierte Ruhemessung von 1 bis 10 Minuten.</translation>
    </message>
    <message>
        <source>Your sessions so far were simulated or replayed, and those stay out of Progress.
Practise, with a sensor or without, and your own minutes will gather here.</source>
        <translation>Ihre bisherigen Sitzungen waren simuliert oder wiedergegeben und zählen nicht zum Verlauf.
Üben Sie, mit oder ohne Sensor, dann sammeln sich hier Ihre eigenen Minuten.</translation>
    </message>
    <message>
        <source>Practise, and your minutes will gather here day by day. A sensor adds your scores.
You can also drop files of resting readings on this window.</source>
        <translation>Wenn Sie üben, sammeln sich hier Tag für Tag Ihre Minuten, mit Sensor auch Ihre Werte.
Sie können auch Dateien mit Ruhemessungen auf dieses Fenster ziehen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} minute</source>
        <comment>{n} minutes</comment>
        <translation>
            <numerusform>{n} Minute</numerusform>
            <numerusform>{n} Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>under a minute</source>
        <translation>weniger als eine Minute</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} bis {high}</translation>
    </message>
    <message>
        <source>Trend index of each recording</source>
        <translation>Trendindex jeder Aufzeichnung</translation>
    </message>
    <message>
        <source>Below 1: nearer the young shape. Big dots weigh more. Dotted: the mean.</source>
        <translation>Unter 1: näher an der jungen Form. Große Punkte wiegen mehr. Gepunktet: Mittel.</translation>
    </message>
    <message>
        <source>Trend index</source>
        <translation>Trendindex</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Hochrechnung</translation>
    </message>
    <message>
        <source>Forecast band</source>
        <translation>Band der Hochrechnung</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>{coverage:.0f} % band: {low:.2f} to {high:.2f}</source>
        <translation>{coverage:.0f}-%-Band: {low:.2f} bis {high:.2f}</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Show all recordings</source>
        <translation>Alle Aufzeichnungen zeigen</translation>
    </message>
    <message>
        <source>A spectrum shape’s distance from a young group’s, over that from an old group’s.</source>
        <translation>Abstand der Spektralform zu einer jungen Gruppe, geteilt durch den zu einer alten.</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message numerus="yes">
        <source>{mean:.2f} from one ECG</source>
        <comment>Mean {mean:.2f}, from {n} ECGs</comment>
        <translation>
            <numerusform>{mean:.2f} aus einem EKG</numerusform>
            <numerusform>Mittel {mean:.2f}, aus {n} EKGs</numerusform>
        </translation>
    </message>
    <message>
        <source>No ECGs</source>
        <translation>Keine EKGs</translation>
    </message>
    <message>
        <source>No ECG was recorded on these days. Choose others, or All.</source>
        <translation>An diesen Tagen gibt es kein EKG. Wählen Sie andere oder „Alle“.</translation>
    </message>
    <message>
        <source>Record or import an ECG, and its index appears here.</source>
        <translation>Zeichnen Sie ein EKG auf oder importieren Sie eines, dann erscheint hier sein Index.</translation>
    </message>
    <message>
        <source>The latest recording’s own index.</source>
        <translation>Der Index der letzten Aufzeichnung.</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 Stunden</translation>
    </message>
    <message>
        <source>The weighted mean of the last 24 hours.</source>
        <translation>Das gewichtete Mittel der letzten 24 Stunden.</translation>
    </message>
    <message>
        <source>4 days</source>
        <translation>4 Tage</translation>
    </message>
    <message>
        <source>The weighted mean of the last 4 days.</source>
        <translation>Das gewichtete Mittel der letzten 4 Tage.</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 Tage</translation>
    </message>
    <message>
        <source>The weighted mean of the last 7 days.</source>
        <translation>Das gewichtete Mittel der letzten 7 Tage.</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 Tage</translation>
    </message>
    <message>
        <source>The weighted mean of the last 30 days.</source>
        <translation>Das gewichtete Mittel der letzten 30 Tage.</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The weighted mean of every recording.</source>
        <translation>Das gewichtete Mittel aller Aufzeichnungen.</translation>
    </message>
    <message numerus="yes">
        <source>Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), from a line through {n} day.</source>
        <comment>Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), from a line through {n} days.</comment>
        <translation>
            <numerusform>Hochrechnung für {day}: {index:.2f} ({coverage:.0f}-%-Band {low:.2f} bis {high:.2f}), aus einer Geraden durch {n} Tag.</numerusform>
            <numerusform>Hochrechnung für {day}: {index:.2f} ({coverage:.0f}-%-Band {low:.2f} bis {high:.2f}), aus einer Geraden durch {n} Tage.</numerusform>
        </translation>
    </message>
    <message>
        <source>Built-in references: LUDB (Kalyakulina et al.), {young} people aged up to 35 and {old} aged 60 or more. Research only: hospital patients and one lead (I), so it tells neither your age nor your health.</source>
        <translation>Eingebaute Referenzen: LUDB (Kalyakulina et al.), {young} Personen bis 35 und {old} ab 60 Jahren. Nur zur Forschung: Klinikpatienten, eine Ableitung (I); sagt weder etwas über Ihr Alter noch über Ihre Gesundheit.</translation>
    </message>
    <message>
        <source>Your own references: {young} in “{young_name}” and {old} in “{old_name}”. Research only: it holds for their lead alone, and tells neither your age nor your health.</source>
        <translation>Eigene Referenzen: {young} in „{young_name}“ und {old} in „{old_name}“. Nur zur Forschung: gilt allein für deren Ableitung und sagt weder etwas über Ihr Alter noch über Ihre Gesundheit.</translation>
    </message>
    <message>
        <source>Welch</source>
        <translation>Welch</translation>
    </message>
    <message>
        <source>Autoregression</source>
        <translation>Autoregression</translation>
    </message>
    <message>
        <source>Kubios&apos;s settings</source>
        <translation>Kubios-Einstellungen</translation>
    </message>
    <message>
        <source>Detrended, λ {value:g}</source>
        <translation>Trendbereinigt, λ {value:g}</translation>
    </message>
    <message>
        <source>order {order}</source>
        <translation>Ordnung {order}</translation>
    </message>
    <message>
        <source>{seconds:g} s window</source>
        <translation>{seconds:g}-s-Fenster</translation>
    </message>
    <message>
        <source>Kubios&apos;s windows</source>
        <translation>Kubios-Fenster</translation>
    </message>
    <message>
        <source>own bands</source>
        <translation>eigene Bänder</translation>
    </message>
    <message>
        <source>own DFA boxes</source>
        <translation>eigene DFA-Boxen</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>Zoom in to see the breath.</source>
        <translation>Vergrößern, um die Atmung zu sehen.</translation>
    </message>
    <message>
        <source>No breath could be read here.</source>
        <translation>Hier war keine Atmung erkennbar.</translation>
    </message>
    <message>
        <source>Beat {number} at {time}</source>
        <translation>Schlag {number} bei {time}</translation>
    </message>
    <message>
        <source>No interval, as no beat is known before it</source>
        <translation>Kein Intervall, da davor kein Schlag bekannt ist</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, left out: {reason}</source>
        <translation>{interval:.0f} ms, ausgelassen: {reason}</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, kept by hand</source>
        <translation>{interval:.0f} ms, von Hand behalten</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, normal</source>
        <translation>{interval:.0f} ms, normal</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Breathing</source>
        <translation>Atmung</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Tachogram</source>
        <translation>Tachogramm</translation>
    </message>
    <message>
        <source>The intervals of {side}</source>
        <translation>Die Intervalle von {side}</translation>
    </message>
    <message>
        <source>By chance alone, one test in twenty or more gives p below 0.05.</source>
        <translation>Rein zufällig gibt mindestens 1 von 20 Tests p &lt; 0,05.</translation>
    </message>
    <message numerus="yes">
        <source>Mann–Whitney on {n} block of A against {of_b} of B, each {seconds:g} s long.</source>
        <comment>Mann–Whitney on {n} blocks of A against {of_b} of B, each {seconds:g} s long.</comment>
        <translation>
            <numerusform>Mann–Whitney mit {n} Block von A gegen {of_b} von B, je {seconds:g} s lang.</numerusform>
            <numerusform>Mann–Whitney mit {n} Blöcken von A gegen {of_b} von B, je {seconds:g} s lang.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wilcoxon on {n} pair.</source>
        <comment>Wilcoxon on {n} pairs.</comment>
        <translation>
            <numerusform>Wilcoxon mit {n} Paar.</numerusform>
            <numerusform>Wilcoxon mit {n} Paaren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Chance alone seldom gives such a difference.</source>
        <translation>Zufall allein ergibt selten einen solchen Unterschied.</translation>
    </message>
    <message>
        <source>Chance alone could give this difference.</source>
        <translation>Zufall allein könnte diesen Unterschied ergeben.</translation>
    </message>
    <message>
        <source>negligible</source>
        <translation>minimal</translation>
    </message>
    <message>
        <source>small</source>
        <translation>klein</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>mittel</translation>
    </message>
    <message>
        <source>large</source>
        <translation>groß</translation>
    </message>
    <message>
        <source>Lag {beats}</source>
        <translation>Versatz {beats}</translation>
    </message>
    <message numerus="yes">
        <source>Slow window: {n} beat</source>
        <comment>Slow window: {n} beats</comment>
        <translation>
            <numerusform>Langsam: {n} Schlag</numerusform>
            <numerusform>Langsam: {n} Schläge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Middle window: {n} beat</source>
        <comment>Middle window: {n} beats</comment>
        <translation>
            <numerusform>Mittel: {n} Schlag</numerusform>
            <numerusform>Mittel: {n} Schläge</numerusform>
        </translation>
    </message>
    <message>
        <source>The three components over time</source>
        <translation>Die drei Komponenten im Zeitverlauf</translation>
    </message>
    <message>
        <source>{component} portrait</source>
        <translation>Porträt {component}</translation>
    </message>
    <message numerus="yes">
        <source>{n} gap</source>
        <comment>{n} gaps</comment>
        <translation>
            <numerusform>{n} Lücke</numerusform>
            <numerusform>{n} Lücken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} edit</source>
        <comment>{n} edits</comment>
        <translation>
            <numerusform>{n} Änderung</numerusform>
            <numerusform>{n} Änderungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Measures over time</source>
        <translation>Kennwerte im Zeitverlauf</translation>
    </message>
    <message>
        <source>Spectrogram of the intervals</source>
        <translation>Spektrogramm der Intervalle</translation>
    </message>
    <message>
        <source>Spectra of the samples</source>
        <translation>Spektren der Abschnitte</translation>
    </message>
    <message>
        <source>Poincaré plot of the samples</source>
        <translation>Poincaré-Plot der Abschnitte</translation>
    </message>
    <message>
        <source>Too few good beats to draw: {names}.</source>
        <translation>Zu wenige gute Schläge zum Zeichnen: {names}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat</source>
        <comment>{n} beats</comment>
        <translation>
            <numerusform>{n} Schlag</numerusform>
            <numerusform>{n} Schläge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mean of {box} beat</source>
        <comment>Mean of {box} beats</comment>
        <translation>
            <numerusform>Mittel aus {box} Schlag</numerusform>
            <numerusform>Mittel aus {box} Schlägen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>QRS {qrs} ms · JT {jt} ms · {n} beat</source>
        <comment>QRS {qrs} ms · JT {jt} ms · {n} beats</comment>
        <translation>
            <numerusform>QRS {qrs} ms · JT {jt} ms · {n} Schlag</numerusform>
            <numerusform>QRS {qrs} ms · JT {jt} ms · {n} Schläge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} window has no place.</source>
        <comment>{n} windows have no place.</comment>
        <translation>
            <numerusform>{n} Fenster hat keine Lage.</numerusform>
            <numerusform>{n} Fenster haben keine Lage.</numerusform>
        </translation>
    </message>
    <message>
        <source>Functional reserve</source>
        <translation>Funktionsreserve</translation>
    </message>
    <message>
        <source>The path through the plane of reserve and tension</source>
        <translation>Der Weg durch die Ebene aus Reserve und Spannung</translation>
    </message>
    <message>
        <source>Functional reserve →</source>
        <translation>Funktionsreserve →</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Von (s)</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Bis (s)</translation>
    </message>
    <message>
        <source>Heart rate (bpm)</source>
        <translation>Herzrate (bpm)</translation>
    </message>
    <message>
        <source>Stress index</source>
        <translation>Stressindex</translation>
    </message>
    <message>
        <source>The model&apos;s parameters</source>
        <translation>Die Parameter des Modells</translation>
    </message>
    <message>
        <source>Raw, drift-free and cleaned spectra</source>
        <translation>Rohes, driftfreies und bereinigtes Spektrum</translation>
    </message>
    <message>
        <source>Spectrum shape</source>
        <translation>Spektralform</translation>
    </message>
    <message>
        <source>The model&apos;s signal</source>
        <translation>Das Signal des Modells</translation>
    </message>
    <message>
        <source>{name} ({number})</source>
        <translation>{name} ({number})</translation>
    </message>
    <message>
        <source>Central Index over the session</source>
        <translation>Central Index über die Sitzung</translation>
    </message>
    <message numerus="yes">
        <source>Delete this session?</source>
        <comment>Delete {n} sessions?</comment>
        <translation>
            <numerusform>Diese Sitzung löschen?</numerusform>
            <numerusform>{n} Sitzungen löschen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Portrait of the rhythm, within the breathing guide</source>
        <translation>Porträt des Rhythmus in der Atemführung</translation>
    </message>
    <message>
        <source>Breathing guide</source>
        <translation>Atemführung</translation>
    </message>
    <message numerus="yes">
        <source>{n} day so far.</source>
        <comment>{n} days so far.</comment>
        <translation>
            <numerusform>Bisher {n} Tag.</numerusform>
            <numerusform>Bisher {n} Tage.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} week ago</source>
        <comment>{n} weeks ago</comment>
        <translation>
            <numerusform>vor {n} Woche</numerusform>
            <numerusform>vor {n} Wochen</numerusform>
        </translation>
    </message>
    <message>
        <source>You made a start.</source>
        <translation>Der Anfang ist gemacht.</translation>
    </message>
    <message numerus="yes">
        <source>You practised for {n} minute.</source>
        <comment>You practised for {n} minutes.</comment>
        <translation>
            <numerusform>Sie haben {n} Minute geübt.</numerusform>
            <numerusform>Sie haben {n} Minuten geübt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your heart rate swung {swing:.0f} bpm with each breath.</source>
        <translation>Ihre Herzrate schwang je Atemzug um {swing:.0f} bpm.</translation>
    </message>
    <message>
        <source>Your waves were wider than usual.</source>
        <translation>Ihre Wellen waren größer als sonst.</translation>
    </message>
    <message>
        <source>{swing:.0f} bpm with each breath, beside {usual:.0f} of late.</source>
        <translation>{swing:.0f} bpm je Atemzug, sonst zuletzt {usual:.0f}.</translation>
    </message>
    <message>
        <source>Without a sensor there is no score, and the minutes count all the same.</source>
        <translation>Ohne Sensor gibt es keinen Wert; die Minuten zählen trotzdem.</translation>
    </message>
    <message>
        <source>There were too few steady beats to say more. The minutes count.</source>
        <translation>Für mehr gab es zu wenige stabile Schläge. Die Minuten zählen.</translation>
    </message>
    <message>
        <source>You felt better afterwards.</source>
        <translation>Danach ging es Ihnen besser.</translation>
    </message>
    <message>
        <source>Your best of late: such sessions usually give {usual:.0f} %.</source>
        <translation>Ihr bester Wert in letzter Zeit: Üblich sind bei solchen Sitzungen {usual:.0f} %.</translation>
    </message>
    <message>
        <source>Your recent sessions of this kind gave about {usual:.0f} %.</source>
        <translation>Ihre letzten Sitzungen dieser Art ergaben etwa {usual:.0f} %.</translation>
    </message>
    <message>
        <source>The index rose from {baseline:.0f} % at rest to {training:.0f} % in training.</source>
        <translation>Der Index stieg von {baseline:.0f} % in Ruhe auf {training:.0f} % im Training.</translation>
    </message>
    <message>
        <source>The index was {baseline:.0f} % at rest and {training:.0f} % in training; days differ.</source>
        <translation>Der Index lag in Ruhe bei {baseline:.0f} %, im Training bei {training:.0f} %; Tage schwanken.</translation>
    </message>
    <message>
        <source>The index was much the same at rest and in training: {baseline:.0f} % and {training:.0f} %.</source>
        <translation>Der Index war in Ruhe und im Training ähnlich: {baseline:.0f} % und {training:.0f} %.</translation>
    </message>
    <message>
        <source>The index rose from {start:.0f} % at the start to {end:.0f} % at the end.</source>
        <translation>Der Index stieg von {start:.0f} % am Anfang auf {end:.0f} % am Ende.</translation>
    </message>
    <message>
        <source>The index began at {start:.0f} % and ended at {end:.0f} %; it ebbs and flows.</source>
        <translation>Der Index begann bei {start:.0f} % und endete bei {end:.0f} %; er geht auf und ab.</translation>
    </message>
    <message>
        <source>The index held steady from start to end, near {end:.0f} %.</source>
        <translation>Der Index blieb von Anfang bis Ende bei etwa {end:.0f} %.</translation>
    </message>
    <message>
        <source>The breathing could not be followed for long enough to say how it went.</source>
        <translation>Die Atmung ließ sich für eine Aussage nicht lange genug verfolgen.</translation>
    </message>
    <message>
        <source>About {rate:.0f} breaths a minute, which is quicker than was asked.</source>
        <translation>Etwa {rate:.0f} Atemzüge pro Minute, also schneller als vorgegeben.</translation>
    </message>
    <message>
        <source>About {rate:.0f} breaths a minute, which is slower than the guide.</source>
        <translation>Etwa {rate:.0f} Atemzüge pro Minute, also langsamer als die Führung.</translation>
    </message>
    <message>
        <source>The score on its scale, with the goal as a small triangle</source>
        <translation>Der Wert auf seiner Skala, mit dem Ziel als kleinem Dreieck</translation>
    </message>
    <message numerus="yes">
        <source>CENTRAL INDEX · LAST {n} BEAT</source>
        <comment>CENTRAL INDEX · LAST {n} BEATS</comment>
        <translation>
            <numerusform>CENTRAL INDEX · {n} SCHLAG</numerusform>
            <numerusform>CENTRAL INDEX · {n} SCHLÄGE</numerusform>
        </translation>
    </message>
    <message>
        <source>Give {slowest:g} to {fastest:g} breaths a minute.</source>
        <translation>Erlaubt sind {slowest:g} bis {fastest:g} Atemzüge pro Minute.</translation>
    </message>
    <message>
        <source>Keep it to {sentence} characters.</source>
        <translation>Höchstens {sentence} Zeichen.</translation>
    </message>
    <message>
        <source>Give a title of up to {name} characters.</source>
        <translation>Geben Sie einen Titel mit bis zu {name} Zeichen an.</translation>
    </message>
    <message>
        <source>Give a name of up to {name} characters, other than “Pause”.</source>
        <translation>Geben Sie einen Namen mit bis zu {name} Zeichen an, nicht „Pause“.</translation>
    </message>
    <message>
        <source>Give {least_min:g} to {most_min:g} minutes.</source>
        <translation>Erlaubt sind {least_min:g} bis {most_min:g} Minuten.</translation>
    </message>
    <message>
        <source>Give {stage[0]} to {stage[1]} seconds.</source>
        <translation>Erlaubt sind {stage[0]} bis {stage[1]} Sekunden.</translation>
    </message>
    <message>
        <source>In and out each need {stroke:g} s or more, and the whole must make {slowest:g} to {fastest:g} breaths a minute.</source>
        <translation>Ein und Aus brauchen je mindestens {stroke:g} s; insgesamt müssen es {slowest:g} bis {fastest:g} Atemzüge pro Minute sein.</translation>
    </message>
    <message>
        <source>Give {exhale[0]} to {exhale[1]} %.</source>
        <translation>Erlaubt sind {exhale[0]} bis {exhale[1]} %.</translation>
    </message>
    <message>
        <source>Give {fade[0]} to {fade[1]} seconds for each.</source>
        <translation>Erlaubt sind je {fade[0]} bis {fade[1]} Sekunden.</translation>
    </message>
    <message>
        <source>This does not go with the rest of the stage.</source>
        <translation>Das passt nicht zum Rest der Phase.</translation>
    </message>
    <message>
        <source>The figures by stage</source>
        <translation>Die Werte nach Phase</translation>
    </message>
    <message>
        <source>marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Heart rate over the breath guide</source>
        <translation>Herzrate über der Atemführung</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Okay</source>
        <translation>Okay</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Sehr gut</translation>
    </message>
    <message>
        <source>Breathing, measured</source>
        <translation>Atmung, gemessen</translation>
    </message>
    <message>
        <source>Breathing, estimated</source>
        <translation>Atmung, geschätzt</translation>
    </message>
    <message>
        <source>Central Index, %</source>
        <translation>Central Index, %</translation>
    </message>
    <message>
        <source>The share of beats on which the heart rate kept its direction. At rest, half of healthy adults score over 50.</source>
        <translation>Der Anteil der Schläge, bei denen die Herzrate ihre Richtung hielt. In Ruhe liegt die Hälfte gesunder Erwachsener über 50.</translation>
    </message>
    <message>
        <source>heart rate, bpm</source>
        <translation>Herzrate, bpm</translation>
    </message>
    <message>
        <source>The mean over the session.</source>
        <translation>Das Mittel über die Sitzung.</translation>
    </message>
    <message>
        <source>The typical change from one interval to the next.</source>
        <translation>Die typische Änderung von einem Intervall zum nächsten.</translation>
    </message>
    <message>
        <source>Size of the heart&apos;s wave at each pace</source>
        <translation>Größe der Herzwelle bei jedem Tempo</translation>
    </message>
    <message>
        <source>Best pace {rate:.1f}</source>
        <translation>Bestes Tempo {rate:.1f}</translation>
    </message>
    <message>
        <source>Best pace: {rate:.1f} breaths a minute</source>
        <translation>Bestes Tempo: {rate:.1f} Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>No clear peak: several paces did equally well</source>
        <translation>Kein klarer Gipfel: mehrere Tempi waren gleich gut</translation>
    </message>
    <message>
        <source>No clear peak yet: it may lie at a slower pace</source>
        <translation>Noch kein klarer Gipfel: vielleicht bei langsamerem Tempo</translation>
    </message>
    <message>
        <source>No clear peak yet: it may lie at a faster pace</source>
        <translation>Noch kein klarer Gipfel: vielleicht bei schnellerem Tempo</translation>
    </message>
    <message>
        <source>No clear peak: breath and guide were out of step</source>
        <translation>Kein klarer Gipfel: Atem und Führung nicht im Takt</translation>
    </message>
    <message>
        <source>No clear peak: heart and guide were out of step</source>
        <translation>Kein klarer Gipfel: Herz und Führung nicht im Takt</translation>
    </message>
    <message>
        <source>No clear peak: too little to go on</source>
        <translation>Kein klarer Gipfel: zu wenige Daten</translation>
    </message>
    <message>
        <source>Reactivity and recovery</source>
        <translation>Reaktivität und Erholung</translation>
    </message>
    <message>
        <source>early</source>
        <translation>früh</translation>
    </message>
    <message>
        <source>The beat came sooner than those around it</source>
        <translation>Der Schlag kam früher als seine Nachbarn</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>The wait after an early beat, or a long one by itself</source>
        <translation>Die Pause nach einem frühen Schlag oder eine einzelne lange</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>verpasst</translation>
    </message>
    <message>
        <source>As long as two intervals or more: a beat may be missing</source>
        <translation>So lang wie zwei Intervalle oder mehr: Vielleicht fehlt ein Schlag</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>zu viel</translation>
    </message>
    <message>
        <source>A piece of one interval: something was taken for a beat</source>
        <translation>Teil eines Intervalls: Etwas wurde für einen Schlag gehalten</translation>
    </message>
    <message>
        <source>Marked as noise, or unlike any heartbeat</source>
        <translation>Als Störung markiert oder keinem Herzschlag ähnlich</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>kein Kontakt</translation>
    </message>
    <message>
        <source>The sensor had no contact, or no usable signal</source>
        <translation>Der Sensor hatte keinen Kontakt oder kein brauchbares Signal</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>von Hand</translation>
    </message>
    <message>
        <source>A person left it out</source>
        <translation>Von Hand ausgelassen</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>unsicher</translation>
    </message>
    <message>
        <source>Doubted as it arrived, though it is like those around it</source>
        <translation>Beim Eintreffen angezweifelt, obwohl den Nachbarn ähnlich</translation>
    </message>
    <message>
        <source>No breathing guide is on record.</source>
        <translation>Es ist keine Atemführung aufgezeichnet.</translation>
    </message>
    <message>
        <source>It needs a measured breath.</source>
        <translation>Dazu muss die Atmung gemessen sein.</translation>
    </message>
    <message>
        <source>Too few breaths could be read.</source>
        <translation>Zu wenige Atemzüge waren erkennbar.</translation>
    </message>
    <message>
        <source>Choose a stage or range of at most {hours} hours.</source>
        <translation>Wählen Sie eine Phase oder einen Bereich von höchstens {hours} Stunden.</translation>
    </message>
    <message>
        <source>Breaths were read in only {percent:.0f} % of the time.</source>
        <translation>Atemzüge waren nur in {percent:.0f} % der Zeit erkennbar.</translation>
    </message>
    <message>
        <source>The heart rate kept no steady phase against the breath.</source>
        <translation>Die Herzrate hatte keine feste Phasenlage zum Atem.</translation>
    </message>
    <message>
        <source>A strap&apos;s beats arrive late, which lowers the heart&apos;s lead.</source>
        <translation>Die Schläge eines Brustgurts kommen verzögert an; das senkt den Vorlauf des Herzens.</translation>
    </message>
    <message>
        <source>Too few breaths could be set against the guide.</source>
        <translation>Zu wenige Atemzüge ließen sich mit der Führung vergleichen.</translation>
    </message>
    <message>
        <source>The heart rate showed too few waves.</source>
        <translation>Die Herzrate zeigte zu wenige Wellen.</translation>
    </message>
    <message>
        <source>Waves of {low} to {high} a minute</source>
        <translation>{low} bis {high} Wellen pro Minute</translation>
    </message>
    <message>
        <source>Strength of waves slower than {high} a minute</source>
        <translation>Stärke der Wellen unter {high} pro Minute</translation>
    </message>
    <message>
        <source>Waves of 2.4 to 9 a minute, as in slow breathing</source>
        <translation>2,4 bis 9 Wellen pro Minute, wie bei langsamem Atem</translation>
    </message>
    <message>
        <source>Waves of 9 to 24 a minute, as in ordinary breathing</source>
        <translation>9 bis 24 Wellen pro Minute, wie bei normalem Atem</translation>
    </message>
    <message>
        <source>Smoothness over {least} to {most} beats; about 0.6 if random</source>
        <translation>Glätte über {least} bis {most} Schläge; bei Zufall etwa 0,6</translation>
    </message>
    <message>
        <source>Smoothness over {least} to {most} beats; about 0.5 if random</source>
        <translation>Glätte über {least} bis {most} Schläge; bei Zufall etwa 0,5</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Time measured, gaps included</source>
        <translation>Gemessene Zeit, samt Lücken</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Times from one beat to the next, as read</source>
        <translation>Zeiten von Schlag zu Schlag, wie gelesen</translation>
    </message>
    <message>
        <source>Artifacts</source>
        <translation>Artefakte</translation>
    </message>
    <message>
        <source>Intervals left out of every measure</source>
        <translation>Intervalle, die in keinen Kennwert eingehen</translation>
    </message>
    <message>
        <source>Artifact share</source>
        <translation>Artefaktanteil</translation>
    </message>
    <message>
        <source>Share of the intervals that were left out</source>
        <translation>Anteil der ausgelassenen Intervalle</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Stretches with no beats</source>
        <translation>Strecken ohne Schläge</translation>
    </message>
    <message>
        <source>Gap share</source>
        <translation>Lückenanteil</translation>
    </message>
    <message>
        <source>Share of the time with no beats</source>
        <translation>Anteil der Zeit ohne Schläge</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Share of beats on which the rhythm kept its direction</source>
        <translation>Anteil der Schläge, die die Richtung hielten</translation>
    </message>
    <message>
        <source>Positive signals</source>
        <translation>Positive Signale</translation>
    </message>
    <message>
        <source>PBFS: the rhythm kept its direction</source>
        <translation>PBFS: Der Rhythmus hielt seine Richtung</translation>
    </message>
    <message>
        <source>Negative signals</source>
        <translation>Negative Signale</translation>
    </message>
    <message>
        <source>NBFS: the rhythm turned or stood still</source>
        <translation>NBFS: Der Rhythmus kehrte um oder stand</translation>
    </message>
    <message>
        <source>Time domain</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>bpm</translation>
    </message>
    <message>
        <source>Beats a minute, on average</source>
        <translation>Schläge pro Minute, im Mittel</translation>
    </message>
    <message>
        <source>Minimum rate</source>
        <translation>Minimale Rate</translation>
    </message>
    <message>
        <source>The slowest five beats in a row</source>
        <translation>Die langsamsten fünf Schläge in Folge</translation>
    </message>
    <message>
        <source>Maximum rate</source>
        <translation>Maximale Rate</translation>
    </message>
    <message>
        <source>The quickest five beats in a row</source>
        <translation>Die schnellsten fünf Schläge in Folge</translation>
    </message>
    <message>
        <source>Mean interval</source>
        <translation>Mittl. Intervall</translation>
    </message>
    <message>
        <source>Average time from one beat to the next</source>
        <translation>Mittlere Zeit von Schlag zu Schlag</translation>
    </message>
    <message>
        <source>SDNN</source>
        <translation>SDNN</translation>
    </message>
    <message>
        <source>How much the intervals vary overall</source>
        <translation>Wie stark die Intervalle insgesamt variieren</translation>
    </message>
    <message>
        <source>RMSSD</source>
        <translation>RMSSD</translation>
    </message>
    <message>
        <source>Typical change from one interval to the next</source>
        <translation>Typische Änderung von Intervall zu Intervall</translation>
    </message>
    <message>
        <source>NN50</source>
        <translation>NN50</translation>
    </message>
    <message>
        <source>Beat-to-beat changes above 50 ms</source>
        <translation>Schlag-zu-Schlag-Änderungen über 50 ms</translation>
    </message>
    <message>
        <source>pNN50</source>
        <translation>pNN50</translation>
    </message>
    <message>
        <source>Share of beat-to-beat changes above 50 ms</source>
        <translation>Anteil der Änderungen über 50 ms</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>SDNN as a share of the mean interval</source>
        <translation>SDNN als Anteil des mittleren Intervalls</translation>
    </message>
    <message>
        <source>SDANN</source>
        <translation>SDANN</translation>
    </message>
    <message>
        <source>How much the five-minute averages vary</source>
        <translation>Wie stark die Fünf-Minuten-Mittel variieren</translation>
    </message>
    <message>
        <source>SDNN index</source>
        <translation>SDNN-Index</translation>
    </message>
    <message>
        <source>Average SDNN within five minutes</source>
        <translation>Mittlere SDNN innerhalb von fünf Minuten</translation>
    </message>
    <message>
        <source>Triangular index</source>
        <translation>Dreiecksindex</translation>
    </message>
    <message>
        <source>How broad the histogram of intervals is</source>
        <translation>Wie breit das Histogramm der Intervalle ist</translation>
    </message>
    <message>
        <source>TINN</source>
        <translation>TINN</translation>
    </message>
    <message>
        <source>Base of a triangle fitted to that histogram</source>
        <translation>Basis eines daran angepassten Dreiecks</translation>
    </message>
    <message>
        <source>DC</source>
        <translation>DC</translation>
    </message>
    <message>
        <source>Deceleration capacity: the heart&apos;s typical slowing</source>
        <translation>Dezelerationskapazität: typische Verlangsamung</translation>
    </message>
    <message>
        <source>Frequency domain</source>
        <translation>Frequenzbereich</translation>
    </message>
    <message>
        <source>VLF power</source>
        <translation>VLF-Leistung</translation>
    </message>
    <message>
        <source>LF power</source>
        <translation>LF-Leistung</translation>
    </message>
    <message>
        <source>HF power</source>
        <translation>HF-Leistung</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>VLF, LF and HF together</source>
        <translation>VLF, LF und HF zusammen</translation>
    </message>
    <message>
        <source>LF/HF</source>
        <translation>LF/HF</translation>
    </message>
    <message>
        <source>Slow waves against quick ones; slow breathing raises it</source>
        <translation>Langsame zu schnellen Wellen; steigt bei langsamem Atem</translation>
    </message>
    <message>
        <source>LF share</source>
        <translation>LF-Anteil</translation>
    </message>
    <message>
        <source>LF as a share of LF and HF (normalised units)</source>
        <translation>Anteil von LF an LF und HF (normierte Einheiten)</translation>
    </message>
    <message>
        <source>HF share</source>
        <translation>HF-Anteil</translation>
    </message>
    <message>
        <source>HF as a share of LF and HF (normalised units)</source>
        <translation>Anteil von HF an LF und HF (normierte Einheiten)</translation>
    </message>
    <message>
        <source>Peak frequency</source>
        <translation>Gipfelfrequenz</translation>
    </message>
    <message>
        <source>The strongest wave; 0.1 Hz is six a minute</source>
        <translation>Die stärkste Welle; 0,1 Hz sind sechs pro Minute</translation>
    </message>
    <message>
        <source>Time in spectrum</source>
        <translation>Zeit im Spektrum</translation>
    </message>
    <message>
        <source>Share of the time whole enough to use</source>
        <translation>Anteil der Zeit, der verwertbar war</translation>
    </message>
    <message>
        <source>Nonlinear</source>
        <translation>Nichtlinear</translation>
    </message>
    <message>
        <source>SD1</source>
        <translation>SD1</translation>
    </message>
    <message>
        <source>Quick variation: the width of the Poincaré plot</source>
        <translation>Schnelle Variation: Breite des Poincaré-Plots</translation>
    </message>
    <message>
        <source>SD2</source>
        <translation>SD2</translation>
    </message>
    <message>
        <source>Slower variation: the length of the Poincaré plot</source>
        <translation>Langsamere Variation: Länge des Poincaré-Plots</translation>
    </message>
    <message>
        <source>DFA α1</source>
        <translation>DFA α1</translation>
    </message>
    <message>
        <source>DFA α2</source>
        <translation>DFA α2</translation>
    </message>
    <message>
        <source>Sample entropy</source>
        <translation>Sample-Entropie</translation>
    </message>
    <message>
        <source>Lower when the rhythm repeats its patterns</source>
        <translation>Niedriger, wenn sich Muster wiederholen</translation>
    </message>
    <message>
        <source>Baevsky</source>
        <translation>Baevsky</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modalwert</translation>
    </message>
    <message>
        <source>Mo: the commonest interval, in steps of 50 ms</source>
        <translation>Mo: häufigstes Intervall, in 50-ms-Stufen</translation>
    </message>
    <message>
        <source>Mode amplitude</source>
        <translation>Modalamplitude</translation>
    </message>
    <message>
        <source>AMo: share of the intervals in that step</source>
        <translation>AMo: Anteil der Intervalle in dieser Stufe</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Spannweite</translation>
    </message>
    <message>
        <source>MxDMn: the longest interval less the shortest</source>
        <translation>MxDMn: längstes minus kürzestes Intervall</translation>
    </message>
    <message>
        <source>VRR</source>
        <translation>VRR</translation>
    </message>
    <message>
        <source>Higher when the rhythm is quick and its range narrow</source>
        <translation>Höher bei schnellem Rhythmus mit enger Spanne</translation>
    </message>
    <message>
        <source>Higher when intervals are alike; not felt stress</source>
        <translation>Höher bei ähnlichen Intervallen; kein gefühlter Stress</translation>
    </message>
    <message>
        <source>Vegetative index</source>
        <translation>Vegetativer Index</translation>
    </message>
    <message>
        <source>Higher when the intervals vary more</source>
        <translation>Höher, wenn die Intervalle stärker variieren</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Slow span</source>
        <translation>Spanne Langsam</translation>
    </message>
    <message>
        <source>Range of the 30-beat average</source>
        <translation>Spannweite des 30-Schläge-Mittels</translation>
    </message>
    <message>
        <source>Slow frequency</source>
        <translation>Frequenz Langsam</translation>
    </message>
    <message>
        <source>How quickly that average swings</source>
        <translation>Wie schnell dieses Mittel schwingt</translation>
    </message>
    <message>
        <source>Middle span</source>
        <translation>Spanne Mittel</translation>
    </message>
    <message>
        <source>Range of the smoothed fast component</source>
        <translation>Spannweite der geglätteten schnellen Komponente</translation>
    </message>
    <message>
        <source>Middle frequency</source>
        <translation>Frequenz Mittel</translation>
    </message>
    <message>
        <source>How quickly the middle one swings</source>
        <translation>Wie schnell die mittlere schwingt</translation>
    </message>
    <message>
        <source>Fast span</source>
        <translation>Spanne Schnell</translation>
    </message>
    <message>
        <source>Range of what the slow component leaves</source>
        <translation>Spannweite des Rests ohne langsame Komponente</translation>
    </message>
    <message>
        <source>Fast frequency</source>
        <translation>Frequenz Schnell</translation>
    </message>
    <message>
        <source>How quickly the fast one swings</source>
        <translation>Wie schnell die schnelle schwingt</translation>
    </message>
    <message>
        <source>The typical rate of the breaths that could be read</source>
        <translation>Die typische Frequenz der erkannten Atemzüge</translation>
    </message>
    <message>
        <source>In-breath</source>
        <translation>Einatmung</translation>
    </message>
    <message>
        <source>Its typical length</source>
        <translation>Ihre typische Dauer</translation>
    </message>
    <message>
        <source>Out-breath</source>
        <translation>Ausatmung</translation>
    </message>
    <message>
        <source>Its typical length; a pause counts with either half</source>
        <translation>Ihre typische Dauer; Atempausen zählen zu Ein oder Aus</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Atemschwankung</translation>
    </message>
    <message>
        <source>How far the heart rate rises and falls with a breath</source>
        <translation>Auf und Ab der Herzrate mit einem Atemzug</translation>
    </message>
    <message>
        <source>Heart leads breath</source>
        <translation>Herzvorlauf</translation>
    </message>
    <message>
        <source>At 0 the heart is fastest when the lungs are fullest</source>
        <translation>Bei 0 ist das Herz bei voller Lunge am schnellsten</translation>
    </message>
    <message>
        <source>Kept to the guide</source>
        <translation>Führung befolgt</translation>
    </message>
    <message>
        <source>Share of the guided breaths that were near its pace</source>
        <translation>Anteil geführter Atemzüge nahe am Tempo</translation>
    </message>
    <message>
        <source>A test needs {blocks} well-filled blocks of {seconds:g} s on each side.</source>
        <translation>Ein Test braucht je Seite {blocks} gut gefüllte Blöcke von {seconds:g} s.</translation>
    </message>
    <message>
        <source>The values drift too slowly for stretches this short to hold enough independent blocks.</source>
        <translation>Die Werte driften zu langsam; so kurze Stücke enthalten zu wenige unabhängige Blöcke.</translation>
    </message>
    <message>
        <source>A paired test needs {pairs} pairs that differ.</source>
        <translation>Ein gepaarter Test braucht {pairs} Paare, die sich unterscheiden.</translation>
    </message>
    <message>
        <source>A and B share beats, so they cannot be tested against each other.</source>
        <translation>A und B haben gemeinsame Schläge und lassen sich nicht gegeneinander testen.</translation>
    </message>
    <message>
        <source>This measure has one value a side, so only paired repeats can test it.</source>
        <translation>Dieser Kennwert hat je Seite nur einen Wert; testen lässt er sich nur gepaart.</translation>
    </message>
    <message>
        <source>Repeats with a caution: {count} of {total}.</source>
        <translation>Wiederholungen mit Vorbehalt: {count} von {total}.</translation>
    </message>
    <message>
        <source>It needs at least {count} normal intervals.</source>
        <translation>Nötig sind mindestens {count} normale Intervalle.</translation>
    </message>
    <message>
        <source>It needs two five-minute segments, each at least half normal beats.</source>
        <translation>Nötig sind zwei Fünf-Minuten-Segmente, je mindestens zur Hälfte normale Schläge.</translation>
    </message>
    <message>
        <source>It needs {count} beats on which the heart slows a little.</source>
        <translation>Nötig sind {count} Schläge, bei denen das Herz etwas langsamer wird.</translation>
    </message>
    <message>
        <source>It needs {count} normal intervals, in unbroken rows of {row} or more.</source>
        <translation>Nötig sind {count} normale Intervalle, in lückenlosen Folgen von mindestens {row}.</translation>
    </message>
    <message>
        <source>It needs {count} patterns of three normal intervals, some of them alike.</source>
        <translation>Nötig sind {count} Muster aus drei normalen Intervallen, einige davon ähnlich.</translation>
    </message>
    <message>
        <source>Most intervals are too short to be heartbeats.</source>
        <translation>Die meisten Intervalle sind zu kurz für Herzschläge.</translation>
    </message>
    <message>
        <source>The recording holds no whole wave of this component.</source>
        <translation>Die Aufzeichnung enthält keine ganze Welle dieser Komponente.</translation>
    </message>
    <message>
        <source>There are no intervals.</source>
        <translation>Es gibt keine Intervalle.</translation>
    </message>
    <message>
        <source>There are no runs to count.</source>
        <translation>Es gibt keine Serien zu zählen.</translation>
    </message>
    <message>
        <source>The rhythm was too flat to score most of the time.</source>
        <translation>Der Rhythmus war meist zu flach für einen Wert.</translation>
    </message>
    <message>
        <source>The rhythm was too irregular to score most of the time.</source>
        <translation>Der Rhythmus war meist zu unregelmäßig für einen Wert.</translation>
    </message>
    <message>
        <source>Under a third of the beats gave a signal, which is too few for a fair score.</source>
        <translation>Weniger als ein Drittel der Schläge gab ein Signal; zu wenig für einen fairen Wert.</translation>
    </message>
    <message>
        <source>No three normal intervals stand in a row, so no beat gave a signal.</source>
        <translation>Nirgends folgen drei normale Intervalle aufeinander, daher gab kein Schlag ein Signal.</translation>
    </message>
    <message>
        <source>The ranges are of healthy adults lying at rest and breathing freely; sitting lowers RMSSD somewhat. One healthy person in ten lies outside each range, so this is no diagnosis.</source>
        <translation>Die Bereiche gelten für gesunde Erwachsene, liegend in Ruhe bei freier Atmung; Sitzen senkt RMSSD etwas. Bei jedem Bereich liegt einer von zehn Gesunden außerhalb; dies ist also keine Diagnose.</translation>
    </message>
    <message>
        <source>Ranges fitted to Autonomic Aging (Schumann and Bär; PhysioNet).</source>
        <translation>Bereiche angepasst an Autonomic Aging (Schumann und Bär; PhysioNet).</translation>
    </message>
    <message>
        <source>Healthy ranges need the age; give it with --age.</source>
        <translation>Referenzbereiche brauchen das Alter; geben Sie es mit --age an.</translation>
    </message>
    <message>
        <source>Healthy ranges need a person with a year of birth.</source>
        <translation>Referenzbereiche brauchen eine Person mit Geburtsjahr.</translation>
    </message>
    <message>
        <source>Below the usual range</source>
        <translation>Unter dem üblichen Bereich</translation>
    </message>
    <message>
        <source>Above the usual range</source>
        <translation>Über dem üblichen Bereich</translation>
    </message>
    <message>
        <source>In the usual range</source>
        <translation>Im üblichen Bereich</translation>
    </message>
    <message>
        <source>Lower than {count} in 100 people</source>
        <translation>Niedriger als bei {count} von 100</translation>
    </message>
    <message>
        <source>Higher than {count} in 100 people</source>
        <translation>Höher als bei {count} von 100</translation>
    </message>
    <message>
        <source>Compared with healthy women aged {age}.</source>
        <translation>Verglichen mit gesunden Frauen von {age} Jahren.</translation>
    </message>
    <message>
        <source>Compared with healthy men aged {age}.</source>
        <translation>Verglichen mit gesunden Männern von {age} Jahren.</translation>
    </message>
    <message>
        <source>Compared with healthy women and men aged {age}.</source>
        <translation>Verglichen mit gesunden Frauen und Männern von {age} Jahren.</translation>
    </message>
    <message>
        <source>Few people of this age were measured, so the ranges are rough.</source>
        <translation>In diesem Alter wurden nur wenige gemessen; die Bereiche sind grob.</translation>
    </message>
    <message>
        <source>Healthy ranges need the artifacts left out, and here they are kept.</source>
        <translation>Referenzbereiche setzen ausgelassene Artefakte voraus; hier sind sie enthalten.</translation>
    </message>
    <message>
        <source>Detrending changes this measure, and its healthy range is without it.</source>
        <translation>Trendbereinigung verändert diesen Kennwert; sein Referenzbereich gilt ohne sie.</translation>
    </message>
    <message>
        <source>Healthy ranges need 3 to 10 minutes of rest, and this is shorter.</source>
        <translation>Referenzbereiche brauchen 3 bis 10 Minuten Ruhe; dies ist kürzer.</translation>
    </message>
    <message>
        <source>Healthy ranges need 3 to 10 minutes of rest, and this is longer; choose a part.</source>
        <translation>Referenzbereiche brauchen 3 bis 10 Minuten Ruhe; dies ist länger. Wählen Sie einen Teil.</translation>
    </message>
    <message>
        <source>Too much of the rhythm could not be scored to compare it with healthy ranges.</source>
        <translation>Zu viel vom Rhythmus war nicht bewertbar, um ihn mit Referenzbereichen zu vergleichen.</translation>
    </message>
    <message>
        <source>The signal is too poor for healthy ranges.</source>
        <translation>Das Signal ist zu schlecht für Referenzbereiche.</translation>
    </message>
    <message>
        <source>The rhythm looks like slow, paced breathing; healthy ranges are for free breathing.</source>
        <translation>Der Rhythmus sieht nach langsamer Taktatmung aus; Referenzbereiche gelten für freie Atmung.</translation>
    </message>
    <message>
        <source>Healthy ranges do not apply to a simulated heart.</source>
        <translation>Referenzbereiche gelten nicht für ein simuliertes Herz.</translation>
    </message>
    <message>
        <source>A replay may be of another person&apos;s heart; import the file for healthy ranges.</source>
        <translation>Eine Wiedergabe kann von jemand anderem stammen; importieren Sie die Datei für Referenzbereiche.</translation>
    </message>
    <message>
        <source>Healthy ranges need the age, and the date of the recording is unknown; set its start.</source>
        <translation>Referenzbereiche brauchen das Alter, doch das Datum der Aufzeichnung fehlt; legen Sie ihren Beginn fest.</translation>
    </message>
    <message>
        <source>The person&apos;s year of birth does not fit the date of the recording.</source>
        <translation>Das Geburtsjahr der Person passt nicht zum Datum der Aufzeichnung.</translation>
    </message>
    <message>
        <source>There are no healthy ranges for children under 18.</source>
        <translation>Für Kinder unter 18 gibt es keine Referenzbereiche.</translation>
    </message>
    <message>
        <source>This was breathing practice; healthy ranges are for rest, as in a baseline.</source>
        <translation>Dies war eine Atemübung; Referenzbereiche gelten für Ruhe, etwa eine Baseline.</translation>
    </message>
    <message>
        <source>The breathing was paced; healthy ranges are for free breathing.</source>
        <translation>Die Atmung war geführt; Referenzbereiche gelten für freie Atmung.</translation>
    </message>
    <message>
        <source>This was a mental task; healthy ranges are for rest, as in a baseline.</source>
        <translation>Dies war eine Denkaufgabe; Referenzbereiche gelten für Ruhe, etwa eine Baseline.</translation>
    </message>
    <message>
        <source>This was training with feedback; healthy ranges are for rest, as in a baseline.</source>
        <translation>Dies war Training mit Feedback; Referenzbereiche gelten für Ruhe, etwa eine Baseline.</translation>
    </message>
    <message>
        <source>lambda {number:g}</source>
        <translation>Lambda {number:g}</translation>
    </message>
    <message>
        <source>AR order {order} over the whole</source>
        <translation>AR-Ordnung {order} über das Ganze</translation>
    </message>
    <message>
        <source>windows of {seconds:g} s that overlap by half</source>
        <translation>halb überlappende Fenster von {seconds:g} s</translation>
    </message>
    <message>
        <source>{band} {low:g}–{high:g} Hz</source>
        <translation>{band} {low:g}–{high:g} Hz</translation>
    </message>
    <message>
        <source>DFA over {short} and {long} beats</source>
        <translation>DFA über {short} und {long} Schläge</translation>
    </message>
    <message>
        <source>Settings: {changes}.</source>
        <translation>Einstellungen: {changes}.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s method must be welch, ar or lomb.</source>
        <translation>Die Methode des Spektrums muss welch, ar oder lomb sein.</translation>
    </message>
    <message>
        <source>Detrending&apos;s lambda must be from {least} to {most}.</source>
        <translation>Lambda der Trendbereinigung muss zwischen {least} und {most} liegen.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s window must be from {least} to {most} s.</source>
        <translation>Das Fenster des Spektrums muss zwischen {least} und {most} s liegen.</translation>
    </message>
    <message>
        <source>The AR order must be a whole number from {least} to {most}.</source>
        <translation>Die AR-Ordnung muss eine ganze Zahl von {least} bis {most} sein.</translation>
    </message>
    <message>
        <source>DFA α1&apos;s boxes must run from fewer beats to more, within {least} to {most}.</source>
        <translation>Die Boxen für DFA α1 müssen aufsteigen und zwischen {least} und {most} Schlägen liegen.</translation>
    </message>
    <message>
        <source>DFA α2&apos;s largest box must be at least 2 beats above α1&apos;s {beats}, and at most {most}.</source>
        <translation>Die größte Box für DFA α2 muss mindestens 2 Schläge über der von α1 ({beats}) liegen, höchstens bei {most}.</translation>
    </message>
    <message>
        <source>The {band} band must run from low to high, within {least} to {most} Hz.</source>
        <translation>Das {band}-Band muss aufsteigen und zwischen {least} und {most} Hz liegen.</translation>
    </message>
    <message>
        <source>The bands overlap; let VLF end where LF begins or below, and LF likewise before HF.</source>
        <translation>Die Bänder überlappen; VLF muss spätestens enden, wo LF beginnt, und LF, wo HF beginnt.</translation>
    </message>
    <message>
        <source>A sliding window must last {seconds:.0f} s or more.</source>
        <translation>Ein gleitendes Fenster muss mindestens {seconds:.0f} s lang sein.</translation>
    </message>
    <message>
        <source>Reactivity is the task less the baseline. Recovery is the share of that change which was gone in the rest after it: 100 % is back at the baseline.</source>
        <translation>Reaktivität ist Aufgabe minus Baseline. Erholung ist der Anteil dieser Änderung, der in der Ruhe danach zurückging: 100 % heißt zurück auf der Baseline.</translation>
    </message>
    <message>
        <source>People differ widely, and no response is right or wrong. Talking, moving and a change of breathing also move these measures. This describes one session, and is not a diagnosis.</source>
        <translation>Menschen sind sehr verschieden, und keine Reaktion ist richtig oder falsch. Auch Sprechen, Bewegung und eine andere Atmung verändern diese Werte. Dies beschreibt eine Sitzung und ist keine Diagnose.</translation>
    </message>
    <message>
        <source>No rest came before the first task, so there is no baseline.</source>
        <translation>Vor der ersten Aufgabe gab es keine Ruhe, also keine Baseline.</translation>
    </message>
    <message>
        <source>No rest followed this task.</source>
        <translation>Auf diese Aufgabe folgte keine Ruhe.</translation>
    </message>
    <message>
        <source>The change was too small to speak of recovery.</source>
        <translation>Die Änderung war zu klein, um von Erholung zu sprechen.</translation>
    </message>
    <message>
        <source>SDNN grows with a stage&apos;s length, and these stages differ in length.</source>
        <translation>SDNN wächst mit der Dauer einer Phase, und diese Phasen sind verschieden lang.</translation>
    </message>
    <message>
        <source>little change</source>
        <translation>kaum anders</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Reactivity</source>
        <translation>Reaktivität</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Erholung</translation>
    </message>
    <message>
        <source>The whole</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>First half</source>
        <translation>Erste Hälfte</translation>
    </message>
    <message>
        <source>Second half</source>
        <translation>Zweite Hälfte</translation>
    </message>
    <message>
        <source>Selected range</source>
        <translation>Gewählter Bereich</translation>
    </message>
    <message>
        <source>All but the range</source>
        <translation>Alles außer dem Bereich</translation>
    </message>
    <message>
        <source>Needs two different stages of one session, or two sessions.</source>
        <translation>Braucht zwei verschiedene Phasen einer Sitzung oder zwei Sitzungen.</translation>
    </message>
    <message>
        <source>Needs a session that belongs to a person.</source>
        <translation>Braucht eine Sitzung, die zu einer Person gehört.</translation>
    </message>
    <message numerus="yes">
        <source>Needs {fewest} sessions of this person and programme; there is {n}.</source>
        <comment>Needs {fewest} sessions of this person and programme; there are {n}.</comment>
        <translation>
            <numerusform>Braucht {fewest} Sitzungen dieser Person mit diesem Programm; es gibt {n}.</numerusform>
            <numerusform>Braucht {fewest} Sitzungen dieser Person mit diesem Programm; es gibt {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These two stages, over {n} session of this person and programme.</source>
        <comment>These two stages, over {n} sessions of this person and programme.</comment>
        <translation>
            <numerusform>Diese zwei Phasen, über {n} Sitzung dieser Person mit diesem Programm.</numerusform>
            <numerusform>Diese zwei Phasen, über {n} Sitzungen dieser Person mit diesem Programm.</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs {fewest} like-named stages in the two sessions; they have {count}.</source>
        <translation>Braucht {fewest} gleichnamige Phasen in beiden Sitzungen; es gibt {count}.</translation>
    </message>
    <message numerus="yes">
        <source>The {n} like-named stage of the two sessions.</source>
        <comment>The {n} like-named stages of the two sessions.</comment>
        <translation>
            <numerusform>{n} gleichnamige Phase der beiden Sitzungen.</numerusform>
            <numerusform>Die {n} gleichnamigen Phasen der beiden Sitzungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The recording has no stage called {stage}; choose from {names}.</source>
        <translation>Die Aufzeichnung hat keine Phase namens {stage}; wählen Sie aus {names}.</translation>
    </message>
    <message>
        <source>The recording has no stage called {stage}; it has no stages, so choose a range of time.</source>
        <translation>Die Aufzeichnung hat keine Phase namens {stage} und auch sonst keine; wählen Sie einen Zeitbereich.</translation>
    </message>
    <message>
        <source>No beat lies in that part of the recording; choose another within {first:.0f} to {last:.0f} s.</source>
        <translation>In diesem Teil der Aufzeichnung liegt kein Schlag; wählen Sie einen anderen zwischen {first:.0f} und {last:.0f} s.</translation>
    </message>
    <message>
        <source>Session {id} is left out. {reason}</source>
        <translation>Sitzung {id} ist ausgelassen. {reason}</translation>
    </message>
    <message>
        <source>The spectrum has no peak.</source>
        <translation>Das Spektrum hat keinen Gipfel.</translation>
    </message>
    <message>
        <source>From only {percent} % of the time; the rest fills no whole window.</source>
        <translation>Aus nur {percent} % der Zeit; der Rest füllt kein ganzes Fenster.</translation>
    </message>
    <message>
        <source>From only {least} to {most} % of the time; the rest is broken.</source>
        <translation>Aus nur {least} bis {most} % der Zeit; der Rest ist lückenhaft.</translation>
    </message>
    <message>
        <source>From only {percent} % of the time; the rest is broken.</source>
        <translation>Aus nur {percent} % der Zeit; der Rest ist lückenhaft.</translation>
    </message>
    <message>
        <source>Detrending removes most of the VLF band.</source>
        <translation>Die Trendbereinigung entfernt den Großteil des VLF-Bands.</translation>
    </message>
    <message>
        <source>It needs the window set to {seconds:.0f} s or more.</source>
        <translation>Nötig ist ein Fenster von mindestens {seconds:.0f} s.</translation>
    </message>
    <message>
        <source>It needs {seconds:.0f} s of beats.</source>
        <translation>Nötig sind {seconds:.0f} s mit Schlägen.</translation>
    </message>
    <message>
        <source>It needs {seconds:.0f} s of beats with no long gap and at most {percent:.0f} % missing.</source>
        <translation>Nötig sind {seconds:.0f} s mit Schlägen, ohne lange Lücke und mit höchstens {percent:.0f} % Ausfall.</translation>
    </message>
    <message>
        <source>A place in the plane needs four minutes of beats with few gaps and artifacts.</source>
        <translation>Eine Lage in der Ebene braucht vier Minuten mit wenigen Lücken und Artefakten.</translation>
    </message>
    <message>
        <source>Measured by a breath sensor</source>
        <translation>Mit einem Atemsensor gemessen</translation>
    </message>
    <message>
        <source>Measured from chest motion</source>
        <translation>An der Brustbewegung gemessen</translation>
    </message>
    <message>
        <source>Estimated from the ECG</source>
        <translation>Aus dem EKG geschätzt</translation>
    </message>
    <message>
        <source>Estimated from the heart rhythm</source>
        <translation>Aus dem Herzrhythmus geschätzt</translation>
    </message>
    <message>
        <source>A threshold of {threshold} is not a distance; give a number from 0 up.</source>
        <translation>Eine Schwelle von {threshold} ist kein Abstand; geben Sie eine Zahl ab 0 an.</translation>
    </message>
    <message>
        <source>A shape with missing or infinite values cannot be clustered; leave it out.</source>
        <translation>Eine Form mit fehlenden oder unendlichen Werten lässt sich nicht clustern; lassen Sie sie aus.</translation>
    </message>
    <message>
        <source>{name} has no {points}-point spectrum shape; leave it out.</source>
        <translation>{name} hat keine Spektralform mit {points} Punkten; lassen Sie es aus.</translation>
    </message>
    <message>
        <source>Heart frequency</source>
        <translation>Herz: Frequenz</translation>
    </message>
    <message>
        <source>Patch frequency</source>
        <translation>Areal: Frequenz</translation>
    </message>
    <message>
        <source>Heart gain</source>
        <translation>Herz: Faktor</translation>
    </message>
    <message>
        <source>Patch gain</source>
        <translation>Areal: Faktor</translation>
    </message>
    <message>
        <source>Heart lag</source>
        <translation>Herz: Verzug</translation>
    </message>
    <message>
        <source>Patch lag</source>
        <translation>Areal: Verzug</translation>
    </message>
    <message>
        <source>Heart area</source>
        <translation>Herz: Fläche</translation>
    </message>
    <message>
        <source>Patch area</source>
        <translation>Areal: Fläche</translation>
    </message>
    <message>
        <source>Heart detuning</source>
        <translation>Herz: Verstimmung</translation>
    </message>
    <message>
        <source>Patch detuning</source>
        <translation>Areal: Verstimmung</translation>
    </message>
    <message>
        <source>Patch on heart</source>
        <translation>Areal auf Herz</translation>
    </message>
    <message>
        <source>Heart on patch</source>
        <translation>Herz auf Areal</translation>
    </message>
    <message>
        <source>Slow drive</source>
        <translation>Antrieb langsam</translation>
    </message>
    <message>
        <source>Fast drive</source>
        <translation>Antrieb schnell</translation>
    </message>
    <message>
        <source>Slow drive at</source>
        <translation>Langsam bei</translation>
    </message>
    <message>
        <source>Fast drive at</source>
        <translation>Schnell bei</translation>
    </message>
    <message>
        <source>The model&apos;s “{name}” cannot be {value:g}: choose from {low:g} to {high:g}.</source>
        <translation>„{name}“ kann im Modell nicht {value:g} sein: Wählen Sie {low:g} bis {high:g}.</translation>
    </message>
    <message>
        <source>The model grows without bound with these parameters: lower a detuning, a coupling or a gain.</source>
        <translation>Mit diesen Parametern wächst das Modell unbegrenzt: Senken Sie eine Verstimmung, eine Kopplung oder einen Faktor.</translation>
    </message>
    <message>
        <source>The model changes too abruptly to be solved with these parameters: lower a gain or a coupling.</source>
        <translation>Mit diesen Parametern ändert sich das Modell zu abrupt für eine Lösung: Senken Sie einen Faktor oder eine Kopplung.</translation>
    </message>
    <message>
        <source>aged up to {years}</source>
        <translation>bis {years} Jahre</translation>
    </message>
    <message>
        <source>aged {years} or more</source>
        <translation>ab {years} Jahren</translation>
    </message>
    <message>
        <source>The two groups have the same mean shape; give each its own recordings.</source>
        <translation>Beide Gruppen haben dieselbe mittlere Form; geben Sie jeder eigene Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}); check its name and folder.</source>
        <translation>{path} ist nicht lesbar ({reason}); prüfen Sie Name und Ordner.</translation>
    </message>
    <message>
        <source>The group {name} has no usable ECG; give it at least one.</source>
        <translation>Die Gruppe {name} hat kein brauchbares EKG; geben Sie ihr mindestens eines.</translation>
    </message>
    <message>
        <source>{fault}; make it again with `heartide references`.</source>
        <translation>{fault}; erstellen Sie die Datei mit `heartide references` neu.</translation>
    </message>
    <message>
        <source>{fault}; replace it, or remove it to use the built-in shapes.</source>
        <translation>{fault}; ersetzen Sie die Datei oder entfernen Sie sie, um die eingebauten Formen zu nutzen.</translation>
    </message>
    <message>
        <source>{file} is not a file of reference shapes</source>
        <translation>{file} ist keine Datei mit Referenzformen</translation>
    </message>
    <message>
        <source>{file} comes from another version of Heartide</source>
        <translation>{file} stammt aus einer anderen Heartide-Version</translation>
    </message>
    <message>
        <source>{file} lacks a name, a size or a {points}-point shape for the old group</source>
        <translation>In {file} fehlt für die alte Gruppe Name, Größe oder eine Form mit {points} Punkten</translation>
    </message>
    <message>
        <source>{file} lacks a name, a size or a {points}-point shape for the young group</source>
        <translation>In {file} fehlt für die junge Gruppe Name, Größe oder eine Form mit {points} Punkten</translation>
    </message>
    <message>
        <source>{file} has the same shape for both groups</source>
        <translation>{file} hat für beide Gruppen dieselbe Form</translation>
    </message>
    <message>
        <source>The wave boundaries could be found in too few successive beats.</source>
        <translation>Die Wellengrenzen waren in zu wenigen aufeinanderfolgenden Schlägen zu finden.</translation>
    </message>
    <message>
        <source>The recording has no ECG.</source>
        <translation>Die Aufzeichnung hat kein EKG.</translation>
    </message>
    <message>
        <source>The ECG has too few clean beats in a row.</source>
        <translation>Das EKG hat zu wenige saubere Schläge in Folge.</translation>
    </message>
    <message>
        <source>From only {percent:.0f} % of the beats.</source>
        <translation>Aus nur {percent:.0f} % der Schläge.</translation>
    </message>
    <message>
        <source>A forecast needs ECGs on {fewest} of the last {span} days; you have none.</source>
        <translation>Eine Hochrechnung braucht EKGs an {fewest} der letzten {span} Tage; Sie haben keine.</translation>
    </message>
    <message>
        <source>A forecast needs ECGs on {fewest} of the last {span} days; you have {days}.</source>
        <translation>Eine Hochrechnung braucht EKGs an {fewest} der letzten {span} Tage; Sie haben {days}.</translation>
    </message>
    <message>
        <source>Most of the rhythm was too uneven or too even to score.</source>
        <translation>Der Rhythmus war meist zu unregelmäßig oder zu gleichförmig für einen Wert.</translation>
    </message>
    <message>
        <source>Too few normal intervals stand in a row.</source>
        <translation>Zu wenige normale Intervalle folgen aufeinander.</translation>
    </message>
    <message>
        <source>The intervals do not vary.</source>
        <translation>Die Intervalle variieren nicht.</translation>
    </message>
    <message>
        <source>Too few beats could be scored.</source>
        <translation>Zu wenige Schläge waren bewertbar.</translation>
    </message>
    <message>
        <source>Provisional: the recording is shorter than {seconds} seconds.</source>
        <translation>Vorläufig: Die Aufzeichnung ist kürzer als {seconds} Sekunden.</translation>
    </message>
    <message>
        <source>{subject}: {cautions}</source>
        <translation>{subject}: {cautions}</translation>
    </message>
    <message>
        <source>From only {seconds:.0f} s of beats.</source>
        <translation>Aus nur {seconds:.0f} s mit Schlägen.</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the intervals were left out.</source>
        <translation>{percent:.0f} % der Intervalle wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Normal beats cover only {percent:.0f} % of the time.</source>
        <translation>Normale Schläge decken nur {percent:.0f} % der Zeit ab.</translation>
    </message>
    <message>
        <source>That range of {channel} is too long to read at once; zoom in.</source>
        <translation>Dieser Bereich von {channel} ist zu lang, um ihn auf einmal zu lesen; vergrößern Sie die Ansicht.</translation>
    </message>
    <message>
        <source>{name} is locked with a password; unpack it first.</source>
        <translation>{name} ist passwortgeschützt; entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>{name} is packed in a way that Heartide cannot undo; unpack it first.</source>
        <translation>{name} ist auf eine Art gepackt, die Heartide nicht kennt; entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>{name} is damaged or cut short; copy it again.</source>
        <translation>{name} ist beschädigt oder unvollständig; kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>{name} holds over {most:,} files; unpack it and import the folder.</source>
        <translation>{name} enthält über {most:,} Dateien; entpacken Sie sie und importieren Sie den Ordner.</translation>
    </message>
    <message>
        <source>{name} holds archives within archives; unpack it first.</source>
        <translation>{name} enthält Archive in Archiven; entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>{name} has no sheet of beat intervals or of a waveform</source>
        <translation>{name} hat kein Blatt mit Schlagintervallen oder einer Kurve</translation>
    </message>
    <message>
        <source>{name} holds no recording of heartbeats</source>
        <translation>{name} enthält keine Aufzeichnung von Herzschlägen</translation>
    </message>
    <message>
        <source>{name} holds nothing called {sheet!r}</source>
        <translation>{name} enthält nichts namens {sheet!r}</translation>
    </message>
    <message>
        <source>{name} has several sheets that may hold beats</source>
        <translation>{name} hat mehrere Blätter, die Schläge enthalten könnten</translation>
    </message>
    <message>
        <source>{name} holds several recordings</source>
        <translation>{name} enthält mehrere Aufzeichnungen</translation>
    </message>
    <message>
        <source>{cause}; choose one with --sheet ({choices}).</source>
        <translation>{cause}; wählen Sie mit --sheet ({choices}).</translation>
    </message>
    <message>
        <source>{cause}; choose one.</source>
        <translation>{cause}; treffen Sie eine Auswahl.</translation>
    </message>
    <message>
        <source>Cannot unpack {name} ({reason}); make room in the temporary folder.</source>
        <translation>{name} lässt sich nicht entpacken ({reason}); schaffen Sie Platz im temporären Ordner.</translation>
    </message>
    <message>
        <source>{name} unpacks to over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>{name} überschreitet entpackt die Grenze von {limit_mb:,} MB; teilen Sie die Datei in kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{name} is damaged, locked with a password, or a document other than a workbook; save the intervals as CSV.</source>
        <translation>{name} ist beschädigt, passwortgeschützt oder keine Arbeitsmappe; speichern Sie die Intervalle als CSV.</translation>
    </message>
    <message>
        <source>{name} has a sheet of over {rows:,} rows or {cells:,} cells; split it into shorter recordings.</source>
        <translation>{name} hat ein Blatt mit über {rows:,} Zeilen oder {cells:,} Zellen; teilen Sie es in kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{name} is a Heartide library or backup; bring it back with `heartide restore`.</source>
        <translation>{name} ist eine Heartide-Bibliothek oder -Sicherung; holen Sie sie mit `heartide restore` zurück.</translation>
    </message>
    <message>
        <source>{name} is a Heartide library or backup; bring it back with File &gt; Restore from a backup.</source>
        <translation>{name} ist eine Heartide-Bibliothek oder -Sicherung; wählen Sie Datei &gt; Aus Sicherung wiederherstellen.</translation>
    </message>
    <message>
        <source>{name} is another program&apos;s database; in that program, export the RR intervals (also called IBI or beat-to-beat data) instead.</source>
        <translation>{name} ist die Datenbank eines anderen Programms; exportieren Sie dort die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt).</translation>
    </message>
    <message>
        <source>{name} is a formatted document; save the intervals as plain text.</source>
        <translation>{name} ist ein formatiertes Dokument; speichern Sie die Intervalle als reinen Text.</translation>
    </message>
    <message>
        <source>{name} is an archive; unpack it and choose a file from it.</source>
        <translation>{name} ist ein Archiv; entpacken Sie es und wählen Sie eine Datei daraus.</translation>
    </message>
    <message>
        <source>{name} is a PDF document</source>
        <translation>{name} ist ein PDF-Dokument</translation>
    </message>
    <message>
        <source>{name} is a picture</source>
        <translation>{name} ist ein Bild</translation>
    </message>
    <message>
        <source>{name} is a MATLAB file; save the intervals as text, one to a line.</source>
        <translation>{name} ist eine MATLAB-Datei; speichern Sie die Intervalle als Text, eines je Zeile.</translation>
    </message>
    <message>
        <source>{name} is binary data in no format that Heartide reads</source>
        <translation>{name} enthält Binärdaten in einem Format, das Heartide nicht liest</translation>
    </message>
    <message>
        <source>{name} is empty; export the recording again.</source>
        <translation>{name} ist leer; exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>{name} is a TCX or GPX track, which has heart rate at most; export the original FIT file instead.</source>
        <translation>{name} ist ein TCX- oder GPX-Track und enthält höchstens die Herzrate; exportieren Sie die originale FIT-Datei.</translation>
    </message>
    <message>
        <source>{name} is XML or HTML in no format that Heartide reads</source>
        <translation>{name} ist XML oder HTML in einem Format, das Heartide nicht liest</translation>
    </message>
    <message>
        <source>{name} is JSON below a comment or a code fence; remove those lines.</source>
        <translation>{name} ist JSON unter einem Kommentar oder einer Codeblock-Zeile; entfernen Sie diese Zeilen.</translation>
    </message>
    <message>
        <source>{name} is a saved sensor check; give it to `heartide check` for its findings, or to `heartide stream` for its beats.</source>
        <translation>{name} ist eine gespeicherte Sensorprüfung; `heartide check` zeigt ihr Ergebnis, `heartide stream` ihre Schläge.</translation>
    </message>
    <message>
        <source>{name} is a saved sensor check; open it under Help &gt; Check my sensor, or play it with File &gt; Replay a file.</source>
        <translation>{name} ist eine gespeicherte Sensorprüfung; öffnen Sie sie unter Hilfe &gt; Sensor prüfen oder spielen Sie sie mit Datei &gt; Datei wiedergeben ab.</translation>
    </message>
    <message>
        <source>{name} is JSON in no format that Heartide reads; save the intervals one to a line.</source>
        <translation>{name} ist JSON in einem Format, das Heartide nicht liest; speichern Sie ein Intervall je Zeile.</translation>
    </message>
    <message>
        <source>{name} is the header of a WFDB record without signals; choose its annotation file, such as the .atr.</source>
        <translation>{name} ist der Header eines WFDB-Datensatzes ohne Signale; wählen Sie seine Annotationsdatei, etwa die .atr.</translation>
    </message>
    <message>
        <source>is too large</source>
        <translation>ist zu groß</translation>
    </message>
    <message>
        <source>does not match</source>
        <translation>stimmt nicht überein</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}), so nothing was added; ask for the sessions again.</source>
        <translation>{name} ist beschädigt ({damage}), daher wurde nichts hinzugefügt; bitten Sie erneut um die Sitzungen.</translation>
    </message>
    <message>
        <source>is not that of a real session</source>
        <translation>gehört zu keiner echten Sitzung</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>That is too much for one file; choose a later first day.</source>
        <translation>Das ist zu viel für eine Datei; wählen Sie einen späteren ersten Tag.</translation>
    </message>
    <message>
        <source>{name} has a row for each day or period, going by the column {column}, and not for each beat</source>
        <translation>{name} hat laut Spalte {column} eine Zeile je Tag oder Zeitraum, nicht je Schlag</translation>
    </message>
    <message>
        <source>{name} holds measures computed from a recording (column {column}), not intervals</source>
        <translation>{name} enthält aus einer Aufzeichnung berechnete Kennwerte (Spalte {column}), keine Intervalle</translation>
    </message>
    <message>
        <source>{name} holds small whole numbers in the column {column}, such as counts or codes, not intervals</source>
        <translation>{name} enthält in Spalte {column} kleine ganze Zahlen, etwa Anzahlen oder Codes, keine Intervalle</translation>
    </message>
    <message>
        <source>{name} holds a counter in the column {column}, not intervals</source>
        <translation>{name} enthält in Spalte {column} einen Zähler, keine Intervalle</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead.</source>
        <translation>{cause}; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt).</translation>
    </message>
    <message>
        <source>{name} holds no intervals</source>
        <translation>{name} enthält keine Intervalle</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which look like heart rates, not intervals</source>
        <translation>{name} enthält Werte um {value:.4g}, die wie Herzraten aussehen, nicht wie Intervalle</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.6g}, which are not beat intervals in ms or in s</source>
        <translation>{name} enthält Werte um {value:.6g}, die weder in ms noch in s Schlagintervalle sind</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which cannot be intervals in {given}; use --unit {likely}.</source>
        <translation>{name} enthält Werte um {value:.4g}, die keine Intervalle in {given} sein können; verwenden Sie --unit {likely}.</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which cannot be intervals in {given}; they look like {likely}.</source>
        <translation>{name} enthält Werte um {value:.4g}, die keine Intervalle in {given} sein können; sie sehen nach {likely} aus.</translation>
    </message>
    <message>
        <source>{name} says its intervals are in {stated}, but values near {value:.4g} look like {likely}; if they are, add --unit {likely}.</source>
        <translation>{name} nennt als Einheit {stated}, doch Werte um {value:.4g} sehen nach {likely} aus; wenn das stimmt, ergänzen Sie --unit {likely}.</translation>
    </message>
    <message>
        <source>{name} says its intervals are in {stated}, but values near {value:.4g} look like {likely}; say which they are.</source>
        <translation>{name} nennt als Einheit {stated}, doch Werte um {value:.4g} sehen nach {likely} aus; geben Sie die Einheit an.</translation>
    </message>
    <message>
        <source>{name} mixes seconds and milliseconds; save all its intervals in one unit.</source>
        <translation>{name} mischt Sekunden und Millisekunden; speichern Sie alle Intervalle in einer Einheit.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} value with no usable interval or time, at position {position}.</source>
        <comment>Skipped {n:,} values with no usable interval or time, the first at position {position}.</comment>
        <translation>
            <numerusform>{n:,} Wert ohne brauchbares Intervall oder Zeit übersprungen, an Position {position}.</numerusform>
            <numerusform>{n:,} Werte ohne brauchbares Intervall oder Zeit übersprungen, der erste an Position {position}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} row with no usable interval or time, on line {line}.</source>
        <comment>Skipped {n:,} rows with no usable interval or time, the first on line {line}.</comment>
        <translation>
            <numerusform>{n:,} Zeile ohne brauchbares Intervall oder Zeit übersprungen: Zeile {line}.</numerusform>
            <numerusform>{n:,} Zeilen ohne brauchbares Intervall oder Zeit übersprungen, zuerst Zeile {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>its content</source>
        <translation>der Inhalt</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>muss ein Objekt sein</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>muss eine Liste sein</translation>
    </message>
    <message>
        <source>must be Unicode text</source>
        <translation>muss Unicode-Text sein</translation>
    </message>
    <message>
        <source>must be a UUID in lower case</source>
        <translation>muss eine UUID in Kleinbuchstaben sein</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>must be one of {choices}</source>
        <translation>muss eines von {choices} sein</translation>
    </message>
    <message>
        <source>must be an ISO 8601 date</source>
        <translation>muss ein Datum nach ISO 8601 sein</translation>
    </message>
    <message>
        <source>must be a whole number from {least} to {most}</source>
        <translation>muss eine ganze Zahl von {least} bis {most} sein</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>muss eine Zahl sein</translation>
    </message>
    <message>
        <source>holds a value of the wrong type</source>
        <translation>enthält einen Wert falschen Typs</translation>
    </message>
    <message>
        <source>holds a number that is too large</source>
        <translation>enthält eine zu große Zahl</translation>
    </message>
    <message>
        <source>must be {value}</source>
        <translation>muss {value} sein</translation>
    </message>
    <message>
        <source>{name} was written by a newer Heartide (format version {version}); update Heartide.</source>
        <translation>{name} stammt aus einem neueren Heartide (Formatversion {version}); aktualisieren Sie Heartide.</translation>
    </message>
    <message>
        <source>The plan cannot be saved ({damage}).</source>
        <translation>Der Plan lässt sich nicht speichern ({damage}).</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}), so nothing was changed; ask for the plan again.</source>
        <translation>{name} ist beschädigt ({damage}), daher wurde nichts geändert; bitten Sie erneut um den Plan.</translation>
    </message>
    <message>
        <source>it is not whole JSON</source>
        <translation>kein vollständiges JSON</translation>
    </message>
    <message>
        <source>is too early</source>
        <translation>ist zu früh</translation>
    </message>
    <message>
        <source>is not one that this Heartide has</source>
        <translation>ist diesem Heartide unbekannt</translation>
    </message>
    <message>
        <source>is not a programme</source>
        <translation>ist kein Programm</translation>
    </message>
    <message>
        <source>must be a possible breath</source>
        <translation>muss ein möglicher Atemzug sein</translation>
    </message>
    <message>
        <source>{name} is a folder; choose a file in it.</source>
        <translation>{name} ist ein Ordner; wählen Sie eine Datei darin.</translation>
    </message>
    <message>
        <source>{name} is not a file; save its data to one first.</source>
        <translation>{name} ist keine Datei; speichern Sie die Daten zuerst in einer.</translation>
    </message>
    <message>
        <source>{name} is {size_mb:,.0f} MB, over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>{name} überschreitet mit {size_mb:,.0f} MB die Grenze von {limit_mb:,} MB; teilen Sie die Datei in kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{name} has a line of over {most:,} characters that is no plain series of numbers; save its values one to a line.</source>
        <translation>{name} hat eine Zeile mit über {most:,} Zeichen, die keine einfache Zahlenreihe ist; speichern Sie einen Wert je Zeile.</translation>
    </message>
    <message>
        <source>{name} is over the limit of {most:,} rows; split it into shorter recordings.</source>
        <translation>{name} überschreitet die Grenze von {most:,} Zeilen; teilen Sie die Datei in kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{name} is in no known format; choose another.</source>
        <translation>{name} hat kein bekanntes Format; wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>There is no file {path}; check its name and folder.</source>
        <translation>Die Datei {path} gibt es nicht; prüfen Sie Name und Ordner.</translation>
    </message>
    <message>
        <source>Cannot read {name} ({reason}); check that you may open it and that no other program holds it.</source>
        <translation>{name} ist nicht lesbar ({reason}); prüfen Sie, ob Sie die Datei öffnen dürfen und kein anderes Programm sie sperrt.</translation>
    </message>
    <message>
        <source>Apple Watch ECG</source>
        <translation>Apple-Watch-EKG</translation>
    </message>
    <message>
        <source>The values in {name} keep rising, so they may be beat times in s or intervals in ms; say which with --unit s or --unit ms.</source>
        <translation>Die Werte in {name} steigen stetig, könnten also Schlagzeiten in s oder Intervalle in ms sein; geben Sie --unit s oder --unit ms an.</translation>
    </message>
    <message>
        <source>The values in {name} keep rising, so they may be beat times in s or intervals in ms; say which.</source>
        <translation>Die Werte in {name} steigen stetig, könnten also Schlagzeiten in s oder Intervalle in ms sein; geben Sie an, was zutrifft.</translation>
    </message>
    <message>
        <source>{name} holds times or row numbers that are not those of heartbeats</source>
        <translation>{name} enthält Zeiten oder Zeilennummern, die nicht zu Herzschlägen gehören</translation>
    </message>
    <message>
        <source>The file holds beat times in {unit}; the intervals are the steps between them.</source>
        <translation>Die Datei enthält Schlagzeiten in {unit}; die Intervalle sind ihre Abstände.</translation>
    </message>
    <message>
        <source>Beat times</source>
        <translation>Schlagzeiten</translation>
    </message>
    <message>
        <source>{name} is a BIDS table, and no physio.json beside or above it gives its rate</source>
        <translation>{name} ist eine BIDS-Tabelle, und keine physio.json daneben oder darüber nennt ihre Abtastrate</translation>
    </message>
    <message>
        <source>{cause}; put that file beside it, or give its samples a second with --rate.</source>
        <translation>{cause}; legen Sie diese Datei daneben oder geben Sie die Werte pro Sekunde mit --rate an.</translation>
    </message>
    <message>
        <source>{cause}; put that file beside it, or give its samples a second.</source>
        <translation>{cause}; legen Sie diese Datei daneben oder geben Sie die Werte pro Sekunde an.</translation>
    </message>
    <message>
        <source>BIDS physio</source>
        <translation>BIDS physio</translation>
    </message>
    <message>
        <source>{name} holds no samples; export the recording again.</source>
        <translation>{name} enthält keine Messwerte; exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>The columns of {name} are not those that its physio.json lists; correct that file.</source>
        <translation>Die Spalten von {name} passen nicht zur zugehörigen physio.json; korrigieren Sie diese Datei.</translation>
    </message>
    <message>
        <source>The file is shorter than its header says, and was read as far as it goes.</source>
        <translation>Die Datei ist kürzer, als ihr Header angibt, und wurde gelesen, so weit sie reicht.</translation>
    </message>
    <message>
        <source>Heartide EDF+</source>
        <translation>Heartide EDF+</translation>
    </message>
    <message>
        <source>The lead {lead} of {name} has no samples; choose another with --channel.</source>
        <translation>Die Ableitung {lead} in {name} hat keine Messwerte; wählen Sie mit --channel eine andere.</translation>
    </message>
    <message>
        <source>The lead {lead} of {name} has no samples; export the recording again without it.</source>
        <translation>Die Ableitung {lead} in {name} hat keine Messwerte; exportieren Sie die Aufzeichnung erneut ohne sie.</translation>
    </message>
    <message>
        <source>EmotiBit</source>
        <translation>EmotiBit</translation>
    </message>
    <message>
        <source>EmotiBit&apos;s {tag} in {name} is no pulse wave; choose PG, PI or PR, or BI for the board&apos;s own intervals.</source>
        <translation>EmotiBits {tag} in {name} ist keine Pulswelle; wählen Sie PG, PI oder PR, oder BI für die Intervalle des Boards.</translation>
    </message>
    <message>
        <source>{name} is an EmotiBit file, in which {channel!r} is no signal to read; leave out --channel, or give it a type tag ({choices}).</source>
        <translation>{name} ist eine EmotiBit-Datei, in der {channel!r} kein lesbares Signal ist; lassen Sie --channel weg oder geben Sie ein Typkürzel an ({choices}).</translation>
    </message>
    <message>
        <source>{name} is an EmotiBit file, in which {channel!r} is no signal to read; choose a type tag.</source>
        <translation>{name} ist eine EmotiBit-Datei, in der {channel!r} kein lesbares Signal ist; wählen Sie ein Typkürzel.</translation>
    </message>
    <message>
        <source>{name} holds too few timed samples to find beats in; record for longer.</source>
        <translation>{name} enthält zu wenige Messwerte mit Zeit, um Schläge zu finden; zeichnen Sie länger auf.</translation>
    </message>
    <message>
        <source>These intervals are the board&apos;s own; its pulse wave (PG) times the beats more exactly.</source>
        <translation>Diese Intervalle stammen vom Board; seine Pulswelle (PG) bestimmt die Schläge genauer.</translation>
    </message>
    <message>
        <source>The Empatica E4 measures in steps of 1/64 s, so neighbouring intervals are often equal, which lowers the Central Index.</source>
        <translation>Das Empatica E4 misst in Schritten von 1/64 s; benachbarte Intervalle sind daher oft gleich, was den Central Index senkt.</translation>
    </message>
    <message>
        <source>Empatica E4</source>
        <translation>Empatica E4</translation>
    </message>
    <message>
        <source>{name} holds an Empatica&apos;s skin conductance or temperature; choose BVP.csv or IBI.csv from the same recording.</source>
        <translation>{name} enthält Hautleitwert oder Temperatur eines Empatica; wählen Sie BVP.csv oder IBI.csv derselben Aufzeichnung.</translation>
    </message>
    <message>
        <source>Empatica E4 pulse wave</source>
        <translation>Empatica-E4-Pulswelle</translation>
    </message>
    <message>
        <source>{name} holds no emWave session with LiveIBI values</source>
        <translation>{name} enthält keine emWave-Sitzung mit LiveIBI-Werten</translation>
    </message>
    <message numerus="yes">
        <source>{name} holds {n} emWave session; choose one with --channel (1 to {n}).</source>
        <comment>{name} holds {n} emWave sessions; choose one with --channel (1 to {n}).</comment>
        <translation>
            <numerusform>{name} enthält {n} emWave-Sitzung; wählen Sie mit --channel (1 bis {n}).</numerusform>
            <numerusform>{name} enthält {n} emWave-Sitzungen; wählen Sie eine mit --channel (1 bis {n}).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{name} holds {n} emWave session; choose one.</source>
        <comment>{name} holds {n} emWave sessions; choose one.</comment>
        <translation>
            <numerusform>{name} enthält {n} emWave-Sitzung; wählen Sie sie.</numerusform>
            <numerusform>{name} enthält {n} emWave-Sitzungen; wählen Sie eine.</numerusform>
        </translation>
    </message>
    <message>
        <source>emWave</source>
        <translation>emWave</translation>
    </message>
    <message>
        <source>Firstbeat</source>
        <translation>Firstbeat</translation>
    </message>
    <message>
        <source>The file is damaged or cut short; these are the intervals that could be read.</source>
        <translation>Die Datei ist beschädigt oder unvollständig; dies sind die lesbaren Intervalle.</translation>
    </message>
    <message>
        <source>The intervals are the steps between the beat times that the strap stored.</source>
        <translation>Die Intervalle sind die Abstände der Schlagzeiten, die der Brustgurt gespeichert hat.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} beat time that was doubled or out of order.</source>
        <comment>Skipped {n:,} beat times that were doubled or out of order.</comment>
        <translation>
            <numerusform>{n:,} doppelte oder falsch gereihte Schlagzeit übersprungen.</numerusform>
            <numerusform>{n:,} doppelte oder falsch gereihte Schlagzeiten übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>FIT</source>
        <translation>FIT</translation>
    </message>
    <message>
        <source>{name} is a damaged FIT file; copy it from the watch again.</source>
        <translation>{name} ist eine beschädigte FIT-Datei; kopieren Sie sie erneut von der Uhr.</translation>
    </message>
    <message>
        <source>{name} is a FIT file without beat intervals; turn on Log HRV in the watch&apos;s settings and record with a chest strap.</source>
        <translation>{name} ist eine FIT-Datei ohne Schlagintervalle; schalten Sie an der Uhr die HRV-Aufzeichnung (Log HRV) ein und verwenden Sie einen Brustgurt.</translation>
    </message>
    <message>
        <source>The intervals leave out {missing_s:,.0f} s of the activity, and FIT does not say where.</source>
        <translation>In den Intervallen fehlen {missing_s:,.0f} s der Aktivität, und FIT sagt nicht, wo.</translation>
    </message>
    <message>
        <source>HRV Logger</source>
        <translation>HRV Logger</translation>
    </message>
    <message>
        <source>The file is damaged or cut short; these are the samples that could be read.</source>
        <translation>Die Datei ist beschädigt oder unvollständig; dies sind die lesbaren Messwerte.</translation>
    </message>
    <message>
        <source>Kardia</source>
        <translation>Kardia</translation>
    </message>
    <message>
        <source>{name} is a damaged Kardia file; export the recording again.</source>
        <translation>{name} ist eine beschädigte Kardia-Datei; exportieren Sie die Aufzeichnung erneut.</translation>
    </message>
    <message numerus="yes">
        <source>The report&apos;s beat times leave {n:,} gap, where Kubios corrected or left out beats.</source>
        <comment>The report&apos;s beat times leave {n:,} gaps, where Kubios corrected or left out beats.</comment>
        <translation>
            <numerusform>Die Schlagzeiten des Berichts haben {n:,} Lücke, wo Kubios Schläge korrigiert oder ausgelassen hat.</numerusform>
            <numerusform>Die Schlagzeiten des Berichts haben {n:,} Lücken, wo Kubios Schläge korrigiert oder ausgelassen hat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sample {number}</source>
        <translation>Abschnitt {number}</translation>
    </message>
    <message>
        <source>Kubios report</source>
        <translation>Kubios-Bericht</translation>
    </message>
    <message>
        <source>{name} is a Kubios report with results but no series of intervals</source>
        <translation>{name} ist ein Kubios-Bericht mit Ergebnissen, aber ohne Intervallreihe</translation>
    </message>
    <message>
        <source>The series in {name} are its numbered samples; choose one with --channel ({choices}).</source>
        <translation>Die Reihen in {name} sind nummerierte Abschnitte; wählen Sie einen mit --channel ({choices}).</translation>
    </message>
    <message>
        <source>The series in {name} are its numbered samples; choose one.</source>
        <translation>Die Reihen in {name} sind nummerierte Abschnitte; wählen Sie einen.</translation>
    </message>
    <message>
        <source>Reading {name} needs the {library} library; {way_out}.</source>
        <translation>Zum Lesen von {name} wird das Paket {library} benötigt; {way_out}.</translation>
    </message>
    <message>
        <source>{name} is damaged or cut short; copy or save the recording again.</source>
        <translation>{name} ist beschädigt oder unvollständig; kopieren oder speichern Sie die Aufzeichnung erneut.</translation>
    </message>
    <message>
        <source>Biopac AcqKnowledge</source>
        <translation>Biopac AcqKnowledge</translation>
    </message>
    <message>
        <source>The file&apos;s markers are damaged or too many, and were left out.</source>
        <translation>Die Marker der Datei sind beschädigt oder zu zahlreich und wurden ausgelassen.</translation>
    </message>
    <message numerus="yes">
        <source>Recording was stopped and resumed {n} time; the interval across the pause is left out.</source>
        <comment>Recording was stopped and resumed {n} times; the intervals across the pauses are left out.</comment>
        <translation>
            <numerusform>Die Aufzeichnung wurde {n}-mal angehalten; das Intervall über die Pause ist ausgelassen.</numerusform>
            <numerusform>Die Aufzeichnung wurde {n}-mal angehalten; die Intervalle über die Pausen sind ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts of the file are damaged or missing; the rest was read.</source>
        <translation>Teile der Datei sind beschädigt oder fehlen; der Rest wurde gelesen.</translation>
    </message>
    <message>
        <source>XDF</source>
        <translation>XDF</translation>
    </message>
    <message>
        <source>The intervals of the stream {stream} were read; --channel picks another.</source>
        <translation>Die Intervalle des Streams {stream} wurden gelesen; --channel wählt einen anderen.</translation>
    </message>
    <message>
        <source>The intervals of the stream {stream} were read.</source>
        <translation>Die Intervalle des Streams {stream} wurden gelesen.</translation>
    </message>
    <message>
        <source>{name} has no stream of ECG, pulse wave or intervals (it has: {streams}); record again with the heart&apos;s stream ticked.</source>
        <translation>{name} hat keinen Stream mit EKG, Pulswelle oder Intervallen (vorhanden: {streams}); zeichnen Sie erneut auf und wählen Sie den Herz-Stream aus.</translation>
    </message>
    <message>
        <source>The values of the stream {stream} in {name} do not keep pace with their times, so they are not one interval for each beat; record the intervals or the ECG instead.</source>
        <translation>Die Werte des Streams {stream} in {name} passen nicht zu ihren Zeiten, sind also nicht ein Intervall je Schlag; zeichnen Sie stattdessen die Intervalle oder das EKG auf.</translation>
    </message>
    <message>
        <source>The stream {stream} of {name} is over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>Der Stream {stream} in {name} überschreitet die Grenze von {limit_mb:,} MB; teilen Sie ihn in kürzere Aufzeichnungen.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate (250 for Olimex&apos;s sketch, 256 for OpenEEG&apos;s).</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde mit --rate an (250 beim Olimex-Sketch, 256 bei OpenEEG).</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second (250 for Olimex&apos;s sketch, 256 for OpenEEG&apos;s).</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde an (250 beim Olimex-Sketch, 256 bei OpenEEG).</translation>
    </message>
    <message>
        <source>OpenEEG P2</source>
        <translation>OpenEEG P2</translation>
    </message>
    <message>
        <source>{name} holds events, but none named InterBeatInterval</source>
        <translation>{name} enthält Ereignisse, aber keines namens InterBeatInterval</translation>
    </message>
    <message>
        <source>OpenHRV</source>
        <translation>OpenHRV</translation>
    </message>
    <message>
        <source>OpenSignals</source>
        <translation>OpenSignals</translation>
    </message>
    <message>
        <source>The OpenSignals header of {name} is damaged or does not fit its columns; export it again.</source>
        <translation>Der OpenSignals-Header von {name} ist beschädigt oder passt nicht zu den Spalten; exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>{name} holds no intervals; export the session again, as JSON.</source>
        <translation>{name} enthält keine Intervalle; exportieren Sie die Sitzung erneut als JSON.</translation>
    </message>
    <message>
        <source>Filled beats were never measured, so they were left out: {count:,} of the rows.</source>
        <translation>Ergänzte Schläge wurden nie gemessen und daher ausgelassen: {count:,} der Zeilen.</translation>
    </message>
    <message>
        <source>{name} holds no intervals with times</source>
        <translation>{name} enthält keine Intervalle mit Zeiten</translation>
    </message>
    <message>
        <source>Interval and time pairs</source>
        <translation>Intervall-Zeit-Paare</translation>
    </message>
    <message>
        <source>Beat table</source>
        <translation>Schlagtabelle</translation>
    </message>
    <message>
        <source>{name} has several columns of intervals</source>
        <translation>{name} hat mehrere Spalten mit Intervallen</translation>
    </message>
    <message>
        <source>{name} holds no column of numbers</source>
        <translation>{name} enthält keine Spalte mit Zahlen</translation>
    </message>
    <message>
        <source>{name} holds times, but no column of intervals</source>
        <translation>{name} enthält Zeiten, aber keine Spalte mit Intervallen</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals</source>
        <translation>{name} enthält eine Kurve, keine Intervalle</translation>
    </message>
    <message>
        <source>{name} holds values that look like heart rates, not intervals</source>
        <translation>{name} enthält Werte, die wie Herzraten aussehen, nicht wie Intervalle</translation>
    </message>
    <message>
        <source>{name} holds no column of beat intervals</source>
        <translation>{name} enthält keine Spalte mit Schlagintervallen</translation>
    </message>
    <message>
        <source>{name} does not say what its columns hold</source>
        <translation>{name} gibt nicht an, was die Spalten enthalten</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead, or name their column with --channel.</source>
        <translation>{cause}; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder nennen Sie ihre Spalte mit --channel.</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead, or give their column the heading RR.</source>
        <translation>{cause}; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder geben Sie ihrer Spalte die Überschrift RR.</translation>
    </message>
    <message>
        <source>{name} holds a waveform (column {column}), not intervals</source>
        <translation>{name} enthält eine Kurve (Spalte {column}), keine Intervalle</translation>
    </message>
    <message>
        <source>{name} holds heart rate only (column {column}), not intervals</source>
        <translation>{name} enthält nur die Herzrate (Spalte {column}), keine Intervalle</translation>
    </message>
    <message>
        <source>{name} has no single column called {channel!r}</source>
        <translation>{name} hat keine eindeutige Spalte namens {channel!r}</translation>
    </message>
    <message>
        <source>Plain intervals</source>
        <translation>Reine Intervalle</translation>
    </message>
    <message>
        <source>Elite HRV</source>
        <translation>Elite HRV</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} row with totals, on line {line}.</source>
        <comment>Skipped {n:,} rows with totals, the first on line {line}.</comment>
        <translation>
            <numerusform>{n:,} Summenzeile übersprungen: Zeile {line}.</numerusform>
            <numerusform>{n:,} Summenzeilen übersprungen, zuerst Zeile {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows run from the newest to the oldest, and were read from the last.</source>
        <translation>Die Zeilen laufen von neu nach alt und wurden von hinten gelesen.</translation>
    </message>
    <message>
        <source>The rows of {name} do not come once a beat, going by the column {column}; export the RR intervals (also called IBI or beat-to-beat data) instead, or add --channel {number} to ignore the times.</source>
        <translation>{name} hat laut Spalte {column} nicht eine Zeile je Schlag; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder ergänzen Sie --channel {number}, um die Zeiten zu ignorieren.</translation>
    </message>
    <message>
        <source>The rows of {name} do not come once a beat, going by the column {column}; export the RR intervals (also called IBI or beat-to-beat data) instead, or delete that column to ignore the times.</source>
        <translation>{name} hat laut Spalte {column} nicht eine Zeile je Schlag; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder löschen Sie diese Spalte, um die Zeiten zu ignorieren.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; add --signal ecg or --signal ppg to find its beats.</source>
        <translation>{name} enthält eine Kurve, keine Intervalle; ergänzen Sie --signal ecg oder --signal ppg, um die Schläge zu finden.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; give its column the heading ECG or PPG to find its beats.</source>
        <translation>{name} enthält eine Kurve, keine Intervalle; geben Sie der Spalte die Überschrift ECG oder PPG, um die Schläge zu finden.</translation>
    </message>
    <message>
        <source>{name} holds what looks like a waveform; add --signal ecg or --signal ppg to find its beats, or add --unit {unit} to read it as intervals.</source>
        <translation>{name} enthält offenbar eine Kurve; ergänzen Sie --signal ecg oder --signal ppg, um die Schläge zu finden, oder --unit {unit}, um Intervalle zu lesen.</translation>
    </message>
    <message>
        <source>{name} holds what looks like a waveform; give its column the heading ECG or PPG to find its beats, or RR to read it as intervals.</source>
        <translation>{name} enthält offenbar eine Kurve; geben Sie der Spalte die Überschrift ECG oder PPG, um die Schläge zu finden, oder RR, um Intervalle zu lesen.</translation>
    </message>
    <message>
        <source>{name} holds too many rows that are not beat intervals; export the RR intervals (also called IBI or beat-to-beat data) instead, or add --unit {unit} to read it as intervals.</source>
        <translation>{name} enthält zu viele Zeilen, die keine Schlagintervalle sind; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder ergänzen Sie --unit {unit}, um sie als Intervalle zu lesen.</translation>
    </message>
    <message>
        <source>{name} holds too many rows that are not beat intervals; export the RR intervals (also called IBI or beat-to-beat data) instead, or give its column the heading RR to read it as intervals.</source>
        <translation>{name} enthält zu viele Zeilen, die keine Schlagintervalle sind; exportieren Sie stattdessen die RR-Intervalle (auch IBI oder Schlag-zu-Schlag-Daten genannt) oder geben Sie der Spalte die Überschrift RR, um sie als Intervalle zu lesen.</translation>
    </message>
    <message>
        <source>Polar Flow</source>
        <translation>Polar Flow</translation>
    </message>
    <message>
        <source>{name} is a Polar file without its Interval setting; export it again.</source>
        <translation>{name} ist eine Polar-Datei ohne die Einstellung Interval; exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>{name} holds heart rate only, because the watch was not set to record R-R</source>
        <translation>{name} enthält nur die Herzrate, weil die Uhr nicht auf R-R-Aufzeichnung gestellt war</translation>
    </message>
    <message>
        <source>Polar HRM</source>
        <translation>Polar HRM</translation>
    </message>
    <message>
        <source>{name} holds heart rate only</source>
        <translation>{name} enthält nur die Herzrate</translation>
    </message>
    <message>
        <source>{name} holds no readable samples</source>
        <translation>{name} enthält keine lesbaren Messwerte</translation>
    </message>
    <message>
        <source>{cause}; choose Polar Sensor Logger&apos;s file ending in _RR.txt, _PPI.txt, _ECG.txt or _PPG.txt.</source>
        <translation>{cause}; wählen Sie die Datei des Polar Sensor Logger, die auf _RR.txt, _PPI.txt, _ECG.txt oder _PPG.txt endet.</translation>
    </message>
    <message>
        <source>Polar Sensor Logger</source>
        <translation>Polar Sensor Logger</translation>
    </message>
    <message>
        <source>{name} is a Suunto log without beat intervals; record with a chest strap.</source>
        <translation>{name} ist ein Suunto-Log ohne Schlagintervalle; zeichnen Sie mit einem Brustgurt auf.</translation>
    </message>
    <message>
        <source>Suunto</source>
        <translation>Suunto</translation>
    </message>
    <message>
        <source>Suunto writes a dropout as one long interval; this log has {count:,}.</source>
        <translation>Suunto schreibt einen Aussetzer als ein langes Intervall; dieses Log hat {count:,}.</translation>
    </message>
    <message>
        <source>{name} declares XML entities, which are never expanded; export it again.</source>
        <translation>{name} deklariert XML-Entitäten, die nie aufgelöst werden; exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>{name} is a damaged Suunto log ({reason}); export it again.</source>
        <translation>{name} ist ein beschädigtes Suunto-Log ({reason}); exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The beats were found in the waveform; --channel {column} reads the intervals beside it.</source>
        <translation>Die Schläge wurden in der Kurve gefunden; --channel {column} liest die Intervalle daneben.</translation>
    </message>
    <message>
        <source>The beats were found in the waveform; the intervals beside it, in the column {column}, were not used.</source>
        <translation>Die Schläge wurden in der Kurve gefunden; die Intervalle daneben, in Spalte {column}, blieben ungenutzt.</translation>
    </message>
    <message>
        <source>The rows of {name} run from newest to oldest; sort them by time.</source>
        <translation>Die Zeilen von {name} laufen von neu nach alt; sortieren Sie sie nach der Zeit.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate, or add --signal rr if it holds intervals.</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde mit --rate an oder ergänzen Sie --signal rr, falls es Intervalle sind.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second, or say that it holds intervals.</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde an oder wählen Sie „Schlagintervalle“.</translation>
    </message>
    <message>
        <source>The column {column} says {stated_hz:.4g} Hz, but the file was read at {rate_hz:g} Hz as asked.</source>
        <translation>Spalte {column} nennt {stated_hz:.4g} Hz, doch die Datei wurde wie verlangt mit {rate_hz:g} Hz gelesen.</translation>
    </message>
    <message>
        <source>Waveform as text</source>
        <translation>Kurve als Text</translation>
    </message>
    <message>
        <source>{name} has no samples in the column {column}; export it again.</source>
        <translation>{name} hat in Spalte {column} keine Messwerte; exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>Many samples in {name} are not numbers, such as {cell!r} on line {line}; save them as plain numbers.</source>
        <translation>Viele Messwerte in {name} sind keine Zahlen, etwa {cell!r} in Zeile {line}; speichern Sie sie als reine Zahlen.</translation>
    </message>
    <message>
        <source>{need}; {way_out}.</source>
        <translation>{need}; {way_out}.</translation>
    </message>
    <message>
        <source>{name} holds WFDB annotations, which need the wfdb library</source>
        <translation>{name} enthält WFDB-Annotationen, die das Paket wfdb brauchen</translation>
    </message>
    <message>
        <source>{name} holds damaged WFDB annotations; copy it again.</source>
        <translation>{name} enthält beschädigte WFDB-Annotationen; kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>{name} holds WFDB annotations without their sampling rate; put the record&apos;s {record}.hea beside it.</source>
        <translation>{name} enthält WFDB-Annotationen ohne Abtastrate; legen Sie {record}.hea daneben.</translation>
    </message>
    <message>
        <source>{name} holds no series of beat annotations</source>
        <translation>{name} enthält keine Reihe von Schlagannotationen</translation>
    </message>
    <message>
        <source>WFDB annotations</source>
        <translation>WFDB-Annotationen</translation>
    </message>
    <message>
        <source>WFDB record</source>
        <translation>WFDB-Datensatz</translation>
    </message>
    <message>
        <source>{name} is part of a WFDB record, which needs the wfdb library</source>
        <translation>{name} gehört zu einem WFDB-Datensatz, der das Paket wfdb braucht</translation>
    </message>
    <message>
        <source>{name} is the header of a WFDB record; give it the extension .hea.</source>
        <translation>{name} ist der Header eines WFDB-Datensatzes; geben Sie ihm die Endung .hea.</translation>
    </message>
    <message>
        <source>The WFDB record {record} lacks its file {file}; put it beside {name}.</source>
        <translation>Dem WFDB-Datensatz {record} fehlt die Datei {file}; legen Sie sie neben {name}.</translation>
    </message>
    <message>
        <source>The WFDB record {record} is damaged, or shorter than its header says; copy it again.</source>
        <translation>Der WFDB-Datensatz {record} ist beschädigt oder kürzer, als sein Header angibt; kopieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; leave out --signal rr.</source>
        <translation>{name} enthält eine Kurve, keine Intervalle; lassen Sie --signal rr weg.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; open it again as a waveform.</source>
        <translation>{name} enthält eine Kurve, keine Intervalle; öffnen Sie die Datei erneut als Kurve.</translation>
    </message>
    <message>
        <source>The waveform in {name} is not clearly an ECG or a pulse wave; say which with --signal ecg or --signal ppg.</source>
        <translation>Die Kurve in {name} ist nicht eindeutig ein EKG oder eine Pulswelle; geben Sie --signal ecg oder --signal ppg an.</translation>
    </message>
    <message>
        <source>The waveform in {name} is not clearly an ECG or a pulse wave; say which.</source>
        <translation>Die Kurve in {name} ist nicht eindeutig ein EKG oder eine Pulswelle; geben Sie an, was zutrifft.</translation>
    </message>
    <message>
        <source>The waveform was recognised as {signal}; if it is not, add --signal.</source>
        <translation>Die Kurve wurde als {signal} erkannt; stimmt das nicht, ergänzen Sie --signal.</translation>
    </message>
    <message>
        <source>The waveform was recognised as {signal}.</source>
        <translation>Die Kurve wurde als {signal} erkannt.</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>{name} holds only {length_s:.2g} s of waveform, too little to find beats in; check its rate, or record for longer.</source>
        <translation>{name} enthält nur {length_s:.2g} s Kurve, zu wenig, um Schläge zu finden; prüfen Sie die Abtastrate oder zeichnen Sie länger auf.</translation>
    </message>
    <message>
        <source>{name} shows no beats: {way_out}</source>
        <translation>{name} zeigt keine Schläge: {way_out}</translation>
    </message>
    <message>
        <source>{name} shows no beats. {way_out}</source>
        <translation>{name} zeigt keine Schläge. {way_out}</translation>
    </message>
    <message>
        <source>{lost_s:,.0f} s of {whole_s:,.0f} s gave no beats: {way_out}</source>
        <translation>{lost_s:,.0f} s von {whole_s:,.0f} s ergaben keine Schläge: {way_out}</translation>
    </message>
    <message>
        <source>{lost_s:,.0f} s of {whole_s:,.0f} s gave no beats. {way_out}</source>
        <translation>{lost_s:,.0f} s von {whole_s:,.0f} s ergaben keine Schläge. {way_out}</translation>
    </message>
    <message>
        <source>Samples that are empty or no number count as lost time: {count:,} of them.</source>
        <translation>Messwerte, die leer oder keine Zahl sind, gelten als verlorene Zeit: {count:,}.</translation>
    </message>
    <message>
        <source>Times that are missing or do not fit those around them were ignored: {count:,} of the rows.</source>
        <translation>Fehlende oder unpassende Zeiten wurden ignoriert: {count:,} der Zeilen.</translation>
    </message>
    <message>
        <source>Where the clock goes back, a gap of 1 s stands for the unknown time: {count:,} in all.</source>
        <translation>Wo die Uhr zurückspringt, steht eine Lücke von 1 s für die unbekannte Zeit: insgesamt {count:,}.</translation>
    </message>
    <message>
        <source>{name} ends before its first sample; copy it again.</source>
        <translation>{name} endet vor dem ersten Messwert; kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>BDF</source>
        <translation>BDF</translation>
    </message>
    <message>
        <source>EDF</source>
        <translation>EDF</translation>
    </message>
    <message>
        <source>BDF+</source>
        <translation>BDF+</translation>
    </message>
    <message>
        <source>EDF+</source>
        <translation>EDF+</translation>
    </message>
    <message>
        <source>{name} is a damaged EDF file; copy or export it again.</source>
        <translation>{name} ist eine beschädigte EDF-Datei; kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>{name} holds no waveform; choose a file with an ECG or a pulse wave.</source>
        <translation>{name} enthält keine Kurve; wählen Sie eine Datei mit EKG oder Pulswelle.</translation>
    </message>
    <message>
        <source>{name} has no single lead called {channel!r}; choose one with --channel ({choices}).</source>
        <translation>{name} hat keine eindeutige Ableitung namens {channel!r}; wählen Sie eine mit --channel ({choices}).</translation>
    </message>
    <message>
        <source>{name} has no single lead called {channel!r}; choose one.</source>
        <translation>{name} hat keine eindeutige Ableitung namens {channel!r}; wählen Sie eine.</translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste gelesen, {chosen}; --channel wählt eine andere.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste gelesen, {chosen}; --channel wählt eine andere.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first was read, {chosen}.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste gelesen, {chosen}.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste gelesen, {chosen}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first {signal} was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first {signal} was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste mit {signal} gelesen, {chosen}; --channel wählt eine andere.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste mit {signal} gelesen, {chosen}; --channel wählt eine andere.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first {signal} was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first {signal} was read, {chosen}.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste mit {signal} gelesen, {chosen}.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste mit {signal} gelesen, {chosen}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first unknown one was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first unknown one was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste unbekannte gelesen, {chosen}; --channel wählt eine andere.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste unbekannte gelesen, {chosen}; --channel wählt eine andere.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first unknown one was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first unknown one was read, {chosen}.</comment>
        <translation>
            <numerusform>Von {n} Ableitung ({names}) wurde die erste unbekannte gelesen, {chosen}.</numerusform>
            <numerusform>Von {n} Ableitungen ({names}) wurde die erste unbekannte gelesen, {chosen}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the first {most} of its channels are kept.</source>
        <translation>Nur die ersten {most} Kanäle werden behalten.</translation>
    </message>
    <message>
        <source>{rate_hz:g} Hz cannot be the sample rate of {name}; give the true one with --rate.</source>
        <translation>{rate_hz:g} Hz kann nicht die Abtastrate von {name} sein; geben Sie die richtige mit --rate an.</translation>
    </message>
    <message>
        <source>{rate_hz:g} Hz cannot be the sample rate of {name}; check the rate.</source>
        <translation>{rate_hz:g} Hz kann nicht die Abtastrate von {name} sein; prüfen Sie die Rate.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate.</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde mit --rate an.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second.</source>
        <translation>{name} enthält eine Kurve ohne Abtastrate; geben Sie die Werte pro Sekunde an.</translation>
    </message>
    <message>
        <source>The rate of {rate_hz} Hz was taken from the file&apos;s name; if it is wrong, add --rate.</source>
        <translation>Die Rate von {rate_hz} Hz stammt aus dem Dateinamen; ist sie falsch, ergänzen Sie --rate.</translation>
    </message>
    <message>
        <source>The rate of {rate_hz} Hz was taken from the file&apos;s name.</source>
        <translation>Die Rate von {rate_hz} Hz stammt aus dem Dateinamen.</translation>
    </message>
    <message>
        <source>The file says {rate_hz:g} Hz, but was read at {given_hz:g} Hz as asked.</source>
        <translation>Die Datei nennt {rate_hz:g} Hz, wurde aber wie verlangt mit {given_hz:g} Hz gelesen.</translation>
    </message>
    <message>
        <source>Cannot go on reading {name} ({reason}); leave it in its place while it is in use.</source>
        <translation>{name} lässt sich nicht weiterlesen ({reason}); lassen Sie die Datei an ihrem Ort, solange sie verwendet wird.</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}); export the session again.</source>
        <translation>{name} ist beschädigt ({damage}); exportieren Sie die Sitzung erneut.</translation>
    </message>
    <message>
        <source>{constant} is not a number in JSON</source>
        <translation>{constant} ist in JSON keine Zahl</translation>
    </message>
    <message>
        <source>the JSON breaks off at line {line}</source>
        <translation>das JSON bricht in Zeile {line} ab</translation>
    </message>
    <message>
        <source>it holds an endless number or nesting</source>
        <translation>enthält eine endlose Zahl oder Verschachtelung</translation>
    </message>
    <message>
        <source>must be in order of time</source>
        <translation>muss zeitlich geordnet sein</translation>
    </message>
    <message>
        <source>has columns of unequal length</source>
        <translation>hat ungleich lange Spalten</translation>
    </message>
    <message>
        <source>must give every beat a time</source>
        <translation>muss jedem Schlag eine Zeit geben</translation>
    </message>
    <message>
        <source>must be above zero</source>
        <translation>muss über null liegen</translation>
    </message>
    <message>
        <source>ends before it starts</source>
        <translation>endet vor dem Beginn</translation>
    </message>
    <message>
        <source>mixes several channels</source>
        <translation>mischt mehrere Kanäle</translation>
    </message>
    <message>
        <source>holds over {most} channels</source>
        <translation>enthält über {most} Kanäle</translation>
    </message>
    <message>
        <source>is too low</source>
        <translation>ist zu niedrig</translation>
    </message>
    <message>
        <source>is nested too deeply</source>
        <translation>ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>has both a template and parts</source>
        <translation>hat sowohl eine Vorlage als auch Teile</translation>
    </message>
    <message>
        <source>{name} holds heart rates in the column {column}, not intervals</source>
        <translation>{name} enthält in Spalte {column} Herzraten, keine Intervalle</translation>
    </message>
    <message>
        <source>Most times in the column {column} of {name} cannot be read; write them as numbers or as 2024-01-31 14:05:09.123, or delete the column.</source>
        <translation>Die meisten Zeiten in Spalte {column} von {name} sind nicht lesbar; schreiben Sie sie als Zahlen oder wie 2024-01-31 14:05:09.123, oder löschen Sie die Spalte.</translation>
    </message>
    <message>
        <source>The column {column} does not keep pace with the intervals and was ignored, so no gaps show.</source>
        <translation>Spalte {column} passt nicht zu den Intervallen und wurde ignoriert; Lücken sind daher nicht zu sehen.</translation>
    </message>
    <message>
        <source>The sensor marked {count:,} of the intervals as unreliable.</source>
        <translation>Der Sensor hat {count:,} der Intervalle als unzuverlässig markiert.</translation>
    </message>
    <message>
        <source>{name} is damaged JSON ({reason}); export it again.</source>
        <translation>{name} ist beschädigtes JSON ({reason}); exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>{cause}; say which holds the intervals with --channel ({choices}).</source>
        <translation>{cause}; nennen Sie die Spalte der Intervalle mit --channel ({choices}).</translation>
    </message>
    <message>
        <source>{cause}; say which holds the intervals.</source>
        <translation>{cause}; geben Sie an, welche die Intervalle enthält.</translation>
    </message>
    <message>
        <source>The times fail to advance in {count:,} of the rows, first on line {line}; the beats were kept in the file&apos;s order.</source>
        <translation>In {count:,} der Zeilen schreitet die Zeit nicht fort, zuerst in Zeile {line}; die Schläge blieben in der Reihenfolge der Datei.</translation>
    </message>
    <message>
        <source>The clock goes back on line {line}; the beats were kept in the file&apos;s order.</source>
        <translation>In Zeile {line} springt die Uhr zurück; die Schläge blieben in der Reihenfolge der Datei.</translation>
    </message>
    <message>
        <source>Plain intervals for Kubios</source>
        <translation>Reine Intervalle für Kubios</translation>
    </message>
    <message>
        <source>Interval-and-time pairs</source>
        <translation>Intervall-Zeit-Paare</translation>
    </message>
    <message>
        <source>EDF+ with annotations</source>
        <translation>EDF+ mit Annotationen</translation>
    </message>
    <message>
        <source>JSON with everything</source>
        <translation>JSON mit allem</translation>
    </message>
    <message>
        <source>This session has no beats to put in an EDF+ file; export it as JSON instead.</source>
        <translation>Diese Sitzung hat keine Schläge für eine EDF+-Datei; exportieren Sie sie als JSON.</translation>
    </message>
    <message>
        <source>This session is too long for one EDF+ file; export it as JSON instead.</source>
        <translation>Diese Sitzung ist zu lang für eine EDF+-Datei; exportieren Sie sie als JSON.</translation>
    </message>
    <message numerus="yes">
        <source>The time on line {line} does not fit those around it, and was ignored.</source>
        <comment>{n:,} times do not fit those around them, and were ignored, the first on line {line}.</comment>
        <translation>
            <numerusform>Die Zeit in Zeile {line} passt nicht zu ihren Nachbarn und wurde ignoriert.</numerusform>
            <numerusform>{n:,} Zeiten passen nicht zu ihren Nachbarn und wurden ignoriert, die erste in Zeile {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>this standalone build lacks it, so install Heartide with pip and its &quot;{extra}&quot; extra</source>
        <translation>in dieser eigenständigen Version fehlt es, installieren Sie Heartide daher mit pip und dem Extra &quot;{extra}&quot;</translation>
    </message>
    <message>
        <source>ask whoever installed Heartide to add its “{extra}” extra</source>
        <translation>bitten Sie die Person, die Heartide installiert hat, das Extra „{extra}“ hinzuzufügen</translation>
    </message>
    <message>
        <source>run pip install &quot;.[{extra}]&quot; in the Heartide checkout</source>
        <translation>führen Sie im Heartide-Quellordner pip install &quot;.[{extra}]&quot; aus</translation>
    </message>
    <message>
        <source>run pip install &quot;heartide[{extra}]&quot; in the environment that holds Heartide</source>
        <translation>führen Sie in Heartides Umgebung pip install &quot;heartide[{extra}]&quot; aus</translation>
    </message>
    <message>
        <source>{path} exists and is not a Heartide backup; choose another name.</source>
        <translation>{path} existiert und ist keine Heartide-Sicherung; wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}, so {path} was left as it is; restore from it to heal the library, or choose another name.</source>
        <translation>Die Bibliothek hat Schäden ({names}), daher blieb {path} unverändert; stellen Sie daraus wieder her, um sie zu reparieren, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The library lacks all the sessions in {path}, so that was left as it is; restore from it first, or choose another name.</source>
        <translation>Der Bibliothek fehlen alle Sitzungen aus {path}, daher blieb die Datei unverändert; stellen Sie erst daraus wieder her oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{path} cannot be written ({reason}); choose another place.</source>
        <translation>{path} lässt sich nicht schreiben ({reason}); wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>{path} is not a Heartide backup; choose a file made by Heartide&apos;s backup.</source>
        <translation>{path} ist keine Heartide-Sicherung; wählen Sie eine von Heartide gesicherte Datei.</translation>
    </message>
    <message>
        <source>{path} holds only damage, in {names}, so nothing was restored; try an earlier backup.</source>
        <translation>{path} enthält nur Beschädigtes ({names}), daher wurde nichts wiederhergestellt; versuchen Sie eine frühere Sicherung.</translation>
    </message>
    <message>
        <source>{path} is from a newer Heartide; update Heartide to restore it.</source>
        <translation>{path} stammt aus einem neueren Heartide; aktualisieren Sie Heartide zum Wiederherstellen.</translation>
    </message>
    <message>
        <source>{path} cannot be copied to the temporary folder to be checked ({reason}); free some space there, or check its disk.</source>
        <translation>{path} lässt sich zur Prüfung nicht in den temporären Ordner kopieren ({reason}); schaffen Sie dort Platz oder prüfen Sie den Datenträger.</translation>
    </message>
    <message>
        <source>{path} is damaged, so nothing was restored; try an earlier backup.</source>
        <translation>{path} ist beschädigt, daher wurde nichts wiederhergestellt; versuchen Sie eine frühere Sicherung.</translation>
    </message>
    <message>
        <source>person {id}</source>
        <translation>Person {id}</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} und {count} weitere</translation>
    </message>
    <message>
        <source>That text is not valid Unicode; set the terminal to UTF-8 and retype it.</source>
        <translation>Dieser Text ist kein gültiges Unicode; stellen Sie das Terminal auf UTF-8 und geben Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>That text is not valid Unicode; retype it.</source>
        <translation>Dieser Text ist kein gültiges Unicode; geben Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>restore a backup, such as the automatic one {path}</source>
        <translation>stellen Sie eine Sicherung wieder her, etwa die automatische {path}</translation>
    </message>
    <message>
        <source>restore a backup</source>
        <translation>stellen Sie eine Sicherung wieder her</translation>
    </message>
    <message>
        <source>Another program has locked the library {path}; close it, or try again shortly.</source>
        <translation>Ein anderes Programm sperrt die Bibliothek {path}; schließen Sie es oder versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full or failing; free some space on it.</source>
        <translation>Der Datenträger mit {folder} ist voll oder defekt; schaffen Sie dort Platz.</translation>
    </message>
    <message>
        <source>The library in {folder} cannot be written; check that folder&apos;s permissions, or set HEARTIDE_HOME to another.</source>
        <translation>Die Bibliothek in {folder} ist nicht beschreibbar; prüfen Sie die Rechte des Ordners oder setzen Sie HEARTIDE_HOME auf einen anderen.</translation>
    </message>
    <message>
        <source>The library {path} is from a newer Heartide and was left as it is; update Heartide to use it.</source>
        <translation>Die Bibliothek {path} stammt aus einem neueren Heartide und blieb unverändert; aktualisieren Sie Heartide, um sie zu nutzen.</translation>
    </message>
    <message>
        <source>The library {path} is damaged and was left as it is; {way_out}, or move the file away to start a new one.</source>
        <translation>Die Bibliothek {path} ist beschädigt und blieb unverändert; {way_out} oder verschieben Sie die Datei, um eine neue zu beginnen.</translation>
    </message>
    <message>
        <source>The stored {entry} is damaged; {way_out}, or give their sessions to someone else.</source>
        <translation>Die gespeicherte {entry} ist beschädigt; {way_out} oder ordnen Sie ihre Sitzungen jemand anderem zu.</translation>
    </message>
    <message>
        <source>The stored {entry} is damaged; {way_out}, or delete it.</source>
        <translation>Die gespeicherte {entry} ist beschädigt; {way_out} oder löschen Sie den Eintrag.</translation>
    </message>
    <message>
        <source>It was deleted or merged at this desk meanwhile; fetch again.</source>
        <translation>Der Eintrag wurde hier inzwischen gelöscht oder vereint; rufen Sie erneut ab.</translation>
    </message>
    <message>
        <source>A person cannot be merged with themselves; choose someone else.</source>
        <translation>Eine Person lässt sich nicht mit sich selbst vereinen; wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>One of the two has been deleted, so nobody was merged.</source>
        <translation>Eine der beiden Personen wurde gelöscht, daher wurde niemand vereint.</translation>
    </message>
    <message>
        <source>A sample must end after it starts; give it a start and a length.</source>
        <translation>Ein Abschnitt muss nach seinem Beginn enden; geben Sie Beginn und Dauer an.</translation>
    </message>
    <message>
        <source>A feeling is a whole number from 1 to 5; give one of those.</source>
        <translation>Das Befinden ist eine ganze Zahl von 1 bis 5; geben Sie eine davon an.</translation>
    </message>
    <message>
        <source>That person has been deleted; give the session to someone else.</source>
        <translation>Diese Person wurde gelöscht; ordnen Sie die Sitzung jemand anderem zu.</translation>
    </message>
    <message>
        <source>The unfinished session {path} cannot be read; move it away.</source>
        <translation>Die unbeendete Sitzung {path} ist nicht lesbar; verschieben Sie sie.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}; {way_out}.</source>
        <translation>Die Bibliothek hat Schäden ({names}); {way_out}.</translation>
    </message>
    <message>
        <source>{path} is the library itself; choose another file.</source>
        <translation>{path} ist die Bibliothek selbst; wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>It is deleted, but its traces stay on the disk while another program reads the library; close that program.</source>
        <translation>Gelöscht, doch Spuren bleiben auf dem Datenträger, solange ein anderes Programm die Bibliothek liest; schließen Sie es.</translation>
    </message>
    <message>
        <source>No session has the id {id}; `heartide sessions` lists them.</source>
        <translation>Keine Sitzung hat die ID {id}; `heartide sessions` listet sie auf.</translation>
    </message>
    <message>
        <source>That session is not in the library; it may have been deleted.</source>
        <translation>Diese Sitzung ist nicht in der Bibliothek; vielleicht wurde sie gelöscht.</translation>
    </message>
    <message>
        <source>Unknown person {id}</source>
        <translation>Unbekannte Person {id}</translation>
    </message>
    <message>
        <source>Damaged person {id}</source>
        <translation>Beschädigter Personeneintrag {id}</translation>
    </message>
    <message>
        <source>Several people are called {name}; give --person one of their ids, {ids}.</source>
        <translation>Mehrere Personen heißen {name}; geben Sie bei --person eine ihrer IDs an: {ids}.</translation>
    </message>
    <message>
        <source>Several people are called {name}; rename one of them.</source>
        <translation>Mehrere Personen heißen {name}; benennen Sie eine um.</translation>
    </message>
    <message>
        <source>A person needs a name; initials or a code will do.</source>
        <translation>Eine Person braucht einen Namen; Initialen oder ein Code genügen.</translation>
    </message>
    <message>
        <source>That person has been deleted, so the plan was not kept.</source>
        <translation>Diese Person wurde gelöscht, daher wurde der Plan nicht gespeichert.</translation>
    </message>
    <message>
        <source>Several people have its person&apos;s name; say whose it is under Review.</source>
        <translation>Mehrere Personen tragen diesen Namen; ordnen Sie die Sitzung unter „Auswertung“ zu.</translation>
    </message>
    <message numerus="yes">
        <source>{n} damaged line of its journal was left out, and the rest was kept; check the disk.</source>
        <comment>{n} damaged lines of its journal were left out, and the rest was kept; check the disk.</comment>
        <translation>
            <numerusform>{n} beschädigte Zeile ihres Journals wurde ausgelassen, der Rest behalten; prüfen Sie den Datenträger.</numerusform>
            <numerusform>{n} beschädigte Zeilen ihres Journals wurden ausgelassen, der Rest behalten; prüfen Sie den Datenträger.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its start and its person are not known; say whose it is under Review.</source>
        <translation>Beginn und Person sind unbekannt; ordnen Sie die Sitzung unter „Auswertung“ zu.</translation>
    </message>
    <message>
        <source>A session recorded by a newer Heartide is waiting; update Heartide to add it.</source>
        <translation>Eine Sitzung aus einem neueren Heartide wartet; aktualisieren Sie Heartide, um sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>The automatic backup cannot be written in {folder} ({reason}); check that folder&apos;s space and permissions.</source>
        <translation>Die automatische Sicherung lässt sich nicht in {folder} schreiben ({reason}); prüfen Sie Speicherplatz und Rechte.</translation>
    </message>
    <message>
        <source>Another Heartide is backing up the library; try again shortly.</source>
        <translation>Ein anderes Heartide sichert gerade die Bibliothek; versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>The automatic backups in {folder} cannot be changed ({reason}); check that folder&apos;s permissions, and delete again.</source>
        <translation>Die automatischen Sicherungen in {folder} lassen sich nicht ändern ({reason}); prüfen Sie die Rechte des Ordners und löschen Sie erneut.</translation>
    </message>
    <message>
        <source>The automatic backup {path} cannot be changed ({reason}); free some space or remove that file, and delete again.</source>
        <translation>Die automatische Sicherung {path} lässt sich nicht ändern ({reason}); schaffen Sie Platz oder entfernen Sie die Datei, und löschen Sie erneut.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is too full for the automatic backup; free some space.</source>
        <translation>Der Datenträger mit {folder} ist zu voll für die automatische Sicherung; schaffen Sie Platz.</translation>
    </message>
    <message>
        <source>There was no sensor.</source>
        <translation>Es gab keinen Sensor.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>{day} is before {year}; give a later date.</source>
        <translation>{day} liegt vor {year}; geben Sie ein späteres Datum an.</translation>
    </message>
    <message>
        <source>{day} lies in the future; give an earlier date.</source>
        <translation>{day} liegt in der Zukunft; geben Sie ein früheres Datum an.</translation>
    </message>
    <message>
        <source>{path} is open in another program, or is read-only; close it, or choose another name.</source>
        <translation>{path} ist in einem anderen Programm geöffnet oder schreibgeschützt; schließen Sie die Datei oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}); check its name and permissions.</source>
        <translation>{path} ist nicht lesbar ({reason}); prüfen Sie Name und Rechte.</translation>
    </message>
    <message>
        <source>The plan&apos;s programme</source>
        <translation>Das Programm des Plans</translation>
    </message>
    <message>
        <source>The four-week course</source>
        <translation>Der Vier-Wochen-Kurs</translation>
    </message>
    <message>
        <source>From your plan</source>
        <translation>Aus Ihrem Plan</translation>
    </message>
    <message>
        <source>Meet your rhythm</source>
        <translation>Ihr Rhythmus</translation>
    </message>
    <message>
        <source>Breathe with ease</source>
        <translation>Mühelos atmen</translation>
    </message>
    <message>
        <source>Without the guide</source>
        <translation>Ohne Führung</translation>
    </message>
    <message>
        <source>In daily life</source>
        <translation>Im Alltag</translation>
    </message>
    <message>
        <source>Day {day} of {days} is done</source>
        <translation>Tag {day} von {days} ist geschafft</translation>
    </message>
    <message>
        <source>That was the last lesson. From tomorrow there is something different each day.</source>
        <translation>Das war die letzte Lektion. Ab morgen gibt es jeden Tag etwas anderes.</translation>
    </message>
    <message>
        <source>Tomorrow&apos;s lesson is “{title}”. For more today, breathe gently at your own pace.</source>
        <translation>Morgen folgt „{title}“. Wenn Sie heute mehr möchten, atmen Sie sanft in Ihrem Tempo.</translation>
    </message>
    <message>
        <source>Day {day} of {days}</source>
        <translation>Tag {day} von {days}</translation>
    </message>
    <message>
        <source>Today&apos;s practice</source>
        <translation>Die heutige Übung</translation>
    </message>
    <message>
        <source>A minute to settle, then gentle breathing with the guide at your own pace.</source>
        <translation>Eine Minute zum Ankommen, dann sanftes Atmen mit der Führung in Ihrem Tempo.</translation>
    </message>
    <message>
        <source>No guide today. Rest your attention on the breath, and let it find its own length.</source>
        <translation>Heute ohne Führung. Achten Sie auf den Atem und lassen Sie ihn seine Länge selbst finden.</translation>
    </message>
    <message>
        <source>From your next morning on, there is a range to compare with.</source>
        <translation>Ab dem nächsten Morgen gibt es einen Vergleichsbereich.</translation>
    </message>
    <message numerus="yes">
        <source>Your usual range needs {n} more morning.</source>
        <comment>Your usual range needs {n} more mornings.</comment>
        <translation>
            <numerusform>Ihr üblicher Bereich braucht noch {n} Morgen.</numerusform>
            <numerusform>Ihr üblicher Bereich braucht noch {n} Morgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too early to compare</source>
        <translation>Zu früh für einen Vergleich</translation>
    </message>
    <message>
        <source>Below your usual range</source>
        <translation>Unter Ihrem üblichen Bereich</translation>
    </message>
    <message>
        <source>Within your usual range</source>
        <translation>In Ihrem üblichen Bereich</translation>
    </message>
    <message>
        <source>Above your usual range</source>
        <translation>Über Ihrem üblichen Bereich</translation>
    </message>
    <message>
        <source>Most of your recent mornings gave {low:.0f} to {high:.0f} ms. One morning alone says little.</source>
        <translation>Zuletzt lagen Sie morgens meist bei {low:.0f} bis {high:.0f} ms. Ein Morgen allein sagt wenig.</translation>
    </message>
    <message>
        <source>Nothing was measured</source>
        <translation>Nichts gemessen</translation>
    </message>
    <message>
        <source>A morning reading needs a sensor.</source>
        <translation>Eine Morgenmessung braucht einen Sensor.</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Nicht verglichen</translation>
    </message>
    <message>
        <source>Only morning readings of your own heart are compared.</source>
        <translation>Verglichen werden nur Morgenmessungen Ihres eigenen Herzens.</translation>
    </message>
    <message>
        <source>It needs a minute or more of steady beats. Check the sensor, and try again.</source>
        <translation>Nötig ist mindestens eine Minute stabiler Schläge. Prüfen Sie den Sensor und messen Sie erneut.</translation>
    </message>
    <message>
        <source>Too few steady beats</source>
        <translation>Zu wenige stabile Schläge</translation>
    </message>
    <message>
        <source>Only readings from {first}:00 to {last}:00 are compared, since the time of day changes them.</source>
        <translation>Verglichen werden nur Messungen von {first} bis {last} Uhr, da die Tageszeit sie verändert.</translation>
    </message>
    <message>
        <source>Not taken in the morning</source>
        <translation>Nicht morgens gemessen</translation>
    </message>
    <message>
        <source>The signal was too poor to compare</source>
        <translation>Signal zu schlecht für einen Vergleich</translation>
    </message>
    <message>
        <source>To look at this recording closely, import its file and open it in Review.</source>
        <translation>Für einen genauen Blick importieren Sie die Datei und öffnen sie unter „Auswertung“.</translation>
    </message>
    <message>
        <source>Try it with your own breath: connect a sensor, or practise without one.</source>
        <translation>Probieren Sie es mit Ihrem eigenen Atem: Verbinden Sie einen Sensor oder üben Sie ohne.</translation>
    </message>
    <message>
        <source>Your heart rate climbed, as it can when breaths are large. Next time take in less air, gently, and stop if you feel dizzy.</source>
        <translation>Ihre Herzrate stieg, wie es bei großen Atemzügen vorkommt. Atmen Sie nächstes Mal sanft weniger Luft ein, und hören Sie bei Schwindel auf.</translation>
    </message>
    <message>
        <source>Few steady beats came through. Next time, check that the sensor sits snugly, and wait for the first dots before you start.</source>
        <translation>Es kamen wenige stabile Schläge an. Prüfen Sie nächstes Mal den Sitz des Sensors und warten Sie vor dem Start auf die ersten Punkte.</translation>
    </message>
    <message>
        <source>Practise at {pace:.1f} breaths a minute for a week, and see how it feels.</source>
        <translation>Üben Sie eine Woche mit {pace:.1f} Atemzügen pro Minute und spüren Sie, wie es Ihnen bekommt.</translation>
    </message>
    <message>
        <source>Try the further paces when you have time. Until then, practise at {pace:.1f} breaths a minute.</source>
        <translation>Testen Sie die weiteren Tempi, wenn Sie Zeit haben. Üben Sie bis dahin mit {pace:.1f} Atemzügen pro Minute.</translation>
    </message>
    <message>
        <source>Practise at {pace:.1f} breaths a minute. The test will be there another day.</source>
        <translation>Üben Sie mit {pace:.1f} Atemzügen pro Minute. Der Test geht auch an einem anderen Tag.</translation>
    </message>
    <message>
        <source>This lesson will wait for you. Its three-minute version counts just the same.</source>
        <translation>Diese Lektion wartet auf Sie. Ihre Drei-Minuten-Fassung zählt genauso.</translation>
    </message>
    <message>
        <source>This lesson will wait for you.</source>
        <translation>Diese Lektion wartet auf Sie.</translation>
    </message>
    <message>
        <source>A measurement needs its whole time. Take it again when you have a quiet moment.</source>
        <translation>Eine Messung braucht ihre volle Zeit. Wiederholen Sie sie in einem ruhigen Moment.</translation>
    </message>
    <message>
        <source>A short practice is still practice. Next time, three minutes may fit your day better.</source>
        <translation>Auch kurzes Üben ist Üben. Vielleicht passen drei Minuten besser in Ihren Tag.</translation>
    </message>
    <message>
        <source>A short practice is still practice.</source>
        <translation>Auch kurzes Üben ist Üben.</translation>
    </message>
    <message>
        <source>Next time, let each breath out last a little longer. If the guide feels too slow, raise its pace with + until it is easy.</source>
        <translation>Atmen Sie nächstes Mal etwas länger aus. Ist die Führung zu langsam, erhöhen Sie das Tempo mit +, bis es leichtfällt.</translation>
    </message>
    <message>
        <source>Next time, turn when the guide turns. If it feels hurried, lower its pace with −.</source>
        <translation>Wechseln Sie nächstes Mal, wenn die Führung wechselt. Wirkt sie hastig, senken Sie das Tempo mit −.</translation>
    </message>
    <message>
        <source>If one pace felt easiest, set it with − and + in your next session.</source>
        <translation>Fiel Ihnen ein Tempo am leichtesten, stellen Sie es nächstes Mal mit − und + ein.</translation>
    </message>
    <message>
        <source>When you are ready, Today has a practice for you.</source>
        <translation>Wenn Sie bereit sind, wartet unter „Heute“ eine Übung.</translation>
    </message>
    <message>
        <source>Come back tomorrow: Today will have something different for you.</source>
        <translation>Kommen Sie morgen wieder: Unter „Heute“ wartet dann etwas anderes.</translation>
    </message>
    <message>
        <source>Tomorrow, or whenever you are back: “{title}”.</source>
        <translation>Morgen, oder wann immer Sie wiederkommen: „{title}“.</translation>
    </message>
    <message>
        <source>When you are ready, Today has day {day} of the course: “{title}”.</source>
        <translation>Wenn Sie bereit sind, wartet unter „Heute“ Tag {day} des Kurses: „{title}“.</translation>
    </message>
    <message>
        <source>These minutes count, with or without a sensor.</source>
        <translation>Diese Minuten zählen, mit oder ohne Sensor.</translation>
    </message>
    <message>
        <source>You kept the breath slow.</source>
        <translation>Sie haben durchweg langsam geatmet.</translation>
    </message>
    <message>
        <source>{file} is too large to be a programme; choose a .toml file of stages.</source>
        <translation>{file} ist zu groß für ein Programm; wählen Sie eine .toml-Datei mit Phasen.</translation>
    </message>
    <message>
        <source>{file}, line {line}, is not UTF-8 text; save the file as UTF-8.</source>
        <translation>{file}, Zeile {line}, ist kein UTF-8-Text; speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>{file}, line {line}, has a key with many dots; write plain keys, like `minutes = 5`.</source>
        <translation>{file}, Zeile {line}, hat einen Schlüssel mit vielen Punkten; schreiben Sie einfache Schlüssel wie `minutes = 5`.</translation>
    </message>
    <message>
        <source>{file} is not valid TOML: {reason}; put text in straight quotes, and write decimals with a point.</source>
        <translation>{file} ist kein gültiges TOML: {reason}; setzen Sie Text in gerade Anführungszeichen und schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>1 to {most} sections that each begin with [[stage]]</source>
        <translation>1 bis {most} Blöcke, die je mit [[stage]] beginnen</translation>
    </message>
    <message>
        <source>{file}, stage {number}</source>
        <translation>{file}, Phase {number}</translation>
    </message>
    <message>
        <source>&quot;stepped&quot; or &quot;sliding&quot;</source>
        <translation>&quot;stepped&quot; oder &quot;sliding&quot;</translation>
    </message>
    <message>
        <source>something other than &quot;Pause&quot;, which marks time that does not count</source>
        <translation>etwas anderes als &quot;Pause&quot;, das nicht zählende Zeit kennzeichnet</translation>
    </message>
    <message>
        <source>left out where the pace is &quot;free&quot;</source>
        <translation>keine Angabe, wenn das Tempo &quot;free&quot; ist</translation>
    </message>
    <message>
        <source>left out where there is feedback, which is always practice</source>
        <translation>keine Angabe bei Feedback, das immer als Übung zählt</translation>
    </message>
    <message>
        <source>&quot;arithmetic&quot; or &quot;colour-word&quot;</source>
        <translation>&quot;arithmetic&quot; oder &quot;colour-word&quot;</translation>
    </message>
    <message>
        <source>left out of a task, which has no guide or feedback and is no practice</source>
        <translation>keine Angabe bei einer Aufgabe, die weder Führung noch Feedback hat und keine Übung ist</translation>
    </message>
    <message>
        <source>the seconds with the guide and without it, such as [30, 20], each from {low} to {high}</source>
        <translation>die Sekunden mit und ohne Führung, etwa [30, 20], je {low} bis {high}</translation>
    </message>
    <message>
        <source>the seconds of in, hold, out and hold, such as [4, 0, 6, 0], that make {slowest:g} to {fastest:g} breaths a minute</source>
        <translation>die Sekunden für Ein, Halten, Aus und Halten, etwa [4, 0, 6, 0], die {slowest:g} bis {fastest:g} Atemzüge pro Minute ergeben</translation>
    </message>
    <message>
        <source>&quot;own&quot;, &quot;free&quot;, or a number of {slowest:g} to {fastest:g} breaths a minute</source>
        <translation>&quot;own&quot;, &quot;free&quot; oder eine Zahl von {slowest:g} bis {fastest:g} Atemzügen pro Minute</translation>
    </message>
    <message>
        <source>{place}: the key `{key}` is not known here; write `{near}`.</source>
        <translation>{place}: Der Schlüssel `{key}` ist hier unbekannt; schreiben Sie `{near}`.</translation>
    </message>
    <message>
        <source>{place}: the key `{key}` is not known here; use one of {keys}.</source>
        <translation>{place}: Der Schlüssel `{key}` ist hier unbekannt; verwenden Sie einen von {keys}.</translation>
    </message>
    <message>
        <source>{place}: `{key}` is wrong; it must be {wanted}.</source>
        <translation>{place}: `{key}` ist falsch; erwartet: {wanted}.</translation>
    </message>
    <message>
        <source>{place}: `{key}` is missing; it must be {wanted}.</source>
        <translation>{place}: `{key}` fehlt; erwartet: {wanted}.</translation>
    </message>
    <message>
        <source>{place}: `{first}` and `{second}` are both given; keep one of them.</source>
        <translation>{place}: `{first}` und `{second}` sind beide angegeben; behalten Sie eines.</translation>
    </message>
    <message>
        <source>a few words in quotes</source>
        <translation>ein paar Wörter in Anführungszeichen</translation>
    </message>
    <message>
        <source>text in quotes, of at most {longest} characters</source>
        <translation>Text in Anführungszeichen, höchstens {longest} Zeichen</translation>
    </message>
    <message>
        <source>a number from {low:g} to {high:g}, without quotes</source>
        <translation>eine Zahl von {low:g} bis {high:g}, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>Find your pace: further</source>
        <translation>Tempo finden: Fortsetzung</translation>
    </message>
    <message>
        <source>Follow the guide gently. If it is a strain, or you feel dizzy, finish here.</source>
        <translation>Folgen Sie sanft der Führung. Wenn es anstrengt oder Ihnen schwindlig wird, hören Sie hier auf.</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Einstimmen</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Gleiten</translation>
    </message>
    <message>
        <source>Breathe as you like for a moment.</source>
        <translation>Atmen Sie einen Moment, wie Sie mögen.</translation>
    </message>
    <message>
        <source>{rate:g} a minute</source>
        <translation>{rate:g} pro Minute</translation>
    </message>
    <message>
        <source>The peak very likely lies between {low:.1f} and {high:.1f}.</source>
        <translation>Der Gipfel liegt sehr wahrscheinlich zwischen {low:.1f} und {high:.1f}.</translation>
    </message>
    <message>
        <source>The test goes no further, so train at {pace:.1f} if that is comfortable.</source>
        <translation>Weiter geht der Test nicht; üben Sie mit {pace:.1f}, wenn das angenehm ist.</translation>
    </message>
    <message>
        <source>Meanwhile, train at {pace:.1f} breaths a minute.</source>
        <translation>Üben Sie vorerst mit {pace:.1f} Atemzügen pro Minute.</translation>
    </message>
    <message>
        <source>The breath was not measured, so following is judged from the heart.</source>
        <translation>Die Atmung wurde nicht gemessen; das Mitatmen wird am Herzen beurteilt.</translation>
    </message>
    <message>
        <source>The breath was measured.</source>
        <translation>Die Atmung wurde gemessen.</translation>
    </message>
    <message>
        <source>Where it was lost, following is judged from the heart.</source>
        <translation>Wo sie fehlte, wird das Mitatmen am Herzen beurteilt.</translation>
    </message>
    <message>
        <source>A strap&apos;s delay lowers every phase.</source>
        <translation>Die Verzögerung eines Brustgurts senkt jeden Phasenwinkel.</translation>
    </message>
    <message>
        <source>The heart rate rose and fell most at about {best:.1f} breaths a minute.</source>
        <translation>Die Herzrate stieg und fiel bei etwa {best:.1f} Atemzügen pro Minute am stärksten.</translation>
    </message>
    <message>
        <source>No one pace stood out from the others. Keep to one that feels comfortable, or try again another day.</source>
        <translation>Kein Tempo hob sich ab. Bleiben Sie bei einem angenehmen oder versuchen Sie es an einem anderen Tag.</translation>
    </message>
    <message>
        <source>The wave was largest towards the slow end, near {best:.1f} a minute, so the best pace may be that or slower still.</source>
        <translation>Die Welle war am langsamen Ende am größten, nahe {best:.1f} pro Minute; das beste Tempo kann dieses oder ein noch langsameres sein.</translation>
    </message>
    <message>
        <source>The wave was largest towards the fast end, near {best:.1f} a minute, so the best pace may be that or faster still.</source>
        <translation>Die Welle war am schnellen Ende am größten, nahe {best:.1f} pro Minute; das beste Tempo kann dieses oder ein noch schnelleres sein.</translation>
    </message>
    <message>
        <source>The breathing did not keep to the guide for enough of the test. Practise breathing gently with the guide, then try again.</source>
        <translation>Die Atmung folgte der Führung nicht lange genug. Üben Sie, sanft mit der Führung zu atmen, und versuchen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>The heart rate did not move with the guide for enough of the test. Practise breathing gently with the guide, then try again.</source>
        <translation>Die Herzrate ging nicht lange genug mit der Führung mit. Üben Sie, sanft mit der Führung zu atmen, und versuchen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>There were too few steady beats to compare the paces. Check that the sensor is snug, and take the test to its end.</source>
        <translation>Zu wenige stabile Schläge, um die Tempi zu vergleichen. Prüfen Sie den Sitz des Sensors und machen Sie den Test bis zum Ende.</translation>
    </message>
    <message>
        <source>Timed arithmetic</source>
        <translation>Rechnen auf Zeit</translation>
    </message>
    <message>
        <source>Colour-word task</source>
        <translation>Farb-Wort-Aufgabe</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>The sensor feels no finger; rest a fingertip on it lightly.</source>
        <translation>Der Sensor spürt keinen Finger; legen Sie eine Fingerkuppe leicht auf.</translation>
    </message>
    <message>
        <source>The signal is a flat line; rest a fingertip on the sensor and check its wires.</source>
        <translation>Der Sensor liefert kein Signal; legen Sie eine Fingerkuppe auf und prüfen Sie die Kabel.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; press more lightly and shade the sensor.</source>
        <translation>Das Signal ist übersteuert; drücken Sie leichter und schirmen Sie den Sensor vor Licht ab.</translation>
    </message>
    <message>
        <source>The signal is only mains flicker; shade the sensor from lamps.</source>
        <translation>Das Signal ist nur Netzflimmern; schirmen Sie den Sensor vor Lampen ab.</translation>
    </message>
    <message>
        <source>No pulse can be made out; warm the hand, keep it still and press lightly.</source>
        <translation>Der Sensor erkennt keinen Puls; wärmen Sie die Hand, halten Sie still und drücken Sie leicht.</translation>
    </message>
    <message>
        <source>An electrode is off; press each one back onto clean skin.</source>
        <translation>Eine Elektrode ist ab; drücken Sie jede wieder auf saubere Haut.</translation>
    </message>
    <message>
        <source>The signal is a flat line; check the electrodes and the wire to the board&apos;s input.</source>
        <translation>Der Sensor liefert kein Signal; prüfen Sie die Elektroden und das Kabel zum Eingang des Boards.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; sit still and use fresh electrodes.</source>
        <translation>Das Signal ist übersteuert; sitzen Sie still und verwenden Sie frische Elektroden.</translation>
    </message>
    <message>
        <source>The signal is only mains hum; check all three electrodes and unplug the charger.</source>
        <translation>Das Signal ist nur Netzbrummen; prüfen Sie alle drei Elektroden und ziehen Sie das Ladegerät ab.</translation>
    </message>
    <message>
        <source>No heartbeat can be made out; sit still, relax the arms and check the electrodes.</source>
        <translation>Der Sensor erkennt keinen Herzschlag; sitzen Sie still, lockern Sie die Arme und prüfen Sie die Elektroden.</translation>
    </message>
    <message>
        <source>{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; record at {lowest_hz} Hz or more, or give the true rate with --rate.</source>
        <translation>{rate_hz:.4g} Werte pro Sekunde sind zu wenig, um die Schläge ({signal}) genau zu bestimmen; zeichnen Sie mit mindestens {lowest_hz} Hz auf oder geben Sie die richtige Rate mit --rate an.</translation>
    </message>
    <message>
        <source>{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; record at {lowest_hz} Hz or more.</source>
        <translation>{rate_hz:.4g} Werte pro Sekunde sind zu wenig, um die Schläge ({signal}) genau zu bestimmen; zeichnen Sie mit mindestens {lowest_hz} Hz auf.</translation>
    </message>
    <message>
        <source>{rate_hz:.0f} samples a second cannot be right; give the true rate with --rate.</source>
        <translation>{rate_hz:.0f} Werte pro Sekunde können nicht stimmen; geben Sie die richtige Rate mit --rate an.</translation>
    </message>
    <message>
        <source>{rate_hz:.0f} samples a second cannot be right; check the rate that the file or board gives.</source>
        <translation>{rate_hz:.0f} Werte pro Sekunde können nicht stimmen; prüfen Sie die Rate, die Datei oder Board angibt.</translation>
    </message>
    <message>
        <source>{channel} is not an ECG or a pulse wave; choose another lead.</source>
        <translation>{channel} ist weder EKG noch Pulswelle; wählen Sie eine andere Ableitung.</translation>
    </message>
    <message>
        <source>{channel} shows no beats; choose another lead.</source>
        <translation>{channel} zeigt keine Schläge; wählen Sie eine andere Ableitung.</translation>
    </message>
    <message>
        <source>Looking for a breathing belt…</source>
        <translation>Atemgurt wird gesucht…</translation>
    </message>
    <message>
        <source>No belt called &quot;{name}&quot; was found, only {belts}; choose from those, or switch it on.</source>
        <translation>Kein Atemgurt namens „{name}“ gefunden, nur {belts}; wählen Sie daraus oder schalten Sie ihn ein.</translation>
    </message>
    <message>
        <source>No breathing belt was found; switch it on and close any other app that uses it.</source>
        <translation>Kein Atemgurt gefunden; schalten Sie ihn ein und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>Several belts are in range: {belts}; choose one by its name or address.</source>
        <translation>Mehrere Atemgurte sind in Reichweite: {belts}; wählen Sie einen nach Name oder Adresse.</translation>
    </message>
    <message>
        <source>The file holds half a minute of your heartbeat, the sensor&apos;s model and the software&apos;s versions, but no name or address. Heartide sends it nowhere.</source>
        <translation>Die Datei enthält eine halbe Minute Ihres Herzschlags, das Sensormodell und die Softwareversionen, aber weder Namen noch Adresse. Heartide sendet sie nirgendwohin.</translation>
    </message>
    <message>
        <source>Strap</source>
        <translation>Brustgurt</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Breathing belt</source>
        <translation>Atemgurt</translation>
    </message>
    <message>
        <source>Breath board</source>
        <translation>Atem-Board</translation>
    </message>
    <message>
        <source>firmware {version}</source>
        <translation>Firmware {version}</translation>
    </message>
    <message>
        <source>battery {percent} %</source>
        <translation>Batterie {percent} %</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat in {seconds:.0f} s, {left_out} left out</source>
        <comment>{n} beats in {seconds:.0f} s, {left_out} left out</comment>
        <translation>
            <numerusform>{n} Schlag in {seconds:.0f} s, {left_out}&#xa0;ausgelassen</numerusform>
            <numerusform>{n} Schläge in {seconds:.0f} s, {left_out}&#xa0;ausgelassen</numerusform>
        </translation>
    </message>
    <message>
        <source>The breath signal is lost; check that {name} is on and near the computer.</source>
        <translation>Das Atemsignal ist weg; prüfen Sie, ob {name} eingeschaltet und nah am Computer ist.</translation>
    </message>
    <message>
        <source>Connected to {name}.</source>
        <translation>Verbunden mit {name}.</translation>
    </message>
    <message>
        <source>The board sends no breath signal; connect the board that the belt is wired to.</source>
        <translation>Das Board sendet kein Atemsignal; verbinden Sie das Board, an dem der Atemgurt hängt.</translation>
    </message>
    <message>
        <source>Reading the breath from channel {channel}; the board also sends {others}.</source>
        <translation>Die Atmung wird von Kanal {channel} gelesen; das Board sendet auch {others}.</translation>
    </message>
    <message>
        <source>{baud} baud</source>
        <translation>{baud} Baud</translation>
    </message>
    <message>
        <source>Connected to {port}.</source>
        <translation>Verbunden mit {port}.</translation>
    </message>
    <message>
        <source>The board finds no beats; check that the sensor sits still and touches the skin.</source>
        <translation>Das Board findet keine Schläge; prüfen Sie, ob der Sensor ruhig sitzt und die Haut berührt.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; choose ECG or PPG instead.</source>
        <translation>{port} sendet eine Kurve und keine Intervalle; wählen Sie EKG oder PPG.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} sendet eine Kurve und keine Intervalle; stellen Sie unter „Board von Hand einstellen“ Signal auf „Automatisch“.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; leave the signal unstated.</source>
        <translation>{port} sendet Intervalle und keine Kurve; geben Sie kein Signal an.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} sendet Intervalle und keine Kurve; stellen Sie unter „Board von Hand einstellen“ Signal auf „Automatisch“.</translation>
    </message>
    <message>
        <source>intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Reading channel {channel}; the board also sends {others}.</source>
        <translation>Kanal {channel} wird gelesen; das Board sendet auch {others}.</translation>
    </message>
    <message>
        <source>The board sends {measured_hz:.0f} samples a second, not the {stated_hz:g} stated; leave the rate to be measured.</source>
        <translation>Das Board sendet {measured_hz:.0f} Werte pro Sekunde, nicht die angegebenen {stated_hz:g}; lassen Sie die Rate messen.</translation>
    </message>
    <message>
        <source>a waveform at {rate:.1f} Hz</source>
        <translation>eine Kurve mit {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>{signal} at {rate:.1f} Hz</source>
        <translation>{signal} mit {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>The waveform looks like neither an ECG nor a pulse; check the sensor, or say which signal it is.</source>
        <translation>Die Kurve sieht weder nach EKG noch nach Puls aus; prüfen Sie den Sensor oder geben Sie das Signal an.</translation>
    </message>
    <message>
        <source>The board is too slow for beats to be timed; upload a sketch that sends at least {rate} samples a second, such as Heartide&apos;s own.</source>
        <translation>Das Board ist zu langsam, um Schläge genau zu bestimmen; laden Sie einen Sketch mit mindestens {rate} Werten pro Sekunde hoch, etwa den von Heartide.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose a port that `heartide devices` lists.</source>
        <translation>Den Port {port} gibt es nicht; schließen Sie das Board an und wählen Sie einen Port aus `heartide devices`.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose its port from the list of sensors.</source>
        <translation>Den Port {port} gibt es nicht; schließen Sie das Board an und wählen Sie seinen Port aus der Sensorliste.</translation>
    </message>
    <message>
        <source>Another program is using {port}; close it, such as the Arduino Serial Monitor or Plotter.</source>
        <translation>Ein anderes Programm nutzt {port}, etwa der serielle Monitor oder Plotter von Arduino; schließen Sie es.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose one that `heartide devices` lists, or replug it.</source>
        <translation>{port} funktioniert nicht als serieller Port; wählen Sie einen aus `heartide devices` oder stecken Sie neu ein.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose another from the list of sensors, or replug it.</source>
        <translation>{port} funktioniert nicht als serieller Port; wählen Sie einen anderen aus der Sensorliste oder stecken Sie neu ein.</translation>
    </message>
    <message>
        <source>BITalino</source>
        <translation>BITalino</translation>
    </message>
    <message>
        <source>A BITalino has no channel “{channel}”; choose one of A1 to A6.</source>
        <translation>Ein BITalino hat keinen Kanal „{channel}“; wählen Sie A1 bis A6.</translation>
    </message>
    <message>
        <source>Chords</source>
        <translation>Chords</translation>
    </message>
    <message>
        <source>CMS50D+, older protocol</source>
        <translation>CMS50D+, älteres Protokoll</translation>
    </message>
    <message>
        <source>CMS50D+, version 7</source>
        <translation>CMS50D+, Version 7</translation>
    </message>
    <message>
        <source>An interval per line</source>
        <translation>Ein Intervall je Zeile</translation>
    </message>
    <message>
        <source>A number per line</source>
        <translation>Eine Zahl je Zeile</translation>
    </message>
    <message>
        <source>Numbers on one endless line</source>
        <translation>Zahlen in einer Endloszeile</translation>
    </message>
    <message>
        <source>Serial Plotter or labelled lines</source>
        <translation>Serieller Plotter oder benannte Werte</translation>
    </message>
    <message>
        <source>PulseSensor, plotter mode</source>
        <translation>PulseSensor, Plotter-Modus</translation>
    </message>
    <message>
        <source>PulseSensor, visualiser mode</source>
        <translation>PulseSensor, Visualizer-Modus</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; give it as --breath, beside a source of beats.</source>
        <translation>Das Board sendet nur ein Atemsignal; geben Sie es mit --breath an, neben einer Quelle für Schläge.</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; connect a heart sensor beside it.</source>
        <translation>Das Board sendet nur ein Atemsignal; verbinden Sie zusätzlich einen Herzsensor.</translation>
    </message>
    <message>
        <source>The board sends no channel “{channel}”; choose one of: {choices}.</source>
        <translation>Das Board sendet keinen Kanal „{channel}“; wählen Sie aus: {choices}.</translation>
    </message>
    <message>
        <source>Nothing comes from {port}; check the port, and the board&apos;s power and sketch.</source>
        <translation>Von {port} kommt nichts; prüfen Sie den Port sowie Strom und Sketch des Boards.</translation>
    </message>
    <message>
        <source>What {port} sends is not “{protocol}”; leave the protocol and the baud to be recognised.</source>
        <translation>Was {port} sendet, ist nicht „{protocol}“; lassen Sie Protokoll und Baudrate automatisch erkennen.</translation>
    </message>
    <message>
        <source>{port} sends “{line}”, which is neither a waveform nor beat intervals; check the sensor&apos;s wires, or upload a sketch that prints each sample.</source>
        <translation>{port} sendet „{line}“, also weder Kurve noch Schlagintervalle; prüfen Sie die Kabel des Sensors oder laden Sie einen Sketch hoch, der jeden Messwert ausgibt.</translation>
    </message>
    <message>
        <source>What {port} sends cannot be read; give its true baud, or upload Heartide&apos;s sketch.</source>
        <translation>Was {port} sendet, ist nicht lesbar; geben Sie die richtige Baudrate an oder laden Sie Heartides Sketch hoch.</translation>
    </message>
    <message>
        <source>“{protocol}” is no protocol; choose one of: {choices}.</source>
        <translation>„{protocol}“ ist kein Protokoll; wählen Sie aus: {choices}.</translation>
    </message>
    <message>
        <source>1200 baud would send some boards into their bootloader; use a faster one.</source>
        <translation>1200 Baud schicken manche Boards in den Bootloader; wählen Sie eine höhere Rate.</translation>
    </message>
    <message>
        <source>Listening to {port}…</source>
        <translation>Warten auf Daten von {port}…</translation>
    </message>
    <message>
        <source>The board on {port} was unplugged; plug it back in to go on.</source>
        <translation>Das Board an {port} wurde abgezogen; stecken Sie es wieder ein, um fortzufahren.</translation>
    </message>
    <message>
        <source>{port} went dead before a board was found; check its cable.</source>
        <translation>{port} fiel aus, bevor ein Board gefunden wurde; prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The board on {port} has gone quiet; check its sensor and its power.</source>
        <translation>Das Board an {port} sendet nicht mehr; prüfen Sie Sensor und Strom.</translation>
    </message>
    <message>
        <source>Guide only</source>
        <translation>Nur Führung</translation>
    </message>
    <message>
        <source>{text!r} is not an OSC address; give a port from 1 to {highest_port}, or a host and port such as 192.168.1.20:9000.</source>
        <translation>{text!r} ist keine OSC-Adresse; geben Sie einen Port von 1 bis {highest_port} an oder Host und Port wie 192.168.1.20:9000.</translation>
    </message>
    <message>
        <source>LSL needs the pylsl library; {way_out}.</source>
        <translation>LSL braucht das Paket pylsl; {way_out}.</translation>
    </message>
    <message>
        <source>LSL needs liblsl, which pylsl could not load; run pip install --upgrade pylsl, or conda install -c conda-forge liblsl.</source>
        <translation>LSL braucht liblsl, das pylsl nicht laden konnte; führen Sie pip install --upgrade pylsl oder conda install -c conda-forge liblsl aus.</translation>
    </message>
    <message>
        <source>LSL needs the liblsl library, which could not be loaded; ask whoever installed Heartide to add it.</source>
        <translation>LSL braucht die Programmbibliothek liblsl, die sich nicht laden ließ; bitten Sie die Person, die Heartide installiert hat, sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>The LSL streams could not be opened; check the firewall and the ports in lsl_api.cfg.</source>
        <translation>Die LSL-Streams ließen sich nicht öffnen; prüfen Sie die Firewall und die Ports in lsl_api.cfg.</translation>
    </message>
    <message>
        <source>OSC cannot be sent to {address} ({reason}); check the address and the network while Heartide keeps trying.</source>
        <translation>OSC lässt sich nicht an {address} senden ({reason}); prüfen Sie Adresse und Netzwerk. Heartide versucht es weiter.</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; run `sudo usermod -aG {group} $USER` and log in again.</source>
        <translation>Sie dürfen {path} nicht verwenden; führen Sie `sudo usermod -aG {group} $USER` aus und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; ask an administrator for read and write access to it.</source>
        <translation>Sie dürfen {path} nicht verwenden; bitten Sie die Administration um Lese- und Schreibrechte.</translation>
    </message>
    <message>
        <source>the port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>the sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Heartide failed on what the sensor sent ({error}); save the packets, and report it.</source>
        <translation>Heartide konnte die Daten des Sensors nicht verarbeiten ({error}); wählen Sie „Pakete speichern“ und melden Sie den Fehler.</translation>
    </message>
    <message>
        <source>Replaying {name}.</source>
        <translation>{name} wird wiedergegeben.</translation>
    </message>
    <message>
        <source>In the replay of {name}: {text}</source>
        <translation>In der Wiedergabe von {name}: {text}</translation>
    </message>
    <message>
        <source>The recording has a gap here; it goes on afterwards.</source>
        <translation>Die Aufzeichnung hat hier eine Lücke; danach geht sie weiter.</translation>
    </message>
    <message>
        <source>Starts ordinary, and settles within two minutes of following the pacer</source>
        <translation>Beginnt gewöhnlich und schwingt sich mit der Atemführung binnen zwei Minuten ein</translation>
    </message>
    <message>
        <source>A fast, rigid rhythm that gains little from the pacer</source>
        <translation>Ein schneller, starrer Rhythmus, dem die Atemführung wenig bringt</translation>
    </message>
    <message>
        <source>A trainee with a few early beats a minute, each followed by a pause</source>
        <translation>Einige frühe Schläge pro Minute, jeder gefolgt von einer Pause</translation>
    </message>
    <message>
        <source>Simulated trainee</source>
        <translation>Simulierte Person</translation>
    </message>
    <message>
        <source>Simulated stressed</source>
        <translation>Simulation: Stress</translation>
    </message>
    <message>
        <source>Simulated ectopic</source>
        <translation>Simulation: Extraschläge</translation>
    </message>
    <message>
        <source>The simulator has no profile {profile!r}; choose one of {choices}.</source>
        <translation>Der Simulator hat kein Profil {profile!r}; wählen Sie aus {choices}.</translation>
    </message>
    <message>
        <source>Simulated {profile}</source>
        <translation>Simulation: {profile}</translation>
    </message>
    <message>
        <source>These heartbeats are simulated, not measured.</source>
        <translation>Diese Herzschläge sind simuliert, nicht gemessen.</translation>
    </message>
    <message>
        <source>Simulated breath</source>
        <translation>Simulierte Atmung</translation>
    </message>
    <message>
        <source>This breath is simulated, not measured.</source>
        <translation>Diese Atmung ist simuliert, nicht gemessen.</translation>
    </message>
    <message>
        <source>Looking for {name}…</source>
        <translation>{name} wird gesucht…</translation>
    </message>
    <message>
        <source>Connecting to {name}…</source>
        <translation>Verbindung mit {name}…</translation>
    </message>
    <message>
        <source>{name} asks to be paired.</source>
        <translation>{name} möchte gekoppelt werden.</translation>
    </message>
    <message>
        <source>Reconnecting to {name}…</source>
        <translation>Neue Verbindung mit {name}…</translation>
    </message>
    <message>
        <source>The strap has no contact with the skin; moisten its electrodes and tighten it.</source>
        <translation>Der Brustgurt hat keinen Hautkontakt; feuchten Sie die Elektroden an und ziehen Sie ihn fester.</translation>
    </message>
    <message>
        <source>This sensor sends no beat intervals, only a heart rate; use a chest strap instead.</source>
        <translation>Dieser Sensor sendet keine Schlagintervalle, nur die Herzrate; verwenden Sie einen Brustgurt.</translation>
    </message>
    <message>
        <source>This sensor works its intervals out from its heart rate instead of measuring them, so they cannot be scored; use a chest strap that measures each beat.</source>
        <translation>Dieser Sensor errechnet seine Intervalle aus der Herzrate, statt sie zu messen, daher sind sie nicht bewertbar; verwenden Sie einen Brustgurt, der jeden Schlag misst.</translation>
    </message>
    <message>
        <source>This sensor sends the same intervals more than once, so they cannot be scored; update its firmware or use another strap.</source>
        <translation>Dieser Sensor sendet dieselben Intervalle mehrfach, daher sind sie nicht bewertbar; aktualisieren Sie seine Firmware oder verwenden Sie einen anderen Gurt.</translation>
    </message>
    <message>
        <source>Signal lost; check that {name} is in place and near the computer.</source>
        <translation>Signal verloren; prüfen Sie, ob {name} richtig sitzt und nah am Computer ist.</translation>
    </message>
    <message>
        <source>This sensor offers no ECG, so only its intervals are recorded; for an ECG, use a Polar H10.</source>
        <translation>Dieser Sensor bietet kein EKG, daher werden nur Intervalle aufgezeichnet; für ein EKG verwenden Sie einen Polar H10.</translation>
    </message>
    <message>
        <source>The strap did not start its motion sensor, so it cannot measure the breath; its beats go on.</source>
        <translation>Der Brustgurt hat seinen Bewegungssensor nicht gestartet und misst daher keine Atmung; die Schläge laufen weiter.</translation>
    </message>
    <message>
        <source>The strap measures the breath only once it is paired; its beats go on. Pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>Der Brustgurt misst den Atem erst nach dem Koppeln; Schläge sendet er weiter. Koppeln Sie ihn in den Bluetooth-Einstellungen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; take it off its charger, then connect again.</source>
        <translation>Der Brustgurt hat sein EKG nicht gestartet, daher werden nur Intervalle aufgezeichnet; nehmen Sie ihn vom Ladegerät und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>Der Brustgurt hat sein EKG nicht gestartet, daher werden nur Intervalle aufgezeichnet; koppeln Sie ihn in den Bluetooth-Einstellungen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; close any other app that uses it, then connect again.</source>
        <translation>Der Brustgurt hat sein EKG nicht gestartet, daher werden nur Intervalle aufgezeichnet; schließen Sie andere Apps, die ihn nutzen, und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; take it off its charger, then connect again.</source>
        <translation>Der Sensor misst keine Pulsintervalle; nehmen Sie ihn vom Ladegerät und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>Der Sensor misst keine Pulsintervalle; koppeln Sie ihn in den Bluetooth-Einstellungen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; close any other app that uses it, then connect again.</source>
        <translation>Der Sensor misst keine Pulsintervalle; schließen Sie andere Apps, die ihn nutzen, und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>Bluetooth is switched off; switch it on in the system settings.</source>
        <translation>Bluetooth ist aus; schalten Sie es in den Systemeinstellungen ein.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter; plug in one that supports Bluetooth 4.0 or later.</source>
        <translation>Dieser Computer hat keinen Bluetooth-Adapter; schließen Sie einen für Bluetooth 4.0 oder neuer an.</translation>
    </message>
    <message>
        <source>This Bluetooth adapter cannot reach Low Energy sensors; use one for Bluetooth 4.0 or later.</source>
        <translation>Dieser Bluetooth-Adapter erreicht keine Low-Energy-Sensoren; verwenden Sie einen für Bluetooth 4.0 oder neuer.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it under System Settings, Privacy &amp; Security, Bluetooth.</source>
        <translation>Heartide darf Bluetooth nicht verwenden; erlauben Sie es unter Systemeinstellungen, Datenschutz &amp; Sicherheit, Bluetooth.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; run `sudo usermod -aG bluetooth $USER` and log in again.</source>
        <translation>Heartide darf Bluetooth nicht verwenden; führen Sie `sudo usermod -aG bluetooth $USER` aus und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it in the system&apos;s privacy settings.</source>
        <translation>Heartide darf Bluetooth nicht verwenden; erlauben Sie es in den Datenschutzeinstellungen des Systems.</translation>
    </message>
    <message>
        <source>Bluetooth is out of reach because the D-Bus system bus is not running; start dbus, then bluetooth.</source>
        <translation>Bluetooth ist nicht erreichbar, weil der D-Bus-Systembus nicht läuft; starten Sie dbus, dann bluetooth.</translation>
    </message>
    <message>
        <source>The Bluetooth service is not running; install BlueZ and run `sudo systemctl start bluetooth`.</source>
        <translation>Der Bluetooth-Dienst läuft nicht; installieren Sie BlueZ und führen Sie `sudo systemctl start bluetooth` aus.</translation>
    </message>
    <message>
        <source>Bluetooth is not responding; switch it off and on again.</source>
        <translation>Bluetooth reagiert nicht; schalten Sie es aus und wieder ein.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}), and Heartide supports it only from Windows 11 on; update Windows, or use a board on a serial port.</source>
        <translation>Bluetooth schlug fehl ({reason}), und Heartide unterstützt es erst ab Windows 11; aktualisieren Sie Windows oder verwenden Sie ein Board an einem seriellen Port.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}); switch it off and on again.</source>
        <translation>Bluetooth-Fehler ({reason}); schalten Sie es aus und wieder ein.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, or add --pair.</source>
        <translation>{name} möchte gekoppelt werden; tun Sie das in den Bluetooth-Einstellungen oder ergänzen Sie --pair.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} möchte gekoppelt werden; tun Sie das in den Bluetooth-Einstellungen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>{name} offers no heart-rate measurement; switch on its heart-rate mode or use a chest strap.</source>
        <translation>{name} bietet keine Herzratenmessung; schalten Sie den Herzfrequenzmodus ein oder verwenden Sie einen Brustgurt.</translation>
    </message>
    <message>
        <source>{name} did not answer; bring it closer and close any other app that uses it.</source>
        <translation>{name} antwortet nicht; bringen Sie den Sensor näher und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>{name} has forgotten this computer; remove it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} kennt diesen Computer nicht mehr; entfernen Sie den Sensor in den Bluetooth-Einstellungen und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>{name} failed to connect ({reason}); bring it closer and close any other app that uses it.</source>
        <translation>{name} ließ sich nicht verbinden ({reason}); bringen Sie den Sensor näher und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>{name} offers no breath measurement; switch it off and on again.</source>
        <translation>{name} bietet keine Atemmessung; schalten Sie den Sensor aus und wieder ein.</translation>
    </message>
    <message>
        <source>This optical sensor takes about 25 s to start and then sends its beats in batches, so feedback lags by 5 s or more; keep still, or use a chest strap for feedback on each beat.</source>
        <translation>Dieser optische Sensor braucht etwa 25 s zum Start und sendet die Schläge dann gebündelt, sodass das Feedback 5 s oder mehr nachhinkt; halten Sie still oder verwenden Sie für Feedback bei jedem Schlag einen Brustgurt.</translation>
    </message>
    <message>
        <source>The sensor is finding your pulse; keep still for about 25 s.</source>
        <translation>Der Sensor sucht Ihren Puls; halten Sie etwa 25 s still.</translation>
    </message>
    <message>
        <source>The sensor finds no pulse; wear it snugly and keep the arm still.</source>
        <translation>Der Sensor findet keinen Puls; tragen Sie ihn eng und halten Sie den Arm still.</translation>
    </message>
    <message>
        <source>The sensor has no contact with the skin; tighten its band.</source>
        <translation>Der Sensor hat keinen Hautkontakt; ziehen Sie das Band fester.</translation>
    </message>
    <message>
        <source>The pulse is unclear; keep the arm still and tighten the band.</source>
        <translation>Das Pulssignal ist unklar; halten Sie den Arm still und ziehen Sie das Band fester.</translation>
    </message>
    <message>
        <source>Looking for a heart-rate strap…</source>
        <translation>Brustgurt wird gesucht…</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found, only {straps}; choose from those, or put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Kein Brustgurt namens „{name}“ gefunden, nur {straps}; wählen Sie daraus, oder legen Sie ihn mit feuchten Elektroden an und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Kein Brustgurt namens „{name}“ gefunden; legen Sie ihn mit feuchten Elektroden an und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>No heart-rate strap was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Kein Brustgurt gefunden; legen Sie ihn mit feuchten Elektroden an und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>Several straps are in range: {straps}; choose one by its name or address.</source>
        <translation>Mehrere Brustgurte sind in Reichweite: {straps}; wählen Sie einen nach Name oder Adresse.</translation>
    </message>
    <message>
        <source>Unnamed heart-rate sensor</source>
        <translation>Unbenannter Herzsensor</translation>
    </message>
    <message>
        <source>Bluetooth strap</source>
        <translation>Bluetooth-Brustgurt</translation>
    </message>
    <message>
        <source>Baseline, training, recovery</source>
        <translation>Baseline, Training, Erholung</translation>
    </message>
    <message>
        <source>A clinic session: rest, paced training, and rest again, to be compared stage by stage.</source>
        <translation>Eine Praxissitzung: Ruhe, geführtes Training und wieder Ruhe, zum Vergleich Phase für Phase.</translation>
    </message>
    <message>
        <source>Sit still, do not talk, and breathe as you always do.</source>
        <translation>Sitzen Sie still und schweigend. Atmen Sie wie immer.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Atmen Sie sanft mit der Führung.</translation>
    </message>
    <message>
        <source>Let the breath go its own way again, and sit still.</source>
        <translation>Lassen Sie den Atem wieder frei fließen und sitzen Sie still.</translation>
    </message>
    <message>
        <source>Box breathing</source>
        <translation>Box-Atmung</translation>
    </message>
    <message>
        <source>In, hold, out and hold, four seconds each. The holds flatten the wave, so expect a lower score.</source>
        <translation>Ein, halten, aus, halten, je vier Sekunden. Das Halten flacht die Welle ab; der Wert fällt daher niedriger aus.</translation>
    </message>
    <message>
        <source>Breathe as you like. In a moment: in, hold, out, hold.</source>
        <translation>Atmen Sie frei. Gleich: ein, halten, aus, halten.</translation>
    </message>
    <message>
        <source>Hold softly, without closing your throat. Skip a hold whenever you need air.</source>
        <translation>Halten Sie weich, ohne die Kehle zu schließen. Lassen Sie das Halten aus, wenn Sie Luft brauchen.</translation>
    </message>
    <message>
        <source>Your breath moves your heart</source>
        <translation>Ihr Atem bewegt Ihr Herz</translation>
    </message>
    <message>
        <source>Your heart speeds up a little as you breathe in, and slows as you breathe out. Today you meet that wave. All you need do is breathe gently with the guide.</source>
        <translation>Beim Einatmen wird Ihr Herz etwas schneller, beim Ausatmen langsamer. Heute lernen Sie diese Welle kennen. Atmen Sie einfach sanft mit der Führung.</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Ankommen</translation>
    </message>
    <message>
        <source>Sit comfortably, with your feet on the floor.
There is nothing to get right.</source>
        <translation>Sitzen Sie bequem, die Füße auf dem Boden.
Sie können nichts falsch machen.</translation>
    </message>
    <message>
        <source>Slow down</source>
        <translation>Langsamer werden</translation>
    </message>
    <message>
        <source>Breathe gently in as the guide rises, and out as it falls.
If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Sanft einatmen, wenn die Führung steigt, ausatmen, wenn sie sinkt.
Bei Schwindel leichter atmen oder aufhören.</translation>
    </message>
    <message>
        <source>The wave</source>
        <translation>Die Welle</translation>
    </message>
    <message>
        <source>The line below is your heart rate.
See whether it climbs as you breathe in, and sinks as you breathe out.</source>
        <translation>Die Linie unten ist Ihre Herzrate.
Steigt sie beim Einatmen, und sinkt sie beim Ausatmen?</translation>
    </message>
    <message>
        <source>Rest two fingers on your wrist, below the thumb.
You may feel the pulse quicken as you breathe in.</source>
        <translation>Legen Sie zwei Finger ans Handgelenk, unter den Daumen.
Vielleicht wird der Puls beim Einatmen spürbar schneller.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Ausklang</translation>
    </message>
    <message>
        <source>Let the breath go its own way.
The wave is still there, only smaller.</source>
        <translation>Lassen Sie den Atem frei fließen.
Die Welle ist noch da, nur kleiner.</translation>
    </message>
    <message>
        <source>Filled dots and hollow dots</source>
        <translation>Gefüllte und hohle Punkte</translation>
    </message>
    <message>
        <source>With a sensor, each heartbeat leaves a dot: filled while the wave runs on, hollow where it turns. Every breath turns twice, so a hollow dot is no mistake. Today, notice the turns.</source>
        <translation>Mit Sensor hinterlässt jeder Herzschlag einen Punkt: gefüllt, solange die Welle weiterläuft, hohl, wo sie umkehrt. Jeder Atemzug kehrt zweimal um; hohl ist also kein Fehler. Achten Sie heute auf die Umkehr.</translation>
    </message>
    <message>
        <source>Everyday breath</source>
        <translation>Alltagsatem</translation>
    </message>
    <message>
        <source>Breathe as you always do.
Quick breaths turn often, so many dots are hollow.</source>
        <translation>Atmen Sie wie immer.
Schneller Atem kehrt oft um, daher sind viele Punkte hohl.</translation>
    </message>
    <message>
        <source>Breathe as you always do.
Notice how often the breath turns around.</source>
        <translation>Atmen Sie wie immer.
Achten Sie darauf, wie oft der Atem umkehrt.</translation>
    </message>
    <message>
        <source>Filled dots</source>
        <translation>Gefüllte Punkte</translation>
    </message>
    <message>
        <source>Follow the guide gently.
A long breath makes a run of filled dots.</source>
        <translation>Folgen Sie sanft der Führung.
Ein langer Atemzug ergibt eine Serie gefüllter Punkte.</translation>
    </message>
    <message>
        <source>Follow the guide gently.
Notice the long, smooth run between two turns.</source>
        <translation>Folgen Sie sanft der Führung.
Spüren Sie den langen, glatten Weg von Umkehr zu Umkehr.</translation>
    </message>
    <message>
        <source>Hollow dots</source>
        <translation>Hohle Punkte</translation>
    </message>
    <message>
        <source>Look for a hollow dot near the top and the bottom of each breath.
That is the wave turning, just as it should.</source>
        <translation>Suchen Sie oben und unten in jedem Atemzug einen hohlen Punkt.
Dort kehrt die Welle um, ganz wie sie soll.</translation>
    </message>
    <message>
        <source>Feel the moment when in becomes out, and out becomes in.
Let each turn be round and unhurried.</source>
        <translation>Spüren Sie, wie aus Ein Aus wird und aus Aus Ein.
Lassen Sie jede Umkehr rund und ohne Eile sein.</translation>
    </message>
    <message>
        <source>Breathe from the belly</source>
        <translation>In den Bauch atmen</translation>
    </message>
    <message>
        <source>An easy breath starts low. Rest one hand on your belly and one on your chest, and let the lower hand do most of the moving. Nothing needs pushing.</source>
        <translation>Leichter Atem beginnt unten. Legen Sie eine Hand auf den Bauch, eine auf die Brust, und lassen Sie vor allem die untere sich bewegen. Ganz ohne Druck.</translation>
    </message>
    <message>
        <source>Two hands</source>
        <translation>Zwei Hände</translation>
    </message>
    <message>
        <source>Put one hand on your belly, and one on your chest.
Which of them moves?</source>
        <translation>Legen Sie eine Hand auf den Bauch, eine auf die Brust.
Welche bewegt sich?</translation>
    </message>
    <message>
        <source>Soft belly</source>
        <translation>Weicher Bauch</translation>
    </message>
    <message>
        <source>Let your belly round gently as you breathe in.
Let it sink back as you breathe out.</source>
        <translation>Beim Einatmen wölbt sich der Bauch sanft.
Beim Ausatmen sinkt er zurück.</translation>
    </message>
    <message>
        <source>Hands down</source>
        <translation>Hände ablegen</translation>
    </message>
    <message>
        <source>Rest your hands in your lap.
Keep the breath low, and the shoulders still.</source>
        <translation>Legen Sie die Hände in den Schoß.
Der Atem bleibt unten, die Schultern bleiben ruhig.</translation>
    </message>
    <message>
        <source>A goal that follows you</source>
        <translation>Ein Ziel, das mitwandert</translation>
    </message>
    <message>
        <source>With a sensor, a small triangle marks your goal. It starts where you are today, and moves so that you are above it about two thirds of the time. There is nothing to chase.</source>
        <translation>Mit Sensor zeigt ein kleines Dreieck Ihr Ziel. Es beginnt, wo Sie heute stehen, und wandert so, dass Sie etwa zwei Drittel der Zeit darüber liegen. Sie müssen nichts erreichen.</translation>
    </message>
    <message>
        <source>Starting point</source>
        <translation>Ausgangspunkt</translation>
    </message>
    <message>
        <source>Breathe as you like.
This quiet start sets today&apos;s goal.</source>
        <translation>Atmen Sie, wie Sie mögen.
Dieser ruhige Anfang bestimmt das heutige Ziel.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Notice where you are starting from today.</source>
        <translation>Atmen Sie, wie Sie mögen.
Spüren Sie, wo Sie heute beginnen.</translation>
    </message>
    <message>
        <source>The triangle</source>
        <translation>Das Dreieck</translation>
    </message>
    <message>
        <source>The bar is your score, and the triangle is your goal.
Breathe gently, and let them move.</source>
        <translation>Der Balken ist Ihr Wert, das Dreieck Ihr Ziel.
Atmen Sie sanft und lassen Sie beide wandern.</translation>
    </message>
    <message>
        <source>Make it your goal to stay with two breaths in three.
That is plenty.</source>
        <translation>Nehmen Sie sich vor, bei zwei von drei Atemzügen mitzugehen.
Das ist reichlich.</translation>
    </message>
    <message>
        <source>Look away</source>
        <translation>Wegschauen</translation>
    </message>
    <message>
        <source>Forget the goal for a moment.
Just follow the guide.</source>
        <translation>Vergessen Sie das Ziel für einen Moment.
Folgen Sie nur der Führung.</translation>
    </message>
    <message>
        <source>Ebb and flow</source>
        <translation>Ebbe und Flut</translation>
    </message>
    <message>
        <source>Dipping under the triangle is part of it.
Carry on gently, just as you were.</source>
        <translation>Unter das Dreieck zu sinken gehört dazu.
Machen Sie sanft weiter wie bisher.</translation>
    </message>
    <message>
        <source>Losing the guide now and then is part of it.
Join it again on the next breath in.</source>
        <translation>Die Führung ab und zu zu verlieren gehört dazu.
Steigen Sie beim nächsten Einatmen wieder ein.</translation>
    </message>
    <message>
        <source>A portrait of your rhythm</source>
        <translation>Ein Porträt Ihres Rhythmus</translation>
    </message>
    <message>
        <source>With a sensor, a portrait draws each wave of your heart as a loop, and even breaths open it into a ring. Today you go between even and everyday breathing, and notice the difference.</source>
        <translation>Mit Sensor zeichnet ein Porträt jede Herzwelle als Schleife; gleichmäßiger Atem öffnet sie zum Ring. Heute wechseln Sie zwischen gleichmäßigem und Alltagsatem und achten auf den Unterschied.</translation>
    </message>
    <message>
        <source>Open the ring</source>
        <translation>Den Ring öffnen</translation>
    </message>
    <message>
        <source>Watch the violet portrait, and breathe gently with the guide.
Even breaths draw the same loop again and again.</source>
        <translation>Sehen Sie aufs violette Porträt und atmen Sie sanft mit.
Gleichmäßiger Atem zeichnet immer dieselbe Schleife.</translation>
    </message>
    <message>
        <source>Picture each breath as a circle: up one side, down the other.
Draw it gently, the same size each time.</source>
        <translation>Denken Sie sich jeden Atemzug als Kreis: hinauf und hinab.
Zeichnen Sie ihn sanft, jedes Mal gleich groß.</translation>
    </message>
    <message>
        <source>Let it go</source>
        <translation>Loslassen</translation>
    </message>
    <message>
        <source>Breathe as you like, and see the loops shrink or tangle.
A portrait is a picture, never a score.</source>
        <translation>Atmen Sie frei: Die Schleifen schrumpfen oder verheddern sich.
Ein Porträt ist ein Bild, nie eine Bewertung.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Notice how no two breaths are quite the same.</source>
        <translation>Atmen Sie, wie Sie mögen.
Kein Atemzug gleicht ganz dem anderen.</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Wieder öffnen</translation>
    </message>
    <message>
        <source>Join the guide again.
Give the ring a few breaths to come back.</source>
        <translation>Folgen Sie wieder der Führung.
Geben Sie dem Ring ein paar Atemzüge Zeit.</translation>
    </message>
    <message>
        <source>Join the guide again.
Give the circle a few breaths to become round.</source>
        <translation>Folgen Sie wieder der Führung.
Nach ein paar Atemzügen wird der Kreis rund.</translation>
    </message>
    <message>
        <source>Lighter than you think</source>
        <translation>Leichter als gedacht</translation>
    </message>
    <message>
        <source>Slow breathing needs no extra air. Big breaths can make you dizzy or tingly, so today you practise small, quiet ones. You start a little quicker than usual, and ease down.</source>
        <translation>Langsames Atmen braucht nicht mehr Luft. Große Atemzüge können Schwindel oder Kribbeln auslösen; heute üben Sie daher kleine, leise. Sie beginnen etwas schneller als sonst und werden langsamer.</translation>
    </message>
    <message>
        <source>Small breaths</source>
        <translation>Kleine Atemzüge</translation>
    </message>
    <message>
        <source>Take in only as much air as you would while reading.
Let it come gently.</source>
        <translation>Nehmen Sie nur so viel Luft wie beim Lesen.
Lassen Sie sie sanft kommen.</translation>
    </message>
    <message>
        <source>Slower, not bigger</source>
        <translation>Langsamer, nicht tiefer</translation>
    </message>
    <message>
        <source>The guide is slowing. Let the air flow more thinly to match.
If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Die Führung wird langsamer. Lassen Sie die Luft feiner strömen.
Bei Schwindel leichter atmen oder aufhören.</translation>
    </message>
    <message>
        <source>Hardly a sound</source>
        <translation>Kaum ein Laut</translation>
    </message>
    <message>
        <source>Breathe so gently that you can hardly hear it.</source>
        <translation>Atmen Sie so sanft, dass Sie es kaum hören.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>You have the basics. Today a quiet spell comes before and after your practice, so that you can notice for yourself what changes. Some days little does, and that is fine.</source>
        <translation>Die Grundlagen haben Sie. Heute gibt es vor und nach der Übung eine ruhige Weile, damit Sie selbst spüren, was sich ändert. An manchen Tagen ist es wenig, und das ist in Ordnung.</translation>
    </message>
    <message>
        <source>Sit quietly, and breathe as you like.
Notice your shoulders, your jaw and your thoughts.</source>
        <translation>Sitzen Sie ruhig und atmen Sie, wie Sie mögen.
Achten Sie auf Schultern, Kiefer und Gedanken.</translation>
    </message>
    <message>
        <source>Low in the belly, light and even.
Breathe gently with the guide.</source>
        <translation>Unten im Bauch, leicht und gleichmäßig.
Atmen Sie sanft mit der Führung.</translation>
    </message>
    <message>
        <source>Notice your shoulders, your jaw and your thoughts again.
The summary will set the three stages side by side.</source>
        <translation>Achten Sie wieder auf Schultern, Kiefer und Gedanken.
Am Ende sehen Sie die drei Phasen nebeneinander.</translation>
    </message>
    <message>
        <source>Notice your shoulders, your jaw and your thoughts again.
Is anything different?</source>
        <translation>Achten Sie wieder auf Schultern, Kiefer und Gedanken.
Ist etwas anders?</translation>
    </message>
    <message>
        <source>Find your pace</source>
        <translation>Ihr Tempo finden</translation>
    </message>
    <message>
        <source>Everyone has a pace that suits them. Try five, and notice which feels easiest. With a sensor and 20 minutes, Heartide also looks for the one at which your heart rate swings widest.</source>
        <translation>Jeder Mensch hat ein Tempo, das zu ihm passt. Probieren Sie fünf aus: Welches fällt am leichtesten? Mit Sensor und 20 Minuten sucht Heartide auch das, bei dem Ihre Herzrate am weitesten schwingt.</translation>
    </message>
    <message>
        <source>You will try five paces, each a little slower.
Notice which one feels easiest.</source>
        <translation>Sie probieren fünf Tempi, jedes etwas langsamer.
Achten Sie darauf, welches am leichtesten fällt.</translation>
    </message>
    <message>
        <source>6.5 a minute</source>
        <translation>6,5 pro Minute</translation>
    </message>
    <message>
        <source>This is 6.5 breaths a minute.
Follow it gently.</source>
        <translation>Das sind 6,5 Atemzüge pro Minute.
Gehen Sie sanft mit.</translation>
    </message>
    <message>
        <source>6 a minute</source>
        <translation>6 pro Minute</translation>
    </message>
    <message>
        <source>This is 6 breaths a minute.
Is it easier than the last, or harder?</source>
        <translation>Das sind 6 Atemzüge pro Minute.
Fällt es leichter als zuvor oder schwerer?</translation>
    </message>
    <message>
        <source>5.5 a minute</source>
        <translation>5,5 pro Minute</translation>
    </message>
    <message>
        <source>This is 5.5 breaths a minute.
Keep the breath light.</source>
        <translation>Das sind 5,5 Atemzüge pro Minute.
Atmen Sie weiter leicht.</translation>
    </message>
    <message>
        <source>5 a minute</source>
        <translation>5 pro Minute</translation>
    </message>
    <message>
        <source>This is 5 breaths a minute.
Slower needs no more air.</source>
        <translation>Das sind 5 Atemzüge pro Minute.
Langsamer braucht nicht mehr Luft.</translation>
    </message>
    <message>
        <source>One more pace to go.</source>
        <translation>Noch ein Tempo.</translation>
    </message>
    <message>
        <source>4.5 a minute</source>
        <translation>4,5 pro Minute</translation>
    </message>
    <message>
        <source>This is 4.5 breaths a minute.
If it is a strain, it is simply not your pace.</source>
        <translation>Das sind 4,5 Atemzüge pro Minute.
Wenn es anstrengt, ist es einfach nicht Ihr Tempo.</translation>
    </message>
    <message>
        <source>A longer breath out</source>
        <translation>Länger ausatmen</translation>
    </message>
    <message>
        <source>Keep your own pace, and give more of each breath to the way out. Breathe in gently, then let the air leave by itself.</source>
        <translation>Bleiben Sie bei Ihrem Tempo und geben Sie dem Ausatmen mehr Zeit. Atmen Sie sanft ein und lassen Sie die Luft dann von selbst gehen.</translation>
    </message>
    <message>
        <source>Settle in, and let one breath out with a sigh.</source>
        <translation>Kommen Sie an und atmen Sie einmal seufzend aus.</translation>
    </message>
    <message>
        <source>A little longer</source>
        <translation>Etwas länger</translation>
    </message>
    <message>
        <source>The breath out is a little longer than the breath in.
Follow it gently.</source>
        <translation>Das Ausatmen ist etwas länger als das Einatmen.
Gehen Sie sanft mit.</translation>
    </message>
    <message>
        <source>Let it leave</source>
        <translation>Ausströmen lassen</translation>
    </message>
    <message>
        <source>Let the air leave by itself, with no push at the end.
Watch your heart slow as it does.</source>
        <translation>Lassen Sie die Luft von selbst gehen, ohne nachzudrücken.
Sehen Sie, wie Ihr Herz dabei langsamer wird.</translation>
    </message>
    <message>
        <source>Let the air leave by itself, with no push at the end.
The next breath will come when it is due.</source>
        <translation>Lassen Sie die Luft von selbst gehen, ohne nachzudrücken.
Der nächste Atemzug kommt zu seiner Zeit.</translation>
    </message>
    <message>
        <source>In by the nose, out by the lips</source>
        <translation>Nase ein, Lippen aus</translation>
    </message>
    <message>
        <source>A long breath out is easier when the air has a narrow way to go. Breathe in through your nose, and out through softly pursed lips, as if cooling a spoonful of soup.</source>
        <translation>Langes Ausatmen fällt leichter, wenn die Luft einen engen Weg hat. Atmen Sie durch die Nase ein und durch locker gespitzte Lippen aus, als kühlten Sie einen Löffel Suppe.</translation>
    </message>
    <message>
        <source>Through the lips</source>
        <translation>Durch die Lippen</translation>
    </message>
    <message>
        <source>In through the nose, if you can.
Out through pursed lips, gently, in a thin stream.</source>
        <translation>Wenn möglich, durch die Nase ein.
Durch gespitzte Lippen aus, sanft, in feinem Strom.</translation>
    </message>
    <message>
        <source>Through the nose</source>
        <translation>Durch die Nase</translation>
    </message>
    <message>
        <source>Close your lips, and keep the same thin stream.</source>
        <translation>Schließen Sie die Lippen; der Luftstrom bleibt so fein.</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Nose or lips: stay with the one that is easier.</source>
        <translation>Nase oder Lippen: Bleiben Sie bei dem, was leichter fällt.</translation>
    </message>
    <message>
        <source>A rest at the bottom</source>
        <translation>Die Ruhe nach dem Ausatmen</translation>
    </message>
    <message>
        <source>After a breath out there is a small, natural stillness. Today the guide leaves room for it. Keep your throat open, and simply wait for the next breath.</source>
        <translation>Nach dem Ausatmen gibt es eine kleine, natürliche Stille. Heute lässt die Führung Raum dafür. Halten Sie die Kehle offen und warten Sie einfach auf den nächsten Atemzug.</translation>
    </message>
    <message>
        <source>Find the rhythm</source>
        <translation>Den Rhythmus finden</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.
Notice the very end of each breath out.</source>
        <translation>Atmen Sie sanft mit der Führung.
Achten Sie auf das Ende jedes Ausatmens.</translation>
    </message>
    <message>
        <source>Rest there</source>
        <translation>Dort ruhen</translation>
    </message>
    <message>
        <source>When the guide says hold, just rest.
If you want air sooner, take it.</source>
        <translation>Bei „Halten“ ruhen Sie einfach.
Wenn Sie früher Luft möchten, atmen Sie ein.</translation>
    </message>
    <message>
        <source>Flow again</source>
        <translation>Wieder fließen</translation>
    </message>
    <message>
        <source>Back to your own pace.
Keep a little of that stillness in each turn.</source>
        <translation>Zurück zu Ihrem Tempo.
Bewahren Sie in jeder Umkehr etwas von der Stille.</translation>
    </message>
    <message>
        <source>Even or long?</source>
        <translation>Gleich oder lang?</translation>
    </message>
    <message>
        <source>Some people like an even breath, and some a long breath out. Go back and forth between the two at your own pace, and find out which suits you today.</source>
        <translation>Manche mögen gleich langes Ein- und Ausatmen, andere ein langes Ausatmen. Wechseln Sie in Ihrem Tempo zwischen beidem und finden Sie heraus, was heute passt.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gleich lang</translation>
    </message>
    <message>
        <source>As long in as out.
Breathe gently, like a swing.</source>
        <translation>So lange ein wie aus.
Atmen Sie sanft, wie eine Schaukel.</translation>
    </message>
    <message>
        <source>Long out</source>
        <translation>Lang aus</translation>
    </message>
    <message>
        <source>A short way in, and a long way out.
What changes?</source>
        <translation>Kurz ein, lang aus.
Was ändert sich?</translation>
    </message>
    <message>
        <source>Even again</source>
        <translation>Wieder gleich</translation>
    </message>
    <message>
        <source>Even again.
Does it feel like a relief, or a hurry?</source>
        <translation>Wieder gleich lang.
Ist das eine Erleichterung oder eher hastig?</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>Dazwischen</translation>
    </message>
    <message>
        <source>This one lies between the two.
The best breath is the one that feels easy.</source>
        <translation>Dieser Atem liegt dazwischen.
Am besten ist der, der leichtfällt.</translation>
    </message>
    <message>
        <source>Less effort</source>
        <translation>Weniger Mühe</translation>
    </message>
    <message>
        <source>Trying hard tends to gather in the face, the shoulders and the hands. Today each breath out is a chance to let one of them go.</source>
        <translation>Anstrengung sammelt sich gern im Gesicht, in den Schultern und den Händen. Heute ist jedes Ausatmen eine Gelegenheit, dort loszulassen.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Gesicht</translation>
    </message>
    <message>
        <source>As you breathe out, let your forehead smooth and your jaw loosen.</source>
        <translation>Lassen Sie beim Ausatmen die Stirn glatt und den Kiefer locker werden.</translation>
    </message>
    <message>
        <source>Shoulders</source>
        <translation>Schultern</translation>
    </message>
    <message>
        <source>As you breathe out, let your shoulders sink.</source>
        <translation>Lassen Sie beim Ausatmen die Schultern sinken.</translation>
    </message>
    <message>
        <source>Hands</source>
        <translation>Hände</translation>
    </message>
    <message>
        <source>As you breathe out, let your hands lie heavy.</source>
        <translation>Lassen Sie beim Ausatmen die Hände schwer werden.</translation>
    </message>
    <message>
        <source>All of you</source>
        <translation>Der ganze Körper</translation>
    </message>
    <message>
        <source>Breathe gently, with as little effort as will do.</source>
        <translation>Atmen Sie sanft, mit so wenig Mühe wie möglich.</translation>
    </message>
    <message>
        <source>One unbroken stretch</source>
        <translation>In einem Stück</translation>
    </message>
    <message>
        <source>Halfway. There is nothing new to learn today but staying: one stretch at your own pace, with nothing to read. When your mind wanders, come back on the next breath.</source>
        <translation>Halbzeit. Heute gibt es nichts Neues zu lernen außer dem Dabeibleiben: ein Stück in Ihrem Tempo, ohne Text. Wenn die Gedanken abschweifen, kehren Sie mit dem nächsten Atemzug zurück.</translation>
    </message>
    <message>
        <source>Get comfortable enough to stay a while.</source>
        <translation>Machen Sie es sich für eine Weile bequem.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Dabeibleiben</translation>
    </message>
    <message>
        <source>The guide steps away</source>
        <translation>Die Führung tritt zurück</translation>
    </message>
    <message>
        <source>You know this rhythm better than you think. Today the guide fades for a breath or two, and then comes back. Carry on gently while it is away.</source>
        <translation>Sie kennen diesen Rhythmus besser, als Sie denken. Heute verschwindet die Führung für ein, zwei Atemzüge und kommt dann zurück. Atmen Sie solange sanft weiter.</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.
Feel how long one breath takes.</source>
        <translation>Atmen Sie sanft mit der Führung.
Spüren Sie, wie lange ein Atemzug dauert.</translation>
    </message>
    <message>
        <source>Short gaps</source>
        <translation>Kurze Lücken</translation>
    </message>
    <message>
        <source>When the guide fades, keep the rhythm going.
It will be back in a moment.</source>
        <translation>Bleiben Sie im Rhythmus, wenn die Führung verschwindet.
Sie ist gleich wieder da.</translation>
    </message>
    <message>
        <source>Count it yourself</source>
        <translation>Selbst zählen</translation>
    </message>
    <message>
        <source>A quiet count is a guide that you always have with you. Count slowly to five on the way in, and to five on the way out. Keep counting when the guide fades.</source>
        <translation>Stilles Zählen ist eine Führung, die Sie immer dabeihaben. Zählen Sie beim Ein- und beim Ausatmen langsam bis fünf. Zählen Sie weiter, wenn die Führung verschwindet.</translation>
    </message>
    <message>
        <source>Learn the count</source>
        <translation>Zählen lernen</translation>
    </message>
    <message>
        <source>In, two, three, four, five.
Out, two, three, four, five.</source>
        <translation>Ein, zwei, drei, vier, fünf.
Aus, zwei, drei, vier, fünf.</translation>
    </message>
    <message>
        <source>Keep the count</source>
        <translation>Weiterzählen</translation>
    </message>
    <message>
        <source>Go on counting gently while the guide is away.
A little early or late is fine.</source>
        <translation>Zählen Sie ruhig weiter, während die Führung fort ist.
Etwas zu früh oder zu spät macht nichts.</translation>
    </message>
    <message>
        <source>Only the count</source>
        <translation>Nur zählen</translation>
    </message>
    <message>
        <source>No guide now. Five in, and five out.</source>
        <translation>Jetzt ohne Führung. Fünf ein, fünf aus.</translation>
    </message>
    <message>
        <source>Longer on your own</source>
        <translation>Länger allein</translation>
    </message>
    <message>
        <source>Today the guide only drops by. Between its visits, the rhythm is yours. When it returns, notice whether you ran ahead or fell behind, and join it again.</source>
        <translation>Heute schaut die Führung nur vorbei. Dazwischen gehört der Rhythmus Ihnen. Wenn sie zurückkommt, sehen Sie, ob Sie voraus oder zurück sind, und steigen wieder ein.</translation>
    </message>
    <message>
        <source>Take up your pace, gently.</source>
        <translation>Finden Sie sanft in Ihr Tempo.</translation>
    </message>
    <message>
        <source>Short visits</source>
        <translation>Kurze Besuche</translation>
    </message>
    <message>
        <source>Carry on by yourself when the guide leaves.
Each visit is a reminder, and no test.</source>
        <translation>Machen Sie allein weiter, wenn die Führung geht.
Jeder Besuch ist eine Erinnerung, keine Prüfung.</translation>
    </message>
    <message>
        <source>Without the score</source>
        <translation>Ohne den Wert</translation>
    </message>
    <message>
        <source>Watching a number can turn into work. Today you keep the guide and put the feedback away, so that you can feel the breath from the inside.</source>
        <translation>Auf eine Zahl zu schauen kann zur Arbeit werden. Heute bleibt die Führung, aber das Feedback geht, damit Sie den Atem von innen spüren.</translation>
    </message>
    <message>
        <source>Eyes on the screen</source>
        <translation>Blick zum Bildschirm</translation>
    </message>
    <message>
        <source>Breathe gently with the guide, as usual.</source>
        <translation>Atmen Sie wie gewohnt sanft mit der Führung.</translation>
    </message>
    <message>
        <source>From the inside</source>
        <translation>Von innen</translation>
    </message>
    <message>
        <source>Let your gaze go soft.
Where do you feel the breath most clearly?</source>
        <translation>Lassen Sie den Blick weich werden.
Wo spüren Sie den Atem am deutlichsten?</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Wieder hinsehen</translation>
    </message>
    <message>
        <source>The feedback is back.
Change nothing, and see what it shows.</source>
        <translation>Das Feedback ist zurück.
Ändern Sie nichts und sehen Sie, was es zeigt.</translation>
    </message>
    <message>
        <source>Lift your gaze again.
Change nothing, and keep that feeling.</source>
        <translation>Heben Sie den Blick wieder.
Ändern Sie nichts und bewahren Sie das Gefühl.</translation>
    </message>
    <message>
        <source>Find the wave yourself</source>
        <translation>Die Welle selbst finden</translation>
    </message>
    <message>
        <source>Today you begin with no guide at all. Let each breath grow a little longer, gently, until it settles into a slow rhythm. The guide joins you only at the end.</source>
        <translation>Heute beginnen Sie ganz ohne Führung. Lassen Sie jeden Atemzug sanft etwas länger werden, bis ein langsamer Rhythmus entsteht. Die Führung kommt erst am Ende dazu.</translation>
    </message>
    <message>
        <source>Slow yourself</source>
        <translation>Selbst verlangsamen</translation>
    </message>
    <message>
        <source>Make each breath a little longer than the last.
Stop slowing when it feels easy.</source>
        <translation>Machen Sie jeden Atemzug etwas länger als den vorigen.
Bleiben Sie dort, wo es leichtfällt.</translation>
    </message>
    <message>
        <source>Ride the wave</source>
        <translation>Auf der Welle</translation>
    </message>
    <message>
        <source>Breathe in as your heart rate climbs.
Breathe out as it sinks.</source>
        <translation>Atmen Sie ein, wenn Ihre Herzrate steigt.
Atmen Sie aus, wenn sie sinkt.</translation>
    </message>
    <message>
        <source>Breathe in until the breath wants to turn.
Breathe out until it wants to turn again.</source>
        <translation>Atmen Sie ein, bis der Atem umkehren will.
Atmen Sie aus, bis er wieder umkehren will.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Here is the guide.
How near was the pace that you found?</source>
        <translation>Hier ist die Führung.
Wie nah lag Ihr eigenes Tempo?</translation>
    </message>
    <message>
        <source>Wander and come back</source>
        <translation>Abschweifen und zurückkehren</translation>
    </message>
    <message>
        <source>Everyone loses the rhythm. The skill is in coming back. Today you let it go on purpose, and find it again: first with the guide, then without.</source>
        <translation>Alle verlieren einmal den Rhythmus. Die Kunst ist das Zurückkehren. Heute lassen Sie ihn absichtlich los und finden ihn wieder: erst mit Führung, dann ohne.</translation>
    </message>
    <message>
        <source>Settle in</source>
        <translation>Einfinden</translation>
    </message>
    <message>
        <source>Wander</source>
        <translation>Abschweifen</translation>
    </message>
    <message>
        <source>Let it go. Look around, and think of anything you like.</source>
        <translation>Lassen Sie los. Sehen Sie sich um und denken Sie, woran Sie mögen.</translation>
    </message>
    <message>
        <source>Come back</source>
        <translation>Zurückkehren</translation>
    </message>
    <message>
        <source>Start with one long breath out.
The guide will help, and then fade.</source>
        <translation>Beginnen Sie mit einem langen Ausatmen.
Die Führung hilft und verschwindet dann.</translation>
    </message>
    <message>
        <source>Wander again</source>
        <translation>Wieder abschweifen</translation>
    </message>
    <message>
        <source>Let it go again. Stretch, if you like.</source>
        <translation>Lassen Sie wieder los. Strecken Sie sich, wenn Sie mögen.</translation>
    </message>
    <message>
        <source>Come back alone</source>
        <translation>Allein zurückkehren</translation>
    </message>
    <message>
        <source>One long breath out.
Then find the rhythm by yourself.</source>
        <translation>Einmal lang ausatmen.
Dann finden Sie den Rhythmus selbst.</translation>
    </message>
    <message>
        <source>Just you and the breath</source>
        <translation>Nur Sie und der Atem</translation>
    </message>
    <message>
        <source>A few breaths with the guide, and then no guide and no feedback. This is the practice that you can take anywhere.</source>
        <translation>Ein paar Atemzüge mit Führung, dann ohne Führung und Feedback. Diese Übung können Sie überallhin mitnehmen.</translation>
    </message>
    <message>
        <source>A reminder</source>
        <translation>Zur Erinnerung</translation>
    </message>
    <message>
        <source>Take the rhythm with you.</source>
        <translation>Nehmen Sie den Rhythmus mit.</translation>
    </message>
    <message>
        <source>On your own</source>
        <translation>Allein</translation>
    </message>
    <message>
        <source>Low, light and slow.
Breathe gently, and close your eyes if you like.</source>
        <translation>In den Bauch, leicht und langsam.
Atmen Sie sanft, gern mit geschlossenen Augen.</translation>
    </message>
    <message>
        <source>A minute&apos;s reset</source>
        <translation>Eine Minute Auszeit</translation>
    </message>
    <message>
        <source>One minute is enough to practise. Stop, drop your shoulders, and take about six gentle breaths with a long way out. Learn it here, then try it once more later today.</source>
        <translation>Eine Minute genügt zum Üben. Halten Sie inne, senken Sie die Schultern und atmen Sie etwa sechsmal sanft ein und lang aus. Lernen Sie es hier und probieren Sie es heute noch einmal.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Innehalten</translation>
    </message>
    <message>
        <source>Put down what you are holding.
Drop your shoulders.</source>
        <translation>Legen Sie aus der Hand, was Sie halten.
Lassen Sie die Schultern sinken.</translation>
    </message>
    <message>
        <source>The reset</source>
        <translation>Die Auszeit</translation>
    </message>
    <message>
        <source>In gently, and a long way out.
This is the whole of it.</source>
        <translation>Sanft ein und lang aus.
Das ist schon alles.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Think of a moment today when you could spare a minute.</source>
        <translation>Atmen Sie, wie Sie mögen.
Wann hätten Sie heute eine Minute übrig?</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Stop. Shoulders. A long breath out.
Keep going as the guide fades.</source>
        <translation>Innehalten. Schultern. Lang ausatmen.
Machen Sie weiter, wenn die Führung verschwindet.</translation>
    </message>
    <message>
        <source>At your desk</source>
        <translation>Am Schreibtisch</translation>
    </message>
    <message>
        <source>It is easy to hold your breath over a screen. Today you keep a slow breath going while your eyes are on something else. The small window or the sound can keep you company.</source>
        <translation>Vor dem Bildschirm hält man leicht den Atem an. Heute atmen Sie langsam weiter, während Ihr Blick woanders ist. Das kleine Fenster oder der Ton kann Sie begleiten.</translation>
    </message>
    <message>
        <source>Sit as you work</source>
        <translation>Wie bei der Arbeit</translation>
    </message>
    <message>
        <source>Sit as you do when you work.
Find your pace there.</source>
        <translation>Sitzen Sie wie bei der Arbeit.
Finden Sie so Ihr Tempo.</translation>
    </message>
    <message>
        <source>Read something</source>
        <translation>Etwas lesen</translation>
    </message>
    <message>
        <source>Read something easy, and keep breathing gently.
Glance back at the guide now and then.</source>
        <translation>Lesen Sie etwas Leichtes und atmen Sie sanft weiter.
Schauen Sie ab und zu auf die Führung.</translation>
    </message>
    <message>
        <source>Check in</source>
        <translation>Nachspüren</translation>
    </message>
    <message>
        <source>Come back to the guide.
Did the breath keep going while you read?</source>
        <translation>Kehren Sie zur Führung zurück.
Floss der Atem beim Lesen weiter?</translation>
    </message>
    <message>
        <source>Before something that matters</source>
        <translation>Vor etwas Wichtigem</translation>
    </message>
    <message>
        <source>The minute before a call or a meeting is a good time for a reset. Today you rehearse it: think of something small that is coming up, and then return to the breath.</source>
        <translation>Die Minute vor einem Anruf oder Termin eignet sich gut für eine Auszeit. Heute proben Sie das: Denken Sie an etwas Kleines, das bevorsteht, und kehren Sie dann zum Atem zurück.</translation>
    </message>
    <message>
        <source>Picture it</source>
        <translation>Vorstellen</translation>
    </message>
    <message>
        <source>Picture a small thing that is coming up.
Choose an easy one.</source>
        <translation>Stellen Sie sich etwas Kleines vor, das bevorsteht.
Wählen Sie etwas Leichtes.</translation>
    </message>
    <message>
        <source>Stop. Shoulders. A long breath out.</source>
        <translation>Innehalten. Schultern. Lang ausatmen.</translation>
    </message>
    <message>
        <source>Walk in</source>
        <translation>Hineingehen</translation>
    </message>
    <message>
        <source>Picture yourself beginning it.
Let the breath stay slow and light.</source>
        <translation>Stellen Sie sich vor, wie Sie damit beginnen.
Der Atem bleibt langsam und leicht.</translation>
    </message>
    <message>
        <source>While you wait</source>
        <translation>Beim Warten</translation>
    </message>
    <message>
        <source>A kettle, a queue or a slow download gives you a spare minute. Today you start from nothing, as you would there, and tie the practice to one wait that comes every day.</source>
        <translation>Der Wasserkocher, eine Schlange oder ein Download schenkt Ihnen eine Minute. Heute beginnen Sie wie dort aus dem Stand und knüpfen die Übung an ein tägliches Warten.</translation>
    </message>
    <message>
        <source>From a standing start</source>
        <translation>Aus dem Stand</translation>
    </message>
    <message>
        <source>Imagine that you are waiting for the kettle.
Begin with a long breath out, and slow down gently.</source>
        <translation>Stellen Sie sich vor, Sie warten aufs Teewasser.
Atmen Sie lang aus und werden Sie sanft langsamer.</translation>
    </message>
    <message>
        <source>Check your pace</source>
        <translation>Tempo prüfen</translation>
    </message>
    <message>
        <source>Here is your pace, to compare.</source>
        <translation>Hier ist Ihr Tempo zum Vergleich.</translation>
    </message>
    <message>
        <source>Choose your wait</source>
        <translation>Ihr Wartemoment</translation>
    </message>
    <message>
        <source>Which wait comes every day?
Let that be your reminder. Never practise while driving.</source>
        <translation>Worauf warten Sie jeden Tag?
Das sei Ihre Erinnerung. Üben Sie nie beim Fahren.</translation>
    </message>
    <message>
        <source>Try it there</source>
        <translation>Dort ausprobieren</translation>
    </message>
    <message>
        <source>Picture yourself there, and begin again.</source>
        <translation>Versetzen Sie sich dorthin und beginnen Sie neu.</translation>
    </message>
    <message>
        <source>Winding down</source>
        <translation>Zur Ruhe kommen</translation>
    </message>
    <message>
        <source>Here is a practice for the end of the day, with no score to watch. The breath out grows longer, and the guide slips away.</source>
        <translation>Eine Übung für das Ende des Tages, ohne Wert zum Beobachten. Das Ausatmen wird länger, und die Führung zieht sich zurück.</translation>
    </message>
    <message>
        <source>Put the day down</source>
        <translation>Den Tag ablegen</translation>
    </message>
    <message>
        <source>Lean back, and dim the light if you can.
Breathe gently.</source>
        <translation>Lehnen Sie sich zurück und dämpfen Sie, wenn möglich, das Licht.
Atmen Sie sanft.</translation>
    </message>
    <message>
        <source>Longer out</source>
        <translation>Länger aus</translation>
    </message>
    <message>
        <source>Let each breath out carry a little of the day with it.</source>
        <translation>Jedes Ausatmen nimmt ein wenig vom Tag mit.</translation>
    </message>
    <message>
        <source>Quiet</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Nothing to follow now.
Let the breath do as it likes.</source>
        <translation>Jetzt gibt es nichts zu befolgen.
Lassen Sie den Atem tun, was er mag.</translation>
    </message>
    <message>
        <source>Three breaths</source>
        <translation>Drei Atemzüge</translation>
    </message>
    <message>
        <source>On a crowded day, even a minute is hard to find. Three gentle breaths still count. Today you practise dropping into them, again and again.</source>
        <translation>An vollen Tagen findet sich kaum eine Minute. Auch drei sanfte Atemzüge zählen. Heute üben Sie, immer wieder in sie hineinzufinden.</translation>
    </message>
    <message>
        <source>Three with the guide</source>
        <translation>Drei mit Führung</translation>
    </message>
    <message>
        <source>Three gentle breaths.
One for the belly, one for the shoulders, one for the jaw.</source>
        <translation>Drei sanfte Atemzüge.
Einer für den Bauch, einer für die Schultern, einer für den Kiefer.</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Weitermachen</translation>
    </message>
    <message>
        <source>Back to everyday breathing.</source>
        <translation>Zurück zum Alltagsatem.</translation>
    </message>
    <message>
        <source>Three more</source>
        <translation>Noch drei</translation>
    </message>
    <message>
        <source>Belly. Shoulders. Jaw.</source>
        <translation>Bauch. Schultern. Kiefer.</translation>
    </message>
    <message>
        <source>Carry on again</source>
        <translation>Wieder weitermachen</translation>
    </message>
    <message>
        <source>Everyday breathing again.
Look out of a window, if there is one.</source>
        <translation>Wieder Alltagsatem.
Schauen Sie aus dem Fenster, wenn es eines gibt.</translation>
    </message>
    <message>
        <source>Three alone</source>
        <translation>Drei allein</translation>
    </message>
    <message>
        <source>Three by yourself.
Stay for more, if you would like to.</source>
        <translation>Drei ganz allein.
Gern auch mehr, wenn Sie mögen.</translation>
    </message>
    <message>
        <source>A practice of your own</source>
        <translation>Ihre eigene Übung</translation>
    </message>
    <message>
        <source>The last lesson goes once through all that you have learned. Notice the part that you like best, and keep it. From tomorrow, Today offers something different each day.</source>
        <translation>Die letzte Lektion geht noch einmal durch alles Gelernte. Behalten Sie den Teil, der Ihnen am besten gefällt. Ab morgen bietet „Heute“ jeden Tag etwas anderes.</translation>
    </message>
    <message>
        <source>Low and light</source>
        <translation>Unten und leicht</translation>
    </message>
    <message>
        <source>From the belly, gently, at your own pace.</source>
        <translation>Aus dem Bauch, sanft, in Ihrem Tempo.</translation>
    </message>
    <message>
        <source>A long way out</source>
        <translation>Lang ausatmen</translation>
    </message>
    <message>
        <source>Let the air leave by itself.</source>
        <translation>Lassen Sie die Luft von selbst gehen.</translation>
    </message>
    <message>
        <source>The guide fades</source>
        <translation>Die Führung geht</translation>
    </message>
    <message>
        <source>Keep the rhythm as the guide comes and goes.</source>
        <translation>Bleiben Sie im Rhythmus, während die Führung kommt und geht.</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Ganz Ihres</translation>
    </message>
    <message>
        <source>Just you and the breath.</source>
        <translation>Nur Sie und der Atem.</translation>
    </message>
    <message>
        <source>That is the whole course.
Thank you for giving it your time.</source>
        <translation>Das war der ganze Kurs.
Danke, dass Sie sich die Zeit genommen haben.</translation>
    </message>
    <message>
        <source>Daily practice</source>
        <translation>Tägliche Übung</translation>
    </message>
    <message>
        <source>A minute to settle, then ten at your own pace.</source>
        <translation>Eine Minute zum Ankommen, dann zehn in Ihrem Tempo.</translation>
    </message>
    <message>
        <source>Let your shoulders drop, and breathe as you like. This minute sets today&apos;s goal.</source>
        <translation>Lassen Sie die Schultern sinken und atmen Sie frei. Diese Minute bestimmt das heutige Ziel.</translation>
    </message>
    <message>
        <source>First lesson</source>
        <translation>Erste Lektion</translation>
    </message>
    <message>
        <source>Three minutes that show how your breath moves your heart rate.</source>
        <translation>Drei Minuten, die zeigen, wie Ihr Atem Ihre Herzrate bewegt.</translation>
    </message>
    <message>
        <source>Sit comfortably and breathe as you always do. There is nothing to get right yet.</source>
        <translation>Sitzen Sie bequem und atmen Sie wie immer. Sie können nichts falsch machen.</translation>
    </message>
    <message>
        <source>Breathe gently with the guide, through your nose if you can. It starts at your rate and slows.</source>
        <translation>Atmen Sie sanft mit, möglichst durch die Nase. Die Führung beginnt in Ihrem Tempo und wird langsamer.</translation>
    </message>
    <message>
        <source>See the wave</source>
        <translation>Die Welle sehen</translation>
    </message>
    <message>
        <source>Your heart speeds up as you breathe in and slows as you breathe out. Each filled dot is a beat that kept the wave going.</source>
        <translation>Beim Einatmen wird Ihr Herz schneller, beim Ausatmen langsamer. Jeder gefüllte Punkt ist ein Schlag, der die Welle fortsetzt.</translation>
    </message>
    <message>
        <source>Ride it</source>
        <translation>Mitschwingen</translation>
    </message>
    <message>
        <source>A hollow dot is the turn of the wave, and every breath has two. Keep the breath light, and let it be easy.</source>
        <translation>Ein hohler Punkt ist die Umkehr der Welle; jeder Atemzug hat zwei. Atmen Sie leicht und ohne Mühe.</translation>
    </message>
    <message>
        <source>The violet portrait draws each wave as a loop. Slow, even breaths open it into a ring; a restless rhythm knots it.</source>
        <translation>Das violette Porträt zeigt jede Welle als Schleife. Langsamer, gleichmäßiger Atem öffnet sie zum Ring; Unruhe verknotet sie.</translation>
    </message>
    <message>
        <source>Kiosk visit: for children</source>
        <translation>Kioskbesuch: für Kinder</translation>
    </message>
    <message>
        <source>Ten breaths at a quicker pace, which suits a child.</source>
        <translation>Zehn Atemzüge in schnellerem Tempo, passend für Kinder.</translation>
    </message>
    <message>
        <source>Kiosk visit: one minute</source>
        <translation>Kioskbesuch: eine Minute</translation>
    </message>
    <message>
        <source>Six slow breaths, for a visitor who is passing by.</source>
        <translation>Sechs langsame Atemzüge, im Vorbeigehen.</translation>
    </message>
    <message>
        <source>Kiosk visit</source>
        <translation>Kioskbesuch</translation>
    </message>
    <message>
        <source>A short lesson and ninety seconds of slow breathing, for a visitor on their own.</source>
        <translation>Eine kurze Lektion und neunzig Sekunden langsames Atmen, ohne Betreuung.</translation>
    </message>
    <message>
        <source>See your heart follow your breath</source>
        <translation>So folgt Ihr Herz Ihrem Atem</translation>
    </message>
    <message>
        <source>Touch the sensor and keep still.</source>
        <translation>Sensor berühren und stillhalten.</translation>
    </message>
    <message>
        <source>Put on the sensor and keep still.</source>
        <translation>Sensor anlegen und stillhalten.</translation>
    </message>
    <message>
        <source>A simulated visitor will begin in a moment.</source>
        <translation>Gleich beginnt ein simulierter Besuch.</translation>
    </message>
    <message>
        <source>The sensor is not ready. You can still breathe along.</source>
        <translation>Der Sensor ist nicht bereit. Mitatmen geht trotzdem.</translation>
    </message>
    <message>
        <source>Demonstration with a simulated heart</source>
        <translation>Vorführung mit simuliertem Herzen</translation>
    </message>
    <message>
        <source>Keep still</source>
        <translation>Stillhalten</translation>
    </message>
    <message>
        <source>Breathe slowly</source>
        <translation>Langsam atmen</translation>
    </message>
    <message>
        <source>Clear the sky</source>
        <translation>Wolken vertreiben</translation>
    </message>
    <message>
        <source>Make waves</source>
        <translation>Wellen machen</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 Minuten</translation>
    </message>
    <message>
        <source>Full visit</source>
        <translation>Ganzer Besuch</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 Minute</translation>
    </message>
    <message>
        <source>For children</source>
        <translation>Für Kinder</translation>
    </message>
    <message>
        <source>Finding your pulse…</source>
        <translation>Ihr Puls wird gesucht…</translation>
    </message>
    <message>
        <source>Keep still for a few more seconds.</source>
        <translation>Noch ein paar Sekunden stillhalten.</translation>
    </message>
    <message>
        <source>There is your pulse</source>
        <translation>Da ist Ihr Puls</translation>
    </message>
    <message>
        <source>Stay on the sensor and breathe as usual.</source>
        <translation>Am Sensor bleiben und normal atmen.</translation>
    </message>
    <message>
        <source>It speeds up as you breathe in, and slows as you breathe out.</source>
        <translation>Beim Einatmen wird es schneller, beim Ausatmen langsamer.</translation>
    </message>
    <message>
        <source>Your slow breathing clears the sky.</source>
        <translation>Ihr langsamer Atem vertreibt die Wolken.</translation>
    </message>
    <message>
        <source>Breathe softly with the sea, and the sun comes out.</source>
        <translation>Sanft mit dem Meer atmen, dann kommt die Sonne.</translation>
    </message>
    <message>
        <source>Gently in as it grows, gently out as it shrinks.</source>
        <translation>Wächst es, sanft einatmen. Schrumpft es, sanft ausatmen.</translation>
    </message>
    <message>
        <source>The sensor loses your pulse when you move.</source>
        <translation>Bei Bewegung verliert der Sensor den Puls.</translation>
    </message>
    <message>
        <source>Are you still there?</source>
        <translation>Sind Sie noch da?</translation>
    </message>
    <message>
        <source>Your breath</source>
        <translation>Ihr Atem</translation>
    </message>
    <message>
        <source>heartbeats a minute</source>
        <translation>Herzschläge pro Minute</translation>
    </message>
    <message>
        <source>Simulated visitor</source>
        <translation>Simulierter Besuch</translation>
    </message>
    <message>
        <source>You cleared the sky</source>
        <translation>Sie haben die Wolken vertrieben</translation>
    </message>
    <message>
        <source>Your heart moved in waves</source>
        <translation>Ihr Herz hat Wellen gemacht</translation>
    </message>
    <message>
        <source>Slow breathing is yours to take home.</source>
        <translation>Langsam atmen können Sie auch zu Hause.</translation>
    </message>
    <message>
        <source>You kept the pace</source>
        <translation>Sie sind im Takt geblieben</translation>
    </message>
    <message>
        <source>Thank you for taking part</source>
        <translation>Danke fürs Mitmachen</translation>
    </message>
    <message>
        <source>Long waves often take more than one try.</source>
        <translation>Lange Wellen brauchen oft mehr als einen Versuch.</translation>
    </message>
    <message>
        <source>Next time, a little slower</source>
        <translation>Nächstes Mal etwas langsamer</translation>
    </message>
    <message>
        <source>Your breathing seemed quicker than the picture.</source>
        <translation>Ihr Atem schien schneller als das Bild.</translation>
    </message>
    <message>
        <source>Next time, a little quicker</source>
        <translation>Nächstes Mal etwas schneller</translation>
    </message>
    <message>
        <source>Your breathing seemed slower than the picture.</source>
        <translation>Ihr Atem schien langsamer als das Bild.</translation>
    </message>
    <message>
        <source>Thank you for trying</source>
        <translation>Danke fürs Ausprobieren</translation>
    </message>
    <message>
        <source>There was too little clear signal for a result. That says nothing about your health.</source>
        <translation>Für ein Ergebnis gab es zu wenig klares Signal. Das sagt nichts über Ihre Gesundheit.</translation>
    </message>
    <message>
        <source>your pulse fell and rose</source>
        <translation>so fiel und stieg Ihr Puls</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>breaths a minute, estimated</source>
        <translation>Atemzüge pro Minute, geschätzt</translation>
    </message>
    <message>
        <source>Scan to learn more</source>
        <translation>Scannen und mehr erfahren</translation>
    </message>
    <message>
        <source>Thank you for visiting</source>
        <translation>Danke für Ihren Besuch</translation>
    </message>
    <message>
        <source>Let go of the sensor for the next turn.</source>
        <translation>Bitte den Sensor für die Nächsten loslassen.</translation>
    </message>
    <message>
        <source>This exhibit is resting</source>
        <translation>Diese Station macht Pause</translation>
    </message>
    <message>
        <source>It opens again: {when}</source>
        <translation>Wieder geöffnet: {when}</translation>
    </message>
    <message>
        <source>Breathe gently. If dizzy, breathe more lightly or stop.</source>
        <translation>Sanft atmen. Bei Schwindel leichter atmen oder aufhören.</translation>
    </message>
    <message>
        <source>This is not a medical test.</source>
        <translation>Dies ist kein medizinischer Test.</translation>
    </message>
    <message>
        <source>Nothing about you is saved here.</source>
        <translation>Hier wird nichts über Sie gespeichert.</translation>
    </message>
    <message>
        <source>Your heartbeats are saved here, without a name.</source>
        <translation>Ihre Herzschläge werden hier ohne Namen gespeichert.</translation>
    </message>
    <message>
        <source>For staff: {fault}</source>
        <translation>Für das Personal: {fault}</translation>
    </message>
    <message>
        <source>Your heart follows your breath</source>
        <translation>Ihr Herz folgt Ihrem Atem</translation>
    </message>
    <message>
        <source>Now breathe with the picture</source>
        <translation>Jetzt mit dem Bild atmen</translation>
    </message>
    <message>
        <source>Unpaced meditation</source>
        <translation>Freie Meditation</translation>
    </message>
    <message>
        <source>Ten minutes of feedback with no guide: find the wave by yourself.</source>
        <translation>Zehn Minuten Feedback ohne Führung: Finden Sie die Welle selbst.</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Meditation</translation>
    </message>
    <message>
        <source>Rest your attention on the breath, and let it find its own length.</source>
        <translation>Achten Sie auf den Atem und lassen Sie ihn seine Länge selbst finden.</translation>
    </message>
    <message>
        <source>Two quiet minutes soon after waking, to set beside your own earlier mornings. It needs a sensor.</source>
        <translation>Zwei ruhige Minuten kurz nach dem Aufwachen, zum Vergleich mit Ihren früheren Morgen. Braucht einen Sensor.</translation>
    </message>
    <message>
        <source>Sit as you do every morning, and keep still.
Breathe as you always do. There is nothing to get right.</source>
        <translation>Sitzen Sie wie jeden Morgen und halten Sie still.
Atmen Sie wie immer. Sie können nichts falsch machen.</translation>
    </message>
    <message>
        <source>Nothing is measured without a sensor.
Enjoy two quiet minutes all the same.</source>
        <translation>Ohne Sensor wird nichts gemessen.
Genießen Sie trotzdem zwei ruhige Minuten.</translation>
    </message>
    <message>
        <source>Find your pace: for children</source>
        <translation>Tempo finden: für Kinder</translation>
    </message>
    <message>
        <source>The stepped assessment at the quicker paces that suit a child.</source>
        <translation>Der Stufentest mit den schnelleren Tempi, die zu Kindern passen.</translation>
    </message>
    <message>
        <source>Sit comfortably. You will try several paces, with a rest between them.</source>
        <translation>Sitzen Sie bequem. Sie probieren mehrere Tempi, mit Ruhe dazwischen.</translation>
    </message>
    <message>
        <source>9.5 a minute</source>
        <translation>9,5 pro Minute</translation>
    </message>
    <message>
        <source>Follow the guide gently. No score is shown, so that every pace gets a fair trial.</source>
        <translation>Folgen Sie sanft der Führung. Kein Wert wird gezeigt, damit jedes Tempo die gleiche Chance hat.</translation>
    </message>
    <message>
        <source>8.5 a minute</source>
        <translation>8,5 pro Minute</translation>
    </message>
    <message>
        <source>7.5 a minute</source>
        <translation>7,5 pro Minute</translation>
    </message>
    <message>
        <source>Find your pace: sliding</source>
        <translation>Tempo finden: gleitend</translation>
    </message>
    <message>
        <source>Each breath is a little longer than the last, to find the pace at which your heart rate swings widest.</source>
        <translation>Jeder Atemzug ist etwas länger als der vorige, um das Tempo zu finden, bei dem Ihre Herzrate am weitesten schwingt.</translation>
    </message>
    <message>
        <source>Fall in with the guide. Keep the breath light.</source>
        <translation>Stimmen Sie sich auf die Führung ein. Atmen Sie leicht.</translation>
    </message>
    <message>
        <source>Follow the guide gently as it slows. No score is shown, so that every pace gets a fair trial.</source>
        <translation>Folgen Sie sanft der langsamer werdenden Führung. Kein Wert wird gezeigt, damit jedes Tempo die gleiche Chance hat.</translation>
    </message>
    <message>
        <source>Find your pace: stepped</source>
        <translation>Tempo finden: in Stufen</translation>
    </message>
    <message>
        <source>Five paces, two minutes each, to find the one at which your heart rate swings widest.</source>
        <translation>Fünf Tempi, je zwei Minuten, um das zu finden, bei dem Ihre Herzrate am weitesten schwingt.</translation>
    </message>
    <message>
        <source>Resting measurement</source>
        <translation>Ruhemessung</translation>
    </message>
    <message>
        <source>Five quiet minutes with no guide and no feedback. Take it at the same time of day to compare weeks.</source>
        <translation>Fünf ruhige Minuten ohne Führung und Feedback. Messen Sie zur selben Tageszeit, um Wochen zu vergleichen.</translation>
    </message>
    <message>
        <source>Stress profile</source>
        <translation>Stressprofil</translation>
    </message>
    <message>
        <source>Two mildly demanding tasks between rests, to see how the heart responds and settles. Say beforehand that it can be stopped at any time.</source>
        <translation>Zwei leicht fordernde Aufgaben zwischen Ruhephasen zeigen, wie das Herz reagiert und sich beruhigt. Sagen Sie vorher, dass jederzeit abgebrochen werden kann.</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Rechnen</translation>
    </message>
    <message>
        <source>Work out each sum in your head, without speaking.</source>
        <translation>Rechnen Sie jede Aufgabe im Kopf, ohne zu sprechen.</translation>
    </message>
    <message>
        <source>First recovery</source>
        <translation>Erste Erholung</translation>
    </message>
    <message>
        <source>That task is over. Sit still, do not talk, and let the breath go its own way.</source>
        <translation>Die Aufgabe ist vorbei. Sitzen Sie still, sprechen Sie nicht und lassen Sie den Atem frei fließen.</translation>
    </message>
    <message>
        <source>Colour words</source>
        <translation>Farbwörter</translation>
    </message>
    <message>
        <source>Answer as quickly as you can, without speaking.</source>
        <translation>Antworten Sie möglichst schnell, ohne zu sprechen.</translation>
    </message>
    <message>
        <source>Second recovery</source>
        <translation>Zweite Erholung</translation>
    </message>
    <message>
        <source>Another kiosk is keeping its counts in {folder}; end it, or give each a folder of its own.</source>
        <translation>Ein anderer Kiosk zählt in {folder}; beenden Sie ihn oder geben Sie jedem einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>The counts in {path} cannot be opened ({reason}); check the disk and the folder.</source>
        <translation>Die Zählung in {path} lässt sich nicht öffnen ({reason}); prüfen Sie Datenträger und Ordner.</translation>
    </message>
    <message>
        <source>{path} cannot be replaced ({reason}); close any program that has it open.</source>
        <translation>{path} lässt sich nicht ersetzen ({reason}); schließen Sie Programme, die die Datei geöffnet haben.</translation>
    </message>
    <message>
        <source>Staff panel</source>
        <translation>Personalbereich</translation>
    </message>
    <message>
        <source>The sensor&apos;s signal</source>
        <translation>Das Signal des Sensors</translation>
    </message>
    <message>
        <source>Back to the exhibit</source>
        <translation>Zurück zum Exponat</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Begonnen</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Previous language</source>
        <translation>Vorige Sprache</translation>
    </message>
    <message>
        <source>Next language</source>
        <translation>Nächste Sprache</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Closes by itself in {seconds} s</source>
        <translation>Schließt sich in {seconds} s</translation>
    </message>
    <message>
        <source>Simulated visits today</source>
        <translation>Simulierte Besuche heute</translation>
    </message>
    <message>
        <source>Visits today</source>
        <translation>Besuche heute</translation>
    </message>
    <message>
        <source>Downtime: {total} min (sensor fault {sensor} min, not running {off} min)</source>
        <translation>Ausfall: {total} min (Sensorfehler {sensor} min, außer Betrieb {off} min)</translation>
    </message>
    <message>
        <source>Sound off</source>
        <translation>Ton aus</translation>
    </message>
    <message>
        <source>Press again</source>
        <translation>Nochmal drücken</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Sensorfehler</translation>
    </message>
    <message>
        <source>No strap is being worn</source>
        <translation>Kein Brustgurt angelegt</translation>
    </message>
    <message>
        <source>A strap sleeps between visitors. To test it, moisten it and put it on. If it is not found then, change its battery.</source>
        <translation>Ein Brustgurt schläft zwischen Besuchen. Zum Testen anfeuchten und anlegen. Wird er dann nicht gefunden, die Batterie wechseln.</translation>
    </message>
    <message>
        <source>Simulated heart</source>
        <translation>Simuliertes Herz</translation>
    </message>
    <message>
        <source>No sensor is in use, and these visits are counted apart.</source>
        <translation>Kein Sensor ist in Betrieb; diese Besuche werden getrennt gezählt.</translation>
    </message>
    <message>
        <source>Try the sensor on yourself. No visit starts while this panel is open.</source>
        <translation>Testen Sie den Sensor an sich selbst. Solange dieser Bereich offen ist, beginnt kein Besuch.</translation>
    </message>
    <message>
        <source>{rate} bpm</source>
        <translation>{rate} bpm</translation>
    </message>
    <message>
        <source>Waveform, with a dot for each beat</source>
        <translation>Kurve, mit einem Punkt je Schlag</translation>
    </message>
    <message>
        <source>A mark for each beat</source>
        <translation>Eine Marke je Schlag</translation>
    </message>
    <message>
        <source>No sound can be played; check the speakers.</source>
        <translation>Kein Ton möglich; prüfen Sie die Lautsprecher.</translation>
    </message>
    <message>
        <source>{file} cannot be used, so no sensor is set up.</source>
        <translation>{file} ist nicht verwendbar, daher ist kein Sensor eingerichtet.</translation>
    </message>
    <message>
        <source>{file} names no sensor, so a passer-by&apos;s strap may be taken; name yours in it.</source>
        <translation>{file} nennt keinen Sensor, daher kann ein fremder Brustgurt verbunden werden; tragen Sie dort Ihren ein.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so the last good set-up is running.</source>
        <translation>{place} ist nicht verwendbar, daher läuft die letzte gültige Einrichtung.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so some settings are Heartide&apos;s own.</source>
        <translation>{place} ist nicht verwendbar, daher gelten teils Heartides Vorgaben.</translation>
    </message>
    <message>
        <source>Operator&apos;s PIN</source>
        <translation>Betreiber-PIN</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Try again in {n} s</source>
        <translation>Erneut in {n} s</translation>
    </message>
    <message>
        <source>That is not the PIN</source>
        <translation>Falsche PIN</translation>
    </message>
    <message>
        <source>Staff: enter the PIN</source>
        <translation>Personal: PIN eingeben</translation>
    </message>
    <message>
        <source>The language changes when Heartide next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Heartide.</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>Jetzt neu starten</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat so far</source>
        <comment>{n} beats so far</comment>
        <translation>
            <numerusform>Bisher {n} Schlag</numerusform>
            <numerusform>Bisher {n} Schläge</numerusform>
        </translation>
    </message>
    <message>
        <source>{name} was saved by a newer Heartide; update Heartide to open it.</source>
        <translation>{name} stammt aus einem neueren Heartide; aktualisieren Sie Heartide zum Öffnen.</translation>
    </message>
    <message>
        <source>{name} is a sensor check that was cut short or changed; copy it again, or check the sensor anew.</source>
        <translation>{name} ist eine unvollständige oder veränderte Sensorprüfung; kopieren Sie die Datei erneut oder prüfen Sie den Sensor noch einmal.</translation>
    </message>
    <message>
        <source>The check ended before it could tell; run it again, and let it finish.</source>
        <translation>Die Prüfung endete zu früh für ein Ergebnis; starten Sie sie neu und warten Sie das Ende ab.</translation>
    </message>
    <message>
        <source>Fit the sensor snugly, sit still, and check again.</source>
        <translation>Legen Sie den Sensor eng an, sitzen Sie still und prüfen Sie neu.</translation>
    </message>
    <message>
        <source>No permission</source>
        <translation>Keine Berechtigung</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Connected, but silent</source>
        <translation>Verbunden, aber ohne Daten</translation>
    </message>
    <message>
        <source>Its bytes make no sense</source>
        <translation>Seine Daten sind nicht lesbar</translation>
    </message>
    <message>
        <source>A heart rate, but no intervals</source>
        <translation>Eine Herzrate, aber keine Intervalle</translation>
    </message>
    <message>
        <source>Computed intervals</source>
        <translation>Errechnete Intervalle</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Kein Kontakt</translation>
    </message>
    <message>
        <source>A poor signal</source>
        <translation>Schlechtes Sensorsignal</translation>
    </message>
    <message>
        <source>A flat waveform</source>
        <translation>Flaches Sensorsignal</translation>
    </message>
    <message>
        <source>A clipped waveform</source>
        <translation>Übersteuertes Sensorsignal</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>Part of the waveform is a flat line; check the sensor&apos;s contact and its wires.</source>
        <translation>Der Sensor liefert zeitweise kein Signal; prüfen Sie seinen Kontakt und seine Kabel.</translation>
    </message>
    <message>
        <source>Part of the waveform is cut off at its limits; sit still, and refit the sensor.</source>
        <translation>Das Signal ist zeitweise übersteuert; sitzen Sie still und legen Sie den Sensor neu an.</translation>
    </message>
    <message>
        <source>The waveform carries mains hum; move away from chargers, cables and lamps.</source>
        <translation>Das Signal enthält Netzbrummen; halten Sie Abstand zu Ladegeräten, Kabeln und Lampen.</translation>
    </message>
    <message>
        <source>Worth knowing</source>
        <translation>Gut zu wissen</translation>
    </message>
    <message>
        <source>It cannot be used as it is</source>
        <translation>So ist der Sensor nicht verwendbar</translation>
    </message>
    <message>
        <source>No connection</source>
        <translation>Keine Verbindung</translation>
    </message>
    <message>
        <source>Too short to tell</source>
        <translation>Zu kurz für ein Ergebnis</translation>
    </message>
    <message>
        <source>Switch the sensor on or put it on, and close any other app that uses it.</source>
        <translation>Schalten Sie den Sensor ein oder legen Sie ihn an, und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>Heartide cannot read what it sends; check that this is the right sensor.</source>
        <translation>Heartide kann nicht lesen, was er sendet; prüfen Sie, ob es der richtige Sensor ist.</translation>
    </message>
    <message>
        <source>It sends nothing; check its power and its fit, and close other apps that use it.</source>
        <translation>Der Sensor sendet nichts; prüfen Sie Strom und Sitz, und schließen Sie andere Apps, die ihn nutzen.</translation>
    </message>
    <message>
        <source>{trouble}, for {seconds:.0f} s</source>
        <translation>{trouble}, {seconds:.0f} s lang</translation>
    </message>
    <message>
        <source>Check the board&apos;s cable and power, and plug it in without a hub.</source>
        <translation>Prüfen Sie Kabel und Strom des Boards, und schließen Sie es ohne Hub an.</translation>
    </message>
    <message>
        <source>Sit nearer the computer, away from Wi-Fi routers, and try a fresh battery.</source>
        <translation>Setzen Sie sich näher an den Computer, weg von WLAN-Routern, und versuchen Sie es mit einer neuen Batterie.</translation>
    </message>
    <message numerus="yes">
        <source>The signal dropped out once</source>
        <comment>The signal dropped out {n} times</comment>
        <translation>
            <numerusform>Das Signal ging einmal verloren</numerusform>
            <numerusform>Das Signal ging {n}-mal verloren</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets were lost, for {seconds:.1f} s</source>
        <translation>Pakete gingen verloren, {seconds:.1f} s lang</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the packets were damaged or lost</source>
        <translation>{percent:.0f} % der Pakete waren beschädigt oder gingen verloren</translation>
    </message>
    <message>
        <source>No beats were found for {seconds:.0f} s</source>
        <translation>Der Sensor erfasste {seconds:.0f} s lang keine Schläge</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the beats were left out</source>
        <translation>{percent:.0f} % der Schläge wurden nicht gewertet</translation>
    </message>
    <message>
        <source>This check cannot tell why, and says nothing about your heart.</source>
        <translation>Diese Prüfung kann den Grund nicht erkennen und sagt nichts über Ihr Herz aus.</translation>
    </message>
    <message>
        <source>The battery is low, at {percent} %</source>
        <translation>Die Batterie ist schwach: {percent} %</translation>
    </message>
    <message>
        <source>Charge it or change it soon.</source>
        <translation>Laden oder wechseln Sie sie bald.</translation>
    </message>
    <message>
        <source>All is well</source>
        <translation>Der Sensor funktioniert</translation>
    </message>
    <message>
        <source>Its signal comes steadily.</source>
        <translation>Sein Signal kommt ohne Unterbrechung an.</translation>
    </message>
    <message>
        <source>Its signal does not move; tighten the belt and check its wires.</source>
        <translation>Das Signal bewegt sich nicht; ziehen Sie den Atemgurt fester und prüfen Sie seine Kabel.</translation>
    </message>
    <message>
        <source>It sends, but no beats</source>
        <translation>Der Sensor sendet, erfasst aber keine Schläge</translation>
    </message>
    <message>
        <source>The sensor measures each beat, and you can train with it.</source>
        <translation>Er misst jeden Schlag, und Sie können damit trainieren.</translation>
    </message>
    <message>
        <source>macOS does not let the app that started Heartide ask for Bluetooth; start Heartide from Apple&apos;s Terminal, or add that app under System Settings, Privacy &amp; Security, Bluetooth and start again.</source>
        <translation>macOS lässt die App, die Heartide gestartet hat, nicht nach Bluetooth fragen; starten Sie Heartide aus Apples Terminal, oder fügen Sie die App unter Systemeinstellungen, Datenschutz &amp; Sicherheit, Bluetooth hinzu und starten Sie neu.</translation>
    </message>
    <message>
        <source>That is {rate:.1f} breaths a minute. Most adults do best between 4.5 and 6.5.</source>
        <translation>Das sind {rate:.1f} Atemzüge pro Minute. Für die meisten Erwachsenen passen 4,5 bis 6,5 am besten.</translation>
    </message>
</context>
<context>
    <name>AllMeasuresDialog</name>
    <message>
        <source>Sample</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Alle Kennwerte</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>AnalysisSettingsDialog</name>
    <message>
        <source>Remove slow drift</source>
        <translation>Drift entfernen</translation>
    </message>
    <message>
        <source>By smoothness priors, as Kubios does</source>
        <translation>Mit Smoothness Priors, wie in Kubios</translation>
    </message>
    <message>
        <source>Detrending&apos;s lambda</source>
        <translation>Lambda der Trendbereinigung</translation>
    </message>
    <message>
        <source>A smaller lambda removes more</source>
        <translation>Ein kleineres Lambda entfernt mehr</translation>
    </message>
    <message>
        <source>How the spectrum is estimated</source>
        <translation>Wie das Spektrum geschätzt wird</translation>
    </message>
    <message>
        <source>Window of the spectrum</source>
        <translation>Fenster des Spektrums</translation>
    </message>
    <message>
        <source>AR order</source>
        <translation>AR-Ordnung</translation>
    </message>
    <message>
        <source>Windows as in Kubios</source>
        <translation>Kubios-Fenster</translation>
    </message>
    <message>
        <source>Lay Welch&apos;s windows, or fit one AR model to the whole, as Kubios does. A window or order other than the default always does.</source>
        <translation>Welch-Fenster legen oder ein AR-Modell an das Ganze anpassen, wie in Kubios. Bei abweichendem Fenster oder abweichender Ordnung gilt das immer.</translation>
    </message>
    <message>
        <source>{band} from</source>
        <translation>{band} von</translation>
    </message>
    <message>
        <source>{band} to</source>
        <translation>{band} bis</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>DFA α1 from</source>
        <translation>DFA α1 von</translation>
    </message>
    <message>
        <source>DFA α1 to</source>
        <translation>DFA α1 bis</translation>
    </message>
    <message>
        <source>DFA α2 to</source>
        <translation>DFA α2 bis</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Detrending</source>
        <translation>Trendbereinigung</translation>
    </message>
    <message>
        <source>Spectrum and window</source>
        <translation>Spektrum, Fenster</translation>
    </message>
    <message>
        <source>{band} band</source>
        <translation>{band}-Band</translation>
    </message>
    <message>
        <source>DFA α1&apos;s boxes</source>
        <translation>DFA α1: Boxen</translation>
    </message>
    <message>
        <source>DFA α2&apos;s largest box</source>
        <translation>DFA α2: größte Box</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>As in Kubios</source>
        <translation>Wie in Kubios</translation>
    </message>
    <message>
        <source>Analysis settings</source>
        <translation>Analyse-Einstellungen</translation>
    </message>
    <message>
        <source>They hold in Review, reports and the export of samples.</source>
        <translation>Sie gelten für Auswertung, Berichte und den Export von Abschnitten.</translation>
    </message>
</context>
<context>
    <name>Announcer</name>
    <message>
        <source>That is the end of the session. Take your time.</source>
        <translation>Die Sitzung ist zu Ende. Lassen Sie sich Zeit.</translation>
    </message>
    <message>
        <source>The sensor has lost you, and the session has ended.</source>
        <translation>Der Sensor hat Ihr Signal verloren, die Sitzung ist beendet.</translation>
    </message>
    <message>
        <source>The sensor has lost you. Check that it sits well, or just breathe on.</source>
        <translation>Der Sensor hat Ihr Signal verloren. Prüfen Sie seinen Sitz oder atmen Sie einfach weiter.</translation>
    </message>
    <message>
        <source>The sensor has you again.</source>
        <translation>Der Sensor hat Ihr Signal wieder.</translation>
    </message>
</context>
<context>
    <name>ArchiveDialog</name>
    <message>
        <source>Only if the clinic issues its own</source>
        <translation>Nur wenn die Praxis ein eigenes ausstellt</translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation>Zertifikatsdatei</translation>
    </message>
    <message>
        <source>Send unencrypted, for anyone on the network to read</source>
        <translation>Unverschlüsselt senden, für jeden im Netzwerk lesbar</translation>
    </message>
    <message>
        <source>Also send the earlier sessions</source>
        <translation>Auch frühere Sitzungen senden</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>While this is on, every session recorded with a sensor, imported or brought from home is sent, whole: beats, ECG, notes, the sensor&apos;s details, and the person&apos;s name, year of birth, sex, notes, goals and plan. Demos and replays never are. Deleting a session here does not delete it there.</source>
        <translation>Solange dies an ist, wird jede mit Sensor aufgezeichnete, importierte oder von zu Hause mitgebrachte Sitzung vollständig gesendet: Schläge, EKG, Notizen, Sensordaten sowie Name, Geburtsjahr, Geschlecht, Notizen, Ziele und Plan der Person. Demos und Wiedergaben nie. Was Sie hier löschen, wird dort nicht gelöscht.</translation>
    </message>
    <message>
        <source>Clinic archive</source>
        <translation>Praxisarchiv</translation>
    </message>
    <message>
        <source>Stored. Type here only to replace it</source>
        <translation>Gespeichert. Nur zum Ersetzen eingeben</translation>
    </message>
    <message>
        <source>On. Saving tries again whatever is waiting or was refused.</source>
        <translation>An. Speichern versucht erneut, was wartet oder abgelehnt wurde.</translation>
    </message>
    <message>
        <source>A read-write token from whoever runs the archive</source>
        <translation>Ein Token mit Schreibrecht vom Betreiber des Archivs</translation>
    </message>
    <message>
        <source>Sessions that wait for the old address count as earlier ones at a new one.</source>
        <translation>Sitzungen, die auf die alte Adresse warten, gelten bei einer neuen als frühere.</translation>
    </message>
    <message>
        <source>Off: nothing leaves this computer. Test sends only the token.</source>
        <translation>Aus: Nichts verlässt diesen Computer. „Testen“ sendet nur das Token.</translation>
    </message>
    <message>
        <source>Also send the earlier sessions ({count})</source>
        <translation>Auch frühere Sitzungen senden ({count})</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt);;All files (*)</source>
        <translation>Zertifikate (*.pem *.crt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The clinic&apos;s certificate</source>
        <translation>Das Zertifikat der Praxis</translation>
    </message>
    <message>
        <source>The archive answers, and takes sessions from this desk as “{name}”.</source>
        <translation>Das Archiv antwortet und nimmt Sitzungen dieses Arbeitsplatzes als „{name}“ an.</translation>
    </message>
    <message>
        <source>This token can only read: this desk can find and fetch people, but sends nothing.</source>
        <translation>Dieses Token darf nur lesen: Dieser Arbeitsplatz kann Personen suchen und abrufen, sendet aber nichts.</translation>
    </message>
    <message>
        <source>Asking the archive…</source>
        <translation>Archiv wird abgefragt…</translation>
    </message>
</context>
<context>
    <name>AveragedBeatChart</name>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>QRS onset</source>
        <translation>QRS-Beginn</translation>
    </message>
    <message>
        <source>J</source>
        <comment>the J point of an ECG</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>T end</source>
        <translation>T-Ende</translation>
    </message>
</context>
<context>
    <name>BandBar</name>
    <message>
        <source>At rest, 50 is the middle for healthy adults, and most lie from 30 to 70.</source>
        <translation>In Ruhe ist 50 die Mitte für gesunde Erwachsene; die meisten liegen zwischen 30 und 70.</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open its folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>No program here offers to open {path}; open it by hand.</source>
        <translation>Kein Programm bietet an, {path} zu öffnen; öffnen Sie es von Hand.</translation>
    </message>
</context>
<context>
    <name>BeatEditor</name>
    <message>
        <source>This beat has no interval, as no beat is known before it.</source>
        <translation>Dieser Schlag hat kein Intervall, da davor kein Schlag bekannt ist.</translation>
    </message>
    <message>
        <source>Finding the beats in {lead}… {percent:.0f} %</source>
        <translation>Schläge in {lead} werden gesucht… {percent:.0f} %</translation>
    </message>
    <message>
        <source>There is a beat there already.</source>
        <translation>Dort ist schon ein Schlag.</translation>
    </message>
</context>
<context>
    <name>BeatsCard</name>
    <message>
        <source>Lead</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>What the mouse does</source>
        <translation>Was die Maus tut</translation>
    </message>
    <message>
        <source>Add or move</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Overrule</source>
        <translation>Umwerten</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>× left out</source>
        <translation>× ausgelassen</translation>
    </message>
    <message>
        <source>↑↓ off scale</source>
        <translation>↑↓ außer Skala</translation>
    </message>
    <message>
        <source>□ edited</source>
        <translation>□ bearbeitet</translation>
    </message>
    <message>
        <source>▲ possible stress onset</source>
        <translation>▲ möglicher Stressbeginn</translation>
    </message>
    <message>
        <source>△ onset by the spectrum</source>
        <translation>△ Beginn laut Spektrum</translation>
    </message>
    <message>
        <source>Intervals, ms</source>
        <translation>Intervalle, ms</translation>
    </message>
    <message>
        <source>Click to add a beat, or drag one · A adds, comma and full stop move, S snaps</source>
        <translation>Klicken setzt einen Schlag, Ziehen verschiebt · A setzt, Komma und Punkt schieben, S rastet ein</translation>
    </message>
    <message>
        <source>Click a beat to delete it · or reach it with the arrows and press Delete</source>
        <translation>Klick löscht einen Schlag · oder mit den Pfeiltasten wählen und Entf drücken</translation>
    </message>
    <message>
        <source>Click an interval to leave it out or keep it · or press Enter on its beat</source>
        <translation>Klick lässt ein Intervall aus oder behält es · oder Eingabetaste auf seinem Schlag</translation>
    </message>
    <message>
        <source>Drag to mark noise, click to clear it · or select with Shift+arrows and press X</source>
        <translation>Ziehen markiert eine Störung, Klick entfernt sie · oder Umschalt+Pfeile, dann X</translation>
    </message>
    <message>
        <source>Drag the lit part below to move</source>
        <translation>Hellen Teil unten ziehen: verschieben</translation>
    </message>
    <message>
        <source>Drag to select a range</source>
        <translation>Ziehen: Bereich wählen</translation>
    </message>
    <message>
        <source>Scroll to zoom</source>
        <translation>Scrollen: zoomen</translation>
    </message>
</context>
<context>
    <name>BoardSettings</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Breath channel</source>
        <translation>Atemkanal</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
</context>
<context>
    <name>BreathChoice</name>
    <message>
        <source>Breath sensor</source>
        <translation>Atemsensor</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>None: use the heart sensor</source>
        <translation>Keiner: Herzsensor verwenden</translation>
    </message>
    <message>
        <source>The Vernier Go Direct belt in range</source>
        <translation>Vernier-Go-Direct-Gurt in Reichweite</translation>
    </message>
    <message>
        <source>That is the heart sensor&apos;s own port. Set the board by hand to name its breath channel.</source>
        <translation>Das ist der Port des Herzsensors. Geben Sie den Atemkanal unter „Board von Hand einstellen“ an.</translation>
    </message>
    <message>
        <source>It connects together with a real heart sensor.</source>
        <translation>Er verbindet sich zusammen mit einem echten Herzsensor.</translation>
    </message>
    <message>
        <source>A Polar H10 measures the breath by itself. With other sensors it is estimated.</source>
        <translation>Ein Polar H10 misst die Atmung selbst. Bei anderen Sensoren wird sie geschätzt.</translation>
    </message>
</context>
<context>
    <name>BreathDialog</name>
    <message>
        <source>In</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Hold full</source>
        <translation>Voll halten</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Hold empty</source>
        <translation>Leer halten</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>No set end</source>
        <translation>Offenes Ende</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> Schläge</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Coherence ratio</source>
        <translation>Kohärenzquotient</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Schwankung je Atemzug</translation>
    </message>
    <message>
        <source>Start free practice at my own breathing rate, and glide to the pace</source>
        <translation>Freies Üben gleitet von meinem Atem zum Tempo</translation>
    </message>
    <message>
        <source>Give me a hint now and then</source>
        <translation>Ab und zu einen Tipp geben</translation>
    </message>
    <message>
        <source>Length of free practice (0 for no set end)</source>
        <translation>Freies Üben (0: offenes Ende)</translation>
    </message>
    <message>
        <source>Score to train on</source>
        <translation>Trainierter Wert</translation>
    </message>
    <message>
        <source>Central Index covers, from the next start</source>
        <translation>Index-Fenster, ab nächstem Start</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Breath and session</source>
        <translation>Atem und Sitzung</translation>
    </message>
    <message>
        <source>That is {rate:.1f} breaths a minute; choose times that give {low:g} to {high:g}.</source>
        <translation>Das sind {rate:.1f} Atemzüge pro Minute; wählen Sie Zeiten, die {low:g} bis {high:g} ergeben.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
</context>
<context>
    <name>BreathDisplay</name>
    <message>
        <source>Measure in the lowest chart</source>
        <translation>Kennwert im untersten Diagramm</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Atmung</translation>
    </message>
    <message>
        <source>{rate} breaths a minute</source>
        <translation>{rate} Atemzüge/min</translation>
    </message>
    <message>
        <source>swing {swing} bpm</source>
        <translation>Schwankung {swing} bpm</translation>
    </message>
    <message>
        <source>heart lags breath by {angle:.0f}°</source>
        <translation>Herz {angle:.0f}° nach dem Atem</translation>
    </message>
    <message>
        <source>heart leads breath by {angle:.0f}°</source>
        <translation>Herz {angle:.0f}° vor dem Atem</translation>
    </message>
</context>
<context>
    <name>CardiogramSection</name>
    <message>
        <source>Reading the ECGs…</source>
        <translation>EKGs werden gelesen…</translation>
    </message>
    <message>
        <source>No ECG here has enough clean beats to compare. Record half a minute at rest.</source>
        <translation>Kein EKG hat genug saubere Schläge zum Vergleich. Zeichnen Sie eine halbe Minute in Ruhe auf.</translation>
    </message>
</context>
<context>
    <name>CheckDialog</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Wear the sensor and sit still. This takes half a minute.</source>
        <translation>Legen Sie den Sensor an und sitzen Sie still. Es dauert eine halbe Minute.</translation>
    </message>
    <message>
        <source>What the check found</source>
        <translation>Ergebnis der Sensorprüfung</translation>
    </message>
    <message>
        <source>Save the packets…</source>
        <translation>Pakete speichern…</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Neu prüfen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open a saved check…</source>
        <translation>Prüfung öffnen…</translation>
    </message>
    <message>
        <source>Check my sensor</source>
        <translation>Sensor prüfen</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} gespeichert.</translation>
    </message>
    <message>
        <source>Watching the sensor…</source>
        <translation>Sensor wird geprüft…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindet…</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Save the packets</source>
        <translation>Pakete speichern</translation>
    </message>
    <message>
        <source>Open a saved check</source>
        <translation>Gespeicherte Prüfung öffnen</translation>
    </message>
</context>
<context>
    <name>ChoiceDialog</name>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>Clocks</name>
    <message>
        <source>elapsed</source>
        <translation>vergangen</translation>
    </message>
    <message>
        <source>Time in this stage, without pauses</source>
        <translation>Zeit in dieser Phase, ohne Pausen</translation>
    </message>
    <message>
        <source>left</source>
        <translation>übrig</translation>
    </message>
    <message>
        <source>Time until this stage ends</source>
        <translation>Zeit bis zum Ende dieser Phase</translation>
    </message>
    <message>
        <source>Progress of the stage</source>
        <translation>Fortschritt der Phase</translation>
    </message>
    <message>
        <source>{number} of {count} · {name}</source>
        <translation>{number} von {count} · {name}</translation>
    </message>
    <message>
        <source>Paused · {stage}</source>
        <translation>Pausiert · {stage}</translation>
    </message>
    <message>
        <source>Session {elapsed} of {length}</source>
        <translation>Sitzung {elapsed} von {length}</translation>
    </message>
    <message>
        <source>Session {elapsed}</source>
        <translation>Sitzung {elapsed}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Keine Aufzeichnung</translation>
    </message>
    <message>
        <source>Start a session to keep the beats.</source>
        <translation>Zum Speichern eine Sitzung starten.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>The session took {time}.</source>
        <translation>Die Sitzung dauerte {time}.</translation>
    </message>
</context>
<context>
    <name>ClustersCard</name>
    <message>
        <source>The mean of each cluster</source>
        <translation>Das Mittel jedes Clusters</translation>
    </message>
    <message>
        <source>Distance from the base</source>
        <translation>Abstand zur Basis</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Dashed: the threshold. Rings: other clusters.</source>
        <translation>Gestrichelt: Schwelle. Ringe: andere Cluster.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Vergleich nach</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Compare the outline of the spectrum, up to 40 Hz.</source>
        <translation>Den Umriss des Spektrums bis 40 Hz vergleichen.</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Compare the heights of the first harmonics.</source>
        <translation>Die Höhen der ersten Harmonischen vergleichen.</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Schlag</translation>
    </message>
    <message>
        <source>Compare the averaged beat.</source>
        <translation>Den gemittelten Schlag vergleichen.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>An ECG joins a cluster whose mean is at most this far from it.</source>
        <translation>Ein EKG gehört zu einem Cluster, dessen Mittel höchstens so weit entfernt ist.</translation>
    </message>
    <message>
        <source>One ECG so far. Later ones are compared with it.</source>
        <translation>Bisher ein EKG. Spätere werden damit verglichen.</translation>
    </message>
    <message>
        <source>No two ECGs are alike at this threshold; the first stands as the base.</source>
        <translation>Bei dieser Schwelle gleichen sich keine zwei EKGs; das erste gilt als Basis.</translation>
    </message>
    <message>
        <source>cluster {number}</source>
        <translation>Cluster {number}</translation>
    </message>
    <message>
        <source>base cluster</source>
        <translation>Basiscluster</translation>
    </message>
</context>
<context>
    <name>CoachingModel</name>
    <message>
        <source>Until then, Start begins free practice.</source>
        <translation>Bis dahin beginnt „Start“ freies Üben.</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>The beat-by-beat measures compared</source>
        <translation>Die Schlag-zu-Schlag-Kennwerte im Vergleich</translation>
    </message>
    <message>
        <source>The spectral and other measures compared</source>
        <translation>Spektrale und weitere Kennwerte im Vergleich</translation>
    </message>
    <message>
        <source>Paired repeats</source>
        <translation>Gepaart</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Sitzung wird gelesen…</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Wird verglichen…</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Aktuelle</translation>
    </message>
    <message>
        <source>The effect runs from −1 (B always lower) to +1 (B always higher).</source>
        <translation>Der Effekt reicht von −1 (B stets tiefer) bis +1 (B stets höher).</translation>
    </message>
    <message>
        <source>Choose a row for its details.</source>
        <translation>Zeile wählen für Details.</translation>
    </message>
</context>
<context>
    <name>CompareTable</name>
    <message>
        <source>Mean A</source>
        <translation>Mittel A</translation>
    </message>
    <message>
        <source>Mean B</source>
        <translation>Mittel B</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kennwert</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Diff.</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
</context>
<context>
    <name>ComponentCard</name>
    <message>
        <source>{component} lag, in beats</source>
        <translation>{component}: Versatz in Schlägen</translation>
    </message>
    <message>
        <source>From the lowest value to the highest: how much regulation there is</source>
        <translation>Vom tiefsten zum höchsten Wert: das Ausmaß der Regulation</translation>
    </message>
    <message>
        <source>1 / (4 × lag × mean interval). It is the component&apos;s own frequency only at the roundest lag.</source>
        <translation>1 / (4 × Versatz × mittleres Intervall). Nur beim rundesten Versatz ist das die Eigenfrequenz der Komponente.</translation>
    </message>
    <message>
        <source>Roundest</source>
        <translation>Rundester</translation>
    </message>
    <message>
        <source>Find the roundest lag: {component}</source>
        <translation>Rundesten Versatz finden: {component}</translation>
    </message>
    <message>
        <source>span {span} ms · {off:.0f} % off scale</source>
        <translation>Spanne {span} ms · {off:.0f} % außerhalb</translation>
    </message>
    <message>
        <source>span {span} ms</source>
        <translation>Spanne {span} ms</translation>
    </message>
    <message>
        <source>no roundest lag</source>
        <translation>kein rundester Versatz</translation>
    </message>
    <message>
        <source>{frequency} at this lag</source>
        <translation>hier {frequency}</translation>
    </message>
</context>
<context>
    <name>ComponentTraces</name>
    <message>
        <source>Left and right step through the beats, up and down through the components.</source>
        <translation>Links und rechts gehen durch die Schläge, auf und ab durch die Komponenten.</translation>
    </message>
</context>
<context>
    <name>ComponentsPanel</name>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Slow window, in beats</source>
        <translation>Langsames Fenster, in Schlägen</translation>
    </message>
    <message>
        <source>Middle window, in beats</source>
        <translation>Mittleres Fenster, in Schlägen</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Fitted scale</source>
        <translation>Angepasste Skala</translation>
    </message>
    <message>
        <source>The paper&apos;s scale</source>
        <translation>Skala der Studie</translation>
    </message>
    <message>
        <source>The paper&apos;s settings</source>
        <translation>Wie in der Studie</translation>
    </message>
    <message>
        <source>The windows, lags and scales of Nikulina and Antonets, by which people can be compared</source>
        <translation>Fenster, Versatz und Skalen nach Nikulina und Antonets, mit denen sich Personen vergleichen lassen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The slow window needs {needed} normal intervals, and this range has {found}. Select a longer range, or shorten the window.</source>
        <translation>Das langsame Fenster braucht {needed} normale Intervalle, dieser Bereich hat {found}. Wählen Sie einen längeren Bereich oder ein kürzeres Fenster.</translation>
    </message>
</context>
<context>
    <name>Confirmation</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Choose a programme</source>
        <translation>Programm wählen</translation>
    </message>
    <message>
        <source>Progress of the session</source>
        <translation>Fortschritt der Sitzung</translation>
    </message>
    <message>
        <source>Breathe more slowly (−)</source>
        <translation>Langsamer atmen (−)</translation>
    </message>
    <message>
        <source>Breaths a minute</source>
        <translation>Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>Breathe faster (+)</source>
        <translation>Schneller atmen (+)</translation>
    </message>
    <message>
        <source>Set the breath and the session</source>
        <translation>Atem und Sitzung einstellen</translation>
    </message>
    <message>
        <source>Set the sound (S turns it on and off)</source>
        <translation>Ton einstellen (S schaltet ihn an und aus)</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Fokus</translation>
    </message>
    <message>
        <source>Show only the guide (F)</source>
        <translation>Nur die Führung zeigen (F)</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>{elapsed} of {length}</source>
        <translation>{elapsed} von {length}</translation>
    </message>
    <message>
        <source>free</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>{pace} breaths a minute</source>
        <translation>{pace} Atemzüge/min</translation>
    </message>
    <message>
        <source>Breath…</source>
        <translation>Atem…</translation>
    </message>
    <message>
        <source>In {s} s</source>
        <translation>Ein {s} s</translation>
    </message>
    <message>
        <source>Hold {s} s</source>
        <translation>Halten {s} s</translation>
    </message>
    <message>
        <source>Out {s} s</source>
        <translation>Aus {s} s</translation>
    </message>
</context>
<context>
    <name>CouplingCard</name>
    <message>
        <source>The discriminant of each pair over 90 s. Near zero, it is tightly coupled.</source>
        <translation>Die Diskriminante jedes Paars über 90 s. Nahe null ist es eng gekoppelt.</translation>
    </message>
    <message>
        <source>No ECG is kept for this time</source>
        <translation>Für diese Zeit liegt kein EKG vor</translation>
    </message>
    <message>
        <source>Appears after a few beats</source>
        <translation>Erscheint nach einigen Schlägen</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>QRS {qrs} ms · JT {jt} ms</source>
        <translation>QRS {qrs} ms · JT {jt} ms</translation>
    </message>
</context>
<context>
    <name>CouplingChart</name>
    <message>
        <source>The waves of too few beats could be measured.</source>
        <translation>Die Wellen waren bei zu wenigen Schlägen messbar.</translation>
    </message>
</context>
<context>
    <name>CouplingView</name>
    <message>
        <source>What is drawn</source>
        <translation>Was gezeichnet wird</translation>
    </message>
    <message>
        <source>Discriminant</source>
        <translation>Diskriminante</translation>
    </message>
    <message>
        <source>Near zero, the two intervals are tightly coupled</source>
        <translation>Nahe null sind die beiden Intervalle eng gekoppelt</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>The sum of the two scaled intervals</source>
        <translation>Die Summe der beiden skalierten Intervalle</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Eigenwerte</translation>
    </message>
    <message>
        <source>Their real parts; they meet where the coupling is tight</source>
        <translation>Ihre Realteile; sie treffen sich bei enger Kopplung</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The mean discriminant by stage</source>
        <translation>Die mittlere Diskriminante nach Phase</translation>
    </message>
    <message>
        <source>Averaged beat</source>
        <translation>Gemittelter Schlag</translation>
    </message>
    <message>
        <source>Discriminant by stage</source>
        <translation>Diskriminante nach Phase</translation>
    </message>
    <message>
        <source>Means, and each stage&apos;s effect against the first</source>
        <translation>Mittelwerte und Effekt jeder Phase gegen die erste</translation>
    </message>
    <message>
        <source>Measuring the waves…</source>
        <translation>Wellen werden vermessen…</translation>
    </message>
    <message>
        <source>There are too few clean beats to average.</source>
        <translation>Zu wenige saubere Schläge zum Mitteln.</translation>
    </message>
    <message>
        <source>Cliff&apos;s δ, and Mann–Whitney on block means</source>
        <translation>Cliffs δ und Mann–Whitney auf Blockmitteln</translation>
    </message>
</context>
<context>
    <name>CourseCard</name>
    <message>
        <source>Your course</source>
        <translation>Ihr Kurs</translation>
    </message>
    <message>
        <source>Week {number}</source>
        <translation>Woche {number}</translation>
    </message>
    <message>
        <source>{done} of 7 lessons done</source>
        <translation>{done} von 7 Lektionen geschafft</translation>
    </message>
    <message>
        <source>All {days} lessons are done. Any of them can be taken again.</source>
        <translation>Alle {days} Lektionen sind geschafft. Jede lässt sich wiederholen.</translation>
    </message>
    <message>
        <source>A missed day costs nothing: the course waits for you.</source>
        <translation>Ein verpasster Tag macht nichts: Der Kurs wartet.</translation>
    </message>
    <message>
        <source>One short lesson a day, with a sensor or without. It waits if you miss a day.</source>
        <translation>Täglich eine kurze Lektion, mit oder ohne Sensor. Der Kurs wartet auf Sie.</translation>
    </message>
</context>
<context>
    <name>CoursePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Mend the stage that has a mistake to see the preview.</source>
        <translation>Korrigieren Sie die fehlerhafte Phase, um die Vorschau zu sehen.</translation>
    </message>
    <message>
        <source>{time} in all. The line is the guide&apos;s pace, in breaths a minute.</source>
        <translation>Insgesamt {time}. Die Linie ist das Tempo der Führung, in Atemzügen pro Minute.</translation>
    </message>
    <message>
        <source>task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>no guide</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>The guide in this stage&apos;s first {time}</source>
        <translation>Die Führung zu Beginn dieser Phase ({time})</translation>
    </message>
</context>
<context>
    <name>DeskPresence</name>
    <message>
        <source>Breathe now</source>
        <translation>Jetzt atmen</translation>
    </message>
    <message>
        <source>Small window</source>
        <translation>Kleines Fenster</translation>
    </message>
    <message>
        <source>Main window</source>
        <translation>Hauptfenster</translation>
    </message>
    <message>
        <source>Reminder and tray…</source>
        <translation>Erinnerung und Infobereich…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>A few slow breaths, if now suits you.</source>
        <translation>Ein paar langsame Atemzüge, wenn es gerade passt.</translation>
    </message>
    <message>
        <source>Here is a moment for yourself, if you would like one.</source>
        <translation>Ein Moment für Sie, wenn Sie mögen.</translation>
    </message>
    <message>
        <source>A quiet pause is here whenever you want it.</source>
        <translation>Eine ruhige Pause wartet, wann immer Sie wollen.</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>EcgSpectraChart</name>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>roh</translation>
    </message>
    <message>
        <source>drift-free</source>
        <translation>driftfrei</translation>
    </message>
    <message>
        <source>cleaned</source>
        <translation>bereinigt</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonische</translation>
    </message>
</context>
<context>
    <name>FileActions</name>
    <message>
        <source>Open recordings or a plan</source>
        <translation>Aufzeichnungen oder Plan öffnen</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>Ordner mit Aufzeichnungen öffnen</translation>
    </message>
    <message>
        <source>Reading {names}…</source>
        <translation>{names} wird gelesen…</translation>
    </message>
    <message>
        <source>A summary row for each session (.csv)</source>
        <translation>Zusammenfassung, eine Zeile je Sitzung (.csv)</translation>
    </message>
    <message>
        <source>Every measure, a row for each sample (.csv)</source>
        <translation>Alle Kennwerte, eine Zeile je Abschnitt (.csv)</translation>
    </message>
    <message>
        <source>Every measure, a row for each sample, as a workbook (.xlsx)</source>
        <translation>Alle Kennwerte, eine Zeile je Abschnitt, als Arbeitsmappe (.xlsx)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Choose what the file should hold.</source>
        <translation>Wählen Sie, was die Datei enthalten soll.</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>Bibliothek sichern</translation>
    </message>
    <message>
        <source>Restore from a backup</source>
        <translation>Aus Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Checking {name}…</source>
        <translation>{name} wird geprüft…</translation>
    </message>
    <message>
        <source>From before the upgrade, {moment}</source>
        <translation>Vor dem Update, {moment}</translation>
    </message>
    <message>
        <source>Automatic, {moment} (with damage)</source>
        <translation>Automatisch, {moment} (mit Schäden)</translation>
    </message>
    <message>
        <source>Automatic, {moment}</source>
        <translation>Automatisch, {moment}</translation>
    </message>
    <message>
        <source>What is missing is added and what is damaged is healed. Nothing is removed.</source>
        <translation>Fehlendes wird ergänzt, Beschädigtes repariert. Nichts wird entfernt.</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Andere Datei…</translation>
    </message>
    <message>
        <source>Measuring the samples…</source>
        <translation>Abschnitte werden berechnet…</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} gespeichert.</translation>
    </message>
    <message>
        <source>Restored. Sessions added: {sessions}. People added: {people}.</source>
        <translation>Wiederhergestellt. Neue Sitzungen: {sessions}. Neue Personen: {people}.</translation>
    </message>
    <message>
        <source>Healed: {names}.</source>
        <translation>Repariert: {names}.</translation>
    </message>
    <message>
        <source>The damaged library was kept as {path}. Sound sessions taken over from it: {count}.</source>
        <translation>Die beschädigte Bibliothek bleibt als {path} erhalten. Daraus übernommene intakte Sitzungen: {count}.</translation>
    </message>
    <message>
        <source>Skipped as damaged in the backup: {names}. Try an earlier one.</source>
        <translation>In der Sicherung beschädigt und übersprungen: {names}. Versuchen Sie eine frühere.</translation>
    </message>
    <message>
        <source>This backup has no sound copy of {names}. Try another.</source>
        <translation>Diese Sicherung hat keine intakte Kopie von: {names}. Versuchen Sie eine andere.</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Re&amp;play a file…</source>
        <translation>Datei wieder&amp;geben…</translation>
    </message>
    <message>
        <source>&amp;Export the list of sessions…</source>
        <translation>Sitzungsliste &amp;exportieren…</translation>
    </message>
    <message>
        <source>Write a &amp;home plan…</source>
        <translation>Ü&amp;bungsplan erstellen…</translation>
    </message>
    <message>
        <source>&amp;Save my sessions for the clinic…</source>
        <translation>&amp;Meine Sitzungen für die Praxis speichern…</translation>
    </message>
    <message>
        <source>&amp;Back up the library…</source>
        <translation>Bibliothek &amp;sichern…</translation>
    </message>
    <message>
        <source>&amp;Restore from a backup…</source>
        <translation>Aus Sicherung &amp;wiederherstellen…</translation>
    </message>
    <message>
        <source>O&amp;utputs: OSC and LSL…</source>
        <translation>&amp;Ausgaben: OSC und LSL…</translation>
    </message>
    <message>
        <source>&amp;Clinic archive…</source>
        <translation>&amp;Praxisarchiv…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Bee&amp;nden</translation>
    </message>
    <message>
        <source>Replay a file</source>
        <translation>Datei wiedergeben</translation>
    </message>
</context>
<context>
    <name>FindDialog</name>
    <message>
        <source>A name, or part of one</source>
        <translation>Ein Name oder ein Teil davon</translation>
    </message>
    <message>
        <source>Name to find</source>
        <translation>Gesuchter Name</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>People in the archive</source>
        <translation>Personen im Archiv</translation>
    </message>
    <message>
        <source>Progress of the fetch</source>
        <translation>Fortschritt des Abrufs</translation>
    </message>
    <message>
        <source>Find sends only what you type here.</source>
        <translation>„Suchen“ sendet nur, was Sie hier eingeben.</translation>
    </message>
    <message>
        <source>Merge in the archive…</source>
        <translation>Im Archiv vereinen…</translation>
    </message>
    <message>
        <source>Merge at this desk…</source>
        <translation>Hier vereinen…</translation>
    </message>
    <message>
        <source>Fetch record</source>
        <translation>Akte abrufen</translation>
    </message>
    <message>
        <source>Switch to them</source>
        <translation>Zur Person wechseln</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Find in the archive</source>
        <translation>Im Archiv suchen</translation>
    </message>
    <message>
        <source>Nobody of that name is in the archive; try a part of the name.</source>
        <translation>Niemand im Archiv heißt so; versuchen Sie einen Teil des Namens.</translation>
    </message>
    <message>
        <source>There may be more than these; type more of the name.</source>
        <translation>Es kann weitere geben; geben Sie mehr vom Namen ein.</translation>
    </message>
    <message>
        <source>Asking the archive…</source>
        <translation>Archiv wird abgefragt…</translation>
    </message>
    <message>
        <source>They are at this desk already. Fetching adds what is new, and keeps your changes.</source>
        <translation>Die Person gibt es hier schon. Der Abruf ergänzt Neues und behält Ihre Änderungen.</translation>
    </message>
    <message>
        <source>Fetching brings their details, sessions and plan to this desk.</source>
        <translation>Der Abruf holt Angaben, Sitzungen und Plan an diesen Arbeitsplatz.</translation>
    </message>
    <message>
        <source>Possibly the same person, in the archive: {name}.</source>
        <translation>Möglicherweise dieselbe Person, im Archiv: {name}.</translation>
    </message>
    <message>
        <source>Possibly the same person, at this desk: {name}.</source>
        <translation>Möglicherweise dieselbe Person, an diesem Arbeitsplatz: {name}.</translation>
    </message>
    <message>
        <source>Fetching sessions: {done} of {total}.</source>
        <translation>Sitzungen werden abgerufen: {done} von {total}.</translation>
    </message>
    <message>
        <source>Sessions fetched: {new} new, {updated} brought up to date, {same} here already.</source>
        <translation>Sitzungen abgerufen: {new} neu, {updated} aktualisiert, {same} schon vorhanden.</translation>
    </message>
    <message>
        <source>Their plan came too.</source>
        <translation>Auch der Plan wurde geholt.</translation>
    </message>
    <message>
        <source>Not fetched: {count}. {reason}</source>
        <translation>Nicht abgerufen: {count}. {reason}</translation>
    </message>
    <message>
        <source>The two are one person, {name}.</source>
        <translation>Die beiden sind eine Person: {name}.</translation>
    </message>
    <message>
        <source>The two are one person in the archive, {name}.</source>
        <translation>Die beiden sind im Archiv eine Person: {name}.</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Wird vereint…</translation>
    </message>
    <message>
        <source>Merge two people in the archive?</source>
        <translation>Zwei Personen im Archiv vereinen?</translation>
    </message>
    <message>
        <source>Their attachments are kept too. A desk that has both keeps both until merged there.</source>
        <translation>Auch ihre Anhänge bleiben erhalten. Ein Arbeitsplatz mit beiden behält beide, bis sie dort vereint werden.</translation>
    </message>
</context>
<context>
    <name>FollowedPlanCard</name>
    <message>
        <source>Your plan</source>
        <translation>Ihr Plan</translation>
    </message>
    <message>
        <source>Save sessions for the clinic…</source>
        <translation>Für die Praxis speichern…</translation>
    </message>
    <message>
        <source>End the plan…</source>
        <translation>Plan beenden…</translation>
    </message>
    <message>
        <source>Your clinician&apos;s note</source>
        <translation>Notiz Ihrer Praxis</translation>
    </message>
    <message>
        <source>Your clinician left no note.</source>
        <translation>Ihre Praxis hat keine Notiz hinterlassen.</translation>
    </message>
    <message>
        <source>{minutes} min today. That is today&apos;s plan done.</source>
        <translation>Heute {minutes} min. Der Tagesplan ist erfüllt.</translation>
    </message>
    <message>
        <source>{minutes} of {planned} min so far today.</source>
        <translation>Heute bisher {minutes} von {planned} min.</translation>
    </message>
    <message>
        <source>{planned} min a day, in one sitting or several.</source>
        <translation>{planned} min täglich, am Stück oder verteilt.</translation>
    </message>
    <message>
        <source>Back to the plan&apos;s pace, {rate:.1f}</source>
        <translation>Zurück zum Plantempo, {rate:.1f}</translation>
    </message>
</context>
<context>
    <name>HarmonicTable</name>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
</context>
<context>
    <name>HelpDialog</name>
    <message>
        <source>Start or pause</source>
        <translation>Start oder Pause</translation>
    </message>
    <message>
        <source>Show only the guide</source>
        <translation>Nur die Führung zeigen</translation>
    </message>
    <message>
        <source>Slower, faster</source>
        <translation>Langsamer, schneller</translation>
    </message>
    <message>
        <source>Sound on or off</source>
        <translation>Ton an oder aus</translation>
    </message>
    <message>
        <source>Set a marker</source>
        <translation>Marker setzen</translation>
    </message>
    <message>
        <source>Tide, and back</source>
        <translation>Gezeiten und zurück</translation>
    </message>
    <message>
        <source>Choose a sensor</source>
        <translation>Sensor wählen</translation>
    </message>
    <message>
        <source>Go to a screen</source>
        <translation>Ansicht wechseln</translation>
    </message>
    <message>
        <source>A portrait draws your heart&apos;s rhythm against itself a moment later, so each wave makes a loop. Slow, even breathing opens Middle into a ring, and a restless rhythm knots it. Slow shows the drift over minutes, and Fast every beat. View &gt; Portrait makes Middle large.</source>
        <translation>Ein Porträt trägt Ihren Herzrhythmus gegen sich selbst einen Moment später auf, sodass jede Welle eine Schleife bildet. Langsames, gleichmäßiges Atmen öffnet „Mittel“ zum Ring, ein unruhiger Rhythmus verknotet ihn. „Langsam“ zeigt die Drift über Minuten, „Schnell“ jeden Schlag. Ansicht &gt; Porträt zeigt „Mittel“ groß.</translation>
    </message>
    <message>
        <source>How to read the display</source>
        <translation>So lesen Sie die Anzeige</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;How to read the display</source>
        <translation>So lesen Sie die An&amp;zeige</translation>
    </message>
    <message>
        <source>&amp;Check my sensor…</source>
        <translation>&amp;Sensor prüfen…</translation>
    </message>
</context>
<context>
    <name>HomePractice</name>
    <message>
        <source>Reading {names}…</source>
        <translation>{names} wird gelesen…</translation>
    </message>
    <message>
        <source>A plan is for one client; choose or add them at the top right first.</source>
        <translation>Ein Plan gilt für eine Person; wählen Sie sie zuerst oben rechts oder legen Sie sie dort an.</translation>
    </message>
    <message>
        <source>End the plan?</source>
        <translation>Plan beenden?</translation>
    </message>
    <message>
        <source>Today goes back to the course. The pace and all sessions stay.</source>
        <translation>„Heute“ kehrt zum Kurs zurück. Das Tempo und alle Sitzungen bleiben.</translation>
    </message>
    <message>
        <source>End the plan</source>
        <translation>Plan beenden</translation>
    </message>
    <message>
        <source>Save the sessions</source>
        <translation>Sitzungen speichern</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>Plan speichern</translation>
    </message>
    <message>
        <source>This plan was written for {name}; choose them at the top right, and open it again.</source>
        <translation>Dieser Plan wurde für {name} erstellt; wählen Sie die Person oben rechts und öffnen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>You already follow this plan.</source>
        <translation>Diesem Plan folgen Sie bereits.</translation>
    </message>
    <message>
        <source>New client</source>
        <translation>Neue Person</translation>
    </message>
    <message>
        <source>Add a person: {name}</source>
        <translation>Person anlegen: {name}</translation>
    </message>
    <message>
        <source>{file} comes from “{name}”, whom this library does not know by that file&apos;s code.</source>
        <translation>{file} stammt von „{name}“; unter dem Code der Datei kennt diese Bibliothek niemanden.</translation>
    </message>
    <message>
        <source>{file} gives no name, and this library does not know its code.</source>
        <translation>{file} nennt keinen Namen, und diese Bibliothek kennt den Code nicht.</translation>
    </message>
    <message>
        <source>Nothing is added until you say whose they are.</source>
        <translation>Nichts wird hinzugefügt, bis Sie angeben, wem sie gehören.</translation>
    </message>
    <message>
        <source>Whose sessions are these?</source>
        <translation>Wessen Sitzungen sind das?</translation>
    </message>
    <message>
        <source>Home sessions added for {name}: {added}. Already in the library: {held}.</source>
        <translation>Sitzungen von zu Hause für {name} hinzugefügt: {added}. Schon in der Bibliothek: {held}.</translation>
    </message>
</context>
<context>
    <name>HourTable</name>
    <message>
        <source>Measures by the hour</source>
        <translation>Kennwerte je Stunde</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Vorbehalte</translation>
    </message>
</context>
<context>
    <name>ImportBatch</name>
    <message>
        <source>Reading {names}…</source>
        <translation>{names} wird gelesen…</translation>
    </message>
    <message>
        <source>Reading {name}, {number} of {count}…</source>
        <translation>{name} wird gelesen, {number} von {count}…</translation>
    </message>
</context>
<context>
    <name>ImportDetailsDialog</name>
    <message>
        <source>{name}: holds no beats</source>
        <translation>{name}: enthält keine Schläge</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The import, file by file</source>
        <translation>Der Import, Datei für Datei</translation>
    </message>
    <message>
        <source>{name}: added</source>
        <translation>{name}: hinzugefügt</translation>
    </message>
    <message>
        <source>{name}: already in the library</source>
        <translation>{name}: schon in der Bibliothek</translation>
    </message>
    <message>
        <source>{name}: left out</source>
        <translation>{name}: ausgelassen</translation>
    </message>
    <message>
        <source>{name}: not read</source>
        <translation>{name}: nicht gelesen</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>There are no recordings in that folder.</source>
        <translation>In diesem Ordner sind keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>The details say more.</source>
        <translation>Mehr steht in den Details.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Vorschau…</translation>
    </message>
</context>
<context>
    <name>IndexChart</name>
    <message>
        <source>A chart needs about a minute of steady beats.</source>
        <translation>Ein Diagramm braucht etwa eine Minute stabiler Schläge.</translation>
    </message>
</context>
<context>
    <name>IndexCourseChart</name>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>A chart needs about a minute of steady beats.</source>
        <translation>Ein Diagramm braucht etwa eine Minute stabiler Schläge.</translation>
    </message>
</context>
<context>
    <name>KindAndDateDialog</name>
    <message>
        <source>Each as suggested</source>
        <translation>Jeweils wie vorgeschlagen</translation>
    </message>
    <message>
        <source>Each as it is</source>
        <translation>Jeweils unverändert</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Keine Änderung</translation>
    </message>
    <message>
        <source>Another day, at the same time</source>
        <translation>Anderer Tag, gleiche Uhrzeit</translation>
    </message>
    <message>
        <source>Another day and time</source>
        <translation>Anderer Tag, andere Uhrzeit</translation>
    </message>
    <message>
        <source>Shift by days and hours</source>
        <translation>Um Tage und Stunden verschieben</translation>
    </message>
    <message>
        <source>The sessions as they will be</source>
        <translation>Die Sitzungen nach der Änderung</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The kind is suggested from the heart&apos;s rhythm. Change it if it is wrong.</source>
        <translation>Die Art wird aus dem Herzrhythmus vorgeschlagen. Ändern Sie sie, falls sie nicht stimmt.</translation>
    </message>
    <message>
        <source>A change applies to every session listed here.</source>
        <translation>Eine Änderung gilt für alle hier aufgeführten Sitzungen.</translation>
    </message>
    <message>
        <source>Keep as suggested</source>
        <translation>Vorschlag behalten</translation>
    </message>
    <message>
        <source>What was recorded, and when?</source>
        <translation>Was wurde wann aufgezeichnet?</translation>
    </message>
    <message>
        <source>Kind and date</source>
        <translation>Art und Datum</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source> days</source>
        <translation> Tage</translation>
    </message>
    <message>
        <source> hours</source>
        <translation> Std.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Days later</source>
        <translation>Tage später</translation>
    </message>
    <message>
        <source>Hours later</source>
        <translation>Stunden später</translation>
    </message>
    <message>
        <source>Minutes later</source>
        <translation>Minuten später</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Ohne Datum</translation>
    </message>
    <message>
        <source>Progress compares each session with its own kind.</source>
        <translation>„Verlauf“ vergleicht jede Sitzung mit Sitzungen ihrer Art.</translation>
    </message>
    <message>
        <source>Rest gives the resting figures, and no minutes of practice.</source>
        <translation>Ruhe liefert die Ruhewerte, aber keine Übungsminuten.</translation>
    </message>
    <message>
        <source>A reading from 4:00 to 12:00 joins the other mornings.</source>
        <translation>Eine Messung zwischen 4 und 12 Uhr zählt zu den Morgenmessungen.</translation>
    </message>
    <message>
        <source>Practice gives minutes and scores, and is never taken for rest.</source>
        <translation>Übung liefert Minuten und Werte und gilt nie als Ruhe.</translation>
    </message>
    <message>
        <source>An assessment stands in the record, and is no practice.</source>
        <translation>Eine Testung steht in der Akte und ist keine Übung.</translation>
    </message>
    <message>
        <source>Such a session is kept, and stays out of the trends.</source>
        <translation>Eine solche Sitzung bleibt erhalten, zählt aber nicht für Trends.</translation>
    </message>
    <message>
        <source>A session without a date needs a day to count in Progress.</source>
        <translation>Eine Sitzung ohne Datum braucht einen Tag, um im Verlauf zu zählen.</translation>
    </message>
    <message>
        <source>A minus sign shifts to earlier.</source>
        <translation>Ein Minuszeichen verschiebt auf früher.</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The system&apos;s language</source>
        <translation>Systemsprache</translation>
    </message>
</context>
<context>
    <name>LargePortrait</name>
    <message>
        <source>Slow, even breaths open a ring. A restless rhythm knots it.</source>
        <translation>Langsamer, gleichmäßiger Atem öffnet einen Ring. Unruhe verknotet ihn.</translation>
    </message>
</context>
<context>
    <name>LastSessionCard</name>
    <message>
        <source>A stretch of your heart rate from that practice</source>
        <translation>Ein Stück Ihrer Herzrate aus dieser Übung</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Letztes Mal</translation>
    </message>
    <message>
        <source>Your first practice is still to come.</source>
        <translation>Ihre erste Übung kommt noch.</translation>
    </message>
    <message>
        <source>Afterwards, a word on how it went appears here.</source>
        <translation>Danach steht hier, wie sie verlief.</translation>
    </message>
    <message>
        <source>Earlier today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
</context>
<context>
    <name>LetterheadDialog</name>
    <message>
        <source>US Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Logo wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Name, logo and paper</source>
        <translation>Name, Logo und Papier</translation>
    </message>
    <message>
        <source>They hold for every report made on this computer.</source>
        <translation>Sie gelten für jeden Bericht auf diesem Computer.</translation>
    </message>
    <message>
        <source>Clinic&apos;s name</source>
        <translation>Name der Praxis</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>Kein Logo</translation>
    </message>
</context>
<context>
    <name>LibraryModel</name>
    <message>
        <source>A session that had not been saved was recovered; it is under Review.</source>
        <translation>Eine nicht gespeicherte Sitzung wurde gerettet; sie steht unter „Auswertung“.</translation>
    </message>
</context>
<context>
    <name>LiveTachogram</name>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Filled in</source>
        <translation>Ergänzt</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>{name}: none in view</source>
        <translation>{name}: nichts im Ausschnitt</translation>
    </message>
    <message>
        <source>{name}: it needs a measured breath</source>
        <translation>{name}: braucht gemessene Atmung</translation>
    </message>
    <message>
        <source>Waiting for the first heartbeat…</source>
        <translation>Warten auf den ersten Herzschlag…</translation>
    </message>
    <message>
        <source>Arrows step through the beats, Page Up goes back, plus and minus zoom, and L goes live.</source>
        <translation>Pfeiltasten gehen durch die Schläge, Bild auf geht zurück, Plus und Minus zoomen, L zeigt live.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Some beats are not on the disk yet. Make room there, and they save by themselves.</source>
        <translation>Einige Schläge sind noch nicht gespeichert. Schaffen Sie Platz auf dem Datenträger, dann geschieht das von selbst.</translation>
    </message>
    <message>
        <source>Quit and lose them?</source>
        <translation>Beenden und sie verlieren?</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Trotzdem beenden</translation>
    </message>
</context>
<context>
    <name>MeasureTable</name>
    <message>
        <source>Measures</source>
        <translation>Kennwerte</translation>
    </message>
</context>
<context>
    <name>MergeDialog</name>
    <message>
        <source>{name}: likely the same</source>
        <translation>{name}: wohl dieselbe Person</translation>
    </message>
    <message>
        <source>Choose a person</source>
        <translation>Person wählen</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Vereinen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>They become one person, with the sessions, notes and plans of both. Details that differ are added to the notes. This cannot be undone.</source>
        <translation>Sie werden eine Person, mit den Sitzungen, Notizen und Plänen beider. Abweichende Angaben kommen in die Notizen. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Is the same as</source>
        <translation>Ist identisch mit</translation>
    </message>
    <message>
        <source>Keep the details of</source>
        <translation>Angaben behalten von</translation>
    </message>
</context>
<context>
    <name>ModelSignalChart</name>
    <message>
        <source>M₁, no unit</source>
        <translation>M₁, ohne Einheit</translation>
    </message>
</context>
<context>
    <name>MonitorControls</name>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>A marker in your own words (T)</source>
        <translation>Ein Marker mit eigenem Text (T)</translation>
    </message>
    <message>
        <source>Mark “{text}” ({key})</source>
        <translation>„{text}“ markieren ({key})</translation>
    </message>
    <message>
        <source>T  Your own words</source>
        <translation>T  Eigener Text</translation>
    </message>
    <message>
        <source>Markers need a session</source>
        <translation>Marker nur in Sitzungen</translation>
    </message>
</context>
<context>
    <name>MonitorHeading</name>
    <message>
        <source>How much is shown and measured</source>
        <translation>Wie viel gezeigt und berechnet wird</translation>
    </message>
    <message>
        <source>Show and measure the last {minutes} min</source>
        <translation>Die letzten {minutes} min zeigen und berechnen</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Show and measure the present stage</source>
        <translation>Die laufende Phase zeigen und berechnen</translation>
    </message>
    <message>
        <source>Looking back</source>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>Back to the latest beats (L)</source>
        <translation>Zurück zu den neuesten Schlägen (L)</translation>
    </message>
    <message>
        <source>L  Back to live</source>
        <translation>L  Zurück zu live</translation>
    </message>
    <message>
        <source>L  Back to the end</source>
        <translation>L  Zum Ende</translation>
    </message>
    <message>
        <source>No more beats are coming</source>
        <translation>Es kommen keine Schläge mehr</translation>
    </message>
    <message>
        <source>{rate} bpm · Central Index {index}</source>
        <translation>{rate} bpm · Central Index {index}</translation>
    </message>
    <message>
        <source>{rate} bpm · Central Index {index}, provisional</source>
        <translation>{rate} bpm · Central Index {index}, vorläufig</translation>
    </message>
    <message>
        <source>Counting digits, in place of the colour-word task</source>
        <translation>Ziffern zählen, statt der Farb-Wort-Aufgabe</translation>
    </message>
    <message>
        <source>{task}: {answered} of {asked} answered. The digit keys are the client&apos;s, so click to set a marker.</source>
        <translation>{task}: {answered} von {asked} beantwortet. Die Zifferntasten dienen der Aufgabe; Marker per Klick setzen.</translation>
    </message>
    <message>
        <source>{task} is due, but the client cannot see it. Go to Train, or open the trainee&apos;s view.</source>
        <translation>{task} steht an, ist aber nicht zu sehen. Gehen Sie zu „Training“ oder öffnen Sie die Übungsansicht.</translation>
    </message>
</context>
<context>
    <name>MonitorPage</name>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>One component of the rhythm, drawn against itself a few beats later.</source>
        <translation>Eine Komponente des Rhythmus, gegen sich selbst einige Schläge später aufgetragen.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Measures of the latest beats</source>
        <translation>Kennwerte der letzten Schläge</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Over {length} · {artifacts} % left out · {gaps} % gaps</source>
        <translation>{length} · {artifacts} % ausgelassen · {gaps} % Lücken</translation>
    </message>
</context>
<context>
    <name>MonitorScreen</name>
    <message>
        <source>Connect a sensor</source>
        <translation>Sensor verbinden</translation>
    </message>
    <message>
        <source>With a sensor connected, its waveform, intervals, spectrum and measures appear here.</source>
        <translation>Ist ein Sensor verbunden, erscheinen hier Kurve, Intervalle, Spektrum und Kennwerte.</translation>
    </message>
    <message>
        <source>Nothing to monitor yet</source>
        <translation>Noch nichts zu beobachten</translation>
    </message>
</context>
<context>
    <name>MoreMeasures</name>
    <message>
        <source>A minute of steady rest leaves a mark here.</source>
        <translation>Nach einer Minute stabiler Ruhe erscheint hier ein Punkt.</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>bpm</translation>
    </message>
    <message>
        <source>The mean heart rate at rest, before any guide or feedback.</source>
        <translation>Die mittlere Herzrate in Ruhe, vor Führung und Feedback.</translation>
    </message>
    <message>
        <source>How widely the intervals between beats spread at rest. A longer rest raises it.</source>
        <translation>Wie weit die Intervalle in Ruhe streuen. Eine längere Ruhe erhöht den Wert.</translation>
    </message>
    <message>
        <source>Resting heart rate</source>
        <translation>Ruheherzrate</translation>
    </message>
    <message>
        <source>Morning heart rate</source>
        <translation>Morgenherzrate</translation>
    </message>
    <message>
        <source>Resting SDNN</source>
        <translation>Ruhe-SDNN</translation>
    </message>
    <message>
        <source>Morning SDNN</source>
        <translation>Morgen-SDNN</translation>
    </message>
    <message>
        <source>LF power in training</source>
        <translation>LF-Leistung im Training</translation>
    </message>
    <message>
        <source>The power of the heart&apos;s slow waves during practice. Slow breathing raises it.</source>
        <translation>Die Leistung der langsamen Herzwellen beim Üben. Langsames Atmen erhöht sie.</translation>
    </message>
    <message>
        <source>Two minutes of steady practice with a sensor leave a mark here.</source>
        <translation>Nach zwei Minuten stabiler Übung mit Sensor erscheint hier ein Punkt.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Mornings</source>
        <translation>Morgens</translation>
    </message>
</context>
<context>
    <name>MorningCard</name>
    <message>
        <source>This morning</source>
        <translation>Heute Morgen</translation>
    </message>
    <message>
        <source>Your recent mornings</source>
        <translation>Ihre letzten Morgen</translation>
    </message>
    <message>
        <source>RMSSD: how much each beat differs from the last</source>
        <translation>RMSSD: wie stark jeder Schlag vom vorigen abweicht</translation>
    </message>
    <message>
        <source>Two quiet minutes, if you like</source>
        <translation>Zwei ruhige Minuten?</translation>
    </message>
    <message>
        <source>With a sensor on. It is compared only with your own earlier mornings.</source>
        <translation>Mit Sensor. Verglichen wird nur mit Ihren eigenen früheren Morgen.</translation>
    </message>
    <message>
        <source>Another morning will do</source>
        <translation>Gern an einem anderen Morgen</translation>
    </message>
    <message>
        <source>Two quiet minutes with a sensor, between {first}:00 and {last}:00.</source>
        <translation>Zwei ruhige Minuten mit Sensor, zwischen {first} und {last} Uhr.</translation>
    </message>
    <message>
        <source>Take it again</source>
        <translation>Erneut messen</translation>
    </message>
    <message>
        <source>Take the reading</source>
        <translation>Jetzt messen</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
</context>
<context>
    <name>NextStepLine</name>
    <message>
        <source>Start it now</source>
        <translation>Jetzt starten</translation>
    </message>
    <message>
        <source>NEXT</source>
        <translation>ALS NÄCHSTES</translation>
    </message>
</context>
<context>
    <name>OutputsDialog</name>
    <message>
        <source>Send OSC to</source>
        <translation>OSC senden an</translation>
    </message>
    <message>
        <source>Host:port</source>
        <translation>Host:Port</translation>
    </message>
    <message>
        <source>OSC host and port</source>
        <translation>OSC-Host und -Port</translation>
    </message>
    <message>
        <source>Offer Lab Streaming Layer (LSL) streams</source>
        <translation>Streams für Lab Streaming Layer (LSL) anbieten</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>For lights, sound systems and recorders. Every heartbeat, its signal, the Central Index and the breath guide go out to other programs, unencrypted. People&apos;s names and notes never do.</source>
        <translation>Für Licht, Tonanlagen und Rekorder. Jeder Herzschlag, sein Signal, der Central Index und die Atemführung gehen unverschlüsselt an andere Programme. Namen und Notizen nie.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgaben</translation>
    </message>
    <message>
        <source>Give a port such as 9000, or a host and port: 192.168.1.20:9000.</source>
        <translation>Geben Sie einen Port wie 9000 an oder Host und Port: 192.168.1.20:9000.</translation>
    </message>
    <message>
        <source>Heartbeats become visible on the network. Anyone on it can record them without a password, and sees this computer&apos;s name.</source>
        <translation>Die Herzschläge werden im Netzwerk sichtbar. Jeder dort kann sie ohne Passwort aufzeichnen und sieht den Namen dieses Computers.</translation>
    </message>
    <message>
        <source>Off. When it is on, anyone on your network can see and record the heartbeats.</source>
        <translation>Aus. Eingeschaltet kann jeder in Ihrem Netzwerk die Herzschläge sehen und aufzeichnen.</translation>
    </message>
    <message>
        <source>Off. When it is on, heartbeats go to this one address.</source>
        <translation>Aus. Eingeschaltet gehen die Herzschläge an diese eine Adresse.</translation>
    </message>
    <message>
        <source>Heartbeats go to a program on this computer, and not onto the network.</source>
        <translation>Die Herzschläge gehen an ein Programm auf diesem Computer, nicht ins Netzwerk.</translation>
    </message>
    <message>
        <source>Heartbeats leave this computer, and cross the network to that address.</source>
        <translation>Die Herzschläge verlassen diesen Computer und gehen übers Netzwerk an diese Adresse.</translation>
    </message>
</context>
<context>
    <name>OverTimePanel</name>
    <message>
        <source>View over time</source>
        <translation>Ansicht des Zeitverlaufs</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trends</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>By the hour</source>
        <translation>Je Stunde</translation>
    </message>
    <message>
        <source>Length of the sliding window</source>
        <translation>Länge des gleitenden Fensters</translation>
    </message>
    <message>
        <source>{length} windows</source>
        <translation>Fenster: {length}</translation>
    </message>
    <message>
        <source>This session has no beats.</source>
        <translation>Diese Sitzung hat keine Schläge.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Double-click an hour, or press Enter, to see it above.</source>
        <translation>Doppelklick oder Eingabetaste zeigt eine Stunde oben.</translation>
    </message>
    <message>
        <source>Each value stands at the middle of its window.</source>
        <translation>Jeder Wert steht in der Mitte seines Fensters.</translation>
    </message>
</context>
<context>
    <name>OverviewPanel</name>
    <message>
        <source>All measures…</source>
        <translation>Alle Kennwerte…</translation>
    </message>
    <message>
        <source>Choose the samples to show</source>
        <translation>Gezeigte Abschnitte wählen</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>{count} of {total} samples</source>
        <translation>{count} von {total} Abschnitten</translation>
    </message>
    <message>
        <source>Add one at the top right, and give them this session in the list of sessions.</source>
        <translation>Legen Sie oben rechts eine an und ordnen Sie ihr diese Sitzung in der Sitzungsliste zu.</translation>
    </message>
    <message>
        <source>Add it with Edit this person, in the menu at the top right.</source>
        <translation>Ergänzen Sie es mit „Person bearbeiten“ im Menü oben rechts.</translation>
    </message>
</context>
<context>
    <name>PeopleMenu</name>
    <message>
        <source>Whose sessions these are</source>
        <translation>Wem diese Sitzungen gehören</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Nur ich</translation>
    </message>
    <message>
        <source>The list of people cannot be read; Review says why</source>
        <translation>Die Personenliste ist nicht lesbar; den Grund nennt „Auswertung“</translation>
    </message>
    <message>
        <source>&amp;Add a person…</source>
        <translation>Person &amp;anlegen…</translation>
    </message>
    <message>
        <source>&amp;Find in the archive…</source>
        <translation>Im Archiv &amp;suchen…</translation>
    </message>
    <message>
        <source>&amp;Edit this person…</source>
        <translation>Person &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Merge with another person…</source>
        <translation>Mit anderer Person &amp;vereinen…</translation>
    </message>
    <message>
        <source>&amp;Delete this person…</source>
        <translation>Person &amp;löschen…</translation>
    </message>
    <message>
        <source>The session under way is saved for the person it began with.</source>
        <translation>Die laufende Sitzung wird für die Person gespeichert, mit der sie begann.</translation>
    </message>
    <message>
        <source>Finish and switch?</source>
        <translation>Beenden und wechseln?</translation>
    </message>
    <message>
        <source>Finish and switch</source>
        <translation>Beenden und wechseln</translation>
    </message>
    <message>
        <source>A session is still under way or being saved; finish it, then delete.</source>
        <translation>Eine Sitzung läuft noch oder wird gespeichert; beenden Sie sie vor dem Löschen.</translation>
    </message>
    <message>
        <source>Delete {name}?</source>
        <translation>{name} löschen?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Endgültig löschen</translation>
    </message>
</context>
<context>
    <name>PersonDialog</name>
    <message>
        <source>A name, initials or a code</source>
        <translation>Name, Initialen oder Code</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weiblich</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männlich</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Divers</translation>
    </message>
    <message>
        <source> breaths a minute</source>
        <translation> Atemzüge/min</translation>
    </message>
    <message>
        <source>Adapts to them</source>
        <translation>Passt sich an</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>No set end</source>
        <translation>Offenes Ende</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Use that person</source>
        <translation>Diese Person verwenden</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Year of birth</source>
        <translation>Geburtsjahr</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Central Index goal (0 adapts)</source>
        <translation>Index-Ziel (0: passt sich an)</translation>
    </message>
    <message>
        <source>Session length</source>
        <translation>Sitzungsdauer</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Edit person</source>
        <translation>Person bearbeiten</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>Person anlegen</translation>
    </message>
    <message>
        <source>{name} is already here, and may be the same person.</source>
        <translation>{name} gibt es schon; vielleicht ist es dieselbe Person.</translation>
    </message>
    <message>
        <source>Give a year of birth from {first} to {last}, or leave it empty.</source>
        <translation>Geben Sie ein Geburtsjahr von {first} bis {last} an oder lassen Sie es leer.</translation>
    </message>
</context>
<context>
    <name>PlanCard</name>
    <message>
        <source>End the plan…</source>
        <translation>Plan beenden…</translation>
    </message>
    <message>
        <source>Practice against the plan</source>
        <translation>Übung im Vergleich zum Plan</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Home plan</source>
        <translation>Übungsplan</translation>
    </message>
    <message>
        <source>New plan…</source>
        <translation>Neuer Plan…</translation>
    </message>
    <message>
        <source>Write a plan…</source>
        <translation>Plan erstellen…</translation>
    </message>
    <message>
        <source>Note to the client: {note}</source>
        <translation>Begleitnotiz: {note}</translation>
    </message>
    <message>
        <source>No plan yet. A plan is one file, which the client opens at home.</source>
        <translation>Noch kein Plan. Ein Plan ist eine Datei, die zu Hause geöffnet wird.</translation>
    </message>
    <message>
        <source>The plan ended on {date}.</source>
        <translation>Der Plan endete am {date}.</translation>
    </message>
    <message>
        <source>{minutes} min a day</source>
        <translation>{minutes} min täglich</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} Atemzüge/min</translation>
    </message>
    <message>
        <source>since {date}</source>
        <translation>seit {date}</translation>
    </message>
    <message>
        <source>No file of home sessions has been opened here.</source>
        <translation>Hier wurde noch keine Datei von zu Hause geöffnet.</translation>
    </message>
    <message>
        <source>Latest from home: {date}.</source>
        <translation>Zuletzt von zu Hause: {date}.</translation>
    </message>
</context>
<context>
    <name>PlanDialog</name>
    <message>
        <source> breaths a minute</source>
        <translation> Atemzüge/min</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Minutes a day</source>
        <translation>Minuten pro Tag</translation>
    </message>
    <message>
        <source>Note to the client</source>
        <translation>Begleitnotiz</translation>
    </message>
    <message>
        <source>The file holds these four things, the date and a code. It holds no name and no session.</source>
        <translation>Die Datei enthält diese vier Angaben, das Datum und einen Code, aber keinen Namen und keine Sitzung.</translation>
    </message>
    <message>
        <source>Home plan for {name}</source>
        <translation>Übungsplan für {name}</translation>
    </message>
    <message>
        <source>Save the plan…</source>
        <translation>Plan speichern…</translation>
    </message>
    <message>
        <source>The four-week course</source>
        <translation>Der Vier-Wochen-Kurs</translation>
    </message>
    <message>
        <source>{title}, as in the last plan</source>
        <translation>{title}, wie im letzten Plan</translation>
    </message>
    <message>
        <source>The note has {count} characters; shorten it to {most}.</source>
        <translation>Die Notiz hat {count} Zeichen; kürzen Sie sie auf {most}.</translation>
    </message>
</context>
<context>
    <name>PlanOffer</name>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute, in place of {own:.1f}</source>
        <translation>{rate:.1f} Atemzüge pro Minute, statt {own:.1f}</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Nur ich</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Minutes a day</source>
        <translation>Minuten pro Tag</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Written on</source>
        <translation>Erstellt am</translation>
    </message>
    <message>
        <source>Today will propose this until you end the plan. Your sessions stay as they are, and nothing is sent anywhere.</source>
        <translation>„Heute“ schlägt dies vor, bis Sie den Plan beenden. Ihre Sitzungen bleiben, wie sie sind, und nichts wird gesendet.</translation>
    </message>
    <message>
        <source>Follow this plan?</source>
        <translation>Diesem Plan folgen?</translation>
    </message>
    <message>
        <source>Follow the plan</source>
        <translation>Plan folgen</translation>
    </message>
    <message>
        <source>It replaces the plan of {date}, which was written for another client or at another clinic. If this one is someone else&apos;s, cancel and choose them at the top right first.</source>
        <translation>Er ersetzt den Plan vom {date}, der für eine andere Person oder in einer anderen Praxis erstellt wurde. Gehört dieser jemand anderem, brechen Sie ab und wählen Sie die Person zuerst oben rechts.</translation>
    </message>
    <message>
        <source>It replaces a newer plan, of {date}.</source>
        <translation>Er ersetzt einen neueren Plan vom {date}.</translation>
    </message>
    <message>
        <source>It replaces the plan of {date}.</source>
        <translation>Er ersetzt den Plan vom {date}.</translation>
    </message>
</context>
<context>
    <name>PlaneChart</name>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>The arrow keys step through the windows and show each on the tachogram.</source>
        <translation>Die Pfeiltasten gehen durch die Fenster und zeigen jedes im Tachogramm.</translation>
    </message>
    <message>
        <source>Reserve {reserve} · tension {tension}</source>
        <translation>Reserve {reserve} · Spannung {tension}</translation>
    </message>
    <message>
        <source>{rate:.0f} bpm · stress index {index:.0f} · pNN50 {pnn50:.1f} % · HF {hf:.0f} %</source>
        <translation>{rate:.0f} bpm · Stressindex {index:.0f} · pNN50 {pnn50:.1f} % · HF {hf:.0f} %</translation>
    </message>
</context>
<context>
    <name>PlaneView</name>
    <message>
        <source>The samples&apos; places in the plane</source>
        <translation>Die Lage der Abschnitte in der Ebene</translation>
    </message>
    <message>
        <source>The coefficients are second-hand: they come from a program, hrv-camera, that cites Baevsky and Chernikova, and were not checked against their book. No region is a finding.</source>
        <translation>Die Koeffizienten sind aus zweiter Hand: aus dem Programm hrv-camera, das Baevsky und Chernikova zitiert, und nicht an deren Buch geprüft. Keine Region ist ein Befund.</translation>
    </message>
    <message>
        <source>Show the origin</source>
        <translation>Ursprung zeigen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>First window</source>
        <translation>Erstes Fenster</translation>
    </message>
    <message>
        <source>Last window</source>
        <translation>Letztes Fenster</translation>
    </message>
    <message>
        <source>The only window</source>
        <translation>Einziges Fenster</translation>
    </message>
    <message>
        <source>A small mark is five minutes of beats.</source>
        <translation>Kleine Marke: fünf Minuten.</translation>
    </message>
    <message>
        <source>A large one is a whole sample.</source>
        <translation>Große Marke: ein ganzer Abschnitt.</translation>
    </message>
    <message>
        <source>Hollow marks and * carry a caution: point at one to read it.</source>
        <translation>Hohle Marken und * haben einen Vorbehalt: zum Lesen darauf zeigen.</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>under 4 minutes</source>
        <translation>unter 4 Minuten</translation>
    </message>
    <message>
        <source>no place</source>
        <translation>keine Lage</translation>
    </message>
</context>
<context>
    <name>PoincareChart</name>
    <message>
        <source>Next interval</source>
        <translation>Nächstes Intervall</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>No Poincaré plot. {reason}</source>
        <translation>Kein Poincaré-Plot. {reason}</translation>
    </message>
    <message>
        <source>Poincaré plot, ms</source>
        <translation>Poincaré-Plot, ms</translation>
    </message>
</context>
<context>
    <name>PortraitCard</name>
    <message>
        <source>lag {lag:.0f} · span {span:.0f} ms</source>
        <translation>Versatz {lag:.0f} · Spanne {span:.0f} ms</translation>
    </message>
</context>
<context>
    <name>PortraitChart</name>
    <message>
        <source>One lag later</source>
        <translation>Einen Versatz später</translation>
    </message>
    <message>
        <source>No stretch without a gap is longer than the lag. Choose a shorter lag.</source>
        <translation>Kein lückenloses Stück ist länger als der Versatz. Wählen Sie einen kürzeren.</translation>
    </message>
    <message>
        <source>The arrow keys step through the beats and show each on the tachogram.</source>
        <translation>Die Pfeiltasten gehen durch die Schläge und zeigen jeden im Tachogramm.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>How your heart rate drifts over minutes. It wanders, and no shape is better.</source>
        <translation>Wie Ihre Herzrate über Minuten driftet. Sie wandert, und keine Form ist besser.</translation>
    </message>
    <message>
        <source>the drift over minutes</source>
        <translation>die Drift über Minuten</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Each wave is a loop. Slow, even breaths open a ring. A restless rhythm knots it.</source>
        <translation>Jede Welle ist eine Schleife. Langsamer, gleichmäßiger Atem öffnet einen Ring. Ein unruhiger Rhythmus verknotet ihn.</translation>
    </message>
    <message>
        <source>slow breaths open a ring</source>
        <translation>ruhiger Atem formt Ringe</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>The same waves with every quick change left in, so it is always rougher.</source>
        <translation>Dieselben Wellen samt allen schnellen Änderungen, daher immer rauer.</translation>
    </message>
    <message>
        <source>every beat, unsmoothed</source>
        <translation>jeder Schlag, ungeglättet</translation>
    </message>
    <message>
        <source>○ the wave turns     × left out     ··· filled in     shaded: the guide</source>
        <translation>○ Umkehr     × ausgelassen     ··· ergänzt     Fläche: Führung</translation>
    </message>
    <message>
        <source>— breath, measured</source>
        <translation>— Atem, gemessen</translation>
    </message>
    <message>
        <source>- - breath, estimated</source>
        <translation>- - Atem, geschätzt</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Waiting for the next heartbeat.</source>
        <translation>Warten auf den nächsten Herzschlag.</translation>
    </message>
    <message>
        <source>Free practice</source>
        <translation>Freies Üben</translation>
    </message>
    <message>
        <source>Sound on</source>
        <translation>Ton an</translation>
    </message>
    <message>
        <source>Sound off</source>
        <translation>Ton aus</translation>
    </message>
    <message>
        <source>Replayed heart rate, in bpm; it was not following this guide</source>
        <translation>Wiedergabe, bpm; folgte der Führung nicht</translation>
    </message>
    <message>
        <source>The simulated heart rate follows the breath, in bpm</source>
        <translation>Die simulierte Herzrate folgt dem Atem, in bpm</translation>
    </message>
    <message>
        <source>Heart rate follows your breath, in bpm</source>
        <translation>Die Herzrate folgt Ihrem Atem, in bpm</translation>
    </message>
    <message>
        <source>Press Esc or click to see everything</source>
        <translation>Esc oder ein Klick zeigt wieder alles</translation>
    </message>
</context>
<context>
    <name>PracticeSection</name>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>More measures</source>
        <translation>Mehr Kennwerte</translation>
    </message>
    <message>
        <source>Go to Train</source>
        <translation>Zum Training</translation>
    </message>
    <message>
        <source>A minute of steady practice with a sensor leaves a mark here.</source>
        <translation>Nach einer Minute stabiler Übung mit Sensor erscheint hier ein Punkt.</translation>
    </message>
    <message>
        <source>The programmes Daily practice and Resting measurement each measure it.</source>
        <translation>Die Programme „Tägliche Übung“ und „Ruhemessung“ messen den Wert.</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>The share of beats that kept the wave going, while you practised.</source>
        <translation>Der Anteil der Schläge, die beim Üben die Welle fortsetzten.</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Atemschwankung</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>bpm</translation>
    </message>
    <message>
        <source>How far your heart rate rose and fell with one breath, while you practised.</source>
        <translation>Wie weit Ihre Herzrate beim Üben mit einem Atemzug stieg und fiel.</translation>
    </message>
    <message>
        <source>Resting RMSSD</source>
        <translation>Ruhe-RMSSD</translation>
    </message>
    <message>
        <source>How much one beat differed from the next at rest. Time of day and posture change it.</source>
        <translation>Wie stark sich die Schläge in Ruhe unterschieden. Tageszeit und Haltung wirken mit.</translation>
    </message>
    <message>
        <source>Morning RMSSD</source>
        <translation>Morgen-RMSSD</translation>
    </message>
    <message>
        <source>A morning reading leaves a mark here.</source>
        <translation>Nach einer Morgenmessung erscheint hier ein Punkt.</translation>
    </message>
    <message>
        <source>How much one beat differed from the next in your morning readings, one a day.</source>
        <translation>Wie stark sich die Schläge in Ihren Morgenmessungen unterschieden, eine pro Tag.</translation>
    </message>
    <message>
        <source>Mornings</source>
        <translation>Morgens</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Feeling</source>
        <translation>Befinden</translation>
    </message>
    <message>
        <source>Your weeks start here</source>
        <translation>Hier beginnen Ihre Wochen</translation>
    </message>
    <message>
        <source>The sessions cannot be read</source>
        <translation>Die Sitzungen sind nicht lesbar</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Bibliothek wird geöffnet…</translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>As the file suggests</source>
        <translation>Laut Datei</translation>
    </message>
    <message>
        <source>Beat intervals</source>
        <translation>Schlagintervalle</translation>
    </message>
    <message>
        <source>An ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>A pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Sheet or recording</source>
        <translation>Blatt oder Aufzeichnung</translation>
    </message>
    <message>
        <source>Column or channel</source>
        <translation>Spalte oder Kanal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Werte pro Sekunde</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Add to the library</source>
        <translation>Zur Bibliothek hinzufügen</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>How should {name} be read?</source>
        <translation>Wie soll {name} gelesen werden?</translation>
    </message>
    <message>
        <source>Looking for beats…</source>
        <translation>Schläge werden gesucht…</translation>
    </message>
    <message>
        <source>It holds no beats.</source>
        <translation>Die Datei enthält keine Schläge.</translation>
    </message>
    <message>
        <source>The beats show here once the file can be read.</source>
        <translation>Hier erscheinen die Schläge, sobald die Datei lesbar ist.</translation>
    </message>
    <message>
        <source>{rate:.0f} bpm</source>
        <translation>{rate:.0f} bpm</translation>
    </message>
</context>
<context>
    <name>ProgrammeDialog</name>
    <message>
        <source>Which list</source>
        <translation>Welche Liste</translation>
    </message>
    <message>
        <source>Programmes</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Four-week course</source>
        <translation>Vier-Wochen-Kurs</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Open its file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Choose a programme</source>
        <translation>Programm wählen</translation>
    </message>
    <message>
        <source>Week {number}: {title}</source>
        <translation>Woche {number}: {title}</translation>
    </message>
    <message>
        <source>{name} (has a mistake)</source>
        <translation>{name} (fehlerhaft)</translation>
    </message>
    <message>
        <source>Free practice</source>
        <translation>Freies Üben</translation>
    </message>
    <message>
        <source>The guide at your pace, with feedback, for the length of session that you set.</source>
        <translation>Die Führung in Ihrem Tempo, mit Feedback, für die eingestellte Sitzungsdauer.</translation>
    </message>
    <message>
        <source>Its file is {path}</source>
        <translation>Die Datei ist {path}</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Kopie bearbeiten…</translation>
    </message>
    <message>
        <source>Day {day} of {days}</source>
        <translation>Tag {day} von {days}</translation>
    </message>
    <message>
        <source>Day {day} of {days}, done</source>
        <translation>Tag {day} von {days}, geschafft</translation>
    </message>
    <message>
        <source>Day {day} of {days}, your next lesson</source>
        <translation>Tag {day} von {days}, Ihre nächste Lektion</translation>
    </message>
    <message>
        <source>Its file was changed elsewhere meanwhile, so this is saved beside it.</source>
        <translation>Die Datei wurde inzwischen anderswo geändert; dies wird daneben gespeichert.</translation>
    </message>
    <message>
        <source>Delete “{title}”?</source>
        <translation>„{title}“ löschen?</translation>
    </message>
    <message>
        <source>Its file is deleted for good. Sessions that followed it are kept.</source>
        <translation>Die Datei wird endgültig gelöscht. Sitzungen mit diesem Programm bleiben erhalten.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Open {path} in any text editor.</source>
        <translation>Öffnen Sie {path} in einem Texteditor.</translation>
    </message>
</context>
<context>
    <name>ProgrammeEditor</name>
    <message>
        <source>My programme</source>
        <translation>Mein Programm</translation>
    </message>
    <message>
        <source>The stage&apos;s fields</source>
        <translation>Die Felder der Phase</translation>
    </message>
    <message>
        <source>Edit a programme</source>
        <translation>Programm bearbeiten</translation>
    </message>
    <message>
        <source>New programme</source>
        <translation>Neues Programm</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Copy of {title}</source>
        <translation>{title} (Kopie)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Stepped</source>
        <translation>In Stufen</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Gleitend</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Info</translation>
    </message>
    <message>
        <source>Resonance test</source>
        <translation>Resonanztest</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Put back the stage that was removed last</source>
        <translation>Die zuletzt entfernte Phase zurückholen</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>{name} (has a mistake)</source>
        <translation>{name} (fehlerhaft)</translation>
    </message>
    <message>
        <source>Not saved yet: mend the field that has a note below it.</source>
        <translation>Noch nicht gespeichert: Korrigieren Sie das Feld mit dem Hinweis.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>This programme has changes that are not saved.</source>
        <translation>Dieses Programm hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Save the changes?</source>
        <translation>Änderungen speichern?</translation>
    </message>
</context>
<context>
    <name>ProgressScreen</name>
    <message>
        <source>Section</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Akte</translation>
    </message>
    <message>
        <source>Cardiogram</source>
        <translation>Kardiogramm</translation>
    </message>
</context>
<context>
    <name>Prompt</name>
    <message>
        <source>New here? Take the three-minute lesson</source>
        <translation>Neu? Erste Lektion</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Atmen Sie sanft mit der Führung.</translation>
    </message>
    <message>
        <source>Choose Start when you are ready.</source>
        <translation>Wählen Sie „Start“, wenn Sie bereit sind.</translation>
    </message>
</context>
<context>
    <name>ProposalCard</name>
    <message>
        <source>The breath to come</source>
        <translation>Der kommende Atemrhythmus</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>Choose something else</source>
        <translation>Etwas anderes wählen</translation>
    </message>
    <message>
        <source>Small window</source>
        <translation>Kleines Fenster</translation>
    </message>
    <message>
        <source>The guide tries several paces</source>
        <translation>Mehrere Tempi zur Probe</translation>
    </message>
    <message>
        <source>No guide: your own breath</source>
        <translation>Ohne Führung: Ihr eigener Atem</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>in {inhale:.1f} s, out {exhale:.1f} s</source>
        <translation>ein {inhale:.1f} s, aus {exhale:.1f} s</translation>
    </message>
</context>
<context>
    <name>Reconnection</name>
    <message>
        <source>{name} keeps some of its measurements back until it is paired.</source>
        <translation>{name} liefert manche Messungen erst nach dem Koppeln.</translation>
    </message>
</context>
<context>
    <name>RecordSection</name>
    <message>
        <source>Progress report…</source>
        <translation>Verlaufsbericht…</translation>
    </message>
    <message>
        <source>Sessions shown</source>
        <translation>Gezeigte Sitzungen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Zu Hause</translation>
    </message>
    <message>
        <source>Assessments</source>
        <translation>Testungen</translation>
    </message>
    <message>
        <source>Open in Review</source>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>Resonance result…</source>
        <translation>Resonanzergebnis…</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Pace, plan and notes</source>
        <translation>Tempo, Plan und Notizen</translation>
    </message>
    <message>
        <source>None yet. Add them by editing the person, at the top right.</source>
        <translation>Noch keine. Bearbeiten Sie dazu oben rechts die Person.</translation>
    </message>
    <message>
        <source>Born {year}</source>
        <translation>Jahrgang {year}</translation>
    </message>
    <message>
        <source>No such session yet.</source>
        <translation>Noch keine solche Sitzung.</translation>
    </message>
    <message>
        <source>* A figure with a caution. Review gives the reason.</source>
        <translation>* Wert mit Vorbehalt. Den Grund nennt „Auswertung“.</translation>
    </message>
    <message>
        <source>Each day with a session here is a visit. Enter or a double click opens a session.</source>
        <translation>Jeder Tag mit einer Sitzung hier ist ein Termin. Eingabetaste oder Doppelklick öffnet sie.</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} Atemzüge/min</translation>
    </message>
    <message>
        <source>None of their own yet</source>
        <translation>Noch kein eigenes</translation>
    </message>
    <message>
        <source>Working out the resonance result…</source>
        <translation>Resonanzergebnis wird berechnet…</translation>
    </message>
    <message>
        <source>No resonance test has given a result yet.</source>
        <translation>Noch kein Resonanztest hat ein Ergebnis geliefert.</translation>
    </message>
</context>
<context>
    <name>RecordTable</name>
    <message>
        <source>The client&apos;s sessions</source>
        <translation>Die Sitzungen der Person</translation>
    </message>
</context>
<context>
    <name>ReminderDialog</name>
    <message>
        <source>Remind me to take a few breaths</source>
        <translation>An ein paar Atemzüge erinnern</translation>
    </message>
    <message>
        <source>Time of the reminder</source>
        <translation>Uhrzeit der Erinnerung</translation>
    </message>
    <message>
        <source>Stay in the tray when the window is closed</source>
        <translation>Nach dem Schließen im Infobereich bleiben</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Reminder and tray</source>
        <translation>Erinnerung und Infobereich</translation>
    </message>
    <message>
        <source>Once a day at most, and never during a session or on a day when you have practised.</source>
        <translation>Höchstens einmal täglich, nie während einer Sitzung oder wenn Sie schon geübt haben.</translation>
    </message>
    <message>
        <source>No day is ticked, so no reminder will come.</source>
        <translation>Kein Tag ist gewählt, also kommt keine Erinnerung.</translation>
    </message>
    <message>
        <source>A reminder comes only while Heartide is open or in the tray.</source>
        <translation>Erinnert wird nur, solange Heartide geöffnet oder im Infobereich ist.</translation>
    </message>
    <message>
        <source>This desktop has no tray, so the reminder shows in Heartide&apos;s window while it is open.</source>
        <translation>Dieser Desktop hat keinen Infobereich; die Erinnerung erscheint im geöffneten Heartide-Fenster.</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Progress between the two chosen sessions</source>
        <translation>Verlauf zwischen den zwei gewählten Sitzungen</translation>
    </message>
    <message>
        <source>Progress over all sessions</source>
        <translation>Verlauf über alle Sitzungen</translation>
    </message>
    <message>
        <source>Progress over a period</source>
        <translation>Verlauf über einen Zeitraum</translation>
    </message>
    <message>
        <source>One plain page, for the client</source>
        <translation>Eine einfache Seite, zum Mitgeben</translation>
    </message>
    <message>
        <source>The full report</source>
        <translation>Ausführlicher Bericht</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Einschätzung</translation>
    </message>
    <message>
        <source>It is printed, and kept for this person&apos;s next report.</source>
        <translation>Sie wird gedruckt und für den nächsten Bericht dieser Person aufbewahrt.</translation>
    </message>
    <message>
        <source>The period ends before it begins.</source>
        <translation>Der Zeitraum endet vor seinem Beginn.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Name, logo and paper…</source>
        <translation>Name, Logo und Papier…</translation>
    </message>
    <message>
        <source>Report on {name}</source>
        <translation>Bericht über {name}</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Umfang</translation>
    </message>
</context>
<context>
    <name>ResearchPanel</name>
    <message>
        <source>Research view</source>
        <translation>Forschungsansicht</translation>
    </message>
    <message>
        <source>State plane</source>
        <translation>Zustandsebene</translation>
    </message>
    <message>
        <source>How the rhythm moved through Baevsky and Chernikova&apos;s plane of reserve and tension.</source>
        <translation>Der Weg des Rhythmus durch die Ebene aus Reserve und Spannung nach Baevsky und Chernikova.</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>How closely the ECG&apos;s RR, JT and QRS intervals move together from beat to beat.</source>
        <translation>Wie eng sich RR-, JT- und QRS-Intervall des EKGs von Schlag zu Schlag gemeinsam ändern.</translation>
    </message>
    <message>
        <source>Spectrum shape</source>
        <translation>Spektralform</translation>
    </message>
    <message>
        <source>Which frequencies make up the ECG&apos;s waves, and the outline that they form.</source>
        <translation>Aus welchen Frequenzen die EKG-Wellen bestehen und welchen Umriss sie bilden.</translation>
    </message>
    <message>
        <source>Heart model</source>
        <translation>Herzmodell</translation>
    </message>
    <message>
        <source>The spectrum shape of two coupled oscillators, to tune and lay over the ECG&apos;s own.</source>
        <translation>Die Spektralform zweier gekoppelter Oszillatoren, zum Abstimmen auf die des EKGs.</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Sitzung wird gelesen…</translation>
    </message>
    <message>
        <source>This view needs an ECG, and this session has none.</source>
        <translation>Diese Ansicht braucht ein EKG, und diese Sitzung hat keines.</translation>
    </message>
</context>
<context>
    <name>ResonanceChart</name>
    <message>
        <source>slower</source>
        <translation>langsamer</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>Atemzüge pro Minute</translation>
    </message>
    <message>
        <source>faster</source>
        <translation>schneller</translation>
    </message>
    <message>
        <source>best: {rate:.1f}</source>
        <translation>am besten: {rate:.1f}</translation>
    </message>
</context>
<context>
    <name>ResonanceDialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>ResonancePage</name>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Keep my earlier pace</source>
        <translation>Bisheriges Tempo behalten</translation>
    </message>
    <message>
        <source>Test finished</source>
        <translation>Test beendet</translation>
    </message>
    <message>
        <source>Comparing the paces. Breathe as you like.</source>
        <translation>Die Tempi werden verglichen. Atmen Sie, wie Sie mögen.</translation>
    </message>
    <message>
        <source>Train at {rate:.1f} meanwhile</source>
        <translation>Vorerst mit {rate:.1f} üben</translation>
    </message>
    <message>
        <source>This was a simulated or replayed heart, so your pace is unchanged.</source>
        <translation>Das Herz war simuliert oder wiedergegeben; Ihr Tempo bleibt.</translation>
    </message>
    <message>
        <source>Your pace is unchanged.</source>
        <translation>Ihr Tempo bleibt unverändert.</translation>
    </message>
    <message>
        <source>Go on slower ({minutes} min)</source>
        <translation>Langsamer weiter ({minutes} min)</translation>
    </message>
    <message>
        <source>Go on faster ({minutes} min)</source>
        <translation>Schneller weiter ({minutes} min)</translation>
    </message>
    <message>
        <source>{rate:.1f} a minute is now your pace.</source>
        <translation>Ihr Tempo ist jetzt {rate:.1f} pro Minute.</translation>
    </message>
    <message>
        <source>Your earlier pace is kept.</source>
        <translation>Ihr bisheriges Tempo bleibt.</translation>
    </message>
</context>
<context>
    <name>ResonanceResult</name>
    <message>
        <source>THE HEART&apos;S WAVE, IN BEATS A MINUTE</source>
        <translation>DIE HERZWELLE, IN SCHLÄGEN PRO MINUTE</translation>
    </message>
    <message>
        <source>PACE BY PACE</source>
        <translation>TEMPO FÜR TEMPO</translation>
    </message>
    <message>
        <source>The wave decides; ± is its 95 % margin. The best of each column is bold.</source>
        <translation>Die Welle entscheidet; ± ist ihr 95-%-Bereich. Das Beste je Spalte ist fett.</translation>
    </message>
    <message>
        <source>Higher is better.</source>
        <translation>Höher ist besser.</translation>
    </message>
    <message>
        <source>Each mark is a breath.</source>
        <translation>Jede Marke ist ein Atemzug.</translation>
    </message>
    <message>
        <source>Bars show the margin.</source>
        <translation>Balken zeigen die Unsicherheit.</translation>
    </message>
    <message>
        <source>They trail the curve, as a heart takes a moment to answer.</source>
        <translation>Sie hinken der Kurve nach, da das Herz verzögert antwortet.</translation>
    </message>
    <message>
        <source>The peak very likely lies in the shade.</source>
        <translation>Der Gipfel liegt sehr wahrscheinlich in der Fläche.</translation>
    </message>
    <message>
        <source>Crosses were out of step, and do not count.</source>
        <translation>Kreuze waren aus dem Takt und zählen nicht.</translation>
    </message>
</context>
<context>
    <name>ResonanceTable</name>
    <message>
        <source>The criteria at each pace</source>
        <translation>Die Kriterien bei jedem Tempo</translation>
    </message>
    <message>
        <source>Pace
a minute</source>
        <translation>Tempo
pro min</translation>
    </message>
    <message>
        <source>Breaths a minute.</source>
        <translation>Atemzüge pro Minute.</translation>
    </message>
    <message>
        <source>Guide
followed</source>
        <translation>Führung
befolgt</translation>
    </message>
    <message>
        <source>Whether the breath, or else the heart, kept to the guide.</source>
        <translation>Ob der Atem, oder sonst das Herz, der Führung folgte.</translation>
    </message>
    <message>
        <source>Wave
bpm</source>
        <translation>Welle
bpm</translation>
    </message>
    <message>
        <source>The rise and fall that keeps time with the guide. It decides.</source>
        <translation>Das Auf und Ab im Takt der Führung. Es entscheidet.</translation>
    </message>
    <message>
        <source>Swing
bpm</source>
        <translation>Hub
bpm</translation>
    </message>
    <message>
        <source>The highest less the lowest heart rate in a breath.</source>
        <translation>Die Schwankung: höchste minus tiefste Herzrate in einem Atemzug.</translation>
    </message>
    <message>
        <source>LF power
ms²</source>
        <translation>LF
ms²</translation>
    </message>
    <message>
        <source>The strength of all slow waves together.</source>
        <translation>Die Stärke aller langsamen Wellen zusammen.</translation>
    </message>
    <message>
        <source>LF peak
ms²/mHz</source>
        <translation>LF-Gipfel
ms²/mHz</translation>
    </message>
    <message>
        <source>The strength of the strongest slow wave.</source>
        <translation>Die Stärke der stärksten langsamen Welle.</translation>
    </message>
    <message>
        <source>Smooth
%</source>
        <translation>Glätte
%</translation>
    </message>
    <message>
        <source>How close the heart rate came to one even wave.</source>
        <translation>Wie nah die Herzrate einer einzigen gleichmäßigen Welle kam.</translation>
    </message>
    <message>
        <source>Peaks
count</source>
        <translation>Gipfel
Anzahl</translation>
    </message>
    <message>
        <source>How many rhythms were mixed. One is best.</source>
        <translation>Wie viele Rhythmen sich mischten. Einer ist am besten.</translation>
    </message>
    <message>
        <source>Phase
degrees</source>
        <translation>Phase
Grad</translation>
    </message>
    <message>
        <source>How far the heart ran ahead of the breath. Zero is best.</source>
        <translation>Wie weit das Herz dem Atem vorauslief. Null ist am besten.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unklar</translation>
    </message>
    <message>
        <source>best in its column</source>
        <translation>bester Wert der Spalte</translation>
    </message>
</context>
<context>
    <name>ReviewHeader</name>
    <message>
        <source>‹ Sessions</source>
        <translation>‹ Sitzungen</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Vorbehalt</translation>
    </message>
    <message>
        <source>Edit beats</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Add, move, delete or overrule beats, and mark noise (Ctrl+E)</source>
        <translation>Schläge setzen, verschieben, löschen oder umwerten und Störungen markieren (Strg+E)</translation>
    </message>
    <message>
        <source>Next flag</source>
        <translation>Nächster ×</translation>
    </message>
    <message>
        <source>Go to the next beat that is left out (N)</source>
        <translation>Zum nächsten ausgelassenen Schlag (N)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Signal poor</source>
        <translation>Signal schlecht</translation>
    </message>
    <message>
        <source>Signal good</source>
        <translation>Signal gut</translation>
    </message>
    <message>
        <source>no gaps</source>
        <translation>keine Lücken</translation>
    </message>
    <message>
        <source>{reason}: {count}</source>
        <translation>{reason}: {count}</translation>
    </message>
</context>
<context>
    <name>ReviewModel</name>
    <message>
        <source>{reason} Your changes are not saved yet. They stay in this window, which tries again.</source>
        <translation>{reason} Ihre Änderungen sind noch nicht gespeichert. Sie bleiben in diesem Fenster, das es erneut versucht.</translation>
    </message>
</context>
<context>
    <name>ReviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Forschung</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Sitzung wird gelesen…</translation>
    </message>
    <message>
        <source>From {start} to {end} ({length})</source>
        <translation>{start} bis {end} ({length})</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>rechnet…</translation>
    </message>
    <message>
        <source>Report on range…</source>
        <translation>Bereichsbericht…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Zoom to range</source>
        <translation>Bereich zoomen</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Stop finding the beats</source>
        <translation>Schlagsuche stoppen</translation>
    </message>
    <message>
        <source>Find the beats anew in {lead}</source>
        <translation>Schläge in {lead} neu erkennen</translation>
    </message>
    <message>
        <source>Discard all edits…</source>
        <translation>Alle Änderungen verwerfen…</translation>
    </message>
    <message>
        <source>Set the start…</source>
        <translation>Beginn festlegen…</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergeben</translation>
    </message>
    <message>
        <source>Edits of single beats go, and marks of noise stay. Undo works until you open a session again.</source>
        <translation>Änderungen an einzelnen Schlägen entfallen, markierte Störungen bleiben. „Rückgängig“ geht, bis Sie wieder eine Sitzung öffnen.</translation>
    </message>
    <message>
        <source>Find the beats anew?</source>
        <translation>Schläge neu erkennen?</translation>
    </message>
    <message>
        <source>Find them</source>
        <translation>Neu erkennen</translation>
    </message>
    <message>
        <source>Discard all edits?</source>
        <translation>Alle Änderungen verwerfen?</translation>
    </message>
    <message>
        <source>The beats go back to what was measured. Undo works until you open a session again.</source>
        <translation>Die Schläge sind dann wieder wie gemessen. „Rückgängig“ geht, bis Sie wieder eine Sitzung öffnen.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>RunChart</name>
    <message>
        <source>Form of the run histogram</source>
        <translation>Form des Serienhistogramms</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>The share of all runs that had each length</source>
        <translation>Der Anteil jeder Länge an allen Serien</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>As in the paper: bar 1 counts every negative signal, and runs over 15 are dropped</source>
        <translation>Wie in der Studie: Balken 1 zählt jedes negative Signal, Serien über 15 entfallen</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Serien</translation>
    </message>
</context>
<context>
    <name>RunHistogram</name>
    <message>
        <source>Share in %, by length in beats</source>
        <translation>Anteil in %, nach Länge in Schlägen</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>No runs yet.</source>
        <translation>Noch keine Serien.</translation>
    </message>
</context>
<context>
    <name>SampleDialog</name>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Start (m:ss)</source>
        <translation>Beginn (m:ss)</translation>
    </message>
    <message>
        <source>Start by the clock (h:mm)</source>
        <translation>Beginn als Uhrzeit (h:mm)</translation>
    </message>
    <message>
        <source>Length (m:ss)</source>
        <translation>Dauer (m:ss)</translation>
    </message>
    <message>
        <source>Change the sample</source>
        <translation>Abschnitt ändern</translation>
    </message>
    <message>
        <source>Add a sample</source>
        <translation>Abschnitt hinzufügen</translation>
    </message>
    <message>
        <source>Sample {number}</source>
        <translation>Abschnitt {number}</translation>
    </message>
    <message>
        <source>Give the sample a name.</source>
        <translation>Geben Sie dem Abschnitt einen Namen.</translation>
    </message>
    <message>
        <source>Another sample or stage has this name; choose a different one.</source>
        <translation>Ein anderer Abschnitt oder eine Phase heißt schon so; wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Give the start as time into the recording, such as 2:30 or 1:02:30.</source>
        <translation>Geben Sie den Beginn als Zeit in der Aufzeichnung an, etwa 2:30 oder 1:02:30.</translation>
    </message>
    <message>
        <source>Give a length such as 5:00.</source>
        <translation>Geben Sie eine Dauer wie 5:00 an.</translation>
    </message>
    <message>
        <source>The recording ends at {end}; start before that.</source>
        <translation>Die Aufzeichnung endet bei {end}; beginnen Sie davor.</translation>
    </message>
    <message>
        <source>No beat lies in that stretch; move it, or make it longer.</source>
        <translation>In diesem Stück liegt kein Schlag; verschieben oder verlängern Sie es.</translation>
    </message>
    <message>
        <source>From {start} to {end}.</source>
        <translation>Von {start} bis {end}.</translation>
    </message>
    <message>
        <source>From {start} to {end}, where the recording ends.</source>
        <translation>Von {start} bis {end}, dem Ende der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Give the time of day, such as 23:30.</source>
        <translation>Geben Sie die Uhrzeit an, etwa 23:30.</translation>
    </message>
</context>
<context>
    <name>SampleListDialog</name>
    <message>
        <source>Samples</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Stages are samples as they were recorded. Undo brings a deleted sample back.</source>
        <translation>Phasen sind Abschnitte, wie sie aufgezeichnet wurden. „Rückgängig“ holt einen gelöschten Abschnitt zurück.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>from {start}, {length} long</source>
        <translation>ab {start}, Dauer {length}</translation>
    </message>
    <message>
        <source>stage</source>
        <translation>Phase</translation>
    </message>
</context>
<context>
    <name>SampleTable</name>
    <message>
        <source>The samples&apos; measures</source>
        <translation>Die Kennwerte der Abschnitte</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kennwert</translation>
    </message>
    <message>
        <source>est. {number}</source>
        <translation>ca. {number}</translation>
    </message>
    <message>
        <source>Healthy ranges</source>
        <translation>Referenzbereiche</translation>
    </message>
    <message>
        <source>not with detrending</source>
        <translation>nicht trendbereinigt</translation>
    </message>
    <message>
        <source>Usual range: {low:.0f} to {high:.0f} {unit}</source>
        <translation>Üblicher Bereich: {low:.0f} bis {high:.0f} {unit}</translation>
    </message>
</context>
<context>
    <name>SampleTools</name>
    <message>
        <source>Analysis settings</source>
        <translation>Analyse-Einstellungen</translation>
    </message>
    <message>
        <source>Samples…</source>
        <translation>Abschnitte…</translation>
    </message>
    <message>
        <source>+ Add sample</source>
        <translation>+ Abschnitt</translation>
    </message>
    <message>
        <source>Save the selected range, or type a start and a length (Ctrl+B)</source>
        <translation>Den gewählten Bereich speichern oder Beginn und Dauer eingeben (Strg+B)</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Your breath</source>
        <translation>Ihr Atem</translation>
    </message>
</context>
<context>
    <name>ScorePanel</name>
    <message>
        <source>heart rate, bpm</source>
        <translation>Herzrate, bpm</translation>
    </message>
    <message>
        <source>Beats a minute, over the last ten beats.</source>
        <translation>Schläge pro Minute, über die letzten zehn Schläge.</translation>
    </message>
    <message>
        <source>swing per breath, bpm</source>
        <translation>Schwankung, bpm</translation>
    </message>
    <message>
        <source>How far your heart rate rises and falls with each breath.</source>
        <translation>Wie weit Ihre Herzrate mit jedem Atemzug steigt und fällt.</translation>
    </message>
    <message>
        <source>Central Index, %</source>
        <translation>Central Index, %</translation>
    </message>
    <message>
        <source>The share of recent beats on which your heart rate kept its direction.</source>
        <translation>Der Anteil der letzten Schläge, bei denen Ihre Herzrate ihre Richtung hielt.</translation>
    </message>
    <message>
        <source>time above goal</source>
        <translation>Zeit über Ziel</translation>
    </message>
    <message>
        <source>How long the score has been above your goal, wherever the goal stood at the time.</source>
        <translation>Wie lange der Wert über Ihrem jeweiligen Ziel lag.</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>Atemzüge/min</translation>
    </message>
    <message>
        <source>Shown once your breathing can be read.</source>
        <translation>Erscheint, sobald Ihre Atmung erkennbar ist.</translation>
    </message>
    <message>
        <source>COHERENCE RATIO · LAST 64 SECONDS</source>
        <translation>KOHÄRENZQUOTIENT · LETZTE 64 S</translation>
    </message>
    <message>
        <source>The power of the strongest slow wave in your heart rate, over that of all the rest.</source>
        <translation>Die Leistung der stärksten langsamen Welle Ihrer Herzrate, geteilt durch die aller übrigen.</translation>
    </message>
    <message>
        <source>SWING PER BREATH</source>
        <translation>SCHWANKUNG JE ATEMZUG</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>bpm</translation>
    </message>
    <message>
        <source>Waiting for steady beats</source>
        <translation>Warten auf stabile Schläge</translation>
    </message>
    <message>
        <source>Settling in · provisional</source>
        <translation>Anlaufphase · vorläufig</translation>
    </message>
    <message>
        <source>A little slower</source>
        <translation>Etwas langsamer</translation>
    </message>
    <message>
        <source>A little quicker</source>
        <translation>Etwas schneller</translation>
    </message>
    <message>
        <source>Finding the rhythm</source>
        <translation>Den Rhythmus finden</translation>
    </message>
    <message>
        <source>Waves are forming</source>
        <translation>Wellen bilden sich</translation>
    </message>
    <message>
        <source>Short waves, usual at rest</source>
        <translation>Kurze Wellen, in Ruhe üblich</translation>
    </message>
    <message>
        <source>Longer waves, usual at rest</source>
        <translation>Längere Wellen, in Ruhe üblich</translation>
    </message>
    <message>
        <source>Long, even waves</source>
        <translation>Lange, ruhige Wellen</translation>
    </message>
    <message>
        <source>Let the breath lead</source>
        <translation>Dem Atem folgen</translation>
    </message>
    <message>
        <source>breaths/min, measured</source>
        <translation>Atem/min, gemessen</translation>
    </message>
    <message>
        <source>breaths/min, estimated</source>
        <translation>Atem/min, geschätzt</translation>
    </message>
    <message>
        <source>▼ Your goal, set at {goal}</source>
        <translation>▼ Ihr Ziel, fest bei {goal}</translation>
    </message>
    <message>
        <source>▼ Your goal, now {goal}. It moves with you.</source>
        <translation>▼ Ihr Ziel, jetzt {goal}. Es wandert mit.</translation>
    </message>
</context>
<context>
    <name>SegmentChart</name>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>This part has no normal intervals.</source>
        <translation>Dieser Teil hat keine normalen Intervalle.</translation>
    </message>
</context>
<context>
    <name>SegmentPicker</name>
    <message>
        <source>Session of {side}</source>
        <translation>Sitzung von {side}</translation>
    </message>
    <message>
        <source>Part of {side}</source>
        <translation>Teil von {side}</translation>
    </message>
    <message>
        <source>Other people&apos;s sessions</source>
        <translation>Sitzungen anderer Personen</translation>
    </message>
</context>
<context>
    <name>SendingDialog</name>
    <message>
        <source>The last four weeks</source>
        <translation>Die letzten vier Wochen</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Since the plan began, on {date}</source>
        <translation>Seit Beginn des Plans am {date}</translation>
    </message>
    <message>
        <source>Sessions in the file</source>
        <translation>Sitzungen in der Datei</translation>
    </message>
    <message>
        <source>Include my notes and markers</source>
        <translation>Mit meinen Notizen und Markern</translation>
    </message>
    <message>
        <source>The file holds each session&apos;s time, heartbeats, stages and sensor, and how you felt. It holds no waveform, no demo and nobody else&apos;s session. It is not encrypted.</source>
        <translation>Die Datei enthält je Sitzung Zeit, Herzschläge, Phasen, Sensor und Ihr Befinden. Sie enthält keine Kurve, keine Demo und keine fremde Sitzung. Sie ist nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>It gives your name as {name}.</source>
        <translation>Sie nennt als Ihren Namen {name}.</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Datei speichern…</translation>
    </message>
    <message>
        <source>Sessions for your clinician</source>
        <translation>Sitzungen für Ihre Praxis</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
    <message>
        <source>You have no session from this time.</source>
        <translation>Aus dieser Zeit haben Sie keine Sitzung.</translation>
    </message>
</context>
<context>
    <name>SensorChip</name>
    <message>
        <source>No sensor</source>
        <translation>Kein Sensor</translation>
    </message>
    <message>
        <source>not a real heart</source>
        <translation>kein echtes Herz</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>battery {percent} %</source>
        <translation>Batterie {percent} %</translation>
    </message>
    <message>
        <source>Breath: {origin}</source>
        <translation>Atmung: {origin}</translation>
    </message>
    <message>
        <source>Choose a sensor (Ctrl+K)</source>
        <translation>Sensor wählen (Strg+K)</translation>
    </message>
    <message>
        <source>breath simulated</source>
        <translation>Atem simuliert</translation>
    </message>
    <message>
        <source>no breath yet</source>
        <translation>Atem noch offen</translation>
    </message>
    <message>
        <source>breath measured</source>
        <translation>Atem gemessen</translation>
    </message>
    <message>
        <source>breath estimated</source>
        <translation>Atem geschätzt</translation>
    </message>
</context>
<context>
    <name>SensorDialog</name>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ansehen</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Neu suchen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Connect a sensor</source>
        <translation>Sensor verbinden</translation>
    </message>
    <message>
        <source>Check my sensor…</source>
        <translation>Sensor prüfen…</translation>
    </message>
    <message>
        <source>Search for straps</source>
        <translation>Brustgurte suchen</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Training starten</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
</context>
<context>
    <name>SensorFinder</name>
    <message>
        <source>Straps in range, and serial ports</source>
        <translation>Brustgurte in Reichweite und serielle Ports</translation>
    </message>
    <message>
        <source>A board on another serial port…</source>
        <translation>Board an einem anderen seriellen Port…</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>Also record the ECG (Polar H10)</source>
        <translation>Auch das EKG aufzeichnen (Polar H10)</translation>
    </message>
    <message>
        <source>Leave its motion sensor off</source>
        <translation>Bewegungssensor aus lassen</translation>
    </message>
    <message>
        <source>A Polar H10 feels your breath as chest motion. Leaving that off spares its battery.</source>
        <translation>Ein Polar H10 erkennt den Atem an der Brustbewegung. Ohne das hält die Batterie länger.</translation>
    </message>
    <message>
        <source>The port, such as COM3 or /dev/rfcomm0</source>
        <translation>Der Port, etwa COM3 oder /dev/rfcomm0</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>Set the board by hand</source>
        <translation>Board von Hand einstellen</translation>
    </message>
    <message>
        <source>Put the strap on with its electrodes moist, or plug the board in.</source>
        <translation>Legen Sie den Gurt mit feuchten Elektroden an oder schließen Sie das Board an.</translation>
    </message>
    <message>
        <source>Choose your board&apos;s port, or search for straps.</source>
        <translation>Wählen Sie den Port Ihres Boards oder „Brustgurte suchen“.</translation>
    </message>
    <message>
        <source>No strap was found. Moisten it, close other apps that use it, and search again.</source>
        <translation>Kein Brustgurt gefunden. Anfeuchten, andere Apps schließen, die ihn nutzen, und neu suchen.</translation>
    </message>
    <message>
        <source>Choose your strap.</source>
        <translation>Wählen Sie Ihren Brustgurt.</translation>
    </message>
    <message>
        <source>Unnamed strap</source>
        <translation>Unbenannter Brustgurt</translation>
    </message>
    <message>
        <source>Choose your strap. The search goes on.</source>
        <translation>Wählen Sie Ihren Brustgurt. Die Suche läuft weiter.</translation>
    </message>
    <message>
        <source>While you wear its electrodes, run the computer from its battery.</source>
        <translation>Betreiben Sie den Computer mit Akku, solange Sie die Elektroden tragen.</translation>
    </message>
    <message>
        <source>Heartide listens to the board to learn what it sends.</source>
        <translation>Heartide erkennt selbst, was das Board sendet.</translation>
    </message>
</context>
<context>
    <name>SessionDetails</name>
    <message>
        <source>length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Of its practice, without pauses and rests; or of the whole, if it has none.</source>
        <translation>Der Übung, ohne Pausen und Ruhe; ohne Übung die der ganzen Sitzung.</translation>
    </message>
    <message>
        <source>Whose session it is</source>
        <translation>Wem die Sitzung gehört</translation>
    </message>
    <message>
        <source>Notes, saved as you type</source>
        <translation>Notizen, beim Tippen gespeichert</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Kind and date…</source>
        <translation>Art und Datum…</translation>
    </message>
    <message>
        <source>Resonance result…</source>
        <translation>Resonanzergebnis…</translation>
    </message>
    <message>
        <source>CENTRAL INDEX OVER THE SESSION, IN %</source>
        <translation>CENTRAL INDEX ÜBER DIE SITZUNG, IN %</translation>
    </message>
    <message>
        <source>Added {date}</source>
        <translation>Hinzugefügt: {date}</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Nur ich</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Sitzung wird gelesen…</translation>
    </message>
    <message>
        <source>{practice} of practice in {whole}.</source>
        <translation>{practice} Übung, insgesamt {whole}.</translation>
    </message>
    <message>
        <source>Interrupted: Heartide ended first. The minutes until then count.</source>
        <translation>Unterbrochen: Heartide wurde vorher beendet. Die Minuten bis dahin zählen.</translation>
    </message>
    <message>
        <source>Interrupted: Heartide ended first. The beats until then are here.</source>
        <translation>Unterbrochen: Heartide wurde vorher beendet. Die Schläge bis dahin sind da.</translation>
    </message>
    <message>
        <source>Not sent to the clinic archive.</source>
        <translation>Nicht ans Praxisarchiv gesendet.</translation>
    </message>
    <message>
        <source>Waiting to go to the clinic archive.</source>
        <translation>Wartet auf den Versand ans Praxisarchiv.</translation>
    </message>
    <message>
        <source>Arrived in the clinic archive.</source>
        <translation>Im Praxisarchiv angekommen.</translation>
    </message>
    <message>
        <source>Refused by the clinic archive.</source>
        <translation>Vom Praxisarchiv abgelehnt.</translation>
    </message>
    <message>
        <source>Without a sensor, nothing is measured or scored.</source>
        <translation>Ohne Sensor wird nichts gemessen oder bewertet.</translation>
    </message>
    <message>
        <source>This session cannot be read.</source>
        <translation>Diese Sitzung ist nicht lesbar.</translation>
    </message>
</context>
<context>
    <name>SessionList</name>
    <message>
        <source>Search dates, kinds, notes and sources</source>
        <translation>Datum, Art, Notiz oder Quelle suchen</translation>
    </message>
    <message>
        <source>Search sessions</source>
        <translation>Sitzungen suchen</translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation>Alle Personen</translation>
    </message>
    <message>
        <source>Restore from a backup…</source>
        <translation>Aus Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Damaged sessions</source>
        <translation>Beschädigte Sitzungen</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Delete damaged…</source>
        <translation>Beschädigte löschen…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Damaged, and not listed: {names}.</source>
        <translation>Beschädigt und nicht aufgeführt: {names}.</translation>
    </message>
    <message>
        <source>The sessions cannot be read</source>
        <translation>Die Sitzungen sind nicht lesbar</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Bibliothek wird geöffnet…</translation>
    </message>
    <message>
        <source>No sound session is left to list here.</source>
        <translation>Es ist keine intakte Sitzung übrig.</translation>
    </message>
    <message>
        <source>No session matches. Try fewer words.</source>
        <translation>Keine Sitzung passt. Versuchen Sie weniger Wörter.</translation>
    </message>
    <message>
        <source>Every session you train is saved here. You can also drop a file on this window.</source>
        <translation>Jede Trainingssitzung wird hier gespeichert. Sie können auch eine Datei auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>No sessions yet</source>
        <translation>Noch keine Sitzungen</translation>
    </message>
    <message>
        <source>Sessions: {listed}</source>
        <translation>Sitzungen: {listed}</translation>
    </message>
    <message>
        <source>Selected: {chosen} of {listed}</source>
        <translation>Gewählt: {chosen} von {listed}</translation>
    </message>
    <message>
        <source>The beats and notes are erased for good, from the library and its automatic backups.</source>
        <translation>Schläge und Notizen werden endgültig aus der Bibliothek und ihren automatischen Sicherungen gelöscht.</translation>
    </message>
    <message>
        <source>What has reached the clinic archive stays there; what is still waiting is never sent.</source>
        <translation>Was im Praxisarchiv angekommen ist, bleibt dort; was noch wartet, wird nie gesendet.</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Endgültig löschen</translation>
    </message>
</context>
<context>
    <name>SessionModel</name>
    <message>
        <source>Without a sensor</source>
        <translation>Ohne Sensor</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Das dauert einige Sekunden.</translation>
    </message>
</context>
<context>
    <name>SessionTable</name>
    <message>
        <source>Sessions</source>
        <translation>Sitzungen</translation>
    </message>
</context>
<context>
    <name>ShapeChart</name>
    <message>
        <source>Mean = 1</source>
        <translation>Mittel = 1</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>gemessen</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>ShapeView</name>
    <message>
        <source>Beats far larger than their neighbours, flat or lost, are left out</source>
        <translation>Schläge, die weit größer als ihre Nachbarn, flach oder verloren sind, werden ausgelassen</translation>
    </message>
    <message>
        <source>Euclidean, between the measured shape and the model&apos;s</source>
        <translation>Euklidisch, zwischen gemessener Form und Modell</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Model signal</source>
        <translation>Modellsignal</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Shaded: the paper&apos;s bands, from which nothing is concluded.</source>
        <translation>Schattiert: die Bänder der Studie; daraus wird nichts gefolgert.</translation>
    </message>
    <message>
        <source>This session has no ECG to lay the model over.</source>
        <translation>Diese Sitzung hat kein EKG zum Vergleich mit dem Modell.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Too few clean beats of ECG here. Select a longer or quieter range.</source>
        <translation>Zu wenige saubere EKG-Schläge. Wählen Sie einen längeren oder ruhigeren Bereich.</translation>
    </message>
    <message>
        <source>{share:.1f} % cut as defective</source>
        <translation>{share:.1f} % als fehlerhaft entfernt</translation>
    </message>
    <message>
        <source>of {frequency:.2f} Hz</source>
        <translation>von {frequency:.2f} Hz</translation>
    </message>
    <message>
        <source>Distance {distance:.1f}</source>
        <translation>Abstand {distance:.1f}</translation>
    </message>
</context>
<context>
    <name>SharedPlace</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>SignalChart</name>
    <message>
        <source>Arrows step through the beats, N finds the next flag, and plus and minus zoom.</source>
        <translation>Pfeiltasten gehen durch die Schläge, N findet die nächste Auffälligkeit, Plus und Minus zoomen.</translation>
    </message>
    <message>
        <source>Zoom in to see the signal.</source>
        <translation>Vergrößern, um das Signal zu sehen.</translation>
    </message>
</context>
<context>
    <name>SignalPreview</name>
    <message>
        <source>{rate} bpm</source>
        <translation>{rate} bpm</translation>
    </message>
    <message>
        <source>Looking for beats</source>
        <translation>Schläge werden gesucht</translation>
    </message>
    <message>
        <source>Sit still for a few seconds.</source>
        <translation>Sitzen Sie einige Sekunden still.</translation>
    </message>
    <message>
        <source>Each heartbeat should have one dot above it. Start when you are ready.</source>
        <translation>Über jedem Herzschlag sollte ein Punkt stehen. Starten Sie, wenn Sie bereit sind.</translation>
    </message>
</context>
<context>
    <name>SlidingChart</name>
    <message>
        <source>LF, HF (dashed)</source>
        <translation>LF, HF (Striche)</translation>
    </message>
    <message>
        <source>{name}: {reason}</source>
        <translation>{name}: {reason}</translation>
    </message>
    <message>
        <source>A ring marks a caution; point at it.</source>
        <translation>Ein Ring steht für einen Vorbehalt; zeigen Sie darauf.</translation>
    </message>
</context>
<context>
    <name>SmallGuide</name>
    <message>
        <source>Breathing guide</source>
        <translation>Atemführung</translation>
    </message>
</context>
<context>
    <name>SmallWindow</name>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Back to the main window</source>
        <translation>Zurück zum Hauptfenster</translation>
    </message>
    <message>
        <source>{time} done. Your summary is in the main window.</source>
        <translation>{time} geschafft. Das Ergebnis steht im Hauptfenster.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation>noch {time}</translation>
    </message>
    <message>
        <source>No sensor</source>
        <translation>Kein Sensor</translation>
    </message>
    <message>
        <source>Notice ↗</source>
        <translation>Hinweis ↗</translation>
    </message>
</context>
<context>
    <name>SoundDialog</name>
    <message>
        <source>Play sound while training</source>
        <translation>Ton beim Training</translation>
    </message>
    <message>
        <source>For closed eyes. Two notes mark a new stage, three knocks a lost sensor, a chime the end.</source>
        <translation>Für geschlossene Augen. Zwei Töne: neue Phase. Dreimal Klopfen: Sensor verloren. Glocke: Ende.</translation>
    </message>
    <message>
        <source>Sound of the breath guide</source>
        <translation>Klang der Atemführung</translation>
    </message>
    <message>
        <source>Tone, for headphones</source>
        <translation>Ton, für Kopfhörer</translation>
    </message>
    <message>
        <source>Surf, for laptop speakers</source>
        <translation>Brandung, für Laptops</translation>
    </message>
    <message>
        <source>Breath guide</source>
        <translation>Atemführung</translation>
    </message>
    <message>
        <source>Rises as you breathe in, falls as you breathe out, pulses while you hold.</source>
        <translation>Steigt beim Einatmen, fällt beim Ausatmen, pulsiert beim Halten.</translation>
    </message>
    <message>
        <source>Beat tone</source>
        <translation>Schlagton</translation>
    </message>
    <message>
        <source>A soft note for each beat that keeps the wave going.</source>
        <translation>Ein leiser Ton für jeden Schlag, der die Welle fortsetzt.</translation>
    </message>
    <message>
        <source>Background chord</source>
        <translation>Hintergrundakkord</translation>
    </message>
    <message>
        <source>Grows fuller as your score rises.</source>
        <translation>Wird voller, wenn Ihr Wert steigt.</translation>
    </message>
    <message>
        <source>Spoken guidance</source>
        <translation>Gesprochene Anleitung</translation>
    </message>
    <message>
        <source>The system&apos;s voice reads instructions and hints, and says if the sensor loses you.</source>
        <translation>Die Systemstimme liest Anleitungen und Tipps vor und meldet Signalverlust.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>{volume} %</source>
        <translation>{volume} %</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Anhören</translation>
    </message>
    <message>
        <source>No working voice was found on this computer, so notes stand in for it.</source>
        <translation>Auf diesem Computer wurde keine nutzbare Stimme gefunden; Töne ersetzen sie.</translation>
    </message>
    <message>
        <source>This computer has no voice in this language, so notes stand in.</source>
        <translation>Dieser Computer hat keine Stimme in dieser Sprache; Töne ersetzen sie.</translation>
    </message>
</context>
<context>
    <name>SoundModel</name>
    <message>
        <source>This computer lacks a library that sound needs; Heartide&apos;s log names it.</source>
        <translation>Diesem Computer fehlt eine Softwarebibliothek für den Ton; Heartides Protokoll nennt sie.</translation>
    </message>
    <message>
        <source>No speakers or headphones were found. Connect some to hear sound.</source>
        <translation>Keine Lautsprecher oder Kopfhörer gefunden. Schließen Sie welche an, um Ton zu hören.</translation>
    </message>
    <message>
        <source>Breathe in as the sound rises, and out as it falls.</source>
        <translation>Atmen Sie ein, wenn der Klang steigt, und aus, wenn er fällt.</translation>
    </message>
</context>
<context>
    <name>SourceOpener</name>
    <message>
        <source>Check my sensor</source>
        <translation>Sensor prüfen</translation>
    </message>
    <message>
        <source>Your system may ask you to confirm, and will remember the strap.</source>
        <translation>Ihr System fragt eventuell nach und merkt sich den Brustgurt.</translation>
    </message>
    <message>
        <source>Pair with this strap?</source>
        <translation>Mit diesem Brustgurt koppeln?</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Koppeln</translation>
    </message>
</context>
<context>
    <name>SpectraChart</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>No spectrum. {reason}</source>
        <translation>Kein Spektrum. {reason}</translation>
    </message>
    <message>
        <source>Spectrum, ms²/Hz</source>
        <translation>Spektrum, ms²/Hz</translation>
    </message>
</context>
<context>
    <name>Spectrogram</name>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>No window has a spectrum. {reason}</source>
        <translation>Kein Fenster hat ein Spektrum. {reason}</translation>
    </message>
    <message>
        <source>Frequency, Hz · stronger colour is more power, from {low} to {high} ms²/Hz</source>
        <translation>Frequenz, Hz · kräftigere Farbe heißt mehr Leistung, von {low} bis {high} ms²/Hz</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>Some windows have a caution; Trends marks them.</source>
        <translation>Einige Fenster haben einen Vorbehalt; „Trends“ zeigt sie.</translation>
    </message>
</context>
<context>
    <name>SpectrumChart</name>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>No spectrum yet.</source>
        <translation>Noch kein Spektrum.</translation>
    </message>
</context>
<context>
    <name>StageForm</name>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Unit of the length</source>
        <translation>Einheit der Dauer</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>a minute</source>
        <translation>pro Minute</translation>
    </message>
    <message>
        <source>Pace at the end</source>
        <translation>Tempo am Ende</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Hold when full</source>
        <translation>Voll halten</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Hold when empty</source>
        <translation>Leer halten</translation>
    </message>
    <message>
        <source>Set its share</source>
        <translation>Anteil festlegen</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>By turns</source>
        <translation>Im Wechsel</translation>
    </message>
    <message>
        <source>Set the out-breath&apos;s share</source>
        <translation>Anteil der Ausatmung festlegen</translation>
    </message>
    <message>
        <source>Fade the guide by turns</source>
        <translation>Führung im Wechsel ausblenden</translation>
    </message>
    <message>
        <source>Seconds with the guide</source>
        <translation>Sekunden mit Führung</translation>
    </message>
    <message>
        <source>s on</source>
        <translation>s an</translation>
    </message>
    <message>
        <source>Seconds without the guide</source>
        <translation>Sekunden ohne Führung</translation>
    </message>
    <message>
        <source>s off</source>
        <translation>s aus</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Dieselbe</translation>
    </message>
    <message>
        <source>Show the signals and the score</source>
        <translation>Signale und Wert zeigen</translation>
    </message>
    <message>
        <source>Stretch with the session&apos;s length</source>
        <translation>An die Sitzungsdauer anpassen</translation>
    </message>
    <message>
        <source>The person&apos;s own pace</source>
        <translation>Eigenes Tempo der Person</translation>
    </message>
    <message>
        <source>A set pace</source>
        <translation>Festes Tempo</translation>
    </message>
    <message>
        <source>A set breath, with holds</source>
        <translation>Fester Atem, mit Halten</translation>
    </message>
    <message>
        <source>Free breathing, no guide</source>
        <translation>Freier Atem, ohne Führung</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Konstant</translation>
    </message>
    <message>
        <source>Glides in</source>
        <translation>Gleitet hinein</translation>
    </message>
    <message>
        <source>Slides to</source>
        <translation>Gleitet zu</translation>
    </message>
    <message>
        <source>From the person&apos;s breathing</source>
        <translation>Vom Atem der Person aus</translation>
    </message>
    <message>
        <source>If it has a guide</source>
        <translation>Wenn geführt</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählt</translation>
    </message>
    <message>
        <source>Does not count</source>
        <translation>Zählt nicht</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>In, hold, out, hold</source>
        <translation>Ein, halten, aus, halten</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Führung</translation>
    </message>
    <message>
        <source>Out-breath</source>
        <translation>Ausatmung</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Instruction without a sensor</source>
        <translation>Anleitung ohne Sensor</translation>
    </message>
    <message>
        <source>As practice</source>
        <translation>Als Übung</translation>
    </message>
</context>
<context>
    <name>StageTable</name>
    <message>
        <source>BY STAGE</source>
        <translation>NACH PHASE</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Index, %</translation>
    </message>
    <message>
        <source>Rate, bpm</source>
        <translation>Rate, bpm</translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation>RMSSD, ms</translation>
    </message>
</context>
<context>
    <name>StageWords</name>
    <message>
        <source>What to do in this stage</source>
        <translation>Was in dieser Phase zu tun ist</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Atmen Sie sanft mit der Führung.</translation>
    </message>
    <message>
        <source>Breathe as you like.</source>
        <translation>Atmen Sie, wie Sie mögen.</translation>
    </message>
    <message>
        <source>{time} left in this stage</source>
        <translation>noch {time} in dieser Phase</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation>noch {time}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
</context>
<context>
    <name>StartButton</name>
    <message>
        <source>Resume</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>StartDialog</name>
    <message>
        <source>As the clock showed it there. A recording of an hour or more is drawn by that clock.</source>
        <translation>In der dortigen Ortszeit. Aufzeichnungen ab einer Stunde werden nach dieser Uhr gezeichnet.</translation>
    </message>
    <message>
        <source>When did the recording start?</source>
        <translation>Wann begann die Aufzeichnung?</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Set the start</source>
        <translation>Beginn festlegen</translation>
    </message>
</context>
<context>
    <name>SummaryPage</name>
    <message>
        <source>time above goal</source>
        <translation>Zeit über Ziel</translation>
    </message>
    <message>
        <source>How long the live score was above the goal, while the breathing kept its pace.</source>
        <translation>Wie lange der Live-Wert über dem Ziel lag, während die Atmung ihr Tempo hielt.</translation>
    </message>
    <message>
        <source>longest streak, beats</source>
        <translation>längste Serie, Schläge</translation>
    </message>
    <message>
        <source>The most filled dots in a row.</source>
        <translation>Die meisten gefüllten Punkte in Folge.</translation>
    </message>
    <message>
        <source>swing per breath, bpm</source>
        <translation>Schwankung, bpm</translation>
    </message>
    <message>
        <source>How far the heart rate rose and fell with a breath, on average.</source>
        <translation>Wie weit die Herzrate im Mittel mit einem Atemzug stieg und fiel.</translation>
    </message>
    <message>
        <source>CENTRAL INDEX OVER THE SESSION, IN % · 50 IS TYPICAL AT REST</source>
        <translation>CENTRAL INDEX ÜBER DIE SITZUNG, IN % · IN RUHE IST 50 TYPISCH</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichert…</translation>
    </message>
    <message>
        <source>How do you feel now?</source>
        <translation>Wie geht es Ihnen jetzt?</translation>
    </message>
    <message>
        <source>Saved · add a note</source>
        <translation>Gespeichert · Notiz ergänzen</translation>
    </message>
    <message>
        <source>Replay finished</source>
        <translation>Wiedergabe beendet</translation>
    </message>
    <message>
        <source>Session finished</source>
        <translation>Sitzung beendet</translation>
    </message>
    <message>
        <source>A short while</source>
        <translation>Ein Moment</translation>
    </message>
    <message>
        <source>Reactivity and recovery follow once the session is saved.</source>
        <translation>Reaktivität und Erholung folgen, sobald die Sitzung gespeichert ist.</translation>
    </message>
    <message>
        <source>{time} with a simulated heart. These are not your numbers.</source>
        <translation>{time} mit simuliertem Herzen. Das sind nicht Ihre Werte.</translation>
    </message>
    <message>
        <source>{time} of a replayed recording.</source>
        <translation>{time} einer wiedergegebenen Aufzeichnung.</translation>
    </message>
    <message>
        <source>{time} without a sensor, so nothing was measured.</source>
        <translation>{time} ohne Sensor, daher wurde nichts gemessen.</translation>
    </message>
    <message>
        <source>{time} recorded.</source>
        <translation>{time} aufgezeichnet.</translation>
    </message>
    <message>
        <source>{time} of practice, in a session of {whole}.</source>
        <translation>{time} geübt; Sitzungsdauer: {whole}.</translation>
    </message>
    <message>
        <source>{time} of practice.</source>
        <translation>{time} geübt.</translation>
    </message>
    <message>
        <source>There were too few steady beats for a score.</source>
        <translation>Für einen Wert gab es zu wenige stabile Schläge.</translation>
    </message>
    <message>
        <source>{statement}. {detail}</source>
        <translation>{statement}. {detail}</translation>
    </message>
</context>
<context>
    <name>Tachogram</name>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Overruled</source>
        <translation>Umgewertet</translation>
    </message>
    <message>
        <source>This session has no beats.</source>
        <translation>Diese Sitzung hat keine Schläge.</translation>
    </message>
    <message>
        <source>Arrows step through the beats, and with Shift select a range. N finds the next flag, plus and minus zoom, and Escape selects everything.</source>
        <translation>Pfeiltasten gehen durch die Schläge, mit Umschalt wählen sie einen Bereich. N findet die nächste Auffälligkeit, Plus und Minus zoomen, Esc wählt alles.</translation>
    </message>
</context>
<context>
    <name>TaskPanel</name>
    <message>
        <source>Key {n}</source>
        <translation>Taste {n}</translation>
    </message>
    <message>
        <source>Answer {number}</source>
        <translation>Antwort {number}</translation>
    </message>
    <message>
        <source>Nobody gets them all, and there is no score.</source>
        <translation>Niemand schafft alle; es gibt keine Punkte.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>It begins in a moment</source>
        <translation>Gleich geht es los</translation>
    </message>
    <message>
        <source>Go back to colours (C)</source>
        <translation>Zurück zu Farben (C)</translation>
    </message>
    <message>
        <source>Colours hard to tell apart? Count digits instead (C)</source>
        <translation>Farben schwer zu unterscheiden? Ziffern zählen (C)</translation>
    </message>
    <message>
        <source>Choose the result, by its key or with a click.</source>
        <translation>Wählen Sie das Ergebnis, per Taste oder Klick.</translation>
    </message>
    <message>
        <source>Choose how many digits there are, whatever they say.</source>
        <translation>Wählen Sie die Anzahl der Ziffern, egal welche es sind.</translation>
    </message>
    <message>
        <source>Choose the colour of the letters, whatever the word says.</source>
        <translation>Wählen Sie die Schriftfarbe, egal was das Wort sagt.</translation>
    </message>
</context>
<context>
    <name>TasksPanel</name>
    <message>
        <source>Measuring the stages…</source>
        <translation>Phasen werden berechnet…</translation>
    </message>
</context>
<context>
    <name>TodayScreen</name>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Back to the session</source>
        <translation>Zurück zur Sitzung</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Start without a sensor</source>
        <translation>Ohne Sensor starten</translation>
    </message>
    <message>
        <source>At this length you try the paces. Measuring which suits you takes {minutes} min.</source>
        <translation>So probieren Sie die Tempi aus. Zu messen, welches passt, dauert {minutes} min.</translation>
    </message>
    <message>
        <source>Your sensor connects by itself once it is on. The minutes count either way.</source>
        <translation>Ihr Sensor verbindet sich von selbst, sobald er an ist. Die Minuten zählen so oder so.</translation>
    </message>
    <message>
        <source>The minutes count without a sensor. To see your heart too, connect one (Ctrl+K).</source>
        <translation>Die Minuten zählen auch ohne Sensor. Mit einem sehen Sie Ihr Herz (Strg+K).</translation>
    </message>
</context>
<context>
    <name>TrainScreen</name>
    <message>
        <source>The sensor is not connected, so the test cannot go on.</source>
        <translation>Der Sensor ist nicht verbunden; der Test kann nicht weitergehen.</translation>
    </message>
</context>
<context>
    <name>TraineeView</name>
    <message>
        <source>Heartide: trainee&apos;s view</source>
        <translation>Heartide: Übungsansicht</translation>
    </message>
    <message>
        <source>Make yourself comfortable.</source>
        <translation>Machen Sie es sich bequem.</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Orb</source>
        <translation>&amp;Kugel</translation>
    </message>
    <message>
        <source>&amp;Tide</source>
        <translation>&amp;Gezeiten</translation>
    </message>
    <message>
        <source>&amp;Portrait</source>
        <translation>&amp;Porträt</translation>
    </message>
    <message>
        <source>Portraits at the paper&apos;s fi&amp;xed lags</source>
        <translation>Porträts mit &amp;festem Versatz der Studie</translation>
    </message>
    <message>
        <source>&amp;Reduced motion</source>
        <translation>&amp;Weniger Bewegung</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>Trainee&apos;s &amp;view</source>
        <translation>Ü&amp;bungsansicht</translation>
    </message>
    <message>
        <source>&amp;Small window</source>
        <translation>K&amp;leines Fenster</translation>
    </message>
    <message>
        <source>Re&amp;minder and tray…</source>
        <translation>&amp;Erinnerung und Infobereich…</translation>
    </message>
    <message>
        <source>Fill this screen</source>
        <translation>Diesen Bildschirm füllen</translation>
    </message>
    <message>
        <source>On the screen {name}</source>
        <translation>Auf dem Bildschirm {name}</translation>
    </message>
    <message>
        <source>In a window of its own</source>
        <translation>In eigenem Fenster</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Follow my &amp;breath</source>
        <translation>Meinem &amp;Atem folgen</translation>
    </message>
    <message>
        <source>Follow my &amp;breath (needs a breath sensor)</source>
        <translation>Meinem &amp;Atem folgen (braucht einen Atemsensor)</translation>
    </message>
</context>
<context>
    <name>WakeLock</name>
    <message>
        <source>A training session is running</source>
        <translation>Eine Trainingssitzung läuft</translation>
    </message>
</context>
<context>
    <name>WaveformCard</name>
    <message>
        <source>at {time}</source>
        <translation>bei {time}</translation>
    </message>
</context>
<context>
    <name>WaveformChart</name>
    <message>
        <source>Only the last {minutes} min of the waveform are shown here.</source>
        <translation>Hier sind nur die letzten {minutes} min der Kurve zu sehen.</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
</context>
<context>
    <name>WaveformView</name>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Waiting for the signal…</source>
        <translation>Warten auf das Signal…</translation>
    </message>
</context>
<context>
    <name>WeekCard</name>
    <message>
        <source>This week</source>
        <translation>Diese Woche</translation>
    </message>
    <message>
        <source>Minutes of practice this week</source>
        <translation>Übungsminuten in dieser Woche</translation>
    </message>
    <message>
        <source>{minutes} min a week</source>
        <translation>{minutes} min pro Woche</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>Kein Ziel</translation>
    </message>
    <message>
        <source>Set a target</source>
        <translation>Ziel setzen</translation>
    </message>
    <message>
        <source>of {minutes} min</source>
        <translation>von {minutes} min</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>{day}: {minutes} min</source>
        <translation>{day}: {minutes} min</translation>
    </message>
    <message>
        <source>A few minutes, whenever it suits you, begin the week.</source>
        <translation>Ein paar Minuten, wann es passt, sind ein Anfang.</translation>
    </message>
    <message>
        <source>You have reached your target.</source>
        <translation>Sie haben Ihr Ziel erreicht.</translation>
    </message>
    <message>
        <source>Every minute counts.</source>
        <translation>Jede Minute zählt.</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Connect a sensor</source>
        <translation>Sensor verbinden</translation>
    </message>
    <message>
        <source>Start without a sensor</source>
        <translation>Ohne Sensor starten</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ansehen</translation>
    </message>
    <message>
        <source>An example of the breathing guide</source>
        <translation>Ein Beispiel der Atemführung</translation>
    </message>
    <message>
        <source>Breathe in</source>
        <translation>Einatmen</translation>
    </message>
    <message>
        <source>Breathe with your heart</source>
        <translation>Atmen Sie mit Ihrem Herzen</translation>
    </message>
    <message>
        <source>Your data stays on this computer unless you send it.</source>
        <translation>Ihre Daten bleiben auf diesem Computer, solange Sie sie nicht senden.</translation>
    </message>
    <message>
        <source>Next: “{title}”.</source>
        <translation>Als Nächstes: „{title}“.</translation>
    </message>
    <message>
        <source>A four-week course begins with “{title}”.</source>
        <translation>Ein Vier-Wochen-Kurs beginnt mit „{title}“.</translation>
    </message>
</context>
<context>
    <name>_Headings</name>
    <message>
        <source>Healthy ranges</source>
        <translation>Referenzbereiche</translation>
    </message>
    <message>
        <source>Percentile, age {age}</source>
        <translation>Perzentil, {age} J.</translation>
    </message>
</context>
<context>
    <name>_Plate</name>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
</context>
<context>
    <name>_PortraitCanvas</name>
    <message>
        <source>Appears after ten beats</source>
        <translation>Erscheint nach zehn Schlägen</translation>
    </message>
    <message>
        <source>±{range:.0f} ms</source>
        <translation>±{range:.0f} ms</translation>
    </message>
</context>
<context>
    <name>_RecordModel</name>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Ohne Datum</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Zu Hause</translation>
    </message>
    <message>
        <source>Visit {number}</source>
        <translation>Termin {number}</translation>
    </message>
    <message>
        <source>Further part</source>
        <translation>Weiterer Teil</translation>
    </message>
    <message>
        <source>Index {value} %</source>
        <translation>Index {value} %</translation>
    </message>
    <message>
        <source>RMSSD {value} ms</source>
        <translation>RMSSD {value} ms</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation>Nicht bewertet</translation>
    </message>
</context>
<context>
    <name>_SessionTableModel</name>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Im Archiv</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Nur ich</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Index, %</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Kind, source and notes</source>
        <translation>Art, Quelle und Notizen</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Ungesendet</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Zu Hause</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Unterbrochen</translation>
    </message>
</context>
</TS>
