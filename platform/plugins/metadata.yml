permissions:
  - key: plugins.plugin.read
    description: List the plug-ins, with their states and errors
