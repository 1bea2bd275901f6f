@echo off
rem Runs Stirlab. JAVA_HOME picks the Java; STIRLAB_JAVA_OPTIONS adds to its options.
setlocal
set "INSTALLATION=%~dp0.."
if not defined STIRLAB_CACHE set "STIRLAB_CACHE=%LOCALAPPDATA%\stirlab"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java refuses to start with two collectors, so one that the user may have chosen stands alone.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /i /r "^JAVA_TOOL_OPTIONS= ^JDK_JAVA_OPTIONS= ^_JAVA_OPTIONS= ^STIRLAB_JAVA_OPTIONS=" | findstr /r "Use.*GC AggressiveHeap @ VMOptionsFile Flags=" >nul && set "COLLECTOR="

rem The dot keeps a backslash at the end of the cache's path from escaping the quote.
"%JAVA%" "@%INSTALLATION%\lib\java-options" "-Dstirlab.home=%INSTALLATION%" "-Dstirlab.cache=%STIRLAB_CACHE%\." %COLLECTOR% %STIRLAB_JAVA_OPTIONS% -cp "%INSTALLATION%\lib\*" org.stirlab.launcher.Main %*
if %ERRORLEVEL% equ 9009 echo Stirlab needs Java 17 or later: install a JDK, or point JAVA_HOME at one. 1>&2
exit /b %ERRORLEVEL%
