permissions:
  - key: plugins.plugin.read
    description: List the plug-ins, with their states, errors and logs
  - key: plugins.plugin.install
    description: Install, upgrade and uninstall plug-ins, and so grant them their capabilities
  - key: plugins.plugin.enable
    description: Disable and enable plug-ins
  - key: plugins.plugin.configure
    description: Read and change plug-ins' settings, and set their secrets
  - key: plugins.plugin.purge
    description: Delete the data of uninstalled plug-ins
