jabs_add_dialect(JL jl)
jabs_add_dialect(GHC ghc)
jabs_add_dialect(Stage stage)
