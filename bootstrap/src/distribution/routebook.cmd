@echo off
rem Starts Routebook, from any folder. Settings are in docs\operations.md.
setlocal

if "%~1"=="--demo" (
  set "ROUTEBOOK_DEMO=true"
) else if not "%~1"=="" (
  echo Usage: routebook [--demo]
  exit /b 2
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo Routebook needs Java 17 or later, on PATH or in JAVA_HOME.
  exit /b 1
)

"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar"
