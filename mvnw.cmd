@echo off
rem Runs the installed Maven, or else the one pinned in .mvn\maven.properties, fetched once from MVNW_REPOURL.
setlocal

set "MVNW_MAVEN="
for %%m in (mvn.cmd) do set "MVNW_MAVEN=%%~$PATH:m"
for /f "usebackq eol=# tokens=1,2 delims==" %%a in ("%~dp0.mvn\maven.properties") do set "MVNW_%%a=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_CACHE=%MAVEN_USER_HOME%\wrapper"
set "MVNW_NAME=apache-maven-%MVNW_version%"
if not defined MVNW_MAVEN set "MVNW_MAVEN=%MVNW_CACHE%\%MVNW_NAME%\bin\mvn.cmd"

if not exist "%MVNW_MAVEN%" if not defined MVNW_REPOURL (
  echo mvnw: install Maven, or set MVNW_REPOURL to a Maven repository to fetch it from. 1>&2
  exit /b 1
)

if not exist "%MVNW_MAVEN%" powershell -NoProfile -Command ^
  "$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue';" ^
  "$draft = New-Item -ItemType Directory (Join-Path $env:MVNW_CACHE ([guid]::NewGuid()));" ^
  "$zip = Join-Path $draft 'maven.zip';" ^
  "$path = '/org/apache/maven/apache-maven/' + $env:MVNW_version + '/' + $env:MVNW_NAME + '-bin.zip';" ^
  "try {" ^
  "  Invoke-WebRequest -UseBasicParsing ($env:MVNW_REPOURL.TrimEnd('/') + $path) -OutFile $zip;" ^
  "  if ((Get-FileHash $zip).Hash -ne $env:MVNW_zipSha256) { throw 'mvnw: the download has the wrong SHA-256.' };" ^
  "  Expand-Archive $zip $draft;" ^
  "  Move-Item (Join-Path $draft $env:MVNW_NAME) $env:MVNW_CACHE" ^
  "} finally { Remove-Item -Recurse -Force $draft }"
if not exist "%MVNW_MAVEN%" exit /b 1

"%MVNW_MAVEN%" %*
