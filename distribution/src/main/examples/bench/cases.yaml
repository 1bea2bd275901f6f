# What "stirlab validate" runs when it is given no file. A case that says what was fitted is listed
# apart, and is judged on rows that the fit did not see, unless it says "here".
cases:
  - {name: GPU-3, engine: gpu-3-detailed, measurements: gpu-3-measured.csv, result: heat-in}
  - name: GPU-3
    engine: gpu-3-detailed
    measurements: gpu-3-measured.csv
    result: brake-power
    set: "mechanism={friction-per-speed: 0.1151 N m/Hz}"   # SETT's regression, as in gpu-3
  - {name: Raphael, engine: raphael, measurements: raphael-measured.csv, result: work}
  - {name: Raphael, engine: raphael, measurements: raphael-measured.csv, result: sensor-work}
  - {name: Raphael, engine: raphael, measurements: raphael-measured.csv, result: heat-in}
  - {name: LTD gamma, engine: ltd-gamma, measurements: ltd-gamma-measured.csv, result: work}
  - {name: RE-1000 free, engine: re-1000, measurements: re-1000-measured.csv, result: brake-power}
  - {name: RE-1000 free, engine: re-1000, measurements: re-1000-measured.csv, result: frequency}
  - name: RE-1000 imposed
    engine: re-1000
    measurements: re-1000-measured.csv
    result: brake-power
    impose-motion: true
  - name: GPU-3
    engine: gpu-3-detailed
    measurements: gpu-3-measured.csv
    result: brake-power
    fitted: friction
    rows: mean-pressure=2.76 MPa
  - name: GPU-3 lumped
    engine: gpu-3
    measurements: gpu-3-measured.csv
    result: brake-power
    fitted: leak and drag
    rows: mean-pressure=2.76 MPa
  - name: LTD gamma
    engine: ltd-gamma
    measurements: ltd-gamma-measured.csv
    result: speed
    # The torque is fitted with network to these same runs; leaving some out in turn adds 0.3 points.
    set: "operating.load.torque=0 N m;mechanism.friction-torque=0.000411 N m"
    fitted: friction, here
    rows: condition=new
