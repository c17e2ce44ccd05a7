target_sources(nfold PRIVATE
  branching.cpp certificate.cpp congruence.cpp core.cpp deriver.cpp guide.cpp reduction.cpp
  spool.cpp statement.cpp steps.cpp tree.cpp)
