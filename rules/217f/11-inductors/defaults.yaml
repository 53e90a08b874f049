- name: a rating between classes takes the lower one
  each:
    - {part: {type: transformer, rated_temp: 104}, expect: {hot_spot_limit: 85, finding: the 85 °C class}}
    - {part: {type: transformer, rated_temp: 124}, expect: {hot_spot_limit: 105}}
    - {part: {type: transformer, rated_temp: 125}, expect: {hot_spot_limit: 125, no_finding: not an insulation class}}
    - {part: {type: transformer, rated_temp: 154}, expect: {hot_spot_limit: 130}}
    - {part: {type: transformer, rated_temp: 169}, expect: {hot_spot_limit: 155}}
    - {part: {type: transformer, rated_temp: 171}, expect: {hot_spot_limit: 171}}
    - {part: {type: coil, rated_temp: 104}, expect: {hot_spot_limit: 85}}
    - {part: {type: coil, rated_temp: 124}, expect: {hot_spot_limit: 105}}
    - {part: {type: coil, rated_temp: 149}, expect: {hot_spot_limit: 125}}
    - {part: {type: coil, rated_temp: 155}, expect: {hot_spot_limit: 150, finding: the 150 °C class}}

- name: the hot spot comes from the best method that has its inputs
  editions: [217f, 217f-n2]
  part: {type: transformer, ambient_temp: 40}
  each:
    - {part: {temp_rise: 20}, expect: {hot_spot_temp: 62}}
    - {part: {type: coil, slash_sheet: 2C, power_loss: 1, radiating_area: 5}, expect: {temp_rise: {value: 15, rule: 11.3 temperature rise from the slash sheet}}}
    - {part: {type: coil, slash_sheet: 11}, expect: {temp_rise: 35}}
    - {part: {power_loss: 2, radiating_area: 10, weight: 1, input_power: 5}, expect: {temp_rise: 25}}
    - {part: {power_loss: 2, case_symbol: FB}, expect: {temp_rise: 10}}
    - {part: {power_loss: 2, weight: 2, input_power: 5}, expect: {temp_rise: 14.39}}
    - {part: {input_power: 10, weight: 2}, expect: {temp_rise: 13.138}}
    - {part: {power_loss: 0.3, radiating_area: 3}, expect: {temp_rise: 12.5}}
    - {part: {power_loss: 0.3, radiating_area: 2.9}, expect: {finding: the temperature rise is a default}}
    - {part: {power_loss: 3, radiating_area: 150}, expect: {temp_rise: 2.5}}
    - {part: {power_loss: 3, radiating_area: 151}, expect: {finding: the temperature rise is a default}}
    - {part: {power_loss: 1}, expect: {finding: the temperature rise is a default}}
    - {part: {hot_spot_temp: 35}, expect: {finding: is below ambient_temp}}

- name: a measured hot spot goes before an estimated rise that would be too high
  part: {type: transformer, ambient_temp: 40, rated_temp: 85, hot_spot_temp: 60, input_power: 100, weight: 1}
  tolerance: 0.03
  expect: {lambda_b: 0.0060}

- name: an assumed rise does not overheat a part
  part: {type: transformer, rated_temp: 85, ambient_temp: 70}
  expect: {hot_spot_temp: 85, finding: assumed to be at the limit}
