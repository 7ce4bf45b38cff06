name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # .ci/run installs its browsers from Debian's packages, as root.
    container:
      image: node:20-bookworm
      # Browsers need more shared memory than Docker gives, and an init to reap their processes.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
        env:
          # Firefox will not run as root in a home that another user owns, as the runner's is.
          HOME: /root
