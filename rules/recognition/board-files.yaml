- name: a board file's pins outrank the wording, and yield to the line
  part: {type: linear-ic, footprint: SOIC-8, board_pins: 9, board_surface_pins: 9}
  each:
    - {expect: {pins: 9, joints: 9, mounting: surface}}
    - {part: {pins: 6}, expect: {pins: 6}}

- name: only surface pads are surface joints
  part: {type: connector, board_pins: 17}
  each:
    - {part: {board_surface_pins: 16}, expect: {pins: 17, joints: 16, mounting: surface}}
    - {part: {board_surface_pins: 0}, expect: {joints: 17, mounting: through-hole}}

- name: a varistor is known by its footprint
  part: {ref: RV2, value: 82V, footprint: "Varistor:RV_Disc_D12mm_W4.3mm_P7.5mm"}
  expect: {type: diode, kind: transient-suppressor}

- name: screw holes, wire pads and shorts are no parts, whatever they are called
  expect: {status: not-a-part}
  each:
    - {part: {ref: MOUNT1, value: M2.5_MOUNT, footprint: "acme:M2.5_MOUNT"}}
    - {part: {ref: DA, value: PAD24AWG_PAD, footprint: 24AWG_PAD}}
    - {part: {ref: SH1, value: SHORTT5, footprint: SHORT_TOP-50}}
