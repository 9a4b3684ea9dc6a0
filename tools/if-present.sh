#!/bin/sh
# Runs a tool, or says that its check was left out. With TEAPOT_NEED_TOOLS=1 that is a failure.
if [ -x "$1" ]; then
	exec "$@"
fi
echo "left out: $(basename "$1") is not installed" >&2
[ "${TEAPOT_NEED_TOOLS:-}" != 1 ]
