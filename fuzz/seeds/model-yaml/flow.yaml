# Two rows.
sense: max
rows:
  - {name: "a \"b\"", min: -.inf, max: 9}
  - {name: 'it''s', equals: 4}
blocks:
  - name: first block  # note
    count: 2
    columns:
      - {name: x, cost: -3, entries: [1, 2]}
      - {entries: [+4, 2.0]}
