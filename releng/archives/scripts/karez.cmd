@echo off
rem Runs Karez on a Java 21 or newer. KAREZ_JAVA_OPTS adds options for the JVM, such as -Xmx8g.
setlocal
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java"
if "%~1"=="desktop" if exist "%~dp0workbench" goto desktop
"%java%" {{command}}^
  "-Dkarez.dropins=%~dp0dropins" %KAREZ_JAVA_OPTS% -cp "%~dp0lib\*" org.karez.cli.Main %*
exit /b %errorlevel%

:desktop
if not defined KAREZ_HOME set "KAREZ_HOME=%USERPROFILE%\.karez"
set "language="
if exist "%KAREZ_HOME%\language" for /f "usebackq" %%l in ("%KAREZ_HOME%\language") do set "language=-nl %%l"
if "%~2"=="--lang" (set "language=-nl %~3" & shift /2 & shift /2)
for %%j in ("%~dp0workbench\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
for %%j in ("%~dp0workbench\plugins\org.karez.ui_*.jar") do set "installation=%%~nj"
"%java%" {{workbench}}^
  "-Dkarez.dropins=%~dp0dropins" %KAREZ_JAVA_OPTS% -jar "%launcher%" -data "%KAREZ_HOME%" ^
  -configuration "%KAREZ_HOME%\%installation%\configuration" -nosplash %language% %2 %3 %4 %5 %6 %7 %8 %9
if %errorlevel%==23 goto desktop
exit /b %errorlevel%
