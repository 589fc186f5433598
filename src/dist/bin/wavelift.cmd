@echo off
rem Starts Wavelift. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it, such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set GC="@%~dp0gc.options"
set "GIVEN=x %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %JAVA_OPTS%"
set GIVEN | findstr /r "XX:+Use[A-Za-z0-9]*GC" >nul && set "GC="
"%JAVA%" "@%~dp0jvm.options" %GC% %JAVA_OPTS% -jar "%~dp0..\lib\wavelift.jar" %*
exit /b %ERRORLEVEL%
