#!/usr/bin/env bash
# The scan step of action.yml. Its inputs are the INPUT_* variables.
set -eo pipefail

namesniff="$(dirname "$0")/../dist/namesniff.js"

paths=()
while read -r path; do
  if [[ $path ]]; then paths+=("$path"); fi
done <<< "${INPUT_PATHS//$'\r'/}"

scan() {
  node "$namesniff" scan \
    ${INPUT_DIFF:+"--diff=$INPUT_DIFF"} \
    ${INPUT_CONFIG:+"--config=$INPUT_CONFIG"} \
    ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"} \
    "$@" -- "${paths[@]}"
}

status=0
scan --format=github ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"} || status=$?
if ((status > 1)); then exit "$status"; fi

# Findings must not stop these: the reports are wanted most when the step fails.
if [[ $GITHUB_STEP_SUMMARY ]]; then scan --fail-on=never --format=markdown >> "$GITHUB_STEP_SUMMARY"; fi
if [[ $INPUT_SARIF ]]; then scan --fail-on=never --format=sarif "--output=$INPUT_SARIF"; fi
if [[ $INPUT_HTML ]]; then scan --fail-on=never --format=html "--output=$INPUT_HTML"; fi

exit "$status"
