permissions:
  - key: i18n.override.read
    description: See the messages that users have reworded or translated
  - key: i18n.override.write
    description: Reword and translate any message, for everyone
