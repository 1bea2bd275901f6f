# A helium cooler for a laboratory freezer, on two cranks. It describes no real machine: every value
# is assumed, and it is NOT VALIDATED against any measurement.
format: 1
name: Freezer cooler
model: network
duty: cooler
gas: helium
operating:
  hot: 35 °C                    # where the heat is rejected, through the cooler section
  cold: -80 °C                  # where it is lifted, through the heater section
  speed: 1500 rpm
  mean-pressure: 2 MPa
  cooling-load: 150 W
drive:
  type: slider-crank
  layout: alpha
  phase: 110 deg
  expansion: {bore: 36 mm, crank-radius: 10 mm, rod-length: 60 mm, clearance: 2 cm3}
  compression: {bore: 42 mm, crank-radius: 10 mm, rod-length: 60 mm, clearance: 3 cm3}
heater: {type: slots, count: 100, width: 0.4 mm, height: 3 mm, length: 35 mm}
regenerator: {type: screens, diameter: 32 mm, length: 40 mm, wire-diameter: 40 um, porosity: 70 %}
cooler: {type: slots, count: 140, width: 0.4 mm, height: 3 mm, length: 40 mm}
displacer: {gap: 0.2 mm, length: 50 mm}
walls: {conductance: 0.03 W/K, room-conductance: 0.03 W/K}
# With no mechanism section there is no friction, so input-power is the work done on the gas.
