format: 1
name: Twin
model: adiabatic
gas: air
operating: {hot: 900 K, cold: 300 K, speed: 20 Hz, mean-pressure: 2 bar}
drive: {type: twin, sketch: own}
heater: {type: volume, volume: 10 cm3}
regenerator: {type: volume, volume: 20 cm3}
cooler: {type: volume, volume: 10 cm3}
