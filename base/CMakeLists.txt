# core/ and ledger/ are part of libnfold, which uses them too and needs none of these libraries.
nfold_add_library(nfold_base
  input/encoding.cpp input/gzip.cpp input/input.cpp input/input_limits.cpp
  input/reading_limits.cpp input/xml.cpp
  input/workbook/sheet.cpp input/workbook/values.cpp input/workbook/workbook.cpp
  input/workbook/zip.cpp
  output/draft.cpp output/gzip_writer.cpp output/json.cpp output/markup.cpp output/outcome.cpp
  output/output.cpp output/svg.cpp output/table.cpp
  tables/headings.cpp tables/inspection.cpp tables/readings.cpp tables/records.cpp tables/sample.cpp
  text/case_fold.cpp text/text.cpp
  tool/certifying.cpp tool/checkpoint.cpp tool/long_run.cpp tool/machine.cpp tool/session.cpp
  tool/settings.cpp tool/usage.cpp)
set_target_properties(nfold_base PROPERTIES EXPORT_NAME base)
target_include_directories(nfold_base PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
set_property(SOURCE tool/settings.cpp PROPERTY COMPILE_DEFINITIONS NFOLD_VERSION="${PROJECT_VERSION}")
target_link_libraries(nfold_base PUBLIC nfold
  PRIVATE EXPAT::EXPAT nfold_needs::minizip nfold_needs::utf8proc ZLIB::ZLIB)
