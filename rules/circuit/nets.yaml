- name: a rail's name gives the voltage of a capacitor to ground
  part: {ref: C1, type: capacitor, rated_voltage: 50}
  editions: [217f, 217f-n1, 217f-n2, radc-80-299]
  each:
    - {netlist: {C1: [+3V3, GND]}, expect: {voltage: {value: 3.3, origin: circuit}, voltage_stress: 0.066}}
    - {netlist: {C1: [GND, -12V]}, expect: {voltage: 12}}
    - {netlist: {C1: [+12V, -12V]}, expect: {voltage: 24}}
    - {netlist: {C1: [/Power/VCC_5V_2, AGND]}, expect: {voltage: 5}}

- name: a name that is no rail's gives nothing
  part: {ref: C1, type: capacitor}
  expect: {voltage: null}
  each:
    - {netlist: {C1: [VBUS, GND]}}
    - {netlist: {C1: [3V3_EN, GND]}}
    - {netlist: {C1: [Net3V3_OBDH_1, GND]}}
    - {netlist: {C1: [24VAC, GND]}}
    - {netlist: {C1: [+5V, CAN_GND]}}

- name: a declared net beats its name
  part: {ref: C1, type: capacitor}
  netlist: {C1: [+3V, GND]}
  nets: {+3V: 3.3}
  expect: {voltage: 3.3}
