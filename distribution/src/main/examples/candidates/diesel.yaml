# A generating set and a pump with a motor, for stirlab design to size.
format: 1
name: Diesel pump
source:
  type: diesel
  power: 3 kW
pump:
  type: motor
  motor-efficiency: 85 %        # assumed
  pump:
    type: piston
    displacement: 1 L
    efficiency: 60 %            # published (Wazed)
pipe: {length: 50 m, diameter: 50 mm}
tank: {type: closed, volume: 50 m3, depth: 2 m, height: 2 m}    # assumed: enough head for drip lines
costs:
  discount-rate: 8 %            # assumed
  fuel-price: 0.12 USD/kWh      # assumed: 1.20 USD a litre
  items:                        # lives and upkeep are assumed unless marked
    # The set and its upkeep are published (Wazed), in prices of about 2017.
    - {name: generating set, per-power: 600 USD/kW, life: 10 yr, upkeep: 438 USD/yr}
    # Derived from the prices of 35 SunPumps submersibles of 0.6 to 2.7 kW, of 2019 and 2020.
    - {name: pump and motor, price: 1426 USD, per-pump-power: 285 USD/kW, life: 12 yr, upkeep-share: 2 %}
    # Kenya, about 2022 (SPIS-Code); its diameter is assumed.
    - {name: pipe, per-length: 1.14 USD/m, diameter: 32 mm}
    # 2023 (giacfalk/solar_irrigation).
    - {name: tank, per-volume: 75 USD/m3, life: 25 yr}
