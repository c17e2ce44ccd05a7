foreach(name graphs sequences votes)
  nfold_add_python_test(RoundTrip.${name} ${name}.py)
endforeach()
