#!/usr/bin/env bash
# Says and draws what a branch does to the drawings of a repository.
#   draw-changes.sh BASE FOLDER      prints a report in Markdown, and puts the pictures into FOLDER
set -euo pipefail
base=$(git merge-base "$1" HEAD)
folder=$2
old=$(mktemp)
new=$(mktemp)
trap 'rm -f "$old" "$new"' EXIT

git diff --name-only --no-renames -z "$base" HEAD -- '*.panto.json' '*.drawio' |
  while IFS= read -r -d '' file; do
    # An empty file stands for a drawing that one side does not have.
    git cat-file blob "$base:$file" >"$old" 2>/dev/null || true
    git cat-file blob "HEAD:$file" >"$new" 2>/dev/null || true
    mkdir -p "$folder/$(dirname "$file")"
    printf '### %s\n\n' "$file"
    pantograph diff "$old" "$new" --picture "$folder/$file.png" </dev/null | sed 's/^/    /'
    echo
  done
