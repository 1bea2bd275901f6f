# General Motors' GPU-3 with its ducts, plenums, gaps and walls in their places, and no leak.
# "Published" values are from UW-SEL/SETT, or from hustquick/SEA after Martini (1983). "Assumed"
# ones are recalled from NASA's reports (Martini, CR-168088; Thieme, TM-79103) and unconfirmed, or
# are guesses. The assumed volumes add up to the published 193.2 cm3, which does not prove the split.
format: 1
name: GPU-3, in detail
model: network
gas: helium                     # published
operating:                      # published: the test of highest power
  hot: 922 K                    # assumed to be the heater's wall; it may be its gas
  cold: 288 K                   # assumed to be the cooling water at its inlet
  speed: 2500 rpm
  mean-pressure: 4.14 MPa
drive:
  type: rhombic                 # published
  bore: 69.9 mm                 # assumed: these three give the published swept volumes to 0.1 %
  crank-radius: 13.8 mm         # assumed
  eccentricity: 20.8 mm         # assumed
  rod-length: 46.02 mm          # published
  displacer-rod: 9.53 mm        # published
  expansion: {clearance: 10.75 cm3}     # assumed: 7.41 cm3, and 3.34 cm3 around the displacer
  compression: {clearance: 10.93 cm3}   # assumed: 3.64 cm3, and 7.29 cm3 around the piston
heater:
  type: tubes                   # published
  count: 40                     # published
  diameter: 3.02 mm             # published
  length: 245.3 mm              # published
  active-length: 155.4 mm       # published
  inactive: {cold-end: 46.4 mm} # derived from an assumed 13.29 cm3
  volume: 74.91 cm3             # assumed
  minor-loss: 4.5               # assumed, by SETT
  roughness: 10 um              # assumed, by SETT
regenerator:
  type: screens                 # published
  count: 8                      # published
  diameter: 22.6 mm             # published
  length: 22.6 mm               # published
  wire-diameter: 40 um          # published
  porosity: 69.7 %              # derived from the matrix's published 50.55 cm3
  volume: 53.4 cm3              # assumed: with the retaining discs
cooler:
  type: tubes                   # published
  count: 312                    # published
  diameter: 1.08 mm             # published
  length: 46.1 mm               # published
  active-length: 35.5 mm        # published
  coolant-conductance: 220 W/K  # derived, as in gpu-3
ducts:                          # every volume, area and length here is assumed
  - name: cold ducts
    at: compression-cooler
    type: tubes
    count: 8
    diameter: 5.97 mm           # derived from SETT's flow area
    length: 15.9 mm
    minor-loss: 2.5             # assumed, by SETT
  - {name: cooler caps, at: compression-cooler, type: volume, volume: 6.69 cm3, wetted-area: 64 cm2}
  - {name: cold plenum, at: cooler-regenerator, type: volume, volume: 4.77 cm3, wetted-area: 32 cm2}
  - {name: hot plenum, at: regenerator-heater, type: volume, volume: 7.36 cm3, wetted-area: 32 cm2}
  - {name: header, at: heater-middle, type: volume, volume: 7.67 cm3, wetted-area: 61 cm2, wall: driven}
displacer:
  gap: 0.25 mm                  # assumed
  length: 43.6 mm               # published
piston: {gap: 1.07 mm, length: 31 mm}   # assumed
walls:
  conductance: 1.64 W/K         # derived from SETT's 0.61 K/W
  jacketed: true                # assumed: water surrounds the cylinder and the housings
mechanism:
  friction-pressure:
    constant: 2.33 bar          # fitted with network and an ideal gas, to the brake powers at 4.14 MPa
