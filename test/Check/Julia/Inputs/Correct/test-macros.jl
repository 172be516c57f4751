using Test
half(x::Int) = x ÷ 2
@testset "half" begin
    struct Local; x::Int; end
    @test half(4) == 2
    @test half(Local(2).x) ≈ 1 atol = 0.1
    @test_throws MethodError half("a")
    @test_throws UndefVarError nowhere()
    @test_broken half(1.5) == 0
end
