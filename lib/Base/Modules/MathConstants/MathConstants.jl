# The irrational constants.

const π = Irrational{:π}()
const ℯ = Irrational{:ℯ}()
const γ = Irrational{:γ}()
const φ = Irrational{:φ}()
const catalan = Irrational{:catalan}()
const pi = π
const e = ℯ
const eulergamma = γ
const golden = φ
