# Fills page.1.in from the --help of PROGRAM. CMakeLists.txt beside it passes the variables.
cmake_minimum_required(VERSION 3.21)

cmake_path(GET PROGRAM STEM NAME)
execute_process(COMMAND ${PROGRAM} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)

# The help as text that roff leaves alone.
string(REPLACE "\\" "\\e" help "${help}")
string(REGEX REPLACE "\n([.'])" "\n\\\\&\\1" help "${help}")
string(REGEX REPLACE " +\n" "\n" help "${help}")
string(REPLACE "-" "\\-" help "${help}")

if(help MATCHES "^(.*)\nUsage: [^ ]+ ([^\n]*)(\n.*)\nExamples:\n(.*)$")
  string(STRIP "${CMAKE_MATCH_1}" DESCRIPTION)
  set(USAGE "${CMAKE_MATCH_2}")
  set(OPTIONS "${CMAKE_MATCH_3}")
  set(EXAMPLES "${CMAKE_MATCH_4}")

  # Headings become subsections, and each "  name  meaning" a tagged paragraph.
  string(REGEX REPLACE "\n\n([^ \n][^\n]*):\n" "\n.SS \\1\n" OPTIONS "${OPTIONS}")
  string(REGEX REPLACE "\n  (( ?[^ \n])+) *" "\n.TP\n\\\\fB\\1\\\\fR\n" OPTIONS "${OPTIONS}")
  string(REGEX REPLACE "\n[ \n]+" "\n" OPTIONS "${OPTIONS}")
  string(STRIP "${OPTIONS}" OPTIONS)
  string(REGEX REPLACE "\n +" "\n" EXAMPLES "${EXAMPLES}")
  string(STRIP "${EXAMPLES}" EXAMPLES)
else()
  # Another version of CLI11 may lay the help out otherwise, which must not fail the build.
  message(WARNING "${NAME} --help has an unknown layout; the man page shows it as it is")
  set(OPTIONS ".EX\n${help}.EE")
endif()

list(REMOVE_ITEM PROGRAMS ${NAME})
list(TRANSFORM PROGRAMS REPLACE "(.+)" ".BR \\1 (1)")
list(JOIN PROGRAMS ",\n" OTHER_PROGRAMS)
string(TOUPPER ${NAME} TITLE)

file(READ ${CMAKE_CURRENT_LIST_DIR}/page.1.in page)
string(CONFIGURE "${page}" page @ONLY)
file(WRITE ${OUTPUT} "${page}")
