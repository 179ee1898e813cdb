# Gates every change on the quick profile, and publishes the main branch's site to Pages. See docs/gating.md.
name: Gate

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      site: ${{ steps.site.outcome }}
    env:
      REAL_DAYS: ${{ vars.AFSCN_DOWNLOAD == 'true' }}
      RESULTS: reproduction/target/afscn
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

      - name: Test and gate
        run: >-
          mvn --batch-mode --no-transfer-progress verify -Dafscn.profile=quick
          -Dafscn.download="$REAL_DAYS" -Dafscn.requireData="$REAL_DAYS"

      # The steps below run after a failed gate too, because that is when people need them.
      - name: Show the summary
        if: ${{ !cancelled() && hashFiles('reproduction/target/afscn/summary.md') != '' }}
        run: cat "$RESULTS/summary.md" >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the results
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: results
          path: |
            ${{ env.RESULTS }}/junit.xml
            ${{ env.RESULTS }}/verdicts.csv
            ${{ env.RESULTS }}/behaviour-verdicts.csv
            ${{ env.RESULTS }}/site
      - name: Pack the site for Pages
        id: site
        if: ${{ !cancelled() && github.event_name == 'push' && hashFiles('reproduction/target/afscn/site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ env.RESULTS }}/site

  publish:
    needs: gate
    if: ${{ !cancelled() && needs.gate.outputs.site == 'success' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
