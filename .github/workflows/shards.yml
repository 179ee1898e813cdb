# Spreads the full profile over a matrix of machines, then merges their stores and checks. See docs/gating.md.
name: Full profile in shards

on: workflow_dispatch

permissions:
  contents: read

env:
  OPTIONS: >-
    --batch-mode --no-transfer-progress -DskipTests -Dafscn.profile=full -Dafscn.store=store
    -Dafscn.download=${{ vars.AFSCN_DOWNLOAD == 'true' }} -Dafscn.requireData=${{ vars.AFSCN_DOWNLOAD == 'true' }}

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Keep the real days between builds
        if: ${{ vars.AFSCN_DOWNLOAD == 'true' }}
        uses: actions/cache@v5
        with:
          path: ~/.cache/afscn
          key: afscn-days-${{ hashFiles('afscn-maven-plugin/src/main/**/declared/days/*') }}
          restore-keys: afscn-days-
      - run: mvn verify $OPTIONS -Dafscn.shard=${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v6
        with:
          name: store-${{ matrix.shard }}
          path: store

  merge:
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Keep the real days between builds
        if: ${{ vars.AFSCN_DOWNLOAD == 'true' }}
        uses: actions/cache@v5
        with:
          path: ~/.cache/afscn
          key: afscn-days-${{ hashFiles('afscn-maven-plugin/src/main/**/declared/days/*') }}
          restore-keys: afscn-days-
      - uses: actions/download-artifact@v7
        with:
          pattern: store-*
          merge-multiple: true
          path: store
      - run: mvn verify $OPTIONS
      - if: ${{ !cancelled() && hashFiles('reproduction/target/afscn/summary.md') != '' }}
        run: cat reproduction/target/afscn/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: results
          path: reproduction/target/afscn
