# Only the subtypes that have a method are passed on.
abstract type Acc end
struct Sav <: Acc; rate::Float64; end
struct Loan <: Acc; rate::Float64; end
struct Cash <: Acc end
rate(a::Union{Sav,Loan}) = a.rate
bears(::Acc) = true
bears(::Cash) = false
accs = Acc[Sav(1.0), Loan(2.0), Cash()]
for a in accs
    bears(a) && println(rate(a))
end
println(sum(rate, filter(bears, accs)))
