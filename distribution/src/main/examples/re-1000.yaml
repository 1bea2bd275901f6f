# Sunpower's RE-1000: a 1 kW free-piston engine with a dashpot load, tested at NASA Lewis.
# "Published" values are from Majidniya and others (2019), table 2, as a Modelica model transcribes
# it. Nothing here is fitted. That source's own run gives 30 Hz, amplitudes of 11.45 mm (piston)
# and 12.33 mm (displacer), and a lead of 42.5 deg; those are not measurements, and these
# volumes cannot be the real engine's. re-1000-measured.csv has a run of NASA's, which they miss widely.
format: 1
name: RE-1000
model: fpse
gas: helium                     # published
operating:                      # published
  hot: 814.3 K
  cold: 322.8 K
  mean-pressure: 7.1 MPa
drive:
  type: free-piston
  displacer:
    mass: 0.426 kg              # published
    bore: 56.7 mm               # published
    rod: 16.63 mm               # published
    gas-spring: 37.97 cm3       # published
    travel: 18 mm               # assumed: just inside the published clearances
  piston:
    mass: 6.2 kg                # published
    bore: 57.18 mm              # published
    travel: 18 mm               # assumed
  expansion: {volume: 46.99 cm3}     # derived from a mean clearance of 18.61 mm
  compression: {volume: 46.99 cm3}   # derived from a mean clearance of 18.3 mm
  back: {volume: 2615 cm3}      # published
  load: {damping: 580 N s/m}    # published
heater:
  type: tubes
  count: 34                     # derived from a flow area of 1.4898 cm2
  diameter: 2.362 mm            # published
  length: 183.4 mm              # published
regenerator:
  type: fibre                   # assumed: the source gives only wire and porosity
  frontal-area: 11.522 cm2      # derived from a flow area of 8.745 cm2
  length: 64.4 mm               # published
  wire-diameter: 88.9 um        # published
  porosity: 75.9 %              # published
  volume: 56.37 cm3             # published
cooler:
  type: slots
  count: 135                    # assumed: these slots have the published flow area to 1.5 %.
  width: 0.508 mm               # The source's wetted area, 115 cm2, is an eighth of theirs,
  height: 3.76 mm               # and is not used.
  length: 79.2 mm               # published
