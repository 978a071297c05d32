#!/usr/bin/env bash
# Runs the bootstrap on one commit of this checkout, with Windows' own CPython, under Wine.
#
#   tests/rigs/wine.sh FOLDER COMMIT test [PYTEST ARGS...]
#   tests/rigs/wine.sh FOLDER COMMIT run --demo
#
# FOLDER keeps Wine, Python and a clone for the next run. Paths in the arguments count from that clone.
# Needs micromamba, and Debian's wine, wine64, binutils-mingw-w64-x86-64, xvfb and xauth.
# Wine has no Bluetooth, and is not Windows: say "under Wine" of whatever ran here.
set -euo pipefail

[ $# -ge 3 ] || { sed -n '2,9s/^# \?//p' "$0" >&2; exit 2; }
for program in git micromamba wine x86_64-w64-mingw32-ld xvfb-run; do
  command -v $program >/dev/null || { echo "$program is missing: install what the top of $0 names." >&2; exit 1; }
done
# Without a window system, Wine's own programs and Qt's "windows" platform do not start.
[ -n "${DISPLAY:-}" ] || exec xvfb-run -a -s "-screen 0 1920x1080x24" "$0" "$@"

checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
commit=$(git -C "$checkout" rev-parse --verify "$2^{commit}")
mkdir -p "$1" && cd "$1" && shift 2
folder=$PWD
export WINEPREFIX=$folder/prefix WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=;ucrtbase,mscms=n,b;winedbg.exe="
system=$WINEPREFIX/drive_c/windows/system32

# library NAME: a DLL in Wine's system folder with the exports on standard input. `zero` returns 0.
library() {
  { echo "LIBRARY $1.dll" && echo EXPORTS && cat; } >"$1.def"
  printf '.text\n.globl zero\nzero: xor %%eax,%%eax\nret\n' | x86_64-w64-mingw32-as -o zero.o
  x86_64-w64-mingw32-ld --shared -e 0 -o "$system/$1.dll" zero.o "$1.def"
}

if [ ! -e ready ]; then
  micromamba create -qy -p "$folder/python" --platform win-64 -c conda-forge python=3.11 >/dev/null
  micromamba create -qy -p "$folder/icu" --platform win-64 -c conda-forge icu >/dev/null
  { wineboot -i && wine winecfg -v win10; } >/dev/null 2>&1

  # Qt expects Windows' ICU, whose functions have no version in their names, and its colour profiles.
  cp icu/Library/bin/icu{uc,dt}[0-9]*.dll "$system"
  icu=$(basename icu/Library/bin/icuuc[0-9]*.dll .dll)
  x86_64-w64-mingw32-objdump -p "$system/$icu.dll" | grep -oE '\b(ucnv|UCNV)_\w+_[0-9]+$' | sort -u |
    sed -E "s/(.*)_[0-9]+/\1 = $icu.&/" | library icuuc
  printf '%s = zero\n' GetColorProfileFromHandle CloseColorProfile WcsCreateIccProfile OpenColorProfileW |
    library mscms
  # Libraries written in Rust take their random numbers from this one.
  echo "ProcessPrng = advapi32.SystemFunction036" | library bcryptprimitives

  cat >python/Lib/sitecustomize.py <<'PY'
import ctypes, functools, time
# Dask waits for ever unless the clock moves in steps, as Windows' does.
time.time = functools.partial(lambda now: now() * 64 // 1 / 64, time.time)
# pyserial looks up one function that Wine lacks, and calls it only after an error.
_get = ctypes.CDLL.__getitem__
ctypes.CDLL.__getitem__ = lambda dll, name: _get(dll, "CM_Get_Parent" if name == "CM_MapCrToWin32Err" else name)
PY
  git init -q heartide
  touch ready
fi

cd heartide
git fetch -q "$checkout" "$commit"
git checkout -q --force --detach "$commit"
unset PYTHONDONTWRITEBYTECODE
# Python under Wine does not start on a stream that is a Linux file, so each is a pipe.
true | wine "$folder/python/python.exe" packaging/bootstrap.py "$@" 2> >(cat >&2) | cat
