protocol: 1
kind: model
id: my-model
version: 1.0.0
title: Isothermal cycle with an imperfect regenerator
command: python3 my-model.py    # run in this folder; on Windows, write py for python3
fidelity: ideal                 # or rule-of-thumb, second-order, resolved
reads: none                     # the optional keys that it uses, such as seal.gap, ducts
parameters:                     # the keys that an engine file may set under models.my-model
  - {name: effectiveness, help: Of the regenerator, default: 0.9, lowest: 0, highest: 1}
results:                        # values of its own, beside the standard ones
  - {name: reheat, unit: W}
