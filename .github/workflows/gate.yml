name: gate

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The tests and the quick gate. Java PathFinder is not installed here, so its column is skipped.
  verify:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
        jdk: [17, 25]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.jdk }}
          cache: maven
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: quick-${{ matrix.runner }}-jdk${{ matrix.jdk }}
          path: |
            audit/target/gate-report/
            */target/surefire-reports/

  thorough:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
        jdk: [17, 25]
        shard: [1, 2, 3, 4]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "${{ matrix.jdk }}", cache: maven }
      - run: ./lockcheck gate --profile thorough --shard ${{ matrix.shard }}/4 --report target/gate-report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: thorough-${{ matrix.runner }}-jdk${{ matrix.jdk }}-shard${{ matrix.shard }}
          path: target/gate-report/
