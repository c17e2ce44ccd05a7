rows: [{max: 5}]
blocks:
  - &b {count: 1, columns: &c [{entries: [1]}]}
  - {<<: *b, name: again}
  - {at_most: 4611686018, columns: *c}
