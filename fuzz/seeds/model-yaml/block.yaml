---
rows:
- min: 1
  name: >
    folded
blocks:
- at_most: 3
  columns:
  - cost: !!int 1
    entries:
    - 7
