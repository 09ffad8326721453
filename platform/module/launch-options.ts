/** What the command line adds to the settings. Modules inject this class. */
export class LaunchOptions {
  constructor(
    /** Folders, each one plug-in's package, to load beside those in the plug-ins directory. */
    readonly bundledPlugins: readonly string[],
  ) {}
}
