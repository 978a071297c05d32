<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>Marker</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Parole</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Cough</source>
        <translation>Toux</translation>
    </message>
    <message>
        <source>Stressor</source>
        <translation>Stress</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calme</translation>
    </message>
    <message>
        <source>Eyes shut</source>
        <translation>Yeux fermés</translation>
    </message>
    <message>
        <source>Counting in place of colours</source>
        <translation>Compter au lieu des couleurs</translation>
    </message>
    <message>
        <source>Naming colours</source>
        <translation>Nommer les couleurs</translation>
    </message>
    <message>
        <source>Signal good</source>
        <translation>Bon signal</translation>
    </message>
    <message>
        <source>Too uneven to score</source>
        <translation>Trop irrégulier pour un score</translation>
    </message>
    <message>
        <source>Too even to score</source>
        <translation>Trop régulier pour un score</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>No skin contact</source>
        <translation>Pas de contact avec la peau</translation>
    </message>
    <message>
        <source>Poor signal</source>
        <translation>Mauvais signal</translation>
    </message>
    <message>
        <source>No beat intervals</source>
        <translation>Pas d’intervalles</translation>
    </message>
    <message>
        <source>No true intervals</source>
        <translation>Pas de vrais intervalles</translation>
    </message>
    <message>
        <source>Repeated intervals</source>
        <translation>Intervalles répétés</translation>
    </message>
    <message>
        <source>Signal lost</source>
        <translation>Signal perdu</translation>
    </message>
    <message>
        <source>Reconnecting</source>
        <translation>Reconnexion</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Non connecté</translation>
    </message>
    <message>
        <source>Just breathe</source>
        <translation>Respirez librement</translation>
    </message>
    <message>
        <source>Keep the rhythm</source>
        <translation>Gardez le rythme</translation>
    </message>
    <message>
        <source>Breathe in</source>
        <translation>Inspirez</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Retenez</translation>
    </message>
    <message>
        <source>Breathe out</source>
        <translation>Expirez</translation>
    </message>
    <message>
        <source>your pace</source>
        <translation>votre rythme</translation>
    </message>
    <message>
        <source>no guide</source>
        <translation>sans guide</translation>
    </message>
    <message>
        <source>in {inhale:g}, hold {full:g}, out {exhale:g}, hold {empty:g} s</source>
        <translation>inspiration {inhale:g}, pause {full:g}, expiration {exhale:g}, pause {empty:g} s</translation>
    </message>
    <message>
        <source>{rate:.3g} a minute</source>
        <translation>{rate:.3g} par minute</translation>
    </message>
    <message>
        <source>glides to {pace}</source>
        <translation>passe peu à peu à {pace}</translation>
    </message>
    <message>
        <source>from {pace} to {rate:.3g}</source>
        <translation>de {pace} à {rate:.3g}</translation>
    </message>
    <message>
        <source>{pace}, {share:g} % of it breathing out</source>
        <translation>{pace}, dont {share:g}&#xa0;% d’expiration</translation>
    </message>
    <message>
        <source>{pace}, fading guide</source>
        <translation>{pace}, guide intermittent</translation>
    </message>
    <message>
        <source>{pace}, no feedback</source>
        <translation>{pace}, sans retour</translation>
    </message>
    <message>
        <source>Research: not for diagnosis</source>
        <translation>Recherche&#xa0;: pas pour le diagnostic</translation>
    </message>
    <message>
        <source>Breathe gently, not deeply. If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Respirez doucement, pas profondément. En cas de vertige, respirez plus légèrement ou arrêtez.</translation>
    </message>
    <message>
        <source>Heartide does not diagnose, and cannot score a paced or fibrillating heart.</source>
        <translation>Heartide ne pose pas de diagnostic et ne peut pas évaluer un cœur sous stimulateur ou en fibrillation.</translation>
    </message>
    <message>
        <source>Breathe gently in as the orb grows, and out as it shrinks.</source>
        <translation>Inspirez doucement quand la sphère grandit, expirez quand elle rétrécit.</translation>
    </message>
    <message>
        <source>Each heartbeat adds a mark around it: a filled dot when your heart rate keeps rising or keeps falling, and a hollow one when it turns, as every wave must.</source>
        <translation>Chaque battement ajoute un point autour d’elle&#xa0;: plein quand votre pouls continue de monter ou de descendre, creux quand il change de sens, comme toute vague.</translation>
    </message>
    <message>
        <source>The Central Index is the share of filled dots, and it grows as the waves get long and even.</source>
        <translation>Le Central Index est la part de points pleins&#xa0;; il augmente quand les vagues deviennent longues et régulières.</translation>
    </message>
    <message>
        <source>The triangle over the bar is your goal. Unless one was set for you, it moves with you, so that you are above it about two thirds of the time.</source>
        <translation>Le triangle au-dessus de la barre est votre objectif. Sauf s’il a été fixé pour vous, il vous suit, de sorte que vous le dépassez environ deux tiers du temps.</translation>
    </message>
    <message>
        <source>RMSSD is how much the time between heartbeats typically changes from one beat to the next. It differs widely between people, so compare it only with your own.</source>
        <translation>Le RMSSD indique de combien le temps entre les battements change en général de l’un à l’autre. Il varie beaucoup selon les personnes&#xa0;: ne le comparez qu’au vôtre.</translation>
    </message>
    <message>
        <source>Slow need not be deep. Try a lighter breath, and stop if you feel dizzy.</source>
        <translation>Lent ne veut pas dire profond. Respirez plus légèrement, et arrêtez en cas de vertige.</translation>
    </message>
    <message>
        <source>Let the guide set the pace. If it feels too slow or too quick, change it.</source>
        <translation>Laissez le guide donner le rythme. S’il semble trop lent ou trop rapide, changez-le.</translation>
    </message>
    <message>
        <source>No need to try. Let the breath fall out by itself, and the wave will come.</source>
        <translation>Inutile de forcer. Laissez l’air sortir tout seul, et la vague viendra.</translation>
    </message>
    <message>
        <source>That is a steady minute. Notice how it feels.</source>
        <translation>Voilà une minute régulière. Observez ce que vous ressentez.</translation>
    </message>
    <message>
        <source>A little slower. Let each breath take its time.</source>
        <translation>Un peu plus lentement. Prenez le temps de chaque souffle.</translation>
    </message>
    <message>
        <source>A little quicker. Let the guide carry you along.</source>
        <translation>Un peu plus vite. Laissez le guide vous porter.</translation>
    </message>
    <message>
        <source>Looking for the breath sensor</source>
        <translation>Recherche du capteur de respiration</translation>
    </message>
    <message>
        <source>Breath sensor connected</source>
        <translation>Capteur de respiration connecté</translation>
    </message>
    <message>
        <source>Breath signal unclear</source>
        <translation>Signal respiratoire peu clair</translation>
    </message>
    <message>
        <source>Waiting for the breath sensor</source>
        <translation>En attente du capteur de respiration</translation>
    </message>
    <message>
        <source>The recording&apos;s beats are too uneven to score here. The score returns by itself.</source>
        <translation>Ici, les battements de l’enregistrement sont trop irréguliers pour un score. Le score reviendra tout seul.</translation>
    </message>
    <message>
        <source>The beats can be scored again.</source>
        <translation>Les battements peuvent de nouveau être évalués.</translation>
    </message>
    <message>
        <source>The beats are too uneven to score just now. Check that the sensor is snug on your skin, and sit still; the score returns by itself.</source>
        <translation>Les battements sont trop irréguliers pour un score en ce moment. Vérifiez que le capteur tient bien sur la peau et ne bougez pas&#xa0;; le score reviendra tout seul.</translation>
    </message>
    <message>
        <source>The beats vary too little to score. Some sensors smooth their readings, and some hearts keep a set pace; you can still breathe with the guide.</source>
        <translation>Les battements varient trop peu pour un score. Certains capteurs lissent leurs mesures et certains cœurs gardent un rythme fixe&#xa0;; vous pouvez quand même respirer avec le guide.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Relecture</translation>
    </message>
    <message>
        <source>Beats: {beats} · left out: {artifacts} · gaps: {gaps}</source>
        <translation>Battements&#xa0;: {beats} · écartés&#xa0;: {artifacts} · lacunes&#xa0;: {gaps}</translation>
    </message>
    <message>
        <source>Without a sensor</source>
        <translation>Sans capteur</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Morning reading</source>
        <translation>Mesure du matin</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Exercice</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>{name}: not a real heart</source>
        <translation>{name}&#xa0;: ce n’est pas un vrai cœur</translation>
    </message>
    <message>
        <source>A replay of {name}</source>
        <translation>Relecture de {name}</translation>
    </message>
    <message>
        <source>Imported from {name}</source>
        <translation>Import de {name}</translation>
    </message>
    <message>
        <source>Recorded with {name}</source>
        <translation>Enregistrement avec {name}</translation>
    </message>
    <message>
        <source>Something unexpected went wrong ({error}); the details are in {path}.</source>
        <translation>Une erreur inattendue s’est produite ({error})&#xa0;; les détails sont dans {path}.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth; leave out --signal.</source>
        <translation>Heartide ne lit pas d’onde de pouls par Bluetooth&#xa0;; omettez --signal.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth.</source>
        <translation>Heartide ne lit pas d’onde de pouls par Bluetooth.</translation>
    </message>
    <message>
        <source>A board&apos;s --signal is that of its heart sensor; give a breath sensor as --breath.</source>
        <translation>Pour une carte, --signal désigne son capteur cardiaque&#xa0;; indiquez un capteur de respiration avec --breath.</translation>
    </message>
    <message>
        <source>A board&apos;s signal is that of its heart sensor.</source>
        <translation>Le signal d’une carte est celui de son capteur cardiaque.</translation>
    </message>
    <message>
        <source>A belt measures no beats; give it as --breath, beside a source of beats.</source>
        <translation>Une ceinture respiratoire ne mesure pas les battements&#xa0;; indiquez-la avec --breath, en plus d’une source de battements.</translation>
    </message>
    <message>
        <source>A belt measures no beats; connect a heart sensor beside it.</source>
        <translation>Une ceinture respiratoire ne mesure pas les battements&#xa0;; connectez aussi un capteur cardiaque.</translation>
    </message>
    <message>
        <source>That session has no beats to replay; choose another.</source>
        <translation>Cette séance n’a aucun battement à relire&#xa0;; choisissez-en une autre.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; write belt, belt:NAME, serial:PORT or sim.</source>
        <translation>«&#xa0;{name}&#xa0;» n’est pas un capteur de respiration&#xa0;; écrivez belt, belt:NAME, serial:PORT ou sim.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; choose one from the list of sensors.</source>
        <translation>«&#xa0;{name}&#xa0;» n’est pas un capteur de respiration&#xa0;; choisissez-en un dans la liste des capteurs.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; name yours, as ble or serial:PORT.</source>
        <translation>Aucun capteur n’a encore été utilisé ici&#xa0;; indiquez le vôtre, sous la forme ble ou serial:PORT.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; choose yours in the list of sensors, and check it from there.</source>
        <translation>Aucun capteur n’a encore été utilisé ici&#xa0;; choisissez le vôtre dans la liste des capteurs, et vérifiez-le depuis celle-ci.</translation>
    </message>
    <message>
        <source>No port was named; write serial:PORT with one from `heartide devices`.</source>
        <translation>Aucun port n’est indiqué&#xa0;; écrivez serial:PORT avec un port listé par `heartide devices`.</translation>
    </message>
    <message>
        <source>No port was named; choose one from the list of sensors.</source>
        <translation>Aucun port n’est indiqué&#xa0;; choisissez-en un dans la liste des capteurs.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so the last good set-up is running.</source>
        <translation>{place} est inutilisable&#xa0;; la dernière configuration valide est donc utilisée.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so some settings are Heartide&apos;s own.</source>
        <translation>{place} est inutilisable&#xa0;; certains réglages sont donc ceux de Heartide.</translation>
    </message>
    <message>
        <source>Heart rate over time</source>
        <translation>Le pouls au fil du temps</translation>
    </message>
    <message>
        <source>Operator&apos;s PIN</source>
        <translation>Code du personnel</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Valider</translation>
    </message>
    <message>
        <source>Try again in {n} s</source>
        <translation>Réessayez dans {n} s</translation>
    </message>
    <message>
        <source>That is not the PIN</source>
        <translation>Code incorrect</translation>
    </message>
    <message>
        <source>Staff: enter the PIN</source>
        <translation>Personnel&#xa0;: saisissez le code</translation>
    </message>
    <message>
        <source>Time gone</source>
        <translation>Temps écoulé</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>Le port {port} n’existe pas&#xa0;; branchez la carte, ou corrigez le port dans la configuration de la borne.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; replug it, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>{port} ne fonctionne pas comme port série&#xa0;; rebranchez-le, ou corrigez le port dans la configuration de la borne.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} envoie une forme d’onde, pas des intervalles&#xa0;; retirez «&#xa0;signal&#xa0;» de la configuration de la borne.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} envoie des intervalles, pas une forme d’onde&#xa0;; retirez «&#xa0;signal&#xa0;» de la configuration de la borne.</translation>
    </message>
    <message>
        <source>A kiosk cannot replay a recording; give it a sensor or the simulator.</source>
        <translation>Une borne ne peut pas relire un enregistrement&#xa0;; donnez-lui un capteur ou le simulateur.</translation>
    </message>
    <message>
        <source>Staff panel</source>
        <translation>Panneau du personnel</translation>
    </message>
    <message>
        <source>The sensor&apos;s signal</source>
        <translation>Le signal du capteur</translation>
    </message>
    <message>
        <source>Back to the exhibit</source>
        <translation>Retour à la borne</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Redémarrer</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Que faire</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Commencées</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminées</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Abandonnées</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Previous language</source>
        <translation>Langue précédente</translation>
    </message>
    <message>
        <source>Next language</source>
        <translation>Langue suivante</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Closes by itself in {seconds} s</source>
        <translation>Fermeture dans {seconds} s</translation>
    </message>
    <message>
        <source>Simulated visits today</source>
        <translation>Visites simulées du jour</translation>
    </message>
    <message>
        <source>Visits today</source>
        <translation>Visites du jour</translation>
    </message>
    <message>
        <source>Downtime: {total} min (sensor fault {sensor} min, not running {off} min)</source>
        <translation>Hors service&#xa0;: {total} min (panne du capteur {sensor} min, à l’arrêt {off} min)</translation>
    </message>
    <message>
        <source>Sound off</source>
        <translation>Son coupé</translation>
    </message>
    <message>
        <source>Press again</source>
        <translation>Appuyez encore</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Panne du capteur</translation>
    </message>
    <message>
        <source>No strap is being worn</source>
        <translation>Personne ne porte la ceinture</translation>
    </message>
    <message>
        <source>A strap sleeps between visitors. To test it, moisten it and put it on. If it is not found then, change its battery.</source>
        <translation>La ceinture se met en veille entre les visites. Pour la tester, humidifiez-la et mettez-la. Si elle reste introuvable, changez sa pile.</translation>
    </message>
    <message>
        <source>Simulated heart</source>
        <translation>Cœur simulé</translation>
    </message>
    <message>
        <source>No sensor is in use, and these visits are counted apart.</source>
        <translation>Aucun capteur n’est utilisé, et ces visites sont comptées à part.</translation>
    </message>
    <message>
        <source>Try the sensor on yourself. No visit starts while this panel is open.</source>
        <translation>Essayez le capteur sur vous. Aucune visite ne commence tant que ce panneau est ouvert.</translation>
    </message>
    <message>
        <source>{rate} bpm</source>
        <translation>{rate} bpm</translation>
    </message>
    <message>
        <source>Waveform, with a dot for each beat</source>
        <translation>Le signal, avec un point par battement</translation>
    </message>
    <message>
        <source>A mark for each beat</source>
        <translation>Un repère par battement</translation>
    </message>
    <message>
        <source>No sound can be played; check the speakers.</source>
        <translation>Aucun son ne peut être émis&#xa0;; vérifiez les haut-parleurs.</translation>
    </message>
    <message>
        <source>See your heart follow your breath</source>
        <translation>Regardez votre cœur suivre votre souffle</translation>
    </message>
    <message>
        <source>Touch the sensor and keep still.</source>
        <translation>Touchez le capteur et ne bougez plus.</translation>
    </message>
    <message>
        <source>Put on the sensor and keep still.</source>
        <translation>Mettez le capteur et ne bougez plus.</translation>
    </message>
    <message>
        <source>A simulated visitor will begin in a moment.</source>
        <translation>Une visite simulée va commencer.</translation>
    </message>
    <message>
        <source>The sensor is not ready. You can still breathe along.</source>
        <translation>Le capteur n’est pas prêt. Vous pouvez quand même respirer avec l’image.</translation>
    </message>
    <message>
        <source>Demonstration with a simulated heart</source>
        <translation>Démonstration avec un cœur simulé</translation>
    </message>
    <message>
        <source>Keep still</source>
        <translation>Ne bougez pas</translation>
    </message>
    <message>
        <source>Breathe slowly</source>
        <translation>Respirez lentement</translation>
    </message>
    <message>
        <source>Clear the sky</source>
        <translation>Chassez les nuages</translation>
    </message>
    <message>
        <source>Make waves</source>
        <translation>Faites des vagues</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 minutes</translation>
    </message>
    <message>
        <source>Full visit</source>
        <translation>Visite complète</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 minute</translation>
    </message>
    <message>
        <source>For children</source>
        <translation>Enfants</translation>
    </message>
    <message>
        <source>Finding your pulse…</source>
        <translation>Recherche de votre pouls…</translation>
    </message>
    <message>
        <source>Keep still for a few more seconds.</source>
        <translation>Ne bougez pas, encore quelques secondes.</translation>
    </message>
    <message>
        <source>There is your pulse</source>
        <translation>Voici votre pouls</translation>
    </message>
    <message>
        <source>Stay on the sensor and breathe as usual.</source>
        <translation>Gardez le capteur et respirez comme d’habitude.</translation>
    </message>
    <message>
        <source>Your heart follows your breath</source>
        <translation>Votre cœur suit votre souffle</translation>
    </message>
    <message>
        <source>It speeds up as you breathe in, and slows as you breathe out.</source>
        <translation>Il accélère quand vous inspirez et ralentit quand vous expirez.</translation>
    </message>
    <message>
        <source>Now breathe with the picture</source>
        <translation>Respirez maintenant avec l’image</translation>
    </message>
    <message>
        <source>Your slow breathing clears the sky.</source>
        <translation>Votre respiration lente chasse les nuages.</translation>
    </message>
    <message>
        <source>Breathe softly with the sea, and the sun comes out.</source>
        <translation>Respirez doucement avec la mer, et le soleil se montre.</translation>
    </message>
    <message>
        <source>Gently in as it grows, gently out as it shrinks.</source>
        <translation>Inspirez doucement quand elle grandit, expirez quand elle rétrécit.</translation>
    </message>
    <message>
        <source>The sensor loses your pulse when you move.</source>
        <translation>Quand vous bougez, le capteur perd votre pouls.</translation>
    </message>
    <message>
        <source>Are you still there?</source>
        <translation>Êtes-vous toujours là&#xa0;?</translation>
    </message>
    <message>
        <source>Your breath</source>
        <translation>Votre souffle</translation>
    </message>
    <message>
        <source>heartbeats a minute</source>
        <translation>battements par minute</translation>
    </message>
    <message>
        <source>Simulated visitor</source>
        <translation>Visite simulée</translation>
    </message>
    <message>
        <source>You cleared the sky</source>
        <translation>Vous avez chassé les nuages</translation>
    </message>
    <message>
        <source>Your heart moved in waves</source>
        <translation>Votre cœur a fait des vagues</translation>
    </message>
    <message>
        <source>Slow breathing is yours to take home.</source>
        <translation>Emportez la respiration lente avec vous.</translation>
    </message>
    <message>
        <source>You kept the pace</source>
        <translation>Vous avez tenu le rythme</translation>
    </message>
    <message>
        <source>Thank you for taking part</source>
        <translation>Merci d’avoir participé</translation>
    </message>
    <message>
        <source>Long waves often take more than one try.</source>
        <translation>Les longues vagues demandent souvent plusieurs essais.</translation>
    </message>
    <message>
        <source>Next time, a little slower</source>
        <translation>La prochaine fois, un peu moins vite</translation>
    </message>
    <message>
        <source>Your breathing seemed quicker than the picture.</source>
        <translation>Votre respiration semblait plus rapide que l’image.</translation>
    </message>
    <message>
        <source>Next time, a little quicker</source>
        <translation>La prochaine fois, un peu plus vite</translation>
    </message>
    <message>
        <source>Your breathing seemed slower than the picture.</source>
        <translation>Votre respiration semblait plus lente que l’image.</translation>
    </message>
    <message>
        <source>Thank you for trying</source>
        <translation>Merci d’avoir essayé</translation>
    </message>
    <message>
        <source>There was too little clear signal for a result. That says nothing about your health.</source>
        <translation>Il y a eu trop peu de signal net pour un résultat. Cela ne dit rien de votre santé.</translation>
    </message>
    <message>
        <source>your pulse fell and rose</source>
        <translation>votre pouls, du plus bas au plus haut</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>respirations par minute</translation>
    </message>
    <message>
        <source>breaths a minute, estimated</source>
        <translation>respirations par minute, estimées</translation>
    </message>
    <message>
        <source>Scan to learn more</source>
        <translation>Scannez pour en savoir plus</translation>
    </message>
    <message>
        <source>Thank you for visiting</source>
        <translation>Merci de votre visite</translation>
    </message>
    <message>
        <source>Let go of the sensor for the next turn.</source>
        <translation>Lâchez le capteur pour la personne suivante.</translation>
    </message>
    <message>
        <source>This exhibit is resting</source>
        <translation>Cette borne se repose</translation>
    </message>
    <message>
        <source>It opens again: {when}</source>
        <translation>Réouverture&#xa0;: {when}</translation>
    </message>
    <message>
        <source>Breathe gently. If dizzy, breathe more lightly or stop.</source>
        <translation>Respirez doucement. Si la tête tourne, respirez moins fort ou arrêtez.</translation>
    </message>
    <message>
        <source>This is not a medical test.</source>
        <translation>Ceci n’est pas un test médical.</translation>
    </message>
    <message>
        <source>Nothing about you is saved here.</source>
        <translation>Rien n’est enregistré sur vous ici.</translation>
    </message>
    <message>
        <source>Your heartbeats are saved here, without a name.</source>
        <translation>Vos battements sont enregistrés ici, sans nom.</translation>
    </message>
    <message>
        <source>For staff: {fault}</source>
        <translation>Pour le personnel&#xa0;: {fault}</translation>
    </message>
    <message>
        <source>Portrait of the rhythm, within the breathing guide</source>
        <translation>Portrait du rythme, dans le guide de respiration</translation>
    </message>
    <message>
        <source>Breathing guide</source>
        <translation>Guide de respiration</translation>
    </message>
    <message>
        <source>The board sends no breath signal; connect the board that the belt is wired to.</source>
        <translation>La carte n’envoie aucun signal respiratoire&#xa0;; connectez la carte à laquelle la ceinture est reliée.</translation>
    </message>
    <message>
        <source>Reading the breath from channel {channel}; the board also sends {others}.</source>
        <translation>Lecture de la respiration sur la voie {channel}&#xa0;; la carte envoie aussi {others}.</translation>
    </message>
    <message>
        <source>{baud} baud</source>
        <translation>{baud} bauds</translation>
    </message>
    <message>
        <source>Connected to {port}.</source>
        <translation>Connecté à {port}.</translation>
    </message>
    <message>
        <source>The board finds no beats; check that the sensor sits still and touches the skin.</source>
        <translation>La carte ne détecte aucun battement&#xa0;; vérifiez que le capteur est immobile et touche la peau.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; choose ECG or PPG instead.</source>
        <translation>{port} envoie une forme d’onde, pas des intervalles&#xa0;; choisissez ECG ou PPG.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} envoie une forme d’onde, pas des intervalles&#xa0;; sous «&#xa0;Set the board by hand&#xa0;», réglez Signal sur Automatic.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; leave the signal unstated.</source>
        <translation>{port} envoie des intervalles, pas une forme d’onde&#xa0;; ne précisez pas le signal.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} envoie des intervalles, pas une forme d’onde&#xa0;; sous «&#xa0;Set the board by hand&#xa0;», réglez Signal sur Automatic.</translation>
    </message>
    <message>
        <source>intervals</source>
        <translation>intervalles</translation>
    </message>
    <message>
        <source>Reading channel {channel}; the board also sends {others}.</source>
        <translation>Lecture de la voie {channel}&#xa0;; la carte envoie aussi {others}.</translation>
    </message>
    <message>
        <source>The board sends {measured_hz:.0f} samples a second, not the {stated_hz:g} stated; leave the rate to be measured.</source>
        <translation>La carte envoie {measured_hz:.0f} échantillons par seconde, et non les {stated_hz:g} indiqués&#xa0;; laissez Heartide mesurer la fréquence.</translation>
    </message>
    <message>
        <source>a waveform at {rate:.1f} Hz</source>
        <translation>une forme d’onde à {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>{signal} at {rate:.1f} Hz</source>
        <translation>{signal} à {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>The waveform looks like neither an ECG nor a pulse; check the sensor, or say which signal it is.</source>
        <translation>Le signal ne ressemble ni à un ECG ni à un pouls&#xa0;; vérifiez le capteur ou précisez de quel signal il s’agit.</translation>
    </message>
    <message>
        <source>The board is too slow for beats to be timed; upload a sketch that sends at least {rate} samples a second, such as Heartide&apos;s own.</source>
        <translation>La carte est trop lente pour situer les battements&#xa0;; téléversez un croquis qui envoie au moins {rate} échantillons par seconde, comme celui de Heartide.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose a port that `heartide devices` lists.</source>
        <translation>Le port {port} n’existe pas&#xa0;; branchez la carte et choisissez un port listé par `heartide devices`.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose its port from the list of sensors.</source>
        <translation>Le port {port} n’existe pas&#xa0;; branchez la carte et choisissez son port dans la liste des capteurs.</translation>
    </message>
    <message>
        <source>Another program is using {port}; close it, such as the Arduino Serial Monitor or Plotter.</source>
        <translation>Un autre programme utilise {port}, par exemple le moniteur ou le traceur série d’Arduino&#xa0;; fermez-le.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose one that `heartide devices` lists, or replug it.</source>
        <translation>{port} ne fonctionne pas comme port série&#xa0;; choisissez-en un listé par `heartide devices`, ou rebranchez-le.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose another from the list of sensors, or replug it.</source>
        <translation>{port} ne fonctionne pas comme port série&#xa0;; choisissez-en un autre dans la liste des capteurs, ou rebranchez-le.</translation>
    </message>
    <message>
        <source>BITalino</source>
        <translation>BITalino</translation>
    </message>
    <message>
        <source>A BITalino has no channel “{channel}”; choose one of A1 to A6.</source>
        <translation>Un BITalino n’a pas de voie «&#xa0;{channel}&#xa0;»&#xa0;; choisissez de A1 à A6.</translation>
    </message>
    <message>
        <source>Chords</source>
        <translation>Chords</translation>
    </message>
    <message>
        <source>CMS50D+, older protocol</source>
        <translation>CMS50D+, ancien protocole</translation>
    </message>
    <message>
        <source>CMS50D+, version 7</source>
        <translation>CMS50D+, version 7</translation>
    </message>
    <message>
        <source>An interval per line</source>
        <translation>Un intervalle par ligne</translation>
    </message>
    <message>
        <source>A number per line</source>
        <translation>Un nombre par ligne</translation>
    </message>
    <message>
        <source>Numbers on one endless line</source>
        <translation>Des nombres sur une ligne sans fin</translation>
    </message>
    <message>
        <source>OpenEEG P2</source>
        <translation>OpenEEG P2</translation>
    </message>
    <message>
        <source>Serial Plotter or labelled lines</source>
        <translation>Traceur série ou lignes étiquetées</translation>
    </message>
    <message>
        <source>PulseSensor, plotter mode</source>
        <translation>PulseSensor, mode traceur</translation>
    </message>
    <message>
        <source>PulseSensor, visualiser mode</source>
        <translation>PulseSensor, mode visualiseur</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; give it as --breath, beside a source of beats.</source>
        <translation>La carte n’envoie qu’un signal respiratoire&#xa0;; indiquez-la avec --breath, en plus d’une source de battements.</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; connect a heart sensor beside it.</source>
        <translation>La carte n’envoie qu’un signal respiratoire&#xa0;; connectez aussi un capteur cardiaque.</translation>
    </message>
    <message>
        <source>The board sends no channel “{channel}”; choose one of: {choices}.</source>
        <translation>La carte n’envoie pas de voie «&#xa0;{channel}&#xa0;»&#xa0;; choisissez parmi&#xa0;: {choices}.</translation>
    </message>
    <message>
        <source>Nothing comes from {port}; check the port, and the board&apos;s power and sketch.</source>
        <translation>Rien n’arrive de {port}&#xa0;; vérifiez le port, ainsi que l’alimentation et le croquis de la carte.</translation>
    </message>
    <message>
        <source>What {port} sends is not “{protocol}”; leave the protocol and the baud to be recognised.</source>
        <translation>Ce qu’envoie {port} n’est pas «&#xa0;{protocol}&#xa0;»&#xa0;; laissez Heartide reconnaître le protocole et le débit.</translation>
    </message>
    <message>
        <source>{port} sends “{line}”, which is neither a waveform nor beat intervals; check the sensor&apos;s wires, or upload a sketch that prints each sample.</source>
        <translation>{port} envoie «&#xa0;{line}&#xa0;», qui n’est ni une forme d’onde ni des intervalles&#xa0;; vérifiez les fils du capteur, ou téléversez un croquis qui écrit chaque échantillon.</translation>
    </message>
    <message>
        <source>What {port} sends cannot be read; give its true baud, or upload Heartide&apos;s sketch.</source>
        <translation>Ce qu’envoie {port} est illisible&#xa0;; indiquez son vrai débit, ou téléversez le croquis de Heartide.</translation>
    </message>
    <message>
        <source>“{protocol}” is no protocol; choose one of: {choices}.</source>
        <translation>«&#xa0;{protocol}&#xa0;» n’est pas un protocole&#xa0;; choisissez parmi&#xa0;: {choices}.</translation>
    </message>
    <message>
        <source>1200 baud would send some boards into their bootloader; use a faster one.</source>
        <translation>À 1200 bauds, certaines cartes passent dans leur chargeur d’amorçage&#xa0;; utilisez un débit plus élevé.</translation>
    </message>
    <message>
        <source>Listening to {port}…</source>
        <translation>Écoute de {port}…</translation>
    </message>
    <message>
        <source>The board on {port} was unplugged; plug it back in to go on.</source>
        <translation>La carte sur {port} a été débranchée&#xa0;; rebranchez-la pour continuer.</translation>
    </message>
    <message>
        <source>{port} went dead before a board was found; check its cable.</source>
        <translation>{port} a cessé de répondre avant qu’une carte soit trouvée&#xa0;; vérifiez son câble.</translation>
    </message>
    <message>
        <source>The board on {port} has gone quiet; check its sensor and its power.</source>
        <translation>La carte sur {port} n’envoie plus rien&#xa0;; vérifiez son capteur et son alimentation.</translation>
    </message>
    <message>
        <source>Guide only</source>
        <translation>Guide seul</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; run `sudo usermod -aG {group} $USER` and log in again.</source>
        <translation>Vous n’avez pas le droit d’utiliser {path}&#xa0;; lancez `sudo usermod -aG {group} $USER` et rouvrez votre session.</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; ask an administrator for read and write access to it.</source>
        <translation>Vous n’avez pas le droit d’utiliser {path}&#xa0;; demandez l’accès en lecture et en écriture à l’administration du système.</translation>
    </message>
    <message>
        <source>the port</source>
        <translation>ce port</translation>
    </message>
    <message>
        <source>the sensor</source>
        <translation>ce capteur</translation>
    </message>
    <message>
        <source>Heartide failed on what the sensor sent ({error}); save the packets, and report it.</source>
        <translation>Heartide n’a pas pu traiter ce que le capteur a envoyé ({error})&#xa0;; enregistrez les paquets et signalez l’erreur.</translation>
    </message>
    <message>
        <source>Replaying {name}.</source>
        <translation>Relecture de {name}.</translation>
    </message>
    <message>
        <source>In the replay of {name}: {text}</source>
        <translation>Dans la relecture de {name}&#xa0;: {text}</translation>
    </message>
    <message>
        <source>The recording has a gap here; it goes on afterwards.</source>
        <translation>L’enregistrement a une lacune ici&#xa0;; il reprend ensuite.</translation>
    </message>
    <message>
        <source>Starts ordinary, and settles within two minutes of following the pacer</source>
        <translation>Commence normalement et se stabilise en deux minutes avec le guide</translation>
    </message>
    <message>
        <source>A fast, rigid rhythm that gains little from the pacer</source>
        <translation>Un rythme rapide et rigide, qui gagne peu avec le guide</translation>
    </message>
    <message>
        <source>A trainee with a few early beats a minute, each followed by a pause</source>
        <translation>Quelques battements précoces par minute, chacun suivi d’une pause</translation>
    </message>
    <message>
        <source>Simulated trainee</source>
        <translation>Simulation&#xa0;: apprentissage</translation>
    </message>
    <message>
        <source>Simulated stressed</source>
        <translation>Simulation&#xa0;: stress</translation>
    </message>
    <message>
        <source>Simulated ectopic</source>
        <translation>Simulation&#xa0;: extrasystoles</translation>
    </message>
    <message>
        <source>The simulator has no profile {profile!r}; choose one of {choices}.</source>
        <translation>Le simulateur n’a pas de profil {profile!r}&#xa0;; choisissez parmi {choices}.</translation>
    </message>
    <message>
        <source>Simulated {profile}</source>
        <translation>Simulation&#xa0;: {profile}</translation>
    </message>
    <message>
        <source>These heartbeats are simulated, not measured.</source>
        <translation>Ces battements sont simulés, et non mesurés.</translation>
    </message>
    <message>
        <source>Simulated breath</source>
        <translation>Respiration simulée</translation>
    </message>
    <message>
        <source>This breath is simulated, not measured.</source>
        <translation>Cette respiration est simulée, et non mesurée.</translation>
    </message>
    <message>
        <source>Looking for {name}…</source>
        <translation>Recherche de {name}…</translation>
    </message>
    <message>
        <source>Connecting to {name}…</source>
        <translation>Connexion à {name}…</translation>
    </message>
    <message>
        <source>{name} asks to be paired.</source>
        <translation>{name} demande un appairage.</translation>
    </message>
    <message>
        <source>Reconnecting to {name}…</source>
        <translation>Reconnexion à {name}…</translation>
    </message>
    <message>
        <source>The strap has no contact with the skin; moisten its electrodes and tighten it.</source>
        <translation>La ceinture ne touche pas la peau&#xa0;; humidifiez ses électrodes et resserrez-la.</translation>
    </message>
    <message>
        <source>This sensor sends no beat intervals, only a heart rate; use a chest strap instead.</source>
        <translation>Ce capteur n’envoie pas d’intervalles, seulement la fréquence cardiaque&#xa0;; utilisez une ceinture thoracique.</translation>
    </message>
    <message>
        <source>This sensor works its intervals out from its heart rate instead of measuring them, so they cannot be scored; use a chest strap that measures each beat.</source>
        <translation>Ce capteur déduit ses intervalles de la fréquence cardiaque au lieu de les mesurer, ils ne peuvent donc pas être évalués&#xa0;; utilisez une ceinture thoracique qui mesure chaque battement.</translation>
    </message>
    <message>
        <source>This sensor sends the same intervals more than once, so they cannot be scored; update its firmware or use another strap.</source>
        <translation>Ce capteur envoie plusieurs fois les mêmes intervalles, ils ne peuvent donc pas être évalués&#xa0;; mettez à jour son micrologiciel ou utilisez une autre ceinture.</translation>
    </message>
    <message>
        <source>Connected to {name}.</source>
        <translation>Connecté à {name}.</translation>
    </message>
    <message>
        <source>Signal lost; check that {name} is in place and near the computer.</source>
        <translation>Signal perdu&#xa0;; vérifiez que {name} est en place et près de l’ordinateur.</translation>
    </message>
    <message>
        <source>This sensor offers no ECG, so only its intervals are recorded; for an ECG, use a Polar H10.</source>
        <translation>Ce capteur ne fournit pas d’ECG, seuls ses intervalles sont donc enregistrés&#xa0;; pour un ECG, utilisez un Polar H10.</translation>
    </message>
    <message>
        <source>The strap did not start its motion sensor, so it cannot measure the breath; its beats go on.</source>
        <translation>La ceinture n’a pas démarré son capteur de mouvement et ne peut pas mesurer la respiration&#xa0;; les battements continuent d’arriver.</translation>
    </message>
    <message>
        <source>The strap measures the breath only once it is paired; its beats go on. Pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>La ceinture ne mesure la respiration qu’une fois appairée&#xa0;; elle envoie toujours les battements. Appairez-la dans les réglages Bluetooth du système, puis reconnectez-la.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; take it off its charger, then connect again.</source>
        <translation>La ceinture n’a pas démarré son ECG, seuls ses intervalles sont donc enregistrés&#xa0;; retirez-la du chargeur, puis reconnectez-la.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>La ceinture n’a pas démarré son ECG, seuls ses intervalles sont donc enregistrés&#xa0;; appairez-la dans les réglages Bluetooth du système, puis reconnectez-la.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; close any other app that uses it, then connect again.</source>
        <translation>La ceinture n’a pas démarré son ECG, seuls ses intervalles sont donc enregistrés&#xa0;; fermez toute autre application qui l’utilise, puis reconnectez-la.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; take it off its charger, then connect again.</source>
        <translation>Le capteur n’a pas commencé à mesurer les intervalles du pouls&#xa0;; retirez-le du chargeur, puis reconnectez-le.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>Le capteur n’a pas commencé à mesurer les intervalles du pouls&#xa0;; appairez-le dans les réglages Bluetooth du système, puis reconnectez-le.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; close any other app that uses it, then connect again.</source>
        <translation>Le capteur n’a pas commencé à mesurer les intervalles du pouls&#xa0;; fermez toute autre application qui l’utilise, puis reconnectez-le.</translation>
    </message>
    <message>
        <source>Bluetooth is switched off; switch it on in the system settings.</source>
        <translation>Le Bluetooth est désactivé&#xa0;; activez-le dans les réglages du système.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter; plug in one that supports Bluetooth 4.0 or later.</source>
        <translation>Cet ordinateur n’a pas d’adaptateur Bluetooth&#xa0;; branchez-en un compatible Bluetooth 4.0 ou ultérieur.</translation>
    </message>
    <message>
        <source>This Bluetooth adapter cannot reach Low Energy sensors; use one for Bluetooth 4.0 or later.</source>
        <translation>Cet adaptateur Bluetooth ne peut pas joindre les capteurs Low Energy&#xa0;; utilisez-en un pour Bluetooth 4.0 ou ultérieur.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it under System Settings, Privacy &amp; Security, Bluetooth.</source>
        <translation>Heartide n’a pas le droit d’utiliser le Bluetooth&#xa0;; autorisez-le dans Réglages Système, Confidentialité et sécurité, Bluetooth.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; run `sudo usermod -aG bluetooth $USER` and log in again.</source>
        <translation>Heartide n’a pas le droit d’utiliser le Bluetooth&#xa0;; lancez `sudo usermod -aG bluetooth $USER` et rouvrez votre session.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it in the system&apos;s privacy settings.</source>
        <translation>Heartide n’a pas le droit d’utiliser le Bluetooth&#xa0;; autorisez-le dans les réglages de confidentialité du système.</translation>
    </message>
    <message>
        <source>Bluetooth is out of reach because the D-Bus system bus is not running; start dbus, then bluetooth.</source>
        <translation>Le Bluetooth est inaccessible, car le bus système D-Bus est arrêté&#xa0;; démarrez dbus, puis bluetooth.</translation>
    </message>
    <message>
        <source>The Bluetooth service is not running; install BlueZ and run `sudo systemctl start bluetooth`.</source>
        <translation>Le service Bluetooth est arrêté&#xa0;; installez BlueZ et lancez `sudo systemctl start bluetooth`.</translation>
    </message>
    <message>
        <source>Bluetooth is not responding; switch it off and on again.</source>
        <translation>Le Bluetooth ne répond pas&#xa0;; désactivez-le, puis réactivez-le.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}), and Heartide supports it only from Windows 11 on; update Windows, or use a board on a serial port.</source>
        <translation>Le Bluetooth a échoué ({reason}), et Heartide ne le prend en charge qu’à partir de Windows 11&#xa0;; mettez Windows à jour, ou utilisez une carte sur un port série.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}); switch it off and on again.</source>
        <translation>Le Bluetooth a échoué ({reason})&#xa0;; désactivez-le, puis réactivez-le.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, or add --pair.</source>
        <translation>{name} demande un appairage&#xa0;; faites-le dans les réglages Bluetooth du système, ou ajoutez --pair.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} demande un appairage&#xa0;; faites-le dans les réglages Bluetooth du système, puis reconnectez-le.</translation>
    </message>
    <message>
        <source>{name} offers no heart-rate measurement; switch on its heart-rate mode or use a chest strap.</source>
        <translation>{name} ne fournit pas de mesure cardiaque&#xa0;; activez son mode fréquence cardiaque ou utilisez une ceinture thoracique.</translation>
    </message>
    <message>
        <source>{name} did not answer; bring it closer and close any other app that uses it.</source>
        <translation>{name} n’a pas répondu&#xa0;; rapprochez-le et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>{name} has forgotten this computer; remove it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} a oublié cet ordinateur&#xa0;; supprimez le capteur dans les réglages Bluetooth du système, puis reconnectez-le.</translation>
    </message>
    <message>
        <source>{name} failed to connect ({reason}); bring it closer and close any other app that uses it.</source>
        <translation>{name} n’a pas pu se connecter ({reason})&#xa0;; rapprochez-le et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>{name} offers no breath measurement; switch it off and on again.</source>
        <translation>{name} ne fournit pas de mesure de la respiration&#xa0;; éteignez-le, puis rallumez-le.</translation>
    </message>
    <message>
        <source>This optical sensor takes about 25 s to start and then sends its beats in batches, so feedback lags by 5 s or more; keep still, or use a chest strap for feedback on each beat.</source>
        <translation>Ce capteur optique met environ 25 s à démarrer, puis envoie ses battements par lots&#xa0;: le retour a donc 5 s de retard ou plus&#xa0;; ne bougez pas, ou utilisez une ceinture thoracique pour un retour à chaque battement.</translation>
    </message>
    <message>
        <source>The sensor is finding your pulse; keep still for about 25 s.</source>
        <translation>Le capteur cherche votre pouls&#xa0;; ne bougez pas pendant environ 25 s.</translation>
    </message>
    <message>
        <source>The sensor finds no pulse; wear it snugly and keep the arm still.</source>
        <translation>Le capteur ne trouve pas de pouls&#xa0;; ajustez-le bien et gardez le bras immobile.</translation>
    </message>
    <message>
        <source>The sensor has no contact with the skin; tighten its band.</source>
        <translation>Le capteur ne touche pas la peau&#xa0;; resserrez son brassard.</translation>
    </message>
    <message>
        <source>The pulse is unclear; keep the arm still and tighten the band.</source>
        <translation>Le pouls est peu net&#xa0;; gardez le bras immobile et resserrez le brassard.</translation>
    </message>
    <message>
        <source>Looking for a heart-rate strap…</source>
        <translation>Recherche d’une ceinture cardiaque…</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found, only {straps}; choose from those, or put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Aucune ceinture nommée «&#xa0;{name}&#xa0;» n’a été trouvée, seulement {straps}&#xa0;; choisissez parmi celles-ci, ou mettez-la avec les électrodes humides et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Aucune ceinture nommée «&#xa0;{name}&#xa0;» n’a été trouvée&#xa0;; mettez-la avec les électrodes humides et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>No heart-rate strap was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>Aucune ceinture cardiaque n’a été trouvée&#xa0;; mettez-la avec les électrodes humides et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>Several straps are in range: {straps}; choose one by its name or address.</source>
        <translation>Plusieurs ceintures sont à portée&#xa0;: {straps}&#xa0;; choisissez-en une par son nom ou son adresse.</translation>
    </message>
    <message>
        <source>Unnamed heart-rate sensor</source>
        <translation>Capteur cardiaque sans nom</translation>
    </message>
    <message>
        <source>Bluetooth strap</source>
        <translation>Ceinture Bluetooth</translation>
    </message>
    <message>
        <source>Kiosk visit: for children</source>
        <translation>Visite à la borne&#xa0;: pour les enfants</translation>
    </message>
    <message>
        <source>Ten breaths at a quicker pace, which suits a child.</source>
        <translation>Dix respirations à un rythme plus rapide, adapté aux enfants.</translation>
    </message>
    <message>
        <source>Kiosk visit: one minute</source>
        <translation>Visite à la borne&#xa0;: une minute</translation>
    </message>
    <message>
        <source>Six slow breaths, for a visitor who is passing by.</source>
        <translation>Six respirations lentes, pour qui ne fait que passer.</translation>
    </message>
    <message>
        <source>Kiosk visit</source>
        <translation>Visite à la borne</translation>
    </message>
    <message>
        <source>A short lesson and ninety seconds of slow breathing, for a visitor on their own.</source>
        <translation>Une courte leçon et quatre-vingt-dix secondes de respiration lente, pour une visite en autonomie.</translation>
    </message>
    <message>
        <source>{file} cannot be used, so no sensor is set up.</source>
        <translation>{file} est inutilisable&#xa0;; aucun capteur n’est donc configuré.</translation>
    </message>
    <message>
        <source>{file} names no sensor, so a passer-by&apos;s strap may be taken; name yours in it.</source>
        <translation>{file} n’indique aucun capteur, la ceinture d’une personne qui passe peut donc être captée&#xa0;; indiquez-y le vôtre.</translation>
    </message>
    <message>
        <source>Another kiosk is keeping its counts in {folder}; end it, or give each a folder of its own.</source>
        <translation>Une autre borne tient ses comptes dans {folder}&#xa0;; arrêtez-la, ou donnez à chacune son propre dossier.</translation>
    </message>
    <message>
        <source>The counts in {path} cannot be opened ({reason}); check the disk and the folder.</source>
        <translation>Impossible d’ouvrir les comptes dans {path} ({reason})&#xa0;; vérifiez le disque et le dossier.</translation>
    </message>
    <message>
        <source>{path} cannot be replaced ({reason}); close any program that has it open.</source>
        <translation>Impossible de remplacer {path} ({reason})&#xa0;; fermez tout programme qui l’a ouvert.</translation>
    </message>
    <message>
        <source>{path} is open in another program, or is read-only; close it, or choose another name.</source>
        <translation>{path} est ouvert dans un autre programme, ou est en lecture seule&#xa0;; fermez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>{path} cannot be written ({reason}); choose another place.</source>
        <translation>Impossible d’écrire {path} ({reason})&#xa0;; choisissez un autre emplacement.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}); check its name and permissions.</source>
        <translation>Impossible de lire {path} ({reason})&#xa0;; vérifiez son nom et ses droits d’accès.</translation>
    </message>
    <message>
        <source>The sensor feels no finger; rest a fingertip on it lightly.</source>
        <translation>Le capteur ne sent aucun doigt&#xa0;; posez légèrement le bout du doigt dessus.</translation>
    </message>
    <message>
        <source>The signal is a flat line; rest a fingertip on the sensor and check its wires.</source>
        <translation>Le signal est une ligne plate&#xa0;; posez le bout du doigt sur le capteur et vérifiez ses fils.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; press more lightly and shade the sensor.</source>
        <translation>Le signal sature&#xa0;; appuyez moins fort et abritez le capteur de la lumière.</translation>
    </message>
    <message>
        <source>The signal is only mains flicker; shade the sensor from lamps.</source>
        <translation>Le signal n’est que le scintillement de l’éclairage&#xa0;; abritez le capteur des lampes.</translation>
    </message>
    <message>
        <source>No pulse can be made out; warm the hand, keep it still and press lightly.</source>
        <translation>Aucun pouls n’est perceptible&#xa0;; réchauffez la main, gardez-la immobile et appuyez légèrement.</translation>
    </message>
    <message>
        <source>An electrode is off; press each one back onto clean skin.</source>
        <translation>Une électrode s’est décollée&#xa0;; recollez chacune sur une peau propre.</translation>
    </message>
    <message>
        <source>The signal is a flat line; check the electrodes and the wire to the board&apos;s input.</source>
        <translation>Le signal est une ligne plate&#xa0;; vérifiez les électrodes et le fil d’entrée de la carte.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; sit still and use fresh electrodes.</source>
        <translation>Le signal sature&#xa0;; ne bougez pas et utilisez des électrodes neuves.</translation>
    </message>
    <message>
        <source>The signal is only mains hum; check all three electrodes and unplug the charger.</source>
        <translation>Le signal n’est que le bruit du secteur&#xa0;; vérifiez les trois électrodes et débranchez le chargeur.</translation>
    </message>
    <message>
        <source>No heartbeat can be made out; sit still, relax the arms and check the electrodes.</source>
        <translation>Aucun battement n’est perceptible&#xa0;; ne bougez pas, détendez les bras et vérifiez les électrodes.</translation>
    </message>
    <message>
        <source>{name} was saved by a newer Heartide; update Heartide to open it.</source>
        <translation>{name} provient d’un Heartide plus récent&#xa0;; mettez Heartide à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>{name} is a sensor check that was cut short or changed; copy it again, or check the sensor anew.</source>
        <translation>{name} est une vérification de capteur tronquée ou modifiée&#xa0;; recopiez-la, ou vérifiez de nouveau le capteur.</translation>
    </message>
    <message>
        <source>The check ended before it could tell; run it again, and let it finish.</source>
        <translation>La vérification s’est arrêtée avant de pouvoir conclure&#xa0;; relancez-la et laissez-la finir.</translation>
    </message>
    <message>
        <source>Fit the sensor snugly, sit still, and check again.</source>
        <translation>Ajustez bien le capteur, ne bougez pas et vérifiez de nouveau.</translation>
    </message>
    <message>
        <source>No permission</source>
        <translation>Pas d’autorisation</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>Connected, but silent</source>
        <translation>Connecté, mais sans données</translation>
    </message>
    <message>
        <source>Its bytes make no sense</source>
        <translation>Ses données sont illisibles</translation>
    </message>
    <message>
        <source>A heart rate, but no intervals</source>
        <translation>Une fréquence cardiaque, mais pas d’intervalles</translation>
    </message>
    <message>
        <source>Computed intervals</source>
        <translation>Intervalles calculés</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Pas de contact</translation>
    </message>
    <message>
        <source>A poor signal</source>
        <translation>Mauvais signal du capteur</translation>
    </message>
    <message>
        <source>A flat waveform</source>
        <translation>Signal du capteur plat</translation>
    </message>
    <message>
        <source>A clipped waveform</source>
        <translation>Signal du capteur saturé</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Bruit du secteur</translation>
    </message>
    <message>
        <source>Part of the waveform is a flat line; check the sensor&apos;s contact and its wires.</source>
        <translation>Par moments, le capteur ne donne aucun signal&#xa0;; vérifiez son contact et ses fils.</translation>
    </message>
    <message>
        <source>Part of the waveform is cut off at its limits; sit still, and refit the sensor.</source>
        <translation>Par moments, le signal sature&#xa0;; ne bougez pas et replacez le capteur.</translation>
    </message>
    <message>
        <source>The waveform carries mains hum; move away from chargers, cables and lamps.</source>
        <translation>Le signal contient du bruit du secteur&#xa0;; éloignez-vous des chargeurs, des câbles et des lampes.</translation>
    </message>
    <message>
        <source>Worth knowing</source>
        <translation>Bon à savoir</translation>
    </message>
    <message>
        <source>It cannot be used as it is</source>
        <translation>Il est inutilisable en l’état</translation>
    </message>
    <message>
        <source>No connection</source>
        <translation>Pas de connexion</translation>
    </message>
    <message>
        <source>Too short to tell</source>
        <translation>Trop court pour conclure</translation>
    </message>
    <message>
        <source>Switch the sensor on or put it on, and close any other app that uses it.</source>
        <translation>Allumez le capteur ou mettez-le, et fermez toute autre application qui l’utilise.</translation>
    </message>
    <message>
        <source>Heartide cannot read what it sends; check that this is the right sensor.</source>
        <translation>Heartide ne peut pas lire ce qu’il envoie&#xa0;; vérifiez que c’est le bon capteur.</translation>
    </message>
    <message>
        <source>It sends nothing; check its power and its fit, and close other apps that use it.</source>
        <translation>Il n’envoie rien&#xa0;; vérifiez son alimentation et sa position, et fermez les autres applications qui l’utilisent.</translation>
    </message>
    <message>
        <source>{trouble}, for {seconds:.0f} s</source>
        <translation>{trouble}, pendant {seconds:.0f} s</translation>
    </message>
    <message>
        <source>Check the board&apos;s cable and power, and plug it in without a hub.</source>
        <translation>Vérifiez le câble et l’alimentation de la carte, et branchez-la sans hub.</translation>
    </message>
    <message>
        <source>Sit nearer the computer, away from Wi-Fi routers, and try a fresh battery.</source>
        <translation>Rapprochez-vous de l’ordinateur, loin des routeurs Wi-Fi, et essayez une pile neuve.</translation>
    </message>
    <message numerus="yes">
        <source>The signal dropped out once</source>
        <comment>The signal dropped out {n} times</comment>
        <translation>
            <numerusform>Le signal a été perdu une fois</numerusform>
            <numerusform>Le signal a été perdu {n} fois</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets were lost, for {seconds:.1f} s</source>
        <translation>Des paquets ont été perdus pendant {seconds:.1f} s</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the packets were damaged or lost</source>
        <translation>{percent:.0f}&#xa0;% des paquets ont été endommagés ou perdus</translation>
    </message>
    <message>
        <source>No beats were found for {seconds:.0f} s</source>
        <translation>Le capteur n’a pas relevé de battements pendant {seconds:.0f} s</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the beats were left out</source>
        <translation>{percent:.0f}&#xa0;% des battements ont été écartés</translation>
    </message>
    <message>
        <source>This check cannot tell why, and says nothing about your heart.</source>
        <translation>Cette vérification ne peut pas en donner la raison, et ne dit rien de votre cœur.</translation>
    </message>
    <message>
        <source>The battery is low, at {percent} %</source>
        <translation>La batterie est faible&#xa0;: {percent}&#xa0;%</translation>
    </message>
    <message>
        <source>Charge it or change it soon.</source>
        <translation>Rechargez-la ou changez-la bientôt.</translation>
    </message>
    <message>
        <source>All is well</source>
        <translation>Le capteur fonctionne bien</translation>
    </message>
    <message>
        <source>Its signal comes steadily.</source>
        <translation>Son signal arrive sans interruption.</translation>
    </message>
    <message>
        <source>Its signal does not move; tighten the belt and check its wires.</source>
        <translation>Son signal ne varie pas&#xa0;; resserrez la ceinture respiratoire et vérifiez ses fils.</translation>
    </message>
    <message>
        <source>It sends, but no beats</source>
        <translation>Le capteur émet, mais ne relève pas de battements</translation>
    </message>
    <message>
        <source>The sensor measures each beat, and you can train with it.</source>
        <translation>Il mesure chaque battement, et vous pouvez vous entraîner avec.</translation>
    </message>
    <message>
        <source>macOS does not let the app that started Heartide ask for Bluetooth; start Heartide from Apple&apos;s Terminal, or add that app under System Settings, Privacy &amp; Security, Bluetooth and start again.</source>
        <translation>macOS ne laisse pas l’application qui a lancé Heartide demander le Bluetooth&#xa0;; lancez Heartide depuis le Terminal d’Apple, ou ajoutez cette application dans Réglages Système, Confidentialité et sécurité, Bluetooth, puis relancez-le.</translation>
    </message>
</context>
<context>
    <name>LargePortrait</name>
    <message>
        <source>Slow, even breaths open a ring. A restless rhythm knots it.</source>
        <translation>Un souffle lent et régulier ouvre un anneau. Un rythme agité l’emmêle.</translation>
    </message>
</context>
<context>
    <name>PortraitCard</name>
    <message>
        <source>lag {lag:.0f} · span {span:.0f} ms</source>
        <translation>décalage {lag:.0f} · étendue {span:.0f} ms</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Your breath</source>
        <translation>Votre souffle</translation>
    </message>
</context>
<context>
    <name>StartButton</name>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>_PortraitCanvas</name>
    <message>
        <source>Appears after ten beats</source>
        <translation>Apparaît après dix battements</translation>
    </message>
    <message>
        <source>±{range:.0f} ms</source>
        <translation>±{range:.0f} ms</translation>
    </message>
</context>
</TS>
