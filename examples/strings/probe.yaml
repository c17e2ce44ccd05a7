# A probe that is near every isolate, nearer to one, and far from the relatives.
strings:
  - {file: probe-sites.fasta, max: 19}
  - {file: probe-sites.fasta, name: lineage-C/isolate-8, max: 10}
  - {file: relatives.aln, min: 20}
wildcard: N
distance: transitions.txt
