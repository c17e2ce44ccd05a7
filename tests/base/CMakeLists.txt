find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

nfold_add_test(base_test
  SOURCES input_test.cpp output_test.cpp readings_test.cpp workbook_test.cpp
  LIBRARIES nfold_base GTest::gmock nlohmann_json::nlohmann_json ZLIB::ZLIB
    nfold_needs::minizip)
