name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The formatters' verdicts depend on their versions, so this is the system that we develop on.
    container: debian:12
    timeout-minutes: 90
    steps:
      # The checkout needs git to be a repository, which the package checks clone.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
