jabs_add_dialect(JL jl)
