@echo off
rem Runs Routebook, from any folder. Settings are in docs\operations.md.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (
  echo Routebook needs Java 17 or later, on PATH or in JAVA_HOME. 1>&2
  exit /b 2
)

"%JAVA%" "@%~dp0service.options" %JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
