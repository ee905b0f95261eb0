#!/bin/sh
# Copies its input. With SAMPLE=4 in the environment it copies every fourth line, and SEED chooses
# which quarter that is.
awk -v step="${SAMPLE:-1}" -v seed="${SEED:-0}" 'NR % step == seed % step'
