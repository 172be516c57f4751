struct P; x::Int; end
Base.show(io::IO, p::P) = print(io, p.y) # expect: invalid-builtin
println([P(1)])
