name: Check

# A push to main is checked by Publish, which calls this workflow.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    # .ci/run installs programs by their names in this release.
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # The oldest that the package supports. The checkout brings its own for the rest.
          node-version: 20
          cache: npm
      - run: .ci/run
