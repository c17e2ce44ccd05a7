---
# A comment.
a: b, c [d]  # e
"f g" : 'it''s'
list:
- 1
-   - -2.5
    - null
-
  k: [x y, {"p":1, q: -.inf,}, []]
  l:
    é: (m)
last:
  text
