using Test
half(x::Int) = x ÷ 2
@testset "a" begin
    @test half("4") == 2 # expect: no-method
end
