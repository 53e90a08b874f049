- name: a part that joins two nets carries a rail across
  part: {ref: C1, type: capacitor}
  netlist: {C1: [VA, GND], X1: [+5V, VA]}
  expect: {voltage: {value: 5, rule: a capacitor takes the voltage between its two nets}}
  each:
    - {beside: [{ref: X1, description: FERRITE BEAD 600 OHM}]}
    - {beside: [{ref: X1, type: fuse}]}
    - {beside: [{ref: X1, type: resistor, resistance: 0}]}
    - {beside: [{ref: X1, type: resistor, resistance: 0.1}]}
    - {beside: [{ref: X1, type: coil}]}
    - {netlist: {X1: {nets: [+5V, VA], tied: true}}}
    - {netlist: {X1: {nets: [+5V, VA], footprint: "NetTie:NetTie-2_SMD_Pad0.5mm"}}}
    - {beside: [{ref: X1, type: not-a-part, value: SHORT, fitted: false}]}

- name: any other part carries none
  part: {ref: C1, type: capacitor}
  netlist: {C1: [VA, GND], X1: [+5V, VA]}
  expect: {voltage: null}
  each:
    - {beside: []}
    - {beside: [{ref: X1, type: fuse, fitted: false}]}
    - {beside: [{ref: X1, type: resistor, resistance: 0.5}]}
    - {beside: [{ref: X1, type: resistor}]}
    - {beside: [{ref: X1, type: diode}]}
    - {beside: [{ref: X1, type: coil}], part: {capacitance: 470pF}}
    - {netlist: {X1: {nets: [+5V, VA], footprint: "Jumper:SolderJumper-2_P1.3mm_Open_Pad1.0x1.5mm"}}}

# 12 V over 30 kΩ is 0.4 mA, and 0.4 mA squared times 20 kΩ is 3.2 mW.
- name: a divider is solved if nothing may drive or load it
  part: {ref: R1, type: resistor, resistance: 20k}
  netlist: {R1: [+12V, TAP], R2: [TAP, GND], U1: [TAP, +12V, GND], TP1: [TAP]}
  beside: [{ref: R2, type: resistor, resistance: 10k}, {ref: U1, type: linear-ic}]
  each:
    - {expect: {power: {value: 0.0032, origin: circuit}, voltage: 8}}
    - {netlist: {J1: [TAP]}, expect: {voltage: null, voltage_bound: null}}
    - {netlist: {U1: {nets: [TAP, +12V, GND], directions: [output]}}, expect: {voltage: null, voltage_bound: 12}}
    - beside: [{ref: R2, type: resistor, resistance: 10k, style: RTH}, {ref: U1, type: linear-ic}]
      expect: {voltage: null, power_bound: 0.0072}

# (5 V - 2 V) squared over 1 kΩ is 9 mW.
- name: the resistor of an LED takes the rail less the forward voltage
  part: {ref: R1, type: resistor, resistance: 1k, rated_power: 0.1}
  netlist: {R1: [+5V, A], D1: [A, GND]}
  each:
    - beside: [{ref: D1, type: optoelectronic, kind: led}]
      expect: {power: 0.009, finding: forward_voltage = 2 V}
    - beside: [{ref: D1, type: optoelectronic, kind: led, forward_voltage: 3}]
      expect: {power: 0.004, no_finding: forward_voltage}

- name: the gate of a FET is bounded only if the FET stands on ground
  part: {ref: C1, type: capacitor}
  netlist: {C1: [N$1, GND], R1: [N$1, N$2], U1: [N$2, +24V, GND]}
  beside: [{ref: U1, type: linear-ic}, {ref: Q1, type: fet}, {ref: R1, type: resistor, resistance: 10}]
  each:
    - {netlist: {Q1: [N$1, N$3, GND]}, expect: {voltage_bound: 24}}
    - {netlist: {Q1: [N$1, +24V, N$3]}, expect: {voltage_bound: null}}
