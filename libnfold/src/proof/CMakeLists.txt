target_sources(nfold PRIVATE
  branching.cpp certificate.cpp congruence.cpp core.cpp cuts.cpp deriver.cpp guide.cpp
  multipliers.cpp reduction.cpp spool.cpp statement.cpp steps.cpp thin_forms.cpp tree.cpp)
