# The arguments that array literals and indexing pass to Base.
struct Probe end
Base.typed_hvncat(::Probe, shape, rest...) = (shape, rest[1])
Base.typed_hvcat(::Probe, rows, rest...) = rows
Base.getindex(::Probe, indices...) = indices
Base.lastindex(::Probe, dimension = 0) = 10 + dimension
Base.firstindex(::Probe, dimension = 0) = -dimension

p, pair = Probe(), (1, 2)
println(p[1 2; 3 4; 5], [pair... 3; 4 pair...])
println(p[1;; 2], p[1; 2;; 3; 4;; 5; 6], p[1 2;;; 3 4], p[1 2 3; 4 5 6;;; 1 2 3; 4 5 6])
println(p[1 2; 3;;; 4], p[1; 2;; 3], p[1;; 2;;;; 3;; 4])
println(p[end], p[begin, end], p[pair..., end], p[pair[end], (() -> end)()])
