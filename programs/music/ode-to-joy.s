; Ode to Joy, by Ludwig van Beethoven (1824), arranged for kimlab.
; Change it, and press F5.
;
; A note is its letter, # or b, its octave, and its length: F#4/8 is an
; eighth, and /4. a dotted quarter. An octave or a length holds until
; the next. R is a rest, ~ a tie, and | ends a bar.

.include "tune.inc"
tune
tempo 116
time 4, 4
sounds ORGAN, ORGAN, REED, REED

soprano "F#4/4 F# G A | A G F# E  | D D E F#   | F#/4. E/8 E/2  |"
alto    "D4/4 D D D   | D E D C#  | A3 B C#4 D | D/4. C#/8 C#/2 |"
tenor   "A3/4 A G F#  | A B A A   | F# F# A A  | A/2 A          |"
bass    "D3/4 D B2 D3 | F#2 G A A | D3 B2 A D3 | A2/2 A         |"

soprano "F#4/4 F# G A | A G F# E   | D D E F#   | E/4. D/8 D/2   |"
alto    "D4/4 D D C   | B3 B D4 C# | B3 B B D4  | C#/4. A3/8 A/2 |"
tenor   "A3/4 A G F#  | G G A G    | F# F# G F# | G/4. F#/8 F#/2 |"
bass    "D3/4 D B2 D3 | G2 E A A   | B B G A    | A/2 D3         |"

mark
soprano "E4/4 E F# D   | E F#/8 G F#/4 D  |"
alto    "C#4/4 C# D A3 | C#4 D/8 E D/4 A3 |"
tenor   "A3/2 A/4 F#   | A/2 A/4 F#       |"
bass    "A2/2 D3       | A2 D3            |"

soprano "E F#/8 G F#/4 E | D E A3 F#4~ |"
alto    "C#4/2 C#/4 C#   | B3 B A D4~  |"
tenor   "A/2 A#/4 F#     | F# G# E A~  |"
bass    "A2 F#/4 A#      | B E3 C# D~  |"

soprano "F#4/4 F# G A | A G F# E   | D D E F#   | E/4. D/8 D/2   |"
alto    "D4/4 D D C   | B3 B D4 C# | B3 B B D4  | C#/4. A3/8 A/2 |"
tenor   "A3/4 A G F#  | G G A G    | F# F# G F# | G/4. F#/8 F#/2 |"
bass    "D3/4 D B2 D3 | G2 E A A   | B B G A    | A/2 D3         |"
repeat

; Once more, an octave higher, over a walking bass.
soprano "F#5/4 F# G A         | A G F# E        |"
alto    "A4/2 B/4 A           | A B A G         |"
tenor   "D4/2 D               | D/2. C#/4       |"
bass    "D3/8 E F# D G E F# D | F# D E G A/4 A2 |"

soprano "D D E F#              | F#/4. E/8 E/2     |"
alto    "F#/2 A                | A/1               |"
tenor   "D/2 C#/4 D            | D/2 C#            |"
bass    "B/8 C#3 D B2 A G F# D | A/4 E3 A/8 G F# E |"

soprano "F#5/4 F# G A         | A G F# E         | D D E F#           |"
alto    "A4/2 B/4 C5          | B4 B A G         | F#/2 B/4 A         |"
tenor   "D4/2 D               | D/2. C#/4        | D/2 B3/4 D4        |"
bass    "D3/8 E F# D G E F# D | G F# E G A/4 A#2 | B/8 C#3 D B2 G/4 A |"

tempo 92
soprano "E5/2. D/4      | D/1  |"
alto    "G4/2. F#/4     | F#/1 |"
tenor   "D4/4 B3 C#4 A3 | A/1  |"
bass    "A2/2. D3/4     | D2/1 |"
fine
