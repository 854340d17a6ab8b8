@echo off
rem Runs Karez on a Java 21 or newer. KAREZ_JAVA_OPTS adds options for the JVM, such as -Xmx8g.
setlocal
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable %KAREZ_JAVA_OPTS% -cp "%~dp0lib\*" org.karez.cli.Main %*
