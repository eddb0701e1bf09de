@echo off
rem Runs ztutor. JAVA_HOME, ZTUTOR_JAVA_OPTIONS and ZTUTOR_CACHE mean what they do to the Unix launcher.
setlocal
for %%J in ("%~dp0..\lib\ztutor.jar") do (
    set "JAR=%%~fJ"
    set "JAR_SIZE=%%~zJ"
)

set "JAVA="
if defined JAVA_HOME (set "JAVA=%JAVA_HOME:"=%\bin\java.exe") else for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" (
    echo ztutor: Java 17 or later is needed, and it was not found in JAVA_HOME or on the PATH 1>&2
    exit /b 1
)

rem The class-data archive shortens the start. Java ignores one that no longer suits it; delete the folder to renew it.
if not defined ZTUTOR_CACHE set "ZTUTOR_CACHE=%LOCALAPPDATA%\ztutor"
set "ARCHIVE=%ZTUTOR_CACHE%\classes-%JAR_SIZE%.jsa"
set "SHARING="
if /i "%ZTUTOR_CACHE%"=="off" goto run
if exist "%ARCHIVE%.work" goto share
mkdir "%ARCHIVE%.work" 2>nul || goto run
echo ztutor: preparing a quicker start, this once... 1>&2
"%JAVA%" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%ARCHIVE%.work\classes" -cp "%JAR%" org.ztutor.app.Rehearsal <nul >nul 2>&1
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%ARCHIVE%.work\classes" "-XX:SharedArchiveFile=%ARCHIVE%.work\new" -cp "%JAR%" <nul >nul 2>&1 && move /y "%ARCHIVE%.work\new" "%ARCHIVE%" >nul 2>&1
:share
if exist "%ARCHIVE%" set SHARING="-XX:SharedArchiveFile=%ARCHIVE%"

:run
set "TUNING=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=5"
for %%C in (exam mark bank) do if "%~1"=="%%C" set "TUNING=-XX:+UseParallelGC -XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "TUNING=-XX:+UseParallelGC"

rem ztutor writes UTF-8, so the console is switched to it for the run.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" -Xlog:disable -Xshare:auto %SHARING% -XX:-UsePerfData %TUNING% %ZTUTOR_JAVA_OPTIONS% -cp "%JAR%" org.ztutor.app.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
