using LoadSim.Cli.Shell;

return WideVectors.Restart(args) ?? ProcessHost.Run(args);
