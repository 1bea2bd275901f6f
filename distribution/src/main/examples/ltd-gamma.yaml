# The small low-temperature gamma engine of S. Mohammed Wazed's thesis. Its two end plates are its
# heater and cooler, and the gap around the displacer is its only regenerator.
format: 1
name: Low-temperature gamma engine
model: nodal
gas: air                        # published
operating:                      # published: run E24
  hot: 352 K
  cold: 310.5 K
  speed: 123.6 rpm
  mean-pressure: 1 atm
drive:
  type: sinusoidal              # assumed
  layout: gamma                 # published
  phase: 90 deg                 # published
  # The volumes are published; the bores are derived from them and a crank of 4 mm.
  expansion: {swept: 50.9 cm3, clearance: 12.7 cm3, bore: 90 mm}
  compression: {clearance: 6.36 cm3}
  power: {swept: 1.544 cm3, clearance: 0.546 cm3, bore: 15.7 mm}
heater: {type: volume, volume: 0 cm3}
regenerator:
  type: annulus
  diameter: 90 mm               # derived
  gap: 3 mm                     # derived from the published displacer of 84 mm
  length: 9 mm                  # derived from the volume
  volume: 7.38 cm3              # published
  active-walls: outer           # assumed: the foam displacer stores no heat
  wall-thickness: 2 mm          # assumed
  solid:                        # assumed: acrylic
    density: 1190 kg/m3
    specific-heat: 1470 J/(kg K)
    conductivity: 0.19 W/(m K)
cooler: {type: volume, volume: 0 cm3}
displacer:
  solid:                        # assumed: polystyrene foam
    density: 20 kg/m3
    specific-heat: 1300 J/(kg K)
    conductivity: 0.033 W/(m K)
