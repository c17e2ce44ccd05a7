Creator "a tool"
graph [
 # two nodes
 node [ id 1 label "a ] \"b\" c" graphics [ x -1.5 ] ]
 node [ id 2 ]
 edge [ source 1 target 2 ]
]
