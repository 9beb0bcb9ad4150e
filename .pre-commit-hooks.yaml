- id: namesniff
  name: namesniff
  description: Flags machine-made names in the files of a commit.
  language: node
  entry: namesniff scan
  args: ['--']
  require_serial: true

- id: namesniff-staged
  name: namesniff (added lines)
  description: Flags machine-made names on the lines that a commit adds.
  language: node
  entry: namesniff scan --staged
  pass_filenames: false
