#!/bin/sh
# Adds the bundle in this folder to your applications menu. Run it again if you move the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
case $here in
*[\"\`\$\\%]*)
    echo "A menu entry cannot name $here. Move the folder to a path without \" \` \$ \\ or %." >&2
    exit 1
    ;;
esac
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/omr-desk.desktop"
    printf 'Exec="%s/omr-desk"\nIcon=%s/omr-desk.png\n' "$here" "$here"
} >"$menu/omr-desk.desktop"
echo "Wrote $menu/omr-desk.desktop"
