combine(x, mode) = mode == 1 ? x + 1 : x * "!"
show_as(x, kind) = kind == "text" ? uppercase(x) : sqrt(x)
println(combine(length(ARGS), 1), combine(join(ARGS), 2), show_as(join(ARGS), "text"), show_as(length(ARGS), "n"))
