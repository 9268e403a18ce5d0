- id: lmfpipe-validate
  name: Validate LMF lexica
  description: Checks the XML, the schema, ids, references and lexical sense of LMF files.
  entry: lmfpipe validate
  language: python
  files: '\.lmf(\.xml)?(\.gz|\.bz2|\.xz)?$'
  require_serial: true  # one large file already uses all cores
