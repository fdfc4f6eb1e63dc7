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

# Hands the event to Node if the folder $1 has the marker.
try() {
  marker=$1/.nature/guard/$session.json
  [ -f "$marker" ] || return 0
  exec node "${0%/*}/../dist/hooks/guard.js" "$marker" <<EVENT
$event
EVENT
}

# Tries $1 and each folder above it. Leaves the nearest top of a work tree in $top.
search() {
  folder=$1 top=
  while [ -n "$folder" ]; do
    try "$folder"
    [ -z "$top" ] && [ -e "$folder/.git" ] && top=$folder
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

# The step may be open in a package of a monorepo while the conversation stands elsewhere in it.
if [ -n "$top" ] && [ "$top" != "$HOME" ]; then
  for package in "$top"/*/; do
    case $package in */node_modules/) continue ;; esac
    for state in "$package".nature "$package"*/.nature; do try "${state%/.nature}"; done
  done
fi
exit 0
