- id: jabs-check
  name: jabs check
  description: Reports likely errors in Julia, Flat GHC and staged programs.
  entry: jabs check
  language: system
  files: (?i)\.(jl|kl1|ghc|stg)$
  # Files that include one another must be seen together.
  require_serial: true
