#!/bin/sh
# Starts Node only for a conversation that has a step open, which `nature step start` shows by a marker file.
event=$(cat)

# Leaves in $value the text of the event's field $1. The search is kept to the event's start, as a file's content may follow.
start=$(printf '%.8000s' "$event")
field() {
  case $start in
    *\"$1\":\"* | *\"$1\":\ \"*) value=${start#*\"$1\":} value=${value#*\"} value=${value%%\"*} ;;
    *) value= ;;
  esac
}

# Looks for the marker in $1 and in each folder above it.
search() {
  folder=$1
  while [ -n "$folder" ]; do
    marker=$folder/.nature/guard/$session.json
    if [ -f "$marker" ]; then
      node "${0%/*}/../dist/hooks/guard.js" "$marker" <<EVENT
$event
EVENT
      exit 0
    fi
    [ "$folder" = "${folder%[/\\]*}" ] && return
    folder=${folder%[/\\]*}
  done
}

field session_id
session=$value
for name in file_path notebook_path cwd; do
  field $name
  search "$value"
done
search "$CLAUDE_PROJECT_DIR"
exit 0
