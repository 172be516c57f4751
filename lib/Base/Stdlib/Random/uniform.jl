# `rand`. What it draws from is first wrapped in a Sampler, on which other types dispatch to
# take part.

abstract type Sampler{E} end

struct SamplerType{T} <: Sampler{T} end

struct SamplerTrivial{T,E} <: Sampler{E}
    self::T
end

struct SamplerSimple{T,S,E} <: Sampler{E}
    self::T
    data::S
end

const Repetition = Union{Val{1},Val{Inf}}

gentype(::Type{X}) where {X} = eltype(X)
gentype(x) = gentype(typeof(x))
Base.eltype(::Type{<:Sampler{E}}) where {E} = E
SamplerTrivial(x::T) where {T} = SamplerTrivial{T,gentype(T)}(x)
SamplerSimple(x::T, data::S) where {T,S} = SamplerSimple{T,S,gentype(T)}(x, data)
Base.getindex(::SamplerType{T}) where {T} = T
Base.getindex(sampler::Union{SamplerTrivial,SamplerSimple}) = sampler.self

Sampler(rng::AbstractRNG, x, r::Repetition = Val(Inf)) = Sampler(typeof(rng), x, r)
Sampler(rng::AbstractRNG, ::Type{T}, r::Repetition = Val(Inf)) where {T} =
    Sampler(typeof(rng), T, r)
Sampler(R::Type{<:AbstractRNG}, x) = Sampler(R, x, Val(Inf))
Sampler(::Type{<:AbstractRNG}, x, ::Repetition) = SamplerTrivial(x)
Sampler(::Type{<:AbstractRNG}, ::Type{T}, ::Repetition) where {T} = SamplerType{T}()
Sampler(::Type{<:AbstractRNG}, sampler::Sampler, ::Repetition) =
    throw(MethodError(Sampler, (sampler,)))

# The position of a character or an entry takes a scan to find, so they are listed first.
Sampler(::Type{<:AbstractRNG}, items::Union{AbstractString,AbstractSet,AbstractDict},
        ::Repetition) = SamplerTrivial(collect(items))

Base.rand() = unit_float(next_bits(default_state))
Base.rand(x) = rand(default_rng(), x)
Base.rand(::Type{T}) where {T} = rand(default_rng(), T)
Base.rand(rng::AbstractRNG) = rand(rng, Float64)
Base.rand(rng::AbstractRNG, x) = rand(rng, Sampler(rng, x, Val(1)))
Base.rand(rng::AbstractRNG, ::Type{T}) where {T} = rand(rng, Sampler(rng, T, Val(1)))
Base.rand(rng::OwnRNG, r::UnitRange{Int}) = within_range(rng, r)

# Any other generator defines `rand` for the sampler of UInt64.
next_bits(rng::AbstractRNG) = rand(rng, UInt64)::UInt64
Base.rand(rng::OwnRNG, ::SamplerType{UInt64}) = next_bits(rng)

unit_float(bits::UInt64) = mul_float(uitofp(Float64, lshr_int(bits, 11)), 0x1p-53)

Base.rand(rng::AbstractRNG, ::SamplerType{Float64}) = unit_float(next_bits(rng))
Base.rand(rng::AbstractRNG, ::SamplerType{T}) where {T<:Union{Float16,Float32}} =
    ldexp(T(next_bits(rng) >> (64 - precision(T))), -precision(T))
Base.rand(rng::AbstractRNG, ::SamplerType{BigFloat}) =
    ldexp(BigFloat(random_bits(rng, precision(BigFloat))), -precision(BigFloat))
Base.rand(rng::AbstractRNG, ::SamplerType{Bool}) = isodd(rand(rng, UInt8))
Base.rand(rng::AbstractRNG,
          ::SamplerType{T}) where {T<:Union{Int8,UInt8,Int16,UInt16,Int32,UInt32,Int64}} =
    (next_bits(rng) >> (64 - bit_width(T))) % T
Base.rand(rng::AbstractRNG, ::SamplerType{T}) where {T<:Union{Int128,UInt128}} =
    (UInt128(next_bits(rng)) << 64 + next_bits(rng)) % T
Base.rand(rng::AbstractRNG, ::SamplerType{Complex{T}}) where {T<:Real} =
    Complex(rand(rng, T), rand(rng, T))

function Base.rand(rng::AbstractRNG, ::SamplerType{T}) where {T<:AbstractChar}
    code = rand(rng, 0x00000000:0x0010f7ff)
    return T(code < 0xd800 ? code : code + 0x0800)
