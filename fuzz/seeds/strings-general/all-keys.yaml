strings:
  - &a {name: a, letters: ACN, min: 1, max: 4}
  - {<<: *a, letters: CCA}
  - file: more.fa
alphabet: AC
wildcard: "?"
iupac: true
objective: none
distance: {A: {C: 2}}
