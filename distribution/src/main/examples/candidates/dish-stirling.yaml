# A dish, an engine like the GPU-3 and a geared piston pump, for stirlab design to size.
format: 1
name: Dish Stirling pump
source:
  type: dish
  area: 8 m2
  soiling: 6 %                  # assumed: dirt scatters a beam, so a mirror loses more than a module
parasitic:
  power: 5 W                    # assumed
  per-area: 2.5 W/m2            # derived from the controls of the dishes in NREL's SAM
engine:
  file: gpu-3
  model: losses
  scale: 1
  cooling: water                # assumed: the pumped water passes the cooler
  sink-conductance: 800 W/K     # assumed
pump:
  type: piston
  action: double
  unloader: true
  displacement: 2 L
  gear-ratio: 20
  efficiency: 60 %              # published (Wazed)
pipe: {length: 50 m, diameter: 50 mm}
tank: {type: closed, volume: 50 m3, depth: 2 m, height: 2 m}    # assumed: enough head for drip lines
costs:
  discount-rate: 8 %            # assumed
  items:                        # lives and upkeep are assumed unless marked
    # NREL's SAM, about 2010, for thousands of 25 kW dishes: one small plant would cost more.
    - {name: dish and tracker, per-area: 400 USD/m2, life: 20 yr, upkeep: 80 USD/yr}
    # The same source gives the price for each kW. The fixed part is assumed: no such engine is on sale.
    - {name: engine and receiver, price: 1000 USD, per-engine-power: 775 USD/kW, life: 10 yr, upkeep-share: 2 %}
    # Derived from the prices of 35 SunPumps submersibles of 0.6 to 2.7 kW, of 2019 and 2020.
    # Gears and rods are assumed to cost what their motor does.
    - {name: pump and gears, price: 1426 USD, per-pump-power: 285 USD/kW, life: 12 yr, upkeep-share: 2 %}
    # Kenya, about 2022 (SPIS-Code); its diameter is assumed.
    - {name: pipe, per-length: 1.14 USD/m, diameter: 32 mm}
    # 2023 (giacfalk/solar_irrigation).
    - {name: tank, per-volume: 75 USD/m3, life: 25 yr}
