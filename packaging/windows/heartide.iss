; Inno Setup 6.3 or newer. THIS RECIPE HAS NEVER RUN.
; After `python packaging\bootstrap.py build`:  iscc /DVersion=0.1.0 packaging\windows\heartide.iss

#ifndef Version
  #error Give the version that "heartide --version" prints, as /DVersion=0.1.0
#endif

[Setup]
AppId=Heartide
AppName=Heartide
AppVersion={#Version}
SourceDir=..\..
LicenseFile=LICENSE
OutputDir=dist
OutputBaseFilename=heartide-{#Version}-setup
DefaultDirName={autopf}\Heartide
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
; Windows 11, as bleak asks
MinVersion=10.0.22000
UninstallDisplayIcon={app}\heartide-window.exe
SolidCompression=yes
WizardStyle=modern

[InstallDelete]
; An older version's libraries must not mix with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\heartide\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\Heartide"; Filename: "{app}\heartide-window.exe"

[Run]
Filename: "{app}\heartide-window.exe"; Description: "Start Heartide"; Flags: nowait postinstall skipifsilent
