@echo off
node "%~dp0nature" %*
