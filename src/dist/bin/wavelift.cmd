@echo off
rem Starts Wavelift. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it, such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\wavelift.jar" %*
exit /b %ERRORLEVEL%
