; Minuet in G, by Christian Petzold (about 1725), arranged for kimlab.
; Change it, and press F5.
;
; A note is its letter, # or b, its octave, and its length: F#4/8 is an
; eighth, and /4. a dotted quarter. An octave or a length holds until
; the next. R is a rest, ~ a tie, and | ends a bar.

.include "tune.inc"
tune
tempo 132
time 3, 4
sounds HARP, SPINET, HARP, SPINET

soprano "D5/4 G4/8 A B C5 | D/4 G4 G | E5 C/8 D E F# | G/4 G4 G |"
alto    "G4/4 D D         | G D D    | G/2.          | B/4 D D  |"
tenor   "B3/2 G/4         | G/2 B/4  | E4 C E        | D B3 G   |"
bass    "G2/2 A/4         | B/2.     | C3            | B2       |"

soprano "C5/4 D/8 C B4 A | B/4 C5/8 B4 A G |"
alto    "E4/2 F#/4       | G D D           |"
tenor   "C4/2 A3/4       | B/2 B/4         |"
bass    "A2/2.           | G               |"

soprano "F#/4 G/8 A B G | A/2.          |"
alto    "D/2 D/4        | F#/2.         |"
tenor   "A G B          | D4 A3 D4      |"
bass    "D3/4 B2 G      | D3 D/8 C B2 A |"

soprano "D5/4 G4/8 A B C5 | D/4 G4 G | E5 C/8 D E F# | G/4 G4 G |"
alto    "G4/4 D D         | G D D    | G/2.          | B/4 D D  |"
tenor   "G3/2 F#/4        | B/2 B/4  | E4 C E        | D B3 B   |"
bass    "B2/2 A/4         | G B G    | C3/2.         | B2/4 G B |"

soprano "C5/4 D/8 C B4 A | B/4 C5/8 B4 A G | A/4 B/8 A G F# | G/2.  |"
alto    "E4/2 D/4        | D/2 D/4         | E D C          | B3/2. |"
tenor   "C4/2 A3/4       | G/2 G/4         | C4 B3 A        | D/2.  |"
bass    "A2/2 F#/4       | G/2 B/4         | C3 D D2        | G/2.  |"
repeat

soprano "B5/4 G/8 A B G | A/4 D/8 E F# D |"
alto    "G4/2 B/4       | A/2.           |"
tenor   "D4/2.          | D/2 A3/4       |"
bass    "G3/2.          | F#             |"

soprano "G/4 E/8 F# G D | C#/4 B4/8 C#5 A4/4 |"
alto    "G/2 G/4        | E/2 E/4            |"
tenor   "B/2 B/4        | A/2 C#4/4          |"
bass    "E/4 G E        | A2/2.~             |"

soprano "A4/8 B C#5 D E F# | G/4 F# E  | F# A4 C#5 | D/2.   |"
alto    "E4/2 G/4          | B A G     | F# E G    | F#/2.  |"
tenor   "C#4/2 A3/4        | D4 D C#   | D C# E    | A3/2.  |"
bass    "A2/2.             | B/4 D3 A2 | D3 A2 A   | D3 D C |"

soprano "D5/4 G4/8 F# G/4 | E5 G4/8 F# G/4 | D5 C B4  | A/8 G F# G A/4 |"
alto    "G4/4 D D         | G E E          | A F# G   | F#/2 F#/4      |"
tenor   "G3/4 B B         | G C4 G3        | D4/2 D/4 | D/2 C/4        |"
bass    "B2/4 D3 B2       | C3 E C         | F# A G   | D/2.           |"

soprano "D4/8 E F# G A B | C5/4 B4 A | B/8 D5 G4/4 F# | G/2.  |"
alto    "A3/4 D4 F#      | G G F#    | G D C          | B3/2. |"
tenor   "F#3/4 A D4      | C D C     | B3 B A         | D/2.  |"
bass    "D3/2.           | E/4 G D   | G2 D3 D2       | G/2.  |"
repeat
fine
