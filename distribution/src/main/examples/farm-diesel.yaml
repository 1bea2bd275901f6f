# The baseline for the farm example: the same field, well and tank, with a diesel set and a motor.
format: 1
name: Diesel pump, one hectare at Addis Ababa
weather:
  latitude: 8.98 deg            # published: Addis Ababa, Bole
  longitude: 38.8 deg           # published
  elevation: 2355 m             # published
  utc-offset: 3 h               # published
  months: addis-ababa.csv       # derived from the SWERA typical year, which records no rain
  rain:                         # assumed: about 1150 mm, most of it from June to September
    [15 mm, 35 mm, 65 mm, 85 mm, 80 mm, 130 mm, 260 mm, 275 mm, 155 mm, 35 mm, 8 mm, 7 mm]
source:
  type: diesel
  power: 3 kW                   # assumed
pump:                           # the farm example's pump, with a motor
  type: motor
  motor-efficiency: 85 %        # assumed
  pump: {type: piston, displacement: 3 L, efficiency: 60 %}
well:                           # assumed, for a total head near Wazed's 20 m
  rest-level: 14 m
  drawdown: 0.3 m s/L
  yield: 6 L/s
pipe: {length: 60 m, diameter: 65 mm}                           # assumed
tank: {type: open, volume: 150 m3, depth: 2 m, height: 3 m}     # assumed
demand:
  type: crop
  field-efficiency: 90 %        # published (Wazed): drip, at night
  plantings:                    # stages and coefficients published (FAO-56); dates assumed
    - {crop: tomato, area: 1 ha, month: 10, day: 15}
    - {crop: maize, area: 1 ha, month: 4, day: 1}
costs:                          # the set and its upkeep published (Wazed); the rest assumed
  discount-rate: 8 %
  fuel-price: 0.12 USD/kWh      # 1.20 USD a litre
  items:
    - {name: generating set, per-power: 600 USD/kW, life: 10 yr, upkeep: 438 USD/yr}
    - {name: motor, price: 300 USD, life: 10 yr}
    - {name: pump and gears, price: 900 USD, life: 10 yr, upkeep: 40 USD/yr, shared: true}
    - {name: pipe, per-length: 4 USD/m, diameter: 65 mm, shared: true}
    - {name: tank, per-volume: 75 USD/m3, life: 25 yr, shared: true}   # published: 2023 (giacfalk/solar_irrigation)
