v = Any[1, 2]
ccall(:jl_arrayunset, Cvoid, (Any, UInt), v, 0)
ccall(:jl_array_grow_end, Cvoid, (Any, UInt), v, 3)
ccall(:jl_array_del_end, Cvoid, (Any, UInt), v, 2)
println(v, " ", ispow2(ccall(:jl_getpagesize, Clong, ())))
println(VecElement(1), VecElement{Float64}(1).value)

file = joinpath(mktempdir(), "script.jl")
write(file, "length(ARGS) + 1")
println(evalfile(file, ["a"]), include_dependency(file), backtrace() isa Vector)
