# Each man page is made from its program's --help, so the two cannot differ.

# nfold_man_page(PROGRAM SUMMARY MANUAL): MANUAL is the program's page in docs/.
function(nfold_man_page program summary manual)
  set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1)
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${program}> -DSUMMARY=${summary}
      -DMANUAL=${manual} "-DPROGRAMS=${NFOLD_PROGRAMS}"
      -DVERSION=${PROJECT_VERSION} -DDOCDIR=${CMAKE_INSTALL_DOCDIR} -DOUTPUT=${page}
      -P ${CMAKE_CURRENT_SOURCE_DIR}/from_help.cmake
    DEPENDS ${program} from_help.cmake page.1.in
    VERBATIM)
  target_sources(nfold-man PRIVATE ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()

add_custom_target(nfold-man ALL)
nfold_man_page(nfold-solve "solve a combinatorial n-fold integer program" model-format.md)
nfold_man_page(nfold-lobbying "find the fewest voters to win over" lobbying.md)
nfold_man_page(nfold-strings "find closest, farthest and consensus strings" strings.md)
nfold_man_page(nfold-coloring "find an equitable coloring with the fewest colors" coloring.md)
nfold_man_page(nfold-check "check a certificate in the format VIPR" certificates.md)
