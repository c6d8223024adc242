@echo off
rem Runs Sondage. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds options to it, such as -Xmx1g.
setlocal
set "SONDAGE_JAVA=java"
if defined JAVA_HOME set "SONDAGE_JAVA=%JAVA_HOME%\bin\java"
"%SONDAGE_JAVA%" -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow ^
  %JAVA_OPTS% -jar "%~dp0..\lib\sondage-launcher.jar" %*
if %ERRORLEVEL% == 9009 echo error: cannot find "%SONDAGE_JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
