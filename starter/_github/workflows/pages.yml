# Set base_uri to the address of the Pages site, and its source to "GitHub Actions" in the repository's settings.
name: Publish
on:
  push:
    branches: [main]
permissions:
  contents: read
concurrency: pages
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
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
      - run: npx --no -- termpress build
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
