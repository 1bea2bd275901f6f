# A check: developed laminar flow in a tube has f Re = 64 and Nu = 3.657.
format: 1
type: tubes
diameter: 3 mm
reynolds: [100, 500, 2000]
