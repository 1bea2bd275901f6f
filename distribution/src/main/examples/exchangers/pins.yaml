# A pin array like that of the Oviedo heater. Its paper gives no pin sizes, so all of these are
# assumed: about a thousand such pins have about its wetted area and hydraulic diameter.
format: 1
name: Staggered pins between two plates
type: pins
arrangement: staggered
diameter: 2 mm
pitch: {across: 3.8 mm, along: 3.3 mm}
height: 10 mm
reynolds: [1690, 3200, 6000]
refinement: 1.2
