# A check: for sides of 1 to 4, Shah and London give f Re = 72.9 and Nu = 4.44.
format: 1
type: slots
width: 1 mm
height: 4 mm
reynolds: [200, 2000]
