#!/bin/sh
# Runs a command on a virtual display where Xvfb is installed, and as it is otherwise.
if command -v xvfb-run >/dev/null; then
	exec xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24 -noreset' "$@"
fi
exec "$@"
