@echo off
rem What cmd.exe runs where dvc.yaml calls bin/catalint.
setlocal
set "PATH=%PATH%;.venv\Scripts"
catalint.exe %*
