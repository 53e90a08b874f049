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
