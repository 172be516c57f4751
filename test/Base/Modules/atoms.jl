include("../Inputs/results.jl")

atom(text, start = 1) = Meta.parse(text, start; greedy = false)

@results begin
    (atom("f(x) g"), atom("ab!c.d"), atom("a!=b"), atom("é, b"), atom("a ", 2), Meta.parseatom("x+1", 1))
    (atom("1.5e3x"), atom("1+2"))
    (atom("a \$(b+(c)) d", 4), atom(" \"a)\" b"), atom("[1,2][1]"))
end
