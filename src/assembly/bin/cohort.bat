@echo off
rem Runs Cohort from the folder into which its zip was unpacked. JAVA_OPTS is passed to Java.
rem No block stands in brackets, because a path such as "Program Files (x86)" would close it.
setlocal DisableDelayedExpansion

set "COHORT_LIB=%~dp0..\lib"
if exist "%COHORT_LIB%\cohortClustering.jar" goto java

rem This may be a symbolic link, whose target dir prints in square brackets.
pushd "%~dp0"
for /f "tokens=2 delims=[]" %%T in ('dir /a:l "%~nx0" 2^>nul') do set "COHORT_LIB=%%~dpT..\lib"
popd
if exist "%COHORT_LIB%\cohortClustering.jar" goto java
>&2 echo cohort: There is no lib folder beside "%~dp0"; leave this script in the unpacked zip, and put its folder on the PATH.
exit /b 1

:java
set "COHORT_JAVA=java.exe"
if defined JAVA_HOME set "COHORT_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Java 17 is the first that knows this option.
"%COHORT_JAVA%" --enable-native-access=ALL-UNNAMED -Xmx32m -version >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run
>&2 echo cohort: "%COHORT_JAVA%" is not Java 17 or later; install that, and put it on the PATH or set JAVA_HOME.
exit /b 1

:run
rem The optimising compiler is kept for the methods that go on being hot.
set "COHORT_COMPILERS=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000"
"%COHORT_JAVA%" --add-opens=java.base/java.lang=ALL-UNNAMED --enable-native-access=ALL-UNNAMED %COHORT_COMPILERS% %JAVA_OPTS% -cp "%COHORT_LIB%\*" weka.commands.Main %*
exit /b %ERRORLEVEL%
