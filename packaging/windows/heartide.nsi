; -*- coding: utf-8 -*-
; The Windows installer, for NSIS 3. `bootstrap.py build` runs this where it finds makensis. By hand:
;   makensis -DVERSION=0.1.0 packaging/windows/heartide.nsi
; It installs for one user, without an administrator, and never touches %LOCALAPPDATA%\heartide.

!ifndef VERSION
  !error 'Give the version that "heartide --version" prints, as -DVERSION=0.1.0'
!endif
!cd "../.."

; NSIS's own download can make only 32-bit installers, which every Windows runs.
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
  Target amd64-unicode
!endif
Unicode true
Name "Heartide"
OutFile "dist/heartide-${VERSION}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Heartide"
RequestExecutionLevel user
ManifestDPIAware true
BrandingText "Heartide ${VERSION}"

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Heartide"

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define MUI_FINISHPAGE_RUN "$INSTDIR\heartide-window.exe"
!insertmacro MUI_PAGE_LICENSE "LICENSE"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish

LangString STILL_OPEN ${LANG_ENGLISH} "Heartide is running. Close it, then try again."
LangString STILL_OPEN ${LANG_GERMAN} "Heartide läuft noch. Bitte schließen und erneut versuchen."
LangString STILL_OPEN ${LANG_SPANISH} "Heartide sigue abierto. Hay que cerrarlo y volver a intentarlo."

; A running program cannot be opened for writing, and must not lose its libraries in mid-session.
!macro RequireClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(STILL_OPEN)" /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro RemoveProgram
  !insertmacro RequireClosed heartide.exe
  !insertmacro RequireClosed heartide-window.exe
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\heartide.exe"
  Delete "$INSTDIR\heartide-window.exe"
  Delete "$INSTDIR\LICENSE"
  Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    MessageBox MB_ICONSTOP "Heartide needs a 64-bit Windows 10 or newer, and Windows 11 for Bluetooth." /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

Section
  !insertmacro RemoveProgram  ; an older version's libraries must not mix with these
  SetOutPath "$INSTDIR"
  File /r "dist\heartide\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut /NoWorkingDir "$SMPROGRAMS\Heartide.lnk" "$INSTDIR\heartide-window.exe"
  WriteRegStr HKCU "${LISTING}" DisplayName "Heartide"
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\heartide-window.exe"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${LISTING}" NoModify 1
  WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"  ; only if empty: it may hold files of the user's
  Delete "$SMPROGRAMS\Heartide.lnk"
  DeleteRegKey HKCU "${LISTING}"
SectionEnd
