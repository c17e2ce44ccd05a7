# The fewest crates, of 4 or 6 bottles, that hold at least 13. Two and a sixth would do.
rows:
  - {name: bottles, min: 13}
blocks:
  - name: crates
    at_most: 5
    columns:
      - {name: small, cost: 1, entries: [4]}
      - {name: large, cost: 1, entries: [6]}
