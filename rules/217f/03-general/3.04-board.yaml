- name: joints come from the pins, or else from the type
  each:
    - {part: {type: socket, pins: 14}, expect: {joints: 14, mounting: through-hole}}
    - {part: {type: crystal}, expect: {joints: 2, mounting: surface}}
    - {part: {type: relay, joints: 10, mounting: surface}, expect: {joints: 10, mounting: surface}}
    - {part: {type: motor}, expect: {mounting: none}}

- name: through-hole joints become a board, and no connections
  system: {include_board: yes}
  part: {type: socket, pins: 14, quantity: 10}
  each:
    - {expect: {finding: 140 plated through holes (`board`) and 0 surface, parts: {board: {section: "16.1", N1: 140, N2: 0}}}}
    - {method: count, expect: {parts: {board: {lambda_g: 0.053, piQ: 2}}}}

- name: surface mount joints become reflow connections
  system: {include_board: yes}
  part: {type: crystal, quantity: 50}
  expect: {finding: 0 plated through holes (`board`) and 100 surface, no_finding: the total leaves out, parts: {joints: {N: 100, failure_rate: 0.0069}}}
  each:
    - {method: stress}
    - {method: count}

- name: a connection, such as a soldered shield, does not stand for the board
  system: {include_board: yes}
  part:
    type: assembly
    parts:
      - {ref: Y1, type: crystal}
      - {ref: SH1, type: connection, kind: reflow-solder}
  expect: {finding: [and 2 surface, counted besides]}

- name: nothing is counted twice
  system: {include_board: yes}
  editions: [217f, 217f-n2]
  part: {quantity: 2}
  expect: {finding: no board or solder joints were added, no_finding: is estimated}
  each:
    - {part: {type: board}}
    - {part: {type: smt-board}}

- name: without the option, only several parts with no board get a reminder
  each:
    - {part: {type: crystal, quantity: 2}, expect: {finding: [the total leaves out, --include-board]}}
    - {part: {type: crystal}, expect: {no_finding: the total leaves out}}
    - {part: {type: board, quantity: 2}, expect: {no_finding: the total leaves out}}

- name: a board file gives the layers, and its vias count among the holes
  system: {include_board: yes}
  part: {type: socket, pins: 14, quantity: 10}
  expect: {finding: 150 plated holes for leads and 50 vias, no_finding: is estimated}
  each:
    # piC = .65 x 6^.63, and Appendix A's three planes where the file does not tell
    - {board_file: {layers: 6, plated_holes: 150, vias: 50}, expect: {parts: {board: {N1: 200, piC: 2.0098}}}}
    - {board_file: {plated_holes: 150, vias: 50}, expect: {parts: {board: {N1: 200, layers: 3}}}}
    - {board_file: {layers: 6, plated_holes: 150, vias: 50}, system: {set: {board.layers: 2}}, expect: {parts: {board: {piC: 1}}}}
