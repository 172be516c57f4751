# A test counts although another function, or `@test`, acts on it.
function pos(s, c)
    i = findfirst(c, s)
    @assert i !== nothing
    i + 1
end
function pos2(s, c)
    i = findfirst(c, s)
    isnothing(i) && error("no")
    i + 1
end
fail(m) = throw(ArgumentError(m))
function pos3(s, c)
    i = findfirst(c, s)
    i == nothing && fail("no")
    i + 1
end
require(ok, m) = ok || error(m)
function pos4(s, c)
    i = findfirst(c, s)
    require(i !== nothing, "no")
    i + 1
end
s = "a=b" * join(ARGS)
println(pos(s, '='), pos2(s, '='), pos3(s, '='), pos4(s, '='))

using Test
f(x::Int) = x
@test_throws MethodError f("a")
@testset "t" begin
    for (x, y) in [(1, 1), (2, 2)]
        @test f(x) == y
    end
    r = findfirst(==(2), [1, 2])
    @test r !== nothing
    @test r + 1 == 3
end
