permissions:
  - key: files.file.read
    description: List and download every stored file
  - key: files.file.write
    description: Upload files, replacing any with the same key
  - key: files.file.delete
    description: Delete stored files
