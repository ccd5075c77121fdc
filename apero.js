// The command line of a checkout, for every shell: "npm run apero --" loses its flags in some versions of PowerShell.
await import("./lib/site/install.js");
if (!process.exitCode) await import("./lib/cli/apero.js");
