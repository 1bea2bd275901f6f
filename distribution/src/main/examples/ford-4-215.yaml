# The Ford-Philips 4-215: a car engine with four double-acting pistons on a swash plate.
# "Published" values are from the input file of I. Urieli's SEA program, which gives totals; here
# they are divided among the four cycles. No measurements come with it, so it is not validated.
format: 1
name: Ford-Philips 4-215
model: network
gas: hydrogen                   # published
cylinders: 4                    # published
operating:                      # published
  hot: 1023 K
  cold: 337 K
  speed: 3300 rpm
  mean-pressure: 15 MPa
drive:
  type: double-acting
  bore: 73 mm                   # assumed: with this crank it sweeps the published 217.6 cm3
  crank-radius: 26 mm           # assumed
  expansion: {clearance: 53.55 cm3}     # published
  compression: {clearance: 53.55 cm3}   # published
heater: {type: tubes, count: 22, diameter: 4 mm, length: 462 mm}       # published
regenerator:                    # published
  type: screens
  count: 2
  diameter: 73 mm
  length: 34 mm
  wire-diameter: 36 um
  porosity: 62 %
cooler: {type: tubes, count: 742, diameter: 0.9 mm, length: 87 mm}     # published
walls: {conductance: 1.8 W/K}   # derived: two housings of 83 mm by 73 mm, at 25 W/(m K)
mechanism:
  friction-pressure: {constant: 2 bar}  # assumed
