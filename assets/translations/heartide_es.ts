<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name></name>
    <message>
        <source>possible stress onset</source>
        <translation>posible inicio de estrés</translation>
    </message>
    <message>
        <source>No runs yet.</source>
        <translation>Aún no hay rachas.</translation>
    </message>
    <message>
        <source>Share in %, by length in beats</source>
        <translation>Proporción en %, por longitud en latidos</translation>
    </message>
    <message>
        <source>VLF is cut off; it reaches {}</source>
        <translation>VLF está recortada; llega a {}</translation>
    </message>
    <message>
        <source>No spectrum yet.</source>
        <translation>Aún no hay espectro.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Power, ms²/Hz</source>
        <translation>Potencia, ms²/Hz</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>sin medir</translation>
    </message>
    <message>
        <source>n/a</source>
        <translation>n/d</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Habla</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Se mueve</translation>
    </message>
    <message>
        <source>Cough</source>
        <translation>Tos</translation>
    </message>
    <message>
        <source>Stressor</source>
        <translation>Estresor</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calma</translation>
    </message>
    <message>
        <source>Eyes shut</source>
        <translation>Cierra ojos</translation>
    </message>
    <message>
        <source>Counting in place of colours</source>
        <translation>Contar en vez de colores</translation>
    </message>
    <message>
        <source>Naming colours</source>
        <translation>Nombrar colores</translation>
    </message>
    <message>
        <source>Signal good</source>
        <translation>Buena señal</translation>
    </message>
    <message>
        <source>Too uneven to score</source>
        <translation>Muy irregular para puntuar</translation>
    </message>
    <message>
        <source>Too even to score</source>
        <translation>Muy uniforme para puntuar</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Conectando</translation>
    </message>
    <message>
        <source>No skin contact</source>
        <translation>Sin contacto con la piel</translation>
    </message>
    <message>
        <source>Poor signal</source>
        <translation>Mala señal</translation>
    </message>
    <message>
        <source>No beat intervals</source>
        <translation>Sin intervalos</translation>
    </message>
    <message>
        <source>No true intervals</source>
        <translation>Sin intervalos reales</translation>
    </message>
    <message>
        <source>Repeated intervals</source>
        <translation>Intervalos repetidos</translation>
    </message>
    <message>
        <source>Signal lost</source>
        <translation>Señal perdida</translation>
    </message>
    <message>
        <source>Reconnecting</source>
        <translation>Reconectando</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Just breathe</source>
        <translation>Solo respira</translation>
    </message>
    <message>
        <source>Keep the rhythm</source>
        <translation>Sigue el ritmo</translation>
    </message>
    <message>
        <source>Breathe in</source>
        <translation>Inhala</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Mantén</translation>
    </message>
    <message>
        <source>Breathe out</source>
        <translation>Exhala</translation>
    </message>
    <message>
        <source>your pace</source>
        <translation>tu ritmo</translation>
    </message>
    <message>
        <source>no guide</source>
        <translation>sin guía</translation>
    </message>
    <message>
        <source>in {inhale:g}, hold {full:g}, out {exhale:g}, hold {empty:g} s</source>
        <translation>inhala {inhale:g}, mantén {full:g}, exhala {exhale:g}, mantén {empty:g} s</translation>
    </message>
    <message>
        <source>{rate:.3g} a minute</source>
        <translation>{rate:.3g} por minuto</translation>
    </message>
    <message>
        <source>glides to {pace}</source>
        <translation>gradual hasta {pace}</translation>
    </message>
    <message>
        <source>from {pace} to {rate:.3g}</source>
        <translation>de {pace} a {rate:.3g}</translation>
    </message>
    <message>
        <source>{pace}, {share:g} % of it breathing out</source>
        <translation>{pace}, {share:g} % exhalando</translation>
    </message>
    <message>
        <source>{pace}, fading guide</source>
        <translation>{pace}, guía intermitente</translation>
    </message>
    <message>
        <source>{pace}, no feedback</source>
        <translation>{pace}, sin feedback</translation>
    </message>
    <message>
        <source>Research: not for diagnosis</source>
        <translation>Investigación: no es diagnóstico</translation>
    </message>
    <message>
        <source>Breathe gently, not deeply. If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Respira suave, no hondo. Si te mareas, respira más ligero o detente.</translation>
    </message>
    <message>
        <source>Heartide does not diagnose, and cannot score a paced or fibrillating heart.</source>
        <translation>Heartide no diagnostica ni puede puntuar un corazón con marcapasos o en fibrilación.</translation>
    </message>
    <message>
        <source>Breathe gently in as the orb grows, and out as it shrinks.</source>
        <translation>Inhala suavemente cuando la esfera crece y exhala cuando se encoge.</translation>
    </message>
    <message>
        <source>Each heartbeat adds a mark around it: a filled dot when your heart rate keeps rising or keeps falling, and a hollow one when it turns, as every wave must.</source>
        <translation>Cada latido añade un punto a su alrededor: lleno si tu frecuencia cardíaca sigue subiendo o bajando, y vacío si cambia de sentido, como hace toda onda.</translation>
    </message>
    <message>
        <source>The Central Index is the share of filled dots, and it grows as the waves get long and even.</source>
        <translation>El Central Index es la proporción de puntos llenos, y crece cuando las ondas se vuelven largas y regulares.</translation>
    </message>
    <message>
        <source>The triangle over the bar is your goal. Unless one was set for you, it moves with you, so that you are above it about two thirds of the time.</source>
        <translation>El triángulo sobre la barra es tu objetivo. Salvo que te hayan fijado uno, se mueve contigo para que lo superes unos dos tercios del tiempo.</translation>
    </message>
    <message>
        <source>RMSSD is how much the time between heartbeats typically changes from one beat to the next. It differs widely between people, so compare it only with your own.</source>
        <translation>El RMSSD indica cuánto suele cambiar el tiempo entre latidos de uno al siguiente. Varía mucho entre personas, así que compáralo solo con el tuyo.</translation>
    </message>
    <message>
        <source>Slow need not be deep. Try a lighter breath, and stop if you feel dizzy.</source>
        <translation>Lento no significa hondo. Prueba a respirar más ligero, y detente si te mareas.</translation>
    </message>
    <message>
        <source>Let the guide set the pace. If it feels too slow or too quick, change it.</source>
        <translation>Deja que la guía marque el ritmo. Si te resulta muy lento o muy rápido, cámbialo.</translation>
    </message>
    <message>
        <source>No need to try. Let the breath fall out by itself, and the wave will come.</source>
        <translation>No hace falta esforzarse. Deja que el aire salga solo y la onda llegará.</translation>
    </message>
    <message>
        <source>That is a steady minute. Notice how it feels.</source>
        <translation>Ha sido un minuto estable. Nota cómo te sientes.</translation>
    </message>
    <message>
        <source>A little slower. Let each breath take its time.</source>
        <translation>Un poco más lento. Dale su tiempo a cada respiración.</translation>
    </message>
    <message>
        <source>A little quicker. Let the guide carry you along.</source>
        <translation>Un poco más rápido. Déjate llevar por la guía.</translation>
    </message>
    <message>
        <source>Looking for the breath sensor</source>
        <translation>Buscando el sensor respiratorio</translation>
    </message>
    <message>
        <source>Breath sensor connected</source>
        <translation>Sensor respiratorio conectado</translation>
    </message>
    <message>
        <source>Breath signal unclear</source>
        <translation>Señal respiratoria poco clara</translation>
    </message>
    <message>
        <source>Waiting for the breath sensor</source>
        <translation>Esperando al sensor respiratorio</translation>
    </message>
    <message>
        <source>The recording&apos;s beats are too uneven to score here. The score returns by itself.</source>
        <translation>Aquí los latidos del registro son demasiado irregulares para puntuarlos. La puntuación volverá sola.</translation>
    </message>
    <message>
        <source>The beats can be scored again.</source>
        <translation>Ya se pueden puntuar los latidos de nuevo.</translation>
    </message>
    <message>
        <source>The beats are too uneven to score just now. Check that the sensor is snug on your skin, and sit still; the score returns by itself.</source>
        <translation>Ahora los latidos son demasiado irregulares para puntuarlos. Ajusta bien el sensor a la piel y no te muevas; la puntuación volverá sola.</translation>
    </message>
    <message>
        <source>The beats vary too little to score. Some sensors smooth their readings, and some hearts keep a set pace; you can still breathe with the guide.</source>
        <translation>Los latidos varían demasiado poco para puntuarlos. Algunos sensores suavizan sus lecturas y algunos corazones llevan un ritmo fijo; puedes seguir respirando con la guía.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Beats: {beats} · left out: {artifacts} · gaps: {gaps}</source>
        <translation>Latidos: {beats} · excluidos: {artifacts} · huecos: {gaps}</translation>
    </message>
    <message>
        <source>Without a sensor</source>
        <translation>Sin sensor</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Reposo</translation>
    </message>
    <message>
        <source>Morning reading</source>
        <translation>Lectura matutina</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source>{name}: not a real heart</source>
        <translation>{name}: no es un corazón real</translation>
    </message>
    <message>
        <source>A replay of {name}</source>
        <translation>Reproducción de {name}</translation>
    </message>
    <message>
        <source>Imported from {name}</source>
        <translation>Importada de {name}</translation>
    </message>
    <message>
        <source>Recorded with {name}</source>
        <translation>Registrada con {name}</translation>
    </message>
    <message>
        <source>A dot is a measured breath, and a ring one estimated from the heart. The line is the guide&apos;s pace.</source>
        <translation>Un punto es una respiración medida; un aro, una estimada a partir del corazón. La línea es el ritmo de la guía.</translation>
    </message>
    <message>
        <source>Breaths a minute</source>
        <translation>Respiraciones/min</translation>
    </message>
    <message>
        <source>Breathing by stage and sample</source>
        <translation>Respiración por etapa y muestra</translation>
    </message>
    <message>
        <source>Dash: {reasons}</source>
        <translation>Guion: {reasons}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more does not fit on the page; it can be seen in Heartide.</source>
        <comment>{n} more do not fit on the page; they can be seen in Heartide.</comment>
        <translation>
            <numerusform>{n} más no cabe en la página; se puede ver en Heartide.</numerusform>
            <numerusform>{n} más no caben en la página; se pueden ver en Heartide.</numerusform>
        </translation>
    </message>
    <message>
        <source>What they mean</source>
        <translation>Qué significan</translation>
    </message>
    <message>
        <source>A breath that is estimated from the heart can be wrong, above all when the breathing is quick. A sensor&apos;s own delay shifts the heart&apos;s lead, so compare only sessions with the same sensors.</source>
        <translation>La respiración estimada a partir del corazón puede ser errónea, sobre todo si es rápida. El retraso de cada sensor altera el adelanto del corazón, así que compara solo sesiones con los mismos sensores.</translation>
    </message>
    <message>
        <source>That session has no beats to report on; choose another.</source>
        <translation>Esa sesión no tiene latidos para un informe; elige otra.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Todo</translation>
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
        <translation>Sesión sin nombre</translation>
    </message>
    <message>
        <source>SIMULATED DATA: NOT A REAL HEART</source>
        <translation>DATOS SIMULADOS: NO ES UN CORAZÓN REAL</translation>
    </message>
    <message>
        <source>REPLAYED DATA: NOT A NEW RECORDING</source>
        <translation>DATOS REPRODUCIDOS: NO ES UN REGISTRO NUEVO</translation>
    </message>
    <message>
        <source>session {id}</source>
        <translation>sesión {id}</translation>
    </message>
    <message>
        <source>Heart rhythm report: {subject}</source>
        <translation>Informe del ritmo cardíaco: {subject}</translation>
    </message>
    <message>
        <source>HEART RHYTHM REPORT</source>
        <translation>INFORME DEL RITMO CARDÍACO</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>No consta</translation>
    </message>
    <message>
        <source>Only {span}
of {length}</source>
        <translation>Solo {span}
de {length}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>{programme}
Guide: {pace}</source>
        <translation>{programme}
Guía: {pace}</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulador</translation>
    </message>
    <message>
        <source>From a file: {name}</source>
        <translation>De un archivo: {name}</translation>
    </message>
    <message>
        <source>In the stage {stage}</source>
        <translation>En la etapa {stage}</translation>
    </message>
    <message>
        <source>Not measured: page 2 says why</source>
        <translation>Sin medir: motivo en la página 2</translation>
    </message>
    <message>
        <source>Healthy ranges</source>
        <translation>Rangos en personas sanas</translation>
    </message>
    <message>
        <source>From the stage {stage}.</source>
        <translation>De la etapa {stage}.</translation>
    </message>
    <message>
        <source>{name} cannot be read as a picture, or is too large; choose a PNG or JPEG file.</source>
        <translation>{name} no se puede leer como imagen o es demasiado grande; elige un archivo PNG o JPEG.</translation>
    </message>
    <message>
        <source>The clinic&apos;s logo is damaged and was left out; choose it again.</source>
        <translation>El logo de la clínica está dañado y se omitió; vuelve a elegirlo.</translation>
    </message>
    <message>
        <source>Born in {year}</source>
        <translation>Nació en {year}</translation>
    </message>
    <message>
        <source>The notes are cut short in this report; Heartide keeps them in full.</source>
        <translation>Las notas están recortadas en este informe; Heartide las conserva completas.</translation>
    </message>
    <message>
        <source>Heartide is a training and research tool. It does not diagnose, and cannot score a paced or fibrillating heart.</source>
        <translation>Heartide es una herramienta de entrenamiento e investigación. No diagnostica ni puede puntuar un corazón con marcapasos o en fibrilación.</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
    <message>
        <source>No installed font has some of the letters, such as {letters}, so the report shows boxes for them; install a font for that script, such as Noto, and make the report again.</source>
        <translation>Ninguna fuente instalada tiene algunas letras, como {letters}, y el informe muestra recuadros en su lugar; instala una fuente para esa escritura, como Noto, y repite el informe.</translation>
    </message>
    <message>
        <source>Qt could not start a PDF; reinstall Heartide, and try again.</source>
        <translation>Qt no pudo crear un PDF; reinstala Heartide y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Calidad de la señal</translation>
    </message>
    <message>
        <source>The remarks on the signal were too long for the report, and are cut short.</source>
        <translation>Las observaciones sobre la señal eran demasiado largas para el informe y están recortadas.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>0.1 Hz is six waves a minute.</source>
        <translation>0,1 Hz son seis ondas por minuto.</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Gráfico de Poincaré</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Rachas</translation>
    </message>
    <message>
        <source>Beats in one direction.</source>
        <translation>Latidos en un sentido.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>In short</source>
        <translation>En resumen</translation>
    </message>
    <message>
        <source>The notes did not fit on the page; the full report has them.</source>
        <translation>Las notas no cabían en la página; están en el informe completo.</translation>
    </message>
    <message>
        <source>Some of this recording was too short, uneven or broken to measure well, so take the numbers with a star as rough. A loose sensor, movement or the heart&apos;s own timing can cause that.</source>
        <translation>Parte de este registro fue demasiado corta, irregular o entrecortada para medirla bien, así que los números con asterisco son aproximados. Puede deberse a un sensor flojo, al movimiento o al propio ritmo del corazón.</translation>
    </message>
    <message>
        <source>In the part “{stage}”, your heart beat about {rate} times a minute.</source>
        <translation>En la parte «{stage}», tu corazón latió unas {rate} veces por minuto.</translation>
    </message>
    <message>
        <source>Your heart beat about {rate} times a minute.</source>
        <translation>Tu corazón latió unas {rate} veces por minuto.</translation>
    </message>
    <message>
        <source>With each breath it sped up and slowed down by about {swing} beats a minute.</source>
        <translation>Con cada respiración se aceleró y se frenó unos {swing} latidos por minuto.</translation>
    </message>
    <message>
        <source>Too little was recorded to say anything about it.</source>
        <translation>Se registró demasiado poco para decir algo.</translation>
    </message>
    <message>
        <source>Your heart rate at rest: {verdict}.</source>
        <translation>Tu frecuencia cardíaca en reposo: {verdict}.</translation>
    </message>
    <message>
        <source>How much it varies from beat to beat: {verdict}.</source>
        <translation>Cuánto varía de un latido a otro: {verdict}.</translation>
    </message>
    <message>
        <source>They were measured lying down, and healthy people differ widely, so this is a rough guide.</source>
        <translation>Se midieron en posición acostada, y las personas sanas difieren mucho, así que es solo orientativo.</translation>
    </message>
    <message>
        <source>Your numbers</source>
        <translation>Tus números</translation>
    </message>
    <message>
        <source>Heartbeats
a minute</source>
        <translation>Latidos
por minuto</translation>
    </message>
    <message>
        <source>Breaths
a minute</source>
        <translation>Respiraciones
por minuto</translation>
    </message>
    <message>
        <source>Rise and fall
with each breath</source>
        <translation>Sube y baja
al respirar</translation>
    </message>
    <message>
        <source>Smoothness,
out of 100</source>
        <translation>Suavidad,
sobre 100</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Esta sesión</translation>
    </message>
    <message numerus="yes">
        <source>{n} more part is not listed.</source>
        <comment>{n} more parts are not listed.</comment>
        <translation>
            <numerusform>Hay {n} parte más que no aparece.</numerusform>
            <numerusform>Hay {n} partes más que no aparecen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rise and fall is in beats a minute. Smoothness is higher when your heart rate moves in long, even waves; about 50 is usual at rest, and slow breathing raises it.</source>
        <translation>Lo que sube y baja se da en latidos por minuto. La suavidad es mayor cuando tu frecuencia cardíaca forma ondas largas y regulares; en reposo lo habitual ronda 50, y respirar lento la aumenta.</translation>
    </message>
    <message>
        <source>Your breathing was worked out from your heartbeat, and may be off.</source>
        <translation>Tu respiración se calculó a partir de tus latidos y puede ser inexacta.</translation>
    </message>
    <message>
        <source>A dash could not be measured.</source>
        <translation>Un guion indica que no se pudo medir.</translation>
    </message>
    <message>
        <source>Each layer of the rhythm against itself a few beats later, in ms.</source>
        <translation>Cada capa del ritmo frente a sí misma unos latidos después, en ms.</translation>
    </message>
    <message>
        <source>Evenly spread samples.</source>
        <translation>Muestras repartidas por igual.</translation>
    </message>
    <message>
        <source>A loop is a wave.</source>
        <translation>Un bucle es una onda.</translation>
    </message>
    <message>
        <source>A triangle is a possible stress onset.</source>
        <translation>Un triángulo es un posible inicio de estrés.</translation>
    </message>
    <message>
        <source>Portraits: {stage}</source>
        <translation>Retratos: {stage}</translation>
    </message>
    <message>
        <source>Portraits</source>
        <translation>Retratos</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>the drift</source>
        <translation>la deriva</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>the waves</source>
        <translation>las ondas</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>beat to beat</source>
        <translation>latido a latido</translation>
    </message>
    <message>
        <source>{meaning} · lag {lag} · span {span} ms</source>
        <translation>{meaning} · retardo {lag} · rango {span} ms</translation>
    </message>
    <message>
        <source>Too few beats stand between the gaps.</source>
        <translation>Hay muy pocos latidos entre los huecos.</translation>
    </message>
    <message>
        <source>Resting heart rate, bpm</source>
        <translation>FC en reposo, lpm</translation>
    </message>
    <message>
        <source>Resting RMSSD, ms</source>
        <translation>RMSSD en reposo, ms</translation>
    </message>
    <message>
        <source>Resting SDNN, ms</source>
        <translation>SDNN en reposo, ms</translation>
    </message>
    <message>
        <source>Central Index in training, %</source>
        <translation>Central Index al entrenar, %</translation>
    </message>
    <message>
        <source>Swing in training, bpm</source>
        <translation>Oscilación al entrenar, lpm</translation>
    </message>
    <message>
        <source>LF power in training, ms²</source>
        <translation>Potencia LF al entrenar, ms²</translation>
    </message>
    <message>
        <source>Heartbeats a minute, at rest</source>
        <translation>Latidos por minuto, en reposo</translation>
    </message>
    <message>
        <source>Beat-to-beat variation, at rest</source>
        <translation>Variación entre latidos, en reposo</translation>
    </message>
    <message>
        <source>Rise and fall with each breath</source>
        <translation>Sube y baja al respirar</translation>
    </message>
    <message>
        <source>Smoothness, out of 100</source>
        <translation>Suavidad, sobre 100</translation>
    </message>
    <message>
        <source>The two sessions</source>
        <translation>Las dos sesiones</translation>
    </message>
    <message>
        <source>Practice sessions</source>
        <translation>Sesiones de práctica</translation>
    </message>
    <message>
        <source>Practice at home</source>
        <translation>Práctica en casa</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Reposos</translation>
    </message>
    <message>
        <source>Rests at home</source>
        <translation>Reposos en casa</translation>
    </message>
    <message>
        <source>Morning readings</source>
        <translation>Lecturas matutinas</translation>
    </message>
    <message>
        <source>Morning readings at home</source>
        <translation>Lecturas matutinas en casa</translation>
    </message>
    <message>
        <source>Assessments</source>
        <translation>Evaluaciones</translation>
    </message>
    <message>
        <source>Assessments at home</source>
        <translation>Evaluaciones en casa</translation>
    </message>
    <message>
        <source>These two sessions have no measure in common, so they cannot be compared.</source>
        <translation>Estas dos sesiones no tienen ninguna medida en común, así que no se pueden comparar.</translation>
    </message>
    <message>
        <source>There are too few sessions to tell whether anything has changed. That takes rests or practice sessions, with their dates, on at least {days} days.</source>
        <translation>Hay muy pocas sesiones para saber si algo ha cambiado. Hacen falta reposos o sesiones de práctica, con fecha, en al menos {days} días.</translation>
    </message>
    <message>
        <source>Only sessions of one kind and one place are compared.</source>
        <translation>Solo se comparan sesiones del mismo tipo y lugar.</translation>
    </message>
    <message>
        <source>First against latest</source>
        <translation>Primera frente a última</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primera</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Última</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Own spread</source>
        <translation>Margen propio</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>The own spread is where the latest value would lie about 19 times in 20 if nothing had changed since the first. It comes from this person&apos;s steps from day to day in like sessions, and needs {days} days. With few days it is wide, and a real change may lie within it. Values with a caution are passed over where there are others. A change beyond the spread does not show its cause, and among many measures one may pass it by chance.</source>
        <translation>El margen propio es donde caería el último valor unas 19 de cada 20 veces si nada hubiera cambiado desde el primero. Sale de los cambios de esta persona de un día a otro en sesiones similares, y requiere {days} días. Con pocos días es amplio, y un cambio real puede quedar dentro. Los valores con advertencia se omiten si hay otros. Un cambio fuera del margen no revela su causa, y entre muchas medidas alguna puede superarlo por azar.</translation>
    </message>
    <message>
        <source>Higher, beyond the spread</source>
        <translation>Mayor, fuera del margen</translation>
    </message>
    <message>
        <source>Lower, beyond the spread</source>
        <translation>Menor, fuera del margen</translation>
    </message>
    <message>
        <source>Within day-to-day spread</source>
        <translation>Dentro del margen diario</translation>
    </message>
    <message>
        <source>Too few sessions to tell</source>
        <translation>Faltan sesiones para saberlo</translation>
    </message>
    <message>
        <source>Signal too poor to tell</source>
        <translation>Mala señal: no se sabe</translation>
    </message>
    <message>
        <source>Unlike sessions: not judged</source>
        <translation>Sesiones dispares: sin valorar</translation>
    </message>
    <message>
        <source>Clearly higher</source>
        <translation>Claramente mayor</translation>
    </message>
    <message>
        <source>Clearly lower</source>
        <translation>Claramente menor</translation>
    </message>
    <message>
        <source>Within your usual ups and downs</source>
        <translation>Dentro de tus altibajos habituales</translation>
    </message>
    <message>
        <source>The recordings were too rough to tell</source>
        <translation>Registros muy imprecisos para saberlo</translation>
    </message>
    <message>
        <source>The sessions are too different to tell</source>
        <translation>Sesiones muy distintas para saberlo</translation>
    </message>
    <message>
        <source>What has changed</source>
        <translation>Qué ha cambiado</translation>
    </message>
    <message>
        <source>At first</source>
        <translation>Al inicio</translation>
    </message>
    <message>
        <source>Everyone&apos;s numbers move from day to day. “Clearly” means by more than yours usually do. Variation is in thousandths of a second. The rise and fall of your heart rate, in beats a minute, and its smoothness are measured while you practise.</source>
        <translation>Los números de todo el mundo cambian de un día a otro. «Claramente» significa más de lo que suelen cambiar los tuyos. La variación se da en milésimas de segundo. Lo que sube y baja tu frecuencia cardíaca, en latidos por minuto, y su suavidad se miden mientras practicas.</translation>
    </message>
    <message>
        <source>The period ends before it begins; swap its two dates.</source>
        <translation>El período termina antes de empezar; intercambia las dos fechas.</translation>
    </message>
    <message>
        <source>Choose two different sessions that both belong to {name}.</source>
        <translation>Elige dos sesiones distintas que sean de {name}.</translation>
    </message>
    <message>
        <source>A simulated or replayed session shows no progress; choose two real ones.</source>
        <translation>Una sesión simulada o reproducida no muestra progreso; elige dos reales.</translation>
    </message>
    <message>
        <source>One of the two sessions has no date; give it one in Review first.</source>
        <translation>Una de las dos sesiones no tiene fecha; ponle una antes en Revisar.</translation>
    </message>
    <message>
        <source>{name} has no session in that period; widen it.</source>
        <translation>{name} no tiene sesiones en ese período; amplíalo.</translation>
    </message>
    <message>
        <source>{name} has no session to report on, since simulated and replayed ones do not count; record or import one.</source>
        <translation>{name} no tiene sesiones para un informe, pues las simuladas y las reproducidas no cuentan; registra o importa una.</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first} – {last}</translation>
    </message>
    <message>
        <source>Home practice</source>
        <translation>Práctica en casa</translation>
    </message>
    <message>
        <source>From {first} to {last}: {minutes} of the {planned} minutes planned. Days with practice: {practised} of {days}. Days on which the plan was met: {met}.</source>
        <translation>Del {first} al {last}: {minutes} de los {planned} minutos previstos. Días con práctica: {practised} de {days}. Días en que se cumplió el plan: {met}.</translation>
    </message>
    <message>
        <source>The latest plan: {minutes} min a day, at {pace:.1f} breaths a minute.</source>
        <translation>Último plan: {minutes} min al día, a {pace:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>No plan applied in this time, and no practice was brought in from home.</source>
        <translation>En este período no hubo plan ni se trajo práctica de casa.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session at home, of {minutes} min. No plan applied in this time.</source>
        <comment>{n} sessions at home, of {minutes} min in all. No plan applied in this time.</comment>
        <translation>
            <numerusform>{n} sesión en casa, de {minutes} min. En este período no hubo plan.</numerusform>
            <numerusform>{n} sesiones en casa, de {minutes} min en total. En este período no hubo plan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Minutes a day: dark at home, pale here. The line is the plan.</source>
        <translation>Minutos al día: oscuro en casa, claro aquí. La línea es el plan.</translation>
    </message>
    <message>
        <source>Progress report: {subject}</source>
        <translation>Informe de progreso: {subject}</translation>
    </message>
    <message>
        <source>PROGRESS REPORT</source>
        <translation>INFORME DE PROGRESO</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>{visits} here, {home} at home</source>
        <translation>{visits} aquí, {home} en casa</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>Two sessions compared</source>
        <translation>Dos sesiones comparadas</translation>
    </message>
    <message>
        <source>Sessions in this time</source>
        <translation>Sesiones del período</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Redactado</translation>
    </message>
    <message>
        <source>Your breathing pace</source>
        <translation>Tu ritmo de respiración</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Your clinician&apos;s conclusion</source>
        <translation>Conclusión de tu terapeuta</translation>
    </message>
    <message>
        <source>From the latest assessment: {when}.</source>
        <translation>De la última evaluación: {when}.</translation>
    </message>
    <message>
        <source>Trends: {group}</source>
        <translation>Tendencias: {group}</translation>
    </message>
    <message>
        <source>Clinician&apos;s conclusion</source>
        <translation>Conclusión clínica</translation>
    </message>
    <message>
        <source>The conclusion is cut short in this report; Heartide keeps it in full.</source>
        <translation>La conclusión está recortada en este informe; Heartide la conserva completa.</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Índice, %</translation>
    </message>
    <message>
        <source>Rate, bpm</source>
        <translation>FC, lpm</translation>
    </message>
    <message>
        <source>RMSSD, ms</source>
        <translation>RMSSD, ms</translation>
    </message>
    <message>
        <source>Index and length are of the training; rate and RMSSD of the rest before it, or of all of an “Other”.</source>
        <translation>Índice y duración son del entrenamiento; FC y RMSSD, del reposo previo, o de toda la sesión si es «Otro».</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>at home</source>
        <translation>en casa</translation>
    </message>
    <message numerus="yes">
        <source>{n} earlier session is not listed.</source>
        <comment>{n} earlier sessions are not listed.</comment>
        <translation>
            <numerusform>No aparece {n} sesión anterior.</numerusform>
            <numerusform>No aparecen {n} sesiones anteriores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} simulated or replayed session is left out.</source>
        <comment>{n} simulated or replayed sessions are left out.</comment>
        <translation>
            <numerusform>Se excluye {n} sesión simulada o reproducida.</numerusform>
            <numerusform>Se excluyen {n} sesiones simuladas o reproducidas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session has no date, and is not compared.</source>
        <comment>{n} sessions have no date, and are not compared.</comment>
        <translation>
            <numerusform>{n} sesión no tiene fecha y no se compara.</numerusform>
            <numerusform>{n} sesiones no tienen fecha y no se comparan.</numerusform>
        </translation>
    </message>
    <message>
        <source>A dot is a session.</source>
        <translation>Cada punto es una sesión.</translation>
    </message>
    <message>
        <source>The band is the day-to-day spread about the first.</source>
        <translation>La franja es el margen diario en torno a la primera.</translation>
    </message>
    <message>
        <source>A ring{mark} was measured poorly, and may be wrong.</source>
        <translation>Un aro{mark} se midió mal y puede ser erróneo.</translation>
    </message>
    <message>
        <source>The breathing test found no clear best pace. For now, practise at {pace:.1f} breaths a minute.</source>
        <translation>La prueba de respiración no halló un ritmo claramente mejor. Por ahora, practica a {pace:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>In the breathing test, your heart responded most at about {pace:.1f} breaths a minute.</source>
        <translation>En la prueba de respiración, tu corazón respondió más a unas {pace:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>In “{task}” your heart rate went from {before} to {during}, and afterwards to {after}.</source>
        <translation>En «{task}», tu frecuencia cardíaca pasó de {before} a {during}, y después a {after}.</translation>
    </message>
    <message>
        <source>No response to a task is right or wrong.</source>
        <translation>Ninguna respuesta a una tarea es correcta o incorrecta.</translation>
    </message>
    <message>
        <source>Reactivity and recovery: {task}</source>
        <translation>Reactividad y recuperación: {task}</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonancia</translation>
    </message>
    <message>
        <source>{pace:.1f} breaths a minute</source>
        <translation>{pace:.1f} respiraciones por minuto</translation>
    </message>
    <message>
        <source>No clear peak</source>
        <translation>Sin pico claro</translation>
    </message>
    <message>
        <source>Wave in bpm, by breaths a minute</source>
        <translation>Onda en lpm, por respiraciones/min</translation>
    </message>
    <message>
        <source>A ring: the guide was not followed. Shaded: where the peak likely lies.</source>
        <translation>Aro: no se siguió la guía. Sombreado: dónde es probable que esté el pico.</translation>
    </message>
    <message>
        <source>{pace:.1f} a minute</source>
        <translation>{pace:.1f} por minuto</translation>
    </message>
    <message>
        <source>{low:.1f} to {high:.1f} a minute</source>
        <translation>{low:.1f} a {high:.1f} por minuto</translation>
    </message>
    <message numerus="yes">
        <source>{n} stage is left out here, being short or one too many; it can be seen in Heartide.</source>
        <comment>{n} stages are left out here, being short or too many; they can be seen in Heartide.</comment>
        <translation>
            <numerusform>Se omite {n} etapa, por ser corta o no caber; se puede ver en Heartide.</numerusform>
            <numerusform>Se omiten {n} etapas, por ser cortas o no caber; se pueden ver en Heartide.</numerusform>
        </translation>
    </message>
    <message>
        <source>Measures by stage</source>
        <translation>Medidas por etapa</translation>
    </message>
    <message>
        <source>{mark} marks a caution, and a dash a measure that is missing.</source>
        <translation>{mark} indica una advertencia, y un guion, una medida que falta.</translation>
    </message>
    <message>
        <source>For each stage: its spectrum, on a scale of its own; its Poincaré plot, on a scale that all share; and its runs, which are the beats for which the rhythm kept its direction.</source>
        <translation>De cada etapa: su espectro, con escala propia; su gráfico de Poincaré, con escala común; y sus rachas, que son los latidos en que el ritmo mantuvo su sentido.</translation>
    </message>
    <message>
        <source>{rate} breaths a minute</source>
        <translation>{rate} respiraciones/min</translation>
    </message>
    <message>
        <source>Guide: {pace}</source>
        <translation>Guía: {pace}</translation>
    </message>
    <message>
        <source>No guide</source>
        <translation>Sin guía</translation>
    </message>
    <message>
        <source>Breath not read</source>
        <translation>Respiración no leída</translation>
    </message>
    <message>
        <source>No spectrum. {reason}</source>
        <translation>Sin espectro. {reason}</translation>
    </message>
    <message>
        <source>Poincaré: interval against the last, ms</source>
        <translation>Poincaré: intervalo frente al previo, ms</translation>
    </message>
    <message>
        <source>Central Index by stage</source>
        <translation>Central Index por etapa</translation>
    </message>
    <message>
        <source>Central Index over time</source>
        <translation>Evolución del Central Index</translation>
    </message>
    <message>
        <source>Higher with long, smooth waves. At rest, 50 % is the middle for healthy adults of any age.</source>
        <translation>Mayor con ondas largas y suaves. En reposo, 50 % es el valor central en adultos sanos de cualquier edad.</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>No beats</source>
        <translation>Sin latidos</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Not measured. {reason}</source>
        <translation>Sin medir. {reason}</translation>
    </message>
    <message>
        <source>Welch&apos;s method</source>
        <translation>método de Welch</translation>
    </message>
    <message>
        <source>autoregression</source>
        <translation>autorregresión</translation>
    </message>
    <message>
        <source>Lomb–Scargle</source>
        <translation>Lomb–Scargle</translation>
    </message>
    <message>
        <source>slow trend removed</source>
        <translation>sin la tendencia lenta</translation>
    </message>
    <message>
        <source>slow trend kept</source>
        <translation>con la tendencia lenta</translation>
    </message>
    <message>
        <source>Compare only recordings of like length, posture and breathing. Spectrum by {method}; {trend}.</source>
        <translation>Compara solo registros de duración, postura y respiración similares. Espectro por {method}; {trend}.</translation>
    </message>
    <message>
        <source>A person overruled the automatic check: {kept} kept, {left_out} left out.</source>
        <translation>Una persona corrigió la revisión automática. Conservados: {kept}; excluidos: {left_out}.</translation>
    </message>
    <message>
        <source>The rhythm was too uneven to score for {share} % of the time.</source>
        <translation>El ritmo fue demasiado irregular para puntuarlo el {share} % del tiempo.</translation>
    </message>
    <message>
        <source>The rhythm was too even to score for {share} % of the time.</source>
        <translation>El ritmo fue demasiado uniforme para puntuarlo el {share} % del tiempo.</translation>
    </message>
    <message>
        <source>The recording was interrupted; the beats until then are here.</source>
        <translation>El registro se interrumpió; aquí están los latidos hasta entonces.</translation>
    </message>
    <message>
        <source>Intervals between beats: {count}.</source>
        <translation>Intervalos entre latidos: {count}.</translation>
    </message>
    <message>
        <source>They were not checked for artifacts.</source>
        <translation>No se buscaron artefactos en ellos.</translation>
    </message>
    <message>
        <source>Left out as artifacts: {count} ({share} %).</source>
        <translation>Excluidos como artefactos: {count} ({share} %).</translation>
    </message>
    <message>
        <source>No artifacts.</source>
        <translation>Sin artefactos.</translation>
    </message>
    <message numerus="yes">
        <source>{n} early beat</source>
        <comment>{n} early beats</comment>
        <translation>
            <numerusform>{n} latido adelantado</numerusform>
            <numerusform>{n} latidos adelantados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} pause</source>
        <comment>{n} pauses</comment>
        <translation>
            <numerusform>{n} pausa</numerusform>
            <numerusform>{n} pausas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} technical fault</source>
        <comment>{n} technical faults</comment>
        <translation>
            <numerusform>{n} fallo técnico</numerusform>
            <numerusform>{n} fallos técnicos</numerusform>
        </translation>
    </message>
    <message>
        <source>Among them: {kinds}.</source>
        <translation>Entre ellos: {kinds}.</translation>
    </message>
    <message>
        <source>The beats were found anew from {lead}.</source>
        <translation>Los latidos se detectaron de nuevo en {lead}.</translation>
    </message>
    <message>
        <source>Beats edited by hand: {added} added, {moved} moved, {deleted} deleted.</source>
        <translation>Latidos editados a mano. Añadidos: {added}; movidos: {moved}; eliminados: {deleted}.</translation>
    </message>
    <message>
        <source>Marked by hand as noise: {length}.</source>
        <translation>Marcado a mano como ruido: {length}.</translation>
    </message>
    <message>
        <source>No gaps.</source>
        <translation>Sin huecos.</translation>
    </message>
    <message>
        <source>Gaps: {count}, lasting {length} in all ({share} % of the time).</source>
        <translation>Huecos: {count}, de {length} en total ({share} % del tiempo).</translation>
    </message>
    <message>
        <source>under 0.1</source>
        <translation>menos de 0,1</translation>
    </message>
    <message>
        <source>possible stress onsets: {count}</source>
        <translation>posibles inicios de estrés: {count}</translation>
    </message>
    <message>
        <source>possible stress onset at {times}</source>
        <translation>posible inicio de estrés en {times}</translation>
    </message>
    <message>
        <source>gap: no beats</source>
        <translation>hueco: sin latidos</translation>
    </message>
    <message>
        <source>beat left out</source>
        <translation>latido excluido</translation>
    </message>
    <message>
        <source>artifact, left out</source>
        <translation>artefacto, excluido</translation>
    </message>
    <message>
        <source>overruled by a person</source>
        <translation>reclasificado a mano</translation>
    </message>
    <message>
        <source>An onset is a lasting quickening with less variation. Moving or standing up can cause one too.</source>
        <translation>Un inicio es una aceleración sostenida con menos variación. Moverse o levantarse también puede causarlo.</translation>
    </message>
    <message numerus="yes">
        <source>The first of {n} marker:</source>
        <comment>The first of {n} markers:</comment>
        <translation>
            <numerusform>La primera de {n} marca:</numerusform>
            <numerusform>Las primeras de {n} marcas:</numerusform>
        </translation>
    </message>
    <message>
        <source>Markers:</source>
        <translation>Marcas:</translation>
    </message>
    <message>
        <source>In beats a minute. The line is the mean; the band spans the slowest and quickest beats.</source>
        <translation>En latidos por minuto. La línea es la media; la franja va de los latidos más lentos a los más rápidos.</translation>
    </message>
    <message>
        <source>Beat by beat, in beats a minute. At rest it tends to rise and fall with the breath.</source>
        <translation>Latido a latido, en latidos por minuto. En reposo tiende a subir y bajar con la respiración.</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Frec. cardíaca</translation>
    </message>
    <message>
        <source>No interval could be used.</source>
        <translation>No se pudo usar ningún intervalo.</translation>
    </message>
    <message>
        <source>With http:// anyone on the network can read the sessions and the token; use https://, or allow unencrypted sending.</source>
        <translation>Con http://, cualquiera en la red puede leer las sesiones y el token; usa https:// o permite el envío sin cifrar.</translation>
    </message>
    <message>
        <source>The token is missing or mistyped; paste it as the archive gave it.</source>
        <translation>Falta el token o está mal escrito; pégalo tal como lo dio el repositorio.</translation>
    </message>
    <message>
        <source>That is not an archive&apos;s address; give one like https://archive.example:8642.</source>
        <translation>Esa no es la dirección de un repositorio; escribe una como https://archive.example:8642.</translation>
    </message>
    <message>
        <source>Nothing goes to the clinic archive, since {path} cannot be read; enter the address and token again.</source>
        <translation>No se envía nada al repositorio de la clínica porque no se puede leer {path}; vuelve a escribir la dirección y el token.</translation>
    </message>
    <message>
        <source>{path} cannot be removed ({reason}); remove it yourself.</source>
        <translation>No se puede eliminar {path} ({reason}); elimínalo a mano.</translation>
    </message>
    <message>
        <source>This token can only read; ask for a read-write one.</source>
        <translation>Este token es de solo lectura; pide uno de lectura y escritura.</translation>
    </message>
    <message>
        <source>The archive does not accept this token; ask for a new read-write one.</source>
        <translation>El repositorio no acepta este token; pide uno nuevo de lectura y escritura.</translation>
    </message>
    <message>
        <source>No encrypted connection could be made; check that the archive&apos;s address begins with https.</source>
        <translation>No se pudo establecer una conexión cifrada; comprueba que la dirección del repositorio empiece por https.</translation>
    </message>
    <message>
        <source>The archive does not answer; check the network, the address, and that it is running.</source>
        <translation>El repositorio no responde; comprueba la red, la dirección y que esté en marcha.</translation>
    </message>
    <message>
        <source>That address redirects to another; enter the archive&apos;s own address.</source>
        <translation>Esa dirección redirige a otra; escribe la del propio repositorio.</translation>
    </message>
    <message>
        <source>This archive can only receive; ask whoever runs it to update Heartide there.</source>
        <translation>Este repositorio solo puede recibir; pide a quien lo administra que actualice Heartide allí.</translation>
    </message>
    <message>
        <source>That has been deleted from the archive; search again.</source>
        <translation>Eso se eliminó del repositorio; vuelve a buscar.</translation>
    </message>
    <message>
        <source>The archive&apos;s answer cannot be read; check the address, or update Heartide.</source>
        <translation>No se puede leer la respuesta del repositorio; comprueba la dirección o actualiza Heartide.</translation>
    </message>
    <message>
        <source>The archive&apos;s certificate is not trusted ({reason}); check the address, or choose the clinic&apos;s certificate file.</source>
        <translation>El certificado del repositorio no es de confianza ({reason}); comprueba la dirección o elige el archivo de certificado de la clínica.</translation>
    </message>
    <message>
        <source>{path} cannot be read as a certificate; choose the clinic&apos;s PEM file.</source>
        <translation>{path} no se puede leer como certificado; elige el archivo PEM de la clínica.</translation>
    </message>
    <message>
        <source>What answers there is not a Heartide archive (HTTP {status}); check the address.</source>
        <translation>Lo que responde ahí no es un repositorio de Heartide (HTTP {status}); comprueba la dirección.</translation>
    </message>
    <message>
        <source>The archive gave error {status} and no reason; ask whoever runs it.</source>
        <translation>El repositorio dio el error {status} sin motivo; consulta a quien lo administra.</translation>
    </message>
    <message>
        <source>At {size} MB it is over the archive&apos;s limit of {limit} MB; ask for the limit to be raised.</source>
        <translation>Con {size} MB supera el límite del repositorio, de {limit} MB; pide que lo aumenten.</translation>
    </message>
    <message>
        <source>Another Heartide is sending these sessions now; let it finish.</source>
        <translation>Otro Heartide está enviando estas sesiones; deja que termine.</translation>
    </message>
    <message>
        <source>{folder} cannot be written ({reason}); check its space and permissions.</source>
        <translation>No se puede escribir en {folder} ({reason}); comprueba el espacio y los permisos.</translation>
    </message>
    <message>
        <source>There is no session to send yet; practise first.</source>
        <translation>Aún no hay sesiones que enviar; practica primero.</translation>
    </message>
    <message>
        <source>That session had no sensor, and so no beats; export it as JSON or a summary.</source>
        <translation>Esa sesión no tuvo sensor y no tiene latidos; expórtala como JSON o como resumen.</translation>
    </message>
    <message>
        <source>{target} is a Heartide backup; choose another name for the export.</source>
        <translation>{target} es una copia de seguridad de Heartide; elige otro nombre para exportar.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong ({error}); the details are in {path}.</source>
        <translation>Ocurrió un error inesperado ({error}); los detalles están en {path}.</translation>
    </message>
    <message>
        <source>There is no programme {name!r}; give a .toml file, or one of {choices}.</source>
        <translation>No existe el programa {name!r}; indica un archivo .toml o uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>The programme</source>
        <translation>El programa</translation>
    </message>
    <message>
        <source>The programme is too large to save; shorten its instructions.</source>
        <translation>El programa es demasiado grande para guardarlo; acorta sus instrucciones.</translation>
    </message>
    <message>
        <source>{path} cannot be deleted ({reason}); check its permissions.</source>
        <translation>No se puede eliminar {path} ({reason}); comprueba sus permisos.</translation>
    </message>
    <message>
        <source>{folder} cannot be written ({reason}); check its permissions.</source>
        <translation>No se puede escribir en {folder} ({reason}); comprueba sus permisos.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}), so the defaults are in use and changes are not saved; check its permissions.</source>
        <translation>No se puede leer {path} ({reason}), así que se usan los valores predeterminados y no se guardan los cambios; comprueba sus permisos.</translation>
    </message>
    <message>
        <source>{path} has a mistake near line {line}, so only the settings that could be read are in use; correct it, or change any setting, which keeps this file as {copy}.</source>
        <translation>{path} tiene un error cerca de la línea {line}, así que solo se usan los ajustes que se pudieron leer; corrígelo o cambia cualquier ajuste, y este archivo se conservará como {copy}.</translation>
    </message>
    <message>
        <source>{path} holds no usable value for {settings}, so the default is in use; correct or remove it there.</source>
        <translation>{path} no tiene un valor válido para {settings}, así que se usa el predeterminado; corrígelo o quítalo allí.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth; leave out --signal.</source>
        <translation>Heartide no lee ondas de pulso por Bluetooth; omite --signal.</translation>
    </message>
    <message>
        <source>Heartide reads no pulse wave over Bluetooth.</source>
        <translation>Heartide no lee ondas de pulso por Bluetooth.</translation>
    </message>
    <message>
        <source>A board&apos;s --signal is that of its heart sensor; give a breath sensor as --breath.</source>
        <translation>En una placa, --signal es la señal del sensor cardíaco; indica el sensor respiratorio con --breath.</translation>
    </message>
    <message>
        <source>A board&apos;s signal is that of its heart sensor.</source>
        <translation>La señal de una placa es la de su sensor cardíaco.</translation>
    </message>
    <message>
        <source>A belt measures no beats; give it as --breath, beside a source of beats.</source>
        <translation>Un cinturón no mide latidos; indícalo con --breath, junto a una fuente de latidos.</translation>
    </message>
    <message>
        <source>A belt measures no beats; connect a heart sensor beside it.</source>
        <translation>Un cinturón no mide latidos; conecta también un sensor cardíaco.</translation>
    </message>
    <message>
        <source>That session has no beats to replay; choose another.</source>
        <translation>Esa sesión no tiene latidos que reproducir; elige otra.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; write belt, belt:NAME, serial:PORT or sim.</source>
        <translation>«{name}» no es un sensor respiratorio; escribe belt, belt:NAME, serial:PORT o sim.</translation>
    </message>
    <message>
        <source>“{name}” is no breath sensor; choose one from the list of sensors.</source>
        <translation>«{name}» no es un sensor respiratorio; elige uno de la lista de sensores.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; name yours, as ble or serial:PORT.</source>
        <translation>Aquí aún no se ha usado ningún sensor; indica el tuyo, como ble o serial:PORT.</translation>
    </message>
    <message>
        <source>No sensor has been used here yet; choose yours in the list of sensors, and check it from there.</source>
        <translation>Aquí aún no se ha usado ningún sensor; elige el tuyo en la lista de sensores y compruébalo desde allí.</translation>
    </message>
    <message>
        <source>No port was named; write serial:PORT with one from `heartide devices`.</source>
        <translation>No se indicó ningún puerto; escribe serial:PORT con uno de `heartide devices`.</translation>
    </message>
    <message>
        <source>No port was named; choose one from the list of sensors.</source>
        <translation>No se indicó ningún puerto; elige uno de la lista de sensores.</translation>
    </message>
    <message>
        <source>The recording of the breath has ended.</source>
        <translation>El registro de la respiración ha terminado.</translation>
    </message>
    <message>
        <source>Session {session} was saved.</source>
        <translation>Se guardó la sesión {session}.</translation>
    </message>
    <message>
        <source>Saving works again, and no beat was lost.</source>
        <translation>Ya se puede guardar de nuevo, y no se perdió ningún latido.</translation>
    </message>
    <message>
        <source>New sessions wait beside it, and are added when they can be.</source>
        <translation>Las sesiones nuevas esperan aparte y se añadirán cuando sea posible.</translation>
    </message>
    <message>
        <source>The folder {folder} is on a full disk; training goes on, and the beats are held in memory and saved once you have put that right.</source>
        <translation>La carpeta {folder} está en un disco lleno; el entrenamiento sigue, y los latidos quedan en memoria y se guardarán cuando lo resuelvas.</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be written ({reason}); training goes on, and the beats are held in memory and saved once you have put that right.</source>
        <translation>No se puede escribir en la carpeta {folder} ({reason}); el entrenamiento sigue, y los latidos quedan en memoria y se guardarán cuando lo resuelvas.</translation>
    </message>
    <message>
        <source>The recording has ended.</source>
        <translation>El registro ha terminado.</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>Columna {number}</translation>
    </message>
    <message>
        <source>The file&apos;s columns</source>
        <translation>Columnas del archivo</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>There are no columns to draw.</source>
        <translation>No hay columnas que dibujar.</translation>
    </message>
    <message>
        <source>{shown} of {count} columns are drawn. Choose another to see it.</source>
        <translation>Se dibujan {shown} de {count} columnas. Elige otra para verla.</translation>
    </message>
    <message>
        <source>The first rows of each column.</source>
        <translation>Las primeras filas de cada columna.</translation>
    </message>
    <message>
        <source>Intervals found</source>
        <translation>Intervalos hallados</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>The first beats</source>
        <translation>Los primeros latidos</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Latido</translation>
    </message>
    <message numerus="yes">
        <source>Leave out this and {n} more</source>
        <comment>Leave out this and {n} more</comment>
        <translation>
            <numerusform>Omitir este y {n} más</numerusform>
            <numerusform>Omitir este y {n} más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n:,} beat</source>
        <comment>{n:,} beats</comment>
        <translation>
            <numerusform>{n:,} latido</numerusform>
            <numerusform>{n:,} latidos</numerusform>
        </translation>
    </message>
    <message>
        <source>Sessions added: {count}.</source>
        <translation>Sesiones añadidas: {count}.</translation>
    </message>
    <message>
        <source>Already in the library: {count}.</source>
        <translation>Ya en la biblioteca: {count}.</translation>
    </message>
    <message>
        <source>Files left out: {count}.</source>
        <translation>Archivos omitidos: {count}.</translation>
    </message>
    <message>
        <source>Other files, without beats: {count}.</source>
        <translation>Otros archivos, sin latidos: {count}.</translation>
    </message>
    <message>
        <source>Cancelled. Files not read: {count}.</source>
        <translation>Cancelado. Archivos sin leer: {count}.</translation>
    </message>
    <message>
        <source>{name} was left out; open it again to say how it is read.</source>
        <translation>Se omitió {name}; vuelve a abrirlo para indicar cómo leerlo.</translation>
    </message>
    <message>
        <source>What belongs to {name} stays theirs.</source>
        <translation>Lo que es de {name} sigue siendo suyo.</translation>
    </message>
    <message>
        <source>Heart rate over time</source>
        <translation>Evolución del pulso</translation>
    </message>
    <message>
        <source>Time gone</source>
        <translation>Tiempo transcurrido</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>No existe el puerto {port}; conecta la placa, o corrige el puerto en la configuración del quiosco.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; replug it, or correct the port in the kiosk&apos;s set-up.</source>
        <translation>{port} no funciona como puerto serie; vuelve a conectarlo, o corrige el puerto en la configuración del quiosco.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} envía una forma de onda, no intervalos; quita «signal» de la configuración del quiosco.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; take “signal” out of the kiosk&apos;s set-up.</source>
        <translation>{port} envía intervalos, no una forma de onda; quita «signal» de la configuración del quiosco.</translation>
    </message>
    <message>
        <source>A kiosk cannot replay a recording; give it a sensor or the simulator.</source>
        <translation>Un quiosco no puede reproducir un registro; dale un sensor o el simulador.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}. To heal it, choose File &gt; Restore from a backup, which lists the automatic backups.</source>
        <translation>La biblioteca tiene daños en {names}. Para repararla, elige Archivo &gt; Restaurar una copia, que muestra las copias automáticas.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session is corrected.</source>
        <comment>{n} sessions are corrected.</comment>
        <translation>
            <numerusform>Se corrigió {n} sesión.</numerusform>
            <numerusform>Se corrigieron {n} sesiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Guardar el informe</translation>
    </message>
    <message>
        <source>The selected range</source>
        <translation>El tramo seleccionado</translation>
    </message>
    <message>
        <source>A progress report needs a person; give the sessions one in Review.</source>
        <translation>Un informe de progreso necesita una persona; asígnale las sesiones en Revisar.</translation>
    </message>
    <message>
        <source>Intervals and Central Index over time</source>
        <translation>Evolución de los intervalos y el Central Index</translation>
    </message>
    <message>
        <source>The sensor&apos;s waveform, with its beats marked</source>
        <translation>La señal del sensor, con los latidos marcados</translation>
    </message>
    <message>
        <source>How do you feel?</source>
        <translation>¿Cómo te sientes?</translation>
    </message>
    <message>
        <source>The fetch was stopped; fetch again for the rest.</source>
        <translation>Se detuvo la descarga; repítela para traer el resto.</translation>
    </message>
    <message numerus="yes">
        <source>{n} session is filed under someone else at this desk, and stays there.</source>
        <comment>{n} sessions are filed under someone else at this desk, and stay there.</comment>
        <translation>
            <numerusform>{n} sesión figura a nombre de otra persona en este puesto, y ahí se queda.</numerusform>
            <numerusform>{n} sesiones figuran a nombre de otra persona en este puesto, y ahí se quedan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session.</source>
        <comment>{n} sessions.</comment>
        <translation>
            <numerusform>{n} sesión.</numerusform>
            <numerusform>{n} sesiones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Their details and their {n} session are erased for good, from the library and its automatic backups. Your own backups, exported files and a clinic archive are not touched.</source>
        <comment>Their details and their {n} sessions are erased for good, from the library and its automatic backups. Your own backups, exported files and a clinic archive are not touched.</comment>
        <translation>
            <numerusform>Sus datos y {n} sesión suya se borran para siempre de la biblioteca y de sus copias automáticas. No se tocan tus propias copias, los archivos exportados ni el repositorio de la clínica.</numerusform>
            <numerusform>Sus datos y sus {n} sesiones se borran para siempre de la biblioteca y de sus copias automáticas. No se tocan tus propias copias, los archivos exportados ni el repositorio de la clínica.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{name}, {n} session</source>
        <comment>{name}, {n} sessions</comment>
        <translation>
            <numerusform>{name}, {n} sesión</numerusform>
            <numerusform>{name}, {n} sesiones</numerusform>
        </translation>
    </message>
    <message>
        <source>The two are one person, {name}.</source>
        <translation>Ahora son una sola persona, {name}.</translation>
    </message>
    <message>
        <source>Only this desk&apos;s people are merged.</source>
        <translation>Solo se fusionan las personas de este puesto.</translation>
    </message>
    <message>
        <source>Their sessions move in the archive too, but both names stay there until merged there.</source>
        <translation>Sus sesiones también se mueven en el repositorio, pero ambos nombres siguen allí hasta que se fusionen en él.</translation>
    </message>
    <message>
        <source>Merge two people?</source>
        <translation>¿Fusionar dos personas?</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>hueco</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>{stage}, no feedback</source>
        <translation>{stage}, sin feedback</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Onset by the spectrum</source>
        <translation>Inicio según el espectro</translation>
    </message>
    <message>
        <source>Possible stress onset</source>
        <translation>Posible inicio de estrés</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>{name}, from</source>
        <translation>{name}, desde</translation>
    </message>
    <message>
        <source>{name}, to</source>
        <translation>{name}, hasta</translation>
    </message>
    <message>
        <source>Time from the R peak</source>
        <translation>Tiempo desde el pico R</translation>
    </message>
    <message>
        <source>The averaged beat, with its QRS onset, J point and T end</source>
        <translation>El latido promedio, con el inicio del QRS, el punto J y el fin de T</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Resp.</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Breath, estimated</source>
        <translation>Respiración estimada</translation>
    </message>
    <message>
        <source>Breath, measured</source>
        <translation>Respiración medida</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restablecer la vista</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar la imagen</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>Guardar como PNG…</translation>
    </message>
    <message>
        <source>Save as SVG…</source>
        <translation>Guardar como SVG…</translation>
    </message>
    <message>
        <source>Save the data as CSV…</source>
        <translation>Guardar los datos como CSV…</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>Guardar el gráfico</translation>
    </message>
    <message>
        <source>Coupling of the ECG&apos;s intervals over time</source>
        <translation>Evolución del acoplamiento de los intervalos del ECG</translation>
    </message>
    <message>
        <source>Run histogram</source>
        <translation>Histograma de rachas</translation>
    </message>
    <message>
        <source>Length in beats</source>
        <translation>Longitud en latidos</translation>
    </message>
    <message>
        <source>{name}: {value}, above the scale</source>
        <translation>{name}: {value}, por encima de la escala</translation>
    </message>
    <message>
        <source>{name}: {value}, below the scale</source>
        <translation>{name}: {value}, por debajo de la escala</translation>
    </message>
    <message>
        <source>{name}: {value}</source>
        <translation>{name}: {value}</translation>
    </message>
    <message>
        <source>Spectrum of the intervals</source>
        <translation>Espectro de los intervalos</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>None in these weeks.</source>
        <translation>Nada en estas semanas.</translation>
    </message>
    <message>
        <source>Time in practice, with a sensor or without. Pauses, rests and tests are left out.</source>
        <translation>Tiempo de práctica, con sensor o sin él. No cuentan pausas, reposos ni pruebas.</translation>
    </message>
    <message>
        <source>Your own answers before and after practice, from 1, bad, to 5, great.</source>
        <translation>Tus respuestas antes y después de practicar, de 1, mal, a 5, genial.</translation>
    </message>
    <message>
        <source>{day}. Ring: before. Dot: after.</source>
        <translation>{day}. Aro: antes. Punto: después.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Minutes practised</source>
        <translation>Minutos de práctica</translation>
    </message>
    <message>
        <source>Week of {day}</source>
        <translation>Semana del {day}</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>How you felt</source>
        <translation>Cómo te sentiste</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Usual range, from</source>
        <translation>Rango habitual, desde</translation>
    </message>
    <message>
        <source>Usual range, to</source>
        <translation>Rango habitual, hasta</translation>
    </message>
    <message>
        <source>Base ({count})</source>
        <translation>Base ({count})</translation>
    </message>
    <message>
        <source>Cluster {number} ({count}), {distance} away</source>
        <translation>Grupo {number} ({count}), a {distance}</translation>
    </message>
    <message>
        <source>Averaged beat, over its spread</source>
        <translation>Latido promedio, sobre su dispersión</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Armónico</translation>
    </message>
    <message>
        <source>Each harmonic, over their mean</source>
        <translation>Cada armónico, respecto a la media</translation>
    </message>
    <message>
        <source>Amplitude, over its mean</source>
        <translation>Amplitud, respecto a su media</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Grupo</translation>
    </message>
    <message numerus="yes">
        <source>{n} ECG is in the base cluster.</source>
        <comment>All {n} ECGs are in the base cluster.</comment>
        <translation>
            <numerusform>{n} ECG está en el grupo base.</numerusform>
            <numerusform>Los {n} ECG están en el grupo base.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the base cluster: {base} of {n} ECG. Other clusters: {others}.</source>
        <comment>In the base cluster: {base} of {n} ECGs. Other clusters: {others}.</comment>
        <translation>
            <numerusform>En el grupo base: {base} de {n} ECG. Otros grupos: {others}.</numerusform>
            <numerusform>En el grupo base: {base} de {n} ECG. Otros grupos: {others}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Practised on {done} of {n} day: {minutes} of {planned} min.</source>
        <comment>Practised on {done} of {n} days: {minutes} of {planned} min.</comment>
        <translation>
            <numerusform>Práctica en {done} de {n} día: {minutes} de {planned} min.</numerusform>
            <numerusform>Práctica en {done} de {n} días: {minutes} de {planned} min.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} week</source>
        <comment>{n} weeks</comment>
        <translation>
            <numerusform>{n} semana</numerusform>
            <numerusform>{n} semanas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} damaged session is not counted. Review names it.</source>
        <comment>{n} damaged sessions are not counted. Review names them.</comment>
        <translation>
            <numerusform>No se cuenta {n} sesión dañada. Revisar indica cuál.</numerusform>
            <numerusform>No se cuentan {n} sesiones dañadas. Revisar indica cuáles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} visit</source>
        <comment>{n} visits</comment>
        <translation>
            <numerusform>{n} visita</numerusform>
            <numerusform>{n} visitas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} session at home</source>
        <comment>{n} sessions at home</comment>
        <translation>
            <numerusform>{n} sesión en casa</numerusform>
            <numerusform>{n} sesiones en casa</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} assessment</source>
        <comment>{n} assessments</comment>
        <translation>
            <numerusform>{n} evaluación</numerusform>
            <numerusform>{n} evaluaciones</numerusform>
        </translation>
    </message>
    <message>
        <source>A fresh week. A few quiet minutes count, whenever they suit you.</source>
        <translation>Semana nueva. Unos minutos tranquilos cuentan, cuando te venga bien.</translation>
    </message>
    <message numerus="yes">
        <source>This week you have practised {time} on {n} day.</source>
        <comment>This week you have practised {time} on {n} days.</comment>
        <translation>
            <numerusform>Esta semana has practicado {time} en {n} día.</numerusform>
            <numerusform>Esta semana has practicado {time} en {n} días.</numerusform>
        </translation>
    </message>
    <message>
        <source>Single days go up and down. The weeks tell more.</source>
        <translation>Los días sueltos suben y bajan. Las semanas dicen más.</translation>
    </message>
    <message numerus="yes">
        <source>{n} day</source>
        <comment>{n} days</comment>
        <translation>
            <numerusform>{n} día</numerusform>
            <numerusform>{n} días</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Over this week: {time} on {days}.</source>
        <comment>Over these {n} weeks: {time} on {days}.</comment>
        <translation>
            <numerusform>En esta semana: {time} en {days}.</numerusform>
            <numerusform>En estas {n} semanas: {time} en {days}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Week of {day}. Your usual is {range} minute.</source>
        <comment>Week of {day}. Your usual is {range} minutes.</comment>
        <translation>
            <numerusform>Semana del {day}. Lo habitual: {range} minuto.</numerusform>
            <numerusform>Semana del {day}. Lo habitual: {range} minutos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Week of {day}. Your range needs {n} earlier week.</source>
        <comment>Week of {day}. Your range needs {n} earlier weeks.</comment>
        <translation>
            <numerusform>Semana del {day}. Tu rango requiere {n} semana previa.</numerusform>
            <numerusform>Semana del {day}. Tu rango requiere {n} semanas previas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whole session</source>
        <translation>Toda la sesión</translation>
    </message>
    <message numerus="yes">
        <source>{day}. Your range needs {n} earlier morning.</source>
        <comment>{day}. Your range needs {n} earlier mornings.</comment>
        <translation>
            <numerusform>{day}. Tu rango requiere {n} mañana previa.</numerusform>
            <numerusform>{day}. Tu rango requiere {n} mañanas previas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{day}. Your range needs {n} earlier session.</source>
        <comment>{day}. Your range needs {n} earlier sessions.</comment>
        <translation>
            <numerusform>{day}. Tu rango requiere {n} sesión previa.</numerusform>
            <numerusform>{day}. Tu rango requiere {n} sesiones previas.</numerusform>
        </translation>
    </message>
    <message>
        <source>{day}. Above your usual {range}.</source>
        <translation>{day}. Más de lo habitual ({range}).</translation>
    </message>
    <message>
        <source>{day}. Below your usual {range}; days differ.</source>
        <translation>{day}. Menos de lo habitual ({range}); los días varían.</translation>
    </message>
    <message>
        <source>{day}. Within your usual {range}.</source>
        <translation>{day}. Dentro de lo habitual ({range}).</translation>
    </message>
    <message>
        <source>Before: {before}, after: {after}.</source>
        <translation>Antes: {before}; después: {after}.</translation>
    </message>
    <message numerus="yes">
        <source>You felt better after {better} of {n} rated session.</source>
        <comment>You felt better after {better} of {n} rated sessions.</comment>
        <translation>
            <numerusform>Te sentiste mejor tras {better} de {n} sesión valorada.</numerusform>
            <numerusform>Te sentiste mejor tras {better} de {n} sesiones valoradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each dot is a session; choose one to open it.</source>
        <translation>Cada punto es una sesión; elige uno para abrirla.</translation>
    </message>
    <message>
        <source>A hollow score has a caution.</source>
        <translation>Un punto vacío tiene una advertencia.</translation>
    </message>
    <message>
        <source>The band is your own usual range.</source>
        <translation>La franja es tu rango habitual.</translation>
    </message>
    <message numerus="yes">
        <source>{n} simulated or replayed</source>
        <comment>{n} simulated or replayed</comment>
        <translation>
            <numerusform>{n} simulada o reproducida</numerusform>
            <numerusform>{n} simuladas o reproducidas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} without a usable date</source>
        <comment>{n} without a usable date</comment>
        <translation>
            <numerusform>{n} sin fecha válida</numerusform>
            <numerusform>{n} sin fecha válida</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} with no practice or clean rest</source>
        <comment>{n} with no practice or clean rest</comment>
        <translation>
            <numerusform>{n} sin práctica ni reposo limpio</numerusform>
            <numerusform>{n} sin práctica ni reposo limpio</numerusform>
        </translation>
    </message>
    <message>
        <source>Sessions left out: {list}.</source>
        <translation>Sesiones excluidas: {list}.</translation>
    </message>
    <message>
        <source>Progress needs a session of practice, or a dated resting reading of 1 to 10 minutes.</source>
        <translation>Progreso necesita una sesión de práctica o una lectura en reposo, con fecha, de 1 a 10 minutos.</translation>
    </message>
    <message>
        <source>Your sessions so far were simulated or replayed, and those stay out of Progress.
Practise, with a sensor or without, and your own minutes will gather here.</source>
        <translation>Hasta ahora tus sesiones fueron simuladas o reproducidas, y esas no entran en Progreso.
Practica, con sensor o sin él, y tus minutos se irán sumando aquí.</translation>
    </message>
    <message>
        <source>Practise, and your minutes will gather here day by day. A sensor adds your scores.
You can also drop files of resting readings on this window.</source>
        <translation>Practica y tus minutos se irán sumando aquí día a día. Un sensor añade tus puntuaciones.
También puedes arrastrar a esta ventana archivos de lecturas en reposo.</translation>
    </message>
    <message numerus="yes">
        <source>{n} minute</source>
        <comment>{n} minutes</comment>
        <translation>
            <numerusform>{n} minuto</numerusform>
            <numerusform>{n} minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>under a minute</source>
        <translation>menos de un minuto</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} a {high}</translation>
    </message>
    <message>
        <source>Trend index of each recording</source>
        <translation>Índice de tendencia de cada registro</translation>
    </message>
    <message>
        <source>Below 1: nearer the young shape. Big dots weigh more. Dotted: the mean.</source>
        <translation>Bajo 1: más cerca de la forma joven. Los puntos grandes pesan más. Punteada: la media.</translation>
    </message>
    <message>
        <source>Trend index</source>
        <translation>Índice de tendencia</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsión</translation>
    </message>
    <message>
        <source>Forecast band</source>
        <translation>Franja de previsión</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>{coverage:.0f} % band: {low:.2f} to {high:.2f}</source>
        <translation>Franja del {coverage:.0f} %: {low:.2f} a {high:.2f}</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Show all recordings</source>
        <translation>Mostrar todos los registros</translation>
    </message>
    <message>
        <source>A spectrum shape’s distance from a young group’s, over that from an old group’s.</source>
        <translation>La distancia de una forma espectral a la de un grupo joven, dividida por su distancia a la de un grupo mayor.</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message numerus="yes">
        <source>{mean:.2f} from one ECG</source>
        <comment>Mean {mean:.2f}, from {n} ECGs</comment>
        <translation>
            <numerusform>{mean:.2f}, de un ECG</numerusform>
            <numerusform>Media {mean:.2f}, de {n} ECG</numerusform>
        </translation>
    </message>
    <message>
        <source>No ECGs</source>
        <translation>Sin ECG</translation>
    </message>
    <message>
        <source>No ECG was recorded on these days. Choose others, or All.</source>
        <translation>No se registró ningún ECG en estos días. Elige otros, o Todo.</translation>
    </message>
    <message>
        <source>Record or import an ECG, and its index appears here.</source>
        <translation>Registra o importa un ECG y su índice aparecerá aquí.</translation>
    </message>
    <message>
        <source>The latest recording’s own index.</source>
        <translation>El índice del último registro.</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 horas</translation>
    </message>
    <message>
        <source>The weighted mean of the last 24 hours.</source>
        <translation>La media ponderada de las últimas 24 horas.</translation>
    </message>
    <message>
        <source>4 days</source>
        <translation>4 días</translation>
    </message>
    <message>
        <source>The weighted mean of the last 4 days.</source>
        <translation>La media ponderada de los últimos 4 días.</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 días</translation>
    </message>
    <message>
        <source>The weighted mean of the last 7 days.</source>
        <translation>La media ponderada de los últimos 7 días.</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 días</translation>
    </message>
    <message>
        <source>The weighted mean of the last 30 days.</source>
        <translation>La media ponderada de los últimos 30 días.</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>The weighted mean of every recording.</source>
        <translation>La media ponderada de todos los registros.</translation>
    </message>
    <message numerus="yes">
        <source>Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), from a line through {n} day.</source>
        <comment>Forecast for {day}: {index:.2f} ({coverage:.0f} % band {low:.2f} to {high:.2f}), from a line through {n} days.</comment>
        <translation>
            <numerusform>Previsión para el {day}: {index:.2f} (franja del {coverage:.0f} %: {low:.2f} a {high:.2f}), según una recta por {n} día.</numerusform>
            <numerusform>Previsión para el {day}: {index:.2f} (franja del {coverage:.0f} %: {low:.2f} a {high:.2f}), según una recta por {n} días.</numerusform>
        </translation>
    </message>
    <message>
        <source>Built-in references: LUDB (Kalyakulina et al.), {young} people aged up to 35 and {old} aged 60 or more. Research only: hospital patients and one lead (I), so it tells neither your age nor your health.</source>
        <translation>Referencias incluidas: LUDB (Kalyakulina et al.), {young} personas de hasta 35 años y {old} de 60 o más. Solo para investigación: pacientes de hospital y una derivación (I), así que no indica tu edad ni tu salud.</translation>
    </message>
    <message>
        <source>Your own references: {young} in “{young_name}” and {old} in “{old_name}”. Research only: it holds for their lead alone, and tells neither your age nor your health.</source>
        <translation>Tus referencias: {young} en «{young_name}» y {old} en «{old_name}». Solo para investigación: vale solo para su derivación y no indica tu edad ni tu salud.</translation>
    </message>
    <message>
        <source>Welch</source>
        <translation>Welch</translation>
    </message>
    <message>
        <source>Autoregression</source>
        <translation>Autorregresión</translation>
    </message>
    <message>
        <source>Kubios&apos;s settings</source>
        <translation>Ajustes de Kubios</translation>
    </message>
    <message>
        <source>Detrended, λ {value:g}</source>
        <translation>Sin tendencia, λ {value:g}</translation>
    </message>
    <message>
        <source>order {order}</source>
        <translation>orden {order}</translation>
    </message>
    <message>
        <source>{seconds:g} s window</source>
        <translation>ventana de {seconds:g} s</translation>
    </message>
    <message>
        <source>Kubios&apos;s windows</source>
        <translation>ventanas de Kubios</translation>
    </message>
    <message>
        <source>own bands</source>
        <translation>bandas propias</translation>
    </message>
    <message>
        <source>own DFA boxes</source>
        <translation>cajas DFA propias</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medida</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>estimada</translation>
    </message>
    <message>
        <source>Zoom in to see the breath.</source>
        <translation>Acerca la vista para ver la respiración.</translation>
    </message>
    <message>
        <source>No breath could be read here.</source>
        <translation>Aquí no se pudo leer la respiración.</translation>
    </message>
    <message>
        <source>Beat {number} at {time}</source>
        <translation>Latido {number} en {time}</translation>
    </message>
    <message>
        <source>No interval, as no beat is known before it</source>
        <translation>Sin intervalo: no se conoce un latido anterior</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, left out: {reason}</source>
        <translation>{interval:.0f} ms, excluido: {reason}</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, kept by hand</source>
        <translation>{interval:.0f} ms, conservado a mano</translation>
    </message>
    <message>
        <source>{interval:.0f} ms, normal</source>
        <translation>{interval:.0f} ms, normal</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruido</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Onda de pulso</translation>
    </message>
    <message>
        <source>Breathing</source>
        <translation>Respiración</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Movimiento</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Tachogram</source>
        <translation>Tacograma</translation>
    </message>
    <message>
        <source>The intervals of {side}</source>
        <translation>Los intervalos de {side}</translation>
    </message>
    <message>
        <source>By chance alone, one test in twenty or more gives p below 0.05.</source>
        <translation>Solo por azar, una de cada veinte pruebas, o más, da p menor que 0,05.</translation>
    </message>
    <message numerus="yes">
        <source>Mann–Whitney on {n} block of A against {of_b} of B, each {seconds:g} s long.</source>
        <comment>Mann–Whitney on {n} blocks of A against {of_b} of B, each {seconds:g} s long.</comment>
        <translation>
            <numerusform>Mann–Whitney con {n} bloque de A frente a {of_b} de B, de {seconds:g} s cada uno.</numerusform>
            <numerusform>Mann–Whitney con {n} bloques de A frente a {of_b} de B, de {seconds:g} s cada uno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wilcoxon on {n} pair.</source>
        <comment>Wilcoxon on {n} pairs.</comment>
        <translation>
            <numerusform>Wilcoxon con {n} par.</numerusform>
            <numerusform>Wilcoxon con {n} pares.</numerusform>
        </translation>
    </message>
    <message>
        <source>Chance alone seldom gives such a difference.</source>
        <translation>El azar por sí solo rara vez da una diferencia así.</translation>
    </message>
    <message>
        <source>Chance alone could give this difference.</source>
        <translation>El azar por sí solo podría dar esta diferencia.</translation>
    </message>
    <message>
        <source>negligible</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>small</source>
        <translation>pequeño</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>mediano</translation>
    </message>
    <message>
        <source>large</source>
        <translation>grande</translation>
    </message>
    <message>
        <source>Lag {beats}</source>
        <translation>Retardo {beats}</translation>
    </message>
    <message numerus="yes">
        <source>Slow window: {n} beat</source>
        <comment>Slow window: {n} beats</comment>
        <translation>
            <numerusform>Ventana lenta: {n} latido</numerusform>
            <numerusform>Ventana lenta: {n} latidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Middle window: {n} beat</source>
        <comment>Middle window: {n} beats</comment>
        <translation>
            <numerusform>Ventana media: {n} latido</numerusform>
            <numerusform>Ventana media: {n} latidos</numerusform>
        </translation>
    </message>
    <message>
        <source>The three components over time</source>
        <translation>Evolución de los tres componentes</translation>
    </message>
    <message>
        <source>{component} portrait</source>
        <translation>Retrato: {component}</translation>
    </message>
    <message numerus="yes">
        <source>{n} gap</source>
        <comment>{n} gaps</comment>
        <translation>
            <numerusform>{n} hueco</numerusform>
            <numerusform>{n} huecos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} edit</source>
        <comment>{n} edits</comment>
        <translation>
            <numerusform>{n} edición</numerusform>
            <numerusform>{n} ediciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Measures over time</source>
        <translation>Evolución de las medidas</translation>
    </message>
    <message>
        <source>Spectrogram of the intervals</source>
        <translation>Espectrograma de los intervalos</translation>
    </message>
    <message>
        <source>Spectra of the samples</source>
        <translation>Espectros de las muestras</translation>
    </message>
    <message>
        <source>Poincaré plot of the samples</source>
        <translation>Gráfico de Poincaré de las muestras</translation>
    </message>
    <message>
        <source>Too few good beats to draw: {names}.</source>
        <translation>Muy pocos latidos válidos para dibujar: {names}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat</source>
        <comment>{n} beats</comment>
        <translation>
            <numerusform>{n} latido</numerusform>
            <numerusform>{n} latidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mean of {box} beat</source>
        <comment>Mean of {box} beats</comment>
        <translation>
            <numerusform>Media de {box} latido</numerusform>
            <numerusform>Media de {box} latidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>QRS {qrs} ms · JT {jt} ms · {n} beat</source>
        <comment>QRS {qrs} ms · JT {jt} ms · {n} beats</comment>
        <translation>
            <numerusform>QRS {qrs} ms · JT {jt} ms · {n} latido</numerusform>
            <numerusform>QRS {qrs} ms · JT {jt} ms · {n} latidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} window has no place.</source>
        <comment>{n} windows have no place.</comment>
        <translation>
            <numerusform>{n} ventana no tiene posición.</numerusform>
            <numerusform>{n} ventanas no tienen posición.</numerusform>
        </translation>
    </message>
    <message>
        <source>Functional reserve</source>
        <translation>Reserva funcional</translation>
    </message>
    <message>
        <source>The path through the plane of reserve and tension</source>
        <translation>El recorrido por el plano de reserva y tensión</translation>
    </message>
    <message>
        <source>Functional reserve →</source>
        <translation>Reserva funcional →</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Desde (s)</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Hasta (s)</translation>
    </message>
    <message>
        <source>Heart rate (bpm)</source>
        <translation>Frecuencia cardíaca (lpm)</translation>
    </message>
    <message>
        <source>Stress index</source>
        <translation>Índice de estrés</translation>
    </message>
    <message>
        <source>The model&apos;s parameters</source>
        <translation>Los parámetros del modelo</translation>
    </message>
    <message>
        <source>Raw, drift-free and cleaned spectra</source>
        <translation>Espectros bruto, sin deriva y limpio</translation>
    </message>
    <message>
        <source>Spectrum shape</source>
        <translation>Forma espectral</translation>
    </message>
    <message>
        <source>The model&apos;s signal</source>
        <translation>La señal del modelo</translation>
    </message>
    <message>
        <source>{name} ({number})</source>
        <translation>{name} ({number})</translation>
    </message>
    <message>
        <source>Central Index over the session</source>
        <translation>Central Index durante la sesión</translation>
    </message>
    <message numerus="yes">
        <source>Delete this session?</source>
        <comment>Delete {n} sessions?</comment>
        <translation>
            <numerusform>¿Eliminar esta sesión?</numerusform>
            <numerusform>¿Eliminar {n} sesiones?</numerusform>
        </translation>
    </message>
    <message>
        <source>Portrait of the rhythm, within the breathing guide</source>
        <translation>Retrato del ritmo, dentro de la guía de respiración</translation>
    </message>
    <message>
        <source>Breathing guide</source>
        <translation>Guía de respiración</translation>
    </message>
    <message numerus="yes">
        <source>{n} day so far.</source>
        <comment>{n} days so far.</comment>
        <translation>
            <numerusform>{n} día por ahora.</numerusform>
            <numerusform>{n} días por ahora.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} week ago</source>
        <comment>{n} weeks ago</comment>
        <translation>
            <numerusform>hace {n} semana</numerusform>
            <numerusform>hace {n} semanas</numerusform>
        </translation>
    </message>
    <message>
        <source>You made a start.</source>
        <translation>Diste el primer paso.</translation>
    </message>
    <message numerus="yes">
        <source>You practised for {n} minute.</source>
        <comment>You practised for {n} minutes.</comment>
        <translation>
            <numerusform>Practicaste {n} minuto.</numerusform>
            <numerusform>Practicaste {n} minutos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your heart rate swung {swing:.0f} bpm with each breath.</source>
        <translation>Tu pulso osciló {swing:.0f} lpm con cada respiración.</translation>
    </message>
    <message>
        <source>Your waves were wider than usual.</source>
        <translation>Tus ondas fueron más amplias de lo habitual.</translation>
    </message>
    <message>
        <source>{swing:.0f} bpm with each breath, beside {usual:.0f} of late.</source>
        <translation>{swing:.0f} lpm por respiración, frente a {usual:.0f} últimamente.</translation>
    </message>
    <message>
        <source>Without a sensor there is no score, and the minutes count all the same.</source>
        <translation>Sin sensor no hay puntuación, pero los minutos cuentan igual.</translation>
    </message>
    <message>
        <source>There were too few steady beats to say more. The minutes count.</source>
        <translation>Hubo muy pocos latidos estables para decir más. Los minutos cuentan.</translation>
    </message>
    <message>
        <source>You felt better afterwards.</source>
        <translation>Después te sentiste mejor.</translation>
    </message>
    <message>
        <source>Your best of late: such sessions usually give {usual:.0f} %.</source>
        <translation>Tu mejor resultado reciente: estas sesiones suelen dar {usual:.0f} %.</translation>
    </message>
    <message>
        <source>Your recent sessions of this kind gave about {usual:.0f} %.</source>
        <translation>Tus últimas sesiones de este tipo dieron cerca de {usual:.0f} %.</translation>
    </message>
    <message>
        <source>The index rose from {baseline:.0f} % at rest to {training:.0f} % in training.</source>
        <translation>El índice subió de {baseline:.0f} % en reposo a {training:.0f} % al entrenar.</translation>
    </message>
    <message>
        <source>The index was {baseline:.0f} % at rest and {training:.0f} % in training; days differ.</source>
        <translation>El índice fue de {baseline:.0f} % en reposo y {training:.0f} % al entrenar; los días varían.</translation>
    </message>
    <message>
        <source>The index was much the same at rest and in training: {baseline:.0f} % and {training:.0f} %.</source>
        <translation>El índice fue casi igual en reposo y al entrenar: {baseline:.0f} % y {training:.0f} %.</translation>
    </message>
    <message>
        <source>The index rose from {start:.0f} % at the start to {end:.0f} % at the end.</source>
        <translation>El índice subió de {start:.0f} % al inicio a {end:.0f} % al final.</translation>
    </message>
    <message>
        <source>The index began at {start:.0f} % and ended at {end:.0f} %; it ebbs and flows.</source>
        <translation>El índice empezó en {start:.0f} % y terminó en {end:.0f} %; va y viene.</translation>
    </message>
    <message>
        <source>The index held steady from start to end, near {end:.0f} %.</source>
        <translation>El índice se mantuvo estable de principio a fin, cerca de {end:.0f} %.</translation>
    </message>
    <message>
        <source>The breathing could not be followed for long enough to say how it went.</source>
        <translation>No se pudo seguir la respiración el tiempo suficiente para decir cómo fue.</translation>
    </message>
    <message>
        <source>About {rate:.0f} breaths a minute, which is quicker than was asked.</source>
        <translation>Unas {rate:.0f} respiraciones por minuto, más rápido de lo indicado.</translation>
    </message>
    <message>
        <source>About {rate:.0f} breaths a minute, which is slower than the guide.</source>
        <translation>Unas {rate:.0f} respiraciones por minuto, más lento que la guía.</translation>
    </message>
    <message>
        <source>The score on its scale, with the goal as a small triangle</source>
        <translation>La puntuación en su escala, con el objetivo como un triángulo pequeño</translation>
    </message>
    <message numerus="yes">
        <source>CENTRAL INDEX · LAST {n} BEAT</source>
        <comment>CENTRAL INDEX · LAST {n} BEATS</comment>
        <translation>
            <numerusform>CENTRAL INDEX · {n} LATIDO</numerusform>
            <numerusform>CENTRAL INDEX · ÚLTIMOS {n} LATIDOS</numerusform>
        </translation>
    </message>
    <message>
        <source>Give {slowest:g} to {fastest:g} breaths a minute.</source>
        <translation>Indica de {slowest:g} a {fastest:g} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>Keep it to {sentence} characters.</source>
        <translation>No pases de {sentence} caracteres.</translation>
    </message>
    <message>
        <source>Give a title of up to {name} characters.</source>
        <translation>Escribe un título de hasta {name} caracteres.</translation>
    </message>
    <message>
        <source>Give a name of up to {name} characters, other than “Pause”.</source>
        <translation>Escribe un nombre de hasta {name} caracteres, distinto de «Pause».</translation>
    </message>
    <message>
        <source>Give {least_min:g} to {most_min:g} minutes.</source>
        <translation>Indica de {least_min:g} a {most_min:g} minutos.</translation>
    </message>
    <message>
        <source>Give {stage[0]} to {stage[1]} seconds.</source>
        <translation>Indica de {stage[0]} a {stage[1]} segundos.</translation>
    </message>
    <message>
        <source>In and out each need {stroke:g} s or more, and the whole must make {slowest:g} to {fastest:g} breaths a minute.</source>
        <translation>Inhalar y exhalar necesitan {stroke:g} s o más cada uno, y el total debe dar de {slowest:g} a {fastest:g} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>Give {exhale[0]} to {exhale[1]} %.</source>
        <translation>Indica de {exhale[0]} a {exhale[1]} %.</translation>
    </message>
    <message>
        <source>Give {fade[0]} to {fade[1]} seconds for each.</source>
        <translation>Indica de {fade[0]} a {fade[1]} segundos para cada uno.</translation>
    </message>
    <message>
        <source>This does not go with the rest of the stage.</source>
        <translation>Esto no encaja con el resto de la etapa.</translation>
    </message>
    <message>
        <source>The figures by stage</source>
        <translation>Las cifras por etapa</translation>
    </message>
    <message>
        <source>marker</source>
        <translation>marca</translation>
    </message>
    <message>
        <source>Heart rate over the breath guide</source>
        <translation>Frecuencia cardíaca sobre la guía de respiración</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Regular</translation>
    </message>
    <message>
        <source>Okay</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bien</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Genial</translation>
    </message>
    <message>
        <source>Breathing, measured</source>
        <translation>Respiración medida</translation>
    </message>
    <message>
        <source>Breathing, estimated</source>
        <translation>Respiración estimada</translation>
    </message>
    <message>
        <source>Central Index, %</source>
        <translation>Central Index, %</translation>
    </message>
    <message>
        <source>The share of beats on which the heart rate kept its direction. At rest, half of healthy adults score over 50.</source>
        <translation>La proporción de latidos en que la frecuencia cardíaca mantuvo su sentido. En reposo, la mitad de los adultos sanos supera 50.</translation>
    </message>
    <message>
        <source>heart rate, bpm</source>
        <translation>pulso, lpm</translation>
    </message>
    <message>
        <source>The mean over the session.</source>
        <translation>La media de la sesión.</translation>
    </message>
    <message>
        <source>The typical change from one interval to the next.</source>
        <translation>El cambio típico de un intervalo al siguiente.</translation>
    </message>
    <message>
        <source>Size of the heart&apos;s wave at each pace</source>
        <translation>Tamaño de la onda cardíaca a cada ritmo</translation>
    </message>
    <message>
        <source>Best pace {rate:.1f}</source>
        <translation>Mejor ritmo: {rate:.1f}</translation>
    </message>
    <message>
        <source>Best pace: {rate:.1f} breaths a minute</source>
        <translation>Mejor ritmo: {rate:.1f} respiraciones por minuto</translation>
    </message>
    <message>
        <source>No clear peak: several paces did equally well</source>
        <translation>Sin pico claro: varios ritmos fueron igual de bien</translation>
    </message>
    <message>
        <source>No clear peak yet: it may lie at a slower pace</source>
        <translation>Aún sin pico claro: puede estar en un ritmo más lento</translation>
    </message>
    <message>
        <source>No clear peak yet: it may lie at a faster pace</source>
        <translation>Aún sin pico claro: puede estar en un ritmo más rápido</translation>
    </message>
    <message>
        <source>No clear peak: breath and guide were out of step</source>
        <translation>Sin pico claro: la respiración no siguió la guía</translation>
    </message>
    <message>
        <source>No clear peak: heart and guide were out of step</source>
        <translation>Sin pico claro: el corazón no siguió la guía</translation>
    </message>
    <message>
        <source>No clear peak: too little to go on</source>
        <translation>Sin pico claro: faltan datos</translation>
    </message>
    <message>
        <source>Reactivity and recovery</source>
        <translation>Reactividad y recuperación</translation>
    </message>
    <message>
        <source>early</source>
        <translation>adelantado</translation>
    </message>
    <message>
        <source>The beat came sooner than those around it</source>
        <translation>El latido llegó antes que los de alrededor</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>The wait after an early beat, or a long one by itself</source>
        <translation>La espera tras un latido adelantado, o una espera larga aislada</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>no detectado</translation>
    </message>
    <message>
        <source>As long as two intervals or more: a beat may be missing</source>
        <translation>Dura dos intervalos o más: puede faltar un latido</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>sobrante</translation>
    </message>
    <message>
        <source>A piece of one interval: something was taken for a beat</source>
        <translation>Un trozo de un intervalo: algo se tomó por un latido</translation>
    </message>
    <message>
        <source>Marked as noise, or unlike any heartbeat</source>
        <translation>Marcado como ruido, o distinto de cualquier latido</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>sin contacto</translation>
    </message>
    <message>
        <source>The sensor had no contact, or no usable signal</source>
        <translation>El sensor no tenía contacto o señal útil</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>a mano</translation>
    </message>
    <message>
        <source>A person left it out</source>
        <translation>Lo excluyó una persona</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>dudoso</translation>
    </message>
    <message>
        <source>Doubted as it arrived, though it is like those around it</source>
        <translation>Pareció dudoso al llegar, aunque es como los de alrededor</translation>
    </message>
    <message>
        <source>No breathing guide is on record.</source>
        <translation>No consta ninguna guía de respiración.</translation>
    </message>
    <message>
        <source>It needs a measured breath.</source>
        <translation>Requiere medir la respiración.</translation>
    </message>
    <message>
        <source>Too few breaths could be read.</source>
        <translation>Se pudieron leer muy pocas respiraciones.</translation>
    </message>
    <message>
        <source>Choose a stage or range of at most {hours} hours.</source>
        <translation>Elige una etapa o un tramo de {hours} horas como máximo.</translation>
    </message>
    <message>
        <source>Breaths were read in only {percent:.0f} % of the time.</source>
        <translation>Solo se leyeron respiraciones el {percent:.0f} % del tiempo.</translation>
    </message>
    <message>
        <source>The heart rate kept no steady phase against the breath.</source>
        <translation>La frecuencia cardíaca no mantuvo una fase estable con la respiración.</translation>
    </message>
    <message>
        <source>A strap&apos;s beats arrive late, which lowers the heart&apos;s lead.</source>
        <translation>Los latidos de una banda llegan con retraso, lo que reduce el adelanto del corazón.</translation>
    </message>
    <message>
        <source>Too few breaths could be set against the guide.</source>
        <translation>Muy pocas respiraciones se pudieron comparar con la guía.</translation>
    </message>
    <message>
        <source>The heart rate showed too few waves.</source>
        <translation>La frecuencia cardíaca mostró muy pocas ondas.</translation>
    </message>
    <message>
        <source>Waves of {low} to {high} a minute</source>
        <translation>Ondas de {low} a {high} por minuto</translation>
    </message>
    <message>
        <source>Strength of waves slower than {high} a minute</source>
        <translation>Fuerza de las ondas de menos de {high} por minuto</translation>
    </message>
    <message>
        <source>Waves of 2.4 to 9 a minute, as in slow breathing</source>
        <translation>Ondas de 2,4 a 9 por minuto, como al respirar lento</translation>
    </message>
    <message>
        <source>Waves of 9 to 24 a minute, as in ordinary breathing</source>
        <translation>Ondas de 9 a 24 por minuto, como al respirar normal</translation>
    </message>
    <message>
        <source>Smoothness over {least} to {most} beats; about 0.6 if random</source>
        <translation>Suavidad en {least} a {most} latidos; cerca de 0,6 si es azar</translation>
    </message>
    <message>
        <source>Smoothness over {least} to {most} beats; about 0.5 if random</source>
        <translation>Suavidad en {least} a {most} latidos; cerca de 0,5 si es azar</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Time measured, gaps included</source>
        <translation>Tiempo medido, huecos incluidos</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Times from one beat to the next, as read</source>
        <translation>Tiempos entre latidos, tal como se leyeron</translation>
    </message>
    <message>
        <source>Artifacts</source>
        <translation>Artefactos</translation>
    </message>
    <message>
        <source>Intervals left out of every measure</source>
        <translation>Intervalos excluidos de todas las medidas</translation>
    </message>
    <message>
        <source>Artifact share</source>
        <translation>% de artefactos</translation>
    </message>
    <message>
        <source>Share of the intervals that were left out</source>
        <translation>Proporción de intervalos excluidos</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Stretches with no beats</source>
        <translation>Tramos sin latidos</translation>
    </message>
    <message>
        <source>Gap share</source>
        <translation>% de huecos</translation>
    </message>
    <message>
        <source>Share of the time with no beats</source>
        <translation>Proporción del tiempo sin latidos</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Share of beats on which the rhythm kept its direction</source>
        <translation>Proporción de latidos en que el ritmo mantuvo su sentido</translation>
    </message>
    <message>
        <source>Positive signals</source>
        <translation>Señales positivas</translation>
    </message>
    <message>
        <source>PBFS: the rhythm kept its direction</source>
        <translation>PBFS: el ritmo mantuvo su sentido</translation>
    </message>
    <message>
        <source>Negative signals</source>
        <translation>Señales negativas</translation>
    </message>
    <message>
        <source>NBFS: the rhythm turned or stood still</source>
        <translation>NBFS: el ritmo giró o no cambió</translation>
    </message>
    <message>
        <source>Time domain</source>
        <translation>Dominio del tiempo</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>lpm</translation>
    </message>
    <message>
        <source>Beats a minute, on average</source>
        <translation>Latidos por minuto, en promedio</translation>
    </message>
    <message>
        <source>Minimum rate</source>
        <translation>FC mínima</translation>
    </message>
    <message>
        <source>The slowest five beats in a row</source>
        <translation>Los cinco latidos seguidos más lentos</translation>
    </message>
    <message>
        <source>Maximum rate</source>
        <translation>FC máxima</translation>
    </message>
    <message>
        <source>The quickest five beats in a row</source>
        <translation>Los cinco latidos seguidos más rápidos</translation>
    </message>
    <message>
        <source>Mean interval</source>
        <translation>Intervalo medio</translation>
    </message>
    <message>
        <source>Average time from one beat to the next</source>
        <translation>Tiempo medio de un latido al siguiente</translation>
    </message>
    <message>
        <source>SDNN</source>
        <translation>SDNN</translation>
    </message>
    <message>
        <source>How much the intervals vary overall</source>
        <translation>Cuánto varían los intervalos en conjunto</translation>
    </message>
    <message>
        <source>RMSSD</source>
        <translation>RMSSD</translation>
    </message>
    <message>
        <source>Typical change from one interval to the next</source>
        <translation>Cambio típico de un intervalo al siguiente</translation>
    </message>
    <message>
        <source>NN50</source>
        <translation>NN50</translation>
    </message>
    <message>
        <source>Beat-to-beat changes above 50 ms</source>
        <translation>Cambios entre latidos de más de 50 ms</translation>
    </message>
    <message>
        <source>pNN50</source>
        <translation>pNN50</translation>
    </message>
    <message>
        <source>Share of beat-to-beat changes above 50 ms</source>
        <translation>Proporción de cambios de más de 50 ms</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>SDNN as a share of the mean interval</source>
        <translation>SDNN en proporción al intervalo medio</translation>
    </message>
    <message>
        <source>SDANN</source>
        <translation>SDANN</translation>
    </message>
    <message>
        <source>How much the five-minute averages vary</source>
        <translation>Cuánto varían las medias de cinco minutos</translation>
    </message>
    <message>
        <source>SDNN index</source>
        <translation>Índice SDNN</translation>
    </message>
    <message>
        <source>Average SDNN within five minutes</source>
        <translation>SDNN medio en tramos de cinco minutos</translation>
    </message>
    <message>
        <source>Triangular index</source>
        <translation>Índice triangular</translation>
    </message>
    <message>
        <source>How broad the histogram of intervals is</source>
        <translation>Anchura del histograma de intervalos</translation>
    </message>
    <message>
        <source>TINN</source>
        <translation>TINN</translation>
    </message>
    <message>
        <source>Base of a triangle fitted to that histogram</source>
        <translation>Base de un triángulo ajustado a ese histograma</translation>
    </message>
    <message>
        <source>DC</source>
        <translation>DC</translation>
    </message>
    <message>
        <source>Deceleration capacity: the heart&apos;s typical slowing</source>
        <translation>Capacidad de desaceleración: el frenado típico</translation>
    </message>
    <message>
        <source>Frequency domain</source>
        <translation>Dominio de la frecuencia</translation>
    </message>
    <message>
        <source>VLF power</source>
        <translation>Potencia VLF</translation>
    </message>
    <message>
        <source>LF power</source>
        <translation>Potencia LF</translation>
    </message>
    <message>
        <source>HF power</source>
        <translation>Potencia HF</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Potencia total</translation>
    </message>
    <message>
        <source>VLF, LF and HF together</source>
        <translation>VLF, LF y HF juntas</translation>
    </message>
    <message>
        <source>LF/HF</source>
        <translation>LF/HF</translation>
    </message>
    <message>
        <source>Slow waves against quick ones; slow breathing raises it</source>
        <translation>Ondas lentas frente a rápidas; sube al respirar lento</translation>
    </message>
    <message>
        <source>LF share</source>
        <translation>Proporción LF</translation>
    </message>
    <message>
        <source>LF as a share of LF and HF (normalised units)</source>
        <translation>LF respecto a LF y HF (unidades normalizadas)</translation>
    </message>
    <message>
        <source>HF share</source>
        <translation>Proporción HF</translation>
    </message>
    <message>
        <source>HF as a share of LF and HF (normalised units)</source>
        <translation>HF respecto a LF y HF (unidades normalizadas)</translation>
    </message>
    <message>
        <source>Peak frequency</source>
        <translation>Frec. pico</translation>
    </message>
    <message>
        <source>The strongest wave; 0.1 Hz is six a minute</source>
        <translation>La onda más fuerte; 0,1 Hz son seis por minuto</translation>
    </message>
    <message>
        <source>Time in spectrum</source>
        <translation>Tiempo en espectro</translation>
    </message>
    <message>
        <source>Share of the time whole enough to use</source>
        <translation>Proporción del tiempo que se pudo usar</translation>
    </message>
    <message>
        <source>Nonlinear</source>
        <translation>No lineales</translation>
    </message>
    <message>
        <source>SD1</source>
        <translation>SD1</translation>
    </message>
    <message>
        <source>Quick variation: the width of the Poincaré plot</source>
        <translation>Variación rápida: ancho del gráfico de Poincaré</translation>
    </message>
    <message>
        <source>SD2</source>
        <translation>SD2</translation>
    </message>
    <message>
        <source>Slower variation: the length of the Poincaré plot</source>
        <translation>Variación más lenta: largo del gráfico de Poincaré</translation>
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
        <translation>Entropía muestral</translation>
    </message>
    <message>
        <source>Lower when the rhythm repeats its patterns</source>
        <translation>Menor cuando el ritmo repite sus patrones</translation>
    </message>
    <message>
        <source>Baevsky</source>
        <translation>Baevsky</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Moda</translation>
    </message>
    <message>
        <source>Mo: the commonest interval, in steps of 50 ms</source>
        <translation>Mo: el intervalo más común, en pasos de 50 ms</translation>
    </message>
    <message>
        <source>Mode amplitude</source>
        <translation>Amplitud de moda</translation>
    </message>
    <message>
        <source>AMo: share of the intervals in that step</source>
        <translation>AMo: proporción de intervalos en ese paso</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>MxDMn: the longest interval less the shortest</source>
        <translation>MxDMn: el intervalo mayor menos el menor</translation>
    </message>
    <message>
        <source>VRR</source>
        <translation>VRR</translation>
    </message>
    <message>
        <source>Higher when the rhythm is quick and its range narrow</source>
        <translation>Mayor con un ritmo rápido y de rango estrecho</translation>
    </message>
    <message>
        <source>Higher when intervals are alike; not felt stress</source>
        <translation>Mayor con intervalos parecidos; no es el estrés sentido</translation>
    </message>
    <message>
        <source>Vegetative index</source>
        <translation>Índice vegetativo</translation>
    </message>
    <message>
        <source>Higher when the intervals vary more</source>
        <translation>Mayor cuando los intervalos varían más</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Slow span</source>
        <translation>Rango lento</translation>
    </message>
    <message>
        <source>Range of the 30-beat average</source>
        <translation>Rango de la media de 30 latidos</translation>
    </message>
    <message>
        <source>Slow frequency</source>
        <translation>Frecuencia lenta</translation>
    </message>
    <message>
        <source>How quickly that average swings</source>
        <translation>Con qué rapidez oscila esa media</translation>
    </message>
    <message>
        <source>Middle span</source>
        <translation>Rango medio</translation>
    </message>
    <message>
        <source>Range of the smoothed fast component</source>
        <translation>Rango del componente rápido suavizado</translation>
    </message>
    <message>
        <source>Middle frequency</source>
        <translation>Frecuencia media</translation>
    </message>
    <message>
        <source>How quickly the middle one swings</source>
        <translation>Con qué rapidez oscila el medio</translation>
    </message>
    <message>
        <source>Fast span</source>
        <translation>Rango rápido</translation>
    </message>
    <message>
        <source>Range of what the slow component leaves</source>
        <translation>Rango de lo que deja el componente lento</translation>
    </message>
    <message>
        <source>Fast frequency</source>
        <translation>Frecuencia rápida</translation>
    </message>
    <message>
        <source>How quickly the fast one swings</source>
        <translation>Con qué rapidez oscila el rápido</translation>
    </message>
    <message>
        <source>The typical rate of the breaths that could be read</source>
        <translation>El ritmo típico de las respiraciones leídas</translation>
    </message>
    <message>
        <source>In-breath</source>
        <translation>Inhalación</translation>
    </message>
    <message>
        <source>Its typical length</source>
        <translation>Su duración típica</translation>
    </message>
    <message>
        <source>Out-breath</source>
        <translation>Exhalación</translation>
    </message>
    <message>
        <source>Its typical length; a pause counts with either half</source>
        <translation>Su duración típica; una pausa cuenta con una de las mitades</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Oscilación</translation>
    </message>
    <message>
        <source>How far the heart rate rises and falls with a breath</source>
        <translation>Cuánto sube y baja la FC con una respiración</translation>
    </message>
    <message>
        <source>Heart leads breath</source>
        <translation>Adelanto cardíaco</translation>
    </message>
    <message>
        <source>At 0 the heart is fastest when the lungs are fullest</source>
        <translation>En 0, el corazón va más rápido con los pulmones llenos</translation>
    </message>
    <message>
        <source>Kept to the guide</source>
        <translation>Ajuste a la guía</translation>
    </message>
    <message>
        <source>Share of the guided breaths that were near its pace</source>
        <translation>Proporción de respiraciones guiadas cerca de su ritmo</translation>
    </message>
    <message>
        <source>A test needs {blocks} well-filled blocks of {seconds:g} s on each side.</source>
        <translation>Una prueba necesita {blocks} bloques bien llenos de {seconds:g} s en cada lado.</translation>
    </message>
    <message>
        <source>The values drift too slowly for stretches this short to hold enough independent blocks.</source>
        <translation>Los valores cambian tan despacio que unos tramos tan cortos no tienen suficientes bloques independientes.</translation>
    </message>
    <message>
        <source>A paired test needs {pairs} pairs that differ.</source>
        <translation>Una prueba pareada necesita {pairs} pares que difieran.</translation>
    </message>
    <message>
        <source>A and B share beats, so they cannot be tested against each other.</source>
        <translation>A y B comparten latidos, así que no se pueden contrastar entre sí.</translation>
    </message>
    <message>
        <source>This measure has one value a side, so only paired repeats can test it.</source>
        <translation>Esta medida tiene un valor por lado, así que solo se puede contrastar con datos pareados.</translation>
    </message>
    <message>
        <source>Repeats with a caution: {count} of {total}.</source>
        <translation>Repeticiones con advertencia: {count} de {total}.</translation>
    </message>
    <message>
        <source>It needs at least {count} normal intervals.</source>
        <translation>Requiere al menos {count} intervalos normales.</translation>
    </message>
    <message>
        <source>It needs two five-minute segments, each at least half normal beats.</source>
        <translation>Requiere dos tramos de 5 min, al menos la mitad de latidos normales en cada uno.</translation>
    </message>
    <message>
        <source>It needs {count} beats on which the heart slows a little.</source>
        <translation>Requiere {count} latidos en que el corazón se frene un poco.</translation>
    </message>
    <message>
        <source>It needs {count} normal intervals, in unbroken rows of {row} or more.</source>
        <translation>Requiere {count} intervalos normales, en series continuas de {row} o más.</translation>
    </message>
    <message>
        <source>It needs {count} patterns of three normal intervals, some of them alike.</source>
        <translation>Requiere {count} patrones de tres intervalos normales, algunos parecidos entre sí.</translation>
    </message>
    <message>
        <source>Most intervals are too short to be heartbeats.</source>
        <translation>La mayoría de los intervalos son demasiado cortos para ser latidos.</translation>
    </message>
    <message>
        <source>The recording holds no whole wave of this component.</source>
        <translation>El registro no contiene ninguna onda completa de este componente.</translation>
    </message>
    <message>
        <source>There are no intervals.</source>
        <translation>No hay intervalos.</translation>
    </message>
    <message>
        <source>There are no runs to count.</source>
        <translation>No hay rachas que contar.</translation>
    </message>
    <message>
        <source>The rhythm was too flat to score most of the time.</source>
        <translation>El ritmo fue demasiado plano para puntuarlo la mayor parte del tiempo.</translation>
    </message>
    <message>
        <source>The rhythm was too irregular to score most of the time.</source>
        <translation>El ritmo fue demasiado irregular para puntuarlo la mayor parte del tiempo.</translation>
    </message>
    <message>
        <source>Under a third of the beats gave a signal, which is too few for a fair score.</source>
        <translation>Menos de un tercio de los latidos dio una señal: muy pocos para una puntuación justa.</translation>
    </message>
    <message>
        <source>No three normal intervals stand in a row, so no beat gave a signal.</source>
        <translation>No hay tres intervalos normales seguidos, así que ningún latido dio una señal.</translation>
    </message>
    <message>
        <source>The ranges are of healthy adults lying at rest and breathing freely; sitting lowers RMSSD somewhat. One healthy person in ten lies outside each range, so this is no diagnosis.</source>
        <translation>Los rangos son de adultos sanos acostados, en reposo y con respiración libre; al sentarse, el RMSSD baja algo. Una de cada diez personas sanas queda fuera de cada rango, así que esto no es un diagnóstico.</translation>
    </message>
    <message>
        <source>Ranges fitted to Autonomic Aging (Schumann and Bär; PhysioNet).</source>
        <translation>Rangos ajustados a Autonomic Aging (Schumann y Bär; PhysioNet).</translation>
    </message>
    <message>
        <source>Healthy ranges need the age; give it with --age.</source>
        <translation>Los rangos en personas sanas requieren la edad; indícala con --age.</translation>
    </message>
    <message>
        <source>Healthy ranges need a person with a year of birth.</source>
        <translation>Los rangos en personas sanas requieren una persona con año de nacimiento.</translation>
    </message>
    <message>
        <source>Below the usual range</source>
        <translation>Bajo el rango habitual</translation>
    </message>
    <message>
        <source>Above the usual range</source>
        <translation>Sobre el rango habitual</translation>
    </message>
    <message>
        <source>In the usual range</source>
        <translation>En el rango habitual</translation>
    </message>
    <message>
        <source>Lower than {count} in 100 people</source>
        <translation>Menor que en {count} de cada 100 personas</translation>
    </message>
    <message>
        <source>Higher than {count} in 100 people</source>
        <translation>Mayor que en {count} de cada 100 personas</translation>
    </message>
    <message>
        <source>Compared with healthy women aged {age}.</source>
        <translation>En comparación con mujeres sanas de {age} años.</translation>
    </message>
    <message>
        <source>Compared with healthy men aged {age}.</source>
        <translation>En comparación con hombres sanos de {age} años.</translation>
    </message>
    <message>
        <source>Compared with healthy women and men aged {age}.</source>
        <translation>En comparación con mujeres y hombres sanos de {age} años.</translation>
    </message>
    <message>
        <source>Few people of this age were measured, so the ranges are rough.</source>
        <translation>Se midió a pocas personas de esta edad, así que los rangos son aproximados.</translation>
    </message>
    <message>
        <source>Healthy ranges need the artifacts left out, and here they are kept.</source>
        <translation>Los rangos en personas sanas requieren excluir los artefactos, y aquí se conservan.</translation>
    </message>
    <message>
        <source>Detrending changes this measure, and its healthy range is without it.</source>
        <translation>Quitar la tendencia cambia esta medida, y su rango en personas sanas se calculó sin quitarla.</translation>
    </message>
    <message>
        <source>Healthy ranges need 3 to 10 minutes of rest, and this is shorter.</source>
        <translation>Los rangos en personas sanas requieren de 3 a 10 minutos de reposo, y esto dura menos.</translation>
    </message>
    <message>
        <source>Healthy ranges need 3 to 10 minutes of rest, and this is longer; choose a part.</source>
        <translation>Los rangos en personas sanas requieren de 3 a 10 minutos de reposo, y esto dura más; elige una parte.</translation>
    </message>
    <message>
        <source>Too much of the rhythm could not be scored to compare it with healthy ranges.</source>
        <translation>Quedó sin puntuar demasiado del ritmo para compararlo con los rangos en personas sanas.</translation>
    </message>
    <message>
        <source>The signal is too poor for healthy ranges.</source>
        <translation>La señal es demasiado mala para usar los rangos en personas sanas.</translation>
    </message>
    <message>
        <source>The rhythm looks like slow, paced breathing; healthy ranges are for free breathing.</source>
        <translation>El ritmo parece de respiración lenta y guiada; los rangos en personas sanas son para respiración libre.</translation>
    </message>
    <message>
        <source>Healthy ranges do not apply to a simulated heart.</source>
        <translation>Los rangos en personas sanas no se aplican a un corazón simulado.</translation>
    </message>
    <message>
        <source>A replay may be of another person&apos;s heart; import the file for healthy ranges.</source>
        <translation>Una reproducción puede ser del corazón de otra persona; importa el archivo para ver los rangos en personas sanas.</translation>
    </message>
    <message>
        <source>Healthy ranges need the age, and the date of the recording is unknown; set its start.</source>
        <translation>Los rangos en personas sanas requieren la edad, y se desconoce la fecha del registro; fija su inicio.</translation>
    </message>
    <message>
        <source>The person&apos;s year of birth does not fit the date of the recording.</source>
        <translation>El año de nacimiento de la persona no encaja con la fecha del registro.</translation>
    </message>
    <message>
        <source>There are no healthy ranges for children under 18.</source>
        <translation>No hay rangos en personas sanas para menores de 18 años.</translation>
    </message>
    <message>
        <source>This was breathing practice; healthy ranges are for rest, as in a baseline.</source>
        <translation>Fue una práctica de respiración; los rangos en personas sanas son para reposo, como en una línea base.</translation>
    </message>
    <message>
        <source>The breathing was paced; healthy ranges are for free breathing.</source>
        <translation>La respiración fue guiada; los rangos en personas sanas son para respiración libre.</translation>
    </message>
    <message>
        <source>This was a mental task; healthy ranges are for rest, as in a baseline.</source>
        <translation>Fue una tarea mental; los rangos en personas sanas son para reposo, como en una línea base.</translation>
    </message>
    <message>
        <source>This was training with feedback; healthy ranges are for rest, as in a baseline.</source>
        <translation>Fue un entrenamiento con feedback; los rangos en personas sanas son para reposo, como en una línea base.</translation>
    </message>
    <message>
        <source>lambda {number:g}</source>
        <translation>lambda {number:g}</translation>
    </message>
    <message>
        <source>AR order {order} over the whole</source>
        <translation>orden AR {order} sobre el conjunto</translation>
    </message>
    <message>
        <source>windows of {seconds:g} s that overlap by half</source>
        <translation>ventanas de {seconds:g} s solapadas a la mitad</translation>
    </message>
    <message>
        <source>{band} {low:g}–{high:g} Hz</source>
        <translation>{band} {low:g}–{high:g} Hz</translation>
    </message>
    <message>
        <source>DFA over {short} and {long} beats</source>
        <translation>DFA en {short} y {long} latidos</translation>
    </message>
    <message>
        <source>Settings: {changes}.</source>
        <translation>Ajustes: {changes}.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s method must be welch, ar or lomb.</source>
        <translation>El método del espectro debe ser welch, ar o lomb.</translation>
    </message>
    <message>
        <source>Detrending&apos;s lambda must be from {least} to {most}.</source>
        <translation>El lambda del filtro de tendencia debe estar entre {least} y {most}.</translation>
    </message>
    <message>
        <source>The spectrum&apos;s window must be from {least} to {most} s.</source>
        <translation>La ventana del espectro debe estar entre {least} y {most} s.</translation>
    </message>
    <message>
        <source>The AR order must be a whole number from {least} to {most}.</source>
        <translation>El orden AR debe ser un número entero entre {least} y {most}.</translation>
    </message>
    <message>
        <source>DFA α1&apos;s boxes must run from fewer beats to more, within {least} to {most}.</source>
        <translation>Las cajas de DFA α1 deben ir de menos a más latidos, entre {least} y {most}.</translation>
    </message>
    <message>
        <source>DFA α2&apos;s largest box must be at least 2 beats above α1&apos;s {beats}, and at most {most}.</source>
        <translation>La caja mayor de DFA α2 debe superar en al menos 2 latidos los {beats} de α1, y no pasar de {most}.</translation>
    </message>
    <message>
        <source>The {band} band must run from low to high, within {least} to {most} Hz.</source>
        <translation>La banda {band} debe ir de menor a mayor, entre {least} y {most} Hz.</translation>
    </message>
    <message>
        <source>The bands overlap; let VLF end where LF begins or below, and LF likewise before HF.</source>
        <translation>Las bandas se solapan; haz que VLF termine donde empieza LF o antes, y lo mismo LF con HF.</translation>
    </message>
    <message>
        <source>A sliding window must last {seconds:.0f} s or more.</source>
        <translation>Una ventana móvil debe durar {seconds:.0f} s o más.</translation>
    </message>
    <message>
        <source>Reactivity is the task less the baseline. Recovery is the share of that change which was gone in the rest after it: 100 % is back at the baseline.</source>
        <translation>La reactividad es la tarea menos la línea base. La recuperación es la parte de ese cambio que desapareció en el reposo posterior: 100 % es volver a la línea base.</translation>
    </message>
    <message>
        <source>People differ widely, and no response is right or wrong. Talking, moving and a change of breathing also move these measures. This describes one session, and is not a diagnosis.</source>
        <translation>Las personas difieren mucho, y ninguna respuesta es correcta o incorrecta. Hablar, moverse o cambiar la respiración también altera estas medidas. Esto describe una sesión y no es un diagnóstico.</translation>
    </message>
    <message>
        <source>No rest came before the first task, so there is no baseline.</source>
        <translation>No hubo reposo antes de la primera tarea, así que no hay línea base.</translation>
    </message>
    <message>
        <source>No rest followed this task.</source>
        <translation>No hubo reposo tras esta tarea.</translation>
    </message>
    <message>
        <source>The change was too small to speak of recovery.</source>
        <translation>El cambio fue demasiado pequeño para hablar de recuperación.</translation>
    </message>
    <message>
        <source>SDNN grows with a stage&apos;s length, and these stages differ in length.</source>
        <translation>El SDNN crece con la duración de la etapa, y estas etapas no duran lo mismo.</translation>
    </message>
    <message>
        <source>little change</source>
        <translation>poco cambio</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Línea base</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Reactivity</source>
        <translation>Reactividad</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>The whole</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>First half</source>
        <translation>Primera mitad</translation>
    </message>
    <message>
        <source>Second half</source>
        <translation>Segunda mitad</translation>
    </message>
    <message>
        <source>Selected range</source>
        <translation>Tramo seleccionado</translation>
    </message>
    <message>
        <source>All but the range</source>
        <translation>Todo menos el tramo</translation>
    </message>
    <message>
        <source>Needs two different stages of one session, or two sessions.</source>
        <translation>Requiere dos etapas distintas de una sesión, o dos sesiones.</translation>
    </message>
    <message>
        <source>Needs a session that belongs to a person.</source>
        <translation>Requiere una sesión asignada a una persona.</translation>
    </message>
    <message numerus="yes">
        <source>Needs {fewest} sessions of this person and programme; there is {n}.</source>
        <comment>Needs {fewest} sessions of this person and programme; there are {n}.</comment>
        <translation>
            <numerusform>Requiere {fewest} sesiones de esta persona y programa; hay {n}.</numerusform>
            <numerusform>Requiere {fewest} sesiones de esta persona y programa; hay {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These two stages, over {n} session of this person and programme.</source>
        <comment>These two stages, over {n} sessions of this person and programme.</comment>
        <translation>
            <numerusform>Estas dos etapas, en {n} sesión de esta persona y programa.</numerusform>
            <numerusform>Estas dos etapas, en {n} sesiones de esta persona y programa.</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs {fewest} like-named stages in the two sessions; they have {count}.</source>
        <translation>Requiere {fewest} etapas del mismo nombre en las dos sesiones; tienen {count}.</translation>
    </message>
    <message numerus="yes">
        <source>The {n} like-named stage of the two sessions.</source>
        <comment>The {n} like-named stages of the two sessions.</comment>
        <translation>
            <numerusform>{n} etapa del mismo nombre en las dos sesiones.</numerusform>
            <numerusform>Las {n} etapas del mismo nombre en las dos sesiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>The recording has no stage called {stage}; choose from {names}.</source>
        <translation>El registro no tiene ninguna etapa llamada {stage}; elige entre {names}.</translation>
    </message>
    <message>
        <source>The recording has no stage called {stage}; it has no stages, so choose a range of time.</source>
        <translation>El registro no tiene ninguna etapa llamada {stage}; no tiene etapas, así que elige un tramo de tiempo.</translation>
    </message>
    <message>
        <source>No beat lies in that part of the recording; choose another within {first:.0f} to {last:.0f} s.</source>
        <translation>No hay latidos en esa parte del registro; elige otra entre {first:.0f} y {last:.0f} s.</translation>
    </message>
    <message>
        <source>Session {id} is left out. {reason}</source>
        <translation>Se excluye la sesión {id}. {reason}</translation>
    </message>
    <message>
        <source>The spectrum has no peak.</source>
        <translation>El espectro no tiene pico.</translation>
    </message>
    <message>
        <source>From only {percent} % of the time; the rest fills no whole window.</source>
        <translation>Solo con el {percent} % del tiempo; el resto no llena una ventana.</translation>
    </message>
    <message>
        <source>From only {least} to {most} % of the time; the rest is broken.</source>
        <translation>Solo con el {least} al {most} % del tiempo; el resto está entrecortado.</translation>
    </message>
    <message>
        <source>From only {percent} % of the time; the rest is broken.</source>
        <translation>Solo con el {percent} % del tiempo; el resto está entrecortado.</translation>
    </message>
    <message>
        <source>Detrending removes most of the VLF band.</source>
        <translation>Quitar la tendencia elimina casi toda la banda VLF.</translation>
    </message>
    <message>
        <source>It needs the window set to {seconds:.0f} s or more.</source>
        <translation>Requiere una ventana de {seconds:.0f} s o más.</translation>
    </message>
    <message>
        <source>It needs {seconds:.0f} s of beats.</source>
        <translation>Requiere {seconds:.0f} s de latidos.</translation>
    </message>
    <message>
        <source>It needs {seconds:.0f} s of beats with no long gap and at most {percent:.0f} % missing.</source>
        <translation>Requiere {seconds:.0f} s de latidos sin huecos largos y que no falte más del {percent:.0f} %.</translation>
    </message>
    <message>
        <source>A place in the plane needs four minutes of beats with few gaps and artifacts.</source>
        <translation>Una posición en el plano requiere cuatro minutos de latidos con pocos huecos y artefactos.</translation>
    </message>
    <message>
        <source>Measured by a breath sensor</source>
        <translation>Medida con un sensor respiratorio</translation>
    </message>
    <message>
        <source>Measured from chest motion</source>
        <translation>Medida por el movimiento del pecho</translation>
    </message>
    <message>
        <source>Estimated from the ECG</source>
        <translation>Estimada a partir del ECG</translation>
    </message>
    <message>
        <source>Estimated from the heart rhythm</source>
        <translation>Estimada a partir del ritmo cardíaco</translation>
    </message>
    <message>
        <source>A threshold of {threshold} is not a distance; give a number from 0 up.</source>
        <translation>Un umbral de {threshold} no es una distancia; indica un número de 0 en adelante.</translation>
    </message>
    <message>
        <source>A shape with missing or infinite values cannot be clustered; leave it out.</source>
        <translation>No se puede agrupar una forma con valores ausentes o infinitos; exclúyela.</translation>
    </message>
    <message>
        <source>{name} has no {points}-point spectrum shape; leave it out.</source>
        <translation>{name} no tiene una forma espectral de {points} puntos; exclúyelo.</translation>
    </message>
    <message>
        <source>Heart frequency</source>
        <translation>Frec. del corazón</translation>
    </message>
    <message>
        <source>Patch frequency</source>
        <translation>Frec. de la zona</translation>
    </message>
    <message>
        <source>Heart gain</source>
        <translation>Ganancia corazón</translation>
    </message>
    <message>
        <source>Patch gain</source>
        <translation>Ganancia zona</translation>
    </message>
    <message>
        <source>Heart lag</source>
        <translation>Retardo corazón</translation>
    </message>
    <message>
        <source>Patch lag</source>
        <translation>Retardo zona</translation>
    </message>
    <message>
        <source>Heart area</source>
        <translation>Área del corazón</translation>
    </message>
    <message>
        <source>Patch area</source>
        <translation>Área de la zona</translation>
    </message>
    <message>
        <source>Heart detuning</source>
        <translation>Desintonía corazón</translation>
    </message>
    <message>
        <source>Patch detuning</source>
        <translation>Desintonía zona</translation>
    </message>
    <message>
        <source>Patch on heart</source>
        <translation>Zona a corazón</translation>
    </message>
    <message>
        <source>Heart on patch</source>
        <translation>Corazón a zona</translation>
    </message>
    <message>
        <source>Slow drive</source>
        <translation>Impulso lento</translation>
    </message>
    <message>
        <source>Fast drive</source>
        <translation>Impulso rápido</translation>
    </message>
    <message>
        <source>Slow drive at</source>
        <translation>Impulso lento a</translation>
    </message>
    <message>
        <source>Fast drive at</source>
        <translation>Impulso rápido a</translation>
    </message>
    <message>
        <source>The model&apos;s “{name}” cannot be {value:g}: choose from {low:g} to {high:g}.</source>
        <translation>En el modelo, «{name}» no puede ser {value:g}: elige entre {low:g} y {high:g}.</translation>
    </message>
    <message>
        <source>The model grows without bound with these parameters: lower a detuning, a coupling or a gain.</source>
        <translation>Con estos parámetros el modelo crece sin límite: reduce una desintonía, un acoplamiento o una ganancia.</translation>
    </message>
    <message>
        <source>The model changes too abruptly to be solved with these parameters: lower a gain or a coupling.</source>
        <translation>Con estos parámetros el modelo cambia con demasiada brusquedad para resolverlo: reduce una ganancia o un acoplamiento.</translation>
    </message>
    <message>
        <source>aged up to {years}</source>
        <translation>de hasta {years} años</translation>
    </message>
    <message>
        <source>aged {years} or more</source>
        <translation>de {years} años o más</translation>
    </message>
    <message>
        <source>The two groups have the same mean shape; give each its own recordings.</source>
        <translation>Los dos grupos tienen la misma forma media; da a cada uno sus propios registros.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}); check its name and folder.</source>
        <translation>No se puede leer {path} ({reason}); comprueba su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>The group {name} has no usable ECG; give it at least one.</source>
        <translation>El grupo {name} no tiene ningún ECG utilizable; dale al menos uno.</translation>
    </message>
    <message>
        <source>{fault}; make it again with `heartide references`.</source>
        <translation>{fault}; vuelve a crearlo con `heartide references`.</translation>
    </message>
    <message>
        <source>{fault}; replace it, or remove it to use the built-in shapes.</source>
        <translation>{fault}; sustitúyelo, o elimínalo para usar las formas incluidas.</translation>
    </message>
    <message>
        <source>{file} is not a file of reference shapes</source>
        <translation>{file} no es un archivo de formas de referencia</translation>
    </message>
    <message>
        <source>{file} comes from another version of Heartide</source>
        <translation>{file} viene de otra versión de Heartide</translation>
    </message>
    <message>
        <source>{file} lacks a name, a size or a {points}-point shape for the old group</source>
        <translation>A {file} le falta un nombre, un tamaño o una forma de {points} puntos para el grupo mayor</translation>
    </message>
    <message>
        <source>{file} lacks a name, a size or a {points}-point shape for the young group</source>
        <translation>A {file} le falta un nombre, un tamaño o una forma de {points} puntos para el grupo joven</translation>
    </message>
    <message>
        <source>{file} has the same shape for both groups</source>
        <translation>{file} tiene la misma forma para ambos grupos</translation>
    </message>
    <message>
        <source>The wave boundaries could be found in too few successive beats.</source>
        <translation>Los límites de las ondas se hallaron en muy pocos latidos seguidos.</translation>
    </message>
    <message>
        <source>The recording has no ECG.</source>
        <translation>El registro no tiene ECG.</translation>
    </message>
    <message>
        <source>The ECG has too few clean beats in a row.</source>
        <translation>El ECG tiene muy pocos latidos limpios seguidos.</translation>
    </message>
    <message>
        <source>From only {percent:.0f} % of the beats.</source>
        <translation>Solo con el {percent:.0f} % de los latidos.</translation>
    </message>
    <message>
        <source>A forecast needs ECGs on {fewest} of the last {span} days; you have none.</source>
        <translation>Una previsión requiere ECG en {fewest} de los últimos {span} días; no tienes ninguno.</translation>
    </message>
    <message>
        <source>A forecast needs ECGs on {fewest} of the last {span} days; you have {days}.</source>
        <translation>Una previsión requiere ECG en {fewest} de los últimos {span} días; tienes {days}.</translation>
    </message>
    <message>
        <source>Most of the rhythm was too uneven or too even to score.</source>
        <translation>La mayor parte del ritmo fue demasiado irregular o uniforme para puntuarla.</translation>
    </message>
    <message>
        <source>Too few normal intervals stand in a row.</source>
        <translation>Hay muy pocos intervalos normales seguidos.</translation>
    </message>
    <message>
        <source>The intervals do not vary.</source>
        <translation>Los intervalos no varían.</translation>
    </message>
    <message>
        <source>Too few beats could be scored.</source>
        <translation>Se pudieron puntuar muy pocos latidos.</translation>
    </message>
    <message>
        <source>Provisional: the recording is shorter than {seconds} seconds.</source>
        <translation>Provisional: el registro dura menos de {seconds} segundos.</translation>
    </message>
    <message>
        <source>{subject}: {cautions}</source>
        <translation>{subject}: {cautions}</translation>
    </message>
    <message>
        <source>From only {seconds:.0f} s of beats.</source>
        <translation>Solo con {seconds:.0f} s de latidos.</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the intervals were left out.</source>
        <translation>Se excluyó el {percent:.0f} % de los intervalos.</translation>
    </message>
    <message>
        <source>Normal beats cover only {percent:.0f} % of the time.</source>
        <translation>Los latidos normales solo cubren el {percent:.0f} % del tiempo.</translation>
    </message>
    <message>
        <source>That range of {channel} is too long to read at once; zoom in.</source>
        <translation>Ese tramo de {channel} es demasiado largo para leerlo de una vez; acerca la vista.</translation>
    </message>
    <message>
        <source>{name} is locked with a password; unpack it first.</source>
        <translation>{name} está protegido con contraseña; descomprímelo antes.</translation>
    </message>
    <message>
        <source>{name} is packed in a way that Heartide cannot undo; unpack it first.</source>
        <translation>{name} está comprimido de un modo que Heartide no admite; descomprímelo antes.</translation>
    </message>
    <message>
        <source>{name} is damaged or cut short; copy it again.</source>
        <translation>{name} está dañado o incompleto; vuelve a copiarlo.</translation>
    </message>
    <message>
        <source>{name} holds over {most:,} files; unpack it and import the folder.</source>
        <translation>{name} contiene más de {most:,} archivos; descomprímelo e importa la carpeta.</translation>
    </message>
    <message>
        <source>{name} holds archives within archives; unpack it first.</source>
        <translation>{name} contiene archivos comprimidos dentro de otros; descomprímelo antes.</translation>
    </message>
    <message>
        <source>{name} has no sheet of beat intervals or of a waveform</source>
        <translation>{name} no tiene ninguna hoja con intervalos ni con una forma de onda</translation>
    </message>
    <message>
        <source>{name} holds no recording of heartbeats</source>
        <translation>{name} no contiene ningún registro de latidos</translation>
    </message>
    <message>
        <source>{name} holds nothing called {sheet!r}</source>
        <translation>{name} no contiene nada llamado {sheet!r}</translation>
    </message>
    <message>
        <source>{name} has several sheets that may hold beats</source>
        <translation>{name} tiene varias hojas que pueden contener latidos</translation>
    </message>
    <message>
        <source>{name} holds several recordings</source>
        <translation>{name} contiene varios registros</translation>
    </message>
    <message>
        <source>{cause}; choose one with --sheet ({choices}).</source>
        <translation>{cause}; elige con --sheet ({choices}).</translation>
    </message>
    <message>
        <source>{cause}; choose one.</source>
        <translation>{cause}; elige una opción.</translation>
    </message>
    <message>
        <source>Cannot unpack {name} ({reason}); make room in the temporary folder.</source>
        <translation>No se puede descomprimir {name} ({reason}); libera espacio en la carpeta temporal.</translation>
    </message>
    <message>
        <source>{name} unpacks to over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>{name} supera, descomprimido, el límite de {limit_mb:,} MB; divídelo en registros más cortos.</translation>
    </message>
    <message>
        <source>{name} is damaged, locked with a password, or a document other than a workbook; save the intervals as CSV.</source>
        <translation>{name} está dañado, tiene contraseña o no es un libro de cálculo; guarda los intervalos como CSV.</translation>
    </message>
    <message>
        <source>{name} has a sheet of over {rows:,} rows or {cells:,} cells; split it into shorter recordings.</source>
        <translation>{name} tiene una hoja de más de {rows:,} filas o {cells:,} celdas; divídelo en registros más cortos.</translation>
    </message>
    <message>
        <source>{name} is a Heartide library or backup; bring it back with `heartide restore`.</source>
        <translation>{name} es una biblioteca o copia de seguridad de Heartide; recupérala con `heartide restore`.</translation>
    </message>
    <message>
        <source>{name} is a Heartide library or backup; bring it back with File &gt; Restore from a backup.</source>
        <translation>{name} es una biblioteca o copia de seguridad de Heartide; recupérala con Archivo &gt; Restaurar una copia.</translation>
    </message>
    <message>
        <source>{name} is another program&apos;s database; in that program, export the RR intervals (also called IBI or beat-to-beat data) instead.</source>
        <translation>{name} es la base de datos de otro programa; exporta desde él los intervalos RR (también llamados IBI o datos latido a latido).</translation>
    </message>
    <message>
        <source>{name} is a formatted document; save the intervals as plain text.</source>
        <translation>{name} es un documento con formato; guarda los intervalos como texto simple.</translation>
    </message>
    <message>
        <source>{name} is an archive; unpack it and choose a file from it.</source>
        <translation>{name} es un archivo comprimido; descomprímelo y elige uno de sus archivos.</translation>
    </message>
    <message>
        <source>{name} is a PDF document</source>
        <translation>{name} es un documento PDF</translation>
    </message>
    <message>
        <source>{name} is a picture</source>
        <translation>{name} es una imagen</translation>
    </message>
    <message>
        <source>{name} is a MATLAB file; save the intervals as text, one to a line.</source>
        <translation>{name} es un archivo de MATLAB; guarda los intervalos como texto, uno por línea.</translation>
    </message>
    <message>
        <source>{name} is binary data in no format that Heartide reads</source>
        <translation>{name} contiene datos binarios en un formato que Heartide no lee</translation>
    </message>
    <message>
        <source>{name} is empty; export the recording again.</source>
        <translation>{name} está vacío; vuelve a exportar el registro.</translation>
    </message>
    <message>
        <source>{name} is a TCX or GPX track, which has heart rate at most; export the original FIT file instead.</source>
        <translation>{name} es una ruta TCX o GPX, que como mucho tiene la frecuencia cardíaca; exporta el archivo FIT original.</translation>
    </message>
    <message>
        <source>{name} is XML or HTML in no format that Heartide reads</source>
        <translation>{name} es XML o HTML en un formato que Heartide no lee</translation>
    </message>
    <message>
        <source>{name} is JSON below a comment or a code fence; remove those lines.</source>
        <translation>{name} es JSON debajo de un comentario o un delimitador de código; quita esas líneas.</translation>
    </message>
    <message>
        <source>{name} is a saved sensor check; give it to `heartide check` for its findings, or to `heartide stream` for its beats.</source>
        <translation>{name} es una comprobación de sensor guardada; pásala a `heartide check` para ver su resultado, o a `heartide stream` para ver sus latidos.</translation>
    </message>
    <message>
        <source>{name} is a saved sensor check; open it under Help &gt; Check my sensor, or play it with File &gt; Replay a file.</source>
        <translation>{name} es una comprobación de sensor guardada; ábrela en Ayuda &gt; Comprobar sensor, o reprodúcela con Archivo &gt; Reproducir un archivo.</translation>
    </message>
    <message>
        <source>{name} is JSON in no format that Heartide reads; save the intervals one to a line.</source>
        <translation>{name} es JSON en un formato que Heartide no lee; guarda los intervalos, uno por línea.</translation>
    </message>
    <message>
        <source>{name} is the header of a WFDB record without signals; choose its annotation file, such as the .atr.</source>
        <translation>{name} es la cabecera de un registro WFDB sin señales; elige su archivo de anotaciones, como el .atr.</translation>
    </message>
    <message>
        <source>is too large</source>
        <translation>es demasiado grande</translation>
    </message>
    <message>
        <source>does not match</source>
        <translation>no coincide</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}), so nothing was added; ask for the sessions again.</source>
        <translation>{name} está dañado ({damage}), así que no se añadió nada; vuelve a pedir las sesiones.</translation>
    </message>
    <message>
        <source>is not that of a real session</source>
        <translation>no corresponde a una sesión real</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>no se puede descomprimir</translation>
    </message>
    <message>
        <source>That is too much for one file; choose a later first day.</source>
        <translation>Es demasiado para un archivo; elige un primer día posterior.</translation>
    </message>
    <message>
        <source>{name} has a row for each day or period, going by the column {column}, and not for each beat</source>
        <translation>Según la columna {column}, {name} tiene una fila por día o período, no por latido</translation>
    </message>
    <message>
        <source>{name} holds measures computed from a recording (column {column}), not intervals</source>
        <translation>{name} contiene medidas calculadas de un registro (columna {column}), no intervalos</translation>
    </message>
    <message>
        <source>{name} holds small whole numbers in the column {column}, such as counts or codes, not intervals</source>
        <translation>{name} contiene enteros pequeños en la columna {column}, como recuentos o códigos, no intervalos</translation>
    </message>
    <message>
        <source>{name} holds a counter in the column {column}, not intervals</source>
        <translation>{name} contiene un contador en la columna {column}, no intervalos</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead.</source>
        <translation>{cause}; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido).</translation>
    </message>
    <message>
        <source>{name} holds no intervals</source>
        <translation>{name} no contiene intervalos</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which look like heart rates, not intervals</source>
        <translation>{name} contiene valores cercanos a {value:.4g}, que parecen frecuencias cardíacas, no intervalos</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.6g}, which are not beat intervals in ms or in s</source>
        <translation>{name} contiene valores cercanos a {value:.6g}, que no son intervalos entre latidos en ms ni en s</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which cannot be intervals in {given}; use --unit {likely}.</source>
        <translation>{name} contiene valores cercanos a {value:.4g}, que no pueden ser intervalos en {given}; usa --unit {likely}.</translation>
    </message>
    <message>
        <source>{name} holds values near {value:.4g}, which cannot be intervals in {given}; they look like {likely}.</source>
        <translation>{name} contiene valores cercanos a {value:.4g}, que no pueden ser intervalos en {given}; parecen {likely}.</translation>
    </message>
    <message>
        <source>{name} says its intervals are in {stated}, but values near {value:.4g} look like {likely}; if they are, add --unit {likely}.</source>
        <translation>{name} dice que sus intervalos están en {stated}, pero los valores cercanos a {value:.4g} parecen {likely}; si lo son, añade --unit {likely}.</translation>
    </message>
    <message>
        <source>{name} says its intervals are in {stated}, but values near {value:.4g} look like {likely}; say which they are.</source>
        <translation>{name} dice que sus intervalos están en {stated}, pero los valores cercanos a {value:.4g} parecen {likely}; indica la unidad.</translation>
    </message>
    <message>
        <source>{name} mixes seconds and milliseconds; save all its intervals in one unit.</source>
        <translation>{name} mezcla segundos y milisegundos; guarda todos sus intervalos en una sola unidad.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} value with no usable interval or time, at position {position}.</source>
        <comment>Skipped {n:,} values with no usable interval or time, the first at position {position}.</comment>
        <translation>
            <numerusform>Se omitió {n:,} valor sin intervalo o tiempo válido, en la posición {position}.</numerusform>
            <numerusform>Se omitieron {n:,} valores sin intervalo o tiempo válido, el primero en la posición {position}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} row with no usable interval or time, on line {line}.</source>
        <comment>Skipped {n:,} rows with no usable interval or time, the first on line {line}.</comment>
        <translation>
            <numerusform>Se omitió {n:,} fila sin intervalo o tiempo válido, en la línea {line}.</numerusform>
            <numerusform>Se omitieron {n:,} filas sin intervalo o tiempo válido, la primera en la línea {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>its content</source>
        <translation>su contenido</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>debe ser un objeto</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>no está</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>debe ser una lista</translation>
    </message>
    <message>
        <source>must be Unicode text</source>
        <translation>debe ser texto Unicode</translation>
    </message>
    <message>
        <source>must be a UUID in lower case</source>
        <translation>debe ser un UUID en minúsculas</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>debe ser true o false</translation>
    </message>
    <message>
        <source>must be one of {choices}</source>
        <translation>debe ser uno de estos: {choices}</translation>
    </message>
    <message>
        <source>must be an ISO 8601 date</source>
        <translation>debe ser una fecha ISO 8601</translation>
    </message>
    <message>
        <source>must be a whole number from {least} to {most}</source>
        <translation>debe ser un número entero entre {least} y {most}</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>debe ser un número</translation>
    </message>
    <message>
        <source>holds a value of the wrong type</source>
        <translation>contiene un valor de tipo incorrecto</translation>
    </message>
    <message>
        <source>holds a number that is too large</source>
        <translation>contiene un número demasiado grande</translation>
    </message>
    <message>
        <source>must be {value}</source>
        <translation>debe ser {value}</translation>
    </message>
    <message>
        <source>{name} was written by a newer Heartide (format version {version}); update Heartide.</source>
        <translation>{name} se creó con un Heartide más reciente (versión de formato {version}); actualiza Heartide.</translation>
    </message>
    <message>
        <source>The plan cannot be saved ({damage}).</source>
        <translation>No se puede guardar el plan ({damage}).</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}), so nothing was changed; ask for the plan again.</source>
        <translation>{name} está dañado ({damage}), así que no se cambió nada; vuelve a pedir el plan.</translation>
    </message>
    <message>
        <source>it is not whole JSON</source>
        <translation>no es un JSON completo</translation>
    </message>
    <message>
        <source>is too early</source>
        <translation>es demasiado pronto</translation>
    </message>
    <message>
        <source>is not one that this Heartide has</source>
        <translation>no existe en este Heartide</translation>
    </message>
    <message>
        <source>is not a programme</source>
        <translation>no es un programa</translation>
    </message>
    <message>
        <source>must be a possible breath</source>
        <translation>debe ser una respiración posible</translation>
    </message>
    <message>
        <source>{name} is a folder; choose a file in it.</source>
        <translation>{name} es una carpeta; elige uno de sus archivos.</translation>
    </message>
    <message>
        <source>{name} is not a file; save its data to one first.</source>
        <translation>{name} no es un archivo; guarda antes sus datos en uno.</translation>
    </message>
    <message>
        <source>{name} is {size_mb:,.0f} MB, over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>{name} ocupa {size_mb:,.0f} MB y supera el límite de {limit_mb:,} MB; divídelo en registros más cortos.</translation>
    </message>
    <message>
        <source>{name} has a line of over {most:,} characters that is no plain series of numbers; save its values one to a line.</source>
        <translation>{name} tiene una línea de más de {most:,} caracteres que no es una simple serie de números; guarda sus valores, uno por línea.</translation>
    </message>
    <message>
        <source>{name} is over the limit of {most:,} rows; split it into shorter recordings.</source>
        <translation>{name} supera el límite de {most:,} filas; divídelo en registros más cortos.</translation>
    </message>
    <message>
        <source>{name} is in no known format; choose another.</source>
        <translation>{name} no tiene un formato conocido; elige otro.</translation>
    </message>
    <message>
        <source>There is no file {path}; check its name and folder.</source>
        <translation>No existe el archivo {path}; comprueba su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>Cannot read {name} ({reason}); check that you may open it and that no other program holds it.</source>
        <translation>No se puede leer {name} ({reason}); comprueba que tienes permiso y que ningún otro programa lo está usando.</translation>
    </message>
    <message>
        <source>Apple Watch ECG</source>
        <translation>ECG de Apple Watch</translation>
    </message>
    <message>
        <source>The values in {name} keep rising, so they may be beat times in s or intervals in ms; say which with --unit s or --unit ms.</source>
        <translation>Los valores de {name} no dejan de subir, así que pueden ser tiempos de latido en s o intervalos en ms; indícalo con --unit s o --unit ms.</translation>
    </message>
    <message>
        <source>The values in {name} keep rising, so they may be beat times in s or intervals in ms; say which.</source>
        <translation>Los valores de {name} no dejan de subir, así que pueden ser tiempos de latido en s o intervalos en ms; indica qué son.</translation>
    </message>
    <message>
        <source>{name} holds times or row numbers that are not those of heartbeats</source>
        <translation>{name} contiene tiempos o números de fila que no son de latidos</translation>
    </message>
    <message>
        <source>The file holds beat times in {unit}; the intervals are the steps between them.</source>
        <translation>El archivo contiene tiempos de latido en {unit}; los intervalos son las diferencias entre ellos.</translation>
    </message>
    <message>
        <source>Beat times</source>
        <translation>Tiempos de latido</translation>
    </message>
    <message>
        <source>{name} is a BIDS table, and no physio.json beside or above it gives its rate</source>
        <translation>{name} es una tabla BIDS, y ningún physio.json de su carpeta o de una superior indica su muestreo</translation>
    </message>
    <message>
        <source>{cause}; put that file beside it, or give its samples a second with --rate.</source>
        <translation>{cause}; pon ese archivo al lado o indica sus muestras por segundo con --rate.</translation>
    </message>
    <message>
        <source>{cause}; put that file beside it, or give its samples a second.</source>
        <translation>{cause}; pon ese archivo al lado o indica sus muestras por segundo.</translation>
    </message>
    <message>
        <source>BIDS physio</source>
        <translation>BIDS physio</translation>
    </message>
    <message>
        <source>{name} holds no samples; export the recording again.</source>
        <translation>{name} no contiene muestras; vuelve a exportar el registro.</translation>
    </message>
    <message>
        <source>The columns of {name} are not those that its physio.json lists; correct that file.</source>
        <translation>Las columnas de {name} no son las que enumera su physio.json; corrige ese archivo.</translation>
    </message>
    <message>
        <source>The file is shorter than its header says, and was read as far as it goes.</source>
        <translation>El archivo es más corto de lo que dice su cabecera, y se leyó hasta donde llega.</translation>
    </message>
    <message>
        <source>Heartide EDF+</source>
        <translation>EDF+ de Heartide</translation>
    </message>
    <message>
        <source>The lead {lead} of {name} has no samples; choose another with --channel.</source>
        <translation>La derivación {lead} de {name} no tiene muestras; elige otra con --channel.</translation>
    </message>
    <message>
        <source>The lead {lead} of {name} has no samples; export the recording again without it.</source>
        <translation>La derivación {lead} de {name} no tiene muestras; vuelve a exportar el registro sin ella.</translation>
    </message>
    <message>
        <source>EmotiBit</source>
        <translation>EmotiBit</translation>
    </message>
    <message>
        <source>EmotiBit&apos;s {tag} in {name} is no pulse wave; choose PG, PI or PR, or BI for the board&apos;s own intervals.</source>
        <translation>{tag} de EmotiBit en {name} no es una onda de pulso; elige PG, PI o PR, o BI para los intervalos de la propia placa.</translation>
    </message>
    <message>
        <source>{name} is an EmotiBit file, in which {channel!r} is no signal to read; leave out --channel, or give it a type tag ({choices}).</source>
        <translation>{name} es un archivo de EmotiBit, en el que {channel!r} no es una señal legible; omite --channel o dale una etiqueta de tipo ({choices}).</translation>
    </message>
    <message>
        <source>{name} is an EmotiBit file, in which {channel!r} is no signal to read; choose a type tag.</source>
        <translation>{name} es un archivo de EmotiBit, en el que {channel!r} no es una señal legible; elige una etiqueta de tipo.</translation>
    </message>
    <message>
        <source>{name} holds too few timed samples to find beats in; record for longer.</source>
        <translation>{name} tiene muy pocas muestras con tiempo para detectar latidos; registra durante más tiempo.</translation>
    </message>
    <message>
        <source>These intervals are the board&apos;s own; its pulse wave (PG) times the beats more exactly.</source>
        <translation>Estos intervalos son los de la placa; su onda de pulso (PG) sitúa los latidos con más exactitud.</translation>
    </message>
    <message>
        <source>The Empatica E4 measures in steps of 1/64 s, so neighbouring intervals are often equal, which lowers the Central Index.</source>
        <translation>El Empatica E4 mide en pasos de 1/64 s, así que los intervalos vecinos suelen ser iguales, lo que reduce el Central Index.</translation>
    </message>
    <message>
        <source>Empatica E4</source>
        <translation>Empatica E4</translation>
    </message>
    <message>
        <source>{name} holds an Empatica&apos;s skin conductance or temperature; choose BVP.csv or IBI.csv from the same recording.</source>
        <translation>{name} contiene la conductancia de la piel o la temperatura de un Empatica; elige BVP.csv o IBI.csv del mismo registro.</translation>
    </message>
    <message>
        <source>Empatica E4 pulse wave</source>
        <translation>Onda de pulso de Empatica E4</translation>
    </message>
    <message>
        <source>{name} holds no emWave session with LiveIBI values</source>
        <translation>{name} no contiene ninguna sesión de emWave con valores LiveIBI</translation>
    </message>
    <message numerus="yes">
        <source>{name} holds {n} emWave session; choose one with --channel (1 to {n}).</source>
        <comment>{name} holds {n} emWave sessions; choose one with --channel (1 to {n}).</comment>
        <translation>
            <numerusform>{name} contiene {n} sesión de emWave; elige una con --channel (1 a {n}).</numerusform>
            <numerusform>{name} contiene {n} sesiones de emWave; elige una con --channel (1 a {n}).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{name} holds {n} emWave session; choose one.</source>
        <comment>{name} holds {n} emWave sessions; choose one.</comment>
        <translation>
            <numerusform>{name} contiene {n} sesión de emWave; elige una.</numerusform>
            <numerusform>{name} contiene {n} sesiones de emWave; elige una.</numerusform>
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
        <translation>El archivo está dañado o incompleto; estos son los intervalos que se pudieron leer.</translation>
    </message>
    <message>
        <source>The intervals are the steps between the beat times that the strap stored.</source>
        <translation>Los intervalos son las diferencias entre los tiempos de latido que guardó la banda.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} beat time that was doubled or out of order.</source>
        <comment>Skipped {n:,} beat times that were doubled or out of order.</comment>
        <translation>
            <numerusform>Se omitió {n:,} tiempo de latido duplicado o fuera de orden.</numerusform>
            <numerusform>Se omitieron {n:,} tiempos de latido duplicados o fuera de orden.</numerusform>
        </translation>
    </message>
    <message>
        <source>FIT</source>
        <translation>FIT</translation>
    </message>
    <message>
        <source>{name} is a damaged FIT file; copy it from the watch again.</source>
        <translation>{name} es un archivo FIT dañado; vuelve a copiarlo del reloj.</translation>
    </message>
    <message>
        <source>{name} is a FIT file without beat intervals; turn on Log HRV in the watch&apos;s settings and record with a chest strap.</source>
        <translation>{name} es un archivo FIT sin intervalos entre latidos; activa el registro de VFC (Log HRV) en los ajustes del reloj y usa una banda pectoral.</translation>
    </message>
    <message>
        <source>The intervals leave out {missing_s:,.0f} s of the activity, and FIT does not say where.</source>
        <translation>A los intervalos les faltan {missing_s:,.0f} s de la actividad, y FIT no dice dónde.</translation>
    </message>
    <message>
        <source>HRV Logger</source>
        <translation>HRV Logger</translation>
    </message>
    <message>
        <source>The file is damaged or cut short; these are the samples that could be read.</source>
        <translation>El archivo está dañado o incompleto; estas son las muestras que se pudieron leer.</translation>
    </message>
    <message>
        <source>Kardia</source>
        <translation>Kardia</translation>
    </message>
    <message>
        <source>{name} is a damaged Kardia file; export the recording again.</source>
        <translation>{name} es un archivo de Kardia dañado; vuelve a exportar el registro.</translation>
    </message>
    <message numerus="yes">
        <source>The report&apos;s beat times leave {n:,} gap, where Kubios corrected or left out beats.</source>
        <comment>The report&apos;s beat times leave {n:,} gaps, where Kubios corrected or left out beats.</comment>
        <translation>
            <numerusform>Los tiempos de latido del informe dejan {n:,} hueco, donde Kubios corrigió o excluyó latidos.</numerusform>
            <numerusform>Los tiempos de latido del informe dejan {n:,} huecos, donde Kubios corrigió o excluyó latidos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sample {number}</source>
        <translation>Muestra {number}</translation>
    </message>
    <message>
        <source>Kubios report</source>
        <translation>Informe de Kubios</translation>
    </message>
    <message>
        <source>{name} is a Kubios report with results but no series of intervals</source>
        <translation>{name} es un informe de Kubios con resultados, pero sin serie de intervalos</translation>
    </message>
    <message>
        <source>The series in {name} are its numbered samples; choose one with --channel ({choices}).</source>
        <translation>Las series de {name} son sus muestras numeradas; elige una con --channel ({choices}).</translation>
    </message>
    <message>
        <source>The series in {name} are its numbered samples; choose one.</source>
        <translation>Las series de {name} son sus muestras numeradas; elige una.</translation>
    </message>
    <message>
        <source>Reading {name} needs the {library} library; {way_out}.</source>
        <translation>Para leer {name} hace falta la biblioteca {library}; {way_out}.</translation>
    </message>
    <message>
        <source>{name} is damaged or cut short; copy or save the recording again.</source>
        <translation>{name} está dañado o incompleto; vuelve a copiar o guardar el registro.</translation>
    </message>
    <message>
        <source>Biopac AcqKnowledge</source>
        <translation>Biopac AcqKnowledge</translation>
    </message>
    <message>
        <source>The file&apos;s markers are damaged or too many, and were left out.</source>
        <translation>Las marcas del archivo están dañadas o son demasiadas, y se omitieron.</translation>
    </message>
    <message numerus="yes">
        <source>Recording was stopped and resumed {n} time; the interval across the pause is left out.</source>
        <comment>Recording was stopped and resumed {n} times; the intervals across the pauses are left out.</comment>
        <translation>
            <numerusform>El registro se detuvo y se reanudó {n} vez; se excluye el intervalo que abarca la pausa.</numerusform>
            <numerusform>El registro se detuvo y se reanudó {n} veces; se excluyen los intervalos que abarcan las pausas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts of the file are damaged or missing; the rest was read.</source>
        <translation>Hay partes del archivo dañadas o ausentes; se leyó el resto.</translation>
    </message>
    <message>
        <source>XDF</source>
        <translation>XDF</translation>
    </message>
    <message>
        <source>The intervals of the stream {stream} were read; --channel picks another.</source>
        <translation>Se leyeron los intervalos del flujo {stream}; --channel elige otro.</translation>
    </message>
    <message>
        <source>The intervals of the stream {stream} were read.</source>
        <translation>Se leyeron los intervalos del flujo {stream}.</translation>
    </message>
    <message>
        <source>{name} has no stream of ECG, pulse wave or intervals (it has: {streams}); record again with the heart&apos;s stream ticked.</source>
        <translation>{name} no tiene ningún flujo de ECG, onda de pulso o intervalos (tiene: {streams}); vuelve a registrar con el flujo cardíaco marcado.</translation>
    </message>
    <message>
        <source>The values of the stream {stream} in {name} do not keep pace with their times, so they are not one interval for each beat; record the intervals or the ECG instead.</source>
        <translation>Los valores del flujo {stream} de {name} no concuerdan con sus tiempos, así que no son un intervalo por latido; registra los intervalos o el ECG.</translation>
    </message>
    <message>
        <source>The stream {stream} of {name} is over the limit of {limit_mb:,} MB; split it into shorter recordings.</source>
        <translation>El flujo {stream} de {name} supera el límite de {limit_mb:,} MB; divídelo en registros más cortos.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate (250 for Olimex&apos;s sketch, 256 for OpenEEG&apos;s).</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo con --rate (250 para el sketch de Olimex, 256 para el de OpenEEG).</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second (250 for Olimex&apos;s sketch, 256 for OpenEEG&apos;s).</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo (250 para el sketch de Olimex, 256 para el de OpenEEG).</translation>
    </message>
    <message>
        <source>OpenEEG P2</source>
        <translation>OpenEEG P2</translation>
    </message>
    <message>
        <source>{name} holds events, but none named InterBeatInterval</source>
        <translation>{name} contiene eventos, pero ninguno llamado InterBeatInterval</translation>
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
        <translation>La cabecera OpenSignals de {name} está dañada o no encaja con sus columnas; vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>{name} holds no intervals; export the session again, as JSON.</source>
        <translation>{name} no contiene intervalos; vuelve a exportar la sesión, como JSON.</translation>
    </message>
    <message>
        <source>Filled beats were never measured, so they were left out: {count:,} of the rows.</source>
        <translation>Los latidos interpolados nunca se midieron, así que se excluyeron: {count:,} de las filas.</translation>
    </message>
    <message>
        <source>{name} holds no intervals with times</source>
        <translation>{name} no contiene intervalos con tiempos</translation>
    </message>
    <message>
        <source>Interval and time pairs</source>
        <translation>Pares de intervalo y tiempo</translation>
    </message>
    <message>
        <source>Beat table</source>
        <translation>Tabla de latidos</translation>
    </message>
    <message>
        <source>{name} has several columns of intervals</source>
        <translation>{name} tiene varias columnas de intervalos</translation>
    </message>
    <message>
        <source>{name} holds no column of numbers</source>
        <translation>{name} no contiene ninguna columna de números</translation>
    </message>
    <message>
        <source>{name} holds times, but no column of intervals</source>
        <translation>{name} contiene tiempos, pero ninguna columna de intervalos</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals</source>
        <translation>{name} contiene una forma de onda, no intervalos</translation>
    </message>
    <message>
        <source>{name} holds values that look like heart rates, not intervals</source>
        <translation>{name} contiene valores que parecen frecuencias cardíacas, no intervalos</translation>
    </message>
    <message>
        <source>{name} holds no column of beat intervals</source>
        <translation>{name} no contiene ninguna columna de intervalos entre latidos</translation>
    </message>
    <message>
        <source>{name} does not say what its columns hold</source>
        <translation>{name} no dice qué contienen sus columnas</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead, or name their column with --channel.</source>
        <translation>{cause}; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o indica su columna con --channel.</translation>
    </message>
    <message>
        <source>{cause}; export the RR intervals (also called IBI or beat-to-beat data) instead, or give their column the heading RR.</source>
        <translation>{cause}; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o pon a su columna el encabezado RR.</translation>
    </message>
    <message>
        <source>{name} holds a waveform (column {column}), not intervals</source>
        <translation>{name} contiene una forma de onda (columna {column}), no intervalos</translation>
    </message>
    <message>
        <source>{name} holds heart rate only (column {column}), not intervals</source>
        <translation>{name} solo contiene la frecuencia cardíaca (columna {column}), no intervalos</translation>
    </message>
    <message>
        <source>{name} has no single column called {channel!r}</source>
        <translation>{name} no tiene una única columna llamada {channel!r}</translation>
    </message>
    <message>
        <source>Plain intervals</source>
        <translation>Intervalos simples</translation>
    </message>
    <message>
        <source>Elite HRV</source>
        <translation>Elite HRV</translation>
    </message>
    <message numerus="yes">
        <source>Skipped {n:,} row with totals, on line {line}.</source>
        <comment>Skipped {n:,} rows with totals, the first on line {line}.</comment>
        <translation>
            <numerusform>Se omitió {n:,} fila de totales, en la línea {line}.</numerusform>
            <numerusform>Se omitieron {n:,} filas de totales, la primera en la línea {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows run from the newest to the oldest, and were read from the last.</source>
        <translation>Las filas van de la más reciente a la más antigua, y se leyeron desde la última.</translation>
    </message>
    <message>
        <source>The rows of {name} do not come once a beat, going by the column {column}; export the RR intervals (also called IBI or beat-to-beat data) instead, or add --channel {number} to ignore the times.</source>
        <translation>Según la columna {column}, {name} no tiene una fila por latido; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o añade --channel {number} para ignorar los tiempos.</translation>
    </message>
    <message>
        <source>The rows of {name} do not come once a beat, going by the column {column}; export the RR intervals (also called IBI or beat-to-beat data) instead, or delete that column to ignore the times.</source>
        <translation>Según la columna {column}, {name} no tiene una fila por latido; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o elimina esa columna para ignorar los tiempos.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; add --signal ecg or --signal ppg to find its beats.</source>
        <translation>{name} contiene una forma de onda, no intervalos; añade --signal ecg o --signal ppg para detectar sus latidos.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; give its column the heading ECG or PPG to find its beats.</source>
        <translation>{name} contiene una forma de onda, no intervalos; pon a su columna el encabezado ECG o PPG para detectar sus latidos.</translation>
    </message>
    <message>
        <source>{name} holds what looks like a waveform; add --signal ecg or --signal ppg to find its beats, or add --unit {unit} to read it as intervals.</source>
        <translation>{name} parece contener una forma de onda; añade --signal ecg o --signal ppg para detectar sus latidos, o --unit {unit} para leerla como intervalos.</translation>
    </message>
    <message>
        <source>{name} holds what looks like a waveform; give its column the heading ECG or PPG to find its beats, or RR to read it as intervals.</source>
        <translation>{name} parece contener una forma de onda; pon a su columna el encabezado ECG o PPG para detectar sus latidos, o RR para leerla como intervalos.</translation>
    </message>
    <message>
        <source>{name} holds too many rows that are not beat intervals; export the RR intervals (also called IBI or beat-to-beat data) instead, or add --unit {unit} to read it as intervals.</source>
        <translation>{name} tiene demasiadas filas que no son intervalos; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o añade --unit {unit} para leerlo como intervalos.</translation>
    </message>
    <message>
        <source>{name} holds too many rows that are not beat intervals; export the RR intervals (also called IBI or beat-to-beat data) instead, or give its column the heading RR to read it as intervals.</source>
        <translation>{name} tiene demasiadas filas que no son intervalos; exporta en su lugar los intervalos RR (también llamados IBI o datos latido a latido), o pon a su columna el encabezado RR para leerla como intervalos.</translation>
    </message>
    <message>
        <source>Polar Flow</source>
        <translation>Polar Flow</translation>
    </message>
    <message>
        <source>{name} is a Polar file without its Interval setting; export it again.</source>
        <translation>{name} es un archivo de Polar sin su ajuste Interval; vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>{name} holds heart rate only, because the watch was not set to record R-R</source>
        <translation>{name} solo contiene la frecuencia cardíaca, porque el reloj no estaba configurado para registrar R-R</translation>
    </message>
    <message>
        <source>Polar HRM</source>
        <translation>Polar HRM</translation>
    </message>
    <message>
        <source>{name} holds heart rate only</source>
        <translation>{name} solo contiene la frecuencia cardíaca</translation>
    </message>
    <message>
        <source>{name} holds no readable samples</source>
        <translation>{name} no contiene muestras legibles</translation>
    </message>
    <message>
        <source>{cause}; choose Polar Sensor Logger&apos;s file ending in _RR.txt, _PPI.txt, _ECG.txt or _PPG.txt.</source>
        <translation>{cause}; elige el archivo de Polar Sensor Logger que termina en _RR.txt, _PPI.txt, _ECG.txt o _PPG.txt.</translation>
    </message>
    <message>
        <source>Polar Sensor Logger</source>
        <translation>Polar Sensor Logger</translation>
    </message>
    <message>
        <source>{name} is a Suunto log without beat intervals; record with a chest strap.</source>
        <translation>{name} es un registro de Suunto sin intervalos entre latidos; usa una banda pectoral.</translation>
    </message>
    <message>
        <source>Suunto</source>
        <translation>Suunto</translation>
    </message>
    <message>
        <source>Suunto writes a dropout as one long interval; this log has {count:,}.</source>
        <translation>Suunto anota cada pérdida de señal como un intervalo largo; este registro tiene {count:,}.</translation>
    </message>
    <message>
        <source>{name} declares XML entities, which are never expanded; export it again.</source>
        <translation>{name} declara entidades XML, que nunca se expanden; vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>{name} is a damaged Suunto log ({reason}); export it again.</source>
        <translation>{name} es un registro de Suunto dañado ({reason}); vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>The beats were found in the waveform; --channel {column} reads the intervals beside it.</source>
        <translation>Los latidos se detectaron en la forma de onda; --channel {column} lee los intervalos que la acompañan.</translation>
    </message>
    <message>
        <source>The beats were found in the waveform; the intervals beside it, in the column {column}, were not used.</source>
        <translation>Los latidos se detectaron en la forma de onda; no se usaron los intervalos de la columna {column}.</translation>
    </message>
    <message>
        <source>The rows of {name} run from newest to oldest; sort them by time.</source>
        <translation>Las filas de {name} van de la más reciente a la más antigua; ordénalas por tiempo.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate, or add --signal rr if it holds intervals.</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo con --rate, o añade --signal rr si contiene intervalos.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second, or say that it holds intervals.</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo, o que contiene intervalos.</translation>
    </message>
    <message>
        <source>The column {column} says {stated_hz:.4g} Hz, but the file was read at {rate_hz:g} Hz as asked.</source>
        <translation>La columna {column} indica {stated_hz:.4g} Hz, pero el archivo se leyó a {rate_hz:g} Hz, como se pidió.</translation>
    </message>
    <message>
        <source>Waveform as text</source>
        <translation>Forma de onda en texto</translation>
    </message>
    <message>
        <source>{name} has no samples in the column {column}; export it again.</source>
        <translation>{name} no tiene muestras en la columna {column}; vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>Many samples in {name} are not numbers, such as {cell!r} on line {line}; save them as plain numbers.</source>
        <translation>Muchas muestras de {name} no son números, como {cell!r} en la línea {line}; guárdalas como números simples.</translation>
    </message>
    <message>
        <source>{need}; {way_out}.</source>
        <translation>{need}; {way_out}.</translation>
    </message>
    <message>
        <source>{name} holds WFDB annotations, which need the wfdb library</source>
        <translation>{name} contiene anotaciones WFDB, que requieren la biblioteca wfdb</translation>
    </message>
    <message>
        <source>{name} holds damaged WFDB annotations; copy it again.</source>
        <translation>{name} contiene anotaciones WFDB dañadas; vuelve a copiarlo.</translation>
    </message>
    <message>
        <source>{name} holds WFDB annotations without their sampling rate; put the record&apos;s {record}.hea beside it.</source>
        <translation>{name} contiene anotaciones WFDB sin su frecuencia de muestreo; pon al lado el {record}.hea del registro.</translation>
    </message>
    <message>
        <source>{name} holds no series of beat annotations</source>
        <translation>{name} no contiene ninguna serie de anotaciones de latidos</translation>
    </message>
    <message>
        <source>WFDB annotations</source>
        <translation>Anotaciones WFDB</translation>
    </message>
    <message>
        <source>WFDB record</source>
        <translation>Registro WFDB</translation>
    </message>
    <message>
        <source>{name} is part of a WFDB record, which needs the wfdb library</source>
        <translation>{name} es parte de un registro WFDB, que requiere la biblioteca wfdb</translation>
    </message>
    <message>
        <source>{name} is the header of a WFDB record; give it the extension .hea.</source>
        <translation>{name} es la cabecera de un registro WFDB; ponle la extensión .hea.</translation>
    </message>
    <message>
        <source>The WFDB record {record} lacks its file {file}; put it beside {name}.</source>
        <translation>Al registro WFDB {record} le falta su archivo {file}; ponlo junto a {name}.</translation>
    </message>
    <message>
        <source>The WFDB record {record} is damaged, or shorter than its header says; copy it again.</source>
        <translation>El registro WFDB {record} está dañado o es más corto de lo que dice su cabecera; vuelve a copiarlo.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; leave out --signal rr.</source>
        <translation>{name} contiene una forma de onda, no intervalos; omite --signal rr.</translation>
    </message>
    <message>
        <source>{name} holds a waveform, not intervals; open it again as a waveform.</source>
        <translation>{name} contiene una forma de onda, no intervalos; vuelve a abrirlo como forma de onda.</translation>
    </message>
    <message>
        <source>The waveform in {name} is not clearly an ECG or a pulse wave; say which with --signal ecg or --signal ppg.</source>
        <translation>No está claro si la señal de {name} es un ECG o una onda de pulso; indícalo con --signal ecg o --signal ppg.</translation>
    </message>
    <message>
        <source>The waveform in {name} is not clearly an ECG or a pulse wave; say which.</source>
        <translation>No está claro si la señal de {name} es un ECG o una onda de pulso; indica qué es.</translation>
    </message>
    <message>
        <source>The waveform was recognised as {signal}; if it is not, add --signal.</source>
        <translation>La señal se reconoció como {signal}; si no lo es, añade --signal.</translation>
    </message>
    <message>
        <source>The waveform was recognised as {signal}.</source>
        <translation>La señal se reconoció como {signal}.</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>{name} holds only {length_s:.2g} s of waveform, too little to find beats in; check its rate, or record for longer.</source>
        <translation>{name} solo contiene {length_s:.2g} s de señal, muy poco para detectar latidos; comprueba su muestreo o registra durante más tiempo.</translation>
    </message>
    <message>
        <source>{name} shows no beats: {way_out}</source>
        <translation>{name} no muestra latidos: {way_out}</translation>
    </message>
    <message>
        <source>{name} shows no beats. {way_out}</source>
        <translation>{name} no muestra latidos. {way_out}</translation>
    </message>
    <message>
        <source>{lost_s:,.0f} s of {whole_s:,.0f} s gave no beats: {way_out}</source>
        <translation>{lost_s:,.0f} s de {whole_s:,.0f} s no dieron latidos: {way_out}</translation>
    </message>
    <message>
        <source>{lost_s:,.0f} s of {whole_s:,.0f} s gave no beats. {way_out}</source>
        <translation>{lost_s:,.0f} s de {whole_s:,.0f} s no dieron latidos. {way_out}</translation>
    </message>
    <message>
        <source>Samples that are empty or no number count as lost time: {count:,} of them.</source>
        <translation>Las muestras vacías o no numéricas cuentan como tiempo perdido: {count:,} en total.</translation>
    </message>
    <message>
        <source>Times that are missing or do not fit those around them were ignored: {count:,} of the rows.</source>
        <translation>Se ignoraron los tiempos que faltan o no encajan con los de alrededor: {count:,} de las filas.</translation>
    </message>
    <message>
        <source>Where the clock goes back, a gap of 1 s stands for the unknown time: {count:,} in all.</source>
        <translation>Donde el reloj retrocede, un hueco de 1 s representa el tiempo desconocido: {count:,} en total.</translation>
    </message>
    <message>
        <source>{name} ends before its first sample; copy it again.</source>
        <translation>{name} termina antes de su primera muestra; vuelve a copiarlo.</translation>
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
        <translation>{name} es un archivo EDF dañado; vuelve a copiarlo o exportarlo.</translation>
    </message>
    <message>
        <source>{name} holds no waveform; choose a file with an ECG or a pulse wave.</source>
        <translation>{name} no contiene ninguna forma de onda; elige un archivo con un ECG o una onda de pulso.</translation>
    </message>
    <message>
        <source>{name} has no single lead called {channel!r}; choose one with --channel ({choices}).</source>
        <translation>{name} no tiene una única derivación llamada {channel!r}; elige una con --channel ({choices}).</translation>
    </message>
    <message>
        <source>{name} has no single lead called {channel!r}; choose one.</source>
        <translation>{name} no tiene una única derivación llamada {channel!r}; elige una.</translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera, {chosen}; --channel elige otra.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera, {chosen}; --channel elige otra.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first was read, {chosen}.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera, {chosen}.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera, {chosen}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first {signal} was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first {signal} was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera de {signal}, {chosen}; --channel elige otra.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera de {signal}, {chosen}; --channel elige otra.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first {signal} was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first {signal} was read, {chosen}.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera de {signal}, {chosen}.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera de {signal}, {chosen}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first unknown one was read, {chosen}; --channel picks another.</source>
        <comment>Of {n} leads ({names}) the first unknown one was read, {chosen}; --channel picks another.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera desconocida, {chosen}; --channel elige otra.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera desconocida, {chosen}; --channel elige otra.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} lead ({names}) the first unknown one was read, {chosen}.</source>
        <comment>Of {n} leads ({names}) the first unknown one was read, {chosen}.</comment>
        <translation>
            <numerusform>De {n} derivación ({names}) se leyó la primera desconocida, {chosen}.</numerusform>
            <numerusform>De {n} derivaciones ({names}) se leyó la primera desconocida, {chosen}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the first {most} of its channels are kept.</source>
        <translation>Solo se conservan sus primeros {most} canales.</translation>
    </message>
    <message>
        <source>{rate_hz:g} Hz cannot be the sample rate of {name}; give the true one with --rate.</source>
        <translation>{rate_hz:g} Hz no puede ser la frecuencia de muestreo de {name}; indica la real con --rate.</translation>
    </message>
    <message>
        <source>{rate_hz:g} Hz cannot be the sample rate of {name}; check the rate.</source>
        <translation>{rate_hz:g} Hz no puede ser la frecuencia de muestreo de {name}; compruébala.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second with --rate.</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo con --rate.</translation>
    </message>
    <message>
        <source>{name} holds a waveform that does not say how fast it was sampled; give its samples a second.</source>
        <translation>{name} contiene una forma de onda sin frecuencia de muestreo; indica sus muestras por segundo.</translation>
    </message>
    <message>
        <source>The rate of {rate_hz} Hz was taken from the file&apos;s name; if it is wrong, add --rate.</source>
        <translation>El muestreo de {rate_hz} Hz se tomó del nombre del archivo; si es incorrecto, añade --rate.</translation>
    </message>
    <message>
        <source>The rate of {rate_hz} Hz was taken from the file&apos;s name.</source>
        <translation>El muestreo de {rate_hz} Hz se tomó del nombre del archivo.</translation>
    </message>
    <message>
        <source>The file says {rate_hz:g} Hz, but was read at {given_hz:g} Hz as asked.</source>
        <translation>El archivo indica {rate_hz:g} Hz, pero se leyó a {given_hz:g} Hz, como se pidió.</translation>
    </message>
    <message>
        <source>Cannot go on reading {name} ({reason}); leave it in its place while it is in use.</source>
        <translation>No se puede seguir leyendo {name} ({reason}); déjalo en su sitio mientras se usa.</translation>
    </message>
    <message>
        <source>{name} is damaged ({damage}); export the session again.</source>
        <translation>{name} está dañado ({damage}); vuelve a exportar la sesión.</translation>
    </message>
    <message>
        <source>{constant} is not a number in JSON</source>
        <translation>{constant} no es un número en JSON</translation>
    </message>
    <message>
        <source>the JSON breaks off at line {line}</source>
        <translation>el JSON se corta en la línea {line}</translation>
    </message>
    <message>
        <source>it holds an endless number or nesting</source>
        <translation>contiene un número o un anidamiento sin fin</translation>
    </message>
    <message>
        <source>must be in order of time</source>
        <translation>debe estar en orden temporal</translation>
    </message>
    <message>
        <source>has columns of unequal length</source>
        <translation>tiene columnas de distinta longitud</translation>
    </message>
    <message>
        <source>must give every beat a time</source>
        <translation>debe dar un tiempo a cada latido</translation>
    </message>
    <message>
        <source>must be above zero</source>
        <translation>debe ser mayor que cero</translation>
    </message>
    <message>
        <source>ends before it starts</source>
        <translation>termina antes de empezar</translation>
    </message>
    <message>
        <source>mixes several channels</source>
        <translation>mezcla varios canales</translation>
    </message>
    <message>
        <source>holds over {most} channels</source>
        <translation>contiene más de {most} canales</translation>
    </message>
    <message>
        <source>is too low</source>
        <translation>tiene un valor demasiado bajo</translation>
    </message>
    <message>
        <source>is nested too deeply</source>
        <translation>tiene demasiados niveles anidados</translation>
    </message>
    <message>
        <source>has both a template and parts</source>
        <translation>tiene a la vez plantilla y partes</translation>
    </message>
    <message>
        <source>{name} holds heart rates in the column {column}, not intervals</source>
        <translation>{name} contiene frecuencias cardíacas en la columna {column}, no intervalos</translation>
    </message>
    <message>
        <source>Most times in the column {column} of {name} cannot be read; write them as numbers or as 2024-01-31 14:05:09.123, or delete the column.</source>
        <translation>No se puede leer la mayoría de los tiempos de la columna {column} de {name}; escríbelos como números o como 2024-01-31 14:05:09.123, o elimina la columna.</translation>
    </message>
    <message>
        <source>The column {column} does not keep pace with the intervals and was ignored, so no gaps show.</source>
        <translation>La columna {column} no concuerda con los intervalos y se ignoró, así que no se ven huecos.</translation>
    </message>
    <message>
        <source>The sensor marked {count:,} of the intervals as unreliable.</source>
        <translation>El sensor marcó como poco fiables {count:,} de los intervalos.</translation>
    </message>
    <message>
        <source>{name} is damaged JSON ({reason}); export it again.</source>
        <translation>{name} es un JSON dañado ({reason}); vuelve a exportarlo.</translation>
    </message>
    <message>
        <source>{cause}; say which holds the intervals with --channel ({choices}).</source>
        <translation>{cause}; indica cuál contiene los intervalos con --channel ({choices}).</translation>
    </message>
    <message>
        <source>{cause}; say which holds the intervals.</source>
        <translation>{cause}; indica cuál contiene los intervalos.</translation>
    </message>
    <message>
        <source>The times fail to advance in {count:,} of the rows, first on line {line}; the beats were kept in the file&apos;s order.</source>
        <translation>Los tiempos no avanzan en {count:,} de las filas, primero en la línea {line}; los latidos se dejaron en el orden del archivo.</translation>
    </message>
    <message>
        <source>The clock goes back on line {line}; the beats were kept in the file&apos;s order.</source>
        <translation>El reloj retrocede en la línea {line}; los latidos se dejaron en el orden del archivo.</translation>
    </message>
    <message>
        <source>Plain intervals for Kubios</source>
        <translation>Intervalos simples para Kubios</translation>
    </message>
    <message>
        <source>Interval-and-time pairs</source>
        <translation>Pares de intervalo y tiempo</translation>
    </message>
    <message>
        <source>EDF+ with annotations</source>
        <translation>EDF+ con anotaciones</translation>
    </message>
    <message>
        <source>JSON with everything</source>
        <translation>JSON con todo</translation>
    </message>
    <message>
        <source>This session has no beats to put in an EDF+ file; export it as JSON instead.</source>
        <translation>Esta sesión no tiene latidos para un archivo EDF+; expórtala como JSON.</translation>
    </message>
    <message>
        <source>This session is too long for one EDF+ file; export it as JSON instead.</source>
        <translation>Esta sesión es demasiado larga para un archivo EDF+; expórtala como JSON.</translation>
    </message>
    <message numerus="yes">
        <source>The time on line {line} does not fit those around it, and was ignored.</source>
        <comment>{n:,} times do not fit those around them, and were ignored, the first on line {line}.</comment>
        <translation>
            <numerusform>El tiempo de la línea {line} no encaja con los de alrededor y se ignoró.</numerusform>
            <numerusform>{n:,} tiempos no encajan con los de alrededor y se ignoraron, el primero en la línea {line}.</numerusform>
        </translation>
    </message>
    <message>
        <source>this standalone build lacks it, so install Heartide with pip and its &quot;{extra}&quot; extra</source>
        <translation>esta versión independiente no la incluye, así que instala Heartide con pip y su extra &quot;{extra}&quot;</translation>
    </message>
    <message>
        <source>ask whoever installed Heartide to add its “{extra}” extra</source>
        <translation>pide a quien instaló Heartide que añada su extra «{extra}»</translation>
    </message>
    <message>
        <source>run pip install &quot;.[{extra}]&quot; in the Heartide checkout</source>
        <translation>ejecuta pip install &quot;.[{extra}]&quot; en la carpeta del código de Heartide</translation>
    </message>
    <message>
        <source>run pip install &quot;heartide[{extra}]&quot; in the environment that holds Heartide</source>
        <translation>ejecuta pip install &quot;heartide[{extra}]&quot; en el entorno donde está Heartide</translation>
    </message>
    <message>
        <source>{path} exists and is not a Heartide backup; choose another name.</source>
        <translation>{path} ya existe y no es una copia de seguridad de Heartide; elige otro nombre.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}, so {path} was left as it is; restore from it to heal the library, or choose another name.</source>
        <translation>La biblioteca tiene daños en {names}, así que {path} se dejó como estaba; restaura esa copia para reparar la biblioteca, o elige otro nombre.</translation>
    </message>
    <message>
        <source>The library lacks all the sessions in {path}, so that was left as it is; restore from it first, or choose another name.</source>
        <translation>A la biblioteca le faltan todas las sesiones de {path}, así que se dejó como estaba; restaura antes esa copia, o elige otro nombre.</translation>
    </message>
    <message>
        <source>{path} cannot be written ({reason}); choose another place.</source>
        <translation>No se puede escribir {path} ({reason}); elige otro lugar.</translation>
    </message>
    <message>
        <source>{path} is not a Heartide backup; choose a file made by Heartide&apos;s backup.</source>
        <translation>{path} no es una copia de seguridad de Heartide; elige una creada por Heartide.</translation>
    </message>
    <message>
        <source>{path} holds only damage, in {names}, so nothing was restored; try an earlier backup.</source>
        <translation>{path} solo contiene datos dañados, en {names}, así que no se restauró nada; prueba una copia anterior.</translation>
    </message>
    <message>
        <source>{path} is from a newer Heartide; update Heartide to restore it.</source>
        <translation>{path} es de un Heartide más reciente; actualiza Heartide para restaurarlo.</translation>
    </message>
    <message>
        <source>{path} cannot be copied to the temporary folder to be checked ({reason}); free some space there, or check its disk.</source>
        <translation>No se puede copiar {path} a la carpeta temporal para comprobarlo ({reason}); libera espacio allí o revisa su disco.</translation>
    </message>
    <message>
        <source>{path} is damaged, so nothing was restored; try an earlier backup.</source>
        <translation>{path} está dañado, así que no se restauró nada; prueba una copia anterior.</translation>
    </message>
    <message>
        <source>person {id}</source>
        <translation>persona {id}</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} y {count} más</translation>
    </message>
    <message>
        <source>That text is not valid Unicode; set the terminal to UTF-8 and retype it.</source>
        <translation>Ese texto no es Unicode válido; configura la terminal en UTF-8 y vuelve a escribirlo.</translation>
    </message>
    <message>
        <source>That text is not valid Unicode; retype it.</source>
        <translation>Ese texto no es Unicode válido; vuelve a escribirlo.</translation>
    </message>
    <message>
        <source>restore a backup, such as the automatic one {path}</source>
        <translation>restaura una copia de seguridad, como la automática {path}</translation>
    </message>
    <message>
        <source>restore a backup</source>
        <translation>restaura una copia de seguridad</translation>
    </message>
    <message>
        <source>Another program has locked the library {path}; close it, or try again shortly.</source>
        <translation>Otro programa ha bloqueado la biblioteca {path}; ciérralo o inténtalo dentro de un momento.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is full or failing; free some space on it.</source>
        <translation>El disco de {folder} está lleno o falla; libera espacio en él.</translation>
    </message>
    <message>
        <source>The library in {folder} cannot be written; check that folder&apos;s permissions, or set HEARTIDE_HOME to another.</source>
        <translation>No se puede escribir en la biblioteca de {folder}; comprueba los permisos de esa carpeta, o indica otra en HEARTIDE_HOME.</translation>
    </message>
    <message>
        <source>The library {path} is from a newer Heartide and was left as it is; update Heartide to use it.</source>
        <translation>La biblioteca {path} es de un Heartide más reciente y se dejó como estaba; actualiza Heartide para usarla.</translation>
    </message>
    <message>
        <source>The library {path} is damaged and was left as it is; {way_out}, or move the file away to start a new one.</source>
        <translation>La biblioteca {path} está dañada y se dejó como estaba; {way_out}, o mueve el archivo a otro lugar para empezar una nueva.</translation>
    </message>
    <message>
        <source>The stored {entry} is damaged; {way_out}, or give their sessions to someone else.</source>
        <translation>La {entry} tiene datos dañados; {way_out}, o asigna sus sesiones a otra persona.</translation>
    </message>
    <message>
        <source>The stored {entry} is damaged; {way_out}, or delete it.</source>
        <translation>La {entry} tiene datos dañados; {way_out}, o elimínala.</translation>
    </message>
    <message>
        <source>It was deleted or merged at this desk meanwhile; fetch again.</source>
        <translation>Mientras tanto se eliminó o se fusionó en este puesto; vuelve a traer el historial.</translation>
    </message>
    <message>
        <source>A person cannot be merged with themselves; choose someone else.</source>
        <translation>Una persona no se puede fusionar consigo misma; elige a otra.</translation>
    </message>
    <message>
        <source>One of the two has been deleted, so nobody was merged.</source>
        <translation>Una de las dos personas se eliminó, así que no se fusionó a nadie.</translation>
    </message>
    <message>
        <source>A sample must end after it starts; give it a start and a length.</source>
        <translation>Una muestra debe terminar después de empezar; dale un inicio y una duración.</translation>
    </message>
    <message>
        <source>A feeling is a whole number from 1 to 5; give one of those.</source>
        <translation>El ánimo es un número entero de 1 a 5; indica uno de ellos.</translation>
    </message>
    <message>
        <source>That person has been deleted; give the session to someone else.</source>
        <translation>Esa persona se eliminó; asigna la sesión a otra.</translation>
    </message>
    <message>
        <source>The unfinished session {path} cannot be read; move it away.</source>
        <translation>No se puede leer la sesión sin terminar {path}; muévela a otro lugar.</translation>
    </message>
    <message>
        <source>The library holds damage, in {names}; {way_out}.</source>
        <translation>La biblioteca tiene daños en {names}; {way_out}.</translation>
    </message>
    <message>
        <source>{path} is the library itself; choose another file.</source>
        <translation>{path} es la propia biblioteca; elige otro archivo.</translation>
    </message>
    <message>
        <source>It is deleted, but its traces stay on the disk while another program reads the library; close that program.</source>
        <translation>Se eliminó, pero quedan rastros en el disco mientras otro programa lea la biblioteca; cierra ese programa.</translation>
    </message>
    <message>
        <source>No session has the id {id}; `heartide sessions` lists them.</source>
        <translation>Ninguna sesión tiene el id {id}; `heartide sessions` las enumera.</translation>
    </message>
    <message>
        <source>That session is not in the library; it may have been deleted.</source>
        <translation>Esa sesión no está en la biblioteca; puede que se haya eliminado.</translation>
    </message>
    <message>
        <source>Unknown person {id}</source>
        <translation>Persona desconocida {id}</translation>
    </message>
    <message>
        <source>Damaged person {id}</source>
        <translation>Persona {id} (datos dañados)</translation>
    </message>
    <message>
        <source>Several people are called {name}; give --person one of their ids, {ids}.</source>
        <translation>Varias personas se llaman {name}; indica en --person uno de sus id: {ids}.</translation>
    </message>
    <message>
        <source>Several people are called {name}; rename one of them.</source>
        <translation>Varias personas se llaman {name}; cambia el nombre de una.</translation>
    </message>
    <message>
        <source>A person needs a name; initials or a code will do.</source>
        <translation>Una persona necesita un nombre; bastan unas iniciales o un código.</translation>
    </message>
    <message>
        <source>That person has been deleted, so the plan was not kept.</source>
        <translation>Esa persona se eliminó, así que no se guardó el plan.</translation>
    </message>
    <message>
        <source>Several people have its person&apos;s name; say whose it is under Review.</source>
        <translation>Varias personas tienen ese nombre; indica de quién es en Revisar.</translation>
    </message>
    <message numerus="yes">
        <source>{n} damaged line of its journal was left out, and the rest was kept; check the disk.</source>
        <comment>{n} damaged lines of its journal were left out, and the rest was kept; check the disk.</comment>
        <translation>
            <numerusform>Se omitió {n} línea dañada de su diario y se conservó el resto; revisa el disco.</numerusform>
            <numerusform>Se omitieron {n} líneas dañadas de su diario y se conservó el resto; revisa el disco.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its start and its person are not known; say whose it is under Review.</source>
        <translation>Se desconocen su inicio y su persona; indica de quién es en Revisar.</translation>
    </message>
    <message>
        <source>A session recorded by a newer Heartide is waiting; update Heartide to add it.</source>
        <translation>Hay una sesión pendiente, registrada con un Heartide más reciente; actualiza Heartide para añadirla.</translation>
    </message>
    <message>
        <source>The automatic backup cannot be written in {folder} ({reason}); check that folder&apos;s space and permissions.</source>
        <translation>No se puede escribir la copia automática en {folder} ({reason}); comprueba el espacio y los permisos de esa carpeta.</translation>
    </message>
    <message>
        <source>Another Heartide is backing up the library; try again shortly.</source>
        <translation>Otro Heartide está haciendo una copia de la biblioteca; inténtalo dentro de un momento.</translation>
    </message>
    <message>
        <source>The automatic backups in {folder} cannot be changed ({reason}); check that folder&apos;s permissions, and delete again.</source>
        <translation>No se pueden modificar las copias automáticas de {folder} ({reason}); comprueba los permisos de esa carpeta y vuelve a eliminar.</translation>
    </message>
    <message>
        <source>The automatic backup {path} cannot be changed ({reason}); free some space or remove that file, and delete again.</source>
        <translation>No se puede modificar la copia automática {path} ({reason}); libera espacio o quita ese archivo, y vuelve a eliminar.</translation>
    </message>
    <message>
        <source>The disk that holds {folder} is too full for the automatic backup; free some space.</source>
        <translation>El disco de {folder} está demasiado lleno para la copia automática; libera espacio.</translation>
    </message>
    <message>
        <source>There was no sensor.</source>
        <translation>No hubo sensor.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>{day} is before {year}; give a later date.</source>
        <translation>{day} es anterior a {year}; indica una fecha posterior.</translation>
    </message>
    <message>
        <source>{day} lies in the future; give an earlier date.</source>
        <translation>{day} está en el futuro; indica una fecha anterior.</translation>
    </message>
    <message>
        <source>{path} is open in another program, or is read-only; close it, or choose another name.</source>
        <translation>{path} está abierto en otro programa, o es de solo lectura; ciérralo, o elige otro nombre.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({reason}); check its name and permissions.</source>
        <translation>No se puede leer {path} ({reason}); comprueba su nombre y sus permisos.</translation>
    </message>
    <message>
        <source>The plan&apos;s programme</source>
        <translation>El programa del plan</translation>
    </message>
    <message>
        <source>The four-week course</source>
        <translation>El curso de cuatro semanas</translation>
    </message>
    <message>
        <source>From your plan</source>
        <translation>De tu plan</translation>
    </message>
    <message>
        <source>Meet your rhythm</source>
        <translation>Conoce tu ritmo</translation>
    </message>
    <message>
        <source>Breathe with ease</source>
        <translation>Respira sin esfuerzo</translation>
    </message>
    <message>
        <source>Without the guide</source>
        <translation>Sin la guía</translation>
    </message>
    <message>
        <source>In daily life</source>
        <translation>En el día a día</translation>
    </message>
    <message>
        <source>Day {day} of {days} is done</source>
        <translation>Día {day} de {days} completado</translation>
    </message>
    <message>
        <source>That was the last lesson. From tomorrow there is something different each day.</source>
        <translation>Esa fue la última lección. Desde mañana habrá algo distinto cada día.</translation>
    </message>
    <message>
        <source>Tomorrow&apos;s lesson is “{title}”. For more today, breathe gently at your own pace.</source>
        <translation>La lección de mañana es «{title}». Si hoy quieres más, respira suavemente a tu ritmo.</translation>
    </message>
    <message>
        <source>Day {day} of {days}</source>
        <translation>Día {day} de {days}</translation>
    </message>
    <message>
        <source>Today&apos;s practice</source>
        <translation>La práctica de hoy</translation>
    </message>
    <message>
        <source>A minute to settle, then gentle breathing with the guide at your own pace.</source>
        <translation>Un minuto para acomodarte, y luego respiración suave con la guía, a tu ritmo.</translation>
    </message>
    <message>
        <source>No guide today. Rest your attention on the breath, and let it find its own length.</source>
        <translation>Hoy no hay guía. Lleva la atención a la respiración y deja que encuentre su duración.</translation>
    </message>
    <message>
        <source>From your next morning on, there is a range to compare with.</source>
        <translation>A partir de tu próxima mañana habrá un rango con el que comparar.</translation>
    </message>
    <message numerus="yes">
        <source>Your usual range needs {n} more morning.</source>
        <comment>Your usual range needs {n} more mornings.</comment>
        <translation>
            <numerusform>Tu rango habitual necesita {n} mañana más.</numerusform>
            <numerusform>Tu rango habitual necesita {n} mañanas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too early to compare</source>
        <translation>Es pronto para comparar</translation>
    </message>
    <message>
        <source>Below your usual range</source>
        <translation>Por debajo de tu rango habitual</translation>
    </message>
    <message>
        <source>Within your usual range</source>
        <translation>Dentro de tu rango habitual</translation>
    </message>
    <message>
        <source>Above your usual range</source>
        <translation>Por encima de tu rango habitual</translation>
    </message>
    <message>
        <source>Most of your recent mornings gave {low:.0f} to {high:.0f} ms. One morning alone says little.</source>
        <translation>La mayoría de tus últimas mañanas dieron de {low:.0f} a {high:.0f} ms. Una sola mañana dice poco.</translation>
    </message>
    <message>
        <source>Nothing was measured</source>
        <translation>No se midió nada</translation>
    </message>
    <message>
        <source>A morning reading needs a sensor.</source>
        <translation>Una lectura matutina necesita un sensor.</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Sin comparar</translation>
    </message>
    <message>
        <source>Only morning readings of your own heart are compared.</source>
        <translation>Solo se comparan las lecturas matutinas de tu propio corazón.</translation>
    </message>
    <message>
        <source>It needs a minute or more of steady beats. Check the sensor, and try again.</source>
        <translation>Hace falta un minuto o más de latidos estables. Revisa el sensor y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>Too few steady beats</source>
        <translation>Muy pocos latidos estables</translation>
    </message>
    <message>
        <source>Only readings from {first}:00 to {last}:00 are compared, since the time of day changes them.</source>
        <translation>Solo se comparan lecturas entre las {first}:00 y las {last}:00, porque la hora influye.</translation>
    </message>
    <message>
        <source>Not taken in the morning</source>
        <translation>No se hizo por la mañana</translation>
    </message>
    <message>
        <source>The signal was too poor to compare</source>
        <translation>La señal fue demasiado mala para comparar</translation>
    </message>
    <message>
        <source>To look at this recording closely, import its file and open it in Review.</source>
        <translation>Para ver este registro en detalle, importa su archivo y ábrelo en Revisar.</translation>
    </message>
    <message>
        <source>Try it with your own breath: connect a sensor, or practise without one.</source>
        <translation>Pruébalo con tu respiración: conecta un sensor o practica sin él.</translation>
    </message>
    <message>
        <source>Your heart rate climbed, as it can when breaths are large. Next time take in less air, gently, and stop if you feel dizzy.</source>
        <translation>Tu frecuencia cardíaca subió, como puede pasar al respirar muy hondo. La próxima vez toma menos aire, con suavidad, y detente si te mareas.</translation>
    </message>
    <message>
        <source>Few steady beats came through. Next time, check that the sensor sits snugly, and wait for the first dots before you start.</source>
        <translation>Llegaron pocos latidos estables. La próxima vez, ajusta bien el sensor y espera a los primeros puntos antes de empezar.</translation>
    </message>
    <message>
        <source>Practise at {pace:.1f} breaths a minute for a week, and see how it feels.</source>
        <translation>Practica una semana a {pace:.1f} respiraciones por minuto y observa cómo te sientes.</translation>
    </message>
    <message>
        <source>Try the further paces when you have time. Until then, practise at {pace:.1f} breaths a minute.</source>
        <translation>Prueba los demás ritmos cuando tengas tiempo. Hasta entonces, practica a {pace:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>Practise at {pace:.1f} breaths a minute. The test will be there another day.</source>
        <translation>Practica a {pace:.1f} respiraciones por minuto. La prueba seguirá ahí otro día.</translation>
    </message>
    <message>
        <source>This lesson will wait for you. Its three-minute version counts just the same.</source>
        <translation>Esta lección te espera. Su versión de tres minutos cuenta igual.</translation>
    </message>
    <message>
        <source>This lesson will wait for you.</source>
        <translation>Esta lección te espera.</translation>
    </message>
    <message>
        <source>A measurement needs its whole time. Take it again when you have a quiet moment.</source>
        <translation>Una medición necesita todo su tiempo. Repítela cuando tengas un momento de calma.</translation>
    </message>
    <message>
        <source>A short practice is still practice. Next time, three minutes may fit your day better.</source>
        <translation>Una práctica corta también es práctica. La próxima vez, quizá tres minutos encajen mejor en tu día.</translation>
    </message>
    <message>
        <source>A short practice is still practice.</source>
        <translation>Una práctica corta también es práctica.</translation>
    </message>
    <message>
        <source>Next time, let each breath out last a little longer. If the guide feels too slow, raise its pace with + until it is easy.</source>
        <translation>La próxima vez, alarga un poco cada exhalación. Si la guía te resulta lenta, sube su ritmo con + hasta que sea fácil.</translation>
    </message>
    <message>
        <source>Next time, turn when the guide turns. If it feels hurried, lower its pace with −.</source>
        <translation>La próxima vez, cambia cuando cambie la guía. Si te resulta apresurada, baja su ritmo con −.</translation>
    </message>
    <message>
        <source>If one pace felt easiest, set it with − and + in your next session.</source>
        <translation>Si un ritmo te resultó más fácil, ajústalo con − y + en tu próxima sesión.</translation>
    </message>
    <message>
        <source>When you are ready, Today has a practice for you.</source>
        <translation>Cuando quieras, en Hoy te espera una práctica.</translation>
    </message>
    <message>
        <source>Come back tomorrow: Today will have something different for you.</source>
        <translation>Vuelve mañana: en Hoy habrá algo distinto para ti.</translation>
    </message>
    <message>
        <source>Tomorrow, or whenever you are back: “{title}”.</source>
        <translation>Mañana, o cuando vuelvas: «{title}».</translation>
    </message>
    <message>
        <source>When you are ready, Today has day {day} of the course: “{title}”.</source>
        <translation>Cuando quieras, en Hoy te espera el día {day} del curso: «{title}».</translation>
    </message>
    <message>
        <source>These minutes count, with or without a sensor.</source>
        <translation>Estos minutos cuentan, con sensor o sin él.</translation>
    </message>
    <message>
        <source>You kept the breath slow.</source>
        <translation>Mantuviste lenta la respiración.</translation>
    </message>
    <message>
        <source>{file} is too large to be a programme; choose a .toml file of stages.</source>
        <translation>{file} es demasiado grande para ser un programa; elige un archivo .toml de etapas.</translation>
    </message>
    <message>
        <source>{file}, line {line}, is not UTF-8 text; save the file as UTF-8.</source>
        <translation>{file}, línea {line}, no es texto UTF-8; guarda el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>{file}, line {line}, has a key with many dots; write plain keys, like `minutes = 5`.</source>
        <translation>{file}, línea {line}, tiene una clave con muchos puntos; escribe claves simples, como `minutes = 5`.</translation>
    </message>
    <message>
        <source>{file} is not valid TOML: {reason}; put text in straight quotes, and write decimals with a point.</source>
        <translation>{file} no es TOML válido: {reason}; pon el texto entre comillas rectas y escribe los decimales con punto.</translation>
    </message>
    <message>
        <source>1 to {most} sections that each begin with [[stage]]</source>
        <translation>de 1 a {most} secciones que empiecen por [[stage]]</translation>
    </message>
    <message>
        <source>{file}, stage {number}</source>
        <translation>{file}, etapa {number}</translation>
    </message>
    <message>
        <source>&quot;stepped&quot; or &quot;sliding&quot;</source>
        <translation>&quot;stepped&quot; o &quot;sliding&quot;</translation>
    </message>
    <message>
        <source>something other than &quot;Pause&quot;, which marks time that does not count</source>
        <translation>algo distinto de &quot;Pause&quot;, que marca el tiempo que no cuenta</translation>
    </message>
    <message>
        <source>left out where the pace is &quot;free&quot;</source>
        <translation>omitida si el ritmo es &quot;free&quot;</translation>
    </message>
    <message>
        <source>left out where there is feedback, which is always practice</source>
        <translation>omitida si hay feedback, que siempre es práctica</translation>
    </message>
    <message>
        <source>&quot;arithmetic&quot; or &quot;colour-word&quot;</source>
        <translation>&quot;arithmetic&quot; o &quot;colour-word&quot;</translation>
    </message>
    <message>
        <source>left out of a task, which has no guide or feedback and is no practice</source>
        <translation>omitida en una tarea, que no tiene guía ni feedback y no es práctica</translation>
    </message>
    <message>
        <source>the seconds with the guide and without it, such as [30, 20], each from {low} to {high}</source>
        <translation>los segundos con la guía y sin ella, como [30, 20], cada uno de {low} a {high}</translation>
    </message>
    <message>
        <source>the seconds of in, hold, out and hold, such as [4, 0, 6, 0], that make {slowest:g} to {fastest:g} breaths a minute</source>
        <translation>los segundos de inhalar, mantener, exhalar y mantener, como [4, 0, 6, 0], que den de {slowest:g} a {fastest:g} respiraciones por minuto</translation>
    </message>
    <message>
        <source>&quot;own&quot;, &quot;free&quot;, or a number of {slowest:g} to {fastest:g} breaths a minute</source>
        <translation>&quot;own&quot;, &quot;free&quot; o un número de {slowest:g} a {fastest:g} respiraciones por minuto</translation>
    </message>
    <message>
        <source>{place}: the key `{key}` is not known here; write `{near}`.</source>
        <translation>{place}: aquí no se conoce la clave `{key}`; escribe `{near}`.</translation>
    </message>
    <message>
        <source>{place}: the key `{key}` is not known here; use one of {keys}.</source>
        <translation>{place}: aquí no se conoce la clave `{key}`; usa una de estas: {keys}.</translation>
    </message>
    <message>
        <source>{place}: `{key}` is wrong; it must be {wanted}.</source>
        <translation>{place}: la clave `{key}` es incorrecta; debe ser {wanted}.</translation>
    </message>
    <message>
        <source>{place}: `{key}` is missing; it must be {wanted}.</source>
        <translation>{place}: falta la clave `{key}`; debe ser {wanted}.</translation>
    </message>
    <message>
        <source>{place}: `{first}` and `{second}` are both given; keep one of them.</source>
        <translation>{place}: se indican `{first}` y `{second}` a la vez; deja solo una.</translation>
    </message>
    <message>
        <source>a few words in quotes</source>
        <translation>unas palabras entre comillas</translation>
    </message>
    <message>
        <source>text in quotes, of at most {longest} characters</source>
        <translation>un texto entre comillas, de {longest} caracteres como máximo</translation>
    </message>
    <message>
        <source>a number from {low:g} to {high:g}, without quotes</source>
        <translation>un número de {low:g} a {high:g}, sin comillas</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true o false, sin comillas</translation>
    </message>
    <message>
        <source>Find your pace: further</source>
        <translation>Encuentra tu ritmo: continuación</translation>
    </message>
    <message>
        <source>Follow the guide gently. If it is a strain, or you feel dizzy, finish here.</source>
        <translation>Sigue la guía con suavidad. Si te cuesta o te mareas, termina aquí.</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Acomódate</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Breathe as you like for a moment.</source>
        <translation>Respira como quieras un momento.</translation>
    </message>
    <message>
        <source>{rate:g} a minute</source>
        <translation>{rate:g} por minuto</translation>
    </message>
    <message>
        <source>The peak very likely lies between {low:.1f} and {high:.1f}.</source>
        <translation>Es muy probable que el pico esté entre {low:.1f} y {high:.1f}.</translation>
    </message>
    <message>
        <source>The test goes no further, so train at {pace:.1f} if that is comfortable.</source>
        <translation>La prueba no va más allá, así que entrena a {pace:.1f} si te resulta cómodo.</translation>
    </message>
    <message>
        <source>Meanwhile, train at {pace:.1f} breaths a minute.</source>
        <translation>Mientras tanto, entrena a {pace:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>The breath was not measured, so following is judged from the heart.</source>
        <translation>No se midió la respiración, así que el seguimiento se valora por el corazón.</translation>
    </message>
    <message>
        <source>The breath was measured.</source>
        <translation>Se midió la respiración.</translation>
    </message>
    <message>
        <source>Where it was lost, following is judged from the heart.</source>
        <translation>Donde se perdió, el seguimiento se valora por el corazón.</translation>
    </message>
    <message>
        <source>A strap&apos;s delay lowers every phase.</source>
        <translation>El retraso de una banda reduce todas las fases.</translation>
    </message>
    <message>
        <source>The heart rate rose and fell most at about {best:.1f} breaths a minute.</source>
        <translation>La frecuencia cardíaca subió y bajó más a unas {best:.1f} respiraciones por minuto.</translation>
    </message>
    <message>
        <source>No one pace stood out from the others. Keep to one that feels comfortable, or try again another day.</source>
        <translation>Ningún ritmo destacó sobre los demás. Quédate con uno que te resulte cómodo, o prueba otro día.</translation>
    </message>
    <message>
        <source>The wave was largest towards the slow end, near {best:.1f} a minute, so the best pace may be that or slower still.</source>
        <translation>La onda fue mayor hacia el extremo lento, cerca de {best:.1f} por minuto, así que el mejor ritmo puede ser ese o uno aún más lento.</translation>
    </message>
    <message>
        <source>The wave was largest towards the fast end, near {best:.1f} a minute, so the best pace may be that or faster still.</source>
        <translation>La onda fue mayor hacia el extremo rápido, cerca de {best:.1f} por minuto, así que el mejor ritmo puede ser ese o uno aún más rápido.</translation>
    </message>
    <message>
        <source>The breathing did not keep to the guide for enough of the test. Practise breathing gently with the guide, then try again.</source>
        <translation>La respiración no siguió la guía durante el tiempo suficiente. Practica respirando suavemente con la guía y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>The heart rate did not move with the guide for enough of the test. Practise breathing gently with the guide, then try again.</source>
        <translation>La frecuencia cardíaca no acompañó a la guía durante el tiempo suficiente. Practica respirando suavemente con la guía y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>There were too few steady beats to compare the paces. Check that the sensor is snug, and take the test to its end.</source>
        <translation>Hubo muy pocos latidos estables para comparar los ritmos. Ajusta bien el sensor y haz la prueba hasta el final.</translation>
    </message>
    <message>
        <source>Timed arithmetic</source>
        <translation>Cálculo contrarreloj</translation>
    </message>
    <message>
        <source>Colour-word task</source>
        <translation>Tarea de colores y palabras</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>The sensor feels no finger; rest a fingertip on it lightly.</source>
        <translation>El sensor no nota ningún dedo; apoya la yema con suavidad.</translation>
    </message>
    <message>
        <source>The signal is a flat line; rest a fingertip on the sensor and check its wires.</source>
        <translation>La señal es una línea plana; apoya la yema del dedo en el sensor y revisa sus cables.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; press more lightly and shade the sensor.</source>
        <translation>La señal se satura; presiona menos y protege el sensor de la luz.</translation>
    </message>
    <message>
        <source>The signal is only mains flicker; shade the sensor from lamps.</source>
        <translation>La señal es solo parpadeo de la luz eléctrica; protege el sensor de las lámparas.</translation>
    </message>
    <message>
        <source>No pulse can be made out; warm the hand, keep it still and press lightly.</source>
        <translation>No se distingue el pulso; calienta la mano, no la muevas y presiona poco.</translation>
    </message>
    <message>
        <source>An electrode is off; press each one back onto clean skin.</source>
        <translation>Se soltó un electrodo; vuelve a pegar cada uno sobre la piel limpia.</translation>
    </message>
    <message>
        <source>The signal is a flat line; check the electrodes and the wire to the board&apos;s input.</source>
        <translation>La señal es una línea plana; revisa los electrodos y el cable de entrada de la placa.</translation>
    </message>
    <message>
        <source>The signal is cut off at its limits; sit still and use fresh electrodes.</source>
        <translation>La señal se satura; no te muevas y usa electrodos nuevos.</translation>
    </message>
    <message>
        <source>The signal is only mains hum; check all three electrodes and unplug the charger.</source>
        <translation>La señal es solo ruido de la red eléctrica; revisa los tres electrodos y desenchufa el cargador.</translation>
    </message>
    <message>
        <source>No heartbeat can be made out; sit still, relax the arms and check the electrodes.</source>
        <translation>No se distinguen latidos; no te muevas, relaja los brazos y revisa los electrodos.</translation>
    </message>
    <message>
        <source>{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; record at {lowest_hz} Hz or more, or give the true rate with --rate.</source>
        <translation>{rate_hz:.4g} muestras por segundo no bastan para situar los latidos de este {signal}; registra a {lowest_hz} Hz o más, o indica el muestreo real con --rate.</translation>
    </message>
    <message>
        <source>{rate_hz:.4g} samples a second are too few to time the beats of this {signal}; record at {lowest_hz} Hz or more.</source>
        <translation>{rate_hz:.4g} muestras por segundo no bastan para situar los latidos de este {signal}; registra a {lowest_hz} Hz o más.</translation>
    </message>
    <message>
        <source>{rate_hz:.0f} samples a second cannot be right; give the true rate with --rate.</source>
        <translation>{rate_hz:.0f} muestras por segundo no puede ser correcto; indica el muestreo real con --rate.</translation>
    </message>
    <message>
        <source>{rate_hz:.0f} samples a second cannot be right; check the rate that the file or board gives.</source>
        <translation>{rate_hz:.0f} muestras por segundo no puede ser correcto; comprueba el muestreo que indica el archivo o la placa.</translation>
    </message>
    <message>
        <source>{channel} is not an ECG or a pulse wave; choose another lead.</source>
        <translation>{channel} no es un ECG ni una onda de pulso; elige otra derivación.</translation>
    </message>
    <message>
        <source>{channel} shows no beats; choose another lead.</source>
        <translation>{channel} no muestra latidos; elige otra derivación.</translation>
    </message>
    <message>
        <source>Looking for a breathing belt…</source>
        <translation>Buscando un cinturón respiratorio…</translation>
    </message>
    <message>
        <source>No belt called &quot;{name}&quot; was found, only {belts}; choose from those, or switch it on.</source>
        <translation>No se encontró ningún cinturón llamado «{name}», solo {belts}; elige entre ellos, o enciéndelo.</translation>
    </message>
    <message>
        <source>No breathing belt was found; switch it on and close any other app that uses it.</source>
        <translation>No se encontró ningún cinturón respiratorio; enciéndelo y cierra cualquier otra app que lo use.</translation>
    </message>
    <message>
        <source>Several belts are in range: {belts}; choose one by its name or address.</source>
        <translation>Hay varios cinturones cerca: {belts}; elige uno por su nombre o dirección.</translation>
    </message>
    <message>
        <source>The file holds half a minute of your heartbeat, the sensor&apos;s model and the software&apos;s versions, but no name or address. Heartide sends it nowhere.</source>
        <translation>El archivo contiene medio minuto de tus latidos, el modelo del sensor y las versiones del software, pero ningún nombre ni dirección. Heartide no lo envía a ningún sitio.</translation>
    </message>
    <message>
        <source>Strap</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Placa</translation>
    </message>
    <message>
        <source>Breathing belt</source>
        <translation>Cinturón respiratorio</translation>
    </message>
    <message>
        <source>Breath board</source>
        <translation>Placa respiratoria</translation>
    </message>
    <message>
        <source>firmware {version}</source>
        <translation>firmware {version}</translation>
    </message>
    <message>
        <source>battery {percent} %</source>
        <translation>batería {percent} %</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat in {seconds:.0f} s, {left_out} left out</source>
        <comment>{n} beats in {seconds:.0f} s, {left_out} left out</comment>
        <translation>
            <numerusform>{n} latido en {seconds:.0f} s, excluidos: {left_out}</numerusform>
            <numerusform>{n} latidos en {seconds:.0f} s, excluidos: {left_out}</numerusform>
        </translation>
    </message>
    <message>
        <source>The breath signal is lost; check that {name} is on and near the computer.</source>
        <translation>Se perdió la señal respiratoria; comprueba que {name} esté encendido y cerca del equipo.</translation>
    </message>
    <message>
        <source>Connected to {name}.</source>
        <translation>Conectado a {name}.</translation>
    </message>
    <message>
        <source>The board sends no breath signal; connect the board that the belt is wired to.</source>
        <translation>La placa no envía señal respiratoria; conecta la placa a la que va el cinturón.</translation>
    </message>
    <message>
        <source>Reading the breath from channel {channel}; the board also sends {others}.</source>
        <translation>Leyendo la respiración del canal {channel}; la placa también envía {others}.</translation>
    </message>
    <message>
        <source>{baud} baud</source>
        <translation>{baud} baudios</translation>
    </message>
    <message>
        <source>Connected to {port}.</source>
        <translation>Conectado a {port}.</translation>
    </message>
    <message>
        <source>The board finds no beats; check that the sensor sits still and touches the skin.</source>
        <translation>La placa no detecta latidos; comprueba que el sensor no se mueva y toque la piel.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; choose ECG or PPG instead.</source>
        <translation>{port} envía una forma de onda, no intervalos; elige ECG o PPG.</translation>
    </message>
    <message>
        <source>{port} sends a waveform and no intervals; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} envía una forma de onda, no intervalos; en «Configurar la placa a mano», pon Señal en Automático.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; leave the signal unstated.</source>
        <translation>{port} envía intervalos, no una forma de onda; no indiques la señal.</translation>
    </message>
    <message>
        <source>{port} sends intervals and no waveform; under “Set the board by hand”, set Signal to Automatic.</source>
        <translation>{port} envía intervalos, no una forma de onda; en «Configurar la placa a mano», pon Señal en Automático.</translation>
    </message>
    <message>
        <source>intervals</source>
        <translation>intervalos</translation>
    </message>
    <message>
        <source>Reading channel {channel}; the board also sends {others}.</source>
        <translation>Leyendo el canal {channel}; la placa también envía {others}.</translation>
    </message>
    <message>
        <source>The board sends {measured_hz:.0f} samples a second, not the {stated_hz:g} stated; leave the rate to be measured.</source>
        <translation>La placa envía {measured_hz:.0f} muestras por segundo, no las {stated_hz:g} indicadas; deja que se mida el muestreo.</translation>
    </message>
    <message>
        <source>a waveform at {rate:.1f} Hz</source>
        <translation>una forma de onda a {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>{signal} at {rate:.1f} Hz</source>
        <translation>{signal} a {rate:.1f} Hz</translation>
    </message>
    <message>
        <source>The waveform looks like neither an ECG nor a pulse; check the sensor, or say which signal it is.</source>
        <translation>La señal no parece un ECG ni un pulso; revisa el sensor o indica qué señal es.</translation>
    </message>
    <message>
        <source>The board is too slow for beats to be timed; upload a sketch that sends at least {rate} samples a second, such as Heartide&apos;s own.</source>
        <translation>La placa es demasiado lenta para situar los latidos; carga un sketch que envíe al menos {rate} muestras por segundo, como el de Heartide.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose a port that `heartide devices` lists.</source>
        <translation>No existe el puerto {port}; conecta la placa y elige un puerto de los que muestra `heartide devices`.</translation>
    </message>
    <message>
        <source>There is no port {port}; plug the board in, and choose its port from the list of sensors.</source>
        <translation>No existe el puerto {port}; conecta la placa y elige su puerto en la lista de sensores.</translation>
    </message>
    <message>
        <source>Another program is using {port}; close it, such as the Arduino Serial Monitor or Plotter.</source>
        <translation>Otro programa está usando {port}, como el Monitor Serie o el Serial Plotter de Arduino; ciérralo.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose one that `heartide devices` lists, or replug it.</source>
        <translation>{port} no funciona como puerto serie; elige uno de los que muestra `heartide devices`, o vuelve a conectarlo.</translation>
    </message>
    <message>
        <source>{port} does not work as a serial port; choose another from the list of sensors, or replug it.</source>
        <translation>{port} no funciona como puerto serie; elige otro de la lista de sensores, o vuelve a conectarlo.</translation>
    </message>
    <message>
        <source>BITalino</source>
        <translation>BITalino</translation>
    </message>
    <message>
        <source>A BITalino has no channel “{channel}”; choose one of A1 to A6.</source>
        <translation>Un BITalino no tiene el canal «{channel}»; elige uno de A1 a A6.</translation>
    </message>
    <message>
        <source>Chords</source>
        <translation>Chords</translation>
    </message>
    <message>
        <source>CMS50D+, older protocol</source>
        <translation>CMS50D+, protocolo antiguo</translation>
    </message>
    <message>
        <source>CMS50D+, version 7</source>
        <translation>CMS50D+, versión 7</translation>
    </message>
    <message>
        <source>An interval per line</source>
        <translation>Un intervalo por línea</translation>
    </message>
    <message>
        <source>A number per line</source>
        <translation>Un número por línea</translation>
    </message>
    <message>
        <source>Numbers on one endless line</source>
        <translation>Números en una línea sin fin</translation>
    </message>
    <message>
        <source>Serial Plotter or labelled lines</source>
        <translation>Serial Plotter o líneas con etiquetas</translation>
    </message>
    <message>
        <source>PulseSensor, plotter mode</source>
        <translation>PulseSensor, modo plotter</translation>
    </message>
    <message>
        <source>PulseSensor, visualiser mode</source>
        <translation>PulseSensor, modo visualizador</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; give it as --breath, beside a source of beats.</source>
        <translation>La placa solo envía señal respiratoria; indícala con --breath, junto a una fuente de latidos.</translation>
    </message>
    <message>
        <source>The board sends only a breath signal; connect a heart sensor beside it.</source>
        <translation>La placa solo envía señal respiratoria; conecta también un sensor cardíaco.</translation>
    </message>
    <message>
        <source>The board sends no channel “{channel}”; choose one of: {choices}.</source>
        <translation>La placa no envía el canal «{channel}»; elige uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>Nothing comes from {port}; check the port, and the board&apos;s power and sketch.</source>
        <translation>No llega nada de {port}; revisa el puerto, y la alimentación y el sketch de la placa.</translation>
    </message>
    <message>
        <source>What {port} sends is not “{protocol}”; leave the protocol and the baud to be recognised.</source>
        <translation>Lo que envía {port} no es «{protocol}»; deja que el protocolo y los baudios se reconozcan solos.</translation>
    </message>
    <message>
        <source>{port} sends “{line}”, which is neither a waveform nor beat intervals; check the sensor&apos;s wires, or upload a sketch that prints each sample.</source>
        <translation>{port} envía «{line}», que no es una forma de onda ni intervalos; revisa los cables del sensor, o carga un sketch que imprima cada muestra.</translation>
    </message>
    <message>
        <source>What {port} sends cannot be read; give its true baud, or upload Heartide&apos;s sketch.</source>
        <translation>No se puede leer lo que envía {port}; indica sus baudios reales, o carga el sketch de Heartide.</translation>
    </message>
    <message>
        <source>“{protocol}” is no protocol; choose one of: {choices}.</source>
        <translation>«{protocol}» no es un protocolo; elige uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>1200 baud would send some boards into their bootloader; use a faster one.</source>
        <translation>A 1200 baudios algunas placas entran en su cargador de arranque; usa una velocidad mayor.</translation>
    </message>
    <message>
        <source>Listening to {port}…</source>
        <translation>Escuchando {port}…</translation>
    </message>
    <message>
        <source>The board on {port} was unplugged; plug it back in to go on.</source>
        <translation>Se desconectó la placa de {port}; vuelve a conectarla para seguir.</translation>
    </message>
    <message>
        <source>{port} went dead before a board was found; check its cable.</source>
        <translation>{port} dejó de responder antes de encontrar una placa; revisa su cable.</translation>
    </message>
    <message>
        <source>The board on {port} has gone quiet; check its sensor and its power.</source>
        <translation>La placa de {port} dejó de enviar datos; revisa su sensor y su alimentación.</translation>
    </message>
    <message>
        <source>Guide only</source>
        <translation>Solo la guía</translation>
    </message>
    <message>
        <source>{text!r} is not an OSC address; give a port from 1 to {highest_port}, or a host and port such as 192.168.1.20:9000.</source>
        <translation>{text!r} no es una dirección OSC; indica un puerto de 1 a {highest_port}, o un host y un puerto, como 192.168.1.20:9000.</translation>
    </message>
    <message>
        <source>LSL needs the pylsl library; {way_out}.</source>
        <translation>LSL necesita la biblioteca pylsl; {way_out}.</translation>
    </message>
    <message>
        <source>LSL needs liblsl, which pylsl could not load; run pip install --upgrade pylsl, or conda install -c conda-forge liblsl.</source>
        <translation>LSL necesita liblsl, que pylsl no pudo cargar; ejecuta pip install --upgrade pylsl, o conda install -c conda-forge liblsl.</translation>
    </message>
    <message>
        <source>LSL needs the liblsl library, which could not be loaded; ask whoever installed Heartide to add it.</source>
        <translation>LSL necesita la biblioteca liblsl, que no se pudo cargar; pide a quien instaló Heartide que la añada.</translation>
    </message>
    <message>
        <source>The LSL streams could not be opened; check the firewall and the ports in lsl_api.cfg.</source>
        <translation>No se pudieron abrir los flujos LSL; revisa el firewall y los puertos de lsl_api.cfg.</translation>
    </message>
    <message>
        <source>OSC cannot be sent to {address} ({reason}); check the address and the network while Heartide keeps trying.</source>
        <translation>No se puede enviar OSC a {address} ({reason}); comprueba la dirección y la red mientras Heartide sigue intentándolo.</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; run `sudo usermod -aG {group} $USER` and log in again.</source>
        <translation>No tienes permiso para usar {path}; ejecuta `sudo usermod -aG {group} $USER` y vuelve a iniciar sesión.</translation>
    </message>
    <message>
        <source>You are not permitted to use {path}; ask an administrator for read and write access to it.</source>
        <translation>No tienes permiso para usar {path}; pide acceso de lectura y escritura a quien administra el equipo.</translation>
    </message>
    <message>
        <source>the port</source>
        <translation>este puerto</translation>
    </message>
    <message>
        <source>the sensor</source>
        <translation>este sensor</translation>
    </message>
    <message>
        <source>Heartide failed on what the sensor sent ({error}); save the packets, and report it.</source>
        <translation>Heartide falló con lo que envió el sensor ({error}); usa «Guardar paquetes» e informa del fallo.</translation>
    </message>
    <message>
        <source>Replaying {name}.</source>
        <translation>Reproduciendo {name}.</translation>
    </message>
    <message>
        <source>In the replay of {name}: {text}</source>
        <translation>En la reproducción de {name}: {text}</translation>
    </message>
    <message>
        <source>The recording has a gap here; it goes on afterwards.</source>
        <translation>El registro tiene un hueco aquí; después continúa.</translation>
    </message>
    <message>
        <source>Starts ordinary, and settles within two minutes of following the pacer</source>
        <translation>Empieza normal y se estabiliza en dos minutos de seguir la guía</translation>
    </message>
    <message>
        <source>A fast, rigid rhythm that gains little from the pacer</source>
        <translation>Un ritmo rápido y rígido que mejora poco con la guía</translation>
    </message>
    <message>
        <source>A trainee with a few early beats a minute, each followed by a pause</source>
        <translation>Alguien con algunos latidos adelantados por minuto, cada uno seguido de una pausa</translation>
    </message>
    <message>
        <source>Simulated trainee</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Simulated stressed</source>
        <translation>Simulación de estrés</translation>
    </message>
    <message>
        <source>Simulated ectopic</source>
        <translation>Simulación de ectópicos</translation>
    </message>
    <message>
        <source>The simulator has no profile {profile!r}; choose one of {choices}.</source>
        <translation>El simulador no tiene el perfil {profile!r}; elige uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>Simulated {profile}</source>
        <translation>Simulación: {profile}</translation>
    </message>
    <message>
        <source>These heartbeats are simulated, not measured.</source>
        <translation>Estos latidos son simulados, no medidos.</translation>
    </message>
    <message>
        <source>Simulated breath</source>
        <translation>Respiración simulada</translation>
    </message>
    <message>
        <source>This breath is simulated, not measured.</source>
        <translation>Esta respiración es simulada, no medida.</translation>
    </message>
    <message>
        <source>Looking for {name}…</source>
        <translation>Buscando {name}…</translation>
    </message>
    <message>
        <source>Connecting to {name}…</source>
        <translation>Conectando con {name}…</translation>
    </message>
    <message>
        <source>{name} asks to be paired.</source>
        <translation>{name} pide vincularse.</translation>
    </message>
    <message>
        <source>Reconnecting to {name}…</source>
        <translation>Reconectando con {name}…</translation>
    </message>
    <message>
        <source>The strap has no contact with the skin; moisten its electrodes and tighten it.</source>
        <translation>La banda no hace contacto con la piel; humedece sus electrodos y ajústala.</translation>
    </message>
    <message>
        <source>This sensor sends no beat intervals, only a heart rate; use a chest strap instead.</source>
        <translation>Este sensor no envía intervalos entre latidos, solo la frecuencia cardíaca; usa una banda pectoral.</translation>
    </message>
    <message>
        <source>This sensor works its intervals out from its heart rate instead of measuring them, so they cannot be scored; use a chest strap that measures each beat.</source>
        <translation>Este sensor calcula los intervalos a partir de la frecuencia cardíaca en vez de medirlos, así que no se pueden puntuar; usa una banda pectoral que mida cada latido.</translation>
    </message>
    <message>
        <source>This sensor sends the same intervals more than once, so they cannot be scored; update its firmware or use another strap.</source>
        <translation>Este sensor envía los mismos intervalos más de una vez, así que no se pueden puntuar; actualiza su firmware o usa otra banda.</translation>
    </message>
    <message>
        <source>Signal lost; check that {name} is in place and near the computer.</source>
        <translation>Señal perdida; comprueba que {name} esté en su sitio y cerca del equipo.</translation>
    </message>
    <message>
        <source>This sensor offers no ECG, so only its intervals are recorded; for an ECG, use a Polar H10.</source>
        <translation>Este sensor no ofrece ECG, así que solo se registran sus intervalos; para un ECG, usa un Polar H10.</translation>
    </message>
    <message>
        <source>The strap did not start its motion sensor, so it cannot measure the breath; its beats go on.</source>
        <translation>La banda no inició su sensor de movimiento y no puede medir la respiración; los latidos siguen llegando.</translation>
    </message>
    <message>
        <source>The strap measures the breath only once it is paired; its beats go on. Pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>La banda solo mide la respiración una vez vinculada; sigue enviando los latidos. Vincúlala en los ajustes de Bluetooth del sistema y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; take it off its charger, then connect again.</source>
        <translation>La banda no inició su ECG, así que solo se registran sus intervalos; quítala del cargador y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>La banda no inició su ECG, así que solo se registran sus intervalos; vincúlala en los ajustes de Bluetooth del sistema y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The strap did not start its ECG, so only its intervals are recorded; close any other app that uses it, then connect again.</source>
        <translation>La banda no inició su ECG, así que solo se registran sus intervalos; cierra cualquier otra app que la use y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; take it off its charger, then connect again.</source>
        <translation>El sensor no empezó a medir los intervalos del pulso; quítalo del cargador y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>El sensor no empezó a medir los intervalos del pulso; vincúlalo en los ajustes de Bluetooth del sistema y vuelve a conectar.</translation>
    </message>
    <message>
        <source>The sensor did not start measuring pulse intervals; close any other app that uses it, then connect again.</source>
        <translation>El sensor no empezó a medir los intervalos del pulso; cierra cualquier otra app que lo use y vuelve a conectar.</translation>
    </message>
    <message>
        <source>Bluetooth is switched off; switch it on in the system settings.</source>
        <translation>El Bluetooth está desactivado; actívalo en los ajustes del sistema.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter; plug in one that supports Bluetooth 4.0 or later.</source>
        <translation>Este equipo no tiene adaptador Bluetooth; conecta uno compatible con Bluetooth 4.0 o posterior.</translation>
    </message>
    <message>
        <source>This Bluetooth adapter cannot reach Low Energy sensors; use one for Bluetooth 4.0 or later.</source>
        <translation>Este adaptador Bluetooth no admite sensores Low Energy; usa uno de Bluetooth 4.0 o posterior.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it under System Settings, Privacy &amp; Security, Bluetooth.</source>
        <translation>Heartide no tiene permiso para usar Bluetooth; dáselo en Ajustes del Sistema, Privacidad y seguridad, Bluetooth.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; run `sudo usermod -aG bluetooth $USER` and log in again.</source>
        <translation>Heartide no tiene permiso para usar Bluetooth; ejecuta `sudo usermod -aG bluetooth $USER` y vuelve a iniciar sesión.</translation>
    </message>
    <message>
        <source>Heartide is not permitted to use Bluetooth; allow it in the system&apos;s privacy settings.</source>
        <translation>Heartide no tiene permiso para usar Bluetooth; dáselo en los ajustes de privacidad del sistema.</translation>
    </message>
    <message>
        <source>Bluetooth is out of reach because the D-Bus system bus is not running; start dbus, then bluetooth.</source>
        <translation>No hay acceso a Bluetooth porque el bus de sistema D-Bus no está en marcha; inicia dbus y luego bluetooth.</translation>
    </message>
    <message>
        <source>The Bluetooth service is not running; install BlueZ and run `sudo systemctl start bluetooth`.</source>
        <translation>El servicio de Bluetooth no está en marcha; instala BlueZ y ejecuta `sudo systemctl start bluetooth`.</translation>
    </message>
    <message>
        <source>Bluetooth is not responding; switch it off and on again.</source>
        <translation>El Bluetooth no responde; desactívalo y vuelve a activarlo.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}), and Heartide supports it only from Windows 11 on; update Windows, or use a board on a serial port.</source>
        <translation>Bluetooth falló ({reason}), y Heartide solo lo admite a partir de Windows 11; actualiza Windows, o usa una placa en un puerto serie.</translation>
    </message>
    <message>
        <source>Bluetooth failed ({reason}); switch it off and on again.</source>
        <translation>El Bluetooth falló ({reason}); desactívalo y vuelve a activarlo.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, or add --pair.</source>
        <translation>{name} pide vincularse; hazlo en los ajustes de Bluetooth del sistema, o añade --pair.</translation>
    </message>
    <message>
        <source>{name} asks to be paired; pair it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} pide vincularse; hazlo en los ajustes de Bluetooth del sistema y vuelve a conectar.</translation>
    </message>
    <message>
        <source>{name} offers no heart-rate measurement; switch on its heart-rate mode or use a chest strap.</source>
        <translation>{name} no ofrece medición de frecuencia cardíaca; activa su modo de frecuencia cardíaca o usa una banda pectoral.</translation>
    </message>
    <message>
        <source>{name} did not answer; bring it closer and close any other app that uses it.</source>
        <translation>{name} no respondió; acércalo y cierra cualquier otra app que lo use.</translation>
    </message>
    <message>
        <source>{name} has forgotten this computer; remove it in the system&apos;s Bluetooth settings, then connect again.</source>
        <translation>{name} ha olvidado este equipo; quita el sensor en los ajustes de Bluetooth del sistema y vuelve a conectar.</translation>
    </message>
    <message>
        <source>{name} failed to connect ({reason}); bring it closer and close any other app that uses it.</source>
        <translation>{name} no pudo conectarse ({reason}); acércalo y cierra cualquier otra app que lo use.</translation>
    </message>
    <message>
        <source>{name} offers no breath measurement; switch it off and on again.</source>
        <translation>{name} no ofrece medición de la respiración; apágalo y vuelve a encenderlo.</translation>
    </message>
    <message>
        <source>This optical sensor takes about 25 s to start and then sends its beats in batches, so feedback lags by 5 s or more; keep still, or use a chest strap for feedback on each beat.</source>
        <translation>Este sensor óptico tarda unos 25 s en arrancar y luego envía los latidos por lotes, así que el feedback se retrasa 5 s o más; no te muevas, o usa una banda pectoral para tener feedback en cada latido.</translation>
    </message>
    <message>
        <source>The sensor is finding your pulse; keep still for about 25 s.</source>
        <translation>El sensor está buscando tu pulso; no te muevas durante unos 25 s.</translation>
    </message>
    <message>
        <source>The sensor finds no pulse; wear it snugly and keep the arm still.</source>
        <translation>El sensor no encuentra el pulso; ajústalo bien y no muevas el brazo.</translation>
    </message>
    <message>
        <source>The sensor has no contact with the skin; tighten its band.</source>
        <translation>El sensor no hace contacto con la piel; ajusta su correa.</translation>
    </message>
    <message>
        <source>The pulse is unclear; keep the arm still and tighten the band.</source>
        <translation>El pulso no es claro; no muevas el brazo y ajusta la correa.</translation>
    </message>
    <message>
        <source>Looking for a heart-rate strap…</source>
        <translation>Buscando una banda pectoral…</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found, only {straps}; choose from those, or put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>No se encontró ninguna banda llamada «{name}», solo {straps}; elige entre ellas, o póntela con los electrodos húmedos y cierra cualquier otra app que la use.</translation>
    </message>
    <message>
        <source>No strap called &quot;{name}&quot; was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>No se encontró ninguna banda llamada «{name}»; póntela con los electrodos húmedos y cierra cualquier otra app que la use.</translation>
    </message>
    <message>
        <source>No heart-rate strap was found; put it on with moistened electrodes and close any other app that uses it.</source>
        <translation>No se encontró ninguna banda pectoral; póntela con los electrodos húmedos y cierra cualquier otra app que la use.</translation>
    </message>
    <message>
        <source>Several straps are in range: {straps}; choose one by its name or address.</source>
        <translation>Hay varias bandas cerca: {straps}; elige una por su nombre o dirección.</translation>
    </message>
    <message>
        <source>Unnamed heart-rate sensor</source>
        <translation>Sensor cardíaco sin nombre</translation>
    </message>
    <message>
        <source>Bluetooth strap</source>
        <translation>Banda Bluetooth</translation>
    </message>
    <message>
        <source>Baseline, training, recovery</source>
        <translation>Base, práctica y recuperación</translation>
    </message>
    <message>
        <source>A clinic session: rest, paced training, and rest again, to be compared stage by stage.</source>
        <translation>Una sesión clínica: reposo, entrenamiento guiado y otro reposo, para comparar etapa por etapa.</translation>
    </message>
    <message>
        <source>Sit still, do not talk, and breathe as you always do.</source>
        <translation>No te muevas, no hables y respira como siempre.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Respira suavemente con la guía.</translation>
    </message>
    <message>
        <source>Let the breath go its own way again, and sit still.</source>
        <translation>Deja que la respiración vuelva a ir sola, y no te muevas.</translation>
    </message>
    <message>
        <source>Box breathing</source>
        <translation>Respiración cuadrada</translation>
    </message>
    <message>
        <source>In, hold, out and hold, four seconds each. The holds flatten the wave, so expect a lower score.</source>
        <translation>Inhala, mantén, exhala y mantén, cuatro segundos cada vez. Las pausas aplanan la onda, así que la puntuación será menor.</translation>
    </message>
    <message>
        <source>Breathe as you like. In a moment: in, hold, out, hold.</source>
        <translation>Respira como quieras. Enseguida: inhala, mantén, exhala, mantén.</translation>
    </message>
    <message>
        <source>Hold softly, without closing your throat. Skip a hold whenever you need air.</source>
        <translation>Mantén con suavidad, sin cerrar la garganta. Sáltate una pausa siempre que necesites aire.</translation>
    </message>
    <message>
        <source>Your breath moves your heart</source>
        <translation>Tu respiración mueve tu corazón</translation>
    </message>
    <message>
        <source>Your heart speeds up a little as you breathe in, and slows as you breathe out. Today you meet that wave. All you need do is breathe gently with the guide.</source>
        <translation>Tu corazón se acelera un poco al inhalar y se frena al exhalar. Hoy conocerás esa onda. Solo tienes que respirar suavemente con la guía.</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Llegar</translation>
    </message>
    <message>
        <source>Sit comfortably, with your feet on the floor.
There is nothing to get right.</source>
        <translation>Siéntate cómodamente, con los pies en el suelo.
Aquí no hay nada que hacer bien o mal.</translation>
    </message>
    <message>
        <source>Slow down</source>
        <translation>Más despacio</translation>
    </message>
    <message>
        <source>Breathe gently in as the guide rises, and out as it falls.
If you feel dizzy, breathe more lightly or stop.</source>
        <translation>Inhala suavemente cuando la guía sube y exhala cuando baja.
Si te mareas, respira más ligero o detente.</translation>
    </message>
    <message>
        <source>The wave</source>
        <translation>La onda</translation>
    </message>
    <message>
        <source>The line below is your heart rate.
See whether it climbs as you breathe in, and sinks as you breathe out.</source>
        <translation>La línea de abajo es tu frecuencia cardíaca.
Mira si sube al inhalar y baja al exhalar.</translation>
    </message>
    <message>
        <source>Rest two fingers on your wrist, below the thumb.
You may feel the pulse quicken as you breathe in.</source>
        <translation>Apoya dos dedos en la muñeca, bajo el pulgar.
Quizá notes que el pulso se acelera al inhalar.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cierre</translation>
    </message>
    <message>
        <source>Let the breath go its own way.
The wave is still there, only smaller.</source>
        <translation>Deja que la respiración vaya sola.
La onda sigue ahí, solo que más pequeña.</translation>
    </message>
    <message>
        <source>Filled dots and hollow dots</source>
        <translation>Puntos llenos y puntos vacíos</translation>
    </message>
    <message>
        <source>With a sensor, each heartbeat leaves a dot: filled while the wave runs on, hollow where it turns. Every breath turns twice, so a hollow dot is no mistake. Today, notice the turns.</source>
        <translation>Con un sensor, cada latido deja un punto: lleno mientras la onda sigue, vacío donde gira. Cada respiración gira dos veces, así que un punto vacío no es un error. Hoy, fíjate en los giros.</translation>
    </message>
    <message>
        <source>Everyday breath</source>
        <translation>Respiración de siempre</translation>
    </message>
    <message>
        <source>Breathe as you always do.
Quick breaths turn often, so many dots are hollow.</source>
        <translation>Respira como siempre.
Al respirar rápido hay más giros, y muchos puntos salen vacíos.</translation>
    </message>
    <message>
        <source>Breathe as you always do.
Notice how often the breath turns around.</source>
        <translation>Respira como siempre.
Nota cuántas veces cambia de sentido la respiración.</translation>
    </message>
    <message>
        <source>Filled dots</source>
        <translation>Puntos llenos</translation>
    </message>
    <message>
        <source>Follow the guide gently.
A long breath makes a run of filled dots.</source>
        <translation>Sigue la guía con suavidad.
Una respiración larga deja una racha de puntos llenos.</translation>
    </message>
    <message>
        <source>Follow the guide gently.
Notice the long, smooth run between two turns.</source>
        <translation>Sigue la guía con suavidad.
Nota el tramo largo y suave entre dos giros.</translation>
    </message>
    <message>
        <source>Hollow dots</source>
        <translation>Puntos vacíos</translation>
    </message>
    <message>
        <source>Look for a hollow dot near the top and the bottom of each breath.
That is the wave turning, just as it should.</source>
        <translation>Busca un punto vacío en lo alto y en lo bajo de cada respiración.
Es la onda que gira, como debe ser.</translation>
    </message>
    <message>
        <source>Feel the moment when in becomes out, and out becomes in.
Let each turn be round and unhurried.</source>
        <translation>Siente el momento en que pasas de inhalar a exhalar, y al revés.
Que cada giro sea redondo y sin prisa.</translation>
    </message>
    <message>
        <source>Breathe from the belly</source>
        <translation>Respira con el abdomen</translation>
    </message>
    <message>
        <source>An easy breath starts low. Rest one hand on your belly and one on your chest, and let the lower hand do most of the moving. Nothing needs pushing.</source>
        <translation>Una respiración fácil empieza abajo. Pon una mano en el abdomen y otra en el pecho, y deja que se mueva sobre todo la de abajo. No hay que forzar nada.</translation>
    </message>
    <message>
        <source>Two hands</source>
        <translation>Dos manos</translation>
    </message>
    <message>
        <source>Put one hand on your belly, and one on your chest.
Which of them moves?</source>
        <translation>Pon una mano en el abdomen y otra en el pecho.
¿Cuál se mueve?</translation>
    </message>
    <message>
        <source>Soft belly</source>
        <translation>Abdomen suelto</translation>
    </message>
    <message>
        <source>Let your belly round gently as you breathe in.
Let it sink back as you breathe out.</source>
        <translation>Deja que el abdomen se redondee suavemente al inhalar.
Deja que baje al exhalar.</translation>
    </message>
    <message>
        <source>Hands down</source>
        <translation>Manos abajo</translation>
    </message>
    <message>
        <source>Rest your hands in your lap.
Keep the breath low, and the shoulders still.</source>
        <translation>Apoya las manos en el regazo.
Sigue respirando abajo, con los hombros quietos.</translation>
    </message>
    <message>
        <source>A goal that follows you</source>
        <translation>Un objetivo que te sigue</translation>
    </message>
    <message>
        <source>With a sensor, a small triangle marks your goal. It starts where you are today, and moves so that you are above it about two thirds of the time. There is nothing to chase.</source>
        <translation>Con un sensor, un pequeño triángulo marca tu objetivo. Empieza donde estás hoy y se mueve para que lo superes unos dos tercios del tiempo. No hay nada que perseguir.</translation>
    </message>
    <message>
        <source>Starting point</source>
        <translation>Punto de partida</translation>
    </message>
    <message>
        <source>Breathe as you like.
This quiet start sets today&apos;s goal.</source>
        <translation>Respira como quieras.
Este inicio tranquilo fija el objetivo de hoy.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Notice where you are starting from today.</source>
        <translation>Respira como quieras.
Nota desde dónde empiezas hoy.</translation>
    </message>
    <message>
        <source>The triangle</source>
        <translation>El triángulo</translation>
    </message>
    <message>
        <source>The bar is your score, and the triangle is your goal.
Breathe gently, and let them move.</source>
        <translation>La barra es tu puntuación, y el triángulo, tu objetivo.
Respira suavemente y deja que se muevan.</translation>
    </message>
    <message>
        <source>Make it your goal to stay with two breaths in three.
That is plenty.</source>
        <translation>Proponte acompañar dos de cada tres respiraciones.
Con eso basta.</translation>
    </message>
    <message>
        <source>Look away</source>
        <translation>Aparta la vista</translation>
    </message>
    <message>
        <source>Forget the goal for a moment.
Just follow the guide.</source>
        <translation>Olvida el objetivo un momento.
Solo sigue la guía.</translation>
    </message>
    <message>
        <source>Ebb and flow</source>
        <translation>Ir y venir</translation>
    </message>
    <message>
        <source>Dipping under the triangle is part of it.
Carry on gently, just as you were.</source>
        <translation>Bajar del triángulo es parte del proceso.
Sigue con suavidad, igual que antes.</translation>
    </message>
    <message>
        <source>Losing the guide now and then is part of it.
Join it again on the next breath in.</source>
        <translation>Perder la guía a veces es parte del proceso.
Retómala en la siguiente inhalación.</translation>
    </message>
    <message>
        <source>A portrait of your rhythm</source>
        <translation>Un retrato de tu ritmo</translation>
    </message>
    <message>
        <source>With a sensor, a portrait draws each wave of your heart as a loop, and even breaths open it into a ring. Today you go between even and everyday breathing, and notice the difference.</source>
        <translation>Con un sensor, un retrato dibuja cada onda de tu corazón como un bucle, y la respiración regular lo abre en un anillo. Hoy alternas entre la respiración regular y la de siempre, y notas la diferencia.</translation>
    </message>
    <message>
        <source>Open the ring</source>
        <translation>Abre el anillo</translation>
    </message>
    <message>
        <source>Watch the violet portrait, and breathe gently with the guide.
Even breaths draw the same loop again and again.</source>
        <translation>Mira el retrato violeta y respira suavemente con la guía.
La respiración regular dibuja el mismo bucle una y otra vez.</translation>
    </message>
    <message>
        <source>Picture each breath as a circle: up one side, down the other.
Draw it gently, the same size each time.</source>
        <translation>Imagina cada respiración como un círculo: sube por un lado, baja por el otro.
Dibújalo con suavidad, siempre del mismo tamaño.</translation>
    </message>
    <message>
        <source>Let it go</source>
        <translation>Suéltalo</translation>
    </message>
    <message>
        <source>Breathe as you like, and see the loops shrink or tangle.
A portrait is a picture, never a score.</source>
        <translation>Respira como quieras y mira cómo los bucles se encogen o se enredan.
Un retrato es una imagen, nunca una puntuación.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Notice how no two breaths are quite the same.</source>
        <translation>Respira como quieras.
Nota que no hay dos respiraciones iguales.</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Ábrelo de nuevo</translation>
    </message>
    <message>
        <source>Join the guide again.
Give the ring a few breaths to come back.</source>
        <translation>Vuelve a la guía.
Dale al anillo unas respiraciones para volver.</translation>
    </message>
    <message>
        <source>Join the guide again.
Give the circle a few breaths to become round.</source>
        <translation>Vuelve a la guía.
Dale al círculo unas respiraciones para redondearse.</translation>
    </message>
    <message>
        <source>Lighter than you think</source>
        <translation>Más ligero de lo que crees</translation>
    </message>
    <message>
        <source>Slow breathing needs no extra air. Big breaths can make you dizzy or tingly, so today you practise small, quiet ones. You start a little quicker than usual, and ease down.</source>
        <translation>Respirar lento no requiere más aire. Respirar muy hondo puede causar mareo u hormigueo, así que hoy practicas respiraciones pequeñas y silenciosas. Empiezas algo más rápido de lo habitual y vas bajando.</translation>
    </message>
    <message>
        <source>Small breaths</source>
        <translation>Respiraciones pequeñas</translation>
    </message>
    <message>
        <source>Take in only as much air as you would while reading.
Let it come gently.</source>
        <translation>Toma solo el aire que tomarías al leer.
Deja que entre con suavidad.</translation>
    </message>
    <message>
        <source>Slower, not bigger</source>
        <translation>Más lento, no más hondo</translation>
    </message>
    <message>
        <source>The guide is slowing. Let the air flow more thinly to match.
If you feel dizzy, breathe more lightly or stop.</source>
        <translation>La guía va más lenta. Acompáñala con un hilo de aire más fino.
Si te mareas, respira más ligero o detente.</translation>
    </message>
    <message>
        <source>Hardly a sound</source>
        <translation>Casi sin ruido</translation>
    </message>
    <message>
        <source>Breathe so gently that you can hardly hear it.</source>
        <translation>Respira tan suave que apenas lo oigas.</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Antes y después</translation>
    </message>
    <message>
        <source>You have the basics. Today a quiet spell comes before and after your practice, so that you can notice for yourself what changes. Some days little does, and that is fine.</source>
        <translation>Ya tienes lo básico. Hoy hay un rato de calma antes y después de la práctica, para que notes qué cambia. Algunos días cambia poco, y está bien.</translation>
    </message>
    <message>
        <source>Sit quietly, and breathe as you like.
Notice your shoulders, your jaw and your thoughts.</source>
        <translation>Quédate en calma y respira como quieras.
Nota los hombros, la mandíbula y los pensamientos.</translation>
    </message>
    <message>
        <source>Low in the belly, light and even.
Breathe gently with the guide.</source>
        <translation>Desde el abdomen, ligero y regular.
Respira suavemente con la guía.</translation>
    </message>
    <message>
        <source>Notice your shoulders, your jaw and your thoughts again.
The summary will set the three stages side by side.</source>
        <translation>Nota otra vez los hombros, la mandíbula y los pensamientos.
El resumen comparará las tres etapas.</translation>
    </message>
    <message>
        <source>Notice your shoulders, your jaw and your thoughts again.
Is anything different?</source>
        <translation>Nota otra vez los hombros, la mandíbula y los pensamientos.
¿Ha cambiado algo?</translation>
    </message>
    <message>
        <source>Find your pace</source>
        <translation>Encuentra tu ritmo</translation>
    </message>
    <message>
        <source>Everyone has a pace that suits them. Try five, and notice which feels easiest. With a sensor and 20 minutes, Heartide also looks for the one at which your heart rate swings widest.</source>
        <translation>Cada persona tiene un ritmo que le va bien. Prueba cinco y nota cuál te resulta más fácil. Con un sensor y 20 minutos, Heartide busca además aquel en que más oscila tu frecuencia cardíaca.</translation>
    </message>
    <message>
        <source>You will try five paces, each a little slower.
Notice which one feels easiest.</source>
        <translation>Probarás cinco ritmos, cada uno un poco más lento.
Nota cuál te resulta más fácil.</translation>
    </message>
    <message>
        <source>6.5 a minute</source>
        <translation>6,5 por minuto</translation>
    </message>
    <message>
        <source>This is 6.5 breaths a minute.
Follow it gently.</source>
        <translation>Son 6,5 respiraciones por minuto.
Síguelas con suavidad.</translation>
    </message>
    <message>
        <source>6 a minute</source>
        <translation>6 por minuto</translation>
    </message>
    <message>
        <source>This is 6 breaths a minute.
Is it easier than the last, or harder?</source>
        <translation>Son 6 respiraciones por minuto.
¿Es más fácil que el anterior, o más difícil?</translation>
    </message>
    <message>
        <source>5.5 a minute</source>
        <translation>5,5 por minuto</translation>
    </message>
    <message>
        <source>This is 5.5 breaths a minute.
Keep the breath light.</source>
        <translation>Son 5,5 respiraciones por minuto.
Sigue respirando ligero.</translation>
    </message>
    <message>
        <source>5 a minute</source>
        <translation>5 por minuto</translation>
    </message>
    <message>
        <source>This is 5 breaths a minute.
Slower needs no more air.</source>
        <translation>Son 5 respiraciones por minuto.
Ir más lento no requiere más aire.</translation>
    </message>
    <message>
        <source>One more pace to go.</source>
        <translation>Queda un ritmo más.</translation>
    </message>
    <message>
        <source>4.5 a minute</source>
        <translation>4,5 por minuto</translation>
    </message>
    <message>
        <source>This is 4.5 breaths a minute.
If it is a strain, it is simply not your pace.</source>
        <translation>Son 4,5 respiraciones por minuto.
Si te cuesta, simplemente no es tu ritmo.</translation>
    </message>
    <message>
        <source>A longer breath out</source>
        <translation>Una exhalación más larga</translation>
    </message>
    <message>
        <source>Keep your own pace, and give more of each breath to the way out. Breathe in gently, then let the air leave by itself.</source>
        <translation>Mantén tu ritmo y dedica más de cada respiración a exhalar. Inhala suavemente y deja que el aire salga solo.</translation>
    </message>
    <message>
        <source>Settle in, and let one breath out with a sigh.</source>
        <translation>Acomódate y suelta el aire una vez con un suspiro.</translation>
    </message>
    <message>
        <source>A little longer</source>
        <translation>Un poco más larga</translation>
    </message>
    <message>
        <source>The breath out is a little longer than the breath in.
Follow it gently.</source>
        <translation>La exhalación dura un poco más que la inhalación.
Síguela con suavidad.</translation>
    </message>
    <message>
        <source>Let it leave</source>
        <translation>Déjalo salir</translation>
    </message>
    <message>
        <source>Let the air leave by itself, with no push at the end.
Watch your heart slow as it does.</source>
        <translation>Deja que el aire salga solo, sin empujar al final.
Mira cómo se frena tu corazón.</translation>
    </message>
    <message>
        <source>Let the air leave by itself, with no push at the end.
The next breath will come when it is due.</source>
        <translation>Deja que el aire salga solo, sin empujar al final.
La siguiente respiración llegará a su tiempo.</translation>
    </message>
    <message>
        <source>In by the nose, out by the lips</source>
        <translation>Por la nariz y por los labios</translation>
    </message>
    <message>
        <source>A long breath out is easier when the air has a narrow way to go. Breathe in through your nose, and out through softly pursed lips, as if cooling a spoonful of soup.</source>
        <translation>Exhalar largo es más fácil si el aire sale por un paso estrecho. Inhala por la nariz y exhala con los labios algo fruncidos, como si enfriaras una cucharada de sopa.</translation>
    </message>
    <message>
        <source>Through the lips</source>
        <translation>Por los labios</translation>
    </message>
    <message>
        <source>In through the nose, if you can.
Out through pursed lips, gently, in a thin stream.</source>
        <translation>Inhala por la nariz, si puedes.
Exhala con los labios fruncidos, suave, en un hilo de aire.</translation>
    </message>
    <message>
        <source>Through the nose</source>
        <translation>Por la nariz</translation>
    </message>
    <message>
        <source>Close your lips, and keep the same thin stream.</source>
        <translation>Cierra los labios y mantén el mismo hilo de aire.</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Tú eliges</translation>
    </message>
    <message>
        <source>Nose or lips: stay with the one that is easier.</source>
        <translation>Nariz o labios: quédate con lo más fácil.</translation>
    </message>
    <message>
        <source>A rest at the bottom</source>
        <translation>Un descanso al final</translation>
    </message>
    <message>
        <source>After a breath out there is a small, natural stillness. Today the guide leaves room for it. Keep your throat open, and simply wait for the next breath.</source>
        <translation>Tras exhalar hay una pequeña quietud natural. Hoy la guía le deja espacio. Mantén la garganta abierta y simplemente espera la siguiente respiración.</translation>
    </message>
    <message>
        <source>Find the rhythm</source>
        <translation>Encuentra el ritmo</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.
Notice the very end of each breath out.</source>
        <translation>Respira suavemente con la guía.
Fíjate en el final de cada exhalación.</translation>
    </message>
    <message>
        <source>Rest there</source>
        <translation>Descansa ahí</translation>
    </message>
    <message>
        <source>When the guide says hold, just rest.
If you want air sooner, take it.</source>
        <translation>Cuando la guía diga «Mantén», solo descansa.
Si quieres aire antes, tómalo.</translation>
    </message>
    <message>
        <source>Flow again</source>
        <translation>Fluye de nuevo</translation>
    </message>
    <message>
        <source>Back to your own pace.
Keep a little of that stillness in each turn.</source>
        <translation>Vuelve a tu ritmo.
Guarda un poco de esa quietud en cada giro.</translation>
    </message>
    <message>
        <source>Even or long?</source>
        <translation>¿Igual o larga?</translation>
    </message>
    <message>
        <source>Some people like an even breath, and some a long breath out. Go back and forth between the two at your own pace, and find out which suits you today.</source>
        <translation>Hay quien prefiere inhalar y exhalar por igual, y quien prefiere exhalar largo. Alterna entre las dos formas a tu ritmo y descubre cuál te va bien hoy.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>As long in as out.
Breathe gently, like a swing.</source>
        <translation>Inhala y exhala el mismo tiempo.
Respira suavemente, como un columpio.</translation>
    </message>
    <message>
        <source>Long out</source>
        <translation>Exhala largo</translation>
    </message>
    <message>
        <source>A short way in, and a long way out.
What changes?</source>
        <translation>Inhala corto y exhala largo.
¿Qué cambia?</translation>
    </message>
    <message>
        <source>Even again</source>
        <translation>Igual otra vez</translation>
    </message>
    <message>
        <source>Even again.
Does it feel like a relief, or a hurry?</source>
        <translation>Igual otra vez.
¿Sientes alivio, o prisa?</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>Punto medio</translation>
    </message>
    <message>
        <source>This one lies between the two.
The best breath is the one that feels easy.</source>
        <translation>Esta queda entre las dos.
La mejor respiración es la que resulta fácil.</translation>
    </message>
    <message>
        <source>Less effort</source>
        <translation>Menos esfuerzo</translation>
    </message>
    <message>
        <source>Trying hard tends to gather in the face, the shoulders and the hands. Today each breath out is a chance to let one of them go.</source>
        <translation>El esfuerzo suele acumularse en la cara, los hombros y las manos. Hoy, cada exhalación es una ocasión para soltar una de esas partes.</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Cara</translation>
    </message>
    <message>
        <source>As you breathe out, let your forehead smooth and your jaw loosen.</source>
        <translation>Al exhalar, deja que la frente se alise y la mandíbula se afloje.</translation>
    </message>
    <message>
        <source>Shoulders</source>
        <translation>Hombros</translation>
    </message>
    <message>
        <source>As you breathe out, let your shoulders sink.</source>
        <translation>Al exhalar, deja caer los hombros.</translation>
    </message>
    <message>
        <source>Hands</source>
        <translation>Manos</translation>
    </message>
    <message>
        <source>As you breathe out, let your hands lie heavy.</source>
        <translation>Al exhalar, deja que las manos pesen.</translation>
    </message>
    <message>
        <source>All of you</source>
        <translation>Todo el cuerpo</translation>
    </message>
    <message>
        <source>Breathe gently, with as little effort as will do.</source>
        <translation>Respira suavemente, con el mínimo esfuerzo.</translation>
    </message>
    <message>
        <source>One unbroken stretch</source>
        <translation>De un tirón</translation>
    </message>
    <message>
        <source>Halfway. There is nothing new to learn today but staying: one stretch at your own pace, with nothing to read. When your mind wanders, come back on the next breath.</source>
        <translation>Mitad del camino. Hoy solo hay que aprender a quedarse: un rato seguido a tu ritmo, sin nada que leer. Cuando la mente se distraiga, vuelve en la siguiente respiración.</translation>
    </message>
    <message>
        <source>Get comfortable enough to stay a while.</source>
        <translation>Acomódate para quedarte un rato.</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Quédate</translation>
    </message>
    <message>
        <source>The guide steps away</source>
        <translation>La guía se aparta</translation>
    </message>
    <message>
        <source>You know this rhythm better than you think. Today the guide fades for a breath or two, and then comes back. Carry on gently while it is away.</source>
        <translation>Conoces este ritmo mejor de lo que crees. Hoy la guía se desvanece una o dos respiraciones y luego vuelve. Sigue con suavidad mientras no está.</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Con la guía</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.
Feel how long one breath takes.</source>
        <translation>Respira suavemente con la guía.
Siente cuánto dura una respiración.</translation>
    </message>
    <message>
        <source>Short gaps</source>
        <translation>Ausencias cortas</translation>
    </message>
    <message>
        <source>When the guide fades, keep the rhythm going.
It will be back in a moment.</source>
        <translation>Cuando la guía se desvanezca, sigue el ritmo.
Volverá enseguida.</translation>
    </message>
    <message>
        <source>Count it yourself</source>
        <translation>Lleva tú la cuenta</translation>
    </message>
    <message>
        <source>A quiet count is a guide that you always have with you. Count slowly to five on the way in, and to five on the way out. Keep counting when the guide fades.</source>
        <translation>Contar en silencio es una guía que siempre llevas contigo. Cuenta despacio hasta cinco al inhalar y hasta cinco al exhalar. Sigue contando cuando la guía se desvanezca.</translation>
    </message>
    <message>
        <source>Learn the count</source>
        <translation>Aprende la cuenta</translation>
    </message>
    <message>
        <source>In, two, three, four, five.
Out, two, three, four, five.</source>
        <translation>Inhala, dos, tres, cuatro, cinco.
Exhala, dos, tres, cuatro, cinco.</translation>
    </message>
    <message>
        <source>Keep the count</source>
        <translation>Sigue la cuenta</translation>
    </message>
    <message>
        <source>Go on counting gently while the guide is away.
A little early or late is fine.</source>
        <translation>Sigue contando con calma mientras no está la guía.
No importa adelantarse o atrasarse un poco.</translation>
    </message>
    <message>
        <source>Only the count</source>
        <translation>Solo la cuenta</translation>
    </message>
    <message>
        <source>No guide now. Five in, and five out.</source>
        <translation>Ahora sin guía. Cinco al inhalar y cinco al exhalar.</translation>
    </message>
    <message>
        <source>Longer on your own</source>
        <translation>Más tiempo por tu cuenta</translation>
    </message>
    <message>
        <source>Today the guide only drops by. Between its visits, the rhythm is yours. When it returns, notice whether you ran ahead or fell behind, and join it again.</source>
        <translation>Hoy la guía solo pasa de visita. Entre visitas, el ritmo es tuyo. Cuando vuelva, nota si te adelantaste o te atrasaste, y retómala.</translation>
    </message>
    <message>
        <source>Take up your pace, gently.</source>
        <translation>Toma tu ritmo, con suavidad.</translation>
    </message>
    <message>
        <source>Short visits</source>
        <translation>Visitas cortas</translation>
    </message>
    <message>
        <source>Carry on by yourself when the guide leaves.
Each visit is a reminder, and no test.</source>
        <translation>Sigue por tu cuenta cuando la guía se vaya.
Cada visita es un recordatorio, no un examen.</translation>
    </message>
    <message>
        <source>Without the score</source>
        <translation>Sin la puntuación</translation>
    </message>
    <message>
        <source>Watching a number can turn into work. Today you keep the guide and put the feedback away, so that you can feel the breath from the inside.</source>
        <translation>Vigilar un número puede volverse un trabajo. Hoy te quedas con la guía y apartas el feedback, para sentir la respiración desde dentro.</translation>
    </message>
    <message>
        <source>Eyes on the screen</source>
        <translation>La vista en la pantalla</translation>
    </message>
    <message>
        <source>Breathe gently with the guide, as usual.</source>
        <translation>Respira suavemente con la guía, como siempre.</translation>
    </message>
    <message>
        <source>From the inside</source>
        <translation>Desde dentro</translation>
    </message>
    <message>
        <source>Let your gaze go soft.
Where do you feel the breath most clearly?</source>
        <translation>Relaja la mirada.
¿Dónde sientes la respiración con más claridad?</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Mira de nuevo</translation>
    </message>
    <message>
        <source>The feedback is back.
Change nothing, and see what it shows.</source>
        <translation>Vuelve el feedback.
No cambies nada y mira qué muestra.</translation>
    </message>
    <message>
        <source>Lift your gaze again.
Change nothing, and keep that feeling.</source>
        <translation>Levanta de nuevo la mirada.
No cambies nada y conserva esa sensación.</translation>
    </message>
    <message>
        <source>Find the wave yourself</source>
        <translation>Encuentra tú la onda</translation>
    </message>
    <message>
        <source>Today you begin with no guide at all. Let each breath grow a little longer, gently, until it settles into a slow rhythm. The guide joins you only at the end.</source>
        <translation>Hoy empiezas sin ninguna guía. Alarga un poco cada respiración, con suavidad, hasta llegar a un ritmo lento. La guía solo se une al final.</translation>
    </message>
    <message>
        <source>Slow yourself</source>
        <translation>Baja el ritmo</translation>
    </message>
    <message>
        <source>Make each breath a little longer than the last.
Stop slowing when it feels easy.</source>
        <translation>Haz cada respiración un poco más larga que la anterior.
Deja de frenar cuando te resulte fácil.</translation>
    </message>
    <message>
        <source>Ride the wave</source>
        <translation>Sigue la onda</translation>
    </message>
    <message>
        <source>Breathe in as your heart rate climbs.
Breathe out as it sinks.</source>
        <translation>Inhala cuando sube tu frecuencia cardíaca.
Exhala cuando baja.</translation>
    </message>
    <message>
        <source>Breathe in until the breath wants to turn.
Breathe out until it wants to turn again.</source>
        <translation>Inhala hasta que la respiración quiera girar.
Exhala hasta que quiera girar de nuevo.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Compara</translation>
    </message>
    <message>
        <source>Here is the guide.
How near was the pace that you found?</source>
        <translation>Aquí está la guía.
¿Se le parecía el ritmo que encontraste?</translation>
    </message>
    <message>
        <source>Wander and come back</source>
        <translation>Distraerse y volver</translation>
    </message>
    <message>
        <source>Everyone loses the rhythm. The skill is in coming back. Today you let it go on purpose, and find it again: first with the guide, then without.</source>
        <translation>Todo el mundo pierde el ritmo. La destreza está en volver. Hoy lo sueltas a propósito y lo encuentras de nuevo: primero con la guía, luego sin ella.</translation>
    </message>
    <message>
        <source>Settle in</source>
        <translation>Acomódate</translation>
    </message>
    <message>
        <source>Wander</source>
        <translation>Distráete</translation>
    </message>
    <message>
        <source>Let it go. Look around, and think of anything you like.</source>
        <translation>Suéltalo. Mira a tu alrededor y piensa en lo que quieras.</translation>
    </message>
    <message>
        <source>Come back</source>
        <translation>Vuelve</translation>
    </message>
    <message>
        <source>Start with one long breath out.
The guide will help, and then fade.</source>
        <translation>Empieza con una exhalación larga.
La guía te ayudará y luego se desvanecerá.</translation>
    </message>
    <message>
        <source>Wander again</source>
        <translation>Distráete otra vez</translation>
    </message>
    <message>
        <source>Let it go again. Stretch, if you like.</source>
        <translation>Suéltalo otra vez. Estírate, si quieres.</translation>
    </message>
    <message>
        <source>Come back alone</source>
        <translation>Vuelve sin ayuda</translation>
    </message>
    <message>
        <source>One long breath out.
Then find the rhythm by yourself.</source>
        <translation>Una exhalación larga.
Luego encuentra el ritmo por tu cuenta.</translation>
    </message>
    <message>
        <source>Just you and the breath</source>
        <translation>Solo tú y la respiración</translation>
    </message>
    <message>
        <source>A few breaths with the guide, and then no guide and no feedback. This is the practice that you can take anywhere.</source>
        <translation>Unas respiraciones con la guía, y luego sin guía ni feedback. Esta es la práctica que puedes llevar a cualquier parte.</translation>
    </message>
    <message>
        <source>A reminder</source>
        <translation>Un recordatorio</translation>
    </message>
    <message>
        <source>Take the rhythm with you.</source>
        <translation>Llévate el ritmo contigo.</translation>
    </message>
    <message>
        <source>On your own</source>
        <translation>Por tu cuenta</translation>
    </message>
    <message>
        <source>Low, light and slow.
Breathe gently, and close your eyes if you like.</source>
        <translation>Abajo, ligero y lento.
Respira suavemente y cierra los ojos si quieres.</translation>
    </message>
    <message>
        <source>A minute&apos;s reset</source>
        <translation>Un respiro de un minuto</translation>
    </message>
    <message>
        <source>One minute is enough to practise. Stop, drop your shoulders, and take about six gentle breaths with a long way out. Learn it here, then try it once more later today.</source>
        <translation>Un minuto basta para practicar. Detente, suelta los hombros y haz unas seis respiraciones suaves, exhalando largo. Apréndelo aquí y repítelo hoy más tarde.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detente</translation>
    </message>
    <message>
        <source>Put down what you are holding.
Drop your shoulders.</source>
        <translation>Deja lo que tengas en las manos.
Suelta los hombros.</translation>
    </message>
    <message>
        <source>The reset</source>
        <translation>El respiro</translation>
    </message>
    <message>
        <source>In gently, and a long way out.
This is the whole of it.</source>
        <translation>Inhala suave y exhala largo.
Eso es todo.</translation>
    </message>
    <message>
        <source>Breathe as you like.
Think of a moment today when you could spare a minute.</source>
        <translation>Respira como quieras.
Piensa en un momento de hoy en que tengas un minuto.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Una vez más</translation>
    </message>
    <message>
        <source>Stop. Shoulders. A long breath out.
Keep going as the guide fades.</source>
        <translation>Detente. Hombros. Una exhalación larga.
Sigue mientras la guía se desvanece.</translation>
    </message>
    <message>
        <source>At your desk</source>
        <translation>En tu escritorio</translation>
    </message>
    <message>
        <source>It is easy to hold your breath over a screen. Today you keep a slow breath going while your eyes are on something else. The small window or the sound can keep you company.</source>
        <translation>Ante una pantalla es fácil contener el aliento. Hoy mantienes la respiración lenta mientras miras otra cosa. La ventana pequeña o el sonido pueden acompañarte.</translation>
    </message>
    <message>
        <source>Sit as you work</source>
        <translation>Como al trabajar</translation>
    </message>
    <message>
        <source>Sit as you do when you work.
Find your pace there.</source>
        <translation>Siéntate como cuando trabajas.
Encuentra ahí tu ritmo.</translation>
    </message>
    <message>
        <source>Read something</source>
        <translation>Lee algo</translation>
    </message>
    <message>
        <source>Read something easy, and keep breathing gently.
Glance back at the guide now and then.</source>
        <translation>Lee algo fácil y sigue respirando suavemente.
Mira la guía de vez en cuando.</translation>
    </message>
    <message>
        <source>Check in</source>
        <translation>Comprueba</translation>
    </message>
    <message>
        <source>Come back to the guide.
Did the breath keep going while you read?</source>
        <translation>Vuelve a la guía.
¿Siguió la respiración mientras leías?</translation>
    </message>
    <message>
        <source>Before something that matters</source>
        <translation>Antes de algo importante</translation>
    </message>
    <message>
        <source>The minute before a call or a meeting is a good time for a reset. Today you rehearse it: think of something small that is coming up, and then return to the breath.</source>
        <translation>El minuto antes de una llamada o una reunión es buen momento para un respiro. Hoy lo ensayas: piensa en algo pequeño que tengas por delante y vuelve a la respiración.</translation>
    </message>
    <message>
        <source>Picture it</source>
        <translation>Imagínalo</translation>
    </message>
    <message>
        <source>Picture a small thing that is coming up.
Choose an easy one.</source>
        <translation>Imagina algo pequeño que tengas por delante.
Elige algo fácil.</translation>
    </message>
    <message>
        <source>Stop. Shoulders. A long breath out.</source>
        <translation>Detente. Hombros. Una exhalación larga.</translation>
    </message>
    <message>
        <source>Walk in</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Picture yourself beginning it.
Let the breath stay slow and light.</source>
        <translation>Imagina que lo empiezas.
Deja que la respiración siga lenta y ligera.</translation>
    </message>
    <message>
        <source>While you wait</source>
        <translation>Mientras esperas</translation>
    </message>
    <message>
        <source>A kettle, a queue or a slow download gives you a spare minute. Today you start from nothing, as you would there, and tie the practice to one wait that comes every day.</source>
        <translation>El agua que se calienta, una fila o una descarga lenta te regalan un minuto. Hoy empiezas de cero, como harías ahí, y unes la práctica a una espera de cada día.</translation>
    </message>
    <message>
        <source>From a standing start</source>
        <translation>Desde cero</translation>
    </message>
    <message>
        <source>Imagine that you are waiting for the kettle.
Begin with a long breath out, and slow down gently.</source>
        <translation>Imagina que esperas a que hierva el agua.
Empieza con una exhalación larga y baja el ritmo con suavidad.</translation>
    </message>
    <message>
        <source>Check your pace</source>
        <translation>Comprueba tu ritmo</translation>
    </message>
    <message>
        <source>Here is your pace, to compare.</source>
        <translation>Aquí está tu ritmo, para comparar.</translation>
    </message>
    <message>
        <source>Choose your wait</source>
        <translation>Elige tu espera</translation>
    </message>
    <message>
        <source>Which wait comes every day?
Let that be your reminder. Never practise while driving.</source>
        <translation>¿Qué espera se repite cada día?
Que sea tu recordatorio. Nunca practiques mientras conduces.</translation>
    </message>
    <message>
        <source>Try it there</source>
        <translation>Pruébalo ahí</translation>
    </message>
    <message>
        <source>Picture yourself there, and begin again.</source>
        <translation>Imagina que estás ahí y empieza de nuevo.</translation>
    </message>
    <message>
        <source>Winding down</source>
        <translation>Cerrar el día</translation>
    </message>
    <message>
        <source>Here is a practice for the end of the day, with no score to watch. The breath out grows longer, and the guide slips away.</source>
        <translation>Una práctica para el final del día, sin puntuación que mirar. La exhalación se alarga y la guía se va retirando.</translation>
    </message>
    <message>
        <source>Put the day down</source>
        <translation>Suelta el día</translation>
    </message>
    <message>
        <source>Lean back, and dim the light if you can.
Breathe gently.</source>
        <translation>Recuéstate y baja la luz si puedes.
Respira suavemente.</translation>
    </message>
    <message>
        <source>Longer out</source>
        <translation>Exhala más largo</translation>
    </message>
    <message>
        <source>Let each breath out carry a little of the day with it.</source>
        <translation>Deja que cada exhalación se lleve un poco del día.</translation>
    </message>
    <message>
        <source>Quiet</source>
        <translation>Calma</translation>
    </message>
    <message>
        <source>Nothing to follow now.
Let the breath do as it likes.</source>
        <translation>Ya no hay nada que seguir.
Deja que la respiración haga lo que quiera.</translation>
    </message>
    <message>
        <source>Three breaths</source>
        <translation>Tres respiraciones</translation>
    </message>
    <message>
        <source>On a crowded day, even a minute is hard to find. Three gentle breaths still count. Today you practise dropping into them, again and again.</source>
        <translation>En un día ajetreado cuesta encontrar hasta un minuto. Tres respiraciones suaves también cuentan. Hoy practicas volver a ellas una y otra vez.</translation>
    </message>
    <message>
        <source>Three with the guide</source>
        <translation>Tres con la guía</translation>
    </message>
    <message>
        <source>Three gentle breaths.
One for the belly, one for the shoulders, one for the jaw.</source>
        <translation>Tres respiraciones suaves.
Una para el abdomen, otra para los hombros, otra para la mandíbula.</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Continúa</translation>
    </message>
    <message>
        <source>Back to everyday breathing.</source>
        <translation>Vuelve a respirar como siempre.</translation>
    </message>
    <message>
        <source>Three more</source>
        <translation>Tres más</translation>
    </message>
    <message>
        <source>Belly. Shoulders. Jaw.</source>
        <translation>Abdomen. Hombros. Mandíbula.</translation>
    </message>
    <message>
        <source>Carry on again</source>
        <translation>Continúa otra vez</translation>
    </message>
    <message>
        <source>Everyday breathing again.
Look out of a window, if there is one.</source>
        <translation>Otra vez como siempre.
Mira por la ventana, si hay una.</translation>
    </message>
    <message>
        <source>Three alone</source>
        <translation>Tres sin guía</translation>
    </message>
    <message>
        <source>Three by yourself.
Stay for more, if you would like to.</source>
        <translation>Tres por tu cuenta.
Haz más, si quieres.</translation>
    </message>
    <message>
        <source>A practice of your own</source>
        <translation>Tu propia práctica</translation>
    </message>
    <message>
        <source>The last lesson goes once through all that you have learned. Notice the part that you like best, and keep it. From tomorrow, Today offers something different each day.</source>
        <translation>La última lección repasa todo lo que has aprendido. Fíjate en la parte que más te guste y quédatela. Desde mañana, Hoy te ofrece algo distinto cada día.</translation>
    </message>
    <message>
        <source>Low and light</source>
        <translation>Abajo y ligero</translation>
    </message>
    <message>
        <source>From the belly, gently, at your own pace.</source>
        <translation>Desde el abdomen, con suavidad, a tu ritmo.</translation>
    </message>
    <message>
        <source>A long way out</source>
        <translation>Una exhalación larga</translation>
    </message>
    <message>
        <source>Let the air leave by itself.</source>
        <translation>Deja que el aire salga solo.</translation>
    </message>
    <message>
        <source>The guide fades</source>
        <translation>La guía se desvanece</translation>
    </message>
    <message>
        <source>Keep the rhythm as the guide comes and goes.</source>
        <translation>Mantén el ritmo mientras la guía va y viene.</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Es tuya</translation>
    </message>
    <message>
        <source>Just you and the breath.</source>
        <translation>Solo tú y la respiración.</translation>
    </message>
    <message>
        <source>That is the whole course.
Thank you for giving it your time.</source>
        <translation>Aquí termina el curso.
Gracias por dedicarle tu tiempo.</translation>
    </message>
    <message>
        <source>Daily practice</source>
        <translation>Práctica diaria</translation>
    </message>
    <message>
        <source>A minute to settle, then ten at your own pace.</source>
        <translation>Un minuto para acomodarte, y luego diez a tu ritmo.</translation>
    </message>
    <message>
        <source>Let your shoulders drop, and breathe as you like. This minute sets today&apos;s goal.</source>
        <translation>Suelta los hombros y respira como quieras. Este minuto fija el objetivo de hoy.</translation>
    </message>
    <message>
        <source>First lesson</source>
        <translation>Primera lección</translation>
    </message>
    <message>
        <source>Three minutes that show how your breath moves your heart rate.</source>
        <translation>Tres minutos para ver cómo tu respiración mueve tu frecuencia cardíaca.</translation>
    </message>
    <message>
        <source>Sit comfortably and breathe as you always do. There is nothing to get right yet.</source>
        <translation>Siéntate cómodamente y respira como siempre. Aún no hay nada que hacer bien o mal.</translation>
    </message>
    <message>
        <source>Breathe gently with the guide, through your nose if you can. It starts at your rate and slows.</source>
        <translation>Respira suavemente con la guía, por la nariz si puedes. Empieza a tu ritmo y va más lenta.</translation>
    </message>
    <message>
        <source>See the wave</source>
        <translation>Mira la onda</translation>
    </message>
    <message>
        <source>Your heart speeds up as you breathe in and slows as you breathe out. Each filled dot is a beat that kept the wave going.</source>
        <translation>Tu corazón se acelera al inhalar y se frena al exhalar. Cada punto lleno es un latido que siguió la onda.</translation>
    </message>
    <message>
        <source>Ride it</source>
        <translation>Síguela</translation>
    </message>
    <message>
        <source>A hollow dot is the turn of the wave, and every breath has two. Keep the breath light, and let it be easy.</source>
        <translation>Un punto vacío es el giro de la onda, y cada respiración tiene dos. Respira ligero y sin esfuerzo.</translation>
    </message>
    <message>
        <source>The violet portrait draws each wave as a loop. Slow, even breaths open it into a ring; a restless rhythm knots it.</source>
        <translation>El retrato violeta dibuja cada onda como un bucle. Respirar lento y regular lo abre en un anillo; un ritmo inquieto lo enreda.</translation>
    </message>
    <message>
        <source>Kiosk visit: for children</source>
        <translation>Visita al quiosco: infantil</translation>
    </message>
    <message>
        <source>Ten breaths at a quicker pace, which suits a child.</source>
        <translation>Diez respiraciones a un ritmo más rápido, propio de la infancia.</translation>
    </message>
    <message>
        <source>Kiosk visit: one minute</source>
        <translation>Visita al quiosco: un minuto</translation>
    </message>
    <message>
        <source>Six slow breaths, for a visitor who is passing by.</source>
        <translation>Seis respiraciones lentas, para quien va de paso.</translation>
    </message>
    <message>
        <source>Kiosk visit</source>
        <translation>Visita al quiosco</translation>
    </message>
    <message>
        <source>A short lesson and ninety seconds of slow breathing, for a visitor on their own.</source>
        <translation>Una lección corta y noventa segundos de respiración lenta, para una visita sin ayuda.</translation>
    </message>
    <message>
        <source>See your heart follow your breath</source>
        <translation>Mira cómo tu corazón sigue tu respiración</translation>
    </message>
    <message>
        <source>Touch the sensor and keep still.</source>
        <translation>Toca el sensor y no te muevas.</translation>
    </message>
    <message>
        <source>Put on the sensor and keep still.</source>
        <translation>Ponte el sensor y no te muevas.</translation>
    </message>
    <message>
        <source>A simulated visitor will begin in a moment.</source>
        <translation>Enseguida empieza una visita simulada.</translation>
    </message>
    <message>
        <source>The sensor is not ready. You can still breathe along.</source>
        <translation>El sensor no está listo. Aun así, puedes respirar con la imagen.</translation>
    </message>
    <message>
        <source>Demonstration with a simulated heart</source>
        <translation>Demostración con un corazón simulado</translation>
    </message>
    <message>
        <source>Keep still</source>
        <translation>No te muevas</translation>
    </message>
    <message>
        <source>Breathe slowly</source>
        <translation>Respira despacio</translation>
    </message>
    <message>
        <source>Clear the sky</source>
        <translation>Despeja el cielo</translation>
    </message>
    <message>
        <source>Make waves</source>
        <translation>Haz olas</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 minutos</translation>
    </message>
    <message>
        <source>Full visit</source>
        <translation>Visita completa</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 minuto</translation>
    </message>
    <message>
        <source>For children</source>
        <translation>Infantil</translation>
    </message>
    <message>
        <source>Finding your pulse…</source>
        <translation>Buscando tu pulso…</translation>
    </message>
    <message>
        <source>Keep still for a few more seconds.</source>
        <translation>No te muevas; faltan unos segundos.</translation>
    </message>
    <message>
        <source>There is your pulse</source>
        <translation>Ahí está tu pulso</translation>
    </message>
    <message>
        <source>Stay on the sensor and breathe as usual.</source>
        <translation>No sueltes el sensor y respira como siempre.</translation>
    </message>
    <message>
        <source>It speeds up as you breathe in, and slows as you breathe out.</source>
        <translation>Va más rápido al inhalar y más lento al exhalar.</translation>
    </message>
    <message>
        <source>Your slow breathing clears the sky.</source>
        <translation>Tu respiración lenta despeja el cielo.</translation>
    </message>
    <message>
        <source>Breathe softly with the sea, and the sun comes out.</source>
        <translation>Respira suave con el mar y saldrá el sol.</translation>
    </message>
    <message>
        <source>Gently in as it grows, gently out as it shrinks.</source>
        <translation>Inhala suave cuando crece, exhala suave cuando se encoge.</translation>
    </message>
    <message>
        <source>The sensor loses your pulse when you move.</source>
        <translation>Si te mueves, el sensor pierde tu pulso.</translation>
    </message>
    <message>
        <source>Are you still there?</source>
        <translation>¿Sigues ahí?</translation>
    </message>
    <message>
        <source>Your breath</source>
        <translation>Tu respiración</translation>
    </message>
    <message>
        <source>heartbeats a minute</source>
        <translation>latidos por minuto</translation>
    </message>
    <message>
        <source>Simulated visitor</source>
        <translation>Visita simulada</translation>
    </message>
    <message>
        <source>You cleared the sky</source>
        <translation>Despejaste el cielo</translation>
    </message>
    <message>
        <source>Your heart moved in waves</source>
        <translation>Tu corazón hizo olas</translation>
    </message>
    <message>
        <source>Slow breathing is yours to take home.</source>
        <translation>Llévate a casa la respiración lenta.</translation>
    </message>
    <message>
        <source>You kept the pace</source>
        <translation>Seguiste el ritmo</translation>
    </message>
    <message>
        <source>Thank you for taking part</source>
        <translation>Gracias por participar</translation>
    </message>
    <message>
        <source>Long waves often take more than one try.</source>
        <translation>Las olas largas no suelen salir a la primera.</translation>
    </message>
    <message>
        <source>Next time, a little slower</source>
        <translation>La próxima vez, un poco más lento</translation>
    </message>
    <message>
        <source>Your breathing seemed quicker than the picture.</source>
        <translation>Parece que respiraste más rápido que la imagen.</translation>
    </message>
    <message>
        <source>Next time, a little quicker</source>
        <translation>La próxima vez, un poco más rápido</translation>
    </message>
    <message>
        <source>Your breathing seemed slower than the picture.</source>
        <translation>Parece que respiraste más lento que la imagen.</translation>
    </message>
    <message>
        <source>Thank you for trying</source>
        <translation>Gracias por probar</translation>
    </message>
    <message>
        <source>There was too little clear signal for a result. That says nothing about your health.</source>
        <translation>No hubo suficiente señal clara para un resultado. Eso no dice nada sobre tu salud.</translation>
    </message>
    <message>
        <source>your pulse fell and rose</source>
        <translation>así bajó y subió tu pulso</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>respiraciones por minuto</translation>
    </message>
    <message>
        <source>breaths a minute, estimated</source>
        <translation>respiraciones por minuto, estimadas</translation>
    </message>
    <message>
        <source>Scan to learn more</source>
        <translation>Escanea para saber más</translation>
    </message>
    <message>
        <source>Thank you for visiting</source>
        <translation>Gracias por tu visita</translation>
    </message>
    <message>
        <source>Let go of the sensor for the next turn.</source>
        <translation>Suelta el sensor para el siguiente turno.</translation>
    </message>
    <message>
        <source>This exhibit is resting</source>
        <translation>Este módulo está descansando</translation>
    </message>
    <message>
        <source>It opens again: {when}</source>
        <translation>Vuelve a abrir: {when}</translation>
    </message>
    <message>
        <source>Breathe gently. If dizzy, breathe more lightly or stop.</source>
        <translation>Respira suave. Si te mareas, respira más ligero o detente.</translation>
    </message>
    <message>
        <source>This is not a medical test.</source>
        <translation>Esto no es una prueba médica.</translation>
    </message>
    <message>
        <source>Nothing about you is saved here.</source>
        <translation>Aquí no se guarda nada sobre ti.</translation>
    </message>
    <message>
        <source>Your heartbeats are saved here, without a name.</source>
        <translation>Aquí se guardan tus latidos, sin nombre.</translation>
    </message>
    <message>
        <source>For staff: {fault}</source>
        <translation>Para el personal: {fault}</translation>
    </message>
    <message>
        <source>Your heart follows your breath</source>
        <translation>Tu corazón sigue tu respiración</translation>
    </message>
    <message>
        <source>Now breathe with the picture</source>
        <translation>Ahora respira con la imagen</translation>
    </message>
    <message>
        <source>Unpaced meditation</source>
        <translation>Meditación sin guía</translation>
    </message>
    <message>
        <source>Ten minutes of feedback with no guide: find the wave by yourself.</source>
        <translation>Diez minutos de feedback sin guía: encuentra la onda por tu cuenta.</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Meditación</translation>
    </message>
    <message>
        <source>Rest your attention on the breath, and let it find its own length.</source>
        <translation>Lleva la atención a la respiración y deja que encuentre su duración.</translation>
    </message>
    <message>
        <source>Two quiet minutes soon after waking, to set beside your own earlier mornings. It needs a sensor.</source>
        <translation>Dos minutos de calma poco después de despertar, para comparar con tus mañanas anteriores. Requiere un sensor.</translation>
    </message>
    <message>
        <source>Sit as you do every morning, and keep still.
Breathe as you always do. There is nothing to get right.</source>
        <translation>Siéntate como cada mañana y no te muevas.
Respira como siempre. No hay nada que hacer bien o mal.</translation>
    </message>
    <message>
        <source>Nothing is measured without a sensor.
Enjoy two quiet minutes all the same.</source>
        <translation>Sin sensor no se mide nada.
Disfruta igualmente de dos minutos de calma.</translation>
    </message>
    <message>
        <source>Find your pace: for children</source>
        <translation>Encuentra tu ritmo: infantil</translation>
    </message>
    <message>
        <source>The stepped assessment at the quicker paces that suit a child.</source>
        <translation>La evaluación escalonada, con los ritmos más rápidos propios de la infancia.</translation>
    </message>
    <message>
        <source>Sit comfortably. You will try several paces, with a rest between them.</source>
        <translation>Siéntate cómodamente. Probarás varios ritmos, con un descanso entre ellos.</translation>
    </message>
    <message>
        <source>9.5 a minute</source>
        <translation>9,5 por minuto</translation>
    </message>
    <message>
        <source>Follow the guide gently. No score is shown, so that every pace gets a fair trial.</source>
        <translation>Sigue la guía con suavidad. No se muestra puntuación, para probar todos los ritmos por igual.</translation>
    </message>
    <message>
        <source>8.5 a minute</source>
        <translation>8,5 por minuto</translation>
    </message>
    <message>
        <source>7.5 a minute</source>
        <translation>7,5 por minuto</translation>
    </message>
    <message>
        <source>Find your pace: sliding</source>
        <translation>Encuentra tu ritmo: continuo</translation>
    </message>
    <message>
        <source>Each breath is a little longer than the last, to find the pace at which your heart rate swings widest.</source>
        <translation>Cada respiración es un poco más larga que la anterior, para hallar el ritmo en que más oscila tu frecuencia cardíaca.</translation>
    </message>
    <message>
        <source>Fall in with the guide. Keep the breath light.</source>
        <translation>Únete a la guía. Respira ligero.</translation>
    </message>
    <message>
        <source>Follow the guide gently as it slows. No score is shown, so that every pace gets a fair trial.</source>
        <translation>Sigue la guía con suavidad mientras se frena. No se muestra puntuación, para probar todos los ritmos por igual.</translation>
    </message>
    <message>
        <source>Find your pace: stepped</source>
        <translation>Encuentra tu ritmo: escalonado</translation>
    </message>
    <message>
        <source>Five paces, two minutes each, to find the one at which your heart rate swings widest.</source>
        <translation>Cinco ritmos, de dos minutos cada uno, para hallar aquel en que más oscila tu frecuencia cardíaca.</translation>
    </message>
    <message>
        <source>Resting measurement</source>
        <translation>Medición en reposo</translation>
    </message>
    <message>
        <source>Five quiet minutes with no guide and no feedback. Take it at the same time of day to compare weeks.</source>
        <translation>Cinco minutos de calma sin guía ni feedback. Hazla a la misma hora del día para comparar semanas.</translation>
    </message>
    <message>
        <source>Stress profile</source>
        <translation>Perfil de estrés</translation>
    </message>
    <message>
        <source>Two mildly demanding tasks between rests, to see how the heart responds and settles. Say beforehand that it can be stopped at any time.</source>
        <translation>Dos tareas algo exigentes entre reposos, para ver cómo responde el corazón y cómo se calma. Explica de antemano que se puede parar en cualquier momento.</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Work out each sum in your head, without speaking.</source>
        <translation>Resuelve cada operación mentalmente, sin hablar.</translation>
    </message>
    <message>
        <source>First recovery</source>
        <translation>Primera recuperación</translation>
    </message>
    <message>
        <source>That task is over. Sit still, do not talk, and let the breath go its own way.</source>
        <translation>Esa tarea terminó. No te muevas, no hables y deja que la respiración vaya sola.</translation>
    </message>
    <message>
        <source>Colour words</source>
        <translation>Palabras y colores</translation>
    </message>
    <message>
        <source>Answer as quickly as you can, without speaking.</source>
        <translation>Responde lo más rápido que puedas, sin hablar.</translation>
    </message>
    <message>
        <source>Second recovery</source>
        <translation>Segunda recuperación</translation>
    </message>
    <message>
        <source>{file} cannot be used, so no sensor is set up.</source>
        <translation>No se puede usar {file}, así que no hay ningún sensor configurado.</translation>
    </message>
    <message>
        <source>{file} names no sensor, so a passer-by&apos;s strap may be taken; name yours in it.</source>
        <translation>{file} no indica ningún sensor, así que podría conectarse la banda de alguien que pase; indica ahí el tuyo.</translation>
    </message>
    <message>
        <source>Another kiosk is keeping its counts in {folder}; end it, or give each a folder of its own.</source>
        <translation>Otro quiosco guarda sus recuentos en {folder}; ciérralo, o da a cada uno su propia carpeta.</translation>
    </message>
    <message>
        <source>The counts in {path} cannot be opened ({reason}); check the disk and the folder.</source>
        <translation>No se pueden abrir los recuentos de {path} ({reason}); revisa el disco y la carpeta.</translation>
    </message>
    <message>
        <source>{path} cannot be replaced ({reason}); close any program that has it open.</source>
        <translation>No se puede reemplazar {path} ({reason}); cierra cualquier programa que lo tenga abierto.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so the last good set-up is running.</source>
        <translation>No se puede usar {place}, así que se usa la última configuración válida.</translation>
    </message>
    <message>
        <source>{place} cannot be used, so some settings are Heartide&apos;s own.</source>
        <translation>No se puede usar {place}, así que algunos ajustes son los de Heartide.</translation>
    </message>
    <message>
        <source>Operator&apos;s PIN</source>
        <translation>PIN del personal</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrar</translation>
    </message>
    <message>
        <source>Try again in {n} s</source>
        <translation>Reintenta en {n} s</translation>
    </message>
    <message>
        <source>That is not the PIN</source>
        <translation>Ese no es el PIN</translation>
    </message>
    <message>
        <source>Staff: enter the PIN</source>
        <translation>Personal: escribe el PIN</translation>
    </message>
    <message>
        <source>Staff panel</source>
        <translation>Panel del personal</translation>
    </message>
    <message>
        <source>The sensor&apos;s signal</source>
        <translation>La señal del sensor</translation>
    </message>
    <message>
        <source>Back to the exhibit</source>
        <translation>Volver al módulo</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Qué hacer</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Iniciadas</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminadas</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Abandonadas</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Bajar volumen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Subir volumen</translation>
    </message>
    <message>
        <source>Previous language</source>
        <translation>Idioma anterior</translation>
    </message>
    <message>
        <source>Next language</source>
        <translation>Idioma siguiente</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Closes by itself in {seconds} s</source>
        <translation>Se cierra solo en {seconds} s</translation>
    </message>
    <message>
        <source>Simulated visits today</source>
        <translation>Visitas simuladas de hoy</translation>
    </message>
    <message>
        <source>Visits today</source>
        <translation>Visitas de hoy</translation>
    </message>
    <message>
        <source>Downtime: {total} min (sensor fault {sensor} min, not running {off} min)</source>
        <translation>Sin servicio: {total} min (fallo del sensor {sensor} min, apagado {off} min)</translation>
    </message>
    <message>
        <source>Sound off</source>
        <translation>Sin sonido</translation>
    </message>
    <message>
        <source>Press again</source>
        <translation>Pulsa otra vez</translation>
    </message>
    <message>
        <source>Sensor fault</source>
        <translation>Fallo del sensor</translation>
    </message>
    <message>
        <source>No strap is being worn</source>
        <translation>Nadie lleva la banda</translation>
    </message>
    <message>
        <source>A strap sleeps between visitors. To test it, moisten it and put it on. If it is not found then, change its battery.</source>
        <translation>La banda se duerme entre visitas. Para probarla, humedécela y póntela. Si aun así no aparece, cámbiale la pila.</translation>
    </message>
    <message>
        <source>Simulated heart</source>
        <translation>Corazón simulado</translation>
    </message>
    <message>
        <source>No sensor is in use, and these visits are counted apart.</source>
        <translation>No se usa ningún sensor, y estas visitas se cuentan aparte.</translation>
    </message>
    <message>
        <source>Try the sensor on yourself. No visit starts while this panel is open.</source>
        <translation>Prueba tú el sensor. No empieza ninguna visita mientras este panel esté abierto.</translation>
    </message>
    <message>
        <source>{rate} bpm</source>
        <translation>{rate} lpm</translation>
    </message>
    <message>
        <source>Waveform, with a dot for each beat</source>
        <translation>La señal, con un punto por latido</translation>
    </message>
    <message>
        <source>A mark for each beat</source>
        <translation>Una marca por latido</translation>
    </message>
    <message>
        <source>No sound can be played; check the speakers.</source>
        <translation>No se puede reproducir sonido; revisa los altavoces.</translation>
    </message>
    <message>
        <source>The language changes when Heartide next starts.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Heartide.</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>Reiniciar ahora</translation>
    </message>
    <message numerus="yes">
        <source>{n} beat so far</source>
        <comment>{n} beats so far</comment>
        <translation>
            <numerusform>{n} latido hasta ahora</numerusform>
            <numerusform>{n} latidos hasta ahora</numerusform>
        </translation>
    </message>
    <message>
        <source>{name} was saved by a newer Heartide; update Heartide to open it.</source>
        <translation>{name} se guardó con un Heartide más reciente; actualiza Heartide para abrirlo.</translation>
    </message>
    <message>
        <source>{name} is a sensor check that was cut short or changed; copy it again, or check the sensor anew.</source>
        <translation>{name} es una comprobación de sensor incompleta o modificada; cópiala otra vez, o vuelve a comprobar el sensor.</translation>
    </message>
    <message>
        <source>The check ended before it could tell; run it again, and let it finish.</source>
        <translation>La comprobación terminó antes de dar un resultado; repítela y deja que acabe.</translation>
    </message>
    <message>
        <source>Fit the sensor snugly, sit still, and check again.</source>
        <translation>Ajusta bien el sensor, no te muevas y repite la comprobación.</translation>
    </message>
    <message>
        <source>No permission</source>
        <translation>Sin permiso</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No se encontró</translation>
    </message>
    <message>
        <source>Connected, but silent</source>
        <translation>Conectado, pero sin datos</translation>
    </message>
    <message>
        <source>Its bytes make no sense</source>
        <translation>Sus datos no se entienden</translation>
    </message>
    <message>
        <source>A heart rate, but no intervals</source>
        <translation>Envía la frecuencia cardíaca, pero no intervalos</translation>
    </message>
    <message>
        <source>Computed intervals</source>
        <translation>Intervalos calculados</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sin contacto</translation>
    </message>
    <message>
        <source>A poor signal</source>
        <translation>Mala señal del sensor</translation>
    </message>
    <message>
        <source>A flat waveform</source>
        <translation>Señal del sensor plana</translation>
    </message>
    <message>
        <source>A clipped waveform</source>
        <translation>Señal del sensor saturada</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Ruido de la red eléctrica</translation>
    </message>
    <message>
        <source>Part of the waveform is a flat line; check the sensor&apos;s contact and its wires.</source>
        <translation>A ratos el sensor no da señal; revisa su contacto y sus cables.</translation>
    </message>
    <message>
        <source>Part of the waveform is cut off at its limits; sit still, and refit the sensor.</source>
        <translation>A ratos la señal se satura; no te muevas y recoloca el sensor.</translation>
    </message>
    <message>
        <source>The waveform carries mains hum; move away from chargers, cables and lamps.</source>
        <translation>La señal lleva ruido de la red eléctrica; aléjate de cargadores, cables y lámparas.</translation>
    </message>
    <message>
        <source>Worth knowing</source>
        <translation>Conviene saberlo</translation>
    </message>
    <message>
        <source>It cannot be used as it is</source>
        <translation>Así no se puede usar</translation>
    </message>
    <message>
        <source>No connection</source>
        <translation>Sin conexión</translation>
    </message>
    <message>
        <source>Too short to tell</source>
        <translation>Muy poco tiempo para saberlo</translation>
    </message>
    <message>
        <source>Switch the sensor on or put it on, and close any other app that uses it.</source>
        <translation>Enciende el sensor o póntelo, y cierra cualquier otra app que lo use.</translation>
    </message>
    <message>
        <source>Heartide cannot read what it sends; check that this is the right sensor.</source>
        <translation>Heartide no puede leer lo que envía; comprueba que sea el sensor correcto.</translation>
    </message>
    <message>
        <source>It sends nothing; check its power and its fit, and close other apps that use it.</source>
        <translation>No envía nada; revisa su alimentación y su ajuste, y cierra otras apps que lo usen.</translation>
    </message>
    <message>
        <source>{trouble}, for {seconds:.0f} s</source>
        <translation>{trouble}, durante {seconds:.0f} s</translation>
    </message>
    <message>
        <source>Check the board&apos;s cable and power, and plug it in without a hub.</source>
        <translation>Revisa el cable y la alimentación de la placa, y conéctala sin hub.</translation>
    </message>
    <message>
        <source>Sit nearer the computer, away from Wi-Fi routers, and try a fresh battery.</source>
        <translation>Siéntate más cerca del equipo, lejos de routers wifi, y prueba con una pila nueva.</translation>
    </message>
    <message numerus="yes">
        <source>The signal dropped out once</source>
        <comment>The signal dropped out {n} times</comment>
        <translation>
            <numerusform>La señal se perdió una vez</numerusform>
            <numerusform>La señal se perdió {n} veces</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets were lost, for {seconds:.1f} s</source>
        <translation>Se perdieron paquetes durante {seconds:.1f} s</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the packets were damaged or lost</source>
        <translation>El {percent:.0f} % de los paquetes se dañó o se perdió</translation>
    </message>
    <message>
        <source>No beats were found for {seconds:.0f} s</source>
        <translation>El sensor no captó latidos durante {seconds:.0f} s</translation>
    </message>
    <message>
        <source>{percent:.0f} % of the beats were left out</source>
        <translation>Se excluyó el {percent:.0f} % de los latidos</translation>
    </message>
    <message>
        <source>This check cannot tell why, and says nothing about your heart.</source>
        <translation>Esta comprobación no puede saber por qué, y no dice nada sobre tu corazón.</translation>
    </message>
    <message>
        <source>The battery is low, at {percent} %</source>
        <translation>Queda poca batería: {percent} %</translation>
    </message>
    <message>
        <source>Charge it or change it soon.</source>
        <translation>Cárgala o cámbiala pronto.</translation>
    </message>
    <message>
        <source>All is well</source>
        <translation>El sensor funciona bien</translation>
    </message>
    <message>
        <source>Its signal comes steadily.</source>
        <translation>Su señal llega sin cortes.</translation>
    </message>
    <message>
        <source>Its signal does not move; tighten the belt and check its wires.</source>
        <translation>Su señal no varía; ajusta el cinturón y revisa sus cables.</translation>
    </message>
    <message>
        <source>It sends, but no beats</source>
        <translation>El sensor envía datos, pero no capta latidos</translation>
    </message>
    <message>
        <source>The sensor measures each beat, and you can train with it.</source>
        <translation>Mide cada latido, y puedes entrenar con él.</translation>
    </message>
    <message>
        <source>macOS does not let the app that started Heartide ask for Bluetooth; start Heartide from Apple&apos;s Terminal, or add that app under System Settings, Privacy &amp; Security, Bluetooth and start again.</source>
        <translation>macOS no deja que la app que inició Heartide pida usar Bluetooth; inicia Heartide desde el Terminal de Apple, o añade esa app en Ajustes del Sistema, Privacidad y seguridad, Bluetooth y vuelve a iniciarlo.</translation>
    </message>
    <message>
        <source>That is {rate:.1f} breaths a minute. Most adults do best between 4.5 and 6.5.</source>
        <translation>Son {rate:.1f} respiraciones por minuto. A la mayoría de los adultos les va mejor entre 4,5 y 6,5.</translation>
    </message>
</context>
<context>
    <name>AllMeasuresDialog</name>
    <message>
        <source>Sample</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Todas las medidas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>AnalysisSettingsDialog</name>
    <message>
        <source>Remove slow drift</source>
        <translation>Quitar deriva</translation>
    </message>
    <message>
        <source>By smoothness priors, as Kubios does</source>
        <translation>Con «smoothness priors», como Kubios</translation>
    </message>
    <message>
        <source>Detrending&apos;s lambda</source>
        <translation>Lambda del filtro de tendencia</translation>
    </message>
    <message>
        <source>A smaller lambda removes more</source>
        <translation>Un lambda menor quita más</translation>
    </message>
    <message>
        <source>How the spectrum is estimated</source>
        <translation>Cómo se estima el espectro</translation>
    </message>
    <message>
        <source>Window of the spectrum</source>
        <translation>Ventana del espectro</translation>
    </message>
    <message>
        <source>AR order</source>
        <translation>Orden AR</translation>
    </message>
    <message>
        <source>Windows as in Kubios</source>
        <translation>Ventanas Kubios</translation>
    </message>
    <message>
        <source>Lay Welch&apos;s windows, or fit one AR model to the whole, as Kubios does. A window or order other than the default always does.</source>
        <translation>Dispone las ventanas de Welch, o ajusta un solo modelo AR al conjunto, como Kubios. Con una ventana o un orden no predeterminados se hace siempre.</translation>
    </message>
    <message>
        <source>{band} from</source>
        <translation>{band} desde</translation>
    </message>
    <message>
        <source>{band} to</source>
        <translation>{band} hasta</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> latidos</translation>
    </message>
    <message>
        <source>DFA α1 from</source>
        <translation>DFA α1 desde</translation>
    </message>
    <message>
        <source>DFA α1 to</source>
        <translation>DFA α1 hasta</translation>
    </message>
    <message>
        <source>DFA α2 to</source>
        <translation>DFA α2 hasta</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Detrending</source>
        <translation>Tendencia</translation>
    </message>
    <message>
        <source>Spectrum and window</source>
        <translation>Espectro y ventana</translation>
    </message>
    <message>
        <source>{band} band</source>
        <translation>Banda {band}</translation>
    </message>
    <message>
        <source>DFA α1&apos;s boxes</source>
        <translation>Cajas de DFA α1</translation>
    </message>
    <message>
        <source>DFA α2&apos;s largest box</source>
        <translation>Caja máx. DFA α2</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>As in Kubios</source>
        <translation>Como en Kubios</translation>
    </message>
    <message>
        <source>Analysis settings</source>
        <translation>Ajustes del análisis</translation>
    </message>
    <message>
        <source>They hold in Review, reports and the export of samples.</source>
        <translation>Se aplican en Revisar, en los informes y al exportar muestras.</translation>
    </message>
</context>
<context>
    <name>Announcer</name>
    <message>
        <source>That is the end of the session. Take your time.</source>
        <translation>La sesión ha terminado. Tómate tu tiempo.</translation>
    </message>
    <message>
        <source>The sensor has lost you, and the session has ended.</source>
        <translation>El sensor perdió tu señal y la sesión ha terminado.</translation>
    </message>
    <message>
        <source>The sensor has lost you. Check that it sits well, or just breathe on.</source>
        <translation>El sensor perdió tu señal. Comprueba que esté bien puesto, o sigue respirando.</translation>
    </message>
    <message>
        <source>The sensor has you again.</source>
        <translation>El sensor vuelve a tener tu señal.</translation>
    </message>
</context>
<context>
    <name>ArchiveDialog</name>
    <message>
        <source>Only if the clinic issues its own</source>
        <translation>Solo si la clínica emite el suyo</translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation>Archivo de certificado</translation>
    </message>
    <message>
        <source>Send unencrypted, for anyone on the network to read</source>
        <translation>Enviar sin cifrar, legible para cualquiera en la red</translation>
    </message>
    <message>
        <source>Also send the earlier sessions</source>
        <translation>Enviar también las sesiones anteriores</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>Activar</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>While this is on, every session recorded with a sensor, imported or brought from home is sent, whole: beats, ECG, notes, the sensor&apos;s details, and the person&apos;s name, year of birth, sex, notes, goals and plan. Demos and replays never are. Deleting a session here does not delete it there.</source>
        <translation>Mientras esté activado, se envía completa cada sesión registrada con sensor, importada o traída de casa: latidos, ECG, notas, datos del sensor, y nombre, año de nacimiento, sexo, notas, objetivos y plan de la persona. Las demos y las reproducciones, nunca. Eliminar una sesión aquí no la elimina allí.</translation>
    </message>
    <message>
        <source>Clinic archive</source>
        <translation>Repositorio de la clínica</translation>
    </message>
    <message>
        <source>Stored. Type here only to replace it</source>
        <translation>Guardado. Escribe aquí solo para cambiarlo</translation>
    </message>
    <message>
        <source>On. Saving tries again whatever is waiting or was refused.</source>
        <translation>Activado. Al guardar se reintenta lo pendiente o rechazado.</translation>
    </message>
    <message>
        <source>A read-write token from whoever runs the archive</source>
        <translation>Un token de lectura y escritura del repositorio</translation>
    </message>
    <message>
        <source>Sessions that wait for the old address count as earlier ones at a new one.</source>
        <translation>Las sesiones pendientes para la dirección antigua cuentan como anteriores en la nueva.</translation>
    </message>
    <message>
        <source>Off: nothing leaves this computer. Test sends only the token.</source>
        <translation>Desactivado: nada sale de este equipo. Probar solo envía el token.</translation>
    </message>
    <message>
        <source>Also send the earlier sessions ({count})</source>
        <translation>Enviar también las sesiones anteriores ({count})</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt);;All files (*)</source>
        <translation>Certificados (*.pem *.crt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>The clinic&apos;s certificate</source>
        <translation>El certificado de la clínica</translation>
    </message>
    <message>
        <source>The archive answers, and takes sessions from this desk as “{name}”.</source>
        <translation>El repositorio responde y acepta sesiones de este puesto como «{name}».</translation>
    </message>
    <message>
        <source>This token can only read: this desk can find and fetch people, but sends nothing.</source>
        <translation>Este token es de solo lectura: este puesto puede buscar y traer personas, pero no envía nada.</translation>
    </message>
    <message>
        <source>Asking the archive…</source>
        <translation>Consultando el repositorio…</translation>
    </message>
</context>
<context>
    <name>AveragedBeatChart</name>
    <message>
        <source>Spread</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>QRS onset</source>
        <translation>Inicio QRS</translation>
    </message>
    <message>
        <source>J</source>
        <comment>the J point of an ECG</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>T end</source>
        <translation>Fin de T</translation>
    </message>
</context>
<context>
    <name>BandBar</name>
    <message>
        <source>At rest, 50 is the middle for healthy adults, and most lie from 30 to 70.</source>
        <translation>En reposo, 50 es el valor central en adultos sanos, y la mayoría está entre 30 y 70.</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open its folder</source>
        <translation>Abrir su carpeta</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>No program here offers to open {path}; open it by hand.</source>
        <translation>Ningún programa se ofrece a abrir {path}; ábrelo a mano.</translation>
    </message>
</context>
<context>
    <name>BeatEditor</name>
    <message>
        <source>This beat has no interval, as no beat is known before it.</source>
        <translation>Este latido no tiene intervalo, pues no se conoce uno anterior.</translation>
    </message>
    <message>
        <source>Finding the beats in {lead}… {percent:.0f} %</source>
        <translation>Detectando los latidos en {lead}… {percent:.0f} %</translation>
    </message>
    <message>
        <source>There is a beat there already.</source>
        <translation>Ahí ya hay un latido.</translation>
    </message>
</context>
<context>
    <name>BeatsCard</name>
    <message>
        <source>Lead</source>
        <translation>Derivación</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Consejo</translation>
    </message>
    <message>
        <source>What the mouse does</source>
        <translation>Qué hace el puntero</translation>
    </message>
    <message>
        <source>Add or move</source>
        <translation>Añadir o mover</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Overrule</source>
        <translation>Reclasificar</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>× left out</source>
        <translation>× excluido</translation>
    </message>
    <message>
        <source>↑↓ off scale</source>
        <translation>↑↓ fuera de escala</translation>
    </message>
    <message>
        <source>□ edited</source>
        <translation>□ editado</translation>
    </message>
    <message>
        <source>▲ possible stress onset</source>
        <translation>▲ posible inicio de estrés</translation>
    </message>
    <message>
        <source>△ onset by the spectrum</source>
        <translation>△ inicio según el espectro</translation>
    </message>
    <message>
        <source>Intervals, ms</source>
        <translation>Intervalos, ms</translation>
    </message>
    <message>
        <source>Click to add a beat, or drag one · A adds, comma and full stop move, S snaps</source>
        <translation>Clic para añadir un latido, o arrastra uno · A añade, «,» y «.» mueven, S ajusta</translation>
    </message>
    <message>
        <source>Click a beat to delete it · or reach it with the arrows and press Delete</source>
        <translation>Clic en un latido para eliminarlo · o ve a él con las flechas y pulsa Supr</translation>
    </message>
    <message>
        <source>Click an interval to leave it out or keep it · or press Enter on its beat</source>
        <translation>Clic en un intervalo para excluirlo o conservarlo · o pulsa Intro en su latido</translation>
    </message>
    <message>
        <source>Drag to mark noise, click to clear it · or select with Shift+arrows and press X</source>
        <translation>Arrastra para marcar ruido, clic para quitarlo · o selecciona con Mayús+flechas y pulsa X</translation>
    </message>
    <message>
        <source>Drag the lit part below to move</source>
        <translation>Arrastra la zona clara de abajo para moverte</translation>
    </message>
    <message>
        <source>Drag to select a range</source>
        <translation>Arrastra para elegir un tramo</translation>
    </message>
    <message>
        <source>Scroll to zoom</source>
        <translation>Desplaza para ampliar</translation>
    </message>
</context>
<context>
    <name>BoardSettings</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Onda de pulso</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Baud</source>
        <translation>Baudios</translation>
    </message>
    <message>
        <source>Breath channel</source>
        <translation>Canal respiratorio</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Muestreo</translation>
    </message>
</context>
<context>
    <name>BreathChoice</name>
    <message>
        <source>Breath sensor</source>
        <translation>Sensor respiratorio</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Puerto serie</translation>
    </message>
    <message>
        <source>None: use the heart sensor</source>
        <translation>Ninguno: usar el sensor cardíaco</translation>
    </message>
    <message>
        <source>The Vernier Go Direct belt in range</source>
        <translation>El cinturón Vernier Go Direct cercano</translation>
    </message>
    <message>
        <source>That is the heart sensor&apos;s own port. Set the board by hand to name its breath channel.</source>
        <translation>Ese es el puerto del sensor cardíaco. Usa Configurar la placa a mano para indicar su canal respiratorio.</translation>
    </message>
    <message>
        <source>It connects together with a real heart sensor.</source>
        <translation>Se conecta junto con un sensor cardíaco real.</translation>
    </message>
    <message>
        <source>A Polar H10 measures the breath by itself. With other sensors it is estimated.</source>
        <translation>Un Polar H10 mide la respiración por sí solo. Con otros sensores se estima.</translation>
    </message>
</context>
<context>
    <name>BreathDialog</name>
    <message>
        <source>In</source>
        <translation>Inhalar</translation>
    </message>
    <message>
        <source>Hold full</source>
        <translation>Mantener con aire</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Exhalar</translation>
    </message>
    <message>
        <source>Hold empty</source>
        <translation>Mantener sin aire</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>No set end</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> latidos</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Coherence ratio</source>
        <translation>Índice de coherencia</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Oscilación por respiración</translation>
    </message>
    <message>
        <source>Start free practice at my own breathing rate, and glide to the pace</source>
        <translation>Empezar la práctica libre como respiro e ir llegando al ritmo</translation>
    </message>
    <message>
        <source>Give me a hint now and then</source>
        <translation>Darme un consejo de vez en cuando</translation>
    </message>
    <message>
        <source>Length of free practice (0 for no set end)</source>
        <translation>Práctica libre (0: sin límite)</translation>
    </message>
    <message>
        <source>Score to train on</source>
        <translation>Puntuación para entrenar</translation>
    </message>
    <message>
        <source>Central Index covers, from the next start</source>
        <translation>Central Index (próxima sesión)</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Breath and session</source>
        <translation>Respiración y sesión</translation>
    </message>
    <message>
        <source>That is {rate:.1f} breaths a minute; choose times that give {low:g} to {high:g}.</source>
        <translation>Son {rate:.1f} respiraciones por minuto; elige tiempos que den de {low:g} a {high:g}.</translation>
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
        <translation>Medida del gráfico inferior</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Respiración</translation>
    </message>
    <message>
        <source>{rate} breaths a minute</source>
        <translation>{rate} resp./min</translation>
    </message>
    <message>
        <source>swing {swing} bpm</source>
        <translation>oscilación {swing} lpm</translation>
    </message>
    <message>
        <source>heart lags breath by {angle:.0f}°</source>
        <translation>el corazón se retrasa {angle:.0f}°</translation>
    </message>
    <message>
        <source>heart leads breath by {angle:.0f}°</source>
        <translation>el corazón se adelanta {angle:.0f}°</translation>
    </message>
</context>
<context>
    <name>CardiogramSection</name>
    <message>
        <source>Reading the ECGs…</source>
        <translation>Leyendo los ECG…</translation>
    </message>
    <message>
        <source>No ECG here has enough clean beats to compare. Record half a minute at rest.</source>
        <translation>Ningún ECG tiene suficientes latidos limpios para comparar. Registra medio minuto en reposo.</translation>
    </message>
</context>
<context>
    <name>CheckDialog</name>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Wear the sensor and sit still. This takes half a minute.</source>
        <translation>Ponte el sensor, siéntate y no te muevas. Tarda medio minuto.</translation>
    </message>
    <message>
        <source>What the check found</source>
        <translation>Resultado de la comprobación</translation>
    </message>
    <message>
        <source>Save the packets…</source>
        <translation>Guardar paquetes…</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Open a saved check…</source>
        <translation>Abrir comprobación…</translation>
    </message>
    <message>
        <source>Check my sensor</source>
        <translation>Comprobar sensor</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>Se guardó {name}.</translation>
    </message>
    <message>
        <source>Watching the sensor…</source>
        <translation>Observando el sensor…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Save the packets</source>
        <translation>Guardar paquetes</translation>
    </message>
    <message>
        <source>Open a saved check</source>
        <translation>Abrir una comprobación guardada</translation>
    </message>
</context>
<context>
    <name>ChoiceDialog</name>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
</context>
<context>
    <name>Clocks</name>
    <message>
        <source>elapsed</source>
        <translation>transcurrido</translation>
    </message>
    <message>
        <source>Time in this stage, without pauses</source>
        <translation>Tiempo en esta etapa, sin pausas</translation>
    </message>
    <message>
        <source>left</source>
        <translation>restante</translation>
    </message>
    <message>
        <source>Time until this stage ends</source>
        <translation>Tiempo hasta el fin de la etapa</translation>
    </message>
    <message>
        <source>Progress of the stage</source>
        <translation>Avance de la etapa</translation>
    </message>
    <message>
        <source>{number} of {count} · {name}</source>
        <translation>{number} de {count} · {name}</translation>
    </message>
    <message>
        <source>Paused · {stage}</source>
        <translation>En pausa · {stage}</translation>
    </message>
    <message>
        <source>Session {elapsed} of {length}</source>
        <translation>Sesión: {elapsed} de {length}</translation>
    </message>
    <message>
        <source>Session {elapsed}</source>
        <translation>Sesión: {elapsed}</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>Sin registrar</translation>
    </message>
    <message>
        <source>Start a session to keep the beats.</source>
        <translation>Empieza una sesión para guardar los latidos.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminada</translation>
    </message>
    <message>
        <source>The session took {time}.</source>
        <translation>La sesión duró {time}.</translation>
    </message>
</context>
<context>
    <name>ClustersCard</name>
    <message>
        <source>The mean of each cluster</source>
        <translation>La media de cada grupo</translation>
    </message>
    <message>
        <source>Distance from the base</source>
        <translation>Distancia a la base</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Dashed: the threshold. Rings: other clusters.</source>
        <translation>Discontinua: el umbral. Aros: otros grupos.</translation>
    </message>
    <message>
        <source>Compare by</source>
        <translation>Comparar por</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Compare the outline of the spectrum, up to 40 Hz.</source>
        <translation>Compara el contorno del espectro, hasta 40 Hz.</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>Compare the heights of the first harmonics.</source>
        <translation>Compara la altura de los primeros armónicos.</translation>
    </message>
    <message>
        <source>Beat</source>
        <translation>Latido</translation>
    </message>
    <message>
        <source>Compare the averaged beat.</source>
        <translation>Compara el latido promedio.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>An ECG joins a cluster whose mean is at most this far from it.</source>
        <translation>Un ECG se une a un grupo cuya media esté como mucho a esta distancia.</translation>
    </message>
    <message>
        <source>One ECG so far. Later ones are compared with it.</source>
        <translation>Un ECG por ahora. Los siguientes se compararán con él.</translation>
    </message>
    <message>
        <source>No two ECGs are alike at this threshold; the first stands as the base.</source>
        <translation>Con este umbral no hay dos ECG parecidos; el primero sirve de base.</translation>
    </message>
    <message>
        <source>cluster {number}</source>
        <translation>grupo {number}</translation>
    </message>
    <message>
        <source>base cluster</source>
        <translation>grupo base</translation>
    </message>
</context>
<context>
    <name>CoachingModel</name>
    <message>
        <source>Until then, Start begins free practice.</source>
        <translation>Hasta entonces, Empezar inicia la práctica libre.</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>The beat-by-beat measures compared</source>
        <translation>Comparación de las medidas latido a latido</translation>
    </message>
    <message>
        <source>The spectral and other measures compared</source>
        <translation>Comparación de las medidas espectrales y otras</translation>
    </message>
    <message>
        <source>Paired repeats</source>
        <translation>Datos pareados</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Leyendo la sesión…</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Esta sesión</translation>
    </message>
    <message>
        <source>The effect runs from −1 (B always lower) to +1 (B always higher).</source>
        <translation>El efecto va de −1 (B siempre menor) a +1 (B siempre mayor).</translation>
    </message>
    <message>
        <source>Choose a row for its details.</source>
        <translation>Elige una fila para ver sus detalles.</translation>
    </message>
</context>
<context>
    <name>CompareTable</name>
    <message>
        <source>Mean A</source>
        <translation>Media A</translation>
    </message>
    <message>
        <source>Mean B</source>
        <translation>Media B</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efecto</translation>
    </message>
</context>
<context>
    <name>ComponentCard</name>
    <message>
        <source>{component} lag, in beats</source>
        <translation>{component}: retardo, en latidos</translation>
    </message>
    <message>
        <source>From the lowest value to the highest: how much regulation there is</source>
        <translation>Del valor mínimo al máximo: cuánta regulación hay</translation>
    </message>
    <message>
        <source>1 / (4 × lag × mean interval). It is the component&apos;s own frequency only at the roundest lag.</source>
        <translation>1 / (4 × retardo × intervalo medio). Solo es la frecuencia propia del componente con el retardo más redondo.</translation>
    </message>
    <message>
        <source>Roundest</source>
        <translation>Redondo</translation>
    </message>
    <message>
        <source>Find the roundest lag: {component}</source>
        <translation>Buscar el retardo más redondo: {component}</translation>
    </message>
    <message>
        <source>span {span} ms · {off:.0f} % off scale</source>
        <translation>rango {span} ms · {off:.0f} % fuera de escala</translation>
    </message>
    <message>
        <source>span {span} ms</source>
        <translation>rango {span} ms</translation>
    </message>
    <message>
        <source>no roundest lag</source>
        <translation>sin retardo más redondo</translation>
    </message>
    <message>
        <source>{frequency} at this lag</source>
        <translation>aquí, {frequency}</translation>
    </message>
</context>
<context>
    <name>ComponentTraces</name>
    <message>
        <source>Left and right step through the beats, up and down through the components.</source>
        <translation>Izquierda y derecha recorren los latidos; arriba y abajo, los componentes.</translation>
    </message>
</context>
<context>
    <name>ComponentsPanel</name>
    <message>
        <source>Slow</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Slow window, in beats</source>
        <translation>Ventana lenta, en latidos</translation>
    </message>
    <message>
        <source>Middle window, in beats</source>
        <translation>Ventana media, en latidos</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Fitted scale</source>
        <translation>Escala ajustada</translation>
    </message>
    <message>
        <source>The paper&apos;s scale</source>
        <translation>Escala del artículo</translation>
    </message>
    <message>
        <source>The paper&apos;s settings</source>
        <translation>Ajustes del artículo</translation>
    </message>
    <message>
        <source>The windows, lags and scales of Nikulina and Antonets, by which people can be compared</source>
        <translation>Las ventanas, retardos y escalas de Nikulina y Antonets, que permiten comparar personas</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>The slow window needs {needed} normal intervals, and this range has {found}. Select a longer range, or shorten the window.</source>
        <translation>La ventana lenta necesita {needed} intervalos normales, y este tramo tiene {found}. Selecciona un tramo más largo o acorta la ventana.</translation>
    </message>
</context>
<context>
    <name>Confirmation</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Choose a programme</source>
        <translation>Elegir un programa</translation>
    </message>
    <message>
        <source>Progress of the session</source>
        <translation>Avance de la sesión</translation>
    </message>
    <message>
        <source>Breathe more slowly (−)</source>
        <translation>Respirar más lento (−)</translation>
    </message>
    <message>
        <source>Breaths a minute</source>
        <translation>Respiraciones por minuto</translation>
    </message>
    <message>
        <source>Breathe faster (+)</source>
        <translation>Respirar más rápido (+)</translation>
    </message>
    <message>
        <source>Set the breath and the session</source>
        <translation>Ajustar la respiración y la sesión</translation>
    </message>
    <message>
        <source>Set the sound (S turns it on and off)</source>
        <translation>Ajustar el sonido (S lo activa y lo quita)</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Enfoque</translation>
    </message>
    <message>
        <source>Show only the guide (F)</source>
        <translation>Mostrar solo la guía (F)</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>{elapsed} of {length}</source>
        <translation>{elapsed} de {length}</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>{pace} breaths a minute</source>
        <translation>{pace} resp./min</translation>
    </message>
    <message>
        <source>Breath…</source>
        <translation>Respiración…</translation>
    </message>
    <message>
        <source>In {s} s</source>
        <translation>Inhala {s} s</translation>
    </message>
    <message>
        <source>Hold {s} s</source>
        <translation>Mantén {s} s</translation>
    </message>
    <message>
        <source>Out {s} s</source>
        <translation>Exhala {s} s</translation>
    </message>
</context>
<context>
    <name>CouplingCard</name>
    <message>
        <source>The discriminant of each pair over 90 s. Near zero, it is tightly coupled.</source>
        <translation>El discriminante de cada par en 90 s. Cerca de cero, el acoplamiento es estrecho.</translation>
    </message>
    <message>
        <source>No ECG is kept for this time</source>
        <translation>No hay ECG de este momento</translation>
    </message>
    <message>
        <source>Appears after a few beats</source>
        <translation>Aparece tras unos latidos</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Acoplamiento</translation>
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
        <translation>Se pudieron medir las ondas de muy pocos latidos.</translation>
    </message>
</context>
<context>
    <name>CouplingView</name>
    <message>
        <source>What is drawn</source>
        <translation>Qué se dibuja</translation>
    </message>
    <message>
        <source>Discriminant</source>
        <translation>Discriminante</translation>
    </message>
    <message>
        <source>Near zero, the two intervals are tightly coupled</source>
        <translation>Cerca de cero, los dos intervalos están muy acoplados</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Traza</translation>
    </message>
    <message>
        <source>The sum of the two scaled intervals</source>
        <translation>La suma de los dos intervalos escalados</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Their real parts; they meet where the coupling is tight</source>
        <translation>Sus partes reales; se juntan donde el acoplamiento es estrecho</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>The mean discriminant by stage</source>
        <translation>El discriminante medio por etapa</translation>
    </message>
    <message>
        <source>Averaged beat</source>
        <translation>Latido promedio</translation>
    </message>
    <message>
        <source>Discriminant by stage</source>
        <translation>Discriminante por etapa</translation>
    </message>
    <message>
        <source>Means, and each stage&apos;s effect against the first</source>
        <translation>Medias, y efecto de cada etapa frente a la primera</translation>
    </message>
    <message>
        <source>Measuring the waves…</source>
        <translation>Midiendo las ondas…</translation>
    </message>
    <message>
        <source>There are too few clean beats to average.</source>
        <translation>Hay muy pocos latidos limpios para promediar.</translation>
    </message>
    <message>
        <source>Cliff&apos;s δ, and Mann–Whitney on block means</source>
        <translation>δ de Cliff, y Mann–Whitney con medias por bloque</translation>
    </message>
</context>
<context>
    <name>CourseCard</name>
    <message>
        <source>Your course</source>
        <translation>Tu curso</translation>
    </message>
    <message>
        <source>Week {number}</source>
        <translation>Semana {number}</translation>
    </message>
    <message>
        <source>{done} of 7 lessons done</source>
        <translation>{done} de 7 lecciones hechas</translation>
    </message>
    <message>
        <source>All {days} lessons are done. Any of them can be taken again.</source>
        <translation>Has hecho las {days} lecciones. Puedes repetir cualquiera.</translation>
    </message>
    <message>
        <source>A missed day costs nothing: the course waits for you.</source>
        <translation>No pasa nada por saltarte un día: el curso te espera.</translation>
    </message>
    <message>
        <source>One short lesson a day, with a sensor or without. It waits if you miss a day.</source>
        <translation>Una lección corta al día, con sensor o sin él. Si faltas un día, te espera.</translation>
    </message>
</context>
<context>
    <name>CoursePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Mend the stage that has a mistake to see the preview.</source>
        <translation>Corrige la etapa con error para ver la vista previa.</translation>
    </message>
    <message>
        <source>{time} in all. The line is the guide&apos;s pace, in breaths a minute.</source>
        <translation>{time} en total. La línea es el ritmo de la guía, en respiraciones por minuto.</translation>
    </message>
    <message>
        <source>task</source>
        <translation>tarea</translation>
    </message>
    <message>
        <source>no guide</source>
        <translation>sin guía</translation>
    </message>
    <message>
        <source>The guide in this stage&apos;s first {time}</source>
        <translation>La guía al inicio de esta etapa ({time})</translation>
    </message>
</context>
<context>
    <name>DeskPresence</name>
    <message>
        <source>Breathe now</source>
        <translation>Respirar ahora</translation>
    </message>
    <message>
        <source>Small window</source>
        <translation>Ventana pequeña</translation>
    </message>
    <message>
        <source>Main window</source>
        <translation>Ventana principal</translation>
    </message>
    <message>
        <source>Reminder and tray…</source>
        <translation>Recordatorio y bandeja…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>A few slow breaths, if now suits you.</source>
        <translation>Unas respiraciones lentas, si ahora te viene bien.</translation>
    </message>
    <message>
        <source>Here is a moment for yourself, if you would like one.</source>
        <translation>Aquí tienes un momento para ti, si lo quieres.</translation>
    </message>
    <message>
        <source>A quiet pause is here whenever you want it.</source>
        <translation>Una pausa tranquila te espera cuando quieras.</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>EcgSpectraChart</name>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>bruto</translation>
    </message>
    <message>
        <source>drift-free</source>
        <translation>sin deriva</translation>
    </message>
    <message>
        <source>cleaned</source>
        <translation>limpio</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Armónico</translation>
    </message>
</context>
<context>
    <name>FileActions</name>
    <message>
        <source>Open recordings or a plan</source>
        <translation>Abrir registros o un plan</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>Abrir una carpeta de registros</translation>
    </message>
    <message>
        <source>Reading {names}…</source>
        <translation>Leyendo {names}…</translation>
    </message>
    <message>
        <source>A summary row for each session (.csv)</source>
        <translation>Una fila de resumen por sesión (.csv)</translation>
    </message>
    <message>
        <source>Every measure, a row for each sample (.csv)</source>
        <translation>Todas las medidas, una fila por muestra (.csv)</translation>
    </message>
    <message>
        <source>Every measure, a row for each sample, as a workbook (.xlsx)</source>
        <translation>Todas las medidas, una fila por muestra, en libro de cálculo (.xlsx)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Choose what the file should hold.</source>
        <translation>Elige qué debe contener el archivo.</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>Crear una copia de seguridad</translation>
    </message>
    <message>
        <source>Restore from a backup</source>
        <translation>Restaurar una copia</translation>
    </message>
    <message>
        <source>Checking {name}…</source>
        <translation>Comprobando {name}…</translation>
    </message>
    <message>
        <source>From before the upgrade, {moment}</source>
        <translation>Previa a la actualización, {moment}</translation>
    </message>
    <message>
        <source>Automatic, {moment} (with damage)</source>
        <translation>Automática, {moment} (con daños)</translation>
    </message>
    <message>
        <source>Automatic, {moment}</source>
        <translation>Automática, {moment}</translation>
    </message>
    <message>
        <source>What is missing is added and what is damaged is healed. Nothing is removed.</source>
        <translation>Se añade lo que falta y se repara lo dañado. No se elimina nada.</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>Otro archivo…</translation>
    </message>
    <message>
        <source>Measuring the samples…</source>
        <translation>Midiendo las muestras…</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>Se guardó {name}.</translation>
    </message>
    <message>
        <source>Restored. Sessions added: {sessions}. People added: {people}.</source>
        <translation>Copia restaurada. Sesiones añadidas: {sessions}. Personas añadidas: {people}.</translation>
    </message>
    <message>
        <source>Healed: {names}.</source>
        <translation>Se reparó: {names}.</translation>
    </message>
    <message>
        <source>The damaged library was kept as {path}. Sound sessions taken over from it: {count}.</source>
        <translation>La biblioteca dañada se conservó como {path}. Sesiones intactas recuperadas de ella: {count}.</translation>
    </message>
    <message>
        <source>Skipped as damaged in the backup: {names}. Try an earlier one.</source>
        <translation>Se omitió por daños en la copia: {names}. Prueba una anterior.</translation>
    </message>
    <message>
        <source>This backup has no sound copy of {names}. Try another.</source>
        <translation>Esta copia no tiene una versión intacta de {names}. Prueba otra.</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>Abrir una &amp;carpeta…</translation>
    </message>
    <message>
        <source>Re&amp;play a file…</source>
        <translation>Re&amp;producir un archivo…</translation>
    </message>
    <message>
        <source>&amp;Export the list of sessions…</source>
        <translation>&amp;Exportar la lista de sesiones…</translation>
    </message>
    <message>
        <source>Write a &amp;home plan…</source>
        <translation>Crear un p&amp;lan en casa…</translation>
    </message>
    <message>
        <source>&amp;Save my sessions for the clinic…</source>
        <translation>&amp;Guardar mis sesiones para la clínica…</translation>
    </message>
    <message>
        <source>&amp;Back up the library…</source>
        <translation>Crear una c&amp;opia de seguridad…</translation>
    </message>
    <message>
        <source>&amp;Restore from a backup…</source>
        <translation>&amp;Restaurar una copia…</translation>
    </message>
    <message>
        <source>O&amp;utputs: OSC and LSL…</source>
        <translation>Sal&amp;idas: OSC y LSL…</translation>
    </message>
    <message>
        <source>&amp;Clinic archive…</source>
        <translation>Reposi&amp;torio de la clínica…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Replay a file</source>
        <translation>Reproducir un archivo</translation>
    </message>
</context>
<context>
    <name>FindDialog</name>
    <message>
        <source>A name, or part of one</source>
        <translation>Un nombre, o parte de él</translation>
    </message>
    <message>
        <source>Name to find</source>
        <translation>Nombre que buscar</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>People in the archive</source>
        <translation>Personas del repositorio</translation>
    </message>
    <message>
        <source>Progress of the fetch</source>
        <translation>Avance de la descarga</translation>
    </message>
    <message>
        <source>Find sends only what you type here.</source>
        <translation>Buscar solo envía lo que escribas aquí.</translation>
    </message>
    <message>
        <source>Merge in the archive…</source>
        <translation>Fusionar en el repositorio…</translation>
    </message>
    <message>
        <source>Merge at this desk…</source>
        <translation>Fusionar en este puesto…</translation>
    </message>
    <message>
        <source>Fetch record</source>
        <translation>Traer historial</translation>
    </message>
    <message>
        <source>Switch to them</source>
        <translation>Ir a esta persona</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Find in the archive</source>
        <translation>Buscar en el repositorio</translation>
    </message>
    <message>
        <source>Nobody of that name is in the archive; try a part of the name.</source>
        <translation>No hay nadie con ese nombre en el repositorio; prueba con una parte.</translation>
    </message>
    <message>
        <source>There may be more than these; type more of the name.</source>
        <translation>Puede haber más; escribe más letras del nombre.</translation>
    </message>
    <message>
        <source>Asking the archive…</source>
        <translation>Consultando el repositorio…</translation>
    </message>
    <message>
        <source>They are at this desk already. Fetching adds what is new, and keeps your changes.</source>
        <translation>Ya está en este puesto. Al traer su historial se añade lo nuevo y se conservan tus cambios.</translation>
    </message>
    <message>
        <source>Fetching brings their details, sessions and plan to this desk.</source>
        <translation>Se traen a este puesto sus datos, sus sesiones y su plan.</translation>
    </message>
    <message>
        <source>Possibly the same person, in the archive: {name}.</source>
        <translation>Quizá sea la misma persona, en el repositorio: {name}.</translation>
    </message>
    <message>
        <source>Possibly the same person, at this desk: {name}.</source>
        <translation>Quizá sea la misma persona, en este puesto: {name}.</translation>
    </message>
    <message>
        <source>Fetching sessions: {done} of {total}.</source>
        <translation>Trayendo sesiones: {done} de {total}.</translation>
    </message>
    <message>
        <source>Sessions fetched: {new} new, {updated} brought up to date, {same} here already.</source>
        <translation>Sesiones nuevas: {new}; actualizadas: {updated}; ya estaban: {same}.</translation>
    </message>
    <message>
        <source>Their plan came too.</source>
        <translation>También llegó su plan.</translation>
    </message>
    <message>
        <source>Not fetched: {count}. {reason}</source>
        <translation>Sin traer: {count}. {reason}</translation>
    </message>
    <message>
        <source>The two are one person, {name}.</source>
        <translation>Ahora son una sola persona, {name}.</translation>
    </message>
    <message>
        <source>The two are one person in the archive, {name}.</source>
        <translation>Ahora son una sola persona en el repositorio, {name}.</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Fusionando…</translation>
    </message>
    <message>
        <source>Merge two people in the archive?</source>
        <translation>¿Fusionar dos personas en el repositorio?</translation>
    </message>
    <message>
        <source>Their attachments are kept too. A desk that has both keeps both until merged there.</source>
        <translation>Sus adjuntos también se conservan. Un puesto que tenga a ambas las mantiene hasta que se fusionen allí.</translation>
    </message>
</context>
<context>
    <name>FollowedPlanCard</name>
    <message>
        <source>Your plan</source>
        <translation>Tu plan</translation>
    </message>
    <message>
        <source>Save sessions for the clinic…</source>
        <translation>Guardar para la clínica…</translation>
    </message>
    <message>
        <source>End the plan…</source>
        <translation>Finalizar el plan…</translation>
    </message>
    <message>
        <source>Your clinician&apos;s note</source>
        <translation>Nota de tu terapeuta</translation>
    </message>
    <message>
        <source>Your clinician left no note.</source>
        <translation>Tu terapeuta no dejó ninguna nota.</translation>
    </message>
    <message>
        <source>{minutes} min today. That is today&apos;s plan done.</source>
        <translation>{minutes} min hoy. Plan del día cumplido.</translation>
    </message>
    <message>
        <source>{minutes} of {planned} min so far today.</source>
        <translation>Hoy llevas {minutes} de {planned} min.</translation>
    </message>
    <message>
        <source>{planned} min a day, in one sitting or several.</source>
        <translation>{planned} min al día, de una vez o en varias.</translation>
    </message>
    <message>
        <source>Back to the plan&apos;s pace, {rate:.1f}</source>
        <translation>Volver al ritmo del plan, {rate:.1f}</translation>
    </message>
</context>
<context>
    <name>HarmonicTable</name>
    <message>
        <source>Harmonics</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
</context>
<context>
    <name>HelpDialog</name>
    <message>
        <source>Start or pause</source>
        <translation>Empezar o pausar</translation>
    </message>
    <message>
        <source>Show only the guide</source>
        <translation>Mostrar solo la guía</translation>
    </message>
    <message>
        <source>Slower, faster</source>
        <translation>Más lento, más rápido</translation>
    </message>
    <message>
        <source>Sound on or off</source>
        <translation>Activar o quitar el sonido</translation>
    </message>
    <message>
        <source>Set a marker</source>
        <translation>Poner una marca</translation>
    </message>
    <message>
        <source>Tide, and back</source>
        <translation>Marea, y volver</translation>
    </message>
    <message>
        <source>Choose a sensor</source>
        <translation>Elegir un sensor</translation>
    </message>
    <message>
        <source>Go to a screen</source>
        <translation>Ir a una pantalla</translation>
    </message>
    <message>
        <source>A portrait draws your heart&apos;s rhythm against itself a moment later, so each wave makes a loop. Slow, even breathing opens Middle into a ring, and a restless rhythm knots it. Slow shows the drift over minutes, and Fast every beat. View &gt; Portrait makes Middle large.</source>
        <translation>Un retrato dibuja el ritmo de tu corazón frente a sí mismo un momento después, y cada onda forma un bucle. Respirar lento y regular abre Medio en un anillo, y un ritmo inquieto lo enreda. Lento muestra la deriva a lo largo de minutos, y Rápido, cada latido. Ver &gt; Retrato amplía Medio.</translation>
    </message>
    <message>
        <source>How to read the display</source>
        <translation>Cómo leer la pantalla</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;How to read the display</source>
        <translation>&amp;Cómo leer la pantalla</translation>
    </message>
    <message>
        <source>&amp;Check my sensor…</source>
        <translation>Comprobar &amp;sensor…</translation>
    </message>
</context>
<context>
    <name>HomePractice</name>
    <message>
        <source>Reading {names}…</source>
        <translation>Leyendo {names}…</translation>
    </message>
    <message>
        <source>A plan is for one client; choose or add them at the top right first.</source>
        <translation>Un plan es para una persona; elígela o añádela antes, arriba a la derecha.</translation>
    </message>
    <message>
        <source>End the plan?</source>
        <translation>¿Finalizar el plan?</translation>
    </message>
    <message>
        <source>Today goes back to the course. The pace and all sessions stay.</source>
        <translation>La pantalla Hoy vuelve al curso. El ritmo y todas las sesiones se conservan.</translation>
    </message>
    <message>
        <source>End the plan</source>
        <translation>Finalizar el plan</translation>
    </message>
    <message>
        <source>Save the sessions</source>
        <translation>Guardar las sesiones</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>Guardar el plan</translation>
    </message>
    <message>
        <source>This plan was written for {name}; choose them at the top right, and open it again.</source>
        <translation>Este plan se escribió para {name}; elige a esa persona arriba a la derecha y vuelve a abrirlo.</translation>
    </message>
    <message>
        <source>You already follow this plan.</source>
        <translation>Ya sigues este plan.</translation>
    </message>
    <message>
        <source>New client</source>
        <translation>Nueva persona</translation>
    </message>
    <message>
        <source>Add a person: {name}</source>
        <translation>Añadir una persona: {name}</translation>
    </message>
    <message>
        <source>{file} comes from “{name}”, whom this library does not know by that file&apos;s code.</source>
        <translation>{file} viene de «{name}», a quien esta biblioteca no reconoce por el código de ese archivo.</translation>
    </message>
    <message>
        <source>{file} gives no name, and this library does not know its code.</source>
        <translation>{file} no da ningún nombre, y esta biblioteca no conoce su código.</translation>
    </message>
    <message>
        <source>Nothing is added until you say whose they are.</source>
        <translation>No se añade nada hasta que indiques de quién son.</translation>
    </message>
    <message>
        <source>Whose sessions are these?</source>
        <translation>¿De quién son estas sesiones?</translation>
    </message>
    <message>
        <source>Home sessions added for {name}: {added}. Already in the library: {held}.</source>
        <translation>Sesiones en casa añadidas a {name}: {added}. Ya en la biblioteca: {held}.</translation>
    </message>
</context>
<context>
    <name>HourTable</name>
    <message>
        <source>Measures by the hour</source>
        <translation>Medidas por hora</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Advertencias</translation>
    </message>
</context>
<context>
    <name>ImportBatch</name>
    <message>
        <source>Reading {names}…</source>
        <translation>Leyendo {names}…</translation>
    </message>
    <message>
        <source>Reading {name}, {number} of {count}…</source>
        <translation>Leyendo {name}, {number} de {count}…</translation>
    </message>
</context>
<context>
    <name>ImportDetailsDialog</name>
    <message>
        <source>{name}: holds no beats</source>
        <translation>{name}: no contiene latidos</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The import, file by file</source>
        <translation>La importación, archivo por archivo</translation>
    </message>
    <message>
        <source>{name}: added</source>
        <translation>{name}: añadido</translation>
    </message>
    <message>
        <source>{name}: already in the library</source>
        <translation>{name}: ya en la biblioteca</translation>
    </message>
    <message>
        <source>{name}: left out</source>
        <translation>{name}: omitido</translation>
    </message>
    <message>
        <source>{name}: not read</source>
        <translation>{name}: sin leer</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>There are no recordings in that folder.</source>
        <translation>No hay registros en esa carpeta.</translation>
    </message>
    <message>
        <source>The details say more.</source>
        <translation>Hay más en los detalles.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Detalles…</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Vista previa…</translation>
    </message>
</context>
<context>
    <name>IndexChart</name>
    <message>
        <source>A chart needs about a minute of steady beats.</source>
        <translation>El gráfico necesita cerca de un minuto de latidos estables.</translation>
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
        <translation>El gráfico necesita cerca de un minuto de latidos estables.</translation>
    </message>
</context>
<context>
    <name>KindAndDateDialog</name>
    <message>
        <source>Each as suggested</source>
        <translation>Cada una según lo sugerido</translation>
    </message>
    <message>
        <source>Each as it is</source>
        <translation>Cada una como está</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Another day, at the same time</source>
        <translation>Otro día, a la misma hora</translation>
    </message>
    <message>
        <source>Another day and time</source>
        <translation>Otro día y otra hora</translation>
    </message>
    <message>
        <source>Shift by days and hours</source>
        <translation>Desplazar días y horas</translation>
    </message>
    <message>
        <source>The sessions as they will be</source>
        <translation>Cómo quedarán las sesiones</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>The kind is suggested from the heart&apos;s rhythm. Change it if it is wrong.</source>
        <translation>El tipo se sugiere según el ritmo cardíaco. Cámbialo si no es correcto.</translation>
    </message>
    <message>
        <source>A change applies to every session listed here.</source>
        <translation>El cambio se aplica a todas las sesiones de esta lista.</translation>
    </message>
    <message>
        <source>Keep as suggested</source>
        <translation>Dejar lo sugerido</translation>
    </message>
    <message>
        <source>What was recorded, and when?</source>
        <translation>¿Qué se registró, y cuándo?</translation>
    </message>
    <message>
        <source>Kind and date</source>
        <translation>Tipo y fecha</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source> days</source>
        <translation> días</translation>
    </message>
    <message>
        <source> hours</source>
        <translation> horas</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Days later</source>
        <translation>Días después</translation>
    </message>
    <message>
        <source>Hours later</source>
        <translation>Horas después</translation>
    </message>
    <message>
        <source>Minutes later</source>
        <translation>Minutos después</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>Progress compares each session with its own kind.</source>
        <translation>Progreso compara cada sesión con las de su tipo.</translation>
    </message>
    <message>
        <source>Rest gives the resting figures, and no minutes of practice.</source>
        <translation>Un reposo aporta las cifras en reposo, pero no minutos de práctica.</translation>
    </message>
    <message>
        <source>A reading from 4:00 to 12:00 joins the other mornings.</source>
        <translation>Una lectura entre las 4:00 y las 12:00 se suma a las demás mañanas.</translation>
    </message>
    <message>
        <source>Practice gives minutes and scores, and is never taken for rest.</source>
        <translation>Una práctica aporta minutos y puntuaciones, y nunca se toma por reposo.</translation>
    </message>
    <message>
        <source>An assessment stands in the record, and is no practice.</source>
        <translation>Una evaluación figura en el historial y no es práctica.</translation>
    </message>
    <message>
        <source>Such a session is kept, and stays out of the trends.</source>
        <translation>Una sesión así se conserva, pero no entra en las tendencias.</translation>
    </message>
    <message>
        <source>A session without a date needs a day to count in Progress.</source>
        <translation>Una sesión sin fecha necesita un día para contar en Progreso.</translation>
    </message>
    <message>
        <source>A minus sign shifts to earlier.</source>
        <translation>Un signo menos desplaza hacia atrás.</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The system&apos;s language</source>
        <translation>El idioma del sistema</translation>
    </message>
</context>
<context>
    <name>LargePortrait</name>
    <message>
        <source>Slow, even breaths open a ring. A restless rhythm knots it.</source>
        <translation>Respirar lento y regular abre un anillo. Un ritmo inquieto lo enreda.</translation>
    </message>
</context>
<context>
    <name>LastSessionCard</name>
    <message>
        <source>A stretch of your heart rate from that practice</source>
        <translation>Un tramo de tu frecuencia cardíaca en esa práctica</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>La última vez</translation>
    </message>
    <message>
        <source>Your first practice is still to come.</source>
        <translation>Tu primera práctica está por llegar.</translation>
    </message>
    <message>
        <source>Afterwards, a word on how it went appears here.</source>
        <translation>Después verás aquí cómo te fue.</translation>
    </message>
    <message>
        <source>Earlier today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
</context>
<context>
    <name>LetterheadDialog</name>
    <message>
        <source>US Letter</source>
        <translation>Carta (EE. UU.)</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Elegir un logo…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Name, logo and paper</source>
        <translation>Nombre, logo y papel</translation>
    </message>
    <message>
        <source>They hold for every report made on this computer.</source>
        <translation>Se aplican a todos los informes hechos en este equipo.</translation>
    </message>
    <message>
        <source>Clinic&apos;s name</source>
        <translation>Nombre de la clínica</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Elegir un logo</translation>
    </message>
    <message>
        <source>No logo</source>
        <translation>Sin logo</translation>
    </message>
</context>
<context>
    <name>LibraryModel</name>
    <message>
        <source>A session that had not been saved was recovered; it is under Review.</source>
        <translation>Se recuperó una sesión que no se había guardado; está en Revisar.</translation>
    </message>
</context>
<context>
    <name>LiveTachogram</name>
    <message>
        <source>Intervals</source>
        <translation>Intervalos</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Filled in</source>
        <translation>Interpolado</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>{name}: none in view</source>
        <translation>{name}: nada a la vista</translation>
    </message>
    <message>
        <source>{name}: it needs a measured breath</source>
        <translation>{name}: requiere medir la respiración</translation>
    </message>
    <message>
        <source>Waiting for the first heartbeat…</source>
        <translation>Esperando el primer latido…</translation>
    </message>
    <message>
        <source>Arrows step through the beats, Page Up goes back, plus and minus zoom, and L goes live.</source>
        <translation>Las flechas recorren los latidos, Re Pág retrocede, más y menos ajustan el zoom, y L vuelve al presente.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Some beats are not on the disk yet. Make room there, and they save by themselves.</source>
        <translation>Algunos latidos aún no están en el disco. Libera espacio y se guardarán solos.</translation>
    </message>
    <message>
        <source>Quit and lose them?</source>
        <translation>¿Salir y perderlos?</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Salir de todos modos</translation>
    </message>
</context>
<context>
    <name>MeasureTable</name>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
</context>
<context>
    <name>MergeDialog</name>
    <message>
        <source>{name}: likely the same</source>
        <translation>{name}: probablemente la misma</translation>
    </message>
    <message>
        <source>Choose a person</source>
        <translation>Elige una persona</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>They become one person, with the sessions, notes and plans of both. Details that differ are added to the notes. This cannot be undone.</source>
        <translation>Pasan a ser una sola persona, con las sesiones, notas y planes de ambas. Los datos que difieran se añaden a las notas. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Is the same as</source>
        <translation>Es la misma que</translation>
    </message>
    <message>
        <source>Keep the details of</source>
        <translation>Conservar los datos de</translation>
    </message>
</context>
<context>
    <name>ModelSignalChart</name>
    <message>
        <source>M₁, no unit</source>
        <translation>M₁, sin unidad</translation>
    </message>
</context>
<context>
    <name>MonitorControls</name>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>A marker in your own words (T)</source>
        <translation>Una marca con tus palabras (T)</translation>
    </message>
    <message>
        <source>Mark “{text}” ({key})</source>
        <translation>Marcar «{text}» ({key})</translation>
    </message>
    <message>
        <source>T  Your own words</source>
        <translation>T  Texto propio</translation>
    </message>
    <message>
        <source>Markers need a session</source>
        <translation>Las marcas requieren sesión</translation>
    </message>
</context>
<context>
    <name>MonitorHeading</name>
    <message>
        <source>How much is shown and measured</source>
        <translation>Cuánto se muestra y se mide</translation>
    </message>
    <message>
        <source>Show and measure the last {minutes} min</source>
        <translation>Mostrar y medir los últimos {minutes} min</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Show and measure the present stage</source>
        <translation>Mostrar y medir la etapa actual</translation>
    </message>
    <message>
        <source>Looking back</source>
        <translation>Vista anterior</translation>
    </message>
    <message>
        <source>Back to the latest beats (L)</source>
        <translation>Volver a los últimos latidos (L)</translation>
    </message>
    <message>
        <source>L  Back to live</source>
        <translation>L  En vivo</translation>
    </message>
    <message>
        <source>L  Back to the end</source>
        <translation>L  Volver al final</translation>
    </message>
    <message>
        <source>No more beats are coming</source>
        <translation>No llegan más latidos</translation>
    </message>
    <message>
        <source>{rate} bpm · Central Index {index}</source>
        <translation>{rate} lpm · Central Index {index}</translation>
    </message>
    <message>
        <source>{rate} bpm · Central Index {index}, provisional</source>
        <translation>{rate} lpm · Central Index {index}, provisional</translation>
    </message>
    <message>
        <source>Counting digits, in place of the colour-word task</source>
        <translation>Contar dígitos, en vez de la tarea de colores</translation>
    </message>
    <message>
        <source>{task}: {answered} of {asked} answered. The digit keys are the client&apos;s, so click to set a marker.</source>
        <translation>{task}: {answered} de {asked} respondidas. Las teclas numéricas son de quien responde; haz clic para poner una marca.</translation>
    </message>
    <message>
        <source>{task} is due, but the client cannot see it. Go to Train, or open the trainee&apos;s view.</source>
        <translation>Toca {task}, pero la persona no puede verla. Ve a Entrenar o abre la vista de cliente.</translation>
    </message>
</context>
<context>
    <name>MonitorPage</name>
    <message>
        <source>Slow</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>One component of the rhythm, drawn against itself a few beats later.</source>
        <translation>Un componente del ritmo, frente a sí mismo unos latidos después.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Measures of the latest beats</source>
        <translation>Medidas de los últimos latidos</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aún no hay</translation>
    </message>
    <message>
        <source>Over {length} · {artifacts} % left out · {gaps} % gaps</source>
        <translation>En {length} · {artifacts} % excluido · {gaps} % huecos</translation>
    </message>
</context>
<context>
    <name>MonitorScreen</name>
    <message>
        <source>Connect a sensor</source>
        <translation>Conectar un sensor</translation>
    </message>
    <message>
        <source>With a sensor connected, its waveform, intervals, spectrum and measures appear here.</source>
        <translation>Con un sensor conectado, aquí aparecen su señal, los intervalos, el espectro y las medidas.</translation>
    </message>
    <message>
        <source>Nothing to monitor yet</source>
        <translation>Aún no hay nada que mostrar</translation>
    </message>
</context>
<context>
    <name>MoreMeasures</name>
    <message>
        <source>A minute of steady rest leaves a mark here.</source>
        <translation>Un minuto de reposo estable deja un punto aquí.</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>lpm</translation>
    </message>
    <message>
        <source>The mean heart rate at rest, before any guide or feedback.</source>
        <translation>La frecuencia cardíaca media en reposo, antes de la guía o el feedback.</translation>
    </message>
    <message>
        <source>How widely the intervals between beats spread at rest. A longer rest raises it.</source>
        <translation>Cuánto se dispersan los intervalos entre latidos en reposo. Un reposo más largo lo aumenta.</translation>
    </message>
    <message>
        <source>Resting heart rate</source>
        <translation>FC en reposo</translation>
    </message>
    <message>
        <source>Morning heart rate</source>
        <translation>FC matutina</translation>
    </message>
    <message>
        <source>Resting SDNN</source>
        <translation>SDNN en reposo</translation>
    </message>
    <message>
        <source>Morning SDNN</source>
        <translation>SDNN matutino</translation>
    </message>
    <message>
        <source>LF power in training</source>
        <translation>Potencia LF al entrenar</translation>
    </message>
    <message>
        <source>The power of the heart&apos;s slow waves during practice. Slow breathing raises it.</source>
        <translation>La potencia de las ondas lentas del corazón durante la práctica. Respirar lento la aumenta.</translation>
    </message>
    <message>
        <source>Two minutes of steady practice with a sensor leave a mark here.</source>
        <translation>Dos minutos de práctica estable con sensor dejan un punto aquí.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Reposo</translation>
    </message>
    <message>
        <source>Mornings</source>
        <translation>Mañanas</translation>
    </message>
</context>
<context>
    <name>MorningCard</name>
    <message>
        <source>This morning</source>
        <translation>Esta mañana</translation>
    </message>
    <message>
        <source>Your recent mornings</source>
        <translation>Tus últimas mañanas</translation>
    </message>
    <message>
        <source>RMSSD: how much each beat differs from the last</source>
        <translation>RMSSD: cuánto difiere cada latido del anterior</translation>
    </message>
    <message>
        <source>Two quiet minutes, if you like</source>
        <translation>Dos minutos de calma, si quieres</translation>
    </message>
    <message>
        <source>With a sensor on. It is compared only with your own earlier mornings.</source>
        <translation>Con un sensor puesto. Solo se compara con tus mañanas anteriores.</translation>
    </message>
    <message>
        <source>Another morning will do</source>
        <translation>Otra mañana será</translation>
    </message>
    <message>
        <source>Two quiet minutes with a sensor, between {first}:00 and {last}:00.</source>
        <translation>Dos minutos de calma con sensor, entre las {first}:00 y las {last}:00.</translation>
    </message>
    <message>
        <source>Take it again</source>
        <translation>Repetirla</translation>
    </message>
    <message>
        <source>Take the reading</source>
        <translation>Hacer la lectura</translation>
    </message>
    <message>
        <source>today</source>
        <translation>hoy</translation>
    </message>
</context>
<context>
    <name>NextStepLine</name>
    <message>
        <source>Start it now</source>
        <translation>Empezar ahora</translation>
    </message>
    <message>
        <source>NEXT</source>
        <translation>LO SIGUIENTE</translation>
    </message>
</context>
<context>
    <name>OutputsDialog</name>
    <message>
        <source>Send OSC to</source>
        <translation>Enviar OSC a</translation>
    </message>
    <message>
        <source>Host:port</source>
        <translation>Host:puerto</translation>
    </message>
    <message>
        <source>OSC host and port</source>
        <translation>Host y puerto de OSC</translation>
    </message>
    <message>
        <source>Offer Lab Streaming Layer (LSL) streams</source>
        <translation>Ofrecer flujos de Lab Streaming Layer (LSL)</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>For lights, sound systems and recorders. Every heartbeat, its signal, the Central Index and the breath guide go out to other programs, unencrypted. People&apos;s names and notes never do.</source>
        <translation>Para luces, equipos de sonido y grabadoras. Cada latido, su señal, el Central Index y la guía de respiración salen sin cifrar hacia otros programas. Los nombres y las notas de las personas, nunca.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>Give a port such as 9000, or a host and port: 192.168.1.20:9000.</source>
        <translation>Indica un puerto, como 9000, o un host y un puerto: 192.168.1.20:9000.</translation>
    </message>
    <message>
        <source>Heartbeats become visible on the network. Anyone on it can record them without a password, and sees this computer&apos;s name.</source>
        <translation>Los latidos quedan visibles en la red. Cualquiera en ella puede registrarlos sin contraseña y ve el nombre de este equipo.</translation>
    </message>
    <message>
        <source>Off. When it is on, anyone on your network can see and record the heartbeats.</source>
        <translation>Desactivado. Si se activa, cualquiera en tu red puede ver y registrar los latidos.</translation>
    </message>
    <message>
        <source>Off. When it is on, heartbeats go to this one address.</source>
        <translation>Desactivado. Si se activa, los latidos van solo a esta dirección.</translation>
    </message>
    <message>
        <source>Heartbeats go to a program on this computer, and not onto the network.</source>
        <translation>Los latidos van a un programa de este equipo y no salen a la red.</translation>
    </message>
    <message>
        <source>Heartbeats leave this computer, and cross the network to that address.</source>
        <translation>Los latidos salen de este equipo y cruzan la red hasta esa dirección.</translation>
    </message>
</context>
<context>
    <name>OverTimePanel</name>
    <message>
        <source>View over time</source>
        <translation>Vista de la evolución</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>By the hour</source>
        <translation>Por hora</translation>
    </message>
    <message>
        <source>Length of the sliding window</source>
        <translation>Duración de la ventana móvil</translation>
    </message>
    <message>
        <source>{length} windows</source>
        <translation>Ventanas de {length}</translation>
    </message>
    <message>
        <source>This session has no beats.</source>
        <translation>Esta sesión no tiene latidos.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Double-click an hour, or press Enter, to see it above.</source>
        <translation>Haz doble clic en una hora, o pulsa Intro, para verla arriba.</translation>
    </message>
    <message>
        <source>Each value stands at the middle of its window.</source>
        <translation>Cada valor está en el centro de su ventana.</translation>
    </message>
</context>
<context>
    <name>OverviewPanel</name>
    <message>
        <source>All measures…</source>
        <translation>Todas las medidas…</translation>
    </message>
    <message>
        <source>Choose the samples to show</source>
        <translation>Elige las muestras que se ven</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>{count} of {total} samples</source>
        <translation>{count} de {total} muestras</translation>
    </message>
    <message>
        <source>Add one at the top right, and give them this session in the list of sessions.</source>
        <translation>Añade una arriba a la derecha y asígnale esta sesión en la lista de sesiones.</translation>
    </message>
    <message>
        <source>Add it with Edit this person, in the menu at the top right.</source>
        <translation>Añádelo con Editar esta persona, en el menú de arriba a la derecha.</translation>
    </message>
</context>
<context>
    <name>PeopleMenu</name>
    <message>
        <source>Whose sessions these are</source>
        <translation>De quién son estas sesiones</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Solo yo</translation>
    </message>
    <message>
        <source>The list of people cannot be read; Review says why</source>
        <translation>No se puede leer la lista de personas; Revisar explica por qué</translation>
    </message>
    <message>
        <source>&amp;Add a person…</source>
        <translation>&amp;Añadir una persona…</translation>
    </message>
    <message>
        <source>&amp;Find in the archive…</source>
        <translation>&amp;Buscar en el repositorio…</translation>
    </message>
    <message>
        <source>&amp;Edit this person…</source>
        <translation>&amp;Editar esta persona…</translation>
    </message>
    <message>
        <source>&amp;Merge with another person…</source>
        <translation>&amp;Fusionar con otra persona…</translation>
    </message>
    <message>
        <source>&amp;Delete this person…</source>
        <translation>E&amp;liminar esta persona…</translation>
    </message>
    <message>
        <source>The session under way is saved for the person it began with.</source>
        <translation>La sesión en curso se guarda para la persona con la que empezó.</translation>
    </message>
    <message>
        <source>Finish and switch?</source>
        <translation>¿Terminar y cambiar?</translation>
    </message>
    <message>
        <source>Finish and switch</source>
        <translation>Terminar y cambiar</translation>
    </message>
    <message>
        <source>A session is still under way or being saved; finish it, then delete.</source>
        <translation>Hay una sesión en curso o guardándose; termínala antes de eliminar.</translation>
    </message>
    <message>
        <source>Delete {name}?</source>
        <translation>¿Eliminar a {name}?</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Eliminar para siempre</translation>
    </message>
</context>
<context>
    <name>PersonDialog</name>
    <message>
        <source>A name, initials or a code</source>
        <translation>Nombre, iniciales o código</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Femenino</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Masculino</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otro</translation>
    </message>
    <message>
        <source> breaths a minute</source>
        <translation> resp./min</translation>
    </message>
    <message>
        <source>Adapts to them</source>
        <translation>Se adapta</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>No set end</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Use that person</source>
        <translation>Usar esa persona</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Year of birth</source>
        <translation>Año de nacimiento</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Central Index goal (0 adapts)</source>
        <translation>Objetivo (0: se adapta)</translation>
    </message>
    <message>
        <source>Session length</source>
        <translation>Duración de la sesión</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Edit person</source>
        <translation>Editar persona</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>Añadir una persona</translation>
    </message>
    <message>
        <source>{name} is already here, and may be the same person.</source>
        <translation>{name} ya está aquí, y podría ser la misma persona.</translation>
    </message>
    <message>
        <source>Give a year of birth from {first} to {last}, or leave it empty.</source>
        <translation>Indica un año de nacimiento entre {first} y {last}, o déjalo vacío.</translation>
    </message>
</context>
<context>
    <name>PlanCard</name>
    <message>
        <source>End the plan…</source>
        <translation>Finalizar el plan…</translation>
    </message>
    <message>
        <source>Practice against the plan</source>
        <translation>La práctica frente al plan</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Home plan</source>
        <translation>Plan en casa</translation>
    </message>
    <message>
        <source>New plan…</source>
        <translation>Nuevo plan…</translation>
    </message>
    <message>
        <source>Write a plan…</source>
        <translation>Crear un plan…</translation>
    </message>
    <message>
        <source>Note to the client: {note}</source>
        <translation>Nota para la persona: {note}</translation>
    </message>
    <message>
        <source>No plan yet. A plan is one file, which the client opens at home.</source>
        <translation>Aún no hay plan. Un plan es un archivo que la persona abre en casa.</translation>
    </message>
    <message>
        <source>The plan ended on {date}.</source>
        <translation>El plan terminó el {date}.</translation>
    </message>
    <message>
        <source>{minutes} min a day</source>
        <translation>{minutes} min al día</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} resp./min</translation>
    </message>
    <message>
        <source>since {date}</source>
        <translation>desde el {date}</translation>
    </message>
    <message>
        <source>No file of home sessions has been opened here.</source>
        <translation>Aquí no se ha abierto ningún archivo de sesiones en casa.</translation>
    </message>
    <message>
        <source>Latest from home: {date}.</source>
        <translation>Última en casa: {date}.</translation>
    </message>
</context>
<context>
    <name>PlanDialog</name>
    <message>
        <source> breaths a minute</source>
        <translation> resp./min</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Minutes a day</source>
        <translation>Minutos al día</translation>
    </message>
    <message>
        <source>Note to the client</source>
        <translation>Nota para la persona</translation>
    </message>
    <message>
        <source>The file holds these four things, the date and a code. It holds no name and no session.</source>
        <translation>El archivo contiene estos cuatro datos, la fecha y un código. No contiene nombres ni sesiones.</translation>
    </message>
    <message>
        <source>Home plan for {name}</source>
        <translation>Plan en casa para {name}</translation>
    </message>
    <message>
        <source>Save the plan…</source>
        <translation>Guardar el plan…</translation>
    </message>
    <message>
        <source>The four-week course</source>
        <translation>El curso de cuatro semanas</translation>
    </message>
    <message>
        <source>{title}, as in the last plan</source>
        <translation>{title}, como en el último plan</translation>
    </message>
    <message>
        <source>The note has {count} characters; shorten it to {most}.</source>
        <translation>La nota tiene {count} caracteres; acórtala a {most}.</translation>
    </message>
</context>
<context>
    <name>PlanOffer</name>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} respiraciones por minuto</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute, in place of {own:.1f}</source>
        <translation>{rate:.1f} respiraciones por minuto, en vez de {own:.1f}</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Solo yo</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Programme</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Minutes a day</source>
        <translation>Minutos al día</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Written on</source>
        <translation>Escrito el</translation>
    </message>
    <message>
        <source>Today will propose this until you end the plan. Your sessions stay as they are, and nothing is sent anywhere.</source>
        <translation>La pantalla Hoy lo propondrá hasta que finalices el plan. Tus sesiones no cambian y no se envía nada a ningún sitio.</translation>
    </message>
    <message>
        <source>Follow this plan?</source>
        <translation>¿Seguir este plan?</translation>
    </message>
    <message>
        <source>Follow the plan</source>
        <translation>Seguir el plan</translation>
    </message>
    <message>
        <source>It replaces the plan of {date}, which was written for another client or at another clinic. If this one is someone else&apos;s, cancel and choose them at the top right first.</source>
        <translation>Sustituye al plan del {date}, escrito para otra persona o en otra clínica. Si este es de alguien más, cancela y elige antes a esa persona arriba a la derecha.</translation>
    </message>
    <message>
        <source>It replaces a newer plan, of {date}.</source>
        <translation>Sustituye a un plan más reciente, del {date}.</translation>
    </message>
    <message>
        <source>It replaces the plan of {date}.</source>
        <translation>Sustituye al plan del {date}.</translation>
    </message>
</context>
<context>
    <name>PlaneChart</name>
    <message>
        <source>Tension</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>The arrow keys step through the windows and show each on the tachogram.</source>
        <translation>Las flechas recorren las ventanas y muestran cada una en el tacograma.</translation>
    </message>
    <message>
        <source>Reserve {reserve} · tension {tension}</source>
        <translation>Reserva {reserve} · tensión {tension}</translation>
    </message>
    <message>
        <source>{rate:.0f} bpm · stress index {index:.0f} · pNN50 {pnn50:.1f} % · HF {hf:.0f} %</source>
        <translation>{rate:.0f} lpm · índice de estrés {index:.0f} · pNN50 {pnn50:.1f} % · HF {hf:.0f} %</translation>
    </message>
</context>
<context>
    <name>PlaneView</name>
    <message>
        <source>The samples&apos; places in the plane</source>
        <translation>Posición de las muestras en el plano</translation>
    </message>
    <message>
        <source>The coefficients are second-hand: they come from a program, hrv-camera, that cites Baevsky and Chernikova, and were not checked against their book. No region is a finding.</source>
        <translation>Los coeficientes son de segunda mano: vienen de un programa, hrv-camera, que cita a Baevsky y Chernikova, y no se cotejaron con su libro. Ninguna región es un hallazgo.</translation>
    </message>
    <message>
        <source>Show the origin</source>
        <translation>Ver el origen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>First window</source>
        <translation>Primera ventana</translation>
    </message>
    <message>
        <source>Last window</source>
        <translation>Última ventana</translation>
    </message>
    <message>
        <source>The only window</source>
        <translation>Única ventana</translation>
    </message>
    <message>
        <source>A small mark is five minutes of beats.</source>
        <translation>Un punto pequeño son cinco minutos de latidos.</translation>
    </message>
    <message>
        <source>A large one is a whole sample.</source>
        <translation>Uno grande, una muestra entera.</translation>
    </message>
    <message>
        <source>Hollow marks and * carry a caution: point at one to read it.</source>
        <translation>Los puntos vacíos y * llevan advertencia: señala uno para leerla.</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>under 4 minutes</source>
        <translation>menos de 4 min</translation>
    </message>
    <message>
        <source>no place</source>
        <translation>sin posición</translation>
    </message>
</context>
<context>
    <name>PoincareChart</name>
    <message>
        <source>Next interval</source>
        <translation>Intervalo siguiente</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>No Poincaré plot. {reason}</source>
        <translation>Sin gráfico de Poincaré. {reason}</translation>
    </message>
    <message>
        <source>Poincaré plot, ms</source>
        <translation>Poincaré, ms</translation>
    </message>
</context>
<context>
    <name>PortraitCard</name>
    <message>
        <source>lag {lag:.0f} · span {span:.0f} ms</source>
        <translation>retardo {lag:.0f} · rango {span:.0f} ms</translation>
    </message>
</context>
<context>
    <name>PortraitChart</name>
    <message>
        <source>One lag later</source>
        <translation>Un retardo después</translation>
    </message>
    <message>
        <source>No stretch without a gap is longer than the lag. Choose a shorter lag.</source>
        <translation>Ningún tramo sin huecos es más largo que el retardo. Elige un retardo menor.</translation>
    </message>
    <message>
        <source>The arrow keys step through the beats and show each on the tachogram.</source>
        <translation>Las flechas recorren los latidos y muestran cada uno en el tacograma.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>How your heart rate drifts over minutes. It wanders, and no shape is better.</source>
        <translation>Cómo deriva tu frecuencia cardíaca a lo largo de minutos. Va cambiando, y ninguna forma es mejor.</translation>
    </message>
    <message>
        <source>the drift over minutes</source>
        <translation>la deriva en minutos</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Each wave is a loop. Slow, even breaths open a ring. A restless rhythm knots it.</source>
        <translation>Cada onda es un bucle. Respirar lento y regular abre un anillo. Un ritmo inquieto lo enreda.</translation>
    </message>
    <message>
        <source>slow breaths open a ring</source>
        <translation>respirar lento abre un anillo</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>The same waves with every quick change left in, so it is always rougher.</source>
        <translation>Las mismas ondas con todos los cambios rápidos, por eso siempre es más irregular.</translation>
    </message>
    <message>
        <source>every beat, unsmoothed</source>
        <translation>cada latido, sin suavizar</translation>
    </message>
    <message>
        <source>○ the wave turns     × left out     ··· filled in     shaded: the guide</source>
        <translation>○ la onda gira     × excluido     ··· interpolado     sombra: la guía</translation>
    </message>
    <message>
        <source>— breath, measured</source>
        <translation>— respiración medida</translation>
    </message>
    <message>
        <source>- - breath, estimated</source>
        <translation>- - respiración estimada</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Conectado</translation>
    </message>
    <message>
        <source>Waiting for the next heartbeat.</source>
        <translation>Esperando el siguiente latido.</translation>
    </message>
    <message>
        <source>Free practice</source>
        <translation>Práctica libre</translation>
    </message>
    <message>
        <source>Sound on</source>
        <translation>Con sonido</translation>
    </message>
    <message>
        <source>Sound off</source>
        <translation>Sin sonido</translation>
    </message>
    <message>
        <source>Replayed heart rate, in bpm; it was not following this guide</source>
        <translation>Pulso reproducido, en lpm; no seguía esta guía</translation>
    </message>
    <message>
        <source>The simulated heart rate follows the breath, in bpm</source>
        <translation>El pulso simulado sigue la respiración, en lpm</translation>
    </message>
    <message>
        <source>Heart rate follows your breath, in bpm</source>
        <translation>El pulso sigue tu respiración, en lpm</translation>
    </message>
    <message>
        <source>Press Esc or click to see everything</source>
        <translation>Pulsa Esc o haz clic para verlo todo</translation>
    </message>
</context>
<context>
    <name>PracticeSection</name>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>More measures</source>
        <translation>Más medidas</translation>
    </message>
    <message>
        <source>Go to Train</source>
        <translation>Ir a Entrenar</translation>
    </message>
    <message>
        <source>A minute of steady practice with a sensor leaves a mark here.</source>
        <translation>Un minuto de práctica estable con sensor deja un punto aquí.</translation>
    </message>
    <message>
        <source>The programmes Daily practice and Resting measurement each measure it.</source>
        <translation>Lo miden los programas Práctica diaria y Medición en reposo.</translation>
    </message>
    <message>
        <source>Central Index</source>
        <translation>Central Index</translation>
    </message>
    <message>
        <source>The share of beats that kept the wave going, while you practised.</source>
        <translation>La proporción de latidos que siguieron la onda mientras practicabas.</translation>
    </message>
    <message>
        <source>Swing per breath</source>
        <translation>Oscilación por respiración</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>lpm</translation>
    </message>
    <message>
        <source>How far your heart rate rose and fell with one breath, while you practised.</source>
        <translation>Cuánto subió y bajó tu frecuencia cardíaca con cada respiración mientras practicabas.</translation>
    </message>
    <message>
        <source>Resting RMSSD</source>
        <translation>RMSSD en reposo</translation>
    </message>
    <message>
        <source>How much one beat differed from the next at rest. Time of day and posture change it.</source>
        <translation>Cuánto difería un latido del siguiente en reposo. La hora y la postura influyen.</translation>
    </message>
    <message>
        <source>Morning RMSSD</source>
        <translation>RMSSD matutino</translation>
    </message>
    <message>
        <source>A morning reading leaves a mark here.</source>
        <translation>Una lectura matutina deja un punto aquí.</translation>
    </message>
    <message>
        <source>How much one beat differed from the next in your morning readings, one a day.</source>
        <translation>Cuánto difería un latido del siguiente en tus lecturas matutinas, una por día.</translation>
    </message>
    <message>
        <source>Mornings</source>
        <translation>Mañanas</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Reposo</translation>
    </message>
    <message>
        <source>Feeling</source>
        <translation>Ánimo</translation>
    </message>
    <message>
        <source>Your weeks start here</source>
        <translation>Tus semanas empiezan aquí</translation>
    </message>
    <message>
        <source>The sessions cannot be read</source>
        <translation>No se pueden leer las sesiones</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Abriendo la biblioteca…</translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>As the file suggests</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Beat intervals</source>
        <translation>Intervalos entre latidos</translation>
    </message>
    <message>
        <source>An ECG</source>
        <translation>Un ECG</translation>
    </message>
    <message>
        <source>A pulse wave</source>
        <translation>Una onda de pulso</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Milisegundos</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Sheet or recording</source>
        <translation>Hoja o registro</translation>
    </message>
    <message>
        <source>Column or channel</source>
        <translation>Columna o canal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Muestras por segundo</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Add to the library</source>
        <translation>Añadir a la biblioteca</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Omitirlo</translation>
    </message>
    <message>
        <source>How should {name} be read?</source>
        <translation>¿Cómo hay que leer {name}?</translation>
    </message>
    <message>
        <source>Looking for beats…</source>
        <translation>Buscando latidos…</translation>
    </message>
    <message>
        <source>It holds no beats.</source>
        <translation>No contiene latidos.</translation>
    </message>
    <message>
        <source>The beats show here once the file can be read.</source>
        <translation>Los latidos aparecerán aquí cuando se pueda leer el archivo.</translation>
    </message>
    <message>
        <source>{rate:.0f} bpm</source>
        <translation>{rate:.0f} lpm</translation>
    </message>
</context>
<context>
    <name>ProgrammeDialog</name>
    <message>
        <source>Which list</source>
        <translation>Qué lista</translation>
    </message>
    <message>
        <source>Programmes</source>
        <translation>Programas</translation>
    </message>
    <message>
        <source>Four-week course</source>
        <translation>Curso de 4 semanas</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nuevo…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Open its file</source>
        <translation>Abrir su archivo</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>Choose a programme</source>
        <translation>Elegir un programa</translation>
    </message>
    <message>
        <source>Week {number}: {title}</source>
        <translation>Semana {number}: {title}</translation>
    </message>
    <message>
        <source>{name} (has a mistake)</source>
        <translation>{name} (con un error)</translation>
    </message>
    <message>
        <source>Free practice</source>
        <translation>Práctica libre</translation>
    </message>
    <message>
        <source>The guide at your pace, with feedback, for the length of session that you set.</source>
        <translation>La guía a tu ritmo, con feedback, durante el tiempo de sesión que elijas.</translation>
    </message>
    <message>
        <source>Its file is {path}</source>
        <translation>Su archivo es {path}</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Editar una copia…</translation>
    </message>
    <message>
        <source>Day {day} of {days}</source>
        <translation>Día {day} de {days}</translation>
    </message>
    <message>
        <source>Day {day} of {days}, done</source>
        <translation>Día {day} de {days}, hecho</translation>
    </message>
    <message>
        <source>Day {day} of {days}, your next lesson</source>
        <translation>Día {day} de {days}, tu próxima lección</translation>
    </message>
    <message>
        <source>Its file was changed elsewhere meanwhile, so this is saved beside it.</source>
        <translation>Su archivo se modificó mientras tanto en otro lugar, así que este se guarda al lado.</translation>
    </message>
    <message>
        <source>Delete “{title}”?</source>
        <translation>¿Eliminar «{title}»?</translation>
    </message>
    <message>
        <source>Its file is deleted for good. Sessions that followed it are kept.</source>
        <translation>Su archivo se elimina para siempre. Las sesiones que lo siguieron se conservan.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Open {path} in any text editor.</source>
        <translation>Abre {path} en cualquier editor de texto.</translation>
    </message>
</context>
<context>
    <name>ProgrammeEditor</name>
    <message>
        <source>My programme</source>
        <translation>Mi programa</translation>
    </message>
    <message>
        <source>The stage&apos;s fields</source>
        <translation>Los campos de la etapa</translation>
    </message>
    <message>
        <source>Edit a programme</source>
        <translation>Editar un programa</translation>
    </message>
    <message>
        <source>New programme</source>
        <translation>Nuevo programa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Copy of {title}</source>
        <translation>Copia de {title}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Stepped</source>
        <translation>Escalonada</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Resonance test</source>
        <translation>Prueba de resonancia</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Reponer</translation>
    </message>
    <message>
        <source>Put back the stage that was removed last</source>
        <translation>Reponer la última etapa quitada</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>{name} (has a mistake)</source>
        <translation>{name} (con un error)</translation>
    </message>
    <message>
        <source>Not saved yet: mend the field that has a note below it.</source>
        <translation>Sin guardar: corrige el campo que tiene una nota debajo.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>Descartar los cambios</translation>
    </message>
    <message>
        <source>This programme has changes that are not saved.</source>
        <translation>Este programa tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>Save the changes?</source>
        <translation>¿Guardar los cambios?</translation>
    </message>
</context>
<context>
    <name>ProgressScreen</name>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Cardiogram</source>
        <translation>Cardiograma</translation>
    </message>
</context>
<context>
    <name>Prompt</name>
    <message>
        <source>New here? Take the three-minute lesson</source>
        <translation>¿Primera vez? Lección de 3 min</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Respira suavemente con la guía.</translation>
    </message>
    <message>
        <source>Choose Start when you are ready.</source>
        <translation>Pulsa Empezar cuando quieras.</translation>
    </message>
</context>
<context>
    <name>ProposalCard</name>
    <message>
        <source>The breath to come</source>
        <translation>La respiración que viene</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>Choose something else</source>
        <translation>Elegir otra cosa</translation>
    </message>
    <message>
        <source>Small window</source>
        <translation>Ventana pequeña</translation>
    </message>
    <message>
        <source>The guide tries several paces</source>
        <translation>La guía prueba varios ritmos</translation>
    </message>
    <message>
        <source>No guide: your own breath</source>
        <translation>Sin guía: tu propia respiración</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} resp. por minuto</translation>
    </message>
    <message>
        <source>in {inhale:.1f} s, out {exhale:.1f} s</source>
        <translation>inhala {inhale:.1f} s, exhala {exhale:.1f} s</translation>
    </message>
</context>
<context>
    <name>Reconnection</name>
    <message>
        <source>{name} keeps some of its measurements back until it is paired.</source>
        <translation>{name} no envía algunas de sus mediciones hasta que se vincula.</translation>
    </message>
</context>
<context>
    <name>RecordSection</name>
    <message>
        <source>Progress report…</source>
        <translation>Informe de progreso…</translation>
    </message>
    <message>
        <source>Sessions shown</source>
        <translation>Sesiones mostradas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>En casa</translation>
    </message>
    <message>
        <source>Assessments</source>
        <translation>Evaluaciones</translation>
    </message>
    <message>
        <source>Open in Review</source>
        <translation>Abrir en Revisar</translation>
    </message>
    <message>
        <source>Resonance result…</source>
        <translation>Resonancia…</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Pace, plan and notes</source>
        <translation>Ritmo, plan y notas</translation>
    </message>
    <message>
        <source>None yet. Add them by editing the person, at the top right.</source>
        <translation>Aún no hay. Añádelas editando la persona, arriba a la derecha.</translation>
    </message>
    <message>
        <source>Born {year}</source>
        <translation>Nació en {year}</translation>
    </message>
    <message>
        <source>No such session yet.</source>
        <translation>Aún no hay sesiones de este tipo.</translation>
    </message>
    <message>
        <source>* A figure with a caution. Review gives the reason.</source>
        <translation>* Cifra con advertencia. Revisar da el motivo.</translation>
    </message>
    <message>
        <source>Each day with a session here is a visit. Enter or a double click opens a session.</source>
        <translation>Cada día con una sesión aquí es una visita. Intro o doble clic abre una sesión.</translation>
    </message>
    <message>
        <source>{rate:.1f} breaths a minute</source>
        <translation>{rate:.1f} respiraciones por minuto</translation>
    </message>
    <message>
        <source>None of their own yet</source>
        <translation>Aún sin ritmo propio</translation>
    </message>
    <message>
        <source>Working out the resonance result…</source>
        <translation>Calculando el resultado de resonancia…</translation>
    </message>
    <message>
        <source>No resonance test has given a result yet.</source>
        <translation>Ninguna prueba de resonancia ha dado resultado aún.</translation>
    </message>
</context>
<context>
    <name>RecordTable</name>
    <message>
        <source>The client&apos;s sessions</source>
        <translation>Las sesiones de la persona</translation>
    </message>
</context>
<context>
    <name>ReminderDialog</name>
    <message>
        <source>Remind me to take a few breaths</source>
        <translation>Recordarme que respire un momento</translation>
    </message>
    <message>
        <source>Time of the reminder</source>
        <translation>Hora del recordatorio</translation>
    </message>
    <message>
        <source>Stay in the tray when the window is closed</source>
        <translation>Seguir en la bandeja al cerrar la ventana</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Reminder and tray</source>
        <translation>Recordatorio y bandeja</translation>
    </message>
    <message>
        <source>Once a day at most, and never during a session or on a day when you have practised.</source>
        <translation>Una vez al día como mucho, y nunca durante una sesión ni si ese día ya practicaste.</translation>
    </message>
    <message>
        <source>No day is ticked, so no reminder will come.</source>
        <translation>No hay ningún día marcado, así que no habrá recordatorio.</translation>
    </message>
    <message>
        <source>A reminder comes only while Heartide is open or in the tray.</source>
        <translation>El recordatorio solo llega si Heartide está abierto o en la bandeja.</translation>
    </message>
    <message>
        <source>This desktop has no tray, so the reminder shows in Heartide&apos;s window while it is open.</source>
        <translation>Este escritorio no tiene bandeja, así que el recordatorio aparece en la ventana de Heartide mientras está abierta.</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Progress between the two chosen sessions</source>
        <translation>Progreso entre las dos sesiones elegidas</translation>
    </message>
    <message>
        <source>Progress over all sessions</source>
        <translation>Progreso en todas las sesiones</translation>
    </message>
    <message>
        <source>Progress over a period</source>
        <translation>Progreso en un período</translation>
    </message>
    <message>
        <source>One plain page, for the client</source>
        <translation>Una página sencilla, para entregar</translation>
    </message>
    <message>
        <source>The full report</source>
        <translation>El informe completo</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>It is printed, and kept for this person&apos;s next report.</source>
        <translation>Se imprime y se guarda para el próximo informe de esta persona.</translation>
    </message>
    <message>
        <source>The period ends before it begins.</source>
        <translation>El período termina antes de empezar.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Name, logo and paper…</source>
        <translation>Nombre, logo y papel…</translation>
    </message>
    <message>
        <source>Report on {name}</source>
        <translation>Informe de {name}</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Abarca</translation>
    </message>
</context>
<context>
    <name>ResearchPanel</name>
    <message>
        <source>Research view</source>
        <translation>Vista de investigación</translation>
    </message>
    <message>
        <source>State plane</source>
        <translation>Plano de estados</translation>
    </message>
    <message>
        <source>How the rhythm moved through Baevsky and Chernikova&apos;s plane of reserve and tension.</source>
        <translation>Cómo se movió el ritmo por el plano de reserva y tensión de Baevsky y Chernikova.</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Acoplamiento</translation>
    </message>
    <message>
        <source>How closely the ECG&apos;s RR, JT and QRS intervals move together from beat to beat.</source>
        <translation>Hasta qué punto varían juntos, latido a latido, los intervalos RR, JT y QRS del ECG.</translation>
    </message>
    <message>
        <source>Spectrum shape</source>
        <translation>Forma espectral</translation>
    </message>
    <message>
        <source>Which frequencies make up the ECG&apos;s waves, and the outline that they form.</source>
        <translation>Qué frecuencias componen las ondas del ECG y qué contorno forman.</translation>
    </message>
    <message>
        <source>Heart model</source>
        <translation>Modelo cardíaco</translation>
    </message>
    <message>
        <source>The spectrum shape of two coupled oscillators, to tune and lay over the ECG&apos;s own.</source>
        <translation>La forma espectral de dos osciladores acoplados, para ajustarla a la del ECG.</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Leyendo la sesión…</translation>
    </message>
    <message>
        <source>This view needs an ECG, and this session has none.</source>
        <translation>Esta vista necesita un ECG, y esta sesión no lo tiene.</translation>
    </message>
</context>
<context>
    <name>ResonanceChart</name>
    <message>
        <source>slower</source>
        <translation>más lento</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>respiraciones por minuto</translation>
    </message>
    <message>
        <source>faster</source>
        <translation>más rápido</translation>
    </message>
    <message>
        <source>best: {rate:.1f}</source>
        <translation>mejor: {rate:.1f}</translation>
    </message>
</context>
<context>
    <name>ResonanceDialog</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>ResonancePage</name>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Keep my earlier pace</source>
        <translation>Mantener mi ritmo anterior</translation>
    </message>
    <message>
        <source>Test finished</source>
        <translation>Prueba terminada</translation>
    </message>
    <message>
        <source>Comparing the paces. Breathe as you like.</source>
        <translation>Comparando los ritmos. Respira como quieras.</translation>
    </message>
    <message>
        <source>Train at {rate:.1f} meanwhile</source>
        <translation>Entrenar a {rate:.1f} por ahora</translation>
    </message>
    <message>
        <source>This was a simulated or replayed heart, so your pace is unchanged.</source>
        <translation>Era un corazón simulado o reproducido, así que tu ritmo no cambia.</translation>
    </message>
    <message>
        <source>Your pace is unchanged.</source>
        <translation>Tu ritmo no cambia.</translation>
    </message>
    <message>
        <source>Go on slower ({minutes} min)</source>
        <translation>Seguir más lento ({minutes} min)</translation>
    </message>
    <message>
        <source>Go on faster ({minutes} min)</source>
        <translation>Seguir más rápido ({minutes} min)</translation>
    </message>
    <message>
        <source>{rate:.1f} a minute is now your pace.</source>
        <translation>Tu ritmo es ahora {rate:.1f} por minuto.</translation>
    </message>
    <message>
        <source>Your earlier pace is kept.</source>
        <translation>Se mantiene tu ritmo anterior.</translation>
    </message>
</context>
<context>
    <name>ResonanceResult</name>
    <message>
        <source>THE HEART&apos;S WAVE, IN BEATS A MINUTE</source>
        <translation>LA ONDA CARDÍACA, EN LATIDOS POR MINUTO</translation>
    </message>
    <message>
        <source>PACE BY PACE</source>
        <translation>RITMO POR RITMO</translation>
    </message>
    <message>
        <source>The wave decides; ± is its 95 % margin. The best of each column is bold.</source>
        <translation>Decide la onda; ± es su margen del 95 %. Lo mejor de cada columna va en negrita.</translation>
    </message>
    <message>
        <source>Higher is better.</source>
        <translation>Más alto es mejor.</translation>
    </message>
    <message>
        <source>Each mark is a breath.</source>
        <translation>Cada punto es una respiración.</translation>
    </message>
    <message>
        <source>Bars show the margin.</source>
        <translation>Las barras muestran el margen.</translation>
    </message>
    <message>
        <source>They trail the curve, as a heart takes a moment to answer.</source>
        <translation>Van por detrás de la curva, pues el corazón tarda un poco en responder.</translation>
    </message>
    <message>
        <source>The peak very likely lies in the shade.</source>
        <translation>Es muy probable que el pico esté en la zona sombreada.</translation>
    </message>
    <message>
        <source>Crosses were out of step, and do not count.</source>
        <translation>Las cruces no siguieron el compás y no cuentan.</translation>
    </message>
</context>
<context>
    <name>ResonanceTable</name>
    <message>
        <source>The criteria at each pace</source>
        <translation>Los criterios a cada ritmo</translation>
    </message>
    <message>
        <source>Pace
a minute</source>
        <translation>Ritmo
por min</translation>
    </message>
    <message>
        <source>Breaths a minute.</source>
        <translation>Respiraciones por minuto.</translation>
    </message>
    <message>
        <source>Guide
followed</source>
        <translation>Guía
seguida</translation>
    </message>
    <message>
        <source>Whether the breath, or else the heart, kept to the guide.</source>
        <translation>Si la respiración, o en su defecto el corazón, siguió la guía.</translation>
    </message>
    <message>
        <source>Wave
bpm</source>
        <translation>Onda
lpm</translation>
    </message>
    <message>
        <source>The rise and fall that keeps time with the guide. It decides.</source>
        <translation>La subida y bajada que va al compás de la guía. Es lo que decide.</translation>
    </message>
    <message>
        <source>Swing
bpm</source>
        <translation>Oscil.
lpm</translation>
    </message>
    <message>
        <source>The highest less the lowest heart rate in a breath.</source>
        <translation>La frecuencia cardíaca máxima menos la mínima en una respiración.</translation>
    </message>
    <message>
        <source>LF power
ms²</source>
        <translation>Pot. LF
ms²</translation>
    </message>
    <message>
        <source>The strength of all slow waves together.</source>
        <translation>La fuerza de todas las ondas lentas juntas.</translation>
    </message>
    <message>
        <source>LF peak
ms²/mHz</source>
        <translation>Pico LF
ms²/mHz</translation>
    </message>
    <message>
        <source>The strength of the strongest slow wave.</source>
        <translation>La fuerza de la onda lenta más fuerte.</translation>
    </message>
    <message>
        <source>Smooth
%</source>
        <translation>Suavidad
%</translation>
    </message>
    <message>
        <source>How close the heart rate came to one even wave.</source>
        <translation>Cuánto se acercó la frecuencia cardíaca a una sola onda regular.</translation>
    </message>
    <message>
        <source>Peaks
count</source>
        <translation>Picos
n.º</translation>
    </message>
    <message>
        <source>How many rhythms were mixed. One is best.</source>
        <translation>Cuántos ritmos se mezclaron. Uno es lo mejor.</translation>
    </message>
    <message>
        <source>Phase
degrees</source>
        <translation>Fase
grados</translation>
    </message>
    <message>
        <source>How far the heart ran ahead of the breath. Zero is best.</source>
        <translation>Cuánto se adelantó el corazón a la respiración. Cero es lo mejor.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>sin datos</translation>
    </message>
    <message>
        <source>best in its column</source>
        <translation>el mejor de su columna</translation>
    </message>
</context>
<context>
    <name>ReviewHeader</name>
    <message>
        <source>‹ Sessions</source>
        <translation>‹ Sesiones</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Edit beats</source>
        <translation>Editar latidos</translation>
    </message>
    <message>
        <source>Add, move, delete or overrule beats, and mark noise (Ctrl+E)</source>
        <translation>Añadir, mover, eliminar o reclasificar latidos, y marcar ruido (Ctrl+E)</translation>
    </message>
    <message>
        <source>Next flag</source>
        <translation>Sig. excluido</translation>
    </message>
    <message>
        <source>Go to the next beat that is left out (N)</source>
        <translation>Ir al siguiente latido excluido (N)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Signal poor</source>
        <translation>Mala señal</translation>
    </message>
    <message>
        <source>Signal good</source>
        <translation>Buena señal</translation>
    </message>
    <message>
        <source>no gaps</source>
        <translation>sin huecos</translation>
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
        <translation>{reason} Tus cambios aún no se han guardado. Siguen en esta ventana, que volverá a intentarlo.</translation>
    </message>
</context>
<context>
    <name>ReviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Investigación</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Leyendo la sesión…</translation>
    </message>
    <message>
        <source>From {start} to {end} ({length})</source>
        <translation>De {start} a {end} ({length})</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Todo el registro</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>calculando…</translation>
    </message>
    <message>
        <source>Report on range…</source>
        <translation>Informe del tramo…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Zoom to range</source>
        <translation>Ampliar tramo</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Stop finding the beats</source>
        <translation>Dejar de detectar latidos</translation>
    </message>
    <message>
        <source>Find the beats anew in {lead}</source>
        <translation>Volver a detectar los latidos en {lead}</translation>
    </message>
    <message>
        <source>Discard all edits…</source>
        <translation>Descartar las ediciones…</translation>
    </message>
    <message>
        <source>Set the start…</source>
        <translation>Fijar el inicio…</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Edits of single beats go, and marks of noise stay. Undo works until you open a session again.</source>
        <translation>Se pierden las ediciones de latidos sueltos y se conservan las marcas de ruido. Puedes deshacerlo hasta que vuelvas a abrir una sesión.</translation>
    </message>
    <message>
        <source>Find the beats anew?</source>
        <translation>¿Volver a detectar los latidos?</translation>
    </message>
    <message>
        <source>Find them</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Discard all edits?</source>
        <translation>¿Descartar todas las ediciones?</translation>
    </message>
    <message>
        <source>The beats go back to what was measured. Undo works until you open a session again.</source>
        <translation>Los latidos vuelven a ser los medidos. Puedes deshacerlo hasta que vuelvas a abrir una sesión.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>RunChart</name>
    <message>
        <source>Form of the run histogram</source>
        <translation>Forma del histograma de rachas</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>The share of all runs that had each length</source>
        <translation>La proporción de rachas de cada longitud</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>As in the paper: bar 1 counts every negative signal, and runs over 15 are dropped</source>
        <translation>Como en el artículo: la barra 1 cuenta cada señal negativa, y se descartan las rachas de más de 15</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Rachas</translation>
    </message>
</context>
<context>
    <name>RunHistogram</name>
    <message>
        <source>Share in %, by length in beats</source>
        <translation>%, por longitud en latidos</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>No runs yet.</source>
        <translation>Aún no hay rachas.</translation>
    </message>
</context>
<context>
    <name>SampleDialog</name>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Start (m:ss)</source>
        <translation>Inicio (m:ss)</translation>
    </message>
    <message>
        <source>Start by the clock (h:mm)</source>
        <translation>Hora de inicio (h:mm)</translation>
    </message>
    <message>
        <source>Length (m:ss)</source>
        <translation>Duración (m:ss)</translation>
    </message>
    <message>
        <source>Change the sample</source>
        <translation>Cambiar la muestra</translation>
    </message>
    <message>
        <source>Add a sample</source>
        <translation>Añadir una muestra</translation>
    </message>
    <message>
        <source>Sample {number}</source>
        <translation>Muestra {number}</translation>
    </message>
    <message>
        <source>Give the sample a name.</source>
        <translation>Ponle un nombre a la muestra.</translation>
    </message>
    <message>
        <source>Another sample or stage has this name; choose a different one.</source>
        <translation>Otra muestra o etapa tiene este nombre; elige otro.</translation>
    </message>
    <message>
        <source>Give the start as time into the recording, such as 2:30 or 1:02:30.</source>
        <translation>Indica el inicio como tiempo de registro, por ejemplo 2:30 o 1:02:30.</translation>
    </message>
    <message>
        <source>Give a length such as 5:00.</source>
        <translation>Indica una duración como 5:00.</translation>
    </message>
    <message>
        <source>The recording ends at {end}; start before that.</source>
        <translation>El registro termina en {end}; empieza antes.</translation>
    </message>
    <message>
        <source>No beat lies in that stretch; move it, or make it longer.</source>
        <translation>No hay latidos en ese tramo; muévelo o alárgalo.</translation>
    </message>
    <message>
        <source>From {start} to {end}.</source>
        <translation>De {start} a {end}.</translation>
    </message>
    <message>
        <source>From {start} to {end}, where the recording ends.</source>
        <translation>De {start} a {end}, donde termina el registro.</translation>
    </message>
    <message>
        <source>Give the time of day, such as 23:30.</source>
        <translation>Indica la hora del día, por ejemplo 23:30.</translation>
    </message>
</context>
<context>
    <name>SampleListDialog</name>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Stages are samples as they were recorded. Undo brings a deleted sample back.</source>
        <translation>Las etapas son muestras tal como se registraron. Deshacer recupera una muestra eliminada.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>from {start}, {length} long</source>
        <translation>desde {start}, dura {length}</translation>
    </message>
    <message>
        <source>stage</source>
        <translation>etapa</translation>
    </message>
</context>
<context>
    <name>SampleTable</name>
    <message>
        <source>The samples&apos; measures</source>
        <translation>Las medidas de las muestras</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>est. {number}</source>
        <translation>est. {number}</translation>
    </message>
    <message>
        <source>Healthy ranges</source>
        <translation>Rangos en personas sanas</translation>
    </message>
    <message>
        <source>not with detrending</source>
        <translation>no al quitar la tendencia</translation>
    </message>
    <message>
        <source>Usual range: {low:.0f} to {high:.0f} {unit}</source>
        <translation>Rango habitual: {low:.0f} a {high:.0f} {unit}</translation>
    </message>
</context>
<context>
    <name>SampleTools</name>
    <message>
        <source>Analysis settings</source>
        <translation>Ajustes del análisis</translation>
    </message>
    <message>
        <source>Samples…</source>
        <translation>Muestras…</translation>
    </message>
    <message>
        <source>+ Add sample</source>
        <translation>+ Muestra</translation>
    </message>
    <message>
        <source>Save the selected range, or type a start and a length (Ctrl+B)</source>
        <translation>Guarda el tramo seleccionado, o escribe un inicio y una duración (Ctrl+B)</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Ajustes…</translation>
    </message>
</context>
<context>
    <name>Scene</name>
    <message>
        <source>Your breath</source>
        <translation>Tu respiración</translation>
    </message>
</context>
<context>
    <name>ScorePanel</name>
    <message>
        <source>heart rate, bpm</source>
        <translation>pulso, lpm</translation>
    </message>
    <message>
        <source>Beats a minute, over the last ten beats.</source>
        <translation>Latidos por minuto, en los últimos diez latidos.</translation>
    </message>
    <message>
        <source>swing per breath, bpm</source>
        <translation>oscilación, lpm</translation>
    </message>
    <message>
        <source>How far your heart rate rises and falls with each breath.</source>
        <translation>Cuánto sube y baja tu frecuencia cardíaca con cada respiración.</translation>
    </message>
    <message>
        <source>Central Index, %</source>
        <translation>Central Index, %</translation>
    </message>
    <message>
        <source>The share of recent beats on which your heart rate kept its direction.</source>
        <translation>La proporción de latidos recientes en que tu frecuencia cardíaca mantuvo su sentido.</translation>
    </message>
    <message>
        <source>time above goal</source>
        <translation>sobre el objetivo</translation>
    </message>
    <message>
        <source>How long the score has been above your goal, wherever the goal stood at the time.</source>
        <translation>Cuánto tiempo ha superado la puntuación tu objetivo de cada momento.</translation>
    </message>
    <message>
        <source>breaths a minute</source>
        <translation>respiraciones/min</translation>
    </message>
    <message>
        <source>Shown once your breathing can be read.</source>
        <translation>Aparece cuando se puede leer tu respiración.</translation>
    </message>
    <message>
        <source>COHERENCE RATIO · LAST 64 SECONDS</source>
        <translation>ÍNDICE DE COHERENCIA · ÚLTIMOS 64 S</translation>
    </message>
    <message>
        <source>The power of the strongest slow wave in your heart rate, over that of all the rest.</source>
        <translation>La potencia de la onda lenta más fuerte de tu frecuencia cardíaca, dividida por la del resto.</translation>
    </message>
    <message>
        <source>SWING PER BREATH</source>
        <translation>OSCILACIÓN POR RESPIRACIÓN</translation>
    </message>
    <message>
        <source>bpm</source>
        <translation>lpm</translation>
    </message>
    <message>
        <source>Waiting for steady beats</source>
        <translation>Esperando latidos estables</translation>
    </message>
    <message>
        <source>Settling in · provisional</source>
        <translation>Empezando · provisional</translation>
    </message>
    <message>
        <source>A little slower</source>
        <translation>Un poco más lento</translation>
    </message>
    <message>
        <source>A little quicker</source>
        <translation>Un poco más rápido</translation>
    </message>
    <message>
        <source>Finding the rhythm</source>
        <translation>Buscando el ritmo</translation>
    </message>
    <message>
        <source>Waves are forming</source>
        <translation>Se forman ondas</translation>
    </message>
    <message>
        <source>Short waves, usual at rest</source>
        <translation>Ondas cortas, típicas en reposo</translation>
    </message>
    <message>
        <source>Longer waves, usual at rest</source>
        <translation>Ondas medias, típicas en reposo</translation>
    </message>
    <message>
        <source>Long, even waves</source>
        <translation>Ondas largas y regulares</translation>
    </message>
    <message>
        <source>Let the breath lead</source>
        <translation>Sigue tu respiración</translation>
    </message>
    <message>
        <source>breaths/min, measured</source>
        <translation>resp./min, medidas</translation>
    </message>
    <message>
        <source>breaths/min, estimated</source>
        <translation>resp./min, estimadas</translation>
    </message>
    <message>
        <source>▼ Your goal, set at {goal}</source>
        <translation>▼ Tu objetivo, fijado en {goal}</translation>
    </message>
    <message>
        <source>▼ Your goal, now {goal}. It moves with you.</source>
        <translation>▼ Tu objetivo: {goal}. Se mueve contigo.</translation>
    </message>
</context>
<context>
    <name>SegmentChart</name>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>This part has no normal intervals.</source>
        <translation>Esta parte no tiene intervalos normales.</translation>
    </message>
</context>
<context>
    <name>SegmentPicker</name>
    <message>
        <source>Session of {side}</source>
        <translation>Sesión de {side}</translation>
    </message>
    <message>
        <source>Part of {side}</source>
        <translation>Parte de {side}</translation>
    </message>
    <message>
        <source>Other people&apos;s sessions</source>
        <translation>Sesiones de otras personas</translation>
    </message>
</context>
<context>
    <name>SendingDialog</name>
    <message>
        <source>The last four weeks</source>
        <translation>Las últimas cuatro semanas</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Since the plan began, on {date}</source>
        <translation>Desde el inicio del plan, el {date}</translation>
    </message>
    <message>
        <source>Sessions in the file</source>
        <translation>Sesiones del archivo</translation>
    </message>
    <message>
        <source>Include my notes and markers</source>
        <translation>Incluir mis notas y marcas</translation>
    </message>
    <message>
        <source>The file holds each session&apos;s time, heartbeats, stages and sensor, and how you felt. It holds no waveform, no demo and nobody else&apos;s session. It is not encrypted.</source>
        <translation>El archivo contiene la hora, los latidos, las etapas y el sensor de cada sesión, y cómo te sentiste. No contiene formas de onda, demos ni sesiones de otras personas. No está cifrado.</translation>
    </message>
    <message>
        <source>It gives your name as {name}.</source>
        <translation>Tu nombre figura como {name}.</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Guardar el archivo…</translation>
    </message>
    <message>
        <source>Sessions for your clinician</source>
        <translation>Sesiones para tu terapeuta</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>You have no session from this time.</source>
        <translation>No tienes sesiones en este período.</translation>
    </message>
</context>
<context>
    <name>SensorChip</name>
    <message>
        <source>No sensor</source>
        <translation>Sin sensor</translation>
    </message>
    <message>
        <source>not a real heart</source>
        <translation>no es un corazón real</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>battery {percent} %</source>
        <translation>batería {percent} %</translation>
    </message>
    <message>
        <source>Breath: {origin}</source>
        <translation>Respiración: {origin}</translation>
    </message>
    <message>
        <source>Choose a sensor (Ctrl+K)</source>
        <translation>Elegir un sensor (Ctrl+K)</translation>
    </message>
    <message>
        <source>breath simulated</source>
        <translation>resp. simulada</translation>
    </message>
    <message>
        <source>no breath yet</source>
        <translation>aún sin resp.</translation>
    </message>
    <message>
        <source>breath measured</source>
        <translation>resp. medida</translation>
    </message>
    <message>
        <source>breath estimated</source>
        <translation>resp. estimada</translation>
    </message>
</context>
<context>
    <name>SensorDialog</name>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demo</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Connect a sensor</source>
        <translation>Conectar un sensor</translation>
    </message>
    <message>
        <source>Check my sensor…</source>
        <translation>Comprobar sensor…</translation>
    </message>
    <message>
        <source>Search for straps</source>
        <translation>Buscar bandas</translation>
    </message>
    <message>
        <source>Start training</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
</context>
<context>
    <name>SensorFinder</name>
    <message>
        <source>Straps in range, and serial ports</source>
        <translation>Bandas cercanas y puertos serie</translation>
    </message>
    <message>
        <source>A board on another serial port…</source>
        <translation>Una placa en otro puerto serie…</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>Also record the ECG (Polar H10)</source>
        <translation>Registrar también el ECG (Polar H10)</translation>
    </message>
    <message>
        <source>Leave its motion sensor off</source>
        <translation>No usar su sensor de movimiento</translation>
    </message>
    <message>
        <source>A Polar H10 feels your breath as chest motion. Leaving that off spares its battery.</source>
        <translation>Un Polar H10 capta tu respiración por el movimiento del pecho. Desactivarlo ahorra batería.</translation>
    </message>
    <message>
        <source>The port, such as COM3 or /dev/rfcomm0</source>
        <translation>El puerto, como COM3 o /dev/rfcomm0</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Puerto serie</translation>
    </message>
    <message>
        <source>Set the board by hand</source>
        <translation>Configurar la placa a mano</translation>
    </message>
    <message>
        <source>Put the strap on with its electrodes moist, or plug the board in.</source>
        <translation>Ponte la banda pectoral con los electrodos húmedos, o conecta la placa.</translation>
    </message>
    <message>
        <source>Choose your board&apos;s port, or search for straps.</source>
        <translation>Elige el puerto de tu placa, o «Buscar bandas».</translation>
    </message>
    <message>
        <source>No strap was found. Moisten it, close other apps that use it, and search again.</source>
        <translation>No se encontró ninguna banda. Humedécela, cierra otras apps que la usen y busca de nuevo.</translation>
    </message>
    <message>
        <source>Choose your strap.</source>
        <translation>Elige tu banda.</translation>
    </message>
    <message>
        <source>Unnamed strap</source>
        <translation>Banda sin nombre</translation>
    </message>
    <message>
        <source>Choose your strap. The search goes on.</source>
        <translation>Elige tu banda. La búsqueda continúa.</translation>
    </message>
    <message>
        <source>While you wear its electrodes, run the computer from its battery.</source>
        <translation>Mientras lleves sus electrodos, usa el equipo con batería, sin enchufarlo.</translation>
    </message>
    <message>
        <source>Heartide listens to the board to learn what it sends.</source>
        <translation>Heartide escucha a la placa para saber qué envía.</translation>
    </message>
</context>
<context>
    <name>SessionDetails</name>
    <message>
        <source>length</source>
        <translation>duración</translation>
    </message>
    <message>
        <source>Of its practice, without pauses and rests; or of the whole, if it has none.</source>
        <translation>De la práctica, sin pausas ni reposos; o de toda la sesión, si no hubo práctica.</translation>
    </message>
    <message>
        <source>Whose session it is</source>
        <translation>De quién es la sesión</translation>
    </message>
    <message>
        <source>Notes, saved as you type</source>
        <translation>Notas; se guardan al escribir</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Kind and date…</source>
        <translation>Tipo y fecha…</translation>
    </message>
    <message>
        <source>Resonance result…</source>
        <translation>Resonancia…</translation>
    </message>
    <message>
        <source>CENTRAL INDEX OVER THE SESSION, IN %</source>
        <translation>CENTRAL INDEX DURANTE LA SESIÓN, EN %</translation>
    </message>
    <message>
        <source>Added {date}</source>
        <translation>Añadida: {date}</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Solo yo</translation>
    </message>
    <message>
        <source>Reading the session…</source>
        <translation>Leyendo la sesión…</translation>
    </message>
    <message>
        <source>{practice} of practice in {whole}.</source>
        <translation>{practice} de práctica en {whole}.</translation>
    </message>
    <message>
        <source>Interrupted: Heartide ended first. The minutes until then count.</source>
        <translation>Interrumpida: Heartide se cerró antes. Los minutos hasta entonces cuentan.</translation>
    </message>
    <message>
        <source>Interrupted: Heartide ended first. The beats until then are here.</source>
        <translation>Interrumpida: Heartide se cerró antes. Aquí están los latidos hasta entonces.</translation>
    </message>
    <message>
        <source>Not sent to the clinic archive.</source>
        <translation>No enviada al repositorio de la clínica.</translation>
    </message>
    <message>
        <source>Waiting to go to the clinic archive.</source>
        <translation>Pendiente de envío al repositorio de la clínica.</translation>
    </message>
    <message>
        <source>Arrived in the clinic archive.</source>
        <translation>Recibida en el repositorio de la clínica.</translation>
    </message>
    <message>
        <source>Refused by the clinic archive.</source>
        <translation>Rechazada por el repositorio de la clínica.</translation>
    </message>
    <message>
        <source>Without a sensor, nothing is measured or scored.</source>
        <translation>Sin sensor no se mide ni se puntúa nada.</translation>
    </message>
    <message>
        <source>This session cannot be read.</source>
        <translation>No se puede leer esta sesión.</translation>
    </message>
</context>
<context>
    <name>SessionList</name>
    <message>
        <source>Search dates, kinds, notes and sources</source>
        <translation>Buscar fechas, tipos, notas y orígenes</translation>
    </message>
    <message>
        <source>Search sessions</source>
        <translation>Buscar sesiones</translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation>Todas las personas</translation>
    </message>
    <message>
        <source>Restore from a backup…</source>
        <translation>Restaurar una copia…</translation>
    </message>
    <message>
        <source>Damaged sessions</source>
        <translation>Sesiones dañadas</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>Delete damaged…</source>
        <translation>Eliminar dañadas…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>Damaged, and not listed: {names}.</source>
        <translation>Con daños, y fuera de la lista: {names}.</translation>
    </message>
    <message>
        <source>The sessions cannot be read</source>
        <translation>No se pueden leer las sesiones</translation>
    </message>
    <message>
        <source>Opening the library…</source>
        <translation>Abriendo la biblioteca…</translation>
    </message>
    <message>
        <source>No sound session is left to list here.</source>
        <translation>No queda ninguna sesión intacta que mostrar.</translation>
    </message>
    <message>
        <source>No session matches. Try fewer words.</source>
        <translation>Ninguna sesión coincide. Prueba con menos palabras.</translation>
    </message>
    <message>
        <source>Every session you train is saved here. You can also drop a file on this window.</source>
        <translation>Aquí se guarda cada sesión que entrenas. También puedes arrastrar un archivo a esta ventana.</translation>
    </message>
    <message>
        <source>No sessions yet</source>
        <translation>Aún no hay sesiones</translation>
    </message>
    <message>
        <source>Sessions: {listed}</source>
        <translation>Sesiones: {listed}</translation>
    </message>
    <message>
        <source>Selected: {chosen} of {listed}</source>
        <translation>Selección: {chosen} de {listed}</translation>
    </message>
    <message>
        <source>The beats and notes are erased for good, from the library and its automatic backups.</source>
        <translation>Los latidos y las notas se borran para siempre de la biblioteca y de sus copias automáticas.</translation>
    </message>
    <message>
        <source>What has reached the clinic archive stays there; what is still waiting is never sent.</source>
        <translation>Lo que ya llegó al repositorio de la clínica se queda allí; lo pendiente no se enviará nunca.</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>Eliminar para siempre</translation>
    </message>
</context>
<context>
    <name>SessionModel</name>
    <message>
        <source>Without a sensor</source>
        <translation>Sin sensor</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Todo listo</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>This takes a few seconds.</source>
        <translation>Tarda unos segundos.</translation>
    </message>
</context>
<context>
    <name>SessionTable</name>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
</context>
<context>
    <name>ShapeChart</name>
    <message>
        <source>Mean = 1</source>
        <translation>Media = 1</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medida</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
</context>
<context>
    <name>ShapeView</name>
    <message>
        <source>Beats far larger than their neighbours, flat or lost, are left out</source>
        <translation>Se excluyen los latidos mucho mayores que sus vecinos, planos o perdidos</translation>
    </message>
    <message>
        <source>Euclidean, between the measured shape and the model&apos;s</source>
        <translation>Euclidiana, entre la forma medida y la del modelo</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>Model signal</source>
        <translation>Señal del modelo</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Shaded: the paper&apos;s bands, from which nothing is concluded.</source>
        <translation>Sombreado: las bandas del artículo, de las que no se concluye nada.</translation>
    </message>
    <message>
        <source>This session has no ECG to lay the model over.</source>
        <translation>Esta sesión no tiene un ECG al que superponer el modelo.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Too few clean beats of ECG here. Select a longer or quieter range.</source>
        <translation>Aquí hay muy pocos latidos limpios de ECG. Selecciona un tramo más largo o más tranquilo.</translation>
    </message>
    <message>
        <source>{share:.1f} % cut as defective</source>
        <translation>{share:.1f} % descartado por defectos</translation>
    </message>
    <message>
        <source>of {frequency:.2f} Hz</source>
        <translation>de {frequency:.2f} Hz</translation>
    </message>
    <message>
        <source>Distance {distance:.1f}</source>
        <translation>Distancia {distance:.1f}</translation>
    </message>
</context>
<context>
    <name>SharedPlace</name>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
</context>
<context>
    <name>SignalChart</name>
    <message>
        <source>Arrows step through the beats, N finds the next flag, and plus and minus zoom.</source>
        <translation>Las flechas recorren los latidos, N va al siguiente excluido, y más y menos ajustan el zoom.</translation>
    </message>
    <message>
        <source>Zoom in to see the signal.</source>
        <translation>Acerca la vista para ver la señal.</translation>
    </message>
</context>
<context>
    <name>SignalPreview</name>
    <message>
        <source>{rate} bpm</source>
        <translation>{rate} lpm</translation>
    </message>
    <message>
        <source>Looking for beats</source>
        <translation>Buscando latidos</translation>
    </message>
    <message>
        <source>Sit still for a few seconds.</source>
        <translation>No te muevas durante unos segundos.</translation>
    </message>
    <message>
        <source>Each heartbeat should have one dot above it. Start when you are ready.</source>
        <translation>Cada latido debe tener un punto encima. Empieza cuando quieras.</translation>
    </message>
</context>
<context>
    <name>SlidingChart</name>
    <message>
        <source>LF, HF (dashed)</source>
        <translation>LF, HF (a trazos)</translation>
    </message>
    <message>
        <source>{name}: {reason}</source>
        <translation>{name}: {reason}</translation>
    </message>
    <message>
        <source>A ring marks a caution; point at it.</source>
        <translation>Un aro indica una advertencia; señálalo.</translation>
    </message>
</context>
<context>
    <name>SmallGuide</name>
    <message>
        <source>Breathing guide</source>
        <translation>Guía de respiración</translation>
    </message>
</context>
<context>
    <name>SmallWindow</name>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Back to the main window</source>
        <translation>Volver a la ventana principal</translation>
    </message>
    <message>
        <source>{time} done. Your summary is in the main window.</source>
        <translation>Hecho: {time}. Tu resumen está en la ventana principal.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation>Quedan {time}</translation>
    </message>
    <message>
        <source>No sensor</source>
        <translation>Sin sensor</translation>
    </message>
    <message>
        <source>Notice ↗</source>
        <translation>Aviso ↗</translation>
    </message>
</context>
<context>
    <name>SoundDialog</name>
    <message>
        <source>Play sound while training</source>
        <translation>Usar sonido al entrenar</translation>
    </message>
    <message>
        <source>For closed eyes. Two notes mark a new stage, three knocks a lost sensor, a chime the end.</source>
        <translation>Para cerrar los ojos. Dos notas marcan una etapa nueva; tres golpes, un sensor perdido; una campana, el final.</translation>
    </message>
    <message>
        <source>Sound of the breath guide</source>
        <translation>Sonido de la guía de respiración</translation>
    </message>
    <message>
        <source>Tone, for headphones</source>
        <translation>Tono, para auriculares</translation>
    </message>
    <message>
        <source>Surf, for laptop speakers</source>
        <translation>Olas, para altavoces</translation>
    </message>
    <message>
        <source>Breath guide</source>
        <translation>Guía de respiración</translation>
    </message>
    <message>
        <source>Rises as you breathe in, falls as you breathe out, pulses while you hold.</source>
        <translation>Sube al inhalar, baja al exhalar y palpita al mantener.</translation>
    </message>
    <message>
        <source>Beat tone</source>
        <translation>Tono del latido</translation>
    </message>
    <message>
        <source>A soft note for each beat that keeps the wave going.</source>
        <translation>Una nota suave por cada latido que sigue la onda.</translation>
    </message>
    <message>
        <source>Background chord</source>
        <translation>Acorde de fondo</translation>
    </message>
    <message>
        <source>Grows fuller as your score rises.</source>
        <translation>Se enriquece cuando sube tu puntuación.</translation>
    </message>
    <message>
        <source>Spoken guidance</source>
        <translation>Guía hablada</translation>
    </message>
    <message>
        <source>The system&apos;s voice reads instructions and hints, and says if the sensor loses you.</source>
        <translation>La voz del sistema lee instrucciones y consejos, y avisa si el sensor pierde tu señal.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>{volume} %</source>
        <translation>{volume} %</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>No working voice was found on this computer, so notes stand in for it.</source>
        <translation>No se encontró una voz que funcione en este equipo, así que se usan notas.</translation>
    </message>
    <message>
        <source>This computer has no voice in this language, so notes stand in.</source>
        <translation>Este equipo no tiene voz en este idioma, así que se usan notas.</translation>
    </message>
</context>
<context>
    <name>SoundModel</name>
    <message>
        <source>This computer lacks a library that sound needs; Heartide&apos;s log names it.</source>
        <translation>A este equipo le falta una biblioteca necesaria para el sonido; el log de Heartide indica cuál.</translation>
    </message>
    <message>
        <source>No speakers or headphones were found. Connect some to hear sound.</source>
        <translation>No se encontraron altavoces ni auriculares. Conecta unos para oír el sonido.</translation>
    </message>
    <message>
        <source>Breathe in as the sound rises, and out as it falls.</source>
        <translation>Inhala cuando el sonido sube y exhala cuando baja.</translation>
    </message>
</context>
<context>
    <name>SourceOpener</name>
    <message>
        <source>Check my sensor</source>
        <translation>Comprobar sensor</translation>
    </message>
    <message>
        <source>Your system may ask you to confirm, and will remember the strap.</source>
        <translation>El sistema puede pedirte confirmación, y recordará la banda.</translation>
    </message>
    <message>
        <source>Pair with this strap?</source>
        <translation>¿Vincular esta banda?</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Vincular</translation>
    </message>
</context>
<context>
    <name>SpectraChart</name>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>No spectrum. {reason}</source>
        <translation>Sin espectro. {reason}</translation>
    </message>
    <message>
        <source>Spectrum, ms²/Hz</source>
        <translation>Espectro, ms²/Hz</translation>
    </message>
</context>
<context>
    <name>Spectrogram</name>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>No window has a spectrum. {reason}</source>
        <translation>Ninguna ventana tiene espectro. {reason}</translation>
    </message>
    <message>
        <source>Frequency, Hz · stronger colour is more power, from {low} to {high} ms²/Hz</source>
        <translation>Frecuencia, Hz · a más color, más potencia, de {low} a {high} ms²/Hz</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>sin medir</translation>
    </message>
    <message>
        <source>Some windows have a caution; Trends marks them.</source>
        <translation>Algunas ventanas tienen advertencia; Tendencias las señala.</translation>
    </message>
</context>
<context>
    <name>SpectrumChart</name>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>No spectrum yet.</source>
        <translation>Aún no hay espectro.</translation>
    </message>
</context>
<context>
    <name>StageForm</name>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Unit of the length</source>
        <translation>Unidad de la duración</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>a minute</source>
        <translation>por minuto</translation>
    </message>
    <message>
        <source>Pace at the end</source>
        <translation>Ritmo al final</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Inhalar</translation>
    </message>
    <message>
        <source>Hold when full</source>
        <translation>Mantener con aire</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Exhalar</translation>
    </message>
    <message>
        <source>Hold when empty</source>
        <translation>Mantener sin aire</translation>
    </message>
    <message>
        <source>Set its share</source>
        <translation>Fijar su parte</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>By turns</source>
        <translation>A ratos</translation>
    </message>
    <message>
        <source>Set the out-breath&apos;s share</source>
        <translation>Fijar la proporción de la exhalación</translation>
    </message>
    <message>
        <source>Fade the guide by turns</source>
        <translation>Ocultar la guía a ratos</translation>
    </message>
    <message>
        <source>Seconds with the guide</source>
        <translation>Segundos con la guía</translation>
    </message>
    <message>
        <source>s on</source>
        <translation>s con</translation>
    </message>
    <message>
        <source>Seconds without the guide</source>
        <translation>Segundos sin la guía</translation>
    </message>
    <message>
        <source>s off</source>
        <translation>s sin</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>La misma</translation>
    </message>
    <message>
        <source>Show the signals and the score</source>
        <translation>Mostrar las señales y la puntuación</translation>
    </message>
    <message>
        <source>Stretch with the session&apos;s length</source>
        <translation>Ajustar a la duración de la sesión</translation>
    </message>
    <message>
        <source>The person&apos;s own pace</source>
        <translation>El ritmo de la persona</translation>
    </message>
    <message>
        <source>A set pace</source>
        <translation>Un ritmo fijo</translation>
    </message>
    <message>
        <source>A set breath, with holds</source>
        <translation>Respiración fija, con pausas</translation>
    </message>
    <message>
        <source>Free breathing, no guide</source>
        <translation>Respiración libre, sin guía</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Glides in</source>
        <translation>Entrada gradual</translation>
    </message>
    <message>
        <source>Slides to</source>
        <translation>Cambia hasta</translation>
    </message>
    <message>
        <source>From the person&apos;s breathing</source>
        <translation>Desde su propia respiración</translation>
    </message>
    <message>
        <source>If it has a guide</source>
        <translation>Si tiene guía</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Does not count</source>
        <translation>No cuenta</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
    </message>
    <message>
        <source>In, hold, out, hold</source>
        <translation>Inh., pausa, exh., pausa</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Out-breath</source>
        <translation>Exhalación</translation>
    </message>
    <message>
        <source>Fading</source>
        <translation>Ocultar guía</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>Instrucción</translation>
    </message>
    <message>
        <source>Instruction without a sensor</source>
        <translation>Instrucción sin sensor</translation>
    </message>
    <message>
        <source>As practice</source>
        <translation>Como práctica</translation>
    </message>
</context>
<context>
    <name>StageTable</name>
    <message>
        <source>BY STAGE</source>
        <translation>POR ETAPA</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Índice, %</translation>
    </message>
    <message>
        <source>Rate, bpm</source>
        <translation>FC, lpm</translation>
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
        <translation>Qué hacer en esta etapa</translation>
    </message>
    <message>
        <source>Breathe gently with the guide.</source>
        <translation>Respira suavemente con la guía.</translation>
    </message>
    <message>
        <source>Breathe as you like.</source>
        <translation>Respira como quieras.</translation>
    </message>
    <message>
        <source>{time} left in this stage</source>
        <translation>Quedan {time} de esta etapa</translation>
    </message>
    <message>
        <source>{time} left</source>
        <translation>Quedan {time}</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
</context>
<context>
    <name>StartButton</name>
    <message>
        <source>Resume</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>StartDialog</name>
    <message>
        <source>As the clock showed it there. A recording of an hour or more is drawn by that clock.</source>
        <translation>Según el reloj del lugar. Un registro de una hora o más se dibuja con esa hora.</translation>
    </message>
    <message>
        <source>When did the recording start?</source>
        <translation>¿Cuándo empezó el registro?</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Fecha y hora</translation>
    </message>
    <message>
        <source>Set the start</source>
        <translation>Fijar el inicio</translation>
    </message>
</context>
<context>
    <name>SummaryPage</name>
    <message>
        <source>time above goal</source>
        <translation>sobre el objetivo</translation>
    </message>
    <message>
        <source>How long the live score was above the goal, while the breathing kept its pace.</source>
        <translation>Cuánto tiempo superó la puntuación el objetivo, mientras la respiración mantuvo su ritmo.</translation>
    </message>
    <message>
        <source>longest streak, beats</source>
        <translation>mejor racha, latidos</translation>
    </message>
    <message>
        <source>The most filled dots in a row.</source>
        <translation>El mayor número de puntos llenos seguidos.</translation>
    </message>
    <message>
        <source>swing per breath, bpm</source>
        <translation>oscilación, lpm</translation>
    </message>
    <message>
        <source>How far the heart rate rose and fell with a breath, on average.</source>
        <translation>Cuánto subió y bajó la frecuencia cardíaca con cada respiración, en promedio.</translation>
    </message>
    <message>
        <source>CENTRAL INDEX OVER THE SESSION, IN % · 50 IS TYPICAL AT REST</source>
        <translation>CENTRAL INDEX EN LA SESIÓN, EN % · 50 ES LO TÍPICO EN REPOSO</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>How do you feel now?</source>
        <translation>¿Cómo te sientes ahora?</translation>
    </message>
    <message>
        <source>Saved · add a note</source>
        <translation>Guardada · añadir nota</translation>
    </message>
    <message>
        <source>Replay finished</source>
        <translation>Reproducción terminada</translation>
    </message>
    <message>
        <source>Session finished</source>
        <translation>Sesión terminada</translation>
    </message>
    <message>
        <source>A short while</source>
        <translation>Un rato breve</translation>
    </message>
    <message>
        <source>Reactivity and recovery follow once the session is saved.</source>
        <translation>La reactividad y la recuperación aparecen al guardarse la sesión.</translation>
    </message>
    <message>
        <source>{time} with a simulated heart. These are not your numbers.</source>
        <translation>{time} con un corazón simulado. Estos no son tus datos.</translation>
    </message>
    <message>
        <source>{time} of a replayed recording.</source>
        <translation>{time} de un registro reproducido.</translation>
    </message>
    <message>
        <source>{time} without a sensor, so nothing was measured.</source>
        <translation>{time} sin sensor, así que no se midió nada.</translation>
    </message>
    <message>
        <source>{time} recorded.</source>
        <translation>{time} de registro.</translation>
    </message>
    <message>
        <source>{time} of practice, in a session of {whole}.</source>
        <translation>{time} de práctica, en una sesión de {whole}.</translation>
    </message>
    <message>
        <source>{time} of practice.</source>
        <translation>{time} de práctica.</translation>
    </message>
    <message>
        <source>There were too few steady beats for a score.</source>
        <translation>Hubo muy pocos latidos estables para puntuar.</translation>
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
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Overruled</source>
        <translation>Reclasificado</translation>
    </message>
    <message>
        <source>This session has no beats.</source>
        <translation>Esta sesión no tiene latidos.</translation>
    </message>
    <message>
        <source>Arrows step through the beats, and with Shift select a range. N finds the next flag, plus and minus zoom, and Escape selects everything.</source>
        <translation>Las flechas recorren los latidos y, con Mayús, seleccionan un tramo. N va al siguiente excluido, más y menos ajustan el zoom, y Esc lo selecciona todo.</translation>
    </message>
</context>
<context>
    <name>TaskPanel</name>
    <message>
        <source>Key {n}</source>
        <translation>Tecla {n}</translation>
    </message>
    <message>
        <source>Answer {number}</source>
        <translation>Respuesta {number}</translation>
    </message>
    <message>
        <source>Nobody gets them all, and there is no score.</source>
        <translation>Nadie las acierta todas, y no hay puntuación.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>It begins in a moment</source>
        <translation>Empieza enseguida</translation>
    </message>
    <message>
        <source>Go back to colours (C)</source>
        <translation>Volver a los colores (C)</translation>
    </message>
    <message>
        <source>Colours hard to tell apart? Count digits instead (C)</source>
        <translation>¿Cuesta distinguir los colores? Cuenta dígitos (C)</translation>
    </message>
    <message>
        <source>Choose the result, by its key or with a click.</source>
        <translation>Elige el resultado, con su tecla o con un clic.</translation>
    </message>
    <message>
        <source>Choose how many digits there are, whatever they say.</source>
        <translation>Elige cuántos dígitos hay, sean cuales sean.</translation>
    </message>
    <message>
        <source>Choose the colour of the letters, whatever the word says.</source>
        <translation>Elige el color de las letras, diga lo que diga la palabra.</translation>
    </message>
</context>
<context>
    <name>TasksPanel</name>
    <message>
        <source>Measuring the stages…</source>
        <translation>Midiendo las etapas…</translation>
    </message>
</context>
<context>
    <name>TodayScreen</name>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Back to the session</source>
        <translation>Volver a la sesión</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Start without a sensor</source>
        <translation>Empezar sin sensor</translation>
    </message>
    <message>
        <source>At this length you try the paces. Measuring which suits you takes {minutes} min.</source>
        <translation>Con esta duración pruebas los ritmos. Medir cuál te conviene lleva {minutes} min.</translation>
    </message>
    <message>
        <source>Your sensor connects by itself once it is on. The minutes count either way.</source>
        <translation>Tu sensor se conecta solo al ponértelo. Los minutos cuentan de todos modos.</translation>
    </message>
    <message>
        <source>The minutes count without a sensor. To see your heart too, connect one (Ctrl+K).</source>
        <translation>Los minutos cuentan sin sensor. Para ver también tu corazón, conecta uno (Ctrl+K).</translation>
    </message>
</context>
<context>
    <name>TrainScreen</name>
    <message>
        <source>The sensor is not connected, so the test cannot go on.</source>
        <translation>El sensor no está conectado, así que la prueba no puede continuar.</translation>
    </message>
</context>
<context>
    <name>TraineeView</name>
    <message>
        <source>Heartide: trainee&apos;s view</source>
        <translation>Heartide: vista de cliente</translation>
    </message>
    <message>
        <source>Make yourself comfortable.</source>
        <translation>Busca una postura cómoda.</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Orb</source>
        <translation>&amp;Esfera</translation>
    </message>
    <message>
        <source>&amp;Tide</source>
        <translation>&amp;Marea</translation>
    </message>
    <message>
        <source>&amp;Portrait</source>
        <translation>&amp;Retrato</translation>
    </message>
    <message>
        <source>Portraits at the paper&apos;s fi&amp;xed lags</source>
        <translation>Retratos con los retardos &amp;fijos del artículo</translation>
    </message>
    <message>
        <source>&amp;Reduced motion</source>
        <translation>Movimiento re&amp;ducido</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Tema claro</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Pantalla completa</translation>
    </message>
    <message>
        <source>Trainee&apos;s &amp;view</source>
        <translation>&amp;Vista de cliente</translation>
    </message>
    <message>
        <source>&amp;Small window</source>
        <translation>Ventana pe&amp;queña</translation>
    </message>
    <message>
        <source>Re&amp;minder and tray…</source>
        <translation>Recordatorio y &amp;bandeja…</translation>
    </message>
    <message>
        <source>Fill this screen</source>
        <translation>Llenar esta pantalla</translation>
    </message>
    <message>
        <source>On the screen {name}</source>
        <translation>En la pantalla {name}</translation>
    </message>
    <message>
        <source>In a window of its own</source>
        <translation>En su propia ventana</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Cerrarla</translation>
    </message>
    <message>
        <source>Follow my &amp;breath</source>
        <translation>&amp;Seguir mi respiración</translation>
    </message>
    <message>
        <source>Follow my &amp;breath (needs a breath sensor)</source>
        <translation>&amp;Seguir mi respiración (requiere sensor respiratorio)</translation>
    </message>
</context>
<context>
    <name>WakeLock</name>
    <message>
        <source>A training session is running</source>
        <translation>Hay una sesión de entrenamiento en curso</translation>
    </message>
</context>
<context>
    <name>WaveformCard</name>
    <message>
        <source>at {time}</source>
        <translation>en {time}</translation>
    </message>
</context>
<context>
    <name>WaveformChart</name>
    <message>
        <source>Only the last {minutes} min of the waveform are shown here.</source>
        <translation>Aquí solo se muestran los últimos {minutes} min de la señal.</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Sin señal</translation>
    </message>
</context>
<context>
    <name>WaveformView</name>
    <message>
        <source>No signal</source>
        <translation>Sin señal</translation>
    </message>
    <message>
        <source>Waiting for the signal…</source>
        <translation>Esperando la señal…</translation>
    </message>
</context>
<context>
    <name>WeekCard</name>
    <message>
        <source>This week</source>
        <translation>Esta semana</translation>
    </message>
    <message>
        <source>Minutes of practice this week</source>
        <translation>Minutos de práctica de esta semana</translation>
    </message>
    <message>
        <source>{minutes} min a week</source>
        <translation>{minutes} min por semana</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>Sin meta</translation>
    </message>
    <message>
        <source>Set a target</source>
        <translation>Fijar una meta</translation>
    </message>
    <message>
        <source>of {minutes} min</source>
        <translation>de {minutes} min</translation>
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
        <translation>Unos minutos, cuando te venga bien, abren la semana.</translation>
    </message>
    <message>
        <source>You have reached your target.</source>
        <translation>Has alcanzado tu meta.</translation>
    </message>
    <message>
        <source>Every minute counts.</source>
        <translation>Cada minuto cuenta.</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Connect a sensor</source>
        <translation>Conectar un sensor</translation>
    </message>
    <message>
        <source>Start without a sensor</source>
        <translation>Empezar sin sensor</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demo</translation>
    </message>
    <message>
        <source>An example of the breathing guide</source>
        <translation>Un ejemplo de la guía de respiración</translation>
    </message>
    <message>
        <source>Breathe in</source>
        <translation>Inhala</translation>
    </message>
    <message>
        <source>Breathe with your heart</source>
        <translation>Respira con tu corazón</translation>
    </message>
    <message>
        <source>Your data stays on this computer unless you send it.</source>
        <translation>Tus datos se quedan en este equipo, salvo que los envíes.</translation>
    </message>
    <message>
        <source>Next: “{title}”.</source>
        <translation>Lo siguiente: «{title}».</translation>
    </message>
    <message>
        <source>A four-week course begins with “{title}”.</source>
        <translation>Un curso de cuatro semanas empieza con «{title}».</translation>
    </message>
</context>
<context>
    <name>_Headings</name>
    <message>
        <source>Healthy ranges</source>
        <translation>Rangos en personas sanas</translation>
    </message>
    <message>
        <source>Percentile, age {age}</source>
        <translation>Percentil, {age} años</translation>
    </message>
</context>
<context>
    <name>_Plate</name>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
</context>
<context>
    <name>_PortraitCanvas</name>
    <message>
        <source>Appears after ten beats</source>
        <translation>Aparece tras diez latidos</translation>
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
        <translation>Fecha</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>En casa</translation>
    </message>
    <message>
        <source>Visit {number}</source>
        <translation>Visita {number}</translation>
    </message>
    <message>
        <source>Further part</source>
        <translation>Continuación</translation>
    </message>
    <message>
        <source>Index {value} %</source>
        <translation>Índice {value} %</translation>
    </message>
    <message>
        <source>RMSSD {value} ms</source>
        <translation>RMSSD {value} ms</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation>Sin puntuar</translation>
    </message>
</context>
<context>
    <name>_SessionTableModel</name>
    <message>
        <source>Waiting</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Just me</source>
        <translation>Solo yo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Index, %</source>
        <translation>Índice, %</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Repositorio</translation>
    </message>
    <message>
        <source>Kind, source and notes</source>
        <translation>Tipo, origen y notas</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>No enviada</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>En casa</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Interrumpida</translation>
    </message>
</context>
</TS>
