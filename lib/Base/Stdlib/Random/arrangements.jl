# Random orders, subsequences and strings.

# Fisher and Yates's shuffle. If no element may stay in place, the result is one cycle (Sattolo).
function exchange_randomly!(rng::AbstractRNG, a::AbstractArray, may_stay::Bool)
    for i in lastindex(a):-1:firstindex(a)+1
        j = within_range(rng, firstindex(a):(may_stay ? i : i - 1))
        a[i], a[j] = a[j], a[i]
    end
    return a
end

shuffle!(rng::AbstractRNG, a::AbstractArray) = exchange_randomly!(rng, a, true)
shuffle(rng::AbstractRNG, a::AbstractArray) = shuffle!(rng, copyto!(similar(a), a))
randperm!(rng::AbstractRNG, a::Array{<:Integer}) = shuffle!(rng, copyto!(a, 1:length(a)))
randperm(rng::AbstractRNG, n::T) where {T<:Integer} = randperm!(rng, Vector{T}(undef, n))
randcycle!(rng::AbstractRNG, a::Array{<:Integer}) =
    exchange_randomly!(rng, copyto!(a, 1:length(a)), false)
randcycle(rng::AbstractRNG, n::T) where {T<:Integer} = randcycle!(rng, Vector{T}(undef, n))

function randsubseq!(rng::AbstractRNG, chosen::AbstractArray, a::AbstractArray, p::Real)
    0 <= p <= 1 || throw_argument(string("probability ", p, " not in [0,1]"))
    empty!(chosen)
    for x in a
        rand(rng) < p && push!(chosen, x)
    end
    return chosen
end
randsubseq(rng::AbstractRNG, a::AbstractArray{T}, p::Real) where {T} = randsubseq!(rng, T[], a, p)

const ALPHANUMERIC = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

randstring(rng::AbstractRNG, chars, n::Integer = 8) = String(rand(rng, chars, n))
randstring(rng::AbstractRNG, n::Integer = 8) = randstring(rng, string_to_bytes(ALPHANUMERIC), n)
randstring(chars, n::Integer = 8) = randstring(default_rng(), chars, n)
randstring(n::Integer = 8) = randstring(default_rng(), n)

shuffle!(a::AbstractArray) = shuffle!(default_rng(), a)
shuffle(a::AbstractArray) = shuffle(default_rng(), a)
randperm!(a::Array{<:Integer}) = randperm!(default_rng(), a)
randperm(n::Integer) = randperm(default_rng(), n)
randcycle!(a::Array{<:Integer}) = randcycle!(default_rng(), a)
randcycle(n::Integer) = randcycle(default_rng(), n)
randsubseq!(chosen::AbstractArray, a::AbstractArray, p::Real) =
    randsubseq!(default_rng(), chosen, a, p)
randsubseq(a::AbstractArray, p::Real) = randsubseq(default_rng(), a, p)
