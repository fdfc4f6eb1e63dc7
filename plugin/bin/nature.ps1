# Starts nature from PowerShell. PowerShell prefers this file to nature.cmd, through which cmd.exe would act on
# characters such as & and % in the user's text.

# PowerShell reads `a,b` as a list.
$words = @($args | ForEach-Object { $_ -join ',' })

# The arguments travel in a variable, because Windows PowerShell drops the double quotes in those that it passes on.
$env:NATURE_POWERSHELL_ARGUMENTS = ConvertTo-Json -InputObject $words -Compress
$OutputEncoding = New-Object System.Text.UTF8Encoding $false
$consoleEncoding = [Console]::OutputEncoding
try {
  [Console]::OutputEncoding = $OutputEncoding
  if ($MyInvocation.ExpectingInput) { $input | & node "$PSScriptRoot/nature" } else { & node "$PSScriptRoot/nature" }
} finally {
  [Console]::OutputEncoding = $consoleEncoding
  Remove-Item Env:NATURE_POWERSHELL_ARGUMENTS
}
exit $LASTEXITCODE
