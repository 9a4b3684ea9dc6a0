#!/bin/sh
# Fails if the exported Go API breaks a program that was written against a release.
#
#   check.sh APIDIFF
#
# Each *.export beside this script is a release's API, as "apidiff -m -w" wrote it.
set -eu
cd "$(dirname "$0")/../.."
[ -x "$1" ] || exec tools/if-present.sh "$1"
module=$(go list -m)
for release in tools/api/*.export; do
	# apidiff succeeds whatever it finds, and names every internal package that it skips.
	report=$("$1" -m -incompatible "$release" "$module" 2>&1) || { echo "$report" >&2; exit 1; }
	if echo "$report" | grep -v -e '^Ignoring internal package' -e '^$' >&2; then
		echo "these changes break programs written against $(basename "$release" .export)" >&2
		exit 1
	fi
done
