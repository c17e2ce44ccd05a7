#include <iostream>
#include <nfold/io.hpp>
#include <nfold/solve.hpp>

int main() {
  const nfold::Result result = nfold::solve(nfold::read_yaml(
      "{rows: [{min: 7}], blocks: [{at_most: 9, columns: [{cost: 3, entries: [2]}]}]}"));
  if (result.best) std::cout << result.best->value << '\n';
  return result.status == nfold::Status::optimal ? 0 : 1;
}
