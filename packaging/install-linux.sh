#!/bin/sh
# Adds a built Windrow to this user's menu, and makes it open .windrow files.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
built=$(cd "${1:-$here/../dist/windrow}" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}

mkdir -p "$data/applications" "$data/mime/packages" "$data/icons/hicolor/scalable/apps"
{
    grep -v '^Exec=' "$here/windrow.desktop"
    printf 'Exec="%s/windrow" %%f\n' "$built"
} >"$data/applications/windrow.desktop"
cp "$here/windrow.xml" "$data/mime/packages/"
cp "$built/_internal/resources/icon.svg" "$data/icons/hicolor/scalable/apps/windrow.svg"
update-mime-database "$data/mime"
update-desktop-database "$data/applications"
