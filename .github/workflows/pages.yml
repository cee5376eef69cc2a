# Publishes the manual, with the studio at /studio/. In the repository's settings, set the source
# of Pages to GitHub Actions. CI runs its `make site`, but it has not been run on GitHub.
name: Manual and studio
on:
  push: {branches: [main]}
  workflow_dispatch:
permissions:
  contents: read
concurrency: {group: pages}
jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: {python-version: "3.13"}
      - uses: actions/setup-node@v4
        with: {node-version: 22}
      - run: make site
      - uses: actions/upload-pages-artifact@v3
        with: {path: site}
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions: {pages: write, id-token: write}
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
