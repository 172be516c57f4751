include("../Inputs/results.jl")

struct Endless end
Base.iterate(::Endless, i = 1) = (i, i + 1)
struct NoLength end
Base.iterate(::NoLength, i = 1) = i > 3 ? nothing : (isodd(i) ? i : i / 2, i + 1)

@results begin
    ((a, b) = (1, 2.0, 3); (a, b))
    ((a, b) = [1, 2]; (a, b))
    ((a, b) = :k => 1; (a, b))
    ((a, b) = (x = 1, y = 2); (a, b))
    ((a, b, c) = Endless(); (a, b, c))
    ((a, b, c) = (1, 2); c)
    ((a, b, c) = [1, 2]; c)
    ((a, b, c) = 1:2; c)
    ((a, b) = nothing; a)
    ((a, b...) = (1, 2, 3); b)
    ((a, b...) = (1,); b)
    ((a, b...) = [1, 2, 3]; b)
    ((a, b...) = [1 2; 3 4]; b)
    ((a, b...) = 1:4; b)
    ((a, b...) = (x = 1, y = 2); b)
    ((a, b...) = NoLength(); collect(b))
    ((a, b..., c) = (1, 2, 3, 4); (b, c))
    ((a..., b, c) = [1, 2, 3, 4]; (a, b, c))
    ((a, b..., c) = 1:4; (b, c))
    ((a, b..., c, d) = [1, 2]; b)
    ((a, b..., c, d) = (1, 2); b)
    (NoLength()...,)
    ((x = 1, y = 2)..., (3 => 4)..., 5..., 'c'..., [6 7]..., Ref(8)...)
    ((2x for x in (1, 2.0))..., (x for x in 1:0)...)
    length((1:5000...,))
end
