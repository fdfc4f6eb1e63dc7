#!/bin/sh
# Starts Node only for a conversation that has a step open, which `nature step start` shows by a marker file.
event=$(cat)

# A whole file's content may follow, which the shell would be slow to search.
start=$(printf '%.8000s' "$event")

# Leaves the text of the event's field $1 in $value.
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
      exec node "${0%/*}/../dist/hooks/guard.js" "$marker" <<EVENT
$event
EVENT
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
