using Test

# A set that keeps its results instead of printing them.
struct Recorder <: Test.AbstractTestSet
    name::String
    results::Vector{Any}
end
Recorder(name; label = "") = Recorder(name * label, [])
Test.record(set::Recorder, result) = (push!(set.results, result); result)
Test.finish(set::Recorder) = (Test.get_testset_depth() > 0 && Test.record(Test.get_testset(), set); set)

# Leaves out the place and the stack.
function describe(result)
    result isa Recorder && return println("set ", result.name, ": ", length(result.results))
    lines = split(string(result), '\n')
    stack = findfirst(contains("Stacktrace"), lines)
    println(nameof(typeof(result)), ":", join(lines[2:something(stack, end + 1)-1], " |"))
end

unstable(x) = x > 0 ? 1 : 1.0
scaled(x; by = 2) = x * by

recorded = @testset Recorder "outer" label = "!" begin
    x = 2
    @test x == 2
    @test x + 1 == 2
    @test 1 < x < 2
    @test Int <: String
    @test isequal(x, "a")
    @test !isempty([])
    @test iseven(x + 1)
    @test 1.0 ≈ 1.05 atol = 0.1
    @test 1.0 ≈ x atol = 0.1
    @test isapprox(1.0, x; atol = 0.1)
    @test !(x == 2)
    @test x
    @test error("boo")
    @test false broken = true
    @test true broken = x == 1
    @test error() skip = true
    @test_broken true
    @test_broken error()
    @test_skip 1 == 2
    @test_throws ErrorException error("x")
    @test_throws ArgumentError error("x")
    @test_throws ArgumentError 1
    @test_throws "x" error("x")
    @test_throws ["x", "y"] error("x")
    @test_throws startswith("x") error("x")
    @test_throws ErrorException("x") error("x")
    @test_throws ErrorException("y") error("x")
    @testset "inner $x" begin
        @test true
    end
    @testset for i in 1:3, j in ("a",)
        i == 2 && continue
        @test i > 0
    end
    println(@test_logs (:info, "a") (:warn,) (@info "a"; @warn "b"; 3))
    println(@test_logs (:warn, "b") match_mode = :any (@info "a"; @warn "b"; 4))
    println(@test_logs @debug "unseen")
    println(@test_warn "careful" (println(stderr, "be careful"); 5))
    println(@test_nowarn 6)
    error("outside")
end
describe(recorded)
foreach(describe, recorded.results)

println(@inferred(scaled(1)), @inferred(scaled(1; by = 0.5)), @inferred([1, 2][2]))
println(@inferred Float64 unstable(1))
try
    @inferred unstable(1)
catch e
    println(e.msg)
end

@testset "quiet" showtiming = false begin
    @testset "hidden" begin
        @test true
    end
    @test_broken false
end
@testset "a verbose set with a long name" verbose = true showtiming = false begin
    @testset "shown" showtiming = false begin
        @test true
    end
    @testset "empty" showtiming = false begin end
end

Test.TESTSET_PRINT_ENABLE[] = false
try
    @testset "failing" begin
        @test true
        @test false
        @test 1
    end
catch e
    println(e, " ", length(e.errors_and_fails))
end

module Rivals
f(::Int, y) = 1
f(x, ::Int) = 2
g(::Int, y) = 1
g(x, ::Int) = 2
g(::Int, ::Int) = 3
h(::Vector{<:Real}) = 1
h(::Vector{<:AbstractString}) = 2
end
println([pair[1].name for pair in detect_ambiguities(Rivals)])

println(length(detect_ambiguities(Rivals; ambiguous_bottom = true)))

using Random
Random.seed!(1)
draws = [rand(UInt8)]
@testset Recorder "seeded" for i in 1:2
    push!(draws, rand(UInt8))
    Random.seed!(2)
end
println(push!(draws, rand(UInt8)))

println(length(GenericString("aβc")), collect(GenericArray([1 2])), 1 in GenericSet(Set(1)))
println(GenericDict(Dict(1 => 2))[1], GenericOrder(1) < GenericOrder(2))
