id: dci
name: DCI
uri: https://schema.spdci.org/
