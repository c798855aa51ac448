; Greensleeves, an English tune of the 16th century, arranged for kimlab.
; Change it, and press F5.
;
; A note is its letter, # or b, its octave, and its length: F#4/8 is an
; eighth, and /4. a dotted quarter. An octave or a length holds until
; the next. R is a rest, ~ a tie, and | ends a bar.

.include "tune.inc"
tune
tempo 76
time 6, 8
sounds FLUTE, ORGAN, HARP, HARP

soprano "A4/8 |"
alto    "R/8  |"
tenor   "R/8  |"
bass    "R/8  |"

soprano "C5/4 D/8 E/8. F/16 E/8 | D/4 B4/8 G/8. A/16 B/8 |"
alto    "E4/4. E                | G D                    |"
tenor   "A3/8 C4 A3 G C4 G3     | B D4 B3 G B G          |"
bass    "A2/4. C3               | G2 B                   |"

soprano "C5/4 A4/8 A/8. G#/16 A/8 | B/4 G#/8 E/4 A/8 |"
alto    "E D                      | E B3/4 C4/8      |"
tenor   "A C4 A3 F A F            | G# B G# E G# E   |"
bass    "A F                      | E E3/4 A2/8      |"

soprano "C5/4 D/8 E/8. F/16 E/8 | D/4 B4/8 G/8. A/16 B/8 |"
alto    "E4/4. E                | G D                    |"
tenor   "A3/8 C4 A3 G C4 G3     | B D4 B3 G B G          |"
bass    "A2/4. C3               | G2 B                   |"

soprano "C5/8. B4/16 A/8 G#/8. F#/16 G#/8 | A/4. A        |"
alto    "E E/4 D/8                        | C/4. E        |"
tenor   "A C4 A3 B G# B                   | A E A C4 B3 A |"
bass    "A E                              | A A/4 B/8     |"

mark
soprano "G5/4. G/8. F#/16 E/8 | D/4 B4/8 G/8. A/16 B/8 |"
alto    "E4/4. C5/4 G4/8      | B/4 G/8 D/4.           |"
tenor   "G3/8 C4 G3 E4 C G3   | B D4 B3 G B G          |"
bass    "C3/4. C              | G2 B                   |"

soprano "C5/4 A4/8 A/8. G#/16 A/8 | B/4 G#/8 E/4.   |"
alto    "E D                      | E B3            |"
tenor   "A C4 A3 F A F            | G# B G# E F# G# |"
bass    "A F                      | E E3/4 D/8      |"

soprano "G5/4. G/8. F#/16 E/8 | D/4 B4/8 G/8. A/16 B/8 |"
alto    "E4/4. C5/4 G4/8      | B/4 G/8 D/4.           |"
tenor   "G3/8 C4 G3 E4 C G3   | B D4 B3 G B G          |"
bass    "C3/4. C              | G2 B                   |"

soprano "C5/8. B4/16 A/8 G#/8. F#/16 G#/8 |"
alto    "E E/4 D/8                        |"
tenor   "A C4 A3 B G# B                   |"
bass    "A E                              |"

soprano "A4/2.            |"
alto    "C4/4. E          |"
tenor   "A3/8 E A C4 B3 A |"
bass    "A2/2.            |"
repeat

tempo 60
soprano "C5/8. B4/16 A/8 G#/8. F#/16 G#/8 | A/2.  |"
alto    "F4/4. E/4 D/8                    | C#/2. |"
tenor   "A3/8 D4 A3 B G# B                | E/2.  |"
bass    "D3/4. E2                         | A/2.  |"
fine