end

Base.rand(rng::AbstractRNG, r::SamplerTrivial{<:AbstractUnitRange{<:Union{BitInteger,BigInt}}}) =
    within_range(rng, r.self)
Base.rand(rng::AbstractRNG, a::SamplerTrivial{<:AbstractArray}) =
    a.self[within_range(rng, firstindex(a.self):lastindex(a.self))]
Base.rand(rng::AbstractRNG, t::SamplerTrivial{<:Tuple}) =
    t.self[within_range(rng, 1:length(t.self))]

function within_range(rng::AbstractRNG, r::AbstractUnitRange{T}) where {T}
    isempty(r) && throw_argument("collection must be non-empty")
    T <: Union{BigInt,Int128,UInt128} && return first(r) + up_to(rng, big(last(r)) - first(r)) % T
    U = Core.sizeof(T) <= 4 ? UInt32 : UInt64
    return first(r) + below(rng, last(r) % U - first(r) % U + one(U)) % T
end

# Lemire, "Fast Random Integer Generation in an Interval" (2019). A count of 0 has wrapped.
function below(rng::AbstractRNG, count::U) where {U<:Union{UInt32,UInt64}}
    while true
        bits = trunc_int(U, lshr_int(next_bits(rng), 64 - bit_width(U)))
        iszero(count) && return bits
        product = mul_int(zext_int(UInt128, bits), zext_int(UInt128, count))
        low = trunc_int(U, product)
        (low >= count || low >= rem(-count, count)) &&
            return trunc_int(U, lshr_int(product, bit_width(U)))
    end
end

function random_bits(rng::AbstractRNG, count::Int)
    n = big(0)
    for _ in 1:cld(count, 64)
        n = n << 64 + next_bits(rng)
    end
    return n >> mod(-count, 64)
end

function up_to(rng::AbstractRNG, limit::BigInt)
    while true
        n = random_bits(rng, bit_length(limit))
        n <= limit && return n
    end
end

rand!(a::AbstractArray{T}, x = T) where {T} = rand!(default_rng(), a, x)
rand!(rng::AbstractRNG, a::AbstractArray{T}) where {T} = rand!(rng, a, T)
rand!(rng::AbstractRNG, a::AbstractArray, x) = rand!(rng, a, Sampler(rng, x))
rand!(rng::AbstractRNG, a::AbstractArray, ::Type{T}) where {T} = rand!(rng, a, Sampler(rng, T))
rand!(rng::AbstractRNG, a::AbstractArray, sampler::Sampler) =
    fill_with!(() -> rand(rng, sampler), a)

function fill_with!(draw, a::AbstractArray)
    for i in eachindex(a)
        a[i] = draw()
    end
    return a
end

Base.rand(d::Integer, dims::Integer...) = rand(default_rng(), Float64, d, dims...)
Base.rand(x, dims::Dims) = rand(default_rng(), x, dims)
Base.rand(::Type{T}, dims::Dims) where {T} = rand(default_rng(), T, dims)
Base.rand(x, d::Integer, dims::Integer...) = rand(default_rng(), x, d, dims...)
Base.rand(::Type{T}, d::Integer, dims::Integer...) where {T} = rand(default_rng(), T, d, dims...)
Base.rand(rng::AbstractRNG, t::Dims) = rand(rng, SamplerTrivial(t))
Base.rand(rng::AbstractRNG, d::Integer, dims::Integer...) = rand(rng, Float64, d, dims...)
Base.rand(rng::AbstractRNG, x, d::Integer, dims::Integer...) = rand(rng, x, map(Int, (d, dims...)))
Base.rand(rng::AbstractRNG, ::Type{T}, d::Integer, dims::Integer...) where {T} =
    rand(rng, T, map(Int, (d, dims...)))
Base.rand(rng::AbstractRNG, x, dims::Dims) = rand!(rng, Array{gentype(x)}(undef, dims), x)
Base.rand(rng::AbstractRNG, ::Type{T}, dims::Dims) where {T} = rand!(rng, Array{T}(undef, dims), T)

bitrand(dims::Integer...) = bitrand(default_rng(), dims...)
bitrand(dims::Dims) = bitrand(default_rng(), dims)
bitrand(rng::AbstractRNG, dims::Integer...) = bitrand(rng, map(Int, dims))
bitrand(rng::AbstractRNG, dims::Dims) = rand!(rng, falses(dims))
