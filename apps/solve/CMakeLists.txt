nfold_add_library(nfold_models command/options.cpp command/run.cpp report/obstacle.cpp
  report/report.cpp)
target_link_libraries(nfold_models PUBLIC nfold_base)

if(NFOLD_BUILD_TOOLS)
  nfold_add_tool(nfold-solve nfold_models)
endif()
