@echo off
rem Starts Planish from an unpacked archive. PLANISH_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0java.options" %JAVA_OPTS% %PLANISH_JAVA_OPTS% -jar "%~dp0..\lib\planish.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo Error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
exit /b %ERRORLEVEL%
