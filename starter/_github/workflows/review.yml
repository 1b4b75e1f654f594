# Safe for forks: pull_request runs without secrets, the token can only read, and git does not keep it.
name: Review
on: pull_request
permissions:
  contents: read
jobs:
  review:
    runs-on: ubuntu-latest
    env:
      # The checkout is the merge commit. Its first parent is the base as it is now; base.sha can lag.
      BASE: HEAD^1
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Check where Termpress comes from
        # The name termpress on the npm registry is not this project's.
        run: |
          if ! grep -Eq '"termpress": *"(git|https:|file:)|"name": *"termpress"' package.json; then
            echo "::error file=package.json::Say where Termpress comes from: run npm install --save-dev <its git URL or tarball>, and commit package.json."
            exit 1
          fi
      - run: npm install
      - name: Check the sources
        id: check
        run: npx --no -- termpress check --format github
      - name: Summarise the changes
        # The next step decides whether they may be merged.
        run: npx --no -- termpress diff "$BASE" --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? -eq 1
      - name: Look for breaking changes
        run: npx --no -- termpress diff "$BASE" --format github
      - name: Build the site
        id: build
        if: ${{ !cancelled() && steps.check.outcome == 'success' }}
        run: npx --no -- termpress build
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        with:
          name: site
          path: dist
          include-hidden-files: true
