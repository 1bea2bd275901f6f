# Raphael, the University of Alberta's pressurised low-temperature gamma engine, heated by oil.
# "Published" values are from the working notes of Speer, Lottmann, Middleton, Eghbali and Nobes, in
# the history of dsnobes/MSPM. Nothing here is fitted.
format: 1
name: Raphael
model: network
gas: air                        # published
operating:                      # published: run A22
  hot: 150 °C                   # the oil bath
  cold: 5 °C                    # the glycol bath
  speed: 111 rpm
  mean-pressure: 293.79 kPa
drive:                          # published, but for the clearances
  type: slider-crank
  layout: gamma
  phase: 90 deg
  displacer-rod: 12 mm
  expansion:
    bore: 200 mm
    crank-radius: 37.5 mm
    rod-length: 130 mm
    clearance: 146.8 cm3        # derived: 58.6 cm3, and the displacer's gap
  compression: {clearance: 58.6 cm3}    # derived
  power:
    bore: 85.73 mm
    crank-radius: 37.5 mm
    rod-length: 146 mm
    clearance: 4.9 cm3          # derived: the published 170.6 cm3 less the pipe
heater:                         # published
  type: slots
  count: 289
  width: 1 mm
  height: 20 mm
  length: 96 mm
  fin:
    thickness: 1.46 mm
    conductivity: 167 W/(m K)   # assumed for the published aluminium 6061
regenerator:
  type: random-fibre            # assumed to hold for a loose polyester fill
  diameter: 247 mm              # published
  inner-diameter: 207 mm        # published
  length: 25.4 mm               # published
  wire-diameter: 100 um         # published
  porosity: 96 %                # published
  solid:                        # assumed: polyester
    density: 1380 kg/m3
    specific-heat: 1200 J/(kg K)
    conductivity: 0.2 W/(m K)
cooler:                         # as the heater
  type: slots
  count: 289
  width: 1 mm
  height: 20 mm
  length: 96 mm
  fin: {thickness: 1.46 mm, conductivity: 167 W/(m K)}
  coolant-conductance: 38.46 W/K        # derived from the published 0.026 K/W
ducts:
  - at: power-pipe
    type: tubes
    count: 1                    # published
    diameter: 25.4 mm           # published
    length: 327 mm              # published
    minor-loss: 1.5             # assumed
displacer: {gap: 1 mm, length: 140.4 mm, open: true}   # published sizes; assumed to have no seal
crankcase: {volume: 7312 cm3}   # published
walls:
  source-conductance: 14.73 W/K # derived from the published 0.0679 K/W
  conductance: 0.34 W/K         # derived from the sizes of the plastic rings and tie rods
  room-conductance: 0.9 W/K     # derived from the 91 W that the MSPM program predicts
  room-temperature: 295 K       # assumed
