@echo off
rem Starts Planish from an unpacked archive. PLANISH_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if not defined JAVA_HOME goto version
rem JAVA_HOME is often set with quotes round it.
set "JAVA_HOME=%JAVA_HOME:"=%"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"

:version
set "VERSION="
for /f "tokens=2,3" %%a in ('call "%JAVA%" -version 2^>^&1') do if "%%a"=="version" set "VERSION=%%~b"
if not defined VERSION goto missing
for /f "delims=.-+_" %%m in ("%VERSION%") do if %%m lss 17 goto old

"%JAVA%" "@%~dp0java.options" %JAVA_OPTS% %PLANISH_JAVA_OPTS% -jar "%~dp0..\lib\planish.jar" %*
exit /b %ERRORLEVEL%

:missing
echo Error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:old
echo Error: "%JAVA%" is Java %VERSION%, which is too old. Install Java 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1
