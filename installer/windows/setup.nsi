; The installer. It installs for one user, and so needs no administrator. setup.cmake gives it VERSION, FILES (the
; folder to pack), REMOVALS (a Delete line for each of those files) and OUTPUT.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Flexor"
!define SHORTCUT "$SMPROGRAMS\Flexor.lnk"

Name "Flexor"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Flexor"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"
BrandingText "Flexor ${VERSION}"
AllowSkipFiles off
VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "Flexor"
VIAddVersionKey "FileDescription" "Flexor setup"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" "The Flexor authors"

!define MUI_ICON "flexor.ico"
!define MUI_UNICON "flexor.ico"
!define MUI_WELCOMEPAGE_TEXT "This installs Flexor ${VERSION} for you alone, and replaces any other version. \
    Your subjects and their recordings stay as they are.$\r$\n$\r$\nFlexor is not a certified medical device.$\r$\n$\r$\n\
    It is free software under the MIT licence, and uses Qt under the LGPL. The licences are installed in share\doc\flexor."
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\flexor.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your subjects and their recordings stay."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Both programs load this library, and Windows lets nobody write to it meanwhile. Flexor may be recording, so it is
; never closed from here.
!macro RequireClosed FOLDER
    ${DoWhile} ${FileExists} "${FOLDER}\bin\flexor-core.dll"
        ClearErrors
        FileOpen $1 "${FOLDER}\bin\flexor-core.dll" a
        ${IfNot} ${Errors}
            FileClose $1
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Flexor is running. Close it, then choose Retry." /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

Function .onInit
    ; Older versions lack the UTF-8 code page, without which files with other letters in their paths do not open.
    ${IfNot} ${AtLeastBuild} 18362
        MessageBox MB_ICONSTOP "Flexor needs Windows 10, version 1903, or later." /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Section
    ; The installed version's own uninstaller knows its files, so no plugin of that version is left to be loaded.
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    ${If} $0 != ""
    ${AndIf} ${FileExists} "$0\uninstall.exe"
        !insertmacro RequireClosed $0
        ExecWait '"$0\uninstall.exe" /S _?=$0'
        Delete "$0\uninstall.exe"
        RMDir $0
    ${EndIf}
    !insertmacro RequireClosed $INSTDIR

    SetOutPath $INSTDIR
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut /NoWorkingDir "${SHORTCUT}" "$INSTDIR\bin\flexor.exe"

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Flexor"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\bin\flexor.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "The Flexor authors"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" $INSTDIR
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

; Files go by name and folders only when empty, so whatever a user keeps here stays, even a library of subjects.
Section Uninstall
    !insertmacro RequireClosed $INSTDIR
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "${SHORTCUT}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
