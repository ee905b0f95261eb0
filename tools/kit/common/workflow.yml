name: Test cases

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
{{#version}}{{#python}}      - uses: actions/setup-python@v6
        with:
          python-version: "{{version}}"
{{/python}}{{#java}}      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "{{version}}"
{{/java}}{{/version}}      - run: python3 check.py
