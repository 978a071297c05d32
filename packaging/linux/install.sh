#!/bin/sh
# Installs the built folder that holds this script, for this user. The library of sessions is never touched.
set -eu

here=$(cd "$(dirname "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
folder=$HOME/.local/lib/heartide
program=$HOME/.local/bin/heartide
entry=$data/applications/heartide.desktop
icon=$data/icons/hicolor/scalable/apps/heartide.svg
unit=$data/systemd/user/heartide-kiosk.service

refuse() {
    echo "$1" >&2
    exit 1
}

case ${1-} in
"") ;;
--remove)
    [ "$(readlink "$program")" != "$folder/heartide" ] || rm "$program"
    rm -rf "$folder" "$entry" "$icon" "$unit"
    echo "Heartide is removed. Your sessions and settings are kept."
    exit
    ;;
*) refuse "usage: install.sh [--remove]" ;;
esac

[ -x "$here/heartide" ] ||
    refuse "There is no program beside this script; run the copy in dist/heartide after a build."
[ ! -e "$program" ] || [ "$(readlink "$program")" = "$folder/heartide" ] ||
    refuse "$program belongs to another installation; remove that one first."

mkdir -p "${folder%/*}" "${program%/*}" "${entry%/*}" "${icon%/*}" "${unit%/*}"
# The old version stays until the new one is whole.
rm -rf "$folder.new"
cp -a "$here" "$folder.new"
rm -rf "$folder"
mv "$folder.new" "$folder"
ln -sf "$folder/heartide" "$program"
cp "$folder/heartide.svg" "$icon"
cp "$folder/heartide-kiosk.service" "$unit"
# A desktop's PATH often lacks ~/.local/bin.
while IFS= read -r line; do
    case $line in
    Exec=heartide*) printf 'Exec="%s"%s\n' "$program" "${line#Exec=heartide}" ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$folder/heartide.desktop" >"$entry"
echo "Heartide is in the applications menu, and at $program"
